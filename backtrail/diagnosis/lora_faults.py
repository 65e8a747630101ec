"""Keeps the faults of the LoRAs that a node loads until it returns."""

from collections.abc import Iterable, Mapping
from weakref import WeakKeyDictionary

from ..rules.faults import Fault
from ..rules.values import as_items, is_named

# By node type, the faults behind each model that it returned. An all-in-one loader runs again at
# each change of its prompt, and then hands out the model that it has kept, with no LoRA to load.
_returned: dict[str, WeakKeyDictionary[object, list[Fault]]] = {}


class LoraFaults:
    def __init__(self) -> None:
        # By node, each load's file and fault.
        self._loads: dict[str, list[tuple[str | None, Fault | None]]] = {}

    def note(self, node_id: str, file: str | None, fault: Fault | None) -> None:
        self._loads.setdefault(node_id, []).append((file, fault))

    def take(
        self, node_id: str, node_type: str, inputs: Mapping[str, object], results: Iterable[object]
    ) -> list[Fault]:
        """`inputs` has a list of values for each input, and `results` a tuple for each call."""
        loads = self._loads.pop(node_id, None)
        if loads is None and node_type not in _returned:
            return []
        given = {id(it) for it in _models_in(inputs.values())}
        models = [it for it in _models_in(results) if id(it) not in given]
        if loads is None:
            return [fault for it in models for fault in _returned[node_type].get(it, [])]
        # A node may offer one file to two models, as to a base and a refiner.
        applied = {file for file, fault in loads if not fault or fault.severity == "note"}
        faults = [
            fault
            for file, fault in loads
            if fault and (fault.severity == "note" or file is None or file not in applied)
        ]
        for model in models if faults else ():
            _returned.setdefault(node_type, WeakKeyDictionary())[model] = faults
        return faults


def _models_in(groups: Iterable[object]) -> list[object]:
    values = (value for group in groups for value in as_items(group) or [])
    return [value for value in values if is_named(value, "ModelPatcher")]
