"""Starts each dbt as a fork of one process that has imported dbt already, which saves seconds."""

import atexit
import contextlib
import gc
import json
import os
import runpy
import signal
import socket
import subprocess
import sys
import tempfile
import threading
from functools import cache
from pathlib import Path
from resource import RLIMIT_FSIZE, getrlimit, setrlimit

from rhs.stack import with_roomy_stack

SMALL_PROJECT = {
    "dbt_project.yml": "{name: small, profile: small, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "small: {target: memory, outputs: {memory: {type: duckdb}}}",
    "seeds/rows.csv": "id\n1\n",
    "models/step.sql": "from {{ ref('rows') }}",
    "models/step.yml": "models: [{name: step, columns: [{name: id, data_tests: [not_null]}]}]",
}


@cache
def _server():
    ours, its = socket.socketpair(type=socket.SOCK_DGRAM)
    command = [sys.executable, "-P", __file__, str(its.fileno())]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with its:
        server = subprocess.Popen(command, pass_fds=[its.fileno()], **pipes)
    atexit.register(lambda: (server.communicate(), ours.close()))
    return ours, server


class Forked:
    """As much of Popen as rhs uses. The command is dbt, or Python with a script. One at a time."""

    def __init__(self, command, *, stderr=None, env=None, cwd=".", **_):
        channel, self._server = _server()
        (its_in, our_in), (our_out, its_out) = os.pipe(), os.pipe()
        orders = [command, os.path.realpath(cwd), dict(env or os.environ), getrlimit(RLIMIT_FSIZE)]
        print(json.dumps(orders), file=self._server.stdin, flush=True)
        socket.send_fds(channel, [b" "], [its_in, its_out, stderr.fileno() if stderr else its_out])
        os.close(its_in), os.close(its_out)
        self.stdin = os.fdopen(our_in, "w", encoding="utf-8")
        self.stdout = os.fdopen(our_out, encoding="utf-8")
        self.pid, self.returncode = int(self._server.stdout.readline()), None

    def wait(self):
        if self.returncode is None:
            self.returncode = int(self._server.stdout.readline())
        return self.returncode

    def kill(self):
        if self.returncode is None:
            with contextlib.suppress(ProcessLookupError):
                os.kill(self.pid, signal.SIGKILL)


def _warm_up():
    """dbt generates code for each of its classes when it is first used. The forks inherit that."""
    from dbt.cli.main import dbtRunner

    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, text in SMALL_PROJECT.items():
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_text(text)
        # The static parser would start threads, which a fork lacks and then waits for.
        flags = "--no-static-parser --log-level none --log-level-file none"
        for _ in ("in full", "from what that stored"):
            assert dbtRunner().invoke(["parse", *flags.split()]).success


def _skip_debug_events():
    """Making them takes a fifth of a build, and no test reads them."""
    from dbt_common.events.base_types import DebugLevel
    from dbt_common.events.event_manager import EventManager

    fire = EventManager.fire_event

    def fire_others(manager, event, *more, **options):
        if not isinstance(event, DebugLevel):
            fire(manager, event, *more, **options)

    DebugLevel.__init__, EventManager.fire_event = lambda *_, **__: None, fire_others


@with_roomy_stack
def _serve(channel):
    gc.set_threshold(500_000)  # Parsing allocates much, and frees little.
    import dbt.task.build  # noqa: F401
    from dbt.cli.main import cli

    from rhs.warehouse.dbt_cache import keep_templates

    with_roomy_stack(threading.Thread.run)
    _skip_debug_events()
    _warm_up()
    if folder := os.environ.get("XDG_CACHE_HOME"):
        Path(folder).mkdir(parents=True, exist_ok=True)
        keep_templates(Path(folder))
    gc.freeze()
    while line := sys.stdin.readline():
        command, folder, environment, largest_file = json.loads(line)
        streams = socket.recv_fds(channel, 1, 3)[1]
        if child := os.fork():
            for stream in streams:
                os.close(stream)
            print(child, flush=True)
            print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
            continue
        for number, stream in enumerate(streams):
            os.dup2(stream, number)
            os.close(stream)
        os.chdir(folder)
        setrlimit(RLIMIT_FSIZE, largest_file)
        os.environ.clear()
        os.environ.update(environment)
        sys.argv = command
        cli() if command[0] == "dbt" else runpy.run_path(command[-1], run_name="__main__")


if __name__ == "__main__":
    _serve(socket.socket(fileno=int(sys.argv[1])))
