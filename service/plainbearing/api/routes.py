"""Where each RPC lives in HTTP."""

import re

MAX_ROWS = 10_000  # in one POST to Screen
JSON_LINES = "application/x-ndjson"


def path_of(rpc: str) -> str:
    """FindSubstitutes is /v1/find-substitutes."""
    return "/v1/" + re.sub(r"(?<!^)(?=[A-Z])", "-", rpc).lower()
