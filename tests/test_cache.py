"""Cached nodes, and changes of mode."""

import itertools

import pytest

from comfy_host import core, foreign, fresh, node, until
from values import RGB, fingerprint

BAD, GOOD = "IMAGE no batch", "IMAGE good"


def chain(maker, first="1", second="2"):
    return {first: maker, second: foreign("PassImage", first), "9": node("Show", value=second)}


@pytest.mark.parametrize("kind", ["Image", "V3Async", "Expand", "Any"])
def test_cached_nodes_are_reported_again_under_their_new_ids(host, kind):
    maker = fresh(kind, case=BAD)
    first = host.run(chain(maker))
    again = host.run(chain(maker, "4:1", "7"))

    assert first.fields("node_id", "inherited_from", "cached") == [
        ("1", None, False),
        ("2", "1", False),
    ]
    assert again.cached == {"4:1", "7", "9"}
    assert again.fields("node_id", "inherited_from", "cached") == [
        ("4:1", None, True),
        ("7", "4:1", True),
    ]
    same = ("node_type", "rule", "received", "in_expansion")
    assert again.fields(*same) == first.fields(*same)


@pytest.mark.parametrize(
    ("before", "after"), list(itertools.permutations(["off", "report", "image", "all"], 2))
)
def test_a_change_of_mode_reruns_only_what_it_affects(host, before, after):
    prompt = {
        "source": fresh("Image", case=GOOD),
        "bad": core("BacktrailDemoBrighten", image=["source", 0], amount=1.0),
        "next": foreign("PassImage", "bad"),
        "image": node("Show", value="next"),
        "float": fresh("Int", case="INT whole float"),
        "whole": core("PrimitiveInt", value=["float", 0]),
        "int": node("Show", value="whole"),
        "nan": fresh("Image", case="IMAGE nan"),
        "other": node("Show", value="nan"),
    }
    host.run(prompt, before)
    outcome = host.run(prompt, after)

    rerun = set()
    if (before in ("image", "all")) != (after in ("image", "all")):
        rerun |= {"next", "image"}
    if "all" in (before, after):
        rerun |= {"whole", "int"}
    assert set(prompt) - outcome.cached == rerun
    assert outcome.seen("image") == [fingerprint(RGB if after in ("image", "all") else RGB[0])]
    assert outcome.seen("int") == [fingerprint(3 if after == "all" else 3.0)]
    origins = {it["node_id"] for it in outcome.findings if not it["inherited_from"]}
    assert origins == (set() if after == "off" else {"bad", "float", "nan"})
    assert host.run(prompt, after).cached == set(prompt)


@pytest.mark.parametrize("before", ["off", "report", "all"])
def test_mode_error_stops_at_a_cached_fault(host, before):
    prompt = chain(fresh("Image", case=BAD))
    assert host.run(prompt, before).succeeded
    assert host.run(prompt, "error").message("execution_error")["node_id"] == "1"


def test_a_change_of_mode_reaches_into_an_expansion(host):
    prompt = chain(fresh("Expand", case=BAD))
    for mode, image in (("report", RGB[0]), ("all", RGB), ("all", RGB), ("report", RGB[0])):
        outcome = host.run(prompt, mode)
        assert outcome.seen("9") == [fingerprint(image)]
        assert outcome.fields("node_id", "node_type", "in_expansion")[0] == (
            "1",
            "BacktrailTestImage",
            True,
        )


def test_an_expansion_that_runs_again_reports_its_cached_nodes(host):
    host.run(chain(fresh("Expand", case=BAD)))
    prompt = chain(fresh("Expand", case=BAD))
    for _ in range(2):
        blamed = host.run(prompt).fields("node_id", "node_type", "inherited_from")
        assert blamed == [("1", "BacktrailTestImage", None), ("2", "OtherPassImage", "1")]


def test_identical_nodes_that_share_an_entry_are_each_reported(host):
    maker = fresh("Image", case=BAD)
    prompt = {**chain(maker), "3": maker, "4": fresh("PassImage", value="3")}
    prompt["8"] = node("Show", value="4")
    for _ in range(2):
        blamed = set(host.run(prompt).fields("node_id", "inherited_from"))
        assert blamed == {("1", None), ("2", "1"), ("3", None), ("4", "3")}


def test_a_cached_node_that_the_run_does_not_need_is_not_reported(host):
    prompt = {**chain(fresh("Image", case=BAD)), "3": fresh("Image", case=GOOD)}
    host.run(prompt)
    outcome = host.run({**prompt, "9": node("Show", value="3")})
    assert "1" in outcome.cached
    assert outcome.findings == []


def test_a_branch_that_a_switch_no_longer_takes_is_not_reported(host):
    prompt = {"1": fresh("Image", case=BAD), "2": fresh("Image", case=GOOD)}
    prompt |= {"4": node("PassImage", value="3"), "9": node("Show", value="4")}
    for takes_bad, blamed in ((True, {"1"}), (False, set()), (False, set())):
        switch = core("ComfySwitchNode", switch=takes_bad, on_true=["1", 0], on_false=["2", 0])
        findings = host.run({**prompt, "3": switch}).findings
        assert {it["inherited_from"] or it["node_id"] for it in findings} == blamed


def test_findings_keep_no_tensor_alive(host):
    prompt = {**chain(fresh("Image", case=BAD)), "2": node("Track", value="1")}
    findings = host.run(prompt).findings
    assert (len(findings), host.get("/backtrail-test/tracked")) == (2, 1)
    host.request("/free", {"free_memory": True})
    until(lambda: host.get("/backtrail-test/tracked") == 0, "the tensor to be freed")
