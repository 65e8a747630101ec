"""Picks the findings that may have made a node fail."""

from .findings import Finding
from .graph import Graph


def find_causes(graph: Graph, findings: list[Finding], node_id: str) -> list[int]:
    """Returns the indices of the unconverted findings on the node and upstream of it."""
    outputs = graph.upstream([node_id])
    node_ids = graph.with_ancestors([node_id])

    def is_cause(finding: Finding) -> bool:
        if finding.node_id == node_id:
            return True
        if finding.consumer:
            return finding.consumer.node_id in node_ids
        if finding.output_index is None or finding.in_expansion:
            return finding.node_id in node_ids
        # Too few outputs spoil each one from the first that is missing.
        if finding.rule == "return.too_few":
            first = finding.output_index
            return any(it == finding.node_id and index >= first for it, index in outputs)
        return (finding.node_id, finding.output_index) in outputs

    return [index for index, it in enumerate(findings) if not it.converted and is_cause(it)]
