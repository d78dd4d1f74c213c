package dev.indexical.internal;

import dev.indexical.IdxException;
import dev.indexical.IntVar;
import dev.indexical.search.Search;
import dev.indexical.search.ValueChoice;
import dev.indexical.search.VariableChoice;
import java.util.Optional;

/** Turns what a source file asks for into a search. */
public final class Searches {
  private Searches() {}

  /** The search with a problem's phases, objective and shown variables, and no limits. */
  public static Search of(Problem problem) {
    Search search = free(problem, false);
    for (Problem.Phase phase : problem.phases()) {
      search.branch(
          phase.variables().toArray(new IntVar[0]),
          known(VariableChoice.named(phase.variableChoice()), phase.variableChoice()),
          known(ValueChoice.named(phase.valueChoice()), phase.valueChoice()));
    }
    return search;
  }

  /** A search with the same solutions as {@link #of}, which ignores the order of the phases. */
  public static Search free(Problem problem) {
    return free(problem, true);
  }

  private static Search free(Problem problem, boolean showsPhases) {
    Search search = Search.of(problem.model()).show();
    for (Object value : problem.shown().values()) {
      search.show(Variables.flatten(value));
    }
    if (showsPhases) {
      for (Problem.Phase phase : problem.phases()) {
        search.show(phase.variables().toArray(new IntVar[0]));
      }
    }
    IntVar objective = problem.objective();
    if (objective == null) {
      return search;
    }
    return problem.goal() == Problem.Goal.MAXIMIZE
        ? search.maximize(objective)
        : search.minimize(objective);
  }

  private static <T> T known(Optional<T> choice, String name) {
    if (choice.isEmpty()) {
      throw new IdxException("there is no search choice called " + name);
    }
    return choice.get();
  }
}
