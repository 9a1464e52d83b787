"""A site whose pages are finished by their scripts. The test serves npm's files in _static/npm."""

project = "Observatory"
extensions = ["sphinx_copybutton", "sphinx_design", "sphinx_togglebutton", "sphinxcontrib.mermaid"]
html_theme = "furo"

mathjax_path = "npm/mathjax4/tex-mml-chtml.js"
mathjax4_config = {
    "loader": {"paths": {"fonts": "/_static/npm/@mathjax"}},
    "tex": {"tags": "ams"},
}
mermaid_use_local = "npm/mermaid/dist/mermaid.esm.min.mjs"
