/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { Fragment, computed, createBaseVNode, createBlock, createCommentVNode, createElementBlock, createTextVNode, createVNode, defineComponent, mergeModels, mergeProps, normalizeClass, onUnmounted, openBlock, renderSlot, resolveComponent, resolveDirective, resolveDynamicComponent, t, toDisplayString, unref, useModel, useTemplateRef, watch, withCtx, withDirectives } from "../backtrail.js";
import { BaseStyle, BtButton_default, C$1 as C, It, Lt, S$1 as S, Transition, U, W, _t, bt, dt, h, l, rr, s, st, v, vModelDynamic, vt } from "./shared-DcgEWE_R.mjs";
import { BaseDirective, Ripple, f, keepFocusInside, script as script$8, script$1 as script$9, x } from "./shared-BYk034u0.mjs";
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
			"p-badge-circle": s(props.value) && String(props.value).length === 1,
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
							return s(focusableElement) ? focusableElement : _el.nextSibling && _findNextFocusableElement(_el.nextSibling);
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
				!this.isUnstyled && S(document.body, { "user-select": "none" });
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
					var height = C(_this2.container);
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
							label: unref(t)("common.close"),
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
export { BtDialog_default, BtSearch_default, MASK, collectSecrets, isSecret, isSecretName, secretsInText };
