"""What a failed run says about itself, and what ComfyUI shows of it."""

import re
from pathlib import Path

import pytest

from comfy_host import core, fresh, node, until

GOOD = "IMAGE good"


def picture(batch_size=1):
    return core("EmptyImage", width=24, height=16, batch_size=batch_size, color=0)


@pytest.mark.parametrize("mode", ["off", "all"])
@pytest.mark.parametrize("kind", ["Fail", "FailLater", "FailInExpansion"])
def test_a_traceback_has_only_comfyui_and_the_node(host, kind, mode):
    outcome = host.run({"1": fresh("Image", case=GOOD), "2": node(kind, value="1")}, mode)

    frames = outcome.message("execution_error")["traceback"]
    files = {Path(re.search(r'File "(.*?)"', frame)[1]).name for frame in frames}
    assert files == {"execution.py", "factory.py", "flow.py"}
    failure = outcome.report["failure"]
    assert (failure["node_id"], failure["out_of_memory"]) == ("2", False)
    assert failure["inner_node_type"] == ("BacktrailTestFail" if "Expansion" in kind else None)


def test_a_pack_that_loads_later_still_finds_an_async_function_to_wrap(host):
    assert "get_output_data is async" in host.get("/neighbour-after")


def test_running_out_of_memory_is_told_from_other_failures(host):
    prompt = {"1": picture(2), "2": node("Hungry", value="1"), "9": node("Show", value="2")}
    failure = host.run(prompt).report["failure"]
    assert (failure["out_of_memory"], failure["causes"]) == (True, [])


def test_a_failure_keeps_no_tensor(host):
    prompt = {"1": fresh("Image", case=GOOD), "2": node("Track", value="1")}
    host.run({**prompt, "3": node("Fail", value="2")})
    assert host.get("/backtrail-test/tracked") > 0

    host.request("/free", {"free_memory": True})
    until(lambda: host.get("/backtrail-test/tracked") == 0, "the tensor to be freed", 20)


@pytest.mark.parametrize("kind", ["Fail", "FailLater"])
def test_a_failure_lists_what_the_node_was_given_and_by_which_output(host, kind):
    prompt = {"1": fresh("Pair", case="IMAGE signed"), "2": node(kind, value=["1", 1], salt="a")}

    [given] = host.run(prompt).report["failure"]["inputs"]

    assert (given["name"], given["node_id"], given["output_index"]) == ("value", "1", 1)
    assert re.fullmatch(r"\d images?, 48×40, values -[\d.]+\.\.[\d.]+", given["text"])


def test_so_does_one_in_mode_off_but_without_reading_a_range(host):
    prompt = {"1": picture(7), "2": node("Fail", value="1")}
    report = host.run(prompt, "off").report
    [given] = report["failure"]["inputs"]
    assert (given["name"], given["node_id"], given["text"]) == ("value", "1", "7 images, 24×16")
    assert report["findings"] == []
