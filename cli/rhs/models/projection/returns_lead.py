"""Whether each programme pays, in sentences: for those who pay, the public purse and society."""

from collections.abc import Sequence

from rhs.model import Paragraphs, Scenario
from rhs.report import phrases
from rhs.tables import Row
from rhs.words import Words


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    returns, intervals = scenario.view("return"), scenario.view("return_interval")
    basis = {"years": phrases.years(scenario, words), "basis": scenario.basis(words)}
    programmes = [
        _programme(
            returns.where(risk_factor=factor).rows,
            intervals.where(risk_factor=factor, measure="net_present_value").rows,
            words,
        )
        for factor in dict.fromkeys(
            row["risk_factor"] for row in returns.rows if row["discounted_programme_cost"]
        )
    ]
    if programmes:
        programmes[-1].append(words.text("lead_returns_basis", **basis))
        return programmes
    return [
        [
            words.text(
                "lead_present_value",
                saving=phrases.amount(
                    "lead_saving", row["discounted_cost_saved"], row["currency"], words
                ),
                counting=words.text(f"basis_{row['basis']}"),
                **basis,
            )
        ]
        for row in returns.where(risk_factor="joint", perspective="medical").rows
        if row["cost_discount_rate"] and row["discounted_cost_saved"] is not None
    ]


def _programme(rows: Sequence[Row], intervals: Sequence[Row], words: Words) -> list[str]:
    by_name = {row["perspective"]: row for row in rows}
    public, society = by_name.pop("public"), by_name.pop("society")
    factor, currency = public["risk_factor"], public["currency"]
    whole = public["discounted_programme_cost"]
    payers = [row for row in by_name.values() if row["discounted_programme_cost"]]
    payers.sort(key=lambda row: -row["discounted_programme_cost"])
    sentences = [
        words.text(
            "lead_all_programmes" if factor == "joint" else "lead_one_programme",
            risk_factor=phrases.inside_sentence(factor, words),
            money=words.money(whole, currency),
        )
    ]
    for row in payers:
        cost = row["discounted_programme_cost"]
        share = words.text("lead_all_of_it") if cost > whole - 0.5 else words.money(cost, currency)
        sentences.append(_return("lead_payer_return", row, words, share=share))
    sentences.append(_return("lead_purse_return", public, words))
    if society["icer"] is not None and society["discounted_qalys"] > 0:
        counting = words.text(f"basis_{society['basis']}")
        money = words.money(society["icer"], currency)
        sentences.append(words.text("lead_cost_per_qaly", money=money, counting=counting))
    drawn = {row["perspective"]: row for row in intervals}
    names = [row["perspective"] for row in [*payers, public] if row["perspective"] in drawn]
    return sentences + phrases.chances_to_pay(
        {words.text(f"who_{name}"): drawn[name] for name in names}, words
    )


def _return(key: str, row: Row, words: Words, share: str = "") -> str:
    who = words.text(f"who_{row['perspective']}")
    if row["net_present_value"] is None:
        return phrases.capitalised(words.text(f"{key}_unknown", who=who, share=share))
    year = row["break_even_year"]
    sentence = words.text(
        key,
        who=who,
        share=share,
        gets_back=phrases.gets_back(row["return_per_unit"], row["currency"], words),
        counting=words.text(f"basis_{row['basis']}"),
        balance=phrases.amount("lead_balance", row["net_present_value"], row["currency"], words),
        even="" if year is None else words.text("lead_breaks_even", year=year),
    )
    return phrases.capitalised(sentence)
