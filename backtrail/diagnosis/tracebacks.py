"""Reads from an exception whose code raised it. The exception itself is left as it is."""

import dis
from dataclasses import dataclass
from pathlib import Path
from types import TracebackType

from ..environment.owners import COMFYUI, Owners
from .calls import only_forwards, refusing_function

_MAX_FRAMES = 60
_MAX_CHAINED_ERRORS = 10
_OWN_PACKAGE = __name__.removesuffix("diagnosis.tracebacks")


@dataclass(frozen=True)
class Frame:
    pack: str | None
    package: str | None
    # The file's name, without its folders.
    file: str
    line: int
    function: str


@dataclass(frozen=True)
class RaisedIn:
    pack: str
    in_workflow: bool


def read_frames(error: BaseException, owners: Owners, node_pack: str) -> list[Frame]:
    """Returns the frames, outermost first, but for wrappers: ours, and those of other packs.

    `node_pack` is the failed node's pack, whose frames always count.
    """
    error, steps = _with_causes(error)
    steps = steps[-_MAX_FRAMES:]
    frames = []
    for step, inner in zip(steps, [*steps[1:], None], strict=True):
        code = step.tb_frame.f_code
        pack, package = owners.of(code.co_filename)
        if inner and str(step.tb_frame.f_globals.get("__name__")).startswith(_OWN_PACKAGE):
            continue
        if pack not in (None, COMFYUI, node_pack) and only_forwards(step, inner):
            continue
        name = Path(code.co_filename).name
        frames.append(Frame(pack, package, name, step.tb_lineno or 0, code.co_name))
    # A function that refuses its arguments never starts, and so has no frame of its own.
    if steps and (refusing := refusing_function(error, steps[-1].tb_frame)):
        pack, _ = owners.of(refusing.co_filename)
        if pack not in (None, COMFYUI):
            name = Path(refusing.co_filename).name
            frames.append(Frame(pack, None, name, refusing.co_firstlineno, refusing.co_name))
    return frames


def raised_in(frames: list[Frame], used_packs: set[str]) -> RaisedIn | None:
    """An error inside a Python package counts against whoever called that package."""
    pack = next((frame.pack for frame in reversed(frames) if frame.pack), None)
    return RaisedIn(pack, pack == COMFYUI or pack in used_packs) if pack else None


def _with_causes(error: BaseException) -> tuple[BaseException, list[TracebackType]]:
    """Where a frame caught an error and raised another for it, goes on into the first error."""
    steps = _steps_of(error)
    for _ in range(_MAX_CHAINED_ERRORS):
        cause = error.__cause__ or error.__context__
        earlier = _steps_of(cause) if cause else []
        if not (cause and steps and earlier):
            break
        if earlier[0].tb_frame is not steps[-1].tb_frame or not _is_at_raise(steps[-1]):
            break
        error, steps = cause, steps[:-1] + earlier
    return error, steps


def _steps_of(error: BaseException) -> list[TracebackType]:
    steps: list[TracebackType] = []
    step = error.__traceback__
    while step:
        # `raise error` in a handler adds its frame a second time. The call is the one that counts.
        if steps and steps[-1].tb_frame is step.tb_frame:
            steps.pop()
        steps.append(step)
        step = step.tb_next
    return steps


def _is_at_raise(step: TracebackType) -> bool:
    return dis.opname[step.tb_frame.f_code.co_code[step.tb_lasti]] == "RAISE_VARARGS"
