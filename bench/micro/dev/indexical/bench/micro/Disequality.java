package dev.indexical.bench.micro;

import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/** x differs from y. It runs unqueued and in batches, straight from the variable that is fixed. */
final class Disequality extends Propagator {
  private final IntVar x;
  private final IntVar y;

  Disequality(IntVar x, IntVar y) {
    super(Priority.BINARY_HIGH);
    this.x = x;
    this.y = y;
  }

  @Override
  protected IntVar[] variables() {
    return new IntVar[] {x, y};
  }

  @Override
  protected void subscribe() {
    reactTo(x, 0);
    reactTo(y, 1);
  }

  @Override
  protected Outcome propagate() {
    boolean holds = x.isFixed() ? y.remove(x.min()) : !y.isFixed() || x.remove(y.min());
    return holds ? Outcome.FIXPOINT : Outcome.FAILED;
  }

  @Override
  protected int react(Propagator[] reactions, int[] tags, int from, int end, int value) {
    int slot = from;
    for (; slot < end && reactions[slot] instanceof Disequality next; slot++) {
      if (!(tags[slot] == 0 ? next.y : next.x).remove(value)) {
        return -slot;
      }
    }
    return slot;
  }
}
