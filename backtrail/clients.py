"""Tells whether a browser page is still connected.

History asks before it offers a page's unsaved edits as lost, since the page may just be
open in another window or on another machine.
"""

from aiohttp import web
from server import PromptServer

from .answers import json_answer


async def _get_client(request: web.Request) -> web.Response:
    connected = request.match_info["client_id"] in PromptServer.instance.sockets
    return json_answer({"connected": connected})


def add_routes(routes: web.RouteTableDef) -> None:
    routes.get("/backtrail/clients/{client_id}")(_get_client)
