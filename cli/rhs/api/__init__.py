"""RHS from Python, for notebooks and scripts. `import rhs` offers these functions."""

from rhs.api.building import results, run
from rhs.api.checking import check
from rhs.api.comparing import compare
from rhs.api.making import new
from rhs.api.planning import add_programme, plan, programmes
from rhs.checking.result import CheckResult, Rewrite
from rhs.comparing.result import CompareResult
from rhs.new_scenario.result import NewResult

__all__ = [
    "CheckResult",
    "CompareResult",
    "NewResult",
    "Rewrite",
    "add_programme",
    "check",
    "compare",
    "new",
    "plan",
    "programmes",
    "results",
    "run",
]
