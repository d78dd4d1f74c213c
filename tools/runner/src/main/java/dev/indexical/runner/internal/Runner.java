package dev.indexical.runner.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.indexical.search.Statistics;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;

/**
 * Solves a job and prints as {@code idx run} does. The work has a thread of its own. The calling
 * thread watches the clock and the signals, so that whatever the work is doing, a time limit or
 * Ctrl-C ends the run with the best that has been found.
 */
public final class Runner {
  /** The stack of a thread that compiles or posts, both of which recurse. */
  public static final long STACK_BYTES = 256L << 20;

  private static final long TICK_MILLIS = 100;

  /** How long work that ignores an interrupt, such as a slow extern, is waited for. */
  private static final long GRACE_MILLIS = 500;

  /** How long a signal waits for the output, which a reader may never take. */
  private static final long SIGNAL_MILLIS = 5000;

  private final RunOptions options;
  private final Console console;
  private final Transcript transcript;
  private final Solving solving;
  private final Thread worker;
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean signalled;
  private volatile int status;

  private Runner(Supplier<Job> loader, RunOptions options, Console console) {
    this.options = options;
    this.console = console;
    transcript =
        new Transcript(console, options.has(Flag.JSON) ? new JsonOutput() : new TextOutput());
    solving = new Solving(loader, options, transcript);
    worker = new Thread(null, solving, "idx-solver", STACK_BYTES);
    worker.setDaemon(true);
  }

  /**
   * Runs a job, reports any failure, and returns the exit status.
   *
   * @param loader compiles or reads the job, within the time limit
   */
  public static int run(Supplier<Job> loader, RunOptions options, Console console) {
    return new Runner(loader, options, console).run();
  }

  private int run() {
    Thread hook = new Thread(this::answerSignal, "idx-signal");
    if (console.ownsProcess()) {
      Runtime.getRuntime().addShutdownHook(hook);
    }
    try {
      worker.start();
      watch();
      status = conclude();
    } catch (RuntimeException | Error e) {
      worker.interrupt();
      status = Failures.report(e, console);
    } finally {
      finished.countDown();
    }
    if (console.ownsProcess()) {
      removeHook(hook);
    }
    return status;
  }

  private void watch() {
    long began = System.nanoTime();
    long limit = options.timeLimit() == 0 ? Long.MAX_VALUE : options.timeLimit();
    boolean terminal = console.errorIsTerminal();
    try {
      long left = limit;
      while (left > 0 && !signalled) {
        worker.join(Math.min(TICK_MILLIS, left));
        if (!worker.isAlive()) {
          return;
        }
        Statistics searched = terminal ? solving.searched() : null;
        transcript.refresh(searched == null ? null : Progress.line(searched));
        left = limit - (System.nanoTime() - began) / 1_000_000;
      }
      worker.interrupt();
      worker.join(GRACE_MILLIS);
    } catch (InterruptedException e) {
      worker.interrupt();
      Thread.currentThread().interrupt();
    }
  }

  private int conclude() {
    Throwable failure = solving.failure();
    if (failure == null) {
      solving.conclude();
      return 0;
    }
    if (!(failure instanceof Console.OutputException)) {
      transcript.end(Ending.ERROR, Map.of(), Map.of());
    }
    return Failures.report(failure, console);
  }

  /** Runs as a shutdown hook, which alone can turn the signal's exit status into the run's. */
  private void answerSignal() {
    signalled = true;
    // MiniZinc kills its solver 200 ms after the signal, so there is no time to wait for a tick.
    worker.interrupt();
    try {
      if (finished.await(SIGNAL_MILLIS, MILLISECONDS)) {
        Runtime.getRuntime().halt(status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // A signal has started the hook, which ends the process with this run's status.
    }
  }
}
