package dev.indexical.internal.search;

import dev.indexical.StoppedException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** The threads that help the calling one with a run, each on a model of its own. */
public final class Workers {
  /** Constraints may post one another deeply. */
  private static final long STACK_BYTES = 64L << 20;

  private final Run run;
  private final AtomicReference<Throwable> fault = new AtomicReference<>();
  private final List<Thread> threads = new ArrayList<>();

  private Workers(Run run) {
    this.run = run;
  }

  /** Searches until the run ends, and throws the first exception that any worker met. */
  public static void search(Run run, Plan plan, int helpers, Supplier<Plan> copies) {
    Workers workers = new Workers(run);
    try {
      for (int i = 1; i <= helpers; i++) {
        Thread thread =
            new Thread(null, () -> workers.help(copies), "idx-worker-" + i, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        workers.threads.add(thread);
      }
      new Explorer(plan, run).explore(false);
    } finally {
      run.stop(Run.End.CANCELLED);
      workers.join();
    }
    Throwable fault = workers.fault.get();
    if (fault != null) {
      run.spoil();
      if (fault instanceof Error error) {
        throw error;
      }
      throw fault instanceof RuntimeException e ? e : new IllegalStateException(fault);
    }
  }

  private void help(Supplier<Plan> copies) {
    try {
      new Explorer(copies.get(), run).explore(false);
    } catch (StoppedException e) {
      run.stop(Run.End.CANCELLED);
    } catch (Throwable e) {
      fault.compareAndSet(null, e);
      run.stop(Run.End.CANCELLED);
    }
  }

  private void join() {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
