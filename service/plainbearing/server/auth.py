"""Bearer tokens."""

import base64
import hashlib
import hmac
from pathlib import Path

from plainbearing.domain.errors import Problem
from plainbearing.server.token_file import TokenHolder, parse_token_file


class Tokens:
    """The valid tokens. With no file, every caller is allowed."""

    def __init__(self, path: Path | None) -> None:
        self.problems: list[Problem] = []
        self._holders: dict[bytes, TokenHolder] | None = None
        if path:
            holders, self.problems = parse_token_file(path)
            # Digests have one length, so the time to compare them tells nothing of a token.
            self._holders = {_digest(token): holder for token, holder in holders.items()}

    def holder_of(self, authorization: str | None) -> TokenHolder | None:
        """Return who holds the token in an Authorization header, or None if it is not valid.

        A browser cannot send a bearer token, so it may use Basic.
        """
        if self._holders is None:
            return TokenHolder()
        scheme, _, offered = (authorization or "").partition(" ")
        if scheme.lower() == "basic":
            try:
                offered = base64.b64decode(offered).decode().partition(":")[2]
            except ValueError:
                return None
        elif scheme.lower() != "bearer":
            return None
        digest = _digest(offered.strip())
        found = [who for known, who in self._holders.items() if hmac.compare_digest(digest, known)]
        return found[0] if found else None


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="replace")).digest()
