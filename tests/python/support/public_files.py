"""Invented files in the shapes that scripts/sweden reads."""

import csv
import json
from itertools import product

from rhs import project

MEN, WOMEN, AGES = 1, 2, range(101)
REGISTER_YEARS = [2012, 2013, 2014, 2017, 2022, 2023, 2024, 2025]
with project.packaged_seeds()["counties"].open(encoding="utf-8") as file:
    COUNTIES = {row["county_code"]: row["area"] for row in csv.DictReader(file)}
CAUSES = """"Tabell 4A. Döda 2017 efter underliggande dödsorsak, kön och ålder. Antal",,,,,,
,,,,,,
,,,Ålder,Ålder,,
ICD-10,Dödsorsak,Kön,Samtliga,0–49,50–89,90–
A00–Y98,"Samtliga dödsorsaker",Kv,1 407,-,1 000,407
,,M,3 797,10,3 380,407
C34.9,"Lungcancer",Kv,400,-,-,400
,,M,2 400,-,2 000,400
E11.9,"Diabetes typ 2",M,100,-,100,-
E14.9,"Diabetes, ospecificerad",M,50,-,50,-
"I00 – I99","KAP IX. CIRKULATIONSORGANENS SJUKDOMAR",Kv,1 007,-,1 000,7
,,M,1 017,10,1 000,7
I10,"Hypertoni",Kv,7,-,-,7
,,M,7,-,-,7
I21.9,"Hjärtinfarkt",Kv,1 000,-,1 000,-
,,M,1 010,10,1 000,-
J44.9,"KOL",M,200,-,200,-
J45.9,"Astma",M,30,-,30,-
"Källa: Dödsorsaksregistret, Socialstyrelsen",,,,,,
"""


def moves(year, sex):
    return {
        "NA_healthy": 20,
        "healthy_healthy": 900,
        "healthy_cancer": 10 * sex,
        "healthy_cvd": 36 if year == 2022 else 30,
        "cancer_healthy": 8,
        "cancer_cancer": 40,
        "cancer_comorb": 2,
        "cvd_healthy": 10,
        "cvd_cvd": 90,
        "comorb_comorb": 10,
    }


def states(year, sex, age):
    """8, 5, 12 and 3 have died. From 95, nobody with cancer has."""
    return {
        "healthy": 930,
        "cancer": 35 + 10 * sex + 5 * (age >= 95),
        "cvd": 114 if year == 2022 else 108,
        "comorb": 9 + 3 * (age >= 95),
    }


def inhabitants(year, sex, age):
    return (1000 + 10 * age if sex == MEN else 2000) + 100 * (year >= 2024) + 0.5 * (year > 2025)


def table(header, rows, delimiter=";"):
    return "\n".join([header, *(delimiter.join(map(str, row)) for row in rows)]) + "\n"


def counties_json():
    dimensions = {
        "Region": ("region", COUNTIES),
        "Alder": ("ålder", {"-9": "0-9 år", "10-99": "10-99 år", "100+": "100+ år"}),
        "Kon": ("kön", {"TotSa": "totalt, samtliga män och kvinnor", "1": "män", "2": "kvinnor"}),
        "Tid": ("månad", {"2026M01": "2026M01", "2027M01": "2027M01"}),
    }
    values = [
        band * sex * month * (21 if code == "01" else 1)
        for code, band, sex, month in product(COUNTIES, (1145, 9000, 5), (3, 1, 2), (1, 2))
    ]
    return json.dumps(
        {
            "version": "2.0",
            "class": "dataset",
            "label": "Folkmängden per månad",
            "id": list(dimensions),
            "size": [len(labels) for _, labels in dimensions.values()],
            "dimension": {
                name: {"label": label, "category": {"index": list(labels), "label": labels}}
                for name, (label, labels) in dimensions.items()
            },
            "value": values,
        }
    )


def public_files():
    cells = list(product(REGISTER_YEARS, (MEN, WOMEN), AGES))
    years = sorted({2011, 2016, 2021, 2026, 2074, 2075, 2076, *REGISTER_YEARS})
    smoothed = table(
        "sex;age;2022;2014;2030",
        [(s, a, 0.1 * s if a < 30 else 0.05, 0.25, 0.9) for s, a in product((MEN, WOMEN), AGES)],
    )
    habits = {"Daglig tobaksrökning": (5, 10), "Fysiskt aktiva minst 150 min/vecka": (60, 70)}
    return {
        "pop_counts_scb.csv": table(
            "year;sex;age;pop;born;dead",
            [
                (*cell, inhabitants(*cell), 0, 14 if cell[0] > 2070 else 28)
                for cell in product(years, (MEN, WOMEN), AGES)
            ],
        ),
        "stocks.csv": table(
            "stock;year;sex;age;N",
            [(state, *cell, n) for cell in cells for state, n in states(*cell).items()],
        ),
        "flows.csv": table(
            "year;sex;age;flow;N",
            [(*cell, *move) for cell in cells for move in moves(*cell[:2]).items()],
        ),
        "deaths_icd_age_sex_2017.csv": CAUSES,
        "national_diabetes_obesity_depression_age_sex_2024.csv": table(
            "condition,age_band,sex,percent,year",
            [
                (condition, band, sex, percent, 2024)
                for condition in ("Diabetes", '"Obesitas (BMI 30,0 eller högre)"')
                for sex in ("Kvinna", "Man")
                for band, percent in (("16-29", 2.0), ("30-84", 20.0), ("85-", 10.0))
            ],
            ",",
        ),
        "county_bmi25_smoking_alcohol_2021-2024.csv": table(
            "county_code,bmi25_plus_pct,risky_drinking_pct",
            [(c, 40.0 if c == "01" else 60.0, 15.0) for c in COUNTIES if c != "13"],
            ",",
        ),
        "county_daily_smoking_and_activity_2004-2024.csv": table(
            "indicator,label,county_code,period,value",
            [
                (label[:3], label, code, window, (norrbotten if code == "25" else usual) + more)
                for label, (usual, norrbotten) in habits.items()
                for code in ("00", *COUNTIES)
                for window, more in (("2004-2007", 9.0), ("2021-2024", 0.0))
            ],
            ",",
        ),
        "pop_county_10yr_sex_2026M01.json": counties_json(),
    } | {f"ncdsim_prev_{name}.csv": smoothed for name in ("smoking", "inactivity", "alcohol")}
