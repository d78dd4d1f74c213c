package dev.indexical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The propagators of one constraint, made but not started. */
final class Conjunction {
  private final Propagator[] parts;

  Conjunction(List<Propagator> parts) {
    this.parts = parts.toArray(new Propagator[0]);
  }

  Priority priority() {
    Priority dearest = Priority.UNARY_HIGH;
    for (Propagator part : parts) {
      dearest = part.priority.compareTo(dearest) > 0 ? part.priority : dearest;
    }
    return dearest;
  }

  List<IntVar> variables() {
    List<IntVar> all = new ArrayList<>();
    for (Propagator part : parts) {
      Collections.addAll(all, part.variables());
    }
    return all;
  }

  /** Returns what the propagator that hands over to these should report. */
  Outcome start(Scheduler scheduler) {
    if (parts.length == 1) {
      return scheduler.startWithin(parts[0]) == Outcome.FAILED ? Outcome.FAILED : Outcome.SUBSUMED;
    }
    for (Propagator part : parts) {
      scheduler.enqueue(Scheduler.STARTING, part.id);
    }
    return Outcome.SUBSUMED;
  }

  /** Subscribes the listener to every event that may decide the truth. */
  void subscribeToTruth(int listener) {
    for (Propagator part : parts) {
      int own = part.id;
      part.id = listener;
      try {
        part.subscribeToTruth();
      } finally {
        part.id = own;
      }
    }
  }

  Truth truth() {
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
}
