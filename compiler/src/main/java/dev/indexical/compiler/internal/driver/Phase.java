package dev.indexical.compiler.internal.driver;

import dev.indexical.StoppedException;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Source;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs a phase whose stack and time the limits on a source do not bound tightly. It gets a thread
 * of its own, since the caller's may have little stack, and must answer an interrupt at once.
 */
final class Phase {
  private static final long STACK_BYTES = 256L << 20;

  private Phase() {}

  /**
   * The result of the work, or what it throws.
   *
   * @throws CompileException if it takes more than {@code seconds}
   * @throws StoppedException if the caller is interrupted, which it remains
   */
  static <T> T run(Source source, int seconds, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "idx-compiler", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      // One wait a second, so that a suspended process loses no more than one.
      for (int waited = 0; waited < seconds; waited++) {
        try {
          return task.get(1, TimeUnit.SECONDS);
        } catch (TimeoutException ignored) {
          // The loop counts it.
        }
      }
      throw new CompileException(
          Diagnostic.in(source.name(), "compiling takes more than " + seconds + " seconds")
              .withRepair(
                  "move deeply nested parts into constraints, and loop over repeated ones"));
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StoppedException();
    } finally {
      task.cancel(true);
    }
  }
}
