package dev.indexical.internal;

import dev.indexical.IdxException;
import dev.indexical.StoppedException;

/**
 * Ties a fault in emitted code to its source. A site is a string constant: {@code
 * file:line:column}, a line feed, and the excerpt with its caret.
 */
public final class Faults {
  private Faults() {}

  /** A fault at a site; the empty site blames no source. */
  public static IdxException at(String site, String reason) {
    int end = site.indexOf('\n');
    if (end < 0) {
      return new IdxException(reason);
    }
    String place = site.substring(0, end);
    return new IdxException(reason, place, place + ": error: " + reason + site.substring(end));
  }

  /** What to throw for an exception that the statement at a site let through. */
  public static RuntimeException locate(RuntimeException thrown, String site) {
    if (thrown instanceof StoppedException) {
      return thrown;
    }
    if (thrown instanceof IdxException fault) {
      return fault.place().isEmpty() ? at(site, fault.reason()) : fault;
    }
    String message = String.valueOf(thrown.getMessage());
    boolean overflow = thrown instanceof ArithmeticException && !message.contains("zero");
    IdxException fault =
        at(site, overflow ? "the arithmetic overflows 64 bits" : "Java code threw " + thrown);
    fault.initCause(thrown);
    return fault;
  }

  /** As {@link #locate}, but a fault within the library is blamed on the statement that posts. */
  public static RuntimeException locatePost(RuntimeException thrown, String site) {
    if (thrown instanceof IdxException fault && isInLibrary(fault.place()) && !isInLibrary(site)) {
      return at(site, fault.reason());
    }
    return locate(thrown, site);
  }

  private static boolean isInLibrary(String place) {
    return place.startsWith("library/");
  }

  /** Lets an interrupt end a long loop. */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new StoppedException();
    }
  }
}
