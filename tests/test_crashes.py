"""The file that outlives a server that dies. A browser test kills a real one."""

import os
import subprocess
import sys

import pytest

from backtrail.diagnosis.crashes import Crash, MarkedNode, MarkedRun, RunMarker, find_crashes
from backtrail.diagnosis.run_values import GivenInput

SAMPLER = MarkedNode("1", "KSampler", [])


@pytest.fixture
def server(monkeypatch):
    """A process that the markers take for their own."""
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as process:
        monkeypatch.setattr(os, "getpid", lambda: process.pid)

        def die():
            process.kill()
            process.wait()

        yield die
        process.kill()


def run(started):
    return MarkedRun(f"run {started}", "page", "report", started)


def test_the_last_node_of_a_run_that_never_ended_is_found(tmp_path, server):
    ended, fatal, _unbegun = (RunMarker(tmp_path, run(at)) for at in (1, 2, 3))
    last = MarkedNode("3", "猫", [GivenInput("image", "1", 0, "2 images", {"images": 2})])
    for marker in (ended, fatal):
        marker.enter(MarkedNode("12:7:5", "A type with a long name\nand a second line" * 9, []))
        marker.enter(last)
    ended.remove()
    assert find_crashes(tmp_path) == [], "its server is alive"

    server()
    (tmp_path / "0-damaged.jsonl").write_bytes(b"[\0\0")
    assert find_crashes(tmp_path) == [Crash(run(2), last)]


def test_only_the_latest_are_kept(tmp_path, server):
    for started in range(10, 40):
        RunMarker(tmp_path, run(started)).enter(SAMPLER)
    server()
    assert [it.run.started for it in find_crashes(tmp_path)] == list(range(20, 40))
    assert len(list(tmp_path.iterdir())) == 20


def test_a_folder_that_cannot_be_written_costs_only_the_marker(tmp_path):
    (tmp_path / "file").touch()
    folder = tmp_path / "file" / "running"
    marker = RunMarker(folder, run(1))
    marker.enter(SAMPLER)
    marker.remove()
    assert find_crashes(folder) == []
