package dev.indexical.runner.internal;

/** A wrong call of a command. The message says what is wrong, for the user. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
