"""An output file appears whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from plainbearing.domain.errors import bad_file


def refuse_to_overwrite(output: Path, *inputs: Path | None) -> None:
    """Raise BadFileError if the output is one of the inputs."""
    for path in inputs:
        if path and _is_same(output, path):
            raise bad_file(str(output), "is also an input; choose another name for the output")


def refuse_as_log(log: Path | None, *files: Path | None) -> None:
    """Raise BadFileError if the decision log is one of these files."""
    if log and any(path and _is_same(log, path) for path in files):
        raise bad_file(str(log), "is also an input or the output; give --decision-log another name")


def _is_same(one: Path, other: Path) -> bool:
    if one.exists() and other.exists():
        return one.samefile(other)
    return os.path.realpath(one) == os.path.realpath(other)


@contextmanager
def whole_or_nothing(path: Path) -> Iterator[Path]:
    """Yield a scratch path to write, which replaces `path` only if the block succeeds."""
    target = path.resolve()
    if target.exists() and not target.is_file():
        raise bad_file(str(path), "is not a regular file, so it cannot be replaced")
    try:
        with TemporaryDirectory(prefix=".plainbearing-", dir=target.parent) as folder:
            scratch = Path(folder, target.name)
            yield scratch
            with scratch.open("rb+") as file:
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, scratch)
            scratch.replace(target)
    except OSError as error:
        raise bad_file(str(path), f"was not written: {error.strerror}") from error
