import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent))

project = "Tides"
version = "1"
copyright = "The refpeek project"
extensions = ["sphinx.ext.autodoc", "sphinx_design", "refpeek"]
numfig = True
mathjax_path = "/mathjax/es5/tex-mml-chtml.js"
