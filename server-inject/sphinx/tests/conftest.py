import os
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import sync_playwright

from harness import PIP, PROJECT, PYTHONS, Site, run, wheel

# Built and installed once, before the workers start, as that runs Maven.
INSTALLED = PROJECT / ".cache/sphinx-installed"


def pytest_sessionstart(session):
    if not hasattr(session.config, "workerinput"):
        shutil.rmtree(INSTALLED, ignore_errors=True)
        run(PROJECT / "bin/release")
        run(*PIP, "--target", INSTALLED, wheel(), PROJECT / "test-pages/sphinx-theme")


@pytest.fixture
def installed():
    """The folder that pip installed the wheel and the example theme to."""
    return INSTALLED


@pytest.fixture(params=PYTHONS)
def site(request, tmp_path, installed):
    """A one-page site, once for each Sphinx."""
    return Site(tmp_path, PYTHONS[request.param], [installed])


@pytest.fixture
def newest_site(tmp_path, installed):
    return Site(tmp_path, PYTHONS["newest"], [installed])


@pytest.fixture(scope="session")
def browser():
    shell = shutil.which(os.environ.get("CHROMIUM_SHELL", "chromium-headless-shell"))
    assert shell, "No chromium-headless-shell on the PATH. Run bin/setup, or set CHROMIUM_SHELL."
    with sync_playwright() as playwright:
        offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        yield playwright.chromium.launch(executable_path=shell, args=[offline, "--no-proxy-server"])


class Handler(SimpleHTTPRequestHandler):
    def translate_path(self, path):
        if path.startswith("/mathjax/"):
            self.directory = str(PROJECT / "test-pages/node_modules")
        return super().translate_path(path)

    def log_message(self, *_):
        pass


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a page of the test's site. The test fails if a script throws, or refpeek complains."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=tmp_path / "out"))
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    pages, messages, errors = [], [], []

    def open_page(path="index.html", **options):
        page = browser.new_page(viewport={"width": 1000, "height": 640}, **options)
        pages.append(page)
        page.set_default_timeout(15_000)
        page.on("console", lambda message: messages.append(message.text))
        page.on("pageerror", lambda error: errors.append(error.stack or error.message))
        page.goto(f"http://127.0.0.1:{server.server_port}/{path}")
        return page

    yield open_page
    for page in pages:
        page.close()
    server.shutdown()
    server.server_close()
    assert [message for message in messages if "refpeek" in message] == []
    assert errors == []
