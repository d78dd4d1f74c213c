package dev.indexical.bench.micro;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * The sum of a[i]*x[i] equals c, on bounds, for distinct variables, positive coefficients and sums
 * that cannot overflow. Fixed terms move behind the open ones and into the constant.
 */
final class LinearEquation extends Propagator {
  private final long[] a;
  private final IntVar[] x;
  private final long c;
  private int openCell;
  private int restCell;

  LinearEquation(long[] a, IntVar[] x, long c) {
    super(Priority.LINEAR_HIGH);
    this.a = a.clone();
    this.x = x.clone();
    this.c = c;
  }

  @Override
  protected IntVar[] variables() {
    return x.clone();
  }

  @Override
  protected void subscribe() {
    openCell = newCells(2);
    restCell = openCell + 1;
    setCell(openCell, x.length);
    setCell(restCell, c);
    for (IntVar variable : x) {
      watch(variable, Event.BC);
    }
  }

  @Override
  protected Outcome propagate() {
    int open = (int) cell(openCell);
    long rest = cell(restCell);
    long least = 0;
    long greatest = 0;
    long widest = 0;
    for (int i = open - 1; i >= 0; i--) {
      long low = a[i] * x[i].min();
      long high = a[i] * x[i].max();
      if (low == high) {
        rest -= low;
        swap(i, --open);
      } else {
        least += low;
        greatest += high;
        widest = Math.max(widest, high - low);
      }
    }
    long up = rest - least;
    long down = greatest - rest;
    if (up < 0 || down < 0) {
      return Outcome.FAILED;
    }
    if (open != cell(openCell)) {
      setCell(openCell, open);
      setCell(restCell, rest);
    }
    return widest <= Math.min(up, down) ? Outcome.FIXPOINT : prune(open, up, down);
  }

  /**
   * The sum may rise {@code up} above its least value, and fall {@code down} below its greatest.
   */
  private Outcome prune(int open, long up, long down) {
    long widest;
    do {
      widest = 0;
      for (int i = 0; i < open; i++) {
        IntVar term = x[i];
        long weight = a[i];
        long width = weight * (term.max() - term.min());
        if (width > up) {
          int max = term.max();
          term.removeAbove(term.min() + up / weight);
          long lost = weight * (max - term.max());
          width -= lost;
          down -= lost;
          if (down < 0) {
            return Outcome.FAILED;
          }
        }
        if (width > down) {
          int min = term.min();
          term.removeBelow(term.max() - down / weight);
          long lost = weight * (term.min() - min);
          width -= lost;
          up -= lost;
          if (up < 0) {
            return Outcome.FAILED;
          }
        }
        widest = Math.max(widest, width);
      }
    } while (widest > Math.min(up, down));
    return Outcome.FIXPOINT;
  }

  private void swap(int i, int j) {
    long weight = a[i];
    a[i] = a[j];
    a[j] = weight;
    IntVar term = x[i];
    x[i] = x[j];
    x[j] = term;
  }
}
