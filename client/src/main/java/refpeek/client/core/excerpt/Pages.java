package refpeek.client.core.excerpt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.sites.Generators;
import refpeek.client.core.sites.Libraries;
import refpeek.client.core.text.Words;

/** Finds the parts of a page: its main content, and the element that a fragment names. */
public final class Pages {
  /** The elements that may style a page; see {@link #isPageStyle}. */
  public static final String STYLE_SHEET = "link[rel*=stylesheet],style";

  /** How a page marks its main content. */
  public static final String LANDMARK = "[role=main],main:not([hidden])";

  /** refpeek's own sheet, which keeps room for icons. */
  public static final String ROOM_SHEET = "link[href*=refpeek-room]";

  private Pages() {}

  /** Whether a {@link #STYLE_SHEET} applies to the whole page, and so goes with its excerpts. */
  public static boolean isPageStyle(Node sheet) {
    return sheet.closest("noscript,svg") == null && !sheet.is("[rel*=alternate]," + ROOM_SHEET);
  }

  /**
   * Whether a sheet or script passes its own page's content security policy, if that goes by
   * nonces. A prebuilt excerpt has none, where the host adds them as it sends a page.
   */
  public static boolean mayHaveNonce(Node element) {
    Node root = element.closest("html");
    return element.is("[nonce]") || root == null || root.first("[nonce]") == null;
  }

  /** Returns the element that holds what the page is about; at worst its body. */
  public static Node mainContent(Node body) {
    return body.remember("main content", () -> findMainContent(body));
  }

  private static Node findMainContent(Node body) {
    Node main = body.first(LANDMARK);
    if (main == null) {
      Node box = body.first(Generators.MAIN_CONTENT);
      main = belowBanner(box == null ? body : box);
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

  /** Returns the column with the page's own heading, if the box opens with the site's banner. */
  private static Node belowBanner(Node box) {
    Node banner = box.first("h1");
    Node heading = banner == null ? null : PageNames.behindBanner(banner);
    if (banner == null || heading == null || !box.contains(heading)) {
      return box;
    }
    Node column = PageNames.boxApart(heading, banner);
    if (!column.is("div,td,article,section") || column.first("p,pre,dl,li,table") == null) {
      return box;
    }
    // It is only the first of several sections if more than a footer follows.
    Node after = Nodes.next(column);
    boolean isLast =
        after == null
            || (Nodes.next(after) == null
                && (after.is(Nodes.NAVIGATION + ",address")
                    || (after.is("div") && after.first(Nodes.HEADING + ",p~p,pre,dl") == null)));
    return isLast ? column : box;
  }

  /** Returns the element that a URL's fragment names, in the order that browsers try. */
  public static @Nullable Node target(Node body, String fragmentAndDirective) {
    String fragment = body.replace(":~:.*", fragmentAndDirective, "");
    if (fragment.isEmpty()) {
      return null;
    }
    Node target = body.anchor(fragment);
    if (target != null) {
      return target;
    }
    String name =
        body.percentDecode(body.replace(Generators.PAGE_IN_FRAGMENT_PATTERN, fragment, ""));
    target = body.anchor(name);
    return target != null ? target : targetOfScript(body, name);
  }

  /** Returns what a fragment means to the page's scripts: a slide, or an equation. */
  private static @Nullable Node targetOfScript(Node node, String name) {
    Node body = node.is("html") ? node.first("body") : node.closest("body");
    if (body == null) {
      return null;
    }
    if (body.finds(Libraries.EQUATION_ID_PATTERN, name)) {
      return Formulae.labelled(body, body.replace(Libraries.EQUATION_ID_PATTERN, name, ""));
    }
    List<Node> slides = name.startsWith("/") ? body.all(Libraries.SLIDE) : List.of();
    if (slides.isEmpty()) {
      return null;
    }
    if (!body.finds("^/\\d+(/\\d+)*$", name)) {
      return body.anchor(name.substring(1));
    }
    Node slide = null;
    for (String number : Words.between("/", name)) {
      int index = Words.leadingNumber(number);
      if (index < slides.size()) {
        slide = slides.get(index);
        slides = slide.all("section");
      }
    }
    return slide;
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
}
