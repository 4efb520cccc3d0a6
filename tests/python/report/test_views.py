"""Every view of every shipped scenario can be printed, and has its words in both languages."""

import tomllib

import pytest

from rhs import project
from rhs.declarations import schema
from rhs.models import MODELS
from rhs.report import terminal, views
from rhs.tabular.query import Query
from rhs.wording import LANGUAGES
from rhs.wording.words import Words


@pytest.mark.parametrize("name", schema.shipped("scenarios"))
def test_views(built, name, capsys):
    with built.scenario(name) as scenario:
        tables, words = views.available(scenario), scenario.words()
        assert tables
        for view in tables:
            terminal.print_tables([views.asked_for(scenario, [view], None)], "table", words)
            printed = capsys.readouterr().out
            assert printed.count("\n") > 4
    assert built.rhs("show", name, "--by", view).out == printed
    for table in tables.values():
        for column in table.columns:
            is_number = any(isinstance(row[column], float) for row in table.rows)
            assert not is_number or words.kind(column) != "text", column
        for measure in {row["measure"] for row in table.rows if "measure" in row}:
            assert words.is_measure(measure), measure


@pytest.mark.parametrize("model", MODELS.values(), ids=list(MODELS))
@pytest.mark.parametrize("language", LANGUAGES)
def test_a_model_has_its_words(model, language):
    words = Words(language, [model.name])
    keys = [key for view in model.views.values() for key in [view.title, *view.notes]]
    for key in [*keys, "model_name", "model_limits", *["key_note"] * (not model.brief)]:
        assert words.text(key, years="", unit="", basis="") != key


@pytest.mark.parametrize("model", MODELS)
def test_no_word_hides_another(model):
    folders = [project.PACKAGE / "wording", project.PACKAGE / "models" / model / "wording"]
    files = [
        tomllib.loads(path.read_text("utf-8"))
        for folder in folders
        for path in folder.glob("*.toml")
    ]
    keys = [(section, key) for file in files for section in file for key in file[section]]
    assert len(keys) == len(set(keys))


@pytest.mark.parametrize(
    "columns", ["a / b as rate", "sum(a * b)", "sum(a) over ()", "if(a, 1, 0)"]
)
def test_a_query_cannot_compute(columns):
    with pytest.raises(ValueError, match="Make it a column of fct_x"):
        Query("fct_x", columns).parts()


def test_views_are_combined_only_where_the_model_has_dimensions(built):
    assert (
        "cannot be combined"
        in built.rhs("show", "obesity_lifetime", "--by", "total,period", code=1).err
    )
    assert "Only these" in built.rhs("show", "stockholm", "--by", "payer,sex", code=1).err
