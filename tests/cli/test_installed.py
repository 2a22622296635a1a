"""The README's commands, and the wheel away from the checkout."""

import os
import re
import subprocess
import sys
import zipfile

from support import EXAMPLES, ROOT


def words(text):
    return " ".join(text.split())


def test_the_demo_prints_the_answer_that_the_readme_shows():
    printed = subprocess.check_output([sys.executable, EXAMPLES / "demo.py"], text=True)
    shown = re.search(r"```text\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)[1]
    for line in shown.replace("…", "").splitlines():
        assert words(line) in words(printed)


def test_the_readmes_python_runs():
    code = re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)[1]
    assert (
        subprocess.check_output([sys.executable, "-c", code], text=True).strip()
        == code.split("# ")[-1].strip()
    )


def test_the_wheel_carries_its_rules_catalog_and_page(tmp_path, selector):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    options = {
        "cwd": tmp_path,
        "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")},
        "text": True,
    }
    where = subprocess.check_output(
        [sys.executable, "-c", "import plainbearing; print(plainbearing.__file__)"], **options
    )
    assert where.startswith(str(tmp_path))
    arguments = ["evaluate", EXAMPLES / "duty.yaml", "4030DU", "--report", "sheet.html"]
    assert "959 h" in subprocess.check_output(
        [sys.executable, "-m", "plainbearing", *arguments], **options
    )
    assert selector.digest in (tmp_path / "sheet.html").read_text("utf-8")
