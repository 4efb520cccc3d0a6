"""A label is taken if it is named, the only one, or what was asked for. Else the import refuses."""

import pytest
from pytest import approx

from rhs.errors import RhsError
from rhs.inputs.reading import read_inputs
from rhs.intake.registers.reading import read_export
from rhs.storage.workspace import Workspace
from support import importing

CELLS = [(sex, ages) for sex in ("Män", "Kvinnor") for ages in ("18-44", "45-64", "65-84")]
RATES, COUNTS = "Nya fall per 100 000", "Antal nya fall"


def columns(title, figures):
    """A column for each heading, with its figure in every group."""
    rows = [";".join([*cell, *map(str, figures.values())]) for cell in CELLS]
    return "\n".join([title, ";".join(["Kön", "Ålder", *figures]), *rows])


def labelled(title, name, figures, heading="2020"):
    rows = [";".join([label, *cell, str(v)]) for label, v in figures.items() for cell in CELLS]
    return "\n".join([title, f"{name};Kön;Ålder;{heading}", *rows])


def by_sex(title, figures="15;13"):
    return f"{title}\nRegion;Män;Kvinnor\nRiket;{figures}"


def by_age(title, figures):
    rows = [";".join([str(age), *map(str, figures.values())]) for age in (40, 41)]
    return "\n".join([title, ";".join(["Ålder", *figures]), *rows])


@pytest.fixture
def imported(inputs, tmp_path):
    def run(kind, text, options):
        (tmp_path / "f.csv").write_text(text, encoding="utf-8")
        export = read_export(tmp_path / "f.csv")
        return getattr(importing, kind)(export, inputs, **options), export

    return run


OVERWEIGHT, OBESE = (
    "Övervikt och obesitas (BMI 25,0 eller högre)",
    "Obesitas (BMI 30,0 eller högre)",
)
HEART = {"disease": "ischaemic_heart_disease"}
STROKES = {
    "I60-I69 Kärlsjukdomar": 900,
    "I61 Blödning": 10,
    "I63 Infarkt": 50,
    "I63.9 Ospec": 7,
    "I64 Akut": 1,
}
HABITS = ["Röker ibland", "Röker tobak dagligen", "Snusar dagligen", "Har rökt dagligen tidigare"]
SCHOOLING = {"Lower secondary": 20, "All ISCED 2011 levels": 15, "Upper secondary": 10}
MEASURES = {"Antal döda": 1, "Antal nya fall": 2, "Nya fall per 100 000": 3, "Döda per 100 000": 4}
TAKEN = {
    "a disease beside a total": (
        "incidence",
        labelled(RATES, "cause", {"Total cancers": 9, "Ischemic heart disease": 1}),
        HEART,
        1,
    ),
    "a diagnosis beside a column of totals": (
        "incidence",
        columns(RATES, {"Totalt": 9, "Stroke": 1, "Hjärtsvikt": 5}),
        {},
        1,
    ),
    "by its ICD-10 code": (
        "incidence",
        labelled(RATES, "Diagnos", {"C33": 9, "C34": 1}),
        {"disease": "lung_cancer"},
        1,
    ),
    "its codes, summed": ("incidence", columns(RATES, STROKES), {}, 61),
    "the codes that were named": (
        "incidence",
        columns(RATES, STROKES),
        {"where": ["measure=I61", "measure=I63 Infarkt"]},
        60,
    ),
    "the exact name before the loose": (
        "incidence",
        labelled(RATES, "cause", {"Diabetes mellitus": 9, "Diabetes mellitus type 2": 1}),
        {"disease": "diabetes"},
        1,
    ),
    "rates among measures": ("incidence", labelled("Stroke", "Mått", MEASURES), {}, 3),
    "the total of a named disease's stages": (
        "incidence",
        labelled(f"Stroke. {RATES}", "Stadium", {"A": 4, "Totalt": 6, "B": 2}),
        {},
        6,
    ),
    "the unit in the title": ("incidence", columns("Stroke, fall/1 000 inv", {"2020": 2}), {}, 200),
    "a column that the user names": (
        "incidence",
        columns("", {"inc_a": 1, "inc_b": 2}),
        {"per": 100_000, "where": ["measure=inc_b"]},
        2,
    ),
    "another disease that the user names": (
        "incidence",
        labelled(RATES, "cause", {"Asthma": 4}),
        {"where": ["cause=Asthma"]},
        4,
    ),
    "a title that the user names": (
        "incidence",
        columns("Vårdtillfällen/100 000", {"Stroke": 4}),
        {"where": ["title=Vårdtillfällen"]},
        4,
    ),
    "obesity beside overweight": (
        "prevalence",
        labelled("", "Viktstatus", {OVERWEIGHT: 47, OBESE: 13, "Totalt": 100}),
        {},
        0.13,
    ),
    "daily smoking by its definition": (
        "prevalence",
        labelled("", "Vana", dict(zip(HABITS, (5, 7, 9, 11), strict=True))),
        {"risk_factor": "smoking"},
        0.07,
    ),
    "a class under its question's name": (
        "prevalence",
        labelled("Data extracted today", "Rökning", {"Aldrig": 60, "Dagligen": 7, "Totalt": 100}),
        {"risk_factor": "smoking"},
        0.07,
    ),
    "words that are about something else": (
        "prevalence",
        "\n".join(
            ["Kön;Ålder;ADJUSTMENT;Income;Status;Obese"]
            + [f"{sex};{ages};N;Not applicable;Normal value;15" for sex, ages in CELLS]
        ),
        {},
        0.15,
    ),
    "schooling is no confidence limit": (
        "prevalence",
        labelled("Obese, %", "isced11", SCHOOLING),
        {},
        0.15,
    ),
    "the rest of the active": (
        "prevalence",
        columns("", {"Aktiv minst 300 min/vecka": 30, "Aktiv minst 150 min/vecka": 65}),
        {"risk_factor": "inactivity", "complement": True},
        0.35,
    ),
    "one group, as the title says": (
        "prevalence",
        by_sex("Fetma, 65-84 år, %", "15;15"),
        {"fill_ages": True},
        0.15,
    ),
    "thousands of people": (
        "population",
        columns("Population (thousands)", {"2020": 1.5}),
        {},
        1500,
    ),
    "people beside other numbers": (
        "population",
        columns("", {"dead": 3, "pop": 70, "immig": 5}),
        {},
        70,
    ),
    "a sum that was asked for": (
        "population",
        labelled("", "zon", {"norr": 10, "syd": 20}),
        {"sum_over": ["zon"]},
        30,
    ),
    "deaths over person-years": (
        "life_table",
        by_age("", {"Risktid": 60_000, "Antal döda": 60}),
        {},
        0.0009995002,
    ),
    "deaths that were named, with the old advice": (
        "life_table",
        by_age("", {"Risktid 2015": 60_000, "Antal döda 2015": 60}),
        {"where": ["measure=antal döda"], "per": 1000},
        0.0009995002,
    ),
    "death rates": ("life_table", by_age("Death rates", {"2020": 0.1}), {}, 0.0951625820),
}


@pytest.mark.parametrize("case", TAKEN)
def test_what_is_taken(imported, case):
    kind, text, options, expected = TAKEN[case]
    found, _ = imported(kind, text, options)
    assert list(found.values()) == approx([expected] * len(found))
    assert len(found) == (2 if kind == "life_table" or "one group" in case else 6)


LATE = "\n".join(
    ["År;Kön;Ålder;inc_cvd;inc_ccr"]
    + [
        f"{year};{s};{a};{10 if year > 2020 else ''};20"
        for year in range(1900, 2024)
        for s, a in CELLS
    ]
)
ADMISSIONS = "Diagnoser, Vårdtillfällen/100 000 inv, Ålder: 65-85+"
# Each with what the message must say, and the advice that it must not give.
REFUSED = {
    "a column that starts late": (
        "incidence",
        LATE,
        {"per": 100_000},
        "inc_cvd, inc_ccr. Choose with --where",
        "",
    ),
    "a total beside unknown columns": (
        "incidence",
        columns(RATES, {"Totalt": 9, "Foo": 1}),
        {},
        "Totalt, Foo",
        "=Totalt",
    ),
    "a total beside other diseases": (
        "incidence",
        columns(RATES, {"Totalt": 9, "Astma": 1}),
        {},
        "--where",
        "=Totalt",
    ),
    "another disease alone": (
        "incidence",
        labelled(RATES, "cause", {"Total cancers": 9}),
        HEART,
        "is not isch",
        "",
    ),
    "a part of the disease": (
        "incidence",
        columns(RATES, {"I63 Cerebral infarkt": 9}),
        {},
        "only a part",
        "",
    ),
    "more than the disease": (
        "incidence",
        columns(RATES, {"Colon and rectum cancer": 9}),
        {"disease": "colon_cancer"},
        "is not colon",
        "",
    ),
    "another disease in the title": (
        "incidence",
        columns(f"{RATES}, Diagnos:162 Lunga", {"2020": 9}),
        {},
        "The title is not stroke",
        "",
    ),
    "the title's ages": (
        "incidence",
        by_sex(ADMISSIONS),
        {"fill_ages": True},
        "the ages 65+",
        "--fill-ages",
    ),
    "the title's measure": ("incidence", by_sex(ADMISSIONS), {}, "admissions", "--"),
    "the title's sex": (
        "incidence",
        f"{RATES}, Män\nÅlder;2020\n45-64;5",
        {"sex": "female"},
        "for males, and not females",
        "",
    ),
    "the title's unit": (
        "incidence",
        columns(RATES, {"2020": 9}),
        {"per": 1000},
        "per 100,000",
        "",
    ),
    "the title's country": (
        "incidence",
        columns(f"Denmark, {RATES}", {"2020": 9}),
        {},
        "Denmark",
        "",
    ),
    "counts as rates": (
        "incidence",
        columns(COUNTS, {"value": 9}),
        {"per": 100_000},
        "not rates",
        "",
    ),
    "rates as counts": (
        "incidence",
        columns(RATES, {"2020": 9}),
        {"counts": True},
        "not numbers",
        "",
    ),
    "a label against the title": (
        "incidence",
        columns(RATES, {"Antal": 9}),
        {},
        "mend the other",
        "--",
    ),
    "the cases of five years": (
        "incidence",
        columns(COUNTS, {"2015-2019": 9}),
        {},
        "not for one year",
        "",
    ),
    "rates with no ages": ("incidence", by_sex(RATES), {}, "not given by age", "--fill-ages"),
    "children's rates": (
        "incidence",
        f"{RATES}\nÅlder;Män\n0-4;1\n5-9;2",
        {},
        "it has 0-9",
        "--fill-ages",
    ),
    "overweight alone": (
        "prevalence",
        labelled("", "Viktstatus", {OVERWEIGHT: 47}),
        {},
        "another class",
        "=Över",
    ),
    "a word of overweight's label": (
        "prevalence",
        labelled("", "Status", {OVERWEIGHT: 47}),
        {"where": ["Status=obesitas"]},
        "another class",
        "",
    ),
    "any drinking": (
        "prevalence",
        columns("", {"Druckit alkohol i år": 80}),
        {"risk_factor": "alcohol"},
        "another class",
        "",
    ),
    "overweight in the title": (
        "prevalence",
        columns("Overweight (%)", {"2020": 47}),
        {},
        "another class",
        "",
    ),
    "the active as the inactive": (
        "prevalence",
        columns("", {"Fysiskt aktiva": 65}),
        {"risk_factor": "inactivity"},
        "--complement",
        "",
    ),
    "answers as a share": (
        "prevalence",
        columns("", {"Andel": 9, "Antal svar": 80}),
        {"where": ["measure=Antal"]},
        "a share",
        "",
    ),
    "numbers in the title": (
        "prevalence",
        columns("Antal med fetma", {"värde": 80}),
        {},
        "a share",
        "",
    ),
    "one band for all ages": (
        "prevalence",
        "Ålder;Män;Kvinnor\n16-84;15;13",
        {},
        "--scale-ages",
        "",
    ),
    "deaths as people": (
        "population",
        columns("Antal döda personer", {"2020": 9}),
        {},
        "gives deaths",
        "",
    ),
    "variants of a projection": (
        "population",
        labelled("", "Alternativ", {"Låg": 90, "Hög": 110}),
        {},
        "Låg, Hög. Choose",
        "",
    ),
    "a subtotal": (
        "population",
        labelled("", "Födelseland", {"Sverige": 80, "Utlandet": 20, "Norden": 5, "Övriga": 15}),
        {},
        "'Utlandet' is as many as Norden, Övriga",
        "",
    ),
    "countries": (
        "population",
        labelled("", "geo", {"EU27_2020": 90, "SE": 9}),
        {},
        "several countries",
        "",
    ),
    "areas that overlap": (
        "population",
        labelled(
            "", "Område", {"Hele landet": 9000, "Region Hovedstaden": 9000, "København": 4000}
        ),
        {},
        "more than the nation's",
        "",
    ),
    "municipalities in the headings": (
        "population",
        columns("", {"Uppsala": 9, "Håbo": 1}),
        {},
        "Uppsala, Håbo",
        "",
    ),
    "an error as a label": (
        "population",
        labelled("", "Kommun", {"#N/A": 9}),
        {},
        "spreadsheet's error",
        "",
    ),
    "per mille that is not stated": (
        "life_table",
        by_age("", {"Dödsrisk": 0.57}),
        {},
        "Look up their unit",
        "",
    ),
    "one cause of death": (
        "life_table",
        by_age("Döda i lungcancer", {"Risktid": 9000, "Döda": 1}),
        {},
        "not all causes",
        "",
    ),
    "a subtype by its site's code": (
        "incidence",
        columns(RATES, {"C15": 9}),
        {"disease": "oesophageal_adenocarcinoma"},
        "is not oeso",
        "",
    ),
    "deaths alone": (
        "life_table",
        by_age("", {"Antal döda": 60}),
        {"per": 1000},
        "no probability",
        "--per",
    ),
    "survivors": ("life_table", by_age("", {"lx": 980}), {"per": 1000}, "no probability", "--per"),
    "figures of no stated kind": (
        "life_table",
        by_age("", {"x": 60}),
        {},
        "does not say what",
        "--per",
    ),
    "another currency": ("cpi", "geo;2022;2023\nDenmark;110;120", {}, "currency SEK", ""),
    "one kind of goods": ("cpi", "coicop;2022;2023\nCP01;110;120", {}, "all goods", ""),
    "inflation": ("cpi", "Inflation, %\når;värde\n2019;1,8\n2020;1,7", {}, "gives a change", ""),
}


@pytest.mark.parametrize("case", REFUSED)
def test_what_is_refused(imported, case):
    kind, text, options, said, unsaid = REFUSED[case]
    with pytest.raises(RhsError) as error:
        imported(kind, text, options)
    assert said in str(error.value)
    assert not unsaid or unsaid not in str(error.value)


def test_a_label_is_not_made_the_only_one_by_the_latest_year(imported):
    rows = [
        f"{y};{c};{s};{a};{v}"
        for y, c, v in [(2019, "Stroke", 1), (2020, "Foo", 2)]
        for s, a in CELLS
    ]
    found, _ = imported("incidence", "\n".join([RATES, "År;Grupp;Kön;Ålder;Värde", *rows]), {})
    assert set(found.values()) == {1}


def test_counts_are_chosen_when_counts_are_asked_for(imported, inputs):
    people = inputs["population"].frame.query("population_id == 'counties_2020'")
    young_men = people.query("sex == 'male' and age_group == '18-44'").persons.sum()
    found, _ = imported("incidence", labelled("Stroke", "Mått", MEASURES), {"counts": True})
    assert found["", "male", "18-44"] == approx(2 / young_men * 100_000, abs=1e-6)


def test_the_import_accounts_for_every_dimension_and_label(space):
    rows = [
        f"{area};{status};{year};{sex};{ages};15;100;{'p' * (sex == 'Män')}"
        for area in ("Riket", "Danmark")
        for status in (OBESE, OVERWEIGHT)
        for year in (2023, 2024)
        for sex in ("Män", "Kvinnor", "Totalt")
        for ages in ("0-17", "18-44", "45-64", "65-84", "Alla")
    ]
    header = "Land;Viktstatus;År;Kön;Ålder;Andel;Antal svar;Flagga"
    space.file("f.csv", "\n".join([header, *rows, "Källa: enkäten"]))
    command = "import prevalence f.csv --population-id stockholm_2012 --risk-factor obesity"
    text = space.rhs(*command.split()).text
    for line in [
        "From line 122 on there are footnotes",
        f"Viktstatus: '{OBESE}' is taken, as it is obesity by name or definition. Left out: {OVERWEIGHT}.",
        "measure: 'Andel' is taken, as it gives a share. Left out: Antal svar.",
        "area: Riket taken. The others are not in the population. Left out: Danmark.",
        "period: 2024 is taken, as the latest. Choose another with --year. Left out: 2023.",
        "sex: Män is male, Kvinnor is female, Totalt is both.",
        "The figures for both sexes together are left out.",
        "mapped to 18-44, 45-64, 65-84. Left out: 0-17 (outside the groups), Alla.",
        "Flagga: nothing to choose. The figures taken have: p.",
    ]:
        assert line in text


def test_a_disease_and_a_risk_factor_of_your_own_are_known_by_their_rows(space):
    space.add("diseases", disease="mi", label="Heart attack", icd10_codes="I21-I22")
    space.add("risk_factors", risk_factor="snus", label="Snus", label_sv="Snusar dagligen")
    own = read_inputs(Workspace.at(space.root))

    def export(text):
        return read_export(space.file("f.csv", text))

    diagnoses = columns(RATES, {"Totalt": 9, "I21 Akut": 3, "I22 Reinfarkt": 1, "Stroke": 5})
    assert set(importing.incidence(export(diagnoses), own, "mi").values()) == {4}
    habits = columns("", {"Snusar dagligen": 20, "Röker dagligen": 5})
    assert set(importing.prevalence(export(habits), own, "snus").values()) == {0.2}
    with pytest.raises(RhsError, match="is not snus"):
        importing.prevalence(export(columns("", {"Röker dagligen": 5})), own, "snus")
