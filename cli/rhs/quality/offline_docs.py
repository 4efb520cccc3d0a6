"""Makes Great Expectations' Data Docs open offline. As written they fetch scripts and styles."""

import re
from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path

# The browser is told to fetch nothing, whatever a later Great Expectations puts in its pages.
HEAD = """<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>{style}</style>
</head>"""
FETCHED = re.compile(r'<(script|footer)\b.*?</\1>|<(img|link)\b[^>]*>| onclick="[^"]*"', re.DOTALL)
# Values are escaped for it, and in a list of allowed ones it escapes them again.
ESCAPED_TWICE = re.compile(r"&amp;((?:lt|gt|amp);)")
STATUSES = {
    True: '<i class="fa-check-circle text-success"></i> passes',
    False: '<i class="fa-times-circle text-danger"></i> fails',
}


def make_offline(site: Path, passed: Mapping[str, bool], unreadable: Sequence[str]) -> None:
    """Give each page a style of its own, and write the index again, which was drawn by script."""
    style = Path(__file__).with_name("offline_docs.css").read_text(encoding="utf-8")
    results = {}
    for page in sorted([*site.glob("expectations/*.html"), *site.glob("validations/**/*.html")]):
        name = page.relative_to(site).parts[1].removesuffix(".html")
        if name in passed:
            body = FETCHED.sub("", page.read_text(encoding="utf-8").partition("</head>")[2])
            _write(page, f"Data Docs: {name}", style, ESCAPED_TWICE.sub(r"&\1", body))
            results[name] = page.relative_to(site).as_posix()  # The latest validation comes last.
    rows = "".join(
        f"<tr><td>{STATUSES[False]}</td><td>{name} cannot be read</td><td></td></tr>"
        for name in unreadable
    )
    rows += "\n".join(
        f'<tr><td>{STATUSES[is_passed]}</td><td><a href="{escape(results[name])}">{name}</a></td>'
        f'<td><a href="expectations/{name}.html">Expectations</a></td></tr>'
        for is_passed, name in sorted((is_passed, name) for name, is_passed in passed.items())
    )
    body = (
        "<body><h1>Data Docs</h1><p>The checks of each table, by Great Expectations.</p>"
        f"<table><tr><th>Status</th><th>Result</th><th>Rules</th></tr>\n{rows}</table></body></html>"
    )
    _write(site / "index.html", "Data Docs", style, body)
    (site / "static/styles/data_docs_default_styles.css").unlink(missing_ok=True)


def _write(page: Path, title: str, style: str, body: str) -> None:
    head = HEAD.format(title=title, style=style)
    page.write_text(f'<!DOCTYPE html>\n<html lang="en">\n{head}\n{body}', encoding="utf-8")
