# A site whose theme bundles refpeek. Copy refpeek.js to theme/js/ before you build it.
site_name: Knots
theme:
  name: mkdocs
  custom_dir: theme
  highlightjs: false
extra:
  refpeek:
    preview-width: 420
