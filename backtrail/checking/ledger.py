"""Turns sightings into the findings of one run, under the ids that the nodes have in it."""

from collections.abc import Iterable

from .findings import Finding, to_finding
from .graph import Graph
from .policy import Policy
from .reports import Failure, Report
from .sightings import CLEAN, Memo, Place, Sighting


class Ledger:
    def __init__(self, graph: Graph, policy: Policy, report: Report) -> None:
        self._graph = graph
        self._policy = policy
        self._report = report
        # Identical nodes share one cache entry, so a sighting can stand at several ids.
        self._origins: dict[Sighting, list[str]] = {}
        self._entered: set[tuple[str, Memo]] = set()
        self._keys: set[object] = set()

    def place(self, node_id: str, sighting: Sighting) -> Place:
        prompt = self._graph.prompt
        source_id = self.source_id(node_id, sighting)
        consumer_id = prompt.get_display_node_id(node_id) if sighting.intake else None
        in_expansion = prompt.get_parent_node_id(source_id) is not None
        return Place(prompt.get_display_node_id(source_id), consumer_id, in_expansion)

    def source_id(self, node_id: str, sighting: Sighting) -> str:
        return self._graph.follow(node_id, sighting.intake.route if sighting.intake else ())

    def places(self, node_id: str, memo: Memo) -> dict[Sighting, Place]:
        return {
            sighting: self._moved(node_id, sighting, old) if old else self.place(node_id, sighting)
            for sighting, old in memo.sightings
        }

    def enter(self, placed: Iterable[tuple[Sighting, Place]], *, cached: bool) -> None:
        findings = [found for it, place in placed if (found := self._new(it, place, cached))]
        if findings:
            self._report.add(findings)

    def mark_entered(self, node_id: str, memo: Memo) -> None:
        self._entered.add((node_id, memo))

    def replay(self, node_id: str, memo: Memo) -> None:
        """Enters what is known of a cached node, after what is known upstream of it."""
        pending = [(node_id, memo, False)]
        while pending:
            node_id, memo, is_ready = pending.pop()
            if is_ready:
                self.enter(self.places(node_id, memo).items(), cached=True)
            elif memo is not CLEAN and (node_id, memo) not in self._entered:
                self.mark_entered(node_id, memo)
                links = self._graph.links(node_id)
                pending.append((node_id, memo, True))
                pending.extend((links[name][0], it, False) for name, it in memo.parents.items())

    def failure(self, node_id: str, node_type: str) -> Failure:
        outputs = self._graph.upstream([node_id])
        node_ids = self._graph.with_ancestors([node_id])

        def is_cause(finding: Finding) -> bool:
            if finding.node_id == node_id:
                return True
            if finding.consumer:
                return finding.consumer.node_id in node_ids
            if finding.output_index is None or finding.in_expansion:
                return finding.node_id in node_ids
            # Too few outputs spoil each one from the first that is missing.
            if finding.rule == "return.too_few":
                first = finding.output_index
                return any(it == finding.node_id and index >= first for it, index in outputs)
            return (finding.node_id, finding.output_index) in outputs

        findings = enumerate(self._report.findings)
        causes = [index for index, it in findings if not it.converted and is_cause(it)]
        return Failure(node_id, node_type, causes)

    def _moved(self, node_id: str, sighting: Sighting, old: Place) -> Place:
        """An expansion's node may show as another on the canvas, as in a loop, or as its maker."""
        maker = self._graph.prompt.get_display_node_id(node_id)

        def still(old_id: str, node_type: str) -> str:
            exists = self._graph.prompt.has_node(old_id)
            return old_id if exists and self._graph.node_type(old_id) == node_type else maker

        intake = sighting.intake
        consumer_id = still(old.consumer_id or maker, intake.node_type) if intake else None
        return Place(still(old.node_id, sighting.source.node_type), consumer_id, old.in_expansion)

    def _new(self, sighting: Sighting, place: Place, cached: bool) -> Finding | None:
        origin_id = self._origin_id(sighting, place.node_id)
        if origin_id is None:
            self._origins.setdefault(sighting, []).append(place.node_id)
        # A node that passes on a fault from its own expansion has it listed already.
        key = (place, sighting.source, sighting.intake, sighting.fault.rule)
        if origin_id == place.node_id or key in self._keys:
            return None
        self._keys.add(key)
        muted = self._policy.mutes(sighting)
        return to_finding(sighting, place, origin_id, cached=cached, muted=muted)

    def _origin_id(self, sighting: Sighting, node_id: str) -> str | None:
        ids = self._origins.get(sighting.origin, []) if sighting.origin else []
        if len(ids) > 1:
            upstream = self._graph.with_ancestors([node_id])
            ids = [it for it in ids if it in upstream] or ids
        return ids[-1] if ids else None
