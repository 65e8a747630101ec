"""Which pack a node comes from, what versions are installed, and the types that packs register."""

import logging
import platform
import re
import sys
from functools import cache
from pathlib import Path
from types import ModuleType

import nodes
import torch
from comfyui_version import __version__ as comfyui_version

from ..rules.public import TypeValidator

logger = logging.getLogger(__name__)

REGISTRATION = "backtrail_register_types"


def versions() -> dict[str, str | None]:
    return {
        "backtrail": _version_in(Path(__file__).parents[2]),
        "comfyui": comfyui_version,
        "python": platform.python_version(),
        "torch": str(torch.__version__),
    }


def pack_of(node_type: str) -> tuple[str, str | None]:
    """Returns the name of the pack's folder, and its version if it states one."""
    node_class = nodes.NODE_CLASS_MAPPINGS.get(node_type)
    parent, _, name = str(getattr(node_class, "RELATIVE_PYTHON_MODULE", "nodes")).partition(".")
    if parent == "custom_nodes":
        folder = nodes.LOADED_MODULE_DIRS.get(name)
        return name, _version_in(Path(folder)) if folder else None
    # A pack that adds its nodes to ComfyUI's table by hand has no RELATIVE_PYTHON_MODULE.
    module = getattr(node_class, "__module__", "nodes")
    if parent == "nodes" and module != "nodes":
        return Path(module).name.partition(".")[0], None
    return "ComfyUI", comfyui_version


@cache
def _version_in(folder: Path) -> str | None:
    try:
        text = (folder / "pyproject.toml").read_text("utf-8", "replace")
    except OSError:
        return None
    # Python 3.10 has no TOML reader.
    found = re.search(r"""^version\s*=\s*["']([\w.+-]+)["']""", text, re.MULTILINE)
    return found[1] if found else None


@cache
def register_types_of_packs() -> None:
    """Calls each pack's registration once. Call it at a run's start, when all packs have loaded."""
    hooks = {}
    for name, module in list(sys.modules.items()):
        if issubclass(type(module), ModuleType):
            # Going round the module's own lookup keeps a lazy module from loading.
            hook = object.__getattribute__(module, "__dict__").get(REGISTRATION)
            if callable(hook):
                hooks[id(hook)] = (name, hook)
    for name, hook in hooks.values():
        try:
            hook(TypeValidator)
        except (Exception, SystemExit):
            logger.warning("[Backtrail] %s of %s failed.", REGISTRATION, name, exc_info=True)
