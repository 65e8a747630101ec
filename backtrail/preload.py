"""Has the browser fetch and parse our script while ComfyUI's own scripts load.

ComfyUI asks for the scripts of extensions late in its start, and stands still until they are in.
"""

import os
from pathlib import Path

from aiohttp import web

_SCRIPT = Path(__file__).parents[1] / "web" / "backtrail.js"


def add_hint(app: web.Application, page: Path, served_as: str) -> None:
    """`page` is ComfyUI's index.html, and `served_as` our folder's name under /extensions."""
    # Some browsers refuse an import map once a module is on its way, which would break the page.
    if b"importmap" in page.read_bytes():
        return
    # Relative, so that it holds under a sub-path.
    link = f"<extensions/{served_as}/{_SCRIPT.name}>; rel=modulepreload"

    async def hint(request: web.Request, response: web.StreamResponse) -> None:
        # Another pack may answer with a page of its own, such as a login form.
        is_host_page = request.path == "/" and isinstance(response, web.FileResponse)
        # Ours can be removed while the server runs. Unlike `Path.is_file`, this never raises.
        if is_host_page and os.path.isfile(_SCRIPT):
            response.headers.add("Link", link)

    app.on_response_prepare.append(hint)
