"""Checks the values of one node under a policy, and converts those that it says to."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from ..rules.faults import Fault, Host, can_repair
from ..rules.returns import diagnose_list_output, diagnose_result
from ..rules.table import TYPES, diagnose, repair
from ..rules.values import as_items, describe
from .declarations import Outputs
from .policy import Policy
from .sightings import Case, Intake, Sighting, Source, find_origin

Locate = Callable[[object], tuple[Source, Intake | None]]


@dataclass
class Review:
    """Each method returns the very object that it was given, unless it converted something."""

    policy: Policy
    host: Host
    node_type: str
    outputs: Outputs
    # Keyed so that a fault which repeats along a list is kept once.
    cases: dict[object, Case] = field(default_factory=dict)

    def result(self, result: object, incoming: Sequence[Sighting]) -> object:
        if fault := diagnose_result(result, self.outputs.count):
            result = self._whole(result, fault)
        values = as_items(result)
        if values is None:
            return result
        declared = values[: self.outputs.count]
        reviewed = [self._output(value, index, incoming) for index, value in enumerate(declared)]
        return result if _same(reviewed, declared) else (*reviewed, *values[len(declared) :])

    def output_items(
        self, items: list[object], index: int, incoming: Sequence[Sighting]
    ) -> list[object]:
        type_name = self.outputs.at(index).type_name
        return self.items(items, type_name, incoming, lambda _: (self._source(index), None))

    def items(
        self,
        items: list[object],
        type_name: str | None,
        incoming: Sequence[Sighting],
        locate: Locate,
    ) -> list[object]:
        reviewed = [self._value(item, type_name, incoming, locate) for item in items]
        return items if _same(reviewed, items) else reviewed

    def _source(self, index: int | None) -> Source:
        name = None if index is None else self.outputs.at(index).name
        return Source(self.node_type, index, name)

    def _whole(self, result: object, fault: Fault) -> object:
        count = self.outputs.count
        index = 0 if count == 1 and fault.rule != "return.too_many" else None
        if fault.rule == "return.too_few":
            index = len(as_items(result) or [])
        types = ", ".join(slot.type_name or "*" for slot in self.outputs.slots)
        expected = f"({types}{',' * (count == 1)})"
        return (result,) if self._wraps(result, fault, expected, index) else result

    def _output(self, value: object, index: int, incoming: Sequence[Sighting]) -> object:
        slot = self.outputs.at(index)
        if not slot.is_list:
            return self.output_items([value], index, incoming)[0]
        items = as_items(value)
        if items is None:
            fault = diagnose_list_output(value, slot.type_name)
            if fault and self._wraps(value, fault, f"list[{slot.type_name or '*'}]", index):
                return self.output_items([value], index, incoming)
            return value
        reviewed = self.output_items(items, index, incoming)
        return value if reviewed is items else reviewed

    def _wraps(self, value: object, fault: Fault, expected: str, index: int | None) -> bool:
        """Records a fault whose only repair is to wrap the value, and says whether to."""
        type_name = None if index is None else self.outputs.at(index).type_name
        sighting = Sighting(fault, type_name, expected, describe(value), self._source(index))
        converted = bool(self.policy.rules_to_repair((sighting,)))
        self._keep((replace(sighting, converted=converted),))
        return converted

    def _value(
        self, value: object, type_name: str | None, incoming: Sequence[Sighting], locate: Locate
    ) -> object:
        faults = diagnose(value, type_name, self.host)
        if not faults:
            return value
        expected = TYPES[type_name].expected if type_name in TYPES else type_name or "*"
        seen = (type_name, expected, describe(value), *locate(value))
        case = tuple(
            Sighting(fault, *seen, origin=find_origin(fault, type_name, incoming))
            for fault in faults
        )
        if type_name and (rules := self.policy.rules_to_repair(case)):
            repaired = repair(value, type_name, self.host, self._mutes(case))
            if repaired is not None:
                self._keep(tuple(replace(it, converted=it.fault.rule in rules) for it in case))
                return repaired
            case = tuple(replace(it, fault=replace(it.fault, repairable=False)) for it in case)
        self._keep(case)
        return value

    def _mutes(self, case: Case) -> Callable[[str], bool]:
        muted = {it.fault.rule for it in case if self.policy.mutes(it)}
        return lambda rule: rule in muted or (case[0].source.node_type, rule) in self.policy.muted

    def _keep(self, case: Case) -> None:
        key = tuple((it.source, it.intake, it.fault.rule, it.fault.repairable) for it in case)
        repairable = can_repair([it.fault for it in case if not self.policy.mutes(it)])
        if key not in self.cases:
            self.cases[key] = tuple(
                replace(it, mendable=repairable and it.fault.repairable) for it in case
            )


def _same(first: list[object], second: list[object]) -> bool:
    return all(a is b for a, b in zip(first, second, strict=True))
