"""Runs every benchmark, or the named ones, and prints a Markdown table."""

import argparse
import os
import platform
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks import (
    claims,
    everyday,
    impact,
    intake,
    metabolic,
    planner,
    programmes,
    projection,
    report,
    spark,
)
from benchmarks.measuring import Figure, Size

BENCHMARKS: dict[str, Callable[[Path], Iterator[Figure | Size]]] = {
    "everyday": everyday.run,
    "national": impact.national,
    "draws": impact.draws,
    "life_table": projection.peer,
    "lifetime": projection.national,
    "projection_draws": projection.draws,
    "sweden": projection.sweden,
    "programmes": programmes.run,
    "planner": planner.run,
    "metabolic": metabolic.profiles,
    "peer": metabolic.peer,
    "claims": claims.run,
    "import": intake.run,
    "report": report.run,
    "spark": spark.run,
}


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", help=", ".join(BENCHMARKS))
    names = parser.parse_args().names or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"unknown: {', '.join(unknown)}. Choose from {', '.join(BENCHMARKS)}.")
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print(Figure.HEADER)
    with tempfile.TemporaryDirectory() as cache:
        os.environ["XDG_CACHE_HOME"] = cache
        for name in names:
            with tempfile.TemporaryDirectory() as folder:
                for figure in BENCHMARKS[name](Path(folder)):
                    print(figure, flush=True)


if __name__ == "__main__":
    main()
