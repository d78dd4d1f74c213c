package dev.indexical;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides a Boolean from the truth of a constraint. Once the Boolean is fixed it starts the
 * constraint's propagators or its negation's, which were made beforehand, and steps aside.
 */
final class Reified extends Propagator {
  private final IntVar b;
  private final Conjunction whenTrue;
  private final @Nullable Conjunction whenFalse;
  private final boolean bothWays;

  /** Without {@code whenFalse}, a false Boolean only waits to fail on a true constraint. */
  Reified(IntVar b, Conjunction whenTrue, @Nullable Conjunction whenFalse, boolean bothWays) {
    super(whenTrue.priority());
    this.b = b;
    this.whenTrue = whenTrue;
    this.whenFalse = whenFalse;
    this.bothWays = bothWays;
  }

  @Override
  protected IntVar[] variables() {
    List<IntVar> all = whenTrue.variables();
    all.add(b);
    return all.toArray(new IntVar[0]);
  }

  @Override
  protected Outcome start() {
    Outcome outcome = b.keepBetween(0, 1) ? propagate() : Outcome.FAILED;
    if (outcome == Outcome.FIXPOINT) {
      subscribe();
    }
    return outcome;
  }

  @Override
  protected void subscribe() {
    watch(b, Event.FIX);
    whenTrue.subscribeToTruth(id);
  }

  @Override
  protected Outcome propagate() {
    if (b.min() == 1) {
      return whenTrue.start(store().scheduler);
    }
    if (b.max() == 0 && whenFalse != null) {
      return whenFalse.start(store().scheduler);
    }
    Truth truth = whenTrue.truth();
    if (truth == Truth.UNKNOWN) {
      return Outcome.FIXPOINT;
    }
    boolean consistent = truth == Truth.FALSE ? b.fix(0) : !bothWays || b.fix(1);
    return consistent ? Outcome.SUBSUMED : Outcome.FAILED;
  }

  @Override
  protected void subscribeToTruth() {
    watch(b, Event.DMC);
    whenTrue.subscribeToTruth(id);
  }

  @Override
  protected Truth truth() {
    Truth inner = whenTrue.truth();
    boolean oneFails = !b.contains(1) || inner == Truth.FALSE;
    boolean zeroFails = !b.contains(0) || (bothWays && inner == Truth.TRUE);
    if (oneFails && zeroFails) {
      return Truth.FALSE;
    }
    boolean oneHolds = !b.contains(1) || inner == Truth.TRUE;
    boolean zeroHolds = !b.contains(0) || !bothWays || inner == Truth.FALSE;
    return b.min() >= 0 && b.max() <= 1 && oneHolds && zeroHolds ? Truth.TRUE : Truth.UNKNOWN;
  }
}
