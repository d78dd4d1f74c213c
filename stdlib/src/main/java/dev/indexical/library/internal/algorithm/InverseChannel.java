package dev.indexical.library.internal.algorithm;

import dev.indexical.Advice;
import dev.indexical.Event;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * Keeps two arrays inverse: when one variable loses the value that names a place of the other
 * array, the variable at that place loses the value that names the first. Cells remember each
 * domain, so that a run touches only the values that have gone.
 */
public final class InverseChannel extends Propagator {
  /** The first array and then the second. */
  private final IntVar[] x;

  private final int length;
  private final long firstOfF;
  private final long firstOfG;
  private final int words;

  /** The variables that may have changed. A failure leaves some behind, which does no harm. */
  private final int[] pending;

  private final boolean[] isPending;
  private int pendingCount;
  private final boolean repeats;
  private int seenCells;

  /** A propagator for arrays of one length, whose places are numbered from the given values. */
  public InverseChannel(IntVar[] f, long firstOfF, IntVar[] g, long firstOfG) {
    super(Priority.LINEAR_HIGH);
    x = VarArrays.concat(f, g);
    length = f.length;
    this.firstOfF = firstOfF;
    this.firstOfG = firstOfG;
    words = (length + 63) >> 6;
    pending = new int[x.length];
    isPending = new boolean[x.length];
    repeats = VarArrays.hasRepeats(x);
  }

  @Override
  protected IntVar[] variables() {
    return x.clone();
  }

  @Override
  protected Outcome start() {
    for (int i = 0; i < x.length; i++) {
      if (!x[i].keepBetween(leastValue(i), leastValue(i) + length - 1)) {
        return Outcome.FAILED;
      }
    }
    return super.start();
  }

  private long leastValue(int i) {
    return i < length ? firstOfG : firstOfF;
  }

  @Override
  protected void subscribe() {
    seenCells = newCells(Math.multiplyExact(x.length, words));
    for (int i = 0; i < x.length; i++) {
      for (int word = 0; word < words; word++) {
        setCell(seenCells + i * words + word, IntSet.windowOf(0, length - 1L, 64L * word));
      }
      watch(x[i], Event.DMC, i);
      note(i);
    }
  }

  @Override
  protected Advice advise(int i) {
    for (int word = 0; word < words; word++) {
      if (x[i].window(leastValue(i) + 64L * word) != cell(seenCells + i * words + word)) {
        note(i);
        return Advice.SCHEDULE;
      }
    }
    return Advice.IGNORE;
  }

  private void note(int i) {
    if (!isPending[i]) {
      isPending[i] = true;
      pending[pendingCount++] = i;
    }
  }

  @Override
  protected Outcome propagate() {
    while (pendingCount > 0) {
      int i = pending[--pendingCount];
      isPending[i] = false;
      if (!passOn(i)) {
        return Outcome.FAILED;
      }
    }
    return repeats ? Outcome.UNFINISHED : Outcome.FIXPOINT;
  }

  private boolean passOn(int i) {
    int others = i < length ? length : 0;
    long name = i < length ? firstOfF + i : firstOfG + i - length;
    for (int word = 0; word < words; word++) {
      long domain = x[i].window(leastValue(i) + 64L * word);
      long gone = cell(seenCells + i * words + word) & ~domain;
      if (gone != 0) {
        setCell(seenCells + i * words + word, domain);
      }
      for (; gone != 0; gone &= gone - 1) {
        int other = others + (word << 6) + Long.numberOfTrailingZeros(gone);
        if (x[other].contains(name)) {
          if (!x[other].remove(name)) {
            return false;
          }
          note(other);
        }
      }
    }
    return !x[i].isFixed() || pointBack(others + (int) (x[i].min() - leastValue(i)), name);
  }

  private boolean pointBack(int other, long name) {
    if (!x[other].isFixed()) {
      note(other);
    }
    return x[other].fix(name);
  }
}
