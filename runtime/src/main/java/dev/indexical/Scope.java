package dev.indexical;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a constraint posts its parts. In the model's own scope they are in force at once; under
 * reification they are gathered, and started when the Boolean says so.
 */
public final class Scope {
  /** How deeply constraints may post one another; a default thread's stack holds that many. */
  private static final int MAX_NESTING = 1000;

  private final Model model;
  private final @Nullable List<Propagator> gathered;
  private final boolean conditional;

  Scope(Model model, @Nullable List<Propagator> gathered, boolean conditional) {
    this.model = model;
    this.gathered = gathered;
    this.conditional = conditional;
  }

  /** The model. What is posted there holds whatever becomes of this scope. */
  public Model model() {
    return model;
  }

  /** Whether what is posted here may turn out not to hold, as under reification. */
  public boolean isConditional() {
    return conditional;
  }

  /** Posts a constraint or a propagator. */
  public void post(Constraint constraint) {
    if (model.nesting == MAX_NESTING) {
      throw new IdxException(
          "constraints post one another more than "
              + MAX_NESTING
              + " deep; is a recursion endless?");
    }
    model.nesting++;
    try {
      constraint.postIn(this);
    } finally {
      model.nesting--;
    }
    if (!conditional) {
      model.remember(constraint);
    }
  }

  /**
   * Posts {@code body}, which reification may take as true once the {@link Propagator#truth} of
   * {@code witness} is. The witness is never run.
   */
  @Internal
  public void postWithWitness(Constraint body, Propagator witness) {
    if (!conditional) {
      post(body);
      return;
    }
    Scope inner = gathering(true);
    inner.post(body);
    model.store.scheduler.register(witness);
    add(new Conjunction(Objects.requireNonNull(inner.gathered), witness));
  }

  /** Posts stages of one constraint, cheapest first. None runs before the earlier ones rest. */
  @Internal
  public void postStages(Stage... stages) {
    Propagator[][] parts = new Propagator[stages.length][];
    @Nullable Propagator[] doneTests = new Propagator[stages.length];
    Priority[] priorities = Priority.values();
    int earliest = 0;
    int dearest = 0;
    boolean skips = false;
    for (int i = 0; i < stages.length; i++) {
      List<Propagator> made = new ArrayList<>();
      new Scope(model, made, conditional).post(stages[i].body());
      int latest = earliest;
      for (Propagator part : made) {
        Priority stated = stages[i].priority();
        int rank = stated != null ? rankOf(stated) : Math.max(earliest, rankOf(part.priority));
        part.pin(priorities[rank]);
        latest = Math.max(latest, rank);
        dearest = Math.max(dearest, rank);
      }
      earliest = Math.min(latest + 1, priorities.length - 1);
      parts[i] = made.toArray(new Propagator[0]);
      doneTests[i] = stages[i].done();
      skips |= doneTests[i] != null;
    }
    Engine.Combination combination = model.engine().combination();
    boolean linked =
        combination == Engine.Combination.STAGED
            ? skips
            : combination != Engine.Combination.MULTIPLE;
    Stages link = new Stages(parts, doneTests);
    for (Propagator[] stage : parts) {
      for (Propagator part : stage) {
        part.stages = linked && part.stages == null ? link : part.stages;
        if (model.engine().mergesStages()) {
          part.pin(priorities[dearest]);
        }
        place(part);
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // Priorities are declared in order of urgency.
  static int rankOf(Priority priority) {
    return priority.ordinal();
  }

  void add(Propagator propagator) {
    Scheduler scheduler = model.store.scheduler;
    scheduler.register(propagator);
    if (gathered == null && model.depth() == 0 && propagator.prefersLateStart()) {
      Propagator starter = new LateStart(propagator);
      scheduler.register(starter);
      scheduler.states[starter.id] = starter.queue;
      scheduler.schedule(starter.id);
    } else {
      place(propagator);
    }
  }

  private void place(Propagator propagator) {
    if (gathered == null) {
      model.store.scheduler.enqueue(Scheduler.STARTING, propagator.id);
    } else {
      gathered.add(propagator);
    }
  }

  Scope gathering(boolean conditionally) {
    return new Scope(model, new ArrayList<>(2), conditional || conditionally);
  }

  /** What has been gathered, as one propagator. */
  Propagator gathered() {
    if (Objects.requireNonNull(gathered).size() == 1) {
      return gathered.get(0);
    }
    Propagator all = new Conjunction(gathered, null);
    model.store.scheduler.register(all);
    return all;
  }
}
