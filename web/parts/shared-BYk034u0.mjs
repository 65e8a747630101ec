/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { Teleport, computed, createBlock, createCommentVNode, locale, mergeProps, openBlock, renderSlot, t as t$1, useId } from "../backtrail.js";
import { BaseStyle, C, C$1, F, K, N, P, PrimeVueService, Q, Rt, S, Tt, U, W, a, c as c$1, c$1 as c, g as g$1, i, l, m, ne, s as s$1, tt, v, z } from "./shared-DcgEWE_R.mjs";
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
var script$1 = {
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
function render(_ctx, _cache, $props, $setup, $data, $options) {
	return $options.inline ? renderSlot(_ctx.$slots, "default", { key: 0 }) : $data.mounted ? (openBlock(), createBlock(Teleport, {
		key: 1,
		to: $props.appendTo
	}, [renderSlot(_ctx.$slots, "default")], 8, ["to"])) : createCommentVNode("", true);
}
script$1.render = render;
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
function _typeof$2(o) {
	"@babel/helpers - typeof";
	return _typeof$2 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$2(o);
}
function _toArray(r) {
	return _arrayWithHoles$1(r) || _iterableToArray$1(r) || _unsupportedIterableToArray$2(r) || _nonIterableRest$1();
}
function _iterableToArray$1(r) {
	if ("undefined" != typeof Symbol && null != r[Symbol.iterator] || null != r["@@iterator"]) return Array.from(r);
}
function _slicedToArray$1(r, e) {
	return _arrayWithHoles$1(r) || _iterableToArrayLimit$1(r, e) || _unsupportedIterableToArray$2(r, e) || _nonIterableRest$1();
}
function _nonIterableRest$1() {
	throw new TypeError("Invalid attempt to destructure non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray$2(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray$2(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray$2(r, a) : void 0;
	}
}
function _arrayLikeToArray$2(r, a) {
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
			_defineProperty$2(e, r, t[r]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys$1(Object(t)).forEach(function(r) {
			Object.defineProperty(e, r, Object.getOwnPropertyDescriptor(t, r));
		});
	}
	return e;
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
var script = {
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
		if (this.rootEl) this.rootEl.$pc = _objectSpread$1({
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
			s$1(globalCSS) && BaseStyle.load(globalCSS, _objectSpread$1({ name: "global" }, this.$styleOptions));
		},
		_loadThemeStyles: function _loadThemeStyles() {
			var _this$$style4, _this$$style5;
			if (this.isUnstyled || this.$theme === "none") return;
			if (!S.isStyleNameLoaded("common")) {
				var _this$$style3, _this$$style3$getComm;
				var _ref3 = ((_this$$style3 = this.$style) === null || _this$$style3 === void 0 || (_this$$style3$getComm = _this$$style3.getCommonTheme) === null || _this$$style3$getComm === void 0 ? void 0 : _this$$style3$getComm.call(_this$$style3)) || {}, primitive = _ref3.primitive, semantic = _ref3.semantic, global = _ref3.global, style = _ref3.style;
				BaseStyle.load(primitive === null || primitive === void 0 ? void 0 : primitive.css, _objectSpread$1({ name: "primitive-variables" }, this.$styleOptions));
				BaseStyle.load(semantic === null || semantic === void 0 ? void 0 : semantic.css, _objectSpread$1({ name: "semantic-variables" }, this.$styleOptions));
				BaseStyle.load(global === null || global === void 0 ? void 0 : global.css, _objectSpread$1({ name: "global-variables" }, this.$styleOptions));
				BaseStyle.loadStyle(_objectSpread$1({ name: "global-style" }, this.$styleOptions), style);
				S.setLoadedStyleName("common");
			}
			if (!S.isStyleNameLoaded((_this$$style4 = this.$style) === null || _this$$style4 === void 0 ? void 0 : _this$$style4.name) && (_this$$style5 = this.$style) !== null && _this$$style5 !== void 0 && _this$$style5.name) {
				var _this$$style6, _this$$style6$getComp, _this$$style7, _this$$style8;
				var _ref4 = ((_this$$style6 = this.$style) === null || _this$$style6 === void 0 || (_this$$style6$getComp = _this$$style6.getComponentTheme) === null || _this$$style6$getComp === void 0 ? void 0 : _this$$style6$getComp.call(_this$$style6)) || {}, css = _ref4.css, _style = _ref4.style;
				(_this$$style7 = this.$style) === null || _this$$style7 === void 0 || _this$$style7.load(css, _objectSpread$1({ name: "".concat(this.$style.name, "-variables") }, this.$styleOptions));
				(_this$$style8 = this.$style) === null || _this$$style8 === void 0 || _this$$style8.loadStyle(_objectSpread$1({ name: "".concat(this.$style.name, "-style") }, this.$styleOptions), _style);
				S.setLoadedStyleName(this.$style.name);
			}
			if (!S.isStyleNameLoaded("layer-order")) {
				var _this$$style9, _this$$style9$getLaye;
				var layerOrder = (_this$$style9 = this.$style) === null || _this$$style9 === void 0 || (_this$$style9$getLaye = _this$$style9.getLayerOrderThemeCSS) === null || _this$$style9$getLaye === void 0 ? void 0 : _this$$style9$getLaye.call(_this$$style9);
				BaseStyle.load(layerOrder, _objectSpread$1({
					name: "layer-order",
					first: true
				}, this.$styleOptions));
				S.setLoadedStyleName("layer-order");
			}
		},
		_loadScopedThemeStyles: function _loadScopedThemeStyles(preset) {
			var _this$$style0, _this$$style0$getPres, _this$$style1;
			var css = (((_this$$style0 = this.$style) === null || _this$$style0 === void 0 || (_this$$style0$getPres = _this$$style0.getPresetTheme) === null || _this$$style0$getPres === void 0 ? void 0 : _this$$style0$getPres.call(_this$$style0, preset, "[".concat(this.$attrSelector, "]"))) || {}).css;
			var scopedStyle = (_this$$style1 = this.$style) === null || _this$$style1 === void 0 ? void 0 : _this$$style1.load(css, _objectSpread$1({ name: "".concat(this.$attrSelector, "-").concat(this.$style.name) }, this.$styleOptions));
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
			var self = searchOut ? void 0 : this._getPTSelf(obj, this._getPTClassValue, key, _objectSpread$1(_objectSpread$1({}, params), {}, { global: global || {} }));
			var datasets = this._getPTDatasets(key);
			return mergeSections || !mergeSections && self ? useMergeProps ? this._mergeProps(useMergeProps, global, self, datasets) : _objectSpread$1(_objectSpread$1(_objectSpread$1({}, global), self), datasets) : _objectSpread$1(_objectSpread$1({}, self), datasets);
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
			return key !== "transition" && _objectSpread$1(_objectSpread$1({}, key === "root" && _objectSpread$1(_objectSpread$1(_defineProperty$2({}, "".concat(datasetPrefix, "name"), g$1(isExtended ? (_this$pt5 = this.pt) === null || _this$pt5 === void 0 ? void 0 : _this$pt5["data-pc-section"] : this.$.type.name)), isExtended && _defineProperty$2({}, "".concat(datasetPrefix, "extend"), g$1(this.$.type.name))), {}, _defineProperty$2({}, "".concat(this.$attrSelector), ""))), {}, _defineProperty$2({}, "".concat(datasetPrefix, "section"), g$1(key)));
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
				return mergeSections || !mergeSections && value ? useMergeProps ? this._mergeProps(useMergeProps, originalValue, value) : _objectSpread$1(_objectSpread$1({}, originalValue), value) : value;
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
			return this._getPTValue(this.pt, key, _objectSpread$1(_objectSpread$1({}, this.$params), params));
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
			return this._getPTValue(obj, key, _objectSpread$1({ instance: this }, params), false);
		},
		cx: function cx() {
			var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
			var params = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : {};
			return !this.isUnstyled ? this._getOptionValue(this.$style.classes, key, _objectSpread$1(_objectSpread$1({}, this.$params), params)) : void 0;
		},
		sx: function sx() {
			var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
			var when = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : true;
			var params = arguments.length > 2 && arguments[2] !== void 0 ? arguments[2] : {};
			if (when) {
				var self = this._getOptionValue(this.$style.inlineStyles, key, _objectSpread$1(_objectSpread$1({}, this.$params), params));
				return [this._getOptionValue(BaseComponentStyle.inlineStyles, key, _objectSpread$1(_objectSpread$1({}, this.$params), params)), self];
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
				return _this4._getOptionValue(value, _this4.$name, _objectSpread$1({}, _this4.$params)) || m(value, _objectSpread$1({}, _this4.$params));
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
			return _objectSpread$1(_objectSpread$1({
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
				var rest = _arrayLikeToArray$2(_toArray(key.split(":"))).slice(1);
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
function _typeof$1(o) {
	"@babel/helpers - typeof";
	return _typeof$1 = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof$1(o);
}
function _slicedToArray(r, e) {
	return _arrayWithHoles(r) || _iterableToArrayLimit(r, e) || _unsupportedIterableToArray$1(r, e) || _nonIterableRest();
}
function _nonIterableRest() {
	throw new TypeError("Invalid attempt to destructure non-iterable instance.\nIn order to be iterable, non-array objects must have a [Symbol.iterator]() method.");
}
function _unsupportedIterableToArray$1(r, a) {
	if (r) {
		if ("string" == typeof r) return _arrayLikeToArray$1(r, a);
		var t = {}.toString.call(r).slice(8, -1);
		return "Object" === t && r.constructor && (t = r.constructor.name), "Map" === t || "Set" === t ? Array.from(r) : "Arguments" === t || /^(?:Ui|I)nt(?:8|16|32)(?:Clamped)?Array$/.test(t) ? _arrayLikeToArray$1(r, a) : void 0;
	}
}
function _arrayLikeToArray$1(r, a) {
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
			_defineProperty$1(e, r, t[r]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys(Object(t)).forEach(function(r) {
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
		var self = BaseDirective._usePT(instance, BaseDirective._getPT(obj, instance.$name), getValue, key, _objectSpread(_objectSpread({}, params), {}, { global: global || {} }));
		var datasets = BaseDirective._getPTDatasets(instance, key);
		return mergeSections || !mergeSections && self ? useMergeProps ? BaseDirective._mergeProps(instance, useMergeProps, global, self, datasets) : _objectSpread(_objectSpread(_objectSpread({}, global), self), datasets) : _objectSpread(_objectSpread({}, self), datasets);
	},
	_getPTDatasets: function _getPTDatasets() {
		var instance = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : {};
		var key = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : "";
		var datasetPrefix = "data-pc-";
		return _objectSpread(_objectSpread({}, key === "root" && _defineProperty$1({}, "".concat(datasetPrefix, "name"), g$1(instance.$name))), {}, _defineProperty$1({}, "".concat(datasetPrefix, "section"), g$1(key)));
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
			return mergeSections || !mergeSections && value ? useMergeProps ? BaseDirective._mergeProps(instance, useMergeProps, originalValue, value) : _objectSpread(_objectSpread({}, originalValue), value) : value;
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
			BaseStyle.load(primitive === null || primitive === void 0 ? void 0 : primitive.css, _objectSpread({ name: "primitive-variables" }, useStyleOptions));
			BaseStyle.load(semantic === null || semantic === void 0 ? void 0 : semantic.css, _objectSpread({ name: "semantic-variables" }, useStyleOptions));
			BaseStyle.load(global === null || global === void 0 ? void 0 : global.css, _objectSpread({ name: "global-variables" }, useStyleOptions));
			BaseStyle.loadStyle(_objectSpread({ name: "global-style" }, useStyleOptions), style);
			S.setLoadedStyleName("common");
		}
		if (!S.isStyleNameLoaded((_instance$$style5 = instance.$style) === null || _instance$$style5 === void 0 ? void 0 : _instance$$style5.name) && (_instance$$style6 = instance.$style) !== null && _instance$$style6 !== void 0 && _instance$$style6.name) {
			var _instance$$style7, _instance$$style7$get, _instance$$style8, _instance$$style9;
			var _ref6 = ((_instance$$style7 = instance.$style) === null || _instance$$style7 === void 0 || (_instance$$style7$get = _instance$$style7.getDirectiveTheme) === null || _instance$$style7$get === void 0 ? void 0 : _instance$$style7$get.call(_instance$$style7)) || {}, css = _ref6.css, _style = _ref6.style;
			(_instance$$style8 = instance.$style) === null || _instance$$style8 === void 0 || _instance$$style8.load(css, _objectSpread({ name: "".concat(instance.$style.name, "-variables") }, useStyleOptions));
			(_instance$$style9 = instance.$style) === null || _instance$$style9 === void 0 || _instance$$style9.loadStyle(_objectSpread({ name: "".concat(instance.$style.name, "-style") }, useStyleOptions), _style);
			S.setLoadedStyleName(instance.$style.name);
		}
		if (!S.isStyleNameLoaded("layer-order")) {
			var _instance$$style0, _instance$$style0$get;
			var layerOrder = (_instance$$style0 = instance.$style) === null || _instance$$style0 === void 0 || (_instance$$style0$get = _instance$$style0.getLayerOrderThemeCSS) === null || _instance$$style0$get === void 0 ? void 0 : _instance$$style0$get.call(_instance$$style0);
			BaseStyle.load(layerOrder, _objectSpread({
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
			instance.scopedStyleEl = ((_instance$$style10 = instance.$style) === null || _instance$$style10 === void 0 ? void 0 : _instance$$style10.load(css, _objectSpread({ name: "".concat(instance.$attrSelector, "-").concat(instance.$style.name) }, useStyleOptions))).el;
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
			var $options = l($prevInstance) ? _objectSpread(_objectSpread({}, options), options === null || options === void 0 ? void 0 : options.methods) : {};
			el._$instances[name] = _objectSpread(_objectSpread({}, $prevInstance), {}, {
				$name: name,
				$host: el,
				$binding: binding,
				$modifiers: binding === null || binding === void 0 ? void 0 : binding.modifiers,
				$value: binding === null || binding === void 0 ? void 0 : binding.value,
				$el: $prevInstance["$el"] || el || void 0,
				$style: _objectSpread({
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
					return BaseDirective._getPTValue(el._$instances[name], (_el$_$instances$name5 = el._$instances[name]) === null || _el$_$instances$name5 === void 0 || (_el$_$instances$name5 = _el$_$instances$name5.$binding) === null || _el$_$instances$name5 === void 0 || (_el$_$instances$name5 = _el$_$instances$name5.value) === null || _el$_$instances$name5 === void 0 ? void 0 : _el$_$instances$name5.pt, key, _objectSpread({}, params));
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
					return !((_el$_$instances$name6 = el._$instances[name]) !== null && _el$_$instances$name6 !== void 0 && _el$_$instances$name6.isUnstyled()) ? BaseDirective._getOptionValue((_el$_$instances$name7 = el._$instances[name]) === null || _el$_$instances$name7 === void 0 || (_el$_$instances$name7 = _el$_$instances$name7.$style) === null || _el$_$instances$name7 === void 0 ? void 0 : _el$_$instances$name7.classes, key, _objectSpread({}, params)) : void 0;
				},
				sx: function sx() {
					var _el$_$instances$name8;
					var key = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : "";
					var when = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : true;
					var params = arguments.length > 2 && arguments[2] !== void 0 ? arguments[2] : {};
					return when ? BaseDirective._getOptionValue((_el$_$instances$name8 = el._$instances[name]) === null || _el$_$instances$name8 === void 0 || (_el$_$instances$name8 = _el$_$instances$name8.$style) === null || _el$_$instances$name8 === void 0 ? void 0 : _el$_$instances$name8.inlineStyles, key, _objectSpread({}, params)) : void 0;
				}
			}, $options);
			el.$instance = el._$instances[name];
			(_el$$instance$hook = (_el$$instance = el.$instance)[hook]) === null || _el$$instance$hook === void 0 || _el$$instance$hook.call(_el$$instance, el, binding, vnode, prevVnode);
			el["$".concat(name)] = el.$instance;
			BaseDirective._hook(name, hook, el, binding, vnode, prevVnode);
			el.$pd || (el.$pd = {});
			el.$pd[name] = _objectSpread(_objectSpread({}, (_el$$pd2 = el.$pd) === null || _el$$pd2 === void 0 ? void 0 : _el$$pd2[name]), {}, {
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
		return _objectSpread({ extend: function extend() {
			var _BaseDirective$_getMe4 = _slicedToArray(BaseDirective._getMeta.apply(BaseDirective, arguments), 2), _name = _BaseDirective$_getMe4[0], _options = _BaseDirective$_getMe4[1];
			return BaseDirective.extend(_name, _objectSpread(_objectSpread(_objectSpread({}, options), options === null || options === void 0 ? void 0 : options.methods), _options));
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
function _typeof(o) {
	"@babel/helpers - typeof";
	return _typeof = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof(o);
}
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
				ink = U("span", _defineProperty(_defineProperty({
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
			return el && el.children ? _toConsumableArray(el.children).find(function(child) {
				return Q(child, "data-pc-name") === "ripple";
			}) : void 0;
		}
	}
});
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
export { BaseDirective, Ripple, copyText, f, formatBytes, formatDay, formatExactly, formatMoment, formatNumber, formatTime, keepFocusInside, keepKeysFromHost, script, script$1, startOfDay, x };
