/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { comfyApp, findNode, hostWorkflowOf, isModalOpen, privateStore } from "../backtrail.js";
// src/host/canvas/canvas.ts
function rootGraph() {
	return comfyApp().rootGraph;
}
function liveCanvas() {
	return comfyApp().canvas;
}
function liveNode(nodeId) {
	return findNode(liveCanvas().graph, nodeId);
}
function readOutline() {
	const { id, nodes, subgraphs } = rootGraph();
	return {
		id,
		nodes,
		definitions: { subgraphs: [...subgraphs.values()] }
	};
}
function openGraphId() {
	const { graph } = liveCanvas();
	return graph === rootGraph() ? null : graph.id;
}
function hasLastingRootId(workflow) {
	const { originalContent } = hostWorkflowOf(workflow);
	return originalContent?.includes(rootGraph().id) ?? false;
}
function setBreadcrumb(trail) {
	const navigation = privateStore("subgraphNavigation");
	const ids = trail.map(({ subgraph }) => subgraph.id);
	if (navigation?.exportState().join() !== ids.join()) navigation?.restoreState(ids);
}
async function openTrail(trail) {
	const canvas = liveCanvas();
	const navigation = privateStore("subgraphNavigation");
	const instances = trail.map(({ instance }) => instance);
	const target = instances.at(-1)?.subgraph ?? rootGraph();
	if (navigation && "currentHostPath" in navigation) {
		const open = navigation.currentHostPath?.map(String) ?? [];
		const fork = instances.findIndex(({ id }, at) => String(id) !== open[at]);
		const shared = fork < 0 ? instances.length : fork;
		canvas.setGraph(instances[shared - 1]?.subgraph ?? rootGraph());
		for (const instance of instances.slice(shared)) if (instance.subgraph) canvas.openSubgraph(instance.subgraph, instance);
	} else if (canvas.graph !== target) canvas.setGraph(target);
	await Promise.resolve();
	if (canvas.graph === target) setBreadcrumb(trail);
}
function selectNode(nodeId) {
	const node = liveNode(nodeId);
	if (node) liveCanvas().selectItems([node]);
}
function focusCanvas() {
	if (!isModalOpen()) liveCanvas().canvas.focus({ preventScroll: true });
}
export { focusCanvas, hasLastingRootId, liveCanvas, liveNode, openGraphId, openTrail, readOutline, selectNode, setBreadcrumb };
