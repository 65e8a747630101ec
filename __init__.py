"""ComfyUI's entry to Backtrail."""

import logging
import re
from importlib import import_module
from pathlib import Path

import nodes
from server import PromptServer

NODE_CLASS_MAPPINGS: dict[str, type] = {}
NODE_DISPLAY_NAME_MAPPINGS: dict[str, str] = {}
WEB_DIRECTORY: str | None = "web"

# ComfyUI serves the web folder under the name of ours, and answers 404 if that needs escaping.
_FOLDER = Path(__file__).absolute().parent
if not re.fullmatch(r"[A-Za-z0-9._-]+", _FOLDER.name):
    WEB_DIRECTORY = None
    nodes.EXTENSION_WEB_DIRS["Backtrail"] = str(_FOLDER / "web")


def _load(part: str) -> None:
    """Registers a part's routes and nodes. One that fails must not take the rest with it."""
    try:
        module = import_module(f".backtrail.{part}", __name__)
        if hasattr(module, "add_routes"):
            module.add_routes(PromptServer.instance.routes)
        NODE_CLASS_MAPPINGS.update(getattr(module, "NODE_CLASS_MAPPINGS", {}))
        NODE_DISPLAY_NAME_MAPPINGS.update(getattr(module, "NODE_DISPLAY_NAME_MAPPINGS", {}))
    except Exception as error:
        logging.getLogger(__name__).warning("[Backtrail] %s could not start: %r", part, error)


_load("routes")
_load("run_environment")
_load("snapshot_node")
_load("snapshot_manager")
_load("clients")
_load("prompts")
_load("installs")
