"""AUDIO: a dict of `waveform`, floats as [batch, channels, samples], and `sample_rate`."""

from typing import cast

import torch

from .faults import Conversion, Fault, Host, TypeRules, fault
from .finite import check_contents
from .scalars import read_int
from .tensors import (
    TENSOR_CONVERSIONS,
    Layout,
    Shape,
    arrange,
    check_data,
    check_device,
    check_precision,
    diagnose_tensor,
    on_tensor,
)
from .values import as_dict, at_key, is_a, is_unreadable_mapping

# More channels and fewer samples than any clip has mean that the two axes are swapped.
_TOO_MANY_CHANNELS = 256
_TOO_FEW_SAMPLES = 8


def _is_swapped(shape: Shape) -> bool:
    return shape[-2] > _TOO_MANY_CHANNELS and shape[-1] <= _TOO_FEW_SAMPLES


def _layout(shape: Shape) -> Layout | None:
    """Returns the one way to read a shape, or None: [2, samples] is stereo, or two mono clips."""
    long_axes = [axis for axis, length in enumerate(shape) if length > 1]
    if len(long_axes) == 1:
        return (None, None, long_axes[0])
    if len(shape) in (2, 3) and _is_swapped(shape):
        return (None, 1, 0) if len(shape) == 2 else (0, 2, 1)
    return None


def _check_axes(tensor: torch.Tensor, _host: Host) -> Fault | None:
    if tensor.ndim == 3 and not _is_swapped(tensor.shape):
        return None
    return fault("audio.axes", _layout(tensor.shape) is not None)


def _check_dtype(tensor: torch.Tensor, host: Host) -> Fault | None:
    if tensor.is_floating_point():
        return check_precision(tensor, host)
    return fault("tensor.integers", tensor.dtype is torch.int16)


def _diagnose_rate(rate: object) -> list[Fault]:
    whole = read_int(rate)
    if whole is None or whole <= 0:
        return [fault("audio.no_rate")]
    return [] if is_a(rate, int) else [fault("audio.rate_type", True)]


_CHECKS = (_check_axes, _check_dtype, check_device, check_data(-1, 1))


def _diagnose(value: object, host: Host) -> list[Fault]:
    entries = as_dict(value)
    if entries is None or "waveform" not in entries:
        return [] if is_unreadable_mapping(value) else [fault("audio.container")]
    waveform = diagnose_tensor(entries["waveform"], host, _CHECKS)
    waveform += check_contents(entries, found=waveform, read=entries["waveform"])
    return waveform + _diagnose_rate(entries.get("sample_rate"))


_WAVEFORM_CONVERSIONS: dict[str, Conversion] = {
    **TENSOR_CONVERSIONS,
    "audio.axes": on_tensor(lambda wave: arrange(wave, cast("Layout", _layout(wave.shape)))),
    "tensor.integers": on_tensor(lambda wave: wave.float() / 32768),
}

AUDIO = TypeRules(
    "dict(waveform=Tensor[B,C,T] float32, sample_rate=int)",
    _diagnose,
    {
        **{rule: at_key("waveform", convert) for rule, convert in _WAVEFORM_CONVERSIONS.items()},
        "audio.rate_type": at_key("sample_rate", read_int),
    },
)
