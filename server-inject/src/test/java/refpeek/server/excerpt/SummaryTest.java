package refpeek.server.excerpt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.client.core.excerpt.Excerpt;
import refpeek.client.core.excerpt.Node;
import refpeek.client.core.excerpt.Summary;
import refpeek.client.core.excerpt.Witnesses;
import refpeek.client.core.text.Address;

class SummaryTest {
  private static Excerpt summary(String html, String fragment, String ownWords) {
    return Summary.of(
        ParsedPage.parse("<main>" + html).excerpt(fragment, Excerpt.USUAL_LENGTH).excerpt(),
        ownWords);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<section id=x><h2>Ebb</h2><p>It falls.<p>Then it rises.</section> | EbbIt falls. | true",
        "<h2 id=x>Ebb</h2><p>It falls. | EbbIt falls. | false",
        "<dl><dt id=x>ebb(a)<dt>ebb(a, b)<dd><p>It falls.<pre>ebb(1)</pre></dl> | ebb(a)ebb(a, b)It falls. | true",
        "<dl><dt id=x>ebb<dd>It falls <em>fast</em>.<p>More.</dl> | ebbIt falls fast. | true",
        "<h2 id=x>Ebb</h2><pre>int ebb()</pre><p>New in version 2.<div><p>It falls.<p>More.</div> | Ebbint ebb()It falls. | true",
        "<h2 id=x>Ebb</h2><h3>Usage</h3><p>It falls. | EbbIt falls. | true",
        "<table><tr id=x><td>It falls here.<td>It rises there.</table> | It falls here.It rises there. | false",
        "<figure id=x><img src=a.png><figcaption>A curve.</figcaption></figure> | A curve. | false"
      })
  void itIsTheNameAndTheFirstParagraph(String html, String text, boolean goesOn) {
    Excerpt summary = summary(html, "x", "");
    assertThat(summary.body().text()).isEqualTo(text);
    assertThat(summary.isCut()).isEqualTo(goesOn);
  }

  @Test
  void aPagesOwnWordsTakeTheParagraphsPlaceAndStayText() {
    Excerpt summary = summary("<section><h1>Ebb</h1><p>It falls.</section>", "", "All <b>on it.");
    assertThat(summary.body().text()).isEqualTo("EbbAll <b>on it.");
    assertThat(summary.isCut()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "On ebbs., On tides., On ebbs.",
    "On tides., On tides., ''",
    "It falls and..., On tides., ''"
  })
  void theSitesWordsAndMadeUpOnesAreNotThePagesOwn(String target, String reading, String own) {
    assertThat(Summary.ownWordsOf(describedAs(target), describedAs(reading))).isEqualTo(own);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b.html c.html ./ ../ ../../other/            | /docs/ /docs/guide/b.html
          ../index.html ../#top b/                     | /docs/ /docs/guide/b/
          a.html #x reading.html b.html b.html#y c     | /docs/guide/b.html /docs/guide/c
          all.zip b.html?edit /logout //other.test/ c/ | /docs/guide/c/
          """)
  void theWitnessesAreTheHomePageAndAnotherPlainPage(String links, String paths) {
    ParsedPage page = ParsedPage.parse(links.replaceAll("\\S+", "<a href='$0'>link</a>"));
    assertThat(
            Witnesses.of(
                page.node(page.document().body()),
                new Address("https://site.test/docs/guide/a.html"),
                new Address("https://site.test/docs/guide/reading.html")))
        .map(Address::path)
        .containsExactly(paths.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"Home, On tides., true", "Home, At home., false", "Ebbs, On tides., false"})
  void aCopyOfThePageIsNoWitness(String title, String words, boolean shares) {
    Node witness = describedAs(words, title);
    assertThat(Witnesses.shares(witness, describedAs("On tides.", "Ebbs"), "On tides."))
        .isEqualTo(shares);
  }

  private static Node describedAs(String words, String title) {
    ParsedPage page =
        ParsedPage.parse(
            "<title>" + title + "</title><meta name=description content='" + words + "'>");
    return page.node(page.document().head());
  }

  private static Node describedAs(String words) {
    return describedAs(words, "Page");
  }
}
