package dev.indexical.library.internal.algorithm;

/** The loops that some {@code means} clauses need. They share no code with the propagators. */
public final class Meanings {
  private Meanings() {}

  /** The state in which an automaton ends, or 0 if it rejects on the way. */
  public static long finalState(long[] word, long[][] next, long start) {
    long state = start;
    for (long symbol : word) {
      if (state == 0 || symbol < 1 || symbol > next[(int) state - 1].length) {
        return 0;
      }
      state = next[(int) state - 1][(int) symbol - 1];
    }
    return state;
  }

  /** The number of cycles longer than one node, or -1 if this is no permutation of 0..n-1. */
  public static long properCycles(long[] successors) {
    boolean[] seen = new boolean[successors.length];
    long cycles = 0;
    for (int start = 0; start < successors.length; start++) {
      if (seen[start]) {
        continue;
      }
      long node = start;
      do {
        if (node < 0 || node >= successors.length || seen[(int) node]) {
          return -1;
        }
        seen[(int) node] = true;
        node = successors[(int) node];
      } while (node != start);
      cycles += successors[start] == start ? 0 : 1;
    }
    return cycles;
  }
}
