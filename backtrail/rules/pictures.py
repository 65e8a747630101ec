"""What IMAGE and MASK share: reading their axes, and the containers that they arrive in."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import cast

import torch
from PIL import Image

from .faults import Fault, Host, Repair, can_repair, fault
from .tensors import (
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
    """The ways, among names such as "CHW", to read a shape as batch, height, width and channels.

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


@dataclass(frozen=True)
class Picture:
    """A picture type: its checks, the one layout of a shape if it has one, and its float form."""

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

    @property
    def container_repairs(self) -> dict[str, Repair]:
        return {"tensor.container": _to_tensor, "tensor.list": self._join}

    def _can_join(self, items: list[object], host: Host) -> bool:
        frames = set()
        for model in map(_model_of, items):
            if model is None or model.numel() == 0:
                return False
            if not can_repair(diagnose_tensor(model, host, self.checks)):
                return False
            layout = self.layout(model.shape)
            if layout is None:
                return False
            frames.add(shape_in(layout, model.shape)[1:])
            # Three or four bare planes may as well be the channels of one image.
            if len(layout) == 4 and model.ndim == 2 and len(items) in (3, 4):
                return False
        return len(frames) == 1

    def _join(self, value: object) -> torch.Tensor:
        tensors = map(_to_tensor, as_items(value) or [])
        return torch.cat([self.to_float(self.arranged(tensor)).cpu() for tensor in tensors])


def _model_of(value: object) -> torch.Tensor | None:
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
