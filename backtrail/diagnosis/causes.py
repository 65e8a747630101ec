"""Ranks what may have made a node fail, and keeps the likeliest few."""

from collections import deque
from collections.abc import Sequence
from enum import IntEnum

from .drafts import Passage
from .findings import Finding
from .graph import Graph

MAX_CAUSES = 3


class _Rank(IntEnum):
    """How likely a cause is, the likeliest first. Within a rank, the nearest comes first."""

    OWN_RETURN = 0
    TAKEN_ERROR = 1
    MISFIT = 2
    TAKEN_WARNING = 3
    # An error or a warning that counts as a note here, since the node might have expected it.
    TAKEN_ODDITY = 4
    TAKEN_NOTE = 5
    TAKEN_LEGAL = 6
    UPSTREAM_ERROR = 7
    UPSTREAM_WARNING = 8


def find_causes(
    graph: Graph, node_id: str, passages: Sequence[Passage], findings: Sequence[Finding]
) -> list[Passage | int]:
    """Returns one passage for each faulty value, and the index of each misfit among the findings.

    `node_id` is the node that raised, which may be one of an expansion.
    """
    distances, callers = _distances(graph, node_id), _with_parents(graph, node_id)

    def distance_of(other_id: str) -> int | None:
        known = (it for it in _with_parents(graph, other_id) if it in distances)
        return distances.get(next(known, other_id))

    ranked: list[tuple[_Rank, int, Passage | int]] = [
        (_Rank.MISFIT, 0, index)
        for index, finding in enumerate(findings)
        if finding.rule.startswith("fit.") and finding.severity == "error"
    ]
    for passage in passages:
        rank, distance = _rank(passage, callers), distance_of(passage.node_id)
        if rank is not None and distance is not None:
            origin = passage.draft.origin or passage.draft
            ranked.append((rank, distance or distance_of(origin.source_id) or 0, passage))
    ranked.sort(key=lambda it: it[:2])

    causes: dict[object, Passage | int] = {}
    for rank, _, cause in ranked:
        # A legal value is suspect only for want of anything better.
        if rank != _Rank.TAKEN_LEGAL or ranked[0][0] > _Rank.MISFIT:
            key = cause if isinstance(cause, int) else cause.draft.origin or cause.draft
            causes.setdefault(key, cause)
    return list(causes.values())[:MAX_CAUSES]


def _rank(passage: Passage, callers: list[str]) -> _Rank | None:
    """`callers` are the failed node and the nodes whose expansions it is in."""
    fault, delivery = passage.draft.fault, passage.delivery
    if delivery.input_name is None:
        is_own = passage.node_id == callers[0] and fault.is_of_return and fault.loud != "never"
        return _Rank.OWN_RETURN if is_own else None
    # A loop's unused slots hold None, which none of the nodes inside it gets.
    is_handed_down = passage.node_id in callers and fault.kind != "absent"
    if passage.node_id != callers[0] and not is_handed_down:
        if not passage.is_loud:
            return None
        return _Rank.UPSTREAM_ERROR if fault.severity == "error" else _Rank.UPSTREAM_WARNING
    if fault.kind == "empty":
        return _Rank.TAKEN_ERROR
    if passage.is_loud:
        # NaN spoils a result, but seldom makes a node raise.
        breaks = fault.severity == "error" and fault.kind != "finite"
        return _Rank.TAKEN_ERROR if breaks else _Rank.TAKEN_WARNING
    if fault.loud == "only_as_cause":
        return _Rank.TAKEN_LEGAL
    return _Rank.TAKEN_NOTE if fault.severity == "note" else _Rank.TAKEN_ODDITY


def _with_parents(graph: Graph, node_id: str) -> list[str]:
    ids = [node_id]
    while (parent_id := graph.parent_id(ids[-1])) is not None:
        ids.append(parent_id)
    return ids


def _distances(graph: Graph, node_id: str) -> dict[str, int]:
    """Returns the number of links from the node to each one upstream of it."""
    distances = dict.fromkeys(filter(graph.has_node, _with_parents(graph, node_id)), 0)
    pending = deque(distances)
    while pending:
        current = pending.popleft()
        for source_id, _ in graph.links(current).values():
            if source_id not in distances:
                distances[source_id] = distances[current] + 1
                pending.append(source_id)
    return distances
