"""Nodes for the tests in which a value goes to another pack than the one that made it."""

import nodes
import torch

TYPES = ("IMAGE", "MASK", "LATENT", "AUDIO", "CONDITIONING", "SIGMAS")
TYPES += ("INT", "FLOAT", "STRING", "BOOLEAN")


def copy(name, original, **members):
    return type(f"Other{name}", (nodes.NODE_CLASS_MAPPINGS[f"BacktrailTest{original}"],), members)


def showing(type_name):
    declared = {"required": {"value": (type_name,)}}
    return copy(f"Show{type_name.title()}", "Show", INPUT_TYPES=classmethod(lambda _cls: declared))


class OtherAddsBatchAxis:
    """Takes a mask as [H,W], as many packs do."""

    FUNCTION = "run"
    RETURN_TYPES = ("MASK",)

    @classmethod
    def INPUT_TYPES(cls):
        return {"required": {"value": ("MASK",)}}

    def run(self, value):
        return (value[None],)


class OtherNeedsBatchAxis(OtherAddsBatchAxis):
    def run(self, value):
        _batch, _height, _width = value.shape
        return (value,)


class OtherPicksByIndex:
    """Fails on a wrong index before it is called, while it says which inputs it needs."""

    FUNCTION = "run"
    RETURN_TYPES = ()
    OUTPUT_NODE = True

    @classmethod
    def INPUT_TYPES(cls):
        return {"required": {"value": ("INT",)}}

    def check_lazy_status(self, value):
        return [f"input{value:d}"]


class OtherFailsOnAll:
    FUNCTION = "run"
    RETURN_TYPES = ()
    OUTPUT_NODE = True

    @classmethod
    def INPUT_TYPES(cls):
        return {"optional": {"image": ("IMAGE",), **dict.fromkeys("abcd", ("MASK",))}}

    def run(self, **_inputs):
        raise ValueError("This node fails")


class OtherRunsOutOfMemory(OtherFailsOnAll):
    def run(self, **_inputs):
        raise torch.OutOfMemoryError("Allocation on device")


NODE_CLASS_MAPPINGS = {
    made.__name__: made
    for made in (
        *(copy(name, name) for name in ("Show", "Fail", "Gate", "PassAny", "PassImage")),
        copy("ImageSwitch", "PassImage"),
        copy("DisplayAny", "Show"),
        *map(showing, TYPES),
        OtherAddsBatchAxis,
        OtherNeedsBatchAxis,
        OtherPicksByIndex,
        OtherFailsOnAll,
        OtherRunsOutOfMemory,
    )
}
