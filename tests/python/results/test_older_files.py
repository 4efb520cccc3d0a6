"""A result file of the first release lacks some marts and columns, and every command still reads it."""

import duckdb

from rhs.warehouse.older_files import ADDED_COLUMNS


def test_results_without_the_added_marts_and_columns(rebuilt):
    with duckdb.connect(rebuilt.database) as results:
        for (mart,) in results.execute(
            "select table_name from duckdb_tables() where table_name similar to 'fct_.*_(warnings|targets)'"
        ).fetchall():
            results.execute(f"drop table marts.{mart}")
        results.execute("delete from marts.fct_impact_intervals where breakdown = 'payer'")
        results.execute("delete from marts.fct_impact_tornado where payer is not null")
        for mart, columns in ADDED_COLUMNS.items():
            for column in columns:
                results.execute(f"alter table marts.{mart} drop column {column}")
    for name, figure in [
        ("stockholm_decision", "SEK 308 million"),
        ("metabolic_programme", "costs SEK 40,000 per participant"),
        ("obesity_lifetime", "12.8 years"),
    ]:
        assert figure in rebuilt.rhs("show", name).text
        rebuilt.rhs("report", name)
        assert figure in (rebuilt.root / f"{name}.html").read_text(encoding="utf-8")
        rebuilt.rhs("export", name)
