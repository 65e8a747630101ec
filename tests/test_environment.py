"""What a real server says of its environment, and of whose code failed in it."""

import json
import platform
import re
import urllib.request
import uuid
from importlib.metadata import version

import pytest

from comfy_host import ROOT, core, fresh, node, start_host, until


def test_the_environment_has_versions_packs_and_flags(host):
    environment = host.get("/backtrail/environment")

    system = host.get("/system_stats")["system"]
    assert environment["comfyui"] == system["comfyui_version"]
    assert environment["torch"] == system["pytorch_version"]
    assert (environment["python"], environment["device"]) == (platform.python_version(), "cpu")
    assert environment["packages"]["aiohttp"] == version("aiohttp")
    assert {"--cpu", "--listen", "--base-directory"} <= set(environment["flags"])
    packs = environment["packs"]
    assert packs["neighbour_before"] == {
        "version": "2.5.1",
        "commit": None,
        "loaded": True,
        "nodes": 1,
    }
    assert [name for name, pack in packs.items() if not pack["loaded"]] == ["wont_import"]
    if (ROOT / ".git").exists():
        assert re.fullmatch(r"[0-9a-f]{40}", packs["ComfyUI-Backtrail"]["commit"])


def test_the_environment_has_no_path_and_no_address(host):
    text = json.dumps(host.get("/backtrail/environment"))
    assert not re.search(r"[/\\]|127\.0\.0\.1|sqlite:|" + host.url.rpartition(":")[2], text)


def test_a_prompt_gets_its_packs_and_files(host):
    name = f"{uuid.uuid4().hex}.png"
    part = f'Content-Disposition: form-data; name="image"; filename="{name}"'
    upload = urllib.request.Request(
        f"{host.url}/upload/image",
        f"--b\r\n{part}\r\n\r\n12345\r\n--b--\r\n".encode(),
        {"Content-Type": "multipart/form-data; boundary=b"},
    )
    urllib.request.build_opener(urllib.request.ProxyHandler({})).open(upload).close()
    prompt = {"1": core("LoadImage", image=name), "2": core("MakePoint"), "3": core("Gone"), "4": 1}

    _, answer = host.request("/backtrail/environment", {"prompt": prompt})

    assert answer["environment"] == host.get("/backtrail/environment")
    assert answer["uses"]["packs"] == {"LoadImage": "ComfyUI", "MakePoint": "neighbour_before"}
    [file] = answer["uses"]["files"]
    assert (file["folder"], file["name"], file["size"], file["nodes"]) == ("input", name, 5, ["1"])


@pytest.mark.parametrize("body", [[], {}, {"prompt": "a cat"}])
def test_a_request_without_a_prompt_is_told_so(host, body):
    status, answer = host.request("/backtrail/environment", body)
    assert (status, '"prompt"' in answer["error"]) == (400, True)


def upscaling(case, width):
    options = {"upscale_method": "bilinear", "width": width, "height": 8, "crop": "disabled"}
    return {
        "1": fresh("Image", case=case),
        "2": core("ImageScale", image=["1", 0], **options),
        "3": node("Show", value="2"),
    }


def test_a_pack_that_replaced_the_failing_function_is_named(host):
    failure = host.run(upscaling("IMAGE good", 1313), "off").report["failure"]

    assert failure["raised_in"] == {"pack": "replaces_upscale", "in_workflow": False}
    assert (failure["kind"], failure["error_type"]) == ("raised", "ValueError")
    assert failure["frames"][-1] == {
        "pack": "replaces_upscale",
        "package": None,
        "file": "__init__.py",
        "line": 12,
        "function": "common_upscale",
    }
    assert "forwards_upscale" not in json.dumps(failure)


def test_packs_that_forward_are_not_named_when_comfyui_raises(host):
    outcome = host.run(upscaling("IMAGE no batch", 8), "off")

    assert "forwards_upscale" in "".join(outcome.message("execution_error")["traceback"])
    failure = outcome.report["failure"]
    assert failure["raised_in"] == {"pack": "ComfyUI", "in_workflow": True}
    assert {frame["pack"] for frame in failure["frames"]} <= {"ComfyUI", None}


@pytest.mark.parametrize("kind", ["Fail", "FailLater", "FailInExpansion"])
def test_a_node_that_raises_names_its_pack(host, kind):
    outcome = host.run({"1": fresh("Image", case="IMAGE good"), "2": node(kind, value="1")})
    raised_in = outcome.report["failure"]["raised_in"]
    assert raised_in == {"pack": "backtrail_test_nodes", "in_workflow": True}


@pytest.mark.parametrize("node_type", ["AddedByHand", "AddedByHandV3"])
def test_a_pack_that_adds_its_node_by_hand_counts_as_used(host, node_type):
    failure = host.run({"1": core(node_type)}).report["failure"]
    assert failure["raised_in"] == {"pack": "by.hand", "in_workflow": True}


def test_no_code_is_named_when_backtrail_stops_the_run(host):
    prompt = {
        "1": fresh("Image", case="IMAGE no batch"),
        "2": core("PreviewImage", images=["1", 0]),
    }
    failure = host.run(prompt, "error").report["failure"]
    assert (failure["raised_in"], failure["frames"]) == (None, [])


def test_a_node_that_ends_the_thread_of_runs_is_named(tmp_path):
    with start_host("stable", "--user-directory", str(tmp_path), first="before") as host:
        assert host.run(upscaling("IMAGE good", 8)).succeeded
        prompt_id = host.queue(upscaling("IMAGE good", 1314), client_id="tests")

        [report] = until(lambda: host.get("/backtrail/crashes"), "the run to die")

        failure = report["failure"]
        assert (report["prompt_id"], report["status"]) == (prompt_id, "error")
        assert (failure["kind"], failure["node_id"]) == ("died", "2")
        assert [(it["node_id"], it["facts"]["size"]) for it in failure["inputs"]] == [
            ("1", "48×40")
        ]
        [marker] = (tmp_path / "__backtrail" / "running").iterdir()
        assert prompt_id in marker.read_text()
