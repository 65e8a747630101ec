"""Fails to load, as a pack does whose requirements are missing."""

raise ImportError("This pack never loads")
