"""The forms in which a node's function returns its result: bare, in a dict, or in a NodeOutput."""

import asyncio
import copy
from collections.abc import Callable
from typing import NamedTuple

from ..rules.values import is_a, is_blocker, is_named


class Envelope(NamedTuple):
    result: object
    # Wraps another result in the same way, leaving the original as it is.
    rewrap: Callable[[object], object]
    expands: bool = False

    def is_blocked(self) -> bool:
        return type(self.result) is not tuple and is_blocker(self.result)


def open_envelope(returned: object) -> Envelope | None:
    """Returns None where there is nothing to check."""
    if type(returned) is tuple:
        return _bare(returned)
    if is_a(returned, dict):
        return _open_dict(dict(dict.items(returned))) or _bare(returned)
    if is_named(returned, "_NodeOutputInternal"):
        return _open_node_output(returned)
    return None if is_a(returned, asyncio.Future) else _bare(returned)


def _bare(result: object) -> Envelope:
    return Envelope(result, lambda changed: changed)


def _open_dict(entries: dict[object, object]) -> Envelope | None:
    # Any other dict is a value, such as a latent, that lacks its tuple.
    if entries and not entries.keys() & {"ui", "result", "expand"}:
        return None
    result = entries.get("result", ())
    return Envelope(result, lambda changed: {**entries, "result": changed}, "expand" in entries)


def _open_node_output(output: object) -> Envelope | None:
    fields = vars(output)
    if fields["block_execution"] is not None:
        return None

    def rewrap(changed: object) -> object:
        twin = copy.copy(output)
        vars(twin)["args"] = changed
        return twin

    return Envelope(fields["args"], rewrap, fields["expand"] is not None)
