"""ComfyUI's own model classes with a few random weights, so that real samplers run offline.

Each has the widths and channels of its family, so parts that do not belong together fail as the
full-size ones do. Each is built once, since ComfyUI drops a loader's output when the graph changes.
"""

import json
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import comfy.cldm.cldm
import comfy.clip_vision
import comfy.controlnet
import comfy.ldm.flux.redux
import comfy.ldm.models.autoencoder
import comfy.ldm.wan.vae
import comfy.model_patcher
import comfy.sd
import comfy.supported_models
import comfy.supported_models_base
import torch

CPU = torch.device("cpu")

UNET = {
    "image_size": 32,
    "in_channels": 4,
    "out_channels": 4,
    "model_channels": 64,
    "channel_mult": [1, 2],
    "num_res_blocks": [1, 1],
    "transformer_depth": [1, 1],
    "transformer_depth_middle": 1,
    "transformer_depth_output": [1, 1, 1, 1],
    "use_spatial_transformer": True,
    "legacy": False,
}
SD15 = {**UNET, "context_dim": 768}
SDXL = {
    **UNET,
    "context_dim": 2048,
    "adm_in_channels": 2816,
    "num_classes": "sequential",
    "use_linear_in_transformer": True,
}
FLUX = {
    "image_model": "flux",
    "in_channels": 16,
    "out_channels": 16,
    "patch_size": 2,
    "vec_in_dim": 768,
    "context_in_dim": 4096,
    "hidden_size": 64,
    "mlp_ratio": 2.0,
    "num_heads": 2,
    "depth": 1,
    "depth_single_blocks": 1,
    "axes_dim": [8, 12, 12],
    "theta": 10000,
    "qkv_bias": True,
    "guidance_embed": True,
    "txt_ids_dims": [],
}
WAN = {"image_model": "wan2.1", "dim": 96, "ffn_dim": 96, "num_heads": 2, "num_layers": 1}

# By name: the family's class in ComfyUI, and its config.
MODELS = {
    "sd15": ("SD15", SD15),
    "sd15_inpainting": ("SD15", {**SD15, "in_channels": 9}),
    "sdxl": ("SDXL", SDXL),
    "flux": ("Flux", FLUX),
    "wan_t2v": ("WAN21_T2V", {**WAN, "model_type": "t2v"}),
    "wan_i2v": ("WAN21_I2V", {**WAN, "model_type": "i2v", "in_dim": 36}),
    # Wan 2.2's image-to-video models have no CLIP vision layers, so ComfyUI files them so.
    "wan22_i2v": ("WAN21_T2V", {**WAN, "model_type": "t2v", "in_dim": 36}),
}
# By family: the widths of the text and of its pooled form.
TEXT_ENCODERS = {"sd15": (768, 768), "sdxl": (2048, 1280), "flux": (4096, 768), "wan": (4096, None)}
VAES = {"sd15": 4, "sdxl": 4, "flux": 16, "wan": 16, "wan22": 48}
CONTROLNETS = ("sd15", "sdxl")
# By name: the widths of the hidden states and of the embedding.
CLIP_VISIONS = {"h": (1280, 1024), "g": (1664, 1280), "siglip": (1152, 1152)}


def filled(module):
    """ComfyUI leaves parameters uninitialized, since it expects to load them."""
    # Threads wait for each other at every step, which on a busy machine takes 100 times as long.
    torch.set_num_threads(1)
    generator = torch.Generator().manual_seed(0)
    for parameter in module.parameters():
        parameter.data = torch.randn(parameter.shape, generator=generator) * 0.02
    return module


def config_of(name):
    family, unet_config = MODELS[name]
    config = getattr(comfy.supported_models, family)(unet_config)
    config.set_inference_dtype(torch.float32, None)
    return config


@cache
def model(name):
    built = config_of(name).get_model({}, device=CPU)
    filled(built.diffusion_model)
    return comfy.model_patcher.ModelPatcher(built, CPU, CPU)


class Tokenizer:
    def __init__(self, **_options):
        pass

    def tokenize_with_weights(self, text, *_args, **_options):
        return list(text.encode().ljust(77)[:77])


class TextEncoder(torch.nn.Module):
    dtypes = (torch.float32,)

    def __init__(self, width, pooled_width, **_options):
        super().__init__()
        self.pooled_width = pooled_width
        self.tokens = torch.nn.Embedding(256, 16)
        self.projection = torch.nn.Linear(16, width)
        filled(self)

    def reset_clip_options(self):
        pass

    def set_clip_options(self, _options):
        pass

    def encode_token_weights(self, tokens):
        text = self.projection(self.tokens(torch.tensor([tokens])))
        return text, self.pooled_width and text[:, 0, : self.pooled_width]


@cache
def text_encoder(family):
    target = comfy.supported_models_base.ClipTarget(Tokenizer, TextEncoder)
    target.params["width"], target.params["pooled_width"] = TEXT_ENCODERS[family]
    return comfy.sd.CLIP(target)


@cache
def vae(family):
    channels = VAES[family]
    if family.startswith("wan"):
        layers = comfy.ldm.wan.vae.WanVAE(8, channels, temperal_downsample=[False, True, True])
        # ComfyUI takes the width of Wan 2.1's VAE from its weights, but never the channels.
        telling = ("decoder.middle", "decoder.head", "encoder.conv1")
        weights = {key: it for key, it in layers.state_dict().items() if key.startswith(telling)}
        built = comfy.sd.VAE(sd=weights)
        built.first_stage_model, built.latent_channels = filled(layers), channels
        built.patcher = comfy.model_patcher.ModelPatcher(layers, CPU, CPU)
        return built
    sizes = {"ch": 32, "ch_mult": [1, 1, 1, 1], "num_res_blocks": 1, "resolution": 64}
    colours = {"in_channels": 3, "out_ch": 3, "z_channels": channels, "double_z": True}
    params = {"embed_dim": channels, "ddconfig": {**sizes, **colours, "attn_resolutions": []}}
    weights = filled(comfy.ldm.models.autoencoder.AutoencoderKL(**params)).state_dict()
    built = comfy.sd.VAE(sd=weights, config={"params": params})
    built.latent_channels = channels
    return built


@cache
def controlnet(family):
    layers = comfy.cldm.cldm.ControlNet(**config_of(family).unet_config, hint_channels=3)
    return comfy.controlnet.ControlNet(filled(layers), load_device=CPU)


@cache
def clip_vision(name):
    width, embedding_width = CLIP_VISIONS[name]
    config = {
        "model_type": "clip_vision_model",
        "hidden_size": width,
        "projection_dim": embedding_width,
        "hidden_act": "gelu",
        "intermediate_size": 16,
        "num_hidden_layers": 2,
        "num_attention_heads": 2,
        "num_channels": 3,
        "image_size": 16,
        "patch_size": 8,
    }
    # ComfyUI 0.18 reads the config only from a file.
    with TemporaryDirectory() as folder:
        file = Path(folder, "config.json")
        file.write_text(json.dumps(config))
        built = comfy.clip_vision.ClipVisionModel(str(file))
    filled(built.model)
    return built


def style_model():
    """Flux Redux, which takes SigLIP's hidden states. Its inner width would cost 250 MB."""
    layers = comfy.ldm.flux.redux.ReduxImageEncoder(txt_in_features=8)
    layers.redux_down = torch.nn.Linear(24, 4096)
    return comfy.sd.StyleModel(filled(layers))
