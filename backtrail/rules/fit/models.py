"""Reads a diffusion model's family, and the widths that its layers take."""

import re
from collections.abc import Iterable

from ..values import is_named
from .objects import field, input_width, layers_in, number, shape_of

# What ComfyUI's networks call the layer that the text enters. Most new families reuse a name. For
# one that does not, the width comes from the error.
_TEXT_LAYERS = (
    "txt_in",
    "context_embedder",
    "text_embedding",
    "text_embeddings",
    "text_proj",
    "cap_embedder",
    "cond_in",
    "cond_seq_linear",
    "condition_proj",
    "clip_txt_mapper",
    "llm_cond_norm",
    "condition_embedder.text_embedder",
    "patch_embed.text_proj",
    "time_caption_embed.caption_embedder",
)
_POOLED_LAYERS = ("label_emb", "y_embedder", "vector_in")
_VISION_LAYERS = ("img_emb", "vision_in")
_PICTURE_LAYERS = ("patch_embedding", "img_in.proj", "img_in")


def family_of(value: object) -> str | None:
    """Returns the family of a MODEL as users call it, such as `SD1.5`, or None for other values."""
    config = field(value, "model.model_config")
    if not is_named(config, "BASE"):
        return None
    # ComfyUI's class names drop the point of a version: SD15, WAN21_T2V.
    name = re.sub(r"^(SD|WAN)(\d)(\d)", r"\1\2.\3", type(config).__name__)
    return name.replace("WAN", "Wan ").replace("_", " ")


def network_of(model: object) -> object:
    network = field(model, "diffusion_model")
    # torch.compile keeps the network inside a module of its own.
    compiled = field(network, "_orig_mod")
    return network if compiled is None else compiled


def text_width(network: object) -> int | None:
    """Returns how wide a text the network takes. A ControlNet's is read in the same way."""
    if field(network, "input_blocks") is None:
        return _first_width(network, _TEXT_LAYERS)
    # A UNet has no layer for the text alone: each block's cross-attention takes it as it comes.
    keys = (layer for path, layer in layers_in(network) if path.endswith(".attn2.to_k"))
    return input_width(next(keys, None))


def pooled_width(network: object) -> int | None:
    """Returns the input width of the layer that takes the pooled text, with any sizes beside it."""
    return _first_width(network, _POOLED_LAYERS)


def vision_width(model: object) -> int | None:
    """Returns how wide an output of CLIP vision the model takes."""
    unclip = shape_of(field(model, "noise_augmentor.data_mean"))
    return unclip[-1] if unclip else _first_width(network_of(model), _VISION_LAYERS)


def input_channels(network: object) -> int | None:
    """Returns the channels of a video network's input: the latent's, and those of any images."""
    found = (number(network, f"{path}.in_channels") for path in _PICTURE_LAYERS)
    return next(filter(None, found), None)


def _first_width(network: object, paths: Iterable[str]) -> int | None:
    return next(filter(None, (input_width(field(network, path)) for path in paths)), None)
