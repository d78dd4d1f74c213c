package dev.indexical.tests.oracle;

/** Why an expression has no value. */
public final class NoValue extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The reasons. */
  public enum Reason {
    /** It reads {@code val} of a variable that is not fixed. */
    WAITS,
    /** An index or a divisor that comes from {@code val} is bad, which is a failure. */
    FAILS,
    /** The language calls it an error. */
    ERROR,
    /** The language allows several outcomes, or the interpreter would take too long. */
    UNDECIDED
  }

  public final Reason reason;

  NoValue(Reason reason, String detail) {
    super(detail, null, false, false);
    this.reason = reason;
  }

  static NoValue error(String detail) {
    return new NoValue(Reason.ERROR, detail);
  }

  /** No one answer can be demanded. */
  public static NoValue undecided(String detail) {
    return new NoValue(Reason.UNDECIDED, detail);
  }
}
