package dev.indexical.library.internal.algorithm;

/** Any transitions: those on one symbol that go the same distance are a mask and a rotation. */
final class ShiftedTransitions extends Transitions {
  private final long[] sources;
  private final int[] moveSymbols;
  private final int[] distances;

  ShiftedTransitions(long[][] next) {
    long[] byMove = new long[64 * next[0].length];
    int count = 0;
    for (int state = 0; state < next.length; state++) {
      for (int symbol = 0; symbol < next[state].length; symbol++) {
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
  }

  @Override
  long after(long states, long symbols) {
    long after = 0;
    for (int move = 0; move < sources.length; move++) {
      after |= Long.rotateLeft(states & allowed(move, symbols), distances[move]);
    }
    return after;
  }

  @Override
  long before(long states, long symbols) {
    long before = 0;
    for (int move = 0; move < sources.length; move++) {
      before |= Long.rotateRight(states, distances[move]) & allowed(move, symbols);
    }
    return before;
  }

  @Override
  long between(long from, long to) {
    long symbols = 0;
    for (int move = 0; move < sources.length; move++) {
      long used = Long.rotateRight(to, distances[move]) & sources[move] & from;
      symbols |= (used | -used) >>> 63 << moveSymbols[move];
    }
    return symbols;
  }

  private long allowed(int move, long symbols) {
    return sources[move] & -((symbols >>> moveSymbols[move]) & 1);
  }
}
