/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { Fragment, attempt, computed, computedAsync, createBaseVNode, createBlock, createCommentVNode, createElementBlock, createSlots, createTextVNode, createVNode, defineComponent, displayTitle, frontendVersion, modeChoices, modeSetting, normalizeClass, openBlock, queueRun, renderList, switchToWorkflow, t, te, toDisplayString, toast, unref, useConformanceStore, usePorts, useRunTabsStore, useTemplateRef, withCtx, withDirectives } from "../backtrail.js";
import { BtButton_default, BtState_default, vModelSelect } from "./shared-DcgEWE_R.mjs";
import { BtMenu_default, BtNotice_default, BtPanel_default } from "./shared-qwJ3ZQ6i.mjs";
import { copyText, formatTime } from "./shared-BYk034u0.mjs";
import { resolveExecutionId } from "./shared-CPMKeO6w.mjs";
// src/conformance/MutedRules.vue
var MutedRules_default = defineComponent({
	__name: "MutedRules",
	setup(__props) {
		const store = useConformanceStore();
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("details", { class: "bt-mutes" }, [createBaseVNode("summary", null, toDisplayString(unref(t)("types.mutedRules", unref(store).mutes.length)), 1), createBaseVNode("ul", null, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(store).mutes, (mute) => {
				return openBlock(), createElementBlock("li", { key: `${mute.node_type} ${mute.rule}` }, [createBaseVNode("span", null, toDisplayString(unref(displayTitle)(mute.node_type)) + ": " + toDisplayString(mute.rule), 1), createVNode(BtButton_default, {
					label: unref(t)("types.unmuteRule", {
						rule: mute.rule,
						node: unref(displayTitle)(mute.node_type)
					}),
					icon: "pi pi-times",
					"icon-only": "",
					onClick: ($event) => unref(attempt)(() => unref(store).setMuted(mute, false))
				}, null, 8, ["label", "onClick"])]);
			}), 128))])]);
		};
	}
});
// src/conformance/findingTexts.ts
function isCustomRule(rule) {
	return rule.startsWith("custom.");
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
// src/conformance/bugReport.ts
function code(text) {
	return `\`${text.replace(/[`\s]+/g, " ")}\``;
}
function outputOf({ output_index, output_name }) {
	if (output_index === null) return "the return value as a whole";
	return output_name ? `${output_index}, ${code(output_name)}` : `${output_index}`;
}
function bugReport(finding, versions) {
	const { consumer, pack, pack_version, rule } = finding;
	const facts = {
		Output: outputOf(finding),
		"Seen at": consumer && `${code(consumer.input_name)} of ${code(consumer.node_type)}`,
		Expected: code(finding.expected),
		Received: code(finding.received),
		Rule: `${code(rule)} (${finding.severity})`,
		Pack: `${code(pack)} ${pack_version ?? "(version unknown)"}`,
		ComfyUI: `${versions.comfyui}, frontend ${versions.frontend ?? "unknown"}`,
		Python: `${versions.python}, PyTorch ${versions.torch}`,
		"Found by": `Backtrail ${versions.backtrail ?? ""}`.trim()
	};
	const message = isCustomRule(rule) ? "" : `${finding.message} `;
	return [
		`### ${code(finding.node_type)} returns a value that does not conform`,
		message + finding.impact,
		Object.entries(facts).flatMap(([name, fact]) => fact ? `- **${name}:** ${fact}` : []).join("\n"),
		`**Fix:** ${code(finding.hint)}\n`
	].join("\n\n");
}
// src/conformance/useRunActions.ts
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
	return {
		labelOf(nodeId, nodeType) {
			const state = tab()?.state;
			const placed = state && resolveExecutionId(state, nodeId);
			if (!placed || placed.node.type !== (nodeType ?? placed.node.type)) return {
				title: displayTitle(nodeType ?? nodeId),
				trail: []
			};
			return {
				title: displayTitle(placed.node.title ?? placed.node.type),
				trail: placed.trail.map((it) => it.instance.title ?? it.subgraph.name)
			};
		},
		goTo: (executionId) => inTab((workflow) => ports.goToNode({
			executionId,
			workflow
		})),
		convertAndRun: (mode) => inTab(async (workflow) => {
			if (store.mode !== "all") await modeSetting.set(mode);
			await switchToWorkflow(workflow);
			await queueRun();
		}),
		copyBugReport: (finding) => attempt(async () => {
			if (!store.status) throw new Error(t("types.failed"));
			const frontend = frontendVersion();
			await copyText(bugReport(finding, {
				...store.status.versions,
				frontend
			}));
			toast("success", t("types.copied"));
		})
	};
}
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
		const { labelOf, convertAndRun, copyBugReport } = useRunActions();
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
				createBaseVNode("dl", { class: "bt-finding-facts" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(facts.value, ([name, text]) => {
					return openBlock(), createElementBlock(Fragment, { key: name }, [createBaseVNode("dt", { class: "bt-muted" }, toDisplayString(unref(t)(`types.facts.${name}`)), 1), createBaseVNode("dd", { class: normalizeClass(`bt-finding-${name}`) }, toDisplayString(text), 3)], 64);
				}), 128))]),
				convertingMode.value ? (openBlock(), createBlock(BtButton_default, {
					key: 0,
					label: unref(t)(`types.convert.${convertingMode.value}`),
					title: unref(t)("types.convertHint"),
					icon: "pi pi-wrench",
					kind: "primary",
					onClick: _cache[0] || (_cache[0] = ($event) => unref(convertAndRun)(convertingMode.value))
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
		const { labelOf, goTo } = useRunActions();
		const label = computed(() => {
			const [{ in_expansion, node_type }] = __props.group.findings;
			return labelOf(__props.group.nodeId, in_expansion ? void 0 : node_type);
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: normalizeClass(["bt-node", { "bt-node-origin": __props.group.isOrigin }]) }, [createBaseVNode("button", {
				type: "button",
				class: "bt-node-link",
				title: unref(t)("types.goTo", { node: label.value.title }),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(goTo)(__props.group.nodeId))
			}, [
				createBaseVNode("strong", { class: "bt-truncate" }, toDisplayString(label.value.title), 1),
				createBaseVNode("span", { class: "bt-node-place bt-muted bt-truncate" }, toDisplayString([label.value.trail.join(" › "), `#${__props.group.nodeId}`].join(" ").trim()), 1),
				createBaseVNode("i", {
					class: "pi pi-arrow-right",
					"aria-hidden": "true"
				})
			], 8, ["title"]), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.group.findings, (finding, index) => {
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
// src/conformance/RunFindings.vue
var RunFindings_default = defineComponent({
	__name: "RunFindings",
	props: {
		report: {},
		list: {}
	},
	setup(__props) {
		const store = useConformanceStore();
		const ports = usePorts();
		const { labelOf, goTo } = useRunActions();
		const failure = computed(() => {
			if (!__props.report.failure) return void 0;
			const { node_id: nodeId, node_type } = __props.report.failure;
			const wasStopped = __props.report.mode === "error" && __props.list.causes.some((group) => group.nodeId === nodeId && group.findings[0].severity === "error");
			const { title } = labelOf(nodeId, node_type);
			return {
				nodeId,
				text: t(wasStopped ? "types.stoppedAt" : "types.failedAt", { node: title })
			};
		});
		const sections = computed(() => [{
			heading: t("types.likelyCause"),
			groups: __props.list.causes
		}, {
			heading: t(__props.report.failure ? "types.otherFindings" : "types.findings"),
			groups: __props.list.others
		}].filter(({ groups }) => groups.length > 0));
		const comparableId = computedAsync(async () => {
			store.lastEndedId;
			const { prompt_id: promptId, status } = __props.report;
			return status !== "running" && await ports.hasLastGoodRun(promptId) ? promptId : void 0;
		});
		function compare() {
			const faultNodeId = __props.list.causes[0]?.nodeId ?? failure.value?.nodeId ?? __props.list.others[0]?.nodeId;
			return attempt(() => ports.compareWithLastGoodRun(__props.report.prompt_id, faultNodeId));
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-run-findings" }, [
				failure.value ? (openBlock(), createBlock(BtNotice_default, {
					key: 0,
					severity: "error"
				}, {
					actions: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("types.goToFailed"),
						icon: "pi pi-arrow-right",
						onClick: _cache[0] || (_cache[0] = ($event) => unref(goTo)(failure.value.nodeId))
					}, null, 8, ["label"])]),
					default: withCtx(() => [createBaseVNode("strong", null, toDisplayString(failure.value.text), 1), __props.list.causes.length === 0 ? (openBlock(), createElementBlock("div", { key: 0 }, toDisplayString(unref(t)(__props.report.mode === "off" ? "types.wasOff" : "types.noCause")), 1)) : createCommentVNode("", true)]),
					_: 1
				})) : createCommentVNode("", true),
				unref(comparableId) === __props.report.prompt_id ? (openBlock(), createBlock(BtButton_default, {
					key: 1,
					label: unref(t)("types.whatChanged"),
					icon: "pi pi-history",
					onClick: compare
				}, null, 8, ["label"])) : createCommentVNode("", true),
				(openBlock(true), createElementBlock(Fragment, null, renderList(sections.value, ({ heading, groups }) => {
					return openBlock(), createElementBlock(Fragment, { key: heading }, [createBaseVNode("h3", { class: "bt-run-heading" }, toDisplayString(heading), 1), createBaseVNode("ul", {
						class: "bt-run-groups",
						"aria-label": heading
					}, [(openBlock(true), createElementBlock(Fragment, null, renderList(groups, (group) => {
						return openBlock(), createElementBlock("li", { key: group.nodeId }, [createVNode(NodeFindings_default, {
							group,
							muted: __props.list.muted
						}, null, 8, ["group", "muted"])]);
					}), 128))], 8, ["aria-label"])], 64);
				}), 128)),
				!failure.value && sections.value.length === 0 ? (openBlock(), createElementBlock(Fragment, { key: 2 }, [__props.report.mode === "off" ? (openBlock(), createBlock(BtState_default, {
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
				}, null, 8, ["title", "hint"]))], 64)) : createCommentVNode("", true)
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
		function runLabel({ prompt_id, started, status, mode }) {
			const count = store.countFindings(prompt_id);
			const found = mode === "off" ? t("types.unchecked") : t("types.count", count);
			return [
				formatTime(started),
				status === "success" ? found : t(`types.status.${status}`),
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
// src/conformance/views.ts
var views = { panels: { "backtrail-types": defineComponent({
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
			} : void 0, unref(store).mutes.length > 0 ? {
				name: "footer",
				fn: withCtx(() => [createVNode(MutedRules_default)]),
				key: "1"
			} : void 0]), 1032, ["title"]);
		};
	}
}) } };
export { views };
