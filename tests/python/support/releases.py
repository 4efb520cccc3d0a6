"""Workspaces that earlier releases wrote, as archives."""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from support.space import ROOT, Space


def unpack(archive, folder):
    with tarfile.open(archive) as files:
        files.extractall(folder, filter="data")
    return Space(folder)


def rhs_of(release, space):
    def rhs(*arguments):
        environment = os.environ | {"PYTHONPATH": str(release / "cli")}
        command = [sys.executable, "-m", "rhs", *arguments]
        subprocess.run(command, cwd=space.root, env=environment, check=True)

    return rhs


def write_archive(commit, archive, write):
    """Have that commit's rhs fill a workspace, and pack it."""
    with tempfile.TemporaryDirectory() as scratch:
        release, space = Path(scratch, "release"), Space(Path(scratch, "workspace"))
        source = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(source)) as files:
            files.extractall(release, filter="data")
        write(space, release)
        with tarfile.open(archive, "w:xz") as files:
            for name in ("seeds", "rhs.duckdb"):
                files.add(space.root / name, name, filter=_without_owner)


def _without_owner(member):
    member.uname = member.gname = ""
    return member
