package dev.indexical.runner.internal;

/** How a run ended. JSON output gives the name. */
enum Ending {
  /** It found solutions, and there may be more or better ones. */
  SATISFIED(""),
  ALL_SOLUTIONS("==========\n"),
  OPTIMAL_SOLUTION("==========\n"),
  UNSATISFIABLE("=====UNSATISFIABLE=====\n"),
  UNKNOWN("=====UNKNOWN=====\n"),
  /** A model without a {@code solve} statement reached its fixpoint. */
  PROPAGATED(""),
  ERROR("");

  /** What text output ends with. */
  final String marker;

  Ending(String marker) {
    this.marker = marker;
  }
}
