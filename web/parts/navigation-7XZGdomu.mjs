/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { Fragment, activeWorkflow, array, attempt, buttonsSetting, comfyApi, computed, confirm, createBaseVNode, createBlock, createCommentVNode, createElementBlock, createSerial, createVNode, currentUser, customRef, defineComponent, defineStore, definitionsOf, displayTitle, enabledSetting, errorMessage, findNode, findSavedWorkflow, finite as finite$1, flashNode, getCurrentInstance, gtValue, h, hostWorkflowStore, inject, integer, isModalOpen, isTyping, listUserFiles, looseObject, mergeProps, nextTick, nodeTitle, nodesOf, normalizeClass, number, object, onHostHook, onWorkflowClosed, onWorkflowFirstSaved, onWorkflowRenamed, openBlock, openWorkflows, optional, parse, parseJson$1 as parseJson, picklist, pipe, privateStore, promiseTimeout, prompt, provide, reactive, readLiveGraph, readUserFile, recordsIn, renderList, safeParse, savedWorkflows, shallowReactive, shallowRef, shareTitle, staySetting, string, switchToWorkflow, t, toDisplayString, toReactive, toValue, toast, tryOnScopeDispose, unref, useEventListener, watch, whenHostHasStarted, whenTabsRestored, withCtx, withDirectives, writeUserFile } from "../backtrail.js";
import { executionId, isSecret, resolveExecutionId, shortestTrails, widgetValuesOf } from "./shared-CSg3gfht.mjs";
import { focusCanvas, hasLastingRootId, liveCanvas, liveNode, openGraphId, openTrail, readOutline, selectNode, setBreadcrumb } from "./shared-Dodshhrg.mjs";
import { BtDialog_default, copyText, formatTime } from "./shared-CLlYbmEx.mjs";
import { BtButton_default, BtState_default, vShow, withModifiers } from "./shared-DcgEWE_R.mjs";
import { BtSearch_default } from "./shared-Ddij9gQz.mjs";
// src/navigation/place.ts
var finite = pipe(number(), finite$1());
var placeSchema = object({
	workflow: string(),
	trail: array(object({
		instance: string(),
		graph: string(),
		name: string()
	})),
	node: optional(object({
		id: string(),
		title: string()
	})),
	view: optional(object({
		x: finite,
		y: finite,
		scale: pipe(finite, gtValue(0))
	}))
});
function graphOf(place) {
	return place.trail.at(-1)?.graph ?? null;
}
function instancesOf(place) {
	return place.trail.map(({ instance }) => instance);
}
function isSameTrail(a, b) {
	return a.workflow === b.workflow && graphOf(a) === graphOf(b) && instancesOf(a).join(":") === instancesOf(b).join(":");
}
function workflowName(path) {
	return path.replace(/^.*\//, "").replace(/(\.app)?\.json$/, "");
}
function namesOf({ workflow, trail, node }) {
	const names = [workflowName(workflow), ...trail.map(({ name }) => name)];
	return node ? [...names, node.title] : names;
}
function pathText(names) {
	return names.join(" › ");
}
function describeTrail(trail) {
	return trail.map(({ instance, subgraph }) => ({
		instance: String(instance.id),
		graph: subgraph.id,
		name: String(subgraph.name)
	}));
}
function placeAt(workflow, outline, trail, nodeId) {
	const place = {
		workflow,
		trail: describeTrail(trail)
	};
	const graph = trail.at(-1)?.subgraph ?? outline;
	const node = nodeId === void 0 ? void 0 : findNode(graph, nodeId);
	if (!node) return place;
	const title = displayTitle(nodeTitle(node, definitionsOf(outline)));
	return {
		...place,
		node: {
			id: String(node.id),
			title
		}
	};
}
function followInstances(outline, instanceIds) {
	const definitions = definitionsOf(outline);
	const trail = [];
	for (const id of instanceIds) {
		const instance = findNode(trail.at(-1)?.subgraph ?? outline, id);
		const subgraph = instance && definitions.get(instance.type);
		if (!instance || !subgraph) break;
		trail.push({
			instance,
			subgraph
		});
	}
	return trail;
}
function trailTo(outline, graph, preferred = []) {
	if (graph === null) return [];
	for (const instanceIds of preferred) {
		const trail = followInstances(outline, instanceIds);
		const depth = trail.findLastIndex(({ subgraph }) => subgraph.id === graph);
		if (depth >= 0) return trail.slice(0, depth + 1);
	}
	return shortestTrails(outline).get(graph);
}
function nearestTrail(outline, place) {
	for (const { graph } of place.trail.toReversed()) {
		const trail = trailTo(outline, graph, [instancesOf(place)]);
		if (trail) return trail;
	}
	return [];
}
function instanceLeft(from, to) {
	return isSameTrail({
		...from,
		trail: from.trail.slice(0, to.trail.length)
	}, to) ? from.trail[to.trail.length]?.instance : void 0;
}
// src/navigation/bookmarks/bookmarkFile.ts
var BOOKMARK_FOLDER = "backtrail/navigation";
var BOOKMARK_FILE = "bookmarks.json";
var FORMAT = 1;
var bookmarkSchema = object({
	name: string(),
	place: placeSchema,
	draft: optional(string())
});
function isOwnedBy({ place, draft }, owner) {
	return place.workflow === owner.path && draft === owner.draft;
}
function isSameBookmark(a, b) {
	const owner = {
		path: b.place.workflow,
		draft: b.draft
	};
	return a.name === b.name && isOwnedBy(a, owner);
}
function withBookmark(all, added) {
	const index = all.findIndex((other) => isSameBookmark(other, added));
	return index < 0 ? [...all, added] : all.with(index, added);
}
function withName(all, bookmark, name) {
	if (name === bookmark.name) return all;
	if (all.some((other) => isSameBookmark(other, {
		...bookmark,
		name
	}))) throw new Error(t("navigation.bookmarks.nameTaken", { name }));
	return all.map((other) => isSameBookmark(other, bookmark) ? {
		...other,
		name
	} : other);
}
function withOwner(all, from, to) {
	return all.filter((bookmark) => isOwnedBy(bookmark, from)).map(({ name, place }) => ({
		name,
		place: {
			...place,
			workflow: to.path
		},
		draft: to.draft
	})).reduce(withBookmark, all.filter((bookmark) => !isOwnedBy(bookmark, from)));
}
function formatBookmarks(bookmarks) {
	return JSON.stringify({
		format: FORMAT,
		bookmarks
	}, null, 2);
}
function parseBookmarks(text) {
	const file = `${BOOKMARK_FOLDER}/${BOOKMARK_FILE}`;
	const header = safeParse(pipe(string(), parseJson(), looseObject({ format: number() })), text);
	if (header.success && header.output.format > FORMAT) throw new Error(t("navigation.bookmarks.newer", { file }));
	const bookmarks = header.success ? header.output.bookmarks : void 0;
	const list = safeParse(array(bookmarkSchema), bookmarks);
	if (!list.success) throw new Error(t("navigation.bookmarks.damaged", { file }));
	return list.output;
}
// src/navigation/bookmarks/bookmarkStore.ts
var PATH = `${BOOKMARK_FOLDER}/${BOOKMARK_FILE}`;
function draftOwner(path, rootId = "") {
	return {
		path,
		draft: rootId
	};
}
function ownerOf({ path, isSaved, state }) {
	return isSaved ? { path } : draftOwner(path, state?.id);
}
async function download() {
	const bytes = (await listUserFiles("backtrail/navigation")).some(({ path }) => path === "bookmarks.json") ? await readUserFile(PATH) : void 0;
	return bytes ? parseBookmarks(new TextDecoder().decode(bytes)) : [];
}
var useBookmarkStore = defineStore("bookmarks", () => {
	const all = shallowRef([]);
	const inTurn = createSerial();
	function change(edit) {
		return inTurn(async () => {
			const stored = await download();
			const edited = edit(stored);
			const text = formatBookmarks(edited);
			if (text !== formatBookmarks(stored)) await writeUserFile(PATH, text);
			all.value = edited;
		});
	}
	function refresh() {
		return change((stored) => stored);
	}
	function of(workflow) {
		const owner = workflow && ownerOf(workflow);
		return all.value.filter((bookmark) => owner && isOwnedBy(bookmark, owner));
	}
	function followWorkflows() {
		const follow = (edit) => void attempt(() => change(edit), t("navigation.bookmarks.notUpdated"));
		onWorkflowRenamed((workflow, oldPath) => {
			const owner = ownerOf(workflow);
			follow((stored) => withOwner(stored, {
				...owner,
				path: oldPath
			}, owner));
		});
		onWorkflowFirstSaved(({ path, state }) => follow((stored) => withOwner(stored, draftOwner(path, state?.id), { path })));
		onWorkflowClosed(({ path, isSaved }, state) => {
			const isGone = (bookmark) => !isSaved && isOwnedBy(bookmark, draftOwner(path, state?.id));
			if (all.value.some(isGone)) follow((stored) => stored.filter((bookmark) => !isGone(bookmark)));
		});
	}
	return {
		all,
		change,
		refresh,
		of,
		followWorkflows
	};
});
// src/navigation/backForwardList.ts
var entrySchema = object({
	key: string(),
	place: placeSchema,
	start: optional(picklist(["open", "guarded"]))
});
function indexOfKey({ entries }, key) {
	return entries.findIndex((entry) => entry.key === key);
}
function append(list, entry) {
	const kept = [...list.entries.slice(0, list.cursor + 1), entry].slice(-100);
	return {
		...list,
		entries: kept,
		cursor: kept.length - 1
	};
}
function update(list, key, change) {
	const entries = list.entries.map((entry) => entry.key === key ? {
		...entry,
		...change(entry)
	} : entry);
	return {
		...list,
		entries
	};
}
function isSameView(a, b) {
	if (!a || !b) return a === b;
	return Math.hypot(a.x - b.x, a.y - b.y) * a.scale < 1 && Math.abs(a.scale - b.scale) < .001;
}
function show(list, key, place) {
	return {
		...update(list, key, (entry) => entry.place.workflow === place.workflow && graphOf(entry.place) === graphOf(place) ? { place } : {}),
		shown: {
			key,
			place
		}
	};
}
function move(list, { key, place, cause }) {
	const { shown } = list;
	if (shown?.place.workflow === place.workflow) {
		const from = shown.place;
		if (isSameTrail(from, place)) {
			const isStill = from.node?.id === place.node?.id && isSameView(from.view, place.view);
			if (cause !== "jump" || isStill) return show(list, shown.key, place);
		} else if (cause === "load") return show(update(list, shown.key, () => ({ place })), shown.key, place);
	}
	return show(append(list, {
		key,
		place
	}), key, place);
}
function rename(list, from, to) {
	const follow = (holder) => holder.place.workflow === from ? {
		...holder,
		place: {
			...holder.place,
			workflow: to
		}
	} : holder;
	return {
		...list,
		entries: list.entries.map(follow),
		shown: list.shown && follow(list.shown)
	};
}
function transition(list, event) {
	const { entries, cursor, shown } = list;
	switch (event.type) {
		case "adopted": return event.isOlder ? {
			...list,
			entries: [event.entry, ...entries],
			cursor: 0
		} : append(list, event.entry);
		case "traversed": return {
			...list,
			cursor: indexOfKey(list, event.key)
		};
		case "shown": return show(list, event.key, event.place);
		case "moved": return move(list, event);
		case "viewed": return shown ? show(list, shown.key, {
			...shown.place,
			view: event.view
		}) : list;
		case "renamed": return rename(list, event.from, event.to);
		case "guarded": return update({
			...list,
			entries: entries.slice(0, cursor + 1)
		}, entries[cursor]?.key, () => ({ start: "guarded" }));
	}
}
function canGo({ entries, cursor }, steps) {
	const low = Math.min(cursor, cursor + steps);
	const high = Math.max(cursor, cursor + steps);
	return low >= 0 && high < entries.length && !entries.slice(low + 1, high + 1).some(({ start }) => start);
}
function stepsPastMissing(list) {
	const { entries, cursor, shown } = list;
	const origin = indexOfKey(list, shown?.key);
	const direction = origin < 0 ? 0 : Math.sign(cursor - origin);
	if (direction === 0) return 0;
	const lost = entries[cursor]?.place.workflow;
	for (let steps = direction; canGo(list, steps); steps += direction) if (entries[cursor + steps]?.place.workflow !== lost) return steps;
	return origin - cursor;
}
function recentPlaces({ entries, cursor, shown }) {
	const places = [...entries.slice(0, cursor + 1).reverse(), ...entries.slice(cursor + 1)].map(({ place }) => place);
	const isSame = (a, b) => isSameTrail(a, b) && a.node?.id === b.node?.id;
	return places.filter((place, at) => places.findIndex((other) => isSame(other, place)) === at && !(shown && isSame(shown.place, place)));
}
function likelyTrails({ entries, cursor, shown }, workflow, opened = []) {
	const [last = [], ...earlier] = [...entries.slice(0, cursor + 1), ...shown ? [shown] : []].filter(({ place }) => place.workflow === workflow).map(({ place }) => instancesOf(place)).reverse();
	return [
		[...last, ...opened],
		opened,
		...earlier
	];
}
var storedSchema = object({
	entries: array(entrySchema),
	cursor: pipe(number(), integer())
});
function listStorage(name, storage = () => sessionStorage) {
	let saved;
	return {
		load() {
			try {
				return parse(storedSchema, JSON.parse(storage().getItem(name) ?? ""));
			} catch {
				return {
					entries: [],
					cursor: -1
				};
			}
		},
		save({ entries, cursor }) {
			try {
				const text = JSON.stringify({
					entries,
					cursor
				});
				if (text !== saved) storage().setItem(name, text);
				saved = text;
			} catch {}
		}
	};
}
// src/host/canvas/canvasView.ts
var TITLE_HEIGHT = 30;
var COLLAPSED_WIDTH = 120;
var MIN_SCALE = .1;
var FILL = .7;
var pendingFrame = 0;
function readView() {
	const { scale, offset } = liveCanvas().ds;
	return {
		x: innerWidth / 2 / scale - offset[0],
		y: innerHeight / 2 / scale - offset[1],
		scale
	};
}
function showView({ x, y, scale }) {
	const canvas = liveCanvas();
	const { graph } = canvas;
	const apply = () => {
		if (canvas.graph !== graph) return;
		canvas.ds.scale = scale;
		canvas.ds.offset = [innerWidth / 2 / scale - x, innerHeight / 2 / scale - y];
		canvas.setDirty(true, true);
	};
	apply();
	cancelAnimationFrame(pendingFrame);
	pendingFrame = requestAnimationFrame(apply);
}
function uncoveredArea() {
	const area = document.querySelector(".graph-canvas-panel")?.getBoundingClientRect();
	const { left, top } = liveCanvas().canvas.getBoundingClientRect();
	return area?.width && area.height ? new DOMRect(area.x - left, 0, area.width, area.bottom - top) : new DOMRect(0, 0, innerWidth, innerHeight);
}
function viewOf([x, y, width, height]) {
	const area = uncoveredArea();
	const fit = FILL * Math.min(area.width / width, area.height / height);
	const scale = Math.max(MIN_SCALE, Math.min(1, fit));
	return {
		x: x + width / 2 + (innerWidth / 2 - area.x - area.width / 2) / scale,
		y: y + height / 2 + (innerHeight / 2 - area.y - area.height / 2) / scale,
		scale
	};
}
function isInView([x, y, width, height]) {
	const { scale, offset } = liveCanvas().ds;
	const area = uncoveredArea();
	const left = (x + offset[0]) * scale;
	const top = (y + offset[1]) * scale;
	return left < area.right && top < area.bottom && left + width * scale > area.left && top + height * scale > area.top;
}
function boundsOf({ pos, size, flags }) {
	const [width, height] = flags?.collapsed ? [COLLAPSED_WIDTH, 0] : size;
	return [
		pos[0],
		pos[1] - TITLE_HEIGHT,
		width,
		height + TITLE_HEIGHT
	];
}
function nodeBounds(nodeId) {
	const node = liveNode(nodeId);
	return node && boundsOf(node);
}
function viewWithNodes() {
	const all = liveCanvas().graph.nodes.map(boundsOf);
	if (all.length === 0 || all.some(isInView)) return readView();
	const left = Math.min(...all.map(([x]) => x));
	const top = Math.min(...all.map(([, y]) => y));
	const right = Math.max(...all.map(([x, , width]) => x + width));
	const bottom = Math.max(...all.map(([, y, , height]) => y + height));
	return viewOf([
		left,
		top,
		right - left,
		bottom - top
	]);
}
// src/host/canvas/canvasMoves.ts
function watchCanvasMoves(listener) {
	let move;
	let timer;
	function beginMove() {
		clearTimeout(timer);
		timer = void 0;
		return move ??= {
			leftView: readView(),
			opened: [],
			loaded: false
		};
	}
	function report() {
		const finished = timer === void 0 ? void 0 : move;
		clearTimeout(timer);
		move = timer = void 0;
		if (finished) listener(finished);
	}
	function reportSoon() {
		const pending = beginMove();
		timer = setTimeout(report);
		return pending;
	}
	function onCanvasEvent(type, handle) {
		const forward = (event) => {
			if (event.target !== liveCanvas().canvas) return;
			handle(event.detail);
		};
		useEventListener(window, type, forward, { capture: true });
	}
	onCanvasEvent("litegraph:set-graph", reportSoon);
	onCanvasEvent("subgraph-opened", ({ fromNode }) => reportSoon().opened.push(String(fromNode.id)));
	const edited = () => void (move ?? reportSoon());
	useEventListener(comfyApi(), "graphChanged", edited);
	privateStore("subgraphNavigation")?.$onAction(({ name }) => {
		if (name === "restoreState") edited();
	}, true);
	const loading = () => void (beginMove().loaded = true);
	onHostHook("beforeLoadGraph", loading);
	onHostHook("beforeConfigureGraph", loading);
	onHostHook("afterConfigureGraph", loading);
	hostWorkflowStore().$onAction(({ name, after }) => {
		if (name !== "openWorkflow") return;
		loading();
		after(reportSoon);
	}, true);
	return report;
}
// src/navigation/address.ts
var PARAMETERS = [
	"workflow",
	"node",
	"via"
];
function addressOf(place, outline, isSaved) {
	const instances = instancesOf(place);
	const address = { graph: graphOf(place) ?? outline.id };
	if (isSaved) address.workflow = place.workflow;
	if (place.node) address.node = [...instances, place.node.id].join(":");
	else {
		const shortest = describeTrail(trailTo(outline, graphOf(place)) ?? []);
		const via = instances.join(":");
		if (via !== instancesOf({ trail: shortest }).join(":")) address.via = via;
	}
	return address;
}
function linkTo(base, address) {
	const query = PARAMETERS.flatMap((name) => {
		const value = address[name];
		if (value === void 0) return [];
		return `${name}=${encodeURIComponent(value).replaceAll("%3A", ":")}`;
	});
	const hash = address.graph ? `#${encodeURIComponent(address.graph)}` : "";
	return `${base}/?${query.join("&")}${hash}`;
}
function resolveAddress(outline, { graph, node, via }) {
	const nodeIds = node?.split(":").slice(0, -1) ?? [];
	const viaIds = via?.split(":") ?? [];
	const viaTrail = followInstances(outline, viaIds);
	const placed = node ? resolveExecutionId(outline, node) : void 0;
	const graphTrail = graph ? trailTo(outline, graph === outline.id ? null : graph, [viaIds, nodeIds]) : void 0;
	const wrong = [];
	if (graph && !graphTrail) wrong.push("graph");
	if (node && !placed) wrong.push("node");
	if (viaTrail.length < viaIds.length) wrong.push("via");
	if (placed) return {
		trail: placed.trail,
		nodeId: String(placed.node.id),
		wrong
	};
	const nearest = via ? viaTrail : followInstances(outline, nodeIds);
	return {
		trail: graphTrail ?? nearest,
		wrong
	};
}
// node_modules/vue-router/dist/injectionSymbols-2bf5de2c.js
var isAbsolutePath = (path) => path.startsWith("/");
function isRouteComponent(component) {
	return typeof component === "object" || "displayName" in component || "props" in component || "__vccOpts" in component;
}
function isESModule(obj) {
	return obj.__esModule || obj[Symbol.toStringTag] === "Module" || obj.default && isRouteComponent(obj.default);
}
var assign = Object.assign;
function applyToParams(fn, params) {
	const newParams = {};
	for (const key in params) {
		const value = params[key];
		newParams[key] = isArray(value) ? value.map(fn) : fn(value);
	}
	return newParams;
}
var noop = () => {};
var isArray = Array.isArray;
function mergeOptions(defaults, partialOptions) {
	const options = {};
	for (const key in defaults) options[key] = key in partialOptions ? partialOptions[key] : defaults[key];
	return options;
}
var NavigationFailureSymbol = Symbol("");
function createRouterError(type, params) {
	return assign(new Error(), {
		type,
		[NavigationFailureSymbol]: true
	}, params);
}
function isNavigationFailure(error, type) {
	return error instanceof Error && NavigationFailureSymbol in error && (type == null || !!(error.type & type));
}
var matchedRouteKey = Symbol("");
var viewDepthKey = Symbol("");
var routerKey = Symbol("");
var routeLocationKey = Symbol("");
var routerViewLocationKey = Symbol("");
var routerViewOnRouteRenderedKey = Symbol("");
// node_modules/vue-router/dist/typeGuards-a487bc08.js
var HASH_RE = /#/g;
var AMPERSAND_RE = /&/g;
var SLASH_RE = /\//g;
var EQUAL_RE = /=/g;
var IM_RE = /\?/g;
var PLUS_RE = /\+/g;
var APOSTROPHE_RE = /'/g;
var ENC_BRACKET_OPEN_RE = /%5B/g;
var ENC_BRACKET_CLOSE_RE = /%5D/g;
var ENC_CARET_RE = /%5E/g;
var ENC_BACKTICK_RE = /%60/g;
var ENC_CURLY_OPEN_RE = /%7B/g;
var ENC_PIPE_RE = /%7C/g;
var ENC_CURLY_CLOSE_RE = /%7D/g;
var ENC_SPACE_RE = /%20/g;
function commonEncode(text) {
	return text == null ? "" : encodeURI("" + text).replace(ENC_PIPE_RE, "|").replace(ENC_BRACKET_OPEN_RE, "[").replace(ENC_BRACKET_CLOSE_RE, "]");
}
function encodeHash(text) {
	return commonEncode(text).replace(ENC_CURLY_OPEN_RE, "{").replace(ENC_CURLY_CLOSE_RE, "}").replace(ENC_CARET_RE, "^");
}
function encodeQueryValue(text) {
	return commonEncode(text).replace(PLUS_RE, "%2B").replace(ENC_SPACE_RE, "+").replace(HASH_RE, "%23").replace(AMPERSAND_RE, "%26").replace(APOSTROPHE_RE, "%27").replace(ENC_BACKTICK_RE, "`").replace(ENC_CURLY_OPEN_RE, "{").replace(ENC_CURLY_CLOSE_RE, "}").replace(ENC_CARET_RE, "^");
}
function encodeQueryKey(text) {
	return encodeQueryValue(text).replace(EQUAL_RE, "%3D");
}
function encodePath(text) {
	return commonEncode(text).replace(HASH_RE, "%23").replace(IM_RE, "%3F");
}
function encodeParam(text) {
	return encodePath(text).replace(SLASH_RE, "%2F");
}
function decode(text) {
	if (text == null) return null;
	try {
		return decodeURIComponent("" + text);
	} catch {}
	return "" + text;
}
var TRAILING_SLASH_RE = /\/$/;
var removeTrailingSlash = (path) => path.replace(TRAILING_SLASH_RE, "");
function parseURL(parseQuery, location, currentLocation = "/") {
	let path, query = {}, searchString = "", hash = "";
	const hashPos = location.indexOf("#");
	let searchPos = location.indexOf("?");
	searchPos = hashPos >= 0 && searchPos > hashPos ? -1 : searchPos;
	if (searchPos >= 0) {
		path = location.slice(0, searchPos);
		searchString = location.slice(searchPos, hashPos > 0 ? hashPos : location.length);
		query = parseQuery(searchString.slice(1));
	}
	if (hashPos >= 0) {
		path = path != null ? path : location.slice(0, hashPos);
		hash = location.slice(hashPos, location.length);
	}
	path = resolveRelativePath(path != null ? path : location, currentLocation);
	return {
		fullPath: path + searchString + hash,
		path,
		query,
		hash: decode(hash)
	};
}
function stringifyURL(stringifyQuery, location) {
	const query = location.query ? stringifyQuery(location.query) : "";
	return location.path + (query && "?") + query + (location.hash || "");
}
function stripBase(pathname, base) {
	if (!base || !pathname.toLowerCase().startsWith(base.toLowerCase())) return pathname;
	return pathname.slice(base.length) || "/";
}
function isSameRouteLocation(stringifyQuery, a, b) {
	const aLastIndex = a.matched.length - 1;
	const bLastIndex = b.matched.length - 1;
	return aLastIndex > -1 && aLastIndex === bLastIndex && isSameRouteRecord(a.matched[aLastIndex], b.matched[bLastIndex]) && isSameRouteLocationParams(a.params, b.params) && stringifyQuery(a.query) === stringifyQuery(b.query) && a.hash === b.hash;
}
function isSameRouteRecord(a, b) {
	return (a.aliasOf || a) === (b.aliasOf || b);
}
function isSameRouteLocationParams(a, b) {
	if (Object.keys(a).length !== Object.keys(b).length) return false;
	for (var key in a) if (!isSameRouteLocationParamsValue(a[key], b[key])) return false;
	return true;
}
function isSameRouteLocationParamsValue(a, b) {
	return isArray(a) ? isEquivalentArray(a, b) : isArray(b) ? isEquivalentArray(b, a) : (a && a.valueOf()) === (b && b.valueOf());
}
function isEquivalentArray(a, b) {
	return isArray(b) ? a.length === b.length && a.every((value, i) => value === b[i]) : a.length === 1 && a[0] === b;
}
function resolveRelativePath(to, from) {
	if (isAbsolutePath(to)) return to;
	if (!to) return from;
	const fromSegments = from.split("/");
	const toSegments = to.split("/");
	const lastToSegment = toSegments[toSegments.length - 1];
	if (lastToSegment === ".." || lastToSegment === ".") toSegments.push("");
	let position = fromSegments.length - 1;
	let toPosition;
	let segment;
	for (toPosition = 0; toPosition < toSegments.length; toPosition++) {
		segment = toSegments[toPosition];
		if (segment === ".") continue;
		if (segment === "..") {
			if (position > 1) position--;
		} else break;
	}
	return fromSegments.slice(0, position).join("/") + "/" + toSegments.slice(toPosition).join("/");
}
var START_LOCATION_NORMALIZED = {
	path: "/",
	name: void 0,
	params: {},
	query: {},
	hash: "",
	fullPath: "/",
	matched: [],
	meta: {},
	redirectedFrom: void 0
};
function createReactiveRoute(routeRef) {
	const route = {};
	for (const key in START_LOCATION_NORMALIZED) Object.defineProperty(route, key, {
		get: () => routeRef.value[key],
		enumerable: true
	});
	return shallowReactive(route);
}
function isRouteLocation(route) {
	return typeof route === "string" || route && typeof route === "object";
}
function isRouteName(name) {
	return typeof name === "string" || typeof name === "symbol";
}
// node_modules/vue-router/dist/RouterView-9b4182bc.js
var isBrowser = typeof document !== "undefined";
function useLink(props) {
	const router = inject(routerKey);
	const currentRoute = inject(routeLocationKey);
	const route = computed(() => {
		const to = unref(props.to);
		return router.resolve(to);
	});
	const activeRecordIndex = computed(() => {
		const { matched } = route.value;
		const { length } = matched;
		const routeMatched = matched[length - 1];
		const currentMatched = currentRoute.matched;
		if (!routeMatched || !currentMatched.length) return -1;
		const index = currentMatched.findIndex(isSameRouteRecord.bind(null, routeMatched));
		if (index > -1) return index;
		const parentRecordPath = getOriginalPath(matched[length - 2]);
		return length > 1 && getOriginalPath(routeMatched) === parentRecordPath && currentMatched[currentMatched.length - 1].path !== parentRecordPath ? currentMatched.findIndex(isSameRouteRecord.bind(null, matched[length - 2])) : index;
	});
	const isActive = computed(() => activeRecordIndex.value > -1 && includesParams(currentRoute.params, route.value.params));
	const isExactActive = computed(() => activeRecordIndex.value > -1 && activeRecordIndex.value === currentRoute.matched.length - 1 && isSameRouteLocationParams(currentRoute.params, route.value.params));
	function navigate(e = {}) {
		if (shouldHandleLinkClick(e)) {
			e.preventDefault?.();
			const p = router[unref(props.replace) ? "replace" : "push"](unref(props.to)).catch(noop);
			if (props.viewTransition && typeof document !== "undefined" && "startViewTransition" in document) document.startViewTransition(() => p);
			return p;
		}
		return Promise.resolve();
	}
	return {
		route,
		href: computed(() => route.value.href),
		isActive,
		isExactActive,
		navigate
	};
}
function preferSingleVNode(vnodes) {
	return vnodes.length === 1 ? vnodes[0] : vnodes;
}
var RouterLink = defineComponent({
	name: "RouterLink",
	compatConfig: { MODE: 3 },
	props: {
		to: {
			type: [String, Object],
			required: true
		},
		replace: Boolean,
		activeClass: String,
		exactActiveClass: String,
		custom: Boolean,
		ariaCurrentValue: {
			type: String,
			default: "page"
		},
		viewTransition: Boolean
	},
	useLink,
	setup(props, { slots }) {
		const link = reactive(useLink(props));
		const { options } = inject(routerKey);
		const elClass = computed(() => ({
			[getLinkClass(props.activeClass, options.linkActiveClass, "router-link-active")]: link.isActive,
			[getLinkClass(props.exactActiveClass, options.linkExactActiveClass, "router-link-exact-active")]: link.isExactActive
		}));
		return () => {
			const children = slots.default && preferSingleVNode(slots.default(link));
			return props.custom ? children : h("a", {
				"aria-current": link.isExactActive ? props.ariaCurrentValue : null,
				href: link.href,
				onClick: link.navigate,
				class: elClass.value
			}, children);
		};
	}
});
var BLANK_TARGET_RE = /\b_blank\b/i;
function shouldHandleLinkClick(e, el = e.currentTarget) {
	return !(e.metaKey || e.altKey || e.ctrlKey || e.shiftKey || e.defaultPrevented || e.button || BLANK_TARGET_RE.test(el?.getAttribute?.("target") || ""));
}
function includesParams(outer, inner) {
	for (const key in inner) {
		const innerValue = inner[key];
		const outerValue = outer[key];
		if (isArray(innerValue)) {
			if (!isArray(outerValue) || outerValue.length !== innerValue.length || innerValue.some((value, i) => value.valueOf() !== outerValue[i].valueOf())) return false;
		} else if (innerValue !== outerValue) return false;
	}
	return true;
}
function getOriginalPath(record) {
	return record ? record.aliasOf ? record.aliasOf.path : record.path : "";
}
var getLinkClass = (propClass, globalClass, defaultClass) => propClass != null ? propClass : globalClass != null ? globalClass : defaultClass;
function useRouterViewState(props, onViewEnter) {
	const injectedRoute = inject(routerViewLocationKey);
	const routeToDisplay = computed(() => props.route || injectedRoute.value);
	const injectedDepth = inject(viewDepthKey, 0);
	const depth = computed(() => {
		let initialDepth = unref(injectedDepth);
		const { matched } = routeToDisplay.value;
		let matchedRoute;
		while ((matchedRoute = matched[initialDepth]) && !matchedRoute.components) initialDepth++;
		return initialDepth;
	});
	const matchedRouteRef = computed(() => routeToDisplay.value.matched[depth.value]);
	provide(viewDepthKey, computed(() => depth.value + 1));
	provide(matchedRouteKey, matchedRouteRef);
	provide(routerViewLocationKey, routeToDisplay);
	provide(routeLocationKey, createReactiveRoute(routeToDisplay));
	const onRouteRenderedCallbacks = new Set();
	provide(routerViewOnRouteRenderedKey, onRouteRenderedCallbacks);
	const viewRef = shallowRef();
	let settledRoute = START_LOCATION_NORMALIZED;
	watch(() => [
		viewRef.value,
		matchedRouteRef.value,
		props.name
	], ([instance, to, name], [oldInstance, from, _oldName]) => {
		if (to) {
			if (from && from !== to && instance && instance === oldInstance) {
				if (!to.leaveGuards.size) to.leaveGuards = from.leaveGuards;
				if (!to.updateGuards.size) to.updateGuards = from.updateGuards;
			}
		}
		if (onViewEnter && instance && to && (!from || !isSameRouteRecord(to, from) || !oldInstance)) onViewEnter(instance, to, name);
	}, { flush: "post" });
	const settle = (route) => {
		if (settledRoute !== route && routeToDisplay.value === route) {
			const from = settledRoute;
			settledRoute = route;
			for (const callback of onRouteRenderedCallbacks) callback(route, from);
		}
	};
	return [
		routeToDisplay,
		matchedRouteRef,
		viewRef,
		settle
	];
}
function callEnterCallbacks(instance, record, name) {
	(record.enterCallbacks && record.enterCallbacks[name] || []).forEach((callback) => callback(instance));
}
function normalizeSlot(slot, data) {
	if (!slot) return null;
	const slotContent = slot(data);
	return slotContent.length === 1 ? slotContent[0] : slotContent;
}
var RouterView = defineComponent({
	name: "RouterView",
	inheritAttrs: false,
	props: {
		name: {
			type: String,
			default: "default"
		},
		route: Object
	},
	compatConfig: { MODE: 3 },
	setup(props, { attrs, slots }) {
		const [routeToDisplay, matchedRouteRef, viewRef, settle, depth] = useRouterViewState(props, callEnterCallbacks);
		const { app } = getCurrentInstance().appContext;
		return () => {
			const route = routeToDisplay.value;
			const currentName = props.name;
			const matchedRoute = matchedRouteRef.value;
			const ViewComponent = matchedRoute && matchedRoute.components[currentName];
			if (!ViewComponent) return normalizeSlot(slots.default, {
				Component: ViewComponent,
				route
			});
			const onVnodeSettled = (vnode) => {
				if (matchedRoute.instances) matchedRoute.instances[currentName] = viewRef.value;
				nextTick(() => {
					while (!vnode.el && vnode.component) vnode = vnode.component.subTree;
					if (vnode.el?.getRootNode() === app._container.getRootNode()) settle(route);
				});
			};
			const routePropsOption = matchedRoute.props[currentName];
			const routeProps = routePropsOption ? routePropsOption === true ? route.params : typeof routePropsOption === "function" ? routePropsOption(route) : routePropsOption : null;
			const component = h(ViewComponent, assign({}, routeProps, attrs, {
				onVnodeUnmounted: (0, (vnode) => {
					if (vnode.component.isUnmounted && matchedRoute.instances) matchedRoute.instances[currentName] = null;
				}),
				onVnodeMounted: onVnodeSettled,
				onVnodeUpdated: onVnodeSettled,
				ref: viewRef
			}));
			return normalizeSlot(slots.default, {
				Component: component,
				route
			}) || component;
		};
	}
});
// node_modules/vue-router/dist/devtools-e9b65c50.js
function normalizeBase(base) {
	if (!base) {
		if (isBrowser) {
			const baseEl = document.querySelector("base");
			base = baseEl && baseEl.getAttribute("href") || "/";
			base = base.replace(/^\w+:\/\/[^/]+/, "");
		} else base = "/";
	}
	if (base[0] !== "/" && base[0] !== "#") base = "/" + base;
	return removeTrailingSlash(base);
}
var BEFORE_HASH_RE = /^[^#]+#/;
function createHref(base, location) {
	return base.replace(BEFORE_HASH_RE, "#") + location;
}
function getElementPosition(el, offset) {
	const docRect = document.documentElement.getBoundingClientRect();
	const elRect = el.getBoundingClientRect();
	return {
		behavior: offset.behavior,
		left: elRect.left - docRect.left - (offset.left || 0),
		top: elRect.top - docRect.top - (offset.top || 0)
	};
}
function scrollToPosition(position) {
	let scrollToOptions;
	if ("el" in position) {
		const positionEl = position.el;
		const isIdSelector = typeof positionEl === "string" && positionEl.startsWith("#");
		const el = typeof positionEl === "string" ? isIdSelector ? document.getElementById(positionEl.slice(1)) : document.querySelector(positionEl) : positionEl;
		if (!el) return;
		scrollToOptions = getElementPosition(el, position);
	} else scrollToOptions = position;
	if ("scrollBehavior" in document.documentElement.style) window.scrollTo(scrollToOptions);
	else window.scrollTo(scrollToOptions.left != null ? scrollToOptions.left : window.scrollX, scrollToOptions.top != null ? scrollToOptions.top : window.scrollY);
}
var SCROLL_KEY = "vue-router:scroll";
function readScrollPositions() {
	try {
		return assign({}, JSON.parse(sessionStorage[SCROLL_KEY]));
	} catch {
		return {};
	}
}
var scrollPositions = readScrollPositions();
function persistScrollPositions() {
	try {
		sessionStorage[SCROLL_KEY] = JSON.stringify(scrollPositions);
	} catch {}
}
function getScrollKey(path, delta) {
	const position = history.state?.position ?? window.navigation?.currentEntry?.index;
	return (position == null ? -1 : position - delta) + path;
}
function saveScrollPosition(path, delta = 0) {
	if (history.scrollRestoration === "manual") {
		scrollPositions[getScrollKey(path, delta)] = {
			left: window.scrollX,
			top: window.scrollY
		};
		persistScrollPositions();
	}
}
function getSavedScrollPosition(path) {
	const key = getScrollKey(path, 0);
	const scroll = scrollPositions[key];
	delete scrollPositions[key];
	persistScrollPositions();
	return scroll;
}
function invalidateScrollPositions(position, replace = false) {
	for (const key in scrollPositions) {
		const entryPosition = parseInt(key, 10);
		if (entryPosition === position || !replace && entryPosition > position) delete scrollPositions[key];
	}
	persistScrollPositions();
}
function createCurrentLocation(base, location) {
	const { pathname, search, hash } = location;
	const hashPos = base.indexOf("#");
	if (hashPos > -1) {
		let slicePos = hash.includes(base.slice(hashPos)) ? base.slice(hashPos).length : 1;
		let pathFromHash = hash.slice(slicePos);
		if (pathFromHash[0] !== "/") pathFromHash = "/" + pathFromHash;
		return stripBase(pathFromHash, "");
	}
	return stripBase(pathname, base) + search + hash;
}
function useHistoryListeners(base, historyState, currentLocation, replace) {
	let listeners = [];
	let teardowns = [];
	let pauseState = null;
	const popStateHandler = ({ state }) => {
		const to = createCurrentLocation(base, location);
		const from = currentLocation.value;
		const fromState = historyState.value;
		let delta = 0;
		if (state) {
			currentLocation.value = to;
			historyState.value = state;
			if (pauseState && pauseState === from) {
				pauseState = null;
				return;
			}
			delta = fromState ? state.position - fromState.position : 0;
		} else {
			historyState.value = assign({}, fromState, {
				back: from,
				forward: null,
				position: fromState.position + 1
			});
			replace(to);
		}
		listeners.forEach((listener) => {
			listener(currentLocation.value, from, {
				delta,
				type: "pop",
				direction: delta ? delta > 0 ? "forward" : "back" : ""
			});
		});
	};
	function pauseListeners() {
		pauseState = currentLocation.value;
	}
	function listen(callback) {
		listeners.push(callback);
		const teardown = () => {
			const index = listeners.indexOf(callback);
			if (index > -1) listeners.splice(index, 1);
		};
		teardowns.push(teardown);
		return teardown;
	}
	function pageHideListener() {
		saveScrollPosition(currentLocation.value);
	}
	function destroy() {
		for (const teardown of teardowns) teardown();
		teardowns = [];
		window.removeEventListener("popstate", popStateHandler);
		window.removeEventListener("pagehide", pageHideListener);
	}
	window.addEventListener("popstate", popStateHandler);
	window.addEventListener("pagehide", pageHideListener);
	return {
		pauseListeners,
		listen,
		destroy
	};
}
function buildState(back, current, forward, replaced = false) {
	return {
		back,
		current,
		forward,
		replaced,
		position: window.history.length
	};
}
function useHistoryStateNavigation(base) {
	const { history, location } = window;
	const currentLocation = { value: createCurrentLocation(base, location) };
	const historyState = { value: history.state };
	if (!historyState.value) changeLocation(currentLocation.value, {
		back: null,
		current: currentLocation.value,
		forward: null,
		position: history.length - 1,
		replaced: true
	}, true);
	function changeLocation(to, state, replace) {
		const hashIndex = base.indexOf("#");
		const url = hashIndex > -1 ? (location.host && document.querySelector("base") ? base : base.slice(hashIndex)) + to : "/." + base + to;
		try {
			history[replace ? "replaceState" : "pushState"](state, "", url);
			historyState.value = state;
		} catch (err) {
			console.error(err);
			location[replace ? "replace" : "assign"](url);
		}
	}
	function replace(to, data) {
		const state = assign({}, history.state, buildState(historyState.value.back, to, historyState.value.forward, true), data, { position: historyState.value.position });
		changeLocation(to, state, true);
		invalidateScrollPositions(state.position, true);
		currentLocation.value = to;
	}
	function push(to, data) {
		const currentState = assign({}, historyState.value, history.state, { forward: to });
		changeLocation(currentState.current, currentState, true);
		invalidateScrollPositions(currentState.position);
		saveScrollPosition(currentState.current);
		changeLocation(to, assign({}, buildState(currentLocation.value, to, null), { position: currentState.position + 1 }, data), false);
		currentLocation.value = to;
	}
	return {
		location: currentLocation,
		state: historyState,
		push,
		replace
	};
}
function createWebHistory(base) {
	base = normalizeBase(base);
	const historyNavigation = useHistoryStateNavigation(base);
	const historyListeners = useHistoryListeners(base, historyNavigation.state, historyNavigation.location, historyNavigation.replace);
	function go(delta, triggerListeners = true) {
		if (!triggerListeners) historyListeners.pauseListeners();
		history.go(delta);
	}
	const routerHistory = assign({
		location: "",
		base,
		go,
		createHref: createHref.bind(null, base)
	}, historyNavigation, historyListeners);
	Object.defineProperty(routerHistory, "location", {
		enumerable: true,
		get: () => historyNavigation.location.value
	});
	Object.defineProperty(routerHistory, "state", {
		enumerable: true,
		get: () => historyNavigation.state.value
	});
	return routerHistory;
}
var ROOT_TOKEN = {
	type: 0,
	value: ""
};
var VALID_PARAM_RE = /[a-zA-Z0-9_]/;
function tokenizePath(path) {
	if (!path) return [[]];
	if (path === "/") return [[ROOT_TOKEN]];
	if (!isAbsolutePath(path)) throw new Error(`Invalid path "${path}"`);
	function crash(message) {
		throw new Error(`ERR (${state})/"${buffer}": ${message}`);
	}
	let state = 0;
	let previousState = state;
	const tokens = [];
	let segment;
	function finalizeSegment() {
		if (segment) tokens.push(segment);
		segment = [];
	}
	let i = 0;
	let char;
	let buffer = "";
	let customRe = "";
	function consumeBuffer() {
		if (!buffer) return;
		const lastToken = segment[segment.length - 1];
		if (lastToken?.type === 1 && lastToken.repeatable) throw new SyntaxError(`Invalid path "${path}"`);
		if (state === 0) segment.push({
			type: 0,
			value: buffer
		});
		else if (state === 1 || state === 2 || state === 3) {
			if (segment.length && (char === "*" || char === "+")) throw new SyntaxError(`Invalid path "${path}"`);
			segment.push({
				type: 1,
				value: buffer,
				regexp: customRe,
				repeatable: char === "*" || char === "+",
				optional: char === "*" || char === "?"
			});
		} else crash("Invalid state to consume buffer");
		buffer = "";
	}
	function addCharToBuffer() {
		buffer += char;
	}
	while (i < path.length) {
		char = path[i++];
		switch (state) {
			case 0:
				if (char === "\\") {
					previousState = state;
					state = 4;
				} else if (char === "/") {
					if (buffer) consumeBuffer();
					finalizeSegment();
				} else if (char === ":") {
					consumeBuffer();
					state = 1;
				} else addCharToBuffer();
				break;
			case 4:
				addCharToBuffer();
				state = previousState;
				break;
			case 1:
				if (char === "(") state = 2;
				else if (VALID_PARAM_RE.test(char)) addCharToBuffer();
				else {
					consumeBuffer();
					state = 0;
					if (char !== "*" && char !== "?" && char !== "+") i--;
				}
				break;
			case 2:
				if (char === ")") {
					if (customRe[customRe.length - 1] == "\\") customRe = customRe.slice(0, -1) + char;
					else state = 3;
				} else customRe += char;
				break;
			case 3:
				consumeBuffer();
				state = 0;
				if (char !== "*" && char !== "?" && char !== "+") i--;
				customRe = "";
				break;
			default: crash("Unknown state");
		}
	}
	if (state === 2) crash(`Unfinished custom RegExp for param "${buffer}"`);
	consumeBuffer();
	finalizeSegment();
	return tokens;
}
function parseQuery(search) {
	const query = {};
	if (search === "" || search === "?") return query;
	const searchParams = (search[0] === "?" ? search.slice(1) : search).split("&");
	for (let i = 0; i < searchParams.length; ++i) {
		const searchParam = searchParams[i].replace(PLUS_RE, " ");
		const eqPos = searchParam.indexOf("=");
		const key = decode(eqPos < 0 ? searchParam : searchParam.slice(0, eqPos));
		const value = eqPos < 0 ? null : decode(searchParam.slice(eqPos + 1));
		if (key in query) {
			let currentValue = query[key];
			if (!isArray(currentValue)) currentValue = query[key] = [currentValue];
			currentValue.push(value);
		} else query[key] = value;
	}
	return query;
}
function stringifyQuery(query) {
	let search = "";
	for (let key in query) {
		const value = query[key];
		key = encodeQueryKey(key);
		if (value == null) {
			if (value !== void 0) search += (search.length ? "&" : "") + key;
			continue;
		}
		(isArray(value) ? value.map((v) => v && encodeQueryValue(v)) : [value && encodeQueryValue(value)]).forEach((value) => {
			if (value !== void 0) {
				search += (search.length ? "&" : "") + key;
				if (value != null) search += "=" + value;
			}
		});
	}
	return search;
}
function normalizeQuery(query) {
	const normalizedQuery = {};
	for (const key in query) {
		const value = query[key];
		if (value !== void 0) normalizedQuery[key] = isArray(value) ? value.map((v) => v == null ? null : "" + v) : value == null ? value : "" + value;
	}
	return normalizedQuery;
}
function useCallbacks() {
	let handlers = [];
	function add(handler) {
		handlers.push(handler);
		return () => {
			const i = handlers.indexOf(handler);
			if (i > -1) handlers.splice(i, 1);
		};
	}
	function reset() {
		handlers = [];
	}
	return {
		add,
		list: () => handlers.slice(),
		reset
	};
}
// node_modules/vue-router/dist/navigationGuards-a8eb8303.js
function guardToPromiseFn(guard, to, from, record, name, runWithContext = (fn) => fn()) {
	const enterCallbackArray = record && (record.enterCallbacks[name] = record.enterCallbacks[name] || []);
	return () => new Promise((resolve, reject) => {
		const next = (valid) => {
			if (valid === false) reject(createRouterError(4, {
				from,
				to
			}));
			else if (valid instanceof Error) reject(valid);
			else if (isRouteLocation(valid)) reject(createRouterError(2, {
				from: to,
				to: valid
			}));
			else {
				if (enterCallbackArray && record.enterCallbacks[name] === enterCallbackArray && typeof valid === "function") enterCallbackArray.push(valid);
				resolve();
			}
		};
		const guardReturn = runWithContext(() => guard.call(record ? record.instances[name] : void 0, to, from, next));
		let guardCall = Promise.resolve(guardReturn);
		if (guard.length < 3) guardCall = guardCall.then(next);
		guardCall.catch((err) => reject(err));
	});
}
function getOptionGuard(component, guardType) {
	return !component.__vapor ? (component.__vccOpts || component)[guardType] : void 0;
}
function extractComponentsGuards(matched, guardType, to, from, runWithContext = (fn) => fn()) {
	const guards = [];
	for (const record of matched) for (const name in record.components) {
		let rawComponent = record.components[name];
		if (guardType !== "beforeRouteEnter" && !record.instances[name]) continue;
		if (isRouteComponent(rawComponent)) {
			const guard = getOptionGuard(rawComponent, guardType);
			guard && guards.push(guardToPromiseFn(guard, to, from, record, name, runWithContext));
		} else {
			let componentPromise = rawComponent();
			guards.push(() => componentPromise.then((resolved) => {
				if (!resolved) throw new Error(`Couldn't resolve component "${name}" at "${record.path}"`);
				const resolvedComponent = isESModule(resolved) ? resolved.default : resolved;
				record.mods[name] = resolved;
				record.components[name] = resolvedComponent;
				const guard = getOptionGuard(resolvedComponent, guardType);
				return guard && guardToPromiseFn(guard, to, from, record, name, runWithContext)();
			}));
		}
	}
	return guards;
}
function extractChangingRecords(to, from) {
	const leavingRecords = [];
	const updatingRecords = [];
	const enteringRecords = [];
	const len = Math.max(from.matched.length, to.matched.length);
	for (let i = 0; i < len; i++) {
		const recordFrom = from.matched[i];
		if (recordFrom) {
			if (to.matched.find((record) => isSameRouteRecord(record, recordFrom))) updatingRecords.push(recordFrom);
			else leavingRecords.push(recordFrom);
		}
		const recordTo = to.matched[i];
		if (recordTo) {
			if (!from.matched.find((record) => isSameRouteRecord(record, recordTo))) enteringRecords.push(recordTo);
		}
	}
	return [
		leavingRecords,
		updatingRecords,
		enteringRecords
	];
}
// node_modules/vue-router/dist/useApi-d90e6499.js
function useRouter() {
	return inject(routerKey);
}
function useRoute(_name) {
	return inject(routeLocationKey);
}
// node_modules/vue-router/dist/vue-router.js
var BASE_PARAM_PATTERN = "[^/]+?";
var BASE_PATH_PARSER_OPTIONS = {
	sensitive: false,
	strict: false,
	start: true,
	end: true
};
var REGEX_CHARS_RE = /[.+*?^${}()[\]/\\|]/g;
function tokensToParser(segments, extraOptions) {
	const options = assign({}, BASE_PATH_PARSER_OPTIONS, extraOptions);
	const score = [];
	let pattern = options.start ? "^" : "";
	const keys = [];
	const hasBackreference = segments.some((segment) => segment.some((token) => token.type === 1 && /\\[1-9k]/.test(token.regexp || "")));
	for (const segment of segments) {
		const segmentScores = segment.length ? [] : [90];
		if (options.strict && !segment.length) pattern += "/";
		for (let tokenIndex = 0; tokenIndex < segment.length; tokenIndex++) {
			const token = segment[tokenIndex];
			let subSegmentScore = 40 + (options.sensitive ? .25 : 0);
			if (token.type === 0) {
				if (!tokenIndex) pattern += "/";
				pattern += token.value.replace(REGEX_CHARS_RE, "\\$&");
				subSegmentScore += 40;
			} else if (token.type === 1) {
				const { value, repeatable, optional, regexp } = token;
				keys.push({
					name: value,
					repeatable,
					optional
				});
				const re = regexp ? regexp : BASE_PARAM_PATTERN;
				if (re !== BASE_PARAM_PATTERN) {
					subSegmentScore += 10;
					try {
						new RegExp(`(${re})`);
					} catch (err) {
						throw new Error(`Invalid custom RegExp for param "${value}" (${re}): ` + err.message);
					}
				}
				let subPattern = repeatable && re !== ".+" && re !== ".*" ? `((?:${re})(?:/(?:${re}))*)` : `(${re})`;
				const next = segment[tokenIndex + 1];
				const afterNext = segment[tokenIndex + 2];
				if (!hasBackreference && !regexp && !repeatable && afterNext && afterNext.type === 1 && !afterNext.regexp && next.type === 0) subPattern = `([^/](?:(?!${next.value.replace(REGEX_CHARS_RE, "\\$&")})[^/])*)`;
				if (!tokenIndex) subPattern = optional && segment.length < 2 ? `(?:/${subPattern})` : "/" + subPattern;
				if (optional) subPattern += "?";
				pattern += subPattern;
				subSegmentScore += 20;
				if (optional) subSegmentScore += -8;
				if (repeatable) subSegmentScore += -20;
				if (re === ".*") subSegmentScore += -50;
			}
			segmentScores.push(subSegmentScore);
		}
		score.push(segmentScores);
	}
	if (options.strict && options.end) {
		const i = score.length - 1;
		score[i][score[i].length - 1] += .7000000000000001;
	}
	if (!options.strict) pattern += "/?";
	if (options.end) pattern += "$";
	else if (options.strict && !pattern.endsWith("/")) pattern += "(?:/|$)";
	const re = new RegExp(pattern, options.sensitive ? "" : "i");
	function parse(path) {
		const match = path.match(re);
		const params = {};
		if (!match) return null;
		for (let i = 1; i < match.length; i++) {
			const value = match[i] || "";
			const key = keys[i - 1];
			params[key.name] = value && key.repeatable ? value.split("/") : value;
		}
		return params;
	}
	function stringify(params) {
		let path = "";
		let avoidDuplicatedSlash = false;
		for (const segment of segments) {
			if (!avoidDuplicatedSlash || !path.endsWith("/")) path += "/";
			avoidDuplicatedSlash = false;
			for (const token of segment) if (token.type === 0) path += token.value;
			else if (token.type === 1) {
				const { value, repeatable, optional } = token;
				const param = value in params ? params[value] : "";
				if (isArray(param) && !repeatable) throw new Error(`Provided param "${value}" is an array but it is not repeatable (* or + modifiers)`);
				const text = isArray(param) ? param.join("/") : param;
				if (!text) {
					if (optional) {
						if (segment.length < 2) {
							if (path.endsWith("/")) path = path.slice(0, -1);
							else avoidDuplicatedSlash = true;
						}
					} else throw new Error(`Missing required param "${value}"`);
				}
				path += text;
			}
		}
		return path || "/";
	}
	return {
		re,
		score,
		keys,
		parse,
		stringify
	};
}
function compareScoreArray(a, b) {
	let i = 0;
	while (i < a.length && i < b.length) {
		const diff = b[i] - a[i];
		if (diff) return diff;
		i++;
	}
	if (a.length < b.length) return a.length === 1 && a[0] === 80 ? -1 : 1;
	else if (a.length > b.length) return b.length === 1 && b[0] === 80 ? 1 : -1;
	return 0;
}
function comparePathParserScore(a, b) {
	let i = 0;
	const aScore = a.score;
	const bScore = b.score;
	while (i < aScore.length && i < bScore.length) {
		const comp = compareScoreArray(aScore[i], bScore[i]);
		if (comp) return comp;
		i++;
	}
	if (Math.abs(bScore.length - aScore.length) === 1) {
		if (isLastScoreNegative(aScore)) return 1;
		if (isLastScoreNegative(bScore)) return -1;
	}
	return bScore.length - aScore.length;
}
function isLastScoreNegative(score) {
	const last = score[score.length - 1];
	return score.length > 0 && last[last.length - 1] < 0;
}
var PATH_PARSER_OPTIONS_DEFAULTS = {
	strict: false,
	end: true,
	sensitive: false
};
function createRouteRecordMatcher(record, parent, options) {
	const matcher = assign(tokensToParser(tokenizePath(record.path), options), {
		record,
		parent,
		children: [],
		alias: []
	});
	if (parent) {
		if (!matcher.record.aliasOf === !parent.record.aliasOf) parent.children.push(matcher);
	}
	return matcher;
}
function createRouterMatcher(routes, globalOptions) {
	const matchers = [];
	const matcherMap = new Map();
	globalOptions = mergeOptions(PATH_PARSER_OPTIONS_DEFAULTS, globalOptions);
	function getRecordMatcher(name) {
		return matcherMap.get(name);
	}
	function addRoute(record, parent, originalRecord) {
		const isRootAdd = !originalRecord;
		const mainNormalizedRecord = normalizeRouteRecord(record);
		mainNormalizedRecord.aliasOf = originalRecord && originalRecord.record;
		const options = mergeOptions(globalOptions, record);
		const normalizedRecords = [mainNormalizedRecord];
		if ("alias" in record) {
			const aliases = typeof record.alias === "string" ? [record.alias] : record.alias;
			for (const alias of aliases) normalizedRecords.push(normalizeRouteRecord(assign({}, mainNormalizedRecord, {
				components: originalRecord ? originalRecord.record.components : mainNormalizedRecord.components,
				path: alias,
				aliasOf: originalRecord ? originalRecord.record : mainNormalizedRecord
			})));
		}
		let matcher;
		let originalMatcher;
		for (const normalizedRecord of normalizedRecords) {
			const { path } = normalizedRecord;
			if (parent && !isAbsolutePath(path)) {
				const parentPath = parent.record.path;
				const connectingSlash = parentPath[parentPath.length - 1] === "/" ? "" : "/";
				normalizedRecord.path = parent.record.path + (path && connectingSlash + path);
			}
			matcher = createRouteRecordMatcher(normalizedRecord, parent, options);
			if (originalRecord) originalRecord.alias.push(matcher);
			else {
				originalMatcher = originalMatcher || matcher;
				if (originalMatcher !== matcher) originalMatcher.alias.push(matcher);
				if (isRootAdd && record.name && !isAliasRecord(matcher)) removeRoute(record.name);
			}
			if (isMatchable(matcher)) insertMatcher(matcher);
			if (mainNormalizedRecord.children) {
				const children = mainNormalizedRecord.children;
				for (let i = 0; i < children.length; i++) addRoute(children[i], matcher, originalRecord && originalRecord.children[i]);
			}
			originalRecord = originalRecord || matcher;
		}
		return originalMatcher ? () => {
			removeRoute(originalMatcher);
		} : noop;
	}
	function removeRoute(matcherRef) {
		if (isRouteName(matcherRef)) {
			const matcher = matcherMap.get(matcherRef);
			if (matcher) {
				matcherMap.delete(matcherRef);
				matchers.splice(matchers.indexOf(matcher), 1);
				matcher.children.forEach(removeRoute);
				matcher.alias.forEach(removeRoute);
			}
		} else {
			const index = matchers.indexOf(matcherRef);
			if (index > -1) {
				matchers.splice(index, 1);
				if (matcherRef.record.name) matcherMap.delete(matcherRef.record.name);
			}
			matcherRef.children.forEach(removeRoute);
			matcherRef.alias.forEach(removeRoute);
		}
	}
	function getRoutes() {
		return matchers;
	}
	function insertMatcher(matcher) {
		const index = findInsertionIndex(matcher, matchers);
		matchers.splice(index, 0, matcher);
		if (matcher.record.name && !isAliasRecord(matcher)) matcherMap.set(matcher.record.name, matcher);
	}
	function resolve(location, currentLocation) {
		let matcher;
		let params = {};
		let path;
		let name;
		if ("name" in location && location.name) {
			matcher = matcherMap.get(location.name);
			if (!matcher) throw createRouterError(1, { location });
			name = matcher.record.name;
			const inheritedParams = pickParams(currentLocation.params, matcher.keys.filter((k) => !k.optional).concat(matcher.parent ? matcher.parent.keys.filter((k) => k.optional) : []).map((k) => k.name));
			params = assign({}, inheritedParams, location.params && pickParams(location.params, matcher.keys.map((k) => k.name)));
			applyNullishParams(matcher, params, inheritedParams);
			path = matcher.stringify(params);
		} else if (location.path != null) {
			path = location.path;
			matcher = matchers.find((m) => m.re.test(path));
			if (matcher) {
				params = matcher.parse(path);
				name = matcher.record.name;
				matcher.keys.forEach((key) => {
					if (key.optional && !params[key.name]) delete params[key.name];
				});
			}
		} else {
			matcher = currentLocation.name ? matcherMap.get(currentLocation.name) : matchers.find((m) => m.re.test(currentLocation.path));
			if (!matcher) throw createRouterError(1, {
				location,
				currentLocation
			});
			name = matcher.record.name;
			params = assign({}, currentLocation.params, location.params);
			applyNullishParams(matcher, params, currentLocation.params);
			path = matcher.stringify(params);
		}
		const matched = [];
		let parentMatcher = matcher;
		while (parentMatcher) {
			matched.unshift(parentMatcher.record);
			parentMatcher = parentMatcher.parent;
		}
		return {
			name,
			path,
			params,
			matched,
			meta: mergeMetaFields(matched)
		};
	}
	routes.forEach((route) => addRoute(route));
	function clearRoutes() {
		matchers.length = 0;
		matcherMap.clear();
	}
	return {
		addRoute,
		resolve,
		removeRoute,
		clearRoutes,
		getRoutes,
		getRecordMatcher
	};
}
function pickParams(params, keys) {
	const newParams = {};
	for (const key of keys) if (key in params) newParams[key] = params[key];
	return newParams;
}
function normalizeRouteRecord(record) {
	const normalized = {
		path: record.path,
		redirect: record.redirect,
		name: record.name,
		meta: record.meta || {},
		aliasOf: record.aliasOf,
		beforeEnter: record.beforeEnter,
		props: normalizeRecordProps(record),
		children: record.children || [],
		instances: {},
		leaveGuards: new Set(),
		updateGuards: new Set(),
		enterCallbacks: {},
		components: "components" in record ? record.components || null : record.component && { default: record.component }
	};
	Object.defineProperty(normalized, "mods", { value: {} });
	return normalized;
}
function normalizeRecordProps(record) {
	const propsObject = {};
	const props = record.props || false;
	if ("component" in record) propsObject.default = props;
	else for (const name in record.components) propsObject[name] = typeof props === "object" ? props[name] : props;
	return propsObject;
}
function isAliasRecord(record) {
	while (record) {
		if (record.record.aliasOf) return true;
		record = record.parent;
	}
	return false;
}
function mergeMetaFields(matched) {
	return matched.reduce((meta, record) => assign(meta, record.meta), {});
}
function applyNullishParams(matcher, params, inheritedParams) {
	for (const name in params) if (params[name] == null) {
		const key = matcher.keys.find((k) => k.name === name);
		if (key && !key.optional && name in inheritedParams) params[name] = inheritedParams[name];
		else delete params[name];
	}
}
function findInsertionIndex(matcher, matchers) {
	let lower = 0;
	let upper = matchers.length;
	while (lower !== upper) {
		const mid = lower + upper >> 1;
		if (comparePathParserScore(matcher, matchers[mid]) < 0) upper = mid;
		else lower = mid + 1;
	}
	const insertionAncestor = getInsertionAncestor(matcher);
	if (insertionAncestor) upper = matchers.lastIndexOf(insertionAncestor, upper - 1);
	return upper;
}
function getInsertionAncestor(matcher) {
	let ancestor = matcher;
	while (ancestor = ancestor.parent) if (isMatchable(ancestor) && comparePathParserScore(matcher, ancestor) === 0) return ancestor;
}
function isMatchable({ record }) {
	return !!(record.name || record.components && Object.keys(record.components).length || record.redirect);
}
function createRouter(options) {
	const matcher = options.matcher || createRouterMatcher(options.routes, options);
	const parseQuery$1 = options.parseQuery || parseQuery;
	const stringifyQuery$1 = options.stringifyQuery || stringifyQuery;
	const routerHistory = options.history;
	const beforeGuards = useCallbacks();
	const beforeResolveGuards = useCallbacks();
	const afterGuards = useCallbacks();
	const currentRoute = shallowRef(START_LOCATION_NORMALIZED);
	const routesVersion = shallowRef(0);
	let pendingLocation = START_LOCATION_NORMALIZED;
	if (isBrowser && options.scrollBehavior && "scrollRestoration" in history) history.scrollRestoration = "manual";
	const normalizeParams = applyToParams.bind(null, (paramValue) => "" + paramValue);
	const encodeParams = applyToParams.bind(null, (v) => v == null ? v : encodeParam(v));
	const decodeParams = applyToParams.bind(null, decode);
	function addRoute(parentOrRoute, route) {
		let parent;
		let record;
		if (isRouteName(parentOrRoute)) {
			parent = matcher.getRecordMatcher(parentOrRoute);
			record = route;
		} else record = parentOrRoute;
		const removeRoute = matcher.addRoute(record, parent);
		routesVersion.value++;
		return () => {
			removeRoute();
			routesVersion.value++;
		};
	}
	function removeRoute(name) {
		const recordMatcher = matcher.getRecordMatcher(name);
		if (recordMatcher) {
			matcher.removeRoute(recordMatcher);
			routesVersion.value++;
		}
	}
	function clearRoutes() {
		matcher.clearRoutes();
		routesVersion.value++;
	}
	function getRoutes() {
		return matcher.getRoutes().map((routeMatcher) => routeMatcher.record);
	}
	function hasRoute(name) {
		return !!matcher.getRecordMatcher(name);
	}
	function resolve(rawLocation, currentLocation) {
		routesVersion.value;
		if (typeof rawLocation === "string") {
			currentLocation = currentLocation || (rawLocation.startsWith("/") ? START_LOCATION_NORMALIZED : currentRoute.value);
			const locationNormalized = parseURL(parseQuery$1, rawLocation, currentLocation.path);
			const matchedRoute = matcher.resolve({ path: locationNormalized.path }, currentLocation);
			const href = routerHistory.createHref(locationNormalized.fullPath);
			return assign(locationNormalized, matchedRoute, {
				params: decodeParams(matchedRoute.params),
				redirectedFrom: void 0,
				href
			});
		}
		currentLocation = assign({}, currentLocation || (rawLocation.path != null && rawLocation.path.startsWith("/") && !("name" in rawLocation && rawLocation.name) ? START_LOCATION_NORMALIZED : currentRoute.value));
		let matcherLocation;
		if (rawLocation.path != null) matcherLocation = assign({}, rawLocation, { path: parseURL(parseQuery$1, rawLocation.path, currentLocation.path).path });
		else {
			matcherLocation = assign({}, rawLocation, { params: encodeParams(rawLocation.params) });
			currentLocation.params = encodeParams(currentLocation.params);
		}
		const matchedRoute = matcher.resolve(matcherLocation, currentLocation);
		const hash = rawLocation.hash || "";
		matchedRoute.params = normalizeParams(decodeParams(matchedRoute.params));
		const fullPath = stringifyURL(stringifyQuery$1, assign({}, rawLocation, {
			hash: encodeHash(hash),
			path: matchedRoute.path
		}));
		const href = routerHistory.createHref(fullPath);
		return assign({
			fullPath,
			hash,
			query: stringifyQuery$1 === stringifyQuery ? normalizeQuery(rawLocation.query) : rawLocation.query || {}
		}, matchedRoute, {
			redirectedFrom: void 0,
			href
		});
	}
	function locationAsObject(to) {
		return typeof to === "string" ? parseURL(parseQuery$1, to, currentRoute.value.path) : assign({}, to);
	}
	function checkCanceledNavigation(to, from) {
		if (pendingLocation !== to) return createRouterError(8, {
			from,
			to
		});
	}
	function push(to) {
		return pushWithRedirect(to);
	}
	function replace(to) {
		return push(assign(locationAsObject(to), { replace: true }));
	}
	function handleRedirectRecord(to, from) {
		const lastMatched = to.matched[to.matched.length - 1];
		if (lastMatched && lastMatched.redirect) {
			const { redirect } = lastMatched;
			let newTargetLocation = typeof redirect === "function" ? redirect(to, from) : redirect;
			if (typeof newTargetLocation === "string") {
				newTargetLocation = newTargetLocation.includes("?") || newTargetLocation.includes("#") ? newTargetLocation = locationAsObject(newTargetLocation) : { path: newTargetLocation };
				newTargetLocation.params = {};
			}
			return assign({
				query: to.query,
				hash: to.hash,
				params: newTargetLocation.path != null ? {} : to.params
			}, newTargetLocation);
		}
	}
	function pushWithRedirect(to, redirectedFrom) {
		const targetLocation = pendingLocation = resolve(to);
		const from = currentRoute.value;
		const data = to.state;
		const force = to.force;
		const replace = to.replace === true;
		const shouldRedirect = handleRedirectRecord(targetLocation, from);
		if (shouldRedirect) return pushWithRedirect(assign(locationAsObject(shouldRedirect), {
			state: typeof shouldRedirect === "object" ? assign({}, data, shouldRedirect.state) : data,
			force,
			replace
		}), redirectedFrom || targetLocation);
		const toLocation = targetLocation;
		toLocation.redirectedFrom = redirectedFrom;
		let failure;
		if (!force && isSameRouteLocation(stringifyQuery$1, from, targetLocation)) {
			failure = createRouterError(16, {
				to: toLocation,
				from
			});
			handleScroll(from, from);
		}
		return (failure ? Promise.resolve(failure) : navigate(toLocation, from)).catch((error) => isNavigationFailure(error) ? isNavigationFailure(error, 2) ? error : markAsReady(error) : triggerError(error, toLocation, from)).then((failure) => {
			if (failure) {
				if (isNavigationFailure(failure, 2)) return pushWithRedirect(assign({ replace }, locationAsObject(failure.to), {
					state: typeof failure.to === "object" ? assign({}, data, failure.to.state) : data,
					force
				}), redirectedFrom || toLocation);
			} else failure = finalizeNavigation(toLocation, from, true, replace, data);
			triggerAfterEach(toLocation, from, failure);
			return failure;
		});
	}
	function checkCanceledNavigationAndReject(to, from) {
		const error = checkCanceledNavigation(to, from);
		return error ? Promise.reject(error) : Promise.resolve();
	}
	function runWithContext(fn) {
		const app = installedApps.values().next().value;
		return app && typeof app.runWithContext === "function" ? app.runWithContext(fn) : fn();
	}
	function navigate(to, from) {
		let guards;
		const [leavingRecords, updatingRecords, enteringRecords] = extractChangingRecords(to, from);
		guards = extractComponentsGuards(leavingRecords.reverse(), "beforeRouteLeave", to, from);
		for (const record of leavingRecords) record.leaveGuards.forEach((guard) => {
			guards.push(guardToPromiseFn(guard, to, from));
		});
		const canceledNavigationCheck = checkCanceledNavigationAndReject.bind(null, to, from);
		guards.push(canceledNavigationCheck);
		return runGuardQueue(guards).then(() => {
			guards = [];
			for (const guard of beforeGuards.list()) guards.push(guardToPromiseFn(guard, to, from));
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).then(() => {
			guards = extractComponentsGuards(updatingRecords, "beforeRouteUpdate", to, from);
			for (const record of updatingRecords) record.updateGuards.forEach((guard) => {
				guards.push(guardToPromiseFn(guard, to, from));
			});
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).then(() => {
			guards = [];
			for (const record of enteringRecords) if (record.beforeEnter) {
				if (isArray(record.beforeEnter)) for (const beforeEnter of record.beforeEnter) guards.push(guardToPromiseFn(beforeEnter, to, from));
				else guards.push(guardToPromiseFn(record.beforeEnter, to, from));
			}
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).then(() => {
			to.matched.forEach((record) => record.enterCallbacks = {});
			guards = extractComponentsGuards(enteringRecords, "beforeRouteEnter", to, from, runWithContext);
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).then(() => {
			guards = [];
			for (const guard of beforeResolveGuards.list()) guards.push(guardToPromiseFn(guard, to, from));
			guards.push(canceledNavigationCheck);
			return runGuardQueue(guards);
		}).catch((err) => isNavigationFailure(err, 8) ? err : Promise.reject(err));
	}
	function triggerAfterEach(to, from, failure) {
		afterGuards.list().forEach((guard) => runWithContext(() => guard(to, from, failure)));
	}
	function finalizeNavigation(toLocation, from, isPush, replace, data) {
		const error = checkCanceledNavigation(toLocation, from);
		if (error) return error;
		const isFirstNavigation = from === START_LOCATION_NORMALIZED;
		const savedPosition = isBrowser && (isFirstNavigation || !isPush) && getSavedScrollPosition(toLocation.fullPath);
		if (isPush) {
			if (replace || isFirstNavigation) routerHistory.replace(toLocation.fullPath, data);
			else routerHistory.push(toLocation.fullPath, data);
		}
		currentRoute.value = toLocation;
		handleScroll(toLocation, from, savedPosition);
		markAsReady();
	}
	let removeHistoryListener;
	function setupListeners() {
		if (removeHistoryListener) return;
		removeHistoryListener = routerHistory.listen((to, _from, info) => {
			if (!router.listening) return;
			const toLocation = resolve(to);
			const shouldRedirect = handleRedirectRecord(toLocation, router.currentRoute.value);
			if (shouldRedirect) {
				pushWithRedirect(assign(shouldRedirect, {
					replace: true,
					force: true
				}), toLocation).catch(noop);
				return;
			}
			pendingLocation = toLocation;
			const from = currentRoute.value;
			if (isBrowser && info.delta) saveScrollPosition(from.fullPath, info.delta);
			navigate(toLocation, from).catch((error) => {
				if (isNavigationFailure(error, 12)) return error;
				if (isNavigationFailure(error, 2)) {
					pushWithRedirect(assign(locationAsObject(error.to), { force: true }), toLocation).then((failure) => {
						if (isNavigationFailure(failure, 20) && !info.delta && info.type === "pop") routerHistory.go(-1, false);
					}).catch(noop);
					return Promise.reject();
				}
				if (info.delta) routerHistory.go(-info.delta, false);
				return triggerError(error, toLocation, from);
			}).then((failure) => {
				failure = failure || finalizeNavigation(toLocation, from, false);
				if (failure) {
					if (info.delta && !isNavigationFailure(failure, 8)) routerHistory.go(-info.delta, false);
					else if (info.type === "pop" && isNavigationFailure(failure, 20)) routerHistory.go(-1, false);
				}
				triggerAfterEach(toLocation, from, failure);
			}).catch(noop);
		});
	}
	let readyHandlers = useCallbacks();
	let errorListeners = useCallbacks();
	let ready;
	function triggerError(error, to, from) {
		markAsReady(error);
		const list = errorListeners.list();
		if (list.length) list.forEach((handler) => handler(error, to, from));
		else console.error(error);
		return Promise.reject(error);
	}
	function isReady() {
		if (ready && currentRoute.value !== START_LOCATION_NORMALIZED) return Promise.resolve();
		return new Promise((resolve, reject) => {
			readyHandlers.add([resolve, reject]);
		});
	}
	function markAsReady(err) {
		if (!ready) {
			ready = !err;
			setupListeners();
			readyHandlers.list().forEach(([resolve, reject]) => err ? reject(err) : resolve());
			readyHandlers.reset();
		}
		return err;
	}
	function handleScroll(to, from, savedPosition) {
		const { scrollBehavior } = options;
		if (!isBrowser || !scrollBehavior) return Promise.resolve();
		return nextTick().then(() => scrollBehavior(to, from, savedPosition || null)).then((position) => to === currentRoute.value && position && scrollToPosition(position)).catch((err) => to === currentRoute.value && triggerError(err, to, from));
	}
	const go = (delta) => routerHistory.go(delta);
	let started;
	const installedApps = new Set();
	const router = {
		currentRoute,
		listening: true,
		addRoute,
		removeRoute,
		clearRoutes,
		hasRoute,
		getRoutes,
		resolve,
		options,
		push,
		replace,
		go,
		back: () => go(-1),
		forward: () => go(1),
		beforeEach: beforeGuards.add,
		beforeResolve: beforeResolveGuards.add,
		afterEach: afterGuards.add,
		onError: errorListeners.add,
		isReady,
		install(app) {
			if (!app.vapor) {
				app.component("RouterLink", RouterLink);
				app.component("RouterView", RouterView);
			}
			app.config.globalProperties.$router = router;
			Object.defineProperty(app.config.globalProperties, "$route", {
				enumerable: true,
				get: () => unref(currentRoute)
			});
			if (isBrowser && !started && currentRoute.value === START_LOCATION_NORMALIZED) {
				started = true;
				push(routerHistory.location).catch((err) => {});
			}
			app.provide(routerKey, router);
			app.provide(routeLocationKey, createReactiveRoute(currentRoute));
			app.provide(routerViewLocationKey, currentRoute);
			const unmountApp = app.unmount;
			installedApps.add(app);
			app.unmount = function() {
				installedApps.delete(app);
				if (installedApps.size < 1) {
					pendingLocation = START_LOCATION_NORMALIZED;
					removeHistoryListener && removeHistoryListener();
					removeHistoryListener = null;
					currentRoute.value = START_LOCATION_NORMALIZED;
					started = false;
					ready = false;
				}
				unmountApp();
			};
		}
	};
	function runGuardQueue(guards) {
		return guards.reduce((promise, guard) => promise.then(() => runWithContext(guard)), Promise.resolve());
	}
	return router;
}
// node_modules/@vueuse/router/dist/index.js
var _hash;
function useRouteHash(defaultValue, { mode = "replace", route = useRoute(), router = useRouter() } = {}) {
	_hash = route.hash;
	tryOnScopeDispose(() => {
		_hash = void 0;
	});
	let _trigger;
	const proxy = customRef((track, trigger) => {
		_trigger = trigger;
		return {
			get() {
				track();
				return _hash || toValue(defaultValue);
			},
			set(v) {
				if (v === _hash) return;
				_hash = v === null ? void 0 : v;
				trigger();
				nextTick(() => {
					const { params, query } = route;
					router[toValue(mode)]({
						params,
						query,
						hash: _hash
					});
				});
			}
		};
	});
	watch(() => route.hash, () => {
		if (route.hash === _hash) return;
		_hash = route.hash;
		_trigger();
	}, { flush: "sync" });
	return proxy;
}
var _queue = new WeakMap();
function useRouteQuery(name, defaultValue, options = {}) {
	const { mode = "replace", route = useRoute(), router = useRouter(), transform } = options;
	let transformGet = (value) => value;
	let transformSet = (value) => value;
	if (typeof transform === "function") transformGet = transform;
	else if (transform) {
		if (transform.get) transformGet = transform.get;
		if (transform.set) transformSet = transform.set;
	}
	if (!_queue.has(router)) _queue.set(router, new Map());
	const _queriesQueue = _queue.get(router);
	let query = route.query[name];
	tryOnScopeDispose(() => {
		query = void 0;
	});
	let _trigger;
	const proxy = customRef((track, trigger) => {
		_trigger = trigger;
		return {
			get() {
				track();
				return transformGet(query !== void 0 ? query : toValue(defaultValue));
			},
			set(v) {
				v = transformSet(v);
				if (query === v) return;
				query = v === toValue(defaultValue) ? void 0 : v;
				_queriesQueue.set(name, v === toValue(defaultValue) ? void 0 : v);
				trigger();
				nextTick(() => {
					if (_queriesQueue.size === 0) return;
					const newQueries = Object.fromEntries(_queriesQueue.entries());
					_queriesQueue.clear();
					const { params, query, hash } = route;
					router[toValue(mode)]({
						params,
						query: {
							...query,
							...newQueries
						},
						hash
					});
				});
			}
		};
	});
	watch(() => route.query[name], (v) => {
		if (query === transformGet(v)) return;
		query = v;
		_trigger();
	}, { flush: "sync" });
	return proxy;
}
// src/navigation/addressBar.ts
function ignoreEmptyLink(event) {
	const { target } = event;
	if (target instanceof Element && target.closest("a[href=\"#\"]")) event.preventDefault();
}
async function useAddressBar(host) {
	const history = createWebHistory(host.base || "/");
	const router = createRouter({
		history,
		routes: [{
			path: "/:rest(.*)*",
			component: {}
		}]
	});
	const asked = history.state.backtrailEntry === void 0 ? host.addressBeforeUserPicker : void 0;
	await router.replace(asked ? `/${asked.search}${asked.hash}` : history.location);
	useEventListener("click", ignoreEmptyLink, { capture: true });
	const source = {
		router,
		route: toReactive(router.currentRoute)
	};
	const hash = useRouteHash("", source);
	const parameters = PARAMETERS.map((name) => ({
		name,
		value: useRouteQuery(name, null, source)
	}));
	function locationOf({ graph, ...ours }) {
		const query = { ...host.query() };
		for (const name of PARAMETERS) query[name] = ours[name];
		return {
			path: "/",
			query,
			hash: graph ? `#${graph}` : ""
		};
	}
	return {
		address() {
			const address = { graph: hash.value?.slice(1) || void 0 };
			for (const { name, value } of parameters) address[name] = [value.value].flat()[0] || void 0;
			return address;
		},
		state() {
			const { backtrailEntry: key, backtrailGuard } = history.state;
			return {
				key: typeof key === "string" ? key : void 0,
				isGuard: backtrailGuard === true
			};
		},
		async write(mode, address, { key, isGuard }) {
			const state = {
				backtrailEntry: key,
				backtrailGuard: isGuard
			};
			await router[mode]({
				...locationOf(address),
				state,
				force: true
			});
		},
		shows: (address) => router.resolve(locationOf(address)).fullPath === history.location,
		go: router.go,
		onTraversal(listener) {
			let steps;
			history.listen((_to, _from, { delta }) => steps = delta);
			router.afterEach(() => {
				const taken = steps;
				steps = void 0;
				if (taken !== void 0) listener(taken);
			});
		}
	};
}
// src/navigation/canvasPlace.ts
function readPlace(trails = [], nodeId) {
	const workflow = activeWorkflow();
	const outline = readOutline();
	const trail = trailTo(outline, openGraphId(), trails);
	if (!workflow || !trail) return void 0;
	return {
		...placeAt(workflow.path, outline, trail, nodeId),
		view: readView()
	};
}
function isOnCanvas(place) {
	return activeWorkflow()?.path === place.workflow && openGraphId() === graphOf(place);
}
async function enterWorkflow(workflow) {
	if (workflow === activeWorkflow()) return;
	await switchToWorkflow(workflow);
	await promiseTimeout(0);
}
async function showTarget(target) {
	const { trail, nodeId, view } = target;
	await openTrail(trail);
	const bounds = target.bounds ?? (nodeId === void 0 ? void 0 : nodeBounds(nodeId));
	showView(view ?? (bounds ? viewOf(bounds) : viewWithNodes()));
	if (nodeId !== void 0) selectNode(nodeId);
	return readPlace([trail.map(({ instance }) => String(instance.id))], nodeId);
}
function markInstanceLeft(from, to) {
	const instance = instanceLeft(from, to);
	if (instance !== void 0) flashNode(graphOf(to), instance);
	return instance;
}
function finishHostMove(from, to) {
	setBreadcrumb(trailTo(readOutline(), graphOf(to), [instancesOf(to)]) ?? []);
	const instance = markInstanceLeft(from, to);
	const bounds = instance === void 0 ? void 0 : nodeBounds(instance);
	if (bounds && !isInView(bounds)) showView(viewOf(bounds));
}
// src/navigation/browserHistory.ts
var keysMade = 0;
function newKey() {
	return `${Date.now().toString(36)}-${keysMade++}`;
}
async function useBrowserHistory(host, list) {
	const bar = await useAddressBar(host);
	const setTitle = shareTitle();
	const storage = listStorage(`Backtrail.Navigation:${currentUser()}:${host.base}`);
	list.value = storage.load();
	let stepsAsked = 0;
	function apply(event) {
		if (event.type !== "viewed") stepsAsked = 0;
		list.value = transition(list.value, event);
	}
	function recordView() {
		const { shown } = list.value;
		if (shown && isOnCanvas(shown.place)) apply({
			type: "viewed",
			view: readView()
		});
	}
	function showTitle(place) {
		setTitle(pathText(namesOf(place)));
	}
	async function sync(mode = "replace") {
		const { entries, cursor, shown } = list.value;
		const entry = entries[cursor];
		const state = bar.state();
		const isThere = mode !== "replace" || state.key === entry?.key;
		if (shown && shown.key === entry?.key && isThere && isOnCanvas(shown.place)) {
			const { key, place } = shown;
			const isSaved = activeWorkflow()?.isSaved ?? false;
			const address = addressOf(place, readOutline(), isSaved);
			if (mode === "push") await bar.write("push", address, {
				key,
				isGuard: false
			});
			else if (mode === "adopt" || !bar.shows(address)) await bar.write("replace", address, {
				...state,
				key
			});
			showTitle(place);
			if (staySetting.value && entry.start === "open") {
				await bar.write("replace", address, {
					key,
					isGuard: true
				});
				await bar.write("push", address, {
					key,
					isGuard: false
				});
				apply({ type: "guarded" });
			}
		}
		storage.save(list.value);
	}
	function adopt(place, position) {
		const key = newKey();
		apply({
			type: "adopted",
			entry: {
				key,
				place,
				start: position === "start" ? "open" : void 0
			},
			isOlder: position === "older"
		});
		apply({
			type: "shown",
			key,
			place
		});
		return sync("adopt");
	}
	function recordMove(place, cause) {
		if (!list.value.shown) return adopt(place, "start");
		const key = newKey();
		apply({
			type: "moved",
			key,
			place,
			cause
		});
		return sync(list.value.shown.key === key ? "push" : "replace");
	}
	function step(direction) {
		if (!canGo(list.value, stepsAsked + direction)) return;
		stepsAsked += direction;
		bar.go(direction);
	}
	function saveView() {
		recordView();
		storage.save(list.value);
	}
	useEventListener(window, "pagehide", saveView);
	useEventListener(document, "visibilitychange", saveView);
	return {
		...bar,
		list: () => list.value,
		apply,
		recordView,
		showTitle,
		sync,
		recordMove,
		adopt,
		step
	};
}
// src/navigation/destinations.ts
var MAX_QUOTED = 200;
function reportMissing(what, name = "") {
	const quoted = name.length > MAX_QUOTED ? `${name.slice(0, MAX_QUOTED)}…` : name;
	toast("warn", t("navigation.missing.title"), t(`navigation.missing.${what}`, { name: quoted }));
}
function openTabAt(path) {
	return openWorkflows().find((workflow) => workflow.path === path);
}
function tabWithGraph(graph) {
	return [activeWorkflow(), ...openWorkflows()].find((tab) => {
		const state = tab && tab === activeWorkflow() ? readOutline() : tab?.state;
		return state && (state.id === graph || definitionsOf(state).has(graph));
	});
}
async function toAddress(address) {
	const { workflow: path, graph, node, via } = address;
	const workflow = path ? await findSavedWorkflow(path) : graph && tabWithGraph(graph) || activeWorkflow();
	if (!workflow) return path ? void reportMissing("workflow", path) : void 0;
	await enterWorkflow(workflow);
	const { wrong, ...target } = resolveAddress(readOutline(), address);
	for (const part of wrong) if (!(part === "graph" && path && !hasLastingRootId(workflow))) reportMissing(part, {
		graph,
		node,
		via
	}[part]);
	return showTarget(target);
}
async function enterPath(path) {
	const workflow = openTabAt(path) ?? await findSavedWorkflow(path);
	if (workflow) await enterWorkflow(workflow);
	else reportMissing("closed", workflowName(path));
	return workflow !== void 0;
}
async function toWorkflow(path) {
	await enterPath(path);
}
async function toPlace(place, bounds) {
	if (!await enterPath(place.workflow)) return void 0;
	const trail = nearestTrail(readOutline(), place);
	if ((trail.at(-1)?.subgraph.id ?? null) !== graphOf(place)) {
		reportMissing("subgraph", place.trail.at(-1)?.name);
		return showTarget({ trail });
	}
	return showTarget({
		trail,
		nodeId: place.node?.id,
		view: place.view,
		bounds
	});
}
async function toNode({ executionId, workflow = activeWorkflow() }) {
	if (!workflow?.isOpen && !workflow?.isSaved) {
		reportMissing("closed", workflow?.name);
		return;
	}
	await enterWorkflow(workflow);
	const placed = resolveExecutionId(readOutline(), executionId);
	if (!placed) return void reportMissing("node", executionId);
	return showTarget({
		trail: placed.trail,
		nodeId: String(placed.node.id)
	});
}
// src/navigation/followBrowser.ts
async function followBrowser(context) {
	const { browser, closedTabs, currentPlace, moveCanvas } = context;
	const { list } = browser;
	let isSkipping = false;
	async function followAddress(address, position) {
		let reached;
		try {
			reached = address && await toAddress(address);
		} finally {
			reached ??= currentPlace();
			if (reached) await browser.adopt(reached, position);
		}
	}
	async function reach({ place }) {
		const reopened = await closedTabs.offer(place.workflow);
		if (reopened === "declined") return void 0;
		if (!reopened) return toPlace(place);
		browser.apply({
			type: "renamed",
			from: place.workflow,
			to: reopened.path
		});
		return toPlace({
			...place,
			workflow: reopened.path
		});
	}
	async function showEntry(key) {
		const isWanted = () => indexOfKey(list(), key) === list().cursor;
		const { entries, cursor, shown } = list();
		const entry = entries[cursor];
		if (!entry || !isWanted()) return;
		if (shown?.key === key) return browser.sync();
		let reached;
		try {
			reached = await reach(entry);
			if (shown && reached) markInstanceLeft(shown.place, reached);
		} finally {
			const steps = reached || !isWanted() ? 0 : stepsPastMissing(list());
			const place = reached ?? (shown ? void 0 : currentPlace());
			if (place) browser.apply({
				type: "shown",
				key,
				place
			});
			isSkipping = steps !== 0;
			if (isSkipping) browser.go(steps);
			else await browser.sync();
		}
	}
	browser.onTraversal((steps) => {
		const { key, isGuard } = browser.state();
		const { entries, cursor } = list();
		const index = indexOfKey(list(), key);
		const entry = entries[index];
		const isBlocked = !isSkipping && index !== cursor && isModalOpen();
		isSkipping = false;
		if (isGuard && staySetting.value) return browser.go(1);
		if (isBlocked) return browser.go(entry ? cursor - index : -(steps || 1));
		if (!entry) {
			const address = browser.address();
			if (steps === 0) address.node = address.via = void 0;
			const position = steps < 0 ? "older" : "newer";
			moveCanvas(() => followAddress(address, position));
			return;
		}
		browser.apply({
			type: "traversed",
			key: entry.key
		});
		browser.showTitle(entry.place);
		moveCanvas(() => showEntry(entry.key));
		if (isGuard) browser.go(-1);
	});
	const { key, isGuard } = browser.state();
	const address = browser.address();
	const entry = list().entries[indexOfKey(list(), key)];
	if (!entry) return followAddress(!Object.values(address).some(Boolean) ? void 0 : address, "start");
	browser.apply({
		type: "traversed",
		key: entry.key
	});
	const place = currentPlace();
	if (place && !address.workflow && !openTabAt(entry.place.workflow)) browser.apply({
		type: "shown",
		key: entry.key,
		place
	});
	await showEntry(entry.key);
	if (isGuard) browser.go(1);
}
// src/navigation/subgraphNavigationStore.ts
var useSubgraphNavigationStore = defineStore("subgraphNavigation", () => {
	const list = shallowRef({
		entries: [],
		cursor: -1
	});
	const recent = computed(() => recentPlaces(list.value));
	const base = shallowRef();
	let browser;
	let reportMoves;
	const inTurn = createSerial();
	let ownMoves = 0;
	function enqueue(effect) {
		return inTurn(() => attempt(effect, t("navigation.failed")));
	}
	function moveCanvas(effect) {
		ownMoves++;
		return enqueue(async () => {
			try {
				browser?.recordView();
				await effect();
			} finally {
				reportMoves?.();
				ownMoves--;
			}
		});
	}
	function currentPlace(opened) {
		const trails = likelyTrails(list.value, activeWorkflow()?.path, opened);
		const place = readPlace(trails);
		const before = list.value.shown?.place;
		return place && before?.node && isSameTrail(before, place) ? readPlace(trails, before.node.id) : place;
	}
	function onCanvasMove({ leftView, opened, loaded }) {
		if (ownMoves > 0) return;
		const from = list.value.shown?.place;
		const place = currentPlace(opened);
		const cause = loaded && opened.length === 0 ? "load" : "canvas";
		enqueue(() => {
			browser?.apply({
				type: "viewed",
				view: leftView
			});
			if (!place) return;
			finishHostMove(loaded || !from ? place : from, place);
			return browser?.recordMove(place, cause);
		});
	}
	function start(host, closedTabs) {
		base.value = host.base;
		const started = Promise.all([whenTabsRestored(), whenHostHasStarted()]);
		return moveCanvas(async () => {
			await started;
			const history = await useBrowserHistory(host, list);
			browser = history;
			const sync = () => enqueue(history.sync);
			const rename = (from, to) => {
				history.apply({
					type: "renamed",
					from,
					to
				});
				sync();
			};
			reportMoves = watchCanvasMoves(onCanvasMove);
			onWorkflowRenamed(({ path }, oldPath) => rename(oldPath, path));
			onWorkflowClosed((tab) => {
				if (!tab.isSaved) rename(tab.path, closedTabs.add(tab));
			});
			onWorkflowFirstSaved(sync);
			host.onChange(sync);
			watch(() => staySetting.value, sync);
			await followBrowser({
				browser: history,
				closedTabs,
				currentPlace,
				moveCanvas
			});
		});
	}
	async function jump(move) {
		reportMoves?.();
		let reached;
		await moveCanvas(async () => {
			try {
				reached = await move();
			} finally {
				const place = reached ?? currentPlace();
				if (place) await browser?.recordMove(place, reached ? "jump" : "canvas");
			}
		});
		return reached !== void 0;
	}
	function step(direction) {
		browser?.step(direction);
	}
	return {
		list,
		base,
		recent,
		start,
		currentPlace,
		jump,
		step
	};
});
// src/navigation/buttons.ts
function stepButton(name, direction) {
	const command = `Backtrail.Navigation.${name}`;
	const { list } = useSubgraphNavigationStore();
	const next = canGo(list, direction) && list.entries[list.cursor + direction];
	if (!next) return {
		command,
		isDisabled: true
	};
	const place = pathText(namesOf(next.place));
	return {
		command,
		label: t(`navigation.stepTo.${name}`, { place })
	};
}
function buttons() {
	if (!enabledSetting.value || !buttonsSetting.value) return [];
	return [
		stepButton("Back", -1),
		stepButton("Forward", 1),
		{
			command: "Backtrail.Navigation.GoTo",
			givesWay: true
		},
		{
			command: "Backtrail.Navigation.CopyLink",
			givesWay: true
		}
	];
}
// src/navigation/closedTabs.ts
function trackClosedTabs(lastVersionOf) {
	const tabs = new Map();
	return {
		add(workflow) {
			const path = `../closed/${Date.now()}-${workflow.id}/${workflow.name}.json`;
			tabs.set(path, workflow);
			return path;
		},
		async offer(path) {
			const workflow = tabs.get(path);
			const version = workflow && await lastVersionOf(workflow);
			if (!version) return void 0;
			return await confirm({
				title: t("navigation.reopen.title"),
				message: t("navigation.reopen.message", {
					name: workflow.name,
					time: formatTime(version.time)
				})
			}) ? version.open() : "declined";
		}
	};
}
// src/navigation/bookmarks/actions.ts
async function askName(title, suggestion) {
	const message = t("navigation.bookmarks.askName");
	return (await prompt({
		title,
		message,
		defaultValue: suggestion
	}))?.trim() ?? "";
}
async function addBookmark() {
	const bookmarks = useBookmarkStore();
	const workflow = activeWorkflow();
	const here = useSubgraphNavigationStore().currentPlace();
	if (!workflow || !here) return;
	await bookmarks.refresh();
	const stem = namesOf(here).at(-1) ?? "";
	const taken = new Set(bookmarks.of(workflow).map(({ name }) => name));
	let suggestion = stem;
	for (let n = 2; taken.has(suggestion); n++) suggestion = `${stem} ${n}`;
	const name = await askName(t("navigation.bookmarks.add"), suggestion);
	if (!name) return;
	const added = {
		name,
		place: here,
		draft: ownerOf(workflow).draft
	};
	await bookmarks.change((all) => withBookmark(all, added));
	const number = bookmarks.of(workflow).findIndex((it) => it.name === name) + 1;
	toast("success", t("navigation.bookmarks.added", { number }), name);
}
async function renameBookmark(bookmark) {
	const name = await askName(t("navigation.bookmarks.rename"), bookmark.name);
	if (!name) return;
	await useBookmarkStore().change((all) => withName(all, bookmark, name));
}
function removeBookmark(bookmark) {
	return useBookmarkStore().change((all) => all.filter((other) => !isSameBookmark(other, bookmark)));
}
async function goToBookmark(number) {
	if (isTyping() || isModalOpen()) return;
	const bookmarks = useBookmarkStore();
	const workflow = activeWorkflow();
	if (!bookmarks.of(workflow)[number - 1]) await bookmarks.refresh();
	const bookmark = bookmarks.of(workflow)[number - 1];
	if (!bookmark) return toast("info", t("navigation.bookmarks.none", { number }));
	await useSubgraphNavigationStore().jump(() => toPlace(bookmark.place));
}
// src/navigation/goTo/GoToRow.vue
var GoToRow_default = defineComponent({
	__name: "GoToRow",
	props: {
		item: {},
		excerpt: {},
		isActive: { type: Boolean }
	},
	emits: ["rename", "remove"],
	setup(__props) {
		const icons = {
			bookmark: "pi pi-bookmark",
			recent: "pi pi-history",
			subgraph: "pi pi-sitemap",
			group: "pi pi-clone",
			node: "pi pi-box",
			workflow: "pi pi-file"
		};
		const kind = computed(() => {
			const { node, title, number = "" } = __props.item;
			return node ? `${node.type === title ? "" : node.type} #${node.executionId}` : `${t(`navigation.goTo.kinds.${__props.item.kind}`)} ${number}`;
		});
		return (_ctx, _cache) => {
			return openBlock(), createElementBlock("li", {
				class: "bt-goto-row",
				role: "option",
				"aria-selected": __props.isActive
			}, [
				createBaseVNode("i", {
					class: normalizeClass([icons[__props.item.kind], "bt-muted"]),
					"aria-hidden": "true"
				}, null, 2),
				createBaseVNode("span", { class: "bt-goto-text" }, [
					createBaseVNode("span", { class: "bt-goto-title bt-truncate" }, toDisplayString(__props.item.title), 1),
					__props.excerpt ? (openBlock(), createElementBlock("span", {
						key: 0,
						class: "bt-goto-excerpt bt-truncate"
					}, toDisplayString(__props.excerpt), 1)) : createCommentVNode("", true),
					__props.item.path.length ? (openBlock(), createElementBlock("span", {
						key: 1,
						class: "bt-goto-path bt-truncate bt-muted"
					}, [createBaseVNode("bdi", null, toDisplayString(unref(pathText)(__props.item.path)), 1)])) : createCommentVNode("", true)
				]),
				__props.item.bookmark ? (openBlock(), createElementBlock("span", {
					key: 0,
					class: "bt-goto-actions",
					"aria-hidden": "true"
				}, [createBaseVNode("i", {
					class: "pi pi-pencil",
					title: unref(t)("navigation.bookmarks.rename"),
					onClick: _cache[0] || (_cache[0] = withModifiers(($event) => _ctx.$emit("rename"), ["stop"]))
				}, null, 8, ["title"]), createBaseVNode("i", {
					class: "pi pi-trash",
					title: unref(t)("navigation.bookmarks.remove"),
					onClick: _cache[1] || (_cache[1] = withModifiers(($event) => _ctx.$emit("remove"), ["stop"]))
				}, null, 8, ["title"])])) : createCommentVNode("", true),
				createBaseVNode("span", { class: "bt-goto-kind bt-truncate bt-muted" }, [createBaseVNode("bdi", null, toDisplayString(kind.value), 1)])
			], 8, ["aria-selected"]);
		};
	}
});
// src/navigation/goTo/items.ts
function nodeItem(named, definitions, graphPlace, { graphId, node, trail }) {
	const title = displayTitle(nodeTitle(node, definitions));
	const texts = widgetValuesOf(named, graphId, node).flatMap(({ name, value }) => (typeof value === "object" ? Object.values(value ?? {}) : [value]).filter((text) => typeof text === "string").map((text) => ({
		name,
		text
	})));
	return {
		kind: "node",
		title,
		path: namesOf(graphPlace),
		place: {
			...graphPlace,
			node: {
				id: String(node.id),
				title
			}
		},
		node: {
			type: definitions.has(node.type) ? "" : String(node.type),
			executionId: executionId(trail, node.id),
			texts
		}
	};
}
function placeItem(kind, place) {
	const path = namesOf(place);
	return {
		kind,
		title: path.pop() ?? "",
		path,
		place
	};
}
function bookmarkItem(bookmark, number) {
	const { name: title, place } = bookmark;
	return {
		kind: "bookmark",
		title,
		path: namesOf(place),
		place,
		bookmark,
		number
	};
}
function workflowItem(path) {
	return {
		kind: "workflow",
		title: workflowName(path),
		path: path.split("/").slice(0, -1).filter((name) => name !== ".."),
		place: {
			workflow: path,
			trail: []
		}
	};
}
function groupItems(groups, place) {
	return recordsIn(groups).flatMap(({ title, bounding }) => {
		if (!Array.isArray(bounding)) return [];
		const bounds = bounding.map(Number);
		const path = namesOf(place);
		return [{
			kind: "group",
			title: String(title ?? ""),
			path,
			place,
			bounds
		}];
	});
}
function workflowContents(named, here) {
	const { workflow } = named;
	const definitions = definitionsOf(workflow);
	const trails = shortestTrails(workflow);
	const taken = followInstances(workflow, instancesOf(here));
	taken.forEach(({ subgraph }, at) => trails.set(subgraph.id, taken.slice(0, at + 1)));
	return [...trails].flatMap(([graphId, trail]) => {
		const graph = trail.at(-1)?.subgraph ?? workflow;
		const place = {
			workflow: here.workflow,
			trail: describeTrail(trail)
		};
		return [
			...graphId === null ? [] : [placeItem("subgraph", place)],
			...groupItems(graph.groups, place),
			...nodesOf(graph).map((node) => nodeItem(named, definitions, place, {
				graphId,
				node,
				trail
			}))
		];
	});
}
function itemAtExecutionId(named, workflow, id) {
	const placed = resolveExecutionId(named.workflow, id);
	if (!placed) return void 0;
	const place = {
		workflow,
		trail: describeTrail(placed.trail)
	};
	return nodeItem(named, definitionsOf(named.workflow), place, placed);
}
// src/navigation/goTo/search.ts
var KIND_ORDER = [
	"bookmark",
	"subgraph",
	"group",
	"node",
	"workflow"
];
var EXCERPT_BEFORE = 24;
var EXCERPT_LENGTH = 120;
function fold(text) {
	return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
}
function indexItems(items) {
	return items.map((item) => {
		const { kind, node, path } = item;
		const title = fold(item.title);
		const names = `${title}\n${fold((node ? [
			node.type,
			`#${node.executionId}`,
			`#${item.place.node?.id}`
		] : kind === "workflow" ? [[...path, item.title].join("/")] : []).join("\n"))}`;
		return {
			item,
			title,
			names,
			all: `${names}\n${fold(node?.texts.map(({ text }) => text).join("\n") ?? "")}`
		};
	});
}
var BY_TEXT = 6;
function rank({ item, title, names }, query, words) {
	const id = query.replace(/^#/, "");
	if (item.node?.executionId === id) return 0;
	if (item.node && item.place.node?.id === id) return 1;
	if (title === query) return 2;
	if (title.startsWith(query)) return 3;
	if (words.every((word) => title.includes(word))) return 4;
	return words.every((word) => names.includes(word)) ? 5 : BY_TEXT;
}
function excerptOf({ item, names }, words) {
	const word = words.find((word) => !names.includes(word)) ?? "";
	const found = item.node?.texts.find(({ text }) => fold(text).includes(word));
	if (!found || isSecret(found.name, found.text)) return void 0;
	const text = found.text.replace(/\s+/g, " ");
	const plain = text.toLowerCase().indexOf(word);
	const at = plain < 0 ? fold(text).indexOf(word) : plain;
	const wordStart = text.lastIndexOf(" ", at - EXCERPT_BEFORE) + 1;
	const start = at > EXCERPT_BEFORE ? Math.max(wordStart, at - 48) : 0;
	return (start > 0 ? "…" : "") + text.slice(start, start + EXCERPT_LENGTH);
}
function search(index, text, limit) {
	const words = fold(text).split(/\s+/).filter(Boolean);
	const query = words.join(" ");
	const found = index.filter(({ all }) => words.every((word) => all.includes(word))).map((indexed) => ({
		indexed,
		rank: rank(indexed, query, words),
		order: KIND_ORDER.indexOf(indexed.item.kind)
	})).sort((a, b) => a.rank - b.rank || a.order - b.order);
	return {
		matches: found.slice(0, limit).map(({ indexed, rank }) => ({
			item: indexed.item,
			excerpt: rank === BY_TEXT ? excerptOf(indexed, words) : void 0
		})),
		total: found.length
	};
}
// src/navigation/goTo/useGoTo.ts
var MAX_RESULTS = 40;
var MAX_RECENT = 8;
var isGoToOpen = shallowRef(false);
async function goToItem({ kind, place, bounds }) {
	if (await useSubgraphNavigationStore().jump(() => kind === "workflow" ? toWorkflow(place.workflow) : toPlace(place, bounds))) focusCanvas();
}
function useGoTo(query) {
	const navigation = useSubgraphNavigationStore();
	const bookmarks = useBookmarkStore();
	const here = navigation.currentPlace();
	const named = readLiveGraph();
	const paths = new Set([...openWorkflows(), ...savedWorkflows()].map(({ path }) => path));
	const contents = indexItems([...here ? workflowContents(named, here) : [], ...[...paths].map(workflowItem)]);
	const recent = navigation.recent.filter(({ workflow }) => paths.has(workflow)).slice(0, MAX_RECENT).map((place) => placeItem("recent", place));
	const bookmarkError = shallowRef();
	bookmarks.refresh().catch((error) => {
		bookmarkError.value = errorMessage(error);
	});
	const own = computed(() => bookmarks.of(activeWorkflow()).map((it, at) => bookmarkItem(it, at + 1)));
	const index = computed(() => {
		const others = [...openWorkflows(), ...savedWorkflows()].filter((workflow) => workflow !== activeWorkflow()).flatMap(bookmarks.of);
		const items = [...new Set(others)].map((it) => bookmarkItem(it));
		return [...indexItems([...own.value, ...items]), ...contents];
	});
	return {
		results: computed(() => {
			const text = query.value.trim();
			if (!text) {
				const matches = [...recent, ...own.value].map((item) => ({ item }));
				return {
					matches,
					total: matches.length
				};
			}
			const id = text.replace(/^#/, "");
			const isListed = contents.some(({ item }) => item.node?.executionId === id);
			const exact = here && !isListed && itemAtExecutionId(named, here.workflow, id);
			return search(exact ? [...indexItems([exact]), ...index.value] : index.value, text, MAX_RESULTS);
		}),
		bookmarkError
	};
}
// src/navigation/goTo/GoToPopup.vue
var GoToPopup_default = defineComponent({
	__name: "GoToPopup",
	emits: ["close"],
	setup(__props, { emit: __emit }) {
		const emit = __emit;
		const query = shallowRef("");
		const { results, bookmarkError } = useGoTo(query);
		const matches = computed(() => results.value.matches);
		const wanted = shallowRef(0);
		const active = computed(() => Math.min(wanted.value, matches.value.length - 1));
		const bookmark = computed(() => matches.value[active.value]?.item.bookmark);
		const rowId = (index) => `bt-goto-row-${index}`;
		function highlight(index) {
			wanted.value = index;
			document.getElementById(rowId(index))?.scrollIntoView({ block: "nearest" });
		}
		watch(query, () => active.value > 0 && highlight(0));
		async function closeAnd(action) {
			emit("close");
			await nextTick();
			await attempt(action);
		}
		function choose(item) {
			if (item) closeAnd(() => goToItem(item));
		}
		function onKeydown(event) {
			const count = matches.value.length;
			if (event.isComposing || count === 0) return;
			if (event.key === "Enter") choose(matches.value[active.value]?.item);
			else if (event.key === "ArrowDown") highlight((active.value + 1) % count);
			else if (event.key === "ArrowUp") highlight((active.value + count - 1) % count);
			else return;
			event.preventDefault();
		}
		function rename(chosen) {
			if (chosen) closeAnd(() => renameBookmark(chosen));
		}
		function remove(chosen) {
			document.getElementById("bt-goto-field")?.focus();
			if (chosen) attempt(() => removeBookmark(chosen));
		}
		return (_ctx, _cache) => {
			return openBlock(), createBlock(BtDialog_default, {
				size: "popup",
				title: unref(t)("navigation.goTo.title"),
				onClose: _cache[5] || (_cache[5] = ($event) => emit("close"))
			}, {
				footer: withCtx(() => [
					createBaseVNode("span", {
						class: "bt-goto-count bt-truncate bt-muted",
						role: "status"
					}, toDisplayString(unref(results).total > matches.value.length ? unref(t)("navigation.goTo.more", {
						shown: matches.value.length,
						total: unref(results).total
					}) : unref(t)("navigation.goTo.keys")), 1),
					bookmark.value ? (openBlock(), createElementBlock(Fragment, { key: 0 }, [createVNode(BtButton_default, {
						kind: "quiet",
						label: unref(t)("navigation.bookmarks.rename"),
						onClick: _cache[2] || (_cache[2] = ($event) => rename(bookmark.value))
					}, null, 8, ["label"]), createVNode(BtButton_default, {
						kind: "quiet",
						label: unref(t)("navigation.bookmarks.remove"),
						onClick: _cache[3] || (_cache[3] = ($event) => remove(bookmark.value))
					}, null, 8, ["label"])], 64)) : createCommentVNode("", true),
					createVNode(BtButton_default, {
						icon: "pi pi-bookmark",
						label: unref(t)("navigation.bookmarks.add"),
						onClick: _cache[4] || (_cache[4] = ($event) => closeAnd(unref(addBookmark)))
					}, null, 8, ["label"])
				]),
				default: withCtx(() => [
					createBaseVNode("div", { class: "bt-goto-search" }, [createVNode(BtSearch_default, {
						id: "bt-goto-field",
						modelValue: query.value,
						"onUpdate:modelValue": _cache[0] || (_cache[0] = ($event) => query.value = $event),
						autofocus: "",
						role: "combobox",
						"aria-autocomplete": "list",
						"aria-controls": "bt-goto-list",
						"aria-expanded": matches.value.length > 0,
						"aria-activedescendant": active.value < 0 ? void 0 : rowId(active.value),
						label: unref(t)("navigation.goTo.search"),
						onKeydown
					}, null, 8, [
						"modelValue",
						"aria-expanded",
						"aria-activedescendant",
						"label"
					])]),
					withDirectives(createBaseVNode("ul", {
						id: "bt-goto-list",
						class: "bt-goto-list",
						role: "listbox",
						tabindex: "-1",
						"aria-label": unref(t)("navigation.goTo.results"),
						onMousedown: _cache[1] || (_cache[1] = withModifiers(() => {}, ["prevent"]))
					}, [(openBlock(true), createElementBlock(Fragment, null, renderList(matches.value, (match, index) => {
						return openBlock(), createBlock(GoToRow_default, mergeProps({
							id: rowId(index),
							key: index
						}, { ref_for: true }, match, {
							"is-active": index === active.value,
							onClick: ($event) => choose(match.item),
							onRename: ($event) => rename(match.item.bookmark),
							onRemove: ($event) => remove(match.item.bookmark)
						}), null, 16, [
							"id",
							"is-active",
							"onClick",
							"onRename",
							"onRemove"
						]);
					}), 128))], 40, ["aria-label"]), [[vShow, matches.value.length > 0]]),
					matches.value.length === 0 ? (openBlock(), createBlock(BtState_default, {
						key: 0,
						icon: "pi pi-search",
						title: unref(t)(query.value.trim() ? "navigation.goTo.noMatch" : "navigation.goTo.empty"),
						hint: unref(t)("navigation.goTo.hint")
					}, null, 8, ["title", "hint"])) : createCommentVNode("", true),
					unref(bookmarkError) ? (openBlock(), createElementBlock("p", {
						key: 1,
						class: "bt-goto-error",
						role: "alert"
					}, toDisplayString(unref(t)("navigation.bookmarks.notLoaded", { reason: unref(bookmarkError) })), 1)) : createCommentVNode("", true)
				]),
				_: 1
			}, 8, ["title"]);
		};
	}
});
// src/navigation/links.ts
async function copyLink(nodeId) {
	const { base, currentPlace } = useSubgraphNavigationStore();
	const workflow = activeWorkflow();
	const here = currentPlace();
	const place = here && readPlace([instancesOf(here)], nodeId);
	if (!place || !workflow?.isSaved) {
		const detail = t("navigation.link.saveFirstDetail");
		return toast("info", t("navigation.link.saveFirst"), detail);
	}
	const address = addressOf(place, readOutline(), true);
	if (place.trail.length === 0) delete address.graph;
	await copyText(linkTo(`${location.origin}${base}`, address));
	const path = pathText(namesOf(place));
	const detail = workflow.isModified ? t("navigation.link.unsavedEdits", { path }) : path;
	toast("success", t("navigation.link.copied"), detail);
}
// src/navigation/views.ts
var views = {
	overlays: [defineComponent({
		__name: "GoToOverlay",
		setup(__props) {
			return (_ctx, _cache) => {
				return unref(isGoToOpen) ? (openBlock(), createBlock(GoToPopup_default, {
					key: 0,
					onClose: _cache[0] || (_cache[0] = ($event) => isGoToOpen.value = false)
				})) : createCommentVNode("", true);
			};
		}
	})],
	buttons
};
function goToNode(destination) {
	return useSubgraphNavigationStore().jump(() => toNode(destination));
}
function openInstances() {
	const place = useSubgraphNavigationStore().currentPlace();
	return place ? instancesOf(place) : [];
}
function step(direction) {
	useSubgraphNavigationStore().step(direction);
}
function openGoTo() {
	isGoToOpen.value ||= !isModalOpen();
}
function start(host, lastVersionOf) {
	useBookmarkStore().followWorkflows();
	const closedTabs = trackClosedTabs(lastVersionOf);
	return host && useSubgraphNavigationStore().start(host, closedTabs);
}
export { addBookmark, copyLink, goToBookmark, goToNode, openGoTo, openInstances, start, step, views };
