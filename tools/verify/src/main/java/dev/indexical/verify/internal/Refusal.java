package dev.indexical.verify.internal;

import dev.indexical.IdxException;

/** Posting turned the arguments down, as a {@code require} does. The cause says why. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The line that refused; a later one means that the earlier demands were met. */
  final int line;

  Refusal(RuntimeException cause) {
    super(
        cause instanceof IdxException ? cause.getMessage() : cause.toString(), cause, false, false);
    String place = cause instanceof IdxException fault ? fault.place() : "";
    int end = place.lastIndexOf(':');
    line = end < 0 ? 0 : Integer.parseInt(place, place.lastIndexOf(':', end - 1) + 1, end, 10);
  }
}
