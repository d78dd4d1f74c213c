package dev.indexical;

import java.util.Arrays;
import java.util.Objects;

/**
 * What backtracking must undo, as stacks of primitives. The two commonest records, a variable's
 * bounds and a cell's value, have stacks of their own so that undoing them needs no dispatch.
 */
final class Trail {
  static final int HOLES = 0;
  static final int SUBSCRIBED = 1;
  static final int DROPPED = 2;
  static final int STATE = 3;

  private static final int MARKS_PER_LEVEL = 3;

  private long[] domains = new long[384];
  private int domainTop;
  private long[] cells = new long[256];
  private int cellTop;
  private long[] records = new long[256];
  private int recordTop;
  private int[] marks = new int[16 * MARKS_PER_LEVEL];
  private int depth;

  static long pack(int high, int low) {
    return (long) high << 32 | Integer.toUnsignedLong(low);
  }

  /** Seldom called, and so not inlined; the JIT would copy Arrays.copyOf into every propagator. */
  private static long[] doubled(long[] stack) {
    return Arrays.copyOf(stack, 2 * stack.length);
  }

  int depth() {
    return depth;
  }

  /** Changes at the root are never undone, so they need no record. */
  boolean isRecording() {
    return depth > 0;
  }

  void saveDomain(IntVar x) {
    int top = domainTop;
    if (top + 3 > domains.length) {
      domains = doubled(domains);
    }
    long[] stack = domains;
    stack[top + 2] = x.bits;
    stack[top + 1] = pack(x.min, x.max);
    stack[top] = pack(x.missing, x.index);
    domainTop = top + 3;
  }

  void saveCell(int cell, long value) {
    int top = cellTop;
    if (top + 2 > cells.length) {
      cells = doubled(cells);
    }
    cells[top + 1] = value;
    cells[top] = cell;
    cellTop = top + 2;
  }

  /** Ends a record, whose data {@link #push} has laid down before. */
  void record(int kind, int subject, int argument) {
    push(pack(argument << 2 | kind, subject));
  }

  void push(long data) {
    if (recordTop == records.length) {
      records = doubled(records);
    }
    records[recordTop++] = data;
  }

  long pop() {
    return records[--recordTop];
  }

  void openLevel() {
    int mark = MARKS_PER_LEVEL * depth;
    if (mark == marks.length) {
      marks = Arrays.copyOf(marks, 2 * mark);
    }
    marks[mark] = domainTop;
    marks[mark + 1] = cellTop;
    marks[mark + 2] = recordTop;
    depth++;
  }

  void undoLevel(Store store) {
    int mark = MARKS_PER_LEVEL * --depth;
    undoDomains(store.variables, marks[mark]);
    undoCells(store.cells, marks[mark + 1]);
    undoRecords(store, marks[mark + 2]);
  }

  private void undoDomains(IntVar[] variables, int bottom) {
    long[] stack = domains;
    for (int top = domainTop - 3; top >= bottom; top -= 3) {
      IntVar x = variables[(int) stack[top]];
      x.missing = (int) (stack[top] >> 32);
      x.min = (int) (stack[top + 1] >> 32);
      x.max = (int) stack[top + 1];
      x.bits = stack[top + 2];
    }
    domainTop = bottom;
  }

  private void undoCells(long[] values, int bottom) {
    long[] stack = cells;
    for (int top = cellTop - 2; top >= bottom; top -= 2) {
      values[(int) stack[top]] = stack[top + 1];
    }
    cellTop = bottom;
  }

  private void undoRecords(Store store, int bottom) {
    while (recordTop > bottom) {
      long header = pop();
      int subject = (int) header;
      int argument = (int) (header >> 34);
      switch ((int) (header >> 32) & 3) {
        case STATE -> store.scheduler.states[subject] = (byte) argument;
        case HOLES -> Objects.requireNonNull(store.variables[subject].holes).undo(this, argument);
        case SUBSCRIBED -> WakeLists.undoAdd(store.variables[subject], argument);
        default -> WakeLists.undoDrop(store.variables[subject], argument, pop());
      }
    }
  }
}
