"""Bearer tokens."""

import base64
import hashlib
import hmac
from pathlib import Path

from plainbearing.sources.tokens import read_tokens


class Tokens:
    """With no file, every caller is let in."""

    def __init__(self, path: Path | None) -> None:
        # Digests have one length, so the time to compare them tells nothing of a token.
        self._digests = [_digest(token) for token in read_tokens(path)] if path else None

    def admits(self, authorization: str | None) -> bool:
        """A browser cannot send a bearer token, so it may give one as its Basic password."""
        if self._digests is None:
            return True
        scheme, _, offered = (authorization or "").partition(" ")
        if scheme.lower() == "basic":
            try:
                offered = base64.b64decode(offered).decode().partition(":")[2]
            except ValueError:
                return False
        elif scheme.lower() != "bearer":
            return False
        digest = _digest(offered.strip())
        return sum(hmac.compare_digest(digest, known) for known in self._digests) > 0


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="replace")).digest()
