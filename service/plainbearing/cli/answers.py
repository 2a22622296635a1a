"""Prints answers for people to read."""

from collections.abc import Collection, Iterable
from decimal import Decimal
from typing import Any

from plainbearing.api import display, joints
from plainbearing.api.convert import word
from plainbearing.cli.terminal import heading, paragraph, say, table
from plainbearing.domain.part import PART_QUANTITIES, ROD_END_WORDS
from plainbearing.domain.units import dimensions, measure, unit_shown

_FIGURES = ("life", "load", "quantity", "price", "total", "stock", "lead time")
_MAIN_SIZES = ("inside_diameter_mm", "outside_diameter_mm", "length_mm")
_PART_TEXTS = (*ROD_END_WORDS, "shaft_class", "housing_class", "corrections", "doubt")


class Printer:
    """Prints figures in the units that are being shown: see `domain.units`."""

    def selection(self, answer: Any) -> None:
        """Print a SelectResponse: the leader, the rankings, the materials and a trail."""
        if best := joints.leader(answer):
            self.summary(best)
        else:
            say("No part serves this duty.", "bold")
        self._rankings(answer)
        if answer.suggestions:
            heading("One change would do")
            table((word(change, "verdict"), change.message) for change in answer.suggestions)
        heading("Materials")
        table(
            (material.material, word(material, "verdict"), self._standing(material))
            for material in answer.materials
        )
        for line in joints.bill_of(best) if best else ():
            self._working(line.result, f"Trail of {line.result.part.part_number}")
        self.closing(answer)

    def evaluation(self, answer: Any) -> None:
        """Print an EvaluateResponse, for a part or for a set."""
        if answer.HasField("set"):
            self.summary(answer.set)
            results = [member.result for member in answer.set.members]
            self.ranking(results)
            for result in results:
                self._working(result, f"Trail of {result.part.part_number}")
        else:
            self.result(answer.result)
        if answer.headroom:
            heading("Headroom")
            table([margin.message] for margin in answer.headroom)
        self.closing(answer)

    def sizing(self, answer: Any) -> None:
        """Print a SizeResponse."""
        findings = {remark.id: remark.message for remark in answer.remarks}
        if "size-found" in findings:
            say(findings["size-found"], "bold")
        if answer.HasField("result"):
            say()
            self.result(answer.result)
        if answer.HasField("on_least_shaft"):
            heading(findings.get("least-shaft", "On a larger shaft"))
            self.ranking([answer.on_least_shaft])
        self.closing(answer, shown_already=("size-found", "least-shaft"))

    def result(self, result: Any) -> None:
        """Print one result, with its trail and what goes on the drawing."""
        self.summary(result)
        self.ranking([result])
        self._working(result, "Trail")

    def summary(self, subject: Any) -> None:
        """Print the summary of a result or a set. A set's summary names the set already."""
        if subject.summary:
            title = "" if joints.is_set(subject) else f"{joints.title_of(subject)}. "
            paragraph(title + subject.summary, "bold")
            say()

    def substitutes(self, answer: Any) -> None:
        """Print a FindSubstitutesResponse, with what differs for each substitute."""
        original = answer.original
        judged = (
            f": {word(original, 'verdict')}, life {display.life_of(original)}"
            if original.HasField("specific_load_mpa")
            else ""
        )
        part = original.part
        kind = display.kind_of(part) if part.material else "not in the catalog"
        say(f"In place of {part.part_number} ({kind}, {self._sizes(part)}){judged}", "bold")
        say()
        self.ranking(answer.parts)
        for result in answer.parts:
            heading(result.part.part_number)
            self._steps(
                step
                for step in result.trail
                if step.id.startswith("substitute.")
                or word(step, "outcome") not in ("info", "pass")
            )
        self.closing(answer)

    def identification(self, answer: Any) -> None:
        """Print an IdentifyResponse: each reading, and the catalog's parts of its size."""
        if not answer.readings:
            if answer.names_a_bearing:
                heading("A plain bearing that cannot be sized")
            elif answer.other_thing:
                heading(f"Not a plain bearing: {answer.other_thing}")
            else:
                heading("Not recognised")
        for reading in answer.readings:
            is_listed = reading.HasField("part")
            standing = "in the catalog" if is_listed else "not in the catalog, so not rated"
            heading(f"{reading.designation}: {reading.description} ({standing})")
            if reading.same_size:
                self.parts(reading.same_size)
            doubt = [f"Confirm it: {reading.doubt}."] if reading.doubt else []
            table([note] for note in (*doubt, *reading.notes))
        self.closing(answer)

    def parts(self, parts: Iterable[Any]) -> None:
        """Print a table of parts, one to a line."""
        table(
            ((p.part_number, display.kind_of(p), self._sizes(p)) for p in parts),
            ("part", "kind", "size"),
        )

    def part(self, part: Any, material: Any) -> None:
        """Print one part in full, and the properties of its material."""
        self.parts([part])
        say()
        rows = [
            (display.label_of(name), f"{display.span(limits, display.drawn)} {unit_shown('mm')}")
            for name, limits in sorted(part.limits_mm.items())
        ]
        for field, value in part.ListFields():
            label = display.label_of(field.name)
            if field.name in PART_QUANTITIES and field.name not in _MAIN_SIZES:
                rows.append((label, measure(value, PART_QUANTITIES[field.name].unit)))
            elif field.name in _PART_TEXTS:
                rows.append((label, value))
        table(rows)
        heading(f"{material.id}: {material.description}")
        table((item.name, measure(item.value, item.unit)) for item in material.properties)
        say(material.source, "dim")

    def ranking(self, results: Iterable[Any]) -> None:
        """Print a table of results. A column that is empty for all of them is left out."""
        results = list(results)
        columns = {
            "part": [joints.title_of(r) for r in results],
            **_verdicts_and_lives(results),
            "load": [
                measure(r.specific_load_mpa, "MPa") if r.HasField("specific_load_mpa") else ""
                for r in results
            ],
            **_offer_columns(results, [joints.price_of(r.part) for r in results]),
            "size": [self._sizes(r.part) for r in results],
            "kind": [display.kind_of(r.part) for r in results],
        }
        if not any(columns["load"]):  # judged with no duty
            del columns["life"]
        _columns(columns)

    def closing(self, answer: Any, shown_already: Collection[str] = ()) -> None:
        """Print the notes, except those whose ids are in `shown_already`, and the digest."""
        if remarks := [r for r in display.remarks_of(answer) if r.id not in shown_already]:
            heading("Notes")
            table([note] for note in display.folded(remarks))
        say()
        say(f"Rulebook {answer.rulebook_digest}", "dim")

    def _rankings(self, answer: Any) -> None:
        """Print the parts and the sets, beginning with the list that holds the leader."""
        if answer.set_leads:
            self._sets(answer.sets)
        if answer.parts:
            if answer.set_leads:
                heading("Single parts")
            self.ranking(answer.parts)
        if answer.sets and not answer.set_leads:
            heading("Sets")
            self._sets(answer.sets)

    def _sets(self, sets: Any) -> None:
        bushes = [bearing_set.members[0].result.part for bearing_set in sets]
        washers = [bearing_set.members[1].result.part for bearing_set in sets]
        _columns(
            {
                "set": [bearing_set.part_number for bearing_set in sets],
                **_verdicts_and_lives(sets),
                **_offer_columns(sets, list(map(joints.price_of, sets))),
                "bush": [f"{part.material} {self._sizes(part)}" for part in bushes],
                "washer": [f"{part.material} {self._sizes(part)}" for part in washers],
            }
        )

    def _working(self, result: Any, title: str) -> None:
        """Print a result's trail, and what goes on the drawing."""
        if result.trail:
            heading(title)
            self._steps(result.trail)
        if rows := list(display.drawing_rows(result.installation)):
            heading("On the drawing")
            table((label, text) for label, text in rows)
            self._steps(result.installation.notes)

    def _steps(self, steps: Iterable[Any]) -> None:
        def line(step: Any) -> str:
            basis = word(step, "basis")
            support = step.source if basis == "printed" else f"{basis}; {step.source}"
            return f"{step.message}  [{support}]"

        table((word(step, "outcome"), line(step)) for step in steps)

    def _standing(self, material: Any) -> str:
        """Return a material's best part and its life, followed by what speaks against it."""
        sentences = [step.message for step in material.steps]
        if material.best_part_number:
            life = f", {display.life_of(material)}" if material.HasField("life") else ""
            sentences.insert(0, f"{material.best_part_number}{life}.")
        return " ".join(sentences)

    def _sizes(self, part: Any) -> str:
        return dimensions(display.sizes_of(part))


def show_offer(holder: Any) -> None:
    """Print the offer of a result, a set or a part, if it has one."""
    if not holder.HasField("offer"):
        return
    cells = {name: cells[0] for name, cells in _offer_columns([holder], [""]).items()}
    if not any(cells.values()):
        return
    heading("Offer")
    table((name, cell) for name, cell in cells.items() if cell)


def _offer_columns(subjects: Any, pack_prices: list[str]) -> dict[str, list[str]]:
    """Return the columns for the offers of some results or sets."""
    offers = [subject.offer for subject in subjects]
    is_for_many = any(offer.quantity > 1 for offer in offers)
    is_detailed = is_for_many or any(o.sku or o.HasField("lead_time_days") for o in offers)

    def money(amount: str, currency: str) -> str:
        return f"{Decimal(amount):,f} {currency}".strip() if amount else ""

    return {
        "sku": [offer.sku for offer in offers],
        "quantity": [f"{o.quantity:,}" if is_for_many and o.quantity else "" for o in offers],
        "price": [money(o.unit_price, o.currency) for o in offers]
        if any(offer.quantity for offer in offers)
        else pack_prices,
        "total": [money(o.total, o.currency) if is_for_many else "" for o in offers],
        "stock": [f"{o.stock:,.0f}" if is_detailed and o.HasField("stock") else "" for o in offers],
        "lead time": [
            f"{o.lead_time_days} d" if o.HasField("lead_time_days") else "" for o in offers
        ],
    }


def _verdicts_and_lives(subjects: Any) -> dict[str, list[str]]:
    return {
        "verdict": [word(subject, "verdict") for subject in subjects],
        "life": [_starred_life(subject) for subject in subjects],
    }


def _starred_life(subject: Any) -> str:
    """Return the life of a result or a set, with a star if it rests on an assumed figure."""
    life = display.life_of(subject)
    return f"{life}*" if word(subject.life, "basis") == "assumed" else life


def _columns(columns: dict[str, list[str]]) -> None:
    """Print the columns that are not empty, by their headings."""
    shown = {name: cells for name, cells in columns.items() if any(cells)}
    right = [index for index, name in enumerate(shown) if name in _FIGURES]
    table(zip(*shown.values(), strict=True), list(shown), right)
    if any(life.endswith("*") for life in shown.get("life", ())):
        say("  * rests on an assumed figure", "dim")
