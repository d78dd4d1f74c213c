package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;

/**
 * The graph of variables and values for all_different, where the values fit one word. Each value
 * stands for the variable that is matched to it, and leads to that variable's other values.
 */
final class NarrowValueGraph {
  private final IntVar[] x;
  private final int[] matched;
  private final long[] domains;
  private final byte[] owner = new byte[64];

  /** The queue of the search for a free value, and the path of the search for components. */
  private final int[] nodes;

  private final long[] reached;
  private final long[] before;

  NarrowValueGraph(IntVar[] x, int[] matched) {
    this.x = x;
    this.matched = matched;
    int capacity = Math.min(x.length, 64);
    domains = new long[capacity];
    nodes = new int[capacity];
    reached = new long[capacity];
    before = new long[capacity];
  }

  /** Prunes the first variables, whose values lie in the word from {@code base}. */
  boolean prune(int count, int base) {
    if (count > 64) {
      return false;
    }
    long used = 0;
    long unmatched = 0;
    for (int i = 0; i < count; i++) {
      long domain = x[i].window(base);
      domains[i] = domain;
      // A hint outside the word wraps to some bit, which is as good a guess as any.
      int value = (matched[i] - base) & 63;
      if ((domain & ~used & (1L << value)) != 0) {
        used |= 1L << value;
        owner[value] = (byte) i;
      } else {
        unmatched |= 1L << i;
      }
    }
    for (; unmatched != 0; unmatched &= unmatched - 1) {
      long gained = augment(Long.numberOfTrailingZeros(unmatched), used, base);
      if (gained == 0) {
        return false;
      }
      used |= gained;
    }
    return pruneBetweenComponents(used, base);
  }

  /** Matches one more variable, and returns the bit of the value that this uses up, or 0. */
  private long augment(int root, long used, int base) {
    long seen = 0;
    int tail = 0;
    nodes[tail++] = root;
    for (int head = 0; head < tail; head++) {
      long domain = domains[nodes[head]];
      long free = domain & ~used;
      if (free != 0) {
        shiftAlong(head, Long.numberOfTrailingZeros(free), base);
        return free & -free;
      }
      for (long fresh = domain & ~seen; fresh != 0; fresh &= fresh - 1) {
        before[tail] = head;
        nodes[tail++] = owner[Long.numberOfTrailingZeros(fresh)];
      }
      seen |= domain;
    }
    return 0;
  }

  private void shiftAlong(int last, int freeValue, int base) {
    int value = freeValue;
    for (int slot = last; ; slot = (int) before[slot]) {
      int variable = nodes[slot];
      int released = (matched[variable] - base) & 63;
      matched[variable] = base + value;
      owner[value] = (byte) variable;
      if (slot == 0) {
        return;
      }
      value = released;
    }
  }

  /**
   * Finds the strong components depth first, with the stack of unfinished values as a word. Free
   * values lie at its bottom, so whatever reaches one stays on it to the end.
   */
  private boolean pruneBetweenComponents(long used, int base) {
    long unvisited = used;
    long stack = ~used;
    while (unvisited != 0) {
      int depth = -1;
      long next = unvisited;
      do {
        if (next != 0) {
          int variable = owner[Long.numberOfTrailingZeros(next)];
          nodes[++depth] = variable;
          reached[depth] = domains[variable];
          before[depth] = stack;
          stack |= next & -next;
          unvisited &= ~stack;
        } else {
          if ((reached[depth] & before[depth]) == 0) {
            long component = stack & ~before[depth];
            if ((reached[depth] & ~component) != 0 && !confine(component, component, base)) {
              return false;
            }
            stack = before[depth];
          } else if (depth > 0) {
            reached[depth - 1] |= reached[depth];
          }
          depth--;
        }
        // A finished descendant has no unvisited successor, so its values add none.
        next = depth < 0 ? 0 : reached[depth] & unvisited;
      } while (depth >= 0);
    }
    return stack == -1L || confine(stack & used, stack, base);
  }

  private boolean confine(long owned, long allowed, int base) {
    for (long rest = owned; rest != 0; rest &= rest - 1) {
      int variable = owner[Long.numberOfTrailingZeros(rest)];
      if ((domains[variable] & ~allowed) != 0 && !x[variable].removeWindow(base, ~allowed)) {
        return false;
      }
    }
    return true;
  }
}
