package dev.indexical.search;

import dev.indexical.internal.search.Effort;
import dev.indexical.internal.search.Objective;
import dev.indexical.internal.search.Run;
import java.time.Duration;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a search had done at one moment, summed over its workers. */
public final class Statistics {
  private final Status status;
  private final Effort effort;
  private final long solutions;
  private final long nanoseconds;
  private final OptionalInt objective;

  Statistics(@Nullable Run run, @Nullable Objective goal) {
    status = statusOf(run == null ? null : run.end());
    effort = run == null ? new Effort() : run.effort();
    solutions = run == null ? 0 : run.solutions();
    nanoseconds = run == null ? 0 : run.nanoseconds();
    long cost = run == null ? Run.NO_COST : run.bestCost();
    objective =
        goal == null || cost == Run.NO_COST
            ? OptionalInt.empty()
            : OptionalInt.of((int) goal.signed(cost));
  }

  private static Status statusOf(Run.@Nullable End end) {
    if (end == null) {
      return Status.UNFINISHED;
    }
    return switch (end) {
      case EXHAUSTED -> Status.COMPLETE;
      case SOLUTIONS -> Status.SOLUTION_LIMIT;
      case NODES -> Status.NODE_LIMIT;
      case TIME -> Status.TIME_LIMIT;
      case CANCELLED -> Status.CANCELLED;
    };
  }

  /** Whether and why the search has ended. */
  public Status status() {
    return status;
  }

  /** Whether the status is {@link Status#COMPLETE}. */
  public boolean isComplete() {
    return status == Status.COMPLETE;
  }

  /** The solutions found; under an objective, each better than the one before. */
  public long solutions() {
    return solutions;
  }

  /** The objective's value in the best solution, if there is an objective and a solution. */
  public OptionalInt objective() {
    return objective;
  }

  /** The nodes visited, the root included. */
  public long nodes() {
    return effort.nodes();
  }

  /** The nodes whose propagation failed. */
  public long failures() {
    return effort.failures();
  }

  /** How often search went back to the root. */
  public long restarts() {
    return effort.restarts();
  }

  /** How many times a propagator has run. */
  public long propagations() {
    return effort.propagations();
  }

  /** The wall time of propagating the root and searching. */
  public Duration time() {
    return Duration.ofNanos(nanoseconds);
  }

  /** A rough estimate, from 0 to 1, of the share of the search that is done. It never falls. */
  public double progress() {
    return isComplete() ? 1 : Math.min(1, effort.done());
  }

  @Override
  public String toString() {
    return status
        + ": "
        + solutions
        + " solutions, "
        + failures()
        + " failures, "
        + nodes()
        + " nodes";
  }
}
