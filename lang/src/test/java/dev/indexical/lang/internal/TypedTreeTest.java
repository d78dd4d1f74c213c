package dev.indexical.lang.internal;

import static dev.indexical.lang.internal.Fixtures.check;
import static dev.indexical.lang.internal.Fixtures.last;
import static dev.indexical.lang.internal.Fixtures.print;
import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTreeTest {
  private static final String NAMES =
      "param int a; param int b; param bool p; param bool q; param set s; param int[] t;"
          + " var x, y, k, v[3];";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a + b * 2 - 1 => int => SUB(ADD(a MUL(b 2)) 1)
          -a div 2 => int => DIV(NEG(a) 2)
          1 + if p then 1 else 2 + 3 => int => ADD(1 IF(p 1 ADD(2 3)))
          p -> q -> p <-> q => bool => IFF(IMPLIES(p IMPLIES(q p)) q)
          not a = b and p or q => bool => OR(AND(NOT(EQ(a b)) p) q)
          p != q => bool => NOT(IFF(p q))
          a..b + 1 | ~s & s => set => UNION(INTERVAL(a ADD(b 1)) INTERSECTION(COMPLEMENT(s) s))
          inf..max => set => INTERVAL(MINUS_INFINITY() PLUS_INFINITY())
          a - s => set => SHIFT(MIRROR(s) a)
          2 * s - 1 => set => SHIFT(SCALE(s 2) -1)
          min(x) + max(a * x) => int => ADD(LOWER_BOUND(x) UPPER_BOUND(MUL(a x)))
          min(s) + size(s) + size(x) => int => ADD(ADD(SET_MIN(s) SET_SIZE(s)) SIZE(x))
          min(x, y, 1) => var => MIN(MIN(x y) 1)
          max(v) => var => FOLD_MAX(v true element)
          sum([i for i in s]) => int => FOLD_SUM(s true i)
          t[k] => var => INDEX(t k)
          [1, x < y] => var[] => ARRAY_OF(1 INDICATOR(LT(x y)))
          [[], [s]] => set[][] => ARRAY_OF(ARRAY_OF() ARRAY_OF(s))
          x or y notin s => relation => OR(EQ(x 1) NOT(MEMBER(y s)))
          if x then p else q => relation => AND(IMPLIES(EQ(x 1) p) OR(EQ(x 1) q))
          sum(i for i in s where x > i and p) => var => FOLD_SUM(s p IF(GT(x i) i 0))
          count(p for i in s where x > i) => var => FOLD_SUM(s true INDICATOR(AND(GT(x i) p)))
          all(p for i in s where x > i) => relation => FOLD_ALL(s true IMPLIES(GT(x i) p))
          a \u2212 1 \u2264\u00A0b \u2227 a \u2260 1_000 => bool => AND(LE(SUB(a 1) b) NE(a 1000))
          """)
  void typesAndGroups(String text, String type, String tree) {
    Expr value = ((Stmt.Let) last(NAMES + "let e = " + text)).symbol().definition();
    assertThat(print(value)).isEqualTo(tree);
    assertThat(value.type()).hasToString(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          x in s => 1 | x | 0 | s
          5 - 2*x notin s => -2 | x | 5 | COMPLEMENT(s)
          a*(x + b) - 1 in s => a | x | ADD(MUL(a b) -1) | s
          val(y)*v[val(k)] in dom(x) => VAL(y) | INDEX(v VAL(k)) | 0 | DOM(x)
          let w = v[1]; let u = -w; u + 1 in s => -1 | INDEX(v 1) | 1 | s
          """)
  void normalisesTargets(String text, String expected) {
    Stmt.Rule rule = (Stmt.Rule) last(NAMES + text);
    assertThat(List.of(rule.scale(), rule.variable(), rule.offset(), rule.range()))
        .map(Fixtures::print)
        .containsExactly(expected.split(" \\| ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x + y in s", "x + x in s", "v[k] in s", "abs(x) notin {val(y)}", "3 in s"})
  void otherTargetsAreRelations(String text) {
    assertThat(last(NAMES + text)).isInstanceOf(Stmt.Post.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x notin {val(w) for w in v where fixed(w)}",
        "x in {i + val(y) for i in dom(k)}",
        "when min(x) > 0 and val(y) == 1 { fail }",
        "when all(fixed(w) for w in v) { x in {val(v[i]) for i in dom(k)} }",
        "fail when not (not fixed(y) or val(y) == 1)",
        "trusted x in {t[min(k)]}",
        "var count, sum, stage, output, done, by; stage < output; done < by; solve minimize by",
        "var by; solve maximize by by [search(v, dom_w_deg, indomain), search(x, impact, indomain)]",
        "forall i in if p then s else {1}, w in v where i > 0 { w != i } if p {} else if q {}",
        "constraint abs(var x, var y) { means y == abs(x) } abs(x, y); abs(x) == y",
        "constraint c(var n, var[] z) { means sum(z[i] for i in 0..n where z[i] in {n}) == n }",
        "constraint c(int[][] m, set[] e, bool[] f, string g) {} c([], [], [p, a < b,], \"\\\"\")",
        "var \u53D8\u91CF, \u03B1\u2081, caf\u00E9; cafe\u0301 < \u53D8\u91CF + \u03B1\u2081",
      })
  void accepts(String text) {
    assertThat(check(NAMES + text).statements())
        .hasSizeGreaterThan(check(NAMES).statements().size() - 1);
  }

  @Test
  void aBooleanSharesItsSpanWithTheImplicitOne() {
    Expr.Apply iff = (Expr.Apply) ((Stmt.Post) last(NAMES + "x <-> all_different(v)")).relation();
    Expr.Apply isOne = (Expr.Apply) iff.arg(0);
    assertThat(isOne.arg(1).span()).isSameAs(isOne.arg(0).span());
  }

  @Test
  void aDeclaredMinIsNoInfinity() {
    Stmt.Rule rule = (Stmt.Rule) last("let min = 1; var max; max in min..max");
    assertThat(print(rule.range())).isEqualTo("INTERVAL(min PLUS_INFINITY())");
  }

  @Test
  void localVariablesSpreadThroughRecursionButNotThroughMeans() {
    Program program =
        check(
            """
            constraint first(var x) { when fixed(x) { x > 0 and second(x); } }
            constraint second(var x) { first(x); third(x); }
            constraint third(var x) { if false { var t; } }
            constraint loop(var x) { loop(x); means third(x); }
            """);
    assertThat(program.definitions())
        .map(d -> d.signature().reifiable())
        .containsExactly(false, false, false, true);
  }

  @Test
  void documentationIsTheCommentBeforeADefinition() {
    Program program =
        check("var x; /// not this\n/// One.\n///   Two.\nconstraint c() {} constraint d() {}");
    assertThat(program.definitions())
        .map(d -> d.signature().documentation())
        .containsExactly("One.\n  Two.", "");
  }

  @Test
  void entailmentLeavesItsStage() {
    Program program =
        check(
            "constraint c(var x) { stage { let f = fixed(x); x in 0..1; entailed when f; priority linear low } }");
    List<Stmt> body = ((Definition.Rules) program.definitions().get(0)).body();
    assertThat(body)
        .hasExactlyElementsOfTypes(Stmt.Let.class, Stmt.Entailed.class, Stmt.Stage.class);
    assertThat(((Stmt.Prioritise) ((Stmt.Stage) body.get(2)).body().get(1)).rank()).isEqualTo(7);
  }
}
