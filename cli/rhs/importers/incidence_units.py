"""Whether figures are new cases, and whether they are rates or counts. One is never the other."""

from dataclasses import dataclass, replace

from rhs.intake.registers import measures
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.question import (
    SILENT,
    Label,
    Verdict,
    Words,
    against,
    labels_of,
    title_of,
)

PER = 100_000
NEW_CASES = Words(
    "new cases",
    {r"inciden|insjukn|\bnya (cancer)?fall|\bnew cases|förstagångs|\binc\b": "new cases"},
    {
        measures.DEATHS: "deaths",
        r"vårdtillfäll|admission|discharge|hospitali[sz]|inläggning|besök|visits|vård(tid|dygn|dagar)": (
            "admissions or visits"
        ),
        r"operation|ingrepp|surger|procedures|prescription|\brecept\b|expedi(tion|ering)|\bddd\b": (
            "operations or prescriptions"
        ),
        r"prevalen|antal patienter|patienter ?(/|per)|number of patients|patients per": (
            "all who have the disease"
        ),
        r"\b(dalys|ylds|ylls)\b|letalitet|fatality|överlevnad|survival|kumulativ|cumulative": (
            "another measure"
        ),
    },
    remedy="Export new cases.",
)
CASES = r"^(nya |new )?(cases|(cancer)?fall)$"
PEOPLE = r"^(population|befolkning|folkmängd|medelfolkmängd|person.years|personår|risktid|pop)$"


@dataclass(frozen=True)
class Unit:
    """What the user has said of the figures. It is also the criterion for their unit."""

    per: int | None = None
    counts: bool = False
    population_id: str | None = None
    # The file's only measure is called a number, and its title says that it is a rate.
    is_in_doubt: bool = False

    def for_file(self, export: Export) -> "Unit":
        """Call it before any label is chosen: beside other measures, a number is what it says."""
        counted = [label.dimension for label in labels_of(export) if _is_count(label)]
        is_alone = any(
            len(export.labels(name)) == 1 and not export.unnamed.get(name) for name in counted
        )
        return replace(
            self, is_in_doubt=is_alone and bool(measures.persons_per_figure([export.title]))
        )

    def __call__(self, label: Label) -> Verdict:
        stated = measures.persons_per_figure(label.texts)
        if label.may_be_measure and label.says(f"{measures.UNCERTAINTY}|{PEOPLE}"):
            return against("is no incidence.", is_final=label.says(PEOPLE))
        if stated or label.says(measures.RATE):
            if self.counts:
                return against(
                    "gives rates, and not numbers of cases. Leave out --counts.", is_final=True
                )
            return Verdict(
                3 + label.says("crude") - label.says(measures.STANDARDISED), "gives a rate"
            )
        if label.may_be_measure and label.says(rf"{measures.PERCENT}|\bandel\b"):
            # Per cent of people is a rate per 100. In GBD it is a share of all causes.
            reason = "gives per cent, and the model needs a rate or cases. Export those."
            return (
                Verdict(1, "gives per cent") if self.per == 100 else against(reason, is_final=True)
            )
        if not _is_count(label) or self.is_in_doubt:
            return SILENT
        if self.per:
            reason = "gives numbers of cases, and not rates. Give --counts in place of --per."
            return against(reason, is_final=True)
        return Verdict(1, "gives numbers of cases")

    def persons_per_figure(self, export: Export) -> int | None:
        """How many people a rate is for, or None for counts. Labels go before the title."""
        title, stated = title_of(export), export.stated()
        if self.is_in_doubt and not self.per:
            raise export.error(
                "A label says that the figures are numbers, and the title that they are rates. Look "
                "up which, and mend the other."
            )
        is_rate = measures.says(measures.RATE, stated)
        is_count = not (is_rate or self.is_in_doubt) and any(map(_is_count, labels_of(export)))
        if self.counts or is_count or (_is_count(title) and not is_rate):
            export.notes.append("The figures are numbers of cases.")
            return None
        sources = [stated, title.texts, [export.footnotes], [export.comments]]
        units = next(filter(None, map(measures.persons_per_figure, sources)), set[int]())
        if not units and is_rate and any("metric" in name.lower() for name in export.extras):
            units = {PER}  # As in all GBD results.
        if self.per and units and self.per not in units:
            raise export.error(
                f"The file says that they are rates per {min(units):,}. Leave out --per."
            )
        if len(units) > 1 and not self.per:
            raise export.error(
                f"The file names rates per {listed(sorted(units))}. Say which with --per."
            )
        if per := self.per or next(iter(units), None):
            export.notes.append(f"The figures are rates per {per:,}.")
            return per
        for_cases = (
            "" if is_rate or title.says(measures.RATE) else ", or --counts if they are cases"
        )
        raise export.error(
            "The unit is not stated, or not in words that are understood. Look it up, and give --per "
            f"with the number of people if they are rates{for_cases}."
        )


def _is_count(label: Label) -> bool:
    is_count = (label.says_number or label.says(CASES)) and not label.says(measures.RATE)
    return is_count and (label.is_title or label.may_be_measure)
