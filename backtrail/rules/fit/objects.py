"""Reads fields and layers of models. Like values.py, it runs none of their code."""

import inspect
from collections.abc import Iterator

import torch

from ..values import as_dict, as_items, as_tensor, is_a


def field(value: object, path: str) -> object:
    """Returns what a dotted path of attributes holds, or None. A property is never called."""
    for name in path.split("."):
        if value is None:
            break
        if is_a(value, torch.nn.Module):
            value = _of_module(value, name)
        else:
            value = inspect.getattr_static(value, name, None)
    return value


def fields_of(value: object) -> dict[object, object]:
    """Returns the attributes that are set on an instance of a class such as torch's Module."""
    return as_dict(object.__getattribute__(value, "__dict__")) or {}


def _of_module(module: torch.nn.Module, name: str) -> object:
    own = fields_of(module)
    for table in (own.get("_modules"), own.get("_parameters"), own.get("_buffers"), own):
        if (entries := as_dict(table)) and name in entries:
            return entries[name]
    return None


def number(value: object, path: str) -> int | None:
    found = field(value, path)
    return found if type(found) is int and found > 0 else None


def shape_of(value: object) -> tuple[int, ...]:
    """Returns the axes of an ordinary tensor, and none for anything else."""
    tensor = as_tensor(value)
    return () if tensor is None else tuple(tensor.shape)


def layers_in(module: object) -> Iterator[tuple[str, object]]:
    """Yields the module and all inside it with their paths, in the order of their making."""
    pending, seen = [("", module)], set()
    while pending:
        path, layer = pending.pop()
        if is_a(layer, torch.nn.Module) and id(layer) not in seen:
            seen.add(id(layer))
            yield path, layer
            children = (as_dict(field(layer, "_modules")) or {}).items()
            pending.extend((f"{path}.{name}", child) for name, child in reversed(children))


def input_width(module: object) -> int | None:
    """Returns how wide an input the module's first layer takes. Its weight may not be loaded."""
    for _, layer in layers_in(module):
        normalized = as_items(field(layer, "normalized_shape")) or [None]
        width = number(layer, "in_features") or normalized[-1]
        if type(width) is int:
            return width
    return None
