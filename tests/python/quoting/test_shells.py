"""Commands in the manual and in hints are read alike by sh, cmd and PowerShell."""

import re
import shlex

import pytest

from rhs.quoting import shell
from support.space import ROOT

SINGLY_QUOTED = re.compile(r"--[a-z-]+[ =]'(?!\{(?:text|name)\}')[^']*'")
PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/**/*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_the_manual(page):
    text = page.read_text("utf-8")
    assert SINGLY_QUOTED.findall(text) == []
    for block in re.findall(r"(?s)```(?:sh|powershell)\n(.*?)```", text):
        for line in block.splitlines():
            if re.search(r"\b(rhs|dbt|python|py) ", line):
                bare = re.sub(r'"[^"]*"', "", line)
                assert not re.search(r"['#&;,]|\\$|^\w+=", bare), line


def test_hints_use_no_single_quotes():
    kinds = {".py", ".toml", ".sql"}
    paths = [p for name in ("cli", "macros") for p in (ROOT / name).rglob("*") if p.suffix in kinds]
    assert [found for p in paths for found in SINGLY_QUOTED.findall(p.read_text("utf-8"))] == []


@pytest.mark.parametrize("word", ["Uppsala län", "a,b", "it's", "x&y", "$HOME `id`", 'say "x"'])
def test_a_quoted_word_is_one_word(word):
    assert shlex.split(shell.quoted(word)) == [word]
    assert shell.quoted(word).startswith('"') == (not set(word) & set('$"'))
