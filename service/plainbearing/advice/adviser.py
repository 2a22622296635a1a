"""Every question that the library answers, from its arguments to its answer."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from plainbearing.advice.arguments import MAX_RESULTS, Arguments
from plainbearing.advice.headroom import headroom
from plainbearing.advice.narrowing.narrow import narrow
from plainbearing.advice.offer_filter import narrowed
from plainbearing.advice.sets.bills import (
    explain_choice,
    materials_of,
    problems_of,
    sets_of,
)
from plainbearing.advice.sets.numbers import named_set, names_a_set
from plainbearing.advice.sets.search import Judged, find_sets, judge
from plainbearing.advice.sizing import SIZED_FORMS, size
from plainbearing.advice.substitutes.find import substitutes
from plainbearing.advice.suggestions.alternatives import other_classes
from plainbearing.advice.suggestions.suggest import advise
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
from plainbearing.domain.errors import InvalidInputError
from plainbearing.domain.identification import Identification
from plainbearing.domain.machine import Joint, Machine
from plainbearing.domain.order import Offer, Order
from plainbearing.domain.part import Form, Material, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import SEVERITY, Result
from plainbearing.domain.units import Units, sentences_in
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Filter, Flow, Search, own_sizes, quoting, result_of

if TYPE_CHECKING:
    from plainbearing.offers.book import Offers


class Adviser:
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

    def __init__(self, rulebook: Rulebook, offers: "Offers | None" = None) -> None:
        self._rulebook, self._offers = rulebook, offers

    @property
    def digest(self) -> str:
        """The fingerprint of the rules and the catalog. Equal digests give equal answers."""
        return self._rulebook.digest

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
        arguments.limit(limit)
        wanted = arguments.filter(
            materials,
            forms,
            stock_only,
            _makers(makers, part_numbers, offered_only),
            shank,
            thread,
            hand,
        )
        wanted = narrowed(
            arguments,
            wanted,
            part_numbers,
            exclude_materials,
            offered_only,
            max_lead_time_days,
            rank_by,
        )
        with sentences_in(units), quoting(arguments.quoter):
            flow, search = self._search(duty, arguments, wanted, rank_by)
            sets = find_sets(flow, wanted, rank_by, limit)
            suggestions, advice = (
                ([], []) if skip_suggestions else advise(flow, search, wanted, sets)
            )
            parts = [result_of(assessment, detail) for assessment in search.ranked[:limit]]
            advice = [*advice, *arguments.notes, *_unpriced(arguments, parts)]
            return Selection(
                parts=parts,
                materials=materials_of(search, sets),
                rejected_by_rule=search.rejected_by_rule(),
                notes=[*search.notes(bool(sets.ranked)), *sets.notes, *advice, *flow.intake.notes],
                suggestions=suggestions,
                rulebook_digest=self.digest,
            ).having(sets=sets_of(sets.ranked, detail) or (), set_leads=sets.lead(search))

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
        with sentences_in(units), quoting(arguments.quoter):
            judged, flow = self._assess(duty, arguments, part_number, custom_part)
            result, whole_set = explain_choice(judged, detail)
            margins, headroom_notes = headroom(flow, judged) if with_headroom else ((), [])
        notes = (
            arguments.notes + _unpriced(arguments, [result]) + headroom_notes + flow.intake.notes
        )
        return Evaluation(result, notes, self.digest).having(set=whole_set, headroom=margins)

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
        with sentences_in(units), quoting(arguments.quoter):
            if part_number or custom_part:
                best, flow = self._assess(duty, arguments, part_number, custom_part)
            else:
                wanted = arguments.filter(
                    materials,
                    forms,
                    stock_only,
                    _makers(makers, part_numbers, offered_only),
                    shank,
                    thread,
                    hand,
                )
                wanted = narrowed(
                    arguments,
                    wanted,
                    part_numbers,
                    exclude_materials,
                    offered_only,
                    max_lead_time_days,
                    rank_by,
                )
                flow, search = self._search(duty, arguments, wanted, rank_by, best_only=True)
                sets = find_sets(flow, wanted, rank_by, None)
                if not (search.ranked or sets.ranked):
                    reasons = [*search.reasons(), *sets.notes]
                    causes = list(dict.fromkeys([*search.ruled_out_by(), *sets.ruled_out_by]))
                    notes = [*other_classes(flow, wanted), *flow.intake.notes]
                    row = Screening("rejected", None, reasons, notes, self.digest)
                    return row.having(ruled_out_by=causes)
                best = sets.ranked[0] if sets.lead(search) else search.ranked[:1]
            result, whole_set = explain_choice(best, detail, with_installation=detail == "full")
            steps = result.trail if detail == "problems" else problems_of(best)
        reasons = [step.message for step in sorted(steps, key=lambda step: -SEVERITY[step.outcome])]
        notes = arguments.notes + _unpriced(arguments, [result]) + flow.intake.notes
        return Screening(result.verdict, result, reasons, notes, self.digest).having(set=whole_set)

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
        from plainbearing.advice.machine.choose import choose_parts
        from plainbearing.advice.machine.joints import checked, joint_problems
        from plainbearing.advice.machine.options import JointSearch, NamedPart

        joints = checked(joints)
        # Each joint reads the filter again, so an iterator must not be used up by the first.
        wanted = {k: [*v] if isinstance(v, Iterator) else v for k, v in wanted.items()}
        whole = self._arguments(detail, units, order)
        _filter_of(whole, rank_by, **wanted)
        whole.rank_by(rank_by)
        whole.raise_problems()

        def open_joint(joint: Joint) -> JointSearch | NamedPart:
            if problems := list(joint_problems(joint)):
                raise InvalidInputError(problems)
            machines = whole.quoter.order
            own = self._arguments(order=replace(machines, quantity=machines.quantity * joint.count))
            with quoting(own.quoter):
                if joint.part_number:
                    judged, flow = self._assess(joint.duty, own, joint.part_number, None)
                    return NamedPart(flow, judged, own.notes)
                own_filter = _filter_of(own, rank_by, **{**wanted, **joint.filter})
                own.place(joint.duty)
                return JointSearch(self._flow(joint.duty, own), own_filter, rank_by)

        with sentences_in(units), quoting(whole.quoter):
            is_by_price = rank_by == "lowest_price"
            return choose_parts(
                joints,
                open_joint,
                whole.quoter,
                is_by_price=is_by_price,
                detail=detail,
                digest=self.digest,
            )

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
        wanted = arguments.filter(
            materials,
            forms,
            stock_only,
            _makers(makers, part_numbers, offered_only),
            shank,
            thread,
            hand,
        )
        wanted = narrowed(
            arguments, wanted, part_numbers, exclude_materials, offered_only, max_lead_time_days
        )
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
        if form not in (sizable := [each for each in SIZED_FORMS if each in offered]):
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
            sizing = size(self._flow(duty, arguments), material, form, detail)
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
                flow, lead_free = self._flow(duty, arguments), duty.lead_free
            arguments.raise_problems()
            found = substitutes(original, materials, lead_free, flow, self._rulebook, detail, limit)
        results = [
            result._replace(offer=arguments.quoter.offer(result.part, result.quantity))
            for result in (found.original, *found.parts)
        ]
        notes = [*arguments.notes, *found.notes, *_unpriced(arguments, results)]
        return found._replace(original=results[0], parts=results[1:], notes=notes)

    def get_part(self, part_number: str, *, order: Order | None = None) -> Part:
        """Look up a SKU, or a part number as people type it. Raises NotFoundError, with hints.

        >>> selector.get_part("4030 du").outside_diameter_mm
        44.0
        """
        return self._check_text("part_number", part_number, order).part(part_number)

    def get_offer(self, part_number: str, *, order: Order | None = None) -> Offer | None:
        """Return a part's offer for an order of one piece to a joint, or None if it has none.

        >>> selector.get_offer("4030DU", order=Order(quantity=50)) is None
        True
        """
        arguments = self._check_text("part_number", part_number, order)
        return arguments.quoter.offer(arguments.part(part_number))

    def identify(self, text: str, *, order: Order | None = None) -> Identification:
        """Read any maker's number, or a bare size, and find the parts of that size.

        >>> selector.identify("PAP 2020 P10").readings[0].sizes
        (20.0, 23.0, 20.0)
        """
        arguments = self._check_text("text", text, order)
        found = self._rulebook.finder.identify(arguments.number(text), self.digest)
        return found._replace(notes=[*arguments.notes, *found.notes]) if arguments.notes else found

    def list_parts(
        self,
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
        shaft_diameter_mm: float | None = None,
        max_shaft_diameter_mm: float | None = None,
        order: Order | None = None,
    ) -> list[Part]:
        """Return the stock parts, then the sizes that are made to length, with "xx" for the length.

        >>> parts = selector.list_parts(materials=["DU"], forms=["bush"], shaft_diameter_mm=40)
        >>> [part.part_number for part in parts][:2]
        ['4020DU', '4030DU']
        """
        arguments, catalog = self._arguments(order=order), self._rulebook.catalog
        wanted = arguments.filter(
            materials,
            forms,
            stock_only,
            _makers(makers, part_numbers, offered_only),
            shank,
            thread,
            hand,
        )
        wanted = narrowed(
            arguments, wanted, part_numbers, exclude_materials, offered_only, max_lead_time_days
        )
        shafts = arguments.shaft_range(shaft_diameter_mm, max_shaft_diameter_mm)
        arguments.raise_problems()
        parts = catalog.parts_for(*shafts) if shafts else catalog.parts
        sizes = catalog.sizes_for(*shafts) if shafts else catalog.sizes
        listed = [*parts, *(size.listed for size in sizes)]
        if wanted.picks_parts:
            listed += own_sizes(wanted, shafts, catalog)
        return [part for part in listed if wanted.allows(part, catalog)]

    def list_materials(self) -> list[Material]:
        """Return every maker's materials, with their limits.

        >>> selector.list_materials()[0].id
        'DU'
        """
        return list(self._rulebook.catalog.materials.values())

    def _arguments(
        self, detail: Detail = "full", units: Units = "metric", order: Order | None = None
    ) -> Arguments:
        arguments = Arguments(self._rulebook, self._offers)
        arguments.order(order)
        arguments.presentation(detail, units)
        return arguments

    def _check_text(self, field: str, text: str, order: Order | None = None) -> Arguments:
        arguments = self._arguments(order=order)
        arguments.text(field, text)
        arguments.raise_problems()
        return arguments

    def _flow(self, duty: Duty, arguments: Arguments) -> Flow:
        return Flow(duty, self._rulebook, arguments.problems)

    def _search(
        self,
        duty: Duty,
        arguments: Arguments,
        wanted: Filter,
        rank_by: RankBy | None,
        best_only: bool = False,
    ) -> tuple[Flow, Search]:
        arguments.rank_by(rank_by)
        arguments.place(duty)
        flow = self._flow(duty, arguments)
        return flow, flow.search(wanted, rank_by, best_only)

    def _assess(
        self, duty: Duty, arguments: Arguments, part_number: str | None, custom_part: Part | None
    ) -> tuple[Judged, Flow]:
        """Judge the part or the set that a request names."""
        if custom_part is None:
            arguments.text("part_number", part_number)
        elif part_number:
            arguments.report("part_number", "give either this or custom_part, not both")
        else:
            custom_part = arguments.custom_part(custom_part)
        flow = self._flow(duty, arguments)
        if part_number:
            part_number = arguments.number(part_number)
        if part_number and names_a_set(part_number, flow):
            return judge(flow, named_set(part_number, flow, arguments)), flow
        part = custom_part or arguments.part(part_number or "")
        arguments.pad(duty, part)
        arguments.raise_problems()
        return judge(flow, (part,)), flow


def _filter_of(
    arguments: Arguments,
    rank_by: RankBy | None,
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
) -> Filter:
    """Return the filter for these arguments. What is wrong with them goes to `arguments`."""
    makers = _makers(makers, part_numbers, offered_only)
    wanted = arguments.filter(materials, forms, stock_only, makers, shank, thread, hand)
    return narrowed(
        arguments,
        wanted,
        part_numbers,
        exclude_materials,
        offered_only,
        max_lead_time_days,
        rank_by,
    )


def _makers(named: Iterable[str], part_numbers: Iterable[str], offered_only: bool) -> Iterable[str]:
    """Return the makers to search. A list of parts or of offers holds whoever makes them."""
    return named or (["all"] if part_numbers or offered_only else [])


def _unpriced(arguments: Arguments, results: Iterable[Result]) -> list[Remark]:
    """Return a note for each result that the site offers, but not at a price for this order."""
    return arguments.quoter.remarks([result.part for result in results])
