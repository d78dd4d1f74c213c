package dev.indexical.library.internal.algorithm;

import dev.indexical.Advice;
import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;

/**
 * Sequences the tasks of a cumulative that exclude one another: all that use anything if no two of
 * them fit together, and otherwise those that each need more than half of the capacity. Both sets
 * only grow as domains shrink, which a greedily chosen larger set would not.
 *
 * <p>It is a stage after {@link Timetable}, which alone decides the constraint.
 */
public final class HeavyTasks extends ResourceStage {
  private final SequenceRules rules;
  private final boolean[] chosen;

  /** A propagator for tasks whose durations and demands are not negative. */
  public HeavyTasks(IntVar[] starts, IntVar[] durations, IntVar[] demands, IntVar capacity) {
    this(starts, durations, demands, new Capacity.Variable(capacity));
  }

  /** A propagator along x for rectangles that do not overlap. */
  public HeavyTasks(IntVar[] x, IntVar[] y, IntVar[] widths, IntVar[] heights) {
    this(x, widths, heights, new Capacity.Strip(y, heights));
  }

  private HeavyTasks(IntVar[] starts, IntVar[] durations, IntVar[] demands, Capacity capacity) {
    super(starts, durations, demands, capacity, Priority.QUADRATIC_HIGH);
    rules = new SequenceRules(this.starts, this.durations);
    chosen = new boolean[starts.length];
  }

  @Override
  void watchStart(int task) {
    watch(starts[task], Event.BC, task);
  }

  @Override
  Advice adviseStart(int task) {
    long limit = lastLimit();
    boolean counts = 2L * demands[task].min() > limit || areAllExclusive(limit);
    return counts ? Advice.SCHEDULE : Advice.IGNORE;
  }

  @Override
  protected Outcome propagate() {
    long limit = limit();
    boolean all = areAllExclusive(limit);
    int count = 0;
    for (int task = 0; task < starts.length; task++) {
      long demand = demands[task].min();
      chosen[task] = durations[task].min() > 0 && demand > 0 && (all || 2 * demand > limit);
      count += chosen[task] ? 1 : 0;
    }
    if (count < 2) {
      return isSettled() ? Outcome.SUBSUMED : Outcome.FIXPOINT;
    }
    return rules.prune(chosen) ? Outcome.UNFINISHED : Outcome.FAILED;
  }

  /** Whether the choice of tasks can no longer change. */
  private boolean isSettled() {
    return VarArrays.areFixed(capacityVariables)
        && VarArrays.areFixed(demands)
        && VarArrays.areFixed(durations);
  }

  private boolean areAllExclusive(long limit) {
    long least = IntVar.MAX_VALUE;
    long second = IntVar.MAX_VALUE;
    for (int task = 0; task < starts.length && least + second > limit; task++) {
      if (demands[task].max() > 0 && durations[task].max() > 0) {
        second = Math.min(second, Math.max(least, demands[task].min()));
        least = Math.min(least, demands[task].min());
      }
    }
    return least + second > limit;
  }
}
