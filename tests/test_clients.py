import asyncio
import uuid

import aiohttp

from comfy_host import until


def test_a_client_is_connected_for_as_long_as_its_socket_is_open(host):
    client = uuid.uuid4().hex
    route = f"/api/backtrail/clients/{client}"

    async def ask_while_connected():
        async with (
            aiohttp.ClientSession() as session,
            session.ws_connect(f"{host.url}/ws?clientId={client}") as socket,
        ):
            await socket.receive_json(timeout=60)
            return host.get(route)

    assert host.get(route) == {"connected": False}
    assert asyncio.run(ask_while_connected()) == {"connected": True}
    until(lambda: host.get(route) == {"connected": False}, "the socket to close")
