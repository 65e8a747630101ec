"""A fault of this run whose severity is still open, since it depends on where its value goes."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..rules.faults import Severity
from .node_faults import Delivery, Location, NodeFault


@dataclass(eq=False)
class Draft:
    """What becomes a finding: at once if it turns loud, and otherwise when the run ends."""

    fault: NodeFault
    location: Location
    # The node whose check found the fault, and the one that made the value. Unlike the ids of
    # the location, they may be those of an expansion.
    checked_id: str
    source_id: str
    origin: "Draft | None"
    cached: bool
    # The highest severity that the fault has had at any input.
    severity: Severity = "note"
    # For each input at which it was loud or converted, whether it was converted.
    conversions: set[bool] = field(default_factory=set)
    # Whether some mode converts it.
    is_convertible: bool = False
    # The type of the failed node, if converting for that type is all that can be done.
    convert_for: str | None = None
    # Its place among the report's findings.
    index: int | None = None


class Passage(NamedTuple):
    """One unconverted fault of a delivery, at the node that the value left or entered."""

    draft: Draft
    node_id: str
    delivery: Delivery
    is_loud: bool
