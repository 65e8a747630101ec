"""Follows one run as the executor reaches each node, whether it runs, expands or is cached."""

from ..diagnosis.causes import find_causes
from ..diagnosis.collector import FindingCollector
from ..diagnosis.graph import Link
from ..diagnosis.node_check import NodeCheck
from ..diagnosis.node_faults import NO_FAULTS, CachedFaults
from ..diagnosis.policy import Policy
from ..diagnosis.reports import Failure, Report, Status
from ..rules.faults import Host
from ..rules.values import as_items
from .cache import CheckedOutputs, OutputCache, OutputValues
from .envelopes import open_envelope
from .prompt_graph import Prompt, PromptGraph, as_link


class Run:
    def __init__(
        self,
        prompt: Prompt,
        targets: list[str],
        cache: OutputCache,
        policy: Policy,
        host: Host,
        report: Report,
    ) -> None:
        """`targets` are the output nodes that the run was asked for."""
        self._graph = PromptGraph(prompt, cache)
        self._targets = targets
        self._cache = cache
        self._policy = policy
        self._host = host
        self._report = report
        self._collector = FindingCollector(self._graph, policy, report)
        self._running: dict[str, NodeCheck] = {}
        # For each node that waits for its expansion, the links in what it returned.
        self._expanding: dict[str, list[Link]] = {}
        self._finished: dict[str, CachedFaults] = {}

    def evict_outdated(self, cached_ids: list[str]) -> list[str]:
        """Drops the cached outputs that this run's policy outdates. Returns the ids left."""
        stale: set[CachedFaults] = set()
        unchecked = {it for it in cached_ids if not self._cache.faults(it)}
        if unchecked and self._policy.mode != "off":
            needed = unchecked & self._graph.with_ancestors(self._targets)
            # These were made while checking was off, so not from the converted values upstream.
            stale = {it for it in map(self._faults_in_cache, needed) if it.has_conversions()}
        self._cache.evict(lambda cached: cached in stale or self._policy.outdates(cached))
        return [node_id for node_id in cached_ids if self._cache.outputs(node_id) is not None]

    def enter_node(self, prompt: Prompt, node_id: str) -> str | None:
        """Takes the executor's own prompt, which grows. Returns the node's type, unless off."""
        if self._policy.mode == "off":
            return None
        self._graph.use_prompt(prompt)
        return self._graph.node_type(node_id)

    def is_node(self, node_id: str, node: object) -> bool:
        return self._graph.is_node(node_id, node)

    def check_inputs(self, node_id: str, values: dict[str, object]) -> None:
        """Replaces converted inputs in `values`, which the executor made for this call alone."""
        check = self._running[node_id] = NodeCheck(self._graph, node_id, self._policy, self._host)
        # An input that has no value holds a tuple: it is lazy, or its source returned too little.
        given = {name: items for name, items in values.items() if type(items) is list}
        upstream = {
            name: self.faults_of(link[0])
            for name, link in self._graph.links(node_id).items()
            if name in given or self._was_not_returned(link)
        }
        values.update(check.check_inputs(given, upstream))
        if parent := self._parent_of(node_id):
            check.inherit_incoming(parent)
        self._collector.add_new(node_id, check.take_new_faults())

    def check_returns(self, node_id: str, returns: list[object]) -> list[object]:
        """Checks what each call of the node's function returned. Returns what is to go on."""
        check = self._running[node_id]
        envelopes = {at: it for at, it in enumerate(map(open_envelope, returns)) if it}
        if any(envelope.expands for envelope in envelopes.values()):
            # The results are checked once the links in them have values.
            values = (value for it in envelopes.values() for value in as_items(it.result) or [])
            self._expanding[node_id] = [link for link in map(as_link, values) if link]
            return returns
        checked = list(returns)
        for at, envelope in envelopes.items():
            if not envelope.is_blocked():
                result = check.check_result(envelope.result)
                if result is not envelope.result:
                    checked[at] = envelope.rewrap(result)
        self._collector.add_new(node_id, check.take_new_faults())
        return checked

    def is_expanding(self, node_id: str) -> bool:
        return node_id in self._expanding

    def check_expanded(self, node_id: str, results: list[object]) -> list[object]:
        """Checks the results of a node whose expansion has run."""
        links = self._graph.links(node_id).items()
        upstream = {name: self._finished.get(link[0], NO_FAULTS) for name, link in links}
        inner = {link: self.faults_of(link[0]) for link in self._expanding.pop(node_id)}
        self._running[node_id].receive_expansion(upstream, inner)
        return self.check_returns(node_id, results)

    def finish_node(self, node_id: str, outputs: OutputValues) -> OutputValues:
        """Returns the outputs with their faults attached, for the executor to cache."""
        cached = self._running.pop(node_id).to_cached()
        self._collector.mark_added(node_id, cached)
        self._mark_finished(node_id, cached)
        return CheckedOutputs(outputs, cached)

    def faults_of(self, node_id: str) -> CachedFaults:
        """Returns the faults of a node that has its outputs, and reports them if it was cached."""
        if node_id not in self._finished and self._cache.outputs(node_id) is not None:
            cached = self._faults_in_cache(node_id)
            self._collector.add_cached(node_id, cached)
            self._mark_finished(node_id, cached)
        return self._finished.get(node_id, NO_FAULTS)

    def fail(self, node_id: str, node_type: str) -> None:
        causes = find_causes(self._graph, self._report.findings, node_id)
        self._report.end("error", Failure(node_id, node_type, causes))

    def end(self, status: Status) -> None:
        self._report.end(status)

    def _was_not_returned(self, link: Link) -> bool:
        outputs = self._cache.outputs(link[0])
        return link[0] in self._finished if outputs is None else link[1] >= len(outputs)

    def _parent_of(self, node_id: str) -> NodeCheck | None:
        return self._running.get(self._graph.parent_id(node_id) or "")

    def _mark_finished(self, node_id: str, cached: CachedFaults) -> None:
        self._finished[node_id] = cached
        if cached is not NO_FAULTS and (parent := self._parent_of(node_id)):
            # The executor never visits the nodes before a cached one, so they are reported here.
            links = self._graph.links(node_id)
            for name in cached.by_input:
                self.faults_of(links[name][0])
            parent.keep_inner(self._collector.locate_cached(node_id, cached), cached)

    def _faults_in_cache(self, node_id: str) -> CachedFaults:
        """Outputs that were cached while checking was off are checked now, upstream ones first."""
        pending, seen = [node_id], set()
        while pending:
            current = pending[-1]
            outputs = self._cache.outputs(current)
            if outputs is None or self._cache.faults(current):
                pending.pop()
            elif current in seen:
                self._check_cached(pending.pop(), outputs)
            else:
                seen.add(current)
                pending.extend(
                    it for it, _ in self._graph.links(current).values() if it not in seen
                )
        return self._cache.faults(node_id) or NO_FAULTS

    def _check_cached(self, node_id: str, outputs: OutputValues) -> None:
        values, upstream = {}, {}
        for name, link in self._graph.links(node_id).items():
            if self._cache.outputs(link[0]) is not None:
                values[name] = self._graph.values(link)
                upstream[name] = self._cache.faults(link[0]) or NO_FAULTS
        check = NodeCheck(self._graph, node_id, self._policy._replace(mode="report"), self._host)
        check.check_inputs(values, upstream)
        check.check_cached_outputs(outputs)
        check.take_new_faults()
        self._cache.attach(node_id, check.to_cached())
