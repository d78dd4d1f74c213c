package dev.indexical.search;

import dev.indexical.IntVar;
import dev.indexical.internal.search.Conflicts;
import java.util.Arrays;

/** For each variable of a phase, the mean share of the search space that its decisions remove. */
final class Impacts {
  /** The weight of the newest decision in the mean. */
  private static final double RECENCY = 0.25;

  private final IntVar[] variables;
  private final Conflicts conflicts;
  private final double[] impacts;
  private int latest = -1;
  private double logSizeBefore;
  private long conflictsBefore;

  Impacts(IntVar[] variables, Conflicts conflicts) {
    this.variables = variables;
    this.conflicts = conflicts;
    impacts = new double[variables.length];
    // The greatest impact, so that every variable is tried.
    Arrays.fill(impacts, 1);
  }

  /** Measures the last decision, and chooses from the first open variable on. */
  IntVar choose(int first) {
    double logSize = 0;
    for (int i = first; i < variables.length; i++) {
      logSize += Math.log((double) variables[i].size());
    }
    boolean failed = conflicts.count() != conflictsBefore;
    if (latest >= 0 && (failed || logSize < logSizeBefore)) {
      double impact = failed ? 1 : 1 - Math.exp(logSize - logSizeBefore);
      impacts[latest] += RECENCY * (impact - impacts[latest]);
    }
    logSizeBefore = logSize;
    conflictsBefore = conflicts.count();
    latest = first;
    for (int i = first + 1; i < variables.length; i++) {
      if (!variables[i].isFixed() && impacts[i] > impacts[latest]) {
        latest = i;
      }
    }
    return variables[latest];
  }
}
