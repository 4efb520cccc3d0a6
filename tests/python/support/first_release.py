"""A workspace that the first release wrote, kept as an archive so that tests need not install it.

To write the archive again: PYTHONPATH=cli:tests/python python -m support.first_release
All its figures are illustrative.
"""

import shlex

from support.releases import rhs_of, write_archive
from support.space import ROOT

COMMIT = "488c061"
ARCHIVE = ROOT / "tests/python/releases/first_release_workspace.tar.xz"
BUILT = ["mine", "stockholm_reviewed", "stockholm_decision"]
BUILT += ["metabolic_programme", "obesity_lifetime"]
GROUPS = [f"{sex};{ages}" for sex in ("män", "kvinnor") for ages in ("18-44", "45-64", "65-84")]
COMMANDS = """
import population people.csv --population-id gotland
import prevalence obese.csv --population-id gotland --risk-factor obesity
import incidence stroke.csv --parameter-set gotland --based-on rhs_2012_reviewed --disease stroke
import cpi cpi.csv
new mine --from stockholm_reviewed --population-id gotland --parameter-set gotland
"""


def _write(space, release):
    rhs = rhs_of(release, space)

    def edit(table, change):
        lines = space.path(table).read_text(encoding="utf-8").splitlines(keepends=True)
        space.path(table).write_text("".join(map(change, lines)), encoding="utf-8")

    for name, measure, first, step in [
        ("people", "Antal", 9000, -500),
        ("obese", "Andel i procent", 14, 1),
        ("stroke", "Antal per 100 000", 50, 150),
    ]:
        rows = [f"Gotlands län;{group};{first + n * step}" for n, group in enumerate(GROUPS)]
        space.file(f"{name}.csv", "\n".join([f"Region;Kön;Ålder;{measure}", *rows]))
    space.file("cpi.csv", "År;KPI\n2025;417,98\n2026;425")
    rhs("init")
    for command in COMMANDS.strip().splitlines():
        rhs(*shlex.split(command))
    edit("scenarios", lambda line: "" if line.startswith("stockholm_cancer,") else line)
    edit("scenarios", lambda line: line.replace(",0.03,0.03,1000,", ",0.03,0.03,20,"))
    rhs("run", *BUILT)


if __name__ == "__main__":
    write_archive(COMMIT, ARCHIVE, _write)
