package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;

/** What tasks may use of a resource at once. Its upper bound only falls as domains shrink. */
interface Capacity {
  long max();

  /** Whether {@link #max} is surely still what it was; cheaper than asking for it. */
  boolean isStill(long max);

  /**
   * Hears that the tasks surely use this much at some time; false if that is known to be too much.
   */
  boolean admit(long peak);

  /** The variables on whose bounds {@link #max} depends. */
  IntVar[] variables();

  /** The capacity of cumulative. */
  final class Variable implements Capacity {
    private final IntVar limit;

    Variable(IntVar limit) {
      this.limit = limit;
    }

    @Override
    public long max() {
      return limit.max();
    }

    @Override
    public boolean isStill(long max) {
      return limit.max() == max;
    }

    @Override
    public boolean admit(long peak) {
      return limit.removeBelow(peak);
    }

    @Override
    public IntVar[] variables() {
      return new IntVar[] {limit};
    }
  }

  /** The height of the strip that holds some rectangles, which those above one point share. */
  final class Strip implements Capacity {
    private final IntVar[] y;
    private final IntVar[] heights;

    /** The rectangles that last reached the bottom and the top of the strip. */
    private int lowest;

    private int highest;

    Strip(IntVar[] y, IntVar[] heights) {
      this.y = y.clone();
      this.heights = heights.clone();
    }

    @Override
    public long max() {
      for (int i = 0; i < y.length; i++) {
        lowest = y[i].min() < y[lowest].min() ? i : lowest;
        highest = top(i) > top(highest) ? i : highest;
      }
      return span();
    }

    @Override
    public boolean isStill(long max) {
      return span() == max;
    }

    @Override
    public boolean admit(long peak) {
      return true;
    }

    @Override
    public IntVar[] variables() {
      return VarArrays.concat(y, heights);
    }

    private long span() {
      return y.length == 0 ? 0 : Math.max(0, top(highest) - y[lowest].min());
    }

    private long top(int i) {
      return (long) y[i].max() + heights[i].max();
    }
  }
}
