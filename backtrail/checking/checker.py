"""Checking as a whole: whether it is on, its default mode, and the start of each run."""

import logging
import os
from collections.abc import Mapping

import comfy.model_management
import torch
from comfy_execution.graph import DynamicPrompt

from ..rules.faults import Host
from .cache import OutputCache
from .graph import Graph
from .packs import register_types_of_packs
from .policy import read_mode, read_policy
from .reports import Report, Reports, Send
from .run import Run

logger = logging.getLogger(__name__)

MODE_VARIABLE = "BACKTRAIL_TYPE_CONFORMANCE"


class Checker:
    def __init__(self, send: Send) -> None:
        self.reports = Reports()
        # Why checking has turned itself off, if it has.
        self.unsupported: str | None = None
        self.default_mode, self.problem = read_mode(
            os.environ.get(MODE_VARIABLE) or "report", MODE_VARIABLE
        )
        if self.problem:
            logger.warning("[Backtrail] %s", self.problem)
        self._send = send
        self._skipped_types: set[str] = set()

    def turn_off(self, error: Exception) -> None:
        if self.unsupported is None:
            self.unsupported = " ".join(f"{type(error).__name__}: {error}".split())
            logger.warning(
                "[Backtrail] Type checking is off: the executor is not as expected (%s).",
                self.unsupported,
            )

    def skip(self, node_type: str) -> None:
        """One odd node is no reason to stop checking the others."""
        if node_type not in self._skipped_types:
            self._skipped_types.add(node_type)
            logger.warning("[Backtrail] Could not check a node of %s.", node_type, exc_info=True)

    def start(
        self,
        prompt: object,
        prompt_id: str,
        extra_data: Mapping[str, object],
        targets: list[str],
        cache: OutputCache,
    ) -> Run:
        policy, problem = read_policy(extra_data.get("backtrail"), self.default_mode)
        if policy.mode != "off":
            register_types_of_packs()
        client_id = extra_data.get("client_id")
        client_id = client_id if isinstance(client_id, str) else None
        report = Report(prompt_id, policy.mode, self._send, client_id, problem)
        run = Run(Graph(DynamicPrompt(prompt), targets), cache, policy, _host(), report)
        self.reports.keep(report)
        report.begin()
        return run


def _host() -> Host:
    float16 = comfy.model_management.intermediate_dtype() is torch.float16
    return Host(float16, comfy.model_management.intermediate_device().type)
