package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/** Domain consistency for a table of two columns whose values each fit a word, as a bit matrix. */
public final class PairTable extends Propagator {
  private final IntVar x;
  private final IntVar y;
  private final long leastX;
  private final long leastY;

  /** For each value of one variable, its partners in the other. */
  private final long[] partnersOfX = new long[64];

  private final long[] partnersOfY = new long[64];

  /** The entries of each column must lie less than 64 apart. */
  public PairTable(IntVar x, IntVar y, long[][] rows) {
    super(Priority.BINARY_LOW);
    this.x = x;
    this.y = y;
    long leastX = IntVar.MAX_VALUE;
    long leastY = IntVar.MAX_VALUE;
    for (long[] row : rows) {
      leastX = isPossible(row) ? Math.min(leastX, row[0]) : leastX;
      leastY = isPossible(row) ? Math.min(leastY, row[1]) : leastY;
    }
    this.leastX = leastX;
    this.leastY = leastY;
    for (long[] row : rows) {
      if (isPossible(row)) {
        partnersOfX[(int) (row[0] - leastX)] |= 1L << (row[1] - leastY);
        partnersOfY[(int) (row[1] - leastY)] |= 1L << (row[0] - leastX);
      }
    }
  }

  private boolean isPossible(long[] row) {
    return x.contains(row[0]) && y.contains(row[1]) && (x != y || row[0] == row[1]);
  }

  @Override
  protected IntVar[] variables() {
    return new IntVar[] {x, y};
  }

  @Override
  protected boolean isAlwaysIdempotent() {
    return true;
  }

  @Override
  protected Outcome start() {
    boolean meets = x.keepBetween(leastX, leastX + 63) && y.keepBetween(leastY, leastY + 63);
    return meets ? super.start() : Outcome.FAILED;
  }

  @Override
  protected void subscribe() {
    watch(x, Event.DMC);
    watch(y, Event.DMC);
  }

  @Override
  protected Outcome propagate() {
    return x.size() <= y.size()
        ? prune(x, leastX, partnersOfX, y, leastY)
        : prune(y, leastY, partnersOfY, x, leastX);
  }

  /** One walk over the smaller domain finds the supports of both. */
  private static Outcome prune(
      IntVar walked, long least, long[] partners, IntVar other, long otherLeast) {
    long candidates = other.window(otherLeast);
    long supported = 0;
    long doomed = 0;
    for (long rest = walked.window(least); rest != 0; rest &= rest - 1) {
      long met = partners[Long.numberOfTrailingZeros(rest)] & candidates;
      supported |= met;
      doomed |= rest & -rest & ~((met | -met) >> 63);
    }
    if (!walked.removeWindow(least, doomed) || !other.removeWindow(otherLeast, ~supported)) {
      return Outcome.FAILED;
    }
    return walked.isFixed() || other.isFixed() ? Outcome.SUBSUMED : Outcome.FIXPOINT;
  }
}
