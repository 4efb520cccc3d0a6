"""A test process runs hundreds of commands. It remembers what each would work out anew."""

import contextlib
from functools import cache
from unittest import mock

import jinja2
import typer.main
import vl_convert

from rhs.intake import inputs
from rhs.intake.releases import comparison
from rhs.intake.seeds import Seed
from rhs.warehouse import connection, dbt
from support.dbt_server import Forked


def _seeds_by_content(read_seed):
    known = {}

    def remembered(path, file, table, decimal):
        if not path.is_file() or path.stat().st_size > 400_000:
            return read_seed(path, file, table, decimal)
        key = path.read_bytes(), path.name, decimal
        if key not in known:
            seed = read_seed(path, file, table, decimal)
            if seed.faults or seed.warnings:
                return seed
            known[key] = seed.frame
        return Seed(table, file, known[key].copy())

    return remembered


def _templates_by_content(load_bytecode):
    known = {}

    def remembered(store, bucket):
        key = bucket.key, bucket.checksum
        if not known.get(key):
            load_bytecode(store, bucket)
            known[key] = bucket.code
        bucket.code = known[key]

    return remembered


@contextlib.contextmanager
def remembering():
    """Tests that start rhs as a process of its own run it with none of this."""
    with contextlib.ExitStack() as stack:
        for owner, name, quicker in [
            (inputs, "read_seed", _seeds_by_content),
            (comparison, "read_content", cache),
            (jinja2.FileSystemBytecodeCache, "load_bytecode", _templates_by_content),
            (typer.main, "get_command", cache),
            (vl_convert, "javascript_bundle", cache),
            # The other core has tests of its own to run. The builds, in dbt, keep all their threads.
            (connection, "SETTINGS", lambda usual: usual | {"threads": 1, "async_threads": 0}),
            (dbt, "Popen", lambda _: Forked),
        ]:
            stack.enter_context(mock.patch.object(owner, name, quicker(getattr(owner, name))))
        yield
