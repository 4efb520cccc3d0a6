"""The one error type for a user's mistakes, and the faults that it lists."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches

MOST_FAULTS_SHOWN = 200


@dataclass(frozen=True)
class Fault:
    """One thing wrong in a file. The message says what is wrong and how to mend it."""

    file: str
    line: int | None
    column: str | None
    message: str

    def __str__(self) -> str:
        place = [self.file]
        if self.line is not None:
            place.append(f"line {self.line}")
        if self.column:
            place.append(f"column {self.column}")
        return f"{', '.join(place)}: {self.message}"


class RhsError(Exception):
    """Something the user can mend. The command line prints it without a traceback.

    Attributes:
        message: What is wrong.
        faults: Each fault in the input files, if that is the cause.
    """

    def __init__(self, message: str, faults: Iterable[Fault] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.faults = tuple(faults)

    def __str__(self) -> str:
        lines = [self.message, *(f"  {fault}" for fault in self.faults[:MOST_FAULTS_SHOWN])]
        if len(self.faults) > MOST_FAULTS_SHOWN:
            lines.append(f"  ... and {len(self.faults) - MOST_FAULTS_SHOWN} more.")
        return "\n".join(lines)


def refuse(faults: Sequence[Fault]) -> None:
    if faults:
        count = "a fault" if len(faults) == 1 else f"{len(faults)} faults"
        raise RhsError(f"The inputs have {count}:", faults)


@contextmanager
def noting(warnings: Sequence[str], notes: Sequence[str] = ()) -> Iterator[None]:
    """An error carries the notes and warnings that were gathered before it, which may explain it."""
    try:
        yield
    except Exception as error:
        for note in [*notes, *(f"Warning: {warning}" for warning in warnings)]:
            error.add_note(note)
        raise


def unknown(kind: str, name: str, known: Iterable[str]) -> str:
    """Say that a name is unknown, which one was probably meant, and which ones exist."""
    names = sorted(known)
    close = get_close_matches(name.lower(), names, n=1)
    guess = f" Did you mean '{close[0]}'?" if close else ""
    return f"Unknown {kind} '{name}'.{guess} Known: {', '.join(names) or 'none'}."
