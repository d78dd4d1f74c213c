package dev.indexical.cli.internal.repl;

import dev.indexical.IntSet;
import java.util.Arrays;

/** Sets of values, as the REPL compares and writes them. */
final class Sets {
  private Sets() {}

  /** A set, or its value if it has only one. */
  static String show(IntSet set) {
    return !set.isEmpty() && set.min() == set.max() ? Long.toString(set.min()) : set.toString();
  }

  static boolean meets(IntSet set, long min, long max) {
    for (int range = 0; range < set.rangeCount(); range++) {
      if (set.rangeMin(range) <= max && set.rangeMax(range) >= min) {
        return true;
      }
    }
    return false;
  }

  /** The values of a domain that a narrower one lacks. */
  static IntSet lost(IntSet before, IntSet after) {
    long[] ends = new long[2 * (before.rangeCount() + after.rangeCount())];
    int length = 0;
    int kept = 0;
    for (int range = 0; range < before.rangeCount(); range++) {
      long from = before.rangeMin(range);
      for (; kept < after.rangeCount() && after.rangeMax(kept) <= before.rangeMax(range); kept++) {
        if (from < after.rangeMin(kept)) {
          ends[length++] = from;
          ends[length++] = after.rangeMin(kept) - 1;
        }
        from = after.rangeMax(kept) + 1;
      }
      if (from <= before.rangeMax(range)) {
        ends[length++] = from;
        ends[length++] = before.rangeMax(range);
      }
    }
    return IntSet.ofRanges(Arrays.copyOf(ends, length));
  }
}
