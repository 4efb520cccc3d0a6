"""RHS: what prevention is worth."""

from rhs.api import results, run
from rhs.errors import RhsError
from rhs.project import VERSION

__version__ = VERSION

__all__ = ["RhsError", "results", "run"]
