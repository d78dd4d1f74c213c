package dev.indexical.tests.manual;

import static dev.indexical.tests.manual.Manual.idx;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The files at the top of examples. Its folders are run by PaperSuiteTest, ExtensionTest and
 * RosterIT.
 */
class ExampleModelsTest {
  private static final Map<String, String> STATISTICS =
      Map.of(
          "examples/queens.idx", "solutions=92",
          "examples/sudoku.idx", "solutions=1",
          "examples/jobshop.idx", "objective=21",
          "examples/binpacking.idx", "objective=5");

  private static Stream<String> holding(String word) {
    return Manual.filesIn("examples", ".idx").stream()
        .filter(file -> Manual.read(file).contains("\n" + word + " "));
  }

  static Stream<String> models() {
    return holding("solve");
  }

  /** A model's own constraints must be right too. CommandExamplesTest verifies the shapes. */
  static Stream<String> modelsWithConstraints() {
    return holding("constraint").filter(STATISTICS::containsKey);
  }

  @ParameterizedTest
  @MethodSource("models")
  void hasItsKnownAnswer(String model) {
    assertThat(STATISTICS).containsKey(model);
    String file = Manual.ROOT.resolve(model).toString();
    assertThat(idx("run", file, "-a", "-s", "--check", "--quiet").lines())
        .contains("==========", "%%%mzn-stat: " + STATISTICS.get(model));
  }

  @ParameterizedTest
  @MethodSource("modelsWithConstraints")
  void hasNoCounterexample(String model) {
    assertThat(idx("verify", Manual.ROOT.resolve(model).toString(), "--effort", "0.1"))
        .contains("no counterexample");
  }

  @Test
  void theIndexListsThemAll() {
    List<String> links =
        Manual.filesIn("examples", "").stream()
            .filter(file -> file.endsWith(".idx") || Files.isDirectory(Manual.ROOT.resolve(file)))
            .map(file -> "(" + file.substring("examples/".length()) + ")")
            .toList();
    assertThat(Manual.read("examples/README.md")).contains(links);
  }
}
