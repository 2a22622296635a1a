"""What programs and scripts can call, as plain data. Run it to print that of a release."""

import dataclasses
import inspect
import json

import typer.main

import plainbearing
from plainbearing import Duty, Selector
from plainbearing.cli import app

DUTY = Duty(shaft_diameter_mm=40, radial_load_n=5000, motion="rotating", speed_rpm=50)


def interface():
    return {
        "bases": {
            name: [base.__name__ for base in getattr(plainbearing, name).__mro__]
            for name in plainbearing.__all__
            if inspect.isclass(getattr(plainbearing, name))
        },
        "calls": dict(calls()),
        "answers": dict(sorted(dict(shapes(answers())).items())),
        "commands": dict(commands(typer.main.get_command(app))),
    }


def calls():
    """Each parameter with its default, by name; and by position too, where it may be so passed."""
    classes = [getattr(plainbearing, name) for name in plainbearing.__all__]
    methods = [f for name, f in inspect.getmembers(Selector, callable) if name[0] != "_"]
    for function in (*classes, *methods):
        parameters = inspect.signature(function).parameters.values()
        yield (
            function.__name__,
            [
                f"{'' if each.kind == each.KEYWORD_ONLY else f'{position}: '}{each.name}"
                + ("" if each.default is each.empty else f"={each.default!r}")
                for position, each in enumerate(parameters)
            ],
        )


def answers():
    selector = Selector()
    return [
        selector.select(DUTY),
        selector.select(dataclasses.replace(DUTY, required_life_h=30_000)),
        selector.evaluate(DUTY, "4030DU"),
        selector.screen(DUTY),
        selector.size(DUTY, "DU"),
        selector.find_substitutes("4030DU"),
        selector.list_materials(),
        _problems(selector),
    ]


def _problems(selector):
    try:
        selector.select(Duty())
    except plainbearing.InvalidInputError as error:
        return error.problems


def shapes(value):
    """The fields of each type within a value. A tuple's are one text, since callers unpack it."""
    if hasattr(value, "_fields"):
        assert list(value) == [getattr(value, name) for name in value._fields]
        yield type(value).__name__, [" ".join(value._fields)]
    elif dataclasses.is_dataclass(value):
        yield type(value).__name__, [field.name for field in dataclasses.fields(value)]
    if isinstance(value, list | tuple):
        for item in value:
            yield from shapes(item)


def commands(command, name="plainbearing"):
    """Each spelling of each flag with its variable, and each argument by its position."""
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    flags = [each for each in command.params if each not in arguments]
    yield (
        name,
        [f"argument {position}" for position in range(len(arguments))]
        + [spelling for flag in flags for spelling in (*flag.opts, *flag.secondary_opts)]
        + [f"${flag.envvar}" for flag in flags if flag.envvar],
    )
    for own, below in getattr(command, "commands", {}).items():
        yield from commands(below, f"{name} {own}")


if __name__ == "__main__":
    print(json.dumps(interface(), indent=1))
