package refpeek.client.browser.page;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Events;
import refpeek.client.core.excerpt.Node;

/** On a touch screen, opens the peek of a link with no icon when a finger stays on it. */
final class LongPress {
  /** In milliseconds. Phones open their own menu at about the same time. */
  private static final int DURATION = 450;

  /** A finger that moves further than this is scrolling. */
  private static final int SLACK = 10;

  private final Predicate<Node> needsIt;
  private final Consumer<Node> open;
  private final Cleanup press = new Cleanup();
  private boolean hasOpened;

  LongPress(Predicate<Node> needsIt, Consumer<Node> open) {
    this.needsIt = needsIt;
    this.open = open;
  }

  void listen(Window window, Cleanup cleanup) {
    cleanup.add(press::run);
    cleanup.listen(window, "pointerdown", (MouseEvent down) -> begin(window, down));
    cleanup.listen(window, "keydown", event -> hasOpened = false);
  }

  /** Whether this click is only the finger leaving the screen after a long press. */
  boolean endsWithThisClick() {
    boolean ends = hasOpened;
    hasOpened = false;
    return ends;
  }

  private void begin(Window window, MouseEvent down) {
    press.run();
    hasOpened = false;
    HTMLElement element = Events.isByTouch(down) ? Events.closest(down, "a[href]") : null;
    Node link = element == null ? null : DomNode.of(element);
    if (link == null || !needsIt.test(link)) {
      return;
    }
    press.after(DURATION, () -> finish(link));
    // The phone's own menu would cover the peek. A long press on the window's title still gives it.
    for (String type : List.of("contextmenu", "dragstart")) {
      press.listen(
          window,
          type,
          event -> {
            event.preventDefault();
            finish(link);
          });
    }
    press.listen(window, "pointerup", event -> press.run());
    press.listen(window, "pointercancel", event -> press.run());
    press.listen(
        window,
        "pointermove",
        (MouseEvent move) -> {
          if (Math.abs(move.getClientX() - down.getClientX())
                  + Math.abs(move.getClientY() - down.getClientY())
              > SLACK) {
            press.run();
          }
        });
  }

  private void finish(Node link) {
    if (!hasOpened) {
      hasOpened = true;
      open.accept(link);
    }
  }
}
