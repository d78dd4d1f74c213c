package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/** Tasks that do not overlap, by {@link SequenceRules}. */
public final class Disjunctive extends Propagator {
  private final IntVar[] starts;
  private final IntVar[] durations;
  private final boolean strict;
  private final SequenceRules rules;
  private final boolean[] chosen;

  /**
   * A propagator for durations that are not negative. A task of duration 0 may lie inside another
   * unless {@code strict}.
   */
  public Disjunctive(IntVar[] starts, IntVar[] durations, boolean strict) {
    super(Priority.QUADRATIC_HIGH);
    this.starts = starts.clone();
    this.durations = durations.clone();
    this.strict = strict;
    rules = new SequenceRules(this.starts, this.durations);
    chosen = new boolean[starts.length];
  }

  @Override
  protected IntVar[] variables() {
    return VarArrays.concat(starts, durations);
  }

  @Override
  protected void subscribe() {
    for (int task = 0; task < starts.length; task++) {
      watch(starts[task], Event.BC);
      watch(durations[task], Event.LBC);
    }
  }

  @Override
  protected Outcome propagate() {
    for (int task = 0; task < starts.length; task++) {
      chosen[task] = strict || durations[task].min() > 0;
    }
    return rules.prune(chosen) && rules.limitDurations(chosen)
        ? Outcome.UNFINISHED
        : Outcome.FAILED;
  }
}
