"""A fault in English. The Types tab reads the same file, and its translations."""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from .faults import RULES, Fault


class Texts(NamedTuple):
    message: str
    impact: str
    hint: str


@cache
def _catalogue() -> dict[str, dict[str, dict[str, str]]]:
    file = Path(__file__).parents[1] / "locales" / "en.json"
    groups: dict[str, dict[str, dict[str, str]]] = json.loads(file.read_bytes())["findings"]
    return groups


def texts_of(entry: str, **params: str) -> Texts:
    group, name = entry.split(".")
    templates = _catalogue()[group][name]
    return Texts(*(templates[part].format(**params) for part in Texts._fields))


def explain(fault: Fault, type_name: str, expected: str) -> Texts:
    if fault.rule in RULES:
        return texts_of(fault.rule, type=type_name, expected=expected, **fault.params)
    # A registered validator speaks for itself, where it has anything to say.
    own = {part: text for part, text in fault.params.items() if text}
    return texts_of("other.custom", type=type_name, expected=expected)._replace(**own)
