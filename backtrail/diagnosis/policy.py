"""What a run does about faults: its mode, the muted rules and the requested conversions."""

from typing import Literal, NamedTuple

from ..rules.faults import can_convert
from ..rules.values import as_dict, as_items
from .graph import Taker
from .loudness import is_loud
from .node_faults import Delivery, FaultGroup, NodeFault

Mode = Literal["off", "report", "image", "all", "error"]
MODES: tuple[Mode, ...] = ("off", "report", "image", "all", "error")


# Pairs of a node type and a rule.
RuleList = frozenset[tuple[str, str]]


class Policy(NamedTuple):
    mode: Mode
    # By the type of the node that made the value.
    muted: RuleList = frozenset()
    # The conversions that the user has asked for, by the type of the node that takes the value.
    requested: RuleList = frozenset()

    def mutes(self, fault: NodeFault) -> bool:
        """Whether the fault is muted, on this node or on the node that made it."""
        faults = (fault, fault.origin or fault)
        return any((it.source.node_type, it.rule) in self.muted for it in faults)

    def mutes_rule(self, group: FaultGroup, rule: str) -> bool:
        """Whether a rule is muted for a value. It may be one that a conversion has uncovered."""
        is_muted_here = (group[0].source.node_type, rule) in self.muted
        return is_muted_here or any(it.rule == rule and self.mutes(it) for it in group)

    def convertible(self, group: FaultGroup) -> list[NodeFault]:
        """Returns the faults that could be converted: no other of the value stands in the way."""
        faults = [fault for fault in group if not self.mutes(fault)]
        return [it for it in faults if it.convertible] if can_convert(faults) else []

    def rules_to_convert(self, delivery: Delivery) -> frozenset[str]:
        first, takers = delivery.group[0], delivery.takers
        if self.mode == "off" or first.is_of_return != (delivery.input_name is None):
            return frozenset()
        faults = self.convertible(delivery.group)
        asked = [fault for fault in faults if self._is_requested(fault, takers)]
        is_in_mode = self.mode in ("all", mode_that_converts(first.type_name))
        if not (asked or (is_in_mode and any(is_loud(it, takers) for it in faults))):
            return frozenset()
        return frozenset(it.rule for it in faults if it.severity != "note" or it in asked)

    def stopping_fault(self, delivery: Delivery) -> NodeFault | None:
        """Returns the fault at which the run must stop, if there is one."""
        errors = (it for it in delivery.remaining() if it.severity == "error")
        loud = (it for it in errors if is_loud(it, delivery.takers) and not self.mutes(it))
        return next(loud, None) if self.mode == "error" else None

    def outdates(self, delivery: Delivery) -> bool:
        """Whether what depends on it would have come out differently under this policy."""
        is_stopped = self.stopping_fault(delivery) is not None
        return is_stopped or self.rules_to_convert(delivery) != delivery.to_convert

    def _is_requested(self, fault: NodeFault, takers: tuple[Taker, ...]) -> bool:
        rules = (fault.rule, (fault.origin or fault).rule)
        return any((it.node_type, rule) in self.requested for it in takers for rule in rules)


def mode_that_converts(type_name: str | None) -> Mode:
    return "image" if type_name == "IMAGE" else "all"


def read_mode(given: object, where: str) -> tuple[Mode, str | None]:
    """Returns the mode and None, or for an unknown one the harmless `report` and a message."""
    name = given.strip().lower() if isinstance(given, str) else None
    for mode in MODES:
        if name == mode:
            return mode, None
    if name == "none":
        return "report", None
    return "report", (
        f"Unknown mode {repr(given)[:40]} in {where}; using 'report'. "
        f"The modes are {', '.join(MODES)}."
    )


def read_policy(options: object, default: Mode) -> tuple[Policy, str | None]:
    """Reads `extra_data.backtrail`. The message names the part that was unusable, if any."""
    if options is None:
        return Policy(default), None
    entries = as_dict(options)
    if entries is None:
        example = '{"mode": "all"}'
        return Policy("report"), f"extra_data.backtrail must be like {example}; using 'report'."
    given = entries.get("mode")
    mode, problem = read_mode(default if given is None else given, "extra_data.backtrail.mode")
    muted, requested = (_read_rule_list(entries.get(name, [])) for name in ("muted", "convert"))
    example = '[{"node_type": "MyNode", "rule": "mask.no_batch"}]'
    if muted is None:
        problem = problem or f"extra_data.backtrail.muted must be like {example}; muting nothing."
    if requested is None:
        problem = problem or f"extra_data.backtrail.convert must be like {example}; ignoring it."
    return Policy(mode, muted or frozenset(), requested or frozenset()), problem


def _read_rule_list(given: object) -> RuleList | None:
    items = as_items(given)
    if items is None:
        return None
    pairs = set()
    for item in items:
        entry = as_dict(item) or {}
        node_type, rule = entry.get("node_type"), entry.get("rule")
        if not isinstance(node_type, str) or not isinstance(rule, str):
            return None
        pairs.add((node_type, rule))
    return frozenset(pairs)
