"""Every built-in rule with its severity and its texts, which are in locales/ under the same id."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = ("note", "warning", "error")

# A fault often changes its rule as it travels through a graph, but it keeps its kind.
Kind = Literal["form", "dtype", "device", "finite", "range", "absent"]

RULES: dict[str, tuple[Severity, Kind]] = {
    "return.none": ("error", "absent"),
    "return.not_tuple": ("error", "form"),
    "return.too_few": ("error", "absent"),
    "return.too_many": ("note", "form"),
    "return.not_list": ("error", "form"),
    "value.none": ("note", "absent"),
    "tensor.container": ("error", "form"),
    "tensor.list": ("error", "form"),
    "tensor.integers": ("error", "dtype"),
    "tensor.bfloat16": ("error", "dtype"),
    "tensor.precision": ("warning", "dtype"),
    "tensor.dtype": ("warning", "dtype"),
    "tensor.device": ("warning", "device"),
    "tensor.placement": ("note", "device"),
    "tensor.meta": ("error", "device"),
    "tensor.nan": ("error", "finite"),
    "tensor.inf": ("error", "finite"),
    "tensor.range": ("note", "range"),
    "image.no_batch": ("error", "form"),
    "image.no_channels": ("error", "form"),
    "image.one_channel": ("warning", "form"),
    "image.channels_first": ("error", "form"),
    "image.ambiguous": ("error", "form"),
    "image.too_small": ("error", "form"),
    "image.axes": ("error", "form"),
    "mask.no_batch": ("note", "form"),
    "mask.channel_axis": ("warning", "form"),
    "mask.axes": ("error", "form"),
    "mask.bytes": ("warning", "range"),
    "latent.container": ("error", "form"),
    "latent.no_samples": ("error", "form"),
    "latent.axes": ("warning", "form"),
    "audio.container": ("error", "form"),
    "audio.axes": ("error", "form"),
    "audio.no_rate": ("error", "range"),
    "audio.rate_type": ("warning", "dtype"),
    "conditioning.container": ("error", "form"),
    "conditioning.unusual": ("note", "form"),
    "sigmas.axes": ("error", "form"),
    "scalar.type": ("error", "form"),
    "scalar.list": ("error", "form"),
    "scalar.lookalike": ("warning", "form"),
    "float.nan": ("error", "finite"),
    "float.inf": ("note", "finite"),
}


@dataclass(frozen=True, eq=False)
class Fault:
    """What one rule found in a value. It holds no part of the value."""

    rule: str
    severity: Severity
    kind: Kind
    convertible: bool
    params: Mapping[str, str]


def fault(rule: str, convertible: bool = False, **params: str) -> Fault:
    return Fault(rule, *RULES[rule], convertible, params)


def can_convert(faults: Sequence[Fault]) -> bool:
    """Whether converting would leave a conforming value. A value is never converted in part."""
    return all(found.convertible or found.severity == "note" for found in faults)


class Host(NamedTuple):
    """How ComfyUI was started to keep tensors between nodes."""

    float16: bool = False
    device: str = "cpu"


Conversion = Callable[[object], object]


class TypeRules(NamedTuple):
    """A row of the table of types. A conversion is called only for a convertible fault."""

    expected: str
    diagnose: Callable[[object, Host], list[Fault]]
    conversions: Mapping[str, Conversion]


class Texts(NamedTuple):
    """A fault in English. The Types tab reads the same file, and its translations."""

    message: str
    impact: str
    hint: str


@cache
def _catalogue() -> dict[str, dict[str, dict[str, str]]]:
    file = Path(__file__).parents[1] / "locales" / "en.json"
    groups: dict[str, dict[str, dict[str, str]]] = json.loads(file.read_bytes())["findings"]
    return groups


def texts_of(entry: str, **params: str) -> Texts:
    group, name = entry.split(".")
    templates = _catalogue()[group][name]
    return Texts(*(templates[part].format(**params) for part in Texts._fields))


def explain(fault: Fault, type_name: str, expected: str) -> Texts:
    if fault.rule in RULES:
        return texts_of(fault.rule, type=type_name, expected=expected, **fault.params)
    # A pack's own message and hint replace the general ones.
    own = {part: text for part, text in fault.params.items() if text}
    return texts_of("other.custom", type=type_name, expected=expected)._replace(**own)
