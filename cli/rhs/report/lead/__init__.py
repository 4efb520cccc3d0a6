"""The answer in two or three sentences, which opens the report and the workbook."""

from collections.abc import Mapping

from rhs.report.tables import Table
from rhs.report.words import Words
from rhs.warehouse.results import Row

Views = Mapping[str, Table]


def lead(scenario: Row, views: Views, words: Words) -> str:
    writers = {
        "impact": _impact,
        "metabolic": _metabolic,
        "life_extension": _life_extension,
        "illness_cost": _illness_cost,
    }
    return " ".join(writers[scenario["model"]](scenario, views, words))


def years(scenario: Row, words: Words) -> str:
    first, last = scenario["first_year"], scenario["last_year"]
    return words.text("one_year" if first == last else "many_years", first=first, last=last)


def _impact(scenario: Row, views: Views, words: Words) -> list[str]:
    rows = views["risk_factor"].where(horizon_year=scenario["last_year"]).rows
    best, *others = sorted(rows, key=lambda row: -abs(row["total_cost_saved"]))
    currency, name = best["currency"], words.keyword(best["risk_factor"])
    is_gain = best["total_cost_saved"] >= 0 and best["cases_avoided"] >= 0
    is_loss = best["total_cost_saved"] < 0 and best["cases_avoided"] < 0
    sign = -1 if is_loss else 1
    sentences = [
        words.text(
            "lead_impact_gain"
            if is_gain
            else "lead_impact_loss"
            if is_loss
            else "lead_impact_mixed",
            risk_factor=name[0].lower() + name[1:],
            cases=words.roughly(sign * best["cases_avoided"]),
            money=words.money(sign * best["total_cost_saved"], currency),
            years=years(scenario, words),
            price_year=best["price_year"],
        )
    ]
    if others:
        low, high = (
            words.money(pick(row["total_cost_saved"] for row in others), currency)
            for pick in (min, max)
        )
        sentences.append(
            words.text(
                "lead_impact_other" if low == high else "lead_impact_others", low=low, high=high
            )
        )
    own = {"risk_factor": best["risk_factor"]}
    returns = views["return"].where(**own, payer="all").rows if "return" in views else []
    intervals = (
        views["interval"].where(**own, measure="total_cost_saved").rows
        if "interval" in views
        else []
    )
    if returns and returns[0]["return_per_unit"] is not None:
        ratio = words.number(returns[0]["return_per_unit"], 2)
        sentences.append(
            words.text("lead_impact_return", ratio=ratio, risk_factor=name[0].lower() + name[1:])
        )
    elif intervals and intervals[0]["upper_95"] - intervals[0]["lower_95"] > 1:
        low, high = (words.money(intervals[0][side], currency) for side in ("lower_95", "upper_95"))
        sentences.append(words.text("lead_interval", low=low, high=high))
    elif not others:
        sentences.append(
            words.text("lead_impact_health", qalys=words.number(best["qalys_gained"], 1))
        )
    return sentences


def _metabolic(scenario: Row, views: Views, words: Words) -> list[str]:
    if "cost_effectiveness" not in views:
        rows = views["profile"].rows
        costs, qalys = (sorted(row[name] for row in rows) for name in ("total_cost", "qalys"))
        low, high = (words.money(cost, rows[0]["currency"]) for cost in (costs[0], costs[-1]))
        key = "one" if len(rows) == 1 else "many"
        return [
            words.text(f"lead_profile_costs_{key}", count=len(rows), low=low, high=high),
            words.text(
                f"lead_profile_qalys_{key}",
                low=words.number(qalys[0], 1),
                high=words.number(qalys[-1], 1),
            ),
        ]
    (row,) = views["cost_effectiveness"].rows
    money = {
        name: words.money(row[name] or 0, row["currency"])
        for name in ("programme_cost", "disease_cost_saved", "icer", "threshold")
    }
    sentences = [
        words.text("lead_programme", qalys=words.number(row["qalys_gained_each"], 2), **money),
        words.text(f"lead_{row['verdict']}", **money),
    ]
    curve = (
        views["acceptability"].where(threshold=row["threshold"]).rows
        if "acceptability" in views
        else []
    )
    if curve:
        chance = words.cell("probability", curve[0]["probability_cost_effective"])
        sentences.append(words.text("lead_acceptability", chance=chance, **money))
    elif row["net_monetary_benefit"] is not None:
        sentences.append(
            words.text(
                "lead_worth" if row["net_monetary_benefit"] > 0 else "lead_not_worth", **money
            )
        )
    return sentences


def _life_extension(scenario: Row, views: Views, words: Words) -> list[str]:
    (row,) = views["total"].rows
    money = {
        name: words.money(row[name], row["currency"])
        for name in ("morbidity_savings", "life_extension_cost")
    }
    sentences = [
        words.text(
            f"lead_{row['verdict']}", net=words.money(abs(row["net_cost"]), row["currency"])
        ),
        words.text("lead_life", years=words.number(row["life_years_gained"], 1), **money),
    ]
    if row["threshold_shape"] is not None:
        sentences.append(words.text("lead_shape", shape=words.number(row["threshold_shape"], 2)))
    return sentences


def _illness_cost(scenario: Row, views: Views, words: Words) -> list[str]:
    sentences = []
    for name, key in [("disease", "lead_disease_costs"), ("residual", "lead_residual_costs")]:
        shown = views[name].where(estimate_status="ok").rows if name in views else []
        rows = sorted(
            (r for r in shown if r.get("time_since_diagnosis", "any") == "any"),
            key=lambda r: r["estimate"],
        )
        if rows:
            low, high = (
                words.money(row["estimate"], row["currency"]) for row in (rows[0], rows[-1])
            )
            sentences.append(
                words.text(
                    key, low=low, high=high, disease=words.keyword(rows[-1].get("disease", ""))
                )
            )
    if "problem" in views:
        sentences.append(words.text("lead_problems"))
    if "injury" in views and len(sentences) < 3:
        rows = list(views["injury"].rows)
        total = words.money(sum(row["attributable_cost"] for row in rows), rows[0]["currency"])
        sentences.append(words.text("lead_injuries", money=total))
    return sentences
