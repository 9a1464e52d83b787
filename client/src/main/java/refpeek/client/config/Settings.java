package refpeek.client.config;

import org.jspecify.annotations.Nullable;
import refpeek.client.dom.Browser;
import refpeek.client.dom.Data;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Texts;
import refpeek.client.options.Option;
import refpeek.client.options.Syntax;
import refpeek.client.options.Validator;

/** The options in force on this page. */
public final class Settings implements Syntax {
  public final Labels labels;
  public final Origins origins;
  public final ReadTheDocs readTheDocs = new ReadTheDocs();
  public final @Nullable Element script;

  private final Data values = Browser.newData();

  /** Reads the defaults, both configuration objects and the script tag; later ones win. */
  public Settings(@Nullable Element script) {
    for (Option option : Option.all()) {
      values.put(option.name, option.fallback);
    }
    Data globals = (Data) Browser.window();
    Data legacy = globals.get("sphinxPeekConfig");
    if (legacy != null) {
      readSphinxPeek(legacy);
    }
    read(globals.get("refpeekConfig"), true);
    if (script != null) {
      // The tag of a theme's bundle has attributes that are none of our business.
      read(((Data) script).get("dataset"), script.matches("[src*=refpeek]"));
    }
    labels = new Labels(text("labels"));
    origins = new Origins(text("origins"));
    this.script = script;
  }

  public String text(String name) {
    return values.text(name);
  }

  public int number(String name) {
    return (int) values.number(name);
  }

  private void readSphinxPeek(Data legacy) {
    set("selector", legacy, "selector");
    set("unselector", legacy, "notSelector");
    set("iconElement", legacy, "iconType");
    set("previewWidth", legacy, "width");
    set("previewHeight", legacy, "height");
    set("openDelay", legacy, "openDelay");
    Data offset = legacy.get("offset");
    if (offset != null) {
      set("offsetX", offset, "left");
      set("offsetY", offset, "top");
    }
    values.put("iconOpen", legacy.text("iconOpen"));
    values.put("iconClose", legacy.text("iconClose"));
  }

  private void read(@Nullable Data config, boolean isAllOurs) {
    if (config != null) {
      Texts names = config.keys();
      for (int i = 0; i < names.getLength(); i++) {
        String name = names.get(i);
        if (values.has(name) || (isAllOurs && !name.equals("prebuilt"))) {
          set(name, config, name);
        }
      }
    }
  }

  private void set(String name, Data config, String key) {
    if (config.has(key)) {
      String value = config.isObject(key) ? Browser.toJson(config.value(key)) : config.text(key);
      String problem = Validator.problem(name, value, this);
      if (problem == null) {
        values.put(name, value);
      } else {
        Browser.warn(name.equals(key) ? problem : key + ": " + problem);
      }
    }
  }

  @Override
  public boolean matches(String pattern, String text) {
    return Regex.findsExactCase(pattern, text);
  }

  @Override
  public boolean isSelector(String text) {
    return Browser.succeeds(() -> Browser.document().getDocumentElement().matches(text));
  }
}
