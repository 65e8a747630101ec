"""The rules for misfits, on what real ComfyUI does not have: new families and hostile objects."""

from types import SimpleNamespace

import pytest
import torch

from backtrail.rules.fit.errors import read_error
from backtrail.rules.fit.models import family_of
from backtrail.rules.fit.parts import parts_in
from backtrail.rules.fit.rules import find_misfits


class BASE:
    """The name of ComfyUI's base class of families."""


class NextYear(BASE):
    pass


class Network(torch.nn.Module):
    def __init__(self, layer_name):
        super().__init__()
        self.model_config = NextYear()
        self.diffusion_model = torch.nn.ModuleDict({layer_name: torch.nn.Linear(640, 4)})

    def forward(self, text):
        return next(self.diffusion_model.children())(text)


def misfits(action, *values):
    with pytest.raises(Exception) as raised:  # noqa: PT011
        action()
    parts = [part for value, type_name in values for part in parts_in(value, type_name)]
    found = find_misfits(parts, read_error(raised.value), lambda part: (part.type_name, part))
    return [(it.rule, it.has, it.takes) for it in found]


def fail(error):
    raise error


def sampled(layer_name):
    network, text = Network(layer_name), torch.zeros(1, 7, 768)
    values = (SimpleNamespace(model=network), "MODEL"), ([[text, {}]], "CONDITIONING")
    return lambda: network(text), *values


@pytest.mark.parametrize("layer_name", ["txt_in", "a_name_that_nobody_has_used"])
def test_a_new_family_needs_no_entry(layer_name):
    assert misfits(*sampled(layer_name)) == [("fit.text_encoder", 768, 640)]


def test_an_error_that_a_pack_has_wrapped_is_read_through():
    action, *values = sampled("txt_in")

    def wrapped():
        try:
            action()
        except RuntimeError as error:
            raise ValueError("Sampling failed") from error

    assert misfits(wrapped, *values) == [("fit.text_encoder", 768, 640)]


def test_a_width_that_cannot_be_read_is_not_guessed_from_another_layers_error():
    _, *values = sampled("a_name_that_nobody_has_used")
    assert misfits(lambda: torch.zeros(7, 768) @ torch.zeros(640, 4), *values) == []


def test_a_models_own_error_without_numbers_is_not_put_on_its_images():
    network = Network("txt_in")
    network.diffusion_model["txt_in"].forward = lambda _: fail(ValueError("The shapes differ"))
    values = (SimpleNamespace(model=network), "MODEL"), (RGB, "IMAGE"), (WIDE, "IMAGE")
    assert misfits(lambda: network(None), *values) == []


def test_no_code_of_a_value_or_an_error_runs():
    def touch(*_args):
        pytest.fail("A foreign object was called")

    names = ("model", "latent_channels", "control_model", "image_embeds", "cond_stage_model")
    methods = ("__getattr__", "__getattribute__", "__len__", "__bool__", "__eq__", "__iter__")
    members = dict.fromkeys(methods, touch) | dict.fromkeys(names, property(touch))
    hostile = type("Hostile", (), members)()
    options = dict.fromkeys(("control", "clip_vision_output", "concat_latent_image"), hostile)
    values = [(hostile, it) for it in ("MODEL", "VAE", "CLIP", "CLIP_VISION", "IMAGE", None)]
    values += [
        ([[torch.zeros(1, 7, 8), options]], "CONDITIONING"),
        ({"samples": hostile}, "LATENT"),
    ]
    error = type("Odd", (Exception,), {"__str__": touch})("The sizes 8 and 9 must match", hostile)

    assert misfits(lambda: fail(error), *values) == []
    assert family_of(hostile) is None


def test_a_pipe_that_holds_itself_ends():
    pipe = {"latent": {"samples": torch.zeros(1, 4, 2, 2)}}
    pipe |= dict.fromkeys(range(100), pipe)
    assert {part.channels for part in parts_in(pipe, "PIPE")} == {4}


def test_a_mask_is_compared_with_a_latent_only_by_the_errors_numbers():
    samples, mask = torch.zeros(1, 4, 8, 9), torch.zeros(1, 8, 8)
    values = ({"samples": samples}, "LATENT"), (mask, "MASK")
    assert misfits(lambda: samples * mask, *values) == [("fit.size", "8x8", "9x8")]
    assert misfits(lambda: fail(ValueError("The sizes do not match")), *values) == []


RGB, RGBA = torch.zeros(3, 8, 8, 3), torch.zeros(4, 8, 8, 4)
WIDE = torch.zeros(3, 8, 12, 3)
SIZE, FRAMES = [("fit.size", "12x8", "8x8")], [("fit.frames", 4, 3)]


@pytest.mark.parametrize(
    ("action", "second", "expected"),
    [
        (lambda: torch.cat([RGB, WIDE]), WIDE, SIZE),
        (lambda: torch.stack([RGB, WIDE]), WIDE, SIZE),
        (lambda: RGB.numpy() + WIDE.numpy(), WIDE, SIZE),
        (lambda: fail(ValueError("The images must have the same size")), WIDE, SIZE),
        (lambda: fail(ValueError("Both must have the same number of frames")), RGBA, FRAMES),
        (lambda: [RGB[at] for at in range(len(RGBA))], RGBA, FRAMES),
        # The sizes differ too, but that is not what failed.
        (lambda: fail(ValueError("Both must be on the same device")), WIDE, []),
        (lambda: RGB[7], RGBA, []),
        (lambda: RGB[0] + RGBA[0], RGBA, []),
        (lambda: RGB.clone().copy_(RGBA[:1]), RGBA[:1], []),
        # A malformed image has a rule of its own.
        (lambda: RGB + RGB.movedim(-1, 1), RGB.movedim(-1, 1), []),
    ],
)
def test_sizes_count_only_if_the_error_is_about_them(action, second, expected):
    assert misfits(action, (RGB, "IMAGE"), (second, "IMAGE")) == expected
