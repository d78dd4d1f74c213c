package dev.indexical.verify.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a trial step by step on one posting, and compares every state with the reference. */
final class Walk {
  private final Reference reference;
  private final Trial start;
  private final Posting posting;
  private final List<Trial.Step> steps = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();
  private boolean backtracked;

  /**
   * The state under some steps.
   *
   * @param given the first domains narrowed by those steps, and by no rule
   */
  private record Level(Domains given, Domains pruned) {}

  /** Posts and propagates. */
  Walk(Reference reference, Domains domains, long @Nullable [] witness) throws Fault {
    this.reference = reference;
    this.start = new Trial(reference.call, domains, List.of(), witness);
    reference.tally.running = start;
    this.posting = reference.post(domains);
    try {
      Domains result = posting.propagate();
      compare(domains, result);
      levels.add(new Level(domains, result));
    } catch (RuntimeException | StackOverflowError e) {
      throw Reference.crash(start, e);
    }
  }

  /** Runs a whole trial. */
  static void replay(Subject subject, Trial trial, Tally tally) throws Fault {
    Reference reference = new Reference(subject, trial.call(), tally);
    Walk walk = new Walk(reference, trial.domains(), trial.witness());
    for (Trial.Step step : trial.steps()) {
      walk.take(step);
    }
  }

  private int depth() {
    return levels.size() - 1;
  }

  Domains givenAt(int depth) {
    return levels.get(depth).given();
  }

  Domains prunedAt(int depth) {
    return levels.get(depth).pruned();
  }

  /** Returns the depth from which a search would go on. */
  int take(Trial.Step step) throws Fault {
    int depth = Math.min(step.depth(), depth());
    Level level = levels.get(depth);
    Domains given = level.given().narrow(step.cuts());
    Domains before = level.pruned().narrow(step.cuts());
    if (!given.equals(before)) {
      checkMonotone(level, given);
    }
    if (before.isFailed() || before.equals(level.pruned())) {
      return depth;
    }
    reference.tally.steps++;
    steps.add(new Trial.Step(depth, step.cuts()));
    try {
      backtrackTo(depth);
      Domains result = posting.narrow(step.cuts());
      compare(before, result);
      if (result.isFailed()) {
        backtracked = true;
      } else {
        levels.add(new Level(given, result));
      }
    } catch (RuntimeException | StackOverflowError e) {
      throw Reference.crash(trial(), e);
    }
    return depth();
  }

  private void backtrackTo(int depth) throws Fault {
    backtracked |= depth < depth();
    posting.backtrackTo(depth);
    levels.subList(depth + 1, levels.size()).clear();
    if (backtracked && !posting.present().equals(prunedAt(depth))) {
      throw new Fault(Fault.Kind.NOT_RESTORED, trial(), posting.present())
          .unlike(prunedAt(depth), prunedAt(depth));
    }
  }

  private void checkMonotone(Level level, Domains smaller) throws Fault {
    Domains result = reference.fixpoint(smaller, start.witness());
    if (result.isWithin(level.pruned()) || deniesEntailed(smaller, level.pruned())) {
      return;
    }
    throw new Fault(Fault.Kind.NOT_MONOTONE, trial(level, smaller), level.pruned())
        .from(level.given())
        .unlike(smaller, result);
  }

  /** The trial that posts on a level's given domains, and probes the smaller ones from there. */
  private Trial trial(Level level, Domains smaller) {
    Trial.Step probe = new Trial.Step(0, level.given().cutsTo(smaller));
    return new Trial(reference.call, level.given(), List.of(probe), start.witness());
  }

  /** A negation may be slower to fail than the constraint is to be entailed; that loses nothing. */
  private boolean deniesEntailed(Domains smaller, Domains pruned) {
    Call call = reference.call;
    return call.form() == Form.REIFIED
        && smaller.get(call.truth()).max() <= 0
        && (pruned.isFailed() || pruned.get(call.truth()).min() == 1);
  }

  private void compare(Domains before, Domains result) throws Fault {
    Domains expected = reference.fixpoint(before, start.witness());
    boolean hasLocals = posting.model.variableCount() > posting.variables.length;
    if (hasLocals || !result.equals(expected)) {
      reference.holdToMeaning(trial(), before, result, posting);
    }
    // Like a claim of strength, done when speaks of distinct variables.
    if (!result.equals(expected) && reference.call.repeatsVariable() && skipsNeededStage(result)) {
      return;
    }
    Domains again = reference.fixpoint(result, start.witness());
    if (!again.equals(result)) {
      Fault.Kind kind = backtracked ? Fault.Kind.STALE : Fault.Kind.NO_FIXPOINT;
      throw new Fault(skipsNeededStage(result) ? Fault.Kind.NOT_DONE : kind, trial(), result)
          .unlike(result, again);
    }
    if (!result.isWithin(expected)) {
      throw new Fault(Fault.Kind.NOT_MONOTONE, trial(), expected)
          .from(before)
          .unlike(result, again);
    }
    if (!expected.isWithin(result)) {
      Fault.Kind kind = backtracked ? Fault.Kind.STALE : Fault.Kind.PATH_DEPENDENT;
      throw new Fault(kind, trial(), result).unlike(before, expected);
    }
  }

  private boolean skipsNeededStage(Domains result) {
    return !reference.postThoroughly(start.domains()).follow(steps).equals(result);
  }

  private Trial trial() {
    return start.withSteps(List.copyOf(steps));
  }
}
