/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
(function() {
	// node_modules/comlink/dist/esm/comlink.mjs
	const proxyMarker = Symbol("Comlink.proxy");
	const createEndpoint = Symbol("Comlink.endpoint");
	const releaseProxy = Symbol("Comlink.releaseProxy");
	const finalizer = Symbol("Comlink.finalizer");
	const throwMarker = Symbol("Comlink.thrown");
	const isObject = (val) => typeof val === "object" && val !== null || typeof val === "function";
	const transferHandlers = new Map([["proxy", {
		canHandle: (val) => isObject(val) && val[proxyMarker],
		serialize(obj) {
			const { port1, port2 } = new MessageChannel();
			expose(obj, port1);
			return [port2, [port2]];
		},
		deserialize(port) {
			port.start();
			return wrap$1(port);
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
	function wrap$1(ep, target) {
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
	const proxyCounter = new WeakMap();
	const proxyFinalizers = "FinalizationRegistry" in globalThis && new FinalizationRegistry((ep) => {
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
	const transferCache = new WeakMap();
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
	// src/util/serial.ts
	function createSerial() {
		let last = Promise.resolve();
		return (task) => {
			const result = last.then(task);
			last = result.catch(() => void 0);
			return result;
		};
	}
	// src/history/worker/format/clocks.ts
	const HOUR = 36e5;
	const DAY = 24 * HOUR;
	function orderOf({ order, time }) {
		return order ?? time;
	}
	function newestFirst(a, b) {
		return orderOf(b) - orderOf(a) || ((a.id ?? "") < (b.id ?? "") ? 1 : -1);
	}
	function earlierTime({ time, serverTime = time }) {
		return serverTime < time - HOUR ? serverTime : time;
	}
	function laterServerTime({ time, serverTime = time }) {
		return serverTime > time + HOUR ? { serverTime } : {};
	}
	function placeAfter(earlier, moment) {
		const order = earlier.reduce((latest, it) => Math.max(latest, orderOf(it) + 1), earlierTime(moment));
		return {
			time: moment.time,
			...order !== moment.time && { order }
		};
	}
	function versionsBefore(versions, time, now) {
		const first = versions.findIndex((it) => it.time <= time || it.time > now);
		return first < 0 ? [] : versions.slice(first);
	}
	function plausibleTimes(versions, now) {
		let latest = 0;
		return versions.toReversed().map(({ time, serverTime = time, order = time }) => {
			const past = [
				time,
				serverTime,
				order
			].filter((it) => it <= now + HOUR);
			return latest = Math.max(latest, ...past);
		}).reverse();
	}
	function confirmedNow(timesOfUse, now) {
		return timesOfUse.filter((time) => time <= now - DAY).reduce((latest, time) => Math.max(latest, time), 0);
	}
	// src/history/worker/format/errors.ts
	const NAME = "StoreError";
	function storeError(code, cause) {
		return Object.assign(new Error(code, { cause }), { name: NAME });
	}
	// src/history/worker/format/ids.ts
	const CATALOG = "catalog";
	const ID_PATTERN = `[0-9a-f]{12}`;
	function newId() {
		return Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
	}
	function isWellFormedId(id) {
		return new RegExp(`^${ID_PATTERN}$`).test(id);
	}
	function isVersionId(id) {
		return new RegExp(`^${ID_PATTERN}-${ID_PATTERN}$`).test(id);
	}
	function partitionIdOf(id) {
		return id.split("-", 1).join();
	}
	function versionIdOf(id) {
		return id.split("-", 2).join("-");
	}
	function runId(versionId, promptId) {
		return `${versionId}-run-${promptId}`;
	}
	function thumbnailId(ownerId) {
		return `${ownerId}-thumbnail`;
	}
	function catalogId(id) {
		return `${CATALOG}-${id}`;
	}
	// src/history/worker/format/installNames.ts
	const LEGACY = "legacy";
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
	function foreignId(install, id) {
		return `${install}:${id}`;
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
	// node_modules/idb/build/index.js
	const instanceOfAny = (object, constructors) => constructors.some((c) => object instanceof c);
	let idbProxyableTypes;
	let cursorAdvanceMethods;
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
	const transactionDoneMap = new WeakMap();
	const transformCache = new WeakMap();
	const reverseTransformCache = new WeakMap();
	function promisifyRequest(request) {
		const promise = new Promise((resolve, reject) => {
			const unlisten = () => {
				request.removeEventListener("success", success);
				request.removeEventListener("error", error);
			};
			const success = () => {
				resolve(wrap(request.result));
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
	let idbProxyTraps = {
		get(target, prop, receiver) {
			if (target instanceof IDBTransaction) {
				if (prop === "done") return transactionDoneMap.get(target);
				if (prop === "store") return receiver.objectStoreNames[1] ? void 0 : receiver.objectStore(receiver.objectStoreNames[0]);
			}
			return wrap(target[prop]);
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
			return wrap(this.request);
		};
		return function(...args) {
			return wrap(func.apply(unwrap(this), args));
		};
	}
	function transformCachableValue(value) {
		if (typeof value === "function") return wrapFunction(value);
		if (value instanceof IDBTransaction) cacheDonePromiseForTransaction(value);
		if (instanceOfAny(value, getIdbProxyableTypes())) return new Proxy(value, idbProxyTraps);
		return value;
	}
	function wrap(value) {
		if (value instanceof IDBRequest) return promisifyRequest(value);
		if (transformCache.has(value)) return transformCache.get(value);
		const newValue = transformCachableValue(value);
		if (!Object.is(newValue, value)) {
			transformCache.set(value, newValue);
			reverseTransformCache.set(newValue, value);
		}
		return newValue;
	}
	const unwrap = (value) => reverseTransformCache.get(value);
	function openDB(name, version, { blocked, upgrade, blocking, terminated } = {}) {
		const request = indexedDB.open(name, version);
		const openPromise = wrap(request);
		if (upgrade) request.addEventListener("upgradeneeded", (event) => {
			upgrade(wrap(request.result), event.oldVersion, event.newVersion, wrap(request.transaction), event);
		});
		if (blocked) request.addEventListener("blocked", (event) => blocked(event.oldVersion, event.newVersion, event));
		openPromise.then((db) => {
			if (terminated) db.addEventListener("close", () => terminated());
			if (blocking) db.addEventListener("versionchange", (event) => blocking(event.oldVersion, event.newVersion, event));
		}).catch(() => {});
		return openPromise;
	}
	function deleteDB(name, { blocked } = {}) {
		const request = indexedDB.deleteDatabase(name);
		if (blocked) request.addEventListener("blocked", (event) => blocked(event.oldVersion, event));
		return wrap(request).then(() => void 0);
	}
	const readMethods = [
		"get",
		"getKey",
		"getAll",
		"getAllKeys",
		"count"
	];
	const writeMethods = [
		"put",
		"add",
		"delete",
		"clear"
	];
	const cachedMethods = {};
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
	const advanceMethodProps = [
		"advance",
		"continue",
		"continuePrimaryKey"
	];
	const methodMap = {};
	const advanceResults = new WeakMap();
	const ittrProxiedCursorToOriginalProxy = new WeakMap();
	const cursorIteratorTraps = { get(target, prop) {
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
	// src/history/worker/format/identity.ts
	function oldestFirst(a, b) {
		return a.created - b.created || (a.id < b.id ? -1 : 1);
	}
	function historiesOfFile(entries, path) {
		return entries.filter(({ history }) => isFile(history) && history.path === path).sort(oldestFirst);
	}
	function isFile(history) {
		return history.saved && !history.deleted;
	}
	function isUntouched$1(history) {
		return history.untouched === true && history.versions === 1 && !history.saved;
	}
	function isBlueprint({ path }) {
		return path.startsWith("../");
	}
	function neverSaved(sameGraph, subject) {
		return sameGraph.filter(({ history }) => !history.saved && history.path === subject.path).map((entry) => ({
			entry,
			needsSameContent: !subject.restored
		}));
	}
	function movedOrReturned(sameGraph, { path, savedPaths }) {
		return sameGraph.flatMap((entry) => {
			const { history } = entry;
			if (!history.saved) return [];
			if (history.path === path) return [{
				entry,
				needsSameContent: false
			}];
			return savedPaths && !savedPaths.includes(history.path) && !isBlueprint(history) && !history.deleted ? [{
				entry,
				needsSameContent: true
			}] : [];
		});
	}
	function candidatesFor(entries, subject, graphId) {
		if (subject.origin) return [];
		const [own] = subject.saved ? historiesOfFile(entries, subject.path) : [];
		if (own) return [{
			entry: own,
			needsSameContent: false
		}];
		const earlier = entries.filter(({ history }) => !history.saved && history.path === subject.path).sort(oldestFirst).at(-1);
		if (earlier && subject.saved && isBlueprint(subject)) return [{
			entry: earlier,
			needsSameContent: false
		}];
		const sameGraph = entries.filter((entry) => graphId !== void 0 && entry.graphId === graphId).sort((a, b) => oldestFirst(b, a));
		return subject.saved ? movedOrReturned(sameGraph, subject) : neverSaved(sameGraph, subject);
	}
	// src/history/worker/local/database.ts
	const MIGRATIONS = [(database) => {
		database.createObjectStore("entries", { keyPath: "id" }).createIndex("promptId", "promptId");
		database.createObjectStore("payloads");
		database.createObjectStore("shelves", { keyPath: "id" });
		database.createObjectStore("files", { keyPath: "name" });
		database.createObjectStore("inbox", { keyPath: "id" });
	}];
	const OPEN_TIMEOUT = 8e3;
	const FAULTS = {
		QuotaExceededError: "quota",
		BlockedError: "blocked",
		VersionError: "newer",
		InvalidStateError: "closed",
		AbortError: "closed"
	};
	function faultOf(error) {
		return FAULTS[error?.name ?? ""] ?? "unavailable";
	}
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
	// src/util/recent.ts
	function keepRecent(map, [key, value], limit, mayDrop = () => true) {
		map.delete(key);
		for (const [oldKey, old] of map) {
			if (map.size < limit) break;
			if (mayDrop(old)) map.delete(oldKey);
		}
		map.set(key, value);
	}
	const DEFAULT_CONFIG = {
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
	const ABORT_EARLY_CONFIG = { abortEarly: true };
	function getFallback(schema, dataset, config$1) {
		return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
	}
	function getDefault(schema, dataset, config$1) {
		return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
	}
	function is(schema, input) {
		return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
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
	function number$1(message$1) {
		return _standardSchema({
			kind: "schema",
			type: "number",
			reference: number$1,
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
	function pipe$2(...pipe$1) {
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
	// src/history/types.ts
	const CAUSES = [
		"load",
		"edit",
		"manual",
		"save",
		"run",
		"node",
		"before-restore",
		"import"
	];
	const OUTCOMES = [
		"pending",
		"success",
		"error",
		"interrupted"
	];
	const FAILURE_KINDS = [
		"raised",
		"refused",
		"died"
	];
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
	// src/history/worker/format/entries.ts
	const text = string();
	const number = number$1();
	const flag = boolean();
	const labels = object({
		name: optional(tuple([number, text])),
		note: optional(tuple([number, text])),
		pinned: optional(tuple([number, flag])),
		beforeReplacement: optional(tuple([number, flag])),
		beforeLoss: optional(tuple([number, flag]))
	});
	const entry = union([
		object({
			kind: literal("version"),
			id: text,
			time: number,
			order: optional(number),
			serverTime: optional(number),
			cause: picklist(CAUSES),
			summary: custom(isRecord),
			hash: text,
			state: text,
			base: text,
			sizes: tuple([number, number]),
			imported: optional(flag),
			original: optional(text),
			labels: optional(labels),
			incidental: optional(tuple([number, object({
				shown: optional(record(text, array(text))),
				loaded: optional(array(text)),
				sentFrom: optional(text)
			})]))
		}),
		object({
			kind: picklist(["deleted", "thinned"]),
			id: text,
			labels: optional(labels)
		}),
		object({
			kind: literal("run"),
			id: text,
			stamp: number,
			promptId: text,
			time: number,
			order: optional(number),
			seeds: array(text),
			outcome: picklist(OUTCOMES),
			failedNodeId: optional(text),
			findings: optional(number),
			partial: optional(flag),
			failure: optional(object({
				kind: picklist(FAILURE_KINDS),
				nodeType: optional(text),
				reason: optional(text),
				raisedIn: optional(text),
				touched: optional(array(text))
			})),
			attachments: optional(record(text, tuple([text, number])))
		}),
		object({
			kind: literal("thumbnail"),
			id: text,
			stamp: number,
			size: number
		}),
		object({
			kind: literal("history"),
			id: text,
			stamp: number,
			created: number,
			graphId: optional(text),
			imports: optional(array(text)),
			unsaved: optional(object({
				stamp: number,
				client: optional(text),
				baseline: optional(text)
			})),
			history: object({
				id: pipe$2(text, regex(new RegExp(`^${ID_PATTERN}$`))),
				name: text,
				path: text,
				saved: flag,
				deleted: flag,
				untouched: optional(flag),
				origin: optional(object({
					kind: picklist([
						"save-as",
						"duplicate",
						"restore"
					]),
					name: text,
					historyId: optional(text)
				}))
			})
		}),
		object({
			kind: literal("tabSet"),
			id: text,
			stamp: number,
			tabSet: optional(object({
				id: text,
				name: text,
				time: number,
				entries: array(object({
					historyId: text,
					versionId: text,
					active: optional(flag)
				}))
			}))
		})
	]);
	function isEntry(value) {
		return is(entry, value);
	}
	function isGone(entry) {
		return entry?.kind === "deleted" || entry?.kind === "thinned";
	}
	function originalsOf(partition) {
		return partition.all("version").filter(({ original }) => original !== void 0).sort(newestFirst);
	}
	function baseKey({ id, base }) {
		return `${id.slice(0, id.indexOf("-"))}-base-${base}`;
	}
	function deltaKey({ id, base }) {
		return `${id}.${base}`;
	}
	function attachmentKey(runId, hash) {
		return `${partitionIdOf(runId)}-attachment-${hash}`;
	}
	function payloadsOf(entry) {
		if (entry.kind === "thumbnail") return [[`${entry.id}.${entry.stamp}`, entry.size]];
		if (entry.kind === "run") return Object.values(entry.attachments ?? {}).map(([hash, size]) => [attachmentKey(entry.id, hash), size]);
		if (entry.kind !== "version") return [];
		return [[baseKey(entry), entry.sizes[0]], [deltaKey(entry), entry.sizes[1]]];
	}
	function payloadKeys(entry) {
		return entry ? payloadsOf(entry).map(([key]) => key) : [];
	}
	function requiredKeys(entry) {
		return entry.kind === "run" ? [] : payloadKeys(entry);
	}
	const TYPICAL_ENTRY_BYTES = 400;
	const TYPICAL_GONE_BYTES = 60;
	function addedBytes(entry, counted) {
		let bytes = isGone(entry) ? TYPICAL_GONE_BYTES : TYPICAL_ENTRY_BYTES;
		for (const [key, size] of payloadsOf(entry)) {
			if (!counted.has(key)) bytes += size;
			counted.add(key);
		}
		return bytes;
	}
	function bytesOf(entries) {
		const counted = new Set();
		let bytes = 0;
		for (const entry of entries) bytes += addedBytes(entry, counted);
		return bytes;
	}
	// node_modules/@noble/hashes/_u64.js
	const fromNumH = (n) => n / 2 ** 32 | 0;
	const fromNumL = (n) => n >>> 0;
	function setU64FromNum(view, byteOffset, n, isLE) {
		const h = fromNumH(n);
		const l = fromNumL(n);
		view.setUint32(byteOffset, isLE ? l : h, isLE);
		view.setUint32(byteOffset + 4, isLE ? h : l, isLE);
	}
	// node_modules/@noble/hashes/utils.js
	function isBytes(a) {
		return a instanceof Uint8Array || ArrayBuffer.isView(a) && a.constructor.name === "Uint8Array" && "BYTES_PER_ELEMENT" in a && a.BYTES_PER_ELEMENT === 1;
	}
	const atitle = (title) => title ? `"${title}" ` : "";
	function anumber(n, title = "") {
		if (typeof n !== "number") throw new TypeError(atitle(title) + "expected number, got " + typeof n);
		if (!Number.isSafeInteger(n) || n < 0) throw new RangeError(atitle(title) + "expected integer >= 0, got " + n);
		return n;
	}
	function abool(value, title = "") {
		if (typeof value !== "boolean") throw new TypeError(atitle(title) + "expected boolean, got type=" + typeof value);
		return value;
	}
	function abytes(value, length, title = "") {
		if (isBytes(value) && (length === void 0 || value.length === length)) return value;
		if (length !== void 0) anumber(length, "length");
		const bytes = isBytes(value);
		const ofLen = length !== void 0 ? ` of length ${length}` : "";
		const got = bytes ? `length=${value.length}` : `type=${typeof value}`;
		const message = atitle(title) + "expected Uint8Array" + ofLen + ", got " + got;
		if (!bytes) throw new TypeError(message);
		throw new RangeError(message);
	}
	function aexists(instance, checkFinished = true) {
		if (checkFinished !== true && checkFinished !== false) throw new TypeError("\"checkFinished\" expected boolean, got type=" + typeof checkFinished);
		if (instance.destroyed) throw new Error("hash was destroyed");
		if (checkFinished && instance.finished) throw new Error("digest() was already called");
	}
	function aoutput(out, instance) {
		abytes(out, void 0, "output");
		const min = instance.outputLen;
		if (!(out.length >= min)) throw new RangeError("\"output\" expected length >= " + min);
	}
	function createView(arr) {
		return new DataView(arr.buffer, arr.byteOffset, arr.byteLength);
	}
	const hasHexBuiltin = (() => typeof Uint8Array.from([]).toHex === "function" && typeof Uint8Array.fromHex === "function")();
	const hexes = Array.from({ length: 256 }, (_, i) => i.toString(16).padStart(2, "0"));
	function bytesToHex(bytes) {
		abytes(bytes);
		if (hasHexBuiltin) return bytes.toHex();
		const batch = [];
		let hex = "";
		for (const byte of bytes) {
			batch.push(hexes[byte]);
			if (batch.length === 4096) {
				hex += batch.join("");
				batch.length = 0;
			}
		}
		return hex + batch.join("");
	}
	function _wrapShortHash(stateful, maxLen, direct, onlyDefaultOpts = false) {
		const U8_PROTOTYPE = Uint8Array.prototype;
		const GET_PROTOTYPE = Object.getPrototypeOf;
		const IS_VIEW = ArrayBuffer.isView;
		const HAS_OWN = Object.prototype.hasOwnProperty;
		const GET_TAG = Object.getOwnPropertyDescriptor(GET_PROTOTYPE(U8_PROTOTYPE), Symbol.toStringTag).get;
		const oneShot = (msg, opts) => onlyDefaultOpts && opts !== void 0 || !IS_VIEW(msg) || GET_PROTOTYPE(msg) !== U8_PROTOTYPE || GET_TAG.call(msg) !== "Uint8Array" || HAS_OWN.call(msg, "length") || HAS_OWN.call(msg, "buffer") || HAS_OWN.call(msg, "byteOffset") || HAS_OWN.call(msg, "byteLength") || msg.length > maxLen ? stateful(msg, opts) : direct(msg, msg.length);
		return Object.freeze(Object.assign(oneShot, stateful));
	}
	function _initHasher(hashC, hashCons, info) {
		const tmp = hashCons(void 0);
		hashC.outputLen = tmp.outputLen;
		hashC.blockLen = tmp.blockLen;
		hashC.canXOF = tmp.canXOF;
		hashC.create = (opts) => hashCons(opts);
		if (info) Object.assign(hashC, info);
		return Object.freeze(hashC);
	}
	function _createHasher(hashCons, info) {
		const hashC = (msg, opts) => {
			const h = hashCons(opts);
			try {
				return h.update(msg).digest();
			} catch (error) {
				h.destroy();
				throw error;
			}
		};
		return _initHasher(hashC, hashCons, info);
	}
	const oidNist = (suffix) => ({ oid: Uint8Array.from([
		6,
		9,
		96,
		134,
		72,
		1,
		101,
		3,
		4,
		2,
		suffix
	]) });
	// node_modules/@noble/hashes/_md.js
	var HashMD = class {
		blockLen;
		outputLen;
		canXOF = false;
		padOffset;
		isLE;
		buffer;
		view;
		finished = false;
		length = 0;
		pos = 0;
		destroyed = false;
		constructor(blockLen, outputLen, padOffset, isLE) {
			anumber(blockLen, "blockLen");
			anumber(outputLen, "outputLen");
			anumber(padOffset, "padOffset");
			abool(isLE, "isLE");
			this.blockLen = blockLen;
			this.outputLen = outputLen;
			this.padOffset = padOffset;
			this.isLE = isLE;
			this.buffer = new Uint8Array(blockLen);
			this.view = createView(this.buffer);
		}
		update(data) {
			aexists(this);
			abytes(data);
			const { view, buffer, blockLen } = this;
			const len = data.length;
			let processed = false;
			for (let pos = 0; pos < len;) {
				const take = Math.min(blockLen - this.pos, len - pos);
				if (take === blockLen) {
					if (len - pos < 2 * blockLen && data.byteLength - pos >= blockLen) {
						buffer.set(len === blockLen ? data : data.subarray(pos, pos + blockLen));
						this.process(view, 0);
						buffer.fill(0);
						pos += blockLen;
						processed = true;
						continue;
					}
					const dataView = createView(data);
					for (; blockLen <= len - pos; pos += blockLen) this.process(dataView, pos);
					processed = true;
					continue;
				}
				buffer.set(pos === 0 && take === len ? data : data.subarray(pos, pos + take), this.pos);
				this.pos += take;
				pos += take;
				if (this.pos === blockLen) {
					this.process(view, 0);
					this.pos = 0;
					processed = true;
				}
			}
			this.length += data.length;
			if (processed) this.roundClean();
			return this;
		}
		digestInto(out) {
			aexists(this);
			aoutput(out, this);
			this.finished = true;
			const { buffer, view, blockLen, isLE } = this;
			let { pos } = this;
			buffer[pos++] = 128;
			buffer.fill(0, pos);
			if (this.padOffset > blockLen - pos) {
				this.process(view, 0);
				buffer.fill(0);
			}
			setU64FromNum(view, blockLen - 8, this.length * 8, isLE);
			this.process(view, 0);
			this.roundClean();
			const len = this.outputLen;
			const outLen = len / 4;
			const state = this.get();
			if (len % 4 || outLen > state.length) throw new Error("invalid outputLen");
			for (let i = 0, p = 0; i < outLen; i++, p += 4) {
				const w = state[i];
				if (isLE) {
					out[p] = w;
					out[p + 1] = w >>> 8;
					out[p + 2] = w >>> 16;
					out[p + 3] = w >>> 24;
				} else {
					out[p] = w >>> 24;
					out[p + 1] = w >>> 16;
					out[p + 2] = w >>> 8;
					out[p + 3] = w;
				}
			}
		}
		digest() {
			const { buffer, outputLen } = this;
			this.digestInto(buffer);
			const res = buffer.slice(0, outputLen);
			this.destroy();
			return res;
		}
		_cloneIntoMeta(to) {
			const { buffer, length, finished, destroyed, pos } = this;
			to.destroyed = destroyed;
			to.finished = finished;
			to.length = length;
			to.pos = pos;
			if (pos) to.buffer.set(buffer);
			return to;
		}
		clone() {
			return this._cloneInto();
		}
	};
	function _primeRoots(out, fn, check) {
		let h = 0;
		for (let p = 2, i = 0; i < out.length; p++) {
			let d = 2;
			while (p % d) d++;
			if (d === p) {
				const w = fn(p) % 1 * 2 ** 32 | 0;
				out[i++] = w;
				h = (h << 5) - h + w | 0;
			}
		}
		if (h !== check) throw new Error("invalid SHA2 constants");
		return out;
	}
	const SHA256_IV = _primeRoots(new Uint32Array(8), Math.sqrt, -0x5a65adff);
	// node_modules/@noble/hashes/sha2.js
	const SHA256_K = _primeRoots(new Int32Array(64), Math.cbrt, -366505483);
	const SHA256_W = new Int32Array(new ArrayBuffer(64));
	let sha256OneShotBusy = false;
	function setBig32(out, pos, word) {
		out[pos] = word >>> 24;
		out[pos + 1] = word >>> 16;
		out[pos + 2] = word >>> 8;
		out[pos + 3] = word;
	}
	const SHA256_S = new Int32Array(8);
	function sha256Compress(S, W) {
		let A = S[0], B = S[1], C = S[2], D = S[3], E = S[4], F = S[5], G = S[6], H = S[7];
		let T1 = 0, T2 = 0;
		for (let i = 0; i < 64; i += 2) {
			const j = i & 15;
			let w0 = W[j];
			if (i >= 16) {
				const W15 = W[j + 1 & 15], W2 = W[j + 14 & 15];
				w0 = (w0 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
				W[j] = w0;
			}
			T1 = ((H + SHA256_K[i] | 0) + w0 | 0) + (G ^ E & (F ^ G)) | 0;
			T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
			T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
			H = G;
			G = F;
			F = E;
			E = D + T1 | 0;
			D = C;
			C = B;
			B = A;
			A = T1 + T2 | 0;
			const j1 = i + 1 & 15;
			let w1 = W[j1];
			if (i >= 16) {
				const W15 = W[j1 + 1 & 15], W2 = W[j1 + 14 & 15];
				w1 = (w1 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j1 + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
				W[j1] = w1;
			}
			T1 = ((H + SHA256_K[i + 1] | 0) + w1 | 0) + (G ^ E & (F ^ G)) | 0;
			T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
			T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
			H = G;
			G = F;
			F = E;
			E = D + T1 | 0;
			D = C;
			C = B;
			B = A;
			A = T1 + T2 | 0;
		}
		S[0] = A + S[0] | 0;
		S[1] = B + S[1] | 0;
		S[2] = C + S[2] | 0;
		S[3] = D + S[3] | 0;
		S[4] = E + S[4] | 0;
		S[5] = F + S[5] | 0;
		S[6] = G + S[6] | 0;
		S[7] = H + S[7] | 0;
	}
	function sha256OneShotCore(input, len, IV, outputLen, W, S) {
		S.set(IV);
		for (let start = 0;; start += 64) {
			const blockLen = Math.min(64, Math.max(0, len - start));
			let pos = 0;
			for (; pos + 4 <= blockLen; pos += 4) {
				const offset = start + pos;
				W[pos >>> 2] = input[offset] << 24 | input[offset + 1] << 16 | input[offset + 2] << 8 | input[offset + 3];
			}
			for (let i = pos >>> 2; i < 16; i++) W[i] = 0;
			let word = 0;
			let shift = 24;
			for (; pos < blockLen; pos++, shift -= 8) word |= input[start + pos] << shift;
			if (len >= start && blockLen < 64) W[pos >>> 2] = word | 128 << shift;
			const last = len - start < 56;
			if (last) W[15] = len * 8;
			sha256Compress(S, W);
			if (last) break;
		}
		const out = new Uint8Array(outputLen);
		for (let pos = 0; pos < outputLen; pos += 4) setBig32(out, pos, S[pos >>> 2]);
		return out;
	}
	function sha256HashOneShot(input, len, IV, outputLen) {
		const shared = !sha256OneShotBusy;
		const W = shared ? SHA256_W : new Int32Array(16);
		const S = shared ? SHA256_S : new Int32Array(8);
		if (shared) sha256OneShotBusy = true;
		try {
			return sha256OneShotCore(input, len, IV, outputLen, W, S);
		} finally {
			for (let i = 0; i < 16; i++) W[i] = 0;
			for (let i = 0; i < 8; i++) S[i] = 0;
			if (shared) sha256OneShotBusy = false;
		}
	}
	function sha256Wrap(stateful, IV) {
		const outputLen = stateful.outputLen;
		return _wrapShortHash(stateful, 119, (input, len) => sha256HashOneShot(input, len, IV, outputLen));
	}
	var SHA2_32B = class extends HashMD {
		S;
		constructor(outputLen, IV) {
			super(64, outputLen, 8, false);
			const S = new Int32Array(8);
			S.set(IV);
			this.S = S;
		}
		get() {
			return this.S;
		}
		_cloneInto(to) {
			(to ||= new this.constructor()).S.set(this.S);
			return this._cloneIntoMeta(to);
		}
		process(view, offset) {
			for (let i = 0; i < 16; i++, offset += 4) SHA256_W[i] = view.getInt32(offset, false);
			sha256Compress(this.S, SHA256_W);
		}
		roundClean() {
			for (let i = 0; i < 16; i++) SHA256_W[i] = 0;
		}
		destroy() {
			this.destroyed = true;
			this.buffer.fill(0);
			for (let i = 0; i < 8; i++) this.S[i] = 0;
		}
	};
	var _SHA256 = class extends SHA2_32B {
		constructor() {
			super(32, SHA256_IV);
		}
	};
	const sha256 = sha256Wrap(_createHasher(() => new _SHA256(), oidNist(1)), SHA256_IV);
	// src/history/worker/format/codec.ts
	const encoder = new TextEncoder();
	function digest(text, digits) {
		return bytesToHex(sha256(encoder.encode(text))).slice(0, digits);
	}
	function asciiJson(json) {
		return json.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
	}
	async function pipe(bytes, through) {
		const source = new ReadableStream({ start(controller) {
			controller.enqueue(bytes);
			controller.close();
		} });
		const response = new Response(source.pipeThrough(through));
		return new Uint8Array(await response.arrayBuffer());
	}
	function gzip(text) {
		return pipe(encoder.encode(text), new CompressionStream("gzip"));
	}
	async function gunzip(bytes) {
		const isPacked = bytes[0] === 31 && bytes[1] === 139;
		return new TextDecoder().decode(isPacked ? await pipe(bytes, new DecompressionStream("gzip")) : bytes);
	}
	function sameBytes(a, b) {
		return b instanceof Uint8Array && a.length === b.length && a.every((byte, index) => byte === b[index]);
	}
	// src/history/worker/format/merge.ts
	const CAUSE_ORDER = [
		"edit",
		"before-restore",
		"run",
		"load",
		"save",
		"import",
		"node",
		"manual"
	];
	function strongerCause(a, b) {
		return CAUSE_ORDER.indexOf(a) > CAUSE_ORDER.indexOf(b) ? a : b;
	}
	function withCause(version, cause) {
		if (cause === "load" || cause === "edit") return version;
		return {
			...version,
			cause: strongerCause(version.cause, cause)
		};
	}
	function stampAfter(previous, now) {
		return Math.max(now, (previous ?? 0) + 1);
	}
	function later(a, b, stampOf) {
		if (stampOf(a) !== stampOf(b)) return stampOf(a) > stampOf(b) ? a : b;
		return stableText(a) >= stableText(b) ? a : b;
	}
	function mergeLabels(a, b) {
		if (!a || !b) return a ?? b;
		const merged = { ...a };
		for (const [name, label] of Object.entries(b)) merged[name] = later(merged[name] ?? label, label, ([stamp]) => stamp);
		return merged;
	}
	function isLabelled({ labels }) {
		return Object.values(labels ?? {}).some(([, value]) => value);
	}
	function isListed(version) {
		return version.original === void 0 || isLabelled(version);
	}
	function withLabels(version, values, now) {
		const labels = { ...version.labels };
		for (const [name, value] of Object.entries(values)) {
			if (value === void 0) continue;
			labels[name] = [stampAfter(labels[name]?.[0], now), value];
		}
		return Object.keys(labels).length > 0 ? {
			...version,
			labels
		} : version;
	}
	function thinned({ id, labels }) {
		return {
			kind: "thinned",
			id,
			...labels && { labels }
		};
	}
	function mergeVersions(a, b) {
		if (a.kind === "deleted") return a;
		if (b.kind === "deleted") return b;
		const labels = mergeLabels(a.labels, b.labels);
		if (a.kind === "version" && b.kind === "version") {
			const cause = strongerCause(a.cause, b.cause);
			const incidental = a.incidental && b.incidental ? later(a.incidental, b.incidental, ([stamp]) => stamp) : a.incidental ?? b.incidental;
			return {
				...a.base <= b.base ? a : b,
				cause,
				...labels && { labels },
				...incidental && { incidental }
			};
		}
		const survivor = {
			...a.kind === "version" ? a : b,
			labels
		};
		return isLabelled(survivor) ? survivor : thinned(survivor);
	}
	function mergeHistories(a, b) {
		const [{ unsaved: markA, ...restA }, { unsaved: markB, ...restB }] = [a, b];
		const unsaved = markA && markB ? later(markA, markB, ({ stamp }) => stamp) : markA ?? markB;
		const entry = later(restA, restB, ({ stamp }) => stamp);
		return unsaved ? {
			...entry,
			unsaved
		} : entry;
	}
	function merge(a, b) {
		if (a.kind === "history" && b.kind === "history") return mergeHistories(a, b);
		if ("stamp" in a && "stamp" in b) return later(a, b, ({ stamp }) => stamp);
		if ("stamp" in a || "stamp" in b) return a;
		return mergeVersions(a, b);
	}
	const fingerprints = new WeakMap();
	function fingerprint(entry) {
		let known = fingerprints.get(entry);
		if (!known) {
			known = entry.kind.charAt(0).toUpperCase() + digest(stableText(entry), 8);
			fingerprints.set(entry, known);
		}
		return known;
	}
	function isVersionFingerprint(fingerprint) {
		return fingerprint.startsWith("V");
	}
	// src/history/worker/local/partition.ts
	function listingOf(files) {
		return Array.from(files, ({ name, size }) => `${name}:${size}`).sort().join();
	}
	var Partition = class {
		id;
		revision;
		entries;
		files;
		unsaved = {
			entries: new Set(),
			files: new Set(),
			payloads: new Map(),
			released: new Set()
		};
		constructor(id, revision, entries = [], files = []) {
			this.id = id;
			this.revision = revision;
			this.entries = new Map(entries.map((entry) => [entry.id, entry]));
			this.files = new Map(files.map((file) => [file.name, file]));
		}
		get isSaved() {
			return Object.values(this.unsaved).every(({ size }) => size === 0);
		}
		get(kind, id) {
			const entry = this.entries.get(id ?? "");
			return entry?.kind === kind ? entry : void 0;
		}
		all(kind) {
			return [...this.entries.values()].filter((entry) => entry.kind === kind);
		}
		versions() {
			return this.all("version").filter(isListed).sort(newestFirst);
		}
		isOrphan(id) {
			const owner = versionIdOf(id);
			return owner !== id && isGone(this.entries.get(owner));
		}
		isOnServer(entry) {
			for (const file of this.files.values()) {
				const held = file.holds.get(entry.id);
				if (held && held === fingerprint(entry)) return true;
			}
			return false;
		}
		apply({ entries = [], payloads = [], files = [] }) {
			for (const entry of entries) {
				const known = this.entries.get(entry.id);
				const merged = known ? merge(known, entry) : entry;
				if (known && fingerprint(known) === fingerprint(merged)) continue;
				this.set(entry.id, merged);
			}
			if (entries.length > 0) {
				for (const id of this.entries.keys()) if (this.isOrphan(id)) this.set(id, void 0);
			}
			for (const [key, bytes] of payloads) {
				this.unsaved.payloads.set(key, bytes);
				this.unsaved.released.add(key);
			}
			for (const [name, file] of files) {
				if (file) this.files.set(name, file);
				else this.files.delete(name);
				this.unsaved.files.add(name);
			}
		}
		unsavedBatch() {
			const { entries, payloads, files } = this.unsaved;
			return {
				entries: [...entries].flatMap((id) => this.entries.get(id) ?? []),
				payloads,
				files: [...files].map((name) => [name, this.files.get(name)])
			};
		}
		unusedPayloads() {
			const unused = new Set(this.unsaved.released);
			if (unused.size === 0) return unused;
			for (const entry of this.entries.values()) for (const key of payloadKeys(entry)) unused.delete(key);
			return unused;
		}
		markSaved(revision) {
			this.revision = revision;
			for (const pending of Object.values(this.unsaved)) pending.clear();
		}
		set(id, entry) {
			for (const key of payloadKeys(this.entries.get(id))) this.unsaved.released.add(key);
			if (entry) this.entries.set(id, entry);
			else this.entries.delete(id);
			this.unsaved.entries.add(id);
		}
	};
	// src/history/worker/local/serverFiles.ts
	const THINNED_SHARE = .25;
	function entriesIn(partition, file) {
		return [...file.holds.keys()].flatMap((id) => partition.entries.get(id) ?? []);
	}
	function wastesSpace(partition, file) {
		const versions = [...file.holds].filter(([, held]) => isVersionFingerprint(held)).map(([id]) => partition.entries.get(id));
		const gone = versions.filter(isGone);
		return gone.some(({ kind }) => kind === "deleted") || gone.length > versions.length * THINNED_SHARE || [...file.holds.keys()].filter((id) => partition.isOrphan(id)).length > file.holds.size * THINNED_SHARE;
	}
	function replacedNames(partition) {
		const names = [...partition.files.values()].flatMap((it) => it.replaces ?? []);
		return new Set(names.filter((name) => partition.files.has(name)));
	}
	function unsentEntries(partition) {
		return [...partition.entries.values()].filter((entry) => !partition.isOnServer(entry));
	}
	function hasUnsent(partition) {
		return unsentEntries(partition).length > 0 || replacedNames(partition).size > 0 || [...partition.files.values()].some((file) => wastesSpace(partition, file));
	}
	// src/history/worker/local/transactions.ts
	const PARTITION_STORES = [
		"entries",
		"payloads",
		"shelves",
		"files"
	];
	function summaryOf(partition, revision) {
		const versions = partition.versions();
		return {
			id: partition.id,
			revision,
			unsent: hasUnsent(partition),
			versions: versions.length,
			updated: versions[0]?.time ?? 0,
			bytes: bytesOf(partition.entries.values()),
			listing: listingOf(partition.files.values())
		};
	}
	async function refresh(tx, cached) {
		const revision = (await tx.objectStore("shelves").get(cached.id))?.revision ?? "";
		if (revision === cached.revision) return cached;
		const range = IDBKeyRange.bound(`${cached.id}-`, `${cached.id}-\uffff`);
		const [entries, files] = await Promise.all([tx.objectStore("entries").getAll(range), tx.objectStore("files").getAll(range)]);
		const partition = new Partition(cached.id, revision, entries.filter(isEntry), files.filter(({ holds }) => holds instanceof Map));
		partition.apply(cached.unsavedBatch());
		return partition;
	}
	async function loadPartition(db, cached) {
		const tx = db.transaction(PARTITION_STORES);
		const [partition] = await Promise.all([refresh(tx, cached), tx.done]);
		return partition;
	}
	async function write(db, work) {
		const tx = db.transaction(PARTITION_STORES, "readwrite", { durability: "strict" });
		const done = tx.done;
		done.catch(() => void 0);
		try {
			const result = await work(tx);
			await done;
			return result;
		} catch (error) {
			try {
				tx.abort();
			} catch {}
			throw tx.error ?? error;
		}
	}
	function send(request) {
		request.catch(() => void 0);
	}
	async function savePartition(db, cached) {
		const revision = newId();
		const saved = await write(db, async (tx) => {
			const partition = await refresh(tx, cached);
			const payloads = tx.objectStore("payloads");
			const unused = partition.unusedPayloads();
			const wanted = [...partition.unsaved.payloads].filter(([key]) => !unused.has(key));
			const stored = await Promise.all(wanted.map(([key]) => payloads.get(key)));
			wanted.forEach(([key, bytes], index) => {
				if (!sameBytes(bytes, stored[index])) send(payloads.put(bytes, key));
			});
			for (const key of unused) send(payloads.delete(key));
			for (const id of partition.unsaved.entries) {
				const entry = partition.entries.get(id);
				const entries = tx.objectStore("entries");
				send(entry ? entries.put(entry) : entries.delete(id));
			}
			for (const name of partition.unsaved.files) {
				const file = partition.files.get(name);
				const files = tx.objectStore("files");
				send(file ? files.put(file) : files.delete(name));
			}
			send(tx.objectStore("shelves").put(summaryOf(partition, revision)));
			return partition;
		});
		saved.markSaved(revision);
		return saved;
	}
	function freeSpace(db, partition) {
		return write(db, async (tx) => {
			const { revision } = await tx.objectStore("shelves").get(partition.id) ?? {};
			if (revision !== partition.revision) return;
			for (const key of partition.unusedPayloads()) send(tx.objectStore("payloads").delete(key));
			for (const id of partition.unsaved.entries) {
				const entry = partition.entries.get(id);
				if (!entry || isGone(entry)) send(tx.objectStore("entries").delete(id));
			}
		});
	}
	// src/history/worker/local/localStore.ts
	const PARTITIONS_IN_MEMORY = 8;
	var LocalStore = class {
		connection;
		onChange;
		fault;
		partitions = new Map();
		inTurn = createSerial();
		constructor(connection, onChange) {
			this.connection = connection;
			this.onChange = onChange;
		}
		get recent() {
			return [...this.partitions.keys()];
		}
		get hasUnsaved() {
			return this.unsaved().length > 0;
		}
		read(id) {
			return this.inTurn(() => this.load(id));
		}
		write(id, batch) {
			return this.inTurn(async () => {
				const partition = await this.load(id);
				partition.apply(batch);
				if (!partition.isSaved) await this.save(partition);
			});
		}
		recover() {
			return this.inTurn(async () => {
				if (!this.fault) return;
				for (const partition of this.unsaved()) await this.save(partition);
				await this.use(async () => void 0);
			});
		}
		async payload(key) {
			return this.partitions.get(partitionIdOf(key))?.unsaved.payloads.get(key) ?? this.use((db) => db.get("payloads", key));
		}
		summaries() {
			return this.inTurn(async () => {
				const stored = await this.use((db) => db.getAll("shelves"));
				const cached = stored ? this.unsaved() : [...this.partitions.values()];
				const all = [...stored ?? [], ...cached.map((it) => summaryOf(it, ""))];
				return new Map(all.map((summary) => [summary.id, summary]));
			});
		}
		async partitionsWithRun(promptId) {
			const ids = await this.use((db) => db.getAllKeysFromIndex("entries", "promptId", promptId));
			const cached = this.fault ? this.recent : [];
			return [...(ids ?? []).map(partitionIdOf), ...cached];
		}
		async use(work) {
			const attempt = async () => work(await this.connection.open());
			try {
				const result = await attempt().catch((error) => {
					if (faultOf(error) !== "closed") throw error;
					this.connection.close();
					return attempt();
				});
				if (!this.hasUnsaved) this.setFault(void 0);
				return result;
			} catch (error) {
				this.setFault(faultOf(error));
				return;
			}
		}
		setFault(fault) {
			if (fault === this.fault) return;
			this.fault = fault;
			this.onChange(false);
		}
		unsaved() {
			return [...this.partitions.values()].filter(({ isSaved }) => !isSaved);
		}
		cache(partition) {
			const mayDrop = ({ isSaved }) => isSaved;
			keepRecent(this.partitions, [partition.id, partition], PARTITIONS_IN_MEMORY, mayDrop);
			return partition;
		}
		async load(id) {
			const cached = this.partitions.get(id) ?? new Partition(id, void 0);
			return this.cache(await this.use((db) => loadPartition(db, cached)) ?? cached);
		}
		async save(partition) {
			const saved = await this.use(async (db) => {
				try {
					return this.cache(await savePartition(db, partition));
				} catch (error) {
					if (faultOf(error) !== "quota") throw error;
					if (partition.unusedPayloads().size === 0) throw error;
					await freeSpace(db, partition);
					return this.cache(await savePartition(db, partition));
				}
			});
			this.onChange(saved !== void 0);
		}
	};
	// src/history/worker/repository/listings.ts
	function versionView(partition, { id, time, order, cause, summary, original, labels = {} }, historyId) {
		return {
			id,
			historyId,
			time,
			...order !== void 0 && { order },
			cause,
			...labels.name?.[1] && { name: labels.name[1] },
			...labels.note?.[1] && { note: labels.note[1] },
			pinned: labels.pinned?.[1] ?? false,
			summary,
			beforeReplacement: labels.beforeReplacement?.[1] ?? false,
			...labels.beforeLoss?.[1] && { beforeLoss: true },
			...original !== void 0 && { original: true },
			hasThumbnail: partition.entries.has(thumbnailId(id))
		};
	}
	function runView(partition, entry, historyId) {
		const { kind, id, stamp, ...run } = entry;
		const hasThumbnail = partition.entries.has(thumbnailId(id));
		return {
			...run,
			historyId,
			versionId: versionIdOf(id),
			hasThumbnail
		};
	}
	async function partitionAndHistoryOf(repository, id) {
		const [historyId = partitionIdOf(id)] = await repository.catalog.idsForSameFile(partitionIdOf(id));
		return [await repository.partition(partitionIdOf(id)), historyId];
	}
	function listChanges(partitions, sentRows) {
		const changes = {
			isWhole: sentRows.size === 0,
			versions: [],
			runs: [],
			removed: []
		};
		const historyId = partitions[0]?.id ?? "";
		const unseen = new Set(sentRows.keys());
		for (const partition of partitions) for (const entry of partition.entries.values()) {
			if (entry.kind !== "version" && entry.kind !== "run") continue;
			if (entry.kind === "version" && !isListed(entry)) continue;
			const hasThumbnail = partition.entries.has(thumbnailId(entry.id));
			const rowHash = `${historyId}${fingerprint(entry)}${hasThumbnail}`;
			unseen.delete(entry.id);
			if (sentRows.get(entry.id) === rowHash) continue;
			sentRows.set(entry.id, rowHash);
			if (entry.kind === "run") changes.runs.push(runView(partition, entry, historyId));
			else changes.versions.push(versionView(partition, entry, historyId));
		}
		for (const id of unseen) sentRows.delete(id);
		return {
			...changes,
			removed: [...unseen]
		};
	}
	function originalViews(partitions) {
		const historyId = partitions[0]?.id ?? "";
		return partitions.flatMap((partition) => originalsOf(partition).map((entry) => versionView(partition, entry, historyId))).sort(newestFirst);
	}
	async function overviewOf(repository) {
		const { localStore, catalog, server } = repository;
		const entries = (await catalog.histories()).sort(oldestFirst);
		const tabSets = await catalog.tabSets();
		const summaries = await localStore.summaries();
		const shown = new Map();
		const shownAs = {};
		for (const { history } of entries) {
			const key = isFile(history) ? `/${history.path}` : history.id;
			const info = shown.get(key) ?? {
				...history,
				versions: 0,
				updated: 0,
				bytes: 0
			};
			const { versions = 0, updated = 0, bytes = 0 } = summaries.get(history.id) ?? {};
			info.versions += versions;
			info.bytes += bytes;
			info.updated = Math.max(info.updated, updated);
			if (info.id !== history.id) shownAs[history.id] = info.id;
			shown.set(key, info);
		}
		const partitions = [...summaries.values()];
		return {
			histories: [...shown.values()].filter(({ versions }) => versions > 0).sort((a, b) => b.updated - a.updated),
			shownAs,
			tabSets: tabSets.map((set) => ({
				...set,
				entries: set.entries.map((entry) => ({
					...entry,
					historyId: shownAs[entry.historyId] ?? entry.historyId
				}))
			})),
			status: {
				fault: localStore.fault,
				...server.statusOf(partitions),
				browserBytes: partitions.reduce((sum, { bytes }) => sum + bytes, 0),
				serverBytes: server.bytes
			}
		};
	}
	function withPageIds(item, toPage) {
		const own = "id" in item ? { id: toPage(item.id) } : { versionId: toPage(item.versionId) };
		return {
			...item,
			...own,
			historyId: toPage(item.historyId)
		};
	}
	// src/workflow/json.ts
	const LONG_INTEGER = /(?<![\d.])\d{16,}(?![\d.eE])/g;
	const QUOTE_OR_SPECIAL = /"|(?<![\w.+-])(?:NaN|-?Infinity|-?[1-9]\d{15,})(?![\w.]|\s*:)/g;
	const MAX_DIGITS = 4300;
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
	// src/history/worker/local/catalog.ts
	var Catalog = class {
		localStore;
		constructor(localStore) {
			this.localStore = localStore;
		}
		async histories() {
			return (await this.localStore.read(CATALOG)).all("history");
		}
		async get(historyId) {
			return (await this.localStore.read(CATALOG)).get("history", catalogId(historyId));
		}
		async idsForSameFile(historyId) {
			const entry = await this.get(historyId);
			if (!entry || !isFile(entry.history)) return [historyId];
			return historiesOfFile(await this.histories(), entry.history.path).map(({ history }) => history.id);
		}
		create(history, created, graphId) {
			const id = catalogId(history.id);
			return this.localStore.write(CATALOG, { entries: [{
				kind: "history",
				id,
				stamp: 0,
				created,
				graphId,
				history
			}] });
		}
		async update(historyId, { graphId, imports, ...changes }, time) {
			const known = await this.get(historyId);
			if (!known) return;
			const entry = {
				...known,
				...graphId && { graphId },
				...imports && { imports },
				history: {
					...known.history,
					...changes
				}
			};
			if (JSON.stringify(entry) === JSON.stringify(known)) return;
			const stamp = stampAfter(known.stamp, time);
			await this.localStore.write(CATALOG, { entries: [{
				...entry,
				stamp
			}] });
		}
		async setUnsaved(historyId, edits, time) {
			const known = await this.get(historyId);
			if (!known || known.unsaved?.client === edits?.client) return;
			const baseline = known.unsaved?.client ? known.unsaved.baseline : edits?.baseline;
			const unsaved = {
				stamp: stampAfter(known.unsaved?.stamp, time),
				...edits?.client && { client: edits.client },
				...edits?.client && baseline && { baseline }
			};
			await this.localStore.write(CATALOG, { entries: [{
				...known,
				unsaved
			}] });
		}
		async touch(historyId, time) {
			if (!(await this.get(historyId))?.history.untouched) return;
			await this.update(historyId, { untouched: false }, time);
		}
		async move(historyIds, to, time) {
			const there = to.saved ? historiesOfFile(await this.histories(), to.path) : [];
			for (const { history } of there) {
				if (historyIds.includes(history.id)) continue;
				await this.update(history.id, { deleted: true }, time);
			}
			for (const id of historyIds) await this.update(id, {
				...to,
				deleted: false
			}, time);
		}
		async tabSets() {
			return (await this.localStore.read(CATALOG)).all("tabSet").flatMap(({ tabSet }) => tabSet ?? []).sort((a, b) => b.time - a.time);
		}
		async putTabSet(setId, tabSet, now) {
			const id = catalogId(`tabs-${setId}`);
			const stamp = stampAfter((await this.localStore.read(CATALOG)).get("tabSet", id)?.stamp, now);
			await this.localStore.write(CATALOG, { entries: [{
				kind: "tabSet",
				id,
				stamp,
				tabSet
			}] });
			for (const { historyId } of tabSet?.entries ?? []) await this.touch(historyId, now);
		}
		async heldVersions() {
			const entries = (await this.tabSets()).flatMap((set) => set.entries);
			return new Set(entries.map(({ versionId }) => versionId));
		}
	};
	// src/history/worker/format/delta.ts
	const BLOCK = 32;
	function indexBlocks(base) {
		const blocks = new Map();
		for (let at = 0; at + BLOCK <= base.length; at += BLOCK) {
			const block = base.slice(at, at + BLOCK);
			const offsets = blocks.get(block);
			if (offsets) offsets.push(at);
			else blocks.set(block, [at]);
		}
		return blocks;
	}
	function nearest(offsets, wanted) {
		const distance = (index) => Math.abs((offsets[index] ?? 1e400) - wanted);
		let low = 0;
		for (let high = offsets.length - 1; low < high;) {
			const middle = low + high >> 1;
			if (distance(middle) <= distance(middle + 1)) high = middle;
			else low = middle + 1;
		}
		return offsets[low] ?? wanted;
	}
	function makeDelta(base, target) {
		const blocks = indexBlocks(base);
		const delta = [];
		let done = 0;
		let lastShift = 0;
		function matchAt(at) {
			const offsets = blocks.get(target.slice(at, at + BLOCK));
			if (!offsets) return void 0;
			const shift = nearest(offsets, at + lastShift) - at;
			const agrees = (offset) => target.charCodeAt(offset) === base.charCodeAt(offset + shift);
			let start = at;
			let end = at + BLOCK;
			while (start > done && agrees(start - 1)) start--;
			while (agrees(end)) end++;
			return {
				start,
				end,
				shift
			};
		}
		for (let at = 0; at < target.length; at++) {
			let best = matchAt(at);
			if (!best) continue;
			for (let next = at + 1; next < at + BLOCK; next++) {
				const match = matchAt(next);
				if (match && match.end > best.end) best = match;
			}
			if (best.start > done) delta.push(target.slice(done, best.start));
			delta.push([best.start + best.shift, best.end - best.start]);
			done = best.end;
			lastShift = best.shift;
			at = done - 1;
		}
		if (done < target.length) delta.push(target.slice(done));
		return delta;
	}
	function applyDelta(base, delta) {
		return delta.map((piece) => typeof piece === "string" ? piece : base.slice(piece[0], piece[0] + piece[1])).join("");
	}
	// src/history/worker/local/contents.ts
	const VERSIONS_ON_A_BASE = 32;
	const BASES_IN_MEMORY = 4;
	function contentHash(text) {
		return digest(text, 32);
	}
	async function packAlone(version, text) {
		const delta = JSON.stringify([[0, text.length]]);
		const [baseBytes, deltaBytes] = [await gzip(text), await gzip(delta)];
		const entry = {
			...version,
			base: "0".repeat(12) + version.id.slice(-12),
			sizes: [baseBytes.length, deltaBytes.length]
		};
		return {
			entry,
			texts: {
				[baseKey(entry)]: text,
				[deltaKey(entry)]: delta
			},
			payloads: [[baseKey(entry), baseBytes], [deltaKey(entry), deltaBytes]]
		};
	}
	var Contents = class {
		localStore;
		openBases = new Map();
		baseTexts = new Map();
		constructor(localStore) {
			this.localStore = localStore;
		}
		async pack(partition, id, text) {
			let base = this.usableBase(partition);
			let delta = base && await gzip(JSON.stringify(makeDelta(base.text, text)));
			if (!base || !delta || delta.length > base.bytes.length / 2) {
				base = {
					id: newId(),
					text,
					bytes: await gzip(text),
					versionIds: []
				};
				delta = await gzip(JSON.stringify([[0, text.length]]));
			}
			base.versionIds.push(id);
			keepRecent(this.openBases, [partition.id, base], BASES_IN_MEMORY);
			const key = baseKey({
				id,
				base: base.id
			});
			keepRecent(this.baseTexts, [key, Promise.resolve(base.text)], BASES_IN_MEMORY);
			return {
				fields: {
					hash: contentHash(text),
					base: base.id,
					sizes: [base.bytes.length, delta.length]
				},
				payloads: [[key, base.bytes], [deltaKey({
					id,
					base: base.id
				}), delta]]
			};
		}
		async read(version) {
			const text = await this.readUnchecked(version);
			if (text !== void 0 && contentHash(text) === version.hash) return text;
			this.baseTexts.delete(baseKey(version));
		}
		async readUnchecked(version) {
			const key = baseKey(version);
			const reading = this.baseTexts.get(key) ?? this.payloadText(key);
			keepRecent(this.baseTexts, [key, reading], BASES_IN_MEMORY);
			const [base, delta] = await Promise.all([reading, this.payloadText(deltaKey(version))]);
			if (base === void 0) this.baseTexts.delete(key);
			if (base === void 0 || delta === void 0) return void 0;
			try {
				return applyDelta(base, JSON.parse(delta));
			} catch {
				return;
			}
		}
		async payloadText(key) {
			const bytes = await this.localStore.payload(key);
			return bytes && gunzip(bytes).catch(() => void 0);
		}
		usableBase(partition) {
			const base = this.openBases.get(partition.id);
			if (!base || base.versionIds.length >= VERSIONS_ON_A_BASE) return void 0;
			return base.versionIds.some((id) => !isGone(partition.entries.get(id))) ? base : void 0;
		}
	};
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
	// src/history/worker/format/serverFile.ts
	const FORMAT = 1;
	const FILE_NAME$1 = new RegExp(`^(${CATALOG}|${ID_PATTERN})-${ID_PATTERN}\\.json\\.gz$`);
	function newFileName(partitionId) {
		return `${partitionId}-${newId()}.json.gz`;
	}
	function isOurFile(name) {
		return FILE_NAME$1.test(name);
	}
	function holdsOf(entries) {
		return new Map(entries.map((it) => [it.id, fingerprint(it)]));
	}
	function encodeFile(content) {
		return gzip(JSON.stringify({
			format: FORMAT,
			...content
		}));
	}
	async function decodeFile(name, bytes) {
		const { format, history, entries, payloads, replaces } = asRecord(await gunzip(bytes).then(JSON.parse).catch(() => void 0));
		if (typeof format === "number" && format > FORMAT) return "newer";
		if (!Array.isArray(entries) || !isRecord(payloads)) return "damaged";
		const isComplete = (entry) => isEntry(entry) && partitionIdOf(entry.id) === partitionIdOf(name) && requiredKeys(entry).every((key) => typeof payloads[key] === "string");
		if (!entries.every(isComplete)) return "damaged";
		return {
			...isEntry(history) && history.kind === "history" && { history },
			entries,
			payloads,
			replaces: Array.isArray(replaces) ? replaces.map(String) : []
		};
	}
	// src/history/worker/sync/serverRequests.ts
	const TIMEOUT = 6e4;
	const REFUSAL = "Refusal";
	const GATEWAY_STATUSES = [
		502,
		503,
		504
	];
	function refusalError(status) {
		return Object.assign(new Error(String(status)), { name: REFUSAL });
	}
	function failureOf(error, request) {
		if (!(error instanceof Error) || error.name !== REFUSAL) return "unreachable";
		const status = Number(error.message);
		return GATEWAY_STATUSES.includes(status) ? "unreachable" : {
			request,
			status
		};
	}
	async function tryRequest(remote, request, send) {
		try {
			return { result: await send() };
		} catch (error) {
			await remote.list();
			return { failure: failureOf(error, request) };
		}
	}
	// src/history/worker/sync/syncPlan.ts
	const FULL_FILE_BYTES = 524288;
	const MAX_SMALL_FILES = 8;
	function filesToFetch(partition, listed) {
		const isLost = (id) => !partition.entries.has(id) && !partition.isOrphan(id);
		return listed.filter(({ name, size }) => {
			const known = partition.files.get(name);
			return known?.size !== size || [...known.holds.keys()].some(isLost);
		});
	}
	function filesToReplace(partition, fullBytes) {
		const files = [...partition.files.values()].filter(({ holds }) => holds.size > 0);
		const replaced = replacedNames(partition);
		const small = files.filter((file) => !replaced.has(file.name) && bytesOf(entriesIn(partition, file)) < fullBytes / 2);
		const crowded = small.length >= MAX_SMALL_FILES + replaced.size ? small : [];
		return files.filter((file) => replaced.has(file.name) || crowded.includes(file) || wastesSpace(partition, file));
	}
	function entriesToMove(partition, file, leaving) {
		const successors = [...partition.files.values()].filter(({ name, replaces }) => replaces?.includes(file.name) && !leaving.includes(name));
		return entriesIn(partition, file).filter((entry) => !successors.some(({ holds }) => holds.get(entry.id) === fingerprint(entry)));
	}
	function filesToWrite(entries, fullBytes) {
		const timeOf = (entry) => "time" in entry ? orderOf(entry) : "stamp" in entry ? entry.stamp : 0;
		const files = [];
		const counted = new Set();
		let bytes = 1e400;
		for (const entry of entries.toSorted((a, b) => timeOf(a) - timeOf(b))) {
			if (bytes >= fullBytes) {
				files.push([]);
				counted.clear();
				bytes = 0;
			}
			files.at(-1)?.push(entry);
			bytes += addedBytes(entry, counted);
		}
		return files;
	}
	// src/history/worker/sync/partitionSync.ts
	var PartitionSync = class {
		localStore;
		uploader;
		remote;
		newer = new Set();
		constructor(localStore, uploader, remote) {
			this.localStore = localStore;
			this.uploader = uploader;
			this.remote = remote;
		}
		async pull(partitionId, listed, failures = []) {
			let isComplete = true;
			for (const file of filesToFetch(await this.localStore.read(partitionId), listed)) {
				if (this.newer.has(file.name)) continue;
				if (await this.fetch(file, failures) === "missing") isComplete = false;
			}
			return isComplete;
		}
		async forgetUnlisted(partitionId, listed) {
			const names = new Set(listed.map(({ name }) => name));
			const { files } = await this.localStore.read(partitionId);
			const unlisted = [...files.keys()].filter((name) => !names.has(name));
			await this.forget(partitionId, unlisted);
		}
		async push(partitionId, failures) {
			const { localStore, uploader, remote } = this;
			const fullBytes = Math.min(FULL_FILE_BYTES, uploader.refusedBytes / 2);
			const upload = {
				partitionId,
				texts: {},
				replaces: [],
				failures,
				damaged: new Set()
			};
			const leftToMove = async (name) => {
				const partition = await localStore.read(partitionId);
				const file = partition.files.get(name);
				return file ? entriesToMove(partition, file, upload.replaces) : [];
			};
			const files = filesToReplace(await localStore.read(partitionId), fullBytes);
			upload.replaces = files.map(({ name }) => name);
			for (const file of files) {
				if ((await leftToMove(file.name)).every((entry) => uploader.isTooLarge(entry))) continue;
				const content = await this.fetch(file, failures);
				if (typeof content !== "string") Object.assign(upload.texts, content.payloads);
				else upload.replaces = upload.replaces.filter((it) => it !== file.name);
			}
			const moved = await Promise.all(upload.replaces.map(leftToMove));
			const unsent = unsentEntries(await localStore.read(partitionId));
			const wanted = [...new Map([...moved.flat(), ...unsent].map((it) => [it.id, it])).values()].filter((it) => !uploader.isTooLarge(it));
			for (const entries of filesToWrite(wanted, fullBytes)) await uploader.send(upload, entries);
			for (const name of upload.replaces) {
				if ((await leftToMove(name)).length > 0) continue;
				const { failure } = await tryRequest(remote, "remove", () => remote.remove(name));
				if (failure) failures.push(failure);
				else await this.forget(partitionId, [name]);
			}
			return upload.damaged;
		}
		async repair(id) {
			const { files } = await this.localStore.read(partitionIdOf(id));
			for (const file of [...files.values()]) if (file.holds.has(id)) await this.fetch(file, [], true);
		}
		forget(partitionId, names) {
			return this.localStore.write(partitionId, { files: names.map((name) => [name, void 0]) });
		}
		async fetch({ name, size }, failures, isRepair = false) {
			const partitionId = partitionIdOf(name);
			const { remote } = this;
			const { result: bytes, failure } = await tryRequest(remote, "read", () => remote.read(name));
			const content = bytes ? await decodeFile(name, bytes) : "missing";
			if (failure || content === "damaged" && bytes?.length !== size) {
				failures.push(failure ?? "unreachable");
				return "failed";
			}
			if (content === "missing") await this.forget(partitionId, [name]);
			else if (content === "newer") this.newer.add(name);
			else if (content === "damaged") {
				const file = {
					name,
					size,
					holds: holdsOf([])
				};
				await this.localStore.write(partitionId, { files: [[name, file]] });
			} else {
				const { history, entries, replaces } = content;
				if (history) await this.localStore.write(CATALOG, { entries: [history] });
				await this.localStore.write(partitionId, {
					entries,
					payloads: await this.payloadsToStore(partitionId, content, isRepair),
					files: [[name, {
						name,
						size,
						holds: holdsOf(entries),
						replaces
					}]]
				});
			}
			return content;
		}
		async payloadsToStore(partitionId, { entries, payloads }, isRepair) {
			const partition = await this.localStore.read(partitionId);
			const keys = entries.flatMap((entry) => {
				const known = partition.entries.get(entry.id);
				if (known?.kind === "deleted") return [];
				return payloadKeys(known).join() === payloadKeys(entry).join() && !isRepair ? [] : payloadKeys(entry);
			});
			const packed = [];
			for (const key of new Set(keys)) {
				const text = payloads[key];
				if (typeof text === "string") packed.push([key, await gzip(text)]);
			}
			return packed;
		}
	};
	// src/history/worker/sync/uploader.ts
	const LARGE_BYTES = 262144;
	const NAMES_REMEMBERED = 256;
	function uploadKey(entry) {
		return [entry.id, ...payloadKeys(entry)].join();
	}
	var Uploader = class {
		localStore;
		contents;
		remote;
		refusedBytes = 1e400;
		tooLarge = new Set();
		names = new Map();
		constructor(localStore, contents, remote) {
			this.localStore = localStore;
			this.contents = contents;
			this.remote = remote;
		}
		isTooLarge(entry) {
			return this.tooLarge.has(uploadKey(entry));
		}
		forgetLimit() {
			this.refusedBytes = 1e400;
			this.tooLarge.clear();
		}
		async send(upload, wanted) {
			const entries = [];
			const payloads = {};
			for (const entry of wanted) {
				const texts = {};
				for (const key of payloadKeys(entry)) {
					const text = payloads[key] ?? upload.texts[key] ?? await this.contents.payloadText(key);
					if (text !== void 0) texts[key] = text;
				}
				if (!requiredKeys(entry).every((key) => key in texts)) {
					upload.damaged.add(entry.id);
					continue;
				}
				entries.push(entry);
				Object.assign(payloads, texts);
			}
			const [first] = entries;
			if (!first) return;
			if (await this.write(upload, entries, payloads) !== "tooLarge") return;
			if (entries.length === 1) return this.sendAlone(upload, first);
			const half = Math.ceil(entries.length / 2);
			await this.send(upload, entries.slice(0, half));
			await this.send(upload, entries.slice(half));
		}
		async sendAlone(upload, entry) {
			const text = entry.kind === "version" && await this.contents.read(entry);
			const alone = text && await packAlone(entry, text);
			const sizeOf = (it) => payloadsOf(it).reduce((sum, [, size]) => sum + size, 0);
			if (alone && sizeOf(alone.entry) < sizeOf(entry) * .9) {
				const { entry: repacked, texts, payloads } = alone;
				if (await this.write(upload, [repacked], texts, payloads) !== "tooLarge") return;
			}
			this.tooLarge.add(uploadKey(entry));
		}
		async write({ partitionId, replaces, failures }, entries, payloads, newPayloads) {
			const bytes = await encodeFile({
				history: (await this.localStore.read(CATALOG)).get("history", catalogId(partitionId)),
				entries,
				payloads,
				replaces
			});
			if (bytes.length >= this.refusedBytes) return "tooLarge";
			const holds = holdsOf(entries);
			const name = await this.nameFor(partitionId, [...holds, ...replaces].join());
			const failure = await this.request(name, bytes);
			if (failure === "tooLarge") {
				this.refusedBytes = Math.min(this.refusedBytes, bytes.length);
				return failure;
			}
			if (failure) {
				failures.push(failure);
				return "failed";
			}
			await this.localStore.write(partitionId, {
				...newPayloads && {
					entries,
					payloads: newPayloads
				},
				files: [[name, {
					name,
					size: bytes.length,
					holds,
					replaces
				}]]
			});
			return "written";
		}
		async request(name, bytes) {
			const { remote } = this;
			const attempt = async () => (await tryRequest(remote, "write", () => remote.write(name, bytes))).failure;
			let failure = await attempt();
			if (failure === "unreachable" && bytes.length > LARGE_BYTES) {
				failure = await attempt();
				if (failure === "unreachable") return "tooLarge";
			}
			return (typeof failure === "object" && failure.status) === 413 ? "tooLarge" : failure;
		}
		async nameFor(partitionId, content) {
			const key = digest(content, 24);
			const used = this.names.get(key);
			const replaced = replacedNames(await this.localStore.read(partitionId));
			const name = used && !replaced.has(used) ? used : newFileName(partitionId);
			keepRecent(this.names, [key, name], NAMES_REMEMBERED);
			return name;
		}
	};
	// src/history/worker/sync/serverCopy.ts
	const BRIEF_WAIT = 4e3;
	function waitBriefly(work) {
		return new Promise((resolve) => {
			const timer = setTimeout(resolve, BRIEF_WAIT);
			work.catch(() => void 0).then(() => resolve(clearTimeout(timer)));
		});
	}
	var ServerCopy = class {
		localStore;
		remote;
		isEnabled = false;
		bytes = 0;
		lastPass;
		lastListing;
		firstPulls = new Map();
		outcomes = new Map();
		uploader;
		partitions;
		constructor(localStore, contents, remote) {
			this.localStore = localStore;
			this.remote = remote;
			this.uploader = new Uploader(localStore, contents, remote);
			this.partitions = new PartitionSync(localStore, this.uploader, remote);
		}
		hasWork(summaries) {
			const hasUnsent = ({ id, unsent, revision }) => unsent && this.outcomes.get(id)?.exhaustedAt !== revision;
			const hasFailed = [...this.outcomes.values()].some(({ failures }) => failures.length > 0);
			return this.isEnabled && (hasFailed || summaries.some(hasUnsent));
		}
		statusOf(summaries) {
			if (!this.isEnabled) return { server: "off" };
			const { lastPass = "done" } = this;
			const outcomes = [...this.outcomes.values()];
			const failures = lastPass === "done" ? outcomes.flatMap((it) => it.failures) : [lastPass];
			const refusal = failures.find((failure) => failure !== "unreachable");
			const tooLarge = outcomes.reduce((sum, it) => sum + it.tooLarge, 0);
			if (refusal) return {
				server: "refused",
				refusal
			};
			if (failures.length > 0) return { server: "unreachable" };
			if (this.partitions.newer.size > 0) return { server: "newer" };
			if (tooLarge > 0) return {
				server: "tooLarge",
				tooLarge
			};
			return { server: !this.lastPass || this.hasWork(summaries) ? "behind" : "current" };
		}
		sync = coalesce(async () => {
			if (!this.isEnabled) return;
			try {
				if (!await this.pass()) await this.pass();
				this.lastPass = "done";
			} catch (error) {
				this.lastPass = failureOf(error, "list");
			}
		});
		forgetLimit() {
			this.uploader.forgetLimit();
		}
		async pullOnce(partitionId) {
			if (!this.isEnabled) return;
			if (!this.firstPulls.has(partitionId)) {
				const pull = (this.lastListing ?? this.list()).then((files) => this.partitions.pull(partitionId, files.get(partitionId) ?? []));
				this.firstPulls.set(partitionId, waitBriefly(pull));
			}
			await this.firstPulls.get(partitionId);
		}
		async repair(id) {
			if (!this.isEnabled) return;
			await this.sync();
			await this.partitions.repair(id).catch(() => void 0);
		}
		list() {
			const listing = this.remote.list().then((files) => {
				const byPartition = new Map();
				this.bytes = 0;
				for (const file of files.filter(({ name }) => isOurFile(name))) {
					const partitionId = partitionIdOf(file.name);
					byPartition.set(partitionId, [...byPartition.get(partitionId) ?? [], file]);
					this.bytes += file.size;
				}
				return byPartition;
			});
			this.lastListing = listing;
			return listing;
		}
		async pass() {
			const listing = await this.list();
			const summaries = await this.localStore.summaries();
			const inUse = this.localStore.recent.toReversed();
			const ids = [
				CATALOG,
				...inUse,
				...summaries.keys(),
				...listing.keys()
			];
			const syncs = [];
			let isAborted = false;
			for (const id of new Set(ids)) {
				const listed = listing.get(id) ?? [];
				const known = summaries.get(id);
				if (!known?.unsent && known?.listing === listingOf(listed) && !inUse.includes(id)) {
					this.outcomes.delete(id);
					continue;
				}
				const sync = this.syncPartition(id, listed);
				syncs.push(sync);
				await waitBriefly(sync.catch(() => isAborted = true));
				if (isAborted) break;
			}
			await Promise.allSettled(syncs);
			const results = await Promise.all(syncs);
			for (const id of this.outcomes.keys()) if (!ids.includes(id)) this.outcomes.delete(id);
			if (results.includes("written")) await this.list();
			return !results.includes("stale");
		}
		async syncPartition(id, listed) {
			const { localStore, partitions, uploader } = this;
			const failures = [];
			if (!await partitions.pull(id, listed, failures)) return "stale";
			await partitions.forgetUnlisted(id, listed);
			const before = listingOf((await localStore.read(id)).files.values());
			const damaged = await partitions.push(id, failures);
			const partition = await localStore.read(id);
			const unsent = unsentEntries(partition).filter((it) => !damaged.has(it.id));
			const tooLarge = unsent.filter((it) => uploader.isTooLarge(it)).length;
			const isExhausted = failures.length === 0 && tooLarge === unsent.length;
			this.outcomes.set(id, {
				failures,
				tooLarge,
				...isExhausted && { exhaustedAt: partition.revision }
			});
			return before === listingOf(partition.files.values()) ? "unchanged" : "written";
		}
	};
	// src/history/worker/repository/retention.ts
	const MIN_SEED_RUNS = 1e3;
	const ORIGINAL_DAYS = 30;
	const MIN_ORIGINALS = 3;
	const LAYOUT_WORTH = .25;
	function isKept(version, held) {
		return isLabelled(version) || held.has(version.id) || version.imported === true || version.cause === "manual";
	}
	function thin(versions, limit, now) {
		const times = plausibleTimes(versions, now);
		const left = versions.map((entry, index) => ({
			entry,
			time: times[index] ?? 0
		}));
		const newest = times[0] ?? 0;
		const worth = (index) => {
			const [newer, version, older] = [
				left[index - 1],
				left[index],
				left[index + 1]
			];
			if (!newer || !version || !older) return 1e400;
			const share = (newer.time - older.time) / (newest - version.time + 1);
			return version.entry.summary.scope === "layout" ? share * LAYOUT_WORTH : share;
		};
		const removed = [];
		while (left.length > limit) {
			let least = Math.ceil(limit / 2);
			let leastWorth = 1e400;
			for (let index = least; index < left.length; index++) {
				const value = worth(index);
				if (value <= leastWorth) [least, leastWorth] = [index, value];
			}
			removed.push(...left.splice(least, 1).map(({ entry }) => entry));
		}
		return removed;
	}
	function tooOld(versions, { maxAgeDays, now, timesOfUse }) {
		if (maxAgeDays === 0) return new Set();
		const times = plausibleTimes(versions, now);
		const limit = confirmedNow([...times, ...timesOfUse], now) - maxAgeDays * DAY;
		const isOld = (index) => Math.max(times[index] ?? now, versions[index]?.time ?? now) < limit;
		return new Set(versions.filter((_, index) => isOld(index) && isOld(index - 1)));
	}
	function originalsToThin(originals, versions, context) {
		const old = tooOld(originals, {
			...context,
			maxAgeDays: ORIGINAL_DAYS,
			timesOfUse: plausibleTimes(versions, context.now)
		});
		return originals.slice(MIN_ORIGINALS).filter((entry) => old.has(entry) && !isKept(entry, context.held));
	}
	function versionsToThin(versions, context) {
		const { maxVersions, now, held, ran } = context;
		const old = tooOld(versions, context);
		const expired = [];
		const edits = [];
		const seedRuns = [];
		const seedEdits = [];
		for (const version of versions) {
			if (isKept(version, held)) continue;
			if (old.has(version)) expired.push(version);
			else if (version.summary.scope !== "seed") edits.push(version);
			else (ran.has(version.id) ? seedRuns : seedEdits).push(version);
		}
		return [
			...expired,
			...thin(edits, maxVersions, now),
			...thin(seedEdits, maxVersions, now),
			...seedRuns.slice(Math.max(maxVersions, MIN_SEED_RUNS))
		];
	}
	// src/history/worker/repository/repository.ts
	function parseVersionText(text) {
		return parseJson(text);
	}
	function versionsThatRan(partition) {
		return new Set(partition.all("run").map(({ id }) => versionIdOf(id)));
	}
	function lastGoodVersion(partition) {
		const [run] = partition.all("run").filter(({ outcome, partial }) => outcome === "success" && !partial).sort(newestFirst);
		return run && versionIdOf(run.id);
	}
	var Repository = class {
		localStore;
		now;
		limits = {
			maxVersions: 1e400,
			maxAgeDays: 0
		};
		catalog;
		contents;
		server;
		constructor(localStore, remote, now) {
			this.localStore = localStore;
			this.now = now;
			this.catalog = new Catalog(localStore);
			this.contents = new Contents(localStore);
			this.server = new ServerCopy(localStore, this.contents, remote);
		}
		async partition(id) {
			await this.server.pullOnce(id);
			return this.localStore.read(id);
		}
		async partitionsOf(historyId) {
			const ids = await this.catalog.idsForSameFile(historyId);
			return Promise.all(ids.map((id) => this.partition(id)));
		}
		async version(id) {
			const version = (await this.partition(partitionIdOf(id))).get("version", id);
			if (!version) throw storeError("missing");
			return version;
		}
		async text(versionId) {
			const read = async () => this.contents.read(await this.version(versionId));
			const text = await read() ?? await this.server.repair(versionId).then(read);
			if (text === void 0) throw storeError("damaged");
			return text;
		}
		async workflow(versionId) {
			return parseVersionText(await this.text(versionId));
		}
		async localWorkflow(version) {
			const text = version && await this.contents.read(version);
			return text ? parseVersionText(text) : void 0;
		}
		async ensureStored(versionId) {
			const isStored = async () => {
				const version = await this.version(versionId);
				const partition = await this.localStore.read(partitionIdOf(versionId));
				return !partition.unsaved.entries.has(versionId) || partition.isOnServer(version);
			};
			if (await isStored()) return;
			await this.server.sync();
			if (!await isStored()) throw storeError("unsaved");
		}
		async applyRetention(partitionId, now) {
			if (this.localStore.fault) return;
			const held = await this.catalog.heldVersions();
			const summaries = this.limits.maxAgeDays > 0 ? await this.localStore.summaries() : [];
			const partition = await this.localStore.read(partitionId);
			const lastGood = lastGoodVersion(partition);
			if (lastGood) held.add(lastGood);
			const context = {
				...this.limits,
				now,
				timesOfUse: [...summaries.values()].map(({ updated }) => updated),
				held,
				ran: versionsThatRan(partition)
			};
			const versions = partition.versions();
			const removed = [...versionsToThin(versions, context), ...originalsToThin(originalsOf(partition), versions, context)];
			if (removed.length === 0) return;
			await this.localStore.write(partitionId, { entries: removed.map(thinned) });
		}
	};
	// src/history/worker/installs/installNotes.ts
	var InstallNotes = class {
		databaseName;
		constructor(databaseName) {
			this.databaseName = databaseName;
		}
		install(id) {
			return this.use((db) => db.get("installs", id));
		}
		update(id, changes) {
			return this.use(async (db) => {
				const { store } = db.transaction("installs", "readwrite");
				await store.put({
					...await store.get(id),
					...changes,
					id
				});
			});
		}
		async drafts() {
			return await this.use((db) => db.getAll("drafts")) ?? [];
		}
		async noteDraft(draft) {
			await this.use((db) => db.put("drafts", draft));
		}
		reassignDrafts(from, to) {
			return this.use(async (db) => {
				for (const draft of await db.getAll("drafts")) {
					if (draft.install !== from) continue;
					await db.put("drafts", {
						...draft,
						install: to
					});
				}
			});
		}
		async use(work) {
			try {
				const database = await openDB(this.databaseName, 1, { upgrade(db) {
					db.createObjectStore("installs", { keyPath: "id" });
					db.createObjectStore("drafts", { keyPath: "path" });
				} });
				return await work(database).finally(() => database.close());
			} catch {
				return;
			}
		}
	};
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
	function nodeTitle(node, definitions) {
		return String(node.title || definitions.get(node.type)?.name || node.type);
	}
	// src/history/worker/installs/transfer.ts
	function isDeletion(entry) {
		return isGone(entry) || entry.kind === "tabSet" && !entry.tabSet;
	}
	async function copyPartition(from, to, partitionId, isWanted) {
		const entries = [...(await from.read(partitionId)).entries.values()].filter(isWanted);
		const keysOf = (all) => new Set([...all].flatMap(payloadKeys));
		const present = keysOf((await to.read(partitionId)).entries.values());
		const payloads = [];
		for (const key of keysOf(entries)) {
			const bytes = present.has(key) ? void 0 : await from.payload(key);
			if (bytes) payloads.push([key, bytes]);
			if (from.fault) throw storeError("unsaved");
		}
		await to.write(partitionId, {
			entries,
			payloads
		});
		if (from.fault || to.fault) throw storeError("unsaved");
	}
	async function copyHistories(from, to, { historyIds, withDeletions }) {
		const isWanted = (entry) => {
			if (isDeletion(entry)) return withDeletions;
			if (entry.kind === "history") return historyIds.includes(entry.history.id);
			if (entry.kind !== "tabSet") return true;
			return (entry.tabSet?.entries ?? []).some(({ historyId }) => historyIds.includes(historyId));
		};
		for (const id of [CATALOG, ...historyIds]) await copyPartition(from.localStore, to.localStore, id, isWanted);
	}
	async function historyIdsOf({ localStore }) {
		return [...(await localStore.summaries()).keys()].filter((id) => id !== CATALOG);
	}
	async function holdsWork(repository, historyId) {
		const history = (await repository.catalog.get(historyId))?.history;
		if (!history?.untouched) return history !== void 0;
		const versions = (await repository.partition(historyId)).versions().length;
		return !isUntouched$1({
			...history,
			versions
		});
	}
	async function countNew(from, to) {
		let count = 0;
		for (const id of await historyIdsOf(from)) {
			if (!await holdsWork(from, id)) continue;
			const versions = (await from.localStore.read(id)).versions();
			const { entries } = await to.partition(id);
			count += versions.filter((version) => !entries.has(version.id)).length;
		}
		return count;
	}
	function signatureOf(partitions) {
		return partitions.map(({ id, revision }) => id + revision).sort().join();
	}
	async function revisionOf({ localStore }) {
		return signatureOf([...(await localStore.summaries()).values()]);
	}
	async function emptyIfUnchanged({ localStore }, revision) {
		await localStore.use(async (db) => {
			const tx = db.transaction(PARTITION_STORES, "readwrite");
			const clearing = signatureOf(await tx.objectStore("shelves").getAll()) === revision ? PARTITION_STORES : [];
			await Promise.all([...clearing.map((store) => tx.objectStore(store).clear()), tx.done]);
		});
	}
	// src/history/worker/installs/legacyShare.ts
	const VERSIONS_COMPARED = 10;
	function showsFile(version, file) {
		const nodes = new Map(allNodes(version).map(({ graphId, node }) => [nodeKey(graphId, node.id), node]));
		const inFile = allNodes(file);
		return inFile.length === nodes.size && inFile.every(({ graphId, node }) => {
			const stored = nodes.get(nodeKey(graphId, node.id));
			const values = new Map(Object.entries(stored?.widgets_values ?? []));
			return stored?.type === node.type && Object.entries(node.widgets_values ?? []).every(([key, value]) => stableText(value) === stableText(values.get(key) ?? null));
		});
	}
	async function hasItsFile(legacy, historyId, path, remote) {
		const bytes = await remote.readWorkflow(path);
		const candidates = (await legacy.localStore.read(historyId)).versions().filter(({ cause }, index, all) => cause !== "edit" || index === all.length - 1).sort((a, b) => Number(b.cause === "save") - Number(a.cause === "save"));
		const likeliest = [...candidates.slice(0, VERSIONS_COMPARED), ...candidates.slice(-1)];
		try {
			const file = parseJson(new TextDecoder().decode(bytes));
			for (const version of likeliest) {
				const stored = await legacy.localWorkflow(version);
				if (stored && showsFile(stored.workflow, file)) return true;
			}
		} catch {}
		return false;
	}
	async function findShare(legacy, remote, hasServerCopy) {
		const listed = (await remote.list()).map(({ name }) => name);
		const known = await legacy.localStore.use((db) => db.getAllKeys("files")) ?? [];
		const syncedHere = known.some((name) => listed.includes(name));
		const sent = new Set(known.map(partitionIdOf));
		const inFolder = new Set(listed.map(partitionIdOf));
		const ours = [];
		const undecided = [];
		const all = await historyIdsOf(legacy);
		for (const id of all) {
			const history = (await legacy.catalog.get(id))?.history;
			if (sent.has(id)) {
				if (syncedHere && inFolder.has(id)) ours.push(id);
			} else if (!history || !isFile(history)) undecided.push(id);
			else if (syncedHere || !hasServerCopy) {
				if (await hasItsFile(legacy, id, history.path, remote)) ours.push(id);
			}
		}
		const isWhole = ours.length > 0 && ours.length + undecided.length === all.length;
		return {
			historyIds: isWhole ? all : ours,
			isSoleOwner: isWhole && syncedHere
		};
	}
	// src/history/worker/installs/installs.ts
	var Installs = class {
		options;
		ownId;
		notes;
		names;
		opened = new Map();
		isMigrated = false;
		hasOffer = false;
		constructor(options) {
			this.options = options;
			this.ownId = options.install.id;
			this.names = databaseNames(options.install.user, options.prefix);
			this.notes = new InstallNotes(this.names.notes);
		}
		get own() {
			return this.get(this.ownId);
		}
		get inUse() {
			return [...this.opened.values()].map(([repository]) => repository);
		}
		resolve(install) {
			return this.options.install.aliases.includes(install) ? this.ownId : install;
		}
		get(install) {
			const [known] = this.opened.get(install) ?? [];
			if (known) return known;
			const { remote, onChange, now = Date.now } = this.options;
			const connection = new Connection(this.names.of(install), () => void localStore.recover());
			const localStore = new LocalStore(connection, onChange);
			const repository = new Repository(localStore, remote, now);
			this.opened.set(install, [repository, connection]);
			return repository;
		}
		locate(pageId) {
			const { install, id } = splitId(pageId);
			return {
				repository: install ? this.get(install) : this.own,
				id,
				toPage: (found) => install ? foreignId(install, found) : found
			};
		}
		async otherIds() {
			return (await globalThis.indexedDB?.databases().catch(() => []) ?? []).flatMap(({ name = "" }) => this.names.installOf(name) ?? []).filter((id) => id !== this.ownId);
		}
		async others() {
			const { user } = this.options.install;
			const others = [];
			for (const id of await this.otherIds()) {
				if (((await this.notes.install(id))?.user ?? user) !== user) continue;
				const { histories, status } = await overviewOf(this.get(id));
				const listed = histories.filter((history) => !isUntouched$1(history));
				if (listed.length === 0) continue;
				others.push({
					id,
					isLegacy: id === LEGACY,
					histories: listed.map((history) => ({
						...history,
						id: foreignId(id, history.id),
						open: false
					})),
					versions: listed.reduce((sum, { versions }) => sum + versions, 0),
					updated: Math.max(...listed.map(({ updated }) => updated)),
					bytes: status.browserBytes
				});
			}
			return others.sort((a, b) => b.updated - a.updated);
		}
		async migrateOnce() {
			this.isMigrated ||= await this.migrate().then(() => true, () => false);
		}
		async migrate() {
			const { own, ownId, notes } = this;
			const { install, remote } = this.options;
			await notes.update(ownId, { user: install.user });
			for (const id of await this.otherIds()) {
				if (id !== "legacy" && !install.aliases.includes(id)) continue;
				const from = this.get(id);
				const revision = await revisionOf(from);
				const done = id === "legacy" && (await notes.install(ownId))?.migrated;
				if (revision === "" || revision === done) continue;
				const { historyIds, isSoleOwner } = id === "legacy" ? await findShare(from, remote, own.server.isEnabled) : {
					historyIds: await historyIdsOf(from),
					isSoleOwner: true
				};
				await copyHistories(from, own, {
					historyIds,
					withDeletions: true
				});
				if (id === "legacy") await notes.update(ownId, { migrated: revision });
				if (isSoleOwner) await emptyIfUnchanged(from, revision);
			}
		}
		async prepareOffer() {
			this.hasOffer = await this.isOfferDue();
		}
		async takeOffer() {
			const [latest] = this.hasOffer ? await this.others() : [];
			this.hasOffer = false;
			if (latest) await this.notes.update(this.ownId, { wasOffered: true });
			return latest;
		}
		async isOfferDue() {
			const { own, ownId, notes } = this;
			if ((await notes.install(ownId))?.wasOffered) return false;
			if ((await this.otherIds()).length === 0) return false;
			await own.server.pullOnce(CATALOG);
			for (const { history } of await own.catalog.histories()) if (await holdsWork(own, history.id)) return false;
			return true;
		}
		async bringHere(install) {
			const from = this.get(install);
			const historyIds = await historyIdsOf(from);
			await copyHistories(from, this.own, {
				historyIds,
				withDeletions: false
			});
			await this.notes.reassignDrafts(install, this.ownId);
		}
		async remove(install) {
			if (install === this.ownId) return;
			this.opened.get(install)?.[1].close();
			this.opened.delete(install);
			await deleteDB(this.names.of(install));
			this.options.onChange(true);
		}
	};
	// src/history/worker/format/jobs.ts
	function reachesServer(job) {
		if (job.kind === "capture") return job.cause === "save" || job.cause === "run";
		if (job.kind === "move") return job.to.saved;
		return job.kind === "save" || job.kind === "delete";
	}
	// src/workflow/packs/table.ts
	const NODES = new Map([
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
	const RESULT_MEMBERS = new Map([["audiopreview", "params"], ["videopreview", "params"]]);
	const RENAMED_CHOICES = new Map([["自定义 x 自定义", "width x height (custom)"]]);
	const STAMPED_PROPERTIES = new Set([
		"aux_id",
		"cnr_id",
		"proxyWidgetErrorQuarantine",
		"ver"
	]);
	const SETTINGS_PROPERTIES = new Map([["ue_properties", {
		stamps: ["version", "next_input_index"],
		moved: [
			"widget_ue_connectable",
			"group_restricted",
			"color_restricted"
		]
	}]]);
	const RUN_LINK_LISTS = ["links_added_by_ue"];
	const STAMPED_EXTRA = new Set([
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
	const OTHER_NODE_FIELDS = new Set(`id type order inputs outputs properties widgets_values widgets_values_named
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
	const MAX_OUTPUTS = 1e4;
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
	const MODEL_FILE = /\.(safetensors|sft|ckpt|pth?|bin|gguf|onnx|engine)$/i;
	const SEED_NAME = /(^|[._ ])seed(_\d+)?$/i;
	const MOVING_CONTROLS = [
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
	const PORT_LISTS = {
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
	// src/workflow/align/renumber.ts
	const ORIGINAL_ID = "backtrailOwnId";
	const NODE_KEYS = [
		({ type, pos, title, widgets_values: values }) => [
			type,
			point(pos),
			title,
			values
		],
		({ type, id }) => [type, String(id)],
		({ type, pos }) => [type, point(pos)]
	];
	function consumers({ links }, numbering) {
		const leaving = groupBy(links.values(), ({ source }) => source.node);
		return (id) => leaving.get(id)?.map(({ target, input }) => `${numbering?.get(target) ?? target}/${input}`).sort().join();
	}
	function pairNodes(own, other) {
		const pairing = new Pairing(own.nodes.entries(), other.nodes.entries());
		const numbering = () => new Map([...pairing.pairs].map(([[from], [to]]) => [from, to]));
		for (const keyOf of NODE_KEYS) pairing.byUniqueKey(([, { json }]) => stableText(keyOf(json)));
		const [fed, otherFed] = [consumers(own, numbering()), consumers(other)];
		pairing.byUniqueKey(([id]) => fed(id), ([id]) => otherFed(id));
		return numbering();
	}
	function renumberLinks(graph, newId) {
		for (const link of [graph.links, graph.floatingLinks].flat()) if (Array.isArray(link)) [link[1], link[3]] = [newId(link[1]), newId(link[3])];
		else if (isRecord(link)) {
			link.origin_id = newId(link.origin_id);
			link.target_id = newId(link.target_id);
		}
	}
	function renumberPromotions(instance, inner) {
		for (const entry of promotionsOf(instance)) entry[0] = inner?.get(String(entry[0])) ?? entry[0];
		const { previewExposures } = asRecord(instance.properties);
		for (const entry of recordsIn(previewExposures)) entry.sourceNodeId = inner?.get(String(entry.sourceNodeId)) ?? entry.sourceNodeId;
	}
	function renumber(named, numberings) {
		const { workflow } = named;
		const widgetNames = new Map();
		for (const { graphId, graph } of allGraphs(workflow)) {
			const newId = (id) => {
				const mapped = numberings.get(graphId)?.get(String(id));
				if (mapped === void 0) return id;
				return /^\d+$/.test(mapped) ? Number(mapped) : mapped;
			};
			renumberLinks(graph, newId);
			for (const node of nodesOf(graph)) {
				const names = named.widgetNames[nodeKey(graphId, node.id)];
				node.id = newId(node.id);
				if (names) widgetNames.set(nodeKey(graphId, node.id), names);
				renumberPromotions(node, numberings.get(node.type));
			}
		}
		return {
			workflow,
			widgetNames: Object.fromEntries(widgetNames)
		};
	}
	function alignNodeIds(named, reference) {
		const [own, other] = [workflowModel(named).graphs, workflowModel(reference).graphs];
		let lastId = highestId([...own.values(), ...other.values()].flatMap(({ nodes }) => [...nodes.keys()]));
		const numberings = new Map();
		for (const [graphId, graph] of own) {
			const counterpart = other.get(graphId);
			const numbering = counterpart && pairNodes(graph, counterpart);
			if (!numbering || [...numbering].every(([from, to]) => from === to)) continue;
			const taken = new Set(numbering.values());
			for (const id of graph.nodes.keys()) if (!numbering.has(id) && taken.has(id)) numbering.set(id, String(++lastId));
			numberings.set(graphId, numbering);
		}
		if (numberings.size === 0) return named;
		const copy = structuredClone(named);
		for (const { graphId, node } of allNodes(copy.workflow)) {
			const id = numberings.get(graphId)?.get(String(node.id));
			const successor = other.get(graphId)?.nodes.get(id ?? "")?.json;
			if (successor && successor.type !== node.type) node[ORIGINAL_ID] = node.id;
		}
		return renumber(copy, numberings);
	}
	// src/workflow/describe/excerpts.ts
	const EXCERPT_LENGTH = 40;
	const WORD_START = /[^\s,，。/\\]{0,20}$/u;
	const WORD_END = /^[^\s,，。/\\]{0,20}/u;
	const WORD_BREAK = /[\s,，。\p{sc=Han}]/u;
	const LOOSE_ENDS = /^[\s,，]+|[\s,，]+$/g;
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
	// src/workflow/graph/rows.ts
	const COUNTER = /[_ ]?\d+$/;
	const NAMING_MEMBER = /^(name|title|label|text|prompt)$/;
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
	function canonicalValues(values) {
		const isPlain = ({ name, value }) => !isRecord(value) && name.lastIndexOf("#") <= 0;
		if (values.every(isPlain)) return values;
		const { fixed, list } = splitRows(values);
		return withDistinctNames(joinRows({
			fixed,
			list: list && withRows(list, list.rows.map(filledMembers))
		}));
	}
	// src/workflow/secrets/detection.ts
	const MASK = "•••";
	const SECRET_NAME = /(^|_)((api|access|private|licen[cs]e|secret|auth|subscription)_?keys?|(api|access|auth|refresh|session|bot|hf|huggingface|civitai)_?token|secret|pass(word|wd|phrase)|credentials?|authorization|bearer)(_|$)/;
	const POINTER_NAME = /_(name|env|var|variable|file|path|type|mode|source|url)$/;
	const DOUBTFUL_NAME = /(key|token|(^|_)(auth|cookie|pwd|pat))(_\d+)?$/;
	const PLACEHOLDER = /^\s*($|(your|enter|insert|paste|put)[ _-]|(none|null|true|false|default)$|<[^>]*>$|\$\{\w+\}$)/i;
	const VARIABLE_NAME = /^\$?[A-Z]+(_[A-Z]+)+$/;
	const KEY_FORM = new RegExp(`(?<![A-Za-z0-9])(?:${[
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
	const LABELLED = /(?:(?:Bearer|Basic) |(?:[kK]ey|KEY|[tT]oken|TOKEN|[sS]ecret|SECRET|[pP]assword|PASSWORD)\\?["']? ?[:=] ?\\?["']?)([\w.~+/=-]{16,})/g;
	const IN_ADDRESS = /:\/\/[^\s:/@]{1,100}:([^\s/@]{1,200})@|\/(?:api\/webhooks\/\d+|services\/T\w+\/B\w+)\/([\w-]{20,})/g;
	const FILE_NAME = /\.[a-z][a-z0-9]{1,10}$/;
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
	// src/workflow/graph/instances.ts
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
	// src/workflow/packs/asMade.ts
	function runLinkIds({ extra }) {
		return new Set(RUN_LINK_LISTS.flatMap((list) => asRecord(extra)[list] ?? []));
	}
	function adoptRunLinks(workflow) {
		const graphs = allGraphs(workflow).filter(({ graph }) => {
			const ids = [...runLinkIds(graph)];
			const links = ids.length > 0 && linkRecords(graph);
			return links && ids.some((id) => links.has(id));
		});
		for (const { graph } of graphs) for (const list of RUN_LINK_LISTS) setMember(asRecord(graph.extra), list, void 0);
		return graphs.length > 0;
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
	// src/workflow/losses/links.ts
	function byEnds(graph) {
		return groupBy([...graph.links.values()].filter(({ target }) => graph.nodes.get(target)?.json.type !== "Reroute"), (link) => {
			const source = sourceBehindReroutes(graph, link);
			return source && JSON.stringify([source, link.target]);
		});
	}
	function isFedBySubgraphInput(graph, target, input) {
		const slot = slotNames(graph.nodes.get(target)?.json.inputs).indexOf(input);
		return recordsIn(graph.json.links).some((link) => String(link.origin_id) === "-10" && String(link.target_id) === target && link.target_slot === slot);
	}
	function lostLinks(before, after) {
		const remaining = byEnds(after);
		const isGone = (id = "") => before.nodes.has(id) && !after.nodes.has(id);
		const isConverted = ({ source, target, input }) => factsOf(source.nodeType).isPrimitive === true && (after.links.has(linkKey(target, input)) || isFedBySubgraphInput(after, target, input));
		return [...byEnds(before)].flatMap(([ends, links]) => {
			const kept = remaining.get(ends) ?? [];
			if (!ends || kept.length >= links.length) return [];
			return links.filter((link) => !isGone(link.target) && !isGone(sourceBehindReroutes(before, link))).filter((link) => !isConverted(link)).filter(({ input }) => !kept.some((it) => it.input === input)).slice(0, links.length - kept.length);
		});
	}
	// src/workflow/losses/values.ts
	const NO_CHOICE = /^(|auto|default|none|disabled|fixed|randomize|increment|decrement|image)$/i;
	function isUnset(value) {
		if (typeof value === "string") return NO_CHOICE.test(value.trim());
		if (Array.isArray(value)) return value.every(isUnset);
		if (isRecord(value)) return Object.values(value).every(isUnset);
		return value === null || value === false;
	}
	function identityOf(value) {
		return typeof value === "object" && value !== null ? "{}" : stableText(value);
	}
	function valuesWithin(node, model) {
		const nodes = new Set([node]);
		for (const { json } of nodes) for (const inner of model.graphs.get(json.type)?.nodes.values() ?? []) nodes.add(inner);
		return [...nodes].flatMap(({ json }) => widgetValueList(json));
	}
	function isReadByPack({ name, value }, before, after) {
		const now = after.widgets_values;
		if (!isRecord(before.widgets_values)) return false;
		if (typeof value === "object") return true;
		if (factsOf(before.type).retiredValues?.includes(name)) return true;
		if (!isRecord(now)) return false;
		const isConverted = (typeof value === "string" ? value.match(/\d+/g) : null)?.every((it) => Object.values(now).includes(+it));
		return Object.hasOwn(now, name) || isConverted === true;
	}
	function lostValues(before, after, graph, model) {
		const { holdsNoWork, derivedValue, retiredFrom = 1e400 } = factsOf(before.json.type);
		if (holdsNoWork) return [];
		const unclaimed = valuesWithin(after, model).filter((value) => !isUnset(value)).map(identityOf);
		const claim = (value) => {
			const found = unclaimed.indexOf(identityOf(value));
			if (found >= 0) unclaimed.splice(found, 1);
			return found >= 0;
		};
		const byName = Object.values(asRecord(before.json.widgets_values_named));
		const isLinked = (index) => {
			const name = before.widgetNames[index] || after.widgetNames[index] || "";
			return graph.links.has(linkKey(String(after.json.id), name));
		};
		return labelledValues(before.json, before.widgetNames).map((labelled, index) => ({
			...labelled,
			index
		})).filter(({ value, index }) => {
			if (index === derivedValue || index >= retiredFrom) return false;
			const readings = [value, ...byName.slice(index, index + 1)];
			return !isUnset(value) && !readings.some(claim) && !isLinked(index);
		}).filter((value) => !isReadByPack(value, before.json, after.json));
	}
	// src/workflow/losses/findLosses.ts
	const LOSS_KINDS = [
		"subgraph",
		"node",
		"link",
		"value"
	];
	function excerptOf$1(name, value) {
		if (isSecret(name, value)) return MASK;
		return clip(valueText(value, name));
	}
	function* lossesInGraph(graphId, [before, after], [old, now]) {
		const loss = (kind, nodeId, part, detail) => {
			const node = before.nodes.get(nodeId)?.json;
			const title = node ? nodeTitle(node, old.definitions) : before.json.name;
			return {
				id: JSON.stringify([
					kind,
					graphId,
					nodeId,
					part
				]),
				kind,
				title: excerptOf$1("", title ?? ""),
				detail
			};
		};
		for (const [id, node] of before.nodes) {
			const match = after.nodes.get(id);
			if (!match) {
				if (node.json.type !== "Reroute") yield loss("node", id);
			} else if (match.json.type === node.json.type) for (const { name, value, index } of lostValues(node, match, after, now)) yield loss("value", id, index, excerptOf$1(name, value));
		}
		for (const { target, input } of lostLinks(before, after)) yield loss("link", target, input, input);
	}
	function findLosses(before, after) {
		const [old, now] = modelsAsMade(alignNodeIds(before, after), after);
		const losses = [];
		for (const graphId of shortestTrails(before.workflow).keys()) {
			const [from, to] = [old.graphs.get(graphId), now.graphs.get(graphId)];
			if (from && to) losses.push(...lossesInGraph(graphId, [from, to], [old, now]));
			else if (from) {
				const id = JSON.stringify(["subgraph", graphId]);
				losses.push({
					id,
					kind: "subgraph",
					title: excerptOf$1("", from.json.name)
				});
			}
		}
		return LOSS_KINDS.flatMap((kind) => losses.filter((it) => it.kind === kind));
	}
	// src/workflow/graph/groups.ts
	function groupTitle(group) {
		return String(group.title ?? "");
	}
	const DEFAULT_FONT_SIZE = 24;
	function groupLayoutKey(group) {
		return stableText([
			pixels(group.bounding),
			group.color,
			group.font_size ?? DEFAULT_FONT_SIZE,
			truthyMembers(group.flags)
		]);
	}
	const GROUP_KEYS = [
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
	// src/workflow/diff/canonical.ts
	function canonicalForm(named) {
		const { definitions, graphs } = modelAsMade(named);
		const content = [];
		const layout = [];
		const add = (facts, ...fact) => {
			facts.push(stableText(fact));
		};
		const addAttributes = (owner, attributes) => {
			for (const [key, { kind, value }] of attributes) add(kind === "layout" ? layout : content, owner, key, value);
		};
		for (const [graphId, { json, nodes, links }] of graphs) {
			add(content, graphId);
			addAttributes(graphId, graphAttributes(json, graphId === null));
			for (const [id, { json: node, widgetNames }] of nodes) {
				const byName = canonicalValues(labelledValues(node, widgetNames)).map(({ name, value }) => stableText([name, value]));
				content.push(stableText([
					graphId,
					id,
					node.type
				]) + byName.sort().join());
				const isInstance = definitions.has(node.type);
				addAttributes([graphId, id], nodeAttributes(node, isInstance));
			}
			for (const [key, { source }] of links) add(content, graphId, "link", key, sourceIdentity(source, definitions));
			for (const group of recordsIn(json.groups)) {
				add(content, graphId, "group", groupTitle(group), null);
				add(layout, graphId, "group", groupTitle(group), groupLayoutKey(group));
			}
			for (const list of ["inputs", "outputs"]) {
				const ports = portsOf(json, list);
				for (const [name, port] of ports) add(content, graphId, list, name, portIdentity(port));
				add(layout, graphId, list, [...ports.keys()]);
			}
			add(layout, graphId, "routing", routingIdentity(readRouting(json, links)));
		}
		return {
			content: content.sort().join("\n"),
			layout: layout.sort().join("\n")
		};
	}
	// src/history/worker/format/stateHash.ts
	const HALF = 12;
	function stateHashOf(named) {
		const { content, layout } = canonicalForm(named);
		return digest(content, HALF) + digest(layout, HALF);
	}
	function sameContent(a, b) {
		return a.slice(0, HALF) === b.slice(0, HALF);
	}
	// src/history/worker/repository/annotations.ts
	function labelsOf({ name, note, pinned }) {
		return {
			name: name?.trim(),
			note: note?.trim() ? note : note && "",
			pinned
		};
	}
	async function rewrite(repository, version) {
		const payloads = [];
		for (const key of payloadKeys(version)) {
			const bytes = await repository.localStore.payload(key);
			if (bytes) payloads.push([key, bytes]);
		}
		await repository.localStore.write(partitionIdOf(version.id), {
			entries: [version],
			payloads
		});
	}
	async function annotate(repository, versionId, annotation, cause) {
		const known = await repository.version(versionId);
		await rewrite(repository, withLabels(cause ? withCause(known, cause) : known, labelsOf(annotation), repository.now()));
		await repository.catalog.touch(partitionIdOf(versionId), repository.now());
	}
	async function markBeforeLoss(repository, versionId) {
		const known = await repository.version(versionId);
		if (known.labels?.beforeLoss?.[1]) return known;
		const marked = withLabels(known, { beforeLoss: true }, repository.now());
		await rewrite(repository, marked);
		return marked;
	}
	async function deleteVersions(repository, versionIds) {
		for (const partitionId of new Set(versionIds.map(partitionIdOf))) {
			const partition = await repository.partition(partitionId);
			const asked = new Set(versionIds.filter((id) => partition.get("version", id)));
			const others = partition.all("version").filter(({ id }) => !asked.has(id));
			const unlisted = others.some(isListed) ? [] : others.map(({ id }) => id);
			const entries = [...asked, ...unlisted].map((id) => ({
				kind: "deleted",
				id
			}));
			await repository.localStore.write(partitionId, { entries });
		}
	}
	async function clearHistory(repository, historyId) {
		const held = await repository.catalog.heldVersions();
		await deleteVersions(repository, (await repository.partitionsOf(historyId)).flatMap((partition) => partition.all("version")).filter(({ id, labels }) => !labels?.pinned?.[1] && !held.has(id)).map(({ id }) => id));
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
	// src/workflow/change.ts
	const ATTRIBUTE_KINDS = [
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
	function isBookkeeping({ kind }) {
		return [
			"property",
			"data",
			"setting",
			"label"
		].includes(kind);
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
	const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
	const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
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
	const arrayDiff = new ArrayDiff();
	function diffArrays(oldArr, newArr, options) {
		return arrayDiff.diff(oldArr, newArr, options);
	}
	// src/workflow/graph/pairRows.ts
	function itemsOf$1(rows, key) {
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
		const pairing = new Pairing(itemsOf$1(before, key), itemsOf$1(after, key));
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
		const [old, now] = [itemsOf$1(before, key), itemsOf$1(after, key)];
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
	const FREE_FORM = new Set([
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
	// src/workflow/describe/packing.ts
	function findPacking(changes) {
		const [definition, ...others] = changes.flatMap((change) => change.kind === "subgraph-added" ? change.after ?? [] : []);
		if (!definition || others.length > 0) return void 0;
		const instance = changes.find(({ kind, nodeType }) => kind === "node-added" && nodeType === definition.id);
		if (!instance) return void 0;
		const inside = new Set(nodesOf(definition).map(({ id, type }) => `${id}/${type}`));
		const moved = changes.filter(({ kind, graph, node, nodeType }) => kind === "node-removed" && graph === instance.graph && inside.has(`${node}/${nodeType}`));
		return {
			packed: moved.length,
			implied: new Set([instance, ...moved])
		};
	}
	// src/workflow/describe/summary.ts
	const MAX_ITEMS = 3;
	const PRIORITY = [
		"subgraph-added",
		"node-replaced",
		"node-added",
		"node-removed",
		"row-added",
		"row-removed",
		"value",
		"row-moved",
		"mode",
		"input",
		"output",
		"link"
	];
	function label(text, field = "") {
		return text && (isSecret(field, text) ? "•••" : clip(text));
	}
	function sideText(change, side) {
		const state = alteredPart(change, side);
		if (state === void 0) return void 0;
		if (change.kind === "row-moved") return `${(change.index?.[side] ?? 0) + 1}`;
		if (change.kind.startsWith("row-")) return void 0;
		if (isNodeChange(change)) return change[side]?.title;
		if (isDefinitionChange(change)) return change[side]?.name;
		if (isGroupChange(change)) return groupTitle(change[side] ?? {});
		if (change.kind === "link") return state.title;
		const name = partName(change);
		if (name === change.list?.key && MODEL_FILE.test(String(state))) return subjectName(state, name);
		if (typeof state === "string") return state;
		if (typeof state !== "object") return String(state);
		if (change.kind !== "value") return "";
		return isSecret(name, state) ? MASK : valueText(state, name);
	}
	function detailsOfChange(change) {
		const field = partName(change) || void 0;
		const texts = [sideText(change, "before"), sideText(change, "after")];
		const [old, now] = texts;
		const isPlain = !texts.some((text) => text && isSecret(field ?? "", text));
		const names = {
			title: label(change.title),
			field: label(field),
			row: change.list && label(change.field)
		};
		if (old === void 0 || now === void 0 || !isPlain) return {
			...names,
			before: label(old, field),
			after: label(now, field)
		};
		const [before, after] = excerpts(old, now);
		const words = change.kind === "value" && !change.list && ["before", "after"].every((side) => typeof alteredPart(change, side) === "string") && {
			gained: insertedWords(old, now),
			lost: insertedWords(now, old)
		};
		return {
			...names,
			before,
			after,
			...words
		};
	}
	function itemOf(changes) {
		const [first] = changes;
		if (!first) return [];
		const inOneGraph = changes.every(({ graph }) => graph === first.graph);
		const item = {
			kind: first.kind,
			count: changes.length,
			within: inOneGraph ? label(first.path.at(-1)) : void 0,
			list: label(first.list?.key),
			...changes.length === 1 ? detailsOfChange(first) : { field: first.layout ? first.field : void 0 }
		};
		return [JSON.parse(JSON.stringify(item))];
	}
	function onlyRepeats(change, changes) {
		const { kind, field, follows, list } = change;
		if (!follows) return false;
		if (kind !== "value" || list) return true;
		return changes.some((leader) => follows.includes(leader.id) && leader.field === field && leader.node !== change.node);
	}
	function withoutConsequences(changes) {
		const wholeNodes = new Set(changes.filter(isNodeChange).map(({ graph, node }) => nodeKey(graph, node ?? "")));
		const kept = changes.filter((change) => {
			if (change.kind === "subgraph-removed") return false;
			if (onlyRepeats(change, changes)) return false;
			if (change.kind !== "link") return true;
			return ![
				change.node,
				change.before?.node,
				change.after?.node
			].some((node) => wholeNodes.has(nodeKey(change.graph, node ?? "")));
		});
		return kept.length > 0 ? kept : changes;
	}
	function rank({ kind, seed }) {
		const index = PRIORITY.indexOf(kind);
		return seed ? PRIORITY.length + 1 : index < 0 ? PRIORITY.length : index;
	}
	function itemsOf(changes) {
		const items = [...groupBy(changes.toSorted((a, b) => rank(a) - rank(b)), ({ kind, id, field, layout, list }) => kind === "value" ? id : `${kind}/${layout ? field : list?.key}`).values()].slice(0, MAX_ITEMS).flatMap(itemOf);
		const shown = items.reduce((sum, { count }) => sum + count, 0);
		return {
			items,
			more: changes.length - shown
		};
	}
	function editItems(content) {
		const packing = findPacking(content);
		const { items, more } = itemsOf(withoutConsequences(content).filter((change) => !packing?.implied.has(change)));
		const withCount = (item) => packing?.packed && item.kind === "subgraph-added" ? {
			...item,
			packed: packing.packed
		} : item;
		return {
			items: items.map(withCount),
			more
		};
	}
	function isReplacement(before, after) {
		const identities = (workflow) => new Set(allNodes(workflow).map(({ node }) => `${node.id}/${node.type}`));
		const [old, now] = [identities(before), identities(after)];
		if (old.size > 0 && before.id && after.id && before.id !== after.id) return true;
		const kept = [...old].filter((identity) => now.has(identity)).length;
		const isMostlyNew = now.size === 0 || kept < now.size / 2;
		return old.size > 1 && kept < old.size / 2 && isMostlyNew;
	}
	function lossOfSubgraphs(content, after) {
		const removed = content.filter(({ kind }) => kind === "subgraph-removed");
		const lost = new Set(removed.map(({ graph }) => graph));
		if (!allNodes(after).some(({ node }) => lost.has(node.type))) return void 0;
		const others = content.filter(({ kind, graph, nodeType }) => kind !== "link" && !lost.has(graph) && !lost.has(nodeType ?? ""));
		return {
			items: itemOf(removed).map(({ within, ...item }) => ({
				...item,
				orphaned: true
			})),
			more: others.length
		};
	}
	function hasLostSubgraphs({ items }) {
		return items[0]?.orphaned === true;
	}
	function summarize(before, after, known) {
		const nodes = allNodes(after.workflow).length;
		if (!before) return {
			scope: "first",
			nodes,
			items: [],
			more: 0
		};
		const changes = known ?? diffWorkflows(before, after);
		const content = changes.filter(({ layout }) => !layout);
		if (content.length === 0) return {
			scope: changes.length > 0 ? "layout" : "none",
			nodes,
			...itemsOf(changes)
		};
		const loss = lossOfSubgraphs(content, after.workflow);
		if (loss) return {
			scope: "edit",
			nodes,
			...loss
		};
		return {
			scope: content.every(({ seed }) => seed) ? "seed" : isReplacement(before.workflow, after.workflow) ? "replaced" : "edit",
			nodes,
			...editItems(content)
		};
	}
	// src/history/worker/record/originals.ts
	const HASH_DIGITS$1 = 16;
	async function keepOriginal(repository, historyId, named, job) {
		const original = digest(stringifyJson(named.workflow), HASH_DIGITS$1);
		const partition = await repository.partition(historyId);
		const [latest] = originalsOf(partition);
		if (latest?.original === original && await repository.contents.read(latest)) return latest;
		const id = `${historyId}-${digest(job.id + original, 12)}`;
		const text = asciiJson(stringifyJson(named));
		const { fields, payloads } = await repository.contents.pack(partition, id, text);
		const entry = {
			kind: "version",
			id,
			...placeAfter(partition.all("version"), job),
			...laterServerTime(job),
			cause: "load",
			summary: summarize(void 0, named),
			state: stateHashOf(named),
			original,
			...fields
		};
		await repository.localStore.write(historyId, {
			entries: [entry],
			payloads
		});
		return entry;
	}
	// src/history/worker/record/storedState.ts
	const HASHES_IN_MEMORY = 64;
	const known = new Map();
	function noteStateHash({ hash, state }) {
		keepRecent(known, [hash, state], HASHES_IN_MEMORY);
	}
	async function currentStateHashOf(repository, version) {
		const cached = known.get(version.hash);
		if (cached) return cached;
		const named = await repository.localWorkflow(version);
		if (!named) return version.state;
		const state = stateHashOf(named);
		noteStateHash({
			...version,
			state
		});
		return state;
	}
	const lastChanges = new WeakMap();
	function changesFrom({ hash }, stored, named) {
		const [lastHash, last] = lastChanges.get(named) ?? [];
		const changes = last && lastHash === hash ? last : diffWorkflows(stored, named);
		lastChanges.set(named, [hash, changes]);
		return changes;
	}
	// src/history/worker/record/loadCheck.ts
	function parseWorkflow(text) {
		try {
			const json = text && parseJson(text);
			if (!isRecord(json) || !Array.isArray(json.nodes)) return void 0;
			stateHashOf(unnamed(json));
			return json;
		} catch {
			return;
		}
	}
	function unnamed(workflow) {
		return {
			workflow,
			widgetNames: {}
		};
	}
	function withoutView(workflow) {
		return {
			...workflow,
			extra: {
				...asRecord(workflow.extra),
				ds: void 0
			}
		};
	}
	function isInputTheFile({ input, file }) {
		if (!input || !file) return false;
		return sameContent(stateHashOf(unnamed(toHostJson(file))), stateHashOf(unnamed(input)));
	}
	async function namedAs(repository, workflow, version) {
		const stored = await repository.localWorkflow(version);
		if (!version || !stored) return void 0;
		const named = {
			workflow,
			widgetNames: stored.widgetNames
		};
		const state = await currentStateHashOf(repository, version);
		return sameContent(stateHashOf(named), state) ? named : void 0;
	}
	function parseSources({ load, file }) {
		return {
			input: parseWorkflow(load?.input),
			file: parseWorkflow(file)
		};
	}
	function checkLoad(named, job, { input, file } = parseSources(job)) {
		return {
			named,
			input,
			file,
			losses: input && !job.load?.isDefault ? findLosses(unnamed(input), named) : []
		};
	}
	async function keepWhatWasLoaded(repository, check, { historyId, job, versions, previous }) {
		const { named, input, file, losses } = check;
		const isLossy = losses.length > 0;
		if (file && !sameValue(withoutView(file), withoutView(named.workflow))) {
			const kept = await keepOriginal(repository, historyId, await namedAs(repository, file, versions.find(({ cause }) => cause === "save")) ?? unnamed(file), job);
			if (isLossy && isInputTheFile(check)) return kept;
		}
		if (!isLossy || !input) return void 0;
		if (await namedAs(repository, input, previous)) return previous;
		return keepOriginal(repository, historyId, unnamed(input), job);
	}
	async function suspectLostSubgraphs(repository, intact, named) {
		const lossIds = findLosses(await repository.workflow(intact.id), named).filter(({ kind }) => kind === "subgraph").map(({ id }) => id);
		return {
			versionId: intact.id,
			lossIds,
			isNew: true
		};
	}
	async function confirmLoss(repository, { versionId, lossIds, isNew }, canvas) {
		const [partition, historyId] = await partitionAndHistoryOf(repository, versionId);
		const intact = partition.get("version", versionId);
		if (!intact || intact.labels?.beforeLoss?.[1] && !isNew) return void 0;
		const before = await repository.workflow(versionId);
		const suspected = new Set(lossIds);
		const losses = findLosses(before, parseVersionText(canvas)).filter(({ id }) => suspected.has(id));
		if (losses.length === 0) return void 0;
		return {
			version: versionView(partition, await markBeforeLoss(repository, versionId), historyId),
			losses
		};
	}
	// src/history/worker/repository/attachments.ts
	const HASH_DIGITS = 16;
	async function attach(run, texts = {}) {
		const { attachments: known, ...rest } = run;
		const attachments = new Map(Object.entries(known ?? {}));
		const payloads = [];
		for (const [name, given] of Object.entries(texts)) {
			if (given === null) attachments.delete(name);
			if (!given) continue;
			const text = asciiJson(given);
			const [hash, bytes] = [digest(text, HASH_DIGITS), await gzip(text)];
			attachments.set(name, [hash, bytes.length]);
			payloads.push([attachmentKey(run.id, hash), bytes]);
		}
		return {
			entries: [attachments.size ? {
				...rest,
				attachments: Object.fromEntries(attachments)
			} : rest],
			payloads
		};
	}
	async function readAttachment(repository, runId, name) {
		const hash = (await repository.partition(partitionIdOf(runId))).get("run", runId)?.attachments?.[name]?.[0];
		if (!hash) return void 0;
		const read = async () => {
			const key = attachmentKey(runId, hash);
			const text = await repository.contents.payloadText(key);
			return text && digest(text, HASH_DIGITS) === hash ? text : void 0;
		};
		return await read() ?? repository.server.repair(runId).then(read);
	}
	// src/workflow/apply/rows.ts
	function findRow(rows, { list, index, before, after }) {
		const { key } = list;
		const pairs = certainPairs(list.before, rows, key);
		const position = pairs.get(index?.before ?? -1);
		if (position !== void 0) return position;
		const claimed = new Set(pairs.values());
		const holding = (side) => [...rows.keys()].filter((at) => side !== void 0 && !claimed.has(at) && sameValue(rows[at]?.[key], memberAt(side, [key])));
		const done = holding(after).find((at) => sameValue(filledMembers(rows[at] ?? {}), filledMembers(after)));
		if (done !== void 0) return done;
		return holding(before ?? after).length > 0 ? "unsure" : "absent";
	}
	function insert(rows, row, { list, index }, pending) {
		const positions = [...list.after.keys()].filter((at) => !pending.has(at));
		const [, anchor = -1] = [...unmovedPairs(likelyPairs(positions.map((at) => list.after[at] ?? {}), rows, list.key))].findLast(([at]) => (positions[at] ?? 0) < (index?.after ?? 0)) ?? [];
		rows.splice(anchor + 1, 0, row);
	}
	function applyRows(original, changes, unsure) {
		const edited = [...original];
		const lifted = new Set();
		const placements = [];
		const skipped = [];
		for (const change of changes) {
			const { kind, member = [], after } = change;
			const found = findRow(original, change);
			if (found === "unsure") {
				skipped.push(change);
				unsure.add(change);
			} else if (found === "absent") {
				if (kind === "row-added") placements.push([change]);
				else if (kind !== "row-removed") skipped.push(change);
			} else if (kind === "value") {
				const value = memberAt(after, member);
				edited[found] = withMember(edited[found], member, value);
			} else if (kind !== "row-added") {
				lifted.add(found);
				if (kind === "row-moved") placements.push([change, found]);
			}
		}
		const rows = edited.filter((_, at) => !lifted.has(at));
		const placeOf = ([{ index }]) => index?.after ?? 0;
		const pending = new Set(placements.map(placeOf));
		for (const placement of placements.sort((a, b) => placeOf(a) - placeOf(b))) {
			const [change, from = -1] = placement;
			insert(rows, edited[from] ?? change.after, change, pending);
			pending.delete(placeOf(placement));
		}
		return {
			rows,
			skipped
		};
	}
	// src/workflow/apply/values.ts
	function writeValues(node, values) {
		const { json } = node;
		const byName = Object.fromEntries(values.map((v) => [v.name, v.value]));
		json.widgets_values = isRecord(json.widgets_values) ? byName : values.map(({ value }) => value);
		if ("widgets_values_named" in json) json.widgets_values_named = structuredClone(byName);
		node.widgetNames = values.map(({ name }) => name);
	}
	function findValue(values, { field = "", index }) {
		const atIndex = values[index?.before ?? -1];
		const isByIndex = field.startsWith("#") || atIndex?.name.startsWith("#");
		return values.find(({ name }) => name === field) ?? (isByIndex ? atIndex : void 0);
	}
	function applyFixed(fixed, changes) {
		const original = withDistinctNames(fixed);
		const kept = new Set(original);
		const added = [];
		const skipped = [];
		for (const change of changes) {
			const { field: name = "", before, after: value, index, member } = change;
			const current = findValue(original, change);
			if (member) {
				if (current && isRecord(memberAt(current.value, member.slice(0, -1)))) {
					const part = alteredPart(change, "after");
					current.value = withMember(current.value, member, part);
				} else skipped.push(change);
			} else if (value === void 0) {
				if (current) kept.delete(current);
			} else if (current) current.value = value;
			else if (before !== void 0) skipped.push(change);
			else added.push([index?.after ?? 1e400, {
				name,
				value
			}]);
		}
		const values = [...kept];
		for (const [position, value] of added.sort(([a], [b]) => a - b)) values.splice(position, 0, value);
		return {
			values,
			skipped
		};
	}
	function applyValues(node, changes, unsure) {
		const ofRows = changes.filter((it) => Boolean(it.list));
		const ofFixed = changes.filter((it) => !it.list);
		const context = ofRows[0]?.list;
		const split = splitRows(labelledValues(node.json, node.widgetNames), context?.key);
		const { values: fixed, skipped } = applyFixed(split.fixed, ofFixed);
		let list = split.list;
		if (context) {
			list ??= {
				key: context.key,
				start: context.start,
				rows: [],
				names: []
			};
			const { rows, skipped: unfit } = applyRows(list.rows, ofRows, unsure);
			list = ofRows.every(({ kind }) => kind === "value") ? {
				...list,
				rows
			} : withRows(list, rows);
			skipped.push(...unfit);
		}
		if (skipped.length < changes.length) writeValues(node, storedValues({
			fixed,
			list
		}));
		return skipped;
	}
	// src/workflow/apply/ports.ts
	function applyPort(graph, change) {
		const { field = "", before, after, index } = change;
		const list = PORT_LISTS[change.kind];
		const ports = recordsIn(graph[list]);
		const position = slotNames(ports).indexOf(field);
		if (position >= 0) ports.splice(position, 1, ...after ? [after] : []);
		else if (before && after) return false;
		else if (after) ports.splice(index?.after ?? 1e400, 0, after);
		graph[list] = ports;
		return true;
	}
	function orderPorts(graph, list, order) {
		const ports = portsOf(graph, list);
		const names = (Array.isArray(order) ? order.map(String) : []).filter((name) => ports.has(name));
		const next = [...names];
		graph[list] = [...ports].map(([name, port]) => names.includes(name) ? ports.get(next.shift() ?? "") : port);
	}
	function followDefinition(node, graph) {
		for (const list of ["inputs", "outputs"]) {
			const own = portsOf(node.json, list);
			node.json[list] = [...portsOf(graph, list)].map(([key, port]) => {
				const slot = {
					...own.get(key),
					name: port.name,
					type: port.type
				};
				setMember(slot, "label", port.label);
				return slot;
			});
		}
		const order = slotNames(graph.inputs);
		const values = labelledValues(node.json, node.widgetNames);
		if (values.length > 1 && values.every(({ name }) => order.includes(name))) {
			values.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
			writeValues(node, values);
		}
	}
	function ensureInput(node, name, type, isWidget) {
		const inputs = recordsIn(node.inputs);
		const existing = inputs[slotNames(inputs).indexOf(name)];
		if (existing) return existing;
		const input = {
			name,
			type,
			link: null,
			...isWidget && { widget: { name } }
		};
		node.inputs = [...inputs, input];
		return input;
	}
	function ensureOutput(node, slot, name = "", type = "*") {
		const outputs = recordsIn(node.outputs);
		while (outputs.length < slot) outputs.push({
			name: "",
			type: "*",
			links: []
		});
		const output = outputs[slot] ??= {
			name,
			type,
			links: []
		};
		node.outputs = outputs;
		return output;
	}
	// src/workflow/apply/attributes.ts
	function setNested(owner, member, key, value) {
		const record = asRecord(owner[member]);
		setMember(record, key, value);
		owner[member] = record;
	}
	function changedValue(owner, change) {
		const { field = "", member, after } = change;
		if (!member) return after;
		const value = withMember(memberAt(owner, [field]), member, alteredPart(change, "after"));
		return sameValue(value, {}) ? after && value : value;
	}
	function setLabel(node, field, label) {
		const { json, widgetNames } = node;
		const isInput = field.startsWith("inputs.");
		const name = field.slice(field.indexOf(".") + 1);
		if (!(isInput ? recordsIn(json.inputs)[slotNames(json.inputs).indexOf(name)] : recordsIn(json.outputs)[Number(name)]) && label === void 0) return;
		setMember(isInput ? ensureInput(json, name, "*", widgetNames.includes(name)) : ensureOutput(json, Number(name)), "label", label);
	}
	function setNodeAttribute(node, change) {
		const { kind, field = kind, after } = change;
		const { json } = node;
		if (kind === "label") setLabel(node, field, after);
		else if (kind === "property" || kind === "promoted") {
			const properties = json.properties = asRecord(json.properties);
			setProperty(properties, field, changedValue(properties, change));
		} else if (kind !== "layout") setMember(json, field, changedValue(json, change));
		else if (field === "previewExposures") setNested(json, "properties", field, after ?? []);
		else if (field === "colors") for (const color of [
			"color",
			"bgcolor",
			"boxcolor"
		]) setMember(json, color, asRecord(after)[color]);
		else setMember(json, field, field === "flags" ? after ?? {} : after);
	}
	function setGraphAttribute(graph, change) {
		const { kind, field = kind, after } = change;
		if (kind === "setting") setNested(graph, "extra", field, changedValue(graph.extra, change));
		else if (kind === "layout") {
			const { bounding } = asRecord(graph[field]);
			const size = Array.isArray(bounding) ? bounding.slice(2) : [];
			setNested(graph, field, "bounding", [...point(after), ...size]);
		} else setMember(graph, field, changedValue(graph, change));
	}
	// src/workflow/apply/definitions.ts
	function addDefinitions(draft, changes) {
		const { definitions, graphs } = draft;
		const additions = changes.filter(isDefinitionChange).filter(({ after }) => after);
		const pending = new Map(additions.map((change) => [change.graph, change]));
		for (let size = 1e400; pending.size < size;) {
			size = pending.size;
			for (const [id, { nested }] of pending) if (nested.some((one) => !definitions.has(one) && !pending.has(one))) pending.delete(id);
		}
		const added = [...pending.values()].flatMap(({ after }) => after && !definitions.has(after.id) ? after : []);
		for (const subgraph of added) definitions.set(subgraph.id, subgraph);
		for (const subgraph of added) graphs.set(subgraph.id, graphModel(subgraph, definitions, () => void 0));
		return additions.filter(({ graph }) => !pending.has(graph));
	}
	function removeDefinitions(draft, changes) {
		const removals = changes.filter(({ kind }) => kind === "subgraph-removed");
		const removable = new Set(removals.map(({ graph }) => graph));
		const kept = [...draft.graphs.keys()].filter((id) => !removable.has(id));
		for (const id of kept) for (const { json } of draft.graphs.get(id)?.nodes.values() ?? []) if (removable.delete(json.type)) kept.push(json.type);
		for (const id of removable) {
			draft.graphs.delete(id);
			draft.definitions.delete(id ?? "");
		}
		return removals.filter(({ graph }) => !removable.has(graph));
	}
	// src/workflow/apply/links.ts
	function originSlot({ json, nodes }, source, definitions) {
		if (source.node === "-10") return slotNames(json.inputs).indexOf(source.output);
		const origin = nodes.get(source.node)?.json;
		if (!origin) return -1;
		const slots = slotNames(origin.outputs);
		if (isIdentifiedByName({
			...source,
			nodeType: origin.type
		}, definitions)) return slots.indexOf(source.output);
		return origin.type !== source.nodeType && source.slot >= slots.length ? -1 : source.slot;
	}
	function applyLink(graph, change, definitions) {
		const { node: target = "", field: input = "", after: source } = change;
		const key = linkKey(target, input);
		const previous = graph.links.get(key);
		if (!source) {
			graph.links.delete(key);
			return true;
		}
		const node = graph.nodes.get(target)?.json;
		const origin = graph.nodes.get(source.node)?.json;
		const definition = node && definitions.get(node.type);
		const ports = target === "-20" ? graph.json.outputs : definition?.inputs;
		if (!((target === "-20" || node && node.type === change.nodeType) && (ports === void 0 || slotNames(ports).includes(input)) && (origin?.type ?? "") === source.nodeType && originSlot(graph, source, definitions) >= 0)) return false;
		if (node) ensureInput(node, input, source.dataType, source.toWidget);
		if (origin && !isIdentifiedByName(source, definitions)) ensureOutput(origin, source.slot, source.output, source.dataType);
		graph.links.delete(key);
		graph.links.set(key, {
			...previous,
			id: void 0,
			target,
			input,
			source
		});
		return true;
	}
	function applyRouting({ links }, routing) {
		const routes = new Map(routing.links);
		for (const [key, link] of links) {
			link.parentId = routes.get(key)?.parentId;
			link.presentation = routes.get(key)?.presentation;
		}
	}
	// src/workflow/apply/writeLinks.ts
	const LIST_FORM = [
		"id",
		"origin_id",
		"origin_slot",
		"target_id",
		"target_slot",
		"type"
	];
	function toWrittenLink(graph, { id, target, input, source, parentId }, definitions) {
		const node = graph.nodes.get(target)?.json;
		const inputs = target === "-20" ? graph.json.outputs : node?.inputs;
		const link = {
			id,
			origin_id: graph.nodes.get(source.node)?.json.id ?? -10,
			origin_slot: originSlot(graph, source, definitions),
			target_id: node?.id ?? -20,
			target_slot: slotNames(inputs).indexOf(input),
			type: source.dataType,
			parentId
		};
		return link.origin_slot < 0 || link.target_slot < 0 ? void 0 : link;
	}
	function writeSlots({ json, nodes }, links) {
		const leaving = groupBy(links, (l) => `${l.origin_id}/${l.origin_slot}`);
		const entering = groupBy(links, (l) => `${l.target_id}/${l.target_slot}`);
		const ids = (found = []) => found.map(({ id }) => id);
		for (const [id, node] of nodes) {
			recordsIn(node.json.inputs).forEach((input, slot) => {
				input.link = entering.get(`${id}/${slot}`)?.[0]?.id ?? null;
			});
			recordsIn(node.json.outputs).forEach((output, slot) => {
				const held = ids(leaving.get(`${id}/${slot}`));
				if (held.length > 0 || output.links) output.links = held;
			});
		}
		recordsIn(json.inputs).forEach((port, slot) => {
			port.linkIds = ids(leaving.get(`-10/${slot}`));
		});
		recordsIn(json.outputs).forEach((port, slot) => {
			port.linkIds = ids(entering.get(`-20/${slot}`));
		});
	}
	function usedReroutes(reroutes, links, floating) {
		const chainOf = rerouteChains(reroutes);
		const carried = new Map();
		for (const link of links) {
			const chain = chainOf(link.parentId);
			if (chain.some((reroute) => {
				const [other = link] = carried.get(reroute) ?? [];
				return other.origin_id !== link.origin_id || other.origin_slot !== link.origin_slot;
			}) || chain.length === 0) delete link.parentId;
			else for (const r of chain) carried.set(r, [...carried.get(r) ?? [], link]);
		}
		const loose = new Set(floating.flatMap(({ parentId }) => chainOf(parentId)));
		return reroutes.filter((reroute) => carried.has(reroute) || loose.has(reroute)).map((reroute) => ({
			...reroute,
			linkIds: (carried.get(reroute) ?? []).map(({ id }) => id)
		}));
	}
	function setList(owner, key, list) {
		if (list.length > 0 || owner[key]) owner[key] = list;
	}
	function hasListLinks(graph) {
		const [first] = Array.isArray(graph.links) ? graph.links : [];
		if (first) return Array.isArray(first);
		return !graph.inputNode && !(Number(graph.version) >= 1);
	}
	function writeLinks(graph, routing, definitions) {
		const { json, nodes } = graph;
		const links = [...graph.links.values()].flatMap((link) => toWrittenLink(graph, link, definitions) ?? []);
		writeSlots(graph, links);
		const floating = routing.floatingLinks.filter((link) => [link.origin_id, link.target_id].every((id) => Number(id) < 0 || nodes.has(String(id))));
		setList(json, "floatingLinks", floating);
		const reroutes = usedReroutes(routing.reroutes, links, floating);
		const extra = asRecord(json.extra);
		if (hasListLinks(json)) {
			json.links = links.map((link) => LIST_FORM.map((field) => link[field]));
			const routed = links.filter((link) => "parentId" in link);
			setList(extra, "reroutes", reroutes);
			setList(extra, "linkExtensions", routed.map(({ id, parentId }) => ({
				id,
				parentId
			})));
		} else {
			json.links = links;
			setList(json, "reroutes", reroutes);
		}
		const written = new Set(links.map(({ id }) => id));
		const presented = [...graph.links.values()].filter(({ id, presentation }) => presentation != null && written.has(id)).map(({ id, presentation }) => [String(id), presentation]);
		setMember(extra, "linkPresentation", presented.length > 0 && Object.fromEntries(presented) || void 0);
		if (Object.keys(extra).length > 0) json.extra = extra;
	}
	// src/workflow/apply/draft.ts
	function createDraft(target) {
		const workflow = structuredClone(target.workflow);
		return {
			...workflowModel({
				...target,
				workflow
			}),
			workflow,
			routings: new Map(),
			unsure: new Set()
		};
	}
	function raise(counters, key, id) {
		if (key in counters) counters[key] = Math.max(Number(counters[key]) || 0, id);
	}
	function updateCounters(workflow, graphs) {
		const states = graphs.map(({ json }) => asRecord(json.state));
		const links = graphs.flatMap((graph) => [...graph.links.values()]);
		let lastLink = highestId([
			workflow.last_link_id,
			...states.map(({ lastLinkId }) => lastLinkId),
			...links.map(({ id }) => id)
		]);
		for (const link of links) link.id ??= ++lastLink;
		const lastNode = highestId(graphs.flatMap(({ nodes }) => [...nodes.keys()]));
		const lastGroup = highestId(graphs.flatMap(({ json }) => recordsIn(json.groups).map(({ id }) => id)));
		raise(workflow, "last_link_id", lastLink);
		raise(workflow, "last_node_id", lastNode);
		for (const state of states) {
			raise(state, "lastLinkId", lastLink);
			raise(state, "lastNodeId", lastNode);
			raise(state, "lastGroupId", lastGroup);
		}
	}
	function finishDraft(draft) {
		const { workflow, graphs, definitions, routings } = draft;
		updateCounters(workflow, [...graphs.values()]);
		const widgetNames = new Map();
		for (const [graphId, graph] of graphs) {
			const { json, nodes, links } = graph;
			json.nodes = [...nodes.values()].map((node) => node.json);
			writeLinks(graph, routings.get(graphId) ?? readRouting(json, links), definitions);
			if (graphId !== null) delete json.definitions;
			for (const [id, node] of nodes) widgetNames.set(nodeKey(graphId, id), node.widgetNames);
		}
		if (definitions.size > 0 || workflow.definitions) {
			const subgraphs = [...definitions.values()];
			workflow.definitions = {
				...workflow.definitions,
				subgraphs
			};
		}
		return {
			workflow,
			widgetNames: Object.fromEntries(widgetNames)
		};
	}
	// src/workflow/apply/groups.ts
	const LOOK = [
		"bounding",
		"color",
		"font_size",
		"flags"
	];
	function withFreeId(group, others) {
		const ids = others.map(({ id }) => Number(id) || 0);
		if (!ids.includes(Number(group.id))) return group;
		return {
			...group,
			id: Math.max(...ids) + 1
		};
	}
	function isOnlyNamesake(group, meant) {
		if (!group || !meant || group.id === meant.id) return false;
		return groupLayoutKey(group) !== groupLayoutKey(meant);
	}
	function applyGroups(graph, changes) {
		const original = recordsIn(graph.groups);
		const sought = new Map();
		for (const { before, index } of changes) if (before) sought.set(index?.before, before);
		const keys = [...sought.keys()];
		const pairs = pairGroups([...sought.values()], original);
		let groups = original;
		const skipped = [];
		for (const change of changes) {
			const { kind, before, after, index } = change;
			const group = original[pairs.get(keys.indexOf(index?.before)) ?? -1];
			if (!after && isOnlyNamesake(group, before)) skipped.push(change);
			else if (!after) groups = groups.filter((other) => other !== group);
			else if (!before) groups = [...groups, withFreeId(after, groups)];
			else if (!group) skipped.push(change);
			else for (const field of kind === "group" ? ["title"] : LOOK) setMember(group, field, after[field]);
		}
		graph.groups = groups;
		return skipped;
	}
	// src/workflow/apply/applyChanges.ts
	function nodeOf(graph, change) {
		const node = graph.nodes.get(change.node ?? "");
		const type = change.nodeType ?? node?.json.type;
		return node?.json.type === type ? node : void 0;
	}
	function isPortOrder({ kind, field, node }) {
		return kind === "layout" && node === void 0 && (field === "inputs" || field === "outputs");
	}
	const portStep = (changes, { json }) => {
		for (const { field, after } of changes.filter(isPortOrder)) orderPorts(json, field === "inputs" ? "inputs" : "outputs", after);
		return changes.filter(isPortChange).sort((a, b) => (a.index?.after ?? -1) - (b.index?.after ?? -1)).filter((change) => !applyPort(json, change));
	};
	function applyNode(graph, change, draft) {
		const { node: id = "", before, after } = change;
		const type = graph.nodes.get(id)?.json.type;
		if (type === after?.json.type) return true;
		if (type !== before?.json.type) return false;
		if (!after) return graph.nodes.delete(id);
		const { json, isInstance } = after;
		if (isInstance && !draft.definitions.has(json.type)) return false;
		graph.nodes.set(id, {
			json,
			widgetNames: knownWidgetNames(json, void 0)
		});
		return true;
	}
	const nodeStep = (changes, graph, draft) => changes.filter(isNodeChange).filter((one) => !applyNode(graph, one, draft));
	const valueStep = (changes, graph, { unsure }) => {
		return [...groupBy(changes.filter(({ kind, list }) => kind === "value" || list), (change) => nodeOf(graph, change))].flatMap(([node, ofNode]) => node ? applyValues(node, ofNode, unsure) : ofNode);
	};
	const linkStep = (changes, graph, { definitions }) => changes.filter((change) => change.kind === "link" && !applyLink(graph, change, definitions));
	function applyAttribute(graph, change, draft) {
		if (change.node !== void 0) {
			const node = nodeOf(graph, change);
			if (node) setNodeAttribute(node, change);
			return node !== void 0;
		}
		if (change.layout && change.field === "routing") {
			const routing = change.after;
			draft.routings.set(change.graph, routing);
			applyRouting(graph, routing);
		} else if (!isPortOrder(change)) setGraphAttribute(graph.json, change);
		return true;
	}
	const attributeStep = (changes, graph, draft) => changes.filter(isAttributeChange).filter((change) => !applyAttribute(graph, change, draft));
	const groupStep = (changes, { json }) => {
		const groups = changes.filter(isGroupChange);
		return groups.length > 0 ? applyGroups(json, groups) : [];
	};
	function updateInstances(draft, changes) {
		const altered = new Set(changes.filter((change) => isPortChange(change) || isPortOrder(change)).map(({ graph }) => graph));
		for (const { nodes } of draft.graphs.values()) for (const node of nodes.values()) {
			const { type } = node.json;
			const definition = altered.has(type) && draft.definitions.get(type);
			if (definition) followDefinition(node, definition);
		}
	}
	function applyChanges(target, chosen) {
		const draft = createDraft(target);
		const changes = structuredClone(chosen);
		const byGraph = groupBy(changes, ({ graph }) => graph);
		const run = (...steps) => [...byGraph].flatMap(([id, ofGraph]) => {
			const graph = draft.graphs.get(id);
			if (graph) return steps.flatMap((step) => step(ofGraph, graph, draft));
			return ofGraph.filter(({ kind }) => kind !== "subgraph-removed");
		});
		const skippedEarly = [...addDefinitions(draft, changes), ...run(portStep, nodeStep, valueStep)];
		updateInstances(draft, changes);
		const skipped = new Set([
			...skippedEarly,
			...run(linkStep, attributeStep, groupStep),
			...removeDefinitions(draft, changes)
		]);
		const among = (found) => chosen.filter((_, index) => found.has(changes[index]));
		return {
			result: finishDraft(draft),
			skipped: among(skipped),
			unsure: among(draft.unsure)
		};
	}
	// src/history/worker/format/incidental.ts
	const DIGITS = 8;
	const KEPT_RESULTS = 16;
	const INHERITED_RESULTS = 3;
	function fieldHash({ id }) {
		return digest(id, DIGITS);
	}
	function sideHash(change, side) {
		return digest(stableText(alteredPart(change, side)), DIGITS);
	}
	function changeHash(change) {
		const sides = sideHash(change, "before") + sideHash(change, "after");
		return digest(change.id + sides, DIGITS);
	}
	function capped(results, limit) {
		const [first, ...rest] = new Set(results);
		return first ? [first, ...rest.slice(1 - limit)] : [];
	}
	function isShownResult({ shown }, change, side) {
		return shown?.[fieldHash(change)]?.includes(sideHash(change, side)) ?? false;
	}
	function isAnyResult({ shown = {} }, change, side) {
		return change.kind === "value" && /^#\d+$/.test(change.field ?? "") && Object.values(shown).flat().includes(sideHash(change, side));
	}
	function isIncidental(known, change) {
		return isShownResult(known, change, "after") || (known.loaded?.includes(changeHash(change)) ?? false);
	}
	function withResults(known, changes) {
		const shown = { ...known.shown };
		for (const change of changes) {
			const field = fieldHash(change);
			shown[field] = capped([...shown[field] ?? [], sideHash(change, "after")], KEPT_RESULTS);
		}
		return {
			...known,
			shown
		};
	}
	function withLoadChanges(known, changes) {
		if (changes.length === 0) return known;
		const loaded = new Set([...known.loaded ?? [], ...changes.map(changeHash)]);
		return {
			...known,
			loaded: [...loaded].slice(-500)
		};
	}
	function inherited(known, changes) {
		if (!known.shown) return {};
		const shown = new Map(Object.entries(known.shown));
		for (const change of changes) {
			const field = fieldHash(change);
			if (!isShownResult(known, change, "after")) shown.delete(field);
			else shown.set(field, [sideHash(change, "after"), ...shown.get(field) ?? []]);
		}
		const kept = [...shown].map(([field, results]) => [field, capped(results, INHERITED_RESULTS)]);
		return kept.length > 0 ? { shown: Object.fromEntries(kept) } : {};
	}
	// src/workflow/packs/conversions.ts
	function isConversion({ kind, nodeType = "", before, after }) {
		if (kind === "title") return factsOf(nodeType).titlesItself === true;
		const newName = kind === "value" ? RENAMED_CHOICES.get(before) : void 0;
		return newName !== void 0 && newName === after;
	}
	// src/history/worker/record/incidentalChanges.ts
	function isResize({ kind, field }) {
		return kind === "layout" && field === "size";
	}
	function isAddition(change) {
		return alteredPart(change, "before") === void 0 && (isBookkeeping(change) || change.kind === "value");
	}
	function incidentalOf(version) {
		return version?.incidental?.[1] ?? {};
	}
	async function readIncidental(repository, versionId) {
		const { shown } = incidentalOf(await repository.version(versionId));
		const all = (await repository.partition(partitionIdOf(versionId))).versions().flatMap((it) => incidentalOf(it).loaded ?? []);
		return {
			shown,
			loaded: all.length > 0 ? [...new Set(all)] : void 0
		};
	}
	function madeChanges(version, stored, canvas) {
		const known = incidentalOf(version);
		return changesFrom(version, stored, canvas).filter((it) => !isIncidental(known, it));
	}
	function withIncidental(version, known, now) {
		if (sameValue(known, incidentalOf(version))) return version;
		const stamp = stampAfter(version.incidental?.[0], now);
		return {
			...version,
			incidental: [stamp, known]
		};
	}
	async function storeIncidental({ localStore, now }, version, known) {
		const entry = withIncidental(version, known, now());
		if (entry === version) return;
		await localStore.write(partitionIdOf(version.id), { entries: [entry] });
	}
	function alone(graphId, node, names = []) {
		return {
			workflow: graphId === null ? { nodes: [node] } : {
				nodes: [],
				definitions: { subgraphs: [{
					id: graphId ?? "",
					name: "",
					nodes: [node]
				}] }
			},
			widgetNames: { [nodeKey(graphId, node.id)]: names }
		};
	}
	async function noteResult(repository, version, graphId, { before, after }) {
		const stored = await repository.localWorkflow(version);
		if (!stored) return;
		const key = nodeKey(graphId, after.json.id);
		const own = allNodes(stored.workflow).find((it) => nodeKey(it.graphId, it.node.id) === key)?.node;
		const old = alone(graphId, before.json, before.widgetNames);
		const base = own?.type === after.json.type ? alone(graphId, own, stored.widgetNames[key]) : old;
		const identity = (change) => change.id + stableText(alteredPart(change, "after"));
		const earlier = new Set(diffWorkflows(base, old).map(identity));
		const results = diffWorkflows(base, alone(graphId, after.json, after.widgetNames)).filter((change) => !change.seed && !change.layout && !earlier.has(identity(change)));
		if (results.length === 0) return;
		await storeIncidental(repository, version, withResults(incidentalOf(version), results));
	}
	async function noteReload(repository, version, { input, named }) {
		const stored = input && await repository.localWorkflow(version);
		if (!stored) return false;
		const known = incidentalOf(version);
		const given = diffWorkflows(stored, {
			...stored,
			workflow: input
		});
		const isKnown = (it) => it.layout || isIncidental(known, it) || isAnyResult(known, it, "after");
		if (!given.every(isKnown)) return false;
		const replaced = new Set(given.map(({ id }) => id));
		const wasResult = (change) => replaced.has(change.id) || isShownResult(known, change, "before");
		const changes = madeChanges(version, stored, named).filter((it) => !it.layout);
		const tests = [
			isBookkeeping,
			isAddition,
			wasResult,
			isConversion
		];
		if (!changes.every((change) => tests.some((test) => test(change)))) return false;
		await storeIncidental(repository, version, withLoadChanges(known, changes));
		return true;
	}
	async function noteAdditions(repository, version, canvas) {
		const stored = await repository.localWorkflow(version);
		if (!stored) return;
		const content = madeChanges(version, stored, canvas).filter(({ layout }) => !layout);
		if (!content.every((it) => isAddition(it) || isConversion(it))) return;
		await storeIncidental(repository, version, withLoadChanges(incidentalOf(version), content));
	}
	async function noteConversions(repository, version, canvas) {
		const stored = await repository.localWorkflow(version);
		if (!stored) return;
		const changes = madeChanges(version, stored, canvas).filter(isConversion);
		await storeIncidental(repository, version, withLoadChanges(incidentalOf(version), changes));
	}
	// src/history/worker/record/describeCapture.ts
	async function seedsOfLastRun(repository, [newest], before, changes) {
		const ran = changes.some(({ seed, layout }) => !seed && !layout) && await repository.localWorkflow(newest);
		const used = ran ? diffWorkflows(before, ran) : [];
		return changes.filter(({ seed, id, after }) => seed && used.some((it) => it.id === id && sameValue(it.after, after)));
	}
	async function describeCapture(repository, { named, versions, input, sentFrom }, previous, before) {
		const known = incidentalOf(previous);
		const hasRun = previous && incidentalOf(versions[0]).sentFrom === previous.id;
		const changes = previous && before ? changesFrom(previous, before, named) : [];
		const others = changes.filter((change) => isIncidental(known, change));
		if (before && hasRun) {
			const own = changes.filter((change) => !others.includes(change));
			others.push(...await seedsOfLastRun(repository, versions, before, own));
		}
		const base = before && others.length > 0 ? applyChanges(before, others).result : before;
		const summary = summarize(base, named, base === before ? changes : void 0);
		const byLoad = input ? diffWorkflows({
			workflow: input,
			widgetNames: {}
		}, named).filter(isBookkeeping) : [];
		const incidental = withLoadChanges(inherited(known, changes), byLoad);
		return sentFrom ? {
			summary: {
				...summary,
				scope: "seed"
			},
			incidental: {
				...incidental,
				sentFrom
			}
		} : {
			summary,
			incidental
		};
	}
	// src/history/worker/record/equivalence.ts
	function newestMade(versions) {
		const { sentFrom } = incidentalOf(versions[0]);
		return versions.find(({ id }) => id === sentFrom) ?? versions[0];
	}
	function previousOf({ versions, tab }) {
		return versions.find(({ id }) => id === tab.versionId) ?? newestMade(versions);
	}
	function isUntouched({ cause, isFresh }) {
		return Boolean(isFresh) || cause === "load" || cause === "settle";
	}
	function differIncidentally(version, stored, state) {
		const { named, tab } = state;
		const all = changesFrom(version, stored, named);
		const changes = all.filter((it) => !isIncidental(incidentalOf(version), it));
		const sizeOf = ({ id, after }) => id + stableText(after);
		const known = tab.autoResized?.versionId === version.id && tab.autoResized;
		const isAutomatic = (change) => isResize(change) && (isUntouched(state) || known && known.sizes.has(sizeOf(change)) || Boolean(tab.showing?.has(nodeKey(change.graph, change.node ?? ""))));
		if (!changes.every(isAutomatic)) return false;
		const onlyNamesDiffer = all.length === 0;
		if (onlyNamesDiffer && !sameValue(stored.widgetNames, named.widgetNames)) return false;
		if (changes.length > 0 || onlyNamesDiffer && !known) {
			const sizes = new Set(changes.map(sizeOf));
			tab.autoResized = {
				versionId: version.id,
				sizes
			};
		}
		return true;
	}
	function mayDifferIncidentally(version, state) {
		const { tab } = state;
		return Boolean(version.incidental || isUntouched(state) || tab.showing || tab.autoResized?.versionId === version.id);
	}
	function haveSameValues(...pair) {
		const [a, b] = pair.map(({ workflow }) => allNodes(workflow).map(({ node }) => stableText([node.id, node.widgets_values])).sort());
		return sameValue(a, b);
	}
	async function isEquivalent(repository, version, state, isPrevious) {
		const { cause, name, named, stateHash } = state;
		const knownName = version.labels?.name?.[1];
		if (name && knownName && knownName !== name) return false;
		const isSame = await currentStateHashOf(repository, version) === stateHash;
		if (!isSame && !(isPrevious && mayDifferIncidentally(version, state))) return false;
		const stored = await repository.localWorkflow(version);
		if (!stored) return false;
		if (cause === "manual" && !haveSameValues(stored, named)) return false;
		return isSame || differIncidentally(version, stored, state);
	}
	async function findEquivalent(repository, state) {
		const { versions, cause, stateHash } = state;
		const previous = previousOf(state);
		const candidates = versions.filter((version, index) => version === previous || version.state === stateHash && (index === 0 || cause === "manual"));
		for (const version of candidates) if (await isEquivalent(repository, version, state, version === previous)) return version;
	}
	// src/history/worker/record/captures.ts
	async function supersededLayoutVersion({ localStore, catalog }, { cause, versions, stateHash, tab }) {
		const [newest, older] = versions;
		if (cause !== "edit" || localStore.fault || !newest || !older) return void 0;
		return newest.id === tab.versionId && sameContent(newest.state, stateHash) && sameContent(older.state, stateHash) && newest.cause === "edit" && newest.summary.scope === "layout" && !isKept(newest, await catalog.heldVersions()) ? newest : void 0;
	}
	async function addVersion(repository, capture) {
		const { id, cause, named, stateHash, versions } = capture;
		const superseded = await supersededLayoutVersion(repository, capture);
		const entries = superseded ? [thinned(superseded)] : [];
		const previous = superseded ? versions[1] : previousOf(capture);
		const before = await repository.localWorkflow(previous);
		if (superseded && before && previous?.state === stateHash) return {
			version: previous,
			entries
		};
		if (before && !capture.hasOtherId) before.workflow.id = named.workflow.id;
		const { summary, incidental } = await describeCapture(repository, capture, previous, before);
		if (previous && summary.scope === "replaced") entries.push(withLabels(previous, { beforeReplacement: true }, capture.time));
		else if (previous && hasLostSubgraphs(summary)) entries.push(withLabels(previous, { beforeLoss: true }, capture.time));
		const when = {
			...placeAfter(capture.follows, capture),
			...laterServerTime(capture)
		};
		const partition = await repository.localStore.read(capture.historyId);
		const { fields, payloads } = await repository.contents.pack(partition, id, asciiJson(capture.text));
		return {
			version: withIncidental({
				kind: "version",
				id,
				...when,
				cause,
				summary,
				state: stateHash,
				...fields
			}, incidental, 0),
			entries,
			payloads
		};
	}
	function recaptured(version, capture) {
		const { sentFrom, ...rest } = incidentalOf(version);
		const entry = withCause(version, capture.cause);
		return capture.sentFrom ? entry : withIncidental(entry, rest, capture.time);
	}
	async function storeCapture(repository, capture) {
		const { historyId, name, run, wiring, time, tab } = capture;
		const same = await findEquivalent(repository, capture);
		const outcome = same ? { version: recaptured(same, capture) } : await addVersion(repository, capture);
		const { version } = outcome;
		const payloads = [...outcome.payloads ?? []];
		const entries = [withLabels(version, { name }, time), ...outcome.entries ?? []];
		if (run) {
			const batch = await attach({
				kind: "run",
				id: runId(version.id, run.promptId),
				stamp: 0,
				...placeAfter((await repository.partitionsOf(historyId)).flatMap((partition) => partition.all("run")), capture),
				outcome: "pending",
				seeds: [],
				...run
			}, wiring ? { wiring } : {});
			entries.push(...batch.entries);
			payloads.push(...batch.payloads);
		}
		await repository.localStore.write(historyId, {
			entries,
			payloads
		});
		if (!capture.sentFrom) tab.versionId = version.id;
		if (version.id !== capture.id) return void 0;
		noteStateHash(version);
		await repository.applyRetention(historyId, earlierTime(capture));
		return version;
	}
	// src/history/worker/record/followCanvas.ts
	async function lastShown(repository, historyId, tab) {
		return previousOf({
			versions: (await repository.partition(historyId)).versions(),
			tab
		});
	}
	async function followResult(repository, tab, result) {
		tab.showing ??= new Set();
		tab.showing.add(nodeKey(result.graphId, result.nodeId));
		if (!tab.versionId || !result.change) return;
		const version = (await repository.partition(partitionIdOf(tab.versionId))).get("version", tab.versionId);
		if (version) await noteResult(repository, version, result.graphId, result.change);
	}
	async function followLoad(repository, { historyId, tab, check, stateHash }) {
		const previous = await lastShown(repository, historyId, tab);
		if (!previous) return;
		if (sameContent(previous.state, stateHash) && check.losses.length === 0) return;
		if (await noteReload(repository, previous, check)) check.losses = [];
	}
	async function followFresh(repository, { historyId, tab, check: { named }, stateHash }) {
		const previous = await lastShown(repository, historyId, tab);
		if (previous && !sameContent(previous.state, stateHash)) await noteConversions(repository, previous, named);
	}
	async function followSettling(repository, { historyId, tab, check: { named }, stateHash }) {
		const previous = await lastShown(repository, historyId, tab);
		if (previous && !tab.showing && !sameContent(previous.state, stateHash)) await noteAdditions(repository, previous, named);
		await findEquivalent(repository, {
			cause: "settle",
			named,
			stateHash,
			versions: (await repository.partition(historyId)).versions(),
			tab
		});
	}
	function isSwitchedOff({ mode }) {
		return mode === 2 || mode === 4;
	}
	// src/workflow/runs/scopes.ts
	const MAX_SCOPES = 1e4;
	function executionIdOf({ scope, nodeId }) {
		return scope.prefix + nodeId;
	}
	function instancesAround({ scope: { outer } }) {
		return outer ? [outer, ...instancesAround(outer)] : [];
	}
	var Scopes = class {
		graphs = new Map();
		entered = new Map();
		constructor(workflow) {
			const definitions = definitionsOf(workflow);
			for (const { graphId, graph } of allGraphs(workflow)) {
				const links = readLinks(graph, definitions).values();
				this.graphs.set(graphId, {
					graphId,
					nodes: new Map(nodesOf(graph).map((node) => [String(node.id), node])),
					incoming: groupBy(links, ({ target }) => target)
				});
			}
		}
		isInstance({ type }) {
			return this.graphs.has(type);
		}
		locate(executionId) {
			const root = this.graphs.get(null);
			let step;
			for (const nodeId of executionId.split(":")) {
				const scope = step ? this.enter(step) : root && {
					...root,
					prefix: ""
				};
				if (!scope?.nodes.has(nodeId)) return void 0;
				step = {
					scope,
					nodeId
				};
			}
			return step;
		}
		sourcesOf({ scope, nodeId, input }) {
			return (scope.incoming.get(nodeId) ?? []).filter((link) => input === void 0 || link.input === input).flatMap((link) => this.sourceOf(scope, link) ?? []);
		}
		sourceOf(scope, { source }) {
			const { node: nodeId, output: input, slot } = source;
			if (nodeId === "-10") return scope.outer && {
				...scope.outer,
				input
			};
			const step = {
				scope,
				nodeId,
				slot
			};
			const isBypassed = scope.nodes.get(nodeId)?.mode === 4;
			const isRecursive = [step, ...instancesAround(step)].some((it) => it.scope.graphId === source.nodeType);
			const inner = !isBypassed && !isRecursive && this.entered.size <= MAX_SCOPES && this.enter(step);
			return inner ? {
				scope: inner,
				nodeId: "-20",
				input
			} : step;
		}
		enter({ scope, nodeId }) {
			const prefix = `${scope.prefix}${nodeId}:`;
			const graph = this.graphs.get(scope.nodes.get(nodeId)?.type ?? "");
			if (graph && !this.entered.has(prefix)) this.entered.set(prefix, {
				...graph,
				prefix,
				outer: {
					scope,
					nodeId
				}
			});
			return this.entered.get(prefix);
		}
	};
	function walkBack(start, visit) {
		const visited = new Set();
		const pending = [start];
		for (const step of pending) {
			const key = `${executionIdOf(step)}/${step.input}/${step.slot}`;
			if (visited.has(key)) continue;
			visited.add(key);
			pending.push(...visit(step));
		}
	}
	// src/workflow/runs/sentValues.ts
	const EARLIER_SEED = /^(last|prev(ious)?)[_ ]/i;
	function seedsOf({ inputs }) {
		const valueOf = (input) => Array.isArray(input) ? inputs.get(String(input[0]))?.value : input;
		const seeds = [...inputs.values()].flatMap((given) => Object.entries(given)).map(([name, input]) => ({
			name,
			value: valueOf(input)
		})).filter((input) => isSeed([input], 0) && !EARLIER_SEED.test(input.name));
		return [...new Set(seeds.map(({ value }) => String(value)))];
	}
	function setValue(node, index, value) {
		const values = labelledValues(node.json, node.widgetNames);
		const old = values[index];
		if (!old || sameValue(old.value, value)) return;
		old.value = value;
		writeValues(node, values);
	}
	function holdersOf({ graphs }, step, widget) {
		let holders = [];
		let name = widget;
		for (const { scope, nodeId } of [step, ...instancesAround(step)]) {
			const graph = graphs.get(scope.graphId);
			const node = graph?.nodes.get(nodeId);
			if (!graph || !node) break;
			const index = labelledValues(node.json, node.widgetNames).findIndex((it) => it.name === name && it.value !== null);
			if (index >= 0) holders = [[node, index]];
			const source = graph.links.get(linkKey(nodeId, name))?.source;
			if (!source) break;
			if (source.node !== "-10") {
				const origin = graph.nodes.get(source.node);
				return origin && factsOf(origin.json.type).isPrimitive ? [...holders, [origin, 0]] : [];
			}
			name = source.output;
		}
		return holders;
	}
	function withSeedsOf({ inputs }, named) {
		const result = structuredClone(named);
		const model = workflowModel(result);
		const scopes = new Scopes(result.workflow);
		for (const [id, given] of inputs) {
			const step = scopes.locate(id);
			const node = step && model.graphs.get(step.scope.graphId)?.nodes.get(step.nodeId);
			if (!node) continue;
			const own = labelledValues(node.json, node.widgetNames);
			own.forEach(({ name }, index) => {
				const used = given[name];
				if (!(typeof used === "number" || typeof used === "bigint") || !isSeed(own, index, node.json.type)) return;
				for (const holder of holdersOf(model, step, name)) setValue(...holder, used);
			});
		}
		return result;
	}
	function isBuiltFrom(canvas, sent) {
		return [...canvas.graphs].every(([graphId, { nodes, links }]) => {
			const other = sent.graphs.get(graphId);
			return [...links.keys()].every((key) => other?.links.has(key)) && [...nodes].every(([id, { json }]) => other?.nodes.get(id)?.json.type === json.type);
		});
	}
	function withSentValues(sent, canvas) {
		const result = structuredClone(canvas);
		const [own, other] = [workflowModel(result), workflowModel(sent)];
		if (!isBuiltFrom(own, other)) return void 0;
		for (const { node, match } of counterparts(own, other)) {
			if ("mode" in match.json) node.json.mode = match.json.mode;
			labelledValues(match.json, match.widgetNames).forEach(({ value }, index) => {
				if (value !== "" && value !== null) setValue(node, index, value);
			});
		}
		return result;
	}
	// src/workflow/runs/promptLinks.ts
	function isLink(input) {
		return Array.isArray(input) && typeof input[1] === "number";
	}
	// src/workflow/runs/virtualLinks.ts
	function findVirtualLinks(workflow, { inputs, outputs }) {
		const scopes = new Scopes(workflow);
		const carriersByScope = new Map();
		function feedsOf(start) {
			const feeds = new Set();
			walkBack(start, (step) => {
				const id = executionIdOf(step);
				const node = step.scope.nodes.get(step.nodeId);
				if (step !== start && inputs.has(id)) {
					feeds.add(stableText([id, step.slot]));
					return [];
				}
				if (node && factsOf(node.type).isPrimitive) feeds.add(stableText(widgetValueList(node)[0]));
				return scopes.sourcesOf(step);
			});
			return feeds;
		}
		function mayCarry(id, node) {
			if (isSwitchedOff(node) || scopes.isInstance(node)) return false;
			if (!inputs.has(id)) return node.type !== "Reroute";
			return recordsIn(node.outputs).length === 0 && outputs?.includes(id) === false;
		}
		function carriersIn(scope) {
			const carriers = carriersByScope.get(scope.prefix) ?? [...scope.nodes].flatMap(([nodeId, node]) => {
				const id = scope.prefix + nodeId;
				return mayCarry(id, node) ? [[id, feedsOf({
					scope,
					nodeId
				})]] : [];
			});
			carriersByScope.set(scope.prefix, carriers);
			return carriers;
		}
		function unseenSources(target, input, value) {
			const step = {
				...target,
				input
			};
			if (!isLink(value) && scopes.sourcesOf(step).length === 0) return [];
			const feed = stableText(value);
			if (feedsOf(step).has(feed)) return [];
			const carriers = [target, ...instancesAround(target)].flatMap(({ scope }) => carriersIn(scope)).flatMap(([id, fed]) => fed.has(feed) ? [id] : []);
			return isLink(value) ? [...carriers, String(value[0])] : carriers;
		}
		return [...inputs].flatMap(([id, given]) => {
			const target = scopes.locate(id);
			if (!target) return [];
			const sources = Object.entries(given).flatMap(([input, value]) => unseenSources(target, input, value));
			return sources.length > 0 ? [[id, [...new Set(sources)]]] : [];
		});
	}
	// src/history/worker/record/readings.ts
	function readCanvas(text) {
		const named = parseVersionText(text);
		return {
			named,
			text: adoptRunLinks(named.workflow) ? stringifyJson(named) : text
		};
	}
	function isFinishedForm(first, late) {
		const lost = new Set(first.losses.map(({ id }) => id));
		return first.named.workflow.id === late.named.workflow.id && late.losses.every(({ id }) => lost.has(id)) && diffWorkflows(first.named, late.named).every((it) => it.layout || isBookkeeping(it) || /^(value|title|row)/.test(it.kind));
	}
	function readJob(job) {
		const first = readCanvas(job.text);
		const check = checkLoad(first.named, job);
		if (!job.load?.late) return {
			...first,
			check
		};
		const late = readCanvas(job.load.late);
		const lateCheck = checkLoad(late.named, job, check);
		return isFinishedForm(check, lateCheck) ? {
			...late,
			check: lateCheck
		} : {
			...first,
			check
		};
	}
	function parseOrEmpty(text = "") {
		try {
			return asRecord(parseJson(text));
		} catch {
			return {};
		}
	}
	function promptOf({ prompt, accepted }, isPartial = false) {
		const inputs = new Map();
		for (const [id, node] of Object.entries(parseOrEmpty(prompt))) inputs.set(id, asRecord(asRecord(node).inputs));
		const { inputs: changed, outputs } = parseOrEmpty(accepted);
		for (const [id, given] of Object.entries(asRecord(changed))) inputs.set(id, {
			...inputs.get(id),
			...asRecord(given)
		});
		return Array.isArray(outputs) && !isPartial ? {
			inputs,
			outputs
		} : { inputs };
	}
	function readRun(job, run) {
		const prompt = promptOf(run, job.run?.partial);
		const sent = parseVersionText(job.text);
		const canvas = run.canvas ? readCanvas(run.canvas) : void 0;
		const fromCanvas = canvas && withSentValues(sent, canvas.named);
		const named = withSeedsOf(prompt, fromCanvas ?? sent);
		const isCanvas = canvas && sameValue(named, canvas.named);
		const links = findVirtualLinks(named.workflow, prompt);
		return {
			used: isCanvas ? canvas : {
				named,
				text: stringifyJson(named)
			},
			canvas: fromCanvas && !isCanvas ? canvas : void 0,
			seeds: seedsOf(prompt),
			wiring: links.length > 0 ? JSON.stringify(links) : void 0
		};
	}
	// src/history/worker/record/resolver.ts
	async function hasSameContent(repository, history, stateHash) {
		const versions = (await repository.partition(history.id)).versions();
		const inFile = versions.find(({ cause }) => ["save", "load"].includes(cause));
		for (const version of [newestMade(versions), history.saved ? inFile : void 0]) {
			const state = version && await currentStateHashOf(repository, version);
			if (state && stateHash && sameContent(state, stateHash)) return true;
		}
		return false;
	}
	async function findHistory(repository, { subject, time, graphId, stateHash }) {
		const { catalog, server } = repository;
		await server.pullOnce(CATALOG);
		if (subject.historyId) return subject.historyId;
		if (await catalog.get(subject.key)) return subject.key;
		const candidates = candidatesFor(await catalog.histories(), subject, graphId);
		const fitting = [];
		for (const { entry, needsSameContent } of candidates) if (!needsSameContent || await hasSameContent(repository, entry.history, stateHash)) fitting.push(entry.history);
		const { name, path, saved } = subject;
		const found = fitting.length === 1 ? fitting[0] : fitting.find((it) => it.name === name);
		for (const id of found ? await catalog.idsForSameFile(found.id) : []) await catalog.update(id, {
			name,
			path,
			saved,
			deleted: false
		}, time);
		return found?.id;
	}
	async function ensureHistory({ catalog }, id, { subject, time, graphId, isDefault }) {
		if (await catalog.get(id)) return;
		const { name, path, saved, origin } = subject;
		const untouched = isDefault && !saved && !origin;
		const history = {
			id,
			name,
			path,
			saved,
			deleted: false,
			...untouched && { untouched }
		};
		await catalog.create({
			...history,
			...origin && { origin }
		}, time, graphId);
	}
	async function historiesOf(repository, query) {
		const id = await findHistory(repository, query);
		return id ? repository.catalog.idsForSameFile(id) : [];
	}
	// src/history/worker/record/unsavedEdits.ts
	function isWork({ scope }) {
		return scope === "edit" || scope === "replaced" || scope === "first";
	}
	function hasWork(edited, other) {
		const { id } = edited.workflow;
		return isWork(summarize(other && {
			...other,
			workflow: {
				...other.workflow,
				id
			}
		}, edited));
	}
	function lastEdit(partition) {
		return partition.versions().find((it) => it.cause !== "load" && !incidentalOf(it).sentFrom);
	}
	async function editsOf(repository, { history, graphId, unsaved }) {
		if (!unsaved?.client || history.deleted) return void 0;
		const [partition, shownAs] = await partitionAndHistoryOf(repository, history.id);
		const last = lastEdit(partition);
		const baseline = partition.get("version", unsaved.baseline);
		const edited = await repository.localWorkflow(last);
		if (!last || !edited || last.cause === "save") return void 0;
		if (!hasWork(edited, await repository.localWorkflow(baseline))) return void 0;
		return {
			history,
			graphId,
			client: unsaved.client,
			version: versionView(partition, last, shownAs),
			baseline: baseline && versionView(partition, baseline, shownAs)
		};
	}
	async function allUnsavedEdits(repository) {
		const all = [];
		for (const entry of await repository.catalog.histories()) {
			const edits = await editsOf(repository, entry);
			if (edits) all.push(edits);
		}
		return all;
	}
	async function editsOfReturnedTab(repository, historyId, check, stateHash) {
		const entry = await repository.catalog.get(historyId);
		const edits = entry && await editsOf(repository, entry);
		if (!edits) return void 0;
		const versions = (await repository.partition(historyId)).versions();
		const [last, ...older] = versions.slice(versions.findIndex(({ id }) => id === edits.version.id));
		const isOlder = isInputTheFile(check) || older.some((it) => sameContent(it.state, stateHash));
		const wasGivenThem = check.input && await namedAs(repository, check.input, last);
		const edited = isOlder && !wasGivenThem && await repository.localWorkflow(last);
		return {
			...edits,
			areMissing: Boolean(edited && hasWork(edited, check.named))
		};
	}
	async function noteEdit({ catalog }, historyId, { cause, subject, time }, added, previous) {
		if (cause === "load" || cause === "settle") return;
		if (added || cause !== "edit") await catalog.touch(historyId, time);
		const { client } = subject;
		if (!client || !added || cause === "save" || !isWork(added.summary)) return;
		if (!previous && cause !== "edit") return;
		await catalog.setUnsaved(historyId, {
			client,
			baseline: previous?.id
		}, time);
	}
	async function adoptEdits({ catalog, now }, historyId, client) {
		if (!(await catalog.get(historyId))?.unsaved?.client) return;
		await catalog.setUnsaved(historyId, { client }, now());
	}
	async function dismissEdits(repository, versionId) {
		const historyId = partitionIdOf(versionId);
		if (lastEdit(await repository.partition(historyId))?.id !== versionId) return;
		await repository.catalog.setUnsaved(historyId, void 0, repository.now());
	}
	async function discardEdits({ catalog }, { historyId, path, saved, client }, time) {
		for (const { history, unsaved } of await catalog.histories()) if ((historyId ? history.id === historyId : history.path === path && history.saved === saved) && unsaved?.client === client) await catalog.setUnsaved(history.id, void 0, time);
	}
	// src/history/worker/record/recorder.ts
	var Recorder = class {
		repository;
		tabs = new Map();
		constructor(repository) {
			this.repository = repository;
		}
		async record(sent, isLate = false) {
			const tab = this.tabs.get(sent.subject.key) ?? {};
			this.tabs.set(sent.subject.key, tab);
			const historyId = sent.subject.historyId ?? tab.historyId;
			const job = {
				...sent,
				subject: {
					...sent.subject,
					historyId
				}
			};
			if (job.kind === "capture" && job.sent) return this.recordRun(job, job.sent, tab, isLate);
			if ("text" in job) {
				const { text, check } = readJob(job);
				return this.recordCapture({
					...job,
					text
				}, check, tab, isLate);
			}
			if (job.kind === "shown") {
				await followResult(this.repository, tab, job.result);
				return { historyId };
			}
			if (job.kind === "close") {
				await discardEdits(this.repository, job.subject, job.time);
				return { historyId };
			}
			const { catalog } = this.repository;
			const ids = await historiesOf(this.repository, job);
			if (job.kind === "move") await catalog.move(ids, job.to, job.time);
			for (const id of ids) {
				if (job.kind === "save") await catalog.setUnsaved(id, void 0, job.time);
				if (job.kind === "delete") await catalog.update(id, { deleted: true }, job.time);
			}
			return { historyId: ids[0] };
		}
		async recordRun(job, sent, tab, isLate) {
			const { used, canvas, seeds, wiring } = readRun(job, sent);
			const record = ({ text, named }, details) => this.recordCapture({
				...job,
				text,
				...details
			}, checkLoad(named, job), tab, isLate);
			const made = canvas && await record(canvas, {
				id: digest(job.id, 12),
				cause: tab.versionId ? "edit" : "run",
				run: void 0
			});
			const result = await record(used, {
				subject: {
					...job.subject,
					historyId: made?.historyId ?? job.subject.historyId
				},
				run: job.run && {
					...job.run,
					seeds
				},
				sentFrom: made?.versionId,
				wiring
			});
			return {
				...made,
				...result
			};
		}
		async recordCapture(job, check, tab, isLate) {
			const { repository } = this;
			const { subject, time, load } = job;
			const { named } = check;
			const stateHash = stateHashOf(named);
			const liveId = named.workflow.id;
			const graphId = subject.saved ? subject.fileGraphId : liveId;
			const query = {
				subject,
				time,
				stateHash,
				graphId,
				isDefault: load?.isDefault
			};
			const found = tab.historyId = await findHistory(repository, {
				...query,
				graphId: subject.fileGraphId ?? graphId
			});
			const step = {
				job,
				tab,
				isLate,
				check,
				query
			};
			const isSettling = job.kind === "capture" && job.cause === "settle";
			if (found && !isLate) {
				const canvas = {
					historyId: found,
					tab,
					check,
					stateHash
				};
				if (load) await followLoad(repository, canvas);
				else if (isSettling) await followSettling(repository, canvas);
				else if (job.kind === "capture" && job.isFresh) await followFresh(repository, canvas);
			}
			if (load || isSettling) tab.showing = void 0;
			if (isSettling) return {
				historyId: found,
				versionId: tab.versionId
			};
			const unsaved = found && load?.isFirst ? await editsOfReturnedTab(repository, found, check, stateHash) : void 0;
			const isBlankTab = !found && named.workflow.nodes.length === 0;
			const isLookUp = job.kind === "find" || isBlankTab && job.cause === "load";
			const suspected = isLookUp && check.losses.length === 0 ? void 0 : await this.store(step);
			if (isLookUp) {
				const versions = found ? (await repository.partition(found)).versions() : [];
				const state = {
					cause: "load",
					named,
					stateHash,
					versions,
					tab
				};
				tab.versionId = (versions.find((it) => it.state === stateHash) ?? await findEquivalent(repository, state))?.id;
			}
			tab.graphId = liveId;
			return {
				historyId: tab.historyId,
				versionId: tab.versionId,
				...suspected && { suspected },
				...unsaved && { unsaved }
			};
		}
		async store(step) {
			const { repository } = this;
			const { job, tab, isLate, check, query } = step;
			const historyId = tab.historyId ??= job.subject.key;
			await ensureHistory(repository, historyId, query);
			const partition = await repository.partition(historyId);
			const id = `${historyId}-${job.id}`;
			if (partition.entries.has(id)) {
				if (!job.sentFrom) tab.versionId = id;
				return;
			}
			const before = (all) => isLate ? versionsBefore(all, job.time, repository.now()) : all;
			const versions = before(partition.versions());
			const previous = previousOf({
				versions,
				tab
			});
			const intact = await keepWhatWasLoaded(repository, check, {
				historyId,
				job,
				versions,
				previous
			});
			const follows = (await repository.partitionsOf(historyId)).flatMap((it) => [it.versions(), originalsOf(it)].flatMap((all) => before(all).slice(0, 1)));
			const { named } = check;
			const { stateHash } = query;
			let added;
			if (job.kind === "capture" && job.cause !== "settle") {
				added = await storeCapture(repository, {
					...job,
					cause: job.cause,
					input: check.input,
					id,
					historyId,
					named,
					stateHash,
					versions,
					follows,
					hasOtherId: await this.followGraphId(historyId, job.cause, step),
					tab
				});
				if (!versions.some((it) => it.labels?.beforeLoss?.[1] && ["load", "save"].includes(it.cause) && sameContent(it.state, stateHash))) await noteEdit(repository, historyId, job, added, previous);
			}
			if (added && previous && hasLostSubgraphs(added.summary)) return suspectLostSubgraphs(repository, previous, named);
			const lossIds = check.losses.map((loss) => loss.id);
			return intact && {
				versionId: intact.id,
				lossIds,
				isNew: Boolean(added)
			};
		}
		async followGraphId(historyId, cause, { job, tab, check, query: { graphId } }) {
			const { catalog } = this.repository;
			const knownId = (await catalog.get(historyId))?.graphId;
			const [oldId, newId] = cause === "load" ? [knownId, graphId] : [tab.graphId, check.named.workflow.id];
			if (!job.subject.saved || cause === "load" || cause === "save") await catalog.update(historyId, { graphId }, job.time);
			return Boolean(oldId && newId && oldId !== newId);
		}
	};
	// src/history/worker/installs/jobRouter.ts
	function forOtherInstall(job) {
		const { historyId, savedPaths, ...subject } = job.subject;
		return {
			...job,
			subject
		};
	}
	function withoutLoadData(job) {
		if (!("text" in job)) return job;
		const { file, load, ...rest } = job;
		return load ? {
			...rest,
			kind: "find"
		} : rest;
	}
	function isDraft(job) {
		if (job.subject.isDraft) return true;
		if (!("text" in job) || !job.file || !job.load?.input) return false;
		return !isInputTheFile(parseSources(job));
	}
	var JobRouter = class {
		installs;
		recorders = new WeakMap();
		constructor(installs) {
			this.installs = installs;
		}
		record(job) {
			return this.route(job, this.installs.ownId, false);
		}
		async emptyInboxes() {
			const { installs } = this;
			for (const pageInstall of [...await installs.otherIds(), installs.ownId]) {
				const { localStore } = installs.get(pageInstall);
				const jobs = await localStore.use((db) => db.getAll("inbox")) ?? [];
				for (const job of jobs.sort((a, b) => a.time - b.time)) {
					const result = await this.route(job, pageInstall, true).catch(() => void 0);
					if (!result?.install || installs.get(result.install).localStore.fault) continue;
					await localStore.use((db) => db.delete("inbox", job.id));
				}
			}
		}
		async route(sent, pageInstall, isLate) {
			const { installs } = this;
			const server = installs.resolve(sent.install ?? pageInstall);
			const owner = reachesServer(sent) ? void 0 : await this.ownerOf(sent);
			const install = installs.resolve(owner ?? server);
			let job = install === installs.resolve(pageInstall) ? sent : forOtherInstall(sent);
			if (install !== server) job = withoutLoadData(job);
			const repository = installs.get(install);
			const recorder = this.recorders.get(repository) ?? new Recorder(repository);
			this.recorders.set(repository, recorder);
			const result = await recorder.record(job, isLate);
			if ("text" in job && !isLate) {
				const isWork = install !== server || await holdsWork(repository, result.historyId ?? "");
				const { path, graphId } = job.subject;
				await installs.notes.noteDraft({
					path,
					graphId,
					install: isWork ? install : void 0
				});
			}
			if (install === installs.ownId) return {
				...result,
				install
			};
			const { versionId } = result;
			return {
				install,
				versionId: versionId && foreignId(install, versionId)
			};
		}
		async ownerOf(job) {
			const { install, origin, saved } = job.subject;
			const known = install ?? splitId(origin?.historyId ?? "").install;
			if (known || !(saved || job.subject.isDraft)) return known;
			const owner = await this.ownerOfDraft(job.subject);
			return owner && isDraft(job) ? owner : void 0;
		}
		async ownerOfDraft(subject) {
			const { installs } = this;
			const { path, saved } = subject;
			const isSameGraph = (graphId) => saved || [subject.graphId, subject.fileGraphId].includes(graphId ?? "");
			const drafts = await installs.notes.drafts();
			const draft = drafts.find((it) => it.path === path && isSameGraph(it.graphId)) ?? drafts.find((it) => !saved && isSameGraph(it.graphId));
			if (draft) return draft.install;
			if (!(await installs.otherIds()).includes("legacy")) return void 0;
			const old = (await installs.get(LEGACY).catalog.histories()).filter(({ history, graphId }) => history.path === path && isSameGraph(graphId));
			for (const { history } of old) if (await installs.own.catalog.get(history.id)) return void 0;
			return old.length > 0 ? LEGACY : void 0;
		}
	};
	// src/workflow/graph/defaults.ts
	function isSetByLoad(value) {
		return value === true || String(value).endsWith(".safetensors");
	}
	function hasDefaultValues(node, original) {
		const values = widgetValueList(node.json);
		return original !== void 0 && widgetValueList(original.json).every((value, index) => isSetByLoad(value) || sameValue(value, values[index]));
	}
	function structureOf({ json, nodes, links }) {
		const nodeTexts = [...nodes].map(([id, { json }]) => stableText([
			id,
			json.type,
			json.title ?? "",
			json.mode ?? 0
		]));
		const linkTexts = [...links].map(([key, { source }]) => stableText([
			key,
			source.node,
			source.slot
		]));
		const groups = recordsIn(json.groups).length;
		return stableText([
			nodeTexts.sort(),
			linkTexts.sort(),
			groups
		]);
	}
	function rootOf(named) {
		const [root] = workflowModel(named).graphs.values();
		return root;
	}
	function isDefaultAsLoaded(named, { workflows }) {
		const loaded = rootOf(named);
		return workflows.some((workflow) => {
			const original = rootOf({
				workflow,
				widgetNames: {}
			});
			return loaded && original && structureOf(loaded) === structureOf(original) && [...loaded.nodes].every(([id, node]) => hasDefaultValues(node, original.nodes.get(id)));
		});
	}
	// src/history/worker/record/untouched.ts
	async function unusedVersion(repository, historyId) {
		const partition = await repository.partition(historyId);
		const [only, second] = partition.versions();
		if (only?.cause !== "load" || second || partition.all("run").length > 0) return void 0;
		return isKept(only, await repository.catalog.heldVersions()) ? void 0 : only;
	}
	async function hasContent(repository, histories, stateHash) {
		for (const { history } of histories) if ((await repository.partition(history.id)).versions().some(({ state }) => sameContent(state, stateHash))) return true;
		return false;
	}
	async function markUntouched(repository, defaults) {
		const entries = await repository.catalog.histories();
		const blueprints = entries.filter(({ history }) => isBlueprint(history));
		for (const { history } of entries) {
			const { id, name, saved, origin, untouched } = history;
			if (saved || origin || untouched !== void 0 || isBlueprint(history)) continue;
			const sources = blueprints.filter((it) => it.history.name === name);
			if (sources.length === 0 && !name.startsWith(defaults.name)) continue;
			const version = await unusedVersion(repository, id);
			const named = await repository.localWorkflow(version);
			if (!version || !named) continue;
			if (isDefaultAsLoaded(named, defaults) || await hasContent(repository, sources, version.state)) await repository.catalog.update(id, { untouched: true }, 0);
		}
	}
	// src/history/worker/repository/thumbnails.ts
	async function thumbnailBatch(ownerId, thumbnail, stamp) {
		const bytes = await gzip(thumbnail);
		const entry = {
			kind: "thumbnail",
			id: thumbnailId(ownerId),
			stamp,
			size: bytes.length
		};
		const payloads = payloadKeys(entry).map((key) => [key, bytes]);
		return {
			entries: [entry],
			payloads
		};
	}
	async function putThumbnail(repository, ownerId, thumbnail) {
		const partition = await repository.partition(partitionIdOf(ownerId));
		const batch = await thumbnailBatch(ownerId, thumbnail, stampAfter(partition.get("thumbnail", thumbnailId(ownerId))?.stamp, repository.now()));
		await repository.localStore.write(partition.id, batch);
	}
	async function readThumbnail(repository, owner) {
		const id = thumbnailId("promptId" in owner ? runId(owner.versionId, owner.promptId) : owner.id);
		const [key] = payloadKeys((await repository.partition(partitionIdOf(id))).get("thumbnail", id));
		return key && repository.contents.payloadText(key);
	}
	// src/history/worker/repository/importer.ts
	async function importTarget({ catalog, server, now }, target) {
		await server.pullOnce(CATALOG);
		const { path, saved = true, deleted = false, origin } = target;
		const name = target.name ?? path.replace(/^.*\/|\.json$/gi, "");
		const id = target.id && isWellFormedId(target.id) ? target.id : digest(JSON.stringify([target.id, path]), 12);
		const histories = await catalog.histories();
		const known = histories.find(({ history, imports }) => history.id === id || imports?.includes(id));
		if (known) return known.history.id;
		const [own] = saved && !deleted ? historiesOfFile(histories, path) : [];
		if (!own) {
			await catalog.create({
				id,
				name,
				path,
				saved,
				deleted,
				origin
			}, now());
			return id;
		}
		const imports = [...own.imports ?? [], id];
		await catalog.update(own.history.id, { imports }, now());
		return own.history.id;
	}
	function idFor(partitions, historyId, key) {
		let suffix = isVersionId(key) ? key.slice(-12) : digest(key, 12);
		for (;; suffix = digest(suffix, 12)) {
			const found = partitions.flatMap((it) => it.entries.get(`${it.id}-${suffix}`) ?? []);
			const alive = found.find((entry) => !isGone(entry));
			if (alive || found.length === 0) return alive?.id ?? `${historyId}-${suffix}`;
		}
	}
	async function addRunsAndThumbnails(batch, { id: versionId, ...version }, item) {
		const addThumbnail = async (ownerId, image) => {
			if (!image) return;
			const { entries, payloads } = await thumbnailBatch(ownerId, image, 0);
			batch.entries.push(...entries);
			batch.payloads.push(...payloads);
		};
		await addThumbnail(versionId, item.thumbnail);
		for (const run of item.runs ?? []) {
			const { time, thumbnail, attachments, ...result } = run;
			const id = runId(versionId, run.promptId);
			const place = placeAfter([{ time: orderOf(version) - 1 }], { time });
			const { entries, payloads } = await attach({
				...result,
				kind: "run",
				id,
				stamp: 0,
				...place
			}, attachments);
			batch.entries.push(...entries);
			batch.payloads.push(...payloads);
			await addThumbnail(id, thumbnail);
		}
	}
	async function importBatch(repository, historyId, items, previousId) {
		const { localStore, contents } = repository;
		const partitions = await repository.partitionsOf(historyId);
		const partition = await localStore.read(historyId);
		const versionIds = new Map();
		const batch = {
			entries: [],
			payloads: []
		};
		const start = items[0]?.time ?? 0;
		const beforeId = previousId ?? partition.versions().find(({ time }) => time < start)?.id;
		let previous = beforeId ? await repository.workflow(beforeId).catch(() => void 0) : void 0;
		let added = 0;
		let last = partition.get("version", previousId);
		for (const item of items) {
			const { key, time, cause, workflow, widgetNames, beforeReplacement } = item;
			const id = idFor(partitions, historyId, key);
			const named = {
				workflow,
				widgetNames
			};
			const isKnown = versionIds.has(key) || partitions.some((it) => it.entries.has(id));
			versionIds.set(key, id);
			last = placeAfter(last && isVersionId(key) ? [last] : [], { time });
			if (!isKnown) {
				const text = asciiJson(stringifyJson(named));
				const { fields, payloads } = await contents.pack(partition, id, text);
				const facts = {
					summary: summarize(previous, named),
					state: stateHashOf(named)
				};
				const version = {
					id,
					...last,
					cause,
					imported: true,
					...facts,
					...fields
				};
				const { name, note, pinned } = labelsOf(item);
				const labels = Object.entries({
					name,
					note,
					pinned,
					beforeReplacement
				});
				const given = Object.fromEntries(labels.filter(([, value]) => value));
				batch.entries.push(withLabels({
					kind: "version",
					...version
				}, given, 0));
				batch.payloads.push(...payloads);
				await addRunsAndThumbnails(batch, version, item);
				added++;
			}
			previous = named;
		}
		const isSound = (entry) => isEntry(JSON.parse(JSON.stringify(entry)));
		if (!batch.entries.every(isSound)) throw storeError("malformed");
		await localStore.write(historyId, batch);
		const newest = batch.entries.findLast(({ kind }) => kind === "version");
		if (newest) await repository.ensureStored(newest.id);
		return {
			added,
			skipped: items.length - added,
			versionIds
		};
	}
	// src/history/worker/repository/runs.ts
	async function findRun({ localStore }, promptId) {
		for (const partitionId of await localStore.partitionsWithRun(promptId)) {
			const run = (await localStore.read(partitionId)).all("run").find((entry) => entry.promptId === promptId);
			if (run) return run;
		}
	}
	async function updateRun(repository, promptId, { thumbnail, attachments, ...result }) {
		const run = await findRun(repository, promptId);
		if (!run) return;
		const given = Object.entries(result).filter(([, value]) => value !== void 0);
		const stamp = stampAfter(run.stamp, repository.now());
		const updated = {
			...run,
			...Object.fromEntries(given),
			stamp
		};
		await repository.localStore.write(partitionIdOf(run.id), await attach(updated, attachments));
		if (thumbnail) await putThumbnail(repository, run.id, thumbnail);
	}
	async function nameRun(repository, promptId, name, thumbnail) {
		const run = await findRun(repository, promptId);
		if (!run) return;
		const { id, labels } = await repository.version(versionIdOf(run.id));
		await annotate(repository, id, labels?.name?.[1] ? {} : { name }, "node");
		if (thumbnail) await putThumbnail(repository, id, thumbnail);
	}
	// src/history/worker/repository/search.ts
	const CONTEXT = 24;
	const READS_AT_ONCE = 32;
	function excerptOf(text, wanted) {
		const at = text.toLowerCase().indexOf(wanted);
		if (at < 0) return void 0;
		const [from, to] = [Math.max(0, at - CONTEXT), at + wanted.length + CONTEXT];
		return `${from > 0 ? "…" : ""}${text.slice(from, to)}${to < text.length ? "…" : ""}`;
	}
	function searchedText(name, value) {
		if (typeof value !== "object") return String(value);
		return isSecret(name, value) ? stringifyJson(value) : valueText(value);
	}
	function firstMatch(named, wanted) {
		const definitions = definitionsOf(named.workflow);
		let byName;
		for (const { graphId, node } of allNodes(named.workflow)) {
			const title = nodeTitle(node, definitions);
			const label = isSecret("", title) ? MASK : title;
			const values = withRowNames(widgetValuesOf(named, graphId, node));
			for (const { name, value } of values) {
				const excerpt = value !== null && excerptOf(searchedText(name, value), wanted);
				if (!excerpt) continue;
				const shown = isSecret(name, value) ? MASK : excerpt;
				return {
					label: `${label}: ${name}`,
					excerpt: shown
				};
			}
			const type = definitions.has(node.type) ? "" : String(node.type);
			const excerpt = excerptOf(title, wanted) ?? excerptOf(type, wanted);
			if (excerpt) byName ??= {
				label,
				excerpt: label === "•••" ? MASK : excerpt
			};
		}
		return byName;
	}
	async function* textsOf(repository, historyId) {
		const versions = (await repository.partitionsOf(historyId)).flatMap((partition) => partition.all("version"));
		versions.sort(newestFirst);
		for (let start = 0; start < versions.length; start += READS_AT_ONCE) {
			const some = versions.slice(start, start + READS_AT_ONCE);
			const texts = await Promise.all(some.map((it) => repository.contents.readUnchecked(it)));
			for (const [index, { id }] of some.entries()) {
				const text = texts[index];
				if (text !== void 0) yield [id, text];
			}
		}
	}
	async function searchContent(repository, historyId, query, isCancelled) {
		const wanted = query.trim().toLowerCase();
		if (!wanted) return [];
		const plain = new RegExp(/[a-z0-9_-]+/.exec(wanted)?.[0] ?? "", "i");
		const matches = [];
		for await (const [versionId, text] of textsOf(repository, historyId)) {
			if (isCancelled()) return [];
			const match = plain.test(text) && firstMatch(parseVersionText(text), wanted);
			if (match) matches.push({
				versionId,
				...match
			});
		}
		return matches;
	}
	async function nodeValues(repository, historyId, { graphId, nodeId, nodeType }) {
		const found = [];
		for await (const [versionId, text] of textsOf(repository, historyId)) {
			const named = parseVersionText(text);
			const entry = allNodes(named.workflow).find((it) => it.graphId === graphId && String(it.node.id) === String(nodeId));
			if (!entry || nodeType && entry.node.type !== nodeType) continue;
			const values = widgetValuesOf(named, graphId, entry.node).map(({ name, value }) => [name, value]);
			found.push({
				versionId,
				values: Object.fromEntries(values)
			});
		}
		return found;
	}
	// src/history/worker/engine.ts
	var Engine = class {
		options;
		installs;
		repository;
		jobs;
		inTurn = createSerial();
		lists = new Map();
		searches = 0;
		constructor(options) {
			this.options = options;
			this.installs = new Installs(options);
			this.repository = this.installs.own;
			this.jobs = new JobRouter(this.installs);
		}
		edit(ids, change) {
			if (ids.some(isForeignId)) return Promise.reject(storeError("foreign"));
			this.options.onEdit?.();
			return this.inTurn(change);
		}
		configure({ serverCopy, ...limits }) {
			this.repository.limits = limits;
			this.repository.server.isEnabled = serverCopy;
		}
		async start() {
			await this.recordLeftoversAndMigrate();
			await this.installs.prepareOffer();
		}
		recordLeftoversAndMigrate() {
			return this.inTurn(async () => {
				await this.jobs.emptyInboxes();
				await this.installs.migrateOnce();
			});
		}
		async applyAgeLimit(serverTime) {
			const { localStore, limits } = this.repository;
			const now = earlierTime({
				time: this.repository.now(),
				serverTime
			});
			if (limits.maxAgeDays === 0) return;
			for (const id of (await localStore.summaries()).keys()) await this.inTurn(() => this.repository.applyRetention(id, now));
		}
		record(job) {
			return this.edit([], () => this.jobs.record(job));
		}
		async sync() {
			for (const { localStore } of this.installs.inUse) await localStore.recover();
			await this.recordLeftoversAndMigrate();
			await this.repository.server.sync();
			this.options.onChange(false);
		}
		retry() {
			this.options.onEdit?.();
			this.repository.server.forgetLimit();
			return this.sync();
		}
		async pendingWork() {
			const { localStore, server } = this.repository;
			const isUnsaved = ({ localStore }) => localStore.fault !== void 0 && localStore.hasUnsaved;
			if (this.installs.inUse.some(isUnsaved)) return "database";
			const summaries = [...(await localStore.summaries()).values()];
			return server.hasWork(summaries) ? "server" : void 0;
		}
		overview() {
			this.options.onOverview?.();
			return overviewOf(this.repository);
		}
		otherInstalls() {
			return this.installs.others();
		}
		takeOffer() {
			return this.installs.takeOffer();
		}
		countNew(install) {
			return countNew(this.installs.get(install), this.repository);
		}
		bringHere(install) {
			return this.edit([], () => this.installs.bringHere(install));
		}
		removeInstall(install) {
			return this.installs.remove(install);
		}
		async list(historyId, listId) {
			const { repository, id, toPage } = this.installs.locate(historyId);
			const sentRows = this.lists.get(listId ?? "") ?? new Map();
			if (listId) this.lists.set(listId, sentRows);
			const changes = listChanges(await repository.partitionsOf(id), sentRows);
			return {
				isWhole: changes.isWhole,
				versions: changes.versions.map((it) => withPageIds(it, toPage)),
				runs: changes.runs.map((it) => withPageIds(it, toPage)),
				removed: changes.removed.map(toPage)
			};
		}
		async originals(historyId) {
			const { repository, id, toPage } = this.installs.locate(historyId);
			return originalViews(await repository.partitionsOf(id)).map((it) => withPageIds(it, toPage));
		}
		closeList(listId) {
			this.lists.delete(listId);
		}
		async version(versionId) {
			const { repository, id, toPage } = this.installs.locate(versionId);
			const [partition, historyId] = await partitionAndHistoryOf(repository, id);
			return withPageIds(versionView(partition, await repository.version(id), historyId), toPage);
		}
		text(versionId) {
			const { repository, id } = this.installs.locate(versionId);
			return repository.text(id);
		}
		incidental(versionId) {
			const { repository, id } = this.installs.locate(versionId);
			return readIncidental(repository, id);
		}
		ensureStored(versionId) {
			const { repository, id } = this.installs.locate(versionId);
			return repository.ensureStored(id);
		}
		annotate(versionId, annotation) {
			return this.edit([versionId], () => annotate(this.repository, versionId, annotation));
		}
		confirmLoss(suspected, canvas) {
			return this.inTurn(() => confirmLoss(this.repository, suspected, canvas));
		}
		async markBeforeLoss(versionId) {
			await this.inTurn(() => markBeforeLoss(this.repository, versionId));
		}
		markUntouched(defaults) {
			return this.inTurn(() => markUntouched(this.repository, defaults));
		}
		unsavedEdits() {
			return this.inTurn(() => allUnsavedEdits(this.repository));
		}
		adoptUnsavedEdits(historyId, client) {
			return this.inTurn(() => adoptEdits(this.repository, historyId, client));
		}
		dismissUnsavedEdits(versionId) {
			return this.inTurn(() => dismissEdits(this.repository, versionId));
		}
		remove(versionIds) {
			return this.edit(versionIds, () => deleteVersions(this.repository, versionIds));
		}
		clear(historyId) {
			return this.edit([historyId], () => clearHistory(this.repository, historyId));
		}
		thumbnail(owner) {
			const isRun = "promptId" in owner;
			const { repository, id } = this.installs.locate(isRun ? owner.versionId : owner.id);
			return readThumbnail(repository, isRun ? {
				...owner,
				versionId: id
			} : { id });
		}
		async findRun(promptId) {
			const run = await this.inTurn(() => findRun(this.repository, promptId));
			if (!run) return void 0;
			const [partition, historyId] = await partitionAndHistoryOf(this.repository, run.id);
			return runView(partition, run, historyId);
		}
		runAttachment(versionId, promptId, name) {
			const { repository, id } = this.installs.locate(versionId);
			return readAttachment(repository, runId(id, promptId), name);
		}
		updateRun(promptId, update) {
			return this.edit([], () => updateRun(this.repository, promptId, update));
		}
		nameRun(promptId, name, thumbnail) {
			return this.edit([], () => nameRun(this.repository, promptId, name, thumbnail));
		}
		putTabSet(id, tabSet) {
			const { catalog, now } = this.repository;
			const versionIds = tabSet?.entries.map((it) => it.versionId) ?? [];
			return this.edit(versionIds, () => catalog.putTabSet(id, tabSet, now()));
		}
		async search(historyId, query) {
			const { repository, id, toPage } = this.installs.locate(historyId);
			const own = ++this.searches;
			return (await searchContent(repository, id, query, () => own !== this.searches)).map((it) => ({
				...it,
				versionId: toPage(it.versionId)
			}));
		}
		nodeValues(historyId, node) {
			return nodeValues(this.repository, historyId, node);
		}
		importTarget(target) {
			return this.edit([], () => importTarget(this.repository, target));
		}
		importBatch(historyId, items, previousId) {
			return this.edit([], () => importBatch(this.repository, historyId, items, previousId));
		}
	};
	// src/history/worker/sync/directRemote.ts
	const NOT_FOUND = 404;
	function isUploadFailure(error) {
		const failure = failureOf(error, "write");
		return failure === "unreachable" || failure.status === 413;
	}
	function directRemote({ listUrl, filePrefix, headers }, page, send = (...request) => fetch(...request)) {
		let needsPage = false;
		async function request(url, init) {
			const response = await send(url, {
				cache: "no-cache",
				redirect: "manual",
				headers,
				signal: AbortSignal.timeout(TIMEOUT),
				...init
			});
			const isMissing = response.status === NOT_FOUND && init?.method !== "POST";
			if (response.ok || isMissing && url !== listUrl) return response;
			throw refusalError(response.status);
		}
		async function either(direct, throughPage, isFinal) {
			try {
				if (!needsPage) return await direct();
			} catch (error) {
				if (isFinal?.(error)) throw error;
			}
			const result = await throughPage();
			needsPage = true;
			return result;
		}
		const urlOf = (name) => filePrefix + encodeURIComponent(name);
		async function change(name, init) {
			await request(urlOf(name), init);
		}
		return {
			list: () => either(async () => {
				return (await (await request(listUrl)).json()).map(({ path, size }) => ({
					name: path,
					size
				}));
			}, () => page.list()),
			read: (name) => either(async () => {
				const response = await request(urlOf(name));
				if (!response.ok) return void 0;
				return new Uint8Array(await response.arrayBuffer());
			}, () => page.read(name)),
			write: (name, body) => either(() => change(name, {
				method: "POST",
				body
			}), () => page.write(name, body), isUploadFailure),
			remove: (name) => either(() => change(name, { method: "DELETE" }), () => page.remove(name)),
			readWorkflow: (path) => page.readWorkflow(path)
		};
	}
	// src/history/worker/sync/syncTimer.ts
	const FIRST_WAIT = {
		database: 2e3,
		server: 1e4
	};
	const LONGEST_WAIT = 6e4;
	const SERVER_ATTEMPTS = 8;
	var SyncTimer = class {
		task;
		timer;
		attempts = 0;
		constructor(task) {
			this.task = task;
		}
		schedule(work) {
			if (!work) return this.reset();
			if (work === "server" && this.attempts >= SERVER_ATTEMPTS) return;
			this.timer ??= setTimeout(() => {
				this.timer = void 0;
				this.attempts++;
				this.task();
			}, Math.min(FIRST_WAIT[work] * 2 ** this.attempts, LONGEST_WAIT));
		}
		reset() {
			if (this.attempts === 0) return;
			clearTimeout(this.timer);
			this.timer = void 0;
			this.attempts = 0;
		}
	};
	// src/history/worker/main.ts
	const ANNOUNCE_WAIT = 100;
	expose({
		ping: () => true,
		open(install, remote, onChange, address) {
			const otherPages = new BroadcastChannel(`backtrail-history:${install.user}`);
			let timer;
			let hasStored = false;
			let isSeen = false;
			const announce = (isStored) => {
				hasStored ||= isStored;
				isSeen = false;
				timer ??= setTimeout(() => {
					if (hasStored) otherPages.postMessage("changed");
					timer = void 0;
					hasStored = false;
					if (!isSeen) onChange();
					engine.pendingWork().then((work) => syncTimer.schedule(work));
				}, ANNOUNCE_WAIT);
			};
			const syncTimer = new SyncTimer(() => void engine.sync());
			const engine = new Engine({
				install,
				remote: address ? directRemote(address, remote) : remote,
				onChange: announce,
				onEdit: () => syncTimer.reset(),
				onOverview: () => isSeen = true
			});
			otherPages.onmessage = () => announce(false);
			return proxy(engine);
		}
	});
})();
