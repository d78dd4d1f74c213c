package dev.indexical.cli.internal.repl;

import static dev.indexical.cli.internal.repl.Scripts.GREATER;
import static dev.indexical.cli.internal.repl.Scripts.after;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class WhyTest {
  private static final String CHAIN =
      GREATER + "var a, b, c in 1..9\ngreater(a, b)\ngreater(b, c)\n";

  @Test
  void followsTheBoundsThatWereReadAndNoOthers() {
    assertThat(after(CHAIN + "c in 4..6\n:solve", ":why a 5"))
        .isEqualTo(
            """
            1. c loses {1..3, 7}, leaving 4..6
               by    c in 4..6  [entry5:1]
            2. b loses 2..4, leaving 5..8
               by    x in min(y)+1..max  [entry1:2]
               from  greater(b, c)  [entry4:1]
               with  x = b, y = c
               given min(c) = 4 (step 1)
            3. a loses 3..5, leaving 6..9
               by    x in min(y)+1..max  [entry1:2]
               from  greater(a, b)  [entry3:1]
               with  x = a, y = b
               given min(b) = 5 (step 2)
            """);
  }

  @Test
  void answersForValuesThatWereNotRemoved() {
    assertThat(
            after(
                CHAIN + "var m[2][2] in {1, 3}", ":why a 9\n:why a -1\n:why m[1][0]\n:why m\n:why"))
        .contains("a can still be 9", "a never had -1", "m[1][0] in {1, 3}, as declared")
        .contains("such as m[0][0]", "no entry has just failed");
  }

  @Test
  void followsTheHolesThatABoundPassed() {
    assertThat(after(CHAIN + "c != 2\nc != 5\nc > 1", ":why b 3"))
        .contains("by    c != 2", "min(c) = 3 (steps 1, 2)")
        .doesNotContain("c != 5");
  }

  @Test
  void aCountIsExplainedByTheElementsThatMovedIt() {
    assertThat(after("var z[70] in 0..2\nat_most(z, 1, 2)\nz[3] == 1\nz[68] == 1", ":why z[69] 1"))
        .contains("given z[3] = 1 (step 1), z[68] = 1 (step 2)\n")
        .doesNotContain("z[67]");
    assertThat(after("var z[4] in 0..2\nat_least(z, 1, 3)\nz[0] != 1", ":why z[3] 0"))
        .contains("given z[0] in {0, 2} (step 1)\n")
        .doesNotContain("z[2]");
  }

  @Test
  void forgetsWhatWasUndone() {
    assertThat(after(CHAIN + "c > 4\n:undo\nb > 4", ":why a 4"))
        .contains("b > 4")
        .doesNotContain("c > 4");
  }

  @Test
  void namesTheStatementThatPostedALibraryConstraint() {
    String setting = "var x, y, z, w in 0..9\nx + y <= z; w < x\ny > 3";
    assertThat(after(setting, ":why z 4"))
        .containsPattern("by .*\\[library/.*\\.idx:\\d+]\n +from  x \\+ y <= z  \\[entry2:1]")
        .contains("from  w < x  [entry2:1]", "min(x) = 1 (step", "min(y) = 4 (step")
        .doesNotContain("max(z) =");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x + y <= z", "y < z", "x*y + 3 == z", "z >= max(x, y)", "z != y - 2"})
  void followsAValueThatWasFixedBeforePosting(String relation) {
    assertThat(after("var x, y, z in 0..9\ny == 4\n" + relation, ":why z 2"))
        .contains("by    y == 4  [entry2:1]", "= 4 (step 1)");
  }

  @Test
  void followsTopLevelRulesThroughTheirIndices() {
    String setting = "var p[3] in 0..9\nforall i in 0..1 { p[i+1] in min(p[i])+2..max }";
    assertThat(after(setting, ":why p[2] 3"))
        .contains("by    p[i+1] in min(p[i])+2..max  [entry2:1]", "given min(p[1]) = 2 (step 1)");
  }

  @Test
  void followsGuardsAndReification() {
    String setting = GREATER + "var x, y, g in 1..5; var b in 0..1\n";
    assertThat(after(setting + "when min(g) > 2 { greater(x, y) }\ng > 3", ":why x"))
        .contains("by    g > 3", "when  min(g) > 2", "g in 4..5 (step 1)");
    assertThat(after(setting + "b <-> greater(x, y)\nb == 1", ":why x"))
        .contains("by    b == 1", "b = 1 (step 1)");
    String both = "constraint both(var x, var y) { greater(x, y); greater(y, 2); }\n";
    assertThat(after(setting + both + "b -> both(x, y)\nb == 1", ":why y 1"))
        .contains("b = 1 (step 1)");
  }

  @Test
  void blamesOnlyTheValueThatWasRemoved() {
    assertThat(after("var q[4] in 0..5; all_different(q)\nq[0] == 1; q[1] == 3", ":why q[2] 3"))
        .contains("q[1] == 3")
        .doesNotContain("q[0] == 1");
  }

  @Test
  void aFailureNamesTheRuleAndTheVariable() {
    String setting =
        "constraint same(var x, var y) { x in dom(y); y in dom(x); }\nvar a in 1..2; var b in 5..6";
    assertThat(after(setting, "same(a, b)"))
        .startsWith(
            """
            fails: a loses 1..2, leaving nothing
               by    x in dom(y)  [entry1:1]
               from  same(a, b)  [entry3:1]
               with  x = a, y = b
               given b in 5..6
            """);
    assertThat(after(setting, "a in 7..8"))
        .startsWith("fails: a loses 1..2, leaving nothing\n   by    a in 7..8");
    assertThat(after(setting, "a > 2"))
        .startsWith("fails: a loses 1..2, leaving nothing\n   by    a > 2");
    assertThat(after(setting, "fail when min(b) > 4"))
        .contains("by    fail when min(b) > 4", "min(b) = 5");
    assertThat(after(setting, "var p[3] in 0..1; all_different_domain(p)"))
        .contains("from  all_different_domain(p)", "p[2] in 0..1");
  }

  @Test
  void aFailureNamesAStatementOfAnEarlierEntry() {
    String setting = GREATER + "var a, b, c in 1..9\n";
    assertThat(after(setting + "greater(a, b); greater(b, c)\nc < 7", "b < 4; c > 4"))
        .contains("from  greater(b, c)  [entry3:1]");

    assertThat(after(setting + "if true { a != b;\ngreater(a, b) }", "a < 4; b > 4"))
        .contains("from  greater(a, b)  [entry3:2]");
  }

  @Test
  void whyAloneTellsTheWayToTheLastFailure() {
    assertThat(after(CHAIN + "c > 5\na < 7", ":why"))
        .containsSubsequence(
            "by    c > 5", "greater(b, c)", "greater(a, b)", "fails: a loses 8..9");
  }

  @Test
  void aLongChainIsCutAtItsOldEnd() {
    assertThat(after(GREATER + "var x, y in 1..500\ngreater(x, y)\ngreater(y, x)", ":why"))
        .startsWith("// earlier steps are left out")
        .contains("\n20. ", "\nfails: ")
        .doesNotContain("\n21. ");
  }

  @Test
  void aTraceShowsEventsQueuesSkipsAndDrops() {
    String same =
        "constraint same(var x, var y) { x in dom(y); y in dom(x); }\nvar d in 1..9; same(b, d)";
    assertThat(after(CHAIN + same, ":trace on\nb < 6\nb == 4\n:trace off\nc == 1"))
        .contains("event  ubc(b), dmc(b)\n", "wake   greater(b, c)\n", "queue  binary-high: ")
        .contains("prune  c in 1..4  by y in min..max(x)-1  [entry1:3]\n")
        .contains("skip   same(b, d): idempotent\n", "drop   greater(a, b): subsumed\n")
        .endsWith("// tracing is off\nc = 1\n");
  }

  @Test
  void steppingWaitsBeforeEachRun() {
    assertThat(after(CHAIN, ":step c > 4\nv\n:step\nv\nmin(a)"))
        .containsSubsequence(
            "run    greater(b, c)",
            "b in 2..8 ",
            "run    greater(a, b)",
            "a in 3..9 ",
            "b in 6..8 ")
        .endsWith("a in 7..9\nb in 6..8\nc in 5..7\n7\n");
  }
}
