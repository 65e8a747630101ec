"""Brings ComfyUI's cache into line with one run: checks what is unchecked, drops what is stale."""

import functools
from collections.abc import Callable

from ..diagnosis.loudness import as_linked_now
from ..diagnosis.node_check import NodeCheck
from ..diagnosis.node_faults import NO_FAULTS, CachedFaults, Delivery
from ..diagnosis.policy import Policy
from ..rules.faults import Host
from .cache import OutputCache
from .prompt_graph import PromptGraph


class CacheReview:
    def __init__(self, graph: PromptGraph, cache: OutputCache, policy: Policy, host: Host) -> None:
        self._graph = graph
        self._cache = cache
        self._policy = policy
        self._host = host

    def evict_outdated(self, cached_ids: list[str]) -> None:
        """Drops the outputs that would come out differently under this run's policy and links."""
        faults = {it: self._cache.faults(it) for it in cached_ids}
        stale: set[CachedFaults] = set()
        relinked: set[Delivery] = set()
        if self._policy.mode != "off" and any(it is not NO_FAULTS for it in faults.values()):
            for node_id in self._graph.needed_ids().intersection(faults):
                cached = self.faults_of(node_id)
                # The output was cached while checking was off, so its inputs were not converted.
                if faults[node_id] is None and cached.has_conversions():
                    stale.add(cached)
                relinked.update(
                    it
                    for it in cached.deliveries
                    if self._policy.outdates(as_linked_now(self._graph, node_id, it))
                )
        # Every node after a delivery depends on it, so each is judged once.
        outdates = functools.cache(lambda it: it in relinked or self._policy.outdates(it))
        self._cache.evict(
            filter(self._lacks_linked_output, cached_ids),
            lambda cached: cached in stale or any(map(outdates, cached.depends_on)),
        )

    def faults_of(self, node_id: str) -> CachedFaults:
        """Outputs that were cached while checking was off are checked now, upstream ones first."""
        pending, seen = [node_id], set()
        while pending:
            current = pending[-1]
            outputs = self._cache.outputs(current)
            if outputs is None or self._cache.faults(current):
                pending.pop()
            elif current in seen:
                check = self.check_inputs(pending.pop(), self._attached_faults)
                check.check_cached_outputs(outputs)
                self._cache.attach(current, check.to_cached())
            else:
                seen.add(current)
                pending.extend(
                    it for it, _ in self._graph.links(current).values() if it not in seen
                )
        return self._attached_faults(node_id)

    def check_inputs(self, node_id: str, faults_of: Callable[[str], CachedFaults]) -> NodeCheck:
        """Checks the cached inputs of a node that is not about to run, and so converts none."""
        values, upstream = {}, {}
        for name, link in self._graph.links(node_id).items():
            if self._cache.outputs(link[0]) is not None:
                values[name] = self._graph.values(link)
                upstream[name] = faults_of(link[0])
        check = NodeCheck(self._graph, node_id, Policy("report", self._policy.muted), self._host)
        check.check_inputs(values, upstream)
        return check

    def _attached_faults(self, node_id: str) -> CachedFaults:
        return self._cache.faults(node_id) or NO_FAULTS

    def _lacks_linked_output(self, node_id: str) -> bool:
        """Whether a node that is to run has a link to an output that this cached one left out.

        That would end the worker thread of ComfyUI 0.30. A node that runs again fails in the open.
        """
        count = len(self._cache.outputs(node_id) or ())
        return count != self._graph.outputs(node_id).length and any(
            index >= count and self._cache.outputs(taker_id) is None
            for index, taker_id, _ in self._graph.linked_inputs(node_id)
        )
