/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { Fragment, ID_PATTERN, activeWorkflow, allGraphs, allNodes, array, asRecord, attempt, boolean, checkText, coalesce, comparePorts, computed, computedAsync, confirm, createBaseVNode, createBlock, createCommentVNode, createElementBlock, createSerial, createSlots, createTextVNode, createVNode, custom, defineComponent, defineStore, definitionsOf, displayTitle, endOfString, errorMessage, expectOk, fallback, fetchServer, fieldName, findNode, findResult, findSavedWorkflow, finite, formatSummary, groupBy, hasValues, inject, isForeignId, isRecord, isRef, isSwitchedOff, isUntouched, kindIcon, layoutName, literal, logError, maxLength, maxValue, mergeModels, mergeProps, minLength, minValue, modeName, newId, newestFirst, nextTick, nodeKey, nodeTitle, nodesOf, normalizeClass, normalizeProps, normalizeStyle, nullable, nullish, number as number$1, object, offerAnswered, onActiveWorkflowChanged, onBeforeUnmount, onGraphChanged, onMounted, onUnmounted, openBlock, openDB, openWorkflows, optional, otherInstall, parseJson, parseJson$1, picklist, pipe, prompt, reactive, readLiveGraph, readUserFile, readonly, record, recordOf, recordsIn, ref, refDebounced, regex, renderList, renderSlot, requireActiveTab, resolveDynamicComponent, rowText, safeParse, sameValue, shallowReactive, shallowRef, showBottomTab, showSidebarTab, sidesOf as sidesOf$1, stableText, string, stringifyJson, summaryIcon, switchToWorkflow, t, takeSnapshot, toDisplayString, toRef, toast, tuple, unknown, unref, useAsyncState, useCaptureStore, useElementSize, useEventListener, useHistoryList, useId, useLostWorkStore, useModel, useResizeObserver, useRunStore, useSnapshotStore, useStorageStore, useTemplateRef, useTimeoutFn, watch, watchPostEffect, whenever, withCtx, withDirectives, workflowPathsOnServer } from "../backtrail.js";
import { BtButton_default, BtState_default, vModelCheckbox, vShow, withKeys, withModifiers } from "./shared-DcgEWE_R.mjs";
import { BtDialog_default, copyText, formatBytes, formatDay, formatExactly, formatMoment, formatNumber, formatTime, keepKeysFromHost, startOfDay } from "./shared-CLlYbmEx.mjs";
import { alignWith, applyChanges, readWidgets, restoreOriginalIds, useMismatchStore, withIncidentalOf, writeValues } from "./shared-CcTAtVGz.mjs";
import { Pairing, alteredPart, clip, createChange, diffArrays, diffValues, diffWorkflows, excerpts, groupTitle, insertedWords, invertChanges, isDefinitionChange, isGroupChange, isMadeByChoice, isNodeChange, isPortChange, isProse, leafMembers, likelyPairs, linkKey, linkRecords, markFollowersWithin, mayAffectRun, memberAt, mirrorsOf, modelAsMade, partName, pixels, point, primitiveOf, readLinks, readRouting, rerouteChains, rowNames, shownValues, slotNames, splitBoth, splitRows, storedValues, subjectName as subjectName$1, valueChange, valueText, withDependencies, withDistinctNames, withRows, workflowModel } from "./shared-LVYW28y0.mjs";
import { MASK, MODEL_FILE, collectSecrets, executionId, factsOf, hasRecursiveSubgraph, isSecret, isSecretName, isSeed, labelledValues, resolveExecutionId, secretsInText, shortestTrails, widgetValueList, widgetValuesOf } from "./shared-CSg3gfht.mjs";
import { BtChangeLines_default, BtMenu_default, BtNotice_default, BtPanel_default } from "./shared-DS-qqNKA.mjs";
import { BtSearch_default } from "./shared-Ddij9gQz.mjs";
// \0rolldown/runtime.js
var __defProp = Object.defineProperty;
var __exportAll = (all, flags) => {
	let target = Object.setPrototypeOf({}, null);
	for (var name in all) __defProp(target, name, {
		get: all[name],
		enumerable: true
	});
	if (!(flags & 1)) __defProp(target, Symbol.toStringTag, { value: "Module" });
	return flags & 2 ? target : Object.preventExtensions(target);
};
// node_modules/@zip.js/zip.js/lib/core/constants.js
var MAX_32_BITS = 0xffffffff;
var MAX_16_BITS = 65535;
var LOCAL_FILE_HEADER_SIGNATURE = 67324752;
var SPLIT_ZIP_FILE_SIGNATURE = 0x8074b50;
var DATA_DESCRIPTOR_RECORD_SIGNATURE = SPLIT_ZIP_FILE_SIGNATURE;
var DIGITAL_SIGNATURE_RECORD_SIGNATURE = 84233040;
var CENTRAL_FILE_HEADER_SIGNATURE = 33639248;
var END_OF_CENTRAL_DIR_SIGNATURE = 0x6054b50;
var ZIP64_END_OF_CENTRAL_DIR_SIGNATURE = 0x6064b50;
var ZIP64_END_OF_CENTRAL_DIR_LOCATOR_SIGNATURE = 0x7064b50;
var EXTRAFIELD_TYPE_AES = 39169;
var EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP = 21589;
var EXTRAFIELD_TYPE_UNICODE_PATH = 28789;
var EXTRAFIELD_TYPE_UNICODE_COMMENT = 25461;
var EXTRAFIELD_TYPE_USDZ = 6534;
var EXTRAFIELD_TYPE_INFOZIP = 30837;
var EXTRAFIELD_TYPE_UNIX = 30805;
var EXTRAFIELD_TYPE_UNIX_TYPE1 = 22613;
var BITFLAG_LANG_ENCODING_FLAG = 2048;
var FILE_ATTR_UNIX_TYPE_MASK = 61440;
var FILE_ATTR_UNIX_TYPE_DIR = 16384;
var FILE_ATTR_UNIX_TYPE_SYMLINK = 40960;
var FILE_ATTR_UNIX_TYPE_FILE = 32768;
var FILE_ATTR_UNIX_SETUID_MASK = 2048;
var FILE_ATTR_UNIX_SETGID_MASK = 1024;
var MAX_DATE = new Date(2107, 11, 31, 23, 59, 58);
var MIN_DATE = new Date(1980, 0, 1);
var INFINITY_VALUE = 1e400;
var ERR_LOCAL_FILE_HEADER_NOT_FOUND = "Local file header not found";
var ERR_OVERLAPPING_ENTRY = "Overlapping entry found";
var ERR_EXTRAFIELD_ZIP64_NOT_FOUND = "Zip64 extra field not found";
var UNDEFINED_TYPE = "undefined";
var FUNCTION_TYPE = "function";
var EMPTY_UINT8_ARRAY = new Uint8Array();
var SYMBOL_ASYNC_DISPOSE = Symbol.asyncDispose || Symbol();
// node_modules/@zip.js/zip.js/lib/core/options.js
var OPTION_FILENAME_ENCODING = "filenameEncoding";
var OPTION_COMMENT_ENCODING = "commentEncoding";
var OPTION_EXTRACT_PREPENDED_DATA = "extractPrependedData";
var OPTION_EXTRACT_APPENDED_DATA = "extractAppendedData";
var OPTION_PASSWORD = "password";
var OPTION_RAW_PASSWORD = "rawPassword";
var OPTION_PASS_THROUGH = "passThrough";
var OPTION_SIGNAL = "signal";
var OPTION_CHECK_PASSWORD_ONLY = "checkPasswordOnly";
var OPTION_CHECK_OVERLAPPING_ENTRY_ONLY = "checkOverlappingEntryOnly";
var OPTION_CHECK_OVERLAPPING_ENTRY = "checkOverlappingEntry";
var OPTION_CHECK_AMBIGUITY = "checkAmbiguity";
var OPTION_CHECK_LOCAL_DIRECTORY = "checkLocalDirectory";
var OPTION_CHECK_LOCAL_FILENAME = "checkLocalFilename";
var OPTION_CHECK_CRC32 = "checkCrc32";
var OPTION_CHECK_AUTHENTICATION_CODE = "checkAuthenticationCode";
var OPTION_USE_WEB_WORKERS = "useWebWorkers";
var OPTION_USE_COMPRESSION_STREAM = "useCompressionStream";
var OPTION_ENCRYPTION_STRENGTH = "encryptionStrength";
var OPTION_EXTENDED_TIMESTAMP = "extendedTimestamp";
var OPTION_NTFS_TIMESTAMP = "ntfsTimestamp";
var OPTION_KEEP_ORDER = "keepOrder";
var OPTION_LEVEL = "level";
var OPTION_BUFFERED_WRITE = "bufferedWrite";
var OPTION_CREATE_TEMP_STREAM = "createTempStream";
var OPTION_DATA_DESCRIPTOR_SIGNATURE = "dataDescriptorSignature";
var OPTION_USE_UNICODE_FILE_NAMES = "useUnicodeFileNames";
var OPTION_DATA_DESCRIPTOR = "dataDescriptor";
var OPTION_OFFSET = "offset";
var OPTION_USDZ = "usdz";
var OPTION_UNIX_EXTRA_FIELD_TYPE = "unixExtraFieldType";
var OPTION_LOCAL_EXTRA_FIELD = "localExtraField";
var OPTION_CENTRAL_EXTRA_FIELD = "centralExtraField";
var OPTION_STRICTNESS = "strictness";
var OPTION_FILENAME_VALIDATION = "filenameValidation";
var OPTION_NORMALIZE_FILENAME = "normalizeFilename";
var OPTION_MAX_APPENDED_DATA_SIZE = "maxAppendedDataSize";
var OPTION_DECRYPT_CENTRAL_DIRECTORY = "decryptCentralDirectory";
var OPTION_SIGN_CENTRAL_DIRECTORY = "signCentralDirectory";
var OPTION_ENTRY = "entry";
var TEXT_TYPE_FILENAME = "filename";
var TEXT_TYPE_COMMENT = "comment";
var STRICTNESS_STRICT = "strict";
var STRICTNESS_BALANCED = "balanced";
var STRICTNESS_TOLERANT = "tolerant";
var ERR_INVALID_FUNCTION_OPTION = "Invalid option (must be a function)";
var ERR_INVALID_SIGNAL = "Invalid signal (must be an AbortSignal instance)";
var ERR_INVALID_PASSWORD_TYPE = "Invalid password (password must be a string, rawPassword must be a Uint8Array)";
var ERR_INVALID_PASS_THROUGH_VALUE = "Invalid passThrough option (must be a boolean or 'compressed')";
var ERR_INVALID_READER_OPTIONS = "Invalid readerOptions (must be an object)";
var ERR_ABORTED = "The operation was aborted";
var ABORT_ERROR_NAME = "AbortError";
function checkFunctionOption(value) {
	if (value && typeof value != "function") throw new Error(ERR_INVALID_FUNCTION_OPTION);
	return value;
}
function checkReaderOptionsObject(readerOptions) {
	if (readerOptions && (typeof readerOptions != "object" || Array.isArray(readerOptions))) throw new Error(ERR_INVALID_READER_OPTIONS);
	return readerOptions;
}
function checkSignalOption(signal) {
	if (signal && (typeof signal.addEventListener != "function" || typeof signal.aborted != "boolean")) throw new Error(ERR_INVALID_SIGNAL);
	return signal || void 0;
}
function throwIfAborted(signal) {
	if (signal && signal.aborted) throw signal.reason === void 0 ? new DOMException(ERR_ABORTED, ABORT_ERROR_NAME) : signal.reason;
}
function checkPasswordOption(password, rawPassword) {
	if (password && typeof password != "string" || rawPassword && !(rawPassword instanceof Uint8Array)) throw new Error(ERR_INVALID_PASSWORD_TYPE);
}
function checkPassThroughOption(passThrough) {
	if (passThrough !== void 0 && typeof passThrough != "boolean" && passThrough !== "compressed") throw new Error(ERR_INVALID_PASS_THROUGH_VALUE);
	return passThrough;
}
function checkInteger(value, maxValue, errorMessage) {
	if (!Number.isInteger(value) || value < 0 || value > maxValue) throw new Error(errorMessage);
}
function checkIntegerOption(value, maxValue, errorMessage) {
	if (value !== void 0) checkInteger(value, maxValue, errorMessage);
}
function toNumber(value) {
	return typeof value == "string" && value.trim() ? Number(value) : value;
}
// node_modules/@zip.js/zip.js/lib/core/configuration.js
var DEFAULT_CHUNK_SIZE$1 = 262144;
var MINIMUM_CHUNK_SIZE = 64;
var MINIMUM_PROPERTY_VALUE = 1;
var ERR_INVALID_MAX_WORKERS = "Invalid maxWorkers (must be an integer greater than 0)";
var ERR_INVALID_BASE_URI = "Invalid baseURI (must be a string)";
var ERR_INVALID_URI = "Invalid URI (must be a string or a function returning a string)";
var maxWorkers = 2;
try {
	if (typeof navigator != "undefined" && navigator.hardwareConcurrency) maxWorkers = navigator.hardwareConcurrency;
} catch {}
var DEFAULT_CONFIGURATION = {
	workerURI: "./core/web-worker-wasm.js",
	wasmURI: "./core/streams/zlib-wasm/zlib-streams.wasm",
	chunkSize: DEFAULT_CHUNK_SIZE$1,
	maxWorkers,
	terminateWorkerTimeout: 5e3,
	workerStarvationTimeout: 5e3,
	workerStartupTimeout: 5e3,
	useWebWorkers: true,
	useCompressionStream: true,
	CompressionStream: typeof CompressionStream != "undefined" && CompressionStream,
	DecompressionStream: typeof DecompressionStream != "undefined" && DecompressionStream
};
var PROPERTY_NAME_MAX_WORKERS = "maxWorkers";
var PROPERTY_NAME_BASE_URI = "baseURI";
var URI_PROPERTY_NAMES = ["wasmURI", "workerURI"];
var BOOLEAN_PROPERTY_NAMES = ["useCompressionStream", "useWebWorkers"];
var NUMBER_PROPERTY_NAMES = [
	"chunkSize",
	PROPERTY_NAME_MAX_WORKERS,
	"terminateWorkerTimeout",
	"workerStarvationTimeout",
	"workerStartupTimeout"
];
var FUNCTION_PROPERTY_NAMES = [
	"createWorker",
	"CompressionStream",
	"DecompressionStream",
	"CompressionStreamFallback",
	"DecompressionStreamFallback"
];
var CONFIGURABLE_PROPERTY_NAMES = [
	PROPERTY_NAME_BASE_URI,
	...URI_PROPERTY_NAMES,
	...BOOLEAN_PROPERTY_NAMES,
	...NUMBER_PROPERTY_NAMES,
	...FUNCTION_PROPERTY_NAMES
];
var config = { ...DEFAULT_CONFIGURATION };
function getConfiguration() {
	return config;
}
function getChunkSize(config) {
	return normalizeChunkSize(config.chunkSize);
}
function normalizeChunkSize(chunkSize) {
	chunkSize = toNumber(chunkSize);
	return Number.isInteger(chunkSize) && chunkSize >= MINIMUM_PROPERTY_VALUE ? Math.max(chunkSize, MINIMUM_CHUNK_SIZE) : DEFAULT_CHUNK_SIZE$1;
}
function checkConfiguration(configuration) {
	const checkedConfiguration = {};
	for (const propertyName of CONFIGURABLE_PROPERTY_NAMES) {
		const propertyValue = configuration[propertyName];
		if (propertyValue !== void 0) checkedConfiguration[propertyName] = checkPropertyValue(propertyName, propertyValue);
	}
	return checkedConfiguration;
}
function checkPropertyValue(propertyName, propertyValue) {
	if (NUMBER_PROPERTY_NAMES.includes(propertyName)) {
		propertyValue = toNumber(propertyValue);
		if (propertyName == PROPERTY_NAME_MAX_WORKERS && (!Number.isInteger(propertyValue) || propertyValue < MINIMUM_PROPERTY_VALUE)) throw new Error(ERR_INVALID_MAX_WORKERS);
	} else if (FUNCTION_PROPERTY_NAMES.includes(propertyName)) checkFunctionOption(propertyValue);
	else if (propertyName == PROPERTY_NAME_BASE_URI) {
		if (propertyValue && typeof propertyValue != "string") throw new Error(ERR_INVALID_BASE_URI);
	} else if (URI_PROPERTY_NAMES.includes(propertyName)) {
		if (propertyValue && typeof propertyValue != "string" && typeof propertyValue != "function") throw new Error(ERR_INVALID_URI);
	}
	return propertyValue;
}
function normalizeConfiguration(configuration) {
	configuration = configuration || {};
	const { CompressionStreamZlib, DecompressionStreamZlib } = configuration;
	if (CompressionStreamZlib === void 0 && DecompressionStreamZlib === void 0) return configuration;
	const normalizedConfiguration = Object.assign({}, configuration);
	if (normalizedConfiguration.CompressionStreamFallback === void 0) normalizedConfiguration.CompressionStreamFallback = CompressionStreamZlib;
	if (normalizedConfiguration.DecompressionStreamFallback === void 0) normalizedConfiguration.DecompressionStreamFallback = DecompressionStreamZlib;
	return normalizedConfiguration;
}
function setDefaultConfiguration(configuration) {
	const checkedConfiguration = checkConfiguration(normalizeConfiguration(configuration));
	Object.assign(DEFAULT_CONFIGURATION, checkedConfiguration);
	Object.assign(config, checkedConfiguration);
}
// node_modules/@zip.js/zip.js/lib/core/codec-registry.js
var ERR_INVALID_CODEC_MODULE = "Invalid codec module";
var ERR_UNSUPPORTED_COMPRESSION = "Compression method not supported";
var registeredCodecs = new Map();
var codecStreams = new Map();
function getRegisteredCodec(compressionMethod) {
	return registeredCodecs.get(compressionMethod);
}
function getCodecStreams(format) {
	return codecStreams.get(format);
}
function setCodecStreams(format, streams) {
	const { CompressionStream, DecompressionStream } = streams;
	if (typeof CompressionStream != "function" && typeof DecompressionStream != "function") throw new Error(ERR_INVALID_CODEC_MODULE);
	codecStreams.set(format, {
		CompressionStream,
		DecompressionStream
	});
}
async function ensureCodecStreams(format, codecURI) {
	if (!codecStreams.has(format) && codecURI) setCodecStreams(format, await import(codecURI));
}
// node_modules/@zip.js/zip.js/lib/core/streams/codecs/crc32.js
var T = [
	[],
	[],
	[],
	[],
	[],
	[],
	[],
	[]
];
for (let n = 0; n < 256; n++) {
	let t = n;
	for (let j = 0; j < 8; j++) t = t & 1 ? t >>> 1 ^ 0xedb88320 : t >>> 1;
	T[0][n] = t;
}
for (let n = 0; n < 256; n++) for (let k = 1; k < 8; k++) {
	const previous = T[k - 1][n];
	T[k][n] = previous >>> 8 ^ T[0][previous & 255];
}
var [T0$1, T1$1, T2$1, T3$1, T4, T5, T6, T7] = T;
var Crc32 = class {
	constructor(crc) {
		this.crc = crc || -1;
	}
	append(data) {
		let crc = this.crc | 0;
		const length = data.length | 0;
		let offset = 0;
		if (length >= 8 && data.buffer) {
			const view = new DataView(data.buffer, data.byteOffset, length);
			const end = length - 8;
			for (; offset <= end; offset += 8) {
				const a = crc ^ view.getInt32(offset, true);
				const b = view.getInt32(offset + 4, true);
				crc = T7[a & 255] ^ T6[a >>> 8 & 255] ^ T5[a >>> 16 & 255] ^ T4[a >>> 24 & 255] ^ T3$1[b & 255] ^ T2$1[b >>> 8 & 255] ^ T1$1[b >>> 16 & 255] ^ T0$1[b >>> 24 & 255];
			}
		}
		for (; offset < length; offset++) crc = crc >>> 8 ^ T0$1[(crc ^ data[offset]) & 255];
		this.crc = crc;
	}
	get() {
		return ~this.crc;
	}
};
// node_modules/@zip.js/zip.js/lib/core/streams/crc32-stream.js
var Crc32Stream = class extends TransformStream {
	constructor() {
		let stream;
		const crc32 = new Crc32();
		super({
			transform(chunk, controller) {
				crc32.append(chunk);
				controller.enqueue(chunk);
			},
			flush() {
				const value = new Uint8Array(4);
				new DataView(value.buffer).setUint32(0, crc32.get());
				stream.value = value;
			}
		});
		stream = this;
	}
};
// node_modules/@zip.js/zip.js/lib/core/util/encode-text.js
function encodeText(value) {
	if (typeof TextEncoder == "undefined") {
		value = unescape(encodeURIComponent(value));
		const result = new Uint8Array(value.length);
		for (let i = 0; i < result.length; i++) result[i] = value.charCodeAt(i);
		return result;
	} else return new TextEncoder().encode(value);
}
// node_modules/@zip.js/zip.js/lib/core/util/array.js
function concat$1(first, second) {
	const result = new Uint8Array(first.length + second.length);
	result.set(first);
	result.set(second, first.length);
	return result;
}
function toExactUint8Array(array) {
	return array.byteOffset || array.byteLength != array.buffer.byteLength ? new Uint8Array(array) : array;
}
function getDataView(array) {
	return new DataView(array.buffer, array.byteOffset, array.byteLength);
}
// node_modules/@zip.js/zip.js/lib/core/streams/codecs/aes-hmac-sha1.js
var BLOCK_LENGTH$1 = 16;
var ROUND_KEYS_LENGTH = 60;
var SHA1_BLOCK_LENGTH = 64;
var SHA1_DIGEST_LENGTH = 20;
var SHA1_SCHEDULE_LENGTH = 16;
var SHA1_LENGTH_OFFSET = 56;
var SHA1_PADDING = new Uint8Array([128]);
var SHA1_ZERO = new Uint8Array(1);
var SHA1_INITIAL_STATE = new Int32Array([
	0x67452301,
	0xefcdab89,
	0x98badcfe,
	271733878,
	0xc3d2e1f0
]);
var HMAC_INNER_PADDING = 54;
var HMAC_OUTER_PADDING = 92;
var S_BOX = new Uint8Array(256);
var T0 = new Int32Array(256);
var T1 = new Int32Array(256);
var T2 = new Int32Array(256);
var T3 = new Int32Array(256);
var tablesInitialized = false;
function createEngine$1(key, authenticationKey) {
	initTables();
	const roundKeys = new Int32Array(ROUND_KEYS_LENGTH);
	const rounds = expandKey(key, roundKeys);
	const keystream = new Int32Array(BLOCK_LENGTH$1 / 4);
	const hmac = createHmac(authenticationKey);
	let counter0 = 0;
	let counter1 = 0;
	let counter2 = 0;
	let counter3 = 0;
	return {
		process(data, decrypt) {
			if (decrypt) hmac.update(data, 0, data.length);
			encrypt(data);
			if (!decrypt) hmac.update(data, 0, data.length);
		},
		digest() {
			return hmac.digest();
		}
	};
	function encrypt(data) {
		const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
		const length = data.length;
		let offset = 0;
		for (; offset + BLOCK_LENGTH$1 <= length; offset += BLOCK_LENGTH$1) {
			nextKeystream();
			view.setInt32(offset, view.getInt32(offset) ^ keystream[0]);
			view.setInt32(offset + 4, view.getInt32(offset + 4) ^ keystream[1]);
			view.setInt32(offset + 8, view.getInt32(offset + 8) ^ keystream[2]);
			view.setInt32(offset + 12, view.getInt32(offset + 12) ^ keystream[3]);
		}
		if (offset < length) {
			nextKeystream();
			for (let indexByte = 0; offset < length; offset++, indexByte++) data[offset] ^= keystream[indexByte >> 2] >>> 24 - 8 * (indexByte & 3);
		}
	}
	function nextKeystream() {
		counter0 = counter0 + 1 | 0;
		if (!counter0) {
			counter1 = counter1 + 1 | 0;
			if (!counter1) {
				counter2 = counter2 + 1 | 0;
				if (!counter2) counter3 = counter3 + 1 | 0;
			}
		}
		let s0 = swapBytes(counter0) ^ roundKeys[0];
		let s1 = swapBytes(counter1) ^ roundKeys[1];
		let s2 = swapBytes(counter2) ^ roundKeys[2];
		let s3 = swapBytes(counter3) ^ roundKeys[3];
		let t0 = T0[s0 >>> 24] ^ T1[s1 >>> 16 & 255] ^ T2[s2 >>> 8 & 255] ^ T3[s3 & 255] ^ roundKeys[4];
		let t1 = T0[s1 >>> 24] ^ T1[s2 >>> 16 & 255] ^ T2[s3 >>> 8 & 255] ^ T3[s0 & 255] ^ roundKeys[5];
		let t2 = T0[s2 >>> 24] ^ T1[s3 >>> 16 & 255] ^ T2[s0 >>> 8 & 255] ^ T3[s1 & 255] ^ roundKeys[6];
		let t3 = T0[s3 >>> 24] ^ T1[s0 >>> 16 & 255] ^ T2[s1 >>> 8 & 255] ^ T3[s2 & 255] ^ roundKeys[7];
		s0 = T0[t0 >>> 24] ^ T1[t1 >>> 16 & 255] ^ T2[t2 >>> 8 & 255] ^ T3[t3 & 255] ^ roundKeys[8];
		s1 = T0[t1 >>> 24] ^ T1[t2 >>> 16 & 255] ^ T2[t3 >>> 8 & 255] ^ T3[t0 & 255] ^ roundKeys[9];
		s2 = T0[t2 >>> 24] ^ T1[t3 >>> 16 & 255] ^ T2[t0 >>> 8 & 255] ^ T3[t1 & 255] ^ roundKeys[10];
		s3 = T0[t3 >>> 24] ^ T1[t0 >>> 16 & 255] ^ T2[t1 >>> 8 & 255] ^ T3[t2 & 255] ^ roundKeys[11];
		t0 = T0[s0 >>> 24] ^ T1[s1 >>> 16 & 255] ^ T2[s2 >>> 8 & 255] ^ T3[s3 & 255] ^ roundKeys[12];
		t1 = T0[s1 >>> 24] ^ T1[s2 >>> 16 & 255] ^ T2[s3 >>> 8 & 255] ^ T3[s0 & 255] ^ roundKeys[13];
		t2 = T0[s2 >>> 24] ^ T1[s3 >>> 16 & 255] ^ T2[s0 >>> 8 & 255] ^ T3[s1 & 255] ^ roundKeys[14];
		t3 = T0[s3 >>> 24] ^ T1[s0 >>> 16 & 255] ^ T2[s1 >>> 8 & 255] ^ T3[s2 & 255] ^ roundKeys[15];
		s0 = T0[t0 >>> 24] ^ T1[t1 >>> 16 & 255] ^ T2[t2 >>> 8 & 255] ^ T3[t3 & 255] ^ roundKeys[16];
		s1 = T0[t1 >>> 24] ^ T1[t2 >>> 16 & 255] ^ T2[t3 >>> 8 & 255] ^ T3[t0 & 255] ^ roundKeys[17];
		s2 = T0[t2 >>> 24] ^ T1[t3 >>> 16 & 255] ^ T2[t0 >>> 8 & 255] ^ T3[t1 & 255] ^ roundKeys[18];
		s3 = T0[t3 >>> 24] ^ T1[t0 >>> 16 & 255] ^ T2[t1 >>> 8 & 255] ^ T3[t2 & 255] ^ roundKeys[19];
		t0 = T0[s0 >>> 24] ^ T1[s1 >>> 16 & 255] ^ T2[s2 >>> 8 & 255] ^ T3[s3 & 255] ^ roundKeys[20];
		t1 = T0[s1 >>> 24] ^ T1[s2 >>> 16 & 255] ^ T2[s3 >>> 8 & 255] ^ T3[s0 & 255] ^ roundKeys[21];
		t2 = T0[s2 >>> 24] ^ T1[s3 >>> 16 & 255] ^ T2[s0 >>> 8 & 255] ^ T3[s1 & 255] ^ roundKeys[22];
		t3 = T0[s3 >>> 24] ^ T1[s0 >>> 16 & 255] ^ T2[s1 >>> 8 & 255] ^ T3[s2 & 255] ^ roundKeys[23];
		s0 = T0[t0 >>> 24] ^ T1[t1 >>> 16 & 255] ^ T2[t2 >>> 8 & 255] ^ T3[t3 & 255] ^ roundKeys[24];
		s1 = T0[t1 >>> 24] ^ T1[t2 >>> 16 & 255] ^ T2[t3 >>> 8 & 255] ^ T3[t0 & 255] ^ roundKeys[25];
		s2 = T0[t2 >>> 24] ^ T1[t3 >>> 16 & 255] ^ T2[t0 >>> 8 & 255] ^ T3[t1 & 255] ^ roundKeys[26];
		s3 = T0[t3 >>> 24] ^ T1[t0 >>> 16 & 255] ^ T2[t1 >>> 8 & 255] ^ T3[t2 & 255] ^ roundKeys[27];
		t0 = T0[s0 >>> 24] ^ T1[s1 >>> 16 & 255] ^ T2[s2 >>> 8 & 255] ^ T3[s3 & 255] ^ roundKeys[28];
		t1 = T0[s1 >>> 24] ^ T1[s2 >>> 16 & 255] ^ T2[s3 >>> 8 & 255] ^ T3[s0 & 255] ^ roundKeys[29];
		t2 = T0[s2 >>> 24] ^ T1[s3 >>> 16 & 255] ^ T2[s0 >>> 8 & 255] ^ T3[s1 & 255] ^ roundKeys[30];
		t3 = T0[s3 >>> 24] ^ T1[s0 >>> 16 & 255] ^ T2[s1 >>> 8 & 255] ^ T3[s2 & 255] ^ roundKeys[31];
		s0 = T0[t0 >>> 24] ^ T1[t1 >>> 16 & 255] ^ T2[t2 >>> 8 & 255] ^ T3[t3 & 255] ^ roundKeys[32];
		s1 = T0[t1 >>> 24] ^ T1[t2 >>> 16 & 255] ^ T2[t3 >>> 8 & 255] ^ T3[t0 & 255] ^ roundKeys[33];
		s2 = T0[t2 >>> 24] ^ T1[t3 >>> 16 & 255] ^ T2[t0 >>> 8 & 255] ^ T3[t1 & 255] ^ roundKeys[34];
		s3 = T0[t3 >>> 24] ^ T1[t0 >>> 16 & 255] ^ T2[t1 >>> 8 & 255] ^ T3[t2 & 255] ^ roundKeys[35];
		t0 = T0[s0 >>> 24] ^ T1[s1 >>> 16 & 255] ^ T2[s2 >>> 8 & 255] ^ T3[s3 & 255] ^ roundKeys[36];
		t1 = T0[s1 >>> 24] ^ T1[s2 >>> 16 & 255] ^ T2[s3 >>> 8 & 255] ^ T3[s0 & 255] ^ roundKeys[37];
		t2 = T0[s2 >>> 24] ^ T1[s3 >>> 16 & 255] ^ T2[s0 >>> 8 & 255] ^ T3[s1 & 255] ^ roundKeys[38];
		t3 = T0[s3 >>> 24] ^ T1[s0 >>> 16 & 255] ^ T2[s1 >>> 8 & 255] ^ T3[s2 & 255] ^ roundKeys[39];
		let indexKey = 40;
		if (rounds > 10) {
			s0 = T0[t0 >>> 24] ^ T1[t1 >>> 16 & 255] ^ T2[t2 >>> 8 & 255] ^ T3[t3 & 255] ^ roundKeys[40];
			s1 = T0[t1 >>> 24] ^ T1[t2 >>> 16 & 255] ^ T2[t3 >>> 8 & 255] ^ T3[t0 & 255] ^ roundKeys[41];
			s2 = T0[t2 >>> 24] ^ T1[t3 >>> 16 & 255] ^ T2[t0 >>> 8 & 255] ^ T3[t1 & 255] ^ roundKeys[42];
			s3 = T0[t3 >>> 24] ^ T1[t0 >>> 16 & 255] ^ T2[t1 >>> 8 & 255] ^ T3[t2 & 255] ^ roundKeys[43];
			t0 = T0[s0 >>> 24] ^ T1[s1 >>> 16 & 255] ^ T2[s2 >>> 8 & 255] ^ T3[s3 & 255] ^ roundKeys[44];
			t1 = T0[s1 >>> 24] ^ T1[s2 >>> 16 & 255] ^ T2[s3 >>> 8 & 255] ^ T3[s0 & 255] ^ roundKeys[45];
			t2 = T0[s2 >>> 24] ^ T1[s3 >>> 16 & 255] ^ T2[s0 >>> 8 & 255] ^ T3[s1 & 255] ^ roundKeys[46];
			t3 = T0[s3 >>> 24] ^ T1[s0 >>> 16 & 255] ^ T2[s1 >>> 8 & 255] ^ T3[s2 & 255] ^ roundKeys[47];
			indexKey = 48;
		}
		if (rounds > 12) {
			s0 = T0[t0 >>> 24] ^ T1[t1 >>> 16 & 255] ^ T2[t2 >>> 8 & 255] ^ T3[t3 & 255] ^ roundKeys[48];
			s1 = T0[t1 >>> 24] ^ T1[t2 >>> 16 & 255] ^ T2[t3 >>> 8 & 255] ^ T3[t0 & 255] ^ roundKeys[49];
			s2 = T0[t2 >>> 24] ^ T1[t3 >>> 16 & 255] ^ T2[t0 >>> 8 & 255] ^ T3[t1 & 255] ^ roundKeys[50];
			s3 = T0[t3 >>> 24] ^ T1[t0 >>> 16 & 255] ^ T2[t1 >>> 8 & 255] ^ T3[t2 & 255] ^ roundKeys[51];
			t0 = T0[s0 >>> 24] ^ T1[s1 >>> 16 & 255] ^ T2[s2 >>> 8 & 255] ^ T3[s3 & 255] ^ roundKeys[52];
			t1 = T0[s1 >>> 24] ^ T1[s2 >>> 16 & 255] ^ T2[s3 >>> 8 & 255] ^ T3[s0 & 255] ^ roundKeys[53];
			t2 = T0[s2 >>> 24] ^ T1[s3 >>> 16 & 255] ^ T2[s0 >>> 8 & 255] ^ T3[s1 & 255] ^ roundKeys[54];
			t3 = T0[s3 >>> 24] ^ T1[s0 >>> 16 & 255] ^ T2[s1 >>> 8 & 255] ^ T3[s2 & 255] ^ roundKeys[55];
			indexKey = 56;
		}
		keystream[0] = (S_BOX[t0 >>> 24] << 24 | S_BOX[t1 >>> 16 & 255] << 16 | S_BOX[t2 >>> 8 & 255] << 8 | S_BOX[t3 & 255]) ^ roundKeys[indexKey];
		keystream[1] = (S_BOX[t1 >>> 24] << 24 | S_BOX[t2 >>> 16 & 255] << 16 | S_BOX[t3 >>> 8 & 255] << 8 | S_BOX[t0 & 255]) ^ roundKeys[indexKey + 1];
		keystream[2] = (S_BOX[t2 >>> 24] << 24 | S_BOX[t3 >>> 16 & 255] << 16 | S_BOX[t0 >>> 8 & 255] << 8 | S_BOX[t1 & 255]) ^ roundKeys[indexKey + 2];
		keystream[3] = (S_BOX[t3 >>> 24] << 24 | S_BOX[t0 >>> 16 & 255] << 16 | S_BOX[t1 >>> 8 & 255] << 8 | S_BOX[t2 & 255]) ^ roundKeys[indexKey + 3];
	}
}
function pbkdf2(password, salt, iterations, length) {
	const hmac = createHmac(password);
	const result = new Uint8Array(length);
	const block = new Uint8Array(salt.length + 4);
	const blockView = new DataView(block.buffer);
	block.set(salt);
	for (let indexBlock = 1, offset = 0; offset < length; indexBlock++, offset += SHA1_DIGEST_LENGTH) {
		blockView.setUint32(salt.length, indexBlock);
		hmac.update(block, 0, block.length);
		let previous = hmac.digest();
		const output = previous.slice();
		for (let iteration = 1; iteration < iterations; iteration++) {
			hmac.update(previous, 0, SHA1_DIGEST_LENGTH);
			previous = hmac.digest();
			for (let indexByte = 0; indexByte < SHA1_DIGEST_LENGTH; indexByte++) output[indexByte] ^= previous[indexByte];
		}
		result.set(output.subarray(0, Math.min(SHA1_DIGEST_LENGTH, length - offset)), offset);
	}
	return result;
}
function createHmac(key) {
	const sha1 = createSha1();
	const innerKey = new Uint8Array(SHA1_BLOCK_LENGTH);
	const outerKey = new Uint8Array(SHA1_BLOCK_LENGTH);
	if (key.length > SHA1_BLOCK_LENGTH) {
		sha1.update(key, 0, key.length);
		key = sha1.digest();
	}
	for (let indexByte = 0; indexByte < SHA1_BLOCK_LENGTH; indexByte++) {
		const keyByte = indexByte < key.length ? key[indexByte] : 0;
		innerKey[indexByte] = keyByte ^ HMAC_INNER_PADDING;
		outerKey[indexByte] = keyByte ^ HMAC_OUTER_PADDING;
	}
	sha1.update(innerKey, 0, SHA1_BLOCK_LENGTH);
	return {
		update(data, offset, length) {
			sha1.update(data, offset, length);
		},
		digest() {
			const innerDigest = sha1.digest();
			sha1.update(outerKey, 0, SHA1_BLOCK_LENGTH);
			sha1.update(innerDigest, 0, SHA1_DIGEST_LENGTH);
			const result = sha1.digest();
			sha1.update(innerKey, 0, SHA1_BLOCK_LENGTH);
			return result;
		}
	};
}
function createSha1() {
	const state = new Int32Array(SHA1_INITIAL_STATE);
	const schedule = new Int32Array(SHA1_SCHEDULE_LENGTH);
	const block = new Uint8Array(SHA1_BLOCK_LENGTH);
	const blockView = new DataView(block.buffer);
	const lengthBytes = new Uint8Array(8);
	let blockLength = 0;
	let totalLength = 0;
	return {
		update,
		digest
	};
	function update(data, offset, length) {
		const end = offset + length;
		totalLength += length;
		if (blockLength) {
			while (offset < end && blockLength < SHA1_BLOCK_LENGTH) block[blockLength++] = data[offset++];
			if (blockLength == SHA1_BLOCK_LENGTH) {
				compress(blockView, 0);
				blockLength = 0;
			}
		}
		if (offset + SHA1_BLOCK_LENGTH <= end) {
			const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
			for (; offset + SHA1_BLOCK_LENGTH <= end; offset += SHA1_BLOCK_LENGTH) compress(view, offset);
		}
		while (offset < end) block[blockLength++] = data[offset++];
	}
	function digest() {
		const bits = totalLength * 8;
		const high = Math.floor(bits / 4294967296);
		const low = bits >>> 0;
		update(SHA1_PADDING, 0, 1);
		while (blockLength != SHA1_LENGTH_OFFSET) update(SHA1_ZERO, 0, 1);
		lengthBytes[0] = high >>> 24;
		lengthBytes[1] = high >>> 16;
		lengthBytes[2] = high >>> 8;
		lengthBytes[3] = high;
		lengthBytes[4] = low >>> 24;
		lengthBytes[5] = low >>> 16;
		lengthBytes[6] = low >>> 8;
		lengthBytes[7] = low;
		update(lengthBytes, 0, 8);
		const result = new Uint8Array(SHA1_DIGEST_LENGTH);
		const resultView = new DataView(result.buffer);
		for (let indexWord = 0; indexWord < state.length; indexWord++) resultView.setInt32(4 * indexWord, state[indexWord]);
		state.set(SHA1_INITIAL_STATE);
		blockLength = 0;
		totalLength = 0;
		return result;
	}
	function compress(view, offset) {
		for (let index = 0; index < 16; index++) schedule[index] = view.getInt32(offset + 4 * index);
		let a = state[0];
		let b = state[1];
		let c = state[2];
		let d = state[3];
		let e = state[4];
		let t;
		for (let index = 0; index < 15; index += 5) {
			e = (a << 5 | a >>> 27) + ((c ^ d) & b ^ d) + e + 0x5a827999 + schedule[index] | 0;
			b = b << 30 | b >>> 2;
			d = (e << 5 | e >>> 27) + ((b ^ c) & a ^ c) + d + 0x5a827999 + schedule[index + 1] | 0;
			a = a << 30 | a >>> 2;
			c = (d << 5 | d >>> 27) + ((a ^ b) & e ^ b) + c + 0x5a827999 + schedule[index + 2] | 0;
			e = e << 30 | e >>> 2;
			b = (c << 5 | c >>> 27) + ((e ^ a) & d ^ a) + b + 0x5a827999 + schedule[index + 3] | 0;
			d = d << 30 | d >>> 2;
			a = (b << 5 | b >>> 27) + ((d ^ e) & c ^ e) + a + 0x5a827999 + schedule[index + 4] | 0;
			c = c << 30 | c >>> 2;
		}
		e = (a << 5 | a >>> 27) + ((c ^ d) & b ^ d) + e + 0x5a827999 + schedule[15] | 0;
		b = b << 30 | b >>> 2;
		t = schedule[13] ^ schedule[8] ^ schedule[2] ^ schedule[0];
		t = t << 1 | t >>> 31;
		schedule[0] = t;
		d = (e << 5 | e >>> 27) + ((b ^ c) & a ^ c) + d + 0x5a827999 + t | 0;
		a = a << 30 | a >>> 2;
		t = schedule[14] ^ schedule[9] ^ schedule[3] ^ schedule[1];
		t = t << 1 | t >>> 31;
		schedule[1] = t;
		c = (d << 5 | d >>> 27) + ((a ^ b) & e ^ b) + c + 0x5a827999 + t | 0;
		e = e << 30 | e >>> 2;
		t = schedule[15] ^ schedule[10] ^ schedule[4] ^ schedule[2];
		t = t << 1 | t >>> 31;
		schedule[2] = t;
		b = (c << 5 | c >>> 27) + ((e ^ a) & d ^ a) + b + 0x5a827999 + t | 0;
		d = d << 30 | d >>> 2;
		t = schedule[0] ^ schedule[11] ^ schedule[5] ^ schedule[3];
		t = t << 1 | t >>> 31;
		schedule[3] = t;
		a = (b << 5 | b >>> 27) + ((d ^ e) & c ^ e) + a + 0x5a827999 + t | 0;
		c = c << 30 | c >>> 2;
		for (let index = 20; index < 40; index += 5) {
			t = schedule[index - 3 & 15] ^ schedule[index - 8 & 15] ^ schedule[index - 14 & 15] ^ schedule[index & 15];
			t = t << 1 | t >>> 31;
			schedule[index & 15] = t;
			e = (a << 5 | a >>> 27) + (b ^ c ^ d) + e + 0x6ed9eba1 + t | 0;
			b = b << 30 | b >>> 2;
			t = schedule[index - 2 & 15] ^ schedule[index - 7 & 15] ^ schedule[index - 13 & 15] ^ schedule[index + 1 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 1 & 15] = t;
			d = (e << 5 | e >>> 27) + (a ^ b ^ c) + d + 0x6ed9eba1 + t | 0;
			a = a << 30 | a >>> 2;
			t = schedule[index - 1 & 15] ^ schedule[index - 6 & 15] ^ schedule[index - 12 & 15] ^ schedule[index + 2 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 2 & 15] = t;
			c = (d << 5 | d >>> 27) + (e ^ a ^ b) + c + 0x6ed9eba1 + t | 0;
			e = e << 30 | e >>> 2;
			t = schedule[index & 15] ^ schedule[index - 5 & 15] ^ schedule[index - 11 & 15] ^ schedule[index + 3 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 3 & 15] = t;
			b = (c << 5 | c >>> 27) + (d ^ e ^ a) + b + 0x6ed9eba1 + t | 0;
			d = d << 30 | d >>> 2;
			t = schedule[index + 1 & 15] ^ schedule[index - 4 & 15] ^ schedule[index - 10 & 15] ^ schedule[index + 4 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 4 & 15] = t;
			a = (b << 5 | b >>> 27) + (c ^ d ^ e) + a + 0x6ed9eba1 + t | 0;
			c = c << 30 | c >>> 2;
		}
		for (let index = 40; index < 60; index += 5) {
			t = schedule[index - 3 & 15] ^ schedule[index - 8 & 15] ^ schedule[index - 14 & 15] ^ schedule[index & 15];
			t = t << 1 | t >>> 31;
			schedule[index & 15] = t;
			e = (a << 5 | a >>> 27) + (b & c | (b | c) & d) + e + 0x8f1bbcdc + t | 0;
			b = b << 30 | b >>> 2;
			t = schedule[index - 2 & 15] ^ schedule[index - 7 & 15] ^ schedule[index - 13 & 15] ^ schedule[index + 1 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 1 & 15] = t;
			d = (e << 5 | e >>> 27) + (a & b | (a | b) & c) + d + 0x8f1bbcdc + t | 0;
			a = a << 30 | a >>> 2;
			t = schedule[index - 1 & 15] ^ schedule[index - 6 & 15] ^ schedule[index - 12 & 15] ^ schedule[index + 2 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 2 & 15] = t;
			c = (d << 5 | d >>> 27) + (e & a | (e | a) & b) + c + 0x8f1bbcdc + t | 0;
			e = e << 30 | e >>> 2;
			t = schedule[index & 15] ^ schedule[index - 5 & 15] ^ schedule[index - 11 & 15] ^ schedule[index + 3 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 3 & 15] = t;
			b = (c << 5 | c >>> 27) + (d & e | (d | e) & a) + b + 0x8f1bbcdc + t | 0;
			d = d << 30 | d >>> 2;
			t = schedule[index + 1 & 15] ^ schedule[index - 4 & 15] ^ schedule[index - 10 & 15] ^ schedule[index + 4 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 4 & 15] = t;
			a = (b << 5 | b >>> 27) + (c & d | (c | d) & e) + a + 0x8f1bbcdc + t | 0;
			c = c << 30 | c >>> 2;
		}
		for (let index = 60; index < 80; index += 5) {
			t = schedule[index - 3 & 15] ^ schedule[index - 8 & 15] ^ schedule[index - 14 & 15] ^ schedule[index & 15];
			t = t << 1 | t >>> 31;
			schedule[index & 15] = t;
			e = (a << 5 | a >>> 27) + (b ^ c ^ d) + e + 0xca62c1d6 + t | 0;
			b = b << 30 | b >>> 2;
			t = schedule[index - 2 & 15] ^ schedule[index - 7 & 15] ^ schedule[index - 13 & 15] ^ schedule[index + 1 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 1 & 15] = t;
			d = (e << 5 | e >>> 27) + (a ^ b ^ c) + d + 0xca62c1d6 + t | 0;
			a = a << 30 | a >>> 2;
			t = schedule[index - 1 & 15] ^ schedule[index - 6 & 15] ^ schedule[index - 12 & 15] ^ schedule[index + 2 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 2 & 15] = t;
			c = (d << 5 | d >>> 27) + (e ^ a ^ b) + c + 0xca62c1d6 + t | 0;
			e = e << 30 | e >>> 2;
			t = schedule[index & 15] ^ schedule[index - 5 & 15] ^ schedule[index - 11 & 15] ^ schedule[index + 3 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 3 & 15] = t;
			b = (c << 5 | c >>> 27) + (d ^ e ^ a) + b + 0xca62c1d6 + t | 0;
			d = d << 30 | d >>> 2;
			t = schedule[index + 1 & 15] ^ schedule[index - 4 & 15] ^ schedule[index - 10 & 15] ^ schedule[index + 4 & 15];
			t = t << 1 | t >>> 31;
			schedule[index + 4 & 15] = t;
			a = (b << 5 | b >>> 27) + (c ^ d ^ e) + a + 0xca62c1d6 + t | 0;
			c = c << 30 | c >>> 2;
		}
		state[0] = state[0] + a | 0;
		state[1] = state[1] + b | 0;
		state[2] = state[2] + c | 0;
		state[3] = state[3] + d | 0;
		state[4] = state[4] + e | 0;
	}
}
function initTables() {
	if (!tablesInitialized) {
		let p = 1;
		let q = 1;
		do {
			p = (p ^ p << 1 ^ (p & 128 ? 27 : 0)) & 255;
			q = (q ^ q << 1) & 255;
			q = (q ^ q << 2) & 255;
			q = (q ^ q << 4) & 255;
			if (q & 128) q ^= 9;
			S_BOX[p] = (q ^ (q << 1 | q >> 7) ^ (q << 2 | q >> 6) ^ (q << 3 | q >> 5) ^ (q << 4 | q >> 4) ^ 99) & 255;
		} while (p != 1);
		S_BOX[0] = 99;
		for (let index = 0; index < 256; index++) {
			const s = S_BOX[index];
			const s2 = multiplyByTwo(s);
			const t = s2 << 24 | s << 16 | s << 8 | s2 ^ s;
			T0[index] = t;
			T1[index] = t >>> 8 | t << 24;
			T2[index] = t >>> 16 | t << 16;
			T3[index] = t >>> 24 | t << 8;
		}
		tablesInitialized = true;
	}
}
function expandKey(key, roundKeys) {
	const keyWords = key.length >> 2;
	const rounds = keyWords + 6;
	const total = 4 * (rounds + 1);
	let roundConstant = 1;
	for (let index = 0; index < keyWords; index++) roundKeys[index] = key[4 * index] << 24 | key[4 * index + 1] << 16 | key[4 * index + 2] << 8 | key[4 * index + 3];
	for (let index = keyWords; index < total; index++) {
		let word = roundKeys[index - 1];
		if (index % keyWords == 0) {
			word = substituteWord(word << 8 | word >>> 24) ^ roundConstant << 24;
			roundConstant = multiplyByTwo(roundConstant);
		} else if (keyWords > 6 && index % keyWords == 4) word = substituteWord(word);
		roundKeys[index] = roundKeys[index - keyWords] ^ word;
	}
	return rounds;
}
function substituteWord(word) {
	return S_BOX[word >>> 24] << 24 | S_BOX[word >>> 16 & 255] << 16 | S_BOX[word >>> 8 & 255] << 8 | S_BOX[word & 255];
}
function swapBytes(value) {
	return value << 24 | (value & 65280) << 8 | value >>> 8 & 65280 | value >>> 24;
}
function multiplyByTwo(value) {
	return (value << 1 ^ (value >> 7) * 27) & 255;
}
// node_modules/@zip.js/zip.js/lib/core/streams/common-crypto.js
var GET_RANDOM_VALUES_SUPPORTED = typeof crypto != "undefined" && typeof crypto.getRandomValues == "function";
var ERR_INVALID_PASSWORD = "Invalid password";
var ERR_INVALID_AUTHENTICATION_CODE = "Invalid authentication code";
var ERR_ABORT_CHECK_PASSWORD = "zipjs-abort-check-password";
var ERR_UNSUPPORTED_CRYPTO_API = "Crypto API not supported";
function getRandomValues(array) {
	if (GET_RANDOM_VALUES_SUPPORTED) return crypto.getRandomValues(array);
	else throw new Error(ERR_UNSUPPORTED_CRYPTO_API);
}
// node_modules/@zip.js/zip.js/lib/core/streams/aes-crypto-stream.js
var BLOCK_LENGTH = 16;
var RAW_FORMAT = "raw";
var PBKDF2_ALGORITHM = { name: "PBKDF2" };
var HASH_ALGORITHM = { name: "HMAC" };
var HASH_FUNCTION = "SHA-1";
var PBKDF2_ITERATIONS = 1e3;
var BASE_KEY_ALGORITHM = Object.assign({ hash: HASH_ALGORITHM }, PBKDF2_ALGORITHM);
var DERIVED_BITS_ALGORITHM = Object.assign({
	iterations: PBKDF2_ITERATIONS,
	hash: { name: HASH_FUNCTION }
}, PBKDF2_ALGORITHM);
var DERIVED_BITS_USAGE = ["deriveBits"];
var SALT_LENGTH = [
	8,
	12,
	16
];
var KEY_LENGTH = [
	16,
	24,
	32
];
var AUTHENTICATION_CODE_LENGTH = 10;
var PASSWORD_VERIFICATION_LENGTH = 2;
var CRYPTO_API_SUPPORTED = typeof crypto != UNDEFINED_TYPE;
var subtle = CRYPTO_API_SUPPORTED && crypto.subtle;
var DERIVE_BITS_SUPPORTED = CRYPTO_API_SUPPORTED && typeof subtle != "undefined" && typeof subtle.importKey == "function" && typeof subtle.deriveBits == "function";
var createEngine = createEngine$1;
var AESDecryptionStream = class extends TransformStream {
	constructor({ password, rawPassword, encryptionStrength, checkPasswordOnly, checkAuthenticationCode = true }) {
		const aesCrypto = {};
		super({
			start() {
				initAesCrypto(aesCrypto, password, rawPassword, encryptionStrength);
			},
			async transform(chunk, controller) {
				const { password, strength, resolveReady, ready } = aesCrypto;
				if (password) {
					await createDecryptionKeys(aesCrypto, strength, password, subarray(chunk, 0, SALT_LENGTH[strength] + PASSWORD_VERIFICATION_LENGTH));
					chunk = subarray(chunk, SALT_LENGTH[strength] + PASSWORD_VERIFICATION_LENGTH);
					if (checkPasswordOnly) {
						disposeEngine(aesCrypto);
						controller.error(new Error(ERR_ABORT_CHECK_PASSWORD));
					} else resolveReady();
				} else await ready;
				if (aesCrypto.discarded) return;
				const output = new Uint8Array(chunk.length - AUTHENTICATION_CODE_LENGTH - (chunk.length - AUTHENTICATION_CODE_LENGTH) % BLOCK_LENGTH);
				controller.enqueue(append(aesCrypto, chunk, output, 0, AUTHENTICATION_CODE_LENGTH, true));
			},
			async flush(controller) {
				const { engine, pendingInput, ready } = aesCrypto;
				if (engine) {
					await ready;
					if (aesCrypto.discarded) return;
					const originalAuthenticationCode = subarray(pendingInput, pendingInput.length - AUTHENTICATION_CODE_LENGTH);
					const decryptedChunkArray = new Uint8Array(subarray(pendingInput, 0, pendingInput.length - AUTHENTICATION_CODE_LENGTH));
					engine.process(decryptedChunkArray, true);
					const authenticationCode = engine.digest();
					let invalidAuthenticationCode = pendingInput.length < AUTHENTICATION_CODE_LENGTH ? 1 : 0;
					for (let indexByte = 0; indexByte < AUTHENTICATION_CODE_LENGTH; indexByte++) invalidAuthenticationCode |= authenticationCode[indexByte] ^ originalAuthenticationCode[indexByte];
					if (invalidAuthenticationCode && checkAuthenticationCode) {
						controller.error(new Error(ERR_INVALID_AUTHENTICATION_CODE));
						return;
					}
					controller.enqueue(decryptedChunkArray);
				}
			}
		});
		setDisposingReadable(this, aesCrypto);
	}
};
var AESEncryptionStream = class extends TransformStream {
	constructor({ password, rawPassword, encryptionStrength }) {
		const aesCrypto = {};
		super({
			start() {
				initAesCrypto(aesCrypto, password, rawPassword, encryptionStrength);
			},
			async transform(chunk, controller) {
				const { password, strength, resolveReady, ready } = aesCrypto;
				let preamble = EMPTY_UINT8_ARRAY;
				if (password) {
					preamble = await createEncryptionKeys(aesCrypto, strength, password);
					resolveReady();
				} else await ready;
				if (aesCrypto.discarded) return;
				const output = new Uint8Array(preamble.length + chunk.length - chunk.length % BLOCK_LENGTH);
				output.set(preamble, 0);
				controller.enqueue(append(aesCrypto, chunk, output, preamble.length, 0, false));
			},
			async flush(controller) {
				const { engine, pendingInput, ready } = aesCrypto;
				if (engine) {
					await ready;
					if (aesCrypto.discarded) return;
					const encryptedChunkArray = new Uint8Array(pendingInput);
					engine.process(encryptedChunkArray, false);
					const authenticationCode = subarray(engine.digest(), 0, AUTHENTICATION_CODE_LENGTH);
					controller.enqueue(concat$1(encryptedChunkArray, authenticationCode));
				}
			}
		});
		setDisposingReadable(this, aesCrypto);
	}
};
function initAesCrypto(aesCrypto, password, rawPassword, encryptionStrength) {
	Object.assign(aesCrypto, {
		ready: new Promise((resolve) => aesCrypto.resolveReady = resolve),
		password: encodePassword(password, rawPassword),
		strength: encryptionStrength - 1,
		pendingInput: EMPTY_UINT8_ARRAY,
		discarded: false
	});
}
function setDisposingReadable(stream, aesCrypto) {
	const reader = stream.readable.getReader();
	const readable = new ReadableStream({
		async pull(controller) {
			try {
				const { value, done } = await reader.read();
				if (done) controller.close();
				else controller.enqueue(value);
			} catch (error) {
				disposeEngine(aesCrypto);
				reader.cancel(error).catch(() => {});
				throw error;
			}
		},
		cancel(reason) {
			disposeEngine(aesCrypto);
			return reader.cancel(reason);
		}
	});
	Object.defineProperty(stream, "readable", { get() {
		return readable;
	} });
}
function append(aesCrypto, input, output, paddingStart, paddingEnd, decrypt) {
	const { engine, pendingInput } = aesCrypto;
	if (pendingInput.length) input = concat$1(pendingInput, input);
	const inputLength = input.length - paddingEnd;
	const alignedLength = inputLength - inputLength % BLOCK_LENGTH;
	output = expand(output, paddingStart + alignedLength);
	if (alignedLength) {
		const chunk = subarray(output, paddingStart, paddingStart + alignedLength);
		chunk.set(subarray(input, 0, alignedLength));
		engine.process(chunk, decrypt);
	}
	aesCrypto.pendingInput = subarray(input, alignedLength);
	return output;
}
async function createDecryptionKeys(decrypt, strength, password, preamble) {
	const passwordVerificationKey = await createKeys$1(decrypt, strength, password, subarray(preamble, 0, SALT_LENGTH[strength]));
	const passwordVerification = subarray(preamble, SALT_LENGTH[strength]);
	if (passwordVerificationKey[0] != passwordVerification[0] || passwordVerificationKey[1] != passwordVerification[1]) {
		disposeEngine(decrypt);
		throw new Error(ERR_INVALID_PASSWORD);
	}
}
function disposeEngine(aesCrypto) {
	const { engine } = aesCrypto;
	aesCrypto.discarded = true;
	if (engine && engine.dispose) engine.dispose();
}
async function createEncryptionKeys(encrypt, strength, password) {
	const salt = getRandomValues(new Uint8Array(SALT_LENGTH[strength]));
	return concat$1(salt, await createKeys$1(encrypt, strength, password, salt));
}
async function createKeys$1(aesCrypto, strength, password, salt) {
	aesCrypto.password = null;
	const keyLength = KEY_LENGTH[strength];
	const compositeKey = await deriveKey(password, salt, keyLength * 2 + PASSWORD_VERIFICATION_LENGTH);
	aesCrypto.engine = createEngine(subarray(compositeKey, 0, keyLength), subarray(compositeKey, keyLength, keyLength * 2));
	if (aesCrypto.discarded) disposeEngine(aesCrypto);
	return subarray(compositeKey, keyLength * 2);
}
async function deriveKey(password, salt, length) {
	if (DERIVE_BITS_SUPPORTED) try {
		const baseKey = await subtle.importKey(RAW_FORMAT, password, BASE_KEY_ALGORITHM, false, DERIVED_BITS_USAGE);
		return new Uint8Array(await subtle.deriveBits(Object.assign({ salt }, DERIVED_BITS_ALGORITHM), baseKey, length * 8));
	} catch {
		DERIVE_BITS_SUPPORTED = false;
	}
	return pbkdf2(password, salt, PBKDF2_ITERATIONS, length);
}
function encodePassword(password, rawPassword) {
	if (rawPassword === void 0) return encodeText(password);
	else return rawPassword;
}
function expand(inputArray, length) {
	if (length && length > inputArray.length) {
		const array = inputArray;
		inputArray = new Uint8Array(length);
		inputArray.set(array, 0);
	}
	return inputArray;
}
function subarray(array, begin, end) {
	return array.subarray(begin, end);
}
// node_modules/@zip.js/zip.js/lib/core/streams/zip-crypto-stream.js
var HEADER_LENGTH = 12;
var ZipCryptoDecryptionStream = class extends TransformStream {
	constructor({ password, rawPassword, passwordVerification, checkPasswordOnly }) {
		super({
			start() {
				initZipCrypto(this, password, rawPassword, passwordVerification);
			},
			transform(chunk, controller) {
				const zipCrypto = this;
				if (zipCrypto.password || zipCrypto.rawPassword) {
					const decryptedHeader = decrypt(zipCrypto, chunk.subarray(0, HEADER_LENGTH));
					zipCrypto.password = zipCrypto.rawPassword = null;
					if ((decryptedHeader[11] ^ zipCrypto.passwordVerification) != 0) throw new Error(ERR_INVALID_PASSWORD);
					chunk = chunk.subarray(HEADER_LENGTH);
				}
				if (checkPasswordOnly) controller.error(new Error(ERR_ABORT_CHECK_PASSWORD));
				else controller.enqueue(decrypt(zipCrypto, chunk));
			}
		});
	}
};
var ZipCryptoEncryptionStream = class extends TransformStream {
	constructor({ password, rawPassword, passwordVerification }) {
		super({
			start() {
				initZipCrypto(this, password, rawPassword, passwordVerification);
			},
			transform(chunk, controller) {
				const zipCrypto = this;
				let output;
				let offset;
				if (zipCrypto.password || zipCrypto.rawPassword) {
					zipCrypto.password = zipCrypto.rawPassword = null;
					const header = getRandomValues(new Uint8Array(HEADER_LENGTH));
					header[11] = zipCrypto.passwordVerification;
					output = new Uint8Array(chunk.length + header.length);
					output.set(encrypt(zipCrypto, header), 0);
					offset = HEADER_LENGTH;
				} else {
					output = new Uint8Array(chunk.length);
					offset = 0;
				}
				output.set(encrypt(zipCrypto, chunk), offset);
				controller.enqueue(output);
			}
		});
	}
};
function initZipCrypto(zipCrypto, password, rawPassword, passwordVerification) {
	Object.assign(zipCrypto, {
		password,
		rawPassword,
		passwordVerification
	});
	createKeys(zipCrypto, password, rawPassword);
}
function decrypt(target, input) {
	const output = new Uint8Array(input.length);
	for (let index = 0; index < input.length; index++) {
		output[index] = getByte(target) ^ input[index];
		updateKeys(target, output[index]);
	}
	return output;
}
function encrypt(target, input) {
	const output = new Uint8Array(input.length);
	for (let index = 0; index < input.length; index++) {
		output[index] = getByte(target) ^ input[index];
		updateKeys(target, input[index]);
	}
	return output;
}
function createKeys(target, password, rawPassword) {
	const cryptoKeys = [
		305419896,
		591751049,
		878082192
	];
	Object.assign(target, {
		cryptoKeys,
		crcKey0: new Crc32(cryptoKeys[0]),
		crcKey2: new Crc32(cryptoKeys[2])
	});
	if (rawPassword) for (let index = 0; index < rawPassword.length; index++) updateKeys(target, rawPassword[index]);
	else for (let index = 0; index < password.length; index++) updateKeys(target, password.charCodeAt(index));
}
function updateKeys(target, byte) {
	let [, key1] = target.cryptoKeys;
	target.crcKey0.append([byte]);
	const key0 = ~target.crcKey0.get();
	key1 = getInt32(Math.imul(getInt32(key1 + getInt8(key0)), 0x8088405) + 1);
	target.crcKey2.append([key1 >>> 24]);
	const key2 = ~target.crcKey2.get();
	target.cryptoKeys = [
		key0,
		key1,
		key2
	];
}
function getByte(target) {
	const temp = target.cryptoKeys[2] | 2;
	return getInt8(Math.imul(temp, temp ^ 1) >>> 8);
}
function getInt8(number) {
	return number & 255;
}
function getInt32(number) {
	return number & 0xffffffff;
}
// node_modules/@zip.js/zip.js/lib/core/util/compatible-streams.js
function toCompatibleReadable(readable) {
	if (readable instanceof ReadableStream) return readable;
	const reader = readable.getReader();
	return new ReadableStream({
		async pull(controller) {
			try {
				const { value, done } = await reader.read();
				if (done) controller.close();
				else controller.enqueue(value);
			} catch (error) {
				reader.cancel(error).catch(() => {});
				throw error;
			}
		},
		cancel(reason) {
			return reader.cancel(reason);
		}
	});
}
function streamToBlob(readable, contentType) {
	readable = toCompatibleReadable(readable);
	const blobOptions = contentType ? { type: contentType } : {};
	if (responseSupportsGlobalReadable()) return new Response(readable).blob().then((blob) => contentType ? new Blob([blob], blobOptions) : blob);
	const chunks = [];
	return readable.pipeTo(new WritableStream({ write(chunk) {
		chunks.push(chunk);
	} })).then(() => new Blob(chunks, blobOptions));
}
function responseSupportsGlobalReadable() {
	return typeof Blob.prototype.stream != "function" || new Blob([]).stream() instanceof ReadableStream;
}
function toCompatibleWritable(writable) {
	if (writable instanceof WritableStream) return writable;
	const writer = writable.getWriter();
	return new WritableStream({
		write(chunk) {
			return writer.write(chunk);
		},
		close() {
			return writer.close();
		},
		abort(reason) {
			return writer.abort(reason);
		}
	});
}
// node_modules/@zip.js/zip.js/lib/core/util/error.js
function isErrorObject(error) {
	return Boolean(error) && typeof error == "object";
}
// node_modules/@zip.js/zip.js/lib/core/streams/zip-entry-stream.js
var ERR_INVALID_UNCOMPRESSED_SIZE = "Invalid uncompressed size";
var ERR_INVALID_COMPRESSED_DATA = "Invalid compressed data";
var ERR_CODEC_OUT_OF_MEMORY = "Codec out of memory";
var ERR_INVALID_CRC32 = "Invalid CRC32";
var Z_MEM_ERROR_CODE = "Z_MEM_ERROR";
var FORMAT_DEFLATE_RAW = "deflate-raw";
var FORMAT_DEFLATE64_RAW = "deflate64-raw";
var FORMAT_GZIP = "gzip";
var GZIP_HEADER_LENGTH = 10;
var GZIP_TRAILER_LENGTH = 8;
var GZIP_HEADER_BYTES = [
	31,
	139,
	8
];
var DeflateStream = class extends TransformStream {
	constructor(options, { chunkSize, CompressionStreamFallback, CompressionStream }) {
		super({});
		const { compressed, encrypted, useCompressionStream, zipCrypto, computeCrc32, level, deflate64, format, compressionMethod, inputSize } = options;
		const stream = this;
		let crc32Stream, encryptionStream, gzipCrc32Stream;
		let readable = super.readable;
		const codecStreams = format && getCodecStreams(format);
		const GzipCompressionStream = getGzipCodecStream(useCompressionStream, CompressionStream, CompressionStreamFallback);
		const useGzipCrc32 = computeCrc32 && compressed && !deflate64 && !codecStreams && (!encrypted || zipCrypto) && Boolean(GzipCompressionStream);
		if ((!encrypted || zipCrypto) && computeCrc32 && !useGzipCrc32) {
			crc32Stream = new Crc32Stream();
			readable = pipeThrough(readable, crc32Stream);
		}
		if (compressed) {
			if (codecStreams) readable = pipeThroughBackpressured(readable, createCodecStream(codecStreams.CompressionStream, format, {
				level,
				chunkSize,
				compressionMethod,
				uncompressedSize: inputSize
			}));
			else if (useGzipCrc32) {
				gzipCrc32Stream = new GzipToRawDeflateStream();
				readable = pipeThroughBackpressured(readable, new GzipCompressionStream(FORMAT_GZIP, {
					level,
					chunkSize
				}));
				readable = pipeThrough(readable, gzipCrc32Stream);
			} else try {
				readable = pipeThroughCompressionStream(readable, useCompressionStream, {
					level,
					chunkSize
				}, CompressionStream, CompressionStreamFallback);
			} catch (error) {
				if (!useCompressionStream && CompressionStreamFallback) throw mapMemoryError(error);
				let gzipStream;
				try {
					gzipStream = new CompressionStream(FORMAT_GZIP);
				} catch {
					throw mapMemoryError(error);
				}
				readable = pipeThroughBackpressured(readable, gzipStream);
				readable = pipeThrough(readable, new GzipToRawDeflateStream());
			}
		}
		if (encrypted) {
			if (zipCrypto) readable = pipeThrough(readable, new ZipCryptoEncryptionStream(options));
			else {
				encryptionStream = new AESEncryptionStream(options);
				readable = pipeThrough(readable, encryptionStream);
			}
		}
		setReadable(stream, readable, () => {
			if ((!encrypted || zipCrypto) && computeCrc32) stream.crc32 = useGzipCrc32 ? gzipCrc32Stream.crc32 : new DataView(crc32Stream.value.buffer).getUint32(0);
		});
	}
};
var GzipToRawDeflateStream = class extends TransformStream {
	constructor() {
		let stream;
		let headerBytesLeft = GZIP_HEADER_LENGTH;
		let trailerCandidate = new Uint8Array(0);
		super({
			transform(chunk, controller) {
				if (headerBytesLeft) {
					const droppedLength = Math.min(headerBytesLeft, chunk.length);
					headerBytesLeft -= droppedLength;
					chunk = chunk.subarray(droppedLength);
					if (!chunk.length) return;
				}
				const availableLength = trailerCandidate.length + chunk.length;
				if (availableLength <= GZIP_TRAILER_LENGTH) {
					trailerCandidate = concat$1(trailerCandidate, chunk);
					return;
				}
				const emitLength = availableLength - GZIP_TRAILER_LENGTH;
				const emittedFromTrailer = Math.min(emitLength, trailerCandidate.length);
				controller.enqueue(concat$1(trailerCandidate.subarray(0, emittedFromTrailer), chunk.subarray(0, emitLength - emittedFromTrailer)));
				trailerCandidate = concat$1(trailerCandidate.subarray(emittedFromTrailer), chunk.subarray(emitLength - emittedFromTrailer));
			},
			flush() {
				const dataView = getDataView(trailerCandidate);
				stream.crc32 = dataView.getUint32(0, true);
				stream.uncompressedSize = dataView.getUint32(4, true);
			}
		});
		stream = this;
	}
};
function pipeThroughGzipDecompressionStream(readable, gzipStream, outputSize, crc32, sourceErrors) {
	const writer = gzipStream.writable.getWriter();
	const reader = gzipStream.readable.getReader();
	const outputCrc32 = crc32 === void 0 ? new Crc32() : void 0;
	let outputLength = 0;
	let trailerWritten = false;
	let settled = false;
	let resolvePull, controller;
	const output = new ReadableStream({
		start(streamController) {
			controller = streamController;
		},
		pull() {
			resumePump();
		},
		cancel(reason) {
			settled = true;
			resumePump();
			return reader.cancel(reason);
		}
	});
	pump();
	drain();
	return output;
	async function pump() {
		const inputReader = readable.getReader();
		try {
			const header = new Uint8Array(GZIP_HEADER_LENGTH);
			header.set(GZIP_HEADER_BYTES);
			await writer.write(header);
			for (;;) {
				await outputCapacity();
				await writer.ready;
				const { value, done } = await readSource(inputReader, sourceErrors);
				if (done) break;
				await writer.write(value);
			}
			if (outputCrc32) await writer.write(new Uint8Array(0));
			const trailer = new Uint8Array(GZIP_TRAILER_LENGTH);
			const dataView = getDataView(trailer);
			dataView.setUint32(0, outputCrc32 ? outputCrc32.get() : crc32, true);
			dataView.setUint32(4, outputSize, true);
			trailerWritten = true;
			await writer.write(trailer);
			await writer.close();
		} catch (error) {
			await abort(writer, error);
			await cancel(inputReader, error);
		}
	}
	async function drain() {
		try {
			for (;;) {
				const { value, done } = await read();
				if (done) break;
				outputLength += value.length;
				if (outputLength > outputSize) throw new Error(ERR_INVALID_UNCOMPRESSED_SIZE);
				if (outputCrc32) outputCrc32.append(value);
				controller.enqueue(value);
			}
			if (!settled) {
				settled = true;
				controller.close();
			}
		} catch (error) {
			fail(error);
			await cancel(reader, error);
		}
	}
	function read() {
		return reader.read().catch((error) => {
			if (trailerWritten) {
				if (!outputCrc32) throw mapError(error, ERR_INVALID_CRC32);
				if (outputLength != outputSize) throw mapError(error, ERR_INVALID_UNCOMPRESSED_SIZE);
				return { done: true };
			}
			throw mapCodecError(error, sourceErrors);
		});
	}
	function outputCapacity() {
		if (!settled && controller.desiredSize <= 0) return new Promise((resolve) => resolvePull = resolve);
	}
	function resumePump() {
		if (resolvePull) {
			const resolve = resolvePull;
			resolvePull = void 0;
			resolve();
		}
	}
	function fail(error) {
		if (!settled) {
			settled = true;
			controller.error(error);
			resumePump();
		}
	}
}
var InflateStream = class extends TransformStream {
	constructor(options, { chunkSize, DecompressionStreamFallback, DecompressionStream }) {
		super({});
		const { zipCrypto, encrypted, checkCrc32, crc32, compressed, useCompressionStream, deflate64, format, compressionMethod, rawBitFlag, outputSize } = options;
		let crc32Stream, decryptionStream, gzipCrc32;
		let readable = super.readable;
		if (encrypted) {
			if (zipCrypto) readable = pipeThrough(readable, new ZipCryptoDecryptionStream(options));
			else {
				decryptionStream = new AESDecryptionStream(options);
				readable = pipeThrough(readable, decryptionStream);
			}
		}
		if (compressed) {
			const sourceErrors = new Set();
			const codecStreams = format && getCodecStreams(format);
			let gzipStream;
			if (codecStreams) readable = pipeThroughBackpressured(readable, createCodecStream(codecStreams.DecompressionStream, format, {
				chunkSize,
				compressionMethod,
				rawBitFlag,
				uncompressedSize: outputSize
			}), sourceErrors);
			else {
				const GzipDecompressionStream = getGzipCodecStream(useCompressionStream, DecompressionStream, DecompressionStreamFallback);
				if (checkCrc32 && !deflate64 && crc32 !== void 0 && outputSize !== void 0 && GzipDecompressionStream) try {
					gzipStream = new GzipDecompressionStream(FORMAT_GZIP, { chunkSize });
				} catch {
					gzipStream = void 0;
				}
				if (!gzipStream) try {
					readable = pipeThroughCompressionStream(readable, useCompressionStream, {
						chunkSize,
						deflate64
					}, DecompressionStream, DecompressionStreamFallback, sourceErrors);
				} catch (error) {
					if (deflate64 || outputSize === void 0 || !useCompressionStream && DecompressionStreamFallback) throw mapMemoryError(error);
					try {
						gzipStream = new DecompressionStream(FORMAT_GZIP);
					} catch {
						throw mapMemoryError(error);
					}
				}
			}
			if (gzipStream) {
				gzipCrc32 = true;
				readable = pipeThroughGzipDecompressionStream(readable, gzipStream, outputSize, crc32, sourceErrors);
			} else readable = mapInflateStreamError(readable, sourceErrors);
		}
		if (checkCrc32 && !gzipCrc32) {
			crc32Stream = new Crc32Stream();
			readable = pipeThrough(readable, crc32Stream);
		}
		setReadable(this, readable, () => {
			if (crc32Stream) {
				const computedCrc32 = new DataView(crc32Stream.value.buffer).getUint32(0, false);
				if (crc32 != computedCrc32) throw new Error(ERR_INVALID_CRC32);
			}
		});
	}
};
var formatSupportByStream = new Map();
function supportsFormat(StreamClass, format) {
	if (!StreamClass) return false;
	let supportByFormat = formatSupportByStream.get(StreamClass);
	if (!supportByFormat) {
		supportByFormat = new Map();
		formatSupportByStream.set(StreamClass, supportByFormat);
	}
	let supported = supportByFormat.get(format);
	if (supported === void 0) {
		try {
			new StreamClass(format);
			supported = true;
		} catch {
			supported = false;
		}
		supportByFormat.set(format, supported);
	}
	return supported;
}
function supportsDeflateRaw(StreamClass) {
	return supportsFormat(StreamClass, FORMAT_DEFLATE_RAW);
}
function supportsGzip(StreamClass) {
	return supportsFormat(StreamClass, FORMAT_GZIP);
}
function setReadable(stream, readable, flush) {
	readable = pipeThrough(readable, new TransformStream({ flush }));
	Object.defineProperty(stream, "readable", { get() {
		return readable;
	} });
}
function createCodecStream(CodecStreamClass, format, options) {
	if (!CodecStreamClass) throw new Error(ERR_UNSUPPORTED_COMPRESSION);
	return new CodecStreamClass(format, options);
}
function getGzipCodecStream(useCompressionStream, CodecStreamNative, CodecStreamFallback) {
	if (useCompressionStream && CodecStreamNative) return CodecStreamNative;
	else if (CodecStreamFallback && CodecStreamFallback.requiresModule) return CodecStreamFallback;
}
function pipeThroughCompressionStream(readable, useCompressionStream, options, CompressionStreamNative, CompressionStreamFallback, sourceErrors) {
	const Stream = useCompressionStream && CompressionStreamNative ? CompressionStreamNative : CompressionStreamFallback || CompressionStreamNative;
	const format = options.deflate64 ? FORMAT_DEFLATE64_RAW : FORMAT_DEFLATE_RAW;
	let codecStream;
	try {
		codecStream = new Stream(format, options);
	} catch (error) {
		if (useCompressionStream && CompressionStreamFallback && Stream != CompressionStreamFallback) codecStream = new CompressionStreamFallback(format, options);
		else throw error;
	}
	return pipeThroughBackpressured(readable, codecStream, sourceErrors);
}
function pipeThrough(readable, transformStream) {
	return toCompatibleReadable(readable).pipeThrough(transformStream);
}
function pipeThroughBackpressured(readable, transformStream, sourceErrors) {
	const writer = transformStream.writable.getWriter();
	const reader = readable.getReader();
	pump();
	return transformStream.readable;
	async function pump() {
		try {
			for (;;) {
				await writer.ready;
				const result = await readSource(reader, sourceErrors);
				if (result.done) {
					await writer.close();
					break;
				}
				await writer.write(result.value);
			}
		} catch (error) {
			await abort(writer, error);
			await cancel(reader, error);
		}
	}
}
async function abort(writer, error) {
	try {
		await writer.abort(error);
	} catch {}
}
async function cancel(reader, error) {
	try {
		await reader.cancel(error);
	} catch {}
}
function readSource(reader, sourceErrors) {
	const result = reader.read();
	return sourceErrors ? result.catch((error) => {
		sourceErrors.add(error);
		throw error;
	}) : result;
}
function mapCodecError(error, sourceErrors) {
	if (sourceErrors.has(error)) return error;
	return mapError(error, isMemoryError(error) ? ERR_CODEC_OUT_OF_MEMORY : ERR_INVALID_COMPRESSED_DATA);
}
function mapMemoryError(error) {
	return isMemoryError(error) ? mapError(error, ERR_CODEC_OUT_OF_MEMORY) : error;
}
function isMemoryError(error) {
	return isErrorObject(error) && error.code == Z_MEM_ERROR_CODE;
}
function mapError(error, message) {
	const mappedError = new Error(message);
	mappedError.cause = error;
	return mappedError;
}
function mapInflateStreamError(readable, sourceErrors) {
	const reader = readable.getReader();
	return new ReadableStream({
		async pull(controller) {
			try {
				const { value, done } = await reader.read();
				if (done) controller.close();
				else controller.enqueue(value);
			} catch (error) {
				await cancel(reader, error);
				throw mapCodecError(error, sourceErrors);
			}
		},
		cancel(reason) {
			return reader.cancel(reason);
		}
	});
}
// node_modules/@zip.js/zip.js/lib/core/streams/codec-stream.js
var DEFAULT_CHUNK_SIZE = 262144;
var MESSAGE_EVENT_TYPE = "message";
var MESSAGE_START = "start";
var MESSAGE_DATA = "data";
var CODEC_DEFLATE = "deflate";
var CODEC_INFLATE = "inflate";
var CodecStream = class extends TransformStream {
	constructor(options, config) {
		super({});
		const codec = this;
		const { codecType } = options;
		let Stream;
		if (codecType.startsWith("deflate")) Stream = DeflateStream;
		else if (codecType.startsWith("inflate")) Stream = InflateStream;
		codec.outputSize = 0;
		let inputSize = 0;
		const stream = new Stream(options, config);
		const readable = super.readable;
		const inputSizeStream = new TransformStream({
			transform(chunk, controller) {
				if (chunk && chunk.length) {
					inputSize += chunk.length;
					controller.enqueue(chunk);
				}
			},
			flush() {
				Object.assign(codec, { inputSize });
			}
		});
		const outputSizeStream = new TransformStream({
			transform(chunk, controller) {
				if (chunk && chunk.length) {
					controller.enqueue(chunk);
					codec.outputSize += chunk.length;
					if (options.outputSize !== void 0 && codec.outputSize > options.outputSize) throw new Error(ERR_INVALID_UNCOMPRESSED_SIZE);
				}
			},
			flush() {
				const { crc32 } = stream;
				Object.assign(codec, {
					crc32,
					inputSize
				});
			}
		});
		Object.defineProperty(codec, "readable", { get() {
			return readable.pipeThrough(inputSizeStream).pipeThrough(stream).pipeThrough(outputSizeStream);
		} });
	}
};
var ChunkStream = class extends TransformStream {
	constructor(chunkSize) {
		const pendingChunks = [];
		let pendingLength = 0;
		let outputSize = 0;
		if (!Number.isFinite(chunkSize) || chunkSize < 1) chunkSize = DEFAULT_CHUNK_SIZE;
		super({
			transform(chunk, controller) {
				pendingChunks.push(chunk);
				pendingLength += chunk.length;
				while (pendingLength > chunkSize) {
					outputSize += chunkSize;
					controller.enqueue(shiftChunk());
				}
			},
			flush(controller) {
				if (pendingLength) {
					outputSize += pendingLength;
					controller.enqueue(concatChunks(pendingChunks, pendingLength));
				}
			}
		});
		Object.defineProperty(this, "outputSize", { get: () => outputSize });
		function shiftChunk() {
			const result = new Uint8Array(chunkSize);
			let resultOffset = 0;
			while (resultOffset < chunkSize) {
				const firstChunk = pendingChunks[0];
				const remainingLength = chunkSize - resultOffset;
				if (firstChunk.length <= remainingLength) {
					result.set(firstChunk, resultOffset);
					resultOffset += firstChunk.length;
					pendingChunks.shift();
				} else {
					result.set(firstChunk.subarray(0, remainingLength), resultOffset);
					pendingChunks[0] = firstChunk.subarray(remainingLength);
					resultOffset += remainingLength;
				}
			}
			pendingLength -= chunkSize;
			return result;
		}
		function concatChunks(chunks, length) {
			const result = new Uint8Array(length);
			let offset = 0;
			for (const chunk of chunks) {
				result.set(chunk, offset);
				offset += chunk.length;
			}
			return result;
		}
	}
};
// node_modules/@zip.js/zip.js/lib/core/codec-worker.js
var ERR_WORKER_STARTUP_TIMEOUT = "Worker startup timeout";
var webWorkerSupported;
var createWorkerFailed;
var webWorkerBackend;
var initModule = () => {};
function setWebWorkerBackend(backend) {
	webWorkerBackend = backend;
}
async function supportsDeflate(config) {
	const { CompressionStream: NativeStream, CompressionStreamFallback: FallbackStream } = config;
	if (FallbackStream && !FallbackStream.requiresModule) return true;
	if (supportsDeflateRaw(NativeStream) || supportsGzip(NativeStream)) return true;
	if (FallbackStream) return await loadModule(config);
	return false;
}
async function loadModule(config) {
	if (initModule) try {
		await void 0;
		return true;
	} catch {}
	return false;
}
function disableWebWorker(workerData) {
	if (workerData.createWorker) createWorkerFailed = true;
	else webWorkerSupported = false;
}
var CodecWorker = class {
	constructor(workerData, { readable, writable }, workerOptions, onTaskFinished) {
		const { options, config, streamOptions, useWebWorkers, workerURI } = workerOptions;
		let { createWorker } = workerOptions;
		const { signal } = streamOptions;
		if (createWorkerFailed) createWorker = void 0;
		Object.assign(workerData, {
			busy: true,
			generation: (workerData.generation || 0) + 1,
			readable: readable.pipeThrough(new ChunkStream(getChunkSize(config))).pipeThrough(new ProgressWatcherStream(streamOptions), { signal }),
			writable,
			options: Object.assign({}, options),
			workerOptions,
			workerURI,
			createWorker,
			terminate() {
				return new Promise((resolve) => {
					const { worker, busy } = workerData;
					if (busy) {
						workerData.terminateResolvers = workerData.terminateResolvers || [];
						workerData.terminateResolvers.push(resolve);
					} else {
						if (worker) {
							worker.terminate();
							workerData.worker = null;
						}
						resolve();
					}
					workerData.interface = null;
				});
			},
			onTaskFinished() {
				if (workerData.busy) {
					const { terminateResolvers, worker } = workerData;
					if (terminateResolvers) {
						workerData.terminateResolvers = null;
						if (worker) {
							workerData.terminated = true;
							worker.terminate();
						}
					}
					workerData.busy = false;
					const pendingTasks = onTaskFinished(workerData);
					if (terminateResolvers) terminateResolvers.forEach((resolve) => resolve(pendingTasks));
				}
			}
		});
		if (webWorkerSupported === void 0) webWorkerSupported = typeof Worker != UNDEFINED_TYPE;
		return (useWebWorkers && webWorkerBackend && (webWorkerSupported && workerURI || createWorker) ? webWorkerBackend : createWorkerInterface)(workerData, config);
	}
};
var ProgressWatcherStream = class extends TransformStream {
	constructor({ onstart, onprogress, size, onend }) {
		let chunkOffset = 0;
		super({
			async start() {
				if (onstart) await callHandler(onstart, size);
			},
			async transform(chunk, controller) {
				chunkOffset += chunk.length;
				if (onprogress) await callHandler(onprogress, chunkOffset, size);
				controller.enqueue(chunk);
			},
			async flush() {
				if (onend) await callHandler(onend, chunkOffset);
			}
		});
	}
};
async function callHandler(handler, ...parameters) {
	try {
		await handler(...parameters);
	} catch {}
}
function createWorkerInterface(workerData, config) {
	return { run: () => runWorker$1(workerData, config) };
}
async function runWorker$1({ options, readable, writable, onTaskFinished, workerOptions }, config) {
	let codecStream, chunkStream, modulePromise;
	try {
		if (options.compressed && !options.format) {
			const deflate = options.codecType.startsWith(CODEC_DEFLATE);
			const FallbackStream = deflate ? config.CompressionStreamFallback : config.DecompressionStreamFallback;
			const NativeStream = deflate ? config.CompressionStream : config.DecompressionStream;
			if (!options.useCompressionStream) {
				if (!await moduleLoaded() && (!FallbackStream || FallbackStream.requiresModule)) options.useCompressionStream = true;
			} else if (FallbackStream && FallbackStream.requiresModule && !supportsDeflateRaw(NativeStream)) await moduleLoaded();
		}
		if (options.encrypted && !options.zipCrypto) await moduleLoaded();
		codecStream = new CodecStream(options, config);
		chunkStream = new ChunkStream(getChunkSize(config));
		const { signal } = workerOptions.streamOptions;
		await readable.pipeThrough(codecStream).pipeThrough(chunkStream).pipeTo(writable, {
			preventClose: true,
			preventAbort: true,
			signal
		});
		const { crc32, inputSize, outputSize } = codecStream;
		return {
			crc32,
			inputSize,
			outputSize
		};
	} catch (error) {
		if (codecStream) {
			const outputSize = chunkStream ? chunkStream.outputSize : 0;
			workerOptions.outputSize = outputSize;
			if (isErrorObject(error)) try {
				error.outputSize = outputSize;
			} catch {}
		}
		throw error;
	} finally {
		onTaskFinished();
	}
	function moduleLoaded() {
		if (!modulePromise) modulePromise = loadModule(config);
		return modulePromise;
	}
}
// node_modules/@zip.js/zip.js/lib/core/codec-pool.js
var pool = [];
var pendingRequests = [];
var starvationTimeout;
var starvationDelay;
var indexWorker = 0;
async function runWorker(stream, workerOptions) {
	const { options, config } = workerOptions;
	const { useWebWorkers, useCompressionStream, compressed, checkCrc32, computeCrc32, encrypted, format, codecURI } = options;
	const { workerURI, createWorker, maxWorkers } = config;
	if (format) {
		if (codecURI) options.codecURI = resolveCodecURI(codecURI, config.baseURI);
		await ensureCodecStreams(format, options.codecURI);
	}
	const streamCopy = !compressed && !checkCrc32 && !computeCrc32 && !encrypted;
	const workerSupported = format === void 0 || Boolean(options.codecURI);
	workerOptions.useWebWorkers = !streamCopy && workerSupported && (useWebWorkers || useWebWorkers === void 0 && config.useWebWorkers);
	workerOptions.workerURI = workerOptions.useWebWorkers && workerURI ? workerURI : void 0;
	workerOptions.createWorker = workerOptions.useWebWorkers && createWorker ? createWorker : void 0;
	options.useCompressionStream = useCompressionStream || useCompressionStream === void 0 && config.useCompressionStream;
	return (await getWorker()).run();
	async function getWorker() {
		const workerData = pool.find((workerData) => !workerData.busy);
		if (workerData) {
			clearTerminateTimeout(workerData);
			return new CodecWorker(workerData, stream, workerOptions, onTaskFinished);
		} else if (pool.length < maxWorkers) {
			const workerData = { indexWorker };
			indexWorker++;
			pool.push(workerData);
			return new CodecWorker(workerData, stream, workerOptions, onTaskFinished);
		} else return new Promise((resolve) => {
			pendingRequests.push({
				resolve,
				stream,
				workerOptions
			});
			starvationDelay = config.workerStarvationTimeout;
			armStarvationTimeout();
		});
	}
	function onTaskFinished(workerData) {
		clearStarvationTimeout();
		if (workerData.terminated) {
			workerData.terminated = false;
			return runPendingRequestsInline();
		} else if (pendingRequests.length) {
			const [{ resolve, stream, workerOptions }] = pendingRequests.splice(0, 1);
			resolve(new CodecWorker(workerData, stream, workerOptions, onTaskFinished));
			armStarvationTimeout();
		} else if (workerData.worker) {
			clearTerminateTimeout(workerData);
			terminateWorker$1(workerData, workerOptions);
		} else pool = pool.filter((data) => data != workerData);
	}
}
function resolveCodecURI(codecURI, baseURI) {
	try {
		return new URL(codecURI, baseURI).toString();
	} catch {
		return codecURI;
	}
}
function armStarvationTimeout() {
	if (!starvationTimeout && pendingRequests.length && Number.isFinite(starvationDelay) && starvationDelay >= 0) starvationTimeout = setTimeout(onWorkerStarvation, starvationDelay);
}
function clearStarvationTimeout() {
	if (starvationTimeout) {
		clearTimeout(starvationTimeout);
		starvationTimeout = null;
	}
}
function onWorkerStarvation() {
	starvationTimeout = null;
	if (pendingRequests.length) {
		const [{ resolve, stream, workerOptions }] = pendingRequests.splice(0, 1);
		resolve(new CodecWorker({}, stream, getInlineWorkerOptions(workerOptions), onInlineTaskFinished));
		armStarvationTimeout();
	}
}
function runPendingRequestsInline() {
	const tasks = pendingRequests.splice(0).map(({ resolve, stream, workerOptions }) => new Promise((resolveTask) => {
		resolve(new CodecWorker({}, stream, getInlineWorkerOptions(workerOptions), () => {
			onInlineTaskFinished();
			resolveTask();
		}));
	}));
	clearStarvationTimeout();
	return Promise.all(tasks);
}
function getInlineWorkerOptions(workerOptions) {
	return Object.assign({}, workerOptions, {
		useWebWorkers: false,
		workerURI: void 0,
		createWorker: void 0
	});
}
function onInlineTaskFinished() {
	clearStarvationTimeout();
	armStarvationTimeout();
}
function terminateWorker$1(workerData, workerOptions) {
	const { config } = workerOptions;
	const { terminateWorkerTimeout } = config;
	if (Number.isFinite(terminateWorkerTimeout) && terminateWorkerTimeout >= 0) workerData.terminateTimeout = setTimeout(async () => {
		pool = pool.filter((data) => data != workerData);
		try {
			await workerData.terminate();
		} catch {}
	}, terminateWorkerTimeout);
}
function clearTerminateTimeout(workerData) {
	const { terminateTimeout } = workerData;
	if (terminateTimeout) {
		clearTimeout(terminateTimeout);
		workerData.terminateTimeout = null;
	}
}
// node_modules/@zip.js/zip.js/lib/core/util/decode-cp437.js
var CP437 = "\0☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼ !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xA0".split("");
function decodeCP437(stringValue) {
	let result = "";
	for (let indexCharacter = 0; indexCharacter < stringValue.length; indexCharacter++) result += CP437[stringValue[indexCharacter]];
	return result;
}
// node_modules/@zip.js/zip.js/lib/core/util/decode-text.js
function decodeText$1(value, encoding) {
	return decode(value, encoding, true);
}
function isUTF8Text(value) {
	if (value.some((byte) => byte > 127)) try {
		new TextDecoder("utf-8", { fatal: true }).decode(value);
		return true;
	} catch {
		return false;
	}
	else return false;
}
function decode(value, encoding, ignoreBOM) {
	if (encoding && encoding.trim().toLowerCase() == "cp437") return decodeCP437(value);
	else return new TextDecoder(encoding, { ignoreBOM }).decode(value);
}
// node_modules/@zip.js/zip.js/lib/core/io.js
var ERR_ITERATOR_COMPLETED_TOO_SOON = "Writer iterator completed too soon";
var ERR_WRITER_NOT_INITIALIZED = "Writer not initialized";
var ERR_WRITER_SIZE_NOT_WRITABLE = "Invalid writer (size must be writable)";
var DEFAULT_BUFFER_SIZE = 262144;
var PROPERTY_NAME_WRITABLE = "writable";
var DISK_BOUNDARY = Symbol();
var Stream = class {
	constructor() {
		this.size = 0;
	}
	init() {
		this.initialized = true;
	}
};
var Reader = class extends Stream {
	get readable() {
		return this.createReadable();
	}
	createReadable({ offset = 0, size, chunkSize = getChunkSize(getConfiguration()) } = {}) {
		const reader = this;
		let chunkOffset = 0;
		chunkSize = normalizeChunkSize(chunkSize);
		return new ReadableStream({ async pull(controller) {
			const dataSize = size === void 0 ? chunkSize : Math.min(chunkSize, size - chunkOffset);
			const data = await readUint8Array(reader, offset + chunkOffset, dataSize);
			if (data.length) {
				controller.enqueue(data);
				chunkOffset += data.length;
			}
			if (size !== void 0 && chunkOffset >= size || !data.length && dataSize) controller.close();
		} });
	}
};
var Writer = class extends Stream {
	constructor() {
		super();
		const writer = this;
		const writable = new WritableStream({ write(chunk) {
			if (!writer.initialized) throw new Error(ERR_WRITER_NOT_INITIALIZED);
			return writer.writeUint8Array(toExactUint8Array(chunk));
		} });
		Object.defineProperty(writer, PROPERTY_NAME_WRITABLE, { get() {
			return writable;
		} });
	}
	writeUint8Array() {}
};
var blobSliceReliable;
var blobSliceProbe;
function probeBlobSliceReliability() {
	blobSliceProbe = (async () => {
		try {
			const streamReader = new Blob([new Uint8Array(3)]).slice(1, 2).stream().getReader();
			let streamedLength = 0;
			let result = await streamReader.read();
			while (!result.done) {
				streamedLength += result.value.length;
				result = await streamReader.read();
			}
			blobSliceReliable = streamedLength == 1;
		} catch {
			blobSliceReliable = false;
		}
	})();
}
var BlobReader = class extends Reader {
	constructor(blob) {
		super();
		Object.assign(this, {
			sourceBlob: blob,
			size: blob.size
		});
		if (!blobSliceProbe) probeBlobSliceReliability();
	}
	createReadable(options) {
		const { sourceBlob, size } = this;
		const { offset = 0, size: readSize = size - offset } = options || {};
		if (typeof sourceBlob.stream == "function") {
			if (!offset && readSize >= size) return toCompatibleReadable(sourceBlob.stream());
			if (blobSliceReliable) return toCompatibleReadable(sourceBlob.slice(offset, offset + readSize).stream());
		}
		return super.createReadable(options);
	}
	async readUint8Array(offset, length) {
		const reader = this;
		const offsetEnd = offset + length;
		let arrayBuffer = await (!offset && offsetEnd >= reader.size ? reader.sourceBlob : reader.sourceBlob.slice(offset, offsetEnd)).arrayBuffer();
		if (arrayBuffer.byteLength > length) arrayBuffer = arrayBuffer.slice(offset, offsetEnd);
		return new Uint8Array(arrayBuffer);
	}
};
var BlobWriter = class extends Stream {
	constructor(contentType) {
		super();
		const writer = this;
		const transformStream = new TransformStream();
		Object.defineProperty(writer, PROPERTY_NAME_WRITABLE, { get() {
			return transformStream.writable;
		} });
		writer.contentType = contentType;
		writer.blobPromise = streamToBlob(transformStream.readable, contentType);
		writer.blobPromise.catch(() => {});
	}
	getData() {
		return this.blobPromise;
	}
};
var Uint8ArrayReader = class extends Reader {
	constructor(array) {
		super();
		array = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
		Object.assign(this, {
			array,
			size: array.length
		});
	}
	readUint8Array(index, length) {
		return this.array.slice(index, index + length);
	}
};
var Uint8ArrayWriter = class extends Writer {
	constructor(defaultBufferSize) {
		super();
		this.defaultBufferSize = defaultBufferSize || DEFAULT_BUFFER_SIZE;
	}
	init(initSize = 0) {
		Object.assign(this, {
			offset: 0,
			array: new Uint8Array(initSize > 0 ? initSize : this.defaultBufferSize)
		});
		super.init();
	}
	writeUint8Array(array) {
		const writer = this;
		const requiredLength = writer.offset + array.length;
		if (requiredLength > writer.array.length) {
			let newLength = writer.array.length ? writer.array.length * 2 : writer.defaultBufferSize;
			while (newLength < requiredLength) newLength *= 2;
			const previousArray = writer.array;
			writer.array = new Uint8Array(newLength);
			writer.array.set(previousArray);
		}
		writer.array.set(array, writer.offset);
		writer.offset += array.length;
	}
	getData() {
		if (this.offset === this.array.length) return this.array;
		else return this.array.slice(0, this.offset);
	}
};
var SplitDataReader = class extends Reader {
	constructor(readers) {
		super();
		this.readers = readers;
	}
	async init() {
		const reader = this;
		reader.lastDiskNumber = 0;
		reader.diskOffsets = (reader.readers = await Promise.all(reader.readers.map(initDiskReader))).map((diskReader) => {
			const diskOffset = reader.size;
			reader.size += diskReader.size;
			return diskOffset;
		});
		super.init();
	}
	getDiskOffset(diskNumber) {
		const { diskOffsets, size } = this;
		const diskOffset = diskOffsets[diskNumber];
		return diskOffset === void 0 ? size : diskOffset;
	}
	async readUint8Array(offset, length) {
		const reader = this;
		const { readers } = this;
		let result;
		let currentDiskNumber = 0;
		let currentReaderOffset = offset;
		while (readers[currentDiskNumber] && currentReaderOffset >= readers[currentDiskNumber].size) {
			currentReaderOffset -= readers[currentDiskNumber].size;
			currentDiskNumber++;
		}
		const currentReader = readers[currentDiskNumber];
		if (currentReader) {
			const currentReaderSize = currentReader.size;
			if (currentReaderOffset + length <= currentReaderSize) result = await readUint8Array(currentReader, currentReaderOffset, length);
			else {
				const chunkLength = currentReaderSize - currentReaderOffset;
				result = concat$1(await readUint8Array(currentReader, currentReaderOffset, chunkLength), await reader.readUint8Array(offset + chunkLength, length - chunkLength));
			}
		} else result = EMPTY_UINT8_ARRAY;
		reader.lastDiskNumber = Math.max(currentDiskNumber, reader.lastDiskNumber);
		return result;
	}
};
var SplitDataWriter = class extends Stream {
	constructor(writerGenerator, maxSize = 0xffffffff) {
		super();
		const writer = this;
		Object.assign(writer, {
			diskNumber: 0,
			diskOffset: 0,
			size: 0,
			maxSize,
			availableSize: maxSize
		});
		let diskSourceWriter, diskWritable, diskWriter;
		const writable = new WritableStream({
			async write(chunk) {
				if (chunk === DISK_BOUNDARY) {
					if (diskWriter) await endDisk();
					return;
				}
				const { availableSize } = writer;
				if (!diskWriter) {
					const { value, done } = await writerGenerator.next();
					if (done && !value) throw new Error(ERR_ITERATOR_COMPLETED_TOO_SOON);
					else {
						diskSourceWriter = new GenericWriter(value);
						diskSourceWriter.size = 0;
						if (diskSourceWriter.maxSize) writer.maxSize = diskSourceWriter.maxSize;
						writer.availableSize = writer.maxSize;
						await initStream(diskSourceWriter);
						diskWritable = diskSourceWriter.writable;
						diskWriter = diskWritable.getWriter();
					}
					await this.write(chunk);
				} else if (chunk.length >= availableSize) {
					await writeChunk(chunk.subarray(0, availableSize));
					await endDisk();
					if (chunk.length > availableSize) await this.write(chunk.subarray(availableSize));
				} else await writeChunk(chunk);
			},
			async close() {
				if (diskWriter) {
					await diskWriter.ready;
					await closeDiskWriter();
				}
			},
			async abort(reason) {
				if (diskWriter) await diskWriter.abort(reason);
			}
		});
		Object.defineProperty(writer, PROPERTY_NAME_WRITABLE, { get() {
			return writable;
		} });
		async function writeChunk(chunk) {
			const chunkLength = chunk.length;
			if (chunkLength) {
				await diskWriter.ready;
				await diskWriter.write(chunk);
				diskSourceWriter.size += chunkLength;
				writer.availableSize -= chunkLength;
			}
		}
		async function endDisk() {
			await closeDiskWriter();
			writer.diskOffset += diskSourceWriter.size;
			writer.diskNumber++;
			diskWriter = null;
			writer.availableSize = writer.maxSize;
		}
		async function closeDiskWriter() {
			await diskWriter.close();
		}
	}
	async closeDisk() {
		const streamWriter = this.writable.getWriter();
		try {
			await streamWriter.ready;
			await streamWriter.write(DISK_BOUNDARY);
		} finally {
			streamWriter.releaseLock();
		}
	}
};
var GenericReader = class {
	constructor(reader) {
		if (Array.isArray(reader)) reader = new SplitDataReader(reader);
		if (reader instanceof ReadableStream || typeof reader.getReader == "function") reader = { readable: toCompatibleReadable(reader) };
		return reader;
	}
};
var GenericWriter = class {
	constructor(writer) {
		if (writer.writable === void 0 && typeof writer.next == "function") writer = new SplitDataWriter(writer);
		if (writer instanceof WritableStream || typeof writer.getWriter == "function") writer = { writable: toCompatibleWritable(writer) };
		try {
			writer.size = writer.size === void 0 ? 0 : writer.size;
		} catch {
			throw new Error(ERR_WRITER_SIZE_NOT_WRITABLE);
		}
		return writer;
	}
};
function ownsWritable(writer) {
	return Boolean(writer && writer.getData);
}
async function initStream(stream, initSize) {
	if (stream.init && !stream.initialized) await stream.init(initSize);
	else return Promise.resolve();
}
async function initDiskReader(diskReader) {
	diskReader = new GenericReader(diskReader);
	await initStream(diskReader);
	if (diskReader.size === void 0 || !diskReader.readUint8Array) {
		diskReader = new BlobReader(await streamToBlob(diskReader.readable));
		await initStream(diskReader);
	}
	return diskReader;
}
function readUint8Array(reader, offset, size) {
	return reader.readUint8Array(offset, size);
}
function createReadable(reader, options) {
	if (reader.createReadable) return reader.createReadable(options);
	else if (reader.readUint8Array) return Reader.prototype.createReadable.call(reader, options);
	else return reader.readable;
}
// node_modules/@zip.js/zip.js/lib/core/util/warnings.js
function addWarning(warnings, reason, filename) {
	if (!warnings.some((warning) => warning.reason == reason)) {
		const warning = { reason };
		if (filename !== void 0) warning.filename = filename;
		warnings.push(warning);
	}
}
// node_modules/@zip.js/zip.js/lib/core/zip-entry.js
var PROPERTY_NAME_FILENAME = "filename";
var PROPERTY_NAME_RAW_FILENAME = "rawFilename";
var PROPERTY_NAME_COMMENT = "comment";
var PROPERTY_NAME_RAW_COMMENT = "rawComment";
var PROPERTY_NAME_UNCOMPRESSED_SIZE = "uncompressedSize";
var PROPERTY_NAME_COMPRESSED_SIZE = "compressedSize";
var PROPERTY_NAME_OFFSET = "offset";
var PROPERTY_NAME_DISK_NUMBER_START = "diskNumberStart";
var PROPERTY_NAME_LAST_MODIFICATION_DATE = "lastModDate";
var PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE = "rawLastModDate";
var PROPERTY_NAME_LAST_ACCESS_DATE = "lastAccessDate";
var PROPERTY_NAME_RAW_LAST_ACCESS_DATE = "rawLastAccessDate";
var PROPERTY_NAME_CREATION_DATE = "creationDate";
var PROPERTY_NAME_RAW_CREATION_DATE = "rawCreationDate";
var PROPERTY_NAME_INTERNAL_FILE_ATTRIBUTES = "internalFileAttributes";
var PROPERTY_NAME_EXTERNAL_FILE_ATTRIBUTES = "externalFileAttributes";
var PROPERTY_NAME_MSDOS_ATTRIBUTES_RAW = "msdosAttributesRaw";
var PROPERTY_NAME_MSDOS_ATTRIBUTES = "msdosAttributes";
var PROPERTY_NAME_MS_DOS_COMPATIBLE = "msDosCompatible";
var PROPERTY_NAME_ZIP64 = "zip64";
var PROPERTY_NAME_ENCRYPTED = "encrypted";
var PROPERTY_NAME_VERSION = "version";
var PROPERTY_NAME_VERSION_MADE_BY = "versionMadeBy";
var PROPERTY_NAME_ZIPCRYPTO = "zipCrypto";
var PROPERTY_NAME_DIRECTORY = "directory";
var PROPERTY_NAME_EXECUTABLE = "executable";
var PROPERTY_NAME_SYMLINK = "symlink";
var PROPERTY_NAME_COMPRESSION_METHOD = "compressionMethod";
var PROPERTY_NAME_SIGNATURE = "signature";
var PROPERTY_NAME_CRC32 = "crc32";
var PROPERTY_NAME_EXTRA_FIELD = "extraField";
var PROPERTY_NAME_EXTRA_FIELD_INFOZIP = "extraFieldInfoZip";
var PROPERTY_NAME_EXTRA_FIELD_UNIX = "extraFieldUnix";
var PROPERTY_NAME_EXTRA_FIELD_UNIX_TYPE1 = "extraFieldUnixType1";
var PROPERTY_NAME_EXTRA_FIELD_PKWARE_UNIX = "extraFieldPkwareUnix";
var PROPERTY_NAME_UNIX_MODE = "unixMode";
var PROPERTY_NAME_SETUID = "setuid";
var PROPERTY_NAME_SETGID = "setgid";
var PROPERTY_NAME_STICKY = "sticky";
var PROPERTY_NAMES = [
	PROPERTY_NAME_FILENAME,
	PROPERTY_NAME_RAW_FILENAME,
	PROPERTY_NAME_UNCOMPRESSED_SIZE,
	PROPERTY_NAME_COMPRESSED_SIZE,
	PROPERTY_NAME_LAST_MODIFICATION_DATE,
	PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE,
	PROPERTY_NAME_COMMENT,
	PROPERTY_NAME_RAW_COMMENT,
	PROPERTY_NAME_LAST_ACCESS_DATE,
	PROPERTY_NAME_RAW_LAST_ACCESS_DATE,
	PROPERTY_NAME_CREATION_DATE,
	PROPERTY_NAME_RAW_CREATION_DATE,
	PROPERTY_NAME_OFFSET,
	PROPERTY_NAME_DISK_NUMBER_START,
	PROPERTY_NAME_INTERNAL_FILE_ATTRIBUTES,
	PROPERTY_NAME_EXTERNAL_FILE_ATTRIBUTES,
	PROPERTY_NAME_MSDOS_ATTRIBUTES_RAW,
	PROPERTY_NAME_MSDOS_ATTRIBUTES,
	PROPERTY_NAME_MS_DOS_COMPATIBLE,
	PROPERTY_NAME_ZIP64,
	PROPERTY_NAME_ENCRYPTED,
	PROPERTY_NAME_VERSION,
	PROPERTY_NAME_VERSION_MADE_BY,
	PROPERTY_NAME_ZIPCRYPTO,
	PROPERTY_NAME_DIRECTORY,
	PROPERTY_NAME_EXECUTABLE,
	PROPERTY_NAME_SYMLINK,
	PROPERTY_NAME_COMPRESSION_METHOD,
	PROPERTY_NAME_SIGNATURE,
	PROPERTY_NAME_CRC32,
	PROPERTY_NAME_EXTRA_FIELD,
	PROPERTY_NAME_EXTRA_FIELD_UNIX,
	PROPERTY_NAME_EXTRA_FIELD_INFOZIP,
	PROPERTY_NAME_EXTRA_FIELD_UNIX_TYPE1,
	PROPERTY_NAME_EXTRA_FIELD_PKWARE_UNIX,
	"uid",
	"gid",
	PROPERTY_NAME_UNIX_MODE,
	"unixExternalUpper",
	PROPERTY_NAME_SETUID,
	PROPERTY_NAME_SETGID,
	PROPERTY_NAME_STICKY,
	"bitFlag",
	"rawBitFlag",
	"filenameLength",
	"extraFieldLength",
	"filenameUTF8",
	"commentUTF8",
	"rawExtraField",
	"extraFieldZip64",
	"extraFieldUnicodePath",
	"extraFieldUnicodeComment",
	"extraFieldAES",
	"extraFieldNTFS",
	"extraFieldExtendedTimestamp",
	"extraFieldUSDZ"
];
var Entry = class {
	constructor(data) {
		PROPERTY_NAMES.forEach((name) => this[name] = data[name]);
	}
};
var INTERPRETED_EXTRA_FIELD_TYPES = new Set([
	1,
	EXTRAFIELD_TYPE_AES,
	10,
	EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP,
	EXTRAFIELD_TYPE_UNICODE_PATH,
	EXTRAFIELD_TYPE_UNICODE_COMMENT,
	EXTRAFIELD_TYPE_USDZ,
	EXTRAFIELD_TYPE_INFOZIP,
	EXTRAFIELD_TYPE_UNIX,
	EXTRAFIELD_TYPE_UNIX_TYPE1,
	13
]);
function getUserExtraField(extraField) {
	if (extraField) {
		const userExtraField = new Map();
		extraField.forEach((field, type) => {
			if (!INTERPRETED_EXTRA_FIELD_TYPES.has(type)) userExtraField.set(type, field.data);
		});
		if (userExtraField.size) return userExtraField;
	}
}
function getEncryptionOverhead(encrypted, zipCrypto, encryptionStrength) {
	return encrypted ? zipCrypto ? 12 : 16 + encryptionStrength * 4 : 0;
}
// node_modules/@zip.js/zip.js/lib/core/zip-reader.js
var ERR_BAD_FORMAT = "File format is not recognized";
var ERR_EOCDR_NOT_FOUND = "End of central directory not found";
var ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND = "End of Zip64 central directory locator not found";
var ERR_CENTRAL_DIRECTORY_NOT_FOUND = "Central directory header not found";
var ERR_ENCRYPTED = "File contains encrypted entry";
var ERR_UNSUPPORTED_ENCRYPTION = "Encryption method not supported";
var ERR_SPLIT_ZIP_FILE = "Split zip file";
var ERR_ENTRY_DATA_OUT_OF_BOUNDS = "Entry data out of bounds";
var ERR_AMBIGUOUS_ARCHIVE = "Ambiguous archive";
var ERR_ENCRYPTED_CENTRAL_DIRECTORY = "Encrypted central directory is not supported";
var ERR_UNSAFE_FILENAME = "Unsafe filename";
var ERR_INVALID_STRICTNESS = "Invalid strictness (must be 'strict', 'balanced' or 'tolerant')";
var ERR_INVALID_FILENAME_VALIDATION = "Invalid filenameValidation (must be 'strict', 'balanced' or 'tolerant')";
var ERR_INVALID_MAX_APPENDED_DATA_SIZE = "Invalid maxAppendedDataSize (must be a number greater than or equal to 0)";
var ERR_UNSUPPORTED_UINT64 = "64-bit value exceeds Number.MAX_SAFE_INTEGER";
var WARNING_UNSORTED_CENTRAL_DIRECTORY = "unsorted central directory";
var WARNING_UNKNOWN_VERSION = "unknown version needed to extract";
var WARNING_COMPRESSED_PATCHED_DATA = "compressed patched data";
var WARNING_MALFORMED_EXTRA_FIELD = "malformed extra field";
var WARNING_UNKNOWN_ZIP64_EXTENSIBLE_DATA = "unknown zip64 extensible data";
var WARNING_WRAPPED_ENTRIES_COUNT = "wrapped entries count";
var WARNING_APPENDED_DATA = "appended data";
var WARNING_PREPENDED_DATA = "prepended data";
var WARNING_PREPENDED_CENTRAL_DIRECTORY = "prepended central directory";
var WARNING_TRAILING_CENTRAL_DIRECTORY_DATA = "trailing central directory data";
var WARNING_MISMATCHED_CENTRAL_DIRECTORY_OFFSET = "mismatched central directory offset";
var WARNING_MISSING_ZIP64_EXTRA_FIELD = "missing zip64 extra field";
var WARNING_DUPLICATE_FILENAME = "duplicate filename";
var WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY = "mismatched zip64 end of central directory record";
var WARNING_MULTIPLE_END_OF_CENTRAL_DIRECTORY = "multiple end of central directory records";
var WARNING_MISMATCHED_LOCAL_FILE_HEADER_FILENAME = "mismatched local file header (filename)";
var WARNING_MISMATCHED_LOCAL_FILE_HEADER_BIT_FLAG = "mismatched local file header (general purpose bit flag)";
var WARNING_MISMATCHED_LOCAL_FILE_HEADER_COMPRESSION_METHOD = "mismatched local file header (compression method)";
var WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES = "mismatched local file header (crc32 or sizes)";
var MAX_KNOWN_VERSION = 63;
var DRIVE_LETTER_REGEXP = /^[a-zA-Z]:/;
var PARENT_DIRECTORY_REGEXP = /(^|[\\/])\.\.([\\/]|$)/;
var CHARSET_UTF8 = "utf-8";
var PROPERTY_NAME_UTF8_SUFFIX = "UTF8";
var CHARSET_CP437 = "cp437";
var BITFLAG_AMBIGUITY_MASK = 73 | BITFLAG_LANG_ENCODING_FLAG;
var VENDOR_VERSION_AE_1$1 = 1;
var ZIP64_PROPERTIES = [
	[PROPERTY_NAME_UNCOMPRESSED_SIZE, MAX_32_BITS],
	[PROPERTY_NAME_COMPRESSED_SIZE, MAX_32_BITS],
	[PROPERTY_NAME_OFFSET, MAX_32_BITS],
	[PROPERTY_NAME_DISK_NUMBER_START, MAX_16_BITS]
];
var ZIP64_EXTRACTION = {
	[MAX_16_BITS]: {
		getValue: getUint32$1,
		bytes: 4
	},
	[MAX_32_BITS]: {
		getValue: getBigUint64,
		bytes: 8
	}
};
var MAX_SAFE_UINT64 = BigInt(Number.MAX_SAFE_INTEGER);
var MAX_END_OF_CENTRAL_DIR_PROBES = 64;
var MAX_DEFLATE_EXPANSION_RATIO = 1032;
var CENTRAL_DIRECTORY_UNREACHABLE = 0;
var CENTRAL_DIRECTORY_PLAUSIBLE = 1;
var CENTRAL_DIRECTORY_REACHABLE = 2;
var ZipReader = class {
	constructor(reader, options = {}) {
		Object.assign(this, {
			reader: new GenericReader(reader),
			options: options || {},
			readRanges: {
				indexes: new Set(),
				sortedRanges: [],
				pendingRanges: []
			},
			entriesMissingZip64ExtraField: new WeakSet()
		});
	}
	async *getEntriesGenerator(options = {}) {
		const zipReader = this;
		let { reader } = zipReader;
		await initStream(reader);
		if (reader.size === void 0 || !reader.readUint8Array) {
			reader = new BlobReader(await streamToBlob(reader.readable));
			await initStream(reader);
		}
		if (reader.size < 22) throw new Error(ERR_BAD_FORMAT);
		const warnings = zipReader.warnings = [];
		const strictness = getStrictness(options, zipReader.options);
		const checkAmbiguity = strictness == STRICTNESS_STRICT;
		const rejectAmbiguousEndOfDirectory = strictness != STRICTNESS_TOLERANT;
		const maxAppendedDataSize = getMaxAppendedDataSize(getOptionValue$1(zipReader, options, OPTION_MAX_APPENDED_DATA_SIZE), strictness);
		const filenameValidation = getFilenameValidation(getOptionValue$1(zipReader, options, OPTION_FILENAME_VALIDATION), strictness);
		const normalizeFilename = getOptionValue$1(zipReader, options, OPTION_NORMALIZE_FILENAME);
		const { endOfDirectoryInfo, endOfDirectoryReachingEndCount } = await findEndOfCentralDirectory(reader, rejectAmbiguousEndOfDirectory, maxAppendedDataSize);
		if (!endOfDirectoryInfo) {
			if (await startsWithSplitZipSignature$1(reader)) throw new Error(ERR_SPLIT_ZIP_FILE);
			else throw new Error(ERR_EOCDR_NOT_FOUND);
		}
		if (rejectAmbiguousEndOfDirectory && endOfDirectoryReachingEndCount > 1) throwAmbiguousArchive(WARNING_MULTIPLE_END_OF_CENTRAL_DIRECTORY);
		const endOfDirectoryView = getDataView(endOfDirectoryInfo);
		let directoryDataLength = getUint32$1(endOfDirectoryView, 12);
		let directoryDataOffset = getUint32$1(endOfDirectoryView, 16);
		const commentOffset = endOfDirectoryInfo.offset;
		const commentLength = getUint16$1(endOfDirectoryView, 20);
		const appendedDataOffset = commentOffset + 22 + commentLength;
		const appendedDataLength = reader.size - appendedDataOffset;
		if (appendedDataLength > maxAppendedDataSize) throwAmbiguousArchive(WARNING_APPENDED_DATA);
		if (appendedDataLength > 0) addWarning(warnings, WARNING_APPENDED_DATA);
		let lastDiskNumber = getUint16$1(endOfDirectoryView, 4);
		const expectedLastDiskNumber = reader.lastDiskNumber || 0;
		let diskNumber = getUint16$1(endOfDirectoryView, 6);
		let filesLength = getUint16$1(endOfDirectoryView, 10);
		let prependedDataLength = 0;
		let prependedCentralDirectory;
		let startOffset;
		let zip64EndOfDirectory;
		let zip64EndOfDirectoryVersion2;
		let zip64EndOfDirectoryLength = 56;
		let directoryEncryptionInfo;
		const requiresZip64 = directoryDataOffset == 0xffffffff || directoryDataLength == 0xffffffff || filesLength == 65535 || diskNumber == 65535;
		if (directoryDataOffset != 0xffffffff && diskNumber != 65535) directoryDataOffset += getDiskOffset$1(reader, diskNumber);
		if (requiresZip64) {
			const endOfDirectoryLocatorArray = endOfDirectoryInfo.offset >= 20 ? await readUint8Array(reader, endOfDirectoryInfo.offset - 20, 20) : EMPTY_UINT8_ARRAY;
			const endOfDirectoryLocatorView = getDataView(endOfDirectoryLocatorArray);
			if (endOfDirectoryLocatorArray.length == 20 && getUint32$1(endOfDirectoryLocatorView, 0) == 0x7064b50) {
				directoryDataOffset = getDiskOffset$1(reader, getUint32$1(endOfDirectoryLocatorView, 4)) + getBigUint64(endOfDirectoryLocatorView, 8);
				let endOfDirectoryArray = await readUint8Array(reader, directoryDataOffset, 56);
				let endOfDirectoryView = getDataView(endOfDirectoryArray);
				if (endOfDirectoryArray.length < 56 || getUint32$1(endOfDirectoryView, 0) != 0x6064b50) {
					const locatorOffset = endOfDirectoryInfo.offset - 20;
					let expectedDirectoryDataOffset = locatorOffset - 56;
					if (!await startsWithSignature(reader, expectedDirectoryDataOffset, 0x6064b50)) expectedDirectoryDataOffset = await findZip64EndOfDirectoryOffset(reader, locatorOffset);
					if (expectedDirectoryDataOffset !== void 0 && expectedDirectoryDataOffset >= 0 && directoryDataOffset != expectedDirectoryDataOffset) {
						const originalDirectoryDataOffset = directoryDataOffset;
						directoryDataOffset = expectedDirectoryDataOffset;
						if (directoryDataOffset > originalDirectoryDataOffset) prependedDataLength = directoryDataOffset - originalDirectoryDataOffset;
						endOfDirectoryArray = await readUint8Array(reader, directoryDataOffset, 56);
						endOfDirectoryView = getDataView(endOfDirectoryArray);
					}
				}
				if (endOfDirectoryArray.length < 56 || getUint32$1(endOfDirectoryView, 0) != 0x6064b50) throw new Error(ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND);
				zip64EndOfDirectory = true;
				zip64EndOfDirectoryVersion2 = getBigUint64(endOfDirectoryView, 4) > 44;
				if (zip64EndOfDirectoryVersion2) {
					const extensibleDataLength = Math.min(getBigUint64(endOfDirectoryView, 4) - 44, reader.size - directoryDataOffset - 56);
					if (extensibleDataLength > 0) {
						zip64EndOfDirectoryLength += extensibleDataLength;
						directoryEncryptionInfo = getDirectoryEncryptionInfo(await readUint8Array(reader, directoryDataOffset + 56, extensibleDataLength));
					}
				}
				if (lastDiskNumber == 65535) lastDiskNumber = getUint32$1(endOfDirectoryView, 16);
				else if (lastDiskNumber != getUint32$1(endOfDirectoryView, 16)) reportAmbiguity(checkAmbiguity, warnings, WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY);
				if (diskNumber == 65535) diskNumber = getUint32$1(endOfDirectoryView, 20);
				else if (diskNumber != getUint32$1(endOfDirectoryView, 20)) reportAmbiguity(checkAmbiguity, warnings, WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY);
				if (filesLength == 65535) filesLength = getBigUint64(endOfDirectoryView, 32);
				else if (filesLength != getBigUint64(endOfDirectoryView, 32)) reportAmbiguity(checkAmbiguity, warnings, WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY);
				if (directoryDataLength == 0xffffffff) directoryDataLength = getBigUint64(endOfDirectoryView, 40);
				else if (directoryDataLength != getBigUint64(endOfDirectoryView, 40)) reportAmbiguity(checkAmbiguity, warnings, WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY);
				directoryDataOffset = getDiskOffset$1(reader, diskNumber) + getBigUint64(endOfDirectoryView, 48) + prependedDataLength;
			} else if (directoryDataOffset == 0xffffffff || directoryDataLength == 0xffffffff || diskNumber == 65535) throw new Error(ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND);
		}
		let declaredDirectoryDataLength = directoryDataLength;
		const centralDirectoryEndOffset = endOfDirectoryInfo.offset - (zip64EndOfDirectory ? zip64EndOfDirectoryLength + 20 : 0);
		if (expectedLastDiskNumber != lastDiskNumber) throw new Error(ERR_SPLIT_ZIP_FILE);
		if (directoryDataOffset < 0) throw new Error(ERR_BAD_FORMAT);
		let offset = 0;
		let directoryArray = directoryDataOffset < reader.size ? await readUint8Array(reader, directoryDataOffset, directoryDataLength) : EMPTY_UINT8_ARRAY;
		let directoryView = getDataView(directoryArray);
		if (directoryDataLength) {
			let expectedDirectoryDataOffset = centralDirectoryEndOffset - directoryDataLength;
			if (directoryDataOffset != expectedDirectoryDataOffset && diskNumber == lastDiskNumber) {
				const storedPointsAtDirectory = directoryArray.length >= 4 && (getUint32$1(directoryView, offset) == 33639248 || Boolean(directoryEncryptionInfo && directoryEncryptionInfo.compressedSize) || detectEncryptedCentralDirectory(directoryView));
				if (!storedPointsAtDirectory && expectedDirectoryDataOffset < 0) throw new Error(ERR_BAD_FORMAT);
				let reconcile = !storedPointsAtDirectory;
				if (expectedDirectoryDataOffset >= 0 && expectedDirectoryDataOffset + 4 <= reader.size) {
					let expectedPointsAtDirectory = await pointsAtDirectory(reader, expectedDirectoryDataOffset);
					if (!expectedPointsAtDirectory) {
						const signatureRecordOffset = await findDigitalSignatureRecordOffset(reader, centralDirectoryEndOffset);
						const signedDirectoryDataOffset = signatureRecordOffset - directoryDataLength;
						if (signatureRecordOffset !== void 0 && signedDirectoryDataOffset >= 0 && await pointsAtDirectory(reader, signedDirectoryDataOffset)) {
							expectedDirectoryDataOffset = signedDirectoryDataOffset;
							expectedPointsAtDirectory = true;
						}
					}
					if (storedPointsAtDirectory) reconcile = expectedPointsAtDirectory;
				}
				if (reconcile && expectedDirectoryDataOffset != directoryDataOffset) {
					const originalDirectoryDataOffset = directoryDataOffset;
					directoryDataOffset = expectedDirectoryDataOffset;
					directoryArray = await readUint8Array(reader, directoryDataOffset, directoryDataLength);
					directoryView = getDataView(directoryArray);
					const offsetDelta = directoryDataOffset - originalDirectoryDataOffset;
					const { localHeaderFound, shiftedLocalHeaderFound } = await probeLocalHeaders(reader, directoryArray, directoryView, offsetDelta);
					if (offsetDelta > 0 && !(localHeaderFound && !shiftedLocalHeaderFound)) {
						prependedDataLength += offsetDelta;
						prependedCentralDirectory = storedPointsAtDirectory;
					} else {
						reportAmbiguity(checkAmbiguity, warnings, WARNING_MISMATCHED_CENTRAL_DIRECTORY_OFFSET);
						if (offsetDelta < 0 && !localHeaderFound && shiftedLocalHeaderFound) prependedDataLength += offsetDelta;
					}
				}
			}
			if (directoryArray.length < 4) throw new Error(ERR_BAD_FORMAT);
		} else if (!filesLength && directoryDataOffset < centralDirectoryEndOffset && diskNumber == lastDiskNumber) {
			prependedDataLength += centralDirectoryEndOffset - directoryDataOffset;
			directoryDataOffset = centralDirectoryEndOffset;
		}
		const expectedDirectoryDataLength = centralDirectoryEndOffset - directoryDataOffset;
		if (directoryDataLength != expectedDirectoryDataLength && expectedDirectoryDataLength >= 0 && diskNumber == lastDiskNumber) {
			directoryDataLength = expectedDirectoryDataLength;
			directoryArray = await readUint8Array(reader, directoryDataOffset, directoryDataLength);
			directoryView = getDataView(directoryArray);
		}
		if (directoryDataOffset < 0 || directoryDataOffset >= reader.size) throw new Error(ERR_BAD_FORMAT);
		zipReader.directoryOffset = directoryDataOffset;
		zipReader.directoryLength = declaredDirectoryDataLength;
		const decryptCentralDirectory = getFunctionOptionValue$1(zipReader, options, OPTION_DECRYPT_CENTRAL_DIRECTORY);
		let decryptedDirectory, dataAfterEncryptedDirectory;
		if (decryptCentralDirectory && filesLength && directoryArray.length >= 4 && getUint32$1(directoryView, 0) != 33639248 && (zip64EndOfDirectoryVersion2 || detectEncryptedCentralDirectory(directoryView))) {
			const encryptedDirectoryDataLength = getEncryptedDirectoryDataLength(directoryEncryptionInfo, declaredDirectoryDataLength, directoryArray.length);
			dataAfterEncryptedDirectory = directoryArray.subarray(encryptedDirectoryDataLength);
			directoryArray = await decryptCentralDirectory(directoryArray.subarray(0, encryptedDirectoryDataLength), directoryEncryptionInfo);
			directoryView = getDataView(directoryArray);
			declaredDirectoryDataLength = directoryArray.length;
			decryptedDirectory = true;
		}
		if (directoryEncryptionInfo && !decryptedDirectory && (directoryArray.length < 4 || getUint32$1(directoryView, 0) == 33639248)) addWarning(warnings, WARNING_UNKNOWN_ZIP64_EXTENSIBLE_DATA);
		startOffset = directoryDataOffset;
		const filenameEncoding = getOptionValue$1(zipReader, options, OPTION_FILENAME_ENCODING);
		const commentEncoding = getOptionValue$1(zipReader, options, OPTION_COMMENT_ENCODING);
		const filenames = new Set();
		let duplicateFilename;
		let previousEntryPosition = -1e400;
		const recoverWrappedFilesLength = !checkAmbiguity && !zip64EndOfDirectory;
		if (!filesLength && recoverWrappedFilesLength) {
			filesLength = getWrappedFilesLength(directoryView, directoryArray, offset);
			if (filesLength) addWarning(warnings, WARNING_WRAPPED_ENTRIES_COUNT);
		}
		const entryOptions = Object.assign({}, zipReader.options, options, { [OPTION_STRICTNESS]: strictness });
		delete entryOptions[OPTION_CHECK_AMBIGUITY];
		for (let indexFile = 0; indexFile < filesLength; indexFile++) {
			const fileEntry = new ZipEntry(reader, entryOptions);
			if (offset + 46 > directoryArray.length || getUint32$1(directoryView, offset) != 33639248) {
				if (indexFile == 0 && !decryptedDirectory && (zip64EndOfDirectoryVersion2 || detectEncryptedCentralDirectory(directoryView))) throw new Error(ERR_ENCRYPTED_CENTRAL_DIRECTORY);
				throw new Error(ERR_CENTRAL_DIRECTORY_NOT_FOUND);
			}
			readCommonHeader(fileEntry, directoryView, offset + 6);
			const languageEncodingFlag = Boolean(fileEntry.bitFlag.languageEncodingFlag);
			const filenameOffset = offset + 46;
			const commentOffset = filenameOffset + fileEntry.filenameLength + fileEntry.extraFieldLength;
			const versionMadeBy = getUint16$1(directoryView, offset + 4);
			const msDosCompatible = versionMadeBy >> 8 == 0;
			const unixCompatible = versionMadeBy >> 8 == 3;
			const commentLength = getUint16$1(directoryView, offset + 32);
			const endOffset = commentOffset + commentLength;
			const rawEntryData = new Uint8Array(directoryArray.subarray(filenameOffset, endOffset));
			const rawFilename = rawEntryData.subarray(0, fileEntry.filenameLength);
			const rawComment = rawEntryData.subarray(fileEntry.filenameLength + fileEntry.extraFieldLength);
			const filenameUTF8 = languageEncodingFlag || !filenameEncoding && isUTF8Text(rawFilename);
			const commentUTF8 = languageEncodingFlag || !commentEncoding && isUTF8Text(rawComment);
			const externalFileAttributes = getUint32$1(directoryView, offset + 38);
			const msdosAttributesRaw = externalFileAttributes & 255;
			const msdosAttributes = {
				readOnly: Boolean(msdosAttributesRaw & 1),
				hidden: Boolean(msdosAttributesRaw & 2),
				system: Boolean(msdosAttributesRaw & 4),
				directory: Boolean(msdosAttributesRaw & 16),
				archive: Boolean(msdosAttributesRaw & 32)
			};
			const offsetFileEntry = getUint32$1(directoryView, offset + 42);
			const decode = getFunctionOptionValue$1(zipReader, options, "decodeText") || decodeText$1;
			const rawFilenameEncoding = filenameUTF8 ? CHARSET_UTF8 : filenameEncoding || CHARSET_CP437;
			const rawCommentEncoding = commentUTF8 ? CHARSET_UTF8 : commentEncoding || CHARSET_CP437;
			let filename = decode(rawFilename, rawFilenameEncoding, TEXT_TYPE_FILENAME);
			if (filename === void 0) filename = decodeText$1(rawFilename, rawFilenameEncoding);
			let comment = decode(rawComment, rawCommentEncoding, TEXT_TYPE_COMMENT);
			if (comment === void 0) comment = decodeText$1(rawComment, rawCommentEncoding);
			Object.assign(fileEntry, {
				index: indexFile,
				decryptedDirectory,
				versionMadeBy,
				msDosCompatible,
				zip64: false,
				compressedSize: 0,
				uncompressedSize: 0,
				commentLength,
				offset: offsetFileEntry,
				diskNumberStart: getUint16$1(directoryView, offset + 34),
				internalFileAttributes: getUint16$1(directoryView, offset + 36),
				externalFileAttributes,
				msdosAttributesRaw,
				msdosAttributes,
				rawFilename,
				filenameUTF8,
				commentUTF8,
				rawExtraField: rawEntryData.subarray(fileEntry.filenameLength, fileEntry.filenameLength + fileEntry.extraFieldLength),
				rawComment,
				filename,
				comment
			});
			let malformedExtraField;
			try {
				malformedExtraField = readCommonFooter(fileEntry, fileEntry, directoryView, offset + 6);
			} catch (error) {
				if (checkAmbiguity || error.message != "Zip64 extra field not found") throw error;
				fileEntry.zip64ExtraFieldMissing = true;
				addWarning(warnings, WARNING_MISSING_ZIP64_EXTRA_FIELD, fileEntry.filename);
			}
			filename = fileEntry.filename;
			if (normalizeFilename) {
				const normalizedFilename = normalizeFilename(filename);
				if (normalizedFilename !== void 0) filename = fileEntry.filename = normalizedFilename;
			}
			if (isUnsafeFilename(filename, filenameValidation)) {
				const error = new Error(ERR_UNSAFE_FILENAME);
				error.filename = filename;
				throw error;
			}
			if (malformedExtraField) addWarning(warnings, WARNING_MALFORMED_EXTRA_FIELD, filename);
			if (fileEntry.zip64ExtraFieldMissing && fileEntry.offset == 0xffffffff) startOffset = 0;
			else {
				fileEntry.offset += prependedDataLength;
				const entryPosition = getDiskOffset$1(reader, fileEntry.diskNumberStart) + fileEntry.offset;
				startOffset = Math.min(entryPosition, startOffset);
				if (entryPosition < previousEntryPosition) addWarning(warnings, WARNING_UNSORTED_CENTRAL_DIRECTORY, filename);
				previousEntryPosition = entryPosition;
			}
			if ((fileEntry.version & 255) > MAX_KNOWN_VERSION) addWarning(warnings, WARNING_UNKNOWN_VERSION, filename);
			if ((fileEntry.rawBitFlag & 32) == 32) addWarning(warnings, WARNING_COMPRESSED_PATCHED_DATA, filename);
			if (filenames.has(fileEntry.filename)) duplicateFilename = true;
			filenames.add(fileEntry.filename);
			const unixExternalUpper = fileEntry.externalFileAttributes >> 16 & MAX_16_BITS;
			if (fileEntry.unixMode === void 0 && (unixExternalUpper & 16877) != 0) fileEntry.unixMode = unixExternalUpper;
			const setuid = Boolean(fileEntry.unixMode & FILE_ATTR_UNIX_SETUID_MASK);
			const setgid = Boolean(fileEntry.unixMode & FILE_ATTR_UNIX_SETGID_MASK);
			const sticky = Boolean(fileEntry.unixMode & 512);
			const symlink = ((fileEntry.unixMode === void 0 ? unixExternalUpper : fileEntry.unixMode) & FILE_ATTR_UNIX_TYPE_MASK) == FILE_ATTR_UNIX_TYPE_SYMLINK;
			const modeIsDir = fileEntry.unixMode !== void 0 && (fileEntry.unixMode & 61440) == 16384;
			const upperIsDir = (unixExternalUpper & FILE_ATTR_UNIX_TYPE_MASK) == FILE_ATTR_UNIX_TYPE_DIR;
			const directory = modeIsDir || upperIsDir || msDosCompatible && msdosAttributes.directory || fileEntry.filename.endsWith("/");
			const executable = !symlink && !directory && (fileEntry.unixMode !== void 0 ? (fileEntry.unixMode & 73) != 0 : unixCompatible && (unixExternalUpper & 73) != 0);
			Object.assign(fileEntry, {
				setuid,
				setgid,
				sticky,
				symlink,
				unixExternalUpper,
				executable,
				directory,
				zipCrypto: fileEntry.encrypted && !fileEntry.extraFieldAES
			});
			const entry = new Entry(fileEntry);
			if (fileEntry.zip64ExtraFieldMissing) zipReader.entriesMissingZip64ExtraField.add(entry);
			entry.getData = (writer, options) => fileEntry.getData(writer, entry, zipReader, options);
			entry.arrayBuffer = async (options) => {
				const writer = new TransformStream();
				const arrayBufferPromise = streamToBlob(writer.readable).then((blob) => blob.arrayBuffer());
				arrayBufferPromise.catch(() => {});
				await fileEntry.getData(writer, entry, zipReader, Object.assign({}, options, { preventClose: false }));
				return arrayBufferPromise;
			};
			offset = endOffset;
			if (indexFile == filesLength - 1 && recoverWrappedFilesLength) {
				const wrappedFilesLength = getWrappedFilesLength(directoryView, directoryArray, offset);
				if (wrappedFilesLength) {
					filesLength += wrappedFilesLength;
					addWarning(warnings, WARNING_WRAPPED_ENTRIES_COUNT);
				}
			}
			const { onprogress } = options;
			if (onprogress) try {
				await onprogress(indexFile + 1, filesLength, new Entry(fileEntry));
			} catch {}
			yield entry;
		}
		let offsetAfterSignature = offset;
		let digitalSignature = readDigitalSignature(directoryArray.subarray(offset)) || (decryptedDirectory ? readDigitalSignature(dataAfterEncryptedDirectory) : void 0);
		if (!digitalSignature && !decryptedDirectory) {
			const signatureRecordOffset = directoryDataOffset + offset;
			const signatureRecordLength = Math.min(centralDirectoryEndOffset - signatureRecordOffset, 6 + MAX_16_BITS);
			if (signatureRecordLength >= 6) digitalSignature = readDigitalSignature(await readUint8Array(reader, signatureRecordOffset, signatureRecordLength));
		}
		if (digitalSignature) {
			zipReader.digitalSignature = digitalSignature;
			offsetAfterSignature = offset + 6 + digitalSignature.length;
		}
		if (offset != declaredDirectoryDataLength && offsetAfterSignature != declaredDirectoryDataLength || !decryptedDirectory && offset != directoryDataLength && offsetAfterSignature != directoryDataLength) reportAmbiguity(checkAmbiguity, warnings, WARNING_TRAILING_CENTRAL_DIRECTORY_DATA);
		if (duplicateFilename) reportAmbiguity(checkAmbiguity, warnings, WARNING_DUPLICATE_FILENAME);
		const extractPrependedData = getOptionValue$1(zipReader, options, OPTION_EXTRACT_PREPENDED_DATA);
		const extractAppendedData = getOptionValue$1(zipReader, options, OPTION_EXTRACT_APPENDED_DATA);
		const splitZipSignatureLength = (checkAmbiguity || extractPrependedData) && filesLength && startOffset == 4 && await startsWithSplitZipMarker(reader) ? 4 : 0;
		if (checkAmbiguity && (prependedDataLength > 0 || filesLength && startOffset > splitZipSignatureLength)) throwAmbiguousArchive(WARNING_PREPENDED_DATA);
		if (prependedDataLength > 0 || filesLength && startOffset > 4) addWarning(warnings, WARNING_PREPENDED_DATA);
		if (prependedCentralDirectory) addWarning(warnings, WARNING_PREPENDED_CENTRAL_DIRECTORY);
		if (extractPrependedData) zipReader.prependedData = startOffset > splitZipSignatureLength ? await readUint8Array(reader, splitZipSignatureLength, startOffset - splitZipSignatureLength) : EMPTY_UINT8_ARRAY;
		zipReader.comment = commentLength ? await readUint8Array(reader, commentOffset + 22, commentLength) : EMPTY_UINT8_ARRAY;
		if (extractAppendedData) zipReader.appendedData = appendedDataOffset < reader.size ? await readUint8Array(reader, appendedDataOffset, reader.size - appendedDataOffset) : EMPTY_UINT8_ARRAY;
		return true;
	}
	async getEntries(options = {}) {
		const entries = [];
		for await (const entry of this.getEntriesGenerator(options)) entries.push(entry);
		return entries;
	}
	async close() {
		const { reader } = this;
		if (!reader.readUint8Array && reader.readable && !reader.readable.locked) await reader.readable.cancel();
	}
	[SYMBOL_ASYNC_DISPOSE]() {
		return this.close();
	}
};
var ZipEntry = class {
	constructor(reader, options) {
		Object.assign(this, {
			reader,
			options
		});
	}
	async getData(writer, fileEntry, zipReader, options = {}) {
		const zipEntry = this;
		const { readRanges, directoryOffset } = zipReader;
		if (zipEntry.zip64ExtraFieldMissing) throw new Error(ERR_EXTRAFIELD_ZIP64_NOT_FOUND);
		const config = getConfiguration();
		const { reader, index, offset, diskNumberStart, extraFieldAES, extraFieldZip64, compressionMethod, bitFlag, rawBitFlag, crc32, rawLastModDate, uncompressedSize, compressedSize } = zipEntry;
		const { dataDescriptor } = bitFlag;
		const localDirectory = fileEntry.localDirectory = {};
		const warnings = fileEntry.warnings = [];
		const localHeaderOffset = getDiskOffset$1(reader, diskNumberStart) + offset;
		const dataArray = await readUint8Array(reader, localHeaderOffset, 30);
		const dataView = getDataView(dataArray);
		let password = getOptionValue$1(zipEntry, options, OPTION_PASSWORD);
		let rawPassword = getOptionValue$1(zipEntry, options, OPTION_RAW_PASSWORD);
		const passThrough = checkPassThroughOption(getOptionValue$1(zipEntry, options, OPTION_PASS_THROUGH));
		const passThroughCompression = Boolean(passThrough);
		const passThroughEncryption = passThrough === true;
		checkPasswordOption(password, rawPassword);
		password = password && password.length ? password : void 0;
		rawPassword = rawPassword && rawPassword.length ? rawPassword : void 0;
		if (extraFieldAES) {
			if (extraFieldAES.originalCompressionMethod != 99) throw new Error(ERR_UNSUPPORTED_COMPRESSION);
		}
		if (dataArray.length < 30 || getUint32$1(dataView, 0) != 67324752) throw new Error(ERR_LOCAL_FILE_HEADER_NOT_FOUND);
		readCommonHeader(localDirectory, dataView, 4);
		const { extraFieldLength, filenameLength } = localDirectory;
		const dataOffset = localDirectory.dataOffset = localHeaderOffset + 30 + filenameLength + extraFieldLength;
		const checkLocalDirectoryOption = getOptionValue$1(zipEntry, options, OPTION_CHECK_LOCAL_DIRECTORY);
		const entryStrictness = getStrictness(options, zipEntry.options);
		const checkLocalDirectory = getCheckLocalDirectory(checkLocalDirectoryOption, entryStrictness);
		const checkLocalFilenameOption = getOptionValue$1(zipEntry, options, OPTION_CHECK_LOCAL_FILENAME);
		const checkLocalFilename = getCheckLocalFilename(checkLocalFilenameOption === void 0 ? checkLocalDirectoryOption : checkLocalFilenameOption, entryStrictness);
		let rawLocalFilename = EMPTY_UINT8_ARRAY;
		if (checkLocalFilename && (filenameLength || extraFieldLength)) {
			const trailingDataArray = await readUint8Array(reader, localHeaderOffset + 30, filenameLength + extraFieldLength);
			rawLocalFilename = trailingDataArray.subarray(0, filenameLength);
			localDirectory.rawExtraField = trailingDataArray.subarray(filenameLength);
		} else localDirectory.rawExtraField = extraFieldLength ? await readUint8Array(reader, localHeaderOffset + 30 + filenameLength, extraFieldLength) : EMPTY_UINT8_ARRAY;
		if (checkLocalFilename) localDirectory.rawFilename = rawLocalFilename;
		if (readCommonFooter(zipEntry, localDirectory, dataView, 4, true)) addWarning(warnings, WARNING_MALFORMED_EXTRA_FIELD);
		validateLocalDirectory(zipEntry, localDirectory, rawLocalFilename, checkLocalFilename, checkLocalDirectory ? void 0 : warnings);
		const { lastAccessDate, creationDate, uid, gid } = localDirectory;
		if (lastAccessDate && fileEntry.lastAccessDate === void 0) fileEntry.lastAccessDate = lastAccessDate;
		if (creationDate && fileEntry.creationDate === void 0) fileEntry.creationDate = creationDate;
		if (uid !== void 0 && fileEntry.uid === void 0) fileEntry.uid = uid;
		if (gid !== void 0 && fileEntry.gid === void 0) fileEntry.gid = gid;
		const checkPasswordOnly = getOptionValue$1(zipEntry, options, OPTION_CHECK_PASSWORD_ONLY);
		const encrypted = zipEntry.encrypted && (!passThroughEncryption || checkPasswordOnly);
		const zipCrypto = encrypted && !extraFieldAES;
		if (!passThroughEncryption) fileEntry.zipCrypto = zipCrypto;
		if (encrypted && (zipEntry.rawBitFlag & 64) == 64) throw new Error(ERR_UNSUPPORTED_ENCRYPTION);
		const registeredCodec = passThroughCompression ? void 0 : getRegisteredCodec(compressionMethod);
		if (compressionMethod != 0 && compressionMethod != 8 && compressionMethod != 9 && !registeredCodec && !passThroughCompression) throw new Error(ERR_UNSUPPORTED_COMPRESSION);
		if (encrypted) {
			if (!zipCrypto && (extraFieldAES.strength < 1 || extraFieldAES.strength > 3)) throw new Error(ERR_UNSUPPORTED_ENCRYPTION);
			else if (!password && !rawPassword) throw new Error(ERR_ENCRYPTED);
		}
		if (dataOffset + compressedSize > Math.min(reader.size, directoryOffset)) throw new Error(ERR_ENTRY_DATA_OUT_OF_BOUNDS);
		const size = compressedSize;
		const signal = checkSignalOption(getOptionValue$1(zipEntry, options, OPTION_SIGNAL));
		throwIfAborted(signal);
		let checkOverlappingEntry = getOptionValue$1(zipEntry, options, OPTION_CHECK_OVERLAPPING_ENTRY);
		const checkOverlappingEntryOnly = getOptionValue$1(zipEntry, options, OPTION_CHECK_OVERLAPPING_ENTRY_ONLY);
		if (checkOverlappingEntryOnly) checkOverlappingEntry = true;
		const { onstart, onprogress, onend } = options;
		const compressed = compressionMethod != 0 && !passThroughCompression;
		const outputSize = passThroughCompression ? compressedSize - getEncryptionOverhead(encrypted, zipCrypto, extraFieldAES && extraFieldAES.strength) : uncompressedSize;
		const deflate64 = compressionMethod == 9;
		let useCompressionStream = getOptionValue$1(zipEntry, options, OPTION_USE_COMPRESSION_STREAM);
		if (deflate64) useCompressionStream = false;
		const checkCrc32Option = getOptionValue$1(zipEntry, options, OPTION_CHECK_CRC32);
		const checkCrc32 = (checkCrc32Option === void 0 ? getOptionValue$1(zipEntry, options, "checkSignature") : checkCrc32Option) && !passThroughCompression && (!encrypted || zipCrypto || extraFieldAES && extraFieldAES.vendorVersion == VENDOR_VERSION_AE_1$1);
		const workerOptions = {
			options: {
				codecType: CODEC_INFLATE,
				password,
				rawPassword,
				zipCrypto,
				encryptionStrength: extraFieldAES && extraFieldAES.strength,
				checkCrc32,
				checkAuthenticationCode: getOptionValue$1(zipEntry, options, OPTION_CHECK_AUTHENTICATION_CODE),
				passwordVerification: zipCrypto && (dataDescriptor ? rawLastModDate >>> 8 & 255 : crc32 >>> 24 & 255),
				outputSize,
				crc32,
				compressed,
				encrypted,
				useWebWorkers: getOptionValue$1(zipEntry, options, OPTION_USE_WEB_WORKERS),
				useCompressionStream,
				deflate64,
				format: registeredCodec ? registeredCodec.format : void 0,
				codecURI: registeredCodec ? registeredCodec.codecURI : void 0,
				compressionMethod,
				rawBitFlag,
				checkPasswordOnly
			},
			config,
			streamOptions: {
				signal,
				size,
				onstart,
				onprogress,
				onend
			}
		};
		if (checkOverlappingEntry) {
			await detectOverlappingEntry({
				reader,
				fileEntry,
				index,
				offset: localHeaderOffset,
				crc32,
				compressedSize,
				uncompressedSize,
				dataOffset,
				dataDescriptor: dataDescriptor || localDirectory.bitFlag.dataDescriptor,
				extraFieldZip64: extraFieldZip64 || localDirectory.extraFieldZip64,
				readRanges
			});
			validateDataDescriptor(zipEntry, localDirectory, checkLocalDirectory ? void 0 : warnings);
		}
		let writable, abortError, aborted;
		try {
			if (!checkOverlappingEntryOnly) {
				if (checkPasswordOnly) writer = new WritableStream();
				writer = new GenericWriter(writer);
				await initStream(writer, getDecodableOutputSize(outputSize, compressedSize, compressed));
				({writable} = writer);
				const { outputSize: writtenSize } = await runWorker({
					readable: toCompatibleReadable(reader.createReadable({
						offset: dataOffset,
						size
					})),
					writable
				}, workerOptions);
				throwIfAborted(signal);
				if (writtenSize != outputSize) throw Object.assign(new Error(ERR_INVALID_UNCOMPRESSED_SIZE), { outputSize: writtenSize });
				writer.size += writtenSize;
			}
		} catch (error) {
			if (isErrorObject(error) && error.outputSize !== void 0) writer.size += error.outputSize;
			if (!checkPasswordOnly || !isErrorObject(error) || error.message != "zipjs-abort-check-password") {
				abortError = error;
				aborted = true;
				throw error;
			}
		} finally {
			if (!(!ownsWritable(writer) && getOptionValue$1(zipEntry, options, "preventClose")) && writable && !writable.locked) {
				const writableWriter = writable.getWriter();
				if (aborted) try {
					await writableWriter.abort(abortError);
				} catch {}
				else await writableWriter.close();
			}
		}
		return checkPasswordOnly || checkOverlappingEntryOnly ? void 0 : writer.getData ? writer.getData() : writable;
	}
};
function detectEncryptedCentralDirectory(directoryView) {
	return directoryView.byteLength >= 4 && getUint32$1(directoryView, 0) == 0x8064b50;
}
function getWrappedFilesLength(directoryView, directoryArray, offset) {
	let wrappedFilesLength = 0;
	while (offset + 46 <= directoryArray.length && getUint32$1(directoryView, offset) == 33639248) {
		offset += 46 + getUint16$1(directoryView, offset + 28) + getUint16$1(directoryView, offset + 30) + getUint16$1(directoryView, offset + 32);
		wrappedFilesLength++;
	}
	return wrappedFilesLength % 65536 ? 0 : wrappedFilesLength;
}
function pointsAtDirectory(reader, offset) {
	return startsWithSignature(reader, offset, CENTRAL_FILE_HEADER_SIGNATURE);
}
async function startsWithSignature(reader, offset, signature) {
	if (offset < 0 || offset + 4 > reader.size) return false;
	return getUint32$1(getDataView(await readUint8Array(reader, offset, 4)), 0) == signature;
}
async function findDigitalSignatureRecordOffset(reader, endOffset) {
	const startOffset = Math.max(0, endOffset - (6 + MAX_16_BITS));
	const tailArray = await readUint8Array(reader, startOffset, endOffset - startOffset);
	const tailView = getDataView(tailArray);
	for (let indexByte = tailArray.length - 6; indexByte >= 0; indexByte--) if (getUint32$1(tailView, indexByte) == 84233040 && indexByte + 6 + getUint16$1(tailView, indexByte + 4) == tailArray.length) return startOffset + indexByte;
}
async function findZip64EndOfDirectoryOffset(reader, endOffset) {
	const startOffset = Math.max(0, endOffset - (56 + MAX_16_BITS));
	const tailArray = await readUint8Array(reader, startOffset, endOffset - startOffset);
	const tailView = getDataView(tailArray);
	for (let indexByte = tailArray.length - 56; indexByte >= 0; indexByte--) if (getUint32$1(tailView, indexByte) == 0x6064b50 && indexByte + 12 + Number(tailView.getBigUint64(indexByte + 4, true)) == tailArray.length) return startOffset + indexByte;
}
async function probeLocalHeaders(reader, directoryArray, directoryView, offsetDelta) {
	let result = {
		localHeaderFound: false,
		shiftedLocalHeaderFound: false
	};
	let recordOffset = 0;
	while (recordOffset + 46 <= directoryArray.length && getUint32$1(directoryView, recordOffset) == 33639248) {
		const localHeaderOffset = getLocalHeaderOffset(directoryArray, directoryView, recordOffset);
		if (localHeaderOffset !== void 0) {
			const localHeaderFound = await startsWithSignature(reader, localHeaderOffset, LOCAL_FILE_HEADER_SIGNATURE);
			const shiftedLocalHeaderFound = await startsWithSignature(reader, localHeaderOffset + offsetDelta, LOCAL_FILE_HEADER_SIGNATURE);
			if (!recordOffset) result = {
				localHeaderFound,
				shiftedLocalHeaderFound
			};
			if (localHeaderFound != shiftedLocalHeaderFound) return {
				localHeaderFound,
				shiftedLocalHeaderFound
			};
		}
		recordOffset += 46 + getUint16$1(directoryView, recordOffset + 28) + getUint16$1(directoryView, recordOffset + 30) + getUint16$1(directoryView, recordOffset + 32);
	}
	return result;
}
function getLocalHeaderOffset(directoryArray, directoryView, recordOffset) {
	const localHeaderOffset = getUint32$1(directoryView, recordOffset + 42);
	if (localHeaderOffset != 0xffffffff) return localHeaderOffset;
	let offsetExtraField = recordOffset + 46 + getUint16$1(directoryView, recordOffset + 28);
	const endExtraField = Math.min(offsetExtraField + getUint16$1(directoryView, recordOffset + 30), directoryArray.length);
	while (offsetExtraField + 4 <= endExtraField) {
		const type = getUint16$1(directoryView, offsetExtraField);
		const size = getUint16$1(directoryView, offsetExtraField + 2);
		if (type == 1) {
			let offsetValue = offsetExtraField + 4;
			if (getUint32$1(directoryView, recordOffset + 24) == 0xffffffff) offsetValue += 8;
			if (getUint32$1(directoryView, recordOffset + 20) == 0xffffffff) offsetValue += 8;
			return offsetValue + 8 <= endExtraField ? getBigUint64(directoryView, offsetValue) : void 0;
		}
		offsetExtraField += 4 + size;
	}
}
function readDigitalSignature(signatureRecordArray) {
	if (signatureRecordArray.length >= 6) {
		const signatureRecordView = getDataView(signatureRecordArray);
		if (getUint32$1(signatureRecordView, 0) == 84233040) {
			const signatureDataLength = getUint16$1(signatureRecordView, 4);
			if (6 + signatureDataLength <= signatureRecordArray.length) return new Uint8Array(signatureRecordArray.subarray(6, 6 + signatureDataLength));
		}
	}
}
function getEncryptedDirectoryDataLength(directoryEncryptionInfo, declaredDirectoryDataLength, directoryDataLength) {
	const encryptedDirectoryDataLength = directoryEncryptionInfo && directoryEncryptionInfo.compressedSize ? directoryEncryptionInfo.compressedSize : declaredDirectoryDataLength;
	return encryptedDirectoryDataLength > 0 && encryptedDirectoryDataLength <= directoryDataLength ? encryptedDirectoryDataLength : directoryDataLength;
}
function getDirectoryEncryptionInfo(rawExtensibleData) {
	const directoryEncryptionInfo = { rawExtensibleData };
	if (rawExtensibleData.length >= 28) {
		const extensibleDataView = getDataView(rawExtensibleData);
		const hashDataLength = getUint16$1(extensibleDataView, 26);
		Object.assign(directoryEncryptionInfo, {
			compressionMethod: getUint16$1(extensibleDataView, 0),
			compressedSize: getBigUint64(extensibleDataView, 2),
			uncompressedSize: getBigUint64(extensibleDataView, 10),
			encryptionAlgorithm: getUint16$1(extensibleDataView, 18),
			bitLength: getUint16$1(extensibleDataView, 20),
			flags: getUint16$1(extensibleDataView, 22),
			hashAlgorithm: getUint16$1(extensibleDataView, 24),
			hashData: rawExtensibleData.subarray(28, 28 + hashDataLength)
		});
	}
	return directoryEncryptionInfo;
}
function readCommonHeader(directory, dataView, offset) {
	const rawBitFlag = directory.rawBitFlag = getUint16$1(dataView, offset + 2);
	const encrypted = (rawBitFlag & 1) == 1;
	const rawLastModDate = getUint32$1(dataView, offset + 6);
	Object.assign(directory, {
		encrypted,
		version: getUint16$1(dataView, offset),
		bitFlag: {
			level: (rawBitFlag & 6) >> 1,
			dataDescriptor: (rawBitFlag & 8) == 8,
			languageEncodingFlag: (rawBitFlag & BITFLAG_LANG_ENCODING_FLAG) == BITFLAG_LANG_ENCODING_FLAG
		},
		rawLastModDate,
		lastModDate: getDate(rawLastModDate),
		filenameLength: getUint16$1(dataView, offset + 22),
		extraFieldLength: getUint16$1(dataView, offset + 24)
	});
}
function readCommonFooter(fileEntry, directory, dataView, offset, localDirectory) {
	const { rawExtraField } = directory;
	const extraField = directory.extraField = new Map();
	const rawExtraFieldView = getDataView(rawExtraField);
	let offsetExtraField = 0;
	let malformedExtraField = false;
	try {
		while (offsetExtraField < rawExtraField.length) {
			const type = getUint16$1(rawExtraFieldView, offsetExtraField);
			const size = getUint16$1(rawExtraFieldView, offsetExtraField + 2);
			extraField.set(type, {
				type,
				data: rawExtraField.slice(offsetExtraField + 4, offsetExtraField + 4 + size)
			});
			offsetExtraField += 4 + size;
		}
	} catch {
		malformedExtraField = true;
	}
	if (offsetExtraField > rawExtraField.length) malformedExtraField = true;
	const compressionMethod = getUint16$1(dataView, offset + 4);
	Object.assign(directory, {
		signature: getUint32$1(dataView, offset + 10),
		crc32: getUint32$1(dataView, offset + 10),
		compressedSize: getUint32$1(dataView, offset + 14),
		uncompressedSize: getUint32$1(dataView, offset + 18)
	});
	const extraFieldZip64 = extraField.get(1);
	let extraFieldZip64Missing;
	if (extraFieldZip64) {
		if (!readExtraFieldZip64(extraFieldZip64, directory, localDirectory)) malformedExtraField = true;
		directory.extraFieldZip64 = extraFieldZip64;
	} else if (ZIP64_PROPERTIES.some(([propertyName, max]) => directory[propertyName] == max)) {
		if (localDirectory) malformedExtraField = true;
		else extraFieldZip64Missing = true;
	}
	const extraFieldUnicodePath = extraField.get(EXTRAFIELD_TYPE_UNICODE_PATH);
	if (extraFieldUnicodePath) {
		readExtraFieldUnicode(extraFieldUnicodePath, PROPERTY_NAME_FILENAME, PROPERTY_NAME_RAW_FILENAME, directory, fileEntry);
		directory.extraFieldUnicodePath = extraFieldUnicodePath;
	}
	const extraFieldUnicodeComment = extraField.get(EXTRAFIELD_TYPE_UNICODE_COMMENT);
	if (extraFieldUnicodeComment) {
		readExtraFieldUnicode(extraFieldUnicodeComment, PROPERTY_NAME_COMMENT, PROPERTY_NAME_RAW_COMMENT, directory, fileEntry);
		directory.extraFieldUnicodeComment = extraFieldUnicodeComment;
	}
	const extraFieldAES = extraField.get(EXTRAFIELD_TYPE_AES);
	if (extraFieldAES && (compressionMethod == 99 || directory.encrypted) && extraFieldAES.data.length >= 7) {
		readExtraFieldAES(extraFieldAES, directory, compressionMethod);
		directory.extraFieldAES = extraFieldAES;
	} else {
		if (extraFieldAES) malformedExtraField = true;
		directory.compressionMethod = compressionMethod;
	}
	const extraFieldPkwareUnix = extraField.get(13);
	if (extraFieldPkwareUnix) {
		readExtraFieldUnixDates(extraFieldPkwareUnix, directory);
		directory.extraFieldPkwareUnix = extraFieldPkwareUnix;
	}
	const extraFieldUnixType1 = extraField.get(EXTRAFIELD_TYPE_UNIX_TYPE1);
	if (extraFieldUnixType1) {
		readExtraFieldUnixDates(extraFieldUnixType1, directory);
		directory.extraFieldUnixType1 = extraFieldUnixType1;
	}
	const extraFieldExtendedTimestamp = extraField.get(EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP);
	if (extraFieldExtendedTimestamp) {
		readExtraFieldExtendedTimestamp(extraFieldExtendedTimestamp, directory, localDirectory);
		directory.extraFieldExtendedTimestamp = extraFieldExtendedTimestamp;
	}
	const extraFieldNTFS = extraField.get(10);
	if (extraFieldNTFS) {
		readExtraFieldNTFS(extraFieldNTFS, directory);
		directory.extraFieldNTFS = extraFieldNTFS;
	}
	const extraFieldInfoZip = extraField.get(EXTRAFIELD_TYPE_INFOZIP);
	let unixIdsRead;
	if (extraFieldInfoZip) {
		unixIdsRead = readExtraFieldUnix(extraFieldInfoZip, directory, true);
		directory.extraFieldInfoZip = extraFieldInfoZip;
	}
	const extraFieldUnix = extraField.get(EXTRAFIELD_TYPE_UNIX);
	if (extraFieldUnix) {
		readExtraFieldUnix(extraFieldUnix, unixIdsRead ? {} : directory, false);
		directory.extraFieldUnix = extraFieldUnix;
	}
	const extraFieldUSDZ = extraField.get(EXTRAFIELD_TYPE_USDZ);
	if (extraFieldUSDZ) directory.extraFieldUSDZ = extraFieldUSDZ;
	if (extraFieldZip64Missing) throw new Error(ERR_EXTRAFIELD_ZIP64_NOT_FOUND);
	return malformedExtraField;
}
function readExtraFieldZip64(extraFieldZip64, directory, localDirectory) {
	directory.zip64 = true;
	const extraFieldView = getDataView(extraFieldZip64.data);
	const missingProperties = ZIP64_PROPERTIES.filter(([propertyName, max]) => directory[propertyName] == max);
	const requiredLength = missingProperties.reduce((length, [, max]) => length + ZIP64_EXTRACTION[max].bytes, 0);
	if (extraFieldZip64.data.length < requiredLength) {
		if (localDirectory) return false;
		throw new Error(ERR_EXTRAFIELD_ZIP64_NOT_FOUND);
	}
	const values = [];
	try {
		for (let indexMissingProperty = 0, offset = 0; indexMissingProperty < missingProperties.length; indexMissingProperty++) {
			const [, max] = missingProperties[indexMissingProperty];
			const extraction = ZIP64_EXTRACTION[max];
			values.push(extraction.getValue(extraFieldView, offset));
			offset += extraction.bytes;
		}
	} catch (error) {
		if (localDirectory) return false;
		throw error;
	}
	missingProperties.forEach(([propertyName], indexMissingProperty) => {
		directory[propertyName] = extraFieldZip64[propertyName] = values[indexMissingProperty];
	});
	return true;
}
function readExtraFieldUnicode(extraFieldUnicode, propertyName, rawPropertyName, directory, fileEntry) {
	if (extraFieldUnicode.data.length < 5) {
		extraFieldUnicode.valid = false;
		return;
	}
	const extraFieldView = getDataView(extraFieldUnicode.data);
	const computedCrc32 = new Crc32();
	computedCrc32.append(fileEntry[rawPropertyName]);
	const computedCrc32View = getDataView(new Uint8Array(4));
	computedCrc32View.setUint32(0, computedCrc32.get(), true);
	const nameCrc32 = getUint32$1(extraFieldView, 1);
	const version = getUint8(extraFieldView, 0);
	Object.assign(extraFieldUnicode, {
		version,
		[propertyName]: decodeText$1(extraFieldUnicode.data.subarray(5)),
		valid: version == 1 && !fileEntry.bitFlag.languageEncodingFlag && nameCrc32 == getUint32$1(computedCrc32View, 0)
	});
	if (extraFieldUnicode.valid) {
		directory[propertyName] = extraFieldUnicode[propertyName];
		directory[propertyName + PROPERTY_NAME_UTF8_SUFFIX] = true;
	}
}
function readExtraFieldAES(extraFieldAES, directory, compressionMethod) {
	const extraFieldView = getDataView(extraFieldAES.data);
	const strength = getUint8(extraFieldView, 4);
	Object.assign(extraFieldAES, {
		vendorVersion: getUint8(extraFieldView, 0),
		vendorId: getUint8(extraFieldView, 2),
		strength,
		originalCompressionMethod: compressionMethod,
		compressionMethod: getUint16$1(extraFieldView, 5)
	});
	directory.compressionMethod = extraFieldAES.compressionMethod;
	if (extraFieldAES.vendorVersion != VENDOR_VERSION_AE_1$1) directory.crc32 = void 0;
}
function readExtraFieldNTFS(extraFieldNTFS, directory) {
	const extraFieldView = getDataView(extraFieldNTFS.data);
	let offsetExtraField = 4;
	let tag1Data;
	try {
		while (offsetExtraField < extraFieldNTFS.data.length && !tag1Data) {
			const tagValue = getUint16$1(extraFieldView, offsetExtraField);
			const attributeSize = getUint16$1(extraFieldView, offsetExtraField + 2);
			if (tagValue == 1) tag1Data = extraFieldNTFS.data.slice(offsetExtraField + 4, offsetExtraField + 4 + attributeSize);
			offsetExtraField += 4 + attributeSize;
		}
	} catch {}
	if (tag1Data && tag1Data.length == 24) {
		const tag1View = getDataView(tag1Data);
		const rawLastModDate = tag1View.getBigUint64(0, true);
		const rawLastAccessDate = tag1View.getBigUint64(8, true);
		const rawCreationDate = tag1View.getBigUint64(16, true);
		Object.assign(extraFieldNTFS, {
			rawLastModDate,
			rawLastAccessDate,
			rawCreationDate
		});
		const extraFieldData = {
			lastModDate: getDateNTFS(rawLastModDate),
			lastAccessDate: getDateNTFS(rawLastAccessDate),
			creationDate: getDateNTFS(rawCreationDate)
		};
		Object.assign(extraFieldNTFS, extraFieldData);
		Object.assign(directory, extraFieldData, {
			rawLastAccessDate,
			rawCreationDate
		});
	}
}
function readExtraFieldUnixDates(extraField, directory) {
	if (extraField.data.length < 8) return;
	const extraFieldView = getDataView(extraField.data);
	const extraFieldData = {
		lastAccessDate: new Date((getUint32$1(extraFieldView, 0) | 0) * 1e3),
		lastModDate: new Date((getUint32$1(extraFieldView, 4) | 0) * 1e3)
	};
	if (extraField.data.length >= 12) {
		extraFieldData.uid = getUint16$1(extraFieldView, 8);
		extraFieldData.gid = getUint16$1(extraFieldView, 10);
	}
	Object.assign(extraField, extraFieldData);
	Object.assign(directory, extraFieldData);
}
function readExtraFieldUnix(extraField, directory, isInfoZip) {
	try {
		const view = getDataView(extraField.data);
		let uid, gid;
		if (isInfoZip) {
			let offset = 0;
			const version = getUint8(view, offset++);
			const uidSize = getUint8(view, offset++);
			uid = unpackUnixId(extraField.data.subarray(offset, offset + uidSize));
			offset += uidSize;
			const gidSize = getUint8(view, offset++);
			gid = unpackUnixId(extraField.data.subarray(offset, offset + gidSize));
			Object.assign(extraField, {
				version,
				uid,
				gid
			});
		} else if (extraField.data.length >= 4) {
			uid = getUint16$1(view, 0);
			gid = getUint16$1(view, 2);
			Object.assign(extraField, {
				uid,
				gid
			});
		}
		if (uid !== void 0) directory.uid = uid;
		if (gid !== void 0) directory.gid = gid;
		return uid !== void 0 || gid !== void 0;
	} catch {}
}
function unpackUnixId(bytes) {
	const buffer = new Uint8Array(4);
	buffer.set(bytes, 0);
	return new DataView(buffer.buffer, buffer.byteOffset, 4).getUint32(0, true);
}
function readExtraFieldExtendedTimestamp(extraFieldExtendedTimestamp, directory, localDirectory) {
	if (!extraFieldExtendedTimestamp.data.length) return;
	const extraFieldView = getDataView(extraFieldExtendedTimestamp.data);
	const flags = getUint8(extraFieldView, 0);
	const timeProperties = [];
	const timeRawProperties = [];
	if (localDirectory) {
		if ((flags & 1) == 1) {
			timeProperties.push(PROPERTY_NAME_LAST_MODIFICATION_DATE);
			timeRawProperties.push(PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE);
		}
		if ((flags & 2) == 2) {
			timeProperties.push(PROPERTY_NAME_LAST_ACCESS_DATE);
			timeRawProperties.push(PROPERTY_NAME_RAW_LAST_ACCESS_DATE);
		}
		if ((flags & 4) == 4) {
			timeProperties.push(PROPERTY_NAME_CREATION_DATE);
			timeRawProperties.push(PROPERTY_NAME_RAW_CREATION_DATE);
		}
	} else if (extraFieldExtendedTimestamp.data.length >= 5) {
		timeProperties.push(PROPERTY_NAME_LAST_MODIFICATION_DATE);
		timeRawProperties.push(PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE);
	}
	let offset = 1;
	timeProperties.forEach((propertyName, indexProperty) => {
		if (extraFieldExtendedTimestamp.data.length >= offset + 4) {
			const time = getUint32$1(extraFieldView, offset);
			directory[propertyName] = extraFieldExtendedTimestamp[propertyName] = new Date((time | 0) * 1e3);
			const rawPropertyName = timeRawProperties[indexProperty];
			extraFieldExtendedTimestamp[rawPropertyName] = time;
		}
		offset += 4;
	});
}
async function detectOverlappingEntry({ reader, fileEntry, index, offset, crc32, compressedSize, uncompressedSize, dataOffset, dataDescriptor, extraFieldZip64, readRanges }) {
	let dataDescriptorLength = 0;
	if (dataDescriptor) {
		const zip64 = Boolean(extraFieldZip64);
		const localDataDescriptor = await readLocalDataDescriptor(reader, dataOffset + compressedSize, {
			crc32,
			compressedSize,
			uncompressedSize,
			zip64
		});
		if (localDataDescriptor) {
			fileEntry.localDirectory.dataDescriptor = localDataDescriptor;
			dataDescriptorLength = getDataDescriptorLength(localDataDescriptor.zip64, localDataDescriptor.signature);
		} else dataDescriptorLength = getDataDescriptorLength(zip64, false);
	}
	const range = {
		start: offset,
		end: dataOffset + compressedSize + dataDescriptorLength,
		fileEntry
	};
	const { indexes, sortedRanges, pendingRanges } = readRanges;
	if (!indexes.has(index)) {
		const overlappingRange = findOverlappingRange(sortedRanges, range) || pendingRanges.find((otherRange) => rangesOverlap(range, otherRange));
		if (overlappingRange) {
			const error = new Error(ERR_OVERLAPPING_ENTRY);
			error.overlappingEntry = overlappingRange.fileEntry;
			throw error;
		}
		indexes.add(index);
		pendingRanges.push(range);
		if (pendingRanges.length * pendingRanges.length > sortedRanges.length) {
			pendingRanges.sort((range, otherRange) => range.start - otherRange.start);
			readRanges.sortedRanges = mergeRanges(sortedRanges, pendingRanges);
			pendingRanges.length = 0;
		}
	}
}
function findOverlappingRange(sortedRanges, range) {
	let low = 0;
	let high = sortedRanges.length;
	while (low < high) {
		const middle = low + high >>> 1;
		if (sortedRanges[middle].start < range.start) low = middle + 1;
		else high = middle;
	}
	const previousRange = sortedRanges[low - 1];
	const nextRange = sortedRanges[low];
	if (previousRange && rangesOverlap(range, previousRange)) return previousRange;
	if (nextRange && rangesOverlap(range, nextRange)) return nextRange;
}
function rangesOverlap(range, otherRange) {
	return range.start < otherRange.end && otherRange.start < range.end;
}
function mergeRanges(sortedRanges, pendingRanges) {
	const mergedRanges = [];
	let indexSorted = 0;
	let indexPending = 0;
	while (indexSorted < sortedRanges.length || indexPending < pendingRanges.length) if (indexPending == pendingRanges.length || indexSorted < sortedRanges.length && sortedRanges[indexSorted].start < pendingRanges[indexPending].start) mergedRanges.push(sortedRanges[indexSorted++]);
	else mergedRanges.push(pendingRanges[indexPending++]);
	return mergedRanges;
}
async function readLocalDataDescriptor(reader, offset, { crc32, compressedSize, uncompressedSize, zip64 }) {
	const length = Math.min(24, Math.max(0, reader.size - offset));
	const dataDescriptorView = getDataView(length ? await readUint8Array(reader, offset, length) : EMPTY_UINT8_ARRAY);
	const candidates = [
		[zip64, true],
		[zip64, false],
		[!zip64, true],
		[!zip64, false]
	].map(([zip64Layout, signature]) => readDataDescriptor(dataDescriptorView, zip64Layout, signature)).filter((candidate) => candidate && candidate.compressedSize == compressedSize && candidate.uncompressedSize == uncompressedSize);
	return candidates.find((candidate) => candidate.crc32 == crc32) || candidates[0] || readDataDescriptor(dataDescriptorView, zip64, true) || readDataDescriptor(dataDescriptorView, zip64, false);
}
async function getEntryDataDescriptorLength(reader, offset, { crc32, compressedSize, uncompressedSize, extraFieldZip64 }) {
	const dataDescriptor = await readLocalDataDescriptor(reader, offset, {
		crc32,
		compressedSize,
		uncompressedSize,
		zip64: Boolean(extraFieldZip64)
	});
	if (dataDescriptor && dataDescriptor.compressedSize == compressedSize && dataDescriptor.uncompressedSize == uncompressedSize) return getDataDescriptorLength(dataDescriptor.zip64, dataDescriptor.signature);
}
function readDataDescriptor(dataDescriptorView, zip64, signature) {
	const offset = signature ? 4 : 0;
	if (dataDescriptorView.byteLength < getDataDescriptorLength(zip64, signature) || signature && getUint32$1(dataDescriptorView, 0) != 0x8074b50) return void 0;
	const crc32 = getUint32$1(dataDescriptorView, offset);
	let compressedSize;
	let uncompressedSize;
	try {
		if (zip64) {
			compressedSize = getBigUint64(dataDescriptorView, offset + 4);
			uncompressedSize = getBigUint64(dataDescriptorView, offset + 12);
		} else {
			compressedSize = getUint32$1(dataDescriptorView, offset + 4);
			uncompressedSize = getUint32$1(dataDescriptorView, offset + 8);
		}
	} catch {
		return;
	}
	return {
		signature,
		zip64,
		crc32,
		compressedSize,
		uncompressedSize
	};
}
function getDataDescriptorLength(zip64, signature) {
	return (zip64 ? 20 : 12) + (signature ? 4 : 0);
}
function getDiskOffset$1(reader, diskNumber) {
	return reader.getDiskOffset ? reader.getDiskOffset(diskNumber) : 0;
}
async function startsWithSplitZipSignature$1(reader) {
	return await getFirstSignature(reader) == SPLIT_ZIP_FILE_SIGNATURE;
}
async function startsWithSplitZipMarker(reader) {
	const signature = await getFirstSignature(reader);
	return signature == 0x8074b50 || signature == 808471376;
}
async function getFirstSignature(reader) {
	return getUint32$1(getDataView(await readUint8Array(reader, 0, 4)));
}
function isStrictnessValue(value) {
	return value === "strict" || value === "balanced" || value === "tolerant";
}
function getDecodableOutputSize(outputSize, compressedSize, compressed) {
	return Math.min(outputSize, compressed ? compressedSize * MAX_DEFLATE_EXPANSION_RATIO : compressedSize);
}
function getStrictness(options, inheritedOptions) {
	return resolveStrictness(options, resolveStrictness(inheritedOptions, STRICTNESS_BALANCED));
}
function resolveStrictness(options, inheritedStrictness) {
	const strictness = options[OPTION_STRICTNESS];
	if (strictness !== void 0) {
		if (!isStrictnessValue(strictness)) throw new Error(ERR_INVALID_STRICTNESS);
		return strictness;
	}
	const checkAmbiguity = options[OPTION_CHECK_AMBIGUITY];
	if (checkAmbiguity === void 0) return inheritedStrictness;
	if (checkAmbiguity) return STRICTNESS_STRICT;
	return inheritedStrictness == "tolerant" ? STRICTNESS_TOLERANT : STRICTNESS_BALANCED;
}
function getCheckLocalDirectory(checkLocalDirectory, strictness) {
	if (checkLocalDirectory === void 0) return strictness != STRICTNESS_TOLERANT;
	return Boolean(checkLocalDirectory);
}
function getCheckLocalFilename(checkLocalFilename, strictness) {
	if (checkLocalFilename === void 0) return strictness == STRICTNESS_STRICT;
	return Boolean(checkLocalFilename);
}
function getFilenameValidation(filenameValidation, strictness) {
	if (filenameValidation === void 0) return strictness;
	if (!isStrictnessValue(filenameValidation)) throw new Error(ERR_INVALID_FILENAME_VALIDATION);
	return filenameValidation;
}
function isUnsafeFilename(filename, filenameValidation) {
	if (filenameValidation == "tolerant") return false;
	const pathParts = filename.split("/");
	if (pathParts.length > 1 && pathParts[pathParts.length - 1] === "") pathParts.pop();
	if (PARENT_DIRECTORY_REGEXP.test(filename) || filename.startsWith("/") || filename.startsWith("\\") || DRIVE_LETTER_REGEXP.test(filename)) return true;
	return filenameValidation == "strict" && (pathParts.includes(".") || pathParts.includes("") || filename.includes("\0"));
}
function getMaxAppendedDataSize(maxAppendedDataSize, strictness) {
	if (maxAppendedDataSize !== void 0) {
		const size = toNumber(maxAppendedDataSize);
		if (typeof size != "number" || Number.isNaN(size) || size < 0) throw new Error(ERR_INVALID_MAX_APPENDED_DATA_SIZE);
		return size;
	}
	if (strictness == "strict") return 0;
	if (strictness == "tolerant") return 1e400;
	return MAX_16_BITS;
}
async function findEndOfCentralDirectory(reader, rejectAmbiguous, maxAppendedDataSize) {
	const { size } = reader;
	const anchoredLength = Math.min(size, 22 + MAX_16_BITS);
	const remoteProbeBudget = { remaining: MAX_END_OF_CENTRAL_DIR_PROBES };
	let endOfDirectoryInfo;
	let plausibleEndOfDirectoryInfo;
	let endOfDirectoryReachingEndCount = 0;
	for await (const [anchoredView, anchoredOffset, anchoredArray, indexByte, offset] of scanEndOfCentralDirectory(reader, anchoredLength)) {
		const commentLength = getUint16$1(anchoredView, indexByte + 20);
		if (offset + 22 + commentLength == size) {
			const reachability = await getCentralDirectoryReachability(reader, anchoredView, anchoredOffset, indexByte, offset, size, remoteProbeBudget);
			if (reachability == CENTRAL_DIRECTORY_REACHABLE) {
				if (!endOfDirectoryInfo) endOfDirectoryInfo = getEndOfCentralDirectoryInfo(anchoredArray, indexByte, offset);
				endOfDirectoryReachingEndCount++;
				if (!rejectAmbiguous || endOfDirectoryReachingEndCount > 1) break;
			} else if (reachability == CENTRAL_DIRECTORY_PLAUSIBLE && !plausibleEndOfDirectoryInfo) plausibleEndOfDirectoryInfo = getEndOfCentralDirectoryInfo(anchoredArray, indexByte, offset);
		}
	}
	if (!endOfDirectoryInfo) endOfDirectoryInfo = plausibleEndOfDirectoryInfo;
	if (!endOfDirectoryInfo) endOfDirectoryInfo = await seekEndOfCentralDirectory(reader, maxAppendedDataSize, remoteProbeBudget);
	return {
		endOfDirectoryInfo,
		endOfDirectoryReachingEndCount
	};
}
async function seekEndOfCentralDirectory(reader, maxAppendedDataSize, remoteProbeBudget) {
	const { size } = reader;
	const searchLength = Math.min(size, maxAppendedDataSize == 1e400 ? size : 22 + MAX_16_BITS + maxAppendedDataSize);
	let firstSignatureInfo, plausibleInfo;
	for await (const [searchView, searchOffset, searchArray, indexByte, offset] of scanEndOfCentralDirectory(reader, searchLength)) {
		const record = getEndOfCentralDirectoryInfo(searchArray, indexByte, offset);
		if (!firstSignatureInfo) firstSignatureInfo = record;
		const reachability = await getCentralDirectoryReachability(reader, searchView, searchOffset, indexByte, offset, size, remoteProbeBudget);
		if (reachability == CENTRAL_DIRECTORY_REACHABLE) return record;
		if (reachability == CENTRAL_DIRECTORY_PLAUSIBLE && !plausibleInfo) plausibleInfo = record;
	}
	return plausibleInfo || firstSignatureInfo;
}
async function* scanEndOfCentralDirectory(reader, scanLength) {
	const scanOffset = reader.size - scanLength;
	const scanArray = await readUint8Array(reader, scanOffset, scanLength);
	const scanView = getDataView(scanArray);
	for (let indexByte = scanArray.length - 22; indexByte >= 0; indexByte--) if (getUint32$1(scanView, indexByte) == 0x6054b50) yield [
		scanView,
		scanOffset,
		scanArray,
		indexByte,
		scanOffset + indexByte
	];
}
function getEndOfCentralDirectoryInfo(scanArray, indexByte, offset) {
	return {
		offset,
		buffer: new Uint8Array(scanArray.subarray(indexByte, indexByte + 22)).buffer
	};
}
async function getCentralDirectoryReachability(reader, view, anchoredOffset, indexByte, offset, size, remoteProbeBudget) {
	const filesLength = getUint16$1(view, indexByte + 10);
	const directoryDataLength = getUint32$1(view, indexByte + 12);
	const directoryDataOffset = getUint32$1(view, indexByte + 16);
	if (filesLength == 65535 || directoryDataLength == 0xffffffff || directoryDataOffset == 0xffffffff) return await readSignature(reader, view, anchoredOffset, offset - 20, size, remoteProbeBudget) == 0x7064b50 ? CENTRAL_DIRECTORY_REACHABLE : CENTRAL_DIRECTORY_UNREACHABLE;
	if (!filesLength && !directoryDataLength) return CENTRAL_DIRECTORY_PLAUSIBLE;
	const directoryDiskNumber = getUint16$1(view, indexByte + 6);
	for (const centralDirectoryOffset of [offset - directoryDataLength, getDiskOffset$1(reader, directoryDiskNumber) + directoryDataOffset]) if (await readSignature(reader, view, anchoredOffset, centralDirectoryOffset, size, remoteProbeBudget) == 33639248) return CENTRAL_DIRECTORY_REACHABLE;
	return CENTRAL_DIRECTORY_UNREACHABLE;
}
async function readSignature(reader, view, anchoredOffset, signatureOffset, size, remoteProbeBudget) {
	if (signatureOffset < 0 || signatureOffset + 4 > size) return void 0;
	if (signatureOffset >= anchoredOffset) return getUint32$1(view, signatureOffset - anchoredOffset);
	if (remoteProbeBudget.remaining > 0) {
		remoteProbeBudget.remaining--;
		return getUint32$1(getDataView(await readUint8Array(reader, signatureOffset, 4)), 0);
	}
}
function validateLocalDirectory(zipEntry, localDirectory, rawLocalFilename, checkLocalFilename, warnings) {
	const { rawFilename } = zipEntry;
	const reject = !warnings;
	const maskedLocalDirectory = zipEntry.decryptedDirectory && (localDirectory.rawBitFlag & 8192) == 8192;
	if (checkLocalFilename && !maskedLocalDirectory && (rawLocalFilename.length != rawFilename.length || rawLocalFilename.some((byteValue, indexByte) => byteValue != rawFilename[indexByte]))) reportAmbiguity(reject, warnings, WARNING_MISMATCHED_LOCAL_FILE_HEADER_FILENAME);
	if ((localDirectory.rawBitFlag & BITFLAG_AMBIGUITY_MASK) != (zipEntry.rawBitFlag & BITFLAG_AMBIGUITY_MASK)) reportAmbiguity(reject, warnings, WARNING_MISMATCHED_LOCAL_FILE_HEADER_BIT_FLAG);
	if (localDirectory.compressionMethod != zipEntry.compressionMethod) reportAmbiguity(reject, warnings, WARNING_MISMATCHED_LOCAL_FILE_HEADER_COMPRESSION_METHOD);
	if (!localDirectory.bitFlag.dataDescriptor && !maskedLocalDirectory && (localDirectory.crc32 || localDirectory.compressedSize || localDirectory.uncompressedSize) && (localDirectory.crc32 != zipEntry.crc32 || localDirectory.compressedSize != zipEntry.compressedSize || localDirectory.uncompressedSize != zipEntry.uncompressedSize)) reportAmbiguity(reject, warnings, WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES);
}
function validateDataDescriptor(zipEntry, localDirectory, warnings) {
	const { dataDescriptor } = localDirectory;
	const maskedLocalDirectory = zipEntry.decryptedDirectory && (localDirectory.rawBitFlag & 8192) == 8192;
	if (dataDescriptor && !maskedLocalDirectory && (zipEntry.crc32 !== void 0 && dataDescriptor.crc32 != zipEntry.crc32 || dataDescriptor.compressedSize != zipEntry.compressedSize || dataDescriptor.uncompressedSize != zipEntry.uncompressedSize)) reportAmbiguity(!warnings, warnings, WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES);
}
function reportAmbiguity(reject, warnings, reason) {
	if (reject) throwAmbiguousArchive(reason);
	else addWarning(warnings, reason);
}
function throwAmbiguousArchive(reason) {
	const error = new Error(ERR_AMBIGUOUS_ARCHIVE);
	error.reason = reason;
	throw error;
}
function getOptionValue$1(zipReader, options, name) {
	return options[name] === void 0 ? zipReader.options[name] : options[name];
}
function getFunctionOptionValue$1(zipReader, options, name) {
	return checkFunctionOption(getOptionValue$1(zipReader, options, name));
}
function getDate(timeRaw) {
	const date = (timeRaw & 0xffff0000) >> 16, time = timeRaw & MAX_16_BITS;
	const result = new Date(1980 + ((date & 65024) >> 9), ((date & 480) >> 5) - 1, date & 31, (time & 63488) >> 11, (time & 2016) >> 5, (time & 31) * 2, 0);
	return result < MIN_DATE ? MIN_DATE : result;
}
function getDateNTFS(timeRaw) {
	return new Date(Number(timeRaw / BigInt(1e4) - BigInt(116444736e5)));
}
function getUint8(view, offset) {
	return view.getUint8(offset);
}
function getUint16$1(view, offset) {
	return view.getUint16(offset, true);
}
function getUint32$1(view, offset) {
	return view.getUint32(offset, true);
}
function getBigUint64(view, offset) {
	const value = view.getBigUint64(offset, true);
	if (value > MAX_SAFE_UINT64) throw new Error(ERR_UNSUPPORTED_UINT64);
	return Number(value);
}
// src/workflow/apply/mirrors.ts
function changesTo({ graphs, definitions }, { graph, node = "", field = "" }, value, leaderType = "") {
	const { json, widgetNames = [] } = graphs.get(graph)?.nodes.get(node) ?? {};
	if (!json) return [];
	const before = labelledValues(json, widgetNames).find(({ name }) => name === field)?.value;
	if (before === void 0) return [];
	const title = nodeTitle(json, definitions);
	const place = {
		graph,
		path: [],
		node,
		nodeType: json.type,
		title
	};
	const changes = [valueChange({
		...place,
		field,
		before,
		after: value
	})];
	const name = String(before);
	if (factsOf(leaderType).getter && json.title?.endsWith(name)) {
		const after = title.slice(0, -name.length) + String(value);
		changes.push(createChange(place, {
			kind: "title",
			before: title,
			after
		}));
	}
	return changes;
}
function withMirrors(target, changes) {
	const model = workflowModel(target);
	const keyOf = ({ graph, node, field }) => JSON.stringify([
		graph,
		node,
		field
	]);
	const relinked = new Set(changes.filter(({ kind }) => kind === "link").map(keyOf));
	const mirrored = changes.flatMap((change) => {
		if (change.kind !== "value" || change.list) return [];
		const { after, nodeType } = change;
		if (after === void 0 || relinked.has(keyOf(change))) return [];
		const leader = primitiveOf(model, change) ?? change;
		return [leader, ...mirrorsOf(model, leader)].filter((place) => place !== change && !relinked.has(keyOf(place))).flatMap((place) => changesTo(model, place, after, nodeType));
	});
	const taken = new Set(changes.map((change) => `${change.kind}${keyOf(change)}`));
	const isNew = (change) => {
		const key = `${change.kind}${keyOf(change)}`;
		return !taken.has(key) && Boolean(taken.add(key));
	};
	return [...changes, ...mirrored.filter(isNew)];
}
function nameClashes(result, changes) {
	const { graphs } = workflowModel(result);
	return changes.filter(({ kind, graph, nodeType = "", after }) => {
		if (kind !== "value" || !after || !factsOf(nodeType).getter) return false;
		return [...graphs.get(graph)?.nodes.values() ?? []].filter(({ json }) => json.type === nodeType && widgetValueList(json)[0] === after).length > 1;
	});
}
// src/history/views/compare/describeChange.ts
function valueTexts(change) {
	const parts = [alteredPart(change, "before"), alteredPart(change, "after")];
	const texts = parts.map((part) => part === void 0 ? t("compare.none") : valueText(part, partName(change)));
	const [before, after] = texts[0] === texts[1] && !texts[0]?.includes("•••") ? parts.map((part) => stringifyJson(part)) : texts;
	return {
		before,
		after
	};
}
function sourceText(source) {
	if (!source) return t("compare.notConnected");
	const node = source.node === "-10" ? t("compare.inputs") : `${displayTitle(source.title)} #${source.node}`;
	return source.output ? `${node} · ${source.output}` : node;
}
function typeText(state) {
	return displayTitle((state?.isInstance ? state.title : state?.json.type) ?? "");
}
function portText(port) {
	return `${port?.label || port?.name} (${port?.type})`;
}
function promotedText(entries) {
	return [entries ?? []].flat().map((entry) => valueText(Array.isArray(entry) ? entry[1] : entry)).join(", ") || t("compare.none");
}
function layoutText({ field, before, after }) {
	const label = layoutName(field);
	if (!Array.isArray(before) || !Array.isArray(after)) return { label };
	if (field === "previewExposures") return { label };
	const separator = field === "size" ? " × " : ", ";
	return {
		label,
		before: before.join(separator),
		after: after.join(separator)
	};
}
function rowChangeText(change, key) {
	const { kind, field: row, index } = change;
	if (kind === "value") return {
		label: `${row}: ${partName(change)}`,
		...valueTexts(change)
	};
	return { label: rowText(kind, key, {
		row,
		place: (index?.after ?? 0) + 1
	}) };
}
function describeChange(change) {
	if (change.list) return rowChangeText(change, change.list.key);
	const field = [fieldName(change.field), ...change.member ?? []].join(".");
	const sides = sidesOf$1(change);
	const label = (key, name = field) => t(`compare.change.${key}`, { name });
	const both = (of, text) => ({
		before: text(of.before),
		after: text(of.after)
	});
	if (isNodeChange(change) && sides === "changed") return {
		label: label(change.kind),
		...both(change, typeText)
	};
	if (isNodeChange(change) || isDefinitionChange(change)) return { label: label(change.kind) };
	if (isPortChange(change)) {
		const texts = sides === "changed" && both(change, portText);
		return {
			label: label(`${change.kind}-${sides}`),
			...texts
		};
	}
	if (isGroupChange(change)) {
		const title = (group) => String(group?.title ?? "");
		const name = title(change.after ?? change.before);
		if (change.layout) return { label: label(change.kind, name) };
		const texts = sides === "changed" && both(change, title);
		return {
			label: label(`group-${sides}`, name),
			...texts
		};
	}
	switch (change.kind) {
		case "link": return {
			label: field,
			...both(change, sourceText)
		};
		case "value": return {
			label: field,
			...valueTexts(change)
		};
		case "layout": return layoutText(change);
		case "mode": {
			const name = (mode) => t(`compare.mode.${modeName(mode)}`);
			return {
				label: label("mode"),
				...both(change, name)
			};
		}
		case "promoted": return {
			label: label("promoted"),
			...both(change, promotedText)
		};
		case "subgraph": return {
			label: label(`subgraph-${change.field}`),
			...valueTexts(change)
		};
		default: return {
			label: label(change.kind),
			...valueTexts(change)
		};
	}
}
function subjectName({ node, title, path }) {
	if (node === "-20") return t("compare.outputs");
	if (node !== void 0) return displayTitle(title ?? "");
	return path.at(-1) ?? t("compare.workflow");
}
function changeName(change) {
	return `${subjectName(change)}: ${describeChange(change).label}`;
}
function subjectLocation({ node, path }) {
	const outer = node === void 0 ? path.slice(0, -1) : path;
	const id = node === void 0 || node === "-20" ? "" : `#${node}`;
	const within = outer.join(" › ");
	return within ? t("compare.summary.within", {
		text: id,
		within
	}).trim() : id;
}
// src/history/views/compare/applyToCanvas.ts
var MAX_NAMED$1 = 5;
function namesOf$1(changes) {
	const names = changes.slice(0, MAX_NAMED$1).map(changeName);
	const more = changes.length - names.length;
	if (more > 0) names.push(t("compare.summary.more", more));
	return names.join(t("compare.summary.separator"));
}
var NotApplicableError = class extends Error {};
function refuse(reason, changes) {
	if (changes.length === 0) return;
	const names = namesOf$1(changes);
	throw new NotApplicableError(t(`compare.result.${reason}`, { names }));
}
function isRefused(change) {
	const { kind, graph, node = "", field, after, list } = change;
	if (kind !== "value" || list || after === void 0) return false;
	return readWidgets(graph, node).find(({ name }) => name === field)?.accepts(after) === false;
}
function withChanges(canvas, changes) {
	const { result, skipped, unsure } = applyChanges(canvas, withMirrors(canvas, changes));
	refuse("unsureRow", unsure);
	refuse("nameTaken", nameClashes(result, changes));
	refuse("missing", changes.filter((it) => skipped.includes(it) || isRefused(it)));
	if (hasRecursiveSubgraph(result.workflow) && !hasRecursiveSubgraph(canvas.workflow)) throw new NotApplicableError(t("compare.result.recursive"));
	return restoreOriginalIds(result);
}
async function applyToCanvas(changes, announce) {
	const succeed = (summary, detail) => {
		if (announce) announce(summary);
		else toast("success", summary, detail);
		return true;
	};
	try {
		const canvas = readLiveGraph();
		if (diffWorkflows(canvas, withChanges(canvas, changes)).length === 0) return succeed(t("compare.result.already"));
		const differences = await useSnapshotStore().changeCanvas((current) => withChanges(current, changes));
		if (differences.length === 0) return succeed(t("compare.result.done", changes.length), t("compare.result.undo"));
		const summary = t("restore.mismatch.change", differences.length);
		announce?.(`${summary}: ${namesOf$1(differences)}`);
		const asked = new Set(changes.map(({ id }) => id));
		return !differences.some(({ id }) => asked.has(id));
	} catch (error) {
		if (error instanceof NotApplicableError) toast("warn", t("compare.result.notApplicable"), error.message);
		else {
			logError("Changes could not be applied.", error);
			toast("error", t("compare.result.failed"), errorMessage(error));
		}
		return false;
	}
}
// src/history/views/compare/choice.ts
function requiring(ids, all) {
	const needed = new Set(ids);
	return all.filter(({ requires }) => requires.some((id) => needed.has(id)));
}
var idsOf = (changes) => changes.map(({ id }) => id);
function takenWith(ids, all) {
	const wanted = new Set(ids);
	const chosen = all.filter(({ id }) => wanted.has(id));
	const isAddition = (change) => change.before === void 0;
	const definitions = chosen.filter(isDefinitionChange).filter(isAddition);
	chosen.push(...requiring(idsOf(definitions), all).filter(isNodeChange));
	const links = requiring(idsOf(chosen.filter(isNodeChange).filter(isAddition)), all).filter(({ kind }) => kind === "link");
	return withDependencies([...chosen, ...links], all);
}
function toggled(chosen, id, all) {
	if (!chosen.has(id)) return new Set([...chosen, ...idsOf(takenWith([id], all))]);
	const kept = new Set(chosen);
	for (let dropped = [id]; dropped.length > 0;) {
		for (const one of dropped) kept.delete(one);
		dropped = idsOf(requiring(dropped, all)).filter((one) => kept.has(one));
	}
	return kept;
}
// src/workflow/runs/scopes.ts
var MAX_SCOPES = 1e4;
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
// src/workflow/runs/upstream.ts
function upstreamOf(workflow, executionId, virtualLinks = []) {
	const keys = new Set();
	const scopes = new Scopes(workflow);
	const start = scopes.locate(executionId);
	if (!start) return keys;
	keys.add(nodeKey(start.scope.graphId, start.nodeId));
	const virtualSources = new Map(virtualLinks);
	walkBack(start, (step) => {
		for (const { scope, nodeId } of [...instancesAround(step).reverse(), step]) keys.add(nodeKey(scope.graphId, nodeId));
		const virtual = virtualSources.get(executionIdOf(step)) ?? [];
		return [...scopes.sourcesOf(step), ...virtual.flatMap((id) => scopes.locate(id) ?? [])];
	});
	return keys;
}
// src/history/views/compare/comparison.ts
function compare$1(request, old, now) {
	const { faultNodeId, virtualLinks = {} } = request;
	const isFromCanvas = request.before.kind === "canvas";
	const before = isFromCanvas ? old : alignWith(old, now);
	const after = isFromCanvas ? alignWith(now, old) : now;
	const changes = diffWorkflows(before, after);
	return {
		before,
		after,
		changes,
		action: isFromCanvas ? "apply" : "revert",
		steps: isFromCanvas ? changes : invertChanges(changes),
		upstream: faultNodeId ? [...new Set([...upstreamOf(after.workflow, faultNodeId, virtualLinks.after), ...upstreamOf(before.workflow, faultNodeId, virtualLinks.before)])] : []
	};
}
// src/history/views/compare/readSides.ts
async function read(side) {
	if (side.kind === "canvas") return readLiveGraph();
	return side.kind === "workflow" ? side.named : useSnapshotStore().readNamed(side.version.id);
}
async function versionIdOf(side) {
	if (side.kind === "workflow") return void 0;
	if (side.kind === "version") return side.version.id;
	await useCaptureStore().idle();
	const tab = activeWorkflow();
	return tab && recordOf(tab).versionId;
}
async function incidentalOf(side) {
	const id = await versionIdOf(side);
	return id ? useStorageStore().call((engine) => engine.incidental(id)).catch(() => ({})) : {};
}
async function readSides({ before, after }) {
	const isBeforeNewer = before.kind === "canvas" || after.kind === "workflow";
	const [old, now, known] = await Promise.all([
		read(before),
		read(after),
		incidentalOf(isBeforeNewer ? before : after)
	]);
	return isBeforeNewer ? [old, withIncidentalOf(now, old, known)] : [withIncidentalOf(old, now, known), now];
}
// src/history/views/compare/comparisonStore.ts
var useComparisonStore = defineStore("comparison", () => {
	const snapshots = useSnapshotStore();
	const request = shallowRef();
	const state = shallowRef({ status: "loading" });
	const doneIds = shallowRef(new Set());
	const outcome = shallowRef("");
	const isApplying = shallowRef(false);
	const showsCanvas = computed(() => [request.value?.before.kind, request.value?.after.kind].includes("canvas"));
	async function load() {
		const wanted = request.value;
		if (!wanted) return;
		let next;
		try {
			const [before, after] = await readSides(wanted);
			next = {
				status: "ready",
				comparison: compare$1(wanted, before, after)
			};
		} catch (error) {
			next = {
				status: "failed",
				reason: errorMessage(error)
			};
		}
		if (request.value === wanted) state.value = next;
	}
	function reset(next) {
		request.value = next;
		state.value = { status: "loading" };
		doneIds.value = new Set();
		outcome.value = "";
	}
	function open(next) {
		reset({ ...next });
		return load();
	}
	function close() {
		reset(void 0);
	}
	async function carryOut(ids) {
		if (state.value.status !== "ready" || isApplying.value) return;
		const steps = takenWith(ids, state.value.comparison.steps);
		const asked = request.value;
		isApplying.value = true;
		outcome.value = "";
		try {
			const isDone = await applyToCanvas(steps, (text) => outcome.value = text);
			if (showsCanvas.value) await load();
			else if (isDone && request.value === asked) doneIds.value = new Set([...doneIds.value, ...steps.map(({ id }) => id)]);
		} finally {
			isApplying.value = false;
		}
	}
	async function followCanvas() {
		if (showsCanvas.value && !isApplying.value) await load();
	}
	return {
		request,
		state,
		doneIds,
		outcome,
		isApplying,
		concernsCanvas: computed(() => {
			const after = request.value?.after;
			return showsCanvas.value || after?.kind === "version" && after.version.historyId === snapshots.activeHistoryId;
		}),
		open,
		close,
		carryOut,
		followCanvas
	};
});
function compareWithCanvas(version) {
	return attempt(() => useComparisonStore().open({
		before: {
			kind: "version",
			version
		},
		after: { kind: "canvas" }
	}));
}
function compareVersions(a, b) {
	const [before, after] = newestFirst(a, b) > 0 ? [a, b] : [b, a];
	return attempt(() => useComparisonStore().open({
		before: {
			kind: "version",
			version: before
		},
		after: {
			kind: "version",
			version: after
		}
	}));
}
// src/history/views/runs/environment/diffEnvironments.ts
var COMFYUI = "ComfyUI";
var COMMIT_DIGITS = 7;
function paired([old, now], keyOf = (name) => name) {
	const pairs = new Map();
	for (const [name, before] of old ?? []) pairs.set(keyOf(name), {
		name,
		before
	});
	for (const [name, after] of now ?? []) pairs.set(keyOf(name), {
		...pairs.get(keyOf(name)),
		name,
		after
	});
	return [...pairs.values()];
}
function versionEvent(before, after) {
	if (before === void 0) return "added";
	if (after === void 0) return "removed";
	const [old = "", now = ""] = [before, after].map((version) => /^[\d.]*\d/.exec(version)?.[0]);
	const order = old && now && old.localeCompare(now, "en", { numeric: true });
	if (!order) return "changed";
	return order < 0 ? "updated" : "downgraded";
}
function diffVersions(name, before, after) {
	if (before === after) return [];
	return [{
		event: versionEvent(before, after),
		name,
		before,
		after
	}];
}
function diffReleases(name, old, now) {
	if (old.version && now.version && old.version !== now.version) return diffVersions(name, old.version, now.version);
	const [before, after] = [old, now].map(releaseText);
	return before === after || old.version && old.version === now.version && !(old.commit && now.commit) ? [] : [{
		event: "changed",
		name,
		before,
		after
	}];
}
function releaseText({ version, commit }) {
	const short = commit?.slice(0, COMMIT_DIGITS);
	return version && short ? `${version} (${short})` : version ?? short;
}
function diffPack(name, old, now) {
	if (!old || !now) {
		const [before, after] = [old, now].map((it) => it && releaseText(it));
		return [{
			event: old ? "removed" : "added",
			name,
			before,
			after
		}];
	}
	const releases = diffReleases(name, old, now);
	if (old.loaded !== now.loaded) {
		const event = now.loaded ? "startedLoading" : "stoppedLoading";
		return [{
			...releases[0],
			event,
			name
		}];
	}
	if (releases.length > 0 || old.nodes === now.nodes) return releases;
	return [{
		event: "nodes",
		name,
		before: `${old.nodes}`,
		after: `${now.nodes}`
	}];
}
function diffFlags(sides) {
	return paired(sides.map(({ flags }) => flags.map((flag) => {
		const [name = "", ...values] = flag.split(" ");
		return [name, values.join(" ")];
	}))).filter(({ before, after }) => before !== after).map((flag) => {
		const event = flag.before !== void 0 && flag.after !== void 0 ? "changed" : versionEvent(flag.before, flag.after);
		return {
			...flag,
			event
		};
	});
}
function diffFiles(sides, isStillNamed) {
	return paired(sides.map(({ files }) => files.map((it) => [`${it.folder}/${it.name}`, it]))).flatMap(({ before, after }) => {
		if (!before) return [];
		const { name, size, modified } = before;
		if (!after) return isStillNamed(name) ? [{
			event: "removed",
			name,
			before
		}] : [];
		return size === after.size && modified === after.modified ? [] : [{
			event: "changed",
			name,
			before,
			after
		}];
	});
}
function diffEnvironments(old, now, isStillNamed) {
	const sides = [old, now];
	const as = (kind, changes) => changes.map((it) => ({
		kind,
		...it
	}));
	const release = ({ comfyui, commit }) => ({
		version: comfyui,
		commit
	});
	const torch = diffVersions("torch", old.torch, now.torch);
	const frontend = old.frontend && now.frontend ? diffVersions("", old.frontend, now.frontend) : [];
	const device = old.device === now.device ? [] : [{
		event: "changed",
		name: "",
		before: old.device,
		after: now.device
	}];
	const isRepeat = ({ name }) => name === "torch" || name === "comfyui-frontend-package" && frontend.length > 0;
	const packages = paired(sides.map((it) => Object.entries(it.packages))).flatMap(({ name, before, after }) => diffVersions(name, before, after)).filter((it) => !isRepeat(it));
	const packs = paired(sides.map((it) => Object.entries(it.packs)), (name) => name.toLowerCase()).flatMap(({ name, before, after }) => diffPack(name, before, after));
	return [
		...as("file", diffFiles(sides, isStillNamed)),
		...as("pack", packs),
		...as("core", diffReleases(COMFYUI, release(old), release(now))),
		...as("core", torch),
		...as("core", diffVersions("Python", old.python, now.python)),
		...as("device", device),
		...as("flag", diffFlags(sides)),
		...as("frontend", frontend),
		...as("package", packages)
	];
}
// src/history/views/runs/likelihood.ts
var RANKS = [
	"failedNode",
	"raisingPack",
	"nodePack",
	"traceback",
	"raisingCore",
	"upstream",
	"inUse",
	"everyRun",
	"otherEdit",
	"otherPack",
	"otherPackage"
];
var positionOf = ({ rank }) => RANKS.indexOf(rank);
function likeliestFirst(a, b) {
	return positionOf(a) - positionOf(b) || (a.within ?? 0) - (b.within ?? 0);
}
function isTouched(likelihood) {
	return positionOf(likelihood) <= RANKS.indexOf("upstream");
}
function isLongTail(likelihood) {
	return positionOf(likelihood) >= RANKS.indexOf("otherPack");
}
function likelihoodAt(distance) {
	if (distance < 0) return void 0;
	return {
		rank: distance === 0 ? "failedNode" : "upstream",
		within: distance
	};
}
function likelihoodOf(change, { nodeTypes, raisedIn, touched = [], environments, distanceOf }) {
	if (change.kind === "file") {
		const [nearest = -1] = ((change.after ?? change.before)?.nodes ?? []).map(distanceOf).filter((it) => it >= 0).sort((a, b) => a - b);
		return likelihoodAt(nearest) ?? { rank: "everyRun" };
	}
	const { kind, name, event } = change;
	const is = (other) => other?.toLowerCase() === name.toLowerCase();
	const nodePacks = environments.flatMap((it) => Object.entries(it.nodePacks));
	const hasNode = nodePacks.some(([type, pack]) => nodeTypes.includes(type) && is(pack));
	if (kind === "core" && name === "ComfyUI") return { rank: is(raisedIn) || hasNode ? "raisingCore" : "inUse" };
	if (kind === "pack" && is(raisedIn)) return { rank: "raisingPack" };
	if (kind === "pack" && hasNode) return { rank: "nodePack" };
	if (touched.some(is)) return {
		rank: "traceback",
		within: touched.findIndex(is)
	};
	if (kind === "package") return { rank: "otherPackage" };
	if (kind !== "pack") return { rank: "everyRun" };
	if (nodePacks.some(([, pack]) => is(pack))) return { rank: "inUse" };
	return { rank: event === "stoppedLoading" ? "everyRun" : "otherPack" };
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
var MAX_ITEMS = 3;
var PRIORITY = [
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
	if (name === change.list?.key && MODEL_FILE.test(String(state))) return subjectName$1(state, name);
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
	const ranked = changes.toSorted((a, b) => rank(a) - rank(b));
	const items = [...groupBy(ranked, ({ kind, id, field, layout, list }) => kind === "value" ? id : `${kind}/${layout ? field : list?.key}`).values()].slice(0, MAX_ITEMS).flatMap(itemOf);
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
function summarizeEach(changes) {
	return withoutConsequences(changes).map((change) => [change, {
		scope: "edit",
		nodes: 0,
		items: itemOf([change]),
		more: 0
	}]);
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
// src/workflow/runs/usedValues.ts
var NOTE_NODE = /^(Markdown)?Note$/;
var MAX_INSTANCES = 2e3;
function valueAtInput(graph, given, [id, input], own, mayBePrimitive = true) {
	const source = graph.links.get(linkKey(id, input))?.source;
	if (!source) return own;
	if (source.node === "-10") return given.has(source.output) ? given.get(source.output) : own;
	const origin = graph.nodes.get(source.node);
	if (!mayBePrimitive || !origin || !/^Primitive/.test(origin.json.type)) return void 0;
	const [first] = labelledValues(origin.json, origin.widgetNames);
	return first && valueAtInput(graph, given, [source.node, first.name], first.value, false);
}
function usedValues(named) {
	const { graphs, definitions } = workflowModel(named);
	const used = [];
	let instances = 0;
	function visit(graph, given, trail) {
		for (const [id, { json, widgetNames }] of graph.nodes) {
			const { type } = json;
			if (isSwitchedOff(json) || NOTE_NODE.test(type)) continue;
			const own = labelledValues(json, widgetNames);
			const inner = graphs.get(type);
			if (!inner) {
				const title = nodeTitle(json, definitions);
				const siblings = new Map();
				own.forEach(({ name, value: stored }, index) => {
					const value = valueAtInput(graph, given, [id, name], stored);
					if (value === void 0) return;
					siblings.set(name, value);
					used.push({
						title,
						type,
						name,
						value,
						isSeed: isSeed(own, index, type),
						siblings
					});
				});
			} else if (!trail.includes(type) && ++instances <= MAX_INSTANCES) {
				const passed = new Map();
				for (const name of slotNames(inner.json.inputs)) {
					const stored = own.find((widget) => widget.name === name)?.value;
					const value = valueAtInput(graph, given, [id, name], stored ?? null);
					if (value !== null) passed.set(name, value);
				}
				visit(inner, passed, [...trail, type]);
			}
		}
	}
	const root = graphs.get(null);
	if (root) visit(root, new Map(), []);
	return used;
}
// src/history/views/compare/sections.ts
function subjectKey({ graph, node }) {
	return nodeKey(graph, node ?? "");
}
function sectionsOf(changes, upstream = []) {
	const distances = new Map(upstream.map((key, index) => [key, index]));
	const distance = (change) => distances.get(subjectKey(change)) ?? -1;
	const byKind = groupBy(changes, (change) => {
		if (change.layout) return "layout";
		if (upstream.length === 0) return "changes";
		return distance(change) >= 0 && mayAffectRun(change) ? "upstream" : "other";
	});
	byKind.get("upstream")?.sort((a, b) => distance(a) - distance(b));
	return [
		"upstream",
		"other",
		"changes",
		"layout"
	].flatMap((kind) => {
		const ofKind = byKind.get(kind);
		if (!ofKind) return [];
		return {
			kind,
			changes: [...groupBy(ofKind, subjectKey).values()].flat()
		};
	});
}
// src/history/views/runs/environment/describeEnvironmentChange.ts
var ICONS$1 = {
	core: "server",
	frontend: "desktop",
	device: "microchip",
	flag: "flag",
	pack: "box",
	package: "code",
	file: "file"
};
function fileSides(before, after) {
	const format = (before.size === after.size ? [(it) => formatMoment(it.modified), (it) => formatExactly(it.modified)] : [(it) => formatBytes(it.size), (it) => `${formatNumber(it.size)} B`]).find((it) => it(before) !== it(after));
	return format ? [before, after].map(format) : [];
}
function sidesOf({ kind, before, after }) {
	if (kind === "file") return before && after ? fileSides(before, after) : [];
	return [before, after].flatMap((side) => side || []);
}
function describeEnvironmentChange(change) {
	const { kind, event, name } = change;
	return {
		icon: `pi pi-${ICONS$1[kind]}`,
		text: t(`environment.${kind}.${event}`, { name }),
		detail: sidesOf(change).join(" → ") || void 0
	};
}
// src/history/views/runs/runChanges.ts
var MAX_LINES = 4;
function suspectsOf({ bad, virtualLinks }, { after, upstream }) {
	const feeding = upstreamOf(after.workflow, bad.failedNodeId ?? "", virtualLinks);
	return [...new Set([...upstream, ...feeding])];
}
function compareEnvironments(runs, comparison) {
	const [good, bad] = runs.environments;
	if (!good || !bad) return {
		unknown: good ? "unknownNow" : "unknownThen",
		changes: []
	};
	const { failure, failedNodeId = "" } = runs.bad;
	const { workflow } = comparison.after;
	const suspects = suspectsOf(runs, comparison);
	const atFault = allNodes(workflow).find(({ graphId, node }) => nodeKey(graphId, node.id) === suspects[0]);
	const failedType = failure?.nodeType ?? resolveExecutionId(workflow, failedNodeId)?.node.type;
	const evidence = {
		...failure,
		nodeTypes: [atFault?.node.type, failedType],
		environments: [bad, good],
		distanceOf(nodeId) {
			const found = resolveExecutionId(workflow, nodeId);
			return found ? suspects.indexOf(nodeKey(found.graphId, found.node.id)) : -1;
		}
	};
	const isStillNamed = (name) => {
		const start = JSON.stringify(name).slice(0, -1);
		return usedValues(comparison.after).some(({ value }) => ["\"", " ["].some((end) => stringifyJson(value).includes(start + end)));
	};
	return { changes: diffEnvironments(good, bad, isStillNamed).map((change) => ({
		change,
		...likelihoodOf(change, evidence)
	})).sort(likeliestFirst) };
}
function workflowNote(changes) {
	if (changes.some(({ layout, seed }) => !layout && !seed)) return void 0;
	if (changes.some(({ seed }) => seed)) return t("environment.workflow.seeds");
	return t(`environment.workflow.${changes.length ? "layout" : "unchanged"}`);
}
function environmentNote({ unknown, changes }) {
	return changes.length > 0 ? void 0 : t(`environment.${unknown ?? "same"}`);
}
function likeliestChanges(runs, comparison) {
	const changes = comparison.changes.filter(({ layout }) => !layout);
	const environment = compareEnvironments(runs, comparison);
	const suspects = suspectsOf(runs, comparison);
	const edits = changes.filter(({ seed }) => !seed);
	const all = [...summarizeEach(edits).map(([change, summary]) => ({
		rank: "otherEdit",
		...mayAffectRun(change) && likelihoodAt(suspects.indexOf(subjectKey(change))),
		describe: () => ({
			icon: summaryIcon(summary),
			text: formatSummary(summary)
		})
	})), ...environment.changes.map((it) => ({
		...it,
		describe: () => describeEnvironmentChange(it.change)
	}))].sort(likeliestFirst);
	const tied = all.filter((it) => !isLongTail(it));
	const shown = (tied.length > 0 ? tied : all).slice(0, MAX_LINES);
	return {
		workflow: edits.length > 0 ? "changed" : changes.length > 0 ? "seeds" : "unchanged",
		workflowNote: workflowNote(changes),
		environmentNote: environmentNote(environment),
		likeliest: shown.map((it) => ({
			...it.describe(),
			touched: "change" in it && isTouched(it)
		})),
		more: all.length - shown.length,
		unknown: environment.unknown !== void 0,
		environment: environment.changes.map(({ change }) => change)
	};
}
// src/history/views/runs/environment/EnvironmentChanges.vue?vue&type=script&setup=true&lang.ts
var MAX_UNFOLDED = 3;
// src/history/views/runs/environment/EnvironmentChanges.vue
var EnvironmentChanges_default = defineComponent({
	__name: "EnvironmentChanges",
	props: { environment: {} },
	setup(__props) {
		const isOpen = shallowRef(false);
		const lines = computed(() => __props.environment.changes.map(({ change }) => describeEnvironmentChange(change)));
		const tailAt = computed(() => {
			const count = __props.environment.changes.filter(isLongTail).length;
			return lines.value.length - (count > MAX_UNFOLDED ? count : 0);
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("section", {
				class: "bt-environment",
				"aria-label": unref(t)("environment.title")
			}, [
				createBaseVNode("h3", { class: "bt-changes-heading" }, toDisplayString(unref(t)("environment.title")), 1),
				lines.value.length === 0 ? (openBlock(), createElementBlock("p", {
					key: 0,
					class: "bt-muted"
				}, toDisplayString(unref(environmentNote)(__props.environment)), 1)) : createCommentVNode("", true),
				tailAt.value > 0 ? (openBlock(), createBlock(BtChangeLines_default, {
					key: 1,
					lines: lines.value.slice(0, tailAt.value)
				}, null, 8, ["lines"])) : createCommentVNode("", true),
				tailAt.value < lines.value.length ? (openBlock(), createElementBlock(Fragment, { key: 2 }, [createBaseVNode("h4", { class: "bt-changes-heading" }, [createBaseVNode("button", {
					type: "button",
					"aria-expanded": isOpen.value,
					onClick: _cache[0] || (_cache[0] = ($event) => isOpen.value = !isOpen.value)
				}, [createBaseVNode("i", {
					class: normalizeClass(`pi pi-chevron-${isOpen.value ? "down" : "right"}`),
					"aria-hidden": "true"
				}, null, 2), createTextVNode(" " + toDisplayString(unref(t)("environment.tail", lines.value.length - tailAt.value)), 1)], 8, ["aria-expanded"])]), isOpen.value ? (openBlock(), createBlock(BtChangeLines_default, {
					key: 0,
					lines: lines.value.slice(tailAt.value)
				}, null, 8, ["lines"])) : createCommentVNode("", true)], 64)) : createCommentVNode("", true)
			], 8, ["aria-label"]);
		};
	}
});
// src/history/views/compare/wordDiff.ts
var TOKEN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+|\s+|./gsu;
var MAX_EDITS = 400;
function joinPhrases(parts) {
	const joined = [];
	const phrase = {
		removed: "",
		added: ""
	};
	const endPhrase = () => {
		for (const kind of ["removed", "added"]) {
			if (phrase[kind]) joined.push({
				kind,
				text: phrase[kind]
			});
			phrase[kind] = "";
		}
	};
	parts.forEach(({ kind, text }, index) => {
		const isInsidePhrase = phrase.removed && phrase.added && parts[index + 1];
		if (kind !== "same") phrase[kind] += text;
		else if (text === " " && isInsidePhrase) {
			phrase.removed += text;
			phrase.added += text;
		} else {
			endPhrase();
			joined.push({
				kind,
				text
			});
		}
	});
	endPhrase();
	return joined;
}
function wordDiff(before, after) {
	const words = (text) => text.match(TOKEN) ?? [];
	return joinPhrases(diffArrays(words(before), words(after), { maxEditLength: MAX_EDITS })?.map(({ added, removed, value }) => ({
		kind: added ? "added" : removed ? "removed" : "same",
		text: value.join("")
	})) ?? [{
		kind: "removed",
		text: before
	}, {
		kind: "added",
		text: after
	}]);
}
var CONTEXT = 60;
function abridged(parts) {
	return parts.map((part, index) => {
		const characters = [...part.text];
		if (part.kind !== "same" || characters.length < 180) return part;
		const start = index > 0 ? characters.slice(0, CONTEXT) : [];
		const end = index < parts.length - 1 ? characters.slice(-60) : [];
		return {
			...part,
			text: `${start.join("")} … ${end.join("")}`
		};
	});
}
// src/history/views/compare/ChangeValues.vue
var ChangeValues_default = defineComponent({
	__name: "ChangeValues",
	props: {
		before: {},
		after: {},
		isText: { type: Boolean },
		inFull: { type: Boolean }
	},
	setup(__props) {
		const words = computed(() => __props.isText && (isProse(__props.before) || isProse(__props.after)) ? wordDiff(__props.before, __props.after) : void 0);
		const parts = computed(() => words.value && (__props.inFull ? words.value : abridged(words.value)));
		const TAGS = {
			same: "span",
			added: "ins",
			removed: "del"
		};
		return (_ctx, _cache) => {
			return parts.value ? (openBlock(), createElementBlock("p", {
				key: 0,
				class: "bt-values bt-values-text"
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(parts.value, (part, at) => {
				return openBlock(), createBlock(resolveDynamicComponent(TAGS[part.kind]), { key: at }, {
					default: withCtx(() => [createTextVNode(toDisplayString(part.text), 1)]),
					_: 2
				}, 1024);
			}), 128))])) : (openBlock(), createElementBlock("p", {
				key: 1,
				class: "bt-values"
			}, [
				createBaseVNode("del", null, toDisplayString(__props.before || unref(t)("compare.empty")), 1),
				createBaseVNode("i", {
					class: "pi pi-arrow-right",
					role: "img",
					"aria-label": unref(t)("compare.to")
				}, null, 8, ["aria-label"]),
				createBaseVNode("ins", null, toDisplayString(__props.after || unref(t)("compare.empty")), 1)
			]));
		};
	}
});
// src/history/views/compare/ChangeRow.vue?vue&type=script&setup=true&lang.ts
var MAX_NAMED = 6;
// src/history/views/compare/ChangeRow.vue
var ChangeRow_default = defineComponent({
	__name: "ChangeRow",
	props: {
		change: {},
		all: {},
		steps: {},
		isCurrent: { type: Boolean },
		state: {}
	},
	emits: ["toggle"],
	setup(__props) {
		const text = computed(() => describeChange(__props.change));
		const parts = computed(() => ({
			before: alteredPart(__props.change, "before"),
			after: alteredPart(__props.change, "after")
		}));
		const takenAlong = computed(() => {
			const ids = new Set(takenWith([__props.change.id], __props.steps).map(({ id }) => id));
			return __props.all.filter(({ id }) => id !== __props.change.id && ids.has(id));
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("li", {
				class: normalizeClass(["bt-change", `bt-change-${unref(sidesOf$1)(parts.value)}`]),
				"aria-current": __props.isCurrent || void 0,
				tabindex: "-1"
			}, [
				__props.state ? (openBlock(), createElementBlock("input", {
					key: 0,
					type: "checkbox",
					checked: __props.state === "chosen",
					"aria-label": unref(changeName)(__props.change),
					onChange: _cache[0] || (_cache[0] = ($event) => _ctx.$emit("toggle"))
				}, null, 40, ["checked", "aria-label"])) : createCommentVNode("", true),
				createBaseVNode("i", {
					class: normalizeClass(unref(kindIcon)(__props.change.kind)),
					"aria-hidden": "true"
				}, null, 2),
				createBaseVNode("div", { class: "bt-change-text" }, [
					createBaseVNode("span", null, toDisplayString(text.value.label), 1),
					text.value.before !== void 0 && text.value.after !== void 0 ? (openBlock(), createBlock(ChangeValues_default, {
						key: 0,
						before: text.value.before,
						after: text.value.after,
						"is-text": typeof parts.value.before === "string" && typeof parts.value.after === "string",
						"in-full": __props.isCurrent
					}, null, 8, [
						"before",
						"after",
						"is-text",
						"in-full"
					])) : createCommentVNode("", true),
					__props.state && takenAlong.value.length > 0 ? (openBlock(), createElementBlock("div", {
						key: 1,
						class: "bt-change-needs bt-muted"
					}, [createTextVNode(toDisplayString(unref(t)("compare.takesAlong", takenAlong.value.length)) + " ", 1), __props.isCurrent ? (openBlock(), createElementBlock("ul", { key: 0 }, [(openBlock(true), createElementBlock(Fragment, null, renderList(takenAlong.value.slice(0, MAX_NAMED), (other) => {
						return openBlock(), createElementBlock("li", { key: other.id }, toDisplayString(unref(changeName)(other)), 1);
					}), 128)), takenAlong.value.length > MAX_NAMED ? (openBlock(), createElementBlock("li", { key: 0 }, toDisplayString(unref(t)("compare.summary.more", takenAlong.value.length - MAX_NAMED)), 1)) : createCommentVNode("", true)])) : createCommentVNode("", true)])) : createCommentVNode("", true)
				]),
				renderSlot(_ctx.$slots, "default")
			], 10, ["aria-current"]);
		};
	}
});
// src/history/views/compare/ChangeList.vue?vue&type=script&setup=true&lang.ts
var PAGE = 150;
// src/history/views/compare/ChangeList.vue
var ChangeList_default = defineComponent({
	__name: "ChangeList",
	props: mergeModels({
		changes: {},
		steps: {},
		upstream: {}
	}, {
		"chosen": {},
		"chosenModifiers": {},
		"current": {},
		"currentModifiers": {}
	}),
	emits: ["update:chosen", "update:current"],
	setup(__props) {
		const chosen = useModel(__props, "chosen");
		const current = useModel(__props, "current");
		const limit = ref(PAGE);
		const isLayoutOpen = ref(false);
		const sections = computed(() => sectionsOf(__props.changes, __props.upstream));
		const bySubject = computed(() => groupBy(__props.changes, (change) => `${change.layout}/${subjectKey(change)}`));
		const shown = computed(() => {
			let room = limit.value;
			return sections.value.map(({ kind, changes: all }) => {
				const folds = kind === "layout" && sections.value.length > 1;
				const open = folds && !isLayoutOpen.value ? [] : all;
				const visible = open.slice(0, room);
				room -= visible.length;
				const subjects = groupBy(visible, subjectKey);
				return {
					kind,
					folds,
					count: all.length,
					subjects,
					hidden: open.length - visible.length
				};
			});
		});
		watch(current, (id) => {
			const ordered = sections.value.flatMap((section) => section.changes);
			const index = ordered.findIndex((change) => change.id === id);
			if (ordered[index]?.layout) isLayoutOpen.value = true;
			if (index >= limit.value) limit.value = index + PAGE;
		});
		function toggle({ id }) {
			chosen.value &&= toggled(chosen.value, id, __props.steps ?? __props.changes);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-changes" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(shown.value, (section) => {
				return openBlock(), createElementBlock("div", {
					key: section.kind,
					"data-section": section.kind
				}, [
					section.kind !== "changes" ? (openBlock(), createElementBlock("h3", {
						key: 0,
						class: "bt-changes-heading"
					}, [section.folds ? (openBlock(), createElementBlock("button", {
						key: 0,
						type: "button",
						"aria-expanded": isLayoutOpen.value,
						onClick: _cache[0] || (_cache[0] = ($event) => isLayoutOpen.value = !isLayoutOpen.value)
					}, [createBaseVNode("i", {
						class: normalizeClass(`pi pi-chevron-${isLayoutOpen.value ? "down" : "right"}`),
						"aria-hidden": "true"
					}, null, 2), createTextVNode(" " + toDisplayString(unref(t)("compare.section.layout", section.count)), 1)], 8, ["aria-expanded"])) : (openBlock(), createElementBlock(Fragment, { key: 1 }, [createTextVNode(toDisplayString(unref(t)(`compare.section.${section.kind}`, section.count)), 1)], 64))])) : createCommentVNode("", true),
					(openBlock(true), createElementBlock(Fragment, null, renderList(section.subjects, ([key, ofSubject]) => {
						return openBlock(), createElementBlock("div", {
							key,
							class: "bt-subject"
						}, [createBaseVNode("div", { class: "bt-subject-header" }, [createBaseVNode("div", { class: "bt-subject-name" }, [createBaseVNode("strong", null, toDisplayString(unref(subjectName)(ofSubject[0])), 1), createBaseVNode("span", { class: "bt-muted" }, toDisplayString(unref(subjectLocation)(ofSubject[0])), 1)]), renderSlot(_ctx.$slots, "subject", { changes: bySubject.value.get(`${ofSubject[0].layout}/${key}`) ?? ofSubject })]), createBaseVNode("ul", { class: "bt-subject-changes" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(ofSubject, (change) => {
							return openBlock(), createBlock(ChangeRow_default, {
								key: change.id,
								change,
								all: __props.changes,
								steps: __props.steps ?? __props.changes,
								"is-current": change.id === current.value,
								state: chosen.value && (chosen.value.has(change.id) ? "chosen" : "unchosen"),
								onToggle: ($event) => toggle(change),
								onFocusin: ($event) => current.value = change.id
							}, {
								default: withCtx(() => [renderSlot(_ctx.$slots, "change", { change })]),
								_: 2
							}, 1032, [
								"change",
								"all",
								"steps",
								"is-current",
								"state",
								"onToggle",
								"onFocusin"
							]);
						}), 128))])]);
					}), 128)),
					section.hidden > 0 ? (openBlock(), createBlock(BtButton_default, {
						key: 1,
						class: "bt-changes-more",
						label: unref(t)("compare.showMore", section.hidden),
						onClick: _cache[1] || (_cache[1] = ($event) => limit.value += PAGE)
					}, null, 8, ["label"])) : createCommentVNode("", true)
				], 8, ["data-section"]);
			}), 128))]);
		};
	}
});
// src/host/canvas/definedWidgets.ts
var DYNAMIC_COMBO = "COMFY_DYNAMICCOMBO_V3";
var VALUE_TYPES = new Map([
	["INT", /number|bigint/],
	["FLOAT", /number|bigint/],
	["STRING", /string/],
	["BOOLEAN", /boolean/],
	["COMBO", /./],
	["IMAGEUPLOAD", /./],
	[DYNAMIC_COMBO, /./]
]);
function addNames(inputs, prefix, values, names) {
	return Object.entries({
		...inputs?.required,
		...inputs?.optional
	}).every(([name, [declared, options]]) => {
		const type = Array.isArray(declared) ? "COMBO" : options?.widgetType ?? declared;
		const valueTypes = VALUE_TYPES.get(type);
		if (!valueTypes || options?.forceInput) return true;
		const value = values[names.length];
		names.push(prefix + name);
		if (!valueTypes.test(typeof value)) return false;
		const isSeed = type === "INT" && (name === "seed" || name === "noise_seed");
		if (options?.control_after_generate ?? isSeed) names.push("control_after_generate");
		if (type !== DYNAMIC_COMBO) return true;
		return addNames((options?.options?.find(({ key }) => key === value))?.inputs, `${prefix}${name}.`, values, names);
	});
}
function namesOf(node) {
	const values = node.widgets_values;
	if (!Array.isArray(values) || node.widgets_values_named) return void 0;
	const listed = recordsIn(node.inputs).filter(({ widget }) => widget).map(({ name }) => String(name));
	const { LiteGraph } = window;
	const inputs = LiteGraph.registered_node_types[node.type]?.nodeData?.input;
	const defined = [];
	if (addNames(inputs, "", values, defined) && defined.length === values.length) return defined;
	return listed.length === values.length ? listed : void 0;
}
function withWidgetNames(workflow) {
	const entries = allNodes(workflow).flatMap(({ graphId, node }) => {
		const names = namesOf(node);
		return names?.length ? [[nodeKey(graphId, node.id), names]] : [];
	});
	return {
		workflow,
		widgetNames: Object.fromEntries(entries)
	};
}
var CHARACTER_WIDTH = 10;
function boxOf(bounding) {
	const [x = 0, y = 0, width = 0, height = 0] = pixels(bounding);
	return {
		x,
		y,
		width: Math.max(width, 1),
		height: Math.max(height, 1)
	};
}
function nodeBox(node, title) {
	const [x = 0, y = 0] = point(node.pos);
	const [width = 200, height = 60] = point(node.size);
	const titleWidth = 40 + title.length * CHARACTER_WIDTH;
	const size = asRecord(node.flags).collapsed ? [Math.min(width, titleWidth), 30] : [width, height + 30];
	return boxOf([
		x,
		y - 30,
		...size
	]);
}
function slotRows(node) {
	const sockets = recordsIn(node.inputs).filter(({ widget }) => !widget);
	return Math.max(sockets.length, recordsIn(node.outputs).length);
}
function rowPoint(box, side, row) {
	const y = Math.min(30 + (row + .7) * 20, box.height - (box.height > 30 ? 8 : 15));
	return [side === "left" ? box.x : box.x + box.width, box.y + y];
}
function curveThrough(points) {
	return points.map(([x, y], index) => {
		const [fromX, fromY] = points[index - 1] ?? [];
		if (fromX === void 0 || fromY === void 0) return `M${x} ${y}`;
		const bend = Math.round(Math.hypot(x - fromX, y - fromY) / 4);
		return `C${fromX + bend} ${fromY} ${x - bend} ${y} ${x} ${y}`;
	}).join("");
}
function boundsOf(boxes) {
	if (boxes.length === 0) return boxOf([
		0,
		0,
		400,
		300
	]);
	const least = (of) => boxes.reduce((min, box) => Math.min(min, of(box)), 1e400);
	const [x, y] = [least((box) => box.x), least((box) => box.y)];
	return {
		x,
		y,
		width: -least((box) => -box.x - box.width) - x,
		height: -least((box) => -box.y - box.height) - y
	};
}
// src/history/views/compare/picture/drawing.ts
function valueRows({ json, widgetNames }, box) {
	const first = slotRows(json);
	const room = Math.max(Math.floor((box.height - 30) / 20) - first, 0);
	const columns = Math.max(Math.floor(box.width / 7.5), 8);
	const line = new RegExp(`.{1,${columns}}(?:\\s|$)|.{1,${columns}}`, "gu");
	return shownValues(labelledValues(json, widgetNames)).flatMap(({ name, value }, index, all) => {
		const whole = valueText(value, name);
		const text = isSecret(name, value) ? MASK : whole.slice(0, columns * room);
		const label = name.startsWith("#") ? "" : name;
		if (index < all.length - 1 || text.length <= columns || all.length >= room) return {
			name: label,
			value: text
		};
		return ["", ...text.match(line) ?? []].map((value, at) => ({
			name: at === 0 ? label : "",
			value
		}));
	}).slice(0, room).map((row, index) => ({
		...row,
		row: first + index
	}));
}
function drawNode(id, node, definitions) {
	const { json } = node;
	const title = displayTitle(nodeTitle(json, definitions));
	const box = nodeBox(json, title);
	return {
		...box,
		id,
		title,
		rows: valueRows(node, box),
		subgraph: definitions.get(json.type)?.id,
		isOff: isSwitchedOff(json)
	};
}
function drawBoundary(graph) {
	return [[
		"-10",
		"inputs",
		graph.inputNode
	], [
		"-20",
		"outputs",
		graph.outputNode
	]].flatMap(([id, list, end]) => {
		if (!end) return [];
		const rows = recordsIn(graph[list]).map(({ name, label }, row) => ({
			row,
			name: String(label || name),
			value: ""
		}));
		const height = 30 + (rows.length + .5) * 20;
		const title = t(`compare.${list}`);
		return {
			...boxOf(asRecord(end).bounding),
			height,
			id,
			title,
			rows
		};
	});
}
function inputRow(graph, link, target) {
	const node = graph.nodes.get(link.target)?.json;
	const sockets = recordsIn(node ? node.inputs : graph.json.outputs).filter(({ widget }) => !widget);
	const socket = sockets.findIndex(({ name }) => name === link.input);
	if (socket >= 0) return socket;
	return target.rows.find(({ name }) => name === link.input)?.row ?? sockets.length;
}
function draw({ graphs, definitions }, graphId) {
	const graph = graphs.get(graphId);
	if (!graph) return {
		nodes: [],
		links: [],
		groups: []
	};
	const nodes = [...drawBoundary(graph.json), ...[...graph.nodes].map(([id, node]) => drawNode(id, node, definitions))];
	const byId = new Map(nodes.map((node) => [node.id, node]));
	const chainOf = rerouteChains(readRouting(graph.json, graph.links).reroutes);
	return {
		nodes,
		links: [...graph.links].flatMap(([key, link]) => {
			const [from, to] = [byId.get(link.source.node), byId.get(link.target)];
			if (!from || !to) return [];
			const reroutes = chainOf(link.parentId).map(({ pos }) => {
				const [x = 0, y = 0] = point(pos);
				return [x, y];
			});
			return {
				key,
				path: curveThrough([
					rowPoint(from, "right", link.source.slot),
					...reroutes.reverse(),
					rowPoint(to, "left", inputRow(graph, link, to))
				])
			};
		}),
		groups: recordsIn(graph.json.groups).map((group) => ({
			...boxOf(group.bounding),
			title: groupTitle(group)
		}))
	};
}
// src/history/views/compare/picture/marking.ts
function changedGraphs({ graphs }, changes) {
	const instances = [...graphs].flatMap(([graphId, { nodes }]) => [...nodes.values()].map(({ json }) => ({
		graphId,
		type: json.type
	})));
	const byType = groupBy(instances, ({ type }) => type);
	const changed = new Set(changes.filter(({ layout }) => !layout).map(({ graph }) => graph));
	for (const inner of changed) for (const { graphId } of byType.get(inner) ?? []) changed.add(graphId);
	return changed;
}
function graphToShow(changes, shown) {
	const ofNodes = changes.filter(({ node }) => node !== void 0);
	const ofContent = ofNodes.filter(({ layout }) => !layout);
	const relevant = ofContent.length > 0 ? ofContent : ofNodes;
	const byGraph = groupBy(relevant, ({ graph }) => graph);
	if (byGraph.has(shown)) return shown;
	const [busiest] = [...byGraph].sort(([, a], [, b]) => b.length - a.length);
	return busiest ? busiest[0] : shown;
}
function changedNodes({ nodes }, changes, graphId) {
	const own = changes.filter(({ graph }) => graph === graphId);
	const places = new Map([...new Set(own.map(({ node }) => node))].map((id, at) => [id, at]));
	const placeOf = ({ id }) => places.get(id) ?? places.size;
	const marked = nodes.filter(({ mark }) => mark);
	const edited = marked.filter(({ mark }) => mark !== "moved");
	return (edited.length > 0 ? edited : marked).sort((a, b) => placeOf(a) - placeOf(b));
}
function drawComparison(before, after, changes, graphId) {
	const [old, now] = [draw(before, graphId), draw(after, graphId)];
	const [oldIds, newIds] = [old, now].map(({ nodes }) => new Set(nodes.map(({ id }) => id)));
	const here = changes.filter(({ graph }) => graph === graphId);
	const byNode = groupBy(here, ({ node }) => node);
	const changedInside = changedGraphs(after, changes);
	function markOf({ id, subgraph }) {
		if (!oldIds?.has(id)) return "added";
		const own = byNode.get(id) ?? [];
		if (own.some(({ layout }) => !layout) || subgraph && changedInside.has(subgraph)) return "changed";
		return own.length > 0 ? "moved" : void 0;
	}
	const relinked = new Set(here.filter(({ kind }) => kind === "link").map(({ node = "", field = "" }) => linkKey(node, field)));
	const isWhole = !before.graphs.has(graphId) || !after.graphs.has(graphId);
	const differs = ({ key }) => isWhole || relinked.has(key);
	const asRemoved = (item) => ({
		...item,
		mark: "removed"
	});
	return {
		groups: after.graphs.has(graphId) ? now.groups : old.groups,
		nodes: [...now.nodes.map((node) => ({
			...node,
			mark: markOf(node)
		})), ...old.nodes.filter(({ id }) => !newIds?.has(id)).map(asRemoved)],
		links: [...now.links.map((link) => differs(link) ? {
			...link,
			mark: "added"
		} : link), ...old.links.filter(differs).map(asRemoved)]
	};
}
// src/history/views/compare/picture/MarkBadge.vue
var MarkBadge_default = defineComponent({
	__name: "MarkBadge",
	props: { mark: {} },
	setup(__props) {
		const SIGNS = {
			added: "M-4.5 0h9M0 -4.5v9",
			removed: "M-4.5 0h9",
			changed: "M-5 1q2.5 -5 5 -1t5 -1",
			moved: "M-4.5 0h9M1.5 -3l3 3l-3 3",
			fault: "M0 -4.5v5M0 4v0.5"
		};
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("g", { class: normalizeClass(["bt-badge", `bt-mark-${__props.mark}`]) }, [createBaseVNode("circle", { r: "9" }), createBaseVNode("path", { d: SIGNS[__props.mark] }, null, 8, ["d"])], 2);
		};
	}
});
// src/history/views/compare/picture/PictureNode.vue
var PictureNode_default = defineComponent({
	__name: "PictureNode",
	props: {
		node: {},
		isCurrent: { type: Boolean },
		isFault: { type: Boolean }
	},
	emits: ["pick", "enter"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const name = computed(() => {
			const marks = [__props.node.mark, __props.isFault && "fault"].filter(Boolean);
			return [__props.node.subgraph ? t("compare.picture.enter", { title: __props.node.title }) : __props.node.title, ...marks.map((mark) => t(`compare.mark.${mark}`))].join(", ");
		});
		function enter() {
			if (__props.node.subgraph) emit("enter");
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("g", {
				class: normalizeClass(["bt-node", [__props.node.mark && `bt-node-marked bt-mark-${__props.node.mark}`, {
					"bt-node-current": __props.isCurrent,
					"bt-node-off": __props.node.isOff
				}]]),
				transform: `translate(${__props.node.x} ${__props.node.y})`,
				role: __props.node.subgraph ? "button" : "img",
				tabindex: __props.node.subgraph ? 0 : void 0,
				"aria-label": name.value,
				onClick: _cache[0] || (_cache[0] = ($event) => emit("pick")),
				onDblclick: enter,
				onKeydown: withKeys(withModifiers(enter, ["prevent"]), ["enter", "space"])
			}, [
				createBaseVNode("title", null, toDisplayString(name.value), 1),
				createBaseVNode("rect", {
					class: "bt-node-ring",
					width: __props.node.width,
					height: __props.node.height,
					rx: "8"
				}, null, 8, ["width", "height"]),
				createBaseVNode("rect", {
					class: "bt-node-box",
					width: __props.node.width,
					height: __props.node.height,
					rx: "8"
				}, null, 8, ["width", "height"]),
				(openBlock(), createElementBlock("svg", {
					width: Math.max(__props.node.width - (__props.node.subgraph ? 32 : 8), 0),
					height: __props.node.height
				}, [createBaseVNode("text", {
					class: "bt-node-title",
					x: "10",
					y: "22"
				}, toDisplayString(__props.node.title), 1), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.node.rows, ({ row, name: widget, value }) => {
					return openBlock(), createElementBlock("text", {
						key: row,
						class: "bt-node-row",
						x: "10",
						y: unref(30) + (row + .85) * unref(20)
					}, [createBaseVNode("tspan", { class: "bt-node-widget" }, toDisplayString(widget), 1), createBaseVNode("tspan", { dx: widget ? 8 : 0 }, toDisplayString(value), 9, ["dx"])], 8, ["y"]);
				}), 128))], 8, ["width", "height"])),
				__props.node.subgraph ? (openBlock(), createElementBlock("g", {
					key: 0,
					class: "bt-node-enter",
					transform: `translate(${__props.node.width - 28} 4)`,
					onClick: withModifiers(enter, ["stop"])
				}, [createBaseVNode("rect", {
					width: "22",
					height: "22",
					rx: "5"
				}), createBaseVNode("path", { d: "M7 15l8 -8M9 7h6v6" })], 8, ["transform"])) : createCommentVNode("", true),
				__props.node.mark ? (openBlock(), createBlock(MarkBadge_default, {
					key: 1,
					mark: __props.node.mark
				}, null, 8, ["mark"])) : createCommentVNode("", true),
				__props.isFault ? (openBlock(), createElementBlock("g", {
					key: 2,
					transform: `translate(0 ${__props.node.height})`
				}, [createVNode(MarkBadge_default, { mark: "fault" })], 8, ["transform"])) : createCommentVNode("", true)
			], 42, [
				"transform",
				"role",
				"tabindex",
				"aria-label",
				"onKeydown"
			]);
		};
	}
});
// src/history/views/compare/picture/PictureContent.vue
var PictureContent_default = defineComponent({
	__name: "PictureContent",
	props: {
		drawing: {},
		currentId: {},
		faultId: {}
	},
	emits: ["pick", "enter"],
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("g", { "aria-hidden": "true" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.drawing.groups, (group, at) => {
				return openBlock(), createElementBlock("svg", {
					key: at,
					class: "bt-picture-group",
					x: group.x,
					y: group.y,
					width: group.width,
					height: group.height
				}, [createBaseVNode("rect", {
					width: "100%",
					height: "100%",
					rx: "8"
				}), createBaseVNode("text", {
					x: "12",
					y: "28"
				}, toDisplayString(group.title), 1)], 8, [
					"x",
					"y",
					"width",
					"height"
				]);
			}), 128)), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.drawing.links, ({ key, path, mark }) => {
				return openBlock(), createElementBlock("path", {
					key: `${mark}/${key}`,
					class: normalizeClass(["bt-picture-link", mark && `bt-mark-${mark}`]),
					d: path
				}, null, 10, ["d"]);
			}), 128))]), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.drawing.nodes, (node) => {
				return openBlock(), createBlock(PictureNode_default, {
					key: node.id,
					node,
					"is-current": node.id === __props.currentId,
					"is-fault": node.id === __props.faultId,
					onPick: ($event) => _ctx.$emit("pick", node),
					onEnter: ($event) => _ctx.$emit("enter", node)
				}, null, 8, [
					"node",
					"is-current",
					"is-fault",
					"onPick",
					"onEnter"
				]);
			}), 128))], 64);
		};
	}
});
// src/history/views/compare/picture/usePanZoom.ts
var ZOOM_STEP = 1.3;
var MARGIN$1 = 20;
var BAR_HEIGHT = 52;
var MAX_SCALE = 2.5;
var TINY_SCALE = .3;
var READABLE_SCALE = .75;
var KEY_STEP = 60;
var DRAG_THRESHOLD = 4;
var DIRECTIONS = {
	ArrowLeft: [1, 0],
	ArrowRight: [-1, 0],
	ArrowUp: [0, 1],
	ArrowDown: [0, -1]
};
function usePanZoom(element, bounds, subjects, wheelNeedsFocus) {
	const { width, height } = useElementSize(element);
	const moved = shallowRef();
	function around(box, largest) {
		const across = (width.value - 40) / box.width;
		const margin = height.value > 400 ? BAR_HEIGHT : MARGIN$1;
		const down = (height.value - 2 * margin) / box.height;
		const scale = Math.max(Math.min(across, down, largest), .001);
		return {
			x: box.x + box.width / 2,
			y: box.y + box.height / 2,
			scale
		};
	}
	const fitted = computed(() => around(bounds.value, 1));
	const opening = computed(() => {
		const [first] = subjects.value;
		if (!first) return fitted.value;
		const readable = [
			bounds.value,
			boundsOf(subjects.value),
			first
		].map((box) => around(box, 1)).find(({ scale }) => scale >= READABLE_SCALE);
		const y = first.y + (height.value / 2 - MARGIN$1) / READABLE_SCALE;
		return readable ?? {
			...around(first, 1),
			y,
			scale: READABLE_SCALE
		};
	});
	const view = computed(() => moved.value === "whole" ? fitted.value : moved.value ?? opening.value);
	function pan(right, down) {
		const { x, y, scale } = view.value;
		moved.value = {
			x: x - right / scale,
			y: y - down / scale,
			scale
		};
	}
	function zoom(factor, right = 0, down = 0) {
		pan(-right, -down);
		const least = fitted.value.scale / 2;
		const scale = Math.min(Math.max(view.value.scale * factor, least), MAX_SCALE);
		moved.value = {
			...view.value,
			scale
		};
		pan(right, down);
	}
	function reveal(box) {
		const { x, y, scale } = view.value;
		const wanted = around(box, scale < TINY_SCALE ? READABLE_SCALE : scale);
		if (!((Math.abs(wanted.x - x) * 2 + box.width) * scale <= width.value && (Math.abs(wanted.y - y) * 2 + box.height) * scale <= height.value) || scale < wanted.scale) moved.value = wanted;
	}
	function fit() {
		moved.value = "whole";
	}
	useEventListener(element, "wheel", (event) => {
		const target = event.currentTarget;
		if (!(event.ctrlKey || !wheelNeedsFocus() || target.matches(":focus-within"))) return;
		event.preventDefault();
		const box = target.getBoundingClientRect();
		zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 100)), event.clientX - box.x - box.width / 2, event.clientY - box.y - box.height / 2);
	}, { passive: false });
	let last;
	useEventListener(element, "pointerdown", (event) => last = event);
	useEventListener(element, ["pointerup", "pointercancel"], () => last = void 0);
	useEventListener(element, "pointermove", (event) => {
		if (last?.pointerId !== event.pointerId || event.buttons === 0) return;
		const [right, down] = [event.clientX - last.clientX, event.clientY - last.clientY];
		if (last.type === "pointerdown" && Math.hypot(right, down) < DRAG_THRESHOLD) return;
		element.value?.setPointerCapture(event.pointerId);
		last = event;
		pan(right, down);
	});
	useEventListener(element, "keydown", (event) => {
		if (event.ctrlKey || event.metaKey || event.altKey) return;
		const direction = DIRECTIONS[event.key];
		if (direction) pan(direction[0] * KEY_STEP, direction[1] * KEY_STEP);
		else if (event.key === "+" || event.key === "=") zoom(ZOOM_STEP);
		else if (event.key === "-") zoom(1 / ZOOM_STEP);
		else if (event.key === "0") fit();
		else return;
		event.preventDefault();
	});
	return {
		scale: computed(() => view.value.scale),
		transform: computed(() => {
			const { x, y, scale } = view.value;
			return `translate(${width.value / 2} ${height.value / 2}) scale(${scale}) translate(${-x} ${-y})`;
		}),
		fit,
		reset: () => moved.value = void 0,
		zoom,
		reveal
	};
}
// src/history/views/compare/GraphPicture.vue
var GraphPicture_default = defineComponent({
	__name: "GraphPicture",
	props: {
		workflow: {},
		widgetNames: {},
		since: {},
		current: {},
		faultNodeId: {},
		ownsWheel: { type: Boolean }
	},
	emits: ["pick"],
	setup(__props) {
		const model = computed(() => workflowModel(__props.widgetNames ? {
			workflow: __props.workflow,
			widgetNames: __props.widgetNames
		} : withWidgetNames(__props.workflow)));
		const earlier = computed(() => __props.since && workflowModel(__props.since.before));
		const entered = shallowRef([]);
		const trail = computed(() => {
			const steps = entered.value.map((id) => model.value.definitions.get(id) ?? earlier.value?.definitions.get(id));
			const missing = steps.indexOf(void 0);
			return steps.slice(0, missing < 0 ? void 0 : missing).flatMap((step) => step ?? []);
		});
		const graphId = computed(() => trail.value.at(-1)?.id ?? null);
		const drawing = computed(() => __props.since && earlier.value ? drawComparison(earlier.value, model.value, __props.since.changes, graphId.value) : draw(model.value, graphId.value));
		const bounds = computed(() => boundsOf([...drawing.value.nodes, ...drawing.value.groups]));
		const faultId = computed(() => {
			const fault = __props.faultNodeId && resolveExecutionId(__props.workflow, __props.faultNodeId);
			if (!fault) return void 0;
			const graphs = [null, ...fault.trail.map(({ subgraph }) => subgraph.id)];
			return __props.faultNodeId?.split(":")[graphs.indexOf(graphId.value)];
		});
		const surface = useTemplateRef("surface");
		const { scale, transform, fit, reset, zoom, reveal } = usePanZoom(surface, bounds, computed(() => changedNodes(drawing.value, __props.since?.changes ?? [], graphId.value)), () => !__props.ownsWheel);
		watch(graphId, reset, { flush: "sync" });
		function goTo(ids) {
			entered.value = ids;
			surface.value?.focus();
		}
		function enter({ subgraph = "" }) {
			const ids = trail.value.map(({ id }) => id);
			if (!ids.includes(subgraph)) goTo([...ids, subgraph]);
		}
		function show(graph) {
			if (graph === graphId.value) return;
			const steps = shortestTrails(__props.workflow).get(graph) ?? shortestTrails(__props.since?.before.workflow ?? __props.workflow).get(graph);
			entered.value = steps?.map(({ subgraph }) => subgraph.id) ?? [graph ?? ""];
		}
		watch(() => __props.since?.changes, (changes) => show(changes ? graphToShow(changes, graphId.value) : null), { immediate: true });
		watch(() => __props.current, (change) => {
			if (!change) return;
			show(change.graph);
			const drawn = drawing.value.nodes.find(({ id }) => id === change.node);
			if (drawn) reveal(drawn);
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-picture" }, [
				createBaseVNode("div", {
					ref_key: "surface",
					ref: surface,
					class: "bt-picture-surface",
					role: "group",
					tabindex: "0",
					"aria-label": unref(t)("compare.picture.label")
				}, [(openBlock(), createElementBlock("svg", { style: normalizeStyle({ "--bt-badge-scale": Math.min(1, .5 + unref(scale)) / unref(scale) }) }, [createBaseVNode("g", { transform: unref(transform) }, [createVNode(PictureContent_default, {
					drawing: drawing.value,
					"current-id": __props.current?.graph === graphId.value ? __props.current.node : void 0,
					"fault-id": faultId.value,
					onPick: _cache[0] || (_cache[0] = ($event) => _ctx.$emit("pick", graphId.value, $event.id)),
					onEnter: enter
				}, null, 8, [
					"drawing",
					"current-id",
					"fault-id"
				])], 8, ["transform"])], 4))], 8, ["aria-label"]),
				trail.value.length > 0 ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-picture-bar bt-picture-trail",
					role: "group",
					"aria-label": unref(t)("compare.picture.trail")
				}, [createVNode(BtButton_default, {
					kind: "quiet",
					label: unref(t)("compare.workflow"),
					onClick: _cache[1] || (_cache[1] = ($event) => goTo([]))
				}, null, 8, ["label"]), (openBlock(true), createElementBlock(Fragment, null, renderList(trail.value, ({ id, name }, at) => {
					return openBlock(), createElementBlock(Fragment, { key: id }, [createBaseVNode("i", {
						class: "pi pi-angle-right",
						"aria-hidden": "true"
					}), createVNode(BtButton_default, {
						kind: "quiet",
						label: name,
						"aria-current": id === graphId.value ? "location" : void 0,
						onClick: ($event) => goTo(entered.value.slice(0, at + 1))
					}, null, 8, [
						"label",
						"aria-current",
						"onClick"
					])], 64);
				}), 128))], 8, ["aria-label"])) : createCommentVNode("", true),
				createBaseVNode("div", { class: "bt-picture-bar bt-picture-zoom" }, [
					createVNode(BtButton_default, {
						icon: "pi pi-minus",
						"icon-only": "",
						label: unref(t)("compare.picture.zoomOut"),
						onClick: _cache[2] || (_cache[2] = ($event) => unref(zoom)(1 / unref(1.3)))
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						icon: "pi pi-plus",
						"icon-only": "",
						label: unref(t)("compare.picture.zoomIn"),
						onClick: _cache[3] || (_cache[3] = ($event) => unref(zoom)(unref(1.3)))
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						icon: "pi pi-expand",
						"icon-only": "",
						label: unref(t)("compare.picture.fit"),
						onClick: unref(fit)
					}, null, 8, ["label", "onClick"])
				])
			]);
		};
	}
});
// src/history/views/compare/picture/PictureLegend.vue
var PictureLegend_default = defineComponent({
	__name: "PictureLegend",
	props: { hasFault: { type: Boolean } },
	setup(__props) {
		const marks = computed(() => [
			"added",
			"removed",
			"changed",
			"moved",
			"fault"
		].filter((mark) => mark !== "fault" || __props.hasFault));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("ul", { class: "bt-picture-bar bt-legend" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(marks.value, (mark) => {
				return openBlock(), createElementBlock("li", { key: mark }, [(openBlock(), createElementBlock("svg", {
					viewBox: "-9 -9 18 18",
					width: "14",
					height: "14",
					"aria-hidden": "true"
				}, [createVNode(MarkBadge_default, { mark }, null, 8, ["mark"])])), createTextVNode(" " + toDisplayString(unref(t)(`compare.mark.${mark}`)), 1)]);
			}), 128))]);
		};
	}
});
// src/history/views/compare/RunResult.vue
var RunResult_default = defineComponent({
	__name: "RunResult",
	props: {
		run: {},
		label: {}
	},
	setup(__props) {
		const snapshots = useSnapshotStore();
		const shown = computedAsync(async () => {
			const asked = __props.run;
			const file = await snapshots.runAttachment(asked, "result").then((text) => text ? findResult(text) : void 0).catch(() => void 0);
			if (file) return { file };
			return { thumbnail: await snapshots.thumbnail(asked).catch(() => void 0) };
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("figure", { class: "bt-result" }, [unref(shown)?.file?.kind === "video" ? (openBlock(), createElementBlock("video", {
				key: 0,
				src: unref(shown).file.url,
				"aria-label": __props.label,
				controls: "",
				loop: "",
				muted: ""
			}, null, 8, ["src", "aria-label"])) : unref(shown)?.file ? (openBlock(), createElementBlock("a", {
				key: 1,
				href: unref(shown).file.url,
				target: "_blank",
				title: unref(t)("compare.results.open")
			}, [createBaseVNode("img", {
				src: unref(shown).file.url,
				alt: __props.label
			}, null, 8, ["src", "alt"])], 8, ["href", "title"])) : unref(shown)?.thumbnail ? (openBlock(), createElementBlock("img", {
				key: 2,
				src: unref(shown).thumbnail,
				alt: __props.label
			}, null, 8, ["src", "alt"])) : createCommentVNode("", true), createBaseVNode("figcaption", { class: "bt-muted bt-truncate" }, toDisplayString(unref(shown)?.thumbnail ? unref(t)("compare.results.thumbnail", { label: __props.label }) : __props.label), 1)]);
		};
	}
});
// src/history/views/compare/SubjectActions.vue
var SubjectActions_default = defineComponent({
	__name: "SubjectActions",
	props: {
		changes: {},
		comparison: {}
	},
	setup(__props) {
		const store = useComparisonStore();
		const ports = inject(comparePorts);
		const name = computed(() => subjectName(__props.changes[0]));
		const isOnCanvas = computed(() => {
			const absence = __props.comparison.action === "apply" ? "node-added" : "node-removed";
			const { node = "-20" } = __props.changes[0];
			return node !== "-20" && !__props.changes.some(({ kind }) => kind === absence);
		});
		async function goTo() {
			const { graph, node = "" } = __props.changes[0];
			const trail = shortestTrails(readLiveGraph().workflow).get(graph);
			if (!trail) return toast("info", t("compare.nodeGone"));
			store.close();
			await ports?.goToNode({ executionId: executionId(trail, node) });
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [__props.changes.length > 1 ? (openBlock(), createBlock(BtButton_default, {
				key: 0,
				kind: "quiet",
				label: unref(t)(`compare.${__props.comparison.action}.subjectShort`),
				"aria-label": unref(t)(`compare.${__props.comparison.action}.subject`, { name: name.value }),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(store).carryOut(__props.changes.map(({ id }) => id)))
			}, null, 8, ["label", "aria-label"])) : createCommentVNode("", true), isOnCanvas.value ? (openBlock(), createBlock(BtButton_default, {
				key: 1,
				icon: "pi pi-map-marker",
				"icon-only": "",
				label: unref(t)("compare.goTo", { name: name.value }),
				onClick: goTo
			}, null, 8, ["label"])) : createCommentVNode("", true)], 64);
		};
	}
});
// src/history/views/compare/useCurrentChange.ts
var STEPS = {
	ArrowDown: 1,
	j: 1,
	ArrowUp: -1,
	k: -1
};
function useCurrentChange(ordered, view) {
	const currentId = ref();
	const index = computed(() => ordered.value.findIndex(({ id }) => id === currentId.value));
	const dialog = computed(() => view.value?.closest("[role=\"dialog\"]"));
	async function select(change) {
		currentId.value = change?.id;
		await nextTick();
		(view.value?.querySelector(".bt-change[aria-current]") ?? view.value)?.focus();
	}
	function step(by) {
		const from = index.value < 0 && by < 0 ? 0 : index.value;
		return select(ordered.value.at((from + by) % ordered.value.length));
	}
	watch(ordered, (now, old) => {
		const place = Math.max(old.findIndex(({ id }) => id === currentId.value), 0);
		select(now[index.value] ?? now[place] ?? now.at(-1));
	});
	useEventListener(dialog, "keydown", (event) => {
		const by = STEPS[event.key];
		const isTaken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement;
		if (!by || isTaken) return;
		event.preventDefault();
		step(by);
	});
	return {
		currentId,
		index,
		select,
		step
	};
}
// src/history/views/compare/ComparisonView.vue
var ComparisonView_default = defineComponent({
	__name: "ComparisonView",
	props: {
		comparison: {},
		faultNodeId: {},
		runs: {},
		results: {}
	},
	setup(__props) {
		const store = useComparisonStore();
		const sections = computed(() => sectionsOf(__props.comparison.changes, __props.comparison.upstream));
		const ordered = computed(() => sections.value.flatMap(({ changes }) => changes));
		const { currentId, index, select, step } = useCurrentChange(ordered, useTemplateRef("view"));
		const isUpstreamClean = computed(() => __props.comparison.upstream.length > 0 && sections.value[0]?.kind !== "upstream");
		const environment = computed(() => __props.runs && compareEnvironments(__props.runs, __props.comparison));
		const unchanged = computed(() => __props.runs && workflowNote(__props.comparison.changes));
		const isEnvironmentFirst = computed(() => isUpstreamClean.value || environment.value?.changes.some(isTouched));
		const chosen = shallowRef(new Set());
		watch([ordered, () => store.doneIds], ([changes, doneIds]) => {
			const left = changes.map(({ id }) => id).filter((id) => !doneIds.has(id));
			chosen.value = new Set(left.filter((id) => chosen.value.has(id)));
		});
		const isAllChosen = computed({
			get: () => chosen.value.size === ordered.value.length,
			set: (isAll) => chosen.value = new Set(isAll ? ordered.value.map(({ id }) => id) : [])
		});
		function pick(graphId, nodeId) {
			const change = ordered.value.find(({ graph, node }) => graph === graphId && node === nodeId);
			if (change) select(change);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				ref: "view",
				class: "bt-comparison",
				tabindex: "-1",
				"aria-busy": unref(store).isApplying
			}, [
				createBaseVNode("div", { class: "bt-comparison-picture" }, [createVNode(GraphPicture_default, mergeProps(__props.comparison.after, {
					since: __props.comparison,
					current: ordered.value[unref(index)],
					"fault-node-id": __props.faultNodeId,
					"owns-wheel": "",
					onPick: pick
				}), null, 16, [
					"since",
					"current",
					"fault-node-id"
				]), createVNode(PictureLegend_default, { "has-fault": __props.comparison.upstream.length > 0 }, null, 8, ["has-fault"])]),
				__props.results ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-comparison-results"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.results, (run, side) => {
					return openBlock(), createBlock(RunResult_default, {
						key: run.promptId,
						run,
						label: unref(t)(`compare.results.${side}`)
					}, null, 8, ["run", "label"]);
				}), 128))])) : createCommentVNode("", true),
				createBaseVNode("div", { class: "bt-comparison-list" }, [
					ordered.value.length > 0 ? (openBlock(), createElementBlock("div", {
						key: 0,
						class: "bt-comparison-bar"
					}, [
						createBaseVNode("strong", { role: "status" }, toDisplayString(unref(index) < 0 ? unref(t)(__props.runs ? "environment.inWorkflow" : "compare.count", ordered.value.length) : unref(t)("compare.position", {
							at: unref(index) + 1,
							count: ordered.value.length
						})), 1),
						createVNode(BtButton_default, {
							icon: "pi pi-chevron-up",
							"icon-only": "",
							label: unref(t)("compare.previous"),
							onClick: _cache[0] || (_cache[0] = ($event) => unref(step)(-1))
						}, null, 8, ["label"]),
						createVNode(BtButton_default, {
							icon: "pi pi-chevron-down",
							"icon-only": "",
							label: unref(t)("compare.next"),
							onClick: _cache[1] || (_cache[1] = ($event) => unref(step)(1))
						}, null, 8, ["label"])
					])) : createCommentVNode("", true),
					createBaseVNode("div", {
						class: "bt-comparison-scroll",
						tabindex: unref(store).concernsCanvas ? void 0 : 0
					}, [
						unchanged.value ? (openBlock(), createBlock(BtNotice_default, { key: 0 }, {
							default: withCtx(() => [createTextVNode(toDisplayString(unchanged.value), 1)]),
							_: 1
						})) : isUpstreamClean.value ? (openBlock(), createBlock(BtNotice_default, { key: 1 }, {
							default: withCtx(() => [createTextVNode(toDisplayString(unref(t)("compare.nothingUpstream")), 1)]),
							_: 1
						})) : createCommentVNode("", true),
						environment.value && isEnvironmentFirst.value ? (openBlock(), createBlock(EnvironmentChanges_default, {
							key: 2,
							environment: environment.value
						}, null, 8, ["environment"])) : createCommentVNode("", true),
						ordered.value.length === 0 && !__props.runs ? (openBlock(), createBlock(BtState_default, {
							key: 3,
							icon: "pi pi-check-circle",
							title: unref(t)("compare.same"),
							hint: unref(t)("compare.sameHint")
						}, null, 8, ["title", "hint"])) : createCommentVNode("", true),
						createVNode(ChangeList_default, {
							current: unref(currentId),
							"onUpdate:current": _cache[2] || (_cache[2] = ($event) => isRef(currentId) ? currentId.value = $event : null),
							chosen: unref(store).concernsCanvas ? chosen.value : void 0,
							changes: __props.comparison.changes,
							steps: __props.comparison.steps,
							upstream: __props.comparison.upstream,
							"onUpdate:chosen": _cache[3] || (_cache[3] = ($event) => chosen.value = $event ?? chosen.value)
						}, createSlots({ _: 2 }, [unref(store).concernsCanvas ? {
							name: "subject",
							fn: withCtx(({ changes }) => [createVNode(SubjectActions_default, {
								changes,
								comparison: __props.comparison
							}, null, 8, ["changes", "comparison"])]),
							key: "0"
						} : void 0, unref(store).concernsCanvas ? {
							name: "change",
							fn: withCtx(({ change }) => [unref(store).doneIds.has(change.id) ? (openBlock(), createElementBlock("span", {
								key: 0,
								class: "bt-comparison-done bt-muted"
							}, toDisplayString(unref(t)("compare.revert.done")), 1)) : createCommentVNode("", true), createVNode(BtButton_default, {
								icon: __props.comparison.action === "revert" ? "pi pi-undo" : "pi pi-arrow-circle-left",
								"icon-only": "",
								label: unref(t)(`compare.${__props.comparison.action}.one`, { name: unref(changeName)(change) }),
								onClick: ($event) => unref(store).carryOut([change.id])
							}, null, 8, [
								"icon",
								"label",
								"onClick"
							])]),
							key: "1"
						} : void 0]), 1032, [
							"current",
							"chosen",
							"changes",
							"steps",
							"upstream"
						]),
						environment.value && !isEnvironmentFirst.value ? (openBlock(), createBlock(EnvironmentChanges_default, {
							key: 4,
							environment: environment.value
						}, null, 8, ["environment"])) : createCommentVNode("", true)
					], 8, ["tabindex"]),
					ordered.value.length > 0 ? (openBlock(), createElementBlock("div", {
						key: 1,
						class: "bt-comparison-bar"
					}, [unref(store).concernsCanvas ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createBaseVNode("label", null, [withDirectives(createBaseVNode("input", {
						"onUpdate:modelValue": _cache[4] || (_cache[4] = ($event) => isAllChosen.value = $event),
						type: "checkbox"
					}, null, 512), [[vModelCheckbox, isAllChosen.value]]), createTextVNode(toDisplayString(unref(t)("compare.all")), 1)]), createVNode(BtButton_default, {
						kind: "primary",
						disabled: chosen.value.size === 0,
						label: unref(t)(`compare.${__props.comparison.action}.chosen`, chosen.value.size),
						onClick: _cache[5] || (_cache[5] = ($event) => unref(store).carryOut(chosen.value))
					}, null, 8, ["disabled", "label"])], 64)) : (openBlock(), createElementBlock("span", {
						key: 1,
						class: "bt-muted"
					}, toDisplayString(unref(t)("compare.otherWorkflow")), 1))])) : createCommentVNode("", true)
				])
			], 8, ["aria-busy"]);
		};
	}
});
// src/history/views/compare/SidePicker.vue?vue&type=script&setup=true&lang.ts
var RECENT = 100;
var MAX_LABEL = 70;
// src/history/views/compare/SidePicker.vue
var SidePicker_default = defineComponent({
	__name: "SidePicker",
	props: {
		label: {},
		side: {},
		versions: {},
		offersCanvas: { type: Boolean }
	},
	emits: ["choose"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const keyOf = (one) => one.kind === "version" ? one.version.id : one.kind;
		function nameOf(one) {
			if (one.kind === "canvas") return t("compare.canvas");
			if (one.kind === "workflow") return one.label;
			const { time, name, summary } = one.version;
			return one.label ?? `${formatMoment(time)} · ${name ?? formatSummary(summary)}`.slice(0, MAX_LABEL);
		}
		const options = computed(() => {
			const offered = __props.versions.filter(({ name, pinned }, index) => index < RECENT || name || pinned).map((version) => ({
				kind: "version",
				version
			}));
			if (__props.offersCanvas) offered.unshift({ kind: "canvas" });
			return new Map([...offered, __props.side].map((one) => [keyOf(one), one]));
		});
		function choose(event) {
			const chosen = options.value.get(event.target.value);
			if (chosen) emit("choose", chosen);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("label", { class: "bt-side" }, [createBaseVNode("span", { class: "bt-muted" }, toDisplayString(__props.label), 1), createBaseVNode("select", {
				class: "bt-field",
				value: keyOf(__props.side),
				onChange: choose
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(options.value, ([key, option]) => {
				return openBlock(), createElementBlock("option", {
					key,
					value: key
				}, toDisplayString(nameOf(option)), 9, ["value"]);
			}), 128))], 40, ["value"])]);
		};
	}
});
// src/history/views/compare/sideRuns.ts
function runOfSide(side, { versions, runs, currentVersionId }) {
	const runOf = (id) => runs.find((run) => run.versionId === id && run.hasThumbnail);
	if (side.kind === "workflow") return void 0;
	if (side.kind === "version") return runOf(side.version.id);
	const at = versions.findIndex(({ id }) => id === currentVersionId);
	if (at < 0) return void 0;
	for (const { id, summary } of versions.slice(at)) if (runs.some(({ versionId }) => versionId === id) || !["seed", "layout"].includes(summary.scope)) return runOf(id);
}
// src/history/views/compare/ComparisonDialog.vue
var ComparisonDialog_default = defineComponent({
	__name: "ComparisonDialog",
	props: { request: {} },
	setup(__props) {
		const store = useComparisonStore();
		const snapshots = useSnapshotStore();
		const { versions, runs } = useHistoryList(() => {
			return [__props.request.before, __props.request.after].find((side) => side.kind === "version")?.version.historyId ?? snapshots.activeHistoryId;
		});
		const results = computed(() => {
			const { currentVersionId } = snapshots;
			const listing = {
				versions: versions.value,
				runs: runs.value,
				currentVersionId
			};
			const before = runOfSide(__props.request.before, listing);
			const after = runOfSide(__props.request.after, listing);
			return before && after && before !== after ? {
				before,
				after
			} : void 0;
		});
		function reopen(sides) {
			store.open({
				...__props.request,
				...sides,
				runs: void 0
			});
		}
		onUnmounted(onActiveWorkflowChanged(store.close));
		onUnmounted(onGraphChanged(store.followCanvas));
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtDialog_default, {
				size: "full",
				title: unref(t)("compare.title"),
				onClose: unref(store).close
			}, {
				default: withCtx(() => [createBaseVNode("div", { class: "bt-sides" }, [
					createVNode(SidePicker_default, {
						label: unref(t)("compare.before"),
						side: __props.request.before,
						versions: unref(versions),
						"offers-canvas": unref(store).concernsCanvas,
						onChoose: _cache[0] || (_cache[0] = ($event) => reopen({ before: $event }))
					}, null, 8, [
						"label",
						"side",
						"versions",
						"offers-canvas"
					]),
					createVNode(BtButton_default, {
						icon: "pi pi-arrow-right-arrow-left",
						"icon-only": "",
						label: unref(t)("compare.swap"),
						onClick: _cache[1] || (_cache[1] = ($event) => reopen({
							before: __props.request.after,
							after: __props.request.before
						}))
					}, null, 8, ["label"]),
					createVNode(SidePicker_default, {
						label: unref(t)("compare.after"),
						side: __props.request.after,
						versions: unref(versions),
						"offers-canvas": unref(store).concernsCanvas,
						onChoose: _cache[2] || (_cache[2] = ($event) => reopen({ after: $event }))
					}, null, 8, [
						"label",
						"side",
						"versions",
						"offers-canvas"
					]),
					createBaseVNode("span", {
						class: "bt-sides-outcome bt-muted",
						role: "status"
					}, toDisplayString(unref(store).outcome), 1)
				]), unref(store).state.status === "ready" ? (openBlock(), createBlock(ComparisonView_default, {
					key: 0,
					comparison: unref(store).state.comparison,
					"fault-node-id": __props.request.faultNodeId,
					runs: __props.request.runs,
					results: results.value
				}, null, 8, [
					"comparison",
					"fault-node-id",
					"runs",
					"results"
				])) : unref(store).state.status === "failed" ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "failed",
					title: unref(t)("compare.readFailed"),
					hint: unref(store).state.reason
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.retry"),
						onClick: _cache[3] || (_cache[3] = ($event) => unref(store).open(__props.request))
					}, null, 8, ["label"])]),
					_: 1
				}, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
					key: 2,
					kind: "loading",
					title: unref(t)("common.loading")
				}, null, 8, ["title"]))]),
				_: 1
			}, 8, ["title", "onClose"]);
		};
	}
});
// src/history/views/compare/describeDifference.ts
function excerpt(difference, text) {
	if (text === "") return t("compare.empty");
	return isSecret(partName(difference), text) ? MASK : clip(text);
}
function describeDifference(difference) {
	const name = changeName(difference);
	const { before, after } = describeChange(difference);
	if (before === void 0 || after === void 0) return name;
	const isLost = difference.kind === "value" && difference.after === void 0;
	return t(isLost ? "restore.lost" : "restore.difference", {
		name,
		meant: excerpt(difference, before),
		actual: excerpt(difference, after)
	});
}
// src/history/views/compare/MismatchNotice.vue?vue&type=script&setup=true&lang.ts
var MAX_LISTED = 4;
// src/history/views/compare/MismatchNotice.vue
var MismatchNotice_default = defineComponent({
	__name: "MismatchNotice",
	setup(__props) {
		const capture = useCaptureStore();
		const mismatches = useMismatchStore();
		const comparison = useComparisonStore();
		const mismatch = computed(() => capture.activeTab && mismatches.of(capture.activeTab));
		function hide() {
			if (capture.activeTab) mismatches.forget(capture.activeTab);
		}
		function compare({ canvas, differences }) {
			return attempt(() => {
				const named = applyChanges(canvas, invertChanges(differences)).result;
				return comparison.open({
					before: {
						kind: "workflow",
						named,
						label: t("restore.meant")
					},
					after: { kind: "canvas" }
				});
			});
		}
		return (_ctx, _cache) => {
			return mismatch.value ? (openBlock(), createBlock(BtNotice_default, {
				key: 0,
				class: "bt-mismatch",
				severity: "warning"
			}, {
				actions: withCtx(() => [createVNode(BtButton_default, {
					label: unref(t)("restore.compare"),
					onClick: _cache[0] || (_cache[0] = ($event) => compare(mismatch.value))
				}, null, 8, ["label"]), createVNode(BtButton_default, {
					label: unref(t)("restore.hide"),
					onClick: hide
				}, null, 8, ["label"])]),
				default: withCtx(() => [
					createBaseVNode("strong", null, toDisplayString(unref(t)(`restore.mismatch.${mismatch.value.action}`, mismatch.value.differences.length)), 1),
					createBaseVNode("ul", null, [(openBlock(true), createElementBlock(Fragment, null, renderList(mismatch.value.differences.slice(0, MAX_LISTED), (difference) => {
						return openBlock(), createElementBlock("li", { key: difference.id }, toDisplayString(unref(describeDifference)(difference)), 1);
					}), 128)), mismatch.value.differences.length > MAX_LISTED ? (openBlock(), createElementBlock("li", { key: 0 }, toDisplayString(unref(t)("compare.summary.more", mismatch.value.differences.length - MAX_LISTED)), 1)) : createCommentVNode("", true)]),
					createBaseVNode("p", null, toDisplayString(unref(t)("restore.cause")), 1)
				]),
				_: 1
			})) : createCommentVNode("", true);
		};
	}
});
// src/history/views/compare/ComparisonOverlay.vue
var ComparisonOverlay_default = defineComponent({
	__name: "ComparisonOverlay",
	setup(__props) {
		const store = useComparisonStore();
		return (_ctx, _cache) => {
			return unref(store).request ? (openBlock(), createBlock(ComparisonDialog_default, {
				key: 0,
				request: unref(store).request
			}, null, 8, ["request"])) : (openBlock(), createBlock(MismatchNotice_default, { key: 1 }));
		};
	}
});
// src/history/views/files/ChoiceDialog.vue
var ChoiceDialog_default = defineComponent({
	__name: "ChoiceDialog",
	props: { question: {} },
	emits: ["answer"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtDialog_default, {
				title: __props.question.title,
				onClose: _cache[0] || (_cache[0] = ($event) => emit("answer"))
			}, {
				default: withCtx(() => [createBaseVNode("div", { class: "bt-choices" }, [createBaseVNode("span", null, toDisplayString(__props.question.message), 1), (openBlock(true), createElementBlock(Fragment, null, renderList(__props.question.choices, (choice, index) => {
					return openBlock(), createElementBlock("button", {
						key: choice.id,
						type: "button",
						class: "bt-choice",
						autofocus: index === 0,
						onClick: ($event) => emit("answer", choice.id)
					}, [
						createBaseVNode("i", {
							class: normalizeClass(choice.icon),
							"aria-hidden": "true"
						}, null, 2),
						createBaseVNode("strong", null, toDisplayString(choice.label), 1),
						createBaseVNode("span", { class: "bt-muted" }, toDisplayString(choice.hint), 1)
					], 8, ["autofocus", "onClick"]);
				}), 128))])]),
				_: 1
			}, 8, ["title"]);
		};
	}
});
// src/history/views/files/FileProgress.vue
var FileProgress_default = defineComponent({
	__name: "FileProgress",
	props: { progress: {} },
	emits: ["cancel"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				class: "bt-root bt-progress",
				onKeydown: _cache[1] || (_cache[1] = (...args) => unref(keepKeysFromHost) && unref(keepKeysFromHost)(...args))
			}, [
				createBaseVNode("span", { role: "status" }, toDisplayString(unref(t)(`files.stages.${__props.progress.stage}`)), 1),
				createBaseVNode("span", { class: "bt-muted" }, [__props.progress.total ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createTextVNode(toDisplayString(unref(t)("files.progress", {
					done: unref(formatNumber)(Math.min(__props.progress.done, __props.progress.total)),
					total: unref(formatNumber)(__props.progress.total)
				})), 1)], 64)) : createCommentVNode("", true)]),
				createVNode(BtButton_default, {
					label: unref(t)("common.cancel"),
					onClick: _cache[0] || (_cache[0] = ($event) => emit("cancel"))
				}, null, 8, ["label"]),
				createBaseVNode("progress", mergeProps({ "aria-label": unref(t)(`files.stages.${__props.progress.stage}`) }, __props.progress.total ? {
					value: __props.progress.done,
					max: __props.progress.total
				} : {}), null, 16, ["aria-label"])
			], 32);
		};
	}
});
// src/history/views/files/job.ts
var SLICE_MILLISECONDS = 12;
function nextTask() {
	return new Promise((resolve) => {
		const { port1, port2 } = new MessageChannel();
		port1.onmessage = () => {
			port1.close();
			resolve();
		};
		port2.postMessage(null);
	});
}
function createJob(signal = new AbortController().signal, onProgress) {
	let progress = {
		stage: "reading",
		done: 0,
		total: 0
	};
	let sliceStart = performance.now();
	return {
		signal,
		begin(stage, total = 0) {
			progress = {
				stage,
				done: 0,
				total
			};
			onProgress?.(progress);
		},
		async advance() {
			progress = {
				...progress,
				done: progress.done + 1
			};
			if (performance.now() - sliceStart > SLICE_MILLISECONDS) {
				onProgress?.(progress);
				await nextTask();
				sliceStart = performance.now();
			}
			signal.throwIfAborted();
		}
	};
}
// src/history/views/files/filesStore.ts
var Cancelled = class extends Error {
	stage;
	name = "AbortError";
	constructor(stage) {
		super("Cancelled");
		this.stage = stage;
	}
};
var useFilesStore = defineStore("files", () => {
	const progress = shallowRef();
	const question = shallowRef();
	const valueOffer = shallowRef();
	let controller;
	const inTurn = createSerial();
	async function perform(work) {
		const { signal } = controller = new AbortController();
		const job = createJob(signal, (now) => progress.value = now);
		job.begin("reading");
		try {
			return await work(job);
		} catch (error) {
			throw signal.aborted ? new Cancelled(progress.value?.stage) : error;
		} finally {
			progress.value = void 0;
		}
	}
	function run(work) {
		return inTurn(() => perform(work));
	}
	function cancel() {
		controller?.abort();
	}
	function ask(asked) {
		question.value?.answer();
		return new Promise((resolve, reject) => {
			question.value = {
				...asked,
				answer(id) {
					question.value = void 0;
					if (id) resolve(id);
					else reject(new Cancelled());
				}
			};
		});
	}
	return {
		progress,
		question,
		valueOffer,
		run,
		cancel,
		ask
	};
});
// src/workflow/files/fileError.ts
var FileError = class extends Error {
	fault;
	detail;
	name = "FileError";
	constructor(fault, detail = "") {
		super(`${fault} ${detail}`.trim());
		this.fault = fault;
		this.detail = detail;
	}
};
async function skipBadRecord(read) {
	try {
		return await read();
	} catch (error) {
		if (error instanceof FileError && error.fault !== "unreadable") return;
		throw error;
	}
}
// src/workflow/files/limits.ts
var MB = 1048576;
var LIMITS = {
	fileBytes: 4096 * MB,
	jsonBytes: 128 * MB,
	unpackedBytes: 262144 * MB,
	nesting: 200,
	records: 1e6
};
// src/history/views/files/messages.ts
var Refusal = class extends Error {
	summary;
	reason;
	constructor(summary, reason) {
		super(`${summary}: ${reason}`);
		this.summary = summary;
		this.reason = reason;
	}
};
async function withRefusal(summary, work) {
	try {
		return await work;
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		throw new Refusal(summary, t(`files.faults.${error.fault}`, {
			detail: error.detail,
			gigabytes: LIMITS.fileBytes / 2 ** 30,
			megabytes: LIMITS.jsonBytes / 2 ** 20,
			unpacked: LIMITS.unpackedBytes / 2 ** 30,
			nesting: LIMITS.nesting,
			records: formatNumber(LIMITS.records)
		}));
	}
}
function runAction(action) {
	return attempt(() => action().catch((error) => {
		if (error instanceof Refusal) toast("error", error.summary, error.reason);
		else if (!(error instanceof Cancelled)) throw error;
		else if (error.stage === "importing") toast("info", t("files.stopped"), t("files.stoppedDetail"));
	}));
}
function countText(key, count) {
	return t(`files.${key}`, { count: formatNumber(count) }, count);
}
function countSentences(counts) {
	return Object.entries(counts).filter(([, count]) => count > 0).map(([key, count]) => countText(key, count)).join(" ");
}
function announceImport(source, counts) {
	const { added, known, bad, changedHistories } = counts;
	const name = useSnapshotStore().histories.find(({ id }) => changedHistories.has(id))?.name;
	const route = t("files.from", {
		source,
		name,
		count: changedHistories.size
	}, changedHistories.size);
	toast(bad > 0 ? "warn" : added > 0 ? "success" : "info", countText("imported", added), `${route} ${countSentences({
		known,
		bad
	})}`.trim());
}
// src/history/views/files/TakeValuesDialog.vue
var TakeValuesDialog_default = defineComponent({
	__name: "TakeValuesDialog",
	props: { offer: {} },
	emits: ["close"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const allIds = new Set(__props.offer.changes.map(({ id }) => id));
		const chosen = shallowRef(allIds);
		const isApplying = ref(false);
		const changes = computed(() => __props.offer.changes.filter(({ id }) => chosen.value.has(id)));
		const isRounded = computed(() => changes.value.some(({ after }) => typeof after === "bigint"));
		async function apply() {
			isApplying.value = true;
			await attempt(async () => {
				if (activeWorkflow() !== __props.offer.tab) throw new Error(t("files.take.otherTab"));
				if (await applyToCanvas(changes.value)) emit("close");
			});
			isApplying.value = false;
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtDialog_default, {
				title: unref(t)("files.take.title", { name: __props.offer.fileName }),
				onClose: _cache[3] || (_cache[3] = ($event) => emit("close"))
			}, {
				footer: withCtx(() => [
					unref(allIds).size > 1 ? (openBlock(), createBlock(BtButton_default, {
						key: 0,
						class: "bt-take-all",
						kind: "quiet",
						label: unref(t)(chosen.value.size > 0 ? "files.take.chooseNone" : "files.take.chooseAll"),
						onClick: _cache[1] || (_cache[1] = ($event) => chosen.value = chosen.value.size > 0 ? new Set() : unref(allIds))
					}, null, 8, ["label"])) : createCommentVNode("", true),
					createVNode(BtButton_default, {
						label: unref(t)("common.cancel"),
						onClick: _cache[2] || (_cache[2] = ($event) => emit("close"))
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						kind: "primary",
						label: unref(countText)("take.apply", changes.value.length),
						disabled: changes.value.length === 0 || isApplying.value,
						onClick: apply
					}, null, 8, ["label", "disabled"])
				]),
				default: withCtx(() => [
					unref(allIds).size > 0 ? (openBlock(), createBlock(ChangeList_default, {
						key: 0,
						chosen: chosen.value,
						"onUpdate:chosen": _cache[0] || (_cache[0] = ($event) => chosen.value = $event),
						changes: __props.offer.changes
					}, null, 8, ["chosen", "changes"])) : (openBlock(), createBlock(BtState_default, {
						key: 1,
						icon: "pi pi-check",
						title: unref(t)("files.take.none"),
						hint: unref(t)("files.take.noneHint")
					}, null, 8, ["title", "hint"])),
					isRounded.value ? (openBlock(), createBlock(BtNotice_default, {
						key: 2,
						severity: "warning"
					}, {
						default: withCtx(() => [createTextVNode(toDisplayString(unref(t)("files.take.rounded")), 1)]),
						_: 1
					})) : createCommentVNode("", true),
					__props.offer.leftovers.length > 0 ? (openBlock(), createElementBlock("section", {
						key: 3,
						class: "bt-leftovers",
						tabindex: "0",
						"aria-label": unref(t)("files.take.leftovers")
					}, [createBaseVNode("h3", null, toDisplayString(unref(t)("files.take.leftovers")), 1), createBaseVNode("ul", null, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.offer.leftovers, ({ key, subgraph, title, reason, widgets }) => {
						return openBlock(), createElementBlock("li", { key }, [createBaseVNode("strong", null, toDisplayString(subgraph && `${subgraph} ›`) + " " + toDisplayString(unref(displayTitle)(title)), 1), createBaseVNode("span", { class: "bt-muted" }, toDisplayString(unref(t)(`files.take.${reason}`, { widgets: widgets?.join(", ") })), 1)]);
					}), 128))])], 8, ["aria-label"])) : createCommentVNode("", true)
				]),
				_: 1
			}, 8, ["title"]);
		};
	}
});
// src/history/views/files/FileDialogs.vue
var FileDialogs_default = defineComponent({
	__name: "FileDialogs",
	setup(__props) {
		const files = useFilesStore();
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [unref(files).question ? (openBlock(), createBlock(ChoiceDialog_default, {
				key: 0,
				question: unref(files).question,
				onAnswer: unref(files).question.answer
			}, null, 8, ["question", "onAnswer"])) : unref(files).progress ? (openBlock(), createBlock(FileProgress_default, {
				key: 1,
				progress: unref(files).progress,
				onCancel: unref(files).cancel
			}, null, 8, ["progress", "onCancel"])) : createCommentVNode("", true), unref(files).valueOffer ? (openBlock(), createBlock(TakeValuesDialog_default, {
				key: 2,
				offer: unref(files).valueOffer,
				onClose: _cache[0] || (_cache[0] = ($event) => unref(files).valueOffer = void 0)
			}, null, 8, ["offer"])) : createCommentVNode("", true)], 64);
		};
	}
});
// src/history/views/tab/historyState.ts
var HISTORY_STATES = [
	"open",
	"closed",
	"neverSaved",
	"deleted"
];
var STATE_ICONS = {
	open: "pi pi-file-edit",
	closed: "pi pi-file",
	neverSaved: "pi pi-file-plus",
	deleted: "pi pi-trash"
};
function describeUse({ updated, versions, bytes }) {
	const amounts = {
		count: formatNumber(versions),
		size: formatBytes(bytes)
	};
	return `${formatDay(updated)} · ${t("historyTab.usage", amounts, versions)}`;
}
function stateOf({ open, saved, deleted }) {
	if (open) return "open";
	if (deleted) return "deleted";
	return saved ? "closed" : "neverSaved";
}
// src/history/views/tab/historyTabStore.ts
var useHistoryTabStore = defineStore("backtrail-history-tab", () => {
	const snapshots = useSnapshotStore();
	const page = shallowRef();
	const browsedId = shallowRef();
	const query = shallowRef("");
	const filters = reactive({
		named: false,
		runs: false,
		hideLayout: false
	});
	const showsOriginals = shallowRef(false);
	const openFolds = shallowReactive(new Set());
	const chosen = shallowRef();
	const historyId = computed(() => browsedId.value ?? snapshots.activeHistoryId);
	const history = computed(() => snapshots.findHistory(historyId.value));
	const isReadOnly = computed(() => isForeignId(historyId.value));
	const isActive = computed(() => historyId.value === snapshots.activeHistoryId);
	function browse(id) {
		browsedId.value = id === snapshots.activeHistoryId ? void 0 : id;
		page.value = void 0;
	}
	function showAll() {
		query.value = "";
		Object.assign(filters, {
			named: false,
			runs: false,
			hideLayout: false
		});
	}
	function toggleFold(key) {
		if (!openFolds.delete(key)) openFolds.add(key);
	}
	watch(() => snapshots.activeHistoryId, () => browsedId.value = void 0);
	watch(history, (shown) => shown || (browsedId.value = void 0));
	watch(historyId, () => {
		openFolds.clear();
		if (page.value?.kind === "details") page.value = void 0;
	});
	return {
		page,
		query,
		filters,
		showsOriginals,
		openFolds,
		chosen,
		historyId,
		history,
		isActive,
		isReadOnly,
		browse,
		showAll,
		toggleFold
	};
});
// src/history/views/installs/installsStore.ts
var useInstallsStore = defineStore("backtrailInstalls", () => {
	const storage = useStorageStore();
	const capture = useCaptureStore();
	const offered = shallowRef();
	async function lookForOffer() {
		offered.value = await storage.call((engine) => engine.takeOffer());
	}
	async function keepTab(tab) {
		await capture.storePending();
		recordOf(tab).install = storage.installId;
		if (tab !== activeWorkflow()) return;
		await capture.captureCanvas(tab, { cause: "edit" });
		await storage.update();
	}
	async function bringHere(install) {
		await storage.requireOwnServer();
		await capture.storePending();
		await storage.call((engine) => engine.bringHere(install));
		offered.value = void 0;
		for (const tab of capture.openTabs) if (recordOf(tab).install === install) await keepTab(tab);
		await storage.sync();
	}
	async function remove(install) {
		await storage.call((engine) => engine.removeInstall(install));
		if (offered.value?.id === install) offered.value = void 0;
		await storage.updateOtherInstalls();
	}
	return {
		offered,
		hasForeignTab: computed(() => {
			const install = capture.activeTab && recordOf(capture.activeTab).install;
			return !otherInstall.value && storage.isOtherInstall(install);
		}),
		lookForOffer,
		keepTab,
		bringHere,
		remove,
		countNew: (install) => storage.call((engine) => engine.countNew(install))
	};
});
// src/history/views/installs/installActions.ts
var WORKFLOWS_IN_A_QUESTION = 8;
function workflowList({ histories }) {
	const more = histories.length - WORKFLOWS_IN_A_QUESTION;
	const lines = histories.slice(0, WORKFLOWS_IN_A_QUESTION).map(({ name, versions }) => t("installs.workflow", {
		name,
		count: formatNumber(versions)
	}, versions));
	return more > 0 ? [...lines, t("installs.moreWorkflows", more)] : lines;
}
function bringHere(install) {
	const installs = useInstallsStore();
	return attempt(async () => {
		const count = await installs.countNew(install.id);
		if (count === 0) return toast("info", t("installs.bring.nothingNew"));
		const amounts = {
			count: formatNumber(count),
			size: formatBytes(install.bytes)
		};
		if (!await confirm({
			title: t("installs.bring.title"),
			message: t("installs.bring.message", amounts, count),
			items: workflowList(install)
		})) return;
		await installs.bringHere(install.id);
		toast("success", t("installs.bring.done", amounts, count));
	}, t("installs.bring.failed"));
}
function removeFromBrowser(install) {
	return attempt(async () => {
		if (await confirm({
			title: t("installs.remove.title"),
			message: t("installs.remove.message"),
			items: workflowList(install),
			destructive: true
		})) await useInstallsStore().remove(install.id);
	});
}
// src/history/views/installs/InstallOffer.vue
var InstallOffer_default = defineComponent({
	__name: "InstallOffer",
	setup(__props) {
		const installs = useInstallsStore();
		installs.lookForOffer().catch(() => void 0);
		function show() {
			installs.offered = void 0;
			useHistoryTabStore().page = { kind: "workflows" };
			showSidebarTab("backtrail-history");
		}
		return (_ctx, _cache) => {
			return unref(installs).offered ? (openBlock(), createBlock(BtNotice_default, {
				key: 0,
				class: "bt-install-offer"
			}, {
				actions: withCtx(() => [
					createVNode(BtButton_default, {
						kind: "primary",
						label: unref(t)("installs.bring.action"),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(bringHere)(unref(installs).offered))
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						label: unref(t)("installs.offer.show"),
						onClick: show
					}, null, 8, ["label"]),
					createVNode(BtButton_default, {
						label: unref(t)("installs.offer.decline"),
						onClick: _cache[1] || (_cache[1] = ($event) => unref(installs).offered = void 0)
					}, null, 8, ["label"])
				]),
				default: withCtx(() => [
					createBaseVNode("strong", null, toDisplayString(unref(t)("installs.offer.title")), 1),
					createBaseVNode("p", null, toDisplayString(unref(t)("installs.offer.message", unref(installs).offered.histories.length)), 1),
					createBaseVNode("p", null, toDisplayString(unref(describeUse)(unref(installs).offered)), 1)
				]),
				_: 1
			})) : createCommentVNode("", true);
		};
	}
});
// src/workflow/losses/findLosses.ts
var LOSS_KINDS = [
	"subgraph",
	"node",
	"link",
	"value"
];
// src/history/views/lostWork/describeLostWork.ts
var EXAMPLES = 3;
function countLosses(losses) {
	return LOSS_KINDS.flatMap((kind) => {
		const count = losses.filter((loss) => loss.kind === kind).length;
		return count > 0 ? t(`lostWork.counts.${kind}`, count) : [];
	}).join(t("lostWork.separator"));
}
function describeLostWork(item) {
	const { kind, name, version } = item;
	return t(`lostWork.${kind}`, {
		name,
		moment: formatMoment(version.time),
		losses: kind === "load" ? countLosses(item.losses) : ""
	});
}
function lossExamples(item) {
	if (item.kind !== "load") return void 0;
	const examples = item.losses.slice(0, EXAMPLES).map(({ kind, title, detail = "" }) => t(`lostWork.examples.${kind}`, {
		title: displayTitle(title),
		detail
	}));
	if (item.losses.length > EXAMPLES) examples.push("…");
	return examples.join(t("lostWork.separator"));
}
// src/history/views/restoreVersion.ts
function restoreOnClick(click, version, newTab) {
	if (click.detail < 2) restore$1(version, newTab);
}
function restore$1(version, newTab) {
	const snapshots = useSnapshotStore();
	return attempt(async () => {
		const differences = await snapshots.restore(version.id, { newTab });
		if (newTab || differences?.length !== 0) return;
		const moment = formatMoment(version.time);
		toast("success", t("historyTab.restored", { version: version.name || moment }), t("historyTab.restoredDetail"));
	}, t("historyTab.restoreFailed"));
}
// src/history/views/tabSets/openTabs.ts
async function entriesOfOpenTabs() {
	const snapshots = useSnapshotStore();
	const active = activeWorkflow();
	const entries = [];
	try {
		for (const tab of openWorkflows()) {
			if (!tab.state) await switchToWorkflow(tab);
			const { historyId, id } = await snapshots.versionOfTab(tab);
			entries.push({
				historyId,
				versionId: id,
				active: tab === active
			});
		}
	} finally {
		if (active) await switchToWorkflow(active);
	}
	return entries;
}
async function shows(tab, versionId) {
	const snapshots = useSnapshotStore();
	const { id } = await snapshots.versionOfTab(tab);
	if (id === versionId) return true;
	const [shown, wanted] = await Promise.all([snapshots.readNamed(id), snapshots.readNamed(versionId)]);
	return diffWorkflows(shown, wanted).length === 0;
}
async function openOwnTab(id) {
	const snapshots = useSnapshotStore();
	const history = snapshots.histories.find((it) => it.id === id);
	const path = history?.saved && !history.deleted ? history.path : void 0;
	const tab = snapshots.tabOf(id) ?? (path && await findSavedWorkflow(path));
	if (!tab) return void 0;
	const hasStaleMark = !tab.isOpen && tab.isModified;
	try {
		await switchToWorkflow(tab);
	} catch {
		return;
	}
	if ((await snapshots.versionOfTab(tab)).historyId !== id) return void 0;
	return {
		tab,
		holdsUnsavedWork: !tab.isSaved || tab.isModified && !hasStaleMark
	};
}
async function restore(versionId, newTab) {
	const differences = await useSnapshotStore().restore(versionId, { newTab });
	if (!differences) throw new Error(t("tabSets.busy"));
	return {
		tab: activeWorkflow(),
		how: newTab ? "copy" : "restored",
		differs: differences.length > 0
	};
}
async function reopen({ historyId, versionId }) {
	const snapshots = useSnapshotStore();
	const own = await openOwnTab(historyId);
	if (own && await shows(own.tab, versionId)) return {
		tab: own.tab,
		how: "unchanged"
	};
	for (const { id, origin } of snapshots.histories) {
		const copy = origin?.kind === "restore" && origin.historyId === historyId ? snapshots.tabOf(id) : void 0;
		if (copy?.state && await shows(copy, versionId)) return {
			tab: copy,
			how: "unchanged"
		};
	}
	return restore(versionId, !(own && !own.holdsUnsavedWork && own.tab === activeWorkflow()));
}
// src/history/views/lostWork/lostWorkActions.ts
async function dismiss(item) {
	useLostWorkStore().withdraw((listed) => listed === item);
	if (item.kind === "load") return;
	await useStorageStore().call((engine) => engine.dismissUnsavedEdits(item.version.id));
}
function compareLostWork(item) {
	return attempt(async () => {
		if (item.tab) await switchToWorkflow(item.tab);
		await (item.kind === "noTab" && item.baseline ? compareVersions(item.baseline, item.version) : compareWithCanvas(item.version));
	});
}
function restoreLostWork(item) {
	const { tab, version } = item;
	return attempt(async () => {
		await dismiss(item);
		if (tab) {
			await switchToWorkflow(tab);
			await restore$1(version, false);
		} else await reopen({
			historyId: version.historyId,
			versionId: version.id
		});
	}, t("historyTab.restoreFailed"));
}
// src/history/views/lostWork/LostWorkNotice.vue
var LostWorkNotice_default = defineComponent({
	__name: "LostWorkNotice",
	setup(__props) {
		const lostWork = useLostWorkStore();
		const comparison = useComparisonStore();
		const snapshots = useSnapshotStore();
		const dismissAll = () => attempt(() => Promise.all(lostWork.items.map(dismiss)));
		snapshots.$onAction(({ name, args, after }) => {
			if (name !== "restore") return;
			const item = lostWork.items.find(({ version }) => version.id === args[0]);
			if (item) after(() => attempt(() => dismiss(item)));
		});
		return (_ctx, _cache) => {
			return unref(lostWork).items.length > 0 ? withDirectives((openBlock(), createBlock(BtNotice_default, {
				key: 0,
				class: "bt-lost-work",
				severity: "warning"
			}, {
				default: withCtx(() => [createBaseVNode("div", { class: "bt-lost-work-head" }, [createBaseVNode("strong", null, toDisplayString(unref(t)("lostWork.title")), 1), createVNode(BtButton_default, {
					icon: "pi pi-times",
					"icon-only": "",
					label: unref(t)("lostWork.dismiss"),
					onClick: dismissAll
				}, null, 8, ["label"])]), createBaseVNode("ul", null, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(lostWork).items, (item) => {
					return openBlock(), createElementBlock("li", { key: item.version.id }, [
						createBaseVNode("div", { id: `bt-lost-${item.version.id}` }, toDisplayString(unref(describeLostWork)(item)), 9, ["id"]),
						item.kind === "load" ? (openBlock(), createElementBlock("div", {
							key: 0,
							class: "bt-lost-work-examples"
						}, toDisplayString(unref(lossExamples)(item)), 1)) : createCommentVNode("", true),
						createBaseVNode("div", { class: "bt-notice-actions" }, [createVNode(BtButton_default, {
							label: unref(t)("lostWork.compare"),
							"aria-describedby": `bt-lost-${item.version.id}`,
							onClick: ($event) => unref(compareLostWork)(item)
						}, null, 8, [
							"label",
							"aria-describedby",
							"onClick"
						]), createVNode(BtButton_default, {
							kind: "primary",
							label: unref(t)("historyTab.actions.restore"),
							"aria-describedby": `bt-lost-${item.version.id}`,
							disabled: unref(snapshots).isRestoring,
							onClick: ($event) => $event.detail < 2 && unref(restoreLostWork)(item)
						}, null, 8, [
							"label",
							"aria-describedby",
							"disabled",
							"onClick"
						])])
					]);
				}), 128))])]),
				_: 1
			}, 512)), [[vShow, !unref(comparison).request]]) : createCommentVNode("", true);
		};
	}
});
// src/history/views/notices/StorageNotice.vue?vue&type=script&setup=true&lang.ts
var noticesInPanels = ref(0);
// src/history/views/notices/StorageNotice.vue
var StorageNotice_default = defineComponent({
	__name: "StorageNotice",
	props: { floating: { type: Boolean } },
	setup(__props) {
		const storage = useStorageStore();
		const consequence = computed(() => {
			const { fault, server, refusal } = storage.status;
			if (fault === "worker") return "waiting";
			return [
				"current",
				"behind",
				"newer",
				"tooLarge"
			].includes(server) || refusal?.request === "remove" ? "serverOnly" : "nowhere";
		});
		const installProblem = computed(() => {
			if (storage.isInstallUnknown) return "unknown";
			return storage.status.server === "otherInstall" ? "swapped" : void 0;
		});
		const reload = () => location.reload();
		if (!__props.floating) {
			noticesInPanels.value++;
			onUnmounted(() => noticesInPanels.value--);
		}
		return (_ctx, _cache) => {
			return unref(storage).status.fault ? (openBlock(), createBlock(BtNotice_default, {
				key: 0,
				class: "bt-storage-notice",
				severity: consequence.value === "nowhere" ? "error" : "warning"
			}, createSlots({
				default: withCtx(() => [
					createBaseVNode("strong", null, toDisplayString(unref(t)(`storage.notice.${unref(storage).status.fault}.title`)), 1),
					createBaseVNode("p", null, toDisplayString(unref(t)(`storage.notice.${consequence.value}`)), 1),
					createBaseVNode("p", null, toDisplayString(unref(t)(`storage.notice.${unref(storage).status.fault}.advice`)), 1)
				]),
				_: 2
			}, [_ctx.$slots.actions ? {
				name: "actions",
				fn: withCtx(() => [renderSlot(_ctx.$slots, "actions")]),
				key: "0"
			} : void 0]), 1032, ["severity"])) : installProblem.value ? (openBlock(), createBlock(BtNotice_default, {
				key: 1,
				class: "bt-storage-notice",
				severity: "warning"
			}, {
				actions: withCtx(() => [createVNode(BtButton_default, {
					label: unref(t)("installs.swapped.reload"),
					onClick: reload
				}, null, 8, ["label"]), renderSlot(_ctx.$slots, "actions")]),
				default: withCtx(() => [createBaseVNode("strong", null, toDisplayString(unref(t)(`installs.${installProblem.value}.title`)), 1), createBaseVNode("p", null, toDisplayString(unref(t)(`installs.${installProblem.value}.message`)), 1)]),
				_: 3
			})) : !__props.floating && unref(storage).status.server === "newer" ? (openBlock(), createBlock(BtNotice_default, {
				key: 2,
				class: "bt-storage-notice",
				severity: "warning"
			}, {
				default: withCtx(() => [createTextVNode(toDisplayString(unref(t)("storage.notice.newerOnServer")), 1)]),
				_: 1
			})) : createCommentVNode("", true);
		};
	}
});
// src/history/views/notices/FloatingNotice.vue
var FloatingNotice_default = defineComponent({
	__name: "FloatingNotice",
	setup(__props) {
		const storage = useStorageStore();
		const isDismissed = ref(false);
		watch([
			() => storage.status.fault,
			() => storage.status.server === "unreachable",
			() => storage.status.server === "otherInstall"
		], () => isDismissed.value = false);
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [
				createVNode(LostWorkNotice_default, { class: "bt-floating-notice" }),
				createVNode(InstallOffer_default, { class: "bt-floating-notice" }),
				unref(noticesInPanels) === 0 && !isDismissed.value ? (openBlock(), createBlock(StorageNotice_default, {
					key: 0,
					class: "bt-floating-notice",
					floating: ""
				}, {
					actions: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("storage.notice.dismiss"),
						onClick: _cache[0] || (_cache[0] = ($event) => isDismissed.value = true)
					}, null, 8, ["label"])]),
					_: 1
				})) : createCommentVNode("", true)
			], 64);
		};
	}
});
// src/history/views/runs/nodeParts.ts
function toWidgetValues(values) {
	return Object.entries(values).map(([name, value]) => ({
		name,
		value
	}));
}
function memberName(widget, member = []) {
	return [fieldName(widget), ...member].join(".");
}
function rowMemberName(row, member) {
	return `${row}: ${member.join(".")}`;
}
function membersOf(shape, value, nameOf) {
	return leafMembers(shape).flatMap((member) => {
		const held = memberAt(value, member);
		return held === void 0 ? [] : [[nameOf(member), held]];
	});
}
function rowParts(key, now, then) {
	const [rows, pastRows] = [now?.rows ?? [], then?.rows ?? []];
	const names = rowNames(rows, key);
	const members = [...likelyPairs(rows, pastRows, key)].flatMap(([at, was]) => {
		const { [key]: subject, ...settings } = rows[at] ?? {};
		const pastRow = pastRows[was];
		if (!sameValue(subject, pastRow?.[key])) return [];
		return membersOf(settings, pastRow, (it) => rowMemberName(names[at], it));
	});
	return [[rowText("list", key, {}), rowNames(pastRows, key)], ...members];
}
function partsIn(current, past) {
	const [now, then] = splitBoth(current, past);
	const pastValues = withDistinctNames(then.fixed);
	const fixed = withDistinctNames(now.fixed).flatMap(({ name, value }) => {
		return membersOf(value, pastValues.find((it) => it.name === name)?.value, (member) => memberName(name, member));
	});
	const key = (now.list ?? then.list)?.key;
	return new Map([...fixed, ...key ? rowParts(key, now.list, then.list) : []]);
}
function currentParts(current, earlier) {
	const emptied = [...new Set(earlier.map((values) => splitRows(values).list?.key))].flatMap((key) => key ? rowParts(key) : []);
	const parts = partsIn(current, current);
	return new Map([...parts, ...emptied.filter(([name]) => !parts.has(name))]);
}
function partOf({ field = "", member, list, index }) {
	if (!list) return memberName(field, member);
	if (!member || member[0] === list.key) return rowText("list", list.key, {});
	return rowMemberName(rowNames(list.before, list.key)[index?.before ?? -1], member);
}
function changesToPart(place, current, past, name) {
	const changes = markFollowersWithin(diffValues(place, current, past));
	const own = changes.filter((change) => partOf(change) === name);
	return changes.filter((change) => own.includes(change) || own.some(({ id }) => change.follows?.includes(id)));
}
// src/history/views/runs/nodeHistoryStore.ts
function readNode({ id, graph }) {
	const { graphs, definitions } = modelAsMade(readLiveGraph());
	const node = graphs.get(graph)?.nodes.get(String(id));
	if (!node) throw new Error(t("runs.nodeGone"));
	const { json, widgetNames } = node;
	const title = nodeTitle(json, definitions);
	const values = labelledValues(json, widgetNames);
	return {
		id,
		graph,
		type: json.type,
		title,
		values
	};
}
var useNodeHistoryStore = defineStore("backtrail-node-history", () => {
	const snapshots = useSnapshotStore();
	const node = shallowRef();
	const past = shallowRef({ state: "loading" });
	async function load({ graph, id, type }) {
		const historyId = snapshots.activeHistoryId;
		try {
			return {
				state: "ready",
				stored: historyId ? await snapshots.nodeValues(historyId, graph, id, type) : []
			};
		} catch (error) {
			return {
				state: "failed",
				reason: errorMessage(error)
			};
		}
	}
	async function open(target) {
		const opened = node.value = readNode(target);
		past.value = { state: "loading" };
		const loaded = await load(opened);
		if (node.value === opened) past.value = loaded;
	}
	function close() {
		node.value = void 0;
		past.value = { state: "loading" };
	}
	async function restore(part, value) {
		const shown = node.value;
		if (!shown || past.value.state !== "ready" || snapshots.isRestoring) return;
		const live = readNode(shown);
		const { id, graph, type: nodeType, title, values } = live;
		const source = past.value.stored.map((version) => toWidgetValues(version.values)).find((then) => sameValue(partsIn(values, then).get(part), value));
		if (!source) throw new Error(t("runs.partGone", { part }));
		await applyToCanvas(changesToPart({
			graph,
			path: [],
			node: id,
			nodeType,
			title
		}, values, source, part));
		const loaded = await load(live);
		if (node.value?.id !== shown.id || node.value.graph !== shown.graph) return;
		node.value = readNode(live);
		past.value = loaded;
	}
	watch(() => snapshots.activeHistoryId, close);
	return {
		node,
		past,
		open,
		close,
		restore
	};
});
// src/history/views/runs/pastValues.ts
function pastValues(past) {
	const { current } = past;
	const earlier = new Map(past.stored.map(({ versionId, values }) => [versionId, toWidgetValues(values)]));
	const stored = new Map([...earlier].map(([id, values]) => [id, partsIn(current, values)]));
	const runs = groupBy(past.runs, (run) => run.versionId);
	function valuesOf(name, now) {
		const distinct = new Map([[stableText(now), {
			value: now,
			isCurrent: true,
			runs: []
		}]]);
		for (const { id, time } of past.versions) {
			const value = stored.get(id)?.get(name);
			if (value === void 0) continue;
			const key = stableText(value);
			const entry = distinct.get(key) ?? {
				value,
				isCurrent: false,
				runs: []
			};
			entry.time ??= time;
			entry.runs.push(...runs.get(id) ?? []);
			distinct.set(key, entry);
		}
		for (const entry of distinct.values()) entry.runs.sort(newestFirst);
		return [...distinct.values()];
	}
	const isSeedName = (name) => isSeed(current, current.findIndex((it) => it.name === name));
	return [...currentParts(current, [...earlier.values()])].sort(([a], [b]) => Number(isSeedName(a)) - Number(isSeedName(b))).map(([name, now]) => ({
		name,
		values: valuesOf(name, now)
	})).filter(({ values }) => values.length > 1);
}
// src/history/views/runs/RunThumbnail.vue
var RunThumbnail_default = defineComponent({
	__name: "RunThumbnail",
	props: {
		owner: {},
		label: { default: "" }
	},
	setup(__props) {
		const snapshots = useSnapshotStore();
		const source = computedAsync(() => snapshots.thumbnail(__props.owner).catch(() => void 0));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("span", {
				class: "bt-thumbnail",
				title: __props.label || void 0
			}, [unref(source) ? (openBlock(), createElementBlock("img", {
				key: 0,
				src: unref(source),
				alt: __props.label,
				draggable: "false"
			}, null, 8, ["src", "alt"])) : createCommentVNode("", true)], 8, ["title"]);
		};
	}
});
// src/history/views/runs/WidgetPastList.vue?vue&type=script&setup=true&lang.ts
var MAX_THUMBNAILS = 3;
// src/history/views/runs/WidgetPastList.vue
var WidgetPastList_default = defineComponent({
	__name: "WidgetPastList",
	props: { widget: {} },
	emits: ["restore"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const limit = shallowRef(6);
		const section = useTemplateRef("section");
		function textOf(value) {
			return valueText(value) || t("runs.emptyValue");
		}
		function describe({ time, runs }) {
			const failed = runs.filter(({ outcome }) => outcome === "error").length;
			return [
				time && formatMoment(time),
				runs.length && t("runs.count", runs.length),
				failed && t("runs.failedCount", { n: failed })
			].filter(Boolean).join(" · ");
		}
		function restore(click, value) {
			if (click.detail > 1) return;
			section.value?.focus({ preventScroll: true });
			emit("restore", value);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				ref_key: "section",
				ref: section,
				class: "bt-past",
				role: "group",
				tabindex: "-1",
				"aria-label": __props.widget.name
			}, [
				createBaseVNode("h3", { class: "bt-section-title" }, toDisplayString(__props.widget.name), 1),
				createBaseVNode("ul", { class: "bt-past-list" }, [(openBlock(true), createElementBlock(Fragment, null, renderList(__props.widget.values.slice(0, limit.value), (past) => {
					return openBlock(), createElementBlock("li", {
						key: unref(stableText)(past.value),
						class: "bt-past-item"
					}, [
						createBaseVNode("div", { class: "bt-past-text" }, [createBaseVNode("div", { class: "bt-past-value" }, toDisplayString(textOf(past.value)), 1), createBaseVNode("div", { class: "bt-past-facts bt-muted" }, toDisplayString(describe(past)), 1)]),
						(openBlock(true), createElementBlock(Fragment, null, renderList(past.runs.filter((it) => it.hasThumbnail).slice(0, MAX_THUMBNAILS), (run) => {
							return openBlock(), createBlock(RunThumbnail_default, {
								key: run.promptId,
								owner: run,
								label: unref(t)("runs.resultOf", { time: unref(formatMoment)(run.time) })
							}, null, 8, ["owner", "label"]);
						}), 128)),
						past.isCurrent ? (openBlock(), createElementBlock("strong", {
							key: 0,
							class: "bt-past-action bt-past-current"
						}, toDisplayString(unref(t)("runs.currentValue")), 1)) : (openBlock(), createBlock(BtButton_default, {
							key: 1,
							class: "bt-past-action",
							label: unref(t)("runs.restoreValue"),
							onClick: ($event) => restore($event, past.value)
						}, null, 8, ["label", "onClick"]))
					]);
				}), 128))]),
				__props.widget.values.length > limit.value ? (openBlock(), createBlock(BtButton_default, {
					key: 0,
					kind: "quiet",
					label: unref(t)("runs.showMore", { n: __props.widget.values.length - limit.value }),
					onClick: _cache[0] || (_cache[0] = ($event) => (limit.value += 50, section.value?.focus({ preventScroll: true })))
				}, null, 8, ["label"])) : createCommentVNode("", true)
			], 8, ["aria-label"]);
		};
	}
});
// src/history/views/runs/NodeHistoryDialog.vue
var NodeHistoryDialog_default = defineComponent({
	__name: "NodeHistoryDialog",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const history = useNodeHistoryStore();
		const widgets = computed(() => {
			const { node, past } = history;
			if (!node || past.state !== "ready") return [];
			const { versions, runs } = snapshots;
			return pastValues({
				current: node.values,
				stored: past.stored,
				versions,
				runs
			});
		});
		return (_ctx, _cache) => {
			return unref(history).node ? (openBlock(), createBlock(BtDialog_default, {
				key: 0,
				title: unref(t)("runs.nodeHistoryOf", { node: unref(displayTitle)(unref(history).node.title) }),
				onClose: unref(history).close
			}, {
				default: withCtx(() => [unref(history).past.state === "loading" ? (openBlock(), createBlock(BtState_default, {
					key: 0,
					kind: "loading",
					title: unref(t)("common.loading")
				}, null, 8, ["title"])) : unref(history).past.state === "failed" ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "failed",
					title: unref(t)("runs.nodeHistoryFailed"),
					hint: unref(history).past.reason
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.retry"),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(() => unref(history).node && unref(history).open(unref(history).node)))
					}, null, 8, ["label"])]),
					_: 1
				}, 8, ["title", "hint"])) : widgets.value.length === 0 ? (openBlock(), createBlock(BtState_default, {
					key: 2,
					icon: "pi pi-history",
					title: unref(t)("runs.noPastValues"),
					hint: unref(t)("runs.noPastValuesHint")
				}, null, 8, ["title", "hint"])) : createCommentVNode("", true), (openBlock(true), createElementBlock(Fragment, null, renderList(widgets.value, (widget) => {
					return openBlock(), createBlock(WidgetPastList_default, {
						key: widget.name,
						widget,
						onRestore: (value) => unref(attempt)(() => unref(history).restore(widget.name, value))
					}, null, 8, ["widget", "onRestore"]);
				}), 128))]),
				_: 1
			}, 8, ["title", "onClose"])) : createCommentVNode("", true);
		};
	}
});
// src/history/views/files/browserFiles.ts
function pickFiles(multiple) {
	const input = document.createElement("input");
	input.type = "file";
	input.multiple = multiple;
	return new Promise((resolve) => {
		input.onchange = input.oncancel = () => resolve([...input.files ?? []]);
		input.click();
	});
}
function carriesFiles({ dataTransfer }) {
	return ["Files", "text/uri-list"].some((type) => dataTransfer?.types.includes(type));
}
async function droppedFiles(data) {
	const [address = ""] = data.getData("text/uri-list").split(/\r?\n/);
	const url = URL.canParse(address) ? new URL(address) : void 0;
	const name = url?.origin === location.origin && url.searchParams.get("filename");
	if (!url || !name) return [...data.files];
	url.searchParams.delete("preview");
	const response = await fetch(url);
	if (!response.ok) throw new Error(`${name}: ${response.status}`);
	return [new File([await response.blob()], name)];
}
function safeFileName(parts, extension) {
	return `${parts.map((part) => [...part].slice(0, 30).join("")).join(" ").replace(/[\p{Cc}\p{Cf}\s<>:"/\\|?*]+/gu, " ").replace(/^[ .]+|[ .]+$/g, "") || "workflow"}.${extension}`;
}
function fileTime(time) {
	return new Date(time - new Date(time).getTimezoneOffset() * 6e4).toISOString().slice(0, 16).replace("T", " ").replace(":", ".");
}
var DOWNLOAD_MILLISECONDS = 6e4;
function saveFile(content, name) {
	const link = document.createElement("a");
	link.href = URL.createObjectURL(content);
	link.download = name;
	link.click();
	setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
}
// src/workflow/secrets/redaction.ts
var DISTINCTIVE = /^(?=.*[^a-z_ ])(?=.*\D).{8,}$/is;
var STRUCTURE = [
	"id",
	"type",
	"name"
];
function secretInputs({ inputs }) {
	return recordsIn(inputs).filter(({ name }) => isSecretName(String(name)));
}
function secretSources(graph) {
	const linkIds = new Set(nodesOf(graph).flatMap((node) => secretInputs(node).map(({ link }) => link)));
	const links = linkRecords(graph);
	const sources = new Set();
	for (const linkId of linkIds) {
		const node = findNode(graph, String(links.get(linkId)?.origin_id));
		sources.add(node);
		if (node?.type === "Reroute") linkIds.add(recordsIn(node.inputs)[0]?.link);
	}
	return sources;
}
function secretsByNode(named) {
	const definitions = definitionsOf(named.workflow);
	const byNode = new Map();
	for (const { graphId, graph } of allGraphs(named.workflow)) {
		const sources = secretSources(graph);
		for (const node of nodesOf(graph)) {
			const found = new Set();
			const feedsKey = sources.has(node);
			const isKey = feedsKey && /^Primitive/.test(node.type);
			const suppliesKey = feedsKey || isSecretName(nodeTitle(node, definitions));
			const takesKey = secretInputs(definitions.get(node.type) ?? node).length > 0;
			for (const { name, value } of widgetValuesOf(named, graphId, node)) {
				collectSecrets(isKey ? "secret" : name, value, found);
				if (suppliesKey || takesKey && name.startsWith("#")) collectSecrets("key", value, found);
			}
			if (found.size) byNode.set(node, found);
		}
	}
	return byNode;
}
function findSecrets(named, found) {
	collectSecrets("", named.workflow, found);
	for (const secrets of secretsByNode(named).values()) for (const secret of secrets) found.add(secret);
}
function createRedactor(secrets) {
	const distinctive = [...secrets].map((secret) => secret.trim()).filter((secret) => DISTINCTIVE.test(secret)).sort((a, b) => b.length - a.length);
	function redactText(key, text) {
		return [...secretsInText(key, text).sort((a, b) => b.length - a.length), ...distinctive].reduce((rest, secret) => rest.replaceAll(secret, ""), text);
	}
	function redact(root, byNode) {
		function visit(key, value, own) {
			if (typeof value === "string") return own?.has(value) && !STRUCTURE.includes(key) ? "" : redactText(key, value);
			if (Array.isArray(value)) return value.map((item) => visit(key, item, own));
			if (!isRecord(value)) return value;
			return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, visit(name, item, byNode?.get(value) ?? own)]));
		}
		return secrets.size ? visit("", root) : root;
	}
	return {
		workflow: (named) => redact(named.workflow, secretsByNode(named)),
		value: (value) => redact(value)
	};
}
// node_modules/@zip.js/zip.js/lib/core/codec-worker-web.js
var MODULE_WORKER_OPTIONS = { type: "module" };
var ERROR_EVENT_TYPE = "error";
var MESSAGE_ERROR_EVENT_TYPE = "messageerror";
var ABORT_EVENT_TYPE = "abort";
var webWorkerSource;
var webWorkerURI;
var webWorkerOptions;
setWebWorkerBackend(createWebWorkerInterface);
function createWebWorkerInterface(workerData, config) {
	const { baseURI, chunkSize, workerStartupTimeout } = config;
	let { wasmURI } = config;
	if (!workerData.interface) {
		if (typeof wasmURI == "function") wasmURI = wasmURI();
		let worker;
		try {
			worker = getWebWorker(workerData.workerURI, baseURI, workerData);
		} catch {
			disableWebWorker(workerData);
			return createWorkerInterface(workerData, config);
		}
		Object.assign(workerData, {
			worker,
			workerAlive: false,
			terminated: false,
			startupError: null,
			interface: { run: async () => {
				try {
					return await runWebWorker(workerData, {
						chunkSize,
						wasmURI,
						baseURI,
						workerStartupTimeout
					});
				} catch (error) {
					if (error && error.workerStartupFailed) {
						disableWebWorker(workerData);
						releaseWorkerStreams(workerData);
						return runWorker$1(workerData, config);
					}
					if (error && error.codecImportFailed) {
						if (workerData.reader) {
							releaseWorkerStreams(workerData);
							return runWorker$1(workerData, config);
						}
						workerData.onTaskFinished();
					}
					throw error;
				}
			} }
		});
	}
	return workerData.interface;
}
async function runWebWorker(workerData, config) {
	if (!workerData.worker) {
		const { startupError } = workerData;
		workerData.startupError = null;
		const error = startupError || new Error("Worker startup timeout");
		error.workerStartupFailed = true;
		throw error;
	}
	let resolveResult, rejectResult;
	const result = new Promise((resolve, reject) => {
		resolveResult = resolve;
		rejectResult = (error) => {
			const { outputSize, workerOptions } = workerData;
			workerOptions.outputSize = outputSize;
			if (isErrorObject(error)) try {
				error.outputSize = outputSize;
			} catch {}
			reject(error);
		};
	});
	Object.assign(workerData, {
		reader: null,
		writer: null,
		outputSize: 0,
		destinationFailed: false,
		destinationError: null,
		resolveResult,
		rejectResult,
		result
	});
	const { readable, options } = workerData;
	const { writable, closed, abortPipe } = watchClosedStream(workerData.writable, workerData);
	try {
		sendMessage({
			type: MESSAGE_START,
			options,
			config
		}, workerData);
	} catch (error) {
		abortPipe();
		try {
			await closed;
		} catch {}
		workerData.onTaskFinished();
		throw error;
	}
	Object.assign(workerData, {
		reader: readable.getReader(),
		writer: writable.getWriter()
	});
	const { workerStartupTimeout } = config;
	if (!workerData.workerAlive && Number.isFinite(workerStartupTimeout) && workerStartupTimeout >= 0) workerData.startupTimeout = setTimeout(() => onStartupTimeout(workerData), workerStartupTimeout);
	try {
		const resultValue = await result;
		await closeWritable();
		await closed;
		return resultValue;
	} catch (error) {
		await closeWritable();
		abortPipe();
		try {
			await closed;
		} catch {}
		const { outputSize, workerOptions, destinationFailed, destinationError } = workerData;
		workerOptions.outputSize = outputSize;
		const workerFailed = isErrorObject(error) && (error.codecImportFailed || error.workerStartupFailed);
		const reportedError = destinationFailed && !workerFailed ? destinationError : error;
		if (isErrorObject(reportedError)) try {
			reportedError.outputSize = outputSize;
		} catch {}
		throw reportedError;
	}
	async function closeWritable() {
		if (!writable.locked) try {
			await writable.getWriter().close();
		} catch {}
	}
}
function watchClosedStream(writableSource, workerData) {
	const abortController = new AbortController();
	let aborting;
	const { writable, readable } = new TransformStream({ transform(chunk, controller) {
		workerData.outputSize += chunk.length;
		controller.enqueue(chunk);
	} });
	const closed = readable.pipeTo(writableSource, {
		preventClose: true,
		preventAbort: true,
		signal: abortController.signal
	});
	closed.catch((error) => {
		if (!aborting) Object.assign(workerData, {
			destinationFailed: true,
			destinationError: error
		});
	});
	const { signal } = workerData.workerOptions.streamOptions;
	if (signal) {
		const onAbort = () => abortController.abort(signal.reason);
		const removeAbortListener = () => signal.removeEventListener(ABORT_EVENT_TYPE, onAbort);
		signal.addEventListener(ABORT_EVENT_TYPE, onAbort);
		closed.then(removeAbortListener, removeAbortListener);
	}
	return {
		writable,
		closed,
		abortPipe: () => {
			aborting = true;
			abortController.abort();
		}
	};
}
function releaseWorkerStreams(workerData) {
	const { reader } = workerData;
	if (reader) reader.releaseLock();
	workerData.reader = null;
	workerData.writer = null;
}
function terminateWorker(workerData) {
	const { worker } = workerData;
	if (worker) try {
		worker.terminate();
	} catch {}
	workerData.interface = null;
}
function getWebWorker(url, baseURI, workerData, isModuleType, useBlobURI = true) {
	const { createWorker } = workerData;
	let worker, resolvedURI, resolvedOptions;
	if (createWorker) worker = createWorker();
	else if (webWorkerURI === void 0 || webWorkerSource !== url) {
		const isFunctionURI = typeof url == FUNCTION_TYPE;
		if (isFunctionURI) resolvedURI = url(useBlobURI);
		else resolvedURI = url;
		const isDataURI = resolvedURI.startsWith("data:");
		const isBlobURI = resolvedURI.startsWith("blob:");
		if (isDataURI || isBlobURI) {
			if (isModuleType === void 0) isModuleType = false;
			if (isModuleType) resolvedOptions = MODULE_WORKER_OPTIONS;
			try {
				worker = new Worker(resolvedURI, resolvedOptions);
			} catch (error) {
				if (isBlobURI) try {
					URL.revokeObjectURL(resolvedURI);
				} catch {}
				if (isFunctionURI && isBlobURI) return getWebWorker(url, baseURI, workerData, isModuleType, false);
				else if (!isModuleType) return getWebWorker(url, baseURI, workerData, true, false);
				else throw error;
			}
		} else {
			if (isModuleType === void 0) isModuleType = true;
			if (isModuleType) resolvedOptions = MODULE_WORKER_OPTIONS;
			try {
				resolvedURI = new URL(resolvedURI, baseURI);
			} catch {}
			try {
				worker = new Worker(resolvedURI, resolvedOptions);
			} catch (error) {
				if (isModuleType) return getWebWorker(url, baseURI, workerData, false, useBlobURI);
				else throw error;
			}
		}
		webWorkerSource = url;
		webWorkerURI = resolvedURI;
		webWorkerOptions = resolvedOptions;
	} else worker = new Worker(webWorkerURI, webWorkerOptions);
	worker.addEventListener(MESSAGE_EVENT_TYPE, (event) => {
		workerData.workerAlive = true;
		clearStartupTimeout(workerData);
		onMessage(event, workerData);
	});
	worker.addEventListener(ERROR_EVENT_TYPE, (event) => onWorkerError(event, workerData));
	worker.addEventListener(MESSAGE_ERROR_EVENT_TYPE, (event) => onWorkerError(event, workerData));
	return worker;
}
function onStartupTimeout(workerData) {
	workerData.startupTimeout = null;
	if (workerData.workerAlive) return;
	const { rejectResult, writer } = workerData;
	terminateWorker(workerData);
	workerData.worker = null;
	if (rejectResult) {
		const error = new Error(ERR_WORKER_STARTUP_TIMEOUT);
		error.workerStartupFailed = true;
		rejectResult(error);
		if (writer) writer.releaseLock();
	}
}
function clearStartupTimeout(workerData) {
	const { startupTimeout } = workerData;
	if (startupTimeout) {
		clearTimeout(startupTimeout);
		workerData.startupTimeout = null;
	}
}
function onWorkerError(event, workerData) {
	if (event.preventDefault) event.preventDefault();
	clearStartupTimeout(workerData);
	const { workerAlive, rejectResult, writer, onTaskFinished } = workerData;
	terminateWorker(workerData);
	if (!workerAlive) workerData.worker = null;
	let error = event.error || new Error(event.message || ERROR_EVENT_TYPE);
	if (!workerAlive) {
		error = Object.assign(new Error(error.message || ERROR_EVENT_TYPE), { workerStartupFailed: true });
		workerData.startupError = error;
	}
	if (rejectResult) {
		rejectResult(error);
		if (writer) writer.releaseLock();
		if (workerAlive) onTaskFinished();
	}
}
function sendMessage(message, { worker, writer }) {
	try {
		const { value } = message;
		if (value) {
			message.value = toExactUint8Array(value);
			try {
				worker.postMessage(message, [message.value.buffer]);
			} catch {
				worker.postMessage(message);
			}
		} else worker.postMessage(message);
	} catch (error) {
		if (writer) writer.releaseLock();
		throw error;
	}
}
async function onMessage({ data }, workerData) {
	const { type, value, messageId, result, error, errorValue } = data;
	const { reader, writer, resolveResult, rejectResult, onTaskFinished, generation } = workerData;
	const stale = () => workerData.generation != generation;
	try {
		if (error) fail(getResponseError(error, errorValue));
		else {
			if (type == "pull") {
				const { value, done } = await reader.read();
				if (!stale()) sendMessage({
					type: MESSAGE_DATA,
					value,
					done,
					messageId
				}, workerData);
			}
			if (type == "data") {
				const chunk = new Uint8Array(value);
				await writer.ready;
				await writer.write(chunk);
				if (!stale()) sendMessage({
					type: "ack",
					messageId
				}, workerData);
			}
			if (type == "close") succeed(result);
		}
	} catch (error) {
		if (!stale()) {
			terminateWorker(workerData);
			fail(error);
		}
	}
	function fail(error) {
		if (!stale()) {
			rejectResult(error);
			releaseWriter();
			if (!(isErrorObject(error) && error.codecImportFailed)) onTaskFinished();
		}
	}
	function succeed(result) {
		if (!stale()) {
			resolveResult(result);
			releaseWriter();
			onTaskFinished();
		}
	}
	function releaseWriter() {
		if (writer) writer.releaseLock();
	}
}
function getResponseError(errorData, errorValue) {
	const { message, stack, code, name, outputSize, cause, codecImportFailed } = errorData;
	let responseError;
	if (errorValue) responseError = errorValue.value;
	else responseError = Object.assign(new Error(message), {
		stack,
		code,
		name
	});
	if (isErrorObject(responseError)) try {
		if (outputSize !== void 0) responseError.outputSize = outputSize;
		if (codecImportFailed) responseError.codecImportFailed = true;
		if (cause) {
			if (!isErrorObject(responseError.cause)) responseError.cause = Object.assign(new Error(cause.message), { name: cause.name });
			if (cause.code !== void 0 && responseError.cause.code !== cause.code) responseError.cause.code = cause.code;
		}
		if (errorValue) {
			if (responseError.name !== name) responseError.name = name;
			if (responseError.code !== code) responseError.code = code;
		}
	} catch {}
	return responseError;
}
// node_modules/@zip.js/zip.js/lib/core/zip-writer.js
var ERR_DUPLICATED_NAME = "File already exists";
var ERR_INVALID_COMMENT = "Zip file comment exceeds 64KB";
var ERR_INVALID_COMMENT_TYPE = "Invalid zip file comment (must be a Uint8Array)";
var ERR_INVALID_ENTRY_COMMENT = "File entry comment exceeds 64KB";
var ERR_INVALID_ENTRY_COMMENT_TYPE = "Invalid file entry comment (must be a string)";
var ERR_INVALID_DATE = "Invalid date (must be a valid Date instance)";
var ERR_INVALID_ENTRY_NAME = "File entry name exceeds 64KB";
var ERR_INVALID_VERSION = "Version exceeds 65535";
var ERR_INVALID_ENCRYPTION_STRENGTH = "The strength must equal 1, 2, or 3";
var ERR_UNSUPPORTED_ENCRYPTION_USDZ = "Encryption is not supported in USDZ files";
var ERR_UNSUPPORTED_SPLIT_USDZ = "Split zip files are not supported in USDZ files";
var ERR_UNSUPPORTED_ENCRYPTION_PASS_THROUGH = "Encryption is not supported when the 'passThrough' option is set to true (use 'compressed' instead)";
var ERR_INVALID_EXTRAFIELD = "Invalid extra field (must be a Map)";
var ERR_INVALID_EXTRAFIELD_TYPE = "Invalid extra field type (must be integer 0..65535)";
var ERR_INVALID_EXTRAFIELD_DATA_TYPE = "Invalid extra field data (must be a Uint8Array)";
var ERR_INVALID_EXTRAFIELD_DATA = "Extra field data exceeds 64KB";
var MIN_UNIX_TIME = -0x80000000;
var MAX_UNIX_TIME = 0x7fffffff;
var MIN_NTFS_TIME = BigInt(0);
var MAX_NTFS_TIME = BigInt("0x7fffffffffffffff");
var ERR_UNSUPPORTED_FORMAT = "Zip64 is not supported (set the 'zip64' option to 'true')";
var ERR_UNDEFINED_UNCOMPRESSED_SIZE = "Undefined uncompressed size";
var ERR_UNDEFINED_COMPRESSION_METHOD = "Undefined compression method";
var ERR_UNDEFINED_CRC32 = "Undefined CRC32";
var ERR_UNDEFINED_READER = "Undefined reader";
var ERR_INVALID_READER = "Invalid reader (must be a Reader instance, a ReadableStream instance, or an object with a 'readable' property)";
var ERR_ZIP_NOT_EMPTY = "Zip file not empty";
var ERR_INVALID_UID = "Invalid uid (must be integer 0..2^32-1)";
var ERR_INVALID_GID = "Invalid gid (must be integer 0..2^32-1)";
var ERR_INVALID_UNIX_MODE = "Invalid UNIX mode (must be integer 0..65535)";
var ERR_INVALID_UNIX_EXTRA_FIELD_TYPE = "Invalid unixExtraFieldType (must be 'infozip' or 'unix')";
var ERR_INVALID_UNIX_ID_SIZE = "uid/gid must be 0..65535 for unixExtraFieldType 'unix' (use 'infozip' for larger ids)";
var ERR_INVALID_MSDOS_ATTRIBUTES = "Invalid msdosAttributesRaw (must be integer 0..255)";
var ERR_INVALID_MSDOS_DATA = "Invalid msdosAttributes (must be an object with boolean flags)";
var ERR_INVALID_LEVEL = "Invalid level (must be integer 0..9)";
var ERR_INVALID_UNCOMPRESSED_SIZE_OPTION = "Invalid uncompressedSize option (must be a non-negative integer)";
var ERR_INVALID_SIGNATURE_DATA = "Signature data exceeds 64KB";
var ERR_INVALID_ENTRY = "Invalid entry option (must be an entry returned by ZipReader#getEntries())";
var ERR_ZIP_CRYPTO_LAST_MOD_DATE = "The last modification date of an entry encrypted with ZipCrypto cannot be changed when passThrough is set";
var WARNING_COMPRESSION_UNAVAILABLE = "compression unavailable";
var WARNING_CLAMPED_LAST_MODIFICATION_DATE = "clamped last modification date";
var EXTRAFIELD_DATA_AES = new Uint8Array([
	7,
	0,
	2,
	0,
	65,
	69,
	3,
	0,
	0
]);
var EXTRAFIELD_OFFSET_AES_VENDOR_VERSION = 4;
var EXTRAFIELD_OFFSET_AES_COMPRESSION_METHOD = 9;
var EXTRAFIELD_USDZ_MAX_LENGTH = 67;
var MIN_PRINTABLE_ASCII_CHARACTER_CODE = 32;
var MAX_PRINTABLE_ASCII_CHARACTER_CODE = 126;
var VENDOR_VERSION_AE_1 = 1;
var INFOZIP_EXTRA_FIELD_TYPE = "infozip";
var UNIX_EXTRA_FIELD_TYPE = "unix";
var LEVEL_BY_BITFLAG_LEVEL = [
	8,
	9,
	5,
	3
];
var MAX_LEVEL = 9;
var workers = 0;
var pendingEntries = [];
var ZipWriter = class {
	constructor(writer, options = {}) {
		writer = new GenericWriter(writer);
		const { availableSize = INFINITY_VALUE, maxSize = INFINITY_VALUE } = writer;
		const addSplitZipSignature = availableSize > 0 && availableSize !== 1e400 && maxSize > 0 && maxSize !== 1e400;
		if (addSplitZipSignature && options["usdz"]) throw new Error(ERR_UNSUPPORTED_SPLIT_USDZ);
		Object.assign(this, {
			writer,
			addSplitZipSignature,
			options,
			fileEntries: new Map(),
			filenames: new Set(),
			offset: options["offset"] === void 0 ? writer.size || writer.writable.size || 0 : options[OPTION_OFFSET],
			initialOffset: options["offset"] === void 0 ? 0 : options[OPTION_OFFSET] - (writer.size || writer.writable.size || 0),
			pendingAddFileCalls: new Set(),
			pendingErrors: [],
			warnings: [],
			bufferedWrites: 0,
			directWrites: 0,
			lastFileEntry: void 0,
			archiveClosed: false
		});
	}
	prependZip(reader) {
		return watchPromiseError(this, prependZipEntries(this, reader));
	}
	appendZip(reader, options = {}) {
		return watchPromiseError(this, appendZipEntries(this, reader, options));
	}
	add(name = "", reader, options = {}) {
		const zipWriter = this;
		const { pendingAddFileCalls } = zipWriter;
		const promiseAddFile = addFileEntry(zipWriter, name, reader, options);
		pendingAddFileCalls.add(promiseAddFile);
		const deletePendingAddFileCall = () => pendingAddFileCalls.delete(promiseAddFile);
		Promise.prototype.then.call(promiseAddFile, deletePendingAddFileCall, deletePendingAddFileCall);
		return watchPromiseError(zipWriter, promiseAddFile);
	}
	remove(entry) {
		const { filenames, fileEntries } = this;
		if (typeof entry == "string") entry = fileEntries.get(entry);
		if (entry && entry.filename !== void 0) {
			const { filename } = entry;
			if (filenames.has(filename) && fileEntries.has(filename)) {
				filenames.delete(filename);
				fileEntries.delete(filename);
				return true;
			}
		}
		return false;
	}
	close(comment = EMPTY_UINT8_ARRAY, options = {}) {
		const zipWriter = this;
		if (zipWriter.archiveClosed) return Promise.resolve(getWriterData(zipWriter.writer));
		if (!zipWriter.pendingClose) zipWriter.pendingClose = closeArchive(zipWriter, comment, options).finally(() => zipWriter.pendingClose = void 0);
		return zipWriter.pendingClose;
	}
	[SYMBOL_ASYNC_DISPOSE]() {
		return this.close();
	}
};
async function closeArchive(zipWriter, comment, options) {
	const { pendingAddFileCalls, writer } = zipWriter;
	const { writable } = writer;
	if (!(comment instanceof Uint8Array)) throw new Error(ERR_INVALID_COMMENT_TYPE);
	if (getLength(comment) > 65535) throw new Error(ERR_INVALID_COMMENT);
	while (pendingAddFileCalls.size) await Promise.allSettled(Array.from(pendingAddFileCalls));
	await Promise.allSettled(zipWriter.pendingErrors.map((watcher) => watcher.recorded));
	const unobservedWatchers = zipWriter.pendingErrors.filter((watcher) => watcher.failed && !watcher.observed);
	if (unobservedWatchers.length) {
		const unobservedErrors = unobservedWatchers.map((watcher) => watcher.error);
		unobservedWatchers.forEach((watcher) => watcher.observed = true);
		const [error] = unobservedErrors;
		try {
			error.entryErrors = unobservedErrors;
		} catch {}
		throw error;
	}
	await closeFile(zipWriter, comment, options);
	zipWriter.archiveClosed = true;
	if (!(!ownsWritable(writer) && getOptionValue(zipWriter, options, "preventClose"))) await writable.getWriter().close();
	return getWriterData(writer);
}
var WatchedPromise = class extends Promise {
	then(onFulfilled, onRejected) {
		const { watcher } = this;
		if (watcher) watcher.observed = true;
		return super.then(onFulfilled, onRejected);
	}
};
function getWriterData(writer) {
	return writer.getData ? writer.getData() : writer.writable;
}
function watchPromiseError(zipWriter, promise) {
	const watchedPromise = new WatchedPromise((resolve, reject) => Promise.prototype.then.call(promise, resolve, reject));
	const watcher = {};
	watchedPromise.watcher = watcher;
	watcher.recorded = Promise.prototype.then.call(watchedPromise, void 0, (error) => Object.assign(watcher, {
		failed: true,
		error
	}));
	zipWriter.pendingErrors.push(watcher);
	return watchedPromise;
}
async function appendZipEntries(zipWriter, reader, options = {}) {
	const { pendingAddFileCalls, filenames, fileEntries } = zipWriter;
	const filter = checkFunctionOption(options.filter);
	const readerOptions = checkReaderOptionsObject(options.readerOptions);
	while (pendingAddFileCalls.size) await Promise.allSettled(Array.from(pendingAddFileCalls));
	let resolveAppendZip;
	const promiseAppendZip = new Promise((resolve) => resolveAppendZip = resolve);
	pendingAddFileCalls.add(promiseAppendZip);
	const appendedFilenames = [];
	let releaseLockWriter;
	try {
		reader = new GenericReader(reader);
		await initStream(reader);
		if (reader.size === void 0 || !reader.readUint8Array) {
			reader = new BlobReader(await streamToBlob(reader.readable));
			await initStream(reader);
		}
		const { ZipReader, getEntryDataDescriptorLength } = await import("./shared-a3xtvnVJ.mjs");
		const zipReader = new ZipReader(reader, readerOptions);
		const keptEntries = [];
		let entries;
		try {
			entries = await zipReader.getEntries();
			for (const entry of entries) if (!filter || await filter(entry, getExistingEntry(fileEntries, entry.filename))) keptEntries.push(entry);
		} finally {
			await zipReader.close();
		}
		await initStream(zipWriter.writer);
		const { directoryOffset, entriesMissingZip64ExtraField } = zipReader;
		keptEntries.forEach((entry) => {
			const { filename } = entry;
			if (entriesMissingZip64ExtraField.has(entry)) throw new Error(ERR_EXTRAFIELD_ZIP64_NOT_FOUND);
			if (filenames.has(filename)) throw new Error(ERR_DUPLICATED_NAME);
			filenames.add(filename);
			appendedFilenames.push(filename);
		});
		zipWriter.writerLocked = true;
		const { lockWriter } = zipWriter;
		zipWriter.lockWriter = new Promise((resolve) => releaseLockWriter = () => {
			zipWriter.writerLocked = false;
			resolve();
		});
		await lockWriter;
		if (zipWriter.addSplitZipSignature) {
			delete zipWriter.addSplitZipSignature;
			if (filter || !await startsWithSplitZipSignature(reader)) {
				await writeData(zipWriter.writer, getSplitZipSignatureArray());
				zipWriter.offset += 4;
			}
		}
		const entryPositions = await copyZipData(zipWriter, reader, entries, keptEntries, directoryOffset, Boolean(filter), getEntryDataDescriptorLength);
		keptEntries.forEach((entry) => {
			const { version, rawLastModDate, rawFilename, rawBitFlag, uncompressedSize, compressedSize, extraFieldZip64 } = entry;
			let { compressionMethod, rawExtraField } = entry;
			rawExtraField = removeExtraFieldZip64(rawExtraField || EMPTY_UINT8_ARRAY);
			if (entry.extraFieldAES) compressionMethod = 99;
			const extraFieldLength = getLength(rawExtraField);
			const zip64UncompressedSize = Boolean(extraFieldZip64) && extraFieldZip64.uncompressedSize !== void 0;
			const zip64CompressedSize = Boolean(extraFieldZip64) && extraFieldZip64.compressedSize !== void 0;
			const { headerArray, headerView } = getHeaderArrayData({
				version,
				bitFlag: rawBitFlag,
				compressionMethod,
				uncompressedSize,
				compressedSize,
				rawLastModDate,
				rawFilename,
				zip64CompressedSize,
				zip64UncompressedSize,
				extraFieldLength
			});
			const { crc32 } = entry;
			if (crc32 !== void 0) setUint32(headerView, 10, crc32);
			const { offset, diskNumberStart } = entryPositions.get(entry);
			fileEntries.set(entry.filename, Object.assign({}, entry, {
				zip64Enabled: true,
				zip64UncompressedSize,
				zip64CompressedSize,
				offset,
				diskNumberStart,
				zip64DiskNumberStart: false,
				rawExtraFieldZip64: EMPTY_UINT8_ARRAY,
				rawExtraFieldAES: EMPTY_UINT8_ARRAY,
				rawExtraFieldExtendedTimestamp: EMPTY_UINT8_ARRAY,
				rawExtraFieldNTFS: EMPTY_UINT8_ARRAY,
				rawExtraFieldUnix: EMPTY_UINT8_ARRAY,
				rawCentralExtraFieldUnix: EMPTY_UINT8_ARRAY,
				rawExtraField,
				rawCentralExtraField: EMPTY_UINT8_ARRAY,
				headerArray,
				headerView
			}));
		});
	} catch (error) {
		appendedFilenames.forEach((filename) => filenames.delete(filename));
		throw error;
	} finally {
		resolveAppendZip();
		pendingAddFileCalls.delete(promiseAppendZip);
		if (releaseLockWriter) releaseLockWriter();
	}
}
function getExistingEntry(fileEntries, filename) {
	const fileEntry = fileEntries.get(filename);
	return fileEntry ? new Entry(fileEntry) : void 0;
}
async function prependZipEntries(zipWriter, reader) {
	if (zipWriter.filenames.size) throw new Error(ERR_ZIP_NOT_EMPTY);
	await appendZipEntries(zipWriter, reader);
}
async function addFileEntry(zipWriter, name, reader, options) {
	options = Object.assign({}, options);
	const entry = options[OPTION_ENTRY];
	if (entry !== void 0) {
		const { entryOptions, passThroughOptions } = getSourceEntryOptions(entry, checkPassThroughOption(getOptionValue(zipWriter, options, OPTION_PASS_THROUGH)), getOptionValue(zipWriter, options, PROPERTY_NAME_LAST_MODIFICATION_DATE));
		delete options[OPTION_ENTRY];
		options = Object.assign(entryOptions, passThroughOptions, options);
	}
	if (getOptionValue(zipWriter, options, "directory") && !name.endsWith("/")) name += "/";
	if (zipWriter.filenames.has(name)) throw new Error(ERR_DUPLICATED_NAME);
	zipWriter.filenames.add(name);
	if (workers < getConfiguration().maxWorkers) workers++;
	else await new Promise((resolve) => pendingEntries.push(resolve));
	try {
		return await addFile(zipWriter, name, reader, options);
	} catch (error) {
		zipWriter.filenames.delete(name);
		throw error;
	} finally {
		const pendingEntry = pendingEntries.shift();
		if (pendingEntry) pendingEntry();
		else workers--;
	}
}
async function addFile(zipWriter, name, reader, options) {
	const attributesInfo = resolveAttributes(zipWriter, name, options);
	({name} = attributesInfo);
	const metadataInfo = resolveMetadata(zipWriter, name, options);
	const { comment } = metadataInfo;
	const extraField = options[PROPERTY_NAME_EXTRA_FIELD];
	zipWriter.fileEntries.set(name, void 0);
	const previousFileEntry = zipWriter.lastFileEntry;
	const pendingFileEntry = {};
	let releaseLockFileEntry;
	if (metadataInfo.resolvedOptions.keepOrder) pendingFileEntry.lockFileEntry = new Promise((resolve) => releaseLockFileEntry = resolve);
	zipWriter.lastFileEntry = pendingFileEntry;
	let fileEntry;
	try {
		const { resolvedOptions } = metadataInfo;
		if (resolvedOptions.level != 0 && resolvedOptions.compressionMethod === void 0 && !resolvedOptions.passThroughCompression && !await supportsDeflate(getConfiguration())) {
			resolvedOptions.level = 0;
			addWarning(zipWriter.warnings, WARNING_COMPRESSION_UNAVAILABLE, name);
		}
		const sizesInfo = await resolveSizes(zipWriter, reader, metadataInfo, options);
		({reader} = sizesInfo);
		const diskOffset = getDiskOffset(zipWriter.writer);
		const diskNumber = getDiskNumber(zipWriter.writer);
		let crc32 = options.crc32 === void 0 ? options[PROPERTY_NAME_SIGNATURE] : options.crc32;
		const storesAE2 = sizesInfo.resolvedOptions.encrypted && !resolvedOptions.zipCrypto;
		if (resolvedOptions.passThroughCompression && !resolvedOptions.passThroughEncryption && storesAE2) crc32 = void 0;
		if (resolvedOptions.passThroughCompression && reader && !storesAE2 && crc32 === void 0) throw new Error(ERR_UNDEFINED_CRC32);
		options = Object.assign({}, options, attributesInfo.resolvedOptions, metadataInfo.resolvedOptions, sizesInfo.resolvedOptions, {
			signature: options[PROPERTY_NAME_SIGNATURE],
			crc32,
			offset: zipWriter.offset - diskOffset,
			diskNumberStart: diskNumber,
			[OPTION_USDZ]: zipWriter.options[OPTION_USDZ]
		});
		const headerInfo = getHeaderInfo(options);
		if (headerInfo.lastModDateClamped) addWarning(zipWriter.warnings, WARNING_CLAMPED_LAST_MODIFICATION_DATE, name);
		const dataDescriptorInfo = getDataDescriptorInfo(options);
		const metadataSize = getLength(headerInfo.localHeaderArray, dataDescriptorInfo.dataDescriptorArray);
		fileEntry = await getFileEntry(zipWriter, name, reader, {
			headerInfo,
			dataDescriptorInfo,
			metadataSize,
			fileEntry: pendingFileEntry,
			previousFileEntry,
			releaseLockFileEntry
		}, options);
	} catch (error) {
		zipWriter.fileEntries.delete(name);
		throw error;
	} finally {
		if (releaseLockFileEntry) releaseLockFileEntry(previousFileEntry && previousFileEntry.lockFileEntry);
	}
	Object.assign(fileEntry, {
		name,
		comment,
		extraField
	});
	return new Entry(fileEntry);
}
function getSourceEntryOptions(entry, passThrough, lastModDateOverride) {
	if (entry === null || typeof entry != "object" || Array.isArray(entry)) throw new Error(ERR_INVALID_ENTRY);
	const { externalFileAttributes, versionMadeBy, comment, lastModDate, rawLastModDate, creationDate, lastAccessDate, uncompressedSize, encrypted, zipCrypto, crc32, compressionMethod, extraFieldAES, extraFieldUnix, internalFileAttributes, extraField, bitFlag, directory, uid, gid } = entry;
	const entryOptions = {
		externalFileAttributes,
		versionMadeBy,
		comment,
		lastModDate,
		creationDate,
		lastAccessDate,
		internalFileAttributes,
		directory
	};
	if (bitFlag && bitFlag.languageEncodingFlag) entryOptions[OPTION_USE_UNICODE_FILE_NAMES] = true;
	const userExtraField = getUserExtraField(extraField);
	if (userExtraField) entryOptions[PROPERTY_NAME_EXTRA_FIELD] = userExtraField;
	if (uid !== void 0 || gid !== void 0) Object.assign(entryOptions, {
		uid,
		gid,
		unixExtraFieldType: extraFieldUnix ? UNIX_EXTRA_FIELD_TYPE : INFOZIP_EXTRA_FIELD_TYPE
	});
	const passThroughOptions = {};
	if (passThrough && !directory) {
		Object.assign(passThroughOptions, {
			uncompressedSize,
			crc32,
			compressionMethod
		});
		if (passThrough !== "compressed") Object.assign(passThroughOptions, {
			encrypted,
			zipCrypto,
			encryptionStrength: extraFieldAES ? extraFieldAES.strength : void 0
		});
		if (bitFlag) {
			passThroughOptions.dataDescriptor = bitFlag.dataDescriptor;
			passThroughOptions[OPTION_LEVEL] = LEVEL_BY_BITFLAG_LEVEL[bitFlag.level];
		}
		if (lastModDateOverride === void 0) passThroughOptions.rawLastModDate = rawLastModDate;
		else if (passThrough !== "compressed" && zipCrypto && (!bitFlag || bitFlag.dataDescriptor) && lastModDateOverride instanceof Date && getDosTimeHighByte(lastModDateOverride) != (rawLastModDate >>> 8 & 255)) throw new Error(ERR_ZIP_CRYPTO_LAST_MOD_DATE);
	}
	return {
		entryOptions,
		passThroughOptions
	};
}
function getDosTimeHighByte(lastModDate) {
	let dosLastModDate = new Date(Math.ceil(Math.floor(lastModDate.getTime() / 1e3) / 2) * 2e3);
	if (dosLastModDate < MIN_DATE) dosLastModDate = MIN_DATE;
	else if (dosLastModDate > MAX_DATE) dosLastModDate = MAX_DATE;
	return (dosLastModDate.getHours() << 3 | dosLastModDate.getMinutes() >> 3) & 255;
}
function resolveAttributes(zipWriter, name, options) {
	let msDosCompatible = getOptionValue(zipWriter, options, PROPERTY_NAME_MS_DOS_COMPATIBLE);
	let versionMadeBy = getOptionValue(zipWriter, options, PROPERTY_NAME_VERSION_MADE_BY, msDosCompatible ? 20 : 768);
	const executable = getOptionValue(zipWriter, options, PROPERTY_NAME_EXECUTABLE);
	const uid = getNumberOptionValue(zipWriter, options, "uid");
	const gid = getNumberOptionValue(zipWriter, options, "gid");
	let unixMode = getNumberOptionValue(zipWriter, options, PROPERTY_NAME_UNIX_MODE);
	let unixExtraFieldType = getOptionValue(zipWriter, options, OPTION_UNIX_EXTRA_FIELD_TYPE);
	let setuid = getOptionValue(zipWriter, options, PROPERTY_NAME_SETUID);
	let setgid = getOptionValue(zipWriter, options, PROPERTY_NAME_SETGID);
	let sticky = getOptionValue(zipWriter, options, PROPERTY_NAME_STICKY);
	checkIntegerOption(uid, MAX_32_BITS, ERR_INVALID_UID);
	checkIntegerOption(gid, MAX_32_BITS, ERR_INVALID_GID);
	checkIntegerOption(unixMode, MAX_16_BITS, ERR_INVALID_UNIX_MODE);
	if (unixExtraFieldType !== void 0 && unixExtraFieldType !== INFOZIP_EXTRA_FIELD_TYPE && unixExtraFieldType !== UNIX_EXTRA_FIELD_TYPE) throw new Error(ERR_INVALID_UNIX_EXTRA_FIELD_TYPE);
	if (unixExtraFieldType === UNIX_EXTRA_FIELD_TYPE && (uid !== void 0 && uid > 65535 || gid !== void 0 && gid > 65535)) throw new Error(ERR_INVALID_UNIX_ID_SIZE);
	if (unixExtraFieldType === void 0 && (uid !== void 0 || gid !== void 0)) unixExtraFieldType = INFOZIP_EXTRA_FIELD_TYPE;
	let msdosAttributesRaw = getNumberOptionValue(zipWriter, options, PROPERTY_NAME_MSDOS_ATTRIBUTES_RAW);
	let msdosAttributes = getOptionValue(zipWriter, options, PROPERTY_NAME_MSDOS_ATTRIBUTES);
	const hasUnixMetadata = uid !== void 0 || gid !== void 0 || unixMode !== void 0 || unixExtraFieldType || executable;
	const hasMsDosProvided = msdosAttributesRaw !== void 0 || msdosAttributes !== void 0;
	if (hasUnixMetadata) {
		msDosCompatible = false;
		versionMadeBy = versionMadeBy & 255 | 768;
	} else if (hasMsDosProvided) {
		msDosCompatible = true;
		versionMadeBy = versionMadeBy & 255;
	}
	checkIntegerOption(msdosAttributesRaw, 255, ERR_INVALID_MSDOS_ATTRIBUTES);
	if (msdosAttributes && (typeof msdosAttributes !== "object" || Array.isArray(msdosAttributes))) throw new Error(ERR_INVALID_MSDOS_DATA);
	if (versionMadeBy > 65535) throw new Error(ERR_INVALID_VERSION);
	let externalFileAttributes = getOptionValue(zipWriter, options, PROPERTY_NAME_EXTERNAL_FILE_ATTRIBUTES);
	const externalFileAttributesProvided = externalFileAttributes !== void 0;
	if (!externalFileAttributesProvided) externalFileAttributes = 0;
	if (!options["directory"] && name.endsWith("/")) options[PROPERTY_NAME_DIRECTORY] = true;
	const directory = getOptionValue(zipWriter, options, PROPERTY_NAME_DIRECTORY);
	if (directory) {
		if (!name.endsWith("/")) name += "/";
		if (!externalFileAttributesProvided) {
			externalFileAttributes = 16;
			if (!msDosCompatible) externalFileAttributes |= (FILE_ATTR_UNIX_TYPE_DIR | 493) << 16;
		}
	} else if (!msDosCompatible && !externalFileAttributesProvided) {
		if (executable) externalFileAttributes = 493 << 16;
		else externalFileAttributes = 420 << 16;
	}
	if (!msDosCompatible) {
		const unixModeProvided = unixMode !== void 0 || Boolean(setuid || setgid || sticky);
		const defaultUnixMode = externalFileAttributes >> 16 & MAX_16_BITS;
		unixMode = unixMode === void 0 ? defaultUnixMode : unixMode & MAX_16_BITS;
		if (setuid) unixMode |= FILE_ATTR_UNIX_SETUID_MASK;
		else setuid = Boolean(unixMode & FILE_ATTR_UNIX_SETUID_MASK);
		if (setgid) unixMode |= FILE_ATTR_UNIX_SETGID_MASK;
		else setgid = Boolean(unixMode & FILE_ATTR_UNIX_SETGID_MASK);
		if (sticky) unixMode |= 512;
		else sticky = Boolean(unixMode & 512);
		if (!externalFileAttributesProvided || unixModeProvided) {
			if (directory) unixMode = unixMode & ~FILE_ATTR_UNIX_TYPE_MASK | FILE_ATTR_UNIX_TYPE_DIR;
			else if (!(unixMode & 61440)) unixMode |= FILE_ATTR_UNIX_TYPE_FILE;
			externalFileAttributes = (unixMode & MAX_16_BITS) << 16 | externalFileAttributes & MAX_16_BITS;
		}
	}
	({msdosAttributesRaw, msdosAttributes} = normalizeMsdosAttributes(msdosAttributesRaw, msdosAttributes));
	if (hasMsDosProvided) externalFileAttributes = externalFileAttributes & MAX_32_BITS | msdosAttributesRaw & 255;
	const unixExternalUpper = externalFileAttributes >> 16 & MAX_16_BITS;
	const symlink = unixMode !== void 0 && (unixMode & 61440) == 40960;
	return {
		name,
		resolvedOptions: {
			versionMadeBy,
			msDosCompatible: Boolean(msDosCompatible),
			externalFileAttributes,
			unixExternalUpper,
			uid,
			gid,
			unixMode,
			unixExtraFieldType,
			symlink,
			setuid,
			setgid,
			sticky,
			msdosAttributesRaw,
			msdosAttributes
		}
	};
}
function resolveMetadata(zipWriter, name, options) {
	const encode = getFunctionOptionValue(zipWriter, options, "encodeText") || encodeText;
	let rawFilename = encode(name, TEXT_TYPE_FILENAME);
	if (rawFilename === void 0) rawFilename = encodeText(name);
	if (getLength(rawFilename) > 65535) throw new Error(ERR_INVALID_ENTRY_NAME);
	const comment = options["comment"] || "";
	if (typeof comment != "string") throw new Error(ERR_INVALID_ENTRY_COMMENT_TYPE);
	let rawComment = encode(comment, TEXT_TYPE_COMMENT);
	if (rawComment === void 0) rawComment = encodeText(comment);
	if (getLength(rawComment) > 65535) throw new Error(ERR_INVALID_ENTRY_COMMENT);
	const version = getOptionValue(zipWriter, options, PROPERTY_NAME_VERSION);
	if (version !== void 0 && version > 65535) throw new Error(ERR_INVALID_VERSION);
	const lastModDate = getDateOptionValue(zipWriter, options, PROPERTY_NAME_LAST_MODIFICATION_DATE, new Date());
	const rawLastModDate = getOptionValue(zipWriter, options, PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE);
	const lastAccessDate = getDateOptionValue(zipWriter, options, PROPERTY_NAME_LAST_ACCESS_DATE);
	const creationDate = getDateOptionValue(zipWriter, options, PROPERTY_NAME_CREATION_DATE);
	const internalFileAttributes = getOptionValue(zipWriter, options, PROPERTY_NAME_INTERNAL_FILE_ATTRIBUTES, 0);
	const passThrough = checkPassThroughOption(getOptionValue(zipWriter, options, OPTION_PASS_THROUGH));
	const passThroughCompression = Boolean(passThrough);
	const passThroughEncryption = passThrough === true;
	let password = getOptionValue(zipWriter, options, OPTION_PASSWORD);
	let rawPassword = getOptionValue(zipWriter, options, OPTION_RAW_PASSWORD);
	checkPasswordOption(password, rawPassword);
	password = password && password.length ? password : void 0;
	rawPassword = rawPassword && rawPassword.length ? rawPassword : void 0;
	const encryptionStrength = getNumberOptionValue(zipWriter, options, OPTION_ENCRYPTION_STRENGTH, 3);
	const zipCrypto = getOptionValue(zipWriter, options, PROPERTY_NAME_ZIPCRYPTO);
	const extendedTimestamp = getOptionValue(zipWriter, options, OPTION_EXTENDED_TIMESTAMP, true);
	const ntfsTimestamp = getOptionValue(zipWriter, options, OPTION_NTFS_TIMESTAMP);
	const keepOrder = getOptionValue(zipWriter, options, OPTION_KEEP_ORDER, true);
	const useWebWorkers = getOptionValue(zipWriter, options, OPTION_USE_WEB_WORKERS);
	const bufferedWrite = getOptionValue(zipWriter, options, OPTION_BUFFERED_WRITE);
	const createTempStream = getFunctionOptionValue(zipWriter, options, OPTION_CREATE_TEMP_STREAM);
	const dataDescriptorSignature = getOptionValue(zipWriter, options, OPTION_DATA_DESCRIPTOR_SIGNATURE, true);
	const signal = checkSignalOption(getOptionValue(zipWriter, options, OPTION_SIGNAL));
	throwIfAborted(signal);
	const useUnicodeFileNames = getOptionValue(zipWriter, options, OPTION_USE_UNICODE_FILE_NAMES, !isPrintableASCIIText(rawFilename) || !isPrintableASCIIText(rawComment));
	const compressionMethod = getOptionValue(zipWriter, options, PROPERTY_NAME_COMPRESSION_METHOD);
	const registeredCodec = passThroughCompression || compressionMethod === void 0 ? void 0 : getRegisteredCodec(compressionMethod);
	if (!passThroughCompression && compressionMethod !== void 0 && compressionMethod !== 0 && compressionMethod !== 8 && !registeredCodec) throw new Error(ERR_UNSUPPORTED_COMPRESSION);
	let level = getNumberOptionValue(zipWriter, options, OPTION_LEVEL);
	checkIntegerOption(level, MAX_LEVEL, ERR_INVALID_LEVEL);
	if (zipWriter.options["usdz"]) {
		if (password !== void 0 || rawPassword !== void 0) throw new Error(ERR_UNSUPPORTED_ENCRYPTION_USDZ);
		if (level === void 0 && compressionMethod === void 0) level = 0;
	}
	if (passThroughCompression) level = toNumber(options[OPTION_LEVEL]);
	let useCompressionStream = getOptionValue(zipWriter, options, OPTION_USE_COMPRESSION_STREAM);
	let dataDescriptor = getOptionValue(zipWriter, options, OPTION_DATA_DESCRIPTOR);
	if (bufferedWrite && dataDescriptor === void 0) dataDescriptor = false;
	if (dataDescriptor === void 0 || zipCrypto && !passThroughEncryption) dataDescriptor = true;
	if (level !== void 0 && level != 6) useCompressionStream = false;
	const zip64 = getOptionValue(zipWriter, options, PROPERTY_NAME_ZIP64);
	if (!zipCrypto && (password !== void 0 || rawPassword !== void 0) && !(Number.isInteger(encryptionStrength) && encryptionStrength >= 1 && encryptionStrength <= 3)) throw new Error(ERR_INVALID_ENCRYPTION_STRENGTH);
	const rawExtraField = serializeExtraField(options[PROPERTY_NAME_EXTRA_FIELD]);
	const rawLocalExtraField = serializeExtraField(options[OPTION_LOCAL_EXTRA_FIELD]);
	const rawCentralExtraField = serializeExtraField(options[OPTION_CENTRAL_EXTRA_FIELD]);
	return {
		comment,
		resolvedOptions: {
			rawFilename,
			rawComment,
			version,
			lastModDate,
			rawLastModDate,
			lastAccessDate,
			creationDate,
			internalFileAttributes,
			passThroughCompression,
			passThroughEncryption,
			password,
			rawPassword,
			encryptionStrength,
			zipCrypto,
			extendedTimestamp,
			ntfsTimestamp,
			keepOrder,
			useWebWorkers,
			bufferedWrite,
			createTempStream,
			dataDescriptorSignature,
			signal,
			useUnicodeFileNames,
			compressionMethod,
			format: registeredCodec ? registeredCodec.format : void 0,
			codecURI: registeredCodec ? registeredCodec.codecURI : void 0,
			codecVersionNeeded: registeredCodec ? registeredCodec.versionNeeded : void 0,
			level,
			useCompressionStream,
			dataDescriptor,
			zip64,
			rawExtraField,
			rawLocalExtraField,
			rawCentralExtraField
		}
	};
}
function serializeExtraField(extraField) {
	if (!extraField) return EMPTY_UINT8_ARRAY;
	if (!(extraField instanceof Map)) throw new Error(ERR_INVALID_EXTRAFIELD);
	let extraFieldSize = 0;
	let offset = 0;
	extraField.forEach((data, type) => {
		checkInteger(type, MAX_16_BITS, ERR_INVALID_EXTRAFIELD_TYPE);
		if (!(data instanceof Uint8Array)) throw new Error(ERR_INVALID_EXTRAFIELD_DATA_TYPE);
		if (getLength(data) > 65535) throw new Error(ERR_INVALID_EXTRAFIELD_DATA);
		extraFieldSize += 4 + getLength(data);
	});
	const rawExtraField = new Uint8Array(extraFieldSize);
	const rawExtraFieldView = getDataView(rawExtraField);
	extraField.forEach((data, type) => {
		setUint16(rawExtraFieldView, offset, type);
		setUint16(rawExtraFieldView, offset + 2, getLength(data));
		arraySet(rawExtraField, data, offset + 4);
		offset += 4 + getLength(data);
	});
	return rawExtraField;
}
async function resolveSizes(zipWriter, reader, { resolvedOptions: metadata }, options) {
	if (metadata.passThroughCompression && !reader && !getOptionValue(zipWriter, options, "directory")) throw new Error(ERR_UNDEFINED_READER);
	let contentSize;
	if (reader) {
		reader = new GenericReader(reader);
		await initStream(reader);
		if (!reader.readUint8Array && !reader.readable) throw new Error(ERR_INVALID_READER);
		({size: contentSize} = reader);
	}
	return Object.assign({ reader }, resolveEntrySizes(zipWriter, Boolean(reader), contentSize, metadata, options));
}
function resolveEntrySizes(zipWriter, hasContent, contentSize, metadata, options) {
	const { passThroughCompression, passThroughEncryption, zipCrypto, password, rawPassword, encryptionStrength } = metadata;
	let { dataDescriptor, zip64, level, compressionMethod } = metadata;
	let maximumCompressedSize = 0;
	let uncompressedSize = 0;
	let unknownSize = false;
	const uncompressedSizeOption = toNumber(options[PROPERTY_NAME_UNCOMPRESSED_SIZE]);
	checkIntegerOption(uncompressedSizeOption, Number.MAX_SAFE_INTEGER, ERR_INVALID_UNCOMPRESSED_SIZE_OPTION);
	if (passThroughCompression && hasContent) {
		uncompressedSize = uncompressedSizeOption;
		if (uncompressedSize === void 0) throw new Error(ERR_UNDEFINED_UNCOMPRESSED_SIZE);
		if (compressionMethod === void 0) throw new Error(ERR_UNDEFINED_COMPRESSION_METHOD);
	}
	const zip64Enabled = zip64 === true;
	const encrypted = getOptionValue(zipWriter, options, PROPERTY_NAME_ENCRYPTED);
	if (hasContent && passThroughEncryption && !encrypted && getLength(password, rawPassword)) throw new Error(ERR_UNSUPPORTED_ENCRYPTION_PASS_THROUGH);
	const encryptedEntry = hasContent && (Boolean(password && getLength(password) || rawPassword && getLength(rawPassword)) || passThroughEncryption && encrypted);
	if (!hasContent) {
		level = 0;
		compressionMethod = 0;
	}
	const encryptionOverhead = getEncryptionOverhead(encryptedEntry, zipCrypto, encryptionStrength);
	if (hasContent) {
		if (!passThroughCompression) {
			const expectedSize = contentSize === void 0 ? uncompressedSizeOption : contentSize;
			if (expectedSize === void 0) {
				if (zip64 || zip64 === void 0) {
					zip64 = unknownSize = true;
					maximumCompressedSize = MAX_32_BITS + 1;
				}
			} else {
				options.uncompressedSize = uncompressedSize = expectedSize;
				maximumCompressedSize = (isCompressed(compressionMethod, level) ? getMaximumCompressedSize(uncompressedSize) : uncompressedSize) + encryptionOverhead;
			}
		} else {
			options.uncompressedSize = uncompressedSize;
			maximumCompressedSize = contentSize === void 0 ? getMaximumCompressedSize(uncompressedSize) + encryptionOverhead : contentSize + (passThroughEncryption ? 0 : encryptionOverhead);
		}
	}
	const emptyEntry = !encryptedEntry && (!hasContent || contentSize === 0 && !passThroughCompression) && !isCompressed(compressionMethod, level);
	const crc32Provided = options.crc32 !== void 0 || options["signature"] !== void 0;
	const completeHeader = passThroughCompression && hasContent && contentSize !== void 0 && !(encryptedEntry && zipCrypto) && (crc32Provided || encryptedEntry && !zipCrypto);
	if ((emptyEntry || completeHeader) && getOptionValue(zipWriter, options, "dataDescriptor") === void 0) dataDescriptor = false;
	const zip64UncompressedSize = zip64Enabled || unknownSize || uncompressedSize >= 0xffffffff;
	const zip64CompressedSize = zip64Enabled || maximumCompressedSize >= 0xffffffff;
	if (zip64UncompressedSize || zip64CompressedSize) {
		if (zip64 === false) throw new Error(ERR_UNSUPPORTED_FORMAT);
		else zip64 = true;
	}
	zip64 = zip64 || false;
	return {
		maximumCompressedSize,
		resolvedOptions: {
			dataDescriptor,
			emptyEntry,
			completeHeader,
			knownCompressedSize: completeHeader ? maximumCompressedSize : void 0,
			zip64,
			zip64Enabled,
			unknownSize,
			zip64UncompressedSize,
			zip64CompressedSize,
			uncompressedSize,
			level,
			compressionMethod,
			encrypted: encryptedEntry
		}
	};
}
async function getFileEntry(zipWriter, name, reader, entryInfo, options) {
	const { fileEntries, writer } = zipWriter;
	const { keepOrder, dataDescriptor, emptyEntry, completeHeader, signal } = options;
	const { headerInfo, fileEntry: pendingFileEntry, previousFileEntry, releaseLockFileEntry } = entryInfo;
	const usdz = zipWriter.options[OPTION_USDZ];
	let fileEntry = pendingFileEntry;
	let bufferedWrite;
	let directWrite;
	let releaseLockWriter;
	let writingBufferedEntryData;
	let writingEntryData;
	let writerSizeBeforeEntry;
	let flushedBufferedSize = 0;
	let fileWriter;
	const lockPreviousFileEntry = keepOrder && previousFileEntry ? previousFileEntry.lockFileEntry : void 0;
	fileEntries.set(name, fileEntry);
	try {
		if (options.bufferedWrite || !keepOrder || zipWriter.writerLocked || zipWriter.bufferedWrites || zipWriter.directWrites || !dataDescriptor && !emptyEntry && !completeHeader) {
			bufferedWrite = true;
			zipWriter.bufferedWrites++;
			if (options.createTempStream) fileWriter = await options.createTempStream();
			else fileWriter = new TransformStream(void 0, void 0, { highWaterMark: INFINITY_VALUE });
			fileWriter.size = 0;
			await initStream(writer);
		} else {
			directWrite = true;
			zipWriter.directWrites++;
			fileWriter = writer;
			await lockPreviousFileEntry;
			await requestLockWriter();
		}
		await initStream(fileWriter);
		const diskOffset = getDiskOffset(writer);
		if (zipWriter.addSplitZipSignature && !bufferedWrite) await writeSplitZipSignature(zipWriter, writer);
		if (usdz && !bufferedWrite) appendExtraFieldUSDZ(entryInfo, zipWriter.offset - diskOffset);
		const { localHeaderArray } = headerInfo;
		if (!bufferedWrite) await skipDiskIfNeeded();
		const diskNumberStart = getDiskNumber(writer);
		const entryOffset = getSegmentOffset(zipWriter, writer);
		fileEntry.diskNumberStart = diskNumberStart;
		if (!bufferedWrite) {
			writingEntryData = true;
			writerSizeBeforeEntry = writer.size;
			await writeData(fileWriter, localHeaderArray);
		}
		fileEntry = await createFileEntry(reader, fileWriter, fileEntry, entryInfo, getConfiguration(), options);
		if (!bufferedWrite) writingEntryData = false;
		fileEntries.set(name, fileEntry);
		fileEntry.filename = name;
		if (bufferedWrite) {
			await Promise.all([fileWriter.writable.getWriter().close(), lockPreviousFileEntry]);
			await requestLockWriter();
			if (zipWriter.addSplitZipSignature) await writeSplitZipSignature(zipWriter, writer);
			writingBufferedEntryData = true;
			writerSizeBeforeEntry = writer.size;
			await skipDiskIfNeeded();
			fileEntry.diskNumberStart = getDiskNumber(writer);
			fileEntry.offset = getSegmentOffset(zipWriter, writer);
			if (usdz) {
				const previousMetadataSize = entryInfo.metadataSize;
				appendExtraFieldUSDZ(entryInfo, zipWriter.offset - getDiskOffset(writer));
				fileEntry.size += entryInfo.metadataSize - previousMetadataSize;
			}
			updateLocalHeader(fileEntry, headerInfo.localHeaderView, options);
			await writeData(writer, headerInfo.localHeaderArray);
			await flushBufferedData(fileWriter.readable, writer, signal, (chunkLength) => flushedBufferedSize += chunkLength);
			writer.size += fileWriter.size;
			writingBufferedEntryData = false;
		} else {
			fileEntry.diskNumberStart = diskNumberStart;
			fileEntry.offset = entryOffset;
		}
		zipWriter.offset += fileEntry.size;
		return fileEntry;
	} catch (error) {
		if (writingBufferedEntryData || writingEntryData) {
			zipWriter.hasCorruptedEntries = true;
			if (error) try {
				error.corruptedEntry = true;
			} catch {}
			zipWriter.offset += writer.size - writerSizeBeforeEntry;
			if (bufferedWrite) zipWriter.offset += flushedBufferedSize;
		}
		fileEntries.delete(name);
		throw error;
	} finally {
		if (bufferedWrite) zipWriter.bufferedWrites--;
		if (directWrite) zipWriter.directWrites--;
		if (releaseLockFileEntry) releaseLockFileEntry(lockPreviousFileEntry);
		if (releaseLockWriter) releaseLockWriter();
		if (bufferedWrite && fileWriter && fileWriter.dispose) try {
			await fileWriter.dispose();
		} catch {}
	}
	async function requestLockWriter() {
		zipWriter.writerLocked = true;
		const { lockWriter } = zipWriter;
		zipWriter.lockWriter = new Promise((resolve) => releaseLockWriter = () => {
			zipWriter.writerLocked = false;
			resolve();
		});
		await lockWriter;
	}
	async function skipDiskIfNeeded() {
		if (exceedsAvailableSize(writer, getLength(headerInfo.localHeaderArray))) await writer.closeDisk();
	}
}
async function createFileEntry(reader, writer, { diskNumberStart, lockFileEntry }, entryInfo, config, options) {
	const { headerInfo, dataDescriptorInfo, metadataSize } = entryInfo;
	const { headerArray, headerView, lastModDate, rawLastModDate, encrypted, compressed, version, compressionMethod, rawExtraFieldZip64, localExtraFieldZip64Length, rawExtraFieldExtendedTimestamp, extraFieldExtendedTimestampFlag, extraFieldExtendedTimestampTime, rawExtraFieldNTFS, rawExtraFieldUnix, rawCentralExtraFieldUnix, rawExtraFieldAES } = headerInfo;
	const { dataDescriptorArray } = dataDescriptorInfo;
	const { rawFilename, lastAccessDate, creationDate, password, rawPassword, level, useUnicodeFileNames, zip64, zip64Enabled, zip64UncompressedSize, zip64CompressedSize, zipCrypto, dataDescriptor, directory, executable, versionMadeBy, rawComment, rawExtraField, rawCentralExtraField, useWebWorkers, onstart, onprogress, onend, signal, encryptionStrength, extendedTimestamp, msDosCompatible, internalFileAttributes, externalFileAttributes, uid, gid, unixMode, symlink, setuid, setgid, sticky, unixExternalUpper, msdosAttributesRaw, msdosAttributes, useCompressionStream, passThroughCompression, passThroughEncryption, format, codecURI } = options;
	const fileEntry = {
		lockFileEntry,
		versionMadeBy,
		zip64,
		zip64Enabled,
		directory: Boolean(directory),
		executable: Boolean(executable),
		filenameUTF8: Boolean(useUnicodeFileNames),
		rawFilename,
		commentUTF8: Boolean(useUnicodeFileNames),
		rawComment,
		rawExtraFieldZip64,
		localExtraFieldZip64Length,
		rawExtraFieldExtendedTimestamp,
		rawExtraFieldNTFS,
		rawExtraFieldUnix,
		rawCentralExtraFieldUnix,
		rawExtraFieldAES,
		rawExtraField,
		rawCentralExtraField,
		extendedTimestamp,
		msDosCompatible,
		internalFileAttributes,
		externalFileAttributes,
		diskNumberStart,
		uid,
		gid,
		unixMode,
		symlink: Boolean(symlink),
		setuid,
		setgid,
		sticky,
		unixExternalUpper,
		msdosAttributesRaw,
		msdosAttributes
	};
	let { crc32, uncompressedSize } = options;
	let compressedSize = 0;
	if (!passThroughCompression) uncompressedSize = 0;
	const { writable } = writer;
	if (reader) {
		const size = reader.size;
		const readable = toCompatibleReadable(createReadable(reader, { size }));
		const workerOptions = {
			options: {
				codecType: CODEC_DEFLATE,
				inputSize: size,
				level,
				rawPassword,
				password,
				encryptionStrength,
				zipCrypto: encrypted && zipCrypto,
				passwordVerification: encrypted && zipCrypto && rawLastModDate >> 8 & 255,
				computeCrc32: !passThroughCompression,
				compressed: compressed && !passThroughCompression,
				encrypted: encrypted && !passThroughEncryption,
				useWebWorkers,
				useCompressionStream,
				format,
				codecURI,
				compressionMethod
			},
			config,
			streamOptions: {
				signal,
				size,
				onstart,
				onprogress,
				onend
			}
		};
		try {
			const result = await runWorker({
				readable,
				writable
			}, workerOptions);
			compressedSize = result.outputSize;
			writer.size += compressedSize;
			throwIfAborted(signal);
			if (!passThroughCompression) {
				uncompressedSize = result.inputSize;
				if (!encrypted || zipCrypto) crc32 = result.crc32;
			}
			if (!zip64CompressedSize && compressedSize >= 0xffffffff || !zip64UncompressedSize && uncompressedSize >= 0xffffffff) throw new Error(ERR_UNSUPPORTED_FORMAT);
		} catch (error) {
			const { outputSize: failedOutputSize } = workerOptions;
			if (failedOutputSize !== void 0) writer.size += failedOutputSize;
			else if (isErrorObject(error) && error.outputSize !== void 0) writer.size += error.outputSize;
			throw error;
		}
	}
	setEntryInfo({
		crc32,
		compressedSize,
		uncompressedSize,
		headerInfo,
		dataDescriptorInfo
	}, options);
	if (dataDescriptor) await writeData(writer, dataDescriptorArray);
	Object.assign(fileEntry, {
		uncompressedSize,
		compressedSize,
		lastModDate,
		rawLastModDate,
		creationDate,
		lastAccessDate,
		encrypted: Boolean(encrypted),
		zipCrypto: Boolean(zipCrypto),
		size: metadataSize + compressedSize,
		compressionMethod,
		version,
		headerArray,
		headerView,
		signature: crc32,
		crc32: encrypted && !zipCrypto && !passThroughCompression ? void 0 : crc32,
		extraFieldExtendedTimestampFlag,
		extraFieldExtendedTimestampTime,
		zip64UncompressedSize,
		zip64CompressedSize
	});
	return fileEntry;
}
function getHeaderInfo(options) {
	const { rawFilename, lastModDate, rawLastModDate: rawLastModDateOption, lastAccessDate, creationDate, level, zip64, zipCrypto, useUnicodeFileNames, dataDescriptor, directory, rawExtraField, rawLocalExtraField, encryptionStrength, extendedTimestamp, ntfsTimestamp, passThroughCompression, encrypted, zip64UncompressedSize, zip64CompressedSize, uncompressedSize, knownCompressedSize, unknownSize, crc32 } = options;
	let { version, compressionMethod } = options;
	const compressedSize = dataDescriptor ? void 0 : knownCompressedSize;
	const compressed = !directory && isCompressed(compressionMethod, level);
	let rawLocalExtraFieldZip64;
	const uncompressedFile = passThroughCompression || !compressed;
	const zip64ExtraFieldComplete = zip64 && (options.bufferedWrite || !dataDescriptor || !zip64UncompressedSize && !zip64CompressedSize || uncompressedFile && !unknownSize);
	const writeLocalExtraFieldZip64 = zip64ExtraFieldComplete || zip64 && dataDescriptor && (zip64UncompressedSize || zip64CompressedSize);
	if (zip64 && (zip64UncompressedSize || zip64CompressedSize)) {
		const extraFieldZip64 = createRecordWriter(20);
		extraFieldZip64.writeUint16(1);
		extraFieldZip64.writeUint16(16);
		rawLocalExtraFieldZip64 = extraFieldZip64.array;
		if (zip64ExtraFieldComplete) {
			extraFieldZip64.writeUint64(uncompressedSize);
			if (uncompressedFile) {
				const encryptionOverhead = getEncryptionOverhead(encrypted, zipCrypto, encryptionStrength);
				extraFieldZip64.writeUint64(passThroughCompression ? compressedSize === void 0 ? 0 : compressedSize : uncompressedSize + encryptionOverhead);
			}
		}
	} else rawLocalExtraFieldZip64 = EMPTY_UINT8_ARRAY;
	let rawExtraFieldAES;
	if (encrypted && !zipCrypto) {
		const extraFieldAES = createRecordWriter(getLength(EXTRAFIELD_DATA_AES) + 2);
		extraFieldAES.writeUint16(EXTRAFIELD_TYPE_AES);
		extraFieldAES.writeBytes(EXTRAFIELD_DATA_AES);
		rawExtraFieldAES = extraFieldAES.array;
		rawExtraFieldAES[8] = encryptionStrength;
	} else rawExtraFieldAES = EMPTY_UINT8_ARRAY;
	let rawExtraFieldNTFS;
	let rawExtraFieldExtendedTimestamp;
	let extraFieldExtendedTimestampFlag;
	let extraFieldExtendedTimestampTime;
	if (extendedTimestamp) {
		const lastModTimeUnix = getTimeUnix(lastModDate);
		const lastModTimeUnixInRange = inUnixTimeRange(lastModTimeUnix);
		if (lastModTimeUnixInRange) {
			const extraFieldTimestampLength = 9 + (lastAccessDate ? 4 : 0) + (creationDate ? 4 : 0);
			const extraFieldTimestamp = createRecordWriter(extraFieldTimestampLength);
			extraFieldExtendedTimestampFlag = 1 + (lastAccessDate ? 2 : 0) + (creationDate ? 4 : 0);
			extraFieldExtendedTimestampTime = lastModTimeUnix;
			extraFieldTimestamp.writeUint16(EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP);
			extraFieldTimestamp.writeUint16(extraFieldTimestampLength - 4);
			extraFieldTimestamp.writeUint8(extraFieldExtendedTimestampFlag);
			extraFieldTimestamp.writeUint32(lastModTimeUnix);
			if (lastAccessDate) extraFieldTimestamp.writeUint32(clampUnixTime(getTimeUnix(lastAccessDate)));
			if (creationDate) extraFieldTimestamp.writeUint32(clampUnixTime(getTimeUnix(creationDate)));
			rawExtraFieldExtendedTimestamp = extraFieldTimestamp.array;
		} else rawExtraFieldExtendedTimestamp = EMPTY_UINT8_ARRAY;
		if (ntfsTimestamp === void 0 ? !lastModTimeUnixInRange || Boolean(lastAccessDate || creationDate) : ntfsTimestamp) try {
			const lastModTimeNTFS = getTimeNTFS(lastModDate);
			const extraFieldNTFS = createRecordWriter(36);
			extraFieldNTFS.writeUint16(10);
			extraFieldNTFS.writeUint16(32);
			extraFieldNTFS.skip(4);
			extraFieldNTFS.writeUint16(1);
			extraFieldNTFS.writeUint16(24);
			extraFieldNTFS.writeUint64(lastModTimeNTFS);
			extraFieldNTFS.writeUint64(lastAccessDate ? getTimeNTFS(lastAccessDate) : lastModTimeNTFS);
			extraFieldNTFS.writeUint64(creationDate ? getTimeNTFS(creationDate) : lastModTimeNTFS);
			rawExtraFieldNTFS = extraFieldNTFS.array;
		} catch {
			rawExtraFieldNTFS = EMPTY_UINT8_ARRAY;
		}
		else rawExtraFieldNTFS = EMPTY_UINT8_ARRAY;
	} else rawExtraFieldNTFS = rawExtraFieldExtendedTimestamp = EMPTY_UINT8_ARRAY;
	let rawExtraFieldUnix;
	let rawCentralExtraFieldUnix;
	try {
		const { uid, gid, unixExtraFieldType } = options;
		if (unixExtraFieldType == INFOZIP_EXTRA_FIELD_TYPE && (uid !== void 0 || gid !== void 0)) {
			const uidBytes = packUnixId(uid === void 0 ? 0 : uid);
			const gidBytes = packUnixId(gid === void 0 ? 0 : gid);
			const payloadLength = 3 + uidBytes.length + gidBytes.length;
			const extraFieldUnix = createRecordWriter(4 + payloadLength);
			extraFieldUnix.writeUint16(EXTRAFIELD_TYPE_INFOZIP);
			extraFieldUnix.writeUint16(payloadLength);
			extraFieldUnix.writeUint8(1);
			extraFieldUnix.writeUint8(uidBytes.length);
			extraFieldUnix.writeBytes(uidBytes);
			extraFieldUnix.writeUint8(gidBytes.length);
			extraFieldUnix.writeBytes(gidBytes);
			rawExtraFieldUnix = rawCentralExtraFieldUnix = extraFieldUnix.array;
		} else if (unixExtraFieldType == UNIX_EXTRA_FIELD_TYPE && (uid !== void 0 || gid !== void 0)) {
			const extraFieldUnix = createRecordWriter(8);
			extraFieldUnix.writeUint16(EXTRAFIELD_TYPE_UNIX);
			extraFieldUnix.writeUint16(4);
			extraFieldUnix.writeUint16((uid === void 0 ? 0 : uid) & MAX_16_BITS);
			extraFieldUnix.writeUint16((gid === void 0 ? 0 : gid) & MAX_16_BITS);
			rawExtraFieldUnix = extraFieldUnix.array;
			const centralExtraFieldUnix = createRecordWriter(4);
			centralExtraFieldUnix.writeUint16(EXTRAFIELD_TYPE_UNIX);
			centralExtraFieldUnix.writeUint16(0);
			rawCentralExtraFieldUnix = centralExtraFieldUnix.array;
		} else rawExtraFieldUnix = rawCentralExtraFieldUnix = EMPTY_UINT8_ARRAY;
	} catch {
		rawExtraFieldUnix = rawCentralExtraFieldUnix = EMPTY_UINT8_ARRAY;
	}
	if (compressionMethod === void 0) compressionMethod = compressed ? 8 : 0;
	if (version === void 0) version = compressionMethod == 0 && !directory && !encrypted ? 10 : 20;
	const { codecVersionNeeded } = options;
	if (compressed && codecVersionNeeded !== void 0) version = version > codecVersionNeeded ? version : codecVersionNeeded;
	if (zip64) version = version > 45 ? version : 45;
	if (encrypted && !zipCrypto) {
		version = version > 51 ? version : 51;
		if (passThroughCompression && crc32 !== void 0) rawExtraFieldAES[EXTRAFIELD_OFFSET_AES_VENDOR_VERSION] = VENDOR_VERSION_AE_1;
		setUint16(getDataView(rawExtraFieldAES), EXTRAFIELD_OFFSET_AES_COMPRESSION_METHOD, compressionMethod);
		compressionMethod = 99;
	}
	const localExtraFieldZip64Length = writeLocalExtraFieldZip64 ? getLength(rawLocalExtraFieldZip64) : 0;
	const extraFieldLength = localExtraFieldZip64Length + getLength(rawExtraFieldAES, rawExtraFieldExtendedTimestamp, rawExtraFieldNTFS, rawExtraFieldUnix, rawExtraField, rawLocalExtraField);
	if (extraFieldLength + (options["usdz"] ? EXTRAFIELD_USDZ_MAX_LENGTH : 0) > 65535) throw new Error(ERR_INVALID_EXTRAFIELD_DATA);
	const dosLastModDate = new Date(Math.ceil(Math.floor(lastModDate.getTime() / 1e3) / 2) * 2e3);
	const clampedLastModDate = dosLastModDate < MIN_DATE ? MIN_DATE : dosLastModDate > MAX_DATE ? MAX_DATE : dosLastModDate;
	const storedLastModDate = getLength(rawExtraFieldExtendedTimestamp) ? new Date(getTimeUnix(lastModDate) * 1e3) : getLength(rawExtraFieldNTFS) ? lastModDate : clampedLastModDate;
	const { headerArray, headerView, rawLastModDate } = getHeaderArrayData({
		version,
		bitFlag: getBitFlag(level, useUnicodeFileNames, dataDescriptor, encrypted, compressionMethod),
		compressionMethod,
		uncompressedSize,
		compressedSize,
		lastModDate: clampedLastModDate,
		rawLastModDate: rawLastModDateOption,
		rawFilename,
		zip64CompressedSize,
		zip64UncompressedSize,
		extraFieldLength
	});
	if (compressedSize !== void 0 && passThroughCompression && crc32 !== void 0) setUint32(headerView, 10, crc32);
	const localHeader = createRecordWriter(30 + getLength(rawFilename) + extraFieldLength);
	const localHeaderArray = localHeader.array;
	const localHeaderView = getDataView(localHeaderArray);
	localHeader.writeUint32(LOCAL_FILE_HEADER_SIGNATURE);
	localHeader.writeBytes(headerArray);
	localHeader.writeBytes(rawFilename);
	if (writeLocalExtraFieldZip64) localHeader.writeBytes(rawLocalExtraFieldZip64);
	localHeader.writeBytes(rawExtraFieldAES);
	localHeader.writeBytes(rawExtraFieldExtendedTimestamp);
	localHeader.writeBytes(rawExtraFieldNTFS);
	localHeader.writeBytes(rawExtraFieldUnix);
	localHeader.writeBytes(rawExtraField);
	localHeader.writeBytes(rawLocalExtraField);
	if (dataDescriptor) {
		if (!zip64CompressedSize) setUint32(localHeaderView, 18, 0);
		if (!zip64UncompressedSize) setUint32(localHeaderView, 22, 0);
	}
	return {
		localHeaderArray,
		localHeaderView,
		headerArray,
		headerView,
		lastModDate: storedLastModDate,
		lastModDateClamped: storedLastModDate === clampedLastModDate && dosLastModDate.getTime() != clampedLastModDate.getTime(),
		rawLastModDate,
		encrypted,
		compressed,
		version,
		compressionMethod,
		extraFieldExtendedTimestampFlag,
		extraFieldExtendedTimestampTime,
		rawExtraFieldZip64: EMPTY_UINT8_ARRAY,
		localExtraFieldZip64Length,
		rawExtraFieldExtendedTimestamp,
		rawExtraFieldNTFS,
		rawExtraFieldUnix,
		rawCentralExtraFieldUnix,
		rawExtraFieldAES,
		extraFieldLength
	};
}
function appendExtraFieldUSDZ(entryInfo, zipWriterOffset) {
	const { headerInfo } = entryInfo;
	let { localHeaderArray, extraFieldLength } = headerInfo;
	let extraBytesLength = 64 - (zipWriterOffset + getLength(localHeaderArray)) % 64;
	if (extraBytesLength < 4) extraBytesLength += 64;
	const rawExtraFieldUSDZ = new Uint8Array(extraBytesLength);
	const extraFieldUSDZView = getDataView(rawExtraFieldUSDZ);
	setUint16(extraFieldUSDZView, 0, EXTRAFIELD_TYPE_USDZ);
	setUint16(extraFieldUSDZView, 2, extraBytesLength - 4);
	const previousLocalHeaderArray = localHeaderArray;
	headerInfo.localHeaderArray = localHeaderArray = new Uint8Array(getLength(previousLocalHeaderArray) + extraBytesLength);
	arraySet(localHeaderArray, previousLocalHeaderArray);
	arraySet(localHeaderArray, rawExtraFieldUSDZ, getLength(previousLocalHeaderArray));
	const localHeaderArrayView = getDataView(localHeaderArray);
	setUint16(localHeaderArrayView, 28, extraFieldLength + extraBytesLength);
	headerInfo.localHeaderView = localHeaderArrayView;
	entryInfo.metadataSize += extraBytesLength;
}
function packUnixId(id) {
	const dataArray = new Uint8Array(4);
	getDataView(dataArray).setUint32(0, id, true);
	let length = 4;
	while (length > 1 && dataArray[length - 1] === 0) length--;
	return dataArray.subarray(0, length);
}
function normalizeMsdosAttributes(msdosAttributesRaw, msdosAttributes) {
	if (msdosAttributesRaw !== void 0) msdosAttributesRaw = msdosAttributesRaw & 255;
	else if (msdosAttributes !== void 0) {
		const { readOnly, hidden, system, directory: msdDir, archive } = msdosAttributes;
		let raw = 0;
		if (readOnly) raw |= 1;
		if (hidden) raw |= 2;
		if (system) raw |= 4;
		if (msdDir) raw |= 16;
		if (archive) raw |= 32;
		msdosAttributesRaw = raw & 255;
	}
	if (msdosAttributes === void 0) msdosAttributes = {
		readOnly: Boolean(msdosAttributesRaw & 1),
		hidden: Boolean(msdosAttributesRaw & 2),
		system: Boolean(msdosAttributesRaw & 4),
		directory: Boolean(msdosAttributesRaw & 16),
		archive: Boolean(msdosAttributesRaw & 32)
	};
	return {
		msdosAttributesRaw,
		msdosAttributes
	};
}
function getDataDescriptorInfo({ zip64, dataDescriptor, dataDescriptorSignature }) {
	let dataDescriptorArray = EMPTY_UINT8_ARRAY;
	let dataDescriptorView, dataDescriptorOffset = 0;
	let dataDescriptorLength = zip64 ? 20 : 12;
	if (dataDescriptorSignature) dataDescriptorLength += 4;
	if (dataDescriptor) {
		dataDescriptorArray = new Uint8Array(dataDescriptorLength);
		dataDescriptorView = getDataView(dataDescriptorArray);
		if (dataDescriptorSignature) {
			dataDescriptorOffset = 4;
			setUint32(dataDescriptorView, 0, DATA_DESCRIPTOR_RECORD_SIGNATURE);
		}
	}
	return {
		dataDescriptorArray,
		dataDescriptorView,
		dataDescriptorOffset
	};
}
function setEntryInfo({ crc32, compressedSize, uncompressedSize, headerInfo, dataDescriptorInfo }, { zip64, zipCrypto, passThroughCompression, dataDescriptor }) {
	const { headerView, encrypted } = headerInfo;
	const { dataDescriptorView, dataDescriptorOffset } = dataDescriptorInfo;
	if ((!encrypted || zipCrypto || passThroughCompression) && crc32 !== void 0) {
		setUint32(headerView, 10, crc32);
		if (dataDescriptor) setUint32(dataDescriptorView, dataDescriptorOffset, crc32);
	}
	if (zip64) {
		if (dataDescriptor) {
			setBigUint64(dataDescriptorView, dataDescriptorOffset + 4, BigInt(compressedSize));
			setBigUint64(dataDescriptorView, dataDescriptorOffset + 12, BigInt(uncompressedSize));
		}
	} else {
		setUint32(headerView, 14, compressedSize);
		setUint32(headerView, 18, uncompressedSize);
		if (dataDescriptor) {
			setUint32(dataDescriptorView, dataDescriptorOffset + 4, compressedSize);
			setUint32(dataDescriptorView, dataDescriptorOffset + 8, uncompressedSize);
		}
	}
}
function updateLocalHeader({ rawFilename, encrypted, zip64, localExtraFieldZip64Length, crc32, compressedSize, uncompressedSize, zip64UncompressedSize, zip64CompressedSize }, localHeaderView, { dataDescriptor, passThroughCompression }) {
	if (!dataDescriptor) {
		if (!encrypted || passThroughCompression && crc32 !== void 0) setUint32(localHeaderView, 14, crc32);
		if (!zip64CompressedSize) setUint32(localHeaderView, 18, compressedSize);
		if (!zip64UncompressedSize) setUint32(localHeaderView, 22, uncompressedSize);
	}
	if (zip64 && localExtraFieldZip64Length) {
		const localHeaderOffset = 30 + getLength(rawFilename) + 4;
		setBigUint64(localHeaderView, localHeaderOffset, BigInt(uncompressedSize));
		setBigUint64(localHeaderView, localHeaderOffset + 8, BigInt(compressedSize));
	}
}
async function closeFile(zipWriter, comment, options) {
	const { directoryDataLength, zip64Entries } = createDirectoryRecords(zipWriter.fileEntries);
	const { directoryStart, directoryEnd, directoryArray } = await writeDirectoryRecords(zipWriter, directoryDataLength, options);
	await writeEndOfDirectoryRecord(zipWriter, comment, options, {
		directoryStart,
		directoryEnd,
		directoryDataLength,
		signatureLength: await writeDigitalSignatureRecord(zipWriter, directoryArray, options),
		zip64Entries
	});
}
function createDirectoryRecords(files) {
	let directoryDataLength = 0;
	let zip64Entries = false;
	for (const [, fileEntry] of files) {
		const { rawFilename, rawExtraFieldAES, rawComment, rawExtraFieldNTFS, rawCentralExtraFieldUnix, rawExtraField, rawCentralExtraField, extraFieldExtendedTimestampFlag, extraFieldExtendedTimestampTime, zip64Enabled, uncompressedSize, compressedSize } = fileEntry;
		let { zip64UncompressedSize, zip64CompressedSize } = fileEntry;
		if (!zip64Enabled) {
			if (zip64UncompressedSize && uncompressedSize < 0xffffffff) zip64UncompressedSize = fileEntry.zip64UncompressedSize = false;
			if (zip64CompressedSize && compressedSize < 0xffffffff) zip64CompressedSize = fileEntry.zip64CompressedSize = false;
		}
		zip64Entries = zip64Entries || zip64UncompressedSize || zip64CompressedSize;
		const zip64Offset = fileEntry.offset >= MAX_32_BITS;
		const zip64DiskNumberStart = fileEntry.diskNumberStart >= MAX_16_BITS;
		let rawExtraFieldZip64;
		if (zip64Offset || zip64DiskNumberStart || zip64UncompressedSize || zip64CompressedSize) {
			const length = 4 + (zip64UncompressedSize ? 8 : 0) + (zip64CompressedSize ? 8 : 0) + (zip64Offset ? 8 : 0) + (zip64DiskNumberStart ? 4 : 0);
			const extraFieldZip64 = createRecordWriter(length);
			extraFieldZip64.writeUint16(1);
			extraFieldZip64.writeUint16(length - 4);
			if (zip64UncompressedSize) extraFieldZip64.writeUint64(uncompressedSize);
			if (zip64CompressedSize) extraFieldZip64.writeUint64(compressedSize);
			if (zip64Offset) extraFieldZip64.writeUint64(fileEntry.offset);
			if (zip64DiskNumberStart) extraFieldZip64.writeUint32(fileEntry.diskNumberStart);
			rawExtraFieldZip64 = extraFieldZip64.array;
		} else rawExtraFieldZip64 = EMPTY_UINT8_ARRAY;
		fileEntry.rawExtraFieldZip64 = rawExtraFieldZip64;
		fileEntry.zip64Offset = zip64Offset;
		fileEntry.zip64DiskNumberStart = zip64DiskNumberStart;
		let rawExtraFieldTimestamp;
		if (extraFieldExtendedTimestampTime === void 0) rawExtraFieldTimestamp = EMPTY_UINT8_ARRAY;
		else {
			const extraFieldTimestamp = createRecordWriter(9);
			extraFieldTimestamp.writeUint16(EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP);
			extraFieldTimestamp.writeUint16(5);
			extraFieldTimestamp.writeUint8(extraFieldExtendedTimestampFlag);
			extraFieldTimestamp.writeUint32(extraFieldExtendedTimestampTime);
			rawExtraFieldTimestamp = extraFieldTimestamp.array;
		}
		fileEntry.rawExtraFieldExtendedTimestamp = rawExtraFieldTimestamp;
		const extraFieldLength = getLength(rawExtraFieldZip64, rawExtraFieldAES, rawExtraFieldNTFS, rawCentralExtraFieldUnix, rawExtraFieldTimestamp, rawExtraField, rawCentralExtraField);
		if (extraFieldLength > 65535) throw new Error(ERR_INVALID_EXTRAFIELD_DATA);
		directoryDataLength += 46 + getLength(rawFilename, rawComment) + extraFieldLength;
	}
	return {
		directoryDataLength,
		zip64Entries
	};
}
async function writeDirectoryRecords(zipWriter, directoryDataLength, options) {
	const { fileEntries, writer } = zipWriter;
	const directoryArray = new Uint8Array(directoryDataLength);
	await initStream(writer);
	let offset = 0;
	let directoryDiskOffset = 0;
	let directoryStartDiskNumber = getDiskNumber(writer);
	let directoryStartDiskOffset = getDiskOffset(writer);
	let directoryEndDiskEntriesLength = 0;
	for (const [indexFileEntry, fileEntry] of Array.from(fileEntries.values()).entries()) {
		const { offset: fileEntryOffset, rawFilename, rawExtraFieldZip64, rawExtraFieldAES, rawExtraFieldExtendedTimestamp, rawExtraFieldNTFS, rawCentralExtraFieldUnix, rawExtraField, rawCentralExtraField, rawComment, versionMadeBy, headerArray, headerView, zip64UncompressedSize, zip64CompressedSize, zip64DiskNumberStart, zip64Offset, internalFileAttributes, externalFileAttributes, diskNumberStart, uncompressedSize, compressedSize } = fileEntry;
		const extraFieldLength = getLength(rawExtraFieldZip64, rawExtraFieldAES, rawExtraFieldExtendedTimestamp, rawExtraFieldNTFS, rawCentralExtraFieldUnix, rawExtraField, rawCentralExtraField);
		const directoryRecordLength = 46 + getLength(rawFilename, rawComment) + extraFieldLength;
		if (exceedsAvailableSize(writer, offset + directoryRecordLength - directoryDiskOffset)) {
			await writeData(writer, directoryArray.slice(directoryDiskOffset, offset));
			directoryDiskOffset = offset;
			directoryEndDiskEntriesLength = 0;
			await writer.closeDisk();
		}
		if (indexFileEntry == 0) {
			directoryStartDiskNumber = getDiskNumber(writer);
			directoryStartDiskOffset = getDiskOffset(writer);
		}
		if (!zip64UncompressedSize) setUint32(headerView, 18, uncompressedSize);
		if (!zip64CompressedSize) setUint32(headerView, 14, compressedSize);
		if ((zip64Offset || zip64DiskNumberStart) && fileEntry.version < 45) setUint16(headerView, 0, 45);
		const directoryRecord = createRecordWriter(directoryRecordLength);
		directoryRecord.writeUint32(CENTRAL_FILE_HEADER_SIGNATURE);
		directoryRecord.writeUint16(versionMadeBy);
		directoryRecord.writeBytes(headerArray.subarray(0, 24));
		directoryRecord.writeUint16(extraFieldLength);
		directoryRecord.writeUint16(getLength(rawComment));
		directoryRecord.writeUint16(zip64DiskNumberStart ? MAX_16_BITS : diskNumberStart);
		directoryRecord.writeUint16(internalFileAttributes);
		directoryRecord.writeUint32(externalFileAttributes);
		directoryRecord.writeUint32(zip64Offset ? MAX_32_BITS : fileEntryOffset);
		directoryRecord.writeBytes(rawFilename);
		directoryRecord.writeBytes(rawExtraFieldZip64);
		directoryRecord.writeBytes(rawExtraFieldAES);
		directoryRecord.writeBytes(rawExtraFieldExtendedTimestamp);
		directoryRecord.writeBytes(rawExtraFieldNTFS);
		directoryRecord.writeBytes(rawCentralExtraFieldUnix);
		directoryRecord.writeBytes(rawExtraField);
		directoryRecord.writeBytes(rawCentralExtraField);
		directoryRecord.writeBytes(rawComment);
		arraySet(directoryArray, directoryRecord.array, offset);
		offset += directoryRecordLength;
		directoryEndDiskEntriesLength++;
		if (options.onprogress) try {
			await options.onprogress(indexFileEntry + 1, fileEntries.size, new Entry(fileEntry));
		} catch {}
	}
	await writeData(writer, directoryDiskOffset ? directoryArray.slice(directoryDiskOffset) : directoryArray);
	return {
		directoryStart: {
			diskNumber: directoryStartDiskNumber,
			diskOffset: directoryStartDiskOffset
		},
		directoryEnd: {
			diskNumber: getDiskNumber(writer),
			entriesLength: directoryEndDiskEntriesLength
		},
		directoryArray
	};
}
async function writeDigitalSignatureRecord(zipWriter, directoryArray, options) {
	const signCentralDirectory = getFunctionOptionValue(zipWriter, options, OPTION_SIGN_CENTRAL_DIRECTORY);
	if (signCentralDirectory) {
		const signatureData = await signCentralDirectory(directoryArray);
		const signatureDataLength = getLength(signatureData);
		if (signatureDataLength > 65535) throw new Error(ERR_INVALID_SIGNATURE_DATA);
		const signatureRecord = createRecordWriter(6 + signatureDataLength);
		signatureRecord.writeUint32(DIGITAL_SIGNATURE_RECORD_SIGNATURE);
		signatureRecord.writeUint16(signatureDataLength);
		signatureRecord.writeBytes(signatureData);
		const { writer } = zipWriter;
		if (exceedsAvailableSize(writer, getLength(signatureRecord.array))) await writer.closeDisk();
		await writeData(writer, signatureRecord.array);
		return 6 + signatureDataLength;
	}
	return 0;
}
async function writeEndOfDirectoryRecord(zipWriter, comment, options, cdInfo) {
	const { writer } = zipWriter;
	const { directoryStart, directoryEnd, signatureLength, zip64Entries } = cdInfo;
	let { directoryDataLength } = cdInfo;
	let fileEntriesLength = zipWriter.fileEntries.size;
	let diskNumber = directoryStart.diskNumber;
	let directoryOffset = getSegmentOffset(zipWriter, directoryStart);
	const commentLength = getLength(comment);
	if (commentLength > 65535) throw new Error(ERR_INVALID_COMMENT);
	let zip64 = getOptionValue(zipWriter, options, PROPERTY_NAME_ZIP64);
	let lastDiskNumber = getDiskNumber(writer);
	if (exceedsAvailableSize(writer, (zip64 ? 98 : 22) + commentLength)) lastDiskNumber++;
	if (directoryOffset >= 0xffffffff || directoryDataLength >= 0xffffffff || fileEntriesLength >= 65535 || lastDiskNumber >= 65535) {
		if (zip64 === false) throw new Error(ERR_UNSUPPORTED_FORMAT);
		else zip64 = true;
	} else if (zip64 === void 0 && zip64Entries) zip64 = true;
	const endOfdirectoryRecord = createRecordWriter(zip64 ? 98 : 22);
	if (exceedsAvailableSize(writer, getLength(endOfdirectoryRecord.array) + commentLength)) await writer.closeDisk();
	lastDiskNumber = getDiskNumber(writer);
	let diskFileEntriesLength = lastDiskNumber == directoryEnd.diskNumber ? directoryEnd.entriesLength : 0;
	if (zip64) {
		endOfdirectoryRecord.writeUint32(ZIP64_END_OF_CENTRAL_DIR_SIGNATURE);
		endOfdirectoryRecord.writeUint64(44);
		endOfdirectoryRecord.writeUint16(45);
		endOfdirectoryRecord.writeUint16(45);
		endOfdirectoryRecord.writeUint32(lastDiskNumber);
		endOfdirectoryRecord.writeUint32(diskNumber);
		endOfdirectoryRecord.writeUint64(diskFileEntriesLength);
		endOfdirectoryRecord.writeUint64(fileEntriesLength);
		endOfdirectoryRecord.writeUint64(directoryDataLength);
		endOfdirectoryRecord.writeUint64(directoryOffset);
		endOfdirectoryRecord.writeUint32(ZIP64_END_OF_CENTRAL_DIR_LOCATOR_SIGNATURE);
		endOfdirectoryRecord.writeUint32(lastDiskNumber);
		endOfdirectoryRecord.writeUint64(BigInt(getSegmentOffset(zipWriter, writer)) + BigInt(directoryDataLength) + BigInt(signatureLength));
		endOfdirectoryRecord.writeUint32(lastDiskNumber + 1);
		if (getOptionValue(zipWriter, options, "supportZip64SplitFile", true)) {
			lastDiskNumber = MAX_16_BITS;
			diskNumber = MAX_16_BITS;
		}
		diskFileEntriesLength = MAX_16_BITS;
		fileEntriesLength = MAX_16_BITS;
		directoryOffset = MAX_32_BITS;
		directoryDataLength = MAX_32_BITS;
	}
	endOfdirectoryRecord.writeUint32(END_OF_CENTRAL_DIR_SIGNATURE);
	endOfdirectoryRecord.writeUint16(lastDiskNumber);
	endOfdirectoryRecord.writeUint16(diskNumber);
	endOfdirectoryRecord.writeUint16(diskFileEntriesLength);
	endOfdirectoryRecord.writeUint16(fileEntriesLength);
	endOfdirectoryRecord.writeUint32(directoryDataLength);
	endOfdirectoryRecord.writeUint32(directoryOffset);
	endOfdirectoryRecord.writeUint16(commentLength);
	await writeData(writer, endOfdirectoryRecord.array);
	if (commentLength) await writeData(writer, comment);
}
function createRecordWriter(length) {
	const array = new Uint8Array(length);
	const view = getDataView(array);
	let offset = 0;
	return {
		array,
		writeUint8: (value) => {
			setUint8(view, offset, value);
			offset += 1;
		},
		writeUint16: (value) => {
			setUint16(view, offset, value);
			offset += 2;
		},
		writeUint32: (value) => {
			setUint32(view, offset, value);
			offset += 4;
		},
		writeUint64: (value) => {
			setBigUint64(view, offset, BigInt(value));
			offset += 8;
		},
		writeBytes: (value) => {
			arraySet(array, value, offset);
			offset += getLength(value);
		},
		skip: (count) => offset += count
	};
}
function getDiskNumber(writer) {
	const { diskNumber = 0 } = writer;
	return diskNumber;
}
function getDiskOffset(writer) {
	const { diskOffset = 0 } = writer;
	return diskOffset;
}
function exceedsAvailableSize(writer, length) {
	const { availableSize = INFINITY_VALUE } = writer;
	return length > availableSize;
}
function getSegmentOffset(zipWriter, { diskNumber = 0, diskOffset = 0 }) {
	return zipWriter.offset - diskOffset - (diskNumber ? zipWriter.initialOffset : 0);
}
async function startsWithSplitZipSignature(reader) {
	return getUint32(getDataView(await readUint8Array(reader, 0, 4)), 0) == SPLIT_ZIP_FILE_SIGNATURE;
}
function removeExtraFieldZip64(rawExtraField) {
	const rawExtraFieldView = getDataView(rawExtraField);
	let offsetExtraField = 0;
	while (offsetExtraField + 4 <= getLength(rawExtraField)) {
		const size = 4 + getUint16(rawExtraFieldView, offsetExtraField + 2);
		if (getUint16(rawExtraFieldView, offsetExtraField) == 1) return removeExtraFieldZip64(concat$1(rawExtraField.subarray(0, offsetExtraField), rawExtraField.subarray(Math.min(offsetExtraField + size, getLength(rawExtraField)))));
		offsetExtraField += size;
	}
	return rawExtraField;
}
async function copyZipData(zipWriter, reader, entries, keptEntries, directoryOffset, compact, getEntryDataDescriptorLength) {
	const { writer } = zipWriter;
	const entryPositions = new Map();
	if (writer.closeDisk || compact) {
		const sortedEntries = Array.from(entries).sort((firstEntry, secondEntry) => getSourceOffset(reader, firstEntry) - getSourceOffset(reader, secondEntry));
		const regionEnds = getRegionEnds(reader, sortedEntries, directoryOffset);
		const keptEntrySet = new Set(keptEntries);
		const localHeaderLengths = new Map();
		for (let indexEntry = 0; indexEntry < sortedEntries.length; indexEntry++) {
			const entry = sortedEntries[indexEntry];
			if (keptEntrySet.has(entry)) {
				const sourceOffset = getSourceOffset(reader, entry);
				const localHeaderLength = await getLocalHeaderLength(reader, sourceOffset);
				if (localHeaderLength === void 0) throw new Error(ERR_LOCAL_FILE_HEADER_NOT_FOUND);
				let entryEnd = sourceOffset + localHeaderLength + entry.compressedSize;
				if (entry.bitFlag.dataDescriptor) {
					const dataDescriptorLength = await getEntryDataDescriptorLength(reader, entryEnd, entry);
					entryEnd = dataDescriptorLength === void 0 ? Math.max(entryEnd, regionEnds[indexEntry]) : entryEnd + dataDescriptorLength;
				}
				if (entryEnd > regionEnds[indexEntry]) throw new Error(ERR_OVERLAPPING_ENTRY);
				regionEnds[indexEntry] = entryEnd;
				localHeaderLengths.set(entry, localHeaderLength);
			}
		}
		let copiedOffset = 0;
		let lastPosition;
		for (let indexEntry = 0; indexEntry < sortedEntries.length; indexEntry++) {
			const entry = sortedEntries[indexEntry];
			if (keptEntrySet.has(entry)) {
				const sourceOffset = getSourceOffset(reader, entry);
				if (sourceOffset < copiedOffset) entryPositions.set(entry, lastPosition);
				else {
					if (!compact) await copyData(zipWriter, reader, copiedOffset, sourceOffset - copiedOffset);
					if (writer.closeDisk && exceedsAvailableSize(writer, localHeaderLengths.get(entry))) await writer.closeDisk();
					lastPosition = {
						offset: getSegmentOffset(zipWriter, writer),
						diskNumberStart: getDiskNumber(writer)
					};
					entryPositions.set(entry, lastPosition);
					await copyData(zipWriter, reader, sourceOffset, regionEnds[indexEntry] - sourceOffset);
					copiedOffset = regionEnds[indexEntry];
				}
			}
		}
		if (!compact) await copyData(zipWriter, reader, copiedOffset, directoryOffset - copiedOffset);
	} else {
		const baseOffset = zipWriter.offset;
		await copyData(zipWriter, reader, 0, directoryOffset);
		entries.forEach((entry) => entryPositions.set(entry, {
			offset: baseOffset + getSourceOffset(reader, entry),
			diskNumberStart: 0
		}));
	}
	return entryPositions;
}
function getRegionEnds(reader, sortedEntries, directoryOffset) {
	const regionEnds = new Array(sortedEntries.length);
	let regionEnd = directoryOffset;
	for (let indexEntry = sortedEntries.length - 1; indexEntry >= 0; indexEntry--) {
		const sourceOffset = getSourceOffset(reader, sortedEntries[indexEntry]);
		const nextEntry = sortedEntries[indexEntry + 1];
		if (nextEntry && getSourceOffset(reader, nextEntry) > sourceOffset) regionEnd = Math.min(getSourceOffset(reader, nextEntry), directoryOffset);
		regionEnds[indexEntry] = regionEnd;
	}
	return regionEnds;
}
async function copyData(zipWriter, reader, offset, size) {
	if (size > 0) {
		const { writer } = zipWriter;
		let copiedLength = 0;
		try {
			await flushBufferedData(createReadable(reader, {
				offset,
				size
			}), writer, void 0, (chunkLength) => copiedLength += chunkLength);
		} catch (error) {
			if (copiedLength) {
				zipWriter.hasCorruptedEntries = true;
				try {
					error.corruptedEntry = true;
				} catch {}
			}
			throw error;
		} finally {
			writer.size += copiedLength;
			zipWriter.offset += copiedLength;
		}
	}
}
async function getLocalHeaderLength(reader, offset) {
	const headerArray = offset >= 0 && offset + 30 <= reader.size ? await readUint8Array(reader, offset, 30) : EMPTY_UINT8_ARRAY;
	if (getLength(headerArray) < 30) return void 0;
	const headerView = getDataView(headerArray);
	if (getUint32(headerView, 0) != 67324752) return void 0;
	return 30 + getUint16(headerView, 26) + getUint16(headerView, 28);
}
function getSourceOffset(reader, { offset, diskNumberStart }) {
	return offset + (reader.getDiskOffset ? reader.getDiskOffset(diskNumberStart) : 0);
}
function getSplitZipSignatureArray() {
	const signatureArray = new Uint8Array(4);
	setUint32(getDataView(signatureArray), 0, SPLIT_ZIP_FILE_SIGNATURE);
	return signatureArray;
}
async function writeSplitZipSignature(zipWriter, writer) {
	delete zipWriter.addSplitZipSignature;
	await writeData(writer, getSplitZipSignatureArray());
	zipWriter.offset += 4;
}
async function writeData(writer, array) {
	const { writable } = writer;
	const streamWriter = writable.getWriter();
	try {
		await streamWriter.ready;
		writer.size += getLength(array);
		await streamWriter.write(array);
	} finally {
		streamWriter.releaseLock();
	}
}
async function flushBufferedData(readable, writer, signal, onChunkWritten) {
	const streamWriter = writer.writable.getWriter();
	try {
		await readable.pipeTo(new WritableStream({ async write(chunk) {
			await streamWriter.ready;
			await streamWriter.write(chunk);
			onChunkWritten(getLength(chunk));
		} }), {
			preventClose: true,
			preventAbort: true,
			signal
		});
	} finally {
		streamWriter.releaseLock();
	}
}
function getTimeNTFS(date) {
	if (date) {
		const timeNTFS = (BigInt(date.getTime()) + BigInt(116444736e5)) * BigInt(1e4);
		return timeNTFS < MIN_NTFS_TIME ? MIN_NTFS_TIME : timeNTFS > MAX_NTFS_TIME ? MAX_NTFS_TIME : timeNTFS;
	}
}
function getTimeUnix(date) {
	return Math.floor(date.getTime() / 1e3);
}
function inUnixTimeRange(timeUnix) {
	return timeUnix >= MIN_UNIX_TIME && timeUnix <= MAX_UNIX_TIME;
}
function clampUnixTime(timeUnix) {
	return Math.min(MAX_UNIX_TIME, Math.max(MIN_UNIX_TIME, timeUnix));
}
function getOptionValue(zipWriter, options, name, defaultValue) {
	const result = options[name] === void 0 ? zipWriter.options[name] : options[name];
	return result === void 0 ? defaultValue : result;
}
function getDateOptionValue(zipWriter, options, name, defaultValue) {
	const date = getOptionValue(zipWriter, options, name, defaultValue);
	if (date === null) return defaultValue;
	if (date !== void 0 && (typeof date.getTime != "function" || Number.isNaN(date.getTime()))) throw new Error(ERR_INVALID_DATE);
	return date;
}
function getFunctionOptionValue(zipWriter, options, name) {
	return checkFunctionOption(getOptionValue(zipWriter, options, name));
}
function getNumberOptionValue(zipWriter, options, name, defaultValue) {
	return toNumber(getOptionValue(zipWriter, options, name, defaultValue));
}
function getMaximumCompressedSize(uncompressedSize) {
	return uncompressedSize + 5 * (Math.floor(uncompressedSize / 16383) + 1);
}
function isCompressed(compressionMethod, level) {
	return compressionMethod === void 0 ? level === void 0 || level > 0 : compressionMethod !== 0;
}
function getUint16(view, offset) {
	return view.getUint16(offset, true);
}
function getUint32(view, offset) {
	return view.getUint32(offset, true);
}
function setUint8(view, offset, value) {
	view.setUint8(offset, value);
}
function setUint16(view, offset, value) {
	view.setUint16(offset, value, true);
}
function setUint32(view, offset, value) {
	view.setUint32(offset, value, true);
}
function setBigUint64(view, offset, value) {
	view.setBigUint64(offset, value, true);
}
function arraySet(array, typedArray, offset) {
	array.set(typedArray, offset);
}
function getLength(...arrayLikes) {
	let result = 0;
	arrayLikes.forEach((arrayLike) => arrayLike && (result += arrayLike.length));
	return result;
}
function getHeaderArrayData({ version, bitFlag, compressionMethod, uncompressedSize, compressedSize, lastModDate, rawLastModDate, rawFilename, zip64CompressedSize, zip64UncompressedSize, extraFieldLength }) {
	const headerRecord = createRecordWriter(26);
	const headerArray = headerRecord.array;
	const headerView = getDataView(headerArray);
	headerRecord.writeUint16(version);
	headerRecord.writeUint16(bitFlag);
	headerRecord.writeUint16(compressionMethod);
	if (rawLastModDate === void 0) {
		const dateArray = new Uint32Array(1);
		const dateView = getDataView(dateArray);
		setUint16(dateView, 0, (lastModDate.getHours() << 6 | lastModDate.getMinutes()) << 5 | lastModDate.getSeconds() / 2);
		setUint16(dateView, 2, (lastModDate.getFullYear() - 1980 << 4 | lastModDate.getMonth() + 1) << 5 | lastModDate.getDate());
		rawLastModDate = dateArray[0];
	}
	headerRecord.writeUint32(rawLastModDate);
	headerRecord.skip(4);
	if (zip64CompressedSize || compressedSize !== void 0) headerRecord.writeUint32(zip64CompressedSize ? MAX_32_BITS : compressedSize);
	else headerRecord.skip(4);
	if (zip64UncompressedSize || uncompressedSize !== void 0) headerRecord.writeUint32(zip64UncompressedSize ? MAX_32_BITS : uncompressedSize);
	else headerRecord.skip(4);
	headerRecord.writeUint16(getLength(rawFilename));
	headerRecord.writeUint16(extraFieldLength);
	return {
		headerArray,
		headerView,
		rawLastModDate
	};
}
function isPrintableASCIIText(rawText) {
	return rawText.every((characterCode) => characterCode >= MIN_PRINTABLE_ASCII_CHARACTER_CODE && characterCode <= MAX_PRINTABLE_ASCII_CHARACTER_CODE);
}
function getBitFlag(level, useUnicodeFileNames, dataDescriptor, encrypted, compressionMethod) {
	let bitFlag = 0;
	if (useUnicodeFileNames) bitFlag = bitFlag | BITFLAG_LANG_ENCODING_FLAG;
	if (dataDescriptor) bitFlag = bitFlag | 8;
	if (compressionMethod == 8 || compressionMethod == 9) {
		if (level >= 0 && level <= 3) bitFlag = bitFlag | 6;
		if (level > 3 && level <= 5) bitFlag = bitFlag | 4;
		if (level == 9) bitFlag = bitFlag | 2;
	}
	if (encrypted) bitFlag = bitFlag | 1;
	return bitFlag;
}
// node_modules/@zip.js/zip.js/lib/zip-core-base.js
try {
	setDefaultConfiguration({ baseURI: import.meta.url });
} catch {}
// node_modules/@zip.js/zip.js/lib/zip-core-custom.js
setDefaultConfiguration({
	workerURI: null,
	wasmURI: null
});
// src/workflow/files/bytes.ts
var BLOCK_BYTES = 262144;
function createReader(blob) {
	let block = {
		start: 0,
		bytes: new Uint8Array()
	};
	return async (offset, length) => {
		if (offset < 0 || offset + length > blob.size) throw new FileError("truncated");
		if (offset < block.start || offset + length > block.start + block.bytes.length) {
			const buffer = await blob.slice(offset, offset + Math.max(length, BLOCK_BYTES)).arrayBuffer().catch(() => {
				throw new FileError("unreadable");
			});
			block = {
				start: offset,
				bytes: new Uint8Array(buffer)
			};
		}
		const from = offset - block.start;
		return block.bytes.subarray(from, from + length);
	};
}
function ascii(bytes, offset, length) {
	return String.fromCharCode(...bytes.subarray(offset, offset + length));
}
function afterNul(bytes) {
	return bytes.subarray(bytes.indexOf(0) + 1);
}
function concat(parts) {
	const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
	let offset = 0;
	for (const part of parts) {
		joined.set(part, offset);
		offset += part.length;
	}
	return joined;
}
var SLICE_BYTES = 16384;
async function inflate(bytes) {
	let offset = 0;
	const output = new ReadableStream({ pull(controller) {
		if (offset >= bytes.length) controller.close();
		else controller.enqueue(bytes.subarray(offset, offset += SLICE_BYTES));
	} }).pipeThrough(new DecompressionStream("deflate")).getReader();
	const parts = [];
	for (let size = 0;;) {
		const { done, value } = await output.read().catch(() => {
			throw new FileError("damaged");
		});
		if (done) return concat(parts);
		if ((size += value.length) > LIMITS.jsonBytes) {
			await output.cancel();
			throw new FileError("tooLargeUnpacked");
		}
		parts.push(value);
	}
}
var CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
	for (let bit = 0; bit < 8; bit++) value = value >>> 1 ^ (value & 1 ? 0xedb88320 : 0);
	return value;
});
function crc32(bytes) {
	let crc = -1;
	for (let index = 0; index < bytes.length; index++) crc = (CRC_TABLE[(crc ^ (bytes[index] ?? 0)) & 255] ?? 0) ^ crc >>> 8;
	return ~crc >>> 0;
}
// src/workflow/files/zip.ts
var FAULTS = new Map([
	[ERR_EOCDR_NOT_FOUND, "truncated"],
	[ERR_ENCRYPTED, "unsupportedZip"],
	[ERR_UNSUPPORTED_COMPRESSION, "unsupportedZip"]
]);
function throwFileError(error) {
	if (error instanceof FileError) throw error;
	throw new FileError(FAULTS.get(error.message) ?? "damaged");
}
var ReadAheadReader = class extends Reader {
	read;
	constructor(blob) {
		super(blob);
		this.read = createReader(blob);
		this.size = blob.size;
	}
	readUint8Array(offset, length) {
		return this.read(offset, Math.min(length, this.size - offset));
	}
};
var KEPT_ENTRIES = 3e4;
var Directory = class {
	blob;
	capacity;
	kept = new Map();
	entries;
	passed = 0;
	constructor(blob, capacity) {
		this.blob = blob;
		this.capacity = capacity;
	}
	async at(position) {
		if (!this.entries || position < this.passed - this.capacity) this.entries = this.fromStart();
		while (this.passed <= position) {
			const { done, value } = await this.entries.next().catch(throwFileError);
			if (done) break;
			this.kept.delete(this.passed - this.capacity);
			this.kept.set(this.passed++, value);
		}
		return this.kept.get(position);
	}
	fromStart() {
		this.kept.clear();
		this.passed = 0;
		return new ZipReader(new ReadAheadReader(this.blob), {
			useWebWorkers: false,
			checkCrc32: true,
			strictness: "tolerant"
		}).getEntriesGenerator();
	}
};
async function openZip(blob, onStep, keptEntries = KEPT_ENTRIES) {
	const directory = new Directory(blob, keptEntries);
	const positions = new Map();
	let declared = 0;
	for (let position = 0;; position++) {
		const entry = await directory.at(position);
		if (!entry) break;
		if (position >= LIMITS.records) throw new FileError("tooMany");
		if (entry.encrypted) throw new FileError("unsupportedZip");
		if ((declared += entry.uncompressedSize) > LIMITS.unpackedBytes) throw new FileError("tooLargeUnpacked");
		const path = entry.filename.replaceAll("\\", "/");
		if (!entry.directory) positions.set(path, position);
		await onStep?.();
	}
	let unpacked = 0;
	return {
		paths: [...positions.keys()],
		async read(path) {
			const position = positions.get(path);
			const entry = position !== void 0 && await directory.at(position);
			if (!entry || entry.directory) throw new FileError("damaged");
			if (entry.uncompressedSize > LIMITS.jsonBytes || (unpacked += entry.uncompressedSize) > LIMITS.unpackedBytes) throw new FileError("tooLargeUnpacked");
			return entry.getData(new Uint8ArrayWriter()).catch(throwFileError);
		}
	};
}
function createZip() {
	const zip = new ZipWriter(new BlobWriter("application/zip"), {
		useWebWorkers: false,
		extendedTimestamp: false
	});
	let count = 0;
	return {
		async add(path, content, time) {
			const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
			if (bytes.length > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
			if (++count > LIMITS.records) throw new FileError("tooMany");
			const { offset } = await zip.add(path, new Uint8ArrayReader(bytes), { lastModDate: new Date(time) });
			if (offset > LIMITS.fileBytes) throw new FileError("tooLarge");
		},
		async finish() {
			const blob = await zip.close();
			if (blob.size > LIMITS.fileBytes) throw new FileError("tooLarge");
			return blob;
		}
	};
}
// src/history/types.ts
var CAUSES$1 = [
	"load",
	"edit",
	"manual",
	"save",
	"run",
	"node",
	"before-restore",
	"import"
];
var OUTCOMES = [
	"pending",
	"success",
	"error",
	"interrupted"
];
var FAILURE_KINDS = [
	"raised",
	"refused",
	"died"
];
// src/history/worker/format/entries.ts
var text$1 = string();
var number = number$1();
var flag = boolean();
var labels = object({
	name: optional(tuple([number, text$1])),
	note: optional(tuple([number, text$1])),
	pinned: optional(tuple([number, flag])),
	beforeReplacement: optional(tuple([number, flag])),
	beforeLoss: optional(tuple([number, flag]))
});
var incidental = object({
	shown: optional(record(text$1, array(text$1))),
	loaded: optional(array(text$1)),
	sentFrom: optional(text$1)
});
object({
	kind: literal("version"),
	id: text$1,
	time: number,
	order: optional(number),
	serverTime: optional(number),
	cause: picklist(CAUSES$1),
	summary: custom(isRecord),
	hash: text$1,
	state: text$1,
	base: text$1,
	sizes: tuple([number, number]),
	imported: optional(flag),
	original: optional(text$1),
	labels: optional(labels),
	incidental: optional(tuple([number, incidental]))
});
object({
	kind: picklist(["deleted", "thinned"]),
	id: text$1,
	labels: optional(labels)
});
var runFailure = object({
	kind: picklist(FAILURE_KINDS),
	nodeType: optional(text$1),
	reason: optional(text$1),
	raisedIn: optional(text$1),
	touched: optional(array(text$1))
});
object({
	kind: literal("run"),
	id: text$1,
	stamp: number,
	promptId: text$1,
	time: number,
	order: optional(number),
	seeds: array(text$1),
	outcome: picklist(OUTCOMES),
	failedNodeId: optional(text$1),
	findings: optional(number),
	partial: optional(flag),
	failure: optional(runFailure),
	attachments: optional(record(text$1, tuple([text$1, number])))
});
object({
	kind: literal("thumbnail"),
	id: text$1,
	stamp: number,
	size: number
});
object({
	kind: literal("history"),
	id: text$1,
	stamp: number,
	created: number,
	graphId: optional(text$1),
	imports: optional(array(text$1)),
	unsaved: optional(object({
		stamp: number,
		client: optional(text$1),
		baseline: optional(text$1)
	})),
	history: object({
		id: pipe(text$1, regex(new RegExp(`^${ID_PATTERN}$`))),
		name: text$1,
		path: text$1,
		saved: flag,
		deleted: flag,
		untouched: optional(flag),
		origin: optional(object({
			kind: picklist([
				"save-as",
				"duplicate",
				"restore"
			]),
			name: text$1,
			historyId: optional(text$1)
		}))
	})
});
object({
	kind: literal("tabSet"),
	id: text$1,
	stamp: number,
	tabSet: optional(object({
		id: text$1,
		name: text$1,
		time: number,
		entries: array(object({
			historyId: text$1,
			versionId: text$1,
			active: optional(flag)
		}))
	}))
});
// src/workflow/files/schema.ts
var MAX_TIME = 864e13;
var idSchema = pipe(string(), minLength(1), maxLength(200));
var timeSchema = pipe(number$1(), minValue(0), maxValue(MAX_TIME));
function parseRecord(schema, value) {
	const result = safeParse(schema, value);
	if (!result.success) throw new FileError("damaged");
	return result.output;
}
// src/history/views/files/backupFormat.ts
var INDEX_FILE = "index.json";
var FORMAT = "backtrail-backup";
var optionalText$1 = optional(string());
var runSchema = object({
	promptId: idSchema,
	time: timeSchema,
	outcome: picklist(OUTCOMES),
	failedNodeId: optionalText$1,
	findings: optional(pipe(number$1(), finite())),
	partial: optional(boolean()),
	failure: optional(runFailure),
	seeds: array(string()),
	attachments: optional(record(string(), string())),
	thumbnail: optionalText$1
});
var versionSchema = object({
	id: idSchema,
	time: timeSchema,
	cause: picklist(CAUSES$1),
	name: optionalText$1,
	note: optionalText$1,
	pinned: optional(boolean()),
	beforeReplacement: optional(boolean()),
	file: string(),
	widgetNames: optionalText$1,
	thumbnail: optionalText$1,
	runs: optional(array(runSchema))
});
var historySchema = object({
	id: idSchema,
	name: string(),
	path: string(),
	saved: boolean(),
	deleted: boolean(),
	origin: optional(object({
		kind: picklist([
			"save-as",
			"duplicate",
			"restore"
		]),
		name: string(),
		historyId: optionalText$1
	})),
	versions: array(unknown())
});
var tabSetSchema = object({
	id: idSchema,
	name: string(),
	time: timeSchema,
	entries: array(object({
		versionId: idSchema,
		active: optional(boolean())
	}))
});
var indexSchema = object({
	histories: array(unknown()),
	tabSets: optional(array(unknown()), [])
});
var widgetNamesSchema = record(string(), array(string()));
var THUMBNAIL = /^data:image\/(jpeg|png|webp);base64,([A-Za-z0-9+/]+={0,2})$/;
function toThumbnail(type, base64) {
	const url = `data:image/${type};base64,${base64 ?? ""}`;
	return THUMBNAIL.test(url) && base64 && base64.length % 4 === 0 ? url : void 0;
}
function thumbnailFromFile(path, bytes) {
	const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
	return toThumbnail(path.slice(path.lastIndexOf(".") + 1), btoa(binary));
}
function thumbnailToFile(thumbnail) {
	const [, extension, base64] = THUMBNAIL.exec(thumbnail ?? "") ?? [];
	if (!extension || !base64) return void 0;
	return {
		extension,
		bytes: Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))
	};
}
// src/history/views/files/exportBackup.ts
function folderName(name, index) {
	const words = name.slice(0, 40).match(/[A-Za-z0-9]+/g) ?? [];
	return [index + 1, ...words].join("-");
}
function tryRead(store, { id }) {
	return store.readNamed(id).catch(() => void 0);
}
async function scan(store, histories, job) {
	const unchecked = new Set();
	const secrets = collectSecrets("", store.tabSets.map(({ name }) => name), new Set());
	for (const { record, versions } of histories) {
		collectSecrets("", record, secrets);
		for (const version of versions) {
			await job.advance();
			collectSecrets("", [version.name, version.note], secrets);
			const named = await tryRead(store, version);
			if (named) findSecrets(named, secrets);
			else unchecked.add(version);
		}
	}
	return {
		secrets,
		unchecked
	};
}
async function writeAttachments(store, run, { zip, redactor, attached }) {
	const paths = [];
	for (const [name, [hash]] of Object.entries(run.attachments ?? {})) {
		const path = `attachments/${hash}.json`;
		if (!attached.has(hash)) {
			const text = await store.runAttachment(run, name).catch(() => void 0);
			if (!text) continue;
			const redacted = stringifyJson(redactor.value(parseJson(text)));
			await zip.add(path, redacted, run.time);
			attached.add(hash);
		}
		paths.push([name, path]);
	}
	return paths.length > 0 ? Object.fromEntries(paths) : void 0;
}
async function writeVersions(store, { versions, runs }, folder, output) {
	const { zip, redactor, unchecked, job } = output;
	async function writeThumbnail(owner, stem) {
		if (!owner.hasThumbnail) return void 0;
		const file = thumbnailToFile(await store.thumbnail(owner).catch(() => void 0));
		if (!file) return void 0;
		const path = `${folder}/thumbnails/${stem}.${file.extension}`;
		await zip.add(path, file.bytes, owner.time);
		return path;
	}
	const runsOf = groupBy(runs, ({ versionId }) => versionId);
	const entries = [];
	let names = {
		text: "",
		path: ""
	};
	let previous;
	for (const [index, version] of versions.entries()) {
		await job.advance();
		const stored = !unchecked.has(version) && await tryRead(store, version);
		if (!stored) continue;
		const { id, time, cause, name, note, pinned, beforeReplacement } = version;
		const named = {
			...stored,
			workflow: redactor.workflow(stored)
		};
		const number = String(index + 1).padStart(5, "0");
		const text = stringifyJson(named.widgetNames);
		if (text !== names.text) {
			names = {
				text,
				path: `${folder}/widget-names/${number}.json`
			};
			await zip.add(names.path, text, time);
		}
		const file = `${folder}/${number}.json`;
		await zip.add(file, stringifyJson(named.workflow), time);
		const thumbnail = await writeThumbnail(version, number);
		const ownRuns = [];
		for (const run of runsOf.get(id) ?? []) {
			const { historyId, versionId, hasThumbnail, ...result } = run;
			const stem = `${number}-run-${ownRuns.length + 1}`;
			ownRuns.push({
				...result,
				failure: redactor.value(run.failure),
				attachments: await writeAttachments(store, run, output),
				thumbnail: await writeThumbnail(run, stem)
			});
		}
		entries.push({
			id,
			time,
			cause,
			...redactor.value({
				name,
				note
			}),
			pinned,
			beforeReplacement,
			summary: formatSummary(summarize(previous, named)),
			file,
			widgetNames: names.path,
			thumbnail,
			runs: ownRuns
		});
		previous = named;
	}
	return entries;
}
async function exportBackup(store, records, keepSecrets, job) {
	const listed = [];
	for (const { id, name, path, saved, deleted, origin } of records) listed.push({
		record: {
			id,
			name,
			path,
			saved,
			deleted,
			origin
		},
		versions: (await store.list(id)).toReversed(),
		runs: (await store.listRuns(id)).toReversed()
	});
	const total = listed.reduce((sum, { versions }) => sum + versions.length, 0);
	job.begin("checking", total);
	const { secrets, unchecked } = await scan(store, listed, job);
	if (secrets.size > 0 && await keepSecrets(secrets.size)) secrets.clear();
	job.begin("exporting", total);
	const output = {
		zip: createZip(),
		redactor: createRedactor(secrets),
		unchecked,
		attached: new Set(),
		job
	};
	const histories = [];
	for (const [index, history] of listed.entries()) {
		const record = output.redactor.value(history.record);
		const versions = await writeVersions(store, history, folderName(record.name, index), output);
		histories.push({
			...record,
			versions
		});
	}
	const ids = new Set(records.map(({ id }) => id));
	const tabSets = store.tabSets.filter(({ entries }) => entries.every(({ historyId }) => ids.has(historyId)));
	const written = histories.reduce((sum, { versions }) => sum + versions.length, 0);
	const index = {
		format: FORMAT,
		version: 1,
		time: Date.now(),
		secretsLeftOut: secrets.size,
		versionsLeftOut: total - written,
		histories,
		tabSets: output.redactor.value(tabSets)
	};
	await output.zip.add(INDEX_FILE, stringifyJson(index, 1), index.time);
	return {
		zip: await output.zip.finish(),
		name: histories[0]?.name ?? "",
		versions: written,
		unreadable: index.versionsLeftOut,
		secretsLeftOut: secrets.size
	};
}
// src/history/views/files/exporting.ts
async function askToKeep(count) {
	return await useFilesStore().ask({
		title: countText("secrets.title", count),
		message: t("files.secrets.message"),
		choices: ["leaveOut", "keep"].map((id) => ({
			id,
			icon: id === "keep" ? "pi pi-lock-open" : "pi pi-lock",
			label: t(`files.secrets.${id}`),
			hint: t(`files.secrets.${id}Hint`)
		}))
	}) === "keep";
}
function createBackup(historyId, keepSecrets) {
	const store = useSnapshotStore();
	const done = useFilesStore().run(async (job) => {
		await store.flush().catch(() => void 0);
		await store.refresh().catch(() => void 0);
		const histories = store.histories.filter((history) => historyId === void 0 ? !isUntouched(history) : history.id === historyId);
		if (historyId !== void 0 && histories.length === 0) throw new Error(t("files.unknownHistory", { id: historyId }));
		return exportBackup(store, histories, keepSecrets, job);
	});
	return withRefusal(t("files.cannotExport"), done);
}
async function saveBackup(historyId) {
	const { zip, versions, name, ...omitted } = await createBackup(historyId, askToKeep);
	saveFile(zip, safeFileName([historyId === void 0 ? "Backtrail" : name, fileTime(Date.now())], "zip"));
	toast(omitted.unreadable > 0 ? "warn" : "success", countText("exported", versions), countSentences(omitted));
}
async function saveVersion(version) {
	const store = useSnapshotStore();
	const named = await store.readNamed(version.id);
	const title = [store.histories.find(({ id }) => id === version.historyId)?.name ?? "", version.name ?? fileTime(version.time)];
	const secrets = collectSecrets("", title, new Set());
	findSecrets(named, secrets);
	if (secrets.size > 0 && await askToKeep(secrets.size)) secrets.clear();
	const redactor = createRedactor(secrets);
	const json = stringifyJson(redactor.workflow(named), 2);
	saveFile(new Blob([json], { type: "application/json" }), safeFileName(redactor.value(title), "json"));
	if (secrets.size > 0) toast("info", countText("secretsLeftOut", secrets.size));
}
// src/workflow/files/jsonText.ts
function checkNesting(text) {
	let depth = 0;
	for (let index = 0; index < text.length; index++) {
		const char = text[index];
		if (char === "\"") {
			const end = endOfString(text, index);
			if (end === -1) return;
			index = end - 1;
		} else if (char === "[" || char === "{") {
			if (++depth > LIMITS.nesting) throw new FileError("tooDeep");
		} else if (char === "]" || char === "}") depth--;
	}
}
function unwrap(text) {
	const trimmed = text.trim();
	return trimmed.startsWith("```") && trimmed.endsWith("```") ? trimmed.slice(trimmed.indexOf("\n"), -3) : trimmed;
}
function parseDocument(text) {
	if (text.length > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
	checkNesting(text);
	try {
		return parseJson(unwrap(text));
	} catch (error) {
		throw new FileError("invalidJson", error.message);
	}
}
var LIST_KEY = "records";
async function* splitRecords(blocks) {
	let envelope = "";
	let record = "";
	let count = 0;
	let depth = 0;
	let listDepth = 0;
	let inString = false;
	let escaped = false;
	let lastKey = "";
	for await (const block of blocks) {
		let start = 0;
		for (let index = 0; index < block.length; index++) {
			const char = block.charAt(index);
			if (inString) {
				if (escaped) escaped = false;
				else if (char === "\\") escaped = true;
				else if (char === "\"") inString = false;
				else if (depth === 1 && lastKey.length <= 7) lastKey += char;
			} else if (char === "\"") {
				inString = true;
				lastKey = "";
			} else if (char === "[" || char === "{") {
				const holdsList = depth === 0 || depth === 1 && lastKey === LIST_KEY;
				depth++;
				if (char === "[" && holdsList && !listDepth) {
					listDepth = depth;
					envelope += block.slice(start, index + 1);
					start = index + 1;
				}
			} else if (char === "]" || char === "}" || char === ",") {
				if (listDepth && depth === listDepth) {
					record += block.slice(start, index);
					if (record.trim()) {
						if (++count > LIMITS.records) throw new FileError("tooMany");
						yield { record };
					}
					record = "";
					start = char === "," ? index + 1 : index;
					if (char !== ",") listDepth = 0;
				}
				if (char !== ",") depth--;
			}
		}
		if (listDepth) record += block.slice(start);
		else envelope += block.slice(start);
		if (Math.max(record.length, envelope.length) > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
	}
	if (depth > 0) throw new FileError("truncated");
	yield { envelope };
}
// src/workflow/files/findWorkflow.ts
function hasId(value) {
	return isRecord(value) && ["string", "number"].includes(typeof value.id) && !(String(value.id) in {});
}
function findFlaw(graph) {
	if (!isRecord(graph) || !Array.isArray(graph.nodes)) return "nodes";
	const node = graph.nodes.findIndex((node) => !hasId(node));
	if (node !== -1) return `nodes[${node}]`;
	if (!isRecord(graph.definitions)) return;
	const subgraphs = graph.definitions.subgraphs ?? [];
	if (!Array.isArray(subgraphs)) return "definitions.subgraphs";
	for (const [index, subgraph] of subgraphs.entries()) {
		const flaw = hasId(subgraph) ? findFlaw({
			nodes: [],
			...subgraph
		}) : "id";
		if (flaw) return `definitions.subgraphs[${index}].${flaw}`;
	}
}
function toWorkflow(value) {
	const flaw = findFlaw(value);
	if (flaw) throw new FileError("invalidWorkflow", flaw);
	return value;
}
function isPrompt(value) {
	if (typeof value === "string") return value.includes("\"class_type\"");
	return Object.values(asRecord(value)).some((node) => isRecord(node) && "class_type" in node);
}
function findWorkflow(value) {
	const json = asRecord(value);
	if ("nodes" in json) return toWorkflow(json);
	const { workflow } = asRecord(asRecord(json.extra_data).extra_pnginfo ?? json);
	if (workflow) return findWorkflow(typeof workflow === "string" ? parseDocument(workflow) : workflow);
	throw new FileError(isPrompt(json) || isPrompt(json.prompt) ? "promptOnly" : "noWorkflow");
}
// src/workflow/files/text.ts
function detectEncoding([first, second]) {
	if (first === 255 && second === 254) return "utf-16le";
	if (first === 254 && second === 255) return "utf-16be";
	if (first === 0) return "utf-16be";
	return second === 0 ? "utf-16le" : "utf-8";
}
function createDecoder(head) {
	const decoder = new TextDecoder(detectEncoding(head), { fatal: true });
	return (bytes, last) => {
		try {
			return decoder.decode(bytes, { stream: !last });
		} catch {
			throw new FileError("encoding");
		}
	};
}
function decodeText(bytes) {
	return createDecoder(bytes)(bytes, true);
}
function decodeLatin1OrUnicode(bytes) {
	try {
		return decodeText(bytes);
	} catch (error) {
		if (!!bytes.some((byte) => byte >= 128 && byte < 160)) throw error;
		return new TextDecoder("latin1").decode(bytes);
	}
}
function decodeStart(bytes) {
	return new TextDecoder(detectEncoding(bytes)).decode(bytes.subarray(0, 1024));
}
async function* readText(blob) {
	const read = createReader(blob);
	const decode = createDecoder(await read(0, Math.min(2, blob.size)));
	for (let offset = 0; offset < blob.size; offset += BLOCK_BYTES) {
		const length = Math.min(BLOCK_BYTES, blob.size - offset);
		yield decode(await read(offset, length), offset + length === blob.size);
	}
}
// src/workflow/files/media/tags.ts
function tagsOf(json) {
	return Object.entries(asRecord(json)).map(([name, value]) => ({
		name,
		value: () => value
	}));
}
function toUint(bytes) {
	return bytes.reduce((sum, byte) => sum * 256 + byte, 0);
}
var Cursor = class {
	bytes;
	littleEndian;
	offset;
	constructor(bytes, littleEndian = false, offset = 0) {
		this.bytes = bytes;
		this.littleEndian = littleEndian;
		this.offset = offset;
	}
	take(length) {
		if (this.offset + length > this.bytes.length) throw new FileError("damaged");
		return this.bytes.subarray(this.offset, this.offset += length);
	}
	uint(width) {
		const bytes = this.take(width);
		return toUint(this.littleEndian ? bytes.toReversed() : bytes);
	}
	ascii(length) {
		return String.fromCharCode(...this.take(length));
	}
};
// src/workflow/files/media/audio.ts
function* vorbisTags(block) {
	const cursor = new Cursor(block, true);
	cursor.take(cursor.uint(4));
	for (let left = cursor.uint(4); left > 0; left--) {
		const entry = cursor.take(cursor.uint(4));
		const [name = ""] = ascii(entry, 0, 16).split("=");
		yield {
			name,
			value: () => decodeText(entry.subarray(name.length + 1))
		};
	}
}
var FLAC = {
	comments: 4,
	lastBlock: 128
};
var flacTags = async function* (read) {
	for (let offset = 4, type = 0; !(type & FLAC.lastBlock);) {
		const header = new Cursor(await read(offset, 4));
		type = header.uint(1);
		const length = header.uint(3);
		if ((type & ~FLAC.lastBlock) === FLAC.comments) yield* vorbisTags(await read(offset + 4, length));
		offset += 4 + length;
	}
};
var OGG_HEADER_BYTES = 27;
var oggTags = async function* (read) {
	const pages = [];
	for (let offset = 0, hasEnded = false; !hasEnded;) {
		const header = await read(offset, OGG_HEADER_BYTES);
		if (ascii(header, 0, 4) !== "OggS") throw new FileError("damaged");
		if (offset > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
		const segments = await read(offset + header.length, header.at(-1) ?? 0);
		const start = offset + header.length + segments.length;
		const length = segments.reduce((sum, segment) => sum + segment, 0);
		if (offset > 0) {
			pages.push(await read(start, length));
			hasEnded = segments.some((segment) => segment < 255);
		}
		offset = start + length;
	}
	const packet = concat(pages);
	const [prefix] = /^(?:OpusTags|.vorbis)/s.exec(ascii(packet, 0, 8)) ?? [];
	if (prefix) yield* vorbisTags(packet.subarray(prefix.length));
};
function syncsafe(bytes) {
	return bytes.reduce((sum, byte) => sum * 128 + byte, 0);
}
var mp3Tags = async function* (read) {
	const header = await read(0, 10);
	const version = header[3] ?? 0;
	if (ascii(header, 0, 3) !== "ID3" || version < 3) return;
	const end = 10 + syncsafe(header.subarray(6));
	for (let offset = 10; offset + 10 <= end;) {
		const frame = new Cursor(await read(offset, 10));
		const type = frame.ascii(4);
		if (type.startsWith("\0")) return;
		const length = version > 3 ? syncsafe(frame.take(4)) : frame.uint(4);
		if (type === "TXXX") {
			const text = (await read(offset + 10, length)).subarray(1);
			const [name = ""] = decodeStart(text).split("\0");
			yield {
				name,
				value: () => decodeLatin1OrUnicode(text).split("\0")[1]
			};
		}
		offset += 10 + length;
	}
};
// src/workflow/files/media/exif.ts
var EXIF_PREFIX = "Exif\0\0";
var EXIF_DIRECTORY = 34665;
var USER_COMMENT = 37510;
var CHARSET_BYTES = 8;
function textOf(bytes) {
	return decodeText(bytes).split("\0", 1).join();
}
function* exifTags(exif) {
	const isPrefixed = ascii(exif, 0, 6) === EXIF_PREFIX;
	const tiff = exif.subarray(isPrefixed ? 6 : 0);
	const at = (offset) => new Cursor(tiff, ascii(tiff, 0, 2) === "II", offset);
	const directories = [at(4).uint(4)];
	for (const offset of directories) {
		const fields = at(offset);
		for (let left = fields.uint(2); left > 0; left--) {
			const id = fields.uint(2);
			fields.take(2);
			const [length, start] = [fields.uint(4), fields.uint(4)];
			const bytes = tiff.subarray(start, start + length);
			const [, name] = /^(\w+):/.exec(ascii(bytes, 0, 16)) ?? [];
			const from = name ? name.length + 1 : CHARSET_BYTES;
			if (id === EXIF_DIRECTORY) {
				if (start + 2 < tiff.length) directories[1] ??= start;
			} else if (name || id === USER_COMMENT) {
				const value = () => textOf(bytes.subarray(from));
				yield {
					name: name ?? "comment",
					value
				};
			}
		}
	}
}
// src/workflow/files/media/images.ts
var TEXT_CHUNKS = [
	"tEXt",
	"zTXt",
	"iTXt",
	"comf"
];
var MAX_NAME_BYTES = 80;
async function chunkText(type, chunk) {
	const body = afterNul(chunk);
	if (type === "iTXt") {
		const text = afterNul(afterNul(body.subarray(2)));
		return decodeText(body[0] ? await inflate(text) : text);
	}
	return decodeLatin1OrUnicode(type === "zTXt" ? await inflate(body.subarray(1)) : body);
}
var pngTags = async function* (read, size) {
	let hasEnded = false;
	for (let offset = 8; !hasEnded || offset + 8 <= size;) {
		const header = new Cursor(await read(offset, 8));
		const [length, type, start] = [
			header.uint(4),
			header.ascii(4),
			offset + 8
		];
		if (!/^[a-z]{4}$/i.test(type)) {
			if (hasEnded) return;
			throw new FileError("damaged");
		}
		hasEnded ||= type === "IEND";
		if (TEXT_CHUNKS.includes(type)) {
			const head = await read(start, Math.min(length, MAX_NAME_BYTES));
			yield {
				name: ascii(head, 0, head.indexOf(0)),
				value: async () => chunkText(type, await read(start, length))
			};
		}
		offset = start + length + 4;
	}
};
var webpTags = async function* (read, size) {
	const end = new Cursor(await read(4, 4), true).uint(4) + 8;
	for (let offset = 12; offset < end || offset + 8 <= size;) {
		const header = new Cursor(await read(offset, 8), true);
		const [type, length] = [header.ascii(4), header.uint(4)];
		if (type === "EXIF") yield* exifTags(await read(offset + 8, length));
		offset += 8 + length + length % 2;
	}
	if (end > size) throw new FileError("truncated");
};
var JPEG = {
	exif: 65505,
	comment: 65534,
	pixels: 65498,
	padding: 65535
};
var jpegTags = async function* (read) {
	for (let offset = 2;;) {
		const header = new Cursor(await read(offset, 4));
		const [marker, length] = [header.uint(2), header.uint(2)];
		if (marker === JPEG.pixels) return;
		if (marker < 65280 || length < 2) throw new FileError("damaged");
		if (marker === JPEG.exif || marker === JPEG.comment) {
			const body = await read(offset + 4, length - 2);
			if (marker === JPEG.comment) yield {
				name: "comment",
				value: () => decodeText(body)
			};
			else if (ascii(body, 0, 6) === "Exif\0\0") yield* exifTags(body);
		}
		offset += marker === JPEG.padding ? 1 : 2 + length;
	}
};
var svgTags = async function* (read, size) {
	const text = decodeLatin1OrUnicode(await read(0, size));
	if (!/<svg\b/i.test(text)) throw new FileError("unknownFormat");
	const [, rest] = text.split(/<metadata>\s*<!\[CDATA\[\s*(?=\{)/i, 2);
	if (rest === void 0) return;
	const end = rest.search(/\]\]>\s*<\/metadata>/i);
	if (end < 0) throw new FileError("truncated");
	yield* tagsOf(parseDocument(rest.slice(0, end)));
};
var exrTags = async function* (read, size) {
	for (let offset = 8;;) {
		const head = await read(offset, Math.max(1, Math.min(size - offset, 520)));
		const [name = "", type = ""] = ascii(head, 0, head.length).split("\0");
		if (!name) return;
		const start = offset + name.length + type.length + 6;
		const length = new Cursor(await read(start - 4, 4), true).uint(4);
		yield {
			name,
			value: async () => decodeText(await read(start, length))
		};
		offset = start + length;
	}
};
// src/workflow/files/media/matroska.ts
var CONTAINERS = [
	408125543,
	307544935,
	29555,
	26568
];
var TAG_NAME = 17827;
var TAG_TEXT = 17543;
var matroskaTags = async function* (read, size) {
	let offset = 0;
	async function readNumber() {
		const [first = 0] = await read(offset, 1);
		if (first === 0) throw new FileError("damaged");
		const width = Math.clz32(first) - 23;
		return (await read((offset += width) - width, width)).slice();
	}
	let name = "";
	while (offset < size) {
		const id = toUint(await readNumber());
		const bytes = await readNumber();
		const mask = 255 >> bytes.length;
		bytes[0] = (bytes[0] ?? 0) & mask;
		if (bytes.every((byte, at) => byte === (at ? 255 : mask)) || CONTAINERS.includes(id)) continue;
		const [start, length] = [offset, toUint(bytes)];
		if (id === TAG_NAME) name = ascii(await read(start, length), 0, 16);
		if (id === TAG_TEXT) yield {
			name,
			value: async () => decodeText(await read(start, length))
		};
		offset += length;
	}
	if (offset > size) throw new FileError("truncated");
};
// src/workflow/files/media/models.ts
async function readHeader(read, start) {
	const length = new Cursor(await read(start - 8, 4), true).uint(4);
	return asRecord(parseDocument(decodeText(await read(start, length))));
}
var safetensorsTags = async function* (read) {
	yield* tagsOf((await readHeader(read, 8)).__metadata__);
};
var glbTags = async function* (read) {
	yield* tagsOf(asRecord((await readHeader(read, 20)).asset).extras);
};
// src/workflow/files/media/mp4.ts
var COMMENT = "©cmt";
async function* boxesIn(read, offset, end) {
	while (offset + 8 <= end) {
		const header = new Cursor(await read(offset, 8));
		const [short, type] = [header.uint(4), header.ascii(4)];
		const start = offset + (short === 1 ? 16 : 8);
		const size = short === 1 ? new Cursor(await read(offset + 8, 8)).uint(8) : short;
		offset = size ? offset + size : end;
		if (offset < start) throw new FileError("damaged");
		yield {
			type,
			start,
			end: offset
		};
	}
	if (offset > end) throw new FileError("truncated");
}
function content(read, { start, end }, skip = 0) {
	return read(start + skip, Math.max(end - start - skip, 0));
}
function keyNames(box) {
	const cursor = new Cursor(box, false, 4);
	const names = new Map();
	for (let key = 1, count = cursor.uint(4); key <= count; key++) {
		const entry = cursor.take(Math.max(cursor.uint(4) - 4, 4));
		const type = String.fromCharCode(0, 0, key >> 8, key & 255);
		names.set(type, new TextDecoder().decode(entry.subarray(4)));
	}
	return names;
}
function locateItem(box, id) {
	const cursor = new Cursor(box);
	const version = cursor.uint(4) >>> 24;
	const widths = cursor.uint(2);
	const field = (shift) => cursor.uint(widths >> shift & 15);
	const idWidth = version < 2 ? 2 : 4;
	for (let items = cursor.uint(idWidth); items > 0; items--) {
		const isWanted = cursor.uint(idWidth) === id;
		cursor.take(version > 0 ? 4 : 2);
		const base = field(4);
		for (let extents = cursor.uint(2); extents > 0; extents--) {
			if (version > 0) field(0);
			const [offset, length] = [field(12), field(8)];
			if (isWanted) return [base + offset, length];
			if (widths >> 8 === 0) break;
		}
	}
	throw new FileError("damaged");
}
async function* metaTags(read, meta) {
	let names = new Map();
	let exifId;
	let locations;
	const hasVersion = new Cursor(await read(meta.start, 4)).uint(4) === 0;
	const first = meta.start + (hasVersion ? 4 : 0);
	for await (const box of boxesIn(read, first, meta.end)) if (box.type === "keys") names = keyNames(await content(read, box));
	else if (box.type === "iloc") locations = box;
	else if (box.type === "iinf") {
		const entries = await content(read, box);
		const at = new TextDecoder("latin1").decode(entries).indexOf("\0\0Exif");
		if (at >= 2) exifId = new Cursor(entries, false, at - 2).uint(2);
	} else if (box.type === "ilst") for await (const item of boxesIn(read, box.start, box.end)) {
		const name = item.type === COMMENT ? "comment" : names.get(item.type);
		if (name) yield {
			name,
			value: () => content(read, item, 16).then(decodeText)
		};
	}
	if (exifId !== void 0 && locations) {
		const item = await read(...locateItem(await content(read, locations), exifId));
		yield* exifTags(item.subarray(4 + new Cursor(item).uint(4)));
	}
}
var mp4Tags = async function* (read, size) {
	const containers = [boxesIn(read, 0, size)];
	for (let boxes; boxes = containers.at(-1);) {
		const { done, value: box } = await boxes.next();
		if (done) containers.pop();
		else if (box.type === "moov" || box.type === "udta") containers.push(boxesIn(read, box.start, box.end));
		else if (box.type === "meta") yield* metaTags(read, box);
		else if (box.type === COMMENT) yield {
			name: "comment",
			value: () => content(read, box, 4).then(decodeText)
		};
	}
};
// src/workflow/files/media/readMedia.ts
var FORMATS = [
	[/^.{4}\0{4}\{/s, safetensorsTags],
	[/^\x89PNG/, pngTags],
	[/^RIFF.{4}WEBP/s, webpTags],
	[/^\xff\xd8\xff/, jpegTags],
	[/^v\/1\x01/, exrTags],
	[/^fLaC/, flacTags],
	[/^OggS/, oggTags],
	[/^(ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, mp3Tags],
	[/^\0.{3}(ftyp|moov|mdat|wide)/s, mp4Tags],
	[/^\x1aE\xdf\xa3/, matroskaTags],
	[/^glTF/, glbTags]
];
var SVG_START = /^\s*<(svg|\?xml|!--|!DOCTYPE svg)/i;
var TAG_NAMES = [
	"workflow",
	"prompt",
	"parameters",
	"comment"
];
var JSON_COMMENT = /^\s*\{(?=.*"(workflow|prompt|nodes)")/s;
var A1111_PARAMETERS = /^Steps: \d/m;
function tagReaderFor(head) {
	const signature = ascii(head, 0, 12);
	const [, reader] = FORMATS.find(([start]) => start.test(signature)) ?? [];
	return reader ?? (SVG_START.test(decodeStart(head)) ? svgTags : void 0);
}
function readWithinLimits(blob, onStep) {
	const read = createReader(blob);
	let count = 0;
	return async (offset, length) => {
		if (offset + length > blob.size) throw new FileError("truncated");
		if (length > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
		if (++count > LIMITS.records) throw new FileError("tooMany");
		await onStep?.();
		return read(offset, length);
	};
}
async function readMedia(blob, reader, onStep) {
	const tags = new Map();
	let damage;
	try {
		for await (const tag of reader(readWithinLimits(blob, onStep), blob.size)) {
			const name = tag.name.toLowerCase();
			if (TAG_NAMES.includes(name)) tags.set(name, tag);
		}
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		damage = error;
	}
	const workflow = await tags.get("workflow")?.value();
	if (workflow) return findWorkflow({ workflow });
	const [prompt, parameters, comment] = await Promise.all([
		"prompt",
		"parameters",
		"comment"
	].map((name) => skipBadRecord(() => tags.get(name)?.value())));
	if (typeof comment === "string" && JSON_COMMENT.test(comment)) return findWorkflow(parseDocument(comment));
	if (damage) throw damage;
	if (!prompt && A1111_PARAMETERS.test(String(parameters ?? comment))) throw new FileError("parametersOnly");
	return findWorkflow({ prompt });
}
// src/workflow/files/snapshotManager.ts
var EXPORT_VERSION = 1;
var KEY_OF_1X = "default";
var CAUSES = new Map([
	["Auto", "edit"],
	["Initial", "load"],
	["Current", "before-restore"],
	["Manual", "manual"],
	["Manual (Ctrl+S)", "save"],
	["Node Trigger", "node"]
]);
var recordSchema = object({
	id: idSchema,
	workflowKey: nullish(string()),
	timestamp: timeSchema,
	label: nullish(string()),
	graphData: unknown(),
	locked: nullish(boolean()),
	notes: nullish(string()),
	source: optional(unknown()),
	thumbnail: fallback(optional(string()), void 0)
});
var profileSchema = object({
	id: idSchema,
	name: string(),
	timestamp: timeSchema,
	workflows: array(object({ workflowKey: string() })),
	activeWorkflowKey: nullish(string())
});
function toProfile(value) {
	return parseRecord(profileSchema, value);
}
function toSnapshot(value, fileKey) {
	const record = parseRecord(recordSchema, value);
	const key = record.workflowKey || fileKey;
	const label = record.label || "Auto";
	const cause = CAUSES.get(label);
	return {
		id: record.id,
		path: key === KEY_OF_1X ? void 0 : key,
		time: record.timestamp,
		cause: record.source === "node" ? "node" : cause ?? "manual",
		name: cause ? void 0 : label,
		note: record.notes || void 0,
		pinned: record.locked ?? false,
		workflow: toWorkflow(record.graphData),
		thumbnail: record.thumbnail
	};
}
function isSnapshotRecord(value) {
	return isRecord(value) && "graphData" in value;
}
function openSnapshotFile(blob, envelope, count) {
	const { version, workflowKey, profiles } = isRecord(envelope) ? envelope : {};
	if (typeof version === "number" && version > EXPORT_VERSION) throw new FileError("newerFormat");
	const key = typeof workflowKey === "string" ? workflowKey : void 0;
	return {
		count,
		profiles: Array.isArray(profiles) ? profiles : [],
		async *snapshots() {
			for await (const piece of splitRecords(readText(blob))) {
				if ("envelope" in piece) return;
				yield skipBadRecord(() => toSnapshot(parseDocument(piece.record), key));
			}
		}
	};
}
function toSnapshotFile(count, records) {
	return {
		count,
		profiles: [],
		async *snapshots() {
			for await (const record of records) yield skipBadRecord(() => toSnapshot(record));
		}
	};
}
// src/workflow/files/openFile.ts
var HEAD_BYTES = 1024;
var JSON_START = /^\s*([[{#]|```|\/[/*]|$)/;
async function openJson(blob, onStep) {
	let count = 0;
	let hasSnapshots = false;
	let text = "";
	for await (const piece of splitRecords(readText(blob))) {
		await onStep?.();
		if ("envelope" in piece) text = piece.envelope;
		else {
			count++;
			hasSnapshots ||= piece.record.includes("\"graphData\"");
		}
	}
	if (!text.trim()) throw new FileError("empty");
	const value = parseDocument(text);
	if (isSnapshotRecord(value)) return {
		kind: "snapshots",
		file: toSnapshotFile(1, [value])
	};
	if (isRecord(value) ? Array.isArray(value.records) && !("nodes" in value) : hasSnapshots) return {
		kind: "snapshots",
		file: openSnapshotFile(blob, value, count)
	};
	return {
		kind: "workflow",
		workflow: findWorkflow(count && isRecord(value) ? await readWhole(blob) : value)
	};
}
async function readWhole(blob) {
	if (blob.size > LIMITS.jsonBytes) throw new FileError("tooLargeUnpacked");
	let text = "";
	for await (const block of readText(blob)) text += block;
	return parseDocument(text);
}
async function openFile(blob, onStep) {
	const head = await createReader(blob)(0, Math.min(blob.size, HEAD_BYTES));
	const reader = tagReaderFor(head);
	if (reader) return {
		kind: "workflow",
		workflow: await readMedia(blob, reader, onStep)
	};
	const isZip = ascii(head, 0, 2) === "PK";
	if (!isZip && !JSON_START.test(decodeStart(head))) throw new FileError("unknownFormat");
	if (blob.size > LIMITS.fileBytes) throw new FileError("tooLarge");
	return isZip ? {
		kind: "zip",
		zip: await openZip(blob, onStep)
	} : openJson(blob, onStep);
}
// src/util/recent.ts
function keepRecent(map, [key, value], limit, mayDrop = () => true) {
	map.delete(key);
	for (const [oldKey, old] of map) {
		if (map.size < limit) break;
		if (mayDrop(old)) map.delete(oldKey);
	}
	map.set(key, value);
}
// src/history/views/files/importEntries.ts
async function importEntries(store, entries, job) {
	const counts = {
		added: 0,
		known: 0,
		bad: 0,
		changedHistories: new Set()
	};
	const versions = new Map();
	const historyIds = new Map();
	async function* goodEntries() {
		for await (const entry of entries) {
			await job.advance();
			if (entry) yield entry;
			else counts.bad++;
		}
	}
	const good = goodEntries();
	let { value: next } = await good.next();
	async function* versionsOf(of) {
		while (next?.target === of) {
			yield next.version;
			next = (await good.next()).value;
		}
	}
	while (next) {
		const { target } = next;
		const { historyId, added, skipped, versionIds } = await store.importVersions({
			...target,
			id: historyIds.get(target) ?? target.id
		}, versionsOf(target));
		historyIds.set(target, historyId);
		if (added > 0) counts.changedHistories.add(historyId);
		counts.added += added;
		counts.known += skipped;
		for (const [key, versionId] of versionIds) versions.set(key, {
			historyId,
			versionId
		});
	}
	return {
		counts,
		versions
	};
}
async function importTabSets(store, { counts, versions }, records, parse, job) {
	for (const record of records) {
		await job.advance();
		const set = await skipBadRecord(() => parse(record));
		if (!set) counts.bad++;
		if (!set || store.tabSets.some(({ id }) => id === set.id)) continue;
		const entries = set.entries.flatMap(({ key, active }) => {
			const version = versions.get(key);
			return version ? [{
				...version,
				active
			}] : [];
		});
		if (entries.length > 0) await store.saveTabSet({
			...set,
			entries
		});
	}
}
// src/history/views/files/importBackup.ts
var MAX_THUMBNAIL_BYTES = 1048576;
var MAX_ATTACHMENT_LENGTH = 4194304;
var ATTACHMENTS_IN_MEMORY = 8;
function findRoot({ paths }) {
	const [index] = paths.filter((path) => `/${path}`.endsWith(`/${INDEX_FILE}`)).sort((a, b) => a.length - b.length);
	if (!index) throw new FileError("notBackup");
	return index.slice(0, -INDEX_FILE.length);
}
async function openBackup(zip) {
	const root = findRoot(zip);
	const readJson = async (path) => parseDocument(decodeText(await zip.read(root + path)));
	const index = await readJson(INDEX_FILE);
	if (!isRecord(index) || index.format !== "backtrail-backup") throw new FileError("notBackup");
	if (Number(index.version) > 1) throw new FileError("newerFormat");
	async function readThumbnail(path) {
		if (!path) return void 0;
		const bytes = await skipBadRecord(() => zip.read(root + path));
		return bytes && bytes.length <= MAX_THUMBNAIL_BYTES ? thumbnailFromFile(path, bytes) : void 0;
	}
	let last = {};
	async function readWidgetNames(path) {
		if (path && path !== last.path) last = {
			path,
			names: await skipBadRecord(async () => parseRecord(widgetNamesSchema, await readJson(path)))
		};
		return path && last.names || {};
	}
	const recent = new Map();
	async function readAttachments(paths) {
		const texts = [];
		for (const [name, path] of Object.entries(paths)) {
			const text = recent.has(path) ? recent.get(path) : await skipBadRecord(async () => stringifyJson(await readJson(path)));
			keepRecent(recent, [path, text], ATTACHMENTS_IN_MEMORY);
			if (text && text.length <= MAX_ATTACHMENT_LENGTH) texts.push([name, text]);
		}
		return Object.fromEntries(texts);
	}
	return {
		index,
		async readVersion(value) {
			const { id, file, ...entry } = parseRecord(versionSchema, value);
			const widgetNames = await readWidgetNames(entry.widgetNames);
			const workflow = toWorkflow(await readJson(file));
			const thumbnail = await readThumbnail(entry.thumbnail);
			const runs = [];
			for (const run of entry.runs ?? []) runs.push({
				...run,
				attachments: run.attachments && await readAttachments(run.attachments),
				thumbnail: await readThumbnail(run.thumbnail)
			});
			return {
				...entry,
				key: id,
				workflow,
				widgetNames,
				thumbnail,
				runs
			};
		}
	};
}
function toTabSet(record) {
	const set = parseRecord(tabSetSchema, record);
	const entries = set.entries.map(({ versionId, active }) => ({
		key: versionId,
		active
	}));
	return {
		...set,
		entries
	};
}
async function importBackup(store, zip, job) {
	const { index, readVersion } = await openBackup(zip);
	const { histories, tabSets } = parseRecord(indexSchema, index);
	const total = histories.reduce((sum, history) => {
		const versions = isRecord(history) && history.versions;
		return sum + (Array.isArray(versions) ? versions.length : 1);
	}, 0);
	if (Math.max(total + tabSets.length, histories.length) > LIMITS.records) throw new FileError("tooMany");
	async function* entries() {
		for (const value of histories) {
			const history = await skipBadRecord(() => parseRecord(historySchema, value));
			if (!history) {
				yield void 0;
				continue;
			}
			const { versions, ...target } = history;
			for (const entry of versions) {
				const version = await skipBadRecord(() => readVersion(entry));
				yield version && {
					target,
					version
				};
			}
		}
	}
	job.begin("importing", total);
	const imported = await importEntries(store, entries(), job);
	await importTabSets(store, imported, tabSets, toTabSet, job);
	return imported.counts;
}
// src/history/views/files/importSnapshots.ts
var KEY_PREFIX = "snapshot-manager-";
var NO_ID = /^[0-]*$/;
function normalizedPath(path) {
	return path.normalize().replaceAll("\\", "/").replace(/\.json$/i, "");
}
function createTargetFinder(workflows, job) {
	const saved = new Map(workflows.paths.map((path) => [normalizedPath(path), path]));
	const targets = new Map();
	const rootIds = new Map();
	async function onlyFileWith(id) {
		if (NO_ID.test(id)) return void 0;
		for (const path of workflows.paths) {
			job.signal.throwIfAborted();
			if (!rootIds.has(path)) rootIds.set(path, await workflows.rootIdOf(path));
		}
		const owners = workflows.paths.filter((path) => rootIds.get(path) === id);
		return owners.length === 1 ? owners[0] : void 0;
	}
	async function locate(path, id) {
		const file = path ? saved.get(normalizedPath(path)) : await onlyFileWith(id);
		if (file) return { path: file };
		if (path) return { path: `${normalizedPath(path)}.json` };
		return {
			path: `${`Snapshot Manager ${id}`.trim()}.json`,
			deleted: true
		};
	}
	return async ({ path, workflow }) => {
		const id = String(workflow.id ?? "");
		const key = path ? `path ${path}` : `id ${id}`;
		const target = targets.get(key) ?? await locate(path, id);
		targets.set(key, target);
		return target;
	};
}
async function importSnapshots(store, files, workflows, job) {
	const targetOf = createTargetFinder(workflows, job);
	const newest = new Map();
	async function toEntry(snapshot) {
		const { id, path, workflow, thumbnail, ...details } = snapshot;
		const key = KEY_PREFIX + id;
		if (details.time >= (newest.get(path)?.time ?? 0)) newest.set(path, {
			key,
			time: details.time
		});
		return {
			target: await targetOf(snapshot),
			version: {
				...details,
				...workflows.withWidgetNames(workflow),
				key,
				thumbnail: toThumbnail("jpeg", thumbnail)
			}
		};
	}
	function toTabSet(record) {
		const profile = toProfile(record);
		const entries = profile.workflows.map(({ workflowKey }) => ({
			key: newest.get(workflowKey)?.key ?? "",
			active: workflowKey === profile.activeWorkflowKey
		}));
		const { id, name, timestamp: time } = profile;
		return {
			id: KEY_PREFIX + id,
			name,
			time,
			entries
		};
	}
	async function* entries() {
		for (const file of files) for await (const snapshot of file.snapshots()) yield snapshot && toEntry(snapshot);
	}
	job.begin("importing", files.reduce((sum, { count }) => sum + count, 0));
	const imported = await importEntries(store, entries(), job);
	await importTabSets(store, imported, files.flatMap((file) => file.profiles), toTabSet, job);
	return imported.counts;
}
// src/history/views/files/snapshotManagerData.ts
var ROUTE = "/backtrail/snapshot-manager";
var COUNT_HEADER = "Backtrail-Snapshot-Count";
var DATABASE = "ComfySnapshotManager";
var STORE = "snapshots";
async function withDatabase(read) {
	let database;
	try {
		database = await openDB(DATABASE, void 0, { upgrade(_database, _from, _to, transaction) {
			transaction.done.catch(() => void 0);
			transaction.abort();
		} });
	} catch {
		return;
	}
	try {
		return database.objectStoreNames.contains(STORE) ? await read(database) : void 0;
	} finally {
		database.close();
	}
}
async function readBrowser() {
	const keys = await withDatabase((db) => db.getAllKeys(STORE)) ?? [];
	async function* records() {
		for (const key of keys) yield withDatabase((db) => db.get(STORE, key));
	}
	return toSnapshotFile(keys.length, records());
}
async function readServer({ signal, advance }) {
	const opened = await openFile(await expectOk(await fetchServer(ROUTE, { signal }), ROUTE).blob(), advance);
	return opened.kind === "snapshots" ? [opened.file] : [];
}
async function countSnapshots() {
	return await fetchServer(ROUTE, { method: "HEAD" }).then(({ headers }) => Number(headers.get(COUNT_HEADER)), () => 0) || (await readBrowser()).count;
}
async function readSnapshots(job) {
	return [...await readServer(job), await readBrowser()];
}
// src/history/views/files/importing.ts
async function savedWorkflows() {
	return {
		paths: (await workflowPathsOnServer().catch(() => [])).filter((path) => /\.json$/i.test(path)),
		rootIdOf: (path) => readUserFile(`workflows/${path}`).then((bytes) => bytes && asRecord(parseDocument(decodeText(bytes))).id).catch(() => void 0),
		withWidgetNames
	};
}
function runFileJob(name, work) {
	return withRefusal(t("files.cannotRead", { name }), useFilesStore().run(work));
}
function readFile(file) {
	return runFileJob(file.name, (job) => openFile(file, job.advance));
}
function readWorkflow(file) {
	return runFileJob(file.name, async (job) => {
		const opened = await openFile(file, job.advance);
		if (opened.kind !== "workflow") throw new FileError("manyWorkflows");
		return withWidgetNames(opened.workflow);
	});
}
async function targetOf(historyId) {
	const store = useSnapshotStore();
	const tab = activeWorkflow();
	const id = historyId ?? (tab && (await store.versionOfTab(tab)).historyId);
	return {
		id,
		path: store.histories.find((history) => history.id === id)?.path ?? tab?.path ?? ""
	};
}
async function importWorkflow(name, workflow, historyId) {
	const target = await targetOf(historyId);
	const bytes = new TextEncoder().encode(stableText(workflow));
	const key = `file-${target.id}-${bytes.length}-${crc32(bytes)}`;
	const result = await useSnapshotStore().importVersions(target, [{
		...withWidgetNames(workflow),
		key,
		name,
		time: Date.now(),
		cause: "import"
	}]);
	const changedHistories = new Set(result.added > 0 ? [result.historyId] : []);
	return {
		added: result.added,
		known: result.skipped,
		bad: 0,
		changedHistories
	};
}
function importOpened(name, opened, historyId) {
	return runFileJob(name, async (job) => {
		if (opened.kind === "workflow") return importWorkflow(name, opened.workflow, historyId);
		const store = useSnapshotStore();
		const counts = await (opened.kind === "zip" ? importBackup(store, opened.zip, job) : importSnapshots(store, [opened.file], await savedWorkflows(), job));
		if (counts.bad > 0 && counts.added + counts.known === 0) throw new FileError("damaged");
		return counts;
	});
}
function importSnapshotManager() {
	return runFileJob("Snapshot Manager", async (job) => {
		const files = await readSnapshots(job);
		return importSnapshots(useSnapshotStore(), files, await savedWorkflows(), job);
	});
}
// src/workflow/align/matchNodes.ts
function keyOf(...parts) {
	return JSON.stringify(parts.map(String));
}
function byNameAndInstances(workflow) {
	const byType = groupBy(allNodes(workflow), ({ node }) => node.type);
	return ({ id, name }) => keyOf(name, byType.get(id)?.map(({ node }) => node.id).sort());
}
function matchDefinitions(source, target) {
	const pairing = new Pairing(definitionsOf(source).values(), definitionsOf(target).values());
	pairing.byUniqueKey(({ id }) => keyOf(id));
	pairing.byUniqueKey(byNameAndInstances(source), byNameAndInstances(target));
	pairing.byUniqueKey(({ name }) => keyOf(name));
	return new Map([...pairing.pairs].map(([from, to]) => [from.id, to.id]));
}
var ANY_GRAPH = ["title", "type"];
var RULES = [
	[
		"graph",
		"id",
		"title",
		"type"
	],
	[
		"graph",
		"id",
		"type"
	],
	[
		"graph",
		"title",
		"type"
	],
	ANY_GRAPH
];
function byRule(rule, ids) {
	return ({ graphId, node: { id, title, type } }) => {
		const fields = {
			graph: ids?.get(graphId) ?? graphId,
			id,
			title: title ?? "",
			type: ids?.get(type) ?? type
		};
		return keyOf(...rule.map((field) => fields[field]));
	};
}
function matchNodes(source, target) {
	const ids = matchDefinitions(source, target);
	const pairing = new Pairing(allNodes(source), allNodes(target));
	for (const rule of RULES) pairing.byUniqueKey(byRule(rule, ids), byRule(rule));
	const candidates = new Set([...pairing.unpairedRight].map(byRule(ANY_GRAPH)));
	const unmatched = [...pairing.unpairedLeft].map((entry) => ({
		source: entry,
		ambiguous: candidates.has(byRule(ANY_GRAPH, ids)(entry))
	}));
	return {
		pairs: [...pairing.pairs],
		unmatched
	};
}
// src/history/views/files/proposeValues.ts
function isUnnamed(name) {
	return /^#\d+$/.test(name);
}
function promotions({ node }, definitions) {
	return recordsIn(definitions.get(node.type)?.inputs).map(({ name }) => name);
}
function withWidgetsOfChoices(nodeType, own, given) {
	return given.reduce((values, choice) => {
		const current = values.find(({ name }) => name === choice.name);
		if (!current?.name || sameValue(current.value, choice.value)) return values;
		const isMade = ({ name }) => isMadeByChoice(nodeType, choice.name, name);
		const others = values.filter((value) => !isMade(value));
		const made = given.filter(isMade).map(({ name, value }) => ({
			name,
			value
		}));
		return others.toSpliced(others.indexOf(current) + 1, 0, ...made);
	}, own);
}
function proposeValues(source, target) {
	const proposed = structuredClone(target);
	const sourceDefinitions = definitionsOf(source.workflow);
	const targetDefinitions = definitionsOf(target.workflow);
	const { pairs, unmatched } = matchNodes(source.workflow, proposed.workflow);
	const leftovers = [];
	function leave({ graphId, node }, reason, widgets) {
		leftovers.push({
			key: nodeKey(graphId, node.id),
			title: nodeTitle(node, sourceDefinitions),
			subgraph: sourceDefinitions.get(graphId ?? "")?.name,
			reason,
			widgets
		});
	}
	for (const [from, to] of pairs) {
		const [given, own] = splitBoth(widgetValuesOf(source, from.graphId, from.node), widgetValuesOf(proposed, to.graphId, to.node));
		const offered = withDistinctNames(given.fixed);
		const fixed = withWidgetsOfChoices(to.node.type, own.fixed, given.fixed);
		const names = withDistinctNames(fixed).map(({ name }) => name);
		const isAlike = offered.length === names.length && offered.every(({ name }, index) => [name, names[index] ?? ""].some(isUnnamed) || name === names[index]) && sameValue(promotions(from, sourceDefinitions), promotions(to, targetDefinitions));
		const lacking = [];
		for (const [place, { name, value }] of offered.entries()) {
			const widget = fixed[isAlike ? place : isUnnamed(name) ? -1 : names.indexOf(name)];
			if (widget) widget.value = value;
			else lacking.push(name);
		}
		const list = given.list ? withRows(own.list ?? given.list, given.list.rows) : isAlike ? void 0 : own.list;
		const taken = storedValues({
			fixed,
			list
		});
		const node = {
			json: to.node,
			widgetNames: []
		};
		writeValues(node, taken);
		proposed.widgetNames[nodeKey(to.graphId, to.node.id)] = node.widgetNames;
		if (lacking.length > 0) leave(from, "widgets", lacking);
	}
	for (const { source: entry, ambiguous } of unmatched) if (widgetValueList(entry.node).length > 0) leave(entry, ambiguous ? "ambiguous" : "missing");
	return {
		changes: diffWorkflows(target, proposed),
		leftovers
	};
}
// src/history/views/files/actions.ts
var ICONS = {
	compare: "pi pi-arrow-right-arrow-left",
	take: "pi pi-sliders-h",
	add: "pi pi-plus"
};
async function compare(label, named, version) {
	await useComparisonStore().open({
		before: version ? {
			kind: "version",
			version
		} : { kind: "canvas" },
		after: {
			kind: "workflow",
			named,
			label
		}
	});
}
function offerValues(fileName, named) {
	const proposal = proposeValues(named, readLiveGraph());
	useFilesStore().valueOffer = {
		...proposal,
		fileName,
		tab: activeWorkflow()
	};
}
async function importEach(files, historyId) {
	for (const file of files) await runAction(async () => {
		const opened = await readFile(file);
		announceImport(file.name, await importOpened(file.name, opened, historyId));
	});
}
function withPickedWorkflow(use) {
	return runAction(async () => {
		const [file] = await pickFiles(false);
		if (file) await use(file.name, await readWorkflow(file));
	});
}
function receiveDrop(data, historyId) {
	return runAction(async () => {
		const files = await droppedFiles(data);
		const [file] = files;
		if (!file) return toast("info", t("files.drop.noFile"));
		if (files.length > 1) return importEach(files, historyId);
		const opened = await readFile(file);
		if (opened.kind === "workflow") {
			const use = await useFilesStore().ask({
				title: file.name,
				message: t("files.drop.question"),
				choices: [
					"compare",
					"take",
					"add"
				].map((id) => ({
					id,
					icon: ICONS[id],
					label: t(`files.drop.${id}`),
					hint: t(`files.drop.${id}Hint`)
				}))
			});
			const named = withWidgetNames(opened.workflow);
			if (use === "compare") return compare(file.name, named);
			if (use === "take") return offerValues(file.name, named);
		}
		announceImport(file.name, await importOpened(file.name, opened, historyId));
	});
}
async function importFiles(historyId) {
	await importEach(await pickFiles(true), historyId);
}
function compareWithFile(version) {
	return withPickedWorkflow((name, named) => compare(name, named, version));
}
function takeValuesFromFile() {
	return withPickedWorkflow(offerValues);
}
function moveIn() {
	return runAction(async () => {
		const counts = await importSnapshotManager();
		if (counts.added + counts.known + counts.bad === 0) return toast("info", t("files.offer.none"), t("files.offer.noneDetail"));
		announceImport("Snapshot Manager", counts);
		await offerAnswered.set(true);
	});
}
function exportHistories(historyId) {
	return runAction(() => saveBackup(historyId));
}
function downloadVersion(version) {
	return runAction(() => saveVersion(version));
}
function fileMenuItems(historyId) {
	const item = (key, icon, command, disabled = false) => ({
		label: t(`files.menu.${key}`),
		icon,
		command,
		disabled
	});
	return [
		item("compare", ICONS.compare, () => compareWithFile()),
		item("take", ICONS.take, takeValuesFromFile),
		{ separator: true },
		item("import", "pi pi-upload", () => importFiles(historyId)),
		item("moveIn", "pi pi-sign-in", moveIn),
		item("export", "pi pi-download", () => exportHistories(historyId), !historyId),
		item("exportAll", "pi pi-box", () => exportHistories())
	];
}
// src/history/views/files/FileDropZone.vue
var FileDropZone_default = defineComponent({
	__name: "FileDropZone",
	props: { historyId: {} },
	setup(__props) {
		const isOver = ref(false);
		function claim(event) {
			if (!carriesFiles(event)) return false;
			event.preventDefault();
			event.stopPropagation();
			return true;
		}
		function onLeave({ currentTarget, relatedTarget }) {
			isOver.value &&= currentTarget.contains(relatedTarget);
		}
		function onDrop(event) {
			isOver.value = false;
			if (claim(event) && event.dataTransfer) receiveDrop(event.dataTransfer, __props.historyId);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				class: "bt-drop-zone",
				onDragenter: _cache[0] || (_cache[0] = ($event) => isOver.value = claim($event)),
				onDragover: _cache[1] || (_cache[1] = ($event) => isOver.value = claim($event)),
				onDragleave: onLeave,
				onDrop
			}, [renderSlot(_ctx.$slots, "default"), isOver.value ? (openBlock(), createElementBlock("div", {
				key: 0,
				class: "bt-drop-cover"
			}, [
				createBaseVNode("i", {
					class: "pi pi-file-import",
					"aria-hidden": "true"
				}),
				createBaseVNode("strong", null, toDisplayString(unref(t)("files.drop.title")), 1),
				createBaseVNode("span", { class: "bt-muted" }, toDisplayString(unref(t)("files.drop.hint")), 1)
			])) : createCommentVNode("", true)], 32);
		};
	}
});
// src/ui/BtSubPanel.vue
var BtSubPanel_default = defineComponent({
	__name: "BtSubPanel",
	props: {
		title: {},
		backLabel: {}
	},
	emits: ["back"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const frame = useTemplateRef("frame");
		const opener = document.activeElement;
		onMounted(() => {
			const element = frame.value?.$el;
			if (!element?.contains(document.activeElement)) element?.focus();
		});
		onUnmounted(() => {
			if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
		});
		function onKeydown(event) {
			if (event.key !== "Escape" || event.isComposing) return;
			event.stopPropagation();
			emit("back");
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtPanel_default, {
				ref_key: "frame",
				ref: frame,
				class: "bt-sub-panel",
				title: __props.title,
				onKeydown
			}, createSlots({
				actions: withCtx(() => [createVNode(BtButton_default, {
					class: "bt-sub-panel-back",
					icon: "pi pi-arrow-left",
					"icon-only": "",
					label: __props.backLabel,
					onClick: _cache[0] || (_cache[0] = ($event) => emit("back"))
				}, null, 8, ["label"]), renderSlot(_ctx.$slots, "actions")]),
				default: withCtx(() => [renderSlot(_ctx.$slots, "default")]),
				_: 2
			}, [_ctx.$slots.toolbar ? {
				name: "toolbar",
				fn: withCtx(() => [renderSlot(_ctx.$slots, "toolbar")]),
				key: "0"
			} : void 0, _ctx.$slots.footer ? {
				name: "footer",
				fn: withCtx(() => [renderSlot(_ctx.$slots, "footer")]),
				key: "1"
			} : void 0]), 1032, ["title"]);
		};
	}
});
// src/history/views/tabSets/tabSetActions.ts
var opening = shallowRef();
var openingSetId = readonly(opening);
function workflowName(historyId) {
	return useSnapshotStore().histories.find((it) => it.id === historyId)?.name ?? t("tabSets.unknownWorkflow");
}
function saveAs(id, name) {
	return attempt(async () => {
		const entries = await entriesOfOpenTabs();
		await useSnapshotStore().saveTabSet({
			id,
			name,
			time: Date.now(),
			entries
		});
		toast("success", t("tabSets.saved", { name }), t("tabSets.count", entries.length));
	}, t("tabSets.saveFailed"));
}
async function saveOpenTabs() {
	const name = await prompt({
		title: t("tabSets.saveTitle"),
		message: t("tabSets.nameMessage")
	});
	if (name === void 0) return;
	await saveAs(newId(), name.trim() || formatExactly(Date.now()));
}
async function openAll({ name, entries }) {
	const names = {
		unchanged: [],
		restored: [],
		copy: []
	};
	const failures = [];
	const differing = [];
	let front;
	for (const entry of entries) {
		const workflow = workflowName(entry.historyId);
		try {
			const { tab, how, differs } = await reopen(entry);
			names[how].push(workflow);
			if (differs) differing.push(workflow);
			if (entry.active) front = tab;
		} catch (error) {
			failures.push(`${workflow}: ${errorMessage(error)}`);
		}
	}
	if (front) await switchToWorkflow(front);
	const notes = ["restored", "copy"].filter((how) => names[how].length > 0).map((how) => t(`tabSets.${how}`, { names: names[how].join(", ") }));
	if (differing.length > 0) notes.push(t("restore.differing", { names: differing.join(", ") }));
	const detail = [...failures, ...notes].join("\n");
	if (failures.length > 0) toast("error", t("tabSets.openFailed", { name }), detail);
	else if (differing.length > 0) toast("warn", t("tabSets.opened", { name }), detail);
	else toast(detail ? "info" : "success", t("tabSets.opened", { name }), detail);
}
async function openTabSet(set) {
	if (opening.value) return;
	opening.value = set.id;
	await attempt(() => openAll(set));
	opening.value = void 0;
}
async function rename$1(set) {
	const name = (await prompt({
		title: t("tabSets.renameTitle"),
		message: t("tabSets.renameMessage"),
		defaultValue: set.name
	}))?.trim();
	if (name) await useSnapshotStore().saveTabSet({
		...set,
		name
	});
}
async function update({ id, name }) {
	if (await confirm({
		title: t("tabSets.updateTitle"),
		message: t("tabSets.updateMessage", { name })
	})) await saveAs(id, name);
}
async function remove$1({ id, name }) {
	if (await confirm({
		title: t("tabSets.deleteTitle"),
		message: t("tabSets.deleteMessage", { name }),
		destructive: true
	})) await useSnapshotStore().removeTabSet(id);
}
function tabSetMenu(set) {
	return [
		[
			"rename",
			"pi pi-pencil",
			rename$1
		],
		[
			"update",
			"pi pi-sync",
			update
		],
		[
			"delete",
			"pi pi-trash",
			remove$1
		]
	].map(([key, icon, action]) => ({
		label: t(`tabSets.${key}`),
		icon,
		command: () => attempt(() => action(set))
	}));
}
// src/history/views/tabSets/TabSetsPage.vue
var TabSetsPage_default = defineComponent({
	__name: "TabSetsPage",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const menu = useTemplateRef("menu");
		const sets = computed(() => snapshots.tabSets.toSorted((a, b) => b.time - a.time));
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtSubPanel_default, {
				title: unref(t)("tabSets.title"),
				"back-label": unref(t)("tabSets.back")
			}, {
				toolbar: withCtx(() => [createVNode(BtButton_default, {
					icon: "pi pi-plus",
					label: unref(t)("tabSets.save"),
					onClick: unref(saveOpenTabs)
				}, null, 8, ["label", "onClick"])]),
				default: withCtx(() => [sets.value.length > 0 ? (openBlock(), createElementBlock("ul", {
					key: 0,
					class: "bt-sets"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(sets.value, (set) => {
					return openBlock(), createElementBlock("li", {
						key: set.id,
						class: "bt-set"
					}, [createBaseVNode("div", { class: "bt-set-head" }, [
						createBaseVNode("div", { class: "bt-set-text" }, [createBaseVNode("h3", {
							class: "bt-set-name bt-truncate",
							title: set.name
						}, toDisplayString(set.name), 9, ["title"]), createBaseVNode("div", { class: "bt-set-facts bt-muted bt-truncate" }, toDisplayString(unref(formatMoment)(set.time)), 1)]),
						createVNode(BtButton_default, {
							icon: unref(openingSetId) === set.id ? "pi pi-spinner pi-spin" : void 0,
							label: unref(t)("tabSets.open"),
							onClick: ($event) => unref(openTabSet)(set)
						}, null, 8, [
							"icon",
							"label",
							"onClick"
						]),
						createVNode(BtButton_default, {
							icon: "pi pi-ellipsis-h",
							"icon-only": "",
							"aria-haspopup": "menu",
							label: unref(t)("tabSets.actions"),
							onClick: ($event) => menu.value?.open($event, unref(tabSetMenu)(set))
						}, null, 8, ["label", "onClick"])
					]), (openBlock(true), createElementBlock(Fragment, null, renderList(set.entries, ({ historyId, versionId }) => {
						return openBlock(), createElementBlock("div", {
							key: versionId,
							class: "bt-set-entry bt-muted bt-truncate"
						}, [createBaseVNode("i", {
							class: "pi pi-file",
							"aria-hidden": "true"
						}), createTextVNode(" " + toDisplayString(unref(workflowName)(historyId)), 1)]);
					}), 128))]);
				}), 128))])) : (openBlock(), createBlock(BtState_default, {
					key: 1,
					icon: "pi pi-th-large",
					title: unref(t)("tabSets.empty"),
					hint: unref(t)("tabSets.emptyHint")
				}, null, 8, ["title", "hint"])), createVNode(BtMenu_default, {
					ref_key: "menu",
					ref: menu,
					label: unref(t)("tabSets.actions")
				}, null, 8, ["label"])]),
				_: 1
			}, 8, ["title", "back-label"]);
		};
	}
});
// src/history/views/runs/environment/runEnvironment.ts
var text = string();
var optionalText = nullable(text);
var environmentSchema = object({
	comfyui: text,
	commit: optionalText,
	frontend: optionalText,
	backtrail: optionalText,
	python: text,
	torch: text,
	device: text,
	flags: array(text),
	packs: record(text, object({
		version: optionalText,
		commit: optionalText,
		loaded: boolean(),
		nodes: number$1()
	})),
	packages: record(text, text)
});
var usesSchema = object({
	packs: record(text, text),
	files: array(object({
		folder: text,
		name: text,
		size: number$1(),
		modified: timeSchema,
		nodes: array(text)
	}))
});
async function environmentOf(run) {
	const read = async (name) => run.attachments?.[name] && JSON.parse(await useSnapshotStore().runAttachment(run, name) ?? "null");
	const environment = safeParse(environmentSchema, await read("environment"));
	const uses = safeParse(usesSchema, await read("uses"));
	if (!environment.success || !uses.success) return void 0;
	const { packs: nodePacks, files } = uses.output;
	return {
		...environment.output,
		nodePacks,
		files
	};
}
// src/history/views/runs/virtualLinks.ts
var stored = pipe(string(), parseJson$1(), array(tuple([string(), array(string())])));
async function virtualLinksOf(run) {
	const text = await useSnapshotStore().runAttachment(run, "wiring");
	const { success, output } = safeParse(stored, text);
	return success ? output : [];
}
// src/history/views/runs/whatChanged.ts
function hasLastGoodRun(promptId) {
	return useRunStore().findGoodRunBefore(promptId).then(Boolean, () => false);
}
async function requestFor({ good, bad }, faultNodeId) {
	const versions = await useSnapshotStore().list(bad.historyId);
	const sideOf = (run, label) => {
		const version = versions.find(({ id }) => id === run.versionId);
		if (!version) throw new Error(t("runs.noGoodRun"));
		return {
			kind: "version",
			version,
			label
		};
	};
	const [before, after] = await Promise.all([good, bad].map(virtualLinksOf));
	return {
		before: sideOf(good, t("runs.goodRun")),
		after: sideOf(bad, t(bad.outcome === "error" ? "runs.failedRun" : "runs.runWithFindings")),
		faultNodeId: faultNodeId || bad.failedNodeId,
		virtualLinks: {
			before,
			after
		},
		runs: {
			bad,
			virtualLinks: after,
			environments: await Promise.all([good, bad].map(environmentOf))
		}
	};
}
async function changesSinceGoodRun(promptId, faultNodeId) {
	const found = await useRunStore().findGoodRunBefore(promptId);
	if (!found) return void 0;
	const request = await requestFor(found, faultNodeId);
	const comparison = compare$1(request, ...await readSides(request));
	return {
		goodTime: found.good.time,
		...likeliestChanges(request.runs, comparison)
	};
}
async function compareWithLastGoodRun(promptId, faultNodeId) {
	const found = await useRunStore().findGoodRunBefore(promptId);
	if (!found) throw new Error(t("runs.noGoodRun"));
	const request = await requestFor(found, faultNodeId);
	const tab = useSnapshotStore().tabOf(found.bad.historyId);
	if (tab) await switchToWorkflow(tab);
	await useComparisonStore().open(request);
}
// src/history/views/runs/GoodRunButton.vue
var GoodRunButton_default = defineComponent({
	__name: "GoodRunButton",
	props: { run: {} },
	setup(__props) {
		const isOffered = computedAsync(() => hasLastGoodRun(__props.run.promptId), false);
		return (_ctx, _cache) => {
			return unref(isOffered) ? (openBlock(), createBlock(BtButton_default, {
				key: 0,
				label: unref(t)("runs.whatChanged"),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(() => unref(compareWithLastGoodRun)(__props.run.promptId)))
			}, null, 8, ["label"])) : createCommentVNode("", true);
		};
	}
});
// src/history/views/runs/outcome.ts
function outcomeOf({ outcome, failure }) {
	const kind = outcome === "error" && failure?.kind;
	return kind && kind !== "raised" ? kind : outcome;
}
// src/history/views/runs/RunOutcome.vue
var RunOutcome_default = defineComponent({
	__name: "RunOutcome",
	props: { run: {} },
	setup(__props) {
		const icons = {
			pending: "pi pi-clock",
			success: "pi pi-check",
			error: "pi pi-times",
			refused: "pi pi-ban",
			died: "pi pi-power-off",
			interrupted: "pi pi-stop-circle",
			unknown: "pi pi-question-circle"
		};
		const { forgotten } = useRunStore();
		const outcome = computed(() => __props.run.outcome === "pending" && forgotten.has(__props.run.promptId) ? "unknown" : outcomeOf(__props.run));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("span", { class: normalizeClass(["bt-outcome", `bt-outcome-${outcome.value}`]) }, [createBaseVNode("i", {
				class: normalizeClass(icons[outcome.value]),
				"aria-hidden": "true"
			}, null, 2), createTextVNode(" " + toDisplayString(unref(t)(`runs.outcomes.${outcome.value}`)), 1)], 2), __props.run.findings ? (openBlock(), createElementBlock("span", {
				key: 0,
				class: "bt-outcome bt-outcome-findings",
				role: "img",
				title: unref(t)("runs.findings", __props.run.findings),
				"aria-label": unref(t)("runs.findings", __props.run.findings)
			}, [createBaseVNode("i", { class: "pi pi-exclamation-triangle" }), createTextVNode(" " + toDisplayString(__props.run.findings), 1)], 8, ["title", "aria-label"])) : createCommentVNode("", true)], 64);
		};
	}
});
// src/history/views/runs/RunList.vue
var RunList_default = defineComponent({
	__name: "RunList",
	props: {
		runs: {},
		workflow: {}
	},
	setup(__props) {
		const limit = shallowRef(3);
		function titleOf(executionId) {
			const found = __props.workflow && resolveExecutionId(__props.workflow, executionId);
			return found ? displayTitle(nodeTitle(found.node, definitionsOf(__props.workflow))) : `#${executionId}`;
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-runs" }, [
				createBaseVNode("h3", { class: "bt-section-title" }, toDisplayString(unref(t)("runs.title")), 1),
				(openBlock(true), createElementBlock(Fragment, null, renderList(__props.runs.slice(0, limit.value), (run) => {
					return openBlock(), createElementBlock("div", {
						key: run.promptId,
						class: "bt-run"
					}, [run.hasThumbnail ? (openBlock(), createBlock(RunThumbnail_default, {
						key: 0,
						owner: run,
						label: unref(t)("runs.result")
					}, null, 8, ["owner", "label"])) : createCommentVNode("", true), createBaseVNode("div", { class: "bt-run-text" }, [
						createBaseVNode("div", { class: "bt-run-outcome" }, [createVNode(RunOutcome_default, { run }, null, 8, ["run"])]),
						run.failedNodeId ? (openBlock(), createElementBlock("div", { key: 0 }, toDisplayString(unref(t)("runs.failedAt", { node: titleOf(run.failedNodeId) })), 1)) : createCommentVNode("", true),
						run.failure?.raisedIn ? (openBlock(), createElementBlock("div", {
							key: 1,
							class: "bt-run-reason"
						}, toDisplayString(unref(t)("runs.raisedIn", { pack: run.failure.raisedIn })), 1)) : createCommentVNode("", true),
						run.failure?.reason ? (openBlock(), createElementBlock("div", {
							key: 2,
							class: "bt-run-reason"
						}, toDisplayString(run.failure.reason), 1)) : createCommentVNode("", true),
						createBaseVNode("div", { class: "bt-muted" }, toDisplayString(unref(formatMoment)(run.time)), 1),
						run.seeds.length > 0 ? (openBlock(), createElementBlock("div", {
							key: 3,
							class: "bt-muted"
						}, toDisplayString(unref(t)("runs.seeds", { seeds: run.seeds.join(", ") }, run.seeds.length)), 1)) : createCommentVNode("", true),
						createVNode(GoodRunButton_default, { run }, null, 8, ["run"])
					])]);
				}), 128)),
				__props.runs.length > limit.value ? (openBlock(), createBlock(BtButton_default, {
					key: 0,
					kind: "quiet",
					label: unref(t)("runs.showMore", { n: __props.runs.length - limit.value }),
					onClick: _cache[0] || (_cache[0] = ($event) => limit.value += 50)
				}, null, 8, ["label"])) : createCommentVNode("", true)
			]);
		};
	}
});
// src/history/views/tab/versionLook.ts
function versionTitle({ name, summary, original }) {
	if (name) return name;
	if (original) return t("historyTab.original");
	const seeds = summary.scope === "seed" ? summary.items.map(({ after }) => after) : [];
	return seeds.length > 0 ? t("historyTab.newSeed", { seed: [...new Set(seeds)].join(", ") }) : formatSummary(summary);
}
function causeText(version) {
	const { cause, beforeReplacement, beforeLoss } = version;
	if (beforeLoss) return t("historyTab.beforeLoss");
	if (beforeReplacement) return t("historyTab.beforeReplacement");
	return version.original || cause === "edit" || cause === "run" ? void 0 : t(`historyTab.causes.${cause}`);
}
// src/history/views/tab/versionActions.ts
function annotate(id, change) {
	return attempt(() => useSnapshotStore().annotate(id, change));
}
async function rename(version) {
	if (isForeignId(version.id)) return;
	const name = await prompt({
		title: t("historyTab.nameTitle"),
		message: t("historyTab.nameMessage"),
		defaultValue: version.name
	});
	if (name !== void 0) await annotate(version.id, { name });
}
async function remove(version) {
	if (isForeignId(version.id)) return;
	const snapshots = useSnapshotStore();
	const sets = snapshots.tabSets.filter(({ entries }) => entries.some((it) => it.versionId === version.id)).map(({ name }) => t("historyTab.inTabSet", { name }));
	if (!await confirm({
		title: t("historyTab.deleteTitle"),
		message: t("historyTab.deleteMessage"),
		items: [`${formatMoment(version.time)}: ${versionTitle(version)}`, ...sets],
		destructive: true
	})) return;
	const tab = useHistoryTabStore();
	if (tab.chosen?.id === version.id) tab.chosen = void 0;
	await attempt(() => snapshots.remove([version.id]));
}
function compareWithChosen(version) {
	const tab = useHistoryTabStore();
	const { chosen } = tab;
	tab.chosen = void 0;
	if (chosen && chosen.id !== version.id) compareVersions(chosen, version);
	return chosen !== void 0;
}
function menuAction(key, icon, command, disabled = false) {
	return {
		label: t(`historyTab.actions.${key}`),
		icon: `pi pi-${icon}`,
		command: () => attempt(command),
		disabled
	};
}
function versionMenu(version) {
	const tab = useHistoryTabStore();
	const { id, name, note, pinned } = version;
	const isReadOnly = isForeignId(id);
	const restoreHere = menuAction("restore", "replay", () => restore$1(version, false));
	return [
		...tab.isActive ? [restoreHere] : [],
		menuAction("openInNewTab", "external-link", () => restore$1(version, true)),
		{ separator: true },
		menuAction("compareWithCanvas", "arrow-right-arrow-left", () => compareWithCanvas(version)),
		menuAction("compareWithVersion", "clone", () => {
			tab.chosen = version;
			tab.page = void 0;
		}),
		menuAction("compareWithFile", "file", () => compareWithFile(version)),
		{ separator: true },
		menuAction(name ? "rename" : "name", "pencil", () => rename(version), isReadOnly),
		menuAction(note ? "editNote" : "addNote", "comment", () => {
			tab.page = {
				kind: "details",
				versionId: id,
				editNote: true
			};
		}, isReadOnly),
		menuAction(pinned ? "unpin" : "pin", "thumbtack", () => annotate(id, { pinned: !pinned }), isReadOnly),
		menuAction("download", "download", () => downloadVersion(version)),
		{ separator: true },
		menuAction("delete", "trash", () => remove(version), isReadOnly)
	];
}
// src/history/views/tab/NoteField.vue?vue&type=script&setup=true&lang.ts
var TYPING_PAUSE$1 = 600;
// src/history/views/tab/NoteField.vue
var NoteField_default = defineComponent({
	__name: "NoteField",
	props: {
		version: {},
		focused: { type: Boolean }
	},
	setup(__props) {
		const field = useTemplateRef("field");
		const draft = shallowRef();
		const pause = useTimeoutFn(save, TYPING_PAUSE$1, { immediate: false });
		let isUnsaved = false;
		async function save() {
			if (!isUnsaved) return;
			isUnsaved = false;
			await annotate(__props.version.id, { note: draft.value });
		}
		function onInput() {
			draft.value = field.value?.value;
			isUnsaved = true;
			pause.start();
		}
		watchPostEffect(() => __props.focused && field.value?.focus());
		useEventListener("pagehide", save);
		onBeforeUnmount(save);
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("textarea", {
				ref_key: "field",
				ref: field,
				class: "bt-field bt-note",
				rows: "2",
				"aria-label": unref(t)("historyTab.note"),
				placeholder: unref(t)("historyTab.actions.addNote"),
				value: draft.value ?? __props.version.note,
				onInput,
				onBlur: save
			}, null, 40, [
				"aria-label",
				"placeholder",
				"value"
			]);
		};
	}
});
// src/workflow/describe/details.ts
var SAMPLING = /^(steps|cfg|guidance|sampler(_name)?|scheduler|denoise|shift)$/;
var PROMPT_NAME = /prompt|^(text(_[gl])?|clip_l|t5xxl|positive|negative|lyrics|tags)$/i;
var PROMPT_NODE = /prompt|textencode|positive|negative/i;
function sectionOf(used) {
	const { title, type, name, value } = used;
	if (used.isSeed) return "seeds";
	if (typeof value === "object" || value === "") return void 0;
	if (SAMPLING.test(name)) return "sampling";
	if (typeof value !== "string") return void 0;
	if (MODEL_FILE.test(value)) return /lora/i.test(`${name} ${type}`) ? "loras" : "models";
	if (name === "model" || name === "model_name") return "models";
	return (PROMPT_NAME.test(name) || /^(#1|value|string)$/.test(name) && PROMPT_NODE.test(`${type} ${title}`)) && value.trim() ? "prompts" : void 0;
}
function stackedLora({ title, name, value }) {
	if (!isRecord(value) || typeof value.lora !== "string") return void 0;
	if (value.on === false || !MODEL_FILE.test(value.lora)) return void 0;
	const strength = typeof value.strength === "number" ? value.strength : void 0;
	return {
		title,
		field: name,
		value: value.lora,
		strength
	};
}
function detailsOf(named) {
	const details = {
		models: [],
		loras: [],
		prompts: [],
		sampling: [],
		seeds: []
	};
	const seen = new Set();
	const add = (section, detail) => {
		const { title, field, value, strength } = detail;
		const key = JSON.stringify([
			section,
			value,
			section === "sampling" ? [title, field] : strength
		]);
		if (!seen.has(key)) details[section].push(detail);
		seen.add(key);
	};
	for (const used of usedValues(named)) {
		const { title, name: field, value, siblings } = used;
		const stacked = stackedLora(used);
		if (stacked) add("loras", stacked);
		const section = sectionOf(used);
		if (!section || isSecret(field, value)) continue;
		const strength = siblings.get("strength_model") ?? siblings.get("strength");
		add(section, {
			title,
			field,
			value: String(value),
			...section === "loras" && typeof strength === "number" && { strength }
		});
	}
	return details;
}
// src/history/views/tab/WorkflowFacts.vue
var WorkflowFacts_default = defineComponent({
	__name: "WorkflowFacts",
	props: { named: {} },
	setup(__props) {
		const SECTIONS = [
			"prompts",
			"models",
			"loras",
			"sampling",
			"seeds"
		];
		const sections = computed(() => {
			const details = detailsOf(__props.named);
			return SECTIONS.filter((name) => details[name].length > 0).map((name) => ({
				name,
				facts: name === "sampling" ? bySampler(details[name]) : details[name]
			}));
		});
		function bySampler(settings) {
			return [...groupBy(settings, ({ title }) => title)].map(([title, all]) => ({
				title,
				field: "",
				value: all.map(({ field, value }) => `${field}\u00a0${value}`).join(" · ")
			}));
		}
		function ownerOf({ title: titleOrType, strength }) {
			const title = displayTitle(titleOrType);
			return strength === void 0 ? title : t("historyTab.facts.strength", {
				title,
				strength
			});
		}
		function copy(text) {
			return attempt(async () => {
				await copyText(text);
				toast("success", t("historyTab.copied"));
			});
		}
		return (_ctx, _cache) => {
			return openBlock(true), createElementBlock(Fragment, null, renderList(sections.value, ({ name, facts }) => {
				return openBlock(), createElementBlock("div", { key: name }, [createBaseVNode("h3", { class: "bt-section-title" }, toDisplayString(unref(t)(`historyTab.facts.${name}`)), 1), (openBlock(true), createElementBlock(Fragment, null, renderList(facts, (fact, index) => {
					return openBlock(), createElementBlock("div", {
						key: index,
						class: "bt-fact"
					}, [createBaseVNode("div", { class: "bt-fact-text" }, [createBaseVNode("div", { class: "bt-fact-value" }, toDisplayString(fact.value), 1), createBaseVNode("div", { class: "bt-fact-owner bt-muted bt-truncate" }, toDisplayString(ownerOf(fact)), 1)]), name !== "sampling" ? (openBlock(), createBlock(BtButton_default, {
						key: 0,
						icon: "pi pi-copy",
						"icon-only": "",
						label: unref(t)("historyTab.copy"),
						onClick: ($event) => copy(fact.value)
					}, null, 8, ["label", "onClick"])) : createCommentVNode("", true)]);
				}), 128))]);
			}), 128);
		};
	}
});
// src/history/views/tab/DetailsPage.vue
var DetailsPage_default = defineComponent({
	__name: "DetailsPage",
	props: {
		version: {},
		previous: {},
		runs: {},
		editNote: { type: Boolean }
	},
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const menu = useTemplateRef("menu");
		const { state: named, error, execute } = useAsyncState(() => snapshots.readNamed(__props.version.id), void 0, { onError: () => void 0 });
		const facts = computed(() => [
			formatExactly(__props.version.time),
			causeText(__props.version),
			__props.version.pinned && t("historyTab.pinned"),
			__props.version.id === snapshots.currentVersionId && t("historyTab.current")
		].filter(Boolean).join(" · "));
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtSubPanel_default, {
				title: __props.version.name || unref(t)("historyTab.version"),
				"back-label": unref(t)("historyTab.back")
			}, {
				actions: withCtx(() => [
					createVNode(BtButton_default, {
						icon: "pi pi-pencil",
						disabled: unref(tab).isReadOnly,
						"icon-only": "",
						label: unref(t)(`historyTab.actions.${__props.version.name ? "rename" : "name"}`),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(rename)(__props.version))
					}, null, 8, ["disabled", "label"]),
					createVNode(BtButton_default, {
						icon: "pi pi-ellipsis-h",
						"icon-only": "",
						"aria-haspopup": "menu",
						label: unref(t)("historyTab.versionActions"),
						onClick: _cache[1] || (_cache[1] = ($event) => menu.value?.open($event, unref(versionMenu)(__props.version)))
					}, null, 8, ["label"]),
					createVNode(BtMenu_default, {
						ref_key: "menu",
						ref: menu,
						label: unref(t)("historyTab.versionActions")
					}, null, 8, ["label"])
				]),
				default: withCtx(() => [createBaseVNode("div", { class: "bt-details" }, [
					createBaseVNode("div", null, [createBaseVNode("div", null, toDisplayString(unref(formatSummary)(__props.version.summary)), 1), createBaseVNode("div", { class: "bt-details-facts bt-muted" }, toDisplayString(facts.value), 1)]),
					unref(error) ? (openBlock(), createBlock(BtState_default, {
						key: 0,
						kind: "failed",
						title: unref(t)("historyTab.unreadable"),
						hint: unref(errorMessage)(unref(error))
					}, {
						default: withCtx(() => [createVNode(BtButton_default, {
							label: unref(t)("common.retry"),
							onClick: _cache[2] || (_cache[2] = ($event) => unref(execute)())
						}, null, 8, ["label"])]),
						_: 1
					}, 8, ["title", "hint"])) : (openBlock(), createElementBlock("div", {
						key: 1,
						class: "bt-details-picture"
					}, [unref(named) ? (openBlock(), createBlock(GraphPicture_default, normalizeProps(mergeProps({ key: 0 }, unref(named))), null, 16)) : (openBlock(), createBlock(BtState_default, {
						key: 1,
						kind: "loading",
						title: unref(t)("common.loading")
					}, null, 8, ["title"]))])),
					createBaseVNode("div", { class: "bt-details-buttons" }, [
						unref(tab).isActive ? (openBlock(), createBlock(BtButton_default, {
							key: 0,
							kind: "primary",
							icon: "pi pi-replay",
							label: unref(t)("historyTab.actions.restore"),
							onClick: _cache[3] || (_cache[3] = ($event) => unref(restoreOnClick)($event, __props.version, false))
						}, null, 8, ["label"])) : createCommentVNode("", true),
						createVNode(BtButton_default, {
							kind: unref(tab).isActive ? void 0 : "primary",
							icon: "pi pi-external-link",
							label: unref(t)("historyTab.actions.openInNewTab"),
							onClick: _cache[4] || (_cache[4] = ($event) => unref(restoreOnClick)($event, __props.version, true))
						}, null, 8, ["kind", "label"]),
						__props.previous ? (openBlock(), createBlock(BtButton_default, {
							key: 1,
							label: unref(t)("historyTab.actions.compareWithPrevious"),
							onClick: _cache[5] || (_cache[5] = ($event) => unref(compareVersions)(__props.previous, __props.version))
						}, null, 8, ["label"])) : createCommentVNode("", true),
						createVNode(BtButton_default, {
							label: unref(t)("historyTab.actions.compareWithCanvas"),
							onClick: _cache[6] || (_cache[6] = ($event) => unref(compareWithCanvas)(__props.version))
						}, null, 8, ["label"])
					]),
					createVNode(NoteField_default, {
						version: __props.version,
						focused: __props.editNote,
						readonly: unref(tab).isReadOnly
					}, null, 8, [
						"version",
						"focused",
						"readonly"
					]),
					__props.runs.length > 0 ? (openBlock(), createBlock(RunList_default, {
						key: 2,
						runs: __props.runs,
						workflow: unref(named)?.workflow
					}, null, 8, ["runs", "workflow"])) : createCommentVNode("", true),
					unref(named) ? (openBlock(), createBlock(WorkflowFacts_default, {
						key: 3,
						named: unref(named)
					}, null, 8, ["named"])) : createCommentVNode("", true)
				])]),
				_: 1
			}, 8, ["title", "back-label"]);
		};
	}
});
// src/history/views/tab/useWithOriginals.ts
function useWithOriginals(listed) {
	const storage = useStorageStore();
	const tab = useHistoryTabStore();
	const originals = shallowRef([]);
	watch(() => tab.showsOriginals && [tab.historyId, storage.revision], (wanted, _before, onCleanup) => {
		const historyId = wanted && wanted[0];
		if (!historyId) return;
		let isCurrent = true;
		onCleanup(() => isCurrent = false);
		attempt(async () => {
			const found = await storage.call((engine) => engine.originals(historyId));
			if (isCurrent) originals.value = found;
		});
	}, { immediate: true });
	return computed(() => {
		if (!tab.showsOriginals) return listed();
		const ids = new Set(listed().map(({ id }) => id));
		const unlisted = originals.value.filter(({ id, historyId }) => historyId === tab.historyId && !ids.has(id));
		return [...listed(), ...unlisted].sort(newestFirst);
	});
}
// src/history/views/tab/FilterBar.vue
var FilterBar_default = defineComponent({
	__name: "FilterBar",
	props: { status: {} },
	setup(__props) {
		const { filters } = useHistoryTabStore();
		const names = [
			"named",
			"runs",
			"hideLayout"
		];
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", {
				class: "bt-filters",
				role: "group",
				"aria-label": unref(t)("historyTab.filters")
			}, [(openBlock(), createElementBlock(Fragment, null, renderList(names, (name) => {
				return createBaseVNode("button", {
					key: name,
					type: "button",
					class: "bt-filter",
					title: unref(t)(`historyTab.filter.${name}Hint`),
					"aria-pressed": unref(filters)[name],
					onClick: ($event) => unref(filters)[name] = !unref(filters)[name]
				}, toDisplayString(unref(t)(`historyTab.filter.${name}`)), 9, [
					"title",
					"aria-pressed",
					"onClick"
				]);
			}), 64)), createBaseVNode("span", {
				class: "bt-filters-status bt-muted bt-truncate",
				role: "status"
			}, toDisplayString(__props.status), 1)], 8, ["aria-label"]);
		};
	}
});
// src/history/views/files/ImportOffer.vue
var ImportOffer_default = defineComponent({
	__name: "ImportOffer",
	setup(__props) {
		const files = useFilesStore();
		const count = computedAsync(() => offerAnswered.value ? 0 : countSnapshots(), 0);
		return (_ctx, _cache) => {
			return unref(count) > 0 && !unref(files).progress ? (openBlock(), createBlock(BtNotice_default, { key: 0 }, {
				actions: withCtx(() => [createVNode(BtButton_default, {
					kind: "primary",
					label: unref(t)("files.offer.accept"),
					onClick: unref(moveIn)
				}, null, 8, ["label", "onClick"]), createVNode(BtButton_default, {
					label: unref(t)("files.offer.decline"),
					title: unref(t)("files.offer.declineHint"),
					onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(() => unref(offerAnswered).set(true)))
				}, null, 8, ["label", "title"])]),
				default: withCtx(() => [createTextVNode(toDisplayString(unref(countText)("offer.found", unref(count))) + " ", 1)]),
				_: 1
			})) : createCommentVNode("", true);
		};
	}
});
// src/history/views/installs/ForeignTabNotice.vue
var ForeignTabNotice_default = defineComponent({
	__name: "ForeignTabNotice",
	setup(__props) {
		const installs = useInstallsStore();
		return (_ctx, _cache) => {
			return unref(installs).hasForeignTab ? (openBlock(), createBlock(BtNotice_default, {
				key: 0,
				class: "bt-foreign-tab"
			}, {
				actions: withCtx(() => [createVNode(BtButton_default, {
					label: unref(t)("installs.foreignTab.keep"),
					onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(() => unref(installs).keepTab(unref(requireActiveTab)())))
				}, null, 8, ["label"])]),
				default: withCtx(() => [createTextVNode(toDisplayString(unref(t)("installs.foreignTab.message")) + " ", 1)]),
				_: 1
			})) : createCommentVNode("", true);
		};
	}
});
// src/history/views/tab/HistoryNotices.vue
var HistoryNotices_default = defineComponent({
	__name: "HistoryNotices",
	props: { searchFailure: {} },
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [
				createVNode(StorageNotice_default),
				unref(snapshots).isPaused ? (openBlock(), createBlock(BtNotice_default, {
					key: 0,
					severity: "warning"
				}, {
					actions: withCtx(() => [createVNode(BtButton_default, {
						icon: "pi pi-play",
						label: unref(t)("historyTab.actions.resume"),
						onClick: _cache[0] || (_cache[0] = ($event) => unref(snapshots).isPaused = false)
					}, null, 8, ["label"])]),
					default: withCtx(() => [createTextVNode(toDisplayString(unref(t)("historyTab.paused")) + " ", 1)]),
					_: 1
				})) : createCommentVNode("", true),
				!unref(tab).isActive ? (openBlock(), createBlock(BtNotice_default, { key: 1 }, {
					actions: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("historyTab.backToActive"),
						onClick: _cache[1] || (_cache[1] = ($event) => unref(tab).browse())
					}, null, 8, ["label"])]),
					default: withCtx(() => [createTextVNode(toDisplayString(unref(t)(unref(tab).isReadOnly ? "installs.browsing" : "historyTab.browsing")) + " ", 1)]),
					_: 1
				})) : (openBlock(), createBlock(ForeignTabNotice_default, { key: 2 })),
				unref(tab).chosen ? (openBlock(), createBlock(BtNotice_default, { key: 3 }, {
					actions: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.cancel"),
						onClick: _cache[2] || (_cache[2] = ($event) => unref(tab).chosen = void 0)
					}, null, 8, ["label"])]),
					default: withCtx(() => [createTextVNode(toDisplayString(unref(t)("historyTab.chooseOther", { version: unref(versionTitle)(unref(tab).chosen) })) + " ", 1)]),
					_: 1
				})) : createCommentVNode("", true),
				__props.searchFailure ? (openBlock(), createBlock(BtNotice_default, {
					key: 4,
					severity: "warning"
				}, {
					default: withCtx(() => [createTextVNode(toDisplayString(unref(t)("historyTab.searchFailed", { reason: __props.searchFailure })), 1)]),
					_: 1
				})) : createCommentVNode("", true),
				createVNode(ImportOffer_default)
			], 64);
		};
	}
});
// src/history/views/tab/HistoryPicker.vue
var HistoryPicker_default = defineComponent({
	__name: "HistoryPicker",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const state = computed(() => tab.history ? stateOf(tab.history) : "open");
		const origin = computed(() => tab.history?.origin);
		const source = computed(() => snapshots.histories.find(({ id }) => id === origin.value?.historyId));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-picker" }, [createBaseVNode("button", {
				type: "button",
				class: "bt-picker-button",
				title: unref(t)("historyTab.actions.workflows"),
				onClick: _cache[0] || (_cache[0] = ($event) => unref(tab).page = { kind: "workflows" })
			}, [
				createBaseVNode("i", {
					class: normalizeClass(unref(STATE_ICONS)[state.value]),
					"aria-hidden": "true"
				}, null, 2),
				createBaseVNode("span", { class: "bt-picker-name bt-truncate" }, toDisplayString(unref(tab).history?.name ?? unref(t)("historyTab.thisWorkflow")), 1),
				state.value !== "open" ? (openBlock(), createElementBlock("span", {
					key: 0,
					class: "bt-picker-state bt-muted"
				}, toDisplayString(unref(t)(unref(tab).isReadOnly ? "installs.other" : `historyTab.states.${state.value}`)), 1)) : createCommentVNode("", true),
				createBaseVNode("i", {
					class: "pi pi-angle-right",
					"aria-hidden": "true"
				})
			], 8, ["title"]), origin.value ? (openBlock(), createBlock(resolveDynamicComponent(source.value ? "button" : "div"), {
				key: 0,
				class: "bt-picker-origin bt-truncate",
				onClick: _cache[1] || (_cache[1] = ($event) => source.value && unref(tab).browse(source.value.id))
			}, {
				default: withCtx(() => [createTextVNode(toDisplayString(unref(t)(`historyTab.origins.${origin.value.kind}`, { name: source.value?.name ?? origin.value.name })), 1)]),
				_: 1
			})) : createCommentVNode("", true)]);
		};
	}
});
// src/history/views/tab/rows.ts
function isMarked({ name, note, pinned }) {
	return Boolean(name || note || pinned);
}
function passesFilters(version, listing) {
	const { filters, runs, found } = listing;
	if (found && !found.has(version.id)) return false;
	const hasRun = runs.has(version.id);
	if (filters.named || filters.runs) return filters.named && isMarked(version) || filters.runs && hasRun;
	const isOnlyLayout = version.summary.scope === "layout" && !hasRun && !isMarked(version) && !version.beforeLoss;
	return !(filters.hideLayout && isOnlyLayout);
}
function forEachGroup(versions, together, visit) {
	let start = 0;
	versions.forEach((version, index) => {
		const next = versions[index + 1];
		if (next && together(version, next)) return;
		visit(versions.slice(start, index + 1), versions[start] ?? version);
		start = index + 1;
	});
}
function numberSeedSeries(versions) {
	const series = new Map();
	let edits = 0;
	for (const version of versions) {
		const { scope } = version.summary;
		if (scope === "seed") series.set(version, edits);
		else if (scope !== "layout") edits++;
	}
	return series;
}
function foldKey(kind, version) {
	return `${kind}:${version.id}`;
}
function buildRows(listing) {
	const { currentId, opened, found, filters } = listing;
	const shown = listing.versions.filter((it) => passesFilters(it, listing));
	const series = numberSeedSeries(listing.versions);
	const rows = [];
	let day = {
		start: 1e400,
		end: 1e400
	};
	const standsOut = (version) => isMarked(version) || version.beforeReplacement || Boolean(version.beforeLoss || version.original) || version.id === currentId;
	function addDay({ id, time }) {
		if (time >= day.start && time < day.end) return;
		const start = startOfDay(time);
		day = {
			start,
			end: startOfDay(start + 936e5)
		};
		rows.push({
			kind: "day",
			key: `day:${id}`,
			time
		});
	}
	function nestingIn(fold) {
		return {
			parent: fold?.key,
			depth: fold ? fold.depth + 1 : 0
		};
	}
	function addVersions(versions, within) {
		const { parent, depth } = nestingIn(within);
		for (const version of versions) {
			addDay(version);
			rows.push({
				kind: "version",
				key: version.id,
				version,
				parent,
				depth
			});
		}
	}
	function addFold(kind, versions, newest, within) {
		const key = foldKey(kind, versions.at(-1) ?? newest);
		const isOpen = opened.has(key);
		const fold = {
			kind,
			key,
			versions,
			isOpen,
			...nestingIn(within)
		};
		addDay(newest);
		rows.push(fold);
		if (!isOpen) return;
		if (kind === "automatic") addFoldingSeeds(versions, fold);
		else addVersions(versions, fold);
	}
	function addFoldingSeeds(versions, within) {
		const inOneSeries = (a, b) => series.has(a) && series.get(a) === series.get(b) && !standsOut(a) && !standsOut(b);
		forEachGroup(versions, inOneSeries, (group, newest) => {
			if (group.length > 1) addFold("seeds", group, newest, within);
			else addVersions(group, within);
		});
	}
	if (found) addVersions(shown);
	else if (filters.runs) addFoldingSeeds(shown);
	else {
		const newestMarked = shown.findIndex(isMarked);
		const oldestMarked = shown.findLastIndex(isMarked);
		const from = Math.max(newestMarked, 0);
		const to = oldestMarked + 1;
		addFoldingSeeds(shown.slice(0, from));
		forEachGroup(shown.slice(from, to), (a, b) => !standsOut(a) && !standsOut(b), (group, newest) => {
			if (group.length > 1) addFold("automatic", group, newest);
			else addVersions(group);
		});
		addFoldingSeeds(shown.slice(to));
	}
	return rows;
}
var ROWS_PER_PAGE = 10;
function moveFrom(rows, index, key) {
	const row = rows[index];
	if (key === "ArrowLeft" && row && row.kind !== "day" && row.parent) return rows.findIndex((it) => it.key === row.parent);
	const step = new Map([
		["ArrowDown", 1],
		["ArrowUp", -1],
		["PageDown", ROWS_PER_PAGE],
		["PageUp", -10],
		["End", rows.length],
		["Home", -rows.length]
	]).get(key);
	if (step === void 0) return void 0;
	const target = Math.max(1, Math.min(index + step, rows.length - 1));
	return rows[target]?.kind === "day" ? target + Math.sign(step) : target;
}
// src/history/views/tab/StorageFooter.vue
var StorageFooter_default = defineComponent({
	__name: "StorageFooter",
	props: { versions: {} },
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const icons = {
			off: "pi pi-minus-circle",
			current: "pi pi-check-circle",
			behind: "pi pi-cloud-upload"
		};
		function adviceOn({ request, status }) {
			if (status === 401 || status === 407) return "signIn";
			if (status === 404 && request === "list") return "restart";
			if (request === "remove") return "remove";
			return status === 403 || status === 405 ? "proxy" : "log";
		}
		const server = computed(() => snapshots.status.server);
		const advice = computed(() => {
			const { refusal, tooLarge = 0 } = snapshots.status;
			if (server.value === "tooLarge") return t("historyTab.server.tooLargeAdvice", tooLarge);
			if (server.value !== "refused" || !refusal) return void 0;
			return t(`historyTab.server.refusedAdvice.${adviceOn(refusal)}`);
		});
		const usage = computed(() => t("historyTab.usage", {
			count: formatNumber(__props.versions),
			size: formatBytes(tab.history?.bytes ?? 0)
		}, __props.versions));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-storage" }, [
				createBaseVNode("span", { class: "bt-truncate" }, toDisplayString(usage.value), 1),
				createBaseVNode("span", {
					class: normalizeClass(["bt-storage-server", { "bt-storage-warning": !icons[server.value] }]),
					title: advice.value ?? unref(t)(`historyTab.server.${server.value}Hint`)
				}, [createBaseVNode("i", {
					class: normalizeClass(icons[server.value] ?? "pi pi-exclamation-triangle"),
					"aria-hidden": "true"
				}, null, 2), createTextVNode(" " + toDisplayString(unref(t)(`historyTab.server.${server.value}`, { status: unref(snapshots).status.refusal?.status })), 1)], 10, ["title"]),
				advice.value ? (openBlock(), createElementBlock("p", {
					key: 0,
					class: "bt-storage-advice",
					role: "status"
				}, [createTextVNode(toDisplayString(advice.value) + " ", 1), createBaseVNode("button", {
					type: "button",
					onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(unref(snapshots).retryServerCopy))
				}, toDisplayString(unref(t)("common.retry")), 1)])) : createCommentVNode("", true)
			]);
		};
	}
});
// src/history/views/tab/tabMenu.ts
async function clear({ id, name }) {
	if (await confirm({
		title: t("historyTab.clearTitle"),
		message: t("historyTab.clearMessage", { name }),
		destructive: true
	})) await useSnapshotStore().clear(id);
}
function tabMenu() {
	const snapshots = useSnapshotStore();
	const tab = useHistoryTabStore();
	const { history } = tab;
	const { isPaused } = snapshots;
	return [
		menuAction("workflows", "folder-open", () => {
			tab.page = { kind: "workflows" };
		}),
		menuAction("tabSets", "th-large", () => {
			tab.page = { kind: "tabSets" };
		}),
		menuAction("timeline", "sliders-h", () => showBottomTab("backtrail-timeline")),
		menuAction(tab.showsOriginals ? "hideOriginals" : "showOriginals", "file-check", () => {
			tab.showsOriginals = !tab.showsOriginals;
		}),
		{ separator: true },
		...fileMenuItems(tab.isReadOnly ? void 0 : history?.id),
		{ separator: true },
		menuAction(isPaused ? "resume" : "pause", isPaused ? "play" : "pause", () => {
			snapshots.isPaused = !isPaused;
		}),
		menuAction("clear", "trash", () => history && clear(history), !history?.versions || tab.isReadOnly)
	];
}
// src/history/views/tab/search.ts
var LEAD = 12;
function patternFor(query) {
	return new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i");
}
function splitAtMatch(text, query) {
	const found = patternFor(query).exec(text);
	if (!found) return [
		text,
		"",
		""
	];
	const before = [...text.slice(0, found.index)];
	return [
		before.length > LEAD ? `…${before.slice(-12).join("")}` : before.join(""),
		found[0],
		text.slice(found.index + found[0].length)
	];
}
function searchListed(query, versions, runs, labels) {
	const pattern = patternFor(query);
	const has = (text) => !!text && pattern.test(text);
	function matchOf({ id, name, note, summary }) {
		if (has(name)) return {};
		if (has(note)) return {
			label: labels.note,
			excerpt: note
		};
		const seed = runs.get(id)?.flatMap(({ seeds }) => seeds).find(has);
		if (seed) return {
			label: labels.seed,
			excerpt: seed
		};
		return summary.items.some(({ title, field, row, within }) => [
			title,
			field,
			row,
			within
		].some(has)) ? {} : void 0;
	}
	const matches = new Map();
	for (const version of versions) {
		const match = matchOf(version);
		if (match) matches.set(version.id, match);
	}
	return matches;
}
// src/history/views/tab/useVersionSearch.ts
var TYPING_PAUSE = 150;
function useVersionSearch(searched) {
	const { query, historyId, versions, runs } = searched;
	const snapshots = useSnapshotStore();
	const text = refDebounced(computed(() => query.value.trim()), TYPING_PAUSE);
	const content = shallowRef();
	watch([text, historyId], () => content.value = void 0);
	watch([
		text,
		historyId,
		() => versions.value.length,
		() => versions.value[0]?.id
	], async ([sought, id], _, onCleanup) => {
		if (!sought) return;
		let isStale = false;
		onCleanup(() => isStale = true);
		const result = await (id ? snapshots.search(id, sought) : Promise.resolve([])).then((matches) => ({ matches }), (error) => ({
			matches: [],
			failure: errorMessage(error)
		}));
		if (!isStale) content.value = result;
	}, { immediate: true });
	const listed = computed(() => searchListed(text.value, versions.value, runs.value, {
		note: t("historyTab.note"),
		seed: t("historyTab.seed")
	}));
	return {
		text,
		matches: computed(() => {
			if (!text.value) return void 0;
			const all = new Map(listed.value);
			for (const match of content.value?.matches ?? []) if (!all.has(match.versionId)) all.set(match.versionId, match);
			return all;
		}),
		isSearching: computed(() => !!text.value && !content.value),
		failure: computed(() => content.value?.failure)
	};
}
// src/history/views/tab/FoldItem.vue
var FoldItem_default = defineComponent({
	__name: "FoldItem",
	props: {
		fold: {},
		runs: {}
	},
	setup(__props) {
		const inside = computed(() => __props.fold.kind === "seeds" ? __props.fold.versions.flatMap(({ id }) => __props.runs.get(id) ?? []) : []);
		const failed = computed(() => inside.value.filter(({ outcome }) => outcome === "error").length);
		const pictured = computed(() => inside.value.find((run) => run.hasThumbnail));
		const title = computed(() => {
			const count = inside.value.length || __props.fold.versions.length;
			const key = inside.value.length > 0 ? "seedRuns" : __props.fold.kind;
			return t(`historyTab.folds.${key}`, { count: formatNumber(count) }, count);
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [
				createBaseVNode("span", { class: "bt-row-icon bt-fold-icon" }, [createBaseVNode("i", {
					class: normalizeClass(__props.fold.isOpen ? "pi pi-chevron-down" : "pi pi-chevron-right"),
					"aria-hidden": "true"
				}, null, 2)]),
				__props.fold.kind === "seeds" ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-row-text"
				}, [createBaseVNode("div", { class: "bt-row-title" }, toDisplayString(title.value), 1), createBaseVNode("div", { class: "bt-row-meta" }, [__props.fold.versions[0] ? (openBlock(), createElementBlock("span", { key: 0 }, toDisplayString(unref(formatTime)(__props.fold.versions[0].time)), 1)) : createCommentVNode("", true), failed.value ? (openBlock(), createElementBlock("span", {
					key: 1,
					class: "bt-outcome-error"
				}, toDisplayString(unref(t)("historyTab.folds.failed", { n: failed.value })), 1)) : createCommentVNode("", true)])])) : (openBlock(), createElementBlock("div", {
					key: 1,
					class: "bt-fold-title bt-muted bt-truncate"
				}, toDisplayString(title.value), 1)),
				pictured.value ? (openBlock(), createBlock(RunThumbnail_default, {
					key: 2,
					owner: pictured.value
				}, null, 8, ["owner"])) : createCommentVNode("", true)
			], 64);
		};
	}
});
// src/history/views/tab/useWindowedRows.ts
var MARGIN = 120;
function indexAt(offsets, position) {
	let [low, high] = [0, offsets.length - 1];
	while (low < high) {
		const middle = low + high + 1 >> 1;
		if ((offsets[middle] ?? 0) <= position) low = middle;
		else high = middle - 1;
	}
	return low;
}
function useWindowedRows(scroller, rows, heightOf) {
	const scrollTop = shallowRef(0);
	const viewHeight = shallowRef(window.innerHeight);
	function measure() {
		if (!scroller.value?.clientHeight) return;
		scrollTop.value = scroller.value.scrollTop;
		viewHeight.value = scroller.value.clientHeight;
	}
	useEventListener(scroller, "scroll", measure, { passive: true });
	useResizeObserver(scroller, measure);
	const offsets = computed(() => {
		const tops = new Float64Array(rows().length + 1);
		let bottom = 0;
		rows().forEach((row, index) => tops[index + 1] = bottom += heightOf(row));
		return tops;
	});
	const height = computed(() => offsets.value.at(-1) ?? 0);
	function reveal(index) {
		const element = scroller.value;
		if (!element) return;
		const top = offsets.value[index - 1] ?? 0;
		const bottom = offsets.value[index + 1] ?? 0;
		element.scrollTop = Math.min(top, Math.max(element.scrollTop, bottom - element.clientHeight));
		measure();
	}
	return {
		height,
		visible: computed(() => {
			const top = Math.min(scrollTop.value, height.value - viewHeight.value);
			const first = indexAt(offsets.value, top - MARGIN);
			const last = indexAt(offsets.value, Math.max(top, 0) + viewHeight.value + MARGIN);
			return rows().slice(first, last + 1).map((row, at) => ({
				row,
				top: offsets.value[first + at] ?? 0,
				height: heightOf(row)
			}));
		}),
		reveal
	};
}
// src/history/views/tab/VersionItem.vue
var VersionItem_default = defineComponent({
	__name: "VersionItem",
	props: {
		version: {},
		runs: {},
		match: {},
		query: {},
		isActive: { type: Boolean }
	},
	emits: ["menu"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const isCurrent = computed(() => __props.version.id === snapshots.currentVersionId);
		const title = computed(() => versionTitle(__props.version));
		const cause = computed(() => causeText(__props.version));
		const excerpt = computed(() => __props.match?.excerpt && splitAtMatch(__props.match.excerpt, __props.query));
		const subtitle = computed(() => __props.version.note || __props.version.name && formatSummary(__props.version.summary));
		const pictured = computed(() => [...__props.runs ?? [], __props.version].find(({ hasThumbnail }) => hasThumbnail));
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [
				createBaseVNode("span", { class: normalizeClass(["bt-row-icon", { "bt-row-current": isCurrent.value }]) }, [createBaseVNode("i", {
					class: normalizeClass(unref(summaryIcon)(__props.version.summary)),
					"aria-hidden": "true"
				}, null, 2)], 2),
				createBaseVNode("div", { class: "bt-row-text" }, [
					createBaseVNode("div", {
						class: normalizeClass(["bt-row-title", {
							"bt-row-named": __props.version.name,
							"bt-row-short": excerpt.value || subtitle.value
						}]),
						title: title.value
					}, toDisplayString(title.value), 11, ["title"]),
					excerpt.value ? (openBlock(), createElementBlock("div", {
						key: 0,
						class: "bt-row-subtitle bt-truncate",
						title: __props.match?.label
					}, [
						createTextVNode(toDisplayString(excerpt.value[0]), 1),
						createBaseVNode("mark", null, toDisplayString(excerpt.value[1]), 1),
						createTextVNode(toDisplayString(excerpt.value[2]), 1)
					], 8, ["title"])) : subtitle.value ? (openBlock(), createElementBlock("div", {
						key: 1,
						class: "bt-row-subtitle bt-truncate"
					}, toDisplayString(subtitle.value), 1)) : createCommentVNode("", true),
					createBaseVNode("div", { class: "bt-row-meta" }, [
						createBaseVNode("span", { class: "bt-visually-hidden" }, toDisplayString(unref(formatDay)(__props.version.time)), 1),
						createBaseVNode("span", { title: unref(formatExactly)(__props.version.time) }, toDisplayString(unref(formatTime)(__props.version.time)), 9, ["title"]),
						isCurrent.value ? (openBlock(), createElementBlock("strong", {
							key: 0,
							class: "bt-row-flag"
						}, toDisplayString(unref(t)("historyTab.current")), 1)) : createCommentVNode("", true),
						__props.version.pinned ? (openBlock(), createElementBlock("i", {
							key: 1,
							class: "pi pi-thumbtack",
							role: "img",
							"aria-label": unref(t)("historyTab.pinned")
						}, null, 8, ["aria-label"])) : createCommentVNode("", true),
						__props.runs?.[0] ? (openBlock(), createBlock(RunOutcome_default, {
							key: 2,
							run: __props.runs[0]
						}, null, 8, ["run"])) : createCommentVNode("", true),
						cause.value ? (openBlock(), createElementBlock("span", {
							key: 3,
							class: "bt-truncate"
						}, toDisplayString(cause.value), 1)) : createCommentVNode("", true)
					])
				]),
				pictured.value ? (openBlock(), createBlock(RunThumbnail_default, {
					key: 0,
					owner: pictured.value
				}, null, 8, ["owner"])) : createCommentVNode("", true),
				createBaseVNode("div", {
					class: "bt-row-actions",
					onClick: _cache[2] || (_cache[2] = withModifiers(() => {}, ["stop"]))
				}, [createVNode(BtButton_default, {
					"icon-only": "",
					icon: unref(tab).isActive ? "pi pi-replay" : "pi pi-external-link",
					label: unref(t)(`historyTab.actions.${unref(tab).isActive ? "restore" : "openInNewTab"}`),
					tabindex: __props.isActive ? 0 : -1,
					onClick: _cache[0] || (_cache[0] = ($event) => unref(restoreOnClick)($event, __props.version, !unref(tab).isActive))
				}, null, 8, [
					"icon",
					"label",
					"tabindex"
				]), createVNode(BtButton_default, {
					"icon-only": "",
					icon: "pi pi-ellipsis-h",
					"aria-haspopup": "menu",
					label: unref(t)("historyTab.versionActions"),
					tabindex: __props.isActive ? 0 : -1,
					onClick: _cache[1] || (_cache[1] = ($event) => emit("menu", $event))
				}, null, 8, ["label", "tabindex"])])
			], 64);
		};
	}
});
// src/history/views/tab/VersionList.vue
var VersionList_default = defineComponent({
	__name: "VersionList",
	props: {
		rows: {},
		runs: {},
		matches: {},
		query: {}
	},
	setup(__props, { expose: __expose }) {
		const HEIGHTS = {
			day: 28,
			version: 64,
			automatic: 32,
			seeds: 58
		};
		const tab = useHistoryTabStore();
		const id = useId();
		const scroller = useTemplateRef("scroller");
		const menu = useTemplateRef("menu");
		const { height, visible, reveal } = useWindowedRows(scroller, () => __props.rows, ({ kind }) => HEIGHTS[kind]);
		const activeKey = shallowRef();
		const activeRow = computed(() => {
			const shown = visible.value.map(({ row }) => row);
			return shown.find(({ key }) => key === activeKey.value) ?? shown.find(({ kind }) => kind !== "day");
		});
		function open(row) {
			activeKey.value = row.key;
			if (row.kind !== "version") tab.toggleFold(row.key);
			else if (!compareWithChosen(row.version)) tab.page = {
				kind: "details",
				versionId: row.version.id
			};
		}
		function showMenu(event, row) {
			activeKey.value = row.key;
			if (row.kind === "version") menu.value?.open(event, versionMenu(row.version));
		}
		function actionFor({ key, shiftKey }, row) {
			if (key === "Enter" || key === " ") return () => open(row);
			if (row.kind === "version") {
				if (key === "F2") return () => rename(row.version);
				if (key === "Delete") return () => remove(row.version);
				if (key === "ContextMenu" || key === "F10" && shiftKey) {
					const button = ".bt-row-active [aria-haspopup]";
					return () => scroller.value?.querySelector(button)?.click();
				}
			} else if (row.kind !== "day") {
				if (key === (row.isOpen ? "ArrowLeft" : "ArrowRight")) return () => open(row);
			}
			const target = moveFrom(__props.rows, __props.rows.indexOf(row), key);
			if (target === void 0) return void 0;
			return () => {
				activeKey.value = __props.rows[target]?.key;
				reveal(target);
				scroller.value?.focus();
			};
		}
		function onKeydown(event) {
			if (event.target !== scroller.value && ["Enter", " "].includes(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
			const action = activeRow.value && actionFor(event, activeRow.value);
			if (!action) return;
			event.preventDefault();
			action();
		}
		__expose({ focus: () => scroller.value?.focus() });
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock(Fragment, null, [createBaseVNode("div", {
				ref_key: "scroller",
				ref: scroller,
				class: "bt-versions",
				role: "tree",
				tabindex: "0",
				"aria-label": unref(t)("historyTab.versions"),
				"aria-activedescendant": activeRow.value && `${unref(id)}-${activeRow.value.key}`,
				onKeydown
			}, [createBaseVNode("div", {
				class: "bt-versions-track",
				style: normalizeStyle({ height: `${unref(height)}px` })
			}, [(openBlock(true), createElementBlock(Fragment, null, renderList(unref(visible), ({ row, top, height: size }) => {
				return openBlock(), createElementBlock(Fragment, { key: row.key }, [row.kind === "day" ? (openBlock(), createElementBlock("div", {
					key: 0,
					class: "bt-day",
					"aria-hidden": "true",
					style: normalizeStyle({
						top: `${top}px`,
						height: `${size}px`
					})
				}, toDisplayString(unref(formatDay)(row.time)), 5)) : (openBlock(), createElementBlock("div", {
					key: 1,
					id: `${unref(id)}-${row.key}`,
					class: normalizeClass(["bt-row", { "bt-row-active": row === activeRow.value }]),
					role: "treeitem",
					"aria-level": row.depth + 1,
					"aria-expanded": row.kind === "version" ? void 0 : row.isOpen,
					style: normalizeStyle({
						top: `${top}px`,
						height: `${size}px`,
						"--bt-depth": row.depth
					}),
					onClick: ($event) => open(row),
					onContextmenu: withModifiers(($event) => showMenu($event, row), ["prevent"])
				}, [row.kind === "version" ? (openBlock(), createBlock(VersionItem_default, {
					key: 0,
					version: row.version,
					runs: __props.runs.get(row.version.id),
					match: __props.matches?.get(row.version.id),
					query: __props.query,
					"is-active": row === activeRow.value,
					onMenu: ($event) => showMenu($event, row)
				}, null, 8, [
					"version",
					"runs",
					"match",
					"query",
					"is-active",
					"onMenu"
				])) : (openBlock(), createBlock(FoldItem_default, {
					key: 1,
					fold: row,
					runs: __props.runs
				}, null, 8, ["fold", "runs"]))], 46, [
					"id",
					"aria-level",
					"aria-expanded",
					"onClick",
					"onContextmenu"
				]))], 64);
			}), 128))], 4)], 40, ["aria-label", "aria-activedescendant"]), createVNode(BtMenu_default, {
				ref_key: "menu",
				ref: menu,
				label: unref(t)("historyTab.versionActions")
			}, null, 8, ["label"])], 64);
		};
	}
});
// src/history/views/tab/VersionsPage.vue
var VersionsPage_default = defineComponent({
	__name: "VersionsPage",
	props: {
		versions: {},
		runs: {},
		state: {}
	},
	emits: ["retry"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const menu = useTemplateRef("menu");
		const list = useTemplateRef("list");
		const { text, matches, isSearching, failure } = useVersionSearch({
			query: toRef(tab, "query"),
			historyId: toRef(tab, "historyId"),
			versions: toRef(() => __props.versions),
			runs: toRef(() => __props.runs)
		});
		const rows = computed(() => buildRows({
			versions: __props.versions,
			runs: __props.runs,
			filters: { ...tab.filters },
			found: matches.value,
			currentId: snapshots.currentVersionId,
			opened: tab.openFolds
		}));
		const listKey = computed(() => JSON.stringify([
			tab.historyId,
			text.value,
			tab.filters
		]));
		const searchState = computed(() => {
			if (!matches.value) return "";
			if (isSearching.value) return t("historyTab.searching");
			const found = rows.value.filter(({ kind }) => kind === "version").length;
			return t("historyTab.found", { n: found });
		});
		function enterList(event) {
			if (event.isComposing) return;
			event.preventDefault();
			list.value?.focus();
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtPanel_default, { title: unref(t)("historyTab.title") }, {
				actions: withCtx(() => [
					createVNode(BtButton_default, {
						icon: "pi pi-camera",
						"icon-only": "",
						label: unref(t)("historyTab.takeSnapshot"),
						disabled: !unref(tab).isActive,
						onClick: _cache[0] || (_cache[0] = ($event) => unref(attempt)(unref(takeSnapshot)))
					}, null, 8, ["label", "disabled"]),
					createVNode(BtButton_default, {
						icon: "pi pi-ellipsis-h",
						"icon-only": "",
						"aria-haspopup": "menu",
						label: unref(t)("historyTab.more"),
						onClick: _cache[1] || (_cache[1] = ($event) => menu.value?.open($event, unref(tabMenu)()))
					}, null, 8, ["label"]),
					createVNode(BtMenu_default, {
						ref_key: "menu",
						ref: menu,
						label: unref(t)("historyTab.more")
					}, null, 8, ["label"])
				]),
				toolbar: withCtx(() => [
					createVNode(HistoryPicker_default),
					createVNode(BtSearch_default, {
						modelValue: unref(tab).query,
						"onUpdate:modelValue": _cache[2] || (_cache[2] = ($event) => unref(tab).query = $event),
						label: unref(t)("historyTab.search"),
						"data-first-focus": "",
						onKeydown: withKeys(enterList, ["down"])
					}, null, 8, ["modelValue", "label"]),
					createVNode(FilterBar_default, { status: searchState.value }, null, 8, ["status"]),
					createVNode(HistoryNotices_default, { "search-failure": unref(failure) }, null, 8, ["search-failure"])
				]),
				footer: withCtx(() => [createVNode(StorageFooter_default, { versions: __props.versions.length }, null, 8, ["versions"])]),
				default: withCtx(() => [rows.value.length > 0 ? (openBlock(), createBlock(VersionList_default, {
					ref_key: "list",
					ref: list,
					key: listKey.value,
					rows: rows.value,
					runs: __props.runs,
					matches: unref(matches),
					query: unref(text)
				}, null, 8, [
					"rows",
					"runs",
					"matches",
					"query"
				])) : __props.state === "failed" ? (openBlock(), createBlock(BtState_default, {
					key: 1,
					kind: "failed",
					title: unref(t)("historyTab.failed"),
					hint: unref(t)("historyTab.failedHint")
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("common.retry"),
						onClick: _cache[3] || (_cache[3] = ($event) => emit("retry"))
					}, null, 8, ["label"])]),
					_: 1
				}, 8, ["title", "hint"])) : __props.state === "loading" || unref(isSearching) ? (openBlock(), createBlock(BtState_default, {
					key: 2,
					kind: "loading",
					title: unref(t)(unref(isSearching) ? "historyTab.searching" : "common.loading")
				}, null, 8, ["title"])) : __props.versions.length > 0 ? (openBlock(), createBlock(BtState_default, {
					key: 3,
					icon: "pi pi-search",
					title: unref(t)("historyTab.noMatch"),
					hint: unref(t)("historyTab.noMatchHint")
				}, {
					default: withCtx(() => [createVNode(BtButton_default, {
						label: unref(t)("historyTab.showAll"),
						onClick: unref(tab).showAll
					}, null, 8, ["label", "onClick"])]),
					_: 1
				}, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
					key: 4,
					icon: "pi pi-history",
					title: unref(t)("historyTab.empty"),
					hint: unref(t)("historyTab.emptyHint")
				}, null, 8, ["title", "hint"]))]),
				_: 1
			}, 8, ["title"]);
		};
	}
});
// src/history/views/installs/OtherInstallSummary.vue
var OtherInstallSummary_default = defineComponent({
	__name: "OtherInstallSummary",
	props: { install: {} },
	setup(__props) {
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-other-install" }, [
				createBaseVNode("p", null, toDisplayString(unref(describeUse)(__props.install)), 1),
				createBaseVNode("p", { class: "bt-muted" }, toDisplayString(unref(t)(__props.install.isLegacy ? "installs.legacyHint" : "installs.otherHint")), 1),
				createBaseVNode("div", { class: "bt-other-install-actions" }, [createVNode(BtButton_default, {
					label: unref(t)("installs.bring.action"),
					onClick: _cache[0] || (_cache[0] = ($event) => unref(bringHere)(__props.install))
				}, null, 8, ["label"]), createVNode(BtButton_default, {
					label: unref(t)("installs.remove.action"),
					onClick: _cache[1] || (_cache[1] = ($event) => unref(removeFromBrowser)(__props.install))
				}, null, 8, ["label"])])
			]);
		};
	}
});
// src/history/views/tab/WorkflowsPage.vue
var WorkflowsPage_default = defineComponent({
	__name: "WorkflowsPage",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const query = shallowRef("");
		function matches({ name, path }) {
			const text = query.value.trim().toLowerCase();
			return `${name}\n${path}`.toLowerCase().includes(text);
		}
		const groups = computed(() => {
			const listed = snapshots.histories.filter((it) => !isUntouched(it));
			const byState = groupBy(listed.filter(matches), stateOf);
			const own = HISTORY_STATES.map((state) => ({
				key: state,
				title: t(`historyTab.states.${state}`),
				icon: STATE_ICONS[state],
				histories: byState.get(state) ?? []
			}));
			const others = snapshots.otherInstalls.map((install) => ({
				key: install.id,
				title: t(install.isLegacy ? "installs.legacy" : "installs.other"),
				icon: "pi pi-server",
				histories: install.histories.filter(matches),
				install
			}));
			return [...own, ...others].filter(({ histories }) => histories.length > 0);
		});
		function nameOf({ name, path }) {
			return path.slice(0, path.lastIndexOf("/") + 1) + name;
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtSubPanel_default, {
				title: unref(t)("historyTab.workflows"),
				"back-label": unref(t)("historyTab.back")
			}, {
				toolbar: withCtx(() => [createVNode(BtSearch_default, {
					modelValue: query.value,
					"onUpdate:modelValue": _cache[0] || (_cache[0] = ($event) => query.value = $event),
					label: unref(t)("historyTab.searchWorkflows")
				}, null, 8, ["modelValue", "label"])]),
				footer: withCtx(() => [createTextVNode(toDisplayString(unref(t)("historyTab.totalUsage", {
					browser: unref(formatBytes)(unref(snapshots).status.browserBytes),
					server: unref(formatBytes)(unref(snapshots).status.serverBytes)
				})), 1)]),
				default: withCtx(() => [(openBlock(true), createElementBlock(Fragment, null, renderList(groups.value, ({ key, title, icon, histories, install }) => {
					return openBlock(), createElementBlock("div", {
						key,
						class: normalizeClass(["bt-histories", { "bt-histories-apart": install }]),
						role: "group",
						"aria-label": title
					}, [
						createBaseVNode("h3", { class: "bt-section-title" }, toDisplayString(title), 1),
						install ? (openBlock(), createBlock(OtherInstallSummary_default, {
							key: 0,
							install
						}, null, 8, ["install"])) : createCommentVNode("", true),
						(openBlock(true), createElementBlock(Fragment, null, renderList(histories, (history) => {
							return openBlock(), createElementBlock("button", {
								key: history.id,
								type: "button",
								class: "bt-histories-item",
								title: history.path,
								"aria-current": history.id === unref(tab).historyId,
								onClick: ($event) => unref(tab).browse(history.id)
							}, [createBaseVNode("i", {
								class: normalizeClass(icon),
								"aria-hidden": "true"
							}, null, 2), createBaseVNode("span", { class: "bt-histories-text" }, [createBaseVNode("span", { class: "bt-truncate" }, toDisplayString(nameOf(history)), 1), createBaseVNode("span", { class: "bt-histories-facts bt-muted bt-truncate" }, toDisplayString(unref(describeUse)(history)), 1)])], 8, [
								"title",
								"aria-current",
								"onClick"
							]);
						}), 128))
					], 10, ["aria-label"]);
				}), 128)), groups.value.length === 0 ? (openBlock(), createBlock(BtState_default, {
					key: 0,
					icon: "pi pi-folder-open",
					title: unref(t)("historyTab.noWorkflows"),
					hint: unref(t)("historyTab.noWorkflowsHint")
				}, null, 8, ["title", "hint"])) : createCommentVNode("", true)]),
				_: 1
			}, 8, ["title", "back-label"]);
		};
	}
});
// src/history/views/tab/HistoryTab.vue
var HistoryTab_default = defineComponent({
	__name: "HistoryTab",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const tab = useHistoryTabStore();
		const browsed = useHistoryList(() => tab.isActive ? void 0 : tab.historyId);
		const versions = useWithOriginals(() => tab.isActive ? snapshots.versions : browsed.versions.value);
		const state = computed(() => tab.isActive ? snapshots.listState : browsed.state.value);
		const runsByVersion = computed(() => groupBy(tab.isActive ? snapshots.runs : browsed.runs.value, (it) => it.versionId));
		const details = computed(() => {
			const { page } = tab;
			if (page?.kind !== "details") return void 0;
			const index = versions.value.findIndex(({ id }) => id === page.versionId);
			const version = versions.value[index];
			return version && {
				version,
				previous: versions.value[index + 1],
				runs: runsByVersion.value.get(version.id) ?? [],
				editNote: page.editNote
			};
		});
		const isCovered = computed(() => tab.page?.kind === "details" ? !!details.value : !!tab.page);
		const back = () => tab.page = void 0;
		const refresh = () => snapshots.refresh().catch(() => void 0);
		onMounted(refresh);
		whenever(() => tab.page && tab.page.kind !== "details", refresh);
		return (_ctx, _cache) => {
			return openBlock(), createBlock(FileDropZone_default, { "history-id": unref(tab).isReadOnly ? void 0 : unref(tab).historyId }, {
				default: withCtx(() => [createBaseVNode("div", { class: "bt-history" }, [createVNode(VersionsPage_default, {
					class: normalizeClass({ "bt-history-covered": isCovered.value }),
					versions: unref(versions),
					runs: runsByVersion.value,
					state: state.value,
					onRetry: _cache[0] || (_cache[0] = ($event) => unref(attempt)(unref(snapshots).refresh))
				}, null, 8, [
					"class",
					"versions",
					"runs",
					"state"
				]), details.value ? (openBlock(), createBlock(DetailsPage_default, mergeProps({ key: details.value.version.id }, details.value, { onBack: back }), null, 16)) : unref(tab).page?.kind === "workflows" ? (openBlock(), createBlock(WorkflowsPage_default, {
					key: 1,
					onBack: back
				})) : unref(tab).page?.kind === "tabSets" ? (openBlock(), createBlock(TabSetsPage_default, {
					key: 2,
					onBack: back
				})) : createCommentVNode("", true)])]),
				_: 1
			}, 8, ["history-id"]);
		};
	}
});
// src/history/views/timeline/TimelineSlider.vue?vue&type=script&setup=true&lang.ts
var RESOLUTION = 200;
// src/history/views/timeline/TimelineSlider.vue
var TimelineSlider_default = defineComponent({
	__name: "TimelineSlider",
	props: mergeModels({
		versions: {},
		valueText: {}
	}, {
		"modelValue": { required: true },
		"modelModifiers": {}
	}),
	emits: ["update:modelValue"],
	setup(__props) {
		const position = useModel(__props, "modelValue");
		const last = computed(() => __props.versions.length - 1);
		const ticks = computed(() => {
			const byPercent = new Map();
			__props.versions.forEach(({ name, pinned }, index) => {
				const percent = Math.round(index / Math.max(last.value, 1) * RESOLUTION) * 100 / RESOLUTION;
				byPercent.set(percent, Boolean(byPercent.get(percent) || name || pinned));
			});
			return byPercent;
		});
		function step(by) {
			position.value = Math.min(Math.max(position.value + by, 0), last.value);
		}
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("div", { class: "bt-scrubber" }, [
				createVNode(BtButton_default, {
					icon: "pi pi-chevron-left",
					"icon-only": "",
					label: unref(t)("compare.timeline.older"),
					onClick: _cache[0] || (_cache[0] = ($event) => step(-1))
				}, null, 8, ["label"]),
				createBaseVNode("div", { class: "bt-scrubber-track" }, [createBaseVNode("input", {
					type: "range",
					"data-first-focus": "",
					max: last.value,
					value: position.value,
					"aria-label": unref(t)("compare.timeline.slider"),
					"aria-valuetext": __props.valueText,
					onInput: _cache[1] || (_cache[1] = ($event) => position.value = $event.target.valueAsNumber)
				}, null, 40, [
					"max",
					"value",
					"aria-label",
					"aria-valuetext"
				]), createBaseVNode("div", {
					class: "bt-scrubber-ticks",
					"aria-hidden": "true"
				}, [(openBlock(true), createElementBlock(Fragment, null, renderList(ticks.value, ([percent, standsOut]) => {
					return openBlock(), createElementBlock("span", {
						key: percent,
						class: normalizeClass({ "bt-scrubber-named": standsOut }),
						style: normalizeStyle({ left: `${percent}%` })
					}, null, 6);
				}), 128))])]),
				createVNode(BtButton_default, {
					icon: "pi pi-chevron-right",
					"icon-only": "",
					label: unref(t)("compare.timeline.newer"),
					onClick: _cache[2] || (_cache[2] = ($event) => step(1))
				}, null, 8, ["label"])
			]);
		};
	}
});
// src/history/views/timeline/usePreview.ts
function usePreview(versionId, previousId, read) {
	const preview = shallowRef({ status: "loading" });
	async function previewOf(id, previous) {
		try {
			const [named, before] = await Promise.all([read(id), previous ? read(previous).catch(() => void 0) : void 0]);
			return {
				status: "ready",
				named,
				since: before && {
					before,
					changes: diffWorkflows(before, named)
				}
			};
		} catch (error) {
			return {
				status: "failed",
				reason: errorMessage(error)
			};
		}
	}
	const update = coalesce(async () => {
		preview.value = versionId.value ? await previewOf(versionId.value, previousId.value) : { status: "loading" };
	});
	watch([versionId, previousId], update, { immediate: true });
	return preview;
}
// src/history/views/timeline/TimelinePanel.vue
var TimelinePanel_default = defineComponent({
	__name: "TimelinePanel",
	setup(__props) {
		const snapshots = useSnapshotStore();
		const versions = computed(() => snapshots.versions.toReversed());
		const pickedId = ref();
		const position = computed({
			get() {
				const picked = versions.value.findIndex(({ id }) => id === pickedId.value);
				return picked < 0 ? versions.value.length - 1 : picked;
			},
			set(index) {
				const isNewest = index === versions.value.length - 1;
				pickedId.value = isNewest ? void 0 : versions.value[index]?.id;
			}
		});
		const version = computed(() => versions.value[position.value]);
		const preview = usePreview(computed(() => version.value?.id), computed(() => versions.value[position.value - 1]?.id), snapshots.readNamed);
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("section", {
				class: "bt-timeline",
				"aria-label": unref(t)("compare.timeline.title"),
				onKeydown: _cache[3] || (_cache[3] = (...args) => unref(keepKeysFromHost) && unref(keepKeysFromHost)(...args))
			}, [version.value ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createBaseVNode("div", { class: "bt-timeline-main" }, [createBaseVNode("div", { class: "bt-timeline-about" }, [
				createBaseVNode("span", { class: "bt-muted" }, toDisplayString(unref(formatMoment)(version.value.time)) + " · " + toDisplayString(unref(t)("compare.timeline.position", {
					at: position.value + 1,
					count: versions.value.length
				})), 1),
				version.value.name ? (openBlock(), createElementBlock("strong", { key: 0 }, toDisplayString(version.value.name), 1)) : createCommentVNode("", true),
				createBaseVNode("span", null, toDisplayString(unref(formatSummary)(version.value.summary)), 1),
				createBaseVNode("div", { class: "bt-timeline-actions" }, [createVNode(BtButton_default, {
					label: unref(t)("compare.timeline.compare"),
					onClick: _cache[0] || (_cache[0] = ($event) => unref(compareWithCanvas)(version.value))
				}, null, 8, ["label"]), version.value.id === unref(snapshots).currentVersionId ? (openBlock(), createElementBlock("span", {
					key: 0,
					class: "bt-muted"
				}, toDisplayString(unref(t)("compare.timeline.current")), 1)) : (openBlock(), createBlock(BtButton_default, {
					key: 1,
					label: unref(t)("compare.timeline.restore"),
					disabled: unref(snapshots).isRestoring,
					onClick: _cache[1] || (_cache[1] = ($event) => unref(restore$1)(version.value, false))
				}, null, 8, ["label", "disabled"]))])
			]), unref(preview).status === "ready" ? (openBlock(), createBlock(GraphPicture_default, mergeProps({ key: version.value.historyId }, unref(preview).named, {
				since: unref(preview).since,
				"owns-wheel": ""
			}), null, 16, ["since"])) : unref(preview).status === "failed" ? (openBlock(), createBlock(BtState_default, {
				key: 1,
				kind: "failed",
				title: unref(t)("compare.readFailed"),
				hint: unref(preview).reason
			}, null, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
				key: 2,
				kind: "loading",
				title: unref(t)("common.loading")
			}, null, 8, ["title"]))]), createVNode(TimelineSlider_default, {
				modelValue: position.value,
				"onUpdate:modelValue": _cache[2] || (_cache[2] = ($event) => position.value = $event),
				versions: versions.value,
				"value-text": `${unref(formatMoment)(version.value.time)}, ${version.value.name ?? unref(formatSummary)(version.value.summary)}`
			}, null, 8, [
				"modelValue",
				"versions",
				"value-text"
			])], 64)) : unref(snapshots).listState === "loading" ? (openBlock(), createBlock(BtState_default, {
				key: 1,
				kind: "loading",
				title: unref(t)("common.loading")
			}, null, 8, ["title"])) : unref(snapshots).listState === "failed" ? (openBlock(), createBlock(BtState_default, {
				key: 2,
				kind: "failed",
				title: unref(t)("compare.timeline.failed"),
				hint: unref(t)("compare.timeline.failedHint")
			}, null, 8, ["title", "hint"])) : (openBlock(), createBlock(BtState_default, {
				key: 3,
				icon: "pi pi-history",
				title: unref(t)("compare.timeline.empty"),
				hint: unref(t)("compare.timeline.emptyHint")
			}, null, 8, ["title", "hint"]))], 40, ["aria-label"]);
		};
	}
});
// src/history/views/compare/diffApi.ts
function checked(workflow, argument) {
	try {
		const text = stringifyJson(toWorkflow(workflow));
		return withWidgetNames(parseJson(text));
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		throw new TypeError(`backtrail.diff: "${argument}" is not a workflow: ${error.detail} is missing or malformed. Pass parsed workflow JSON, not text or an API-format prompt.`, { cause: error });
	}
}
async function diffApi(before, after) {
	const [old, now] = [checked(before, "before"), checked(after, "after")];
	return diffWorkflows(alignWith(old, now), now);
}
// src/history/views/files/filesApi.ts
async function exportActiveHistory() {
	const id = useSnapshotStore().activeHistoryId;
	if (id) await exportHistories(id);
	else toast("info", t("files.noHistory"));
}
var filesApi = {
	async import(file) {
		const opened = await readFile(file);
		const { added, known, bad } = await importOpened(file.name, opened);
		return {
			added,
			skipped: known + bad
		};
	},
	async export(historyId, { keepSecrets = false } = {}) {
		return (await createBackup(historyId ?? void 0, () => keepSecrets)).zip;
	}
};
// src/history/views/runs/storedValues.ts
function runsWithValues() {
	const snapshots = useSnapshotStore();
	const last = snapshots.runs.find(({ outcome }) => outcome !== "pending");
	return snapshots.runs.filter(hasValues).map((run) => ({
		promptId: run.promptId,
		time: run.time,
		isLast: run === last,
		readValues: () => snapshots.runAttachment(run, "values"),
		readWorkflow: () => snapshots.readNamed(run.versionId)
	}));
}
async function valuesToCompare(promptId) {
	const found = await useRunStore().findGoodRunBefore(promptId);
	const { runAttachment } = useSnapshotStore();
	return found && {
		good: await runAttachment(found.good, "values"),
		bad: await runAttachment(found.bad, "values")
	};
}
// src/history/views/runs/runsApi.ts
async function listRuns(historyId) {
	checkText("historyId", historyId ?? "");
	await useRunStore().idle();
	const environments = new Map();
	const runs = [];
	for (const run of await useSnapshotStore().listRuns(historyId ?? void 0)) {
		const { attachments = {}, hasThumbnail, order, ...rest } = run;
		const key = `${attachments.environment} ${attachments.uses}`;
		if (!environments.has(key)) environments.set(key, await environmentOf(run) ?? null);
		runs.push({
			...rest,
			outcome: outcomeOf(run),
			environment: environments.get(key) ?? null
		});
	}
	return runs;
}
// src/history/views/index.ts
var views_exports = __exportAll({
	changesSinceGoodRun: () => changesSinceGoodRun,
	compareWithFile: () => compareWithFile,
	compareWithLastGoodRun: () => compareWithLastGoodRun,
	diffApi: () => diffApi,
	exportActiveHistory: () => exportActiveHistory,
	exportHistories: () => exportHistories,
	filesApi: () => filesApi,
	importFiles: () => importFiles,
	listRuns: () => listRuns,
	moveIn: () => moveIn,
	runsWithValues: () => runsWithValues,
	saveOpenTabs: () => saveOpenTabs,
	takeValuesFromFile: () => takeValuesFromFile,
	useHistoryTabStore: () => useHistoryTabStore,
	useNodeHistoryStore: () => useNodeHistoryStore,
	valuesToCompare: () => valuesToCompare,
	views: () => views
});
var views = {
	panels: {
		"backtrail-history": HistoryTab_default,
		"backtrail-timeline": TimelinePanel_default
	},
	overlays: [
		ComparisonOverlay_default,
		NodeHistoryDialog_default,
		FileDialogs_default
	],
	notices: [FloatingNotice_default]
};
export { ERR_AMBIGUOUS_ARCHIVE, ERR_BAD_FORMAT, ERR_CENTRAL_DIRECTORY_NOT_FOUND, ERR_CODEC_OUT_OF_MEMORY, ERR_ENCRYPTED, ERR_ENCRYPTED_CENTRAL_DIRECTORY, ERR_ENTRY_DATA_OUT_OF_BOUNDS, ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND, ERR_EOCDR_NOT_FOUND, ERR_EXTRAFIELD_ZIP64_NOT_FOUND, ERR_INVALID_AUTHENTICATION_CODE, ERR_INVALID_COMPRESSED_DATA, ERR_INVALID_CRC32, ERR_INVALID_FILENAME_VALIDATION, ERR_INVALID_MAX_APPENDED_DATA_SIZE, ERR_INVALID_PASSWORD, ERR_INVALID_STRICTNESS, ERR_INVALID_UNCOMPRESSED_SIZE, ERR_LOCAL_FILE_HEADER_NOT_FOUND, ERR_OVERLAPPING_ENTRY, ERR_SPLIT_ZIP_FILE, ERR_UNSAFE_FILENAME, ERR_UNSUPPORTED_COMPRESSION, ERR_UNSUPPORTED_ENCRYPTION, ERR_UNSUPPORTED_UINT64, ERR_WORKER_STARTUP_TIMEOUT, WARNING_APPENDED_DATA, WARNING_COMPRESSED_PATCHED_DATA, WARNING_DUPLICATE_FILENAME, WARNING_MALFORMED_EXTRA_FIELD, WARNING_MISMATCHED_CENTRAL_DIRECTORY_OFFSET, WARNING_MISMATCHED_LOCAL_FILE_HEADER_BIT_FLAG, WARNING_MISMATCHED_LOCAL_FILE_HEADER_COMPRESSION_METHOD, WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES, WARNING_MISMATCHED_LOCAL_FILE_HEADER_FILENAME, WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY, WARNING_MISSING_ZIP64_EXTRA_FIELD, WARNING_MULTIPLE_END_OF_CENTRAL_DIRECTORY, WARNING_PREPENDED_CENTRAL_DIRECTORY, WARNING_PREPENDED_DATA, WARNING_TRAILING_CENTRAL_DIRECTORY_DATA, WARNING_UNKNOWN_VERSION, WARNING_UNKNOWN_ZIP64_EXTENSIBLE_DATA, WARNING_UNSORTED_CENTRAL_DIRECTORY, WARNING_WRAPPED_ENTRIES_COUNT, ZipReader, changesSinceGoodRun, compareWithFile, compareWithLastGoodRun, diffApi, exportActiveHistory, exportHistories, filesApi, getEntryDataDescriptorLength, importFiles, listRuns, moveIn, runsWithValues, saveOpenTabs, takeValuesFromFile, useHistoryTabStore, useNodeHistoryStore, valuesToCompare, views, views_exports };
