"""How much of a LoRA applies. ComfyUI skips the rest with only a line in its log."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import torch

from ..faults import Fault, fault
from ..values import as_items, is_a, is_named
from .objects import field, number, shape_of

# What follows a layer's name in the keys of its tensors.
_TENSOR_NAME = re.compile(
    r"[._](?:lora[._](?:up|down|mid|A|B|linear_layer)|hada_|lokr_|oft_|[ab][12]\.weight|alpha$"
    r"|dora_scale$|diff(?:_b)?$|[wb]_norm$|(?:set|reshape)_weight$|weight$|bias$).*"
)
_TEXT_ENCODER_KEY = re.compile(r"lora_(?:prior_)?te|te\d?[._]|text_(?:encoder|model)")


class Lora(NamedTuple):
    """A LoRA as ComfyUI has matched it to a model and a text encoder."""

    # By target: the path of a weight, or a tuple of that and the slice of it that is patched.
    patches: Mapping[object, object]
    # The keys in the file for which ComfyUI knows no layer.
    unknown_keys: Iterable[str]
    # The modules that the paths start from.
    models: Sequence[object]
    has_text_encoder: bool


def diagnose_lora(lora: Lora) -> Fault | None:
    misshapen = sum(_is_misshapen(*it, lora.models) for it in lora.patches.items())
    applied = len(lora.patches) - misshapen
    unknown = {_TENSOR_NAME.sub("", key) for key in lora.unknown_keys}
    if applied and not lora.has_text_encoder:
        # The user has chosen to leave the text encoder alone.
        unknown = {layer for layer in unknown if not _TEXT_ENCODER_KEY.match(layer)}
    if not misshapen and not unknown:
        return None
    counts = {"applied": str(applied), "layers": str(len(lora.patches) + len(unknown))}
    return fault("fit.lora_part" if applied else "fit.lora", False, **counts)


def layer_counts(found: Fault) -> tuple[str, str]:
    """Returns what was expected and what was received, for the finding of a LoRA's fault."""
    return f"layers {found.params['layers']}", f"layers {found.params['applied']}"


def _is_misshapen(target: object, patch: object, models: Sequence[object]) -> bool:
    """Whether a patch has another size than its weight. False if either cannot be read."""
    path, piece, *_ = [*(as_items(target) or [target]), None]
    size = _patch_size(patch)
    if not size or type(path) is not str:
        return False
    shape = next(filter(None, (_weight_shape(model, path) for model in models)), ())
    if not shape:
        return False
    match as_items(piece):
        case [int(axis), _, int(length)]:
            return size != math.prod(shape) // shape[axis] * length
        case _:
            return size != math.prod(shape)


def _weight_shape(model: object, path: str) -> tuple[int, ...]:
    layer_path, _, name = path.rpartition(".")
    layer = field(model, layer_path)
    # A quantized weight is packed into another shape, so the layer's own numbers come first.
    outputs, inputs = number(layer, "out_features"), number(layer, "in_features")
    if name == "weight" and outputs and inputs:
        return outputs, inputs
    weight = field(layer, name)
    is_plain = type(weight) is torch.nn.Parameter and weight.is_floating_point()
    return shape_of(weight) if is_plain else ()


def _patch_size(patch: object) -> int | None:
    """Returns the number of elements in the difference that a patch makes, for common kinds."""
    if is_a(patch, tuple):
        kind, tensors = patch
        # A second item asks for the weight to be padded.
        return _elements(tensors[0]) if kind == "diff" and len(tensors) == 1 else None
    weights = as_items(field(patch, "weights"))
    if is_named(patch, "LoRAAdapter"):
        match weights:
            case [up, down, _, None, _, None]:
                return _product_size(up, down)
    elif is_named(patch, "LoHaAdapter"):
        match weights:
            case [up, down, _, _, _, None, None, _]:
                return _product_size(up, down)
    elif is_named(patch, "LoKrAdapter"):
        match weights:
            case [first, second, _, first_up, first_down, second_up, second_down, None, _]:
                left = _elements(first) or _product_size(first_up, first_down)
                return left * (_elements(second) or _product_size(second_up, second_down))
    return None


def _elements(tensor: object) -> int:
    return math.prod(shape_of(tensor) or [0])


def _product_size(up: object, down: object) -> int:
    rows, columns = shape_of(up)[:1], shape_of(down)[1:]
    return math.prod(rows + columns) if rows and columns else 0
