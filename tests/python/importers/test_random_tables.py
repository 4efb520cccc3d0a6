"""A random table, in any layout and with decoys, gives the right figures or a refusal."""

import os
from itertools import product
from random import Random

import pytest
from pytest import approx

from rhs.errors import RhsError
from rhs.intake.registers.reading import read_export
from support import importing
from support.layouts import LAYOUTS, Cube

pytestmark = pytest.mark.slow

ROUNDS = int(os.environ.get("RHS_RANDOM_ROUNDS", "5"))
GROUPS = ["18-44", "45-64", "65-84"]
AREAS = {"03 Uppsala län": "Uppsala län", "Skåne county": "Skåne län"}
SEXES = [
    ("män", "kvinnor", "totalt"),
    ("Males", "Females", "Both sexes"),
    ("Mænd", "Kvinder", "I alt"),
]
AGES = ["{}-{} år", "From {} to {} years", "Y{}-{}"]
UNITS = {
    2: ["hundreds", "100 persons"],
    3: ["1000 persons", "1 000 personer", "thousands", "1000-tal", "x 1,000", "Thousand persons"],
    6: ["millions", "miljoner"],
}
# For each import: a title, and for each further dimension the right label and then the decoys.
FURTHER = {
    "population": (
        "People",
        {"tabellinnehåll": ["Folkmängd", "Folkökning", "Antal döda", "Andel av befolkningen"]},
    ),
    "prevalence": (
        "A survey",
        {
            "class": [
                "Obesitas (BMI 30,0 eller högre)",
                "Övervikt och obesitas",
                "Totalt",
                "Diabetes",
            ],
            "measure": ["Andel", "Antal svar", "Felmarginal"],
        },
    ),
    "incidence": (
        "A register",
        {
            "cause": ["Stroke", "Total cancers", "Totalt", "Ischemic stroke", "I50 Hjärtsvikt"],
            "measure": ["Incidens per 100 000", "Döda per 100 000", "Vårdtillfällen per 100 000"],
        },
    ),
    "cpi": ("Prices", {"measure": ["KPI", "Årsförändring"]}),
    "life_table": (
        "Life table",
        {"measure": ["Dödsrisker (promille)", "Antal döda", "Kvarlevande"]},
    ),
}


def random_table(kind, random):
    """A cube; each cell's labels by its right key; and whether the right label is among the decoys."""
    title, further = FURTHER[kind]
    is_swedish = random.random() < 0.5
    area, sex, age, year = (
        ["region", "kön", "ålder", "år"] if is_swedish else ["geo", "sex", "age", "year"]
    )
    dimensions, right = {year: [str(2025 - n) for n in range(random.randint(1, 3))]}, {}
    keys, totals = {}, {}
    if kind == "life_table":
        keys[age] = {f"{n} år": n for n in (40, 41, 42)}
    elif kind != "cpi":
        men, women, both = random.choice(SEXES)
        form = random.choice(AGES)
        keys[area] = dict(random.sample(sorted(AREAS.items()), random.randint(1, 2)))
        keys[sex] = {men: "male", women: "female"}
        keys[age] = {form.format(*group.split("-")): group for group in GROUPS}
        totals = {name: t for name, t in [(sex, both), (age, "Total")] if random.random() < 0.5}
        if random.random() < 0.4:
            dimensions["civilstånd"], right["civilstånd"] = ["gifta", "ogifta"], "totalt"
            totals["civilstånd"] = "totalt"
    dimensions |= {name: list(labels) for name, labels in keys.items()}
    leaves = {name: list(labels) for name, labels in dimensions.items()}
    for name, label in totals.items():
        dimensions[name].append(label)
    for name, (label, *decoys) in further.items():
        right[name] = label
        present = random.sample(decoys, random.randint(0, 2 if len(decoys) > 1 else 1))
        # Alone, a total says nothing against the subject.
        is_absent = present and present != ["Totalt"] and random.random() < 0.15
        dimensions[name] = leaves[name] = present + [label] * (not is_absent)
    for labels in dimensions.values():
        random.shuffle(labels)

    low, high = {"population": (1500, 2300), "cpi": (400, 440)}.get(kind, (2, 60))
    values = {
        cell: random.randint(low, high) + (kind != "population") * random.randint(0, 9) / 10
        for cell in product(*dimensions.values())
    }
    for cell in values if kind == "population" else ():
        parts = [
            leaves[n] if totals.get(n) == t else [t] for n, t in zip(dimensions, cell, strict=True)
        ]
        values[cell] = sum(values[part] for part in product(*parts))
    cube = Cube(title, dimensions, values)
    if kind == "population" and random.random() < 0.6:
        cube.power = random.choice([2, 3, 3, 6])
        cube.unit = random.choice(UNITS[cube.power])
    return cube, keys, right, year


def blank_out(cube, right, year, random):
    """Empty the right label's first years, its last year, or a stretch of any cells."""
    how, cells = random.choice(["none", "none", "first", "last", "stretch"]), list(cube.values)
    years, start = sorted(cube.dimensions[year]), random.randrange(len(cells))
    gone = {"first": years[:-1], "last": years[1:][-1:]}.get(how, [])
    blank = [cell for cell in cells if set(right.values()) <= set(cell) and set(gone) & set(cell)]
    for cell in cells[start : start + 7] if how == "stretch" else blank:
        cube.values[cell] = None


def right_figures(kind, cube, keys, right, year):
    """None where the file has no right answer."""
    if any(label not in cube.dimensions[name] for name, label in right.items()):
        return None
    names, by_year = [*right, year, *keys], {}
    for period in cube.dimensions[year]:
        by_year[int(period)] = {
            tuple(keys[n][t] for n, t in zip(keys, cell, strict=True)): cube.value(
                names, (*right.values(), period, *cell)
            )
            for cell in product(*keys.values())
        }
    filled = {period: found for period, found in by_year.items() if any(found.values())}
    if kind == "cpi" or not filled:
        return {period: found[()] for period, found in filled.items()} or None
    figures = filled[max(filled)]
    if kind == "life_table":
        # Its last ages may be empty, as they are where nobody is that old.
        ages = [age for (age,), figure in figures.items() if figure]
        is_whole = ages == list(range(40, max(ages) + 1))
        return {age: figures[age,] / 1000 for age in ages} if is_whole else None
    scale = 100 if kind == "prevalence" else 10**-cube.power
    return (
        {key: figure / scale for key, figure in figures.items()} if all(figures.values()) else None
    )


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_right_figures_or_a_refusal(layout, inputs, tmp_path):
    path, answerable, refused = tmp_path / "export", 0, []
    for kind, seed in product(FURTHER, range(ROUNDS)):
        random = Random(f"{layout} {kind} {seed}")
        cube, keys, right, year = random_table(kind, random)
        blank_out(cube, right, year, random)
        expected = right_figures(kind, cube, keys, right, year)
        answerable += expected is not None
        path.write_bytes(LAYOUTS[layout](cube, random))
        try:
            found = getattr(importing, kind)(export := read_export(path), inputs)
        except RhsError as error:
            assert error.faults
            refused += [(kind, seed, str(error))] * (expected is not None)
        else:
            assert expected is not None, (kind, seed, found)
            assert found == approx(expected), (kind, seed)
            assert not any("add up" in doubt.message for doubt in export.doubts), (kind, seed)
    # Refusing everything would be no reader.
    assert len(refused) <= answerable / 20, refused


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_damaged_file_is_read_or_refused_and_never_crashes(layout, inputs, tmp_path):
    path = tmp_path / "export"
    noise = [
        *(bytes([byte]) for byte in b'";,=()[]{}:\\ \t\n-.01'),
        b"null",
        b"DATA=",
        b"\xff",
        b"9" * 30,
    ]
    for kind in FURTHER:
        random = Random(f"{layout} {kind}")
        whole = LAYOUTS[layout](random_table(kind, random)[0], random)
        for _ in range(ROUNDS * 2):
            start = int(len(whole) * random.random() ** 2)
            inserted = b"".join(random.choices(noise, k=random.randint(0, 3)))
            rest = whole[start + random.choice([0, 1, 1, 5, 40, len(whole)]) :]
            path.write_bytes(whole[:start] + inserted + rest)
            try:
                found = getattr(importing, kind)(read_export(path), inputs)
            except RhsError as error:
                assert error.faults
            else:
                assert found and min(found.values()) >= 0
