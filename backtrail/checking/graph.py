"""The prompt of a run, with the nodes that expansions add to it."""

import inspect
from collections.abc import Iterable, Mapping
from typing import Protocol, TypedDict, cast

import nodes
from comfy_api.internal import _ComfyNodeInternal
from comfy_api.latest import _io
from comfy_execution.graph import get_input_info
from comfy_execution.graph_utils import is_link

from ..rules.values import as_items
from .declarations import Output, Outputs, outputs_of, single_type

# A node's id and the index of one of its outputs.
Link = tuple[str, int]


class PromptNode(TypedDict):
    class_type: str
    inputs: Mapping[str, object]


class NodeClass(Protocol):
    def INPUT_TYPES(self) -> object: ...


class DynamicPrompt(Protocol):
    def has_node(self, node_id: str) -> bool: ...
    def get_node(self, node_id: str) -> PromptNode: ...
    def get_parent_node_id(self, node_id: str) -> str | None: ...
    def get_display_node_id(self, node_id: str) -> str: ...
    def get_real_node_id(self, node_id: str) -> str: ...


def as_link(value: object) -> Link | None:
    if type(value) is not list or not is_link(value):
        return None
    node_id, index = value
    return node_id, int(index)


def links_in(result: object) -> list[Link]:
    return [link for value in as_items(result) or [] if (link := as_link(value))]


class Graph:
    def __init__(self, prompt: DynamicPrompt, targets: list[str]) -> None:
        self.prompt = prompt
        # The output nodes that the run was asked for.
        self.targets = targets
        self._outputs: dict[str, Outputs] = {}

    def node_type(self, node_id: str) -> str:
        return self.prompt.get_node(node_id)["class_type"]

    def node_class(self, node_id: str) -> type:
        node_class: type = nodes.NODE_CLASS_MAPPINGS[self.node_type(node_id)]
        return node_class

    def outputs(self, node_id: str) -> Outputs:
        node_type = self.node_type(node_id)
        if node_type not in self._outputs:
            self._outputs[node_type] = outputs_of(node_type, self.node_class(node_id))
        return self._outputs[node_type]

    def output(self, link: Link) -> Output:
        return self.outputs(link[0]).at(link[1])

    def links(self, node_id: str) -> dict[str, Link]:
        """By input name. An unused input may lead to a node that the prompt lacks."""
        inputs = self.prompt.get_node(node_id)["inputs"].items()
        links = ((name, as_link(value)) for name, value in inputs)
        return {name: link for name, link in links if link and self.prompt.has_node(link[0])}

    def follow(self, node_id: str, route: Iterable[str]) -> str:
        for name in route:
            node_id = self.links(node_id)[name][0]
        return node_id

    def upstream(self, node_ids: Iterable[str]) -> set[Link]:
        """Every output that leads to one of the nodes."""
        found: set[Link] = set()
        pending = [node_id for node_id in node_ids if self.prompt.has_node(node_id)]
        while pending:
            links = set(self.links(pending.pop()).values()) - found
            found |= links
            pending.extend(node_id for node_id, _ in links)
        return found

    def with_ancestors(self, node_ids: list[str]) -> set[str]:
        return {*node_ids, *(node_id for node_id, _ in self.upstream(node_ids))}

    def input_type(self, node_id: str, name: str) -> str | None:
        """The one type that an input takes; None where the node may take others too."""
        node_class = self.node_class(node_id)
        declared = cast("NodeClass", node_class).INPUT_TYPES()
        if issubclass(node_class, _ComfyNodeInternal):
            given = self.prompt.get_node(node_id)["inputs"]
            declared = _io.get_finalized_class_inputs(declared, given)[0]
        type_name, _, options = get_input_info(node_class, name, declared)
        if _judges_input_types(node_class) or (options or {}).get("rawLink"):
            return None
        return single_type(type_name)


def _judges_input_types(node_class: type) -> bool:
    """ComfyUI lets such a node accept any type at any input."""
    validators = (
        getattr(node_class, name, None) for name in ("VALIDATE_INPUTS", "validate_inputs")
    )
    return any(
        callable(validator) and "input_types" in inspect.signature(validator).parameters
        for validator in validators
    )
