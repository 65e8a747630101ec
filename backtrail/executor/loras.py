"""Watches ComfyUI match LoRAs to models, whichever node asks it to.

A LoRA that matches nothing leaves no trace in a node's outputs, so it can only be seen as it loads.
ComfyUI offers each layer to a list of adapters, one for each kind of LoRA. Backtrail adds one
that accepts no layer. It sees every load without wrapping a function, so it is in no traceback.
"""

import re
import sys
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import PurePath
from types import FrameType

import comfy.weight_adapter

from ..rules.faults import Fault
from ..rules.fit.loras import Lora, diagnose_lora
from ..rules.fit.objects import field
from ..rules.values import as_dict, is_named

_FILE = re.compile(r".+\.(?:safetensors|sft|ckpt|pth?|bin)", re.IGNORECASE)
# The variables in which a loader of a whole checkpoint has its other files.
_OTHER_FILES = re.compile("ckpt|checkpoint|unet|vae|clip|control", re.IGNORECASE)

# Returns the file and the fault of a load, or None if the load is not to be judged.
ReadLoad = Callable[[], tuple[str | None, Fault | None] | None]


class LoraWatcher:
    """Stands in ComfyUI's list of adapters."""

    name = "backtrail"

    def __init__(self, on_load: Callable[[ReadLoad], None]) -> None:
        """`on_load` must not raise."""
        self._on_load = on_load
        # The set that ComfyUI makes for each load, and the layer that it will offer last.
        self._load: object = None
        self._last_layer: object = None

    def install(self) -> None:
        adapters = getattr(comfy.weight_adapter, "adapters", None)
        if type(adapters) is list:
            adapters.append(self)

    def load(self, layer: object = None, *args: object, **_kwargs: object) -> None:
        """Is called for each of a model's thousands of layers, and acts at the last."""
        loaded_keys = args[-1] if args else None
        if loaded_keys is not self._load:
            layers = as_dict(sys._getframe(1).f_locals.get("to_load"))
            self._load, self._last_layer = loaded_keys, next(reversed(layers or {}), None)
        if layer is self._last_layer and type(layer) is str:
            self._load = None
            self._on_load(partial(_read_load, sys._getframe(1), layer))


def _read_load(matching: FrameType, last_layer: str) -> tuple[str | None, Fault | None] | None:
    """`matching` is the frame of ComfyUI's `load_lora`."""
    state = matching.f_locals
    # Other packs may have wrapped that function.
    callers = (frame.f_locals for frame in islice(_callers(matching), 3))
    caller = next(filter(_strengths_in, callers), {})
    # A caller that turns off the log expects keys to be left over.
    if not state["log_missing"] or not any(_strengths_in(caller)):
        return None
    patches = dict(state["patch_dict"])
    unknown = state["lora"].keys() - state["loaded_keys"]
    # The last layer's plain differences are matched only after this call.
    if pending := {key for key in unknown if key.startswith(f"{last_layer}.")}:
        patches.setdefault(state["to_load"][last_layer], None)
    encoders = [field(it, "cond_stage_model") for it in caller.values() if is_named(it, "CLIP")]
    models = [field(it, "model") for it in caller.values() if is_named(it, "ModelPatcher")]
    found = diagnose_lora(Lora(patches, unknown - pending, models + encoders, bool(encoders)))
    file = _file_in(matching)
    if found and file:
        found = replace(found, params={**found.params, "file": file})
    return file, found


def _callers(frame: FrameType) -> Iterator[FrameType]:
    """Yields the frames above one, up to ComfyUI's executor."""
    while frame.f_back and frame.f_back.f_globals.get("__name__") != "execution":
        frame = frame.f_back
        yield frame


def _strengths_in(variables: Mapping[str, object]) -> list[object]:
    named = (value for name, value in variables.items() if "strength" in name)
    return [value for value in named if type(value) in (int, float)]


def _file_in(matching: FrameType) -> str | None:
    """Returns the name of the LoRA's file, from the nearest caller that has it in a variable."""
    for frame in _callers(matching):
        files = {
            name: PurePath(value).name
            for name, value in frame.f_locals.items()
            if type(value) is str and _FILE.fullmatch(value) and not _OTHER_FILES.search(name)
        }
        # A loop over several files has the current one in a variable that is no parameter.
        code = frame.f_code
        parameters = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]
        current = {file for name, file in files.items() if name not in parameters}
        if candidates := current or set(files.values()):
            return candidates.pop() if len(candidates) == 1 else None
    return None
