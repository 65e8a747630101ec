"""A finding as the route, the socket and the log give it. docs/http.md describes the fields."""

from dataclasses import dataclass

from ..rules.faults import Severity
from ..rules.texts import explain, texts_of
from .packs import pack_of
from .policy import Mode, mode_that_repairs
from .sightings import Place, Sighting


@dataclass(frozen=True)
class Consumer:
    node_id: str
    node_type: str
    input_name: str


@dataclass(frozen=True)
class Finding:
    node_id: str
    node_type: str
    pack: str
    pack_version: str | None
    output_index: int | None
    output_name: str | None
    type: str | None
    rule: str
    severity: Severity
    expected: str
    received: str
    message: str
    impact: str
    hint: str
    params: dict[str, str]
    converted: bool
    repaired_by: Mode | None
    cached: bool
    muted: bool
    inherited_from: str | None
    consumer: Consumer | None
    in_expansion: bool

    def line(self) -> str:
        where = f"Node {self.node_id} ({self.node_type}, from {self.pack})"
        if self.output_index is not None:
            where += f", output {self.output_index}"
            where += f" '{self.output_name}'" if self.output_name else ""
        states = [("converted", self.converted), ("cached", self.cached)]
        tags = ", ".join([self.rule, *(name for name, holds in states if holds)])
        facts = f"Expected {self.expected}, received {self.received}."
        return " ".join(f"{where}: {self.message} {facts} Fix: {self.hint} [{tags}]".split())


def to_finding(
    sighting: Sighting, place: Place, inherited_from: str | None, *, cached: bool, muted: bool
) -> Finding:
    fault, source, intake = sighting.fault, sighting.source, sighting.intake
    texts = explain(fault, sighting.type_name or "*", sighting.expected)
    if inherited_from:
        texts = texts_of("other.inherited", origin=inherited_from)
    consumer = None
    if intake and place.consumer_id:
        consumer = Consumer(place.consumer_id, intake.node_type, intake.route[0])
        seen = f"Seen at input '{intake.route[0]}' of node {consumer.node_id} ({intake.node_type})."
        texts = texts._replace(message=f"{texts.message} {seen}")
    pack, pack_version = pack_of(source.node_type)
    return Finding(
        node_id=place.node_id,
        node_type=source.node_type,
        pack=pack,
        pack_version=pack_version,
        output_index=source.index,
        output_name=source.name,
        type=sighting.type_name,
        rule=fault.rule,
        severity=fault.severity,
        expected=sighting.expected,
        received=sighting.received,
        message=texts.message,
        impact=texts.impact,
        hint=texts.hint,
        params=dict(fault.params),
        converted=sighting.converted,
        repaired_by=mode_that_repairs(sighting.type_name) if sighting.mendable else None,
        cached=cached,
        muted=muted,
        inherited_from=inherited_from,
        consumer=consumer,
        in_expansion=place.in_expansion,
    )
