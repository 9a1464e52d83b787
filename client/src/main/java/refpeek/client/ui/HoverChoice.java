package refpeek.client.ui;

import refpeek.client.config.ReadTheDocs;
import refpeek.client.config.Settings;
import refpeek.client.dom.Browser;

/** Whether resting on a link opens its peek: the site's trigger, unless the reader said no. */
final class HoverChoice {
  /** In local storage, with the value "off". Every later release has to read this. */
  private static final String KEY = "refpeek.hover";

  private final String trigger;
  private final ReadTheDocs readTheDocs;
  private boolean isOff;

  HoverChoice(Settings settings) {
    trigger = settings.text("trigger");
    readTheDocs = settings.readTheDocs;
    if (isOffered()) {
      Browser.succeeds(() -> isOff = Browser.stored(KEY).equals("off"));
    }
  }

  boolean isOffered() {
    return !trigger.equals("click")
        && Browser.matchesMedia("(hover:hover)")
        && !readTheDocs.showsItsOwnPreviews();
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
