package dev.indexical.tests.differential;

import dev.indexical.IntSet;
import dev.indexical.tests.oracle.Ranges;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  long between(long min, long max) {
    return random.nextLong(min, max + 1);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  String any(String... choices) {
    return choices[below(choices.length)];
  }

  <T> T any(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** Mostly the first, and now and then one of the others: a near miss of a shape. */
  String usually(String usual, String... others) {
    return chance(0.88) ? usual : any(others);
  }

  long pick(IntSet set) {
    return Ranges.element(set, random.nextLong(Ranges.size(set)));
  }
}
