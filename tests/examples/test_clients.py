"""The curl and Node examples, against a real server."""

import json
import os
import subprocess

import pytest
from support import EXAMPLES
from tools import node_example, tool


def output_of(*command, **environment):
    return subprocess.check_output(command, text=True, timeout=120, env=os.environ | environment)


@pytest.mark.parametrize("url_from", ["argument", "environment"])
def test_curl_finds_the_handbooks_bush(server, url_from):
    tool("curl")
    if url_from == "argument":
        output = output_of(EXAMPLES / "select.sh", server.url)
    else:
        output = output_of(EXAMPLES / "select.sh", PLAINBEARING_URL=server.url)
    [best] = json.loads(output)["parts"]
    assert (best["part"]["part_number"], round(best["life"]["hours"], 1)) == ("4030DU", 959.3)


def test_node_finds_the_handbooks_bush(server):
    lines = output_of(*node_example(), server.address).splitlines()
    assert lines[0] == "4030DU VERDICT_SUITABLE 959.3 h"
