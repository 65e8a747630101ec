"""LATENT: a dict whose `samples` is a tensor, or ComfyUI's NestedTensor of several."""

import torch

from .faults import Fault, Host, TypeRules, can_convert, fault
from .finite import check_contents
from .pictures import CHANNELS
from .tensors import check_data, check_placement, diagnose_tensor, from_array
from .values import as_dict, as_tensor, at_key, is_named, is_unreadable_mapping


def _check_axes(tensor: torch.Tensor, _host: Host) -> Fault | None:
    return None if 3 <= tensor.ndim <= 5 else fault("latent.axes")


def _check_dtype(tensor: torch.Tensor, _host: Host) -> Fault | None:
    return None if tensor.is_floating_point() else fault("tensor.dtype")


_CHECKS = (_check_axes, _check_dtype, check_placement, check_data())


def _diagnose(value: object, host: Host) -> list[Fault]:
    entries = as_dict(value)
    if entries is None:
        if is_unreadable_mapping(value):
            return []
        return [fault("latent.container", _is_bare_latent(value, host))]
    if "samples" not in entries:
        return [fault("latent.no_samples")]
    samples = entries["samples"]
    if is_named(samples, "NestedTensor"):
        return check_contents(entries)
    faults = diagnose_tensor(samples, host, _CHECKS)
    return faults + check_contents(entries, found=faults, read=samples)


def _is_bare_latent(value: object, host: Host) -> bool:
    tensor = as_tensor(value)
    # With few channels last, it is more likely an image on the wrong wire.
    if tensor is None or tensor.ndim < 4 or tensor.shape[-1] in CHANNELS:
        return False
    return can_convert(diagnose_tensor(tensor, host, _CHECKS))


LATENT = TypeRules(
    "dict(samples=Tensor[B,C,...])",
    _diagnose,
    {
        "latent.container": lambda samples: {"samples": samples},
        "tensor.container": at_key("samples", from_array),
    },
)
