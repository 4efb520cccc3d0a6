"""What an archive says of itself. Its workspace keeps that, to tell when the version differs."""

import json
from dataclasses import asdict, dataclass, fields
from typing import Any

from packaging.version import Version

from rhs import project
from rhs.storage.workspace import Workspace

NAME = "rhs-archive.json"
FORMAT = 1


@dataclass(frozen=True)
class Manifest:
    format: int
    version: str
    code_checksum: str
    scenario: str
    options: dict[str, Any]
    tables: dict[str, str]  # Each one's SHA-256.

    @classmethod
    def read(cls, content: bytes) -> "Manifest":
        """It raises ValueError for anything else. A later release may add entries."""
        try:
            stated = json.loads(content)
            values = {field.name: stated[field.name] for field in fields(cls)}
        except (KeyError, TypeError, RecursionError) as error:
            raise ValueError(error) from None
        if list(map(type, values.values())) != [int, str, str, str, dict, dict]:
            raise ValueError("An entry has the wrong type.")
        return cls(**values | {"version": str(Version(values["version"]))})

    def as_bytes(self) -> bytes:
        return json.dumps(asdict(self), indent=2).encode()

    def difference(self) -> str | None:
        """What to say when this is not the RHS that wrote it."""
        if self.version != project.VERSION:
            theirs, ours = f"rhs {self.version}", project.VERSION
        elif self.code_checksum != project.code_checksum():
            theirs, ours = f"another build of rhs {self.version}", "one whose SQL differs"
        else:
            return None
        return (
            f"The version differs: the archive was made with {theirs}, and this is {ours}. The "
            "figures may differ from the archive's. To repeat them exactly, install that one."
        )


def differences(workspace: Workspace) -> list[str]:
    path = workspace.root / NAME
    if not path.is_file():
        return []
    try:
        return list(filter(None, [Manifest.read(path.read_bytes()).difference()]))
    except ValueError:
        return [f"{path} is damaged, so the archive's version is not known. Restore or delete it."]
