"""Reads a tensor's data in one pass, with no temporary of its size."""

import math
from collections.abc import Iterator

import torch

_PIECE = 1 << 18


def extent(tensor: torch.Tensor) -> tuple[float, float]:
    """The least and greatest value of a tensor that is not empty. NaN anywhere makes both NaN."""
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
