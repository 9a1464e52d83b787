"""Follows docs/recipes.md, with the code as it stands there."""

import re
import shutil
import sys

from playwright.sync_api import expect

from harness import DIST, PROJECT, peek, run


def recipe(heading):
    text = (PROJECT / "docs/recipes.md").read_text(encoding="utf-8")
    return re.search(rf"(?s)## {heading}\n.*?```\w+\n(.*?)```", text)[1]


def test_zensical(tmp_path, visit):
    shutil.copytree(PROJECT / "test-pages/mkdocs-theme/docs", tmp_path / "docs")
    for name in "refpeek.js", "refpeek-room.css":
        shutil.copy(DIST / name, tmp_path / "docs")
    config = tmp_path / "zensical.toml"
    own = 'site_name = "Knots"\nsite_dir = "out"\ntheme.font = false\n'
    config.write_text(recipe("Zensical") + own)
    run(sys.executable, "-m", "zensical", "build", "--strict", "-f", config)
    body = peek(visit(), "a[href*='#bowline']")[1].locator("body")
    expect(body).to_contain_text("neither slips")
    assert "that slips" not in body.inner_text()


def test_github_pages_publishes_no_doctrees(newest_site, installed, tmp_path, monkeypatch):
    newest_site.source.rename(tmp_path / "docs")
    monkeypatch.chdir(tmp_path)
    arguments = re.search("sphinx-build (.*)", recipe("GitHub Pages"))[1].split()
    log = run(sys.executable, "-m", "sphinx", *arguments, PYTHONPATH=str(installed)).stdout
    assert (tmp_path / "site/refpeek-excerpts").is_dir()
    assert list((tmp_path / "site").rglob("*.doctree")) == []
    assert "pages already loading refpeek (" in log
