package dev.indexical;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides a Boolean from the truth of a constraint. Once the Boolean is fixed it starts the
 * constraint's propagators or its negation's, which were made beforehand, and steps aside.
 */
final class Reified extends Propagator {
  private final IntVar b;
  private final Propagator whenTrue;
  private final @Nullable Propagator whenFalse;
  private final boolean bothWays;

  /** Without {@code whenFalse}, a false Boolean can only fail on a true constraint. */
  Reified(IntVar b, Propagator whenTrue, @Nullable Propagator whenFalse, boolean bothWays) {
    super(afterItsKind(whenTrue.priority));
    this.b = b;
    this.whenTrue = whenTrue;
    this.whenFalse = whenFalse;
    this.bothWays = bothWays;
  }

  /** Most tests of truth decide nothing, so one waits until its peers have moved the bounds. */
  private static Priority afterItsKind(Priority priority) {
    return switch (priority) {
      case BINARY_HIGH -> Priority.BINARY_LOW;
      case TERNARY_HIGH -> Priority.TERNARY_LOW;
      case LINEAR_HIGH -> Priority.LINEAR_LOW;
      default -> priority;
    };
  }

  @Override
  protected IntVar[] variables() {
    List<IntVar> all = new ArrayList<>(List.of(whenTrue.variables()));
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
    whenTrue.reportTruthTo(id);
  }

  @Override
  protected Outcome propagate() {
    if (b.min() == 1) {
      return handOver(whenTrue);
    }
    if (b.max() == 0 && (whenFalse != null || !bothWays)) {
      return whenFalse == null ? Outcome.SUBSUMED : handOver(whenFalse);
    }
    Truth truth = whenTrue.truth();
    if (truth == Truth.UNKNOWN) {
      return Outcome.FIXPOINT;
    }
    boolean consistent = truth == Truth.FALSE ? b.fix(0) : !bothWays || b.fix(1);
    return consistent ? Outcome.SUBSUMED : Outcome.FAILED;
  }

  private Outcome handOver(Propagator successor) {
    return store().scheduler.startWithin(successor) == Outcome.FAILED
        ? Outcome.FAILED
        : Outcome.SUBSUMED;
  }

  @Override
  protected void subscribeToTruth() {
    watch(b, Event.DMC);
    whenTrue.reportTruthTo(id);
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
