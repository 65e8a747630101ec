/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
// node_modules/@vue/shared/dist/shared.esm-bundler.js
function makeMap(str) {
	const map = Object.create(null);
	for (const key of str.split(",")) map[key] = 1;
	return (val) => val in map;
}
var EMPTY_OBJ = {};
var EMPTY_ARR = [];
var NOOP = () => {};
var NO = () => false;
var isOn = (key) => key.charCodeAt(0) === 111 && key.charCodeAt(1) === 110 && (key.charCodeAt(2) > 122 || key.charCodeAt(2) < 97);
var isModelListener = (key) => key.startsWith("onUpdate:");
var extend = Object.assign;
var remove = (arr, el) => {
	const i = arr.indexOf(el);
	if (i > -1) arr.splice(i, 1);
};
var hasOwnProperty$2 = Object.prototype.hasOwnProperty;
var hasOwn$1 = (val, key) => hasOwnProperty$2.call(val, key);
var isArray$1 = Array.isArray;
var isMap = (val) => toTypeString$1(val) === "[object Map]";
var isSet = (val) => toTypeString$1(val) === "[object Set]";
var isDate$1 = (val) => toTypeString$1(val) === "[object Date]";
var isFunction$1 = (val) => typeof val === "function";
var isString$1 = (val) => typeof val === "string";
var isSymbol = (val) => typeof val === "symbol";
var isObject$3 = (val) => val !== null && typeof val === "object";
var isPromise$1 = (val) => {
	return (isObject$3(val) || isFunction$1(val)) && isFunction$1(val.then) && isFunction$1(val.catch);
};
var objectToString$1 = Object.prototype.toString;
var toTypeString$1 = (value) => objectToString$1.call(value);
var toRawType = (value) => {
	return toTypeString$1(value).slice(8, -1);
};
var isPlainObject$2 = (val) => toTypeString$1(val) === "[object Object]";
var isIntegerKey = (key) => isString$1(key) && key !== "NaN" && key[0] !== "-" && "" + parseInt(key, 10) === key;
var isReservedProp = makeMap(",key,ref,ref_for,ref_key,onVnodeBeforeMount,onVnodeMounted,onVnodeBeforeUpdate,onVnodeUpdated,onVnodeBeforeUnmount,onVnodeUnmounted");
var STRING_CACHE_MAX_SIZE = 1e4;
var cacheStringFunction$1 = (fn) => {
	let cache = Object.create(null);
	let size = 0;
	return ((str) => {
		const hit = cache[str];
		if (hit !== void 0) return hit;
		if (++size > STRING_CACHE_MAX_SIZE) {
			cache = Object.create(null);
			size = 1;
		}
		return cache[str] = fn(str);
	});
};
var camelizeRE$1 = /-\w/g;
var camelize$1 = cacheStringFunction$1((str) => {
	return str.replace(camelizeRE$1, (c) => c.slice(1).toUpperCase());
});
var hyphenateRE$1 = /\B([A-Z])/g;
var hyphenate$1 = cacheStringFunction$1((str) => str.replace(hyphenateRE$1, "-$1").toLowerCase());
var capitalize$1 = cacheStringFunction$1((str) => {
	return str.charAt(0).toUpperCase() + str.slice(1);
});
var toHandlerKey = cacheStringFunction$1((str) => {
	return str ? `on${capitalize$1(str)}` : ``;
});
var hasChanged = (value, oldValue) => !Object.is(value, oldValue);
var invokeArrayFns = (fns, ...arg) => {
	for (let i = 0; i < fns.length; i++) fns[i](...arg);
};
var def = (obj, key, value, writable = false) => {
	Object.defineProperty(obj, key, {
		configurable: true,
		enumerable: false,
		writable,
		value
	});
};
var looseToNumber = (val) => {
	const n = parseFloat(val);
	return isNaN(n) ? val : n;
};
var toNumber = (val) => {
	const n = isString$1(val) ? Number(val) : NaN;
	return isNaN(n) ? val : n;
};
var _globalThis$1;
var getGlobalThis$1 = () => {
	return _globalThis$1 || (_globalThis$1 = typeof globalThis !== "undefined" ? globalThis : typeof self !== "undefined" ? self : typeof window !== "undefined" ? window : typeof global !== "undefined" ? global : {});
};
function normalizeStyle(value) {
	if (isArray$1(value)) {
		const res = {};
		for (let i = 0; i < value.length; i++) {
			const item = value[i];
			const normalized = isString$1(item) ? parseStringStyle(item) : normalizeStyle(item);
			if (normalized) for (const key in normalized) res[key] = normalized[key];
		}
		return res;
	} else if (isString$1(value) || isObject$3(value)) return value;
}
var listDelimiterRE = /;(?![^(]*\))/g;
var propertyDelimiterRE = /:([^]+)/;
var styleCommentRE = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\\[^]|\/\*[^]*?\*\//g;
function parseStringStyle(cssText) {
	const ret = {};
	cssText.replace(styleCommentRE, (match) => match.startsWith("/*") ? "" : match).split(listDelimiterRE).forEach((item) => {
		if (item) {
			const tmp = item.split(propertyDelimiterRE);
			tmp.length > 1 && (ret[tmp[0].trim()] = tmp[1].trim());
		}
	});
	return ret;
}
function normalizeClass(value) {
	let res = "";
	if (isString$1(value)) res = value;
	else if (isArray$1(value)) for (let i = 0; i < value.length; i++) {
		const normalized = normalizeClass(value[i]);
		if (normalized) res += normalized + " ";
	}
	else if (isObject$3(value)) {
		for (const name in value) if (value[name]) res += name + " ";
	}
	return res.trim();
}
function normalizeProps(props) {
	if (!props) return null;
	let { class: klass, style } = props;
	if (klass && !isString$1(klass)) props.class = normalizeClass(klass);
	if (style) props.style = normalizeStyle(style);
	return props;
}
var specialBooleanAttrs = `itemscope,allowfullscreen,disablepictureinpicture,disableremoteplayback,formnovalidate,ismap,nomodule,novalidate,playsinline,readonly`;
var isSpecialBooleanAttr = makeMap(specialBooleanAttrs);
specialBooleanAttrs + "";
function includeBooleanAttr(value) {
	return !!value || value === "";
}
function looseCompareArrays(a, b, seen) {
	if (a.length !== b.length) return false;
	let equal = true;
	for (let i = 0; equal && i < a.length; i++) equal = looseEqual(a[i], b[i], seen);
	return equal;
}
function looseCompareCollections(a, b, seen) {
	if (a.size !== b.size) return false;
	const candidates = Array.from(b);
	const matched = new Uint8Array(candidates.length);
	for (const item of a) {
		let index = -1;
		for (let i = 0; i < candidates.length; i++) if (!matched[i] && looseEqual(item, candidates[i], seen)) {
			index = i;
			break;
		}
		if (index < 0) return false;
		matched[index] = 1;
	}
	return true;
}
function looseCompareObjects(a, b, seen) {
	let aValidType = isMap(a);
	let bValidType = isMap(b);
	if (aValidType || bValidType) return aValidType && bValidType ? looseCompareCollections(a, b, seen) : false;
	aValidType = isSet(a);
	bValidType = isSet(b);
	if (aValidType || bValidType) return aValidType && bValidType ? looseCompareCollections(a, b, seen) : false;
	if (Object.keys(a).length !== Object.keys(b).length) return false;
	for (const key in a) {
		const aHasKey = hasOwn$1(a, key);
		const bHasKey = hasOwn$1(b, key);
		if (aHasKey && !bHasKey || !aHasKey && bHasKey || !looseEqual(a[key], b[key], seen)) return false;
	}
	return toComparableString(a) === toComparableString(b);
}
function looseCompareNested(a, b, seen, compare) {
	if (!seen) seen = [new Map(), new Map()];
	const [seenA, seenB] = seen;
	if (seenA.has(a) || seenB.has(b)) return seenA.get(a) === b && seenB.get(b) === a;
	seenA.set(a, b);
	seenB.set(b, a);
	const equal = compare(a, b, seen);
	seenA.delete(a);
	seenB.delete(b);
	return equal;
}
function looseEqual(a, b, seen) {
	if (a === b) return true;
	let aValidType = isDate$1(a);
	let bValidType = isDate$1(b);
	if (aValidType || bValidType) return aValidType && bValidType ? a.getTime() === b.getTime() : false;
	aValidType = isSymbol(a);
	bValidType = isSymbol(b);
	if (aValidType || bValidType) return a === b;
	aValidType = isArray$1(a);
	bValidType = isArray$1(b);
	if (aValidType || bValidType) return aValidType && bValidType ? looseCompareNested(a, b, seen, looseCompareArrays) : false;
	aValidType = isObject$3(a);
	bValidType = isObject$3(b);
	if (aValidType || bValidType) {
		if (!aValidType || !bValidType) return false;
		return looseCompareNested(a, b, seen, looseCompareObjects);
	}
	return String(a) === String(b);
}
function looseIndexOf(arr, val) {
	return arr.findIndex((item) => looseEqual(item, val));
}
function toComparableString(value) {
	return Object.getPrototypeOf(value) === null && value[Symbol.toPrimitive] == null && typeof value.toString !== "function" && typeof value.valueOf !== "function" ? toTypeString$1(value) : String(value);
}
var isRef$1 = (val) => {
	return !!(val && val["__v_isRef"] === true);
};
var toDisplayString$1 = (val) => {
	return isString$1(val) ? val : val == null ? "" : isArray$1(val) || isObject$3(val) && (val.toString === objectToString$1 || !isFunction$1(val.toString)) ? isRef$1(val) ? toDisplayString$1(val.value) : JSON.stringify(val, replacer, 2) : String(val);
};
var replacer = (_key, val) => {
	if (isRef$1(val)) return replacer(_key, val.value);
	else if (isMap(val)) return { [`Map(${val.size})`]: [...val.entries()].reduce((entries, [key, val2], i) => {
		entries[stringifySymbol(key, i) + " =>"] = val2;
		return entries;
	}, {}) };
	else if (isSet(val)) return { [`Set(${val.size})`]: [...val.values()].map((v) => stringifySymbol(v)) };
	else if (isSymbol(val)) return stringifySymbol(val);
	else if (isObject$3(val) && !isArray$1(val) && !isPlainObject$2(val)) return String(val);
	return val;
};
var stringifySymbol = (v, i = "") => {
	var _a;
	return isSymbol(v) ? `Symbol(${(_a = v.description) != null ? _a : i})` : v;
};
// node_modules/@vue/reactivity/dist/reactivity.esm-bundler.js
var activeEffectScope;
var EffectScope = class {
	constructor(detached = false) {
		this.detached = detached;
		this._active = true;
		this._on = 0;
		this.effects = [];
		this.cleanups = [];
		this._isPaused = false;
		this._warnOnRun = true;
		this.__v_skip = true;
		if (!detached && activeEffectScope) {
			if (activeEffectScope.active) {
				this.parent = activeEffectScope;
				this.index = (activeEffectScope.scopes || (activeEffectScope.scopes = [])).push(this) - 1;
			} else {
				this._active = false;
				this._warnOnRun = false;
			}
		}
	}
	get active() {
		return this._active;
	}
	pause() {
		if (this._active) {
			this._isPaused = true;
			let i, l;
			if (this.scopes) {
				const scopes = this.scopes.slice();
				for (i = 0, l = scopes.length; i < l; i++) scopes[i].pause();
			}
			for (i = 0, l = this.effects.length; i < l; i++) this.effects[i].pause();
		}
	}
	resume() {
		if (this._active) {
			if (this._isPaused) {
				this._isPaused = false;
				let i, l;
				if (this.scopes) {
					const scopes = this.scopes.slice();
					for (i = 0, l = scopes.length; i < l; i++) scopes[i].resume();
				}
				const effects = this.effects.slice();
				for (i = 0, l = effects.length; i < l; i++) effects[i].resume();
			}
		}
	}
	run(fn) {
		if (this._active) {
			const currentEffectScope = activeEffectScope;
			try {
				activeEffectScope = this;
				return fn();
			} finally {
				activeEffectScope = currentEffectScope;
			}
		}
	}
	on() {
		if (++this._on === 1) {
			this.prevScope = activeEffectScope;
			activeEffectScope = this;
		}
	}
	off() {
		if (this._on > 0 && --this._on === 0) {
			if (activeEffectScope === this) activeEffectScope = this.prevScope;
			else {
				let current = activeEffectScope;
				while (current) {
					if (current.prevScope === this) {
						current.prevScope = this.prevScope;
						break;
					}
					current = current.prevScope;
				}
			}
			this.prevScope = void 0;
		}
	}
	stop(fromParent) {
		if (this._active) {
			this._active = false;
			let i, l;
			for (i = 0, l = this.effects.length; i < l; i++) this.effects[i].stop();
			this.effects.length = 0;
			for (i = 0, l = this.cleanups.length; i < l; i++) this.cleanups[i]();
			this.cleanups.length = 0;
			if (this.scopes) {
				const scopes = this.scopes.slice();
				for (i = 0, l = scopes.length; i < l; i++) scopes[i].stop(true);
				this.scopes.length = 0;
			}
			if (!this.detached && this.parent && !fromParent) {
				const last = this.parent.scopes.pop();
				if (last && last !== this) {
					this.parent.scopes[this.index] = last;
					last.index = this.index;
				}
			}
			this.parent = void 0;
		}
	}
};
function effectScope(detached) {
	return new EffectScope(detached);
}
function getCurrentScope() {
	return activeEffectScope;
}
function onScopeDispose(fn, failSilently = false) {
	if (activeEffectScope) {
		if (activeEffectScope.active) activeEffectScope.cleanups.push(fn);
		else fn();
	}
}
var activeSub;
var pausedQueueEffects = new WeakSet();
var ReactiveEffect = class {
	constructor(fn) {
		this.fn = fn;
		this.deps = void 0;
		this.depsTail = void 0;
		this.flags = 5;
		this.next = void 0;
		this.cleanup = void 0;
		this.scheduler = void 0;
		if (activeEffectScope) {
			if (activeEffectScope.active) activeEffectScope.effects.push(this);
			else this.flags &= -2;
		}
	}
	pause() {
		this.flags |= 64;
	}
	resume() {
		if (this.flags & 64) {
			this.flags &= -65;
			if (pausedQueueEffects.has(this)) {
				pausedQueueEffects.delete(this);
				this.trigger();
			}
		}
	}
	notify() {
		if (this.flags & 2 && !(this.flags & 32)) return;
		if (!(this.flags & 8)) batch(this);
	}
	run() {
		if (!(this.flags & 1)) return this.fn();
		this.flags |= 2;
		cleanupEffect(this);
		prepareDeps(this);
		const prevEffect = activeSub;
		const prevShouldTrack = shouldTrack;
		activeSub = this;
		shouldTrack = true;
		try {
			return this.fn();
		} finally {
			cleanupDeps(this);
			activeSub = prevEffect;
			shouldTrack = prevShouldTrack;
			this.flags &= -3;
		}
	}
	stop() {
		if (this.flags & 1) {
			for (let link = this.deps; link; link = link.nextDep) removeSub(link);
			this.deps = this.depsTail = void 0;
			cleanupEffect(this);
			this.onStop && this.onStop();
			this.flags &= -2;
		}
	}
	trigger() {
		if (this.flags & 64) pausedQueueEffects.add(this);
		else if (this.scheduler) this.scheduler();
		else this.runIfDirty();
	}
	runIfDirty() {
		if (isDirty(this)) this.run();
	}
	get dirty() {
		return isDirty(this);
	}
};
var batchDepth = 0;
var batchedSub;
var batchedComputed;
function batch(sub, isComputed = false) {
	sub.flags |= 8;
	if (isComputed) {
		sub.next = batchedComputed;
		batchedComputed = sub;
		return;
	}
	sub.next = batchedSub;
	batchedSub = sub;
}
function startBatch() {
	batchDepth++;
}
function endBatch() {
	if (--batchDepth > 0) return;
	if (batchedComputed) {
		let e = batchedComputed;
		batchedComputed = void 0;
		while (e) {
			const next = e.next;
			e.next = void 0;
			e.flags &= -9;
			e = next;
		}
	}
	let error;
	while (batchedSub) {
		let e = batchedSub;
		batchedSub = void 0;
		while (e) {
			const next = e.next;
			e.next = void 0;
			e.flags &= -9;
			if (e.flags & 1) try {
				e.trigger();
			} catch (err) {
				if (!error) error = err;
			}
			e = next;
		}
	}
	if (error) throw error;
}
function prepareDeps(sub) {
	for (let link = sub.deps; link; link = link.nextDep) {
		link.version = -1;
		link.prevActiveLink = link.dep.activeLink;
		link.dep.activeLink = link;
	}
}
function cleanupDeps(sub) {
	let head;
	let tail = sub.depsTail;
	let link = tail;
	while (link) {
		const prev = link.prevDep;
		if (link.version === -1) {
			if (link === tail) tail = prev;
			removeSub(link);
			removeDep(link);
		} else head = link;
		link.dep.activeLink = link.prevActiveLink;
		link.prevActiveLink = void 0;
		link = prev;
	}
	sub.deps = head;
	sub.depsTail = tail;
}
function isDirty(sub) {
	for (let link = sub.deps; link; link = link.nextDep) if (link.dep.version !== link.version || link.dep.computed && (refreshComputed(link.dep.computed) || link.dep.version !== link.version)) return true;
	if (sub._dirty) return true;
	return false;
}
function refreshComputed(computed) {
	if (computed.flags & 4 && !(computed.flags & 16)) return;
	computed.flags &= -17;
	if (computed.globalVersion === globalVersion) return;
	computed.globalVersion = globalVersion;
	if (!computed.isSSR && computed.flags & 128 && (!computed.deps && !computed._dirty || !isDirty(computed))) return;
	computed.flags |= 2;
	const dep = computed.dep;
	const prevSub = activeSub;
	const prevShouldTrack = shouldTrack;
	activeSub = computed;
	shouldTrack = true;
	try {
		prepareDeps(computed);
		const value = computed.fn(computed._value);
		if (dep.version === 0 || hasChanged(value, computed._value)) {
			computed.flags |= 128;
			computed._value = value;
			dep.version++;
		}
	} catch (err) {
		dep.version++;
		throw err;
	} finally {
		activeSub = prevSub;
		shouldTrack = prevShouldTrack;
		cleanupDeps(computed);
		computed.flags &= -3;
	}
}
function removeSub(link, soft = false) {
	const { dep, prevSub, nextSub } = link;
	if (prevSub) {
		prevSub.nextSub = nextSub;
		link.prevSub = void 0;
	}
	if (nextSub) {
		nextSub.prevSub = prevSub;
		link.nextSub = void 0;
	}
	if (dep.subs === link) {
		dep.subs = prevSub;
		if (!prevSub && dep.computed) {
			dep.computed.flags &= -5;
			for (let l = dep.computed.deps; l; l = l.nextDep) removeSub(l, true);
		}
	}
	if (!soft && !--dep.sc && dep.map) dep.map.delete(dep.key);
}
function removeDep(link) {
	const { prevDep, nextDep } = link;
	if (prevDep) {
		prevDep.nextDep = nextDep;
		link.prevDep = void 0;
	}
	if (nextDep) {
		nextDep.prevDep = prevDep;
		link.nextDep = void 0;
	}
}
var shouldTrack = true;
var trackStack = [];
function pauseTracking() {
	trackStack.push(shouldTrack);
	shouldTrack = false;
}
function resetTracking() {
	const last = trackStack.pop();
	shouldTrack = last === void 0 ? true : last;
}
function cleanupEffect(e) {
	const { cleanup } = e;
	e.cleanup = void 0;
	if (cleanup) {
		const prevSub = activeSub;
		activeSub = void 0;
		try {
			cleanup();
		} finally {
			activeSub = prevSub;
		}
	}
}
var globalVersion = 0;
var Link = class {
	constructor(sub, dep) {
		this.sub = sub;
		this.dep = dep;
		this.version = dep.version;
		this.nextDep = this.prevDep = this.nextSub = this.prevSub = this.prevActiveLink = void 0;
	}
};
var Dep = class {
	constructor(computed) {
		this.computed = computed;
		this.version = 0;
		this.activeLink = void 0;
		this.subs = void 0;
		this.map = void 0;
		this.key = void 0;
		this.sc = 0;
		this.__v_skip = true;
	}
	track(debugInfo) {
		if (!activeSub || !shouldTrack || activeSub === this.computed) return;
		let link = this.activeLink;
		if (link === void 0 || link.sub !== activeSub) {
			link = this.activeLink = new Link(activeSub, this);
			if (!activeSub.deps) activeSub.deps = activeSub.depsTail = link;
			else {
				link.prevDep = activeSub.depsTail;
				activeSub.depsTail.nextDep = link;
				activeSub.depsTail = link;
			}
			addSub(link);
		} else if (link.version === -1) {
			link.version = this.version;
			if (link.nextDep) {
				const next = link.nextDep;
				next.prevDep = link.prevDep;
				if (link.prevDep) link.prevDep.nextDep = next;
				link.prevDep = activeSub.depsTail;
				link.nextDep = void 0;
				activeSub.depsTail.nextDep = link;
				activeSub.depsTail = link;
				if (activeSub.deps === link) activeSub.deps = next;
			}
		}
		return link;
	}
	trigger(debugInfo) {
		this.version++;
		globalVersion++;
		this.notify(debugInfo);
	}
	notify(debugInfo) {
		startBatch();
		try {
			for (let link = this.subs; link; link = link.prevSub) if (link.sub.notify()) link.sub.dep.notify();
		} finally {
			endBatch();
		}
	}
};
function addSub(link) {
	link.dep.sc++;
	if (link.sub.flags & 4) {
		const computed = link.dep.computed;
		if (computed && !link.dep.subs) {
			computed.flags |= 20;
			for (let l = computed.deps; l; l = l.nextDep) addSub(l);
		}
		const currentTail = link.dep.subs;
		if (currentTail !== link) {
			link.prevSub = currentTail;
			if (currentTail) currentTail.nextSub = link;
		}
		link.dep.subs = link;
	}
}
var targetMap = new WeakMap();
var ITERATE_KEY = Symbol("");
var MAP_KEY_ITERATE_KEY = Symbol("");
var ARRAY_ITERATE_KEY = Symbol("");
function track(target, type, key) {
	if (shouldTrack && activeSub) {
		let depsMap = targetMap.get(target);
		if (!depsMap) targetMap.set(target, depsMap = new Map());
		let dep = depsMap.get(key);
		if (!dep) {
			depsMap.set(key, dep = new Dep());
			dep.map = depsMap;
			dep.key = key;
		}
		dep.track();
	}
}
function trigger(target, type, key, newValue, oldValue, oldTarget) {
	const depsMap = targetMap.get(target);
	if (!depsMap) {
		globalVersion++;
		return;
	}
	const run = (dep) => {
		if (dep) dep.trigger();
	};
	startBatch();
	if (type === "clear") depsMap.forEach(run);
	else {
		const targetIsArray = isArray$1(target);
		const isArrayIndex = targetIsArray && isIntegerKey(key);
		if (targetIsArray && key === "length") {
			const newLength = Number(newValue);
			depsMap.forEach((dep, key2) => {
				if (key2 === "length" || key2 === ARRAY_ITERATE_KEY || !isSymbol(key2) && key2 >= newLength) run(dep);
			});
		} else {
			if (key !== void 0 || depsMap.has(void 0)) run(depsMap.get(key));
			if (isArrayIndex) run(depsMap.get(ARRAY_ITERATE_KEY));
			switch (type) {
				case "add":
					if (!targetIsArray) {
						run(depsMap.get(ITERATE_KEY));
						if (isMap(target)) run(depsMap.get(MAP_KEY_ITERATE_KEY));
					} else if (isArrayIndex) run(depsMap.get("length"));
					break;
				case "delete":
					if (!targetIsArray) {
						run(depsMap.get(ITERATE_KEY));
						if (isMap(target)) run(depsMap.get(MAP_KEY_ITERATE_KEY));
					}
					break;
				case "set": if (isMap(target)) run(depsMap.get(ITERATE_KEY));
			}
		}
	}
	endBatch();
}
function getDepFromReactive(object, key) {
	const depMap = targetMap.get(object);
	return depMap && depMap.get(key);
}
function reactiveReadArray(array) {
	const raw = toRaw(array);
	if (raw === array) return raw;
	track(raw, "iterate", ARRAY_ITERATE_KEY);
	if (isShallow(array)) return raw;
	if (!isReadonly(array)) return raw.map(toReactive$1);
	return isReactive(array) ? raw.map((item) => toReadonly(toReactive$1(item))) : raw.map(toReadonly);
}
function shallowReadArray(arr) {
	track(arr = toRaw(arr), "iterate", ARRAY_ITERATE_KEY);
	return arr;
}
var toReadonlyReactive = (item) => toReadonly(toReactive$1(item));
function getWrapper(target) {
	if (isReadonly(target)) return isReactive(target) ? toReadonlyReactive : toReadonly;
	return toReactive$1;
}
var arrayInstrumentations = {
	__proto__: null,
	[Symbol.iterator]() {
		return iterator(this, Symbol.iterator, getWrapper(this));
	},
	concat(...args) {
		return reactiveReadArray(this).concat(...args.map((x) => isArray$1(x) ? reactiveReadArray(x) : x));
	},
	entries() {
		const wrap = getWrapper(this);
		return iterator(this, "entries", (value) => {
			value[1] = wrap(value[1]);
			return value;
		});
	},
	every(fn, thisArg) {
		return apply(this, "every", fn, thisArg, void 0, arguments);
	},
	filter(fn, thisArg) {
		return apply(this, "filter", fn, thisArg, (v) => v.map(getWrapper(this)), arguments);
	},
	find(fn, thisArg) {
		return apply(this, "find", fn, thisArg, (item) => getWrapper(this)(item), arguments);
	},
	findIndex(fn, thisArg) {
		return apply(this, "findIndex", fn, thisArg, void 0, arguments);
	},
	findLast(fn, thisArg) {
		return apply(this, "findLast", fn, thisArg, (item) => getWrapper(this)(item), arguments);
	},
	findLastIndex(fn, thisArg) {
		return apply(this, "findLastIndex", fn, thisArg, void 0, arguments);
	},
	forEach(fn, thisArg) {
		return apply(this, "forEach", fn, thisArg, void 0, arguments);
	},
	includes(...args) {
		return searchProxy(this, "includes", args);
	},
	indexOf(...args) {
		return searchProxy(this, "indexOf", args);
	},
	join(separator) {
		return reactiveReadArray(this).join(separator);
	},
	lastIndexOf(...args) {
		return searchProxy(this, "lastIndexOf", args);
	},
	map(fn, thisArg) {
		return apply(this, "map", fn, thisArg, void 0, arguments);
	},
	pop() {
		return noTracking(this, "pop");
	},
	push(...args) {
		return noTracking(this, "push", args);
	},
	reduce(fn, ...args) {
		return reduce(this, "reduce", fn, args);
	},
	reduceRight(fn, ...args) {
		return reduce(this, "reduceRight", fn, args);
	},
	shift() {
		return noTracking(this, "shift");
	},
	some(fn, thisArg) {
		return apply(this, "some", fn, thisArg, void 0, arguments);
	},
	splice(...args) {
		return noTracking(this, "splice", args);
	},
	toReversed() {
		return reactiveReadArray(this).toReversed();
	},
	toSorted(comparer) {
		return reactiveReadArray(this).toSorted(comparer);
	},
	toSpliced(...args) {
		return reactiveReadArray(this).toSpliced(...args);
	},
	unshift(...args) {
		return noTracking(this, "unshift", args);
	},
	values() {
		return iterator(this, "values", getWrapper(this));
	}
};
function iterator(self, method, wrapValue) {
	const arr = shallowReadArray(self);
	const methodFn = arr[method];
	const iter = methodFn.call(arr);
	if (arr !== self && !isShallow(self)) {
		if (iter[Symbol.toStringTag] === "Array Iterator") {
			const wrapped = Object.create(Object.getPrototypeOf(iter));
			wrapped.next = () => wrapResult(iter.next(), wrapValue);
			if (methodFn !== arrayProto[method]) Object.defineProperties(wrapped, {
				return: { get() {
					const fn = iter.return;
					return typeof fn === "function" ? fn.bind(iter) : fn;
				} },
				throw: { get() {
					const fn = iter.throw;
					return typeof fn === "function" ? fn.bind(iter) : fn;
				} }
			});
			return wrapped;
		}
		iter._next = iter.next;
		iter.next = () => wrapResult(iter._next(), wrapValue);
	}
	return iter;
}
function wrapResult(result, wrapValue) {
	if (!result.done) result.value = wrapValue(result.value);
	return result;
}
var arrayProto = Array.prototype;
function apply(self, method, fn, thisArg, wrappedRetFn, args) {
	const arr = shallowReadArray(self);
	const needsWrap = arr !== self && !isShallow(self);
	const methodFn = arr[method];
	if (methodFn !== arrayProto[method]) {
		const result2 = methodFn.apply(self, args);
		return needsWrap ? toReactive$1(result2) : result2;
	}
	let wrappedFn = fn;
	if (arr !== self) {
		if (needsWrap) {
			const wrap = getWrapper(self);
			wrappedFn = function(item, index) {
				return fn.call(this, wrap(item), index, self);
			};
		} else if (fn.length > 2) wrappedFn = function(item, index) {
			return fn.call(this, item, index, self);
		};
	}
	const result = methodFn.call(arr, wrappedFn, thisArg);
	return needsWrap && wrappedRetFn ? wrappedRetFn(result) : result;
}
function reduce(self, method, fn, args) {
	const arr = shallowReadArray(self);
	const needsWrap = arr !== self && !isShallow(self);
	let wrappedFn = fn;
	let wrapInitialAccumulator = false;
	if (arr !== self) {
		if (needsWrap) {
			const wrap = getWrapper(self);
			wrapInitialAccumulator = args.length === 0;
			wrappedFn = function(acc, item, index) {
				if (wrapInitialAccumulator) {
					wrapInitialAccumulator = false;
					acc = wrap(acc);
				}
				return fn.call(this, acc, wrap(item), index, self);
			};
		} else if (fn.length > 3) wrappedFn = function(acc, item, index) {
			return fn.call(this, acc, item, index, self);
		};
	}
	const result = arr[method](wrappedFn, ...args);
	return wrapInitialAccumulator ? getWrapper(self)(result) : result;
}
function searchProxy(self, method, args) {
	const arr = toRaw(self);
	track(arr, "iterate", ARRAY_ITERATE_KEY);
	const res = arr[method](...args);
	if ((res === -1 || res === false) && isProxy(args[0])) {
		args[0] = toRaw(args[0]);
		return arr[method](...args);
	}
	return res;
}
function noTracking(self, method, args = []) {
	pauseTracking();
	startBatch();
	const res = toRaw(self)[method].apply(self, args);
	endBatch();
	resetTracking();
	return res;
}
var isNonTrackableKeys = makeMap(`__proto__,__v_isRef,__isVue`);
var builtInSymbols = new Set(Object.getOwnPropertyNames(Symbol).filter((key) => key !== "arguments" && key !== "caller").map((key) => Symbol[key]).filter(isSymbol));
function hasOwnProperty$1(key) {
	if (!isSymbol(key)) key = String(key);
	const obj = toRaw(this);
	track(obj, "has", key);
	return obj.hasOwnProperty(key);
}
var BaseReactiveHandler = class {
	constructor(_isReadonly = false, _isShallow = false) {
		this._isReadonly = _isReadonly;
		this._isShallow = _isShallow;
	}
	get(target, key, receiver) {
		if (key === "__v_skip") return target["__v_skip"];
		const isReadonly2 = this._isReadonly, isShallow2 = this._isShallow;
		if (key === "__v_isReactive") return !isReadonly2;
		else if (key === "__v_isReadonly") return isReadonly2;
		else if (key === "__v_isShallow") return isShallow2;
		else if (key === "__v_raw") {
			if (receiver === (isReadonly2 ? isShallow2 ? shallowReadonlyMap : readonlyMap : isShallow2 ? shallowReactiveMap : reactiveMap).get(target) || Object.getPrototypeOf(target) === Object.getPrototypeOf(receiver)) return target;
			return;
		}
		const targetIsArray = isArray$1(target);
		if (!isReadonly2) {
			let fn;
			if (targetIsArray && (fn = arrayInstrumentations[key])) return fn;
			if (key === "hasOwnProperty") return hasOwnProperty$1;
		}
		const res = Reflect.get(target, key, isRef(target) ? target : receiver);
		if (isSymbol(key) ? builtInSymbols.has(key) : isNonTrackableKeys(key)) return res;
		if (!isReadonly2) track(target, "get", key);
		if (isShallow2) return res;
		if (isRef(res)) {
			const value = targetIsArray && isIntegerKey(key) ? res : res.value;
			return isReadonly2 && isObject$3(value) ? readonly(value) : value;
		}
		if (isObject$3(res)) return isReadonly2 ? readonly(res) : reactive(res);
		return res;
	}
};
var MutableReactiveHandler = class extends BaseReactiveHandler {
	constructor(isShallow2 = false) {
		super(false, isShallow2);
	}
	set(target, key, value, receiver) {
		let oldValue = target[key];
		const isArrayWithIntegerKey = isArray$1(target) && isIntegerKey(key);
		if (!this._isShallow) {
			const isOldValueReadonly = isReadonly(oldValue);
			if (!isShallow(value) && !isReadonly(value)) {
				oldValue = toRaw(oldValue);
				value = toRaw(value);
			}
			if (!isArrayWithIntegerKey && isRef(oldValue) && !isRef(value)) {
				if (isOldValueReadonly) return true;
				else {
					oldValue.value = value;
					return true;
				}
			}
		}
		const hadKey = isArrayWithIntegerKey ? Number(key) < target.length : hasOwn$1(target, key);
		const result = Reflect.set(target, key, value, isRef(target) ? target : receiver);
		if (target === toRaw(receiver) && result) {
			if (!hadKey) trigger(target, "add", key, value);
			else if (hasChanged(value, oldValue)) trigger(target, "set", key, value, oldValue);
		}
		return result;
	}
	deleteProperty(target, key) {
		const hadKey = hasOwn$1(target, key);
		const oldValue = target[key];
		const result = Reflect.deleteProperty(target, key);
		if (result && hadKey) trigger(target, "delete", key, void 0, oldValue);
		return result;
	}
	has(target, key) {
		const result = Reflect.has(target, key);
		if (!isSymbol(key) || !builtInSymbols.has(key)) track(target, "has", key);
		return result;
	}
	ownKeys(target) {
		track(target, "iterate", isArray$1(target) ? "length" : ITERATE_KEY);
		return Reflect.ownKeys(target);
	}
};
var ReadonlyReactiveHandler = class extends BaseReactiveHandler {
	constructor(isShallow2 = false) {
		super(true, isShallow2);
	}
	set(target, key) {
		return true;
	}
	deleteProperty(target, key) {
		return true;
	}
};
var mutableHandlers = new MutableReactiveHandler();
var readonlyHandlers = new ReadonlyReactiveHandler();
var shallowReactiveHandlers = new MutableReactiveHandler(true);
var shallowReadonlyHandlers = new ReadonlyReactiveHandler(true);
var toShallow = (value) => value;
var getProto = (v) => Reflect.getPrototypeOf(v);
function createIterableMethod(method, isReadonly2, isShallow2) {
	return function(...args) {
		const target = this["__v_raw"];
		const rawTarget = toRaw(target);
		const targetIsMap = isMap(rawTarget);
		const isPair = method === "entries" || method === Symbol.iterator && targetIsMap;
		const isKeyOnly = method === "keys" && targetIsMap;
		const innerIterator = target[method](...args);
		const wrap = isShallow2 ? toShallow : isReadonly2 ? toReadonly : toReactive$1;
		!isReadonly2 && track(rawTarget, "iterate", isKeyOnly ? MAP_KEY_ITERATE_KEY : ITERATE_KEY);
		return extend(Object.create(innerIterator), { next() {
			const { value, done } = innerIterator.next();
			return done ? {
				value,
				done
			} : {
				value: isPair ? [wrap(value[0]), wrap(value[1])] : wrap(value),
				done
			};
		} });
	};
}
function createReadonlyMethod(type) {
	return function(...args) {
		return type === "delete" ? false : type === "clear" ? void 0 : this;
	};
}
function createInstrumentations(readonly, shallow) {
	const instrumentations = {
		get(key) {
			const target = this["__v_raw"];
			const rawTarget = toRaw(target);
			const rawKey = toRaw(key);
			if (!readonly) {
				if (hasChanged(key, rawKey)) track(rawTarget, "get", key);
				track(rawTarget, "get", rawKey);
			}
			const { has } = getProto(rawTarget);
			const wrap = shallow ? toShallow : readonly ? toReadonly : toReactive$1;
			if (has.call(rawTarget, key)) return wrap(target.get(key));
			else if (has.call(rawTarget, rawKey)) return wrap(target.get(rawKey));
			else if (target !== rawTarget) target.get(key);
		},
		get size() {
			const target = this["__v_raw"];
			!readonly && track(toRaw(target), "iterate", ITERATE_KEY);
			return target.size;
		},
		has(key) {
			const target = this["__v_raw"];
			const rawTarget = toRaw(target);
			const rawKey = toRaw(key);
			if (!readonly) {
				if (hasChanged(key, rawKey)) track(rawTarget, "has", key);
				track(rawTarget, "has", rawKey);
			}
			return key === rawKey ? target.has(key) : target.has(key) || target.has(rawKey);
		},
		forEach(callback, thisArg) {
			const observed = this;
			const target = observed["__v_raw"];
			const rawTarget = toRaw(target);
			const wrap = shallow ? toShallow : readonly ? toReadonly : toReactive$1;
			!readonly && track(rawTarget, "iterate", ITERATE_KEY);
			return target.forEach((value, key) => {
				return callback.call(thisArg, wrap(value), wrap(key), observed);
			});
		}
	};
	extend(instrumentations, readonly ? {
		add: createReadonlyMethod("add"),
		set: createReadonlyMethod("set"),
		delete: createReadonlyMethod("delete"),
		clear: createReadonlyMethod("clear")
	} : {
		add(value) {
			const target = toRaw(this);
			const proto = getProto(target);
			const rawValue = toRaw(value);
			const valueToAdd = !shallow && !isShallow(value) && !isReadonly(value) ? rawValue : value;
			if (!(proto.has.call(target, valueToAdd) || hasChanged(value, valueToAdd) && proto.has.call(target, value) || hasChanged(rawValue, valueToAdd) && proto.has.call(target, rawValue))) {
				target.add(valueToAdd);
				trigger(target, "add", valueToAdd, valueToAdd);
			}
			return this;
		},
		set(key, value) {
			if (!shallow && !isShallow(value) && !isReadonly(value)) value = toRaw(value);
			const target = toRaw(this);
			const { has, get } = getProto(target);
			let hadKey = has.call(target, key);
			if (!hadKey) {
				key = toRaw(key);
				hadKey = has.call(target, key);
			}
			const oldValue = get.call(target, key);
			target.set(key, value);
			if (!hadKey) trigger(target, "add", key, value);
			else if (hasChanged(value, oldValue)) trigger(target, "set", key, value, oldValue);
			return this;
		},
		delete(key) {
			const target = toRaw(this);
			const { has, get } = getProto(target);
			let hadKey = has.call(target, key);
			if (!hadKey) {
				key = toRaw(key);
				hadKey = has.call(target, key);
			}
			const oldValue = get ? get.call(target, key) : void 0;
			const result = target.delete(key);
			if (hadKey) trigger(target, "delete", key, void 0, oldValue);
			return result;
		},
		clear() {
			const target = toRaw(this);
			const hadItems = target.size !== 0;
			const oldTarget = void 0;
			const result = target.clear();
			if (hadItems) trigger(target, "clear", void 0, void 0, oldTarget);
			return result;
		}
	});
	[
		"keys",
		"values",
		"entries",
		Symbol.iterator
	].forEach((method) => {
		instrumentations[method] = createIterableMethod(method, readonly, shallow);
	});
	return instrumentations;
}
function createInstrumentationGetter(isReadonly2, shallow) {
	const instrumentations = createInstrumentations(isReadonly2, shallow);
	return (target, key, receiver) => {
		if (key === "__v_isReactive") return !isReadonly2;
		else if (key === "__v_isReadonly") return isReadonly2;
		else if (key === "__v_isShallow") return shallow;
		else if (key === "__v_raw") return target;
		return Reflect.get(hasOwn$1(instrumentations, key) && key in target ? instrumentations : target, key, receiver);
	};
}
var mutableCollectionHandlers = { get: createInstrumentationGetter(false, false) };
var shallowCollectionHandlers = { get: createInstrumentationGetter(false, true) };
var readonlyCollectionHandlers = { get: createInstrumentationGetter(true, false) };
var shallowReadonlyCollectionHandlers = { get: createInstrumentationGetter(true, true) };
var reactiveMap = new WeakMap();
var shallowReactiveMap = new WeakMap();
var readonlyMap = new WeakMap();
var shallowReadonlyMap = new WeakMap();
function targetTypeMap(rawType) {
	switch (rawType) {
		case "Object":
		case "Array": return 1;
		case "Map":
		case "Set":
		case "WeakMap":
		case "WeakSet": return 2;
		default: return 0;
	}
}
function reactive(target) {
	if (isReadonly(target)) return target;
	return createReactiveObject(target, false, mutableHandlers, mutableCollectionHandlers, reactiveMap);
}
function shallowReactive(target) {
	return createReactiveObject(target, false, shallowReactiveHandlers, shallowCollectionHandlers, shallowReactiveMap);
}
function readonly(target) {
	return createReactiveObject(target, true, readonlyHandlers, readonlyCollectionHandlers, readonlyMap);
}
function shallowReadonly(target) {
	return createReactiveObject(target, true, shallowReadonlyHandlers, shallowReadonlyCollectionHandlers, shallowReadonlyMap);
}
function createReactiveObject(target, isReadonly2, baseHandlers, collectionHandlers, proxyMap) {
	if (!isObject$3(target)) return target;
	if (target["__v_raw"] && !(isReadonly2 && target["__v_isReactive"])) return target;
	if (target["__v_skip"] || !Object.isExtensible(target)) return target;
	const existingProxy = proxyMap.get(target);
	if (existingProxy) return existingProxy;
	const targetType = targetTypeMap(toRawType(target));
	if (targetType === 0) return target;
	const proxy = new Proxy(target, targetType === 2 ? collectionHandlers : baseHandlers);
	proxyMap.set(target, proxy);
	return proxy;
}
function isReactive(value) {
	if (isReadonly(value)) return isReactive(value["__v_raw"]);
	return !!(value && value["__v_isReactive"]);
}
function isReadonly(value) {
	return !!(value && value["__v_isReadonly"]);
}
function isShallow(value) {
	return !!(value && value["__v_isShallow"]);
}
function isProxy(value) {
	return value ? !!value["__v_raw"] : false;
}
function toRaw(observed) {
	const raw = observed && observed["__v_raw"];
	return raw ? toRaw(raw) : observed;
}
function markRaw(value) {
	if (!hasOwn$1(value, "__v_skip") && Object.isExtensible(value)) def(value, "__v_skip", true);
	return value;
}
var toReactive$1 = (value) => isObject$3(value) ? reactive(value) : value;
var toReadonly = (value) => isObject$3(value) ? readonly(value) : value;
function isRef(r) {
	return r ? r["__v_isRef"] === true : false;
}
function ref(value) {
	return createRef(value, false);
}
function shallowRef(value) {
	return createRef(value, true);
}
function createRef(rawValue, shallow) {
	if (isRef(rawValue)) return rawValue;
	return new RefImpl(rawValue, shallow);
}
var RefImpl = class {
	constructor(value, isShallow2) {
		this.dep = new Dep();
		this["__v_isRef"] = true;
		this["__v_isShallow"] = false;
		this._rawValue = isShallow2 ? value : toRaw(value);
		this._value = isShallow2 ? value : toReactive$1(value);
		this["__v_isShallow"] = isShallow2;
	}
	get value() {
		this.dep.track();
		return this._value;
	}
	set value(newValue) {
		const oldValue = this._rawValue;
		const useDirectValue = this["__v_isShallow"] || isShallow(newValue) || isReadonly(newValue);
		newValue = useDirectValue ? newValue : toRaw(newValue);
		if (hasChanged(newValue, oldValue)) {
			this._rawValue = newValue;
			this._value = useDirectValue ? newValue : toReactive$1(newValue);
			this.dep.trigger();
		}
	}
};
function triggerRef(ref2) {
	if (ref2.dep) ref2.dep.trigger();
}
function unref(ref2) {
	return isRef(ref2) ? ref2.value : ref2;
}
function toValue(source) {
	return isFunction$1(source) ? source() : unref(source);
}
var shallowUnwrapHandlers = {
	get: (target, key, receiver) => key === "__v_raw" ? target : unref(Reflect.get(target, key, receiver)),
	set: (target, key, value, receiver) => {
		const oldValue = target[key];
		if (isRef(oldValue) && !isRef(value)) {
			oldValue.value = value;
			return true;
		} else return Reflect.set(target, key, value, receiver);
	}
};
function proxyRefs(objectWithRefs) {
	return isReactive(objectWithRefs) ? objectWithRefs : new Proxy(objectWithRefs, shallowUnwrapHandlers);
}
var CustomRefImpl = class {
	constructor(factory) {
		this["__v_isRef"] = true;
		this._value = void 0;
		const dep = this.dep = new Dep();
		const { get, set } = factory(dep.track.bind(dep), dep.trigger.bind(dep));
		this._get = get;
		this._set = set;
	}
	get value() {
		return this._value = this._get();
	}
	set value(newVal) {
		this._set(newVal);
	}
};
function customRef(factory) {
	return new CustomRefImpl(factory);
}
function toRefs(object) {
	const ret = isArray$1(object) ? new Array(object.length) : {};
	for (const key in object) ret[key] = propertyToRef(object, key);
	return ret;
}
var ObjectRefImpl = class {
	constructor(_object, key, _defaultValue) {
		this._object = _object;
		this._defaultValue = _defaultValue;
		this["__v_isRef"] = true;
		this._value = void 0;
		this._key = isSymbol(key) ? key : String(key);
		this._raw = toRaw(_object);
		let shallow = true;
		let obj = _object;
		if (!isArray$1(_object) || isSymbol(this._key) || !isIntegerKey(this._key)) do
			shallow = !isProxy(obj) || isShallow(obj);
		while (shallow && (obj = obj["__v_raw"]));
		this._shallow = shallow;
	}
	get value() {
		let val = this._object[this._key];
		if (this._shallow) val = unref(val);
		return this._value = val === void 0 ? this._defaultValue : val;
	}
	set value(newVal) {
		if (this._shallow && isRef(this._raw[this._key])) {
			const nestedRef = this._object[this._key];
			if (isRef(nestedRef)) {
				nestedRef.value = newVal;
				return;
			}
		}
		this._object[this._key] = newVal;
	}
	get dep() {
		return getDepFromReactive(this._raw, this._key);
	}
};
var GetterRefImpl = class {
	constructor(_getter) {
		this._getter = _getter;
		this["__v_isRef"] = true;
		this["__v_isReadonly"] = true;
		this._value = void 0;
	}
	get value() {
		return this._value = this._getter();
	}
};
function toRef$1(source, key, defaultValue) {
	if (isRef(source)) return source;
	else if (isFunction$1(source)) return new GetterRefImpl(source);
	else if (isObject$3(source) && arguments.length > 1) return propertyToRef(source, key, defaultValue);
	else return ref(source);
}
function propertyToRef(source, key, defaultValue) {
	return new ObjectRefImpl(source, key, defaultValue);
}
var ComputedRefImpl = class {
	constructor(fn, setter, isSSR) {
		this.fn = fn;
		this.setter = setter;
		this._value = void 0;
		this.dep = new Dep(this);
		this.__v_isRef = true;
		this.deps = void 0;
		this.depsTail = void 0;
		this.flags = 16;
		this.globalVersion = globalVersion - 1;
		this.next = void 0;
		this.effect = this;
		this["__v_isReadonly"] = !setter;
		this.isSSR = isSSR;
	}
	notify() {
		this.flags |= 16;
		if (!(this.flags & 8) && activeSub !== this) {
			batch(this, true);
			return true;
		}
	}
	get value() {
		const link = this.dep.track();
		refreshComputed(this);
		if (link) link.version = this.dep.version;
		return this._value;
	}
	set value(newValue) {
		if (this.setter) this.setter(newValue);
	}
};
function computed$1(getterOrOptions, debugOptions, isSSR = false) {
	let getter;
	let setter;
	if (isFunction$1(getterOrOptions)) getter = getterOrOptions;
	else {
		getter = getterOrOptions.get;
		setter = getterOrOptions.set;
	}
	return new ComputedRefImpl(getter, setter, isSSR);
}
var INITIAL_WATCHER_VALUE = {};
var cleanupMap = new WeakMap();
var activeWatcher = void 0;
function onWatcherCleanup(cleanupFn, failSilently = false, owner = activeWatcher) {
	if (owner) {
		let cleanups = cleanupMap.get(owner);
		if (!cleanups) cleanupMap.set(owner, cleanups = []);
		cleanups.push(cleanupFn);
	}
}
function watch$1(source, cb, options = EMPTY_OBJ) {
	const { immediate, deep, once, scheduler, augmentJob, call, onStop } = options;
	const reactiveGetter = (source2) => {
		if (deep) return source2;
		if (isShallow(source2) || deep === false || deep === 0) return traverse(source2, 1);
		return traverse(source2);
	};
	let effect;
	let getter;
	let cleanup;
	let boundCleanup;
	let forceTrigger = false;
	let isMultiSource = false;
	if (isRef(source)) {
		getter = () => source.value;
		forceTrigger = isShallow(source);
	} else if (isReactive(source)) {
		getter = () => reactiveGetter(source);
		forceTrigger = true;
	} else if (isArray$1(source)) {
		isMultiSource = true;
		forceTrigger = source.some((s) => isReactive(s) || isShallow(s));
		getter = () => source.map((s) => {
			if (isRef(s)) return s.value;
			else if (isReactive(s)) return reactiveGetter(s);
			else if (isFunction$1(s)) return call ? call(s, 2) : s();
		});
	} else if (isFunction$1(source)) {
		if (cb) getter = call ? () => call(source, 2) : source;
		else getter = () => {
			if (cleanup) {
				pauseTracking();
				try {
					cleanup();
				} finally {
					resetTracking();
				}
			}
			const currentEffect = activeWatcher;
			activeWatcher = effect;
			try {
				return call ? call(source, 3, [boundCleanup]) : source(boundCleanup);
			} finally {
				activeWatcher = currentEffect;
			}
		};
	} else getter = NOOP;
	if (cb && deep) {
		const baseGetter = getter;
		const depth = deep === true ? 1e400 : deep;
		getter = () => traverse(baseGetter(), isMultiSource ? depth + 1 : depth);
	}
	const scope = getCurrentScope();
	const watchHandle = () => {
		effect.stop();
		if (scope && scope.active) remove(scope.effects, effect);
	};
	let onceCallbackInvoked = false;
	if (once && cb) {
		const _cb = cb;
		cb = (...args) => {
			onceCallbackInvoked = true;
			try {
				return _cb(...args);
			} finally {
				watchHandle();
			}
		};
	}
	let oldValue = isMultiSource ? new Array(source.length).fill(INITIAL_WATCHER_VALUE) : INITIAL_WATCHER_VALUE;
	const job = (immediateFirstRun) => {
		if (onceCallbackInvoked || !(effect.flags & 1) || !effect.dirty && !immediateFirstRun) return;
		if (cb) {
			const newValue = effect.run();
			if (immediateFirstRun || deep || forceTrigger || (isMultiSource ? newValue.some((v, i) => hasChanged(v, oldValue[i])) : hasChanged(newValue, oldValue))) {
				const currentWatcher = activeWatcher;
				pauseTracking();
				try {
					if (cleanup) cleanup();
					activeWatcher = effect;
					const args = [
						newValue,
						oldValue === INITIAL_WATCHER_VALUE ? void 0 : isMultiSource && oldValue[0] === INITIAL_WATCHER_VALUE ? [] : oldValue,
						boundCleanup
					];
					oldValue = newValue;
					call ? call(cb, 3, args) : cb(...args);
				} finally {
					activeWatcher = currentWatcher;
					resetTracking();
				}
			}
		} else effect.run();
	};
	if (augmentJob) augmentJob(job);
	effect = new ReactiveEffect(getter);
	effect.scheduler = scheduler ? () => scheduler(job, false) : job;
	boundCleanup = (fn) => onWatcherCleanup(fn, false, effect);
	cleanup = effect.onStop = () => {
		const cleanups = cleanupMap.get(effect);
		if (cleanups) {
			if (call) call(cleanups, 4);
			else for (const cleanup2 of cleanups) cleanup2();
			cleanupMap.delete(effect);
		}
	};
	if (onStop) effect.onStop = () => {
		cleanup();
		onStop();
	};
	if (cb) {
		if (immediate) job(true);
		else oldValue = effect.run();
	} else if (scheduler) scheduler(job.bind(null, true), true);
	else effect.run();
	watchHandle.pause = effect.pause.bind(effect);
	watchHandle.resume = effect.resume.bind(effect);
	watchHandle.stop = watchHandle;
	return watchHandle;
}
function traverse(value, depth = 1e400, seen) {
	if (depth <= 0 || !isObject$3(value) || value["__v_skip"]) return value;
	seen = seen || new Map();
	if ((seen.get(value) || 0) >= depth) return value;
	seen.set(value, depth);
	depth--;
	if (isRef(value)) traverse(value.value, depth, seen);
	else if (isArray$1(value)) {
		if (isReactive(value) && !isReadonly(value) && !isShallow(value)) {
			const raw = toRaw(value);
			track(raw, "iterate", ARRAY_ITERATE_KEY);
			for (let i = 0; i < raw.length; i++) {
				const item = raw[i];
				traverse(isRef(item) ? item : toReactive$1(item), depth, seen);
			}
		} else for (let i = 0; i < value.length; i++) traverse(value[i], depth, seen);
	} else if (isSet(value) || isMap(value)) value.forEach((v) => {
		traverse(v, depth, seen);
	});
	else if (isPlainObject$2(value)) {
		for (const key in value) traverse(value[key], depth, seen);
		const raw = toRaw(value);
		for (const key of Object.getOwnPropertySymbols(raw)) if (Object.prototype.propertyIsEnumerable.call(raw, key)) traverse(value[key], depth, seen);
	}
	return value;
}
// node_modules/@vue/runtime-core/dist/runtime-core.esm-bundler.js
function callWithErrorHandling(fn, instance, type, args) {
	try {
		return args ? fn(...args) : fn();
	} catch (err) {
		handleError(err, instance, type);
	}
}
function callWithAsyncErrorHandling(fn, instance, type, args) {
	if (isFunction$1(fn)) {
		const res = callWithErrorHandling(fn, instance, type, args);
		if (res && isPromise$1(res)) res.catch((err) => {
			handleError(err, instance, type, void 0, true);
		});
		return res;
	}
	if (isArray$1(fn)) {
		const values = [];
		for (let i = 0; i < fn.length; i++) values.push(callWithAsyncErrorHandling(fn[i], instance, type, args));
		return values;
	}
}
function handleError(err, instance, type, throwInDev = true, isAsyncError = false) {
	const contextVNode = instance ? instance.vnode : null;
	const { errorHandler, throwUnhandledErrorInProduction } = instance && instance.appContext.config || EMPTY_OBJ;
	if (instance) {
		let cur = instance.parent;
		const exposedInstance = instance.proxy;
		const errorInfo = `https://vuejs.org/error-reference/#runtime-${type}`;
		while (cur) {
			const errorCapturedHooks = cur.ec;
			if (errorCapturedHooks && !cur.isUnmounted && (!isAsyncError || cur.scope.active)) {
				for (let i = 0; i < errorCapturedHooks.length; i++) if (errorCapturedHooks[i](err, exposedInstance, errorInfo) === false) return;
			}
			cur = cur.parent;
		}
		if (errorHandler) {
			pauseTracking();
			callWithErrorHandling(errorHandler, null, 10, [
				err,
				exposedInstance,
				errorInfo
			]);
			resetTracking();
			return;
		}
	}
	logError$1(err, type, contextVNode, throwInDev, throwUnhandledErrorInProduction);
}
function logError$1(err, type, contextVNode, throwInDev = true, throwInProd = false) {
	if (throwInProd) throw err;
	else console.error(err);
}
var queue = [];
var flushIndex = -1;
var pendingPostFlushCbs = [];
var activePostFlushCbs = null;
var postFlushIndex = 0;
var resolvedPromise = Promise.resolve();
var currentFlushPromise = null;
function nextTick(fn) {
	const p = currentFlushPromise || resolvedPromise;
	return fn ? p.then(this ? fn.bind(this) : fn) : p;
}
function findInsertionIndex(id) {
	let start = flushIndex + 1;
	let end = queue.length;
	while (start < end) {
		const middle = start + end >>> 1;
		const middleJob = queue[middle];
		const middleJobId = getId(middleJob);
		if (middleJobId < id || middleJobId === id && middleJob.flags & 2) start = middle + 1;
		else end = middle;
	}
	return start;
}
function queueJob(job) {
	if (!(job.flags & 1)) {
		const jobId = getId(job);
		const lastJob = queue[queue.length - 1];
		if (!lastJob || !(job.flags & 2) && jobId >= getId(lastJob)) queue.push(job);
		else queue.splice(findInsertionIndex(jobId), 0, job);
		job.flags |= 1;
		queueFlush();
	}
}
function queueFlush() {
	if (!currentFlushPromise) currentFlushPromise = resolvedPromise.then(flushJobs);
}
function queuePostFlushCb(cb) {
	if (!isArray$1(cb)) {
		if (activePostFlushCbs && cb.id === -1) activePostFlushCbs.splice(postFlushIndex + 1, 0, cb);
		else if (!(cb.flags & 1)) {
			pendingPostFlushCbs.push(cb);
			cb.flags |= 1;
		}
	} else for (let i = 0; i < cb.length; i++) pendingPostFlushCbs.push(cb[i]);
	queueFlush();
}
function flushPreFlushCbs(instance, minUid, seen, i = flushIndex + 1) {
	for (; i < queue.length; i++) {
		const cb = queue[i];
		if (cb && cb.flags & 2) {
			if (instance && cb.id !== instance.uid || minUid !== void 0 && !(cb.id >= minUid)) continue;
			queue.splice(i, 1);
			i = instance ? i - 1 : flushIndex;
			if (cb.flags & 4) cb.flags &= -2;
			cb();
			if (!(cb.flags & 4)) cb.flags &= -2;
		}
	}
}
function flushPostFlushCbs(seen, skip, minUid = 0) {
	if (pendingPostFlushCbs.length) {
		let cbs = pendingPostFlushCbs;
		let kept = 0;
		if (skip) {
			cbs = [];
			for (let i = 0; i < pendingPostFlushCbs.length; i++) {
				const cb = pendingPostFlushCbs[i];
				if (cb.i !== void 0 ? !cb.i || cb.i.uid < minUid : skip.has(cb)) pendingPostFlushCbs[kept++] = cb;
				else cbs.push(cb);
			}
		}
		const deduped = [...new Set(cbs)].sort((a, b) => getId(a) - getId(b));
		pendingPostFlushCbs.length = kept;
		if (activePostFlushCbs) {
			for (let i = 0; i < deduped.length; i++) activePostFlushCbs.push(deduped[i]);
			return;
		}
		activePostFlushCbs = deduped;
		for (postFlushIndex = 0; postFlushIndex < activePostFlushCbs.length; postFlushIndex++) {
			const cb = activePostFlushCbs[postFlushIndex];
			if (cb.flags & 4) cb.flags &= -2;
			if (!(cb.flags & 8)) cb();
			cb.flags &= -2;
		}
		activePostFlushCbs = null;
		postFlushIndex = 0;
	}
}
var isFlushing = false;
function flushOnAppMount(fn, minUid) {
	if (isFlushing) {
		fn();
		return;
	}
	const queued = minUid === void 0 ? void 0 : new Set(pendingPostFlushCbs);
	fn();
	isFlushing = true;
	try {
		flushPreFlushCbs(void 0, minUid);
		flushPostFlushCbs(void 0, queued, minUid);
	} finally {
		isFlushing = false;
	}
}
var getId = (job) => job.id == null ? job.flags & 2 ? -1 : 1e400 : job.id;
function flushJobs(seen) {
	try {
		for (flushIndex = 0; flushIndex < queue.length; flushIndex++) {
			const job = queue[flushIndex];
			if (job && !(job.flags & 8)) {
				if (job.flags & 4) job.flags &= -2;
				callWithErrorHandling(job, job.i, job.i ? 15 : 14);
				if (!(job.flags & 4)) job.flags &= -2;
			}
		}
	} finally {
		for (; flushIndex < queue.length; flushIndex++) {
			const job = queue[flushIndex];
			if (job) job.flags &= -2;
		}
		flushIndex = -1;
		queue.length = 0;
		flushPostFlushCbs(seen);
		currentFlushPromise = null;
		if (queue.length || pendingPostFlushCbs.length) flushJobs(seen);
	}
}
var currentRenderingInstance = null;
var currentScopeId = null;
function setCurrentRenderingInstance(instance) {
	const prev = currentRenderingInstance;
	currentRenderingInstance = instance;
	currentScopeId = instance && instance.type.__scopeId || null;
	return prev;
}
function withCtx(fn, ctx = currentRenderingInstance, isNonScopedSlot) {
	if (!ctx) return fn;
	if (fn._n) return fn;
	const renderFnWithContext = (...args) => {
		if (renderFnWithContext._d) setBlockTracking(-1);
		const prevInstance = setCurrentRenderingInstance(ctx);
		const prevStackSize = blockStack.length;
		let res;
		try {
			res = fn(...args);
		} finally {
			for (let i = blockStack.length; i > prevStackSize; i--) closeBlock();
			setCurrentRenderingInstance(prevInstance);
			if (renderFnWithContext._d) setBlockTracking(1);
		}
		return res;
	};
	renderFnWithContext._n = true;
	renderFnWithContext._c = true;
	renderFnWithContext._d = true;
	return renderFnWithContext;
}
function withDirectives(vnode, directives) {
	if (currentRenderingInstance === null) return vnode;
	const instance = getComponentPublicInstance(currentRenderingInstance);
	const bindings = vnode.dirs || (vnode.dirs = []);
	for (let i = 0; i < directives.length; i++) {
		let [dir, value, arg, modifiers = EMPTY_OBJ] = directives[i];
		if (dir) {
			if (isFunction$1(dir)) dir = {
				mounted: dir,
				updated: dir
			};
			if (dir.deep) traverse(value);
			bindings.push({
				dir,
				instance,
				value,
				oldValue: void 0,
				arg,
				modifiers
			});
		}
	}
	return vnode;
}
function invokeDirectiveHook(vnode, prevVNode, instance, name) {
	let hookVNode = vnode;
	if (name === "beforeMount") vnode._mount = vnode;
	else if (name === "beforeUpdate") {
		const mount = prevVNode && prevVNode._mount;
		if (mount) {
			mount._latest = vnode;
			vnode._mount = mount;
		}
	} else if (name === "mounted") {
		const latest = vnode._latest;
		vnode._mount = vnode._latest = void 0;
		if (latest) {
			hookVNode = latest;
			latest._mount = void 0;
		}
	}
	const bindings = hookVNode.dirs;
	const oldBindings = prevVNode && prevVNode.dirs;
	for (let i = 0; i < bindings.length; i++) {
		let binding = bindings[i];
		if (oldBindings) binding.oldValue = oldBindings[i].value;
		else if (name === "mounted" && binding.oldValue !== void 0) binding = extend({}, binding, { oldValue: void 0 });
		let hook = binding.dir[name];
		if (hook) {
			pauseTracking();
			callWithAsyncErrorHandling(hook, instance, 8, [
				vnode.el,
				binding,
				hookVNode,
				prevVNode
			]);
			resetTracking();
		}
	}
}
function provide(key, value) {
	if (currentInstance) {
		let provides = currentInstance.provides;
		const parentProvides = currentInstance.parent && currentInstance.parent.provides;
		if (parentProvides === provides) provides = currentInstance.provides = Object.create(parentProvides);
		provides[key] = value;
	}
}
function inject(key, defaultValue, treatDefaultAsFactory = false) {
	const instance = getCurrentInstance$1();
	if (instance || currentApp) {
		let provides = currentApp ? currentApp._context.provides : instance ? instance.parent == null || instance.ce ? instance.vnode.appContext && instance.vnode.appContext.provides : instance.parent.provides : void 0;
		if (provides && key in provides) return provides[key];
		else if (arguments.length > 1) return treatDefaultAsFactory && isFunction$1(defaultValue) ? defaultValue.call(instance && instance.proxy) : defaultValue;
	}
}
function hasInjectionContext() {
	return !!(getCurrentInstance$1() || currentApp);
}
var ssrContextKey = Symbol.for("v-scx");
var useSSRContext = () => {
	return inject(ssrContextKey);
};
function watchEffect(effect, options) {
	return doWatch(effect, null, options);
}
function watchPostEffect(effect, options) {
	return doWatch(effect, null, { flush: "post" });
}
function watchSyncEffect(effect, options) {
	return doWatch(effect, null, { flush: "sync" });
}
function watch(source, cb, options) {
	return doWatch(source, cb, options);
}
function doWatch(source, cb, options = EMPTY_OBJ) {
	const { immediate, deep, flush, once } = options;
	const baseWatchOptions = extend({}, options);
	const runsImmediately = cb && immediate || !cb && flush !== "post";
	let ssrCleanup;
	if (isInSSRComponentSetup) {
		if (flush === "sync") {
			const ctx = useSSRContext();
			ssrCleanup = ctx.__watcherHandles || (ctx.__watcherHandles = []);
		} else if (!runsImmediately) {
			const watchStopHandle = () => {};
			watchStopHandle.stop = NOOP;
			watchStopHandle.resume = NOOP;
			watchStopHandle.pause = NOOP;
			return watchStopHandle;
		}
	}
	let instance = currentInstance;
	let watcherJob;
	if (instance && getCurrentScope() !== instance.scope) {
		if (instance.scope.active) {
			const ownerScope = instance.scope.run(() => new EffectScope());
			ownerScope.run(() => onScopeDispose(() => Promise.resolve().then(() => {
				instance = null;
				if (watcherJob) watcherJob.i = null;
			})));
			baseWatchOptions.onStop = () => ownerScope.stop();
		} else instance = null;
	}
	baseWatchOptions.call = (fn, type, args) => callWithAsyncErrorHandling(fn, instance, type, args);
	let isPre = false;
	if (flush === "post") baseWatchOptions.scheduler = (job) => {
		job.i = instance;
		queuePostRenderEffect(job, instance && instance.suspense);
	};
	else if (flush !== "sync") {
		isPre = true;
		baseWatchOptions.scheduler = (job, isFirstRun) => {
			if (isFirstRun) job();
			else queueJob(job);
		};
	}
	baseWatchOptions.augmentJob = (job) => {
		watcherJob = job;
		if (cb) job.flags |= 4;
		if (isPre) {
			job.flags |= 2;
			if (instance) {
				job.id = instance.uid;
				job.i = instance;
			}
		}
	};
	const watchHandle = watch$1(source, cb, baseWatchOptions);
	if (isInSSRComponentSetup) {
		if (ssrCleanup) ssrCleanup.push(watchHandle);
		else if (runsImmediately) watchHandle();
	}
	return watchHandle;
}
function instanceWatch(source, value, options) {
	const publicThis = this.proxy;
	const getter = isString$1(source) ? source.includes(".") ? createPathGetter(publicThis, source) : () => publicThis[source] : source.bind(publicThis, publicThis);
	let cb;
	if (isFunction$1(value)) cb = value;
	else {
		cb = value.handler;
		options = value;
	}
	const reset = setCurrentInstance(this);
	const res = doWatch(getter, cb.bind(publicThis), options);
	reset();
	return res;
}
function createPathGetter(ctx, path) {
	const segments = path.split(".");
	return () => {
		let cur = ctx;
		for (let i = 0; i < segments.length && cur; i++) cur = cur[segments[i]];
		return cur;
	};
}
var pendingMounts = new WeakMap();
var TeleportEndKey = Symbol("_vte");
var isTeleport = (type) => type.__isTeleport;
var isTeleportDisabled = (props) => props && (props.disabled || props.disabled === "");
var isTeleportDeferred = (props) => props && (props.defer || props.defer === "");
var isTargetSVG = (target) => typeof SVGElement !== "undefined" && target instanceof SVGElement;
var isTargetMathML = (target) => typeof MathMLElement === "function" && target instanceof MathMLElement;
var resolveTarget = (props, select) => {
	const targetSelector = props && props.to;
	if (isString$1(targetSelector)) {
		if (!select) return null;
		else return select(targetSelector);
	} else return targetSelector;
};
function moveTeleport(vnode, container, parentAnchor, { o: { insert }, m: move }, moveType = 2) {
	if (moveType === 0) {
		if (vnode.targetStart) insert(vnode.targetStart, container, parentAnchor);
		insert(vnode.targetAnchor, container, parentAnchor);
		parentAnchor = vnode.targetAnchor;
	}
	const { el, anchor, shapeFlag, children, props } = vnode;
	const isReorder = moveType === 2;
	if (isReorder) insert(el, container, parentAnchor);
	if (!pendingMounts.has(vnode) && (!isReorder || isTeleportDisabled(props))) {
		if (shapeFlag & 16) for (let i = 0; i < children.length; i++) move(children[i], container, parentAnchor, 2);
	}
	if (isReorder) insert(anchor, container, parentAnchor);
}
function hydrateTeleport(node, vnode, parentComponent, parentSuspense, slotScopeIds, optimized, { o: { nextSibling, parentNode, querySelector, insert, createText } }, hydrateChildren) {
	function hydrateAnchor(target2, targetNode) {
		let targetAnchor = targetNode;
		while (targetAnchor) {
			if (targetAnchor && targetAnchor.nodeType === 8) {
				if (targetAnchor.data === "teleport start anchor") vnode.targetStart = targetAnchor;
				else if (targetAnchor.data === "teleport anchor") {
					vnode.targetAnchor = targetAnchor;
					target2._lpa = vnode.targetAnchor && nextSibling(vnode.targetAnchor);
					break;
				}
			}
			targetAnchor = nextSibling(targetAnchor);
		}
	}
	function hydrateDisabledTeleport(node2, vnode2) {
		vnode2.anchor = hydrateChildren(nextSibling(node2), vnode2, parentNode(node2), parentComponent, parentSuspense, slotScopeIds, optimized);
	}
	const target = vnode.target = resolveTarget(vnode.props, querySelector);
	const disabled = isTeleportDisabled(vnode.props);
	if (target) {
		const targetNode = target._lpa || target.firstChild;
		if (vnode.shapeFlag & 16) {
			if (disabled) {
				hydrateAnchor(target, targetNode);
				hydrateDisabledTeleport(node, vnode);
				if (!vnode.targetAnchor) prepareAnchor(target, vnode, createText, insert, parentNode(node) === target ? node : null);
			} else {
				vnode.anchor = nextSibling(node);
				hydrateAnchor(target, targetNode);
				const hasSSRAnchor = !!vnode.targetAnchor;
				if (!hasSSRAnchor) prepareAnchor(target, vnode, createText, insert);
				hydrateChildren(hasSSRAnchor ? targetNode && nextSibling(targetNode) : null, vnode, target, parentComponent, parentSuspense, slotScopeIds, optimized, vnode.targetAnchor);
			}
		}
		updateCssVars(vnode, disabled);
	} else if (disabled) {
		if (vnode.shapeFlag & 16) {
			hydrateDisabledTeleport(node, vnode);
			vnode.targetStart = node;
			vnode.targetAnchor = nextSibling(node);
		}
	}
	return vnode.anchor && nextSibling(vnode.anchor);
}
var Teleport = {
	name: "Teleport",
	__isTeleport: true,
	process(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, internals) {
		const { mc: mountChildren, pc: patchChildren, pbc: patchBlockChildren, o: { insert, querySelector, createText, createComment, parentNode } } = internals;
		const disabled = isTeleportDisabled(n2.props);
		let { dynamicChildren } = n2;
		const mount = (vnode, container2, anchor2) => {
			if (vnode.shapeFlag & 16) mountChildren(vnode.children, container2, anchor2, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		};
		const mountToTarget = (vnode = n2) => {
			const disabled2 = isTeleportDisabled(vnode.props);
			const target = vnode.target = resolveTarget(vnode.props, querySelector);
			const targetAnchor = prepareAnchor(target, vnode, createText, insert);
			if (target) {
				if (namespace !== "svg" && isTargetSVG(target)) namespace = "svg";
				else if (namespace !== "mathml" && isTargetMathML(target)) namespace = "mathml";
				if (parentComponent && parentComponent.isCE) (parentComponent.ce._teleportTargets || (parentComponent.ce._teleportTargets = new Set())).add(target);
				if (!disabled2) {
					mount(vnode, target, targetAnchor);
					updateCssVars(vnode, false);
				}
			}
		};
		const queuePendingMount = (vnode) => {
			const mountJob = () => {
				if (pendingMounts.get(vnode) !== mountJob) return;
				pendingMounts.delete(vnode);
				if (isTeleportDisabled(vnode.props)) {
					const mountContainer = parentNode(vnode.el) || container;
					mount(vnode, mountContainer, vnode.anchor);
					updateCssVars(vnode, true);
				}
				mountToTarget(vnode);
			};
			pendingMounts.set(vnode, mountJob);
			queuePostRenderEffect(mountJob, parentSuspense);
		};
		if (n1 == null) {
			const placeholder = n2.el = createText("");
			const mainAnchor = n2.anchor = createText("");
			insert(placeholder, container, anchor);
			insert(mainAnchor, container, anchor);
			if (isTeleportDeferred(n2.props) || parentSuspense && parentSuspense.pendingBranch) {
				queuePendingMount(n2);
				return;
			}
			if (disabled) {
				mount(n2, container, mainAnchor);
				updateCssVars(n2, true);
			}
			mountToTarget();
		} else {
			n2.el = n1.el;
			const mainAnchor = n2.anchor = n1.anchor;
			const pendingMount = pendingMounts.get(n1);
			if (pendingMount) {
				pendingMount.flags |= 8;
				pendingMounts.delete(n1);
				queuePendingMount(n2);
				return;
			}
			n2.targetStart = n1.targetStart;
			const target = n2.target = n1.target;
			const targetAnchor = n2.targetAnchor = n1.targetAnchor;
			const wasDisabled = isTeleportDisabled(n1.props);
			const currentContainer = wasDisabled ? container : target;
			const currentAnchor = wasDisabled ? mainAnchor : targetAnchor;
			if (namespace === "svg" || isTargetSVG(target)) namespace = "svg";
			else if (namespace === "mathml" || isTargetMathML(target)) namespace = "mathml";
			if (dynamicChildren) {
				patchBlockChildren(n1.dynamicChildren, dynamicChildren, currentContainer, parentComponent, parentSuspense, namespace, slotScopeIds);
				traverseStaticChildren(n1, n2, true);
			} else if (!optimized) patchChildren(n1, n2, currentContainer, currentAnchor, parentComponent, parentSuspense, namespace, slotScopeIds, false);
			if (disabled) {
				if (!wasDisabled) moveTeleport(n2, container, mainAnchor, internals, 1);
				else if (n2.props && n1.props && n2.props.to !== n1.props.to) n2.props.to = n1.props.to;
			} else if ((n2.props && n2.props.to) !== (n1.props && n1.props.to)) {
				const nextTarget = resolveTarget(n2.props, querySelector);
				if (nextTarget) {
					n2.target = nextTarget;
					moveTeleport(n2, nextTarget, null, internals, 0);
				}
			} else if (wasDisabled) moveTeleport(n2, target, targetAnchor, internals, 1);
			updateCssVars(n2, disabled);
		}
	},
	remove(vnode, parentComponent, parentSuspense, { um: unmount, o: { remove: hostRemove } }, doRemove) {
		const { shapeFlag, children, anchor, targetStart, targetAnchor, target, props } = vnode;
		const disabled = isTeleportDisabled(props);
		const shouldRemove = doRemove || !disabled;
		const pendingMount = pendingMounts.get(vnode);
		if (pendingMount) {
			pendingMount.flags |= 8;
			pendingMounts.delete(vnode);
		}
		if (target) {
			hostRemove(targetStart);
			hostRemove(targetAnchor);
		}
		doRemove && hostRemove(anchor);
		if (!pendingMount && (disabled || target) && shapeFlag & 16) for (let i = 0; i < children.length; i++) {
			const child = children[i];
			unmount(child, parentComponent, parentSuspense, shouldRemove, !!child.dynamicChildren);
		}
	},
	move: moveTeleport,
	hydrate: hydrateTeleport
};
function updateCssVars(vnode, isDisabled) {
	const ctx = vnode.ctx;
	if (ctx && ctx.ut) {
		if (isDisabled) ctx.ut(vnode.el, vnode.anchor);
		else ctx.ut(vnode.targetStart, vnode.targetAnchor);
	}
}
function prepareAnchor(target, vnode, createText, insert, anchor = null) {
	const targetStart = vnode.targetStart = createText("");
	const targetAnchor = vnode.targetAnchor = createText("");
	targetStart[TeleportEndKey] = targetAnchor;
	if (target) {
		insert(targetStart, target, anchor);
		insert(targetAnchor, target, anchor);
	}
	return targetAnchor;
}
var leaveCbKey = Symbol("_leaveCb");
var enterCbKey = Symbol("_enterCb");
function useTransitionState() {
	const state = {
		isMounted: false,
		isLeaving: false,
		isUnmounting: false,
		leavingVNodes: new Map()
	};
	onMounted(() => {
		state.isMounted = true;
	});
	onBeforeUnmount(() => {
		state.isUnmounting = true;
	});
	return state;
}
var TransitionHookValidator = [Function, Array];
var BaseTransitionPropsValidators = {
	mode: String,
	appear: Boolean,
	persisted: Boolean,
	onBeforeEnter: TransitionHookValidator,
	onEnter: TransitionHookValidator,
	onAfterEnter: TransitionHookValidator,
	onEnterCancelled: TransitionHookValidator,
	onBeforeLeave: TransitionHookValidator,
	onLeave: TransitionHookValidator,
	onAfterLeave: TransitionHookValidator,
	onLeaveCancelled: TransitionHookValidator,
	onBeforeAppear: TransitionHookValidator,
	onAppear: TransitionHookValidator,
	onAfterAppear: TransitionHookValidator,
	onAppearCancelled: TransitionHookValidator
};
function findNonCommentChild(children) {
	let child = children[0];
	if (children.length > 1) {
		for (const c of children) if (c.type !== Comment) {
			child = c;
			break;
		}
	}
	return child;
}
var BaseTransition = {
	name: `BaseTransition`,
	props: BaseTransitionPropsValidators,
	setup(props, { slots }) {
		const instance = getCurrentInstance$1();
		const state = useTransitionState();
		return () => {
			const children = slots.default && getTransitionRawChildren(slots.default(), true);
			const child = children && children.length ? findNonCommentChild(children) : instance.subTree ? createCommentVNode() : void 0;
			if (!child) return;
			const rawProps = toRaw(props);
			const { mode } = rawProps;
			if (state.isLeaving) return emptyPlaceholder(child);
			const innerChild = getInnerChild$1(child);
			if (!innerChild) return emptyPlaceholder(child);
			const enterHooks = resolveTransitionHooks(innerChild, rawProps, state, instance);
			if (innerChild.type !== Comment) setTransitionHooks(innerChild, enterHooks);
			let oldInnerChild = instance.subTree && getInnerChild$1(instance.subTree);
			if (oldInnerChild && oldInnerChild.type !== Comment && !isSameVNodeType(oldInnerChild, innerChild) && getTransitionRoot(instance.subTree)) {
				let leavingHooks = resolveTransitionHooks(oldInnerChild, rawProps, state, instance);
				setTransitionHooks(oldInnerChild, leavingHooks);
				if (mode === "out-in" && innerChild.type !== Comment) {
					state.isLeaving = true;
					leavingHooks.afterLeave = () => {
						state.isLeaving = false;
						if (!(instance.job.flags & 8)) {
							if (instance.effect.flags & 2) {
								const job = () => {
									if (!(instance.job.flags & 8)) instance.update();
								};
								job.i = instance;
								queueJob(job);
							} else instance.update();
						}
						delete leavingHooks.afterLeave;
						oldInnerChild = void 0;
					};
					return emptyPlaceholder(child);
				} else if (mode === "in-out" && innerChild.type !== Comment) leavingHooks.delayLeave = (el, earlyRemove, delayedLeave) => {
					const leavingVNodesCache = getLeavingNodesForType(state, oldInnerChild);
					leavingVNodesCache[String(oldInnerChild.key)] = oldInnerChild;
					el[leaveCbKey] = () => {
						earlyRemove();
						el[leaveCbKey] = void 0;
						delete enterHooks.delayedLeave;
						delete leavingHooks.delayLeave;
						oldInnerChild = void 0;
					};
					enterHooks.delayedLeave = () => {
						delayedLeave();
						delete enterHooks.delayedLeave;
						delete leavingHooks.delayLeave;
						oldInnerChild = void 0;
					};
				};
				else oldInnerChild = void 0;
			} else if (oldInnerChild) oldInnerChild = void 0;
			return child;
		};
	}
};
function getLeavingNodesForType(state, vnode) {
	const { leavingVNodes } = state;
	let leavingVNodesCache = leavingVNodes.get(vnode.type);
	if (!leavingVNodesCache) {
		leavingVNodesCache = Object.create(null);
		leavingVNodes.set(vnode.type, leavingVNodesCache);
	}
	return leavingVNodesCache;
}
function resolveTransitionHooks(vnode, props, state, instance) {
	const { appear, mode, persisted = false, onBeforeEnter, onEnter, onAfterEnter, onEnterCancelled, onBeforeLeave, onLeave, onAfterLeave, onLeaveCancelled, onBeforeAppear, onAppear, onAfterAppear, onAppearCancelled } = props;
	const key = String(vnode.key);
	const leavingVNodesCache = getLeavingNodesForType(state, vnode);
	const callHook = (hook, args) => {
		hook && callWithAsyncErrorHandling(hook, instance, 9, args);
	};
	const callAsyncHook = (hook, args) => {
		const done = args[1];
		callHook(hook, args);
		if (isArray$1(hook)) {
			if (hook.every((hook2) => hook2.length <= 1)) done();
		} else if (hook.length <= 1) done();
	};
	const hooks = {
		mode,
		persisted,
		beforeEnter(el) {
			let hook = onBeforeEnter;
			if (!state.isMounted) {
				if (appear) hook = onBeforeAppear || onBeforeEnter;
				else return;
			}
			if (el[leaveCbKey]) el[leaveCbKey](true);
			const leavingVNode = leavingVNodesCache[key];
			if (leavingVNode && isSameVNodeType(vnode, leavingVNode)) {
				let leavingCb = leavingVNode.el[leaveCbKey];
				if (!leavingCb) {
					const leavingRoot = getTransitionRoot(leavingVNode);
					leavingCb = leavingRoot && leavingRoot.el[leaveCbKey];
				}
				if (leavingCb) leavingCb();
			}
			callHook(hook, [el]);
		},
		enter(el) {
			if (el[leaveCbKey]) {
				if (hooks.delayedLeave) hooks.delayedLeave();
				return;
			}
			let hook = onEnter;
			let afterHook = onAfterEnter;
			let cancelHook = onEnterCancelled;
			if (!state.isMounted) {
				if (appear) {
					hook = onAppear || onEnter;
					afterHook = onAfterAppear || onAfterEnter;
					cancelHook = onAppearCancelled || onEnterCancelled;
				} else return;
			}
			let called = false;
			el[enterCbKey] = (cancelled) => {
				if (called) return;
				called = true;
				if (cancelled) callHook(cancelHook, [el]);
				else callHook(afterHook, [el]);
				if (hooks.delayedLeave) hooks.delayedLeave();
				el[enterCbKey] = void 0;
			};
			const done = el[enterCbKey].bind(null, false);
			if (hook) callAsyncHook(hook, [el, done]);
			else done();
		},
		leave(el, remove) {
			const key2 = String(vnode.key);
			if (el[enterCbKey]) el[enterCbKey](true);
			if (state.isUnmounting) return remove();
			callHook(onBeforeLeave, [el]);
			let called = false;
			el[leaveCbKey] = (cancelled) => {
				if (called) return;
				called = true;
				remove();
				if (cancelled) callHook(onLeaveCancelled, [el]);
				else callHook(onAfterLeave, [el]);
				el[leaveCbKey] = void 0;
				if (leavingVNodesCache[key2] === vnode) delete leavingVNodesCache[key2];
			};
			const done = el[leaveCbKey].bind(null, false);
			leavingVNodesCache[key2] = vnode;
			if (onLeave) callAsyncHook(onLeave, [el, done]);
			else done();
		},
		clone(vnode2) {
			const cloned = resolveTransitionHooks(vnode2, props, state, instance);
			cloned.afterLeave = () => {
				if (hooks.afterLeave) hooks.afterLeave();
			};
			cloned.delayLeave = (el, earlyRemove, delayedLeave) => {
				if (hooks.delayLeave) hooks.delayLeave(el, earlyRemove, delayedLeave);
				else delayedLeave();
			};
			cloned.delayedLeave = () => {
				if (hooks.delayedLeave) hooks.delayedLeave();
			};
			return cloned;
		}
	};
	return hooks;
}
function emptyPlaceholder(vnode) {
	if (isKeepAlive(vnode)) {
		vnode = cloneVNode(vnode);
		vnode.children = null;
		return vnode;
	}
}
function getInnerChild$1(vnode) {
	if (!isKeepAlive(vnode)) {
		if (isTeleport(vnode.type) && vnode.children) return findNonCommentChild(vnode.children);
		return vnode;
	}
	if (vnode.component) return vnode.component.subTree;
	const { shapeFlag, children } = vnode;
	if (children) {
		if (shapeFlag & 16) return children[0];
		if (shapeFlag & 32 && isFunction$1(children.default)) return children.default();
	}
}
function setTransitionHooks(vnode, hooks) {
	if (vnode.shapeFlag & 6 && vnode.component) {
		vnode.transition = hooks;
		const subTree = vnode.component.subTree;
		setTransitionHooks(isTeleport(subTree.type) ? getInnerChild$1(subTree) || subTree : subTree, hooks);
	} else if (vnode.shapeFlag & 128) {
		const suspense = vnode.suspense;
		if (suspense) {
			const branch = suspense.isHydrating ? suspense.pendingBranch : suspense.activeBranch;
			if (branch) setTransitionHooks(branch, hooks.clone(branch));
		} else {
			vnode.ssContent.transition = hooks.clone(vnode.ssContent);
			vnode.ssFallback.transition = hooks.clone(vnode.ssFallback);
		}
	} else {
		vnode.transition = hooks;
		if (vnode.type === Fragment && isArray$1(vnode.children)) {
			const child = filterSingleRoot(vnode.children, false);
			if (child) setTransitionHooks(child, hooks);
		}
	}
}
function getTransitionRawChildren(children, keepComment = false, parentKey) {
	let ret = [];
	let keyedFragmentCount = 0;
	for (let i = 0; i < children.length; i++) {
		let child = children[i];
		const key = parentKey == null ? child.key : String(parentKey) + String(child.key != null ? child.key : i);
		if (child.type === Fragment) {
			if (child.patchFlag & 128) keyedFragmentCount++;
			ret = ret.concat(getTransitionRawChildren(child.children, keepComment, key));
		} else if (keepComment || child.type !== Comment) ret.push(key != null ? cloneVNode(child, { key }) : child);
	}
	if (keyedFragmentCount > 1) for (let i = 0; i < ret.length; i++) ret[i].patchFlag = -2;
	return ret;
}
function getTransitionRoot(vnode) {
	if (vnode.component) return getTransitionRoot(vnode.component.subTree);
	if (vnode.type === Fragment) {
		const child = isArray$1(vnode.children) && filterSingleRoot(vnode.children, false);
		return child ? getTransitionRoot(child) : void 0;
	}
	if (vnode.type !== Comment) return vnode;
}
function defineComponent(options, extraOptions) {
	return isFunction$1(options) ? (() => extend({ name: options.name }, extraOptions, { setup: options }))() : options;
}
function useId() {
	const i = getCurrentInstance$1();
	if (i) return (i.appContext.config.idPrefix || "v") + "-" + i.ids[0] + i.ids[1]++;
	return "";
}
function markAsyncBoundary(instance) {
	instance.ids = [
		instance.ids[0] + instance.ids[2]++ + "-",
		0,
		0
	];
}
function useTemplateRef(key) {
	const i = getCurrentInstance$1();
	const r = shallowRef(null);
	if (i) {
		const refs = i.refs === EMPTY_OBJ ? i.refs = {} : i.refs;
		Object.defineProperty(refs, key, {
			enumerable: true,
			get: () => r.value,
			set: (val) => r.value = val
		});
	}
	return r;
}
function isTemplateRefKey(refs, key) {
	let desc;
	return !!((desc = Object.getOwnPropertyDescriptor(refs, key)) && !desc.configurable);
}
var pendingSetRefMap = new WeakMap();
function setRef(rawRef, oldRawRef, parentSuspense, vnode, isUnmount = false) {
	if (isArray$1(rawRef)) {
		rawRef.forEach((r, i) => setRef(r, oldRawRef && (isArray$1(oldRawRef) ? oldRawRef[i] : oldRawRef), parentSuspense, vnode, isUnmount));
		return;
	}
	if (isAsyncWrapper(vnode) && !isUnmount) {
		if (vnode.shapeFlag & 512 && vnode.type.__asyncResolved && vnode.component.subTree.component) setRef(rawRef, oldRawRef, parentSuspense, vnode.component.subTree);
		return;
	}
	const refValue = vnode.shapeFlag & 4 ? getComponentPublicInstance(vnode.component) : vnode.el;
	const value = isUnmount ? null : refValue;
	const { i: owner, r: ref } = rawRef;
	const oldRef = oldRawRef && oldRawRef.r;
	const refs = owner.refs === EMPTY_OBJ ? owner.refs = {} : owner.refs;
	const setupState = owner.setupState;
	const rawSetupState = toRaw(setupState);
	const canSetSetupRef = setupState === EMPTY_OBJ ? NO : (key) => {
		if (isTemplateRefKey(refs, key)) return false;
		return hasOwn$1(rawSetupState, key);
	};
	const canSetRef = (ref2, key) => {
		if (key && isTemplateRefKey(refs, key)) return false;
		return true;
	};
	if (oldRef != null && oldRef !== ref) {
		invalidatePendingSetRef(oldRawRef);
		if (isString$1(oldRef)) {
			refs[oldRef] = null;
			if (canSetSetupRef(oldRef)) setupState[oldRef] = null;
		} else if (isRef(oldRef)) {
			const oldRawRefAtom = oldRawRef;
			if (canSetRef(oldRef, oldRawRefAtom.k)) oldRef.value = null;
			if (oldRawRefAtom.k) refs[oldRawRefAtom.k] = null;
		}
	}
	if (isFunction$1(ref)) callWithErrorHandling(ref, owner, 12, [value, refs]);
	else {
		const _isString = isString$1(ref);
		const _isRef = isRef(ref);
		if (_isString || _isRef) {
			const doSet = () => {
				if (rawRef.f) {
					const existing = _isString ? canSetSetupRef(ref) ? setupState[ref] : refs[ref] : canSetRef(ref) || !rawRef.k ? ref.value : refs[rawRef.k];
					if (isUnmount) isArray$1(existing) && remove(existing, refValue);
					else if (!isArray$1(existing)) {
						if (_isString) {
							refs[ref] = [refValue];
							if (canSetSetupRef(ref)) setupState[ref] = refs[ref];
						} else {
							const newVal = [refValue];
							if (canSetRef(ref, rawRef.k)) ref.value = newVal;
							if (rawRef.k) refs[rawRef.k] = newVal;
						}
					} else if (!existing.includes(refValue)) existing.push(refValue);
				} else if (_isString) {
					refs[ref] = value;
					if (canSetSetupRef(ref)) setupState[ref] = value;
				} else if (_isRef) {
					if (canSetRef(ref, rawRef.k)) ref.value = value;
					if (rawRef.k) refs[rawRef.k] = value;
				}
			};
			if (value) {
				const job = () => {
					doSet();
					pendingSetRefMap.delete(rawRef);
				};
				job.id = -1;
				pendingSetRefMap.set(rawRef, job);
				queuePostRenderEffect(job, parentSuspense);
			} else {
				invalidatePendingSetRef(rawRef);
				doSet();
			}
		}
	}
}
function invalidatePendingSetRef(rawRef) {
	const pendingSetRef = pendingSetRefMap.get(rawRef);
	if (pendingSetRef) {
		pendingSetRef.flags |= 8;
		pendingSetRefMap.delete(rawRef);
	}
}
getGlobalThis$1().requestIdleCallback;
getGlobalThis$1().cancelIdleCallback;
var isAsyncWrapper = (i) => !!i.type.__asyncLoader;
var isKeepAlive = (vnode) => vnode.type.__isKeepAlive;
function onActivated(hook, target) {
	registerKeepAliveHook(hook, "a", target);
}
function onDeactivated(hook, target) {
	registerKeepAliveHook(hook, "da", target);
}
function registerKeepAliveHook(hook, type, target = currentInstance) {
	const wrappedHook = hook.__wdc || (hook.__wdc = () => {
		let current = target;
		while (current) {
			if (current.isDeactivated) return;
			current = current.parent;
		}
		return hook();
	});
	injectHook(type, wrappedHook, target);
	if (target) {
		let current = target.parent;
		while (current && current.parent) {
			if (isKeepAlive(current.parent.vnode)) injectToKeepAliveRoot(wrappedHook, type, target, current);
			current = current.parent;
		}
	}
}
function injectToKeepAliveRoot(hook, type, target, keepAliveRoot) {
	const injected = injectHook(type, hook, keepAliveRoot, true);
	const removal = injectHook("um", () => remove(keepAliveRoot[type], injected), target);
	removal.flags = 16;
}
function injectHook(type, hook, target = currentInstance, prepend = false) {
	if (target) {
		const hooks = target[type] || (target[type] = []);
		const wrappedHook = hook.__weh || (hook.__weh = (...args) => {
			pauseTracking();
			const reset = setCurrentInstance(target);
			const res = callWithAsyncErrorHandling(hook, target, type, args);
			reset();
			resetTracking();
			return res;
		});
		if (prepend) hooks.unshift(wrappedHook);
		else hooks.push(wrappedHook);
		return wrappedHook;
	}
}
var createHook = (lifecycle) => (hook, target = currentInstance) => {
	if (!isInSSRComponentSetup || lifecycle === "sp") injectHook(lifecycle, (...args) => hook(...args), target);
};
var onBeforeMount = createHook("bm");
var onMounted = createHook("m");
var onBeforeUpdate = createHook("bu");
var onUpdated = createHook("u");
var onBeforeUnmount = createHook("bum");
var onUnmounted = createHook("um");
var onServerPrefetch = createHook("sp");
var onRenderTriggered = createHook("rtg");
var onRenderTracked = createHook("rtc");
function onErrorCaptured(hook, target = currentInstance) {
	injectHook("ec", hook, target);
}
var COMPONENTS = "components";
var DIRECTIVES = "directives";
function resolveComponent(name, maybeSelfReference) {
	return resolveAsset(COMPONENTS, name, true, maybeSelfReference) || name;
}
var NULL_DYNAMIC_COMPONENT = Symbol.for("v-ndc");
function resolveDynamicComponent(component) {
	if (isString$1(component)) return resolveAsset(COMPONENTS, component, false) || component;
	else return component || NULL_DYNAMIC_COMPONENT;
}
function resolveDirective(name) {
	return resolveAsset(DIRECTIVES, name);
}
function resolveAsset(type, name, warnMissing = true, maybeSelfReference = false) {
	const instance = currentRenderingInstance || currentInstance;
	if (instance) {
		const Component = instance.type;
		if (type === COMPONENTS) {
			const selfName = getComponentName(Component, false);
			if (selfName && (selfName === name || selfName === camelize$1(name) || selfName === capitalize$1(camelize$1(name)))) return Component;
		}
		const res = resolve(instance[type] || Component[type], name) || resolve(instance.appContext[type], name);
		if (!res && maybeSelfReference) return Component;
		return res;
	}
}
function resolve(registry, name) {
	return registry && (registry[name] || registry[camelize$1(name)] || registry[capitalize$1(camelize$1(name))]);
}
function renderList(source, renderItem, cache, index) {
	let ret;
	const cached = cache && cache[index];
	const sourceIsArray = isArray$1(source);
	if (sourceIsArray || isString$1(source)) {
		const sourceIsReactiveArray = sourceIsArray && isReactive(source);
		let needsWrap = false;
		let isReadonlySource = false;
		if (sourceIsReactiveArray) {
			needsWrap = !isShallow(source);
			isReadonlySource = isReadonly(source);
			source = shallowReadArray(source);
		}
		ret = new Array(source.length);
		for (let i = 0, l = source.length; i < l; i++) ret[i] = renderItem(needsWrap ? isReadonlySource ? toReadonly(toReactive$1(source[i])) : toReactive$1(source[i]) : source[i], i, void 0, cached && cached[i]);
	} else if (typeof source === "number") {
		if (!Number.isInteger(source) || source < 0) ret = [];
		else {
			ret = new Array(source);
			for (let i = 0; i < source; i++) ret[i] = renderItem(i + 1, i, void 0, cached && cached[i]);
		}
	} else if (isObject$3(source)) {
		if (source[Symbol.iterator]) ret = Array.from(source, (item, i) => renderItem(item, i, void 0, cached && cached[i]));
		else {
			const keys = Object.keys(source);
			ret = new Array(keys.length);
			for (let i = 0, l = keys.length; i < l; i++) {
				const key = keys[i];
				ret[i] = renderItem(source[key], key, i, cached && cached[i]);
			}
		}
	} else ret = [];
	if (cache) cache[index] = ret;
	return ret;
}
function createSlots(slots, dynamicSlots) {
	for (let i = 0; i < dynamicSlots.length; i++) {
		const slot = dynamicSlots[i];
		if (isArray$1(slot)) for (let j = 0; j < slot.length; j++) slots[slot[j].name] = slot[j].fn;
		else if (slot) slots[slot.name] = slot.key ? (...args) => {
			const res = slot.fn(...args);
			if (res) res.key = slot.key;
			return res;
		} : slot.fn;
	}
	return slots;
}
function renderSlot(slots, name, props, fallback, noSlotted, branchKey) {
	if (props == null) props = {};
	if (currentRenderingInstance.ce || currentRenderingInstance.parent && isAsyncWrapper(currentRenderingInstance.parent) && currentRenderingInstance.parent.ce) {
		const slotProps = branchKey != null && props.key == null ? extend({}, props, { key: branchKey }) : props;
		const hasProps = Object.keys(slotProps).length > 0;
		if (name !== "default") slotProps.name = name;
		return openBlock(), createBlock(Fragment, null, [createVNode("slot", slotProps, fallback && fallback())], hasProps ? -2 : 64);
	}
	let slot = slots[name];
	if (slot && slot._c) slot._d = false;
	const prevStackSize = blockStack.length;
	openBlock();
	let rendered;
	try {
		const validSlotContent = slot && ensureValidVNode(slot(props));
		const slotKey = props.key || branchKey || validSlotContent && validSlotContent.key;
		rendered = createBlock(Fragment, { key: (slotKey && !isSymbol(slotKey) ? slotKey : `_${name}`) + (!validSlotContent && fallback ? "_fb" : "") }, validSlotContent || (fallback ? fallback() : []), validSlotContent && slots._ === 1 ? 64 : -2);
	} catch (err) {
		for (let i = blockStack.length; i > prevStackSize; i--) closeBlock();
		throw err;
	} finally {
		if (slot && slot._c) slot._d = true;
	}
	if (!noSlotted && rendered.scopeId) rendered.slotScopeIds = [rendered.scopeId + "-s"];
	return rendered;
}
function ensureValidVNode(vnodes) {
	return vnodes.some((child) => {
		if (!isVNode$1(child)) return true;
		if (child.type === Comment) return false;
		if (child.type === Fragment && !ensureValidVNode(child.children)) return false;
		return true;
	}) ? vnodes : null;
}
var getPublicInstance = (i) => {
	if (!i) return null;
	if (isStatefulComponent(i)) return getComponentPublicInstance(i);
	return getPublicInstance(i.parent);
};
var publicPropertiesMap = extend(Object.create(null), {
	$: (i) => i,
	$el: (i) => i.vnode.el,
	$data: (i) => i.data,
	$props: (i) => i.props,
	$attrs: (i) => i.attrs,
	$slots: (i) => i.slots,
	$refs: (i) => i.refs,
	$parent: (i) => getPublicInstance(i.parent),
	$root: (i) => getPublicInstance(i.root),
	$host: (i) => i.ce,
	$emit: (i) => i.emit,
	$options: (i) => resolveMergedOptions(i),
	$forceUpdate: (i) => i.f || (i.f = () => {
		queueJob(i.update);
	}),
	$nextTick: (i) => i.n || (i.n = nextTick.bind(i.proxy)),
	$watch: (i) => instanceWatch.bind(i)
});
var hasSetupBinding = (state, key) => state !== EMPTY_OBJ && !state.__isScriptSetup && hasOwn$1(state, key);
var PublicInstanceProxyHandlers = {
	get({ _: instance }, key) {
		if (key === "__v_skip") return true;
		const { ctx, setupState, data, props, accessCache, type, appContext } = instance;
		if (key[0] !== "$") {
			const n = accessCache[key];
			if (n !== void 0) switch (n) {
				case 1: return setupState[key];
				case 2: return data[key];
				case 4: return ctx[key];
				case 3: return props[key];
			}
			else if (hasSetupBinding(setupState, key)) {
				accessCache[key] = 1;
				return setupState[key];
			} else if (data !== EMPTY_OBJ && hasOwn$1(data, key)) {
				accessCache[key] = 2;
				return data[key];
			} else if (hasOwn$1(props, key)) {
				accessCache[key] = 3;
				return props[key];
			} else if (ctx !== EMPTY_OBJ && hasOwn$1(ctx, key)) {
				accessCache[key] = 4;
				return ctx[key];
			} else if (shouldCacheAccess) accessCache[key] = 0;
		}
		const publicGetter = publicPropertiesMap[key];
		let cssModule, globalProperties;
		if (publicGetter) {
			if (key === "$attrs") track(instance.attrs, "get", "");
			return publicGetter(instance);
		} else if ((cssModule = type.__cssModules) && (cssModule = cssModule[key])) return cssModule;
		else if (ctx !== EMPTY_OBJ && hasOwn$1(ctx, key)) {
			accessCache[key] = 4;
			return ctx[key];
		} else if (globalProperties = appContext.config.globalProperties, hasOwn$1(globalProperties, key)) return globalProperties[key];
	},
	set({ _: instance }, key, value) {
		const { data, setupState, ctx } = instance;
		if (hasSetupBinding(setupState, key)) {
			setupState[key] = value;
			return true;
		} else if (data !== EMPTY_OBJ && hasOwn$1(data, key)) {
			data[key] = value;
			return true;
		} else if (hasOwn$1(instance.props, key)) return false;
		if (key[0] === "$" && key.slice(1) in instance) return false;
		else ctx[key] = value;
		return true;
	},
	has({ _: { data, setupState, accessCache, ctx, appContext, props, type } }, key) {
		let cssModules;
		return !!(accessCache[key] || data !== EMPTY_OBJ && key[0] !== "$" && hasOwn$1(data, key) || hasSetupBinding(setupState, key) || hasOwn$1(props, key) || hasOwn$1(ctx, key) || hasOwn$1(publicPropertiesMap, key) || hasOwn$1(appContext.config.globalProperties, key) || (cssModules = type.__cssModules) && cssModules[key]);
	},
	defineProperty(target, key, descriptor) {
		if (descriptor.get != null) target._.accessCache[key] = 0;
		else if (hasOwn$1(descriptor, "value")) this.set(target, key, descriptor.value, null);
		return Reflect.defineProperty(target, key, descriptor);
	}
};
function normalizePropsOrEmits(props) {
	return isArray$1(props) ? props.reduce((normalized, p) => (normalized[p] = null, normalized), {}) : props;
}
function mergeModels(a, b) {
	if (!a || !b) return a || b;
	if (isArray$1(a) && isArray$1(b)) return a.concat(b);
	return extend({}, normalizePropsOrEmits(a), normalizePropsOrEmits(b));
}
var shouldCacheAccess = true;
function applyOptions(instance) {
	const options = resolveMergedOptions(instance);
	const publicThis = instance.proxy;
	const ctx = instance.ctx;
	shouldCacheAccess = false;
	if (options.beforeCreate) callHook(options.beforeCreate, instance, "bc");
	const { data: dataOptions, computed: computedOptions, methods, watch: watchOptions, provide: provideOptions, inject: injectOptions, created, beforeMount, mounted, beforeUpdate, updated, activated, deactivated, beforeDestroy, beforeUnmount, destroyed, unmounted, render, renderTracked, renderTriggered, errorCaptured, serverPrefetch, expose, inheritAttrs, components, directives, filters } = options;
	const checkDuplicateProperties = null;
	if (injectOptions) resolveInjections(injectOptions, ctx, checkDuplicateProperties);
	if (methods) for (const key in methods) {
		const methodHandler = methods[key];
		if (isFunction$1(methodHandler)) ctx[key] = methodHandler.bind(publicThis);
	}
	if (dataOptions) {
		const data = dataOptions.call(publicThis, publicThis);
		if (!isObject$3(data)) {} else instance.data = reactive(data);
	}
	shouldCacheAccess = true;
	if (computedOptions) for (const key in computedOptions) {
		const opt = computedOptions[key];
		const c = computed({
			get: isFunction$1(opt) ? opt.bind(publicThis, publicThis) : isFunction$1(opt.get) ? opt.get.bind(publicThis, publicThis) : NOOP,
			set: !isFunction$1(opt) && isFunction$1(opt.set) ? opt.set.bind(publicThis) : NOOP
		});
		Object.defineProperty(ctx, key, {
			enumerable: true,
			configurable: true,
			get: () => c.value,
			set: (v) => c.value = v
		});
	}
	if (watchOptions) for (const key in watchOptions) createWatcher(watchOptions[key], ctx, publicThis, key);
	if (provideOptions) {
		const provides = isFunction$1(provideOptions) ? provideOptions.call(publicThis) : provideOptions;
		Reflect.ownKeys(provides).forEach((key) => {
			provide(key, provides[key]);
		});
	}
	if (created) callHook(created, instance, "c");
	function registerLifecycleHook(register, hook) {
		if (isArray$1(hook)) hook.forEach((_hook) => register(_hook.bind(publicThis)));
		else if (hook) register(hook.bind(publicThis));
	}
	registerLifecycleHook(onBeforeMount, beforeMount);
	registerLifecycleHook(onMounted, mounted);
	registerLifecycleHook(onBeforeUpdate, beforeUpdate);
	registerLifecycleHook(onUpdated, updated);
	registerLifecycleHook(onActivated, activated);
	registerLifecycleHook(onDeactivated, deactivated);
	registerLifecycleHook(onErrorCaptured, errorCaptured);
	registerLifecycleHook(onRenderTracked, renderTracked);
	registerLifecycleHook(onRenderTriggered, renderTriggered);
	registerLifecycleHook(onBeforeUnmount, beforeUnmount);
	registerLifecycleHook(onUnmounted, unmounted);
	registerLifecycleHook(onServerPrefetch, serverPrefetch);
	if (isArray$1(expose)) {
		if (expose.length) {
			const exposed = instance.exposed || (instance.exposed = {});
			expose.forEach((key) => {
				Object.defineProperty(exposed, key, {
					get: () => publicThis[key],
					set: (val) => publicThis[key] = val,
					enumerable: true
				});
			});
		} else if (!instance.exposed) instance.exposed = {};
	}
	if (render && instance.render === NOOP) instance.render = render;
	if (inheritAttrs != null) instance.inheritAttrs = inheritAttrs;
	if (components) instance.components = components;
	if (directives) instance.directives = directives;
	if (serverPrefetch) markAsyncBoundary(instance);
}
function resolveInjections(injectOptions, ctx, checkDuplicateProperties = NOOP) {
	if (isArray$1(injectOptions)) injectOptions = normalizeInject(injectOptions);
	for (const key in injectOptions) {
		const opt = injectOptions[key];
		let injected;
		if (isObject$3(opt)) {
			if ("default" in opt) injected = inject(opt.from || key, opt.default, true);
			else injected = inject(opt.from || key);
		} else injected = inject(opt);
		if (isRef(injected)) Object.defineProperty(ctx, key, {
			enumerable: true,
			configurable: true,
			get: () => injected.value,
			set: (v) => injected.value = v
		});
		else ctx[key] = injected;
	}
}
function callHook(hook, instance, type) {
	callWithAsyncErrorHandling(isArray$1(hook) ? hook.map((h) => h.bind(instance.proxy)) : hook.bind(instance.proxy), instance, type);
}
function createWatcher(raw, ctx, publicThis, key) {
	let getter = key.includes(".") ? createPathGetter(publicThis, key) : () => publicThis[key];
	if (isString$1(raw)) {
		const handler = ctx[raw];
		if (isFunction$1(handler)) watch(getter, handler);
	} else if (isFunction$1(raw)) watch(getter, raw.bind(publicThis));
	else if (isObject$3(raw)) {
		if (isArray$1(raw)) raw.forEach((r) => createWatcher(r, ctx, publicThis, key));
		else {
			const handler = isFunction$1(raw.handler) ? raw.handler.bind(publicThis) : ctx[raw.handler];
			if (isFunction$1(handler)) watch(getter, handler, raw);
		}
	}
}
function resolveMergedOptions(instance) {
	const base = instance.type;
	const { mixins, extends: extendsOptions } = base;
	const { mixins: globalMixins, optionsCache: cache, config: { optionMergeStrategies } } = instance.appContext;
	const cached = cache.get(base);
	let resolved;
	if (cached) resolved = cached;
	else if (!globalMixins.length && !mixins && !extendsOptions) resolved = base;
	else {
		resolved = {};
		if (globalMixins.length) globalMixins.forEach((m) => mergeOptions(resolved, m, optionMergeStrategies, true));
		mergeOptions(resolved, base, optionMergeStrategies);
	}
	if (isObject$3(base)) cache.set(base, resolved);
	return resolved;
}
function mergeOptions(to, from, strats, asMixin = false) {
	const { mixins, extends: extendsOptions } = from;
	if (extendsOptions) mergeOptions(to, extendsOptions, strats, true);
	if (mixins) mixins.forEach((m) => mergeOptions(to, m, strats, true));
	for (const key in from) if (asMixin && key === "expose") {} else {
		const strat = internalOptionMergeStrats[key] || strats && strats[key];
		to[key] = strat ? strat(to[key], from[key]) : from[key];
	}
	return to;
}
var internalOptionMergeStrats = {
	data: mergeDataFn,
	props: mergeEmitsOrPropsOptions,
	emits: mergeEmitsOrPropsOptions,
	methods: mergeObjectOptions,
	computed: mergeObjectOptions,
	beforeCreate: mergeAsArray,
	created: mergeAsArray,
	beforeMount: mergeAsArray,
	mounted: mergeAsArray,
	beforeUpdate: mergeAsArray,
	updated: mergeAsArray,
	beforeDestroy: mergeAsArray,
	beforeUnmount: mergeAsArray,
	destroyed: mergeAsArray,
	unmounted: mergeAsArray,
	activated: mergeAsArray,
	deactivated: mergeAsArray,
	errorCaptured: mergeAsArray,
	serverPrefetch: mergeAsArray,
	components: mergeObjectOptions,
	directives: mergeObjectOptions,
	watch: mergeWatchOptions,
	provide: mergeDataFn,
	inject: mergeInject
};
function mergeDataFn(to, from) {
	if (!from) return to;
	if (!to) return from;
	return function mergedDataFn() {
		return extend(isFunction$1(to) ? to.call(this, this) : to, isFunction$1(from) ? from.call(this, this) : from);
	};
}
function mergeInject(to, from) {
	return mergeObjectOptions(normalizeInject(to), normalizeInject(from));
}
function normalizeInject(raw) {
	if (isArray$1(raw)) {
		const res = {};
		for (let i = 0; i < raw.length; i++) res[raw[i]] = raw[i];
		return res;
	}
	return raw;
}
function mergeAsArray(to, from) {
	return to ? [...new Set([].concat(to, from))] : from;
}
function mergeObjectOptions(to, from) {
	return to ? extend(Object.create(null), to, from) : from;
}
function mergeEmitsOrPropsOptions(to, from) {
	if (to) {
		if (isArray$1(to) && isArray$1(from)) return [...new Set([...to, ...from])];
		return extend(Object.create(null), normalizePropsOrEmits(to), normalizePropsOrEmits(from != null ? from : {}));
	} else return from;
}
function mergeWatchOptions(to, from) {
	if (!to) return from;
	if (!from) return to;
	const merged = extend(Object.create(null), to);
	for (const key in from) merged[key] = mergeAsArray(to[key], from[key]);
	return merged;
}
function createAppContext() {
	return {
		app: null,
		config: {
			isNativeTag: NO,
			performance: false,
			globalProperties: {},
			optionMergeStrategies: {},
			errorHandler: void 0,
			warnHandler: void 0,
			compilerOptions: {}
		},
		mixins: [],
		components: {},
		directives: {},
		provides: Object.create(null),
		optionsCache: new WeakMap(),
		propsCache: new WeakMap(),
		emitsCache: new WeakMap()
	};
}
var uid$1 = 0;
function createAppAPI(render, hydrate) {
	return function createApp(rootComponent, rootProps = null) {
		if (!isFunction$1(rootComponent)) rootComponent = extend({}, rootComponent);
		if (rootProps != null && !isObject$3(rootProps)) rootProps = null;
		const context = createAppContext();
		const installedPlugins = new WeakSet();
		const pluginCleanupFns = [];
		let isMounted = false;
		const app = context.app = {
			_uid: uid$1++,
			_component: rootComponent,
			_props: rootProps,
			_container: null,
			_context: context,
			_instance: null,
			version,
			get config() {
				return context.config;
			},
			set config(v) {},
			use(plugin, ...options) {
				if (installedPlugins.has(plugin)) {} else if (plugin && isFunction$1(plugin.install)) {
					installedPlugins.add(plugin);
					plugin.install(app, ...options);
				} else if (isFunction$1(plugin)) {
					installedPlugins.add(plugin);
					plugin(app, ...options);
				}
				return app;
			},
			mixin(mixin) {
				if (!context.mixins.includes(mixin)) context.mixins.push(mixin);
				return app;
			},
			component(name, component) {
				if (!component) return context.components[name];
				context.components[name] = component;
				return app;
			},
			directive(name, directive) {
				if (!directive) return context.directives[name];
				context.directives[name] = directive;
				return app;
			},
			mount(rootContainer, isHydrate, namespace) {
				if (!isMounted) {
					const vnode = app._ceVNode || createVNode(rootComponent, rootProps);
					vnode.appContext = context;
					if (namespace === true) namespace = "svg";
					else if (namespace === false) namespace = void 0;
					if (isHydrate && hydrate) hydrate(vnode, rootContainer);
					else render(vnode, rootContainer, namespace);
					isMounted = true;
					app._container = rootContainer;
					rootContainer.__vue_app__ = app;
					return getComponentPublicInstance(vnode.component);
				}
			},
			onUnmount(cleanupFn) {
				pluginCleanupFns.push(cleanupFn);
			},
			unmount() {
				if (isMounted) {
					callWithAsyncErrorHandling(pluginCleanupFns, app._instance, 16);
					render(null, app._container);
					delete app._container.__vue_app__;
				}
			},
			provide(key, value) {
				context.provides[key] = value;
				return app;
			},
			runWithContext(fn) {
				const lastApp = currentApp;
				currentApp = app;
				try {
					return fn();
				} finally {
					currentApp = lastApp;
				}
			}
		};
		return app;
	};
}
var currentApp = null;
function useModel(props, name, options = EMPTY_OBJ) {
	const i = getCurrentInstance$1();
	const camelizedName = camelize$1(name);
	const hyphenatedName = hyphenate$1(name);
	const modifiers = getModelModifiers(props, camelizedName);
	const res = customRef((track, trigger) => {
		let localValue;
		let prevSetValue = EMPTY_OBJ;
		let prevEmittedValue;
		watchSyncEffect(() => {
			const propValue = props[camelizedName];
			if (hasChanged(localValue, propValue)) {
				localValue = propValue;
				trigger();
			}
		});
		return {
			get() {
				track();
				return options.get ? options.get(localValue) : localValue;
			},
			set(value) {
				const emittedValue = options.set ? options.set(value) : value;
				if (!hasChanged(emittedValue, localValue) && !(prevSetValue !== EMPTY_OBJ && hasChanged(value, prevSetValue))) return;
				const rawProps = i.vnode.props;
				const hasVModel = !!(rawProps && (name in rawProps || camelizedName in rawProps || hyphenatedName in rawProps) && (`onUpdate:${name}` in rawProps || `onUpdate:${camelizedName}` in rawProps || `onUpdate:${hyphenatedName}` in rawProps));
				if (!hasVModel) {
					localValue = value;
					trigger();
				}
				i.emit(`update:${name}`, emittedValue);
				if (hasChanged(value, prevSetValue) && (hasChanged(value, emittedValue) && !hasChanged(emittedValue, prevEmittedValue) || hasVModel && prevSetValue !== EMPTY_OBJ && !hasChanged(emittedValue, localValue))) trigger();
				prevSetValue = value;
				prevEmittedValue = emittedValue;
			}
		};
	});
	res[Symbol.iterator] = () => {
		let i2 = 0;
		return { next() {
			if (i2 < 2) return {
				value: i2++ ? modifiers || EMPTY_OBJ : res,
				done: false
			};
			else return { done: true };
		} };
	};
	return res;
}
var getModelModifiers = (props, modelName) => {
	return modelName === "modelValue" || modelName === "model-value" ? props.modelModifiers : props[`${modelName}Modifiers`] || props[`${camelize$1(modelName)}Modifiers`] || props[`${hyphenate$1(modelName)}Modifiers`];
};
function emit(instance, event, ...rawArgs) {
	if (instance.isUnmounted) return;
	const props = instance.vnode.props || EMPTY_OBJ;
	let args = rawArgs;
	const isModelListener = event.startsWith("update:");
	const modifiers = isModelListener && getModelModifiers(props, event.slice(7));
	if (modifiers) {
		if (modifiers.trim) args = rawArgs.map((a) => isString$1(a) ? a.trim() : a);
		if (modifiers.number) args = args.map(looseToNumber);
	}
	let handlerName;
	let handler = props[handlerName = toHandlerKey(event)] || props[handlerName = toHandlerKey(camelize$1(event))];
	if (!handler && isModelListener) handler = props[handlerName = toHandlerKey(hyphenate$1(event))];
	if (handler) callWithAsyncErrorHandling(handler, instance, 6, args);
	const onceHandler = props[handlerName + `Once`];
	if (onceHandler) {
		if (!instance.emitted) instance.emitted = {};
		else if (instance.emitted[handlerName]) return;
		instance.emitted[handlerName] = true;
		callWithAsyncErrorHandling(onceHandler, instance, 6, args);
	}
}
var mixinEmitsCache = new WeakMap();
function normalizeEmitsOptions(comp, appContext, asMixin = false) {
	const cache = asMixin ? mixinEmitsCache : appContext.emitsCache;
	const cached = cache.get(comp);
	if (cached !== void 0) return cached;
	const raw = comp.emits;
	let normalized = {};
	let hasExtends = false;
	if (!isFunction$1(comp)) {
		const extendEmits = (raw2) => {
			const normalizedFromExtend = normalizeEmitsOptions(raw2, appContext, true);
			if (normalizedFromExtend) {
				hasExtends = true;
				extend(normalized, normalizedFromExtend);
			}
		};
		if (!asMixin && appContext.mixins.length) appContext.mixins.forEach(extendEmits);
		if (comp.extends) extendEmits(comp.extends);
		if (comp.mixins) comp.mixins.forEach(extendEmits);
	}
	if (!raw && !hasExtends) {
		if (isObject$3(comp)) cache.set(comp, null);
		return null;
	}
	if (isArray$1(raw)) raw.forEach((key) => normalized[key] = null);
	else extend(normalized, raw);
	if (isObject$3(comp)) cache.set(comp, normalized);
	return normalized;
}
function isEmitListener(options, key) {
	if (!options || !isOn(key)) return false;
	key = key.slice(2);
	key = key === "Once" ? key : key.replace(/Once$/, "");
	return hasOwn$1(options, key[0].toLowerCase() + key.slice(1)) || hasOwn$1(options, hyphenate$1(key)) || hasOwn$1(options, key);
}
function renderComponentRoot(instance) {
	const { type: Component, vnode, proxy, withProxy, propsOptions: [propsOptions], slots, attrs, emit, render, renderCache, props, data, setupState, ctx, inheritAttrs } = instance;
	const prev = setCurrentRenderingInstance(instance);
	let result;
	let fallthroughAttrs;
	try {
		if (vnode.shapeFlag & 4) {
			const proxyToUse = withProxy || proxy;
			const thisProxy = proxyToUse;
			result = normalizeVNode(render.call(thisProxy, proxyToUse, renderCache, props, setupState, data, ctx));
			fallthroughAttrs = attrs;
		} else {
			const render2 = Component;
			result = normalizeVNode(render2.length > 1 ? render2(props, {
				attrs,
				slots,
				emit
			}) : render2(props, null));
			fallthroughAttrs = Component.props ? attrs : getFunctionalFallthrough(attrs);
		}
	} catch (err) {
		blockStack.length = 0;
		handleError(err, instance, 1);
		result = createVNode(Comment);
	}
	let root = result;
	if (fallthroughAttrs && inheritAttrs !== false) {
		const keys = Object.keys(fallthroughAttrs);
		const { shapeFlag } = root;
		if (keys.length) {
			if (shapeFlag & 7) {
				if (propsOptions && keys.some(isModelListener)) fallthroughAttrs = filterModelListeners(fallthroughAttrs, propsOptions);
				root = cloneVNode(root, fallthroughAttrs, false, true);
			}
		}
	}
	if (vnode.dirs) {
		root = cloneVNode(root, null, false, true);
		root.dirs = root.dirs ? root.dirs.concat(vnode.dirs) : vnode.dirs;
	}
	if (vnode.transition) setTransitionHooks(isTeleport(root.type) ? getInnerChild$1(root) || root : root, vnode.transition);
	result = root;
	setCurrentRenderingInstance(prev);
	return result;
}
function filterSingleRoot(children, recurse = true) {
	let singleRoot;
	for (let i = 0; i < children.length; i++) {
		const child = children[i];
		if (isVNode$1(child)) {
			if (child.type !== Comment || child.children === "v-if") {
				if (singleRoot) return;
				else singleRoot = child;
			}
		} else return;
	}
	return singleRoot;
}
var getFunctionalFallthrough = (attrs) => {
	let res;
	for (const key in attrs) if (key === "class" || key === "style" || isOn(key)) (res || (res = {}))[key] = attrs[key];
	return res;
};
var filterModelListeners = (attrs, props) => {
	const res = {};
	for (const key in attrs) if (!isModelListener(key) || !(key.slice(9) in props)) res[key] = attrs[key];
	return res;
};
function shouldUpdateComponent(prevVNode, nextVNode, optimized) {
	const { props: prevProps, children: prevChildren, component } = prevVNode;
	const { props: nextProps, children: nextChildren, patchFlag } = nextVNode;
	const emits = component.emitsOptions;
	if (nextVNode.dirs || nextVNode.transition) return true;
	if (optimized && patchFlag >= 0) {
		if (patchFlag & 1024) return true;
		if (patchFlag & 16) {
			if (!prevProps) return !!nextProps;
			return hasPropsChanged(prevProps, nextProps, emits);
		} else if (patchFlag & 8) {
			const dynamicProps = nextVNode.dynamicProps;
			for (let i = 0; i < dynamicProps.length; i++) {
				const key = dynamicProps[i];
				if (hasPropValueChanged(nextProps, prevProps, key) && !isEmitListener(emits, key)) return true;
			}
		}
	} else {
		if (prevChildren || nextChildren) {
			if (!nextChildren || !nextChildren.$stable) return true;
		}
		if (prevProps === nextProps) return false;
		if (!prevProps) return !!nextProps;
		if (!nextProps) return true;
		return hasPropsChanged(prevProps, nextProps, emits);
	}
	return false;
}
function hasPropsChanged(prevProps, nextProps, emitsOptions) {
	const nextKeys = Object.keys(nextProps);
	if (nextKeys.length !== Object.keys(prevProps).length) return true;
	for (let i = 0; i < nextKeys.length; i++) {
		const key = nextKeys[i];
		if (!hasOwn$1(prevProps, key) || hasPropValueChanged(nextProps, prevProps, key) && !isEmitListener(emitsOptions, key)) return true;
	}
	return false;
}
function hasPropValueChanged(nextProps, prevProps, key) {
	const nextProp = nextProps[key];
	const prevProp = prevProps[key];
	if (key === "style" && isObject$3(nextProp) && isObject$3(prevProp)) return !looseEqual(nextProp, prevProp);
	return nextProp !== prevProp;
}
function updateHOCHostEl({ vnode, parent, suspense }, el) {
	while (parent) {
		const root = parent.subTree;
		if (root.suspense && root.suspense.activeBranch === vnode) {
			root.suspense.vnode.el = root.el = el;
			vnode = root;
		}
		if (root === vnode) {
			(vnode = parent.vnode).el = el;
			parent = parent.parent;
		} else break;
	}
	if (suspense && suspense.activeBranch === vnode) suspense.vnode.el = el;
}
var internalObjectProto = {};
var createInternalObject = () => Object.create(internalObjectProto);
var isInternalObject = (obj) => Object.getPrototypeOf(obj) === internalObjectProto;
function initProps(instance, rawProps, isStateful, isSSR = false) {
	const props = {};
	const attrs = createInternalObject();
	instance.propsDefaults = Object.create(null);
	setFullProps(instance, rawProps, props, attrs);
	for (const key in instance.propsOptions[0]) if (!(key in props)) props[key] = void 0;
	if (isStateful) instance.props = isSSR ? props : shallowReactive(props);
	else if (!instance.type.props) instance.props = attrs;
	else instance.props = props;
	instance.attrs = attrs;
}
function updateProps(instance, rawProps, rawPrevProps, optimized) {
	const { props, attrs, vnode: { patchFlag } } = instance;
	const rawCurrentProps = toRaw(props);
	const [options] = instance.propsOptions;
	let hasAttrsChanged = false;
	if ((optimized || patchFlag > 0) && !(patchFlag & 16)) {
		if (patchFlag & 8) {
			const propsToUpdate = instance.vnode.dynamicProps;
			for (let i = 0; i < propsToUpdate.length; i++) {
				let key = propsToUpdate[i];
				if (isEmitListener(instance.emitsOptions, key)) continue;
				const value = rawProps[key];
				if (options) {
					if (hasOwn$1(attrs, key)) {
						if (value !== attrs[key]) {
							attrs[key] = value;
							hasAttrsChanged = true;
						}
					} else {
						const camelizedKey = camelize$1(key);
						props[camelizedKey] = resolvePropValue(options, rawCurrentProps, camelizedKey, value, instance, false);
					}
				} else if (value !== attrs[key]) {
					attrs[key] = value;
					hasAttrsChanged = true;
				}
			}
		}
	} else {
		if (setFullProps(instance, rawProps, props, attrs)) hasAttrsChanged = true;
		let kebabKey;
		for (const key in rawCurrentProps) if (!rawProps || !hasOwn$1(rawProps, key) && ((kebabKey = hyphenate$1(key)) === key || !hasOwn$1(rawProps, kebabKey))) {
			if (options) {
				if (rawPrevProps && (rawPrevProps[key] !== void 0 || rawPrevProps[kebabKey] !== void 0)) props[key] = resolvePropValue(options, rawCurrentProps, key, void 0, instance, true);
			} else delete props[key];
		}
		if (attrs !== rawCurrentProps) {
			for (const key in attrs) if (!rawProps || !hasOwn$1(rawProps, key) && true) {
				delete attrs[key];
				hasAttrsChanged = true;
			}
		}
	}
	if (hasAttrsChanged) trigger(instance.attrs, "set", "");
}
function setFullProps(instance, rawProps, props, attrs) {
	const [options, needCastKeys] = instance.propsOptions;
	let hasAttrsChanged = false;
	let rawCastValues;
	if (rawProps) for (let key in rawProps) {
		if (isReservedProp(key)) continue;
		const value = rawProps[key];
		let camelKey;
		if (options && hasOwn$1(options, camelKey = camelize$1(key))) {
			if (!needCastKeys || !needCastKeys.includes(camelKey)) props[camelKey] = value;
			else (rawCastValues || (rawCastValues = {}))[camelKey] = value;
		} else if (!isEmitListener(instance.emitsOptions, key)) {
			if (!(key in attrs) || value !== attrs[key]) {
				attrs[key] = value;
				hasAttrsChanged = true;
			}
		}
	}
	if (needCastKeys) {
		const rawCurrentProps = toRaw(props);
		const castValues = rawCastValues || EMPTY_OBJ;
		for (let i = 0; i < needCastKeys.length; i++) {
			const key = needCastKeys[i];
			props[key] = resolvePropValue(options, rawCurrentProps, key, castValues[key], instance, !hasOwn$1(castValues, key));
		}
	}
	return hasAttrsChanged;
}
function resolvePropValue(options, props, key, value, instance, isAbsent) {
	const opt = options[key];
	if (opt != null) {
		const hasDefault = hasOwn$1(opt, "default");
		if (hasDefault && value === void 0) {
			const defaultValue = opt.default;
			if (opt.type !== Function && !opt.skipFactory && isFunction$1(defaultValue)) {
				const { propsDefaults } = instance;
				if (key in propsDefaults) value = propsDefaults[key];
				else {
					const reset = setCurrentInstance(instance);
					value = propsDefaults[key] = defaultValue.call(null, props);
					reset();
				}
			} else value = defaultValue;
			if (instance.ce) instance.ce._setProp(key, value);
		}
		if (opt[0]) {
			if (isAbsent && !hasDefault) value = false;
			else if (opt[1] && (value === "" || value === hyphenate$1(key))) value = true;
		}
	}
	return value;
}
var mixinPropsCache = new WeakMap();
function normalizePropsOptions(comp, appContext, asMixin = false) {
	const cache = asMixin ? mixinPropsCache : appContext.propsCache;
	const cached = cache.get(comp);
	if (cached) return cached;
	const raw = comp.props;
	const normalized = {};
	const needCastKeys = [];
	let hasExtends = false;
	if (!isFunction$1(comp)) {
		const extendProps = (raw2) => {
			hasExtends = true;
			const [props, keys] = normalizePropsOptions(raw2, appContext, true);
			extend(normalized, props);
			if (keys) needCastKeys.push(...keys);
		};
		if (!asMixin && appContext.mixins.length) appContext.mixins.forEach(extendProps);
		if (comp.extends) extendProps(comp.extends);
		if (comp.mixins) comp.mixins.forEach(extendProps);
	}
	if (!raw && !hasExtends) {
		if (isObject$3(comp)) cache.set(comp, EMPTY_ARR);
		return EMPTY_ARR;
	}
	if (isArray$1(raw)) for (let i = 0; i < raw.length; i++) {
		const normalizedKey = camelize$1(raw[i]);
		if (validatePropName(normalizedKey)) normalized[normalizedKey] = EMPTY_OBJ;
	}
	else if (raw) for (const key in raw) {
		const normalizedKey = camelize$1(key);
		if (validatePropName(normalizedKey)) {
			const opt = raw[key];
			const prop = normalized[normalizedKey] = isArray$1(opt) || isFunction$1(opt) ? { type: opt } : extend({}, opt);
			const propType = prop.type;
			let shouldCast = false;
			let shouldCastTrue = true;
			if (isArray$1(propType)) for (let index = 0; index < propType.length; ++index) {
				const type = propType[index];
				const typeName = isFunction$1(type) && type.name;
				if (typeName === "Boolean") {
					shouldCast = true;
					break;
				} else if (typeName === "String") shouldCastTrue = false;
			}
			else shouldCast = isFunction$1(propType) && propType.name === "Boolean";
			prop[0] = shouldCast;
			prop[1] = shouldCastTrue;
			if (shouldCast || hasOwn$1(prop, "default")) needCastKeys.push(normalizedKey);
		}
	}
	const res = [normalized, needCastKeys];
	if (isObject$3(comp)) cache.set(comp, res);
	return res;
}
function validatePropName(key) {
	if (key[0] !== "$" && !isReservedProp(key)) return true;
	return false;
}
var isInternalKey = (key) => key === "_" || key === "_ctx" || key === "$stable";
var normalizeSlotValue = (value) => isArray$1(value) ? value.map(normalizeVNode) : [normalizeVNode(value)];
var normalizeSlot = (key, rawSlot, ctx) => {
	if (rawSlot._n) return rawSlot;
	const normalized = withCtx((...args) => {
		return normalizeSlotValue(rawSlot(...args));
	}, ctx);
	normalized._c = false;
	return normalized;
};
var normalizeObjectSlots = (rawSlots, slots, instance) => {
	const ctx = rawSlots._ctx;
	for (const key in rawSlots) {
		if (isInternalKey(key)) continue;
		const value = rawSlots[key];
		if (isFunction$1(value)) slots[key] = normalizeSlot(key, value, ctx);
		else if (value != null) {
			const normalized = normalizeSlotValue(value);
			slots[key] = () => normalized;
		}
	}
};
var normalizeVNodeSlots = (instance, children) => {
	const normalized = normalizeSlotValue(children);
	instance.slots.default = () => normalized;
};
var assignSlots = (slots, children, optimized) => {
	for (const key in children) if (optimized || !isInternalKey(key)) slots[key] = children[key];
};
var initSlots = (instance, children, optimized) => {
	const slots = instance.slots = createInternalObject();
	if (instance.vnode.shapeFlag & 32) {
		const type = children._;
		if (type) {
			assignSlots(slots, children, optimized);
			if (optimized) def(slots, "_", type, true);
		} else normalizeObjectSlots(children, slots);
	} else if (children) normalizeVNodeSlots(instance, children);
};
var updateSlots = (instance, children, optimized) => {
	const { vnode, slots } = instance;
	let needDeletionCheck = true;
	let deletionComparisonTarget = EMPTY_OBJ;
	if (vnode.shapeFlag & 32) {
		const type = children._;
		if (type) {
			if (optimized && type === 1) needDeletionCheck = false;
			else assignSlots(slots, children, optimized);
		} else {
			needDeletionCheck = !children.$stable;
			normalizeObjectSlots(children, slots);
		}
		deletionComparisonTarget = children;
	} else if (children) {
		normalizeVNodeSlots(instance, children);
		deletionComparisonTarget = { default: 1 };
	}
	if (needDeletionCheck) {
		for (const key in slots) if (!isInternalKey(key) && deletionComparisonTarget[key] == null) delete slots[key];
	}
};
var queuePostRenderEffect = queueEffectWithSuspense;
function createRenderer(options) {
	return baseCreateRenderer(options);
}
function baseCreateRenderer(options, createHydrationFns) {
	const target = getGlobalThis$1();
	target.__VUE__ = true;
	const { insert: hostInsert, remove: hostRemove, patchProp: hostPatchProp, createElement: hostCreateElement, createText: hostCreateText, createComment: hostCreateComment, setText: hostSetText, setElementText: hostSetElementText, parentNode: hostParentNode, nextSibling: hostNextSibling, setScopeId: hostSetScopeId = NOOP, insertStaticContent: hostInsertStaticContent } = options;
	const patch = (n1, n2, container, anchor = null, parentComponent = null, parentSuspense = null, namespace = void 0, slotScopeIds = null, optimized = !!n2.dynamicChildren) => {
		if (n1 === n2) return;
		if (n1 && !isSameVNodeType(n1, n2)) {
			anchor = getNextHostNode(n1);
			unmount(n1, parentComponent, parentSuspense, true);
			n1 = null;
		}
		if (n2.patchFlag === -2) {
			optimized = false;
			n2.dynamicChildren = null;
		}
		if (n2.dynamicChildren && n1 && n1.dynamicChildren && n1.dynamicChildren.hasOnce) {
			if (n2.dynamicChildren === EMPTY_ARR) n2.dynamicChildren = [];
			n2.dynamicChildren.hasOnce = true;
		}
		const { type, ref, shapeFlag } = n2;
		switch (type) {
			case Text:
				processText(n1, n2, container, anchor);
				break;
			case Comment:
				processCommentNode(n1, n2, container, anchor);
				break;
			case Static:
				if (n1 == null) mountStaticNode(n2, container, anchor, namespace);
				break;
			case Fragment:
				processFragment(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
				break;
			default: if (shapeFlag & 1) processElement(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else if (shapeFlag & 6) processComponent(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else if (shapeFlag & 64) type.process(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, internals);
			else if (shapeFlag & 128) type.process(n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, internals);
		}
		if (ref != null && parentComponent) setRef(ref, n1 && n1.ref, parentSuspense, n2 || n1, !n2);
		else if (ref == null && n1 && n1.ref != null) setRef(n1.ref, null, parentSuspense, n1, true);
	};
	const processText = (n1, n2, container, anchor) => {
		if (n1 == null) hostInsert(n2.el = hostCreateText(n2.children), container, anchor);
		else {
			const el = n2.el = n1.el;
			if (n2.children !== n1.children) hostSetText(el, n2.children);
		}
	};
	const processCommentNode = (n1, n2, container, anchor) => {
		if (n1 == null) hostInsert(n2.el = hostCreateComment(n2.children || ""), container, anchor);
		else n2.el = n1.el;
	};
	const mountStaticNode = (n2, container, anchor, namespace) => {
		[n2.el, n2.anchor] = hostInsertStaticContent(n2.children, container, anchor, namespace, n2.el, n2.anchor);
	};
	const moveStaticNode = ({ el, anchor }, container, nextSibling) => {
		let next;
		while (el && el !== anchor) {
			next = hostNextSibling(el);
			hostInsert(el, container, nextSibling);
			el = next;
		}
		hostInsert(anchor, container, nextSibling);
	};
	const removeStaticNode = ({ el, anchor }) => {
		let next;
		while (el && el !== anchor) {
			next = hostNextSibling(el);
			hostRemove(el);
			el = next;
		}
		hostRemove(anchor);
	};
	const processElement = (n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		if (n2.type === "svg") namespace = "svg";
		else if (n2.type === "math") namespace = "mathml";
		if (n1 == null) mountElement(n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		else {
			const customElement = n1.el && n1.el._isVueCE ? n1.el : null;
			try {
				if (customElement) customElement._beginPatch();
				patchElement(n1, n2, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			} finally {
				if (customElement) customElement._endPatch();
			}
		}
	};
	const mountElement = (vnode, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		let el;
		let vnodeHook;
		const { props, shapeFlag, transition, dirs } = vnode;
		el = vnode.el = hostCreateElement(vnode.type, namespace, props && props.is, props);
		if (shapeFlag & 8) hostSetElementText(el, vnode.children);
		else if (shapeFlag & 16) mountChildren(vnode.children, el, null, parentComponent, parentSuspense, resolveChildrenNamespace(vnode, namespace), slotScopeIds, optimized);
		if (dirs) invokeDirectiveHook(vnode, null, parentComponent, "created");
		setScopeId(el, vnode, vnode.scopeId, slotScopeIds, parentComponent);
		if (props) {
			for (const key in props) if (key !== "value" && !isReservedProp(key)) hostPatchProp(el, key, null, props[key], namespace, parentComponent);
			if ("value" in props) hostPatchProp(el, "value", null, props.value, namespace);
			if (vnodeHook = props.onVnodeBeforeMount) invokeVNodeHook(vnodeHook, parentComponent, vnode);
		}
		if (dirs) invokeDirectiveHook(vnode, null, parentComponent, "beforeMount");
		const needCallTransitionHooks = needTransition(parentSuspense, transition);
		if (needCallTransitionHooks) transition.beforeEnter(el);
		else if (transition && !transition.persisted) el[deferredEnterKey] = true;
		hostInsert(el, container, anchor);
		if ((vnodeHook = props && props.onVnodeMounted) || needCallTransitionHooks || dirs) queuePostRenderEffect(() => {
			try {
				vnodeHook && invokeVNodeHook(vnodeHook, parentComponent, vnode);
				needCallTransitionHooks && transition.enter(el);
				dirs && invokeDirectiveHook(vnode, null, parentComponent, "mounted");
			} finally {}
		}, parentSuspense);
	};
	const setScopeId = (el, vnode, scopeId, slotScopeIds, parentComponent) => {
		if (scopeId) hostSetScopeId(el, scopeId);
		if (slotScopeIds) for (let i = 0; i < slotScopeIds.length; i++) hostSetScopeId(el, slotScopeIds[i]);
		if (parentComponent) {
			let subTree = parentComponent.subTree;
			if (vnode === subTree || isSuspense(subTree.type) && (subTree.ssContent === vnode || subTree.ssFallback === vnode)) {
				const parentVNode = parentComponent.vnode;
				setScopeId(el, parentVNode, parentVNode.scopeId, parentVNode.slotScopeIds, parentComponent.parent);
			}
		}
	};
	const mountChildren = (children, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, start = 0) => {
		for (let i = start; i < children.length; i++) {
			const child = children[i] = optimized ? cloneIfMounted(children[i]) : normalizeVNode(children[i]);
			patch(null, child, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		}
	};
	const patchElement = (n1, n2, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		const el = n2.el = n1.el;
		let { patchFlag, dynamicChildren, dirs } = n2;
		patchFlag |= n1.patchFlag & 16;
		const oldProps = n1.props || EMPTY_OBJ;
		const newProps = n2.props || EMPTY_OBJ;
		let vnodeHook;
		parentComponent && toggleRecurse(parentComponent, false);
		if (vnodeHook = newProps.onVnodeBeforeUpdate) invokeVNodeHook(vnodeHook, parentComponent, n2, n1);
		if (dirs) invokeDirectiveHook(n2, n1, parentComponent, "beforeUpdate");
		parentComponent && toggleRecurse(parentComponent, true);
		if (dynamicChildren && (!n1.dynamicChildren || n1.dynamicChildren.length !== dynamicChildren.length)) {
			patchFlag = 0;
			optimized = false;
			dynamicChildren = null;
		}
		if (oldProps.innerHTML && newProps.innerHTML == null || oldProps.textContent && newProps.textContent == null) hostSetElementText(el, "");
		if (dynamicChildren) patchBlockChildren(n1.dynamicChildren, dynamicChildren, el, parentComponent, parentSuspense, resolveChildrenNamespace(n2, namespace), slotScopeIds);
		else if (!optimized) patchChildren(n1, n2, el, null, parentComponent, parentSuspense, resolveChildrenNamespace(n2, namespace), slotScopeIds, false);
		if (patchFlag > 0) {
			if (patchFlag & 16) patchProps(el, oldProps, newProps, parentComponent, namespace);
			else {
				if (patchFlag & 2) {
					if (oldProps.class !== newProps.class) hostPatchProp(el, "class", null, newProps.class, namespace);
				}
				if (patchFlag & 4) hostPatchProp(el, "style", oldProps.style, newProps.style, namespace);
				if (patchFlag & 8) {
					const propsToUpdate = n2.dynamicProps;
					for (let i = 0; i < propsToUpdate.length; i++) {
						const key = propsToUpdate[i];
						const prev = oldProps[key];
						const next = newProps[key];
						if (next !== prev || key === "value") hostPatchProp(el, key, prev, next, namespace, parentComponent);
					}
				}
			}
			if (patchFlag & 1) {
				if (n1.children !== n2.children) hostSetElementText(el, n2.children);
			}
		} else if (!optimized && dynamicChildren == null) patchProps(el, oldProps, newProps, parentComponent, namespace);
		if ((vnodeHook = newProps.onVnodeUpdated) || dirs) queuePostRenderEffect(() => {
			vnodeHook && invokeVNodeHook(vnodeHook, parentComponent, n2, n1);
			dirs && invokeDirectiveHook(n2, n1, parentComponent, "updated");
		}, parentSuspense);
	};
	const patchBlockChildren = (oldChildren, newChildren, fallbackContainer, parentComponent, parentSuspense, namespace, slotScopeIds) => {
		for (let i = 0; i < newChildren.length; i++) {
			const oldVNode = oldChildren[i];
			const newVNode = newChildren[i];
			const oldEl = oldVNode.el || resolveAsyncComponentPlaceholder(oldVNode);
			const container = oldEl && (oldVNode.type === Fragment || !isSameVNodeType(oldVNode, newVNode) || oldVNode.shapeFlag & 198) ? hostParentNode(oldEl) : fallbackContainer;
			patch(oldVNode, newVNode, container, null, parentComponent, parentSuspense, namespace, slotScopeIds, true);
		}
	};
	const patchProps = (el, oldProps, newProps, parentComponent, namespace) => {
		if (oldProps !== newProps) {
			if (oldProps !== EMPTY_OBJ) {
				for (const key in oldProps) if (!isReservedProp(key) && !(key in newProps)) hostPatchProp(el, key, oldProps[key], null, namespace, parentComponent);
			}
			for (const key in newProps) {
				if (isReservedProp(key)) continue;
				const next = newProps[key];
				const prev = oldProps[key];
				if (next !== prev && key !== "value") hostPatchProp(el, key, prev, next, namespace, parentComponent);
			}
			if ("value" in newProps) hostPatchProp(el, "value", oldProps.value, newProps.value, namespace);
		}
	};
	const processFragment = (n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		const fragmentStartAnchor = n2.el = n1 ? n1.el : hostCreateText("");
		const fragmentEndAnchor = n2.anchor = n1 ? n1.anchor : hostCreateText("");
		let { patchFlag, dynamicChildren, slotScopeIds: fragmentSlotScopeIds } = n2;
		if (fragmentSlotScopeIds) slotScopeIds = slotScopeIds ? slotScopeIds.concat(fragmentSlotScopeIds) : fragmentSlotScopeIds;
		if (n1 == null) {
			hostInsert(fragmentStartAnchor, container, anchor);
			hostInsert(fragmentEndAnchor, container, anchor);
			mountChildren(n2.children || [], container, fragmentEndAnchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		} else if (patchFlag > 0 && patchFlag & 64 && dynamicChildren && n1.dynamicChildren && n1.dynamicChildren.length === dynamicChildren.length) {
			patchBlockChildren(n1.dynamicChildren, dynamicChildren, container, parentComponent, parentSuspense, namespace, slotScopeIds);
			if (n2.key != null || parentComponent && n2 === parentComponent.subTree) traverseStaticChildren(n1, n2, true);
		} else patchChildren(n1, n2, container, fragmentEndAnchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
	};
	const processComponent = (n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		n2.slotScopeIds = slotScopeIds;
		if (n1 == null) {
			if (n2.shapeFlag & 512) parentComponent.ctx.activate(n2, container, anchor, namespace, optimized);
			else mountComponent(n2, container, anchor, parentComponent, parentSuspense, namespace, optimized);
		} else updateComponent(n1, n2, optimized);
	};
	const mountComponent = (initialVNode, container, anchor, parentComponent, parentSuspense, namespace, optimized) => {
		const instance = initialVNode.component = createComponentInstance(initialVNode, parentComponent, parentSuspense);
		if (isKeepAlive(initialVNode)) instance.ctx.renderer = internals;
		setupComponent(instance, false, optimized);
		if (instance.asyncDep) {
			parentSuspense && parentSuspense.registerDep(instance, setupRenderEffect, optimized, namespace);
			if (!initialVNode.el) {
				const placeholder = instance.subTree = createVNode(Comment);
				processCommentNode(null, placeholder, container, anchor);
				initialVNode.placeholder = placeholder.el;
			}
		} else setupRenderEffect(instance, initialVNode, container, anchor, parentSuspense, namespace, optimized);
	};
	const updateComponent = (n1, n2, optimized) => {
		const instance = n2.component = n1.component;
		if (shouldUpdateComponent(n1, n2, optimized)) {
			if (instance.asyncDep && !instance.asyncResolved) {
				n2.el = n1.el;
				n2.placeholder = n1.placeholder;
				updateComponentPreRender(instance, n2, optimized);
				return;
			} else {
				instance.next = n2;
				instance.update();
			}
		} else {
			n2.el = n1.el;
			n2.placeholder = n1.placeholder;
			instance.vnode = n2;
		}
	};
	const setupRenderEffect = (instance, initialVNode, container, anchor, parentSuspense, namespace, optimized) => {
		const componentUpdateFn = () => {
			if (!instance.isMounted) {
				let vnodeHook;
				const { el, props } = initialVNode;
				const { bm, m, parent, root, type } = instance;
				const isAsyncWrapperVNode = isAsyncWrapper(initialVNode);
				toggleRecurse(instance, false);
				if (bm) invokeArrayFns(bm);
				if (!isAsyncWrapperVNode && (vnodeHook = props && props.onVnodeBeforeMount)) invokeVNodeHook(vnodeHook, parent, initialVNode);
				toggleRecurse(instance, true);
				if (el && hydrateNode) {
					const hydrateSubTree = () => {
						instance.subTree = renderComponentRoot(instance);
						hydrateNode(el, instance.subTree, instance, parentSuspense, null);
					};
					if (isAsyncWrapperVNode && type.__asyncHydrate) type.__asyncHydrate(el, instance, hydrateSubTree);
					else hydrateSubTree();
				} else {
					if (root.ce && root.ce._hasShadowRoot()) root.ce._injectChildStyle(type, instance.parent ? instance.parent.type : void 0);
					const subTree = instance.subTree = renderComponentRoot(instance);
					patch(null, subTree, container, anchor, instance, parentSuspense, namespace);
					initialVNode.el = subTree.el;
				}
				if (m) queuePostRenderEffect(m, parentSuspense);
				if (!isAsyncWrapperVNode && (vnodeHook = props && props.onVnodeMounted)) {
					const scopedInitialVNode = initialVNode;
					queuePostRenderEffect(() => invokeVNodeHook(vnodeHook, parent, scopedInitialVNode), parentSuspense);
				}
				if (initialVNode.shapeFlag & 256 || parent && isAsyncWrapper(parent.vnode) && parent.vnode.shapeFlag & 256) instance.a && queuePostRenderEffect(instance.a, parentSuspense);
				instance.isMounted = true;
				initialVNode = container = anchor = null;
			} else {
				let { next, bu, u, parent, vnode } = instance;
				{
					const unresolvedAsyncRoot = locateUnresolvedAsyncRoot(instance);
					if (unresolvedAsyncRoot) {
						if (next) {
							next.el = vnode.el;
							updateComponentPreRender(instance, next, optimized);
						}
						unresolvedAsyncRoot.asyncDep.then(() => {
							const retry = () => {
								if (instance.job.flags & 8) return;
								if (parentSuspense && parentSuspense.pendingBranch) queuePostRenderEffect(retry, parentSuspense);
								else update();
							};
							retry.flags = 48;
							queuePostRenderEffect(retry, parentSuspense);
						});
						return;
					}
				}
				let originNext = next;
				let vnodeHook;
				toggleRecurse(instance, false);
				if (next) {
					next.el = vnode.el;
					updateComponentPreRender(instance, next, optimized);
				} else next = vnode;
				if (bu) invokeArrayFns(bu);
				if (vnodeHook = next.props && next.props.onVnodeBeforeUpdate) invokeVNodeHook(vnodeHook, parent, next, vnode);
				toggleRecurse(instance, true);
				const nextTree = renderComponentRoot(instance);
				const prevTree = instance.subTree;
				instance.subTree = nextTree;
				patch(prevTree, nextTree, hostParentNode(prevTree.el || resolveAsyncComponentPlaceholder(prevTree)), getNextHostNode(prevTree), instance, parentSuspense, namespace);
				next.el = nextTree.el;
				if (originNext === null) updateHOCHostEl(instance, nextTree.el);
				if (u) queuePostRenderEffect(u, parentSuspense);
				if (vnodeHook = next.props && next.props.onVnodeUpdated) queuePostRenderEffect(() => invokeVNodeHook(vnodeHook, parent, next, vnode), parentSuspense);
			}
		};
		instance.scope.on();
		const effect = instance.effect = new ReactiveEffect(componentUpdateFn);
		instance.scope.off();
		const update = instance.update = effect.run.bind(effect);
		const job = instance.job = effect.runIfDirty.bind(effect);
		job.i = instance;
		job.id = instance.uid;
		effect.scheduler = () => queueJob(job);
		toggleRecurse(instance, true);
		update();
	};
	const updateComponentPreRender = (instance, nextVNode, optimized) => {
		nextVNode.component = instance;
		const prevProps = instance.vnode.props;
		instance.vnode = nextVNode;
		instance.next = null;
		updateProps(instance, nextVNode.props, prevProps, optimized);
		updateSlots(instance, nextVNode.children, optimized);
		pauseTracking();
		flushPreFlushCbs(instance);
		resetTracking();
	};
	const patchChildren = (n1, n2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized = false) => {
		const c1 = n1 && n1.children;
		const prevShapeFlag = n1 ? n1.shapeFlag : 0;
		const c2 = n2.children;
		const { patchFlag, shapeFlag } = n2;
		if (patchFlag > 0) {
			if (patchFlag & 128) {
				patchKeyedChildren(c1, c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
				return;
			} else if (patchFlag & 256) {
				patchUnkeyedChildren(c1, c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
				return;
			}
		}
		if (shapeFlag & 8) {
			if (prevShapeFlag & 16) unmountChildren(c1, parentComponent, parentSuspense);
			if (c2 !== c1) hostSetElementText(container, c2);
		} else if (prevShapeFlag & 16) {
			if (shapeFlag & 16) patchKeyedChildren(c1, c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else unmountChildren(c1, parentComponent, parentSuspense, true);
		} else {
			if (prevShapeFlag & 8) hostSetElementText(container, "");
			if (shapeFlag & 16) mountChildren(c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		}
	};
	const patchUnkeyedChildren = (c1, c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		c1 = c1 || EMPTY_ARR;
		c2 = c2 || EMPTY_ARR;
		const oldLength = c1.length;
		const newLength = c2.length;
		const commonLength = Math.min(oldLength, newLength);
		let i = 0;
		for (; i < commonLength; i++) {
			const nextChild = c2[i] = optimized ? cloneIfMounted(c2[i]) : normalizeVNode(c2[i]);
			patch(c1[i], nextChild, container, null, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
		}
		if (oldLength > newLength) unmountChildren(c1, parentComponent, parentSuspense, true, false, commonLength);
		else mountChildren(c2, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized, commonLength);
	};
	const patchKeyedChildren = (c1, c2, container, parentAnchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized) => {
		let i = 0;
		const l2 = c2.length;
		let e1 = c1.length - 1;
		let e2 = l2 - 1;
		while (i <= e1 && i <= e2) {
			const n1 = c1[i];
			const n2 = c2[i] = optimized ? cloneIfMounted(c2[i]) : normalizeVNode(c2[i]);
			if (isSameVNodeType(n1, n2)) patch(n1, n2, container, null, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else break;
			i++;
		}
		while (i <= e1 && i <= e2) {
			const n1 = c1[e1];
			const n2 = c2[e2] = optimized ? cloneIfMounted(c2[e2]) : normalizeVNode(c2[e2]);
			if (isSameVNodeType(n1, n2)) patch(n1, n2, container, null, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
			else break;
			e1--;
			e2--;
		}
		if (i > e1) {
			if (i <= e2) {
				const nextPos = e2 + 1;
				const anchor = nextPos < l2 ? c2[nextPos].el : parentAnchor;
				while (i <= e2) {
					patch(null, c2[i] = optimized ? cloneIfMounted(c2[i]) : normalizeVNode(c2[i]), container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
					i++;
				}
			}
		} else if (i > e2) while (i <= e1) {
			unmount(c1[i], parentComponent, parentSuspense, true);
			i++;
		}
		else {
			const s1 = i;
			const s2 = i;
			const keyToNewIndexMap = new Map();
			for (i = s2; i <= e2; i++) {
				const nextChild = c2[i] = optimized ? cloneIfMounted(c2[i]) : normalizeVNode(c2[i]);
				if (nextChild.key != null) keyToNewIndexMap.set(nextChild.key, i);
			}
			let j;
			let patched = 0;
			const toBePatched = e2 - s2 + 1;
			let moved = false;
			let maxNewIndexSoFar = 0;
			const newIndexToOldIndexMap = new Array(toBePatched);
			for (i = 0; i < toBePatched; i++) newIndexToOldIndexMap[i] = 0;
			for (i = s1; i <= e1; i++) {
				const prevChild = c1[i];
				if (patched >= toBePatched) {
					unmount(prevChild, parentComponent, parentSuspense, true);
					continue;
				}
				let newIndex;
				if (prevChild.key != null) newIndex = keyToNewIndexMap.get(prevChild.key);
				else for (j = s2; j <= e2; j++) if (newIndexToOldIndexMap[j - s2] === 0 && isSameVNodeType(prevChild, c2[j])) {
					newIndex = j;
					break;
				}
				if (newIndex === void 0) unmount(prevChild, parentComponent, parentSuspense, true);
				else {
					newIndexToOldIndexMap[newIndex - s2] = i + 1;
					if (newIndex >= maxNewIndexSoFar) maxNewIndexSoFar = newIndex;
					else moved = true;
					patch(prevChild, c2[newIndex], container, null, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
					patched++;
				}
			}
			const increasingNewIndexSequence = moved ? getSequence(newIndexToOldIndexMap) : EMPTY_ARR;
			j = increasingNewIndexSequence.length - 1;
			for (i = toBePatched - 1; i >= 0; i--) {
				const nextIndex = s2 + i;
				const nextChild = c2[nextIndex];
				const anchorVNode = c2[nextIndex + 1];
				const anchor = nextIndex + 1 < l2 ? anchorVNode.el || resolveAsyncComponentPlaceholder(anchorVNode) : parentAnchor;
				if (newIndexToOldIndexMap[i] === 0) patch(null, nextChild, container, anchor, parentComponent, parentSuspense, namespace, slotScopeIds, optimized);
				else if (moved) {
					if (j < 0 || i !== increasingNewIndexSequence[j]) move(nextChild, container, anchor, 2);
					else j--;
				}
			}
		}
	};
	const move = (vnode, container, anchor, moveType, parentSuspense = null) => {
		const { el, type, transition, children, shapeFlag } = vnode;
		if (shapeFlag & 6) {
			move(vnode.component.subTree, container, anchor, moveType);
			return;
		}
		if (shapeFlag & 128) {
			vnode.suspense.move(container, anchor, moveType);
			return;
		}
		if (shapeFlag & 64) {
			type.move(vnode, container, anchor, internals);
			return;
		}
		if (type === Fragment) {
			hostInsert(el, container, anchor);
			for (let i = 0; i < children.length; i++) move(children[i], container, anchor, moveType);
			hostInsert(vnode.anchor, container, anchor);
			return;
		}
		if (type === Static) {
			moveStaticNode(vnode, container, anchor);
			return;
		}
		if (moveType !== 2 && shapeFlag & 1 && transition) {
			if (moveType === 0) {
				if (transition.persisted && !el[leaveCbKey]) hostInsert(el, container, anchor);
				else {
					transition.beforeEnter(el);
					hostInsert(el, container, anchor);
					queuePostRenderEffect(() => transition.enter(el), parentSuspense);
				}
			} else {
				const { leave, delayLeave, afterLeave } = transition;
				const remove2 = () => {
					if (vnode.ctx.isUnmounted) hostRemove(el);
					else hostInsert(el, container, anchor);
				};
				const performLeave = () => {
					const wasLeaving = el._isLeaving || !!el[leaveCbKey];
					if (el._isLeaving) el[leaveCbKey](true);
					if (transition.persisted && !wasLeaving) remove2();
					else leave(el, () => {
						remove2();
						afterLeave && afterLeave();
					});
				};
				if (delayLeave) delayLeave(el, remove2, performLeave);
				else performLeave();
			}
		} else hostInsert(el, container, anchor);
	};
	const unmount = (vnode, parentComponent, parentSuspense, doRemove = false, optimized = false) => {
		const { type, props, ref, children, dynamicChildren, shapeFlag, patchFlag, dirs, cacheIndex, memo } = vnode;
		if (patchFlag === -2 || dynamicChildren && dynamicChildren.hasOnce) optimized = false;
		if (ref != null) {
			pauseTracking();
			setRef(ref, null, parentSuspense, vnode, true);
			resetTracking();
		}
		if (cacheIndex != null && (!vnode.ctx || vnode.ctx === parentComponent)) parentComponent.renderCache[cacheIndex] = void 0;
		if (shapeFlag & 256 && parentComponent.ctx.deactivate(vnode)) return;
		const shouldInvokeDirs = shapeFlag & 1 && dirs;
		const shouldInvokeVnodeHook = !isAsyncWrapper(vnode);
		let vnodeHook;
		if (shouldInvokeVnodeHook && (vnodeHook = props && props.onVnodeBeforeUnmount)) invokeVNodeHook(vnodeHook, parentComponent, vnode);
		if (shapeFlag & 6) unmountComponent(vnode.component, parentSuspense, doRemove);
		else {
			if (shapeFlag & 128) {
				vnode.suspense.unmount(parentSuspense, doRemove);
				return;
			}
			if (shouldInvokeDirs) invokeDirectiveHook(vnode, null, parentComponent, "beforeUnmount");
			if (shapeFlag & 64) vnode.type.remove(vnode, parentComponent, parentSuspense, internals, doRemove);
			else if (dynamicChildren && !dynamicChildren.hasOnce && (type !== Fragment || patchFlag > 0 && patchFlag & 64)) unmountChildren(dynamicChildren, parentComponent, parentSuspense, false, true);
			else if (type === Fragment && patchFlag & 384 || !optimized && shapeFlag & 16) unmountChildren(children, parentComponent, parentSuspense);
			if (doRemove) remove(vnode);
		}
		const shouldInvalidateMemo = memo != null && cacheIndex == null;
		if (shouldInvokeVnodeHook && (vnodeHook = props && props.onVnodeUnmounted) || shouldInvokeDirs || shouldInvalidateMemo) queuePostRenderEffect(() => {
			vnodeHook && invokeVNodeHook(vnodeHook, parentComponent, vnode);
			shouldInvokeDirs && invokeDirectiveHook(vnode, null, parentComponent, "unmounted");
			if (shouldInvalidateMemo) vnode.el = null;
		}, parentSuspense);
	};
	const remove = (vnode) => {
		const { type, el, anchor, transition } = vnode;
		const isFragment = type === Fragment;
		if (isFragment && !transition) {
			removeFragment(el, anchor);
			return;
		}
		if (type === Static) {
			removeStaticNode(vnode);
			if (transition && !transition.persisted && transition.afterLeave) transition.afterLeave();
			return;
		}
		const leavingNode = isFragment ? getTransitionRoot(vnode) : vnode;
		const performRemove = () => {
			if (isFragment) {
				if (hostParentNode(el)) removeFragment(el, anchor);
			} else hostRemove(el);
			if (transition && !transition.persisted && transition.afterLeave) transition.afterLeave();
		};
		if (leavingNode && leavingNode.shapeFlag & 1 && transition && !transition.persisted) {
			const { leave, delayLeave } = transition;
			const leavingEl = leavingNode.el;
			const performLeave = () => leave(leavingEl, performRemove);
			if (delayLeave) delayLeave(leavingEl, performRemove, performLeave);
			else performLeave();
		} else performRemove();
	};
	const removeFragment = (cur, end) => {
		let next;
		while (cur !== end) {
			next = hostNextSibling(cur);
			hostRemove(cur);
			cur = next;
		}
		hostRemove(end);
	};
	const unmountComponent = (instance, parentSuspense, doRemove) => {
		const { bum, scope, job, subTree, um, m, a } = instance;
		invalidateMount(m);
		invalidateMount(a);
		if (bum) invokeArrayFns(bum);
		scope.stop();
		if (job) {
			job.flags |= 8;
			unmount(subTree, instance, parentSuspense, doRemove);
		} else if (subTree) {
			subTree.transition = instance.vnode.transition;
			unmount(subTree, instance, parentSuspense, doRemove);
		}
		if (um) queuePostRenderEffect(um, parentSuspense);
		const markUnmounted = () => {
			instance.isUnmounted = true;
		};
		markUnmounted.flags = 16;
		queuePostRenderEffect(markUnmounted, parentSuspense);
	};
	const unmountChildren = (children, parentComponent, parentSuspense, doRemove = false, optimized = false, start = 0) => {
		for (let i = start; i < children.length; i++) unmount(children[i], parentComponent, parentSuspense, doRemove, optimized);
	};
	const getNextHostNode = (vnode) => {
		if (vnode.shapeFlag & 6) return getNextHostNode(vnode.component.subTree);
		if (vnode.shapeFlag & 128) return vnode.suspense.next();
		const el = hostNextSibling(vnode.anchor || vnode.el);
		const teleportEnd = el && el[TeleportEndKey];
		return teleportEnd ? hostNextSibling(teleportEnd) : el;
	};
	const render = (vnode, container, namespace) => {
		flushOnAppMount(() => {
			if (vnode == null) {
				if (container._vnode) unmount(container._vnode, null, null, true);
			} else patch(container._vnode || null, vnode, container, null, null, null, namespace);
			container._vnode = vnode;
		}, vnode && container._vnode ? void 0 : vnode && vnode.component ? vnode.component.uid : getNextUid());
	};
	const internals = {
		p: patch,
		um: unmount,
		m: move,
		r: remove,
		mt: mountComponent,
		mc: mountChildren,
		pc: patchChildren,
		pbc: patchBlockChildren,
		n: getNextHostNode,
		o: options
	};
	let hydrate;
	let hydrateNode;
	if (createHydrationFns) [hydrate, hydrateNode] = createHydrationFns(internals);
	return {
		render,
		hydrate,
		createApp: createAppAPI(render, hydrate)
	};
}
function resolveChildrenNamespace({ type, props }, currentNamespace) {
	return currentNamespace === "svg" && type === "foreignObject" || currentNamespace === "mathml" && type === "annotation-xml" && props && props.encoding && props.encoding.includes("html") ? void 0 : currentNamespace;
}
function toggleRecurse({ effect, job }, allowed) {
	if (allowed) {
		effect.flags |= 32;
		job.flags |= 4;
	} else {
		effect.flags &= -33;
		job.flags &= -5;
	}
}
function needTransition(parentSuspense, transition) {
	return (!parentSuspense || parentSuspense && !parentSuspense.pendingBranch) && transition && !transition.persisted;
}
function traverseStaticChildren(n1, n2, shallow = false) {
	const ch1 = n1.children;
	const ch2 = n2.children;
	if (isArray$1(ch1) && isArray$1(ch2)) for (let i = 0; i < ch1.length; i++) {
		const c1 = ch1[i];
		let c2 = ch2[i];
		if (c2.shapeFlag & 1 && !c2.dynamicChildren) {
			if (c2.patchFlag <= 0 || c2.patchFlag === 32) {
				c2 = ch2[i] = cloneIfMounted(ch2[i]);
				c2.el = c1.el;
			}
			if (!shallow && c2.patchFlag !== -2) traverseStaticChildren(c1, c2);
		}
		if (c2.type === Text) {
			if (c2.patchFlag === -1) c2 = ch2[i] = cloneIfMounted(c2);
			c2.el = c1.el;
		}
		if (c2.type === Comment && !c2.el) c2.el = c1.el;
	}
}
function getSequence(arr) {
	const p = arr.slice();
	const result = [0];
	let i, j, u, v, c;
	const len = arr.length;
	for (i = 0; i < len; i++) {
		const arrI = arr[i];
		if (arrI !== 0) {
			j = result[result.length - 1];
			if (arr[j] < arrI) {
				p[i] = j;
				result.push(i);
				continue;
			}
			u = 0;
			v = result.length - 1;
			while (u < v) {
				c = u + v >> 1;
				if (arr[result[c]] < arrI) u = c + 1;
				else v = c;
			}
			if (arrI < arr[result[u]]) {
				if (u > 0) p[i] = result[u - 1];
				result[u] = i;
			}
		}
	}
	u = result.length;
	v = result[u - 1];
	while (u-- > 0) {
		result[u] = v;
		v = p[v];
	}
	return result;
}
function locateUnresolvedAsyncRoot(instance) {
	const subComponent = instance.subTree.component;
	if (subComponent) {
		if (subComponent.asyncDep && !subComponent.asyncResolved) return subComponent;
		else return locateUnresolvedAsyncRoot(subComponent);
	}
}
function invalidateMount(hooks) {
	if (hooks) for (let i = 0; i < hooks.length; i++) hooks[i].flags |= 8;
}
function resolveAsyncComponentPlaceholder(anchorVnode) {
	if (anchorVnode.placeholder) return anchorVnode.placeholder;
	const instance = anchorVnode.component;
	if (instance) return resolveAsyncComponentPlaceholder(instance.subTree);
	const suspense = anchorVnode.suspense;
	if (suspense && suspense.activeBranch) return resolveAsyncComponentPlaceholder(suspense.activeBranch);
	return null;
}
var isSuspense = (type) => type.__isSuspense;
var deferredEnterKey = Symbol("_deferredEnter");
function queueEffectWithSuspense(fn, suspense) {
	if (suspense && suspense.pendingBranch) {
		if (isArray$1(fn)) suspense.effects.push(...fn);
		else suspense.effects.push(fn);
	} else queuePostFlushCb(fn);
}
var Fragment = Symbol.for("v-fgt");
var Text = Symbol.for("v-txt");
var Comment = Symbol.for("v-cmt");
var Static = Symbol.for("v-stc");
var blockStack = [];
var currentBlock = null;
function openBlock(disableTracking = false) {
	blockStack.push(currentBlock = disableTracking ? null : []);
}
function closeBlock() {
	blockStack.pop();
	currentBlock = blockStack[blockStack.length - 1] || null;
}
var isBlockTreeEnabled = 1;
function setBlockTracking(value, inVOnce = false) {
	isBlockTreeEnabled += value;
	if (value < 0 && currentBlock && inVOnce) currentBlock.hasOnce = true;
}
function setupBlock(vnode) {
	vnode.dynamicChildren = isBlockTreeEnabled > 0 ? currentBlock || EMPTY_ARR : null;
	closeBlock();
	if (isBlockTreeEnabled > 0 && currentBlock) currentBlock.push(vnode);
	return vnode;
}
function createElementBlock(type, props, children, patchFlag, dynamicProps, shapeFlag) {
	return setupBlock(createBaseVNode(type, props, children, patchFlag, dynamicProps, shapeFlag, true));
}
function createBlock(type, props, children, patchFlag, dynamicProps) {
	return setupBlock(createVNode(type, props, children, patchFlag, dynamicProps, true));
}
function isVNode$1(value) {
	return value ? value.__v_isVNode === true : false;
}
function isSameVNodeType(n1, n2) {
	return n1.type === n2.type && n1.key === n2.key;
}
var normalizeKey = ({ key }) => key != null ? key : null;
var normalizeRef = ({ ref, ref_key, ref_for }) => {
	if (typeof ref === "number") ref = "" + ref;
	return ref != null ? isString$1(ref) || isRef(ref) || isFunction$1(ref) ? {
		i: currentRenderingInstance,
		r: ref,
		k: ref_key,
		f: !!ref_for
	} : ref : null;
};
function createBaseVNode(type, props = null, children = null, patchFlag = 0, dynamicProps = null, shapeFlag = type === Fragment ? 0 : 1, isBlockNode = false, needFullChildrenNormalization = false) {
	const vnode = {
		__v_isVNode: true,
		__v_skip: true,
		type,
		props,
		key: props && normalizeKey(props),
		ref: props && normalizeRef(props),
		scopeId: currentScopeId,
		slotScopeIds: null,
		children,
		component: null,
		suspense: null,
		ssContent: null,
		ssFallback: null,
		dirs: null,
		transition: null,
		el: null,
		anchor: null,
		target: null,
		targetStart: null,
		targetAnchor: null,
		staticCount: 0,
		shapeFlag,
		patchFlag,
		dynamicProps,
		dynamicChildren: null,
		appContext: null,
		ctx: currentRenderingInstance
	};
	if (needFullChildrenNormalization) {
		normalizeChildren(vnode, children);
		if (shapeFlag & 128) type.normalize(vnode);
	} else if (children) vnode.shapeFlag |= isString$1(children) ? 8 : 16;
	if (isBlockTreeEnabled > 0 && !isBlockNode && currentBlock && (vnode.patchFlag > 0 || shapeFlag & 6) && vnode.patchFlag !== 32) currentBlock.push(vnode);
	return vnode;
}
var createVNode = _createVNode;
function _createVNode(type, props = null, children = null, patchFlag = 0, dynamicProps = null, isBlockNode = false) {
	if (!type || type === NULL_DYNAMIC_COMPONENT) type = Comment;
	if (isVNode$1(type)) {
		const cloned = cloneVNode(type, props, true);
		if (children) normalizeChildren(cloned, children);
		if (isBlockTreeEnabled > 0 && !isBlockNode && currentBlock) {
			if (cloned.shapeFlag & 6) currentBlock[currentBlock.indexOf(type)] = cloned;
			else currentBlock.push(cloned);
		}
		cloned.patchFlag = -2;
		return cloned;
	}
	if (isClassComponent(type)) type = type.__vccOpts;
	if (props) {
		props = guardReactiveProps(props);
		let { class: klass, style } = props;
		if (klass && !isString$1(klass)) props.class = normalizeClass(klass);
		if (isObject$3(style)) {
			if (isProxy(style) && !isArray$1(style)) style = extend({}, style);
			props.style = normalizeStyle(style);
		}
	}
	const shapeFlag = isString$1(type) ? 1 : isSuspense(type) ? 128 : isTeleport(type) ? 64 : isObject$3(type) ? 4 : isFunction$1(type) ? 2 : 0;
	return createBaseVNode(type, props, children, patchFlag, dynamicProps, shapeFlag, isBlockNode, true);
}
function guardReactiveProps(props) {
	if (!props) return null;
	if (isProxy(props)) return extend({}, props);
	return isInternalObject(props) ? extend({}, props[rawAttrsKey] || props) : props;
}
function cloneVNode(vnode, extraProps, mergeRef = false, cloneTransition = false) {
	const { props, ref, patchFlag, children, transition } = vnode;
	const mergedProps = extraProps ? mergeProps(props || {}, extraProps) : props;
	const cloned = {
		__v_isVNode: true,
		__v_skip: true,
		type: vnode.type,
		props: mergedProps,
		key: mergedProps && normalizeKey(mergedProps),
		ref: extraProps && extraProps.ref ? mergeRef && ref ? isArray$1(ref) ? ref.concat(normalizeRef(extraProps)) : [ref, normalizeRef(extraProps)] : normalizeRef(extraProps) : ref,
		scopeId: vnode.scopeId,
		slotScopeIds: vnode.slotScopeIds,
		children,
		target: vnode.target,
		targetStart: vnode.targetStart,
		targetAnchor: vnode.targetAnchor,
		staticCount: vnode.staticCount,
		shapeFlag: vnode.shapeFlag,
		patchFlag: extraProps && vnode.type !== Fragment ? patchFlag === -1 ? 16 : patchFlag | 16 : patchFlag,
		dynamicProps: vnode.dynamicProps,
		dynamicChildren: vnode.dynamicChildren,
		appContext: vnode.appContext,
		dirs: vnode.dirs,
		transition,
		component: vnode.component,
		suspense: vnode.suspense,
		ssContent: vnode.ssContent && cloneVNode(vnode.ssContent),
		ssFallback: vnode.ssFallback && cloneVNode(vnode.ssFallback),
		placeholder: vnode.placeholder,
		el: vnode.el,
		anchor: vnode.anchor,
		ctx: vnode.ctx,
		ce: vnode.ce,
		cacheIndex: vnode.cacheIndex
	};
	if (transition && cloneTransition) setTransitionHooks(cloned, transition.clone(cloned));
	return cloned;
}
function createTextVNode(text = " ", flag = 0) {
	return createVNode(Text, null, text, flag);
}
function createCommentVNode(text = "", asBlock = false) {
	return asBlock ? (openBlock(), createBlock(Comment, null, text)) : createVNode(Comment, null, text);
}
function normalizeVNode(child) {
	if (child == null || typeof child === "boolean") return createVNode(Comment);
	else if (isArray$1(child)) return createVNode(Fragment, null, child.slice());
	else if (isVNode$1(child)) return cloneIfMounted(child);
	else return createVNode(Text, null, String(child));
}
function cloneIfMounted(child) {
	return child.el === null && child.patchFlag !== -1 || child.memo ? child : cloneVNode(child);
}
function normalizeChildren(vnode, children) {
	let type = 0;
	const { shapeFlag } = vnode;
	if (children == null) children = null;
	else if (isArray$1(children)) type = 16;
	else if (typeof children === "object") {
		if (shapeFlag & 65) {
			const slot = children.default;
			if (slot) {
				slot._c && (slot._d = false);
				normalizeChildren(vnode, slot());
				slot._c && (slot._d = true);
			}
			return;
		} else {
			type = 32;
			const slotFlag = children._;
			if (!slotFlag && !isInternalObject(children)) children._ctx = currentRenderingInstance;
			else if (slotFlag === 3 && currentRenderingInstance) {
				if (currentRenderingInstance.slots._ === 1) children._ = 1;
				else {
					children._ = 2;
					vnode.patchFlag |= 1024;
				}
			}
		}
	} else if (isFunction$1(children)) {
		if (shapeFlag & 65) {
			normalizeChildren(vnode, { default: children });
			return;
		}
		children = {
			default: children,
			_ctx: currentRenderingInstance
		};
		type = 32;
	} else {
		children = String(children);
		if (shapeFlag & 64) {
			type = 16;
			children = [createTextVNode(children)];
		} else type = 8;
	}
	vnode.children = children;
	vnode.shapeFlag |= type;
}
function mergeProps(...args) {
	const ret = {};
	for (let i = 0; i < args.length; i++) {
		const toMerge = args[i];
		for (const key in toMerge) if (key === "class") {
			if (ret.class !== toMerge.class) ret.class = normalizeClass([ret.class, toMerge.class]);
		} else if (key === "style") ret.style = normalizeStyle([ret.style, toMerge.style]);
		else if (isOn(key)) {
			const existing = ret[key];
			const incoming = toMerge[key];
			if (incoming && existing !== incoming && !(isArray$1(existing) && existing.includes(incoming))) ret[key] = existing ? [].concat(existing, incoming) : incoming;
			else if (incoming == null && existing == null && !isModelListener(key)) ret[key] = incoming;
		} else if (key !== "") ret[key] = toMerge[key];
	}
	return ret;
}
function invokeVNodeHook(hook, instance, vnode, prevVNode = null) {
	callWithAsyncErrorHandling(hook, instance, 7, [vnode, prevVNode]);
}
var emptyAppContext = createAppContext();
var uid = 0;
function getNextUid() {
	return uid;
}
function createComponentInstance(vnode, parent, suspense) {
	const type = vnode.type;
	const appContext = (parent ? parent.appContext : vnode.appContext) || emptyAppContext;
	const instance = {
		uid: uid++,
		vnode,
		type,
		parent,
		appContext,
		root: null,
		next: null,
		subTree: null,
		effect: null,
		update: null,
		job: null,
		scope: new EffectScope(true),
		render: null,
		proxy: null,
		exposed: null,
		exposeProxy: null,
		withProxy: null,
		provides: parent ? parent.provides : Object.create(appContext.provides),
		ids: parent ? parent.ids : [
			"",
			0,
			0
		],
		accessCache: null,
		renderCache: [],
		components: null,
		directives: null,
		propsOptions: normalizePropsOptions(type, appContext),
		emitsOptions: normalizeEmitsOptions(type, appContext),
		emit: null,
		emitted: null,
		propsDefaults: EMPTY_OBJ,
		inheritAttrs: type.inheritAttrs,
		ctx: EMPTY_OBJ,
		data: EMPTY_OBJ,
		props: EMPTY_OBJ,
		attrs: EMPTY_OBJ,
		slots: EMPTY_OBJ,
		refs: EMPTY_OBJ,
		setupState: EMPTY_OBJ,
		setupContext: null,
		suspense,
		suspenseId: suspense ? suspense.pendingId : 0,
		asyncDep: null,
		asyncResolved: false,
		isMounted: false,
		isUnmounted: false,
		isDeactivated: false,
		bc: null,
		c: null,
		bm: null,
		m: null,
		bu: null,
		u: null,
		um: null,
		bum: null,
		da: null,
		a: null,
		rtg: null,
		rtc: null,
		ec: null,
		sp: null
	};
	instance.ctx = { _: instance };
	instance.root = parent ? parent.root : instance;
	instance.emit = emit.bind(null, instance);
	if (vnode.ce) vnode.ce(instance);
	return instance;
}
var currentInstance = null;
var getCurrentInstance$1 = () => currentInstance || currentRenderingInstance;
var internalSetCurrentInstance;
var setInSSRSetupState;
{
	const g = getGlobalThis$1();
	const registerGlobalSetter = (key, setter) => {
		let setters;
		if (!(setters = g[key])) setters = g[key] = [];
		setters.push(setter);
		return (v) => {
			if (setters.length > 1) setters.forEach((set) => set(v));
			else setters[0](v);
		};
	};
	internalSetCurrentInstance = registerGlobalSetter(`__VUE_INSTANCE_SETTERS__`, (v) => currentInstance = v);
	setInSSRSetupState = registerGlobalSetter(`__VUE_SSR_SETTERS__`, (v) => isInSSRComponentSetup = v);
}
var setCurrentInstance = (instance) => {
	const prev = currentInstance;
	internalSetCurrentInstance(instance);
	instance.scope.on();
	return () => {
		instance.scope.off();
		internalSetCurrentInstance(prev);
	};
};
var unsetCurrentInstance = () => {
	currentInstance && currentInstance.scope.off();
	internalSetCurrentInstance(null);
};
function isStatefulComponent(instance) {
	return instance.vnode.shapeFlag & 4;
}
var isInSSRComponentSetup = false;
function setupComponent(instance, isSSR = false, optimized = false) {
	isSSR && setInSSRSetupState(isSSR);
	const { props, children } = instance.vnode;
	const isStateful = isStatefulComponent(instance);
	initProps(instance, props, isStateful, isSSR);
	initSlots(instance, children, optimized || isSSR);
	const setupResult = isStateful ? setupStatefulComponent(instance, isSSR) : void 0;
	isSSR && setInSSRSetupState(false);
	return setupResult;
}
function setupStatefulComponent(instance, isSSR) {
	const Component = instance.type;
	instance.accessCache = Object.create(null);
	instance.proxy = new Proxy(instance.ctx, PublicInstanceProxyHandlers);
	const { setup } = Component;
	if (setup) {
		pauseTracking();
		const setupContext = instance.setupContext = setup.length > 1 ? createSetupContext(instance) : null;
		const reset = setCurrentInstance(instance);
		const setupResult = callWithErrorHandling(setup, instance, 0, [instance.props, setupContext]);
		const isAsyncSetup = isPromise$1(setupResult);
		resetTracking();
		reset();
		if ((isAsyncSetup || instance.sp) && !isAsyncWrapper(instance)) markAsyncBoundary(instance);
		if (isAsyncSetup) {
			setupResult.then(unsetCurrentInstance, unsetCurrentInstance);
			if (isSSR) return setupResult.then((resolvedResult) => {
				setInSSRSetupState(true);
				try {
					handleSetupResult(instance, resolvedResult, isSSR);
				} finally {
					setInSSRSetupState(false);
				}
			}).catch((e) => {
				handleError(e, instance, 0, void 0, true);
				instance.ssrRender = (_, push) => push("<!---->");
			});
			else instance.asyncDep = setupResult;
		} else handleSetupResult(instance, setupResult, isSSR);
	} else finishComponentSetup(instance, isSSR);
}
function handleSetupResult(instance, setupResult, isSSR) {
	if (isFunction$1(setupResult)) {
		if (instance.type.__ssrInlineRender) instance.ssrRender = setupResult;
		else instance.render = setupResult;
	} else if (isObject$3(setupResult)) instance.setupState = proxyRefs(setupResult);
	finishComponentSetup(instance, isSSR);
}
function finishComponentSetup(instance, isSSR, skipOptions) {
	const Component = instance.type;
	if (!instance.render) instance.render = Component.render || NOOP;
	{
		const reset = setCurrentInstance(instance);
		pauseTracking();
		try {
			applyOptions(instance);
		} finally {
			resetTracking();
			reset();
		}
	}
}
var rawAttrsKey = Symbol();
var attrsProxyHandlers = { get(target, key) {
	track(target, "get", "");
	return key === rawAttrsKey ? target : target[key];
} };
function createSetupContext(instance) {
	const expose = (exposed) => {
		instance.exposed = exposed || {};
	};
	return {
		attrs: new Proxy(instance.attrs, attrsProxyHandlers),
		slots: instance.slots,
		emit: instance.emit,
		expose
	};
}
function getComponentPublicInstance(instance) {
	if (instance.exposed) return instance.exposeProxy || (instance.exposeProxy = new Proxy(proxyRefs(markRaw(instance.exposed)), {
		get(target, key) {
			if (key in target) return target[key];
			else if (key in publicPropertiesMap) return publicPropertiesMap[key](instance);
		},
		has(target, key) {
			return key in target || key in publicPropertiesMap;
		}
	}));
	else return instance.proxy;
}
function getComponentName(Component, includeInferred = true) {
	return isFunction$1(Component) ? Component.displayName || Component.name : Component.name || includeInferred && Component.__name;
}
function isClassComponent(value) {
	return isFunction$1(value) && "__vccOpts" in value;
}
var computed = (getterOrOptions, debugOptions) => {
	return computed$1(getterOrOptions, debugOptions, isInSSRComponentSetup);
};
function h(type, propsOrChildren, children) {
	try {
		setBlockTracking(-1);
		const l = arguments.length;
		if (l === 2) {
			if (isObject$3(propsOrChildren) && !isArray$1(propsOrChildren)) {
				if (isVNode$1(propsOrChildren)) return createVNode(type, null, [propsOrChildren]);
				return createVNode(type, propsOrChildren);
			} else return createVNode(type, null, propsOrChildren);
		} else {
			if (l > 3) children = Array.prototype.slice.call(arguments, 2);
			else if (l === 3 && isVNode$1(children)) children = [children];
			return createVNode(type, propsOrChildren, children);
		}
	} finally {
		setBlockTracking(1);
	}
}
var version = "3.5.47";
// node_modules/@intlify/shared/dist/shared.mjs
var inBrowser = typeof window !== "undefined";
var makeSymbol = (name, shareable = false) => !shareable ? Symbol(name) : Symbol.for(name);
var generateFormatCacheKey = (locale, key, source) => friendlyJSONstringify({
	l: locale,
	k: key,
	s: source
});
var friendlyJSONstringify = (json) => JSON.stringify(json).replace(/\u2028/g, "\\u2028").replace(/\u2029/g, "\\u2029").replace(/\u0027/g, "\\u0027");
var isNumber = (val) => typeof val === "number" && isFinite(val);
var isDate = (val) => toTypeString(val) === "[object Date]";
var isRegExp = (val) => toTypeString(val) === "[object RegExp]";
var isEmptyObject = (val) => isPlainObject$1(val) && Object.keys(val).length === 0;
var assign$2 = Object.assign;
var _create = Object.create;
var create$1 = (obj = null) => _create(obj);
var _globalThis;
var getGlobalThis = () => {
	return _globalThis || (_globalThis = typeof globalThis !== "undefined" ? globalThis : typeof self !== "undefined" ? self : typeof window !== "undefined" ? window : typeof global !== "undefined" ? global : create$1());
};
var hasOwnProperty = Object.prototype.hasOwnProperty;
function hasOwn(obj, key) {
	return hasOwnProperty.call(obj, key);
}
function getOwn(obj, key) {
	const value = obj[key];
	return hasOwn(obj, key) ? value : void 0;
}
function isObjectPrototypeKey(key) {
	return hasOwn(Object.prototype, key);
}
var isArray = Array.isArray;
var isFunction = (val) => typeof val === "function";
var isString = (val) => typeof val === "string";
var isBoolean = (val) => typeof val === "boolean";
var isObject$2 = (val) => val !== null && typeof val === "object";
var isPromise = (val) => {
	return isObject$2(val) && isFunction(val.then) && isFunction(val.catch);
};
var objectToString = Object.prototype.toString;
var toTypeString = (value) => objectToString.call(value);
var isPlainObject$1 = (val) => toTypeString(val) === "[object Object]";
var toDisplayString = (val) => {
	return val == null ? "" : isArray(val) || isPlainObject$1(val) && val.toString === objectToString ? JSON.stringify(val, null, 2) : String(val);
};
function join(items, separator = "") {
	return items.reduce((str, item, index) => index === 0 ? str + item : str + separator + item, "");
}
function warn(msg, err) {
	if (typeof console !== "undefined") {
		console.warn(`[intlify] ` + msg);
		if (err) console.warn(err.stack);
	}
}
function escapeHtml(rawText) {
	return rawText.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;").replace(/"/g, "&quot;").replace(/'/g, "&apos;").replace(/\//g, "&#x2F;").replace(/=/g, "&#x3D;");
}
function escapeAttributeValue(value) {
	return value.replace(/&(?![a-z0-9#]{2,6};)/gi, "&amp;").replace(/"/g, "&quot;").replace(/'/g, "&apos;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
}
var javascriptSchemePattern = /^javascript:/i;
var dataSchemePattern = /^data:/i;
var urlAttributePattern = /^(?:href|xlink:href|src|data|action|formaction)$/i;
var useElementPattern = /^use$/i;
var hrefAttributePattern = /^(?:href|xlink:href)$/i;
var numericCharacterReferencePattern = /&#(?:x([0-9a-f]+)|(\d+));?/gi;
var namedWhitespaceCharacterReferencePattern = /&(?:Tab|NewLine);/g;
var colonCharacterReferencePattern = /&colon;?/gi;
var controlOrWhitespacePattern = /[\u0000-\u0020\u007f-\u009f]/g;
var eventHandlerPattern = /^on\w/i;
var srcdocPattern = /^srcdoc$/i;
var dangerousElementPattern = /^(?:base|animate|set|script|plaintext)$/i;
var textContentElementPattern = /^(?:iframe|noembed|noframes|noscript|style|textarea|title|xmp)$/i;
var tagStartPattern = /<(\/?)([a-z][^\t\n\f\r />]*)/iy;
var tagStepPattern = /([\t\n\f\r /]*)(?:(>)|([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:(["'])([\s\S]*?)(\4|$)|([^\t\n\f\r >]*)))?)/y;
var commentPattern = /<!--(?:>|->|[\s\S]*?--!?>)/y;
function decodeNumericCharacterReference(match, hex, decimal) {
	const digits = hex || decimal;
	if (!digits) return match;
	const codePoint = Number.parseInt(digits, hex ? 16 : 10);
	return codePoint <= 127 ? String.fromCharCode(codePoint) : match;
}
function normalizeUrl(value) {
	return value.replace(numericCharacterReferencePattern, decodeNumericCharacterReference).replace(namedWhitespaceCharacterReferencePattern, "").replace(colonCharacterReferencePattern, ":").replace(controlOrWhitespacePattern, "");
}
function hasJavascriptScheme(value) {
	return javascriptSchemePattern.test(normalizeUrl(value));
}
function sanitizeStyleValue(value) {
	const urlPattern = /url\s*\(/gi;
	let sanitized = "";
	let cursor = 0;
	let match;
	while ((match = urlPattern.exec(value)) !== null) {
		const urlStart = match.index;
		const openParenIndex = urlPattern.lastIndex - 1;
		let index = openParenIndex + 1;
		let depth = 1;
		let quote = null;
		for (; index < value.length; index++) {
			const char = value[index];
			if (quote) {
				if (char === quote) quote = null;
				continue;
			}
			if (char === "\"" || char === "'") quote = char;
			else if (char === "(") depth++;
			else if (char === ")") {
				depth--;
				if (depth === 0) break;
			}
		}
		if (depth !== 0) break;
		const rawUrlValue = value.slice(openParenIndex + 1, index).trim();
		const unquotedUrlValue = rawUrlValue.startsWith("\"") && rawUrlValue.endsWith("\"") || rawUrlValue.startsWith("'") && rawUrlValue.endsWith("'") ? rawUrlValue.slice(1, -1).trim() : rawUrlValue;
		sanitized += value.slice(cursor, urlStart);
		sanitized += hasJavascriptScheme(unquotedUrlValue) ? "url(about:blank)" : value.slice(urlStart, index + 1);
		cursor = index + 1;
	}
	return sanitized + value.slice(cursor);
}
function sanitizeAttributeValue(attrName, value, tagName = "") {
	if (urlAttributePattern.test(attrName)) {
		const url = normalizeUrl(value);
		if (javascriptSchemePattern.test(url) || dataSchemePattern.test(url) && hrefAttributePattern.test(attrName) && useElementPattern.test(tagName)) return "about:blank";
	}
	return escapeAttributeValue(attrName.toLowerCase() === "style" ? sanitizeStyleValue(value) : value);
}
function escapeLessThan(text) {
	return text.replace(/</g, "&lt;");
}
function serializeAttribute(tagName, attrName, value, quote, neutralized) {
	let name = attrName;
	if (eventHandlerPattern.test(attrName)) {
		neutralized.eventHandler = true;
		name = `&#111;n${attrName.slice(2)}`;
	} else if (srcdocPattern.test(attrName)) {
		neutralized.srcdoc = true;
		name = `&#115;${attrName.slice(1)}`;
	}
	if (value === void 0) return name;
	const valueQuote = quote || "";
	return `${name}=${valueQuote}${sanitizeAttributeValue(attrName, value, tagName)}${valueQuote}`;
}
var HTML = 0;
var SVG = 1;
var MATHML = 2;
var notOpenedElementPattern = /^(?:area|base|basefont|bgsound|br|col|embed|frame|hr|image|img|input|keygen|link|meta|param|source|track|wbr|html|head|body|frameset)$/;
var breakoutElementPattern = /^(?:b|big|blockquote|body|br|center|code|dd|div|dl|dt|em|embed|h[1-6]|head|hr|i|img|li|listing|menu|meta|nobr|ol|p|pre|ruby|s|small|span|strong|strike|sub|sup|table|tt|u|ul|var)$/;
var paragraphClosingElementPattern = /^(?:address|article|aside|blockquote|center|details|dialog|dir|div|dl|fieldset|figcaption|figure|footer|header|hgroup|main|menu|nav|ol|p|search|section|summary|ul|h[1-6]|pre|listing|form|li|dd|dt|plaintext|table|hr|xmp)$/;
var buttonScopeElementPattern = /^(?:applet|caption|html|table|td|th|marquee|object|template|button)$/;
var svgIntegrationPattern = /^(?:foreignobject|desc|title)$/;
var integrationNamePattern = /^(?:foreignobject|desc|mi|mo|mn|ms|mtext|annotation-xml)$/;
var mathmlIntegrationPattern = /^(?:mi|mo|mn|ms|mtext)$/;
var htmlEncodingPattern = /^(?:text\/html|application\/xhtml\+xml)$/i;
function asciiLowercase(text) {
	return text.replace(/[A-Z]+/g, (upper) => upper.toLowerCase());
}
function isForeignContext(top, name) {
	return !!top && top.namespace !== HTML && (!top.integration || mathmlIntegrationPattern.test(top.name) && (name === "mglyph" || name === "malignmark")) && !(top.name === "annotation-xml" && name === "svg");
}
function isBreakout(name, attributes) {
	return breakoutElementPattern.test(name) || name === "font" && (attributes.has("color") || attributes.has("face") || attributes.has("size"));
}
function closeDownTo(stack, length, parts) {
	let endTags = "";
	for (let index = stack.length - 1; index >= length; index--) {
		const element = stack[index];
		if (element.namespace === HTML && element.name === "form") parts[element.part] = escapeLessThan(parts[element.part]);
		else endTags += `</${element.name}>`;
	}
	stack.length = length;
	return endTags;
}
function closeForeign(stack, parts) {
	let length = stack.length;
	while (length > 0 && stack[length - 1].namespace !== HTML && !stack[length - 1].integration) length--;
	return closeDownTo(stack, length, parts);
}
function openElement(stack, parts, name, attributes, selfClosing, neutralized) {
	const part = parts.length + 1;
	let endTags = "";
	const top = stack[stack.length - 1];
	if (isForeignContext(top, name)) {
		if (!isBreakout(name, attributes)) {
			const encoding = top.namespace === MATHML && name === "annotation-xml" ? sanitizeAttributeValue("encoding", attributes.get("encoding") || "").replace(numericCharacterReferencePattern, decodeNumericCharacterReference) : "";
			if (encoding.includes("&")) {
				neutralized.encoding = true;
				return;
			}
			if (!selfClosing) stack.push({
				name,
				namespace: top.namespace,
				integration: top.namespace === SVG ? svgIntegrationPattern.test(name) : mathmlIntegrationPattern.test(name) || htmlEncodingPattern.test(encoding),
				part
			});
			return endTags;
		}
		endTags = closeForeign(stack, parts);
	}
	if (paragraphClosingElementPattern.test(name)) for (let index = stack.length - 1; index >= 0; index--) {
		const element = stack[index];
		if (element.namespace === HTML ? buttonScopeElementPattern.test(element.name) : element.integration) break;
		if (element.namespace === HTML && element.name === "p") {
			endTags += closeDownTo(stack, index, parts);
			break;
		}
	}
	if (integrationNamePattern.test(name)) return;
	if (name === "svg" || name === "math") {
		if (!selfClosing) stack.push({
			name,
			namespace: name === "svg" ? SVG : MATHML,
			integration: false,
			part
		});
	} else if (!notOpenedElementPattern.test(name)) stack.push({
		name,
		namespace: HTML,
		integration: false,
		part
	});
	return endTags;
}
function closeElement(stack, parts, name) {
	let endTags = "";
	if (name === "p" || name === "br") endTags = closeForeign(stack, parts);
	let index = stack.length - 1;
	while (index >= 0 && stack[index].namespace !== HTML && stack[index].name !== name) index--;
	if (index >= 0 && stack[index].namespace !== HTML);
	else while (index >= 0 && !(stack[index].namespace === HTML && stack[index].name === name)) index--;
	if (index < 0) return name === "br" || name === "p" ? endTags : void 0;
	endTags += closeDownTo(stack, index + 1, parts);
	stack.length = index;
	return endTags;
}
function readTag(html, start, neutralized) {
	tagStartPattern.lastIndex = start;
	const tagStart = tagStartPattern.exec(html);
	if (!tagStart) return;
	const [, slash, tagName] = tagStart;
	let tag = tagStart[0];
	const attributes = new Map();
	let step;
	tagStepPattern.lastIndex = tagStartPattern.lastIndex;
	while (step = tagStepPattern.exec(html)) {
		const [raw, separator, close, attrName, quote, quotedValue, closingQuote, unquotedValue] = step;
		if (close) {
			const end = tagStepPattern.lastIndex;
			return [
				slash ? html.slice(start, end) : tag + raw,
				tagName,
				end,
				!slash && separator.endsWith("/"),
				attributes
			];
		}
		if (quote && !closingQuote) break;
		if (!slash) {
			const value = quote ? quotedValue : unquotedValue;
			const name = asciiLowercase(attrName);
			if (!attributes.has(name)) attributes.set(name, value || "");
			tag += separator + serializeAttribute(tagName, attrName, value, quote, neutralized);
		}
	}
	return [
		tag,
		tagName,
		-1,
		false,
		attributes
	];
}
function findTextContentEnd(html, from, tagName) {
	for (let index = html.indexOf("</", from); index !== -1; index = html.indexOf("</", index + 2)) {
		const endTag = readTag(html, index, {});
		if (endTag && endTag[1].toLowerCase() === tagName.toLowerCase()) return endTag[2] === -1 ? -1 : index;
	}
	return -1;
}
function sanitizeTranslatedHtml(html) {
	const neutralized = {};
	const parts = [];
	const stack = [];
	let index = 0;
	let lessThan;
	while ((lessThan = html.indexOf("<", index)) !== -1) {
		parts.push(html.slice(index, lessThan));
		index = lessThan + 1;
		const read = readTag(html, lessThan, neutralized);
		if (read) {
			const [tag, tagName, end, selfClosing, attributes] = read;
			if (end === -1) {
				neutralized.unclosed = true;
				parts.push(escapeLessThan(html.slice(lessThan)));
				index = html.length;
				break;
			}
			index = end;
			if (tag[1] === "/") {
				const endTags = closeElement(stack, parts, asciiLowercase(tagName));
				if (endTags === void 0) neutralized.closed = true;
				else {
					if (endTags) neutralized.closed = true;
					parts.push(endTags + tag);
				}
			} else if (dangerousElementPattern.test(tagName)) {
				neutralized.element = true;
				parts.push(escapeLessThan(tag));
			} else {
				let content = "";
				let startTag = tag;
				let closed = selfClosing;
				if (textContentElementPattern.test(tagName)) {
					const contentEnd = findTextContentEnd(html, end, tagName);
					if (contentEnd === -1) {
						neutralized.unclosed = true;
						parts.push(escapeLessThan(tag));
						continue;
					}
					content = escapeLessThan(html.slice(end, contentEnd));
					index = contentEnd;
					if (selfClosing) {
						neutralized.selfClosing = true;
						startTag = tag.replace(/\/+>$/, ">");
						closed = false;
					}
				}
				const endTags = openElement(stack, parts, asciiLowercase(tagName), attributes, closed, neutralized);
				if (endTags === void 0) {
					neutralized.closed = true;
					parts.push(escapeLessThan(tag) + content);
				} else parts.push(endTags, startTag + content);
			}
			continue;
		}
		commentPattern.lastIndex = lessThan;
		if (commentPattern.test(html)) {
			parts.push(html.slice(lessThan, commentPattern.lastIndex));
			index = commentPattern.lastIndex;
			continue;
		}
		if (html.startsWith("<!--", lessThan)) neutralized.unclosed = true;
		parts.push("&lt;");
	}
	parts.push(html.slice(index));
	for (let open = stack.length - 1; open >= 0; open--) {
		const element = stack[open];
		neutralized.closed = true;
		if (element.namespace === HTML && element.name === "form") parts[element.part] = escapeLessThan(parts[element.part]);
		else parts.push(`</${element.name}>`);
	}
	return parts.join("");
}
var isNotObjectOrIsArray = (val) => !isObject$2(val) || isArray(val);
function deepCopy(src, des) {
	if (isNotObjectOrIsArray(src) || isNotObjectOrIsArray(des) || des === Object.prototype) throw new Error("Invalid value");
	const stack = [{
		src,
		des
	}];
	while (stack.length) {
		const { src, des } = stack.pop();
		Object.keys(src).forEach((key) => {
			if (key === "__proto__") return;
			const value = src[key];
			if (isArray(value)) {
				const copied = [];
				copied.length = value.length;
				des[key] = copied;
				stack.push({
					src: value,
					des: copied
				});
			} else if (isObject$2(value)) {
				if (!isObject$2(des[key]) || isArray(des[key])) des[key] = create$1();
				stack.push({
					src: value,
					des: des[key]
				});
			} else des[key] = value;
		});
	}
}
// node_modules/@intlify/message-compiler/dist/message-compiler.mjs
var CompileErrorCodes = {
	EXPECTED_TOKEN: 1,
	INVALID_TOKEN_IN_PLACEHOLDER: 2,
	UNTERMINATED_SINGLE_QUOTE_IN_PLACEHOLDER: 3,
	UNKNOWN_ESCAPE_SEQUENCE: 4,
	INVALID_UNICODE_ESCAPE_SEQUENCE: 5,
	UNBALANCED_CLOSING_BRACE: 6,
	UNTERMINATED_CLOSING_BRACE: 7,
	EMPTY_PLACEHOLDER: 8,
	NOT_ALLOW_NEST_PLACEHOLDER: 9,
	INVALID_LINKED_FORMAT: 10,
	MUST_HAVE_MESSAGES_IN_PLURAL: 11,
	UNEXPECTED_EMPTY_LINKED_MODIFIER: 12,
	UNEXPECTED_EMPTY_LINKED_KEY: 13,
	UNEXPECTED_LEXICAL_ANALYSIS: 14,
	UNHANDLED_CODEGEN_NODE_TYPE: 15,
	UNHANDLED_MINIFIER_NODE_TYPE: 16
};
CompileErrorCodes.EXPECTED_TOKEN, CompileErrorCodes.INVALID_TOKEN_IN_PLACEHOLDER, CompileErrorCodes.UNTERMINATED_SINGLE_QUOTE_IN_PLACEHOLDER, CompileErrorCodes.UNKNOWN_ESCAPE_SEQUENCE, CompileErrorCodes.INVALID_UNICODE_ESCAPE_SEQUENCE, CompileErrorCodes.UNBALANCED_CLOSING_BRACE, CompileErrorCodes.UNTERMINATED_CLOSING_BRACE, CompileErrorCodes.EMPTY_PLACEHOLDER, CompileErrorCodes.NOT_ALLOW_NEST_PLACEHOLDER, CompileErrorCodes.INVALID_LINKED_FORMAT, CompileErrorCodes.MUST_HAVE_MESSAGES_IN_PLURAL, CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_MODIFIER, CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_KEY, CompileErrorCodes.UNEXPECTED_LEXICAL_ANALYSIS, CompileErrorCodes.UNHANDLED_CODEGEN_NODE_TYPE, CompileErrorCodes.UNHANDLED_MINIFIER_NODE_TYPE;
function createCompileError(code, loc, options = {}) {
	const { domain, messages, args } = options;
	const error = new SyntaxError(String(code));
	error.code = code;
	if (loc) error.location = loc;
	error.domain = domain;
	return error;
}
// node_modules/@intlify/core-base/dist/core-base.mjs
function isMessageAST(val) {
	return isObject$2(val) && resolveType(val) === 0 && (hasOwn(val, "b") || hasOwn(val, "body"));
}
var PROPS_BODY = ["b", "body"];
function resolveBody(node) {
	return resolveProps(node, PROPS_BODY);
}
var PROPS_CASES = ["c", "cases"];
function resolveCases(node) {
	return resolveProps(node, PROPS_CASES, []);
}
var PROPS_STATIC = ["s", "static"];
function resolveStatic(node) {
	return resolveProps(node, PROPS_STATIC);
}
var PROPS_ITEMS = ["i", "items"];
function resolveItems(node) {
	return resolveProps(node, PROPS_ITEMS, []);
}
var PROPS_TYPE = ["t", "type"];
function resolveType(node) {
	return resolveProps(node, PROPS_TYPE);
}
var PROPS_VALUE = ["v", "value"];
function resolveValue$1(node, type) {
	const resolved = resolveProps(node, PROPS_VALUE);
	if (resolved != null) return resolved;
	else throw createUnhandleNodeError(type);
}
var PROPS_MODIFIER = ["m", "modifier"];
function resolveLinkedModifier(node) {
	return resolveProps(node, PROPS_MODIFIER);
}
var PROPS_KEY = ["k", "key"];
function resolveLinkedKey(node) {
	const resolved = resolveProps(node, PROPS_KEY);
	if (resolved) return resolved;
	else throw createUnhandleNodeError(6);
}
function resolveProps(node, props, defaultValue) {
	for (let i = 0; i < props.length; i++) {
		const prop = props[i];
		if (hasOwn(node, prop) && node[prop] != null) return node[prop];
	}
	return defaultValue;
}
var AST_NODE_PROPS_KEYS = [
	...PROPS_BODY,
	...PROPS_CASES,
	...PROPS_STATIC,
	...PROPS_ITEMS,
	...PROPS_KEY,
	...PROPS_MODIFIER,
	...PROPS_VALUE,
	...PROPS_TYPE,
	"start",
	"end",
	"loc",
	"cacheKey"
];
function createUnhandleNodeError(type) {
	return new Error(`unhandled node type: ${type}`);
}
function format(ast) {
	const msg = (ctx) => formatParts(ctx, ast);
	return msg;
}
function formatParts(ctx, ast) {
	const body = resolveBody(ast);
	if (body == null) throw createUnhandleNodeError(0);
	if (resolveType(body) === 1) {
		const cases = resolveCases(body);
		return ctx.plural(cases.reduce((messages, c) => [...messages, formatMessageParts(ctx, c)], []));
	} else return formatMessageParts(ctx, body);
}
function formatMessageParts(ctx, node) {
	const static_ = resolveStatic(node);
	if (static_ != null) return ctx.type === "text" ? static_ : ctx.normalize([static_]);
	else {
		const messages = resolveItems(node).reduce((acm, c) => [...acm, formatMessagePart(ctx, c)], []);
		return ctx.normalize(messages);
	}
}
function formatMessagePart(ctx, node) {
	const type = resolveType(node);
	switch (type) {
		case 3: return resolveValue$1(node, type);
		case 9: return resolveValue$1(node, type);
		case 4: {
			const named = node;
			if (hasOwn(named, "k") && named.k) return ctx.interpolate(ctx.named(named.k));
			if (hasOwn(named, "key") && named.key) return ctx.interpolate(ctx.named(named.key));
			throw createUnhandleNodeError(type);
		}
		case 5: {
			const list = node;
			if (hasOwn(list, "i") && isNumber(list.i)) return ctx.interpolate(ctx.list(list.i));
			if (hasOwn(list, "index") && isNumber(list.index)) return ctx.interpolate(ctx.list(list.index));
			throw createUnhandleNodeError(type);
		}
		case 6: {
			const linked = node;
			const modifier = resolveLinkedModifier(linked);
			const key = resolveLinkedKey(linked);
			return ctx.linked(formatMessagePart(ctx, key), modifier ? formatMessagePart(ctx, modifier) : void 0, ctx.type);
		}
		case 7: return resolveValue$1(node, type);
		case 8: return resolveValue$1(node, type);
		default: throw new Error(`unhandled node on format message part: ${type}`);
	}
}
var StaticMessageSymbol = Symbol("__staticMessage");
var compileCache = create$1();
function markStaticMessage(msg, ast) {
	const body = resolveBody(ast);
	if (body != null && resolveType(body) !== 1) {
		const text = resolveStatic(body);
		if (isString(text)) msg[StaticMessageSymbol] = text;
	}
	return msg;
}
function compile(message, context) {
	{
		if (!isMessageAST(message)) return (() => message);
		const cacheKey = message.cacheKey;
		if (cacheKey) {
			const cached = compileCache[cacheKey];
			if (cached) return cached;
			return compileCache[cacheKey] = markStaticMessage(format(message), message);
		} else return format(message);
	}
}
var CoreErrorCodes = {
	INVALID_ARGUMENT: 17,
	INVALID_DATE_ARGUMENT: 18,
	INVALID_ISO_DATE_ARGUMENT: 19,
	NOT_SUPPORT_NON_STRING_MESSAGE: 20,
	NOT_SUPPORT_LOCALE_PROMISE_VALUE: 21,
	NOT_SUPPORT_LOCALE_ASYNC_FUNCTION: 22,
	NOT_SUPPORT_LOCALE_TYPE: 23
};
function createCoreError(code) {
	return createCompileError(code, null, void 0);
}
CoreErrorCodes.INVALID_ARGUMENT, CoreErrorCodes.INVALID_DATE_ARGUMENT, CoreErrorCodes.INVALID_ISO_DATE_ARGUMENT, CoreErrorCodes.NOT_SUPPORT_NON_STRING_MESSAGE, CoreErrorCodes.NOT_SUPPORT_LOCALE_PROMISE_VALUE, CoreErrorCodes.NOT_SUPPORT_LOCALE_ASYNC_FUNCTION, CoreErrorCodes.NOT_SUPPORT_LOCALE_TYPE;
function getLocale(context, options) {
	return options.locale != null ? resolveLocale(options.locale) : resolveLocale(context.locale);
}
var resolvedLocales = new WeakMap();
function resolveLocale(locale) {
	if (isString(locale)) return locale;
	else if (isFunction(locale)) {
		const resolved = locale.resolvedOnce ? resolvedLocales.get(locale) : void 0;
		if (resolved != null) return resolved;
		else if (locale.constructor.name === "Function") {
			const resolve = locale();
			if (isPromise(resolve)) throw createCoreError(CoreErrorCodes.NOT_SUPPORT_LOCALE_PROMISE_VALUE);
			if (locale.resolvedOnce) resolvedLocales.set(locale, resolve);
			return resolve;
		} else throw createCoreError(CoreErrorCodes.NOT_SUPPORT_LOCALE_ASYNC_FUNCTION);
	} else throw createCoreError(CoreErrorCodes.NOT_SUPPORT_LOCALE_TYPE);
}
function fallbackWithSimple(ctx, fallback, start) {
	return [...new Set([start, ...isArray(fallback) ? fallback : isObject$2(fallback) ? Object.keys(fallback).filter((locale) => locale !== "default") : isString(fallback) ? [fallback] : [start]])];
}
function fallbackWithLocaleChain(ctx, fallback, start) {
	const startLocale = isString(start) ? start : DEFAULT_LOCALE;
	const context = ctx;
	let chains;
	if (isObject$2(fallback)) {
		if (!context.__localeChainObjectCache) context.__localeChainObjectCache = new WeakMap();
		chains = context.__localeChainObjectCache.get(fallback);
		if (!chains) {
			chains = new Map();
			context.__localeChainObjectCache.set(fallback, chains);
		}
	} else {
		if (!context.__localeChainCache) context.__localeChainCache = new Map();
		chains = context.__localeChainCache.get(fallback);
		if (!chains) {
			chains = new Map();
			context.__localeChainCache.set(fallback, chains);
		}
	}
	const cached = chains.get(startLocale);
	if (cached) return cached;
	const chain = [];
	let block = [start];
	while (isArray(block)) block = appendBlockToChain(chain, block, fallback);
	const defaults = isArray(fallback) || !isPlainObject$1(fallback) ? fallback : fallback["default"] ? fallback["default"] : null;
	block = isString(defaults) ? [defaults] : defaults;
	if (isArray(block)) appendBlockToChain(chain, block, false);
	chains.set(startLocale, chain);
	return chain;
}
function appendBlockToChain(chain, block, blocks) {
	let follow = true;
	for (let i = 0; i < block.length && isBoolean(follow); i++) if (isString(block[i])) follow = appendLocaleToChain(chain, block[i], blocks);
	return follow;
}
function appendLocaleToChain(chain, locale, blocks) {
	let follow;
	const tokens = locale.split("-");
	do {
		follow = appendItemToChain(chain, tokens.join("-"), blocks);
		tokens.splice(-1, 1);
	} while (tokens.length && follow === true);
	return follow;
}
function appendItemToChain(chain, target, blocks) {
	let follow = false;
	if (!chain.includes(target)) {
		follow = true;
		if (target) {
			follow = target[target.length - 1] !== "!";
			const locale = target.replace(/!/g, "");
			chain.push(locale);
			if ((isArray(blocks) || isPlainObject$1(blocks)) && blocks[locale]) follow = blocks[locale];
		}
	}
	return follow;
}
var AST_NODE_PROPS_KEY_SET = new Set(AST_NODE_PROPS_KEYS);
var pathStateMachine = [];
pathStateMachine[0] = {
	["w"]: [0],
	["i"]: [3, 0],
	["["]: [4],
	["o"]: [7]
};
pathStateMachine[1] = {
	["w"]: [1],
	["."]: [2],
	["["]: [4],
	["o"]: [7]
};
pathStateMachine[2] = {
	["w"]: [2],
	["i"]: [3, 0],
	["0"]: [3, 0]
};
pathStateMachine[3] = {
	["i"]: [3, 0],
	["0"]: [3, 0],
	["w"]: [1, 1],
	["."]: [2, 1],
	["["]: [4, 1],
	["o"]: [7, 1]
};
pathStateMachine[4] = {
	["'"]: [5, 0],
	["\""]: [6, 0],
	["["]: [4, 2],
	["]"]: [1, 3],
	["o"]: 8,
	["l"]: [4, 0]
};
pathStateMachine[5] = {
	["'"]: [4, 0],
	["o"]: 8,
	["l"]: [5, 0]
};
pathStateMachine[6] = {
	["\""]: [4, 0],
	["o"]: 8,
	["l"]: [6, 0]
};
var literalValueRE = /^\s?(?:true|false|-?[\d.]+|'[^']*'|"[^"]*")\s?$/;
function isLiteral(exp) {
	return literalValueRE.test(exp);
}
function stripQuotes(str) {
	const a = str.charCodeAt(0);
	return a === str.charCodeAt(str.length - 1) && (a === 34 || a === 39) ? str.slice(1, -1) : str;
}
function getPathCharType(ch) {
	if (ch === void 0 || ch === null) return "o";
	switch (ch.charCodeAt(0)) {
		case 91:
		case 93:
		case 46:
		case 34:
		case 39: return ch;
		case 95:
		case 36:
		case 45: return "i";
		case 9:
		case 10:
		case 13:
		case 160:
		case 65279:
		case 8232:
		case 8233: return "w";
	}
	return "i";
}
function formatSubPath(path) {
	const trimmed = path.trim();
	if (path.charAt(0) === "0" && isNaN(parseInt(path))) return false;
	return isLiteral(trimmed) ? stripQuotes(trimmed) : "*" + trimmed;
}
function parse$1(path) {
	const keys = [];
	let index = -1;
	let mode = 0;
	let subPathDepth = 0;
	let c;
	let key;
	let newChar;
	let type;
	let transition;
	let action;
	let typeMap;
	let identStart = 0;
	const actions = [];
	actions[0] = () => {
		if (key === void 0) key = newChar;
		else key += newChar;
	};
	actions[1] = () => {
		if (key !== void 0) {
			keys.push(key);
			key = void 0;
		}
	};
	actions[2] = () => {
		actions[0]();
		subPathDepth++;
	};
	actions[3] = () => {
		if (subPathDepth > 0) {
			subPathDepth--;
			mode = 4;
			actions[0]();
		} else {
			subPathDepth = 0;
			if (key === void 0) return false;
			key = formatSubPath(key);
			if (key === false) return false;
			else actions[1]();
		}
	};
	function maybeUnescapeQuote() {
		const nextChar = path[index + 1];
		if (mode === 5 && nextChar === "'" || mode === 6 && nextChar === "\"") {
			index++;
			newChar = "\\" + nextChar;
			actions[0]();
			return true;
		}
	}
	while (mode !== null) {
		index++;
		c = path[index];
		if (c === "\\" && maybeUnescapeQuote()) continue;
		type = getPathCharType(c);
		typeMap = pathStateMachine[mode];
		transition = typeMap[type] || typeMap["l"] || 8;
		if (transition === 8) return;
		const lastMode = mode;
		mode = transition[0];
		if (mode === 3 && lastMode !== 3) identStart = index;
		if (transition[1] !== void 0) {
			action = actions[transition[1]];
			if (action) {
				newChar = c;
				if (action() === false) return;
				if (transition[1] === 1 && lastMode === 3) keys[keys.length - 1] = path.slice(identStart, index);
			}
		}
		if (mode === 7) return keys;
	}
}
var cache = new Map();
var MAX_CACHE_SIZE = 1e4;
var MAX_CACHED_PATH_LENGTH = 1e3;
var cachedPaths = [];
var cachedPathIndex = 0;
function resolveWithKeyValue(obj, path) {
	return isObject$2(obj) ? getOwn(obj, path) : null;
}
function resolveValue(obj, path) {
	if (!isObject$2(obj)) return null;
	let hit = cache.get(path);
	if (!hit) {
		const keys = parse$1(path);
		if (keys) {
			hit = {
				keys,
				ast: keys.some((key) => AST_NODE_PROPS_KEY_SET.has(key))
			};
			if (path.length <= MAX_CACHED_PATH_LENGTH) {
				const oldest = cachedPaths[cachedPathIndex];
				if (oldest !== void 0) cache.delete(oldest);
				cache.set(path, hit);
				cachedPaths[cachedPathIndex] = path;
				cachedPathIndex = (cachedPathIndex + 1) % MAX_CACHE_SIZE;
			}
		}
	}
	if (!hit) return null;
	const { keys, ast } = hit;
	const len = keys.length;
	let last = obj;
	let i = 0;
	while (i < len) {
		const key = keys[i];
		if (ast && AST_NODE_PROPS_KEY_SET.has(key) && isMessageAST(last)) return null;
		if (!isObject$2(last)) return null;
		const val = getOwn(last, key);
		if (val === void 0) return null;
		if (isFunction(last)) return null;
		last = val;
		i++;
	}
	return last;
}
var CoreWarnCodes = {
	NOT_FOUND_KEY: 1,
	FALLBACK_TO_TRANSLATE: 2,
	CANNOT_FORMAT_NUMBER: 3,
	FALLBACK_TO_NUMBER_FORMAT: 4,
	CANNOT_FORMAT_DATE: 5,
	FALLBACK_TO_DATE_FORMAT: 6,
	EXPERIMENTAL_CUSTOM_MESSAGE_COMPILER: 7,
	INVALID_NUMBER_ARGUMENT: 8,
	INVALID_DATE_ARGUMENT: 9
};
CoreWarnCodes.NOT_FOUND_KEY, CoreWarnCodes.FALLBACK_TO_TRANSLATE, CoreWarnCodes.CANNOT_FORMAT_NUMBER, CoreWarnCodes.FALLBACK_TO_NUMBER_FORMAT, CoreWarnCodes.CANNOT_FORMAT_DATE, CoreWarnCodes.FALLBACK_TO_DATE_FORMAT, CoreWarnCodes.EXPERIMENTAL_CUSTOM_MESSAGE_COMPILER, CoreWarnCodes.INVALID_NUMBER_ARGUMENT, CoreWarnCodes.INVALID_DATE_ARGUMENT;
var VERSION$1 = "11.4.27";
var DEFAULT_LOCALE = "en-US";
var capitalize = (str) => `${str.charAt(0).toLocaleUpperCase()}${str.substr(1)}`;
function getDefaultLinkedModifiers() {
	return {
		upper: (val, type) => {
			return type === "text" && isString(val) ? val.toUpperCase() : type === "vnode" && isObject$2(val) && "__v_isVNode" in val ? val.children.toUpperCase() : val;
		},
		lower: (val, type) => {
			return type === "text" && isString(val) ? val.toLowerCase() : type === "vnode" && isObject$2(val) && "__v_isVNode" in val ? val.children.toLowerCase() : val;
		},
		capitalize: (val, type) => {
			return type === "text" && isString(val) ? capitalize(val) : type === "vnode" && isObject$2(val) && "__v_isVNode" in val ? capitalize(val.children) : val;
		}
	};
}
var _compiler;
function registerMessageCompiler(compiler) {
	_compiler = compiler;
}
var _resolver;
function registerMessageResolver(resolver) {
	_resolver = resolver;
}
var _fallbacker;
function registerLocaleFallbacker(fallbacker) {
	_fallbacker = fallbacker;
}
var _fallbackContext = null;
var setFallbackContext = (context) => {
	_fallbackContext = context;
};
var getFallbackContext = () => _fallbackContext;
var _cid = 0;
function createCoreContext(options = {}) {
	const onWarn = isFunction(options.onWarn) ? options.onWarn : warn;
	const version = isString(options.version) ? options.version : VERSION$1;
	const locale = isString(options.locale) || isFunction(options.locale) ? options.locale : DEFAULT_LOCALE;
	const _locale = isFunction(locale) ? DEFAULT_LOCALE : locale;
	const fallbackLocale = isArray(options.fallbackLocale) || isPlainObject$1(options.fallbackLocale) || isString(options.fallbackLocale) || options.fallbackLocale === false ? options.fallbackLocale : _locale;
	const messages = isPlainObject$1(options.messages) ? options.messages : createResources(_locale);
	const datetimeFormats = isPlainObject$1(options.datetimeFormats) ? options.datetimeFormats : createResources(_locale);
	const numberFormats = isPlainObject$1(options.numberFormats) ? options.numberFormats : createResources(_locale);
	const modifiers = assign$2(create$1(), options.modifiers, getDefaultLinkedModifiers());
	const pluralRules = options.pluralRules || create$1();
	const missing = isFunction(options.missing) ? options.missing : null;
	const missingWarn = isBoolean(options.missingWarn) || isRegExp(options.missingWarn) ? options.missingWarn : true;
	const fallbackWarn = isBoolean(options.fallbackWarn) || isRegExp(options.fallbackWarn) ? options.fallbackWarn : true;
	const fallbackFormat = !!options.fallbackFormat;
	const unresolving = !!options.unresolving;
	const postTranslation = isFunction(options.postTranslation) ? options.postTranslation : null;
	const processor = isPlainObject$1(options.processor) ? options.processor : null;
	const warnHtmlMessage = isBoolean(options.warnHtmlMessage) ? options.warnHtmlMessage : true;
	const escapeParameter = !!options.escapeParameter;
	const messageCompiler = isFunction(options.messageCompiler) ? options.messageCompiler : _compiler;
	const messageResolver = isFunction(options.messageResolver) ? options.messageResolver : _resolver || resolveWithKeyValue;
	const localeFallbacker = isFunction(options.localeFallbacker) ? options.localeFallbacker : _fallbacker || fallbackWithSimple;
	const fallbackContext = isObject$2(options.fallbackContext) ? options.fallbackContext : void 0;
	const internalOptions = options;
	const __datetimeFormatters = isObject$2(internalOptions.__datetimeFormatters) ? internalOptions.__datetimeFormatters : new Map();
	const __numberFormatters = isObject$2(internalOptions.__numberFormatters) ? internalOptions.__numberFormatters : new Map();
	const __meta = isObject$2(internalOptions.__meta) ? internalOptions.__meta : {};
	_cid++;
	const context = {
		version,
		cid: _cid,
		locale,
		fallbackLocale,
		messages,
		modifiers,
		pluralRules,
		missing,
		missingWarn,
		fallbackWarn,
		fallbackFormat,
		unresolving,
		postTranslation,
		processor,
		warnHtmlMessage,
		escapeParameter,
		messageCompiler,
		messageResolver,
		localeFallbacker,
		fallbackContext,
		onWarn,
		__meta
	};
	context.datetimeFormats = datetimeFormats;
	context.numberFormats = numberFormats;
	context.__datetimeFormatters = __datetimeFormatters;
	context.__numberFormatters = __numberFormatters;
	return context;
}
var createResources = (locale) => ({ [locale]: create$1() });
function handleMissing(context, key, locale, missingWarn, type) {
	const { missing, onWarn } = context;
	if (missing !== null) {
		const ret = missing(context, locale, key, type);
		return isString(ret) ? ret : key;
	} else return key;
}
function invalidateLocaleChainCache(ctx, fallback) {
	const context = ctx;
	if (isObject$2(fallback)) context.__localeChainObjectCache?.delete(fallback);
	else context.__localeChainCache?.delete(fallback);
}
function updateFallbackLocale(ctx, locale, fallback) {
	invalidateLocaleChainCache(ctx, fallback);
	if (ctx.fallbackContext) invalidateLocaleChainCache(ctx.fallbackContext, fallback);
	ctx.localeFallbacker(ctx, fallback, locale);
}
function isAlmostSameLocale(locale, compareLocale) {
	if (locale === compareLocale) return false;
	return locale.split("-")[0] === compareLocale.split("-")[0];
}
function isImplicitFallback(targetLocale, locales) {
	const index = locales.indexOf(targetLocale);
	if (index === -1) return false;
	for (let i = index + 1; i < locales.length; i++) if (isAlmostSameLocale(targetLocale, locales[i])) return true;
	return false;
}
function resolveFormatLocale(context, key, locale, formats, missingWarn, fallbackWarn, type) {
	const { fallbackLocale, localeFallbacker, onWarn } = context;
	const locales = localeFallbacker(context, fallbackLocale, locale);
	for (let i = 0; i < locales.length; i++) {
		const targetLocale = locales[i];
		if (isPlainObject$1(getOwn(getOwn(formats, targetLocale) || {}, key)) && isString(targetLocale)) return targetLocale;
		handleMissing(context, key, targetLocale, missingWarn, type);
	}
	return null;
}
function getFormatterCacheKey(locale, key, overrides) {
	let id = `${locale}__${key}`;
	if (isPlainObject$1(overrides) && !isEmptyObject(overrides)) id = `${id}__${JSON.stringify(overrides)}`;
	return id;
}
function clearFormatCache(formatters, locale, format) {
	for (const key in format) {
		const prefix = `${locale}__${key}`;
		for (const id of formatters.keys()) if (id === prefix || id.startsWith(`${prefix}__`)) formatters.delete(id);
	}
}
function parseFormatArgs(args, options, initialOverrides, optionsKeys) {
	const [, arg2, arg3, arg4] = args;
	let overrides = initialOverrides;
	if (isString(arg2)) options.key = arg2;
	else if (isPlainObject$1(arg2)) Object.keys(arg2).forEach((key) => {
		if (optionsKeys.includes(key)) overrides[key] = arg2[key];
		else options[key] = arg2[key];
	});
	if (isString(arg3)) options.locale = arg3;
	else if (isPlainObject$1(arg3)) overrides = arg3;
	if (isPlainObject$1(arg4)) overrides = arg4;
	return overrides;
}
function datetime(context, ...args) {
	const { datetimeFormats, unresolving, onWarn } = context;
	const { __datetimeFormatters } = context;
	if (!isString(args[0]) && !isDate(args[0]) && !isNumber(args[0])) return "";
	const [key, value, options, overrides] = parseDateTimeArgs(...args);
	const missingWarn = isBoolean(options.missingWarn) ? options.missingWarn : context.missingWarn;
	const fallbackWarn = isBoolean(options.fallbackWarn) ? options.fallbackWarn : context.fallbackWarn;
	const part = !!options.part;
	const locale = getLocale(context, options);
	if (!isString(key) || key === "") {
		const formatter = new Intl.DateTimeFormat(locale.replace(/!/g, ""), overrides);
		return !part ? formatter.format(value) : formatter.formatToParts(value);
	}
	const targetLocale = resolveFormatLocale(context, key, locale, datetimeFormats, missingWarn, fallbackWarn, "datetime format");
	if (!isString(targetLocale)) return unresolving ? -1 : key;
	const format = datetimeFormats[targetLocale][key];
	const id = getFormatterCacheKey(targetLocale, key, overrides);
	let formatter = __datetimeFormatters.get(id);
	if (!formatter) {
		formatter = new Intl.DateTimeFormat(targetLocale, assign$2({}, format, overrides));
		__datetimeFormatters.set(id, formatter);
	}
	return !part ? formatter.format(value) : formatter.formatToParts(value);
}
var DATETIME_FORMAT_OPTIONS_KEYS = [
	"localeMatcher",
	"weekday",
	"era",
	"year",
	"month",
	"day",
	"hour",
	"minute",
	"second",
	"timeZoneName",
	"formatMatcher",
	"hour12",
	"timeZone",
	"dateStyle",
	"timeStyle",
	"calendar",
	"dayPeriod",
	"numberingSystem",
	"hourCycle",
	"fractionalSecondDigits"
];
function parseDateTimeArgs(...args) {
	const [arg1] = args;
	const options = create$1();
	const initialOverrides = create$1();
	let value;
	if (isString(arg1)) {
		const matches = arg1.match(/(\d{4}-\d{2}-\d{2})(T|\s)?(.*)/);
		if (!matches) throw createCoreError(CoreErrorCodes.INVALID_ISO_DATE_ARGUMENT);
		const dateTime = matches[3] ? matches[3].trim().startsWith("T") ? `${matches[1].trim()}${matches[3].trim()}` : `${matches[1].trim()}T${matches[3].trim()}` : matches[1].trim();
		value = new Date(dateTime);
		try {
			value.toISOString();
		} catch {
			throw createCoreError(CoreErrorCodes.INVALID_ISO_DATE_ARGUMENT);
		}
	} else if (isDate(arg1)) {
		if (isNaN(arg1.getTime())) throw createCoreError(CoreErrorCodes.INVALID_DATE_ARGUMENT);
		value = arg1;
	} else if (isNumber(arg1)) value = arg1;
	else throw createCoreError(CoreErrorCodes.INVALID_ARGUMENT);
	const overrides = parseFormatArgs(args, options, initialOverrides, DATETIME_FORMAT_OPTIONS_KEYS);
	return [
		options.key || "",
		value,
		options,
		overrides
	];
}
function clearDateTimeFormat(ctx, locale, format) {
	clearFormatCache(ctx.__datetimeFormatters, locale, format);
}
function number$1(context, ...args) {
	const { numberFormats, unresolving, onWarn } = context;
	const { __numberFormatters } = context;
	if (!isNumber(args[0])) return "";
	const [key, value, options, overrides] = parseNumberArgs(...args);
	const missingWarn = isBoolean(options.missingWarn) ? options.missingWarn : context.missingWarn;
	const fallbackWarn = isBoolean(options.fallbackWarn) ? options.fallbackWarn : context.fallbackWarn;
	const part = !!options.part;
	const locale = getLocale(context, options);
	if (!isString(key) || key === "") {
		const formatter = new Intl.NumberFormat(locale.replace(/!/g, ""), overrides);
		return !part ? formatter.format(value) : formatter.formatToParts(value);
	}
	const targetLocale = resolveFormatLocale(context, key, locale, numberFormats, missingWarn, fallbackWarn, "number format");
	if (!isString(targetLocale)) return unresolving ? -1 : key;
	const format = numberFormats[targetLocale][key];
	const id = getFormatterCacheKey(targetLocale, key, overrides);
	let formatter = __numberFormatters.get(id);
	if (!formatter) {
		formatter = new Intl.NumberFormat(targetLocale, assign$2({}, format, overrides));
		__numberFormatters.set(id, formatter);
	}
	return !part ? formatter.format(value) : formatter.formatToParts(value);
}
var NUMBER_FORMAT_OPTIONS_KEYS = [
	"localeMatcher",
	"style",
	"currency",
	"currencyDisplay",
	"currencySign",
	"useGrouping",
	"minimumIntegerDigits",
	"minimumFractionDigits",
	"maximumFractionDigits",
	"minimumSignificantDigits",
	"maximumSignificantDigits",
	"compactDisplay",
	"notation",
	"signDisplay",
	"unit",
	"unitDisplay",
	"roundingMode",
	"roundingPriority",
	"roundingIncrement",
	"trailingZeroDisplay"
];
function parseNumberArgs(...args) {
	const [arg1] = args;
	const options = create$1();
	const initialOverrides = create$1();
	if (!isNumber(arg1)) throw createCoreError(CoreErrorCodes.INVALID_ARGUMENT);
	const value = arg1;
	const overrides = parseFormatArgs(args, options, initialOverrides, NUMBER_FORMAT_OPTIONS_KEYS);
	return [
		options.key || "",
		value,
		options,
		overrides
	];
}
function clearNumberFormat(ctx, locale, format) {
	clearFormatCache(ctx.__numberFormatters, locale, format);
}
var DEFAULT_MODIFIER = (str) => str;
var DEFAULT_MESSAGE = (ctx) => "";
var DEFAULT_MESSAGE_DATA_TYPE = "text";
var DEFAULT_NORMALIZE = (values) => values.length === 0 ? "" : join(values);
var DEFAULT_INTERPOLATE = toDisplayString;
function pluralDefault(choice, choicesLength) {
	choice = Math.abs(choice);
	if (choicesLength === 2) return choice === 1 ? 0 : 1;
	return Math.min(choice, 2);
}
function getPluralIndex(options) {
	const index = isNumber(options.pluralIndex) ? options.pluralIndex : -1;
	return isNumber(options.named?.count) ? options.named.count : isNumber(options.named?.n) ? options.named.n : index;
}
function escapeOwnValues(named) {
	const escaped = create$1();
	for (const key of Object.keys(named)) {
		const value = named[key];
		escaped[key] = isString(value) ? escapeHtml(value) : value;
	}
	return escaped;
}
function createMessageContext(options = {}) {
	const locale = options.locale;
	const pluralIndex = getPluralIndex(options);
	const pluralRule = isString(locale) && options.pluralRules && isFunction(getOwn(options.pluralRules, locale)) ? options.pluralRules[locale] : pluralDefault;
	const orgPluralRule = pluralRule === pluralDefault ? void 0 : pluralDefault;
	const plural = (messages) => messages[pluralRule(pluralIndex, messages.length, orgPluralRule)];
	const _list = options.list || [];
	const list = (index) => _list[index];
	const _named = options.named || create$1();
	const hasPluralIndex = isNumber(options.pluralIndex);
	const _escaped = options.escapeNamed ? escapeOwnValues(_named) : null;
	const named = (key) => {
		let value;
		if (_escaped && key in _escaped) value = _escaped[key];
		else {
			value = isObjectPrototypeKey(key) ? getOwn(_named, key) : _named[key];
			if (_escaped && isString(value)) value = escapeHtml(value);
		}
		return hasPluralIndex && !value && (key === "count" || key === "n") ? options.pluralIndex : value;
	};
	function message(key, useLinked) {
		const msg = isFunction(options.messages) ? options.messages(key, !!useLinked) : isObject$2(options.messages) ? options.messages[key] : false;
		return !msg ? options.parent ? options.parent.message(key) : DEFAULT_MESSAGE : msg;
	}
	const _modifier = (name) => options.modifiers ? getOwn(options.modifiers, name) : DEFAULT_MODIFIER;
	const normalize = isFunction(options.processor?.normalize) ? options.processor.normalize : DEFAULT_NORMALIZE;
	const interpolate = isFunction(options.processor?.interpolate) ? options.processor.interpolate : DEFAULT_INTERPOLATE;
	const type = isString(options.processor?.type) ? options.processor.type : DEFAULT_MESSAGE_DATA_TYPE;
	const linked = (key, ...args) => {
		const [arg1, arg2] = args;
		let type = "text";
		let modifier = "";
		if (args.length === 1) {
			if (isObject$2(arg1)) {
				modifier = arg1.modifier || modifier;
				type = arg1.type || type;
			} else if (isString(arg1)) modifier = arg1 || modifier;
		} else if (args.length === 2) {
			if (isString(arg1)) modifier = arg1 || modifier;
			if (isString(arg2)) type = arg2 || type;
		}
		const ret = message(key, true)(ctx);
		const resolved = ret === "" || ret === void 0 ? key : ret;
		const msg = type === "vnode" && isArray(resolved) && modifier ? resolved[0] : resolved;
		if (!modifier) return msg;
		const modify = _modifier(modifier);
		if (isFunction(modify)) return modify(msg, type);
		return msg;
	};
	const ctx = {
		["list"]: list,
		["named"]: named,
		["plural"]: plural,
		["linked"]: linked,
		["message"]: message,
		["type"]: type,
		["interpolate"]: interpolate,
		["normalize"]: normalize,
		["values"]: assign$2(create$1(), _list, _escaped || _named, hasPluralIndex ? {
			count: named("count"),
			n: named("n")
		} : {})
	};
	return ctx;
}
var NOOP_MESSAGE_FUNCTION = () => "";
var EMPTY_OPTIONS = Object.freeze(create$1());
var isMessageFunction = (val) => isFunction(val);
var isMessageFormat = (val) => isString(val) || isMessageAST(val) || isMessageFunction(val);
function translate(context, ...args) {
	const { fallbackFormat, postTranslation, unresolving, messageCompiler, fallbackLocale, messages } = context;
	const [key, options] = parseTranslateArgs(...args);
	const missingWarn = isBoolean(options.missingWarn) ? options.missingWarn : context.missingWarn;
	const fallbackWarn = isBoolean(options.fallbackWarn) ? options.fallbackWarn : context.fallbackWarn;
	const escapeParameter = isBoolean(options.escapeParameter) ? options.escapeParameter : context.escapeParameter;
	const resolvedMessage = !!options.resolvedMessage;
	const defaultMsgOrKey = isString(options.default) ? options.default : (isBoolean(options.default) ? options.default : fallbackFormat) ? !messageCompiler ? () => key : key : null;
	const enableDefaultMsg = defaultMsgOrKey != null && (isString(defaultMsgOrKey) || isFunction(defaultMsgOrKey));
	const locale = getLocale(context, options);
	escapeParameter && escapeParams(options);
	let [formatScope, targetLocale, message] = !resolvedMessage ? resolveMessageFormat(context, key, locale, fallbackLocale, fallbackWarn, missingWarn) : [
		key,
		locale,
		getOwn(messages, locale) || create$1()
	];
	let format = formatScope;
	let cacheBaseKey = key;
	if (!resolvedMessage && !isMessageFormat(format)) {
		if (enableDefaultMsg) {
			format = defaultMsgOrKey;
			cacheBaseKey = format;
		}
	}
	if (!resolvedMessage && (!isMessageFormat(format) || !isString(targetLocale))) return unresolving ? -1 : key;
	let occurred = false;
	const onError = () => {
		occurred = true;
	};
	const msg = !isMessageFunction(format) ? compileMessageFormat(context, key, targetLocale, format, cacheBaseKey, onError) : format;
	if (occurred) return format;
	const staticMessage = context.processor == null ? msg[StaticMessageSymbol] : void 0;
	const messaged = evaluateMessage(context, msg, staticMessage === void 0 ? createMessageContext(getMessageContextOptions(context, targetLocale, message, options, escapeParameter)) : void 0, staticMessage);
	let ret = postTranslation ? postTranslation(messaged, key) : messaged;
	if (escapeParameter && isString(ret)) ret = sanitizeTranslatedHtml(ret);
	return ret;
}
function escapeParams(options) {
	if (isArray(options.list)) options.list = options.list.map((item) => isString(item) ? escapeHtml(item) : item);
}
function interpolateEscaped(value) {
	return isString(value) ? value : escapeHtml(toDisplayString(value));
}
function resolveProcessor(processor, escapeParameter) {
	if (!escapeParameter || isFunction(processor?.interpolate)) return processor;
	return assign$2({}, processor, { interpolate: interpolateEscaped });
}
function resolveMessageFormat(context, key, locale, fallbackLocale, fallbackWarn, missingWarn) {
	const { messages, onWarn, messageResolver: resolveValue, localeFallbacker } = context;
	const locales = localeFallbacker(context, fallbackLocale, locale);
	let message = create$1();
	let targetLocale;
	let format = null;
	const type = "translate";
	for (let i = 0; i < locales.length; i++) {
		targetLocale = locales[i];
		message = getOwn(messages, targetLocale) || create$1();
		if ((format = resolveValue(message, key)) === null) format = getOwn(message, key);
		if (isMessageFormat(format)) break;
		if (!isImplicitFallback(targetLocale, locales)) {
			const missingRet = handleMissing(context, key, targetLocale, missingWarn, type);
			if (missingRet !== key) format = missingRet;
		}
	}
	return [
		format,
		targetLocale,
		message
	];
}
function compileMessageFormat(context, key, targetLocale, format, cacheBaseKey, onError) {
	const { messageCompiler, warnHtmlMessage } = context;
	if (isMessageFunction(format)) {
		const msg = format;
		msg.locale = msg.locale || targetLocale;
		msg.key = msg.key || key;
		return msg;
	}
	if (messageCompiler == null) {
		const msg = (() => format);
		msg.locale = targetLocale;
		msg.key = key;
		return msg;
	}
	const msg = messageCompiler(format, getCompileContext(context, targetLocale, cacheBaseKey, format, warnHtmlMessage, onError));
	msg.locale = targetLocale;
	msg.key = key;
	msg.source = format;
	return msg;
}
function evaluateMessage(context, msg, msgCtx, staticMessage) {
	return msgCtx ? msg(msgCtx) : staticMessage;
}
function isLiteralObject(value) {
	const proto = Object.getPrototypeOf(value);
	return proto === Object.prototype || proto === null;
}
function parseTranslateArgs(...args) {
	const [arg1, arg2, arg3] = args;
	if (!isString(arg1) && !isNumber(arg1) && !isMessageFunction(arg1) && !isMessageAST(arg1)) throw createCoreError(CoreErrorCodes.INVALID_ARGUMENT);
	const key = isNumber(arg1) ? String(arg1) : isMessageFunction(arg1) ? arg1 : arg1;
	if (arg2 === void 0 && arg3 === void 0) return [key, EMPTY_OPTIONS];
	const options = create$1();
	if (isNumber(arg2)) options.plural = arg2;
	else if (isString(arg2)) options.default = arg2;
	else if (isPlainObject$1(arg2) && !(isEmptyObject(arg2) && isLiteralObject(arg2))) options.named = arg2;
	else if (isArray(arg2)) options.list = arg2;
	if (isNumber(arg3)) options.plural = arg3;
	else if (isString(arg3)) options.default = arg3;
	else if (isPlainObject$1(arg3)) assign$2(options, arg3);
	return [key, options];
}
function getCompileContext(context, locale, key, source, warnHtmlMessage, onError) {
	return {
		locale,
		key,
		warnHtmlMessage,
		onError: (err) => {
			onError && onError(err);
			throw err;
		},
		onCacheKey: (source) => generateFormatCacheKey(locale, key, source)
	};
}
function findMessageFormat(context, key, locale, fallbackLocale, resolved) {
	const { messages, messageResolver: resolveValue, localeFallbacker } = context;
	const locales = localeFallbacker(context, fallbackLocale, locale);
	for (let i = 0; i < locales.length; i++) {
		const message = getOwn(messages, locales[i]);
		if (message == null) continue;
		let format = message === resolved ? null : resolveValue(message, key);
		if (format === null) format = getOwn(message, key);
		if (isMessageFormat(format)) return format;
	}
	return null;
}
function getMessageContextOptions(context, locale, message, options, escapeParameter) {
	const { modifiers, pluralRules, messageResolver: resolveValue, fallbackLocale, fallbackContext } = context;
	const fallbackWarn = isBoolean(options.fallbackWarn) ? options.fallbackWarn : context.fallbackWarn;
	const missingWarn = isBoolean(options.missingWarn) ? options.missingWarn : context.missingWarn;
	const resolveMessage = (key, useLinked) => {
		let val = resolveValue(message, key);
		if (val == null && useLinked && fallbackContext && findMessageFormat(context, key, locale, fallbackLocale, message) != null) val = resolveMessageFormat(context, key, locale, fallbackLocale, fallbackWarn, missingWarn)[0];
		if (val == null && (fallbackContext || useLinked)) {
			const [format, , message] = resolveMessageFormat(fallbackContext || context, key, locale, fallbackLocale, fallbackWarn, missingWarn);
			val = format ?? resolveValue(message, key);
		}
		if (isString(val) || isMessageAST(val)) {
			let occurred = false;
			const onError = () => {
				occurred = true;
			};
			const msg = compileMessageFormat(context, key, locale, val, key, onError);
			return !occurred ? msg : NOOP_MESSAGE_FUNCTION;
		} else if (isMessageFunction(val)) return val;
		else return NOOP_MESSAGE_FUNCTION;
	};
	const ctxOptions = {
		locale,
		modifiers,
		pluralRules,
		messages: resolveMessage
	};
	const processor = resolveProcessor(context.processor, escapeParameter);
	if (processor) ctxOptions.processor = processor;
	if (options.list) ctxOptions.list = options.list;
	if (options.named) {
		ctxOptions.named = options.named;
		if (escapeParameter) ctxOptions.escapeNamed = true;
	}
	if (isNumber(options.plural)) ctxOptions.pluralIndex = options.plural;
	return ctxOptions;
}
// node_modules/vue-i18n/dist/vue-i18n.mjs
var VERSION = "11.4.27";
var I18nErrorCodes = {
	UNEXPECTED_RETURN_TYPE: 24,
	INVALID_ARGUMENT: 25,
	MUST_BE_CALL_SETUP_TOP: 26,
	NOT_INSTALLED: 27,
	REQUIRED_VALUE: 28,
	INVALID_VALUE: 29,
	CANNOT_SETUP_VUE_DEVTOOLS_PLUGIN: 30,
	NOT_INSTALLED_WITH_PROVIDE: 31,
	UNEXPECTED_ERROR: 32,
	NOT_COMPATIBLE_LEGACY_VUE_I18N: 33,
	NOT_AVAILABLE_COMPOSITION_IN_LEGACY: 34
};
function createI18nError(code, ...args) {
	return createCompileError(code, null, void 0);
}
I18nErrorCodes.UNEXPECTED_RETURN_TYPE, I18nErrorCodes.INVALID_ARGUMENT, I18nErrorCodes.MUST_BE_CALL_SETUP_TOP, I18nErrorCodes.NOT_INSTALLED, I18nErrorCodes.UNEXPECTED_ERROR, I18nErrorCodes.REQUIRED_VALUE, I18nErrorCodes.INVALID_VALUE, I18nErrorCodes.CANNOT_SETUP_VUE_DEVTOOLS_PLUGIN, I18nErrorCodes.NOT_INSTALLED_WITH_PROVIDE, I18nErrorCodes.NOT_COMPATIBLE_LEGACY_VUE_I18N, I18nErrorCodes.NOT_AVAILABLE_COMPOSITION_IN_LEGACY;
var TranslateVNodeSymbol = makeSymbol("__translateVNode");
var DatetimePartsSymbol = makeSymbol("__datetimeParts");
var NumberPartsSymbol = makeSymbol("__numberParts");
var SetPluralRulesSymbol = makeSymbol("__setPluralRules");
makeSymbol("__intlifyMeta");
var InejctWithOptionSymbol = makeSymbol("__injectWithOption");
var I18nWarnCodes = {
	FALLBACK_TO_ROOT: 10,
	NOT_FOUND_PARENT_SCOPE: 11,
	IGNORE_OBJ_FLATTEN: 12,
	DEPRECATE_LEGACY_MODE: 13,
	DEPRECATE_TRANSLATE_CUSTOME_DIRECTIVE: 14,
	DUPLICATE_USE_I18N_CALLING: 15,
	IGNORE_UNSAFE_LOCALE: 16
};
I18nWarnCodes.FALLBACK_TO_ROOT, I18nWarnCodes.NOT_FOUND_PARENT_SCOPE, I18nWarnCodes.IGNORE_OBJ_FLATTEN, I18nWarnCodes.DEPRECATE_LEGACY_MODE, I18nWarnCodes.DEPRECATE_TRANSLATE_CUSTOME_DIRECTIVE, I18nWarnCodes.DUPLICATE_USE_I18N_CALLING, I18nWarnCodes.IGNORE_UNSAFE_LOCALE;
var mirroredCurrentInstance = null;
{
	const setters = getGlobalThis().__VUE_INSTANCE_SETTERS__;
	if (isArray(setters)) setters.push((instance) => {
		mirroredCurrentInstance = instance;
	});
}
function isUnsafeLocale(locale) {
	if (isObjectPrototypeKey(locale)) return true;
	return false;
}
function handleFlatJson(obj) {
	if (!isObject$2(obj)) return obj;
	if (isMessageAST(obj)) return obj;
	for (const key in obj) {
		if (!hasOwn(obj, key)) continue;
		if (!key.includes(".")) {
			if (isObject$2(obj[key])) handleFlatJson(obj[key]);
		} else {
			const subKeys = key.split(".");
			const lastIndex = subKeys.length - 1;
			let currentObj = obj;
			let hasStringValue = false;
			for (let i = 0; i < lastIndex; i++) {
				if (subKeys[i] === "__proto__") throw new Error(`unsafe key: ${subKeys[i]}`);
				if (!(subKeys[i] in currentObj)) currentObj[subKeys[i]] = create$1();
				if (!isObject$2(currentObj[subKeys[i]])) {
					hasStringValue = true;
					break;
				}
				if (isMessageAST(currentObj[subKeys[i]]) && AST_NODE_PROPS_KEYS.includes(subKeys[i + 1])) {
					hasStringValue = true;
					break;
				}
				currentObj = currentObj[subKeys[i]];
			}
			if (!hasStringValue) {
				currentObj[subKeys[lastIndex]] = obj[key];
				delete obj[key];
			}
			const target = currentObj[subKeys[lastIndex]];
			if (isObject$2(target)) handleFlatJson(target);
		}
	}
	return obj;
}
function getLocaleMessages(locale, options) {
	const { messages, __i18n, messageResolver, flatJson } = options;
	const ret = isPlainObject$1(messages) ? messages : isArray(__i18n) ? create$1() : { [locale]: create$1() };
	if (isArray(__i18n)) __i18n.forEach((custom) => {
		if ("locale" in custom && "resource" in custom) {
			const { locale, resource } = custom;
			if (locale) {
				if (isUnsafeLocale(locale)) return;
				ret[locale] = getOwn(ret, locale) || create$1();
				deepCopy(resource, ret[locale]);
			} else deepCopy(resource, ret);
		} else isString(custom) && deepCopy(JSON.parse(custom), ret);
	});
	if (messageResolver == null && flatJson) {
		for (const key in ret) if (hasOwn(ret, key)) handleFlatJson(ret[key]);
	}
	return ret;
}
function createTextNode(key) {
	return createVNode(Text, null, key, 0);
}
function getCurrentInstance() {
	return mirroredCurrentInstance ?? getCurrentInstance$1();
}
var NOOP_RETURN_ARRAY = () => [];
var NOOP_RETURN_FALSE = () => false;
var composerID = 0;
function defineCoreMissingHandler(missing) {
	return ((ctx, locale, key, type) => {
		return missing(locale, key, getCurrentInstance() || void 0, type);
	});
}
function createComposer(options = {}) {
	const { __root, __injectWithOption } = options;
	const _isGlobal = __root === void 0;
	const flatJson = options.flatJson;
	const _ref = inBrowser ? ref : shallowRef;
	let _inheritLocale = isBoolean(options.inheritLocale) ? options.inheritLocale : true;
	const _locale = _ref(__root && _inheritLocale ? __root.locale.value : isString(options.locale) ? options.locale : DEFAULT_LOCALE);
	const _fallbackLocale = _ref(__root && _inheritLocale ? __root.fallbackLocale.value : isString(options.fallbackLocale) || isArray(options.fallbackLocale) || isPlainObject$1(options.fallbackLocale) || options.fallbackLocale === false ? options.fallbackLocale : _locale.value);
	const _messages = _ref(getLocaleMessages(_locale.value, options));
	const _datetimeFormats = _ref(isPlainObject$1(options.datetimeFormats) ? options.datetimeFormats : { [_locale.value]: {} });
	const _numberFormats = _ref(isPlainObject$1(options.numberFormats) ? options.numberFormats : { [_locale.value]: {} });
	let _missingWarn = __root ? __root.missingWarn : isBoolean(options.missingWarn) || isRegExp(options.missingWarn) ? options.missingWarn : true;
	let _fallbackWarn = __root ? __root.fallbackWarn : isBoolean(options.fallbackWarn) || isRegExp(options.fallbackWarn) ? options.fallbackWarn : true;
	let _fallbackRoot = __root ? __root.fallbackRoot : isBoolean(options.fallbackRoot) ? options.fallbackRoot : true;
	let _fallbackFormat = !!options.fallbackFormat;
	let _missing = isFunction(options.missing) ? options.missing : null;
	let _runtimeMissing = isFunction(options.missing) ? defineCoreMissingHandler(options.missing) : null;
	let _postTranslation = isFunction(options.postTranslation) ? options.postTranslation : null;
	let _warnHtmlMessage = __root ? __root.warnHtmlMessage : isBoolean(options.warnHtmlMessage) ? options.warnHtmlMessage : true;
	let _escapeParameter = !!options.escapeParameter;
	const _modifiers = __root ? __root.modifiers : isPlainObject$1(options.modifiers) ? options.modifiers : {};
	let _pluralRules = options.pluralRules || __root && __root.pluralRules;
	let _context;
	const getCoreContext = () => {
		_isGlobal && setFallbackContext(null);
		const ctxOptions = {
			version: VERSION,
			locale: _locale.value,
			fallbackLocale: _fallbackLocale.value,
			messages: _messages.value,
			modifiers: _modifiers,
			pluralRules: _pluralRules,
			missing: _runtimeMissing === null ? void 0 : _runtimeMissing,
			missingWarn: _missingWarn,
			fallbackWarn: _fallbackWarn,
			fallbackFormat: _fallbackFormat,
			unresolving: true,
			postTranslation: _postTranslation === null ? void 0 : _postTranslation,
			warnHtmlMessage: _warnHtmlMessage,
			escapeParameter: _escapeParameter,
			messageResolver: options.messageResolver,
			messageCompiler: options.messageCompiler,
			__meta: { framework: "vue" }
		};
		ctxOptions.datetimeFormats = _datetimeFormats.value;
		ctxOptions.numberFormats = _numberFormats.value;
		const ctx = createCoreContext(ctxOptions);
		_isGlobal && setFallbackContext(ctx);
		return ctx;
	};
	_context = getCoreContext();
	updateFallbackLocale(_context, _locale.value, _fallbackLocale.value);
	function trackReactivityValues() {
		return [
			_locale.value,
			_fallbackLocale.value,
			_messages.value,
			_datetimeFormats.value,
			_numberFormats.value
		];
	}
	const locale = computed({
		get: () => _locale.value,
		set: (val) => {
			_context.locale = val;
			_locale.value = val;
		}
	});
	function withRootFallbackContext(fn) {
		if (!_isGlobal) _context.fallbackContext = getFallbackContext();
		try {
			return fn();
		} finally {
			if (!_isGlobal) _context.fallbackContext = void 0;
		}
	}
	function updateFallbackLocaleWithRoot(fallback) {
		withRootFallbackContext(() => updateFallbackLocale(_context, _locale.value, fallback));
	}
	const fallbackLocale = computed({
		get: () => _fallbackLocale.value,
		set: (val) => {
			_fallbackLocale.value = val;
			_context.fallbackLocale = _fallbackLocale.value;
			updateFallbackLocaleWithRoot(_fallbackLocale.value);
		}
	});
	const messages = computed(() => _messages.value);
	const datetimeFormats = computed(() => _datetimeFormats.value);
	const numberFormats = computed(() => _numberFormats.value);
	function getPostTranslationHandler() {
		return isFunction(_postTranslation) ? _postTranslation : null;
	}
	function setPostTranslationHandler(handler) {
		_postTranslation = handler;
		_context.postTranslation = handler;
	}
	function getMissingHandler() {
		return _missing;
	}
	function setMissingHandler(handler) {
		_runtimeMissing = isFunction(handler) ? defineCoreMissingHandler(handler) : null;
		_missing = isFunction(handler) ? handler : null;
		_context.missing = _runtimeMissing;
	}
	const wrapWithDeps = (fn, argumentParser, warnType, fallbackSuccess, fallbackFail, successCondition) => {
		trackReactivityValues();
		let ret;
		try {
			ret = withRootFallbackContext(() => fn(_context));
		} finally {}
		if (warnType !== "translate exists" && isNumber(ret) && ret === -1 || warnType === "translate exists" && !ret) {
			const [key, arg2, arg3] = argumentParser();
			return __root && _fallbackRoot ? fallbackSuccess(__root) : fallbackFail(key);
		} else if (successCondition(ret)) return ret;
		else throw createI18nError(I18nErrorCodes.UNEXPECTED_RETURN_TYPE);
	};
	function t(...args) {
		return wrapWithDeps((context) => Reflect.apply(translate, null, [context, ...args]), () => parseTranslateArgs(...args), "translate", (root) => Reflect.apply(root.t, root, [...args]), (key) => key, (val) => isString(val));
	}
	function rt(...args) {
		const [arg1, arg2, arg3] = args;
		if (arg3 && !isObject$2(arg3)) throw createI18nError(I18nErrorCodes.INVALID_ARGUMENT);
		return t(...[
			arg1,
			arg2,
			assign$2({ resolvedMessage: true }, arg3 || {})
		]);
	}
	function d(...args) {
		return wrapWithDeps((context) => Reflect.apply(datetime, null, [context, ...args]), () => parseDateTimeArgs(...args), "datetime format", (root) => Reflect.apply(root.d, root, [...args]), () => "", (val) => isString(val) || isArray(val));
	}
	function n(...args) {
		return wrapWithDeps((context) => Reflect.apply(number$1, null, [context, ...args]), () => parseNumberArgs(...args), "number format", (root) => Reflect.apply(root.n, root, [...args]), () => "", (val) => isString(val) || isArray(val));
	}
	function normalize(values) {
		return values.map((val) => isString(val) || isNumber(val) || isBoolean(val) ? createTextNode(String(val)) : val);
	}
	const interpolate = (val) => val;
	const processor = {
		normalize,
		interpolate,
		type: "vnode"
	};
	function translateVNode(...args) {
		return wrapWithDeps((context) => {
			let ret;
			const _context = context;
			try {
				_context.processor = processor;
				ret = Reflect.apply(translate, null, [_context, ...args]);
			} finally {
				_context.processor = null;
			}
			return ret;
		}, () => parseTranslateArgs(...args), "translate", (root) => root[TranslateVNodeSymbol](...args), (key) => [createTextNode(key)], (val) => isArray(val));
	}
	function numberParts(...args) {
		return wrapWithDeps((context) => Reflect.apply(number$1, null, [context, ...args]), () => parseNumberArgs(...args), "number format", (root) => root[NumberPartsSymbol](...args), NOOP_RETURN_ARRAY, (val) => isString(val) || isArray(val));
	}
	function datetimeParts(...args) {
		return wrapWithDeps((context) => Reflect.apply(datetime, null, [context, ...args]), () => parseDateTimeArgs(...args), "datetime format", (root) => root[DatetimePartsSymbol](...args), NOOP_RETURN_ARRAY, (val) => isString(val) || isArray(val));
	}
	function setPluralRules(rules) {
		_pluralRules = rules;
		_context.pluralRules = _pluralRules;
	}
	function resolveLocaleMessageValue(locale, key) {
		const message = getLocaleMessage(locale);
		const value = _context.messageResolver(message, key);
		return value === null ? getOwn(message, key) : value;
	}
	function te(key, locale) {
		return wrapWithDeps(() => {
			if (!key) return false;
			const targetLocale = isString(locale) ? locale : _locale.value;
			const locales = isString(locale) ? [targetLocale] : _context.localeFallbacker(_context, _fallbackLocale.value, targetLocale);
			for (let i = 0; i < locales.length; i++) if (isMessageFormat(resolveLocaleMessageValue(locales[i], key))) return true;
			return false;
		}, () => [key], "translate exists", (root) => {
			return Reflect.apply(root.te, root, [key, locale]);
		}, NOOP_RETURN_FALSE, (val) => isBoolean(val));
	}
	function resolveMessages(key) {
		let messages = null;
		const locales = _context.localeFallbacker(_context, _fallbackLocale.value, _locale.value);
		for (let i = 0; i < locales.length; i++) {
			const messageValue = resolveLocaleMessageValue(locales[i], key);
			if (messageValue != null) {
				messages = messageValue;
				break;
			}
		}
		return messages;
	}
	function tm(key) {
		const messages = resolveMessages(key);
		return messages != null ? messages : __root && _fallbackRoot ? __root.tm(key) || {} : {};
	}
	function getLocaleMessage(locale) {
		return getOwn(_messages.value, locale) || {};
	}
	function setLocaleMessage(locale, message) {
		if (isUnsafeLocale(locale)) return;
		if (flatJson) handleFlatJson(message);
		_messages.value[locale] = message;
		_context.messages = _messages.value;
	}
	function mergeLocaleMessage(locale, message) {
		if (isUnsafeLocale(locale)) return;
		_messages.value[locale] = getOwn(_messages.value, locale) || {};
		if (flatJson) handleFlatJson(message);
		deepCopy(message, _messages.value[locale]);
		_context.messages = _messages.value;
	}
	function getDateTimeFormat(locale) {
		return getOwn(_datetimeFormats.value, locale) || {};
	}
	function setDateTimeFormat(locale, format) {
		if (isUnsafeLocale(locale)) return;
		_datetimeFormats.value[locale] = format;
		_context.datetimeFormats = _datetimeFormats.value;
		clearDateTimeFormat(_context, locale, format);
	}
	function mergeDateTimeFormat(locale, format) {
		if (isUnsafeLocale(locale)) return;
		_datetimeFormats.value[locale] = assign$2(getOwn(_datetimeFormats.value, locale) || {}, format);
		_context.datetimeFormats = _datetimeFormats.value;
		clearDateTimeFormat(_context, locale, format);
	}
	function getNumberFormat(locale) {
		return getOwn(_numberFormats.value, locale) || {};
	}
	function setNumberFormat(locale, format) {
		if (isUnsafeLocale(locale)) return;
		_numberFormats.value[locale] = format;
		_context.numberFormats = _numberFormats.value;
		clearNumberFormat(_context, locale, format);
	}
	function mergeNumberFormat(locale, format) {
		if (isUnsafeLocale(locale)) return;
		_numberFormats.value[locale] = assign$2(getOwn(_numberFormats.value, locale) || {}, format);
		_context.numberFormats = _numberFormats.value;
		clearNumberFormat(_context, locale, format);
	}
	composerID++;
	watch(_fallbackLocale, () => updateFallbackLocaleWithRoot(_fallbackLocale.value), {
		deep: true,
		flush: "sync"
	});
	if (__root && inBrowser) {
		watch(__root.locale, (val) => {
			if (_inheritLocale) {
				_locale.value = val;
				_context.locale = val;
				updateFallbackLocale(_context, _locale.value, _fallbackLocale.value);
			}
		});
		watch(__root.fallbackLocale, (val) => {
			if (_inheritLocale) {
				_fallbackLocale.value = val;
				_context.fallbackLocale = _fallbackLocale.value;
				updateFallbackLocale(_context, _locale.value, _fallbackLocale.value);
			}
		});
	}
	const composer = {
		id: composerID,
		locale,
		fallbackLocale,
		get inheritLocale() {
			return _inheritLocale;
		},
		set inheritLocale(val) {
			_inheritLocale = val;
			if (val && __root) {
				locale.value = __root.locale.value;
				fallbackLocale.value = __root.fallbackLocale.value;
			}
		},
		get availableLocales() {
			return Object.keys(_messages.value).sort();
		},
		messages,
		get modifiers() {
			return _modifiers;
		},
		get pluralRules() {
			return _pluralRules || {};
		},
		get isGlobal() {
			return _isGlobal;
		},
		get missingWarn() {
			return _missingWarn;
		},
		set missingWarn(val) {
			_missingWarn = val;
			_context.missingWarn = _missingWarn;
		},
		get fallbackWarn() {
			return _fallbackWarn;
		},
		set fallbackWarn(val) {
			_fallbackWarn = val;
			_context.fallbackWarn = _fallbackWarn;
		},
		get fallbackRoot() {
			return _fallbackRoot;
		},
		set fallbackRoot(val) {
			_fallbackRoot = val;
		},
		get fallbackFormat() {
			return _fallbackFormat;
		},
		set fallbackFormat(val) {
			_fallbackFormat = val;
			_context.fallbackFormat = _fallbackFormat;
		},
		get warnHtmlMessage() {
			return _warnHtmlMessage;
		},
		set warnHtmlMessage(val) {
			_warnHtmlMessage = val;
			_context.warnHtmlMessage = val;
		},
		get escapeParameter() {
			return _escapeParameter;
		},
		set escapeParameter(val) {
			_escapeParameter = val;
			_context.escapeParameter = val;
		},
		t,
		getLocaleMessage,
		setLocaleMessage,
		mergeLocaleMessage,
		getPostTranslationHandler,
		setPostTranslationHandler,
		getMissingHandler,
		setMissingHandler,
		[SetPluralRulesSymbol]: setPluralRules
	};
	composer.datetimeFormats = datetimeFormats;
	composer.numberFormats = numberFormats;
	composer.rt = rt;
	composer.te = te;
	composer.tm = tm;
	composer.d = d;
	composer.n = n;
	composer.getDateTimeFormat = getDateTimeFormat;
	composer.setDateTimeFormat = setDateTimeFormat;
	composer.mergeDateTimeFormat = mergeDateTimeFormat;
	composer.getNumberFormat = getNumberFormat;
	composer.setNumberFormat = setNumberFormat;
	composer.mergeNumberFormat = mergeNumberFormat;
	composer[InejctWithOptionSymbol] = __injectWithOption;
	composer[TranslateVNodeSymbol] = translateVNode;
	composer[DatetimePartsSymbol] = datetimeParts;
	composer[NumberPartsSymbol] = numberParts;
	return composer;
}
var baseFormatProps = {
	tag: { type: [String, Object] },
	locale: { type: String },
	scope: {
		type: String,
		validator: (val) => val === "parent" || val === "global",
		default: "parent"
	},
	i18n: { type: Object }
};
assign$2({
	keypath: {
		type: String,
		required: true
	},
	plural: {
		type: [Number, String],
		validator: (val) => isNumber(val) || !isNaN(val)
	}
}, baseFormatProps);
assign$2({
	value: {
		type: Number,
		required: true
	},
	format: { type: [String, Object] }
}, baseFormatProps);
function createI18n(options = {}) {
	const __legacyMode = false;
	const __globalInjection = isBoolean(options.globalInjection) ? options.globalInjection : true;
	const __instances = new Map();
	const [globalScope, __global] = createGlobal(options, __legacyMode);
	const symbol = makeSymbol("");
	function __getInstance(component) {
		return __instances.get(component) || null;
	}
	function __setInstance(component, instance) {
		__instances.set(component, instance);
	}
	function __deleteInstance(component) {
		__instances.delete(component);
	}
	const i18n = {
		get mode() {
			return "composition";
		},
		install(app, ...options) {
			app.__VUE_I18N_SYMBOL__ = symbol;
			app.provide(app.__VUE_I18N_SYMBOL__, i18n);
			if (isPlainObject$1(options[0])) {
				const opts = options[0];
				i18n.__composerExtend = opts.__composerExtend;
				i18n.__vueI18nExtend = opts.__vueI18nExtend;
			}
			let globalReleaseHandler = null;
			if (__globalInjection) globalReleaseHandler = injectGlobalFields(app, i18n.global);
			const unmountApp = app.unmount;
			app.unmount = () => {
				globalReleaseHandler && globalReleaseHandler();
				i18n.dispose();
				unmountApp();
			};
		},
		get global() {
			return __global;
		},
		dispose() {
			globalScope.stop();
		},
		__instances,
		__getInstance,
		__setInstance,
		__deleteInstance
	};
	return i18n;
}
function createGlobal(options, legacyMode) {
	const scope = effectScope();
	const obj = scope.run(() => createComposer(options));
	if (obj == null) throw createI18nError(I18nErrorCodes.UNEXPECTED_ERROR);
	return [scope, obj];
}
var globalExportProps = [
	"locale",
	"fallbackLocale",
	"availableLocales"
];
var globalExportMethods = [
	"t",
	"rt",
	"d",
	"n",
	"tm",
	"te"
];
function injectGlobalFields(app, composer) {
	const i18n = Object.create(null);
	globalExportProps.forEach((prop) => {
		const desc = Object.getOwnPropertyDescriptor(composer, prop);
		if (!desc) throw createI18nError(I18nErrorCodes.UNEXPECTED_ERROR);
		const wrap = isRef(desc.value) ? {
			get() {
				return desc.value.value;
			},
			set(val) {
				desc.value.value = val;
			}
		} : { get() {
			return desc.get && desc.get();
		} };
		Object.defineProperty(i18n, prop, wrap);
	});
	app.config.globalProperties.$i18n = i18n;
	globalExportMethods.forEach((method) => {
		const desc = Object.getOwnPropertyDescriptor(composer, method);
		if (!desc || !desc.value) throw createI18nError(I18nErrorCodes.UNEXPECTED_ERROR);
		Object.defineProperty(app.config.globalProperties, `$${method}`, desc);
	});
	const dispose = () => {
		delete app.config.globalProperties.$i18n;
		globalExportMethods.forEach((method) => {
			delete app.config.globalProperties[`$${method}`];
		});
	};
	return dispose;
}
assign$2({
	value: {
		type: [Number, Date],
		required: true
	},
	format: { type: [String, Object] }
}, baseFormatProps);
registerMessageCompiler(compile);
registerMessageResolver(resolveValue);
registerLocaleFallbacker(fallbackWithLocaleChain);
// src/ui/i18n.ts
var messageCompiler = (text) => {
	const forms = text.split(" | ");
	return ({ named, plural }) => String(forms.length > 1 ? plural(forms) : text).replace(/\{(\w+)\}/g, (_placeholder, name) => toDisplayString$1(named(name)));
};
var { global: composer } = createI18n({
	legacy: false,
	locale: "en",
	fallbackLocale: "en",
	messageCompiler
});
var { t, te, locale } = composer;
function setTexts(language, texts) {
	composer.setLocaleMessage(language, markRaw(texts));
}
// src/host/extension/parts.ts
function definePart(load) {
	let loading;
	return () => loading ??= load().catch((cause) => {
		throw new Error(t("common.partMissing"), { cause });
	});
}
var loadStyles = definePart(() => new Promise((resolve, reject) => {
	const link = document.createElement("link");
	link.id = "bt-styles";
	link.rel = "stylesheet";
	link.href = new URL("backtrail.css", import.meta.url).href;
	link.onload = resolve;
	link.onerror = () => reject(new Error(`${link.href} did not load.`));
	document.head.append(link);
}));
function forward(part, pick) {
	return async (...args) => pick(await part())(...args);
}
// node_modules/pinia/dist/pinia.js
var IS_CLIENT = typeof window !== "undefined";
var activePinia;
var setActivePinia = (pinia) => activePinia = pinia;
var piniaSymbol = Symbol();
function isPlainObject(o) {
	return o && typeof o === "object" && Object.prototype.toString.call(o) === "[object Object]" && typeof o.toJSON !== "function";
}
var _global$1 = (() => typeof window === "object" && window.window === window ? window : typeof self === "object" && self.self === self ? self : typeof global === "object" && global.global === global ? global : typeof globalThis === "object" ? globalThis : { HTMLElement: null })();
function bom(blob, { autoBom = false } = {}) {
	if (autoBom && /^\s*(?:text\/\S*|application\/xml|\S*\/\S*\+xml)\s*;.*charset\s*=\s*utf-8/i.test(blob.type)) return new Blob([String.fromCharCode(65279), blob], { type: blob.type });
	return blob;
}
function download(url, name, opts) {
	const xhr = new XMLHttpRequest();
	xhr.open("GET", url);
	xhr.responseType = "blob";
	xhr.onload = function() {
		saveAs(xhr.response, name, opts);
	};
	xhr.onerror = function() {
		console.error("could not download file");
	};
	xhr.send();
}
function corsEnabled(url) {
	const xhr = new XMLHttpRequest();
	xhr.open("HEAD", url, false);
	try {
		xhr.send();
	} catch (e) {}
	return xhr.status >= 200 && xhr.status <= 299;
}
function click(node) {
	try {
		node.dispatchEvent(new MouseEvent("click"));
	} catch (e) {
		const evt = new MouseEvent("click", {
			bubbles: true,
			cancelable: true,
			view: window,
			detail: 0,
			screenX: 80,
			screenY: 20,
			clientX: 80,
			clientY: 20,
			ctrlKey: false,
			altKey: false,
			shiftKey: false,
			metaKey: false,
			button: 0,
			relatedTarget: null
		});
		node.dispatchEvent(evt);
	}
}
var _navigator = typeof navigator === "object" ? navigator : { userAgent: "" };
var isMacOSWebView = (() => /Macintosh/.test(_navigator.userAgent) && /AppleWebKit/.test(_navigator.userAgent) && !/Safari/.test(_navigator.userAgent))();
var saveAs = !IS_CLIENT ? () => {} : typeof HTMLAnchorElement !== "undefined" && "download" in HTMLAnchorElement.prototype && !isMacOSWebView ? downloadSaveAs : "msSaveOrOpenBlob" in _navigator ? msSaveAs : fileSaverSaveAs;
function downloadSaveAs(blob, name = "download", opts) {
	const a = document.createElement("a");
	a.download = name;
	a.rel = "noopener";
	if (typeof blob === "string") {
		a.href = blob;
		if (a.origin !== location.origin) {
			if (corsEnabled(a.href)) download(blob, name, opts);
			else {
				a.target = "_blank";
				click(a);
			}
		} else click(a);
	} else {
		a.href = URL.createObjectURL(blob);
		setTimeout(function() {
			URL.revokeObjectURL(a.href);
		}, 4e4);
		setTimeout(function() {
			click(a);
		}, 0);
	}
}
function msSaveAs(blob, name = "download", opts) {
	if (typeof blob === "string") {
		if (corsEnabled(blob)) download(blob, name, opts);
		else {
			const a = document.createElement("a");
			a.href = blob;
			a.target = "_blank";
			setTimeout(function() {
				click(a);
			});
		}
	} else navigator.msSaveOrOpenBlob(bom(blob, opts), name);
}
function fileSaverSaveAs(blob, name, opts, popup) {
	popup = popup || open("", "_blank");
	if (popup) popup.document.title = popup.document.body.innerText = "downloading...";
	if (typeof blob === "string") return download(blob, name, opts);
	const force = blob.type === "application/octet-stream";
	const isSafari = /constructor/i.test(String(_global$1.HTMLElement)) || "safari" in _global$1;
	const isChromeIOS = /CriOS\/[\d]+/.test(navigator.userAgent);
	if ((isChromeIOS || force && isSafari || isMacOSWebView) && typeof FileReader !== "undefined") {
		const reader = new FileReader();
		reader.onloadend = function() {
			let url = reader.result;
			if (typeof url !== "string") {
				popup = null;
				throw new Error("Wrong reader.result type");
			}
			url = isChromeIOS ? url : url.replace(/^data:[^;]*;/, "data:attachment/file;");
			if (popup) popup.location.href = url;
			else location.assign(url);
			popup = null;
		};
		reader.readAsDataURL(blob);
	} else {
		const url = URL.createObjectURL(blob);
		if (popup) popup.location.assign(url);
		else location.href = url;
		popup = null;
		setTimeout(function() {
			URL.revokeObjectURL(url);
		}, 4e4);
	}
}
var { assign: assign$1 } = Object;
function createPinia() {
	const scope = effectScope(true);
	const state = scope.run(() => ref({}));
	let _p = [];
	let toBeInstalled = [];
	const pinia = markRaw({
		install(app) {
			setActivePinia(pinia);
			pinia._a = app;
			app.provide(piniaSymbol, pinia);
			app.config.globalProperties.$pinia = pinia;
			toBeInstalled.forEach((plugin) => _p.push(plugin));
			toBeInstalled = [];
		},
		use(plugin) {
			if (!this._a) toBeInstalled.push(plugin);
			else _p.push(plugin);
			return this;
		},
		_p,
		_a: null,
		_e: scope,
		_s: new Map(),
		state
	});
	return pinia;
}
var noop$1 = () => {};
function addSubscription(subscriptions, callback, detached, onCleanup = noop$1) {
	subscriptions.add(callback);
	const removeSubscription = () => {
		subscriptions.delete(callback) && onCleanup();
	};
	if (!detached && getCurrentScope()) onScopeDispose(removeSubscription);
	return removeSubscription;
}
function triggerSubscriptions(subscriptions, ...args) {
	subscriptions.forEach((callback) => {
		callback(...args);
	});
}
var fallbackRunWithContext = (fn) => fn();
var ACTION_MARKER = Symbol();
var ACTION_NAME = Symbol();
function mergeReactiveObjects(target, patchToApply) {
	if (target instanceof Map && patchToApply instanceof Map) patchToApply.forEach((value, key) => target.set(key, value));
	else if (target instanceof Set && patchToApply instanceof Set) patchToApply.forEach(target.add, target);
	for (const key in patchToApply) {
		if (!Object.hasOwn(patchToApply, key)) continue;
		const subPatch = patchToApply[key];
		const targetValue = target[key];
		if (isPlainObject(targetValue) && isPlainObject(subPatch) && Object.hasOwn(target, key) && !isRef(subPatch) && !isReactive(subPatch)) {
			target[key] = mergeReactiveObjects(targetValue, subPatch);
			const targetRef = toRaw(target)[key];
			if (isRef(targetRef) && isShallow(targetRef)) triggerRef(targetRef);
		} else target[key] = subPatch;
	}
	return target;
}
var skipHydrateSymbol = Symbol();
function shouldHydrate(obj) {
	return !obj || typeof obj !== "object" || !Object.hasOwn(obj, skipHydrateSymbol);
}
var { assign } = Object;
function isComputed(o) {
	return !!(isRef(o) && o.effect);
}
function createOptionsStore(id, options, pinia, hot) {
	const { state, actions, getters } = options;
	const initialState = pinia.state.value[id];
	let store;
	function setup() {
		if (!initialState && true) pinia.state.value[id] = state ? state() : {};
		return assign(toRefs(pinia.state.value[id]), actions, Object.keys(getters || {}).reduce((computedGetters, name) => {
			computedGetters[name] = markRaw(computed(() => {
				setActivePinia(pinia);
				const store = pinia._s.get(id);
				return getters[name].call(store, store);
			}));
			return computedGetters;
		}, {}));
	}
	store = createSetupStore(id, setup, options, pinia, hot, true);
	return store;
}
function createSetupStore($id, setup, options = {}, pinia, hot, isOptionsStore) {
	let scope;
	const optionsForPlugin = assign({ actions: {} }, options);
	const $subscribeOptions = { deep: true };
	let isListening;
	let isSyncListening;
	let subscriptions = new Set();
	let actionSubscriptions = new Set();
	let debuggerEvents;
	const initialState = pinia.state.value[$id];
	if (!isOptionsStore && !initialState && true) pinia.state.value[$id] = {};
	let activeListener;
	function $patch(partialStateOrMutator) {
		let subscriptionMutation;
		isListening = isSyncListening = false;
		if (typeof partialStateOrMutator === "function") {
			partialStateOrMutator(pinia.state.value[$id]);
			subscriptionMutation = {
				type: "patch function",
				storeId: $id,
				events: debuggerEvents
			};
		} else {
			mergeReactiveObjects(pinia.state.value[$id], partialStateOrMutator);
			subscriptionMutation = {
				type: "patch object",
				payload: partialStateOrMutator,
				storeId: $id,
				events: debuggerEvents
			};
		}
		const myListenerId = activeListener = Symbol();
		nextTick().then(() => {
			if (activeListener === myListenerId) isListening = true;
		});
		isSyncListening = true;
		triggerSubscriptions(subscriptions, subscriptionMutation, pinia.state.value[$id]);
	}
	const $reset = isOptionsStore ? function $reset() {
		const { state } = options;
		const newState = state ? state() : {};
		this.$patch(($state) => {
			assign($state, newState);
		});
	} : noop$1;
	function $dispose() {
		scope.stop();
		subscriptions.clear();
		actionSubscriptions.clear();
		pinia._s.delete($id);
	}
	const action = (fn, name = "") => {
		if (ACTION_MARKER in fn) {
			fn[ACTION_NAME] = name;
			return fn;
		}
		const wrappedAction = function() {
			setActivePinia(pinia);
			const args = Array.from(arguments);
			const afterCallbackSet = new Set();
			const onErrorCallbackSet = new Set();
			function after(callback) {
				afterCallbackSet.add(callback);
			}
			function onError(callback) {
				onErrorCallbackSet.add(callback);
			}
			triggerSubscriptions(actionSubscriptions, {
				args,
				name: wrappedAction[ACTION_NAME],
				store,
				after,
				onError
			});
			let ret;
			try {
				ret = fn.apply(this && this.$id === $id ? this : store, args);
			} catch (error) {
				triggerSubscriptions(onErrorCallbackSet, error);
				throw error;
			}
			if (ret instanceof Promise) return ret.then((value) => {
				triggerSubscriptions(afterCallbackSet, value);
				return value;
			}).catch((error) => {
				triggerSubscriptions(onErrorCallbackSet, error);
				return Promise.reject(error);
			});
			triggerSubscriptions(afterCallbackSet, ret);
			return ret;
		};
		wrappedAction[ACTION_MARKER] = true;
		wrappedAction[ACTION_NAME] = name;
		return wrappedAction;
	};
	const store = reactive({
		_p: pinia,
		$id,
		$onAction: addSubscription.bind(null, actionSubscriptions),
		$patch,
		$reset,
		$subscribe(callback, options = {}) {
			if (subscriptions.has(callback)) return noop$1;
			const removeSubscription = addSubscription(subscriptions, callback, options.detached, () => stopWatcher());
			const stopWatcher = scope.run(() => watch(() => pinia.state.value[$id], (state) => {
				if (options.flush === "sync" ? isSyncListening : isListening) callback({
					storeId: $id,
					type: "direct",
					events: debuggerEvents
				}, state);
			}, assign({}, $subscribeOptions, options)));
			return removeSubscription;
		},
		$dispose
	});
	pinia._s.set($id, store);
	const setupStore = (pinia._a && pinia._a.runWithContext || fallbackRunWithContext)(() => pinia._e.run(() => (scope = effectScope()).run(() => setup({ action }))));
	for (const key in setupStore) {
		const prop = setupStore[key];
		if (isRef(prop) && !isComputed(prop) || isReactive(prop)) {
			if (!isOptionsStore) {
				if (initialState && shouldHydrate(prop)) {
					if (isRef(prop)) prop.value = initialState[key];
					else {
						if (prop instanceof Set || prop instanceof Map) prop.clear();
						mergeReactiveObjects(prop, initialState[key]);
					}
				}
				pinia.state.value[$id][key] = prop;
			}
		} else if (typeof prop === "function") {
			setupStore[key] = action(prop, key);
			optionsForPlugin.actions[key] = prop;
		}
	}
	assign(store, setupStore);
	assign(toRaw(store), setupStore);
	Object.defineProperty(store, "$state", {
		get: () => pinia.state.value[$id],
		set: (state) => {
			$patch(($state) => {
				assign($state, state);
			});
		}
	});
	pinia._p.forEach((extender) => {
		const extensions = scope.run(() => extender({
			store,
			app: pinia._a,
			pinia,
			options: optionsForPlugin
		}));
		assign(store, extensions);
	});
	if (initialState && isOptionsStore && options.hydrate) options.hydrate(store.$state, initialState);
	isListening = true;
	isSyncListening = true;
	return store;
}
function defineStore(id, setup, setupOptions) {
	let options;
	const isSetupStore = typeof setup === "function";
	options = isSetupStore ? setupOptions : setup;
	function useStore(pinia, hot) {
		const hasContext = hasInjectionContext();
		pinia = pinia || (hasContext ? inject(piniaSymbol, null) : null);
		if (pinia) setActivePinia(pinia);
		pinia = activePinia;
		if (!pinia._s.has(id)) {
			if (isSetupStore) createSetupStore(id, setup, options, pinia);
			else createOptionsStore(id, options, pinia);
		}
		return pinia._s.get(id);
	}
	useStore.$id = id;
	return useStore;
}
function storeToRefs(store) {
	const rawStore = toRaw(store);
	const refs = {};
	for (const key in rawStore) {
		const value = rawStore[key];
		if (value?.effect) refs[key] = computed({
			get: () => store[key],
			set(value) {
				store[key] = value;
			}
		});
		else if (isRef(value) || isReactive(value)) refs[key] = toRef$1(store, key);
	}
	return refs;
}
var DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
function getGlobalConfig(config$1) {
	if (!config$1 && true) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? void 0,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? void 0,
		abortPipeEarly: config$1?.abortPipeEarly ?? void 0
	};
}
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? (context.reference, issue.lang, void 0) ?? (isSchema ? (issue.lang, void 0) : null) ?? config$1.message ?? (issue.lang, void 0);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, getGlobalConfig())
	};
	return schema;
}
var ValiError = class extends Error {
	constructor(issues) {
		super(issues[0].message);
		this.name = "ValiError";
		this.issues = issues;
	}
};
function finite(message$1) {
	return {
		kind: "validation",
		type: "finite",
		reference: finite,
		async: false,
		expects: null,
		requirement: Number.isFinite,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "finite", dataset, config$1);
			return dataset;
		}
	};
}
function gtValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "gt_value",
		reference: gtValue,
		async: false,
		expects: `>${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value > this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function integer(message$1) {
	return {
		kind: "validation",
		type: "integer",
		reference: integer,
		async: false,
		expects: null,
		requirement: Number.isInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
			return dataset;
		}
	};
}
function maxLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_length",
		reference: maxLength,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}
function maxValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_value",
		reference: maxValue,
		async: false,
		expects: `<=${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function minLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_length",
		reference: minLength,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length < this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}
function minValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_value",
		reference: minValue,
		async: false,
		expects: `>=${requirement instanceof Date ? requirement.toJSON() : _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : _stringify(dataset.value) });
			return dataset;
		}
	};
}
function parseJson$1(config$1, message$1) {
	return {
		kind: "transformation",
		type: "parse_json",
		reference: parseJson$1,
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				dataset.value = JSON.parse(dataset.value, this.config?.reviver);
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
function fallback(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		"~run"(dataset, config$1) {
			const outputDataset = schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function literal(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal,
		expects: _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (_isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function looseObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (_isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (_isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function tuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}
function parse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}
// src/ui/log.ts
function logError(message, cause) {
	console.error(`[Backtrail] ${message}`, cause ?? "");
}
function errorMessage(error) {
	return error instanceof Error ? error.message : String(error);
}
// src/host/internals.ts
function comfyApp() {
	return window.comfyAPI.app.app;
}
function comfyApi() {
	return window.comfyAPI.api.api;
}
function extensionManager() {
	return comfyApp().extensionManager;
}
// src/host/vueApp.ts
function hostGlobals() {
	return document.getElementById("vue-app")?.__vue_app__?.config.globalProperties ?? {};
}
function privateStore(id) {
	return hostGlobals().$pinia?._s.get(id);
}
function hostReactive(key, initial) {
	const states = hostGlobals().$pinia?.state.value ?? {};
	states[key] ??= initial;
	return states[key];
}
var tabsRestored;
function whenTabsRestored() {
	return tabsRestored ??= new Promise((resolve) => {
		const workspace = extensionManager();
		const stop = workspace.$subscribe(() => {
			if (workspace.spinner) return;
			stop();
			const navigation = privateStore("subgraphNavigation");
			if (navigation && "updateHash" in navigation) resolve();
		}, { detached: true });
		const watchConfig = (store) => void store?.$onAction(({ name }) => {
			if (name === "loadServerConfig") resolve();
		}, true);
		watchConfig(privateStore("serverConfig"));
		hostGlobals().$pinia?.use(({ store }) => {
			if (store.$id === "serverConfig") watchConfig(store);
		});
	});
}
// src/host/canvas/nodeMarks.ts
var COLOURS = {
	error: "#e03131",
	warning: "#c76a00",
	note: "#6f7d8c",
	flash: "#1a85f0"
};
var FLASH_MILLISECONDS = 1600;
var PILL_HEIGHT = 22;
var BADGE_ROOM = 14;
var marks = [];
var flash;
var isPainting = false;
function shownNode({ executionId, nodeType }, root, open) {
	let graph = root;
	let node;
	let shown;
	for (const id of executionId.split(":")) {
		node = graph?.getNodeById(id);
		if (!node) return void 0;
		if (graph === open) shown = node;
		graph = node.subgraph;
	}
	return !nodeType || node?.type === nodeType ? shown : void 0;
}
function paintMark(context, box, scale, tone, count) {
	const [x = 0, y = 0, width = 0, height = 0] = Array.from(box);
	const unit = Math.max(1, .6 / scale);
	const gap = 10 + (tone === "flash" ? 7 : 2) * unit;
	context.save();
	context.globalAlpha = 1;
	context.shadowColor = "transparent";
	context.strokeStyle = context.fillStyle = COLOURS[tone];
	context.lineWidth = 3 * unit;
	context.setLineDash(tone === "flash" ? [] : [9 * unit, 5 * unit]);
	context.beginPath();
	const top = gap + BADGE_ROOM;
	context.roundRect(x - gap, y - top, width + 2 * gap, top + height + gap, 18);
	context.stroke();
	if (count > 0) {
		const label = `${tone === "note" ? "i" : "!"} ${count}`;
		context.translate(x - gap, y);
		context.scale(unit, unit);
		context.font = "bold 13px sans-serif";
		const pillWidth = context.measureText(label).width + 16;
		context.beginPath();
		context.roundRect(6 - pillWidth, 0, pillWidth, PILL_HEIGHT, PILL_HEIGHT / 2);
		context.fill();
		context.fillStyle = "#fff";
		context.textAlign = "center";
		context.textBaseline = "middle";
		context.fillText(label, 6 - pillWidth / 2, 12);
	}
	context.restore();
}
function paint(context) {
	if (marks.length === 0 && !flash) return;
	const { rootGraph, canvas } = comfyApp();
	const { graph, ds } = canvas;
	const byNode = new Map();
	const prefix = (privateStore("subgraphNavigation")?.currentHostPath ?? []).map((id) => `${id}:`).join("");
	for (const mark of marks.filter((it) => it.executionId.startsWith(prefix))) {
		const node = shownNode(mark, rootGraph, graph);
		if (!node) continue;
		const { tone, count } = byNode.get(node) ?? {
			tone: mark.tone,
			count: 0
		};
		byNode.set(node, {
			tone,
			count: count + mark.count
		});
	}
	for (const [node, { tone, count }] of byNode) paintMark(context, node.boundingRect, ds.scale, tone, count);
	if (flash?.graph !== (graph === rootGraph ? null : graph.id)) return;
	const node = graph.getNodeById(flash.nodeId);
	if (node) paintMark(context, node.boundingRect, ds.scale, "flash", 0);
}
function repaint() {
	const { canvas } = comfyApp();
	if (!isPainting) {
		isPainting = true;
		const next = canvas.onDrawForeground;
		canvas.onDrawForeground = function(context, ...rest) {
			next?.call(this, context, ...rest);
			try {
				paint(context);
			} catch (error) {
				marks = [];
				logError("Nodes could not be marked.", error);
			}
		};
	}
	canvas.setDirty(true);
}
function setNodeMarks(next) {
	if (marks.length + next.length === 0) return;
	marks = next;
	repaint();
}
function flashNode(graph, nodeId) {
	const own = flash = {
		graph,
		nodeId
	};
	repaint();
	setTimeout(() => {
		if (flash !== own) return;
		flash = void 0;
		repaint();
	}, FLASH_MILLISECONDS);
}
// node_modules/@vueuse/shared/dist/index.js
function tryOnScopeDispose(fn, failSilently) {
	if (getCurrentScope()) {
		onScopeDispose(fn, failSilently);
		return true;
	}
	return false;
}
var isClient = typeof window !== "undefined" && typeof document !== "undefined";
typeof WorkerGlobalScope !== "undefined" && globalThis instanceof WorkerGlobalScope;
var notNullish = (val) => val != null;
var toString = Object.prototype.toString;
var isObject$1 = (val) => toString.call(val) === "[object Object]";
var noop = () => {};
function toRef(...args) {
	if (args.length !== 1) return toRef$1(...args);
	const r = args[0];
	return typeof r === "function" ? readonly(customRef(() => ({
		get: r,
		set: noop
	}))) : ref(r);
}
function createFilterWrapper(filter, fn) {
	function wrapper(...args) {
		return new Promise((resolve, reject) => {
			Promise.resolve(filter(() => fn.apply(this, args), {
				fn,
				thisArg: this,
				args
			})).then(resolve).catch(reject);
		});
	}
	if ("cancel" in filter) Object.assign(wrapper, {
		cancel: filter.cancel,
		flush: filter.flush,
		isPending: filter.isPending
	});
	return wrapper;
}
var bypassFilter = (invoke) => {
	return invoke();
};
function debounceFilter(ms, options = {}) {
	let timer;
	let maxTimer;
	let lastRejector = noop;
	let lastResolve = noop;
	const _pending = shallowRef(false);
	const _clearTimeout = (timer) => {
		clearTimeout(timer);
		lastRejector();
		lastRejector = noop;
	};
	let lastInvoker;
	const handler = (invoke) => {
		const duration = toValue(ms);
		const maxDuration = toValue(options.maxWait);
		if (timer) _clearTimeout(timer);
		if (duration <= 0 || maxDuration !== void 0 && maxDuration <= 0) {
			if (maxTimer) {
				_clearTimeout(maxTimer);
				maxTimer = void 0;
			}
			_pending.value = false;
			return Promise.resolve(invoke());
		}
		_pending.value = true;
		return new Promise((resolve, reject) => {
			lastRejector = options.rejectOnCancel ? reject : resolve;
			lastResolve = resolve;
			lastInvoker = invoke;
			if (maxDuration && !maxTimer) maxTimer = setTimeout(() => {
				if (timer) _clearTimeout(timer);
				maxTimer = void 0;
				_pending.value = false;
				resolve(lastInvoker());
			}, maxDuration);
			timer = setTimeout(() => {
				if (maxTimer) _clearTimeout(maxTimer);
				maxTimer = void 0;
				_pending.value = false;
				resolve(invoke());
			}, duration);
		});
	};
	return Object.assign(handler, {
		cancel: () => {
			if (timer) {
				_clearTimeout(timer);
				timer = void 0;
			}
			if (maxTimer) {
				_clearTimeout(maxTimer);
				maxTimer = void 0;
			}
			_pending.value = false;
			lastResolve = noop;
		},
		flush: () => {
			if (_pending.value) {
				if (timer) {
					clearTimeout(timer);
					timer = void 0;
				}
				if (maxTimer) {
					clearTimeout(maxTimer);
					maxTimer = void 0;
				}
				_pending.value = false;
				const resolve = lastResolve;
				lastRejector = noop;
				lastResolve = noop;
				resolve(lastInvoker());
			}
		},
		isPending: shallowReadonly(_pending)
	});
}
function pausableFilter(extendFilter = bypassFilter, options = {}) {
	const { initialState = "active" } = options;
	const isActive = toRef(initialState === "active");
	function pause() {
		isActive.value = false;
	}
	function resume() {
		isActive.value = true;
	}
	const eventFilter = (...args) => {
		if (isActive.value) extendFilter(...args);
	};
	return {
		isActive: shallowReadonly(isActive),
		pause,
		resume,
		eventFilter
	};
}
function promiseTimeout(ms, throwOnTimeout = false, reason = "Timeout") {
	return new Promise((resolve, reject) => {
		if (throwOnTimeout) setTimeout(reject, ms, reason);
		else setTimeout(resolve, ms);
	});
}
function toArray(value) {
	return Array.isArray(value) ? value : [value];
}
function getLifeCycleTarget(target) {
	return target || getCurrentInstance$1();
}
function toReactive(objectRef) {
	if (!isRef(objectRef)) return reactive(objectRef);
	return reactive(new Proxy({}, {
		get(_, p, receiver) {
			return unref(Reflect.get(objectRef.value, p, receiver));
		},
		set(_, p, value) {
			if (isRef(objectRef.value[p]) && !isRef(value)) objectRef.value[p].value = value;
			else objectRef.value[p] = value;
			return true;
		},
		deleteProperty(_, p) {
			return Reflect.deleteProperty(objectRef.value, p);
		},
		has(_, p) {
			return Reflect.has(objectRef.value, p);
		},
		ownKeys() {
			return Object.keys(objectRef.value);
		},
		getOwnPropertyDescriptor() {
			return {
				enumerable: true,
				configurable: true
			};
		}
	}));
}
function useDebounceFn(fn, ms = 200, options = {}) {
	return createFilterWrapper(debounceFilter(ms, options), fn);
}
function refDebounced(value, ms = 200, options = {}) {
	const debounced = ref(toValue(value));
	const updater = useDebounceFn(() => {
		debounced.value = value.value;
	}, ms, options);
	watch(value, () => updater());
	return shallowReadonly(debounced);
}
function watchWithFilter(source, cb, options = {}) {
	const { eventFilter = bypassFilter, ...watchOptions } = options;
	return watch(source, createFilterWrapper(eventFilter, cb), watchOptions);
}
function watchPausable(source, cb, options = {}) {
	const { eventFilter: filter, initialState = "active", ...watchOptions } = options;
	const { eventFilter, pause, resume, isActive } = pausableFilter(filter, { initialState });
	return {
		stop: watchWithFilter(source, cb, {
			...watchOptions,
			eventFilter
		}),
		pause,
		resume,
		isActive
	};
}
function tryOnMounted(fn, sync = true, target) {
	if (getLifeCycleTarget(target)) onMounted(fn, target);
	else if (sync) fn();
	else nextTick(fn);
}
function createUntil(r, isNot = false) {
	function toMatch(condition, { flush = "sync", deep = false, timeout, throwOnTimeout } = {}) {
		let stop = null;
		const promises = [new Promise((resolve) => {
			stop = watch(r, (v) => {
				if (condition(v) !== isNot) {
					if (stop) stop();
					else nextTick(() => stop === null || stop === void 0 ? void 0 : stop());
					resolve(v);
				}
			}, {
				flush,
				deep,
				immediate: true
			});
		})];
		if (timeout != null) promises.push(promiseTimeout(timeout, throwOnTimeout).then(() => toValue(r)).finally(() => stop === null || stop === void 0 ? void 0 : stop()));
		return Promise.race(promises);
	}
	function toBe(value, options) {
		if (!isRef(value)) return toMatch((v) => v === value, options);
		const { flush = "sync", deep = false, timeout, throwOnTimeout } = options !== null && options !== void 0 ? options : {};
		let stop = null;
		const promises = [new Promise((resolve) => {
			stop = watch([r, value], ([v1, v2]) => {
				if (isNot !== (v1 === v2)) {
					if (stop) stop();
					else nextTick(() => stop === null || stop === void 0 ? void 0 : stop());
					resolve(v1);
				}
			}, {
				flush,
				deep,
				immediate: true
			});
		})];
		if (timeout != null) promises.push(promiseTimeout(timeout, throwOnTimeout).then(() => toValue(r)).finally(() => {
			stop === null || stop === void 0 || stop();
			return toValue(r);
		}));
		return Promise.race(promises);
	}
	function toBeTruthy(options) {
		return toMatch((v) => Boolean(v), options);
	}
	function toBeNull(options) {
		return toBe(null, options);
	}
	function toBeUndefined(options) {
		return toBe(void 0, options);
	}
	function toBeNaN(options) {
		return toMatch(Number.isNaN, options);
	}
	function toContains(value, options) {
		return toMatch((v) => {
			const array = Array.from(v);
			return array.includes(value) || array.includes(toValue(value));
		}, options);
	}
	function changed(options) {
		return changedTimes(1, options);
	}
	function changedTimes(n = 1, options) {
		let count = -1;
		return toMatch(() => {
			count += 1;
			return count >= n;
		}, options);
	}
	if (Array.isArray(toValue(r))) return {
		toMatch,
		toContains,
		changed,
		changedTimes,
		get not() {
			return createUntil(r, !isNot);
		}
	};
	else return {
		toMatch,
		toBe,
		toBeTruthy,
		toBeNull,
		toBeNaN,
		toBeUndefined,
		changed,
		changedTimes,
		get not() {
			return createUntil(r, !isNot);
		}
	};
}
function until(r) {
	return createUntil(r);
}
function useTimeoutFn(cb, interval, options = {}) {
	const { immediate = true, immediateCallback = false } = options;
	const isPending = shallowRef(false);
	let timer;
	function clear() {
		if (timer) {
			clearTimeout(timer);
			timer = void 0;
		}
	}
	function stop() {
		isPending.value = false;
		clear();
	}
	function start(...args) {
		if (immediateCallback) cb();
		clear();
		isPending.value = true;
		timer = setTimeout(() => {
			isPending.value = false;
			timer = void 0;
			cb(...args);
		}, toValue(interval));
	}
	if (immediate) {
		isPending.value = true;
		if (isClient) start();
	}
	tryOnScopeDispose(stop);
	return {
		isPending: shallowReadonly(isPending),
		start,
		stop
	};
}
function watchImmediate(source, cb, options) {
	return watch(source, cb, {
		...options,
		immediate: true
	});
}
function whenever(source, cb, options) {
	const stop = watch(source, (v, ov, onInvalidate) => {
		if (v) {
			if (options === null || options === void 0 ? void 0 : options.once) nextTick(() => stop());
			cb(v, ov, onInvalidate);
		}
	}, {
		...options,
		once: false
	});
	return stop;
}
// node_modules/@vueuse/core/dist/index.js
function computedAsync(evaluationCallback, initialState, optionsOrRef) {
	var _globalThis$reportErr;
	let options;
	if (isRef(optionsOrRef)) options = { evaluating: optionsOrRef };
	else options = optionsOrRef || {};
	const { lazy = false, flush = "sync", evaluating = void 0, shallow = true, onError = (_globalThis$reportErr = globalThis.reportError) !== null && _globalThis$reportErr !== void 0 ? _globalThis$reportErr : noop } = options;
	const started = shallowRef(!lazy);
	const current = shallow ? shallowRef(initialState) : ref(initialState);
	let counter = 0;
	watchEffect(async (onInvalidate) => {
		if (!started.value) return;
		counter++;
		const counterAtBeginning = counter;
		let hasFinished = false;
		if (evaluating) Promise.resolve().then(() => {
			evaluating.value = true;
		});
		try {
			const result = await evaluationCallback((cancelCallback) => {
				onInvalidate(() => {
					if (evaluating) evaluating.value = false;
					if (!hasFinished) cancelCallback();
				});
			});
			if (counterAtBeginning === counter) current.value = result;
		} catch (e) {
			onError(e);
		} finally {
			if (evaluating && counterAtBeginning === counter) evaluating.value = false;
			hasFinished = true;
		}
	}, { flush });
	if (lazy) return computed(() => {
		started.value = true;
		return current.value;
	});
	else return current;
}
var defaultWindow = isClient ? window : void 0;
isClient && window.document;
isClient && window.navigator;
isClient && window.location;
function unrefElement(elRef) {
	var _$el;
	const plain = toValue(elRef);
	return (_$el = plain === null || plain === void 0 ? void 0 : plain.$el) !== null && _$el !== void 0 ? _$el : plain;
}
function useEventListener(...args) {
	const register = (el, event, listener, options) => {
		el.addEventListener(event, listener, options);
		return () => el.removeEventListener(event, listener, options);
	};
	const firstParamTargets = computed(() => {
		const test = toArray(toValue(args[0])).filter((e) => e != null);
		return test.every((e) => typeof e !== "string") ? test : void 0;
	});
	return watchImmediate(() => {
		var _firstParamTargets$va, _firstParamTargets$va2;
		return [
			(_firstParamTargets$va = (_firstParamTargets$va2 = firstParamTargets.value) === null || _firstParamTargets$va2 === void 0 ? void 0 : _firstParamTargets$va2.map((e) => unrefElement(e))) !== null && _firstParamTargets$va !== void 0 ? _firstParamTargets$va : [defaultWindow].filter((e) => e != null),
			toArray(toValue(firstParamTargets.value ? args[1] : args[0])),
			toArray(unref(firstParamTargets.value ? args[2] : args[1])),
			toValue(firstParamTargets.value ? args[3] : args[2])
		];
	}, ([raw_targets, raw_events, raw_listeners, raw_options], _, onCleanup) => {
		if (!(raw_targets === null || raw_targets === void 0 ? void 0 : raw_targets.length) || !(raw_events === null || raw_events === void 0 ? void 0 : raw_events.length) || !(raw_listeners === null || raw_listeners === void 0 ? void 0 : raw_listeners.length)) return;
		const optionsClone = isObject$1(raw_options) ? { ...raw_options } : raw_options;
		const cleanups = raw_targets.flatMap((el) => raw_events.flatMap((event) => raw_listeners.map((listener) => register(el, event, listener, optionsClone))));
		onCleanup(() => {
			cleanups.forEach((fn) => fn());
		});
	}, { flush: "post" });
}
function useMounted() {
	const isMounted = shallowRef(false);
	const instance = getCurrentInstance$1();
	if (instance) onMounted(() => {
		isMounted.value = true;
	}, instance);
	return isMounted;
}
function useSupported(callback) {
	const isMounted = useMounted();
	return computed(() => {
		isMounted.value;
		return Boolean(callback());
	});
}
function useMutationObserver(target, callback, options = {}) {
	const { window = defaultWindow, ...mutationOptions } = options;
	let observer;
	const isSupported = useSupported(() => window && "MutationObserver" in window);
	const cleanup = () => {
		if (observer) {
			observer.disconnect();
			observer = void 0;
		}
	};
	const stopWatch = watch(computed(() => {
		const items = toArray(toValue(target)).map(unrefElement).filter(notNullish);
		return new Set(items);
	}), (newTargets) => {
		cleanup();
		if (isSupported.value && newTargets.size) {
			observer = new MutationObserver(callback);
			newTargets.forEach((el) => observer.observe(el, mutationOptions));
		}
	}, {
		immediate: true,
		flush: "post"
	});
	const takeRecords = () => {
		return observer === null || observer === void 0 ? void 0 : observer.takeRecords();
	};
	const stop = () => {
		stopWatch();
		cleanup();
	};
	tryOnScopeDispose(stop);
	return {
		isSupported,
		stop,
		takeRecords
	};
}
function useAsyncState(promise, initialState, options) {
	var _globalThis$reportErr;
	const { immediate = true, delay = 0, onError = (_globalThis$reportErr = globalThis.reportError) !== null && _globalThis$reportErr !== void 0 ? _globalThis$reportErr : noop, onSuccess = noop, resetOnExecute = true, shallow = true, throwError } = options !== null && options !== void 0 ? options : {};
	const state = shallow ? shallowRef(initialState) : ref(initialState);
	const isReady = shallowRef(false);
	const isLoading = shallowRef(false);
	const error = shallowRef(void 0);
	let executionsCount = 0;
	async function execute(delay = 0, ...args) {
		const executionId = executionsCount += 1;
		if (resetOnExecute) state.value = toValue(initialState);
		error.value = void 0;
		isReady.value = false;
		isLoading.value = true;
		if (delay > 0) await promiseTimeout(delay);
		const _promise = typeof promise === "function" ? promise(...args) : promise;
		try {
			const data = await _promise;
			if (executionId === executionsCount) {
				state.value = data;
				isReady.value = true;
			}
			onSuccess(data);
			return data;
		} catch (e) {
			if (executionId === executionsCount) error.value = e;
			onError(e);
			if (throwError) throw e;
		} finally {
			if (executionId === executionsCount) isLoading.value = false;
		}
	}
	if (immediate) execute(delay);
	const shell = {
		state,
		isReady,
		isLoading,
		error,
		execute,
		executeImmediate: (...args) => execute(0, ...args)
	};
	function waitUntilIsLoaded() {
		return new Promise((resolve, reject) => {
			until(isLoading).toBe(false).then(() => resolve(shell)).catch(reject);
		});
	}
	return {
		...shell,
		then(onFulfilled, onRejected) {
			return waitUntilIsLoaded().then(onFulfilled, onRejected);
		}
	};
}
var _global = typeof globalThis !== "undefined" ? globalThis : typeof window !== "undefined" ? window : typeof global !== "undefined" ? global : typeof self !== "undefined" ? self : {};
var globalKey = "__vueuse_ssr_handlers__";
var handlers = getHandlers();
function getHandlers() {
	if (!(globalKey in _global)) _global[globalKey] = _global[globalKey] || {};
	return _global[globalKey];
}
function getSSRHandler(key, fallback) {
	return handlers[key] || fallback;
}
function guessSerializerType(rawInit) {
	return rawInit == null ? "any" : rawInit instanceof Set ? "set" : rawInit instanceof Map ? "map" : rawInit instanceof Date ? "date" : typeof rawInit === "boolean" ? "boolean" : typeof rawInit === "string" ? "string" : typeof rawInit === "object" ? "object" : !Number.isNaN(rawInit) ? "number" : "any";
}
var StorageSerializers = {
	boolean: {
		read: (v) => v === "true",
		write: (v) => String(v)
	},
	object: {
		read: (v) => JSON.parse(v),
		write: (v) => JSON.stringify(v)
	},
	number: {
		read: (v) => Number.parseFloat(v),
		write: (v) => String(v)
	},
	any: {
		read: (v) => v,
		write: (v) => String(v)
	},
	string: {
		read: (v) => v,
		write: (v) => String(v)
	},
	map: {
		read: (v) => new Map(JSON.parse(v)),
		write: (v) => JSON.stringify(Array.from(v.entries()))
	},
	set: {
		read: (v) => new Set(JSON.parse(v)),
		write: (v) => JSON.stringify(Array.from(v))
	},
	date: {
		read: (v) => new Date(v),
		write: (v) => v.toISOString()
	}
};
var customStorageEventName = "vueuse-storage";
function useStorage(key, defaults, storage, options = {}) {
	var _options$serializer;
	const { flush = "pre", deep = true, listenToStorageChanges = true, writeDefaults = true, mergeDefaults = false, shallow, window = defaultWindow, eventFilter, onError = (e) => {
		console.error(e);
	}, initOnMounted } = options;
	const data = (shallow ? shallowRef : ref)(typeof defaults === "function" ? defaults() : defaults);
	const keyComputed = computed(() => toValue(key));
	if (!storage) try {
		storage = getSSRHandler("getDefaultStorage", () => defaultWindow === null || defaultWindow === void 0 ? void 0 : defaultWindow.localStorage)();
	} catch (e) {
		onError(e);
	}
	if (!storage) return data;
	const rawInit = toValue(defaults);
	const type = guessSerializerType(rawInit);
	const serializer = (_options$serializer = options.serializer) !== null && _options$serializer !== void 0 ? _options$serializer : StorageSerializers[type];
	const { pause: pauseWatch, resume: resumeWatch } = watchPausable(data, (newValue) => write(newValue), {
		flush,
		deep,
		eventFilter
	});
	watch(keyComputed, () => update(), { flush });
	let firstMounted = false;
	const onStorageEvent = (ev) => {
		if (initOnMounted && !firstMounted) return;
		update(ev);
	};
	const onStorageCustomEvent = (ev) => {
		if (initOnMounted && !firstMounted) return;
		updateFromCustomEvent(ev);
	};
	if (window && listenToStorageChanges) if (storage instanceof Storage) useEventListener(window, "storage", onStorageEvent, { passive: true });
	else useEventListener(window, customStorageEventName, onStorageCustomEvent);
	if (initOnMounted) tryOnMounted(() => {
		firstMounted = true;
		update();
	});
	else update();
	function dispatchWriteEvent(oldValue, newValue) {
		if (window) {
			const payload = {
				key: keyComputed.value,
				oldValue,
				newValue,
				storageArea: storage
			};
			window.dispatchEvent(storage instanceof Storage ? new StorageEvent("storage", payload) : new CustomEvent(customStorageEventName, { detail: payload }));
		}
	}
	function write(v) {
		try {
			const oldValue = storage.getItem(keyComputed.value);
			if (v == null) {
				dispatchWriteEvent(oldValue, null);
				storage.removeItem(keyComputed.value);
			} else {
				const serialized = serializer.write(v);
				if (oldValue !== serialized) {
					storage.setItem(keyComputed.value, serialized);
					dispatchWriteEvent(oldValue, serialized);
				}
			}
		} catch (e) {
			onError(e);
		}
	}
	function read(event) {
		const rawValue = event ? event.newValue : storage.getItem(keyComputed.value);
		if (rawValue == null) {
			if (writeDefaults && rawInit != null) storage.setItem(keyComputed.value, serializer.write(rawInit));
			return rawInit;
		} else if (!event && mergeDefaults) {
			const value = serializer.read(rawValue);
			if (typeof mergeDefaults === "function") return mergeDefaults(value, rawInit);
			else if (type === "object" && !Array.isArray(value)) return {
				...rawInit,
				...value
			};
			return value;
		} else if (typeof rawValue !== "string") return rawValue;
		else return serializer.read(rawValue);
	}
	function update(event) {
		if (event && event.storageArea !== storage) return;
		if (event && event.key == null) {
			data.value = rawInit;
			return;
		}
		if (event && event.key !== keyComputed.value) return;
		pauseWatch();
		try {
			const serializedData = serializer.write(data.value);
			if (event === void 0 || (event === null || event === void 0 ? void 0 : event.newValue) !== serializedData) data.value = read(event);
		} catch (e) {
			onError(e);
		} finally {
			if (event) nextTick(resumeWatch);
			else resumeWatch();
		}
	}
	function updateFromCustomEvent(event) {
		update(event.detail);
	}
	return data;
}
function useResizeObserver(target, callback, options = {}) {
	const { window = defaultWindow, ...observerOptions } = options;
	let observer;
	const isSupported = useSupported(() => window && "ResizeObserver" in window);
	const cleanup = () => {
		if (observer) {
			observer.disconnect();
			observer = void 0;
		}
	};
	const stopWatch = watch(computed(() => {
		const _targets = toValue(target);
		return Array.isArray(_targets) ? _targets.map((el) => unrefElement(el)) : [unrefElement(_targets)];
	}), (els) => {
		cleanup();
		if (isSupported.value && window) {
			observer = new ResizeObserver(callback);
			for (const _el of els) if (_el) observer.observe(_el, observerOptions);
		}
	}, {
		immediate: true,
		flush: "post"
	});
	const stop = () => {
		cleanup();
		stopWatch();
	};
	tryOnScopeDispose(stop);
	return {
		isSupported,
		stop
	};
}
function useElementSize(target, initialSize = {
	width: 0,
	height: 0
}, options = {}) {
	const { window = defaultWindow, box = "content-box" } = options;
	const isSVG = computed(() => {
		var _unrefElement;
		return (_unrefElement = unrefElement(target)) === null || _unrefElement === void 0 || (_unrefElement = _unrefElement.namespaceURI) === null || _unrefElement === void 0 ? void 0 : _unrefElement.includes("svg");
	});
	const width = shallowRef(initialSize.width);
	const height = shallowRef(initialSize.height);
	const { stop: stop1 } = useResizeObserver(target, ([entry]) => {
		const boxSize = box === "border-box" ? entry.borderBoxSize : box === "content-box" ? entry.contentBoxSize : entry.devicePixelContentBoxSize;
		if (window && isSVG.value) {
			const $elem = unrefElement(target);
			if ($elem) {
				const rect = $elem.getBoundingClientRect();
				width.value = rect.width;
				height.value = rect.height;
			}
		} else if (boxSize) {
			const formatBoxSize = toArray(boxSize);
			width.value = formatBoxSize.reduce((acc, { inlineSize }) => acc + inlineSize, 0);
			height.value = formatBoxSize.reduce((acc, { blockSize }) => acc + blockSize, 0);
		} else {
			width.value = entry.contentRect.width;
			height.value = entry.contentRect.height;
		}
	}, options);
	tryOnMounted(() => {
		const ele = unrefElement(target);
		if (ele && "offsetWidth" in ele) if (box === "content-box" && window) {
			const cs = window.getComputedStyle(ele);
			const padX = Number.parseFloat(cs.paddingLeft) + Number.parseFloat(cs.paddingRight);
			const padY = Number.parseFloat(cs.paddingTop) + Number.parseFloat(cs.paddingBottom);
			const bdX = Number.parseFloat(cs.borderLeftWidth) + Number.parseFloat(cs.borderRightWidth);
			const bdY = Number.parseFloat(cs.borderTopWidth) + Number.parseFloat(cs.borderBottomWidth);
			width.value = ele.offsetWidth - padX - bdX;
			height.value = ele.offsetHeight - padY - bdY;
		} else {
			width.value = ele.offsetWidth;
			height.value = ele.offsetHeight;
		}
		else if (ele) {
			width.value = initialSize.width;
			height.value = initialSize.height;
		}
	});
	const stop2 = watch(() => unrefElement(target), (ele) => {
		width.value = ele ? initialSize.width : 0;
		height.value = ele ? initialSize.height : 0;
	});
	function stop() {
		stop1();
		stop2();
	}
	return {
		width,
		height,
		stop
	};
}
function useSessionStorage(key, initialValue, options = {}) {
	const { window = defaultWindow } = options;
	return useStorage(key, initialValue, window === null || window === void 0 ? void 0 : window.sessionStorage, options);
}
// src/host/extension/startUp.ts
var LONGEST_WAIT$1 = 3e3;
async function whenFirstTabIsDrawn() {
	await whenTabsRestored();
	await new Promise(requestAnimationFrame);
	await promiseTimeout(0);
}
var hasStarted;
function whenHostHasStarted() {
	return hasStarted ??= Promise.any([whenFirstTabIsDrawn(), promiseTimeout(LONGEST_WAIT$1)]);
}
// src/workflow/values.ts
function isRecord(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function recordsIn(list) {
	return Array.isArray(list) ? list.filter(isRecord) : [];
}
function asRecord(value) {
	return isRecord(value) ? value : {};
}
function stableText(value) {
	if (typeof value === "string") return JSON.stringify(value);
	if (Array.isArray(value)) return `[${Array.from(value, stableText).join()}]`;
	if (!isRecord(value)) return String(value ?? null);
	return `{${Object.keys(value).filter((key) => value[key] !== void 0).sort().map((key) => `${JSON.stringify(key)}:${stableText(value[key])}`).join()}}`;
}
function sameValue(a, b) {
	if (a === b) return true;
	return a !== void 0 && b !== void 0 && stableText(a) === stableText(b);
}
function setMember(record, key, value) {
	if (value === void 0) Reflect.deleteProperty(record, key);
	else Object.defineProperty(record, key, {
		value,
		writable: true,
		enumerable: true,
		configurable: true
	});
}
function distinctNames(names) {
	const taken = new Set();
	return names.map((name, index) => {
		let distinct = name || `#${index + 1}`;
		while (taken.has(distinct)) distinct += `#${index + 1}`;
		taken.add(distinct);
		return distinct;
	});
}
function highestId(ids) {
	return ids.reduce((max, id) => Math.max(max, Number(id) || 0), 0);
}
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) {
		const key = keyOf(item);
		const group = groups.get(key);
		if (group) group.push(item);
		else groups.set(key, [item]);
	}
	return groups;
}
function* paired(before, after) {
	for (const [key, value] of before) yield [
		key,
		value,
		after.get(key)
	];
	for (const [key, value] of after) if (!before.has(key)) yield [
		key,
		void 0,
		value
	];
}
// src/host/guarded.ts
function guarded(action) {
	return (...args) => {
		try {
			action(...args);
		} catch (error) {
			logError("A change in ComfyUI could not be followed.", error);
		}
	};
}
// src/workflow/json.ts
var LONG_INTEGER = /(?<![\d.])\d{16,}(?![\d.eE])/g;
var QUOTE_OR_SPECIAL = /"|(?<![\w.+-])(?:NaN|-?Infinity|-?[1-9]\d{15,})(?![\w.]|\s*:)/g;
var MAX_DIGITS = 4300;
function isRounded(digits) {
	return digits.length <= MAX_DIGITS && String(Number(digits)) !== digits;
}
function mayHoldRoundedInteger(text) {
	for (const [digits] of text.matchAll(LONG_INTEGER)) if (isRounded(digits)) return true;
	return false;
}
function createMarker() {
	return `number-${crypto.getRandomValues(new Uint32Array(4)).join("-")}:`;
}
function endOfString(text, start) {
	let quote = start;
	while ((quote = text.indexOf("\"", quote + 1)) !== -1) {
		let backslashes = 0;
		while (text[quote - 1 - backslashes] === "\\") backslashes++;
		if (backslashes % 2 === 0) return quote + 1;
	}
	return -1;
}
function parseWithSpecials(text) {
	const marker = createMarker();
	const tokens = new RegExp(QUOTE_OR_SPECIAL);
	let marked = "";
	let copied = 0;
	for (let match; match = tokens.exec(text);) if (match[0] === "\"") {
		const end = endOfString(text, match.index);
		if (end === -1) break;
		tokens.lastIndex = end;
	} else {
		marked += `${text.slice(copied, match.index)}"${marker}${match[0]}"`;
		copied = tokens.lastIndex;
	}
	if (copied === 0) return JSON.parse(text);
	return JSON.parse(marked + text.slice(copied), (_key, value) => {
		if (typeof value !== "string" || !value.startsWith(marker)) return value;
		const token = value.slice(marker.length);
		return isRounded(token) ? BigInt(token) : Number(token);
	});
}
function parseJson(text) {
	if (mayHoldRoundedInteger(text)) return parseWithSpecials(text);
	try {
		return JSON.parse(text);
	} catch {
		return parseWithSpecials(text);
	}
}
function isSpecial(value) {
	return typeof value === "number" ? !Number.isFinite(value) : typeof value === "bigint";
}
function holdsSpecial(value) {
	if (typeof value !== "object" || value === null) return isSpecial(value);
	return (Array.isArray(value) ? value : Object.values(value)).some(holdsSpecial);
}
function stringifyJson(value, indent) {
	if (!holdsSpecial(value)) return JSON.stringify(value, null, indent);
	const marker = createMarker();
	return JSON.stringify(value, (_key, item) => isSpecial(item) ? marker + String(item) : item, indent).replace(new RegExp(`"${marker}([^"]+)"`, "g"), "$1");
}
function withoutBigints(value) {
	if (typeof value === "bigint") return Number(value);
	if (Array.isArray(value)) return value.map(withoutBigints);
	if (!isRecord(value)) return value;
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutBigints(item)]));
}
function toHostJson(json) {
	return withoutBigints(json);
}
function hostJsonText({ workflow, widgetNames }) {
	return `{"workflow":${JSON.stringify(workflow)},"widgetNames":${JSON.stringify(widgetNames)}}`;
}
// src/workflow/graph/walk.ts
function nodeKey(graphId, nodeId) {
	return graphId === null ? String(nodeId) : `${graphId}:${nodeId}`;
}
function definitionsOf(workflow) {
	const definitions = new Map();
	const pending = [workflow];
	for (const graph of pending) for (const subgraph of graph.definitions?.subgraphs ?? []) {
		if (definitions.has(subgraph.id)) continue;
		definitions.set(subgraph.id, subgraph);
		pending.push(subgraph);
	}
	return definitions;
}
function allGraphs(workflow) {
	const subgraphs = [...definitionsOf(workflow)].map(([graphId, graph]) => ({
		graphId,
		graph
	}));
	return [{
		graphId: null,
		graph: workflow
	}, ...subgraphs];
}
function nodesOf(graph) {
	return Array.isArray(graph.nodes) ? graph.nodes : [];
}
function allNodes(workflow) {
	return allGraphs(workflow).flatMap(({ graphId, graph }) => nodesOf(graph).map((node) => ({
		graphId,
		node
	})));
}
function findNode(graph, nodeId) {
	return nodesOf(graph).find((node) => String(node.id) === String(nodeId));
}
function nodeTitle(node, definitions) {
	return String(node.title || definitions.get(node.type)?.name || node.type);
}
// src/host/canvas/liveGraph.ts
function rootGraph() {
	return comfyApp().rootGraph;
}
function liteGraph() {
	return window.LiteGraph;
}
function findLiveGraph(graphId) {
	return graphId === null ? rootGraph() : rootGraph().subgraphs.get(graphId);
}
function findLiveNode(graphId, id) {
	return findLiveGraph(graphId)?.getNodeById(id) ?? void 0;
}
function namesOf(node, valueCount) {
	if (node.isSubgraphNode?.()) {
		const promoted = (node.inputs ?? []).filter(({ widgetId }) => widgetId);
		if (promoted.length > 0) return promoted.map(({ name }) => name);
	} else if (!liteGraph().registered_node_types[node.type]) return [];
	const widgets = node.widgets ?? [];
	const stored = widgets.filter(({ serialize }) => serialize !== false);
	return (valueCount > stored.length ? widgets : stored).map(({ name }) => name);
}
function liveWidgetNames(state) {
	const names = {};
	for (const { graphId, graph } of allGraphs(state)) {
		const live = findLiveGraph(graphId);
		for (const { id, type, widgets_values: values } of nodesOf(graph)) {
			if (!Array.isArray(values) || values.length === 0) continue;
			const node = live?.getNodeById(id);
			if (node?.type !== type) continue;
			const known = namesOf(node, values.length).slice(0, values.length);
			if (known.length > 0) names[nodeKey(graphId, id)] = known.map(String);
		}
	}
	return names;
}
function nodeText(node) {
	const json = node.serialize();
	const { length } = Object.keys(json.widgets_values ?? []);
	return JSON.stringify({
		json,
		widgetNames: namesOf(node, length)
	});
}
function liveGraphText() {
	const workflow = rootGraph().serialize();
	return hostJsonText({
		workflow,
		widgetNames: liveWidgetNames(workflow)
	});
}
function readLiveGraph() {
	const workflow = JSON.parse(JSON.stringify(rootGraph().serialize()));
	return {
		workflow,
		widgetNames: liveWidgetNames(workflow)
	};
}
// src/util/serial.ts
function createSerial() {
	let last = Promise.resolve();
	return (task) => {
		const result = last.then(task);
		last = result.catch(() => void 0);
		return result;
	};
}
// src/workflow/graph/repeatedInputs.ts
function removeRepeatedInputs(workflow) {
	const definitions = definitionsOf(workflow);
	for (const { node } of allNodes(workflow)) {
		const defined = definitions.get(node.type)?.inputs;
		if (!Array.isArray(defined)) continue;
		const inputs = recordsIn(node.inputs);
		const names = inputs.slice(0, defined.length).map(({ name }) => name);
		const surplus = inputs.slice(defined.length);
		const areCopies = surplus.every(({ name, link = null }) => link === null && names.includes(name));
		if (surplus.length > 0 && areCopies) node.inputs = inputs.slice(0, defined.length);
	}
}
// src/host/workflows/workflowHandles.ts
var WORKFLOWS_FOLDER = "workflows/";
function hostWorkflowStore() {
	return extensionManager().workflow;
}
var handles = new WeakMap();
var hostWorkflows = new WeakMap();
var lastId = 0;
function handleOf(workflow) {
	const raw = toRaw(workflow);
	const known = handles.get(raw);
	if (known) return known;
	const handle = markRaw({
		id: ++lastId,
		get path() {
			return raw.path.startsWith(WORKFLOWS_FOLDER) ? raw.path.slice(10) : `../${raw.path}`;
		},
		get name() {
			return raw.filename;
		},
		get isSaved() {
			return raw.isPersisted && raw.path.startsWith(WORKFLOWS_FOLDER);
		},
		get hasFile() {
			return raw.isPersisted;
		},
		get isModified() {
			return raw.isModified;
		},
		get isOpen() {
			return hostWorkflowStore().openWorkflows.some((it) => toRaw(it) === raw);
		},
		get state() {
			return toRaw(raw.activeState);
		}
	});
	handles.set(raw, handle);
	hostWorkflows.set(handle, workflow);
	return handle;
}
function hostWorkflowOf(handle) {
	const workflow = hostWorkflows.get(handle);
	if (!workflow) throw new Error(`"${handle.name}" is not a workflow handle.`);
	return workflow;
}
function nodeSignature(graph) {
	return (graph?.nodes ?? []).map(({ id, type }) => `${id}/${type}`).sort().join();
}
// src/host/workflows/workflows.ts
function activeWorkflow() {
	const workflow = hostWorkflowStore().activeWorkflow;
	return workflow ? handleOf(workflow) : void 0;
}
function openWorkflows() {
	return hostWorkflowStore().openWorkflows.flatMap((workflow) => workflow ? [handleOf(workflow)] : []);
}
function savedWorkflows() {
	return hostWorkflowStore().persistedWorkflows.map(handleOf).filter((workflow) => workflow.isSaved);
}
async function findSavedWorkflow(path) {
	const find = () => savedWorkflows().find((workflow) => workflow.path === path);
	if (!find()) await hostWorkflowStore().syncWorkflows();
	return find();
}
function clickTab(workflow) {
	const { command } = extensionManager();
	const nextTab = command.commands.find(({ id }) => id === "Workspace.NextOpenedWorkflow");
	const store = hostWorkflowStore();
	const { openedWorkflowIndexShift } = store;
	store.openedWorkflowIndexShift = () => workflow;
	try {
		return nextTab?.function();
	} finally {
		store.openedWorkflowIndexShift = openedWorkflowIndexShift;
	}
}
async function activate(handle) {
	if (activeWorkflow() === handle) return;
	const workflow = hostWorkflowOf(handle);
	const tracker = workflow.changeTracker;
	const savedState = workflow.isModified ? tracker?.initialState : void 0;
	await clickTab(workflow);
	if (tracker && savedState) tracker.initialState = savedState;
	if (activeWorkflow() !== handle) throw new Error(`ComfyUI could not open "${handle.name}".`);
}
var serially = createSerial();
function switchToWorkflow(workflow) {
	return serially(() => activate(workflow));
}
async function openInNewTab(state, name) {
	const store = hostWorkflowStore();
	const fileName = `${name.replace(/\.json$/i, "").replace(/[/\\]/g, "-")}.json`;
	const json = toHostJson(state);
	removeRepeatedInputs(json);
	const created = store.createNewTemporary(fileName, json);
	const workflow = handleOf(created);
	try {
		await switchToWorkflow(workflow);
	} catch (error) {
		if (activeWorkflow() !== workflow) await store.closeWorkflow(created);
		throw error;
	}
	return workflow;
}
function aroundAction(action, start) {
	return hostWorkflowStore().$onAction(({ name, args, after, onError }) => {
		if (name !== action) return;
		const end = guarded(start(handleOf(args[0])));
		after(end);
		onError(end);
	}, true);
}
function onActiveWorkflowChanged(listener) {
	let known = activeWorkflow();
	return aroundAction("openWorkflow", () => () => {
		const previous = known;
		known = activeWorkflow();
		if (known && known !== previous) listener(known, previous);
	});
}
function onWorkflowRenamed(listener) {
	return aroundAction("renameWorkflow", (workflow) => {
		const oldPath = workflow.path;
		return () => {
			if (workflow.path !== oldPath) listener(workflow, oldPath);
		};
	});
}
function onWorkflowFirstSaved(listener) {
	return aroundAction("saveWorkflow", (workflow) => {
		const wasSaved = workflow.isSaved;
		return () => {
			if (!wasSaved && workflow.isSaved) listener(workflow);
		};
	});
}
function onWorkflowClosed(listener) {
	return aroundAction("closeWorkflow", (workflow) => {
		const { isOpen: wasOpen, state } = workflow;
		return () => {
			if (wasOpen && !workflow.isOpen) listener(workflow, state);
		};
	});
}
function onGraphChanged(listener) {
	comfyApi().addEventListener("graphChanged", listener);
	return () => comfyApi().removeEventListener("graphChanged", listener);
}
// src/host/wrap.ts
function wrap$2(target, name, wrapper) {
	const owner = Object.hasOwn(target, name) ? { [name]: Reflect.get(target, name) } : Object.getPrototypeOf(target);
	const next = (...args) => Reflect.apply(Reflect.get(owner, name), target, args);
	Reflect.set(target, name, (...args) => wrapper(next, ...args));
}
// src/host/runs/refusals.ts
var CHOICES = / not in (\[|\(list of ).*$/s;
var MAX_REASON_LENGTH = 300;
function textOf(value) {
	return typeof value === "string" && value ? value : void 0;
}
function refusalOf(answer) {
	const { error, node_errors } = asRecord(answer);
	if (!isRecord(error) || !isRecord(node_errors)) return void 0;
	const [id, node] = Object.entries(node_errors)[0] ?? [];
	const { errors, class_type } = asRecord(node);
	const { message, details, extra_info } = recordsIn(errors)[0] ?? error;
	const extra = asRecord(extra_info);
	const words = [message, !extra.node_id && details].filter(textOf).join(": ").replace(CHOICES, "");
	const cut = words.slice(0, MAX_REASON_LENGTH);
	return {
		nodeId: id ?? textOf(extra.node_id),
		nodeType: textOf(class_type ?? extra.class_type),
		reason: cut === words ? words.trim() : `${cut}…`
	};
}
// src/host/runs/promptRequests.ts
var lastSerialized = {};
function tabOf(workflow) {
	if (workflow.id === lastSerialized.graphId) return lastSerialized.tab;
	const active = activeWorkflow();
	return workflow.id === active?.state?.id ? active : void 0;
}
function canvasOf(workflow) {
	const { tab, state, graphId } = lastSerialized;
	return tab === activeWorkflow() && tab?.state === state && workflow.id === graphId ? liveGraphText() : void 0;
}
function prepare(text, additions) {
	const request = parseJson(text);
	if (!isRecord(request) || !isRecord(request.prompt)) return void 0;
	const extraData = asRecord(request.extra_data);
	const graph = asRecord(extraData.extra_pnginfo).workflow;
	const workflow = isRecord(graph) && Array.isArray(graph.nodes) ? graph : void 0;
	return {
		body: stringifyJson({
			...request,
			extra_data: {
				...additions,
				...extraData
			}
		}),
		run: {
			tab: workflow && tabOf(workflow),
			workflow,
			canvas: workflow && canvasOf(workflow),
			prompt: request.prompt,
			partial: Array.isArray(request.partial_execution_targets)
		}
	};
}
async function answerTo(sent) {
	try {
		const response = await sent;
		const answer = await response.clone().json();
		const promptId = response.ok && asRecord(answer).prompt_id;
		if (typeof promptId === "string") return { promptId };
		const refusal = refusalOf(answer);
		const random = Math.random().toString(36).slice(2);
		return refusal && {
			promptId: `refused-${random}`,
			refusal
		};
	} catch {
		return;
	}
}
function observePromptRequests(observer) {
	wrap$2(comfyApp(), "graphToPrompt", async (next, ...args) => {
		const tab = activeWorkflow();
		const state = tab?.state;
		const result = await next(...args);
		lastSerialized = {
			tab,
			state,
			graphId: result?.workflow?.id
		};
		return result;
	});
	wrap$2(comfyApi(), "fetchApi", (next, ...args) => {
		const [route, options, ...rest] = args;
		if (route !== "/prompt" || typeof options?.body !== "string") return next(...args);
		let request;
		try {
			request = prepare(options.body, observer.extraData());
		} catch (error) {
			logError("A run was sent as it is, unread.", error);
		}
		if (!request) return next(...args);
		const { body, run } = request;
		const response = next(route, {
			...options,
			body
		}, ...rest);
		observer.sent(run.prompt, answerTo(response).then((answer) => answer && {
			...run,
			...answer
		}));
		return response;
	});
}
// src/host/runs/runs.ts
var extraData = new Map();
var queuedListeners = new Set();
var refusedListeners = new Set();
var sentListeners = new Set();
var isObserving = false;
var pendingRequests = 0;
var heldMessages = [];
function tell(listeners, event) {
	listeners.forEach((listener) => guarded(listener)(event));
}
function listen(listeners, listener) {
	observe();
	listeners.add(listener);
	return () => listeners.delete(listener);
}
function observe() {
	if (isObserving) return;
	isObserving = true;
	observePromptRequests({
		extraData: () => Object.fromEntries([...extraData].map(([key, value]) => [key, value()])),
		async sent(prompt, answer) {
			pendingRequests++;
			tell(sentListeners, prompt);
			const run = await answer;
			if (run && "refusal" in run) tell(refusedListeners, run);
			else if (run) tell(queuedListeners, run);
			if (--pendingRequests === 0) heldMessages.splice(0).forEach((deliver) => deliver());
		}
	});
}
function addRunExtraData(key, value) {
	observe();
	extraData.set(key, value);
	return () => extraData.delete(key);
}
function onRunQueued(listener) {
	return listen(queuedListeners, listener);
}
function onRunRefused(listener) {
	return listen(refusedListeners, listener);
}
function onPromptSent(listener) {
	return listen(sentListeners, listener);
}
function onServerMessage(type, listener) {
	const socket = comfyApi();
	const receive = (event) => {
		const deliver = guarded(() => listener(event.detail));
		if (pendingRequests > 0) heldMessages.push(deliver);
		else deliver();
	};
	socket.addEventListener(type, receive);
	return () => socket.removeEventListener(type, receive);
}
function onRunMessage(type, listener) {
	return onServerMessage(type, (data) => {
		if (isRecord(data) && typeof data.prompt_id === "string") listener(data.prompt_id, data);
	});
}
function onNodeOutput(listener) {
	return onRunMessage("executed", (promptId, { output }) => {
		if (isRecord(output)) listener({
			promptId,
			output
		});
	});
}
function failureOf(promptId, error) {
	return {
		promptId,
		outcome: "error",
		nodeId: String(error.node_id),
		nodeType: String(error.node_type)
	};
}
function onRunEnded(listener) {
	let blocked;
	const stops = [
		onRunMessage("execution_error", (promptId, data) => {
			const end = failureOf(promptId, data);
			if (data.exception_type === "ExecutionBlocked") blocked = end;
			else listener(end);
		}),
		onRunMessage("execution_interrupted", (promptId) => listener({
			promptId,
			outcome: "interrupted"
		})),
		onRunMessage("execution_success", (promptId) => listener(blocked?.promptId === promptId ? blocked : {
			promptId,
			outcome: "success"
		}))
	];
	return () => stops.forEach((stop) => stop());
}
async function queueRun() {
	await comfyApp().queuePrompt(0, 1);
}
// src/host/server/server.ts
function fetchServer(route, options) {
	return comfyApi().fetchApi(route, options);
}
function serverUrl(route) {
	return new URL(comfyApi().apiURL(route), location.href).href;
}
function userHeaders() {
	return { "Comfy-User": comfyApi().user ?? "" };
}
var ServerError = class extends Error {
	status;
	constructor(message, status) {
		super(message);
		this.status = status;
	}
};
function expectOk(response, what) {
	if (response.ok) return response;
	const { status, statusText } = response;
	throw new ServerError(`${what}: ${status} ${statusText}`, status);
}
function currentUser() {
	return comfyApi().user || "default";
}
// src/host/server/client.ts
function clientId() {
	return comfyApi().clientId || window.name;
}
async function isClientConnected(id) {
	const route = `/backtrail/clients/${encodeURIComponent(id)}`;
	try {
		return asRecord(await expectOk(await fetchServer(route), route).json()).connected !== false;
	} catch {
		return true;
	}
}
function frontendVersion() {
	return window.__COMFYUI_FRONTEND_VERSION__;
}
function onReconnected(listener) {
	comfyApi().addEventListener("reconnected", listener);
}
// src/util/coalesce.ts
function coalesce(task) {
	let running = Promise.resolve();
	let waiting;
	return () => {
		waiting ??= running.then(() => {
			waiting = void 0;
			return task();
		});
		running = waiting.catch(() => void 0);
		return waiting;
	};
}
// src/host/server/install.ts
var TIMEOUT$2 = 15e3;
var RETRY_WAITS = [500, 2e3];
var pageAnswer;
var lastFailure;
var clock;
var other = shallowRef();
var otherInstall = readonly(other);
async function identify() {
	const { ids, time } = await expectOk(await fetchServer("/backtrail/install", {
		method: "POST",
		signal: AbortSignal.timeout(TIMEOUT$2)
	}), "install").json();
	clock = {
		serverTime: time,
		at: performance.now()
	};
	const [id, ...aliases] = ids;
	return {
		id,
		aliases
	};
}
async function identifyWithRetries() {
	for (const wait of [...RETRY_WAITS, void 0]) try {
		return await identify();
	} catch (error) {
		lastFailure = error;
		if (error instanceof ServerError && error.status < 500 || wait === void 0) break;
		await promiseTimeout(wait);
	}
}
function pageInstall() {
	return pageAnswer ??= identifyWithRetries();
}
async function requirePageInstall() {
	const install = await pageInstall();
	if (!install) throw lastFailure;
	return install;
}
var checkInstall = coalesce(async () => {
	const own = await pageInstall();
	const now = await identify().catch(() => void 0);
	if (!now) return;
	other.value = own && [now.id, ...now.aliases].includes(own.id) ? void 0 : now.id;
});
function serverTime() {
	return clock && Math.round(clock.serverTime + performance.now() - clock.at);
}
// src/workflow/runs/promptLinks.ts
function isLink(input) {
	return Array.isArray(input) && typeof input[1] === "number";
}
// src/conformance/failure/refusedFailure.ts
function refusedFailure(prompt, { nodeId = "", nodeType = "", reason }) {
	return {
		kind: "refused",
		node_id: nodeId,
		node_type: nodeType,
		reason,
		inputs: Object.entries(asRecord(prompt[nodeId]?.inputs)).flatMap(([name, input]) => isLink(input) ? {
			name,
			node_id: String(input[0]),
			text: "",
			facts: {}
		} : []),
		causes: [],
		frames: []
	};
}
// src/conformance/nodeRules.ts
var listSchema = pipe(string(), parseJson$1(), array(object({
	node_type: string(),
	rule: string()
})));
function parseRules(stored) {
	const { success, output } = safeParse(listSchema, stored);
	return success ? output : [];
}
function isSameRule(one, other) {
	return one.node_type === other.node_type && one.rule === other.rule;
}
function withRule(rules, { node_type, rule }, isOn) {
	const others = rules.filter((it) => !isSameRule(it, {
		node_type,
		rule
	}));
	return isOn ? [...others, {
		node_type,
		rule
	}] : others;
}
// src/conformance/report.ts
var modes = [
	"off",
	"report",
	"image",
	"all",
	"error"
];
var severities = [
	"error",
	"warning",
	"note"
];
var mode = picklist(modes);
var text = string();
var optionalText = nullable(text);
var findingSchema = object({
	node_id: text,
	node_type: text,
	pack: text,
	pack_version: optionalText,
	output_index: nullable(number()),
	output_name: optionalText,
	type: optionalText,
	rule: text,
	severity: picklist(severities),
	expected: text,
	received: text,
	message: text,
	impact: text,
	hint: text,
	params: record(text, text),
	converted: boolean(),
	repaired_by: nullable(mode),
	cached: boolean(),
	inherited_from: optionalText,
	consumer: nullable(object({
		node_id: text,
		node_type: text,
		input_name: text
	})),
	convert_for: nullish(text),
	in_expansion: boolean(),
	file: nullish(text),
	against: nullish(text),
	against_type: nullish(text),
	against_file: nullish(text)
});
var factsSchema = record(text, union([text, number()]));
var reportSchema = object({
	prompt_id: text,
	mode,
	status: picklist([
		"running",
		"success",
		"error",
		"interrupted"
	]),
	started: number(),
	failure: nullable(object({
		node_id: text,
		node_type: text,
		causes: array(number()),
		inputs: optional(array(object({
			name: text,
			node_id: text,
			text,
			facts: factsSchema
		})), []),
		inner_node_type: nullish(text),
		out_of_memory: optional(boolean()),
		kind: optional(picklist([
			"raised",
			"refused",
			"died"
		]), "raised"),
		reason: optional(text),
		error_type: nullish(text),
		raised_in: nullish(object({
			pack: text,
			in_workflow: boolean()
		})),
		frames: optional(array(object({
			pack: optionalText,
			package: optionalText,
			file: text,
			line: number(),
			function: text
		})), [])
	})),
	findings: array(findingSchema)
});
var addedSchema = object({
	prompt_id: text,
	start: number(),
	findings: array(findingSchema)
});
var statusSchema = object({
	default_mode: mode,
	problem: optionalText,
	unsupported: optionalText,
	versions: object({
		backtrail: optionalText,
		comfyui: text,
		python: text,
		torch: text
	})
});
function isAhead(report, other) {
	if (report.started !== other.started) return report.started > other.started;
	if (other.status !== "running") return false;
	return report.status !== "running" || report.findings.length > other.findings.length;
}
function mergeReports(known, arrived) {
	const byId = new Map(known.map((report) => [report.prompt_id, report]));
	for (const report of arrived) {
		const other = byId.get(report.prompt_id);
		if (other && !isAhead(report, other)) continue;
		const { findings } = report.failure?.kind === "died" && other || report;
		byId.set(report.prompt_id, {
			...report,
			findings
		});
	}
	return [...byId.values()].sort((a, b) => b.started - a.started).slice(0, 50);
}
function withAdded(known, added) {
	const report = known.find(({ prompt_id }) => prompt_id === added.prompt_id);
	if (!report || report.findings.length < added.start) return void 0;
	const findings = [...report.findings.slice(0, added.start), ...added.findings];
	return mergeReports(known, [{
		...report,
		findings
	}]);
}
function withLostRunsEnded(known, lostIds) {
	return known.map((report) => report.status === "running" && lostIds.has(report.prompt_id) ? {
		...report,
		status: "interrupted"
	} : report);
}
// src/conformance/findingList.ts
function canvasTypeOf(finding) {
	return finding.in_expansion ? void 0 : finding.node_type;
}
function isNote({ severity }) {
	return severity === "note";
}
function rank({ inherited_from, severity }) {
	return (inherited_from ? severities.length : 0) + severities.indexOf(severity);
}
function groupByNode(findings) {
	const groups = new Map();
	for (const finding of findings) {
		const { node_id: nodeId, inherited_from } = finding;
		const group = groups.get(nodeId);
		if (group?.findings.some((other) => inherited_from && other.inherited_from === inherited_from)) continue;
		if (group) group.findings.push(finding);
		else groups.set(nodeId, {
			nodeId,
			findings: [finding],
			isOrigin: !inherited_from
		});
	}
	return [...groups.values()];
}
function mutedFindings(findings, mutes) {
	const isMuted = (finding) => mutes.some((mute) => isSameRule(mute, finding));
	const origins = findings.filter((finding) => !finding.inherited_from);
	function hasMutedOrigin({ inherited_from, rule }) {
		const onNode = origins.filter(({ node_id }) => node_id === inherited_from);
		const alike = onNode.filter((origin) => origin.rule === rule);
		const candidates = alike.length > 0 ? alike : onNode;
		return candidates.length > 0 && candidates.every(isMuted);
	}
	return new Set(findings.filter((it) => isMuted(it) || hasMutedOrigin(it)));
}
function listFindings(report, mutes) {
	const { findings, failure } = report;
	const muted = mutedFindings(findings, mutes);
	const causes = new Set(failure?.causes.flatMap((at) => findings[at] ?? []));
	const rest = findings.filter((it) => !causes.has(it) && !muted.has(it)).sort((a, b) => rank(a) - rank(b));
	return {
		causes: groupByNode([...causes]),
		others: groupByNode(rest.filter((it) => !isNote(it))),
		notes: groupByNode(rest.filter((it) => isNote(it) && !it.inherited_from)),
		muted
	};
}
function loudFindings({ causes, others, muted }) {
	return [...causes, ...others].flatMap((group) => group.findings).filter((finding) => !muted.has(finding) && !isNote(finding));
}
function countedFindings(list) {
	return loudFindings(list).filter((finding) => !finding.inherited_from);
}
function marksOf(list) {
	const marks = loudFindings(list).map((finding) => ({
		executionId: finding.node_id,
		nodeType: canvasTypeOf(finding),
		tone: finding.inherited_from || finding.converted ? "note" : finding.severity,
		count: finding.inherited_from ? 0 : 1
	}));
	return severities.flatMap((tone) => marks.filter((it) => it.tone === tone));
}
// src/conformance/runTabsStore.ts
var useRunTabsStore = defineStore("runTabs", () => {
	const runs = useSessionStorage("Backtrail.Types.Runs", [], {
		shallow: true,
		writeDefaults: false,
		listenToStorageChanges: false
	});
	const active = shallowRef();
	function runOf(promptId) {
		return runs.value.find((run) => run.promptId === promptId);
	}
	function isTabOf(run, tab) {
		if (tab.path !== run?.path) return false;
		return tab.isSaved || !tab.state || tab.state.id === run.rootId;
	}
	function nameOf(promptId) {
		return runOf(promptId)?.name;
	}
	function tabOf(promptId) {
		const run = runOf(promptId);
		return [
			active.value ?? [],
			openWorkflows(),
			savedWorkflows()
		].flat().find((tab) => isTabOf(run, tab));
	}
	function isActive(promptId) {
		return !!active.value && isTabOf(runOf(promptId), active.value);
	}
	function move(from, to) {
		if (!runs.value.some((run) => run.path === from)) return;
		runs.value = runs.value.map((run) => run.path === from ? {
			...run,
			...to
		} : run);
		triggerRef(active);
	}
	function remember({ promptId, tab, workflow }) {
		if (!tab) return;
		const run = {
			promptId,
			name: tab.name,
			path: tab.path
		};
		const earlier = runs.value.slice(0, 999);
		runs.value = [{
			...run,
			rootId: workflow?.id
		}, ...earlier];
	}
	function start() {
		active.value = activeWorkflow();
		onActiveWorkflowChanged((tab) => active.value = tab);
		onRunQueued(remember);
		onRunRefused(remember);
		onWorkflowRenamed(({ name, path }, from) => move(from, {
			name,
			path
		}));
		onWorkflowClosed(({ name, path, isSaved }) => {
			if (!isSaved) move(path, {
				name,
				path: null
			});
		});
	}
	return {
		nameOf,
		tabOf,
		isActive,
		start
	};
});
// src/conformance/server.ts
async function fetchServerState() {
	const response = await fetchServer("/backtrail/status");
	if (response.status === 404) return { kind: "missing" };
	return {
		kind: "answered",
		status: parse(statusSchema, await expectOk(response, "/backtrail/status").json())
	};
}
async function fetchReports() {
	const id = clientId();
	if (!id) return [];
	const route = "/backtrail/findings";
	const response = await fetchServer(`${route}?client_id=${encodeURIComponent(id)}`);
	return parse(array(reportSchema), await expectOk(response, route).json());
}
async function fetchValues(promptId) {
	const response = await fetchServer(`/backtrail/values/${encodeURIComponent(promptId)}`);
	return response.ok ? stringifyJson(parseJson(await response.text())) : void 0;
}
// \0virtual:entry-texts
var _virtual_entry_texts_default = {
	"settings": {
		"Backtrail_Types_Mode": {
			"name": "What to do about values of the wrong form",
			"tooltip": "Sent with each run. Report never changes a value or a run. A conversion is made only where it has one reading.",
			"options": {
				"server": "Server default",
				"off": "Off",
				"report": "Report",
				"image": "Convert images",
				"all": "Convert all types",
				"error": "Stop at the first error"
			}
		},
		"Backtrail_Types_Hover": {
			"name": "Show a socket's last value on hover",
			"tooltip": "A node's menu lists the same values."
		},
		"Backtrail_History_AutoCapture": {
			"name": "Keep a version after each edit",
			"tooltip": "Saves, runs and snapshots are kept either way."
		},
		"Backtrail_History_CaptureOnLoad": {
			"name": "Keep a version when a workflow opens",
			"tooltip": "Only if it differs from the newest version."
		},
		"Backtrail_History_Delay": {
			"name": "Seconds to wait after an edit",
			"tooltip": "Edits closer together become one version. Steady editing is captured every 30 seconds."
		},
		"Backtrail_History_MaxVersions": {
			"name": "Automatic versions to keep for each workflow",
			"tooltip": "Older ones are thinned out at the next capture. Snapshots and named, noted, pinned or imported versions are always kept."
		},
		"Backtrail_History_MaxAgeDays": {
			"name": "Days to keep automatic versions",
			"tooltip": "0 is no limit. A workflow’s newest version is always kept."
		},
		"Backtrail_History_ServerCopy": {
			"name": "Keep a copy on the server",
			"tooltip": "In your ComfyUI user folder. Without it, clearing the browser’s data or changing the address loses the history."
		},
		"Backtrail_Navigation_Enabled": {
			"name": "Back, Forward and links",
			"tooltip": "Gives every workflow, subgraph and node an address. Off leaves the address bar to ComfyUI. Applies after a reload."
		},
		"Backtrail_Navigation_ShowButtons": {
			"name": "Show the buttons",
			"tooltip": "Back, Forward, Go to and Copy link, beside Run. Without them the breadcrumb has more room."
		},
		"Backtrail_Navigation_StayInComfyUI": {
			"name": "Stay in ComfyUI",
			"tooltip": "Back on the first place does nothing, instead of leaving the page."
		}
	},
	"settingsCategories": {
		"Backtrail": "Backtrail",
		"Navigation": "Navigation",
		"History": "History",
		"Types": "Types"
	},
	"commands": {
		"Workspace_ToggleSidebarTab_backtrail-types": { "label": "Toggle Diagnose Sidebar" },
		"Backtrail_Types_ShowValues": { "label": "Show the selected node's inputs and outputs" },
		"Backtrail_History_TakeSnapshot": { "label": "Take a snapshot of the workflow" },
		"Backtrail_History_TogglePause": { "label": "Pause or resume history" },
		"Backtrail_History_ShowTimeline": { "label": "Show the timeline of versions" },
		"Workspace_ToggleBottomPanelTab_backtrail-timeline": { "label": "Toggle Timeline Bottom Panel" },
		"Backtrail_History_Import": { "label": "Import files into history" },
		"Backtrail_History_ImportSnapshotManager": { "label": "Import from Snapshot Manager" },
		"Backtrail_History_Export": { "label": "Export this workflow's history" },
		"Backtrail_History_ExportAll": { "label": "Export all histories" },
		"Backtrail_History_CompareWithFile": { "label": "Compare the canvas with a file" },
		"Backtrail_History_TakeValues": { "label": "Take values from a file" },
		"Backtrail_History_BrowseWorkflows": { "label": "Browse the histories of all workflows" },
		"Backtrail_History_SaveTabSet": { "label": "Save the open workflows as a tab set" },
		"Backtrail_History_ShowTabSets": { "label": "Show tab sets" },
		"Workspace_ToggleSidebarTab_backtrail-history": { "label": "Toggle History Sidebar" },
		"Backtrail_Navigation_Back": { "label": "Back" },
		"Backtrail_Navigation_Forward": { "label": "Forward" },
		"Backtrail_Navigation_CopyLink": { "label": "Copy link" },
		"Backtrail_Navigation_GoTo": { "label": "Go to…" },
		"Backtrail_Navigation_AddBookmark": { "label": "Bookmark this place" },
		"Backtrail_Navigation_Bookmark1": { "label": "Go to bookmark 1" },
		"Backtrail_Navigation_Bookmark2": { "label": "Go to bookmark 2" },
		"Backtrail_Navigation_Bookmark3": { "label": "Go to bookmark 3" },
		"Backtrail_Navigation_Bookmark4": { "label": "Go to bookmark 4" },
		"Backtrail_Navigation_Bookmark5": { "label": "Go to bookmark 5" },
		"Backtrail_Navigation_Bookmark6": { "label": "Go to bookmark 6" },
		"Backtrail_Navigation_Bookmark7": { "label": "Go to bookmark 7" },
		"Backtrail_Navigation_Bookmark8": { "label": "Go to bookmark 8" },
		"Backtrail_Navigation_Bookmark9": { "label": "Go to bookmark 9" }
	},
	"common": {
		"cancel": "Cancel",
		"close": "Close",
		"clearSearch": "Clear the search",
		"loading": "Loading…",
		"retry": "Try again",
		"failed": "Backtrail could not finish that",
		"panelFailed": "This panel stopped working",
		"startFailed": "A part of Backtrail could not start",
		"startFailedDetail": "{feature}: {reason}. ComfyUI and the rest of Backtrail work as usual.",
		"partMissing": "Some of Backtrail's files could not be loaded. Edits and runs are still recorded. Reload the page to get the rest.",
		"unsupported": "Backtrail does not support this ComfyUI frontend",
		"unsupportedDetail": "It is {version}, and Backtrail needs {oldest} or later. History may list versions that you did not make. Update ComfyUI.",
		"copyFailed": "The browser refused to copy.",
		"otherInstall": "Another ComfyUI answers at this address now. Reload the page.",
		"noWorkflow": "No workflow is open.",
		"notLoaded": "ComfyUI could not build that graph; a custom node or an extension may have failed. The state from before is in the history."
	}
};
// src/ui/languages.ts
var languages = ["en", "zh"];
// src/ui/loadLanguage.ts
function createLanguageLoader(read) {
	const loaded = new Set();
	let wanted;
	async function load(language) {
		if (loaded.has(language)) return;
		try {
			setTexts(language, await read(language));
			loaded.add(language);
		} catch (error) {
			logError(`The texts for "${language}" could not be loaded.`, error);
		}
	}
	return async (code) => {
		wanted = languages.find((language) => language === code) ?? "en";
		await Promise.all([...new Set(["en", wanted])].map(load));
		if (loaded.has(wanted)) locale.value = wanted;
		return loaded.has(wanted);
	};
}
// src/host/extension/texts.ts
var LOCALE_SETTING = "Comfy.Locale";
function hostTextKey(kind, id, field) {
	return `${kind}.${id.replaceAll(".", "_")}.${field}`;
}
function hostText(kind, id, field) {
	const text = hostTextKey(kind, id, field).split(".").reduce((texts, name) => typeof texts === "object" ? texts[name] : void 0, _virtual_entry_texts_default);
	return typeof text === "string" ? text : void 0;
}
function englishLabel(commandId) {
	return hostText("commands", commandId, "label") ?? commandId;
}
function shownLabel(commandId) {
	const key = hostTextKey("commands", commandId, "label");
	const text = hostGlobals().$t?.(key) ?? key;
	return text === key ? englishLabel(commandId) : text;
}
async function fetchTexts(language) {
	const url = new URL(`texts/${language}.json`, import.meta.url);
	return await expectOk(await fetch(url, { cache: "no-cache" }), url.pathname).json();
}
function followHostLanguage() {
	setTexts("en", _virtual_entry_texts_default);
	const load = createLanguageLoader(fetchTexts);
	const { setting } = extensionManager();
	const { settings } = comfyApp().ui;
	let code = setting.get(LOCALE_SETTING);
	settings.addEventListener(`${LOCALE_SETTING}.change`, (event) => {
		code = event.detail.value;
		load(code);
	});
	onReconnected(() => void load(code));
	return load(code);
}
// src/host/extension/settings.ts
function readSetting({ defaultValue, range, options }, stored) {
	if (typeof stored !== typeof defaultValue) return defaultValue;
	if (options && !options.includes(stored)) return defaultValue;
	if (!range || typeof stored !== "number") return stored;
	return Math.min(range.max, Math.max(range.min, stored));
}
function controlOf(spec) {
	const { id, range, options } = spec;
	if (spec.hidden) return { type: "hidden" };
	if (options) return {
		type: "combo",
		options: options.map((value) => ({
			value,
			text: hostText("settings", id, `options.${value}`) ?? String(value)
		}))
	};
	if (range) {
		const attrs = {
			min: range.min,
			max: range.max,
			step: 1
		};
		return {
			type: range.slider ? "slider" : "number",
			attrs
		};
	}
	return { type: typeof spec.defaultValue === "boolean" ? "boolean" : "text" };
}
function defineSetting(spec) {
	const current = shallowRef(spec.defaultValue);
	return {
		get value() {
			return current.value;
		},
		set: (value) => extensionManager().setting.set(spec.id, value),
		describe: () => ({
			id: spec.id,
			name: hostText("settings", spec.id, "name") ?? spec.id,
			tooltip: hostText("settings", spec.id, "tooltip"),
			defaultValue: spec.defaultValue,
			...controlOf(spec),
			onChange: (stored) => {
				current.value = readSetting(spec, stored);
			}
		})
	};
}
// src/conformance/settings.ts
var modeChoices = ["server", ...modes];
var modeSetting = defineSetting({
	id: "Backtrail.Types.Mode",
	defaultValue: "server",
	options: modeChoices
});
var mutedSetting = defineSetting({
	id: "Backtrail.Types.Muted",
	defaultValue: "[]",
	hidden: true
});
var hoverSetting = defineSetting({
	id: "Backtrail.Types.Hover",
	defaultValue: true
});
var convertSetting = defineSetting({
	id: "Backtrail.Types.Convert",
	defaultValue: "[]",
	hidden: true
});
// src/conformance/conformanceStore.ts
var useConformanceStore = defineStore("conformance", () => {
	const runTabs = useRunTabsStore();
	const server = shallowRef({ kind: "loading" });
	const reports = shallowRef([]);
	const chosenId = shallowRef();
	const lastEndedId = shallowRef();
	const status = computed(() => server.value.kind === "answered" ? server.value.status : void 0);
	const mode = computed(() => modeSetting.value === "server" ? status.value?.default_mode : modeSetting.value);
	const mutes = computed(() => parseRules(mutedSetting.value));
	const conversions = computed(() => parseRules(convertSetting.value));
	const report = computed(() => find(chosenId.value) ?? reports.value[0]);
	const list = computed(() => report.value && listFindings(report.value, mutes.value));
	const count = computed(() => list.value ? countedFindings(list.value).length : 0);
	const marks = computed(() => {
		const marked = [report.value, ...reports.value].find((it) => it && runTabs.isActive(it.prompt_id));
		return marked ? marksOf(listFindings(marked, mutes.value)) : [];
	});
	function find(promptId) {
		return reports.value.find((it) => it.prompt_id === promptId);
	}
	async function refresh() {
		try {
			const lostIds = new Set(reports.value.map((it) => it.prompt_id));
			const state = await fetchServerState();
			const fetched = state.kind === "answered" ? await fetchReports() : [];
			for (const { prompt_id } of fetched) lostIds.delete(prompt_id);
			const known = withLostRunsEnded(reports.value, lostIds);
			reports.value = mergeReports(known, fetched);
			server.value = state;
		} catch (error) {
			server.value = {
				kind: "failed",
				reason: errorMessage(error)
			};
		}
	}
	async function refreshIfUnfinished(promptId) {
		if (server.value.kind === "missing" || status.value?.unsupported) return;
		if ((find(promptId)?.status ?? "running") === "running") await refresh();
	}
	function countFindings(promptId) {
		const counted = find(promptId);
		return counted ? countedFindings(listFindings(counted, mutes.value)).length : 0;
	}
	function setMuted(rule, isOn) {
		return mutedSetting.set(JSON.stringify(withRule(mutes.value, rule, isOn)));
	}
	function setConverted(rule, isOn) {
		const rules = withRule(conversions.value, rule, isOn);
		return convertSetting.set(JSON.stringify(rules));
	}
	function receiveReport(data) {
		const arrived = parse(reportSchema, data);
		if (!find(arrived.prompt_id)) chosenId.value = void 0;
		reports.value = mergeReports(reports.value, [arrived]);
		if (server.value.kind === "failed") refresh();
	}
	function receiveRefusal({ promptId, prompt, refusal }) {
		const latest = reports.value[0]?.started ?? 0;
		receiveReport({
			prompt_id: promptId,
			mode: mode.value ?? "report",
			status: "error",
			started: Math.max(serverTime() ?? Date.now(), latest + 1),
			failure: refusedFailure(prompt, refusal),
			findings: []
		});
	}
	function receiveAdded(data) {
		const updated = withAdded(reports.value, parse(addedSchema, data));
		if (updated) reports.value = updated;
		else refresh();
	}
	function start() {
		runTabs.start();
		addRunExtraData("backtrail", () => ({
			mode: modeSetting.value === "server" ? void 0 : modeSetting.value,
			muted: mutes.value,
			convert: conversions.value
		}));
		onServerMessage("backtrail.report", receiveReport);
		onServerMessage("backtrail.findings", receiveAdded);
		onRunRefused(receiveRefusal);
		onRunEnded(({ promptId }) => {
			lastEndedId.value = promptId;
			refreshIfUnfinished(promptId);
		});
		onReconnected(refresh);
		watch(marks, setNodeMarks);
		return whenHostHasStarted().then(refresh);
	}
	return {
		server,
		status,
		mode,
		mutes,
		conversions,
		reports,
		chosenId,
		lastEndedId,
		report,
		list,
		count,
		find,
		refresh,
		refreshIfUnfinished,
		countFindings,
		setMuted,
		setConverted,
		start
	};
});
// src/conformance/ports.ts
var portsKey = Symbol("conformance");
function usePorts() {
	const ports = inject(portsKey);
	if (!ports) throw new Error("The Diagnose tab was mounted without its ports.");
	return ports;
}
// src/conformance/index.ts
var part$3 = definePart(() => import("./parts/conformance-U3odpT8n.mjs"));
var showValues = forward(part$3, (it) => it.showValues);
function createConformance(ports) {
	const store = useConformanceStore();
	return {
		settings: [
			modeSetting,
			hoverSetting,
			mutedSetting,
			convertSetting
		],
		commands: [{
			id: "Backtrail.Types.ShowValues",
			run: () => showValues()
		}],
		sidebarTabs: [{
			id: "backtrail-types",
			icon: "pi pi-verified",
			title: () => t("types.title"),
			count: () => store.count
		}],
		nodeMenu: ({ id }) => [{
			label: t("values.menuItem"),
			run: () => showValues(id)
		}],
		install: (app) => app.provide(portsKey, ports),
		loadViews: part$3,
		start: store.start
	};
}
async function countFindings(promptId) {
	const store = useConformanceStore();
	await store.refreshIfUnfinished(promptId);
	return store.countFindings(promptId);
}
async function valuesOfRun(promptId) {
	const store = useConformanceStore();
	await store.refreshIfUnfinished(promptId);
	const report = store.find(promptId);
	return report && report.mode !== "off" ? fetchValues(promptId) : void 0;
}
async function codeOfFailure(promptId) {
	const store = useConformanceStore();
	await store.refreshIfUnfinished(promptId);
	const failure = store.find(promptId)?.failure;
	if (!failure) return void 0;
	const owners = failure.frames.flatMap((it) => it.pack ?? it.package ?? []);
	return {
		raisedIn: failure.raised_in?.pack,
		touched: [...new Set(owners.reverse())]
	};
}
// src/host/ui/dialogs.ts
var TOAST_MILLISECONDS = {
	success: 3e3,
	info: 5e3,
	warn: 8e3,
	error: 12e3
};
function toast(severity, summary, detail) {
	const life = TOAST_MILLISECONDS[severity];
	extensionManager().toast.add({
		severity,
		summary,
		detail,
		life
	});
}
async function attempt(action, failureSummary = t("common.failed")) {
	try {
		await action();
	} catch (error) {
		logError(failureSummary, error);
		toast("error", failureSummary, errorMessage(error));
	}
}
async function confirm(question) {
	return await extensionManager().dialog.confirm({
		title: question.title,
		message: question.message,
		type: question.destructive ? "delete" : "default",
		itemList: question.items
	}) === true;
}
function ignoreHeldEnter(signal) {
	let pressedSince = false;
	const options = {
		capture: true,
		signal
	};
	addEventListener("keydown", (event) => pressedSince ||= !event.repeat, options);
	addEventListener("keyup", (event) => {
		if (event.key === "Enter" && !pressedSince) event.stopPropagation();
	}, options);
}
async function prompt(question) {
	const asking = new AbortController();
	ignoreHeldEnter(asking.signal);
	try {
		const { dialog } = extensionManager();
		return await dialog.prompt(question) ?? void 0;
	} finally {
		asking.abort();
	}
}
// src/host/ui/page.ts
var MODALS = "dialog:modal, [aria-modal=\"true\"]:not([data-pc-name=\"popover\"]), .comfy-modal";
var TITLE_END = " - ComfyUI";
function isDesktopApp() {
	return "electronAPI" in window || "__comfyDesktop2" in window;
}
function isModalOpen() {
	const dialogs = privateStore("dialog");
	return Boolean(dialogs?.dialogStack.length) || [...document.querySelectorAll(MODALS)].some((modal) => modal.getClientRects().length > 0);
}
function isTyping() {
	const focused = document.activeElement;
	return focused instanceof HTMLElement && (focused.isContentEditable || focused.matches("input, textarea"));
}
var lastInput;
function isUsingKeys() {
	return lastInput === "keydown";
}
function followInput() {
	const note = ({ type }) => lastInput = type;
	useEventListener(["keydown", "pointerdown"], note, { capture: true });
}
function leaveAltKeysToTextFields(keys) {
	useEventListener(document, "keydown", (event) => {
		if (event.altKey && !event.ctrlKey && keys.includes(event.key) && isTyping()) event.stopPropagation();
	});
}
function collapseSpaces(title) {
	return title.replace(/[\t\n\f\r ]+/g, " ").replace(/^ | $/g, "");
}
function shareTitle() {
	let written;
	let label = "";
	let before = "";
	let after = TITLE_END;
	function readHostTitle(title) {
		const name = collapseSpaces(`${activeWorkflow()?.name}${TITLE_END}`);
		const isNamed = title.endsWith(name);
		before = isNamed ? title.slice(0, -name.length) : `${title} · `;
		after = isNamed ? TITLE_END : "";
	}
	function write() {
		if (document.title !== written) readHostTitle(document.title);
		if (!label) return;
		const title = before + label + after;
		if (collapseSpaces(title) !== document.title) document.title = title;
		written = document.title;
	}
	useMutationObserver(document.querySelector("title"), write, { childList: true });
	return (next) => {
		label = next;
		write();
	};
}
// src/host/ui/panels.ts
var openPanels = shallowReactive(new Map());
function release(panel) {
	const container = openPanels.get(panel);
	container?.parentElement?.style.removeProperty("height");
	container?.remove();
	openPanels.delete(panel);
}
async function takeFocus(container) {
	await nextTick();
	if (container.contains(document.activeElement)) return;
	container.querySelector("[data-first-focus]")?.focus();
}
function render(panel, slot) {
	if (openPanels.get(panel)?.parentElement === slot) return;
	for (const [other, container] of openPanels) if (other === panel || container.parentElement === slot) release(other);
	const container = document.createElement("div");
	container.className = "bt-root bt-slot";
	container.dataset.panel = panel.id;
	slot.style.height = "100%";
	slot.replaceChildren(container);
	openPanels.set(panel, container);
	if (isUsingKeys() && !isTyping()) takeFocus(container);
}
function describePanel(panel) {
	return {
		id: panel.id,
		title: panel.id,
		type: "custom",
		render: (slot) => render(panel, slot),
		destroy: () => release(panel)
	};
}
function addSidebarTab(tab) {
	const manager = extensionManager();
	manager.registerSidebarTab({
		...describePanel(tab),
		title: tab.title(),
		icon: tab.icon
	});
	const shown = manager.sidebarTab.sidebarTabs.find(({ id }) => id === tab.id);
	if (shown) watchEffect(() => {
		shown.title = shown.tooltip = shown.label = tab.title();
		shown.iconBadge = String(tab.count?.() || "");
	});
	manager.sidebarTab.$subscribe(() => {
		if (manager.sidebarTab.activeSidebarTabId !== tab.id) release(tab);
	}, {
		detached: true,
		flush: "sync"
	});
}
function followBottomTitle(panel) {
	const shown = Object.values(extensionManager().bottomPanel.panels).flatMap(({ tabs }) => tabs).find(({ id }) => id === panel.id);
	if (shown) watchEffect(() => shown.title = panel.title());
}
function isPanelOpen(id) {
	return [...openPanels.keys()].some((panel) => panel.id === id);
}
function showSidebarTab(id) {
	extensionManager().sidebarTab.activeSidebarTabId = id;
}
function showBottomTab(id) {
	const { bottomPanel } = extensionManager();
	if (!(bottomPanel.bottomPanelVisible && bottomPanel.activeBottomPanelTabId === id)) bottomPanel.toggleBottomPanelTab(id);
}
// src/host/extension/hooks.ts
var hookNames = [
	"beforeLoadGraph",
	"beforeConfigureGraph",
	"afterConfigureGraph"
];
var listeners = new Map(hookNames.map((name) => [name, new Set()]));
function onHostHook(name, listener) {
	listeners.get(name)?.add(listener);
	return () => listeners.get(name)?.delete(listener);
}
async function runHook(name, args) {
	await Promise.all([...listeners.get(name) ?? []].map(async (listener) => {
		try {
			await listener(...args);
		} catch (error) {
			logError(`A listener of ${name} failed.`, error);
		}
	}));
}
var extensionHooks = Object.fromEntries(hookNames.map((name) => [name, (...args) => runHook(name, args)]));
// src/host/workflows/changeTracker.ts
function trackerOf(tab) {
	return hostWorkflowOf(tab).changeTracker;
}
// src/host/workflows/lateChanges.ts
var FRAME_TIMEOUT = 100;
function nextFrame() {
	return new Promise((resolve) => {
		requestAnimationFrame(resolve);
		setTimeout(resolve, FRAME_TIMEOUT);
	});
}
async function waitForLateChanges() {
	const tab = activeWorkflow();
	const tracker = tab && trackerOf(tab);
	const lastStep = tracker?.undoQueue.at(-1);
	let isTouched = false;
	const waiting = new AbortController();
	const options = {
		capture: true,
		signal: waiting.signal
	};
	for (const type of [
		"pointerdown",
		"keydown",
		"input"
	]) addEventListener(type, () => isTouched = true, options);
	addEventListener("pointermove", ({ buttons }) => isTouched ||= buttons > 0, options);
	await nextFrame();
	await nextFrame();
	waiting.abort();
	return !isTouched && activeWorkflow() === tab && !tracker?._restoringState && tracker?.undoQueue.at(-1) === lastStep;
}
// src/host/runs/shownResults.ts
function findByExecutionId(id) {
	let graphId = null;
	let node;
	for (const nodeId of id.split(":")) {
		if (node) graphId = node.type;
		node = findLiveNode(graphId, nodeId);
		if (!node) break;
	}
	return [graphId, node];
}
function watchResults({ showing, shown }) {
	function watchNode(output) {
		const { display_node: shownAs, node: id } = asRecord(output);
		const [graphId, node] = findByExecutionId(String(shownAs || id));
		if (!node) return void 0;
		const place = {
			graphId,
			nodeId: node.id
		};
		shown(place);
		if (!node.onExecuted) return void 0;
		showing();
		let text = nodeText(node);
		return guarded(() => {
			const before = text;
			text = nodeText(node);
			if (text === before) return;
			const change = {
				before: JSON.parse(before),
				after: JSON.parse(text)
			};
			shown({
				...place,
				change
			});
		});
	}
	wrap$2(comfyApi(), "dispatchCustomEvent", (next, ...event) => {
		if (event[0] !== "executed") return next(...event);
		let report;
		guarded(() => report = watchNode(event[1]))();
		const result = next(...event);
		if (report) {
			report();
			waitForLateChanges().then((isQuiet) => isQuiet && report?.());
		}
		return result;
	});
}
// src/host/workflows/defaultWorkflows.ts
function contentSignature(graph) {
	return stableText(recordsIn(graph.nodes).map((node) => [
		node.id,
		node.type,
		node.pos,
		node.widgets_values
	]));
}
function defaultWorkflows() {
	const { defaultGraph = {} } = window.comfyAPI;
	return {
		name: "Unsaved Workflow",
		workflows: Object.values(defaultGraph).filter(isRecord)
	};
}
function isDefaultWorkflow(workflow) {
	return defaultWorkflows().workflows.some((graph) => recordsIn(graph.nodes).length === recordsIn(workflow.nodes).length && contentSignature(graph) === contentSignature(workflow));
}
// src/host/workflows/edits.ts
var IMPORT_POLL = 50;
var IMPORT_TIMEOUT = 1e4;
function isUndoing() {
	const tab = activeWorkflow();
	return Boolean(tab && trackerOf(tab)?._restoringState);
}
function onBeforeLoad(listener) {
	onHostHook("beforeLoadGraph", listener);
	privateStore("domWidget")?.$onAction(({ name }) => {
		if (name === "clear") listener();
	}, true);
}
function liveNodes() {
	return comfyApp().rootGraph.nodes;
}
function watchEdits(listener) {
	let loading;
	let input;
	let previous = {};
	let untouched;
	let showing;
	function finishLoad(state) {
		const load = loading;
		loading = void 0;
		if (!load?.tab.state) return;
		const { tab } = load;
		untouched = tab;
		const built = load.isLate ? readLiveGraph().workflow : state;
		listener.loaded(tab, built ?? load.tab.state, load.input);
	}
	function finishWhenBuilt(load, deadline) {
		if (loading !== load) return;
		const { tab } = load;
		load.isLate ??= !load.input && tab !== previous.tab && nodeSignature(tab.state) === previous.signature;
		if (!load.isLate || liveNodes()[0] !== previous.node || performance.now() > deadline) finishLoad();
		else setTimeout(guarded(finishWhenBuilt), IMPORT_POLL, load, deadline);
	}
	function opened() {
		const tab = activeWorkflow();
		if (!tab || isUndoing()) return;
		input ??= loading?.tab === tab ? loading.input : void 0;
		loading = {
			tab,
			input
		};
		input = void 0;
		const deadline = performance.now() + IMPORT_TIMEOUT;
		setTimeout(guarded(finishWhenBuilt), 0, loading, deadline);
	}
	function edited(event) {
		const state = toRaw(event.detail);
		const tab = openWorkflows().find((open) => open.state === state);
		if (!tab) return;
		finishLoad(tab === loading?.tab ? trackerOf(tab)?.undoQueue.at(-1) : void 0);
		untouched = void 0;
		listener.edited(tab, state);
	}
	function typed({ target }) {
		const tab = activeWorkflow();
		const isOurs = target instanceof Element && target.closest(".bt-root");
		if (tab && !isOurs) listener.typed(tab);
	}
	function pressed({ target, type }) {
		const isOnCanvas = target instanceof Element && target.closest("canvas, [data-node-id]");
		const isAside = type === "pointerdown" && !isOnCanvas;
		const awaited = untouched ?? (isOnCanvas ? showing : void 0);
		if (awaited) untouched = showing = void 0;
		const tab = activeWorkflow();
		if (tab) listener.pressed(tab, {
			isFirst: tab === awaited,
			isAside
		});
	}
	onBeforeLoad(guarded(() => {
		if (isUndoing()) return;
		finishLoad();
		untouched = showing = input = void 0;
		const nodes = liveNodes();
		const signature = nodeSignature({ nodes }) || void 0;
		previous = {
			tab: activeWorkflow(),
			node: nodes[0],
			signature
		};
		listener.interrupted();
	}));
	onHostHook("beforeConfigureGraph", (json) => {
		const workflow = json;
		if (isUndoing()) return removeRepeatedInputs(workflow);
		input = {
			text: JSON.stringify(workflow),
			isDefault: isDefaultWorkflow(workflow)
		};
	});
	hostWorkflowStore().$onAction(({ name, after }) => {
		if (name === "openWorkflow") after(guarded(opened));
	}, true);
	comfyApi().addEventListener("graphChanged", guarded(edited));
	onServerMessage("promptQueued", listener.interrupted);
	watchResults({
		showing: listener.interrupted,
		shown(result) {
			showing = activeWorkflow();
			if (showing) listener.shown(showing, result);
		}
	});
	const early = {
		capture: true,
		passive: true
	};
	addEventListener("input", guarded(typed), early);
	addEventListener("pointerdown", guarded(pressed), early);
	addEventListener("keydown", guarded(pressed), early);
}
// src/host/server/userData.ts
var OTHER_INSTALL = 412;
async function userDataRoute() {
	const { id } = await requirePageInstall();
	return `/backtrail/installs/${id}/userdata`;
}
function listQuery(dir) {
	return `?${new URLSearchParams({
		dir,
		recurse: "true",
		full_info: "true"
	})}`;
}
async function userFolderAddress(folder) {
	const url = serverUrl(await userDataRoute());
	return {
		listUrl: url + listQuery(folder),
		filePrefix: `${url}/${encodeURIComponent(`${folder}/`)}`,
		headers: userHeaders()
	};
}
async function request(rest, options) {
	const response = await fetchServer(await userDataRoute() + rest, options);
	if (response.status !== OTHER_INSTALL) return response;
	await checkInstall();
	throw new ServerError(t("common.otherInstall"), OTHER_INSTALL);
}
function requestFile(path, options) {
	return request(`/${encodeURIComponent(path)}`, options);
}
async function listUserFiles(folder) {
	return expectOk(await request(listQuery(folder)), folder).json();
}
async function readUserFile(path) {
	const response = await requestFile(path);
	if (response.status === 404) return void 0;
	return new Uint8Array(await expectOk(response, path).arrayBuffer());
}
async function writeUserFile(path, body) {
	expectOk(await requestFile(path, {
		method: "POST",
		body
	}), path);
}
async function deleteUserFile(path) {
	const response = await requestFile(path, { method: "DELETE" });
	if (response.status !== 404) expectOk(response, path);
}
// src/host/workflows/workflowFiles.ts
function afterAction(action, listener) {
	return hostWorkflowStore().$onAction(({ name, args, after }) => {
		if (name === action) after(guarded((result) => listener(args, result)));
	}, true);
}
var handle = (workflow) => handleOf(workflow);
function sourceOfDuplicate(fileName, copy) {
	return [
		activeWorkflow() ?? [],
		openWorkflows(),
		savedWorkflows()
	].flat().find(({ name, isSaved, state }) => {
		return fileName === `${name.replace(/\s*\(\d+\)$/, "") + (isSaved ? " (Copy)" : "")}.json` && state !== null && state.id !== copy.id && nodeSignature(state) === nodeSignature(copy);
	});
}
function onWorkflowCreated(listener) {
	const stops = [
		afterAction("saveAs", ([source], copy) => listener(handle(copy), {
			kind: "save-as",
			source: handle(source)
		})),
		afterAction("createTemporary", (_args, tab) => listener(handle(tab), { kind: "draft" })),
		afterAction("createNewTemporary", ([fileName, state], tab) => {
			const source = typeof fileName === "string" && isRecord(state) ? sourceOfDuplicate(fileName, state) : void 0;
			if (source) listener(handle(tab), {
				kind: "duplicate",
				source
			});
			else listener(handle(tab), { kind: activeWorkflow() ? "new" : "draft" });
		})
	];
	return () => stops.forEach((stop) => stop());
}
function onWorkflowSaved(listener) {
	return afterAction("saveWorkflow", ([workflow]) => {
		const tab = handle(workflow);
		const state = trackerOf(tab)?.initialState;
		if (state) listener(tab, state);
	});
}
function onWorkflowDeleted(listener) {
	return afterAction("deleteWorkflow", ([file]) => listener(handle(file)));
}
function graphIdInFile(file) {
	const { originalContent } = hostWorkflowOf(file);
	try {
		const { id } = JSON.parse(originalContent ?? "");
		return typeof id === "string" ? id : void 0;
	} catch {
		return;
	}
}
function textInFile(tab) {
	return tab.hasFile && hostWorkflowOf(tab).originalContent || void 0;
}
async function workflowPathsOnServer() {
	const blueprints = hostWorkflowStore().workflows.map(handleOf).filter(({ hasFile, isSaved }) => hasFile && !isSaved);
	return [...await listUserFiles("workflows"), ...blueprints].map(({ path }) => path);
}
async function stateOfTab(tab) {
	if (tab.state) return tab.state;
	const { path, content } = hostWorkflowOf(tab);
	return parseJson(content ?? new TextDecoder().decode(await readUserFile(path)));
}
// src/history/settings.ts
var historySettings = {
	autoCapture: defineSetting({
		id: "Backtrail.History.AutoCapture",
		defaultValue: true
	}),
	captureOnLoad: defineSetting({
		id: "Backtrail.History.CaptureOnLoad",
		defaultValue: true
	}),
	delay: defineSetting({
		id: "Backtrail.History.Delay",
		defaultValue: 3,
		range: {
			min: 1,
			max: 30,
			slider: true
		}
	}),
	maxVersions: defineSetting({
		id: "Backtrail.History.MaxVersions",
		defaultValue: 1e3,
		range: {
			min: 5,
			max: 1e4
		}
	}),
	maxAgeDays: defineSetting({
		id: "Backtrail.History.MaxAgeDays",
		defaultValue: 0,
		range: {
			min: 0,
			max: 36500
		}
	}),
	serverCopy: defineSetting({
		id: "Backtrail.History.ServerCopy",
		defaultValue: true
	})
};
// src/history/worker/format/errors.ts
var NAME = "StoreError";
function storeError(code, cause) {
	return Object.assign(new Error(code, { cause }), { name: NAME });
}
function storeErrorCode(error) {
	return error instanceof Error && error.name === NAME ? error.message : void 0;
}
var ID_PATTERN = `[0-9a-f]{12}`;
function newId() {
	return Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
function partitionIdOf(id) {
	return id.split("-", 1).join();
}
// src/history/worker/format/installNames.ts
var LEGACY = "legacy";
function databaseNames(user, prefix = "backtrail") {
	const legacy = `${prefix}-history:${user}`;
	const start = `${prefix}-install:`;
	return {
		notes: `${prefix}-installs`,
		of: (install) => install === "legacy" ? legacy : start + install,
		installOf(name) {
			if (name === legacy) return LEGACY;
			return name.startsWith(start) ? name.slice(start.length) : void 0;
		}
	};
}
function splitId(id) {
	const [, install, own] = /^(\w+):(.*)$/s.exec(id) ?? [];
	return own === void 0 ? { id } : {
		install,
		id: own
	};
}
function isForeignId(id) {
	return splitId(id ?? "").install !== void 0;
}
// src/history/worker/format/jobs.ts
function reachesServer(job) {
	if (job.kind === "capture") return job.cause === "save" || job.cause === "run";
	if (job.kind === "move") return job.to.saved;
	return job.kind === "save" || job.kind === "delete";
}
// node_modules/idb/build/index.js
var instanceOfAny = (object, constructors) => constructors.some((c) => object instanceof c);
var idbProxyableTypes;
var cursorAdvanceMethods;
function getIdbProxyableTypes() {
	return idbProxyableTypes || (idbProxyableTypes = [
		IDBIndex,
		IDBObjectStore,
		IDBCursor,
		IDBDatabase,
		IDBTransaction
	]);
}
function getCursorAdvanceMethods() {
	return cursorAdvanceMethods || (cursorAdvanceMethods = [
		"advance",
		"continue",
		"continuePrimaryKey"
	].map((method) => IDBCursor.prototype[method]));
}
var transactionDoneMap = new WeakMap();
var transformCache = new WeakMap();
var reverseTransformCache = new WeakMap();
function promisifyRequest(request) {
	const promise = new Promise((resolve, reject) => {
		const unlisten = () => {
			request.removeEventListener("success", success);
			request.removeEventListener("error", error);
		};
		const success = () => {
			resolve(wrap$1(request.result));
			unlisten();
		};
		const error = () => {
			reject(request.error);
			unlisten();
		};
		request.addEventListener("success", success);
		request.addEventListener("error", error);
	});
	reverseTransformCache.set(promise, request);
	return promise;
}
function cacheDonePromiseForTransaction(tx) {
	if (transactionDoneMap.has(tx)) return;
	const done = new Promise((resolve, reject) => {
		const unlisten = () => {
			tx.removeEventListener("complete", complete);
			tx.removeEventListener("error", error);
			tx.removeEventListener("abort", error);
		};
		const complete = () => {
			resolve();
			unlisten();
		};
		const error = () => {
			reject(tx.error || new DOMException("AbortError", "AbortError"));
			unlisten();
		};
		tx.addEventListener("complete", complete);
		tx.addEventListener("error", error);
		tx.addEventListener("abort", error);
	});
	transactionDoneMap.set(tx, done);
}
var idbProxyTraps = {
	get(target, prop, receiver) {
		if (target instanceof IDBTransaction) {
			if (prop === "done") return transactionDoneMap.get(target);
			if (prop === "store") return receiver.objectStoreNames[1] ? void 0 : receiver.objectStore(receiver.objectStoreNames[0]);
		}
		return wrap$1(target[prop]);
	},
	set(target, prop, value) {
		target[prop] = value;
		return true;
	},
	has(target, prop) {
		if (target instanceof IDBTransaction && (prop === "done" || prop === "store")) return true;
		return prop in target;
	}
};
function replaceTraps(callback) {
	idbProxyTraps = callback(idbProxyTraps);
}
function wrapFunction(func) {
	if (getCursorAdvanceMethods().includes(func)) return function(...args) {
		func.apply(unwrap(this), args);
		return wrap$1(this.request);
	};
	return function(...args) {
		return wrap$1(func.apply(unwrap(this), args));
	};
}
function transformCachableValue(value) {
	if (typeof value === "function") return wrapFunction(value);
	if (value instanceof IDBTransaction) cacheDonePromiseForTransaction(value);
	if (instanceOfAny(value, getIdbProxyableTypes())) return new Proxy(value, idbProxyTraps);
	return value;
}
function wrap$1(value) {
	if (value instanceof IDBRequest) return promisifyRequest(value);
	if (transformCache.has(value)) return transformCache.get(value);
	const newValue = transformCachableValue(value);
	if (!Object.is(newValue, value)) {
		transformCache.set(value, newValue);
		reverseTransformCache.set(newValue, value);
	}
	return newValue;
}
var unwrap = (value) => reverseTransformCache.get(value);
function openDB(name, version, { blocked, upgrade, blocking, terminated } = {}) {
	const request = indexedDB.open(name, version);
	const openPromise = wrap$1(request);
	if (upgrade) request.addEventListener("upgradeneeded", (event) => {
		upgrade(wrap$1(request.result), event.oldVersion, event.newVersion, wrap$1(request.transaction), event);
	});
	if (blocked) request.addEventListener("blocked", (event) => blocked(event.oldVersion, event.newVersion, event));
	openPromise.then((db) => {
		if (terminated) db.addEventListener("close", () => terminated());
		if (blocking) db.addEventListener("versionchange", (event) => blocking(event.oldVersion, event.newVersion, event));
	}).catch(() => {});
	return openPromise;
}
var readMethods = [
	"get",
	"getKey",
	"getAll",
	"getAllKeys",
	"count"
];
var writeMethods = [
	"put",
	"add",
	"delete",
	"clear"
];
var cachedMethods = {};
function getMethod(target, prop) {
	if (!(target instanceof IDBDatabase && !(prop in target) && typeof prop === "string")) return;
	if (cachedMethods[prop]) return cachedMethods[prop];
	const targetFuncName = prop.replace(/FromIndex$/, "");
	const useIndex = prop !== targetFuncName;
	const isWrite = writeMethods.includes(targetFuncName);
	if (!(targetFuncName in (useIndex ? IDBIndex : IDBObjectStore).prototype) || !(isWrite || readMethods.includes(targetFuncName))) return;
	const method = async function(storeName, ...args) {
		const tx = this.transaction(storeName, isWrite ? "readwrite" : "readonly");
		let target = tx.store;
		if (useIndex) target = target.index(args.shift());
		return (await Promise.all([target[targetFuncName](...args), isWrite && tx.done]))[0];
	};
	return cachedMethods[prop] = method;
}
replaceTraps((oldTraps) => ({
	...oldTraps,
	get: (target, prop, receiver) => getMethod(target, prop) || oldTraps.get(target, prop, receiver),
	has: (target, prop) => !!getMethod(target, prop) || oldTraps.has(target, prop)
}));
var advanceMethodProps = [
	"advance",
	"continue",
	"continuePrimaryKey"
];
var methodMap = {};
var advanceResults = new WeakMap();
var ittrProxiedCursorToOriginalProxy = new WeakMap();
var cursorIteratorTraps = { get(target, prop) {
	if (!advanceMethodProps.includes(prop)) return target[prop];
	let cachedFunc = methodMap[prop];
	if (!cachedFunc) cachedFunc = methodMap[prop] = function(...args) {
		advanceResults.set(this, ittrProxiedCursorToOriginalProxy.get(this)[prop](...args));
	};
	return cachedFunc;
} };
async function* iterate(...args) {
	let cursor = this;
	if (!(cursor instanceof IDBCursor)) cursor = await cursor.openCursor(...args);
	if (!cursor) return;
	cursor = cursor;
	const proxiedCursor = new Proxy(cursor, cursorIteratorTraps);
	ittrProxiedCursorToOriginalProxy.set(proxiedCursor, cursor);
	reverseTransformCache.set(proxiedCursor, unwrap(cursor));
	while (cursor) {
		yield proxiedCursor;
		cursor = await (advanceResults.get(proxiedCursor) || cursor.continue());
		advanceResults.delete(proxiedCursor);
	}
}
function isIteratorProp(target, prop) {
	return prop === Symbol.asyncIterator && instanceOfAny(target, [
		IDBIndex,
		IDBObjectStore,
		IDBCursor
	]) || prop === "iterate" && instanceOfAny(target, [IDBIndex, IDBObjectStore]);
}
replaceTraps((oldTraps) => ({
	...oldTraps,
	get(target, prop, receiver) {
		if (isIteratorProp(target, prop)) return iterate;
		return oldTraps.get(target, prop, receiver);
	},
	has(target, prop) {
		return isIteratorProp(target, prop) || oldTraps.has(target, prop);
	}
}));
// src/history/worker/local/database.ts
var MIGRATIONS = [(database) => {
	database.createObjectStore("entries", { keyPath: "id" }).createIndex("promptId", "promptId");
	database.createObjectStore("payloads");
	database.createObjectStore("shelves", { keyPath: "id" });
	database.createObjectStore("files", { keyPath: "name" });
	database.createObjectStore("inbox", { keyPath: "id" });
}];
var OPEN_TIMEOUT = 8e3;
var Connection = class {
	name;
	onUnblocked;
	current;
	opening;
	constructor(name, onUnblocked) {
		this.name = name;
		this.onUnblocked = onUnblocked;
	}
	async open() {
		return this.current ?? (this.opening ??= this.connect());
	}
	close() {
		this.current?.close();
		this.current = void 0;
	}
	connect() {
		return new Promise((resolve, reject) => {
			let wasBlocked = false;
			const blocked = () => {
				wasBlocked = true;
				reject(new DOMException("The database is held open", "BlockedError"));
			};
			const timer = setTimeout(blocked, OPEN_TIMEOUT);
			this.request(blocked).then((database) => resolve(this.current = database), reject).finally(() => {
				clearTimeout(timer);
				this.opening = void 0;
				if (wasBlocked) this.onUnblocked?.();
			});
		});
	}
	async request(blocked) {
		return openDB(this.name, MIGRATIONS.length, {
			upgrade(database, from) {
				for (const migrate of MIGRATIONS.slice(from)) migrate(database);
			},
			blocked,
			blocking: () => this.close(),
			terminated: () => this.close()
		});
	}
};
// src/history/client/inbox.ts
var Inbox = class {
	connection;
	unconfirmed = new Set();
	connect(databaseName) {
		this.connection = new Connection(databaseName);
		this.open();
	}
	add(job) {
		this.unconfirmed.add(job);
		this.open();
	}
	confirm(job) {
		this.unconfirmed.delete(job);
	}
	open() {
		this.connection?.open().catch(() => void 0);
	}
	async stash() {
		const jobs = [...this.unconfirmed];
		this.unconfirmed.clear();
		const database = this.connection?.current;
		if (!database || jobs.length === 0) return jobs;
		try {
			const tx = database.transaction("inbox", "readwrite");
			const writes = jobs.map((job) => tx.store.put(job));
			tx.commit();
			await Promise.all([...writes, tx.done]);
			return [];
		} catch {
			return jobs;
		}
	}
};
// src/history/worker/sync/serverRequests.ts
var TIMEOUT$1 = 6e4;
var REFUSAL = "Refusal";
function refusalError(status) {
	return Object.assign(new Error(String(status)), { name: REFUSAL });
}
// src/history/client/serverFolder.ts
var FOLDER = "backtrail/history";
function withTimeout(request) {
	return new Promise((resolve, reject) => {
		const timer = setTimeout(() => reject(new Error("No answer")), TIMEOUT$1);
		const fail = (error) => reject(error instanceof ServerError ? refusalError(error.status) : error);
		request.then(resolve, fail).finally(() => clearTimeout(timer));
	});
}
async function readWorkflow(path) {
	return (await listUserFiles("workflows")).some((file) => file.path === path) ? readUserFile(`workflows/${path}`) : void 0;
}
function serverFolderAddress() {
	return userFolderAddress(FOLDER).catch(() => void 0);
}
var serverFolder = {
	list: async () => (await withTimeout(listUserFiles(FOLDER))).map(({ path, size }) => ({
		name: path,
		size
	})),
	read: (name) => withTimeout(readUserFile(`${FOLDER}/${name}`)),
	write: (name, bytes) => withTimeout(writeUserFile(`${FOLDER}/${name}`, bytes)),
	remove: (name) => withTimeout(deleteUserFile(`${FOLDER}/${name}`)),
	readWorkflow: (path) => withTimeout(readWorkflow(path))
};
// node_modules/comlink/dist/esm/comlink.mjs
var proxyMarker = Symbol("Comlink.proxy");
var createEndpoint = Symbol("Comlink.endpoint");
var releaseProxy = Symbol("Comlink.releaseProxy");
var finalizer = Symbol("Comlink.finalizer");
var throwMarker = Symbol("Comlink.thrown");
var isObject = (val) => typeof val === "object" && val !== null || typeof val === "function";
var transferHandlers = new Map([["proxy", {
	canHandle: (val) => isObject(val) && val[proxyMarker],
	serialize(obj) {
		const { port1, port2 } = new MessageChannel();
		expose(obj, port1);
		return [port2, [port2]];
	},
	deserialize(port) {
		port.start();
		return wrap(port);
	}
}], ["throw", {
	canHandle: (value) => isObject(value) && throwMarker in value,
	serialize({ value }) {
		let serialized;
		if (value instanceof Error) serialized = {
			isError: true,
			value: {
				message: value.message,
				name: value.name,
				stack: value.stack
			}
		};
		else serialized = {
			isError: false,
			value
		};
		return [serialized, []];
	},
	deserialize(serialized) {
		if (serialized.isError) throw Object.assign(new Error(serialized.value.message), serialized.value);
		throw serialized.value;
	}
}]]);
function isAllowedOrigin(allowedOrigins, origin) {
	for (const allowedOrigin of allowedOrigins) {
		if (origin === allowedOrigin || allowedOrigin === "*") return true;
		if (allowedOrigin instanceof RegExp && allowedOrigin.test(origin)) return true;
	}
	return false;
}
function expose(obj, ep = globalThis, allowedOrigins = ["*"]) {
	ep.addEventListener("message", function callback(ev) {
		if (!ev || !ev.data) return;
		if (!isAllowedOrigin(allowedOrigins, ev.origin)) {
			console.warn(`Invalid origin '${ev.origin}' for comlink proxy`);
			return;
		}
		const { id, type, path } = Object.assign({ path: [] }, ev.data);
		const argumentList = (ev.data.argumentList || []).map(fromWireValue);
		let returnValue;
		try {
			const parent = path.slice(0, -1).reduce((obj, prop) => obj[prop], obj);
			const rawValue = path.reduce((obj, prop) => obj[prop], obj);
			switch (type) {
				case "GET":
					returnValue = rawValue;
					break;
				case "SET":
					parent[path.slice(-1)[0]] = fromWireValue(ev.data.value);
					returnValue = true;
					break;
				case "APPLY":
					returnValue = rawValue.apply(parent, argumentList);
					break;
				case "CONSTRUCT":
					returnValue = proxy(new rawValue(...argumentList));
					break;
				case "ENDPOINT":
					{
						const { port1, port2 } = new MessageChannel();
						expose(obj, port2);
						returnValue = transfer(port1, [port1]);
					}
					break;
				case "RELEASE":
					returnValue = void 0;
					break;
				default: return;
			}
		} catch (value) {
			returnValue = {
				value,
				[throwMarker]: 0
			};
		}
		Promise.resolve(returnValue).catch((value) => {
			return {
				value,
				[throwMarker]: 0
			};
		}).then((returnValue) => {
			const [wireValue, transferables] = toWireValue(returnValue);
			ep.postMessage(Object.assign(Object.assign({}, wireValue), { id }), transferables);
			if (type === "RELEASE") {
				ep.removeEventListener("message", callback);
				closeEndPoint(ep);
				if (finalizer in obj && typeof obj[finalizer] === "function") obj[finalizer]();
			}
		}).catch((error) => {
			const [wireValue, transferables] = toWireValue({
				value: new TypeError("Unserializable return value"),
				[throwMarker]: 0
			});
			ep.postMessage(Object.assign(Object.assign({}, wireValue), { id }), transferables);
		});
	});
	if (ep.start) ep.start();
}
function isMessagePort(endpoint) {
	return endpoint.constructor.name === "MessagePort";
}
function closeEndPoint(endpoint) {
	if (isMessagePort(endpoint)) endpoint.close();
}
function wrap(ep, target) {
	const pendingListeners = new Map();
	ep.addEventListener("message", function handleMessage(ev) {
		const { data } = ev;
		if (!data || !data.id) return;
		const resolver = pendingListeners.get(data.id);
		if (!resolver) return;
		try {
			resolver(data);
		} finally {
			pendingListeners.delete(data.id);
		}
	});
	return createProxy(ep, pendingListeners, [], target);
}
function throwIfProxyReleased(isReleased) {
	if (isReleased) throw new Error("Proxy has been released and is not useable");
}
function releaseEndpoint(ep) {
	return requestResponseMessage(ep, new Map(), { type: "RELEASE" }).then(() => {
		closeEndPoint(ep);
	});
}
var proxyCounter = new WeakMap();
var proxyFinalizers = "FinalizationRegistry" in globalThis && new FinalizationRegistry((ep) => {
	const newCount = (proxyCounter.get(ep) || 0) - 1;
	proxyCounter.set(ep, newCount);
	if (newCount === 0) releaseEndpoint(ep);
});
function registerProxy(proxy, ep) {
	const newCount = (proxyCounter.get(ep) || 0) + 1;
	proxyCounter.set(ep, newCount);
	if (proxyFinalizers) proxyFinalizers.register(proxy, ep, proxy);
}
function unregisterProxy(proxy) {
	if (proxyFinalizers) proxyFinalizers.unregister(proxy);
}
function createProxy(ep, pendingListeners, path = [], target = function() {}) {
	let isProxyReleased = false;
	const proxy = new Proxy(target, {
		get(_target, prop) {
			throwIfProxyReleased(isProxyReleased);
			if (prop === releaseProxy) return () => {
				unregisterProxy(proxy);
				releaseEndpoint(ep);
				pendingListeners.clear();
				isProxyReleased = true;
			};
			if (prop === "then") {
				if (path.length === 0) return { then: () => proxy };
				const r = requestResponseMessage(ep, pendingListeners, {
					type: "GET",
					path: path.map((p) => p.toString())
				}).then(fromWireValue);
				return r.then.bind(r);
			}
			return createProxy(ep, pendingListeners, [...path, prop]);
		},
		set(_target, prop, rawValue) {
			throwIfProxyReleased(isProxyReleased);
			const [value, transferables] = toWireValue(rawValue);
			return requestResponseMessage(ep, pendingListeners, {
				type: "SET",
				path: [...path, prop].map((p) => p.toString()),
				value
			}, transferables).then(fromWireValue);
		},
		apply(_target, _thisArg, rawArgumentList) {
			throwIfProxyReleased(isProxyReleased);
			const last = path[path.length - 1];
			if (last === createEndpoint) return requestResponseMessage(ep, pendingListeners, { type: "ENDPOINT" }).then(fromWireValue);
			if (last === "bind") return createProxy(ep, pendingListeners, path.slice(0, -1));
			const [argumentList, transferables] = processArguments(rawArgumentList);
			return requestResponseMessage(ep, pendingListeners, {
				type: "APPLY",
				path: path.map((p) => p.toString()),
				argumentList
			}, transferables).then(fromWireValue);
		},
		construct(_target, rawArgumentList) {
			throwIfProxyReleased(isProxyReleased);
			const [argumentList, transferables] = processArguments(rawArgumentList);
			return requestResponseMessage(ep, pendingListeners, {
				type: "CONSTRUCT",
				path: path.map((p) => p.toString()),
				argumentList
			}, transferables).then(fromWireValue);
		}
	});
	registerProxy(proxy, ep);
	return proxy;
}
function myFlat(arr) {
	return Array.prototype.concat.apply([], arr);
}
function processArguments(argumentList) {
	const processed = argumentList.map(toWireValue);
	return [processed.map((v) => v[0]), myFlat(processed.map((v) => v[1]))];
}
var transferCache = new WeakMap();
function transfer(obj, transfers) {
	transferCache.set(obj, transfers);
	return obj;
}
function proxy(obj) {
	return Object.assign(obj, { [proxyMarker]: true });
}
function toWireValue(value) {
	for (const [name, handler] of transferHandlers) if (handler.canHandle(value)) {
		const [serializedValue, transferables] = handler.serialize(value);
		return [{
			type: "HANDLER",
			name,
			value: serializedValue
		}, transferables];
	}
	return [{
		type: "RAW",
		value
	}, transferCache.get(value) || []];
}
function fromWireValue(value) {
	switch (value.type) {
		case "HANDLER": return transferHandlers.get(value.name).deserialize(value.value);
		case "RAW": return value.value;
	}
}
function requestResponseMessage(ep, pendingListeners, msg, transfers) {
	return new Promise((resolve) => {
		const id = generateUUID();
		pendingListeners.set(id, resolve);
		if (ep.start) ep.start();
		ep.postMessage(Object.assign({ id }, msg), transfers);
	});
}
function generateUUID() {
	return new Array(4).fill(0).map(() => Math.floor(Math.random() * Number.MAX_SAFE_INTEGER).toString(16)).join("-");
}
// src/history/worker/main.ts?worker&url
var main_default = new URL("parts/worker-BzxGvr5r.mjs", import.meta.url).href;
// src/history/client/workerScript.ts
var TIMEOUT = 3e4;
async function fetchWorkerScript() {
	const signal = AbortSignal.timeout(TIMEOUT);
	const response = expectOk(await fetch(main_default, { signal }), main_default);
	const script = new Blob([await response.text()], { type: "text/javascript" });
	return URL.createObjectURL(script);
}
// src/history/client/workerClient.ts
var PING_INTERVAL = 2e3;
var FIRST_MISSED_PINGS = 4;
var WorkerClient = class {
	options;
	script;
	running;
	allowedMisses = FIRST_MISSED_PINGS;
	watchdog;
	constructor(options) {
		this.options = options;
	}
	async call(ask) {
		const script = await (this.script ??= this.fetchScript());
		const running = this.running ??= this.start(script);
		let abandon = () => void 0;
		try {
			return await new Promise((resolve, reject) => {
				abandon = reject;
				running.waiting.add(reject);
				this.watch(running);
				running.engine.then(({ engine }) => ask(engine)).then(resolve, reject);
			});
		} finally {
			running.waiting.delete(abandon);
			if (running === this.running && running.waiting.size === 0) this.unwatch();
		}
	}
	async fetchScript() {
		try {
			return await fetchWorkerScript();
		} catch (cause) {
			this.script = void 0;
			this.options.onDeath();
			throw storeError("worker", cause);
		}
	}
	watch(running) {
		let missed = 0;
		this.watchdog ??= setInterval(() => {
			running.ping().then(() => missed = 0);
			if (++missed <= this.allowedMisses) return;
			this.allowedMisses *= 2;
			running.die();
		}, PING_INTERVAL);
	}
	unwatch() {
		clearInterval(this.watchdog);
		this.watchdog = void 0;
	}
	start(script) {
		const { install, remote, address, onChange, prepare, onDeath } = this.options;
		let worker;
		try {
			worker = new Worker(script, { name: "Backtrail" });
		} catch (cause) {
			onDeath();
			throw storeError("worker", cause);
		}
		const api = wrap(worker);
		const open = async () => {
			const engine = await api.open(await install, proxy(remote), proxy(onChange), await address?.());
			await prepare(engine);
			return { engine };
		};
		const running = {
			engine: open(),
			waiting: new Set(),
			ping: () => api.ping(),
			die: () => {
				if (this.running !== running) return;
				this.running = void 0;
				this.unwatch();
				worker.terminate();
				onDeath();
				for (const reject of running.waiting) reject(storeError("worker"));
			}
		};
		worker.addEventListener("error", running.die);
		running.engine.catch(running.die);
		return running;
	}
};
// src/history/client/storageStore.ts
var FIRST_RESTART_WAIT = 2e3;
var LONGEST_RESTART_WAIT = 6e4;
var NOTHING_YET = {
	histories: [],
	shownAs: {},
	tabSets: [],
	status: {
		server: "behind",
		browserBytes: 0,
		serverBytes: 0
	}
};
var ignore = () => void 0;
var useStorageStore = defineStore("backtrailStorage", () => {
	const overview = shallowRef(NOTHING_YET);
	const otherInstalls = shallowRef([]);
	const revision = ref(0);
	const installId = ref();
	const isInstallUnknown = ref(false);
	const isWorkerDead = ref(false);
	const status = computed(() => ({
		...overview.value.status,
		...otherInstall.value && { server: "otherInstall" },
		...isWorkerDead.value && { fault: "worker" }
	}));
	const inbox = new Inbox();
	const install = pageInstall().then((known) => {
		const user = currentUser();
		const { id, aliases } = known ?? {
			id: newId(),
			aliases: []
		};
		installId.value = id;
		isInstallUnknown.value = !known;
		inbox.connect(databaseNames(user).of(id));
		return {
			id,
			aliases,
			user
		};
	});
	let unstoredJobs = Promise.resolve([]);
	let ready = Promise.resolve();
	let hasMetOtherInstall = false;
	let restartWait = FIRST_RESTART_WAIT;
	const restart = useTimeoutFn(syncSoon, () => restartWait, { immediate: false });
	const inTurn = createSerial();
	const worker = new WorkerClient({
		install,
		remote: serverFolder,
		address: serverFolderAddress,
		onChange: () => void update().catch(ignore),
		async prepare(engine) {
			await engine.configure(engineSettings());
			const jobs = await unstoredJobs;
			await engine.start();
			for (const job of jobs) await engine.record(job).catch(ignore);
			unstoredJobs = Promise.resolve([]);
		},
		onDeath() {
			isWorkerDead.value = true;
			unstoredJobs = Promise.all([unstoredJobs, inbox.stash()]).then((all) => all.flat());
			if (restart.isPending.value) return;
			restart.start();
			restartWait = Math.min(restartWait * 2, LONGEST_RESTART_WAIT);
		}
	});
	function engineSettings() {
		const { serverCopy, maxVersions, maxAgeDays } = historySettings;
		hasMetOtherInstall ||= otherInstall.value !== void 0;
		return {
			serverCopy: serverCopy.value && !otherInstall.value,
			maxVersions: hasMetOtherInstall ? 1e400 : maxVersions.value,
			maxAgeDays: hasMetOtherInstall ? 0 : maxAgeDays.value
		};
	}
	async function call(ask) {
		await ready;
		try {
			return await worker.call(ask);
		} catch (cause) {
			const code = storeErrorCode(cause);
			throw code ? new Error(t(`storage.errors.${code}`), { cause }) : cause;
		}
	}
	const update = coalesce(async () => {
		overview.value = await call((engine) => engine.overview());
		isWorkerDead.value = false;
		restartWait = FIRST_RESTART_WAIT;
		revision.value++;
	});
	async function sync() {
		await call((engine) => engine.sync());
		await update();
	}
	function syncSoon() {
		sync().catch(ignore);
	}
	function submit(job, tab, completing) {
		const noteServer = () => {
			job.install = otherInstall.value;
			job.serverTime ??= serverTime();
		};
		job.subject.install = tab.install;
		noteServer();
		inbox.add(job);
		const checked = !tab.install || reachesServer(job) ? checkInstall().then(noteServer) : void 0;
		return inTurn(async () => {
			await checked;
			await completing?.catch(ignore);
			job.subject.install = tab.install;
			const result = await call((engine) => engine.record(job));
			tab.install = job.kind === "close" ? void 0 : result.install;
			return result;
		}).finally(() => inbox.confirm(job));
	}
	async function requireOwnServer() {
		await checkInstall();
		if (otherInstall.value) throw new Error(t("common.otherInstall"));
	}
	async function updateOtherInstalls() {
		otherInstalls.value = await call((engine) => engine.otherInstalls());
	}
	function reconfigure() {
		ready = ready.then(checkInstall).then(() => worker.call((engine) => engine.configure(engineSettings()))).catch(ignore);
		syncSoon();
	}
	function start() {
		const lookAgain = () => void checkInstall().then(syncSoon);
		ready = whenHostHasStarted();
		watch(() => JSON.stringify(engineSettings()), reconfigure);
		addEventListener("focus", lookAgain);
		onReconnected(lookAgain);
		whenTabsRestored().then(() => {
			call((engine) => engine.applyAgeLimit(serverTime())).catch(ignore);
			syncSoon();
		});
	}
	return {
		overview,
		otherInstalls,
		revision,
		status,
		installId,
		isInstallUnknown,
		isOtherInstall: (id) => id !== void 0 && id !== installId.value,
		call,
		update,
		updateOtherInstalls,
		sync,
		submit,
		requireOwnServer,
		start,
		stash: () => void inbox.stash()
	};
});
// src/history/capture/lostWorkStore.ts
var useLostWorkStore = defineStore("backtrailLostWork", () => {
	const items = shallowRef([]);
	function withdraw(isObsolete) {
		items.value = items.value.filter((item) => !isObsolete(item));
	}
	function add(item) {
		withdraw(({ version }) => version.id === item.version.id);
		items.value = [...items.value, item];
	}
	return {
		items,
		add,
		withdraw
	};
});
// src/history/capture/tabRecords.ts
var records = new WeakMap();
function recordOf(tab) {
	let record = records.get(tab);
	if (!record) {
		record = shallowReactive({
			key: newId(),
			isAhead: false,
			widgetNames: {},
			loads: 0,
			suspected: []
		});
		records.set(tab, record);
	}
	return record;
}
function locationOf({ name, path, hasFile }) {
	return {
		name,
		path,
		saved: hasFile
	};
}
function subjectOf(tab) {
	const { key, historyId, origin, restored, fileGraphId } = recordOf(tab);
	const mayHaveMoved = tab.isSaved && !historyId;
	return {
		key,
		historyId,
		origin,
		restored,
		fileGraphId,
		client: clientId(),
		graphId: tab.state?.id,
		isDraft: tab.hasFile ? tab.isModified : restored,
		...locationOf(tab),
		...mayHaveMoved && { savedPaths: savedWorkflows().map(({ path }) => path) }
	};
}
// src/history/capture/checkTabs.ts
async function areOpenElsewhere({ client }) {
	return client !== clientId() && isClientConnected(client);
}
function adopt({ history }) {
	const client = clientId();
	return useStorageStore().call((engine) => engine.adoptUnsavedEdits(history.id, client));
}
async function offer(item) {
	await useStorageStore().call((engine) => engine.markBeforeLoss(item.version.id));
	useLostWorkStore().add(item);
}
async function checkReturnedTab(tab, edits) {
	const { version, areMissing } = edits;
	if (await areOpenElsewhere(edits)) return;
	await adopt(edits);
	if (areMissing) await offer({
		kind: "olderTab",
		name: tab.name,
		version,
		tab
	});
	else useLostWorkStore().withdraw((item) => item.kind === "noTab" && item.version.id === version.id);
}
function isTabOf(tab, { history, graphId, version }) {
	const { historyId } = recordOf(tab);
	if (historyId) return historyId === history.id || historyId === version.historyId;
	return tab.path === history.path && tab.hasFile === history.saved && (tab.hasFile || graphIdInFile(tab) === graphId);
}
async function checkMissingTabs() {
	const all = await useStorageStore().call((engine) => engine.unsavedEdits());
	for (const edits of all) {
		if (await areOpenElsewhere(edits)) continue;
		const { history, version, baseline } = edits;
		if (openWorkflows().some((tab) => isTabOf(tab, edits))) await adopt(edits);
		else await offer({
			kind: "noTab",
			name: history.name,
			version,
			baseline
		});
	}
}
function hideUntouched() {
	return useStorageStore().call((engine) => engine.markUntouched(defaultWorkflows()));
}
// src/history/capture/confirmLosses.ts
var LATE_WIDGETS = 1e3;
async function confirmLosses(tab, suspected) {
	const record = recordOf(tab);
	if (suspected) record.suspected = [...record.suspected, suspected];
	if (record.suspected.length === 0) return;
	const { loads } = record;
	await promiseTimeout(LATE_WIDGETS);
	do
		await new Promise(requestAnimationFrame);
	while (isUndoing());
	if (activeWorkflow() !== tab || record.loads !== loads) return;
	const text = JSON.stringify(readLiveGraph());
	const due = record.suspected;
	record.suspected = [];
	for (const one of due) {
		const confirmed = await useStorageStore().call((engine) => engine.confirmLoss(one, text));
		if (!confirmed || !tab.isOpen) continue;
		useLostWorkStore().add({
			kind: "load",
			name: tab.name,
			tab,
			...confirmed
		});
	}
}
// src/history/capture/followFiles.ts
function followFiles({ submit, saved, closed }) {
	const neverSaved = new WeakSet();
	onWorkflowCreated((tab, beginning) => {
		neverSaved.add(tab);
		const record = recordOf(tab);
		record.restored = beginning.kind === "draft";
		if (!("source" in beginning)) return;
		const { kind, source } = beginning;
		const { historyId, install } = recordOf(source);
		record.install = install;
		record.origin = {
			kind,
			name: source.name,
			...historyId && { historyId }
		};
	});
	onWorkflowRenamed((tab, oldPath) => {
		const before = {
			...subjectOf(tab),
			path: oldPath
		};
		submit(tab, {
			kind: "move",
			to: locationOf(tab)
		}, before);
	});
	onWorkflowSaved((tab, workflow) => {
		if (neverSaved.delete(tab)) {
			const before = {
				...subjectOf(tab),
				saved: false
			};
			submit(tab, {
				kind: "move",
				to: locationOf(tab)
			}, before);
		}
		saved(tab, workflow);
	});
	onWorkflowClosed((tab) => {
		closed();
		submit(tab, { kind: "close" });
		Object.assign(recordOf(tab), {
			loads: 0,
			suspected: []
		});
		useLostWorkStore().withdraw((item) => item.tab === tab);
	});
	onWorkflowDeleted((file) => submit(file, { kind: "delete" }));
}
// src/history/capture/pendingEdit.ts
var LONGEST_WAIT = 3e4;
function looksReplaced(before, after) {
	const types = new Map(after.nodes.map(({ id, type }) => [id, type]));
	const kept = before.nodes.filter(({ id, type }) => types.get(id) === type);
	return before.id !== after.id || kept.length < before.nodes.length / 2;
}
var PendingEdit = class {
	delay;
	write;
	edit;
	pauseTimer;
	limitTimer;
	constructor(delay, write) {
		this.delay = delay;
		this.write = write;
	}
	get tab() {
		return this.edit?.tab;
	}
	reported(tab, named) {
		const before = this.edit?.reported?.workflow;
		if (this.edit && before && looksReplaced(before, named.workflow)) {
			this.edit.isTyped = false;
			this.flush();
		}
		this.extend(tab).reported = named;
	}
	typed(tab) {
		this.extend(tab).isTyped = true;
	}
	flush() {
		const { edit } = this;
		this.drop();
		if (edit) this.write(edit);
	}
	drop() {
		clearTimeout(this.pauseTimer);
		clearTimeout(this.limitTimer);
		this.edit = this.limitTimer = void 0;
	}
	extend(tab) {
		if (this.edit?.tab !== tab) this.flush();
		clearTimeout(this.pauseTimer);
		this.pauseTimer = setTimeout(() => this.flush(), this.delay());
		this.limitTimer ??= setTimeout(() => this.flush(), LONGEST_WAIT);
		return this.edit ??= {
			tab,
			isTyped: false
		};
	}
};
// src/history/capture/captureStore.ts
var useCaptureStore = defineStore("backtrailCapture", () => {
	const storage = useStorageStore();
	const { autoCapture, captureOnLoad, delay } = historySettings;
	const isPaused = ref(false);
	const activeTab = shallowRef();
	const openTabs = shallowRef([]);
	const pending = new PendingEdit(() => delay.value * 1e3, writeEdit);
	let lastJob = Promise.resolve();
	let lastCheck = Promise.resolve();
	let lastTime = 0;
	async function submit(tab, request, subject = subjectOf(tab), completing) {
		lastTime = Math.max(Date.now(), lastTime + 1);
		const job = {
			...request,
			id: newId(),
			time: lastTime,
			subject
		};
		const record = recordOf(tab);
		if (job.kind === "capture" && job.cause !== "settle") {
			job.file = record.unkeptFile;
			record.unkeptFile = void 0;
			job.isFresh = record.isFresh;
			if (job.cause === "before-restore") record.isFresh = false;
		}
		const done = storage.submit(job, record, completing).then((result) => {
			const isForeign = storage.isOtherInstall(result.install);
			record.historyId = isForeign ? void 0 : result.historyId ?? record.historyId;
			if (isForeign && "file" in job && !job.install) record.unkeptFile ??= job.file;
			record.isLookedUp = true;
			if ("text" in job) record.versionId = result.versionId;
			const { suspected, unsaved } = result;
			if (suspected) runCheck(confirmLosses(tab, suspected));
			if (unsaved) runCheck(checkReturnedTab(tab, unsaved));
			return result;
		});
		lastJob = Promise.allSettled([lastJob, done]).then(() => void 0);
		return done;
	}
	function inBackground(job) {
		job.catch((error) => {
			if (storage.status.fault === "worker") return;
			logError("A version could not be stored.", error);
		});
	}
	function runCheck(check) {
		inBackground(check);
		lastCheck = Promise.allSettled([lastCheck, check]).then(() => void 0);
	}
	function capture(tab, named, details, completing) {
		return submit(tab, {
			kind: "capture",
			text: stringifyJson(named),
			...details
		}, subjectOf(tab), completing);
	}
	function find(tab, named) {
		return submit(tab, {
			kind: "find",
			text: stringifyJson(named)
		});
	}
	function withNames(tab, workflow) {
		const record = recordOf(tab);
		if (tab === activeWorkflow()) record.widgetNames = liveWidgetNames(workflow);
		return {
			workflow,
			widgetNames: record.widgetNames
		};
	}
	function captureCanvas(tab, details) {
		const text = liveGraphText();
		if (pending.tab === tab) pending.drop();
		recordOf(tab).isAhead = false;
		return submit(tab, {
			kind: "capture",
			text,
			...details
		});
	}
	function writeEdit({ tab, reported, isTyped }) {
		const isOnCanvas = tab === activeWorkflow() && !isUndoing();
		const text = isTyped && isOnCanvas ? liveGraphText() : reported && hostJsonText(reported);
		recordOf(tab).isAhead = false;
		if (!text) return;
		inBackground(submit(tab, {
			kind: "capture",
			cause: "edit",
			text
		}));
	}
	function readBeforePress(tab, press) {
		if (press.isFirst) {
			pending.flush();
			inBackground(submit(tab, {
				kind: "capture",
				cause: "settle",
				text: liveGraphText()
			}));
		} else if (recordOf(tab).isFresh && !press.isAside) {
			pending.typed(tab);
			pending.flush();
		}
	}
	function loaded(tab, workflow, input) {
		pending.flush();
		const record = recordOf(tab);
		const isFirst = record.loads++ === 0;
		record.fileGraphId = graphIdInFile(tab);
		if (isFirst) {
			record.unkeptFile = textInFile(tab);
			record.isFresh = true;
		}
		const isRestore = isFirst && record.origin?.kind === "restore";
		const load = {
			isFirst,
			isDefault: input?.isDefault,
			input: isRestore ? void 0 : input?.text
		};
		const text = stringifyJson(withNames(tab, workflow));
		const request = isPaused.value ? {
			kind: "find",
			text
		} : captureOnLoad.value ? {
			kind: "capture",
			cause: "load",
			text,
			load
		} : {
			kind: "find",
			text,
			load,
			file: record.unkeptFile
		};
		const readAgain = waitForLateChanges().then((isQuiet) => {
			const late = isQuiet && tab.state === workflow && liveGraphText();
			if (late && late !== text) load.late = late;
		});
		inBackground(submit(tab, request, subjectOf(tab), readAgain));
		runCheck(confirmLosses(tab));
		if (isFirst && record.restored) runCheck(lastJob.then(hideUntouched));
		record.isAhead = false;
		activeTab.value = tab;
		openTabs.value = openWorkflows();
	}
	function saved(tab, workflow) {
		recordOf(tab).fileGraphId = workflow.id;
		if (!isPaused.value) {
			inBackground(capture(tab, withNames(tab, workflow), { cause: "save" }));
			if (!tab.isModified) recordOf(tab).isAhead = false;
		}
		inBackground(submit(tab, { kind: "save" }));
		pending.flush();
	}
	function closed() {
		pending.flush();
		openTabs.value = openWorkflows();
	}
	async function lookForMissingTabs() {
		await whenTabsRestored();
		await storage.sync();
		await lastJob;
		await checkMissingTabs();
		await hideUntouched();
	}
	function start() {
		const isOn = () => autoCapture.value && !isPaused.value;
		watchEdits({
			loaded,
			interrupted: () => pending.flush(),
			shown(tab, result) {
				if (!isPaused.value) inBackground(submit(tab, {
					kind: "shown",
					result
				}));
			},
			edited(tab, workflow) {
				if (isOn()) pending.reported(tab, withNames(tab, workflow));
				recordOf(tab).isAhead = true;
			},
			typed(tab) {
				recordOf(tab).isFresh = false;
				if (isOn()) pending.typed(tab);
			},
			pressed(tab, press) {
				if (isOn() && recordOf(tab).versionId) readBeforePress(tab, press);
				recordOf(tab).isFresh &&= press.isAside;
			}
		});
		followFiles({
			saved,
			closed,
			submit: (...job) => inBackground(submit(...job))
		});
		runCheck(lookForMissingTabs());
		watch(isOn, (on) => {
			const tab = activeWorkflow();
			if (on && tab && recordOf(tab).isAhead) pending.typed(tab);
			pending.flush();
		});
		watch(() => storage.status.fault === "worker", (isDead) => {
			const tab = activeWorkflow();
			if (!isDead && tab) inBackground(submit(tab, {
				kind: "find",
				text: liveGraphText()
			}));
		});
		document.addEventListener("visibilitychange", () => {
			inBackground(flush());
		});
		for (const type of ["beforeunload", "pagehide"]) addEventListener(type, () => {
			pending.flush();
			storage.stash();
		});
	}
	async function storePending() {
		pending.flush();
		await lastJob;
	}
	async function flush() {
		await storePending();
		await storage.sync();
	}
	return {
		isPaused,
		activeTab,
		openTabs,
		start,
		capture,
		captureCanvas,
		find,
		withNames,
		storePending,
		flush,
		whenChecked: () => lastJob.then(() => lastCheck),
		idle: () => lastJob
	};
});
// src/host/runs/runResults.ts
var IMAGE_NAME = /\.(png|jpe?g|webp|gif|avif|bmp)$/i;
var VIDEO_NAME = /\.(mp4|webm|mov|mkv)$/i;
var PROMPT_TIMEOUT = 5e3;
async function fetchRecord(route) {
	return asRecord(await expectOk(await fetchServer(route), route).json());
}
async function fetchQueuedRunIds() {
	const queue = await fetchRecord("/queue");
	const items = [queue.queue_running, queue.queue_pending].flat();
	return new Set(items.filter(Array.isArray).map(([, id]) => String(id)));
}
async function fetchAcceptedPrompt(promptId) {
	const route = `/backtrail/prompts/${encodeURIComponent(promptId)}`;
	return expectOk(await fetchServer(route, { signal: AbortSignal.timeout(PROMPT_TIMEOUT) }), route).text();
}
async function fetchFinishedRun(promptId) {
	const runs = await fetchRecord(`/history/${encodeURIComponent(promptId)}`);
	if (!Object.hasOwn(runs, promptId)) return void 0;
	const { status, outputs } = asRecord(runs[promptId]);
	const { messages, status_str } = asRecord(status);
	const error = new Map(messages).get("execution_error");
	return {
		end: error ? failureOf(promptId, asRecord(error)) : {
			promptId,
			outcome: status_str === "success" ? "success" : "interrupted"
		},
		outputs: recordsIn(Object.values(asRecord(outputs)))
	};
}
function onQueueEmpty(listener) {
	return onServerMessage("status", (status) => {
		if (asRecord(asRecord(status).exec_info).queue_remaining === 0) listener();
	});
}
function outputFiles(output) {
	return Object.values(output).flatMap(recordsIn).flatMap(({ filename, subfolder, type = "output" }) => {
		const name = String(filename);
		if (!IMAGE_NAME.test(name) && !VIDEO_NAME.test(name)) return [];
		const location = {
			filename: name,
			subfolder: String(subfolder ?? ""),
			type: String(type)
		};
		return {
			url: comfyApi().apiURL(`/view?${new URLSearchParams(location)}`),
			location,
			kind: IMAGE_NAME.test(name) ? "image" : "video",
			isSaved: type === "output"
		};
	});
}
// src/history/worker/format/clocks.ts
function orderOf({ order, time }) {
	return order ?? time;
}
function newestFirst(a, b) {
	return orderOf(b) - orderOf(a) || ((a.id ?? "") < (b.id ?? "") ? 1 : -1);
}
// src/history/client/historyList.ts
var EMPTY_LIST = {
	versions: [],
	runs: []
};
function applyListChanges(list, { isWhole, versions, runs, removed }) {
	const old = isWhole ? EMPTY_LIST : list;
	const gone = new Set(removed);
	const stale = new Set([...removed, ...versions.map(({ id }) => id)]);
	const newRuns = new Set(runs.map(({ promptId }) => promptId));
	const keptRuns = old.runs.filter(({ promptId, versionId }) => !newRuns.has(promptId) && !gone.has(versionId));
	return {
		versions: stale.size === 0 ? old.versions : [...versions, ...old.versions.filter(({ id }) => !stale.has(id))].sort(newestFirst),
		runs: runs.length === 0 && keptRuns.length === old.runs.length ? old.runs : [...runs, ...keptRuns].sort(newestFirst)
	};
}
// src/history/capture/tabVersions.ts
function requireActiveTab() {
	const tab = activeWorkflow();
	if (!tab) throw new Error(t("common.noWorkflow"));
	return tab;
}
async function listOf(historyId) {
	return applyListChanges(EMPTY_LIST, await useStorageStore().call((engine) => engine.list(historyId)));
}
function storedVersion({ versionId = "" }) {
	return useStorageStore().call(async (engine) => {
		await engine.ensureStored(versionId);
		return engine.version(versionId);
	});
}
async function snapshot(name) {
	const details = {
		cause: "manual",
		name: name?.trim() || void 0
	};
	return storedVersion(await useCaptureStore().captureCanvas(requireActiveTab(), details));
}
async function versionOfTab(tab) {
	const capture = useCaptureStore();
	if (tab === activeWorkflow()) return storedVersion(await capture.captureCanvas(tab, { cause: "edit" }));
	const wasShown = tab.state !== null;
	const named = capture.withNames(tab, await stateOfTab(tab));
	if (!wasShown) {
		const { historyId } = await capture.find(tab, named);
		const [newest] = historyId ? (await listOf(historyId)).versions : [];
		if (newest) return newest;
	}
	return storedVersion(await capture.capture(tab, named, { cause: "edit" }));
}
async function recordRun({ tab, workflow, prompt, canvas, ...run }) {
	const capture = useCaptureStore();
	if (capture.isPaused) return void 0;
	const sent = {
		prompt: stringifyJson(prompt),
		canvas
	};
	await capture.capture(tab, capture.withNames(tab, workflow), {
		cause: "run",
		run,
		sent
	}, fetchAcceptedPrompt(run.promptId).then((text) => sent.accepted = text));
	return useStorageStore().call((engine) => engine.findRun(run.promptId));
}
// src/history/client/importVersions.ts
var BATCH_NODES = 2e3;
var BATCH_VERSIONS = 250;
async function importVersions(call, target, items) {
	const historyId = await call((engine) => engine.importTarget(target));
	const result = {
		historyId,
		added: 0,
		skipped: 0,
		versionIds: new Map()
	};
	let batch = [];
	let nodes = 0;
	let previousId;
	async function send() {
		const { added, skipped, versionIds } = await call((engine) => engine.importBatch(historyId, batch, previousId));
		result.added += added;
		result.skipped += skipped;
		for (const [key, id] of versionIds) {
			result.versionIds.set(key, id);
			previousId = id;
		}
		batch = [];
		nodes = 0;
	}
	for await (const item of items) {
		batch.push(item);
		nodes += allNodes(item.workflow).length;
		if (nodes >= BATCH_NODES || batch.length >= BATCH_VERSIONS) await send();
	}
	if (batch.length > 0) await send();
	return result;
}
// src/history/client/useHistoryList.ts
function useHistoryList(historyId) {
	const storage = useStorageStore();
	const list = shallowRef(EMPTY_LIST);
	const state = ref("ready");
	let listId;
	const update = coalesce(async () => {
		const id = historyId();
		if (!id) return;
		const asked = listId ??= newId();
		try {
			const changes = await storage.call((engine) => engine.list(id, asked));
			if (asked !== listId) return;
			list.value = applyListChanges(list.value, changes);
			state.value = "ready";
		} catch {
			if (asked === listId && state.value === "loading") state.value = "failed";
		}
	});
	function close() {
		const closed = listId;
		listId = void 0;
		if (!closed) return;
		storage.call((engine) => engine.closeList(closed)).catch(() => void 0);
	}
	watch(historyId, (id) => {
		close();
		list.value = EMPTY_LIST;
		state.value = id ? "loading" : "ready";
		update();
	}, {
		immediate: true,
		flush: "sync"
	});
	watch(() => storage.revision, update);
	onScopeDispose(close);
	return {
		versions: computed(() => list.value.versions),
		runs: computed(() => list.value.runs),
		state,
		update
	};
}
// src/history/restore/index.ts
var part$2 = definePart(() => import("./parts/history-Yal0fhbQ.mjs"));
var replaceCanvas = forward(part$2, (it) => it.replaceCanvas);
var changeCanvas = forward(part$2, (it) => it.changeCanvas);
var openAsNewTab = forward(part$2, (it) => it.openAsNewTab);
function preloadRestoring() {
	whenHostHasStarted().then(part$2).catch(() => void 0);
}
// src/history/snapshotStore.ts
var useSnapshotStore = defineStore("snapshot", () => {
	const storage = useStorageStore();
	const capture = useCaptureStore();
	const { call } = storage;
	const isRestoring = ref(false);
	const missingPaths = shallowRef(new Set());
	const shownAs = (id) => id && (storage.overview.shownAs[id] ?? id);
	const activeRecord = computed(() => capture.activeTab && recordOf(capture.activeTab));
	const activeHistoryId = computed(() => shownAs(activeRecord.value?.historyId));
	const active = useHistoryList(() => activeHistoryId.value);
	const listState = computed(() => {
		if (activeRecord.value?.isLookedUp) return active.state.value;
		return storage.status.fault === "worker" ? "failed" : "loading";
	});
	const currentVersionId = computed(() => activeRecord.value?.isAhead ? void 0 : activeRecord.value?.versionId);
	function showsHistory(tab, history) {
		const { historyId, install } = recordOf(tab);
		if (storage.isOtherInstall(install)) return false;
		if (historyId) return shownAs(historyId) === history.id;
		return tab.isSaved && history.saved && !history.deleted && tab.path === history.path;
	}
	const histories = computed(() => storage.overview.histories.map((history) => {
		const open = capture.openTabs.some((tab) => showsHistory(tab, history));
		const isMissing = history.saved && missingPaths.value.has(history.path);
		return {
			...history,
			open,
			deleted: history.deleted || isMissing
		};
	}));
	function findHistory(id) {
		const others = storage.otherInstalls.flatMap((it) => it.histories);
		return [...histories.value, ...others].find((it) => it.id === id);
	}
	function tabOf(historyId) {
		const history = storage.overview.histories.find(({ id }) => id === shownAs(historyId));
		return history && capture.openTabs.find((tab) => showsHistory(tab, history));
	}
	async function thenUpdate(action) {
		const result = await action;
		await storage.update();
		await active.update();
		return result;
	}
	const change = (ask) => thenUpdate(call(ask));
	async function erase(ask) {
		await storage.requireOwnServer();
		await change(ask);
	}
	async function refresh() {
		await capture.idle();
		await storage.updateOtherInstalls();
		await storage.sync();
		const saved = storage.overview.histories.filter(({ saved }) => saved);
		const onServer = await workflowPathsOnServer().catch(() => void 0);
		if (!onServer) return;
		const paths = saved.map(({ path }) => path);
		missingPaths.value = new Set(paths.filter((path) => !onServer.includes(path)));
	}
	async function listed(historyId) {
		await capture.idle();
		const id = historyId ?? activeHistoryId.value;
		return id ? listOf(id) : EMPTY_LIST;
	}
	async function readNamed(versionId) {
		return parseJson(await call((engine) => engine.text(versionId)));
	}
	async function openVersion(versionId) {
		const named = await thenUpdate(readNamed(versionId));
		const historyId = shownAs(partitionIdOf(versionId));
		return openAsNewTab(named, {
			kind: "restore",
			name: findHistory(historyId)?.name ?? t("restore.untitled"),
			historyId
		}, versionId);
	}
	async function restore(versionId, { newTab = false } = {}) {
		if (isRestoring.value) return void 0;
		isRestoring.value = true;
		try {
			const differences = newTab ? (await openVersion(versionId)).differences : await replaceCanvas(requireActiveTab(), await readNamed(versionId), versionId);
			await thenUpdate(capture.idle());
			return differences;
		} finally {
			isRestoring.value = false;
		}
	}
	return {
		histories,
		activeHistoryId,
		versions: active.versions,
		runs: active.runs,
		listState,
		currentVersionId,
		isPaused: storeToRefs(capture).isPaused,
		isRestoring,
		status: computed(() => storage.status),
		tabSets: computed(() => storage.overview.tabSets),
		otherInstalls: computed(() => storage.otherInstalls),
		findHistory,
		tabOf,
		retryServerCopy: () => change((engine) => engine.retry()),
		refresh,
		readNamed,
		openVersion: async (versionId) => (await openVersion(versionId)).tab,
		restore,
		flush: () => capture.flush().then(active.update),
		list: async (historyId) => (await listed(historyId)).versions,
		listRuns: async (historyId) => (await listed(historyId)).runs,
		read: async (versionId) => (await readNamed(versionId)).workflow,
		snapshot: (name) => thenUpdate(snapshot(name)),
		versionOfTab: (tab) => thenUpdate(versionOfTab(tab)),
		replaceCanvas: (named) => thenUpdate(replaceCanvas(requireActiveTab(), named)),
		changeCanvas: (make) => thenUpdate(changeCanvas(requireActiveTab(), make)),
		annotate: (versionId, annotation) => change((engine) => engine.annotate(versionId, { ...annotation })),
		remove: (versionIds) => erase((engine) => engine.remove([...versionIds])),
		clear: (historyId) => erase((engine) => engine.clear(historyId)),
		thumbnail: (owner) => call((engine) => engine.thumbnail(owner)),
		search: (historyId, text) => call((engine) => engine.search(historyId, text)),
		nodeValues: (historyId, graphId, nodeId, nodeType) => call((engine) => engine.nodeValues(historyId, {
			graphId,
			nodeId,
			nodeType
		})),
		recordRun,
		updateRun: (promptId, update) => change((engine) => engine.updateRun(promptId, update)),
		nameRun: (promptId, name, thumbnail) => change((engine) => engine.nameRun(promptId, name, thumbnail)),
		runAttachment: ({ versionId, promptId }, name) => call((engine) => engine.runAttachment(versionId, promptId, name)),
		findRun: (promptId) => call((engine) => engine.findRun(promptId)),
		saveTabSet: (tabSet) => change((engine) => engine.putTabSet(tabSet.id, tabSet)),
		removeTabSet: (id) => change((engine) => engine.putTabSet(id, void 0)),
		importVersions: (target, items) => thenUpdate(importVersions(call, target, items))
	};
});
// src/host/canvas/nodeTitles.ts
function displayTitle(titleOrType) {
	return (globalThis.LiteGraph?.registered_node_types)?.[titleOrType]?.title ?? titleOrType;
}
function isSwitchedOff({ mode }) {
	return mode === 2 || mode === 4;
}
// src/history/wording/wording.ts
var ICONS = {
	"node-added": "plus",
	"node-removed": "minus",
	"node-replaced": "sync",
	value: "sliders-h",
	"row-added": "plus",
	"row-removed": "minus",
	"row-moved": "sort-alt",
	link: "link",
	mode: "power-off",
	title: "pencil",
	label: "pencil",
	property: "cog",
	data: "cog",
	setting: "cog",
	promoted: "arrow-up-right",
	input: "sign-in",
	output: "sign-out",
	group: "stop",
	subgraph: "sitemap",
	"subgraph-added": "sitemap",
	"subgraph-removed": "sitemap",
	layout: "arrows-alt",
	"group-layout": "arrows-alt"
};
function kindIcon(kind) {
	return `pi pi-${ICONS[kind] ?? "pencil"}`;
}
function fieldName(field = "") {
	const place = /^#(\d+)$/.exec(field)?.[1];
	return place ? t("compare.unnamedValue", { place }) : field;
}
function rowText(message, key, named) {
	return t(`compare.rows.${key === "lora" ? key : "other"}.${message}`, named);
}
function modeName(mode) {
	if (Number(mode) === 2) return "muted";
	return Number(mode) === 4 ? "bypassed" : "active";
}
function layoutName(field) {
	const key = `compare.layout.${field}`;
	return t(te(key) ? key : "compare.layout.other");
}
function sidesOf(item) {
	if (item.before === void 0) return "added";
	return item.after === void 0 ? "removed" : "changed";
}
// src/history/wording/formatSummary.ts
function shortValue(text) {
	if (text === "") return t("compare.empty");
	return /^-?\d+\.\d{12,}$/.test(text ?? "") ? String(Number(Number(text).toPrecision(12))) : (text ?? "").replace(/\s+/g, " ");
}
function singleKey(item) {
	const { kind, field, after } = item;
	if (item.gained) return "words-gained";
	if (item.lost) return "words-lost";
	if (kind === "mode") return modeName(after);
	if (kind === "subgraph" && field === "name") return "subgraph-renamed";
	const sided = `${kind}-${sidesOf(item)}`;
	return te(`compare.summary.one.${sided}`) ? sided : kind;
}
function layoutText({ count, field, title }) {
	if (!(field === "pos" || field === "size")) return t("compare.summary.layout", { what: layoutName(field) });
	return title ? t(`compare.summary.one.${field}`, { title: displayTitle(title) }) : t(`compare.summary.many.${field}`, count);
}
var SWITCH = /^(on|active|enabled)$/;
function rowItemText(item, list) {
	const { kind, count, row = "", field = "", before, after } = item;
	if (count > 1) return rowText(`${kind}-many`, list, { count });
	if (kind !== "value") return rowText(kind, list, {
		row,
		place: after
	});
	if (field === list && before && after) return rowText("replaced", list, {
		before,
		after
	});
	if (SWITCH.test(field) && (after === "true" || after === "false")) return rowText(after === "true" ? "on" : "off", list, { row });
	const [old, now] = [before, after].map((text) => text === void 0 || text === "null" ? t("compare.none") : shortValue(text));
	return t("compare.summary.one.value", {
		title: row,
		field,
		before: old,
		after: now
	});
}
function itemText(item) {
	const { kind, count, title = "", field, before, after } = item;
	if (kind === "layout") return layoutText(item);
	if (item.list) return rowItemText(item, item.list);
	if (item.orphaned) return t("compare.summary.orphaned", { before }, count);
	if (item.packed) return t("compare.summary.packed", { after }, item.packed);
	const key = count > 1 ? `many.${kind}` : `one.${singleKey(item)}`;
	if (!te(`compare.summary.${key}`)) return t("compare.count", count);
	const namesNodes = kind === "link" || kind.startsWith("node-");
	const show = (text) => namesNodes ? displayTitle(text ?? "") : shortValue(text);
	const named = {
		count,
		title: displayTitle(title) || t("compare.outputs"),
		field: fieldName(field),
		before: show(before),
		after: show(after),
		words: shortValue(item.gained ?? item.lost)
	};
	return t(`compare.summary.${key}`, named);
}
function placedText(item) {
	const { kind, count, within } = item;
	const saysWhere = count === 1 && /^(value|mode|subgraph)/.test(kind);
	const text = itemText(item);
	return within && !saysWhere ? t("compare.summary.within", {
		text,
		within
	}) : text;
}
function formatSummary({ scope, nodes, items, more }) {
	if (scope === "first" || scope === "replaced" || scope === "none") return t(`compare.summary.${scope}`, nodes);
	const parts = items.map(placedText);
	if (more > 0) parts.push(t("compare.summary.more", more));
	return parts.join(t("compare.summary.separator"));
}
var SCOPE_ICONS = {
	first: "pi pi-file",
	none: "pi pi-equals",
	seed: "pi pi-sparkles",
	replaced: "pi pi-arrow-right-arrow-left"
};
function summaryIcon({ scope, items }) {
	if (items[0]?.orphaned) return "pi pi-exclamation-triangle";
	return SCOPE_ICONS[scope] ?? kindIcon(items[0]?.kind ?? "value");
}
// src/history/worker/format/identity.ts
function isUntouched(history) {
	return history.untouched === true && history.versions === 1 && !history.saved;
}
// src/history/api.ts
function publicVersion(version) {
	const { summary, hasThumbnail, order, ...rest } = version;
	return {
		...rest,
		summary: formatSummary(summary),
		scope: summary.scope
	};
}
function checkText(name, value) {
	if (typeof value === "string") return;
	throw new TypeError(`${name} must be a string, but is ${typeof value}.`);
}
var historyApi$1 = {
	flush: () => useSnapshotStore().flush(),
	async workflows() {
		const store = useSnapshotStore();
		await store.refresh();
		return store.histories.filter((history) => !isUntouched(history)).map(({ id, name, versions }) => ({
			id,
			name,
			versions
		}));
	},
	async list(historyId) {
		checkText("historyId", historyId ?? "");
		return (await useSnapshotStore().list(historyId ?? void 0)).map(publicVersion);
	},
	async originals(historyId) {
		checkText("historyId", historyId ?? "");
		await useCaptureStore().idle();
		const id = historyId ?? useSnapshotStore().activeHistoryId;
		if (!id) return [];
		return (await useStorageStore().call((engine) => engine.originals(id))).map(publicVersion);
	},
	async read(versionId) {
		checkText("versionId", versionId);
		return useSnapshotStore().read(versionId);
	},
	async snapshot(name) {
		checkText("name", name ?? "");
		return publicVersion(await useSnapshotStore().snapshot(name));
	},
	async restore(versionId, options) {
		checkText("versionId", versionId);
		return useSnapshotStore().restore(versionId, options ?? {});
	}
};
// src/history/ports.ts
var comparePorts = Symbol("comparePorts");
// src/history/runs/resultFile.ts
function resultFile(outputs) {
	const firstOfEach = outputs.flatMap((files) => files.slice(0, 1));
	return firstOfEach.findLast(({ isSaved }) => isSaved) ?? firstOfEach.at(-1);
}
async function writtenAt({ url }) {
	const response = await fetch(url, {
		method: "HEAD",
		cache: "no-store"
	}).catch(() => void 0);
	return response?.ok && response.headers.get("Last-Modified") || void 0;
}
async function describeResult(file) {
	return JSON.stringify({
		...file.location,
		written: await writtenAt(file)
	});
}
async function findResult(text) {
	const { written, ...location } = asRecord(JSON.parse(text));
	const [file] = outputFiles({ files: [location] });
	return file && written && await writtenAt(file) === written ? file : void 0;
}
// src/history/runs/runDetails.ts
function snapshotReport(output) {
	const reports = output.backtrail_snapshot;
	const first = Array.isArray(reports) ? reports[0] : void 0;
	if (!Array.isArray(first)) return void 0;
	const [name, jpeg] = first;
	return {
		name: typeof name === "string" ? name.trim() : "",
		thumbnail: typeof jpeg === "string" ? `data:image/jpeg;base64,${jpeg}` : void 0
	};
}
function lastGoodRun(runs, bad) {
	const isBetter = ({ findings = 0 }) => bad.outcome === "error" || findings < (bad.findings ?? 0);
	return runs.find((run) => orderOf(run) < orderOf(bad) && run.outcome === "success" && !run.partial && isBetter(run));
}
// src/history/runs/runValues.ts
var LATEST_RUNS = 4;
var LATEST_FAILURES = 4;
function hasValues({ attachments }) {
	return attachments?.values !== void 0;
}
function runsWithSpareValues(runs) {
	const described = runs.filter(hasValues);
	const failures = described.filter(({ outcome }) => outcome === "error").slice(0, LATEST_FAILURES);
	const kept = new Set([
		...described.slice(0, LATEST_RUNS),
		...failures.flatMap((failure) => [failure, lastGoodRun(runs, failure)]),
		runs.find(({ outcome, partial }) => outcome === "success" && !partial)
	]);
	return described.filter((run) => !kept.has(run));
}
// src/history/runs/server.ts
async function ask(route, options) {
	try {
		const response = await fetchServer(route, options);
		return response.ok ? await response.json() : void 0;
	} catch {
		return;
	}
}
async function fetchEnvironment(prompt) {
	const { environment, uses } = asRecord(await ask("/backtrail/environment", {
		method: "POST",
		body: stringifyJson({ prompt })
	}));
	if (!isRecord(environment)) return void 0;
	const frontend = frontendVersion() ?? null;
	return {
		environment: JSON.stringify({
			...environment,
			frontend
		}),
		uses: JSON.stringify(uses)
	};
}
async function fetchCrashes() {
	const reports = recordsIn(await ask("/backtrail/crashes"));
	return new Map(reports.map(({ prompt_id, failure }) => {
		const { node_id, node_type } = asRecord(failure);
		return [prompt_id, {
			nodeId: String(node_id),
			nodeType: String(node_type)
		}];
	}));
}
// src/history/runs/thumbnail.ts
var THUMBNAIL_SIDE = 160;
var FRAME_WAITS = [
	20,
	200,
	2e3
];
async function shownFrame(video) {
	for (const wait of FRAME_WAITS) {
		const frame = await createImageBitmap(video).catch(() => void 0);
		if (frame) return frame;
		await promiseTimeout(wait);
	}
	return createImageBitmap(video);
}
async function firstFrame(url) {
	const video = document.createElement("video");
	try {
		await new Promise((resolve, reject) => {
			video.onloadedmetadata = () => video.currentTime = .01;
			Object.assign(video, {
				onseeked: resolve,
				onerror: reject,
				src: url
			});
		});
		return await shownFrame(video);
	} finally {
		video.removeAttribute("src");
		video.load();
	}
}
async function decode({ url, kind }) {
	try {
		if (kind === "video") return await firstFrame(url);
		return await createImageBitmap(await (await fetch(url)).blob());
	} catch {
		return;
	}
}
async function makeThumbnail(file) {
	const picture = await decode(file);
	if (!picture) return void 0;
	const longest = Math.max(picture.width, picture.height, THUMBNAIL_SIDE);
	const fit = (side) => Math.ceil(side * THUMBNAIL_SIDE / longest);
	const canvas = document.createElement("canvas");
	canvas.width = fit(picture.width);
	canvas.height = fit(picture.height);
	const context = canvas.getContext("2d");
	if (context) context.imageSmoothingQuality = "high";
	context?.drawImage(picture, 0, 0, canvas.width, canvas.height);
	picture.close();
	return canvas.toDataURL("image/jpeg", .75);
}
// src/history/runs/runStore.ts
var useRunStore = defineStore("backtrail-runs", () => {
	const snapshots = useSnapshotStore();
	const forgotten = shallowReactive(new Set());
	const outputs = new Map();
	const outcomesBeingStored = new Map();
	const environments = new WeakMap();
	const environmentsBeingStored = new Map();
	let ports;
	let recording;
	function inBackground(work) {
		return work.then(() => void 0, (error) => logError("A run could not be recorded.", error));
	}
	async function record(run) {
		const { promptId, tab, workflow, canvas, prompt, partial } = run;
		if (!tab || !workflow) return;
		await snapshots.recordRun({
			promptId,
			tab,
			workflow,
			canvas,
			prompt,
			partial
		});
	}
	async function isRecorded(promptId) {
		await recording;
		return await snapshots.findRun(promptId) !== void 0;
	}
	function track(list, promptId, work) {
		const done = inBackground(work);
		list.set(promptId, done);
		done.then(() => list.delete(promptId));
	}
	async function storeEnvironment({ promptId, prompt }) {
		const attachments = await environments.get(prompt);
		if (attachments && await isRecorded(promptId)) await snapshots.updateRun(promptId, { attachments });
	}
	function recordStart(run) {
		recording = inBackground(record(run));
		track(environmentsBeingStored, run.promptId, storeEnvironment(run));
	}
	async function nameVersion(promptId, output) {
		const report = snapshotReport(output);
		if (!report || !await isRecorded(promptId)) return;
		const name = report.name || t("runs.unnamedSnapshot");
		await snapshots.nameRun(promptId, name, report.thumbnail);
	}
	async function storeResult(id, runOutputs) {
		if (runOutputs.length === 0 || !await isRecorded(id)) return;
		const file = resultFile(runOutputs.map(outputFiles));
		const thumbnail = runOutputs.map(snapshotReport).find((it) => it?.thumbnail)?.thumbnail ?? (file && await makeThumbnail(file));
		if (!thumbnail) return;
		const attachments = file && { result: await describeResult(file) };
		await snapshots.updateRun(id, {
			thumbnail,
			attachments
		});
	}
	async function storeOutcome(end) {
		const { promptId, outcome } = end;
		if (!await isRecorded(promptId)) return;
		const result = {
			outcome,
			findings: await ports?.countFindings(promptId).catch(() => void 0)
		};
		if (end.outcome === "error") {
			const code = await ports?.codeOfFailure(promptId).catch(() => void 0);
			result.failedNodeId = end.nodeId;
			result.failure = {
				kind: "raised",
				nodeType: end.nodeType,
				...code
			};
		}
		await snapshots.updateRun(promptId, result);
		await storeValues(promptId);
	}
	async function storeValues(promptId) {
		const values = await ports?.valuesOfRun(promptId).catch(() => void 0);
		const run = values && await snapshots.findRun(promptId);
		if (!run) return;
		await snapshots.updateRun(promptId, { attachments: { values } });
		const runs = run.historyId === snapshots.activeHistoryId && snapshots.listState === "ready" ? snapshots.runs : await snapshots.listRuns(run.historyId);
		for (const { promptId } of runsWithSpareValues(runs)) await snapshots.updateRun(promptId, { attachments: { values: null } });
	}
	function recordFailure(promptId, { nodeId, ...failure }) {
		const store = async () => {
			if (!await isRecorded(promptId)) return;
			const result = {
				failedNodeId: nodeId,
				failure
			};
			await snapshots.updateRun(promptId, {
				outcome: "error",
				...result
			});
		};
		track(outcomesBeingStored, promptId, store());
	}
	function recordEnd(end, runOutputs) {
		const { promptId } = end;
		track(outcomesBeingStored, promptId, storeOutcome(end));
		inBackground(storeResult(promptId, runOutputs));
	}
	function awaitedRunIds(runs) {
		return runs.filter(({ outcome }) => outcome === "pending").map(({ promptId }) => promptId).filter((id) => !forgotten.has(id) && !outcomesBeingStored.has(id));
	}
	async function recordMissedEnds(runs) {
		const awaited = awaitedRunIds(runs);
		if (awaited.length === 0) return;
		const queued = await fetchQueuedRunIds();
		const crashes = await fetchCrashes();
		for (const promptId of awaited) {
			const crash = crashes.get(promptId);
			if (!crash && queued.has(promptId)) continue;
			const finished = await fetchFinishedRun(promptId);
			outputs.delete(promptId);
			if (crash) recordFailure(promptId, {
				kind: "died",
				...crash
			});
			else if (!finished) forgotten.add(promptId);
			else {
				for (const output of finished.outputs) await nameVersion(promptId, output);
				recordEnd(finished.end, finished.outputs);
			}
		}
	}
	function start(given) {
		ports = given;
		onPromptSent((prompt) => {
			if (!snapshots.isPaused) environments.set(prompt, fetchEnvironment(prompt));
		});
		onRunQueued(recordStart);
		onRunRefused((run) => {
			recordStart(run);
			recordFailure(run.promptId, {
				kind: "refused",
				...run.refusal
			});
		});
		onNodeOutput(({ promptId, output }) => {
			outputs.set(promptId, [...outputs.get(promptId) ?? [], output]);
			inBackground(nameVersion(promptId, output));
		});
		onRunEnded((end) => {
			recordEnd(end, outputs.get(end.promptId) ?? []);
			outputs.delete(end.promptId);
		});
		const checkForMissedEnds = () => recordMissedEnds(snapshots.runs).catch(() => void 0);
		onQueueEmpty(checkForMissedEnds);
		watch(() => snapshots.runs.at(-1)?.promptId, checkForMissedEnds);
	}
	async function storedRun(promptId) {
		await environmentsBeingStored.get(promptId);
		await outcomesBeingStored.get(promptId);
		return snapshots.findRun(promptId);
	}
	async function findGoodRunBefore(promptId) {
		await Promise.resolve();
		let bad = await storedRun(promptId);
		if (bad?.outcome === "pending") {
			await recordMissedEnds([bad]).catch(() => void 0);
			bad = await storedRun(promptId);
		}
		if (!bad || bad.outcome !== "error" && !bad.findings) return void 0;
		const good = lastGoodRun(await snapshots.listRuns(bad.historyId), bad);
		return good && {
			good,
			bad
		};
	}
	async function idle() {
		await Promise.all([environmentsBeingStored, outcomesBeingStored].flatMap((list) => [...list.values()]));
	}
	return {
		forgotten,
		start,
		idle,
		findGoodRunBefore
	};
});
// src/history/takeSnapshot.ts
async function takeSnapshot() {
	const name = await prompt({
		title: t("storage.snapshot.title"),
		message: t("storage.snapshot.message")
	});
	if (name === void 0) return;
	await attempt(async () => {
		const version = await useSnapshotStore().snapshot(name);
		toast("success", t("storage.snapshot.done"), version.name);
	}, t("storage.snapshot.failed"));
}
// src/history/views/files/settings.ts
var offerAnswered = defineSetting({
	id: "Backtrail.History.ImportOfferAnswered",
	defaultValue: false,
	hidden: true
});
// src/history/index.ts
var part$1 = definePart(() => import("./parts/history-BfrN7upJ.mjs").then((n) => n.views_exports));
var diffApi = forward(part$1, (it) => it.diffApi);
var changesSinceGoodRun = (promptId, faultNodeId) => part$1().then((it) => it.changesSinceGoodRun(promptId, faultNodeId)).catch(() => void 0);
var compareWithLastGoodRun = forward(part$1, (it) => it.compareWithLastGoodRun);
var runsWithValues = forward(part$1, (it) => it.runsWithValues);
var valuesToCompare = forward(part$1, (it) => it.valuesToCompare);
var historyApi = {
	...historyApi$1,
	runs: forward(part$1, (it) => it.listRuns),
	import: forward(part$1, (it) => it.filesApi.import),
	export: forward(part$1, (it) => it.filesApi.export)
};
async function showPage(page) {
	const { useHistoryTabStore } = await part$1();
	useHistoryTabStore().page = page;
	showSidebarTab("backtrail-history");
}
var commands$1 = [
	{
		id: "Backtrail.History.BrowseWorkflows",
		icon: "pi pi-folder-open",
		run: () => showPage({ kind: "workflows" })
	},
	{
		id: "Backtrail.History.SaveTabSet",
		icon: "pi pi-th-large",
		run: forward(part$1, (it) => it.saveOpenTabs)
	},
	{
		id: "Backtrail.History.ShowTabSets",
		icon: "pi pi-th-large",
		run: () => showPage({ kind: "tabSets" })
	},
	{
		id: "Backtrail.History.ShowTimeline",
		icon: "pi pi-history",
		run: () => showBottomTab("backtrail-timeline")
	},
	{
		id: "Backtrail.History.Import",
		run: forward(part$1, (it) => it.importFiles)
	},
	{
		id: "Backtrail.History.ImportSnapshotManager",
		run: forward(part$1, (it) => it.moveIn)
	},
	{
		id: "Backtrail.History.Export",
		run: forward(part$1, (it) => it.exportActiveHistory)
	},
	{
		id: "Backtrail.History.ExportAll",
		run: forward(part$1, (it) => it.exportHistories)
	},
	{
		id: "Backtrail.History.CompareWithFile",
		run: forward(part$1, (it) => it.compareWithFile)
	},
	{
		id: "Backtrail.History.TakeValues",
		run: forward(part$1, (it) => it.takeValuesFromFile)
	}
];
function togglePause() {
	const store = useSnapshotStore();
	store.isPaused = !store.isPaused;
	toast("info", t(store.isPaused ? "storage.paused" : "storage.resumed"));
}
function createCapture() {
	return {
		settings: Object.values(historySettings),
		commands: [{
			id: "Backtrail.History.TakeSnapshot",
			icon: "pi pi-camera",
			run: takeSnapshot
		}, {
			id: "Backtrail.History.TogglePause",
			icon: "pi pi-pause",
			run: togglePause
		}],
		start() {
			useCaptureStore().start();
			useStorageStore().start();
			useSnapshotStore();
			preloadRestoring();
		}
	};
}
async function lastVersionOf(tab) {
	const store = useSnapshotStore();
	await useCaptureStore().storePending();
	const { historyId, versionId } = recordOf(tab);
	const versions = historyId ? await store.list(historyId) : [];
	const last = versions.find(({ id }) => id === versionId) ?? versions[0];
	return last && {
		time: last.time,
		open: () => store.openVersion(last.id)
	};
}
function createHistory(ports) {
	return [createCapture(), {
		settings: [offerAnswered],
		commands: commands$1,
		sidebarTabs: [{
			id: "backtrail-history",
			icon: "pi pi-history",
			title: () => t("historyTab.title")
		}],
		bottomTabs: [{
			id: "backtrail-timeline",
			title: () => t("compare.timeline.title")
		}],
		nodeMenu: (node) => [{
			label: t("runs.nodeHistory"),
			run: async () => (await part$1()).useNodeHistoryStore().open(node)
		}],
		install: (app) => app.provide(comparePorts, ports),
		loadViews: part$1,
		start: () => useRunStore().start(ports)
	}];
}
// src/host/ui/actionBar.ts
function shown() {
	return hostReactive("backtrailActionBar", { buttons: [] });
}
function actionBarButtons() {
	return shown().buttons;
}
function markDisabled() {
	for (const button of document.querySelectorAll(".bt-bar-button")) button.ariaDisabled = String(button.matches(".bt-bar-disabled"));
}
function isSidebarOpen() {
	const { sidebarTab } = extensionManager();
	return sidebarTab.activeSidebarTabId !== null;
}
function describe$1({ label, isDisabled, givesWay }, { id, icon, run }) {
	return {
		icon,
		get tooltip() {
			return label ?? shownLabel(id);
		},
		get class() {
			queueMicrotask(markDisabled);
			return [
				"bt-bar-button",
				isDisabled ? "bt-bar-disabled" : "",
				givesWay && isSidebarOpen() ? "bt-bar-spare" : ""
			].join(" ");
		},
		onClick: () => attempt(run)
	};
}
function followButtons(buttons, commands) {
	function show() {
		shown().buttons = buttons().flatMap((button) => commands.filter(({ id }) => id === button.command).map((command) => describe$1(button, command)));
	}
	watch(() => JSON.stringify(buttons()), show, { immediate: true });
}
// src/host/extension/extension.ts
var LONGEST_TEXTS_WAIT = 2e3;
function describeCommand(command) {
	return {
		id: command.id,
		icon: command.icon,
		label: englishLabel(command.id),
		function: () => attempt(command.run)
	};
}
function describeMenuItem({ label, run }) {
	return {
		content: label,
		callback: () => void attempt(run)
	};
}
function describeMenus(contributions) {
	return {
		getNodeMenuItems: ({ id, graph }) => {
			const node = {
				id: String(id),
				graph: !graph || graph.isRootGraph ? null : graph.id
			};
			return contributions.flatMap((it) => it.nodeMenu?.(node) ?? []).map(describeMenuItem);
		},
		getCanvasMenuItems: () => contributions.flatMap((it) => it.canvasMenu?.() ?? []).map(describeMenuItem)
	};
}
function describe(contributions) {
	const commands = contributions.flatMap((it) => it.commands ?? []);
	return {
		settings: contributions.flatMap((it) => it.settings ?? []).reverse().map((setting) => setting.describe()),
		commands: commands.map(describeCommand),
		keybindings: commands.flatMap(({ id, keys }) => keys ? [{
			commandId: id,
			combo: keys
		}] : []),
		bottomPanelTabs: contributions.flatMap((it) => it.bottomTabs ?? []).map(describePanel),
		...describeMenus(contributions)
	};
}
function reportFailure(feature, error) {
	logError(`${feature} could not start.`, error);
	const detail = t("common.startFailedDetail", {
		feature: t(`settingsCategories.${feature}`),
		reason: errorMessage(error)
	});
	toast("error", t("common.startFailed"), detail);
}
function create(feature) {
	try {
		return [feature()].flat();
	} catch (error) {
		return [{ start: () => Promise.reject(error) }];
	}
}
async function loadAndMount(root, pinia, contributions, hasTexts) {
	let isReported = false;
	const report = (error) => {
		if (error) logError("A part could not be loaded.", error);
		if (isReported) return;
		isReported = true;
		toast("error", t("common.startFailed"), t("common.partMissing"));
	};
	hasTexts.then((has) => has || report());
	const [renderer, , ...parts] = await Promise.all([
		import("./parts/host-BaMI_E79.mjs").catch(report),
		loadStyles().catch(report),
		...contributions.map((it) => it.loadViews?.().catch(report))
	]);
	const views = parts.flatMap((part) => part?.views ?? []);
	renderer?.mountViews(root, pinia, contributions, views);
	return renderer !== void 0;
}
function registerExtension(features) {
	const hasTexts = Promise.resolve().then(followHostLanguage);
	const pinia = createPinia();
	setActivePinia(pinia);
	const created = Object.entries(features).flatMap(([name, feature]) => create(feature).map((contribution) => ({
		name,
		contribution
	})));
	const contributions = created.map((it) => it.contribution);
	function forEachFeature(step) {
		created.forEach(async ({ name, contribution }) => {
			try {
				await step(contribution);
			} catch (error) {
				reportFailure(name, error);
			}
		});
	}
	async function show(root) {
		await whenHostHasStarted();
		const isMounted = await loadAndMount(root, pinia, contributions, hasTexts);
		forEachFeature(({ sidebarTabs, bottomTabs }) => {
			if (isMounted) sidebarTabs?.forEach(addSidebarTab);
			bottomTabs?.forEach(followBottomTitle);
		});
	}
	comfyApp().registerExtension({
		name: "Backtrail",
		...extensionHooks,
		...describe(contributions),
		get actionBarButtons() {
			return actionBarButtons();
		},
		async setup() {
			await Promise.race([hasTexts, promiseTimeout(LONGEST_TEXTS_WAIT)]);
			const root = document.body.appendChild(document.createElement("div"));
			root.className = "bt-root";
			show(root);
			followInput();
			forEachFeature((it) => it.start?.());
		}
	});
}
// src/host/extension/support.ts
var OLDEST_FRONTEND = "1.41";
var toldSetting = defineSetting({
	id: "Backtrail.UnsupportedFrontend",
	defaultValue: "",
	hidden: true
});
async function tellIfUnsupported() {
	const version = frontendVersion() ?? "";
	if (!(/^\d/.test(version) && version.localeCompare(OLDEST_FRONTEND, "en", { numeric: true }) < 0) || toldSetting.value === version) return;
	await whenHostHasStarted();
	const detail = t("common.unsupportedDetail", {
		version,
		oldest: OLDEST_FRONTEND
	});
	toast("warn", t("common.unsupported"), detail);
	await toldSetting.set(version);
}
function createSupportCheck() {
	return {
		settings: [toldSetting],
		start: tellIfUnsupported
	};
}
// src/host/ui/router.ts
function isAsExpected(router) {
	const history = router?.options?.history;
	return typeof history?.destroy === "function" && typeof history.base === "string" && !history.base.includes("#") && [
		"push",
		"replace",
		"state",
		"location"
	].every((name) => Object.getOwnPropertyDescriptor(history, name)?.configurable);
}
function addressBeforeUserPicker(state) {
	const [load] = performance.getEntriesByType("navigation");
	const cameFromPicker = String(state.back).startsWith("/user-select");
	return load && cameFromPicker ? new URL(load.name) : void 0;
}
function detachHostRouter() {
	const router = hostGlobals().$router;
	if (!isAsExpected(router)) return void 0;
	const { history } = router.options;
	let { location, state } = history;
	const asked = addressBeforeUserPicker(state);
	const remember = (to, data) => {
		location = to;
		state = { ...data };
	};
	history.destroy();
	Object.defineProperties(history, {
		push: { value: remember },
		replace: { value: remember },
		location: { get: () => location },
		state: { get: () => state }
	});
	for (const method of ["push", "replace"]) {
		const navigate = router[method];
		router[method] = async (to) => typeof to === "string" && to.startsWith("#") ? void 0 : navigate(to);
	}
	return {
		base: history.base,
		query: () => router.currentRoute.value.query,
		onChange: (listener) => void router.afterEach(() => listener()),
		addressBeforeUserPicker: asked
	};
}
// src/navigation/settings.ts
var enabledSetting = defineSetting({
	id: "Backtrail.Navigation.Enabled",
	defaultValue: true
});
var staySetting = defineSetting({
	id: "Backtrail.Navigation.StayInComfyUI",
	defaultValue: isDesktopApp()
});
var buttonsSetting = defineSetting({
	id: "Backtrail.Navigation.ShowButtons",
	defaultValue: true
});
var BOOKMARK_KEYS = [...navigator.userAgent.includes("Mac") ? "¡™£¢∞§¶•ª" : "123456789"];
// src/navigation/index.ts
var part = definePart(() => import("./parts/navigation-7XZGdomu.mjs"));
var goToNode = forward(part, (it) => it.goToNode);
var openInstances = forward(part, (it) => it.openInstances);
var step = forward(part, (it) => it.step);
var copyLink = forward(part, (it) => it.copyLink);
var addBookmark = forward(part, (it) => it.addBookmark);
var goToBookmark = forward(part, (it) => it.goToBookmark);
var host;
function whenOn(run) {
	return () => {
		if (host) return run();
		const reason = enabledSetting.value ? "unavailable" : "off";
		toast("info", t("navigation.off.title"), t(`navigation.off.${reason}`));
	};
}
var commands = [
	{
		id: "Backtrail.Navigation.Back",
		icon: "pi pi-arrow-left",
		run: whenOn(() => step(-1))
	},
	{
		id: "Backtrail.Navigation.Forward",
		icon: "pi pi-arrow-right",
		run: whenOn(() => step(1))
	},
	{
		id: "Backtrail.Navigation.CopyLink",
		icon: "pi pi-link",
		run: whenOn(() => copyLink())
	},
	{
		id: "Backtrail.Navigation.GoTo",
		icon: "pi pi-compass",
		keys: {
			key: "k",
			ctrl: true
		},
		run: forward(part, (it) => it.openGoTo)
	},
	{
		id: "Backtrail.Navigation.AddBookmark",
		icon: "pi pi-bookmark",
		run: addBookmark
	},
	...BOOKMARK_KEYS.map((key, at) => ({
		id: `Backtrail.Navigation.Bookmark${at + 1}`,
		keys: {
			key,
			alt: true
		},
		run: () => goToBookmark(at + 1)
	}))
];
function menu(...items) {
	return host ? items.map(([text, run]) => ({
		label: t(`navigation.${text}`),
		run
	})) : [];
}
function createNavigation(ports) {
	return {
		settings: [
			enabledSetting,
			staySetting,
			buttonsSetting
		],
		commands,
		loadViews: part,
		nodeMenu: ({ id }) => menu(["link.toNode", () => copyLink(id)]),
		canvasMenu: () => menu(["link.toPlace", () => copyLink()], ["bookmarks.add", addBookmark]),
		async start() {
			leaveAltKeysToTextFields(BOOKMARK_KEYS);
			watch(() => enabledSetting.value, () => toast("info", t("navigation.off.reload")));
			if (enabledSetting.value) host = detachHostRouter();
			await whenHostHasStarted();
			await (await part().catch(() => void 0))?.start(host, ports.lastVersionOf);
		}
	};
}
// src/main.ts
Object.assign(window, { backtrail: {
	history: historyApi,
	diff: diffApi
} });
registerExtension({
	Backtrail: createSupportCheck,
	Navigation: () => createNavigation({ lastVersionOf }),
	History: () => createHistory({
		goToNode,
		countFindings,
		valuesOfRun,
		codeOfFailure
	}),
	Types: () => createConformance({
		goToNode,
		openInstances,
		runsWithValues,
		valuesToCompare,
		changesSinceGoodRun,
		compareWithLastGoodRun
	})
});
export { BaseTransition, BaseTransitionPropsValidators, Fragment, ID_PATTERN, Teleport, activeWorkflow, allGraphs, allNodes, array, asRecord, attempt, boolean, buttonsSetting, callWithAsyncErrorHandling, camelize$1 as camelize, canvasTypeOf, capitalize$1 as capitalize, checkText, coalesce, comfyApi, comfyApp, comparePorts, computed, computedAsync, confirm, createBaseVNode, createBlock, createCommentVNode, createElementBlock, createRenderer, createSerial, createSlots, createTextVNode, createVNode, currentUser, custom, customRef, defineComponent, defineStore, definitionsOf, displayTitle, distinctNames, enabledSetting, endOfString, errorMessage, expectOk, extend, factsSchema, fallback, fetchServer, fetchValues, fieldName, findLiveGraph, findLiveNode, findNode, findResult, findSavedWorkflow, finite, flashNode, followButtons, formatSummary, frontendVersion, getCurrentInstance$1 as getCurrentInstance, groupBy, gtValue, guarded, h, hasValues, highestId, hostWorkflowOf, hostWorkflowStore, hoverSetting, hyphenate$1 as hyphenate, includeBooleanAttr, inject, integer, invokeArrayFns, isArray$1 as isArray, isForeignId, isFunction$1 as isFunction, isModalOpen, isModelListener, isObject$3 as isObject, isOn, isPanelOpen, isRecord, isRef, isSet, isSpecialBooleanAttr, isString$1 as isString, isSwitchedOff, isSymbol, isTyping, isUntouched, kindIcon, layoutName, listFindings, listUserFiles, liteGraph, literal, locale, logError, looseEqual, looseIndexOf, looseObject, looseToNumber, maxLength, maxValue, mergeModels, mergeProps, minLength, minValue, modeChoices, modeName, modeSetting, newId, newestFirst, nextTick, nodeKey, nodeTitle, nodesOf, normalizeClass, normalizeProps, normalizeStyle, nullable, nullish, number, object, offerAnswered, onActiveWorkflowChanged, onBeforeUnmount, onErrorCaptured, onGraphChanged, onHostHook, onMounted, onRunEnded, onRunQueued, onRunRefused, onUnmounted, onWorkflowClosed, onWorkflowCreated, onWorkflowFirstSaved, onWorkflowRenamed, openBlock, openDB, openInNewTab, openPanels, openWorkflows, optional, otherInstall, paired, parse, parseJson, parseJson$1, picklist, pipe, privateStore, promiseTimeout, prompt, provide, queueRun, reactive, readLiveGraph, readUserFile, readonly, record, recordOf, recordsIn, ref, refDebounced, regex, renderList, renderSlot, requireActiveTab, resolveComponent, resolveDirective, resolveDynamicComponent, rowText, safeParse, sameValue, savedWorkflows, setMember, shallowReactive, shallowRef, shareTitle, showBottomTab, showSidebarTab, sidesOf, stableText, staySetting, string, stringifyJson, summaryIcon, switchToWorkflow, t, takeSnapshot, te, toDisplayString$1 as toDisplayString, toHostJson, toNumber, toReactive, toRef$1 as toRef, toValue, toast, trackerOf, tryOnScopeDispose, tuple, unknown, unref, useAsyncState, useCaptureStore, useConformanceStore, useElementSize, useEventListener, useHistoryList, useId, useLostWorkStore, useModel, usePorts, useResizeObserver, useRunStore, useRunTabsStore, useSnapshotStore, useStorageStore, useTemplateRef, useTimeoutFn, waitForLateChanges, watch, watchPostEffect, whenHostHasStarted, whenTabsRestored, whenever, withCtx, withDirectives, workflowPathsOnServer, writeUserFile };
