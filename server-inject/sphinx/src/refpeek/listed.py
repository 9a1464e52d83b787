"""``peek_roles`` and ``peek_domains``: limits peeks to the links that they list."""

from __future__ import annotations

from functools import partial

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.docutils import is_role_registered

from . import kinds, xrefs

logger = logging.getLogger(__name__)

CLASS = "peek-listed"


def register(app: Sphinx) -> None:
    app.add_config_value("peek_roles", None, "html")
    app.add_config_value("peek_domains", None, "html")


def start_marking(app: Sphinx) -> bool:
    """Have the listed links marked as pages are written. Return whether anything is listed."""
    roles, domains = _names(app, "role"), _names(app, "domain")
    if not roles and not domains:
        return False
    app.add_post_transform(xrefs.RememberRoles)
    # Early, so that other extensions see the tree as it would have been.
    app.connect("doctree-resolved", partial(_mark, roles, domains), priority=1)
    return True


def narrow(attributes: dict[str, str]) -> dict[str, str]:
    """Return the tag's attributes, with ``only`` asking for a marked link as well."""
    only = attributes.get("data-only")
    both = f".{CLASS}:is({only}),:is({only}) .{CLASS}"
    return {**attributes, "data-only": both if only else f".{CLASS}"}


def _mark(
    roles: set[str], domains: set[str], app: Sphinx, doctree: nodes.document, docname: str
) -> None:
    for link, domain, role in xrefs.take_roles(doctree):
        is_listed = domain in domains or role in roles or f"{domain}:{role}" in roles
        if is_listed and CLASS not in link["classes"]:
            link["classes"].append(CLASS)


def _names(app: Sphinx, noun: str) -> set[str]:
    setting = f"peek_{noun}s"
    value = app.config[setting]
    text = "" if value is None else kinds.NAMES.to_text(value)
    if text is None:
        problem = f"must be {kinds.NAMES.words}, not {value!r}"
    else:
        exists = _is_role if noun == "role" else _is_domain
        unknown = [repr(name) for name in text.split() if not exists(app, name)]
        if not unknown:
            return set(text.split())
        problem = f"names an unknown {noun}: {', '.join(unknown)}"
    logger.warning("%s %s; it is ignored", setting, problem, type="refpeek", subtype="option")
    return set()


def _is_domain(app: Sphinx, name: str) -> bool:
    return any(domain.name == name for domain in app.env.domains.values())


def _is_role(app: Sphinx, name: str) -> bool:
    return (
        name in (xrefs.FOOTNOTE, xrefs.CITATION)
        or is_role_registered(name)
        or any(
            name in (role, f"{domain.name}:{role}")
            for domain in app.env.domains.values()
            for role in domain.roles
        )
    )
