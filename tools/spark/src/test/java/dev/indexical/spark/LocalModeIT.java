package dev.indexical.spark;

import static dev.indexical.spark.Outcome.QUEENS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.compiler.internal.driver.Build;
import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.jar.Archives;
import dev.indexical.compiler.internal.jar.JarLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalModeIT {
  @TempDir Path folder;

  private static Outcome run(Object... arguments) {
    return Outcome.of(() -> new JavaSparkContext(Outcome.loopback("local[2]")), arguments);
  }

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.idx"), text);
  }

  @Test
  void countsTheSolutionsOfACompiledJar() throws IOException {
    Build build = Build.of(List.of(QUEENS), JavaPaths.none());
    Path jar =
        Files.write(folder.resolve("queens.jar"), Archives.zip(JarLayout.entriesOf(build.jar())));

    Outcome outcome = run(jar, "-D", "n=9", "--parts", 7, "-f");

    assertThat(outcome.statistic("solutions")).isEqualTo(352);
    assertThat(outcome.statistic("tasks")).isEqualTo(7);
  }

  @Test
  void aPartThatIsSplitAgainLeavesNoSolutionTwice() throws IOException {
    Path output = folder.resolve("solutions");

    Outcome outcome = run(QUEENS, "--parts", 1, "--part-nodes", 300, "--output", output);

    assertThat(outcome.statistic("tasks")).isGreaterThan(1);
    assertThat(outcome.statistic("solutions")).isEqualTo(92);
    assertThat(Outcome.solutionsIn(output))
        .hasSize(92)
        .doesNotHaveDuplicates()
        .contains("q = [0, 4, 7, 5, 2, 6, 1, 3];");
    assertThat(output.resolve("_SUCCESS")).exists();
    assertThat(output.resolve("_temporary")).doesNotExist();
  }

  @Test
  void findsTheLeastObjective() {
    Outcome outcome =
        run(Outcome.EXAMPLES.resolve("paper/golomb.idx"), "--parts", 2, "--part-nodes", 500);

    assertThat(outcome.out())
        .startsWith("mark = [0, 1, 4, 9, 15, 22, 32, 34];\n----------\n==========\n");
    assertThat(outcome.statistic("objective")).isEqualTo(34);
  }

  @Test
  void laterTasksGetTheBound() throws IOException {
    // Without a bound, each of the 16 parts would climb through all 1,000 values of y.
    Path model =
        model(
            """
            var x[4] in 0..1;
            var y in 1..1000;
            solve maximize y by search(x, input_order, indomain_min), search([y], input_order, indomain_min);
            """);

    Outcome outcome = run(model, "--parts", 16);

    assertThat(outcome.statistic("objective")).isEqualTo(1000);
    assertThat(outcome.statistic("nodes")).isLessThan(16 * 1000);
  }

  @Test
  void saysThatThereIsNoSolution() {
    assertThat(run(QUEENS, "-D", "n=3").out()).startsWith("=====UNSATISFIABLE=====\n");
  }

  @Test
  void aFaultInATaskEndsTheJobAndLeavesNoOutput() throws IOException {
    Path model =
        model(
            """
            constraint huge(var x, var y) { y in min..val(x) * 4611686018427387904; }
            var x, y in 0..9;
            huge(x, y);
            solve satisfy by search([x, y], input_order, indomain_min);
            """);
    Path output = folder.resolve("solutions");

    Outcome outcome = run(model, "--parts", 1, "--output", output);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("model.idx:1:", "overflow");
    assertThat(output).doesNotExist();
  }

  @Test
  void leavesAnExistingFolderAlone() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "text");

    Outcome outcome = run(QUEENS, "--output", folder);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("exists already");
    assertThat(kept).hasContent("text");
  }

  @Test
  void refusesWrongCalls() throws IOException {
    assertThat(run().err()).contains("MODEL");
    assertThat(run(QUEENS, "--parts", 0).status()).isEqualTo(2);
    assertThat(run(QUEENS, "-D", "m=3").err()).contains("no parameter m");
    assertThat(run(QUEENS, "--data", folder.resolve("absent.json")).err()).contains("absent.json");
    assertThat(run(model("var x in 0..1;")).err()).contains("no solve statement");
    assertThat(
            run(model("var x in 0..1; solve minimize x;"), "--output", folder.resolve("new")).err())
        .contains("objective");
  }
}
