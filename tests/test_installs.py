import asyncio
import importlib
import shutil
import sys
from types import SimpleNamespace

import pytest
from aiohttp import web
from aiohttp.test_utils import TestClient, TestServer


@pytest.fixture
def comfy(tmp_path, monkeypatch):
    """The routes beside a stand-in for ComfyUI's, whose user folder a test can change."""
    state = SimpleNamespace(folder=tmp_path / "a", served=[])
    routes = web.RouteTableDef()

    def path_of(request, file, create_dir=True):
        if request.headers.get("comfy-user") == "stranger":
            raise KeyError("Unknown user")
        return str(state.folder / file)

    async def serve(request):
        state.served.append((request.method, request.match_info.get("file")))
        return web.Response(status=404 if request.method == "GET" else 200)

    routes.get("/userdata")(serve)
    for add in (routes.get, routes.post, routes.delete):
        add("/userdata/{file}")(serve)
    users = SimpleNamespace(get_request_user_filepath=path_of)
    server = SimpleNamespace(instance=SimpleNamespace(routes=routes, user_manager=users))
    monkeypatch.setitem(sys.modules, "server", SimpleNamespace(PromptServer=server))
    importlib.import_module("backtrail.installs").add_routes(routes)

    async def request(method, route, **options):
        app = web.Application()
        app.add_routes(routes)
        async with TestClient(TestServer(app)) as client:
            response = await client.request(method, f"/backtrail/{route}", **options)
            is_json = response.content_type == "application/json"
            return response.status, await response.json() if is_json else None

    state.ask = lambda *args, **options: asyncio.run(request(*args, **options))
    state.ids = lambda: state.ask("POST", "install")[1]["ids"]
    yield state
    del sys.modules["backtrail.installs"]


def test_a_folder_keeps_its_id_when_it_is_moved_and_an_emptied_one_gets_another(comfy, tmp_path):
    ids = comfy.ids()
    first = comfy.folder
    comfy.folder = first.rename(tmp_path / "moved")
    assert comfy.ids() == ids
    comfy.folder = first
    assert comfy.ids() != ids


def test_two_folders_that_are_synced_answer_to_both_ids(comfy, tmp_path):
    ids, first = comfy.ids(), comfy.folder
    comfy.folder = tmp_path / "b"
    ids += comfy.ids()
    shutil.copytree(first, comfy.folder, dirs_exist_ok=True)
    assert comfy.ids() == sorted(ids)
    assert [comfy.ask("POST", f"installs/{id}/userdata/x")[0] for id in ids] == [200, 200]


def test_a_folder_that_cannot_be_written_is_known_by_its_place(comfy, tmp_path):
    comfy.folder.write_text("A file is in the way.")
    (id,) = comfy.ids()
    assert comfy.ids() == [id]
    assert comfy.ask("GET", f"installs/{id}/userdata") == (200, [])
    comfy.folder = tmp_path / "a" / "other"
    assert comfy.ids() != [id]


@pytest.mark.parametrize(
    ("method", "rest"), [("GET", ""), ("GET", "/a%2Fb"), ("POST", "/a%2Fb"), ("DELETE", "/a%2Fb")]
)
def test_a_request_is_served_only_by_the_install_that_it_names(comfy, tmp_path, method, rest):
    route = f"installs/{comfy.ids()[0]}/userdata{rest}"
    comfy.ask(method, route)
    comfy.folder = tmp_path / "b"
    assert comfy.ask(method, route)[0] == 412
    assert comfy.served == [(method, "a/b" if rest else None)]
    assert not comfy.folder.exists()


def test_an_unknown_user_is_refused(comfy):
    assert comfy.ask("POST", "install", headers={"comfy-user": "stranger"})[0] == 403
