package dev.indexical.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
  private final Sandbox box;

  RunTest(@TempDir Path folder) {
    box = new Sandbox(folder);
  }

  private static final String PAIRS = "var x, y in 1..3; x < y;";
  private static final String IN_ORDER = " by search([x, y], input_order, indomain_min);";
  private static final String SATISFY = PAIRS + "solve satisfy" + IN_ORDER;
  private static final String MAXIMIZE = PAIRS + "output y; solve maximize y" + IN_ORDER;

  /** Each solution is better than the last, and the proof that the last is best takes for ever. */
  static final String ENDLESS_PROOF =
      """
      var p[14] in 0..13;
      var worst in 0..13;
      forall i in 0..13 { p[i] <= worst; forall j in i+1..13 { p[i] != p[j]; } }
      solve minimize worst by search(p, input_order, indomain_min);
      output worst;
      """;

  @Test
  void printsOneSolutionByDefault() throws IOException {
    assertThat(box.run(SATISFY).success()).isEqualTo("x = 1;\ny = 2;\n----------\n");
  }

  @Test
  void marksAnExhaustedSearch() throws IOException {
    assertThat(box.run(SATISFY, "-a").success())
        .endsWith("x = 1;\ny = 3;\n----------\nx = 2;\ny = 3;\n----------\n==========\n");
    assertThat(box.run(SATISFY, "-an2").success()).endsWith("x = 1;\ny = 3;\n----------\n");
  }

  @Test
  void printsOnlyTheBestUnlessAskedForAll() throws IOException {
    assertThat(box.run(MAXIMIZE).success()).isEqualTo("y = 3;\n----------\n==========\n");
    assertThat(box.run(MAXIMIZE, "-a").success())
        .isEqualTo("y = 2;\n----------\ny = 3;\n----------\n==========\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "solve satisfy;"})
  void unsatisfiableIsAnAnswer(String solve) throws IOException {
    assertThat(box.run(PAIRS + "y < x;" + solve).success()).isEqualTo("=====UNSATISFIABLE=====\n");
  }

  @Test
  void onlyPropagatesWithoutSolve() throws IOException {
    assertThat(box.run("var y in {3}; var z in {1, 8} | 3..5; var m[1][2] in 1..2;").success())
        .isEqualTo("y = 3\nz in {1, 3..5, 8}\nm[0][0] in 1..2\nm[0][1] in 1..2\n");
  }

  @Test
  void printsMatricesNested() throws IOException {
    assertThat(box.run("var m[2][2] in {7}; solve satisfy;").success())
        .startsWith("m = [[7, 7], [7, 7]];\n");
  }

  @Test
  void quietKeepsTheMarkerAndTheStatistics() throws IOException {
    assertThat(box.run(MAXIMIZE, "--quiet", "-s").success())
        .startsWith("==========\n%%%mzn-stat: solutions=2\n")
        .contains("objective=3\n", "failures=", "nodes=", "propagations=", "variables=2\n")
        .contains("propagators=")
        .containsPattern("initTime=\\d+\\.\\d+\n%%%mzn-stat: solveTime=\\d+\\.\\d+\n");
  }

  @Test
  void aFileThatIsNoModelIsToldItsPlace() {
    assertThat(box.idx("run", "d.json").failure(2)).contains("'--data d.json'");
    assertThat(box.idx("run", "d.json", "m.idx").failure(2)).contains("'--data d.json'");
    assertThat(box.idx("run", "m.idx", "d.dzn").failure(2)).contains("takes JSON");
    assertThat(box.idx("run", "m.mzn", "d.dzn").failure(2)).contains("--solver idx m.mzn");
  }

  @Test
  void printsJson() throws IOException {
    assertThat(box.run(MAXIMIZE, "--json", "-a").success())
        .isEqualToIgnoringWhitespace(
            "{\"solutions\": [{\"y\": 2}, {\"y\": 3}], \"status\": \"OPTIMAL_SOLUTION\"}");
    assertThat(box.run("var z in {1} | 3..5;", "--json").success())
        .isEqualToIgnoringWhitespace(
            """
            {"solutions": [], "domains": {"z": {"set": [1, [3, 5]]}}, "status": "PROPAGATED"}
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-p2", "-p7", "--engine=naive", "--free-search", "--check"})
  void theSolutionsDoNotDependOnHowTheyAreFound(String option) {
    List<String> expected = box.idx("run", Sandbox.QUEENS, "-a").success().lines().toList();
    assertThat(expected).filteredOn(line -> line.startsWith("q = ")).hasSize(92);
    assertThat(box.idx("run", Sandbox.QUEENS, "-a", option).success().lines())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void checkCatchesRulesThatAcceptANonSolution() throws IOException {
    String model =
        """
        constraint greater(var x, var y) { x in min(y)..max; y in min..max(x); means x > y; }
        var x, y in 1..1;
        greater(x, y);
        solve satisfy;
        """;
    assertThat(box.run(model, "--check").failure(1)).contains("greater", "x = 1;", "idx verify");
  }

  @Test
  void aTimeLimitKeepsTheBestSoFar() throws IOException {
    assertThat(box.run(ENDLESS_PROOF, "-t", "3000").success())
        .isEqualTo("worst = 13;\n----------\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "constraint up(var x, var y) { x in min(y)+1..max; } var x, y; up(x, y); up(y, x);",
        "var x in 0..count(i mod 7 == 3 for i in 0..1000000000000000);"
      })
  void aTimeLimitStopsPropagationAndPosting(String model) throws IOException {
    assertThat(box.run(model, "-t", "300").success()).isEqualTo("=====UNKNOWN=====\n");
  }

  @Test
  void outputThatCannotBeWrittenIsOneLine() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(full, err, "run", Sandbox.QUEENS, "-a", "-Dn=30")).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .isEqualTo("idx: error: cannot write the output: No space left on device\n");
  }

  /** The launcher hides the training run's output, so a fault there would only slow every start. */
  @Test
  void theTrainingModelSolves() {
    String training = "src/main/resources/dev/indexical/cli/training";
    assertThat(box.idx("run", training + ".idx", "--data", training + ".json", "--check").success())
        .endsWith("----------\n==========\n");
  }

  @Test
  void importsBringInConstraintsOnly() throws IOException {
    box.write("lib/low.idx", "constraint low(var x) { x in min..2; } var y in 1..2; fail;");
    assertThat(box.run("import \"lib/low.idx\"; var x in 1..5; low(x);").success())
        .isEqualTo("x in 1..2\n");
  }

  @Test
  void namesAFileThatCannotBeRun() throws IOException {
    assertThat(box.idx("run", box.path("no.idx")).failure(1))
        .isEqualTo("no.idx: error: no such file\n");
    assertThat(box.idx("run", box.write("a.jar", "text")).failure(1))
        .isEqualTo("a.jar: error: this is not a jar\n");
    assertThat(box.idx("run", box.folder().toString()).failure(1)).contains("a folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          run | needs a file
          run a.idx n=8 | did you mean '-D n=8'?
          run a.idx --quite | did you mean '--quiet'?
          run a.idx --quiet=1 | --quiet takes no value
          run a.idx -t | -t needs a value
          run a.idx -p 0 | -p takes a whole number from 1
          run a.idx -n many | not 'many'
          run a.idx --engine warp | --engine:
          chek a.idx | did you mean 'check'?
          a.idx | did you mean 'idx run a.idx'?
          check | see 'idx check --help'
          compile a.idx | -o FILE.jar
          compile a.idx -o a.idx | must end in .jar
          explain linear_lee | did you mean 'linear_le'?
          """)
  void aWrongCallIsOneLine(String call, String message) {
    assertThat(box.idx(call.split(" ", -1)).failure(2))
        .startsWith("idx: error: ")
        .contains(message)
        .hasLineCount(1);
  }
}
