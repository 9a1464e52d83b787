"""peek_roles and peek_domains."""

import zlib

from bs4 import BeautifulSoup

from harness import links_with_icons

RST = """
    Start
    =====

    :ref:`ref <target>` :doc:`doc <notes>` :numref:`numref %s <table>` :term:`term <ebb>`
    :func:`func <height>` :knob:`knob <gain>` :any:`any-func <height>` :any:`any-doc <notes>`
    :any:`any-ref <target>` :func:`far` :external:py:func:`external <far>` [#note]_ [Cite]_
    :peek-on:doc:`on <notes>` :peek-off:term:`off <ebb>`

    .. container:: inner

       :term:`inner-term <ebb>` :ref:`inner-ref <target>`

    .. _target:

    Target
    ------

    .. py:class:: Tide
    .. py:function:: height(tide: Tide, at: Unresolved)
    .. knob:: gain
    .. glossary::

       ebb
          It falls.

    .. _table:
    .. list-table:: Heights

       * - 1

    .. [#note] A note.
    .. [Cite] A book.
    .. toctree::
       :hidden:

       notes
    """
MYST = """
    (notes-top)=
    # Notes

    [md-ref](#target) [md-local](#notes-top) [md-doc](index.rst) [md-func](#height)
    {term}`md-term <ebb>`
    """
INVENTORY = b"# Sphinx inventory version 2\n# Project: far\n# Version: 1\n# zlib\n"


def write_manual(site, **settings):
    site.write("index.rst", RST)
    site.write("notes.md", MYST)
    site.write("knobs.py", "def setup(app): app.add_object_type('knob', 'knob')")
    site.packages = [*site.packages, site.source]
    entries = zlib.compress(b"far py:function 1 far.html#far -\n")
    (site.source / "far.inv").write_bytes(INVENTORY + entries)
    site.configure(
        extensions=["refpeek", "myst_parser", "sphinx.ext.intersphinx", "knobs"],
        intersphinx_mapping={"far": ("https://elsewhere.test/", "far.inv")},
        numfig=True,
        **settings,
    )


def listed(site):
    pages = [(site.out / name).read_text() for name in ("index.html", "notes.html")]
    links = BeautifulSoup("".join(pages), "html.parser").select(site.options()["only"])
    return ", ".join(link.text for link in links)


def test_each_build_lists_the_links_of_its_roles_and_domains(site):
    write_manual(site, peek_roles=["ref", "footnote", "knob"])
    site.build()
    assert listed(site) == "ref, knob, any-ref, [1], inner-ref, md-ref, md-local"
    site.build("-Dpeek_roles=doc,numref,citation,py:class")
    assert listed(site) == "doc, numref 1, any-doc, [Cite], on, Tide, md-doc"
    site.build("-Dpeek_roles=term", "-Dpeek_domains=py")
    assert listed(site) == (
        "term, func, any-func, far(), external, off, inner-term, Tide, md-func, md-term"
    )


def test_only_narrows_further_and_a_links_own_choice_wins(newest_site, visit):
    write_manual(newest_site, peek_roles=["term"], peek_only=".inner, a[href$=height]")
    newest_site.build(builder="singlehtml")
    assert links_with_icons(visit()) == ["on", "inner-term"]
