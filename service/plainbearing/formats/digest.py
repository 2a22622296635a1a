"""A fingerprint of rules and catalog data."""

import hashlib
import json


class Digest:
    """Takes parsed content, so paths, comments, encodings and line ends make no difference."""

    def __init__(self) -> None:
        self._hash = hashlib.sha256()

    def add(self, content: object) -> None:
        self._hash.update(json.dumps(content).encode() + b"\n")

    def __str__(self) -> str:
        return f"sha256:{self._hash.hexdigest()[:32]}"
