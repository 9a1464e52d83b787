"""What a site leaves out of its peeks, and the blocks that it marks."""

from playwright.sync_api import expect

from harness import peek

RST = """
    :orphan:

    .. role:: peek-omit

    Tides
    =====

    .. container:: peek-block

       Twice a day. :peek-omit:`Unseen words.`

       .. _rst:

       It falls.

       .. rst-class:: peek-omit

       Unseen note.

       .. container:: advert

          Unseen advert.

    Unseen rest.
    """
MYST = """
    ---
    orphan: true
    ---
    # Tides

    :::{container} peek-block
    Twice a day. [Unseen words.]{.peek-omit}

    (myst)=
    It falls.

    {.peek-omit}
    Unseen note.
    :::

    Unseen rest.
    """


def test_prebuilt_peeks_show_the_marked_block_without_what_is_omitted(site, visit):
    site.write("index.rst", "Start\n=====\n\nSee :ref:`this <rst>` and :ref:`that <myst>`.")
    site.write("rst.rst", RST)
    site.write("myst.md", MYST)
    site.configure(
        extensions=["refpeek", "myst_parser"],
        myst_enable_extensions=["attrs_inline", "attrs_block", "colon_fence"],
        peek_content="div.body",
        peek_omit=".advert",
        peek_prebuild=True,
    )
    site.build()
    page = visit()
    requested = []
    page.on("request", lambda request: requested.append((request.method, request.url)))
    for name in "rst", "myst":
        html = (site.out / f"{name}.html").read_text()
        assert (html.count("data-peek-block"), html.count("data-peek-omit")) == (1, 2)
        window, frame = peek(page, f"a[href$='#{name}']")
        expect(frame.locator("body")).to_have_text("Twice a day. It falls.", use_inner_text=True)
        page.keyboard.press("Escape")
        window.wait_for(state="hidden")
    assert [url for method, url in requested if method == "GET" and url.endswith(".html")] == []
