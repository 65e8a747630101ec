"""Faults as they were seen on one node. They hold no values and no node ids.

ComfyUI caches by inputs, so the same outputs can serve a later run under other ids.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ..rules.faults import SEVERITIES, Fault

_PICTURES = {"IMAGE", "MASK"}


@dataclass(frozen=True)
class Source:
    """The output that gave a value. Without an index it is the return value as a whole."""

    node_type: str
    index: int | None = None
    name: str | None = None


@dataclass(frozen=True)
class Intake:
    """The typed input at which a value from an untyped output was checked."""

    node_type: str
    # The names of the inputs that lead from here up to the source.
    route: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Sighting:
    fault: Fault
    type_name: str | None
    expected: str
    received: str
    source: Source
    intake: Intake | None = None
    origin: "Sighting | None" = None
    converted: bool = False
    # The fault has a repair, and no other fault of the value stands in its way.
    mendable: bool = False


# The faults of one value, which is converted as a whole or not at all.
Case = tuple[Sighting, ...]


@dataclass(frozen=True)
class Place:
    """The ids that the canvas has for a sighting's source and intake."""

    node_id: str
    consumer_id: str | None
    in_expansion: bool


@dataclass(frozen=True, eq=False)
class Memo:
    """What is known of a node's outputs. It is cached with them, and dies with them."""

    # A place is kept only for nodes of an expansion, which a cached run never makes.
    sightings: tuple[tuple[Sighting, Place | None], ...] = ()
    incoming: tuple[Sighting, ...] = ()
    parents: Mapping[str, "Memo"] = field(default_factory=dict)
    # Here and upstream: if a mode treats any of them differently, the outputs are out of date.
    cases: frozenset[Case] = frozenset()

    @property
    def has_conversions(self) -> bool:
        return any(sighting.converted for case in self.cases for sighting in case)

    def carried(self, index: int, type_name: str | None, is_checked: bool) -> list[Sighting]:
        """The faults that may leave through one output."""
        own = [
            sighting
            for sighting, place in self.sightings
            if not (place or sighting.intake or sighting.converted)
            and sighting.source.index in (index, None)
        ]
        if type_name is None:
            return own + list(self.incoming)
        # NaN travels unseen through types that have no rules, such as a sampler's guider.
        hidden = [] if is_checked else [it for it in self.incoming if it.fault.kind == "finite"]
        return own + hidden


CLEAN = Memo()


def find_origin(
    fault: Fault, type_name: str | None, incoming: Iterable[Sighting]
) -> Sighting | None:
    """The first sighting of a fault, if one that reached the node explains it."""
    if fault.rule.startswith("return."):
        return None
    causes = [it for it in incoming if _explains(it, fault, type_name)]
    causes.sort(key=lambda cause: cause.fault.rule != fault.rule)
    return (causes[0].origin or causes[0]) if causes else None


def _explains(earlier: Sighting, fault: Fault, type_name: str | None) -> bool:
    if earlier.fault.kind != fault.kind:
        return False
    if SEVERITIES.index(earlier.fault.severity) < SEVERITIES.index(fault.severity):
        return False
    types = {earlier.type_name, type_name}
    return fault.kind != "form" or len(types) == 1 or types == _PICTURES
