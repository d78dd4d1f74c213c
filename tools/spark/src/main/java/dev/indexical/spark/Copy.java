package dev.indexical.spark;

import dev.indexical.internal.Problem;
import dev.indexical.internal.Searches;
import dev.indexical.runner.internal.TextOutput;
import dev.indexical.search.Search;

/** One thread's copy of the model. */
record Copy(Problem problem, boolean free) {
  /** A new search of the whole model. */
  Search search() {
    return free ? Searches.free(problem) : Searches.of(problem);
  }

  boolean optimises() {
    return problem.objective() != null;
  }

  boolean maximises() {
    return problem.goal() == Problem.Goal.MAXIMIZE;
  }

  /** The solution that the variables now hold, as {@code idx run} prints it. */
  String solution() {
    StringBuilder text = new StringBuilder();
    TextOutput.appendAssignments(text, problem.shown());
    return text.append("----------\n").toString();
  }
}
