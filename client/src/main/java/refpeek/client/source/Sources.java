package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Element;

/** Chains the sources: each passes on to the next what it cannot serve. */
public final class Sources {
  public final Source page = new PageSource();

  /** The source to ask for all of an excerpt that was cut. */
  public final Source uncut;

  /** The source to ask first. */
  public final Source best;

  public Sources(String mode, Origins origins, String embedApi, @Nullable Element script) {
    PageCache cache = new PageCache();
    boolean mayGoLive = mode.equals("auto");
    Source excerpts =
        new ExcerptSource(
            cache, origins, mayGoLive, new EmbedSource(embedApi, origins, cache, page));
    uncut = mode.equals("page") ? page : excerpts;
    best =
        uncut == page || script == null
            ? uncut
            : new PrebuiltSource(script, cache, mayGoLive, uncut);
  }
}
