package dev.indexical;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of integers, kept as disjoint ranges in rising order. {@link Long#MIN_VALUE} and
 * {@link Long#MAX_VALUE} stand for the infinities at the ends of an unbounded set.
 */
public final class IntSet {
  /** The set without elements. */
  public static final IntSet EMPTY = new IntSet(new long[0]);

  /** The least and greatest element of each range in turn; ranges neither touch nor overlap. */
  private final long[] ends;

  private IntSet(long[] ends) {
    this.ends = ends;
  }

  /** The integers from {@code min} to {@code max} inclusive; empty if {@code min > max}. */
  public static IntSet range(long min, long max) {
    return isProper(min, max) ? new IntSet(new long[] {min, max}) : EMPTY;
  }

  /** The set of the given values. */
  public static IntSet of(long... values) {
    long[] ends = new long[2 * values.length];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = values[i / 2];
    }
    return ofRanges(ends);
  }

  /** The union of ranges, given as the least and the greatest element of each in turn. */
  public static IntSet ofRanges(long... ends) {
    if (ends.length % 2 != 0) {
      throw new IllegalArgumentException("a range has two ends");
    }
    long[] mins = new long[ends.length / 2];
    long[] maxes = new long[mins.length];
    int count = 0;
    for (int i = 0; i < ends.length; i += 2) {
      if (isProper(ends[i], ends[i + 1])) {
        mins[count] = ends[i];
        maxes[count++] = ends[i + 1];
      }
    }
    // A union does not depend on which lower end is paired with which upper end.
    Arrays.sort(mins, 0, count);
    Arrays.sort(maxes, 0, count);
    long[] merged = new long[2 * count];
    int length = 0;
    for (int i = 0; i < count; i++) {
      if (length == 0 || (mins[i] > merged[length - 1] && mins[i] - 1 > merged[length - 1])) {
        merged[length] = mins[i];
        length += 2;
      }
      merged[length - 1] = maxes[i];
    }
    return new IntSet(length == merged.length ? merged : Arrays.copyOf(merged, length));
  }

  private static boolean isProper(long min, long max) {
    return min <= max && min != Long.MAX_VALUE && max != Long.MIN_VALUE;
  }

  /** Whether the set has no element. */
  public boolean isEmpty() {
    return ends.length == 0;
  }

  /** The least element, or {@link Long#MAX_VALUE} if there is none. */
  public long min() {
    return isEmpty() ? Long.MAX_VALUE : ends[0];
  }

  /** The greatest element, or {@link Long#MIN_VALUE} if there is none. */
  public long max() {
    return isEmpty() ? Long.MIN_VALUE : ends[ends.length - 1];
  }

  /** The number of maximal ranges. */
  public int rangeCount() {
    return ends.length / 2;
  }

  /** The least element of a range, counted from 0. */
  public long rangeMin(int range) {
    return ends[2 * range];
  }

  /** The greatest element of a range, counted from 0. */
  public long rangeMax(int range) {
    return ends[2 * range + 1];
  }

  /** Whether the value is an element. */
  public boolean contains(long value) {
    int range = firstRangeReaching(value);
    return range < rangeCount() && rangeMin(range) <= value;
  }

  /** The 64 values from {@code base} on as a word: bit i says whether it holds {@code base + i}. */
  public long window(long base) {
    long word = 0;
    for (int range = firstRangeReaching(base); range < rangeCount(); range++) {
      long part = windowOf(rangeMin(range), rangeMax(range), base);
      if (part == 0) {
        break;
      }
      word |= part;
    }
    return word;
  }

  /** The {@link #window} of the range from {@code min} to {@code max}, without making the set. */
  public static long windowOf(long min, long max, long base) {
    if (max < base || min > max) {
      return 0;
    }
    // A difference that comes out negative has wrapped, and is large.
    long first = min <= base ? 0 : min - base;
    long last = max - base;
    if ((first & -64L) != 0) {
      return 0;
    }
    return (last & -64L) != 0 ? -1L << first : (-1L << first) & (-1L >>> (63 - last));
  }

  private int firstRangeReaching(long value) {
    int low = 0;
    int high = rangeCount();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rangeMax(middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntSet set && Arrays.equals(ends, set.ends);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ends);
  }

  /** {@code 2..5} for one range of several values, and {@code {1, 3..5}} otherwise. */
  @Override
  public String toString() {
    StringJoiner text =
        rangeCount() == 1 && min() < max()
            ? new StringJoiner("")
            : new StringJoiner(", ", "{", "}");
    for (int range = 0; range < rangeCount(); range++) {
      long min = rangeMin(range);
      long max = rangeMax(range);
      String low = min == Long.MIN_VALUE ? "min" : Long.toString(min);
      text.add(
          min == max ? low : low + ".." + (max == Long.MAX_VALUE ? "max" : Long.toString(max)));
    }
    return text.toString();
  }
}
