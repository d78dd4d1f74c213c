package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * The number of distinct values. At least: those of the fixed variables, and the fewest points that
 * meet the ranges of the variables that share none of them, after Beldiceanu. At most: the size of
 * a maximum matching.
 */
public final class DistinctValues extends Propagator {
  private final IntVar n;
  private final IntVar[] x;
  private final WideValueGraph graph;
  private final int[] members;

  /** The values of the fixed variables, rising. */
  private final long[] taken;

  private int takenCount;

  /** How many of the taken values each variable has. */
  private final int[] shared;

  private final long[] mins;
  private final long[] maxes;

  /** With as few points as can be, point k lies from {@code earliest[k]} to {@code latest[k]}. */
  private final long[] earliest;

  private final long[] latest;

  /** A propagator for the constraint that the variables take {@code n} different values. */
  public DistinctValues(IntVar n, IntVar[] x) {
    super(Priority.QUADRATIC_HIGH);
    this.n = n;
    this.x = x.clone();
    graph = new WideValueGraph(this.x, new int[x.length]);
    members = new int[x.length];
    taken = new long[x.length];
    shared = new int[x.length];
    mins = new long[x.length];
    maxes = new long[x.length];
    earliest = new long[x.length];
    latest = new long[x.length];
  }

  @Override
  protected IntVar[] variables() {
    return VarArrays.concat(x, new IntVar[] {n});
  }

  @Override
  protected void subscribe() {
    watch(n, Event.BC);
    for (IntVar variable : x) {
      watch(variable, Event.DMC);
    }
  }

  @Override
  protected Outcome propagate() {
    return limitFromBelow() && limitFromAbove() ? Outcome.UNFINISHED : Outcome.FAILED;
  }

  private void readTaken() {
    int fixed = 0;
    for (IntVar variable : x) {
      if (variable.isFixed()) {
        taken[fixed++] = variable.min();
      }
    }
    takenCount = Sorting.distinct(taken, fixed);
    for (int i = 0; i < x.length; i++) {
      shared[i] = x[i].isFixed() ? 1 : 0;
      for (int k = 0; k < takenCount && !x[i].isFixed(); k++) {
        shared[i] += x[i].contains(taken[k]) ? 1 : 0;
      }
    }
  }

  private boolean limitFromBelow() {
    readTaken();
    int novel = 0;
    int apart = 0;
    for (int i = 0; i < x.length; i++) {
      mins[i] = x[i].min();
      maxes[i] = x[i].max();
      novel += shared[i] < x[i].size() ? 1 : 0;
      if (shared[i] == 0) {
        members[apart++] = i;
      }
    }
    if (takenCount + novel == n.min() && !demandNovelValues()) {
      return false;
    }
    int points = placePointsLate(apart);
    if (!n.removeBelow((long) takenCount + points)) {
      return false;
    }
    if (n.max() > takenCount + points) {
      return true;
    }
    placePointsEarly(apart, points);
    return confineToPoints(points);
  }

  /** Every variable that can add a value must. */
  private boolean demandNovelValues() {
    for (int i = 0; i < x.length; i++) {
      boolean canAdd = shared[i] > 0 && shared[i] < x[i].size();
      for (int k = 0; k < takenCount && canAdd; k++) {
        if (!x[i].remove(taken[k])) {
          return false;
        }
      }
    }
    return true;
  }

  private int placePointsLate(int apart) {
    Sorting.byKey(members, apart, maxes);
    int points = 0;
    for (int slot = 0; slot < apart; slot++) {
      if (points == 0 || mins[members[slot]] > latest[points - 1]) {
        latest[points++] = maxes[members[slot]];
      }
    }
    return points;
  }

  private void placePointsEarly(int apart, int points) {
    Sorting.byKey(members, apart, mins);
    int point = points;
    for (int slot = apart - 1; slot >= 0; slot--) {
      if (point == points || maxes[members[slot]] < earliest[point]) {
        earliest[--point] = mins[members[slot]];
      }
    }
  }

  /** Removes the gaps between the taken values and the ranges of the points. */
  private boolean confineToPoints(int points) {
    long from = IntVar.MIN_VALUE;
    for (int k = 0, point = 0; k < takenCount || point < points; ) {
      boolean isTaken = point == points || (k < takenCount && taken[k] < earliest[point]);
      if (!removeFromAll(from, (isTaken ? taken[k] : earliest[point]) - 1)) {
        return false;
      }
      from = Math.max(from, (isTaken ? taken[k++] : latest[point++]) + 1);
    }
    return removeFromAll(from, IntVar.MAX_VALUE);
  }

  private boolean removeFromAll(long from, long to) {
    for (int i = 0; i < x.length && from <= to; i++) {
      if (!x[i].removeRange(from, to)) {
        return false;
      }
    }
    return true;
  }

  /** A variable with as many values as there are variables can always be matched. */
  private boolean limitFromAbove() {
    int count = 0;
    int others = x.length;
    for (int i = 0; i < x.length; i++) {
      members[x[i].size() < x.length ? count++ : --others] = i;
    }
    int unmatched = count - graph.match(members, count);
    return n.removeAbove((long) x.length - unmatched)
        && (n.min() < x.length || graph.prune(members, count, x.length));
  }
}
