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
Send = Callable[[str, object, str], None]


@dataclass(frozen=True)
class Failure:
    node_id: str
    node_type: str
    # Indices of the findings that lie upstream of the node.
    causes: list[int]


@dataclass
class Report:
    """Tells the log, and the one client that queued the run, of each change."""

    prompt_id: str
    mode: Mode
    send: Send
    client_id: str | None = None
    problem: str | None = None
    findings: list[Finding] = field(default_factory=list)
    status: Status = "running"
    failure: Failure | None = None
    started: int = field(default_factory=lambda: int(time.time() * 1000))

    def begin(self) -> None:
        if self.problem:
            logger.warning("[Backtrail] %s", self.problem)
        self._tell("backtrail.report", self.to_json())

    def add(self, findings: list[Finding]) -> None:
        start = len(self.findings)
        self.findings.extend(findings)
        for finding in findings:
            if not finding.muted:
                level = logging.INFO if finding.severity == "note" else logging.WARNING
                logger.log(level, "[Backtrail] %s: %s", finding.severity, finding.line())
        news = {"prompt_id": self.prompt_id, "start": start, "findings": [*map(asdict, findings)]}
        self._tell("backtrail.findings", news)

    def end(self, status: Status, failure: Failure | None = None) -> None:
        if self.status == "running":
            self.failure, self.status = failure, status
            self._tell("backtrail.report", self.to_json())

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

    def _tell(self, event: str, data: object) -> None:
        # Without a client id, ComfyUI would send it to everyone.
        if self.client_id is not None:
            self.send(event, data, self.client_id)


class Reports:
    def __init__(self) -> None:
        self._by_prompt: dict[str, Report] = {}
        self._lock = threading.Lock()

    def keep(self, report: Report) -> None:
        with self._lock:
            self._by_prompt.pop(report.prompt_id, None)
            self._by_prompt[report.prompt_id] = report
            if len(self._by_prompt) > MAX_RUNS:
                del self._by_prompt[next(iter(self._by_prompt))]

    def get(self, prompt_id: str) -> Report | None:
        return self._by_prompt.get(prompt_id)

    def of_client(self, client_id: str) -> list[Report]:
        """Newest first."""
        with self._lock:
            return [it for it in reversed(self._by_prompt.values()) if it.client_id == client_id]
