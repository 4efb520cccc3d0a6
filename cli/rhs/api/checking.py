"""rhs.check"""

from dataclasses import replace
from pathlib import Path

from rhs.api.arguments import Decimal, check_decimal, ignore
from rhs.checking.result import CheckResult


def check(
    *,
    workspace: Path | str | None = None,
    fix: bool = False,
    docs: Path | str | None = None,
    decimal: Decimal | None = None,
) -> CheckResult:
    """Check every input table as `rhs check` does, and return all faults and warnings at once.

    Faults in the tables are returned and not raised: look at the result's `passed` and `faults`.

    Args:
        workspace: The workspace's folder. By default the current one.
        fix: First rewrite the seeds in the form that plain dbt reads. The originals are kept.
        docs: A folder to write Great Expectations' Data Docs to.
        decimal: The decimal mark, for a file in which a number like 1,234 is ambiguous.

    Raises:
        RhsError: The workspace cannot be read at all, as when two files hold one table.
    """
    from rhs.checking.workspace import check_workspace, rewrite_seeds
    from rhs.storage.workspace import Workspace

    check_decimal(decimal)
    folder = Workspace.at(workspace)
    rewrite = rewrite_seeds(folder, decimal, ignore) if fix else None
    result = check_workspace(folder, decimal, None if docs is None else Path(docs))
    return replace(result, rewrite=rewrite)
