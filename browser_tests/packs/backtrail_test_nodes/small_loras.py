"""LoRA files for the small models, which ComfyUI's own loaders and those of packs can read."""

from pathlib import Path

import folder_paths
import torch
from safetensors.torch import save_file

TO_K = "lora_unet_input_blocks_1_1_transformer_blocks_0_attn2_to_k"
TO_Q = "lora_unet_input_blocks_1_1_transformer_blocks_0_attn2_to_q"
WORDS = "text_encoders.projection"


def lora(layer, outputs, inputs):
    return {f"{layer}.lora_up.weight": (outputs, 1), f"{layer}.lora_down.weight": (1, inputs)}


# By file, the shape of each tensor.
LORAS = {
    "watercolor_sd15": lora(TO_K, 64, 768),
    "watercolor_sdxl": lora(TO_K, 64, 2048),
    "watercolor_flux": lora("diffusion_model.txt_in", 64, 4096),
    "slow_pan_wan": lora("diffusion_model.blocks.0.self_attn.q", 96, 96),
    # SDXL's `to_q` has the same shape, so half of this one applies there.
    "sketch_sd15": lora(TO_K, 64, 768) | lora(TO_Q, 64, 64),
    "words_sd15": lora(WORDS, 768, 16),
    "portrait_sd15": lora(TO_K, 64, 768) | lora(WORDS, 768, 16),
    # Under its name in Diffusers, this layer is a third of one of ComfyUI's.
    "diffusers_flux": lora("transformer.transformer_blocks.0.attn.to_q", 64, 64),
    "loha_sd15": {f"{TO_K}.hada_w{it}_a": (64, 1) for it in "12"}
    | {f"{TO_K}.hada_w{it}_b": (1, 768) for it in "12"},
    "lokr_sd15": {f"{TO_K}.lokr_w1": (8, 24), f"{TO_K}.lokr_w2": (8, 32)},
    "difference_sd15": {f"{TO_K}.diff": (64, 768)},
    "damaged_sd15": {f"{TO_K}.lora_up.weight": (64, 1)},
}


def write_files():
    """Leaves a file that exists alone, since a run records the dates of its files."""
    folder = Path(folder_paths.models_dir, "loras")
    folder.mkdir(parents=True, exist_ok=True)
    for name, shapes in LORAS.items():
        file = folder / f"{name}.safetensors"
        if not file.exists():
            save_file({key: torch.full(shape, 0.1) for key, shape in shapes.items()}, file)
