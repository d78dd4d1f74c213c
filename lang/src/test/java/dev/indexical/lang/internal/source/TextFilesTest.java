package dev.indexical.lang.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  /** Its odd length makes every pair of bytes or line ends straddle a buffer's edge somewhere. */
  private static final String TEXT = "x \u2264 \uD835\uDC65 \u00E9\n\n\n".repeat(20_000);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyFormGivesTheSameText(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
        assertThat(decode(bytes).equals(TEXT)).as("%s %s", mark, lineEnd).isTrue();
      }
    }
  }

  @Test
  void whatIsNoUtf8IsWindows1252() {
    String text = "// \u201Ccaf\u00E9\u201D \u20AC \u00E9";
    assertThat(decode(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
  }

  @Test
  void shortFiles() {
    assertThat(decode(new byte[0])).isEmpty();
    assertThat(decode("\uFEFF".getBytes(UTF_8))).isEmpty();
    assertThat(decode(new byte[] {'x'})).isEqualTo("x");
    assertThat(decode(new byte[] {'x', 0, 'y'})).isEqualTo("x\uFFFD");
  }

  private static String decode(byte[] bytes) {
    return TextFiles.decode("file", bytes).text();
  }
}
