package refpeek.client.ui;

import refpeek.client.dom.Browser;

/** Whether resting on a link opens its peek: the site's trigger, unless the reader said no. */
final class HoverChoice {
  /** In local storage, with the value "off". Every later release has to read this. */
  private static final String KEY = "refpeek.hover";

  private final String trigger;
  private boolean isOff;

  HoverChoice(String trigger) {
    this.trigger = trigger;
    if (isOffered()) {
      Browser.succeeds(() -> isOff = Browser.stored(KEY).equals("off"));
    }
  }

  boolean isOffered() {
    return !trigger.equals("click") && !Browser.matchesMedia("(hover:none)");
  }

  boolean isOn() {
    return isOffered() && !isOff;
  }

  /** With hover off, icons are the only way to a peek, and so to turning it on again. */
  boolean showsIcons() {
    return !trigger.equals("hover") || !isOn();
  }

  void toggle() {
    isOff = !isOff;
    // Where storage is blocked, the choice lasts as long as the page.
    Browser.succeeds(() -> Browser.store(KEY, isOff ? "off" : "on"));
  }
}
