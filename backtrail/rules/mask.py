"""MASK: floats in 0..1 as [batch, height, width]."""

import torch

from .faults import Fault, Host, TypeRules, fault
from .pictures import Picture, readings
from .tensors import (
    Layout,
    Shape,
    check_device,
    check_precision,
    extent,
    has_readable_data,
    holds_only,
    judge_extent,
    on_tensor,
    shape_in,
)

_READINGS = ("HW", "BHW", "HWC", "BCHW", "BHWC")


def _layout(shape: Shape) -> Layout | None:
    found = readings(shape, _READINGS)
    if "BHW" in found:
        return (0, 1, 2)
    grey = [layout for layout in found.values() if shape_in(layout, shape)[3] == 1]
    return grey[0][:3] if len(grey) == 1 else None


def _check_axes(tensor: torch.Tensor, _host: Host) -> Fault | None:
    if tensor.ndim == 2:
        return fault("mask.no_batch", True)
    layout = _layout(tensor.shape)
    if tensor.ndim == 3:
        return None if layout == (0, 1, 2) else fault("mask.channel_axis", layout is not None)
    return fault("mask.channel_axis", True) if layout else fault("mask.axes")


def _check_dtype(tensor: torch.Tensor, host: Host) -> Fault | None:
    if tensor.is_floating_point():
        return check_precision(tensor, host)
    known_scale = tensor.dtype is torch.uint8 or (
        has_readable_data(tensor) and (holds_only(tensor, 0, 1) or _is_bytes(tensor))
    )
    return fault("tensor.dtype", known_scale)


def _check_data(tensor: torch.Tensor, _host: Host) -> Fault | None:
    if not tensor.is_floating_point():
        return None
    least, greatest = extent(tensor)
    if greatest == 255 and holds_only(tensor, 0, 255):
        return fault("mask.bytes", True)
    return judge_extent(least, greatest, 0, 1)


def _is_bytes(tensor: torch.Tensor) -> bool:
    return extent(tensor)[1] == 255 and holds_only(tensor, 0, 255)


def _to_float(tensor: torch.Tensor) -> torch.Tensor:
    scaled = extent(tensor)[1] > 1 if tensor.dtype is torch.uint8 else _is_bytes(tensor)
    return tensor.float() / 255 if scaled else tensor.float()


_PICTURE = Picture((_check_axes, _check_dtype, check_device, _check_data), _layout, _to_float)

MASK = TypeRules(
    "Tensor[B,H,W] float32",
    _PICTURE.diagnose,
    {
        **_PICTURE.shared_conversions(),
        **dict.fromkeys(("mask.no_batch", "mask.channel_axis"), on_tensor(_PICTURE.arranged)),
        **dict.fromkeys(("tensor.dtype", "mask.bytes"), on_tensor(_to_float)),
    },
)
