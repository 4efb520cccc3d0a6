"""What a column's name says of it: in English, in the Nordic languages, and as SDMX codes it."""

import re
from collections.abc import Sequence
from functools import lru_cache

from rhs.intake.labels import column_name, fold, is_total

AREA, SEX, AGE, PERIOD, MEASURE = "area", "sex", "age", "period", "measure"
ROLES = {
    AREA: r"regione?r?|län|lan|kommune?r?|område|area|county|municipality|location|geo|land|country"
    r"|fylke|alue|kunta|maakunta|sveitarfélag|ref_area|reference_area|geopolitical_entity.*|entity"
    r"|.*country_or_area",
    SEX: r"kön|kon|sex|gender|køn|kjønn|kjonn|sukupuoli|kyn",
    AGE: r"[åa]lder|[åa]lders(grupp|gruppe|klass|intervall)|age|age_?(group|band|class)|ikä(ryhmä)?|aldur",
    PERIOD: r"år|ar|ár|aar|tid|period|månad|måned|year|time|month|diagnosår|time_period|quarter"
    r"|kvartal|date|datum|dato|observation_date|vuosi|kuukausi|vuosineljännes|årtal",
    MEASURE: r"tabellinnehåll|contents(code)?|observations|mått|measure|andel_och_konfidensintervall"
    r"|statistikkvariabel|tiedot|information|uppgifter",
}
FIGURES = re.compile(
    r"val|value|värde|antal|count|number|cases|persons|personer|folkmängd|befolkning|population"
    r"|percent|per_cent|procent|andel|share|fraction|prevalence|prevalens|rate|incidence|incidens"
    r"|index|kpi|cpi|lower|upper|nedre|övre|ci|konfidensintervall|indhold|verdi|antall|qx|mx"
)
DIAGNOSIS = re.compile(
    r"(huvud)?diagnos(is|e|er|grupp)?|cause|disease|sjukdom|condition|dödsorsak|orsak"
    r"|icd_?\d*|cancer|cancer_?(site|form|typ|type)|site|läge"
)
# A dimension that says what the figures are in. Its labels are never summed.
UNIT = re.compile(
    r"(units?|enhet|metric)(_of)?(_measure|_mult(iplier)?)?|indic(ator|_\w+)|indikator|variab(le|el)"
    r"|statistic|statinfo"
)
UNIT_ALONE = re.compile(r"(units?|enhet)(_of)?(_measure)?")
MULTIPLIER = re.compile(r"unit_mult(iplier)?")  # SDMX's power of ten
# A dimension that divides people into groups that make up the whole.
BREAKDOWN = re.compile(
    r".*(civilst|sivilst|marital|marsta|siviilisääty|född|födelse|birth|herkomst|origin|ursprung"
    r"|bakgrund|background|medborg|citizen|statsborg|nationalit|utbildn|uddann|utdann|educ|isced"
    r"|inkomst|income|quant_inc|quantile|urb|tätort|sysselsätt|employ|wstatus|labour_force|hushåll"
    r"|household|boende|bostad|upplåtelse|housing|tenure|stadsdel|distri[ck]t|församling|språk"
    r"|language|kieli|ethnic|race|socioe[ck]on|yrke|occupation|group_of_people).*"
)
# Labels that show it of a dimension with no name.
GROUPS_OF_PEOPLE = re.compile(
    r"o?gift[ae]?|skilda?|änk\w+.*|(un|never )?married|single|divorced|widow.*"
    r"|(in|ut)rikes( födda?)?|född i .*|(foreign|native).born|born .*"
)
UNKNOWN = re.compile(r"unk|_u|.*(unknown|okän[dt]|saknas|uoplyst|ukjent|not stated).*")
GROUP = "group of people"
STATUS = re.compile(
    r"(obs_|observation_|conf_|confidentiality_|row_|record_|rad)?(flag(ga)?|status)(_.*)?|action"
)
FLAG = "flag"
# SDMX's actions besides D, which deletes.
ACTIONS = {"i", "a", "r", "m", "information", "append", "replace", "merge", ""}
# A column that only comments on figures which the other columns already tell apart.
REMARK = re.compile(
    rf"{STATUS.pattern}|last_update.*|dataflow|(series|obs)_key"
    r"|structure(_id|_name)?|decimals|base_per(iod)?|comments?|kommentar(er)?|(fot|foot)?note?s?"
    r"|anm(ärkning)?|source|källa|updated|uppdaterad|quality|kvalitet"
)
# A name that speaks of time, over a column of years. A year of birth is no period.
TIME = re.compile(r"(.*_)?(\w*(år|aar|year|date|datum|dato|tid|period|time)|årgång)(_.*)?")
COHORT = re.compile(r".*([ck]ohort|generation|birth|födelse|fødsel).*")
ROW_NUMBER = re.compile(r"index|row|rad")
CODE = re.compile(r"(.*_)?(id|nr|no)|.*(kod|code)")


def stem(name: str) -> str:
    """The name that a column of codes shares with the column of their labels."""
    return re.sub(r"_?(name|namn|text|labels?|kod|codes?)$|_id$", "", column_name(name))


@lru_cache(maxsize=10_000)
def role_of(name: str) -> str | None:
    """The part that a column plays, by its name. An id is no label: GBD's age_id 8 is 15-19."""
    names = [column_name(name)] + [stem(name)] * (not column_name(name).endswith("_id"))
    return next((r for r in ROLES if any(re.fullmatch(ROLES[r], n) for n in names)), None)


def is_a(kind: re.Pattern[str], name: str) -> bool:
    return bool(kind.fullmatch(column_name(name)) or kind.fullmatch(stem(name)))


def names_figures(name: str) -> bool:
    return any(FIGURES.fullmatch(word) for word in column_name(name).split("_"))


def names_labels(name: str) -> bool:
    """True for a column whose cells are labels even when they are numbers."""
    return bool(role_of(name)) or any(is_a(k, name) for k in (DIAGNOSIS, UNIT, REMARK, CODE))


def by_labels(labels: Sequence[str]) -> str:
    """A name for a dimension whose labels show that it divides people, and else none."""
    parts = [label for label in labels if not is_total(label)]
    return (
        GROUP if parts and all(GROUPS_OF_PEOPLE.fullmatch(fold(label)) for label in parts) else ""
    )
