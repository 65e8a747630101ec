"""The check of one node in one run: the faults that reach it, and those in its own values."""

from collections.abc import Mapping
from functools import partial

from ..rules.faults import Fault, Host
from ..rules.returns import diagnose_list_output, diagnose_result
from ..rules.table import TYPES
from ..rules.values import as_items
from .graph import Graph, Link
from .node_faults import NO_FAULTS, CachedFaults, FaultGroup, Location, NodeFault, Source
from .policy import Policy
from .value_checker import ValueChecker


class NodeCheck:
    """Each `check_` method leaves its argument alone, and copies only what it converts."""

    def __init__(self, graph: Graph, node_id: str, policy: Policy, host: Host) -> None:
        self._graph = graph
        self._node_id = node_id
        self._node_type = graph.node_type(node_id)
        self._outputs = graph.outputs(node_id)
        self._checker = ValueChecker(policy, host)
        self._incoming: list[NodeFault] = []
        self._by_input: dict[str, CachedFaults] = {}
        # The faulty values upstream and in its expansion.
        self._other_groups: set[FaultGroup] = set()
        self._reported: dict[NodeFault, Location | None] = {}

    def check_inputs(
        self, values: Mapping[str, list[object]], upstream: Mapping[str, CachedFaults]
    ) -> dict[str, list[object]]:
        """Checks what untyped outputs send to typed inputs. Returns those that it converted."""
        converted, links = {}, self._graph.links(self._node_id)
        for name, cached in upstream.items():
            arriving = self._receive(links[name], cached, name)
            self._incoming += arriving
            is_untyped = self._graph.output(links[name]).type_name is None
            type_name = self._graph.input_type(self._node_id, name) if is_untyped else None
            if type_name in TYPES:
                given, trace = values.get(name, []), partial(self._trace, name)
                # None has its note on the output already.
                checked = [
                    item if item is None else self._checker.check(item, type_name, arriving, trace)
                    for item in given
                ]
                if not _same(checked, given):
                    converted[name] = checked
        found = [it for group in self._checker.groups() for it in group if not it.converted]
        self._incoming = list(dict.fromkeys(found + self._incoming))
        return converted

    def check_result(self, result: object) -> object:
        """Checks what the node's function returned: the tuple as a whole, then each output."""
        count = self._outputs.length
        if fault := diagnose_result(result, count):
            index = 0 if count == 1 and fault.rule != "return.too_many" else None
            if fault.rule == "return.too_few":
                index = len(as_items(result) or [])
            types = ", ".join(slot.type_name or "*" for slot in self._outputs.slots)
            if self._should_wrap(result, fault, f"({types}{',' * (count == 1)})", index):
                result = (result,)
        values = as_items(result) or []
        checked = [self._check_output(value, index) for index, value in enumerate(values[:count])]
        return result if _same(checked, values) else (*checked, *values[len(checked) :])

    def check_cached_outputs(self, outputs: list[list[object]]) -> None:
        for index, items in enumerate(outputs[: self._outputs.length]):
            self._check_items(items, index)

    def inherit_incoming(self, parent: "NodeCheck") -> None:
        """For a node of an expansion, which gets its parent's inputs as constants, not by links."""
        self._incoming += parent._incoming

    def receive_expansion(
        self, upstream: Mapping[str, CachedFaults], results: Mapping[Link, CachedFaults]
    ) -> None:
        """Takes in the faults behind the links that the node's expansion returned."""
        for name, link in self._graph.links(self._node_id).items():
            self._receive(link, upstream[name], name)
        self._incoming[:0] = [it for link in results for it in self._receive(link, results[link])]

    def keep_inner(self, located: Mapping[NodeFault, Location], cached: CachedFaults) -> None:
        """Keeps the faults of a node in its expansion, to report them when this node is cached."""
        self._reported.update(located)
        self._other_groups |= cached.groups

    def take_new_faults(self) -> list[NodeFault]:
        """Unconverted faults come first, so a list converted only in part counts as unconverted."""
        new = [it for group in self._checker.groups() for it in group if it not in self._reported]
        new.sort(key=lambda fault: fault.converted)
        self._reported.update(dict.fromkeys(new))
        return new

    def to_cached(self) -> CachedFaults:
        if not (self._reported or self._other_groups):
            return NO_FAULTS
        groups = frozenset((*self._other_groups, *self._checker.groups()))
        return CachedFaults(self._reported, tuple(self._incoming), self._by_input, groups)

    def _receive(
        self, link: Link, cached: CachedFaults, name: str | None = None
    ) -> list[NodeFault]:
        """Records an output that the node depends on, and returns the faults that come with it."""
        if cached is NO_FAULTS:
            return []
        if name is not None:
            self._by_input[name] = cached
        self._other_groups |= cached.groups
        type_name = self._graph.output(link).type_name
        return cached.leaving(link[1], type_name, type_name in TYPES)

    def _check_output(self, value: object, index: int) -> object:
        slot = self._outputs.at(index)
        if not slot.is_list:
            return self._check_items([value], index)[0]
        if (items := as_items(value)) is not None:
            checked = self._check_items(items, index)
            return value if _same(checked, items) else checked
        fault = diagnose_list_output(value, slot.type_name)
        if fault and self._should_wrap(value, fault, f"list[{slot.type_name or '*'}]", index):
            return self._check_items([value], index)
        return value

    def _check_items(self, items: list[object], index: int) -> list[object]:
        type_name, source = self._outputs.at(index).type_name, self._source(index)
        return [
            self._checker.check(it, type_name, self._incoming, lambda _: source) for it in items
        ]

    def _should_wrap(self, value: object, fault: Fault, expected: str, index: int | None) -> bool:
        type_name = None if index is None else self._outputs.at(index).type_name
        return self._checker.should_wrap(value, fault, type_name, expected, self._source(index))

    def _source(self, index: int | None) -> Source:
        name = None if index is None else self._outputs.at(index).name
        return Source(self._node_type, index, name)

    def _trace(self, name: str, value: object) -> Source:
        """Follows an input's value up through switches and reroutes to the first untyped output."""
        graph, route = self._graph, [name]
        link = graph.links(self._node_id)[name]
        while steps := [
            step
            for step in graph.links(link[0]).items()
            if any(item is value for item in graph.values(step[1]))
            and graph.output(step[1]).type_name is None
        ]:
            name, link = steps[0]
            route.append(name)
        output = (graph.node_type(link[0]), link[1], graph.output(link).name)
        return Source(*output, self._node_type, tuple(route))


def _same(checked: list[object], given: list[object]) -> bool:
    return all(a is b for a, b in zip(checked, given, strict=False))
