"""Decides whether a fault can hurt where its value goes, and which upstream fault it comes from."""

from collections.abc import Iterable
from dataclasses import replace

from ..environment.owners import COMFYUI
from ..environment.packs import pack_of
from ..rules.faults import SEVERITIES
from .graph import Graph, Taker
from .node_faults import Delivery, NodeFault

# What a node makes of an empty batch: VAE Encode gives a latent whose samples are None.
_MADE_OF_NOTHING = ("tensor.empty", "tensor.container", "value.none")


def is_loud(fault: NodeFault, takers: Iterable[Taker]) -> bool:
    """Whether the fault has its rule's severity on the way into these inputs."""
    return fault.loud == "always" or any(_hurts(fault, taker) for taker in takers)


def takers_of_return(graph: Graph, node_id: str, fault: NodeFault) -> tuple[Taker, ...]:
    """Returns the inputs that a `return.` fault concerns, from the links of this run.

    It cannot wait for them to run: ComfyUI takes the values apart as soon as the node returns.
    """
    index, count = fault.source.output_index, len(graph.outputs(node_id).slots)
    if index is None:
        return graph.takers(node_id, range(count))
    if fault.rule == "return.too_few":
        return graph.takers(node_id, range(index, count))
    takers, parent_id = graph.takers(node_id, [index]), graph.parent_id(node_id)
    # Nothing links to the last node of an expansion: its parent returns its value.
    while not takers and parent_id is not None:
        takers = graph.takers(parent_id, range(len(graph.outputs(parent_id).slots)))
        parent_id = graph.parent_id(parent_id)
    return takers


def as_linked_now(graph: Graph, node_id: str, delivery: Delivery) -> Delivery:
    """Returns a cached node's delivery with the takers that it has in this run."""
    first = delivery.group[0]
    if delivery.input_name is None and first.is_of_return:
        return replace(delivery, takers=takers_of_return(graph, node_id, first))
    return delivery


def find_origin(
    fault: NodeFault, node_type: str, incoming: Iterable[NodeFault]
) -> NodeFault | None:
    """Returns where a fault was first found, if one of those that reached the node explains it."""

    def unlikeness(it: NodeFault) -> tuple[bool, bool]:
        # The nodes of a loop hand each value on in the slot that it came in.
        return it.rule != fault.rule, it.source.output_index != fault.source.output_index

    causes = (it for it in incoming if _explains(it, fault, node_type))
    cause = min(causes, key=unlikeness, default=None)
    return cause and (cause.origin or cause)


def _hurts(fault: NodeFault, taker: Taker) -> bool:
    if fault.loud == "if_taken":
        return True
    if fault.loud in ("never", "only_as_cause") or taker.passes_on:
        return False
    if fault.loud == "unless_iterated" and taker.copes_with == "frames":
        return False
    is_comfyuis = _is_comfyuis(taker.node_type)
    takes_any = taker.copes_with == "anything" or (is_comfyuis and taker.type_name is None)
    # A missing tuple leaves even such an input with only a piece of the value.
    if takes_any and not fault.is_of_return:
        return False
    return is_comfyuis or (
        fault.loud != "in_comfyui" and not _is_of_own_pack(fault, taker.node_type)
    )


def _explains(earlier: NodeFault, fault: NodeFault, node_type: str) -> bool:
    if earlier.kind == "empty":
        return fault.rule in _MADE_OF_NOTHING
    is_as_severe = SEVERITIES.index(earlier.severity) >= SEVERITIES.index(fault.severity)
    if earlier.kind != fault.kind or not is_as_severe:
        return False
    types = {earlier.type_name, fault.type_name}
    if fault.kind != "form" or (earlier.rule == fault.rule and len(types) == 1):
        return True
    # A node that expects the odd form is itself to blame if it returns another odd one.
    is_expected = earlier.loud == "only_as_cause" or (
        not earlier.is_of_return and _is_of_own_pack(earlier, node_type)
    )
    return not is_expected and (len(types) == 1 or types == {"IMAGE", "MASK"})


def _is_comfyuis(node_type: str) -> bool:
    return pack_of(node_type)[0] == COMFYUI


def _is_of_own_pack(fault: NodeFault, node_type: str) -> bool:
    """Whether the node belongs to the pack that made the value. ComfyUI is no pack."""
    source_type = (fault.origin or fault).source.node_type
    return pack_of(source_type)[0] == pack_of(node_type)[0] and not _is_comfyuis(source_type)
