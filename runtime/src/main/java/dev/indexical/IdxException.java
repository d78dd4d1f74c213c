package dev.indexical;

/** A fault in a model or a constraint, such as an overflow or a {@code require} that fails. */
public final class IdxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final String place;

  /** A fault that is not yet tied to a place in a source file. */
  public IdxException(String reason) {
    this(reason, "", reason);
  }

  /**
   * A fault at {@code place}, which is {@code file:line:column}.
   *
   * @param report the whole text for a user, with the place, the reason and the source line
   */
  @Internal
  public IdxException(String reason, String place, String report) {
    super(report);
    this.reason = reason;
    this.place = place;
  }

  /** What went wrong, without the place. */
  public String reason() {
    return reason;
  }

  /** {@code file:line:column}, or the empty string if no source is to blame. */
  public String place() {
    return place;
  }
}
