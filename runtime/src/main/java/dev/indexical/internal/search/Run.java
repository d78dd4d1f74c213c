package dev.indexical.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What the explorers of one search share: limits, the best cost, and the work to be done. */
public final class Run {
  /** The cost before there is a solution; beyond every variable, and far from overflow. */
  public static final long NO_COST = 1L << 40;

  /** No domain holds this. */
  static final int NO_VALUE = Integer.MIN_VALUE;

  /** Why a run ended. */
  public enum End {
    EXHAUSTED,
    SOLUTIONS,
    NODES,
    TIME,
    CANCELLED
  }

  /** Set while explorers should look up from their work: to stop, or to give some away. */
  volatile boolean attention;

  private final long began = System.nanoTime();
  private final long timeLimit;
  private final long solutionLimit;
  private final AtomicLong nodesLeft;
  private final AtomicLong bound = new AtomicLong(NO_COST);
  private final AtomicReference<End> end = new AtomicReference<>();
  private final List<Explorer> explorers = new CopyOnWriteArrayList<>();
  private final Object reporting = new Object();
  private final AtomicLong solutions = new AtomicLong();
  private volatile long bestCost = NO_COST;
  private volatile long elapsed = -1;

  // Guarded by this.
  private final ArrayDeque<Branch> waiting = new ArrayDeque<>();
  private int busy;
  private int idle;
  private int @Nullable [] guide;

  /** A run over one branch, with its time limit in nanoseconds. */
  public Run(Branch branch, long timeLimit, long solutionLimit, long nodeLimit) {
    this.timeLimit = timeLimit;
    this.solutionLimit = solutionLimit;
    nodesLeft = new AtomicLong(nodeLimit);
    waiting.add(branch);
    if (solutionLimit == 0) {
      stop(End.SOLUTIONS);
    }
  }

  /** Ends the run, unless it has ended for another reason. */
  public synchronized void stop(End reason) {
    end.compareAndSet(null, reason);
    attention = true;
    notifyAll();
  }

  /** Takes back any claim to be exhausted, since a worker has thrown an exception. */
  void spoil() {
    end.set(End.CANCELLED);
  }

  /** Stops the clock, once every explorer has left. */
  public void finish() {
    stop(End.CANCELLED);
    if (elapsed < 0) {
      elapsed = System.nanoTime() - began;
    }
  }

  public @Nullable End end() {
    return end.get();
  }

  public long nanoseconds() {
    return elapsed < 0 ? System.nanoTime() - began : elapsed;
  }

  public long solutions() {
    return solutions.get();
  }

  /** The cost of the best solution reported, or {@link #NO_COST}. */
  public long bestCost() {
    return bestCost;
  }

  /** The sum of what the explorers last published. */
  public Effort effort() {
    Effort sum = new Effort();
    for (Explorer explorer : explorers) {
      explorer.published.addTo(sum);
    }
    return sum;
  }

  /** Accepts only solutions of a lower cost from now on. */
  public void tighten(long cost) {
    long known = bound.get();
    while (cost < known && !bound.compareAndSet(known, cost)) {
      known = bound.get();
    }
  }

  long bound() {
    return bound.get();
  }

  /** Room for the values of the best solution. They are only hints, so races do no harm. */
  synchronized int[] guide(int variables) {
    if (guide == null) {
      guide = new int[variables];
      Arrays.fill(guide, NO_VALUE);
    } else if (guide.length != variables) {
      throw new IllegalArgumentException(
          "the workers' models differ: one has "
              + guide.length
              + " variables, another "
              + variables);
    }
    return guide;
  }

  void enrol(Explorer explorer) {
    explorers.add(explorer);
  }

  /** Whether the run has ended, as it does here if its time is up or the thread is interrupted. */
  boolean isOver() {
    if (Thread.currentThread().isInterrupted()) {
      stop(End.CANCELLED);
    } else if (timeLimit != Long.MAX_VALUE && System.nanoTime() - began >= timeLimit) {
      stop(End.TIME);
    }
    return end() != null;
  }

  /** Takes up to so many nodes from the limit, and ends the run if none is left. */
  long allow(long nodes) {
    long left = nodesLeft.getAndAdd(-nodes);
    if (left <= 0) {
      stop(End.NODES);
    }
    return Math.max(0, Math.min(nodes, left));
  }

  /** Reports the solution that a plan's model holds, unless it has come too late. */
  boolean offer(Plan plan, @Nullable Objective objective) {
    synchronized (reporting) {
      if (end() != null) {
        return false;
      }
      if (objective != null) {
        long cost = objective.leastCost();
        if (cost >= bound()) {
          return false;
        }
        tighten(cost);
        bestCost = cost;
      }
      if (solutions.incrementAndGet() == solutionLimit) {
        stop(End.SOLUTIONS);
      }
      boolean reported = false;
      try {
        plan.report();
        reported = true;
      } finally {
        if (!reported) {
          stop(End.CANCELLED);
        }
      }
      return true;
    }
  }

  /** Waits for a branch to search; null once the run has ended. */
  synchronized @Nullable Branch take() {
    idle++;
    try {
      while (end() == null && waiting.isEmpty()) {
        attention = true;
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop(End.CANCELLED);
    }
    idle--;
    if (end() != null) {
      return null;
    }
    busy++;
    return waiting.remove();
  }

  /** Says that a branch has been searched to its end. */
  synchronized void exhausted() {
    if (--busy == 0 && waiting.isEmpty()) {
      stop(End.EXHAUSTED);
    }
  }

  /** Takes the first open step of a path, if an explorer is still waiting for work. */
  synchronized void share(Path path) {
    if (idle > waiting.size()) {
      waiting.add(path.giveAway());
      notifyAll();
    }
    attention = end() != null || idle > waiting.size();
  }
}
