"""Validates a rule or catalog document with pydantic, and explains its errors for people."""

import copy
from typing import Any, ClassVar, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.formats.document import Document, dotted

FORMAT = 1


class Strict(BaseModel):
    """Refuses keys that it does not know, and offers the nearest that it does."""

    model_config: ClassVar[ConfigDict] = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        defer_build=True,
    )

    @model_validator(mode="wrap")
    @classmethod
    def _offer_nearest_key(cls, data: Any, validate: Any) -> Any:
        try:
            return validate(data)
        except ValidationError as error:
            keys = [field.alias or name for name, field in cls.model_fields.items()]
            details: list[Any] = [
                {
                    "type": PydanticCustomError(
                        "explained", "{text}", {"text": _error_message(e, keys)}
                    ),
                    "loc": e["loc"],
                    "input": e["input"],
                }
                for e in error.errors()
            ]
            raise ValidationError.from_exception_data(cls.__name__, details) from None


class Versioned(Strict):
    format: Literal[1] = Field(description="The version of this file format.")


File = TypeVar("File", bound=Versioned)


def validated(
    model: type[File], document: Document, problems: list[Problem], is_trusted: bool = False
) -> File | None:
    """Return the file without its bad entries, so that the rest can still be checked.

    With `is_trusted`, a validator may skip a slow check that the tests have made already.
    """
    data = document.data
    if reason := format_problem(data.get("format") if isinstance(data, dict) else None):
        problems.append(Problem(document.where("format"), reason))
        return None
    data = data | {"format": FORMAT}  # it may have been written in quotes
    try:
        return model.model_validate(data, context={"is_trusted": is_trusted})
    except ValidationError as error:
        locations = [details["loc"] for details in error.errors()]
        for details in error.errors():
            label = dotted(details["loc"])
            problems.append(Problem(document.where(*details["loc"]), f"{label}: {details['msg']}"))
    return _without(model, copy.deepcopy(data), {location[:2] for location in locations}, document)


def format_problem(version: object) -> str | None:
    """Return why a file with this `format` cannot be read, or None if it can."""
    if version is None:
        return f"must begin with 'format: {FORMAT}'"
    if str(version) != str(FORMAT):
        return (
            f"has format {version!s:.20}, and this release reads format {FORMAT}; "
            "upgrade plainbearing"
        )
    return None


def _without(model: type[File], data: Any, bad: set[Any], document: Document) -> File | None:
    for location in bad:
        section = data.get(location[0]) if location else None
        if len(location) == 2 and isinstance(section, list):
            section[location[1]] = None  # a gap, so that later entries keep their lines
        elif len(location) == 2 and isinstance(section, dict):
            section.pop(location[1], None)
        elif location:
            data.pop(location[0], None)
    try:
        return model.model_validate(data)
    except ValidationError:
        return None


def _error_message(details: ErrorDetails, keys: list[str]) -> str:
    match details["type"]:
        case "extra_forbidden":
            return unknown("key", details["loc"][-1], keys)
        case "missing":
            return "is required"
        case "literal_error":
            words = details["ctx"]["expected"].replace(" or ", ", ").split(", ")
            return unknown("word", details["input"], [word.strip("'") for word in words])
        case "explained":
            return details["msg"]
        case "value_error":
            return str(details["ctx"]["error"])
    return f"{details['msg'].replace('Input should', 'must')}, not {quoted(details['input'])}"
