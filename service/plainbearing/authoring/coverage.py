"""Finds which layer of rules speaks to each topic for each material, by running probe duties."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import BadFileError, PlainbearingError, Problem
from plainbearing.domain.formatting import unknown
from plainbearing.domain.part import Form, Part
from plainbearing.formats.schema import validated
from plainbearing.rulebook.language.schema import GapSpec, ProbeSpec, RuleFile
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Assessment, Flow
from plainbearing.sheets.glossary import glossary_of
from plainbearing.sheets.requests import read_request

LAYERS = ("general", "kind", "maker", "site")
_LIGHT_LOAD_N = 200.0
_SLIDING: dict[str, Any] = {
    "motion": "linear",
    "speed_rpm": None,
    "stroke_mm": 10.0,
    "cycles_per_min": 10.0,
}
# The sample of a form that has no stock part.
_BORE_MM, _OUTSIDE_MM, _LENGTH_MM, _THICKNESS_MM = 30.0, 40.0, 20.0, 2.0


class Gap(NamedTuple):
    """A probe whose topic no rule settles, for one form or more of a material."""

    material: str
    probe: str


class Coverage(NamedTuple):
    """Who speaks to each topic, and where the gaps differ from those that are declared."""

    topics: list[str]
    layers: dict[str, dict[str, list[str]]]  # by material, then by topic
    gaps: dict[Gap, str]  # the topic of each
    reasons: dict[Gap, str]  # of the gaps that are declared

    @property
    def undeclared(self) -> list[Gap]:
        return [gap for gap in self.gaps if gap not in self.reasons]

    @property
    def closed(self) -> list[Gap]:
        """The declared gaps that a rule now covers."""
        return [gap for gap in self.reasons if gap not in self.gaps]


def coverage_of(rulebook: Rulebook) -> Coverage:
    """Run every pack's probes on every material. Raises BadFileError for a bad probe or gap."""
    probes, reasons = _read(rulebook)
    catalog, topics = rulebook.catalog, list(rulebook.layers.topics)
    layer_of = {rule.spec.id: "site" for rule in rulebook.layers.retired}
    layer_of |= {rule.id: rule.written.layer for rule in rulebook.ruleset.rules}
    samples = list(sample_parts(catalog))
    speakers: dict[tuple[str, str], set[str]] = {}
    gaps = {}
    for name, (topic, duty) in probes.items():
        for assessment in _assessments(duty, samples, rulebook):
            material = assessment.part.material
            findings = (finding for _, trail in assessment.records() for finding in trail)
            rules = {finding.id for finding in findings if finding.topic == topic}
            rules -= rulebook.ruleset.side_issues
            if f"unchecked.{topic}" in rules:
                gaps[Gap(material, name)] = topic
                rules.remove(f"unchecked.{topic}")
            found_layers = (layer_of.get(rule, "general") for rule in rules)
            speakers.setdefault((material, topic), set()).update(found_layers)
    layers = {
        material: {
            topic: [layer for layer in LAYERS if layer in speakers.get((material, topic), ())]
            for topic in topics
        }
        for material in catalog.materials
    }
    return Coverage(topics, layers, gaps, reasons)


def sample_parts(catalog: Catalog) -> Iterator[Part]:
    """Yield a part of middling size for each material and form: a stock one, if there is one."""
    stock: dict[tuple[str, Form | None], list[Part]] = {}
    for part in catalog.parts:
        stock.setdefault((part.material, part.form), []).append(part)
    for name, material in catalog.materials.items():
        for form in material.forms:
            if parts := stock.get((name, form)):
                yield min(parts, key=lambda part: abs((part.inside_diameter_mm or 0) - _BORE_MM))
            elif form == "bush":
                yield catalog.bush_to_order(name, _BORE_MM, _OUTSIDE_MM, _LENGTH_MM)
            elif form == "thrust_washer":
                yield catalog.washer_to_order(name, _BORE_MM, _OUTSIDE_MM, _THICKNESS_MM)
            elif form == "plate":
                yield catalog.pad_to_order(name, _LENGTH_MM, _LENGTH_MM)


def _assessments(duty: Duty, samples: Sequence[Part], rulebook: Rulebook) -> Iterator[Assessment]:
    """Judge each sample that can serve in this movement, under a light load that it can carry."""
    radial = Flow(replace(duty, radial_load_n=_LIGHT_LOAD_N), rulebook)
    axial = Flow(replace(duty, axial_load_n=_LIGHT_LOAD_N), rulebook)
    on_a_pad = radial
    if duty.motion == "rotating":  # a pad cannot turn, so it takes the same probe sliding
        on_a_pad = Flow(replace(radial.duty, **_SLIDING), rulebook)
    for part in samples:
        for flow in [on_a_pad] if part.form == "plate" else [radial, axial]:
            if part.form not in flow.intake.cases[0].loading.shortcomings:
                yield flow.assess(part)


def _read(rulebook: Rulebook) -> tuple[dict[str, tuple[str, Duty]], dict[Gap, str]]:
    """Return each probe's topic and duty, and the reason for each declared gap."""
    problems: list[Problem] = []
    written: dict[str, tuple[ProbeSpec, str]] = {}
    declared: list[tuple[GapSpec, str]] = []
    for pack in (rulebook.builtin, *rulebook.site_packs):
        folder = "rules/" if pack.folder else "rules/tests/coverage"
        for document in pack.documents(folder, problems):
            file = validated(RuleFile, document, problems)
            if not file:
                continue
            for name, probe in file.probes.items():
                written[name] = probe, document.where("probes", name)
            for index, entry in enumerate(file.gaps):
                if entry:
                    declared.append((entry, document.where("gaps", index)))
    probes = {}
    for name, (probe, where) in written.items():
        problems += _unknown("topic", [probe.topic], rulebook.layers.topics, where)
        try:
            duty = read_request({"duty": probe.duty}, ".", glossary_of(rulebook))["duty"]
            flow = Flow(replace(duty, radial_load_n=_LIGHT_LOAD_N), rulebook)
        except PlainbearingError as error:
            problems.append(Problem(where, f"{name}: {error}"))
            continue
        if probe.topic in rulebook.layers.topics.keys() - flow.intake.raised_topics:
            problems.append(Problem(where, f"{name}: its duty does not raise {probe.topic}"))
        probes[name] = probe.topic, duty
    reasons: dict[Gap, str] = {}
    for gap, where in declared:
        problems += _unknown("material", gap.materials, rulebook.catalog.materials, where)
        problems += _unknown("probe", gap.probes, written, where)
        reasons |= {
            Gap(material, name): gap.reason for material in gap.materials for name in gap.probes
        }
    if problems:
        raise BadFileError(problems)
    return probes, reasons


def _unknown(
    what: str, names: Sequence[str], known: Mapping[str, object], where: str
) -> list[Problem]:
    return [Problem(where, unknown(what, name, known)) for name in names if name not in known]
