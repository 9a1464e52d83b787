package refpeek.client.source;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Data;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.DomNode;
import refpeek.client.dom.Element;
import refpeek.client.dom.Listener;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;
import refpeek.client.excerpt.PrebuiltAddress;

/** Shows the excerpts that {@code refpeek inject --prebuild} wrote, where they are current. */
final class PrebuiltSource implements Source {
  private final String root;

  private final String build;
  private final PageCache cache;
  private final boolean mayGoLive;
  private final Source next;

  /** Is 0 where there are none, and from the moment that one of them has proved stale. */
  private int files;

  /** Takes the script's tag, which is at the site's root and says "FILES-BUILD". */
  PrebuiltSource(Element script, PageCache cache, boolean mayGoLive, Source next) {
    Url address = Urls.page(script.attribute("src"));
    String stamp = script.attribute("data-prebuilt");
    root = address == null ? "" : Regex.replace("[^/]*$", address.getHref(), "");
    files = Browser.leadingNumber(stamp);
    build = Regex.replace(".*-", stamp, "");
    this.cache = cache;
    this.mayGoLive = mayGoLive;
    this.next = next;
  }

  @Override
  public void fill(Load load) {
    String link = load.url.getHref();
    if (files < 1 || !link.startsWith(root) || Urls.isReadingPage(load.url)) {
      next.fill(load);
      return;
    }
    String key =
        PrebuiltAddress.key(new DomNode(Browser.document()), link.substring(root.length()));
    String address = root + PrebuiltAddress.file(key, files) + "?v=" + build;
    if (Urls.isFile(load.url)) {
      // From the disk, a script is the only thing that can be read.
      Element script = Dom.append(Browser.document().getHead(), "script", "");
      Listener done =
          event -> {
            script.remove();
            Data file = ((Data) script).get("refpeek");
            show(load, key, file == null ? Browser.newData() : file, null);
          };
      load.cleanup.add(() -> script.remove());
      load.cleanup.listen(script, "load", done);
      load.cleanup.listen(script, "error", done);
      script.setAttribute("src", address);
    } else {
      Download download = cache.get(address, false);
      load.blankFrame(false);
      download.await(
          load.cleanup,
          () ->
              show(
                  load,
                  key,
                  Browser.parseJsonOrEmpty(
                      download.text.substring(PrebuiltAddress.PREFIX.length())),
                  download));
    }
  }

  private void show(Load load, String key, Data file, @Nullable Download download) {
    boolean isCurrent =
        file.number("format") == PrebuiltAddress.FORMAT && file.text("build").equals(build);
    Data excerpt = isCurrent ? file.value("excerpts").get(key) : null;
    if (excerpt != null) {
      Document page = Browser.parseHtml(excerpt.text("html"));
      Url url = excerpt.has("url") ? Urls.page(root + excerpt.text("url")) : load.url;
      if (url != null && !(mayGoLive && Liveness.isDrawnByScript(page.getBody()))) {
        ExcerptFrame.show(load, page, url, page.getBody(), excerpt.has("cut"));
        if (download != null && excerpt.has("size")) {
          Freshness.watch(load, url, excerpt.number("size"), download.request, () -> giveUp(load));
        }
        return;
      }
    }
    next.fill(load);
  }

  private void giveUp(Load load) {
    files = 0;
    load.receiver.renew();
  }
}
