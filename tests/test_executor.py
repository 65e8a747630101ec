"""Who is blamed for what, and what each mode passes on."""

import pytest

from comfy_host import core, foreign, fresh, node
from values import CASES, RGB, SAMPLES, fingerprint

BAD, GOOD = "IMAGE no batch", "IMAGE good"
WHO = ("node_id", "rule", "inherited_from")


def shown(maker):
    return {"1": maker, "9": foreign("Show", "1")}


@pytest.mark.parametrize("mode", ["off", "report", "image", "all"])
def test_every_case(host, mode):
    # ComfyUI 0.30 itself reads each Mapping that a link carries, so lazy audio gets its own test.
    cases = {name: case for name, case in CASES.items() if name != "AUDIO lazy"}
    prompt = {}
    for name, case in cases.items():
        prompt[name] = fresh(case.type.title(), case=name)
        prompt[f"own {name}"] = node("Show", value=name)
        if case.type in ("INT", "FLOAT", "STRING", "BOOLEAN"):
            prompt[f"core {name}"] = core(f"Primitive{case.type.title()}", value=[name, 0])
            prompt[f"show {name}"] = node("Show", value=f"core {name}")
        else:
            prompt[f"show {name}"] = foreign(f"Show{case.type.title()}", name)

    outcome = host.run(prompt, mode)

    assert outcome.succeeded
    assert outcome.report["mode"] == mode
    for name, case in cases.items():
        converts = mode == "all" or (mode == "image" and case.type == "IMAGE")
        converted = converts and case.converted is not None
        found = [it for it in outcome.findings if it["node_id"] == name]
        expected = case.finding.split(", ") if case.finding and mode != "off" else []
        assert {f"{it['rule']} {it['severity']}" for it in found} == set(expected), name
        assert sum(it["converted"] for it in found) == converted, name
        passed_on = case.converted if converted else case.value
        assert outcome.seen(f"show {name}") == [fingerprint(passed_on)], name
        assert outcome.seen(f"own {name}") == [fingerprint(case.value)], name


def test_lazy_audio_is_read_no_more_than_without_checking(host):
    def touches():
        return host.run(shown(fresh("Int", case="INT good"))).history["outputs"]["9"][
            "lazy_touches"
        ]

    counts = touches()
    for mode in ("off", "all"):
        assert host.run(shown(fresh("Audio", case="AUDIO lazy")), mode).findings == []
        counts += touches()
    assert counts[2] - counts[1] == counts[1] - counts[0]


def test_the_fields_of_a_finding(host):
    [finding] = host.run({"12:7:5": fresh("V3", case=BAD), "9": foreign("Show", "12:7:5")}).findings
    assert finding == {
        "node_id": "12:7:5",
        "node_type": "BacktrailTestV3",
        "pack": "backtrail_test_nodes",
        "pack_version": None,
        "output_index": 0,
        "output_name": "picture",
        "type": "IMAGE",
        "rule": "image.no_batch",
        "severity": "error",
        "expected": "Tensor[B,H,W,C] float32",
        "received": "Tensor[40,48,3] float32",
        "message": "The image has no batch axis.",
        "impact": "Later nodes take each row of pixels for a picture, or fail.",
        "hint": "Return image.unsqueeze(0)",
        "params": {},
        "converted": False,
        "repaired_by": "image",
        "cached": False,
        "muted": False,
        "inherited_from": None,
        "consumer": None,
        "in_expansion": False,
        "convert_for": None,
        **dict.fromkeys(("against", "against_type", "file", "against_file")),
    }


@pytest.mark.parametrize("kind", ["V3", "Async", "V3Async", "Enum", "Expand", "ExpandToConstant"])
def test_each_kind_of_node_is_checked_converted_and_stopped(host, kind):
    assert host.run(shown(fresh(kind, case=GOOD)), "error").findings == []

    converted = host.run(shown(fresh(kind, case=BAD)), "all")
    assert converted.fields(*WHO, "converted") == [("1", "image.no_batch", None, True)]
    assert converted.seen("9") == [fingerprint(RGB)]

    error = host.run(shown(fresh(kind, case=BAD)), "error").message("execution_error")
    assert error["node_id"] == "1"
    for part in ("Node 1", "output 0", "Tensor[B,H,W,C] float32", "Tensor[40,48,3] float32"):
        assert part in error["exception_message"]


def test_converting_keeps_what_a_node_shows(host):
    for maker in (fresh("V3", case=BAD), fresh("Return", case="bare in dict")):
        assert host.run(shown(maker), "all").history["outputs"]["1"] == {"text": ["shown"]}


def test_a_fault_that_repeats_along_a_list_is_one_finding(host):
    prompt = {"1": fresh("List", case=BAD), "2": foreign("PassImage", "1")}
    prompt["9"] = foreign("Show", "2")
    assert host.run(prompt).fields(*WHO) == [
        ("1", "image.no_batch", None),
        ("2", "image.no_batch", "1"),
    ]
    assert host.run(prompt, "all").seen("9") == [fingerprint(RGB)] * 4


@pytest.mark.parametrize(
    ("case", "finding"),
    [
        ("none", ("return.none", "error")),
        ("too few", ("return.too_few", "error")),
        ("only ui", ("return.too_few", "error")),
        ("too many", ("return.too_many", "note")),
        *(
            (case, None)
            for case in ("good", "list", "deque", "blocked", "blocked result", "blocked slot")
        ),
    ],
)
def test_returns_that_are_left_unchanged(host, case, finding):
    stock, outcome = (host.run(shown(fresh("Return", case=case)), mode) for mode in ("off", "all"))
    assert outcome.fields("rule", "severity", "converted") == (
        [(*finding, False)] if finding else []
    )
    assert (outcome.succeeded, outcome.history["outputs"]) == (
        stock.succeeded,
        stock.history["outputs"],
    )


@pytest.mark.parametrize(
    ("kind", "inputs", "rule", "whole"),
    [
        ("Return", {"case": "bare"}, "return.not_tuple", "a cat"),
        ("Return", {"case": "bare in dict"}, "return.not_tuple", "a cat"),
        ("BareImage", {}, "return.not_tuple", RGB),
        ("BareLatent", {}, "return.not_tuple", {"samples": SAMPLES}),
        ("NotList", {}, "return.not_list", "a cat"),
    ],
)
def test_a_missing_tuple_or_list_is_added(host, kind, inputs, rule, whole):
    prompt = shown(fresh(kind, **inputs))
    assert host.run(prompt).fields(*WHO, "severity") == [("1", rule, None, "error")]
    assert host.run(prompt, "all").seen("9") == [fingerprint(whole)]


@pytest.mark.parametrize("kind", ["Any", "Union", "Combo", "Match", "Wildcard", "Endless"])
def test_an_untyped_output_may_carry_anything(host, kind):
    prompt = shown(fresh(kind, case="LATENT good"))
    if kind == "Combo":
        prompt["9"] = node("TakesAll", value="1")
    outcome = host.run(prompt, "error")
    assert (outcome.succeeded, outcome.findings) == (True, [])


def test_nested_tensors_are_latents_and_are_searched_for_nan(host):
    assert host.run(shown(fresh("Nested", case="LATENT good"))).findings == []
    assert host.run(shown(fresh("Nested", case="LATENT nan"))).fields("rule") == [("tensor.nan",)]


def test_is_changed_and_validation_are_not_checked(host):
    outcome = host.run(shown(fresh("Changed")), "error")
    assert (outcome.succeeded, outcome.findings) == (True, [])


def test_nodes_that_pass_a_fault_on_name_its_origin(host):
    prompt = {
        "1": fresh("BareImage"),
        "2": core("ImageInvert", image=["1", 0]),
        "3": node("PassAny", value="2"),
        "4": node("ExpandAround", value="3"),
        "9": foreign("Show", "4"),
    }
    blamed = host.run(prompt).fields("node_id", "inherited_from")
    assert blamed[0] == ("1", None)
    assert set(blamed[1:]) == {("2", "1"), ("3", "1"), ("4", "1")}


def test_a_fault_of_another_kind_is_not_inherited(host):
    prompt = {
        "1": fresh("Image", case="IMAGE float16"),
        "2": core("BacktrailDemoBrighten", image=["1", 0], amount=1.0),
        "9": foreign("Show", "2"),
    }
    assert host.run(prompt).fields(*WHO) == [
        ("1", "tensor.precision", None),
        ("2", "image.no_batch", None),
        ("2", "tensor.precision", "1"),
    ]


def test_an_untyped_value_is_checked_at_the_typed_input(host):
    prompt = {
        "1": fresh("Any", case=BAD),
        "2": node("PassAny", value="1"),
        "3": foreign("PassImage", "2"),
        "8": node("Show", value="2"),
        "9": foreign("Show", "3"),
    }
    consumer = {"node_id": "3", "node_type": "OtherPassImage", "input_name": "value"}
    reported = host.run(prompt)
    assert reported.fields("node_id", "consumer", "inherited_from") == [
        ("1", consumer, None),
        ("3", None, "1"),
    ]
    assert "input 'value' of node 3" in reported.findings[0]["message"]

    converted = host.run(prompt, "all")
    assert converted.seen("9") == [fingerprint(RGB)]
    assert converted.seen("8") == [fingerprint(RGB[0])]
    assert converted.cached == {"1", "2", "8"}

    assert host.run(prompt, "error").message("execution_error")["node_id"] == "1"


def test_a_node_that_judges_its_own_input_types_may_get_anything(host):
    prompt = {"1": fresh("Any", case="LATENT good"), "9": node("TakesAll", value="1")}
    assert host.run(prompt).findings == []


def test_mode_error_lets_warnings_and_notes_pass(host):
    for case in ("IMAGE float16", "IMAGE signed"):
        outcome = host.run(shown(fresh("Image", case=case)), "error")
        assert (outcome.succeeded, len(outcome.findings)) == (True, 1)


@pytest.mark.parametrize("mode", ["all", "error"])
def test_a_muted_rule_neither_stops_nor_converts_here_or_downstream(host, mode):
    prompt = {"1": fresh("Image", case=BAD), "2": node("PassImage", value="1")}
    prompt["9"] = foreign("Show", "2")
    muted = [{"node_type": "BacktrailTestImage", "rule": "image.no_batch"}]
    other = [{"node_type": "BacktrailTestV3", "rule": "image.no_batch"}]

    outcome, lines = host.logged(lambda: host.run(prompt, mode, muted=muted))
    assert outcome.seen("9") == [fingerprint(RGB[0])]
    assert (outcome.fields("muted", "converted"), lines) == ([(True, False)] * 2, [])

    outcome = host.run(prompt, mode, muted=other)
    assert outcome.fields("muted", "converted") == [(False, mode == "all")] * 2
    assert outcome.succeeded == (mode == "all")
