"""Takes a file from the page's form, and gives its results back as a workbook."""

import base64
import errno
from collections.abc import AsyncGenerator
from functools import partial

from starlette.datastructures import Headers, UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from plainbearing.api.refusal import RefusalError
from plainbearing.api.routes import MAX_ROWS
from plainbearing.api.service import Service
from plainbearing.domain.errors import BadFileError, Problem, invalid
from plainbearing.web.gateway import Gateway
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.frame import framed
from plainbearing.web.pages.routes import HEADERS, refused
from plainbearing.web.pages.workbook import Upload, Workbook, workbook_of

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


async def respond(gateway: Gateway, request: Request) -> Response:
    address, upload = Address.of(request.query_params.multi_items()), None

    def page(service: Service, problems: tuple[Problem, ...], done: Workbook | None = None) -> str:
        return framed(
            "upload.html",
            Address(address.values, upload.makers) if upload else address,
            service,
            given=upload.fields if upload else {},
            problems=problems,
            workbook=done,
            download=done and f"data:{_XLSX};base64,{base64.b64encode(done.content).decode()}",
            limits=f"{gateway.max_bytes >> 20} MB and {MAX_ROWS:,} rows",
        )

    try:
        if request.method != "POST":
            html = await gateway.call("UploadPage", request, partial(page, problems=()))
            return HTMLResponse(html, headers=HEADERS)
        async with gateway.open("stream", "Upload", request) as (call, body):
            call.record |= {"rows": 0, "bad_rows": 0}
            upload = await _read_form(request.headers, body)
            try:
                done = await gateway.on_thread(workbook_of, upload, call)
            except (OSError, BadFileError) as error:
                if not _is_disk_fault(error):
                    raise
                message = "The service could not store the file; its disk may be full. Try again."
                raise RefusalError("UNAVAILABLE", message) from error
            # The service keeps no state, so the workbook travels in the page that reports on it.
            html = await gateway.on_thread(page, gateway.gate.service, (), done)
            return HTMLResponse(html, headers=HEADERS)
    except RefusalError as refusal:
        return refused(refusal, partial(page, gateway.gate.service))


def _is_disk_fault(error: BaseException) -> bool:
    """Return whether our disk is at fault rather than the user's file."""
    if isinstance(error, BadFileError) and error.__cause__:
        cause = error.__cause__
        if isinstance(cause, OSError):
            return cause.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        return _is_disk_fault(cause)
    return isinstance(error, OSError)


async def _read_form(headers: Headers, body: bytes) -> Upload:
    """Return the file and the choices of a form whose body has arrived."""

    async def chunks() -> AsyncGenerator[bytes]:
        yield body

    try:
        form = await MultiPartParser(headers, chunks()).parse()
    except (MultiPartException, KeyError, ValueError) as error:
        raise invalid("form", "must be sent whole, as multipart/form-data") from error
    try:
        files = [value for value in form.getlist("file") if isinstance(value, UploadFile)]
        if len(files) != 1 or not files[0].filename:
            raise invalid("", "Choose one file.")
        texts = [(name, value) for name, value in form.multi_items() if isinstance(value, str)]
        fields = {name: value.strip() for name, value in texts if name != "makers"}
        makers = tuple(value for name, value in texts if name == "makers")
        return Upload(files[0].filename, await files[0].read(), fields, makers)
    finally:
        await form.close()
