package dev.indexical.compiler.internal.direction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever random guarded rule the check accepts is monotone on random shrinking domains. */
class SoundnessTest {
  // In a template, V is a variable, N a literal, T a term, C a condition, S a set and F a finite
  // set. K is a term over the binder i. Forms without T, C, S or F come first, and end a branch.
  private static final Map<Character, List<String>> FORMS =
      Map.of(
          'V', List.of("x", "y"),
          'N', List.of("0", "0", "1", "2", "3", "(-1)", "(-2)"),
          'O', List.of("<", "<=", ">", ">=", "<=", ">=", "==", "!="),
          'L', List.of("N", "a", "min(V)", "max(V)", "min(V)", "max(V)", "size(V)", "val(V)"),
          'K', List.of("i", "T", "(i * T)", "(i + T)"),
          'T',
              List.of(
                  "L",
                  "L",
                  "L",
                  "(T + T)",
                  "(T - T)",
                  "(T * T)",
                  "(T * T)",
                  "(T div T)",
                  "(T mod T)",
                  "floordiv(T, T)",
                  "ceildiv(T, T)",
                  "abs(T)",
                  "(-T)",
                  "pow(T, N)",
                  "pow(T, T)",
                  "min(T, T)",
                  "max(T, T)",
                  "(if a O N then T else T)",
                  "min(F)",
                  "max(F)",
                  "size(F)",
                  "sum(K for i in F where K O T)",
                  "min(K for i in F)",
                  "max(K for i in F where C)",
                  "count(K O T for i in F)"),
          'C',
              List.of(
                  "(L O N)",
                  "(L O L)",
                  "fixed(V)",
                  "(L O N)",
                  "(T O T)",
                  "(C and C)",
                  "(C or C)",
                  "(C -> C)",
                  "(not C)",
                  "(T in S)",
                  "(F subset S)",
                  "empty(F)",
                  "all(K O T for i in F)",
                  "exists(K O T for i in F)"),
          'F',
              List.of(
                  "dom(V)",
                  "(N..N)",
                  "{N}",
                  "(F & S)",
                  "(F | F)",
                  "(-F)",
                  "{i for i in F where K O T}"),
          'S',
              List.of(
                  "(L..max)",
                  "(min..L)",
                  "dom(V)",
                  "(T..max)",
                  "(min..T)",
                  "(T..T)",
                  "(~S)",
                  "(S | S)",
                  "(S & S)",
                  "F",
                  "{K for i in F}",
                  "union(K..T for i in F)",
                  "inter(K..T for i in F)"));

  private static final int LEAF_FORMS = 3;

  private final Random random = new Random(3);

  @Test
  void acceptedRulesAreMonotone() {
    int accepted = 0;
    for (int round = 0; round < Integer.getInteger("rounds", 4_000); round++) {
      String guard = expand(random.nextBoolean() ? "L O N and L O N" : "C", 2);
      String range = expand(List.of("S", "T..max", "min..T").get(round % 3), 1 + random.nextInt(3));
      String text =
          "constraint c(var x, var y, int a) { when " + guard + " { x in " + range + " } }";
      Program program;
      try {
        program = MonotonicityTest.check(new Source("random.idx", text));
      } catch (CompileException unguardedVal) {
        continue;
      }
      if (Monotonicity.check(program).isEmpty()) {
        accepted++;
        Stmt.When when =
            (Stmt.When) ((Definition.Rules) program.definitions().get(0)).body().get(0);
        for (int sample = 0; sample < 60; sample++) {
          assertMonotone(text, when.guard(), ((Stmt.Rule) when.body().get(0)).range());
        }
      }
    }
    assertThat(accepted).isGreaterThan(300);
  }

  private void assertMonotone(String text, Expr guard, Expr range) {
    int[] x = subset(IntStream.rangeClosed(-4, 4).toArray());
    int[] y = subset(IntStream.rangeClosed(-4, 4).toArray());
    Map<String, Double> a = Map.of("a", random.nextInt(5) - 2.0);
    Snapshot before = new Snapshot(Map.of("x", x, "y", y), a);
    Snapshot after = new Snapshot(Map.of("x", subset(x), "y", subset(y)), a);
    try {
      DoublePredicate wide = allowed(before, guard, range);
      DoublePredicate narrow = allowed(after, guard, range);
      assertThat(IntStream.rangeClosed(-30, 30).anyMatch(v -> narrow.test(v) && !wide.test(v)))
          .as(() -> text + " from " + Arrays.toString(x) + Arrays.toString(y) + a)
          .isFalse();
    } catch (ArithmeticException undefined) {
      // An error at run time is no wrong answer.
    }
  }

  /** What the rule leaves; -30, which no range here singles out, stands for the guard itself. */
  private static DoublePredicate allowed(Snapshot store, Expr guard, Expr range) {
    try {
      if (!store.holds(guard)) {
        return v -> true;
      }
    } catch (Snapshot.Waits waits) {
      return v -> true;
    }
    try {
      return store.set(range).and(v -> v != -30);
    } catch (Snapshot.Waits waits) {
      return v -> v != -30;
    }
  }

  private int[] subset(int[] values) {
    int from = random.nextInt(values.length);
    int to = from + random.nextInt(values.length - from);
    return IntStream.rangeClosed(from, to)
        .filter(i -> i == from || random.nextInt(4) > 0)
        .map(i -> values[i])
        .toArray();
  }

  private String expand(String template, int depth) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      List<String> forms = FORMS.get(c);
      if (forms == null) {
        out.append(c);
      } else {
        boolean ends = depth <= 0 && "TCSF".indexOf(c) >= 0;
        out.append(expand(forms.get(random.nextInt(ends ? LEAF_FORMS : forms.size())), depth - 1));
      }
    }
    return out.toString();
  }
}
