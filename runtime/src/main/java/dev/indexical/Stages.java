package dev.indexical;

import org.jspecify.annotations.Nullable;

/** Links the propagators of a staged constraint, so that a cheap stage can spare the later ones. */
final class Stages {
  final Propagator[][] parts;
  private final @Nullable Propagator[] doneTests;

  Stages(Propagator[][] parts, @Nullable Propagator[] doneTests) {
    this.parts = parts;
    this.doneTests = doneTests;
  }

  /** Unqueues the stages after one that is done and, like all before it, at its fixpoint. */
  void skipNeedless(Scheduler scheduler) {
    // Reflexes and propagators yet to start are work of some stage that no state shows.
    if (scheduler.store.fixedCount != 0 || (scheduler.nonEmpty & (1 << Scheduler.STARTING)) != 0) {
      return;
    }
    for (int stage = 0; stage < parts.length - 1 && !isQueued(stage, scheduler); stage++) {
      Propagator done = doneTests[stage];
      if (done != null && isQueuedAfter(stage, scheduler) && done.truth() == Truth.TRUE) {
        for (int later = stage + 1; later < parts.length; later++) {
          for (Propagator part : parts[later]) {
            if (!part.advised) {
              scheduler.cancel(part.id);
            }
          }
        }
        return;
      }
    }
  }

  private boolean isQueuedAfter(int stage, Scheduler scheduler) {
    for (int later = stage + 1; later < parts.length; later++) {
      if (isQueued(later, scheduler)) {
        return true;
      }
    }
    return false;
  }

  private boolean isQueued(int stage, Scheduler scheduler) {
    for (Propagator part : parts[stage]) {
      if (scheduler.states[part.id] < Scheduler.OFF) {
        return true;
      }
    }
    return false;
  }
}
