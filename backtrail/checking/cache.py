"""Keeps memos in ComfyUI's cache of outputs, and drops the entries that a mode outdates."""

from collections.abc import Callable, Iterable
from typing import Protocol

from .sightings import Memo


class Entry(Protocol):
    # For each output, the list of its values.
    @property
    def outputs(self) -> list[list[object]]: ...
    def _replace(self, *, outputs: list[list[object]]) -> "Entry": ...


class OutputCache(Protocol):
    def get_local(self, node_id: str) -> Entry | None: ...
    def set_local(self, node_id: str, value: Entry) -> None: ...


class Remembered(list[list[object]]):
    """A node's outputs with their memo, so that both leave the cache together."""

    def __init__(self, outputs: Iterable[list[object]], memo: Memo) -> None:
        super().__init__(outputs)
        self.memo = memo

    def __reduce__(self) -> tuple[type, tuple[list[list[object]]]]:
        # An extension that stores the cache on disk must not need Backtrail to read it back.
        return list, (list(self),)


def memo_in(entry: Entry | None) -> Memo | None:
    outputs = getattr(entry, "outputs", None)
    return outputs.memo if isinstance(outputs, Remembered) else None


def evict(cache: object, is_outdated: Callable[[Memo], bool]) -> None:
    """Covers the whole cache, since the nodes of an expansion are unknown until it runs."""
    # With --cache-none there are no entries.
    entries: dict[object, Entry] = getattr(cache, "cache", {})
    for key, entry in list(entries.items()):
        if (memo := memo_in(entry)) and is_outdated(memo):
            del entries[key]
    for subcache in getattr(cache, "subcaches", {}).values():
        evict(subcache, is_outdated)
