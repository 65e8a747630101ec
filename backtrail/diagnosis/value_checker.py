"""Finds the faults in the values of one node, and converts those that a run's policy says to."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ..rules.faults import Fault, Host
from ..rules.table import TYPES, convert, diagnose
from ..rules.values import describe
from .graph import Taker
from .loudness import find_origin
from .node_faults import Delivery, FaultGroup, NodeFault, Source
from .policy import Policy


class ValueChecker:
    def __init__(self, node_type: str, policy: Policy, host: Host) -> None:
        self._node_type = node_type
        self._policy = policy
        self._host = host
        # Keyed so that a fault which repeats along a list is kept once.
        self._groups: dict[object, FaultGroup] = {}

    def check(
        self,
        value: object,
        type_name: str | None,
        incoming: Sequence[NodeFault],
        find_source: Callable[[object], Source],
        *,
        has_own_form: bool = False,
    ) -> FaultGroup | None:
        """Returns the value's faults. None if it has none, or an earlier item had the same."""
        faults = diagnose(value, type_name, self._host)
        if not faults:
            return None
        source = find_source(value)
        key = (source, *((it.rule, it.convertible, it.loud) for it in faults))
        if key in self._groups:
            return None
        expected = TYPES[type_name].expected if type_name in TYPES else type_name or "*"
        received, group = describe(value), []
        for fault in faults:
            found = to_node_fault(fault, type_name, expected, received, source)
            origin = find_origin(found, self._node_type, incoming)
            is_meant = has_own_form or (origin is not None and origin.loud == "only_as_cause")
            loud = "only_as_cause" if is_meant and (origin or fault).kind == "form" else fault.loud
            group.append(replace(found, origin=origin, loud=loud))
        self._groups[key] = tuple(group)
        return self._groups[key]

    def deliver(
        self, items: list[object], groups: list[FaultGroup], name: str, taker: Taker
    ) -> tuple[list[object], list[Delivery]]:
        """Returns the items as the input is to get them, and what became of each faulty value."""
        deliveries = [self.decide(Delivery(group, (taker,), name)) for group in groups]
        converting = [it for it in deliveries if it.to_convert]
        if not converting:
            return items, deliveries

        def leaves(fault: Fault) -> bool:
            if any(fault.rule in it.to_convert for it in converting):
                return False
            is_muted = any(self._policy.mutes_rule(it.group, fault.rule) for it in converting)
            return is_muted or fault.severity == "note"

        type_name = converting[0].group[0].type_name or "*"
        results = [convert(item, type_name, self._host, leaves) for item in items]
        pairs = list(zip(items, results, strict=True))
        refused = {describe(item) for item, result in pairs if result is None}
        return [item if result is None else result for item, result in pairs], [
            replace(it, is_refused=True) if _is_refused(it, refused) else it for it in deliveries
        ]

    def decide(self, delivery: Delivery) -> Delivery:
        return replace(delivery, to_convert=self._policy.rules_to_convert(delivery))


def to_node_fault(
    fault: Fault,
    type_name: str | None,
    expected: str,
    received: str,
    source: Source,
) -> NodeFault:
    return NodeFault(
        **vars(fault),
        type_name=type_name,
        expected=expected,
        received=received,
        source=source,
    )


def _is_refused(delivery: Delivery, refused: set[str]) -> bool:
    return bool(delivery.to_convert) and delivery.group[0].received in refused
