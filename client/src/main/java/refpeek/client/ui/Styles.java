package refpeek.client.ui;

import refpeek.client.build.Embedded;
import refpeek.client.config.Settings;
import refpeek.client.dom.Cleanup;
import refpeek.client.dom.Document;
import refpeek.client.dom.Dom;
import refpeek.client.dom.Element;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Sheet;

/** Gives a document refpeek's style sheet. */
final class Styles {
  private Styles() {}

  static void adopt(Document document, Settings settings, Cleanup cleanup) {
    String height = Regex.replace("\\d$", settings.text("iconHeight"), "$&px");
    String css = Embedded.css() + ":where(html){--sp-icon-height:" + height + "}";
    if (!document.canAdopt()) {
      Element style = Dom.append(document.getDocumentElement(), "style", "");
      style.setTextContent(css);
      cleanup.add(() -> style.remove());
      return;
    }
    // Unlike a style element, this passes style-src 'self' and survives a router's new head.
    Sheet sheet = document.getDefaultView().newSheet();
    sheet.replaceSync(css);
    document.adopt(sheet);
    cleanup.add(() -> document.unadopt(sheet));
  }
}
