"""A finding as the route, the socket and the log give it. docs/http.md describes the fields."""

from dataclasses import dataclass

from ..environment.packs import pack_of
from ..rules.faults import Severity, explain, texts_of
from .drafts import Draft
from .policy import Mode, mode_that_converts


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
    convert_for: str | None = None
    # Only a misfit has these: its node's file, and the node on the other side with its file.
    file: str | None = None
    against: str | None = None
    against_type: str | None = None
    against_file: str | None = None

    def line(self) -> str:
        """Returns the finding as one line, for the log and for the error that stops a run."""
        where = f"Node {self.node_id} ({self.node_type}, from {self.pack})"
        if self.output_index is not None:
            where += f", output {self.output_index}"
            where += f" '{self.output_name}'" if self.output_name else ""
        states = [("converted", self.converted), ("cached", self.cached)]
        tags = ", ".join([self.rule, *(name for name, holds in states if holds)])
        facts = f"Expected {self.expected}, received {self.received}."
        return " ".join(f"{where}: {self.message} {facts} Fix: {self.hint} [{tags}]".split())


def to_finding(draft: Draft, severity: Severity, *, muted: bool) -> Finding:
    fault, location, source, consumer = draft.fault, draft.location, draft.fault.source, None
    inherited_from = draft.origin.location.node_id if draft.origin else None
    texts = explain(fault, fault.type_name or "*", fault.expected)
    if inherited_from:
        texts = texts_of("other.inherited", origin=inherited_from)
    if source.consumer_type and location.consumer_id:
        consumer = Consumer(location.consumer_id, source.consumer_type, source.route[0])
        seen = f"input '{consumer.input_name}' of node {consumer.node_id} ({consumer.node_type})"
        texts = texts._replace(message=f"{texts.message} Seen at {seen}.")
    pack, pack_version = pack_of(source.node_type)
    return Finding(
        node_id=location.node_id,
        node_type=source.node_type,
        pack=pack,
        pack_version=pack_version,
        output_index=source.output_index,
        output_name=source.output_name,
        type=fault.type_name,
        rule=fault.rule,
        severity=severity,
        expected=fault.expected,
        received=fault.received,
        message=texts.message,
        impact=texts.impact,
        hint=texts.hint,
        params=dict(fault.params),
        converted=draft.conversions == {True},
        repaired_by=mode_that_converts(fault.type_name) if draft.is_convertible else None,
        cached=draft.cached,
        muted=muted,
        inherited_from=inherited_from,
        consumer=consumer,
        in_expansion=location.in_expansion,
        convert_for=draft.convert_for,
    )
