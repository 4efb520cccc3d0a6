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
from functools import partial
from typing import Any, TextIO


def main() -> None:
    answers = os.fdopen(os.dup(1), "w", buffering=1)
    os.dup2(2, 1)
    gc.set_threshold(500_000)  # dbt allocates much and frees little, so collecting is mostly waste.
    from dbt.cli.main import dbtRunner

    line = sys.stdin.readline()
    if not line:
        return
    orders = json.loads(line)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    os.chdir(orders["folder"])
    os.environ.update(orders["environment"])
    outcome = dbtRunner(callbacks=[partial(_report, answers)]).invoke(orders["arguments"])
    print(json.dumps({"success": outcome.success, "errors": _errors(outcome)}), file=answers)
    sys.stdout.flush()
    os._exit(0)  # Python would take a second to free what dbt has made.


def _report(answers: TextIO, event: Any) -> None:
    """It writes the log too. dbt's own logger prepares every debug line, and then drops it."""
    if event.info.level != "debug":
        print(time.strftime("%H:%M:%S "), event.info.msg, file=sys.stderr, flush=True)
    if event.info.name == "LogStartLine":
        step = [event.data.node_info.node_name, event.data.index, event.data.total]
        print(json.dumps({"step": step}), file=answers)
    elif event.info.name == "JinjaLogInfo":
        print(json.dumps({"logged": event.info.msg}), file=answers)


def _errors(outcome: Any) -> list[str]:
    errors = [str(outcome.exception)] if outcome.exception else []
    for result in getattr(outcome.result, "results", []):
        if result.status in ("error", "fail"):
            errors.append(f"{result.node.name}: {result.message}")
    return errors


def _end_with_parent() -> None:
    while os.read(0, 1024):
        pass
    os._exit(1)


if __name__ == "__main__":
    main()
