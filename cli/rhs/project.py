"""Where the dbt project lies, and which version of it this is."""

import hashlib
import os
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel holds the dbt project inside the package. In a checkout it is the repository's root.
ROOT = PACKAGE / "dbt_project" if (PACKAGE / "dbt_project").is_dir() else PACKAGE.parents[1]

LEAST_CACHE_ROOM = 200e6  # Bytes. Builds under way lie there too.


def version(root: Path = ROOT) -> str | None:
    """The version of the RHS project in a folder, if it holds one."""
    path = root / "dbt_project.yml"
    text = path.read_text(encoding="utf-8", errors="replace") if path.is_file() else ""
    found = re.search(r"(?ms)^name: rhs$.*?^version: (\S+)", text)
    return found[1] if found else None


VERSION = str(version())


@cache
def code_files() -> tuple[Path, ...]:
    """Every file of the dbt project but the seeds' data."""
    folders = ("macros", "models", "seeds", "tests/dbt")
    found = (path for folder in folders for path in (ROOT / folder).rglob("*"))
    code = sorted(path for path in found if path.suffix in {".sql", ".yml", ".md"})
    examples = sorted((ROOT / "examples").glob("*.csv"))
    return (ROOT / "dbt_project.yml", ROOT / "profiles.yml", *code, *examples)


@cache
def packaged_seeds() -> dict[str, Path]:
    """The shipped tables, by name."""
    return {path.stem: path for path in sorted((ROOT / "seeds").rglob("*.csv"))}


@cache
def dbt_models() -> dict[str, Path]:
    """The SQL of each dbt model, by name. Its folder is its layer's and then its model's."""
    return {path.stem: path for path in sorted((ROOT / "models").rglob("*.sql"))}


@cache
def marts() -> dict[str, Path]:
    """The result tables' models, by name."""
    return {name: path for name, path in dbt_models().items() if path.parts[-3] == "marts"}


def checksum(paths: Iterable[Path]) -> str:
    """A checksum of the files' names and contents."""
    digest = hashlib.sha256()
    for path in paths:
        with path.open("rb") as file:
            digest.update(path.name.encode() + hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()[:16]


@cache
def code_checksum() -> str:
    """Changes whenever the SQL or its configuration does."""
    return checksum(code_files())


def cache_folder() -> Path | None:
    """Where work is kept that only saves time. None when the user's cache is read-only or full."""
    import shutil
    import tempfile

    from platformdirs import user_cache_path

    folder = user_cache_path("rhs") / code_checksum()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if not os.access(folder, os.W_OK) or shutil.disk_usage(folder).free < LEAST_CACHE_ROOM:
            return None
        with tempfile.TemporaryFile(dir=folder, buffering=0) as probe:  # A quota shows only so.
            probe.write(b"rhs")
    except OSError:
        return None
    return folder
