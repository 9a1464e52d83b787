package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Data;
import refpeek.client.dom.Document;
import refpeek.client.dom.Element;
import refpeek.client.dom.Elements;
import refpeek.client.dom.Event;
import refpeek.client.dom.Urls;
import refpeek.client.dom.Window;
import refpeek.client.placement.Rect;
import refpeek.client.placement.Spot;
import refpeek.client.source.FramedPage;

/** What refpeek does on a page that is shown in a peek which cannot reach into it. */
final class Guest implements Host {
  private final Document document = Browser.document();
  private final Window reader = Browser.window().getParent();
  private final Surface surface;
  private @Nullable LinkAnchor expanded;

  Guest(Settings settings, Cleanup cleanup) {
    surface = new Surface(document, settings, this, cleanup);
    FramedPage.present(document, cleanup);
    // Any site can frame a page on the web, so such a page gives away neither title nor links.
    if (Urls.isFile(Browser.window().getLocation())) {
      surface.scan(document);
      cleanup.listen(Browser.window(), "message", this::receive);
      cleanup.listen(Browser.window(), "scroll", event -> reportMove());
      cleanup.listen(Browser.window(), "resize", event -> reportMove());
      Data ready = GuestProtocol.message(GuestProtocol.READY, 0);
      ready.put("text", FramedPage.title(document));
      send(ready);
    }
  }

  @Override
  public void point(@Nullable Anchor anchor) {}

  @Override
  public void toggle(Anchor anchor, boolean byKeyboard) {
    Data message = describe(GuestProtocol.TOGGLE, anchor);
    message.put("keyboard", byKeyboard ? 1 : 0);
    send(message);
  }

  @Override
  public boolean escape() {
    send(GuestProtocol.message(GuestProtocol.ESCAPE, 0));
    return true;
  }

  @Override
  public void navigate() {
    send(GuestProtocol.message(GuestProtocol.NAVIGATE, 0));
  }

  private void receive(Event event) {
    int kind = GuestProtocol.kind(event, reader);
    LinkAnchor anchor =
        kind == 0 ? null : surface.anchor(links().get((int) event.getData().number("link")));
    if (anchor == null) {
      return;
    }
    if (kind == GuestProtocol.FOCUS) {
      anchor.focus();
      return;
    }
    anchor.setExpanded(kind == GuestProtocol.EXPAND);
    if (kind == GuestProtocol.EXPAND) {
      expanded = anchor;
    }
  }

  private void reportMove() {
    if (expanded != null) {
      send(describe(GuestProtocol.MOVED, expanded));
    }
  }

  private Data describe(int kind, Anchor anchor) {
    Data message = GuestProtocol.message(kind, links().indexOf((Element) anchor.key));
    message.put("url", anchor.url.getHref());
    message.put("text", anchor.text);
    Spot spot = anchor.spot();
    if (spot != null) {
      message.put("box", describe(spot.link));
      message.put("icon", describe(spot.icon));
      message.put("rtl", spot.rightToLeft ? 1 : 0);
    }
    return message;
  }

  private static Data describe(Rect rect) {
    Data box = Browser.newData();
    box.put("left", rect.left);
    box.put("top", rect.top);
    box.put("right", rect.right);
    box.put("bottom", rect.bottom);
    return box;
  }

  private Elements links() {
    return document.querySelectorAll("a");
  }

  private void send(Data message) {
    reader.postMessage(message, "*");
  }
}
