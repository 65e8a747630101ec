/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { allGraphs, asRecord, definitionsOf, distinctNames, groupBy, isRecord, nodeKey, nodeTitle, nodesOf, paired, recordsIn, sameValue, setMember, stableText } from "../backtrail.js";
import { MASK, MODEL_FILE, RESULT_MEMBERS, RUN_LINK_LISTS, SETTINGS_PROPERTIES, STAMPED_EXTRA, STAMPED_PROPERTIES, factsOf, isSecret, isSeed, knownWidgetNames, labelledValues, shortestTrails, widgetValueList } from "./shared-CSg3gfht.mjs";
// src/workflow/packs/settings.ts
function* settingsIn(path, value) {
	if (!isRecord(value)) {
		if (value) yield [path, value];
		return;
	}
	for (const [name, member] of Object.entries(value)) yield* settingsIn(`${path}.${name}`, member);
}
function propertiesWithSettings(properties) {
	const plain = new Map(Object.entries(properties));
	const settings = [];
	for (const [name, { stamps, moved }] of SETTINGS_PROPERTIES) {
		const members = { ...asRecord(plain.get(name)) };
		plain.delete(name);
		for (const member of moved) {
			members[member] ??= plain.get(member);
			plain.delete(member);
		}
		for (const stamp of stamps) members[stamp] = void 0;
		settings.push(...settingsIn(name, members));
	}
	return [...plain, ...settings];
}
function setProperty(properties, field, value) {
	const [name = "", member = "", ...rest] = field.split(".");
	if (!(member && SETTINGS_PROPERTIES.has(name))) return setMember(properties, field, value);
	const [outer, key] = rest.length > 0 ? [[name, member], rest.join(".")] : [[name], member];
	let owner = properties;
	for (const step of outer) {
		const inner = { ...asRecord(owner[step]) };
		setMember(owner, step, inner);
		owner = inner;
	}
	setMember(owner, key, value);
}
// src/workflow/graph/attributes.ts
var OTHER_NODE_FIELDS = new Set(`id type order inputs outputs properties widgets_values widgets_values_named
   title mode pos size flags color bgcolor boxcolor shape showAdvanced`.split(/\s+/));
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
		if (!label || !String(label).trim()) return [];
		if (label === String(name).split(".").at(-1)) return [];
		return [[
			"label",
			`${side}.${side === "inputs" ? inputNames[index] : index}`,
			label
		]];
	}));
}
function propertyRows(node) {
	return propertiesWithSettings(asRecord(node.properties)).flatMap(([name, value]) => {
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
		...Object.entries(asRecord(graph.extra)).filter(([field]) => !STAMPED_EXTRA.has(field)).map(([field, value]) => [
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
// src/workflow/graph/members.ts
function memberAt(value, path = []) {
	return path.reduce((owner, key) => isRecord(owner) && Object.hasOwn(owner, key) ? owner[key] : void 0, value);
}
function withMember(value, [key, ...rest], member) {
	if (key === void 0) return member;
	const copy = { ...asRecord(value) };
	setMember(copy, key, withMember(memberAt(value, [key]), rest, member));
	return copy;
}
function differingMembers(before, after) {
	if (sameValue(before, after)) return [];
	if (!isRecord(before) || !isRecord(after)) return [[]];
	return Object.keys({
		...before,
		...after
	}).flatMap((key) => differingMembers(memberAt(before, [key]), memberAt(after, [key])).map((path) => [key, ...path]));
}
function leafMembers(value) {
	const keys = Object.keys(asRecord(value));
	if (keys.length === 0) return [[]];
	return keys.flatMap((key) => leafMembers(memberAt(value, [key])).map((path) => [key, ...path]));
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
function alteredPart(change, side) {
	return memberAt(change[side], change.member);
}
function partName({ field = "", member = [], list }) {
	return [...list ? [] : [field], ...member].join(".");
}
function createChange(place, particulars) {
	const { kind, field, index, member, list } = particulars;
	const subject = kind.replace(/-(added|removed|replaced)$/, "");
	const position = /^(group|row-(added|removed))/.test(kind) ? index : void 0;
	const part = member ? [member, list?.key] : [];
	const { graph, node } = place;
	return {
		id: JSON.stringify([
			subject,
			graph,
			node,
			field,
			position,
			...part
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
function isBookkeeping({ kind }) {
	return [
		"property",
		"data",
		"setting",
		"label"
	].includes(kind);
}
function mayAffectRun({ kind, layout }) {
	return !layout && ![
		"title",
		"label",
		"group",
		"subgraph"
	].includes(kind);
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
function sourceBehindReroutes(graph, link) {
	const seen = new Set();
	let { node } = link.source;
	while (graph.nodes.get(node)?.json.type === "Reroute") {
		const reroute = node;
		const feed = [...graph.links.values()].find((it) => it.target === reroute);
		if (!feed || seen.has(reroute)) return void 0;
		seen.add(reroute);
		node = feed.source.node;
	}
	return node;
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
// src/workflow/packs/asMade.ts
function runLinkIds({ extra }) {
	return new Set(RUN_LINK_LISTS.flatMap((list) => asRecord(extra)[list] ?? []));
}
function withoutResultMember(value, name = "") {
	const member = RESULT_MEMBERS.get(name);
	if (!member || !isRecord(value)) return value;
	const { [member]: result, ...own } = value;
	return own;
}
function withoutResults(node) {
	const { resultsFrom } = factsOf(node.json.type);
	if (!(resultsFrom !== void 0 || node.widgetNames.some((name) => RESULT_MEMBERS.has(name)))) return node;
	const { widgets_values_named, ...json } = node.json;
	const widgetNames = node.widgetNames.slice(0, resultsFrom);
	const values = widgetValueList(json).slice(0, resultsFrom).map((value, index) => withoutResultMember(value, widgetNames[index]));
	json.widgets_values = isRecord(json.widgets_values) ? Object.fromEntries(values.map((value, i) => [widgetNames[i], value])) : values;
	return {
		...node,
		json,
		widgetNames
	};
}
function dropRunLinks(graph, other) {
	const ids = runLinkIds(graph.json);
	if (ids.size === 0) return;
	const othersIds = other && runLinkIds(other.json);
	for (const [key, { id }] of graph.links) {
		const isMade = (other?.links.get(key))?.id === id && !othersIds?.has(id);
		if (ids.has(id) && !isMade) graph.links.delete(key);
	}
}
function reduce(model, other) {
	for (const [graphId, graph] of model.graphs) {
		for (const [id, node] of graph.nodes) graph.nodes.set(id, withoutResults(node));
		dropRunLinks(graph, other?.graphs.get(graphId));
	}
	return model;
}
function modelAsMade(named) {
	return reduce(workflowModel(named));
}
function modelsAsMade(before, after) {
	const [old, now] = [workflowModel(before), workflowModel(after)];
	return [reduce(old, now), reduce(now, old)];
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
function widgetSets(changes) {
	return groupBy(changes.filter((change) => change.kind === "value" && addsOrRemoves(change)), ({ graph, node }) => partKey("node", graph, node)).values();
}
function* primitiveNeeds(changes) {
	const keyOf = ({ graph, node, field }) => partKey(`${field}`, graph, node);
	const values = groupBy(changes.filter(({ kind }) => kind === "value"), keyOf);
	for (const link of changes) {
		if (link.kind !== "link") continue;
		const isPrimitive = (side) => factsOf(link[side]?.nodeType ?? "").isPrimitive;
		for (const value of values.get(keyOf(link)) ?? []) {
			if (isPrimitive("before")) yield [value, link];
			if (isPrimitive("after")) yield [link, value];
		}
	}
}
function addDependencies(changes) {
	const required = new Map(changes.map(({ id }) => [id, new Set()]));
	const need = (change, other) => {
		if (change !== other) required.get(change.id)?.add(other.id);
	};
	const bySubject = new Map(changes.map((one) => [subjectOf(one), one]));
	const byId = new Map(changes.map((one) => [one.id, one]));
	for (const change of changes) {
		for (const leader of change.follows?.map((id) => byId.get(id)) ?? []) {
			need(change, leader ?? change);
			need(leader ?? change, change);
		}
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
	for (const [change, other] of primitiveNeeds(changes)) need(change, other);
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
// src/workflow/graph/rows.ts
var COUNTER = /[_ ]?\d+$/;
var NAMING_MEMBER = /^(name|title|label|text|prompt)$/;
function toFixed({ name, value }, index) {
	const added = `#${index + 1}`;
	const ownName = name.endsWith(added) ? name.slice(0, -added.length) : name;
	return {
		name: name.replace(/(#\d+)+$/, ""),
		ownName,
		value
	};
}
function keyOfRow({ name, value }) {
	if (!isRecord(value) || name && !COUNTER.test(name)) return void 0;
	const keys = Object.keys(value);
	const holds = (pattern) => (key) => typeof value[key] === "string" && pattern.test(value[key]);
	const stem = name ? name.replace(COUNTER, "") : "lora";
	return keys.find((key) => key === stem) ?? keys.find(holds(MODEL_FILE)) ?? keys.find((key) => name && NAMING_MEMBER.test(key));
}
function splitRows(labelled, knownKey) {
	const values = labelled.map(toFixed);
	const key = knownKey ?? values.map(keyOfRow).find(Boolean);
	if (key === void 0) return { fixed: values };
	const isRow = ({ name, value }) => isRecord(value) && Object.hasOwn(value, key) && (!name || COUNTER.test(name));
	const start = values.findIndex(isRow);
	const rows = values.slice(start, values.findLastIndex(isRow) + 1);
	if (start < 0 || !rows.every(isRow)) return { fixed: values };
	return {
		fixed: values.toSpliced(start, rows.length),
		list: {
			key,
			start,
			rows: rows.map(({ value }) => value),
			names: rows.map(({ name }) => name)
		}
	};
}
function splitBoth(before, after) {
	const key = (splitRows(before).list ?? splitRows(after).list)?.key;
	return [splitRows(before, key), splitRows(after, key)];
}
function joinRows({ fixed, list }) {
	if (!list) return fixed;
	const rows = list.rows.map((value, at) => ({
		name: list.names[at] ?? "",
		value
	}));
	return fixed.toSpliced(list.start, 0, ...rows);
}
function withRows(list, rows) {
	const [first = `${list.key}_1`] = list.names;
	const names = rows.map((_, at) => first.replace(/\d+$/, String(at + 1)));
	return {
		...list,
		rows,
		names
	};
}
function filledMembers(row) {
	return Object.fromEntries(Object.entries(row).filter(([, member]) => member !== null));
}
function withDistinctNames(values) {
	const names = distinctNames(values.map(({ name }) => name));
	return values.map((value, at) => ({
		...value,
		name: names[at] ?? ""
	}));
}
function storedValues(split) {
	return withDistinctNames(joinRows(split).map(({ name, ownName = name, value }) => ({
		name: ownName,
		value
	})));
}
// src/workflow/describe/excerpts.ts
var EXCERPT_LENGTH = 40;
var WORD_START = /[^\s,，。/\\]{0,20}$/u;
var WORD_END = /^[^\s,，。/\\]{0,20}/u;
var WORD_BREAK = /[\s,，。\p{sc=Han}]/u;
var LOOSE_ENDS = /^[\s,，]+|[\s,，]+$/g;
function isProse(text) {
	return text.length > 80 || /\S\s+\S+\s+\S|\p{sc=Han}/u.test(text);
}
function clip(text) {
	const characters = [...text.slice(0, 81)];
	if (characters.length <= EXCERPT_LENGTH) return text;
	return `${characters.slice(0, 39).join("")}…`;
}
function commonEnds(a, b) {
	const shorter = Math.min(a.length, b.length);
	let [head, tail] = [0, 0];
	while (head < shorter && a[head] === b[head]) head++;
	while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
	return [head, tail];
}
function isBetweenWords(text, at) {
	const around = text.slice(Math.max(at - 1, 0), at + 1);
	return !([...around].length < around.length) && (around.length < 2 || WORD_BREAK.test(around));
}
function insertedWords(before, after) {
	const length = after.length - before.length;
	const [head, tail] = commonEnds(before, after);
	if (length <= 0 || head + tail < before.length || !isProse(before)) return;
	const start = [head, before.slice(0, head).search(WORD_START)].find((at) => after.slice(at + length) === before.slice(at) && isBetweenWords(after, at) && isBetweenWords(after, at + length));
	if (start === void 0) return void 0;
	const words = after.slice(start, start + length).replace(LOOSE_ENDS, "");
	return words ? clip(words) : void 0;
}
function excerpts(before, after) {
	if (Math.max(before.length, after.length) <= EXCERPT_LENGTH) return [before, after];
	const [sameStart, sameEnd] = commonEnds(before, after);
	const head = before.slice(0, sameStart).search(WORD_START);
	const rest = before.slice(before.length - sameEnd);
	const tail = sameEnd - (WORD_END.exec(rest)?.[0].length ?? 0);
	return [before, after].map((text) => clip([
		head > 0 ? "…" : "",
		text.slice(head, text.length - tail),
		tail > 0 ? "…" : ""
	].join("")));
}
// src/workflow/describe/valueText.ts
function numberText(value) {
	return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
}
function innerText(name, value) {
	if (typeof value === "object" && value !== null) return `(${valueText(value, name)})`;
	return isSecret(name, value) ? MASK : valueText(value);
}
function valueText(value, name = "") {
	if (typeof value === "number") return numberText(value);
	if (typeof value !== "object" || value === null) return String(value);
	if (Array.isArray(value)) return value.map((item) => innerText(name, item)).join(", ");
	return Object.entries(value).filter(([, member]) => member !== null).map(([key, member]) => `${key} ${innerText(key, member)}`).join(", ");
}
function subjectName(subject, key) {
	if (typeof subject !== "string") return "";
	if (isSecret(key, subject)) return MASK;
	const file = MODEL_FILE.test(subject) && subject.split(/[/\\]/).at(-1);
	return file ? file.replace(MODEL_FILE, "") : clip(subject.trim());
}
function rowNames(rows, key) {
	const names = rows.map((row) => subjectName(row[key], key));
	const places = groupBy(names.keys(), (at) => names[at]);
	return names.map((name, at) => {
		const namesakes = places.get(name) ?? [];
		if (!name) return `#${at + 1}`;
		return namesakes.length > 1 ? `${name} (${namesakes.findIndex((it) => it === at) + 1})` : name;
	});
}
function withRowNames(values) {
	const { list } = splitRows(values);
	if (!list) return values;
	const names = rowNames(list.rows, list.key);
	return values.map(({ name, value }, at) => ({
		name: names[at - list.start] ?? name,
		value
	}));
}
function shownValues(values) {
	const { list } = splitRows(values);
	if (!list) return values.filter(({ value }) => value !== null);
	return withRowNames(values).flatMap(({ name, value }, at) => {
		const row = list.rows[at - list.start];
		if (!row) return typeof value === "object" || value === "" ? [] : {
			name,
			value
		};
		const { [list.key]: subject, ...settings } = row;
		return {
			name,
			value: settings
		};
	});
}
// node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
// node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
new CharacterDiff();
// node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}
// node_modules/diff/libesm/diff/word.js
var extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
var tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const overlap = maximumOverlap(trailingWs(deletion.value, segmenter), endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const overlap = maximumOverlap(trailingWs(startKeep.value, segmenter), leadingWs(deletion.value, segmenter));
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
new WordsWithSpaceDiff();
// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
new LineDiff();
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}
// node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
new SentenceDiff();
// node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
new CssDiff();
// node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj) if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}
// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
	return arrayDiff.diff(oldArr, newArr, options);
}
// src/workflow/graph/pairRows.ts
function itemsOf(rows, key) {
	return rows.map((row, position) => {
		const filled = filledMembers(row);
		const { [key]: held, ...others } = filled;
		const [subject, settings] = [stableText(held), stableText(others)];
		return {
			position,
			subject,
			isModel: MODEL_FILE.test(String(held)),
			settings,
			text: stableText(filled)
		};
	});
}
function positionsOf({ pairs }) {
	const positions = [...pairs].map(([left, right]) => [left.position, right.position]);
	return new Map(positions.sort(([a], [b]) => a - b));
}
function pairEqualCounts(pairing, keyOf) {
	const [left, right] = [pairing.unpairedLeft, pairing.unpairedRight].map((items) => groupBy(items, keyOf));
	pairing.inOrder((item) => {
		const key = keyOf(item);
		return left?.get(key)?.length === right?.get(key)?.length ? key : void 0;
	});
}
function certainPairs(before, after, key) {
	const pairing = new Pairing(itemsOf(before, key), itemsOf(after, key));
	pairEqualCounts(pairing, ({ text }) => text);
	pairing.byUniqueKey(({ subject }) => subject);
	return positionsOf(pairing);
}
function isEditedInPlace(before, after) {
	const subjects = (items) => items.map((it) => it.subject);
	const texts = (items) => items.map((it) => it.text).sort();
	return sameValue(subjects(before), subjects(after)) && !sameValue(texts(before), texts(after));
}
function likelyPairs(before, after, key) {
	const [old, now] = [itemsOf(before, key), itemsOf(after, key)];
	const pairing = new Pairing(old, now);
	const neighbour = (item, step) => (old[item.position] === item ? old : now)[item.position + step];
	if (isEditedInPlace(old, now)) pairing.inOrder(({ position }) => position);
	pairEqualCounts(pairing, ({ text }) => text);
	for (const step of [-1, 1]) pairing.inOrder((item) => `${item.text}${neighbour(item, step)?.subject}`);
	pairing.inOrder(({ text }) => text);
	pairEqualCounts(pairing, ({ subject }) => subject);
	if (old.length !== now.length) return positionsOf(pairing);
	pairing.byUniqueKey((item) => stableText([
		item.position,
		item.settings,
		neighbour(item, -1)?.subject,
		neighbour(item, 1)?.subject
	]));
	pairing.byUniqueKey(({ position, isModel }) => isModel ? void 0 : position);
	return positionsOf(pairing);
}
function unmovedPairs(pairs) {
	const targets = [...pairs.values()];
	const inOrder = targets.toSorted((a, b) => a - b);
	const unmoved = new Set(diffArrays(inOrder, targets).flatMap(({ added, removed, value }) => added || removed ? [] : value));
	return new Map([...pairs].filter(([, target]) => unmoved.has(target)));
}
// src/workflow/diff/diffRows.ts
function diffRows(place, old, now) {
	const { key, start } = now ?? old ?? {};
	if (key === void 0 || start === void 0) return [];
	const list = {
		key,
		start,
		before: old?.rows ?? [],
		after: now?.rows ?? []
	};
	const pairs = likelyPairs(list.before, list.after, key);
	const unmoved = unmovedPairs(pairs);
	const origins = new Map([...pairs].map(([from, to]) => [to, from]));
	const [oldNames, newNames] = [rowNames(list.before, key), rowNames(list.after, key)];
	const changes = [];
	for (const [from, before] of list.before.entries()) {
		if (pairs.has(from)) continue;
		const row = {
			field: oldNames[from],
			before,
			index: { before: from },
			list
		};
		changes.push(createChange(place, {
			kind: "row-removed",
			...row
		}));
	}
	for (const [to, after] of list.after.entries()) {
		const from = origins.get(to);
		const before = list.before[from ?? -1];
		const index = {
			before: from,
			after: to
		};
		const row = {
			field: newNames[to],
			before,
			after,
			index,
			list
		};
		if (from === void 0 || !before) {
			changes.push(createChange(place, {
				kind: "row-added",
				...row
			}));
			continue;
		}
		if (!unmoved.has(from)) changes.push(createChange(place, {
			kind: "row-moved",
			...row
		}));
		const sides = [filledMembers(before), filledMembers(after)];
		for (const member of differingMembers(...sides)) changes.push(createChange(place, {
			kind: "value",
			...row,
			member
		}));
	}
	return changes;
}
// src/workflow/diff/diffValues.ts
function withAgreedNames(before, after) {
	const renamed = (nameAt) => [before.map(({ value }, index) => ({
		name: nameAt(index),
		value
	})), after.map(({ value }, index) => ({
		name: nameAt(index),
		value
	}))];
	const fits = ({ name }, index) => !name || [name, ""].includes(after[index]?.name ?? "");
	if (before.length === after.length && before.every(fits)) return renamed((index) => before[index]?.name || (after[index]?.name ?? ""));
	const isNameless = (values) => values.length > 0 && !values.some(({ name }) => name);
	return isNameless(before) || isNameless(after) ? renamed(() => "") : [before, after];
}
function isHollow(value) {
	return value === null || sameValue(value, {});
}
function diffFixedValues(place, before, after) {
	const [old = [], now = []] = withAgreedNames(before, after).map(withDistinctNames);
	const indexes = (values) => new Map(values.map(({ name }, index) => [name, index]));
	return [...paired(indexes(old), indexes(now))].flatMap(([field, from, to]) => {
		const sides = {
			before: old[from ?? -1]?.value,
			after: now[to ?? -1]?.value
		};
		if (isHollow(sides.before) && isHollow(sides.after)) return [];
		return differingMembers(sides.before, sides.after).map((member) => createChange(place, {
			kind: "value",
			field,
			...sides,
			...member.length > 0 && { member },
			index: {
				before: from,
				after: to
			},
			seed: isSeed(old, from ?? -1, place.nodeType) && isSeed(now, to ?? -1, place.nodeType)
		}));
	});
}
function diffValues(place, before, after) {
	const [old, now] = splitBoth(before, after);
	return [...diffFixedValues(place, old.fixed, now.fixed), ...diffRows(place, old.list, now.list)];
}
// src/workflow/graph/mirrors.ts
function firstWidget(graph, id, { json, widgetNames }) {
	return {
		graph,
		node: id,
		field: labelledValues(json, widgetNames)[0]?.name
	};
}
function primitiveOf({ graphs }, { graph: graphId, node = "", field = "" }) {
	const graph = graphs.get(graphId);
	const link = graph?.links.get(linkKey(node, field));
	const id = (graph && link && sourceBehindReroutes(graph, link)) ?? "";
	const origin = graph?.nodes.get(id);
	if (!origin || !factsOf(origin.json.type).isPrimitive) return void 0;
	return firstWidget(graphId, id, origin);
}
function gettersOf({ graphs }, setter, getterType) {
	const [name] = widgetValueList(setter.json);
	if (!name) return [];
	return [...graphs].flatMap(([graphId, { nodes }]) => {
		const ofType = (type) => [...nodes].filter(([, { json }]) => json.type === type && sameValue(widgetValueList(json)[0], name));
		if (ofType(setter.json.type).some(([, node]) => node !== setter)) return [];
		return ofType(getterType).map(([id, it]) => firstWidget(graphId, id, it));
	});
}
function mirrorsOf(model, { graph: graphId, node: id = "", field }) {
	const graph = model.graphs.get(graphId);
	const node = graph?.nodes.get(id);
	if (!graph || !node) return [];
	const { isPrimitive, getter } = factsOf(node.json.type);
	if (!isPrimitive && !getter) return [];
	if (firstWidget(graphId, id, node).field !== field) return [];
	if (getter) return gettersOf(model, node, getter);
	return [...graph.links].filter(([, link]) => sourceBehindReroutes(graph, link) === id).map(([, { target, input }]) => ({
		graph: graphId,
		node: target,
		field: input
	}));
}
// src/workflow/diff/followers.ts
function isMadeByChoice(nodeType, choiceName, name) {
	const { choice } = factsOf(nodeType);
	if (name.startsWith(`${choiceName}.`)) return true;
	return choiceName === choice?.widget && name !== choiceName && !choice.others.includes(name);
}
function brings(leader, other) {
	const { nodeType = "" } = leader;
	const { rowOption } = factsOf(nodeType);
	const { kind, field = "", member, list } = other;
	if (kind !== "value") return false;
	if (list) return leader.kind === "property" && leader.field === rowOption?.property && member?.[0] === rowOption?.member;
	if (leader.kind !== "value" || leader.list) return false;
	return isMadeByChoice(nodeType, leader.field ?? "", field);
}
function repeats(leader, other) {
	const isSetter = factsOf(leader.nodeType ?? "").getter !== void 0;
	const isLabel = other.kind === "title" || isSetter && other.kind === "property";
	if (leader.kind !== "value" || !isLabel) return false;
	return ["before", "after"].every((side) => {
		const [text, label] = [leader[side], other[side]];
		return typeof text === "string" && text && String(label).endsWith(text);
	});
}
function reshapes(change) {
	return alteredPart(change, "before") === void 0 || alteredPart(change, "after") === void 0;
}
function keyOf({ graph, node = "" }) {
	return nodeKey(graph, node);
}
function* followersWithin(ofNode) {
	const members = ofNode.filter(({ kind, member, list }) => kind === "value" && member && !list);
	for (const ofWidget of groupBy(members, ({ field }) => field).values()) {
		const leader = ofWidget.find(reshapes);
		for (const change of ofWidget) if (leader && change !== leader) yield [change, leader];
	}
	for (const leader of ofNode.filter(({ member }) => !member)) for (const change of ofNode) if (brings(leader, change) || repeats(leader, change)) yield [change, leader];
}
function markFollowersWithin(ofNode) {
	for (const [change, { id }] of followersWithin(ofNode)) change.follows = [...change.follows ?? [], id];
	return ofNode;
}
function markMirrors(changes, old, now) {
	const byNode = groupBy(changes, keyOf);
	const ofNode = (place) => byNode.get(keyOf(place)) ?? [];
	for (const leader of changes.filter(({ kind }) => kind === "value")) {
		const earlier = new Set(mirrorsOf(old, leader).map(keyOf));
		const followers = mirrorsOf(now, leader).filter((it) => earlier.has(keyOf(it))).flatMap((mirror) => ofNode(mirror).filter(({ kind, field }) => kind === "value" && field === mirror.field));
		for (const change of followers) change.follows = [...change.follows ?? [], leader.id];
	}
	return changes;
}
// src/workflow/diff/diffNode.ts
var FREE_FORM = new Set([
	"property",
	"data",
	"setting"
]);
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
		const members = FREE_FORM.has(kind) ? differingMembers(sides.before ?? {}, sides.after ?? {}) : [[]];
		for (const member of members) {
			const part = member.length > 0 && { member };
			changes.push(createChange(place, {
				kind,
				field,
				...sides,
				...part
			}));
		}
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
	return markFollowersWithin([...diffValues(place, labelledValues(old.json, old.widgetNames), labelledValues(now.json, now.widgetNames)), ...diffAttributes(place, nodeAttributes(old.json, before.definitions.has(old.json.type)), nodeAttributes(now.json, after.definitions.has(now.json.type)))]);
}
// src/workflow/diff/renamedInputs.ts
function sourceAt({ links, definitions }, key) {
	const link = links.get(key);
	return link && sourceIdentity(link.source, definitions);
}
function renamedInputs(before, after) {
	const keys = new Set();
	for (const [id, { json: old }] of before.nodes) {
		const now = after.nodes.get(id)?.json;
		if (now?.type !== old.type || after.definitions.has(old.type)) continue;
		const [oldInputs, newInputs] = [recordsIn(old.inputs), recordsIn(now.inputs)];
		const [oldNames, newNames] = [slotNames(oldInputs), slotNames(newInputs)];
		for (const [slot, name] of oldNames.entries()) {
			const newName = newNames[slot] ?? name;
			if (newNames.includes(name) || oldNames.includes(newName)) continue;
			const types = [oldInputs[slot]?.type, newInputs[slot]?.type];
			const [from, to] = [linkKey(id, name), linkKey(id, newName)];
			if (types.includes("*") && sourceAt(before, from) === sourceAt(after, to)) keys.add(from).add(to);
		}
	}
	return keys;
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
	const renamed = renamedInputs(before, after);
	return [...paired(before.links, after.links)].flatMap(([key, old, now]) => {
		const link = old ?? now;
		const isSame = (old && sourceIdentity(old.source, before.definitions)) === (now && sourceIdentity(now.source, after.definitions));
		if (!link || isSame || renamed.has(key)) return [];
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
	const [old, now] = modelsAsMade(before, after);
	const trails = new Map([...shortestTrails(before.workflow), ...shortestTrails(after.workflow)]);
	return addDependencies(markMirrors([...paired(old.graphs, now.graphs)].flatMap(([graph, from, to]) => {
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
	}), old, now).sort((a, b) => Number(a.layout) - Number(b.layout)));
}
var OPPOSITES = {
	"node-added": "node-removed",
	"node-removed": "node-added",
	"row-added": "row-removed",
	"row-removed": "row-added",
	"subgraph-added": "subgraph-removed",
	"subgraph-removed": "subgraph-added"
};
function invertChanges(changes) {
	const formerTypes = new Map();
	const keyOf = ({ graph, node }) => `${graph}:${node}`;
	for (const change of changes) if (change.kind === "node-replaced" && change.before) formerTypes.set(keyOf(change), change.before.json.type);
	return addDependencies(changes.map((change) => {
		const { kind, before, after, index, list } = change;
		return {
			...change,
			kind: OPPOSITES[kind] ?? kind,
			nodeType: formerTypes.get(keyOf(change)) ?? change.nodeType,
			before: after,
			after: before,
			index: index && {
				before: index.after,
				after: index.before
			},
			...list && { list: {
				...list,
				before: list.after,
				after: list.before
			} }
		};
	}));
}
export { PORT_LISTS, Pairing, alteredPart, certainPairs, clip, counterparts, createChange, diffArrays, diffValues, diffWorkflows, excerpts, filledMembers, graphModel, groupLayoutKey, groupTitle, insertedWords, invertChanges, isAttributeChange, isBookkeeping, isDefinitionChange, isGroupChange, isIdentifiedByName, isMadeByChoice, isNodeChange, isPortChange, isProse, joinRows, leafMembers, likelyPairs, linkKey, linkRecords, markFollowersWithin, mayAffectRun, memberAt, mirrorsOf, modelAsMade, pairGroups, partName, pixels, point, portsOf, primitiveOf, readLinks, readRouting, rerouteChains, rowNames, setProperty, shownValues, slotNames, splitBoth, splitRows, storedValues, subjectName, unmovedPairs, valueChange, valueText, withDependencies, withDistinctNames, withMember, withRows, workflowModel };
