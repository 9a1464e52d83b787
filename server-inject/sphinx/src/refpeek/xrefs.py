"""Finds the domain and the role of each link, which Sphinx drops when it resolves one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.transforms.post_transforms import SphinxPostTransform

# These links have no role, so they are given one.
FOOTNOTE = "footnote"
CITATION = "citation"


class RememberRoles(SphinxPostTransform):
    """Wraps each cross-reference. A class would not do: an unresolved one may become bare text."""

    # Before the resolvers of MyST, intersphinx and Sphinx.
    default_priority = 8

    def run(self, **_: Any) -> None:
        for xref in list(self.document.findall(addnodes.pending_xref)):
            domain = xref.get("refdomain") or ""
            role = CITATION if domain == "citation" else xref.get("reftype", "")
            wrapper = nodes.inline(peek_domain=domain, peek_role=role)
            xref.parent.replace(xref, wrapper)
            wrapper.append(xref)


def take_roles(doctree: nodes.document) -> Iterator[tuple[nodes.Element, str, str]]:
    """Remove the wrappers, and yield each link with every domain and role that it counts for."""
    for wrapper in [node for node in doctree.findall(nodes.inline) if "peek_role" in node]:
        for link in wrapper.findall(nodes.reference):
            if wrapper["peek_role"] != "myst":
                yield link, wrapper["peek_domain"], wrapper["peek_role"]
            if wrapper["peek_role"] in ("any", "myst"):
                yield from ((link, domain, role) for domain, role in _resolved_roles(link))
        wrapper.parent.replace(wrapper, wrapper.children)
    for link in doctree.findall(nodes.reference):
        # MyST resolves a link within its page while it reads.
        if link.get("id_link"):
            yield link, "std", "ref"
    for note in doctree.findall(nodes.footnote_reference):
        yield note, "", FOOTNOTE


def _resolved_roles(link: nodes.reference) -> Iterator[tuple[str, str]]:
    """Read the resolved domain and role from the text's classes, such as ``py py-func``."""
    for text in link.findall(nodes.Element, include_self=False):
        for name in text["classes"]:
            domain, _, role = ("std-doc" if name == "doc" else name).partition("-")
            if role and (domain == "std" or domain in text["classes"]):
                yield domain, role
