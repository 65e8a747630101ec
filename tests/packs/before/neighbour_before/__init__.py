"""Loads before Backtrail: wraps the executor as profilers do, and registers types."""

import execution
from aiohttp import web
from server import PromptServer

seen = []
_execute, _from_returns = execution.execute, execution.get_output_from_returns


async def execute(*args, **kwargs):
    seen.append(f"execute {args[3]}")
    return await _execute(*args, **kwargs)


def get_output_from_returns(return_values, obj):
    seen.append(f"returns {type(obj).__name__}")
    return _from_returns(return_values, obj)


execution.execute, execution.get_output_from_returns = execute, get_output_from_returns


@PromptServer.instance.routes.get("/neighbour-before")
async def get_seen(_request):
    return web.json_response(seen)


class MakePoint:
    FUNCTION = "run"
    RETURN_TYPES = ("POINT", "BUGGY")

    @classmethod
    def INPUT_TYPES(cls):
        return {"required": {"salt": ("STRING", {})}}

    def run(self, salt):
        return ([1, 2], "anything")


def backtrail_register_types(TypeValidator):
    TypeValidator.add_type(
        "POINT",
        lambda value: None if isinstance(value, tuple) else "A point is a tuple.",
        lambda value: (value[1], value[0]),
        expected="tuple[x, y]",
        hint="Return (x, y)",
    )
    TypeValidator.add_type("BUGGY", lambda value: 1 / 0)


NODE_CLASS_MAPPINGS = {"MakePoint": MakePoint}
