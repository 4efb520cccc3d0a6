"""Builds marts with all the models they need, and prints each model's SQL time.

Usage: python -m benchmarks.sql_time SCENARIO MART... Each mart is saved as MART.parquet.
"""

import json
import sys
import time

from rhs import project
from rhs.inputs.reading import read_inputs
from rhs.storage.workspace import Workspace
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request

SECONDS: dict[str, float] = {}


class TimedPreview(Preview):
    def create(self, name: str, query: str) -> None:
        as_written = "joins_as_written" in project.dbt_models()[name].read_text("utf-8")
        skipped = "join_order,build_side_probe_side" if as_written else ""
        self.connection.execute(f"set disabled_optimizers = '{skipped}'")  # As a build does.
        start = time.perf_counter()
        super().create(name, query)
        SECONDS[name] = time.perf_counter() - start


def main(scenario: str, *marts: str) -> None:
    workspace = Workspace.at()
    preview = TimedPreview(read_inputs(workspace), Request((scenario,)), workspace.root)
    preview.skip_checks()  # They are no part of a baseline.
    for mart in marts:
        preview.connection.execute(f"copy {preview.ref(mart)} to '{mart}.parquet'")
    print(json.dumps(SECONDS))


if __name__ == "__main__":
    main(*sys.argv[1:])
