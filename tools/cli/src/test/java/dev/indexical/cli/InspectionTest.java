package dev.indexical.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectionTest {
  private final Sandbox box;

  InspectionTest(@TempDir Path folder) {
    box = new Sandbox(folder);
  }

  private static final String GREATER =
      """
      /// x is greater than y.
      constraint greater(var x, var y) {
        x in min(y)+1..max;
        y in min..max(x)-1;
      }
      constraint small(var x) { x in 0..1; }
      """;

  @Test
  void checkIsSilentOnGoodFilesAndReportsEveryBadOne() throws IOException {
    String good = box.write("good.idx", GREATER);
    assertThat(box.idx("check", good).success()).isEmpty();
    String unknown = box.write("a.idx", "var x in 1..n;");
    String falls = box.write("b.idx", "constraint c(var x, var y) {\n x in max(y)..max; }");
    assertThat(box.idx("check", unknown, good, falls).failure(1))
        .contains("a.idx:1:13: error:", "b.idx:2:7: error:");
  }

  @Test
  void explainGivesEachEventItsCause() throws IOException {
    assertThat(box.idx("explain", box.write("g.idx", GREATER), "greater").success())
        .contains("greater(var x, var y)  at g.idx:2", "x is greater than y.")
        .contains("line 3: x in min(y)+1..max", "wakes on lbc(y), for min(y)")
        .contains("priority: binary-high", "idempotent: ")
        .doesNotContain("small");
  }

  @Test
  void explainPrintsJson() throws IOException {
    assertThat(box.idx("explain", box.write("g.idx", GREATER), "--json").success())
        .containsIgnoringWhitespaces("{\"constraints\": [{\"name\": \"greater\",")
        .containsIgnoringWhitespaces("\"priority\": \"binary-high\"", "\"events\": [\"lbc(y)\"]");
  }

  @Test
  void explainShowsTheBytecodeOfALibraryConstraint() {
    assertThat(box.idx("explain", "linear_le", "--bytecode").success())
        .startsWith("linear_le(int[] a, var[] x, int c)  at library/")
        .contains("implements dev/indexical/Constraint", "LINENUMBER");
  }

  @Test
  void explainReadsTheSourcesInAJar() throws IOException {
    box.idx("compile", box.write("g.idx", GREATER), "-o", box.path("g.jar")).success();
    assertThat(box.idx("explain", box.path("g.jar")).success())
        .isEqualTo(box.idx("explain", box.path("g.idx")).success());
  }

  @Test
  void theCommandThatAnInstallationSuggestsCanBePasted() {
    assertThat(box.idx("minizinc", "--install", box.path("my solvers")).success())
        .containsPattern("--solver (['\"])my solvers.idx.msc\\1\n");
  }

  @Test
  void helpVersionAndCompletionKnowTheCommands() {
    assertThat(box.idx("--help").success()).contains("run", "compile", "check", "explain");
    assertThat(box.idx("run", "--help").success()).contains("--data FILE", "--engine");
    assertThat(box.idx("--version").success()).matches("idx \\d+\\.\\d+\\.\\d+.*\n");
    assertThat(box.idx("completion").success()).contains("complete -F", "--quiet", "--standalone");
  }
}
