package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;

/**
 * The open terms of a linear equation, each measured from its least value: term i adds {@code
 * weights[i]} for every step that its variable takes away from {@code origins[i]}, and together
 * they must add {@link #target}.
 */
final class OpenTerms {
  final long[] weights;
  final int[] origins;
  int count;
  long target;

  /** What the terms add at most. */
  long total;

  private final IntVar[] x;
  private final int[] places;

  OpenTerms(IntVar[] x) {
    this.x = x;
    weights = new long[x.length];
    origins = new int[x.length];
    places = new int[x.length];
  }

  int capacity() {
    return x.length;
  }

  IntVar variable(int term) {
    return x[places[term]];
  }

  /** Whether the origin of a term is its variable's minimum, and not its maximum. */
  boolean rises(int term) {
    return origins[term] == variable(term).min();
  }

  /** The most that a term adds. */
  long range(int term) {
    return weights[term] * ((long) variable(term).max() - variable(term).min());
  }

  /** What a term adds for a value. */
  long amount(int term, int value) {
    return weights[term] * Math.abs((long) value - origins[term]);
  }

  /** Reads the domains; false if the constant is beyond the bounds of the sum. */
  boolean gather(long[] a, long c) {
    int open = 0;
    long rest = c;
    long range = 0;
    for (int i = 0; i < x.length; i++) {
      int min = x[i].min();
      int max = x[i].max();
      int origin = a[i] > 0 ? min : max;
      rest -= a[i] * origin;
      if (min != max) {
        places[open] = i;
        origins[open] = origin;
        weights[open] = Math.abs(a[i]);
        range += weights[open++] * ((long) max - min);
      }
    }
    count = open;
    total = range;
    target = rest;
    if (rest > range - rest) {
      // Negating the equation gives the smaller target, and so the shorter bit sets.
      target = range - rest;
      for (int term = 0; term < open; term++) {
        origins[term] = rises(term) ? variable(term).max() : variable(term).min();
      }
    }
    return target >= 0;
  }

  /** Removes the values of a term that alone exceed the target. Its origin always stays. */
  void trim(int term) {
    long steps = target / weights[term];
    variable(term).keepBetween(origins[term] - steps, origins[term] + steps);
  }
}
