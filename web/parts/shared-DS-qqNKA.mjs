/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { Fragment, createBaseVNode, createBlock, createCommentVNode, createElementBlock, createTextVNode, createVNode, defineComponent, mergeProps, normalizeClass, openBlock, renderList, renderSlot, resolveComponent, resolveDirective, resolveDynamicComponent, shallowRef, toDisplayString, unref, useTemplateRef, withCtx, withDirectives } from "../backtrail.js";
import { At, BaseStyle, D, S$1 as S, Transition, Y, Yt, bt, m, s$1 as s, v, z } from "./shared-DcgEWE_R.mjs";
import { Ripple, f, keepFocusInside, keepKeysFromHost, script as script$3, script$1 as script$4, x } from "./shared-CLlYbmEx.mjs";
// src/ui/BtNotice.vue
var BtNotice_default = defineComponent({
	__name: "BtNotice",
	props: { severity: { default: "info" } },
	setup(__props) {
		const icons = {
			info: "pi pi-info-circle",
			warning: "pi pi-exclamation-triangle",
			error: "pi pi-times-circle"
		};
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				class: normalizeClass(["bt-notice", `bt-notice-${__props.severity}`]),
				role: __props.severity === "info" ? "status" : "alert"
			}, [createBaseVNode("i", {
				class: normalizeClass(icons[__props.severity]),
				"aria-hidden": "true"
			}, null, 2), createBaseVNode("div", { class: "bt-notice-text" }, [renderSlot(_ctx.$slots, "default"), _ctx.$slots.actions ? (openBlock(), createElementBlock("div", {
				key: 0,
				class: "bt-notice-actions"
			}, [renderSlot(_ctx.$slots, "actions")])) : createCommentVNode("", true)])], 10, ["role"]);
		};
	}
});
// src/ui/BtPanel.vue
var BtPanel_default = defineComponent({
	__name: "BtPanel",
	props: { title: {} },
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("section", {
				class: "bt-panel",
				"aria-label": __props.title,
				tabindex: "-1",
				onKeydown: _cache[0] || (_cache[0] = (...args) => unref(keepKeysFromHost) && unref(keepKeysFromHost)(...args)),
				onFocusout: _cache[1] || (_cache[1] = (...args) => unref(keepFocusInside) && unref(keepFocusInside)(...args))
			}, [
				createBaseVNode("div", { class: "bt-panel-header" }, [createBaseVNode("h2", { class: "bt-panel-title bt-truncate" }, toDisplayString(__props.title), 1), renderSlot(_ctx.$slots, "actions")]),
				_ctx.$slots.toolbar ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-panel-toolbar"
				}, [renderSlot(_ctx.$slots, "toolbar")])) : createCommentVNode("", true),
				createBaseVNode("div", { class: "bt-panel-body" }, [renderSlot(_ctx.$slots, "default")]),
				_ctx.$slots.footer ? (openBlock(), createElementBlock("div", {
					key: 1,
					class: "bt-panel-footer"
				}, [renderSlot(_ctx.$slots, "footer")])) : createCommentVNode("", true)
			], 40, ["aria-label"]);
		};
	}
});
// src/ui/BtChangeLines.vue
var BtChangeLines_default = defineComponent({
	__name: "BtChangeLines",
	props: { lines: {} },
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("ul", { class: "bt-change-lines" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.lines, ({ icon, text, detail }, at) => {
				return openBlock(), createElementBlock("li", { key: at }, [createBaseVNode("i", {
					class: normalizeClass(icon),
					"aria-hidden": "true"
				}, null, 2), createBaseVNode("div", null, [createTextVNode(toDisplayString(text) + " ", 1), detail ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-muted"
				}, toDisplayString(detail), 1)) : createCommentVNode("", true)])]);
			}), 128))]);
		};
	}
});
// node_modules/@primevue/core/utils/index.mjs
function _typeof$1(o) {
	"@babel/helpers - typeof";
	return _typeof$1 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$1(o);
}
function _classCallCheck$1(a, n) {
	if (!(a instanceof n)) throw new TypeError("Cannot call a class as a function");
}
function _defineProperties$1(e, r) {
	for (var t = 0; t < r.length; t++) {
		var o = r[t];
		o.enumerable = o.enumerable || false, o.configurable = true, "value" in o && (o.writable = true), Object.defineProperty(e, _toPropertyKey$1(o.key), o);
	}
}
function _createClass$1(e, r, t) {
	return r && _defineProperties$1(e.prototype, r), Object.defineProperty(e, "prototype", { writable: false }), e;
}
function _toPropertyKey$1(t) {
	var i = _toPrimitive$1(t, "string");
	return "symbol" == _typeof$1(i) ? i : i + "";
}
function _toPrimitive$1(t, r) {
	if ("object" != _typeof$1(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof$1(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return String(t);
}
var ConnectedOverlayScrollHandler = function() {
	function ConnectedOverlayScrollHandler(element) {
		var listener = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : function() {};
		_classCallCheck$1(this, ConnectedOverlayScrollHandler);
		this.element = element;
		this.listener = listener;
	}
	return _createClass$1(ConnectedOverlayScrollHandler, [
		{
			key: "bindScrollListener",
			value: function bindScrollListener() {
				this.scrollableParents = At(this.element);
				for (var i = 0; i < this.scrollableParents.length; i++) this.scrollableParents[i].addEventListener("scroll", this.listener);
			}
		},
		{
			key: "unbindScrollListener",
			value: function unbindScrollListener() {
				if (this.scrollableParents) for (var i = 0; i < this.scrollableParents.length; i++) this.scrollableParents[i].removeEventListener("scroll", this.listener);
			}
		},
		{
			key: "destroy",
			value: function destroy() {
				this.unbindScrollListener();
				this.element = null;
				this.listener = null;
				this.scrollableParents = null;
			}
		}
	]);
}();
// node_modules/primevue/overlayeventbus/index.mjs
var OverlayEventBus = s();
// node_modules/primevue/menu/style/index.mjs
var MenuStyle = BaseStyle.extend({
	name: "menu",
	style: "\n    .p-menu {\n        background: dt('menu.background');\n        color: dt('menu.color');\n        border: 1px solid dt('menu.border.color');\n        border-radius: dt('menu.border.radius');\n        min-width: 12.5rem;\n    }\n\n    .p-menu-list {\n        margin: 0;\n        padding: dt('menu.list.padding');\n        outline: 0 none;\n        list-style: none;\n        display: flex;\n        flex-direction: column;\n        gap: dt('menu.list.gap');\n    }\n\n    .p-menu-item-content {\n        transition:\n            background dt('menu.transition.duration'),\n            color dt('menu.transition.duration');\n        border-radius: dt('menu.item.border.radius');\n        color: dt('menu.item.color');\n        overflow: hidden;\n    }\n\n    .p-menu-item-link {\n        cursor: pointer;\n        display: flex;\n        align-items: center;\n        text-decoration: none;\n        overflow: hidden;\n        position: relative;\n        color: inherit;\n        padding: dt('menu.item.padding');\n        gap: dt('menu.item.gap');\n        user-select: none;\n        outline: 0 none;\n    }\n\n    .p-menu-item-label {\n        line-height: 1;\n    }\n\n    .p-menu-item-icon {\n        color: dt('menu.item.icon.color');\n    }\n\n    .p-menu-item.p-focus .p-menu-item-content {\n        color: dt('menu.item.focus.color');\n        background: dt('menu.item.focus.background');\n    }\n\n    .p-menu-item.p-focus .p-menu-item-icon {\n        color: dt('menu.item.icon.focus.color');\n    }\n\n    .p-menu-item:not(.p-disabled) .p-menu-item-content:hover {\n        color: dt('menu.item.focus.color');\n        background: dt('menu.item.focus.background');\n    }\n\n    .p-menu-item:not(.p-disabled) .p-menu-item-content:hover .p-menu-item-icon {\n        color: dt('menu.item.icon.focus.color');\n    }\n\n    .p-menu-overlay {\n        box-shadow: dt('menu.shadow');\n    }\n\n    .p-menu-submenu-label {\n        background: dt('menu.submenu.label.background');\n        padding: dt('menu.submenu.label.padding');\n        color: dt('menu.submenu.label.color');\n        font-weight: dt('menu.submenu.label.font.weight');\n    }\n\n    .p-menu-separator {\n        border-block-start: 1px solid dt('menu.separator.border.color');\n    }\n",
	classes: {
		root: function root(_ref) {
			return ["p-menu p-component", { "p-menu-overlay": _ref.props.popup }];
		},
		start: "p-menu-start",
		list: "p-menu-list",
		submenuLabel: "p-menu-submenu-label",
		separator: "p-menu-separator",
		end: "p-menu-end",
		item: function item(_ref2) {
			var instance = _ref2.instance;
			return ["p-menu-item", {
				"p-focus": instance.id === instance.focusedOptionId,
				"p-disabled": instance.disabled()
			}];
		},
		itemContent: "p-menu-item-content",
		itemLink: "p-menu-item-link",
		itemIcon: "p-menu-item-icon",
		itemLabel: "p-menu-item-label"
	}
});
// node_modules/primevue/menu/index.mjs
var script$2 = {
	name: "BaseMenu",
	"extends": script$3,
	props: {
		popup: {
			type: Boolean,
			"default": false
		},
		model: {
			type: Array,
			"default": null
		},
		appendTo: {
			type: [String, Object],
			"default": "body"
		},
		autoZIndex: {
			type: Boolean,
			"default": true
		},
		baseZIndex: {
			type: Number,
			"default": 0
		},
		tabindex: {
			type: Number,
			"default": 0
		},
		ariaLabel: {
			type: String,
			"default": null
		},
		ariaLabelledby: {
			type: String,
			"default": null
		}
	},
	style: MenuStyle,
	provide: function provide() {
		return {
			$pcMenu: this,
			$parentInstance: this
		};
	}
};
var script$1 = {
	name: "Menuitem",
	hostName: "Menu",
	"extends": script$3,
	inheritAttrs: false,
	emits: ["item-click", "item-mousemove"],
	props: {
		item: null,
		templates: null,
		id: null,
		focusedOptionId: null,
		index: null
	},
	methods: {
		getItemProp: function getItemProp(processedItem, name) {
			return processedItem && processedItem.item ? m(processedItem.item[name]) : void 0;
		},
		getPTOptions: function getPTOptions(key) {
			return this.ptm(key, { context: {
				item: this.item,
				index: this.index,
				focused: this.isItemFocused(),
				disabled: this.disabled()
			} });
		},
		isItemFocused: function isItemFocused() {
			return this.focusedOptionId === this.id;
		},
		onItemClick: function onItemClick(event) {
			var command = this.getItemProp(this.item, "command");
			command && command({
				originalEvent: event,
				item: this.item.item
			});
			this.$emit("item-click", {
				originalEvent: event,
				item: this.item,
				id: this.id
			});
		},
		onItemMouseMove: function onItemMouseMove(event) {
			this.$emit("item-mousemove", {
				originalEvent: event,
				item: this.item,
				id: this.id
			});
		},
		visible: function visible() {
			return typeof this.item.visible === "function" ? this.item.visible() : this.item.visible !== false;
		},
		disabled: function disabled() {
			return typeof this.item.disabled === "function" ? this.item.disabled() : this.item.disabled;
		},
		label: function label() {
			return typeof this.item.label === "function" ? this.item.label() : this.item.label;
		},
		getMenuItemProps: function getMenuItemProps(item) {
			return {
				action: mergeProps({
					"class": this.cx("itemLink"),
					tabindex: "-1"
				}, this.getPTOptions("itemLink")),
				icon: mergeProps({ "class": [this.cx("itemIcon"), item.icon] }, this.getPTOptions("itemIcon")),
				label: mergeProps({ "class": this.cx("itemLabel") }, this.getPTOptions("itemLabel"))
			};
		}
	},
	computed: { dataP: function dataP() {
		return f({
			focus: this.isItemFocused(),
			disabled: this.disabled()
		});
	} },
	directives: { ripple: Ripple }
};
var _hoisted_1$1 = [
	"id",
	"aria-label",
	"aria-disabled",
	"data-p-focused",
	"data-p-disabled",
	"data-p"
];
var _hoisted_2$1 = ["data-p"];
var _hoisted_3$1 = ["href", "target"];
var _hoisted_4 = ["data-p"];
var _hoisted_5 = ["data-p"];
function render$1(_ctx, _cache, $props, $setup, $data, $options) {
	var _directive_ripple = resolveDirective("ripple");
	return $options.visible() ? (openBlock(), createElementBlock("li", mergeProps({
		key: 0,
		id: $props.id,
		"class": [_ctx.cx("item"), $props.item["class"]],
		role: "menuitem",
		style: $props.item.style,
		"aria-label": $options.label(),
		"aria-disabled": $options.disabled(),
		"data-p-focused": $options.isItemFocused(),
		"data-p-disabled": $options.disabled() || false,
		"data-p": $options.dataP
	}, $options.getPTOptions("item")), [createBaseVNode("div", mergeProps({
		"class": _ctx.cx("itemContent"),
		onClick: _cache[0] || (_cache[0] = function($event) {
			return $options.onItemClick($event);
		}),
		onMousemove: _cache[1] || (_cache[1] = function($event) {
			return $options.onItemMouseMove($event);
		}),
		"data-p": $options.dataP
	}, $options.getPTOptions("itemContent")), [!$props.templates.item ? withDirectives((openBlock(), createElementBlock("a", mergeProps({
		key: 0,
		href: $props.item.url,
		"class": _ctx.cx("itemLink"),
		target: $props.item.target,
		tabindex: "-1"
	}, $options.getPTOptions("itemLink")), [$props.templates.itemicon ? (openBlock(), createBlock(resolveDynamicComponent($props.templates.itemicon), {
		key: 0,
		item: $props.item,
		"class": normalizeClass(_ctx.cx("itemIcon"))
	}, null, 8, ["item", "class"])) : $props.item.icon ? (openBlock(), createElementBlock("span", mergeProps({
		key: 1,
		"class": [_ctx.cx("itemIcon"), $props.item.icon],
		"data-p": $options.dataP
	}, $options.getPTOptions("itemIcon")), null, 16, _hoisted_4)) : createCommentVNode("", true), createBaseVNode("span", mergeProps({
		"class": _ctx.cx("itemLabel"),
		"data-p": $options.dataP
	}, $options.getPTOptions("itemLabel")), toDisplayString($options.label()), 17, _hoisted_5)], 16, _hoisted_3$1)), [[_directive_ripple]]) : $props.templates.item ? (openBlock(), createBlock(resolveDynamicComponent($props.templates.item), {
		key: 1,
		item: $props.item,
		label: $options.label(),
		props: $options.getMenuItemProps($props.item)
	}, null, 8, [
		"item",
		"label",
		"props"
	])) : createCommentVNode("", true)], 16, _hoisted_2$1)], 16, _hoisted_1$1)) : createCommentVNode("", true);
}
script$1.render = render$1;
function _toConsumableArray(r) {
	return _arrayWithoutHoles(r) || _iterableToArray(r) || _unsupportedIterableToArray(r) || _nonIterableSpread();
}
function _nonIterableSpread() {
	throw new TypeError("Invalid attempt to spread non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray(r, a) : void 0;
	}
}
function _iterableToArray(r) {
	if ("undefined" != typeof Symbol && null != r[Symbol.iterator] || null != r["@@iterator"]) return Array.from(r);
}
function _arrayWithoutHoles(r) {
	if (Array.isArray(r)) return _arrayLikeToArray(r);
}
function _arrayLikeToArray(r, a) {
	(null == a || a > r.length) && (a = r.length);
	for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e];
	return n;
}
var script = {
	name: "Menu",
	"extends": script$2,
	inheritAttrs: false,
	emits: [
		"show",
		"hide",
		"focus",
		"blur"
	],
	data: function data() {
		return {
			overlayVisible: false,
			focused: false,
			focusedOptionIndex: -1,
			selectedOptionIndex: -1
		};
	},
	target: null,
	outsideClickListener: null,
	scrollHandler: null,
	resizeListener: null,
	container: null,
	list: null,
	mounted: function mounted() {
		if (!this.popup) {
			this.bindResizeListener();
			this.bindOutsideClickListener();
		}
	},
	beforeUnmount: function beforeUnmount() {
		this.unbindResizeListener();
		this.unbindOutsideClickListener();
		if (this.scrollHandler) {
			this.scrollHandler.destroy();
			this.scrollHandler = null;
		}
		this.target = null;
		if (this.container && this.autoZIndex) x.clear(this.container);
		this.container = null;
	},
	methods: {
		itemClick: function itemClick(event) {
			var item = event.item;
			if (this.disabled(item)) return;
			if (item.command) item.command(event);
			if (this.overlayVisible) this.hide();
			if (!this.popup && this.focusedOptionIndex !== event.id) this.focusedOptionIndex = event.id;
		},
		itemMouseMove: function itemMouseMove(event) {
			if (this.focused) this.focusedOptionIndex = event.id;
		},
		onListFocus: function onListFocus(event) {
			this.focused = true;
			!this.popup && this.changeFocusedOptionIndex(0);
			this.$emit("focus", event);
		},
		onListBlur: function onListBlur(event) {
			this.focused = false;
			this.focusedOptionIndex = -1;
			this.$emit("blur", event);
		},
		onListKeyDown: function onListKeyDown(event) {
			switch (event.code) {
				case "ArrowDown":
					this.onArrowDownKey(event);
					break;
				case "ArrowUp":
					this.onArrowUpKey(event);
					break;
				case "Home":
					this.onHomeKey(event);
					break;
				case "End":
					this.onEndKey(event);
					break;
				case "Enter":
				case "NumpadEnter":
					this.onEnterKey(event);
					break;
				case "Space":
					this.onSpaceKey(event);
					break;
				case "Escape": if (this.popup) {
					bt(this.target);
					this.hide();
				}
				case "Tab": this.overlayVisible && this.hide();
			}
		},
		onArrowDownKey: function onArrowDownKey(event) {
			var optionIndex = this.findNextOptionIndex(this.focusedOptionIndex);
			this.changeFocusedOptionIndex(optionIndex);
			event.preventDefault();
		},
		onArrowUpKey: function onArrowUpKey(event) {
			if (event.altKey && this.popup) {
				bt(this.target);
				this.hide();
				event.preventDefault();
			} else {
				var optionIndex = this.findPrevOptionIndex(this.focusedOptionIndex);
				this.changeFocusedOptionIndex(optionIndex);
				event.preventDefault();
			}
		},
		onHomeKey: function onHomeKey(event) {
			this.changeFocusedOptionIndex(0);
			event.preventDefault();
		},
		onEndKey: function onEndKey(event) {
			this.changeFocusedOptionIndex(Y(this.container, "li[data-pc-section=\"item\"][data-p-disabled=\"false\"]").length - 1);
			event.preventDefault();
		},
		onEnterKey: function onEnterKey(event) {
			var element = z(this.list, "li[id=\"".concat("".concat(this.focusedOptionIndex), "\"]"));
			var anchorElement = element && z(element, "a[data-pc-section=\"itemlink\"]");
			this.popup && bt(this.target);
			anchorElement ? anchorElement.click() : element && element.click();
			event.preventDefault();
		},
		onSpaceKey: function onSpaceKey(event) {
			this.onEnterKey(event);
		},
		findNextOptionIndex: function findNextOptionIndex(index) {
			var matchedOptionIndex = _toConsumableArray(Y(this.container, "li[data-pc-section=\"item\"][data-p-disabled=\"false\"]")).findIndex(function(link) {
				return link.id === index;
			});
			return matchedOptionIndex > -1 ? matchedOptionIndex + 1 : 0;
		},
		findPrevOptionIndex: function findPrevOptionIndex(index) {
			var matchedOptionIndex = _toConsumableArray(Y(this.container, "li[data-pc-section=\"item\"][data-p-disabled=\"false\"]")).findIndex(function(link) {
				return link.id === index;
			});
			return matchedOptionIndex > -1 ? matchedOptionIndex - 1 : 0;
		},
		changeFocusedOptionIndex: function changeFocusedOptionIndex(index) {
			var links = Y(this.container, "li[data-pc-section=\"item\"][data-p-disabled=\"false\"]");
			var order = index >= links.length ? links.length - 1 : index < 0 ? 0 : index;
			order > -1 && (this.focusedOptionIndex = links[order].getAttribute("id"));
		},
		toggle: function toggle(event, target) {
			if (this.overlayVisible) this.hide();
			else this.show(event, target);
		},
		show: function show(event, target) {
			this.overlayVisible = true;
			this.target = target !== null && target !== void 0 ? target : event.currentTarget;
		},
		hide: function hide() {
			this.overlayVisible = false;
			this.target = null;
		},
		onEnter: function onEnter(el) {
			S(el, {
				position: "absolute",
				top: "0"
			});
			this.alignOverlay();
			this.bindOutsideClickListener();
			this.bindResizeListener();
			this.bindScrollListener();
			if (this.autoZIndex) x.set("menu", el, this.baseZIndex || this.$primevue.config.zIndex.menu);
			if (this.popup) bt(this.list);
			this.$emit("show");
		},
		onLeave: function onLeave() {
			this.unbindOutsideClickListener();
			this.unbindResizeListener();
			this.unbindScrollListener();
			this.$emit("hide");
		},
		onAfterLeave: function onAfterLeave(el) {
			if (this.autoZIndex) x.clear(el);
		},
		alignOverlay: function alignOverlay() {
			D(this.container, this.target);
			if (v(this.target) > v(this.container)) this.container.style.minWidth = v(this.target) + "px";
		},
		bindOutsideClickListener: function bindOutsideClickListener() {
			var _this = this;
			if (!this.outsideClickListener) {
				this.outsideClickListener = function(event) {
					var isOutsideContainer = _this.container && !_this.container.contains(event.target);
					var isOutsideTarget = !(_this.target && (_this.target === event.target || _this.target.contains(event.target)));
					if (_this.overlayVisible && isOutsideContainer && isOutsideTarget) _this.hide();
					else if (!_this.popup && isOutsideContainer && isOutsideTarget) _this.focusedOptionIndex = -1;
				};
				document.addEventListener("click", this.outsideClickListener, true);
			}
		},
		unbindOutsideClickListener: function unbindOutsideClickListener() {
			if (this.outsideClickListener) {
				document.removeEventListener("click", this.outsideClickListener, true);
				this.outsideClickListener = null;
			}
		},
		bindScrollListener: function bindScrollListener() {
			var _this2 = this;
			if (!this.scrollHandler) this.scrollHandler = new ConnectedOverlayScrollHandler(this.target, function() {
				if (_this2.overlayVisible) _this2.hide();
			});
			this.scrollHandler.bindScrollListener();
		},
		unbindScrollListener: function unbindScrollListener() {
			if (this.scrollHandler) this.scrollHandler.unbindScrollListener();
		},
		bindResizeListener: function bindResizeListener() {
			var _this3 = this;
			if (!this.resizeListener) {
				this.resizeListener = function() {
					if (_this3.overlayVisible && !Yt()) _this3.hide();
				};
				window.addEventListener("resize", this.resizeListener);
			}
		},
		unbindResizeListener: function unbindResizeListener() {
			if (this.resizeListener) {
				window.removeEventListener("resize", this.resizeListener);
				this.resizeListener = null;
			}
		},
		visible: function visible(item) {
			return typeof item.visible === "function" ? item.visible() : item.visible !== false;
		},
		disabled: function disabled(item) {
			return typeof item.disabled === "function" ? item.disabled() : item.disabled;
		},
		label: function label(item) {
			return typeof item.label === "function" ? item.label() : item.label;
		},
		onOverlayClick: function onOverlayClick(event) {
			OverlayEventBus.emit("overlay-click", {
				originalEvent: event,
				target: this.target
			});
		},
		containerRef: function containerRef(el) {
			this.container = el;
		},
		listRef: function listRef(el) {
			this.list = el;
		}
	},
	computed: {
		focusedOptionId: function focusedOptionId() {
			return this.focusedOptionIndex !== -1 ? this.focusedOptionIndex : null;
		},
		dataP: function dataP() {
			return f({ popup: this.popup });
		}
	},
	components: {
		PVMenuitem: script$1,
		Portal: script$4
	}
};
var _hoisted_1 = ["id", "data-p"];
var _hoisted_2 = [
	"id",
	"tabindex",
	"aria-activedescendant",
	"aria-label",
	"aria-labelledby"
];
var _hoisted_3 = ["id"];
function render(_ctx, _cache, $props, $setup, $data, $options) {
	var _component_PVMenuitem = resolveComponent("PVMenuitem");
	var _component_Portal = resolveComponent("Portal");
	return openBlock(), createBlock(_component_Portal, {
		appendTo: _ctx.appendTo,
		disabled: !_ctx.popup
	}, {
		"default": withCtx(function() {
			return [createVNode(Transition, mergeProps({
				name: "p-anchored-overlay",
				onEnter: $options.onEnter,
				onLeave: $options.onLeave,
				onAfterLeave: $options.onAfterLeave
			}, _ctx.ptm("transition")), {
				"default": withCtx(function() {
					return [(_ctx.popup ? $data.overlayVisible : true) ? (openBlock(), createElementBlock("div", mergeProps({
						key: 0,
						ref: $options.containerRef,
						id: _ctx.$id,
						"class": _ctx.cx("root"),
						onClick: _cache[3] || (_cache[3] = function() {
							return $options.onOverlayClick && $options.onOverlayClick.apply($options, arguments);
						}),
						"data-p": $options.dataP
					}, _ctx.ptmi("root")), [
						_ctx.$slots.start ? (openBlock(), createElementBlock("div", mergeProps({
							key: 0,
							"class": _ctx.cx("start")
						}, _ctx.ptm("start")), [renderSlot(_ctx.$slots, "start")], 16)) : createCommentVNode("", true),
						createBaseVNode("ul", mergeProps({
							ref: $options.listRef,
							id: _ctx.$id + "_list",
							"class": _ctx.cx("list"),
							role: "menu",
							tabindex: _ctx.tabindex,
							"aria-activedescendant": $data.focused ? $options.focusedOptionId : void 0,
							"aria-label": _ctx.ariaLabel,
							"aria-labelledby": _ctx.ariaLabelledby,
							onFocus: _cache[0] || (_cache[0] = function() {
								return $options.onListFocus && $options.onListFocus.apply($options, arguments);
							}),
							onBlur: _cache[1] || (_cache[1] = function() {
								return $options.onListBlur && $options.onListBlur.apply($options, arguments);
							}),
							onKeydown: _cache[2] || (_cache[2] = function() {
								return $options.onListKeyDown && $options.onListKeyDown.apply($options, arguments);
							})
						}, _ctx.ptm("list")), [(openBlock(true), createElementBlock(Fragment, null, renderList(_ctx.model, function(item, i) {
							return openBlock(), createElementBlock(Fragment, { key: $options.label(item) + i.toString() }, [item.items && $options.visible(item) && !item.separator ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [item.items ? (openBlock(), createElementBlock("li", mergeProps({
								key: 0,
								id: _ctx.$id + "_" + i,
								"class": [_ctx.cx("submenuLabel"), item["class"]],
								role: "none"
							}, { ref_for: true }, _ctx.ptm("submenuLabel")), [renderSlot(_ctx.$slots, _ctx.$slots.submenulabel ? "submenulabel" : "submenuheader", { item }, function() {
								return [createTextVNode(toDisplayString($options.label(item)), 1)];
							})], 16, _hoisted_3)) : createCommentVNode("", true), (openBlock(true), createElementBlock(Fragment, null, renderList(item.items, function(child, j) {
								return openBlock(), createElementBlock(Fragment, { key: child.label + i + "_" + j }, [$options.visible(child) && !child.separator ? (openBlock(), createBlock(_component_PVMenuitem, {
									key: 0,
									id: _ctx.$id + "_" + i + "_" + j,
									item: child,
									templates: _ctx.$slots,
									focusedOptionId: $options.focusedOptionId,
									unstyled: _ctx.unstyled,
									onItemClick: $options.itemClick,
									onItemMousemove: $options.itemMouseMove,
									pt: _ctx.pt
								}, null, 8, [
									"id",
									"item",
									"templates",
									"focusedOptionId",
									"unstyled",
									"onItemClick",
									"onItemMousemove",
									"pt"
								])) : $options.visible(child) && child.separator ? (openBlock(), createElementBlock("li", mergeProps({
									key: "separator" + i + j,
									"class": [_ctx.cx("separator"), item["class"]],
									style: child.style,
									role: "separator"
								}, { ref_for: true }, _ctx.ptm("separator")), null, 16)) : createCommentVNode("", true)], 64);
							}), 128))], 64)) : $options.visible(item) && item.separator ? (openBlock(), createElementBlock("li", mergeProps({
								key: "separator" + i.toString(),
								"class": [_ctx.cx("separator"), item["class"]],
								style: item.style,
								role: "separator"
							}, { ref_for: true }, _ctx.ptm("separator")), null, 16)) : (openBlock(), createBlock(_component_PVMenuitem, {
								key: $options.label(item) + i.toString(),
								id: _ctx.$id + "_" + i,
								item,
								index: i,
								templates: _ctx.$slots,
								focusedOptionId: $options.focusedOptionId,
								unstyled: _ctx.unstyled,
								onItemClick: $options.itemClick,
								onItemMousemove: $options.itemMouseMove,
								pt: _ctx.pt
							}, null, 8, [
								"id",
								"item",
								"index",
								"templates",
								"focusedOptionId",
								"unstyled",
								"onItemClick",
								"onItemMousemove",
								"pt"
							]))], 64);
						}), 128))], 16, _hoisted_2),
						_ctx.$slots.end ? (openBlock(), createElementBlock("div", mergeProps({
							key: 1,
							"class": _ctx.cx("end")
						}, _ctx.ptm("end")), [renderSlot(_ctx.$slots, "end")], 16)) : createCommentVNode("", true)
					], 16, _hoisted_1)) : createCommentVNode("", true)];
				}),
				_: 3
			}, 16, [
				"onEnter",
				"onLeave",
				"onAfterLeave"
			])];
		}),
		_: 3
	}, 8, ["appendTo", "disabled"]);
}
script.render = render;
// src/ui/BtMenu.vue
var BtMenu_default = defineComponent({
	__name: "BtMenu",
	props: { label: {} },
	setup(__props, { expose: __expose }) {
		const menu = useTemplateRef("menu");
		const entries = shallowRef([]);
		function open(event, shown) {
			entries.value = shown;
			menu.value?.toggle(event);
		}
		__expose({ open });
		const parts = {
			root: {
				class: "bt-root bt-menu",
				onKeydown: keepKeysFromHost
			},
			list: { class: "bt-menu-list" },
			item: { class: "bt-menu-item" },
			itemLink: { class: "bt-menu-link" },
			itemIcon: { "aria-hidden": true },
			separator: { class: "bt-menu-separator" },
			transition: { css: false }
		};
		return (_ctx, _cache) => {
			return openBlock(), createBlock(unref(script), {
				ref_key: "menu",
				ref: menu,
				popup: "",
				model: entries.value,
				"aria-label": __props.label,
				pt: parts
			}, null, 8, ["model", "aria-label"]);
		};
	}
});
export { BtChangeLines_default, BtMenu_default, BtNotice_default, BtPanel_default };
