"""Which pack a node comes from, what versions are installed, and the types that packs register."""

import logging
import os
import platform
import re
import sys
from collections import Counter
from functools import cache
from pathlib import Path
from types import ModuleType

import folder_paths
import nodes
import torch
from comfyui_version import __version__ as comfyui_version

from ..rules.public import TypeValidator
from .git import commit_in
from .owners import COMFYUI, Owners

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
    # The base class of V3 nodes sets this to None.
    registered_as = getattr(node_class, "RELATIVE_PYTHON_MODULE", None) or "nodes"
    parent, _, name = str(registered_as).partition(".")
    if parent == "custom_nodes":
        folder = nodes.LOADED_MODULE_DIRS.get(name)
        return name, _version_in(Path(folder)) if folder else None
    # A pack that adds its nodes to ComfyUI's table by hand has no RELATIVE_PYTHON_MODULE.
    module = getattr(node_class, "__module__", "nodes")
    if parent == "nodes" and module != "nodes":
        file = getattr(sys.modules.get(module), "__file__", None)
        owner = code_owners().of(file).pack if isinstance(file, str) else None
        if owner in _pack_paths():
            return owner, _version_in(_pack_paths()[owner])
        return Path(module).name.partition(".")[0], None
    return COMFYUI, comfyui_version


def pack_of_known(node_type: str) -> str | None:
    """Returns the pack's name, or None for a type that the server does not have."""
    return pack_of(node_type)[0] if node_type in nodes.NODE_CLASS_MAPPINGS else None


def comfyui_folder() -> Path:
    return Path(folder_paths.__file__).parent


def describe_packs() -> dict[str, dict[str, object]]:
    """Returns each pack that is not disabled, whether or not it could be imported."""
    counts = Counter(pack_of(node_type)[0] for node_type in list(nodes.NODE_CLASS_MAPPINGS))
    loaded = nodes.LOADED_MODULE_DIRS
    return {
        name: {
            "version": _version_in(path),
            "commit": commit_in(path),
            # ComfyUI lists a pack of one file under its path.
            "loaded": name in loaded or str(path.with_name(name)) in loaded,
            "nodes": counts[name],
        }
        for name, path in sorted(_pack_paths().items())
    }


@cache
def code_owners() -> Owners:
    return Owners({**_pack_paths(), COMFYUI: comfyui_folder()})


@cache
def _pack_paths() -> dict[str, Path]:
    """Returns the folder, or the one file, of each pack by its name."""
    paths = {}
    for folder in filter(os.path.isdir, folder_paths.get_folder_paths("custom_nodes")):
        for path in Path(folder).iterdir():
            if path.name.startswith((".", "__pycache__")) or path.suffix == ".disabled":
                continue
            if os.path.isdir(path):
                paths[path.name] = path
            elif path.suffix == ".py":
                paths[path.stem] = path
    return paths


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
