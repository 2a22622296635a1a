"""Fills the templates. A page is one file: its style is inside it, and it has no script."""

import base64
import hashlib
import re
from datetime import UTC, datetime
from importlib.metadata import version
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from plainbearing.api import joints, wording
from plainbearing.api.convert import word
from plainbearing.domain.text import figure

_STYLE = files("plainbearing.web").joinpath("templates/style.css").read_text(encoding="utf-8")
_STYLE_HASH = base64.b64encode(hashlib.sha256(_STYLE.encode()).digest()).decode()
POLICY = (
    f"default-src 'none'; style-src 'sha256-{_STYLE_HASH}'; img-src data:; form-action 'self'; "
    "base-uri 'none'"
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
    "policy": POLICY,
    "wording": wording,
    "joints": joints,
    "version": version("plainbearing"),
}
_templates.filters |= {"word": word, "figure": figure}


def render(template: str, **values: object) -> str:
    return _templates.get_template(template).render(values)


def calculation_sheet(duty: Any, answer: Any, back: str = "") -> str:
    """Of the part or the set that was evaluated, or that leads a selection."""
    return render("sheet.html", duty=duty, answer=answer, back=back, date=datetime.now(UTC).date())
