"""Serves the Workflow Snapshot Manager extension's data for import. It is only ever read."""

import asyncio
import contextlib
import json
from pathlib import Path

import folder_paths
import nodes
from aiohttp import web

from .snapshot_node import BacktrailSnapshot

ROUTE = "/backtrail/snapshot-manager"
COUNT_HEADER = "Backtrail-Snapshot-Count"
MAX_RECORD_BYTES = 128 * 1024 * 1024


class SaveSnapshot(BacktrailSnapshot):
    """Stands in for that extension's node, so that workflows which hold it still run."""

    DEPRECATED = True
    FUNCTION = "snapshot_with_label"

    @classmethod
    def INPUT_TYPES(cls) -> dict[str, dict[str, tuple[str, dict[str, str]]]]:
        return {"required": {"value": ("*", {}), "label": ("STRING", {"default": "Node Trigger"})}}

    def snapshot_with_label(self, value: object, label: object) -> dict[str, object]:
        return self.snapshot(value, label)


# The pack that loads last wins a name. The original replaces ours if it loads later, and
# this check leaves it in place if it loaded earlier.
_STAND_IN_NEEDED = "SaveSnapshot" not in nodes.NODE_CLASS_MAPPINGS
NODE_CLASS_MAPPINGS: dict[str, type] = {"SaveSnapshot": SaveSnapshot} if _STAND_IN_NEEDED else {}
NODE_DISPLAY_NAME_MAPPINGS = {"SaveSnapshot": "Save Snapshot"} if _STAND_IN_NEEDED else {}


def _find(folder: str, pattern: str) -> list[Path]:
    """Returns the JSON files by folder, oldest first: their names start with the time."""
    root = Path(folder_paths.get_user_directory(), "snapshot_manager", folder).resolve()
    return sorted(
        path
        for path in root.glob(pattern)
        if path.suffix.lower() == ".json"
        # macOS leaves `._name.json` beside each file on foreign disks.
        and not path.name.startswith(".")
        and path.is_file()
        and path.resolve().is_relative_to(root)
    )


def _read(path: Path) -> bytes:
    """Returns the file as ASCII JSON, or `null`, which the page counts as a bad record."""
    try:
        if path.stat().st_size > MAX_RECORD_BYTES:
            return b"null"
        # Given bytes, `loads` tells UTF-8 from UTF-16 and drops a byte-order mark.
        return json.dumps(json.loads(path.read_bytes()), separators=(",", ":")).encode()
    except (OSError, ValueError, RecursionError):
        return b"null"


async def _write_list(response: web.StreamResponse, paths: list[Path]) -> None:
    for index, path in enumerate(paths):
        record = await asyncio.to_thread(_read, path)
        await response.write(b",\n" + record if index else record)


async def _get_snapshots(request: web.Request) -> web.StreamResponse:
    """Streams all snapshots and profiles, in the shape of that extension's export file."""
    snapshots = await asyncio.to_thread(_find, "snapshots", "*/*")
    response = web.StreamResponse(
        headers={COUNT_HEADER: str(len(snapshots)), "Cache-Control": "no-store"}
    )
    response.content_type = "application/json"
    if request.method == "HEAD":
        return response
    # A lost connection is the user cancelling the import.
    with contextlib.suppress(ConnectionError):
        await response.prepare(request)
        await response.write(b'{"version":1,"records":[')
        await _write_list(response, snapshots)
        await response.write(b'],"profiles":[')
        await _write_list(response, await asyncio.to_thread(_find, "profiles", "*"))
        await response.write_eof(b"]}")
    return response


def add_routes(routes: web.RouteTableDef) -> None:
    routes.get(ROUTE)(_get_snapshots)
