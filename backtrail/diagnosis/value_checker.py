"""Checks the values of one node under a run's policy, and converts those that it says to."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from ..rules.faults import Fault, Host, can_convert
from ..rules.table import TYPES, convert, diagnose
from ..rules.values import describe
from .node_faults import FaultGroup, NodeFault, Source, find_origin
from .policy import Policy


class ValueChecker:
    def __init__(self, policy: Policy, host: Host) -> None:
        self._policy = policy
        self._host = host
        # Keyed so that a fault which repeats along a list is kept once.
        self._groups: dict[object, FaultGroup] = {}

    def groups(self) -> list[FaultGroup]:
        return list(self._groups.values())

    def check(
        self,
        value: object,
        type_name: str | None,
        incoming: Sequence[NodeFault],
        find_source: Callable[[object], Source],
    ) -> object:
        """Records the value's faults. Returns the same object, unless it converted it."""
        faults = diagnose(value, type_name, self._host)
        if not faults:
            return value
        expected = TYPES[type_name].expected if type_name in TYPES else type_name or "*"
        build = _builder(value, type_name, expected, find_source(value))
        group = tuple(
            build(**vars(it), origin=find_origin(it, type_name, incoming)) for it in faults
        )
        if type_name and (rules := self._policy.rules_to_convert(group)):
            is_muted = partial(self._policy.mutes_rule, group)
            if (converted := convert(value, type_name, self._host, is_muted)) is not None:
                self._record(group, rules)
                return converted
            group = tuple(replace(fault, convertible=False) for fault in group)
        self._record(group, set())
        return value

    def should_wrap(
        self, value: object, fault: Fault, type_name: str | None, expected: str, source: Source
    ) -> bool:
        """Records a `return.` fault, whose conversion is for the caller to wrap the value."""
        group = (_builder(value, type_name, expected, source)(**vars(fault)),)
        rules = self._policy.rules_to_convert(group)
        self._record(group, rules)
        return bool(rules)

    def _record(self, group: FaultGroup, converted: set[str]) -> None:
        whole = can_convert([fault for fault in group if not self._policy.mutes(fault)])
        outcome = tuple(
            replace(it, converted=it.rule in converted, offers_conversion=whole and it.convertible)
            for it in group
        )
        self._groups.setdefault(
            tuple((it.source, it.rule, it.convertible) for it in group), outcome
        )


def _builder(
    value: object, type_name: str | None, expected: str, source: Source
) -> partial[NodeFault]:
    """Returns NodeFault's constructor, with what all faults of one value have in common."""
    return partial(
        NodeFault, type_name=type_name, expected=expected, received=describe(value), source=source
    )
