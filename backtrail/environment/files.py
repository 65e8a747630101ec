"""The size and date of the model and input files that a prompt names. No file is opened."""

import os
import re
import stat
from collections.abc import Iterator, Mapping
from pathlib import Path, PureWindowsPath
from typing import TypedDict

# A name with an ending, and perhaps ComfyUI's note of the folder, as in `mask.png [input]`.
_NAME = re.compile(r"([^\n\0]+\.\w*[A-Za-z]\w*)(?: \[(input|output|temp)\])?")
_MAX_NAME_LENGTH = 260
_MAX_NAMES = 500
_MAX_DEPTH = 4
# These folders are searched only for a name that ends in `[output]` or `[temp]`.
_NOTED_ONLY = ("output", "temp")


class NamedFile(TypedDict):
    folder: str
    name: str
    size: int
    modified: int
    nodes: list[str]


def named_files(inputs: Mapping[str, object], folders: Mapping[str, list[str]]) -> list[NamedFile]:
    """`inputs` has each node's inputs, and `folders` the paths of each kind, such as `loras`."""
    nodes_by_text: dict[str, set[str]] = {}
    for node_id, values in inputs.items():
        for text in _texts_in(values, _MAX_DEPTH):
            if len(text) <= _MAX_NAME_LENGTH and _NAME.fullmatch(text):
                nodes_by_text.setdefault(text, set()).add(node_id)
    return [
        {
            "folder": folder,
            "name": name,
            "size": status.st_size,
            "modified": int(status.st_mtime * 1000),
            "nodes": sorted(node_ids),
        }
        for text, node_ids in sorted(nodes_by_text.items())[:_MAX_NAMES]
        for folder, name, status in _find(text, folders)
    ]


def _texts_in(value: object, depth: int) -> Iterator[str]:
    """Looks inside values too, since a node with a list of LoRAs gets each row as an object."""
    if isinstance(value, str):
        yield value
    elif depth and isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts_in(item, depth - 1)


def _find(text: str, folders: Mapping[str, list[str]]) -> Iterator[tuple[str, str, os.stat_result]]:
    """Yields the file of that name in each kind of folder. A prompt does not say which it means."""
    name, noted = match.groups() if (match := _NAME.fullmatch(text)) else (text, None)
    # Read with both kinds of slash, so that no name leads out of the folders on any system.
    path = PureWindowsPath(name)
    if path.anchor or ".." in path.parts:
        return
    seen: set[Path] = set()
    for kind in [noted] if noted else [it for it in folders if it not in _NOTED_ONLY]:
        for file in (Path(root, name) for root in folders.get(kind, [])):
            if status := _status_of(file):
                if file not in seen:
                    yield kind, name, status
                seen.add(file)
                break


def _status_of(file: Path) -> os.stat_result | None:
    try:
        status = file.stat()
    except (OSError, ValueError):
        return None
    return status if stat.S_ISREG(status.st_mode) else None
