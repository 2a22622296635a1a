"""The README's demo, and the wheel away from the checkout."""

import os
import subprocess
import sys
import zipfile

from pages import assert_shows, code_blocks
from support import EXAMPLES, ROOT


def files_under(folder):
    files = [path for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"]
    return {path.relative_to(folder) for path in files}


def test_the_demo_prints_the_answer_that_the_readme_shows():
    printed = subprocess.check_output([sys.executable, EXAMPLES / "demo.py"], text=True)
    [shown] = [block for language, block in code_blocks(ROOT / "README.md") if language == "text"]
    assert_shows(shown, printed)


def test_the_wheel_carries_its_rules_catalog_and_page(tmp_path, selector):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    package = tmp_path / "site/plainbearing"
    for source, shipped in [
        (ROOT / "rules", package / "builtin/rules"),
        (ROOT / "catalog", package / "builtin/catalog"),
        (ROOT / "protos", package / "protos"),
        (ROOT / "service/plainbearing", package),
    ]:
        assert files_under(source) - files_under(shipped) == set()
    assert (package / "NOTICE.md").is_file()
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
