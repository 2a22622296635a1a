"""Fills the templates. A page is one file: its style and any script are inside it."""

import base64
import hashlib
import re
from datetime import UTC, datetime
from importlib.metadata import version
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from plainbearing.api import display, joints
from plainbearing.api.convert import word
from plainbearing.domain.formatting import figure
from plainbearing.domain.units import dimensions
from plainbearing.web.pages import labels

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
    "version": version("plainbearing"),
}
_templates.filters |= {
    "word": word,
    "figure": figure,
    "dimensions": dimensions,
    "plain": labels.plain,
}


def render(template: str, **values: object) -> str:
    return _templates.get_template(template).render(values)


def calculation_sheet(duty: Any, answer: Any, back: str = "") -> str:
    """Of the part or the set that was evaluated, or that leads a selection."""
    date = datetime.now(UTC).date()
    return render(
        "sheet.html", duty=duty, answer=answer, back=back, date=date, policy=_SHEET_POLICY
    )
