"""The header that announces our script. The browser tests show that a real page uses it."""

import asyncio

from aiohttp import web
from aiohttp.test_utils import TestClient, TestServer

from backtrail import preload

HINT = "<extensions/my-pack/backtrail.js>; rel=modulepreload"


def links_of(folder, path="/", html="<title>ComfyUI</title>", **headers):
    page = folder / "index.html"
    page.write_text(html)

    async def serve(request):
        if "login" in request.query:
            return web.Response(text="<form></form>", content_type="text/html")
        return web.FileResponse(page, headers=headers)

    async def ask():
        app = web.Application()
        app.router.add_get("/{rest:.*}", serve)
        preload.add_hint(app, page, "my-pack")
        async with TestClient(TestServer(app)) as client:
            response = await client.get(path)
            assert response.status == 200
            return response.headers.getall("Link", [])

    return asyncio.run(ask())


def test_the_page_announces_the_script_with_any_query(tmp_path):
    assert links_of(tmp_path) == [HINT]
    assert links_of(tmp_path, "/?workflow=a.json") == [HINT]


def test_the_links_of_others_stay(tmp_path):
    theirs = "<font.woff2>; rel=preload; as=font"
    assert links_of(tmp_path, Link=theirs) == [theirs, HINT]


def test_other_files_and_another_pack_s_page_are_left_alone(tmp_path):
    assert links_of(tmp_path, "/user.css") == []
    assert links_of(tmp_path, "/?login") == []


def test_a_page_with_an_import_map_is_left_alone(tmp_path):
    assert links_of(tmp_path, html='<script type="importmap">{}</script>') == []


def test_a_removed_script_is_not_announced(tmp_path, monkeypatch):
    monkeypatch.setattr(preload, "_SCRIPT", tmp_path / "backtrail.js")
    assert links_of(tmp_path) == []
