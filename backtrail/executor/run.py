"""Follows one run as the executor reaches each node, whether it runs, expands or is cached."""

from ..diagnosis.collector import FindingCollector
from ..diagnosis.crashes import MarkedNode
from ..diagnosis.failures import FailedNode, Input, explain_failure
from ..diagnosis.graph import Link
from ..diagnosis.locations import locate_cached
from ..diagnosis.lora_faults import LoraFaults
from ..diagnosis.node_check import NodeCheck
from ..diagnosis.node_faults import NO_FAULTS, CachedFaults
from ..diagnosis.policy import Policy
from ..diagnosis.reports import Failure, Report, Status
from ..rules.faults import Fault, Host
from ..rules.fit.loras import layer_counts
from ..rules.values import as_items
from .cache import CheckedOutputs, OutputCache, OutputValues
from .cache_review import CacheReview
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
        self._graph = PromptGraph(prompt, targets, cache)
        self._cache = cache
        self._policy = policy
        self._host = host
        self._report = report
        self._collector = FindingCollector(self._graph, policy, report)
        self._review = CacheReview(self._graph, cache, policy, host)
        self._running: dict[str, NodeCheck] = {}
        # For each node that waits for its expansion, the links in what it returned.
        self._expanding: dict[str, list[Link]] = {}
        self._finished: dict[str, CachedFaults] = {}
        # The executor's inputs for each node that has been called and has not returned.
        self._given: dict[str, dict[str, object]] = {}
        self._raised: tuple[str, BaseException] | None = None
        # The node that the executor reached last.
        self._last_node: MarkedNode | None = None
        self._loras = LoraFaults()

    def evict_outdated(self, cached_ids: list[str]) -> list[str]:
        """Drops the cached outputs that this run's policy outdates. Returns the ids left."""
        self._review.evict_outdated(cached_ids)
        left = {
            it: outputs for it in cached_ids if (outputs := self._cache.outputs(it)) is not None
        }
        if self._policy.mode != "off":
            # The executor never visits the nodes before a cached one.
            for node_id, outputs in left.items():
                self._report.values.add(self._graph, node_id, outputs)
        return list(left)

    def enter_node(self, prompt: Prompt, node_id: str) -> str | None:
        """Marks the node as running. Returns its type, or None in mode `off`.

        `prompt` is the executor's own, which expansions add to.
        """
        self._graph.use_prompt(prompt)
        real_id = prompt.get_real_node_id(node_id)
        inputs = self._report.values.inputs_of(self._graph, real_id)
        self._last_node = MarkedNode(real_id, self._graph.node_type(real_id), inputs)
        if self._report.marker:
            self._report.marker.enter(self._last_node)
        return None if self._policy.mode == "off" else self._graph.node_type(node_id)

    def is_node(self, node_id: str, node: object) -> bool:
        return self._graph.is_node(node_id, node)

    def check_inputs(self, node_id: str, values: dict[str, object]) -> None:
        """Replaces converted inputs in `values`, which the executor made for this call alone."""
        self._given[node_id] = values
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
        self._collector.add_new(node_id, *check.take_new())

    def note_lora(self, node_id: str, file: str | None, fault: Fault | None) -> None:
        self._loras.note(node_id, file, fault)

    def check_returns(self, node_id: str, returns: list[object]) -> list[object]:
        """Checks what each call of the node's function returned. Returns what is to go on."""
        check = self._running[node_id]
        envelopes = {at: it for at, it in enumerate(map(open_envelope, returns)) if it}
        if any(envelope.expands for envelope in envelopes.values()):
            # The results are checked once the links in them have values.
            values = (value for it in envelopes.values() for value in as_items(it.result) or [])
            self._expanding[node_id] = [link for link in map(as_link, values) if link]
            self._given.pop(node_id, None)
            return returns
        checked = list(returns)
        for at, envelope in envelopes.items():
            if not envelope.is_blocked():
                result = check.check_result(envelope.result)
                if result is not envelope.result:
                    checked[at] = envelope.rewrap(result)
        inputs, results = self._given.get(node_id, {}), (it.result for it in envelopes.values())
        for fault in self._loras.take(node_id, self._graph.node_type(node_id), inputs, results):
            check.add_fault(fault, *layer_counts(fault))
        self._collector.add_new(node_id, *check.take_new())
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
        self._given.pop(node_id, None)
        cached = self._running.pop(node_id).to_cached()
        self._collector.mark_added(node_id, cached)
        self._mark_finished(node_id, cached)
        self._report.values.add(self._graph, node_id, outputs)
        return CheckedOutputs(outputs, cached)

    def faults_of(self, node_id: str) -> CachedFaults:
        """Returns the faults of a node that has its outputs, and reports them if it was cached."""
        if node_id not in self._finished and self._cache.outputs(node_id) is not None:
            cached = self._review.faults_of(node_id)
            self._collector.add_cached(node_id, cached)
            self._report.values.add(self._graph, node_id, self._cache.outputs(node_id) or [])
            self._mark_finished(node_id, cached)
        return self._finished.get(node_id, NO_FAULTS)

    def note_error(self, node_id: str, error: BaseException) -> None:
        """Keeps a node's exception for `fail`, since ComfyUI's message has only its text."""
        self._raised = (node_id, error)

    def fail(self, node_id: str, node_type: str) -> None:
        failed_id, error = self._raised or (node_id, None)
        was_called = failed_id in self._running or failed_id in self._finished
        if error and not was_called and self._policy.mode != "off":
            # It failed before its inputs were checked, as in `check_lazy_status`.
            check = self._review.check_inputs(failed_id, self.faults_of)
            self._collector.add_uncalled(failed_id, *check.take_new())
        failed = FailedNode(failed_id, self._inputs_of(failed_id), error, self._graph.node_types())
        failure = explain_failure(
            self._graph, self._report, self._collector, node_id, node_type, failed
        )
        self.end("error", failure)

    def die(self) -> None:
        """An exception that the executor does not catch, as from `sys.exit`, ends its thread."""
        if self._last_node:
            self.end("error", Failure.of_death(self._last_node))

    def end(self, status: Status, failure: Failure | None = None) -> None:
        # Both hold tensors, and the exception's frames refer to this run. Dropping them frees the
        # tensors without a garbage collection.
        self._given, self._raised = {}, None
        try:
            self._collector.close()
        finally:
            self._report.end(status, failure)

    def _inputs_of(self, node_id: str) -> dict[str, Input]:
        """Returns what a node was called with. If it never was, the cache stands in."""
        links, given = self._graph.links(node_id), self._given.get(node_id)
        if given is None:
            return {name: Input(it, self._graph.values(it) or None) for name, it in links.items()}
        # The executor adds hidden inputs, such as the whole prompt and the user's API key.
        names = self._graph.input_names(node_id)
        return {
            name: Input(links.get(name), items if type(items) is list else [])
            for name, items in given.items()
            if name in names
        }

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
            parent.keep_inner(locate_cached(self._graph, node_id, cached), cached)
