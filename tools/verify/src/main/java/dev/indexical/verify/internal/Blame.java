package dev.indexical.verify.internal;

import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Tracer;
import dev.indexical.internal.Faults;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the rule that removed a solution, by reading the stack at each pruning of a replay. */
final class Blame implements Tracer {
  private final IntVar[] variables;
  private final long[] solution;
  private @Nullable StackTraceElement latest;
  private boolean lost;

  private Blame(IntVar[] variables, long[] solution) {
    this.variables = variables;
    this.solution = solution;
  }

  /** The guilty line, or null if no pruning is to blame, as when a {@code fail} is. */
  static @Nullable StackTraceElement forLoss(Subject subject, Trial trial) {
    Posting posting = new Posting(subject, trial.call(), trial.domains(), new Model(), new Tally());
    Blame blame = new Blame(posting.variables, Objects.requireNonNull(trial.witness()));
    List<Trial.Step> steps = trial.steps();
    if (steps.isEmpty()) {
      posting.model.trace(blame);
      posting.propagate();
    } else {
      Trial.Step last = steps.get(steps.size() - 1);
      posting.follow(steps.subList(0, steps.size() - 1));
      posting.backtrackTo(last.depth());
      posting.make(last.cuts());
      posting.model.trace(blame);
      posting.propagate();
    }
    blame.look();
    return blame.lost ? blame.latest : null;
  }

  /** The innermost frame of a stack that is the constraint's own code, if any is. */
  static @Nullable StackTraceElement ownFrame(StackTraceElement[] stack) {
    for (StackTraceElement frame : stack) {
      String name = frame.getClassName();
      if (name.equals(Posting.class.getName()) || name.equals(Meaning.class.getName())) {
        break;
      }
      String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
      boolean engine =
          owner.equals(Model.class.getPackageName())
              || owner.equals(Faults.class.getPackageName())
              || name.equals(Blame.class.getName());
      if (!engine && frame.getModuleName() == null && frame.getLineNumber() > 0) {
        return frame;
      }
    }
    return null;
  }

  @Override
  public void willChange(IntVar x) {
    look();
    latest = lost ? latest : ownFrame(new Throwable().getStackTrace());
  }

  @Override
  public void wouldEmpty(IntVar x) {
    willChange(x);
    lost = true;
  }

  /** Sees whether the latest change, which has been made by now, took the solution. */
  private void look() {
    for (int i = 0; i < variables.length; i++) {
      lost |= !variables[i].contains(solution[i]);
    }
  }
}
