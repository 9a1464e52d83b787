"""Link previews for documentation sites: a Sphinx extension, an MkDocs plugin and a command."""

from __future__ import annotations

from importlib.metadata import version
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sphinx.application import Sphinx

__version__ = version("refpeek")


def setup(app: Sphinx) -> dict[str, Any]:
    # Imported late, since those who use MkDocs or the command need not have Sphinx.
    from . import choices, listed, options, prebuild, roles, script, targets

    app.require_sphinx("5.3")
    # A theme calls this after config-inited, so nothing here may wait for that event.
    for part in options, listed, script, choices, roles, targets, prebuild:
        part.register(app)
    return {"version": __version__, "parallel_read_safe": True, "parallel_write_safe": True}
