import pytest
from support import Server

from plainbearing import Selector


@pytest.fixture(scope="session")
def selector():
    return Selector()


@pytest.fixture(scope="session")
def server():
    with Server() as running:
        yield running
