package dev.indexical.library.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.library.internal.algorithm.BruteForce.Strength;
import dev.indexical.library.internal.algorithm.BruteForce.Subject;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearSupportsTest {
  @Test
  void keepsExactlyTheSupportedValuesWhateverTheCoefficients() {
    for (long scale : new long[] {1, 4, 90, 1_000_000_007L}) {
      BruteForce.check(
          Strength.DOMAIN, draw -> equation(draw, draw.array(draw.between(0, 4), -3, 3), scale));
    }
  }

  @Test
  void keepsExactlyTheSupportedValuesOfScatteredDomains() {
    BruteForce.check(
        Strength.DOMAIN,
        draw -> {
          long[] values = draw.values(8);
          IntVar[] x = new IntVar[draw.between(1, 4)];
          Arrays.setAll(x, i -> draw.among(values, 7));
          return equation(draw, x, 2);
        });
  }

  @Test
  void keepsExactlyTheSupportedValuesOfWideDomains() {
    BruteForce.check(
        Strength.DOMAIN,
        draw -> equation(draw, new IntVar[] {draw.within(-20, 70), draw.within(0, 9)}, 7));
  }

  @Test
  void keepsExactlyTheSupportedValuesOfAMatrixIndex() {
    BruteForce.check(
        Strength.DOMAIN,
        draw -> {
          IntVar[] x = {draw.within(0, 5), draw.within(0, 3), draw.within(-9, 190)};
          long[] a = {37, draw.between(1, 2), -1};
          return new Subject(
              scope -> scope.post(new LinearSupports(a, x, 4)),
              v -> 37 * v.get(0) + a[1] * v.get(1) - v.get(2) == 4,
              x);
        });
  }

  @Test
  void waitsForSmallerDomains() {
    Model model = new Model();
    IntVar[] x = {model.intVar(), model.intVar(), model.intVar()};
    model.post(new LinearSupports(new long[] {2, 2, 1}, x, 0));
    assertThat(model.propagate()).isTrue();
    assertThat(x[2].contains(1)).isTrue();
    x[0].keepBetween(0, 1);
    x[1].keepBetween(0, 1);
    assertThat(model.propagate()).isTrue();
    assertThat(x[2].domain()).isEqualTo(IntSet.of(-4, -2, 0));
  }

  @Test
  void sumsThatWouldWrapAreNoSolutions() {
    Model model = new Model();
    IntVar[] x = {model.intVar(4, 4)};
    model.post(new LinearSupports(new long[] {1L << 62}, x, 0));
    assertThat(model.propagate()).isFalse();
  }

  private static Subject equation(Draw draw, IntVar[] x, long scale) {
    long[] a = draw.random.longs(x.length, -scale, scale + 1).toArray();
    long sum = draw.between(0, 9) == 0 ? 1 : 0;
    for (int i = 0; i < x.length; i++) {
      sum += a[i] * x[i].next(((long) x[i].min() + x[i].max()) / 2 - 1);
    }
    long c = sum;
    return new Subject(
        scope -> scope.post(new LinearSupports(a, x, c)),
        v -> IntStream.range(0, a.length).mapToLong(i -> a[i] * v.get(i)).sum() == c,
        x);
  }
}
