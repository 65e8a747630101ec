"""The Python side of Backtrail. These names are public; see docs/pack-authors.md."""

from .rules.public import Problem, check, conform
from .rules.registry import TypeValidator

__all__ = ["Problem", "TypeValidator", "check", "conform"]
