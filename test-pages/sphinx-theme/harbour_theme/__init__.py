"""An example theme that depends on the refpeek package. Its defaults are in theme.conf."""

from pathlib import Path

from sphinx.application import Sphinx


def setup(app: Sphinx) -> dict[str, bool]:
    app.setup_extension("refpeek")
    app.add_html_theme("harbour", str(Path(__file__).with_name("harbour")))
    return {"parallel_read_safe": True, "parallel_write_safe": True}
