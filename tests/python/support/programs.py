"""Programs that some tests need beside Python. .ci/install-programs gets them on Debian."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest


def program(*names):
    if not (path := next(filter(None, map(shutil.which, names)), None)):
        pytest.skip(f"It needs {names[0]}.")
    return path


def in_firefox(addresses, expression):
    orders = {"executablePath": program("firefox", "firefox-esr")}
    orders |= {"addresses": addresses, "expression": expression}
    command = ["node", Path(__file__).with_name("firefox.js")]
    return json.loads(subprocess.check_output(command, input=json.dumps(orders).encode()))


def recalculated(paths, folder):
    """The workbooks as LibreOffice saves them. It works out every formula that has no stored value."""
    command = [
        program("soffice", "libreoffice"),
        f"-env:UserInstallation={(folder / 'user').as_uri()}",
    ]
    command += ["--headless", "--convert-to", "xlsx", "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True)
    return [folder / path.name for path in paths]
