package dev.indexical;

import java.util.Arrays;

/**
 * The watches on single values of one variable, so that a change costs only as much as the values
 * that it removes. They are made at the root and never undone. Each value heads a list of nodes,
 * and a node is three ints: a propagator's number above a mask of changes, a tag, and the next
 * node.
 */
final class ValueWatches {
  /** The widest domain for which a list for every value is worth its memory. */
  static final int MAX_WIDTH = 256;

  private static final int NODE = 3;

  private final int origin;
  private final int[] heads;

  /** The first of the cells whose bits are the watched values that have not yet left. */
  private final int firstCell;

  private int[] nodes = new int[4 * NODE];

  /** Node 0 ends a list. */
  private int used = NODE;

  ValueWatches(IntVar x) {
    origin = x.min;
    heads = new int[x.max - x.min + 1];
    firstCell = x.store.newCells((heads.length + 63) >> 6);
  }

  void add(Store store, int value, int changes, int propagator, int tag) {
    if (used == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * used);
    }
    int place = value - origin;
    nodes[used] = propagator << Event.BITS | changes;
    nodes[used + 1] = tag;
    nodes[used + 2] = heads[place];
    heads[place] = used;
    used += NODE;
    if ((changes & Propagator.VALUE_LEAVES) != 0) {
      store.cells[firstCell + (place >> 6)] |= 1L << place;
    }
  }

  void wake(IntVar x, Scheduler scheduler) {
    Store store = x.store;
    for (int place = 0; place < heads.length; place += 64) {
      int cell = firstCell + (place >> 6);
      long waiting = store.cells[cell];
      long gone = waiting == 0 ? 0 : waiting & ~x.window((long) origin + place);
      if (gone != 0) {
        store.setCell(cell, waiting ^ gone);
        for (; gone != 0; gone &= gone - 1) {
          tell(place + Long.numberOfTrailingZeros(gone), Propagator.VALUE_LEAVES, scheduler);
        }
      }
    }
    if (x.min == x.max) {
      tell(x.min - origin, Propagator.VALUE_REMAINS, scheduler);
    }
  }

  private void tell(int place, int change, Scheduler scheduler) {
    for (int node = heads[place]; node != 0; node = nodes[node + 2]) {
      int id = nodes[node] >>> Event.BITS;
      if ((nodes[node] & change) != 0 && scheduler.states[id] != Scheduler.OFF) {
        int tag = nodes[node + 1];
        Advice advice = tag < 0 ? Advice.SCHEDULE : scheduler.ask(scheduler.propagators[id], tag);
        if (advice == Advice.SCHEDULE || advice == Advice.SCHEDULE_AND_DROP) {
          scheduler.schedule(id);
        }
      }
    }
  }
}
