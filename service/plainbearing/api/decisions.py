"""The decision log: one JSON line for each answer, which `replay` can ask again."""

import fcntl
import json
import os
import time
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from plainbearing.api.convert import to_dict, word
from plainbearing.api.joints import bill_of, leader, number_of
from plainbearing.domain.errors import bad_file

_ROW_FIELDS = ("id", "duty", "part_number", "custom_part", "filter", "rank_by", "order", "unread")
_LOCK_WAIT_S = 0.05  # our own writers hold the lock for microseconds
_LOCK_POLL_S = 0.0005


def outcome_of(response: Any) -> tuple[str, Any]:
    """Return the verdict of an answer, and its leading result or set, or None if it has none."""
    best = leader(response)
    return word(best, "verdict") if best else "rejected", best


def logged_outcome(response: Any) -> dict[str, Any]:
    """Return the `outcome` of a line: the leading result's verdict, part number and life."""
    verdict, result = outcome_of(response)
    return {
        "verdict": verdict,
        "part_number": number_of(result) if result else None,
        "life_h": result.life.hours if result and result.HasField("life") else None,
    }


def logged_offer(response: Any) -> dict[str, Any] | None:
    """Return the `offer` of a line: that of the leading result or set, or None if it has none."""
    best = leader(response)
    return to_dict(best.offer) if best and best.HasField("offer") else None


def _logged_bill(bill: Sequence[Any], response: Any) -> list[dict[str, Any]]:
    """Return the `bill` of a joint: each part, its pieces here, and its offer for all joints."""
    offers = {line.part_number: to_dict(line.offer) for line in bill}
    return [
        {
            "part_number": line.result.part.part_number,
            "pieces": line.result.offer.quantity,
            "offer": offers[line.result.part.part_number],
        }
        for line in bill_of(leader(response))
    ]


def _as_a_row(rpc: str, asked: dict[str, Any], response: Any) -> dict[str, Any]:
    """Return the question as a row for `screen`. For Size, the row checks the sized part."""
    row = {name: asked[name] for name in _ROW_FIELDS if name in asked}
    if rpc != "Size":
        return row
    _, result = outcome_of(response)
    if result:
        row["custom_part"] = {
            name: value
            for name, value in to_dict(result.part).items()
            if name in ("material", "form") or isinstance(value, float)
        }
    else:
        row["filter"] = {"materials": [asked["material"]], "forms": [asked.get("form", "bush")]}
    return row


class DecisionLog:
    """Appends to the log. Any number of threads and processes may share the file."""

    def __init__(self, path: Path) -> None:
        """Raises BadFileError if the file cannot be written."""
        self._path = path
        self._version = version("plainbearing")
        self._is_locked_out = False
        try:
            self._append(b"")
        except OSError as error:
            raise bad_file(str(path), f"cannot be written: {error.strerror}") from error

    def record(
        self, rpc: str, request: Any, response: Any, bill: Sequence[Any] = (), **asker: str
    ) -> None:
        """Log one answer. Raises OSError if the line could not be written.

        `bill` holds the BillLines of a machine's joint, whose offer is a share of theirs.
        `asker` is the `caller` and the `request_id`, where they are known.
        """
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
        if offer := logged_offer(response):
            line["offer"] = offer
            if bill:
                line["bill"] = _logged_bill(bill, response)
        self._append(json.dumps(line).encode() + b"\n")

    def _append(self, line: bytes) -> None:
        """Write the whole line, or raise OSError and leave the file as it was."""
        # Opened each time, so that rotation needs no signal.
        with self._path.open("ab", buffering=0) as file:
            self._try_to_lock(file.fileno())
            size = os.fstat(file.fileno()).st_size
            if line and size and self._ends_midline(size):
                line = b"\n" + line
            written = 0
            try:
                while written < len(line):  # after a short write, the next one says why
                    written += file.write(line[written:])
            except OSError:
                with suppress(OSError):
                    if os.fstat(file.fileno()).st_size == size + written:  # no other line followed
                        file.truncate(size)
                raise

    def _try_to_lock(self, descriptor: int) -> None:
        """Lock the file against other writers, or give up if something keeps it locked.

        An append is safe without the lock, which only helps to repair a torn line. So a backup
        tool that holds it delays one call a little, and no call after that.
        """
        deadline = time.monotonic() + (0 if self._is_locked_out else _LOCK_WAIT_S)
        while True:
            try:
                fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                if time.monotonic() >= deadline:
                    self._is_locked_out = True
                    return
                time.sleep(_LOCK_POLL_S)
            except OSError:  # not every file system has locks
                return
            else:
                self._is_locked_out = False
                return

    def _ends_midline(self, size: int) -> bool:
        """Return whether the last line lacks its end, as after a crash."""
        with suppress(OSError), self._path.open("rb", buffering=0) as file:
            return os.pread(file.fileno(), 1, size - 1) not in (b"\n", b"")
        return False
