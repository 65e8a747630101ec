"""Has no node. It wraps a function of ComfyUI's, and only forwards."""

import comfy.utils

_upscale = comfy.utils.common_upscale


def common_upscale(*args, **kwargs):
    return _upscale(*args, **kwargs)


comfy.utils.common_upscale = common_upscale
NODE_CLASS_MAPPINGS = {}
