"""Prompts that run ComfyUI's real samplers on the test pack's small models."""

from comfy_host import core, node

SETTINGS = {"steps": 1, "cfg": 2.0, "sampler_name": "euler", "scheduler": "simple", "denoise": 1.0}
IMAGE = core("EmptyImage", width=32, height=32, batch_size=1, color=0x336699)
_WIDGETS = {
    "Checkpoint": ("ckpt_name", ""),
    "TextEncoder": ("clip_name", "text_encoder_"),
    "VAE": ("vae_name", "vae_"),
    "ControlNet": ("control_net_name", "canny_"),
    "CLIPVision": ("clip_name", "clip_vision_"),
    "StyleModel": ("style_model_name", "redux_"),
}


def load(kind, name):
    widget, prefix = _WIDGETS[kind]
    return core(f"BacktrailSmall{kind}", **{widget: f"{prefix}{name}.safetensors"})


def rewired(prompt, node_id, **inputs):
    """The prompt with some inputs of one node replaced. A string is that node's first output."""
    links = {name: [it, 0] if it in list(prompt) else it for name, it in inputs.items()}
    changed = {**prompt[node_id], "inputs": {**prompt[node_id]["inputs"], **links}}
    return {**prompt, node_id: changed}


def text_to_image(model, *, text=None, vae=None):
    """`text` and `vae` name the families of separate loaders, in place of the checkpoint's."""
    clip = ["encoder", 0] if text else ["model", 1]
    texts = {"positive": ["positive", 0], "negative": ["negative", 0]}
    return {
        "model": load("Checkpoint", model),
        **({"encoder": load("TextEncoder", text)} if text else {}),
        **({"vae": load("VAE", vae)} if vae else {}),
        "positive": core("CLIPTextEncode", clip=clip, text="a cat"),
        "negative": core("CLIPTextEncode", clip=clip, text="blurry"),
        "latent": core("EmptyLatentImage", width=32, height=32, batch_size=1),
        "sampler": core(
            "KSampler", model=["model", 0], latent_image=["latent", 0], seed=0, **texts, **SETTINGS
        ),
        "decode": core(
            "VAEDecode", samples=["sampler", 0], vae=["vae", 0] if vae else ["model", 2]
        ),
        "show": node("Show", value="decode"),
    }


def image_to_image(model, *, vae=None):
    prompt = text_to_image(model, vae=vae)
    encode = core("VAEEncode", pixels=["image", 0], vae=prompt["decode"]["inputs"]["vae"])
    return {**prompt, "image": IMAGE, "latent": encode}


def image_to_video(model, *, vae=None, vision=None, start="WanImageToVideo"):
    prompt = text_to_image(model, vae=vae)
    prompt["image"] = IMAGE
    prompt["latent"] = core(
        start,
        positive=["positive", 0],
        negative=["negative", 0],
        vae=prompt["decode"]["inputs"]["vae"],
        start_image=["image", 0],
        width=32,
        height=32,
        length=5,
        batch_size=1,
    )
    if vision:
        prompt = rewired(with_vision(prompt, vision), "latent", clip_vision_output="seen")
    outputs = {"positive": ["latent", 0], "negative": ["latent", 1], "latent_image": ["latent", 2]}
    return rewired(prompt, "sampler", **outputs)


def with_vision(prompt, name):
    seen = core("CLIPVisionEncode", clip_vision=["vision", 0], image=["image", 0], crop="center")
    return {**prompt, "image": IMAGE, "vision": load("CLIPVision", name), "seen": seen}


def with_controlnet(prompt, family, name="control"):
    texts = {it: prompt["sampler"]["inputs"][it] for it in ("positive", "negative")}
    applied = f"{name} applied"
    apply = core(
        "ControlNetApplyAdvanced",
        control_net=[name, 0],
        image=["image", 0],
        **{"strength": 1.0, "start_percent": 0.0, "end_percent": 1.0, **texts},
    )
    prompt = {**prompt, "image": IMAGE, name: load("ControlNet", family), applied: apply}
    return rewired(prompt, "sampler", positive=[applied, 0], negative=[applied, 1])


def with_lora(prompt, name, strength=1.0):
    lora = core(
        "LoraLoader",
        model=["model", 0],
        clip=prompt["positive"]["inputs"]["clip"],
        lora_name=f"{name}.safetensors",
        strength_model=strength,
        strength_clip=strength,
    )
    prompt = rewired({**prompt, "lora": lora}, "sampler", model="lora")
    return rewired(rewired(prompt, "positive", clip=["lora", 1]), "negative", clip=["lora", 1])


def with_custom_sampler(prompt, guider=None):
    """Replaces the KSampler with SamplerCustom, or with SamplerCustomAdvanced and the guider."""
    given = prompt["sampler"]["inputs"]
    model, positive, negative = given["model"], given["positive"], given["negative"]
    shared = {"sampler": ["euler", 0], "sigmas": ["sigmas", 0]}
    shared["latent_image"] = given["latent_image"]
    guided = {"model": model, "positive": positive, "negative": negative, "cfg": 2.0}
    prompt = {
        **prompt,
        "euler": core("KSamplerSelect", sampler_name="euler"),
        "sigmas": core("BasicScheduler", model=model, scheduler="simple", steps=1, denoise=1.0),
        "sampler": core("SamplerCustom", add_noise=True, noise_seed=0, **guided, **shared),
    }
    if guider is None:
        return prompt
    inputs = {
        "BasicGuider": {"model": model, "conditioning": positive},
        "CFGGuider": guided,
        "DualCFGGuider": {"model": model, "cond1": positive, "cond2": positive}
        | {"negative": negative, "cfg_conds": 2.0, "cfg_cond2_negative": 2.0, "style": "regular"},
    }
    return {
        **prompt,
        "noise": core("RandomNoise", noise_seed=0),
        "guider": core(guider, **inputs[guider]),
        "sampler": core(
            "SamplerCustomAdvanced", noise=["noise", 0], guider=["guider", 0], **shared
        ),
    }


def with_pack_sampler(prompt, name="Step", **more):
    given = prompt["sampler"]["inputs"]
    parts = {"model": given["model"], "positive": given["positive"]}
    return {**prompt, "sampler": node(name, latent=given["latent_image"], **parts, **more)}


def with_pipe(prompt):
    """One node bundles the parts, and another samples and decodes."""
    prompt = with_pack_sampler(prompt, "Pipe", vae=prompt["decode"]["inputs"]["vae"])
    return {**prompt, "decode": node("PipeSampler", pipe=["sampler", 0])}
