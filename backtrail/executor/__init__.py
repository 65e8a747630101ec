"""The only code that knows ComfyUI's executor and its cache. hook.py is the way in."""
