"""A fault of form is loud only where its value goes into a node that it can hurt."""

import pytest

from comfy_host import core, foreign, fresh, node
from values import BINARY, CASES, RGB, fingerprint

MODES = ("report", "all", "error")
BAD = "IMAGE no batch"
VERDICT = ("node_id", "rule", "severity", "converted")


def made(case):
    return fresh(CASES[case].type.title(), case=case)


def origins(outcome):
    return [tuple(it[at] for at in VERDICT) for it in outcome.findings if not it["inherited_from"]]


def stopped_at(outcome):
    error = outcome.message("execution_error")
    assert error["exception_type"].endswith("ConformanceError")
    return error["node_id"]


def switch(takes, other):
    return core("ComfySwitchNode", switch=True, on_true=[takes, 0], on_false=[other, 0])


@pytest.mark.parametrize("mode", MODES)
def test_missing_outputs_that_nothing_takes_are_notes_without_a_line_in_the_log(host, mode):
    prompt = {"1": fresh("OnlyUi"), "2": fresh("Short"), "9": foreign("Show", "2")}
    # No output node needs this one, so its link is not part of the run.
    prompt["idle"] = core("ImageInvert", image=["1", 0])
    outcome, lines = host.logged(lambda: host.run(prompt, mode))
    assert outcome.succeeded
    assert [line for line in lines if "backtrail_register_types" not in line] == []
    assert sorted(origins(outcome)) == [(it, "return.too_few", "note", False) for it in "12"]


@pytest.mark.parametrize("before", [None, "off", "report"])
@pytest.mark.parametrize(("kind", "missing"), [("OnlyUi", 0), ("Short", 1)])
def test_a_link_on_a_missing_output_is_an_error_and_the_run_ends(host, kind, missing, before):
    for mode in ("report", "error"):
        prompt = {"1": fresh(kind), "8": node("Show", value="1")} if missing else {"1": fresh(kind)}
        if before:
            assert host.run(prompt, before).succeeded
        prompt |= {"2": core("ImageInvert", image=["1", missing]), "9": node("Show", value="2")}
        outcome = host.run(prompt, mode)
        assert origins(outcome) == [("1", "return.too_few", "error", False)]
        assert outcome.report["failure"]["causes"] == [0]
    assert stopped_at(outcome) == "1"


def test_a_link_on_a_missing_output_of_a_cached_node_ends_the_run_in_mode_off_too(host):
    prompt = {"1": fresh("OnlyUi")}
    host.run(prompt, "off")
    assert host.run(prompt, "off").cached == {"1"}
    prompt |= {"2": core("ImageInvert", image=["1", 0]), "9": node("Show", value="2")}
    assert host.run(prompt, "off").report["status"] == "error"


@pytest.mark.parametrize("mode", MODES)
def test_odd_numbers_and_text_pass_between_any_packs(host, mode):
    prompt = {"1": made("FLOAT schedule"), "2": made("STRING number")}
    prompt |= {"7": foreign("ShowFloat", "1"), "8": foreign("ShowString", "2")}
    prompt["9"] = core("PreviewAny", source=["1", 0])
    outcome = host.run(prompt, mode)
    assert sorted(origins(outcome)) == [
        ("1", "scalar.list", "note", False),
        ("2", "scalar.type", "note", False),
    ]
    assert outcome.seen("7") == [fingerprint([1.0, 0.5, 0.0])]
    assert outcome.seen("8") == [fingerprint(7)]


@pytest.mark.parametrize(
    ("case", "rule", "converts"),
    [("FLOAT schedule", "scalar.list", False), ("STRING number", "scalar.type", True)],
)
def test_odd_numbers_and_text_are_errors_in_comfyuis_typed_inputs(host, case, rule, converts):
    taker = core(f"Primitive{CASES[case].type.title()}", value=["1", 0])
    prompt = {"1": made(case), "2": taker, "9": node("Show", value="2")}
    assert origins(host.run(prompt, "all")) == [("1", rule, "error", converts)]
    assert stopped_at(host.run(prompt, "error")) == "1"


OWN_FORMS = [
    "CONDITIONING text",
    "CONDITIONING dict",
    "IMAGE grey frames",
    "MASK channel axis",
    "MASK five axes",
]


@pytest.mark.parametrize("mode", MODES)
def test_a_form_that_stays_in_its_pack_is_a_note(host, mode):
    prompt = {case: made(case) for case in OWN_FORMS}
    prompt |= {f"show {case}": node("Show", value=case) for case in OWN_FORMS}
    outcome = host.run(prompt, mode)
    assert outcome.fields("severity", "converted", "repaired_by") == [("note", False, None)] * 5
    for case in OWN_FORMS:
        assert outcome.seen(f"show {case}") == [fingerprint(CASES[case].value)]


def test_a_form_that_goes_nowhere_is_a_note_but_nan_is_always_loud(host):
    prompt = {"1": fresh("Pair", case=BAD), "2": fresh("Pair", case="IMAGE list with nan")}
    prompt |= {"8": foreign("Show", "1"), "9": foreign("Show", "2")}
    assert sorted(origins(host.run(prompt, "all"))) == [
        ("1", "image.no_batch", "note", False),
        ("2", "tensor.list", "note", False),
        ("2", "tensor.nan", "error", False),
    ]
    assert stopped_at(host.run(prompt, "error")) == "2"


@pytest.mark.parametrize("via", ["nothing", "switch", "typed switch", "reroutes", "its own pack"])
def test_a_value_is_converted_for_comfyui_and_not_for_its_own_pack(host, via):
    case = CASES["IMAGE grey frames"]
    prompt = {"4:1": made("IMAGE grey frames"), "good": made("IMAGE good")}
    prompt |= {
        "nothing": {},
        "switch": {"last": switch("4:1", "good")},
        "typed switch": {"last": foreign("ImageSwitch", "4:1")},
        "reroutes": {"2": foreign("PassAny", "4:1"), "last": node("PassAny", value="2")},
        "its own pack": {"last": node("PassImage", value="4:1")},
    }[via]
    last = "last" if "last" in prompt else "4:1"
    prompt |= {"own": node("PassImage", value=last), "8": node("Show", value="own")}
    for mode in MODES:
        assert origins(host.run(prompt, mode)) == [("4:1", "image.no_channels", "note", False)]

    prompt["core"] = core("ImageFromBatch", image=[last, 0], batch_index=0, length=2)
    prompt["9"] = node("Show", value="core")
    reported = host.run(prompt)
    assert "4:1" in reported.cached
    assert origins(reported) == [("4:1", "image.no_channels", "error", False)]
    assert reported.findings[0]["repaired_by"] == "image"

    converted = host.run(prompt, "all")
    assert origins(converted) == [("4:1", "image.no_channels", "error", True)]
    assert converted.seen("9") == [fingerprint(case.converted)]
    assert converted.seen("8") == [fingerprint(case.value)]
    assert stopped_at(host.run(prompt, "error")) == "4:1"

    del prompt["9"]
    assert origins(host.run(prompt, "error")) == [("4:1", "image.no_channels", "note", False)]


def test_a_value_that_a_switch_does_not_pass_on_stays_a_note(host):
    prompt = {"1": made(BAD), "2": made("IMAGE good"), "3": switch("2", "1")}
    prompt |= {"8": node("Show", value="1"), "9": foreign("ShowImage", "3")}
    assert origins(host.run(prompt, "error")) == [("1", "image.no_batch", "note", False)]


def test_a_value_is_followed_through_a_switch_into_an_untyped_input(host):
    prompt = {"1": made(BAD), "2": made("IMAGE good"), "3": switch("1", "2")}
    outcome = host.run({**prompt, "9": foreign("Show", "3")})
    assert origins(outcome) == [("1", "image.no_batch", "error", False)]


def test_a_list_of_frames_is_a_note_for_the_nodes_that_save_one_at_a_time(host):
    prompt = {"1": made("IMAGE list of frames"), "9": core("PreviewImage", images=["1", 0])}
    outcome = host.run(prompt, "error")
    assert origins(outcome) == [("1", "tensor.list", "note", False)]
    assert len(outcome.history["outputs"]["9"]["images"]) == 2
    assert stopped_at(host.run({**prompt, "8": foreign("ShowImage", "1")}, "error")) == "1"
    assert stopped_at(host.run({**prompt, "1": made("IMAGE list")}, "error")) == "1"


@pytest.mark.parametrize("mode", MODES)
def test_a_node_that_shows_any_value_shows_an_odd_one_as_it_is(host, mode):
    prompt = {"1": made(BAD), "8": core("PreviewAny", source=["1", 0])}
    outcome = host.run({**prompt, "9": foreign("DisplayAny", "1")}, mode)
    assert origins(outcome) == [("1", "image.no_batch", "note", False)]
    assert outcome.seen("9") == [fingerprint(RGB[0])]


def test_a_fault_in_each_round_of_a_loop_is_one_finding(host):
    prompt = {"1": made(BAD), "2": node("Repeat", value="1", shown_as="1")}
    outcome = host.run({**prompt, "8": foreign("Show", "1"), "9": foreign("Show", "2")})
    assert origins(outcome) == [("1", "image.no_batch", "error", False)]


def test_a_node_that_is_blocked_takes_nothing(host):
    prompt = {"1": made("STRING number"), "2": fresh("Return", case="blocked slot")}
    prompt["3"] = core("StringConcatenate", string_a=["1", 0], string_b=["2", 0], delimiter="")
    outcome = host.run({**prompt, "9": node("Show", value="3")}, "error")
    assert origins(outcome) == [("1", "scalar.type", "note", False)]


def test_a_node_that_expects_an_odd_form_answers_for_its_own(host):
    prompt = {"1": made("IMAGE channels first"), "9": foreign("Show", "2")}
    prompt["2"] = core("BacktrailDemoBrighten", image=["1", 0], amount=1.0)
    assert origins(host.run(prompt)) == [
        ("2", "image.ambiguous", "error", False),
        ("1", "image.channels_first", "note", False),
    ]


def test_a_missing_tuple_is_added_only_while_another_pack_takes_the_value(host):
    own = {"1": fresh("BareImage"), "9": node("Show", value="1")}
    others = {**own, "2": node("PassAny", value="1"), "9": foreign("ShowImage", "2")}
    for prompt, severity, image in ((own, "note", RGB[0]), (others, "error", RGB)) * 2:
        outcome = host.run(prompt, "all")
        assert origins(outcome) == [("1", "return.not_tuple", severity, severity == "error")]
        assert outcome.seen("9") == [fingerprint(image)]


def test_a_return_that_comfyui_cannot_take_apart_is_loud_in_its_own_pack_too(host):
    prompt = {"1": fresh("Return", case="bare number"), "9": node("Show", value="1")}
    assert origins(host.run(prompt)) == [("1", "return.not_tuple", "error", False)]
    assert host.run(prompt, "all").seen("9") == [fingerprint(7)]


@pytest.mark.parametrize("mode", MODES)
def test_a_mask_without_its_batch_axis_is_left_for_packs_that_add_it(host, mode):
    prompt = {"1": made("MASK no batch"), "2": foreign("AddsBatchAxis", "1")}
    prompt |= {"3": core("InvertMask", mask=["1", 0]), "8": node("Show", value="3")}
    outcome = host.run({**prompt, "9": node("Show", value="2")}, mode)
    assert origins(outcome) == [("1", "mask.no_batch", "note", False)]
    assert outcome.seen("9") == [fingerprint(BINARY)]
    assert outcome.seen("8") == [fingerprint(1 - BINARY[0])]


def test_a_note_is_converted_on_request_for_the_type_that_failed_on_it(host):
    prompt = {"1": made("MASK no batch")}
    prompt |= {"2": foreign("AddsBatchAxis", "1"), "8": node("Show", value="2")}
    prompt |= {"3": foreign("NeedsBatchAxis", "1"), "9": node("Show", value="3")}
    failed = host.run(prompt, "all")
    [cause] = (failed.findings[at] for at in failed.report["failure"]["causes"])
    assert (cause["node_id"], cause["severity"]) == ("1", "note")
    request = [{"node_type": cause["convert_for"], "rule": cause["rule"]}]

    for mode in MODES:
        outcome = host.run(prompt, mode, convert=request)
        assert origins(outcome) == [("1", "mask.no_batch", "note", True)]
        assert outcome.seen("8") == outcome.seen("9") == [fingerprint(BINARY)]
    assert outcome.cached == set(prompt)
    assert not host.run(prompt, "off", convert=request).succeeded
    assert not host.run(prompt, "all").succeeded


@pytest.mark.parametrize("mode", MODES)
def test_an_image_of_bytes_is_a_warning_wherever_it_goes_and_hdr_is_a_note(host, mode):
    prompt = {"1": made("IMAGE bytes"), "8": node("Show", value="1")}
    prompt |= {"2": made("IMAGE hdr"), "9": foreign("ShowImage", "2")}
    outcome = host.run(prompt, mode)
    assert outcome.succeeded
    assert origins(outcome) == [
        ("1", "image.bytes", "warning", False),
        ("2", "tensor.range", "note", False),
    ]


@pytest.mark.parametrize("mode", MODES)
def test_stable_cascades_hint_of_16_channels_is_no_fault(host, mode):
    prompt = {"image": made("IMAGE good"), "text": made("CONDITIONING good")}
    prompt["vae"] = core("BacktrailSmallVAE", vae_name="vae_flux.safetensors")
    prompt["net"] = core("BacktrailSmallControlNet", control_net_name="canny_sd15.safetensors")
    prompt["hint"] = core(
        "StableCascade_SuperResolutionControlnet", image=["image", 0], vae=["vae", 0]
    )
    prompt |= {"switch": switch("hint", "image"), "7": node("Show", value="hint")}
    for source in ("hint", "switch"):
        links = {"conditioning": ["text", 0], "control_net": ["net", 0], "image": [source, 0]}
        prompt[f"apply {source}"] = core("ControlNetApply", **links, strength=1.0)
        prompt[f"show {source}"] = node("Show", value=f"apply {source}")
    outcome = host.run(prompt, mode)
    assert (outcome.succeeded, outcome.findings) == (True, [])
    assert "16] torch.float32" in outcome.seen("7")[0]


def test_a_node_that_cannot_declare_its_inputs_is_skipped(host):
    prompt = {"1": fresh("Any", case="IMAGE good"), "2": node("Forgetful", value="1")}
    prompt |= {"3": node("PassImage", value="2"), "9": node("Show", value="3")}
    assert host.run(prompt, "off").succeeded

    prompt |= {"4": made(BAD), "8": foreign("Show", "4")}
    outcome = host.run(prompt)
    assert "2" in outcome.cached
    assert origins(outcome) == [("4", "image.no_batch", "error", False)]
    assert host.get("/backtrail/status")["unsupported"] is None
