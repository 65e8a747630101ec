"""A run that fails because two parts do not belong together names both."""

import json

import pytest

from comfy_host import core, node
from sampling import (
    image_to_image,
    image_to_video,
    load,
    rewired,
    text_to_image,
    with_controlnet,
    with_custom_sampler,
    with_lora,
    with_pack_sampler,
    with_pipe,
    with_vision,
)

WRONG_TEXT = text_to_image("sdxl", text="sd15")
TEXT = ("fit.text_encoder", "encoder", "model")
CONTROL = ("fit.controlnet", "control", "model")
VAE = ("fit.vae", "vae", "model")
VISION = ("fit.clip_vision", "vision", "model")


def shown(prompt, last):
    return {**prompt, "show": node("Show", value=last)}


def with_switches(prompt):
    """Puts nodes that clone, reroute and combine between the loaders and the sampler."""
    prompt = with_lora(prompt, "words_sd15")
    prompt["skip"] = core("CLIPSetLastLayer", clip=["lora", 1], stop_at_clip_layer=-2)
    prompt["switch"], prompt["switch 2"] = (node("PassAny", value=it) for it in ("skip", "switch"))
    prompt["zero"] = core("ConditioningZeroOut", conditioning=["positive", 0])
    prompt["any model"] = node("PassAny", value="lora")
    prompt = rewired(prompt, "positive", clip="switch 2")
    return rewired(prompt, "sampler", negative="zero", model="any model")


def with_redux(vision):
    prompt = with_vision(text_to_image("flux"), vision)
    prompt["style"] = load("StyleModel", "flux")
    prompt["styled"] = core(
        "StyleModelApply",
        conditioning=["positive", 0],
        style_model=["style", 0],
        clip_vision_output=["seen", 0],
        strength=1.0,
        strength_type="multiply",
    )
    return rewired(prompt, "sampler", positive="styled")


def refined_by_flux():
    prompt = text_to_image("flux")
    first = {f"first {name}": it for name, it in text_to_image("sd15").items()}
    for made in first.values():
        made["inputs"] = {
            name: [f"first {it[0]}", it[1]] if isinstance(it, list) else it
            for name, it in made["inputs"].items()
        }
    del first["first show"]
    return rewired({**prompt, **first}, "sampler", latent_image="first sampler")


def cut_out(mask_width, frames, masks):
    prompt = {
        "image": core("EmptyImage", width=32, height=32, batch_size=frames, color=0),
        "inverted": core("ImageInvert", image=["image", 0]),
        "mask": core("EmptyImage", width=mask_width, height=32, batch_size=masks, color=0),
        "red": core("ImageToMask", image=["mask", 0], channel="red"),
        "cut": node("CutOut", image=["inverted", 0], mask=["red", 0]),
    }
    return shown(prompt, "cut")


def latents(taker, **inputs):
    prompt = {
        "even": core("EmptyLatentImage", width=64, height=64, batch_size=1),
        "odd": core("EmptyLatentImage", width=72, height=64, batch_size=1),
        "taker": node(taker, **{name: [it, 0] for name, it in inputs.items()}),
    }
    return shown(prompt, "taker")


def with_longer_video():
    prompt = image_to_video("wan_i2v")
    prompt["video"] = core("EmptyHunyuanLatentVideo", width=32, height=32, length=9, batch_size=1)
    return rewired(prompt, "sampler", latent_image="video")


def joined_texts():
    prompt = rewired(WRONG_TEXT, "negative", clip=["model", 1])
    texts = {"conditioning_to": ["negative", 0], "conditioning_from": ["positive", 0]}
    return shown({**prompt, "joined": core("ConditioningConcat", **texts)}, "joined")


# The graph; the rule, the node to change and the other side; and words of the message.
MISFITS = {
    "SD1.5 text into SDXL": (WRONG_TEXT, TEXT, "is 768 wide, and SDXL takes 2048"),
    "SDXL text into Flux": (
        text_to_image("flux", text="sdxl"),
        TEXT,
        "2048 wide, and Flux takes 4096",
    ),
    "SDXL text into Wan": (text_to_image("wan_t2v", text="sdxl"), TEXT, "Wan 2.1 T2V takes 4096"),
    "Flux text into SD1.5": (text_to_image("sd15", text="flux"), TEXT, "SD1.5 takes 768"),
    "text with no pooled form into SDXL": (text_to_image("sdxl", text="wan"), TEXT, "4096 wide"),
    "only the negative is wrong": (rewired(WRONG_TEXT, "positive", clip=["model", 1]), TEXT, "768"),
    "through clones and switches": (with_switches(WRONG_TEXT), TEXT, "768 wide"),
    "wrong text into a right ControlNet": (with_controlnet(WRONG_TEXT, "sdxl"), TEXT, "768 wide"),
    "SamplerCustom": (with_custom_sampler(WRONG_TEXT), TEXT, "768 wide"),
    "BasicGuider": (with_custom_sampler(WRONG_TEXT, "BasicGuider"), TEXT, "768 wide"),
    "DualCFGGuider": (with_custom_sampler(WRONG_TEXT, "DualCFGGuider"), TEXT, "768 wide"),
    "a pack's sampler": (with_pack_sampler(text_to_image("sd15", text="sdxl")), TEXT, "2048 wide"),
    "a sampler in an expansion": (
        with_pack_sampler(text_to_image("sd15", text="sdxl"), "ExpandToStep"),
        TEXT,
        "2048 wide",
    ),
    "a pack's pipe": (with_pipe(WRONG_TEXT), TEXT, "768 wide"),
    "two texts are joined": (joined_texts(), ("fit.texts", "encoder", "model"), "768 wide"),
    "a 4-channel VAE decodes Flux": (
        text_to_image("flux", vae="sd15"),
        VAE,
        "It has 4 channels, and the latents of Flux have 16",
    ),
    "the same inside a pack's sampler": (with_pipe(text_to_image("flux", vae="sd15")), VAE, "Flux"),
    "a video VAE decodes SD1.5": (text_to_image("sd15", vae="wan"), VAE, "has 16 channels"),
    "a video VAE decodes Flux": (
        text_to_image("flux", vae="wan"),
        ("fit.video_vae", "vae", "model"),
        "is for video models",
    ),
    "a VAE decodes an empty latent": (
        rewired(text_to_image("sd15", vae="flux"), "decode", samples="latent"),
        ("fit.vae_latent", "vae", "latent"),
        "It has 16 channels, and the latent has 4",
    ),
    "a 16-channel VAE encodes for SD1.5": (
        image_to_image("sd15", vae="flux"),
        VAE,
        "It has 16 channels, and the latents of SD1.5 have 4",
    ),
    "a 4-channel VAE encodes for Flux": (image_to_image("flux", vae="sd15"), VAE, "has 4 channels"),
    "the VAE of Wan 2.2 encodes a start image": (
        image_to_video("wan22_i2v", vae="wan22"),
        VAE,
        "It has 48 channels",
    ),
    "the VAE of SD1.5 does": (image_to_video("wan_i2v", vae="sd15"), VAE, "It has 4 channels"),
    "the latent of SD1.5 into Flux": (
        refined_by_flux(),
        ("fit.latent", "first model", "model"),
        "It has 4 channels, and Flux takes 16",
    ),
    "an empty latent that a pack's sampler does not refit": (
        with_pack_sampler(text_to_image("flux")),
        ("fit.latent", "latent", "model"),
        "It has 4 channels, and Flux takes 16",
    ),
    "an SD1.5 ControlNet on SDXL": (
        with_controlnet(text_to_image("sdxl"), "sd15"),
        CONTROL,
        "This ControlNet is for SD1.5, and the model is SDXL. It takes text 768 wide",
    ),
    "an SDXL ControlNet on SD1.5": (
        with_controlnet(text_to_image("sd15"), "sdxl"),
        CONTROL,
        "SDXL",
    ),
    "an SD1.5 ControlNet on Flux": (
        with_controlnet(text_to_image("flux"), "sd15"),
        CONTROL,
        "Flux",
    ),
    "the first of two ControlNets, in a guider": (
        with_custom_sampler(
            with_controlnet(with_controlnet(text_to_image("sdxl"), "sd15"), "sdxl", "second"),
            "CFGGuider",
        ),
        CONTROL,
        "is for SD1.5",
    ),
    "CLIP vision for Wan": (image_to_video("wan_i2v", vision="g"), VISION, "1664 wide, and 1280"),
    "CLIP vision for a style model": (
        with_redux("h"),
        ("fit.clip_vision", "vision", "style"),
        "1280 wide, and 1152",
    ),
    "a start image into a text-to-video model": (
        with_pack_sampler(image_to_video("wan_t2v")),
        ("fit.text_to_video", "model", "latent"),
        "It takes 16 channels, and got 36",
    ),
    "no start image for an image-to-video model": (
        with_pack_sampler(rewired(image_to_video("wan_i2v"), "sampler", positive="positive")),
        ("fit.image_to_video", "model", "latent"),
        "It takes 36 channels, and got 16",
    ),
    "the inputs of another video model": (
        image_to_video("wan22_i2v", start="WanFunControlToVideo"),
        ("fit.image_to_video", "model", "latent"),
        "It takes 36 channels, and got 48",
    ),
    "an image and a mask": (
        cut_out(48, 1, 1),
        ("fit.size", "mask", "image"),
        "48x32, and the other is 32x32",
    ),
    "their frames": (
        cut_out(32, 5, 2),
        ("fit.frames", "mask", "image"),
        "has 2, and the other has 5",
    ),
    "a video and its start image": (
        with_longer_video(),
        ("fit.frames", "latent", "video"),
        "has 2, and the other has 3",
    ),
    "an odd latent and an even one": (
        latents("AddLatents", first="even", second="odd"),
        ("fit.size", "odd", "even"),
        "9x8, and the other is 8x8",
    ),
    "an odd latent alone": (
        latents("HalveAndAdd", latent="odd"),
        ("fit.odd_size", "odd", "taker"),
        "It is 9x8, and that side came back as 8",
    ),
}


def misfits(outcome):
    found = outcome.fields("rule", "node_id", "against")
    return [it for it in found if it[0].startswith("fit.")]


@pytest.mark.parametrize("name", MISFITS)
def test_a_misfit_is_the_cause_and_names_both_sides(host, name):
    prompt, expected, words = MISFITS[name]
    outcome = host.run(prompt)
    assert not outcome.succeeded
    assert misfits(outcome) == [expected], outcome.message("execution_error")["exception_message"]
    cause = outcome.findings[outcome.report["failure"]["causes"][0]]
    assert (cause["rule"], cause["severity"]) == (expected[0], "error")
    assert words in cause["message"]


def test_cached_loaders_inside_subgraphs_are_named_with_their_files(host):
    host.run(WRONG_TEXT)
    # The frontend flattens a subgraph into ids such as these.
    text = json.dumps(WRONG_TEXT).replace('"encoder"', '"7:3:1"').replace('["model"', '["7:2"')
    prompt = json.loads(text)
    prompt["7:2"] = prompt.pop("model")
    outcome, lines = host.logged(lambda: host.run(prompt, "error"))

    assert {"7:3:1", "7:2", "positive"} <= outcome.cached
    [finding] = outcome.findings
    assert {
        "node_id": "7:3:1",
        "node_type": "BacktrailSmallTextEncoder",
        "file": "text_encoder_sd15.safetensors",
        "against": "7:2",
        "against_type": "BacktrailSmallCheckpoint",
        "against_file": "sdxl.safetensors",
        "expected": "width 2048",
        "received": "width 768",
        "repaired_by": None,
    }.items() <= finding.items()
    [line] = [it for it in lines if "fit.text_encoder" in it]
    assert "text_encoder_sd15.safetensors" in line
    assert "sdxl.safetensors" in line


def test_of_two_misfits_the_one_that_raised_comes_first(host):
    encoded = image_to_image("sdxl", vae="flux")
    outcome = host.run({**WRONG_TEXT, **{it: encoded[it] for it in ("image", "vae", "latent")}})
    assert "mat1 and mat2" in outcome.message("execution_error")["exception_message"]
    assert misfits(outcome) == [TEXT, VAE]
    assert outcome.report["failure"]["causes"] == [0, 1]


@pytest.mark.parametrize("error", ["memory", "interrupt", "unrelated", "other sizes"])
def test_a_failure_of_another_kind_gets_no_misfit(host, error):
    wrong = with_controlnet(WRONG_TEXT, "sd15")
    outcome = host.run(with_pack_sampler(wrong, "FailWith", error=error))
    assert not outcome.succeeded
    assert outcome.findings == []


def test_sizes_that_agree_get_no_misfit(host):
    # SDXL's sampler needs the pooled text, which a pack's own step leaves out.
    outcome = host.run(with_pack_sampler(text_to_image("sdxl")))
    assert outcome.report["failure"]["node_id"] == "sampler"
    assert outcome.findings == []


def test_mode_off_looks_for_none_and_a_mute_marks_it(host):
    assert host.run(WRONG_TEXT, "off").findings == []
    muted = [{"node_type": "BacktrailSmallTextEncoder", "rule": "fit.text_encoder"}]
    assert host.run(WRONG_TEXT, "report", muted=muted).fields("muted") == [(True,)]
