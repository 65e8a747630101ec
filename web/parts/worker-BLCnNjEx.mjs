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
	// src/history/storage/codec.ts
	const encoder = new TextEncoder();
	function digest(text, digits) {
		return bytesToHex(sha256(encoder.encode(text))).slice(0, digits);
	}
	function asciiJson(json) {
		return json.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
	}
	async function pipe$1(bytes, through) {
		const source = new ReadableStream({ start(controller) {
			controller.enqueue(bytes);
			controller.close();
		} });
		const response = new Response(source.pipeThrough(through));
		return new Uint8Array(await response.arrayBuffer());
	}
	function gzip(text) {
		return pipe$1(encoder.encode(text), new CompressionStream("gzip"));
	}
	async function gunzip(bytes) {
		const isPacked = bytes[0] === 31 && bytes[1] === 139;
		return new TextDecoder().decode(isPacked ? await pipe$1(bytes, new DecompressionStream("gzip")) : bytes);
	}
	function sameBytes(a, b) {
		return b instanceof Uint8Array && a.length === b.length && a.every((byte, index) => byte === b[index]);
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
	// src/workflow/values.ts
	function isRecord(value) {
		return typeof value === "object" && value !== null && !Array.isArray(value);
	}
	function recordsIn(list) {
		return Array.isArray(list) ? list.filter(isRecord) : [];
	}
	function recordOr(value) {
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
	// src/history/storage/clocks.ts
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
	// src/history/storage/ids.ts
	const CATALOG = "catalog";
	const ID_PATTERN = "[0-9a-f]{12}";
	function newId() {
		return Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
	}
	function isWellFormedId(id) {
		return new RegExp(`^${ID_PATTERN}$`).test(id);
	}
	function isVersionId(id) {
		return new RegExp(`^${ID_PATTERN}-${ID_PATTERN}$`).test(id);
	}
	function shelfIdOf(id) {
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
	// src/history/storage/entries.ts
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
			labels: optional(labels)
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
			partial: optional(flag)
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
				id: pipe(text, regex(new RegExp(`^${ID_PATTERN}$`))),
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
	function originalsOf(shelf) {
		return shelf.all("version").filter(({ original }) => original !== void 0).sort(newestFirst);
	}
	function baseKey({ id, base }) {
		return `${id.slice(0, id.indexOf("-"))}-base-${base}`;
	}
	function deltaKey({ id, base }) {
		return `${id}.${base}`;
	}
	function payloadsOf(entry) {
		if (entry.kind === "thumbnail") return [[`${entry.id}.${entry.stamp}`, entry.size]];
		if (entry.kind !== "version") return [];
		return [[baseKey(entry), entry.sizes[0]], [deltaKey(entry), entry.sizes[1]]];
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
	// src/history/storage/merge.ts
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
			return {
				...a.base <= b.base ? a : b,
				cause,
				...labels && { labels }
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
	// src/history/storage/retention.ts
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
	function originalsToRemove(originals, versions, context) {
		const old = tooOld(originals, {
			...context,
			maxAgeDays: ORIGINAL_DAYS,
			timesOfUse: plausibleTimes(versions, context.now)
		});
		return originals.slice(MIN_ORIGINALS).filter((entry) => old.has(entry) && !isKept(entry, context.held));
	}
	function versionsToRemove(versions, context) {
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
	// src/history/storage/placement.ts
	function storedEquivalent(versions, state, { cause, name }, tab) {
		const isNaming = cause === "manual";
		return versions.find((version, index) => {
			const isOwn = version.id === tab.versionId;
			const isSettled = tab.settled?.versionId === version.id && tab.settled.state === state;
			if (version.state !== state && !isSettled) return false;
			const known = version.labels?.name?.[1];
			if (name && known && known !== name) return false;
			return isOwn || index === 0 || isNaming;
		});
	}
	function withCause(version, cause) {
		if (cause === "load" || cause === "edit") return version;
		return {
			...version,
			cause: strongerCause(version.cause, cause)
		};
	}
	function isFoldable(version, held) {
		return version.cause === "edit" && version.summary.scope === "layout" && !isKept(version, held);
	}
	// src/history/storage/annotations.ts
	function labelsOf({ name, note, pinned }) {
		return {
			name: name?.trim(),
			note: note?.trim() ? note : note && "",
			pinned
		};
	}
	async function rewrite(archive, version) {
		const payloads = [];
		for (const [key] of payloadsOf(version)) {
			const bytes = await archive.library.payload(key);
			if (bytes) payloads.push([key, bytes]);
		}
		await archive.library.write(shelfIdOf(version.id), {
			entries: [version],
			payloads
		});
	}
	async function annotate(archive, versionId, annotation, cause) {
		const known = await archive.version(versionId);
		await rewrite(archive, withLabels(cause ? withCause(known, cause) : known, labelsOf(annotation), archive.now()));
		await archive.catalog.touch(shelfIdOf(versionId), archive.now());
	}
	async function markBeforeLoss(archive, versionId) {
		const known = await archive.version(versionId);
		if (known.labels?.beforeLoss?.[1]) return known;
		const marked = withLabels(known, { beforeLoss: true }, archive.now());
		await rewrite(archive, marked);
		return marked;
	}
	async function removeVersions(archive, versionIds) {
		for (const shelfId of new Set(versionIds.map(shelfIdOf))) {
			const shelf = await archive.shelf(shelfId);
			const asked = new Set(versionIds.filter((id) => shelf.get("version", id)));
			const others = shelf.all("version").filter(({ id }) => !asked.has(id));
			const stranded = others.some(isListed) ? [] : others.map(({ id }) => id);
			const entries = [...asked, ...stranded].map((id) => ({
				kind: "deleted",
				id
			}));
			await archive.library.write(shelfId, { entries });
		}
	}
	async function clearHistory(archive, historyId) {
		const held = await archive.catalog.heldVersions();
		await removeVersions(archive, (await archive.shelvesOf(historyId)).flatMap((shelf) => shelf.all("version")).filter(({ id, labels }) => !labels?.pinned?.[1] && !held.has(id)).map(({ id }) => id));
	}
	async function thumbnailBatch(ownerId, thumbnail, stamp) {
		const bytes = await gzip(thumbnail);
		const entry = {
			kind: "thumbnail",
			id: thumbnailId(ownerId),
			stamp,
			size: bytes.length
		};
		const payloads = payloadsOf(entry).map(([key]) => [key, bytes]);
		return {
			entries: [entry],
			payloads
		};
	}
	async function putThumbnail(archive, ownerId, thumbnail) {
		const shelf = await archive.shelf(shelfIdOf(ownerId));
		const batch = await thumbnailBatch(ownerId, thumbnail, stampAfter(shelf.get("thumbnail", thumbnailId(ownerId))?.stamp, archive.now()));
		await archive.library.write(shelf.id, batch);
	}
	async function readThumbnail(archive, owner) {
		const id = thumbnailId("promptId" in owner ? runId(owner.versionId, owner.promptId) : owner.id);
		const entry = (await archive.shelf(shelfIdOf(id))).get("thumbnail", id);
		const [key] = (entry && payloadsOf(entry)[0]) ?? [];
		return key && archive.contents.payloadText(key);
	}
	async function findRun({ library }, promptId) {
		for (const shelfId of await library.shelvesWithRun(promptId)) {
			const run = (await library.read(shelfId)).all("run").find((entry) => entry.promptId === promptId);
			if (run) return run;
		}
	}
	async function updateRun(archive, promptId, { thumbnail, ...result }) {
		const run = await findRun(archive, promptId);
		if (!run) return;
		const given = Object.entries(result).filter(([, value]) => value !== void 0);
		const stamp = stampAfter(run.stamp, archive.now());
		await archive.library.write(shelfIdOf(run.id), { entries: [{
			...run,
			...Object.fromEntries(given),
			stamp
		}] });
		if (thumbnail) await putThumbnail(archive, run.id, thumbnail);
	}
	async function nameRun(archive, promptId, name, thumbnail) {
		const run = await findRun(archive, promptId);
		if (!run) return;
		const { id, labels } = await archive.version(versionIdOf(run.id));
		await annotate(archive, id, labels?.name?.[1] ? {} : { name }, "node");
		if (thumbnail) await putThumbnail(archive, id, thumbnail);
	}
	// src/history/storage/errors.ts
	const NAME = "StoreError";
	function storeError(code, cause) {
		return Object.assign(new Error(code, { cause }), { name: NAME });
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
	// src/workflow/change.ts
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
	function isOneSided(change) {
		return change.before === void 0 || change.after === void 0;
	}
	function createChange(place, particulars) {
		const { kind, field, index } = particulars;
		const subject = kind.replace(/-(added|removed|replaced)$/, "");
		const position = kind.startsWith("group") ? index : void 0;
		return {
			id: JSON.stringify([
				subject,
				place.graph,
				place.node,
				field,
				position
			]),
			layout: kind.endsWith("layout"),
			requires: [],
			...place,
			...particulars
		};
	}
	// src/workflow/model/attributes.ts
	const OTHER_NODE_FIELDS = new Set(`id type order inputs outputs properties widgets_values widgets_values_named
   title mode pos size flags color bgcolor boxcolor shape showAdvanced`.split(/\s+/));
	const STAMPED_PROPERTIES = new Set([
		"cnr_id",
		"aux_id",
		"ver",
		"proxyWidgetErrorQuarantine"
	]);
	const STAMPED_EXTRA = /^(ds|linearMode|reroutes|linkExtensions|linkPresentation|frontendVersion|workflowRendererVersion|node_versions|comfy_fork_version|prompt|ue_links|links_added_by_ue|VHS_.*)$/;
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
		return Object.fromEntries(Object.entries(recordOr(record)).filter(([, value]) => value));
	}
	function slotNames(slots) {
		return distinctNames(recordsIn(slots).map(({ name }) => String(name ?? "")));
	}
	function labelRows(node) {
		const inputNames = slotNames(node.inputs);
		return ["inputs", "outputs"].flatMap((side) => recordsIn(node[side]).flatMap(({ name, label }, index) => {
			if (!label || label === String(name).split(".").at(-1)) return [];
			return [[
				"label",
				`${side}.${side === "inputs" ? inputNames[index] : index}`,
				label
			]];
		}));
	}
	function propertyRows(node) {
		return Object.entries(recordOr(node.properties)).flatMap(([name, value]) => {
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
				point(recordOr(graph.inputNode).bounding)
			],
			[
				"layout",
				"outputNode",
				point(recordOr(graph.outputNode).bounding)
			]
		];
		return collect([
			...isRoot ? [] : definitionRows,
			[
				"data",
				"config",
				graph.config
			],
			...Object.entries(recordOr(graph.extra)).filter(([field]) => !STAMPED_EXTRA.test(field)).map(([field, value]) => [
				"setting",
				field,
				value
			])
		]);
	}
	// src/workflow/walk.ts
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
	const MAX_OUTPUTS = 1e4;
	function linkKey(target, input) {
		return `${target}/${input}`;
	}
	function goesByName(source, definitions) {
		return source.node === "-10" || definitions.has(source.nodeType);
	}
	function sourceIdentity(source, definitions) {
		const output = goesByName(source, definitions) ? source.output : source.slot;
		return JSON.stringify([source.node, output]);
	}
	function linkRecords(graph) {
		const parents = new Map(recordsIn(recordOr(graph.extra).linkExtensions).map((extension) => [extension.id, extension.parentId]));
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
		const presentations = recordOr(recordOr(graph.extra).linkPresentation);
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
			if (!(goesByName(source, definitions) ? index in origin.outputs : Number.isInteger(index) && index >= 0 && index < MAX_OUTPUTS)) return;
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
	// src/workflow/dependencies.ts
	function partKey(kind, graph, name) {
		return `${kind}/${graph}/${name}`;
	}
	function subjectOf(change) {
		const { kind, graph } = change;
		if (isNodeChange(change)) return partKey("node", graph, change.node);
		if (isDefinitionChange(change)) return partKey("subgraph", graph);
		if (isPortChange(change) && isOneSided(change)) return partKey(kind, graph, change.field);
	}
	function usedByNode(node, side) {
		const definition = partKey("subgraph", node.type);
		if (side === "before") return [definition];
		const promoted = Object.keys(recordOr(node.widgets_values_named));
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
		if (change.kind === "value" && isOneSided(change)) return [partKey("input", change.nodeType, change.field)];
		const promoted = change.kind === "promoted" && change[side];
		if (!Array.isArray(promoted)) return [];
		return promoted.filter(Array.isArray).map(([node, name]) => String(node) === "-1" ? partKey("input", change.nodeType, name) : partKey("node", change.nodeType, node));
	}
	function* widgetSets(changes) {
		const byNode = groupBy(changes.filter(({ kind }) => kind === "value"), ({ graph, node }) => partKey("node", graph, node));
		for (const ofNode of byNode.values()) {
			const oneSided = ofNode.filter(isOneSided);
			const parents = new Set(oneSided.flatMap(({ field }) => ancestors(field)));
			yield ofNode.filter((change) => isOneSided(change) || parents.has(change.field ?? ""));
		}
	}
	function ancestors(field = "") {
		const parts = field.split(".");
		return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join("."));
	}
	function linkDependencies(changes) {
		const required = new Map(changes.map(({ id }) => [id, new Set()]));
		const need = (change, other) => {
			if (change !== other) required.get(change.id)?.add(other.id);
		};
		const bySubject = new Map(changes.map((one) => [subjectOf(one), one]));
		for (const change of changes) {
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
		return changes.map((change) => ({
			...change,
			requires: [...required.get(change.id) ?? []]
		}));
	}
	// src/workflow/widgets.ts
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
	const SEED_NAME = /(^|[._ ])seed(_\d+)?$/i;
	const MOVING_CONTROLS = [
		"randomize",
		"increment",
		"decrement"
	];
	function isSeed(values, index) {
		const { name = "", value } = values[index] ?? {};
		if (typeof value !== "number" && typeof value !== "bigint") return false;
		return SEED_NAME.test(name) || MOVING_CONTROLS.includes(values[index + 1]?.value ?? null);
	}
	function promotionsOf({ properties }) {
		return [recordOr(properties).proxyWidgets].flat().filter(Array.isArray);
	}
	// src/workflow/comparing/nodes.ts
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
			changes.push(createChange(place, {
				kind,
				field,
				...sides
			}));
		}
		return changes;
	}
	function agreedNames(before, after) {
		const fits = (name, index) => !name || !after[index] || name === after[index];
		if (before.length === after.length && before.every(fits)) {
			const merged = before.map((name, index) => name || (after[index] ?? ""));
			return [merged, merged];
		}
		const isNameless = (names) => names.length > 0 && !names.some(Boolean);
		return isNameless(before) || isNameless(after) ? [before.map(() => ""), after.map(() => "")] : [before, after];
	}
	function diffValues(place, before, after) {
		const names = agreedNames(before.widgetNames, after.widgetNames);
		const old = labelledValues(before.json, names[0]);
		const now = labelledValues(after.json, names[1]);
		const indexes = (values) => new Map(values.map(({ name }, index) => [name, index]));
		const changes = [];
		for (const [field, from, to] of paired(indexes(old), indexes(now))) {
			const sides = {
				before: old[from ?? -1]?.value,
				after: now[to ?? -1]?.value
			};
			if (sameValue(sides.before, sides.after)) continue;
			changes.push(createChange(place, {
				kind: "value",
				field,
				...sides,
				index: {
					before: from,
					after: to
				},
				seed: isSeed(old, from ?? -1) && isSeed(now, to ?? -1)
			}));
		}
		return changes;
	}
	function selfContained({ json, widgetNames }) {
		if (!widgetNames.some(Boolean) || !Array.isArray(json.widgets_values)) return json;
		const entries = labelledValues(json, widgetNames).map(({ name, value }) => [name, value]);
		return {
			...json,
			widgets_values_named: Object.fromEntries(entries)
		};
	}
	function stateOf$1({ node, definitions }) {
		return node && {
			title: nodeTitle(node.json, definitions),
			isInstance: definitions.has(node.json.type),
			json: selfContained(node)
		};
	}
	function diffNode(place, before, after) {
		const [old, now] = [before.node, after.node];
		if (!old || !now || old.json.type !== now.json.type) return [createChange(place, {
			kind: !old ? "node-added" : !now ? "node-removed" : "node-replaced",
			before: stateOf$1(before),
			after: stateOf$1(after)
		})];
		return [...diffValues(place, old, now), ...diffAttributes(place, nodeAttributes(old.json, before.definitions.has(old.json.type)), nodeAttributes(now.json, after.definitions.has(now.json.type)))];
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
	// src/workflow/model/groups.ts
	function groupTitle(group) {
		return String(group.title ?? "");
	}
	const DEFAULT_FONT_SIZE = 24;
	function groupLook(group) {
		return stableText([
			pixels(group.bounding),
			group.color,
			group.font_size ?? DEFAULT_FONT_SIZE,
			truthyMembers(group.flags)
		]);
	}
	const GROUP_KEYS = [
		(group) => stableText([groupTitle(group), groupLook(group)]),
		(group) => stableText([groupTitle(group), group.id]),
		groupTitle,
		groupLook,
		(group) => group.id ?? void 0
	];
	function pairGroups(before, after) {
		const pairing = new Pairing(before.entries(), after.entries());
		for (const keyOf of GROUP_KEYS) pairing.inOrder(([, group]) => keyOf(group));
		return new Map([...pairing.pairs].map(([[from], [to]]) => [from, to]));
	}
	// src/workflow/model/model.ts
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
	// src/workflow/model/routing.ts
	function readRouting(graph, links) {
		return {
			reroutes: recordsIn(graph.reroutes ?? recordOr(graph.extra).reroutes),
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
	// src/workflow/comparing/graph.ts
	function nodePlace(place, node, before, after) {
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
		return [...paired(before.links, after.links)].flatMap(([, old, now]) => {
			const link = old ?? now;
			const isSame = (old && sourceIdentity(old.source, before.definitions)) === (now && sourceIdentity(now.source, after.definitions));
			if (!link || isSame) return [];
			return createChange(nodePlace(place, link.target, before, after), {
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
			if (before && after && groupLook(before) !== groupLook(after)) kinds.push("group-layout");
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
			...[...paired(before.nodes, after.nodes)].flatMap(([id, old, now]) => diffNode(nodePlace(place, id, before, after), {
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
	// src/workflow/instances.ts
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
	// src/workflow/diff.ts
	function definitionState(graph) {
		if (!graph) return void 0;
		const { definitions, ...json } = graph.json;
		return {
			...json,
			nodes: [...graph.nodes.values()].map(selfContained)
		};
	}
	function diffWorkflows(before, after) {
		const [old, now] = [workflowModel(before), workflowModel(after)];
		const trails = new Map([...shortestTrails(before.workflow), ...shortestTrails(after.workflow)]);
		return linkDependencies([...paired(old.graphs, now.graphs)].flatMap(([graph, from, to]) => {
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
		}).sort((a, b) => Number(a.layout) - Number(b.layout)));
	}
	// src/workflow/excerpts.ts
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
	// src/workflow/packing.ts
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
	// src/workflow/secrets.ts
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
	const FILE_NAME$1 = /\.[a-z][a-z0-9]{1,10}$/;
	function toSnakeCase(name) {
		return name.replace(/([a-z])([A-Z])/g, "$1_$2").toLowerCase().replace(/[^a-z0-9]+/g, "_");
	}
	function isSecretName(name) {
		const words = toSnakeCase(name);
		return SECRET_NAME.test(words) && !POINTER_NAME.test(words);
	}
	function looksGenerated(text) {
		return /^[\w.~+/=:-]{16,}$/.test(text) && /[A-Za-z0-9]{12}/.test(text) && /\d/.test(text) && /[a-z]/i.test(text) && !FILE_NAME$1.test(text);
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
	// src/workflow/summary.ts
	const MAX_ITEMS = 3;
	const PRIORITY = [
		"subgraph-added",
		"node-replaced",
		"node-added",
		"node-removed",
		"value",
		"mode",
		"input",
		"output",
		"link"
	];
	function label(text, field = "") {
		return text && (isSecret(field, text) ? "•••" : clip(text));
	}
	function sideText(change, side) {
		const state = change[side];
		if (state === void 0) return void 0;
		if (isNodeChange(change)) return change[side]?.title;
		if (isDefinitionChange(change)) return change[side]?.name;
		if (isGroupChange(change)) return groupTitle(change[side] ?? {});
		if (change.kind === "link") return state.title;
		if (typeof state === "string") return state;
		if (!(change.kind === "value" || typeof state !== "object")) return "";
		return isSecret(change.field ?? "", state) ? MASK : stringifyJson(state);
	}
	function detailsOfChange(change) {
		const { field } = change;
		const texts = [sideText(change, "before"), sideText(change, "after")];
		const [old, now] = texts;
		const isPlain = !texts.some((text) => text && isSecret(field ?? "", text));
		const names = {
			title: label(change.title),
			field: label(field)
		};
		if (old === void 0 || now === void 0 || !isPlain) return {
			...names,
			before: label(old, field),
			after: label(now, field)
		};
		const [before, after] = excerpts(old, now);
		const words = change.kind === "value" && [change.before, change.after].every((side) => typeof side === "string") && {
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
			...changes.length === 1 ? detailsOfChange(first) : { field: first.layout ? first.field : void 0 }
		};
		return [JSON.parse(JSON.stringify(item))];
	}
	function withoutConsequences(changes) {
		const wholeNodes = new Set(changes.filter(isNodeChange).map(({ graph, node }) => nodeKey(graph, node ?? "")));
		const kept = changes.filter((change) => {
			if (change.kind === "subgraph-removed") return false;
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
		const items = [...groupBy(changes.toSorted((a, b) => rank(a) - rank(b)), ({ kind, id, field, layout }) => kind === "value" ? id : layout ? `${kind}/${field}` : kind).values()].slice(0, MAX_ITEMS).flatMap(itemOf);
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
	function summarize(before, after) {
		const nodes = allNodes(after.workflow).length;
		if (!before) return {
			scope: "first",
			nodes,
			items: [],
			more: 0
		};
		const changes = diffWorkflows(before, after);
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
	// src/history/storage/identity.ts
	function oldestFirst(a, b) {
		return a.created - b.created || (a.id < b.id ? -1 : 1);
	}
	function historiesOfFile(entries, path) {
		return entries.filter(({ history }) => isFile(history) && history.path === path).sort(oldestFirst);
	}
	function isFile(history) {
		return history.saved && !history.deleted;
	}
	function isUntouched(history) {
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
	// src/history/storage/catalog.ts
	var Catalog = class {
		library;
		constructor(library) {
			this.library = library;
		}
		async histories() {
			return (await this.library.read(CATALOG)).all("history");
		}
		async get(historyId) {
			return (await this.library.read(CATALOG)).get("history", catalogId(historyId));
		}
		async family(historyId) {
			const entry = await this.get(historyId);
			if (!entry || !isFile(entry.history)) return [historyId];
			return historiesOfFile(await this.histories(), entry.history.path).map(({ history }) => history.id);
		}
		create(history, created, graphId) {
			const id = catalogId(history.id);
			return this.library.write(CATALOG, { entries: [{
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
			await this.library.write(CATALOG, { entries: [{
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
			await this.library.write(CATALOG, { entries: [{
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
			return (await this.library.read(CATALOG)).all("tabSet").flatMap(({ tabSet }) => tabSet ?? []).sort((a, b) => b.time - a.time);
		}
		async putTabSet(setId, tabSet, now) {
			const id = catalogId(`tabs-${setId}`);
			const stamp = stampAfter((await this.library.read(CATALOG)).get("tabSet", id)?.stamp, now);
			await this.library.write(CATALOG, { entries: [{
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
	// src/history/storage/delta.ts
	const BLOCK = 32;
	function indexBlocks(base) {
		const blocks = new Map();
		for (let at = 0; at + BLOCK <= base.length; at += BLOCK) {
			const block = base.slice(at, at + BLOCK);
			const places = blocks.get(block);
			if (places) places.push(at);
			else blocks.set(block, [at]);
		}
		return blocks;
	}
	function nearest(places, wanted) {
		const distance = (index) => Math.abs((places[index] ?? 1e400) - wanted);
		let low = 0;
		for (let high = places.length - 1; low < high;) {
			const middle = low + high >> 1;
			if (distance(middle) <= distance(middle + 1)) high = middle;
			else low = middle + 1;
		}
		return places[low] ?? wanted;
	}
	function makeDelta(base, target) {
		const blocks = indexBlocks(base);
		const delta = [];
		let done = 0;
		let lastShift = 0;
		function matchAt(at) {
			const places = blocks.get(target.slice(at, at + BLOCK));
			if (!places) return void 0;
			const shift = nearest(places, at + lastShift) - at;
			const agrees = (place) => target.charCodeAt(place) === base.charCodeAt(place + shift);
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
	// src/history/storage/recent.ts
	function keepRecent(map, [key, value], limit, mayDrop = () => true) {
		map.delete(key);
		for (const [oldKey, old] of map) {
			if (map.size < limit) break;
			if (mayDrop(old)) map.delete(oldKey);
		}
		map.set(key, value);
	}
	// src/history/storage/contents.ts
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
		library;
		openBases = new Map();
		baseTexts = new Map();
		constructor(library) {
			this.library = library;
		}
		async pack(shelf, id, text) {
			let base = this.usableBase(shelf);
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
			keepRecent(this.openBases, [shelf.id, base], BASES_IN_MEMORY);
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
			const text = await this.skim(version);
			if (text !== void 0 && contentHash(text) === version.hash) return text;
			this.baseTexts.delete(baseKey(version));
		}
		async skim(version) {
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
			const bytes = await this.library.payload(key);
			return bytes && gunzip(bytes).catch(() => void 0);
		}
		usableBase(shelf) {
			const base = this.openBases.get(shelf.id);
			if (!base || base.versionIds.length >= VERSIONS_ON_A_BASE) return void 0;
			return base.versionIds.some((id) => !isGone(shelf.entries.get(id))) ? base : void 0;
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
	// src/history/storage/serverFile.ts
	const FORMAT = 1;
	const FILE_NAME = new RegExp(`^(${CATALOG}|${ID_PATTERN})-${ID_PATTERN}\\.json\\.gz$`);
	function newFileName(shelfId) {
		return `${shelfId}-${newId()}.json.gz`;
	}
	function isOurFile(name) {
		return FILE_NAME.test(name);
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
		const { format, history, entries, payloads, replaces } = recordOr(await gunzip(bytes).then(JSON.parse).catch(() => void 0));
		if (typeof format === "number" && format > FORMAT) return "newer";
		if (!Array.isArray(entries) || !isRecord(payloads)) return "damaged";
		const isComplete = (entry) => isEntry(entry) && shelfIdOf(entry.id) === shelfIdOf(name) && payloadsOf(entry).every(([key]) => typeof payloads[key] === "string");
		if (!entries.every(isComplete)) return "damaged";
		return {
			...isEntry(history) && history.kind === "history" && { history },
			entries,
			payloads,
			replaces: Array.isArray(replaces) ? replaces.map(String) : []
		};
	}
	// src/history/storage/serverRequests.ts
	const REFUSAL = "Refusal";
	const GATEWAY_STATUSES = [
		502,
		503,
		504
	];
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
	// src/history/storage/shelf.ts
	function listingOf(files) {
		return Array.from(files, ({ name, size }) => `${name}:${size}`).sort().join();
	}
	var Shelf = class {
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
			return this.all("version").sort(newestFirst);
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
			for (const entry of this.entries.values()) for (const [key] of payloadsOf(entry)) unused.delete(key);
			return unused;
		}
		markSaved(revision) {
			this.revision = revision;
			for (const pending of Object.values(this.unsaved)) pending.clear();
		}
		set(id, entry) {
			const known = this.entries.get(id);
			for (const [key] of known ? payloadsOf(known) : []) this.unsaved.released.add(key);
			if (entry) this.entries.set(id, entry);
			else this.entries.delete(id);
			this.unsaved.entries.add(id);
		}
	};
	function measureShelf(shelf) {
		const versions = shelf.versions();
		return {
			versions: versions.length,
			updated: versions[0]?.time ?? 0,
			bytes: bytesOf(shelf.entries.values()),
			listing: listingOf(shelf.files.values())
		};
	}
	// src/history/storage/syncPlan.ts
	const FULL_FILE_BYTES = 524288;
	const MAX_SMALL_FILES = 8;
	const THINNED_SHARE = .25;
	function filesToFetch(shelf, listed) {
		const isLost = (id) => !shelf.entries.has(id) && !shelf.isOrphan(id);
		return listed.filter(({ name, size }) => {
			const known = shelf.files.get(name);
			return known?.size !== size || [...known.holds.keys()].some(isLost);
		});
	}
	function entriesIn(shelf, file) {
		return [...file.holds.keys()].flatMap((id) => shelf.entries.get(id) ?? []);
	}
	function wastesSpace(shelf, file) {
		const versions = [...file.holds].filter(([, held]) => isVersionFingerprint(held)).map(([id]) => shelf.entries.get(id));
		const gone = versions.filter(isGone);
		return gone.some(({ kind }) => kind === "deleted") || gone.length > versions.length * THINNED_SHARE || [...file.holds.keys()].filter((id) => shelf.isOrphan(id)).length > file.holds.size * THINNED_SHARE;
	}
	function replacedNames(shelf) {
		const names = [...shelf.files.values()].flatMap((it) => it.replaces ?? []);
		return new Set(names.filter((name) => shelf.files.has(name)));
	}
	function unsentEntries(shelf) {
		return [...shelf.entries.values()].filter((entry) => !shelf.isOnServer(entry));
	}
	function hasUnsent(shelf) {
		return unsentEntries(shelf).length > 0 || replacedNames(shelf).size > 0 || [...shelf.files.values()].some((file) => wastesSpace(shelf, file));
	}
	function filesToReplace(shelf, fullBytes) {
		const files = [...shelf.files.values()].filter(({ holds }) => holds.size > 0);
		const replaced = replacedNames(shelf);
		const small = files.filter((file) => !replaced.has(file.name) && bytesOf(entriesIn(shelf, file)) < fullBytes / 2);
		const crowded = small.length >= MAX_SMALL_FILES + replaced.size ? small : [];
		return files.filter((file) => replaced.has(file.name) || crowded.includes(file) || wastesSpace(shelf, file));
	}
	function entriesToMove(shelf, file, leaving) {
		const successors = [...shelf.files.values()].filter(({ name, replaces }) => replaces?.includes(file.name) && !leaving.includes(name));
		return entriesIn(shelf, file).filter((entry) => !successors.some(({ holds }) => holds.get(entry.id) === fingerprint(entry)));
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
	// src/history/storage/shelfSync.ts
	var ShelfSync = class {
		library;
		uploader;
		remote;
		newer = new Set();
		constructor(library, uploader, remote) {
			this.library = library;
			this.uploader = uploader;
			this.remote = remote;
		}
		async pull(shelfId, listed, failures = []) {
			let isComplete = true;
			for (const file of filesToFetch(await this.library.read(shelfId), listed)) {
				if (this.newer.has(file.name)) continue;
				if (await this.fetch(file, failures) === "missing") isComplete = false;
			}
			return isComplete;
		}
		async forgetUnlisted(shelfId, listed) {
			const names = new Set(listed.map(({ name }) => name));
			const { files } = await this.library.read(shelfId);
			const unlisted = [...files.keys()].filter((name) => !names.has(name));
			await this.forget(shelfId, unlisted);
		}
		async push(shelfId, failures) {
			const { library, uploader, remote } = this;
			const fullBytes = Math.min(FULL_FILE_BYTES, uploader.refusedBytes / 2);
			const upload = {
				shelfId,
				texts: {},
				replaces: [],
				failures,
				damaged: new Set()
			};
			const leftToMove = async (name) => {
				const shelf = await library.read(shelfId);
				const file = shelf.files.get(name);
				return file ? entriesToMove(shelf, file, upload.replaces) : [];
			};
			const files = filesToReplace(await library.read(shelfId), fullBytes);
			upload.replaces = files.map(({ name }) => name);
			for (const file of files) {
				if ((await leftToMove(file.name)).every((entry) => uploader.isTooLarge(entry))) continue;
				const content = await this.fetch(file, failures);
				if (typeof content !== "string") Object.assign(upload.texts, content.payloads);
				else upload.replaces = upload.replaces.filter((it) => it !== file.name);
			}
			const moved = await Promise.all(upload.replaces.map(leftToMove));
			const unsent = unsentEntries(await library.read(shelfId));
			const wanted = [...new Map([...moved.flat(), ...unsent].map((it) => [it.id, it])).values()].filter((it) => !uploader.isTooLarge(it));
			for (const entries of filesToWrite(wanted, fullBytes)) await uploader.send(upload, entries);
			for (const name of upload.replaces) {
				if ((await leftToMove(name)).length > 0) continue;
				const { failure } = await tryRequest(remote, "remove", () => remote.remove(name));
				if (failure) failures.push(failure);
				else await this.forget(shelfId, [name]);
			}
			return upload.damaged;
		}
		async repair(id) {
			const { files } = await this.library.read(shelfIdOf(id));
			for (const file of [...files.values()]) if (file.holds.has(id)) await this.fetch(file, [], true);
		}
		forget(shelfId, names) {
			return this.library.write(shelfId, { files: names.map((name) => [name, void 0]) });
		}
		async fetch({ name, size }, failures, isRepair = false) {
			const shelfId = shelfIdOf(name);
			const { remote } = this;
			const { result: bytes, failure } = await tryRequest(remote, "read", () => remote.read(name));
			const content = bytes ? await decodeFile(name, bytes) : "missing";
			if (failure || content === "damaged" && bytes?.length !== size) {
				failures.push(failure ?? "unreachable");
				return "failed";
			}
			if (content === "missing") await this.forget(shelfId, [name]);
			else if (content === "newer") this.newer.add(name);
			else if (content === "damaged") {
				const file = {
					name,
					size,
					holds: holdsOf([])
				};
				await this.library.write(shelfId, { files: [[name, file]] });
			} else {
				const { history, entries, replaces } = content;
				if (history) await this.library.write(CATALOG, { entries: [history] });
				await this.library.write(shelfId, {
					entries,
					payloads: await this.payloadsToStore(shelfId, content, isRepair),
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
		async payloadsToStore(shelfId, { entries, payloads }, isRepair) {
			const shelf = await this.library.read(shelfId);
			const keysOf = (entry) => entry ? payloadsOf(entry).map(([key]) => key) : [];
			const keys = entries.flatMap((entry) => {
				const known = shelf.entries.get(entry.id);
				if (known?.kind === "deleted") return [];
				return keysOf(known).join() === keysOf(entry).join() && !isRepair ? [] : keysOf(entry);
			});
			const packed = [];
			for (const key of new Set(keys)) packed.push([key, await gzip(payloads[key] ?? "")]);
			return packed;
		}
	};
	// src/history/storage/uploader.ts
	const LARGE_BYTES = 262144;
	const NAMES_REMEMBERED = 256;
	function payloadKeys(entry) {
		return payloadsOf(entry).map(([key]) => key);
	}
	var Uploader = class {
		library;
		contents;
		remote;
		refusedBytes = 1e400;
		tooLarge = new Set();
		names = new Map();
		constructor(library, contents, remote) {
			this.library = library;
			this.contents = contents;
			this.remote = remote;
		}
		isTooLarge(entry) {
			return this.tooLarge.has([entry.id, ...payloadKeys(entry)].join());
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
				for (const key of payloadKeys(entry)) texts[key] = payloads[key] ?? upload.texts[key] ?? await this.contents.payloadText(key);
				if (Object.values(texts).includes(void 0)) {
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
			this.tooLarge.add([entry.id, ...payloadKeys(entry)].join());
		}
		async write({ shelfId, replaces, failures }, entries, payloads, newPayloads) {
			const bytes = await encodeFile({
				history: (await this.library.read(CATALOG)).get("history", catalogId(shelfId)),
				entries,
				payloads,
				replaces
			});
			if (bytes.length >= this.refusedBytes) return "tooLarge";
			const holds = holdsOf(entries);
			const name = await this.nameFor(shelfId, [...holds, ...replaces].join());
			const failure = await this.request(name, bytes);
			if (failure === "tooLarge") {
				this.refusedBytes = Math.min(this.refusedBytes, bytes.length);
				return failure;
			}
			if (failure) {
				failures.push(failure);
				return "failed";
			}
			await this.library.write(shelfId, {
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
		async nameFor(shelfId, content) {
			const key = digest(content, 24);
			const used = this.names.get(key);
			const replaced = replacedNames(await this.library.read(shelfId));
			const name = used && !replaced.has(used) ? used : newFileName(shelfId);
			keepRecent(this.names, [key, name], NAMES_REMEMBERED);
			return name;
		}
	};
	// src/history/storage/serverCopy.ts
	const PATIENCE = 4e3;
	function patiently(work) {
		return new Promise((resolve) => {
			const timer = setTimeout(resolve, PATIENCE);
			work.catch(() => void 0).then(() => resolve(clearTimeout(timer)));
		});
	}
	var ServerCopy = class {
		library;
		remote;
		isEnabled = false;
		bytes = 0;
		lastPass;
		lastListing;
		firstPulls = new Map();
		outcomes = new Map();
		uploader;
		shelves;
		constructor(library, contents, remote) {
			this.library = library;
			this.remote = remote;
			this.uploader = new Uploader(library, contents, remote);
			this.shelves = new ShelfSync(library, this.uploader, remote);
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
			if (this.shelves.newer.size > 0) return { server: "newer" };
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
		async catchUp(shelfId) {
			if (!this.isEnabled) return;
			if (!this.firstPulls.has(shelfId)) {
				const pull = (this.lastListing ?? this.list()).then((files) => this.shelves.pull(shelfId, files.get(shelfId) ?? []));
				this.firstPulls.set(shelfId, patiently(pull));
			}
			await this.firstPulls.get(shelfId);
		}
		async repair(id) {
			if (!this.isEnabled) return;
			await this.sync();
			await this.shelves.repair(id).catch(() => void 0);
		}
		list() {
			const listing = this.remote.list().then((files) => {
				const byShelf = new Map();
				this.bytes = 0;
				for (const file of files.filter(({ name }) => isOurFile(name))) {
					const shelfId = shelfIdOf(file.name);
					byShelf.set(shelfId, [...byShelf.get(shelfId) ?? [], file]);
					this.bytes += file.size;
				}
				return byShelf;
			});
			this.lastListing = listing;
			return listing;
		}
		async pass() {
			const listing = await this.list();
			const summaries = await this.library.summaries();
			const inUse = this.library.recent.toReversed();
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
				const sync = this.syncShelf(id, listed);
				syncs.push(sync);
				await patiently(sync.catch(() => isAborted = true));
				if (isAborted) break;
			}
			await Promise.allSettled(syncs);
			const results = await Promise.all(syncs);
			for (const id of this.outcomes.keys()) if (!ids.includes(id)) this.outcomes.delete(id);
			if (results.includes("written")) await this.list();
			return !results.includes("stale");
		}
		async syncShelf(id, listed) {
			const { library, shelves, uploader } = this;
			const failures = [];
			if (!await shelves.pull(id, listed, failures)) return "stale";
			await shelves.forgetUnlisted(id, listed);
			const before = listingOf((await library.read(id)).files.values());
			const damaged = await shelves.push(id, failures);
			const shelf = await library.read(id);
			const unsent = unsentEntries(shelf).filter((it) => !damaged.has(it.id));
			const tooLarge = unsent.filter((it) => uploader.isTooLarge(it)).length;
			const isExhausted = failures.length === 0 && tooLarge === unsent.length;
			this.outcomes.set(id, {
				failures,
				tooLarge,
				...isExhausted && { exhaustedAt: shelf.revision }
			});
			return before === listingOf(shelf.files.values()) ? "unchanged" : "written";
		}
	};
	// src/history/storage/archive.ts
	function parseNamed(text) {
		return parseJson(text);
	}
	function versionsThatRan(shelf) {
		return new Set(shelf.all("run").map(({ id }) => versionIdOf(id)));
	}
	var Archive = class {
		library;
		now;
		limits = {
			maxVersions: 1e400,
			maxAgeDays: 0
		};
		catalog;
		contents;
		server;
		constructor(library, remote, now) {
			this.library = library;
			this.now = now;
			this.catalog = new Catalog(library);
			this.contents = new Contents(library);
			this.server = new ServerCopy(library, this.contents, remote);
		}
		async shelf(id) {
			await this.server.catchUp(id);
			return this.library.read(id);
		}
		async shelvesOf(historyId) {
			const ids = await this.catalog.family(historyId);
			return Promise.all(ids.map((id) => this.shelf(id)));
		}
		async version(id) {
			const version = (await this.shelf(shelfIdOf(id))).get("version", id);
			if (!version) throw storeError("missing");
			return version;
		}
		async text(versionId) {
			const read = async () => this.contents.read(await this.version(versionId));
			const text = await read() ?? await this.server.repair(versionId).then(read);
			if (text === void 0) throw storeError("damaged");
			return text;
		}
		async ensureStored(versionId) {
			const isStored = async () => {
				const version = await this.version(versionId);
				const shelf = await this.library.read(shelfIdOf(versionId));
				return !shelf.unsaved.entries.has(versionId) || shelf.isOnServer(version);
			};
			if (await isStored()) return;
			await this.server.sync();
			if (!await isStored()) throw storeError("unsaved");
		}
		async applyRetention(shelfId, now) {
			if (this.library.fault) return;
			const held = await this.catalog.heldVersions();
			const summaries = this.limits.maxAgeDays > 0 ? await this.library.summaries() : [];
			const shelf = await this.library.read(shelfId);
			const context = {
				...this.limits,
				now,
				timesOfUse: [...summaries.values()].map(({ updated }) => updated),
				held,
				ran: versionsThatRan(shelf)
			};
			const versions = shelf.versions();
			const removed = [...versionsToRemove(versions, context), ...originalsToRemove(originalsOf(shelf), versions, context)];
			if (removed.length === 0) return;
			await this.library.write(shelfId, { entries: removed.map(thinned) });
		}
	};
	// src/workflow/canonical.ts
	function canonicalForm(named) {
		const { definitions, graphs } = workflowModel(named);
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
				const byName = labelledValues(node, widgetNames).map(({ name, value }) => stableText([name, value]));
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
				add(layout, graphId, "group", groupTitle(group), groupLook(group));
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
	// src/history/storage/state.ts
	const HALF = 12;
	function stateOf(named) {
		const { content, layout } = canonicalForm(named);
		return digest(content, HALF) + digest(layout, HALF);
	}
	function sameContent(a, b) {
		return a.slice(0, HALF) === b.slice(0, HALF);
	}
	function differInSizesOnly(a, b) {
		const withoutSizes = (named) => {
			const copy = structuredClone(named);
			for (const { node } of allNodes(copy.workflow)) node.size = [0, 0];
			return stateOf(copy);
		};
		return withoutSizes(a) === withoutSizes(b);
	}
	// src/history/storage/importer.ts
	const ID_DIGITS$1 = 12;
	async function importTarget({ catalog, server, now }, target) {
		await server.catchUp(CATALOG);
		const { path, saved = true, deleted = false, origin } = target;
		const name = target.name ?? path.replace(/^.*\/|\.json$/gi, "");
		const id = target.id && isWellFormedId(target.id) ? target.id : digest(JSON.stringify([target.id, path]), ID_DIGITS$1);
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
	function idFor(shelves, historyId, key) {
		let suffix = isVersionId(key) ? key.slice(-12) : digest(key, ID_DIGITS$1);
		for (;; suffix = digest(suffix, ID_DIGITS$1)) {
			const found = shelves.flatMap((it) => it.entries.get(`${it.id}-${suffix}`) ?? []);
			const alive = found.find((entry) => !isGone(entry));
			if (alive || found.length === 0) return alive?.id ?? `${historyId}-${suffix}`;
		}
	}
	async function addAttachments(batch, { id: versionId, ...version }, item) {
		const addThumbnail = async (ownerId, image) => {
			if (!image) return;
			const { entries, payloads } = await thumbnailBatch(ownerId, image, 0);
			batch.entries.push(...entries);
			batch.payloads.push(...payloads);
		};
		await addThumbnail(versionId, item.thumbnail);
		for (const run of item.runs ?? []) {
			const { promptId, time, seeds, outcome, failedNodeId, findings } = run;
			const id = runId(versionId, promptId);
			const result = {
				outcome,
				failedNodeId,
				findings,
				partial: run.partial
			};
			batch.entries.push({
				kind: "run",
				id,
				stamp: 0,
				promptId,
				...placeAfter([{ time: orderOf(version) - 1 }], { time }),
				seeds,
				...result
			});
			await addThumbnail(id, run.thumbnail);
		}
	}
	async function importBatch(archive, historyId, items, previousId) {
		const { library, contents } = archive;
		const shelves = await archive.shelvesOf(historyId);
		const shelf = await library.read(historyId);
		const versionIds = new Map();
		const batch = {
			entries: [],
			payloads: []
		};
		const start = items[0]?.time ?? 0;
		const beforeId = previousId ?? shelf.versions().find(({ time }) => time < start)?.id;
		let previous = beforeId ? await archive.text(beforeId).then(parseNamed, () => void 0) : void 0;
		let added = 0;
		let last = shelf.get("version", previousId);
		for (const item of items) {
			const { key, time, cause, workflow, widgetNames, beforeReplacement } = item;
			const id = idFor(shelves, historyId, key);
			const named = {
				workflow,
				widgetNames
			};
			const isKnown = versionIds.has(key) || shelves.some((it) => it.entries.has(id));
			versionIds.set(key, id);
			last = placeAfter(last && isVersionId(key) ? [last] : [], { time });
			if (!isKnown) {
				const text = asciiJson(stringifyJson(named));
				const { fields, payloads } = await contents.pack(shelf, id, text);
				const facts = {
					summary: summarize(previous, named),
					state: stateOf(named)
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
				await addAttachments(batch, version, item);
				added++;
			}
			previous = named;
		}
		const isSound = (entry) => isEntry(JSON.parse(JSON.stringify(entry)));
		if (!batch.entries.every(isSound)) throw storeError("malformed");
		await library.write(historyId, batch);
		const newest = batch.entries.findLast(({ kind }) => kind === "version");
		if (newest) await archive.ensureStored(newest.id);
		return {
			added,
			skipped: items.length - added,
			versionIds
		};
	}
	// src/history/storage/installNames.ts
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
	// src/history/storage/database.ts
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
	// src/history/storage/installNotes.ts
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
		draft(path) {
			return this.use((db) => db.get("drafts", path));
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
	// src/history/storage/transfer.ts
	function isDeletion(entry) {
		return isGone(entry) || entry.kind === "tabSet" && !entry.tabSet;
	}
	async function copyShelf(from, to, shelfId, isWanted) {
		const entries = [...(await from.read(shelfId)).entries.values()].filter(isWanted);
		const keysOf = (all) => new Set([...all].flatMap(payloadsOf).map(([key]) => key));
		const present = keysOf((await to.read(shelfId)).entries.values());
		const payloads = [];
		for (const key of keysOf(entries)) {
			const bytes = present.has(key) ? void 0 : await from.payload(key);
			if (bytes) payloads.push([key, bytes]);
			if (from.fault) throw storeError("unsaved");
		}
		await to.write(shelfId, {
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
		for (const id of [CATALOG, ...historyIds]) await copyShelf(from.library, to.library, id, isWanted);
	}
	async function historyIdsOf({ library }) {
		return [...(await library.summaries()).keys()].filter((id) => id !== CATALOG);
	}
	async function countNew(from, to) {
		let count = 0;
		for (const id of await historyIdsOf(from)) {
			const versions = (await from.library.read(id)).all("version");
			const { entries } = await to.shelf(id);
			count += versions.filter((version) => !entries.has(version.id)).length;
		}
		return count;
	}
	function signatureOf(shelves) {
		return shelves.map(({ id, revision }) => id + revision).sort().join();
	}
	async function revisionOf({ library }) {
		return signatureOf([...(await library.summaries()).values()]);
	}
	async function emptyIfUnchanged({ library }, revision) {
		const stores = [
			"entries",
			"payloads",
			"shelves",
			"files"
		];
		await library.use(async (db) => {
			const tx = db.transaction(stores, "readwrite");
			const clearing = signatureOf(await tx.objectStore("shelves").getAll()) === revision ? stores : [];
			await Promise.all([...clearing.map((store) => tx.objectStore(store).clear()), tx.done]);
		});
	}
	// src/history/storage/legacyShare.ts
	const FILE_STATES = 10;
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
		const states = (await legacy.library.read(historyId)).versions().filter(({ cause }, index, all) => cause !== "edit" || index === all.length - 1).sort((a, b) => Number(b.cause === "save") - Number(a.cause === "save"));
		const likeliest = [...states.slice(0, FILE_STATES), ...states.slice(-1)];
		try {
			const file = parseJson(new TextDecoder().decode(bytes));
			for (const version of likeliest) {
				const text = await legacy.contents.read(version);
				if (text && showsFile(parseNamed(text).workflow, file)) return true;
			}
		} catch {}
		return false;
	}
	async function findShare(legacy, remote, hasServerCopy) {
		const listed = (await remote.list()).map(({ name }) => name);
		const known = await legacy.library.use((db) => db.getAllKeys("files")) ?? [];
		const syncedHere = known.some((name) => listed.includes(name));
		const sent = new Set(known.map(shelfIdOf));
		const inFolder = new Set(listed.map(shelfIdOf));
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
	// src/history/storage/transactions.ts
	const STORES = [
		"entries",
		"payloads",
		"shelves",
		"files"
	];
	function summaryOf(shelf, revision) {
		const unsent = hasUnsent(shelf);
		return {
			id: shelf.id,
			revision,
			unsent,
			...measureShelf(shelf)
		};
	}
	async function refresh(tx, held) {
		const revision = (await tx.objectStore("shelves").get(held.id))?.revision ?? "";
		if (revision === held.revision) return held;
		const range = IDBKeyRange.bound(`${held.id}-`, `${held.id}-\uffff`);
		const [entries, files] = await Promise.all([tx.objectStore("entries").getAll(range), tx.objectStore("files").getAll(range)]);
		const shelf = new Shelf(held.id, revision, entries.filter(isEntry), files.filter(({ holds }) => holds instanceof Map));
		shelf.apply(held.unsavedBatch());
		return shelf;
	}
	async function loadShelf(db, held) {
		const tx = db.transaction(STORES);
		const [shelf] = await Promise.all([refresh(tx, held), tx.done]);
		return shelf;
	}
	async function write(db, work) {
		const tx = db.transaction(STORES, "readwrite", { durability: "strict" });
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
	async function saveShelf(db, held) {
		const revision = newId();
		const saved = await write(db, async (tx) => {
			const shelf = await refresh(tx, held);
			const payloads = tx.objectStore("payloads");
			const unused = shelf.unusedPayloads();
			const wanted = [...shelf.unsaved.payloads].filter(([key]) => !unused.has(key));
			const stored = await Promise.all(wanted.map(([key]) => payloads.get(key)));
			wanted.forEach(([key, bytes], index) => {
				if (!sameBytes(bytes, stored[index])) send(payloads.put(bytes, key));
			});
			for (const key of unused) send(payloads.delete(key));
			for (const id of shelf.unsaved.entries) {
				const entry = shelf.entries.get(id);
				const entries = tx.objectStore("entries");
				send(entry ? entries.put(entry) : entries.delete(id));
			}
			for (const name of shelf.unsaved.files) {
				const file = shelf.files.get(name);
				const files = tx.objectStore("files");
				send(file ? files.put(file) : files.delete(name));
			}
			send(tx.objectStore("shelves").put(summaryOf(shelf, revision)));
			return shelf;
		});
		saved.markSaved(revision);
		return saved;
	}
	function freeSpace(db, shelf) {
		return write(db, async (tx) => {
			const { revision } = await tx.objectStore("shelves").get(shelf.id) ?? {};
			if (revision !== shelf.revision) return;
			for (const key of shelf.unusedPayloads()) send(tx.objectStore("payloads").delete(key));
			for (const id of shelf.unsaved.entries) {
				const entry = shelf.entries.get(id);
				if (!entry || isGone(entry)) send(tx.objectStore("entries").delete(id));
			}
		});
	}
	// src/history/storage/library.ts
	const SHELVES_IN_MEMORY = 8;
	var Library = class {
		connection;
		onChange;
		fault;
		shelves = new Map();
		inTurn = createSerial();
		constructor(connection, onChange) {
			this.connection = connection;
			this.onChange = onChange;
		}
		get recent() {
			return [...this.shelves.keys()];
		}
		get hasUnsaved() {
			return this.unsaved().length > 0;
		}
		read(id) {
			return this.inTurn(() => this.load(id));
		}
		write(id, batch) {
			return this.inTurn(async () => {
				const shelf = await this.load(id);
				shelf.apply(batch);
				if (!shelf.isSaved) await this.save(shelf);
			});
		}
		recover() {
			return this.inTurn(async () => {
				if (!this.fault) return;
				for (const shelf of this.unsaved()) await this.save(shelf);
				await this.use(async () => void 0);
			});
		}
		async payload(key) {
			return this.shelves.get(shelfIdOf(key))?.unsaved.payloads.get(key) ?? this.use((db) => db.get("payloads", key));
		}
		summaries() {
			return this.inTurn(async () => {
				const stored = await this.use((db) => db.getAll("shelves"));
				const held = stored ? this.unsaved() : [...this.shelves.values()];
				const all = [...stored ?? [], ...held.map((it) => summaryOf(it, ""))];
				return new Map(all.map((summary) => [summary.id, summary]));
			});
		}
		async shelvesWithRun(promptId) {
			const ids = await this.use((db) => db.getAllKeysFromIndex("entries", "promptId", promptId));
			const held = this.fault ? this.recent : [];
			return [...(ids ?? []).map(shelfIdOf), ...held];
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
			return [...this.shelves.values()].filter(({ isSaved }) => !isSaved);
		}
		hold(shelf) {
			const mayDrop = ({ isSaved }) => isSaved;
			keepRecent(this.shelves, [shelf.id, shelf], SHELVES_IN_MEMORY, mayDrop);
			return shelf;
		}
		async load(id) {
			const held = this.shelves.get(id) ?? new Shelf(id, void 0);
			return this.hold(await this.use((db) => loadShelf(db, held)) ?? held);
		}
		async save(shelf) {
			const saved = await this.use(async (db) => {
				try {
					return this.hold(await saveShelf(db, shelf));
				} catch (error) {
					if (faultOf(error) !== "quota") throw error;
					if (shelf.unusedPayloads().size === 0) throw error;
					await freeSpace(db, shelf);
					return this.hold(await saveShelf(db, shelf));
				}
			});
			this.onChange(saved !== void 0);
		}
	};
	// src/history/storage/views.ts
	function versionView(shelf, { id, time, order, cause, summary, original, labels = {} }, historyId) {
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
			hasThumbnail: shelf.entries.has(thumbnailId(id))
		};
	}
	function runView(shelf, entry, historyId) {
		const { kind, id, stamp, ...run } = entry;
		const hasThumbnail = shelf.entries.has(thumbnailId(id));
		return {
			...run,
			historyId,
			versionId: versionIdOf(id),
			hasThumbnail
		};
	}
	async function homeOf(archive, id) {
		const [historyId = shelfIdOf(id)] = await archive.catalog.family(shelfIdOf(id));
		return [await archive.shelf(shelfIdOf(id)), historyId];
	}
	function listChanges(shelves, told) {
		const changes = {
			isWhole: told.size === 0,
			versions: [],
			runs: [],
			removed: []
		};
		const historyId = shelves[0]?.id ?? "";
		const unseen = new Set(told.keys());
		for (const shelf of shelves) for (const entry of shelf.entries.values()) {
			if (entry.kind !== "version" && entry.kind !== "run") continue;
			if (entry.kind === "version" && !isListed(entry)) continue;
			const hasThumbnail = shelf.entries.has(thumbnailId(entry.id));
			const mark = `${historyId}${fingerprint(entry)}${hasThumbnail}`;
			unseen.delete(entry.id);
			if (told.get(entry.id) === mark) continue;
			told.set(entry.id, mark);
			if (entry.kind === "run") changes.runs.push(runView(shelf, entry, historyId));
			else changes.versions.push(versionView(shelf, entry, historyId));
		}
		for (const id of unseen) told.delete(id);
		return {
			...changes,
			removed: [...unseen]
		};
	}
	function originalViews(shelves) {
		const historyId = shelves[0]?.id ?? "";
		return shelves.flatMap((shelf) => originalsOf(shelf).map((entry) => versionView(shelf, entry, historyId))).sort(newestFirst);
	}
	async function overviewOf(archive) {
		const { library, catalog, server } = archive;
		const entries = (await catalog.histories()).sort(oldestFirst);
		const tabSets = await catalog.tabSets();
		const summaries = await library.summaries();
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
		const shelves = [...summaries.values()];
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
				fault: library.fault,
				...server.statusOf(shelves),
				browserBytes: shelves.reduce((sum, { bytes }) => sum + bytes, 0),
				serverBytes: server.bytes
			}
		};
	}
	// src/history/storage/installs.ts
	async function holdsWork(archive, historyId) {
		const history = (await archive.catalog.get(historyId))?.history;
		if (!history?.untouched) return history !== void 0;
		const versions = (await archive.shelf(historyId)).versions().length;
		return !isUntouched({
			...history,
			versions
		});
	}
	var Installs = class {
		options;
		ownId;
		notes;
		names;
		opened = new Map();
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
			return [...this.opened.values()].map(([archive]) => archive);
		}
		resolve(install) {
			return this.options.install.aliases.includes(install) ? this.ownId : install;
		}
		get(install) {
			const [known] = this.opened.get(install) ?? [];
			if (known) return known;
			const { remote, onChange, now = Date.now } = this.options;
			const connection = new Connection(this.names.of(install), () => void library.recover());
			const library = new Library(connection, onChange);
			const archive = new Archive(library, remote, now);
			this.opened.set(install, [archive, connection]);
			return archive;
		}
		locate(pageId) {
			const { install, id } = splitId(pageId);
			return {
				archive: install ? this.get(install) : this.own,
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
				const listed = histories.filter((history) => !isUntouched(history));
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
		async isOfferDue() {
			const { own, ownId, notes } = this;
			if ((await notes.install(ownId))?.wasOffered) return false;
			if ((await this.otherIds()).length === 0) return false;
			await own.server.catchUp(CATALOG);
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
	// src/history/storage/jobs.ts
	function reachesServer(job) {
		if (job.kind === "capture") return job.cause === "save" || job.cause === "run";
		if (job.kind === "move") return job.to.saved;
		return job.kind === "save" || job.kind === "delete";
	}
	// src/history/storage/captures.ts
	async function read$1({ contents }, version) {
		const text = version && await contents.read(version);
		return text === void 0 ? void 0 : parseNamed(text);
	}
	function previousOf({ versions, tab }) {
		return versions.find(({ id }) => id === tab.versionId) ?? versions[0];
	}
	async function findEquivalent(archive, capture) {
		const { versions, state, cause, tab } = capture;
		const same = storedEquivalent(versions, state, capture, tab);
		if (same) return await read$1(archive, same) && same;
		const previous = previousOf(capture);
		if (cause !== "load" && cause !== "settle") return void 0;
		if (!previous || !sameContent(previous.state, state)) return void 0;
		const before = await read$1(archive, previous);
		if (!before || !differInSizesOnly(before, capture.named)) return void 0;
		tab.settled = {
			versionId: previous.id,
			state
		};
		return previous;
	}
	async function versionToFold({ library, catalog }, { cause, versions, state, tab }) {
		const [newest, older] = versions;
		if (cause !== "edit" || library.fault || !newest || !older) return void 0;
		return newest.id === tab.versionId && sameContent(newest.state, state) && sameContent(older.state, state) && isFoldable(newest, await catalog.heldVersions()) ? newest : void 0;
	}
	async function addVersion(archive, capture, cause) {
		const { id, named, state, versions } = capture;
		const folded = await versionToFold(archive, capture);
		const entries = folded ? [thinned(folded)] : [];
		const previous = folded ? versions[1] : previousOf(capture);
		const before = await read$1(archive, previous);
		if (folded && before && previous?.state === state) return {
			version: previous,
			entries
		};
		if (before && !capture.hasOtherId) before.workflow.id = named.workflow.id;
		const summary = summarize(before, named);
		if (previous && summary.scope === "replaced") entries.push(withLabels(previous, { beforeReplacement: true }, capture.time));
		else if (previous && hasLostSubgraphs(summary)) entries.push(withLabels(previous, { beforeLoss: true }, capture.time));
		const when = {
			...placeAfter(capture.follows, capture),
			...laterServerTime(capture)
		};
		const shelf = await archive.library.read(capture.historyId);
		const { fields, payloads } = await archive.contents.pack(shelf, id, asciiJson(capture.text));
		return {
			version: {
				kind: "version",
				id,
				...when,
				cause,
				summary,
				state,
				...fields
			},
			entries,
			payloads
		};
	}
	async function storeCapture(archive, capture) {
		const { historyId, cause, name, run, time, tab } = capture;
		const same = await findEquivalent(archive, capture);
		if (cause === "settle") return void 0;
		const outcome = same ? { version: withCause(same, cause) } : await addVersion(archive, capture, cause);
		const { version, payloads } = outcome;
		const entries = [withLabels(version, { name }, time), ...outcome.entries ?? []];
		if (run) {
			const id = runId(version.id, run.promptId);
			const runs = (await archive.shelvesOf(historyId)).flatMap((shelf) => shelf.all("run"));
			entries.push({
				kind: "run",
				id,
				stamp: 0,
				...placeAfter(runs, capture),
				outcome: "pending",
				...run
			});
		}
		await archive.library.write(historyId, {
			entries,
			payloads
		});
		tab.versionId = version.id;
		if (same) return void 0;
		await archive.applyRetention(historyId, earlierTime(capture));
		return version;
	}
	// src/workflow/losing/links.ts
	function sourceOf(graph, link) {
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
	function byEnds(graph) {
		return groupBy([...graph.links.values()].filter(({ target }) => graph.nodes.get(target)?.json.type !== "Reroute"), (link) => {
			const source = sourceOf(graph, link);
			return source && JSON.stringify([source, link.target]);
		});
	}
	function lostLinks(before, after) {
		const remaining = byEnds(after);
		const isGone = (id = "") => before.nodes.has(id) && !after.nodes.has(id);
		const isConverted = ({ source, target, input }) => source.nodeType === "PrimitiveNode" && after.links.has(linkKey(target, input));
		return [...byEnds(before)].flatMap(([ends, links]) => {
			const kept = remaining.get(ends) ?? [];
			if (!ends || kept.length >= links.length) return [];
			return links.filter((link) => !isGone(link.target) && !isGone(sourceOf(before, link))).filter((link) => !isConverted(link)).filter(({ input }) => !kept.some((it) => it.input === input)).slice(0, links.length - kept.length);
		});
	}
	// src/workflow/losing/values.ts
	const NO_CHOICE = /^(|auto|default|none|disabled|fixed|randomize|increment|decrement|image)$/i;
	function isUnset(value) {
		if (typeof value === "string") return NO_CHOICE.test(value.trim());
		if (Array.isArray(value)) return value.every(isUnset);
		if (isRecord(value)) return Object.values(value).every(isUnset);
		return value === null || value === false;
	}
	const HOLDS_NO_WORK = new Set([
		"PrimitiveNode",
		"ImageCompare",
		"GetImageSize",
		"PreviewAny",
		"Display Any (rgthree)",
		"Display Int (rgthree)",
		"Image Comparer (rgthree)",
		"ShowText|pysssss"
	]);
	const DERIVED_PLACE = new Map([["CustomCombo", 1]]);
	function identityOf(value) {
		return typeof value === "object" && value !== null ? "{}" : stableText(value);
	}
	function valuesWithin(node, model) {
		const nodes = new Set([node]);
		for (const { json } of nodes) for (const inner of model.graphs.get(json.type)?.nodes.values() ?? []) nodes.add(inner);
		return [...nodes].flatMap(({ json }) => widgetValueList(json));
	}
	function lostValues(before, after, graph, model) {
		if (HOLDS_NO_WORK.has(before.json.type)) return [];
		if (isRecord(before.json.widgets_values)) return [];
		const unclaimed = valuesWithin(after, model).filter((value) => !isUnset(value)).map(identityOf);
		const claim = (value) => {
			const found = unclaimed.indexOf(identityOf(value));
			if (found >= 0) unclaimed.splice(found, 1);
			return found >= 0;
		};
		const byName = Object.values(recordOr(before.json.widgets_values_named));
		const isLinked = (index) => {
			const name = before.widgetNames[index] || after.widgetNames[index] || "";
			return graph.links.has(linkKey(String(after.json.id), name));
		};
		return labelledValues(before.json, before.widgetNames).map((labelled, index) => ({
			...labelled,
			index
		})).filter(({ value, index }) => {
			if (index === DERIVED_PLACE.get(before.json.type)) return false;
			const readings = [value, ...byName.slice(index, index + 1)];
			return !isUnset(value) && !readings.some(claim) && !isLinked(index);
		});
	}
	// src/workflow/renumber.ts
	const OWN_ID = "backtrailOwnId";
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
		const { previewExposures } = recordOr(instance.properties);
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
	function renumberedLike(named, reference) {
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
			if (successor && successor.type !== node.type) node[OWN_ID] = node.id;
		}
		return renumber(copy, numberings);
	}
	// src/workflow/losses.ts
	const LOSS_KINDS = [
		"subgraph",
		"node",
		"link",
		"value"
	];
	function excerptOf$1(name, value) {
		if (isSecret(name, value)) return "•••";
		return clip(typeof value === "string" ? value : stringifyJson(value));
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
		const old = workflowModel(renumberedLike(before, after));
		const now = workflowModel(after);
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
	// src/history/storage/originals.ts
	const HASH_DIGITS = 16;
	const ID_DIGITS = 12;
	async function keepOriginal(archive, historyId, named, job) {
		const original = digest(stringifyJson(named.workflow), HASH_DIGITS);
		const shelf = await archive.shelf(historyId);
		const [latest] = originalsOf(shelf);
		if (latest?.original === original && await archive.contents.read(latest)) return latest;
		const id = `${historyId}-${digest(job.id + original, ID_DIGITS)}`;
		const text = asciiJson(stringifyJson(named));
		const { fields, payloads } = await archive.contents.pack(shelf, id, text);
		const entry = {
			kind: "version",
			id,
			...placeAfter(shelf.all("version"), job),
			...laterServerTime(job),
			cause: "load",
			summary: summarize(void 0, named),
			state: stateOf(named),
			original,
			...fields
		};
		await archive.library.write(historyId, {
			entries: [entry],
			payloads
		});
		return entry;
	}
	// src/history/storage/loadCheck.ts
	function parseWorkflow(text) {
		try {
			const json = text && parseJson(text);
			if (!isRecord(json) || !Array.isArray(json.nodes)) return void 0;
			stateOf(unnamed(json));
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
				...recordOr(workflow.extra),
				ds: void 0
			}
		};
	}
	function isInputTheFile({ input, file }) {
		if (!input || !file) return false;
		return sameContent(stateOf(unnamed(toHostJson(file))), stateOf(unnamed(input)));
	}
	async function namedAs({ contents }, workflow, version) {
		const text = version && await contents.read(version);
		if (!text) return void 0;
		const named = {
			workflow,
			widgetNames: parseNamed(text).widgetNames
		};
		return sameContent(stateOf(named), version.state) ? named : void 0;
	}
	function checkLoad(named, { load, file }) {
		const input = parseWorkflow(load?.input);
		const losses = input && !load?.isDefault ? findLosses(unnamed(input), named) : [];
		return {
			named,
			input,
			file: parseWorkflow(file),
			losses
		};
	}
	async function keepWhatWasLoaded(archive, check, { historyId, job, versions, previous }) {
		const { named, input, file, losses } = check;
		const isLossy = losses.length > 0;
		if (file && !sameValue(withoutView(file), withoutView(named.workflow))) {
			const kept = await keepOriginal(archive, historyId, await namedAs(archive, file, versions.find(({ cause }) => cause === "save")) ?? unnamed(file), job);
			if (isLossy && isInputTheFile(check)) return kept;
		}
		if (!isLossy || !input) return void 0;
		if (await namedAs(archive, input, previous)) return previous;
		return keepOriginal(archive, historyId, unnamed(input), job);
	}
	async function suspectLostSubgraphs(archive, whole, named) {
		const lossIds = findLosses(parseNamed(await archive.text(whole.id)), named).filter(({ kind }) => kind === "subgraph").map(({ id }) => id);
		return {
			versionId: whole.id,
			lossIds,
			isNew: true
		};
	}
	async function confirmLoss(archive, { versionId, lossIds, isNew }, canvas) {
		const [shelf, historyId] = await homeOf(archive, versionId);
		const whole = shelf.get("version", versionId);
		if (!whole || whole.labels?.beforeLoss?.[1] && !isNew) return void 0;
		const before = parseNamed(await archive.text(versionId));
		const suspected = new Set(lossIds);
		const losses = findLosses(before, parseNamed(canvas)).filter(({ id }) => suspected.has(id));
		if (losses.length === 0) return void 0;
		return {
			version: versionView(shelf, await markBeforeLoss(archive, versionId), historyId),
			losses
		};
	}
	// src/history/storage/resolver.ts
	async function endsIn(archive, history, state) {
		const versions = (await archive.shelf(history.id)).versions();
		const inFile = versions.find(({ cause }) => ["save", "load"].includes(cause));
		return [versions[0], history.saved ? inFile : void 0].some((version) => version && state && sameContent(version.state, state));
	}
	async function findHistory(archive, { subject, time, graphId, state }) {
		const { catalog, server } = archive;
		await server.catchUp(CATALOG);
		if (subject.historyId) return subject.historyId;
		if (await catalog.get(subject.key)) return subject.key;
		const candidates = candidatesFor(await catalog.histories(), subject, graphId);
		const fitting = [];
		for (const { entry, needsSameContent } of candidates) if (!needsSameContent || await endsIn(archive, entry.history, state)) fitting.push(entry.history);
		const { name, path, saved } = subject;
		const found = fitting.length === 1 ? fitting[0] : fitting.find((it) => it.name === name);
		for (const twin of found ? await catalog.family(found.id) : []) await catalog.update(twin, {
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
	async function historiesOf(archive, sighting) {
		const id = await findHistory(archive, sighting);
		return id ? archive.catalog.family(id) : [];
	}
	// src/history/storage/unsavedEdits.ts
	function isWork({ scope }) {
		return scope === "edit" || scope === "replaced" || scope === "first";
	}
	async function read({ contents }, version) {
		const text = version && await contents.read(version);
		return text ? parseNamed(text) : void 0;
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
	function lastEdit(shelf) {
		return shelf.versions().find(({ cause }) => cause !== "load");
	}
	async function editsOf(archive, { history, graphId, unsaved }) {
		if (!unsaved?.client || history.deleted) return void 0;
		const [shelf, shownAs] = await homeOf(archive, history.id);
		const last = lastEdit(shelf);
		const baseline = shelf.get("version", unsaved.baseline);
		const edited = await read(archive, last);
		if (!last || !edited || last.cause === "save") return void 0;
		if (!hasWork(edited, await read(archive, baseline))) return void 0;
		return {
			history,
			graphId,
			client: unsaved.client,
			version: versionView(shelf, last, shownAs),
			baseline: baseline && versionView(shelf, baseline, shownAs)
		};
	}
	async function allUnsavedEdits(archive) {
		const all = [];
		for (const entry of await archive.catalog.histories()) {
			const edits = await editsOf(archive, entry);
			if (edits) all.push(edits);
		}
		return all;
	}
	async function editsOfReturnedTab(archive, historyId, check, state) {
		const entry = await archive.catalog.get(historyId);
		const edits = entry && await editsOf(archive, entry);
		if (!edits) return void 0;
		const versions = (await archive.shelf(historyId)).versions();
		const [last, ...older] = versions.slice(versions.findIndex(({ id }) => id === edits.version.id));
		const isOlder = isInputTheFile(check) || older.some((it) => sameContent(it.state, state));
		const wasGivenThem = check.input && await namedAs(archive, check.input, last);
		const edited = isOlder && !wasGivenThem && await read(archive, last);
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
	async function dismissEdits(archive, versionId) {
		const historyId = shelfIdOf(versionId);
		if (lastEdit(await archive.shelf(historyId))?.id !== versionId) return;
		await archive.catalog.setUnsaved(historyId, void 0, archive.now());
	}
	async function discardEdits({ catalog }, { historyId, path, saved, client }, time) {
		for (const { history, unsaved } of await catalog.histories()) if ((historyId ? history.id === historyId : history.path === path && history.saved === saved) && unsaved?.client === client) await catalog.setUnsaved(history.id, void 0, time);
	}
	// src/history/storage/recorder.ts
	var Recorder = class {
		archive;
		tabs = new Map();
		constructor(archive) {
			this.archive = archive;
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
			if ("text" in job) return this.recordState(job, tab, isLate);
			if (job.kind === "close") {
				await discardEdits(this.archive, job.subject, job.time);
				return { historyId };
			}
			const { catalog } = this.archive;
			const ids = await historiesOf(this.archive, job);
			if (job.kind === "move") await catalog.move(ids, job.to, job.time);
			for (const id of ids) {
				if (job.kind === "save") await catalog.setUnsaved(id, void 0, job.time);
				if (job.kind === "delete") await catalog.update(id, { deleted: true }, job.time);
			}
			return { historyId: ids[0] };
		}
		async recordState(job, tab, isLate) {
			const { archive } = this;
			const { subject, time, load } = job;
			const named = parseNamed(job.text);
			const state = stateOf(named);
			const liveId = named.workflow.id;
			const graphId = subject.saved ? subject.fileGraphId : liveId;
			const sighting = {
				subject,
				time,
				state,
				graphId,
				isDefault: load?.isDefault
			};
			const found = tab.historyId = await findHistory(archive, {
				...sighting,
				graphId: subject.fileGraphId ?? graphId
			});
			const check = checkLoad(named, job);
			const step = {
				job,
				tab,
				isLate,
				check,
				sighting
			};
			const unsaved = found && load?.isFirst ? await editsOfReturnedTab(archive, found, check, state) : void 0;
			const isBlankTab = !found && named.workflow.nodes.length === 0;
			const isLookUp = job.kind === "find" || isBlankTab && job.cause === "load";
			const suspected = isLookUp && check.losses.length === 0 ? void 0 : await this.store(step);
			if (isLookUp) tab.versionId = (found ? (await archive.shelf(found)).versions() : []).find((it) => it.state === state)?.id;
			tab.graphId = liveId;
			return {
				historyId: tab.historyId,
				versionId: tab.versionId,
				...suspected && { suspected },
				...unsaved && { unsaved }
			};
		}
		async store(step) {
			const { archive } = this;
			const { job, tab, isLate, check, sighting } = step;
			const historyId = tab.historyId ??= job.subject.key;
			await ensureHistory(archive, historyId, sighting);
			const shelf = await archive.shelf(historyId);
			const id = `${historyId}-${job.id}`;
			if (shelf.entries.has(id)) {
				tab.versionId = id;
				return;
			}
			const before = (all) => isLate ? versionsBefore(all, job.time, archive.now()) : all;
			const versions = before(shelf.versions());
			const previous = previousOf({
				versions,
				tab
			});
			const whole = await keepWhatWasLoaded(archive, check, {
				historyId,
				job,
				versions,
				previous
			});
			const follows = (await archive.shelvesOf(historyId)).flatMap((it) => [it.versions(), originalsOf(it)].flatMap((all) => before(all).slice(0, 1)));
			const { named } = check;
			const { state } = sighting;
			let added;
			if (job.kind === "capture") {
				added = await storeCapture(archive, {
					...job,
					id,
					historyId,
					named,
					state,
					versions,
					follows,
					hasOtherId: await this.followGraphId(historyId, job.cause, step),
					tab
				});
				if (!versions.some((it) => it.labels?.beforeLoss?.[1] && ["load", "save"].includes(it.cause) && sameContent(it.state, state))) await noteEdit(archive, historyId, job, added, previous);
			}
			if (added && previous && hasLostSubgraphs(added.summary)) return suspectLostSubgraphs(archive, previous, named);
			const lossIds = check.losses.map((loss) => loss.id);
			return whole && {
				versionId: whole.id,
				lossIds,
				isNew: Boolean(added)
			};
		}
		async followGraphId(historyId, cause, { job, tab, check, sighting: { graphId } }) {
			const { catalog } = this.archive;
			const knownId = (await catalog.get(historyId))?.graphId;
			const [oldId, newId] = cause === "load" ? [knownId, graphId] : [tab.graphId, check.named.workflow.id];
			if (!job.subject.saved || cause === "load" || cause === "save") await catalog.update(historyId, { graphId }, job.time);
			return Boolean(oldId && newId && oldId !== newId);
		}
	};
	// src/history/storage/jobRouter.ts
	function forOtherInstall(job) {
		const { historyId, savedPaths, ...subject } = job.subject;
		return {
			...job,
			subject
		};
	}
	function awayFromHome(job) {
		if (!("text" in job)) return job;
		const { file, load, ...rest } = job;
		return load ? {
			...rest,
			kind: "find"
		} : rest;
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
			for (const home of [...await installs.otherIds(), installs.ownId]) {
				const { library } = installs.get(home);
				const jobs = await library.use((db) => db.getAll("inbox")) ?? [];
				for (const job of jobs.sort((a, b) => a.time - b.time)) {
					const result = await this.route(job, home, true).catch(() => void 0);
					if (!result?.install || installs.get(result.install).library.fault) continue;
					await library.use((db) => db.delete("inbox", job.id));
				}
			}
		}
		async route(sent, home, isLate) {
			const { installs } = this;
			const server = installs.resolve(sent.install ?? home);
			const owner = reachesServer(sent) ? void 0 : await this.ownerOf(sent);
			const install = installs.resolve(owner ?? server);
			let job = install === installs.resolve(home) ? sent : forOtherInstall(sent);
			if (install !== server) job = awayFromHome(job);
			const archive = installs.get(install);
			const recorder = this.recorders.get(archive) ?? new Recorder(archive);
			this.recorders.set(archive, recorder);
			const result = await recorder.record(job, isLate);
			if ("text" in job && !isLate) {
				const isWork = install !== server || await holdsWork(archive, result.historyId ?? "");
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
		async ownerOf({ subject }) {
			const { install, origin, isDraft, path, saved } = subject;
			const known = install ?? splitId(origin?.historyId ?? "").install;
			if (known || !isDraft) return known;
			const { installs } = this;
			const isSameGraph = (graphId) => saved || [subject.graphId, subject.fileGraphId].includes(graphId ?? "");
			const draft = await installs.notes.draft(path);
			if (draft) return isSameGraph(draft.graphId) ? draft.install : void 0;
			if (!(await installs.otherIds()).includes("legacy")) return void 0;
			const old = (await installs.get(LEGACY).catalog.histories()).filter(({ history, graphId }) => history.path === path && isSameGraph(graphId));
			for (const { history } of old) if (await installs.own.catalog.get(history.id)) return void 0;
			return old.length > 0 ? LEGACY : void 0;
		}
	};
	// src/history/storage/search.ts
	const CONTEXT = 24;
	const READS_AT_ONCE = 32;
	function excerptOf(text, wanted) {
		const at = text.toLowerCase().indexOf(wanted);
		if (at < 0) return void 0;
		const [from, to] = [Math.max(0, at - CONTEXT), at + wanted.length + CONTEXT];
		return `${from > 0 ? "…" : ""}${text.slice(from, to)}${to < text.length ? "…" : ""}`;
	}
	function firstMatch(named, wanted) {
		const definitions = definitionsOf(named.workflow);
		let byName;
		for (const { graphId, node } of allNodes(named.workflow)) {
			const title = nodeTitle(node, definitions);
			const label = isSecret("", title) ? MASK : title;
			for (const { name, value } of widgetValuesOf(named, graphId, node)) {
				const text = typeof value === "string" ? value : stringifyJson(value);
				const excerpt = value !== null && excerptOf(text, wanted);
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
	async function* textsOf(archive, historyId) {
		const versions = (await archive.shelvesOf(historyId)).flatMap((shelf) => shelf.all("version"));
		versions.sort(newestFirst);
		for (let start = 0; start < versions.length; start += READS_AT_ONCE) {
			const some = versions.slice(start, start + READS_AT_ONCE);
			const texts = await Promise.all(some.map((it) => archive.contents.skim(it)));
			for (const [index, { id }] of some.entries()) {
				const text = texts[index];
				if (text !== void 0) yield [id, text];
			}
		}
	}
	async function searchContent(archive, historyId, query, isCancelled) {
		const wanted = query.trim().toLowerCase();
		if (!wanted) return [];
		const plain = new RegExp(/[a-z0-9 _-]+/.exec(wanted)?.[0] ?? "", "i");
		const matches = [];
		for await (const [versionId, text] of textsOf(archive, historyId)) {
			if (isCancelled()) return [];
			const match = plain.test(text) && firstMatch(parseNamed(text), wanted);
			if (match) matches.push({
				versionId,
				...match
			});
		}
		return matches;
	}
	async function nodeValues(archive, historyId, { graphId, nodeId, nodeType }) {
		const found = [];
		for await (const [versionId, text] of textsOf(archive, historyId)) {
			const named = parseNamed(text);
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
	// src/history/storage/engine.ts
	function withPageIds(item, toPage) {
		const own = "id" in item ? { id: toPage(item.id) } : { versionId: toPage(item.versionId) };
		return {
			...item,
			...own,
			historyId: toPage(item.historyId)
		};
	}
	var Engine = class {
		options;
		installs;
		archive;
		jobs;
		inTurn = createSerial();
		lists = new Map();
		searches = 0;
		isMigrated = false;
		isOfferDue = false;
		constructor(options) {
			this.options = options;
			this.installs = new Installs(options);
			this.archive = this.installs.own;
			this.jobs = new JobRouter(this.installs);
		}
		edit(ids, change) {
			if (ids.some(isForeignId)) return Promise.reject(storeError("foreign"));
			this.options.onEdit?.();
			return this.inTurn(change);
		}
		configure({ serverCopy, ...limits }) {
			this.archive.limits = limits;
			this.archive.server.isEnabled = serverCopy;
		}
		async start() {
			await this.takeOverEarlierWork();
			this.isOfferDue = await this.installs.isOfferDue();
		}
		takeOverEarlierWork() {
			return this.inTurn(async () => {
				await this.jobs.emptyInboxes();
				this.isMigrated ||= await this.installs.migrate().then(() => true, () => false);
			});
		}
		async applyAgeLimit(serverTime) {
			const { library, limits } = this.archive;
			const now = earlierTime({
				time: this.archive.now(),
				serverTime
			});
			if (limits.maxAgeDays === 0) return;
			for (const id of (await library.summaries()).keys()) await this.inTurn(() => this.archive.applyRetention(id, now));
		}
		record(job) {
			return this.edit([], () => this.jobs.record(job));
		}
		async catchUp() {
			for (const { library } of this.installs.inUse) await library.recover();
			await this.takeOverEarlierWork();
			await this.archive.server.sync();
			this.options.onChange(false);
		}
		retry() {
			this.options.onEdit?.();
			this.archive.server.forgetLimit();
			return this.catchUp();
		}
		async pendingWork() {
			const { library, server } = this.archive;
			const isUnsaved = ({ library }) => library.fault !== void 0 && library.hasUnsaved;
			if (this.installs.inUse.some(isUnsaved)) return "database";
			const summaries = [...(await library.summaries()).values()];
			return server.hasWork(summaries) ? "server" : void 0;
		}
		overview() {
			return overviewOf(this.archive);
		}
		otherInstalls() {
			return this.installs.others();
		}
		async takeOffer() {
			const { installs } = this;
			const [latest] = this.isOfferDue ? await installs.others() : [];
			this.isOfferDue = false;
			if (latest) await installs.notes.update(installs.ownId, { wasOffered: true });
			return latest;
		}
		countNew(install) {
			return countNew(this.installs.get(install), this.archive);
		}
		bringHere(install) {
			return this.edit([], () => this.installs.bringHere(install));
		}
		removeInstall(install) {
			return this.installs.remove(install);
		}
		async list(historyId, listId) {
			const { archive, id, toPage } = this.installs.locate(historyId);
			const told = this.lists.get(listId ?? "") ?? new Map();
			if (listId) this.lists.set(listId, told);
			const changes = listChanges(await archive.shelvesOf(id), told);
			return {
				isWhole: changes.isWhole,
				versions: changes.versions.map((it) => withPageIds(it, toPage)),
				runs: changes.runs.map((it) => withPageIds(it, toPage)),
				removed: changes.removed.map(toPage)
			};
		}
		async originals(historyId) {
			const { archive, id, toPage } = this.installs.locate(historyId);
			return originalViews(await archive.shelvesOf(id)).map((it) => withPageIds(it, toPage));
		}
		closeList(listId) {
			this.lists.delete(listId);
		}
		async version(versionId) {
			const { archive, id, toPage } = this.installs.locate(versionId);
			const [shelf, historyId] = await homeOf(archive, id);
			return withPageIds(versionView(shelf, await archive.version(id), historyId), toPage);
		}
		text(versionId) {
			const { archive, id } = this.installs.locate(versionId);
			return archive.text(id);
		}
		ensureStored(versionId) {
			const { archive, id } = this.installs.locate(versionId);
			return archive.ensureStored(id);
		}
		annotate(versionId, annotation) {
			return this.edit([versionId], () => annotate(this.archive, versionId, annotation));
		}
		confirmLoss(suspected, canvas) {
			return this.inTurn(() => confirmLoss(this.archive, suspected, canvas));
		}
		async markBeforeLoss(versionId) {
			await this.inTurn(() => markBeforeLoss(this.archive, versionId));
		}
		unsavedEdits() {
			return this.inTurn(() => allUnsavedEdits(this.archive));
		}
		adoptUnsavedEdits(historyId, client) {
			const { catalog, now } = this.archive;
			return this.inTurn(async () => {
				if (!(await catalog.get(historyId))?.unsaved?.client) return;
				await catalog.setUnsaved(historyId, { client }, now());
			});
		}
		dismissUnsavedEdits(versionId) {
			return this.inTurn(() => dismissEdits(this.archive, versionId));
		}
		remove(versionIds) {
			return this.edit(versionIds, () => removeVersions(this.archive, versionIds));
		}
		clear(historyId) {
			return this.edit([historyId], () => clearHistory(this.archive, historyId));
		}
		thumbnail(owner) {
			const isRun = "promptId" in owner;
			const { archive, id } = this.installs.locate(isRun ? owner.versionId : owner.id);
			return readThumbnail(archive, isRun ? {
				...owner,
				versionId: id
			} : { id });
		}
		async findRun(promptId) {
			const run = await this.inTurn(() => findRun(this.archive, promptId));
			if (!run) return void 0;
			const [shelf, historyId] = await homeOf(this.archive, run.id);
			return runView(shelf, run, historyId);
		}
		updateRun(promptId, update) {
			return this.edit([], () => updateRun(this.archive, promptId, update));
		}
		nameRun(promptId, name, thumbnail) {
			return this.edit([], () => nameRun(this.archive, promptId, name, thumbnail));
		}
		putTabSet(id, tabSet) {
			const { catalog, now } = this.archive;
			const versionIds = tabSet?.entries.map((it) => it.versionId) ?? [];
			return this.edit(versionIds, () => catalog.putTabSet(id, tabSet, now()));
		}
		async search(historyId, query) {
			const { archive, id, toPage } = this.installs.locate(historyId);
			const own = ++this.searches;
			return (await searchContent(archive, id, query, () => own !== this.searches)).map((it) => ({
				...it,
				versionId: toPage(it.versionId)
			}));
		}
		nodeValues(historyId, node) {
			return nodeValues(this.archive, historyId, node);
		}
		importTarget(target) {
			return this.edit([], () => importTarget(this.archive, target));
		}
		importBatch(historyId, items, previousId) {
			return this.edit([], () => importBatch(this.archive, historyId, items, previousId));
		}
	};
	// src/history/storage/syncTimer.ts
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
	// src/history/storage/worker.ts
	const ANNOUNCE_WAIT = 100;
	expose({
		ping: () => true,
		open(install, remote, onChange) {
			const otherPages = new BroadcastChannel(`backtrail-history:${install.user}`);
			let timer;
			let hasStored = false;
			const announce = (isStored) => {
				hasStored ||= isStored;
				timer ??= setTimeout(() => {
					if (hasStored) otherPages.postMessage("changed");
					timer = void 0;
					hasStored = false;
					onChange();
					engine.pendingWork().then((work) => syncTimer.schedule(work));
				}, ANNOUNCE_WAIT);
			};
			const syncTimer = new SyncTimer(() => void engine.catchUp());
			const engine = new Engine({
				install,
				remote,
				onChange: announce,
				onEdit: () => syncTimer.reset()
			});
			otherPages.onmessage = () => announce(false);
			return proxy(engine);
		}
	});
})();
