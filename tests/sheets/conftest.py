import pytest

from plainbearing.sheets.opening import Options, open_sheet


@pytest.fixture
def sheet_of(tmp_path):
    def opened(content, name="duties.csv", **options):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return open_sheet(path, Options(**options))

    return opened
