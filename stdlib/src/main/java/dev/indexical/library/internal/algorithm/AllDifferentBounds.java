package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import java.util.Arrays;

/**
 * The bounds(Z) stage of all_different. It maps the bounds to a short line for {@link
 * HallIntervals}: values that lie close together are ranked among those that no fixed variable has
 * taken, and scattered ones lose the gaps between them.
 */
public final class AllDifferentBounds extends HallStage {
  private final HallIntervals intervals;
  private final int[] oldLow;
  private final int[] oldHigh;

  /** The values of the fixed variables, in their places. */
  private final int[] values;

  private final int denseSpan;
  private final long[] untaken;
  private final int[] untakenBefore;
  private long[] mins = new long[0];
  private long[] valueAt = new long[0];

  /** A propagator for the given variables. */
  public AllDifferentBounds(IntVar[] x) {
    super(x, Event.BC, Priority.LINEAR_LOW);
    intervals = new HallIntervals(x.length);
    oldLow = new int[x.length];
    oldHigh = new int[x.length];
    values = new int[x.length];
    denseSpan = 16 * x.length + 128;
    untaken = new long[(denseSpan >> 6) + 2];
    untakenBefore = new int[untaken.length];
  }

  @Override
  void retire(int from, int to) {
    values[to] = x[to].min();
  }

  @Override
  Outcome prune(int open) {
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int i = 0; i < open; i++) {
      least = Math.min(least, x[i].min());
      greatest = Math.max(greatest, x[i].max());
    }
    return (long) greatest - least < denseSpan
        ? pruneDense(open, least, greatest)
        : pruneScattered();
  }

  private Outcome pruneDense(int open, int least, int greatest) {
    markTaken(open, least, greatest);
    int[] low = intervals.low;
    int[] high = intervals.high;
    long tally = 0;
    for (int i = 0; i < open; i++) {
      int first = rank(x[i].min() - least);
      int end = rank(x[i].max() - least + 1);
      if (end == first) {
        return Outcome.FAILED;
      }
      low[i] = first;
      high[i] = end - 1;
      tally = end - first < open ? tally(tally, end - first) : tally;
    }
    if (tally >= 0) {
      return Outcome.FIXPOINT;
    }
    if (!narrow(open, rank(greatest - least + 1))) {
      return Outcome.FAILED;
    }
    return intervals.sawHall() ? applyRanks(open, least) : Outcome.FIXPOINT;
  }

  private void markTaken(int open, int least, int greatest) {
    int words = ((greatest - least + 1) >> 6) + 1;
    for (int word = 0; word < words; word++) {
      untaken[word] = -1L;
    }
    for (int i = open; i < values.length; i++) {
      int value = values[i];
      if (value >= least && value <= greatest) {
        untaken[(value - least) >> 6] &= ~(1L << (value - least));
      }
    }
    for (int word = 0; word < words; word++) {
      untakenBefore[word + 1] = untakenBefore[word] + Long.bitCount(untaken[word]);
    }
  }

  /** The number of untaken values below an offset. */
  private int rank(int offset) {
    return untakenBefore[offset >> 6] + Long.bitCount(untaken[offset >> 6] & ~(-1L << offset));
  }

  /** The offset of the untaken value of a rank. */
  private int select(int rank) {
    int word = rank >> 6;
    while (untakenBefore[word + 1] <= rank) {
      word++;
    }
    long bits = untaken[word];
    for (int skipped = untakenBefore[word]; skipped < rank; skipped++) {
      bits &= bits - 1;
    }
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }

  private boolean narrow(int count, int length) {
    System.arraycopy(intervals.low, 0, oldLow, 0, count);
    System.arraycopy(intervals.high, 0, oldHigh, 0, count);
    return intervals.narrow(count, length);
  }

  private Outcome applyRanks(int open, int least) {
    boolean exact = true;
    for (int i = 0; i < open; i++) {
      if (intervals.low[i] != oldLow[i] || intervals.high[i] != oldHigh[i]) {
        int min = least + select(intervals.low[i]);
        int max = least + select(intervals.high[i]);
        if (!x[i].keepBetween(min, max)) {
          return Outcome.FAILED;
        }
        exact &= x[i].min() == min && x[i].max() == max;
      }
    }
    return exact ? Outcome.FIXPOINT : Outcome.UNFINISHED;
  }

  private Outcome pruneScattered() {
    int length = layOutLine();
    for (int i = 0; i < x.length; i++) {
      intervals.low[i] = positionOf(x[i].min(), length);
      intervals.high[i] = positionOf(x[i].max(), length);
    }
    if (!narrow(x.length, length)) {
      return Outcome.FAILED;
    }
    boolean exact = true;
    for (int i = 0; i < x.length; i++) {
      long min = intervals.low[i] == oldLow[i] ? x[i].min() : valueAt[intervals.low[i]];
      long max = intervals.high[i] == oldHigh[i] ? x[i].max() : valueAt[intervals.high[i] + 1] - 1;
      if (!x[i].keepBetween(min, max)) {
        return Outcome.FAILED;
      }
      exact &= x[i].min() == min && x[i].max() == max;
    }
    return exact ? Outcome.FIXPOINT : Outcome.UNFINISHED;
  }

  /**
   * Lets each variable take the first free value from its minimum on. Every Hall interval lies
   * within the values so taken, so each gap between them can shrink to a single position.
   */
  private int layOutLine() {
    if (mins.length == 0) {
      mins = new long[x.length];
      valueAt = new long[2 * x.length];
    }
    for (int i = 0; i < x.length; i++) {
      mins[i] = x[i].min();
    }
    Sorting.rising(mins, x.length);
    int length = 0;
    long next = mins[0];
    for (long min : mins) {
      if (min > next) {
        valueAt[length++] = next;
        next = min;
      }
      valueAt[length++] = next++;
    }
    valueAt[length] = next;
    return length + 1;
  }

  private int positionOf(int value, int length) {
    int found = Arrays.binarySearch(valueAt, 0, length, value);
    return found >= 0 ? found : -found - 2;
  }
}
