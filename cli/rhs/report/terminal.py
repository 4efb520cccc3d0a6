"""Tables on stdout: for people, as CSV or as JSON."""

import json
import shutil
import sys
import textwrap
from collections.abc import Sequence

from rhs.quoting import shell
from rhs.report import views
from rhs.report.delimited import write_csv
from rhs.report.scenario import BuiltScenario
from rhs.tabular.tables import Table
from rhs.wording.words import Words

NOTE_WIDTH = 100
MOST_ANSWERS = 3


def print_answers(scenarios: Sequence[BuiltScenario]) -> None:
    """What a run ends with: a screenful for each of a few scenarios, or else their names."""
    if len(scenarios) > MOST_ANSWERS:
        print("\nThese scenarios are built:\n")
        for scenario in scenarios:
            print(textwrap.shorten(printable(_title(scenario)), _width(), placeholder=" ..."))
    else:
        for scenario in scenarios:
            _print_opening(scenario)
            print_paragraphs(scenario.short_lead(scenario.words()))
    name = shell.quoted(scenarios[0].name) if len(scenarios) == 1 else "NAME"
    more = f"More: rhs show {name} (the full answer), rhs report {name} (a page), rhs export {name} (Excel)"
    print(f"\n{printable(more)}")


def print_headline(scenario: BuiltScenario) -> None:
    words = scenario.words()
    _print_opening(scenario)
    print_paragraphs(scenario.lead(words))
    print_tables(views.headline(scenario), "table", words)


def _print_opening(scenario: BuiltScenario) -> None:
    print()
    _print_text(_title(scenario))
    for caveat in scenario.caveats(scenario.words()):
        _print_text(caveat)


def _title(scenario: BuiltScenario) -> str:
    return ": ".join(filter(None, [scenario.name, scenario["description"]]))


def print_paragraphs(paragraphs: Sequence[str]) -> None:
    for paragraph in paragraphs:
        print()
        _print_text(paragraph)


def print_tables(tables: Sequence[Table], output: str, words: Words | None = None) -> None:
    for table in tables:
        if output == "json":
            print(json.dumps(list(table.rows), indent=2, ensure_ascii=False, default=str))
        elif output == "csv":
            write_csv(sys.stdout, table.columns, (row.values() for row in table.rows))
        else:
            _print_table(table, words or Words())


def _print_text(text: str) -> None:
    print(textwrap.fill(printable(text), _width()))


def _width() -> int:
    return min(NOTE_WIDTH, shutil.get_terminal_size((200, 0))[0])


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _print_table(table: Table, words: Words) -> None:
    """A heading wraps to its column's width. A figure is never wrapped or cut."""
    table = words.upright(table)
    columns = []
    for name in table.shown_columns:
        cells = [printable(words.cell_of(row, name)) for row in table.rows]
        label = words.column(name)
        width = max(len(text) for text in [*cells, *label.split(), label[: len(label) // 2]])
        columns.append((textwrap.wrap(label, width), cells, width, words.is_right_aligned(name)))
    depth = max((len(heading) for heading, *_ in columns), default=0)
    aligned = [
        [
            text.rjust(width) if is_figure else text.ljust(width)
            for text in [*[""] * (depth - len(heading)), *heading, "-" * width, *cells]
        ]
        for heading, cells, width, is_figure in columns
    ]
    if table.title:
        print(f"\n{words.heading(table)}\n")
    for line in zip(*aligned, strict=True):
        print("  ".join(line).rstrip())
    if table.notes:
        print()
    for note in table.notes:
        _print_text(words.text(note))
