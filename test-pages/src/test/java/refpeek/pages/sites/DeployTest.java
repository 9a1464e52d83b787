package refpeek.pages.sites;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import refpeek.pages.support.RealSite;
import refpeek.pages.support.Served;
import refpeek.pages.support.Snapshot;

/** What a deploy of a real manual has to upload after an edit. */
@Tag("browser")
class DeployTest {
  @Test
  void anEditOfTheMostLinkedPageChangesFewFiles(@TempDir Path site) throws Exception {
    Served.prebuild(RealSite.POSTFIX.copyTo(site));
    Snapshot before = Snapshot.of(site);
    Path page = site.resolve("postconf.5.html");
    String text = Files.readString(page, ISO_8859_1);
    Files.writeString(page, text.replaceFirst("The recipient of", "Who gets"), ISO_8859_1);
    Served.prebuild(site);

    List<String> changed = Snapshot.of(site).changedSince(before);
    assertThat(changed).hasSizeBetween(3, before.hashes().size() / 20);
    assertThat(changed).filteredOn(name -> name.endsWith(".html")).containsOnly("postconf.5.html");
  }
}
