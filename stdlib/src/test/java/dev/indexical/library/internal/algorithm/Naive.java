package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** A propagator that reruns a plain procedure after every change. */
final class Naive extends Propagator {
  private final IntVar[] x;
  private final Predicate<IntVar[]> prune;

  /** {@code prune} returns false on failure. */
  Naive(IntVar[] x, Priority priority, Predicate<IntVar[]> prune) {
    super(priority);
    this.x = x;
    this.prune = prune;
  }

  /** The first stage of all_different. */
  static Naive distinctValues(IntVar[] x, Priority priority) {
    return new Naive(x, priority, Naive::removeFixedValues);
  }

  /** Only checks the values, once all are fixed. */
  static Naive checking(IntVar[] x, Predicate<List<Integer>> holds) {
    return new Naive(
        x,
        Priority.UNARY_HIGH,
        all ->
            !VarArrays.areFixed(all) || holds.test(Arrays.stream(all).map(IntVar::value).toList()));
  }

  private static boolean removeFixedValues(IntVar[] x) {
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length && x[i].isFixed(); j++) {
        if (j != i && !x[j].remove(x[i].min())) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  protected IntVar[] variables() {
    return x;
  }

  @Override
  protected void subscribe() {
    for (IntVar variable : x) {
      watch(variable, Event.DMC);
    }
  }

  @Override
  protected Outcome propagate() {
    return prune.test(x) ? Outcome.UNFINISHED : Outcome.FAILED;
  }
}
