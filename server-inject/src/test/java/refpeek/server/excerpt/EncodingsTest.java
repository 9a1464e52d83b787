package refpeek.server.excerpt;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

final class EncodingsTest {
  private static final String PAGE = "<meta charset=koi8-r>é";

  @Test
  void theHeaderWinsOverThePageAndTheMarkOverBoth() {
    assertThat(Encodings.decode(PAGE.getBytes(UTF_8), "utf-8")).isEqualTo(PAGE);
    assertThat(Encodings.decode(PAGE.getBytes(UTF_16LE), "utf-16")).isEqualTo(PAGE);
    assertThat(Encodings.decode(("\ufeff" + PAGE).getBytes(UTF_8), "latin1")).isEqualTo(PAGE);
  }

  @Test
  void anUnknownHeaderIsIgnored() {
    assertThat(Encodings.decode("é".getBytes(UTF_8), "no such")).isEqualTo("é");
  }
}
