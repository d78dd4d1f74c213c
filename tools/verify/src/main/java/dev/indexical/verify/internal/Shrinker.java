package dev.indexical.verify.internal;

import dev.indexical.IdxException;
import java.util.List;

/** Makes a counterexample smaller for as long as it shows a fault at least as grave. */
final class Shrinker {
  private static final long MAX_WORK = 4_000_000;

  private final Subject subject;
  private final Tally tally = new Tally();
  private volatile Fault best;

  Shrinker(Subject subject, Fault found) {
    this.subject = subject;
    this.best = found;
  }

  /** The smallest so far. */
  Fault best() {
    return best;
  }

  void run() {
    boolean shrunk = true;
    while (shrunk && tally.work < MAX_WORK) {
      shrunk = false;
      for (Simplifications.Kind kind : Simplifications.Kind.values()) {
        shrunk |= exhaust(kind);
      }
    }
  }

  /** Goes on from the place of each success, since what failed before it mostly fails again. */
  private boolean exhaust(Simplifications.Kind kind) {
    boolean shrunk = false;
    List<Trial> candidates = Simplifications.of(best.trial, kind);
    int next = 0;
    while (next < candidates.size() && tally.work < MAX_WORK) {
      if (shows(candidates.get(next))) {
        shrunk = true;
        candidates = Simplifications.of(best.trial, kind);
        tally.work += candidates.size();
      } else {
        next++;
      }
    }
    return shrunk;
  }

  private boolean shows(Trial trial) {
    try {
      Walk.replay(subject, trial.compacted(), tally);
      return false;
    } catch (Fault fault) {
      if (fault.kind.compareTo(best.kind) > 0) {
        return false;
      }
      best = fault;
      return true;
    } catch (IdxException | Refusal e) {
      tally.skip(e);
      return false;
    }
  }
}
