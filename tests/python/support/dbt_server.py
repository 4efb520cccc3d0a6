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
from functools import cache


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
        orders = [command, os.path.realpath(cwd), dict(env or os.environ)]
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


def _serve(channel):
    gc.set_threshold(500_000)  # Parsing allocates much, and frees little.
    import dbt.task.build  # noqa: F401
    from dbt.adapters.duckdb import DuckDBCredentials
    from dbt.cli.main import cli
    from dbt.contracts.project import PackageConfig, Project, ProjectFlags

    for settings in (Project, ProjectFlags, PackageConfig, DuckDBCredentials):
        settings.json_schema()  # Slow, and kept once made.
    gc.freeze()
    while line := sys.stdin.readline():
        command, folder, environment = json.loads(line)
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
        os.environ.clear()
        os.environ.update(environment)
        sys.argv = command
        cli() if command[0] == "dbt" else runpy.run_path(command[-1], run_name="__main__")


if __name__ == "__main__":
    _serve(socket.socket(fileno=int(sys.argv[1])))
