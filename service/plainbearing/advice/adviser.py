"""A method for each question about a duty. Those about the catalog alone are in lookups.py."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from plainbearing.advice.arguments import MAX_RESULTS
from plainbearing.advice.choosing import evaluate_part, screen_row, select_parts
from plainbearing.advice.filters import FilterFields, read_filter
from plainbearing.advice.lookups import Lookups
from plainbearing.advice.narrowing.narrow import narrow
from plainbearing.advice.sizing import SIZED_FORMS, size
from plainbearing.advice.substitutes.find import substitutes
from plainbearing.domain.answers import (
    Detail,
    Evaluation,
    Narrowing,
    RankBy,
    Screening,
    Selection,
    Sizing,
    Substitutes,
)
from plainbearing.domain.duty import Duty
from plainbearing.domain.machine import Joint, Machine
from plainbearing.domain.order import Order
from plainbearing.domain.part import Form, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.units import Units, sentences_in
from plainbearing.selection import quoting


class Adviser(Lookups):
    """Answers by one rulebook.

    Several methods share these arguments:
        materials, forms, makers: offer only these. A material that is named is found whoever makes
            it. With no makers named, the site's usual makers are offered; "all" names every maker.
            Rod ends, angular-contact and thrust bearings are offered only if `forms` names them.
        shank, thread, hand: offer only such rod ends, as in "male", "M12" and "left". Any of them
            asks for rod ends. With no hand, right-hand ones are offered.
        stock_only: offer only what is in stock for the whole order or, where the site lists no
            stock, the makers' stock numbers.
        part_numbers, exclude_materials: offer only these numbers or SKUs, and not these materials.
        offered_only, max_lead_time_days: only what has an offer for the order, within so many days.
        order: the customer, the number of joints and the currency that each `offer` is for.
        detail: how much of each trail to return: "full", "problems" or "none".
        units: "metric" or "inch", for sentences only. A numeric field has the unit in its name.

    Every method raises InvalidInputError with all that is wrong with its arguments.
    """

    def select(
        self,
        duty: Duty,
        *,
        materials: Iterable[str] = (),
        forms: Iterable[Form] = (),
        stock_only: bool = False,
        makers: Iterable[str] = (),
        part_numbers: Iterable[str] = (),
        exclude_materials: Iterable[str] = (),
        offered_only: bool = False,
        max_lead_time_days: float | None = None,
        shank: str = "",
        thread: str = "",
        hand: str = "",
        rank_by: RankBy | None = None,
        limit: int = 10,
        detail: Detail = "full",
        skip_suggestions: bool = False,
        units: Units = "metric",
        order: Order | None = None,
    ) -> Selection:
        """Rank the parts for a duty, and return the first `limit` with a verdict on each material.

        The order is "best_fit" where a life is required, and otherwise "longest_life". Where
        nothing passes, the answer suggests changes to the duty, unless `skip_suggestions` is set.

        >>> best = selector.select(duty, materials=["DU"]).parts[0]
        >>> best.part.part_number, best.verdict, round(best.life.hours)
        ('4050DU', 'suitable', 1756)
        """
        arguments = self._arguments(detail, units, order)
        given = FilterFields(
            materials,
            forms,
            stock_only,
            makers,
            part_numbers,
            exclude_materials,
            offered_only,
            max_lead_time_days,
            shank,
            thread,
            hand,
        )
        return select_parts(arguments, duty, given, rank_by, limit, skip_suggestions)

    def evaluate(
        self,
        duty: Duty,
        part_number: str | None = None,
        *,
        custom_part: Part | None = None,
        detail: Detail = "full",
        with_headroom: bool = False,
        units: Units = "metric",
        order: Order | None = None,
    ) -> Evaluation:
        """Judge one part for a duty: by its number, by a set's number, or by sizes of your own.

        `with_headroom` also finds how far the load, the speed and the temperature may rise.
        Raises NotFoundError if the number names no part.

        >>> result = selector.evaluate(duty, "DU 4030").result
        >>> result.part.part_number, round(result.life.hours, 1)
        ('4030DU', 959.3)
        """
        arguments = self._arguments(detail, units, order)
        return evaluate_part(arguments, duty, part_number, custom_part, with_headroom)

    def screen(
        self,
        duty: Duty,
        part_number: str | None = None,
        *,
        custom_part: Part | None = None,
        materials: Iterable[str] = (),
        forms: Iterable[Form] = (),
        stock_only: bool = False,
        makers: Iterable[str] = (),
        part_numbers: Iterable[str] = (),
        exclude_materials: Iterable[str] = (),
        offered_only: bool = False,
        max_lead_time_days: float | None = None,
        shank: str = "",
        thread: str = "",
        hand: str = "",
        rank_by: RankBy | None = None,
        detail: Detail = "problems",
        units: Units = "metric",
        order: Order | None = None,
    ) -> Screening:
        """Answer one row of a batch: check the part that is named, or else choose the best one.

        It is quicker than `select`, since it skips the parts that cannot come first.

        >>> selector.screen(duty, "4030DU").verdict
        'suitable'
        """
        arguments = self._arguments(detail, units, order)
        given = FilterFields(
            materials,
            forms,
            stock_only,
            makers,
            part_numbers,
            exclude_materials,
            offered_only,
            max_lead_time_days,
            shank,
            thread,
            hand,
        )
        return screen_row(arguments, duty, part_number, custom_part, given, rank_by)

    def select_machine(
        self,
        joints: Iterable[Joint],
        *,
        rank_by: RankBy | None = None,
        detail: Detail = "full",
        units: Units = "metric",
        order: Order | None = None,
        **wanted: Any,
    ) -> Machine:
        """Choose the fewest different parts that serve each joint as well as its own best would.

        `wanted` takes the filters of `select`, such as `makers`. The order's quantity counts
        machines. A joint that is wrong has its own `error`, and the others are still answered.

        >>> from plainbearing import Joint
        >>> joints = [Joint(name="drive", count=2, duty=duty), Joint(name="idler", duty=duty)]
        >>> [line] = selector.select_machine(joints, materials=["DU"]).bill
        >>> line.part_number, line.quantity
        ('4050DU', 3)
        """
        from plainbearing.advice.machine.request import select_for_joints

        return select_for_joints(self._arguments(detail, units, order), joints, wanted, rank_by)

    def narrow(
        self,
        duty: Duty,
        *,
        materials: Iterable[str] = (),
        forms: Iterable[Form] = (),
        stock_only: bool = False,
        makers: Iterable[str] = (),
        part_numbers: Iterable[str] = (),
        exclude_materials: Iterable[str] = (),
        offered_only: bool = False,
        max_lead_time_days: float | None = None,
        shank: str = "",
        thread: str = "",
        hand: str = "",
        units: Units = "metric",
        order: Order | None = None,
    ) -> Narrowing:
        """Return what a partly filled duty rules out, and what each further choice would leave.

        >>> selector.narrow(Duty(shaft_diameter_mm=40)).missing
        ['radial_load_n', 'motion']
        """
        arguments = self._arguments(units=units, order=order)
        given = FilterFields(
            materials,
            forms,
            stock_only,
            makers,
            part_numbers,
            exclude_materials,
            offered_only,
            max_lead_time_days,
            shank,
            thread,
            hand,
        )
        wanted = read_filter(arguments, given)
        with sentences_in(units), quoting(arguments.quoter):
            return narrow(duty, wanted, self._rulebook, arguments.problems)

    def size(
        self,
        duty: Duty,
        material: str,
        form: Form = "bush",
        *,
        detail: Detail = "full",
        units: Units = "metric",
        order: Order | None = None,
    ) -> Sizing:
        """Find the smallest bush, thrust washer or pad that serves, to the next millimetre.

        >>> sized = selector.size(replace(duty, required_life_h=900), "DU").result
        >>> sized.part.length_mm
        29.0
        """
        arguments = self._arguments(detail, units, order)
        material = arguments.material("material", material)
        offered = self._rulebook.catalog.materials[material].forms if material else SIZED_FORMS
        sizable = [name for name in SIZED_FORMS if name in offered]
        if form not in sizable:
            listed = ", ".join(sizable) or "nothing; use Select"
            arguments.report("form", f"{material or 'a part'} can be sized as: {listed}")
        needed = "pad_width_mm" if form == "plate" else "shaft_diameter_mm"
        if getattr(duty, needed) is None:
            arguments.report(f"duty.{needed}", f"is required to size a {form}")
        if duty.pad_length_mm is not None and form == "plate":
            message = "pad_length_mm is not used: it is what is being sized."
            arguments.notes.append(Remark("field-not-used", message, "pad_length_mm"))
            duty = replace(duty, pad_length_mm=None)
        with sentences_in(units), quoting(arguments.quoter):
            sizing = size(arguments.flow(duty), material, form, detail)
        return sizing._replace(notes=[*sizing.notes, *arguments.notes])

    def find_substitutes(
        self,
        part_number: str,
        *,
        lead_free: bool = False,
        duty: Duty | None = None,
        makers: Iterable[str] = (),
        detail: Detail = "full",
        limit: int = MAX_RESULTS,
        units: Units = "metric",
        order: Order | None = None,
    ) -> Substitutes:
        """Find the parts that fit the same shaft, housing bore and length as any maker's part.

        With a `duty`, each is judged for it. Without one, only printed limits are compared.

        >>> found = selector.find_substitutes("4030DU", lead_free=True)
        >>> "4030DP4" in [result.part.part_number for result in found.parts]
        True
        """
        self._check_text("part_number", part_number)
        arguments, flow = self._arguments(detail, units, order), None
        original = self._rulebook.finder.original(arguments.number(part_number))
        arguments.limit(limit)
        materials = arguments.materials_of("makers", makers)
        with sentences_in(units), quoting(arguments.quoter):
            if duty is not None:
                if lead_free:
                    duty = replace(duty, lead_free=True)
                arguments.pad(duty, original.seat)
                flow, lead_free = arguments.flow(duty), duty.lead_free
            arguments.raise_problems()
            found = substitutes(original, materials, lead_free, flow, self._rulebook, detail, limit)
        results = [
            result._replace(offer=arguments.quoter.offer(result.part, result.quantity))
            for result in (found.original, *found.parts)
        ]
        notes = [*arguments.notes, *found.notes, *arguments.unpriced(results)]
        return found._replace(original=results[0], parts=results[1:], notes=notes)
