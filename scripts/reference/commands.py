"""The page of commands and options."""

from rhs.models import MODELS
from scripts.reference.command_line import Command, Parameter, commands
from scripts.reference.markdown import Blocks, bounds, code, link, one_line, sentences, table

OPENING = """\
`rhs COMMAND --help` prints the same as this page, and `rhs --version` prints the release. For
examples, see the [walk-through](../walk-through.md) and the [how-to guides](../README.md#how-to-guides).

Results go to standard output, and all other messages to standard error. The exit code is 0 on
success, 1 for bad data or a failed build, 2 for bad usage, and 130 after Ctrl-C. No command uses the
network."""
RUN_OPTIONS = """\
Each of these is a column of the table [`scenarios`](seeds.md#scenarios). An option of `rhs run`, a
keyword of `rhs.run` or a [dbt var](../how-to/plain-dbt.md) overrides it for one run. The next run
without it goes back to the column. Keywords and vars have the columns' names.

```sh
rhs run stockholm --price-year 2025
```"""


def page() -> Blocks:
    every = commands()
    yield "# Commands"
    yield OPENING
    yield table(
        ["Command", "Purpose"],
        ([link(name), command.help.partition("\n\n")[0]] for name, command in every.items()),
    )
    yield "## Options of a run"
    yield RUN_OPTIONS
    yield _run_options(every["rhs run"])
    for command in every.values():
        yield from _command(command)


def _run_options(run: Command) -> str:
    def models(option: Parameter) -> list[str]:
        return [name for name, model in MODELS.items() if option.name in model.options]

    return table(
        ["Column", "Option", "Models"],
        ([f"`{o.name}`", code(o.flags), code(models(o))] for o in run.options if models(o)),
    )


def _command(command: Command) -> Blocks:
    yield f"## {command.name}"
    yield f"```text\n{_usage(command)}\n```"
    for paragraph in map(one_line, command.help.split("\n\n")):
        yield f"```sh\n{paragraph}\n```" if paragraph.startswith("rhs ") else paragraph
    yield table(
        ["Argument or option", "Description"],
        ([_spelling(p), _description(p)] for p in (*command.arguments, *command.options)),
    )


def _usage(command: Command) -> str:
    def argument(parameter: Parameter) -> str:
        text = parameter.placeholder + ("..." if parameter.is_repeated else "")
        return text if parameter.is_required else f"[{text}]"

    needed = (f"{o.flags[0]} {o.placeholder}" for o in command.options if o.is_required)
    return " ".join([command.name, *map(argument, command.arguments), *needed, "[OPTIONS]"])


def _spelling(parameter: Parameter) -> str:
    first, *others = parameter.flags or ("",)
    return code([f"{first} {parameter.placeholder}".strip(), *others])


def _description(parameter: Parameter) -> str:
    return sentences(
        parameter.help,
        bounds(at_least=parameter.lowest, at_most=parameter.highest),
        "Required." if parameter.is_required and parameter.flags else None,
        None if parameter.default is None else f"Default: `{parameter.default}`.",
    )
