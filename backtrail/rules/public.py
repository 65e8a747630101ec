"""`check` and `conform`, for the tests of other packs."""

from dataclasses import dataclass

from .faults import Host, Severity, can_repair
from .table import TYPES, diagnose, repair
from .texts import explain
from .values import describe


@dataclass(frozen=True)
class Problem:
    rule: str
    severity: Severity
    expected: str
    received: str
    message: str
    impact: str
    hint: str
    repairable: bool


def check(value: object, type_name: str) -> list[Problem]:
    """What Backtrail would report for this value on an output of this type."""
    expected = _expected(type_name)
    faults = diagnose(value, type_name, Host())
    return [
        Problem(
            fault.rule,
            fault.severity,
            expected,
            describe(value),
            *explain(fault, type_name, expected),
            repairable=fault.repairable and can_repair(faults),
        )
        for fault in faults
    ]


def conform(value: object, type_name: str) -> object:
    """The value as mode `all` would pass it on: a conforming one, or else the very same object."""
    if not any(problem.repairable for problem in check(value, type_name)):
        return value
    repaired = repair(value, type_name, Host(), is_muted=lambda _rule: False)
    return value if repaired is None else repaired


def _expected(type_name: str) -> str:
    # A misspelt type must not let a test pass.
    if type_name not in TYPES:
        raise ValueError(f"No rules for the type {type_name!r}. Known: {', '.join(TYPES)}.")
    return TYPES[type_name].expected
