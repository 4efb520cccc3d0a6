"""A report in headless Chromium."""

import os
import re
import shutil
from contextlib import ExitStack, contextmanager

from playwright.sync_api import sync_playwright

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@contextmanager
def chromium():
    """The browser that RHS_BROWSER names, or one on PATH, or else Playwright's own."""
    names = [os.environ.get("RHS_BROWSER", ""), "chromium", "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@contextmanager
def opened(browser, path, width=1100, *, unfolded=True, plan=""):
    """The page with its charts drawn, and any appendix open. It must make no request and raise no error.

    Pages take turns in one tab, since a new tab costs more than the page does.
    """
    page = browser.contexts[0].pages[0] if browser.contexts else browser.new_page(offline=True)
    trouble = []
    listeners = {
        "request": lambda r: r.url.startswith((path.as_uri(), "blob:")) or trouble.append(r.url),
        "console": lambda m: m.type in ("error", "warning") and trouble.append(m.text),
        "pageerror": lambda error: trouble.append(str(error)),
        "dialog": lambda dialog: (trouble.append(dialog.message), dialog.dismiss()),
    }
    with ExitStack() as stack:
        for event, listener in listeners.items():
            page.on(event, listener)
            stack.callback(page.remove_listener, event, listener)
        page.set_viewport_size({"width": width, "height": 900})
        page.emulate_media(media="null")
        if page.url.startswith(path.as_uri()):  # A new plan in its address would not load it again.
            page.goto("about:blank")
        page.goto(path.as_uri() + (plan and f"#{plan}"))
        page.wait_for_selector("body[data-drawn]")
        if unfolded and page.locator("#appendix").count():
            page.click("#appendix > summary")
            page.wait_for_selector("body[data-drawn=all]")
            page.evaluate("scrollTo(0, 0)")
        yield page
    assert trouble == []


def printed_pages(page):
    return len(re.findall(rb"/Type /Page\b", page.pdf(format="A4")))
