package refpeek.client.browser.frame;

import java.util.Iterator;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import refpeek.client.browser.dom.Documents;
import refpeek.client.browser.dom.DomNode;
import refpeek.client.browser.dom.Events;
import refpeek.client.browser.dom.JsValue;
import refpeek.client.browser.dom.Typesetters;
import refpeek.client.core.excerpt.Formulae;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.fetch.Later;
import refpeek.client.core.frame.CopyPolicy;
import refpeek.client.core.sites.Libraries;

/** Typesets an excerpt's formulae with its own page's MathJax or KaTeX, inside the frame. */
final class FormulaScripts {
  private final HTMLDocument frame;
  private final Iterator<Node> scripts;
  private final Later<Boolean> done = new Later<>();

  private FormulaScripts(HTMLDocument page, HTMLDocument frame) {
    this.frame = frame;
    scripts = DomNode.of(page.getDocumentElement()).all("script").iterator();
  }

  /** The result comes when the formulae are typeset. */
  static Later<Boolean> run(HTMLDocument page, HTMLDocument frame) {
    
    // Sites that use this hook call it in the same file in which they set their options.
    JsValue hook = JsValue.newObject();
    hook.putFunction("subscribe", listener -> {});
    JsValue.of(Documents.window(frame)).put(Libraries.MATERIAL_HOOK_NAME, hook.raw());
    FormulaScripts run = new FormulaScripts(page, frame);
    run.runRest();
    return run.done;
  }

  /** Runs the page's formula scripts one after the other, since options come before the library. */
  private void runRest() {
    while (scripts.hasNext()) {
      Node original = scripts.next();
      if (Formulae.isTypesetter(original)) {
        HTMLElement script =
            new MarkupCopy(frame, CopyPolicy.OWN, false).element(DomNode.element(original));
        script.setTextContent(original.text());
        script.addEventListener("load", event -> runRest());
        script.addEventListener("error", event -> runRest());
        frame.getHead().appendChild(script);
        if (script.hasAttribute("src")) {
          return;
        }
      }
    }
    if (Documents.hasWindow(frame)) {
      typeset(Documents.window(frame));
    }
  }

  private void typeset(Window window) {
    frame.dispatchEvent(Events.create("DOMContentLoaded", null));
    if (frame.querySelector(Libraries.TYPESET_FORMULA) == null) {
      Typesetters.runKatex(window);
    }
    Typesetters.afterMathJax(window, () -> done.complete(true));
  }
}
