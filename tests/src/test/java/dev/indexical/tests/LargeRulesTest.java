package dev.indexical.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Model;
import dev.indexical.internal.Problem;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Statements that no single JVM method could hold. */
class LargeRulesTest {
  private static final int N = 3000;

  private static String each(String separator, IntFunction<String> part) {
    return first(N, separator, part);
  }

  private static String first(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
  }

  /** The domain of x after propagation, beside N variables y that are all 1 or 2. */
  private static String domainOfX(String statements) {
    Problem problem =
        Compiled.of("var x in 0..99999; var y[" + N + "] in 1..2;" + statements).build(new Model());
    return problem.model().propagate() ? problem.variables().get("x").toString() : "failed";
  }

  @Test
  void aRuleOfThousandsOfTerms() {
    assertThat(domainOfX("x in " + each("+", i -> "min(y[" + i + "])") + "..max; y[7] > 1;"))
        .isEqualTo("3001..99999");
  }

  @Test
  void aRuleOverMoreNamesThanAMethodHasParameters() {
    String names = first(300, " ", i -> "var v" + i + " in 1..2; let c" + i + " = " + i + ";");
    String sum = first(300, "+", i -> "min(v" + i + ") + c" + i);
    assertThat(domainOfX(names + "x in " + sum + "..max; v7 > 1;")).isEqualTo("45151..99999");
    String ones = "sum(min(z[i]) for i in indices(z))";
    String definition =
        "constraint c(var x, var[] z) {" + names + "x in " + ones + "+" + sum + "..max }";
    assertThat(domainOfX(definition + "c(x, y);")).isEqualTo("48150..99999");
  }

  @Test
  void aRelationOfThousandsOfTerms() {
    assertThat(domainOfX(each("+", i -> "3*y[" + i + "]") + " == x;")).isEqualTo("9000..18000");
  }

  @Test
  void anUndefinedTermDeepInsideMakesTheRelationFalse() {
    assertThat(domainOfX(each("+", i -> "3*y[" + (i + 1) + "]") + " <= x or x == 5;"))
        .isEqualTo("5");
  }

  @Test
  void anArrayOfThousandsOfExpressions() {
    assertThat(domainOfX("maximum(x, [" + each(",", i -> "y[" + i + "] + " + i) + "]);"))
        .isEqualTo("3000..3001");
  }

  @Test
  void thousandsOfRulesUnderOneGuardPruneAndFail() {
    String rules = each(";", i -> "x in min(y[" + i + "]) + " + i + "..max");
    String definition = "constraint c(var x, var[] y) { when min(x) > 0 {" + rules + "} } c(x, y);";
    assertThat(domainOfX(definition + "x > 0;")).isEqualTo("3000..99999");
    assertThat(domainOfX(definition + "x in 1..2000;")).isEqualTo("failed");
  }
}
