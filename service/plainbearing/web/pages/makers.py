"""Whose parts, and which materials, an address searches."""

from typing import NamedTuple

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.makers import chosen_makers
from plainbearing.domain.part import USUAL_FORMS
from plainbearing.web.pages.address import Address


class Makers(NamedTuple):
    """Each list is in the catalog's order."""

    ticked: list[str]  # those that the address names, or else the site's usual ones
    searched: list[str]  # the same, unless none of them makes the form that is asked for
    left_out: list[str]  # the others that make it
    materials: set[str]  # every maker's that come in that form


def makers_of(address: Address, catalog: Catalog) -> Makers:
    """Return the makers of an address. A name that is not known is left for the service."""
    usual = [catalog.materials[name].maker for name in catalog.settings.usual_materials]
    _, named = chosen_makers(address.makers or usual, catalog.makers)
    forms = set(address.options["forms"].split(",") if "forms" in address.options else USUAL_FORMS)
    materials = [material for material in catalog.materials.values() if forms & {*material.forms}]
    of_the_form = list(dict.fromkeys(material.maker for material in materials))
    ticked = [maker for maker in catalog.makers if maker in named]
    has_none = "forms" in address.options and named and named.isdisjoint(of_the_form)
    searched = of_the_form if has_none and of_the_form else ticked
    left_out = [maker for maker in of_the_form if maker not in searched]
    return Makers(ticked, searched, left_out, {material.id for material in materials})
