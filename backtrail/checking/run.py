"""The checking of one run, step by step as the executor reaches each node."""

from dataclasses import replace

from ..rules.faults import Host
from .backfill import cached_memo
from .cache import OutputCache, Remembered, evict, memo_in
from .envelopes import is_blocked, open_envelope
from .findings import to_finding
from .graph import Graph, Link, links_in
from .ledger import Ledger
from .policy import Policy
from .reports import Report
from .review import Review
from .sightings import CLEAN, Memo
from .visit import Visit


class ConformanceError(Exception):
    """Stops a run in mode `error`. `node_id` is the node of the prompt that made the value."""

    def __init__(self, message: str, node_id: str) -> None:
        super().__init__(message)
        self.node_id = node_id


class Run:
    def __init__(
        self, graph: Graph, cache: OutputCache, policy: Policy, host: Host, report: Report
    ) -> None:
        self.graph = graph
        self.policy = policy
        self.report = report
        self.ledger = Ledger(graph, policy, report)
        self._cache = cache
        self._host = host
        self._visits: dict[str, Visit] = {}
        self._memos: dict[str, Memo] = {}

    def prepare_cache(self, cached: list[str]) -> list[str]:
        """Drops the cached outputs that this run's mode outdates, and gives the nodes left."""
        unknown: set[Memo] = set()
        if self.policy.mode != "off":
            unchecked = {it for it in cached if not memo_in(self._cache.get_local(it))}
            if unchecked:
                needed = self.graph.with_ancestors(self.graph.targets)
                memos = [
                    cached_memo(node_id, self._cache, self._reporting_visit)
                    for node_id in unchecked & needed
                ]
                # They were made while checking was off, so not from a converted value.
                unknown = {memo for memo in memos if memo.has_conversions}
        evict(self._cache, lambda memo: memo in unknown or self.policy.outdates(memo))
        return [node_id for node_id in cached if self._cache.get_local(node_id) is not None]

    def review_inputs(self, node_id: str, values: dict[str, object]) -> None:
        """Replaces a converted input in `values`, which the executor made for this call alone."""
        visit = self._visits[node_id] = self._new_visit(node_id, self.policy)
        # An input that has no value holds a tuple: it is lazy, or its source returned too little.
        given = {name: items for name, items in values.items() if type(items) is list}
        links = self.graph.links(node_id).items()
        used = {name: link for name, link in links if name in given or self._is_missing(link)}
        memos = {name: self.recall(link[0]) for name, link in used.items()}
        values.update(visit.review_inputs(given, memos))
        if maker := self._maker_of(node_id):
            # An expansion hands its maker's inputs to its nodes as constants.
            visit.incoming.extend(maker.incoming)
        self._publish(visit)

    def review_returns(self, node_id: str, returns: list[object]) -> list[object]:
        visit = self._visits[node_id]
        envelopes = [open_envelope(returned) for returned in returns]
        if any(envelope and envelope.expands for envelope in envelopes):
            # Its results are checked once the links in them have values.
            visit.expansion = [link for it in envelopes if it for link in links_in(it.result)]
            return returns
        reviewed = list(returns)
        for index, envelope in enumerate(envelopes):
            if envelope and not is_blocked(envelope):
                result = visit.review.result(envelope.result, visit.incoming)
                if result is not envelope.result:
                    reviewed[index] = envelope.rewrap(result)
        self._publish(visit)
        return reviewed

    def is_expanding(self, node_id: str) -> bool:
        return node_id in self._visits and self._visits[node_id].expansion is not None

    def review_expanded(self, node_id: str, results: list[object]) -> list[object]:
        visit = self._visits[node_id]
        links, visit.expansion = visit.expansion or [], None
        for name, link in self.graph.links(node_id).items():
            visit.receive(link, self._memos.get(link[0], CLEAN), name)
        inner = [it for link in links for it in visit.receive(link, self.recall(link[0]))]
        visit.incoming[:0] = inner
        return self.review_returns(node_id, results)

    def finish(self, node_id: str, outputs: list[list[object]]) -> list[list[object]]:
        memo = self._visits.pop(node_id).memo()
        self.ledger.mark_entered(node_id, memo)
        self._note(node_id, memo)
        return Remembered(outputs, memo)

    def recall(self, node_id: str) -> Memo:
        """The memo of a node that has its outputs. If they are cached, reports its findings."""
        if node_id not in self._memos:
            if self._cache.get_local(node_id) is None:
                return CLEAN
            memo = cached_memo(node_id, self._cache, self._reporting_visit)
            self.ledger.replay(node_id, memo)
            self._note(node_id, memo)
        return self._memos[node_id]

    def _is_missing(self, link: Link) -> bool:
        entry = self._cache.get_local(link[0])
        return link[1] >= len(entry.outputs) if entry else link[0] in self._memos

    def _note(self, node_id: str, memo: Memo) -> None:
        self._memos[node_id] = memo
        if memo is not CLEAN and (maker := self._maker_of(node_id)):
            # A cached node of the expansion stands for those before it, which never come up.
            links = self.graph.links(node_id)
            for name in memo.parents:
                self.recall(links[name][0])
            maker.adopt_inner(self.ledger.places(node_id, memo), memo.cases)

    def _maker_of(self, node_id: str) -> Visit | None:
        return self._visits.get(self.graph.prompt.get_parent_node_id(node_id) or "")

    def _new_visit(self, node_id: str, policy: Policy) -> Visit:
        node_type, outputs = self.graph.node_type(node_id), self.graph.outputs(node_id)
        review = Review(policy, self._host, node_type, outputs)
        return Visit(self.graph, self._cache, node_id, review)

    def _reporting_visit(self, node_id: str) -> Visit:
        return self._new_visit(node_id, replace(self.policy, mode="report"))

    def _publish(self, visit: Visit) -> None:
        if not visit.review.cases:
            return
        placed = [(it, self.ledger.place(visit.node_id, it)) for it in visit.take_new_sightings()]
        self.ledger.enter(placed, cached=False)
        for sighting, place in placed:
            if self.policy.stops_at(sighting):
                finding = to_finding(sighting, place, None, cached=False, muted=False)
                source_id = self.ledger.source_id(visit.node_id, sighting)
                raise ConformanceError(
                    finding.line(), self.graph.prompt.get_real_node_id(source_id)
                )
