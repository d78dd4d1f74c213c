package dev.indexical.minizinc.internal;

import java.util.Arrays;

/** A growing list of ints. A large file's model is held in a few of these, and not in objects. */
final class IntList {
  private int[] items = new int[64];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return items[index];
  }

  void set(int index, int item) {
    items[index] = item;
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, (int) Math.min(size + size / 2L, Integer.MAX_VALUE));
    }
    items[size++] = item;
  }

  void truncate(int newSize) {
    size = newSize;
  }
}
