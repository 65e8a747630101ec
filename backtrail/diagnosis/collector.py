"""Turns the faults of nodes into the findings of one run, under the ids that they have in it."""

from collections.abc import Mapping

from .findings import Finding, to_finding
from .graph import Graph
from .node_faults import NO_FAULTS, CachedFaults, Location, NodeFault
from .policy import Policy
from .reports import Report


class ConformanceError(Exception):
    """Stops a run in mode `error`. `node_id` is the node that made the value."""

    def __init__(self, message: str, node_id: str) -> None:
        super().__init__(message)
        self.node_id = node_id


class FindingCollector:
    def __init__(self, graph: Graph, policy: Policy, report: Report) -> None:
        self._graph = graph
        self._policy = policy
        self._report = report
        # Identical nodes share one cache entry, so one fault can stand at several ids.
        self._origin_ids: dict[NodeFault, list[str]] = {}
        self._added_nodes: set[tuple[str, CachedFaults]] = set()
        self._added_faults: set[object] = set()

    def add_new(self, node_id: str, faults: list[NodeFault]) -> None:
        """Reports the faults of a running node, and raises if the policy stops at one."""
        located = {fault: self._locate(node_id, fault) for fault in faults}
        self._add(located, cached=False)
        for fault in filter(self._policy.stops_at, faults):
            finding = to_finding(fault, located[fault], None, cached=False, muted=False)
            raise ConformanceError(finding.line(), self._source_id(node_id, fault))

    def mark_added(self, node_id: str, cached: CachedFaults) -> None:
        self._added_nodes.add((node_id, cached))

    def add_cached(self, node_id: str, cached: CachedFaults) -> None:
        """Reports the faults of a cached node, after those upstream of it."""
        pending = [(node_id, cached, False)]
        while pending:
            node_id, cached, is_ready = pending.pop()
            if is_ready:
                self._add(self.locate_cached(node_id, cached), cached=True)
            elif cached is not NO_FAULTS and (node_id, cached) not in self._added_nodes:
                self.mark_added(node_id, cached)
                links = self._graph.links(node_id)
                pending.append((node_id, cached, True))
                pending.extend((links[name][0], it, False) for name, it in cached.by_input.items())

    def locate_cached(self, node_id: str, cached: CachedFaults) -> dict[NodeFault, Location]:
        return {
            fault: self._relocate(node_id, fault, old) if old else self._locate(node_id, fault)
            for fault, old in cached.own.items()
        }

    def _source_id(self, node_id: str, fault: NodeFault) -> str:
        for name in fault.source.route:
            node_id = self._graph.links(node_id)[name][0]
        return node_id

    def _locate(self, node_id: str, fault: NodeFault) -> Location:
        source_id = self._source_id(node_id, fault)
        consumer_id = self._graph.display_id(node_id) if fault.source.route else None
        in_expansion = self._graph.parent_id(source_id) is not None
        return Location(self._graph.display_id(source_id), consumer_id, in_expansion)

    def _relocate(self, node_id: str, fault: NodeFault, old: Location) -> Location:
        """Updates the location that a fault inside an expansion had in an earlier run.

        An old id holds if it still names a node of that type, as in a loop. Otherwise the node
        that expanded stands in.
        """

        def updated(old_id: str, node_type: str | None) -> str:
            holds = self._graph.has_node(old_id) and self._graph.node_type(old_id) == node_type
            return old_id if holds else self._graph.display_id(node_id)

        consumer_id = old.consumer_id and updated(old.consumer_id, fault.source.consumer_type)
        return Location(updated(old.node_id, fault.source.node_type), consumer_id, old.in_expansion)

    def _add(self, located: Mapping[NodeFault, Location], *, cached: bool) -> None:
        findings: list[Finding] = []
        for fault, location in located.items():
            origin_id = self._origin_id(fault, location.node_id)
            if origin_id is None:
                self._origin_ids.setdefault(fault, []).append(location.node_id)
            key = (location, fault.source, fault.rule)
            # A node that passes on a fault from its own expansion has it listed already.
            if origin_id != location.node_id and key not in self._added_faults:
                self._added_faults.add(key)
                muted = self._policy.mutes(fault)
                findings.append(to_finding(fault, location, origin_id, cached=cached, muted=muted))
        if findings:
            self._report.add(findings)

    def _origin_id(self, fault: NodeFault, node_id: str) -> str | None:
        ids = self._origin_ids.get(fault.origin, []) if fault.origin else []
        if len(ids) > 1:
            upstream = self._graph.with_ancestors([node_id])
            ids = [it for it in ids if it in upstream] or ids
        return ids[-1] if ids else None
