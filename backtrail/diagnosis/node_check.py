"""The check of one node in one run: the faults that reach it, and those in its own values."""

from collections.abc import Mapping
from functools import partial

from ..rules.faults import Fault, Host
from ..rules.returns import diagnose_list_output, diagnose_result
from ..rules.table import TYPES
from ..rules.values import as_items, describe, is_blocker
from .graph import Graph, Link, Taker
from .loudness import takers_of_return
from .node_faults import NO_FAULTS, CachedFaults, Delivery, FaultGroup, Location, NodeFault, Source
from .policy import Policy
from .value_checker import ValueChecker, to_node_fault


class NodeCheck:
    """Each `check_` method leaves its argument alone, and copies only what it converts."""

    def __init__(self, graph: Graph, node_id: str, policy: Policy, host: Host) -> None:
        self._graph = graph
        self._node_id = node_id
        self._node_type = graph.node_type(node_id)
        self._outputs = graph.outputs(node_id)
        self._checker = ValueChecker(self._node_type, policy, host)
        self._incoming: list[NodeFault] = []
        self._by_input: dict[str, CachedFaults] = {}
        self._own: dict[NodeFault, Location | None] = {}
        self._deliveries: list[Delivery] = []
        self._inner_deliveries: list[Delivery] = []
        # The deliveries upstream and in its expansion.
        self._depends_on: set[Delivery] = set()
        # How many of the deliveries the collector has had.
        self._taken = 0
        # A node that is called for each item of a list returns in the same way each time.
        self._returns: dict[tuple[str, int | None], Delivery] = {}

    def check_inputs(
        self, values: Mapping[str, list[object]], upstream: Mapping[str, CachedFaults]
    ) -> dict[str, list[object]]:
        """Judges each faulty value at the input that takes it. Returns those that it converted."""
        converted, links = {}, self._graph.links(self._node_id)
        for name, cached in upstream.items():
            arriving = self._receive(links[name], cached, name)
            is_untyped = self._graph.output(links[name]).type_name is None
            if not (arriving or is_untyped):
                continue
            taker = self._graph.taker(self._node_id, name)
            deliveries: list[Delivery] = []
            if taker and not _is_blocked(values):
                given, groups = values.get(name, []), cached.groups_on(links[name][1])
                if is_untyped:
                    groups += self._check_untyped(name, given, taker, arriving)
                passed, deliveries = self._checker.deliver(given, groups, name, taker)
                if not _same(passed, given):
                    converted[name] = passed
            self._deliveries += deliveries
            self._incoming += _still_faulty(arriving, deliveries)
        self._incoming = list(dict.fromkeys(self._incoming))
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

    def add_fault(self, fault: Fault, expected: str, received: str) -> None:
        """Records a fault of the node as a whole, which does not travel with its outputs."""
        found = to_node_fault(fault, None, expected, received, Source(self._node_type))
        self._add_leaving(Delivery((found,)))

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
        self._own.update(located)
        self._inner_deliveries += (*cached.deliveries, *cached.inner_deliveries)
        self._depends_on |= cached.depends_on

    def take_new(self) -> tuple[list[NodeFault], list[Delivery]]:
        """Returns the node's own faults and its deliveries, since the last call."""
        deliveries, self._taken = self._deliveries[self._taken :], len(self._deliveries)
        return [fault for it in deliveries for fault in it.group if fault in self._own], deliveries

    def to_cached(self) -> CachedFaults:
        if not (self._deliveries or self._by_input or self._own or self._depends_on):
            return NO_FAULTS
        own, inner = tuple(self._deliveries), tuple(self._inner_deliveries)
        depends_on = frozenset((*self._depends_on, *filter(Delivery.depends_on_policy, own)))
        incoming = tuple(self._incoming)
        return CachedFaults(self._own, incoming, self._by_input, own, inner, depends_on)

    def _receive(
        self, link: Link, cached: CachedFaults, name: str | None = None
    ) -> list[NodeFault]:
        """Records an output that the node depends on, and returns the faults that come with it."""
        if cached is NO_FAULTS:
            return []
        if name is not None:
            self._by_input[name] = cached
        self._depends_on |= cached.depends_on
        type_name = self._graph.output(link).type_name
        return cached.leaving(link[1], type_name, type_name in TYPES)

    def _check_untyped(
        self, name: str, items: list[object], taker: Taker, arriving: list[NodeFault]
    ) -> list[FaultGroup]:
        """Checks what an untyped output sends, as the input's type or else as the one it had."""
        groups = []
        # `None` is skipped, since its output already has the note `value.none`.
        for item in (it for it in items if it is not None):
            type_name = taker.type_name
            if type_name is None and arriving and not taker.passes_on:
                form = describe(item)
                type_name = next((it.type_name for it in arriving if it.received == form), None)
            if group := self._checker.check(item, type_name, arriving, partial(self._trace, name)):
                self._own.update(dict.fromkeys(group))
                groups.append(group)
        return groups

    def _check_output(self, value: object, index: int) -> object:
        slot = self._outputs.at(index)
        items = as_items(value) if slot.is_list else [value]
        if items is None:
            fault, expected = diagnose_list_output(value, slot.type_name), slot.type_name or "*"
            if not (fault and self._should_wrap(value, fault, f"list[{expected}]", index)):
                return value
            value = items = [value]
        self._check_items(items, index)
        return value

    def _check_items(self, items: list[object], index: int) -> None:
        slot, source = self._outputs.at(index), self._source(index)
        for item in items:
            if group := self._checker.check(
                item,
                slot.type_name,
                self._incoming,
                lambda _: source,
                has_own_form=slot.has_own_form,
            ):
                self._add_leaving(Delivery(group))

    def _should_wrap(self, value: object, fault: Fault, expected: str, index: int | None) -> bool:
        """Records a `return.` fault, whose conversion is for the caller to wrap the value."""
        if (fault.rule, index) not in self._returns:
            type_name = None if index is None else self._outputs.at(index).type_name
            found = to_node_fault(fault, type_name, expected, describe(value), self._source(index))
            takers = takers_of_return(self._graph, self._node_id, found)
            self._returns[fault.rule, index] = self._checker.decide(Delivery((found,), takers))
            self._add_leaving(self._returns[fault.rule, index])
        return fault.convertible and self._returns[fault.rule, index].is_converted

    def _add_leaving(self, delivery: Delivery) -> None:
        self._own.update(dict.fromkeys(delivery.group))
        self._deliveries.append(delivery)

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


def _is_blocked(values: Mapping[str, list[object]]) -> bool:
    """Whether an ExecutionBlocker keeps the node's function from being called at all."""
    return any(items and all(map(is_blocker, items)) for items in values.values())


def _still_faulty(arriving: list[NodeFault], deliveries: list[Delivery]) -> list[NodeFault]:
    """Returns the faults that get into the node: those seen at the input, then those that may."""
    seen = [fault for it in deliveries for fault in it.remaining()]
    converted = {
        fault.origin or fault for it in deliveries for fault in it.group if fault not in seen
    }
    return seen + [it for it in arriving if (it.origin or it) not in converted]


def _same(checked: list[object], given: list[object]) -> bool:
    return all(a is b for a, b in zip(checked, given, strict=False))
