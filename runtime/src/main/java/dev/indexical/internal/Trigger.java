package dev.indexical.internal;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.Model;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.Scope;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Posts constraints once a guard holds, or the values that their arguments read are known. What it
 * posts during search is withdrawn on backtracking, like any change.
 */
public abstract class Trigger extends Propagator {
  public static final int WAIT = 0;
  public static final int FIRE = 1;
  public static final int FAIL = 2;

  private @Nullable Model model;

  /** Under reification, a hidden Boolean that tells whether the guarded block holds. */
  private @Nullable IntVar holds;

  protected Trigger() {
    super(Priority.UNARY_LOW);
  }

  protected abstract int guard();

  protected abstract void fire(Scope scope);

  /** Stands in for {@link Scope#post}. */
  public final void arm(Scope scope) {
    model = scope.model();
    if (scope.isConditional()) {
      holds = model.boolVar();
      model.post(this);
      scope.post(new IsOne(holds));
    } else {
      scope.post(this);
    }
  }

  @Override
  protected final Outcome start() {
    Outcome outcome = propagate();
    if (outcome == Outcome.FIXPOINT) {
      subscribe();
      if (holds != null) {
        subscribeToTruth();
      }
    }
    return outcome;
  }

  @Override
  protected final Outcome propagate() {
    int state = guard();
    if (state == FIRE) {
      Constraint block = this::fire;
      Objects.requireNonNull(model).post(holds == null ? block : block.reifiedBy(holds));
      return Outcome.SUBSUMED;
    }
    if (state == FAIL) {
      return holds != null && holds.fix(0) ? Outcome.SUBSUMED : Outcome.FAILED;
    }
    if (holds != null && Variables.allFixed(variables())) {
      return holds.fix(1) ? Outcome.SUBSUMED : Outcome.FAILED;
    }
    return Outcome.FIXPOINT;
  }

  /** Posts a constraint that cannot hold. */
  public static void contradict(Scope scope) {
    scope.post(new IsOne(scope.model().constant(0)));
  }

  private static final class IsOne extends Propagator {
    private final IntVar b;

    IsOne(IntVar b) {
      super(Priority.UNARY_HIGH);
      this.b = b;
    }

    @Override
    protected IntVar[] variables() {
      return new IntVar[] {b};
    }

    @Override
    protected void subscribe() {
      // One run decides it.
    }

    @Override
    protected Outcome propagate() {
      return b.fix(1) ? Outcome.SUBSUMED : Outcome.FAILED;
    }
  }
}
