/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { activeWorkflow, allNodes, asRecord, findLiveGraph, findLiveNode, hostWorkflowStore, isRecord, nodeKey, onWorkflowCreated, openInNewTab, privateStore, readLiveGraph, recordOf, recordsIn, sameValue, setMember, t, toHostJson, useCaptureStore, useStorageStore, waitForLateChanges } from "../backtrail.js";
import { activeTracker, addUndoStep, alignNodeIds, alignPromotions, alignWith, applyChanges, captureEdits, editGraph, isShownResult, readWidgets, setWidgetValue, useMismatchStore, valueOf, withGraphId } from "./shared-CcTAtVGz.mjs";
import { alteredPart, diffWorkflows, filledMembers, isBookkeeping, joinRows, portsOf, splitBoth, splitRows, workflowModel } from "./shared-LVYW28y0.mjs";
import { factsOf, labelledValues, widgetValueList, widgetValuesOf } from "./shared-CSg3gfht.mjs";
// src/host/workflows/replaceGraph.ts
function dropNamedValues(target, current) {
	const namesIn = (workflow) => allNodes(workflow).map(({ graphId, node }) => [nodeKey(graphId, node.id), Object.keys(asRecord(node.widgets_values_named)).join()]);
	const [live, wanted] = [new Map(namesIn(current)), new Map(namesIn(target))];
	for (const { graphId, node } of allNodes(target)) {
		const key = nodeKey(graphId, node.id);
		if (live.get(key) === wanted.get(key)) delete node.widgets_values_named;
	}
}
async function load(tracker, state) {
	let isLoaded = false;
	const stop = hostWorkflowStore().$onAction(({ name }) => {
		isLoaded ||= name === "openWorkflow";
	}, true);
	try {
		const before = tracker.activeState;
		const announced = [];
		await tracker.updateState([state], announced);
		if (!isLoaded) return false;
		tracker.activeState = readLiveGraph().workflow;
		if (announced.length === 0) tracker.updateModified(before);
		const appMode = privateStore("appMode");
		if (!appMode?.loadSelections) appMode?.resetSelectedToWorkflow?.();
		return true;
	} catch (error) {
		reportError(error);
		return false;
	} finally {
		stop();
	}
}
async function replaceGraph(workflow, { amend = false } = {}) {
	const tracker = activeTracker();
	if (!amend) captureEdits(tracker);
	const before = tracker.activeState;
	const target = withGraphId(toHostJson(workflow), before.id);
	dropNamedValues(target, before);
	if (!await load(tracker, target)) {
		await load(tracker, before);
		throw new Error(t("common.notLoaded"));
	}
	if (!amend) addUndoStep(tracker, before);
}
// src/host/canvas/liveEdits.ts
function setNodeTitle(graph, id, title) {
	const node = findLiveNode(graph, id);
	if (node) node.title = title ?? node.constructor.title ?? "";
}
function isSameTitle({ kind, graph, node, before, after }) {
	if (kind !== "title" || node === void 0) return false;
	const usual = findLiveNode(graph, node)?.constructor.title;
	return (before ?? usual) === (after ?? usual);
}
function setNodeMode(graph, id, mode) {
	const node = findLiveNode(graph, id);
	if (node) node.mode = mode;
}
function connectInput(graphId, id, inputName, source) {
	const graph = findLiveGraph(graphId);
	const origin = findLiveNode(graphId, source.node);
	const target = findLiveNode(graphId, id);
	const named = (slots, name) => slots?.find((slot) => slot.name === name);
	const output = origin?.outputs?.[source.slot];
	const isOutputKnown = origin && output?.name === source.output;
	const input = named(target?.inputs, inputName);
	try {
		if (id === "-20") {
			if (isOutputKnown) named(graph?.outputs, inputName)?.connect(output, origin);
		} else if (!target || !input) return;
		else if (source.node === "-10") named(graph?.inputs, source.output)?.connect(input, target);
		else if (isOutputKnown) origin.connect(source.slot, target, target.inputs?.indexOf(input) ?? -1);
	} catch (error) {
		reportError(error);
	}
}
// src/history/restore/matchValues.ts
function entriesOf({ json, widgetNames }) {
	return widgetValueList(json).map((value, index) => ({
		name: widgetNames[index] ?? "",
		value
	}));
}
function isBlank(value) {
	if (value === null || value === "") return true;
	return typeof value === "object" && Object.keys(value).length === 0;
}
function namedByGaps(stored, widgets) {
	const written = widgets.slice(0, widgets.findLastIndex((it) => it.isStored) + 1);
	return stored.length === written.length && written.some(({ isStored }) => !isStored) && stored.every(({ name, value }, index) => !name && value === null !== written[index]?.isStored) ? stored.map(({ value }, index) => ({
		name: written[index]?.name ?? "",
		value
	})) : stored;
}
function isFrontendOnly(widget, source) {
	return widget?.isSent === false && widget.accepts(source.value);
}
function pairUp(stored, live, widgetOf) {
	const pairs = new Map();
	const free = new Set(stored);
	function pairBy(find) {
		for (const [index, entry] of live.entries()) {
			const source = pairs.has(entry) ? void 0 : find(entry, index);
			if (source && free.delete(source)) pairs.set(entry, source);
		}
	}
	const atSameIndex = (isSame) => (entry, index) => {
		const source = stored[index];
		return source && isSame(source, entry) ? source : void 0;
	};
	pairBy(({ name }) => [...free].find((it) => name && it.name === name));
	const areEqualWithoutNames = (source, entry) => (!source.name || !entry.name || isFrontendOnly(widgetOf(entry), source)) && sameValue(source.value, entry.value);
	pairBy(atSameIndex(areEqualWithoutNames));
	pairBy((entry) => [...free].find((it) => areEqualWithoutNames(it, entry)));
	return pairs;
}
function hasSameKind(stored, live, name) {
	const typeIn = ({ inputs }) => recordsIn(inputs).find((input) => input.name === name)?.type;
	return typeIn(stored) !== void 0 && sameValue(typeIn(stored), typeIn(live));
}
function matchFixedValues([storedNode, storedValues], [liveNode, live], widgets, inner) {
	const stored = namedByGaps(storedValues, widgets);
	const widgetOf = ({ name }) => widgets.find((widget) => widget.name === name);
	const pairs = pairUp(stored, live, widgetOf);
	const corrections = new Map();
	function holdsAnothersValue(entry, index) {
		if (isRecord(storedNode.json.widgets_values)) return false;
		const gaps = live.slice(0, index).filter((it) => widgetOf(it)?.isStored === false).length;
		return [stored[index], stored[index - gaps]].some((source) => source?.name && source !== pairs.get(entry) && sameValue(source.value, entry.value));
	}
	const expected = live.flatMap((entry, index) => {
		const [widget, source] = [widgetOf(entry), pairs.get(entry)];
		if (widget?.isStored === false) return [entry];
		const reset = () => {
			const value = widget?.readDefault();
			if (value !== void 0) corrections.set(index, value);
			return value;
		};
		if (!source || source.value === null && entry.value !== null) {
			if (!widget || !holdsAnothersValue(entry, index)) return [entry];
			const value = reset();
			return value === void 0 ? [] : [{
				...entry,
				value
			}];
		}
		if (!widget || widget.accepts(source.value) || !source.name || hasSameKind(storedNode.json, liveNode.json, entry.name)) corrections.set(index, source.value);
		else if (!widget.accepts(entry.value)) reset();
		return [{
			...entry,
			value: source.value
		}];
	});
	for (const [index, value] of corrections) if (sameValue(value, live[index]?.value)) corrections.delete(index);
	const paired = new Set(pairs.values());
	const isHeldElsewhere = ({ name, value }) => inner ? inner.some((it) => (!name || it.name === name) && sameValue(it.value, value)) : widgets.some((it) => !(it.isStored && it.isSent) && (name ? it.name === name : sameValue(it.value, value)));
	const lost = stored.flatMap((entry, index) => paired.has(entry) || isBlank(entry.value) || isHeldElsewhere(entry) ? [] : [{
		...entry,
		name: entry.name || `#${index + 1}`
	}]);
	return {
		expected: [...expected, ...lost],
		corrections
	};
}
function rowCorrections(stored, live) {
	if (stored.rows.length !== live.rows.length) return [];
	return [...stored.rows.entries()].filter(([at, row]) => !sameValue(filledMembers(row), filledMembers(live.rows[at] ?? {})));
}
function matchValues(storedNode, liveNode, widgets, inner) {
	const [stored, live] = splitBoth(entriesOf(storedNode), entriesOf(liveNode));
	const fixed = matchFixedValues([storedNode, stored.fixed], [liveNode, live.fixed], widgets, inner);
	const { start = 0, rows = [] } = live.list ?? {};
	const corrections = new Map();
	for (const [at, value] of fixed.corrections) corrections.set(at < start ? at : at + rows.length, value);
	if (stored.list && live.list) for (const [at, row] of rowCorrections(stored.list, live.list)) corrections.set(start + at, row);
	return {
		expected: joinRows({
			fixed: fixed.expected,
			list: stored.list
		}),
		corrections
	};
}
// src/history/restore/inspect.ts
function addressOf(graph, node, names, index) {
	const name = names[index] ?? "";
	return {
		graph,
		node,
		name,
		occurrence: names.slice(0, index).filter((it) => it === name).length
	};
}
function includes(live, meant) {
	if (meant === void 0) return true;
	if (!isRecord(live) || !isRecord(meant)) return sameValue(live, meant);
	return Object.keys(meant).every((key) => key === "version" || includes(live[key], meant[key]));
}
function matters(change) {
	const { kind, layout, member } = change;
	if (layout || kind === "promoted") return false;
	if (!isBookkeeping(change)) return true;
	return !member?.includes("version") && !includes(alteredPart(change, "after"), alteredPart(change, "before"));
}
function asLoaded({ workflow, widgetNames }) {
	const text = JSON.stringify(toHostJson(workflow));
	return {
		workflow: JSON.parse(text),
		widgetNames: { ...widgetNames }
	};
}
function innerValues(node, model) {
	const definition = model.definitions.get(node.json.type);
	return definition && [...portsOf(definition, "inputs").keys()].map((name) => ({
		name,
		value: valueOf(model, node, name) ?? null
	}));
}
function inspect(meant, canvas, widgetsOf) {
	const expected = alignPromotions(alignNodeIds(asLoaded(meant), canvas), canvas);
	const liveModel = workflowModel(canvas);
	const corrections = [];
	for (const [graph, { nodes }] of workflowModel(expected).graphs) for (const [id, node] of nodes) {
		const live = liveModel.graphs.get(graph)?.nodes.get(id);
		if (live?.json.type !== node.json.type) continue;
		const match = matchValues(node, live, widgetsOf(graph, id), innerValues(live, liveModel));
		node.json.widgets_values = match.expected.map(({ value }) => value);
		delete node.json.widgets_values_named;
		expected.widgetNames[nodeKey(graph, id)] = match.expected.map(({ name }) => name);
		for (const [index, value] of match.corrections) {
			const address = addressOf(graph, id, live.widgetNames, index);
			corrections.push({
				address,
				value
			});
		}
	}
	return {
		differences: diffWorkflows(alignWith(expected, canvas), canvas).filter(matters),
		corrections
	};
}
// src/history/restore/editInPlace.ts
var IN_PLACE = new Set([
	"value",
	"title",
	"mode"
]);
var SELF_KEPT = new Set([
	"title",
	"label",
	"property",
	"data"
]);
function remakesWidgets({ nodeType = "", kind, field }) {
	return kind === "value" && field === factsOf(nodeType).choice?.widget;
}
function canEditInPlace(steps) {
	return steps.every((step) => IN_PLACE.has(step.kind) && !remakesWidgets(step));
}
function setValue(step, { graphs }) {
	const { graph, node = "", index, after, list } = step;
	if (index?.after === void 0) return true;
	const model = graphs.get(graph)?.nodes.get(node);
	if (!model) return false;
	const split = splitRows(labelledValues(model.json, model.widgetNames));
	const address = addressOf(graph, node, (list ? split.list?.names : split.fixed.map(({ ownName = "" }) => ownName)) ?? [], index.after);
	return setWidgetValue(address, after, { notify: true });
}
function editInPlace(steps, meant) {
	const model = workflowModel(meant);
	const unset = new Set();
	const ordered = steps.toSorted((a, b) => (a.index?.after ?? 1e400) - (b.index?.after ?? 1e400) || 0);
	const hasUndoStep = editGraph(() => {
		for (const step of ordered) {
			const { kind, graph, node = "", after } = step;
			if (kind === "mode") setNodeMode(graph, node, Number(after));
			else if (kind === "title") setNodeTitle(graph, node, after);
			else if (!setValue(step, model)) unset.add(step.id);
		}
	});
	const asked = new Set(steps.map(({ id }) => id));
	const needsLoad = ({ id, kind, after }) => asked.has(id) && (kind !== "value" || after === void 0 || unset.has(id));
	return {
		hasUndoStep,
		isComplete: !diffWorkflows(readLiveGraph(), meant).filter((change) => !isSameTitle(change)).some(needsLoad)
	};
}
function withConsequences(steps, meant, canvas) {
	const keyOf = ({ graph, node = "" }) => nodeKey(graph, node);
	const asked = new Set(steps.map(({ id }) => id));
	const edited = new Set(steps.map(keyOf));
	const follows = (change) => {
		if (change.kind !== "value") return SELF_KEPT.has(change.kind) && !asked.has(change.id);
		return !edited.has(keyOf(change)) && steps.some(({ kind, after }) => kind === "value" && sameValue(after, change.after));
	};
	const consequences = diffWorkflows(meant, canvas).filter(follows);
	return consequences.length > 0 ? applyChanges(meant, consequences).result : meant;
}
// src/history/restore/namedValues.ts
function withFreshNamedValues(named) {
	const workflow = structuredClone(named.workflow);
	for (const { graphId, node } of allNodes(workflow)) {
		const byName = node.widgets_values_named;
		if (!isRecord(byName)) continue;
		const values = widgetValuesOf(named, graphId, node);
		if (splitRows(values).list) delete node.widgets_values_named;
		for (const { name, value } of values) {
			const repeats = values.some((it) => it.name.startsWith(`${name}#`));
			if (Object.hasOwn(byName, name) && !repeats) setMember(byName, name, value);
		}
	}
	return workflow;
}
// src/history/restore/readBack.ts
var MAX_ROUNDS = 5;
function inspectCanvas(meant) {
	const canvas = readLiveGraph();
	const { corrections, differences } = inspect(meant, canvas, readWidgets);
	return {
		canvas,
		corrections,
		differences: differences.filter((change) => !isSameTitle(change))
	};
}
function revert(difference) {
	const { graph, node, field = "", kind, before } = difference;
	if (node === void 0) return;
	if (kind === "title") setNodeTitle(graph, node, before);
	else if (kind === "mode") setNodeMode(graph, node, Number(before));
	else if (kind === "link" && before) connectInput(graph, node, field, before);
}
function correct(meant) {
	let inspection = inspectCanvas(meant);
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const { corrections, differences } = inspection;
		if (corrections.length + differences.length === 0) break;
		if (!editGraph(() => {
			for (const { address, value } of corrections) setWidgetValue(address, value);
			differences.forEach(revert);
		}, { amend: true })) break;
		inspection = inspectCanvas(meant);
	}
	return inspection;
}
async function readBack(meantNow) {
	const tab = activeWorkflow();
	const first = correct(meantNow());
	if (await waitForLateChanges()) return correct(meantNow());
	if (first.differences.length === 0 || activeWorkflow() !== tab) return first;
	const known = new Set(first.differences.map(({ id }) => id));
	const { canvas, differences } = inspectCanvas(meantNow());
	return {
		canvas,
		differences: differences.filter(({ id }) => known.has(id))
	};
}
// src/history/restore/restoreCanvas.ts
function checkTab(tab) {
	if (activeWorkflow() !== tab) throw new Error(t("storage.errors.otherTab"));
}
async function storeCanvas(tab) {
	do {
		checkTab(tab);
		const { versionId = "" } = await useCaptureStore().captureCanvas(tab, { cause: "before-restore" });
		await useStorageStore().call((engine) => engine.ensureStored(versionId));
	} while (recordOf(tab).isAhead);
	checkTab(tab);
}
async function withoutResults(differences, versionId) {
	if (!versionId || differences.length === 0) return differences;
	const known = await useStorageStore().call((engine) => engine.incidental(versionId)).catch(() => ({}));
	return differences.filter((change) => !isShownResult(known, change, "before"));
}
async function finish(tab, action, meantNow, sourceId = recordOf(tab).versionId) {
	if (activeWorkflow() !== tab) throw new Error(t("restore.unchecked"));
	const { canvas, differences: all } = await readBack(meantNow);
	const differences = await withoutResults(all, sourceId);
	useMismatchStore().record(tab, {
		action,
		canvas,
		differences
	});
	await useCaptureStore().storePending();
	return differences;
}
async function replaceCanvas(tab, meant, sourceId) {
	await storeCanvas(tab);
	await replaceGraph(withFreshNamedValues(meant));
	return finish(tab, "restore", () => meant, sourceId);
}
async function changeCanvas(tab, change) {
	await storeCanvas(tab);
	const canvas = readLiveGraph();
	const meant = change(canvas);
	const steps = diffWorkflows(canvas, meant);
	const edit = canEditInPlace(steps) ? editInPlace(steps, meant) : void 0;
	if (edit?.isComplete) return finish(tab, "change", () => withConsequences(steps, meant, readLiveGraph()));
	await replaceGraph(withFreshNamedValues(meant), { amend: edit?.hasUndoStep });
	return finish(tab, "change", () => meant);
}
async function openAsNewTab(meant, origin, sourceId) {
	const stop = onWorkflowCreated((tab) => recordOf(tab).origin = origin);
	const tab = await openInNewTab(withFreshNamedValues(meant), origin.name).finally(stop);
	return {
		tab,
		differences: await finish(tab, "restore", () => meant, sourceId)
	};
}
export { changeCanvas, openAsNewTab, replaceCanvas };
