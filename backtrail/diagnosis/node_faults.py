"""The faults of one node, in the form that is cached with its outputs.

They hold no values, which would keep tensors alive, and name nodes by type and not by id:
ComfyUI caches by inputs, so the same outputs can serve a later run under other ids.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..rules.faults import Fault
from .graph import Taker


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
    """A fault, with the output that it was found on."""

    type_name: str | None
    expected: str
    received: str
    source: Source
    # The upstream fault that this one comes from, if the node only passes it on.
    origin: "NodeFault | None" = None

    @property
    def is_of_return(self) -> bool:
        """Whether it is in how the node returned its values, which no later node can undo."""
        return self.rule.startswith("return.")


# The faults of one value, which is converted as a whole or not at all.
FaultGroup = tuple[NodeFault, ...]


@dataclass(frozen=True, eq=False)
class Delivery:
    """A faulty value as it leaves its node, or as it enters one input of another.

    A value is judged and converted at each input. Only a `return.` fault has takers as it leaves.
    """

    group: FaultGroup
    takers: tuple[Taker, ...] = ()
    # None as it leaves its node.
    input_name: str | None = None
    # The rules that the policy said to convert, and whether that cannot be done.
    to_convert: frozenset[str] = frozenset()
    is_refused: bool = False

    @property
    def is_converted(self) -> bool:
        return bool(self.to_convert) and not self.is_refused

    def depends_on_policy(self) -> bool:
        return any(it.convertible or it.severity == "error" for it in self.group)

    def remaining(self) -> list[NodeFault]:
        """Returns the faults that the value still has."""
        return [it for it in self.group if not (self.is_converted and it.rule in self.to_convert)]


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
    # At the node's own inputs and outputs, and at those inside its expansion.
    deliveries: tuple[Delivery, ...] = ()
    inner_deliveries: tuple[Delivery, ...] = ()
    # The deliveries at this node and upstream. If a policy treats any of them differently, the
    # outputs are out of date.
    depends_on: frozenset[Delivery] = frozenset()

    def has_conversions(self) -> bool:
        return any(it.is_converted for it in self.depends_on)

    def groups_on(self, index: int) -> list[FaultGroup]:
        """Returns the faulty values on one of the node's outputs."""
        leaving = (it for it in self.deliveries if it.input_name is None and not it.is_converted)
        return [it.group for it in leaving if _is_on_output(it.group[0], index)]

    def leaving(self, index: int, type_name: str | None, has_rules: bool) -> list[NodeFault]:
        """Returns the faults that may travel on through one output."""
        own = [fault for group in self.groups_on(index) for fault in group]
        if type_name is None:
            return [*own, *self.incoming]
        # NaN travels unseen through types that have no rules, such as a sampler's guider.
        return own if has_rules else own + [it for it in self.incoming if it.kind == "finite"]


NO_FAULTS = CachedFaults()


def _is_on_output(fault: NodeFault, index: int) -> bool:
    first = fault.source.output_index
    if first is None:
        return fault.rule != "return.too_many" and fault.kind != "fit"
    # Too few outputs spoil each one from the first that is missing.
    return index >= first if fault.rule == "return.too_few" else index == first
