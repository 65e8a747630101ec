"""Keeps the running node in a file, so that the next server can say where this one died."""

import json
import os
import secrets
from contextlib import suppress
from io import FileIO
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import psutil

from .run_values import GivenInput

if TYPE_CHECKING:
    # Importing policy.py needs a running ComfyUI, and this module is tested without one.
    from .policy import Mode

_MAX_KEPT = 20


class MarkedRun(NamedTuple):
    prompt_id: str
    client_id: str
    mode: "Mode"
    started: int


class MarkedNode(NamedTuple):
    node_id: str
    node_type: str
    inputs: list[GivenInput]


class Crash(NamedTuple):
    """A run that never ended, and the node that was running."""

    run: MarkedRun
    node: MarkedNode


class RunMarker:
    """A file that lasts as long as one run. A disk that refuses it costs only the marker."""

    def __init__(self, folder: Path, run: MarkedRun) -> None:
        self._path = folder / f"{run.started}-{secrets.token_hex(4)}.jsonl"
        self._file: FileIO | None = None
        self._node_at = 0
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            # Unbuffered, since what the system has been given outlives the process.
            self._file = FileIO(self._path, "w")
            self._node_at = self._file.write(_line([_process_key(os.getpid()), run]))

    def enter(self, node: MarkedNode) -> None:
        """Writes over the last node's line. What is left of a longer one is never read."""
        if self._file:
            with suppress(OSError):
                self._file.seek(self._node_at)
                self._file.write(_line(node))

    def remove(self) -> None:
        if self._file:
            with suppress(OSError):
                self._file.close()
            with suppress(OSError):
                self._path.unlink()


def find_crashes(folder: Path) -> list[Crash]:
    """Returns the latest runs whose process is gone, oldest first, and deletes older markers."""
    paths: list[Path] = []
    with suppress(OSError):
        paths = sorted(folder.glob("*.jsonl"))
        for path in paths[:-_MAX_KEPT]:
            path.unlink()
    return [crash for crash in map(_read, paths[-_MAX_KEPT:]) if crash]


def _read(path: Path) -> Crash | None:
    """Returns None if no node had started, or if a second server on the same folder is at it."""
    try:
        lines = path.read_bytes().split(b"\n")[:2]
        (process, run), (node_id, node_type, inputs) = map(json.loads, lines)
        node = MarkedNode(node_id, node_type, [GivenInput(**it) for it in inputs])
        is_alive = _process_key(process[0]) == process
        return None if is_alive else Crash(MarkedRun(*run), node)
    except (OSError, ValueError, TypeError, LookupError):
        return None


def _process_key(pid: int) -> list[int]:
    """An id alone is not enough: in a container, every server has the same one."""
    try:
        return [pid, round(psutil.Process(pid).create_time())]
    except psutil.Error:
        return []


def _line(data: object) -> bytes:
    return f"{json.dumps(data, default=vars)}\n".encode()
