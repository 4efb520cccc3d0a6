"""A user's own programme, as rows of the catalogue."""

import re
from pathlib import Path

import pandas as pd

from rhs.editing.edit import Edit, applied
from rhs.editing.names import existing_or_new, known_risk_factor, refuse_unreadable
from rhs.errors import RhsError
from rhs.inputs.reading import Inputs
from rhs.intake.labels import fold
from rhs.new_scenario.making import Say
from rhs.new_scenario.programme import DEFAULT_PAYER, PAYERS, read_payer
from rhs.planning import persistence, typed
from rhs.planning.asked import OwnProgramme
from rhs.tabular.tables import Row
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.rules import faults_between_tables, faults_within_tables

UNSOURCED = {
    "assumed_effect": "the effect, for which no source is given",
    "assumed_effect_sv": "effekten, som saknar angiven källa",
}


def new_programme(asked: OwnProgramme, inputs: Inputs, say: Say, warn: Say) -> list[Edit]:
    refuse_unreadable(*map(str, vars(asked).values()))
    name = _name(inputs, asked)
    factor = known_risk_factor(inputs, asked.risk_factor)
    citation = _text(asked.source)
    source = {"source_id": f"programme_{name}"} if citation else {}
    row: Row = {
        "programme": name,
        "label": _text(asked.label) or name,
        "label_sv": _text(asked.label_sv),
        "risk_factor": factor,
        "comparator": _text(asked.comparator),
        "alternatives": _text(asked.alternatives)
        and existing_or_new(inputs, "programmes", "alternatives", asked.alternatives or ""),
        **_ages(asked.ages, say),
        **_effect(inputs, asked, factor, say),
        **_cost(inputs, asked, say),
        **(source or UNSOURCED),
    }
    row["persistence"], curves = persistence.curve(inputs, asked.persistence, name, source, say)
    if not citation:
        warn("With no --source, its effect is marked as an assumption wherever its results show.")
    sources = [Edit("sources", pd.DataFrame([source | {"citation": citation}]))] if citation else []
    edits = [*sources, *curves, Edit("programmes", pd.DataFrame([row]))]
    _try(inputs, edits)
    return edits


def _text(text: str | None) -> str | None:
    return " ".join((text or "").split()) or None


def _name(inputs: Inputs, asked: OwnProgramme) -> str:
    name = existing_or_new(inputs, "programmes", "programme", asked.name)
    if name in set(inputs["programmes"].frame["programme"]) and not asked.replace:
        raise RhsError(f"The programme {name} exists. Choose another name, or give --replace.")
    if "=" in name:
        raise RhsError("A programme's name cannot hold '=', which rhs plan puts after it.")
    return name


def _ages(text: str | None, say: Say) -> Row:
    if text is None:
        say("It is for ages 18 to 84. For others, give --ages.")
        return {}
    found = re.fullmatch(
        r"(\d{1,3}) ?(?:(?:-|to|till) ?(\d{1,3})|(\+))?(?: ?(?:years|år))?", fold(text)
    )
    if not found:
        raise RhsError(f"--ages '{text}' is unclear. Write a span such as 18-44, or 65+.")
    return {"first_age": int(found[1]), "last_age": 120 if found[3] else int(found[2] or found[1])}


def _effect(inputs: Inputs, asked: OwnProgramme, factor: str, say: Say) -> Row:
    if (asked.success_rate is None) == (asked.amount is None):
        raise RhsError(
            "Give the effect in one way: --success-rate 12% for the extra share who succeed, or "
            "--amount 1.5 for a fall in everybody's level, such as BMI."
        )
    if asked.success_rate is not None:
        row, read = {"effect_type": "share"}, typed.share
        effect = read("--success-rate", asked.success_rate)
        say(
            f"An extra {100 * effect:g}% of the participants succeed, over those who would have "
            "without the programme."
        )
    else:
        row, read = {"effect_type": "amount"}, _amount
        effect = read("--amount", asked.amount or "")
        say(f"Every participant's level falls by {effect:g} {_unit(inputs, factor)} on average.")
    found: Row = row | {"effect": effect}
    if asked.limits is None:
        say("With no --limits, the effect is taken as certain in the intervals.")
    else:
        low, high = typed.span("--limits", asked.limits, "5%-19%" if asked.success_rate else "1-2")
        low += "%" * (high.endswith("%") and not low.endswith("%"))
        found |= {"lower_limit": read("--limits", low), "upper_limit": read("--limits", high)}
    if asked.starting_level is not None:
        found["starting_level"] = _amount("--starting-level", asked.starting_level)
    if asked.utility_gain is not None:
        found["utility_gain"] = _amount("--utility-gain", asked.utility_gain)
    return found


def _amount(option: str, text: str) -> float:
    return typed.number(option, text, "a number of units, such as 1.5")


def _unit(inputs: Inputs, factor: str) -> str:
    levels = inputs["exposure_levels"].frame.dropna(subset="exposed_level")
    own = levels[levels["risk_factor"] == factor]
    if own.empty:
        raise RhsError(
            f"{factor} has no levels to take an amount from. Give --success-rate, or add the levels "
            "to exposure_levels.csv."
        )
    return " or ".join(own["unit"].fillna("units").unique())


def _cost(inputs: Inputs, asked: OwnProgramme, say: Say) -> Row:
    payer = DEFAULT_PAYER if asked.payer is None else read_payer(asked.payer)
    if asked.cost is None:
        if asked.price_year is not None:
            raise RhsError("--price-year is the year of a cost. Give --cost too.")
        say("With no --cost it is not ranked, and still gets the highest price worth paying.")
        return {"payer": payer}
    cost = typed.money("--cost", asked.cost)
    currency, index = cost.currency or "SEK", inputs["price_index"].frame
    years = index.loc[index["currency"] == currency, "year"].dropna()
    if asked.price_year is None and years.empty:
        raise RhsError(f"Give the --price-year of the cost, since {currency} has no price index.")
    year = asked.price_year or int(years.max())
    if len(years) and year not in set(years):
        raise RhsError(
            f"The price index of {currency} covers {years.min():.0f} to {years.max():.0f}, and not "
            f"{year}. Give a --price-year within it, or add that year with rhs import cpi."
        )
    say(
        f"A participant costs {cost.amount:,.0f} {currency}, in {year} prices, which is paid by "
        f"{PAYERS[payer][0]}."
    )
    return {
        "cost_per_participant": cost.amount,
        "currency": currency,
        "price_year": year,
        "payer": payer,
    }


def _try(inputs: Inputs, edits: list[Edit]) -> None:
    """The rules of the catalogue hold for every plan, so a row that broke one would stop them all."""
    tables = applied(inputs, edits)
    plans = tuple(tables["plans"].frame["scenario_id"].dropna().unique())
    preview = Preview(tables, Request(plans), Path())
    faults = faults_within_tables(preview, [edit.table for edit in edits]) or [
        fault for fault in faults_between_tables(preview) if Path(fault.file).stem == "programmes"
    ]
    if faults:
        raise RhsError("Nothing was written, as the catalogue would have these faults:", faults)
