"""SIGMAS: one axis of floats, in any order and possibly empty."""

import math

import torch

from .faults import Fault, Host, TypeRules, fault
from .scalars import read_float
from .tensors import (
    check_data,
    check_placement,
    diagnose_tensor,
    from_array,
    has_readable_data,
    on_tensor,
    stays_within,
)
from .values import as_items

_EXACT_IN_FLOAT32 = 2**24


def _check_axes(tensor: torch.Tensor, _host: Host) -> Fault | None:
    if tensor.ndim == 1:
        return None
    return fault("sigmas.axes", sum(length > 1 for length in tensor.shape) <= 1)


def _check_dtype(tensor: torch.Tensor, _host: Host) -> Fault | None:
    if tensor.is_floating_point():
        return None
    exact = has_readable_data(tensor) and stays_within(tensor, _EXACT_IN_FLOAT32)
    return fault("tensor.dtype", exact)


_CHECKS = (_check_axes, _check_dtype, check_placement, check_data(0, math.inf))


def _read_list(value: object) -> list[float] | None:
    items = as_items(value) or []
    numbers = [number for number in map(read_float, items) if number is not None]
    fits = all(abs(number) <= _EXACT_IN_FLOAT32 for number in numbers)
    return numbers if fits and len(numbers) == len(items) else None


def _diagnose(value: object, host: Host) -> list[Fault]:
    if as_items(value) is not None:
        return [fault("tensor.container", _read_list(value) is not None)]
    return diagnose_tensor(value, host, _CHECKS)


def _to_tensor(value: object) -> torch.Tensor:
    if as_items(value) is None:
        return from_array(value)
    return torch.tensor(_read_list(value), dtype=torch.float32)


SIGMAS = TypeRules(
    "Tensor[N] float32",
    _diagnose,
    {
        "tensor.container": _to_tensor,
        "sigmas.axes": on_tensor(torch.Tensor.flatten),
        "tensor.dtype": on_tensor(torch.Tensor.float),
    },
)
