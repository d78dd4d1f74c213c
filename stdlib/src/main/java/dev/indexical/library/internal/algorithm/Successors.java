package dev.indexical.library.internal.algorithm;

import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/**
 * A part of circuit and subcircuit, where each variable names the successor of its node. A node is
 * required once it cannot be its own successor. The parts rely on all_different beside them.
 */
abstract class Successors extends Propagator {
  final IntVar[] x;

  /** The value that names node 0. */
  final long first;

  Successors(IntVar[] x, long first, Priority priority) {
    super(priority);
    this.x = x.clone();
    this.first = first;
  }

  final boolean isRequired(int node) {
    return !x[node].contains(first + node);
  }

  @Override
  protected final IntVar[] variables() {
    return x.clone();
  }

  @Override
  protected final Outcome start() {
    for (IntVar successor : x) {
      if (!successor.keepBetween(first, first + x.length - 1)) {
        return Outcome.FAILED;
      }
    }
    return super.start();
  }
}
