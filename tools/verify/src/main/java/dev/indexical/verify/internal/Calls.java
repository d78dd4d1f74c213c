package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Turns a draft into a use of the constraint: a form, and variables that repeat or are constant.
 */
final class Calls {
  private Calls() {}

  /** The draft as it is, on its whole ranges. */
  static Trial plain(Draft draft) {
    return new Trial(Call.plain(draft.arguments), Domains.of(draft.ranges), List.of(), null);
  }

  /** Puts one variable in the place of another, or now and then a constant. */
  static Trial aliased(Trial trial, SplittableRandom random) {
    int count = trial.domains().count();
    if (count == 0) {
      return trial;
    }
    int gone = random.nextInt(count);
    Value standIn =
        count == 1 || random.nextInt(5) == 0
            ? new Value.Literal(Sets.pick(trial.domains().get(gone), random))
            : new Value.Variable((gone + 1 + random.nextInt(count - 1)) % count);
    List<Value> arguments =
        Value.mapLeaves(
            trial.call().arguments(),
            leaf -> leaf instanceof Value.Variable x && x.number() == gone ? standIn : leaf);
    return trial.with(trial.call().with(arguments)).compacted();
  }

  /** A plain trial in another form, with a Boolean of its own if the form has one. */
  static Trial inForm(Trial trial, Form form, IntSet truthRange) {
    List<IntSet> ranges = trial.domains().toList();
    int truth = form.hasBoolean() ? ranges.size() : -1;
    if (form.hasBoolean()) {
      ranges.add(truthRange);
    }
    return trial.with(new Call(trial.call().arguments(), form, truth)).with(Domains.of(ranges));
  }
}
