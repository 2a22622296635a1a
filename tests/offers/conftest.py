import itertools

import pytest

from plainbearing import Selector


@pytest.fixture
def offering(tmp_path):
    """Makes a Selector from the text of a file of offers."""
    names = itertools.count()

    def make(text, encoding="utf-8", packs=()):
        path = tmp_path / f"offers-{next(names)}.csv"
        path.write_bytes(text.encode(encoding))
        return Selector(packs, offers=path)

    return make
