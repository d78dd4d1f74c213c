package dev.indexical.internal.search;

/** Fixes an objective that the other variables leave open, better half first. */
final class ObjectiveBrancher extends Brancher {
  private final Objective objective;

  ObjectiveBrancher(Objective objective) {
    this.objective = objective;
  }

  @Override
  protected long choose() {
    return objective.variable().isFixed()
        ? Decisions.NONE
        : objective.atMost((objective.leastCost() + objective.greatestCost()) >> 1);
  }
}
