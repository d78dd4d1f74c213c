package dev.indexical;

import java.util.Arrays;

/** Holes as a sorted list of gaps that neither touch nor overlap, for huge domains. */
final class SparseHoles extends Holes {
  private int[] firsts = new int[4];
  private int[] lasts = new int[4];
  private int count;

  /** The first gap that ends at or after a value. */
  private int reaching(int value) {
    int found = Arrays.binarySearch(lasts, 0, count, value);
    return found >= 0 ? found : -found - 1;
  }

  private boolean covers(int gap, int value) {
    return gap < count && firsts[gap] <= value;
  }

  @Override
  boolean contains(int value) {
    return !covers(reaching(value), value);
  }

  @Override
  int ceiling(int value) {
    int gap = reaching(value);
    return covers(gap, value) ? lasts[gap] + 1 : value;
  }

  @Override
  int floor(int value) {
    int gap = reaching(value);
    return covers(gap, value) ? firsts[gap] - 1 : value;
  }

  @Override
  int runEnd(int value, int limit) {
    int gap = reaching(value);
    return covers(gap, limit) ? firsts[gap] - 1 : limit;
  }

  @Override
  long countMissing(int from, int to) {
    long missing = 0;
    for (int gap = reaching(from); covers(gap, to); gap++) {
      missing += (long) Math.min(to, lasts[gap]) - Math.max(from, firsts[gap]) + 1;
    }
    return missing;
  }

  @Override
  long window(int base) {
    long word = -1L;
    for (int gap = reaching(base); gap < count && firsts[gap] <= base + 63L; gap++) {
      word &= ~IntSet.windowOf(firsts[gap], lasts[gap], base);
    }
    return word;
  }

  @Override
  long remove(int from, int to, Trail trail, int variable) {
    long removed = (long) to - from + 1 - countMissing(from, to);
    int start = reaching(from - 1);
    int end = start;
    int first = from;
    int last = to;
    for (; covers(end, to + 1); end++) {
      first = Math.min(first, firsts[end]);
      last = Math.max(last, lasts[end]);
      if (trail.isRecording()) {
        trail.push(Trail.pack(firsts[end], lasts[end]));
      }
    }
    if (trail.isRecording()) {
      trail.push(start);
      trail.record(Trail.HOLES, variable, end - start);
    }
    resize(start, end - start, 1);
    firsts[start] = first;
    lasts[start] = last;
    return removed;
  }

  @Override
  void undo(Trail trail, int swallowed) {
    int start = (int) trail.pop();
    resize(start, 1, swallowed);
    for (int gap = start + swallowed - 1; gap >= start; gap--) {
      long ends = trail.pop();
      firsts[gap] = (int) (ends >> 32);
      lasts[gap] = (int) ends;
    }
  }

  /** Makes room for {@code after} gaps where {@code before} stood. */
  private void resize(int start, int before, int after) {
    int total = count + after - before;
    if (total > firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * total);
      lasts = Arrays.copyOf(lasts, 2 * total);
    }
    System.arraycopy(firsts, start + before, firsts, start + after, count - start - before);
    System.arraycopy(lasts, start + before, lasts, start + after, count - start - before);
    count = total;
  }
}
