package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import java.util.ArrayList;
import java.util.List;

/**
 * Domain consistency for a table, by the Compact-Table algorithm of Demeulenaere and others: the
 * rows that are still valid are a bit set, of which only the words that are not zero are visited.
 */
public final class CompactTable extends Propagator {
  private final IntVar[] x;

  /** The columns that were open after the last run, then the others. */
  private final TableColumn[] columns;

  private final int rowCount;

  /** Indices of words: those with a valid row, then the others. */
  private final int[] wordOrder;

  private final long[] mask;
  private int validCells;
  private int wordCountCell;
  private int openCell;

  /** A propagator for the constraint that the variables equal one of the rows. */
  public CompactTable(IntVar[] x, long[][] rows) {
    super(Priority.QUADRATIC_HIGH);
    this.x = x.clone();
    int[] firstPlaces = VarArrays.firstPlaces(x);
    List<long[]> possible = new ArrayList<>();
    for (long[] row : rows) {
      if (isPossible(row, x, firstPlaces)) {
        possible.add(row);
      }
    }
    rowCount = possible.size();
    List<TableColumn> made = new ArrayList<>();
    long[] entries = new long[rowCount];
    for (int place = 0; place < x.length; place++) {
      if (firstPlaces[place] == place && !x[place].isFixed()) {
        for (int row = 0; row < rowCount; row++) {
          entries[row] = possible.get(row)[place];
        }
        made.add(new TableColumn(x[place], entries));
      }
    }
    columns = made.toArray(new TableColumn[0]);
    wordOrder = Sorting.identity((rowCount + 63) >> 6);
    mask = new long[wordOrder.length];
  }

  private static boolean isPossible(long[] row, IntVar[] x, int[] firstPlaces) {
    for (int place = 0; place < x.length; place++) {
      if (!x[place].contains(row[place]) || row[place] != row[firstPlaces[place]]) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected IntVar[] variables() {
    return x.clone();
  }

  @Override
  protected boolean isAlwaysIdempotent() {
    return true;
  }

  @Override
  protected Outcome start() {
    if (rowCount == 0) {
      return Outcome.FAILED;
    }
    for (TableColumn column : columns) {
      if (!VarArrays.keep(column.x, column.values, column.values.length)) {
        return Outcome.FAILED;
      }
    }
    return super.start();
  }

  @Override
  protected void subscribe() {
    validCells = newCells(wordOrder.length);
    for (int word = 0; word < wordOrder.length; word++) {
      setCell(validCells + word, IntSet.windowOf(0, rowCount - 1L, 64L * word));
    }
    wordCountCell = newCells(1);
    setCell(wordCountCell, wordOrder.length);
    openCell = newCells(1);
    setCell(openCell, columns.length);
    for (TableColumn column : columns) {
      column.sizeCell = newCells(1);
      setCell(column.sizeCell, column.values.length);
      watch(column.x, Event.DMC);
    }
  }

  @Override
  protected Outcome propagate() {
    int before = (int) cell(openCell);
    int changedCount = 0;
    int changed = -1;
    for (int i = 0; i < before; i++) {
      TableColumn column = columns[i];
      if (column.x.size() != cell(column.sizeCell) && dropRows(column)) {
        if (cell(wordCountCell) == 0) {
          return Outcome.FAILED;
        }
        changedCount++;
        changed = i;
      }
    }
    int open = before;
    for (int i = before - 1; i >= 0; i--) {
      TableColumn column = columns[i];
      // Rows lost through one column alone held none of the values that it has left.
      boolean exposed = changedCount > 1 || (changedCount == 1 && i != changed);
      if (exposed && !column.x.isFixed()) {
        dropValues(column);
      }
      if (column.x.isFixed()) {
        columns[i] = columns[--open];
        columns[open] = column;
      }
    }
    if (open <= 1) {
      return Outcome.SUBSUMED;
    }
    if (open != before) {
      setCell(openCell, open);
    }
    return Outcome.FIXPOINT;
  }

  /** Invalidates the rows of the values that a column has lost, and says if there were any. */
  private boolean dropRows(TableColumn column) {
    int before = (int) cell(column.sizeCell);
    int after = (int) column.x.size();
    for (int size = before, place = before - 1; size > after; place--) {
      if (!column.x.contains(column.values[column.order[place]])) {
        column.retire(place, size--);
      }
    }
    setCell(column.sizeCell, after);
    int wordCount = (int) cell(wordCountCell);
    boolean byLost = before - after < after;
    int from = byLost ? after : 0;
    int to = byLost ? before : after;
    return intersect(rowsOf(column, from, to, wordCount), byLost ? -1L : 0, wordCount);
  }

  /** The rows of the values at some places of a column's order, in the words that still count. */
  private long[] rowsOf(TableColumn column, int from, int to, int wordCount) {
    if (to - from == 1 && column.isDense(column.order[from])) {
      return column.rows[column.order[from]];
    }
    for (int k = 0; k < wordCount; k++) {
      mask[wordOrder[k]] = 0;
    }
    for (int place = from; place < to; place++) {
      addToMask(column, column.order[place], wordCount);
    }
    return mask;
  }

  private void addToMask(TableColumn column, int value, int wordCount) {
    long[] rows = column.rows[value];
    if (column.isDense(value)) {
      for (int k = 0; k < wordCount; k++) {
        mask[wordOrder[k]] |= rows[wordOrder[k]];
      }
    } else {
      for (int slot = 0; slot < rows.length; slot++) {
        mask[column.wordAt(value, slot)] |= rows[slot];
      }
    }
  }

  private boolean intersect(long[] rows, long inversion, int wordCount) {
    boolean changed = false;
    int left = wordCount;
    for (int k = wordCount - 1; k >= 0; k--) {
      int word = wordOrder[k];
      long valid = cell(validCells + word);
      long kept = valid & (rows[word] ^ inversion);
      if (kept != valid) {
        changed = true;
        setCell(validCells + word, kept);
        if (kept == 0) {
          wordOrder[k] = wordOrder[--left];
          wordOrder[left] = word;
        }
      }
    }
    if (left != wordCount) {
      setCell(wordCountCell, left);
    }
    return changed;
  }

  /** Some row is valid, so this never empties a domain. */
  private void dropValues(TableColumn column) {
    int before = (int) cell(column.sizeCell);
    int size = before;
    for (int place = before - 1; place >= 0; place--) {
      int value = column.order[place];
      long residue = column.residueRows[value] & cell(validCells + column.residueWords[value]);
      if (residue == 0 && !findRow(column, value)) {
        column.x.remove(column.values[value]);
        column.retire(place, size--);
      }
    }
    if (size != before) {
      setCell(column.sizeCell, size);
    }
  }

  private boolean findRow(TableColumn column, int value) {
    boolean dense = column.isDense(value);
    int count = dense ? (int) cell(wordCountCell) : column.rows[value].length;
    for (int k = 0; k < count; k++) {
      int slot = dense ? wordOrder[k] : k;
      int word = column.wordAt(value, slot);
      if ((column.rows[value][slot] & cell(validCells + word)) != 0) {
        column.residueWords[value] = word;
        column.residueRows[value] = column.rows[value][slot];
        return true;
      }
    }
    return false;
  }
}
