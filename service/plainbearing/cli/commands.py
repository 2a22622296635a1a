"""The table of commands. A run imports only the one that it needs."""

from importlib import import_module

import typer

from plainbearing.cli.options import show_version

# Each command's module in this package, in the order of the help. The module has a function of the
# command's name or, for a group of commands, a Typer called `app`.
_MODULES = {
    "select": "queries",
    "evaluate": "queries",
    "screen": "screen",
    "machine": "machine",
    "size": "queries",
    "substitutes": "substitutes",
    "identify": "queries",
    "parts": "queries",
    "reduce": "reduce",
    "replay": "replay",
    "serve": "serve",
    "offers": "offers",
    "rules": "rules",
}


def command_line(first_word: str = "") -> typer.Typer:
    """Return the application with the command that `first_word` names, or else with them all."""
    app = typer.Typer(
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    app.callback(help="Chooses plain bearings for a duty, and shows its working.")(show_version)
    for name in [first_word] if first_word in _MODULES else _MODULES:
        module = import_module(f"plainbearing.cli.{_MODULES[name]}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command()(getattr(module, name))
    return app
