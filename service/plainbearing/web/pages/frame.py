"""What every page but the calculation sheet has around it."""

from plainbearing.api.service import Service
from plainbearing.catalog.makers import chosen_makers
from plainbearing.web.pages import chart, form
from plainbearing.web.pages.address import Address, usual_makers
from plainbearing.web.pages.render import render


def framed(template: str, address: Address, service: Service, **shown: object) -> str:
    catalog, usual = service.rulebook.catalog, usual_makers(service.rulebook)
    _, chosen = chosen_makers(address.makers or usual, catalog.makers)
    return render(
        template,
        address=address,
        makers={maker: maker in chosen for maker in catalog.makers},
        usual_makers=usual,
        materials=catalog.materials,
        form=form,
        axes=chart,
        **shown,
    )
