package dev.indexical.tests.fuzz;

import dev.indexical.IdxException;
import dev.indexical.Model;
import dev.indexical.StoppedException;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.runner.internal.Job;
import dev.indexical.runner.internal.Runner;
import dev.indexical.runner.internal.UsageException;
import dev.indexical.search.Search;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Supplier;

/**
 * Loads a job, posts it and searches a little, as {@code idx run -t} does. Whatever is thrown but
 * Idx's own diagnostics is a fault, and so is work that an interrupt does not end. The clock is the
 * work's processor time, so a busy machine changes nothing.
 */
final class Trial {
  private static final long SOLVING_NANOS = 30_000_000L;
  private static final long HANG_NANOS = 30_000_000_000L;
  private static final int SOLUTIONS = 3;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Supplier<Job> loader;
  private final boolean checksSolutions;
  private volatile long deadline = Long.MAX_VALUE;
  private volatile boolean loaded;
  private volatile Throwable thrown;

  private Trial(Supplier<Job> loader, boolean checksSolutions) {
    this.loader = loader;
    this.checksSolutions = checksSolutions;
  }

  /**
   * Returns whether the job could be loaded.
   *
   * @param checksSolutions whether one that breaks a constraint's {@code means} is a fault
   */
  static boolean run(Supplier<Job> loader, boolean checksSolutions) {
    Trial trial = new Trial(loader, checksSolutions);
    trial.watch(new Thread(null, trial::work, "trial", Runner.STACK_BYTES));
    if (trial.thrown != null && !isAnswer(trial.thrown)) {
      throw new AssertionError(trial.thrown);
    }
    return trial.loaded;
  }

  private void watch(Thread worker) {
    worker.setDaemon(true);
    worker.start();
    while (worker.isAlive()) {
      long spent = THREADS.getThreadCpuTime(worker.getId());
      if (spent > HANG_NANOS) {
        AssertionError hang = new AssertionError("the work does not end");
        hang.setStackTrace(worker.getStackTrace());
        throw hang;
      }
      if (spent > deadline) {
        worker.interrupt();
      }
      try {
        worker.join(10);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private void work() {
    try {
      Job job = loader.get();
      loaded = true;
      deadline = THREADS.getCurrentThreadCpuTime() + SOLVING_NANOS;
      solve(job);
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
  }

  private void solve(Job job) {
    Model model = new Model();
    model.keepConstraints();
    Job.Posted posted = job.post(model);
    Search search = posted.search();
    if (search == null) {
      model.propagate();
    } else {
      search.solutionLimit(SOLUTIONS).onSolution(unused -> show(model, posted)).run();
    }
  }

  private void show(Model model, Job.Posted posted) {
    StringBuilder solution = new StringBuilder();
    posted.appendSolution(solution);
    if (checksSolutions && !model.violations().isEmpty()) {
      throw new AssertionError(model.violations().get(0) + " is false in\n" + solution);
    }
  }

  private static boolean isAnswer(Throwable thrown) {
    if (thrown instanceof IdxException fault) {
      // Emitted code wraps whatever it meets, for the sake of externs, and none is run here.
      return !fault.reason().startsWith("Java code threw");
    }
    if (thrown instanceof CompileException) {
      return !thrown.getMessage().contains("error: compiling takes more than");
    }
    return thrown instanceof UsageException
        || thrown instanceof StoppedException
        || thrown instanceof OutOfMemoryError;
  }
}
