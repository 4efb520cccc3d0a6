"""RHS from Python, for notebooks and scripts."""

from rhs.api.running import results, run

__all__ = ["results", "run"]
