"""Every built-in rule with its severity and its texts, which are in locales/ under the same id."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = ("note", "warning", "error")

# A fault often changes its rule as it travels through a graph, but it keeps its kind.
Kind = Literal["form", "dtype", "device", "finite", "range", "absent", "empty", "alpha", "fit"]

# Where a value must go for its fault to have its severity. Anywhere else the fault is a note.
Loud = Literal[
    "always",
    # Into any node.
    "if_taken",
    # Into a typed input of ComfyUI's, or a node of another pack than its own.
    "outside_pack",
    # The same, except into a node that goes through the batch one frame at a time.
    "unless_iterated",
    # Into a typed input of ComfyUI's. Packs pass each other schedules as FLOAT, and the like.
    "in_comfyui",
    "never",
    # The value is legal, so it is not even listed, unless a node that took it fails.
    "only_as_cause",
]


class Rule(NamedTuple):
    severity: Severity
    kind: Kind
    loud: Loud


RULES: dict[str, Rule] = {
    "return.none": Rule("error", "absent", "always"),
    "return.not_tuple": Rule("error", "form", "outside_pack"),
    "return.too_few": Rule("error", "absent", "if_taken"),
    "return.too_many": Rule("note", "form", "never"),
    "return.not_list": Rule("error", "form", "outside_pack"),
    "value.none": Rule("note", "absent", "never"),
    "tensor.container": Rule("error", "form", "outside_pack"),
    "tensor.list": Rule("error", "form", "outside_pack"),
    "tensor.integers": Rule("error", "dtype", "outside_pack"),
    "tensor.bfloat16": Rule("error", "dtype", "outside_pack"),
    "tensor.precision": Rule("warning", "dtype", "outside_pack"),
    "tensor.dtype": Rule("warning", "dtype", "outside_pack"),
    "tensor.device": Rule("warning", "device", "outside_pack"),
    "tensor.placement": Rule("note", "device", "never"),
    "tensor.meta": Rule("error", "device", "always"),
    "tensor.nan": Rule("error", "finite", "always"),
    "tensor.inf": Rule("error", "finite", "always"),
    "tensor.range": Rule("note", "range", "never"),
    "tensor.empty": Rule("note", "empty", "only_as_cause"),
    "image.no_batch": Rule("error", "form", "outside_pack"),
    "image.no_channels": Rule("error", "form", "outside_pack"),
    "image.one_channel": Rule("warning", "form", "outside_pack"),
    "image.channels_first": Rule("error", "form", "outside_pack"),
    "image.ambiguous": Rule("error", "form", "outside_pack"),
    "image.too_small": Rule("error", "form", "outside_pack"),
    "image.axes": Rule("error", "form", "outside_pack"),
    "image.bytes": Rule("warning", "range", "always"),
    "image.alpha": Rule("note", "alpha", "only_as_cause"),
    "mask.no_batch": Rule("note", "form", "never"),
    "mask.channel_axis": Rule("warning", "form", "outside_pack"),
    "mask.axes": Rule("error", "form", "outside_pack"),
    "mask.bytes": Rule("warning", "range", "outside_pack"),
    "latent.container": Rule("error", "form", "outside_pack"),
    "latent.no_samples": Rule("error", "form", "outside_pack"),
    "latent.axes": Rule("warning", "form", "outside_pack"),
    "audio.container": Rule("error", "form", "outside_pack"),
    "audio.axes": Rule("error", "form", "outside_pack"),
    "audio.no_rate": Rule("error", "range", "outside_pack"),
    "audio.rate_type": Rule("warning", "dtype", "outside_pack"),
    "conditioning.container": Rule("error", "form", "outside_pack"),
    "conditioning.unusual": Rule("note", "form", "never"),
    "sigmas.axes": Rule("error", "form", "outside_pack"),
    "scalar.type": Rule("error", "form", "in_comfyui"),
    "scalar.list": Rule("error", "form", "in_comfyui"),
    "scalar.lookalike": Rule("warning", "form", "in_comfyui"),
    "float.nan": Rule("error", "finite", "always"),
    "float.inf": Rule("note", "finite", "never"),
    "fit.text_encoder": Rule("error", "fit", "always"),
    "fit.texts": Rule("error", "fit", "always"),
    "fit.vae": Rule("error", "fit", "always"),
    "fit.vae_latent": Rule("error", "fit", "always"),
    "fit.video_vae": Rule("error", "fit", "always"),
    "fit.latent": Rule("error", "fit", "always"),
    "fit.controlnet": Rule("error", "fit", "always"),
    "fit.controlnet_width": Rule("error", "fit", "always"),
    "fit.clip_vision": Rule("error", "fit", "always"),
    "fit.text_to_video": Rule("error", "fit", "always"),
    "fit.image_to_video": Rule("error", "fit", "always"),
    "fit.size": Rule("error", "fit", "always"),
    "fit.frames": Rule("error", "fit", "always"),
    "fit.odd_size": Rule("error", "fit", "always"),
    "fit.lora": Rule("warning", "fit", "always"),
    "fit.lora_part": Rule("note", "fit", "never"),
}


@dataclass(frozen=True, eq=False)
class Fault:
    """What one rule found in a value. It holds no part of the value."""

    rule: str
    severity: Severity
    kind: Kind
    convertible: bool
    params: Mapping[str, str]
    loud: Loud = field(default="always", kw_only=True)


def fault(rule: str, convertible: bool = False, **params: str) -> Fault:
    severity, kind, loud = RULES[rule]
    return Fault(rule, severity, kind, convertible, params, loud=loud)


def can_convert(faults: Sequence[Fault]) -> bool:
    """Whether converting would give the right form. A value is never converted in part."""
    return all(it.convertible or it.severity == "note" or it.rule == "image.bytes" for it in faults)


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
    """A fault in English. The Diagnose tab reads the same file, and its translations."""

    message: str
    impact: str
    hint: str


@cache
def _finding_texts() -> dict[str, dict[str, dict[str, str]]]:
    file = Path(__file__).parents[1] / "locales" / "en.json"
    groups: dict[str, dict[str, dict[str, str]]] = json.loads(file.read_bytes())["findings"]
    return groups


def texts_of(entry: str, **params: str) -> Texts:
    group, name = entry.split(".")
    templates = _finding_texts()[group][name]
    return Texts(*(templates[part].format(**params) for part in Texts._fields))


def explain(fault: Fault, type_name: str, expected: str) -> Texts:
    if fault.rule in RULES:
        return texts_of(fault.rule, type=type_name, expected=expected, **fault.params)
    # A pack's own message and hint replace the general ones.
    own = {part: text for part, text in fault.params.items() if text}
    return texts_of("other.custom", type=type_name, expected=expected)._replace(**own)
