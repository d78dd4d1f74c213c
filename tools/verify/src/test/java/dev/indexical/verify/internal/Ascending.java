package dev.indexical.verify.internal;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.Truth;
import dev.indexical.internal.Faults;

/** A propagator for "no element exceeds the next", into which one flaw at a time is built. */
public final class Ascending extends Propagator {
  /** The mistakes that authors of propagators make. */
  enum Flaw {
    NONE,
    OFF_BY_ONE,
    MISSED_EVENT,
    FALSE_FIXPOINT,
    EARLY_SUBSUMPTION,
    STATE_NOT_RESTORED,
    UNCHECKED_LAST_PAIR,
    WRONG_WHEN_LONG,
    WRONG_WHEN_WIDE,
    CRASH,
    SLOW_WHEN_WIDE
  }

  /** The harness constructs by reflection, so the flaw cannot be an argument. */
  static volatile Flaw built = Flaw.NONE;

  private final Flaw flaw = built;
  private final IntVar[] x;
  private int settled;

  public Ascending(IntVar[] x) {
    super(Priority.LINEAR_HIGH);
    this.x = x;
  }

  @Override
  protected IntVar[] variables() {
    return x;
  }

  @Override
  protected void subscribe() {
    settled = 0;
    for (IntVar element : x) {
      watch(element, flaw == Flaw.MISSED_EVENT ? Event.LBC : Event.BC);
    }
  }

  @Override
  protected Outcome propagate() {
    int pairs = x.length - (flaw == Flaw.UNCHECKED_LAST_PAIR && x.length > 2 ? 2 : 1);
    for (int i = settled; i < pairs; i++) {
      if (!x[i + 1].removeBelow(x[i].min() + gap(i)) || !x[i].removeAbove(x[i + 1].max())) {
        return Outcome.FAILED;
      }
      if (flaw == Flaw.STATE_NOT_RESTORED && i == settled && x[i].max() <= x[i + 1].min()) {
        settled++;
      }
    }
    if (flaw == Flaw.EARLY_SUBSUMPTION && x.length > 0 && x[0].isFixed()) {
      return Outcome.SUBSUMED;
    }
    return flaw == Flaw.FALSE_FIXPOINT ? Outcome.FIXPOINT : Outcome.UNFINISHED;
  }

  private long gap(int i) {
    boolean wide = (long) x[i].max() - x[i].min() > 65_536;
    while (flaw == Flaw.SLOW_WHEN_WIDE && wide) {
      Faults.poll();
    }
    return switch (flaw) {
      case OFF_BY_ONE -> 1;
      case WRONG_WHEN_LONG -> i >= 16 ? 1 : 0;
      case WRONG_WHEN_WIDE -> wide ? 1 : 0;
      case CRASH -> x[i + 2].min() > x[i].max() ? 0 : -1;
      default -> 0;
    };
  }

  @Override
  public Truth meaning(Model model) {
    for (int i = 1; i < x.length; i++) {
      if (x[i - 1].value() > x[i].value()) {
        return Truth.FALSE;
      }
    }
    return Truth.TRUE;
  }
}
