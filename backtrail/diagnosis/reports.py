"""The reports of the latest runs. The executor's thread writes them and the server's reads them."""

import logging
import threading
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Literal

from .findings import Finding
from .policy import Mode

logger = logging.getLogger(__name__)

MAX_RUNS = 200

Status = Literal["running", "success", "error", "interrupted"]


@dataclass(frozen=True)
class Failure:
    node_id: str
    node_type: str
    # Indices of the findings that lie upstream of the node.
    causes: list[int]


@dataclass
class Report:
    """The findings and the outcome of one run. Each change goes to the log and to `send`."""

    prompt_id: str
    mode: Mode
    problem: str | None
    send: Callable[[str, object], None]
    findings: list[Finding] = field(default_factory=list)
    status: Status = "running"
    failure: Failure | None = None
    started: int = field(default_factory=lambda: int(time.time() * 1000))

    def add(self, findings: list[Finding]) -> None:
        start = len(self.findings)
        self.findings.extend(findings)
        for finding in findings:
            if not finding.muted:
                level = logging.INFO if finding.severity == "note" else logging.WARNING
                logger.log(level, "[Backtrail] %s: %s", finding.severity, finding.line())
        added = {"prompt_id": self.prompt_id, "start": start, "findings": [*map(asdict, findings)]}
        self.send("backtrail.findings", added)

    def end(self, status: Status, failure: Failure | None = None) -> None:
        if self.status == "running":
            self.failure, self.status = failure, status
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


class Reports:
    def __init__(self, send: Callable[[str, object, str], None]) -> None:
        """`send` takes an event, its data and the id of the client that is to get it."""
        self._send = send
        self._by_prompt: dict[str, tuple[object, Report]] = {}
        self._lock = threading.Lock()

    def start(self, prompt_id: str, mode: Mode, client_id: object, problem: str | None) -> Report:
        def send(event: str, data: object) -> None:
            # Without a client id, ComfyUI would send it to everyone.
            if isinstance(client_id, str):
                self._send(event, data, client_id)

        report = Report(prompt_id, mode, problem, send)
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

    def of_client(self, client_id: str) -> list[Report]:
        """Returns the reports of the runs that a client queued, newest first."""
        with self._lock:
            return [it for owner, it in reversed(self._by_prompt.values()) if owner == client_id]
