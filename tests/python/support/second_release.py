"""A workspace that the second release wrote, kept as an archive. Its programme's cost is illustrative.

To write the archive again: PYTHONPATH=cli:tests/python python -m support.second_release
"""

from support.releases import rhs_of, write_archive
from support.space import ROOT

COMMIT = "fde5126"
ARCHIVE = ROOT / "tests/python/releases/second_release_workspace.tar.xz"
BUILT = ["late", "stockholm_cancer"]
LATE = (
    "new late --from sweden --area Västernorrland --reduce smoking=0.32pp --by-year 7 --only "
    "--programme-cost 6mkr --programme-years 3-7"
)


def _write(space, release):
    rhs = rhs_of(release, space)
    rhs("init")
    rhs(*LATE.split())
    rhs("run", *BUILT, "--draws", "5")


if __name__ == "__main__":
    write_archive(COMMIT, ARCHIVE, _write)
