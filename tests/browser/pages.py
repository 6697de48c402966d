"""Opening a page of the built site."""

from playwright.sync_api import expect

UNFINISHED = """
    article .math:not(:has(mjx-container)),
    .pf-explorer:not([data-frames]),
    .pf-exercise[data-name]:not([data-awake]),
    #pf-practice:not(:has(.pf-skills)),
    #pf-readings:not(:has(form))
"""


def without_python(page):
    page.context.route(
        "**/worker.js", lambda route: route.fulfill(body="", content_type="text/javascript")
    )


def open_whole(page, site, source):
    """Open the page of a source file, and wait until each part of it is drawn.

    It does not wait for Playwright's "networkidle". On a busy computer that signal sometimes never
    comes, although every request has ended.
    """
    without_python(page)  # the practice page starts it at once, and there may be no Pyodide here
    page.goto(f"{site}/{source.parent.name}/{source.stem}.html")
    expect(page.locator(UNFINISHED)).to_have_count(0)
    page.evaluate("document.querySelectorAll('article details').forEach(d => d.open = true)")
    page.evaluate("document.body.offsetHeight, document.fonts.ready")  # a layout asks for the fonts
