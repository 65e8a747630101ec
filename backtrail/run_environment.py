"""Serves what runs run on, for History to keep with each run."""

import asyncio
import threading

from aiohttp import web
from server import PromptServer

from .answers import json_answer
from .environment.state import read_environment, read_uses

# The first reading waits until the server listens, so as not to slow its start. It cannot wait
# for the first run, since a pack that is updated on disk meanwhile is not the code that runs.
_FIRST_READING_SECONDS = 1

_reading = threading.Lock()


def _environment() -> dict[str, object]:
    with _reading:
        return read_environment()


async def _read_soon(_app: web.Application) -> None:
    loop = asyncio.get_running_loop()
    loop.call_later(_FIRST_READING_SECONDS, loop.run_in_executor, None, _environment)


async def _get_environment(_request: web.Request) -> web.Response:
    return json_answer(await asyncio.to_thread(_environment))


async def _post_prompt(request: web.Request) -> web.Response:
    """Gives the environment together with what a prompt uses of it."""
    try:
        body = await request.json()
    except ValueError:
        body = None
    prompt = body.get("prompt") if isinstance(body, dict) else None
    if not isinstance(prompt, dict):
        return json_answer({"error": 'Send JSON with a "prompt", as for POST /prompt.'}, 400)
    answer = await asyncio.to_thread(
        lambda: {"environment": _environment(), "uses": read_uses(prompt)}
    )
    return json_answer(answer)


def add_routes(routes: web.RouteTableDef) -> None:
    routes.get("/backtrail/environment")(_get_environment)
    routes.post("/backtrail/environment")(_post_prompt)
    PromptServer.instance.app.on_startup.append(_read_soon)
