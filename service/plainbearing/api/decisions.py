"""The decision log: one JSON line for each answer, which `replay` can ask again."""

import fcntl
import json
import os
from contextlib import suppress
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from plainbearing.api.convert import to_dict, word
from plainbearing.api.joints import leader, number_of
from plainbearing.domain.errors import bad_file

_OF_THE_REQUEST = ("id", "duty", "part_number", "custom_part", "filter", "rank_by", "unread")


def outcome_of(response: Any) -> tuple[str, Any]:
    """The verdict of an answer, and its leading result or set if it has one."""
    best = leader(response)
    return word(best, "verdict") if best else "rejected", best


def logged_outcome(response: Any) -> dict[str, Any]:
    verdict, result = outcome_of(response)
    return {
        "verdict": verdict,
        "part_number": number_of(result) if result else None,
        "life_h": result.life.hours if result and result.HasField("life") else None,
    }


def _as_a_row(rpc: str, asked: dict[str, Any], response: Any) -> dict[str, Any]:
    """The question as `screen` reads it. For Size, that is a check of the part that was sized."""
    row = {name: asked[name] for name in _OF_THE_REQUEST if name in asked}
    if rpc == "Size" and (result := outcome_of(response)[1]):
        part = to_dict(result.part)
        row["custom_part"] = {
            k: v for k, v in part.items() if k in ("material", "form") or isinstance(v, float)
        }
    elif rpc == "Size":
        row["filter"] = {"materials": [asked["material"]], "forms": [asked.get("form", "bush")]}
    return row


class DecisionLog:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._version = version("plainbearing")
        try:
            self._append(b"")
        except OSError as error:
            raise bad_file(str(path), f"cannot be written: {error.strerror}") from error

    def record(self, rpc: str, request: Any, response: Any, **asker: str) -> None:
        """`asker` is the `caller` and the `request_id`, where they are known."""
        if not request.HasField("duty"):  # a look-up of substitutes, which decides nothing
            return
        asked = to_dict(request)
        line = {
            "format": 1,
            "time": datetime.now(UTC).isoformat(timespec="milliseconds"),
            "decision_id": response.decision_id,
            "rulebook_digest": response.rulebook_digest,
            "version": self._version,
            "rpc": rpc,
            **asker,
            **_as_a_row(rpc, asked, response),
            "outcome": logged_outcome(response),
            "request": asked,
        }
        self._append(json.dumps(line).encode() + b"\n")

    def _append(self, line: bytes) -> None:
        """Writes the whole line, or raises OSError and leaves the file as it was."""
        # Opened each time, so that rotation needs no signal.
        with self._path.open("ab", buffering=0) as file:
            with suppress(OSError):  # not every file system has locks
                fcntl.flock(file, fcntl.LOCK_EX)
            size = os.fstat(file.fileno()).st_size
            if line and size and self._ends_midline(size):
                line = b"\n" + line
            try:
                while line:  # after a short write, the next one says why
                    line = line[file.write(line) :]
            except OSError:
                with suppress(OSError):
                    file.truncate(size)
                raise

    def _ends_midline(self, size: int) -> bool:
        """As a crash leaves it."""
        with suppress(OSError), self._path.open("rb", buffering=0) as file:
            return os.pread(file.fileno(), 1, size - 1) not in (b"\n", b"")
        return False
