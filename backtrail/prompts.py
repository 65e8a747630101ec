"""Tells History the seeds and links of a run as the server has them."""

from aiohttp import web
from server import PromptServer

from .answers import json_answer
from .executor.queued import accepted_prompt


async def _get_prompt(request: web.Request) -> web.Response:
    prompt = accepted_prompt(PromptServer.instance.prompt_queue, request.match_info["prompt_id"])
    return json_answer(prompt)


def add_routes(routes: web.RouteTableDef) -> None:
    routes.get("/backtrail/prompts/{prompt_id}")(_get_prompt)
