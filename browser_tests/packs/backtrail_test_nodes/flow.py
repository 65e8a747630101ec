"""Nodes that pass values on, hold a run, or show what reached them."""

import asyncio
import gc
import weakref

import torch
from aiohttp import web
from comfy.model_management import throw_exception_if_processing_interrupted
from comfy_execution.graph_utils import GraphBuilder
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


async def fail_later(value):
    await asyncio.sleep(0.01)
    fail(value)


def fail_in_expansion(value):
    graph = GraphBuilder()
    graph.node("BacktrailTestFail", value=value)
    return {"result": (), "expand": graph.finalize()}


def invert_again(value, shown_as):
    """Like a loop's next round, whose nodes show as those on the canvas."""
    graph = GraphBuilder()
    inverted = graph.node("ImageInvert", image=value)
    inverted.set_override_display_id(shown_as)
    return {"result": (inverted.out(0),), "expand": graph.finalize()}


def run_out_of_memory(value):
    """Asks torch for an exabyte if it gets more than one picture."""
    return (torch.empty(2**58) if len(value) > 1 else value,)


def need_axes(value, axes):
    if value.ndim < axes:
        raise ValueError(f"This node needs {axes} axes")
    return (value,)


def passing(name, type_name, run=lambda value: (value,)):
    return node(name, (type_name,), run, {"value": (type_name,)})


NODES = {
    made.__name__: made
    for made in (
        passing("PassImage", "IMAGE"),
        passing("PassLatent", "LATENT"),
        passing("PassInt", "INT"),
        passing("PassAny", "*"),
        node("NeedsAxes", ("IMAGE",), need_axes, {"value": ("IMAGE",), "axes": ("INT", {})}),
        passing("Track", "IMAGE", track),
        passing("Hungry", "IMAGE", run_out_of_memory),
        passing("Gate", "IMAGE", wait_at_gate),
        node(
            "ApiKey",
            ("STRING",),
            lambda api_key: (api_key,),
            {"api_key": ("STRING", {"default": ""})},
        ),
        node(
            "InvertAgain", ("IMAGE",), invert_again, {"value": ("IMAGE",), "shown_as": ("STRING",)}
        ),
        node("Show", (), show, {"value": ("*",)}, OUTPUT_NODE=True),
        node("Fail", (), fail, {"value": ("*",)}, OUTPUT_NODE=True),
        node("FailLater", (), fail_later, {"value": ("*",)}, OUTPUT_NODE=True),
        node("FailInExpansion", (), fail_in_expansion, {"value": ("*",)}, OUTPUT_NODE=True),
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
