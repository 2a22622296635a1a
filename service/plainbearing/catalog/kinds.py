"""Which kind of bearing a part is, and how a part is described in a few words."""

from collections.abc import Mapping, Sequence

from plainbearing.catalog.number_schema import KindSpec
from plainbearing.domain.formatting import figure
from plainbearing.domain.part import Form, Material, Part, form_name


class Kinds:
    """Names the kind of each material in each form, such as "steel-backed PTFE"."""

    def __init__(self, specs: Mapping[str, KindSpec], materials: Mapping[str, Material]) -> None:
        self._specs, self._materials = specs, materials
        self._names: dict[tuple[str, Form | None], str] = {
            (name, form): self._name(material, form)
            for name, material in materials.items()
            for form in material.forms
        }

    def of(self, part: Part) -> str:
        """Return the name of a catalog part's kind."""
        return self._names.get((part.material, part.form), "")

    def named(self, made_of: str, form: Form) -> str:
        """Return the kind's name for a material or the id of a kind, or "" for neither."""
        spec = self._specs.get(made_of)
        return spec.name if spec else self._names.get((made_of, form), "")

    def among(self, kinds: Sequence[str], form: Form) -> list[str]:
        """Return the names of the given kinds that come in this form."""
        return [self._specs[kind].name for kind in kinds if form in self._specs[kind].forms]

    def describe(self, part: Part) -> str:
        maker = self._materials[part.material].maker
        return described(part, maker, self.of(part))

    def _name(self, material: Material, form: Form) -> str:
        declared = self._specs.get(str(material.facts["material_kind"]))
        liner, backing = str(material.facts["liner"]), str(material.facts["backing"])
        for spec in self._specs.values():
            if (
                liner in spec.liners
                and form in spec.forms
                and backing in (spec.backings or [backing])
            ):
                return spec.name
        if declared and form in declared.forms:
            return declared.name
        return f"{liner} on {backing}".replace("_", " ")


def described(part: Part, maker: str, kind: str) -> str:
    """Return a line such as "Acme flanged bush, 20 × 23 × 11.5 mm, steel-backed PTFE"."""
    sizes = (
        list(filter(None, (part.length_mm, part.width_mm, part.thickness_mm)))
        if part.form == "plate"
        else [part.inside_diameter_mm, part.outside_diameter_mm, part.length_mm]
    )
    form = form_name(part.form)
    figures = [figure(round(size, 3)) if size else "?" for size in sizes]
    if part.form == "rod_end" and not part.outside_diameter_mm:  # each maker has its own eye
        size = f"bore {figures[0]} mm, {figures[2]} mm wide"
    else:
        size = f"{' × '.join(figures)} mm"
    series = f"series {part.dimension_series}" if part.dimension_series else ""
    said = (f"{maker} {form}".strip(), size, shank_of(part), series, kind)
    return ", ".join(filter(None, (*said, "sealed" if part.sealed else "")))


def shank_of(part: Part) -> str:
    """Return a rod end's shank in words, such as "female M12 left-hand", or "" for another part."""
    hand = "left-hand" if part.hand == "left" else ""
    return " ".join(filter(None, (part.shank.replace("_", "-"), part.thread, hand)))
