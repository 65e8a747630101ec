"""What a run does about faults: its mode, and the rules that the user has muted."""

from dataclasses import dataclass
from typing import Literal

from ..rules.faults import can_repair
from ..rules.values import as_dict, as_items
from .sightings import Case, Memo, Sighting

Mode = Literal["off", "report", "image", "all", "error"]
MODES: tuple[Mode, ...] = ("off", "report", "image", "all", "error")


@dataclass(frozen=True)
class Policy:
    mode: Mode
    # Pairs of a node type and a rule.
    muted: frozenset[tuple[str, str]] = frozenset()

    def mutes(self, sighting: Sighting) -> bool:
        """Muting a fault also mutes the nodes that pass it on."""
        return any(
            (it.source.node_type, it.fault.rule) in self.muted
            for it in (sighting, sighting.origin or sighting)
        )

    def rules_to_repair(self, case: Case) -> set[str]:
        if self.mode not in ("all", mode_that_repairs(case[0].type_name)):
            return set()
        faults = [sighting.fault for sighting in case if not self.mutes(sighting)]
        return {fault.rule for fault in faults if fault.repairable} if can_repair(faults) else set()

    def stops_at(self, sighting: Sighting) -> bool:
        is_error = sighting.fault.severity == "error"
        return self.mode == "error" and is_error and not self.mutes(sighting)

    def outdates(self, memo: Memo) -> bool:
        """Whether cached outputs would have come out differently under this policy."""
        return any(
            self.rules_to_repair(case) != {it.fault.rule for it in case if it.converted}
            or any(map(self.stops_at, case))
            for case in memo.cases
        )


def mode_that_repairs(type_name: str | None) -> Mode:
    return "image" if type_name == "IMAGE" else "all"


def read_mode(given: object, where: str) -> tuple[Mode, str | None]:
    """The mode, and a complaint if it is unknown: then `report`, which changes nothing."""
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
    """Reads `extra_data.backtrail`, with a complaint about any part that is unusable."""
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
