"""What is left of a title or a label without the words that any table may have: its subject."""

import re
import textwrap
import tomllib
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cache
from importlib.resources import files
from itertools import islice

from rhs.intake import areas, countries, labels, municipalities, periods
from rhs.intake.registers import measures, multiples, names
from rhs.intake.registers.export import PART, TITLE, Export, listed
from rhs.intake.registers.question import Label, Question, Verdict, labels_of

MOST_NOTES = 3
CLAUSE_END = re.compile(r"[;()\[\]|\t]|:(?!s\b)|[,.](?: |$)| [-–] ")
# The list of what a table is divided by: by region, age and sex.
DIVISIONS = re.compile(
    r"\b(by|efter|etter|(fördela|uppdela|fordel)\w+ på) "
    r"([^.;:]*?\b(and|och|og) [^,.;:(]*|[^,.;:]*)",
    re.IGNORECASE,
)
BARE_CODE = re.compile(r"(diagnos\w*|icd-?\d+)[: ]+\d[\d.]*(?= ?([,;]|$))", re.IGNORECASE)
PLACE = re.compile(r"\b(in|i|för|for|[Rr]egion)( [A-ZÅÄÖÆØ][\w-]+)+")
# A line with one of these says what is measured.
MEASURED = (
    rf"{measures.RATE}|{measures.SHARE}|{measures.COUNT}|\b({measures.MONEY})\b|inciden|insjukn"
    r"|inde(x|ks)|indi[ck]ator|\b(cases|fall|persons|personer|people)\b"
)


def unknown_words(text: str) -> list[str]:
    """The words that name no measure, unit, sex, age, period, county or country."""
    rest = " ".join(measures.subject_words(multiples.AMOUNT.sub(" ", measures.words([text]))))
    return [
        word
        for word in re.findall(r"[^\W\d_]{2,}", _vocabulary("neutral").sub(" ", rest))
        if not (labels.read_sex(word) or labels.is_total(word) or periods.read_month(word))
        and not (names.role_of(word) or areas.county(word) or areas.is_nation(word))
        and not (len(word) > 3 and countries.country(word))
    ]


def other_subject(
    export: Export, question: Question, judged: Collection[str]
) -> tuple[Label, Verdict] | None:
    """The title or the measure, if it says what is measured and that is nothing of the question's."""
    said = _statements(export)
    texts = [*export.labels(PART), *(text for label in said for text in label.texts)]
    if not question.topic or measures.says(question.topic, texts):
        return None
    title, *others = said
    if any(label.dimension in export.named and unknown_words(label.texts[0]) for label in others):
        return None  # The user has named the subject.
    for label in [title, *(label for label in others if label.dimension in judged)]:
        for clause in _subjects(label):
            if not _is_other_measure(Label(label.dimension, [clause]), question):
                named = f"names '{clause}', and" if label.is_title else "is"
                return label, Verdict(-1, f"{named} not {question.wanted}.", quote=clause)
    return None


def explain(export: Export, question: Question, is_known: bool) -> None:
    """Name what was not understood. Where the subject is not known, say that it is taken on trust."""
    is_trusted = question.subject and not is_known
    # A word that only resembles the subject has not been understood.
    question = replace(question, topic="") if is_trusted else question
    unknown = [label for label in _unknown(export) if not _is_understood(label, question)]
    if is_trusted:
        take_on_word(export, question.wanted, unknown)
    elif unknown:
        export.notes.append(
            f"Not understood: {_quoted(unknown)}. Check that these are the right figures."
        )


def take_on_word(export: Export, wanted: str, unknown: Sequence[Label] | None = None) -> None:
    if unknown := [*(_unknown(export) if unknown is None else unknown), *_unknown_notes(export)]:
        export.warnings.append(
            f"Not understood: {_quoted(unknown)}. That the file is of {wanted} is taken on your word."
        )
    elif not export.named:
        export.notes.append(
            f"The file {does_not_say(export)} that it is of {wanted}. That is taken on your word."
        )


def does_not_say(export: Export) -> str:
    """Words for a file in which something was not found. They claim no silence that is not there."""
    says_more = _unknown(export) or _unknown_notes(export)
    return "is not understood to say" if says_more else "does not say"


def _statements(export: Export) -> list[Label]:
    """The title, and the labels that hold for all the figures that were taken."""
    lines = [line for line in _lines(export.title) if not measures.UNIT_LINE.match(line)]
    others = (names.REMARK, names.UNIT_ALONE, names.MULTIPLIER, names.BREAKDOWN)
    return [Label(TITLE, lines)] + [
        label
        for label in labels_of(export)
        if len(export.labels(label.dimension)) == 1
        and not any(names.is_a(kind, label.dimension) for kind in others)
    ]


def _lines(text: str) -> list[str]:
    """Without those that only say where the table is from."""
    lines = re.sub(r":\s*\n", ": ", text).split("\n")
    return [line for line in lines if not _vocabulary("credit").match(labels.fold(line))]


def _unknown(export: Export) -> list[Label]:
    """The title's clauses and the labels that have unknown words, and that the user has not named."""
    title, *others = _statements(export)
    clauses = [Label(TITLE, [clause]) for line in title.texts for clause in _clauses(line)]
    unnamed = [label for label in others if label.dimension not in export.named]
    coded = [Label(TITLE, [found[0]]) for line in title.texts if (found := BARE_CODE.search(line))]
    return coded + [
        label
        for label in clauses + unnamed
        if unknown_words(label.texts[0]) or _is_diagnosis(label)
    ]


def _is_diagnosis(label: Label) -> bool:
    return names.is_a(names.DIAGNOSIS, label.dimension) or bool(BARE_CODE.match(label.texts[0]))


def _unknown_notes(export: Export) -> list[Label]:
    remarks = [
        text
        for name in export.extras
        if names.is_a(names.REMARK, name) and not names.is_a(names.STATUS, name)
        for text in export.labels(name)
    ]
    lines = filter(unknown_words, [*_lines(f"{export.footnotes}\n{export.comments}"), *remarks])
    return [Label(TITLE, [line]) for line in islice(lines, MOST_NOTES)]


def _is_understood(label: Label, question: Question) -> bool:
    rest = measures.words(label.texts[:1])
    rest = re.sub(question.topic, " ", rest) if question.topic else rest
    judge = question.subject or question.measures[0]
    # A clause may name a cancer by its site alone, as a label does.
    if (question.subject or _is_diagnosis(label)) and (
        judge(label).fit or judge(Label("", label.texts)).fit > 0
    ):
        return True
    return _is_other_measure(label, question) or not (unknown_words(rest) or _is_diagnosis(label))


def _is_other_measure(label: Label, question: Question) -> bool:
    return any(criterion(label).is_against for criterion in question.measures)


def _subjects(label: Label) -> list[str]:
    """The clauses that name something, where the label says what is measured."""
    if label.is_title:
        lines = [line for line in label.texts if _says_what(line)]
        lines = [label.texts[0], *lines] if lines else []
    else:  # A code may abbreviate anything.
        text = label.texts[0]
        is_worded = measures.is_of_figures(label.dimension) and not ("_" in text or text.isupper())
        lines = [text] if is_worded and _says_what(f"{label.dimension}: {text}") else []
    return [
        clause
        for line in lines
        for clause in _clauses(line)
        if not _vocabulary("source").search(labels.fold(clause))
        and not all(map(_is_place_or_kind, unknown_words(PLACE.sub(" ", clause))))
    ]


def _is_place_or_kind(word: str) -> bool:
    return bool(_vocabulary("kind").fullmatch(word) or municipalities.code_of(word))


def _says_what(line: str) -> bool:
    is_subject = _vocabulary("subject").search(labels.fold(line))
    return bool(is_subject or DIVISIONS.search(line) or measures.says(MEASURED, [line]))


def _clauses(line: str) -> list[str]:
    return [clause.strip() for clause in CLAUSE_END.split(DIVISIONS.sub(";", line))]


def _quoted(found: Sequence[Label]) -> str:
    texts = dict.fromkeys(
        textwrap.shorten(label.texts[0], 100, placeholder="...") for label in found
    )
    return listed(f"'{text}'" for text in texts)


@cache
def _vocabulary(name: str) -> re.Pattern[str]:
    text = files(__package__).joinpath("common_words.toml").read_text(encoding="utf-8")
    return re.compile(rf"\b({'|'.join(tomllib.loads(text)[name].split())})\b")
