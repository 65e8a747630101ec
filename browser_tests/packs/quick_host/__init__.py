"""Makes ComfyUI's page load faster in browser tests. It has no node, and leaves Backtrail alone."""

from aiohttp import web
from server import PromptServer

NODE_CLASS_MAPPINGS = {}


@web.middleware
async def load_quickly(request, handler):
    # The page would fetch and validate each of the 90 blueprints that come with ComfyUI.
    if request.path.endswith("/global_subgraphs"):
        return web.json_response({})
    response = await handler(request)
    # ComfyUI forbids caching its 350 scripts, although their names have hashes.
    if request.path.startswith("/assets/") and request.path.endswith((".js", ".css")):
        response.headers["Cache-Control"] = "max-age=86400, immutable"
    return response


PromptServer.instance.app.middlewares.append(load_quickly)
