package dev.indexical.internal.search;

import java.util.Arrays;

/**
 * The decisions from the root to the current node. A step is open while its opposite is still to be
 * tried here; each open step has a level of the model's trail, and the others need none.
 */
final class Path {
  long[] decisions = new long[64];
  long[] cursors = new long[64];
  boolean[] open = new boolean[64];
  int length;
  int openCount;

  /** The estimated share of the search that is finished. */
  double done;

  /** The shares of the current node and of each open step's opposite. */
  private double share;

  private double[] shares = new double[64];

  /** No step before this one is open. */
  private int closedPrefix;

  void reset(Branch branch) {
    length = branch.decisions.length;
    reserve(length);
    System.arraycopy(branch.decisions, 0, decisions, 0, length);
    Arrays.fill(open, 0, length, false);
    openCount = 0;
    closedPrefix = length;
    share = branch.share;
  }

  private void reserve(int steps) {
    if (steps > decisions.length) {
      decisions = Arrays.copyOf(decisions, 2 * steps);
      cursors = Arrays.copyOf(cursors, 2 * steps);
      open = Arrays.copyOf(open, 2 * steps);
      shares = Arrays.copyOf(shares, 2 * steps);
    }
  }

  void descend(long decision, long cursor, double fraction) {
    int step = length++;
    reserve(length);
    decisions[step] = decision;
    cursors[step] = cursor;
    open[step] = true;
    openCount++;
    double kept = share * fraction;
    shares[step] = share - kept;
    share = kept;
  }

  /** Finishes the current node, and turns to the opposite of the last open step if there is one. */
  boolean turn() {
    done += share;
    share = 0;
    if (openCount == 0) {
      return false;
    }
    int step = lastOpen();
    length = step + 1;
    decisions[step] = Decisions.opposite(decisions[step]);
    open[step] = false;
    openCount--;
    share = shares[step];
    return true;
  }

  int lastOpen() {
    int step = length - 1;
    while (!open[step]) {
      step--;
    }
    return step;
  }

  int firstOpen() {
    while (!open[closedPrefix]) {
      closedPrefix++;
    }
    return closedPrefix;
  }

  /** Goes back to the node before a step, and returns how many open steps that takes back. */
  int retreatTo(int step) {
    int before = openCount;
    while (length > step) {
      if (open[--length]) {
        openCount--;
        share += shares[length];
      }
    }
    closedPrefix = Math.min(closedPrefix, length);
    return before - openCount;
  }

  /** Closes the first open step, and returns its opposite for someone else to search. */
  Branch giveAway() {
    int step = firstOpen();
    long[] lead = Arrays.copyOf(decisions, step + 1);
    lead[step] = Decisions.opposite(lead[step]);
    open[step] = false;
    openCount--;
    return new Branch(lead, shares[step]);
  }
}
