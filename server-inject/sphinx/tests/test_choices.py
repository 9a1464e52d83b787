import pytest

from harness import links_with_icons

RST = """
    Start
    =====

    :ref:`yes-plain <target>`, :peek-off:ref:`no-role <target>`, :peek-off:py:func:`no_func`,
    :peek-on:`yes-url <https://elsewhere.test/>`, ``<a class="peek-off">``.

    .. rst-class:: peek-off

    :ref:`no-class <target>` :peek-on:ref:`yes-nearest <target>`

    .. container:: wide peek-off

       - :ref:`no-container <target>`

    .. _target:

    Target
    ------

    .. py:function:: no_func()
    """
MYST = """
    # Start

    [yes-plain](#target), [no-attribute](#target){.peek-off}, {peek-off}`no-url <index.html>`,
    {peek-off:ref}`no-role <target>`, [yes-url](https://elsewhere.test/){.peek-on}

    {.peek-off}
    {ref}`no-block <target>` {peek-on:ref}`yes-nearest <target>`

    :::{container} peek-off
    [no-container](#target)
    :::

    {.peek-off}
    ## Quiet

    [no-section](#target)

    (target)=
    ## Target
    """


def test_links_and_blocks_in_restructuredtext(site, visit):
    site.write("index.rst", RST)
    site.build("-n")
    page = visit()
    assert links_with_icons(page) == ["yes-plain", "yes-url", "yes-nearest"]
    assert page.locator("a", has_text="no-").count() == 3
    assert page.locator("a[data-peek=off]", has_text="no_func").count() == 1
    assert '<a class="peek-off">.' in page.inner_text("body")


def test_links_and_blocks_in_myst(newest_site, visit):
    (newest_site.source / "index.rst").unlink()
    newest_site.write("index.md", MYST)
    newest_site.configure(
        extensions=["myst_parser", "refpeek"],
        myst_enable_extensions=["attrs_inline", "attrs_block", "colon_fence"],
    )
    newest_site.build()
    page = visit()
    assert links_with_icons(page) == ["yes-plain", "yes-url", "yes-nearest"]
    assert page.locator("a", has_text="no-").count() == 6


@pytest.mark.parametrize("builder", ["html", "singlehtml"])
def test_a_pages_choice_is_for_that_page_alone(site, visit, builder):
    site.write(
        "index.rst",
        ":peek: off\n\n.. _top:\n\nStart\n=====\n\n:ref:`no <top>` :peek-on:ref:`yes <top>`\n\n"
        ".. toctree::\n\n   plain\n   off\n   on\n\n:ref:`no <top>`",
    )
    site.write("plain.rst", "Plain\n=====\n\n:ref:`plain <top>`")
    site.write("off.md", "---\npeek: off\n---\n# Off\n\n{ref}`no <top>`")
    site.write("on.md", "---\npeek: on\n---\n# On\n\n[on](https://elsewhere.test/)")
    site.configure(extensions=["myst_parser", "refpeek"])
    site.build(builder=builder)
    pages = ["index", "plain", "off", "on"] if builder == "html" else ["index"]
    found = [text for page in pages for text in links_with_icons(visit(f"{page}.html"))]
    assert found == ["yes", "plain", "on"]


def test_mistakes_are_named(site):
    site.write("index.rst", ":peek: never\n\nStart\n=====\n\n:peek-off:rfe:`x`")
    warnings = site.build(strict=False)
    assert "the field peek must be on or off, not 'never'" in warnings
    assert 'Unknown interpreted text role "peek-off:rfe"' in warnings


def test_prefix_goes_before_an_intersphinx_role(site):
    site.build()
    inventory = (site.out / "objects.inv").rename(site.source / "other.inv")
    site.write("index.rst", "Start\n=====\n\n:peek-on:external:ref:`target`")
    site.configure(
        extensions=["refpeek", "sphinx.ext.intersphinx"],
        intersphinx_mapping={"other": ("https://elsewhere.test/", inventory.name)},
    )
    site.build()
    assert 'data-peek="on" href="https://elsewhere.test/' in (site.out / "index.html").read_text()
