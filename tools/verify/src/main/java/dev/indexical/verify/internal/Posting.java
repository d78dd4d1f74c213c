package dev.indexical.verify.internal;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.StoppedException;
import dev.indexical.Truth;
import dev.indexical.internal.Faults;
import java.util.Arrays;
import java.util.List;

/** A call posted in a model of its own. */
final class Posting {
  /** How many nodes the search for values of the constraint's own variables may visit. */
  private static final int MAX_NODES = 2_000;

  final Model model;
  final IntVar[] variables;
  private final Domains initial;
  private final Tally tally;
  private int nodes;

  /** Posts without propagating, or throws a {@link Refusal}. */
  Posting(Subject subject, Call call, Domains domains, Model model, Tally tally) {
    this.model = model;
    this.initial = domains;
    this.tally = tally;
    tally.work += 20 + 3L * domains.count();
    Faults.poll();
    variables = new IntVar[domains.count()];
    Arrays.setAll(variables, i -> model.intVar(domains.get(i)));
    try {
      Constraint constraint = subject.create(call.arguments(), model, variables);
      model.post(
          switch (call.form()) {
            case PLAIN -> constraint;
            case NEGATED -> constraint.negated();
            case REIFIED -> constraint.reifiedBy(variables[call.truth()]);
            case IMPLIED -> constraint.impliedBy(variables[call.truth()]);
          });
    } catch (StoppedException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new Refusal(e);
    }
    tally.work += 3L * model.propagatorCount();
  }

  Domains propagate() {
    return runs() ? present() : Domains.FAILED;
  }

  Domains present() {
    return initial.now(variables);
  }

  /** Makes cuts one level deeper, and comes back if that fails. */
  Domains narrow(List<Trial.Cut> cuts) {
    model.push();
    Domains result = make(cuts) ? propagate() : Domains.FAILED;
    if (result.isFailed()) {
      model.pop();
    }
    return result;
  }

  /** Propagates, takes the steps unchecked, and returns what the last one left. */
  Domains follow(List<Trial.Step> steps) {
    Domains result = propagate();
    for (Trial.Step step : steps) {
      backtrackTo(step.depth());
      result = narrow(step.cuts());
    }
    return result;
  }

  /** Makes cuts without propagating, and returns false if one empties a domain. */
  boolean make(List<Trial.Cut> cuts) {
    boolean consistent = true;
    for (Trial.Cut cut : cuts) {
      consistent &= variables[cut.variable()].keep(cut.kept());
    }
    return consistent;
  }

  void backtrackTo(int depth) {
    while (model.depth() > depth) {
      model.pop();
    }
  }

  /** Whether the variables that the constraint made for itself can be fixed without failure. */
  Truth completes() {
    nodes = 0;
    return search(variables.length);
  }

  private Truth search(int from) {
    int open = from;
    while (open < model.variableCount() && model.variable(open).isFixed()) {
      open++;
    }
    if (open == model.variableCount()) {
      return Truth.TRUE;
    }
    if (++nodes > MAX_NODES || model.depth() > MAX_NODES / 2) {
      return Truth.UNKNOWN;
    }
    IntVar x = model.variable(open);
    long middle = ((long) x.min() + x.max()) >> 1;
    Truth lower = searchBetween(x, x.min(), middle);
    return lower != Truth.FALSE ? lower : searchBetween(x, middle + 1, x.max());
  }

  private Truth searchBetween(IntVar x, long min, long max) {
    model.push();
    Truth found = x.keepBetween(min, max) && runs() ? search(x.index()) : Truth.FALSE;
    model.pop();
    return found;
  }

  private boolean runs() {
    long before = model.propagations();
    boolean consistent = model.propagate();
    tally.work += 3 + variables.length + model.propagations() - before;
    return consistent;
  }
}
