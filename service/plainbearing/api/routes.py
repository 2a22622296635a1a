"""Where each RPC lives in HTTP."""

import re


def path_of(rpc: str) -> str:
    """FindSubstitutes is /v1/find-substitutes."""
    return "/v1/" + re.sub(r"(?<!^)(?=[A-Z])", "-", rpc).lower()
