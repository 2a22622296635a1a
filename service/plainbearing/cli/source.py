"""Where a command's answers come from, and the flags that say so."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option

from plainbearing.api.decisions import DecisionLog
from plainbearing.api.service import Caller, Service
from plainbearing.cli.options import OffersFile, Packs
from plainbearing.cli.terminal import warn
from plainbearing.domain.errors import invalid
from plainbearing.domain.order import MAX_QUANTITY, Order, order_problems
from plainbearing.formats.packs import Pack, read_pack
from plainbearing.rulebook.archive import Archive
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.server.token_file import read_tokens

_NOTICES_SHOWN = 3

if TYPE_CHECKING:
    from plainbearing.api.remote import Credentials

Command = Callable[..., None]

Replicas = Annotated[
    list[str] | None,
    Option(metavar="HOST:PORT", help="Spread the rows over these replicas. Repeatable."),
]


def _client_file(name: str, about: str) -> Any:
    """Return the option for a file that --server needs. `name` ends its environment variable."""
    return Option(envvar=f"PLAINBEARING_CLIENT_{name}", help=f"With --server: {about}.")


@dataclass(frozen=True)
class Source:
    """The rules in this process, or a service. Each field is a flag."""

    packs: Packs = None
    offers: OffersFile = None
    customer: Annotated[
        str | None, Option(metavar="NAME", help="Quote this customer's own offers too.")
    ] = None
    quantity: Annotated[
        int | None, Option(min=1, max=MAX_QUANTITY, help="The number of joints. Default: 1.")
    ] = None
    currency: Annotated[
        str | None, Option(metavar="CODE", help="Quote only prices in this one, such as EUR.")
    ] = None
    decision_log: Annotated[
        Path | None, Option(metavar="FILE", help="Append a JSON line for each decision.")
    ] = None
    archive: Annotated[
        Path | None,
        Option(
            metavar="DIR", help="A folder of rulebooks. With --decision-log, this one is added."
        ),
    ] = None
    rulebook_digest: Annotated[
        str | None, Option(metavar="DIGEST", help="Answer by this rulebook, or fail.")
    ] = None
    server: Annotated[
        str | None,
        Option(metavar="HOST:PORT", help="Ask this service, not the rules in this process."),
    ] = None
    token_file: Annotated[
        Path | None, _client_file("TOKEN_FILE", "a file whose first token is sent")
    ] = None
    tls: Annotated[
        bool, Option("--tls", help="With --server: use TLS, and trust the usual authorities.")
    ] = False
    tls_ca: Annotated[Path | None, _client_file("TLS_CA", "use TLS, and trust this authority")] = (
        None
    )
    tls_cert: Annotated[
        Path | None, _client_file("TLS_CERT", "our certificate, for mutual TLS")
    ] = None
    tls_key: Annotated[Path | None, _client_file("TLS_KEY", "its key")] = None

    def __post_init__(self) -> None:
        """Raise InvalidInputError for flags that do not go together, or for a bad order."""
        local = {
            "--pack": self.packs,
            "--offers": self.offers,
            "--decision-log": self.decision_log,
            "--archive": self.archive,
        }
        for flag, given in local.items():
            if given and self.server:
                raise invalid(flag, "does not go with --server; give it to `plainbearing serve`")
        order = Order(customer=self.customer or "", currency=self.currency or "")
        for field, message in order_problems(order):  # now, and not once for each row
            raise invalid(f"--{field}", message)

    def order(self, stated: Mapping[str, Any] | None = None) -> dict[str, Any] | None:
        """Return the order that the flags state, laid over one from a file. None if it is empty."""
        flags = {"customer": self.customer, "quantity": self.quantity, "currency": self.currency}
        return {**(stated or {}), **{name: flags[name] for name in flags if flags[name]}} or None

    @property
    def addresses(self) -> list[str]:
        """The HOST:PORT of each server that --server names."""
        return [address.strip() for address in (self.server or "").split(",") if address.strip()]

    def caller(self) -> Caller:
        """Return what answers the command's calls: the --server, or else `service()`."""
        if not self.server:
            return self.service()
        from plainbearing.api.remote import Remote  # grpc is slow to import

        return Remote(self.server, self.credentials())

    def service(self) -> Service:
        """Return the service in this process. The first call loads it, and prints its warnings."""
        return self._service

    @cached_property
    def _service(self) -> Service:
        """Load the rulebook and the offers that the flags name. Raises PlainbearingError."""
        service = Service(
            Rulebook(read_packs(self.packs)),
            DecisionLog(self.decision_log).record if self.decision_log else None,
            Archive(self.archive) if self.archive else None,
        )
        for notice in service.rulebook.catalog.notices:
            warn(f"warning: {notice}")
        if self.offers:
            from plainbearing.offers.load import load_offers

            service.offers = load_offers(self.offers, service.rulebook)
            for notice in service.offers.notices[:_NOTICES_SHOWN]:
                warn(f"{self.offers}: {notice}")
            unmatched, faulty = len(service.offers.unmatched), len(service.offers.faulty)
            if unmatched or faulty:
                warn(
                    f"warning: {self.offers}: rows left out: {unmatched:,} unmatched, {faulty:,} "
                    "faulty. `plainbearing offers check` lists them."
                )
        if self.rulebook_digest:  # now, so that it is one error and not one for each row
            service.rulebook = service.rulebook_named(self.rulebook_digest)
        if service.archive and self.decision_log:
            service.archive.keep(service.rulebook)
        return service

    def credentials(self) -> "Credentials":
        """Return the token and the TLS files that the flags give for --server."""
        from plainbearing.api.remote import Credentials

        token = read_tokens(self.token_file)[0] if self.token_file else None
        return Credentials(token, self.tls, self.tls_ca, self.tls_cert, self.tls_key)


def read_packs(folders: list[Path] | None) -> list[Pack]:
    """Read the folders of --pack, and warn of the files in them that are not read."""
    packs = [read_pack(folder) for folder in folders or ()]
    for pack in packs:
        for warning in pack.warnings():
            warn(f"warning: {warning}")
    return packs


def with_source(
    *, decides: bool = True, spreads: bool = False, orders: bool = True
) -> Callable[[Command], Command]:
    """Return a decorator that adds the flags of Source to a command, as its argument `source`.

    Args:
        decides: add the flags for the decision log, the archive and the rulebook's digest.
        spreads: let --server be repeated, to spread the rows over several servers.
        orders: add the flags for an order. Turn it off where each request has its own.
    """
    flags = dict(inspect.signature(Source).parameters)
    if not decides:
        del flags["decision_log"], flags["archive"], flags["rulebook_digest"]
    if not orders:
        del flags["customer"], flags["quantity"], flags["currency"]
    if spreads:
        flags["server"] = flags["server"].replace(annotation=Replicas)

    def decorate(command: Command) -> Command:
        @wraps(command)
        def run(**arguments: Any) -> None:
            if spreads:
                arguments["server"] = ",".join(arguments["server"] or ())
            source = Source(**{name: arguments.pop(name) for name in flags})
            command(source, **arguments)

        _, *own = inspect.signature(command).parameters.values()
        run.__signature__ = inspect.Signature([*own, *flags.values()])  # type: ignore[attr-defined]
        run.__annotations__ = {flag.name: flag.annotation for flag in (*own, *flags.values())}
        return run

    return decorate
