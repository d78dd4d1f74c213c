package dev.indexical.library.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Constraint;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Priority;
import dev.indexical.library.internal.algorithm.BruteForce.Strength;
import dev.indexical.library.internal.algorithm.BruteForce.Subject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Test
  void subcircuitIsSound() {
    BruteForce.check(
        Strength.SOUND,
        draw -> {
          int first = draw.between(-2, 1);
          int n = draw.between(0, 5);
          IntVar[] x = draw.array(n, first, first + n - draw.between(0, 1));
          return new Subject(subcircuit(x, first), v -> isSubcircuit(v, first), x);
        });
  }

  @Test
  void aLongRingWithOneChoiceIsClosed() {
    Model model = new Model();
    IntVar[] x = new IntVar[20_000];
    Arrays.setAll(x, i -> model.constant((i + 1) % x.length));
    x[9] = model.intVar(IntSet.of(0, 10));
    x[x.length - 1] = model.intVar(IntSet.of(0, 10));
    model.post(new CircuitPaths(x, 0));
    model.post(new CircuitReach(x, 0));
    assertThat(model.propagate()).isTrue();
    assertThat(x[9].value()).isEqualTo(10);
  }

  @Test
  void inverseKeepsExactlyTheSupportedValues() {
    BruteForce.check(
        Strength.DOMAIN,
        draw -> {
          int n = draw.between(0, 3);
          int first = draw.between(-1, 1);
          IntVar[] f = draw.array(n, 0, n);
          IntVar[] g = draw.between(0, 9) == 0 ? f : draw.array(n, first, first + n);
          return new Subject(
              scope -> {
                scope.post(new InverseChannel(f, first, g, 0));
                scope.post(new AllDifferentDomain(f));
              },
              v ->
                  IntStream.range(0, n)
                      .allMatch(i -> v.get(i) < n && v.get(n + v.get(i)) == first + i),
              VarArrays.concat(f, g));
        });
  }

  @Test
  void inverseSpansSeveralWords() {
    Model model = new Model();
    IntVar[] f = model.intVars(130, -9, 999);
    IntVar[] g = model.intVars(130, -9, 999);
    model.post(new InverseChannel(f, 1, g, 5));
    model.push();
    f[100].fix(134);
    f[70].remove(69);
    assertThat(model.propagate()).isTrue();
    assertThat(g[129].value()).isEqualTo(101);
    assertThat(g[64].domain()).isEqualTo(IntSet.ofRanges(1, 70, 72, 100, 102, 130));
  }

  private static Constraint subcircuit(IntVar[] x, int first) {
    return scope -> {
      scope.post(Naive.distinctValues(x, Priority.UNARY_HIGH));
      scope.post(new CircuitPaths(x, first));
      scope.post(new AllDifferentDomain(x));
      scope.post(new CircuitReach(x, first));
    };
  }

  private static boolean isSubcircuit(List<Integer> v, int first) {
    if (new HashSet<>(v).size() < v.size() || v.stream().anyMatch(s -> s - first >= v.size())) {
      return false;
    }
    int[] moved = IntStream.range(0, v.size()).filter(i -> v.get(i) != i + first).toArray();
    return moved.length == 0
        || IntStream.iterate(moved[0], i -> v.get(i) - first).limit(v.size()).distinct().count()
            == moved.length;
  }
}
