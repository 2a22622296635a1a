"""Outputs of `screen` from releases that recorded a row's faults in sentences alone."""

import re

# These are the released sentences. They are fixed, however today's are worded.
_EXTRA_CELLS = "it has more cells than the header"
_AMBIGUOUS_NUMBER = re.compile(r"could be [-+]?[\d.]+ or [-+]?\d")
_MISSING_CELLS = "The row may be cut off or shifted"


def fault_ids_in(error: str, reasons: str) -> list[str]:
    """Return the ids of the faults that a row's `error` and `reasons` cells describe."""
    found = {
        "extra-cells": _EXTRA_CELLS in error,
        "ambiguous-number": bool(_AMBIGUOUS_NUMBER.search(error)),
        "missing-cells": _MISSING_CELLS in reasons,
    }
    return [fault for fault, is_described in found.items() if is_described]
