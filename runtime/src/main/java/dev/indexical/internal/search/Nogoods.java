package dev.indexical.internal.search;

import dev.indexical.Advice;
import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import java.util.Arrays;

/**
 * Keeps search out of what it had finished before a restart. On the path of that moment, each
 * closed step follows from the open steps before it; so only the first open step that does not hold
 * yet needs watching.
 */
final class Nogoods extends Propagator {
  private final long[] decisions;
  private final boolean[] premise;
  private final IntVar[] variables;

  /** The cell with the first step not known to hold; the next has the step being watched. */
  private int progress;

  /** From the steps of a path that ends in a closed one. */
  Nogoods(Model model, Path path, int from) {
    super(Priority.UNARY_LOW);
    decisions = Arrays.copyOfRange(path.decisions, from, path.length);
    premise = Arrays.copyOfRange(path.open, from, path.length);
    variables = new IntVar[decisions.length];
    for (int step = 0; step < variables.length; step++) {
      variables[step] = model.variable(Decisions.variable(decisions[step]));
    }
  }

  @Override
  protected IntVar[] variables() {
    return variables;
  }

  @Override
  protected void subscribe() {
    progress = newCells(2);
    setCell(progress + 1, -1);
  }

  @Override
  protected Advice advise(int step) {
    if (step != cell(progress)
        || Decisions.holds(Decisions.opposite(decisions[step]), variables[step])) {
      return Advice.DROP;
    }
    return Decisions.holds(decisions[step], variables[step]) ? Advice.SCHEDULE : Advice.IGNORE;
  }

  @Override
  protected Outcome propagate() {
    for (int step = (int) cell(progress); step < decisions.length; step++) {
      if (!premise[step]) {
        if (!Decisions.apply(decisions[step], variables[step])) {
          return Outcome.FAILED;
        }
      } else if (!Decisions.holds(decisions[step], variables[step])) {
        setCell(progress, step);
        if (cell(progress + 1) != step) {
          setCell(progress + 1, step);
          watch(variables[step], Event.DMC, step);
        }
        return Outcome.FIXPOINT;
      }
    }
    return Outcome.SUBSUMED;
  }
}
