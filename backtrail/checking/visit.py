"""One node's turn in a run: what reached it, and what was seen on it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

from ..rules.table import TYPES
from .cache import OutputCache
from .graph import Graph, Link
from .review import Review
from .sightings import CLEAN, Case, Intake, Memo, Place, Sighting, Source


@dataclass
class Visit:
    graph: Graph
    cache: OutputCache
    node_id: str
    review: Review
    incoming: list[Sighting] = field(default_factory=list)
    # The links in the result of its expansion, once it has expanded.
    expansion: list[Link] | None = None
    _parents: dict[str, Memo] = field(default_factory=dict)
    _sightings: dict[Sighting, Place | None] = field(default_factory=dict)
    _cases: set[Case] = field(default_factory=set)

    def receive(self, link: Link, memo: Memo, name: str | None = None) -> list[Sighting]:
        """Notes an output that the node depends on, and gives the faults that come with it."""
        if memo is CLEAN:
            return []
        if name is not None:
            self._parents[name] = memo
        self._cases |= memo.cases
        type_name = self.graph.output(link).type_name
        return memo.carried(link[1], type_name, type_name in TYPES)

    def review_inputs(
        self, values: Mapping[str, list[object]], memos: Mapping[str, Memo]
    ) -> dict[str, list[object]]:
        """Checks what untyped outputs send to typed inputs. Gives the inputs that it converted."""
        converted = {}
        for name, link in self.graph.links(self.node_id).items():
            if name not in memos:
                continue
            carried = self.receive(link, memos[name], name)
            type_name = self._type_to_check(name, link)
            if type_name in TYPES:
                # None has its note on the output already.
                items = [item for item in values.get(name, []) if item is not None]
                reviewed = self.review.items(items, type_name, carried, partial(self._trace, name))
                if reviewed is not items:
                    rest = iter(reviewed)
                    converted[name] = [it if it is None else next(rest) for it in values[name]]
            self.incoming.extend(carried)
        seen = [it for case in self.review.cases.values() for it in case if not it.converted]
        self.incoming = list(dict.fromkeys(seen + self.incoming))
        return converted

    def take_new_sightings(self) -> list[Sighting]:
        """Of a fault that was converted in only some items of a list, the unconverted is first."""
        self._cases.update(self.review.cases.values())
        new = [
            it for case in self.review.cases.values() for it in case if it not in self._sightings
        ]
        new.sort(key=lambda sighting: sighting.converted)
        self._sightings.update(dict.fromkeys(new))
        return new

    def adopt_inner(self, sightings: Mapping[Sighting, Place], cases: frozenset[Case]) -> None:
        """Keeps what was seen in its expansion, to report it again when the node is cached."""
        self._sightings.update(sightings)
        self._cases |= cases

    def memo(self) -> Memo:
        if not self._sightings and not self._cases:
            return CLEAN
        sightings = tuple(self._sightings.items())
        return Memo(sightings, tuple(self.incoming), self._parents, frozenset(self._cases))

    def _type_to_check(self, name: str, link: Link) -> str | None:
        is_untyped = self.graph.output(link).type_name is None
        return self.graph.input_type(self.node_id, name) if is_untyped else None

    def _trace(self, name: str, value: object) -> tuple[Source, Intake]:
        """Follows a value up through switches and reroutes to the first untyped output."""
        route = [name]
        link = self.graph.links(self.node_id)[name]
        while step := self._input_that_held(link[0], value):
            route.append(step[0])
            link = step[1]
        source = Source(self.graph.node_type(link[0]), link[1], self.graph.output(link).name)
        return source, Intake(self.review.node_type, tuple(route))

    def _input_that_held(self, node_id: str, value: object) -> tuple[str, Link] | None:
        for name, link in self.graph.links(node_id).items():
            entry = self.cache.get_local(link[0])
            items = entry.outputs[link[1]] if entry and link[1] < len(entry.outputs) else []
            if any(item is value for item in items) and self.graph.output(link).type_name is None:
                return name, link
        return None
