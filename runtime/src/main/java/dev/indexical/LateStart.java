package dev.indexical;

/** Starts a propagator once the cheap ones have narrowed the domains that it will subscribe to. */
final class LateStart extends Propagator {
  private final Propagator delayed;

  LateStart(Propagator delayed) {
    super(Priority.CUBIC_LOW);
    this.delayed = delayed;
  }

  @Override
  protected IntVar[] variables() {
    return new IntVar[0];
  }

  @Override
  protected void subscribe() {
    // It is queued once, when it is posted.
  }

  @Override
  protected Outcome propagate() {
    store().scheduler.enqueue(Scheduler.STARTING, delayed.id);
    return Outcome.SUBSUMED;
  }

  @Override
  public String toString() {
    return "start of " + delayed;
  }
}
