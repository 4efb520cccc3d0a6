"""The shipped tables with Sweden's people in a few bands, for tests that are not about them.

In single ages they are half of all the shipped rows, and every command reads them.
"""

import pandas as pd

from rhs import project

BANDS = ["0-17", "18-29", "30-44", "45-54", "55-64", "65-74", "75-84", "85+"]


def packaged_seeds(folder):
    files = project.packaged_seeds()
    rows = pd.read_csv(files["population"])
    is_single = rows.population_id.str.startswith("sweden_")
    ages = rows.age_group[is_single].str.rstrip("+").astype(int)
    bands = pd.cut(
        ages, [*(int(band[:2].rstrip("-")) for band in BANDS), 999], right=False, labels=BANDS
    )
    rows.loc[is_single, "age_group"] = bands.astype(str)
    keys = [name for name in rows if name != "persons"]
    summed = rows.groupby(keys, sort=False, as_index=False).persons.sum()
    summed[list(rows)].to_csv(folder / "population.csv", index=False, lineterminator="\n")
    return files | {"population": folder / "population.csv"}
