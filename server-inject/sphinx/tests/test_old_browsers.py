"""Chromium, with what an older browser lacks taken away."""

import pytest
from playwright.sync_api import expect

from harness import DIST, peek

PAGE = """<!doctype html><meta charset=utf-8><title>Tides</title>
<header><nav><a href=index.html>The menu</a></nav></header>
<main><h1>Tides</h1><p>See <a id=link href=other.html#ebb>the ebb</a>.
<h2 id=ebb>Ebb</h2><p>It falls.<h2>Flood</h2><p>It rises.</main>"""


def write_site(tmp_path, bundle):
    out = tmp_path / "out"
    out.mkdir()
    (out / "bundle.js").write_text(bundle)
    (out / "index.html").write_text(f"{PAGE}<script src=bundle.js></script>")
    (out / "other.html").write_text(PAGE)


@pytest.mark.parametrize(
    "lack",
    [
        "delete window.BigInt64Array",
        "CSS.supports = function () { return false }",
        "delete window.CSS; delete window.Symbol",
    ],
)
def test_the_script_stands_aside_and_the_rest_of_a_bundle_runs(lack, tmp_path, visit):
    script = (DIST / "refpeek.js").read_text()
    # Playwright needs them back to ask the page anything.
    keep = "var kept = {BigInt64Array, Symbol}"
    rest = "Object.assign(window, kept); document.title = 'Ran ' + typeof refpeek"
    write_site(tmp_path, f"{keep}; {lack};\n{script}\n{rest}")
    assert visit().title() == "Ran undefined"


def test_without_has_the_whole_page_still_hides_the_menus(tmp_path, visit):
    script = (DIST / "refpeek.js").read_text()
    assert ":has(" in script
    unknown = script.replace(":has(", ":unknown(")
    write_site(tmp_path, f"window.refpeekConfig = {{mode: 'page'}};\n{unknown}")
    frame = peek(visit(), "#link")[1]
    expect(frame.get_by_text("It rises.")).to_be_visible()
    expect(frame.get_by_text("The menu")).to_have_count(1)
    expect(frame.get_by_text("The menu")).to_be_hidden()
