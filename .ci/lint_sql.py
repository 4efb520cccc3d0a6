"""SQLFluff's own command, with the same findings in about half the time."""

import gc
from typing import Any
from unittest import mock

from sqlfluff.cli.commands import cli
from sqlfluff.utils.reflow import ReflowSequence

from rhs.stack import with_roomy_stack


class SharedLayout:
    """Four rules each work out the whole file's layout, and none changes it. Once is enough."""

    def __init__(self) -> None:
        self._work_out = ReflowSequence.from_root
        self._file = self._layout = None

    def __call__(self, root_segment: Any, config: Any) -> Any:
        if root_segment is not self._file:
            self._file, self._layout = root_segment, self._work_out(root_segment, config)
        return self._layout


if __name__ == "__main__":
    gc.set_threshold(2_000_000)  # Parsing allocates much, and frees little.
    with mock.patch.object(ReflowSequence, "from_root", SharedLayout()):
        with_roomy_stack(lambda: cli())()
