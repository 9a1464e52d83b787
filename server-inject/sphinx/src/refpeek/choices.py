"""Turns the ``peek-*`` classes, and a page's ``peek`` field, into ``data-peek*`` attributes."""

from __future__ import annotations

import re
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util import logging

from .builders import website_builder

logger = logging.getLogger(__name__)

CLASSES = ("peek-on", "peek-off")
# MyST's front matter is YAML, where on and off are booleans.
_FIELD_VALUES = {"on": "peek-on", "true": "peek-on", "off": "peek-off", "false": "peek-off"}
_ATTRIBUTES = {
    "peek-on": ("data-peek", "on"),
    "peek-off": ("data-peek", "off"),
    "peek-omit": ("data-peek-omit", ""),
    "peek-block": ("data-peek-block", ""),
}
_TAG_WITH_CLASS = re.compile(r'<\w[^<>]*\sclass="([^"]*peek-[^"]*)"')


def register(app: Sphinx) -> None:
    app.connect("doctree-resolved", _apply, priority=900)
    app.connect("html-page-context", _write_attributes)


def _apply(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    if website_builder(app) is None:
        for node in doctree.findall(nodes.Element):
            node["classes"] = [name for name in node["classes"] if name not in _ATTRIBUTES]
        return
    _apply_field(app, doctree, docname)
    # singlehtml nests each page in the one whose toctree lists it.
    for page in doctree.findall(addnodes.start_of_file):
        _apply_field(app, page, page["docname"])


def _apply_field(app: Sphinx, page: nodes.Element, docname: str) -> None:
    value = app.env.metadata.get(docname, {}).get("peek")
    if value is None:
        return
    choice = _FIELD_VALUES.get(str(value).lower())
    if choice is None:
        message = "the field peek must be on or off, not %r; it is ignored"
        logger.warning(message, value, location=docname, type="refpeek", subtype="field")
    else:
        _mark_own_content(page, choice)


def _mark_own_content(parent: nodes.Element, choice: str) -> None:
    for child in parent.children:
        if not isinstance(child, nodes.Element) or isinstance(child, addnodes.start_of_file):
            continue
        if _has_choice(child):
            continue
        if child.next_node(addnodes.start_of_file) is None:
            child["classes"].append(choice)
        else:
            _mark_own_content(child, choice)


def _has_choice(node: nodes.Element) -> bool:
    return any(name in CLASSES for name in node["classes"])


def _write_attributes(
    app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any
) -> None:
    # Docutils carries classes into HTML but no other attributes, and themes own the translator.
    if website_builder(app) is not None and "peek-" in context.get("body", ""):
        context["body"] = _TAG_WITH_CLASS.sub(_with_attributes, context["body"])


def _with_attributes(tag: re.Match[str]) -> str:
    attributes = dict(_ATTRIBUTES[name] for name in tag[1].split() if name in _ATTRIBUTES)
    return tag[0] + "".join(f' {name}="{value}"' for name, value in attributes.items())
