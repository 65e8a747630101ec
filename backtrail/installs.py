"""Tells one ComfyUI user folder, an install, from another that answers at the same address."""

import hashlib
import re
import secrets
import socket
import time
from pathlib import Path

from aiohttp import web
from server import PromptServer

ID_FOLDER = "backtrail/install"
ID_FILE = re.compile(r"([0-9a-f]{12})\.txt")
ID_FILE_TEXT = "This file's name tells Backtrail that this folder is the same install.\n"


def _id_folder(request: web.Request) -> Path:
    """Asks ComfyUI, so that `--multi-user` and login packs choose the user's folder."""
    try:
        path = PromptServer.instance.user_manager.get_request_user_filepath(
            request, ID_FOLDER, create_dir=False
        )
    except KeyError:
        path = None
    if not path:
        raise web.HTTPForbidden
    return Path(path)


def _stored_ids(folder: Path) -> list[str]:
    """Each id is a file of its own, so two folders that are synced end up with both ids."""
    names = (ID_FILE.fullmatch(path.name) for path in folder.glob("*.txt"))
    return sorted(name[1] for name in names if name)


def _id_from_path(folder: Path) -> str:
    """Stands in for a stored id in a folder that cannot be written."""
    place = f"{socket.gethostname()}\n{folder.resolve()}"
    return hashlib.sha256(place.encode(errors="replace")).hexdigest()[:12]


async def _identify(request: web.Request) -> web.Response:
    """Gives the folder's ids and the server's time. The first call makes an id."""
    folder = _id_folder(request)
    if not _stored_ids(folder):
        try:
            folder.mkdir(parents=True, exist_ok=True)
            (folder / f"{secrets.token_hex(6)}.txt").write_text(ID_FILE_TEXT)
        except OSError:
            pass
    ids = _stored_ids(folder) or [_id_from_path(folder)]
    return web.json_response({"ids": ids, "time": round(time.time() * 1000)})


async def _forward(request: web.Request) -> web.StreamResponse:
    """Hands a request to ComfyUI's own `/userdata`, but only for the install that it names.

    Checking and serving in one request leaves no moment at which another server could take over.
    """
    folder = _id_folder(request)
    if request.match_info["install"] not in (_stored_ids(folder) or [_id_from_path(folder)]):
        raise web.HTTPPreconditionFailed(text="This server has another user folder.")
    is_listing = "file" not in request.match_info
    wanted = (request.method, "/userdata" if is_listing else "/userdata/{file}")
    for route in PromptServer.instance.routes:
        if isinstance(route, web.RouteDef) and (route.method, route.path) == wanted:
            response: web.StreamResponse = await route.handler(request)
            return web.json_response([]) if is_listing and response.status == 404 else response
    raise web.HTTPNotImplemented(text="This ComfyUI has no /userdata route.")


def add_routes(routes: web.RouteTableDef) -> None:
    routes.post("/backtrail/install")(_identify)
    routes.get("/backtrail/installs/{install}/userdata")(_forward)
    for add in (routes.get, routes.post, routes.delete):
        add("/backtrail/installs/{install}/userdata/{file}")(_forward)
