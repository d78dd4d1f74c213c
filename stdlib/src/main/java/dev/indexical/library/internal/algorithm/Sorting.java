package dev.indexical.library.internal.algorithm;

/** Sorts in place and without allocating, which the JDK's sorts do not promise. */
final class Sorting {
  /** Up to this length, plain insertion wins on orders that have changed little. */
  private static final int SHORT = 48;

  private Sorting() {}

  static int[] identity(int length) {
    int[] order = new int[length];
    for (int i = 0; i < length; i++) {
      order[i] = i;
    }
    return order;
  }

  /** Moves the marked indices to the front, in the order that they had. */
  static void moveToFront(int[] order, boolean[] marked) {
    int count = 0;
    for (int slot = 0; slot < order.length; slot++) {
      int index = order[slot];
      if (marked[index]) {
        order[slot] = order[count];
        order[count++] = index;
      }
    }
  }

  /** Puts the first {@code count} indices of {@code order} in rising order of their keys. */
  static void byKey(int[] order, int count, long[] keys) {
    for (int gap = firstGap(count); gap > 0; gap /= 3) {
      for (int i = gap; i < count; i++) {
        int moving = order[i];
        long key = keys[moving];
        int slot = i;
        while (slot >= gap && keys[order[slot - gap]] > key) {
          order[slot] = order[slot - gap];
          slot -= gap;
        }
        order[slot] = moving;
      }
    }
  }

  /** Sorts the first {@code count} values. */
  static void rising(long[] values, int count) {
    for (int gap = firstGap(count); gap > 0; gap /= 3) {
      for (int i = gap; i < count; i++) {
        long moving = values[i];
        int slot = i;
        while (slot >= gap && values[slot - gap] > moving) {
          values[slot] = values[slot - gap];
          slot -= gap;
        }
        values[slot] = moving;
      }
    }
  }

  /** Sorts the first {@code count} values, drops repeats, and returns how many are left. */
  static int distinct(long[] values, int count) {
    rising(values, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (kept == 0 || values[i] != values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    return kept;
  }

  private static int firstGap(int count) {
    int gap = 1;
    while (count > SHORT && gap < count / 3) {
      gap = 3 * gap + 1;
    }
    return gap;
  }
}
