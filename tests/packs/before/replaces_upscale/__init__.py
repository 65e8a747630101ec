"""Has no node. It replaces a function of ComfyUI's with one that fails at certain widths."""

import sys

import comfy.utils

_upscale = comfy.utils.common_upscale


def common_upscale(samples, width, height, upscale_method, crop):
    if width == 1313:
        raise ValueError("This pack cannot do that width")
    if width == 1314:
        sys.exit()
    return _upscale(samples, width, height, upscale_method, crop)


comfy.utils.common_upscale = common_upscale
NODE_CLASS_MAPPINGS = {}
