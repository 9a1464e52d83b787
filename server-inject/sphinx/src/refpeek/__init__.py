"""Link previews for Sphinx sites: add ``"refpeek"`` to ``extensions``."""

from __future__ import annotations

from importlib.metadata import version
from typing import Any

from sphinx.application import Sphinx

from . import choices, options, roles, script

__version__ = version("refpeek")


def setup(app: Sphinx) -> dict[str, Any]:
    # A theme calls this after config-inited, so nothing here may wait for that event.
    options.register(app)
    script.register(app)
    choices.register(app)
    roles.register(app)
    return {"version": __version__, "parallel_read_safe": True, "parallel_write_safe": True}
