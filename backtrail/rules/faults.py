"""Every built-in rule with its severity. The texts are in locales/, under the same ids."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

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


@dataclass(frozen=True)
class Fault:
    """What one rule found. It holds no part of the value."""

    rule: str
    severity: Severity
    kind: Kind
    repairable: bool = False
    params: Mapping[str, str] = field(default_factory=dict)


def fault(rule: str, repairable: bool = False, **params: str) -> Fault:
    return Fault(rule, *RULES[rule], repairable, params)


def can_repair(faults: list[Fault]) -> bool:
    """Whether repairs would leave a conforming value. Half a repair is never made."""
    return all(found.repairable or found.severity == "note" for found in faults)


@dataclass(frozen=True)
class Host:
    """How ComfyUI was started to keep tensors between nodes."""

    float16: bool = False
    device: str = "cpu"


Repair = Callable[[object], object]


@dataclass(frozen=True)
class TypeRules:
    """A row of the table of types. A repair is called only for a fault marked repairable."""

    expected: str
    diagnose: Callable[[object, Host], list[Fault]]
    repairs: Mapping[str, Repair]
