"""The manual is current: its generated pages, its links, its commands, and the code's paths to it."""

import csv
import re
import shlex
from functools import cache
from pathlib import Path

import pytest

from rhs.declarations import schema
from rhs.models import MODELS
from rhs.project import ROOT, packaged_seeds
from scripts.reference import pages
from scripts.reference.command_line import commands
from scripts.reference.markdown import anchor

PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted(ROOT.glob("docs/**/*.md"))]
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
COMMANDS = commands()
FLAGS = {flag for c in COMMANDS.values() for option in c.options for flag in option.flags}
# Those of dbt, Spark and scripts/sweden, and the two that belong to no one command.
OTHER_FLAGS = {
    *("--select", "--full-refresh", "--empty", "--driver-java-options"),
    *("--month", "--smoothed-year", "--help", "--version"),
}

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda p: p.relative_to(ROOT).as_posix())


def prose(page):
    return FENCED.sub("", page.read_text("utf-8"))


def blocks(page, *languages):
    found = FENCED.findall(page.read_text("utf-8"))
    return [text for language, text in found if language in languages]


def quoted(page):
    return re.findall(r"`([^`]+)`", prose(page))


def links(page):
    """Each link's file and anchor."""
    for target in re.findall(r"\]\(([^)]+)\)", prose(page)):
        path, _, fragment = target.partition("#")
        yield ((page.parent / path).resolve() if path else page), fragment


@cache
def anchors(page):
    return [anchor(heading) for heading in re.findall(r"(?m)^#+ (.+)$", prose(page))]


@cache
def shipped_models():
    with packaged_seeds()["scenarios"].open(encoding="utf-8") as file:
        return {row["scenario_id"]: row["model"] for row in csv.DictReader(file)}


def mistakes(line, *, is_whole):
    """What is wrong with a command line. One inside a sentence may leave out what it needs."""
    words = shlex.split(line)
    name = next((n for n in (" ".join(words[:3]), " ".join(words[:2])) if n in COMMANDS), None)
    if not name:
        return [] if line in ("rhs --version", "rhs COMMAND --help") else ["unknown command"]
    command = COMMANDS[name]
    options = {flag: option for option in command.options for flag in option.flags}
    found, arguments, given = [], [], []
    rest = iter(words[len(name.split()) :])
    for word in rest:
        if not word.startswith("-"):
            arguments.append(word)
        elif word not in options:
            found.append(f"unknown option {word}")
        else:
            given.append((options[word], next(rest, None) if options[word].placeholder else ""))

    model = shipped_models().get(arguments[0]) if arguments else None
    tables = [
        key
        for candidate in MODELS.values()
        if model in (None, candidate.name)
        for key, view in candidate.views.items()
        if not view.is_excerpt
    ]
    for option, value in given:
        allowed = tables if option.name == "by" else option.choices
        if value is None or (allowed and value not in allowed):
            found.append(f"bad value for {option.flags[0]}")
    if len(arguments) > len(command.arguments) and not any(
        a.is_repeated for a in command.arguments
    ):
        found.append("too many arguments")
    if is_whole:
        lacking = {*command.arguments[len(arguments) :], *command.options} - dict(given).keys()
        found += sorted(f"lacks {parameter.name}" for parameter in lacking if parameter.is_required)
    return found


def test_the_generated_pages_are_current():
    current, written = pages.pages(), pages.written()
    stale = sorted(p.name for p in current | written if current.get(p) != written.get(p))
    assert not stale, (
        f"Out of date: {', '.join(stale)}. Run `make reference`, and commit the result."
    )


@each_page
def test_links_lead_to_a_file_and_a_heading(page):
    for path, fragment in links(page):
        assert path.is_file(), path
        assert not fragment or anchors(path).count(fragment) == 1, f"{path.name}#{fragment}"


def test_the_contents_lead_to_every_page():
    contents = ROOT / "docs/README.md"
    listed = {path for page in (contents, pages.FOLDER / "marts.md") for path, _ in links(page)}
    assert set(PAGES) - listed == {ROOT / "README.md", contents}


@each_page
def test_commands_and_options_exist(page):
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    for texts, is_whole in [(lines, True), (quoted(page), False)]:
        for line in (text for text in texts if text.startswith("rhs ")):
            assert mistakes(line, is_whole=is_whole) == [], line
    named = {text.split()[0] for text in quoted(page) if text.startswith("--")}
    assert named - FLAGS - OTHER_FLAGS == set()


@pytest.mark.parametrize(
    ("line", "mistake"),
    [
        ("rhs runs sweden", "unknown command"),
        ("rhs run sweden --draw 10", "unknown option --draw"),
        ("rhs report sweden --lang de", "bad value for --lang"),
        ("rhs show sweden --by plane", "bad value for --by"),
        ("rhs show sweden stockholm", "too many arguments"),
        ("rhs import population people.csv", "lacks population_id"),
    ],
)
def test_a_wrong_command_line_is_noticed(line, mistake):
    assert mistake in mistakes(line, is_whole=True)


@each_page
def test_example_rows_have_the_columns_of_an_input_table(page):
    known = [{column.name for column in table.columns} for table in schema.tables().values()]
    for block in blocks(page, "csv"):
        header, *rows = csv.reader(block.splitlines())
        assert any(set(header) <= columns for columns in known), header
        assert {len(row) for row in rows} == {len(header)}, header


def test_the_pages_that_the_code_names_exist():
    folders = ("benchmarks", "cli", "macros", "models", "scripts", "seeds")
    kinds = {".py", ".sql", ".yml", ".md", ".toml", ".csv", ".html", ".js"}
    paths = [p for name in folders for p in (ROOT / name).rglob("*") if p.suffix in kinds]
    named = {
        (path.relative_to(ROOT).as_posix(), Path(page))
        for path in [ROOT / "profiles.yml", *paths]
        for page in re.findall(r"docs/[\w/-]+\.md", path.read_text("utf-8"))
    }
    assert named
    assert (
        sorted((source, str(page)) for source, page in named if not (ROOT / page).is_file()) == []
    )
