package dev.indexical.tests.differential;

import dev.indexical.IntSet;
import java.util.List;
import java.util.Optional;

/** Shows that the comparisons are not idle: many must prune, and many must fail. */
final class Statistics {
  long programs;
  long rejected;
  long duels;
  long undecided;
  long nodes;
  long pruning;
  long failing;

  void count(List<IntSet> before, Optional<List<IntSet>> after) {
    nodes++;
    failing += after.isEmpty() ? 1 : 0;
    pruning += after.isPresent() && !after.get().equals(before) ? 1 : 0;
  }

  @Override
  public String toString() {
    return "%d programs (%d rejected), %d searches (%d undecided), %d nodes (%d prune, %d fail)"
        .formatted(programs, rejected, duels, undecided, nodes, pruning, failing);
  }
}
