"""The parts that a value holds, each with the numbers that decide what it fits.

One value can hold many: a conditioning has its text and its ControlNets, a guider a model too, and
a pack's pipe all of them.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import ClassVar

from ..values import as_dict, as_items, as_tensor, is_named
from . import models
from .objects import field, fields_of, input_width, number, shape_of

# Beyond this many, the values in a container are data, such as points, or it holds itself.
_MAX_VALUES = 2000
_MAX_CONTROLNETS = 64
_FAMILY_BY_TEXT_WIDTH = {768: "SD1.5", 1024: "SD2", 2048: "SDXL", 4096: "SD3"}


@dataclass(frozen=True, eq=False)
class Part:
    # The type of the output that such a part starts from.
    type_name: ClassVar[str]
    # The object that stays the same while nodes clone the value around it.
    core: object


@dataclass(frozen=True, eq=False)
class Model(Part):
    type_name = "MODEL"
    family: str
    channels: int | None
    is_video: bool
    input_channels: int | None
    text_width: int | None
    pooled_width: int | None
    vision_width: int | None
    # False if a pack made or wraps the network, and so may adapt what it is given.
    is_stock: bool


@dataclass(frozen=True, eq=False)
class Vae(Part):
    type_name = "VAE"
    channels: int | None
    is_video: bool


@dataclass(frozen=True, eq=False)
class TextEncoder(Part):
    type_name = "CLIP"


@dataclass(frozen=True, eq=False)
class Text(Part):
    type_name = "CONDITIONING"
    width: int
    has_pooled: bool


@dataclass(frozen=True, eq=False)
class ControlNet(Part):
    type_name = "CONTROL_NET"
    width: int | None
    family: str | None
    # ComfyUI's object around the network, which checks some things itself.
    holder: object


@dataclass(frozen=True, eq=False)
class VisionEncoder(Part):
    type_name = "CLIP_VISION"
    # Those of the hidden states and of the embedding.
    widths: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Vision(Part):
    type_name = "CLIP_VISION_OUTPUT"
    widths: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Frames(Part):
    """Pictures or a latent."""

    # The width and the height.
    size: tuple[int, int] | None
    count: int
    channels: int


@dataclass(frozen=True, eq=False)
class Pictures(Frames):
    type_name = "IMAGE"


@dataclass(frozen=True, eq=False)
class Latent(Frames):
    type_name = "LATENT"
    axes: int
    # True for one inside a conditioning, such as the start image of a video.
    is_guide: bool

    def is_empty(self) -> bool:
        tensor = as_tensor(self.core)
        return tensor is None or tensor.is_meta or not tensor.count_nonzero()


def parts_in(value: object, type_name: str | None) -> Iterator[Part]:
    """`type_name` is the declared type, which tells a mask from a latent and a pack's own CLIP."""
    values = [value]
    # The list grows as containers are opened, the outer ones first.
    for item in islice(values, _MAX_VALUES):
        entries = fields_of(item) if is_named(item, "CFGGuider") else as_dict(item)
        items = as_items(item) or []
        if entries and shape_of(entries.get("samples")):
            yield from _latent(entries["samples"], is_guide=False)
        elif entries and "cross_attn" in entries:
            # A guider keeps each text among its options.
            yield from _in_conditioning(entries["cross_attn"], entries)
        elif len(items) == 2 and shape_of(items[0]) and (options := as_dict(items[1])) is not None:
            yield from _in_conditioning(items[0], options)
        elif entries or items:
            values += islice(entries.values() if entries else items, _MAX_VALUES)
        elif shape := shape_of(item):
            yield from _pictures(item, shape, type_name if item is value else None)
        elif item is not None and type(item) not in (str, int, float, bool):
            yield from _in_object(item, type_name if item is value else None)


def _in_object(value: object, type_name: str | None) -> Iterator[Part]:
    if family := models.family_of(value):
        yield _model(value, family)
    elif type_name == "VAE" or is_named(value, "VAE"):
        yield Vae(value, number(value, "latent_channels"), number(value, "latent_dim") == 3)
    elif type_name == "CLIP" or is_named(value, "CLIP"):
        layers = field(value, "cond_stage_model")
        yield TextEncoder(value if layers is None else layers)
    elif type_name == "CLIP_VISION" or is_named(value, "ClipVisionModel"):
        hidden = input_width(field(value, "model.vision_model.encoder"))
        embedding = number(value, "model.visual_projection.out_features")
        yield VisionEncoder(value, tuple(filter(None, (hidden, embedding))))
    elif is_named(value, "ControlBase"):
        yield from _controlnets(value)
    else:
        yield from _vision(value)


def _in_conditioning(text: object, options: dict[object, object]) -> Iterator[Part]:
    if len(shape := shape_of(text)) >= 3:
        yield Text(text, shape[-1], options.get("pooled_output") is not None)
    # With a text of its own, a ControlNet need not take the model's.
    if "cross_attn_controlnet" not in options:
        yield from _controlnets(options.get("control"))
    yield from _vision(options.get("clip_vision_output"))
    for unclip in as_items(options.get("unclip_conditioning")) or []:
        yield from _vision((as_dict(unclip) or {}).get("clip_vision_output"))
    references = as_items(options.get("reference_latents")) or []
    for guide in (options.get("concat_latent_image"), *references):
        yield from _latent(guide, is_guide=True)


def _model(patcher: object, family: str) -> Model:
    model = field(patcher, "model")
    network = models.network_of(model)
    options = as_dict(field(patcher, "model_options")) or {}
    is_wrapped = "model_function_wrapper" in options or bool(as_dict(field(patcher, "wrappers")))
    replaced = as_dict(field(patcher, "object_patches")) or {}
    is_wrapped |= any(type(it) is str and it.startswith("diffusion_model") for it in replaced)
    return Model(
        core=model,
        family=family,
        channels=number(model, "latent_format.latent_channels"),
        is_video=number(model, "latent_format.latent_dimensions") == 3,
        input_channels=models.input_channels(network),
        # Zero123 projects a text of another width before its network gets it.
        text_width=None
        if field(model, "cc_projection") is not None
        else models.text_width(network),
        pooled_width=models.pooled_width(network),
        vision_width=models.vision_width(model),
        is_stock=type(network).__module__.startswith("comfy.") and not is_wrapped,
    )


def _controlnets(control: object) -> Iterator[ControlNet]:
    """Yields each of a chain of ControlNets."""
    for _ in range(_MAX_CONTROLNETS):
        if control is None:
            return
        # A Control-LoRA has only weights until it runs, and then borrows the model's layers.
        weights = as_dict(field(control, "control_weights"))
        network = field(control, "control_model")
        width = _control_lora_width(weights) if weights else models.text_width(network)
        # The network's class names its family, as ControlNetFlux does, or else its width does.
        name = "" if weights else type(network).__name__
        family = name.removesuffix("Model").replace("ControlNet", "")
        if "ControlNet" not in name or not family:
            family = _FAMILY_BY_TEXT_WIDTH.get(width or 0, "")
        if width:
            yield ControlNet(weights or network, width, family or None, control)
        control = field(control, "previous_controlnet")


def _control_lora_width(weights: dict[object, object]) -> int | None:
    keys = (key for key in weights if type(key) is str and key.endswith(".attn2.to_k.down"))
    shape = shape_of(weights.get(next(keys, None)))
    return shape[1] if len(shape) > 1 else None


def _vision(output: object) -> Iterator[Vision]:
    names = ("penultimate_hidden_states", "last_hidden_state", "image_embeds")
    shapes = [shape_of(field(output, name)) for name in names]
    if widths := tuple(dict.fromkeys(shape[-1] for shape in shapes if shape)):
        yield Vision(output, widths)


def _latent(samples: object, *, is_guide: bool) -> Iterator[Latent]:
    shape = shape_of(samples)
    if 3 <= len(shape) <= 5 and all(shape):
        size = (shape[-1], shape[-2]) if len(shape) > 3 else None
        count = shape[2] if len(shape) == 5 else shape[0]
        yield Latent(samples, size, count, shape[1], len(shape), is_guide)


def _pictures(tensor: object, shape: tuple[int, ...], type_name: str | None) -> Iterator[Pictures]:
    """Yields nothing for a malformed value, whose axes mean something else."""
    if not all(shape):
        return
    if type_name == "IMAGE" and len(shape) == 4 and shape[3] in (1, 3, 4):
        yield Pictures(tensor, (shape[2], shape[1]), shape[0], shape[3])
    elif type_name == "MASK" and len(shape) in (2, 3):
        yield Pictures(tensor, (shape[-1], shape[-2]), shape[0] if len(shape) == 3 else 1, 1)
