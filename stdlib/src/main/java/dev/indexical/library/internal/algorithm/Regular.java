package dev.indexical.library.internal.algorithm;

import dev.indexical.Advice;
import dev.indexical.Event;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import java.util.Arrays;

/**
 * Domain consistency for regular, after Pesant, for any automaton. Cells hold, for each position,
 * the states that lie on an accepting path; a run revisits only the positions whose variable or
 * neighbouring states have changed.
 */
public final class Regular extends Propagator {
  private final IntVar[] x;
  private final int states;
  private final int symbols;
  private final int start;
  private final IntSet accepting;
  private final boolean repeats;
  private final int words;

  /** The state after each state and symbol, all from 0, at state * symbols + symbol; or -1. */
  private final int[] successors;

  /** Marks outlive a failure, which only costs the next run some needless work. */
  private final boolean[] stale;

  private int firstStale;
  private int lastStale;

  private final long[] found;
  private final int[] values;
  private final boolean[] supported;
  private int liveCells;
  private int sizeCells;

  /** States count from 1, and {@code next[q - 1][s - 1]} follows q on symbol s; 0 is failure. */
  public Regular(IntVar[] x, long[][] next, long start, IntSet accepting) {
    super(Priority.QUADRATIC_HIGH);
    this.x = x.clone();
    this.states = next.length;
    this.symbols = next[0].length;
    this.start = (int) start - 1;
    this.accepting = accepting;
    repeats = VarArrays.hasRepeats(x);
    words = (states + 63) >> 6;
    successors = new int[Math.multiplyExact(states, symbols)];
    for (int state = 0; state < states; state++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        successors[state * symbols + symbol] = (int) next[state][symbol] - 1;
      }
    }
    stale = new boolean[x.length + 1];
    found = new long[words];
    values = new int[symbols];
    supported = new boolean[symbols];
  }

  @Override
  protected IntVar[] variables() {
    return x.clone();
  }

  @Override
  protected Outcome start() {
    if (x.length == 0) {
      return accepting.contains(start + 1L) ? Outcome.SUBSUMED : Outcome.FAILED;
    }
    for (IntVar variable : x) {
      if (!variable.keepBetween(1, symbols)) {
        return Outcome.FAILED;
      }
    }
    return super.start();
  }

  @Override
  protected void subscribe() {
    liveCells = newCells(Math.multiplyExact(x.length + 1, words));
    sizeCells = newCells(x.length);
    setCell(liveCells + (start >> 6), 1L << start);
    for (int i = 0; i < x.length; i++) {
      for (int word = 0; word < words; word++) {
        long live = i == x.length - 1 ? accepting.window(64L * word + 1) : -1L;
        setCell(liveCells + (i + 1) * words + word, live);
      }
      watch(x[i], Event.DMC, i);
      stale[i] = true;
    }
    firstStale = 0;
    lastStale = x.length - 1;
  }

  @Override
  protected Advice advise(int position) {
    if (x[position].size() == cell(sizeCells + position)) {
      return Advice.IGNORE;
    }
    stale[position] = true;
    firstStale = Math.min(firstStale, position);
    lastStale = Math.max(lastStale, position);
    return Advice.SCHEDULE;
  }

  @Override
  protected Outcome propagate() {
    for (int i = firstStale; i <= lastStale; i++) {
      if (stale[i] && !stepForward(i)) {
        return Outcome.FAILED;
      }
    }
    for (int i = lastStale; i >= firstStale; i--) {
      if (stale[i] && !stepBack(i)) {
        return Outcome.FAILED;
      }
      stale[i] = false;
    }
    firstStale = x.length;
    lastStale = -1;
    return repeats ? Outcome.UNFINISHED : Outcome.FIXPOINT;
  }

  private int listValues(IntVar variable) {
    int count = 0;
    for (int value = variable.min(); value != Integer.MAX_VALUE; value = variable.next(value)) {
      values[count++] = value - 1;
    }
    return count;
  }

  /** Keeps the states after a position that some state before it leads to. */
  private boolean stepForward(int position) {
    int count = listValues(x[position]);
    int layer = liveCells + position * words;
    Arrays.fill(found, 0);
    for (int word = 0; word < words; word++) {
      for (long rest = cell(layer + word); rest != 0; rest &= rest - 1) {
        int row = ((word << 6) + Long.numberOfTrailingZeros(rest)) * symbols;
        for (int k = 0; k < count; k++) {
          int successor = successors[row + values[k]];
          if (successor >= 0) {
            found[successor >> 6] |= 1L << successor;
          }
        }
      }
    }
    long any = 0;
    for (int word = 0; word < words; word++) {
      long live = cell(layer + words + word);
      found[word] &= live;
      any |= found[word];
      if (found[word] != live) {
        setCell(layer + words + word, found[word]);
        if (position + 1 < x.length) {
          stale[position + 1] = true;
          lastStale = Math.max(lastStale, position + 1);
        }
      }
    }
    // With a repeated variable the domain may shrink before the step back, and must then be news.
    setCell(sizeCells + position, count);
    return any != 0;
  }

  /** Keeps the states before a position, and the values at it, that lead to a state after it. */
  private boolean stepBack(int position) {
    IntVar variable = x[position];
    int count = listValues(variable);
    int layer = liveCells + position * words;
    Arrays.fill(supported, 0, count, false);
    for (int word = 0; word < words; word++) {
      long live = cell(layer + word);
      long kept = 0;
      for (long rest = live; rest != 0; rest &= rest - 1) {
        int state = (word << 6) + Long.numberOfTrailingZeros(rest);
        kept |= leadsOn(state, count, layer + words) ? rest & -rest : 0;
      }
      if (kept != live) {
        setCell(layer + word, kept);
        if (position > 0) {
          stale[position - 1] = true;
          firstStale = Math.min(firstStale, position - 1);
        }
      }
    }
    for (int k = 0; k < count; k++) {
      if (!supported[k] && !variable.remove(values[k] + 1L)) {
        return false;
      }
    }
    if (!repeats && variable.size() != count) {
      setCell(sizeCells + position, variable.size());
    }
    return true;
  }

  private boolean leadsOn(int state, int count, int nextLayer) {
    boolean leads = false;
    for (int k = 0; k < count; k++) {
      int successor = successors[state * symbols + values[k]];
      if (successor >= 0 && (cell(nextLayer + (successor >> 6)) & (1L << successor)) != 0) {
        supported[k] = true;
        leads = true;
      }
    }
    return leads;
  }
}
