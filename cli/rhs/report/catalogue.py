"""The catalogue of programmes, as people read it."""

from collections.abc import Sequence

from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words


def effect(row: Row, words: Words) -> str:
    """The effect with its limits: 9.1% succeed (7.2% to 11.1%), or 4.7 BMI lower."""
    is_share = row["effect_type"] == "share"
    write = words.percent if is_share else words.trimmed
    text = words.text(
        "effect_share" if is_share else "effect_amount",
        size=write(row["effect"]),
        unit=row["effect_unit"] or words.text("effect_units"),
    )
    if row["effect_lower"] is None or row["effect_upper"] is None:
        return text
    limits = words.text("from_to", low=write(row["effect_lower"]), high=write(row["effect_upper"]))
    return f"{text} ({limits})"


def readable(rows: Sequence[Row], words: Words) -> Table:
    """The sources are too long for a column, and follow the table."""
    cells = [
        {
            "catalogue_name": row["programme"] + "*" * bool(_assumed(row)),
            "risk_factor_name": row["risk_factor"],
            "shown_ages": f"{row['first_age']}-{row['last_age']}",
            "shown_effect": effect(row, words),
            "comparator": row["comparator"],
            "persistence": row["persistence"],
            "shown_cost": _cost(row, words),
        }
        for row in rows
    ]
    notes = [words.text("catalogue_note"), *(_source(row, words) for row in rows)]
    return Table("catalogue", list(cells[0]) if cells else [], cells, notes)


def _cost(row: Row, words: Words) -> str:
    if row["cost_per_participant"] is None:
        return words.text("not_known")
    return f"{row['currency']} {words.number(row['cost_per_participant'])} ({row['price_year']})"


def _assumed(row: Row) -> str:
    return "; ".join(filter(None, (row["assumed_effect"], row["assumed_cost"])))


def _source(row: Row, words: Words) -> str:
    parts = [
        f"{row['programme']}: {row['label']}.",
        row["citation"] or words.text("no_source"),
        row["note"],
        row["alternatives"] and words.text("catalogue_alternatives", name=row["alternatives"]),
        _assumed(row) and words.text("catalogue_assumed", text=_assumed(row)),
    ]
    return "- " + " ".join(filter(None, parts))
