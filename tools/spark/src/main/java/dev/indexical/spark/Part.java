package dev.indexical.spark;

import dev.indexical.search.Subproblem;
import java.io.Serializable;
import java.util.List;

/** A subproblem, and the nodes after which it counts as too large. */
record Part(Subproblem subproblem, long nodeLimit) implements Serializable {
  private static final int PIECES = 32;

  static List<Part> of(List<Subproblem> subproblems, long nodeLimit) {
    return subproblems.stream().map(subproblem -> new Part(subproblem, nodeLimit)).toList();
  }

  /** Its pieces. Their limit is twice as high, so that even one which cannot be split ends. */
  List<Part> split(Copy copy) {
    long doubled = 2 * Math.min(nodeLimit, Long.MAX_VALUE / 2);
    return of(copy.search().within(subproblem).split(PIECES), doubled);
  }
}
