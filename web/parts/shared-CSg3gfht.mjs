/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { asRecord, definitionsOf, distinctNames, findNode, isRecord, nodeKey, nodesOf, sameValue } from "../backtrail.js";
// src/workflow/packs/table.ts
var NODES = new Map([
	["CustomCombo", { derivedValue: 1 }],
	["GetImageSize", { holdsNoWork: true }],
	["ImageCompare", { holdsNoWork: true }],
	["PreviewAny", { holdsNoWork: true }],
	["PrimitiveNode", {
		holdsNoWork: true,
		isPrimitive: true
	}],
	["ShowText|pysssss", { resultsFrom: 0 }],
	["StringFunction|pysssss", { resultsFrom: 5 }],
	["easy a1111Loader", { retiredFrom: 13 }],
	["easy comfyLoader", { retiredFrom: 12 }],
	["easy fullLoader", { retiredFrom: 18 }],
	["easy getNode", { titlesItself: true }],
	["easy globalSeed", {
		seed: 0,
		resultsFrom: 3
	}],
	["easy imageInterrogator", { retiredFrom: 2 }],
	["easy setNode", {
		getter: "easy getNode",
		titlesItself: true
	}],
	["easy showAnything", { resultsFrom: 0 }],
	["easy showTensorShape", { resultsFrom: 0 }],
	["SetNode", { getter: "GetNode" }],
	["DisplayAny", { resultsFrom: 1 }],
	["Display Any (rgthree)", { resultsFrom: 0 }],
	["Display Int (rgthree)", { resultsFrom: 0 }],
	["Image Comparer (rgthree)", { resultsFrom: 0 }],
	["Power Lora Loader (rgthree)", { rowOption: {
		property: "Show Strengths",
		member: "strengthTwo"
	} }],
	["Seed (rgthree)", {
		seed: 0,
		resultsFrom: 1
	}],
	["Anything Everywhere", { resultsFrom: 0 }],
	["VHS_LoadVideo", { retiredValues: ["force_size"] }],
	["VHS_LoadVideoFFmpeg", { retiredValues: ["force_size"] }],
	["VHS_LoadVideoFFmpegPath", { retiredValues: ["force_size"] }],
	["VHS_LoadVideoPath", { retiredValues: ["force_size"] }],
	["VHS_VideoCombine", {
		retiredValues: ["crf"],
		choice: {
			widget: "format",
			others: [
				"frame_rate",
				"loop_count",
				"filename_prefix",
				"pingpong",
				"save_output",
				"videopreview"
			]
		}
	}]
]);
function factsOf(nodeType) {
	return NODES.get(nodeType) ?? {};
}
var RESULT_MEMBERS = new Map([["audiopreview", "params"], ["videopreview", "params"]]);
var STAMPED_PROPERTIES = new Set([
	"aux_id",
	"cnr_id",
	"proxyWidgetErrorQuarantine",
	"ver"
]);
var SETTINGS_PROPERTIES = new Map([["ue_properties", {
	stamps: ["version", "next_input_index"],
	moved: [
		"widget_ue_connectable",
		"group_restricted",
		"color_restricted"
	]
}]]);
var RUN_LINK_LISTS = ["links_added_by_ue"];
var STAMPED_EXTRA = new Set([
	...RUN_LINK_LISTS,
	"comfy_fork_version",
	"ds",
	"frontendVersion",
	"linearMode",
	"linkExtensions",
	"linkPresentation",
	"node_versions",
	"prompt",
	"reroutes",
	"workflowRendererVersion",
	"ue_links",
	"VHS_KeepIntermediate",
	"VHS_MetadataImage",
	"VHS_latentpreview",
	"VHS_latentpreviewrate"
]);
// src/workflow/graph/instances.ts
function executionId(trail, nodeId) {
	return [...trail.map(({ instance }) => instance.id), nodeId].join(":");
}
function resolveExecutionId(workflow, id) {
	const definitions = definitionsOf(workflow);
	const [rootId = "", ...innerIds] = id.split(":");
	const trail = [];
	let node = findNode(workflow, rootId);
	for (const innerId of innerIds) {
		const subgraph = node && definitions.get(node.type);
		if (!node || !subgraph) return void 0;
		trail.push({
			instance: node,
			subgraph
		});
		node = findNode(subgraph, innerId);
	}
	return node && {
		graphId: trail.at(-1)?.subgraph.id ?? null,
		node,
		trail
	};
}
function shortestTrails(workflow) {
	const definitions = definitionsOf(workflow);
	const trails = new Map([[null, []]]);
	for (const trail of trails.values()) for (const instance of nodesOf(trail.at(-1)?.subgraph ?? workflow)) {
		const subgraph = definitions.get(instance.type);
		if (subgraph && !trails.has(subgraph.id)) trails.set(subgraph.id, [...trail, {
			instance,
			subgraph
		}]);
	}
	return trails;
}
function hasRecursiveSubgraph(workflow) {
	const unresolved = definitionsOf(workflow);
	for (let size = 1e400; unresolved.size < size;) {
		size = unresolved.size;
		for (const [id, subgraph] of unresolved) if (!nodesOf(subgraph).some(({ type }) => unresolved.has(type))) unresolved.delete(id);
	}
	return unresolved.size > 0;
}
// src/workflow/graph/widgets.ts
function widgetValueList(node) {
	const values = node.widgets_values;
	if (Array.isArray(values)) return Array.from(values, (value) => value ?? null);
	return isRecord(values) ? Object.values(values) : [];
}
function embeddedNames(node, values) {
	const named = node.widgets_values_named;
	if (!isRecord(named)) return [];
	const names = Object.keys(named);
	if (!names.some((name) => /^\d+$/.test(name)) && names.length === values.length) return names;
	const mismatch = names.findIndex((name, i) => !sameValue(named[name], values[i]));
	return mismatch < 0 ? names : names.slice(0, mismatch);
}
function knownWidgetNames(node, recorded) {
	if (isRecord(node.widgets_values)) return Object.keys(node.widgets_values);
	const values = widgetValueList(node);
	const names = recorded?.some(Boolean) ? recorded : embeddedNames(node, values);
	return values.map((_, index) => names[index]?.replace(/^#\d+$/, "") ?? "");
}
function labelledValues(node, names) {
	const values = widgetValueList(node);
	return distinctNames(names).map((name, index) => ({
		name,
		value: values[index] ?? null
	}));
}
function widgetValuesOf({ widgetNames }, graphId, node) {
	return labelledValues(node, knownWidgetNames(node, widgetNames[nodeKey(graphId, node.id)]));
}
var MODEL_FILE = /\.(safetensors|sft|ckpt|pth?|bin|gguf|onnx|engine)$/i;
var SEED_NAME = /(^|[._ ])seed(_\d+)?$/i;
var MOVING_CONTROLS = [
	"randomize",
	"increment",
	"decrement"
];
function isSeed(values, index, nodeType = "") {
	const { name = "", value } = values[index] ?? {};
	if (typeof value !== "number" && typeof value !== "bigint") return false;
	return SEED_NAME.test(name) || factsOf(nodeType).seed === index || MOVING_CONTROLS.includes(values[index + 1]?.value ?? null);
}
function promotionsOf({ properties }) {
	return [asRecord(properties).proxyWidgets].flat().filter(Array.isArray);
}
// src/workflow/secrets/detection.ts
var MASK = "•••";
var SECRET_NAME = /(^|_)((api|access|private|licen[cs]e|secret|auth|subscription)_?keys?|(api|access|auth|refresh|session|bot|hf|huggingface|civitai)_?token|secret|pass(word|wd|phrase)|credentials?|authorization|bearer)(_|$)/;
var POINTER_NAME = /_(name|env|var|variable|file|path|type|mode|source|url)$/;
var DOUBTFUL_NAME = /(key|token|(^|_)(auth|cookie|pwd|pat))(_\d+)?$/;
var PLACEHOLDER = /^\s*($|(your|enter|insert|paste|put)[ _-]|(none|null|true|false|default)$|<[^>]*>$|\$\{\w+\}$)/i;
var VARIABLE_NAME = /^\$?[A-Z]+(_[A-Z]+)+$/;
var KEY_FORM = new RegExp(`(?<![A-Za-z0-9])(?:${[
	String.raw`(?:sk|xai|pplx|nvapi|glpat|xox[abprs])-(?=[\w-]{0,200}?[A-Za-z0-9]{16})[\w-]{20,}`,
	String.raw`(?:hf|r8|gsk|gh[pousr]|sk|[sr]k_live)_[A-Za-z0-9]{24,}`,
	String.raw`github_pat_\w{30,}`,
	String.raw`(?:comfyui-|key_)[0-9a-f]{40,}`,
	String.raw`AIza[\w-]{35}`,
	String.raw`(?:AKIA|ASIA)[0-9A-Z]{16}\b`,
	String.raw`[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}:[0-9a-f]{32}\b`,
	String.raw`(?<![_-])eyJ[\w-]{8,}\.eyJ[\w-]{8,}\.[\w-]*`,
	String.raw`-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[^]*?(?:-----END [A-Z ]{0,20}PRIVATE KEY-----|$)`
].join("|")})`, "g");
var LABELLED = /(?:(?:Bearer|Basic) |(?:[kK]ey|KEY|[tT]oken|TOKEN|[sS]ecret|SECRET|[pP]assword|PASSWORD)\\?["']? ?[:=] ?\\?["']?)([\w.~+/=-]{16,})/g;
var IN_ADDRESS = /:\/\/[^\s:/@]{1,100}:([^\s/@]{1,200})@|\/(?:api\/webhooks\/\d+|services\/T\w+\/B\w+)\/([\w-]{20,})/g;
var FILE_NAME = /\.[a-z][a-z0-9]{1,10}$/;
function toSnakeCase(name) {
	return name.replace(/([a-z])([A-Z])/g, "$1_$2").toLowerCase().replace(/[^a-z0-9]+/g, "_");
}
function isSecretName(name) {
	const words = toSnakeCase(name);
	return SECRET_NAME.test(words) && !POINTER_NAME.test(words);
}
function looksGenerated(text) {
	return /^[\w.~+/=:-]{16,}$/.test(text) && /[A-Za-z0-9]{12}/.test(text) && /\d/.test(text) && /[a-z]/i.test(text) && !FILE_NAME.test(text);
}
function isSecretByName(name, text) {
	if (!/key|token|secret|pass|cred|auth|bearer|cookie|pwd|pat/i.test(name)) return false;
	if (isSecretName(name)) return !PLACEHOLDER.test(text) && !VARIABLE_NAME.test(text);
	const bare = text.trim();
	return DOUBTFUL_NAME.test(toSnakeCase(name)) && (looksGenerated(bare) || /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(bare));
}
function secretsInText(name, text) {
	if (isSecretByName(name, text)) return [text];
	if (text.length < 16) return [];
	const secrets = text.match(KEY_FORM) ?? [];
	for (const [, value = ""] of text.matchAll(LABELLED)) if (looksGenerated(value)) secrets.push(value);
	for (const [, password, token] of text.matchAll(IN_ADDRESS)) secrets.push(password ?? token ?? "");
	return secrets;
}
function collectSecrets(name, value, found) {
	if (typeof value === "string") for (const secret of secretsInText(name, value)) found.add(secret);
	else if (Array.isArray(value)) for (const item of value) collectSecrets(name, item, found);
	else if (typeof value === "object" && value !== null) for (const [key, item] of Object.entries(value)) collectSecrets(key, item, found);
	return found;
}
function isSecret(widgetName, value) {
	return collectSecrets(widgetName, value, new Set()).size > 0;
}
export { MASK, MODEL_FILE, RESULT_MEMBERS, RUN_LINK_LISTS, SETTINGS_PROPERTIES, STAMPED_EXTRA, STAMPED_PROPERTIES, collectSecrets, executionId, factsOf, hasRecursiveSubgraph, isSecret, isSecretName, isSeed, knownWidgetNames, labelledValues, promotionsOf, resolveExecutionId, secretsInText, shortestTrails, widgetValueList, widgetValuesOf };
