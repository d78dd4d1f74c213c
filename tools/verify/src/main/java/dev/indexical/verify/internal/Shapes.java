package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import java.util.SplittableRandom;

/** Random domains. However far apart their bounds are, they hold few enough values to walk. */
final class Shapes {
  private static final int MAX_RUN = 100;

  private Shapes() {}

  /** A part of a range that holds the pivot, often as a bound. */
  static IntSet within(IntSet range, long pivot, SplittableRandom random) {
    long min = random.nextInt(4) == 0 ? pivot : random.nextLong(range.min(), pivot + 1);
    long max = random.nextInt(4) == 0 ? pivot : random.nextLong(pivot, range.max() + 1);
    if (random.nextInt(3) == 0) {
      min = range.min();
      max = range.max();
    }
    IntSet hull = IntSet.range(min, max);
    IntSet set = hull;
    if (max - min > 3 * MAX_RUN) {
      set = IntSet.EMPTY;
      for (long centre : new long[] {min, max, pivot, Math.max(min, Math.min(max, 0))}) {
        int reach = random.nextInt(8) == 0 ? MAX_RUN / 2 : 3;
        IntSet run = IntSet.range(centre - random.nextInt(reach), centre + random.nextInt(reach));
        set = Sets.union(set, Sets.intersection(run, hull));
      }
    }
    for (int holes = random.nextBoolean() ? 0 : 1 + random.nextInt(4); holes > 0; holes--) {
      long from = Sets.pick(set, random);
      long to = from + (random.nextBoolean() ? 0 : random.nextLong((max - min) / 3 + 1));
      set = from <= pivot && pivot <= to ? set : Sets.without(set, from, to);
    }
    return set;
  }

  /** At most {@code width} neighbouring values of a range, from as near {@code from} as can be. */
  static IntSet window(IntSet range, long from, int width) {
    long min = Math.max(range.min(), Math.min(from, range.max() - width + 1));
    return IntSet.range(min, Math.min(range.max(), min + width - 1));
  }
}
