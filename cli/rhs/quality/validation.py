"""Runs the Great Expectations suites, and writes their Data Docs."""

import logging
import os
from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any

os.environ["GX_ANALYTICS_ENABLED"] = "false"

import great_expectations as gx
import pandas as pd
from great_expectations.data_context.types import base as configs

from rhs.errors import Fault
from rhs.inputs.reading import Inputs
from rhs.intake.seeds import Seed
from rhs.quality import suites
from rhs.quality.offline_docs import make_offline
from rhs.quality.suites import Check

SITE = "seeds"


class Validator:
    def __init__(self, docs: Path | None = None) -> None:
        logging.getLogger("great_expectations").setLevel(logging.ERROR)
        self._docs = docs
        self._passed: dict[str, bool] = {}
        self._context = gx.get_context(
            mode="ephemeral",
            project_config=configs.DataContextConfig(
                store_backend_defaults=configs.InMemoryStoreBackendDefaults(),
                progress_bars=configs.ProgressBarsConfig(globally=False),
                analytics_enabled=False,
            ),
        )
        self._source = self._context.data_sources.add_pandas("seeds")

    def seed_faults(self, seed: Seed, inputs: Inputs) -> list[Fault]:
        checks = list(suites.checks(seed, inputs))
        frame = suites.checked_frame(seed)
        unread = {(fault.line, fault.column) for fault in seed.faults}
        faults = list(seed.faults)
        for check, line in self._validate(seed.table.name, frame, checks):
            if check.column != suites.UNREADABLE and (line, check.column) not in unread:
                value = frame.at[line, check.expectation.column]
                faults.append(seed.fault(line, check.column, check.explain(value)))
        return faults

    def consistency_faults(self, found: Sequence[Fault]) -> list[Fault]:
        """Expect that the SQL rules, which see whole grids and several tables, found nothing."""
        frame = pd.DataFrame({"fault": pd.Series([None, *map(str, found)], dtype=object)})
        expectation = gx.expectations.ExpectColumnValuesToBeNull(
            column="fault",
            description="Every grid is complete, no rows tie, and targets keep prevalence in 0 to 1.",
        )
        failed = self._validate("consistency", frame, [Check(expectation, None, str)])
        return [found[row - 1] for _, row in failed]

    def write_docs(self, unreadable: Sequence[str]) -> None:
        assert self._docs
        store = {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(self._docs)}
        self._context.add_data_docs_site(
            site_name=SITE,
            site_config={
                "class_name": "SiteBuilder",
                "show_how_to_buttons": False,
                "store_backend": store,
                "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
            },
        )
        self._context.build_data_docs(site_names=[SITE])
        make_offline(self._docs, self._passed, unreadable)

    def _validate(
        self, name: str, frame: pd.DataFrame, checks: Sequence[Check]
    ) -> list[tuple[Check, int]]:
        """Each failed check, with the index of each row that fails it."""
        for number, check in enumerate(checks):
            check.expectation.meta = {"check": number}
            if self._docs and hasattr(check.expectation, "value_set"):
                check.expectation.value_set = list(map(_as_text, check.expectation.value_set))
        suite = gx.ExpectationSuite(name, expectations=[check.expectation for check in checks])
        rows = self._source.add_dataframe_asset(name).add_batch_definition_whole_dataframe("all")
        batch = {"dataframe": frame.apply(_column_as_text) if self._docs else frame}
        result: Any
        if self._docs:
            definition = gx.ValidationDefinition(
                name=name, data=rows, suite=self._context.suites.add(suite)
            )
            result = self._context.validation_definitions.add(definition).run(
                batch_parameters=batch,
                result_format="COMPLETE",
                run_id=gx.RunIdentifier(run_name=name),
            )
        else:
            result = rows.get_batch(batch).validate(suite, result_format="COMPLETE")
        self._passed[name], failed = result.success, []
        for outcome in result.results:
            if not outcome.success:
                check = checks[outcome.expectation_config.meta["check"]]
                failed += [(check, int(row)) for row in outcome.result["unexpected_index_list"]]
        return failed


def _as_text(value: Any) -> Any:
    """Data Docs put values into their pages as they are."""
    return escape(value, quote=False) if isinstance(value, str) else value


def _column_as_text(column: pd.Series) -> pd.Series:
    if column.dtype != object:
        return column
    return pd.Series(map(_as_text, column), column.index, dtype=object)
