"""Describes what an output held in a few facts, which outlive the value.

No tensor's data is read here: a range is what the value's check has already found.
"""

import json
import math
from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import torch

from .fit.models import family_of
from .tensors import known_extent
from .values import as_dict, as_items, as_tensor, describe, is_a, is_blocker, is_named

# By name, in the order in which they are told. Each name has a text under `facts` in locales/.
Facts = dict[str, int | str]


class Description(NamedTuple):
    # The output's declared type, or `*`.
    type: str
    facts: Facts
    # How many numbers its tensors hold, which tells what has grown when memory runs out.
    elements: int = 0

    def text(self) -> str:
        return ", ".join(_fact_text(name, value) for name, value in self.facts.items())

    def to_json(self) -> dict[str, object]:
        return {**self._asdict(), "text": self.text()}


def describe_output(items: list[object], type_name: str | None) -> Description:
    """`items` has one value for each call of the node, or those of a list output. Never raises."""
    if not items:
        return Description(type_name or "*", {"nothing": ""})
    try:
        facts, elements = _facts_of(items[0], type_name), sum(map(_count_elements, items))
    except Exception:
        facts, elements = {"form": type(items[0]).__name__}, 0
    if len(items) > 1:
        facts["listed"] = len(items)
    return _shared(type_name or "*", tuple(facts.items()), elements)


@lru_cache(maxsize=4096)
def _shared(type_name: str, facts: tuple[tuple[str, int | str], ...], elements: int) -> Description:
    """Most descriptions repeat from run to run, so the kept runs share them."""
    return Description(type_name, dict(facts), elements)


def _facts_of(value: object, type_name: str | None) -> Facts:
    # Numbers are told as text, because JSON has no NaN and JavaScript rounds a large seed.
    if type(value) is bool or (type(value) is int and abs(value) < 10**30):
        return {"value": str(value)}
    if type(value) is float:
        return {"value": f"{value:.10g}"}
    if is_a(value, str):
        return {"characters": str.__len__(value)}
    if is_blocker(value):
        return {"blocked": ""}
    if type_name is None:
        facts = _image(value) or _latent(value) or _audio(value) or _conditioning(value)
        # Nothing has checked an untyped value, so a known range may be out of date.
        facts.pop("range", None)
    else:
        facts = _BY_TYPE[type_name](value) if type_name in _BY_TYPE else {}
    return facts or _model(value) or {"form": _form_of(value)}


def _form_of(value: object) -> str:
    """Looks into no dict, whose keys may be a user's words."""
    return describe(value, depth=1 if as_items(value) else 0)


def _image(value: object) -> Facts:
    tensor = as_tensor(value)
    if tensor is None or tensor.ndim != 4 or tensor.shape[3] not in (1, 3, 4):
        return {}
    count, height, width, channels = tensor.shape
    unusual: Facts = {} if channels == 3 else {"channels": channels}
    return {"images": count, "size": f"{width}×{height}", **unusual, **_range(tensor)}


def _mask(value: object) -> Facts:
    tensor = as_tensor(value)
    if tensor is None or tensor.ndim not in (2, 3):
        return {}
    *batch, height, width = tensor.shape
    return {"masks": math.prod(batch), "size": f"{width}×{height}", **_range(tensor)}


def _latent(value: object) -> Facts:
    tensor = next(iter(_tensors_in((as_dict(value) or {}).get("samples"))), None)
    if tensor is None or not 3 <= tensor.ndim <= 5:
        return {}
    count, channels, *axes = tensor.shape
    frames: Facts = {"frames": axes.pop(0)} if len(axes) == 3 else {}
    size = "×".join(map(str, reversed(axes)))
    return {"latents": count, "channels": channels, **frames, "size": size}


def _audio(value: object) -> Facts:
    entries = as_dict(value) or {}
    tensor, rate = as_tensor(entries.get("waveform")), entries.get("sample_rate")
    if tensor is None or tensor.ndim != 3 or type(rate) is not int or rate <= 0:
        return {}
    count, channels, length = tensor.shape
    return {"clips": count, "channels": channels, "seconds": f"{length / rate:.4g}", "rate": rate}


def _conditioning(value: object) -> Facts:
    pairs = as_items(value) or []
    pair = (as_items(pairs[0]) if pairs else None) or []
    tensor = as_tensor(pair[0]) if len(pair) == 2 and as_dict(pair[1]) is not None else None
    if tensor is None or tensor.ndim != 3:
        return {}
    return {"conditionings": len(pairs), "tokens": tensor.shape[1], "width": tensor.shape[2]}


def _sigmas(value: object) -> Facts:
    tensor = as_tensor(value)
    return {} if tensor is None or tensor.ndim != 1 else {"sigmas": len(tensor), **_range(tensor)}


def _model(value: object) -> Facts:
    family = family_of(value)
    return {"family": family} if family else {}


_BY_TYPE: dict[str, Callable[[object], Facts]] = {
    "IMAGE": _image,
    "MASK": _mask,
    "LATENT": _latent,
    "AUDIO": _audio,
    "CONDITIONING": _conditioning,
    "SIGMAS": _sigmas,
}


def _range(tensor: torch.Tensor) -> Facts:
    ends = known_extent(tensor)
    if ends is None:
        return {}
    if math.isnan(ends[0]):
        return {"range": "NaN"}
    # An end that is tiny beside the other is told as 0, and not as 8.64e-05.
    least = min(1, max(map(abs, ends))) / 1000
    return {"range": "..".join(f"{end if abs(end) > least else 0:.3g}" for end in ends)}


def _count_elements(value: object) -> int:
    if entries := as_dict(value):
        value = entries.get("samples", entries.get("waveform"))
    return sum(tensor.numel() for tensor in _tensors_in(value))


def _tensors_in(value: object) -> list[torch.Tensor]:
    """Returns a tensor, or the parts of ComfyUI's NestedTensor."""
    is_nested = is_named(value, "NestedTensor")
    parts = (as_items(vars(value).get("tensors")) or []) if is_nested else [value]
    return [tensor for tensor in map(as_tensor, parts) if tensor is not None]


@cache
def _templates() -> dict[str, str]:
    file = Path(__file__).parent / "locales" / "en.json"
    templates: dict[str, str] = json.loads(file.read_bytes())["facts"]
    return templates


def _fact_text(name: str, value: int | str) -> str:
    return _templates()[name].split(" | ")[0 if value == 1 else -1].format(n=value)
