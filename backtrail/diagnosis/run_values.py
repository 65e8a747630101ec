"""What went through the wires of one run. docs/http.md describes the JSON."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..rules.descriptions import Description, Facts, describe_output
from .graph import Graph, Link


@dataclass(frozen=True)
class GivenInput:
    """What a node got at one linked input, and from which output."""

    name: str
    node_id: str
    output_index: int
    # Both are empty if the value is not known.
    text: str = ""
    facts: Facts = field(default_factory=dict)

    @classmethod
    def of(cls, graph: Graph, name: str, link: Link, value: Description | None) -> "GivenInput":
        source = (name, graph.display_id(link[0]), link[1])
        return cls(*source, value.text(), value.facts) if value else cls(*source)


@dataclass
class RunValues:
    """The executor's thread adds to it, and the server's reads it."""

    # Returns each node's links by input name. It is called on request, off the run's path.
    read_links: Callable[[], dict[str, dict[str, Link]]] = dict
    by_node: dict[str, tuple[Description, ...]] = field(default_factory=dict)

    def add(self, graph: Graph, node_id: str, outputs: list[list[object]]) -> None:
        """Describes a node's outputs. A loop's last round stands for its node on the canvas."""
        shown_id = graph.display_id(node_id)
        if shown_id != node_id and not _is_copy_of(graph, node_id, shown_id):
            return
        declared = graph.outputs(node_id)
        self.by_node[shown_id] = tuple(
            describe_output(items, declared.at(index).type_name)
            for index, items in enumerate(outputs[: declared.length])
        )

    def inputs_of(self, graph: Graph, node_id: str) -> list[GivenInput]:
        """Returns a node's linked inputs, as far as their sources have been described."""
        inputs = []
        for name, (source_id, index) in graph.links(node_id).items():
            outputs = self.by_node.get(source_id, ())
            value = outputs[index] if index < len(outputs) else None
            inputs.append(GivenInput.of(graph, name, (source_id, index), value))
        return inputs

    def to_json(self) -> dict[str, object]:
        described = sorted(self.by_node.copy().items())
        return {
            "values": {node_id: [it.to_json() for it in outputs] for node_id, outputs in described},
            "links": self.read_links(),
        }


def _is_copy_of(graph: Graph, node_id: str, shown_id: str) -> bool:
    return graph.has_node(shown_id) and graph.node_type(shown_id) == graph.node_type(node_id)
