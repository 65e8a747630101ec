import asyncio
import importlib
import json
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from aiohttp import web
from aiohttp.test_utils import TestClient, TestServer

PROJECT = Path(__file__).parent.parent


@pytest.fixture
def ask(tmp_path, monkeypatch):
    """Asks the route, with `tmp_path` as ComfyUI's user directory."""
    paths = SimpleNamespace(get_user_directory=lambda: str(tmp_path))
    monkeypatch.setitem(sys.modules, "folder_paths", paths)
    monkeypatch.setitem(sys.modules, "nodes", SimpleNamespace(NODE_CLASS_MAPPINGS={}))
    routes = web.RouteTableDef()
    importlib.import_module("backtrail.snapshot_manager").add_routes(routes)

    async def request(method):
        app = web.Application()
        app.add_routes(routes)
        async with TestClient(TestServer(app)) as client:
            response = await client.request(method, "/backtrail/snapshot-manager")
            count = response.headers.get("Backtrail-Snapshot-Count")
            return SimpleNamespace(status=response.status, count=count, body=await response.read())

    yield lambda method="GET": asyncio.run(request(method))
    del sys.modules["backtrail.snapshot_manager"]


@pytest.fixture
def write(tmp_path):
    def write_file(path, content):
        file = tmp_path / "snapshot_manager" / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)
        return file

    return write_file


def test_without_the_folder_the_answer_is_empty_and_nothing_is_made(ask, tmp_path):
    assert json.loads(ask().body) == {"version": 1, "records": [], "profiles": []}
    assert list(tmp_path.iterdir()) == []


def test_records_come_by_workflow_and_time_without_stray_files(ask, write):
    for name in ["b/1.json", "a%2Fx/3.JSON", "a%2Fx/2.json", "b/4.tmp", "b/._1.json"]:
        write(f"snapshots/{name}", json.dumps(name).encode())
    write("profiles/p.json", b'{"id": "p"}')

    answer = json.loads(ask().body)

    assert answer["records"] == ["a%2Fx/2.json", "a%2Fx/3.JSON", "b/1.json"]
    assert answer["profiles"] == [{"id": "p"}]
    assert vars(ask("HEAD")) == {"status": 200, "count": "3", "body": b""}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_encodings_and_special_numbers_arrive_unchanged(ask, write, encoding):
    write("snapshots/a/1.json", '["猫",\r\n NaN, 18446744073709551615]'.encode(encoding))

    assert rb'["\u732b",NaN,18446744073709551615]' in ask().body


@pytest.mark.parametrize(
    "content",
    [b"", b'{"id": "1', b'"\xe9t\xe9"', b"[" * 100_000],
    ids=["empty", "cut short", "code page", "deep"],
)
def test_a_bad_file_becomes_null_and_spoils_no_other(ask, write, content):
    write("snapshots/a/1.json", content)
    write("snapshots/a/2.json", b"2")

    assert json.loads(ask().body)["records"] == [None, 2]


@pytest.mark.skipif(sys.platform == "win32", reason="links need an administrator")
def test_a_link_out_of_the_folder_is_not_followed(ask, write, tmp_path):
    (tmp_path / "settings.json").write_text('"private"')
    write("snapshots/a/1.json", b"1").with_name("2.json").symlink_to(tmp_path / "settings.json")

    assert json.loads(ask().body)["records"] == [1]


@pytest.mark.parametrize("method", ["POST", "PUT", "DELETE"])
def test_the_route_only_reads(ask, method):
    assert ask(method).status == 405


LOAD_IN_EACH_ORDER = """
import asyncio, json, sys, types
from comfy.cli_args import args
args.cpu = True
import utils.install_util, aiohttp.web, nodes, server
server.PromptServer.instance = types.SimpleNamespace(routes=aiohttp.web.RouteTableDef())
ours, theirs = sys.argv[1:]
owners = []
for packs in [[ours], [ours, theirs], [theirs, ours]]:
    nodes.NODE_CLASS_MAPPINGS.pop("SaveSnapshot", None)
    for name in [name for name in sys.modules if name.endswith(".snapshot_manager")]:
        del sys.modules[name]
    for pack in packs:
        assert asyncio.run(nodes.load_custom_node(pack))
    owners.append(nodes.NODE_CLASS_MAPPINGS["SaveSnapshot"].__name__)
print(json.dumps(owners))
"""


def test_the_original_node_wins_whichever_pack_comfyui_loads_first(tmp_path):
    theirs = tmp_path / "theirs.py"
    theirs.write_text("class Original: pass\nNODE_CLASS_MAPPINGS = {'SaveSnapshot': Original}")
    backend = os.environ["BACKTRAIL_BACKENDS"].split(os.pathsep)[-1]

    command = [sys.executable, "-c", LOAD_IN_EACH_ORDER, str(PROJECT), str(theirs)]
    result = subprocess.run(command, cwd=backend, capture_output=True, text=True, check=False)

    assert result.returncode == 0, result.stderr
    assert json.loads(result.stdout.splitlines()[-1]) == ["SaveSnapshot", "Original", "Original"]
