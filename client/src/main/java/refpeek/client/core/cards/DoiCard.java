package refpeek.client.core.cards;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refpeek.client.core.fetch.Problem;
import refpeek.client.core.json.Json;
import refpeek.client.rules.text.Address;
import refpeek.client.rules.text.TextTools;
import refpeek.client.rules.text.Words;

/** A work with a DOI, from the CSL JSON that doi.org gives by content negotiation. */
final class DoiCard implements ServiceCard {
  private static final String DOI =
      "^https?://(?:dx\\.|www\\.)?doi\\.org/(10\\.[\\d.]+(?:/|%2F)[^?#]+).*";
  private static final int MOST_AUTHORS = 10;

  private final TextTools tools;

  DoiCard(TextTools tools) {
    this.tools = tools;
  }

  @Override
  public @Nullable Request requestFor(Address link) {
    return tools.finds(DOI, link.href())
        ? new Request(
            tools.replace(DOI, link.href(), "https://doi.org/$1"),
            "application/vnd.citationstyles.csl+json")
        : null;
  }

  @Override
  public @Nullable Problem problemOf(Answer answer) {
    // The DOI exists, but its agency has no metadata, or none in this format.
    return answer.status() == 204 || answer.status() == 406 ? Problem.EMPTY : answer.problem();
  }

  @Override
  public Outcome cardOf(Address link, Answer answer) {
    Json work = answer.json();
    String title = richText(first(work.get("title")));
    if (title.isEmpty()) {
      return new Outcome.Failure(Problem.MALFORMED);
    }
    String venue = first(work.get("container-title"));
    String year = Words.before(',', first(work.get("issued").get("date-parts")));
    // Abstracts come as JATS, and often open with a heading that says "Abstract".
    String summary =
        tools.replace("^\\s*<(jats:)?title>[^<]*</(jats:)?title>", work.text("abstract"), "");
    String paragraphs =
        tools.replace("&lt;/?(jats:)?(p|title|sec)( [^>]*)?>", richText(summary), "\u0001");
    StringBuilder html =
        new StringBuilder(Html.paragraph("sp-card-title", title))
            .append(
                Html.paragraph(
                    "sp-card-authors",
                    Html.of(
                        namesOf(
                            work.get(work.get("author").items().isEmpty() ? "editor" : "author")))))
            .append(
                Html.paragraph(
                    "sp-card-facts",
                    Html.row(
                        richText(venue.isEmpty() ? work.text("publisher") : venue),
                        Html.of(year))));
    Words.between("\u0001", paragraphs)
        .forEach(text -> html.append(Html.paragraph("", text.trim())));
    return new Card(plainText(title), "DOI", html.toString());
  }

  /** Some agencies give a list where CSL has one value. */
  private static String first(Json field) {
    return field.items().isEmpty() ? field.text() : field.items().get(0).text();
  }

  private static String namesOf(Json people) {
    List<String> names = new ArrayList<>();
    for (Json person : people.items()) {
      List<String> words = new ArrayList<>();
      for (String part : List.of("literal", "name", "given", "non-dropping-particle", "family")) {
        words.addAll(Words.of(person.text(part)));
      }
      names.add(String.join(" ", words));
    }
    return names.size() > MOST_AUTHORS
        ? String.join(", ", names.subList(0, MOST_AUTHORS)) + ", …"
        : String.join(", ", names);
  }

  /** Keeps the few inline tags and the entities that such fields may have. All else is text. */
  private String richText(String field) {
    String html = tools.replace("&amp;(amp|lt|gt|quot|#\\d+);", Html.of(field), "&$1;");
    html =
        tools.replace(
            "&lt;(/?)(?:jats:)?(?:(i)(?:talic)?|(b)(?:old)?|(su[bp]))>", html, "<$1$2$3$4>");
    return tools.replace(
        "&lt;/?(scp|mml:\\w+|jats:(?!(p|title|sec)[ >])[\\w-]+)( [^>]*)?/?>", html, "");
  }

  private String plainText(String html) {
    return tools
        .replace("<[^>]*>", html, "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }
}
