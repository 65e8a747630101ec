"""Finds NaN and Inf in the tensors that a value holds beside its main one, such as masks."""

import math
from collections.abc import Iterator, Sequence

import torch

from .faults import Fault, fault
from .tensors import extent, stand_in
from .values import as_dict, as_items, as_tensor, is_named

# A conditioning's options hold lists of dicts of tensors.
_MAX_DEPTH = 6
# An attention mask is added to logits, so -Inf is how it says "none".
_ATTENTION_KEYS = ("attention", "attn")


def check_contents(value: object, found: Sequence[Fault] = (), read: object = None) -> list[Fault]:
    """Returns at most one fault, and none if one of its kind has been `found` already.

    `read` is the tensor that the caller has searched itself.
    """
    if any(it.kind == "finite" for it in found):
        return []
    has_inf = False
    for tensor, is_attention in _tensors(value, {id(read)}, _MAX_DEPTH, is_attention=False):
        least, greatest = extent(tensor)
        if math.isnan(least):
            return [fault("tensor.nan")]
        has_inf |= greatest == math.inf or (least == -math.inf and not is_attention)
    return [fault("tensor.inf")] if has_inf else []


def _tensors(
    value: object, seen: set[int], depth: int, *, is_attention: bool
) -> Iterator[tuple[torch.Tensor, bool]]:
    """Yields each tensor of floats once, and whether it lies under an attention key."""
    if issubclass(type(value), (int, float, str)) or id(value) in seen or not depth:
        return
    seen.add(id(value))
    tensor = as_tensor(value)
    tensor = stand_in(value) if tensor is None else tensor
    if tensor is None:
        for key, part in _parts(value):
            is_mask = type(key) is str and any(word in key for word in _ATTENTION_KEYS)
            yield from _tensors(part, seen, depth - 1, is_attention=is_attention or is_mask)
    elif tensor.is_floating_point() and tensor.numel() and not tensor.is_meta:
        yield tensor, is_attention


def _parts(value: object) -> list[tuple[object, object]]:
    if is_named(value, "NestedTensor"):
        value = vars(value).get("tensors")
    entries = as_dict(value)
    return list(enumerate(as_items(value) or []) if entries is None else entries.items())
