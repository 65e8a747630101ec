"""What a node class declares about its outputs. Packs bend these declarations in many ways."""

from dataclasses import dataclass
from enum import Enum

from ..rules.values import as_items, is_a

_WILDCARDS = ("*", "COMBO", "COMFY_MATCHTYPE_V3")
# ComfyUI's own workflows rely on these IMAGE outputs having another form, so they get a type
# that has no rules.
_OWN_FORMS = {"SeedVR2Preprocess": "IMAGE[B,T,H,W,C]"}


@dataclass(frozen=True)
class Output:
    # None where the output can carry anything.
    type_name: str | None = None
    name: str | None = None
    is_list: bool = False


@dataclass(frozen=True)
class Outputs:
    slots: tuple[Output, ...]
    # None where RETURN_TYPES answers any index.
    count: int | None

    def at(self, index: int) -> Output:
        return self.slots[index] if index < len(self.slots) else Output()


def single_type(declared: object) -> str | None:
    """The one type that a declaration names; None for wildcards, unions and combos."""
    if is_a(declared, Enum):
        declared = declared.value
    if not is_a(declared, str):
        return None
    # A string that overrides comparison is a wildcard, whatever it reads.
    cls = type(declared)
    if cls.__eq__ is not str.__eq__ or cls.__ne__ is not str.__ne__:
        return None
    name = str.__str__(declared)
    return None if name in _WILDCARDS or "," in name else name


def outputs_of(node_type: str, node_class: object) -> Outputs:
    types = getattr(node_class, "RETURN_TYPES", None)
    is_fixed = type(types) is tuple or type(types) is list
    names = as_items(getattr(node_class, "RETURN_NAMES", None)) or []
    list_flags = getattr(node_class, "OUTPUT_IS_LIST", ())
    flags = as_items(list_flags)
    slots = []
    for index, declared in enumerate(as_items(types) or []):
        # Without readable flags, a list of values cannot be told from a value that is a list.
        type_name = single_type(declared) if is_fixed and flags is not None else None
        if type_name == "IMAGE":
            type_name = _OWN_FORMS.get(node_type, type_name)
        name = names[index] if index < len(names) else single_type(declared)
        is_list = flags is not None and index < len(flags) and bool(flags[index])
        slots.append(Output(type_name, str.__str__(name) if is_a(name, str) else None, is_list))
    return Outputs(tuple(slots), len(slots) if is_fixed else None)
