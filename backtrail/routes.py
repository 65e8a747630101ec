"""Starts checking, and serves what it finds. docs/http.md describes the routes."""

import logging
import os
from pathlib import Path

import folder_paths
from aiohttp import web
from server import PromptServer

from .answers import json_answer
from .diagnosis.policy import read_mode
from .diagnosis.reports import Reports
from .environment.packs import versions
from .executor.hook import Hook

MODE_VARIABLE = "BACKTRAIL_TYPE_CONFORMANCE"
_NO_SUCH_RUN = {"error": "No such run has started, or it is too old."}


def add_routes(routes: web.RouteTableDef) -> None:
    default_mode, problem = read_mode(os.environ.get(MODE_VARIABLE) or "report", MODE_VARIABLE)
    if problem:
        logging.getLogger(__name__).warning("[Backtrail] %s", problem)
    markers = Path(folder_paths.get_system_user_directory("backtrail"), "running")
    # `send_sync` is looked up at each use, since other packs wrap it.
    reports = Reports(lambda *message: PromptServer.instance.send_sync(*message), markers)
    hook = Hook(default_mode, reports)
    hook.install()

    @routes.get("/backtrail/status")
    async def get_status(_request: web.Request) -> web.Response:
        status = {"default_mode": default_mode, "problem": problem}
        return json_answer({**status, "unsupported": hook.unsupported, "versions": versions()})

    @routes.get("/backtrail/findings")
    async def get_reports(request: web.Request) -> web.Response:
        client_id = request.query.get("client_id")
        if not client_id:
            return json_answer({"error": "Give the client_id that queued the runs."}, 400)
        return json_answer([report.to_json() for report in reports.of_client(client_id)])

    @routes.get("/backtrail/findings/{prompt_id}")
    async def get_report(request: web.Request) -> web.Response:
        report = reports.get(request.match_info["prompt_id"])
        return json_answer(report.to_json()) if report else json_answer(_NO_SUCH_RUN, 404)

    @routes.get("/backtrail/crashes")
    async def get_crashes(_request: web.Request) -> web.Response:
        return json_answer([report.to_json() for report in reports.died()])

    @routes.get("/backtrail/values/{prompt_id}")
    async def get_values(request: web.Request) -> web.Response:
        report = reports.get(request.match_info["prompt_id"])
        return json_answer(report.values.to_json()) if report else json_answer(_NO_SUCH_RUN, 404)
