"""A form that was posted with a file.

The service keeps no state. So the page that answers a file holds that file, and sends it back with
the user's next choices.
"""

import base64
import errno
import io
import re
import zipfile
from collections.abc import AsyncGenerator, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from starlette.datastructures import Headers, UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from plainbearing.api.refusal import RefusalError
from plainbearing.domain.errors import BadFileError, Problem, bad_file, invalid
from plainbearing.web.gateway import HttpRefusalError

USE_THE_COMMAND = "split it, or use the command line, which takes more"
_MAX_UNPACKED_BYTES = 32 << 20
_MAX_FIELDS = 3000  # fifty load cases, with every box of each
_DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


class Posted(NamedTuple):
    pairs: list[tuple[str, str]]  # the form's texts
    name: str = ""  # of the file, as the browser gave it, so never part of a path
    content: bytes = b""
    is_new: bool = True  # just chosen, and not sent back by the page that answered it

    def text(self, name: str) -> str:
        """Return one of the form's texts, or ""."""
        return next((text.strip() for key, text in self.pairs if key == name), "")

    @property
    def kept(self) -> list[tuple[str, str]]:
        """The hidden fields that send the file again."""
        return [("kept_name", self.name), ("kept_content", base64.b64encode(self.content).decode())]

    @property
    def suffix(self) -> str:
        return "".join(re.findall(r"\.[A-Za-z]{1,6}\Z", self.name))

    def check(self, max_bytes: int) -> None:
        """Raise unless there is a file, and it is within the limits."""
        if not self.name:
            raise invalid("", "Choose one file.")
        if len(self.content) >= max_bytes:
            raise _too_large(max_bytes)
        if _unpacked_size(self.content) > _MAX_UNPACKED_BYTES:
            size = f"unpacks to more than {_MAX_UNPACKED_BYTES >> 20} MB"
            raise bad_file(self.name, f"{size}; {USE_THE_COMMAND}")

    @contextmanager
    def on_disk(self) -> Iterator[Path]:
        """Yield the file in a folder of its own. An error inside names it as the user does."""
        try:
            with TemporaryDirectory() as folder:
                path = Path(folder, f"upload{self.suffix}")
                path.write_bytes(self.content)
                yield path
        except (OSError, BadFileError) as error:
            if isinstance(error, OSError) or _is_disk_full(error.__cause__):
                message = "The service could not store the file; its disk may be full. Try again."
                raise RefusalError("UNAVAILABLE", message) from error
            raise BadFileError(
                Problem(*(text.replace(str(path), self.name) for text in problem))
                for problem in error.problems
            ) from error


def body_limit(max_file_bytes: int) -> int:
    """Return the size of a body that has room for a new file and for a kept one, in base64."""
    return 3 * max_file_bytes


def about_the_file(refusal: RefusalError, max_file_bytes: int) -> RefusalError:
    """Return a refusal, with the limit on the file in place of that on the whole body."""
    is_too_large = isinstance(refusal, HttpRefusalError) and refusal.status == 413
    return _too_large(max_file_bytes) if is_too_large else refusal


async def read_posted(headers: Headers, body: bytes, file_field: str) -> Posted:
    """Return the texts and the file of a form whose body has arrived. Raises InvalidInputError."""

    async def chunks() -> AsyncGenerator[bytes]:
        yield body

    try:
        parser = MultiPartParser(headers, chunks(), max_fields=_MAX_FIELDS, max_part_size=len(body))
        form = await parser.parse()
        kept = base64.b64decode(str(form.get("kept_content", "")))
    except (MultiPartException, KeyError, ValueError) as error:
        raise invalid("", "The form must be sent whole, as multipart/form-data.") from error
    try:
        pairs = [
            (name, value)
            for name, value in form.multi_items()
            if isinstance(value, str) and not name.startswith("kept_")
        ]
        files = [
            file
            for file in form.getlist(file_field)
            if isinstance(file, UploadFile) and file.filename
        ]
        if len(files) == 1:
            return Posted(pairs, files[0].filename or "", await files[0].read())
        return Posted(pairs, "" if files else str(form.get("kept_name", "")), kept, is_new=False)
    finally:
        await form.close()


def _too_large(max_bytes: int) -> RefusalError:
    message = f"The file has {max_bytes >> 20} MB or more, which is the limit; {USE_THE_COMMAND}."
    return HttpRefusalError(413, "RESOURCE_EXHAUSTED", message)


def _is_disk_full(cause: BaseException | None) -> bool:
    """Return whether our disk is behind an error that blames the user's file."""
    if isinstance(cause, OSError):
        return cause.errno in _DISK_FULL
    return isinstance(cause, BadFileError) and _is_disk_full(cause.__cause__)


def _unpacked_size(content: bytes) -> int:
    try:
        return sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(content)).infolist())
    except Exception:  # it is text, or damaged in a way that its reader will report
        return 0
