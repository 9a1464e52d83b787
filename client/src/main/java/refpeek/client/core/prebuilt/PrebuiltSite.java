package refpeek.client.core.prebuilt;

import org.jspecify.annotations.Nullable;
import refpeek.client.core.json.Json;
import refpeek.client.rules.text.Address;
import refpeek.client.rules.text.TextTools;
import refpeek.client.rules.text.Words;

/**
 * The prebuilt excerpts of one site, as its script's tag announces them.
 *
 * @param root the site's address, up to a slash
 * @param build a hash of the pages that the excerpts were made from
 */
public record PrebuiltSite(String root, int files, String build) {
  /**
   * One excerpt.
   *
   * @param html a document with the page's styles, and the excerpt as its body
   * @param movedTo the page that a redirect stub led to, from the site's root, or ""
   * @param needsPage whether the page's scripts matter to it; see {@link Liveness}
   * @param pageSize the page's length in bytes when the excerpt was made, or 0 if that is unknown
   * @param corrections the {@link Corrections#stamp} of the options that it was made with
   */
  public record Entry(
      String html,
      String movedTo,
      boolean isCut,
      boolean needsPage,
      int pageSize,
      String corrections) {}

  /**
   * Returns the site, or null if the tag announces no excerpts.
   *
   * @param atRoot an address in the site's top folder, such as the injected script's
   * @param stamp the tag's {@code data-prebuilt}: "FILES-BUILD"
   */
  public static @Nullable PrebuiltSite of(Address atRoot, String stamp) {
    int files = Words.leadingNumber(stamp);
    return files < 1 ? null : new PrebuiltSite(atRoot.folder(), files, Words.after('-', stamp));
  }

  /** Returns the name of the link's excerpt, or null if the link leads out of the site. */
  public @Nullable String keyOf(Address link, TextTools tools) {
    return link.href().startsWith(root)
        ? PrebuiltAddress.key(tools, link.href().substring(root.length()))
        : null;
  }

  /** Returns the address of the file that holds this key. */
  public String fileOf(String key) {
    return root + PrebuiltAddress.file(key, files) + "?v=" + build;
  }

  /** Returns an excerpt, or null if the file lacks it or is of another format or build. */
  public @Nullable Entry read(Json file, String key) {
    Json entry = file.get("excerpts").get(key);
    boolean isCurrent =
        file.get("format").number() == PrebuiltAddress.FORMAT && file.text("build").equals(build);
    return isCurrent && entry.exists()
        ? new Entry(
            entry.text("html"),
            entry.text("url"),
            entry.has("cut"),
            entry.has("live"),
            (int) entry.get("size").number(),
            entry.text("options"))
        : null;
  }
}
