"""The server's side of web/standIns.js: nodes that behave as those of popular packs do."""

import itertools

from server import PromptServer

from .factory import node

_counter = itertools.count(1)
SEED = ("INT", {"default": -1, "min": -1, "max": 2**50, "control_after_generate": False})


def _show(**_inputs):
    return {"ui": {"text": [f"result {next(_counter)}"]}}


def _fail_if_wide(image):
    if image.shape[2] > 64:
        raise ValueError("too wide")
    return ()


def _display(name, **inputs):
    """An output node with another result at every run."""
    always = classmethod(lambda _cls, **_inputs: float("nan"))
    return node(
        name, (), _show, {"image": ("IMAGE",), **inputs}, OUTPUT_NODE=True, IS_CHANGED=always
    )


def _spread_global_seed(request):
    """Counts the global seed up, gives it to every node, and tells the page."""
    nodes = request["prompt"].values()
    for source in (it for it in nodes if it.get("class_type") == "BacktrailTestGlobalSeed"):
        seed = source["inputs"]["seed"] + 1
        for inputs in (it["inputs"] for it in nodes):
            if isinstance(inputs.get("seed"), int):
                inputs["seed"] = seed
        PromptServer.instance.send_sync("backtrail-test-seed", seed)
    return request


PromptServer.instance.add_on_prompt_handler(_spread_global_seed)

NODES = {
    made.__name__: made
    for made in (
        _display("ShowText"),
        _display("Preview"),
        _display("Echo", text=("STRING", {"default": ""})),
        node("Broadcast", (), lambda image: (), {"image": ("IMAGE",)}),
        node("FailIfWide", (), _fail_if_wide, {"image": ("IMAGE",)}, OUTPUT_NODE=True),
        node("RandomSeed", ("INT",), lambda seed: (seed,), {"seed": SEED}),
        node("GlobalSeed", (), lambda seed: (), {"seed": SEED}, OUTPUT_NODE=True),
    )
}
