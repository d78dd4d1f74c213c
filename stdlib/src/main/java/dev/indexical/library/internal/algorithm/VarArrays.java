package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;
import java.util.IdentityHashMap;

/** Helpers for the arrays of variables that propagators take. */
final class VarArrays {
  private VarArrays() {}

  static IntVar[] concat(IntVar[]... parts) {
    int length = 0;
    for (IntVar[] part : parts) {
      length += part.length;
    }
    IntVar[] all = new IntVar[length];
    int filled = 0;
    for (IntVar[] part : parts) {
      System.arraycopy(part, 0, all, filled, part.length);
      filled += part.length;
    }
    return all;
  }

  static boolean areFixed(IntVar[] x) {
    for (IntVar variable : x) {
      if (!variable.isFixed()) {
        return false;
      }
    }
    return true;
  }

  /** For each place, the first one that holds the same variable. */
  static int[] firstPlaces(IntVar[] x) {
    IdentityHashMap<IntVar, Integer> seen = new IdentityHashMap<>(x.length);
    int[] first = new int[x.length];
    for (int place = 0; place < x.length; place++) {
      Integer earlier = seen.putIfAbsent(x[place], place);
      first[place] = earlier == null ? place : earlier;
    }
    return first;
  }

  /** Whether an open variable occurs twice, so that pruning it in one place changes another. */
  static boolean hasRepeats(IntVar[] x) {
    int[] first = firstPlaces(x);
    for (int place = 0; place < x.length; place++) {
      if (first[place] != place && !x[place].isFixed()) {
        return true;
      }
    }
    return false;
  }

  /** Keeps only the first {@code count} of some rising values; false if none of them is left. */
  static boolean keep(IntVar x, long[] values, int count) {
    long from = IntVar.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      if (!x.removeRange(from, values[i] - 1)) {
        return false;
      }
      from = values[i] + 1;
    }
    return x.removeAbove(from - 1);
  }
}
