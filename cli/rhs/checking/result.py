"""What a check of a workspace returns."""

from dataclasses import dataclass
from pathlib import Path

from rhs.errors import Fault


@dataclass(frozen=True)
class Rewrite:
    """The seeds that were rewritten in the form that plain dbt reads.

    Attributes:
        files: Their names before the rewriting, relative to the workspace.
        backup: The folder that holds the originals.
        warnings: What reading the originals warned of, such as a skipped row of totals.
    """

    files: tuple[str, ...]
    backup: Path | None
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class CheckResult:
    """What is wrong with a workspace's inputs. It is true when they pass.

    Attributes:
        tables: The names of the tables that were checked.
        faults: What stops a run. Each has a `file`, `line`, `column` and `message`.
        warnings: What is valid and yet worth a look. Warnings about the figures are given only
            when there are no faults.
        rewrite: What was rewritten first, if that was asked for and any file needed it.
    """

    tables: tuple[str, ...]
    faults: tuple[Fault, ...]
    warnings: tuple[str, ...]
    rewrite: Rewrite | None = None

    @property
    def passed(self) -> bool:
        """Whether there are no faults."""
        return not self.faults

    def __bool__(self) -> bool:
        return self.passed
