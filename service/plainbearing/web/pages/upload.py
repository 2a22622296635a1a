"""Takes a file from the page's form, and gives its results back as a workbook."""

import base64
from email.message import EmailMessage
from email.parser import BytesParser
from email.policy import HTTP
from functools import partial

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from plainbearing.api.refusal import RefusalError
from plainbearing.api.routes import MAX_ROWS
from plainbearing.api.service import Service
from plainbearing.domain.errors import Problem, invalid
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
            content_type = request.headers.get("content-type", "")
            upload = await gateway.on_thread(_read_form, content_type, body)
            done = await gateway.on_thread(workbook_of, upload, call)
            # The service keeps no state, so the workbook travels in the page that reports on it.
            html = await gateway.on_thread(page, gateway.gate.service, (), done)
            return HTMLResponse(html, headers=HEADERS)
    except RefusalError as refusal:
        return refused(refusal, partial(page, gateway.gate.service))


def _read_form(content_type: str, body: bytes) -> Upload:
    head = f"Content-Type: {content_type}\r\n\r\n".encode("latin-1")
    message = BytesParser(EmailMessage, policy=HTTP).parsebytes(head + body)
    if message.defects or not message.is_multipart():
        raise invalid("form", "must be sent whole, as multipart/form-data")
    files, fields, makers = [], {}, []
    for part in message.iter_parts():
        name, content = (
            part.get_param("name", "", "content-disposition"),
            part.get_payload(None, True),
        )
        if not isinstance(content, bytes):
            raise invalid("form", "must not hold a message within a message")
        if name == "file":
            files.append((part.get_filename() or "", content))
        elif name == "makers":
            makers.append(content.decode(errors="replace"))
        else:
            fields[str(name)] = content.decode(errors="replace").strip()
    if len(files) != 1 or not files[0][0]:
        raise invalid("", "Choose one file.")
    return Upload(*files[0], fields, tuple(makers))
