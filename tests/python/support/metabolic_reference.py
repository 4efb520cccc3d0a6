"""The metabolic model one state at a time, with its figures typed here and not read from seeds."""

from collections import defaultdict

import numpy as np

AGES = list(range(30, 90, 5))
# Per 100,000: men, then women.
DEATHS = {
    "all": (
        AGES[1:],
        "100 100 200 400 600 1000 1700 2900 4700 8600 18400",
        "100 100 200 200 400 600 1000 1700 3000 5600 15000",
    ),
    "not_ami": (
        AGES,
        "66 87 137 225 352 553 865 1461 2509 4142 7525 16400",
        "38 59 93 152 243 394 615 904 1526 2627 5027 13750",
    ),
    "not_ihd": (
        AGES,
        "66 87 140 232 371 569 881 1550 2583 4262 7799 16343",
        "38 59 93 157 246 401 623 917 1592 2757 5168 13333",
    ),
    "not_stroke": (
        AGES,
        "67 89 143 236 382 596 935 1614 2717 4431 8039 17272",
        "37 59 92 155 242 397 629 927 1598 2729 5111 13695",
    ),
    "not_chf": (
        AGES,
        "67 89 146 243 392 619 966 1676 2831 4667 8237 17131",
        "37 59 94 159 249 408 643 965 1667 2897 5364 13905",
    ),
    "not_cvd": (
        AGES,
        "65 83 128 205 319 473 734 1238 2071 3258 5730 11837",
        "37 58 89 146 231 374 575 802 1311 2152 3764 9579",
    ),
    "ami": (
        [20, *AGES[4:]],
        "14800 17400 18500 22400 30700 34900 45100 53300 65700",
        "17900 14800 16900 23700 26000 33600 41400 48600 63100",
    ),
    "stroke": ([64, 65, 75], "6000 9000 16000", "5000 8000 18000"),
    "chf": ([50, 65, 85], "6100 22400 33000", "1500 13300 26900"),
}
DEATHS = {
    name: (ages, *(np.array(row.split(), float) / 1e5 for row in rows))
    for name, (ages, *rows) in DEATHS.items()
}
ITEMS = [
    "medical",
    "pharmaceuticals",
    "community_care",
    "time_and_travel",
    "informal_care",
    "productivity",
]
ANNUAL = {
    "risk": [0, 0, 0, 0, 0, 0],
    "ami": [58902.5, 3700, 0, 0, 0, 115000],
    "ihd": [38605, 2700, 2800, 4600, 600, 107000],
    "chf": [50818.5, 3000, 11680, 0, 0, 27000],
    "stroke": [45986, 3400, 46400, 0, 12000, 80000],
    "diabetes": [32918.5, 7200, 1100, 0, 8100, 17000],
    "macro": [98703.5, 10300, 1100, 0, 8100, 17000],
    "micro": [29403, 10300, 1100, 0, 8100, 17000],
    "both": [89730, 10300, 1100, 0, 8100, 17000],
}
LOSS = dict(zip(ANNUAL, [0, 0.01, 0.01, 0.02, 0.04, 0, 0.08, 0.07, 0.17], strict=True))
ONSET = {"ami": (114598, 0.03), "stroke": (95465, 0.05)}
DEATH_COST = {"acute ami": 195897.5, "ihd": 203962, "chf": 175543, "macro": 137874, "both": 138536}
UTILITY = [[0.91, 0.90, 0.86, 0.84, 0.83, 0.81, 0.74], [0.88, 0.86, 0.85, 0.82, 0.78, 0.78, 0.74]]
CHD_SHARES = [
    [(0.41, 0.46, 0.12, 0.01), (0.37, 0.28, 0.34, 0.01)],
    [(0.32, 0.52, 0.14, 0.02), (0.37, 0.25, 0.38, 0.01)],
]


def death_risks(woman, age):
    risks = {name: np.interp(age, table[0], table[1 + woman]) for name, table in DEATHS.items()}
    risks["ihd"] = np.exp(0.0458 * age - 6.574)
    risks["macro"] = 1 - np.prod([1 - risks[name] for name in ("ami", "stroke", "chf", "ihd")])
    return risks


def onset_risks(p, woman, age):
    log_age, ratio, log_sbp = np.log(age), p["cholesterol"] / p["hdl"], np.log(p["sbp"])
    heart = (
        15.5305 - 1.479 * log_age - 0.9119 * log_sbp - 0.2767 * p["smoker"] - 0.7181 * np.log(ratio)
    )
    heart += woman * (28.4441 - 14.4588 * log_age + 1.8515 * log_age**2)
    brain = 26.5116 + 0.2019 * woman - 2.3741 * log_age - 2.4643 * log_sbp
    brain -= 0.3914 * p["smoker"] + 0.0229 * np.log(ratio)
    sugar = -13.415 + 0.028 * age + 0.661 * woman + 1.422 * p["fpg"] + 0.018 * p["sbp"]
    sugar += 0.07 * p["bmi"] - 1.5093 * p["hdl"]
    return (
        1 - np.exp(-np.exp(-heart / np.exp(0.9145 - 0.2784 * heart))),
        1 - np.exp(-np.exp(-brain / np.exp(-0.04312 * brain))),
        1 / (1 + np.exp(-sugar)) / 7.5,
    )


def complication_risks(p, woman, age, years):
    ratio, smoker, hba1c, sbp = p["cholesterol"] / p["hdl"], p["smoker"], p["hba1c"], p["sbp"]
    shared = [
        (
            -7.06
            + 0.055 * age
            - 0.826 * woman
            + 0.346 * smoker
            + 0.118 * hba1c
            + 0.0101 * sbp
            + 1.19 * np.log(ratio),
            0.006895,
            1.257,
        ),
        (-8.15 + 0.093 * age + 0.066 * p["bmi"] + 0.157 * hba1c + 0.0114 * sbp, 0.000329, 1.711),
        (
            -6.32
            + 0.031 * age
            - 0.471 * woman
            + 0.125 * hba1c
            + 0.0098 * sbp
            + 1.498 * np.log(ratio),
            0.004942,
            1.15,
        ),
        (
            -9.7
            + 0.085 * age
            - 0.516 * woman
            + 0.355 * smoker
            + 0.128 * hba1c
            + 0.0276 * sbp
            + 0.113 * ratio,
            0.000775,
            1.497,
        ),
        (-8.095 + 0.435 * hba1c + 0.0228 * sbp, 0.000164, 1.451),
        (-6.54 + 0.069 * age + 0.221 * hba1c, 0.001559, 1.154),
        (-9.75 + 0.0404 * sbp, 0.0004, 1.865),
    ]
    hazards = [np.exp(x) * scale * shape * years ** (shape - 1) for x, scale, shape in shared]
    return 1 - np.exp(-sum(hazards[:4])), 1 - np.exp(-sum(hazards[4:]))


def annual_costs(state, age):
    costs = list(ANNUAL[state])
    if age >= 65:
        costs[5] = 0
        if state == "ihd":
            costs[2:4] = 7400, 2200
    return costs


def utility(woman, age):
    return UTILITY[woman][min(age // 10 - 2, 6)]


def moves(p, woman, age, state, years, death):
    """(state reached, or 'died: cause', probability), cut so that they sum to at most 1."""
    if state == "risk":
        chd, stroke, diabetes = onset_risks(p, woman, age)
        ami, ihd, chf, sudden = (chd * share for share in CHD_SHARES[woman][age >= 65])
        row = {"died: other": death["not_cvd"], "died: sudden": sudden}
        row |= {
            "died: acute ami": ami * death["ami"],
            "died: acute stroke": stroke * death["stroke"],
        }
        row |= {"ami": ami * (1 - death["ami"]), "ihd": ihd, "chf": chf}
        row |= {"stroke": stroke * (1 - death["stroke"]), "diabetes": diabetes}
    elif state in ("ami", "stroke", "ihd", "chf"):
        own = death[state if state in ("ihd", "chf") else "all"]
        row = {"died: other": death[f"not_{state}"], f"died: {state}": own}
    else:
        macro, micro = complication_risks(p, woman, age, years)
        row = {"died: other": death["all" if state in ("diabetes", "micro") else "not_cvd"]}
        row |= {
            "diabetes": {"macro": macro, "micro": micro},
            "micro": {"both": macro},
            "macro": {"died: macro": death["macro"], "both": micro},
            "both": {"died: both": death["macro"]},
        }[state]
    left = 1.0
    for reached, probability in row.items():
        yield reached, min(probability, left)
        left -= min(probability, left)
    yield state, left


def rewards(woman, age, state, reached, cost_discount, health_discount):
    """{quantity: amount}, where a cost is keyed by state and item."""
    if reached.startswith("died"):
        cause = reached.removeprefix("died: ")
        cost = DEATH_COST.get(cause, 0) * cost_discount
        return {
            (cause.split()[-1], "medical"): cost,
            "life_years_lost": (85 - age) * (cause != "other"),
        }
    cost, loss = ONSET.get(reached, (0, 0)) if reached != state else (0, 0)
    found = {
        (reached, i): c * cost_discount
        for i, c in zip(ITEMS, annual_costs(reached, age), strict=True)
    }
    found[reached, "medical"] += cost * cost_discount
    return found | {
        "qalys": (utility(woman, age) - LOSS[reached] - loss) * health_discount,
        "life_years": 1,
    }


def moments(profile, measures, later=None, effect_years=99, rates=(0.03, 0.03)):
    """The mean and the variance between individuals of each measure, a function of the rewards."""
    woman = int(profile["sex"] == "female")
    # For each measure: the share of the cohort, and that share times the mean and the mean square.
    cohort, ended = {("risk", 0): np.array([[[1.0], [0], [0]]] * len(measures))}, 0
    for year in range(1, 86 - profile["age"]):
        age, values = profile["age"] + year, profile if year <= effect_years else later
        death, adding, following = death_risks(woman, age), {}, defaultdict(float)
        for (state, years), sums in cohort.items():
            for reached, chance in moves(values, woman, age, state, years + 1, death):
                if (state, reached) not in adding:
                    found = rewards(
                        woman, age, state, reached, *((1 + rate) ** -year for rate in rates)
                    )
                    gains = [measure(found) for measure in measures]
                    adding[state, reached] = np.array(
                        [[[1, 0, 0], [gain, 1, 0], [gain**2, 2 * gain, 1]] for gain in gains]
                    )
                moved = chance * (adding[state, reached] @ sums)
                if reached.startswith("died"):
                    ended += moved
                else:
                    key = reached, (years + 1) * (state in ("diabetes", "macro", "micro", "both"))
                    following[key] += moved
        cohort = following
    _, mean, square = (ended + sum(cohort.values()))[..., 0].T
    return mean, square - mean**2


def cost_of(states=None, items=None):
    def measure(found):
        return sum(
            amount
            for key, amount in found.items()
            if isinstance(key, tuple) and key[0] in (states or key) and key[1] in (items or key)
        )

    return measure


OUTCOMES = {"total_cost": cost_of()} | {
    name: lambda found, name=name: found.get(name, 0)
    for name in ("qalys", "life_years", "life_years_lost")
}


def outcomes(profile, **settings):
    return dict(
        zip(OUTCOMES, moments(profile, list(OUTCOMES.values()), **settings)[0], strict=True)
    )


def published_cell(row, payers):
    """The measure that a row of published_metabolic_results.csv stands for."""
    if row["measure"] != "total_cost":
        return OUTCOMES[row["measure"]]
    states = {"chd": ["ami", "ihd", "chf"], "": None}.get(row["state_group"], [row["state_group"]])
    items = [
        item
        for item in ITEMS
        if row["cost_item"] in ("", item) and row["payer"] in ("", payers[item])
    ]
    return cost_of(states, items)


def as_profile(row):
    numbers = ["smoker", "bmi", "fpg", "hba1c", "cholesterol", "hdl", "sbp"]
    return {"age": int(row["age"]), "sex": row["sex"]} | {
        name: float(row[name]) for name in numbers
    }
