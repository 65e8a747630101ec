"""A misfit: two parts that do not belong together."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeVar

from .parts import Part

P = TypeVar("P", bound=Part)


class Misfit(NamedTuple):
    rule: str
    # The part to change, and the one on the other side. None stands for the failed node itself.
    part: Part
    other: Part | None
    # What is compared, such as `width`, and the numbers of the part and of the other side.
    quantity: str
    has: object
    takes: object
    # Whether the error is about this very misfit.
    is_shown: bool = True
    # The families that the texts name.
    names: Mapping[str, str] = {}


def of_kind(parts: Iterable[Part], kind: type[P]) -> list[P]:
    return [part for part in parts if isinstance(part, kind)]
