"""The page that takes a sheet, reports on it, and asks about the columns that were not read."""

from dataclasses import replace

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from plainbearing.api.refusal import RefusalError
from plainbearing.api.routes import MAX_ROWS
from plainbearing.domain.errors import Problem
from plainbearing.domain.flags import without_flags
from plainbearing.domain.units import sentences_in
from plainbearing.web.gateway import AdmittedCall, Gateway
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.files import columns
from plainbearing.web.pages.files.job import Job
from plainbearing.web.pages.files.posted import Posted, about_the_file, body_limit, read_posted
from plainbearing.web.pages.files.report import Report
from plainbearing.web.pages.files.wording import problem_for_the_page
from plainbearing.web.pages.frame import framed
from plainbearing.web.pages.reading import search_of
from plainbearing.web.pages.routes import HEADERS, POSTED_HEADERS, refused


class _Upload:
    """One request to the page. It keeps what has been learnt, so that an error loses no choice."""

    def __init__(self, gateway: Gateway, request: Request) -> None:
        self._gateway, self._query = gateway, request.query_params.multi_items()
        self.posted = Posted([])
        self._job: Job | None = None

    def answer(self, call: AdmittedCall) -> str:
        self.posted.check(self._gateway.max_bytes)
        address = self._address()
        # The address may hold a duty's choice of form, which has no bearing on a sheet's rows.
        of_the_order = {
            name: text for name, text in address.options.items() if name in ("customer", "currency")
        }
        self._job = Job(self.posted, search_of(replace(address, options=of_the_order)), call)
        with sentences_in(address.units), without_flags():
            return self.page((), self._job.run())

    def page(self, problems: tuple[Problem, ...], report: Report | None = None) -> str:
        job = self._job
        return framed(
            "upload.html",
            self._address(),
            self._gateway.gate.service,
            posted=self.posted,
            keeps_file=job is not None,
            problems=[problem_for_the_page(problem) for problem in problems],
            report=report,
            columns=job.columns if job else [],
            worksheets=job.worksheets if job else [],
            column_fields=columns.SHEET_FIELDS,
            column_units=columns.UNITS,
            max_bytes=self._gateway.max_bytes,
            max_rows=MAX_ROWS,
        )

    def _address(self) -> Address:
        """Return the page's own address, with the makers that were posted."""
        address = Address.of(self._query)
        if not self.posted.pairs:
            return address
        return address.by_makers(text for name, text in self.posted.pairs if name == "makers")


async def respond(gateway: Gateway, request: Request) -> Response:
    """Answer a GET with the empty form, and a POST with the report on its file."""
    upload = _Upload(gateway, request)
    try:
        if request.method != "POST":
            html = await gateway.call("UploadPage", request, lambda _: upload.page(()))
            return HTMLResponse(html, headers=HEADERS)
        limit = body_limit(gateway.max_bytes)
        async with gateway.open("stream", "Upload", request, limit) as (call, body):
            call.record |= {"rows": 0, "bad_rows": 0}
            upload.posted = await read_posted(request.headers, body, "file")
            html = await gateway.on_thread(upload.answer, call)
            return HTMLResponse(html, headers=POSTED_HEADERS)
    except RefusalError as refusal:
        return refused(about_the_file(refusal, gateway.max_bytes), request, upload.page)
