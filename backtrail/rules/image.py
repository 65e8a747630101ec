"""IMAGE: floats as [batch, height, width, 3 or 4 channels]."""

from dataclasses import replace

import torch

from .faults import Fault, Host, TypeRules, fault
from .pictures import CHANNELS, Picture, readings
from .tensors import Layout, Shape, check_device, check_precision, extent, judge_extent, on_tensor
from .values import as_items, as_tensor

_RULE_OF_READING = {
    "HWC": "image.no_batch",
    "HW": "image.no_channels",
    "BHW": "image.no_channels",
    "CHW": "image.channels_first",
    "BCHW": "image.channels_first",
}

_DARKEST_BYTES = 16
_NEAR_WHITE = 200
_SAMPLES_PER_AXIS = 16


def _layout(shape: Shape) -> Layout | None:
    if len(shape) == 4 and shape[3] in CHANNELS:
        return (0, 1, 2, 3)
    if len(shape) == 5 and shape[4] in CHANNELS and 1 in shape[:2]:
        return (1 if shape[0] == 1 else 0, 2, 3, 4)
    layouts = list(readings(shape, list(_RULE_OF_READING)).values())
    return layouts[0] if len(layouts) == 1 else None


def _check_axes(tensor: torch.Tensor, _host: Host) -> Fault | None:
    shape = tensor.shape
    if len(shape) == 4 and shape[3] in CHANNELS:
        if shape[3] == 4:
            return fault("image.alpha")
        return fault("image.one_channel", True) if shape[3] == 1 else None
    names = list(readings(shape, list(_RULE_OF_READING)))
    if not names:
        return fault("image.axes", _layout(shape) is not None)
    if len(names) == 1:
        return fault(_RULE_OF_READING[names[0]], True)
    if names == ["BHW", "CHW"]:
        return fault("image.ambiguous", frames=str(shape[0]))
    return fault("image.too_small", readings=" / ".join(f"[{','.join(name)}]" for name in names))


def _check_dtype(tensor: torch.Tensor, host: Host) -> Fault | None:
    if tensor.is_floating_point():
        return check_precision(tensor, host)
    return fault("tensor.integers", tensor.dtype in (torch.uint8, torch.bool))


def _check_data(tensor: torch.Tensor, _host: Host) -> Fault | None:
    if not tensor.is_floating_point():
        return None
    least, greatest = extent(tensor)
    found = judge_extent(least, greatest, 0, 1)
    if found and found.kind == "range" and _holds_bytes(tensor, least, greatest):
        return fault("image.bytes", found=found.params["found"])
    return found


def _holds_bytes(tensor: torch.Tensor, least: float, greatest: float) -> bool:
    """Tells 0..255 from HDR, whose values are fractions and mostly far below its highlights."""
    if least < -0.5 or not _DARKEST_BYTES <= greatest <= 255.5:
        return False
    if least == greatest:
        return greatest == 255
    steps = tuple(slice(None, None, max(1, length // _SAMPLES_PER_AXIS)) for length in tensor.shape)
    sample = tensor.detach()[steps].float()
    if greatest.is_integer() and torch.equal(sample, sample.round()):
        return True
    # Resizing has blended the whole numbers.
    return greatest >= _NEAR_WHITE and float(sample.median()) >= _DARKEST_BYTES


def _to_float(tensor: torch.Tensor) -> torch.Tensor:
    return tensor.float() / 255 if tensor.dtype is torch.uint8 else tensor.float()


def _convert_axes(tensor: torch.Tensor) -> torch.Tensor:
    image = _PICTURE.arranged(tensor)
    return image.repeat(1, 1, 1, 3) if image.shape[3] == 1 else image


_PICTURE = Picture((_check_axes, _check_dtype, check_device, _check_data), _layout, _to_float)
_AXIS_RULES = (*_RULE_OF_READING.values(), "image.one_channel", "image.axes")


def _diagnose(value: object, host: Host) -> list[Fault]:
    faults, items = _PICTURE.diagnose(value, host), as_items(value)
    if items is not None and all(map(_is_frame, items)):
        return [replace(it, loud="unless_iterated") for it in faults]
    return faults


def _is_frame(value: object) -> bool:
    """Whether it is what iterating over a batch gives."""
    tensor = as_tensor(value)
    if tensor is None or tensor.dtype is not torch.float32:
        return False
    return tensor.ndim == 3 and tensor.shape[2] in (3, 4)


IMAGE = TypeRules(
    "Tensor[B,H,W,C] float32",
    _diagnose,
    {
        **_PICTURE.shared_conversions(),
        **dict.fromkeys(_AXIS_RULES, on_tensor(_convert_axes)),
        "tensor.integers": on_tensor(_to_float),
    },
)
