"""What runs run on. docs/http.md describes the fields."""

import sys
from collections.abc import Mapping
from functools import cache

import comfy.cli_args
import comfy.model_management
import folder_paths

from .files import named_files
from .flags import launch_flags
from .git import commit_in
from .packages import installed_packages
from .packs import comfyui_folder, describe_packs, pack_of_known, versions


@cache
def read_environment() -> dict[str, object]:
    """Reads once, since what is installed later takes effect only at the next start."""
    device = comfy.model_management.get_torch_device()
    return {
        **versions(),
        "commit": commit_in(comfyui_folder()),
        "device": comfy.model_management.get_torch_device_name(device),
        "flags": launch_flags(sys.argv, vars(comfy.cli_args.args)),
        "packs": describe_packs(),
        "packages": {name: it.version for name, it in installed_packages().items()},
    }


def read_uses(prompt: Mapping[str, object]) -> dict[str, object]:
    """Returns the pack of each node type in a prompt, and the files that the prompt names."""
    nodes = {node_id: node for node_id, node in prompt.items() if isinstance(node, dict)}
    types = sorted({str(node.get("class_type")) for node in nodes.values()})
    inputs = {node_id: node.get("inputs") for node_id, node in nodes.items()}
    return {
        "packs": {node_type: pack for node_type in types if (pack := pack_of_known(node_type))},
        "files": named_files(inputs, _folders()),
    }


def _folders() -> dict[str, list[str]]:
    kinds = [kind for kind in list(folder_paths.folder_names_and_paths) if kind != "custom_nodes"]
    return {
        **{kind: folder_paths.get_folder_paths(kind) for kind in kinds},
        **{it: [folder_paths.get_directory_by_type(it)] for it in ("input", "output", "temp")},
    }
