"""The graph of a run, as diagnosis reads it. executor/prompt_graph.py has the implementation."""

from collections.abc import Container, Iterable
from typing import Literal, NamedTuple, Protocol

# A node's id and the index of one of its outputs.
Link = tuple[str, int]


class Output(NamedTuple):
    # None for an untyped output, which can carry anything.
    type_name: str | None = None
    name: str | None = None
    is_list: bool = False
    # Whether its values are meant to have another form than that of their type.
    has_own_form: bool = False


class Outputs(NamedTuple):
    """The outputs that a node type declares."""

    slots: tuple[Output, ...]
    # None where RETURN_TYPES answers any index.
    length: int | None

    def at(self, index: int) -> Output:
        return self.slots[index] if index < len(self.slots) else Output()


class Taker(NamedTuple):
    """An input that a value goes into."""

    node_type: str
    # None for an untyped input.
    type_name: str | None
    # Whether the node is a switch or a reroute, which hands the value to an output of its type.
    passes_on: bool
    # What the node is known to take beside its type: a list of frames, or any value.
    copes_with: Literal["frames", "anything"] | None = None


class Graph(Protocol):
    def has_node(self, node_id: str) -> bool: ...
    def node_type(self, node_id: str) -> str: ...
    def outputs(self, node_id: str) -> Outputs: ...

    def links(self, node_id: str) -> dict[str, Link]:
        """Returns the output that feeds each linked input, by the input's name."""

    def constants(self, node_id: str) -> dict[str, object]:
        """Returns the value of each input that is not linked, by the input's name."""

    def taker(self, node_id: str, name: str) -> Taker | None:
        """Returns None if the input gets the link itself, or its declaration cannot be read."""

    def linked_inputs(self, node_id: str) -> list[tuple[int, str, str]]:
        """Returns the output's index, the node and the input of each link that leaves a node.

        Only links into nodes that this run needs count.
        """

    def values(self, link: Link) -> list[object]:
        """Returns the values that an output holds in the cache, if any."""

    def parent_id(self, node_id: str) -> str | None:
        """Returns the node whose expansion made this one, if any."""

    def display_id(self, node_id: str) -> str:
        """Returns the node that stands for this one on the canvas."""

    def output(self, link: Link) -> Output:
        return self.outputs(link[0]).at(link[1])

    def takers(self, node_id: str, indices: Container[int]) -> tuple[Taker, ...]:
        """Returns the inputs that outputs lead to, also beyond switches, before any has run."""
        found: list[Taker] = []
        pending, seen = [(node_id, indices)], {node_id}
        while pending:
            source_id, wanted = pending.pop()
            for index, taker_id, name in self.linked_inputs(source_id):
                if index not in wanted:
                    continue
                taker = self.taker(taker_id, name) or Taker(self.node_type(taker_id), None, True)
                found.append(taker)
                if taker.passes_on and taker_id not in seen:
                    seen.add(taker_id)
                    linked = ((taker_id, it[0]) for it in self.linked_inputs(taker_id))
                    alike = {it[1] for it in linked if self.output(it).type_name == taker.type_name}
                    pending.append((taker_id, alike))
        return tuple(found)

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
