"""Values as users have reported them, with what Backtrail must make of each."""

import zlib
from collections import OrderedDict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import torch
from PIL import Image


class Case(NamedTuple):
    type: str
    value: object
    # "rule severity" on the way into ComfyUI's own nodes, or None for a value with no finding.
    # Commas part several.
    finding: str | None = None
    # What mode `all` passes on; None where it must leave the value alone.
    converted: object = None


class LazyAudio(Mapping):
    """Like the audio of a video loader, for which any reading starts ffmpeg."""

    touches = 0

    def _touch(self, *_args):
        LazyAudio.touches += 1
        raise RuntimeError("The lazy audio was read")

    __getitem__ = __iter__ = __len__ = __bool__ = __repr__ = _touch


def rand(*shape):
    return torch.rand(shape, generator=torch.Generator().manual_seed(1))


def spoiled(tensor, bad):
    tensor.view(-1)[tensor.numel() // 2 + 1] = bad
    return tensor


def audio(waveform, rate=16000):
    return {"waveform": waveform, "sample_rate": rate}


def grey(frames):
    return torch.stack([frames] * 3, dim=-1)


NAN, INF = float("nan"), float("inf")
RGB, PLANE, FRAMES = rand(1, 40, 48, 3), rand(40, 48), rand(2, 40, 48)
BYTES = (RGB[0] * 255).to(torch.uint8)
SCALED = BYTES[None] / 255
BINARY = (rand(1, 40, 48) > 0.5).float()
SAMPLES, WAVE, EMBEDDING = rand(1, 4, 8, 8), rand(1, 1, 1600), rand(1, 77, 8)
PCM = (WAVE * 32767).to(torch.int16)

IMAGES = {
    "good": (RGB,),
    "no batch": (RGB[0], "image.no_batch error", RGB),
    "plane": (PLANE, "image.no_channels error", grey(PLANE[None])),
    "grey frames": (FRAMES, "image.no_channels error", grey(FRAMES)),
    "one grey frame": (PLANE[None], "image.no_channels error", grey(PLANE[None])),
    "one channel": (FRAMES[..., None], "image.one_channel warning", grey(FRAMES)),
    "two readings": (rand(3, 40, 48), "image.ambiguous error"),
    "two readings of four": (rand(4, 40, 48), "image.ambiguous error"),
    "tiny": (rand(3, 4, 3), "image.too_small error"),
    "channels first": (RGB.movedim(-1, 1).contiguous(), "image.channels_first error", RGB),
    "extra axis": (RGB[None], "image.axes error", RGB),
    "two channels": (rand(1, 40, 48, 2), "image.axes error"),
    "list": ([RGB, 1 - RGB], "tensor.list error", torch.cat([RGB, 1 - RGB])),
    "list of frames": ([RGB[0], 1 - RGB[0]], "tensor.list error", torch.cat([RGB, 1 - RGB])),
    "list of sizes": ([RGB, rand(1, 8, 8, 3)], "tensor.list error"),
    "list of planes": ([PLANE] * 3, "tensor.list error"),
    "numpy": (BYTES.numpy(), "tensor.container error", SCALED),
    "numpy flipped": (BYTES.numpy()[..., ::-1], "tensor.container error", SCALED.flip(-1)),
    "numpy with two readings": (np.zeros((3, 40, 48), np.uint8), "tensor.container error"),
    "pil": (Image.fromarray(BYTES.numpy()), "tensor.container error", SCALED),
    "pil palette": (Image.new("P", (48, 40)), "tensor.container error"),
    "path": ("/home/someone/cat.png", "tensor.container error"),
    "uint8": (BYTES[None], "tensor.integers error", SCALED),
    "int64": (BYTES[None].long(), "tensor.integers error"),
    "bfloat16": (RGB.bfloat16(), "tensor.bfloat16 error", RGB.bfloat16().float()),
    "float16": (RGB.half(), "tensor.precision warning", RGB.half().float()),
    "float64": (RGB.double(), "tensor.precision warning", RGB),
    "meta": (RGB.to("meta"), "tensor.meta error"),
    "nan": (spoiled(rand(2, 40, 48, 3), NAN), "tensor.nan error"),
    "inf": (spoiled(rand(2, 40, 48, 3), -INF), "tensor.inf error"),
    "signed": (RGB * 2 - 1, "tensor.range note"),
    "hdr": (RGB * 900, "tensor.range note"),
    "hdr highlight": (spoiled(rand(1, 40, 48, 3), 255), "tensor.range note"),
    "hdr flat": (torch.full((1, 40, 48, 3), 50.0), "tensor.range note"),
    "hdr bright": (RGB * 64, "tensor.range note"),
    "bytes": (BYTES[None].float(), "image.bytes warning"),
    "dark bytes": (BYTES[None].float() // 8, "image.bytes warning"),
    "blended bytes": (RGB * 255, "image.bytes warning"),
    "bytes, no batch": (
        BYTES.float(),
        "image.no_batch error, image.bytes warning",
        BYTES[None].float(),
    ),
    "list with nan": ([RGB, RGB * NAN], "tensor.list error, tensor.nan error"),
    "numpy with inf": ((RGB * INF).numpy(), "tensor.container error, tensor.inf error"),
    "none": (None, "value.none note"),
    "rgba": (rand(1, 40, 48, 4),),
    "overshoot": (RGB * 1.1 - 0.05,),
    "view": (rand(1, 3, 40, 48).movedim(1, -1),),
    "three rows": (rand(1, 3, 48, 3),),
    "empty": (torch.zeros(0, 40, 48, 3),),
    "no rows": (torch.zeros(1, 0, 48, 3),),
}
MASKS = {
    "good": (BINARY,),
    "channel axis": (BINARY[None], "mask.channel_axis warning", BINARY),
    "channel last": (BINARY[..., None], "mask.channel_axis warning", BINARY),
    "channel last, no batch": (BINARY[0, ..., None], "mask.channel_axis warning", BINARY),
    "no batch": (BINARY[0], "mask.no_batch note"),
    "bool, no batch": (BINARY[0].bool(), "mask.no_batch note, tensor.dtype warning", BINARY[0]),
    "five axes": (rand(1, 2, 2, 40, 48), "mask.axes error"),
    "bytes": (BINARY * 255, "mask.bytes warning", BINARY),
    "bool": (BINARY.bool(), "tensor.dtype warning", BINARY),
    "uint8 ones": (BINARY.to(torch.uint8), "tensor.dtype warning", BINARY),
    "labels": (BINARY.long() * 7, "tensor.dtype warning"),
    "colour": (RGB, "mask.axes error"),
    "gradient": (PLANE[None] * 255, "tensor.range note"),
    "placeholder": (torch.zeros(1, 64, 64),),
    "three": (rand(3, 40, 48),),
    "empty": (torch.zeros(0, 40, 48),),
    "one column": (rand(1, 40, 1),),
}
LATENTS = {
    "good": ({"samples": SAMPLES},),
    "nan": ({"samples": spoiled(rand(1, 4, 8, 8), NAN)}, "tensor.nan error"),
    "nan in mask": ({"samples": SAMPLES, "noise_mask": PLANE * NAN}, "tensor.nan error"),
    "inf in mask": ({"samples": SAMPLES, "noise_mask": PLANE * INF}, "tensor.inf error"),
    "nan, no samples": ({"latent": SAMPLES * NAN}, "latent.no_samples error, tensor.nan error"),
    "no samples": ({"latent": SAMPLES}, "latent.no_samples error"),
    "bare": (SAMPLES, "latent.container error", {"samples": SAMPLES}),
    "an image": (RGB, "latent.container error"),
    "numpy": ({"samples": SAMPLES.numpy()}, "tensor.container error", {"samples": SAMPLES}),
    "two axes": ({"samples": PLANE}, "latent.axes warning"),
    "audio": ({"samples": rand(1, 64, 20), "type": "audio"},),
    "video": (OrderedDict(samples=rand(1, 128, 2, 4, 4).bfloat16() * 30, noise_mask=PLANE),),
}
AUDIOS = {
    "good": (audio(WAVE),),
    "no batch": (audio(WAVE[0]), "audio.axes error", audio(WAVE)),
    "two readings": (audio(rand(2, 1600)), "audio.axes error"),
    "samples first": (audio(WAVE.mT), "audio.axes error", audio(WAVE)),
    "pcm": (audio(PCM), "tensor.integers error", audio(PCM / 32768)),
    "float rate": (audio(WAVE, 16000.0), "audio.rate_type warning", audio(WAVE)),
    "no rate": ({"waveform": WAVE}, "audio.no_rate error"),
    "bare": (WAVE, "audio.container error"),
    "nan": (audio(spoiled(rand(1, 2, 800), NAN)), "tensor.nan error"),
    "lazy": (LazyAudio(),),
}
CONDITIONINGS = {
    "good": ([[EMBEDDING, {"pooled_output": rand(1, 8)}]],),
    "not pooled": ([[EMBEDDING, {}], (EMBEDDING.half(), {"pooled_output": None})],),
    "null": ([[None, {}]],),
    "empty": ([],),
    "lone pair": ([EMBEDDING, {}], "conditioning.container error", [[EMBEDDING, {}]]),
    "bare": (EMBEDDING, "conditioning.container error"),
    "text": ("a cat", "conditioning.container error"),
    "dict": ({"embedding": EMBEDDING}, "conditioning.container error"),
    "nan in dict": ({"it": EMBEDDING * NAN}, "conditioning.container error, tensor.nan error"),
    "nan in mask": ([[EMBEDDING, {"mask": BINARY * NAN}]], "tensor.nan error"),
    "inf in reference": ([[EMBEDDING, {"reference_latents": [SAMPLES * INF]}]], "tensor.inf error"),
    "attention mask": ([[EMBEDDING, {"attention_mask": BINARY.log()}]],),
    "no batch": ([[EMBEDDING[0], {}]], "conditioning.unusual note"),
    "nan": ([[EMBEDDING, {"pooled_output": spoiled(rand(1, 8), NAN)}]], "tensor.nan error"),
}
SIGMAS = {
    "good": (torch.tensor([14.6, 1.0, 0.0]),),
    "empty": (torch.tensor([]),),
    "rising": (torch.tensor([0.0, 1.0, 14.6]),),
    "list": ([2, 0.5, 0], "tensor.container error", torch.tensor([2, 0.5, 0])),
    "row": (torch.tensor([[1.0, 0.0]]), "sigmas.axes error", torch.tensor([1.0, 0.0])),
    "table": (PLANE, "sigmas.axes error"),
    "inf": (torch.tensor([INF, 0.0]), "tensor.inf error"),
}
STRINGS = {
    "good": ("a cat",),
    "list": (["a cat"], "scalar.list error", "a cat"),
    "list of two": (["a cat", "a dog"], "scalar.list error"),
    "number": (7, "scalar.type error", "7"),
    "bytes": (b"a cat", "scalar.type error"),
}
INTS = {
    "good": (2**64 - 1,),
    "whole float": (3.0, "scalar.lookalike warning", 3),
    "text": ("3", "scalar.type error", 3),
    "fraction": (3.5, "scalar.type error"),
    "rounded seed": (1.8446744073709552e19, "scalar.type error"),
    "numpy": (np.int64(3), "scalar.lookalike warning", 3),
    "tensor": (torch.tensor(3), "scalar.lookalike warning", 3),
}
FLOATS = {
    "good": (0.5,),
    "int": (3,),
    "numpy double": (np.float64(0.5),),
    "numpy": (np.float32(0.5), "scalar.lookalike warning", 0.5),
    "text": ("0.5", "scalar.type error", 0.5),
    "schedule": ([1.0, 0.5, 0.0], "scalar.list error"),
    "schedule with nan": ([1.0, NAN], "scalar.list error, float.nan error"),
    "nan": (NAN, "float.nan error"),
    "inf": (INF, "float.inf note"),
}
BOOLEANS = {
    "good": (False,),
    "zero": (0, "scalar.lookalike warning", False),
    "text": ("False", "scalar.type error", False),
    "two": (2, "scalar.type error"),
}

CASES = {
    f"{type_name} {name}": Case(type_name, *row)
    for type_name, rows in {
        "IMAGE": IMAGES,
        "MASK": MASKS,
        "LATENT": LATENTS,
        "AUDIO": AUDIOS,
        "CONDITIONING": CONDITIONINGS,
        "SIGMAS": SIGMAS,
        "STRING": STRINGS,
        "INT": INTS,
        "FLOAT": FLOATS,
        "BOOLEAN": BOOLEANS,
    }.items()
    for name, row in rows.items()
}


def fingerprint(value):
    """Equal for equal values of the same classes. JSON, so that a node can report it."""
    if isinstance(value, torch.Tensor):
        data = b"" if value.is_meta else value.double().numpy().tobytes()
        return f"{list(value.shape)} {value.dtype} {zlib.crc32(data)}"
    if isinstance(value, np.ndarray | Image.Image):
        return f"{type(value).__name__} {zlib.crc32(value.tobytes())}"
    if isinstance(value, dict):
        return {key: fingerprint(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [fingerprint(item) for item in value]
    is_plain = isinstance(value, str | bytes | int | float | np.generic)
    return f"{type(value).__name__} {value}" if is_plain else type(value).__name__
