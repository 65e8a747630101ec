/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { activeWorkflow, allGraphs, allNodes, asRecord, defineStore, definitionsOf, findLiveNode, groupBy, highestId, isRecord, liteGraph, nodeKey, nodesOf, onGraphChanged, onWorkflowClosed, readLiveGraph, recordsIn, sameValue, setMember, shallowReactive, stableText, t, toHostJson, trackerOf } from "../backtrail.js";
import { knownWidgetNames, labelledValues, promotionsOf, widgetValueList } from "./shared-CSg3gfht.mjs";
import { PORT_LISTS, Pairing, alteredPart, certainPairs, counterparts, diffWorkflows, filledMembers, graphModel, groupLayoutKey, isAttributeChange, isDefinitionChange, isGroupChange, isIdentifiedByName, isNodeChange, isPortChange, likelyPairs, linkKey, memberAt, pairGroups, point, portsOf, readRouting, rerouteChains, setProperty, slotNames, splitRows, storedValues, unmovedPairs, withDistinctNames, withMember, withRows, workflowModel } from "./shared-LVYW28y0.mjs";
import { liveCanvas } from "./shared-Dodshhrg.mjs";
// src/workflow/graph/appInputs.ts
var GRAPH_ID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}(?=:[^:]+:)/i;
function withGraphId(workflow, id) {
	const extra = asRecord(workflow.extra);
	const app = asRecord(extra.linearData);
	if (!id || !Array.isArray(app.inputs)) return {
		...workflow,
		id
	};
	const definitions = definitionsOf(workflow);
	const inputs = app.inputs.map((input) => {
		if (!Array.isArray(input) || typeof input[0] !== "string") return input;
		return [input[0].replace(GRAPH_ID, (graphId) => definitions.has(graphId) ? graphId : id), ...input.slice(1)];
	});
	return {
		...workflow,
		id,
		extra: {
			...extra,
			linearData: {
				...app,
				inputs
			}
		}
	};
}
// src/host/workflows/undoSteps.ts
var MAX_UNDO_STEPS = 50;
function activeTracker() {
	const tab = activeWorkflow();
	const tracker = tab && trackerOf(tab);
	if (!tracker) throw new Error(t("common.noWorkflow"));
	return tracker;
}
function captureEdits(tracker) {
	if (tracker.captureCanvasState) tracker.captureCanvasState();
	else tracker.checkState();
}
function addUndoStep({ undoQueue, redoQueue }, before) {
	if (undoQueue.push(before) > MAX_UNDO_STEPS) undoQueue.shift();
	redoQueue.length = 0;
}
function wasUndone(tab) {
	return Boolean(trackerOf(tab)?.redoQueue.length);
}
function editGraph(edit, { amend = false } = {}) {
	const tracker = activeTracker();
	if (!amend) captureEdits(tracker);
	const before = tracker.activeState;
	const textBefore = JSON.stringify(readLiveGraph().workflow);
	tracker.changeCount++;
	try {
		edit();
	} finally {
		tracker.changeCount--;
	}
	const { workflow } = readLiveGraph();
	if (JSON.stringify(workflow) === textBefore) return false;
	if (!amend) addUndoStep(tracker, before);
	tracker.activeState = workflow;
	tracker.updateModified(before);
	liveCanvas().setDirty(true, true);
	return true;
}
// src/workflow/apply/rows.ts
function findRow(rows, { list, index, before, after }) {
	const { key } = list;
	const pairs = certainPairs(list.before, rows, key);
	const position = pairs.get(index?.before ?? -1);
	if (position !== void 0) return position;
	const claimed = new Set(pairs.values());
	const holding = (side) => [...rows.keys()].filter((at) => side !== void 0 && !claimed.has(at) && sameValue(rows[at]?.[key], memberAt(side, [key])));
	const done = holding(after).find((at) => sameValue(filledMembers(rows[at] ?? {}), filledMembers(after)));
	if (done !== void 0) return done;
	return holding(before ?? after).length > 0 ? "unsure" : "absent";
}
function insert(rows, row, { list, index }, pending) {
	const positions = [...list.after.keys()].filter((at) => !pending.has(at));
	const others = positions.map((at) => list.after[at] ?? {});
	const [, anchor = -1] = [...unmovedPairs(likelyPairs(others, rows, list.key))].findLast(([at]) => (positions[at] ?? 0) < (index?.after ?? 0)) ?? [];
	rows.splice(anchor + 1, 0, row);
}
function applyRows(original, changes, unsure) {
	const edited = [...original];
	const lifted = new Set();
	const placements = [];
	const skipped = [];
	for (const change of changes) {
		const { kind, member = [], after } = change;
		const found = findRow(original, change);
		if (found === "unsure") {
			skipped.push(change);
			unsure.add(change);
		} else if (found === "absent") {
			if (kind === "row-added") placements.push([change]);
			else if (kind !== "row-removed") skipped.push(change);
		} else if (kind === "value") {
			const value = memberAt(after, member);
			edited[found] = withMember(edited[found], member, value);
		} else if (kind !== "row-added") {
			lifted.add(found);
			if (kind === "row-moved") placements.push([change, found]);
		}
	}
	const rows = edited.filter((_, at) => !lifted.has(at));
	const placeOf = ([{ index }]) => index?.after ?? 0;
	const pending = new Set(placements.map(placeOf));
	for (const placement of placements.sort((a, b) => placeOf(a) - placeOf(b))) {
		const [change, from = -1] = placement;
		insert(rows, edited[from] ?? change.after, change, pending);
		pending.delete(placeOf(placement));
	}
	return {
		rows,
		skipped
	};
}
// src/workflow/apply/values.ts
function writeValues(node, values) {
	const { json } = node;
	const byName = Object.fromEntries(values.map((v) => [v.name, v.value]));
	json.widgets_values = isRecord(json.widgets_values) ? byName : values.map(({ value }) => value);
	if ("widgets_values_named" in json) json.widgets_values_named = structuredClone(byName);
	node.widgetNames = values.map(({ name }) => name);
}
function findValue(values, { field = "", index }) {
	const atIndex = values[index?.before ?? -1];
	const isByIndex = field.startsWith("#") || atIndex?.name.startsWith("#");
	return values.find(({ name }) => name === field) ?? (isByIndex ? atIndex : void 0);
}
function applyFixed(fixed, changes) {
	const original = withDistinctNames(fixed);
	const kept = new Set(original);
	const added = [];
	const skipped = [];
	for (const change of changes) {
		const { field: name = "", before, after: value, index, member } = change;
		const current = findValue(original, change);
		if (member) {
			if (current && isRecord(memberAt(current.value, member.slice(0, -1)))) {
				const part = alteredPart(change, "after");
				current.value = withMember(current.value, member, part);
			} else skipped.push(change);
		} else if (value === void 0) {
			if (current) kept.delete(current);
		} else if (current) current.value = value;
		else if (before !== void 0) skipped.push(change);
		else added.push([index?.after ?? 1e400, {
			name,
			value
		}]);
	}
	const values = [...kept];
	for (const [position, value] of added.sort(([a], [b]) => a - b)) values.splice(position, 0, value);
	return {
		values,
		skipped
	};
}
function applyValues(node, changes, unsure) {
	const ofRows = changes.filter((it) => Boolean(it.list));
	const ofFixed = changes.filter((it) => !it.list);
	const context = ofRows[0]?.list;
	const split = splitRows(labelledValues(node.json, node.widgetNames), context?.key);
	const { values: fixed, skipped } = applyFixed(split.fixed, ofFixed);
	let list = split.list;
	if (context) {
		list ??= {
			key: context.key,
			start: context.start,
			rows: [],
			names: []
		};
		const { rows, skipped: unfit } = applyRows(list.rows, ofRows, unsure);
		list = ofRows.every(({ kind }) => kind === "value") ? {
			...list,
			rows
		} : withRows(list, rows);
		skipped.push(...unfit);
	}
	if (skipped.length < changes.length) writeValues(node, storedValues({
		fixed,
		list
	}));
	return skipped;
}
// src/workflow/apply/ports.ts
function applyPort(graph, change) {
	const { field = "", before, after, index } = change;
	const list = PORT_LISTS[change.kind];
	const ports = recordsIn(graph[list]);
	const position = slotNames(ports).indexOf(field);
	if (position >= 0) ports.splice(position, 1, ...after ? [after] : []);
	else if (before && after) return false;
	else if (after) ports.splice(index?.after ?? 1e400, 0, after);
	graph[list] = ports;
	return true;
}
function orderPorts(graph, list, order) {
	const ports = portsOf(graph, list);
	const names = (Array.isArray(order) ? order.map(String) : []).filter((name) => ports.has(name));
	const next = [...names];
	graph[list] = [...ports].map(([name, port]) => names.includes(name) ? ports.get(next.shift() ?? "") : port);
}
function followDefinition(node, graph) {
	for (const list of ["inputs", "outputs"]) {
		const own = portsOf(node.json, list);
		node.json[list] = [...portsOf(graph, list)].map(([key, port]) => {
			const slot = {
				...own.get(key),
				name: port.name,
				type: port.type
			};
			setMember(slot, "label", port.label);
			return slot;
		});
	}
	const order = slotNames(graph.inputs);
	const values = labelledValues(node.json, node.widgetNames);
	if (values.length > 1 && values.every(({ name }) => order.includes(name))) {
		values.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
		writeValues(node, values);
	}
}
function ensureInput(node, name, type, isWidget) {
	const inputs = recordsIn(node.inputs);
	const existing = inputs[slotNames(inputs).indexOf(name)];
	if (existing) return existing;
	const input = {
		name,
		type,
		link: null,
		...isWidget && { widget: { name } }
	};
	node.inputs = [...inputs, input];
	return input;
}
function ensureOutput(node, slot, name = "", type = "*") {
	const outputs = recordsIn(node.outputs);
	while (outputs.length < slot) outputs.push({
		name: "",
		type: "*",
		links: []
	});
	const output = outputs[slot] ??= {
		name,
		type,
		links: []
	};
	node.outputs = outputs;
	return output;
}
// src/workflow/apply/attributes.ts
function setNested(owner, member, key, value) {
	const record = asRecord(owner[member]);
	setMember(record, key, value);
	owner[member] = record;
}
function changedValue(owner, change) {
	const { field = "", member, after } = change;
	if (!member) return after;
	const current = memberAt(owner, [field]);
	const value = withMember(current, member, alteredPart(change, "after"));
	return sameValue(value, {}) ? after && value : value;
}
function setLabel(node, field, label) {
	const { json, widgetNames } = node;
	const isInput = field.startsWith("inputs.");
	const name = field.slice(field.indexOf(".") + 1);
	if (!(isInput ? recordsIn(json.inputs)[slotNames(json.inputs).indexOf(name)] : recordsIn(json.outputs)[Number(name)]) && label === void 0) return;
	const slot = isInput ? ensureInput(json, name, "*", widgetNames.includes(name)) : ensureOutput(json, Number(name));
	setMember(slot, "label", label);
}
function setNodeAttribute(node, change) {
	const { kind, field = kind, after } = change;
	const { json } = node;
	if (kind === "label") setLabel(node, field, after);
	else if (kind === "property" || kind === "promoted") {
		const properties = json.properties = asRecord(json.properties);
		setProperty(properties, field, changedValue(properties, change));
	} else if (kind !== "layout") setMember(json, field, changedValue(json, change));
	else if (field === "previewExposures") setNested(json, "properties", field, after ?? []);
	else if (field === "colors") for (const color of [
		"color",
		"bgcolor",
		"boxcolor"
	]) setMember(json, color, asRecord(after)[color]);
	else setMember(json, field, field === "flags" ? after ?? {} : after);
}
function setGraphAttribute(graph, change) {
	const { kind, field = kind, after } = change;
	if (kind === "setting") setNested(graph, "extra", field, changedValue(graph.extra, change));
	else if (kind === "layout") {
		const { bounding } = asRecord(graph[field]);
		const size = Array.isArray(bounding) ? bounding.slice(2) : [];
		setNested(graph, field, "bounding", [...point(after), ...size]);
	} else setMember(graph, field, changedValue(graph, change));
}
// src/workflow/apply/definitions.ts
function addDefinitions(draft, changes) {
	const { definitions, graphs } = draft;
	const additions = changes.filter(isDefinitionChange).filter(({ after }) => after);
	const pending = new Map(additions.map((change) => [change.graph, change]));
	for (let size = 1e400; pending.size < size;) {
		size = pending.size;
		for (const [id, { nested }] of pending) if (nested.some((one) => !definitions.has(one) && !pending.has(one))) pending.delete(id);
	}
	const added = [...pending.values()].flatMap(({ after }) => after && !definitions.has(after.id) ? after : []);
	for (const subgraph of added) definitions.set(subgraph.id, subgraph);
	for (const subgraph of added) graphs.set(subgraph.id, graphModel(subgraph, definitions, () => void 0));
	return additions.filter(({ graph }) => !pending.has(graph));
}
function removeDefinitions(draft, changes) {
	const removals = changes.filter(({ kind }) => kind === "subgraph-removed");
	const removable = new Set(removals.map(({ graph }) => graph));
	const kept = [...draft.graphs.keys()].filter((id) => !removable.has(id));
	for (const id of kept) for (const { json } of draft.graphs.get(id)?.nodes.values() ?? []) if (removable.delete(json.type)) kept.push(json.type);
	for (const id of removable) {
		draft.graphs.delete(id);
		draft.definitions.delete(id ?? "");
	}
	return removals.filter(({ graph }) => !removable.has(graph));
}
// src/workflow/apply/links.ts
function originSlot({ json, nodes }, source, definitions) {
	if (source.node === "-10") return slotNames(json.inputs).indexOf(source.output);
	const origin = nodes.get(source.node)?.json;
	if (!origin) return -1;
	const slots = slotNames(origin.outputs);
	if (isIdentifiedByName({
		...source,
		nodeType: origin.type
	}, definitions)) return slots.indexOf(source.output);
	return origin.type !== source.nodeType && source.slot >= slots.length ? -1 : source.slot;
}
function applyLink(graph, change, definitions) {
	const { node: target = "", field: input = "", after: source } = change;
	const key = linkKey(target, input);
	const previous = graph.links.get(key);
	if (!source) {
		graph.links.delete(key);
		return true;
	}
	const node = graph.nodes.get(target)?.json;
	const origin = graph.nodes.get(source.node)?.json;
	const definition = node && definitions.get(node.type);
	const ports = target === "-20" ? graph.json.outputs : definition?.inputs;
	if (!((target === "-20" || node && node.type === change.nodeType) && (ports === void 0 || slotNames(ports).includes(input)) && (origin?.type ?? "") === source.nodeType && originSlot(graph, source, definitions) >= 0)) return false;
	if (node) ensureInput(node, input, source.dataType, source.toWidget);
	if (origin && !isIdentifiedByName(source, definitions)) ensureOutput(origin, source.slot, source.output, source.dataType);
	graph.links.delete(key);
	graph.links.set(key, {
		...previous,
		id: void 0,
		target,
		input,
		source
	});
	return true;
}
function applyRouting({ links }, routing) {
	const routes = new Map(routing.links);
	for (const [key, link] of links) {
		link.parentId = routes.get(key)?.parentId;
		link.presentation = routes.get(key)?.presentation;
	}
}
// src/workflow/apply/writeLinks.ts
var LIST_FORM = [
	"id",
	"origin_id",
	"origin_slot",
	"target_id",
	"target_slot",
	"type"
];
function toWrittenLink(graph, { id, target, input, source, parentId }, definitions) {
	const node = graph.nodes.get(target)?.json;
	const inputs = target === "-20" ? graph.json.outputs : node?.inputs;
	const link = {
		id,
		origin_id: graph.nodes.get(source.node)?.json.id ?? -10,
		origin_slot: originSlot(graph, source, definitions),
		target_id: node?.id ?? -20,
		target_slot: slotNames(inputs).indexOf(input),
		type: source.dataType,
		parentId
	};
	return link.origin_slot < 0 || link.target_slot < 0 ? void 0 : link;
}
function writeSlots({ json, nodes }, links) {
	const leaving = groupBy(links, (l) => `${l.origin_id}/${l.origin_slot}`);
	const entering = groupBy(links, (l) => `${l.target_id}/${l.target_slot}`);
	const ids = (found = []) => found.map(({ id }) => id);
	for (const [id, node] of nodes) {
		recordsIn(node.json.inputs).forEach((input, slot) => {
			input.link = entering.get(`${id}/${slot}`)?.[0]?.id ?? null;
		});
		recordsIn(node.json.outputs).forEach((output, slot) => {
			const held = ids(leaving.get(`${id}/${slot}`));
			if (held.length > 0 || output.links) output.links = held;
		});
	}
	recordsIn(json.inputs).forEach((port, slot) => {
		port.linkIds = ids(leaving.get(`-10/${slot}`));
	});
	recordsIn(json.outputs).forEach((port, slot) => {
		port.linkIds = ids(entering.get(`-20/${slot}`));
	});
}
function usedReroutes(reroutes, links, floating) {
	const chainOf = rerouteChains(reroutes);
	const carried = new Map();
	for (const link of links) {
		const chain = chainOf(link.parentId);
		if (chain.some((reroute) => {
			const [other = link] = carried.get(reroute) ?? [];
			return other.origin_id !== link.origin_id || other.origin_slot !== link.origin_slot;
		}) || chain.length === 0) delete link.parentId;
		else for (const r of chain) carried.set(r, [...carried.get(r) ?? [], link]);
	}
	const loose = new Set(floating.flatMap(({ parentId }) => chainOf(parentId)));
	return reroutes.filter((reroute) => carried.has(reroute) || loose.has(reroute)).map((reroute) => ({
		...reroute,
		linkIds: (carried.get(reroute) ?? []).map(({ id }) => id)
	}));
}
function setList(owner, key, list) {
	if (list.length > 0 || owner[key]) owner[key] = list;
}
function hasListLinks(graph) {
	const [first] = Array.isArray(graph.links) ? graph.links : [];
	if (first) return Array.isArray(first);
	return !graph.inputNode && !(Number(graph.version) >= 1);
}
function writeLinks(graph, routing, definitions) {
	const { json, nodes } = graph;
	const links = [...graph.links.values()].flatMap((link) => toWrittenLink(graph, link, definitions) ?? []);
	writeSlots(graph, links);
	const floating = routing.floatingLinks.filter((link) => [link.origin_id, link.target_id].every((id) => Number(id) < 0 || nodes.has(String(id))));
	setList(json, "floatingLinks", floating);
	const reroutes = usedReroutes(routing.reroutes, links, floating);
	const extra = asRecord(json.extra);
	if (hasListLinks(json)) {
		json.links = links.map((link) => LIST_FORM.map((field) => link[field]));
		const routed = links.filter((link) => "parentId" in link);
		setList(extra, "reroutes", reroutes);
		setList(extra, "linkExtensions", routed.map(({ id, parentId }) => ({
			id,
			parentId
		})));
	} else {
		json.links = links;
		setList(json, "reroutes", reroutes);
	}
	const written = new Set(links.map(({ id }) => id));
	const presented = [...graph.links.values()].filter(({ id, presentation }) => presentation != null && written.has(id)).map(({ id, presentation }) => [String(id), presentation]);
	const presentation = presented.length > 0 && Object.fromEntries(presented);
	setMember(extra, "linkPresentation", presentation || void 0);
	if (Object.keys(extra).length > 0) json.extra = extra;
}
// src/workflow/apply/draft.ts
function createDraft(target) {
	const workflow = structuredClone(target.workflow);
	return {
		...workflowModel({
			...target,
			workflow
		}),
		workflow,
		routings: new Map(),
		unsure: new Set()
	};
}
function raise(counters, key, id) {
	if (key in counters) counters[key] = Math.max(Number(counters[key]) || 0, id);
}
function updateCounters(workflow, graphs) {
	const states = graphs.map(({ json }) => asRecord(json.state));
	const links = graphs.flatMap((graph) => [...graph.links.values()]);
	let lastLink = highestId([
		workflow.last_link_id,
		...states.map(({ lastLinkId }) => lastLinkId),
		...links.map(({ id }) => id)
	]);
	for (const link of links) link.id ??= ++lastLink;
	const lastNode = highestId(graphs.flatMap(({ nodes }) => [...nodes.keys()]));
	const lastGroup = highestId(graphs.flatMap(({ json }) => recordsIn(json.groups).map(({ id }) => id)));
	raise(workflow, "last_link_id", lastLink);
	raise(workflow, "last_node_id", lastNode);
	for (const state of states) {
		raise(state, "lastLinkId", lastLink);
		raise(state, "lastNodeId", lastNode);
		raise(state, "lastGroupId", lastGroup);
	}
}
function finishDraft(draft) {
	const { workflow, graphs, definitions, routings } = draft;
	updateCounters(workflow, [...graphs.values()]);
	const widgetNames = new Map();
	for (const [graphId, graph] of graphs) {
		const { json, nodes, links } = graph;
		json.nodes = [...nodes.values()].map((node) => node.json);
		writeLinks(graph, routings.get(graphId) ?? readRouting(json, links), definitions);
		if (graphId !== null) delete json.definitions;
		for (const [id, node] of nodes) widgetNames.set(nodeKey(graphId, id), node.widgetNames);
	}
	if (definitions.size > 0 || workflow.definitions) {
		const subgraphs = [...definitions.values()];
		workflow.definitions = {
			...workflow.definitions,
			subgraphs
		};
	}
	return {
		workflow,
		widgetNames: Object.fromEntries(widgetNames)
	};
}
// src/workflow/apply/groups.ts
var LOOK = [
	"bounding",
	"color",
	"font_size",
	"flags"
];
function withFreeId(group, others) {
	const ids = others.map(({ id }) => Number(id) || 0);
	if (!ids.includes(Number(group.id))) return group;
	return {
		...group,
		id: Math.max(...ids) + 1
	};
}
function isOnlyNamesake(group, meant) {
	if (!group || !meant || group.id === meant.id) return false;
	return groupLayoutKey(group) !== groupLayoutKey(meant);
}
function applyGroups(graph, changes) {
	const original = recordsIn(graph.groups);
	const sought = new Map();
	for (const { before, index } of changes) if (before) sought.set(index?.before, before);
	const keys = [...sought.keys()];
	const pairs = pairGroups([...sought.values()], original);
	let groups = original;
	const skipped = [];
	for (const change of changes) {
		const { kind, before, after, index } = change;
		const group = original[pairs.get(keys.indexOf(index?.before)) ?? -1];
		if (!after && isOnlyNamesake(group, before)) skipped.push(change);
		else if (!after) groups = groups.filter((other) => other !== group);
		else if (!before) groups = [...groups, withFreeId(after, groups)];
		else if (!group) skipped.push(change);
		else for (const field of kind === "group" ? ["title"] : LOOK) setMember(group, field, after[field]);
	}
	graph.groups = groups;
	return skipped;
}
// src/workflow/apply/applyChanges.ts
function nodeOf(graph, change) {
	const node = graph.nodes.get(change.node ?? "");
	const type = change.nodeType ?? node?.json.type;
	return node?.json.type === type ? node : void 0;
}
function isPortOrder({ kind, field, node }) {
	return kind === "layout" && node === void 0 && (field === "inputs" || field === "outputs");
}
var portStep = (changes, { json }) => {
	for (const { field, after } of changes.filter(isPortOrder)) orderPorts(json, field === "inputs" ? "inputs" : "outputs", after);
	return changes.filter(isPortChange).sort((a, b) => (a.index?.after ?? -1) - (b.index?.after ?? -1)).filter((change) => !applyPort(json, change));
};
function applyNode(graph, change, draft) {
	const { node: id = "", before, after } = change;
	const type = graph.nodes.get(id)?.json.type;
	if (type === after?.json.type) return true;
	if (type !== before?.json.type) return false;
	if (!after) return graph.nodes.delete(id);
	const { json, isInstance } = after;
	if (isInstance && !draft.definitions.has(json.type)) return false;
	graph.nodes.set(id, {
		json,
		widgetNames: knownWidgetNames(json, void 0)
	});
	return true;
}
var nodeStep = (changes, graph, draft) => changes.filter(isNodeChange).filter((one) => !applyNode(graph, one, draft));
var valueStep = (changes, graph, { unsure }) => {
	const values = changes.filter(({ kind, list }) => kind === "value" || list);
	return [...groupBy(values, (change) => nodeOf(graph, change))].flatMap(([node, ofNode]) => node ? applyValues(node, ofNode, unsure) : ofNode);
};
var linkStep = (changes, graph, { definitions }) => changes.filter((change) => change.kind === "link" && !applyLink(graph, change, definitions));
function applyAttribute(graph, change, draft) {
	if (change.node !== void 0) {
		const node = nodeOf(graph, change);
		if (node) setNodeAttribute(node, change);
		return node !== void 0;
	}
	if (change.layout && change.field === "routing") {
		const routing = change.after;
		draft.routings.set(change.graph, routing);
		applyRouting(graph, routing);
	} else if (!isPortOrder(change)) setGraphAttribute(graph.json, change);
	return true;
}
var attributeStep = (changes, graph, draft) => changes.filter(isAttributeChange).filter((change) => !applyAttribute(graph, change, draft));
var groupStep = (changes, { json }) => {
	const groups = changes.filter(isGroupChange);
	return groups.length > 0 ? applyGroups(json, groups) : [];
};
function updateInstances(draft, changes) {
	const altered = new Set(changes.filter((change) => isPortChange(change) || isPortOrder(change)).map(({ graph }) => graph));
	for (const { nodes } of draft.graphs.values()) for (const node of nodes.values()) {
		const { type } = node.json;
		const definition = altered.has(type) && draft.definitions.get(type);
		if (definition) followDefinition(node, definition);
	}
}
function applyChanges(target, chosen) {
	const draft = createDraft(target);
	const changes = structuredClone(chosen);
	const byGraph = groupBy(changes, ({ graph }) => graph);
	const run = (...steps) => [...byGraph].flatMap(([id, ofGraph]) => {
		const graph = draft.graphs.get(id);
		if (graph) return steps.flatMap((step) => step(ofGraph, graph, draft));
		return ofGraph.filter(({ kind }) => kind !== "subgraph-removed");
	});
	const skippedEarly = [...addDefinitions(draft, changes), ...run(portStep, nodeStep, valueStep)];
	updateInstances(draft, changes);
	const skipped = new Set([
		...skippedEarly,
		...run(linkStep, attributeStep, groupStep),
		...removeDefinitions(draft, changes)
	]);
	const among = (found) => chosen.filter((_, index) => found.has(changes[index]));
	return {
		result: finishDraft(draft),
		skipped: among(skipped),
		unsure: among(draft.unsure)
	};
}
// node_modules/@noble/hashes/_u64.js
var fromNumH = (n) => n / 2 ** 32 | 0;
var fromNumL = (n) => n >>> 0;
function setU64FromNum(view, byteOffset, n, isLE) {
	const h = fromNumH(n);
	const l = fromNumL(n);
	view.setUint32(byteOffset, isLE ? l : h, isLE);
	view.setUint32(byteOffset + 4, isLE ? h : l, isLE);
}
// node_modules/@noble/hashes/utils.js
function isBytes(a) {
	return a instanceof Uint8Array || ArrayBuffer.isView(a) && a.constructor.name === "Uint8Array" && "BYTES_PER_ELEMENT" in a && a.BYTES_PER_ELEMENT === 1;
}
var atitle = (title) => title ? `"${title}" ` : "";
function anumber(n, title = "") {
	if (typeof n !== "number") throw new TypeError(atitle(title) + "expected number, got " + typeof n);
	if (!Number.isSafeInteger(n) || n < 0) throw new RangeError(atitle(title) + "expected integer >= 0, got " + n);
	return n;
}
function abool(value, title = "") {
	if (typeof value !== "boolean") throw new TypeError(atitle(title) + "expected boolean, got type=" + typeof value);
	return value;
}
function abytes(value, length, title = "") {
	if (isBytes(value) && (length === void 0 || value.length === length)) return value;
	if (length !== void 0) anumber(length, "length");
	const bytes = isBytes(value);
	const ofLen = length !== void 0 ? ` of length ${length}` : "";
	const got = bytes ? `length=${value.length}` : `type=${typeof value}`;
	const message = atitle(title) + "expected Uint8Array" + ofLen + ", got " + got;
	if (!bytes) throw new TypeError(message);
	throw new RangeError(message);
}
function aexists(instance, checkFinished = true) {
	if (checkFinished !== true && checkFinished !== false) throw new TypeError("\"checkFinished\" expected boolean, got type=" + typeof checkFinished);
	if (instance.destroyed) throw new Error("hash was destroyed");
	if (checkFinished && instance.finished) throw new Error("digest() was already called");
}
function aoutput(out, instance) {
	abytes(out, void 0, "output");
	const min = instance.outputLen;
	if (!(out.length >= min)) throw new RangeError("\"output\" expected length >= " + min);
}
function createView(arr) {
	return new DataView(arr.buffer, arr.byteOffset, arr.byteLength);
}
var hasHexBuiltin = (() => typeof Uint8Array.from([]).toHex === "function" && typeof Uint8Array.fromHex === "function")();
var hexes = Array.from({ length: 256 }, (_, i) => i.toString(16).padStart(2, "0"));
function bytesToHex(bytes) {
	abytes(bytes);
	if (hasHexBuiltin) return bytes.toHex();
	const batch = [];
	let hex = "";
	for (const byte of bytes) {
		batch.push(hexes[byte]);
		if (batch.length === 4096) {
			hex += batch.join("");
			batch.length = 0;
		}
	}
	return hex + batch.join("");
}
function _wrapShortHash(stateful, maxLen, direct, onlyDefaultOpts = false) {
	const U8_PROTOTYPE = Uint8Array.prototype;
	const GET_PROTOTYPE = Object.getPrototypeOf;
	const IS_VIEW = ArrayBuffer.isView;
	const HAS_OWN = Object.prototype.hasOwnProperty;
	const GET_TAG = Object.getOwnPropertyDescriptor(GET_PROTOTYPE(U8_PROTOTYPE), Symbol.toStringTag).get;
	const oneShot = (msg, opts) => onlyDefaultOpts && opts !== void 0 || !IS_VIEW(msg) || GET_PROTOTYPE(msg) !== U8_PROTOTYPE || GET_TAG.call(msg) !== "Uint8Array" || HAS_OWN.call(msg, "length") || HAS_OWN.call(msg, "buffer") || HAS_OWN.call(msg, "byteOffset") || HAS_OWN.call(msg, "byteLength") || msg.length > maxLen ? stateful(msg, opts) : direct(msg, msg.length);
	return Object.freeze(Object.assign(oneShot, stateful));
}
function _initHasher(hashC, hashCons, info) {
	const tmp = hashCons(void 0);
	hashC.outputLen = tmp.outputLen;
	hashC.blockLen = tmp.blockLen;
	hashC.canXOF = tmp.canXOF;
	hashC.create = (opts) => hashCons(opts);
	if (info) Object.assign(hashC, info);
	return Object.freeze(hashC);
}
function _createHasher(hashCons, info) {
	const hashC = (msg, opts) => {
		const h = hashCons(opts);
		try {
			return h.update(msg).digest();
		} catch (error) {
			h.destroy();
			throw error;
		}
	};
	return _initHasher(hashC, hashCons, info);
}
var oidNist = (suffix) => ({ oid: Uint8Array.from([
	6,
	9,
	96,
	134,
	72,
	1,
	101,
	3,
	4,
	2,
	suffix
]) });
// node_modules/@noble/hashes/_md.js
var HashMD = class {
	blockLen;
	outputLen;
	canXOF = false;
	padOffset;
	isLE;
	buffer;
	view;
	finished = false;
	length = 0;
	pos = 0;
	destroyed = false;
	constructor(blockLen, outputLen, padOffset, isLE) {
		anumber(blockLen, "blockLen");
		anumber(outputLen, "outputLen");
		anumber(padOffset, "padOffset");
		abool(isLE, "isLE");
		this.blockLen = blockLen;
		this.outputLen = outputLen;
		this.padOffset = padOffset;
		this.isLE = isLE;
		this.buffer = new Uint8Array(blockLen);
		this.view = createView(this.buffer);
	}
	update(data) {
		aexists(this);
		abytes(data);
		const { view, buffer, blockLen } = this;
		const len = data.length;
		let processed = false;
		for (let pos = 0; pos < len;) {
			const take = Math.min(blockLen - this.pos, len - pos);
			if (take === blockLen) {
				if (len - pos < 2 * blockLen && data.byteLength - pos >= blockLen) {
					buffer.set(len === blockLen ? data : data.subarray(pos, pos + blockLen));
					this.process(view, 0);
					buffer.fill(0);
					pos += blockLen;
					processed = true;
					continue;
				}
				const dataView = createView(data);
				for (; blockLen <= len - pos; pos += blockLen) this.process(dataView, pos);
				processed = true;
				continue;
			}
			buffer.set(pos === 0 && take === len ? data : data.subarray(pos, pos + take), this.pos);
			this.pos += take;
			pos += take;
			if (this.pos === blockLen) {
				this.process(view, 0);
				this.pos = 0;
				processed = true;
			}
		}
		this.length += data.length;
		if (processed) this.roundClean();
		return this;
	}
	digestInto(out) {
		aexists(this);
		aoutput(out, this);
		this.finished = true;
		const { buffer, view, blockLen, isLE } = this;
		let { pos } = this;
		buffer[pos++] = 128;
		buffer.fill(0, pos);
		if (this.padOffset > blockLen - pos) {
			this.process(view, 0);
			buffer.fill(0);
		}
		setU64FromNum(view, blockLen - 8, this.length * 8, isLE);
		this.process(view, 0);
		this.roundClean();
		const len = this.outputLen;
		const outLen = len / 4;
		const state = this.get();
		if (len % 4 || outLen > state.length) throw new Error("invalid outputLen");
		for (let i = 0, p = 0; i < outLen; i++, p += 4) {
			const w = state[i];
			if (isLE) {
				out[p] = w;
				out[p + 1] = w >>> 8;
				out[p + 2] = w >>> 16;
				out[p + 3] = w >>> 24;
			} else {
				out[p] = w >>> 24;
				out[p + 1] = w >>> 16;
				out[p + 2] = w >>> 8;
				out[p + 3] = w;
			}
		}
	}
	digest() {
		const { buffer, outputLen } = this;
		this.digestInto(buffer);
		const res = buffer.slice(0, outputLen);
		this.destroy();
		return res;
	}
	_cloneIntoMeta(to) {
		const { buffer, length, finished, destroyed, pos } = this;
		to.destroyed = destroyed;
		to.finished = finished;
		to.length = length;
		to.pos = pos;
		if (pos) to.buffer.set(buffer);
		return to;
	}
	clone() {
		return this._cloneInto();
	}
};
function _primeRoots(out, fn, check) {
	let h = 0;
	for (let p = 2, i = 0; i < out.length; p++) {
		let d = 2;
		while (p % d) d++;
		if (d === p) {
			const w = fn(p) % 1 * 2 ** 32 | 0;
			out[i++] = w;
			h = (h << 5) - h + w | 0;
		}
	}
	if (h !== check) throw new Error("invalid SHA2 constants");
	return out;
}
var SHA256_IV = _primeRoots(new Uint32Array(8), Math.sqrt, -0x5a65adff);
// node_modules/@noble/hashes/sha2.js
var SHA256_K = _primeRoots(new Int32Array(64), Math.cbrt, -366505483);
var SHA256_W = new Int32Array(new ArrayBuffer(64));
var sha256OneShotBusy = false;
function setBig32(out, pos, word) {
	out[pos] = word >>> 24;
	out[pos + 1] = word >>> 16;
	out[pos + 2] = word >>> 8;
	out[pos + 3] = word;
}
var SHA256_S = new Int32Array(8);
function sha256Compress(S, W) {
	let A = S[0], B = S[1], C = S[2], D = S[3], E = S[4], F = S[5], G = S[6], H = S[7];
	let T1 = 0, T2 = 0;
	for (let i = 0; i < 64; i += 2) {
		const j = i & 15;
		let w0 = W[j];
		if (i >= 16) {
			const W15 = W[j + 1 & 15], W2 = W[j + 14 & 15];
			w0 = (w0 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
			W[j] = w0;
		}
		T1 = ((H + SHA256_K[i] | 0) + w0 | 0) + (G ^ E & (F ^ G)) | 0;
		T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
		T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
		H = G;
		G = F;
		F = E;
		E = D + T1 | 0;
		D = C;
		C = B;
		B = A;
		A = T1 + T2 | 0;
		const j1 = i + 1 & 15;
		let w1 = W[j1];
		if (i >= 16) {
			const W15 = W[j1 + 1 & 15], W2 = W[j1 + 14 & 15];
			w1 = (w1 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j1 + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
			W[j1] = w1;
		}
		T1 = ((H + SHA256_K[i + 1] | 0) + w1 | 0) + (G ^ E & (F ^ G)) | 0;
		T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
		T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
		H = G;
		G = F;
		F = E;
		E = D + T1 | 0;
		D = C;
		C = B;
		B = A;
		A = T1 + T2 | 0;
	}
	S[0] = A + S[0] | 0;
	S[1] = B + S[1] | 0;
	S[2] = C + S[2] | 0;
	S[3] = D + S[3] | 0;
	S[4] = E + S[4] | 0;
	S[5] = F + S[5] | 0;
	S[6] = G + S[6] | 0;
	S[7] = H + S[7] | 0;
}
function sha256OneShotCore(input, len, IV, outputLen, W, S) {
	S.set(IV);
	for (let start = 0;; start += 64) {
		const blockLen = Math.min(64, Math.max(0, len - start));
		let pos = 0;
		for (; pos + 4 <= blockLen; pos += 4) {
			const offset = start + pos;
			W[pos >>> 2] = input[offset] << 24 | input[offset + 1] << 16 | input[offset + 2] << 8 | input[offset + 3];
		}
		for (let i = pos >>> 2; i < 16; i++) W[i] = 0;
		let word = 0;
		let shift = 24;
		for (; pos < blockLen; pos++, shift -= 8) word |= input[start + pos] << shift;
		if (len >= start && blockLen < 64) W[pos >>> 2] = word | 128 << shift;
		const last = len - start < 56;
		if (last) W[15] = len * 8;
		sha256Compress(S, W);
		if (last) break;
	}
	const out = new Uint8Array(outputLen);
	for (let pos = 0; pos < outputLen; pos += 4) setBig32(out, pos, S[pos >>> 2]);
	return out;
}
function sha256HashOneShot(input, len, IV, outputLen) {
	const shared = !sha256OneShotBusy;
	const W = shared ? SHA256_W : new Int32Array(16);
	const S = shared ? SHA256_S : new Int32Array(8);
	if (shared) sha256OneShotBusy = true;
	try {
		return sha256OneShotCore(input, len, IV, outputLen, W, S);
	} finally {
		for (let i = 0; i < 16; i++) W[i] = 0;
		for (let i = 0; i < 8; i++) S[i] = 0;
		if (shared) sha256OneShotBusy = false;
	}
}
function sha256Wrap(stateful, IV) {
	const outputLen = stateful.outputLen;
	return _wrapShortHash(stateful, 119, (input, len) => sha256HashOneShot(input, len, IV, outputLen));
}
var SHA2_32B = class extends HashMD {
	S;
	constructor(outputLen, IV) {
		super(64, outputLen, 8, false);
		const S = new Int32Array(8);
		S.set(IV);
		this.S = S;
	}
	get() {
		return this.S;
	}
	_cloneInto(to) {
		(to ||= new this.constructor()).S.set(this.S);
		return this._cloneIntoMeta(to);
	}
	process(view, offset) {
		for (let i = 0; i < 16; i++, offset += 4) SHA256_W[i] = view.getInt32(offset, false);
		sha256Compress(this.S, SHA256_W);
	}
	roundClean() {
		for (let i = 0; i < 16; i++) SHA256_W[i] = 0;
	}
	destroy() {
		this.destroyed = true;
		this.buffer.fill(0);
		for (let i = 0; i < 8; i++) this.S[i] = 0;
	}
};
var _SHA256 = class extends SHA2_32B {
	constructor() {
		super(32, SHA256_IV);
	}
};
var sha256 = sha256Wrap(_createHasher(() => new _SHA256(), oidNist(1)), SHA256_IV);
// src/history/worker/format/codec.ts
var encoder = new TextEncoder();
function digest(text, digits) {
	return bytesToHex(sha256(encoder.encode(text))).slice(0, digits);
}
// src/history/worker/format/incidental.ts
var DIGITS = 8;
function fieldHash({ id }) {
	return digest(id, DIGITS);
}
function sideHash(change, side) {
	return digest(stableText(alteredPart(change, side)), DIGITS);
}
function changeHash(change) {
	const sides = sideHash(change, "before") + sideHash(change, "after");
	return digest(change.id + sides, DIGITS);
}
function isShownResult({ shown }, change, side) {
	return shown?.[fieldHash(change)]?.includes(sideHash(change, side)) ?? false;
}
function isIncidental(known, change) {
	return isShownResult(known, change, "after") || (known.loaded?.includes(changeHash(change)) ?? false);
}
function withIncidentalOf(older, newer, known) {
	if (!known.shown && !known.loaded) return older;
	const changes = diffWorkflows(older, newer).filter((change) => isIncidental(known, change));
	return changes.length > 0 ? applyChanges(older, changes).result : older;
}
// src/host/canvas/liveWidgets.ts
function accepts({ type, options }, value) {
	const isNumber = typeof value === "number" || typeof value === "bigint";
	if (type === "number" || type === "slider") return typeof value !== "string" || !Number.isNaN(Number(value));
	if (type !== "combo" || !isNumber || !Array.isArray(options?.values)) return true;
	return options.values.some((choice) => !Number.isNaN(Number(choice)));
}
function readDefault(node, name) {
	if (node.isSubgraphNode?.()) return void 0;
	const fresh = liteGraph().createNode(node.type);
	for (const choice of node.widgets ?? []) {
		if (!name.startsWith(`${choice.name}.`)) continue;
		const freshChoice = fresh?.widgets?.find((widget) => widget.name === choice.name);
		if (freshChoice) freshChoice.value = choice.value;
	}
	const value = fresh?.widgets?.find((widget) => widget.name === name)?.value;
	fresh?.onRemoved?.();
	return value;
}
function readWidgets(graph, id) {
	const node = findLiveNode(graph, id);
	if (!node) return [];
	const isNote = node.isVirtualNode && !node.inputs?.length && !node.outputs?.length;
	return (node.widgets ?? []).map((widget) => ({
		name: String(widget.name),
		value: widget.value ?? null,
		isStored: widget.serialize !== false,
		isSent: !isNote && widget.options?.serialize !== false,
		accepts: (value) => accepts(widget, value),
		readDefault: () => readDefault(node, widget.name)
	}));
}
function setWidgetValue({ graph, node: id, name, occurrence }, value, { notify = false } = {}) {
	const node = findLiveNode(graph, id);
	const widget = node?.widgets?.filter((it) => it.name === name)[occurrence];
	if (!node || !widget) return false;
	const previous = widget.value;
	const wanted = toHostJson(value);
	try {
		widget.value = wanted;
		const property = widget.options?.property;
		if (property && node.properties?.[property] !== void 0) node.setProperty(property, wanted);
		if (notify && widget.type !== "button") {
			widget.callback?.(wanted, liveCanvas(), node);
			if (!sameValue(widget.value, wanted)) widget.value = wanted;
			node.onWidgetChanged?.(name, wanted, previous, widget);
		}
	} catch (error) {
		reportError(error);
	}
	return true;
}
// src/workflow/align/promotions.ts
function listsPromotions(node) {
	return promotionsOf(node).length > 0;
}
function withInputsOf(named, reference) {
	const listed = new Set(allNodes(named.workflow).flatMap(({ node }) => promotionsOf(node).map(([id, widget]) => `${node.type}/${id}/${widget}`)));
	const changes = diffWorkflows(named, reference);
	const needed = changes.flatMap((link) => {
		if (link.kind !== "link" || link.before) return [];
		const { graph, node, field, after } = link;
		if (!(after?.node === "-10" && listed.has(`${graph}/${node}/${field}`))) return [];
		const input = changes.find((it) => it.kind === "input" && !it.before && it.graph === graph && it.field === after.output);
		return input ? [input, link] : [];
	});
	return needed.length > 0 ? applyChanges(named, needed).result : structuredClone(named);
}
function valueOf(model, start, name) {
	const seen = new Set();
	let node = start;
	while (node && !seen.has(node)) {
		seen.add(node);
		const own = labelledValues(node.json, node.widgetNames).find((one) => one.name === name);
		if (own) return own.value;
		const inner = model.graphs.get(node.json.type);
		const link = [...inner?.links.values() ?? []].find(({ source }) => source.node === "-10" && source.output === name);
		node = link && inner?.nodes.get(link.target);
		name = link?.input ?? "";
	}
}
function alignPromotions(named, reference) {
	if (!allNodes(named.workflow).some(({ node }) => listsPromotions(node))) return named;
	const copy = withInputsOf(named, reference);
	const [own, other] = [workflowModel(copy), workflowModel(reference)];
	for (const { key, node, match } of counterparts(own, other)) {
		const { json } = node;
		if (!listsPromotions(json) || listsPromotions(match.json)) continue;
		const names = match.widgetNames;
		const stored = widgetValueList(json);
		const values = stored.length === names.length ? stored : names.map((name) => valueOf(own, node, name));
		if (names.length === 0 || !values.every((value) => value !== void 0)) continue;
		json.widgets_values = values;
		delete asRecord(json.properties).proxyWidgets;
		if (values !== stored) copy.widgetNames[key] = names;
	}
	return copy;
}
// src/workflow/align/renumber.ts
var ORIGINAL_ID = "backtrailOwnId";
var NODE_KEYS = [
	({ type, pos, title, widgets_values: values }) => [
		type,
		point(pos),
		title,
		values
	],
	({ type, id }) => [type, String(id)],
	({ type, pos }) => [type, point(pos)]
];
function consumers({ links }, numbering) {
	const leaving = groupBy(links.values(), ({ source }) => source.node);
	return (id) => leaving.get(id)?.map(({ target, input }) => `${numbering?.get(target) ?? target}/${input}`).sort().join();
}
function pairNodes(own, other) {
	const pairing = new Pairing(own.nodes.entries(), other.nodes.entries());
	const numbering = () => new Map([...pairing.pairs].map(([[from], [to]]) => [from, to]));
	for (const keyOf of NODE_KEYS) pairing.byUniqueKey(([, { json }]) => stableText(keyOf(json)));
	const [fed, otherFed] = [consumers(own, numbering()), consumers(other)];
	pairing.byUniqueKey(([id]) => fed(id), ([id]) => otherFed(id));
	return numbering();
}
function renumberLinks(graph, newId) {
	for (const link of [graph.links, graph.floatingLinks].flat()) if (Array.isArray(link)) [link[1], link[3]] = [newId(link[1]), newId(link[3])];
	else if (isRecord(link)) {
		link.origin_id = newId(link.origin_id);
		link.target_id = newId(link.target_id);
	}
}
function renumberPromotions(instance, inner) {
	for (const entry of promotionsOf(instance)) entry[0] = inner?.get(String(entry[0])) ?? entry[0];
	const { previewExposures } = asRecord(instance.properties);
	for (const entry of recordsIn(previewExposures)) entry.sourceNodeId = inner?.get(String(entry.sourceNodeId)) ?? entry.sourceNodeId;
}
function renumber(named, numberings) {
	const { workflow } = named;
	const widgetNames = new Map();
	for (const { graphId, graph } of allGraphs(workflow)) {
		const newId = (id) => {
			const mapped = numberings.get(graphId)?.get(String(id));
			if (mapped === void 0) return id;
			return /^\d+$/.test(mapped) ? Number(mapped) : mapped;
		};
		renumberLinks(graph, newId);
		for (const node of nodesOf(graph)) {
			const names = named.widgetNames[nodeKey(graphId, node.id)];
			node.id = newId(node.id);
			if (names) widgetNames.set(nodeKey(graphId, node.id), names);
			renumberPromotions(node, numberings.get(node.type));
		}
	}
	return {
		workflow,
		widgetNames: Object.fromEntries(widgetNames)
	};
}
function alignNodeIds(named, reference) {
	const [own, other] = [workflowModel(named).graphs, workflowModel(reference).graphs];
	const graphs = [...own.values(), ...other.values()];
	let lastId = highestId(graphs.flatMap(({ nodes }) => [...nodes.keys()]));
	const numberings = new Map();
	for (const [graphId, graph] of own) {
		const counterpart = other.get(graphId);
		const numbering = counterpart && pairNodes(graph, counterpart);
		if (!numbering || [...numbering].every(([from, to]) => from === to)) continue;
		const taken = new Set(numbering.values());
		for (const id of graph.nodes.keys()) if (!numbering.has(id) && taken.has(id)) numbering.set(id, String(++lastId));
		numberings.set(graphId, numbering);
	}
	if (numberings.size === 0) return named;
	const copy = structuredClone(named);
	for (const { graphId, node } of allNodes(copy.workflow)) {
		const id = numberings.get(graphId)?.get(String(node.id));
		const successor = other.get(graphId)?.nodes.get(id ?? "")?.json;
		if (successor && successor.type !== node.type) node[ORIGINAL_ID] = node.id;
	}
	return renumber(copy, numberings);
}
function restoreOriginalIds(named) {
	const copy = structuredClone(named);
	const nodes = allNodes(copy.workflow);
	const taken = new Set(nodes.map(({ node }) => String(node.id)));
	const numberings = new Map();
	for (const { graphId, node } of nodes) {
		const id = String(node[ORIGINAL_ID] ?? node.id);
		Reflect.deleteProperty(node, ORIGINAL_ID);
		if (taken.has(id) || Number(id) > Number(copy.workflow.last_node_id)) continue;
		taken.add(id);
		const numbering = numberings.get(graphId) ?? new Map();
		numberings.set(graphId, numbering.set(String(node.id), id));
	}
	return renumber(copy, numberings);
}
// src/workflow/align/alignWith.ts
function filledValues(node) {
	const values = widgetValueList(node);
	return values.slice(0, values.findLastIndex((it) => it !== null) + 1);
}
function hasSameValues(own, other) {
	const stays = (name, at) => !name || [at, -1].includes(other.widgetNames.indexOf(name));
	return sameValue(filledValues(own.json), filledValues(other.json)) && own.widgetNames.every(stays);
}
function alignTitlesAndValues(named, reference) {
	const copy = structuredClone(named);
	const [own, other] = [workflowModel(copy), workflowModel(reference)];
	for (const { key, node, match } of counterparts(own, other)) {
		const { json } = node;
		const name = other.definitions.get(json.type)?.name;
		if ((json.title ?? name) === (match.json.title ?? name)) json.title = match.json.title;
		if (hasSameValues(node, match)) {
			json.widgets_values = match.json.widgets_values;
			json.widgets_values_named = match.json.widgets_values_named;
			copy.widgetNames[key] = match.widgetNames;
		}
	}
	return copy;
}
function alignWith(named, reference) {
	const { workflow, widgetNames } = alignTitlesAndValues(alignPromotions(alignNodeIds(named, reference), reference), reference);
	const id = reference.workflow.id;
	return {
		workflow: id ? withGraphId(workflow, id) : workflow,
		widgetNames
	};
}
// src/history/restore/mismatchStore.ts
var useMismatchStore = defineStore("backtrailMismatch", () => {
	const byTab = shallowReactive(new Map());
	function record(tab, mismatch) {
		if (mismatch.differences.length > 0) byTab.set(tab, mismatch);
		else if (mismatch.action === "restore") forget(tab);
	}
	function forget(tab) {
		byTab.delete(tab);
	}
	onWorkflowClosed(forget);
	onGraphChanged(() => {
		const tab = activeWorkflow();
		if (tab && wasUndone(tab)) forget(tab);
	});
	return {
		of: (tab) => byTab.get(tab),
		record,
		forget
	};
});
export { activeTracker, addUndoStep, alignNodeIds, alignPromotions, alignWith, applyChanges, captureEdits, editGraph, isShownResult, readWidgets, restoreOriginalIds, setWidgetValue, useMismatchStore, valueOf, withGraphId, withIncidentalOf, writeValues };
