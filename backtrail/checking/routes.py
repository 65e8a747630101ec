"""Starts checking, and serves what it finds. docs/http.md describes the routes."""

import platform
from pathlib import Path

import execution
import torch
from aiohttp import web
from comfyui_version import __version__ as comfyui_version
from server import PromptServer

from .checker import Checker
from .hook import Hook
from .packs import version_in


def _answer(data: object, status: int = 200) -> web.Response:
    return web.json_response(data, status=status, headers={"Cache-Control": "no-store"})


def add_routes(routes: web.RouteTableDef) -> None:
    # Looked up at each use, since other packs wrap it.
    checker = Checker(lambda *message: PromptServer.instance.send_sync(*message))
    Hook(checker).install(execution)

    @routes.get("/backtrail/status")
    async def get_status(_request: web.Request) -> web.Response:
        versions = {
            "backtrail": version_in(Path(__file__).parents[2]),
            "comfyui": comfyui_version,
            "python": platform.python_version(),
            "torch": str(torch.__version__),
        }
        return _answer(
            {
                "default_mode": checker.default_mode,
                "problem": checker.problem,
                "unsupported": checker.unsupported,
                "versions": versions,
            }
        )

    @routes.get("/backtrail/findings")
    async def get_reports(request: web.Request) -> web.Response:
        client_id = request.query.get("client_id")
        if not client_id:
            return _answer({"error": "Give the client_id that queued the runs."}, 400)
        return _answer([report.to_json() for report in checker.reports.of_client(client_id)])

    @routes.get("/backtrail/findings/{prompt_id}")
    async def get_report(request: web.Request) -> web.Response:
        report = checker.reports.get(request.match_info["prompt_id"])
        if report is None:
            return _answer({"error": "No such run has started, or it is too old."}, 404)
        return _answer(report.to_json())
