"""Bearer tokens."""

import base64
import hashlib
import hmac
from pathlib import Path

from plainbearing.domain.errors import Problem
from plainbearing.server.token_file import parse_token_file


class Tokens:
    """The valid tokens. With no file, every caller is allowed."""

    def __init__(self, path: Path | None) -> None:
        self.problems: list[Problem] = []
        self._names: dict[bytes, str] | None = None
        if path:
            names, self.problems = parse_token_file(path)
            # Digests have one length, so the time to compare them tells nothing of a token.
            self._names = {_digest(token): name for token, name in names.items()}

    def name_of(self, authorization: str | None) -> str | None:
        """Return the name of the token in an Authorization header, or None if it is not valid.

        A token with no name gives "". A browser cannot send a bearer token, so it may use Basic.
        """
        if self._names is None:
            return ""
        scheme, _, offered = (authorization or "").partition(" ")
        if scheme.lower() == "basic":
            try:
                offered = base64.b64decode(offered).decode().partition(":")[2]
            except ValueError:
                return None
        elif scheme.lower() != "bearer":
            return None
        digest = _digest(offered.strip())
        names = [name for known, name in self._names.items() if hmac.compare_digest(digest, known)]
        return names[0] if names else None


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="replace")).digest()
