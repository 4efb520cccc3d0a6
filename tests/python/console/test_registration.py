import pytest
import typer.main

from rhs.app import app


@pytest.fixture(autouse=True)
def _wide(monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")


def commands(command=None, words=()):
    command = command or typer.main.get_command(app)
    yield words
    for name, child in getattr(command, "commands", {}).items():
        yield from commands(child, (*words, name))


@pytest.mark.parametrize("words", list(commands()), ids=" ".join)
def test_help_shows_a_flag_as_taking_nothing(space, words):
    text = space.rhs(*words, "--help").text
    assert "--help Show this message" in text
    assert "<bool>" not in text


def test_a_group_of_options_keeps_its_names_limits_and_help(space):
    text = space.rhs("import", "participants", "--help").text
    assert "--dry-run Show the changes" in text and "--workspace -w DIR" in text
    asked = ["import", "participants", "x.csv", "--scenario", "s", "--threshold", "-1"]
    assert "--threshold" in space.rhs(*asked, code=2).err
