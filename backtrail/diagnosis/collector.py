"""Turns the faults of nodes into the findings of one run, under the ids that they have in it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ..rules.faults import SEVERITIES, Severity
from .causes import find_causes
from .drafts import Draft, Passage
from .findings import Finding, to_finding
from .graph import Graph
from .locations import locate, locate_cached, source_id_of
from .loudness import as_linked_now, is_loud
from .misfits import misfit_findings, with_model_side
from .node_faults import NO_FAULTS, CachedFaults, Delivery, Location, NodeFault
from .policy import Policy
from .reports import Report


class ConformanceError(Exception):
    """Stops a run in mode `error`. `node_id` is the node that made the value."""

    def __init__(self, message: str, node_id: str) -> None:
        super().__init__(message)
        self.node_id = node_id


class FindingCollector:
    """Reports a fault as soon as it is loud. The notes follow when `close` ends the run."""

    def __init__(self, graph: Graph, policy: Policy, report: Report) -> None:
        self._graph = graph
        self._policy = policy
        self._report = report
        self._drafts: dict[object, Draft] = {}
        # Identical nodes share one cache entry, so one fault can stand at several ids.
        self._by_fault: dict[NodeFault, list[Draft]] = {}
        self._passages: list[Passage] = []
        self._added_nodes: set[tuple[str, CachedFaults]] = set()
        self._stopped_at: Draft | None = None

    def add_new(self, node_id: str, faults: list[NodeFault], deliveries: list[Delivery]) -> None:
        """Adds what the check of a running node has found, and raises if the policy stops at it."""
        if deliveries:
            self._add_running(node_id, faults, deliveries)
        for delivery in deliveries:
            fault = self._policy.stopping_fault(delivery)
            if fault and (draft := self._draft_in(node_id, delivery, fault)):
                origin = self._stopped_at = draft.origin or draft
                raise ConformanceError(self._to_finding(origin).line(), origin.source_id)

    def add_uncalled(
        self, node_id: str, faults: list[NodeFault], deliveries: list[Delivery]
    ) -> None:
        """Adds the inputs of a node that failed before its call, where nothing can be converted."""
        self._add_running(node_id, faults, [replace(it, is_refused=True) for it in deliveries])

    def mark_added(self, node_id: str, cached: CachedFaults) -> None:
        self._added_nodes.add((node_id, cached))

    def add_cached(self, node_id: str, cached: CachedFaults) -> None:
        """Adds the faults of a cached node, after those upstream of it."""
        pending = [(node_id, cached, False)]
        while pending:
            node_id, cached, is_ready = pending.pop()
            if is_ready:
                self._add(node_id, locate_cached(self._graph, node_id, cached), cached=True)
                own = (as_linked_now(self._graph, node_id, it) for it in cached.deliveries)
                self._judge(node_id, (*cached.inner_deliveries, *own))
            elif cached is not NO_FAULTS and (node_id, cached) not in self._added_nodes:
                self.mark_added(node_id, cached)
                links = self._graph.links(node_id)
                pending.append((node_id, cached, True))
                pending.extend((links[name][0], it, False) for name, it in cached.by_input.items())

    def add_misfits(
        self, node_id: str, inputs: Mapping[str, list[object]], error: BaseException
    ) -> None:
        """Adds the misfits among the inputs of a node that has raised."""
        if findings := misfit_findings(self._graph, self._policy, node_id, inputs, error):
            self._report.add(findings)

    def close(self, failed_id: str | None = None, *, out_of_memory: bool = False) -> list[int]:
        """Reports the notes. Returns the indices of the likely causes, if a node has failed."""
        # When memory ran out only loud faults count, such as rows that were taken for a batch.
        passages = [it for it in self._passages if it.is_loud or not out_of_memory]
        causes = self._find_causes(failed_id, passages) if failed_id else []
        # A legal value, such as an empty batch, is listed only as a cause or as a fault's origin.
        listed = {it for it in self._drafts.values() if it.fault.loud != "only_as_cause"}
        listed |= {it.origin for it in listed if it.origin}
        # Later inputs may have changed what a finding says of conversions.
        for draft in self._drafts.values():
            if draft.index is not None:
                self._report.findings[draft.index] = self._to_finding(draft)
        self._publish(it for it in self._drafts.values() if it in listed or it in causes)
        self._drafts.clear()
        indices = (it if isinstance(it, int) else it.index for it in causes)
        return [index for index in indices if index is not None]

    def _find_causes(self, failed_id: str, passages: list[Passage]) -> list[Draft | int]:
        if self._stopped_at:
            return [self._stopped_at]
        causes: list[Draft | int] = []
        for cause in find_causes(self._graph, failed_id, passages, self._report.findings):
            if isinstance(cause, Passage):
                draft, _, delivery, was_loud = cause
                origin = draft.origin or draft
                if not was_loud and delivery.input_name and self._can_convert(draft, delivery):
                    origin.convert_for = delivery.takers[0].node_type
            causes.append(cause if isinstance(cause, int) else origin)
        return causes

    def _add_running(
        self, node_id: str, faults: list[NodeFault], deliveries: list[Delivery]
    ) -> None:
        self._add(node_id, {it: locate(self._graph, node_id, it) for it in faults}, cached=False)
        self._judge(node_id, deliveries)

    def _add(self, node_id: str, located: Mapping[NodeFault, Location], *, cached: bool) -> None:
        for fault, location in located.items():
            origin = self._draft_near(node_id, fault.origin) if fault.origin else None
            # A node that passes on a fault from its own expansion has it listed already.
            if origin and origin.location.node_id == location.node_id:
                draft = origin
            else:
                is_inner = cached and location.in_expansion
                source_id = node_id if is_inner else source_id_of(self._graph, node_id, fault)
                # A loop runs a node first as itself, and then as copies in expansions.
                place = (location.node_id, location.consumer_id)
                key = (place, fault.source, fault.rule, *_distinguishing_params(fault))
                new = Draft(fault, location, node_id, source_id, origin, cached)
                draft = self._drafts.setdefault(key, new)
            self._by_fault.setdefault(fault, []).append(draft)

    def _judge(self, node_id: str, deliveries: Iterable[Delivery]) -> None:
        for delivery in deliveries:
            remaining = delivery.remaining()
            for fault in delivery.group:
                if draft := self._draft_in(node_id, delivery, fault):
                    loud, converted = is_loud(fault, delivery.takers), fault not in remaining
                    for it in filter(None, (draft, draft.origin)):
                        if loud:
                            it.severity = max(it.severity, fault.severity, key=SEVERITIES.index)
                            it.is_convertible |= self._can_convert(draft, delivery)
                        if converted or (loud and delivery.input_name):
                            it.conversions.add(converted)
                    if not converted:
                        self._passages.append(Passage(draft, node_id, delivery, loud))
        self._publish(it for it in self._drafts.values() if _severity(it) != "note")

    def _can_convert(self, draft: Draft, delivery: Delivery) -> bool:
        rules = {it.rule for it in self._policy.convertible(delivery.group)}
        return draft.fault.rule in rules and not delivery.is_refused

    def _publish(self, drafts: Iterable[Draft]) -> None:
        if new := [it for it in drafts if it.index is None]:
            for index, draft in enumerate(new, len(self._report.findings)):
                draft.index = index
            self._report.add([self._to_finding(draft) for draft in new])

    def _to_finding(self, draft: Draft) -> Finding:
        finding = to_finding(draft, _severity(draft), muted=self._policy.mutes(draft.fault))
        is_lora = draft.fault.kind == "fit"
        return with_model_side(self._graph, draft.checked_id, finding) if is_lora else finding

    def _draft_in(self, node_id: str, delivery: Delivery, fault: NodeFault) -> Draft | None:
        link = self._graph.links(node_id).get(delivery.input_name or "")
        return self._draft_near(link[0] if link and not fault.source.route else node_id, fault)

    def _draft_near(self, node_id: str, fault: NodeFault) -> Draft | None:
        """Returns the fault's draft on this node or upstream of it, or else any that it has."""
        drafts = self._by_fault.get(fault, [])
        if len(drafts) > 1:
            upstream = self._graph.with_ancestors([node_id])
            drafts = (
                [it for it in drafts if it.checked_id == node_id]
                or [it for it in drafts if it.checked_id in upstream]
                or drafts
            )
        return drafts[-1] if drafts else None


def _severity(draft: Draft) -> Severity:
    """A node that passes on a loud fault is listed with it, wherever its own output goes."""
    if draft.origin and draft.origin.severity != "note":
        return draft.fault.severity
    return draft.severity


def _distinguishing_params(fault: NodeFault) -> tuple[str, ...]:
    """One node can load several LoRAs. Any other rule counts once for an output."""
    return tuple(fault.params.values()) if fault.kind == "fit" else ()
