"""Installing the wheel is what every other test starts with; here are the other ways."""

import re
import shutil
import zipfile

import pytest
from playwright.sync_api import expect

from harness import DIST, PIP, PROJECT, peek, run, wheel

VERSION = "9.8.7"


def build_products(folder, names):
    patterns = [
        "node_modules",
        ".git",
        ".*cache",
        "__pycache__",
        "refpeek.js",
        "refpeek.jar",
        "dist",
    ]
    # Only a module's "target" is Maven's output: a Java package has that name too.
    if "pom.xml" in names:
        patterns.append("target")
    return shutil.ignore_patterns(*patterns)(folder, names)


@pytest.fixture
def clone(tmp_path):
    """The project's sources, with another version in the one place that sets it."""
    clone = tmp_path / "clone"
    shutil.copytree(PROJECT, clone, ignore=build_products)
    pom = clone / "pom.xml"
    pom.write_text(re.sub("<revision>[^<]*", f"<revision>{VERSION}", pom.read_text()))
    return clone


def assert_works(packages, site, visit, version=VERSION):
    assert (packages / "refpeek/refpeek.jar").is_file()
    assert (packages / f"refpeek-{version}.dist-info").is_dir()
    site.packages = [packages]
    site.build()
    page = visit()
    assert page.evaluate("refpeek.version") == version
    expect(peek(page, "a")[1].locator("body")).to_contain_text("Found it.")


def test_git_url(clone, tmp_path, newest_site, visit):
    git = ["git", "-C", clone, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    run(*git, "init")
    run(*git, "add", ".")
    run(*git, "commit", "--no-gpg-sign", "-m", "Test")
    url = f"git+{clone.as_uri()}#subdirectory=server-inject/sphinx"
    run(*PIP, "--target", tmp_path / "packages", url)
    assert_works(tmp_path / "packages", newest_site, visit)


def test_sdist_and_wheel_need_no_java(tmp_path, newest_site, visit):
    version = wheel().name.split("-")[1]
    with zipfile.ZipFile(wheel()) as files:
        assert "refpeek/LICENSE" in files.namelist()
    for file in wheel(), DIST / f"refpeek-{version}.tar.gz":
        packages = tmp_path / f"from{file.suffix}"
        run(*PIP, "--target", packages, file, PATH=str(DIST))
        shutil.rmtree(newest_site.out, ignore_errors=True)
        assert_works(packages, newest_site, visit, version)


def test_missing_maven_is_said_plainly(clone, tmp_path):
    source = clone / "server-inject/sphinx"
    done = run(*PIP, "--target", tmp_path / "packages", source, check=False, PATH=str(tmp_path))
    assert done.returncode != 0
    assert "needs Maven and JDK 17 or later, but mvn is not on the PATH" in done.stdout
    assert "Traceback" not in done.stdout
