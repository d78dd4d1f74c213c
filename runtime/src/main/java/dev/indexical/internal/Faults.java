package dev.indexical.internal;

import dev.indexical.IdxException;
import dev.indexical.StoppedException;

/**
 * Ties a fault in emitted code to its source. A site is a string constant: {@code
 * file:line:column}, a line feed, and the excerpt with its caret.
 */
public final class Faults {
  private static final String POSTED_HERE = "note: posted here";

  private Faults() {}

  /** A fault at a site; the empty site blames no source. */
  public static IdxException at(String site, String reason) {
    int end = site.indexOf('\n');
    if (end < 0) {
      return new IdxException(reason);
    }
    return new IdxException(reason, site.substring(0, end), remark(site, "error: " + reason));
  }

  /** The text between a site's place and its excerpt. */
  static String remark(String site, String text) {
    int end = site.indexOf('\n');
    return site.substring(0, end) + ": " + text + site.substring(end);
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

  /**
   * As {@link #locate}, for a statement that posts. It takes the blame for a fault within the
   * library, and is named after a fault within the user's constraint that it posts.
   */
  public static RuntimeException locatePost(RuntimeException thrown, String site) {
    if (!(thrown instanceof IdxException fault) || fault.place().isEmpty() || isInLibrary(site)) {
      return locate(thrown, site);
    }
    if (isInLibrary(fault.place())) {
      return at(site, fault.reason());
    }
    String report = String.valueOf(fault.getMessage());
    if (site.startsWith(fault.place() + "\n") || report.contains(POSTED_HERE)) {
      return fault;
    }
    IdxException traced =
        new IdxException(fault.reason(), fault.place(), report + "\n" + remark(site, POSTED_HERE));
    traced.initCause(fault.getCause());
    return traced;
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
