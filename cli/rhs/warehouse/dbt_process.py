"""The process in which dbt runs, since dbt holds a database's lock until its process ends.

It imports dbt at once, while the parent reads the seeds, and then takes its orders as one line
of JSON. It answers in lines of JSON, and sends dbt's log to stderr.
"""

import gc
import json
import os
import sys
import threading
import time
from pathlib import Path
from typing import Any

SETTINGS = [
    *["--project-dir", ".", "--profiles-dir", ".", "--no-write-json", "--no-use-colors"],
    *["--log-level", "none", "--log-level-file", "none"],
]


def main() -> None:
    answers = os.fdopen(os.dup(1), "w", buffering=1)
    os.dup2(2, 1)
    gc.disable()  # dbt's start-up only allocates, and collecting meanwhile takes a fifth of it.
    import dbt.adapters.duckdb
    import dbt.task.build  # noqa: F401
    from dbt.cli.main import dbtRunner

    from rhs.warehouse import dbt_cache

    line = sys.stdin.readline()
    if not line:
        os._exit(0)
    orders = json.loads(line)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    os.chdir(orders["folder"])
    os.environ.update(orders["environment"])

    def report(event: Any) -> None:
        """It writes the log too. dbt's own logger prepares every debug line, and then drops it."""
        if event.info.level != "debug":
            print(time.strftime("%H:%M:%S "), event.info.msg, file=sys.stderr, flush=True)
        if event.info.name == "LogStartLine":
            step = [event.data.node_info.node_name, event.data.index, event.data.total]
            print(json.dumps({"step": step}), file=answers)
        elif event.info.name == "JinjaLogInfo":
            print(json.dumps({"logged": event.info.msg}), file=answers)

    cache, manifest = orders["cache"] and Path(orders["cache"]), None
    if cache:
        dbt_cache.keep_templates(cache)
        manifest = dbt_cache.stored_manifest(cache, orders["models"])
    gc.freeze()
    gc.set_threshold(500_000)
    gc.enable()
    if manifest is None:
        outcome = dbtRunner(callbacks=[report]).invoke(["parse", *SETTINGS])
        if (manifest := outcome.result) and cache:
            dbt_cache.store_manifest(cache, manifest)
            manifest = dbt_cache.stored_manifest(cache, orders["models"]) or manifest
    if manifest:
        tags = {f"tag:{tag}" for node in manifest.nodes.values() for tag in node.tags}
        skipped = [name for name in orders["skipped"] if name in tags or ":" not in name]
        outcome = dbtRunner(manifest=manifest, callbacks=[report]).invoke(
            [
                *["build", *SETTINGS, "--resource-types", "model test"],
                *["--select", *(f"tag:{name}" for name in [dbt_cache.SHARED, *orders["models"]])],
                *["--exclude", *skipped],
            ]
        )
    errors = [str(outcome.exception)] if outcome.exception else []
    for result in getattr(outcome.result, "results", []):
        if result.status in ("error", "fail"):
            errors.append(f"{result.node.name}: {result.message}")
    print(json.dumps({"success": outcome.success, "errors": errors}), file=answers)
    sys.stdout.flush()
    os._exit(0)


def _end_with_parent() -> None:
    while os.read(0, 1024):
        pass
    os._exit(1)


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parents[2]))  # The same rhs as the parent's.
    from rhs.stack import with_roomy_stack

    with_roomy_stack(threading.Thread.run)  # dbt builds in a thread.
    with_roomy_stack(main)()
