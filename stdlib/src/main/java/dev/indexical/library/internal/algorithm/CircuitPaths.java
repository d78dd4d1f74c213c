package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import java.util.Arrays;

/** Keeps a path of fixed successors from closing while a required node lies outside it. */
public final class CircuitPaths extends Successors {
  /** The fixed successor of each node, or -1 if that is open or the node itself. */
  private final int[] next;

  private final boolean[] entered;

  /** A propagator for nodes that are numbered from {@code first}. */
  public CircuitPaths(IntVar[] x, long first) {
    super(x, first, Priority.LINEAR_LOW);
    next = new int[x.length];
    entered = new boolean[x.length];
  }

  @Override
  protected void subscribe() {
    for (int node = 0; node < x.length; node++) {
      watch(x[node], isRequired(node) ? Event.FIX : Event.DMC);
    }
  }

  @Override
  protected Outcome propagate() {
    Arrays.fill(entered, false);
    int required = 0;
    for (int node = 0; node < x.length; node++) {
      boolean leaves = isRequired(node);
      required += leaves ? 1 : 0;
      next[node] = leaves && x[node].isFixed() ? (int) (x[node].min() - first) : -1;
      if (next[node] >= 0) {
        if (entered[next[node]]) {
          return Outcome.FAILED;
        }
        entered[next[node]] = true;
      }
    }
    for (int head = 0; head < x.length; head++) {
      if (next[head] >= 0 && !entered[head] && !keepOpen(head, required)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.UNFINISHED;
  }

  private boolean keepOpen(int head, int required) {
    int outside = required;
    int tail = head;
    while (next[tail] >= 0) {
      tail = next[tail];
      outside--;
    }
    // Pruning earlier in this run may have made the tail required, which only counts it too often.
    outside -= isRequired(tail) ? 1 : 0;
    return outside <= 0 || x[tail].remove(first + head);
  }
}
