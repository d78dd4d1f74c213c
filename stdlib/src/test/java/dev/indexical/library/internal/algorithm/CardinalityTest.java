package dev.indexical.library.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.library.internal.algorithm.BruteForce.Strength;
import dev.indexical.library.internal.algorithm.BruteForce.Subject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CardinalityTest {
  @Test
  void flowKeepsExactlyTheSupportedValues() {
    BruteForce.check(
        Strength.DOMAIN,
        draw -> {
          IntVar[] x = draw.array(draw.between(0, 6), -1, 2);
          long[] cover = draw.random.longs(draw.between(0, 4), -1, 3).toArray();
          IntVar[] low = new IntVar[cover.length];
          IntVar[] up = new IntVar[cover.length];
          Arrays.setAll(low, k -> draw.model.constant(draw.between(-1, 2)));
          Arrays.setAll(up, k -> draw.model.constant(low[k].min() + draw.between(0, 2)));
          return new Subject(
              scope -> scope.post(new CardinalityFlow(x, cover, low, up)),
              v ->
                  IntStream.range(0, cover.length)
                      .allMatch(
                          k -> {
                            long count = v.stream().filter(value -> value == cover[k]).count();
                            return low[k].min() <= count && count <= up[k].max();
                          }),
              x);
        });
  }

  @Test
  void distinctValuesIsSound() {
    BruteForce.check(
        Strength.SOUND,
        draw -> {
          long[] values = draw.values(6);
          IntVar[] x = new IntVar[draw.between(0, 5)];
          Arrays.setAll(x, i -> i > 0 && draw.between(0, 20) == 0 ? x[0] : draw.among(values, 4));
          IntVar[] n = {draw.within(0, 5)};
          return new Subject(
              scope -> scope.post(new DistinctValues(n[0], x)),
              v -> new HashSet<>(v.subList(1, v.size())).size() == v.get(0),
              VarArrays.concat(n, x));
        });
  }

  @Test
  void binSumsAreSound() {
    BruteForce.check(
        Strength.SOUND,
        draw -> {
          IntVar[] bins = draw.array(draw.between(0, 5), 1, 2);
          long[] weights = draw.random.longs(bins.length, 0, draw.between(2, 90)).toArray();
          long half = Arrays.stream(weights).sum() / 2;
          long[] near = draw.random.longs(12, half - 9, half + 9).toArray();
          IntVar[] loads = {draw.among(near, 12), draw.model.intVar(half - 9, half + 9)};
          IntVar[] all = VarArrays.concat(loads, bins);
          Predicate<List<Integer>> holds =
              v -> {
                long[] sums = new long[2];
                for (int item = 0; item < bins.length; item++) {
                  sums[v.get(2 + item) - 1] += weights[item];
                }
                return sums[0] == v.get(0) && sums[1] == v.get(1);
              };
          return new Subject(
              scope -> {
                scope.post(Naive.checking(all, holds));
                scope.post(new BinSums(loads, bins, weights, 1));
              },
              holds,
              all);
        });
  }

  @Test
  void threeHeavyItemsDoNotFitTwoBins() {
    Model model = new Model();
    model.post(
        new BinSums(model.intVars(2, 0, 10), model.intVars(3, 0, 1), new long[] {6, 6, 6}, 0));
    assertThat(model.propagate()).isFalse();
  }
}
