import pytest
from hypothesis import HealthCheck, settings
from support import Server

from plainbearing import Selector

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def selector():
    return Selector()


@pytest.fixture(scope="session")
def server():
    with Server() as running:
        yield running
