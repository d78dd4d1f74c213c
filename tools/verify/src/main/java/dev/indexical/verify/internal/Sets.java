package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Operations on bounded sets, kept apart from those that emitted code relies on. */
final class Sets {
  private Sets() {}

  static long size(IntSet set) {
    long size = 0;
    for (int range = 0; range < set.rangeCount(); range++) {
      size += set.rangeMax(range) - set.rangeMin(range) + 1;
    }
    return size;
  }

  /** The element that has {@code rank} smaller ones. */
  static long element(IntSet set, long rank) {
    long rest = rank;
    int range = 0;
    while (rest > set.rangeMax(range) - set.rangeMin(range)) {
      rest -= set.rangeMax(range) - set.rangeMin(range) + 1;
      range++;
    }
    return set.rangeMin(range) + rest;
  }

  static long[] elements(IntSet set) {
    long[] elements = new long[(int) size(set)];
    for (int rank = 0; rank < elements.length; rank++) {
      elements[rank] = element(set, rank);
    }
    return elements;
  }

  static long pick(IntSet set, SplittableRandom random) {
    return element(set, random.nextLong(size(set)));
  }

  static IntSet intersection(IntSet a, IntSet b) {
    long[] ends = new long[2 * (a.rangeCount() + b.rangeCount())];
    int length = 0;
    int i = 0;
    int j = 0;
    while (i < a.rangeCount() && j < b.rangeCount()) {
      ends[length++] = Math.max(a.rangeMin(i), b.rangeMin(j));
      ends[length++] = Math.min(a.rangeMax(i), b.rangeMax(j));
      if (a.rangeMax(i) < b.rangeMax(j)) {
        i++;
      } else {
        j++;
      }
    }
    return IntSet.ofRanges(Arrays.copyOf(ends, length));
  }

  static IntSet union(IntSet a, IntSet b) {
    long[] ends = new long[2 * (a.rangeCount() + b.rangeCount())];
    int length = 0;
    for (IntSet set : List.of(a, b)) {
      for (int range = 0; range < set.rangeCount(); range++) {
        ends[length++] = set.rangeMin(range);
        ends[length++] = set.rangeMax(range);
      }
    }
    return IntSet.ofRanges(ends);
  }

  static IntSet shift(IntSet set, long by) {
    long[] ends = new long[2 * set.rangeCount()];
    Arrays.setAll(ends, i -> by + (i % 2 == 0 ? set.rangeMin(i / 2) : set.rangeMax(i / 2)));
    return IntSet.ofRanges(ends);
  }

  /** Every integer outside {@code from..to}. */
  static IntSet outside(long from, long to) {
    return IntSet.ofRanges(Long.MIN_VALUE, from - 1, to + 1, Long.MAX_VALUE);
  }

  static IntSet without(IntSet set, long from, long to) {
    return intersection(set, outside(from, to));
  }

  static boolean isSubset(IntSet a, IntSet b) {
    return a.equals(b) || intersection(a, b).equals(a);
  }
}
