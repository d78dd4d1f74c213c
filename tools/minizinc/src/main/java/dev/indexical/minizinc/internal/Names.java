package dev.indexical.minizinc.internal;

import java.util.Arrays;

/** Numbers the names of a file from 0, without making a String of each. */
final class Names {
  private static final int SPREAD = 0x9E3779B9;

  private final IntList ends = new IntList();
  private char[] letters = new char[1 << 12];
  private int length;

  /** Open addressing. A slot has a hash in its upper half, and a number plus one in the lower. */
  private long[] slots = new long[1 << 10];

  int size() {
    return ends.size();
  }

  /** The number of a name, whose hash is that of its String. */
  int intern(char[] text, int from, int to, int hash) {
    int mask = slots.length - 1;
    int place = home(hash);
    for (long slot = slots[place]; slot != 0; slot = slots[place]) {
      if ((int) (slot >> Integer.SIZE) == hash && spells((int) slot - 1, text, from, to)) {
        return (int) slot - 1;
      }
      place = (place + 1) & mask;
    }
    append(text, from, to);
    slots[place] = ((long) hash << Integer.SIZE) | size();
    if (size() > slots.length / 2) {
      grow();
    }
    return size() - 1;
  }

  int intern(String name) {
    return intern(name.toCharArray(), 0, name.length(), name.hashCode());
  }

  String text(int name) {
    return new String(letters, start(name), ends.get(name) - start(name));
  }

  private int start(int name) {
    return name == 0 ? 0 : ends.get(name - 1);
  }

  private int home(int hash) {
    return (hash * SPREAD) >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private boolean spells(int name, char[] text, int from, int to) {
    return Arrays.equals(letters, start(name), ends.get(name), text, from, to);
  }

  private void append(char[] text, int from, int to) {
    if (to - from > letters.length - length) {
      long capacity = length + length / 2L + to - from;
      letters = Arrays.copyOf(letters, (int) Math.min(capacity, Integer.MAX_VALUE));
    }
    System.arraycopy(text, from, letters, length, to - from);
    length += to - from;
    ends.add(length);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long slot : old) {
      if (slot != 0) {
        int place = home((int) (slot >> Integer.SIZE));
        while (slots[place] != 0) {
          place = (place + 1) & (slots.length - 1);
        }
        slots[place] = slot;
      }
    }
  }
}
