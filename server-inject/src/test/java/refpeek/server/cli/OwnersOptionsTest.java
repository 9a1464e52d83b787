package refpeek.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a site's owner corrects the rules, and holds a build to them. */
class OwnersOptionsTest {
  private static final String TAG =
      "<script src=refpeek.js data-content=.doc data-omit='.meta, [data-kind~=ad]'></script>";
  private static final String PAGE =
      """
      <main><p>JOIN US at <a href=b.html>the show</a>.</main>
      <div class=doc><h1>Anchors</h1><div class=meta><p id=stamp>LAST REVIEWED in May.</div>
      <p>See <a href=b.html#s>a section</a> and <a class=term href=b.html>a page</a>.
      <h2 id=s>Section <small data-peek-omit>NEW</small></h2><p>Its text.<p data-kind='small ad'>BUY <button>IT</button></p>
      <div data-peek-block><h3>Box</h3><p>It has <b id=word>words</b>.</div><p>After.</div>
      """;

  @TempDir Path root;

  private void write(String tag) throws IOException {
    for (String name : List.of("a.html", "b.html")) {
      Files.writeString(root.resolve(name), tag + PAGE);
    }
  }

  @Test
  void excerptGoesByThePagesTagUnlessAnOptionIsSet() throws IOException {
    write(TAG);
    assertThat(Run.refpeek("excerpt", root + "/b.html").out())
        .contains("Its text")
        .doesNotContainPattern("[A-Z]{2}");
    assertThat(Run.refpeek("excerpt", root + "/b.html", "--set", "omit=").out())
        .contains("REVIEWED")
        .doesNotContain("NEW");
  }

  @Test
  void excerptExplainsItsRuleAndWhatSendsItLive() throws IOException {
    write("<script src=theme.js></script>");
    assertThat(Run.refpeek("excerpt", "--explain", root + "/b.html#s").out())
        .contains("\"section\"", "goes live", "button", "omit");
    assertThat(Run.refpeek("excerpt", "--explain", root + "/b.html#word").out())
        .contains("\"marked-block\"", "stays still", "<h3>Box")
        .doesNotContain("After");
  }

  @Test
  void aPrebuildHasTheSameExcerptsUnderTheSameOptions() throws IOException {
    write("");
    Run.refpeek("inject", root, "--prebuild", "--set", "content=.doc");

    Run.refpeek(
        "inject",
        root,
        "--prebuild",
        "--set",
        "content=.doc",
        "--set",
        "omit=.meta, [data-kind~=ad]");

    assertThat(Files.readString(root.resolve("refpeek-excerpts/0.js")))
        .contains("Its text")
        .doesNotContain("JOIN", "REVIEWED", "BUY");
    assertThat(Run.refpeek("check", root).out()).contains("0 problems");
  }

  @ParameterizedTest
  @CsvSource({"content=main, 2", "only=.term, 2", "include=main a, 6", "icons=auto, 4"})
  void checkCountsTheLinksThatGetAPeek(String option, int peeks) throws IOException {
    // A link to the page that it is on gets none.
    for (String name : List.of("a.html", "c.html")) {
      Files.writeString(root.resolve(name), TAG + PAGE);
    }
    Files.writeString(root.resolve("b.html"), "<h2 id=s>S</h2><p>Text.");
    assertThat(Run.refpeek("check", root, "--set", option).out())
        .contains(peeks + " links get a peek.");
  }

  @Test
  void aLinkIntoWhatIsOmittedHasAnEmptyPeek() throws IOException {
    write(TAG);
    Files.writeString(root.resolve("c.html"), "<p>See <a href=b.html#stamp>this</a>.");
    assertThat(Run.refpeek("check", root).out()).contains("empty peek: b.html#stamp");
  }

  @Test
  void aBadSelectorOnATagGetsOneMessage() throws IOException {
    write("<script src=refpeek.js data-omit='p..x'></script>");
    assertThat(Run.refpeek("check", root).err().lines())
        .singleElement()
        .asString()
        .contains("omit", "p..x");
  }

  @Test
  void aBaselinePassesOverOldProblemsWhereverTheyMove(@TempDir Path elsewhere) throws IOException {
    String old = "<p><a href=gone.html>Old</a>";
    Files.writeString(root.resolve("a.html"), old);
    Path baseline =
        Files.writeString(
            elsewhere.resolve("known.json"), Run.refpeek("check", root, "--json").out());
    Files.writeString(root.resolve("a.html"), "\n\n" + old);
    assertThat(Run.refpeek("check", root, "--baseline", baseline).out())
        .contains("0 problems. 1 ignored.");
    Files.writeString(root.resolve("a.html"), old + "<a href=lost.html>New</a>");
    assertThat(Run.refpeek("check", root, "--baseline", baseline).out())
        .contains("lost.html")
        .doesNotContain("gone.html");
    assertThat(Run.refpeek("check", root, "--baseline", root.resolve("a.html")).err())
        .contains("a.html: is no output of");
  }

  @ParameterizedTest
  @CsvSource({"old/*, 0", "**/a.html, 0", "gone.html, 0", "new/*, 1"})
  void aGlobPassesOverAPageOrATarget(String glob, int problems) throws IOException {
    Files.writeString(
        Files.createDirectory(root.resolve("old")).resolve("a.html"),
        "<p><a href=../gone.html#x>Old</a>");
    assertThat(Run.refpeek("check", root, "--ignore", glob).out())
        .contains("checked: " + problems + " problem");
  }

  @Test
  void aSiteThatLoadsNoRefpeekFailsWhereThatIsRequired() throws IOException {
    write(TAG);
    assertThat(Run.refpeek("check", root, "--require-script").out())
        .contains("a.html:1: the page does not load refpeek");
    write("");
    Run.refpeek("inject", root);
    assertThat(Run.refpeek("check", root, "--require-script").out()).contains("0 problems");
  }

  @Test
  void aPageThatCannotBeReadNeverEndsInNoProblems() throws IOException {
    Files.writeString(root.resolve("a.html"), "<div>".repeat(6000));
    assertThat(Run.refpeek("check", root).out())
        .contains("1 file could not be read")
        .doesNotContain("0 problems");
  }
}
