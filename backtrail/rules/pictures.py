"""What IMAGE and MASK share: reading their axes, and the containers that they arrive in."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, cast

import torch
from PIL import Image

from .faults import Conversion, Fault, Host, can_convert, fault
from .tensors import (
    TENSOR_CONVERSIONS,
    Check,
    Layout,
    Shape,
    arrange,
    diagnose_tensor,
    from_array,
    shape_in,
    stand_in,
)
from .values import as_items, as_tensor, is_a

CHANNELS = (1, 3, 4)
_PIL_CHANNELS = {"L": 1, "RGB": 3, "RGBA": 4}


def readings(shape: Shape, names: Sequence[str]) -> dict[str, Layout]:
    """Returns which of the names, such as "CHW", fit a shape, each with its layout as BHWC.

    Readings with the same result count once. One that makes the picture as narrow as an axis
    of channels counts only when no other fits.
    """
    fitting: dict[Layout, str] = {}
    for name in names:
        if len(name) == len(shape) and ("C" not in name or shape[name.index("C")] in CHANNELS):
            axes = (name.find(letter) for letter in "BHWC")
            layout = tuple(axis if axis >= 0 and shape[axis] > 1 else None for axis in axes)
            fitting.setdefault(layout, name)
    wide = [layout for layout in fitting if min(shape_in(layout, shape)[1:3]) > max(CHANNELS)]
    return {fitting[layout]: layout for layout in wide or fitting}


class Picture(NamedTuple):
    """The rules of IMAGE or MASK. `layout` gives the one way to read a shape, or None."""

    checks: Sequence[Check]
    layout: Callable[[Shape], Layout | None]
    to_float: Callable[[torch.Tensor], torch.Tensor]

    def diagnose(self, value: object, host: Host) -> list[Fault]:
        if (items := as_items(value)) is not None:
            return [fault("tensor.list", self._can_join(items, host))]
        if is_a(value, Image.Image):
            return [fault("tensor.container", self._can_join([value], host))]
        return diagnose_tensor(value, host, self.checks)

    def arranged(self, tensor: torch.Tensor) -> torch.Tensor:
        return arrange(tensor, cast("Layout", self.layout(tensor.shape)))

    def shared_conversions(self) -> dict[str, Conversion]:
        return {**TENSOR_CONVERSIONS, "tensor.container": _to_tensor, "tensor.list": self._join}

    def _can_join(self, items: list[object], host: Host) -> bool:
        frames = set()
        for tensor in map(_stand_in_for, items):
            if tensor is None or tensor.numel() == 0:
                return False
            if not can_convert(diagnose_tensor(tensor, host, self.checks)):
                return False
            layout = self.layout(tensor.shape)
            if layout is None:
                return False
            frames.add(shape_in(layout, tensor.shape)[1:])
            # Three or four bare planes may as well be the channels of one image.
            if len(layout) == 4 and tensor.ndim == 2 and len(items) in (3, 4):
                return False
        return len(frames) == 1

    def _join(self, value: object) -> torch.Tensor:
        tensors = map(_to_tensor, as_items(value) or [])
        return torch.cat([self.to_float(self.arranged(tensor)).cpu() for tensor in tensors])


def _stand_in_for(value: object) -> torch.Tensor | None:
    """Returns a tensor that has the faults of the converted value, without converting it."""
    if is_a(value, Image.Image):
        channels = _PIL_CHANNELS.get(value.mode)
        pixel = torch.zeros((), dtype=torch.uint8)
        return pixel.expand(1, value.height, value.width, channels) if channels else None
    tensor = as_tensor(value)
    return stand_in(value) if tensor is None else tensor


def _to_tensor(value: object) -> torch.Tensor:
    if is_a(value, Image.Image):
        return from_array(value).reshape(1, value.height, value.width, -1)
    tensor = as_tensor(value)
    return from_array(value) if tensor is None else tensor
