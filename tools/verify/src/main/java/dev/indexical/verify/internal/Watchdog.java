package dev.indexical.verify.internal;

import dev.indexical.StoppedException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Runs a part of the search on a thread of its own, and stops it if it takes too long: a rule that
 * is quadratic in the width of a domain is no fault, but nobody wants to wait for it.
 */
final class Watchdog {
  private static final long TICK_MILLIS = 50;

  /** How long code that ignores an interrupt is given, before it counts as endless. */
  private static final long GRACE_TICKS = 200;

  /** How a task ended. */
  enum End {
    FINISHED,
    STOPPED,
    ENDLESS
  }

  /** A part of the search. */
  interface Task {
    void run() throws Fault;
  }

  private Watchdog() {}

  /** Counts ticks and not time, so that a suspended process loses nothing. */
  static End run(Task task, double millis) throws Fault {
    FutureTask<End> future =
        new FutureTask<>(
            () -> {
              task.run();
              return End.FINISHED;
            });
    Thread worker = new Thread(future, "idx-verify");
    worker.setDaemon(true);
    worker.start();
    long allowed = (long) Math.min(1e15, millis / TICK_MILLIS) + 1;
    try {
      for (long tick = 0; tick < allowed + GRACE_TICKS && worker.isAlive(); tick++) {
        if (tick >= allowed) {
          worker.interrupt();
        }
        worker.join(TICK_MILLIS);
      }
      return future.isDone() ? future.get() : End.ENDLESS;
    } catch (InterruptedException e) {
      worker.interrupt();
      Thread.currentThread().interrupt();
      throw new StoppedException();
    } catch (ExecutionException e) {
      return afterThrowing(Objects.requireNonNull(e.getCause()));
    }
  }

  private static End afterThrowing(Throwable thrown) throws Fault {
    if (thrown instanceof StoppedException || thrown instanceof OutOfMemoryError) {
      return End.STOPPED;
    }
    if (thrown instanceof Fault fault) {
      throw fault;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) thrown;
  }
}
