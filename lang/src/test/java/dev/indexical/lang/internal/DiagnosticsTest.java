package dev.indexical.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each diagnostics/NAME.idx to NAME.txt. Run with -Dgolden.update to write those anew. */
class DiagnosticsTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/diagnostics"))) {
      return files.filter(file -> file.toString().endsWith(".idx")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void matchesGoldenFile(Path input) throws IOException {
    String name = input.getFileName().toString();
    Source source = TextFiles.decode(name, Files.readAllBytes(input));
    String errors =
        catchThrowableOfType(
                    CompileException.class, () -> Fixtures.FRONT_END.check(source, Path.of("")))
                .getMessage()
            + "\n";
    Path golden = input.resolveSibling(name.replace(".idx", ".txt"));
    if (System.getProperty("golden.update") != null) {
      Files.writeString(golden, errors);
    }
    assertThat(errors).isEqualTo(TextFiles.read(golden).text());
  }

  @Test
  void columnsCountCharactersAndTheCaretFollowsTabs() {
    assertThat(errorsOf("var \uD835\uDC65;\t\uD835\uDC65 < y;"))
        .startsWith("test.idx:1:12: error: unknown name 'y'")
        .contains("\n        \t    ^\n");
  }

  @Test
  void aLongLineIsCutAroundTheCaret() {
    String errors =
        errorsOf("let a = [" + "1, ".repeat(5000) + "oops, " + "2, ".repeat(5000) + "];");
    String[] lines = errors.split("\n", -1);
    assertThat(lines[1]).hasSizeLessThan(200).startsWith("  ...").endsWith("...");
    assertThat(lines[2].indexOf('^')).isEqualTo(lines[1].indexOf("oops"));
  }

  @Test
  void aRunStopsAtTwentyErrors() {
    assertThat(errorsOf("y < 1;\n".repeat(1000)).split("error:", -1)).hasSize(21);
    assertThat(errorsOf(") ;\n".repeat(1000)).split("error:", -1)).hasSize(21);
  }

  private static String errorsOf(String text) {
    return catchThrowableOfType(CompileException.class, () -> Fixtures.check(text)).getMessage();
  }
}
