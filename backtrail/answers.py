"""The answer that Backtrail's routes share."""

from aiohttp import web


def json_answer(data: object, status: int = 200) -> web.Response:
    """Returns JSON that no browser or proxy may cache, since it tells the server's state."""
    return web.json_response(data, status=status, headers={"Cache-Control": "no-store"})
