site_name: Bakery
# Instant navigation only follows links that are in the sitemap, so this is the test server's address.
site_url: !ENV SITE_URL
use_directory_urls: false
plugins: []
nav: [index.md, dough.md, oven.md]
not_in_nav: /popups.md
theme:
  name: material
  font: false
  features: [navigation.instant, content.tooltips, content.footnote.tooltips]
  palette:
    - scheme: default
      toggle: { icon: material/weather-night, name: Dark }
    - scheme: slate
      toggle: { icon: material/weather-sunny, name: Light }
markdown_extensions:
  - admonition
  - attr_list
  - footnotes
  - pymdownx.superfences
  - pymdownx.tabbed: { alternate_style: true }
  - toc: { permalink: true }
