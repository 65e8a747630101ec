"""ComfyUI's entry to Backtrail."""

import logging
import re
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from types import ModuleType

import nodes
from server import PromptServer

NODE_CLASS_MAPPINGS: dict[str, type] = {}
NODE_DISPLAY_NAME_MAPPINGS: dict[str, str] = {}
WEB_DIRECTORY: str | None = "web"

# ComfyUI serves the web folder under the name of ours, and answers 404 if that needs escaping.
_FOLDER = Path(__file__).absolute().parent
_served_as = _FOLDER.name
if not re.fullmatch(r"[A-Za-z0-9._-]+", _served_as):
    _served_as = "Backtrail"
    WEB_DIRECTORY = None
    nodes.EXTENSION_WEB_DIRS[_served_as] = str(_FOLDER / "web")


def _register(module: ModuleType) -> None:
    if hasattr(module, "add_routes"):
        module.add_routes(PromptServer.instance.routes)
    NODE_CLASS_MAPPINGS.update(getattr(module, "NODE_CLASS_MAPPINGS", {}))
    NODE_DISPLAY_NAME_MAPPINGS.update(getattr(module, "NODE_DISPLAY_NAME_MAPPINGS", {}))


def _add_hint(preload: ModuleType) -> None:
    server = PromptServer.instance
    preload.add_hint(server.app, Path(server.web_root, "index.html"), _served_as)


def _load(part: str, start: Callable[[ModuleType], None] = _register) -> None:
    """A part that fails must not take the other parts, or the web folder, with it."""
    try:
        start(import_module(f".backtrail.{part}", __name__))
    except Exception as error:
        logging.getLogger(__name__).warning("[Backtrail] %s could not start: %r", part, error)


_load("routes")
_load("snapshot_node")
_load("snapshot_manager")
_load("clients")
_load("installs")
_load("preload", _add_hint)
