package dev.indexical.internal.search;

import dev.indexical.IntVar;
import dev.indexical.Model;

/** Fixes the variables that constraints have made during search. */
final class LateBrancher extends Brancher {
  private final Model model;
  private final int first;

  LateBrancher(Model model, int first) {
    this.model = model;
    this.first = first;
  }

  @Override
  protected long choose() {
    for (; first + settled < model.variableCount(); settled++) {
      IntVar x = model.variable(first + settled);
      if (!x.isFixed()) {
        return FreeBrancher.halve(x);
      }
    }
    return Decisions.NONE;
  }
}
