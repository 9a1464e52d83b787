"""Puts the script into the site, and one tag for it on each page."""

from __future__ import annotations

import hashlib
import os
import shutil
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from sphinx.application import Sphinx

from . import listed, options, room
from .builders import root_of, website_builder
from .tag import READ_THE_DOCS_META, SCRIPT, for_page

# In a folder of its own, no static file of the theme or the site overwrites it.
STATIC_PATH = "refpeek/refpeek.js"
SHEET_PATH = "refpeek/" + room.SHEET.name


def register(app: Sphinx) -> None:
    # As a setting, the digest makes Sphinx rewrite the pages and their ?v= for a new script.
    app.add_config_value("refpeek_digest", hashlib.sha256(SCRIPT.read_bytes()).hexdigest(), "html")
    app.connect("builder-inited", _install, priority=900)


def _install(app: Sphinx) -> None:
    builder = website_builder(app)
    if builder is None:
        return
    # When a theme loads the extension, the builder has already noted the settings, without ours.
    builder.build_info = builder.create_build_info()

    copy = Path(app.outdir, "_static", STATIC_PATH)
    copy.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(SCRIPT, copy)

    attributes = options.attributes(builder)
    narrow = listed.narrow if listed.start_marking(app) else dict[str, str]
    sheet = room.sheet_for(narrow(attributes))
    copy.with_name(room.SHEET.name).write_text(sheet, encoding="utf-8")

    def add_tag(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
        inherited = _remove_other_copies(context["script_files"])
        own = for_page(attributes, root_of(builder, page))
        # Ahead of other scripts, since the first copy to run is the one that counts.
        tag: dict[str, Any] = {**narrow({**inherited, **own}), "defer": "defer", "priority": 400}
        builder.add_js_file(STATIC_PATH, **tag)
        builder.add_css_file(SHEET_PATH)
        context["refpeek"] = True
        if os.environ.get("READTHEDOCS") == "True":
            context["metatags"] = context.get("metatags", "") + READ_THE_DOCS_META

    app.connect("html-page-context", add_tag, priority=900)


def _remove_other_copies(scripts: list[Any]) -> dict[str, str]:
    """Take out the copies that a theme or ``html_js_files`` added, and return their options."""
    inherited: dict[str, str] = {}
    for script in list(scripts):
        url = str(getattr(script, "filename", script) or "")
        if urlsplit(url).path.rpartition("/")[2] == SCRIPT.name:
            scripts.remove(script)
            for name, value in getattr(script, "attributes", {}).items():
                if name.startswith("data-"):
                    inherited[name] = value
    return inherited
