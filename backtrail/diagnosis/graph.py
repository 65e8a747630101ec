"""The graph of a run, as diagnosis reads it. executor/prompt_graph.py has the implementation."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

# A node's id and the index of one of its outputs.
Link = tuple[str, int]


class Output(NamedTuple):
    # None for an untyped output, which can carry anything.
    type_name: str | None = None
    name: str | None = None
    is_list: bool = False


class Outputs(NamedTuple):
    """The outputs that a node type declares."""

    slots: tuple[Output, ...]
    # None where RETURN_TYPES answers any index.
    length: int | None

    def at(self, index: int) -> Output:
        return self.slots[index] if index < len(self.slots) else Output()


class Graph(Protocol):
    def has_node(self, node_id: str) -> bool: ...
    def node_type(self, node_id: str) -> str: ...
    def outputs(self, node_id: str) -> Outputs: ...

    def links(self, node_id: str) -> dict[str, Link]:
        """Returns the output that feeds each linked input, by the input's name."""

    def input_type(self, node_id: str, name: str) -> str | None:
        """Returns the one type that an input takes, or None if it may take others too."""

    def values(self, link: Link) -> list[object]:
        """Returns the values that an output holds in the cache, if any."""

    def parent_id(self, node_id: str) -> str | None:
        """Returns the node whose expansion made this one, if any."""

    def display_id(self, node_id: str) -> str:
        """Returns the node that stands for this one on the canvas."""

    def output(self, link: Link) -> Output:
        return self.outputs(link[0]).at(link[1])

    def upstream(self, node_ids: Iterable[str]) -> set[Link]:
        """Returns every output that leads to one of the nodes."""
        found: set[Link] = set()
        pending = [node_id for node_id in node_ids if self.has_node(node_id)]
        while pending:
            links = set(self.links(pending.pop()).values()) - found
            found |= links
            pending.extend(node_id for node_id, _ in links)
        return found

    def with_ancestors(self, node_ids: list[str]) -> set[str]:
        return {*node_ids, *(node_id for node_id, _ in self.upstream(node_ids))}
