/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { activeWorkflow, allGraphs, allNodes, asRecord, defineStore, definitionsOf, distinctNames, findLiveNode, groupBy, highestId, isRecord, isSeed, knownWidgetNames, labelledValues, liteGraph, nodeKey, nodeTitle, nodesOf, onGraphChanged, onWorkflowClosed, paired, promotionsOf, readLiveGraph, recordsIn, sameValue, setMember, shallowReactive, stableText, t, toHostJson, trackerOf, widgetValueList } from "../backtrail.js";
import { shortestTrails } from "./shared-CPMKeO6w.mjs";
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
	if (!tracker) throw new Error(t("storage.errors.noWorkflow"));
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
// src/workflow/change.ts
var ATTRIBUTE_KINDS = [
	"mode",
	"title",
	"label",
	"property",
	"promoted",
	"data",
	"subgraph",
	"setting",
	"layout"
];
function isNodeChange(change) {
	return change.kind.startsWith("node-");
}
function isDefinitionChange(change) {
	return change.kind.startsWith("subgraph-");
}
function isPortChange(change) {
	return change.kind === "input" || change.kind === "output";
}
function isGroupChange(change) {
	return change.kind.startsWith("group");
}
function isAttributeChange(change) {
	return ATTRIBUTE_KINDS.some((kind) => kind === change.kind);
}
function addsOrRemoves(change) {
	return change.before === void 0 || change.after === void 0;
}
function createChange(place, particulars) {
	const { kind, field, index } = particulars;
	const subject = kind.replace(/-(added|removed|replaced)$/, "");
	const position = kind.startsWith("group") ? index : void 0;
	return {
		id: JSON.stringify([
			subject,
			place.graph,
			place.node,
			field,
			position
		]),
		layout: kind.endsWith("layout"),
		requires: [],
		...place,
		...particulars
	};
}
function valueChange(value) {
	const { field, before, after, ...place } = value;
	return createChange({
		path: [],
		...place
	}, {
		kind: "value",
		field,
		before,
		after
	});
}
// src/workflow/graph/attributes.ts
var OTHER_NODE_FIELDS = new Set(`id type order inputs outputs properties widgets_values widgets_values_named
   title mode pos size flags color bgcolor boxcolor shape showAdvanced`.split(/\s+/));
var STAMPED_PROPERTIES = new Set([
	"cnr_id",
	"aux_id",
	"ver",
	"proxyWidgetErrorQuarantine"
]);
var STAMPED_EXTRA = /^(ds|linearMode|reroutes|linkExtensions|linkPresentation|frontendVersion|workflowRendererVersion|node_versions|comfy_fork_version|prompt|ue_links|links_added_by_ue|VHS_.*)$/;
function isEmpty(value) {
	if (Array.isArray(value)) return value.length === 0;
	return isRecord(value) ? Object.keys(value).length === 0 : value == null;
}
function collect(rows) {
	const attributes = new Map();
	for (const [kind, field, value] of rows) {
		if (isEmpty(value)) continue;
		attributes.set(`${kind}/${field}`, {
			kind,
			field,
			value
		});
	}
	return attributes;
}
function pixels(coordinates) {
	if (typeof coordinates !== "object" || coordinates === null) return [];
	return Object.values(coordinates).map((n) => Math.round(Number(n)) || 0);
}
function point(coordinates) {
	return pixels(coordinates).slice(0, 2);
}
function truthyMembers(record) {
	return Object.fromEntries(Object.entries(asRecord(record)).filter(([, value]) => value));
}
function slotNames(slots) {
	return distinctNames(recordsIn(slots).map(({ name }) => String(name ?? "")));
}
function labelRows(node) {
	const inputNames = slotNames(node.inputs);
	return ["inputs", "outputs"].flatMap((side) => recordsIn(node[side]).flatMap(({ name, label }, index) => {
		if (!label || label === String(name).split(".").at(-1)) return [];
		return [[
			"label",
			`${side}.${side === "inputs" ? inputNames[index] : index}`,
			label
		]];
	}));
}
function propertyRows(node) {
	return Object.entries(asRecord(node.properties)).flatMap(([name, value]) => {
		if (STAMPED_PROPERTIES.has(name)) return [];
		if (name === "Node name for S&R" && value === node.type) return [];
		if (name === "proxyWidgets") return [[
			"promoted",
			name,
			value
		]];
		return [[
			name === "previewExposures" ? "layout" : "property",
			name,
			value
		]];
	});
}
function nodeAttributes(node, isInstance) {
	const { color, bgcolor, boxcolor } = node;
	return collect([
		[
			"mode",
			void 0,
			node.mode ?? 0
		],
		[
			"title",
			void 0,
			node.title || void 0
		],
		...isInstance ? [] : labelRows(node),
		...propertyRows(node),
		...Object.keys(node).filter((field) => !OTHER_NODE_FIELDS.has(field)).map((field) => [
			"data",
			field,
			node[field]
		]),
		[
			"layout",
			"pos",
			point(node.pos)
		],
		[
			"layout",
			"size",
			point(node.size)
		],
		[
			"layout",
			"flags",
			truthyMembers(node.flags)
		],
		[
			"layout",
			"colors",
			truthyMembers({
				color,
				bgcolor,
				boxcolor
			})
		],
		[
			"layout",
			"shape",
			node.shape
		],
		[
			"layout",
			"showAdvanced",
			node.showAdvanced || void 0
		]
	]);
}
function graphAttributes(graph, isRoot) {
	const definitionRows = [
		[
			"subgraph",
			"name",
			graph.name
		],
		[
			"subgraph",
			"description",
			graph.description || void 0
		],
		[
			"promoted",
			"widgets",
			graph.widgets
		],
		[
			"layout",
			"inputNode",
			point(asRecord(graph.inputNode).bounding)
		],
		[
			"layout",
			"outputNode",
			point(asRecord(graph.outputNode).bounding)
		]
	];
	return collect([
		...isRoot ? [] : definitionRows,
		[
			"data",
			"config",
			graph.config
		],
		...Object.entries(asRecord(graph.extra)).filter(([field]) => !STAMPED_EXTRA.test(field)).map(([field, value]) => [
			"setting",
			field,
			value
		])
	]);
}
var MAX_OUTPUTS = 1e4;
function linkKey(target, input) {
	return `${target}/${input}`;
}
function isIdentifiedByName(source, definitions) {
	return source.node === "-10" || definitions.has(source.nodeType);
}
function sourceIdentity(source, definitions) {
	const output = isIdentifiedByName(source, definitions) ? source.output : source.slot;
	return JSON.stringify([source.node, output]);
}
function linkRecords(graph) {
	const parents = new Map(recordsIn(asRecord(graph.extra).linkExtensions).map((extension) => [extension.id, extension.parentId]));
	const records = new Map();
	for (const link of Array.isArray(graph.links) ? graph.links : []) if (isRecord(link)) records.set(link.id, link);
	else if (Array.isArray(link)) {
		const [id, origin_id, origin_slot, target_id, target_slot, type] = link;
		const ends = {
			origin_id,
			origin_slot,
			target_id,
			target_slot
		};
		records.set(id, {
			id,
			...ends,
			type,
			parentId: parents.get(id)
		});
	}
	return records;
}
function originsOf(graph, definitions) {
	const origins = new Map();
	origins.set("-10", {
		nodeType: "",
		title: "",
		outputs: slotNames(graph.inputs)
	});
	for (const node of nodesOf(graph)) origins.set(String(node.id), {
		nodeType: node.type,
		title: nodeTitle(node, definitions),
		outputs: slotNames(node.outputs)
	});
	return origins;
}
function readLinks(graph, definitions) {
	const records = linkRecords(graph);
	const origins = originsOf(graph, definitions);
	const presentations = asRecord(asRecord(graph.extra).linkPresentation);
	const links = new Map();
	function read(target, input, slot) {
		const record = [slot.link, slot.linkIds].flat().map((id) => records.get(id)).find((held) => held && String(held.target_id) === target);
		const node = String(record?.origin_id);
		const origin = origins.get(node);
		if (!record || !origin) return;
		const index = Number(record.origin_slot);
		const source = {
			node,
			nodeType: origin.nodeType,
			title: origin.title,
			output: origin.outputs[index] ?? "",
			slot: index,
			dataType: record.type,
			toWidget: isRecord(slot.widget)
		};
		if (!(isIdentifiedByName(source, definitions) ? index in origin.outputs : Number.isInteger(index) && index >= 0 && index < MAX_OUTPUTS)) return;
		const { id, parentId } = record;
		const link = {
			target,
			input,
			source,
			id,
			parentId,
			presentation: presentations[String(id)]
		};
		links.set(linkKey(target, input), link);
	}
	const targets = [...nodesOf(graph), {
		id: "-20",
		inputs: graph.outputs
	}];
	for (const { id, inputs } of targets) {
		const names = slotNames(inputs);
		recordsIn(inputs).forEach((slot, index) => {
			read(String(id), names[index] ?? "", slot);
		});
	}
	return links;
}
// src/workflow/graph/model.ts
function graphModel(json, definitions, recordedNames) {
	const nodes = new Map();
	for (const node of nodesOf(json)) {
		const widgetNames = knownWidgetNames(node, recordedNames(node));
		nodes.set(String(node.id), {
			json: node,
			widgetNames
		});
	}
	return {
		json,
		nodes,
		links: readLinks(json, definitions)
	};
}
function workflowModel({ workflow, widgetNames }) {
	const definitions = definitionsOf(workflow);
	const graphs = new Map();
	for (const { graphId, graph } of allGraphs(workflow)) {
		const recordedNames = (node) => widgetNames[nodeKey(graphId, node.id)];
		graphs.set(graphId, graphModel(graph, definitions, recordedNames));
	}
	return {
		definitions,
		graphs
	};
}
function* counterparts(own, other) {
	for (const [graphId, { nodes }] of own.graphs) for (const [id, node] of nodes) {
		const match = other.graphs.get(graphId)?.nodes.get(id);
		if (match?.json.type !== node.json.type) continue;
		yield {
			key: nodeKey(graphId, id),
			node,
			match
		};
	}
}
var PORT_LISTS = {
	input: "inputs",
	output: "outputs"
};
function portsOf(owner, list) {
	const names = slotNames(owner[list]);
	return new Map(recordsIn(owner[list]).map((port, index) => [names[index] ?? "", port]));
}
function portIdentity({ name, type, label }) {
	return stableText([type, label || name]);
}
// src/workflow/diff/dependencies.ts
function partKey(kind, graph, name) {
	return `${kind}/${graph}/${name}`;
}
function subjectOf(change) {
	const { kind, graph } = change;
	if (isNodeChange(change)) return partKey("node", graph, change.node);
	if (isDefinitionChange(change)) return partKey("subgraph", graph);
	if (isPortChange(change) && addsOrRemoves(change)) return partKey(kind, graph, change.field);
}
function usedByNode(node, side) {
	const definition = partKey("subgraph", node.type);
	if (side === "before") return [definition];
	const promoted = Object.keys(asRecord(node.widgets_values_named));
	return [
		definition,
		...[...slotNames(node.inputs), ...promoted].map((name) => partKey("input", node.type, name)),
		...slotNames(node.outputs).map((name) => partKey("output", node.type, name))
	];
}
function usedByLink(change, side) {
	const { graph, node, nodeType, field } = change;
	const source = change[side];
	if (!source) return [];
	return [
		partKey("node", graph, node),
		partKey("node", graph, source.node),
		node === "-20" ? partKey("output", graph, field) : partKey("input", nodeType, field),
		source.node === "-10" ? partKey("input", graph, source.output) : partKey("output", source.nodeType, source.output)
	];
}
function usedBy(change, side) {
	if (change[side] === void 0) return [];
	if (change.kind === "link") return usedByLink(change, side);
	if (isNodeChange(change)) return change[side] ? usedByNode(change[side].json, side) : [];
	if (isDefinitionChange(change)) return (change[side] ? nodesOf(change[side]) : []).flatMap((node) => usedByNode(node, side));
	if (change.kind === "value" && addsOrRemoves(change)) return [partKey("input", change.nodeType, change.field)];
	const promoted = change.kind === "promoted" && change[side];
	if (!Array.isArray(promoted)) return [];
	return promoted.filter(Array.isArray).map(([node, name]) => String(node) === "-1" ? partKey("input", change.nodeType, name) : partKey("node", change.nodeType, node));
}
function* widgetSets(changes) {
	const values = changes.filter(({ kind }) => kind === "value");
	const byNode = groupBy(values, ({ graph, node }) => partKey("node", graph, node));
	for (const ofNode of byNode.values()) {
		const oneSided = ofNode.filter(addsOrRemoves);
		const parents = new Set(oneSided.flatMap(({ field }) => ancestors(field)));
		yield ofNode.filter((change) => addsOrRemoves(change) || parents.has(change.field ?? ""));
	}
}
function ancestors(field = "") {
	const parts = field.split(".");
	return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join("."));
}
function addDependencies(changes) {
	const required = new Map(changes.map(({ id }) => [id, new Set()]));
	const need = (change, other) => {
		if (change !== other) required.get(change.id)?.add(other.id);
	};
	const bySubject = new Map(changes.map((one) => [subjectOf(one), one]));
	for (const change of changes) {
		for (const used of usedBy(change, "after")) {
			const adder = bySubject.get(used);
			if (adder?.after === void 0) continue;
			need(change, adder);
			if (adder.kind === "input" && (change.kind === "value" || change.kind === "link" && change.graph === adder.graph)) need(adder, change);
		}
		for (const used of usedBy(change, "before")) {
			const remover = bySubject.get(used);
			if (remover?.before === void 0) continue;
			need(remover, change);
			if (change.kind === "value") need(change, remover);
		}
	}
	for (const set of widgetSets(changes)) set.forEach((change, index) => need(change, set.at(index - 1) ?? change));
	return changes.map((change) => ({
		...change,
		requires: [...required.get(change.id) ?? []]
	}));
}
function withDependencies(chosen, all) {
	const byId = new Map(all.map((change) => [change.id, change]));
	const ids = new Set(chosen.map(({ id }) => id));
	for (const id of ids) for (const required of byId.get(id)?.requires ?? []) ids.add(required);
	return all.filter(({ id }) => ids.has(id));
}
// src/workflow/pairing.ts
var Pairing = class {
	pairs = new Map();
	unpairedLeft;
	unpairedRight;
	constructor(left, right) {
		this.unpairedLeft = new Set(left);
		this.unpairedRight = new Set(right);
	}
	byUniqueKey(leftKey, rightKey = leftKey) {
		for (const [left, right] of this.groups(leftKey, rightKey)) if (left.length === 1 && right.length === 1) this.add(left, right);
	}
	inOrder(keyOf) {
		for (const sides of this.groups(keyOf, keyOf)) this.add(...sides);
	}
	groups(leftKey, rightKey) {
		const right = groupBy(this.unpairedRight, rightKey);
		right.delete(void 0);
		return [...groupBy(this.unpairedLeft, leftKey)].map(([key, left]) => [left, right.get(key) ?? []]);
	}
	add(left, right) {
		for (const [index, item] of left.entries()) {
			const match = right[index];
			if (match === void 0) return;
			this.pairs.set(item, match);
			this.unpairedLeft.delete(item);
			this.unpairedRight.delete(match);
		}
	}
};
// src/workflow/graph/groups.ts
function groupTitle(group) {
	return String(group.title ?? "");
}
var DEFAULT_FONT_SIZE = 24;
function groupLayoutKey(group) {
	return stableText([
		pixels(group.bounding),
		group.color,
		group.font_size ?? DEFAULT_FONT_SIZE,
		truthyMembers(group.flags)
	]);
}
var GROUP_KEYS = [
	(group) => stableText([groupTitle(group), groupLayoutKey(group)]),
	(group) => stableText([groupTitle(group), group.id]),
	groupTitle,
	groupLayoutKey,
	(group) => group.id ?? void 0
];
function pairGroups(before, after) {
	const pairing = new Pairing(before.entries(), after.entries());
	for (const keyOf of GROUP_KEYS) pairing.inOrder(([, group]) => keyOf(group));
	return new Map([...pairing.pairs].map(([[from], [to]]) => [from, to]));
}
// src/workflow/graph/routing.ts
function readRouting(graph, links) {
	return {
		reroutes: recordsIn(graph.reroutes ?? asRecord(graph.extra).reroutes),
		floatingLinks: recordsIn(graph.floatingLinks),
		links: [...links].filter(([, link]) => link.parentId != null || link.presentation != null).map(([key, { parentId, presentation }]) => [key, {
			parentId,
			presentation
		}])
	};
}
function rerouteChains(reroutes) {
	const byId = new Map(reroutes.map((reroute) => [reroute.id, reroute]));
	return (parentId) => {
		const chain = new Set();
		let reroute = byId.get(parentId);
		while (reroute && !chain.has(reroute)) {
			chain.add(reroute);
			reroute = byId.get(reroute.parentId);
		}
		return [...chain];
	};
}
function routingIdentity(routing) {
	const chainOf = rerouteChains(routing.reroutes);
	const route = (parentId) => chainOf(parentId).map(({ pos }) => point(pos));
	const attached = routing.links.flatMap(([key, link]) => {
		const points = route(link.parentId);
		return points.length === 0 && link.presentation == null ? [] : stableText([
			key,
			points,
			link.presentation
		]);
	});
	const floating = routing.floatingLinks.map((link) => stableText([`${link.origin_id}>${link.target_id}`, route(link.parentId)]));
	return [...attached, ...floating].sort().join();
}
// src/workflow/diff/diffNode.ts
function diffAttributes(place, before, after) {
	const changes = [];
	for (const [, old, now] of paired(before, after)) {
		const attribute = old ?? now;
		if (!attribute || sameValue(old?.value, now?.value)) continue;
		const { kind, field } = attribute;
		const sides = {
			before: old?.value,
			after: now?.value
		};
		changes.push(createChange(place, {
			kind,
			field,
			...sides
		}));
	}
	return changes;
}
function agreedNames(before, after) {
	const fits = (name, index) => !name || !after[index] || name === after[index];
	if (before.length === after.length && before.every(fits)) {
		const merged = before.map((name, index) => name || (after[index] ?? ""));
		return [merged, merged];
	}
	const isNameless = (names) => names.length > 0 && !names.some(Boolean);
	return isNameless(before) || isNameless(after) ? [before.map(() => ""), after.map(() => "")] : [before, after];
}
function diffValues(place, before, after) {
	const names = agreedNames(before.widgetNames, after.widgetNames);
	const old = labelledValues(before.json, names[0]);
	const now = labelledValues(after.json, names[1]);
	const indexes = (values) => new Map(values.map(({ name }, index) => [name, index]));
	const changes = [];
	for (const [field, from, to] of paired(indexes(old), indexes(now))) {
		const sides = {
			before: old[from ?? -1]?.value,
			after: now[to ?? -1]?.value
		};
		if (sameValue(sides.before, sides.after)) continue;
		changes.push(createChange(place, {
			kind: "value",
			field,
			...sides,
			index: {
				before: from,
				after: to
			},
			seed: isSeed(old, from ?? -1) && isSeed(now, to ?? -1)
		}));
	}
	return changes;
}
function embedWidgetNames({ json, widgetNames }) {
	if (!widgetNames.some(Boolean) || !Array.isArray(json.widgets_values)) return json;
	const entries = labelledValues(json, widgetNames).map(({ name, value }) => [name, value]);
	return {
		...json,
		widgets_values_named: Object.fromEntries(entries)
	};
}
function stateOf({ node, definitions }) {
	return node && {
		title: nodeTitle(node.json, definitions),
		isInstance: definitions.has(node.json.type),
		json: embedWidgetNames(node)
	};
}
function diffNode(place, before, after) {
	const [old, now] = [before.node, after.node];
	if (!old || !now || old.json.type !== now.json.type) return [createChange(place, {
		kind: !old ? "node-added" : !now ? "node-removed" : "node-replaced",
		before: stateOf(before),
		after: stateOf(after)
	})];
	return [...diffValues(place, old, now), ...diffAttributes(place, nodeAttributes(old.json, before.definitions.has(old.json.type)), nodeAttributes(now.json, after.definitions.has(now.json.type)))];
}
// src/workflow/diff/diffGraph.ts
function nodeLocation(place, node, before, after) {
	const side = after.nodes.has(node) ? after : before;
	const json = side.nodes.get(node)?.json;
	const title = json && nodeTitle(json, side.definitions);
	return {
		...place,
		node,
		nodeType: json?.type,
		title
	};
}
function diffLinks(place, before, after) {
	return [...paired(before.links, after.links)].flatMap(([, old, now]) => {
		const link = old ?? now;
		const isSame = (old && sourceIdentity(old.source, before.definitions)) === (now && sourceIdentity(now.source, after.definitions));
		if (!link || isSame) return [];
		return createChange(nodeLocation(place, link.target, before, after), {
			kind: "link",
			field: link.input,
			before: old?.source,
			after: now?.source
		});
	});
}
function diffPorts(place, kind, before, after) {
	const list = PORT_LISTS[kind];
	const [old, now] = [portsOf(before, list), portsOf(after, list)];
	const [oldNames, newNames] = [[...old.keys()], [...now.keys()]];
	const changes = [...paired(old, now)].flatMap(([field, from, to]) => {
		if ((from && portIdentity(from)) === (to && portIdentity(to))) return [];
		return createChange(place, {
			kind,
			field,
			before: from,
			after: to,
			index: {
				before: from && oldNames.indexOf(field),
				after: to && newNames.indexOf(field)
			}
		});
	});
	const order = {
		before: oldNames.filter((name) => now.has(name)),
		after: newNames.filter((name) => old.has(name))
	};
	if (!sameValue(order.before, order.after)) changes.push(createChange(place, {
		kind: "layout",
		field: list,
		...order
	}));
	return changes;
}
function diffGroups(place, beforeGraph, afterGraph) {
	const [old, now] = [recordsIn(beforeGraph.groups), recordsIn(afterGraph.groups)];
	const pairs = pairGroups(old, now);
	const kept = new Set(pairs.values());
	return [...old.map((_, before) => ({
		before,
		after: pairs.get(before)
	})), ...now.flatMap((_, after) => kept.has(after) ? [] : { after })].flatMap((index) => {
		const [before, after] = [old[index.before ?? -1], now[index.after ?? -1]];
		const kinds = [];
		if (!before || !after || groupTitle(before) !== groupTitle(after)) kinds.push("group");
		if (before && after && groupLayoutKey(before) !== groupLayoutKey(after)) kinds.push("group-layout");
		return kinds.map((kind) => createChange(place, {
			kind,
			before,
			after,
			index
		}));
	});
}
function diffRouting(place, old, now) {
	const before = readRouting(old.json, old.links);
	const after = readRouting(now.json, now.links);
	return routingIdentity(before) === routingIdentity(after) ? [] : [createChange(place, {
		kind: "layout",
		field: "routing",
		before,
		after
	})];
}
function diffGraph(place, before, after) {
	const isRoot = place.graph === null;
	return [
		...[...paired(before.nodes, after.nodes)].flatMap(([id, old, now]) => diffNode(nodeLocation(place, id, before, after), {
			node: old,
			definitions: before.definitions
		}, {
			node: now,
			definitions: after.definitions
		})),
		...diffLinks(place, before, after),
		...diffPorts(place, "input", before.json, after.json),
		...diffPorts(place, "output", before.json, after.json),
		...diffGroups(place, before.json, after.json),
		...diffAttributes(place, graphAttributes(before.json, isRoot), graphAttributes(after.json, isRoot)),
		...diffRouting(place, before, after)
	];
}
// src/workflow/diff/diffWorkflows.ts
function definitionState(graph) {
	if (!graph) return void 0;
	const { definitions, ...json } = graph.json;
	return {
		...json,
		nodes: [...graph.nodes.values()].map(embedWidgetNames)
	};
}
function diffWorkflows(before, after) {
	const [old, now] = [workflowModel(before), workflowModel(after)];
	const trails = new Map([...shortestTrails(before.workflow), ...shortestTrails(after.workflow)]);
	return addDependencies([...paired(old.graphs, now.graphs)].flatMap(([graph, from, to]) => {
		const path = (trails.get(graph)?.map(({ subgraph }) => subgraph.name) ?? [(to ?? from)?.json.name]).map(String);
		if (from && to) return diffGraph({
			graph,
			path
		}, {
			...from,
			definitions: old.definitions
		}, {
			...to,
			definitions: now.definitions
		});
		return createChange({
			graph,
			path
		}, {
			kind: to ? "subgraph-added" : "subgraph-removed",
			before: definitionState(from),
			after: definitionState(to),
			nested: [...(to ?? from)?.nodes.values() ?? []].map(({ json }) => json.type).filter((type) => (to ? now : old).definitions.has(type))
		});
	}).sort((a, b) => Number(a.layout) - Number(b.layout)));
}
var OPPOSITES = {
	"node-added": "node-removed",
	"node-removed": "node-added",
	"subgraph-added": "subgraph-removed",
	"subgraph-removed": "subgraph-added"
};
function invertChanges(changes) {
	const formerTypes = new Map();
	const keyOf = ({ graph, node }) => `${graph}:${node}`;
	for (const change of changes) if (change.kind === "node-replaced" && change.before) formerTypes.set(keyOf(change), change.before.json.type);
	return addDependencies(changes.map((change) => {
		const { kind, before, after, index } = change;
		return {
			...change,
			kind: OPPOSITES[kind] ?? kind,
			nodeType: formerTypes.get(keyOf(change)) ?? change.nodeType,
			before: after,
			after: before,
			index: index && {
				before: index.after,
				after: index.before
			}
		};
	}));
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
function applyValues(node, changes) {
	const original = labelledValues(node.json, node.widgetNames);
	const kept = new Set(original);
	const added = [];
	const skipped = [];
	for (const change of changes) {
		const { field: name = "", before, after: value, index } = change;
		const current = findValue(original, change);
		if (value === void 0) {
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
	if (skipped.length < changes.length) writeValues(node, values);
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
function setLabel(node, field, label) {
	const { json, widgetNames } = node;
	const isInput = field.startsWith("inputs.");
	const name = field.slice(field.indexOf(".") + 1);
	if (!(isInput ? recordsIn(json.inputs)[slotNames(json.inputs).indexOf(name)] : recordsIn(json.outputs)[Number(name)]) && label === void 0) return;
	const slot = isInput ? ensureInput(json, name, "*", widgetNames.includes(name)) : ensureOutput(json, Number(name));
	setMember(slot, "label", label);
}
function setNodeAttribute(node, { kind, field = kind, after }) {
	const { json } = node;
	if (kind === "label") setLabel(node, field, after);
	else if (kind === "property" || kind === "promoted") setNested(json, "properties", field, after);
	else if (kind !== "layout") setMember(json, field, after);
	else if (field === "previewExposures") setNested(json, "properties", field, after ?? []);
	else if (field === "colors") for (const color of [
		"color",
		"bgcolor",
		"boxcolor"
	]) setMember(json, color, asRecord(after)[color]);
	else setMember(json, field, field === "flags" ? after ?? {} : after);
}
function setGraphAttribute(graph, { kind, field = kind, after }) {
	if (kind === "setting") setNested(graph, "extra", field, after);
	else if (kind === "layout") {
		const { bounding } = asRecord(graph[field]);
		const size = Array.isArray(bounding) ? bounding.slice(2) : [];
		setNested(graph, field, "bounding", [...point(after), ...size]);
	} else setMember(graph, field, after);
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
		routings: new Map()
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
		if (!after) groups = groups.filter((other) => other !== group);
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
var valueStep = (changes, graph) => {
	const values = changes.filter((change) => change.kind === "value");
	return [...groupBy(values, (change) => nodeOf(graph, change))].flatMap(([node, ofNode]) => node ? applyValues(node, ofNode) : ofNode);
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
	return {
		result: finishDraft(draft),
		skipped: chosen.filter((_, index) => skipped.has(changes[index]))
	};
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
export { Pairing, activeTracker, addUndoStep, alignNodeIds, alignPromotions, alignWith, applyChanges, captureEdits, diffWorkflows, editGraph, groupTitle, invertChanges, isDefinitionChange, isGroupChange, isNodeChange, isPortChange, linkKey, linkRecords, pixels, point, portsOf, readLinks, readRouting, readWidgets, rerouteChains, restoreOriginalIds, setWidgetValue, slotNames, useMismatchStore, valueChange, valueOf, withDependencies, withGraphId, workflowModel };
