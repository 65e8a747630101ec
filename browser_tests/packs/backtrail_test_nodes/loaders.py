"""Loaders of the small models. Their choices look like files, though nothing is read."""

from . import small_loras, small_models

small_loras.write_files()

NODES = {}
TITLES = {}


def loader(name, title, outputs, widget, choices, load):
    """`choices` maps the stem of each file to what `load` takes for it."""
    files = {f"{stem}.safetensors": choice for stem, choice in choices.items()}
    members = {
        "CATEGORY": "backtrail/small models",
        "FUNCTION": "run",
        "RETURN_TYPES": outputs,
        "INPUT_TYPES": classmethod(lambda _cls: {"required": {widget: (list(files),)}}),
        "run": lambda _self, **values: load(files[values[widget]]),
    }
    node_type = f"BacktrailSmall{name}"
    NODES[node_type], TITLES[node_type] = type(node_type, (), members), title


def load_checkpoint(name):
    family = name.split("_")[0].removesuffix("22")
    return small_models.model(name), small_models.text_encoder(family), small_models.vae(family)


loader(
    "Checkpoint",
    "Load Small Checkpoint",
    ("MODEL", "CLIP", "VAE"),
    "ckpt_name",
    {name: name for name in small_models.MODELS},
    load_checkpoint,
)
loader(
    "TextEncoder",
    "Load Small Text Encoder",
    ("CLIP",),
    "clip_name",
    {f"text_encoder_{family}": family for family in small_models.TEXT_ENCODERS},
    lambda family: (small_models.text_encoder(family),),
)
loader(
    "VAE",
    "Load Small VAE",
    ("VAE",),
    "vae_name",
    {f"vae_{family}": family for family in small_models.VAES},
    lambda family: (small_models.vae(family),),
)
loader(
    "ControlNet",
    "Load Small ControlNet",
    ("CONTROL_NET",),
    "control_net_name",
    {f"canny_{family}": family for family in small_models.CONTROLNETS},
    lambda family: (small_models.controlnet(family),),
)
loader(
    "CLIPVision",
    "Load Small CLIP Vision",
    ("CLIP_VISION",),
    "clip_name",
    {f"clip_vision_{name}": name for name in small_models.CLIP_VISIONS},
    lambda name: (small_models.clip_vision(name),),
)
loader(
    "StyleModel",
    "Load Small Style Model",
    ("STYLE_MODEL",),
    "style_model_name",
    {"redux_flux": None},
    lambda _choice: (small_models.style_model(),),
)
