package refpeek.server.excerpt;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class EncodingsTest {
  private static final String PAGE = "<meta charset=koi8-r>é";

  @Test
  void theHeaderWinsOverThePageAndTheMarkOverBoth() {
    assertThat(Encodings.decode(PAGE.getBytes(UTF_8), "utf-8")).isEqualTo(PAGE);
    assertThat(Encodings.decode(PAGE.getBytes(UTF_16LE), "utf-16")).isEqualTo(PAGE);
    assertThat(Encodings.decode(("\ufeff" + PAGE).getBytes(UTF_8), "latin1")).isEqualTo(PAGE);
  }

  @ParameterizedTest
  @CsvSource({
    "EUC-KR, x-windows-949",
    "TIS-620, x-windows-874",
    "windows-1255, windows-1255",
    "windows-1256, windows-1256",
    "windows-1258, windows-1258"
  })
  void theJarsTablesAgreeWithAFullJdk(String label, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder all = new StringBuilder();
    for (char character = 0; character < Character.MAX_VALUE; character++) {
      if (encoder.canEncode(character)) {
        all.append(character);
      }
    }
    byte[] bytes = all.toString().getBytes(charset);
    assertThat(Encodings.decode(bytes, label)).isEqualTo(new String(bytes, charset));
  }

  @Test
  void aStrayLeadByteSwallowsNoMarkup() {
    byte[] bytes = {(byte) 0xb0, '<', 'p', '>', (byte) 0xb0};
    assertThat(Encodings.decode(bytes, "euc-kr")).isEqualTo("\ufffd<p>\ufffd");
  }

  @Test
  void anUnknownHeaderIsIgnored() {
    assertThat(Encodings.decode("é".getBytes(UTF_8), "no such")).isEqualTo("é");
  }
}
