"""Warnings about values that are valid, yet far from what else is known."""

import pandas as pd

from rhs.inputs.reading import Inputs
from rhs.releases import pending

# How many times larger or smaller a value may be before it earns a warning.
FAR = 3.0
# Rare diseases differ threefold by chance. Per 100,000.
LEAST_INCIDENCE_GAP = 5
LEFT_OUT = "left_out"  # The source of a value that is set to 0 on purpose.


def incidence_between_sets(inputs: Inputs, only: tuple[str, str] | None = None) -> list[str]:
    """Diseases whose incidence differs widely between sets. `only` names one set and disease.

    Diseases with the same ICD-10 codes are one quantity, so two subtypes add up to their site.
    How the shipped sets differ among themselves is in the manual, and no news.
    """
    diseases = inputs["diseases"].frame.drop_duplicates("disease").set_index("disease")
    rows = inputs["incidence"].frame.dropna(subset=["incidence", "per_persons"])
    rows = rows[rows["source_id"] != LEFT_OUT]
    rows = rows.assign(
        site=rows["disease"].map(diseases["icd10_codes"]).fillna(rows["disease"]),
        area=rows["area"].fillna(""),
        rate=rows["incidence"] / rows["per_persons"] * 100_000,
    )
    cell = ["site", "sex", "age_group"]
    rates = rows.groupby(["parameter_set", "area", *cell], as_index=False).agg(
        rate=("rate", "sum"), disease=("disease", " + ".join)
    )
    pairs = rates.merge(rates[rates["area"] == ""], on=cell, suffixes=("", "_other"))
    pairs = pairs[pairs["parameter_set"] != pairs["parameter_set_other"]]
    pairs = pairs.assign(gap=(pairs["rate"] - pairs["rate_other"]).abs())
    if only:
        pairs = pairs[(pairs["parameter_set"] == only[0]) & (pairs["disease"] == only[1])]
    else:
        shipped = list(pending.untouched(inputs, "parameter_set"))
        is_known = pairs[["parameter_set", "parameter_set_other"]].isin(shipped).all(axis=1)
        pairs = pairs[(pairs["rate"] > pairs["rate_other"]) & ~is_known]
    ratios = pd.Series(map(ratio, pairs["rate"], pairs["rate_other"]), pairs.index, dtype=float)
    pairs = pairs[(ratios >= FAR) & (pairs["gap"] >= LEAST_INCIDENCE_GAP)]
    worst = pairs.sort_values(["gap", "parameter_set_other"], ascending=[False, True])
    return [
        f"The incidence of {row['disease']} in {row['parameter_set']} is far from that in "
        f"{row['parameter_set_other']}: {row['rate']:,.1f} against {row['rate_other']:,.1f} per "
        f"100,000 for {row['sex']}, {row['age_group']}."
        for row in worst.drop_duplicates(["parameter_set", "disease"]).to_dict("records")
    ]


def ratio(one: float, other: float) -> float:
    low, high = sorted([abs(one), abs(other)])
    return high / low if low else float("inf") if high else 1.0
