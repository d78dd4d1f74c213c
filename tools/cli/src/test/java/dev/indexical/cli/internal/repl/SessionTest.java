package dev.indexical.cli.internal.repl;

import static dev.indexical.cli.internal.repl.Scripts.GREATER;
import static dev.indexical.cli.internal.repl.Scripts.after;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SessionTest {
  private static final String XY = GREATER + "var x, y in 1..5\ngreater(x, y)";
  private static final String XY_DOMAINS = "x in 2..5  . 2 3 4 5\ny in 1..4  1 2 3 4 .\n";

  @Test
  void printsOnlyWhatChangedAndNoPrompts() {
    Scripts.Result result = Scripts.run(XY + "\ny != 2\n// a comment\n\nx < 3");
    assertThat(result.text())
        .isEqualTo("x in 1..5\ny in 1..5\nx in 2..5\ny in 1..4\ny in {1, 3..4}\nx = 2\ny = 1\n");
    assertThat(result.status()).isZero();
  }

  @Test
  void showsExpressionsAfterPropagationAndKeepsNothingOfThem() {
    assertThat(after(XY, "y > 2; min(x)\nx\ndom(y) | {9}\nx + y\n[x, y]\n4 in dom(x)\n:undo"))
        .startsWith("x in 4..5\ny in 3..4\n4\nx in 4..5\n{3..4, 9}\n7..9\n[4..5, 3..4]\ntrue\n")
        .endsWith("x in 2..5\ny in 1..4\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var z in 1..2; x > 3; x +* 1",
        "var z in 1..2; x > 3; x in max(y)..max",
        "var z in 1..2; x > 3; require 1 > 2, \"no\"",
        "var z in 1..2; x > 3; val(y)",
        "var z in 1..2; x > 3; y > x",
        "constraint greater(var x, var y) { fail; } var z; greater(x, y)",
        ":load no-such-file.idx",
        ":engine events=many",
        ":undo 9",
        ":why z",
        ":step var z; x > 3; y > x\nc",
        ":step var z; y > 2\nq"
      })
  void aBadEntryLeavesTheSessionAsItWas(String entry) {
    assertThat(after(XY, entry + "\n\"then\"\n:vars\ngreater(x, 2)\nz"))
        .containsPattern("error:|fails|stopped")
        .contains("\"then\"\n" + XY_DOMAINS + "x in 3..5\nentry5:1:1: error:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"u > v", "x > 3", "sum(i mod 7 for i in 0..10000000000000)", ":count"})
  void anInterruptLeavesTheSessionAsItWas(String slow) {
    Input lines =
        new PipedInput(new StringReader(XY + "\nvar u, v; u < v\n" + slow + "\n:vars x y"));
    Input interrupting =
        new Typist(
            prompt -> {
              String line = lines.read(prompt);
              if (slow.equals(line)) {
                Thread.currentThread().interrupt();
              }
              return line;
            });
    assertThat(Scripts.run(interrupting, new ByteArrayOutputStream()).text())
        .endsWith("// stopped; the session is as it was\n" + XY_DOMAINS);
  }

  @Test
  void anErrorSetsTheStatusAndQuitEndsTheScript() {
    Scripts.Result result = Scripts.run(":frob\n:s\n1 + 1\n:q\n2 + 2");
    assertThat(result.text())
        .contains("unknown command :frob", ":s may be :save")
        .endsWith("\n2\n");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void aBadIndexIsNamedOnceBeforeItsFailure() {
    String text = after("var q[3] in 0..5", "forall i in 0..2 { q[i] < q[i+1]; }\nq[0] == 0");
    assertThat(text)
        .startsWith("entry2:1:20: warning: an index is out of range")
        .containsOnlyOnce("warning:")
        .contains("fails:")
        .endsWith("q[0] = 0\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"help", "quit", "exit", "undo 2", "load m.idx", "why x"})
  void aCommandWithoutItsColonGetsAHint(String line) {
    assertThat(after(XY, line)).endsWith("a command starts with a colon; write :" + line + "\n");
  }

  @Test
  void aNameMayBeThatOfACommand() {
    assertThat(after("var next in 1..2", "next\nstep == 1"))
        .startsWith("next in 1..2\n")
        .contains("unknown name 'step'");
  }

  @Test
  void aLetIsNoUnknownName() {
    assertThat(after(XY + "\nlet total = x + y", ":vars total\n:why total").lines())
        .hasSize(2)
        .allMatch(line -> line.contains("total is not declared with 'var'"));
  }

  @Test
  void entriesSpanLinesAsInAFile() {
    assertThat(
            after(
                XY,
                "if 1 > 2 { x == 2 }\nelse {\n x > 2\n}\ny in 2\n  ..3;\nforall i in {\n:vars y"))
        .startsWith("x in 3..5\ny in 2..3\n")
        .contains("error:")
        .endsWith("y in 2..3  . 2 3 . .\n");
  }

  @Test
  void undoBringsBackDefinitionsAndNames() {
    String script =
        """
        constraint greater(var x, var y) { x in {5}; }
        var y in 7..8
        greater(x, y)
        :undo 3
        greater(y, 2)
        :reset
        x
        """;
    assertThat(after(XY, script))
        .containsSubsequence("redefined", "y in 7..8\nx = 5\n", "x in 2..5\ny in 1..4\n")
        .contains("x in 4..5\ny in 3..4\nentry1:1:1: error:");
  }

  @Test
  void aRenewedLetComesBackOnUndo() {
    assertThat(after("let n = 2\nlet n = n * 10", "n\n:undo\nn"))
        .startsWith("20\n")
        .endsWith("\n2\n");
  }

  @Test
  void searchesLeaveTheDomains() {
    String setting = GREATER + "var x, y in 1..3\ngreater(x, y)";
    String first = "x = 2;\ny = 1;\n----------\n";
    String rest = "x = 3;\ny = 1;\n----------\nx = 3;\ny = 2;\n----------\n==========\n";
    String solve = "solve satisfy by search([x, y], input_order, indomain_min)\n";
    assertThat(after(setting, solve + ":next\n:next\n:next\n:all\n:count\n:solve\n:vars"))
        .isEqualTo(
            first
                + rest
                + first
                + rest
                + "3 solutions\n"
                + first
                + "x in 2..3  . 2 3\ny in 1..2  1 2 .\n");
    assertThat(after(setting + "\n" + solve, "y == 2\n:next")).contains("x = 3;\ny = 2;");
    assertThat(after(setting, "output y; solve maximize x + y\n:count\n:stats"))
        .startsWith("y = 2;\n----------\n==========\n2 solutions\n")
        .containsPattern("last search\n +solutions +2\n");
    assertThat(after("var p[3] in 0..1; all_different(p)", ":solve\n:count"))
        .isEqualTo("=====UNSATISFIABLE=====\n0 solutions\n");
  }

  @Test
  void anotherEngineKeepsTheEntries() {
    assertThat(after(XY, ":engine events=fix priorities=3\n:engine\n:vars\n:undo"))
        .contains("none [fix] bc", "1 [3] 7", XY_DOMAINS)
        .endsWith("x in 1..5\ny in 1..5\n");
  }

  @Test
  void stripsLineUpAndSpareWideDomains() {
    assertThat(after("var a in -1..1; var m[1][2] in {0, 2}; var wide in 0..999", ":vars"))
        .isEqualTo(
            """
            a in -1..1         -1  0  1  .
            m[0][0] in {0, 2}   .  0  .  2
            m[0][1] in {0, 2}   .  0  .  2
            wide in 0..999
            """);
  }

  @Test
  void inspectsOwnAndLibraryConstraints() {
    assertThat(after(XY, ":doc greater\n:explain\n:explain less\n:doc val\n:doc greatr\n:doc"))
        .contains("greater(var x, var y)  [entry1:1]\n  means x > y\n")
        .contains("wakes on lbc(y), for min(y)", "less(var x, var y)  at library/")
        .contains("waits until", "did you mean 'greater'")
        .contains("all_different");
    assertThat(after(XY, ":bytecode greater")).contains("extends dev/indexical/Propagator");
    assertThat(after(XY, ":bytecode less")).contains("implements dev/indexical/Constraint");
    assertThat(after(XY, ":bytecode")).contains("implements dev/indexical/internal/Script");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x in min(y)+2..max; y in min..max(x)-1; means x > y;",
        "x in min(y)..max; y in min..max(x); means x > y;",
        "x in min(y)+1..max; entailed when min(x) >= max(y); means x > y;",
        "trusted when size(y) == 2 { x in min(y)..max; } fail when max(x) < min(y); means x >= y;",
        "fail when max(x) <= min(y); means x > y; strength domain;"
      })
  void aCounterexamplePastesOverVariablesOfTheSameNames(String body) {
    String setting = "constraint wrong(var x, var y) { " + body + " }\nvar x, y, b in 50..60";
    String report = after(setting, ":verify");
    Matcher gives = Pattern.compile("// gives (.*)").matcher(report);
    assertThat(gives.find()).as(report).isTrue();
    String pasted = after(setting, report + ":vars");
    assertThat(pasted).doesNotContain("error:");
    if (gives.group(1).equals("failure")) {
      assertThat(pasted).contains("fails:");
    } else {
      assertThat(pasted).contains(gives.group(1).split(", (?=[a-z])", -1));
    }
  }

  @Test
  void aLongSessionKeepsEveryName() {
    StringBuilder setting = new StringBuilder(GREATER + "var v0 in 0..1000\n");
    for (int i = 1; i <= 200; i++) {
      setting.append("var v" + i + " in 0..1000; greater(v" + i + ", v" + (i - 1) + ")\n");
    }
    assertThat(after(setting.toString(), "v0\nv200"))
        .isEqualTo("v0 in 0..800\nv200 in 200..1000\n");
  }
}
