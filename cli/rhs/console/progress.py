"""Progress and warnings, on stderr."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


def say(message: str) -> None:
    print(message, file=sys.stderr)


def warn(message: str) -> None:
    say(f"Warning: {message}")


@contextmanager
def spinner(*, enabled: bool = True) -> Iterator[Callable[[str], None]]:
    """Shows the step under way in a terminal, and nothing in a log."""
    if not (enabled and sys.stderr.isatty()):
        yield lambda message: None
        return
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True).status("") as status:
        yield lambda message: status.update(Text(message))
