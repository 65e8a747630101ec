"""ComfyUI's cache of outputs, in which each node's faults are kept beside its values."""

from collections.abc import Callable, Iterable
from typing import Protocol

from ..diagnosis.node_faults import CachedFaults

# For each output of a node, the list of its values.
OutputValues = list[list[object]]


class CacheEntry(Protocol):
    outputs: OutputValues

    def _replace(self, *, outputs: OutputValues) -> "CacheEntry": ...


class ComfyCache(Protocol):
    def get_local(self, node_id: str) -> CacheEntry | None: ...
    def set_local(self, node_id: str, value: CacheEntry) -> None: ...


class CheckedOutputs(OutputValues):
    """A node's outputs with their faults attached, so that both leave the cache together."""

    def __init__(self, outputs: Iterable[list[object]], faults: CachedFaults) -> None:
        super().__init__(outputs)
        self.faults = faults

    def __reduce__(self) -> tuple[type, tuple[OutputValues]]:
        # An extension that stores the cache on disk must not need Backtrail to read it back.
        return list, (list(self),)


class OutputCache:
    def __init__(self, cache: ComfyCache) -> None:
        self._cache = cache

    def outputs(self, node_id: str) -> OutputValues | None:
        entry = self._cache.get_local(node_id)
        return None if entry is None else entry.outputs

    def faults(self, node_id: str) -> CachedFaults | None:
        """Returns None if the node is not cached, or was cached while checking was off."""
        return _faults_in(self._cache.get_local(node_id))

    def attach(self, node_id: str, faults: CachedFaults) -> None:
        if entry := self._cache.get_local(node_id):
            outputs = CheckedOutputs(entry.outputs, faults)
            self._cache.set_local(node_id, entry._replace(outputs=outputs))

    def evict(self, node_ids: Iterable[str], is_outdated: Callable[[CachedFaults], bool]) -> None:
        """Drops the outputs of the nodes, and all others whose faults say so.

        It covers the whole cache, since the nodes of an expansion are unknown until it runs.
        """
        named = {id(self._cache.get_local(node_id)) for node_id in node_ids}
        caches: list[object] = [self._cache]
        for cache in caches:
            # With --cache-none there are no entries.
            entries: dict[object, CacheEntry] = getattr(cache, "cache", {})
            for key, entry in list(entries.items()):
                if id(entry) in named or ((faults := _faults_in(entry)) and is_outdated(faults)):
                    del entries[key]
            caches.extend(getattr(cache, "subcaches", {}).values())


def _faults_in(entry: CacheEntry | None) -> CachedFaults | None:
    outputs = getattr(entry, "outputs", None)
    return outputs.faults if isinstance(outputs, CheckedOutputs) else None
