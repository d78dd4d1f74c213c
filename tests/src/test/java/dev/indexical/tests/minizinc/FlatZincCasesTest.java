package dev.indexical.tests.minizinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.LanguageCase;
import dev.indexical.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each FlatZinc and MiniZinc case to the comment on its first line. */
class FlatZincCasesTest {
  private static MiniZinc minizinc;

  @BeforeAll
  static void install(@TempDir Path folder) {
    minizinc = MiniZinc.install(folder);
  }

  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/flatzinc-cases"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesWhatItExpects(Path file) throws Exception {
    LanguageCase example = new LanguageCase(file, Files.readString(file));
    boolean counts = example.kind().equals("solutions");
    String flag = counts ? "-a" : "-s";

    Run run =
        file.toString().endsWith(".mzn")
            ? minizinc.solve(file, flag, "--check")
            : Run.idx("run", file.toString(), flag, "--check");

    int solutions = MiniZinc.solutions(run).size();
    assertThat(counts ? "solutions=" + solutions : "objective=" + run.statistic("objective"))
        .isEqualTo(example.expected());
  }
}
