package dev.indexical.internal.search;

import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * The stages of branching in order: the user's phases, the shown variables, the hidden ones, the
 * objective, and the variables made during search. It is built once the root is propagated.
 */
final class Strategy {
  final Conflicts conflicts;

  /** Later variables may have other indices after a restart or in another copy of the model. */
  final int rootVariables;

  /** Whether search goes back to the root after each solution. */
  final boolean leaps;

  private final Brancher[] stages;

  /** The first stage of which one way through is enough. */
  private final int firstCompleting;

  /** So many stages come first whose failures do not lead to a restart. */
  private final int spared;

  private int stage;

  /** The guide is as for {@link FreeBrancher}. */
  Strategy(Plan plan, int[] guide) {
    Model model = plan.model();
    Objective objective = plan.objective();
    conflicts = new Conflicts(model);
    rootVariables = model.variableCount();
    List<Brancher> all = plan.phases(conflicts);
    spared = plan.sparesPhases() ? all.size() : 0;
    leaps = objective != null && all.isEmpty() && plan.cutoff(1) != Long.MAX_VALUE;
    boolean[] taken = new boolean[rootVariables];
    take(plan.phased(), taken);
    if (objective != null) {
      take(List.of(objective.variable()), taken);
      if (leaps) {
        all.add(new LeapBrancher(objective, conflicts));
      }
    }
    List<IntVar> shown = plan.shown();
    all.add(
        new FreeBrancher(
            shown == null ? rest(model, taken) : take(shown, taken), conflicts, guide));
    firstCompleting = objective == null ? all.size() : Integer.MAX_VALUE;
    all.add(new FreeBrancher(rest(model, taken), conflicts, guide));
    if (objective != null) {
      all.add(new ObjectiveBrancher(objective));
    }
    all.add(new LateBrancher(model, rootVariables));
    stages = all.toArray(new Brancher[0]);
  }

  private static IntVar[] take(List<IntVar> variables, boolean[] taken) {
    List<IntVar> open = new ArrayList<>();
    for (IntVar x : variables) {
      if (!x.isFixed() && !taken[x.index()]) {
        taken[x.index()] = true;
        open.add(x);
      }
    }
    return open.toArray(new IntVar[0]);
  }

  private static IntVar[] rest(Model model, boolean[] taken) {
    List<IntVar> variables = new ArrayList<>();
    for (int i = 0; i < taken.length; i++) {
      if (!taken[i]) {
        variables.add(model.variable(i));
      }
    }
    return take(variables, taken);
  }

  /** The next decision, or {@link Decisions#NONE} at a solution. */
  long choose() {
    while (true) {
      long decision = stages[stage].choose();
      if (decision != Decisions.NONE || stage == stages.length - 1) {
        return decision;
      }
      stages[++stage].settled = 0;
    }
  }

  /** How far branching has come; 0 is the start. */
  long cursor() {
    return (long) stage << 32 | stages[stage].settled;
  }

  void moveTo(long cursor) {
    stage = (int) (cursor >> 32);
    stages[stage].settled = (int) cursor;
  }

  /** Whether a decision made at a cursor only completes a solution that is already told apart. */
  boolean completes(long cursor) {
    return (int) (cursor >> 32) >= firstCompleting;
  }

  /** Whether going back to a decision made at a cursor begins the count toward a restart anew. */
  boolean isSpared(long cursor) {
    return (int) (cursor >> 32) < spared;
  }

  /** Whether a decision means the same wherever it is replayed. */
  boolean isPortable(long decision) {
    return Decisions.variable(decision) < rootVariables;
  }

  void solved() {
    for (Brancher brancher : stages) {
      brancher.solved();
    }
  }
}
