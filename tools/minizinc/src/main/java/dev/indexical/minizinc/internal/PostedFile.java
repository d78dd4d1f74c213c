package dev.indexical.minizinc.internal;

import dev.indexical.IdxException;
import dev.indexical.IntVar;
import dev.indexical.runner.internal.Job;
import dev.indexical.search.Search;
import dev.indexical.search.ValueChoice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The search and the output of a file on one model. It lets go of the file's constraints. */
final class PostedFile implements Job.Posted {
  private final List<Shown> shown = new ArrayList<>();
  private final Search search;
  private final boolean optimises;

  /** If search is free, the annotations on the solve item are left aside. */
  PostedFile(FlatModel flat, Instance instance, boolean free) {
    Goal goal = flat.goal;
    search = Search.of(instance.model).show();
    for (FlatModel.Output output : flat.outputs) {
      Shown name = new Shown(output, instance);
      shown.add(name);
      search.show(name.variables());
    }
    optimises = goal.objective != Operands.NONE;
    try {
      if (optimises && goal.maximizes) {
        search.maximize(instance.variable(goal.objective));
      } else if (optimises) {
        search.minimize(instance.variable(goal.objective));
      }
      if (!free) {
        follow(goal, instance);
      }
    } catch (IdxException e) {
      throw flat.places.error(goal.place, e.reason());
    }
  }

  private void follow(Goal goal, Instance instance) {
    for (Goal.Hint hint : goal.hints) {
      search.branch(
          new WarmStart(instance.variables(hint.variables()), instance.integers(hint.values())));
    }
    for (Goal.Phase phase : goal.phases) {
      IntVar[] variables = instance.variables(phase.variables());
      if (phase.ofSets()) {
        search.branch(new SetSearch(variables, phase.valueChoice() == ValueChoice.INDOMAIN_MAX));
        search.restarts(SetSearch.RESTARTS);
      } else {
        search.branch(variables, phase.variableChoice(), phase.valueChoice());
      }
    }
    if (goal.restarts != null) {
      search.restarts(goal.restarts);
    }
  }

  @Override
  public Search search() {
    return search;
  }

  @Override
  public boolean optimises() {
    return optimises;
  }

  @Override
  public Map<String, Object> shown() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Shown name : shown) {
      values.put(name.name(), name.value());
    }
    return values;
  }

  @Override
  public void appendSolution(StringBuilder out) {
    for (Shown name : shown) {
      name.appendTo(out);
    }
  }
}
