package refpeek.client.source;

import refpeek.client.dom.Browser;
import refpeek.client.dom.Data;
import refpeek.client.dom.Document;
import refpeek.client.dom.DomNode;
import refpeek.client.dom.Element;
import refpeek.client.dom.Elements;
import refpeek.client.dom.Listener;
import refpeek.client.dom.Regex;
import refpeek.client.dom.Window;
import refpeek.client.excerpt.Pages;

/** Typesets an excerpt's formulae with its own page's MathJax or KaTeX, inside the frame. */
final class Formulae {
  private static final String TYPESET = "mjx-container,.katex,.MathJax";

  private Formulae() {}

  /** Calls back when the formulae are typeset, or at once if there is nothing to do. */
  static void typeset(Document page, Document frame, Runnable done) {
    Element body = frame.getBody();
    if (body.querySelector(TYPESET) == null
        && (body.querySelector(".math,math,script") != null
            || Regex.finds("\\\\[(\\[]|\\\\begin|\\$[^$]+\\$", body.getTextContent()))) {
      // Material for MkDocs has sites hook their set-up to this, in the same file as their options.
      Data hook = Browser.newData();
      hook.putFunction("subscribe", unused -> {});
      ((Data) frame.getDefaultView()).put("document$", hook);
      runFrom(page.querySelectorAll("script"), 0, frame, done);
    } else {
      done.run();
    }
  }

  /** Runs the page's formula scripts one after the other, as options come before the library. */
  private static void runFrom(Elements scripts, int start, Document frame, Runnable done) {
    for (int i = start; i < scripts.getLength(); i++) {
      Element original = scripts.get(i);
      if (Pages.isFormulaScript(new DomNode(original))) {
        Element script = new MarkupCopy(frame, false).element(original);
        script.setTextContent(original.getTextContent());
        int after = i + 1;
        Listener goOn = event -> runFrom(scripts, after, frame, done);
        script.addEventListener("load", goOn);
        script.addEventListener("error", goOn);
        frame.getHead().appendChild(script);
        if (script.matches("[src]")) {
          return;
        }
      }
    }
    Window window = frame.getDefaultView();
    if (window != null) {
      frame.dispatchEvent(Browser.newEvent("DOMContentLoaded", Browser.newData()));
      if (frame.querySelector(TYPESET) == null) {
        window.renderWithKatex();
      }
      window.afterMathJax(done::run);
    }
  }
}
