package dev.indexical;

/**
 * Propagation or posting was cut short by a stop condition or an interrupt. The domains are no
 * fixpoint; propagating again goes on from where it stopped.
 */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Carries no stack trace, since being stopped is no fault. */
  public StoppedException() {
    super("stopped", null, false, false);
  }
}
