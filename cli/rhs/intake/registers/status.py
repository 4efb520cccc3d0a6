"""What a file says of single rows: that they are deleted, or flagged as provisional and the like."""

import re

from rhs.intake.labels import column_name, fold
from rhs.intake.registers import names
from rhs.intake.registers.export import LINE, TEXT, Export, listed

DELETED = re.compile(
    r"deleted?|removed|withdrawn|superseded|cancelled|invalid"
    r"|(makulera|radera)[dt]e?|borttag\w+|ogiltigt?|utgår|utgått"
)
MISSING = "missing"
# SDMX's and Eurostat's letters, and the words for them.
MEANINGS = {
    "normal": r"a|f(inal|ree)\b.*|normal.*|ok|valid|slutligt?|definitivt?",
    "a break in the series": r"b|(time series )?break.*",
    "by another definition": r"d|definition differs.*",
    "estimated": r"[eis]|(estimat|imput|skatta|uppskatta).*",
    "a forecast": r"f|forecast.*|prognos",
    "provisional": r"p|provisional.*|prelimin.*",
    "revised": r"r|revi[sd]e.*",
    "unreliable": r"u|low reliability|unreliable|osäkert?",
    "nil": r"-",
    MISSING: r"[lmo]|\.+|:|missing.*",
}
# Eurostat writes several flags as one word, such as bep.
LETTERS = re.compile(r"[bdefprsu]{2,4}")


def drop_deleted(export: Export) -> None:
    """Leave out the rows that are marked as deleted. A 0 that is marked as missing is no figure."""
    for name in _columns(export):
        is_action = column_name(name) == "action"
        deleted = [
            label
            for label in export.labels(name)
            if DELETED.fullmatch(fold(label)) or (is_action and fold(label) == "d")
        ]
        if deleted:
            frame, is_deleted = export.frame, export.frame[name].isin(deleted)
            if is_action:  # It deletes the earlier rows of the same cell too.
                keys = [frame[n] for n in export.dimensions if not names.is_a(names.REMARK, n)]
                last = frame[LINE].where(is_deleted).groupby(keys or [is_deleted], observed=True)
                is_deleted = frame[LINE] <= last.transform("max")
            export.notes.append(left_out(list(frame.loc[is_deleted, LINE].unique())))
            export.frame = frame[~is_deleted]
        # In JSON-stat and elsewhere, m may as well mean measured.
        if column_name(name).startswith("obs"):
            _blank_missing(export, name)
    if export.frame.empty:
        raise export.error("Every row is marked as deleted. Download the whole table again.")


def left_out(lines: list[int]) -> str:
    place = f": line {listed(lines)}" if any(lines) else ""
    return f"Left out, as the file marks them as deleted{place}."


def explain_flags(export: Export) -> None:
    """Say what the flags of the figures that were taken mean, or that they are not understood."""
    for name in set(_columns(export)) - export.accounted:
        found = {label: _meaning(export, name, label) for label in export.labels(name) if label}
        if known := [f"{label} is {meaning}" for label, meaning in found.items() if meaning]:
            export.notes.append(f"In {name}, {listed(known)}.")
        if unknown := [f"'{label}'" for label, meaning in found.items() if not meaning]:
            export.warnings.append(
                f"In {name}, {listed(unknown)} is not understood. Those figures are taken like the "
                "others. Look up what it means."
            )


def _columns(export: Export) -> list[str]:
    return [name for name in export.extras if names.is_a(names.STATUS, name)]


def _meaning(export: Export, name: str, label: str) -> str:
    def of(text: str) -> str:
        return next((m for m, pattern in MEANINGS.items() if re.fullmatch(pattern, text)), "")

    # Words go before letters, whose meanings differ between publishers.
    text = max(map(fold, export.spellings(name, label)), key=len)
    if column_name(name) == "action":
        return "to be taken" if text in names.ACTIONS else ""
    if column_name(name).startswith("conf"):
        return "free to publish" if text == "f" or text.startswith("free") else ""
    return " and ".join(map(of, text)) if LETTERS.fullmatch(text) else of(text)


def _blank_missing(export: Export, name: str) -> None:
    missing = [label for label in export.labels(name) if _meaning(export, name, label) == MISSING]
    if missing:
        texts = export.frame[TEXT]
        is_blank = export.frame[name].isin(missing) & texts.isin(["0", "0.0"])
        texts = texts.cat.set_categories(texts.cat.categories.union([""], sort=False))
        export.frame = export.frame.assign(**{TEXT: texts.mask(is_blank, "")})
