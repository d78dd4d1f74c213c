package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * Domain consistency for regular, after Pesant, for automata of at most 64 states and symbols. A
 * set of states is a word, and the transitions on one symbol that all move the same distance are
 * one mask and one rotation. Each run sweeps the variables between the fixed prefix and suffix.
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

  /** Move m takes the states {@code sources[m]}, on one symbol, a distance further. */
  private final long[] sources;

  private final int[] moveSymbols;
  private final int[] distances;

  private final long[] reached;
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
    long[] byMove = new long[64 * symbols];
    int count = 0;
    for (int state = 0; state < next.length; state++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (next[state][symbol] != 0) {
          int move = 64 * symbol + (((int) next[state][symbol] - 1 - state) & 63);
          count += byMove[move] == 0 ? 1 : 0;
          byMove[move] |= 1L << state;
        }
      }
    }
    sources = new long[count];
    moveSymbols = new int[count];
    distances = new int[count];
    for (int move = 0; move < byMove.length; move++) {
      if (byMove[move] != 0) {
        sources[--count] = byMove[move];
        moveSymbols[count] = move >> 6;
        distances[count] = move & 63;
      }
    }
    reached = new long[x.length];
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
      states = forward(states, domain);
    }
    states &= cell(cells + GOALS);
    if (states == 0) {
      return Outcome.FAILED;
    }
    return sweepBack(first, end, states);
  }

  private long forward(long states, long domain) {
    long after = 0;
    for (int move = 0; move < sources.length; move++) {
      long allowed = -((domain >>> moveSymbols[move]) & 1);
      after |= Long.rotateLeft(states & sources[move] & allowed, distances[move]);
    }
    return after;
  }

  private Outcome sweepBack(int first, int end, long goals) {
    int firstOpen = -1;
    int lastOpen = -1;
    long goalsOfOpen = 0;
    long states = goals;
    for (int i = end - 1; i >= first; i--) {
      long domain = domains[i];
      long before = 0;
      long supported = 0;
      for (int move = 0; move < sources.length; move++) {
        long allowed = -((domain >>> moveSymbols[move]) & 1);
        long used =
            Long.rotateRight(states, distances[move]) & sources[move] & allowed & reached[i];
        before |= used;
        supported |= (used | -used) >>> 63 << moveSymbols[move];
      }
      if (supported != domain && !x[i].removeWindow(1, ~supported)) {
        return Outcome.FAILED;
      }
      if ((supported & (supported - 1)) != 0) {
        firstOpen = i;
        if (lastOpen < 0) {
          lastOpen = i;
          goalsOfOpen = states;
        }
      }
      states = before;
    }
    if (lastOpen < 0) {
      return Outcome.SUBSUMED;
    }
    if (firstOpen != first) {
      setCell(cells + FIRST, firstOpen);
      setCell(cells + STARTS, reached[firstOpen]);
    }
    if (lastOpen + 1 != end) {
      setCell(cells + END, lastOpen + 1);
      setCell(cells + GOALS, goalsOfOpen);
    }
    return repeats ? Outcome.UNFINISHED : Outcome.FIXPOINT;
  }
}
