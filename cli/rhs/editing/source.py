"""The row of sources.csv that an import leaves."""

import hashlib
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import pandas as pd

from rhs.editing.edit import Edit, Estimate
from rhs.inputs.reading import Inputs


@dataclass(frozen=True)
class Source:
    """Where imported rows come from."""

    citation: str
    location: str
    checksum: str
    is_illustrative: bool = False
    variant: str = ""  # Tells an estimate from the same file's own figures.

    @classmethod
    def of_file(cls, path: Path, citation: str) -> "Source":
        with path.open("rb") as file:
            checksum = hashlib.file_digest(file, "sha256").hexdigest()
        return cls(" ".join(citation.split())[:300] or path.name, path.name, checksum)

    @property
    def source_id(self) -> str:
        return f"import_{self.checksum[:12]}{self.variant}"

    def of_estimate(self, estimate: Estimate) -> "Source":
        citation = f"Estimate: {estimate.method}: {self.citation}"
        variant = f"_estimate_{hashlib.sha256(repr(estimate).encode()).hexdigest()[:4]}"
        return replace(
            self, citation=citation, is_illustrative=estimate.is_illustrative, variant=variant
        )

    def edit(self, inputs: Inputs) -> Edit:
        """Its row in sources.csv. A file imported before keeps its date."""
        dates = inputs["sources"].frame.set_index("source_id")["imported_on"]
        imported_on = dates.get(self.source_id) or date.today().isoformat()
        row = vars(self) | {"source_id": self.source_id, "imported_on": imported_on}
        return Edit("sources", pd.DataFrame([row]))
