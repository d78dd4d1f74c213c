package dev.indexical;

import java.util.Arrays;

/** Which propagators are on which variables, worked out only for the heuristics that ask. */
final class Incidence {
  private static final int[] NONE = {};

  /** By number; a number is used again after backtracking, so its owner is kept as well. */
  private Propagator[] owners = {};

  private int[][] indices = {};

  int[] degrees(Store store) {
    Scheduler scheduler = store.scheduler;
    int[] degrees = new int[store.variableCount];
    int[] lastCounted = new int[store.variableCount];
    for (int id = Scheduler.FIRST_ID; id < scheduler.count; id++) {
      if (scheduler.states[id] == Scheduler.OFF) {
        continue;
      }
      for (IntVar x : scheduler.propagators[id].variables()) {
        if (x.index >= 0 && lastCounted[x.index] != id) {
          lastCounted[x.index] = id;
          degrees[x.index]++;
        }
      }
    }
    return degrees;
  }

  /** The indices of the variables of the propagator that has just failed. */
  int[] ofFailed(Scheduler scheduler) {
    int id = scheduler.current;
    if (id == 0) {
      return NONE;
    }
    if (id >= owners.length) {
      owners = Arrays.copyOf(owners, scheduler.propagators.length);
      indices = Arrays.copyOf(indices, owners.length);
    }
    if (!scheduler.propagators[id].equals(owners[id])) {
      owners[id] = scheduler.propagators[id];
      indices[id] = indicesOf(owners[id].variables());
    }
    return indices[id];
  }

  private static int[] indicesOf(IntVar[] variables) {
    int[] found = new int[variables.length];
    int count = 0;
    for (IntVar x : variables) {
      if (x.index >= 0) {
        found[count++] = x.index;
      }
    }
    return Arrays.copyOf(found, count);
  }
}
