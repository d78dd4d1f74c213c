package dev.indexical.internal.search;

import dev.indexical.IntVar;
import dev.indexical.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Cuts a tree into disjoint branches that hold all its solutions, always cutting the largest. */
public final class Splitter {
  private final Model model;
  private final Strategy strategy;
  private final PriorityQueue<Piece> divisible =
      new PriorityQueue<>(Comparator.comparingDouble(Piece::logSize).reversed());
  private final List<Branch> branches = new ArrayList<>();

  /** A branch that propagation does not refute, and the decision that would cut it. */
  private record Piece(Branch branch, long decision, double logSize) {}

  private Splitter(Plan plan) {
    model = plan.model();
    model.propagate();
    strategy = new Strategy(plan, new int[0]);
  }

  /** So many branches, the largest first; fewer if the tree has no more. */
  public static List<Branch> split(Plan plan, Branch whole, int count) {
    Splitter splitter = new Splitter(plan);
    splitter.examine(whole.decisions);
    return splitter.cut(count);
  }

  private List<Branch> cut(int count) {
    while (!divisible.isEmpty() && divisible.size() + branches.size() < count) {
      Piece piece = divisible.remove();
      examine(extended(piece.branch(), piece.decision()));
      examine(extended(piece.branch(), Decisions.opposite(piece.decision())));
    }
    List<Branch> all = new ArrayList<>();
    while (!divisible.isEmpty()) {
      all.add(divisible.remove().branch());
    }
    all.addAll(branches);
    return all;
  }

  private static long[] extended(Branch branch, long decision) {
    long[] decisions = Arrays.copyOf(branch.decisions, branch.decisions.length + 1);
    decisions[decisions.length - 1] = decision;
    return decisions;
  }

  private void examine(long[] decisions) {
    model.push();
    try {
      for (long decision : decisions) {
        Decisions.apply(decision, model.variable(Decisions.variable(decision)));
        if (!model.propagate()) {
          return;
        }
      }
      if (model.propagate()) {
        keep(new Branch(decisions, 1));
      }
    } finally {
      model.pop();
    }
  }

  private void keep(Branch branch) {
    strategy.moveTo(0);
    long decision = strategy.choose();
    if (decision == Decisions.NONE
        || strategy.completes(strategy.cursor())
        || !strategy.isPortable(decision)) {
      branches.add(branch);
      return;
    }
    double logSize = 0;
    for (int i = 0; i < strategy.rootVariables; i++) {
      IntVar x = model.variable(i);
      logSize += x.isFixed() ? 0 : Math.log((double) x.size());
    }
    divisible.add(new Piece(branch, decision, logSize));
  }
}
