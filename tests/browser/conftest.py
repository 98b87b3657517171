"""Real Chromium, real Pyodide, and the built site under a sub-path of a host with no headers."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from browser.driver import App
from browser.hosts import PlainHandler
from tools.server import serving
from tools.steps import DIST
from tools.system import find_chromium

PATIENCE_MS = 90_000


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    if not (DIST / "index.html").exists():
        pytest.fail("the site is not built: run `python build.py test`")
    folder = tmp_path_factory.mktemp("published")
    shutil.copytree(DIST, folder / "some" / "course")
    return folder


@pytest.fixture(scope="session")
def site(published):
    with serving(published, handler=PlainHandler) as address:
        yield f"{address}some/course/"


@pytest.fixture(scope="session")
def open_site(published):
    """The same from a host that allows cross-origin reads, as GitHub Pages does."""
    with serving(published) as address:
        yield f"{address}some/course/"


@pytest.fixture(scope="module")
def chromium():
    with sync_playwright() as playwright:
        expect.set_options(timeout=PATIENCE_MS)
        # Playwright hides scrollbars, which most desktops show.
        yield playwright.chromium.launch(
            executable_path=find_chromium(), ignore_default_args=["--hide-scrollbars"]
        )


@pytest.fixture
def new_page(chromium):
    """Pages that fail the test if a script throws, or if they ask anything of another machine."""
    contexts, faults = [], []

    def note_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "http://localhost:", "data:", "blob:")):
            faults.append(request.url)

    def note_message(message):
        if "Content Security Policy" in message.text and "sandbox" not in message.text:
            faults.append(message.text)

    def make(**options):
        context = chromium.new_context(**{"viewport": {"width": 1280, "height": 900}, **options})
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", note_request)
        context.on("console", note_message)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        contexts.append(context)
        return context.new_page()

    yield make
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def app(new_page, site):
    return App(new_page(permissions=["clipboard-read", "clipboard-write"]), site)


@pytest.fixture
def course(tmp_path, new_page):
    """Open a page with this body, on a second origin."""
    with serving(tmp_path) as address:

        def visit(body):
            head = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>'
            (tmp_path / "index.html").write_text(head + body, encoding="utf-8")
            page = new_page()
            page.goto(address.replace("127.0.0.1", "localhost"))
            return page

        yield visit
