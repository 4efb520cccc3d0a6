"""rhs upgrade"""

from rhs.commands.options import DecimalOption, DryRunOption, WorkspaceOption
from rhs.commands.progress import say
from rhs.workspace import Workspace


def upgrade(
    dry_run: DryRunOption = False, decimal: DecimalOption = None, workspace: WorkspaceOption = None
) -> None:
    """Take this release's corrections into the workspace's tables. Your own changes are kept."""
    from rhs.editing.session import open_session
    from rhs.editing.upgrade import upgrade_tables

    with open_session(Workspace.at(workspace), dry_run, say, decimal, is_upgrade=True) as session:
        upgrade_tables(session)
