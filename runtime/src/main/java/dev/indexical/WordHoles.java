package dev.indexical;

import java.util.Arrays;

/** Holes as a bit for each value. */
final class WordHoles extends Holes {
  /** The widest domain kept this way, in 8 KB. */
  static final int MAX_WIDTH = 1 << 16;

  private final int origin;
  private final long[] words;

  WordHoles(int min, int max) {
    origin = min;
    // One spare word lets a window read two words without a test.
    words = new long[((max - min) >> 6) + 2];
    Arrays.fill(words, -1L);
  }

  @Override
  boolean contains(int value) {
    int bit = value - origin;
    return (words[bit >> 6] & (1L << bit)) != 0;
  }

  @Override
  int ceiling(int value) {
    int bit = value - origin;
    int index = bit >> 6;
    long word = words[index] & (-1L << bit);
    while (word == 0) {
      word = words[++index];
    }
    return origin + (index << 6) + Long.numberOfTrailingZeros(word);
  }

  @Override
  int floor(int value) {
    int bit = value - origin;
    int index = bit >> 6;
    long word = words[index] & (-1L >>> ~bit);
    while (word == 0) {
      word = words[--index];
    }
    return origin + (index << 6) + 63 - Long.numberOfLeadingZeros(word);
  }

  @Override
  int runEnd(int value, int limit) {
    int bit = value - origin;
    int index = bit >> 6;
    int lastIndex = (limit - origin) >> 6;
    long gaps = ~words[index] & (-1L << bit);
    while (gaps == 0 && index < lastIndex) {
      gaps = ~words[++index];
    }
    return origin + Math.min(limit - origin, (index << 6) + Long.numberOfTrailingZeros(gaps) - 1);
  }

  @Override
  long countMissing(int from, int to) {
    int first = from - origin;
    int last = to - origin;
    int index = first >> 6;
    long gaps = ~words[index] & (-1L << first);
    int count = 0;
    while (index < last >> 6) {
      count += Long.bitCount(gaps);
      gaps = ~words[++index];
    }
    return (long) count + Long.bitCount(gaps & (-1L >>> ~last));
  }

  @Override
  long window(int base) {
    int bit = base - origin;
    int index = bit >> 6;
    return (words[index] >>> bit) | (words[index + 1] << 1 << ~bit);
  }

  @Override
  long remove(int from, int to, Trail trail, int variable) {
    int first = from - origin;
    int last = to - origin;
    int index = first >> 6;
    long mask = -1L << first;
    long count = 0;
    while (index < last >> 6) {
      count += clear(index++, mask, trail, variable);
      mask = -1L;
    }
    return count + clear(index, mask & (-1L >>> ~last), trail, variable);
  }

  /** Removes {@code from + i} for each bit i of the mask. */
  void removeWindow(int from, long mask, Trail trail, int variable) {
    int bit = from - origin;
    clear(bit >> 6, mask << bit, trail, variable);
    long spill = mask >>> 1 >>> ~bit;
    if (spill != 0) {
      clear((bit >> 6) + 1, spill, trail, variable);
    }
  }

  private int clear(int index, long mask, Trail trail, int variable) {
    long word = words[index];
    if ((word & mask) != 0 && trail.isRecording()) {
      trail.push(word);
      trail.record(Trail.HOLES, variable, index);
    }
    words[index] = word & ~mask;
    return Long.bitCount(word & mask);
  }

  @Override
  void undo(Trail trail, int index) {
    words[index] = trail.pop();
  }
}
