"""Fills the templates. A page is one file: its style and any script are inside it."""

import base64
import hashlib
import re
from collections.abc import Sequence
from importlib.metadata import version
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from plainbearing.api import display, joints
from plainbearing.api.convert import word
from plainbearing.domain.formatting import and_list, figure
from plainbearing.domain.units import dimensions, measure
from plainbearing.web.pages import labels
from plainbearing.web.review import calculation
from plainbearing.web.review.section import section_of
from plainbearing.web.review.title import BLANK, TitleBlock

_STYLE, _PAGE_STYLE, _SCRIPT = (
    files("plainbearing.web").joinpath("templates", name).read_text(encoding="utf-8")
    for name in ("style.css", "page.css", "page.js")
)


def _hashes(*texts: str) -> str:
    digests = (hashlib.sha256(text.encode()).digest() for text in texts)
    return " ".join(f"'sha256-{base64.b64encode(digest).decode()}'" for digest in digests)


_NOTHING_ELSE = "default-src 'none'; img-src data:; form-action 'self'; base-uri 'none'"
_SHEET_POLICY = f"{_NOTHING_ELSE}; style-src {_hashes(_STYLE)}"
POLICY = (
    f"{_NOTHING_ELSE}; style-src {_hashes(_STYLE, _PAGE_STYLE)}; script-src {_hashes(_SCRIPT)}; "
    "connect-src 'self'"
)

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _spelled_out(value: object) -> object:
    """HTML has no escape for a control character, and a terminal that shows the file obeys it."""
    if not isinstance(value, str):
        return value
    return type(value)(_CONTROL.sub(lambda found: f"\\x{ord(found[0]):02x}", value))


_templates = Environment(
    loader=PackageLoader("plainbearing.web"),
    autoescape=True,
    finalize=_spelled_out,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.globals |= {
    "style": Markup(_STYLE),
    "page_style": Markup(_PAGE_STYLE),
    "script": Markup(_SCRIPT),
    "policy": POLICY,
    "display": display,
    "joints": joints,
    "labels": labels,
    "calculation": calculation,
    "section_of": section_of,
    "version": version("plainbearing"),
}
_templates.filters |= {
    "word": word,
    "figure": figure,
    "and_list": and_list,
    "dimensions": dimensions,
    "measure": measure,
    "plain": labels.plain,
}


def render(template: str, **values: object) -> str:
    """Return a template, filled with these values."""
    return _templates.get_template(template).render(values)


def printable(template: str, **values: object) -> str:
    """Return a document that runs no script and loads nothing, wherever it is opened."""
    return render(template, policy=_SHEET_POLICY, **values)


def calculation_sheet(
    duty: Any,
    answer: Any,
    back: str = "",
    title: TitleBlock = BLANK,
    duty_rows: Sequence[tuple[str, str]] | None = None,
) -> str:
    """Return the sheet of the part or the set that was evaluated, or that leads a selection.

    `duty_rows` shows the duty as it was typed, in place of the figures that were read from it.
    """
    rows = duty_rows or list(display.duty_rows(duty))
    return printable("sheet.html", duty_rows=rows, answer=answer, back=back, title=title)
