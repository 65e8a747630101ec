"""Nodes that take ComfyUI's own types as those of packs do, and fail if the parts do not fit."""

import comfy.model_management
import comfy.sd
import comfy.utils
import folder_paths
import nodes
import torch
from comfy_execution.graph_utils import GraphBuilder

from .factory import node

SAMPLED = {"model": ("MODEL",), "positive": ("CONDITIONING",), "latent": ("LATENT",)}
LORAS = {"model": ("MODEL",), "clip": ("CLIP",), "names": ("STRING",), "strength": ("FLOAT",)}
ERRORS = {
    "memory": lambda: torch.OutOfMemoryError("Tried to allocate 768 MiB; 2048 MiB must match."),
    "interrupt": comfy.model_management.InterruptProcessingException,
    "unrelated": lambda: ValueError("The scheduler is not known"),
    "other sizes": lambda: RuntimeError("mat1 and mat2 shapes cannot be multiplied (2x3 and 5x7)"),
}


def step(model, positive, latent):
    """Calls the network itself, so it neither refits a latent nor leaves out a start image."""
    text, options = positive[0]
    samples = latent["samples"]
    if (image := options.get("concat_latent_image")) is not None:
        samples = torch.cat([samples, options["concat_mask"].repeat(1, 4, 1, 1, 1), image], 1)
    comfy.model_management.load_model_gpu(model)
    return ({"samples": model.model.apply_model(samples, torch.ones(1), c_crossattn=text)},)


def sample_pipe(pipe):
    texts = (pipe["positive"], pipe["positive"])
    sampler = (0, 1, 1.0, "euler", "simple")
    [latent] = nodes.common_ksampler(pipe["model"], *sampler, *texts, pipe["latent"])
    return nodes.VAEDecode().decode(pipe["vae"], latent)


def expand_to_step(**parts):
    graph = GraphBuilder()
    return {
        "result": (graph.node("BacktrailTestStep", **parts).out(0),),
        "expand": graph.finalize(),
    }


def fail_with(error, **_values):
    raise ERRORS[error]()


def halve_and_add(latent):
    samples = latent["samples"]
    halved = torch.nn.functional.avg_pool2d(samples, 2)
    return ({"samples": samples + torch.nn.functional.interpolate(halved, scale_factor=2)},)


def load_loras(model, clip, names, strength):
    for name in names.split():
        tensors = comfy.utils.load_torch_file(folder_paths.get_full_path("loras", name))
        model, clip = comfy.sd.load_lora_for_models(model, clip, tensors, strength, strength)
    return model, clip


_kept = {}


def load_loras_once(model, clip, names, strength):
    """Keeps its result, as all-in-one loaders do, which run again at each change of the prompt."""
    key = (model, clip, names, strength)
    if key not in _kept:
        _kept.clear()
        _kept[key] = load_loras(*key)
    return _kept[key]


NODES = {
    made.__name__: made
    for made in (
        node("Step", ("LATENT",), step, SAMPLED),
        node("ExpandToStep", ("LATENT",), expand_to_step, SAMPLED),
        node("Pipe", ("PIPE",), lambda **parts: (parts,), {**SAMPLED, "vae": ("VAE",)}),
        node("PipeSampler", ("IMAGE",), sample_pipe, {"pipe": ("PIPE",)}),
        node("FailWith", ("LATENT",), fail_with, {**SAMPLED, "error": (list(ERRORS),)}),
        node(
            "CutOut",
            ("IMAGE",),
            lambda image, mask: (image * mask[..., None],),
            {"image": ("IMAGE",), "mask": ("MASK",)},
        ),
        node(
            "AddLatents",
            ("LATENT",),
            lambda first, second: ({"samples": first["samples"] + second["samples"]},),
            {"first": ("LATENT",), "second": ("LATENT",)},
        ),
        node("HalveAndAdd", ("LATENT",), halve_and_add, {"latent": ("LATENT",)}),
        node("Loras", ("MODEL", "CLIP"), load_loras, LORAS),
        node("LorasOnce", ("MODEL", "CLIP"), load_loras_once, LORAS),
    )
}
