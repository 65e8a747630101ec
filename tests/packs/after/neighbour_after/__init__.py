"""Loads after Backtrail: wraps the executor, calling on by keyword, and registers types."""

import inspect

import execution
from aiohttp import web
from server import PromptServer

seen = (
    ["get_output_data is async"] if inspect.iscoroutinefunction(execution.get_output_data) else []
)
_execute, _from_returns = execution.execute, execution.get_output_from_returns


def execute(server, dynprompt, caches, current_item, *rest):
    seen.append(f"execute {current_item}")
    return _execute(server, dynprompt, caches, current_item, *rest)


def get_output_from_returns(return_values, obj):
    seen.append(f"returns {type(obj).__name__}")
    return _from_returns(return_values=return_values, obj=obj)


execution.execute, execution.get_output_from_returns = execute, get_output_from_returns


@PromptServer.instance.routes.get("/neighbour-after")
async def get_seen(_request):
    return web.json_response(seen)


class MakeSize:
    FUNCTION = "run"
    RETURN_TYPES = ("SIZE",)

    @classmethod
    def INPUT_TYPES(cls):
        return {"required": {"salt": ("STRING", {})}}

    def run(self, salt):
        return (-1,)


def backtrail_register_types(TypeValidator):
    TypeValidator.add_type("SIZE", lambda size: size >= 0, lambda size: 1 / 0, severity="warning")
    TypeValidator.add_type("IMAGE", lambda value: False)


NODE_CLASS_MAPPINGS = {"MakeSize": MakeSize}
