"""The likely causes of a failure: few, and the likeliest first."""

import pytest

from comfy_host import core, foreign, fresh, node
from values import CASES


def made(case):
    return fresh(CASES[case].type.title(), case=case)


def causes(outcome):
    found = (outcome.findings[at] for at in outcome.report["failure"]["causes"])
    return [(it["node_id"], it["rule"]) for it in found]


def failing(class_type="OtherFailsOnAll", **sources):
    return core(class_type, **{name: [source, 0] for name, source in sources.items()})


def test_only_the_output_that_the_failed_node_took_counts(host):
    prompt = {"1": fresh("Pair", case="IMAGE nan")}
    for slot, expected in ((1, [("1", "tensor.nan")]), (0, [])):
        outcome = host.run({**prompt, "9": core("OtherFailsOnAll", image=["1", slot])})
        assert outcome.report["failure"]["node_id"] == "9"
        assert outcome.fields("rule") == [("tensor.nan",)]
        assert causes(outcome) == expected


def test_what_reached_the_node_comes_before_what_lies_upstream(host):
    prompt = {"far": made("IMAGE float64"), "size": core("GetImageSize", image=["far", 0])}
    prompt |= {"near": made("INT numpy"), "note": made("MASK no batch")}
    prompt["mask"] = core("SolidMask", value=1.0, width=["size", 0], height=["near", 0])
    prompt["9"] = failing(a="mask", b="note")
    for _ in range(2):
        assert [it for it, _ in causes(host.run(prompt))] == ["note", "near", "far"]


def test_there_are_three_at_most_the_worst_and_then_the_nearest_first(host):
    prompt = {"far": made("MASK colour"), "2": foreign("PassAny", "far")}
    prompt |= {"near": made("MASK five axes"), "warning": made("MASK bool")}
    prompt |= {"note": made("MASK no batch"), "9": failing(a="note", b="warning", c="2", d="near")}
    assert [it for it, _ in causes(host.run(prompt))] == ["near", "far", "warning"]


def test_a_note_that_did_not_reach_the_node_is_no_cause(host):
    prompt = {"1": made("MASK no batch"), "2": core("MaskToImage", mask=["1", 0])}
    outcome = host.run({**prompt, "9": failing(image="2")})
    assert (outcome.fields("rule"), causes(outcome)) == ([("mask.no_batch",)], [])


def test_a_converted_value_is_a_cause_only_for_the_node_that_got_it_as_it_was(host):
    prompt = {"1": made("IMAGE no batch"), "2": foreign("PassImage", "1")}
    assert causes(host.run({**prompt, "9": failing(image="2")}, "all")) == []

    prompt["8"] = node("Show", value="2")
    host.run(prompt, "all")
    prompt["9"] = node("Fail", value="1")
    outcome = host.run(prompt, "all")
    assert causes(outcome) == [("1", "image.no_batch")]
    assert outcome.fields("convert_for") == [("BacktrailTestFail",)]


@pytest.mark.parametrize(
    ("case", "taker"),
    [
        ("IMAGE no rows", core("ImageScaleBy", image=["2", 0], upscale_method="area", scale_by=2)),
        ("IMAGE empty", core("PreviewImage", images=["2", 0])),
        ("MASK empty", core("GrowMask", mask=["2", 0], expand=1, tapered_corners=True)),
    ],
)
def test_an_empty_value_is_the_cause_once_a_node_fails_on_it(host, case, taker):
    prompt = {"1": made(case), "2": node("PassAny", value="1"), "8": foreign("Show", "2")}
    assert host.run(prompt, "error").findings == []
    prompt["3"] = taker
    if taker["class_type"] != "PreviewImage":
        prompt["9"] = node("Show", value="3")
    assert causes(host.run(prompt)) == [("1", "tensor.empty")]


@pytest.mark.parametrize("mode", ["report", "error"])
def test_vae_encode_is_not_blamed_for_what_it_makes_of_an_empty_batch(host, mode):
    prompt = {"1": made("IMAGE empty"), "9": node("Show", value="3")}
    prompt["vae"] = core("BacktrailSmallVAE", vae_name="vae_sd15.safetensors")
    prompt["2"] = core("VAEEncode", pixels=["1", 0], vae=["vae", 0])
    prompt["3"] = core("VAEDecode", samples=["2", 0], vae=["vae", 0])
    outcome = host.run(prompt, mode)
    assert causes(outcome) == [("1", "tensor.empty")]
    assert {it["inherited_from"] or it["node_id"] for it in outcome.findings} == {"1"}


def test_alpha_is_the_cause_where_it_first_appears(host):
    prompt = {"1": made("IMAGE good"), "2": made("MASK good")}
    prompt["join"] = core("JoinImageWithAlpha", image=["1", 0], alpha=["2", 0])
    prompt |= {"4": core("ImageInvert", image=["join", 0]), "8": node("Show", value="4")}
    assert host.run(prompt).findings == []

    prompt["5"] = core("ImageQuantize", image=["4", 0], colors=8, dither="none")
    outcome = host.run({**prompt, "9": node("Show", value="5")})
    assert outcome.fields("node_id", "severity") == [("join", "note")]
    assert causes(outcome) == [("join", "image.alpha")]


def test_alpha_is_no_cause_beside_an_error(host):
    prompt = {"1": made("IMAGE rgba"), "2": made("MASK colour"), "9": failing(image="1", a="2")}
    assert causes(host.run(prompt)) == [("2", "mask.axes")]


def test_the_unused_slots_of_a_loop_are_no_cause_unless_one_is_taken(host):
    prompt = {"1": made("IMAGE good"), "loop": node("Loop", value="1")}
    for _ in range(2):
        outcome = host.run({**prompt, "9": failing(image="loop")})
        assert {it["rule"] for it in outcome.findings} == {"value.none"}
        assert causes(outcome) == []
    outcome = host.run({**prompt, "9": core("OtherFailsOnAll", image=["loop", 5])})
    assert causes(outcome) == [("loop", "value.none")]
    assert outcome.findings[outcome.report["failure"]["causes"][0]]["output_index"] == 5


def test_a_node_that_fails_inside_an_expansion_has_the_causes_of_its_parent(host):
    prompt = {"1": made("IMAGE signed"), "2": node("ExpandToFailure", value="1")}
    assert causes(host.run({**prompt, "9": node("Show", value="2")})) == [("1", "tensor.range")]


@pytest.mark.parametrize("mode", ["report", "error"])
def test_a_node_that_fails_while_choosing_its_lazy_inputs_has_causes_too(host, mode):
    outcome = host.run({"1": made("INT text"), "9": foreign("PicksByIndex", "1")}, mode)
    assert causes(outcome) == [("1", "scalar.type")]
    assert outcome.fields("severity", "convert_for") == [("note", None)]


def test_no_note_explains_a_lack_of_memory(host):
    prompt = {"1": made("IMAGE rgba"), "2": made("MASK no batch")}
    assert (
        causes(host.run({**prompt, "9": failing("OtherRunsOutOfMemory", image="1", a="2")})) == []
    )
