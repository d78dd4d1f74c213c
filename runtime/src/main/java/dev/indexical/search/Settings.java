package dev.indexical.search;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.internal.search.Brancher;
import dev.indexical.internal.search.Conflicts;
import dev.indexical.internal.search.Decisions;
import dev.indexical.internal.search.Objective;
import dev.indexical.internal.search.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Search} that belongs to its own model. */
final class Settings implements Plan {
  private static final int FREE_RESTART_SCALE = 100;

  final List<Phase> phases = new ArrayList<>();
  @Nullable List<IntVar> shown;
  @Nullable Objective objective;
  @Nullable Restarts restarts;
  long seed;
  @Nullable Consumer<? super Solution> listener;

  /** Takes each solution after the listener, for the method that is running the search. */
  @Nullable Consumer<? super Solution> collector;

  private final Model model;

  sealed interface Phase {}

  record Choices(List<IntVar> variables, VariableChoice variableChoice, ValueChoice valueChoice)
      implements Phase {}

  record Custom(Branching branching) implements Phase {}

  Settings(Model model) {
    this.model = model;
  }

  IntVar own(IntVar x) {
    int index = x.index();
    if (index >= model.variableCount() || (index >= 0 && !model.variable(index).equals(x))) {
      throw new IllegalArgumentException("a search has a variable of another model");
    }
    return x;
  }

  List<IntVar> own(IntVar[] variables) {
    List<IntVar> owned = new ArrayList<>(variables.length);
    for (IntVar x : variables) {
      owned.add(own(x));
    }
    return Collections.unmodifiableList(owned);
  }

  /** Catches the likeliest slips in building a copy: it must seek the same kind of solutions. */
  boolean hasGoalOf(Settings other) {
    if ((shown == null) != (other.shown == null)) {
      return false;
    }
    if (objective == null || other.objective == null) {
      return objective == null && other.objective == null;
    }
    return objective.maximize() == other.objective.maximize()
        && objective.variable().index() == other.objective.variable().index();
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public @Nullable Objective objective() {
    return objective;
  }

  @Override
  public List<Brancher> phases(Conflicts conflicts) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Brancher> branchers = new ArrayList<>();
    for (Phase phase : phases) {
      if (phase instanceof Choices choices) {
        branchers.add(
            new PhaseBrancher(
                model,
                choices.variables().toArray(new IntVar[0]),
                choices.variableChoice(),
                choices.valueChoice(),
                conflicts,
                random));
      } else if (phase instanceof Custom custom) {
        branchers.add(new CustomBrancher(custom.branching()));
      }
    }
    return branchers;
  }

  @Override
  public List<IntVar> phased() {
    List<IntVar> all = new ArrayList<>();
    for (Phase phase : phases) {
      if (phase instanceof Choices choices) {
        all.addAll(choices.variables());
      }
    }
    return all;
  }

  @Override
  public @Nullable List<IntVar> shown() {
    return shown;
  }

  @Override
  public long cutoff(long run) {
    if (restarts != null) {
      return restarts.cutoff(run);
    }
    return Restarts.luby(FREE_RESTART_SCALE).cutoff(run);
  }

  @Override
  public boolean sparesPhases() {
    return restarts == null;
  }

  @Override
  public void report() {
    if (listener == null && collector == null) {
      return;
    }
    Solution solution = new Solution(model);
    int variables = model.variableCount();
    int propagators = model.propagatorCount();
    if (listener != null) {
      listener.accept(solution);
    }
    if (collector != null) {
      collector.accept(solution);
    }
    if (model.variableCount() != variables || model.propagatorCount() != propagators) {
      throw new IllegalStateException(
          "the model was added to at a solution, and backtracking would take that back;"
              + " end the search, post, and search again");
    }
  }

  private final class CustomBrancher extends Brancher {
    private final Branching branching;

    CustomBrancher(Branching branching) {
      this.branching = branching;
    }

    @Override
    protected long choose() {
      Decision decision = branching.next();
      if (decision == null) {
        return Decisions.NONE;
      }
      if (!Decisions.splits(decision.packed, own(decision.variable))) {
        throw new IllegalStateException(
            "a decision must keep some values and remove some, unlike " + decision);
      }
      return decision.packed;
    }
  }
}
