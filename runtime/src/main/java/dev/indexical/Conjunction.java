package dev.indexical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Propagators that are made but not started, as one. Its only run hands over to them. */
final class Conjunction extends Propagator {
  private final Propagator[] parts;

  /** Is never run; its truth vouches for that of all the parts. */
  private final @Nullable Propagator witness;

  Conjunction(List<Propagator> parts, @Nullable Propagator witness) {
    super(dearest(parts));
    this.parts = parts.toArray(new Propagator[0]);
    this.witness = witness;
  }

  private static Priority dearest(List<Propagator> parts) {
    Priority dearest = Priority.UNARY_HIGH;
    for (Propagator part : parts) {
      dearest = part.priority.compareTo(dearest) > 0 ? part.priority : dearest;
    }
    return dearest;
  }

  @Override
  protected IntVar[] variables() {
    List<IntVar> all = new ArrayList<>();
    for (Propagator part : parts) {
      Collections.addAll(all, part.variables());
    }
    return all.toArray(new IntVar[0]);
  }

  @Override
  protected void subscribe() {
    // It waits for nothing.
  }

  @Override
  protected Outcome propagate() {
    for (Propagator part : parts) {
      store().scheduler.enqueue(Scheduler.STARTING, part.id);
    }
    return Outcome.SUBSUMED;
  }

  @Override
  protected void subscribeToTruth() {
    if (witness != null) {
      witness.reportTruthTo(id);
    }
    for (Propagator part : parts) {
      part.reportTruthTo(id);
    }
  }

  @Override
  protected Truth truth() {
    if (witness != null && witness.truth() == Truth.TRUE) {
      return Truth.TRUE;
    }
    Truth all = Truth.TRUE;
    for (Propagator part : parts) {
      Truth truth = part.truth();
      if (truth == Truth.FALSE) {
        return truth;
      }
      all = truth == Truth.TRUE ? all : truth;
    }
    return all;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" and ").setEmptyValue("true");
    for (Propagator part : parts) {
      text.add(part.toString());
    }
    return text.toString();
  }
}
