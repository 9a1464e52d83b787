package refpeek.client.excerpt;

import org.jspecify.annotations.Nullable;

/** Finds the parts of a page: its main content, and the element that a fragment names. */
public final class Pages {
  private Pages() {}

  /** Returns the element that holds what the page is about; at worst its body. */
  public static Node mainContent(Node body) {
    Node main = body.first("[role=main],main:not([hidden])");
    if (main == null) {
      // Doxygen, Sphinx before landmarks, and what hand-written pages tend to use.
      main = body.first("div.header+div.contents,div.body,div#content,div#main,div#main-content");
    }
    if (main == null) {
      main = body;
    }
    // Many themes keep their sidebars inside the landmark, beside one article.
    Node title = main.first("article h1");
    Node article = title == null ? null : title.closest("article");
    return article != null
            && !main.is("article,article *")
            && main.first("article~article,main>p") == null
        ? article
        : main;
  }

  /** Returns the element that a URL's fragment names, in the order that browsers try. */
  public static @Nullable Node target(Node body, String fragmentAndDirective) {
    String fragment = body.replace(":~:.*", fragmentAndDirective, "");
    if (fragment.isEmpty()) {
      return null;
    }
    Node target = body.anchor(fragment);
    // Sphinx 9's singlehtml writes "#document-page#id".
    return target != null
        ? target
        : body.anchor(body.percentDecode(body.replace("^document-[^#]*#(?=.)", fragment, "")));
  }

  /** Returns the address that a redirect stub sends its readers to, or "" for any other page. */
  public static String redirect(Node root) {
    // A page with sections is no stub, though it may send away readers who have scripts off.
    Node refresh =
        root.first((root.first("h2") == null ? "" : "head>") + "meta[http-equiv=refresh]");
    String content = refresh == null ? "" : refresh.attribute("content");
    // A page that stays for ten seconds or more is there to be read.
    String pattern =
        "^\\s*\\d(?:\\.\\d*)?\\s*[;, ]\\s*(?:url\\s*=\\s*)?['\"]?(?!url\\s*=)([^'\"\\s].*?)['\"]?\\s*$";
    return root.finds(pattern, content) ? root.replace(pattern, content, "$1") : "";
  }

  /** Whether a script element loads or sets up MathJax or KaTeX. */
  public static boolean isFormulaScript(Node script) {
    return script.is("[src]")
        ? script.finds("mathjax|katex|auto-render|tex-\\w*-?(chtml|svg)", script.attribute("src"))
        : script.finds(
            "MathJax\\s*=|MathJax\\.Hub|renderMathInElement|katex\\.render", script.text());
  }
}
