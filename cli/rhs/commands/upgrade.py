"""rhs upgrade"""

from rhs.console.changing import Writing
from rhs.console.options import DecimalOption


def upgrade(writing: Writing, decimal: DecimalOption = None) -> None:
    """Take this release's corrections into the workspace's tables. Your own changes are kept."""
    from rhs.editing.upgrade import upgrade_tables
    from rhs.report.terminal import printable

    with writing.session(decimal=decimal, is_upgrade=True) as session:
        upgrade_tables(session, lambda line: print(printable(line)))
