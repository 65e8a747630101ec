"""Nodes that make the value of a named case, in each of the ways that a node can."""

import asyncio
import threading
from collections import deque

from comfy.comfy_types import IO
from comfy.nested_tensor import NestedTensor
from comfy_api.latest import io
from comfy_execution.graph_utils import ExecutionBlocker, GraphBuilder

from .factory import node
from .values import CASES, RGB, SAMPLES

CASE = {"case": (list(CASES),)}


class Wildcard(str):
    """Reads as one type and matches all. Overriding `==` also makes it unhashable."""

    def __eq__(self, _other):
        return True

    def __ne__(self, _other):
        return False


class Endless(tuple):
    def __getitem__(self, _index):
        return Wildcard("*")


def make(case):
    return (CASES[case].value,)


async def make_later(case):
    await asyncio.sleep(0.01)
    return make(case)


def make_list(case):
    return ([RGB, *make(case) * 3],)


def expand(case):
    graph = GraphBuilder()
    made = graph.node("BacktrailTestImage", case=case)
    passed = graph.node("BacktrailTestPassImage", value=made.out(0))
    return {"result": (passed.out(0),), "expand": graph.finalize()}


def expand_around(value):
    graph = GraphBuilder()
    passed = graph.node("BacktrailTestPassImage", value=value)
    return {"result": (passed.out(0),), "expand": graph.finalize()}


def expand_to_constant(case):
    return {"result": make(case), "expand": {}}


# Like the nodes of a loop, these have many untyped slots, and None in those that are unused.
SLOTS = ("*",) * 19


def fill_slots(value):
    return (value, *[None] * (len(SLOTS) - 1))


def loop(value):
    graph = GraphBuilder()
    first = graph.node("BacktrailTestSlots", value=value)
    last = graph.node("BacktrailTestSlots", value=first.out(0), salt="last")
    return {"result": tuple(map(last.out, range(len(SLOTS)))), "expand": graph.finalize()}


def repeat(value, shown_as):
    """Runs a copy of a faulty node under that node's id on the canvas, as a loop does."""
    graph = GraphBuilder()
    copy = graph.node("BacktrailTestImage", case="IMAGE no batch", salt="copy")
    copy.set_override_display_id(shown_as)
    return {"result": (copy.out(0),), "expand": graph.finalize()}


def expand_to_failure(value):
    graph = GraphBuilder()
    failing = graph.node("BacktrailTestFailAbove", image=value, value=11)
    return {"result": (failing.out(0),), "expand": graph.finalize()}


class BacktrailTestForgetful:
    """Once it has run, it declares its inputs only to the server, and no more to the executor."""

    CATEGORY = "backtrail/test"
    FUNCTION = "run"
    RETURN_TYPES = ("IMAGE",)
    has_run = False

    @classmethod
    def INPUT_TYPES(cls):
        if cls.has_run and threading.current_thread() is not threading.main_thread():
            raise OSError("The folder has gone")
        return {"required": {"value": ("IMAGE",)}}

    def run(self, value):
        type(self).has_run = True
        return (value,)


RETURNS = {
    "good": ("a cat",),
    "list": ["a cat"],
    "deque": deque(["a cat"]),
    "bare": "a cat",
    "bare in dict": {"ui": {"text": ["shown"]}, "result": "a cat"},
    "bare number": 7,
    "none": None,
    "too few": (),
    "only ui": {"ui": {"text": ["shown"]}},
    "too many": ("a cat", "a dog"),
    "blocked": ExecutionBlocker(None),
    "blocked result": {"result": ExecutionBlocker(None)},
    "blocked slot": (ExecutionBlocker(None),),
}


class BacktrailTestV3(io.ComfyNode):
    @classmethod
    def define_schema(cls):
        return io.Schema(
            node_id=cls.__name__,
            category="backtrail/test",
            inputs=[io.Combo.Input("case", list(CASES)), io.String.Input("salt", optional=True)],
            outputs=[io.Image.Output(display_name="picture")],
        )

    @classmethod
    def execute(cls, case, salt=""):
        return io.NodeOutput(*make(case), ui={"text": ["shown"]})


class BacktrailTestV3Async(BacktrailTestV3):
    @classmethod
    async def execute(cls, case, salt=""):
        return io.NodeOutput(*await make_later(case))


def nested(case):
    return ({"samples": NestedTensor([SAMPLES, CASES[case].value["samples"]])},)


NODES = {
    made.__name__: made
    for made in (
        *(node(name.title(), (name,), make, CASE) for name in {it.type for it in CASES.values()}),
        BacktrailTestV3,
        BacktrailTestV3Async,
        node("Async", ("IMAGE",), make_later, CASE),
        node("Enum", (IO.IMAGE,), make, CASE),
        node("List", ("IMAGE",), make_list, CASE, OUTPUT_IS_LIST=(True,)),
        node("NotList", ("STRING",), lambda: ("a cat",), OUTPUT_IS_LIST=(True,)),
        node("Pair", ("IMAGE", "IMAGE"), lambda case: (RGB, *make(case)), CASE),
        node("Any", ("*",), make, CASE),
        node("Union", ("IMAGE,MASK",), make, CASE),
        node("Combo", (["a", "b"],), make, CASE),
        node("Match", (io.MatchType.io_type,), make, CASE),
        node("Wildcard", (Wildcard("IMAGE"),), make, CASE),
        node("Endless", Endless(("IMAGE",)), lambda case: make(case) * 3, CASE),
        node("Nested", ("LATENT",), nested, CASE),
        node("Expand", ("IMAGE",), expand, CASE),
        node("ExpandAround", ("IMAGE",), expand_around, {"value": ("IMAGE",)}),
        node("ExpandToConstant", ("IMAGE",), expand_to_constant, CASE),
        node("Return", ("STRING",), lambda case: RETURNS[case], {"case": (list(RETURNS),)}),
        node("Short", ("IMAGE", "IMAGE"), lambda: (RGB,)),
        node("OnlyUi", ("IMAGE",), lambda: {"ui": {"text": ["shown"]}}, OUTPUT_NODE=True),
        node("Slots", SLOTS, fill_slots, {"value": ("*",)}),
        node("Loop", SLOTS, loop, {"value": ("*",)}),
        node("Repeat", ("*",), repeat, {"value": ("*",), "shown_as": ("STRING", {})}),
        node("ExpandToFailure", ("IMAGE",), expand_to_failure, {"value": ("IMAGE",)}),
        BacktrailTestForgetful,
        node("BareImage", ("IMAGE",), lambda: RGB),
        node("BareLatent", ("LATENT",), lambda: {"samples": SAMPLES}),
        node(
            "Changed",
            ("IMAGE",),
            lambda: (RGB,),
            IS_CHANGED=classmethod(lambda _cls, **_inputs: float("nan")),
            VALIDATE_INPUTS=classmethod(lambda _cls: True),
        ),
    )
}
