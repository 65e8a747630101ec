import pytest
from hypothesis import HealthCheck, settings

from comfy_host import start_host

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", params=["oldest", "stable"])
def host(request):
    """Each backend with its default cache, and with a pack that wraps the executor on each side."""
    with start_host(request.param, first="before", last="after") as started:
        yield started
        assert "Could not check a node" not in started.log
        assert started.get("/backtrail/status")["unsupported"] is None
