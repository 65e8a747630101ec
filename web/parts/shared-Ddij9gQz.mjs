/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { createBaseVNode, createBlock, createCommentVNode, createElementBlock, defineComponent, mergeModels, mergeProps, openBlock, t, unref, useModel, withDirectives } from "../backtrail.js";
import { BtButton_default, vModelDynamic } from "./shared-DcgEWE_R.mjs";
// src/ui/BtSearch.vue
var BtSearch_default = defineComponent({
	inheritAttrs: false,
	__name: "BtSearch",
	props: mergeModels({ label: {} }, {
		"modelValue": { required: true },
		"modelModifiers": {}
	}),
	emits: ["update:modelValue"],
	setup(__props) {
		const query = useModel(__props, "modelValue");
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-search" }, [
				createBaseVNode("i", {
					class: "pi pi-search",
					"aria-hidden": "true"
				}),
				withDirectives(createBaseVNode("input", mergeProps({
					"onUpdate:modelValue": _cache[0] || (_cache[0] = ($event) => query.value = $event),
					class: "bt-field",
					role: "searchbox",
					autocomplete: "off",
					spellcheck: "false",
					"aria-label": __props.label,
					placeholder: __props.label
				}, _ctx.$attrs), null, 16, ["aria-label", "placeholder"]), [[vModelDynamic, query.value]]),
				query.value ? (openBlock(), createBlock(BtButton_default, {
					key: 0,
					icon: "pi pi-times",
					"icon-only": "",
					label: unref(t)("common.clearSearch"),
					onClick: _cache[1] || (_cache[1] = ($event) => query.value = "")
				}, null, 8, ["label"])) : createCommentVNode("", true)
			]);
		};
	}
});
export { BtSearch_default };
