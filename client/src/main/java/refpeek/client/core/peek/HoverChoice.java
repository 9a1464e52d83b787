package refpeek.client.core.peek;

import refpeek.client.core.options.Trigger;

/** Whether resting on a link opens its peek: the site's trigger, unless the reader has said no. */
public final class HoverChoice {
  /** What the choice depends on in the browser. */
  public interface Device {
    /** Whether there is a mouse, and no other preview, such as Read the Docs', answers it. */
    boolean isFreeToHover();

    /** Returns what local storage has under the key, or "". */
    String stored(String key);

    /** Does nothing where storage is blocked. */
    void store(String key, String value);
  }

  /** Holds "on" or "off". Every later release has to read this. */
  private static final String KEY = "refpeek.hover";

  private final Trigger trigger;
  private final Device device;
  private boolean isTurnedOff;

  public HoverChoice(Trigger trigger, Device device) {
    this.trigger = trigger;
    this.device = device;
    isTurnedOff = isOffered() && device.stored(KEY).equals("off");
  }

  /** Whether the reader has a choice to make. */
  public boolean isOffered() {
    return trigger != Trigger.CLICK && device.isFreeToHover();
  }

  public boolean isOn() {
    return isOffered() && !isTurnedOff;
  }

  /** With hover off, icons are the only way to a peek, and so to turning it on again. */
  public boolean showsIcons() {
    return trigger != Trigger.HOVER || !isOn();
  }

  public void toggle() {
    isTurnedOff = !isTurnedOff;
    device.store(KEY, isTurnedOff ? "off" : "on");
  }
}
