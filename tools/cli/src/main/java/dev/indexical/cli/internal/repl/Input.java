package dev.indexical.cli.internal.repl;

import org.jspecify.annotations.Nullable;

/** Where the lines of a session come from. */
interface Input {
  /**
   * Waits for a line, or for several that were edited or pasted together.
   *
   * @return null at the end of the input
   * @throws StoppedException if the user presses Ctrl-C
   */
  @Nullable String read(String prompt);

  /** Whether an entry may go on in the next {@link #read}. */
  boolean splitsEntries();

  /** Whether more has arrived, so that {@link #read} need not wait. */
  boolean hasMore();
}
