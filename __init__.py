"""ComfyUI's entry to Backtrail."""

NODE_CLASS_MAPPINGS: dict[str, type] = {}
WEB_DIRECTORY = "web"
