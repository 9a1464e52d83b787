package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.config.Settings;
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
  private final boolean isOnDisk = Urls.isFile(Browser.window().getLocation());
  private final Surface surface;
  private @Nullable LinkAnchor expanded;

  Guest(Settings settings, Cleanup cleanup) {
    surface = new Surface(document, settings, new HoverChoice(settings), this, cleanup);
    FramedPage.present(document, cleanup);
    // Any site can frame a page on the web, so such a page gives away neither title nor links.
    if (isOnDisk) {
      surface.keeper.start();
      cleanup.listen(Browser.window(), "message", this::receive);
      cleanup.listen(Browser.window(), "scroll", event -> reportMove());
      cleanup.listen(Browser.window(), "resize", event -> reportMove());
      Data ready = GuestProtocol.message(GuestProtocol.READY, 0);
      ready.put("text", FramedPage.title(document));
      send(ready);
    }
  }

  @Override
  public void point(@Nullable Anchor anchor, boolean byFocus, boolean opens) {
    if (isOnDisk) {
      Data message =
          anchor == null
              ? GuestProtocol.message(GuestProtocol.POINT, -1)
              : describe(GuestProtocol.POINT, anchor);
      message.put("focus", byFocus);
      message.put("opens", opens);
      send(message);
    }
  }

  @Override
  public void move(double x, double y) {}

  @Override
  public void toggle(Anchor anchor) {
    if (isOnDisk) {
      send(describe(GuestProtocol.TOGGLE, anchor));
    }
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
    anchor.setState(kind - GuestProtocol.SET_STATE);
    if (kind != GuestProtocol.SET_STATE + Icons.CLOSED) {
      expanded = anchor;
      reportMove();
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
      message.put("rtl", spot.rightToLeft);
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
