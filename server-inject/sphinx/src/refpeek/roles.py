"""Roles that opt one link out or in: ``:peek-off:ref:`` and the like, and ``:peek-on:`` alone."""

from __future__ import annotations

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import CustomReSTDispatcher, ReferenceRole

from .choices import CLASSES


def register(app: Sphinx) -> None:
    for choice in CLASSES:
        app.add_role(choice, _UrlRole())
    # Sphinx removes dispatchers after each document. The last one enabled is asked first, so
    # our prefix can come before intersphinx's "external:".
    app.connect("source-read", lambda *_: _PrefixDispatcher().enable(), priority=900)


class _UrlRole(ReferenceRole):
    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        classes = [self.name.lower()]
        return [nodes.reference(self.rawtext, self.title, refuri=self.target, classes=classes)], []


class _PrefixDispatcher(CustomReSTDispatcher):
    """Runs ``peek-off:NAME`` as the role NAME, and adds the class to its nodes."""

    def role(self, role_name: str, *context: Any, **keywords: Any) -> Any:
        choice, _, name = role_name.partition(":")
        if choice not in CLASSES or not name:
            return super().role(role_name, *context, **keywords)
        inner, messages = super().role(name, *context, **keywords)
        if inner is None:
            return None, messages

        def with_choice(_prefixed_name: str, *arguments: Any, **keywords: Any) -> Any:
            made, problems = inner(name, *arguments, **keywords)
            for node in made:
                if isinstance(node, nodes.Element):
                    node["classes"].append(choice)
            return made, problems

        return with_choice, messages
