"""Whether values that are each well formed belong together. rules.py is the way in."""
