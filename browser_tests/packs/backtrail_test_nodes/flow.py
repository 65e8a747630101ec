"""Nodes that pass values on, hold a run, or show what reached them."""

import asyncio
import gc
import weakref

from aiohttp import web
from comfy.model_management import throw_exception_if_processing_interrupted
from server import PromptServer

from .factory import node
from .values import LazyAudio, fingerprint

_gate = {"is_open": False}
_tracked = weakref.WeakValueDictionary()


@PromptServer.instance.routes.post("/backtrail-test/open-gate")
async def open_gate(_request):
    _gate["is_open"] = True
    return web.Response()


@PromptServer.instance.routes.get("/backtrail-test/tracked")
async def count_tracked(_request):
    gc.collect()
    return web.json_response(len(_tracked))


def track(value):
    copy = value.clone()
    _tracked[id(copy)] = copy
    return (copy,)


async def wait_at_gate(value):
    """Keeps the run going until a test opens the gate, or interrupts."""
    while not _gate["is_open"]:
        throw_exception_if_processing_interrupted()
        await asyncio.sleep(0.01)
    _gate["is_open"] = False
    return (value,)


def show(value):
    return {"ui": {"seen": [fingerprint(value)], "lazy_touches": [LazyAudio.touches]}}


def fail(value):
    raise ValueError("This node fails")


def passing(name, type_name, run=lambda value: (value,)):
    return node(name, (type_name,), run, {"value": (type_name,)})


NODES = {
    made.__name__: made
    for made in (
        passing("PassImage", "IMAGE"),
        passing("PassLatent", "LATENT"),
        passing("PassInt", "INT"),
        passing("PassAny", "*"),
        passing("Track", "IMAGE", track),
        passing("Gate", "IMAGE", wait_at_gate),
        node(
            "ApiKey",
            ("STRING",),
            lambda api_key: (api_key,),
            {"api_key": ("STRING", {"default": ""})},
        ),
        node("Show", (), show, {"value": ("*",)}, OUTPUT_NODE=True),
        node("Fail", (), fail, {"value": ("*",)}, OUTPUT_NODE=True),
        node(
            "TakesAll",
            (),
            show,
            {"value": ("IMAGE",)},
            OUTPUT_NODE=True,
            VALIDATE_INPUTS=classmethod(lambda _cls, input_types: True),
        ),
    )
}
