package dev.indexical.runner.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a run prints, from whichever thread. Once it has ended it prints no more, so a search
 * that would not stop cannot spoil the output.
 */
final class Transcript {
  private static final String ERASE_LINE = "\r\033[K";
  private static final long FLUSH_NANOS = 1_000_000;

  private final Console console;
  private final Output output;
  private @Nullable String held;
  private long printed;
  private long flushed = System.nanoTime() - FLUSH_NANOS;
  private boolean showsProgress;
  private boolean ended;

  Transcript(Console console, Output output) {
    this.console = console;
    this.output = output;
  }

  /** Prints the solution that the variables now hold. */
  synchronized void print(Job.Posted posted) {
    if (!ended) {
      write(output.solution(posted));
    }
  }

  /** Keeps the solution that the variables now hold, to be printed unless a better one comes. */
  synchronized void hold(Job.Posted posted) {
    held = output.solution(posted);
  }

  private void write(String solution) {
    eraseProgress();
    console.print(output.before(printed++).concat(solution));
    // In a flood of solutions, the next refresh sends on the rest.
    long now = System.nanoTime();
    if (now - flushed >= FLUSH_NANOS) {
      console.flush();
      flushed = now;
    }
  }

  /** Prints a remark on standard error, as a comment. */
  synchronized void log(String remark) {
    if (!ended) {
      eraseProgress();
      console.printError(remark + "\n");
    }
  }

  /** Sends on what has been printed and, if it is not null, shows a line of progress below it. */
  synchronized void refresh(@Nullable String progress) {
    console.flush();
    if (progress != null) {
      console.printError(ERASE_LINE + progress);
      showsProgress = true;
    }
  }

  synchronized void end(
      Ending ending, Map<String, Object> domains, Map<String, String> statistics) {
    ended = true;
    eraseProgress();
    if (held != null) {
      write(held);
    }
    console.print(output.end(printed, ending, domains, statistics));
    console.flush();
  }

  private void eraseProgress() {
    if (showsProgress) {
      showsProgress = false;
      console.printError(ERASE_LINE);
    }
  }
}
