"""Types that other packs add to the table."""

from collections.abc import Callable
from typing import TypeVar, cast

from .faults import SEVERITIES, Fault, Host, Severity, TypeRules
from .table import BUILT_IN, TYPES

T = TypeVar("T")


class TypeValidator:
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

        def diagnose(value: object, _host: Host) -> list[Fault]:
            verdict = validator(cast("T", value))
            if verdict is None or (not isinstance(verdict, str) and verdict):
                return []
            params = {"message": " ".join(str(verdict or "").split()), "hint": str(hint)}
            return [Fault(rule, severity, "form", converter is not None, params)]

        def convert(value: object) -> object:
            return converter(cast("T", value)) if converter else None

        TYPES[name] = TypeRules(str(expected or name), diagnose, {rule: convert})
