"""The digest of a rulebook: two rulebooks with one digest give the same answers."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath
from typing import Any

from plainbearing.catalog.prices import PriceLists, is_price_row
from plainbearing.catalog.rows import read_rows
from plainbearing.catalog.schema import CatalogSettings
from plainbearing.catalog.size_headings import SizeHeadings
from plainbearing.formats.packs import TESTS_FOLDER, Pack


def digest_of(builtin: Pack, site_packs: Sequence[Pack], words: CatalogSettings) -> str:
    """Return the digest of packs that have loaded without a problem.

    A site's files count by their parsed content, so folders, comments, encodings and line ends make
    no difference. The built-in files count by their bytes, so a command need not parse them all.
    """
    built_in = hashlib.sha256()
    for path, content in builtin.files.items():
        if not path.startswith(TESTS_FOLDER):
            built_in.update(f"{path}\0".encode() + content.replace(b"\r\n", b"\n") + b"\0")
    contents = [_site_content(pack, words) for pack in site_packs]
    return _digest([built_in.hexdigest(), *(site for site in contents if any(site.values()))])


def format_1_digest_of(builtin: Pack, site_packs: Sequence[Pack], words: CatalogSettings) -> str:
    """Return the digest by which an archive of format 1 names these packs."""
    packs = (builtin, *site_packs)
    settings = [document.data for pack in packs for document in pack.documents("catalog/", [])]
    rows = [row for pack in packs for row in _rows(pack, words)]
    rules = [[bool(pack.folder), content] for pack in packs for content in _rule_files(pack)]
    return _digest([_digest([*settings, *rows]), *rules])


def _site_content(pack: Pack, words: CatalogSettings) -> dict[str, list[Any]]:
    """Return what counts of a site's pack.

    The name of a table of parts is their series. The name of a price list means nothing.
    """
    rows = list(_rows(pack, words))
    return {
        "settings": [document.data for document in pack.documents("catalog/", [])],
        "parts": [[series, values] for series, values in rows if not is_price_row(values)],
        "prices": sorted(json.dumps(values) for _, values in rows if is_price_row(values)),
        "rules": list(_rule_files(pack)),
    }


def _rows(pack: Pack, words: CatalogSettings) -> Iterator[tuple[str, dict[str, Any]]]:
    prices, sizes = PriceLists(words.price_lists), SizeHeadings(words.size_headings)
    for path, content in pack.tables().items():
        for row in read_rows(content, pack.name_of(path), [], prices, sizes):
            yield PurePosixPath(path).stem, row.values


def _rule_files(pack: Pack) -> Iterator[dict[str, Any]]:
    for document in pack.rule_documents([]):
        content = {k: value for k, value in document.data.items() if k not in ("format", "tests")}
        if content:
            yield content


def _digest(contents: Sequence[object]) -> str:
    lines = "".join(f"{json.dumps(content)}\n" for content in contents)
    return f"sha256:{hashlib.sha256(lines.encode()).hexdigest()[:32]}"
