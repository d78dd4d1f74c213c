package dev.indexical.internal.search;

/** Counts of work, which one thread writes and others may read. */
public final class Effort {
  private long nodes;
  private long failures;
  private long restarts;
  private long propagations;
  private double done;

  synchronized void set(long nodes, long failures, long restarts, long propagations, double done) {
    this.nodes = nodes;
    this.failures = failures;
    this.restarts = restarts;
    this.propagations = propagations;
    this.done = done;
  }

  synchronized void addTo(Effort sum) {
    sum.set(
        sum.nodes() + nodes,
        sum.failures() + failures,
        sum.restarts() + restarts,
        sum.propagations() + propagations,
        sum.done() + done);
  }

  public synchronized long nodes() {
    return nodes;
  }

  public synchronized long failures() {
    return failures;
  }

  public synchronized long restarts() {
    return restarts;
  }

  public synchronized long propagations() {
    return propagations;
  }

  public synchronized double done() {
    return done;
  }
}
