package dev.indexical.library.internal.algorithm;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Random variables for one trial. */
final class Draw {
  final Model model = new Model();
  final Random random;

  Draw(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  /** A variable with up to {@code size} of the given values. */
  IntVar among(long[] values, int size) {
    long[] chosen = new long[between(1, size)];
    Arrays.setAll(chosen, i -> values[random.nextInt(values.length)]);
    return model.intVar(IntSet.of(chosen));
  }

  /** A variable within a range, as often with holes as without. */
  IntVar within(int low, int high) {
    if (random.nextBoolean()) {
      return among(IntStream.rangeClosed(low, high).asLongStream().toArray(), 2 * (high - low) + 1);
    }
    int one = between(low, high);
    int other = between(low, high);
    return random.nextBoolean()
        ? model.intVar(low, high)
        : model.intVar(Math.min(one, other), Math.max(one, other));
  }

  /** Variables within a range; now and then one occurs twice. */
  IntVar[] array(int length, int low, int high) {
    IntVar[] x = new IntVar[length];
    Arrays.setAll(x, i -> i > 0 && between(0, 24) == 0 ? x[between(0, i - 1)] : within(low, high));
    return x;
  }

  /** Like {@link #array}, but most are constants. */
  IntVar[] mostlyFixed(int length, int low, int high) {
    IntVar[] x = new IntVar[length];
    Arrays.setAll(
        x, i -> between(0, 5) == 0 ? within(low, high) : model.constant(between(low, high)));
    return x;
  }

  /** Values that are neighbours, a few words apart, or as far apart as values can be. */
  long[] values(int count) {
    int[] spreads = {count, 60, 200, 100_000, IntVar.MAX_VALUE / 2};
    int spread = spreads[random.nextInt(spreads.length)];
    int[] origins = {-spread / 2, IntVar.MIN_VALUE, IntVar.MAX_VALUE - spread};
    long origin = origins[random.nextInt(origins.length)];
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      boolean adjacent = i > 0 && values[i - 1] < IntVar.MAX_VALUE && random.nextBoolean();
      values[i] = adjacent ? values[i - 1] + 1 : origin + between(0, spread);
    }
    return values;
  }

  /** Removes some values of an open variable, but not all. */
  void narrow(IntVar x) {
    int value = x.next(x.min() - 1L + (long) (random.nextDouble() * ((long) x.max() - x.min())));
    switch (random.nextInt(4)) {
      case 0 -> x.fix(value);
      case 1 -> x.remove(value);
      case 2 -> x.removeAbove(value);
      default -> x.removeBelow(value);
    }
  }
}
