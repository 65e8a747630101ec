"""Looks at values without running their code.

Any method of a foreign object may have effects: even `len` of one pack's audio starts ffmpeg.
"""

from collections import OrderedDict, defaultdict
from collections.abc import Callable, Mapping
from typing import TypeGuard, TypeVar, cast

import numpy as np
import torch
from numpy.typing import NDArray
from PIL import Image

T = TypeVar("T")
Array = NDArray[np.float64]

_KNOWN_KEYS = ("samples", "waveform", "sample_rate")


def is_a(value: object, cls: type[T]) -> TypeGuard[T]:
    """Like `isinstance`, but never calls the value's own `__class__`."""
    return issubclass(type(value), cls)


def is_named(value: object, name: str) -> bool:
    """Recognises a class of ComfyUI's, which these rules must not import."""
    return any(cls.__name__ == name for cls in type(value).__mro__)


def as_items(value: object) -> list[object] | None:
    if is_a(value, tuple):
        return list(tuple.__iter__(value))
    return list.copy(value) if is_a(value, list) else None


def as_dict(value: object) -> dict[object, object] | None:
    """Returns a plain dict, or None. Other subclasses may fill themselves on first use."""
    plain = any(type(value) is cls for cls in (dict, OrderedDict, defaultdict))
    return cast("dict[object, object]", value) if plain else None


def as_array(value: object) -> Array | None:
    return cast("Array", value) if type(value) is np.ndarray else None


def as_tensor(value: object) -> torch.Tensor | None:
    """Returns an ordinary dense tensor, stripped of any subclass and its overrides, or None."""
    if not is_a(value, torch.Tensor):
        return None
    if type(value) is not torch.Tensor:
        if type(value).__torch_dispatch__ is not torch.Tensor.__torch_dispatch__:
            return None
        value = torch.Tensor.as_subclass(value, torch.Tensor)
    dense = value.layout is torch.strided and not value.is_nested and not value.is_quantized
    return value if dense else None


def at_key(key: str, change: Callable[[object], object]) -> Callable[[object], object]:
    """Applies a change to one entry of a dict, in a copy."""

    def changed(value: object) -> object:
        entries = as_dict(value) or {}
        return {**entries, key: change(entries[key])}

    return changed


def is_unreadable_mapping(value: object) -> bool:
    return as_dict(value) is None and issubclass(type(value), Mapping)


def is_blocker(value: object) -> bool:
    return is_named(value, "ExecutionBlocker")


def holds_blocker(value: object) -> bool:
    parts = as_items(value) or (as_dict(value) or {}).values()
    return is_blocker(value) or any(is_blocker(part) for part in parts)


def describe(value: object, depth: int = 2) -> str:
    """Returns the value's form in Python's notation, but no string's content: it may be private."""
    if value is None:
        return "None"
    if (tensor := as_tensor(value)) is not None:
        device = "" if tensor.device.type == "cpu" else f" {tensor.device}"
        return f"Tensor{_axes(tensor.shape)} {str(tensor.dtype).removeprefix('torch.')}{device}"
    if (array := as_array(value)) is not None:
        return f"ndarray{_axes(array.shape)} {array.dtype.name}"
    if is_a(value, Image.Image):
        return "PIL.Image"
    name = type(value).__name__
    if depth and (items := as_items(value)):
        rest = f", ... ({len(items)})" if len(items) > 1 else ""
        return f"{name}[{describe(items[0], depth - 1)}{rest}]"
    if depth and (entries := as_dict(value)):
        return f"{name}({_entries(entries, depth - 1)})"
    if type(value) is float or type(value) is bool or (type(value) is int and abs(value) < 2**64):
        return f"{name} {value}"
    return f"numpy.{name}" if issubclass(type(value), np.generic) else name


def _axes(shape: tuple[int, ...]) -> str:
    return f"[{','.join(map(str, shape))}]"


def _entries(entries: dict[object, object], depth: int) -> str:
    """Names only ComfyUI's own keys, since any other may be a user's words."""
    names = [key for key in entries if type(key) is str and key in _KNOWN_KEYS]
    shown = [f"{name}={describe(entries[name], depth)}" for name in names]
    return ", ".join(shown + ["..."] * (len(entries) > len(shown)))
