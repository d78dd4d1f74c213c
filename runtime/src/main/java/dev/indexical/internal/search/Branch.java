package dev.indexical.internal.search;

/** A subtree: the decisions that lead to it, and its estimated share of the whole search. */
public final class Branch {
  public static final Branch ROOT = new Branch(new long[0], 1);

  final long[] decisions;
  final double share;

  public Branch(long[] decisions, double share) {
    this.decisions = decisions;
    this.share = share;
  }

  public long[] decisions() {
    return decisions.clone();
  }
}
