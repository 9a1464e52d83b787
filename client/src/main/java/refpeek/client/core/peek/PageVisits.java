package refpeek.client.core.peek;

import refpeek.client.rules.text.Address;

/**
 * Distinguishes a router's navigation from a page that only rewrites its address, as for a tab, a
 * filter or a slide that it is showing already.
 */
final class PageVisits {
  private final Screen screen;
  private String route = "";
  private String entry = "";

  PageVisits(Screen screen) {
    this.screen = screen;
  }

  /** Whether the history has moved to another path or route since the last call. */
  boolean hasMovedOn() {
    Address address = screen.pageAddress();
    String routeNow = address.path() + (address.hasRoute() ? address.fragment() : "");
    String entryNow = screen.historyEntry();
    boolean hasMovedOn = !routeNow.equals(route) && !entryNow.equals(entry);
    route = routeNow;
    entry = entryNow;
    return hasMovedOn;
  }

  /** Returns a text that changes with the address, but not with an ordinary fragment. */
  String page() {
    Address address = screen.pageAddress();
    return address.hasRoute() ? address.href() : address.withoutFragment();
  }
}
