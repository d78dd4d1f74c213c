package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;
import java.util.Arrays;

/** One column of a table: its distinct values, and for each of them the rows that hold it. */
final class TableColumn {
  /** A value with fewer rows than one for this many words lists its words instead of all. */
  private static final int SPARSE_RATIO = 4;

  private static final int[] DENSE = new int[0];

  final IntVar x;
  final long[] values;

  /** Indices of values: those still possible, then the removed ones. */
  final int[] order;

  /** For each value, the word where it last had a valid row, and its rows in that word. */
  final int[] residueWords;

  final long[] residueRows;

  /** For each value, its rows as bits: every word, or the words that {@link #words} lists. */
  final long[][] rows;

  /** The cell that holds how many values are still possible. */
  int sizeCell;

  private final int[][] words;

  TableColumn(IntVar x, long[] entries) {
    this.x = x;
    long[] sorted = entries.clone();
    Arrays.sort(sorted);
    int[] counts = new int[sorted.length];
    int distinct = 0;
    for (long entry : sorted) {
      if (distinct == 0 || entry != sorted[distinct - 1]) {
        sorted[distinct++] = entry;
      }
      counts[distinct - 1]++;
    }
    values = Arrays.copyOf(sorted, distinct);
    order = Sorting.identity(distinct);
    residueWords = new int[distinct];
    residueRows = new long[distinct];
    rows = new long[distinct][];
    words = new int[distinct][];
    int wordCount = (entries.length + 63) >> 6;
    for (int value = 0; value < distinct; value++) {
      boolean sparse = counts[value] < wordCount / SPARSE_RATIO;
      rows[value] = new long[sparse ? counts[value] : wordCount];
      words[value] = sparse ? new int[counts[value]] : DENSE;
    }
    for (int row = 0; row < entries.length; row++) {
      int value = Arrays.binarySearch(values, entries[row]);
      if (isDense(value)) {
        rows[value][row >> 6] |= 1L << row;
      } else {
        int slot = --counts[value];
        rows[value][slot] = 1L << row;
        words[value][slot] = row >> 6;
      }
    }
  }

  boolean isDense(int value) {
    return words[value].length == 0;
  }

  /** The word that a slot of a value's {@link #rows} stands for. */
  int wordAt(int value, int slot) {
    return isDense(value) ? slot : words[value][slot];
  }

  /** Moves the value at a place of {@link #order} to the last of {@code size} places. */
  void retire(int place, int size) {
    int value = order[place];
    order[place] = order[size - 1];
    order[size - 1] = value;
  }
}
