"""Applies the rules to a run in ComfyUI's executor. hook.py is the way in."""
