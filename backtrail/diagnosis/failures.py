"""The one place where a failed run is explained."""

import logging
import re
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from ..environment.packs import code_owners, pack_of
from ..rules.descriptions import describe_output
from .collector import ConformanceError, FindingCollector
from .graph import Graph, Link
from .reports import Failure, Report
from .run_values import GivenInput
from .tracebacks import Frame, raised_in, read_frames

logger = logging.getLogger(__name__)

T = TypeVar("T")

# Torch has a class for this only on CUDA. Its other allocators raise a RuntimeError.
_NO_MEMORY = re.compile(r"out of memory|can't allocate memory|not enough memory", re.IGNORECASE)


class Input(NamedTuple):
    # None for a widget's value.
    link: Link | None
    # As the node got them, after conversions. A list output gives more than one. None if they
    # are not known.
    values: list[object] | None


class FailedNode(NamedTuple):
    """The node that raised. It holds tensors and frames, so nothing may keep it."""

    # An expansion's node has an id that is not on the canvas.
    node_id: str
    inputs: dict[str, Input]
    # None where the executor gave up by itself, as on a cycle.
    error: BaseException | None
    # The types of all the run's nodes.
    types_in_run: set[str]

    @property
    def out_of_memory(self) -> bool:
        errors = (self.error, self.error and self.error.__cause__)
        return any(map(_is_out_of_memory, errors))


def explain_failure(
    graph: Graph,
    report: Report,
    collector: FindingCollector,
    node_id: str,
    node_type: str,
    failed: FailedNode,
) -> Failure:
    """`node_id` and `node_type` are those of the node that ComfyUI names."""
    out_of_memory = _attempt(lambda: failed.out_of_memory, False)
    if not out_of_memory and report.mode != "off":
        _attempt(lambda: _add_misfits(collector, failed), None)
    causes: list[int] = _attempt(
        lambda: collector.close(failed.node_id, out_of_memory=out_of_memory), []
    )
    frames: list[Frame] = _attempt(lambda: _frames_of(graph, failed), [])
    used_packs = (pack_of(it)[0] for it in failed.types_in_run)
    return Failure(
        node_id=node_id,
        node_type=node_type,
        causes=causes,
        inputs=_attempt(lambda: _describe_inputs(graph, failed), []),
        inner_node_type=None if failed.node_id == node_id else graph.node_type(failed.node_id),
        out_of_memory=out_of_memory,
        error_type=None if failed.error is None else type(failed.error).__name__,
        frames=frames,
        raised_in=_attempt(lambda: raised_in(frames, set(used_packs)), None),
    )


def _add_misfits(collector: FindingCollector, failed: FailedNode) -> None:
    if failed.error and not isinstance(failed.error, ConformanceError):
        inputs = {name: it.values for name, it in failed.inputs.items() if it.values is not None}
        collector.add_misfits(failed.node_id, inputs, failed.error)


def _frames_of(graph: Graph, failed: FailedNode) -> list[Frame]:
    """Returns none where Backtrail itself stopped the run, since no code has failed then."""
    if failed.error is None or isinstance(failed.error, ConformanceError):
        return []
    node_pack, _ = pack_of(graph.node_type(failed.node_id))
    return read_frames(failed.error, code_owners(), node_pack)


def _describe_inputs(graph: Graph, failed: FailedNode) -> list[GivenInput]:
    described = []
    for name, (link, values) in failed.inputs.items():
        if link:
            type_name = graph.output(link).type_name
            value = None if values is None else describe_output(values, type_name)
            described.append(GivenInput.of(graph, name, link, value))
    return described


def _attempt(explain: Callable[[], T], fallback: T) -> T:
    """A mistake in one part of the explanation must not cost the others."""
    try:
        return explain()
    except Exception:
        logger.warning("[Backtrail] Could not explain a part of the failure.", exc_info=True)
        return fallback


def _is_out_of_memory(error: BaseException | None) -> bool:
    if isinstance(error, MemoryError) or type(error).__name__ == "OutOfMemoryError":
        return True
    return isinstance(error, RuntimeError) and bool(_NO_MEMORY.search(str(error)))
