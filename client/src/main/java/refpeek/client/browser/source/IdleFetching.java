package refpeek.client.browser.source;

import java.util.List;
import java.util.function.Supplier;
import refpeek.client.browser.dom.Browser;
import refpeek.client.browser.dom.Cleanup;
import refpeek.client.browser.net.Network;
import refpeek.client.browser.net.Reply;
import refpeek.client.core.content.Intent;
import refpeek.client.core.prebuilt.FetchAhead;

/** Prefetches the prebuilt excerpts of the links in view, since no hover precedes a tap. */
final class IdleFetching {
  /**
   * Links that scroll past are not fetched: the page has to be still for this many milliseconds.
   */
  private static final int REST = 200;

  private IdleFetching() {}

  static void start(Supplier<List<String>> filesInView, Network network, Cleanup cleanup) {
    FetchAhead files =
        new FetchAhead(
            file ->
                network
                    .text(file, Intent.GUESS)
                    .map(reply -> reply instanceof Reply.Text text ? text.text().length() : 0));
    Cleanup resting = cleanup.part();
    Runnable lookSoon =
        () -> {
          resting.run();
          resting.after(REST, () -> resting.whenIdle(() -> files.want(filesInView.get())));
        };
    cleanup.listen(Browser.page(), "scroll", event -> lookSoon.run());
    // A router can change the page without a scroll, but only after a tap.
    cleanup.listen(Browser.page(), "click", event -> lookSoon.run());
    lookSoon.run();
  }
}
