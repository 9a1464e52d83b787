"""The settings of release 0.1.0, written out so that a rename in the sources still fails."""

import json

# What each attribute then does is shown by the tests in refpeek.pages.release.
SETTINGS = {
    "peek_selector": ("selector", "main a"),
    "peek_unselector": ("unselector", ".plain"),
    "peek_icon_element": ("icon-element", "span"),
    "peek_icon_height": ("icon-height", "2em"),
    "peek_preview_width": ("preview-width", 432),
    "peek_preview_height": ("preview-height", 234),
    "peek_offset_x": ("offset-x", 37),
    "peek_offset_y": ("offset-y", 45),
    "peek_open_delay": ("open-delay", 700),
    "peek_trigger": ("trigger", "both"),
    "peek_hover_delay": ("hover-delay", 900),
    "peek_close_delay": ("close-delay", 800),
    "peek_mode": ("mode", "page"),
    "peek_origins": ("origins", "https://docs.example/"),
    "peek_embed_api": ("embed-api", "/api/v3/embed/"),
    "peek_versions": ("versions", "/list.json"),
}
LABELS = [
    *("preview", "close", "back", "pin", "resize", "hover", "wholePage", "more", "open"),
    *("version", "home", "noPageThere", "noAnchorThere", "noPage", "noAnchor", "notHtml"),
    *("tooLarge", "timeOut", "offline", "failed"),
]


def test_every_released_setting_and_label_reaches_the_tag(newest_site):
    labels = {name: name.upper() for name in LABELS}
    values = {setting: value for setting, (_, value) in SETTINGS.items()}
    newest_site.configure(peek_labels=labels, **values)
    newest_site.build()

    options = newest_site.options()
    assert json.loads(options["labels"]) == labels
    for attribute, value in SETTINGS.values():
        assert options[attribute] == str(value)
