"""Reads a run's graph from its prompt and from what the node classes declare."""

import inspect
from collections.abc import Mapping
from enum import Enum
from typing import Protocol, TypedDict

import nodes
from comfy_api.internal import _ComfyNodeInternal
from comfy_api.latest import _io
from comfy_execution.graph import get_input_info
from comfy_execution.graph_utils import is_link

from ..diagnosis.graph import Graph, Link, Output, Outputs
from ..rules.values import as_items, is_a
from .cache import OutputCache

_WILDCARDS = ("*", "COMBO", "COMFY_MATCHTYPE_V3")
# ComfyUI's own workflows rely on these IMAGE outputs having another form, so they get a type
# that has no rules.
_OWN_FORMS = {"SeedVR2Preprocess": "IMAGE[B,T,H,W,C]"}


class PromptNode(TypedDict):
    class_type: str
    inputs: Mapping[str, object]


class Prompt(Protocol):
    """ComfyUI's DynamicPrompt: the queued nodes, and those that expansions have added."""

    def has_node(self, node_id: str) -> bool: ...
    def get_node(self, node_id: str) -> PromptNode: ...
    def get_parent_node_id(self, node_id: str) -> str | None: ...
    def get_display_node_id(self, node_id: str) -> str: ...
    def get_real_node_id(self, node_id: str) -> str: ...


class PromptGraph(Graph):
    def __init__(self, prompt: Prompt, cache: OutputCache) -> None:
        self._prompt = prompt
        self._cache = cache
        self._outputs: dict[str, Outputs] = {}

    def use_prompt(self, prompt: Prompt) -> None:
        self._prompt = prompt

    def has_node(self, node_id: str) -> bool:
        return self._prompt.has_node(node_id)

    def node_type(self, node_id: str) -> str:
        return self._prompt.get_node(node_id)["class_type"]

    def is_node(self, node_id: str, node: object) -> bool:
        """Whether `node` is of the node's class. V3 nodes are passed as the class itself."""
        node_class = nodes.NODE_CLASS_MAPPINGS[self.node_type(node_id)]
        return node is node_class or type(node) is node_class

    def outputs(self, node_id: str) -> Outputs:
        node_type = self.node_type(node_id)
        if node_type not in self._outputs:
            self._outputs[node_type] = _declared_outputs(node_type)
        return self._outputs[node_type]

    def links(self, node_id: str) -> dict[str, Link]:
        inputs = self._prompt.get_node(node_id)["inputs"].items()
        links = ((name, as_link(value)) for name, value in inputs)
        # An unused input may lead to a node that the prompt lacks.
        return {name: link for name, link in links if link and self._prompt.has_node(link[0])}

    def input_type(self, node_id: str, name: str) -> str | None:
        node_class = nodes.NODE_CLASS_MAPPINGS[self.node_type(node_id)]
        declared = node_class.INPUT_TYPES()
        if issubclass(node_class, _ComfyNodeInternal):
            given = self._prompt.get_node(node_id)["inputs"]
            declared = _io.get_finalized_class_inputs(declared, given)[0]
        type_name, _, options = get_input_info(node_class, name, declared)
        if _validates_input_types(node_class) or (options or {}).get("rawLink"):
            return None
        return _single_type(type_name)

    def values(self, link: Link) -> list[object]:
        outputs = self._cache.outputs(link[0]) or []
        return outputs[link[1]] if link[1] < len(outputs) else []

    def parent_id(self, node_id: str) -> str | None:
        return self._prompt.get_parent_node_id(node_id)

    def display_id(self, node_id: str) -> str:
        return self._prompt.get_display_node_id(node_id)


def as_link(value: object) -> Link | None:
    return (value[0], int(value[1])) if type(value) is list and is_link(value) else None


def _declared_outputs(node_type: str) -> Outputs:
    """Reads RETURN_TYPES and its companions, which packs replace with objects of their own."""
    node_class = nodes.NODE_CLASS_MAPPINGS[node_type]
    types = getattr(node_class, "RETURN_TYPES", None)
    is_fixed = type(types) is tuple or type(types) is list
    names = as_items(getattr(node_class, "RETURN_NAMES", None)) or []
    flags = as_items(getattr(node_class, "OUTPUT_IS_LIST", ()))
    slots = []
    for index, declared in enumerate(as_items(types) or []):
        # Without readable flags, a list of values cannot be told from a value that is a list.
        type_name = _single_type(declared) if is_fixed and flags is not None else None
        if type_name == "IMAGE":
            type_name = _OWN_FORMS.get(node_type, type_name)
        name = names[index] if index < len(names) else _single_type(declared)
        is_list = flags is not None and index < len(flags) and bool(flags[index])
        slots.append(Output(type_name, str.__str__(name) if is_a(name, str) else None, is_list))
    return Outputs(tuple(slots), len(slots) if is_fixed else None)


def _single_type(declared: object) -> str | None:
    """Returns the one type that a declaration names, or None for wildcards, unions and combos."""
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


def _validates_input_types(node_class: type) -> bool:
    """Whether the node validates types itself. ComfyUI then lets any type into any input."""
    validators = (getattr(node_class, it, None) for it in ("VALIDATE_INPUTS", "validate_inputs"))
    return any(
        callable(it) and "input_types" in inspect.signature(it).parameters for it in validators
    )
