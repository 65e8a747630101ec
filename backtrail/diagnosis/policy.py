"""What a run does about faults: its mode, and the rules that the user has muted."""

from typing import Literal, NamedTuple

from ..rules.faults import can_convert
from ..rules.values import as_dict, as_items
from .node_faults import CachedFaults, FaultGroup, NodeFault

Mode = Literal["off", "report", "image", "all", "error"]
MODES: tuple[Mode, ...] = ("off", "report", "image", "all", "error")


class Policy(NamedTuple):
    mode: Mode
    # Pairs of a node type and a rule.
    muted: frozenset[tuple[str, str]] = frozenset()

    def mutes(self, fault: NodeFault) -> bool:
        """Whether the fault is muted, on this node or on the node that made it."""
        faults = (fault, fault.origin or fault)
        return any((it.source.node_type, it.rule) in self.muted for it in faults)

    def mutes_rule(self, group: FaultGroup, rule: str) -> bool:
        """Whether a rule is muted for a value. It may be one that a conversion has uncovered."""
        is_muted_here = (group[0].source.node_type, rule) in self.muted
        return is_muted_here or any(it.rule == rule and self.mutes(it) for it in group)

    def rules_to_convert(self, group: FaultGroup) -> set[str]:
        if self.mode not in ("all", mode_that_converts(group[0].type_name)):
            return set()
        faults = [fault for fault in group if not self.mutes(fault)]
        return {it.rule for it in faults if it.convertible} if can_convert(faults) else set()

    def stops_at(self, fault: NodeFault) -> bool:
        return self.mode == "error" and fault.severity == "error" and not self.mutes(fault)

    def outdates(self, cached: CachedFaults) -> bool:
        """Whether cached outputs would have come out differently under this policy."""
        return any(
            self.rules_to_convert(group) != {it.rule for it in group if it.converted}
            or any(map(self.stops_at, group))
            for group in cached.groups
        )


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
    muted = _read_muted(entries.get("muted", []))
    if muted is None:
        example = '[{"node_type": "MyNode", "rule": "latent.no_samples"}]'
        problem = problem or f"extra_data.backtrail.muted must be like {example}; muting nothing."
    return Policy(mode, muted or frozenset()), problem


def _read_muted(given: object) -> frozenset[tuple[str, str]] | None:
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
