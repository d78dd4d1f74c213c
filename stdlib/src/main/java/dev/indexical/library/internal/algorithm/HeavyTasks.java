package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * Sequences the tasks of a cumulative that exclude one another: all that use anything if no two of
 * them fit together, and otherwise those that each need more than half of the capacity. Both sets
 * only grow as domains shrink, which a greedily chosen larger set would not.
 *
 * <p>It is a stage after {@link CumulativeTimetable}, which alone decides the constraint.
 */
public final class HeavyTasks extends Propagator {
  private final IntVar[] starts;
  private final IntVar[] durations;
  private final IntVar[] demands;
  private final IntVar capacity;
  private final SequenceRules rules;
  private final boolean[] chosen;

  /** A propagator for tasks whose durations and demands are not negative. */
  public HeavyTasks(IntVar[] starts, IntVar[] durations, IntVar[] demands, IntVar capacity) {
    super(Priority.QUADRATIC_HIGH);
    this.starts = starts.clone();
    this.durations = durations.clone();
    this.demands = demands.clone();
    this.capacity = capacity;
    rules = new SequenceRules(this.starts, this.durations);
    chosen = new boolean[starts.length];
  }

  @Override
  protected IntVar[] variables() {
    return VarArrays.concat(starts, durations, demands, new IntVar[] {capacity});
  }

  @Override
  protected void subscribe() {
    for (int task = 0; task < starts.length; task++) {
      watch(starts[task], Event.BC);
      watch(durations[task], Event.BC);
      watch(demands[task], Event.BC);
    }
    watch(capacity, Event.UBC);
  }

  @Override
  protected Outcome propagate() {
    boolean all = areAllExclusive();
    int count = 0;
    boolean settled = capacity.isFixed();
    for (int task = 0; task < starts.length; task++) {
      long demand = demands[task].min();
      chosen[task] =
          durations[task].min() > 0 && demand > 0 && (all || 2 * demand > capacity.max());
      count += chosen[task] ? 1 : 0;
      settled &= demands[task].isFixed() && durations[task].isFixed();
    }
    if (count < 2) {
      return settled ? Outcome.SUBSUMED : Outcome.FIXPOINT;
    }
    return rules.prune(chosen) ? Outcome.UNFINISHED : Outcome.FAILED;
  }

  private boolean areAllExclusive() {
    long least = IntVar.MAX_VALUE;
    long second = IntVar.MAX_VALUE;
    for (int task = 0; task < starts.length; task++) {
      if (demands[task].max() > 0 && durations[task].max() > 0) {
        second = Math.min(second, Math.max(least, demands[task].min()));
        least = Math.min(least, demands[task].min());
      }
    }
    return least + second > capacity.max();
  }
}
