package refpeek.server.prebuild;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SpoolTest {
  @Test
  void itGivesBackWhatItTookInAnyOrderAndLeavesNoFile(@TempDir Path folder) throws IOException {
    try (Spool spool = new Spool(5, folder)) {
      Spool.Ticket inMemory = spool.put("ebb".getBytes(US_ASCII));
      Spool.Ticket first = spool.put("flood".getBytes(US_ASCII));
      Spool.Ticket second = spool.put("neap".getBytes(US_ASCII));
      assertThat(second.bytes()).asString(US_ASCII).isEqualTo("neap");
      assertThat(inMemory.bytes()).asString(US_ASCII).isEqualTo("ebb");
      assertThat(first.bytes()).asString(US_ASCII).isEqualTo("flood");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theFolderIsNeededOnlyOnceMemoryIsFull(@TempDir Path folder) throws IOException {
    try (Spool spool = new Spool(5, folder.resolve("missing"))) {
      spool.put(new byte[5]);
      assertThatThrownBy(() -> spool.put(new byte[1]))
          .hasMessageContainingAll("missing: cannot hold the excerpts", "java.io.tmpdir");
    }
  }
}
