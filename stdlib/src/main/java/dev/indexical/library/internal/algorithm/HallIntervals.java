package dev.indexical.library.internal.algorithm;

import java.util.Arrays;

/**
 * Bounds consistency for intervals that must take different positions on a short line, after
 * López-Ortiz, Quimper, Tromp and van Beek, with bit sets in place of their union-find trees.
 *
 * <p>In order of their upper ends, the intervals each take their first free position. When one
 * finds none left after that, the run of taken positions through its upper end is a Hall interval.
 */
final class HallIntervals {
  /** The ends of the intervals: set by the caller, and narrowed by {@link #narrow}. */
  final int[] low;

  final int[] high;

  private final int[] order;
  private int[] starts = new int[0];
  private long[] free = new long[0];
  private long[] outsideHall = new long[0];
  private boolean sawHall;

  HallIntervals(int capacity) {
    low = new int[capacity];
    high = new int[capacity];
    order = new int[capacity];
  }

  /** Narrows the first intervals, which lie in 0..length-1; false if they cannot all differ. */
  boolean narrow(int count, int length) {
    if (starts.length <= length) {
      starts = new int[2 * length + 1];
      free = new long[(length >> 5) + 2];
      outsideHall = new long[free.length];
    }
    sawHall = false;
    if (!raiseLowEnds(count, length)) {
      return false;
    }
    if (sawHall) {
      mirror(count, length);
      raiseLowEnds(count, length);
      mirror(count, length);
    }
    return true;
  }

  /** Whether the last {@link #narrow} met a Hall interval, without which it changes nothing. */
  boolean sawHall() {
    return sawHall;
  }

  private void mirror(int count, int length) {
    for (int i = 0; i < count; i++) {
      int first = low[i];
      low[i] = length - 1 - high[i];
      high[i] = length - 1 - first;
    }
  }

  private boolean raiseLowEnds(int count, int length) {
    sortByHighEnd(count, length);
    return length < 64 ? raiseInWord(count) : raiseInWords(count, length);
  }

  private void sortByHighEnd(int count, int length) {
    int[] starts = this.starts;
    for (int i = 0; i < count; i++) {
      starts[high[i]]++;
    }
    int total = 0;
    for (int position = 0; position < length; position++) {
      total += starts[position];
      starts[position] = total;
    }
    for (int i = 0; i < count; i++) {
      order[--starts[high[i]]] = i;
    }
    Arrays.fill(starts, 0, length, 0);
  }

  private boolean raiseInWord(int count) {
    long taken = 0;
    long hall = 0;
    for (int k = 0; k < count; k++) {
      int i = order[k];
      long first = 1L << low[i];
      long upToLast = (2L << high[i]) - 1;
      long room = ~taken & -first & upToLast;
      if (room == 0) {
        return false;
      }
      low[i] = Long.numberOfTrailingZeros(~hall & -first);
      taken |= room & -room;
      if ((room & (room - 1)) == 0) {
        hall |= upToLast & (-1L << (64 - Long.numberOfLeadingZeros(~taken & upToLast)));
      }
    }
    sawHall |= hall != 0;
    return true;
  }

  private boolean raiseInWords(int count, int length) {
    // A spare word of free positions ends every search.
    Arrays.fill(free, 0, (length >> 6) + 2, -1L);
    Arrays.fill(outsideHall, 0, (length >> 6) + 2, -1L);
    for (int k = 0; k < count; k++) {
      int i = order[k];
      int position = ceiling(free, low[i]);
      if (position > high[i]) {
        return false;
      }
      low[i] = ceiling(outsideHall, low[i]);
      free[position >> 6] &= ~(1L << position);
      if (ceiling(free, position) > high[i]) {
        markHallEndingAt(high[i]);
      }
    }
    return true;
  }

  private void markHallEndingAt(int last) {
    sawHall = true;
    long span = -1L >>> ~last;
    for (int word = last >> 6; word >= 0; word--) {
      long gaps = free[word] & span;
      if (gaps != 0) {
        outsideHall[word] &= ~span | (-1L >>> Long.numberOfLeadingZeros(gaps));
        return;
      }
      outsideHall[word] &= ~span;
      span = -1L;
    }
  }

  private static int ceiling(long[] set, int from) {
    int word = from >> 6;
    long bits = set[word] & (-1L << from);
    while (bits == 0) {
      bits = set[++word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }
}
