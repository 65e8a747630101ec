/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { diffWorkflows, linkKey, mayAffectRun, readLinks } from "./shared-LVYW28y0.mjs";
import { Fragment, activeWorkflow, array, attempt, canvasTypeOf, comfyApi, comfyApp, computed, computedAsync, createBaseVNode, createBlock, createCommentVNode, createElementBlock, createSlots, createTextVNode, createVNode, defineComponent, defineStore, definitionsOf, displayTitle, errorMessage, factsSchema, fetchValues, findNode, frontendVersion, guarded, hoverSetting, isPanelOpen, listFindings, locale, logError, modeChoices, modeSetting, normalizeClass, normalizeStyle, number, object, onRunEnded, onRunQueued, onRunRefused, openBlock, parseJson$1 as parseJson, pipe, queueRun, readLiveGraph, record, recordsIn, renderList, safeParse, shallowRef, showSidebarTab, string, switchToWorkflow, t, te, toDisplayString, toast, tuple, unref, useAsyncState, useConformanceStore, useEventListener, usePorts, useRunTabsStore, useTemplateRef, useTimeoutFn, watch, withCtx, withDirectives } from "../backtrail.js";
import { BtButton_default, BtState_default, vModelSelect } from "./shared-DcgEWE_R.mjs";
import { BtChangeLines_default, BtMenu_default, BtNotice_default, BtPanel_default } from "./shared-DS-qqNKA.mjs";
import { BtDialog_default, copyText, formatMoment, formatNumber, formatTime } from "./shared-CLlYbmEx.mjs";
import { resolveExecutionId } from "./shared-CSg3gfht.mjs";
// src/host/canvas/liveSockets.ts
function liveCanvas() {
	return comfyApp().canvas;
}
function socketOf(node, side, { name, label, localized_name }, index) {
	return {
		node,
		side,
		name,
		index,
		label: label || localized_name || name
	};
}
function socketsOn(node, side) {
	return (node[`${side}s`] ?? []).map((slot, index) => socketOf(String(node.id), side, slot, index));
}
function socketInElement(element) {
	const key = (element.closest(".lg-slot")?.querySelector("[data-slot-key]"))?.getAttribute("data-slot-key") ?? "";
	const [, id = "", side, index] = /^(.+)-(in|out)-(\d+)$/.exec(key) ?? [];
	const node = id ? liveCanvas().graph.getNodeById(id) : void 0;
	return (node && socketsOn(node, side === "in" ? "input" : "output"))?.[Number(index)];
}
function socketOnCanvas(event) {
	const { canvas, ds, graph } = liveCanvas();
	const { left, top } = canvas.getBoundingClientRect();
	const x = (event.clientX - left) / ds.scale - ds.offset[0];
	const y = (event.clientY - top) / ds.scale - ds.offset[1];
	const entering = graph.inputNode?.getSlotInPosition(x, y);
	if (entering) return socketOf("-10", "output", entering, 0);
	const leaving = graph.outputNode?.getSlotInPosition(x, y);
	if (leaving) return socketOf("-20", "input", leaving, 0);
	const node = graph.getNodeOnPos(x, y);
	if (!node || node.flags?.collapsed) return void 0;
	const output = node.getOutputOnPos([x, y]);
	const slot = output ?? node.getInputOnPos([x, y]);
	const side = output ? "output" : "input";
	const index = slot ? node[`${side}s`]?.indexOf(slot) ?? -1 : -1;
	return socketsOn(node, side)[index];
}
function socketUnder(event) {
	const { target } = event;
	if (target === liveCanvas().canvas) return socketOnCanvas(event);
	return target instanceof Element ? socketInElement(target) : void 0;
}
function readSockets(nodeId) {
	const node = liveCanvas().graph.getNodeById(nodeId);
	if (!node) return void 0;
	const inputs = socketsOn(node, "input").filter(({ index }) => {
		const slot = node.inputs?.[index];
		return !slot?.widget || slot.link != null;
	});
	return {
		title: node.title,
		sockets: [...inputs, ...socketsOn(node, "output")]
	};
}
function selectedNodeId() {
	return Object.keys(liveCanvas().selected_nodes)[0];
}
// src/host/runs/batches.ts
function onBatchStarted(listener) {
	comfyApi().addEventListener("promptQueueing", guarded(listener));
}
// src/conformance/findingTexts.ts
function isCustomRule(rule) {
	return rule.startsWith("custom.");
}
function isMisfit(rule) {
	return rule.startsWith("fit.");
}
function findingText(finding, part) {
	const { rule, params, expected, inherited_from: origin } = finding;
	if (origin) return t(`findings.other.inherited.${part}`, { origin });
	const values = {
		...params,
		expected,
		type: finding.type ?? "*"
	};
	if (isCustomRule(rule)) return params[part] || t(`findings.other.custom.${part}`, values);
	const key = `findings.${rule}.${part}`;
	return te(key) ? t(key, values) : finding[part];
}
// src/conformance/failure/failureReport.ts
var MAX_CHANGES = 30;
var EVENTS = {
	stoppedLoading: "no longer loads",
	startedLoading: "now loads",
	nodes: "number of nodes"
};
function code(text) {
	return `\`${text.replace(/[`\s]+/g, " ")}\``;
}
function frameLine({ pack, package: library, file, line, function: name }) {
	return `- ${code(`${pack ?? library ?? "Python"}: ${file}:${line} in ${name}`)}`;
}
function changeLine$1(change) {
	const event = EVENTS[change.event] ?? change.event;
	if (change.kind === "file") {
		const sizes = [change.before, change.after].flatMap((it) => it?.size ?? []);
		return `- A file in ${code(change.before?.folder ?? "")}: ${event}, ${sizes.join(" → ")} bytes`;
	}
	const { kind, name, before, after } = change;
	const subject = [kind !== "core" && kind, name && code(name)];
	const facts = [event, [before, after].flatMap((side) => side ? code(side) : []).join(" → ")];
	return `- ${subject.filter(Boolean).join(" ")}: ${facts.filter(Boolean).join(", ")}`;
}
function changeLines({ workflow, unknown, environment }) {
	const state = {
		changed: "edited",
		seeds: "other seeds",
		unchanged: "unchanged"
	};
	const rest = environment.length - MAX_CHANGES;
	return [
		`- Workflow: ${state[workflow]}`,
		...environment.length ? [] : [`- Environment: ${unknown ? "unknown" : "unchanged"}`],
		...environment.slice(0, MAX_CHANGES).map(changeLine$1),
		...rest > 0 ? [`- ${rest} more`] : []
	];
}
function failureTitle({ kind, node_type, error_type }) {
	const node = node_type ? code(node_type) : "the prompt";
	if (kind === "refused") return `The server refuses ${node}`;
	if (kind === "died") return `The server stops while ${node} runs`;
	return error_type ? `${node} fails with ${code(error_type)}` : `${node} fails`;
}
function raiserOf({ raised_in }) {
	if (!raised_in) return void 0;
	const unused = raised_in.in_workflow ? "" : ", which has no node in the workflow";
	return code(raised_in.pack) + unused;
}
function failureSections(failure, changes) {
	const { inputs = [], frames = [] } = failure ?? {};
	const sections = {
		"Inputs of the failed node": inputs.map(({ name, text }) => `- ${code(name)}: ${text ? code(text) : "not known"}`),
		"Traceback, innermost last, without wrappers": frames.map(frameLine),
		"Since the last good run": changes ? changeLines(changes) : []
	};
	return Object.entries(sections).filter(([, lines]) => lines.length > 0).map(([title, lines]) => `#### ${title}\n\n${lines.join("\n")}`);
}
// src/conformance/bugReport.ts
function outputOf({ output_index, output_name }) {
	if (output_index === null) return "the return value as a whole";
	return output_name ? `${output_index}, ${code(output_name)}` : `${output_index}`;
}
function factsOf(finding) {
	const { consumer, pack, pack_version, rule } = finding;
	return {
		Output: outputOf(finding),
		"Seen at": consumer && `${code(consumer.input_name)} of ${code(consumer.node_type)}`,
		Expected: code(finding.expected),
		Received: code(finding.received),
		Rule: `${code(rule)} (${finding.severity})`,
		Pack: `${code(pack)} ${pack_version ?? "(version unknown)"}`
	};
}
function openingOf({ rule, node_type, message, impact }) {
	const fault = isMisfit(rule) ? "does not fit" : "does not conform";
	const mayQuote = isCustomRule(rule) || isMisfit(rule);
	return [`### ${code(node_type)} returns a value that ${fault}`, mayQuote ? impact : `${message} ${impact}`];
}
function bugReport({ finding, failure, changes }, versions) {
	const facts = {
		...finding && factsOf(finding),
		Then: finding && failure && failureTitle(failure),
		"Raised in": failure && raiserOf(failure),
		ComfyUI: `${versions.comfyui}, frontend ${versions.frontend ?? "unknown"}`,
		Python: `${versions.python}, PyTorch ${versions.torch}`,
		"Found by": `Backtrail ${versions.backtrail ?? ""}`.trim()
	};
	return `${[
		finding ? openingOf(finding) : failure && `### ${failureTitle(failure)}`,
		Object.entries(facts).flatMap(([name, fact]) => fact ? `- **${name}:** ${fact}` : []).join("\n"),
		finding && `**Fix:** ${code(finding.hint)}`,
		failureSections(failure, changes)
	].flat().filter(Boolean).join("\n\n")}\n`;
}
// src/conformance/useRunActions.ts
function labelIn(promptId, nodeId, nodeType) {
	const state = useRunTabsStore().tabOf(promptId)?.state;
	const placed = state && resolveExecutionId(state, nodeId);
	if (!placed || placed.node.type !== (nodeType ?? placed.node.type)) return {
		title: displayTitle(nodeType ?? nodeId),
		trail: []
	};
	return {
		title: displayTitle(placed.node.title ?? placed.node.type),
		trail: placed.trail.map((it) => it.instance.title ?? it.subgraph.name)
	};
}
function useRunActions() {
	const store = useConformanceStore();
	const runTabs = useRunTabsStore();
	const ports = usePorts();
	function tab() {
		return store.report && runTabs.tabOf(store.report.prompt_id);
	}
	async function inTab(action) {
		const workflow = tab();
		if (workflow) await attempt(() => action(workflow));
		else toast("warn", t("types.workflowGone"), t("types.workflowGoneHint"));
	}
	function runAfter(change) {
		return inTab(async (workflow) => {
			await change();
			await switchToWorkflow(workflow);
			await queueRun();
		});
	}
	return {
		labelOf: (nodeId, nodeType) => labelIn(store.report?.prompt_id ?? "", nodeId, nodeType),
		goTo: (executionId) => inTab((workflow) => ports.goToNode({
			executionId,
			workflow
		})),
		convertAndRun: (mode) => runAfter(async () => {
			if (store.mode !== "all") await modeSetting.set(mode);
		}),
		convertForAndRun: (rule) => runAfter(async () => {
			await store.setConverted(rule, true);
			if (store.mode === "off") await modeSetting.set("report");
		}),
		copyBugReport: (finding) => attempt(async () => {
			const { status, report } = store;
			if (!status || !report) throw new Error(t("types.failed"));
			const versions = {
				...status.versions,
				frontend: frontendVersion()
			};
			const { prompt_id: promptId, failure } = report;
			const changes = await ports.changesSinceGoodRun(promptId, finding?.node_id);
			await copyText(bugReport({
				finding,
				failure,
				changes
			}, versions));
			toast("success", t("types.copied"));
		})
	};
}
// src/conformance/values/runValues.ts
var descriptionSchema = object({
	text: string(),
	facts: factsSchema,
	elements: number()
});
var runValuesSchema = pipe(string(), parseJson(), object({
	values: record(string(), array(descriptionSchema)),
	links: record(string(), record(string(), tuple([string(), number()])))
}));
var LEAST_GROWTH = 1.05;
var MAX_GROWTHS = 3;
function parseValues(text) {
	const { success, output } = safeParse(runValuesSchema, text);
	return success ? output : void 0;
}
function descriptionOf({ values }, output) {
	return output && values[output[0]]?.[output[1]];
}
function descriptionText({ text, facts }) {
	const entries = Object.entries(facts);
	if (!entries.every(([name]) => te(`facts.${name}`))) return text;
	return entries.map(([name, n]) => t(`facts.${name}`, { n: String(n) }, n === 1 ? 1 : 2)).join(t("values.separator"));
}
function comparable({ range, ...facts }) {
	const ends = String(range ?? "0..1").split("..").map(Number);
	const isUsual = ends.every((end) => Math.abs(end - .5) <= .75);
	return JSON.stringify([
		facts,
		isUsual,
		ends.every(Number.isFinite)
	]);
}
function differingInput({ good, bad }, { node_id, inner_node_type, inputs }, name) {
	if (inner_node_type) return void 0;
	const [before, returned] = [good, bad].map((run) => descriptionOf(run, run.links[node_id]?.[name]));
	const after = returned ?? inputs.find((it) => it.name === name && it.text);
	if (!before || !after) return void 0;
	const hasRanges = "range" in before.facts && "range" in after.facts;
	const [was, is] = [before, after].map(({ facts }) => comparable(hasRanges ? facts : {
		...facts,
		range: "0..1"
	}));
	return was === is ? void 0 : before;
}
function findGrowth({ good, bad }) {
	function growthOf(output) {
		const [before, after] = [good, bad].map((it) => descriptionOf(it, output));
		if (!before?.elements || !after) return void 0;
		return {
			output,
			before,
			after,
			factor: after.elements / before.elements
		};
	}
	const reaching = new Map();
	function factorReaching(nodeId) {
		if (!reaching.has(nodeId)) {
			reaching.set(nodeId, 1);
			const factors = Object.values(bad.links[nodeId] ?? {}).map((source) => growthOf(source)?.factor ?? factorReaching(source[0]));
			reaching.set(nodeId, Math.max(1, ...factors));
		}
		return reaching.get(nodeId) ?? 1;
	}
	return Object.entries(bad.values).flatMap(([nodeId, outputs]) => outputs.flatMap((_, index) => growthOf([nodeId, index]) ?? [])).filter((it) => it.factor > factorReaching(it.output[0]) * LEAST_GROWTH).sort((a, b) => b.factor - a.factor).slice(0, MAX_GROWTHS);
}
// src/conformance/failure/raisedIn.ts
function raisedInText(failure) {
	const { kind, reason, raised_in, out_of_memory } = failure;
	if (kind === "refused") return reason;
	if (kind === "died") return t("failure.diedHint");
	if (!raised_in || out_of_memory) return void 0;
	const { pack, in_workflow } = raised_in;
	if (pack === "ComfyUI") return t("failure.raisedInCore");
	return t(in_workflow ? "failure.raisedIn" : "failure.raisedInUnused", { pack });
}
// src/conformance/failure/useComparedValues.ts
async function readComparedValues(ports, promptId) {
	const texts = await ports.valuesToCompare(promptId).catch(() => void 0);
	const [good, bad] = [texts?.good, texts?.bad].map(parseValues);
	return good && {
		good,
		bad: bad ?? {
			values: {},
			links: {}
		}
	};
}
function useComparedValues(report) {
	const store = useConformanceStore();
	const ports = usePorts();
	const read = computedAsync(async () => {
		store.lastEndedId;
		const { prompt_id: id, failure } = report();
		return failure && {
			id,
			values: await readComparedValues(ports, id)
		};
	});
	return computed(() => read.value?.id === report().prompt_id ? read.value.values : void 0);
}
// src/conformance/failure/causeLine.ts
async function growthLine(promptId, ports) {
	const compared = await readComparedValues(ports, promptId);
	const growth = compared && findGrowth(compared)[0];
	return growth && t("failure.notice.grew", {
		node: labelIn(promptId, growth.output[0], void 0).title,
		factor: formatNumber(growth.factor)
	});
}
function findingLine(promptId, list) {
	const cause = list.causes.flatMap(({ findings }) => findings).find((it) => !it.inherited_from && !list.muted.has(it));
	if (!cause) return void 0;
	return t("failure.notice.finding", {
		node: labelIn(promptId, cause.node_id, canvasTypeOf(cause)).title,
		message: findingText(cause, "message")
	});
}
async function changeLine(promptId, ports) {
	const { text, detail } = (await ports.changesSinceGoodRun(promptId))?.likeliest.find((it) => it.touched) ?? {};
	return text && t(detail ? "failure.notice.changedTo" : "failure.notice.changed", {
		text,
		detail
	});
}
async function causeLine(report, list, ports) {
	const { prompt_id: promptId, failure } = report;
	if (!failure) return void 0;
	if (failure.kind === "died") {
		const { title } = labelIn(promptId, failure.node_id, failure.node_type);
		return t("failure.diedAt", { node: title });
	}
	const growth = failure.out_of_memory && await growthLine(promptId, ports);
	const isIntruder = failure.raised_in?.in_workflow === false;
	return growth || findingLine(promptId, list) || isIntruder && raisedInText(failure) || changeLine(promptId, ports);
}
// src/conformance/failure/FailureNotice.vue?vue&type=script&setup=true&lang.ts
var TAB = "backtrail-types";
// src/conformance/failure/FailureNotice.vue
var FailureNotice_default = defineComponent({
	__name: "FailureNotice",
	setup(__props) {
		const store = useConformanceStore();
		const ports = usePorts();
		const notice = shallowRef();
		let latestBatch = { isTold: false };
		const batches = new Map();
		async function announce(promptId) {
			const batch = batches.get(promptId) ?? latestBatch;
			batches.delete(promptId);
			const report = store.find(promptId);
			const list = report && listFindings(report, store.mutes);
			const line = list && await causeLine(report, list, ports);
			if (!line || batch.isTold) return;
			batch.isTold = true;
			if (!isPanelOpen(TAB)) notice.value = {
				promptId,
				line
			};
		}
		function onEnd({ promptId }) {
			announce(promptId).catch((error) => logError("A failure could not be explained.", error));
		}
		function showWhy(promptId) {
			store.chosenId = promptId;
			showSidebarTab(TAB);
		}
		onBatchStarted(() => {
			latestBatch = { isTold: false };
			notice.value = void 0;
		});
		onRunQueued(({ promptId }) => batches.set(promptId, latestBatch));
		onRunEnded(onEnd);
		onRunRefused(onEnd);
		watch(() => store.reports, (reports, before) => {
			const running = before.find(({ status }) => status === "running");
			const now = reports.find((it) => it.prompt_id === running?.prompt_id);
			if (now?.failure?.kind === "died") onEnd({ promptId: now.prompt_id });
		});
		watch(() => isPanelOpen(TAB), () => notice.value = void 0);
		return (_ctx, _cache) => {
			return notice.value ? (openBlock(), createBlock(BtNotice_default, {
				key: 0,
				class: "bt-floating-notice bt-failure-notice",
				severity: "error"
			}, {
				actions: withCtx(() => [createVNode(BtButton_default, {
					label: unref(t)("failure.notice.show"),
					kind: "primary",
					onClick: _cache[0] || (_cache[0] = ($event) => showWhy(notice.value.promptId))
				}, null, 8, ["label"]), createVNode(BtButton_default, {
					label: unref(t)("failure.notice.dismiss"),
					onClick: _cache[1] || (_cache[1] = ($event) => notice.value = void 0)
				}, null, 8, ["label"])]),
				default: withCtx(() => [createTextVNode(toDisplayString(notice.value.line) + " ", 1)]),
				_: 1
			})) : createCommentVNode("", true);
		};
	}
});
// src/conformance/RuleList.vue
var RuleList_default = defineComponent({
	__name: "RuleList",
	props: {
		kind: {},
		rules: {},
		remove: { type: Function }
	},
	setup(__props) {
		return (_ctx, _cache) => {
			return __props.rules.length > 0 ? (openBlock(), createElementBlock("details", {
				key: 0,
				class: "bt-rule-list"
			}, [createBaseVNode("summary", null, toDisplayString(unref(t)(`types.ruleLists.${__props.kind}.title`, __props.rules.length)), 1), createBaseVNode("ul", null, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.rules, (it) => {
				return openBlock(), createElementBlock("li", { key: `${it.node_type} ${it.rule}` }, [createBaseVNode("span", null, toDisplayString(unref(displayTitle)(it.node_type)) + ": " + toDisplayString(it.rule), 1), createVNode(BtButton_default, {
					label: unref(t)(`types.ruleLists.${__props.kind}.remove`, {
						rule: it.rule,
						node: unref(displayTitle)(it.node_type)
					}),
					icon: "pi pi-times",
					"icon-only": "",
					onClick: ($event) => unref(attempt)(() => __props.remove(it))
				}, null, 8, ["label", "onClick"])]);
			}), 128))])])) : createCommentVNode("", true);
		};
	}
});
// src/conformance/failure/WireRow.vue
var WireRow_default = defineComponent({
	__name: "WireRow",
	props: {
		lead: {},
		nodeId: {},
		value: {},
		before: {}
	},
	setup(__props) {
		const { labelOf, goTo } = useRunActions();
		const title = computed(() => labelOf(__props.nodeId, void 0).title);
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("button", {
				type: "button",
				class: normalizeClass(["bt-wire", { "bt-wire-differs": __props.before }]),
				title: unref(t)("types.goTo", { node: title.value }),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(goTo)(__props.nodeId))
			}, [
				createBaseVNode("span", null, [
					createBaseVNode("strong", null, toDisplayString(__props.lead), 1),
					createTextVNode(" " + toDisplayString(" ") + " "),
					createBaseVNode("span", { class: "bt-muted" }, toDisplayString(unref(t)("failure.from", {
						node: title.value,
						id: __props.nodeId
					})), 1)
				]),
				__props.value.text ? (openBlock(), createElementBlock("span", { key: 0 }, toDisplayString(unref(descriptionText)(__props.value)), 1)) : createCommentVNode("", true),
				__props.before ? (openBlock(), createElementBlock("span", {
					key: 1,
					class: "bt-wire-before"
				}, toDisplayString(unref(t)("failure.before", { value: unref(descriptionText)(__props.before) })), 1)) : createCommentVNode("", true),
				createBaseVNode("i", {
					class: "pi pi-arrow-right bt-muted",
					"aria-hidden": "true"
				})
			], 10, ["title"]);
		};
	}
});
// src/conformance/failure/GivenInputs.vue
var GivenInputs_default = defineComponent({
	__name: "GivenInputs",
	props: {
		failure: {},
		compared: {}
	},
	setup(__props) {
		const { labelOf } = useRunActions();
		const heading = computed(() => {
			const { kind, node_id, node_type, inner_node_type } = __props.failure;
			if (inner_node_type) return t("failure.givenInner", { node: displayTitle(inner_node_type) });
			return t(kind === "refused" ? "failure.connected" : "failure.given", { node: labelOf(node_id, node_type).title });
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("h3", { class: "bt-run-heading" }, toDisplayString(heading.value), 1), createBaseVNode("ul", {
				class: "bt-run-groups",
				"aria-label": heading.value
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.failure.inputs, (input) => {
				return openBlock(), createElementBlock("li", { key: input.name }, [createVNode(WireRow_default, {
					lead: input.name,
					"node-id": input.node_id,
					value: input,
					before: __props.compared && unref(differingInput)(__props.compared, __props.failure, input.name)
				}, null, 8, [
					"lead",
					"node-id",
					"value",
					"before"
				])]);
			}), 128))], 8, ["aria-label"])], 64);
		};
	}
});
// src/conformance/failure/MemoryGrowth.vue
var MemoryGrowth_default = defineComponent({
	__name: "MemoryGrowth",
	props: { compared: {} },
	setup(__props) {
		const growths = computed(() => findGrowth(__props.compared));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("h3", { class: "bt-run-heading" }, toDisplayString(unref(t)("failure.grew")), 1), growths.value.length > 0 ? (openBlock(), createElementBlock("ul", {
				key: 0,
				class: "bt-run-groups",
				"aria-label": unref(t)("failure.grew")
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(growths.value, ({ output, factor, before, after }) => {
				return openBlock(), createElementBlock("li", { key: `${output}` }, [createVNode(WireRow_default, {
					lead: unref(t)("failure.times", { factor: unref(formatNumber)(factor) }),
					"node-id": output[0],
					value: after,
					before
				}, null, 8, [
					"lead",
					"node-id",
					"value",
					"before"
				])]);
			}), 128))], 8, ["aria-label"])) : (openBlock(), createElementBlock("div", { key: 1 }, toDisplayString(unref(t)("failure.nothingGrew")), 1))], 64);
		};
	}
});
// src/conformance/failure/useRunChanges.ts
function useRunChanges(report, faultNodeId) {
	const store = useConformanceStore();
	const ports = usePorts();
	const found = computedAsync(async () => {
		store.lastEndedId;
		locale.value;
		const { prompt_id: promptId, status } = report();
		if (status === "running") return void 0;
		return {
			promptId,
			changes: await ports.changesSinceGoodRun(promptId, faultNodeId())
		};
	});
	return computed(() => found.value?.promptId === report().prompt_id ? found.value.changes : void 0);
}
// src/conformance/failure/WhatChanged.vue
var WhatChanged_default = defineComponent({
	__name: "WhatChanged",
	props: {
		promptId: {},
		faultNodeId: {},
		changes: {}
	},
	setup(__props) {
		const ports = usePorts();
		const since = computed(() => formatMoment(__props.changes.goodTime));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("section", {
				class: "bt-what-changed",
				"aria-label": unref(t)("changes.title")
			}, [
				createBaseVNode("h3", { class: "bt-run-heading" }, toDisplayString(unref(t)("changes.title")), 1),
				createBaseVNode("div", { class: "bt-what-changed-card" }, [
					createBaseVNode("div", { class: "bt-muted" }, toDisplayString(unref(t)("changes.goodRun", { time: since.value })), 1),
					__props.changes.workflowNote ? (openBlock(), createElementBlock("strong", { key: 0 }, toDisplayString(__props.changes.workflowNote), 1)) : createCommentVNode("", true),
					__props.changes.likeliest.length ? (openBlock(), createBlock(BtChangeLines_default, {
						key: 1,
						lines: __props.changes.likeliest
					}, null, 8, ["lines"])) : createCommentVNode("", true),
					__props.changes.more ? (openBlock(), createElementBlock("div", {
						key: 2,
						class: "bt-muted"
					}, toDisplayString(unref(t)("changes.more", __props.changes.more)), 1)) : createCommentVNode("", true),
					__props.changes.environmentNote ? (openBlock(), createElementBlock("div", {
						key: 3,
						class: "bt-muted"
					}, toDisplayString(__props.changes.environmentNote), 1)) : createCommentVNode("", true)
				]),
				createBaseVNode("div", { class: "bt-what-changed-action" }, [createVNode(BtButton_default, {
					label: unref(t)("types.whatChanged"),
					icon: "pi pi-history",
					onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(() => unref(ports).compareWithLastGoodRun(__props.promptId, __props.faultNodeId)))
				}, null, 8, ["label"])])
			], 8, ["aria-label"]);
		};
	}
});
// src/conformance/NodeLink.vue
var NodeLink_default = defineComponent({
	__name: "NodeLink",
	props: {
		nodeId: {},
		nodeType: {},
		file: {}
	},
	setup(__props) {
		const { labelOf, goTo } = useRunActions();
		const label = computed(() => labelOf(__props.nodeId, __props.nodeType));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("button", {
				type: "button",
				class: "bt-node-link",
				title: unref(t)("types.goTo", { node: label.value.title }),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(goTo)(__props.nodeId))
			}, [
				createBaseVNode("strong", { class: "bt-truncate" }, toDisplayString(label.value.title), 1),
				createBaseVNode("span", { class: "bt-node-place bt-muted bt-truncate" }, toDisplayString([label.value.trail.join(" › "), `#${__props.nodeId}`].join(" ").trim()), 1),
				__props.file ? (openBlock(), createElementBlock("span", {
					key: 0,
					class: "bt-node-file"
				}, toDisplayString(__props.file), 1)) : createCommentVNode("", true),
				createBaseVNode("i", {
					class: "pi pi-arrow-right",
					"aria-hidden": "true"
				})
			], 8, ["title"]);
		};
	}
});
// src/conformance/misfit/MisfitFacts.vue
var MisfitFacts_default = defineComponent({
	__name: "MisfitFacts",
	props: { finding: {} },
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("dl", { class: "bt-finding-facts" }, [
				__props.finding.file ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createBaseVNode("dt", { class: "bt-muted" }, toDisplayString(unref(t)("misfit.file")), 1), createBaseVNode("dd", null, toDisplayString(__props.finding.file), 1)], 64)) : createCommentVNode("", true),
				createBaseVNode("dt", { class: "bt-muted" }, toDisplayString(unref(t)("misfit.try")), 1),
				createBaseVNode("dd", null, toDisplayString(unref(findingText)(__props.finding, "hint")), 1)
			]), __props.finding.against ? (openBlock(), createElementBlock("div", {
				key: 0,
				class: "bt-misfit-other"
			}, [createBaseVNode("span", { class: "bt-muted" }, toDisplayString(unref(t)("misfit.against")), 1), createVNode(NodeLink_default, {
				"node-id": __props.finding.against,
				"node-type": __props.finding.against_type ?? void 0,
				file: __props.finding.against_file
			}, null, 8, [
				"node-id",
				"node-type",
				"file"
			])])) : createCommentVNode("", true)], 64);
		};
	}
});
// src/conformance/FindingDetails.vue
var FindingDetails_default = defineComponent({
	__name: "FindingDetails",
	props: {
		finding: {},
		isMuted: { type: Boolean }
	},
	setup(__props) {
		const icons = {
			error: "pi pi-times-circle",
			warning: "pi pi-exclamation-triangle",
			note: "pi pi-info-circle"
		};
		const store = useConformanceStore();
		const { labelOf, convertAndRun, convertForAndRun, copyBugReport } = useRunActions();
		const menu = useTemplateRef("menu");
		const tags = computed(() => Object.entries({
			[__props.finding.severity]: true,
			converted: __props.finding.converted,
			cached: __props.finding.cached,
			muted: __props.isMuted
		}).flatMap(([tag, holds]) => holds ? t(`types.tags.${tag}`) : []));
		const facts = computed(() => {
			const { consumer, output_index, output_name, pack, pack_version } = __props.finding;
			const entries = {
				pack: `${pack} ${pack_version ?? ""}`,
				innerNode: __props.finding.in_expansion && displayTitle(__props.finding.node_type),
				output: output_name ?? (output_index !== null && String(output_index)),
				seenAt: consumer && t("types.inputOf", {
					input: consumer.input_name,
					node: labelOf(consumer.node_id, consumer.node_type).title,
					id: consumer.node_id
				}),
				expected: __props.finding.expected,
				received: __props.finding.received,
				fix: findingText(__props.finding, "hint")
			};
			return Object.entries(entries).filter(([, text]) => text);
		});
		const convertingMode = computed(() => __props.finding.converted || __props.isMuted ? null : __props.finding.repaired_by);
		const conversion = computed(() => {
			const { convert_for: nodeType, rule } = __props.finding;
			return nodeType && !__props.isMuted ? {
				node_type: nodeType,
				rule
			} : void 0;
		});
		function openMenu(event) {
			menu.value?.open(event, [{
				label: t("types.copyReport"),
				icon: "pi pi-copy",
				command: () => copyBugReport(__props.finding)
			}, {
				label: t(__props.isMuted ? "types.unmute" : "types.mute"),
				icon: __props.isMuted ? "pi pi-bell" : "pi pi-bell-slash",
				command: () => attempt(() => store.setMuted(__props.finding, !__props.isMuted))
			}]);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-finding" }, [
				createBaseVNode("div", { class: normalizeClass(["bt-finding-tags", `bt-finding-${__props.finding.converted ? "converted" : __props.finding.severity}`]) }, [
					createBaseVNode("i", {
						class: normalizeClass(__props.finding.converted ? "pi pi-wrench" : icons[__props.finding.severity]),
						"aria-hidden": "true"
					}, null, 2),
					createBaseVNode("span", null, toDisplayString(tags.value.join(" · ")), 1),
					createVNode(BtButton_default, {
						label: unref(t)("types.actions"),
						icon: "pi pi-ellipsis-h",
						"icon-only": "",
						"aria-haspopup": "menu",
						onClick: openMenu
					}, null, 8, ["label"])
				], 2),
				createBaseVNode("div", null, [createTextVNode(toDisplayString(unref(findingText)(__props.finding, "message")) + " ", 1), createBaseVNode("span", { class: "bt-muted" }, toDisplayString(unref(findingText)(__props.finding, "impact")), 1)]),
				unref(isMisfit)(__props.finding.rule) ? (openBlock(), createBlock(MisfitFacts_default, {
					key: 0,
					finding: __props.finding
				}, null, 8, ["finding"])) : (openBlock(), createElementBlock("dl", {
					key: 1,
					class: "bt-finding-facts"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(facts.value, ([name, text]) => {
					return openBlock(), createElementBlock(Fragment, { key: name }, [createBaseVNode("dt", { class: "bt-muted" }, toDisplayString(unref(t)(`types.facts.${name}`)), 1), createBaseVNode("dd", { class: normalizeClass(`bt-finding-${name}`) }, toDisplayString(text), 3)], 64);
				}), 128))])),
				conversion.value ? (openBlock(), createBlock(BtButton_default, {
					key: 2,
					label: unref(t)("types.convertFor", { node: unref(displayTitle)(conversion.value.node_type) }),
					title: unref(t)("types.convertForHint"),
					icon: "pi pi-wrench",
					kind: "primary",
					onClick: _cache[0] || (_cache[0] = ($event) => unref(convertForAndRun)(conversion.value))
				}, null, 8, ["label", "title"])) : convertingMode.value ? (openBlock(), createBlock(BtButton_default, {
					key: 3,
					label: unref(t)(`types.convert.${convertingMode.value}`),
					title: unref(t)("types.convertHint"),
					icon: "pi pi-wrench",
					kind: "primary",
					onClick: _cache[1] || (_cache[1] = ($event) => unref(convertAndRun)(convertingMode.value))
				}, null, 8, ["label", "title"])) : createCommentVNode("", true),
				createVNode(BtMenu_default, {
					ref_key: "menu",
					ref: menu,
					label: unref(t)("types.actions")
				}, null, 8, ["label"])
			]);
		};
	}
});
// src/conformance/NodeFindings.vue
var NodeFindings_default = defineComponent({
	__name: "NodeFindings",
	props: {
		group: {},
		muted: {}
	},
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: normalizeClass(["bt-node-findings", { "bt-node-origin": __props.group.isOrigin }]) }, [createVNode(NodeLink_default, {
				"node-id": __props.group.nodeId,
				"node-type": unref(canvasTypeOf)(__props.group.findings[0])
			}, null, 8, ["node-id", "node-type"]), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.group.findings, (finding, index) => {
				return openBlock(), createElementBlock(Fragment, { key: index }, [finding.inherited_from ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-node-inherited bt-muted"
				}, toDisplayString(unref(findingText)(finding, "message")), 1)) : (openBlock(), createBlock(FindingDetails_default, {
					key: 1,
					finding,
					"is-muted": __props.muted.has(finding)
				}, null, 8, ["finding", "is-muted"]))], 64);
			}), 128))], 2);
		};
	}
});
// src/conformance/FindingGroups.vue
var FindingGroups_default = defineComponent({
	__name: "FindingGroups",
	props: {
		heading: {},
		groups: {},
		muted: {}
	},
	setup(__props) {
		return (_ctx, _cache) => {
			return __props.groups.length > 0 ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createBaseVNode("h3", { class: "bt-run-heading" }, toDisplayString(__props.heading), 1), createBaseVNode("ul", {
				class: "bt-run-groups",
				"aria-label": __props.heading
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.groups, (group) => {
				return openBlock(), createElementBlock("li", { key: group.nodeId }, [createVNode(NodeFindings_default, {
					group,
					muted: __props.muted
				}, null, 8, ["group", "muted"])]);
			}), 128))], 8, ["aria-label"])], 64)) : createCommentVNode("", true);
		};
	}
});
// src/conformance/RunNotes.vue
var RunNotes_default = defineComponent({
	__name: "RunNotes",
	props: { list: {} },
	setup(__props) {
		const isOpen = shallowRef(false);
		const count = computed(() => __props.list.notes.flatMap((it) => it.findings).length);
		function followToggle({ target }) {
			isOpen.value = target instanceof HTMLDetailsElement && target.open;
		}
		return (_ctx, _cache) => {
			return count.value > 0 ? (openBlock(), createElementBlock("details", {
				key: 0,
				class: "bt-run-notes",
				open: isOpen.value,
				onToggle: followToggle
			}, [createBaseVNode("summary", { class: "bt-muted" }, toDisplayString(unref(t)("types.notes.count", count.value)), 1), isOpen.value ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createBaseVNode("p", { class: "bt-muted" }, toDisplayString(unref(t)("types.notes.hint")), 1), createBaseVNode("ul", {
				class: "bt-run-groups",
				"aria-label": unref(t)("types.notes.title")
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.list.notes, (group) => {
				return openBlock(), createElementBlock("li", { key: group.nodeId }, [createVNode(NodeFindings_default, {
					group,
					muted: __props.list.muted
				}, null, 8, ["group", "muted"])]);
			}), 128))], 8, ["aria-label"])], 64)) : createCommentVNode("", true)], 40, ["open"])) : createCommentVNode("", true);
		};
	}
});
// src/conformance/RunFindings.vue
var RunFindings_default = defineComponent({
	__name: "RunFindings",
	props: {
		report: {},
		list: {}
	},
	setup(__props) {
		const { labelOf, goTo, copyBugReport } = useRunActions();
		const compared = useComparedValues(() => __props.report);
		const failure = computed(() => {
			if (!__props.report.failure) return void 0;
			const { node_id: nodeId, node_type, kind, out_of_memory, raised_in } = __props.report.failure;
			const wasStopped = __props.report.mode === "error" && __props.list.causes.some((group) => group.nodeId === nodeId && group.findings[0].severity === "error");
			const { title } = labelOf(nodeId, node_type || void 0);
			const detail = raisedInText(__props.report.failure);
			if (kind !== "raised") {
				const key = nodeId ? `failure.${kind}At` : "failure.refused";
				return {
					nodeId,
					detail,
					text: t(key, { node: title })
				};
			}
			const key = wasStopped ? "types.stoppedAt" : out_of_memory ? "failure.outOfMemory" : "types.failedAt";
			const isUnexplained = __props.list.causes.length === 0 && !out_of_memory && raised_in?.in_workflow !== false;
			const checked = __props.report.mode === "off" ? "types.wasOff" : "types.noCause";
			return {
				nodeId,
				detail,
				text: t(key, { node: title }),
				checked: isUnexplained && t(checked)
			};
		});
		const showsGrowth = computed(() => __props.report.failure?.out_of_memory && Object.keys(compared.value?.bad.values ?? {}).length > 0);
		const faultNodeId = computed(() => __props.list.causes[0]?.nodeId ?? failure.value?.nodeId ?? __props.list.others[0]?.nodeId);
		const changes = useRunChanges(() => __props.report, () => faultNodeId.value);
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-run-findings" }, [
				failure.value ? (openBlock(), createBlock(BtNotice_default, {
					key: 0,
					severity: "error"
				}, {
					actions: withCtx(() => [failure.value.nodeId ? (openBlock(), createBlock(BtButton_default, {
						key: 0,
						label: unref(t)("types.goToFailed"),
						icon: "pi pi-arrow-right",
						onClick: _cache[0] || (_cache[0] = ($event) => unref(goTo)(failure.value.nodeId))
					}, null, 8, ["label"])) : createCommentVNode("", true), createVNode(BtButton_default, {
						label: unref(t)("types.copyReport"),
						icon: "pi pi-copy",
						"icon-only": "",
						onClick: _cache[1] || (_cache[1] = ($event) => unref(copyBugReport)())
					}, null, 8, ["label"])]),
					default: withCtx(() => [
						createBaseVNode("strong", null, toDisplayString(failure.value.text), 1),
						failure.value.checked ? (openBlock(), createElementBlock("div", { key: 0 }, toDisplayString(failure.value.checked), 1)) : createCommentVNode("", true),
						failure.value.detail ? (openBlock(), createElementBlock("div", { key: 1 }, toDisplayString(failure.value.detail), 1)) : createCommentVNode("", true)
					]),
					_: 1
				})) : createCommentVNode("", true),
				showsGrowth.value && unref(compared) ? (openBlock(), createBlock(MemoryGrowth_default, {
					key: 1,
					compared: unref(compared)
				}, null, 8, ["compared"])) : createCommentVNode("", true),
				createVNode(FindingGroups_default, {
					heading: unref(t)("types.likelyCause"),
					groups: __props.list.causes,
					muted: __props.list.muted
				}, null, 8, [
					"heading",
					"groups",
					"muted"
				]),
				__props.report.failure?.inputs.length ? (openBlock(), createBlock(GivenInputs_default, {
					key: 2,
					failure: __props.report.failure,
					compared: unref(compared)
				}, null, 8, ["failure", "compared"])) : createCommentVNode("", true),
				unref(changes) ? (openBlock(), createBlock(WhatChanged_default, {
					key: 3,
					"prompt-id": __props.report.prompt_id,
					"fault-node-id": faultNodeId.value,
					changes: unref(changes)
				}, null, 8, [
					"prompt-id",
					"fault-node-id",
					"changes"
				])) : createCommentVNode("", true),
				createVNode(FindingGroups_default, {
					heading: unref(t)(failure.value ? "types.otherFindings" : "types.findings"),
					groups: __props.list.others,
					muted: __props.list.muted
				}, null, 8, [
					"heading",
					"groups",
					"muted"
				]),
				!failure.value && __props.list.others.length === 0 ? (openBlock(), createElementBlock(Fragment, { key: 4 }, [__props.report.mode === "off" ? (openBlock(), createBlock(BtState_default, {
					key: 0,
					icon: "pi pi-eye-slash",
					title: unref(t)("types.wasOff")
				}, null, 8, ["title"])) : __props.report.status === "running" ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "loading",
					title: unref(t)("types.checking"),
					hint: unref(t)("types.checkingHint")
				}, null, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
					key: 2,
					icon: "pi pi-check-circle",
					title: unref(t)("types.clean"),
					hint: unref(t)(__props.list.muted.size ? "types.cleanButMuted" : "types.cleanHint")
				}, null, 8, ["title", "hint"]))], 64)) : createCommentVNode("", true),
				createVNode(RunNotes_default, { list: __props.list }, null, 8, ["list"])
			]);
		};
	}
});
// src/conformance/TypesToolbar.vue
var TypesToolbar_default = defineComponent({
	__name: "TypesToolbar",
	setup(__props) {
		const store = useConformanceStore();
		const runTabs = useRunTabsStore();
		const mode = computed({
			get: () => modeSetting.value,
			set: (choice) => void attempt(() => modeSetting.set(choice))
		});
		const runId = computed({
			get: () => store.report?.prompt_id,
			set: (promptId) => store.chosenId = promptId
		});
		function modeLabel(choice) {
			if (choice !== "server" || !store.status) return t(`settings.Backtrail_Types_Mode.options.${choice}`);
			return t("types.serverMode", { mode: modeLabel(store.status.default_mode) });
		}
		function runLabel({ prompt_id, started, status, mode, failure }) {
			const count = store.countFindings(prompt_id);
			const found = mode === "off" ? t("types.unchecked") : t("types.count", count);
			const ending = failure && failure.kind !== "raised" ? `failure.endings.${failure.kind}` : `types.status.${status}`;
			return [
				formatTime(started),
				status === "success" ? found : t(ending),
				runTabs.nameOf(prompt_id)
			].filter(Boolean).join(" · ");
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("div", { class: "bt-types-fields" }, [
				createBaseVNode("label", { for: "bt-types-mode" }, toDisplayString(unref(t)("types.mode")), 1),
				withDirectives(createBaseVNode("select", {
					id: "bt-types-mode",
					"onUpdate:modelValue": _cache[0] || (_cache[0] = ($event) => mode.value = $event),
					class: "bt-field bt-truncate"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(modeChoices), (choice) => {
					return openBlock(), createElementBlock("option", {
						key: choice,
						value: choice
					}, toDisplayString(modeLabel(choice)), 9, ["value"]);
				}), 128))], 512), [[vModelSelect, mode.value]]),
				unref(store).report ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createBaseVNode("label", { for: "bt-types-run" }, toDisplayString(unref(t)("types.run")), 1), withDirectives(createBaseVNode("select", {
					id: "bt-types-run",
					"onUpdate:modelValue": _cache[1] || (_cache[1] = ($event) => runId.value = $event),
					class: "bt-field bt-truncate"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(store).reports, (report) => {
					return openBlock(), createElementBlock("option", {
						key: report.prompt_id,
						value: report.prompt_id
					}, toDisplayString(runLabel(report)), 9, ["value"]);
				}), 128))], 512), [[vModelSelect, runId.value]])], 64)) : createCommentVNode("", true)
			]), unref(store).mode === "off" ? (openBlock(), createBlock(BtNotice_default, { key: 0 }, {
				actions: withCtx(() => [createVNode(BtButton_default, {
					label: unref(t)("types.turnOn"),
					onClick: _cache[2] || (_cache[2] = ($event) => mode.value = "report")
				}, null, 8, ["label"])]),
				default: withCtx(() => [createTextVNode(toDisplayString(unref(t)("types.off")) + " ", 1)]),
				_: 1
			})) : mode.value === "server" && unref(store).status?.problem ? (openBlock(), createBlock(BtNotice_default, {
				key: 1,
				severity: "warning"
			}, {
				default: withCtx(() => [createTextVNode(toDisplayString(unref(t)("types.unknownServerMode")), 1)]),
				_: 1
			})) : createCommentVNode("", true)], 64);
		};
	}
});
// src/conformance/TypesTab.vue
var TypesTab_default = defineComponent({
	__name: "TypesTab",
	setup(__props) {
		const store = useConformanceStore();
		const trouble = computed(() => {
			const { server, status } = store;
			if (server.kind === "failed") return server;
			if (server.kind === "missing") return {
				kind: "missing",
				reason: ""
			};
			const reason = status?.unsupported;
			return reason ? {
				kind: "unsupported",
				reason
			} : void 0;
		});
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtPanel_default, {
				"data-first-focus": "",
				title: unref(t)("types.title")
			}, createSlots({
				default: withCtx(() => [unref(store).server.kind === "loading" ? (openBlock(), createBlock(BtState_default, {
					key: 0,
					kind: "loading",
					title: unref(t)("common.loading")
				}, null, 8, ["title"])) : trouble.value ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "failed",
					title: unref(t)(`types.${trouble.value.kind}`),
					hint: unref(t)(`types.${trouble.value.kind}Hint`, { reason: trouble.value.reason })
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.retry"),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(store).refresh())
					}, null, 8, ["label"])]),
					_: 1
				}, 8, ["title", "hint"])) : unref(store).report && unref(store).list ? (openBlock(), createBlock(RunFindings_default, {
					key: 2,
					report: unref(store).report,
					list: unref(store).list
				}, null, 8, ["report", "list"])) : unref(store).mode !== "off" ? (openBlock(), createBlock(BtState_default, {
					key: 3,
					icon: "pi pi-verified",
					title: unref(t)("types.noRun"),
					hint: unref(t)("types.noRunHint")
				}, null, 8, ["title", "hint"])) : createCommentVNode("", true)]),
				_: 2
			}, [unref(store).status && !trouble.value ? {
				name: "toolbar",
				fn: withCtx(() => [createVNode(TypesToolbar_default)]),
				key: "0"
			} : void 0, unref(store).mutes.length + unref(store).conversions.length > 0 ? {
				name: "footer",
				fn: withCtx(() => [createVNode(RuleList_default, {
					kind: "converted",
					rules: unref(store).conversions,
					remove: (rule) => unref(store).setConverted(rule, false)
				}, null, 8, ["rules", "remove"]), createVNode(RuleList_default, {
					kind: "muted",
					rules: unref(store).mutes,
					remove: (rule) => unref(store).setMuted(rule, false)
				}, null, 8, ["rules", "remove"])]),
				key: "1"
			} : void 0]), 1032, ["title"]);
		};
	}
});
// src/conformance/values/RunOfValues.vue
var RunOfValues_default = defineComponent({
	__name: "RunOfValues",
	props: { values: {} },
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-values-run bt-muted" }, [createBaseVNode("div", null, toDisplayString(unref(t)(__props.values.isLastRun ? "values.lastRun" : "values.earlierRun", { time: unref(formatMoment)(__props.values.time) })), 1), __props.values.changed !== "nothing" ? (openBlock(), createElementBlock("div", {
				key: 0,
				class: normalizeClass({ "bt-values-outdated": __props.values.changed === "graph" })
			}, toDisplayString(unref(t)(`values.changed.${__props.values.changed}`)), 3)) : createCommentVNode("", true)]);
		};
	}
});
// src/workflow/runs/sockets.ts
var MAX_STEPS = 500;
function outputBehind(workflow, sent, start) {
	const definitions = definitionsOf(workflow);
	const linksByGraph = new Map();
	function graphAt(instances) {
		if (instances.length === 0) return workflow;
		const instance = resolveExecutionId(workflow, instances.join(":"))?.node;
		return instance && definitions.get(instance.type);
	}
	function linksOf(graph) {
		const links = linksByGraph.get(graph) ?? readLinks(graph, definitions);
		linksByGraph.set(graph, links);
		return links;
	}
	function stepBack(socket) {
		const { instances, node: nodeId, name, index } = socket;
		const graph = graphAt(instances);
		if (!graph) return void 0;
		const idOf = (id) => [...instances, id].join(":");
		const sentTo = (id, input) => sent[idOf(id)]?.[input];
		const sourceOf = (link) => link && {
			instances,
			node: link.source.node,
			side: "output",
			name: link.source.output,
			index: link.source.slot
		};
		if (socket.side === "input") {
			const link = linksOf(graph).get(linkKey(nodeId, name));
			return sentTo(nodeId, name) ?? sourceOf(link);
		}
		if (nodeId === "-10") {
			const outer = instances.slice(0, -1);
			const node = instances.at(-1) ?? "";
			return {
				...socket,
				instances: outer,
				node,
				side: "input"
			};
		}
		const node = findNode(graph, nodeId);
		if (!node || node.mode === 2) return void 0;
		if (definitions.has(node.type) && node.mode !== 4) {
			const inner = [...instances, nodeId];
			return {
				...socket,
				instances: inner,
				node: "-20",
				side: "input"
			};
		}
		if (sent[idOf(nodeId)]) return [idOf(nodeId), index];
		const links = [...linksOf(graph).values()];
		const taken = links.filter(({ source }) => source.node === nodeId && source.slot === index).map(({ target, input }) => sentTo(target, input));
		const type = recordsIn(node.outputs)[index]?.type;
		const passedOn = links.find(({ target, source }) => target === nodeId && (source.dataType === type || node.type === "Reroute"));
		return taken.find(Boolean) ?? sourceOf(passedOn) ?? [idOf(nodeId), index];
	}
	let found = start;
	for (let steps = 0; found && steps < MAX_STEPS; steps++) {
		if (Array.isArray(found)) return found;
		found = stepBack(found);
	}
}
// src/conformance/values/socketValuesStore.ts
function changedSince(ran) {
	const changes = diffWorkflows(ran, readLiveGraph()).filter(mayAffectRun);
	if (changes.length === 0) return "nothing";
	return changes.every(({ seed }) => seed) ? "seeds" : "graph";
}
var useSocketValuesStore = defineStore("socketValues", () => {
	const conformance = useConformanceStore();
	const node = shallowRef();
	let lastQueued;
	onRunQueued((run) => lastQueued = run);
	function unstoredRun(stored) {
		if (!lastQueued?.workflow || lastQueued.tab !== activeWorkflow()) return;
		const { promptId, workflow } = lastQueued;
		const report = conformance.find(promptId);
		if (!report || report.failure?.kind === "died") return;
		if (stored.some((it) => it.promptId === promptId)) return;
		return {
			promptId,
			time: report.started,
			isLast: true,
			readValues: () => fetchValues(promptId),
			readWorkflow: async () => ({
				...readLiveGraph(),
				workflow
			})
		};
	}
	async function lookUp(ports, sockets) {
		const tab = activeWorkflow();
		const instances = await ports.openInstances();
		const stored = await ports.runsWithValues();
		const runs = [unstoredRun(stored) ?? [], stored].flat();
		for (const run of runs) {
			const values = parseValues(await run.readValues());
			if (!values) continue;
			const ran = await run.readWorkflow();
			if (tab !== activeWorkflow()) break;
			const descriptions = sockets.map((socket) => descriptionOf(values, outputBehind(ran.workflow, values.links, {
				...socket,
				instances
			})));
			if (descriptions.some(Boolean)) {
				const isLastRun = run === runs[0] && run.isLast;
				const changed = changedSince(ran);
				return {
					descriptions,
					time: run.time,
					isLastRun,
					changed
				};
			}
		}
	}
	function showNode(nodeId) {
		node.value = nodeId === void 0 ? void 0 : readSockets(nodeId);
		if (!node.value) throw new Error(t("values.selectNode"));
	}
	return {
		node,
		lookUp,
		showNode
	};
});
// src/conformance/values/NodeValuesDialog.vue
var NodeValuesDialog_default = defineComponent({
	__name: "NodeValuesDialog",
	setup(__props) {
		const store = useSocketValuesStore();
		const ports = usePorts();
		const { state: values, isLoading, error, execute } = useAsyncState(() => store.lookUp(ports, store.node?.sockets ?? []), void 0, {
			immediate: false,
			onError: () => void 0
		});
		watch(() => store.node, (node) => node && execute());
		const sides = computed(() => {
			const rows = (store.node?.sockets ?? []).map((socket, at) => {
				const description = values.value?.descriptions[at];
				return {
					...socket,
					text: description && descriptionText(description)
				};
			});
			return ["input", "output"].map((side) => ({
				side,
				rows: rows.filter((row) => row.side === side)
			})).filter(({ rows }) => rows.length > 0);
		});
		return (_ctx, _cache) => {
			return unref(store).node ? (openBlock(), createBlock(BtDialog_default, {
				key: 0,
				title: unref(t)("values.ofNode", { node: unref(displayTitle)(unref(store).node.title) }),
				onClose: _cache[0] || (_cache[0] = ($event) => unref(store).node = void 0)
			}, {
				default: withCtx(() => [unref(isLoading) ? (openBlock(), createBlock(BtState_default, {
					key: 0,
					kind: "loading",
					title: unref(t)("common.loading")
				}, null, 8, ["title"])) : unref(error) ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "failed",
					title: unref(t)("values.failed"),
					hint: unref(errorMessage)(unref(error))
				}, null, 8, ["title", "hint"])) : !unref(values) ? (openBlock(), createBlock(BtState_default, {
					key: 2,
					title: unref(t)("values.none"),
					hint: unref(t)("values.noneHint")
				}, null, 8, ["title", "hint"])) : (openBlock(), createElementBlock("div", {
					key: 3,
					class: "bt-node-values"
				}, [createVNode(RunOfValues_default, { values: unref(values) }, null, 8, ["values"]), (openBlock(true), createElementBlock(Fragment, null, renderList(sides.value, ({ side, rows }) => {
					return openBlock(), createElementBlock("table", { key: side }, [createBaseVNode("caption", { class: "bt-muted" }, toDisplayString(unref(t)(`values.${side}s`)), 1), createBaseVNode("tbody", null, [(openBlock(true), createElementBlock(Fragment, null, renderList(rows, ({ index, label, text }) => {
						return openBlock(), createElementBlock("tr", { key: index }, [createBaseVNode("th", { scope: "row" }, toDisplayString(label), 1), createBaseVNode("td", { class: normalizeClass({ "bt-muted": !text }) }, toDisplayString(text ?? unref(t)("facts.nothing")), 3)]);
					}), 128))])]);
				}), 128))]))]),
				_: 1
			}, 8, ["title"])) : createCommentVNode("", true);
		};
	}
});
// src/conformance/values/SocketTooltip.vue?vue&type=script&setup=true&lang.ts
var REST_MILLISECONDS = 300;
// src/conformance/views.ts
var views = {
	panels: { "backtrail-types": TypesTab_default },
	overlays: [defineComponent({
		__name: "SocketTooltip",
		setup(__props) {
			const ROOM = {
				x: 300,
				y: 130
			};
			const store = useSocketValuesStore();
			const ports = usePorts();
			const tooltip = shallowRef();
			let resting;
			function placeAt({ clientX: x, clientY: y }) {
				return {
					...x + ROOM.x < innerWidth ? { left: `${x + 8}px` } : { right: `${innerWidth - x + 8}px` },
					...y + ROOM.y < innerHeight ? { top: `${y + 22}px` } : { bottom: `${innerHeight - y + 40}px` }
				};
			}
			async function show(event) {
				const socket = socketUnder(event);
				const values = socket && await store.lookUp(ports, [socket]);
				const description = values?.descriptions[0];
				if (description && resting === event) tooltip.value = {
					description,
					values,
					style: placeAt(event)
				};
			}
			const { start, stop } = useTimeoutFn((event) => show(event).catch((error) => logError("A value could not be shown.", error)), REST_MILLISECONDS, { immediate: false });
			function hide() {
				stop();
				resting = tooltip.value = void 0;
			}
			function follow(event) {
				hide();
				if (!hoverSetting.value || event.buttons !== 0) return;
				resting = event;
				start(event);
			}
			const early = {
				capture: true,
				passive: true
			};
			useEventListener("pointermove", follow, early);
			useEventListener([
				"pointerdown",
				"wheel",
				"keydown",
				"popstate"
			], hide, early);
			useEventListener(document.documentElement, "pointerleave", hide);
			return (_ctx, _cache) => {
				return tooltip.value ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-socket-tooltip",
					role: "tooltip",
					style: normalizeStyle(tooltip.value.style)
				}, [createTextVNode(toDisplayString(unref(descriptionText)(tooltip.value.description)) + " ", 1), createVNode(RunOfValues_default, { values: tooltip.value.values }, null, 8, ["values"])], 4)) : createCommentVNode("", true);
			};
		}
	}), NodeValuesDialog_default],
	notices: [FailureNotice_default]
};
function showValues(nodeId = selectedNodeId()) {
	useSocketValuesStore().showNode(nodeId);
}
export { showValues, views };
