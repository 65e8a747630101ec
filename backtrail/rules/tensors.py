"""Checks and repairs that several tensor types share."""

import math
from collections.abc import Callable, Sequence
from typing import cast

import numpy as np
import torch

from .faults import Fault, Host, Repair, can_repair, fault
from .scan import extent
from .values import as_array, as_tensor, is_a

Check = Callable[[torch.Tensor, Host], Fault | None]
Shape = tuple[int, ...]
# For each axis of the result, the axis of the source that fills it; None for a new axis of one.
Layout = tuple[int | None, ...]

_WHOLE = (torch.bool, torch.uint8, torch.int8, torch.int16, torch.int32, torch.int64)
# Resampling overshoots its range a little, which is no fault.
_OVERSHOOT = 0.25


def diagnose_tensor(value: object, host: Host, checks: Sequence[Check]) -> list[Fault]:
    """Runs the checks on a tensor. Anything else is one fault of its container."""
    tensor = as_tensor(value)
    if tensor is None:
        if is_a(value, torch.Tensor):
            return []
        model = stand_in(value)
        repairable = model is not None and can_repair(diagnose_tensor(model, host, checks))
        return [fault("tensor.container", repairable)]
    if tensor.numel() == 0:
        return []
    if tensor.is_meta:
        return [fault("tensor.meta")]
    return [found for check in checks if (found := check(tensor, host))]


def stand_in(value: object) -> torch.Tensor | None:
    """A tensor of no size with an array's shape, dtype and most extreme value.

    It tells whether converting the array would succeed, without the cost of doing so.
    """
    array = as_array(value)
    if array is None or array.size == 0 or not array.dtype.isnative:
        return None
    if array.dtype.char not in "efdbhilqB?":
        return None
    low, high = array.min(), array.max()
    extreme = low if abs(float(low)) > abs(float(high)) else high
    return torch.from_numpy(np.array(extreme)).expand(array.shape)


def has_readable_data(tensor: torch.Tensor) -> bool:
    return tensor.is_floating_point() or tensor.dtype in _WHOLE


def check_precision(tensor: torch.Tensor, host: Host) -> Fault | None:
    """For floats that are bound for NumPy and the models' first layers."""
    if tensor.dtype is torch.float32 or (tensor.dtype is torch.float16 and host.float16):
        return None
    if tensor.dtype is torch.float16:
        return fault("tensor.precision", True)
    if tensor.dtype is torch.float64:
        return fault("tensor.precision", fits_float32(tensor))
    return fault("tensor.bfloat16", True)


def fits_float32(tensor: torch.Tensor) -> bool:
    return all(abs(end) <= torch.finfo(torch.float32).max for end in extent(tensor))


def check_device(tensor: torch.Tensor, host: Host) -> Fault | None:
    return None if tensor.device.type in ("cpu", host.device) else fault("tensor.device", True)


def check_placement(tensor: torch.Tensor, host: Host) -> Fault | None:
    """For types that samplers move to their own device, so that any device is legal."""
    return check_device(tensor, host) and fault("tensor.placement")


def check_data(low: float = -math.inf, high: float = math.inf) -> Check:
    """Finds NaN, Inf and values well outside low..high, all in one pass."""

    def check(tensor: torch.Tensor, _host: Host) -> Fault | None:
        return judge_extent(*extent(tensor), low, high) if tensor.is_floating_point() else None

    return check


def judge_extent(least: float, greatest: float, low: float, high: float) -> Fault | None:
    if math.isnan(least):
        return fault("tensor.nan")
    if math.isinf(least) or math.isinf(greatest):
        return fault("tensor.inf")
    if least < low - _OVERSHOOT or greatest > high + _OVERSHOOT:
        found, usual = f"{least:.3g}..{greatest:.3g}", f"{low:g}..{high:g}"
        return fault("tensor.range", found=found, usual=usual)
    return None


def shape_in(layout: Layout, shape: Shape) -> Shape:
    return tuple(1 if axis is None else shape[axis] for axis in layout)


def arrange(tensor: torch.Tensor, layout: Layout) -> torch.Tensor:
    """A view in the layout. Axes that it leaves out have a length of one."""
    kept = [axis for axis in layout if axis is not None]
    dropped = [axis for axis in range(tensor.ndim) if axis not in kept]
    return tensor.permute(kept + dropped).reshape(shape_in(layout, tensor.shape))


def on_tensor(repair: Callable[[torch.Tensor], torch.Tensor]) -> Repair:
    return lambda value: repair(cast("torch.Tensor", as_tensor(value)))


def from_array(value: object) -> torch.Tensor:
    return torch.from_numpy(np.array(value, order="C"))


TENSOR_REPAIRS: dict[str, Repair] = {
    "tensor.container": from_array,
    "tensor.bfloat16": on_tensor(torch.Tensor.float),
    "tensor.precision": on_tensor(torch.Tensor.float),
    "tensor.device": on_tensor(torch.Tensor.cpu),
}
