"""INT, FLOAT, STRING and BOOLEAN. Each `read_` gives the one lossless reading, or None."""

import math
import re
from collections.abc import Callable
from typing import cast

import numpy as np

from .faults import Fault, Host, TypeRules, fault
from .values import as_array, as_items, as_tensor, is_a

_INTEGER = re.compile(r"\s*[+-]?[0-9]{1,100}\s*")
_DECIMAL = re.compile(
    r"\s*[+-]?([0-9]{1,17}(\.[0-9]{0,17})?|\.[0-9]{1,17})([eE][+-]?[0-9]{1,2})?\s*"
)
# Past this a float no longer tells one whole number from the next.
_EXACT_IN_FLOAT = 2**53


def _unboxed(value: object) -> object:
    """The Python number inside a NumPy scalar, or a tensor or array of one element."""
    tensor, array = as_tensor(value), as_array(value)
    if tensor is not None and tensor.numel() == 1 and not tensor.is_meta:
        return tensor.item()
    if array is not None and array.size == 1 and array.dtype.kind in "biuf":
        return array.item()
    is_number = issubclass(type(value), (np.bool_, np.integer, np.floating))
    return cast("np.float64", value).item() if is_number else value


def read_int(value: object) -> int | None:
    value = _unboxed(value)
    if is_a(value, int):
        return int.__int__(value)
    if type(value) is float and value.is_integer() and abs(value) <= _EXACT_IN_FLOAT:
        return int(value)
    return int(value) if type(value) is str and _INTEGER.fullmatch(value) else None


def read_float(value: object) -> float | None:
    value = _unboxed(value)
    if type(value) is float:
        return None if math.isnan(value) else value
    if type(value) is int:
        return float(value) if abs(value) <= _EXACT_IN_FLOAT else None
    if type(value) is str and _INTEGER.fullmatch(value):
        return read_float(int(value))
    return float(value) if type(value) is str and _DECIMAL.fullmatch(value) else None


def _read_string(value: object) -> str | None:
    if type(value) is int and abs(value) < 2**64:
        return str(value)
    return value if is_a(value, str) else None


def _read_boolean(value: object) -> bool | None:
    if type(value) is str:
        return {"true": True, "false": False}.get(value.strip().lower())
    number = read_int(value)
    return bool(number) if number in (0, 1) else None


def _scalar(
    accepted: tuple[type, ...],
    read: Callable[[object], object],
    check: Callable[[object], list[Fault]] = lambda _value: [],
) -> TypeRules:
    def diagnose(value: object, _host: Host) -> list[Fault]:
        if issubclass(type(value), accepted):
            return check(value)
        if (items := as_items(value)) is not None:
            is_one = len(items) == 1 and read(items[0]) is not None
            # A schedule is often a note, but NaN in it is not.
            nan = [it for item in items for it in check(item) if it.rule == "float.nan"]
            return [fault("scalar.list", is_one), *nan[:1]]
        if read(value) is None:
            return [fault("scalar.type"), *check(_unboxed(value))]
        # A number of another class mostly works. Text for a number, or the reverse, does not.
        textual = is_a(value, str) or str in accepted
        return [fault("scalar.type" if textual else "scalar.lookalike", True)]

    conversions: dict[str, Callable[[object], object]] = {
        "scalar.list": lambda value: (as_items(value) or [])[0],
        "scalar.type": read,
        "scalar.lookalike": read,
    }
    return TypeRules(accepted[0].__name__, diagnose, conversions)


def _check_finite(value: object) -> list[Fault]:
    if not is_a(value, float) or math.isfinite(value):
        return []
    return [fault("float.nan" if math.isnan(value) else "float.inf")]


INT = _scalar((int,), read_int)
FLOAT = _scalar((float, int), read_float, _check_finite)
STRING = _scalar((str,), _read_string)
BOOLEAN = _scalar((bool,), _read_boolean)
