package refpeek.client.source;

import refpeek.client.config.Settings;

/** Chains the sources: each passes on to the next what it cannot serve. */
public final class Sources {
  public final Source page = new PageSource();

  /** Skips what was prebuilt, and so finds out whether the page and the anchor are there. */
  public final Source fetching;

  /** The source to ask first. */
  public final Source best;

  public final Editions editions;

  public Sources(Settings settings) {
    PageCache cache = new PageCache();
    String mode = settings.text("mode");
    Source embed =
        new EmbedSource(
            mode.equals("page") ? "" : settings.text("embedApi"), settings.origins, cache, page);
    fetching = new ExcerptSource(cache, settings.origins, mode, embed);
    best =
        mode.equals("page")
            ? page
            : settings.script == null
                ? fetching
                : new PrebuiltSource(settings.script, cache, mode.equals("auto"), fetching);
    editions = new Editions(settings.text("versions"), cache, settings.readTheDocs);
  }
}
