"""Graphs whose parts belong together run on real samplers, with no finding in any mode."""

import pytest

from comfy_host import core
from sampling import (
    image_to_image,
    image_to_video,
    rewired,
    text_to_image,
    with_controlnet,
    with_custom_sampler,
    with_lora,
    with_pipe,
)

MODES = ("off", "report", "image", "all", "error")


def inpainting():
    prompt = image_to_image("sd15_inpainting")
    encode = core(
        "VAEEncodeForInpaint", mask=["mask", 0], grow_mask_by=0, **prompt["latent"]["inputs"]
    )
    return {**prompt, "mask": core("SolidMask", value=0.4, width=32, height=32), "latent": encode}


def with_mask_of_another_size():
    prompt = image_to_image("sd15")
    prompt["mask"] = core("SolidMask", value=0.5, width=50, height=20)
    prompt["masked"] = core("SetLatentNoiseMask", samples=["latent", 0], mask=["mask", 0])
    return rewired(prompt, "sampler", latent_image="masked")


# All but the videos start from an empty latent of 4 channels, or from an encoded image.
FITTING = {
    "SD1.5 with a LoRA": with_lora(text_to_image("sd15"), "portrait_sd15"),
    "a LoRA for the text encoder alone": with_lora(text_to_image("sd15"), "words_sd15"),
    "a wrong LoRA at strength 0": with_lora(text_to_image("sd15"), "watercolor_flux", 0.0),
    "SD1.5 with a ControlNet": with_controlnet(text_to_image("sd15"), "sd15"),
    "a mask of another size": with_mask_of_another_size(),
    "an inpainting model": inpainting(),
    "SDXL with both": with_controlnet(with_lora(text_to_image("sdxl"), "watercolor_sdxl"), "sdxl"),
    "Flux with a guider": with_custom_sampler(
        with_lora(text_to_image("flux"), "watercolor_flux"), "BasicGuider"
    ),
    "Flux in a pipe": with_pipe(image_to_image("flux")),
    "Wan from text": with_lora(text_to_image("wan_t2v"), "slow_pan_wan"),
    "Wan from text, which ignores a start image": image_to_video("wan_t2v"),
    "Wan from an image": image_to_video("wan_i2v", vision="h"),
}


@pytest.mark.parametrize("name", FITTING)
def test_a_fitting_graph_is_clean_and_unchanged_in_every_mode(host, name):
    results = set()
    for number, mode in enumerate(MODES):
        # An unused input makes the sampler's cached output miss, so that it runs in each mode.
        outcome = host.run(rewired(FITTING[name], "sampler", salt=str(number)), mode)
        assert outcome.succeeded, outcome.message("execution_error")["exception_message"]
        assert "sampler" not in outcome.cached
        assert outcome.findings == []
        results.add(str(outcome.seen("show")))
    assert len(results) == 1
