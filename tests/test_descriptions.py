"""What went through each wire: the descriptions, and the route that serves them."""

import gc
import json
import weakref

import pytest
import torch

from backtrail import check
from backtrail.rules import tensors
from backtrail.rules.descriptions import describe_output
from comfy_host import core, fresh, node
from sampling import load
from values import CASES, LazyAudio

WHITE = 0xFFFFFF


class Sealed:
    def __getattribute__(self, name):
        raise AssertionError(f"{name} was read")


def ramp(*shape):
    return torch.linspace(0, 1, torch.Size(shape).numel()).reshape(shape)


def text_of(value, type_name):
    if type_name in ("IMAGE", "MASK", "SIGMAS"):
        check(value, type_name)
    return describe_output([value], type_name).text()


@pytest.mark.parametrize(
    ("value", "type_name", "text"),
    [
        (ramp(2, 16, 24, 3), "IMAGE", "2 images, 24×16, values 0..1"),
        (ramp(1, 16, 24, 4) * 255, "IMAGE", "1 image, 24×16, 4 channels, values 0..255"),
        (ramp(1, 16, 24, 3) * torch.nan, "IMAGE", "1 image, 24×16, values NaN"),
        (ramp(0, 16, 24, 3), "IMAGE", "0 images, 24×16"),
        (ramp(16, 24, 3), "IMAGE", "Tensor[16,24,3] float32"),
        (ramp(1, 16, 24, 3), None, "1 image, 24×16"),
        (ramp(16, 24), "MASK", "1 mask, 24×16, values 0..1"),
        ({"samples": ramp(2, 4, 8, 12)}, "LATENT", "2 latents, 4 channels, 12×8"),
        ({"samples": ramp(1, 16, 21, 8, 12)}, None, "1 latent, 16 channels, 21 frames, 12×8"),
        (
            {"waveform": ramp(1, 2, 12000), "sample_rate": 8000},
            "AUDIO",
            "1 audio clip, 2 channels, 1.5 s, 8000 Hz",
        ),
        ([[ramp(1, 77, 768), {}]], "CONDITIONING", "1 conditioning, 77 tokens, 768 wide"),
        (ramp(21), "SIGMAS", "21 sigmas, values 0..1"),
        (2**64 - 1, "INT", "18446744073709551615"),
        (0.1 + 0.2, "FLOAT", "0.3"),
        (float("nan"), "FLOAT", "nan"),
        (True, "BOOLEAN", "True"),
        (None, "IMAGE", "None"),
        ("a secret", "STRING", "text of 8 characters"),
        ("a secret", None, "text of 8 characters"),
        (["a secret", "another"], None, "list[str, ... (2)]"),
        ({"a_secret": 1}, "PIPE", "dict"),
        ([{"a_secret": 1}], "PIPE", "list[dict]"),
    ],
    ids=lambda it: it if isinstance(it, str) else "",
)
def test_a_value_is_described_by_its_form(value, type_name, text):
    assert text_of(value, type_name) == text


@pytest.mark.parametrize("type_name", ["IMAGE", "LATENT", "AUDIO", "MODEL", None])
def test_an_unknown_object_is_only_named(type_name):
    touches = LazyAudio.touches
    assert describe_output([Sealed()], type_name).text() == "Sealed"
    assert describe_output([CASES["AUDIO lazy"].value], type_name).text() == "LazyAudio"
    assert LazyAudio.touches == touches


def test_every_case_has_a_description_that_is_json():
    for name, case in CASES.items():
        described = describe_output([case.value], case.type).to_json()
        assert json.loads(json.dumps(described, allow_nan=False))["text"], name


def test_a_list_is_told_by_its_first_item_and_weighed_by_all():
    described = describe_output([{"samples": ramp(1, 4, 8, 8)}] * 3, "LATENT")
    assert described.text() == "1 latent, 4 channels, 8×8, first of 3 in a list"
    assert described.elements == 3 * 4 * 8 * 8
    assert describe_output([], "LATENT").text() == "no value"


def test_the_range_is_the_one_that_the_check_read_and_keeps_no_tensor(monkeypatch):
    image = ramp(1, 16, 24, 3)
    check(image, "IMAGE")
    monkeypatch.setattr(tensors, "_read_extent", None)
    assert describe_output([image], "IMAGE").facts["range"] == "0..1"

    reference = weakref.ref(image)
    del image
    gc.collect()
    assert reference() is None


def values_of(host, outcome):
    return host.get(f"/backtrail/values/{outcome.report['prompt_id']}")


def texts_of(host, outcome):
    values = values_of(host, outcome)["values"]
    return {node_id: [it["text"] for it in outputs] for node_id, outputs in values.items()}


def test_every_output_of_a_run_is_described_cached_or_not(host):
    prompt = {
        "4:1": core("EmptyImage", width=24, height=16, batch_size=2, color=WHITE),
        "2": core("ImageInvert", image=["4:1", 0]),
        "3": core("GetImageSize", image=["2", 0]),
        "9": node("Show", value="3"),
    }
    texts = {
        "4:1": ["2 images, 24×16, values 1..1"],
        "2": ["2 images, 24×16, values 0..0"],
        "3": ["24", "16", "2"],
        "9": [],
    }
    assert texts_of(host, host.run(prompt, "off")) == {}
    for outcome in (host.run(prompt), host.run(prompt)):
        assert outcome.cached == set(prompt)
        assert texts_of(host, outcome) == texts

    prompt["4:1"]["inputs"]["color"] = 0
    outcome = host.run(prompt)
    assert outcome.cached == set()
    answer = values_of(host, outcome)
    assert answer["values"]["2"] == [
        {
            "type": "IMAGE",
            "text": "2 images, 24×16, values 1..1",
            "facts": {"images": 2, "size": "24×16", "range": "1..1"},
            "elements": 2 * 24 * 16 * 3,
        }
    ]
    assert answer["links"]["2"] == {"image": ["4:1", 0]}
    assert host.request("/backtrail/values/unknown")[0] == 404


@pytest.mark.parametrize("kind", ["V3", "Async", "List", "Expand", "ExpandToConstant"])
def test_each_kind_of_node_is_described_up_to_a_failure(host, kind):
    outcome = host.run({"1": fresh(kind, case="IMAGE good"), "2": node("Fail", value="1")})
    texts = texts_of(host, outcome)
    assert list(texts) == ["1"]
    assert "48×40, values 0" in texts["1"][0]
    assert [it["text"] for it in outcome.report["failure"]["inputs"]] == texts["1"]


def test_a_model_is_told_by_its_family_and_its_parts_by_their_class(host):
    outcome = host.run({"1": load("Checkpoint", "flux"), "9": node("Fail", value="1")})
    assert texts_of(host, outcome)["1"][::2] == ["Flux model", "VAE"]


@pytest.mark.parametrize(("shown_as", "inverted"), [("2", "1..1"), ("1", "0..0")])
def test_the_last_round_of_a_loop_stands_for_a_node_of_its_type_only(host, shown_as, inverted):
    prompt = {
        "1": core("EmptyImage", width=8, height=8, batch_size=1, color=WHITE),
        "2": core("ImageInvert", image=["1", 0]),
        "3": fresh("InvertAgain", value="2", shown_as=shown_as),
        "9": node("Show", value="3"),
    }
    values = values_of(host, host.run(prompt))["values"]
    assert [values[it][0]["facts"]["range"] for it in "123"] == ["1..1", inverted, "1..1"]
    assert set(values) == set(prompt)
