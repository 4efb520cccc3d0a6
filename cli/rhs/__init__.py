"""RHS: what prevention is worth."""

# Importing typing would be most of the time in which Ctrl-C is not yet caught.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from rhs.api import add_programme, check, compare, new, plan, programmes, results, run
    from rhs.errors import RhsError
    from rhs.project import VERSION

    __version__ = VERSION

__all__ = [
    "RhsError",
    "add_programme",
    "check",
    "compare",
    "new",
    "plan",
    "programmes",
    "results",
    "run",
]

_HOMES = {
    **{name: ("api", name) for name in __all__},
    "RhsError": ("errors", "RhsError"),
    "VERSION": ("project", "VERSION"),
    "__version__": ("project", "VERSION"),
}


def __getattr__(name: str) -> object:
    """The command line starts here too, so nothing is imported until it is asked for."""
    from importlib import import_module

    if name in ("api", "errors", "project"):
        return import_module(f"rhs.{name}")
    if name not in _HOMES:
        raise AttributeError(f"module 'rhs' has no attribute '{name}'")
    module, attribute = _HOMES[name]
    return getattr(import_module(f"rhs.{module}"), attribute)


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})
