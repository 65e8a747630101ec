"""What pack authors use: `check` and `conform` for their tests, and `TypeValidator`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar, cast

from .faults import SEVERITIES, Fault, Host, Loud, Severity, TypeRules, can_convert, explain
from .table import BUILT_IN, TYPES, convert, diagnose
from .values import describe

T = TypeVar("T")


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
    """Returns what Backtrail would report for this value on its way into ComfyUI's own nodes."""
    # A misspelt type must not let a test pass.
    if type_name not in TYPES:
        raise ValueError(f"No rules for the type {type_name!r}. Known: {', '.join(TYPES)}.")
    expected = TYPES[type_name].expected
    faults = [it for it in diagnose(value, type_name, Host()) if it.loud != "only_as_cause"]
    return [
        Problem(
            fault.rule,
            fault.severity,
            expected,
            describe(value),
            *explain(fault, type_name, expected),
            repairable=fault.convertible and can_convert(faults),
        )
        for fault in faults
    ]


def conform(value: object, type_name: str) -> object:
    """Returns the value converted, for notes too, or else the very same object."""
    if not any(problem.repairable for problem in check(value, type_name)):
        return value
    converted = convert(value, type_name, Host(), leaves=lambda _fault: False)
    return value if converted is None else converted


class TypeValidator:
    """The registry of the types that packs add."""

    @staticmethod
    def add_type(
        name: str,
        validator: Callable[[T], str | bool | None],
        converter: Callable[[T], object] | None = None,
        *,
        expected: str | None = None,
        severity: Severity = "error",
        hint: str = "",
    ) -> None:
        """Checks every output of type `name`, replacing an earlier registration of that name.

        The validator returns None or True for a good value, and False or a sentence for a bad
        one. The converter returns a new, good value, or None where there is no safe one.
        """
        if type(name) is not str or not name or name == "*" or "," in name:
            raise ValueError(f"A type's name is one plain string, such as 'MESH', not {name!r}.")
        if name in BUILT_IN:
            raise ValueError(f"{name} has built-in rules, which cannot be replaced.")
        if not callable(validator) or not (converter is None or callable(converter)):
            raise TypeError(f"The validator and the converter of {name} must be functions.")
        if severity not in SEVERITIES:
            raise ValueError(f"The severity is one of {', '.join(SEVERITIES)}, not {severity!r}.")
        rule = f"custom.{name}"

        def validate(value: object, _host: Host) -> list[Fault]:
            verdict = validator(cast("T", value))
            if verdict is None or (not isinstance(verdict, str) and verdict):
                return []
            params = {"message": " ".join(str(verdict or "").split()), "hint": str(hint)}
            # The pack has said what its own nodes need, so they count too.
            loud: Loud = "never" if severity == "note" else "if_taken"
            return [Fault(rule, severity, "form", converter is not None, params, loud=loud)]

        def conversion(value: object) -> object:
            return converter(cast("T", value)) if converter else None

        TYPES[name] = TypeRules(str(expected or name), validate, {rule: conversion})
