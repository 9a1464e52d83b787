# A site whose pages are finished by their scripts. The test serves npm's files in _static/npm.
site_name: Workshop
use_directory_urls: false
plugins: []
nav: [index.md, gears.md, repairs.md, bench.md]
theme:
  name: material
  font: false
  features: [content.code.annotate, content.code.copy]
  palette:
    - scheme: default
      toggle: { icon: material/weather-night, name: Dark }
    - scheme: slate
      toggle: { icon: material/weather-sunny, name: Light }
extra_javascript: [mathjax.js, _static/npm/mathjax/es5/tex-mml-chtml.js]
markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - pymdownx.arithmatex: { generic: true }
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences:
      custom_fences:
        - name: mermaid
          class: mermaid
          format: !!python/name:pymdownx.superfences.fence_code_format
  - pymdownx.tabbed: { alternate_style: true }
  - toc: { permalink: true }
