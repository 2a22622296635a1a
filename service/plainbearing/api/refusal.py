"""An error as a caller sees it, whichever way the call came."""

from collections.abc import Sequence

from plainbearing.domain.errors import NotFoundError, PlainbearingError, Problem, TooLargeError

# It is no use to send such a request again.
ABOUT_THE_REQUEST = ("INVALID_ARGUMENT", "NOT_FOUND", "FAILED_PRECONDITION", "PERMISSION_DENIED")
HTTP_STATUS = {
    "INVALID_ARGUMENT": 400,
    "UNAUTHENTICATED": 401,
    "PERMISSION_DENIED": 403,
    "NOT_FOUND": 404,
    "FAILED_PRECONDITION": 412,
    "RESOURCE_EXHAUSTED": 429,
    "CANCELLED": 499,
    "INTERNAL": 500,
    "UNAVAILABLE": 503,
}


class RefusalError(PlainbearingError):
    """A call that gets no answer. `code` is the name of a gRPC status."""

    def __init__(self, code: str, problems: Sequence[Problem] | str) -> None:
        super().__init__([Problem("", problems)] if isinstance(problems, str) else problems)
        self.code = code
        self.args = (code, self.problems)

    @property
    def violations(self) -> list[dict[str, str]]:
        """The problems that name a field, in the shape of google.rpc.BadRequest."""
        return [
            {"field": field, "description": message} for field, message in self.problems if field
        ]


class BusyError(RefusalError):
    """The service is too busy now. Any other RESOURCE_EXHAUSTED would be refused again."""


def refusal_of(error: PlainbearingError) -> RefusalError:
    """Return any of our errors as a refusal, with the status that fits it."""
    if isinstance(error, RefusalError):
        return error
    codes = {NotFoundError: "NOT_FOUND", TooLargeError: "RESOURCE_EXHAUSTED"}
    return RefusalError(codes.get(type(error), "INVALID_ARGUMENT"), error.problems)
