/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { Fragment, Teleport, computed, createBaseVNode, createBlock, createCommentVNode, createElementBlock, createTextVNode, createVNode, defineComponent, locale, mergeProps, normalizeClass, onUnmounted, openBlock, renderSlot, resolveComponent, resolveDirective, resolveDynamicComponent, t as t$1, toDisplayString, unref, useId, useTemplateRef, watch, withCtx, withDirectives } from "../backtrail.js";
import { BaseStyle, BtButton_default, C, C$1, F, It, K, Lt, N, P, PrimeVueService, Q, Rt, S, S$1, Transition, Tt, U, W, _t, a, bt, c as c$1, c$1 as c, dt, g as g$1, h, i, l, m, ne, rr, s as s$1, st, tt, v, vt, z } from "./shared-DcgEWE_R.mjs";
// src/ui/format.ts
var DAY = 864e5;
var BYTE_UNITS = [
	"B",
	"kB",
	"MB",
	"GB"
];
function isRegionOfLocale(tag) {
	return /^[a-z]+-[A-Z]{2}$/.test(tag) && tag.startsWith(`${locale.value}-`);
}
var formats = computed(() => {
	const tag = globalThis.navigator?.languages.find(isRegionOfLocale) ?? locale.value;
	const dates = (options) => new Intl.DateTimeFormat(tag, options);
	return {
		time: dates({ timeStyle: "short" }),
		day: dates({
			weekday: "short",
			month: "short",
			day: "numeric"
		}),
		date: dates({ dateStyle: "medium" }),
		exact: dates({
			dateStyle: "medium",
			timeStyle: "medium"
		}),
		relative: new Intl.RelativeTimeFormat(tag, { numeric: "auto" }),
		number: new Intl.NumberFormat(tag, { maximumFractionDigits: 1 })
	};
});
function startOfDay(time) {
	return new Date(time).setHours(0, 0, 0, 0);
}
function formatTime(time) {
	return formats.value.time.format(time);
}
function formatDay(time, now = Date.now()) {
	const { relative, day, date } = formats.value;
	const days = Math.round((startOfDay(time) - startOfDay(now)) / DAY);
	if (days === 0 || days === -1) return relative.format(days, "day").replace(/^./, (it) => it.toUpperCase());
	return (new Date(time).getFullYear() === new Date(now).getFullYear() ? day : date).format(time);
}
function formatMoment(time) {
	return `${formatDay(time)} ${formatTime(time)}`;
}
function formatExactly(time) {
	return formats.value.exact.format(time);
}
function formatNumber(value) {
	return formats.value.number.format(value);
}
function formatBytes(bytes) {
	let unit = 0;
	while (bytes >= 999.95 * 1e3 ** unit && unit < BYTE_UNITS.length - 1) unit++;
	return `${formatNumber(bytes / 1e3 ** unit)} ${BYTE_UNITS[unit]}`;
}
// src/ui/clipboard.ts
async function copyText(text) {
	if (window.isSecureContext) return navigator.clipboard.writeText(text);
	const onCopy = (event) => {
		event.clipboardData?.setData("text/plain", text);
		event.preventDefault();
		event.stopImmediatePropagation();
	};
	window.addEventListener("copy", onCopy, true);
	const copied = document.execCommand("copy");
	window.removeEventListener("copy", onCopy, true);
	if (!copied) throw new Error(t$1("common.copyFailed"));
}
// src/ui/keys.ts
function keepKeysFromHost(event) {
	if (!event.ctrlKey && !event.metaKey && !event.altKey) event.stopPropagation();
}
function keepFocusInside({ target, currentTarget }) {
	const [left, container] = [target, currentTarget];
	requestAnimationFrame(() => {
		if (document.activeElement !== document.body) return;
		if (!left.isConnected || left.matches(":disabled") || container.closest("[aria-modal]")) container.focus();
	});
}
// node_modules/@primeuix/utils/dist/classnames/index.mjs
function f(...e) {
	if (e) {
		let t = [];
		for (let i = 0; i < e.length; i++) {
			let n = e[i];
			if (!n) continue;
			let s = typeof n;
			if (s === "string" || s === "number") t.push(n);
			else if (s === "object") {
				let c = Array.isArray(n) ? [f(...n)] : Object.entries(n).map(([r, o]) => o ? r : void 0);
				t = c.length ? t.concat(c.filter((r) => !!r)) : t;
			}
		}
		return t.join(" ").trim();
	}
}
// node_modules/@primeuix/utils/dist/uuid/index.mjs
var t = {};
function s(n = "pui_id_") {
	return Object.hasOwn(t, n) || (t[n] = 0), t[n]++, `${n}${t[n]}`;
}
// node_modules/@primeuix/utils/dist/zindex/index.mjs
function g() {
	let r = [], i = (e, n, t = 999) => {
		let s = u(e, n, t), o = s.value + (s.key === e ? 0 : t) + 1;
		return r.push({
			key: e,
			value: o
		}), o;
	}, d = (e) => {
		r = r.filter((n) => n.value !== e);
	}, a = (e, n) => u(e, n).value, u = (e, n, t = 0) => [...r].reverse().find((s) => n ? !0 : s.key === e) || {
		key: e,
		value: t
	}, l = (e) => e && parseInt(e.style.zIndex, 10) || 0;
	return {
		get: l,
		set: (e, n, t) => {
			n && (n.style.zIndex = String(i(e, !0, t)));
		},
		clear: (e) => {
			e && (d(l(e)), e.style.zIndex = "");
		},
		getCurrent: (e) => a(e, !0)
	};
}
var x = g();
// node_modules/primevue/portal/index.mjs
var script$9 = {
	name: "Portal",
	props: {
		appendTo: {
			type: [String, Object],
			"default": "body"
		},
		disabled: {
			type: Boolean,
			"default": false
		}
	},
	data: function data() {
		return { mounted: false };
	},
	mounted: function mounted() {
		this.mounted = tt();
	},
	computed: { inline: function inline() {
		return this.disabled || this.appendTo === "self";
	} }
};
function render$7(_ctx, _cache, $props, $setup, $data, $options) {
	return $options.inline ? renderSlot(_ctx.$slots, "default", { key: 0 }) : $data.mounted ? (openBlock(), createBlock(Teleport, {
		key: 1,
		to: $props.appendTo
	}, [renderSlot(_ctx.$slots, "default")], 8, ["to"])) : createCommentVNode("", true);
}
script$9.render = render$7;
// node_modules/@primevue/core/base/index.mjs
var Base = {
	_loadedStyleNames: new Set(),
	getLoadedStyleNames: function getLoadedStyleNames() {
		return this._loadedStyleNames;
	},
	isStyleNameLoaded: function isStyleNameLoaded(name) {
		return this._loadedStyleNames.has(name);
	},
	setLoadedStyleName: function setLoadedStyleName(name) {
		this._loadedStyleNames.add(name);
	},
	deleteLoadedStyleName: function deleteLoadedStyleName(name) {
		this._loadedStyleNames["delete"](name);
	},
	clearLoadedStyleNames: function clearLoadedStyleNames() {
		this._loadedStyleNames.clear();
	}
};
// node_modules/@primevue/core/useattrselector/index.mjs
function useAttrSelector() {
	var prefix = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "pc";
	var idx = useId();
	return "".concat(prefix).concat(idx.replace("v-", "").replaceAll("-", "_"));
}
// node_modules/@primevue/core/basecomponent/index.mjs
var BaseComponentStyle = BaseStyle.extend({ name: "common" });
function _typeof$8(o) {
	"@babel/helpers - typeof";
	return _typeof$8 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$8(o);
}
function _toArray(r) {
	return _arrayWithHoles$1(r) || _iterableToArray$5(r) || _unsupportedIterableToArray$6(r) || _nonIterableRest$1();
}
function _iterableToArray$5(r) {
	if ("undefined" != typeof Symbol && null != r[Symbol.iterator] || null != r["@@iterator"]) return Array.from(r);
}
function _slicedToArray$1(r, e) {
	return _arrayWithHoles$1(r) || _iterableToArrayLimit$1(r, e) || _unsupportedIterableToArray$6(r, e) || _nonIterableRest$1();
}
function _nonIterableRest$1() {
	throw new TypeError("Invalid attempt to destructure non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray$6(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray$6(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray$6(r, a) : void 0;
	}
}
function _arrayLikeToArray$6(r, a) {
	(null == a || a > r.length) && (a = r.length);
	for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e];
	return n;
}
function _iterableToArrayLimit$1(r, l) {
	var t = null == r ? null : "undefined" != typeof Symbol && r[Symbol.iterator] || r["@@iterator"];
	if (null != t) {
		var e, n, i, u, a = [], f = true, o = false;
		try {
			if (i = (t = t.call(r)).next, 0 === l) {
				if (Object(t) !== t) return;
				f = !1;
			} else for (; !(f = (e = i.call(t)).done) && (a.push(e.value), a.length !== l); f = !0);
		} catch (r) {
			o = true, n = r;
		} finally {
			try {
				if (!f && null != t["return"] && (u = t["return"](), Object(u) !== u)) return;
			} finally {
				if (o) throw n;
			}
		}
		return a;
	}
}
function _arrayWithHoles$1(r) {
	if (Array.isArray(r)) return r;
}
function ownKeys$4(e, r) {
	var t = Object.keys(e);
	if (Object.getOwnPropertySymbols) {
		var o = Object.getOwnPropertySymbols(e);
		r && (o = o.filter(function(r) {
			return Object.getOwnPropertyDescriptor(e, r).enumerable;
		})), t.push.apply(t, o);
	}
	return t;
}
function _objectSpread$4(e) {
	for (var r = 1; r < arguments.length; r++) {
		var t = null != arguments[r] ? arguments[r] : {};
		r % 2 ? ownKeys$4(Object(t), true).forEach(function(r) {
			_defineProperty$8(e, r, t[r]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys$4(Object(t)).forEach(function(r) {
			Object.defineProperty(e, r, Object.getOwnPropertyDescriptor(t, r));
		});
	}
	return e;
}
function _defineProperty$8(e, r, t) {
	return (r = _toPropertyKey$8(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[r] = t, e;
}
function _toPropertyKey$8(t) {
	var i = _toPrimitive$8(t, "string");
	return "symbol" == _typeof$8(i) ? i : i + "";
}
function _toPrimitive$8(t, r) {
	if ("object" != _typeof$8(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof$8(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === r ? String : Number)(t);
}
var script$8 = {
	name: "BaseComponent",
	props: {
		pt: {
			type: Object,
			"default": void 0
		},
		ptOptions: {
			type: Object,
			"default": void 0
		},
		unstyled: {
			type: Boolean,
			"default": void 0
		},
		dt: {
			type: Object,
			"default": void 0
		}
	},
	inject: { $parentInstance: { "default": void 0 } },
	watch: {
		isUnstyled: {
			immediate: true,
			handler: function handler(newValue) {
				N.off("theme:change", this._loadCoreStyles);
				if (!newValue) {
					this._loadCoreStyles();
					this._themeChangeListener(this._loadCoreStyles);
				}
			}
		},
		dt: {
			immediate: true,
			handler: function handler(newValue, oldValue) {
				var _this = this;
				N.off("theme:change", this._themeScopedListener);
				if (newValue) {
					this._loadScopedThemeStyles(newValue);
					this._themeScopedListener = function() {
						return _this._loadScopedThemeStyles(newValue);
					};
					this._themeChangeListener(this._themeScopedListener);
				} else this._unloadScopedThemeStyles();
			}
		}
	},
	scopedStyleEl: void 0,
	rootEl: void 0,
	uid: void 0,
	$attrSelector: void 0,
	beforeCreate: function beforeCreate() {
		var _this$pt, _this$pt2, _this$pt3, _ref, _ref$onBeforeCreate, _this$$primevueConfig, _this$$primevue, _this$$primevue2, _this$$primevue3, _ref2, _ref2$onBeforeCreate;
		var _usept = (_this$pt = this.pt) === null || _this$pt === void 0 ? void 0 : _this$pt["_usept"];
		var originalValue = _usept ? (_this$pt2 = this.pt) === null || _this$pt2 === void 0 || (_this$pt2 = _this$pt2.originalValue) === null || _this$pt2 === void 0 ? void 0 : _this$pt2[this.$.type.name] : void 0;
		(_ref = (_usept ? (_this$pt3 = this.pt) === null || _this$pt3 === void 0 || (_this$pt3 = _this$pt3.value) === null || _this$pt3 === void 0 ? void 0 : _this$pt3[this.$.type.name] : this.pt) || originalValue) === null || _ref === void 0 || (_ref = _ref.hooks) === null || _ref === void 0 || (_ref$onBeforeCreate = _ref["onBeforeCreate"]) === null || _ref$onBeforeCreate === void 0 || _ref$onBeforeCreate.call(_ref);
		var _useptInConfig = (_this$$primevueConfig = this.$primevueConfig) === null || _this$$primevueConfig === void 0 || (_this$$primevueConfig = _this$$primevueConfig.pt) === null || _this$$primevueConfig === void 0 ? void 0 : _this$$primevueConfig["_usept"];
		var originalValueInConfig = _useptInConfig ? (_this$$primevue = this.$primevue) === null || _this$$primevue === void 0 || (_this$$primevue = _this$$primevue.config) === null || _this$$primevue === void 0 || (_this$$primevue = _this$$primevue.pt) === null || _this$$primevue === void 0 ? void 0 : _this$$primevue.originalValue : void 0;
		(_ref2 = (_useptInConfig ? (_this$$primevue2 = this.$primevue) === null || _this$$primevue2 === void 0 || (_this$$primevue2 = _this$$primevue2.config) === null || _this$$primevue2 === void 0 || (_this$$primevue2 = _this$$primevue2.pt) === null || _this$$primevue2 === void 0 ? void 0 : _this$$primevue2.value : (_this$$primevue3 = this.$primevue) === null || _this$$primevue3 === void 0 || (_this$$primevue3 = _this$$primevue3.config) === null || _this$$primevue3 === void 0 ? void 0 : _this$$primevue3.pt) || originalValueInConfig) === null || _ref2 === void 0 || (_ref2 = _ref2[this.$.type.name]) === null || _ref2 === void 0 || (_ref2 = _ref2.hooks) === null || _ref2 === void 0 || (_ref2$onBeforeCreate = _ref2["onBeforeCreate"]) === null || _ref2$onBeforeCreate === void 0 || _ref2$onBeforeCreate.call(_ref2);
		this.$attrSelector = useAttrSelector();
		this.uid = this.$attrs.id || this.$attrSelector.replace("pc", "pv_id_");
	},
	created: function created() {
		this._hook("onCreated");
	},
	beforeMount: function beforeMount() {
		var _this$$el;
		this.rootEl = z(c(this.$el) ? this.$el : (_this$$el = this.$el) === null || _this$$el === void 0 ? void 0 : _this$$el.parentElement, "[".concat(this.$attrSelector, "]"));
		if (this.rootEl) this.rootEl.$pc = _objectSpread$4({
			name: this.$.type.name,
			attrSelector: this.$attrSelector
		}, this.$params);
		this._loadStyles();
		this._hook("onBeforeMount");
	},
	mounted: function mounted() {
		this._hook("onMounted");
	},
	beforeUpdate: function beforeUpdate() {
		this._hook("onBeforeUpdate");
	},
	updated: function updated() {
		this._hook("onUpdated");
	},
	beforeUnmount: function beforeUnmount() {
		this._hook("onBeforeUnmount");
	},
	unmounted: function unmounted() {
		this._removeThemeListeners();
		this._unloadScopedThemeStyles();
		this._hook("onUnmounted");
	},
	methods: {
		_hook: function _hook(hookName) {
			if (!this.$options.hostName) {
				var selfHook = this._usePT(this._getPT(this.pt, this.$.type.name), this._getOptionValue, "hooks.".concat(hookName));
				var defaultHook = this._useDefaultPT(this._getOptionValue, "hooks.".concat(hookName));
				selfHook === null || selfHook === void 0 || selfHook();
				defaultHook === null || defaultHook === void 0 || defaultHook();
			}
		},
		_mergeProps: function _mergeProps(fn) {
			for (var _len = arguments.length, args = new Array(_len > 1 ? _len - 1 : 0), _key2 = 1; _key2 < _len; _key2++) args[_key2 - 1] = arguments[_key2];
			return c$1(fn) ? fn.apply(void 0, args) : mergeProps.apply(void 0, args);
		},
		_load: function _load() {
			if (!Base.isStyleNameLoaded("base")) {
				BaseStyle.loadCSS(this.$styleOptions);
				this._loadGlobalStyles();
				Base.setLoadedStyleName("base");
			}
			this._loadThemeStyles();
		},
		_loadStyles: function _loadStyles() {
			this._load();
			this._themeChangeListener(this._load);
		},
		_loadCoreStyles: function _loadCoreStyles() {
			var _this$$style, _this$$style2;
			if (!Base.isStyleNameLoaded((_this$$style = this.$style) === null || _this$$style === void 0 ? void 0 : _this$$style.name) && (_this$$style2 = this.$style) !== null && _this$$style2 !== void 0 && _this$$style2.name) {
				BaseComponentStyle.loadCSS(this.$styleOptions);
				this.$options.style && this.$style.loadCSS(this.$styleOptions);
				Base.setLoadedStyleName(this.$style.name);
			}
		},
		_loadGlobalStyles: function _loadGlobalStyles() {
			var globalCSS = this._useGlobalPT(this._getOptionValue, "global.css", this.$params);
			s$1(globalCSS) && BaseStyle.load(globalCSS, _objectSpread$4({ name: "global" }, this.$styleOptions));
		},
		_loadThemeStyles: function _loadThemeStyles() {
			var _this$$style4, _this$$style5;
			if (this.isUnstyled || this.$theme === "none") return;
			if (!S.isStyleNameLoaded("common")) {
				var _this$$style3, _this$$style3$getComm;
				var _ref3 = ((_this$$style3 = this.$style) === null || _this$$style3 === void 0 || (_this$$style3$getComm = _this$$style3.getCommonTheme) === null || _this$$style3$getComm === void 0 ? void 0 : _this$$style3$getComm.call(_this$$style3)) || {}, primitive = _ref3.primitive, semantic = _ref3.semantic, global = _ref3.global, style = _ref3.style;
				BaseStyle.load(primitive === null || primitive === void 0 ? void 0 : primitive.css, _objectSpread$4({ name: "primitive-variables" }, this.$styleOptions));
				BaseStyle.load(semantic === null || semantic === void 0 ? void 0 : semantic.css, _objectSpread$4({ name: "semantic-variables" }, this.$styleOptions));
				BaseStyle.load(global === null || global === void 0 ? void 0 : global.css, _objectSpread$4({ name: "global-variables" }, this.$styleOptions));
				BaseStyle.loadStyle(_objectSpread$4({ name: "global-style" }, this.$styleOptions), style);
				S.setLoadedStyleName("common");
			}
			if (!S.isStyleNameLoaded((_this$$style4 = this.$style) === null || _this$$style4 === void 0 ? void 0 : _this$$style4.name) && (_this$$style5 = this.$style) !== null && _this$$style5 !== void 0 && _this$$style5.name) {
				var _this$$style6, _this$$style6$getComp, _this$$style7, _this$$style8;
				var _ref4 = ((_this$$style6 = this.$style) === null || _this$$style6 === void 0 || (_this$$style6$getComp = _this$$style6.getComponentTheme) === null || _this$$style6$getComp === void 0 ? void 0 : _this$$style6$getComp.call(_this$$style6)) || {}, css = _ref4.css, _style = _ref4.style;
				(_this$$style7 = this.$style) === null || _this$$style7 === void 0 || _this$$style7.load(css, _objectSpread$4({ name: "".concat(this.$style.name, "-variables") }, this.$styleOptions));
				(_this$$style8 = this.$style) === null || _this$$style8 === void 0 || _this$$style8.loadStyle(_objectSpread$4({ name: "".concat(this.$style.name, "-style") }, this.$styleOptions), _style);
				S.setLoadedStyleName(this.$style.name);
			}
			if (!S.isStyleNameLoaded("layer-order")) {
				var _this$$style9, _this$$style9$getLaye;
				var layerOrder = (_this$$style9 = this.$style) === null || _this$$style9 === void 0 || (_this$$style9$getLaye = _this$$style9.getLayerOrderThemeCSS) === null || _this$$style9$getLaye === void 0 ? void 0 : _this$$style9$getLaye.call(_this$$style9);
				BaseStyle.load(layerOrder, _objectSpread$4({
					name: "layer-order",
					first: true
				}, this.$styleOptions));
				S.setLoadedStyleName("layer-order");
			}
		},
		_loadScopedThemeStyles: function _loadScopedThemeStyles(preset) {
			var _this$$style0, _this$$style0$getPres, _this$$style1;
			var css = (((_this$$style0 = this.$style) === null || _this$$style0 === void 0 || (_this$$style0$getPres = _this$$style0.getPresetTheme) === null || _this$$style0$getPres === void 0 ? void 0 : _this$$style0$getPres.call(_this$$style0, preset, "[".concat(this.$attrSelector, "]"))) || {}).css;
			var scopedStyle = (_this$$style1 = this.$style) === null || _this$$style1 === void 0 ? void 0 : _this$$style1.load(css, _objectSpread$4({ name: "".concat(this.$attrSelector, "-").concat(this.$style.name) }, this.$styleOptions));
			this.scopedStyleEl = scopedStyle.el;
		},
		_unloadScopedThemeStyles: function _unloadScopedThemeStyles() {
			var _this$scopedStyleEl;
			(_this$scopedStyleEl = this.scopedStyleEl) === null || _this$scopedStyleEl === void 0 || (_this$scopedStyleEl = _this$scopedStyleEl.value) === null || _this$scopedStyleEl === void 0 || _this$scopedStyleEl.remove();
		},
		_themeChangeListener: function _themeChangeListener() {
			var callback = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : function() {};
			Base.clearLoadedStyleNames();
			N.on("theme:change", callback);
		},
		_removeThemeListeners: function _removeThemeListeners() {
			N.off("theme:change", this._loadCoreStyles);
			N.off("theme:change", this._load);
			N.off("theme:change", this._themeScopedListener);
		},
		_getHostInstance: function _getHostInstance(instance) {
			return instance ? this.$options.hostName ? instance.$.type.name === this.$options.hostName ? instance : this._getHostInstance(instance.$parentInstance) : instance.$parentInstance : void 0;
		},
		_getPropValue: function _getPropValue(name) {
			var _this$_getHostInstanc;
			return this[name] || ((_this$_getHostInstanc = this._getHostInstance(this)) === null || _this$_getHostInstanc === void 0 ? void 0 : _this$_getHostInstanc[name]);
		},
		_getOptionValue: function _getOptionValue(options) {
			var key = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : "";
			var params = arguments.length > 2 && arguments[2] !== void 0 ? arguments[2] : {};
			return F(options, key, params);
		},
		_getPTValue: function _getPTValue() {
			var _this$$primevueConfig2;
			var obj = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
			var key = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : "";
			var params = arguments.length > 2 && arguments[2] !== void 0 ? arguments[2] : {};
			var searchInDefaultPT = arguments.length > 3 && arguments[3] !== void 0 ? arguments[3] : true;
			var searchOut = /./g.test(key) && !!params[key.split(".")[0]];
			var _ref6 = this._getPropValue("ptOptions") || ((_this$$primevueConfig2 = this.$primevueConfig) === null || _this$$primevueConfig2 === void 0 ? void 0 : _this$$primevueConfig2.ptOptions) || {}, _ref6$mergeSections = _ref6.mergeSections, mergeSections = _ref6$mergeSections === void 0 ? true : _ref6$mergeSections, _ref6$mergeProps = _ref6.mergeProps, useMergeProps = _ref6$mergeProps === void 0 ? false : _ref6$mergeProps;
			var global = searchInDefaultPT ? searchOut ? this._useGlobalPT(this._getPTClassValue, key, params) : this._useDefaultPT(this._getPTClassValue, key, params) : void 0;
			var self = searchOut ? void 0 : this._getPTSelf(obj, this._getPTClassValue, key, _objectSpread$4(_objectSpread$4({}, params), {}, { global: global || {} }));
			var datasets = this._getPTDatasets(key);
			return mergeSections || !mergeSections && self ? useMergeProps ? this._mergeProps(useMergeProps, global, self, datasets) : _objectSpread$4(_objectSpread$4(_objectSpread$4({}, global), self), datasets) : _objectSpread$4(_objectSpread$4({}, self), datasets);
		},
		_getPTSelf: function _getPTSelf() {
			var obj = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
			for (var _len2 = arguments.length, args = new Array(_len2 > 1 ? _len2 - 1 : 0), _key3 = 1; _key3 < _len2; _key3++) args[_key3 - 1] = arguments[_key3];
			return mergeProps(this._usePT.apply(this, [this._getPT(obj, this.$name)].concat(args)), this._usePT.apply(this, [this.$_attrsPT].concat(args)));
		},
		_getPTDatasets: function _getPTDatasets() {
			var _this$pt4, _this$pt5;
			var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
			var datasetPrefix = "data-pc-";
			var isExtended = key === "root" && s$1((_this$pt4 = this.pt) === null || _this$pt4 === void 0 ? void 0 : _this$pt4["data-pc-section"]);
			return key !== "transition" && _objectSpread$4(_objectSpread$4({}, key === "root" && _objectSpread$4(_objectSpread$4(_defineProperty$8({}, "".concat(datasetPrefix, "name"), g$1(isExtended ? (_this$pt5 = this.pt) === null || _this$pt5 === void 0 ? void 0 : _this$pt5["data-pc-section"] : this.$.type.name)), isExtended && _defineProperty$8({}, "".concat(datasetPrefix, "extend"), g$1(this.$.type.name))), {}, _defineProperty$8({}, "".concat(this.$attrSelector), ""))), {}, _defineProperty$8({}, "".concat(datasetPrefix, "section"), g$1(key)));
		},
		_getPTClassValue: function _getPTClassValue() {
			var value = this._getOptionValue.apply(this, arguments);
			return a(value) || C(value) ? { "class": value } : value;
		},
		_getPT: function _getPT(pt) {
			var _this2 = this;
			var key = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : "";
			var callback = arguments.length > 2 ? arguments[2] : void 0;
			var getValue = function getValue(value) {
				var _ref8;
				var checkSameKey = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : false;
				var computedValue = callback ? callback(value) : value;
				var _key = g$1(key);
				var _cKey = g$1(_this2.$name);
				return (_ref8 = checkSameKey ? _key !== _cKey ? computedValue === null || computedValue === void 0 ? void 0 : computedValue[_key] : void 0 : computedValue === null || computedValue === void 0 ? void 0 : computedValue[_key]) !== null && _ref8 !== void 0 ? _ref8 : computedValue;
			};
			return pt !== null && pt !== void 0 && pt.hasOwnProperty("_usept") ? {
				_usept: pt["_usept"],
				originalValue: getValue(pt.originalValue),
				value: getValue(pt.value)
			} : getValue(pt, true);
		},
		_usePT: function _usePT(pt, callback, key, params) {
			var fn = function fn(value) {
				return callback(value, key, params);
			};
			if (pt !== null && pt !== void 0 && pt.hasOwnProperty("_usept")) {
				var _this$$primevueConfig3;
				var _ref9 = pt["_usept"] || ((_this$$primevueConfig3 = this.$primevueConfig) === null || _this$$primevueConfig3 === void 0 ? void 0 : _this$$primevueConfig3.ptOptions) || {}, _ref9$mergeSections = _ref9.mergeSections, mergeSections = _ref9$mergeSections === void 0 ? true : _ref9$mergeSections, _ref9$mergeProps = _ref9.mergeProps, useMergeProps = _ref9$mergeProps === void 0 ? false : _ref9$mergeProps;
				var originalValue = fn(pt.originalValue);
				var value = fn(pt.value);
				if (originalValue === void 0 && value === void 0) return void 0;
				else if (a(value)) return value;
				else if (a(originalValue)) return originalValue;
				return mergeSections || !mergeSections && value ? useMergeProps ? this._mergeProps(useMergeProps, originalValue, value) : _objectSpread$4(_objectSpread$4({}, originalValue), value) : value;
			}
			return fn(pt);
		},
		_useGlobalPT: function _useGlobalPT(callback, key, params) {
			return this._usePT(this.globalPT, callback, key, params);
		},
		_useDefaultPT: function _useDefaultPT(callback, key, params) {
			return this._usePT(this.defaultPT, callback, key, params);
		},
		ptm: function ptm() {
			var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
			var params = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : {};
			return this._getPTValue(this.pt, key, _objectSpread$4(_objectSpread$4({}, this.$params), params));
		},
		ptmi: function ptmi() {
			var _attrs$id;
			var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
			var params = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : {};
			var attrs = mergeProps(this.$_attrsWithoutPT, this.ptm(key, params));
			attrs !== null && attrs !== void 0 && attrs.hasOwnProperty("id") && ((_attrs$id = attrs.id) !== null && _attrs$id !== void 0 || (attrs.id = this.$id));
			return attrs;
		},
		ptmo: function ptmo() {
			var obj = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
			var key = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : "";
			var params = arguments.length > 2 && arguments[2] !== void 0 ? arguments[2] : {};
			return this._getPTValue(obj, key, _objectSpread$4({ instance: this }, params), false);
		},
		cx: function cx() {
			var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
			var params = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : {};
			return !this.isUnstyled ? this._getOptionValue(this.$style.classes, key, _objectSpread$4(_objectSpread$4({}, this.$params), params)) : void 0;
		},
		sx: function sx() {
			var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
			var when = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : true;
			var params = arguments.length > 2 && arguments[2] !== void 0 ? arguments[2] : {};
			if (when) {
				var self = this._getOptionValue(this.$style.inlineStyles, key, _objectSpread$4(_objectSpread$4({}, this.$params), params));
				return [this._getOptionValue(BaseComponentStyle.inlineStyles, key, _objectSpread$4(_objectSpread$4({}, this.$params), params)), self];
			}
		}
	},
	computed: {
		globalPT: function globalPT() {
			var _this$$primevueConfig4, _this3 = this;
			return this._getPT((_this$$primevueConfig4 = this.$primevueConfig) === null || _this$$primevueConfig4 === void 0 ? void 0 : _this$$primevueConfig4.pt, void 0, function(value) {
				return m(value, { instance: _this3 });
			});
		},
		defaultPT: function defaultPT() {
			var _this$$primevueConfig5, _this4 = this;
			return this._getPT((_this$$primevueConfig5 = this.$primevueConfig) === null || _this$$primevueConfig5 === void 0 ? void 0 : _this$$primevueConfig5.pt, void 0, function(value) {
				return _this4._getOptionValue(value, _this4.$name, _objectSpread$4({}, _this4.$params)) || m(value, _objectSpread$4({}, _this4.$params));
			});
		},
		isUnstyled: function isUnstyled() {
			var _this$$primevueConfig6;
			return this.unstyled !== void 0 ? this.unstyled : (_this$$primevueConfig6 = this.$primevueConfig) === null || _this$$primevueConfig6 === void 0 ? void 0 : _this$$primevueConfig6.unstyled;
		},
		$id: function $id() {
			return this.$attrs.id || this.uid;
		},
		$inProps: function $inProps() {
			var _this$$$vnode;
			var nodePropKeys = Object.keys(((_this$$$vnode = this.$.vnode) === null || _this$$$vnode === void 0 ? void 0 : _this$$$vnode.props) || {});
			return Object.fromEntries(Object.entries(this.$props).filter(function(_ref0) {
				var k = _slicedToArray$1(_ref0, 1)[0];
				return nodePropKeys === null || nodePropKeys === void 0 ? void 0 : nodePropKeys.includes(k);
			}));
		},
		$theme: function $theme() {
			var _this$$primevueConfig7;
			return (_this$$primevueConfig7 = this.$primevueConfig) === null || _this$$primevueConfig7 === void 0 ? void 0 : _this$$primevueConfig7.theme;
		},
		$style: function $style() {
			return _objectSpread$4(_objectSpread$4({
				classes: void 0,
				inlineStyles: void 0,
				load: function load() {},
				loadCSS: function loadCSS() {},
				loadStyle: function loadStyle() {}
			}, (this._getHostInstance(this) || {}).$style), this.$options.style);
		},
		$styleOptions: function $styleOptions() {
			var _this$$primevueConfig8;
			return { nonce: (_this$$primevueConfig8 = this.$primevueConfig) === null || _this$$primevueConfig8 === void 0 || (_this$$primevueConfig8 = _this$$primevueConfig8.csp) === null || _this$$primevueConfig8 === void 0 ? void 0 : _this$$primevueConfig8.nonce };
		},
		$primevueConfig: function $primevueConfig() {
			var _this$$primevue4;
			return (_this$$primevue4 = this.$primevue) === null || _this$$primevue4 === void 0 ? void 0 : _this$$primevue4.config;
		},
		$name: function $name() {
			return this.$options.hostName || this.$.type.name;
		},
		$params: function $params() {
			var parentInstance = this._getHostInstance(this) || this.$parent;
			return {
				instance: this,
				props: this.$props,
				state: this.$data,
				attrs: this.$attrs,
				parent: {
					instance: parentInstance,
					props: parentInstance === null || parentInstance === void 0 ? void 0 : parentInstance.$props,
					state: parentInstance === null || parentInstance === void 0 ? void 0 : parentInstance.$data,
					attrs: parentInstance === null || parentInstance === void 0 ? void 0 : parentInstance.$attrs
				}
			};
		},
		$_attrsPT: function $_attrsPT() {
			return Object.entries(this.$attrs || {}).filter(function(_ref10) {
				var key = _slicedToArray$1(_ref10, 1)[0];
				return key === null || key === void 0 ? void 0 : key.startsWith("pt:");
			}).reduce(function(result, _ref12) {
				var _ref13 = _slicedToArray$1(_ref12, 2), key = _ref13[0], value = _ref13[1];
				var rest = _arrayLikeToArray$6(_toArray(key.split(":"))).slice(1);
				rest === null || rest === void 0 || rest.reduce(function(currentObj, nestedKey, index, array) {
					!currentObj[nestedKey] && (currentObj[nestedKey] = index === array.length - 1 ? value : {});
					return currentObj[nestedKey];
				}, result);
				return result;
			}, {});
		},
		$_attrsWithoutPT: function $_attrsWithoutPT() {
			return Object.entries(this.$attrs || {}).filter(function(_ref14) {
				var key = _slicedToArray$1(_ref14, 1)[0];
				return !(key !== null && key !== void 0 && key.startsWith("pt:"));
			}).reduce(function(acc, _ref16) {
				var _ref17 = _slicedToArray$1(_ref16, 2), key = _ref17[0];
				acc[key] = _ref17[1];
				return acc;
			}, {});
		}
	}
};
// node_modules/@primevue/core/basedirective/index.mjs
function _typeof$7(o) {
	"@babel/helpers - typeof";
	return _typeof$7 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$7(o);
}
function _slicedToArray(r, e) {
	return _arrayWithHoles(r) || _iterableToArrayLimit(r, e) || _unsupportedIterableToArray$5(r, e) || _nonIterableRest();
}
function _nonIterableRest() {
	throw new TypeError("Invalid attempt to destructure non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray$5(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray$5(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray$5(r, a) : void 0;
	}
}
function _arrayLikeToArray$5(r, a) {
	(null == a || a > r.length) && (a = r.length);
	for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e];
	return n;
}
function _iterableToArrayLimit(r, l) {
	var t = null == r ? null : "undefined" != typeof Symbol && r[Symbol.iterator] || r["@@iterator"];
	if (null != t) {
		var e, n, i, u, a = [], f = true, o = false;
		try {
			if (i = (t = t.call(r)).next, 0 === l);
			else for (; !(f = (e = i.call(t)).done) && (a.push(e.value), a.length !== l); f = !0);
		} catch (r) {
			o = true, n = r;
		} finally {
			try {
				if (!f && null != t["return"] && (u = t["return"](), Object(u) !== u)) return;
			} finally {
				if (o) throw n;
			}
		}
		return a;
	}
}
function _arrayWithHoles(r) {
	if (Array.isArray(r)) return r;
}
function ownKeys$3(e, r) {
	var t = Object.keys(e);
	if (Object.getOwnPropertySymbols) {
		var o = Object.getOwnPropertySymbols(e);
		r && (o = o.filter(function(r) {
			return Object.getOwnPropertyDescriptor(e, r).enumerable;
		})), t.push.apply(t, o);
	}
	return t;
}
function _objectSpread$3(e) {
	for (var r = 1; r < arguments.length; r++) {
		var t = null != arguments[r] ? arguments[r] : {};
		r % 2 ? ownKeys$3(Object(t), true).forEach(function(r) {
			_defineProperty$7(e, r, t[r]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys$3(Object(t)).forEach(function(r) {
			Object.defineProperty(e, r, Object.getOwnPropertyDescriptor(t, r));
		});
	}
	return e;
}
function _defineProperty$7(e, r, t) {
	return (r = _toPropertyKey$7(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[r] = t, e;
}
function _toPropertyKey$7(t) {
	var i = _toPrimitive$7(t, "string");
	return "symbol" == _typeof$7(i) ? i : i + "";
}
function _toPrimitive$7(t, r) {
	if ("object" != _typeof$7(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof$7(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === r ? String : Number)(t);
}
var BaseDirective = {
	_getMeta: function _getMeta() {
		return [i(arguments.length <= 0 ? void 0 : arguments[0]) ? void 0 : arguments.length <= 0 ? void 0 : arguments[0], m(i(arguments.length <= 0 ? void 0 : arguments[0]) ? arguments.length <= 0 ? void 0 : arguments[0] : arguments.length <= 1 ? void 0 : arguments[1])];
	},
	_getConfig: function _getConfig(binding, vnode) {
		var _ref, _binding$instance, _vnode$ctx;
		return (_ref = (binding === null || binding === void 0 || (_binding$instance = binding.instance) === null || _binding$instance === void 0 ? void 0 : _binding$instance.$primevue) || (vnode === null || vnode === void 0 || (_vnode$ctx = vnode.ctx) === null || _vnode$ctx === void 0 || (_vnode$ctx = _vnode$ctx.appContext) === null || _vnode$ctx === void 0 || (_vnode$ctx = _vnode$ctx.config) === null || _vnode$ctx === void 0 || (_vnode$ctx = _vnode$ctx.globalProperties) === null || _vnode$ctx === void 0 ? void 0 : _vnode$ctx.$primevue)) === null || _ref === void 0 ? void 0 : _ref.config;
	},
	_getOptionValue: F,
	_getPTValue: function _getPTValue() {
		var _instance$binding, _instance$$primevueCo;
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		var obj = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : {};
		var key = arguments.length > 2 && arguments[2] !== void 0 ? arguments[2] : "";
		var params = arguments.length > 3 && arguments[3] !== void 0 ? arguments[3] : {};
		var searchInDefaultPT = arguments.length > 4 && arguments[4] !== void 0 ? arguments[4] : true;
		var getValue = function getValue() {
			var value = BaseDirective._getOptionValue.apply(BaseDirective, arguments);
			return a(value) || C(value) ? { "class": value } : value;
		};
		var _ref2 = ((_instance$binding = instance.binding) === null || _instance$binding === void 0 || (_instance$binding = _instance$binding.value) === null || _instance$binding === void 0 ? void 0 : _instance$binding.ptOptions) || ((_instance$$primevueCo = instance.$primevueConfig) === null || _instance$$primevueCo === void 0 ? void 0 : _instance$$primevueCo.ptOptions) || {}, _ref2$mergeSections = _ref2.mergeSections, mergeSections = _ref2$mergeSections === void 0 ? true : _ref2$mergeSections, _ref2$mergeProps = _ref2.mergeProps, useMergeProps = _ref2$mergeProps === void 0 ? false : _ref2$mergeProps;
		var global = searchInDefaultPT ? BaseDirective._useDefaultPT(instance, instance.defaultPT(), getValue, key, params) : void 0;
		var self = BaseDirective._usePT(instance, BaseDirective._getPT(obj, instance.$name), getValue, key, _objectSpread$3(_objectSpread$3({}, params), {}, { global: global || {} }));
		var datasets = BaseDirective._getPTDatasets(instance, key);
		return mergeSections || !mergeSections && self ? useMergeProps ? BaseDirective._mergeProps(instance, useMergeProps, global, self, datasets) : _objectSpread$3(_objectSpread$3(_objectSpread$3({}, global), self), datasets) : _objectSpread$3(_objectSpread$3({}, self), datasets);
	},
	_getPTDatasets: function _getPTDatasets() {
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		var key = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : "";
		var datasetPrefix = "data-pc-";
		return _objectSpread$3(_objectSpread$3({}, key === "root" && _defineProperty$7({}, "".concat(datasetPrefix, "name"), g$1(instance.$name))), {}, _defineProperty$7({}, "".concat(datasetPrefix, "section"), g$1(key)));
	},
	_getPT: function _getPT(pt) {
		var key = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : "";
		var callback = arguments.length > 2 ? arguments[2] : void 0;
		var getValue = function getValue(value) {
			var _computedValue$_key;
			var computedValue = callback ? callback(value) : value;
			var _key = g$1(key);
			return (_computedValue$_key = computedValue === null || computedValue === void 0 ? void 0 : computedValue[_key]) !== null && _computedValue$_key !== void 0 ? _computedValue$_key : computedValue;
		};
		return pt && Object.hasOwn(pt, "_usept") ? {
			_usept: pt["_usept"],
			originalValue: getValue(pt.originalValue),
			value: getValue(pt.value)
		} : getValue(pt);
	},
	_usePT: function _usePT() {
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		var pt = arguments.length > 1 ? arguments[1] : void 0;
		var callback = arguments.length > 2 ? arguments[2] : void 0;
		var key = arguments.length > 3 ? arguments[3] : void 0;
		var params = arguments.length > 4 ? arguments[4] : void 0;
		var fn = function fn(value) {
			return callback(value, key, params);
		};
		if (pt && Object.hasOwn(pt, "_usept")) {
			var _instance$$primevueCo2;
			var _ref4 = pt["_usept"] || ((_instance$$primevueCo2 = instance.$primevueConfig) === null || _instance$$primevueCo2 === void 0 ? void 0 : _instance$$primevueCo2.ptOptions) || {}, _ref4$mergeSections = _ref4.mergeSections, mergeSections = _ref4$mergeSections === void 0 ? true : _ref4$mergeSections, _ref4$mergeProps = _ref4.mergeProps, useMergeProps = _ref4$mergeProps === void 0 ? false : _ref4$mergeProps;
			var originalValue = fn(pt.originalValue);
			var value = fn(pt.value);
			if (originalValue === void 0 && value === void 0) return void 0;
			else if (a(value)) return value;
			else if (a(originalValue)) return originalValue;
			return mergeSections || !mergeSections && value ? useMergeProps ? BaseDirective._mergeProps(instance, useMergeProps, originalValue, value) : _objectSpread$3(_objectSpread$3({}, originalValue), value) : value;
		}
		return fn(pt);
	},
	_useDefaultPT: function _useDefaultPT() {
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		var defaultPT = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : {};
		var callback = arguments.length > 2 ? arguments[2] : void 0;
		var key = arguments.length > 3 ? arguments[3] : void 0;
		var params = arguments.length > 4 ? arguments[4] : void 0;
		return BaseDirective._usePT(instance, defaultPT, callback, key, params);
	},
	_loadStyles: function _loadStyles() {
		var _config$csp;
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		var binding = arguments.length > 1 ? arguments[1] : void 0;
		var vnode = arguments.length > 2 ? arguments[2] : void 0;
		var config = BaseDirective._getConfig(binding, vnode);
		var useStyleOptions = { nonce: config === null || config === void 0 || (_config$csp = config.csp) === null || _config$csp === void 0 ? void 0 : _config$csp.nonce };
		BaseDirective._loadCoreStyles(instance, useStyleOptions);
		BaseDirective._loadThemeStyles(instance, useStyleOptions);
		BaseDirective._loadScopedThemeStyles(instance, useStyleOptions);
		BaseDirective._removeThemeListeners(instance);
		instance.$loadStyles = function() {
			return BaseDirective._loadThemeStyles(instance, useStyleOptions);
		};
		BaseDirective._themeChangeListener(instance.$loadStyles);
	},
	_loadCoreStyles: function _loadCoreStyles() {
		var _instance$$style, _instance$$style2;
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		var useStyleOptions = arguments.length > 1 ? arguments[1] : void 0;
		if (!Base.isStyleNameLoaded((_instance$$style = instance.$style) === null || _instance$$style === void 0 ? void 0 : _instance$$style.name) && (_instance$$style2 = instance.$style) !== null && _instance$$style2 !== void 0 && _instance$$style2.name) {
			var _instance$$style3;
			BaseStyle.loadCSS(useStyleOptions);
			(_instance$$style3 = instance.$style) === null || _instance$$style3 === void 0 || _instance$$style3.loadCSS(useStyleOptions);
			Base.setLoadedStyleName(instance.$style.name);
		}
	},
	_loadThemeStyles: function _loadThemeStyles() {
		var _instance$theme, _instance$$style5, _instance$$style6;
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		var useStyleOptions = arguments.length > 1 ? arguments[1] : void 0;
		if (instance !== null && instance !== void 0 && instance.isUnstyled() || (instance === null || instance === void 0 || (_instance$theme = instance.theme) === null || _instance$theme === void 0 ? void 0 : _instance$theme.call(instance)) === "none") return;
		if (!S.isStyleNameLoaded("common")) {
			var _instance$$style4, _instance$$style4$get;
			var _ref5 = ((_instance$$style4 = instance.$style) === null || _instance$$style4 === void 0 || (_instance$$style4$get = _instance$$style4.getCommonTheme) === null || _instance$$style4$get === void 0 ? void 0 : _instance$$style4$get.call(_instance$$style4)) || {}, primitive = _ref5.primitive, semantic = _ref5.semantic, global = _ref5.global, style = _ref5.style;
			BaseStyle.load(primitive === null || primitive === void 0 ? void 0 : primitive.css, _objectSpread$3({ name: "primitive-variables" }, useStyleOptions));
			BaseStyle.load(semantic === null || semantic === void 0 ? void 0 : semantic.css, _objectSpread$3({ name: "semantic-variables" }, useStyleOptions));
			BaseStyle.load(global === null || global === void 0 ? void 0 : global.css, _objectSpread$3({ name: "global-variables" }, useStyleOptions));
			BaseStyle.loadStyle(_objectSpread$3({ name: "global-style" }, useStyleOptions), style);
			S.setLoadedStyleName("common");
		}
		if (!S.isStyleNameLoaded((_instance$$style5 = instance.$style) === null || _instance$$style5 === void 0 ? void 0 : _instance$$style5.name) && (_instance$$style6 = instance.$style) !== null && _instance$$style6 !== void 0 && _instance$$style6.name) {
			var _instance$$style7, _instance$$style7$get, _instance$$style8, _instance$$style9;
			var _ref6 = ((_instance$$style7 = instance.$style) === null || _instance$$style7 === void 0 || (_instance$$style7$get = _instance$$style7.getDirectiveTheme) === null || _instance$$style7$get === void 0 ? void 0 : _instance$$style7$get.call(_instance$$style7)) || {}, css = _ref6.css, _style = _ref6.style;
			(_instance$$style8 = instance.$style) === null || _instance$$style8 === void 0 || _instance$$style8.load(css, _objectSpread$3({ name: "".concat(instance.$style.name, "-variables") }, useStyleOptions));
			(_instance$$style9 = instance.$style) === null || _instance$$style9 === void 0 || _instance$$style9.loadStyle(_objectSpread$3({ name: "".concat(instance.$style.name, "-style") }, useStyleOptions), _style);
			S.setLoadedStyleName(instance.$style.name);
		}
		if (!S.isStyleNameLoaded("layer-order")) {
			var _instance$$style0, _instance$$style0$get;
			var layerOrder = (_instance$$style0 = instance.$style) === null || _instance$$style0 === void 0 || (_instance$$style0$get = _instance$$style0.getLayerOrderThemeCSS) === null || _instance$$style0$get === void 0 ? void 0 : _instance$$style0$get.call(_instance$$style0);
			BaseStyle.load(layerOrder, _objectSpread$3({
				name: "layer-order",
				first: true
			}, useStyleOptions));
			S.setLoadedStyleName("layer-order");
		}
	},
	_loadScopedThemeStyles: function _loadScopedThemeStyles() {
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		var useStyleOptions = arguments.length > 1 ? arguments[1] : void 0;
		var preset = instance.preset();
		if (preset && instance.$attrSelector) {
			var _instance$$style1, _instance$$style1$get, _instance$$style10;
			var css = (((_instance$$style1 = instance.$style) === null || _instance$$style1 === void 0 || (_instance$$style1$get = _instance$$style1.getPresetTheme) === null || _instance$$style1$get === void 0 ? void 0 : _instance$$style1$get.call(_instance$$style1, preset, "[".concat(instance.$attrSelector, "]"))) || {}).css;
			instance.scopedStyleEl = ((_instance$$style10 = instance.$style) === null || _instance$$style10 === void 0 ? void 0 : _instance$$style10.load(css, _objectSpread$3({ name: "".concat(instance.$attrSelector, "-").concat(instance.$style.name) }, useStyleOptions))).el;
		}
	},
	_themeChangeListener: function _themeChangeListener() {
		var callback = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : function() {};
		Base.clearLoadedStyleNames();
		N.on("theme:change", callback);
	},
	_removeThemeListeners: function _removeThemeListeners() {
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		N.off("theme:change", instance.$loadStyles);
		instance.$loadStyles = void 0;
	},
	_hook: function _hook(directiveName, hookName, el, binding, vnode, prevVnode) {
		var _binding$value, _config$pt;
		var name = "on".concat(ne(hookName));
		var config = BaseDirective._getConfig(binding, vnode);
		var instance = el === null || el === void 0 ? void 0 : el.$instance;
		var selfHook = BaseDirective._usePT(instance, BaseDirective._getPT(binding === null || binding === void 0 || (_binding$value = binding.value) === null || _binding$value === void 0 ? void 0 : _binding$value.pt, directiveName), BaseDirective._getOptionValue, "hooks.".concat(name));
		var defaultHook = BaseDirective._useDefaultPT(instance, config === null || config === void 0 || (_config$pt = config.pt) === null || _config$pt === void 0 || (_config$pt = _config$pt.directives) === null || _config$pt === void 0 ? void 0 : _config$pt[directiveName], BaseDirective._getOptionValue, "hooks.".concat(name));
		var options = {
			el,
			binding,
			vnode,
			prevVnode
		};
		selfHook === null || selfHook === void 0 || selfHook(instance, options);
		defaultHook === null || defaultHook === void 0 || defaultHook(instance, options);
	},
	_mergeProps: function _mergeProps() {
		var fn = arguments.length > 1 ? arguments[1] : void 0;
		for (var _len = arguments.length, args = new Array(_len > 2 ? _len - 2 : 0), _key2 = 2; _key2 < _len; _key2++) args[_key2 - 2] = arguments[_key2];
		return c$1(fn) ? fn.apply(void 0, args) : mergeProps.apply(void 0, args);
	},
	_extend: function _extend(name) {
		var options = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : {};
		var handleHook = function handleHook(hook, el, binding, vnode, prevVnode) {
			var _el$$pd, _el$$instance$hook, _el$$instance, _el$$pd2;
			el._$instances = el._$instances || {};
			var config = BaseDirective._getConfig(binding, vnode);
			var $prevInstance = el._$instances[name] || {};
			var $options = l($prevInstance) ? _objectSpread$3(_objectSpread$3({}, options), options === null || options === void 0 ? void 0 : options.methods) : {};
			el._$instances[name] = _objectSpread$3(_objectSpread$3({}, $prevInstance), {}, {
				$name: name,
				$host: el,
				$binding: binding,
				$modifiers: binding === null || binding === void 0 ? void 0 : binding.modifiers,
				$value: binding === null || binding === void 0 ? void 0 : binding.value,
				$el: $prevInstance["$el"] || el || void 0,
				$style: _objectSpread$3({
					classes: void 0,
					inlineStyles: void 0,
					load: function load() {},
					loadCSS: function loadCSS() {},
					loadStyle: function loadStyle() {}
				}, options === null || options === void 0 ? void 0 : options.style),
				$primevueConfig: config,
				$attrSelector: (_el$$pd = el.$pd) === null || _el$$pd === void 0 || (_el$$pd = _el$$pd[name]) === null || _el$$pd === void 0 ? void 0 : _el$$pd.attrSelector,
				defaultPT: function defaultPT() {
					return BaseDirective._getPT(config === null || config === void 0 ? void 0 : config.pt, void 0, function(value) {
						var _value$directives;
						return value === null || value === void 0 || (_value$directives = value.directives) === null || _value$directives === void 0 ? void 0 : _value$directives[name];
					});
				},
				isUnstyled: function isUnstyled() {
					var _el$_$instances$name, _el$_$instances$name2;
					return ((_el$_$instances$name = el._$instances[name]) === null || _el$_$instances$name === void 0 || (_el$_$instances$name = _el$_$instances$name.$binding) === null || _el$_$instances$name === void 0 || (_el$_$instances$name = _el$_$instances$name.value) === null || _el$_$instances$name === void 0 ? void 0 : _el$_$instances$name.unstyled) !== void 0 ? (_el$_$instances$name2 = el._$instances[name]) === null || _el$_$instances$name2 === void 0 || (_el$_$instances$name2 = _el$_$instances$name2.$binding) === null || _el$_$instances$name2 === void 0 || (_el$_$instances$name2 = _el$_$instances$name2.value) === null || _el$_$instances$name2 === void 0 ? void 0 : _el$_$instances$name2.unstyled : config === null || config === void 0 ? void 0 : config.unstyled;
				},
				theme: function theme() {
					var _el$_$instances$name3;
					return (_el$_$instances$name3 = el._$instances[name]) === null || _el$_$instances$name3 === void 0 || (_el$_$instances$name3 = _el$_$instances$name3.$primevueConfig) === null || _el$_$instances$name3 === void 0 ? void 0 : _el$_$instances$name3.theme;
				},
				preset: function preset() {
					var _el$_$instances$name4;
					return (_el$_$instances$name4 = el._$instances[name]) === null || _el$_$instances$name4 === void 0 || (_el$_$instances$name4 = _el$_$instances$name4.$binding) === null || _el$_$instances$name4 === void 0 || (_el$_$instances$name4 = _el$_$instances$name4.value) === null || _el$_$instances$name4 === void 0 ? void 0 : _el$_$instances$name4.dt;
				},
				ptm: function ptm() {
					var _el$_$instances$name5;
					var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
					var params = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : {};
					return BaseDirective._getPTValue(el._$instances[name], (_el$_$instances$name5 = el._$instances[name]) === null || _el$_$instances$name5 === void 0 || (_el$_$instances$name5 = _el$_$instances$name5.$binding) === null || _el$_$instances$name5 === void 0 || (_el$_$instances$name5 = _el$_$instances$name5.value) === null || _el$_$instances$name5 === void 0 ? void 0 : _el$_$instances$name5.pt, key, _objectSpread$3({}, params));
				},
				ptmo: function ptmo() {
					var obj = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
					var key = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : "";
					var params = arguments.length > 2 && arguments[2] !== void 0 ? arguments[2] : {};
					return BaseDirective._getPTValue(el._$instances[name], obj, key, params, false);
				},
				cx: function cx() {
					var _el$_$instances$name6, _el$_$instances$name7;
					var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
					var params = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : {};
					return !((_el$_$instances$name6 = el._$instances[name]) !== null && _el$_$instances$name6 !== void 0 && _el$_$instances$name6.isUnstyled()) ? BaseDirective._getOptionValue((_el$_$instances$name7 = el._$instances[name]) === null || _el$_$instances$name7 === void 0 || (_el$_$instances$name7 = _el$_$instances$name7.$style) === null || _el$_$instances$name7 === void 0 ? void 0 : _el$_$instances$name7.classes, key, _objectSpread$3({}, params)) : void 0;
				},
				sx: function sx() {
					var _el$_$instances$name8;
					var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
					var when = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : true;
					var params = arguments.length > 2 && arguments[2] !== void 0 ? arguments[2] : {};
					return when ? BaseDirective._getOptionValue((_el$_$instances$name8 = el._$instances[name]) === null || _el$_$instances$name8 === void 0 || (_el$_$instances$name8 = _el$_$instances$name8.$style) === null || _el$_$instances$name8 === void 0 ? void 0 : _el$_$instances$name8.inlineStyles, key, _objectSpread$3({}, params)) : void 0;
				}
			}, $options);
			el.$instance = el._$instances[name];
			(_el$$instance$hook = (_el$$instance = el.$instance)[hook]) === null || _el$$instance$hook === void 0 || _el$$instance$hook.call(_el$$instance, el, binding, vnode, prevVnode);
			el["$".concat(name)] = el.$instance;
			BaseDirective._hook(name, hook, el, binding, vnode, prevVnode);
			el.$pd || (el.$pd = {});
			el.$pd[name] = _objectSpread$3(_objectSpread$3({}, (_el$$pd2 = el.$pd) === null || _el$$pd2 === void 0 ? void 0 : _el$$pd2[name]), {}, {
				name,
				instance: el._$instances[name]
			});
		};
		var handleWatchers = function handleWatchers(el) {
			var _watchers$config2, _watchers$configRipp2, _instance$$primevueCo3;
			var instance = el._$instances[name];
			var watchers = instance === null || instance === void 0 ? void 0 : instance.watch;
			var handleWatchConfig = function handleWatchConfig(_ref8) {
				var _watchers$config;
				var newValue = _ref8.newValue, oldValue = _ref8.oldValue;
				return watchers === null || watchers === void 0 || (_watchers$config = watchers["config"]) === null || _watchers$config === void 0 ? void 0 : _watchers$config.call(instance, newValue, oldValue);
			};
			var handleWatchConfigRipple = function handleWatchConfigRipple(_ref9) {
				var _watchers$configRipp;
				var newValue = _ref9.newValue, oldValue = _ref9.oldValue;
				return watchers === null || watchers === void 0 || (_watchers$configRipp = watchers["config.ripple"]) === null || _watchers$configRipp === void 0 ? void 0 : _watchers$configRipp.call(instance, newValue, oldValue);
			};
			instance.$watchersCallback = {
				config: handleWatchConfig,
				"config.ripple": handleWatchConfigRipple
			};
			watchers === null || watchers === void 0 || (_watchers$config2 = watchers["config"]) === null || _watchers$config2 === void 0 || _watchers$config2.call(instance, instance === null || instance === void 0 ? void 0 : instance.$primevueConfig);
			PrimeVueService.on("config:change", handleWatchConfig);
			watchers === null || watchers === void 0 || (_watchers$configRipp2 = watchers["config.ripple"]) === null || _watchers$configRipp2 === void 0 || _watchers$configRipp2.call(instance, instance === null || instance === void 0 || (_instance$$primevueCo3 = instance.$primevueConfig) === null || _instance$$primevueCo3 === void 0 ? void 0 : _instance$$primevueCo3.ripple);
			PrimeVueService.on("config:ripple:change", handleWatchConfigRipple);
		};
		var stopWatchers = function stopWatchers(el) {
			var watchers = el._$instances[name].$watchersCallback;
			if (watchers) {
				PrimeVueService.off("config:change", watchers.config);
				PrimeVueService.off("config:ripple:change", watchers["config.ripple"]);
				el._$instances[name].$watchersCallback = void 0;
			}
		};
		return {
			created: function created(el, binding, vnode, prevVnode) {
				el.$pd || (el.$pd = {});
				el.$pd[name] = {
					name,
					attrSelector: s("pd")
				};
				handleHook("created", el, binding, vnode, prevVnode);
			},
			beforeMount: function beforeMount(el, binding, vnode, prevVnode) {
				var _el$$pd$name;
				BaseDirective._loadStyles((_el$$pd$name = el.$pd[name]) === null || _el$$pd$name === void 0 ? void 0 : _el$$pd$name.instance, binding, vnode);
				handleHook("beforeMount", el, binding, vnode, prevVnode);
				handleWatchers(el);
			},
			mounted: function mounted(el, binding, vnode, prevVnode) {
				var _el$$pd$name2;
				BaseDirective._loadStyles((_el$$pd$name2 = el.$pd[name]) === null || _el$$pd$name2 === void 0 ? void 0 : _el$$pd$name2.instance, binding, vnode);
				handleHook("mounted", el, binding, vnode, prevVnode);
			},
			beforeUpdate: function beforeUpdate(el, binding, vnode, prevVnode) {
				handleHook("beforeUpdate", el, binding, vnode, prevVnode);
			},
			updated: function updated(el, binding, vnode, prevVnode) {
				var _el$$pd$name3;
				BaseDirective._loadStyles((_el$$pd$name3 = el.$pd[name]) === null || _el$$pd$name3 === void 0 ? void 0 : _el$$pd$name3.instance, binding, vnode);
				handleHook("updated", el, binding, vnode, prevVnode);
			},
			beforeUnmount: function beforeUnmount(el, binding, vnode, prevVnode) {
				var _el$$pd$name4;
				stopWatchers(el);
				BaseDirective._removeThemeListeners((_el$$pd$name4 = el.$pd[name]) === null || _el$$pd$name4 === void 0 ? void 0 : _el$$pd$name4.instance);
				handleHook("beforeUnmount", el, binding, vnode, prevVnode);
			},
			unmounted: function unmounted(el, binding, vnode, prevVnode) {
				var _el$$pd$name5;
				(_el$$pd$name5 = el.$pd[name]) === null || _el$$pd$name5 === void 0 || (_el$$pd$name5 = _el$$pd$name5.instance) === null || _el$$pd$name5 === void 0 || (_el$$pd$name5 = _el$$pd$name5.scopedStyleEl) === null || _el$$pd$name5 === void 0 || (_el$$pd$name5 = _el$$pd$name5.value) === null || _el$$pd$name5 === void 0 || _el$$pd$name5.remove();
				handleHook("unmounted", el, binding, vnode, prevVnode);
			}
		};
	},
	extend: function extend() {
		var _BaseDirective$_getMe2 = _slicedToArray(BaseDirective._getMeta.apply(BaseDirective, arguments), 2), name = _BaseDirective$_getMe2[0], options = _BaseDirective$_getMe2[1];
		return _objectSpread$3({ extend: function extend() {
			var _BaseDirective$_getMe4 = _slicedToArray(BaseDirective._getMeta.apply(BaseDirective, arguments), 2), _name = _BaseDirective$_getMe4[0], _options = _BaseDirective$_getMe4[1];
			return BaseDirective.extend(_name, _objectSpread$3(_objectSpread$3(_objectSpread$3({}, options), options === null || options === void 0 ? void 0 : options.methods), _options));
		} }, BaseDirective._extend(name, options));
	}
};
// node_modules/primevue/ripple/style/index.mjs
var RippleStyle = BaseStyle.extend({
	name: "ripple-directive",
	style: "\n    .p-ink {\n        display: block;\n        position: absolute;\n        background: dt('ripple.background');\n        border-radius: 100%;\n        transform: scale(0);\n        pointer-events: none;\n    }\n\n    .p-ink-active {\n        animation: ripple 0.4s linear;\n    }\n\n    @keyframes ripple {\n        100% {\n            opacity: 0;\n            transform: scale(2.5);\n        }\n    }\n",
	classes: { root: "p-ink" }
});
// node_modules/primevue/ripple/index.mjs
function _typeof$6(o) {
	"@babel/helpers - typeof";
	return _typeof$6 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$6(o);
}
function _toConsumableArray$4(r) {
	return _arrayWithoutHoles$4(r) || _iterableToArray$4(r) || _unsupportedIterableToArray$4(r) || _nonIterableSpread$4();
}
function _nonIterableSpread$4() {
	throw new TypeError("Invalid attempt to spread non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray$4(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray$4(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray$4(r, a) : void 0;
	}
}
function _iterableToArray$4(r) {
	if ("undefined" != typeof Symbol && null != r[Symbol.iterator] || null != r["@@iterator"]) return Array.from(r);
}
function _arrayWithoutHoles$4(r) {
	if (Array.isArray(r)) return _arrayLikeToArray$4(r);
}
function _arrayLikeToArray$4(r, a) {
	(null == a || a > r.length) && (a = r.length);
	for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e];
	return n;
}
function _defineProperty$6(e, r, t) {
	return (r = _toPropertyKey$6(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[r] = t, e;
}
function _toPropertyKey$6(t) {
	var i = _toPrimitive$6(t, "string");
	return "symbol" == _typeof$6(i) ? i : i + "";
}
function _toPrimitive$6(t, r) {
	if ("object" != _typeof$6(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof$6(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === r ? String : Number)(t);
}
var Ripple = BaseDirective.extend({ style: RippleStyle }).extend("ripple", {
	watch: { "config.ripple": function configRipple(newValue) {
		if (newValue) {
			this.createRipple(this.$host);
			this.bindEvents(this.$host);
			this.$host.setAttribute("data-pd-ripple", true);
			this.$host.style["overflow"] = "hidden";
			this.$host.style["position"] = "relative";
		} else {
			this.remove(this.$host);
			this.$host.removeAttribute("data-pd-ripple");
		}
	} },
	unmounted: function unmounted(el) {
		this.remove(el);
	},
	timeout: void 0,
	methods: {
		bindEvents: function bindEvents(el) {
			el.addEventListener("mousedown", this.onMouseDown.bind(this));
		},
		unbindEvents: function unbindEvents(el) {
			el.removeEventListener("mousedown", this.onMouseDown.bind(this));
		},
		createRipple: function createRipple(el) {
			var ink = this.getInk(el);
			if (!ink) {
				ink = U("span", _defineProperty$6(_defineProperty$6({
					role: "presentation",
					"aria-hidden": true,
					"data-p-ink": true,
					"data-p-ink-active": false,
					"class": !this.isUnstyled() && this.cx("root"),
					onAnimationEnd: this.onAnimationEnd.bind(this)
				}, this.$attrSelector, ""), "p-bind", this.ptm("root")));
				el.appendChild(ink);
				this.$el = ink;
			}
		},
		remove: function remove(el) {
			var ink = this.getInk(el);
			if (ink) {
				this.$host.style["overflow"] = "";
				this.$host.style["position"] = "";
				this.unbindEvents(el);
				ink.removeEventListener("animationend", this.onAnimationEnd);
				ink.remove();
			}
		},
		onMouseDown: function onMouseDown(event) {
			var _this = this;
			var target = event.currentTarget;
			var ink = this.getInk(target);
			if (!ink || getComputedStyle(ink, null).display === "none") return;
			!this.isUnstyled() && P(ink, "p-ink-active");
			ink.setAttribute("data-p-ink-active", "false");
			if (!Tt(ink) && !Rt(ink)) {
				var d = Math.max(v(target), C$1(target));
				ink.style.height = d + "px";
				ink.style.width = d + "px";
			}
			var offset = K(target);
			var x = event.pageX - offset.left + document.body.scrollTop - Rt(ink) / 2;
			var y = event.pageY - offset.top + document.body.scrollLeft - Tt(ink) / 2;
			ink.style.top = y + "px";
			ink.style.left = x + "px";
			!this.isUnstyled() && W(ink, "p-ink-active");
			ink.setAttribute("data-p-ink-active", "true");
			this.timeout = setTimeout(function() {
				if (ink) {
					!_this.isUnstyled() && P(ink, "p-ink-active");
					ink.setAttribute("data-p-ink-active", "false");
				}
			}, 401);
		},
		onAnimationEnd: function onAnimationEnd(event) {
			if (this.timeout) clearTimeout(this.timeout);
			!this.isUnstyled() && P(event.currentTarget, "p-ink-active");
			event.currentTarget.setAttribute("data-p-ink-active", "false");
		},
		getInk: function getInk(el) {
			return el && el.children ? _toConsumableArray$4(el.children).find(function(child) {
				return Q(child, "data-pc-name") === "ripple";
			}) : void 0;
		}
	}
});
// node_modules/@primevue/icons/baseicon/style/index.mjs
var BaseIconStyle = BaseStyle.extend({
	name: "baseicon",
	css: "\n.p-icon {\n    display: inline-block;\n    vertical-align: baseline;\n    flex-shrink: 0;\n}\n\n.p-icon-spin {\n    -webkit-animation: p-icon-spin 2s infinite linear;\n    animation: p-icon-spin 2s infinite linear;\n}\n\n@-webkit-keyframes p-icon-spin {\n    0% {\n        -webkit-transform: rotate(0deg);\n        transform: rotate(0deg);\n    }\n    100% {\n        -webkit-transform: rotate(359deg);\n        transform: rotate(359deg);\n    }\n}\n\n@keyframes p-icon-spin {\n    0% {\n        -webkit-transform: rotate(0deg);\n        transform: rotate(0deg);\n    }\n    100% {\n        -webkit-transform: rotate(359deg);\n        transform: rotate(359deg);\n    }\n}\n"
});
// node_modules/@primevue/icons/baseicon/index.mjs
function _typeof$5(o) {
	"@babel/helpers - typeof";
	return _typeof$5 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$5(o);
}
function ownKeys$2(e, r) {
	var t = Object.keys(e);
	if (Object.getOwnPropertySymbols) {
		var o = Object.getOwnPropertySymbols(e);
		r && (o = o.filter(function(r) {
			return Object.getOwnPropertyDescriptor(e, r).enumerable;
		})), t.push.apply(t, o);
	}
	return t;
}
function _objectSpread$2(e) {
	for (var r = 1; r < arguments.length; r++) {
		var t = null != arguments[r] ? arguments[r] : {};
		r % 2 ? ownKeys$2(Object(t), true).forEach(function(r) {
			_defineProperty$5(e, r, t[r]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys$2(Object(t)).forEach(function(r) {
			Object.defineProperty(e, r, Object.getOwnPropertyDescriptor(t, r));
		});
	}
	return e;
}
function _defineProperty$5(e, r, t) {
	return (r = _toPropertyKey$5(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[r] = t, e;
}
function _toPropertyKey$5(t) {
	var i = _toPrimitive$5(t, "string");
	return "symbol" == _typeof$5(i) ? i : i + "";
}
function _toPrimitive$5(t, r) {
	if ("object" != _typeof$5(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof$5(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === r ? String : Number)(t);
}
var script$7 = {
	name: "BaseIcon",
	"extends": script$8,
	props: {
		label: {
			type: String,
			"default": void 0
		},
		spin: {
			type: Boolean,
			"default": false
		}
	},
	style: BaseIconStyle,
	provide: function provide() {
		return {
			$pcIcon: this,
			$parentInstance: this
		};
	},
	methods: { pti: function pti() {
		var isLabelEmpty = l(this.label);
		return _objectSpread$2(_objectSpread$2({}, !this.isUnstyled && { "class": ["p-icon", { "p-icon-spin": this.spin }] }), {}, {
			role: !isLabelEmpty ? "img" : void 0,
			"aria-label": !isLabelEmpty ? this.label : void 0,
			"aria-hidden": isLabelEmpty
		});
	} }
};
// node_modules/@primevue/icons/times/index.mjs
var script$6 = {
	name: "TimesIcon",
	"extends": script$7
};
function _toConsumableArray$3(r) {
	return _arrayWithoutHoles$3(r) || _iterableToArray$3(r) || _unsupportedIterableToArray$3(r) || _nonIterableSpread$3();
}
function _nonIterableSpread$3() {
	throw new TypeError("Invalid attempt to spread non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray$3(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray$3(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray$3(r, a) : void 0;
	}
}
function _iterableToArray$3(r) {
	if ("undefined" != typeof Symbol && null != r[Symbol.iterator] || null != r["@@iterator"]) return Array.from(r);
}
function _arrayWithoutHoles$3(r) {
	if (Array.isArray(r)) return _arrayLikeToArray$3(r);
}
function _arrayLikeToArray$3(r, a) {
	(null == a || a > r.length) && (a = r.length);
	for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e];
	return n;
}
function render$6(_ctx, _cache, $props, $setup, $data, $options) {
	return openBlock(), createElementBlock("svg", mergeProps({
		width: "14",
		height: "14",
		viewBox: "0 0 14 14",
		fill: "none",
		xmlns: "http://www.w3.org/2000/svg"
	}, _ctx.pti()), _toConsumableArray$3(_cache[0] || (_cache[0] = [createBaseVNode("path", {
		d: "M8.01186 7.00933L12.27 2.75116C12.341 2.68501 12.398 2.60524 12.4375 2.51661C12.4769 2.42798 12.4982 2.3323 12.4999 2.23529C12.5016 2.13827 12.4838 2.0419 12.4474 1.95194C12.4111 1.86197 12.357 1.78024 12.2884 1.71163C12.2198 1.64302 12.138 1.58893 12.0481 1.55259C11.9581 1.51625 11.8617 1.4984 11.7647 1.50011C11.6677 1.50182 11.572 1.52306 11.4834 1.56255C11.3948 1.60204 11.315 1.65898 11.2488 1.72997L6.99067 5.98814L2.7325 1.72997C2.59553 1.60234 2.41437 1.53286 2.22718 1.53616C2.03999 1.53946 1.8614 1.61529 1.72901 1.74767C1.59663 1.88006 1.5208 2.05865 1.5175 2.24584C1.5142 2.43303 1.58368 2.61419 1.71131 2.75116L5.96948 7.00933L1.71131 11.2675C1.576 11.403 1.5 11.5866 1.5 11.7781C1.5 11.9696 1.576 12.1532 1.71131 12.2887C1.84679 12.424 2.03043 12.5 2.2219 12.5C2.41338 12.5 2.59702 12.424 2.7325 12.2887L6.99067 8.03052L11.2488 12.2887C11.3843 12.424 11.568 12.5 11.7594 12.5C11.9509 12.5 12.1346 12.424 12.27 12.2887C12.4053 12.1532 12.4813 11.9696 12.4813 11.7781C12.4813 11.5866 12.4053 11.403 12.27 11.2675L8.01186 7.00933Z",
		fill: "currentColor"
	}, null, -1)])), 16);
}
script$6.render = render$6;
// node_modules/@primevue/icons/windowmaximize/index.mjs
var script$5 = {
	name: "WindowMaximizeIcon",
	"extends": script$7
};
function _toConsumableArray$2(r) {
	return _arrayWithoutHoles$2(r) || _iterableToArray$2(r) || _unsupportedIterableToArray$2(r) || _nonIterableSpread$2();
}
function _nonIterableSpread$2() {
	throw new TypeError("Invalid attempt to spread non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray$2(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray$2(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray$2(r, a) : void 0;
	}
}
function _iterableToArray$2(r) {
	if ("undefined" != typeof Symbol && null != r[Symbol.iterator] || null != r["@@iterator"]) return Array.from(r);
}
function _arrayWithoutHoles$2(r) {
	if (Array.isArray(r)) return _arrayLikeToArray$2(r);
}
function _arrayLikeToArray$2(r, a) {
	(null == a || a > r.length) && (a = r.length);
	for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e];
	return n;
}
function render$5(_ctx, _cache, $props, $setup, $data, $options) {
	return openBlock(), createElementBlock("svg", mergeProps({
		width: "14",
		height: "14",
		viewBox: "0 0 14 14",
		fill: "none",
		xmlns: "http://www.w3.org/2000/svg"
	}, _ctx.pti()), _toConsumableArray$2(_cache[0] || (_cache[0] = [createBaseVNode("path", {
		"fill-rule": "evenodd",
		"clip-rule": "evenodd",
		d: "M7 14H11.8C12.3835 14 12.9431 13.7682 13.3556 13.3556C13.7682 12.9431 14 12.3835 14 11.8V2.2C14 1.61652 13.7682 1.05694 13.3556 0.644365C12.9431 0.231785 12.3835 0 11.8 0H2.2C1.61652 0 1.05694 0.231785 0.644365 0.644365C0.231785 1.05694 0 1.61652 0 2.2V7C0 7.15913 0.063214 7.31174 0.175736 7.42426C0.288258 7.53679 0.44087 7.6 0.6 7.6C0.75913 7.6 0.911742 7.53679 1.02426 7.42426C1.13679 7.31174 1.2 7.15913 1.2 7V2.2C1.2 1.93478 1.30536 1.68043 1.49289 1.49289C1.68043 1.30536 1.93478 1.2 2.2 1.2H11.8C12.0652 1.2 12.3196 1.30536 12.5071 1.49289C12.6946 1.68043 12.8 1.93478 12.8 2.2V11.8C12.8 12.0652 12.6946 12.3196 12.5071 12.5071C12.3196 12.6946 12.0652 12.8 11.8 12.8H7C6.84087 12.8 6.68826 12.8632 6.57574 12.9757C6.46321 13.0883 6.4 13.2409 6.4 13.4C6.4 13.5591 6.46321 13.7117 6.57574 13.8243C6.68826 13.9368 6.84087 14 7 14ZM9.77805 7.42192C9.89013 7.534 10.0415 7.59788 10.2 7.59995C10.3585 7.59788 10.5099 7.534 10.622 7.42192C10.7341 7.30985 10.798 7.15844 10.8 6.99995V3.94242C10.8066 3.90505 10.8096 3.86689 10.8089 3.82843C10.8079 3.77159 10.7988 3.7157 10.7824 3.6623C10.756 3.55552 10.701 3.45698 10.622 3.37798C10.5099 3.2659 10.3585 3.20202 10.2 3.19995H7.00002C6.84089 3.19995 6.68828 3.26317 6.57576 3.37569C6.46324 3.48821 6.40002 3.64082 6.40002 3.79995C6.40002 3.95908 6.46324 4.11169 6.57576 4.22422C6.68828 4.33674 6.84089 4.39995 7.00002 4.39995H8.80006L6.19997 7.00005C6.10158 7.11005 6.04718 7.25246 6.04718 7.40005C6.04718 7.54763 6.10158 7.69004 6.19997 7.80005C6.30202 7.91645 6.44561 7.98824 6.59997 8.00005C6.75432 7.98824 6.89791 7.91645 6.99997 7.80005L9.60002 5.26841V6.99995C9.6021 7.15844 9.66598 7.30985 9.77805 7.42192ZM1.4 14H3.8C4.17066 13.9979 4.52553 13.8498 4.78763 13.5877C5.04973 13.3256 5.1979 12.9707 5.2 12.6V10.2C5.1979 9.82939 5.04973 9.47452 4.78763 9.21242C4.52553 8.95032 4.17066 8.80215 3.8 8.80005H1.4C1.02934 8.80215 0.674468 8.95032 0.412371 9.21242C0.150274 9.47452 0.00210008 9.82939 0 10.2V12.6C0.00210008 12.9707 0.150274 13.3256 0.412371 13.5877C0.674468 13.8498 1.02934 13.9979 1.4 14ZM1.25858 10.0586C1.29609 10.0211 1.34696 10 1.4 10H3.8C3.85304 10 3.90391 10.0211 3.94142 10.0586C3.97893 10.0961 4 10.147 4 10.2V12.6C4 12.6531 3.97893 12.704 3.94142 12.7415C3.90391 12.779 3.85304 12.8 3.8 12.8H1.4C1.34696 12.8 1.29609 12.779 1.25858 12.7415C1.22107 12.704 1.2 12.6531 1.2 12.6V10.2C1.2 10.147 1.22107 10.0961 1.25858 10.0586Z",
		fill: "currentColor"
	}, null, -1)])), 16);
}
script$5.render = render$5;
// node_modules/@primevue/icons/windowminimize/index.mjs
var script$4 = {
	name: "WindowMinimizeIcon",
	"extends": script$7
};
function _toConsumableArray$1(r) {
	return _arrayWithoutHoles$1(r) || _iterableToArray$1(r) || _unsupportedIterableToArray$1(r) || _nonIterableSpread$1();
}
function _nonIterableSpread$1() {
	throw new TypeError("Invalid attempt to spread non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray$1(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray$1(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray$1(r, a) : void 0;
	}
}
function _iterableToArray$1(r) {
	if ("undefined" != typeof Symbol && null != r[Symbol.iterator] || null != r["@@iterator"]) return Array.from(r);
}
function _arrayWithoutHoles$1(r) {
	if (Array.isArray(r)) return _arrayLikeToArray$1(r);
}
function _arrayLikeToArray$1(r, a) {
	(null == a || a > r.length) && (a = r.length);
	for (var e = 0, n = Array(a); e < a; e++) n[e] = r[e];
	return n;
}
function render$4(_ctx, _cache, $props, $setup, $data, $options) {
	return openBlock(), createElementBlock("svg", mergeProps({
		width: "14",
		height: "14",
		viewBox: "0 0 14 14",
		fill: "none",
		xmlns: "http://www.w3.org/2000/svg"
	}, _ctx.pti()), _toConsumableArray$1(_cache[0] || (_cache[0] = [createBaseVNode("path", {
		"fill-rule": "evenodd",
		"clip-rule": "evenodd",
		d: "M11.8 0H2.2C1.61652 0 1.05694 0.231785 0.644365 0.644365C0.231785 1.05694 0 1.61652 0 2.2V7C0 7.15913 0.063214 7.31174 0.175736 7.42426C0.288258 7.53679 0.44087 7.6 0.6 7.6C0.75913 7.6 0.911742 7.53679 1.02426 7.42426C1.13679 7.31174 1.2 7.15913 1.2 7V2.2C1.2 1.93478 1.30536 1.68043 1.49289 1.49289C1.68043 1.30536 1.93478 1.2 2.2 1.2H11.8C12.0652 1.2 12.3196 1.30536 12.5071 1.49289C12.6946 1.68043 12.8 1.93478 12.8 2.2V11.8C12.8 12.0652 12.6946 12.3196 12.5071 12.5071C12.3196 12.6946 12.0652 12.8 11.8 12.8H7C6.84087 12.8 6.68826 12.8632 6.57574 12.9757C6.46321 13.0883 6.4 13.2409 6.4 13.4C6.4 13.5591 6.46321 13.7117 6.57574 13.8243C6.68826 13.9368 6.84087 14 7 14H11.8C12.3835 14 12.9431 13.7682 13.3556 13.3556C13.7682 12.9431 14 12.3835 14 11.8V2.2C14 1.61652 13.7682 1.05694 13.3556 0.644365C12.9431 0.231785 12.3835 0 11.8 0ZM6.368 7.952C6.44137 7.98326 6.52025 7.99958 6.6 8H9.8C9.95913 8 10.1117 7.93678 10.2243 7.82426C10.3368 7.71174 10.4 7.55913 10.4 7.4C10.4 7.24087 10.3368 7.08826 10.2243 6.97574C10.1117 6.86321 9.95913 6.8 9.8 6.8H8.048L10.624 4.224C10.73 4.11026 10.7877 3.95982 10.7849 3.80438C10.7822 3.64894 10.7192 3.50063 10.6093 3.3907C10.4994 3.28077 10.3511 3.2178 10.1956 3.21506C10.0402 3.21232 9.88974 3.27002 9.776 3.376L7.2 5.952V4.2C7.2 4.04087 7.13679 3.88826 7.02426 3.77574C6.91174 3.66321 6.75913 3.6 6.6 3.6C6.44087 3.6 6.28826 3.66321 6.17574 3.77574C6.06321 3.88826 6 4.04087 6 4.2V7.4C6.00042 7.47975 6.01674 7.55862 6.048 7.632C6.07656 7.70442 6.11971 7.7702 6.17475 7.82524C6.2298 7.88029 6.29558 7.92344 6.368 7.952ZM1.4 8.80005H3.8C4.17066 8.80215 4.52553 8.95032 4.78763 9.21242C5.04973 9.47452 5.1979 9.82939 5.2 10.2V12.6C5.1979 12.9707 5.04973 13.3256 4.78763 13.5877C4.52553 13.8498 4.17066 13.9979 3.8 14H1.4C1.02934 13.9979 0.674468 13.8498 0.412371 13.5877C0.150274 13.3256 0.00210008 12.9707 0 12.6V10.2C0.00210008 9.82939 0.150274 9.47452 0.412371 9.21242C0.674468 8.95032 1.02934 8.80215 1.4 8.80005ZM3.94142 12.7415C3.97893 12.704 4 12.6531 4 12.6V10.2C4 10.147 3.97893 10.0961 3.94142 10.0586C3.90391 10.0211 3.85304 10 3.8 10H1.4C1.34696 10 1.29609 10.0211 1.25858 10.0586C1.22107 10.0961 1.2 10.147 1.2 10.2V12.6C1.2 12.6531 1.22107 12.704 1.25858 12.7415C1.29609 12.779 1.34696 12.8 1.4 12.8H3.8C3.85304 12.8 3.90391 12.779 3.94142 12.7415Z",
		fill: "currentColor"
	}, null, -1)])), 16);
}
script$4.render = render$4;
// node_modules/@primevue/icons/spinner/index.mjs
var script$3 = {
	name: "SpinnerIcon",
	"extends": script$7
};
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
function render$3(_ctx, _cache, $props, $setup, $data, $options) {
	return openBlock(), createElementBlock("svg", mergeProps({
		width: "14",
		height: "14",
		viewBox: "0 0 14 14",
		fill: "none",
		xmlns: "http://www.w3.org/2000/svg"
	}, _ctx.pti()), _toConsumableArray(_cache[0] || (_cache[0] = [createBaseVNode("path", {
		d: "M6.99701 14C5.85441 13.999 4.72939 13.7186 3.72012 13.1832C2.71084 12.6478 1.84795 11.8737 1.20673 10.9284C0.565504 9.98305 0.165424 8.89526 0.041387 7.75989C-0.0826496 6.62453 0.073125 5.47607 0.495122 4.4147C0.917119 3.35333 1.59252 2.4113 2.46241 1.67077C3.33229 0.930247 4.37024 0.413729 5.4857 0.166275C6.60117 -0.0811796 7.76026 -0.0520535 8.86188 0.251112C9.9635 0.554278 10.9742 1.12227 11.8057 1.90555C11.915 2.01493 11.9764 2.16319 11.9764 2.31778C11.9764 2.47236 11.915 2.62062 11.8057 2.73C11.7521 2.78503 11.688 2.82877 11.6171 2.85864C11.5463 2.8885 11.4702 2.90389 11.3933 2.90389C11.3165 2.90389 11.2404 2.8885 11.1695 2.85864C11.0987 2.82877 11.0346 2.78503 10.9809 2.73C9.9998 1.81273 8.73246 1.26138 7.39226 1.16876C6.05206 1.07615 4.72086 1.44794 3.62279 2.22152C2.52471 2.99511 1.72683 4.12325 1.36345 5.41602C1.00008 6.70879 1.09342 8.08723 1.62775 9.31926C2.16209 10.5513 3.10478 11.5617 4.29713 12.1803C5.48947 12.7989 6.85865 12.988 8.17414 12.7157C9.48963 12.4435 10.6711 11.7264 11.5196 10.6854C12.3681 9.64432 12.8319 8.34282 12.8328 7C12.8328 6.84529 12.8943 6.69692 13.0038 6.58752C13.1132 6.47812 13.2616 6.41667 13.4164 6.41667C13.5712 6.41667 13.7196 6.47812 13.8291 6.58752C13.9385 6.69692 14 6.84529 14 7C14 8.85651 13.2622 10.637 11.9489 11.9497C10.6356 13.2625 8.85432 14 6.99701 14Z",
		fill: "currentColor"
	}, null, -1)])), 16);
}
script$3.render = render$3;
// node_modules/primevue/badge/style/index.mjs
var BadgeStyle = BaseStyle.extend({
	name: "badge",
	style: "\n    .p-badge {\n        display: inline-flex;\n        border-radius: dt('badge.border.radius');\n        align-items: center;\n        justify-content: center;\n        padding: dt('badge.padding');\n        background: dt('badge.primary.background');\n        color: dt('badge.primary.color');\n        font-size: dt('badge.font.size');\n        font-weight: dt('badge.font.weight');\n        min-width: dt('badge.min.width');\n        height: dt('badge.height');\n    }\n\n    .p-badge-dot {\n        width: dt('badge.dot.size');\n        min-width: dt('badge.dot.size');\n        height: dt('badge.dot.size');\n        border-radius: 50%;\n        padding: 0;\n    }\n\n    .p-badge-circle {\n        padding: 0;\n        border-radius: 50%;\n    }\n\n    .p-badge-secondary {\n        background: dt('badge.secondary.background');\n        color: dt('badge.secondary.color');\n    }\n\n    .p-badge-success {\n        background: dt('badge.success.background');\n        color: dt('badge.success.color');\n    }\n\n    .p-badge-info {\n        background: dt('badge.info.background');\n        color: dt('badge.info.color');\n    }\n\n    .p-badge-warn {\n        background: dt('badge.warn.background');\n        color: dt('badge.warn.color');\n    }\n\n    .p-badge-danger {\n        background: dt('badge.danger.background');\n        color: dt('badge.danger.color');\n    }\n\n    .p-badge-contrast {\n        background: dt('badge.contrast.background');\n        color: dt('badge.contrast.color');\n    }\n\n    .p-badge-sm {\n        font-size: dt('badge.sm.font.size');\n        min-width: dt('badge.sm.min.width');\n        height: dt('badge.sm.height');\n    }\n\n    .p-badge-lg {\n        font-size: dt('badge.lg.font.size');\n        min-width: dt('badge.lg.min.width');\n        height: dt('badge.lg.height');\n    }\n\n    .p-badge-xl {\n        font-size: dt('badge.xl.font.size');\n        min-width: dt('badge.xl.min.width');\n        height: dt('badge.xl.height');\n    }\n",
	classes: { root: function root(_ref) {
		var props = _ref.props, instance = _ref.instance;
		return ["p-badge p-component", {
			"p-badge-circle": s$1(props.value) && String(props.value).length === 1,
			"p-badge-dot": l(props.value) && !instance.$slots["default"],
			"p-badge-sm": props.size === "small",
			"p-badge-lg": props.size === "large",
			"p-badge-xl": props.size === "xlarge",
			"p-badge-info": props.severity === "info",
			"p-badge-success": props.severity === "success",
			"p-badge-warn": props.severity === "warn",
			"p-badge-danger": props.severity === "danger",
			"p-badge-secondary": props.severity === "secondary",
			"p-badge-contrast": props.severity === "contrast"
		}];
	} }
});
// node_modules/primevue/badge/index.mjs
function _typeof$4(o) {
	"@babel/helpers - typeof";
	return _typeof$4 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$4(o);
}
function _defineProperty$4(e, r, t) {
	return (r = _toPropertyKey$4(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[r] = t, e;
}
function _toPropertyKey$4(t) {
	var i = _toPrimitive$4(t, "string");
	return "symbol" == _typeof$4(i) ? i : i + "";
}
function _toPrimitive$4(t, r) {
	if ("object" != _typeof$4(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof$4(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === r ? String : Number)(t);
}
var script$2 = {
	name: "Badge",
	"extends": {
		name: "BaseBadge",
		"extends": script$8,
		props: {
			value: {
				type: [String, Number],
				"default": null
			},
			severity: {
				type: String,
				"default": null
			},
			size: {
				type: String,
				"default": null
			}
		},
		style: BadgeStyle,
		provide: function provide() {
			return {
				$pcBadge: this,
				$parentInstance: this
			};
		}
	},
	inheritAttrs: false,
	computed: { dataP: function dataP() {
		return f(_defineProperty$4(_defineProperty$4({
			circle: this.value != null && String(this.value).length === 1,
			empty: this.value == null && !this.$slots["default"]
		}, this.severity, this.severity), this.size, this.size));
	} }
};
var _hoisted_1$2 = ["data-p"];
function render$2(_ctx, _cache, $props, $setup, $data, $options) {
	return openBlock(), createElementBlock("span", mergeProps({
		"class": _ctx.cx("root"),
		"data-p": $options.dataP
	}, _ctx.ptmi("root")), [renderSlot(_ctx.$slots, "default", {}, function() {
		return [createTextVNode(toDisplayString(_ctx.value), 1)];
	})], 16, _hoisted_1$2);
}
script$2.render = render$2;
// node_modules/primevue/button/style/index.mjs
function _typeof$3(o) {
	"@babel/helpers - typeof";
	return _typeof$3 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$3(o);
}
function _defineProperty$3(e, r, t) {
	return (r = _toPropertyKey$3(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[r] = t, e;
}
function _toPropertyKey$3(t) {
	var i = _toPrimitive$3(t, "string");
	return "symbol" == _typeof$3(i) ? i : i + "";
}
function _toPrimitive$3(t, r) {
	if ("object" != _typeof$3(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof$3(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === r ? String : Number)(t);
}
var ButtonStyle = BaseStyle.extend({
	name: "button",
	style: "\n    .p-button {\n        display: inline-flex;\n        cursor: pointer;\n        user-select: none;\n        align-items: center;\n        justify-content: center;\n        overflow: hidden;\n        position: relative;\n        color: dt('button.primary.color');\n        background: dt('button.primary.background');\n        border: 1px solid dt('button.primary.border.color');\n        padding: dt('button.padding.y') dt('button.padding.x');\n        font-size: 1rem;\n        font-family: inherit;\n        font-feature-settings: inherit;\n        transition:\n            background dt('button.transition.duration'),\n            color dt('button.transition.duration'),\n            border-color dt('button.transition.duration'),\n            outline-color dt('button.transition.duration'),\n            box-shadow dt('button.transition.duration');\n        border-radius: dt('button.border.radius');\n        outline-color: transparent;\n        gap: dt('button.gap');\n    }\n\n    .p-button:disabled {\n        cursor: default;\n    }\n\n    .p-button-icon-right {\n        order: 1;\n    }\n\n    .p-button-icon-right:dir(rtl) {\n        order: -1;\n    }\n\n    .p-button:not(.p-button-vertical) .p-button-icon:not(.p-button-icon-right):dir(rtl) {\n        order: 1;\n    }\n\n    .p-button-icon-bottom {\n        order: 2;\n    }\n\n    .p-button-icon-only {\n        width: dt('button.icon.only.width');\n        padding-inline-start: 0;\n        padding-inline-end: 0;\n        gap: 0;\n    }\n\n    .p-button-icon-only.p-button-rounded {\n        border-radius: 50%;\n        height: dt('button.icon.only.width');\n    }\n\n    .p-button-icon-only .p-button-label {\n        visibility: hidden;\n        width: 0;\n    }\n\n    .p-button-icon-only::after {\n        content: \"\xA0\";\n        visibility: hidden;\n        width: 0;\n    }\n\n    .p-button-sm {\n        font-size: dt('button.sm.font.size');\n        padding: dt('button.sm.padding.y') dt('button.sm.padding.x');\n    }\n\n    .p-button-sm .p-button-icon {\n        font-size: dt('button.sm.font.size');\n    }\n\n    .p-button-sm.p-button-icon-only {\n        width: dt('button.sm.icon.only.width');\n    }\n\n    .p-button-sm.p-button-icon-only.p-button-rounded {\n        height: dt('button.sm.icon.only.width');\n    }\n\n    .p-button-lg {\n        font-size: dt('button.lg.font.size');\n        padding: dt('button.lg.padding.y') dt('button.lg.padding.x');\n    }\n\n    .p-button-lg .p-button-icon {\n        font-size: dt('button.lg.font.size');\n    }\n\n    .p-button-lg.p-button-icon-only {\n        width: dt('button.lg.icon.only.width');\n    }\n\n    .p-button-lg.p-button-icon-only.p-button-rounded {\n        height: dt('button.lg.icon.only.width');\n    }\n\n    .p-button-vertical {\n        flex-direction: column;\n    }\n\n    .p-button-label {\n        font-weight: dt('button.label.font.weight');\n    }\n\n    .p-button-fluid {\n        width: 100%;\n    }\n\n    .p-button-fluid.p-button-icon-only {\n        width: dt('button.icon.only.width');\n    }\n\n    .p-button:not(:disabled):hover {\n        background: dt('button.primary.hover.background');\n        border: 1px solid dt('button.primary.hover.border.color');\n        color: dt('button.primary.hover.color');\n    }\n\n    .p-button:not(:disabled):active {\n        background: dt('button.primary.active.background');\n        border: 1px solid dt('button.primary.active.border.color');\n        color: dt('button.primary.active.color');\n    }\n\n    .p-button:focus-visible {\n        box-shadow: dt('button.primary.focus.ring.shadow');\n        outline: dt('button.focus.ring.width') dt('button.focus.ring.style') dt('button.primary.focus.ring.color');\n        outline-offset: dt('button.focus.ring.offset');\n    }\n\n    .p-button .p-badge {\n        min-width: dt('button.badge.size');\n        height: dt('button.badge.size');\n        line-height: dt('button.badge.size');\n    }\n\n    .p-button-raised {\n        box-shadow: dt('button.raised.shadow');\n    }\n\n    .p-button-rounded {\n        border-radius: dt('button.rounded.border.radius');\n    }\n\n    .p-button-secondary {\n        background: dt('button.secondary.background');\n        border: 1px solid dt('button.secondary.border.color');\n        color: dt('button.secondary.color');\n    }\n\n    .p-button-secondary:not(:disabled):hover {\n        background: dt('button.secondary.hover.background');\n        border: 1px solid dt('button.secondary.hover.border.color');\n        color: dt('button.secondary.hover.color');\n    }\n\n    .p-button-secondary:not(:disabled):active {\n        background: dt('button.secondary.active.background');\n        border: 1px solid dt('button.secondary.active.border.color');\n        color: dt('button.secondary.active.color');\n    }\n\n    .p-button-secondary:focus-visible {\n        outline-color: dt('button.secondary.focus.ring.color');\n        box-shadow: dt('button.secondary.focus.ring.shadow');\n    }\n\n    .p-button-success {\n        background: dt('button.success.background');\n        border: 1px solid dt('button.success.border.color');\n        color: dt('button.success.color');\n    }\n\n    .p-button-success:not(:disabled):hover {\n        background: dt('button.success.hover.background');\n        border: 1px solid dt('button.success.hover.border.color');\n        color: dt('button.success.hover.color');\n    }\n\n    .p-button-success:not(:disabled):active {\n        background: dt('button.success.active.background');\n        border: 1px solid dt('button.success.active.border.color');\n        color: dt('button.success.active.color');\n    }\n\n    .p-button-success:focus-visible {\n        outline-color: dt('button.success.focus.ring.color');\n        box-shadow: dt('button.success.focus.ring.shadow');\n    }\n\n    .p-button-info {\n        background: dt('button.info.background');\n        border: 1px solid dt('button.info.border.color');\n        color: dt('button.info.color');\n    }\n\n    .p-button-info:not(:disabled):hover {\n        background: dt('button.info.hover.background');\n        border: 1px solid dt('button.info.hover.border.color');\n        color: dt('button.info.hover.color');\n    }\n\n    .p-button-info:not(:disabled):active {\n        background: dt('button.info.active.background');\n        border: 1px solid dt('button.info.active.border.color');\n        color: dt('button.info.active.color');\n    }\n\n    .p-button-info:focus-visible {\n        outline-color: dt('button.info.focus.ring.color');\n        box-shadow: dt('button.info.focus.ring.shadow');\n    }\n\n    .p-button-warn {\n        background: dt('button.warn.background');\n        border: 1px solid dt('button.warn.border.color');\n        color: dt('button.warn.color');\n    }\n\n    .p-button-warn:not(:disabled):hover {\n        background: dt('button.warn.hover.background');\n        border: 1px solid dt('button.warn.hover.border.color');\n        color: dt('button.warn.hover.color');\n    }\n\n    .p-button-warn:not(:disabled):active {\n        background: dt('button.warn.active.background');\n        border: 1px solid dt('button.warn.active.border.color');\n        color: dt('button.warn.active.color');\n    }\n\n    .p-button-warn:focus-visible {\n        outline-color: dt('button.warn.focus.ring.color');\n        box-shadow: dt('button.warn.focus.ring.shadow');\n    }\n\n    .p-button-help {\n        background: dt('button.help.background');\n        border: 1px solid dt('button.help.border.color');\n        color: dt('button.help.color');\n    }\n\n    .p-button-help:not(:disabled):hover {\n        background: dt('button.help.hover.background');\n        border: 1px solid dt('button.help.hover.border.color');\n        color: dt('button.help.hover.color');\n    }\n\n    .p-button-help:not(:disabled):active {\n        background: dt('button.help.active.background');\n        border: 1px solid dt('button.help.active.border.color');\n        color: dt('button.help.active.color');\n    }\n\n    .p-button-help:focus-visible {\n        outline-color: dt('button.help.focus.ring.color');\n        box-shadow: dt('button.help.focus.ring.shadow');\n    }\n\n    .p-button-danger {\n        background: dt('button.danger.background');\n        border: 1px solid dt('button.danger.border.color');\n        color: dt('button.danger.color');\n    }\n\n    .p-button-danger:not(:disabled):hover {\n        background: dt('button.danger.hover.background');\n        border: 1px solid dt('button.danger.hover.border.color');\n        color: dt('button.danger.hover.color');\n    }\n\n    .p-button-danger:not(:disabled):active {\n        background: dt('button.danger.active.background');\n        border: 1px solid dt('button.danger.active.border.color');\n        color: dt('button.danger.active.color');\n    }\n\n    .p-button-danger:focus-visible {\n        outline-color: dt('button.danger.focus.ring.color');\n        box-shadow: dt('button.danger.focus.ring.shadow');\n    }\n\n    .p-button-contrast {\n        background: dt('button.contrast.background');\n        border: 1px solid dt('button.contrast.border.color');\n        color: dt('button.contrast.color');\n    }\n\n    .p-button-contrast:not(:disabled):hover {\n        background: dt('button.contrast.hover.background');\n        border: 1px solid dt('button.contrast.hover.border.color');\n        color: dt('button.contrast.hover.color');\n    }\n\n    .p-button-contrast:not(:disabled):active {\n        background: dt('button.contrast.active.background');\n        border: 1px solid dt('button.contrast.active.border.color');\n        color: dt('button.contrast.active.color');\n    }\n\n    .p-button-contrast:focus-visible {\n        outline-color: dt('button.contrast.focus.ring.color');\n        box-shadow: dt('button.contrast.focus.ring.shadow');\n    }\n\n    .p-button-outlined {\n        background: transparent;\n        border-color: dt('button.outlined.primary.border.color');\n        color: dt('button.outlined.primary.color');\n    }\n\n    .p-button-outlined:not(:disabled):hover {\n        background: dt('button.outlined.primary.hover.background');\n        border-color: dt('button.outlined.primary.border.color');\n        color: dt('button.outlined.primary.color');\n    }\n\n    .p-button-outlined:not(:disabled):active {\n        background: dt('button.outlined.primary.active.background');\n        border-color: dt('button.outlined.primary.border.color');\n        color: dt('button.outlined.primary.color');\n    }\n\n    .p-button-outlined.p-button-secondary {\n        border-color: dt('button.outlined.secondary.border.color');\n        color: dt('button.outlined.secondary.color');\n    }\n\n    .p-button-outlined.p-button-secondary:not(:disabled):hover {\n        background: dt('button.outlined.secondary.hover.background');\n        border-color: dt('button.outlined.secondary.border.color');\n        color: dt('button.outlined.secondary.color');\n    }\n\n    .p-button-outlined.p-button-secondary:not(:disabled):active {\n        background: dt('button.outlined.secondary.active.background');\n        border-color: dt('button.outlined.secondary.border.color');\n        color: dt('button.outlined.secondary.color');\n    }\n\n    .p-button-outlined.p-button-success {\n        border-color: dt('button.outlined.success.border.color');\n        color: dt('button.outlined.success.color');\n    }\n\n    .p-button-outlined.p-button-success:not(:disabled):hover {\n        background: dt('button.outlined.success.hover.background');\n        border-color: dt('button.outlined.success.border.color');\n        color: dt('button.outlined.success.color');\n    }\n\n    .p-button-outlined.p-button-success:not(:disabled):active {\n        background: dt('button.outlined.success.active.background');\n        border-color: dt('button.outlined.success.border.color');\n        color: dt('button.outlined.success.color');\n    }\n\n    .p-button-outlined.p-button-info {\n        border-color: dt('button.outlined.info.border.color');\n        color: dt('button.outlined.info.color');\n    }\n\n    .p-button-outlined.p-button-info:not(:disabled):hover {\n        background: dt('button.outlined.info.hover.background');\n        border-color: dt('button.outlined.info.border.color');\n        color: dt('button.outlined.info.color');\n    }\n\n    .p-button-outlined.p-button-info:not(:disabled):active {\n        background: dt('button.outlined.info.active.background');\n        border-color: dt('button.outlined.info.border.color');\n        color: dt('button.outlined.info.color');\n    }\n\n    .p-button-outlined.p-button-warn {\n        border-color: dt('button.outlined.warn.border.color');\n        color: dt('button.outlined.warn.color');\n    }\n\n    .p-button-outlined.p-button-warn:not(:disabled):hover {\n        background: dt('button.outlined.warn.hover.background');\n        border-color: dt('button.outlined.warn.border.color');\n        color: dt('button.outlined.warn.color');\n    }\n\n    .p-button-outlined.p-button-warn:not(:disabled):active {\n        background: dt('button.outlined.warn.active.background');\n        border-color: dt('button.outlined.warn.border.color');\n        color: dt('button.outlined.warn.color');\n    }\n\n    .p-button-outlined.p-button-help {\n        border-color: dt('button.outlined.help.border.color');\n        color: dt('button.outlined.help.color');\n    }\n\n    .p-button-outlined.p-button-help:not(:disabled):hover {\n        background: dt('button.outlined.help.hover.background');\n        border-color: dt('button.outlined.help.border.color');\n        color: dt('button.outlined.help.color');\n    }\n\n    .p-button-outlined.p-button-help:not(:disabled):active {\n        background: dt('button.outlined.help.active.background');\n        border-color: dt('button.outlined.help.border.color');\n        color: dt('button.outlined.help.color');\n    }\n\n    .p-button-outlined.p-button-danger {\n        border-color: dt('button.outlined.danger.border.color');\n        color: dt('button.outlined.danger.color');\n    }\n\n    .p-button-outlined.p-button-danger:not(:disabled):hover {\n        background: dt('button.outlined.danger.hover.background');\n        border-color: dt('button.outlined.danger.border.color');\n        color: dt('button.outlined.danger.color');\n    }\n\n    .p-button-outlined.p-button-danger:not(:disabled):active {\n        background: dt('button.outlined.danger.active.background');\n        border-color: dt('button.outlined.danger.border.color');\n        color: dt('button.outlined.danger.color');\n    }\n\n    .p-button-outlined.p-button-contrast {\n        border-color: dt('button.outlined.contrast.border.color');\n        color: dt('button.outlined.contrast.color');\n    }\n\n    .p-button-outlined.p-button-contrast:not(:disabled):hover {\n        background: dt('button.outlined.contrast.hover.background');\n        border-color: dt('button.outlined.contrast.border.color');\n        color: dt('button.outlined.contrast.color');\n    }\n\n    .p-button-outlined.p-button-contrast:not(:disabled):active {\n        background: dt('button.outlined.contrast.active.background');\n        border-color: dt('button.outlined.contrast.border.color');\n        color: dt('button.outlined.contrast.color');\n    }\n\n    .p-button-outlined.p-button-plain {\n        border-color: dt('button.outlined.plain.border.color');\n        color: dt('button.outlined.plain.color');\n    }\n\n    .p-button-outlined.p-button-plain:not(:disabled):hover {\n        background: dt('button.outlined.plain.hover.background');\n        border-color: dt('button.outlined.plain.border.color');\n        color: dt('button.outlined.plain.color');\n    }\n\n    .p-button-outlined.p-button-plain:not(:disabled):active {\n        background: dt('button.outlined.plain.active.background');\n        border-color: dt('button.outlined.plain.border.color');\n        color: dt('button.outlined.plain.color');\n    }\n\n    .p-button-text {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.text.primary.color');\n    }\n\n    .p-button-text:not(:disabled):hover {\n        background: dt('button.text.primary.hover.background');\n        border-color: transparent;\n        color: dt('button.text.primary.color');\n    }\n\n    .p-button-text:not(:disabled):active {\n        background: dt('button.text.primary.active.background');\n        border-color: transparent;\n        color: dt('button.text.primary.color');\n    }\n\n    .p-button-text.p-button-secondary {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.text.secondary.color');\n    }\n\n    .p-button-text.p-button-secondary:not(:disabled):hover {\n        background: dt('button.text.secondary.hover.background');\n        border-color: transparent;\n        color: dt('button.text.secondary.color');\n    }\n\n    .p-button-text.p-button-secondary:not(:disabled):active {\n        background: dt('button.text.secondary.active.background');\n        border-color: transparent;\n        color: dt('button.text.secondary.color');\n    }\n\n    .p-button-text.p-button-success {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.text.success.color');\n    }\n\n    .p-button-text.p-button-success:not(:disabled):hover {\n        background: dt('button.text.success.hover.background');\n        border-color: transparent;\n        color: dt('button.text.success.color');\n    }\n\n    .p-button-text.p-button-success:not(:disabled):active {\n        background: dt('button.text.success.active.background');\n        border-color: transparent;\n        color: dt('button.text.success.color');\n    }\n\n    .p-button-text.p-button-info {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.text.info.color');\n    }\n\n    .p-button-text.p-button-info:not(:disabled):hover {\n        background: dt('button.text.info.hover.background');\n        border-color: transparent;\n        color: dt('button.text.info.color');\n    }\n\n    .p-button-text.p-button-info:not(:disabled):active {\n        background: dt('button.text.info.active.background');\n        border-color: transparent;\n        color: dt('button.text.info.color');\n    }\n\n    .p-button-text.p-button-warn {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.text.warn.color');\n    }\n\n    .p-button-text.p-button-warn:not(:disabled):hover {\n        background: dt('button.text.warn.hover.background');\n        border-color: transparent;\n        color: dt('button.text.warn.color');\n    }\n\n    .p-button-text.p-button-warn:not(:disabled):active {\n        background: dt('button.text.warn.active.background');\n        border-color: transparent;\n        color: dt('button.text.warn.color');\n    }\n\n    .p-button-text.p-button-help {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.text.help.color');\n    }\n\n    .p-button-text.p-button-help:not(:disabled):hover {\n        background: dt('button.text.help.hover.background');\n        border-color: transparent;\n        color: dt('button.text.help.color');\n    }\n\n    .p-button-text.p-button-help:not(:disabled):active {\n        background: dt('button.text.help.active.background');\n        border-color: transparent;\n        color: dt('button.text.help.color');\n    }\n\n    .p-button-text.p-button-danger {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.text.danger.color');\n    }\n\n    .p-button-text.p-button-danger:not(:disabled):hover {\n        background: dt('button.text.danger.hover.background');\n        border-color: transparent;\n        color: dt('button.text.danger.color');\n    }\n\n    .p-button-text.p-button-danger:not(:disabled):active {\n        background: dt('button.text.danger.active.background');\n        border-color: transparent;\n        color: dt('button.text.danger.color');\n    }\n\n    .p-button-text.p-button-contrast {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.text.contrast.color');\n    }\n\n    .p-button-text.p-button-contrast:not(:disabled):hover {\n        background: dt('button.text.contrast.hover.background');\n        border-color: transparent;\n        color: dt('button.text.contrast.color');\n    }\n\n    .p-button-text.p-button-contrast:not(:disabled):active {\n        background: dt('button.text.contrast.active.background');\n        border-color: transparent;\n        color: dt('button.text.contrast.color');\n    }\n\n    .p-button-text.p-button-plain {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.text.plain.color');\n    }\n\n    .p-button-text.p-button-plain:not(:disabled):hover {\n        background: dt('button.text.plain.hover.background');\n        border-color: transparent;\n        color: dt('button.text.plain.color');\n    }\n\n    .p-button-text.p-button-plain:not(:disabled):active {\n        background: dt('button.text.plain.active.background');\n        border-color: transparent;\n        color: dt('button.text.plain.color');\n    }\n\n    .p-button-link {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.link.color');\n    }\n\n    .p-button-link:not(:disabled):hover {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.link.hover.color');\n    }\n\n    .p-button-link:not(:disabled):hover .p-button-label {\n        text-decoration: underline;\n    }\n\n    .p-button-link:not(:disabled):active {\n        background: transparent;\n        border-color: transparent;\n        color: dt('button.link.active.color');\n    }\n",
	classes: {
		root: function root(_ref) {
			var instance = _ref.instance, props = _ref.props;
			return ["p-button p-component", _defineProperty$3(_defineProperty$3(_defineProperty$3(_defineProperty$3(_defineProperty$3(_defineProperty$3(_defineProperty$3(_defineProperty$3(_defineProperty$3({
				"p-button-icon-only": instance.hasIcon && !props.label && !props.badge,
				"p-button-vertical": (props.iconPos === "top" || props.iconPos === "bottom") && props.label,
				"p-button-loading": props.loading,
				"p-button-link": props.link || props.variant === "link"
			}, "p-button-".concat(props.severity), props.severity), "p-button-raised", props.raised), "p-button-rounded", props.rounded), "p-button-text", props.text || props.variant === "text"), "p-button-outlined", props.outlined || props.variant === "outlined"), "p-button-sm", props.size === "small"), "p-button-lg", props.size === "large"), "p-button-plain", props.plain), "p-button-fluid", instance.hasFluid)];
		},
		loadingIcon: "p-button-loading-icon",
		icon: function icon(_ref3) {
			var props = _ref3.props;
			return ["p-button-icon", _defineProperty$3({}, "p-button-icon-".concat(props.iconPos), props.label)];
		},
		label: "p-button-label"
	}
});
// node_modules/primevue/button/index.mjs
function _typeof$2(o) {
	"@babel/helpers - typeof";
	return _typeof$2 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$2(o);
}
function _defineProperty$2(e, r, t) {
	return (r = _toPropertyKey$2(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[r] = t, e;
}
function _toPropertyKey$2(t) {
	var i = _toPrimitive$2(t, "string");
	return "symbol" == _typeof$2(i) ? i : i + "";
}
function _toPrimitive$2(t, r) {
	if ("object" != _typeof$2(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof$2(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === r ? String : Number)(t);
}
var script$1 = {
	name: "Button",
	"extends": {
		name: "BaseButton",
		"extends": script$8,
		props: {
			label: {
				type: String,
				"default": null
			},
			icon: {
				type: String,
				"default": null
			},
			iconPos: {
				type: String,
				"default": "left"
			},
			iconClass: {
				type: [String, Object],
				"default": null
			},
			badge: {
				type: String,
				"default": null
			},
			badgeClass: {
				type: [String, Object],
				"default": null
			},
			badgeSeverity: {
				type: String,
				"default": "secondary"
			},
			loading: {
				type: Boolean,
				"default": false
			},
			loadingIcon: {
				type: String,
				"default": void 0
			},
			as: {
				type: [String, Object],
				"default": "BUTTON"
			},
			asChild: {
				type: Boolean,
				"default": false
			},
			link: {
				type: Boolean,
				"default": false
			},
			severity: {
				type: String,
				"default": null
			},
			raised: {
				type: Boolean,
				"default": false
			},
			rounded: {
				type: Boolean,
				"default": false
			},
			text: {
				type: Boolean,
				"default": false
			},
			outlined: {
				type: Boolean,
				"default": false
			},
			size: {
				type: String,
				"default": null
			},
			variant: {
				type: String,
				"default": null
			},
			plain: {
				type: Boolean,
				"default": false
			},
			fluid: {
				type: Boolean,
				"default": null
			}
		},
		style: ButtonStyle,
		provide: function provide() {
			return {
				$pcButton: this,
				$parentInstance: this
			};
		}
	},
	inheritAttrs: false,
	inject: { $pcFluid: { "default": null } },
	methods: { getPTOptions: function getPTOptions(key) {
		return (key === "root" ? this.ptmi : this.ptm)(key, { context: { disabled: this.disabled } });
	} },
	computed: {
		disabled: function disabled() {
			return this.$attrs.disabled || this.$attrs.disabled === "" || this.loading;
		},
		defaultAriaLabel: function defaultAriaLabel() {
			return this.label ? this.label + (this.badge ? " " + this.badge : "") : this.$attrs.ariaLabel;
		},
		hasIcon: function hasIcon() {
			return this.icon || this.$slots.icon;
		},
		attrs: function attrs() {
			return mergeProps(this.asAttrs, this.a11yAttrs, this.getPTOptions("root"));
		},
		asAttrs: function asAttrs() {
			return this.as === "BUTTON" ? {
				type: "button",
				disabled: this.disabled
			} : void 0;
		},
		a11yAttrs: function a11yAttrs() {
			return {
				"aria-label": this.defaultAriaLabel,
				"data-pc-name": "button",
				"data-p-disabled": this.disabled,
				"data-p-severity": this.severity
			};
		},
		hasFluid: function hasFluid() {
			return l(this.fluid) ? !!this.$pcFluid : this.fluid;
		},
		dataP: function dataP() {
			return f(_defineProperty$2(_defineProperty$2(_defineProperty$2(_defineProperty$2(_defineProperty$2(_defineProperty$2(_defineProperty$2(_defineProperty$2(_defineProperty$2(_defineProperty$2({}, this.size, this.size), "icon-only", this.hasIcon && !this.label && !this.badge), "loading", this.loading), "fluid", this.hasFluid), "rounded", this.rounded), "raised", this.raised), "outlined", this.outlined || this.variant === "outlined"), "text", this.text || this.variant === "text"), "link", this.link || this.variant === "link"), "vertical", (this.iconPos === "top" || this.iconPos === "bottom") && this.label));
		},
		dataIconP: function dataIconP() {
			return f(_defineProperty$2(_defineProperty$2({}, this.iconPos, this.iconPos), this.size, this.size));
		},
		dataLabelP: function dataLabelP() {
			return f(_defineProperty$2(_defineProperty$2({}, this.size, this.size), "icon-only", this.hasIcon && !this.label && !this.badge));
		}
	},
	components: {
		SpinnerIcon: script$3,
		Badge: script$2
	},
	directives: { ripple: Ripple }
};
var _hoisted_1$1 = ["data-p"];
var _hoisted_2$1 = ["data-p"];
function render$1(_ctx, _cache, $props, $setup, $data, $options) {
	var _component_SpinnerIcon = resolveComponent("SpinnerIcon");
	var _component_Badge = resolveComponent("Badge");
	var _directive_ripple = resolveDirective("ripple");
	return !_ctx.asChild ? withDirectives((openBlock(), createBlock(resolveDynamicComponent(_ctx.as), mergeProps({
		key: 0,
		"class": _ctx.cx("root"),
		"data-p": $options.dataP
	}, $options.attrs), {
		"default": withCtx(function() {
			return [renderSlot(_ctx.$slots, "default", {}, function() {
				return [
					_ctx.loading ? renderSlot(_ctx.$slots, "loadingicon", mergeProps({
						key: 0,
						"class": [_ctx.cx("loadingIcon"), _ctx.cx("icon")]
					}, _ctx.ptm("loadingIcon")), function() {
						return [_ctx.loadingIcon ? (openBlock(), createElementBlock("span", mergeProps({
							key: 0,
							"class": [
								_ctx.cx("loadingIcon"),
								_ctx.cx("icon"),
								_ctx.loadingIcon
							]
						}, _ctx.ptm("loadingIcon")), null, 16)) : (openBlock(), createBlock(_component_SpinnerIcon, mergeProps({
							key: 1,
							"class": [_ctx.cx("loadingIcon"), _ctx.cx("icon")],
							spin: ""
						}, _ctx.ptm("loadingIcon")), null, 16, ["class"]))];
					}) : renderSlot(_ctx.$slots, "icon", mergeProps({
						key: 1,
						"class": [_ctx.cx("icon")]
					}, _ctx.ptm("icon")), function() {
						return [_ctx.icon ? (openBlock(), createElementBlock("span", mergeProps({
							key: 0,
							"class": [
								_ctx.cx("icon"),
								_ctx.icon,
								_ctx.iconClass
							],
							"data-p": $options.dataIconP
						}, _ctx.ptm("icon")), null, 16, _hoisted_1$1)) : createCommentVNode("", true)];
					}),
					_ctx.label ? (openBlock(), createElementBlock("span", mergeProps({
						key: 2,
						"class": _ctx.cx("label")
					}, _ctx.ptm("label"), { "data-p": $options.dataLabelP }), toDisplayString(_ctx.label), 17, _hoisted_2$1)) : createCommentVNode("", true),
					_ctx.badge ? (openBlock(), createBlock(_component_Badge, {
						key: 3,
						value: _ctx.badge,
						"class": normalizeClass(_ctx.badgeClass),
						severity: _ctx.badgeSeverity,
						unstyled: _ctx.unstyled,
						pt: _ctx.ptm("pcBadge")
					}, null, 8, [
						"value",
						"class",
						"severity",
						"unstyled",
						"pt"
					])) : createCommentVNode("", true)
				];
			})];
		}),
		_: 3
	}, 16, ["class", "data-p"])), [[_directive_ripple]]) : renderSlot(_ctx.$slots, "default", {
		key: 1,
		"class": normalizeClass(_ctx.cx("root")),
		a11yAttrs: $options.a11yAttrs
	});
}
script$1.render = render$1;
// node_modules/primevue/focustrap/style/index.mjs
var FocusTrapStyle = BaseStyle.extend({ name: "focustrap-directive" });
// node_modules/primevue/focustrap/index.mjs
function _typeof$1(o) {
	"@babel/helpers - typeof";
	return _typeof$1 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$1(o);
}
function ownKeys$1(e, r) {
	var t = Object.keys(e);
	if (Object.getOwnPropertySymbols) {
		var o = Object.getOwnPropertySymbols(e);
		r && (o = o.filter(function(r) {
			return Object.getOwnPropertyDescriptor(e, r).enumerable;
		})), t.push.apply(t, o);
	}
	return t;
}
function _objectSpread$1(e) {
	for (var r = 1; r < arguments.length; r++) {
		var t = null != arguments[r] ? arguments[r] : {};
		r % 2 ? ownKeys$1(Object(t), true).forEach(function(r) {
			_defineProperty$1(e, r, t[r]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys$1(Object(t)).forEach(function(r) {
			Object.defineProperty(e, r, Object.getOwnPropertyDescriptor(t, r));
		});
	}
	return e;
}
function _defineProperty$1(e, r, t) {
	return (r = _toPropertyKey$1(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[r] = t, e;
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
	return ("string" === r ? String : Number)(t);
}
var FocusTrap = BaseDirective.extend({ style: FocusTrapStyle }).extend("focustrap", {
	mounted: function mounted(el, binding) {
		if (!(binding.value || {}).disabled) {
			this.createHiddenFocusableElements(el, binding);
			this.bind(el, binding);
			this.autoElementFocus(el, binding);
		}
		el.setAttribute("data-pd-focustrap", true);
		this.$el = el;
	},
	updated: function updated(el, binding) {
		(binding.value || {}).disabled && this.unbind(el);
	},
	unmounted: function unmounted(el) {
		this.unbind(el);
	},
	methods: {
		getComputedSelector: function getComputedSelector(selector) {
			return ":not(.p-hidden-focusable):not([data-p-hidden-focusable=\"true\"])".concat(selector !== null && selector !== void 0 ? selector : "");
		},
		bind: function bind(el, binding) {
			var _this = this;
			var _ref3 = binding.value || {}, onFocusIn = _ref3.onFocusIn, onFocusOut = _ref3.onFocusOut;
			el.$_pfocustrap_mutationobserver = new MutationObserver(function(mutationList) {
				mutationList.forEach(function(mutation) {
					if (mutation.type === "childList" && !el.contains(document.activeElement)) {
						var _findNextFocusableElement = function findNextFocusableElement(_el) {
							var focusableElement = It(_el) ? It(_el, _this.getComputedSelector(el.$_pfocustrap_focusableselector)) ? _el : vt(el, _this.getComputedSelector(el.$_pfocustrap_focusableselector)) : vt(_el);
							return s$1(focusableElement) ? focusableElement : _el.nextSibling && _findNextFocusableElement(_el.nextSibling);
						};
						bt(_findNextFocusableElement(mutation.nextSibling));
					}
				});
			});
			el.$_pfocustrap_mutationobserver.disconnect();
			el.$_pfocustrap_mutationobserver.observe(el, { childList: true });
			el.$_pfocustrap_focusinlistener = function(event) {
				return onFocusIn && onFocusIn(event);
			};
			el.$_pfocustrap_focusoutlistener = function(event) {
				return onFocusOut && onFocusOut(event);
			};
			el.addEventListener("focusin", el.$_pfocustrap_focusinlistener);
			el.addEventListener("focusout", el.$_pfocustrap_focusoutlistener);
		},
		unbind: function unbind(el) {
			el.$_pfocustrap_mutationobserver && el.$_pfocustrap_mutationobserver.disconnect();
			el.$_pfocustrap_focusinlistener && el.removeEventListener("focusin", el.$_pfocustrap_focusinlistener) && (el.$_pfocustrap_focusinlistener = null);
			el.$_pfocustrap_focusoutlistener && el.removeEventListener("focusout", el.$_pfocustrap_focusoutlistener) && (el.$_pfocustrap_focusoutlistener = null);
		},
		autoFocus: function autoFocus(options) {
			this.autoElementFocus(this.$el, { value: _objectSpread$1(_objectSpread$1({}, options), {}, { autoFocus: true }) });
		},
		autoElementFocus: function autoElementFocus(el, binding) {
			var _ref4 = binding.value || {}, _ref4$autoFocusSelect = _ref4.autoFocusSelector, autoFocusSelector = _ref4$autoFocusSelect === void 0 ? "" : _ref4$autoFocusSelect, _ref4$firstFocusableS = _ref4.firstFocusableSelector, firstFocusableSelector = _ref4$firstFocusableS === void 0 ? "" : _ref4$firstFocusableS, _ref4$autoFocus = _ref4.autoFocus, autoFocus = _ref4$autoFocus === void 0 ? false : _ref4$autoFocus;
			var focusableElement = vt(el, "[autofocus]".concat(this.getComputedSelector(autoFocusSelector)));
			autoFocus && !focusableElement && (focusableElement = vt(el, this.getComputedSelector(firstFocusableSelector)));
			bt(focusableElement);
		},
		onFirstHiddenElementFocus: function onFirstHiddenElementFocus(event) {
			var _this$$el;
			var currentTarget = event.currentTarget, relatedTarget = event.relatedTarget;
			var focusableElement = relatedTarget === currentTarget.$_pfocustrap_lasthiddenfocusableelement || !((_this$$el = this.$el) !== null && _this$$el !== void 0 && _this$$el.contains(relatedTarget)) ? vt(currentTarget.parentElement, this.getComputedSelector(currentTarget.$_pfocustrap_focusableselector)) : currentTarget.$_pfocustrap_lasthiddenfocusableelement;
			bt(focusableElement);
		},
		onLastHiddenElementFocus: function onLastHiddenElementFocus(event) {
			var _this$$el2;
			var currentTarget = event.currentTarget, relatedTarget = event.relatedTarget;
			var focusableElement = relatedTarget === currentTarget.$_pfocustrap_firsthiddenfocusableelement || !((_this$$el2 = this.$el) !== null && _this$$el2 !== void 0 && _this$$el2.contains(relatedTarget)) ? Lt(currentTarget.parentElement, this.getComputedSelector(currentTarget.$_pfocustrap_focusableselector)) : currentTarget.$_pfocustrap_firsthiddenfocusableelement;
			bt(focusableElement);
		},
		createHiddenFocusableElements: function createHiddenFocusableElements(el, binding) {
			var _this2 = this;
			var _ref5 = binding.value || {}, _ref5$tabIndex = _ref5.tabIndex, tabIndex = _ref5$tabIndex === void 0 ? 0 : _ref5$tabIndex, _ref5$firstFocusableS = _ref5.firstFocusableSelector, firstFocusableSelector = _ref5$firstFocusableS === void 0 ? "" : _ref5$firstFocusableS, _ref5$lastFocusableSe = _ref5.lastFocusableSelector, lastFocusableSelector = _ref5$lastFocusableSe === void 0 ? "" : _ref5$lastFocusableSe;
			var createFocusableElement = function createFocusableElement(onFocus) {
				return U("span", {
					"class": "p-hidden-accessible p-hidden-focusable",
					tabIndex,
					role: "presentation",
					"aria-hidden": true,
					"data-p-hidden-accessible": true,
					"data-p-hidden-focusable": true,
					onFocus: onFocus === null || onFocus === void 0 ? void 0 : onFocus.bind(_this2)
				});
			};
			var firstFocusableElement = createFocusableElement(this.onFirstHiddenElementFocus);
			var lastFocusableElement = createFocusableElement(this.onLastHiddenElementFocus);
			firstFocusableElement.$_pfocustrap_lasthiddenfocusableelement = lastFocusableElement;
			firstFocusableElement.$_pfocustrap_focusableselector = firstFocusableSelector;
			firstFocusableElement.setAttribute("data-pc-section", "firstfocusableelement");
			lastFocusableElement.$_pfocustrap_firsthiddenfocusableelement = firstFocusableElement;
			lastFocusableElement.$_pfocustrap_focusableselector = lastFocusableSelector;
			lastFocusableElement.setAttribute("data-pc-section", "lastfocusableelement");
			el.prepend(firstFocusableElement);
			el.append(lastFocusableElement);
		}
	}
});
// node_modules/primevue/utils/index.mjs
function blockBodyScroll() {
	st({ variableName: rr("scrollbar.width").name });
}
function unblockBodyScroll() {
	dt({ variableName: rr("scrollbar.width").name });
}
// node_modules/primevue/dialog/style/index.mjs
var DialogStyle = BaseStyle.extend({
	name: "dialog",
	style: "\n    .p-dialog {\n        max-height: 90%;\n        transform: scale(1);\n        border-radius: dt('dialog.border.radius');\n        box-shadow: dt('dialog.shadow');\n        background: dt('dialog.background');\n        border: 1px solid dt('dialog.border.color');\n        color: dt('dialog.color');\n        will-change: transform;\n    }\n\n    .p-dialog-content {\n        overflow-y: auto;\n        padding: dt('dialog.content.padding');\n        flex-grow: 1;\n    }\n\n    .p-dialog-header {\n        display: flex;\n        align-items: center;\n        justify-content: space-between;\n        flex-shrink: 0;\n        padding: dt('dialog.header.padding');\n    }\n\n    .p-dialog-title {\n        font-weight: dt('dialog.title.font.weight');\n        font-size: dt('dialog.title.font.size');\n    }\n\n    .p-dialog-footer {\n        flex-shrink: 0;\n        padding: dt('dialog.footer.padding');\n        display: flex;\n        justify-content: flex-end;\n        gap: dt('dialog.footer.gap');\n    }\n\n    .p-dialog-header-actions {\n        display: flex;\n        align-items: center;\n        gap: dt('dialog.header.gap');\n    }\n\n    .p-dialog-top .p-dialog,\n    .p-dialog-bottom .p-dialog,\n    .p-dialog-left .p-dialog,\n    .p-dialog-right .p-dialog,\n    .p-dialog-topleft .p-dialog,\n    .p-dialog-topright .p-dialog,\n    .p-dialog-bottomleft .p-dialog,\n    .p-dialog-bottomright .p-dialog {\n        margin: 1rem;\n    }\n\n    .p-dialog-maximized {\n        width: 100vw !important;\n        height: 100vh !important;\n        top: 0px !important;\n        left: 0px !important;\n        max-height: 100%;\n        height: 100%;\n        border-radius: 0;\n    }\n\n    .p-dialog .p-resizable-handle {\n        position: absolute;\n        font-size: 0.1px;\n        display: block;\n        cursor: se-resize;\n        width: 12px;\n        height: 12px;\n        right: 1px;\n        bottom: 1px;\n    }\n\n    .p-dialog-enter-active {\n        animation: p-animate-dialog-enter 300ms cubic-bezier(.19,1,.22,1);\n    }\n\n    .p-dialog-leave-active {\n        animation: p-animate-dialog-leave 300ms cubic-bezier(.19,1,.22,1);\n    }\n\n    @keyframes p-animate-dialog-enter {\n        from {\n            opacity: 0;\n            transform: scale(0.93);\n        }\n    }\n\n    @keyframes p-animate-dialog-leave {\n        to {\n            opacity: 0;\n            transform: scale(0.93);\n        }\n    }\n",
	classes: {
		mask: function mask(_ref2) {
			var props = _ref2.props;
			var pos = [
				"left",
				"right",
				"top",
				"topleft",
				"topright",
				"bottom",
				"bottomleft",
				"bottomright"
			].find(function(item) {
				return item === props.position;
			});
			return [
				"p-dialog-mask",
				{ "p-overlay-mask p-overlay-mask-enter-active": props.modal },
				pos ? "p-dialog-".concat(pos) : ""
			];
		},
		root: function root(_ref3) {
			var props = _ref3.props, instance = _ref3.instance;
			return ["p-dialog p-component", { "p-dialog-maximized": props.maximizable && instance.maximized }];
		},
		header: "p-dialog-header",
		title: "p-dialog-title",
		headerActions: "p-dialog-header-actions",
		pcMaximizeButton: "p-dialog-maximize-button",
		pcCloseButton: "p-dialog-close-button",
		content: "p-dialog-content",
		footer: "p-dialog-footer"
	},
	inlineStyles: {
		mask: function mask(_ref) {
			var position = _ref.position, modal = _ref.modal;
			return {
				position: "fixed",
				height: "100%",
				width: "100%",
				left: 0,
				top: 0,
				display: "flex",
				justifyContent: position === "left" || position === "topleft" || position === "bottomleft" ? "flex-start" : position === "right" || position === "topright" || position === "bottomright" ? "flex-end" : "center",
				alignItems: position === "top" || position === "topleft" || position === "topright" ? "flex-start" : position === "bottom" || position === "bottomleft" || position === "bottomright" ? "flex-end" : "center",
				pointerEvents: modal ? "auto" : "none"
			};
		},
		root: {
			display: "flex",
			flexDirection: "column",
			pointerEvents: "auto"
		}
	}
});
// node_modules/primevue/dialog/index.mjs
var script = {
	name: "Dialog",
	"extends": {
		name: "BaseDialog",
		"extends": script$8,
		props: {
			header: {
				type: null,
				"default": null
			},
			footer: {
				type: null,
				"default": null
			},
			visible: {
				type: Boolean,
				"default": false
			},
			modal: {
				type: Boolean,
				"default": null
			},
			contentStyle: {
				type: null,
				"default": null
			},
			contentClass: {
				type: String,
				"default": null
			},
			contentProps: {
				type: null,
				"default": null
			},
			maximizable: {
				type: Boolean,
				"default": false
			},
			dismissableMask: {
				type: Boolean,
				"default": false
			},
			closable: {
				type: Boolean,
				"default": true
			},
			closeOnEscape: {
				type: Boolean,
				"default": true
			},
			showHeader: {
				type: Boolean,
				"default": true
			},
			blockScroll: {
				type: Boolean,
				"default": false
			},
			baseZIndex: {
				type: Number,
				"default": 0
			},
			autoZIndex: {
				type: Boolean,
				"default": true
			},
			position: {
				type: String,
				"default": "center"
			},
			breakpoints: {
				type: Object,
				"default": null
			},
			draggable: {
				type: Boolean,
				"default": true
			},
			keepInViewport: {
				type: Boolean,
				"default": true
			},
			minX: {
				type: Number,
				"default": 0
			},
			minY: {
				type: Number,
				"default": 0
			},
			appendTo: {
				type: [String, Object],
				"default": "body"
			},
			closeIcon: {
				type: String,
				"default": void 0
			},
			maximizeIcon: {
				type: String,
				"default": void 0
			},
			minimizeIcon: {
				type: String,
				"default": void 0
			},
			closeButtonProps: {
				type: Object,
				"default": function _default() {
					return {
						severity: "secondary",
						text: true,
						rounded: true
					};
				}
			},
			maximizeButtonProps: {
				type: Object,
				"default": function _default() {
					return {
						severity: "secondary",
						text: true,
						rounded: true
					};
				}
			},
			_instance: null
		},
		style: DialogStyle,
		provide: function provide() {
			return {
				$pcDialog: this,
				$parentInstance: this
			};
		}
	},
	inheritAttrs: false,
	emits: [
		"update:visible",
		"show",
		"hide",
		"after-hide",
		"maximize",
		"unmaximize",
		"dragstart",
		"dragend"
	],
	provide: function provide() {
		var _this = this;
		return { dialogRef: computed(function() {
			return _this._instance;
		}) };
	},
	data: function data() {
		return {
			containerVisible: this.visible,
			maximized: false,
			focusableMax: null,
			focusableClose: null,
			target: null
		};
	},
	documentKeydownListener: null,
	container: null,
	mask: null,
	content: null,
	headerContainer: null,
	footerContainer: null,
	maximizableButton: null,
	closeButton: null,
	styleElement: null,
	dragging: null,
	documentDragListener: null,
	documentDragEndListener: null,
	lastPageX: null,
	lastPageY: null,
	maskMouseDownTarget: null,
	updated: function updated() {
		if (this.visible) this.containerVisible = this.visible;
	},
	beforeUnmount: function beforeUnmount() {
		this.unbindDocumentState();
		this.unbindGlobalListeners();
		this.destroyStyle();
		if (this.mask && this.autoZIndex) x.clear(this.mask);
		this.container = null;
		this.mask = null;
	},
	mounted: function mounted() {
		if (this.breakpoints) this.createStyle();
	},
	methods: {
		close: function close() {
			this.$emit("update:visible", false);
		},
		onEnter: function onEnter() {
			this.$emit("show");
			this.target = document.activeElement;
			this.enableDocumentSettings();
			this.bindGlobalListeners();
			if (this.autoZIndex) x.set("modal", this.mask, this.baseZIndex || this.$primevue.config.zIndex.modal);
		},
		onAfterEnter: function onAfterEnter() {
			this.focus();
		},
		onBeforeLeave: function onBeforeLeave() {
			if (this.modal) !this.isUnstyled && W(this.mask, "p-overlay-mask-leave-active");
			if (this.dragging && this.documentDragEndListener) this.documentDragEndListener();
		},
		onLeave: function onLeave() {
			this.$emit("hide");
			bt(this.target);
			this.target = null;
			this.focusableClose = null;
			this.focusableMax = null;
		},
		onAfterLeave: function onAfterLeave() {
			if (this.autoZIndex) x.clear(this.mask);
			this.containerVisible = false;
			this.unbindDocumentState();
			this.unbindGlobalListeners();
			this.$emit("after-hide");
		},
		onMaskMouseDown: function onMaskMouseDown(event) {
			this.maskMouseDownTarget = event.target;
		},
		onMaskMouseUp: function onMaskMouseUp() {
			if (this.dismissableMask && this.modal && this.mask === this.maskMouseDownTarget) this.close();
		},
		focus: function focus$1() {
			var findFocusableElement = function findFocusableElement(container) {
				return container && container.querySelector("[autofocus]");
			};
			var focusTarget = this.$slots.footer && findFocusableElement(this.footerContainer);
			if (!focusTarget) {
				focusTarget = this.$slots.header && findFocusableElement(this.headerContainer);
				if (!focusTarget) {
					focusTarget = this.$slots["default"] && findFocusableElement(this.content);
					if (!focusTarget) {
						if (this.maximizable) {
							this.focusableMax = true;
							focusTarget = this.maximizableButton;
						} else {
							this.focusableClose = true;
							focusTarget = this.closeButton;
						}
					}
				}
			}
			if (focusTarget) bt(focusTarget, { focusVisible: true });
		},
		maximize: function maximize(event) {
			if (this.maximized) {
				this.maximized = false;
				this.$emit("unmaximize", event);
			} else {
				this.maximized = true;
				this.$emit("maximize", event);
			}
			if (!this.modal) this.maximized ? blockBodyScroll() : unblockBodyScroll();
		},
		enableDocumentSettings: function enableDocumentSettings() {
			if (this.modal || !this.modal && this.blockScroll || this.maximizable && this.maximized) blockBodyScroll();
		},
		unbindDocumentState: function unbindDocumentState() {
			if (this.modal || !this.modal && this.blockScroll || this.maximizable && this.maximized) unblockBodyScroll();
		},
		onKeyDown: function onKeyDown(event) {
			if (event.code === "Escape" && this.closeOnEscape && !event.isComposing) this.close();
		},
		bindDocumentKeyDownListener: function bindDocumentKeyDownListener() {
			if (!this.documentKeydownListener) {
				this.documentKeydownListener = this.onKeyDown.bind(this);
				window.document.addEventListener("keydown", this.documentKeydownListener);
			}
		},
		unbindDocumentKeyDownListener: function unbindDocumentKeyDownListener() {
			if (this.documentKeydownListener) {
				window.document.removeEventListener("keydown", this.documentKeydownListener);
				this.documentKeydownListener = null;
			}
		},
		containerRef: function containerRef(el) {
			this.container = el;
		},
		maskRef: function maskRef(el) {
			this.mask = el;
		},
		contentRef: function contentRef(el) {
			this.content = el;
		},
		headerContainerRef: function headerContainerRef(el) {
			this.headerContainer = el;
		},
		footerContainerRef: function footerContainerRef(el) {
			this.footerContainer = el;
		},
		maximizableRef: function maximizableRef(el) {
			this.maximizableButton = el ? el.$el : void 0;
		},
		closeButtonRef: function closeButtonRef(el) {
			this.closeButton = el ? el.$el : void 0;
		},
		createStyle: function createStyle() {
			if (!this.styleElement && !this.isUnstyled) {
				var _this$$primevue;
				this.styleElement = document.createElement("style");
				this.styleElement.type = "text/css";
				_t(this.styleElement, "nonce", (_this$$primevue = this.$primevue) === null || _this$$primevue === void 0 || (_this$$primevue = _this$$primevue.config) === null || _this$$primevue === void 0 || (_this$$primevue = _this$$primevue.csp) === null || _this$$primevue === void 0 ? void 0 : _this$$primevue.nonce);
				document.head.appendChild(this.styleElement);
				var innerHTML = "";
				for (var breakpoint in this.breakpoints) innerHTML += "\n                        @media screen and (max-width: ".concat(breakpoint, ") {\n                            .p-dialog[").concat(this.$attrSelector, "] {\n                                width: ").concat(this.breakpoints[breakpoint], " !important;\n                            }\n                        }\n                    ");
				this.styleElement.innerHTML = innerHTML;
			}
		},
		destroyStyle: function destroyStyle() {
			if (this.styleElement) {
				document.head.removeChild(this.styleElement);
				this.styleElement = null;
			}
		},
		initDrag: function initDrag(event) {
			if (event.target.closest("div").getAttribute("data-pc-section") === "headeractions") return;
			if (this.draggable) {
				this.dragging = true;
				this.lastPageX = event.pageX;
				this.lastPageY = event.pageY;
				this.container.style.margin = "0";
				document.body.setAttribute("data-p-unselectable-text", "true");
				!this.isUnstyled && S$1(document.body, { "user-select": "none" });
				this.$emit("dragstart", event);
			}
		},
		bindGlobalListeners: function bindGlobalListeners() {
			if (this.draggable) {
				this.bindDocumentDragListener();
				this.bindDocumentDragEndListener();
			}
			if (this.closeOnEscape) this.bindDocumentKeyDownListener();
		},
		unbindGlobalListeners: function unbindGlobalListeners() {
			this.unbindDocumentDragListener();
			this.unbindDocumentDragEndListener();
			this.unbindDocumentKeyDownListener();
		},
		bindDocumentDragListener: function bindDocumentDragListener() {
			var _this2 = this;
			this.documentDragListener = function(event) {
				if (_this2.dragging) {
					var width = v(_this2.container);
					var height = C$1(_this2.container);
					var deltaX = event.pageX - _this2.lastPageX;
					var deltaY = event.pageY - _this2.lastPageY;
					var offset = _this2.container.getBoundingClientRect();
					var leftPos = offset.left + deltaX;
					var topPos = offset.top + deltaY;
					var viewport = h();
					var containerComputedStyle = getComputedStyle(_this2.container);
					var marginLeft = parseFloat(containerComputedStyle.marginLeft);
					var marginTop = parseFloat(containerComputedStyle.marginTop);
					_this2.container.style.position = "fixed";
					if (_this2.keepInViewport) {
						if (leftPos >= _this2.minX && leftPos + width < viewport.width) {
							_this2.lastPageX = event.pageX;
							_this2.container.style.left = leftPos - marginLeft + "px";
						}
						if (topPos >= _this2.minY && topPos + height < viewport.height) {
							_this2.lastPageY = event.pageY;
							_this2.container.style.top = topPos - marginTop + "px";
						}
					} else {
						_this2.lastPageX = event.pageX;
						_this2.container.style.left = leftPos - marginLeft + "px";
						_this2.lastPageY = event.pageY;
						_this2.container.style.top = topPos - marginTop + "px";
					}
				}
			};
			window.document.addEventListener("mousemove", this.documentDragListener);
		},
		unbindDocumentDragListener: function unbindDocumentDragListener() {
			if (this.documentDragListener) {
				window.document.removeEventListener("mousemove", this.documentDragListener);
				this.documentDragListener = null;
			}
		},
		bindDocumentDragEndListener: function bindDocumentDragEndListener() {
			var _this3 = this;
			this.documentDragEndListener = function(event) {
				if (_this3.dragging) {
					_this3.dragging = false;
					document.body.removeAttribute("data-p-unselectable-text");
					!_this3.isUnstyled && (document.body.style["user-select"] = "");
					_this3.$emit("dragend", event);
				}
			};
			window.document.addEventListener("mouseup", this.documentDragEndListener);
		},
		unbindDocumentDragEndListener: function unbindDocumentDragEndListener() {
			if (this.documentDragEndListener) {
				window.document.removeEventListener("mouseup", this.documentDragEndListener);
				this.documentDragEndListener = null;
			}
		}
	},
	computed: {
		maximizeIconComponent: function maximizeIconComponent() {
			return this.maximized ? this.minimizeIcon ? "span" : "WindowMinimizeIcon" : this.maximizeIcon ? "span" : "WindowMaximizeIcon";
		},
		ariaLabelledById: function ariaLabelledById() {
			return this.header != null || this.$attrs["aria-labelledby"] !== null ? this.$id + "_header" : null;
		},
		closeAriaLabel: function closeAriaLabel() {
			return this.$primevue.config.locale.aria ? this.$primevue.config.locale.aria.close : void 0;
		},
		dataP: function dataP() {
			return f({
				maximized: this.maximized,
				modal: this.modal
			});
		}
	},
	directives: {
		ripple: Ripple,
		focustrap: FocusTrap
	},
	components: {
		Button: script$1,
		Portal: script$9,
		WindowMinimizeIcon: script$4,
		WindowMaximizeIcon: script$5,
		TimesIcon: script$6
	}
};
function _typeof(o) {
	"@babel/helpers - typeof";
	return _typeof = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof(o);
}
function ownKeys(e, r) {
	var t = Object.keys(e);
	if (Object.getOwnPropertySymbols) {
		var o = Object.getOwnPropertySymbols(e);
		r && (o = o.filter(function(r) {
			return Object.getOwnPropertyDescriptor(e, r).enumerable;
		})), t.push.apply(t, o);
	}
	return t;
}
function _objectSpread(e) {
	for (var r = 1; r < arguments.length; r++) {
		var t = null != arguments[r] ? arguments[r] : {};
		r % 2 ? ownKeys(Object(t), true).forEach(function(r) {
			_defineProperty(e, r, t[r]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys(Object(t)).forEach(function(r) {
			Object.defineProperty(e, r, Object.getOwnPropertyDescriptor(t, r));
		});
	}
	return e;
}
function _defineProperty(e, r, t) {
	return (r = _toPropertyKey(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: true,
		configurable: true,
		writable: true
	}) : e[r] = t, e;
}
function _toPropertyKey(t) {
	var i = _toPrimitive(t, "string");
	return "symbol" == _typeof(i) ? i : i + "";
}
function _toPrimitive(t, r) {
	if ("object" != _typeof(t) || !t) return t;
	var e = t[Symbol.toPrimitive];
	if (void 0 !== e) {
		var i = e.call(t, r);
		if ("object" != _typeof(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === r ? String : Number)(t);
}
var _hoisted_1 = ["data-p"];
var _hoisted_2 = [
	"aria-labelledby",
	"aria-modal",
	"data-p"
];
var _hoisted_3 = ["id"];
var _hoisted_4 = ["data-p"];
function render(_ctx, _cache, $props, $setup, $data, $options) {
	var _component_Button = resolveComponent("Button");
	var _component_Portal = resolveComponent("Portal");
	var _directive_focustrap = resolveDirective("focustrap");
	return openBlock(), createBlock(_component_Portal, { appendTo: _ctx.appendTo }, {
		"default": withCtx(function() {
			return [$data.containerVisible ? (openBlock(), createElementBlock("div", mergeProps({
				key: 0,
				ref: $options.maskRef,
				"class": _ctx.cx("mask"),
				style: _ctx.sx("mask", true, {
					position: _ctx.position,
					modal: _ctx.modal
				}),
				onMousedown: _cache[1] || (_cache[1] = function() {
					return $options.onMaskMouseDown && $options.onMaskMouseDown.apply($options, arguments);
				}),
				onMouseup: _cache[2] || (_cache[2] = function() {
					return $options.onMaskMouseUp && $options.onMaskMouseUp.apply($options, arguments);
				}),
				"data-p": $options.dataP
			}, _ctx.ptm("mask")), [createVNode(Transition, mergeProps({
				name: "p-dialog",
				onEnter: $options.onEnter,
				onAfterEnter: $options.onAfterEnter,
				onBeforeLeave: $options.onBeforeLeave,
				onLeave: $options.onLeave,
				onAfterLeave: $options.onAfterLeave,
				appear: ""
			}, _ctx.ptm("transition")), {
				"default": withCtx(function() {
					return [_ctx.visible ? withDirectives((openBlock(), createElementBlock("div", mergeProps({
						key: 0,
						ref: $options.containerRef,
						"class": _ctx.cx("root"),
						style: _ctx.sx("root"),
						role: "dialog",
						"aria-labelledby": $options.ariaLabelledById,
						"aria-modal": _ctx.modal,
						"data-p": $options.dataP
					}, _ctx.ptmi("root")), [_ctx.$slots.container ? renderSlot(_ctx.$slots, "container", {
						key: 0,
						closeCallback: $options.close,
						maximizeCallback: function maximizeCallback(event) {
							return $options.maximize(event);
						},
						initDragCallback: $options.initDrag
					}) : (openBlock(), createElementBlock(Fragment, { key: 1 }, [
						_ctx.showHeader ? (openBlock(), createElementBlock("div", mergeProps({
							key: 0,
							ref: $options.headerContainerRef,
							"class": _ctx.cx("header"),
							onMousedown: _cache[0] || (_cache[0] = function() {
								return $options.initDrag && $options.initDrag.apply($options, arguments);
							})
						}, _ctx.ptm("header")), [renderSlot(_ctx.$slots, "header", { "class": normalizeClass(_ctx.cx("title")) }, function() {
							return [_ctx.header ? (openBlock(), createElementBlock("span", mergeProps({
								key: 0,
								id: $options.ariaLabelledById,
								"class": _ctx.cx("title")
							}, _ctx.ptm("title")), toDisplayString(_ctx.header), 17, _hoisted_3)) : createCommentVNode("", true)];
						}), createBaseVNode("div", mergeProps({ "class": _ctx.cx("headerActions") }, _ctx.ptm("headerActions")), [_ctx.maximizable ? renderSlot(_ctx.$slots, "maximizebutton", {
							key: 0,
							maximized: $data.maximized,
							maximizeCallback: function maximizeCallback(event) {
								return $options.maximize(event);
							}
						}, function() {
							return [createVNode(_component_Button, mergeProps({
								ref: $options.maximizableRef,
								autofocus: $data.focusableMax,
								"class": _ctx.cx("pcMaximizeButton"),
								onClick: $options.maximize,
								tabindex: _ctx.maximizable ? "0" : "-1",
								unstyled: _ctx.unstyled
							}, _ctx.maximizeButtonProps, {
								pt: _ctx.ptm("pcMaximizeButton"),
								"data-pc-group-section": "headericon"
							}), {
								icon: withCtx(function(slotProps) {
									return [renderSlot(_ctx.$slots, "maximizeicon", { maximized: $data.maximized }, function() {
										return [(openBlock(), createBlock(resolveDynamicComponent($options.maximizeIconComponent), mergeProps({ "class": [slotProps["class"], $data.maximized ? _ctx.minimizeIcon : _ctx.maximizeIcon] }, _ctx.ptm("pcMaximizeButton")["icon"]), null, 16, ["class"]))];
									})];
								}),
								_: 3
							}, 16, [
								"autofocus",
								"class",
								"onClick",
								"tabindex",
								"unstyled",
								"pt"
							])];
						}) : createCommentVNode("", true), _ctx.closable ? renderSlot(_ctx.$slots, "closebutton", {
							key: 1,
							closeCallback: $options.close
						}, function() {
							return [createVNode(_component_Button, mergeProps({
								ref: $options.closeButtonRef,
								autofocus: $data.focusableClose,
								"class": _ctx.cx("pcCloseButton"),
								onClick: $options.close,
								"aria-label": $options.closeAriaLabel,
								unstyled: _ctx.unstyled
							}, _ctx.closeButtonProps, {
								pt: _ctx.ptm("pcCloseButton"),
								"data-pc-group-section": "headericon"
							}), {
								icon: withCtx(function(slotProps) {
									return [renderSlot(_ctx.$slots, "closeicon", {}, function() {
										return [(openBlock(), createBlock(resolveDynamicComponent(_ctx.closeIcon ? "span" : "TimesIcon"), mergeProps({ "class": [_ctx.closeIcon, slotProps["class"]] }, _ctx.ptm("pcCloseButton")["icon"]), null, 16, ["class"]))];
									})];
								}),
								_: 3
							}, 16, [
								"autofocus",
								"class",
								"onClick",
								"aria-label",
								"unstyled",
								"pt"
							])];
						}) : createCommentVNode("", true)], 16)], 16)) : createCommentVNode("", true),
						createBaseVNode("div", mergeProps({
							ref: $options.contentRef,
							"class": [_ctx.cx("content"), _ctx.contentClass],
							style: _ctx.contentStyle,
							"data-p": $options.dataP
						}, _objectSpread(_objectSpread({}, _ctx.contentProps), _ctx.ptm("content"))), [renderSlot(_ctx.$slots, "default")], 16, _hoisted_4),
						_ctx.footer || _ctx.$slots.footer ? (openBlock(), createElementBlock("div", mergeProps({
							key: 1,
							ref: $options.footerContainerRef,
							"class": _ctx.cx("footer")
						}, _ctx.ptm("footer")), [renderSlot(_ctx.$slots, "footer", {}, function() {
							return [createTextVNode(toDisplayString(_ctx.footer), 1)];
						})], 16)) : createCommentVNode("", true)
					], 64))], 16, _hoisted_2)), [[_directive_focustrap, { disabled: !_ctx.modal }]]) : createCommentVNode("", true)];
				}),
				_: 3
			}, 16, [
				"onEnter",
				"onAfterEnter",
				"onBeforeLeave",
				"onLeave",
				"onAfterLeave"
			])], 16, _hoisted_1)) : createCommentVNode("", true)];
		}),
		_: 3
	}, 8, ["appendTo"]);
}
script.render = render;
// src/ui/BtDialog.vue
var BtDialog_default = defineComponent({
	__name: "BtDialog",
	props: {
		title: {},
		size: { default: "medium" }
	},
	emits: ["close"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const parts = computed(() => ({
			mask: "bt-root bt-dialog-mask",
			root: ["bt-dialog", `bt-dialog-${__props.size}`],
			transition: { css: false }
		}));
		const frame = useTemplateRef("frame");
		watch(frame, (shown) => (shown?.querySelector("[autofocus]") ?? shown)?.focus(), { flush: "post" });
		const opener = document.activeElement;
		onUnmounted(() => {
			if (opener instanceof HTMLElement) opener.focus();
		});
		function onKeydown(event) {
			event.stopPropagation();
			if (event.key === "Escape" && !event.isComposing) emit("close");
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(unref(script), {
				visible: "",
				modal: "",
				"dismissable-mask": "",
				"close-on-escape": false,
				draggable: false,
				"auto-z-index": false,
				pt: parts.value,
				"aria-label": __props.title,
				"aria-labelledby": null,
				onKeydown,
				"onUpdate:visible": _cache[2] || (_cache[2] = ($event) => emit("close"))
			}, {
				container: withCtx(() => [createBaseVNode("div", {
					ref_key: "frame",
					ref: frame,
					class: "bt-dialog-frame",
					tabindex: "-1",
					onFocusout: _cache[1] || (_cache[1] = (...args) => unref(keepFocusInside) && unref(keepFocusInside)(...args))
				}, [
					__props.size !== "popup" ? (openBlock(), createElementBlock("div", {
						key: 0,
						class: "bt-dialog-header"
					}, [
						createBaseVNode("h2", { class: "bt-dialog-title bt-truncate" }, toDisplayString(__props.title), 1),
						renderSlot(_ctx.$slots, "actions"),
						createVNode(BtButton_default, {
							icon: "pi pi-times",
							"icon-only": "",
							label: unref(t$1)("common.close"),
							onClick: _cache[0] || (_cache[0] = ($event) => emit("close"))
						}, null, 8, ["label"])
					])) : createCommentVNode("", true),
					createBaseVNode("div", { class: "bt-dialog-body" }, [renderSlot(_ctx.$slots, "default")]),
					_ctx.$slots.footer ? (openBlock(), createElementBlock("div", {
						key: 1,
						class: "bt-dialog-footer"
					}, [renderSlot(_ctx.$slots, "footer")])) : createCommentVNode("", true)
				], 544)]),
				_: 3
			}, 8, ["pt", "aria-label"]);
		};
	}
});
export { BtDialog_default, Ripple, copyText, f, formatBytes, formatDay, formatExactly, formatMoment, formatNumber, formatTime, keepFocusInside, keepKeysFromHost, script$8 as script, script$9 as script$1, startOfDay, x };
