import pytest

from support.browser import opened
from support.planner import link


@pytest.fixture(scope="session")
def planner(once, built):
    """The shipped planner's file."""
    space = once("planner", lambda own: built.rhs("planner", "-o", own.root / "min planerare.html"))
    return space.root / "min planerare.html"


@pytest.fixture
def planning(browser, planner, built):
    """The planner, opened by a link with these fields."""

    def show(fields=None, width=1300):
        plan = "" if fields is None else link(built, "sweden_programmes", {"lang": "en"} | fields)
        return opened(browser, planner, width, plan=plan)

    return show
