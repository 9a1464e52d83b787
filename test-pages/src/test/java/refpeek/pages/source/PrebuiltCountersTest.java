package refpeek.pages.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.pages.support.ChromiumTest;
import refpeek.pages.support.Served;

class PrebuiltCountersTest extends ChromiumTest {
  @Test
  void anExcerptThatThePageNumbersIsTakenFromThePage(@TempDir Path root) throws Exception {
    Files.writeString(
        root.resolve("index.html"), "<!doctype html><p>See <a id=link href=t.html#x>it</a>.");
    Files.writeString(
        root.resolve("t.html"),
        "<!doctype html><style>main{counter-reset:claim}p::before{counter-increment:claim;content:counter(claim)}</style>"
            + "<main><p>One is so.<p>Two is so.<p id=x>Three is so.</main>");
    Served.prebuild(root);
    site.mount("/built/", root);
    visit("/built/index.html");
    peek("#link");
    until(
        "document.querySelector('.sp-iframe').contentDocument.body.style.counterReset == 'claim 2'");
    assertThat(site.requests).contains("/built/refpeek-excerpts/0.js", "/built/t.html");
  }
}
