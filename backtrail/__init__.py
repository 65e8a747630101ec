"""The Python side of Backtrail."""
