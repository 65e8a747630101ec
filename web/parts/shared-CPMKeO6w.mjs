/*! Backtrail, MIT licence. Built from src/. Bundled packages: THIRD_PARTY_NOTICES.txt */
import { definitionsOf, findNode, nodesOf } from "../backtrail.js";
// src/workflow/graph/instances.ts
function executionId(trail, nodeId) {
	return [...trail.map(({ instance }) => instance.id), nodeId].join(":");
}
function resolveExecutionId(workflow, id) {
	const definitions = definitionsOf(workflow);
	const [rootId = "", ...innerIds] = id.split(":");
	const trail = [];
	let node = findNode(workflow, rootId);
	for (const innerId of innerIds) {
		const subgraph = node && definitions.get(node.type);
		if (!node || !subgraph) return void 0;
		trail.push({
			instance: node,
			subgraph
		});
		node = findNode(subgraph, innerId);
	}
	return node && {
		graphId: trail.at(-1)?.subgraph.id ?? null,
		node,
		trail
	};
}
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
function hasRecursiveSubgraph(workflow) {
	const unresolved = definitionsOf(workflow);
	for (let size = 1e400; unresolved.size < size;) {
		size = unresolved.size;
		for (const [id, subgraph] of unresolved) if (!nodesOf(subgraph).some(({ type }) => unresolved.has(type))) unresolved.delete(id);
	}
	return unresolved.size > 0;
}
export { executionId, hasRecursiveSubgraph, resolveExecutionId, shortestTrails };
