"""Reads a run's graph from its prompt and from what the node classes declare."""

import inspect
import re
from collections.abc import Mapping
from enum import Enum
from typing import Protocol, TypedDict

import nodes
from comfy_api.internal import _ComfyNodeInternal
from comfy_api.latest import _io
from comfy_execution.graph import get_input_info
from comfy_execution.graph_utils import is_link

from ..diagnosis.graph import Graph, Link, Output, Outputs, Taker
from ..rules.values import as_dict, as_items, is_a
from .cache import OutputCache

_WILDCARDS = ("*", "COMBO", "COMFY_MATCHTYPE_V3")
# ComfyUI's own workflows rely on these nodes' IMAGE outputs having another form.
_OWN_FORMS = ("SeedVR2Preprocess", "StableCascade_SuperResolutionControlnet")
# These go through a batch one frame at a time, so a list of frames serves as well.
_ITERATING = ("SaveImage", "PreviewImage")
# Nothing but their names tells a switch with typed sockets, or a node that shows any value, from
# one that works on it.
_PASSING_NAME = re.compile(r"switch|reroute|pass.?through", re.IGNORECASE)
_SHOWING_NAME = re.compile(r"(display|show|preview).?any", re.IGNORECASE)


class PromptNode(TypedDict):
    class_type: str
    inputs: Mapping[str, object]


class Prompt(Protocol):
    """ComfyUI's DynamicPrompt: the queued nodes, and those that expansions have added."""

    def has_node(self, node_id: str) -> bool: ...
    def all_node_ids(self) -> set[str]: ...
    def get_node(self, node_id: str) -> PromptNode: ...
    def get_parent_node_id(self, node_id: str) -> str | None: ...
    def get_display_node_id(self, node_id: str) -> str: ...
    def get_real_node_id(self, node_id: str) -> str: ...


class PromptGraph(Graph):
    def __init__(self, prompt: Prompt, targets: list[str], cache: OutputCache) -> None:
        """`targets` are the output nodes that the run was asked for."""
        self._targets = targets
        self._prompt = prompt
        self._cache = cache
        self._outputs: dict[str, Outputs] = {}
        self._linked_inputs: dict[str, list[tuple[int, str, str]]] = {}
        self._indexed_ids: set[str] = set()

    def use_prompt(self, prompt: Prompt) -> None:
        self._prompt = prompt

    def has_node(self, node_id: str) -> bool:
        return self._prompt.has_node(node_id)

    def node_type(self, node_id: str) -> str:
        return self._prompt.get_node(node_id)["class_type"]

    def node_types(self) -> set[str]:
        return set(map(self.node_type, self._prompt.all_node_ids()))

    def is_node(self, node_id: str, node: object) -> bool:
        """Whether `node` is of the node's class. V3 nodes are passed as the class itself."""
        node_class = nodes.NODE_CLASS_MAPPINGS[self.node_type(node_id)]
        return node is node_class or type(node) is node_class

    def outputs(self, node_id: str) -> Outputs:
        node_type = self.node_type(node_id)
        if node_type not in self._outputs:
            try:
                self._outputs[node_type] = _declared_outputs(node_type)
            except Exception:
                # A pack's RETURN_TYPES can raise. Its outputs then count as untyped.
                self._outputs[node_type] = Outputs((), None)
        return self._outputs[node_type]

    def input_names(self, node_id: str) -> set[str]:
        return set(self._prompt.get_node(node_id)["inputs"])

    def links(self, node_id: str) -> dict[str, Link]:
        inputs = self._prompt.get_node(node_id)["inputs"].items()
        links = ((name, as_link(value)) for name, value in inputs)
        # An unused input may lead to a node that the prompt lacks.
        return {name: link for name, link in links if link and self._prompt.has_node(link[0])}

    def constants(self, node_id: str) -> dict[str, object]:
        inputs = self._prompt.get_node(node_id)["inputs"].items()
        return {name: value for name, value in inputs if not as_link(value)}

    def taker(self, node_id: str, name: str) -> Taker | None:
        node_type = self.node_type(node_id)
        node_class = nodes.NODE_CLASS_MAPPINGS[node_type]
        try:
            declared = node_class.INPUT_TYPES()
            if issubclass(node_class, _ComfyNodeInternal):
                given = self._prompt.get_node(node_id)["inputs"]
                declared = _io.get_finalized_class_inputs(declared, given)[0]
            declared_type, _, options = get_input_info(node_class, name, declared)
            type_name = None if _validates_input_types(node_class) else _single_type(declared_type)
        except Exception:
            # The pack's code may read a folder that has gone. ComfyUI says so if the node runs.
            return None
        if (options or {}).get("rawLink"):
            return None
        outputs = self.outputs(node_id)
        has_alike = outputs.length is None or any(it.type_name == type_name for it in outputs.slots)
        may_pass = type_name is None or bool(_PASSING_NAME.search(node_type))
        taker = Taker(node_type, type_name, passes_on=has_alike and may_pass)
        if type_name is None and _SHOWING_NAME.search(node_type):
            return taker._replace(copes_with="anything")
        return taker._replace(copes_with="frames") if node_type in _ITERATING else taker

    def needed_ids(self) -> set[str]:
        """Returns the queued nodes that lead to one of the run's targets."""
        return self.with_ancestors(self._targets)

    def linked_inputs(self, node_id: str) -> list[tuple[int, str, str]]:
        # The prompt grows with each expansion, so the index takes in what is new.
        if new_ids := self._prompt.all_node_ids() - self._indexed_ids:
            needed = set() if self._indexed_ids else self.needed_ids()
            self._indexed_ids |= new_ids
            for taker_id in sorted(it for it in new_ids if it in needed or self.parent_id(it)):
                for name, (source_id, index) in self.links(taker_id).items():
                    self._linked_inputs.setdefault(source_id, []).append((index, taker_id, name))
        return self._linked_inputs.get(node_id, [])

    def values(self, link: Link) -> list[object]:
        outputs = self._cache.outputs(link[0]) or []
        return outputs[link[1]] if link[1] < len(outputs) else []

    def parent_id(self, node_id: str) -> str | None:
        return self._prompt.get_parent_node_id(node_id)

    def display_id(self, node_id: str) -> str:
        return self._prompt.get_display_node_id(node_id)


def links_in(prompt: Mapping[str, PromptNode]) -> dict[str, dict[str, Link]]:
    """Returns the links of a queued prompt, by node and input. Nodes without any are left out."""
    found: dict[str, dict[str, Link]] = {}
    for node_id, node in prompt.items():
        # ComfyUI validates only the nodes that an output needs.
        for name, value in (as_dict(node.get("inputs")) or {}).items():
            if link := as_link(value):
                found.setdefault(node_id, {})[str(name)] = link
    return found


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
        has_own_form = type_name == "IMAGE" and node_type in _OWN_FORMS
        name = names[index] if index < len(names) else _single_type(declared)
        is_list = flags is not None and index < len(flags) and bool(flags[index])
        name = str.__str__(name) if is_a(name, str) else None
        slots.append(Output(type_name, name, is_list, has_own_form))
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
