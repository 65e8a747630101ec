"""The reports of the latest runs. The executor's thread writes them and the server's reads them."""

import logging
import threading
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Literal

from .crashes import Crash, MarkedNode, MarkedRun, RunMarker, find_crashes
from .findings import Finding
from .policy import Mode
from .run_values import GivenInput, RunValues
from .tracebacks import Frame, RaisedIn

logger = logging.getLogger(__name__)

MAX_RUNS = 200

Status = Literal["running", "success", "error", "interrupted"]


@dataclass(frozen=True)
class Failure:
    node_id: str
    node_type: str
    # The indices of the findings that are its likely causes, the likeliest first.
    causes: list[int] = field(default_factory=list)
    inputs: list[GivenInput] = field(default_factory=list)
    # The type of the node that got those inputs, if it is one of the node's expansion.
    inner_node_type: str | None = None
    out_of_memory: bool = False
    # `died` if the server's process, or the thread that runs prompts, ended while the node ran.
    kind: Literal["raised", "died"] = "raised"
    error_type: str | None = None
    frames: list[Frame] = field(default_factory=list)
    raised_in: RaisedIn | None = None

    @classmethod
    def of_death(cls, node: MarkedNode) -> "Failure":
        return cls(node.node_id, node.node_type, inputs=node.inputs, kind="died")


@dataclass
class Report:
    """The findings and the outcome of one run. Each change goes to the log and to `send`."""

    prompt_id: str
    mode: Mode
    problem: str | None
    send: Callable[[str, object], None]
    findings: list[Finding] = field(default_factory=list)
    values: RunValues = field(default_factory=RunValues)
    status: Status = "running"
    failure: Failure | None = None
    started: int = field(default_factory=lambda: int(time.time() * 1000))
    marker: RunMarker | None = None

    @property
    def has_died(self) -> bool:
        return self.failure is not None and self.failure.kind == "died"

    def add(self, findings: list[Finding]) -> None:
        start = len(self.findings)
        self.findings.extend(findings)
        for finding in findings:
            if not finding.muted and finding.severity != "note":
                logger.warning("[Backtrail] %s: %s", finding.severity, finding.line())
        added = {"prompt_id": self.prompt_id, "start": start, "findings": [*map(asdict, findings)]}
        self.send("backtrail.findings", added)

    def end(self, status: Status, failure: Failure | None = None) -> None:
        if self.status == "running":
            self.failure, self.status = failure, status
            # The marker of a run that died is left for the next server.
            if self.marker and not self.has_died:
                self.marker.remove()
            self.send("backtrail.report", self.to_json())

    def to_json(self) -> dict[str, object]:
        return {
            "prompt_id": self.prompt_id,
            "mode": self.mode,
            "status": self.status,
            "started": self.started,
            "problem": self.problem,
            "failure": self.failure and asdict(self.failure),
            "findings": [asdict(finding) for finding in list(self.findings)],
        }


def _report_of(crash: Crash) -> Report:
    run = crash.run
    report = Report(run.prompt_id, run.mode, None, lambda *_: None, started=run.started)
    report.end("error", Failure.of_death(crash.node))
    return report


class Reports:
    def __init__(self, send: Callable[[str, object, str], None], markers: Path) -> None:
        """`send` takes an event, its data and the id of the client that is to get it.

        `markers` is the folder in which earlier servers left the runs that they died in.
        """
        self._send = send
        self._markers = markers
        self._by_prompt: dict[str, tuple[object, Report]] = {
            it.run.prompt_id: (it.run.client_id, _report_of(it)) for it in find_crashes(markers)
        }
        self._lock = threading.Lock()

    def start(self, prompt_id: str, mode: Mode, client_id: object, problem: str | None) -> Report:
        def send(event: str, data: object) -> None:
            # Without a client id, ComfyUI would send it to everyone.
            if isinstance(client_id, str):
                self._send(event, data, client_id)

        report = Report(prompt_id, mode, problem, send)
        if isinstance(client_id, str):
            run = MarkedRun(prompt_id, client_id, mode, report.started)
            report.marker = RunMarker(self._markers, run)
        with self._lock:
            self._by_prompt.pop(prompt_id, None)
            self._by_prompt[prompt_id] = (client_id, report)
            if len(self._by_prompt) > MAX_RUNS:
                del self._by_prompt[next(iter(self._by_prompt))]
        if problem:
            logger.warning("[Backtrail] %s", problem)
        send("backtrail.report", report.to_json())
        return report

    def get(self, prompt_id: str) -> Report | None:
        return self._by_prompt.get(prompt_id, (None, None))[1]

    def died(self) -> list[Report]:
        """Returns the reports of the runs in which a server died, newest first."""
        with self._lock:
            return [it for _, it in reversed(self._by_prompt.values()) if it.has_died]

    def of_client(self, client_id: str) -> list[Report]:
        """Returns the reports of the runs that a client queued, newest first."""
        with self._lock:
            return [it for owner, it in reversed(self._by_prompt.values()) if owner == client_id]
