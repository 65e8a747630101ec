"""The Python side of Backtrail. These names are public; see docs/pack-authors.md."""

from .rules.public import Problem, TypeValidator, check, conform

__all__ = ["Problem", "TypeValidator", "check", "conform"]
