package dev.indexical.tests.oracle;

import dev.indexical.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Sets of integers, by the plainest means: range against range. */
public final class Ranges {
  public static final IntSet ALL = IntSet.range(Integers.MINUS_INFINITY, Integers.INFINITY);
  private static final int MAX_ELEMENTS = 2_000;

  private record Range(long min, long max) {}

  private Ranges() {}

  private static List<Range> of(IntSet set) {
    List<Range> ranges = new ArrayList<>();
    for (int i = 0; i < set.rangeCount(); i++) {
      ranges.add(new Range(set.rangeMin(i), set.rangeMax(i)));
    }
    return ranges;
  }

  private static IntSet join(List<Range> ranges) {
    long[] ends = new long[2 * ranges.size()];
    Arrays.setAll(ends, i -> i % 2 == 0 ? ranges.get(i / 2).min() : ranges.get(i / 2).max());
    return IntSet.ofRanges(ends);
  }

  private static IntSet pairwise(IntSet a, IntSet b, BiFunction<Range, Range, Range> combine) {
    List<Range> ranges = new ArrayList<>();
    for (Range left : of(a)) {
      for (Range right : of(b)) {
        ranges.add(combine.apply(left, right));
      }
    }
    return join(ranges);
  }

  public static IntSet union(IntSet a, IntSet b) {
    List<Range> both = of(a);
    both.addAll(of(b));
    return join(both);
  }

  public static IntSet intersection(IntSet a, IntSet b) {
    return pairwise(
        a,
        b,
        (p, q) -> {
          long from = Math.max(p.min(), q.min());
          long to = Math.min(p.max(), q.max());
          return new Range(from, to);
        });
  }

  public static IntSet complement(IntSet set) {
    List<Range> gaps = new ArrayList<>();
    long from = Integers.MINUS_INFINITY;
    for (Range range : of(set)) {
      gaps.add(new Range(from, Integers.add(range.min(), -1)));
      from = Integers.add(range.max(), 1);
    }
    gaps.add(new Range(from, Integers.INFINITY));
    return join(gaps);
  }

  static IntSet sum(IntSet a, IntSet b) {
    return pairwise(
        a, b, (p, q) -> new Range(Integers.add(p.min(), q.min()), Integers.add(p.max(), q.max())));
  }

  static IntSet scale(IntSet set, long factor) {
    if (factor == 0) {
      return set.isEmpty() ? set : IntSet.of(0);
    }
    if (Math.abs(factor) == 1) {
      return preimage(set, factor, 0);
    }
    return IntSet.of(
        elements(set).stream().mapToLong(value -> Integers.multiply(value, factor)).toArray());
  }

  /** The values v for which {@code scale*v + offset} is in the set. */
  static IntSet preimage(IntSet set, long scale, long offset) {
    if (scale == 0) {
      return set.contains(offset) ? ALL : IntSet.EMPTY;
    }
    List<Range> ranges = new ArrayList<>();
    for (Range range : of(set)) {
      long from = Integers.add(scale > 0 ? range.min() : range.max(), -offset);
      long to = Integers.add(scale > 0 ? range.max() : range.min(), -offset);
      ranges.add(new Range(Integers.ceilDivide(from, scale), Integers.floorDivide(to, scale)));
    }
    return join(ranges);
  }

  public static long size(IntSet set) {
    long size = 0;
    for (Range range : of(set)) {
      size += Integers.finite(range.max()) - Integers.finite(range.min()) + 1;
    }
    return size;
  }

  /** The element that has {@code rank} smaller ones. */
  public static long element(IntSet set, long rank) {
    long rest = rank;
    for (Range range : of(set)) {
      if (rest <= range.max() - range.min()) {
        return range.min() + rest;
      }
      rest -= range.max() - range.min() + 1;
    }
    throw new IllegalArgumentException(set + " has no element of rank " + rank);
  }

  static List<Long> elements(IntSet set) {
    if (size(set) > MAX_ELEMENTS) {
      throw NoValue.undecided("too many elements to walk");
    }
    List<Long> elements = new ArrayList<>();
    for (Range range : of(set)) {
      for (long value = range.min(); value <= range.max(); value++) {
        elements.add(value);
      }
    }
    return elements;
  }
}
