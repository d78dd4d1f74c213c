package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * A later stage of all_different, which looks for Hall sets: k variables with only k values among
 * them. It leaves the values of fixed variables to the first stage, and is not posted without it.
 */
abstract class HallStage extends Propagator {
  /** The open variables, then the fixed ones. Backtracking only moves the border. */
  final IntVar[] x;

  private final Event event;
  private int openCell;

  HallStage(IntVar[] x, Event event, Priority priority) {
    super(priority);
    this.x = x.clone();
    this.event = event;
  }

  /** Prunes the first {@code open} variables, of which there are at least three. */
  abstract Outcome prune(int open);

  /** Hears that the variable at {@code from} is fixed, and has changed places with {@code to}. */
  abstract void retire(int from, int to);

  @Override
  protected final IntVar[] variables() {
    return x.clone();
  }

  @Override
  protected final void subscribe() {
    openCell = newCells(1);
    setCell(openCell, x.length);
    for (IntVar variable : x) {
      watch(variable, event);
    }
  }

  @Override
  protected final Outcome propagate() {
    IntVar[] x = this.x;
    int before = (int) cell(openCell);
    int open = before;
    for (int i = before - 1; i >= 0; i--) {
      IntVar variable = x[i];
      if (variable.isFixed()) {
        x[i] = x[--open];
        x[open] = variable;
        retire(i, open);
      }
    }
    if (open <= 2) {
      return Outcome.SUBSUMED;
    }
    if (open != before) {
      setCell(openCell, open);
    }
    return prune(open);
  }

  /**
   * Counts a variable of the given size, 1 or more, into a tally that starts at 0 and is negative
   * once some k variables may have at most k values each. The variable takes the first clear bit
   * from bit 64 - size upwards, so the sign bit is reached only when k variables compete for the
   * top k bits.
   */
  static long tally(long tally, long size) {
    return tally | (tally + (Long.MIN_VALUE >>> (Math.min(size, 64) - 1)));
  }
}
