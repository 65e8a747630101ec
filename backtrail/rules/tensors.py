"""Checks and conversions that several tensor types share."""

import math
from collections.abc import Callable, Iterator, MutableMapping, Sequence
from typing import cast

import numpy as np
import torch
from torch.utils.weak import WeakIdKeyDictionary

from .faults import Conversion, Fault, Host, can_convert, fault
from .values import as_array, as_tensor, is_a

Check = Callable[[torch.Tensor, Host], Fault | None]
Shape = tuple[int, ...]
# For each axis of the result, the axis of the source that fills it; None for a new axis of one.
Layout = tuple[int | None, ...]

_WHOLE = (torch.bool, torch.uint8, torch.int8, torch.int16, torch.int32, torch.int64)
# Resampling overshoots its range a little, which is no fault.
_OVERSHOOT = 0.25
# Data is read in pieces of this many elements, so that no temporary has the tensor's size.
_PIECE = 1 << 18
# What `extent` last found in each tensor that is still alive. No check relies on it, since a
# node may change a tensor in place.
_known_extents: MutableMapping[torch.Tensor, tuple[float, float]] = WeakIdKeyDictionary()


def diagnose_tensor(value: object, host: Host, checks: Sequence[Check]) -> list[Fault]:
    """Runs the checks on a tensor. Any other value gets the one fault `tensor.container`."""
    tensor = as_tensor(value)
    if tensor is None:
        if is_a(value, torch.Tensor):
            return []
        probe = stand_in(value)
        convertible = probe is not None and can_convert(diagnose_tensor(probe, host, checks))
        return [fault("tensor.container", convertible)]
    if tensor.numel() == 0:
        return [fault("tensor.empty")]
    if tensor.is_meta:
        return [fault("tensor.meta")]
    return [found for check in checks if (found := check(tensor, host))]


def stand_in(value: object) -> torch.Tensor | None:
    """Returns a tensor with an array's shape, dtype and most extreme value, but next to no memory.

    Checking it tells whether converting the array would succeed, without the cost of doing so.
    """
    array = as_array(value)
    if array is None or array.size == 0 or not array.dtype.isnative:
        return None
    if array.dtype.char not in "efdbhilqB?":
        return None
    low, high = array.min(), array.max()
    extreme = low if abs(float(low)) > abs(float(high)) else high
    return torch.from_numpy(np.array(extreme)).expand(array.shape)


def stays_within(tensor: torch.Tensor, limit: float) -> bool:
    return all(abs(end) <= limit for end in extent(tensor))


def has_readable_data(tensor: torch.Tensor) -> bool:
    return tensor.is_floating_point() or tensor.dtype in _WHOLE


def check_precision(tensor: torch.Tensor, host: Host) -> Fault | None:
    """Wants float32, for values that go on to NumPy or to a model's first layer."""
    if tensor.dtype is torch.float32 or (tensor.dtype is torch.float16 and host.float16):
        return None
    if tensor.dtype is torch.float16:
        return fault("tensor.precision", True)
    if tensor.dtype is torch.float64:
        return fault("tensor.precision", stays_within(tensor, torch.finfo(torch.float32).max))
    return fault("tensor.bfloat16", True)


def check_device(tensor: torch.Tensor, host: Host) -> Fault | None:
    return None if tensor.device.type in ("cpu", host.device) else fault("tensor.device", True)


def check_placement(tensor: torch.Tensor, host: Host) -> Fault | None:
    """Like `check_device`, but a note: samplers move these types to their own device."""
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


def extent(tensor: torch.Tensor) -> tuple[float, float]:
    """Returns the least and greatest value of a non-empty tensor. Any NaN makes both NaN."""
    ends = _known_extents[tensor] = _read_extent(tensor)
    return ends


def known_extent(tensor: torch.Tensor) -> tuple[float, float] | None:
    """Returns the extent that a check has found, without reading the tensor again."""
    return _known_extents.get(tensor)


def _read_extent(tensor: torch.Tensor) -> tuple[float, float]:
    ordered = _in_memory_order(tensor)
    # aminmax copies whatever is not contiguous, and has no kernel for 8-bit floats.
    tiny_floats = ordered.is_floating_point() and ordered.element_size() == 1
    parts = [ordered] if ordered.is_contiguous() and not tiny_floats else _pieces(ordered)
    least, greatest = math.inf, -math.inf
    for part in parts:
        low, high = map(float, torch.aminmax(part.float() if tiny_floats else part))
        if math.isnan(low) or math.isnan(high):
            return math.nan, math.nan
        least, greatest = min(least, low), max(greatest, high)
    return least, greatest


def holds_only(tensor: torch.Tensor, first: int, second: int) -> bool:
    pieces = _pieces(_in_memory_order(tensor))
    return all(bool(((piece == first) | (piece == second)).all()) for piece in pieces)


def _in_memory_order(tensor: torch.Tensor) -> torch.Tensor:
    """Makes a permuted view, as VAE decoders return, contiguous again, and undoes `expand`."""
    tensor = tensor.detach()
    if tensor.is_contiguous():
        return tensor
    strides = tensor.stride()
    distinct = tensor[tuple(slice(None) if stride else slice(1) for stride in strides)]
    return distinct.permute(sorted(range(tensor.ndim), key=lambda axis: -strides[axis]))


def _pieces(tensor: torch.Tensor) -> Iterator[torch.Tensor]:
    if tensor.numel() <= _PIECE:
        yield tensor
    elif len(tensor) == 1:
        yield from _pieces(tensor[0])
    else:
        rows = max(1, _PIECE * len(tensor) // tensor.numel())
        for start in range(0, len(tensor), rows):
            yield from _pieces(tensor[start : start + rows])


def shape_in(layout: Layout, shape: Shape) -> Shape:
    return tuple(1 if axis is None else shape[axis] for axis in layout)


def arrange(tensor: torch.Tensor, layout: Layout) -> torch.Tensor:
    """Returns a view in the layout. Axes that the layout leaves out must have a length of one."""
    kept = [axis for axis in layout if axis is not None]
    dropped = [axis for axis in range(tensor.ndim) if axis not in kept]
    return tensor.permute(kept + dropped).reshape(shape_in(layout, tensor.shape))


def on_tensor(convert: Callable[[torch.Tensor], torch.Tensor]) -> Conversion:
    return lambda value: convert(cast("torch.Tensor", as_tensor(value)))


def from_array(value: object) -> torch.Tensor:
    return torch.from_numpy(np.array(value, order="C"))


TENSOR_CONVERSIONS: dict[str, Conversion] = {
    "tensor.container": from_array,
    "tensor.bfloat16": on_tensor(torch.Tensor.float),
    "tensor.precision": on_tensor(torch.Tensor.float),
    "tensor.device": on_tensor(torch.Tensor.cpu),
}
