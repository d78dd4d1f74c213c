package dev.indexical.tests.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
  @TempDir Path folder;

  private Run verify(String source, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("c.idx"), source);
    return Run.idx(
        Stream.concat(Stream.of("verify", file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void aCounterexampleNamesTheRuleAndRunsAsItIsPrinted() throws IOException {
    String source =
        """
        constraint le(var x, var y) {
          y in min(x)..max;
          x in min..max(y) - 1;
          means x <= y;
        }
        """;

    Run run = verify(source);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().replace(folder + java.io.File.separator, ""))
        .isEqualToNormalizingNewlines(
            """
            // le: counterexample: a solution is lost
            var x in {0};
            var y in {0};
            le(x, y);
            // gives failure
            // but this is a solution: x = 0, y = 0
            // c.idx:3: the guilty rule:
            //   x in min..max(y) - 1;
            """);
    Path pasted = Files.writeString(folder.resolve("pasted.idx"), source + run.out());
    assertThat(Run.idx("run", pasted.toString()).answer())
        .containsExactly("=====UNSATISFIABLE=====");
  }

  @Test
  void aPassSaysWhatWasTriedAndSeen() throws IOException {
    Run run =
        verify(
            "constraint same(var x, var y) { x in min(y)..max(y); y in min(x)..max(x); }",
            "--effort=0.1",
            "--seed=7",
            "--values",
            "-3..20");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "no counterexample found",
            "(seed 7)",
            "up to 24 wide",
            "strength: bounds",
            "no `means`");
  }

  @Test
  void inventsATransitionTable() throws IOException {
    Run run =
        verify(
            """
            constraint step(var q, var c, var r, int states, int symbols, int[][] d, set finals) {
              require states > 1 and length(d) == states, "a row for each state";
              require symbols > 1 and all(length(row) == symbols for row in d), "a column for each symbol";
              require all(t in 1..states for row in d, t in row), "targets are states";
              require not empty(finals) and finals subset 1..states, "finals are states";
              r in {d[val(q) - 1][val(c) - 1]} & finals;
              means r == d[q - 1][c - 1] and r in finals;
            }
            """,
            "--effort=0.3");

    assertThat(run.status()).as(run.toString()).isZero();
  }

  @Test
  void saysSoWhenNoArgumentsAreAccepted() throws IOException {
    Run run =
        verify(
            "constraint c(var x, int k) { require k < k, \"never\"; x in {k}; }", "--effort=0.1");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("not tested", "never");
  }

  @Test
  void searchesOverLocalVariables() throws IOException {
    String gap =
        """
        constraint gap(var x, var y) {
          var t in 0..3;
          x notin {val(t)};
          y in {val(t)};
          means x != y and y in 0..%d;
        }
        """;

    assertThat(verify(gap.formatted(3), "--effort=0.2").status()).isZero();
    assertThat(verify(gap.formatted(4)).out()).contains("a solution is lost", "y = 4");
    assertThat(verify(gap.formatted(2)).out()).contains("a non-solution is accepted", "y = 3");
  }

  @Test
  void testsDoneWhen() throws IOException {
    Run run =
        verify(
            """
            constraint same(var x, var y) {
              stage { x in min(y)..max(y); y in min(x)..max(x); done when size(x) <= 2; }
              stage { x in dom(y); y in dom(x); }
              means x == y;
            }
            """);

    assertThat(run.out()).contains("a later stage is skipped", "done when size(x) <= 2");
  }

  @Test
  void namesAnEntailmentThatIsWrong() throws IOException {
    Run run =
        verify("constraint small(var x) { x in min..0; entailed when max(x) <= 1; means x <= 0; }");

    assertThat(run.out()).contains("entailed when max(x) <= 1", "too early");
  }

  @Test
  void testsTheNegation() throws IOException {
    Run run =
        verify(
            """
            constraint le(var x, var y) {
              x in min..max(y);
              negation { x in min(y) + 2..max; }
              means x <= y;
            }
            """);

    assertThat(run.out())
        .contains("a solution is lost", "not le(x, y);", "c.idx:3: the guilty rule");
  }

  @Test
  void namesAFailThatIsWrong() throws IOException {
    Run run = verify("constraint le(var x, var y) {\nfail when min(x) >= max(y);\nmeans x <= y; }");

    assertThat(run.out()).contains("c.idx:2: the guilty rule");
  }

  @Test
  void triesTheValuesThatTheSourceMentions() throws IOException {
    Run run = verify("constraint c(var x) { x notin {7000, 7001}; means x != 7000; }");

    assertThat(run.out()).contains("a solution is lost", "7001");
  }

  @Test
  void takesANameInAFileOrInTheLibrary() throws IOException {
    String two =
        "constraint good(var x) { x in 0..1; means x in 0..1; } constraint bad(var x) { means x > 0; }";

    assertThat(verify(two, "good", "--effort=0.1").status()).isZero();
    assertThat(verify(two, "--effort=0.1").out())
        .contains("good: no counter", "bad: counterexample");
    assertThat(Run.idx("verify", "linear_le", "--effort=0.1").out()).contains("strength: domain");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--values=5..1", "--values=many", "--length=-1", "--effort=0", "--seed=x"})
  void refusesABadOption(String option) throws IOException {
    assertThat(verify("constraint c(var x) {}", option).status()).isEqualTo(2);
  }
}
