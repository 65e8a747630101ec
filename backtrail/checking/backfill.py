"""Checks outputs that were cached while checking was off, without running their nodes again."""

from collections.abc import Callable

from .cache import Entry, OutputCache, Remembered, memo_in
from .sightings import CLEAN, Memo
from .visit import Visit


def cached_memo(node_id: str, cache: OutputCache, new_visit: Callable[[str], Visit]) -> Memo:
    """Makes the memo if the entry has none, after those of the entries upstream."""
    pending = [node_id]
    visits: dict[str, Visit] = {}
    while pending:
        current = pending[-1]
        entry = cache.get_local(current)
        if entry is None or memo_in(entry):
            pending.pop()
        elif current in visits:
            outputs = Remembered(entry.outputs, _check(visits[pending.pop()], entry))
            cache.set_local(current, entry._replace(outputs=outputs))
        else:
            visit = visits[current] = new_visit(current)
            pending.extend(it for it, _ in visit.graph.links(current).values() if it not in visits)
    return memo_in(cache.get_local(node_id)) or CLEAN


def _check(visit: Visit, entry: Entry) -> Memo:
    values, memos = {}, {}
    for name, (source_id, index) in visit.graph.links(visit.node_id).items():
        source = visit.cache.get_local(source_id)
        if source:
            memos[name] = memo_in(source) or CLEAN
            values[name] = source.outputs[index] if index < len(source.outputs) else []
    visit.review_inputs(values, memos)
    for index, items in enumerate(entry.outputs[: visit.review.outputs.count]):
        visit.review.output_items(items, index, visit.incoming)
    visit.take_new_sightings()
    return visit.memo()
