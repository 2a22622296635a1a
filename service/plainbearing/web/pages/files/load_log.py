"""The page that reduces a load log to load cases, and offers them to the form."""

from dataclasses import replace
from pathlib import Path

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from plainbearing.api.refusal import RefusalError
from plainbearing.domain.duty import RUNNING_FIELDS, Duty
from plainbearing.domain.errors import Problem
from plainbearing.domain.flags import without_flags
from plainbearing.domain.units import sentences_in
from plainbearing.web.gateway import Gateway
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.box_text import written
from plainbearing.web.pages.files import columns
from plainbearing.web.pages.files.posted import Posted, about_the_file, body_limit, read_posted
from plainbearing.web.pages.files.wording import problem_for_the_page
from plainbearing.web.pages.frame import framed
from plainbearing.web.pages.labels import plain
from plainbearing.web.pages.routes import HEADERS, POSTED_HEADERS, refused

_CHANNELS = {
    "time": "Time",
    "force": "Radial force",
    "force_x": "Force in x",
    "force_y": "Force in y",
    "axial_force": "Axial force",
    "angle": "Angle",
    "position": "Position",
    "speed": "Speed",
    "temperature": "Temperature",
}
_MARKS = {"point": ".", "comma": ","}
# The log says all about the load and the movement, so nothing typed of them may reach its cases.
_REPLACED = [name for name in RUNNING_FIELDS if name not in ("temperature_c", "load_offset_mm")]
_FROM_THE_LOG = ("peak_load_n", "temperature_c", "min_temperature_c")


class _LogUpload:
    """One request to the page. The duty comes in the posted form or, from here, in the query."""

    def __init__(self, gateway: Gateway, request: Request) -> None:
        self._gateway, self._query = gateway, request.query_params.multi_items()
        self.posted = Posted([])
        self._glance: columns.Glance | None = None

    def answer(self) -> str:
        self.posted.check(self._gateway.max_bytes)
        address = self._address()
        with self.posted.on_disk() as path, sentences_in(address.units), without_flags():
            self._glance = columns.glance_at(path, self.posted)
            duty, notes = self._reduced(path)
        return self.page((), _filled(address, duty), notes)

    def page(
        self,
        problems: tuple[Problem, ...],
        filled: Address | None = None,
        notes: list[str] | None = None,
    ) -> str:
        address, glance = self._address(), self._glance or columns.Glance([], [])
        chosen = columns.chosen_columns(self.posted)
        with sentences_in(address.units):
            return framed(
                "load_log.html",
                address,
                self._gateway.gate.service,
                posted=self.posted,
                keeps_file=self._glance is not None,
                problems=[problem_for_the_page(problem) for problem in problems],
                filled=filled,
                notes=notes,
                columns=columns.to_ask_about(glance.columns, chosen, lambda _: False),
                worksheets=glance.worksheets,
                column_fields={"Read as": _CHANNELS},
                column_units=columns.UNITS,
                max_bytes=self._gateway.max_bytes,
            )

    def _address(self) -> Address:
        is_from_this_page = not self.posted.pairs or self.posted.text("again")
        return Address.of(self._query if is_from_this_page else self.posted.pairs)

    def _reduced(self, path: Path) -> tuple[Duty, list[str]]:
        from plainbearing.loadlog.reduction import reduce_log  # only a log needs it

        channels = {}
        for column in columns.chosen_columns(self.posted):
            channel = "ignore" if column.field == columns.OWN else column.field
            channels[column.heading] = f"{channel} [{column.unit}]" if column.unit else channel
        reduced = reduce_log(
            path,
            columns=channels,
            decimal_mark=_MARKS.get(self.posted.text("decimal")),
            encoding=self.posted.text("encoding") or None,
            sheet=self.posted.text("sheet") or None,
        )
        notes = [plain(note.replace(path.name, self.posted.name)) for note in reduced.notes]
        return reduced.duty, notes


def _filled(address: Address, duty: Duty) -> Address:
    """Return the address with a log's duty in place of its own load and movement."""
    boxes = dict.fromkeys([*_REPLACED, "load_cases"], "")
    for name in _FROM_THE_LOG:
        if (value := getattr(duty, name)) is not None:
            boxes[name] = written(name, value, address.units)
    return replace(address, problems=()).having(boxes).with_cases(duty.load_cases)


async def respond(gateway: Gateway, request: Request) -> Response:
    """Answer a GET with the empty form, and a POST with the load cases of its log."""
    upload = _LogUpload(gateway, request)
    try:
        if request.method != "POST":
            html = await gateway.call("LogPage", request, lambda _: upload.page(()))
            return HTMLResponse(html, headers=HEADERS)
        async with gateway.open("call", "Log", request, body_limit(gateway.max_bytes)) as opened:
            call, body = opened
            upload.posted = await read_posted(request.headers, body, "log")
            html = await gateway.on_thread(call.run, lambda _: upload.answer())
            return HTMLResponse(html, headers=POSTED_HEADERS)
    except RefusalError as refusal:
        return refused(about_the_file(refusal, gateway.max_bytes), request, upload.page)
