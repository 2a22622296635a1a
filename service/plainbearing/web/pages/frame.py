"""What every page but the calculation sheet has around it."""

from plainbearing.api.service import Service
from plainbearing.web.pages import chart, form, offers, parts, reading
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.makers import makers_of
from plainbearing.web.pages.picture import picture_of
from plainbearing.web.pages.render import render


def framed(template: str, address: Address, service: Service, **shown: object) -> str:
    """Fill a page's template with `shown`, and with what all the pages use."""
    rulebook = service.rulebook
    return render(
        template,
        address=address,
        all_makers=rulebook.catalog.makers,
        makers=makers_of(address, rulebook.catalog),
        usual_makers=makers_of(Address(), rulebook.catalog).ticked,
        materials=rulebook.catalog.materials,
        has_offers=service.offers is not None,
        names=parts.PartNames(rulebook),
        picture_of=picture_of,
        offers=offers,
        form=form,
        reading=reading,
        axes=chart,
        **shown,
    )
