package dev.indexical.internal.search;

/**
 * Asks for ever larger improvements while solutions come easily, so that an objective with a wide
 * range does not creep. A leap is an ordinary decision, so none is lost if it is too bold.
 */
final class LeapBrancher extends Brancher {
  private static final int FAILURES_OF_AN_EASY_SOLUTION = 32;

  private final Objective objective;
  private final Conflicts conflicts;
  private long conflictsSeen;
  private long leap;
  private boolean due;

  LeapBrancher(Objective objective, Conflicts conflicts) {
    this.objective = objective;
    this.conflicts = conflicts;
  }

  @Override
  protected long choose() {
    if (!due) {
      return Decisions.NONE;
    }
    due = false;
    leap = Math.min(leap, (objective.greatestCost() - objective.leastCost() + 1) / 2);
    // A short run of easy solutions is usual, and no sign of creeping.
    return leap < 4 ? Decisions.NONE : objective.atMost(objective.greatestCost() - leap);
  }

  @Override
  protected void solved() {
    boolean easy = conflicts.count() - conflictsSeen <= FAILURES_OF_AN_EASY_SOLUTION;
    conflictsSeen = conflicts.count();
    leap = easy ? 2 * leap + 1 : leap / 4;
    due = true;
  }
}
