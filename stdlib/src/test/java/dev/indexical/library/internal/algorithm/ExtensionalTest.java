package dev.indexical.library.internal.algorithm;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.library.internal.algorithm.BruteForce.Strength;
import dev.indexical.library.internal.algorithm.BruteForce.Subject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ExtensionalTest {
  @Test
  void narrowAutomataKeepExactlyTheSupportedSymbols() {
    BruteForce.check(Strength.DOMAIN, draw -> automaton(draw, true));
  }

  @Test
  void wideAutomataKeepExactlyTheSupportedSymbols() {
    BruteForce.check(Strength.DOMAIN, draw -> automaton(draw, false));
  }

  @Test
  void smallTablesKeepExactlyTheSupportedValues() {
    BruteForce.check(
        Strength.DOMAIN,
        draw -> {
          IntVar[] x = draw.array(draw.between(0, 4), -1, 3);
          long[][] rows = new long[draw.between(0, 200)][];
          Arrays.setAll(rows, i -> draw.random.longs(x.length, -2, 4).toArray());
          return table(x, rows);
        });
  }

  @Test
  void longTablesWithRareValuesKeepExactlyTheSupportedValues() {
    BruteForce.check(
        Strength.DOMAIN,
        draw -> {
          long[] values = draw.values(3);
          IntVar[] x = {draw.model.intVar(0, 299), draw.model.intVar(IntSet.of(values))};
          long[][] rows = new long[draw.between(500, 900)][];
          Arrays.setAll(rows, i -> new long[] {draw.between(0, 299), values[draw.between(0, 2)]});
          return table(x, rows);
        });
  }

  @Test
  void pairsKeepExactlyTheSupportedValues() {
    BruteForce.check(
        Strength.DOMAIN,
        draw -> {
          IntVar[] x = draw.array(2, -5, 66);
          long[][] rows = new long[draw.between(0, 150)][];
          Arrays.setAll(rows, i -> draw.random.longs(2, -2, 62).toArray());
          return new Subject(
              scope -> scope.post(new PairTable(x[0], x[1], rows)), setOf(rows)::contains, x);
        });
  }

  private static Subject table(IntVar[] x, long[][] rows) {
    return new Subject(scope -> scope.post(new CompactTable(x, rows)), setOf(rows)::contains, x);
  }

  private static Set<List<Integer>> setOf(long[][] rows) {
    Set<List<Integer>> allowed = new HashSet<>();
    for (long[] row : rows) {
      allowed.add(Arrays.stream(row).mapToObj(value -> (int) value).toList());
    }
    return allowed;
  }

  private static Subject automaton(Draw draw, boolean narrow) {
    int states = draw.random.nextBoolean() ? draw.between(1, 5) : narrow ? 64 : 150;
    int symbols = draw.between(1, 3);
    long[][] next = new long[states][symbols];
    boolean chain = draw.random.nextBoolean();
    for (int state = 1; state <= states; state++) {
      int low = chain ? state : 1;
      int high = chain ? Math.min(state + 1, states) : states;
      Arrays.setAll(next[state - 1], s -> draw.between(0, 4) == 0 ? 0 : draw.between(low, high));
    }
    int start = draw.between(1, states);
    IntSet accepting = IntSet.of(draw.random.longs(1 + states / 3, 1, states + 1).toArray());
    IntVar[] x = draw.array(draw.between(0, 6), draw.between(0, 3) == 0 ? 0 : 1, 3);
    return new Subject(
        scope ->
            scope.post(
                narrow
                    ? new NarrowRegular(x, next, start, accepting)
                    : new Regular(x, next, start, accepting)),
        word -> {
          int state = start;
          for (int symbol : word) {
            boolean dead = state == 0 || symbol < 1 || symbol > symbols;
            state = dead ? 0 : (int) next[state - 1][symbol - 1];
          }
          return accepting.contains(state);
        },
        x);
  }
}
