package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * Domain consistency for regular, after Pesant, for automata of at most 64 states and symbols, so
 * that a set of either is a word. Each run sweeps the variables between the fixed prefix and
 * suffix.
 */
public final class NarrowRegular extends Propagator {
  private static final int FIRST = 0;
  private static final int END = 1;
  private static final int STARTS = 2;
  private static final int GOALS = 3;

  private final IntVar[] x;
  private final int symbols;
  private final long start;
  private final long accepting;
  private final boolean repeats;
  private final Transitions transitions;

  /** For each position, the states that can come before it, and those that may follow it. */
  private final long[] reached;

  private final long[] wanted;
  private final long[] domains;
  private int cells;

  /** States count from 1, and {@code next[q - 1][s - 1]} follows q on symbol s; 0 is failure. */
  public NarrowRegular(IntVar[] x, long[][] next, long start, IntSet accepting) {
    super(Priority.LINEAR_LOW);
    this.x = x.clone();
    this.symbols = next[0].length;
    this.start = 1L << (start - 1);
    this.accepting = accepting.window(1);
    repeats = VarArrays.hasRepeats(x);
    transitions = Transitions.of(next);
    reached = new long[x.length];
    wanted = new long[x.length];
    domains = new long[x.length];
  }

  @Override
  protected IntVar[] variables() {
    return x.clone();
  }

  @Override
  protected Outcome start() {
    for (IntVar variable : x) {
      if (!variable.keepBetween(1, symbols)) {
        return Outcome.FAILED;
      }
    }
    return super.start();
  }

  @Override
  protected void subscribe() {
    cells = newCells(4);
    setCell(cells + END, x.length);
    setCell(cells + STARTS, start);
    setCell(cells + GOALS, accepting);
    for (IntVar variable : x) {
      watch(variable, Event.DMC);
    }
  }

  @Override
  protected Outcome propagate() {
    int first = (int) cell(cells + FIRST);
    int end = (int) cell(cells + END);
    long states = cell(cells + STARTS);
    for (int i = first; i < end; i++) {
      long domain = x[i].window(1);
      domains[i] = domain;
      reached[i] = states;
      states = transitions.after(states, domain);
    }
    states &= cell(cells + GOALS);
    if (states == 0) {
      return Outcome.FAILED;
    }
    return sweepBack(first, end, states);
  }

  private Outcome sweepBack(int first, int end, long goals) {
    long states = goals;
    for (int i = end - 1; i >= first; i--) {
      long domain = domains[i];
      long supported = transitions.between(reached[i], states) & domain;
      if (supported != domain && !x[i].removeWindow(1, ~supported)) {
        return Outcome.FAILED;
      }
      domains[i] = supported;
      wanted[i] = states;
      states = transitions.before(states, domain);
    }
    return dropFixedEnds(first, end);
  }

  private Outcome dropFixedEnds(int first, int end) {
    int lastOpen = end - 1;
    while (lastOpen >= first && Long.bitCount(domains[lastOpen]) == 1) {
      lastOpen--;
    }
    if (lastOpen < first) {
      return Outcome.SUBSUMED;
    }
    int firstOpen = first;
    while (Long.bitCount(domains[firstOpen]) == 1) {
      firstOpen++;
    }
    if (firstOpen != first) {
      setCell(cells + FIRST, firstOpen);
      setCell(cells + STARTS, reached[firstOpen]);
    }
    if (lastOpen + 1 != end) {
      setCell(cells + END, lastOpen + 1);
      setCell(cells + GOALS, wanted[lastOpen]);
    }
    return repeats ? Outcome.UNFINISHED : Outcome.FIXPOINT;
  }
}
