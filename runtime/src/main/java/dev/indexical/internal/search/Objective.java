package dev.indexical.internal.search;

import dev.indexical.IntVar;

/** The variable to optimise. A cost is its value, negated if greater values are better. */
public record Objective(IntVar variable, boolean maximize) {
  /** Turns a value into a cost, and a cost back into a value. */
  public long signed(long value) {
    return maximize ? -value : value;
  }

  long leastCost() {
    return maximize ? -variable.max() : variable.min();
  }

  long greatestCost() {
    return maximize ? -variable.min() : variable.max();
  }

  boolean keepBelow(long cost) {
    return maximize ? variable.removeBelow(1 - cost) : variable.removeAbove(cost - 1);
  }

  /** The decision that the cost is at most a bound, which must lie within its range. */
  long atMost(long cost) {
    return maximize
        ? Decisions.above(variable, (int) (-cost - 1))
        : Decisions.atMost(variable, (int) cost);
  }
}
