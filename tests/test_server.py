"""The routes, the socket, the log, and living with other packs."""

import asyncio
import uuid

import aiohttp
import pytest

from comfy_host import core, foreign, fresh, node, start_host, until
from sampling import image_to_image, image_to_video, text_to_image, with_custom_sampler
from values import RGB, fingerprint


def faulty(case="IMAGE no batch"):
    return {
        "1": fresh("Image", case=case),
        "2": foreign("PassImage", "1"),
        "9": node("Show", value="2"),
    }


def test_each_finding_is_one_line_of_the_log(host):
    _, lines = host.logged(lambda: host.run(faulty()))
    assert len(lines) == 2
    assert "error: Node 1 (BacktrailTestImage, from backtrail_test_nodes), output 0" in lines[0]
    assert "received from node 1" in lines[1]


def test_findings_reach_only_the_client_that_queued_and_while_the_run_goes_on(host):
    prompt = {**faulty(), "2": foreign("Gate", "1")}
    mine, theirs = uuid.uuid4().hex, uuid.uuid4().hex

    async def ours_until(socket, last):
        received = []
        while not last(message := await socket.receive_json(timeout=60)):
            received += [message] if message["type"].startswith("backtrail") else []
        return received, message["data"]

    async def listen():
        async with (
            aiohttp.ClientSession() as session,
            session.ws_connect(f"{host.url}/ws?clientId={mine}") as own,
            session.ws_connect(f"{host.url}/ws?clientId={theirs}") as other,
        ):
            await own.receive_json(), await other.receive_json()
            host.outcome(host.queue(faulty()))
            prompt_id = host.queue(prompt, client_id=mine)
            [start], news = await ours_until(own, lambda it: it["type"] == "backtrail.findings")
            assert start["data"]["prompt_id"] == prompt_id
            assert [it["node_id"] for it in news["findings"]] == ["1"]
            assert host.get(f"/backtrail/findings/{prompt_id}")["status"] == "running"

            host.request("/backtrail-test/open-gate", {})
            rest, _ = await ours_until(own, lambda it: it["type"] == "execution_success")
            assert rest[-1]["data"] == host.outcome(prompt_id).report
            assert host.get(f"/backtrail/findings?client_id={mine}") == [rest[-1]["data"]]
            assert host.get(f"/backtrail/findings?client_id={theirs}") == []

            last = host.queue(faulty("IMAGE good"), client_id=theirs)
            overheard, _ = await ours_until(other, lambda it: it["type"] == "execution_success")
            assert {it["data"]["prompt_id"] for it in overheard} == {last}

    asyncio.run(listen())


def test_an_interrupted_run_keeps_its_findings(host):
    prompt_id = host.queue({**faulty(), "2": foreign("Gate", "1")})
    until(lambda: host.get(f"/backtrail/findings/{prompt_id}").get("findings"), "a finding")
    host.request("/interrupt", {})
    report = host.outcome(prompt_id).report
    assert (report["status"], report["failure"], len(report["findings"])) == (
        "interrupted",
        None,
        1,
    )


def test_the_default_is_report_and_none_means_it(host):
    assert (
        host.run(faulty()).report["mode"] == host.run(faulty(), "none").report["mode"] == "report"
    )


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"mode": "eror"}, "Unknown mode 'eror' in extra_data.backtrail.mode"),
        ({"mode": ["all"]}, "The modes are off, report, image, all, error."),
        ("all", "extra_data.backtrail must be like"),
        ({"muted": ["image.no_batch"]}, "extra_data.backtrail.muted must be like"),
        ({"convert": {"rule": "image.no_batch"}}, "extra_data.backtrail.convert must be like"),
    ],
)
def test_bad_options_are_named_and_the_run_goes_on_unchanged(host, options, cause):
    outcome, lines = host.logged(lambda: host.outcome(host.queue(faulty(), options)))
    assert cause in outcome.report["problem"]
    assert cause in lines[0]
    assert outcome.seen("9") == [fingerprint(RGB[0])]


def test_only_the_latest_runs_are_kept(host):
    prompt = faulty("IMAGE good")
    ids = [host.queue(prompt) for _ in range(201)]
    host.outcome(ids[-1])
    assert host.request(f"/backtrail/findings/{ids[0]}")[0] == 404
    assert host.get(f"/backtrail/findings/{ids[1]}")["findings"] == []
    assert host.request("/backtrail/findings")[0] == 400


def test_wrappers_on_either_side_keep_working(host):
    name = uuid.uuid4().hex
    outcome = host.run(
        {name: fresh("Image", case="IMAGE no batch"), "9": foreign("Show", name)}, "all"
    )
    assert outcome.seen("9") == [fingerprint(RGB)]
    for route in ("/neighbour-before", "/neighbour-after"):
        assert host.get(route)[-4:-2] == [f"execute {name}", "returns BacktrailTestImage"]


def test_packs_register_types_in_any_order_and_their_bugs_stay_out_of_the_run(host):
    salt = uuid.uuid4().hex
    prompt = {"1": core("MakePoint", salt=salt), "2": core("MakeSize", salt=salt)}
    prompt |= {"8": node("Show", value="1"), "9": node("Show", value="2")}

    outcome = host.run(prompt, "all")

    assert sorted(outcome.fields("pack", "pack_version", "message", "severity", "converted")) == [
        ("neighbour_after", None, "The value is not a valid SIZE.", "warning", False),
        ("neighbour_before", "2.5.1", "A point is a tuple.", "error", True),
    ]
    assert (outcome.seen("8"), outcome.seen("9")) == ([fingerprint((2, 1))], [fingerprint(-1)])
    assert host.run(prompt, "all").cached == set(prompt)
    for cause in (
        "check a value of type BUGGY",
        "convert a value of type SIZE",
        "IMAGE has built-in rules,",
    ):
        until(lambda cause=cause: cause in host.log, cause)


def test_the_environment_and_flags_of_the_server_are_followed():
    env = {"BACKTRAIL_TYPE_CONFORMANCE": "ALL"}
    with start_host(
        "stable", "--cache-none", "--fp16-intermediates", last="after", env=env
    ) as host:
        assert host.get("/backtrail/status")["default_mode"] == "all"
        assert host.run(faulty()).seen("9") == [fingerprint(RGB)]
        assert host.run(faulty(), "report").fields("inherited_from") == [(None,), ("1",)]
        assert host.run(faulty("IMAGE float16")).findings == []

        # No upstream value is kept, so a misfit's loaders are found by their declared types.
        for prompt, misfit in (
            (with_custom_sampler(text_to_image("flux", text="sd15"), "CFGGuider"), "encoder"),
            (text_to_image("flux", vae="sd15"), "vae"),
            (image_to_image("flux", vae="sd15"), "vae"),
        ):
            assert host.run(prompt).fields("node_id", "against") == [(misfit, "model")]
        # Two images in one guide make it twice as wide as its VAE's latents.
        stacked = image_to_video("wan22_i2v", start="WanFunControlToVideo")
        assert host.run(stacked).fields("rule") == [("fit.image_to_video",)]


def test_an_unexpected_executor_turns_checking_off_with_one_line():
    with start_host("stable", first="future") as host:
        outcome = host.run({**faulty(), "2": node("PassImage", value="1")}, "error")
        assert outcome.seen("9") == [fingerprint(RGB[0])]
        assert "it has no execute_async" in host.get("/backtrail/status")["unsupported"]
        assert "BacktrailSnapshot" in host.get("/object_info/BacktrailSnapshot")
        host.logged(lambda: None)
        assert host.log.count("[Backtrail]") == 1
