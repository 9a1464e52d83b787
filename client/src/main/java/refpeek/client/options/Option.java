package refpeek.client.options;

import org.jspecify.annotations.Nullable;

/** One public option: its name, its default and what it accepts. */
public final class Option {
  // Kinds are the words of the error message. A kind with '|' lists the allowed values.
  public static final String SELECTOR = "a CSS selector";
  public static final String LENGTH = "a CSS length";
  public static final String ELEMENT = "an element name";
  public static final String SIZE = "a whole number above 0";
  public static final String DELAY = "a whole number, 0 or more";
  public static final String ADDRESS = "a URL";
  public static final String ADDRESSES = "a list of http or https URLs";
  public static final String OBJECT = "a JSON object";
  public static final String OFFSET = "a whole number";

  /** The name in camel case, as in {@code window.refpeekConfig}. */
  public final String name;

  /** The default; empty where the option is unset or detected. */
  public final String fallback;

  /** What the option accepts, in words. */
  public final String kind;

  Option(String name, String fallback, String kind) {
    this.name = name;
    this.fallback = fallback;
    this.kind = kind;
  }

  /** Returns every option, in the order of the manual. */
  public static Option[] all() {
    return new Option[] {
      new Option("selector", "", SELECTOR),
      new Option("unselector", ".toctree-wrapper a,.toc-tree a", SELECTOR),
      new Option("iconElement", "sup", ELEMENT),
      new Option("iconHeight", "1.5em", LENGTH),
      new Option("previewWidth", "500", SIZE),
      new Option("previewHeight", "300", SIZE),
      new Option("offsetX", "20", OFFSET),
      new Option("offsetY", "20", OFFSET),
      new Option("openDelay", "", DELAY),
      new Option("trigger", "click", "click|hover|both"),
      new Option("hoverDelay", "400", DELAY),
      new Option("closeDelay", "300", DELAY),
      new Option("labels", "", OBJECT),
      new Option("mode", "auto", "auto|excerpt|page"),
      new Option("origins", "", ADDRESSES),
      new Option("embedApi", "", ADDRESS),
      new Option("versions", "", ADDRESS),
    };
  }

  /** Returns the option with this camel-case name, or null. */
  public static @Nullable Option named(String name) {
    for (Option option : all()) {
      if (option.name.equals(name)) {
        return option;
      }
    }
    return null;
  }
}
