package refpeek.client.ui;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Box;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Data;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Event;
import refpeek.client.dom.Url;
import refpeek.client.dom.Urls;
import refpeek.client.dom.Window;
import refpeek.client.placement.Spot;
import refpeek.client.source.Load;

/**
 * The messages between a peek and a page in its frame that it cannot reach, as on {@code file:}.
 * This is the peek's end; {@link Guest} is the page's.
 */
final class GuestProtocol {
  // From the page.
  static final int READY = 1;
  static final int TOGGLE = 2;
  static final int ESCAPE = 3;
  static final int NAVIGATE = 4;
  static final int MOVED = 5;

  static final int POINT = 6;

  // To the page.
  static final int FOCUS = 7;

  /** Sent with one of the states of {@link Icons} added. */
  static final int SET_STATE = 8;

  private final Element frame;
  private final Peek peek;
  private final Data spots = Browser.newData();

  private final PeekContent content;

  private GuestProtocol(Element frame, Peek peek, PeekContent content) {
    this.content = content;
    this.frame = frame;
    this.peek = peek;
  }

  static void listen(Element frame, Peek peek, PeekContent content, Cleanup cleanup) {
    cleanup.listen(Browser.window(), "message", new GuestProtocol(frame, peek, content)::receive);
  }

  /** Starts a message about the link with this index in its document. */
  static Data message(int kind, int link) {
    Data message = Browser.newData();
    message.put("refpeek", kind);
    message.put("link", link);
    return message;
  }

  /** Returns the kind of a message that came from this sender, else 0. */
  static int kind(Event event, Window sender) {
    return event.getSource() == sender && event.hasData()
        ? (int) event.getData().number("refpeek")
        : 0;
  }

  private void receive(Event event) {
    int kind = kind(event, frame.getContentWindow());
    Data message = event.getData();
    if (kind == ESCAPE) {
      peek.escape();
    } else if (kind == NAVIGATE) {
      peek.navigate();
    } else if (kind == 0 || !Urls.isFile(peek.anchor.url)) {
      // A page on another site gets no say in what opens here.
      return;
    } else if (kind == READY) {
      content.ready(null, message.text("text"), Load.PAGE);
    } else {
      spots.put(message.text("link"), message);
      Url url = message.has("url") ? Urls.page(message.text("url")) : null;
      Anchor anchor = url == null ? null : new RemoteAnchor(url, message);
      if (kind == POINT) {
        peek.point(anchor, message.number("focus") > 0, message.number("opens") > 0);
      } else if (kind == TOGGLE && anchor != null) {
        peek.toggle(anchor);
      }
    }
  }

  /** A link in the page, known by what the page last said of it. */
  private final class RemoteAnchor extends Anchor {
    private final Data first;

    RemoteAnchor(Url url, Data message) {
      super(url, message.text("text"), message.value("link"));
      first = message;
    }

    @Override
    @Nullable Spot spot() {
      Data last = spots.value(first.text("link"));
      return last.has("box")
          ? new Spot(
              Geometry.of((Box) last.value("box")),
              Geometry.of((Box) last.value("icon")),
              last.number("rtl") > 0)
          : null;
    }

    @Override
    boolean isGone() {
      return !Dom.isInDocument(frame);
    }

    @Override
    void setState(int state) {
      send(SET_STATE + state);
    }

    @Override
    void focus() {
      send(FOCUS);
    }

    private void send(int kind) {
      if (!isGone()) {
        frame.getContentWindow().postMessage(message(kind, (int) first.number("link")), "*");
      }
    }
  }
}
