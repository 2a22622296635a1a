"""Where each RPC lives in HTTP."""

import re

MAX_ROWS = 10_000  # in one POST to Screen
MAX_BATCH_BYTES = 10 << 20  # in the same POST: about 1 KiB for each row
JSON_LINES = "application/x-ndjson"


def path_of(rpc: str) -> str:
    """Return an RPC's path: FindSubstitutes is /v1/find-substitutes."""
    return "/v1/" + re.sub(r"(?<!^)(?=[A-Z])", "-", rpc).lower()
