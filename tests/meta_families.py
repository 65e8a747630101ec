"""Builds each family in ComfyUI's list on the meta device, and finds out what its layers take.

It runs in a process of its own, with ComfyUI on the path. `read` is what Backtrail reads off a
model. `measured` comes from a forward pass: the text and the output of CLIP vision have widths that
no layer has, and a hook notes the layer that each reaches.
"""

import contextlib
import inspect
import json
from pathlib import Path
from types import SimpleNamespace

import comfy.model_base
import comfy.supported_models
import torch
import yaml

from backtrail.rules.fit.parts import parts_in

META = torch.device("meta")
ODD_TEXT, ODD_VISION = 1237, 1231
CONFIGS = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_bytes())
# These say how often a block repeats, which changes no width.
DEPTHS = {"depth", "layers", "n_layers", "num_layers", "num_blocks", "num_dit_layers"}
DEPTHS |= {"depth_single_blocks", "num_single_layers", "num_visual_blocks", "n_double_layers"}
DEPTHS |= {"num_double_stream_layers", "patch_depth", "n_refiner_layers", "num_refiner_layers"}
WEIGHTS = {"cc_projection.weight": torch.empty(768, 772), "cc_projection.bias": torch.empty(768)}
MASK = {"attention_mask": torch.ones(1, 77, dtype=torch.long)}
POOLED = {"pooled_output": torch.zeros(1, 1280)}
# What some families need in their conditioning beside the text.
EXTRAS = {
    **dict.fromkeys(("Omnigen2", "Boogu", "LTXV", "GenmoMochi"), MASK),
    **dict.fromkeys(("Stable Cascade C", "Stable Cascade B"), POOLED),
    "SeedVR2": {"condition": torch.zeros(2, 17, 1, 16, 16)},
}


class Measured(Exception):
    """Ends a forward pass, which is slow on the meta device."""


def shallow(init):
    def build(self, config, *args, unet_model=comfy.model_base.UNetModel, **options):
        for name, parameter in inspect.signature(unet_model).parameters.items():
            if name in DEPTHS and parameter.default is not None:
                config.unet_config.setdefault(name, 1)
        init(self, config, *args, unet_model=unet_model, **options)

    return build


def build(family):
    config = {}
    for base in reversed(family.__mro__):
        config |= CONFIGS.get(base.__name__, {})
    config |= family.unet_config
    if "channel_mult" in config:
        config["transformer_depth"] = [0]
        config["num_classes"] = "sequential" if config["adm_in_channels"] else None
    built = family(config)
    built.unet_config.pop("disable_self_attentions", None)
    built.set_inference_dtype(torch.float32, None)
    try:
        return built.get_model(WEIGHTS, device=META)
    except TypeError as error:
        # An older ComfyUI may lack an option that a newer one requires.
        del built.unet_config[str(error).split("'")[1]]
        return built.get_model(WEIGHTS, device=META)


def conditioning(model, latent, read, text_width):
    """Returns the network's arguments. An unCLIP model fails here on another width than its own."""
    options = {
        "cross_attn": torch.zeros(len(latent), 77, text_width),
        "pooled_output": torch.zeros(1, read.pooled_width or 768),
        **EXTRAS.get(read.family, {}),
    }
    if read.vision_width:
        image, embedding = torch.zeros(1, 8, ODD_VISION), torch.zeros(1, read.vision_width)
        vision = SimpleNamespace(
            penultimate_hidden_states=image, last_hidden_state=image, image_embeds=embedding
        )
        unclip = {"clip_vision_output": vision, "strength": 1, "noise_augmentation": 0}
        options |= {"clip_vision_output": vision, "unclip_conditioning": [unclip]}
    given = model.extra_conds(noise=latent, latent_image=latent, device="cpu", seed=10, **options)
    values = {name: it.cond for name, it in given.items()}
    return {name: it.to(META) if torch.is_tensor(it) else it for name, it in values.items()}


def measure(model, read, text_width):
    measured, names = {}, {text_width: "text_width", ODD_VISION: "vision_width"}
    is_unclip = hasattr(model, "noise_augmentor")
    wanted = {"text_width", *(["vision_width"] if read.vision_width and not is_unclip else [])}

    def note(layer, inputs):
        given = inputs[0] if inputs and torch.is_tensor(inputs[0]) else torch.empty(())
        if isinstance(layer, torch.nn.Conv2d | torch.nn.Conv3d):
            measured.setdefault("input_channels", given.shape[1])
        elif given.ndim and given.shape[-1] in names:
            weight = next(layer.parameters(), None)
            width = layer.normalized_shape[-1] if weight is None else weight.shape[-1]
            measured.setdefault(names[given.shape[-1]], width)
            return (given.new_empty((*given.shape[:-1], width)), *inputs[1:])
        return None

    def attend(_attention, queries, _keys, _values, *_args, **options):
        # The latent has passed its first layer by the time that a block attends.
        if wanted <= measured.keys():
            raise Measured
        is_split = options.get("skip_reshape") and not options.get("skip_output_reshape")
        return queries.transpose(1, 2).flatten(2) if is_split else queries

    layers = (it for it in model.diffusion_model.modules() if not any(it.children()))
    hooks = [
        layer.register_forward_pre_hook(note)
        for layer in layers
        if hasattr(layer, "weight") or hasattr(layer, "scale")
    ]
    sides = {1: [16], 2: [16, 16], 3: [1, 16, 16]}[model.latent_format.latent_dimensions]
    # SeedVR2 takes the positive and the negative only together.
    latent = torch.zeros(2 if read.family == "SeedVR2" else 1, read.channels, *sides)
    try:
        arguments = conditioning(model, latent, read, text_width)
        if is_unclip:
            measured["vision_width"] = read.vision_width
        arguments["transformer_options"] = {"optimized_attention_override": attend}
        model.model_sampling.to(META)
        with contextlib.suppress(Measured):
            model.apply_model(latent.to(META), torch.ones(len(latent), device=META), **arguments)
        measured["channels"] = latent.shape[1]
    except Exception as error:
        measured["error"] = repr(error)
    for hook in hooks:
        hook.remove()
    return measured


def survey(family):
    try:
        model = build(family)
    except Exception as error:
        return {"error": repr(error)}
    [read] = parts_in(SimpleNamespace(model=model), "MODEL")
    numbers = {name: value for name, value in vars(read).items() if name != "core"}
    measured = measure(model, read, ODD_TEXT)
    if read.text_width and "text_width" not in measured:
        # The network cuts the text up before any layer, which an odd width does not survive.
        measured = measure(model, read, read.text_width)
    return {"read": numbers, "measured": measured}


def main():
    comfy.model_base.BaseModel.__init__ = shallow(comfy.model_base.BaseModel.__init__)
    # Stable Audio loads a few weights as it is built.
    torch.nn.Module.load_state_dict = lambda *_args, **_options: None
    with torch.inference_mode():
        print(json.dumps({it.__name__: survey(it) for it in comfy.supported_models.models}))
