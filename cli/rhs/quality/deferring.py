"""Great Expectations imports SciPy's statistics and Altair for three expectations that no suite here has.

They take a third of its start-up, so it gets stand-ins that import them only if they are used.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType
from typing import Any


class _StandIn(ModuleType):
    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):  # The import system asks for these.
            raise AttributeError(name)
        _withdraw()
        return getattr(import_module(self.__name__), name)


@contextmanager
def unused_libraries_deferred() -> Iterator[None]:
    scipy = _StandIn("scipy")
    vars(scipy)["stats"] = _StandIn("scipy.stats")
    for stand_in in (scipy, _StandIn("altair")):
        sys.modules.setdefault(stand_in.__name__, stand_in)
    try:
        yield
    finally:
        _withdraw()


def _withdraw() -> None:
    for name in ("scipy", "altair"):
        if isinstance(sys.modules.get(name), _StandIn):
            del sys.modules[name]
