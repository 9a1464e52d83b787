package refpeek.client.core.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import refpeek.client.core.text.JvmText;

class CaptionTest {
  @ParameterizedTest
  @CsvSource({
    "Glossary — Python 3.11, Tutorial — Python 3.11, Glossary",
    "CppUnit: Test Class, CppUnit: Cookbook, Test Class",
    "Element (jsoup Java 1.0 API), Node (jsoup Java 1.0 API), Element",
    "git-fetch(1), git(1), git-fetch(1)",
    "Handbook, Handbook, Handbook"
  })
  void thePagesNameIsWithoutTheSites(String title, String readingTitle, String name) {
    assertThat(Caption.of("x", title, readingTitle, false, new JvmText()))
        .isEqualTo(new Caption("x", name));
    assertThat(Caption.of("", title, readingTitle, true, new JvmText()))
        .isEqualTo(new Caption(name, ""));
  }
}
