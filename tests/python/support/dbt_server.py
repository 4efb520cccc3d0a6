"""Runs dbt's own command line, each time in a fork of one process that has imported dbt already."""

import gc
import json
import os
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path


@cache
def _server():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    return subprocess.Popen([sys.executable, "-P", __file__], **pipes)


def run(folder, arguments):
    """The exit code, and all that dbt printed."""
    with tempfile.NamedTemporaryFile() as log:
        orders = [str(folder), list(arguments), dict(os.environ), log.name]
        print(json.dumps(orders), file=_server().stdin, flush=True)
        return int(_server().stdout.readline()), Path(log.name).read_text(encoding="utf-8")


def _serve():
    gc.set_threshold(500_000)  # Parsing allocates much, and frees little.
    import dbt.task.build  # noqa: F401
    from dbt.cli.main import cli

    gc.freeze()
    for line in sys.stdin:
        folder, arguments, environment, log = json.loads(line)
        if child := os.fork():
            print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
            continue
        os.chdir(folder)
        os.environ.update(environment)
        for stream in (1, 2):
            os.dup2(os.open(log, os.O_WRONLY | os.O_APPEND), stream)
        sys.argv = ["dbt", *arguments]
        cli()


if __name__ == "__main__":
    _serve()
