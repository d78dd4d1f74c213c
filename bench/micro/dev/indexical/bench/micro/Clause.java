package dev.indexical.bench.micro;

import dev.indexical.Advice;
import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * A clause of two or more distinct 0..1 variables that are open when it starts; the first p are
 * positive. It watches two literals, and all others before the later of the two are false.
 */
final class Clause extends Propagator {
  private final IntVar[] b;
  private final int p;

  /** The cell that holds the places of the watches: the later one in its upper half. */
  private int watches;

  Clause(IntVar[] b, int p) {
    super(Priority.BINARY_HIGH);
    this.b = b;
    this.p = p;
  }

  @Override
  protected IntVar[] variables() {
    return b.clone();
  }

  @Override
  protected void subscribe() {
    watches = newCells(1);
    setCell(watches, 1L << 32);
    watchLiteral(0);
    watchLiteral(1);
  }

  private void watchLiteral(int i) {
    watch(b[i], i < p ? Event.UBC : Event.LBC, i);
  }

  private int truthOf(int i) {
    return i < p ? 1 : 0;
  }

  private boolean isFalse(int i) {
    return i < p ? b[i].max() == 0 : b[i].min() == 1;
  }

  @Override
  protected Advice advise(int falsified) {
    long places = cell(watches);
    int later = (int) (places >>> 32);
    int other = falsified == later ? (int) places : later;
    if (b[other].isFixed() && b[other].min() == truthOf(other)) {
      return Advice.IGNORE;
    }
    for (int i = later + 1; i < b.length; i++) {
      if (!b[i].isFixed()) {
        setCell(watches, (long) i << 32 | other);
        watchLiteral(i);
        return Advice.IGNORE;
      }
      if (b[i].min() == truthOf(i)) {
        return Advice.IGNORE;
      }
    }
    return Advice.SCHEDULE;
  }

  @Override
  protected Outcome propagate() {
    long places = cell(watches);
    int earlier = (int) places;
    int later = (int) (places >>> 32);
    int last = isFalse(earlier) ? later : isFalse(later) ? earlier : -1;
    return last < 0 || b[last].fix(truthOf(last)) ? Outcome.FIXPOINT : Outcome.FAILED;
  }
}
