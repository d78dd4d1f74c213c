package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One case: a call posted on domains, and then steps as a search would take them.
 *
 * @param witness an assignment worth watching where there are too many to try them all
 */
@SuppressWarnings("ArrayRecordComponent") // Trials are never compared, nor the witness changed.
record Trial(Call call, Domains domains, List<Step> steps, long @Nullable [] witness) {
  /**
   * Backtracks until at most {@code depth} steps are in force, and makes all the cuts before
   * propagating. A step that fails is taken back at once, as in the REPL.
   */
  record Step(int depth, List<Cut> cuts) {}

  /** Keeps only some values of a variable. */
  record Cut(int variable, IntSet kept) {}

  Trial with(Call other) {
    return new Trial(other, domains, steps, witness);
  }

  Trial with(Domains others) {
    return new Trial(call, others, steps, witness);
  }

  Trial withSteps(List<Step> others) {
    return new Trial(call, domains, others, witness);
  }

  /** The same case without the variables that the call does not use, numbered in order of use. */
  Trial compacted() {
    List<Integer> used = new ArrayList<>(new LinkedHashSet<>(call.uses()));
    List<Value> arguments =
        Value.mapLeaves(
            call.arguments(),
            leaf ->
                leaf instanceof Value.Variable variable
                    ? new Value.Variable(used.indexOf(variable.number()))
                    : leaf);
    List<IntSet> sets = new ArrayList<>();
    long[] values = new long[used.size()];
    for (int old : used) {
      values[sets.size()] = witness == null ? 0 : witness[old];
      sets.add(domains.get(old));
    }
    List<Step> kept = new ArrayList<>();
    for (Step step : steps) {
      List<Cut> cuts = new ArrayList<>();
      for (Cut cut : step.cuts()) {
        if (used.contains(cut.variable())) {
          cuts.add(new Cut(used.indexOf(cut.variable()), cut.kept()));
        }
      }
      kept.add(new Step(step.depth(), cuts));
    }
    Call renumbered = new Call(arguments, call.form(), used.indexOf(call.truth()));
    return new Trial(renumbered, Domains.of(sets), kept, witness == null ? null : values);
  }
}
