"""The faults of a row that its copy in the output no longer shows.

An output has its cells lined up and its numbers rewritten. So it records these faults by id, and
they still hold when it is screened again.
"""

from collections.abc import Mapping
from enum import StrEnum

from plainbearing.compat.earlier_outputs import fault_ids_in

FAULTS_COLUMN = "fault_ids"


class Fault(StrEnum):
    EXTRA_CELLS = "extra-cells"
    MISSING_CELLS = "missing-cells"
    AMBIGUOUS_NUMBER = "ambiguous-number"


def recorded_faults(earlier: Mapping[str, object]) -> list[Fault]:
    """Return the faults of an earlier output's row, given its cells by heading."""
    # Where the user had a column of that name, ours is the later one, and has a prefix.
    ours = [name for name in earlier if name.replace("result_", "") == FAULTS_COLUMN]
    if ours:
        ids = str(earlier[ours[-1]] or "").replace(",", " ").split()
    else:
        ids = fault_ids_in(str(earlier.get("error") or ""), str(earlier.get("reasons") or ""))
    return [fault for fault in Fault if fault in ids]
