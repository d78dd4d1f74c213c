package dev.indexical.internal;

import dev.indexical.IdxException;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import java.util.Arrays;

/**
 * A set that emitted code builds and changes in place, where neither an interval nor a word will
 * do. It is used again from run to run, so it allocates only to grow.
 */
public final class RangeBuffer {
  /** The most ranges that a set may have. */
  private static final int MAX_RANGES = 1 << 24;

  /** A domain with more values than this is scaled range by range, which fills in the holes. */
  private static final int MOST_SCALED_EXACTLY = 1 << 12;

  private long[] mins = new long[8];
  private long[] maxes = new long[8];
  private int count;

  /** Whether the ranges rise, and neither touch nor overlap. */
  private boolean tidy = true;

  /** An empty set. */
  public RangeBuffer() {}

  public void clear() {
    count = 0;
    tidy = true;
  }

  public void add(long min, long max) {
    if (min > max || min == Long.MAX_VALUE || max == Long.MIN_VALUE) {
      return;
    }
    if (count > 0 && touches(maxes[count - 1], min)) {
      if (min >= mins[count - 1]) {
        maxes[count - 1] = Math.max(maxes[count - 1], max);
        return;
      }
      tidy = false;
    }
    append(min, max);
  }

  private static boolean touches(long max, long nextMin) {
    return nextMin <= max || nextMin - 1 == max;
  }

  private void append(long min, long max) {
    if (count == mins.length) {
      if (count == MAX_RANGES) {
        throw tooLarge();
      }
      mins = Arrays.copyOf(mins, 2 * count);
      maxes = Arrays.copyOf(maxes, 2 * count);
    }
    mins[count] = min;
    maxes[count++] = max;
  }

  private static IdxException tooLarge() {
    return new IdxException(
        "this set has more than "
            + MAX_RANGES
            + " separate ranges; bound it first, as in (R & 0..99) * 2");
  }

  public void addDomain(IntVar x) {
    int first = x.min();
    while (first != Integer.MAX_VALUE) {
      int last = x.runEnd(first);
      add(first, last);
      first = x.next(last);
    }
  }

  public void addSet(IntSet set) {
    for (int range = 0; range < set.rangeCount(); range++) {
      add(set.rangeMin(range), set.rangeMax(range));
    }
  }

  public void addAll(RangeBuffer other) {
    for (int range = 0; range < other.count; range++) {
      add(other.mins[range], other.maxes[range]);
    }
  }

  /** Adds every sum of an element of each. */
  public void addSums(RangeBuffer left, RangeBuffer right) {
    for (int i = 0; i < left.rangeCount(); i++) {
      for (int j = 0; j < right.rangeCount(); j++) {
        add(Infinite.add(left.mins[i], right.mins[j]), Infinite.add(left.maxes[i], right.maxes[j]));
      }
      if (count > MAX_RANGES / 4) {
        tidyUp();
      }
    }
  }

  /**
   * Adds each element of another set times a factor; {@code roughly} may add more of a huge one.
   */
  public void addScaled(RangeBuffer other, long factor, boolean roughly) {
    long size = other.size();
    boolean byRange = (factor >= -1 && factor <= 1) || (roughly && size > MOST_SCALED_EXACTLY);
    if (!byRange && size > MAX_RANGES) {
      throw tooLarge();
    }
    for (int range = 0; range < other.count; range++) {
      if (factor == 0) {
        add(0, 0);
      } else if (byRange) {
        long one = Infinite.multiply(other.mins[range], factor);
        long another = Infinite.multiply(other.maxes[range], factor);
        add(Math.min(one, another), Math.max(one, another));
      } else {
        for (long value = other.mins[range]; value <= other.maxes[range]; value++) {
          long product = Math.multiplyExact(value, factor);
          add(product, product);
        }
      }
    }
  }

  /** Adds the values whose product with a factor is in another set. */
  public void addQuotients(RangeBuffer other, long factor) {
    if (factor == 0) {
      if (other.contains(0)) {
        add(Long.MIN_VALUE, Long.MAX_VALUE);
      }
      return;
    }
    for (int range = 0; range < other.count; range++) {
      long from = factor > 0 ? other.mins[range] : other.maxes[range];
      long to = factor > 0 ? other.maxes[range] : other.mins[range];
      add(Infinite.ceilDivide(from, factor), Infinite.floorDivide(to, factor));
    }
  }

  public void shift(long by) {
    for (int range = 0; range < count; range++) {
      mins[range] = Infinite.add(mins[range], by);
      maxes[range] = Infinite.add(maxes[range], by);
    }
  }

  public void complement() {
    int ranges = rangeCount();
    long from = Long.MIN_VALUE;
    boolean open = true;
    count = 0;
    for (int range = 0; range < ranges; range++) {
      long min = mins[range];
      long max = maxes[range];
      if (min != Long.MIN_VALUE) {
        append(from, min - 1);
      }
      open = max != Long.MAX_VALUE;
      from = max + 1;
    }
    if (open) {
      append(from, Long.MAX_VALUE);
    }
  }

  /** Keeps what is in another set too, and spoils that one. */
  public void retain(RangeBuffer other) {
    complement();
    other.complement();
    addAll(other);
    complement();
  }

  /** A union does not depend on which lower end is paired with which upper end. */
  private void tidyUp() {
    Arrays.sort(mins, 0, count);
    Arrays.sort(maxes, 0, count);
    int ranges = count;
    clear();
    for (int range = 0; range < ranges; range++) {
      add(mins[range], maxes[range]);
    }
  }

  public int rangeCount() {
    if (!tidy) {
      tidyUp();
    }
    return count;
  }

  public long rangeMin(int range) {
    return mins[range];
  }

  public long rangeMax(int range) {
    return maxes[range];
  }

  public long min() {
    return rangeCount() == 0 ? Long.MAX_VALUE : mins[0];
  }

  public long max() {
    return rangeCount() == 0 ? Long.MIN_VALUE : maxes[count - 1];
  }

  /** The number of elements, which may be infinity. */
  public long size() {
    long size = 0;
    for (int range = 0; range < rangeCount(); range++) {
      size = Infinite.add(size, Infinite.add(Infinite.subtract(maxes[range], mins[range]), 1));
    }
    return size;
  }

  public boolean contains(long value) {
    return (window(value) & 1) != 0;
  }

  public long window(long base) {
    long word = 0;
    for (int range = 0; range < count; range++) {
      word |= IntSet.windowOf(mins[range], maxes[range], base);
    }
    return word;
  }

  /** Whether a variable has a value in this set. */
  public boolean meets(IntVar x) {
    for (int range = 0; range < count; range++) {
      if (Domains.meetsRange(x, mins[range], maxes[range])) {
        return true;
      }
    }
    return false;
  }

  /** Removes from a variable the values that are not in this set. */
  public boolean restrict(IntVar x) {
    if (!meets(x)) {
      return x.removeRange(x.min(), x.max());
    }
    x.keepBetween(min(), max());
    for (int range = 1; range < count; range++) {
      x.removeRange(maxes[range - 1] + 1, mins[range] - 1);
    }
    return true;
  }

  public IntSet toSet() {
    long[] ends = new long[2 * count];
    for (int range = 0; range < count; range++) {
      ends[2 * range] = mins[range];
      ends[2 * range + 1] = maxes[range];
    }
    return IntSet.ofRanges(ends);
  }
}
