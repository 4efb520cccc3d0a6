"""A copy of the product without the projection, to see what that model costs a run that does not use it."""

import re
import shutil
from pathlib import Path

from rhs import schema
from support.space import ROOT, copy_project


def install(folder: Path) -> Path:
    """Make the copy, and return the folder to import it from."""
    project = copy_project(folder)
    shutil.copytree(ROOT / "cli", folder / "cli")
    names = {
        key: {row[key] for row in project.read(table) if row["model"] == "projection"}
        for table, key in [("scenarios", "scenario_id"), ("parameter_sets", "parameter_set")]
    }
    for table in schema.tables():
        rows = project.read(table)
        kept = [row for row in rows if not any(row.get(key) in names[key] for key in names)]
        if kept != rows:
            project.write(table, kept)
    for path in sorted(folder.rglob("*projection*"), reverse=True):
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    for path in (folder / "dbt_project.yml", folder / "cli/rhs/models/__init__.py"):
        path.write_text(re.sub(r".*projection.*\n", "", path.read_text("utf-8")), "utf-8")
    return folder / "cli"
