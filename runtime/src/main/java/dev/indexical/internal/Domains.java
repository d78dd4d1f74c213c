package dev.indexical.internal;

import dev.indexical.IntVar;

/** The tests and prunings that emitted rules share. */
public final class Domains {
  /** A pruning emptied the domain. */
  public static final int FAILED = -1;

  public static final int UNCHANGED = 0;

  /** Each bound that moved is exactly where the rule put it. */
  public static final int EXACT = 1;

  /** Rounding or a hole moved a bound further. */
  public static final int INEXACT = 2;

  private Domains() {}

  /** The word with one bit set, or none if there is no such bit; without a branch. */
  public static long bit(long place) {
    return (1L << place) & (((place >>> 6) - 1) >> 63);
  }

  /** Whether the variable has no other value; with one branch, where two would be mispredicted. */
  public static boolean isFixedTo(IntVar x, long value) {
    return ((x.min() ^ value) | (x.max() ^ value)) == 0;
  }

  public static boolean meetsRange(IntVar x, long from, long to) {
    if (from <= x.min()) {
      return to >= x.min();
    }
    return from <= x.max() && x.next(from - 1) <= to;
  }

  /** Whether {@code a*x} has a value in {@code from..to}, whose ends may be infinite. */
  public static boolean meetsScaled(IntVar x, long a, long from, long to) {
    return a == 0 ? from <= 0 && to >= 0 : meetsRange(x, least(a, from, to), greatest(a, from, to));
  }

  /** Keeps the values of {@code x} for which {@code a*x} is in {@code from..to}. */
  public static int keepScaled(IntVar x, long a, long from, long to) {
    if (a == 0) {
      return (from <= 0 && to >= 0) || x.removeRange(x.min(), x.max()) ? UNCHANGED : FAILED;
    }
    int min = x.min();
    int max = x.max();
    // Products are cheaper than quotients, and most runs prune nothing.
    if (a == (int) a && Math.min(a * min, a * max) >= from && Math.max(a * min, a * max) <= to) {
      return UNCHANGED;
    }
    if (!x.keepBetween(least(a, from, to), greatest(a, from, to))) {
      return FAILED;
    }
    if (x.min() == min && x.max() == max) {
      return UNCHANGED;
    }
    boolean exact =
        a == (int) a
            && (x.min() == min || a * x.min() == (a > 0 ? from : to))
            && (x.max() == max || a * x.max() == (a > 0 ? to : from));
    return exact ? EXACT : INEXACT;
  }

  /** Removes the values of {@code x} for which {@code a*x} is in {@code from..to}. */
  public static boolean removeScaled(IntVar x, long a, long from, long to) {
    if (a == 0) {
      return from > 0 || to < 0 || x.removeRange(x.min(), x.max());
    }
    return x.removeRange(least(a, from, to), greatest(a, from, to));
  }

  private static long least(long a, long from, long to) {
    return Infinite.ceilDivide(a > 0 ? from : to, a);
  }

  private static long greatest(long a, long from, long to) {
    return Infinite.floorDivide(a > 0 ? to : from, a);
  }

  /**
   * Lets {@code a*x} be at most {@code up} above its least value and {@code down} below its
   * greatest. Neither is negative, and the caller has found that one of them prunes.
   */
  public static boolean narrow(IntVar x, long a, long up, long down) {
    long magnitude = Math.abs(a);
    long above = a > 0 ? up : down;
    long below = a > 0 ? down : up;
    long min = x.min();
    long max = x.max();
    long width = (max - min) * magnitude;
    return (above >= width || x.removeAbove(min + (magnitude == 1 ? above : above / magnitude)))
        && (below >= width || x.removeBelow(max - (magnitude == 1 ? below : below / magnitude)));
  }
}
