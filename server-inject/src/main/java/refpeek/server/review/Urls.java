package refpeek.server.review;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.stream.Stream;
import refpeek.server.links.Link;
import refpeek.server.site.UrlPath;

/** The addresses on the review's server. */
final class Urls {
  // No site's hidden files are served, so these names cannot be taken.
  static final String GALLERY = "/.review/";
  static final String STAGE_NAME = ".review-stage";

  static final String SCRIPT = GALLERY + "review.js";
  static final String STATUS = GALLERY + "status";
  static final String MENDED = GALLERY + "mended";

  static final String FROM = "from";
  static final String LINK_INDEX = "link";
  static final String TARGET = "target";

  private Urls() {}

  static String ofPage(String name) {
    return Stream.of(name.split("/")).map(UrlPath::encode).collect(joining("/", "/", ""));
  }

  static String of(Link link) {
    return "/" + link;
  }

  /** A stage is in its linking page's folder, where the relative addresses of that page work. */
  static String ofStage(LinkedTarget target, Trial trial) {
    String from = target.linkingPages().get(0);
    String page = ofPage(from);
    View view =
        about(target, trial)
            .with(FROM, from)
            .with(LINK_INDEX, Integer.toString(target.firstLinkIndex()));
    return page.substring(0, page.lastIndexOf('/') + 1) + STAGE_NAME + view.query();
  }

  static String ofMendReport(LinkedTarget target, Trial trial) {
    return MENDED + about(target, trial).query();
  }

  /** Reads the parameter {@link #TARGET}. */
  static Link parseTarget(String target) {
    String[] parts = target.split("#", 2);
    return new Link(parts[0], parts.length > 1 ? parts[1] : "");
  }

  private static View about(LinkedTarget target, Trial trial) {
    return new View(trial, Map.of(TARGET, target.link().toString()));
  }
}
