package dev.indexical.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What random programs seldom reach: the ends of 32 and 64 bits, infinity, and partial terms. */
class EdgeCasesTest {
  @TempDir Path folder;

  static List<String> cases() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/edge-cases.txt")).stream()
        .filter(line -> !line.startsWith("//"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesWhatFollowsTheArrow(String line) throws IOException {
    String[] parts = line.split(" ==> ", 2);
    String file = Files.writeString(folder.resolve("edge.idx"), parts[0]).toString();
    boolean solves = parts[0].contains("solve satisfy");

    Run run = solves ? Run.idx("run", file, "-a") : Run.idx("run", file);

    assertThat(outcome(run, solves)).as(line + "\n" + run.err()).isEqualTo(parts[1]);
  }

  private static String outcome(Run run, boolean solves) {
    if (run.status() != 0) {
      return run.err().matches("(?s).*\\.idx:\\d+:\\d+: error: (?!Java).*") ? "ERROR" : run.err();
    }
    return solves
        ? Collections.frequency(run.answer(), "----------") + " solutions"
        : String.join("; ", run.answer()).replace("=====UNSATISFIABLE=====", "UNSAT");
  }
}
