"""What it costs to watch a LoRA load, which is the only work for misfits in a run that succeeds.

The model and the LoRA have the layers of SDXL at full size. They are on the meta device, so the
baseline is ComfyUI's matching alone, without reading the file or changing a weight.
"""

import os
import sys
from pathlib import Path

import torch
from ratios import milliseconds, report, side_by_side

sys.path[:0] = [
    str(Path(__file__).parents[1]),
    os.environ["BACKTRAIL_BACKENDS"].split(os.pathsep)[-1],
]

import comfy.cli_args  # noqa: E402

comfy.cli_args.args.cpu = True

import comfy.model_patcher  # noqa: E402
import comfy.sd  # noqa: E402
import comfy.supported_models  # noqa: E402
import comfy.weight_adapter  # noqa: E402

from backtrail.executor.loras import LoraWatcher  # noqa: E402

META = torch.device("meta")
SDXL = {
    **comfy.supported_models.SDXL.unet_config,
    "image_size": 32,
    "in_channels": 4,
    "out_channels": 4,
    "num_classes": "sequential",
    "channel_mult": [1, 2, 4],
    "num_res_blocks": [2, 2, 2],
    "transformer_depth_middle": 10,
    "transformer_depth_output": [0, 0, 0, 2, 2, 2, 10, 10, 10],
    "use_spatial_transformer": True,
    "legacy": False,
}

config = comfy.supported_models.SDXL(SDXL)
config.set_inference_dtype(torch.float16, None)
patcher = comfy.model_patcher.ModelPatcher(config.get_model({}, device=META), META, META)
lora = {}
for path, layer in patcher.model.named_modules():
    if isinstance(layer, torch.nn.Linear):
        lora[f"{path}.lora_up.weight"] = torch.empty(layer.out_features, 32, device=META)
        lora[f"{path}.lora_down.weight"] = torch.empty(32, layer.in_features, device=META)

loads = []
watcher = LoraWatcher(lambda read: loads.append(read()))


def load() -> float:
    return milliseconds(lambda: comfy.sd.load_lora_for_models(patcher, None, lora, 1.0, 0.0))


def load_watched() -> float:
    watcher.install()
    elapsed = load()
    comfy.weight_adapter.adapters.remove(watcher)
    return elapsed


times = side_by_side(load_watched, load, 15)
assert set(loads) == {(None, None)}
sys.exit(
    not report(f"matching a LoRA of {len(lora) // 2} layers, watched / not", *times, "ms", 1.5)
)
