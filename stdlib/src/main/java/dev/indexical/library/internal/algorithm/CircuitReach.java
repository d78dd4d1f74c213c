package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import java.util.Arrays;

/**
 * Makes each node that a required node cannot reach its own successor. Once all_different is domain
 * consistent every arc lies on a cycle, so this one search also shows strong connectivity.
 */
public final class CircuitReach extends Successors {
  private final long[] unreached;
  private final int[] queue;

  /** A propagator for nodes that are numbered from {@code first}. */
  public CircuitReach(IntVar[] x, long first) {
    super(x, first, Priority.QUADRATIC_LOW);
    unreached = new long[(x.length + 63) >> 6];
    queue = new int[x.length];
  }

  @Override
  protected void subscribe() {
    for (IntVar successor : x) {
      watch(successor, Event.DMC);
    }
  }

  @Override
  protected Outcome propagate() {
    int root = 0;
    while (root < x.length && !isRequired(root)) {
      root++;
    }
    if (root == x.length || search(root) == x.length) {
      return Outcome.FIXPOINT;
    }
    for (int node = 0; node < x.length; node++) {
      if ((unreached[node >> 6] & (1L << node)) != 0 && !x[node].fix(first + node)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.UNFINISHED;
  }

  private int search(int root) {
    Arrays.fill(unreached, -1L);
    unreached[root >> 6] &= ~(1L << root);
    int tail = 0;
    queue[tail++] = root;
    for (int head = 0; head < tail && tail < x.length; head++) {
      IntVar successor = x[queue[head]];
      int value = successor.min();
      while (value != Integer.MAX_VALUE) {
        int word = (int) (value - first) >> 6;
        long origin = first + 64L * word;
        long fresh = successor.window(origin) & unreached[word];
        unreached[word] &= ~fresh;
        for (; fresh != 0; fresh &= fresh - 1) {
          queue[tail++] = (word << 6) + Long.numberOfTrailingZeros(fresh);
        }
        value = successor.next(origin + 63);
      }
    }
    return tail;
  }
}
