"""The faults of one node, in the form that is cached with its outputs.

They hold no values, which would keep tensors alive, and name nodes by type and not by id:
ComfyUI caches by inputs, so the same outputs can serve a later run under other ids.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..rules.faults import SEVERITIES, Fault


class Source(NamedTuple):
    """The output that gave a value. Without an index it is the return value as a whole."""

    node_type: str
    output_index: int | None = None
    output_name: str | None = None
    # An untyped output is checked at each typed input that it reaches. These are the type of the
    # node with that input, and the names of the inputs that lead from it up to the output.
    consumer_type: str | None = None
    route: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class NodeFault(Fault):
    """A fault, with the output that it was found on and what became of the value."""

    type_name: str | None
    expected: str
    received: str
    source: Source
    # The upstream fault that this one comes from, if the node only passes it on.
    origin: "NodeFault | None" = None
    converted: bool = False
    # Whether some mode would convert it: no other fault of the value stands in the way.
    offers_conversion: bool = False


# The faults of one value, which is converted as a whole or not at all.
FaultGroup = tuple[NodeFault, ...]


class Location(NamedTuple):
    """The ids that a fault's source and consumer have on the canvas."""

    node_id: str
    consumer_id: str | None
    in_expansion: bool


@dataclass(frozen=True, eq=False)
class CachedFaults:
    """What a later run must know of a node that it does not run again."""

    # Only faults inside the node's expansion have a location: a cached node does not expand.
    own: Mapping[NodeFault, Location | None] = field(default_factory=dict)
    incoming: tuple[NodeFault, ...] = ()
    by_input: Mapping[str, "CachedFaults"] = field(default_factory=dict)
    # Here and upstream. If a mode treats any of them differently, the outputs are out of date.
    groups: frozenset[FaultGroup] = frozenset()

    def has_conversions(self) -> bool:
        return any(fault.converted for group in self.groups for fault in group)

    def leaving(self, index: int, type_name: str | None, has_rules: bool) -> list[NodeFault]:
        """Returns the faults that may travel on through one output."""
        own = [
            fault
            for fault, location in self.own.items()
            if not (location or fault.source.route or fault.converted)
            and fault.source.output_index in (index, None)
        ]
        if type_name is None:
            return [*own, *self.incoming]
        # NaN travels unseen through types that have no rules, such as a sampler's guider.
        return own if has_rules else own + [it for it in self.incoming if it.kind == "finite"]


NO_FAULTS = CachedFaults()


def find_origin(
    fault: Fault, type_name: str | None, incoming: Iterable[NodeFault]
) -> NodeFault | None:
    """Returns where a fault was first found, if one of those that reached the node explains it."""
    if fault.rule.startswith("return."):
        return None
    causes = (it for it in incoming if _explains(it, fault, type_name))
    cause = min(causes, key=lambda it: it.rule != fault.rule, default=None)
    return cause and (cause.origin or cause)


def _explains(earlier: NodeFault, fault: Fault, type_name: str | None) -> bool:
    is_as_severe = SEVERITIES.index(earlier.severity) >= SEVERITIES.index(fault.severity)
    types = {earlier.type_name, type_name}
    is_related = fault.kind != "form" or len(types) == 1 or types == {"IMAGE", "MASK"}
    return earlier.kind == fault.kind and is_as_severe and is_related
