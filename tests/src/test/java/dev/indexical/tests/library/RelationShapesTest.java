package dev.indexical.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexical.Engine;
import dev.indexical.IdxException;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.compiler.IdxCompiler;
import dev.indexical.compiler.Instance;
import dev.indexical.library.internal.relation.Formulas;
import dev.indexical.library.internal.relation.Operator;
import dev.indexical.library.internal.relation.Relations;
import dev.indexical.library.internal.relation.Term;
import dev.indexical.library.internal.relation.Terms;
import dev.indexical.search.Search;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What relations cost in hidden variables, how strongly they prune, and their limits. */
class RelationShapesTest {
  private static Instance build(String source) {
    return new IdxCompiler().compile(source).instantiate(Map.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + 2*y - x <= z + y                   | 0
          z == x*y                               | 0
          2*x*y == 2*z                           | 0
          y == [3, 1, 2][x - 1]                  | 0
          z == max(x, y)                         | 0
          z == x div y                           | 0
          count(v == 1 for v in [x, y, z]) == z  | 0
          b <-> x < y                            | 0
          b -> (x < y and y < z)                 | 0
          x != 1 or y != 2                       | 0
          abs(x - y) != 2 and abs(x - z) <= 3    | 0
          x + y in 1..3                          | 0
          x < y or y + 3 < x                     | 1
          x*y + z <= 4                           | 1
          (x + 1)*(x + 1) == z                   | 1
          all_different([x + 1, y, x + 1])       | 1
          """)
  void makesNoNeedlessVariable(String relation, int hidden) {
    Model model = build("var x, y, z in -5..5; var b in 0..1; " + relation).model();
    assertThat(model.variableCount()).isEqualTo(4 + hidden);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x == y                       ; {0, 2, 5}
          x == y + 1                   ; 1..6
          equal(x, y + 1)              ; {1, 3, 6}
          equal(x, 7 - y)              ; {2, 5, 7}
          equal(2*x, 4*y)              ; {0, 4}
          x + x <= y                   ; -9..2
          x == [4, 9, 7][y]            ; {4, 7}
          3*x + 1 in {-5, 2, 7}        ; {-2, 2}
          x <= min(y for i in 1..0)    ; -9..9
          x == max(y, max(y for i in 1..0)); 0..5
          x <-> y > 0                  ; 0..1
          y div x == y div x and x >= 0; 1..9
          """)
  void prunes(String relation, String domain) {
    Instance instance = build("var x in -9..9; var y in {0, 2, 5}; " + relation);
    assertThat(instance.model().propagate()).isTrue();
    assertThat(instance.variable("x")).hasToString(domain);
  }

  @Test
  void statementsShareAffineViews() {
    Model model =
        build("var q[9] in 0..8; forall i in 1..8, j in 1..i-1 { not_equal(q[i] + i, q[j] + j); }")
            .model();
    assertThat(model.variableCount()).isEqualTo(9 + 8);
  }

  @Test
  void aCommonFactorDecidesAnEquation() {
    assertThat(build("var x, y; 4*x - 6*y == 7").model().propagate()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*y > z",
        "less(x + 1, y)",
        "less(2*x, y)",
        "x*y + z >= 5000000000",
        "z == 0 or x*y == 7",
        "let a = [x*y]; a[0] + z >= 5000000000",
        "solve minimize x + y"
      })
  void aHiddenVariableThatIsTooWideIsAnError(String relation) {
    assertThatThrownBy(() -> build("var x, y, z;\n" + relation).model().propagate())
        .isInstanceOf(IdxException.class)
        .hasMessageStartingWith("source.idx:2:")
        .hasMessageContaining("range of a var");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5000000000*x + 4999999999*y <= z", "4611686018427387904*(2*x + y) <= z"})
  void overflowIsBlamedOnTheStatement(String relation) {
    assertThatThrownBy(() -> build("var x, y, z;\n" + relation).model().propagate())
        .isInstanceOf(IdxException.class)
        .hasMessageStartingWith("source.idx:2:")
        .hasMessageContaining("overflows 64 bits");
  }

  @Test
  void laterStatementsMayNarrowAHiddenVariable() {
    // Each statement fits only once the one after it has been propagated.
    Instance instance =
        build(
            """
            var w, x, y, z;
            x*x + 1 == w + 1 + 0*y or w == 7;
            y*y + 1 == x;
            z*z + 1 == y;
            var n in 2..2;
            z <= n; -z <= n;
            """);
    assertThat(instance.model().propagate()).isTrue();
    assertThat(instance.variable("x")).hasToString("2..26");
  }

  @Test
  void aComparisonMayNarrowItsOwnProduct() {
    Instance instance = build("var x, y in 1..1000000; x*y <= 4; solve satisfy");
    assertThat(instance.search().run().solutions()).isEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "naive", "priorities=1"})
  void aStatementThatWaitsHasItsSolutionsOnAnyEngine(String engine) {
    Model model = new Model(Engine.parse(engine));
    IntVar x = model.intVar();
    IntVar b = model.boolVar();
    var rules =
        new IdxCompiler()
            .compile(
                """
                constraint big(var x) { x*x + x > 6; }
                constraint small(var x) { x in -4..4; }
                """);
    model.post(rules.constraint("big", x).reifiedBy(b));
    model.post(rules.constraint("small", x));
    assertThat(Search.of(model).solutions().filter(s -> s.value(b) == 1).map(s -> s.value(x)))
        .containsExactlyInAnyOrder(-4, 3, 4);
  }

  @Test
  void aLongLeftDeepSumNeedsNoStack() {
    Model model = new Model();
    IntVar[] x = model.intVars(150_000, 0, 9);
    Term sum = Terms.constant(0);
    for (int i = 0; i < 2 * x.length; i++) {
      sum = Terms.add(sum, Terms.variable(x[i % x.length]));
    }
    new Relations(model.scope(), "").post(Formulas.lessOrEqual(sum, Terms.constant(7)));
    assertThat(model.propagate()).isTrue();
    assertThat(x).allMatch(variable -> variable.max() == 3);
  }

  @Test
  void anEquationOnDomainsCarriesHoles() {
    Model model = new Model();
    IntVar[] x = model.intVars(3, 0, 9);
    x[0].removeRange(1, 8);
    x[1].removeAbove(1);
    new Relations(model.scope(), "")
        .postDomain(Formulas.linear(new long[] {1, 1, -1}, x, Operator.EQ, 0));
    assertThat(model.propagate()).isTrue();
    assertThat(x[2]).hasToString("{0..1, 9}");
  }
}
