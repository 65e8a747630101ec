"""Finds the ids that a fault's nodes have in this run."""

from .graph import Graph
from .node_faults import CachedFaults, Location, NodeFault


def source_id_of(graph: Graph, node_id: str, fault: NodeFault) -> str:
    """Returns the node that made the value, given the one whose check found the fault."""
    for name in fault.source.route:
        node_id = graph.links(node_id)[name][0]
    return node_id


def locate(graph: Graph, node_id: str, fault: NodeFault) -> Location:
    source_id = source_id_of(graph, node_id, fault)
    consumer_id = graph.display_id(node_id) if fault.source.route else None
    in_expansion = graph.parent_id(source_id) is not None
    return Location(graph.display_id(source_id), consumer_id, in_expansion)


def locate_cached(graph: Graph, node_id: str, cached: CachedFaults) -> dict[NodeFault, Location]:
    return {
        fault: _relocate(graph, node_id, fault, old) if old else locate(graph, node_id, fault)
        for fault, old in cached.own.items()
    }


def _relocate(graph: Graph, node_id: str, fault: NodeFault, old: Location) -> Location:
    """Updates the location that a fault inside an expansion had in an earlier run.

    An old id holds if it still names a node of that type, as in a loop. Otherwise the node that
    expanded stands in.
    """

    def updated(old_id: str, node_type: str | None) -> str:
        holds = graph.has_node(old_id) and graph.node_type(old_id) == node_type
        return old_id if holds else graph.display_id(node_id)

    consumer_id = old.consumer_id and updated(old.consumer_id, fault.source.consumer_type)
    return Location(updated(old.node_id, fault.source.node_type), consumer_id, old.in_expansion)
