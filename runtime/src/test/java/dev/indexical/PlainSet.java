package dev.indexical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** A finite set as rising ranges that do not touch, written to be obviously right. */
record PlainSet(List<Range> ranges) {
  record Range(long first, long last) {}

  static PlainSet range(long min, long max) {
    return new PlainSet(List.of(new Range(min, max)));
  }

  long min() {
    return ranges.get(0).first();
  }

  long max() {
    return ranges.get(ranges.size() - 1).last();
  }

  long size() {
    return ranges.stream().mapToLong(range -> range.last() - range.first() + 1).sum();
  }

  boolean contains(long value) {
    for (Range range : ranges) {
      if (range.first() <= value && value <= range.last()) {
        return true;
      }
    }
    return false;
  }

  long window(long from) {
    long word = 0;
    for (int i = 0; i < 64; i++) {
      word |= contains(from + i) ? 1L << i : 0;
    }
    return word;
  }

  PlainSet within(long min, long max) {
    return new PlainSet(
        ranges.stream()
            .map(range -> new Range(Math.max(min, range.first()), Math.min(max, range.last())))
            .filter(range -> range.first() <= range.last())
            .toList());
  }

  PlainSet within(IntSet set) {
    List<Range> kept = new ArrayList<>();
    for (int i = 0; i < set.rangeCount(); i++) {
      kept.addAll(within(set.rangeMin(i), set.rangeMax(i)).ranges());
    }
    return new PlainSet(kept);
  }

  PlainSet without(long min, long max) {
    if (min > max) {
      return this;
    }
    List<Range> kept = new ArrayList<>();
    if (min != Long.MIN_VALUE) {
      kept.addAll(within(Long.MIN_VALUE, min - 1).ranges());
    }
    if (max != Long.MAX_VALUE) {
      kept.addAll(within(max + 1, Long.MAX_VALUE).ranges());
    }
    return new PlainSet(kept);
  }

  PlainSet withoutWindow(long from, long word) {
    PlainSet left = this;
    for (int i = 0; i < 64; i++) {
      if ((word >>> i & 1) != 0 && left.contains(from + i)) {
        left = left.without(from + i, from + i);
      }
    }
    return left;
  }

  IntSet toIntSet() {
    return IntSet.ofRanges(
        ranges.stream()
            .flatMapToLong(range -> LongStream.of(range.first(), range.last()))
            .toArray());
  }
}
