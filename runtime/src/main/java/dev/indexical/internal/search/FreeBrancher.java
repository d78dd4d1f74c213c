package dev.indexical.internal.search;

import dev.indexical.IntVar;
import org.jspecify.annotations.Nullable;

/** Branches by last conflict, then dom/wdeg, on the values of the best solution if there is one. */
final class FreeBrancher extends Brancher {
  /** Bounds the variables compared in one dive, which would otherwise grow quadratically. */
  private static final int COMPARISONS_PER_DIVE = 1 << 26;

  private static final int FEWEST_COMPARED = 32;

  /** After a conflict a larger domain is halved, since trying each value may never end. */
  private static final int MOST_VALUES_TRIED = 16;

  /** A lower bound below this is taken to mean that the modeller gave none. */
  private static final int UNBOUNDED = -(1 << 30);

  /** The fixed ones come first. Those after {@link #settled} may be permuted at will. */
  private final IntVar[] variables;

  private final Conflicts conflicts;
  private final int[] guide;
  private final int window;
  private long conflictsSeen;
  private int rover;
  private @Nullable IntVar latest;
  private @Nullable IntVar culprit;

  /** The guide has room for a value by each variable's index, or is empty not to be guided. */
  FreeBrancher(IntVar[] variables, Conflicts conflicts, int[] guide) {
    this.variables = variables;
    this.conflicts = conflicts;
    this.guide = guide;
    window = Math.max(FEWEST_COMPARED, COMPARISONS_PER_DIVE / Math.max(1, variables.length));
  }

  @Override
  protected long choose() {
    if (culprit == null && conflicts.count() != conflictsSeen) {
      culprit = latest;
    }
    conflictsSeen = conflicts.count();
    if (culprit != null && culprit.isFixed()) {
      culprit = null;
    }
    IntVar x = culprit != null ? culprit : mostUrgent();
    latest = x;
    return x == null ? Decisions.NONE : decide(x);
  }

  private @Nullable IntVar mostUrgent() {
    while (settled < variables.length && variables[settled].isFixed()) {
      settled++;
    }
    if (settled == variables.length) {
      return null;
    }
    conflicts.weigh();
    if (variables.length - settled > window && conflictsSeen != 0) {
      refreshWindow();
    }
    IntVar best = null;
    double greatest = -1;
    for (int i = settled; i < variables.length && i - settled < window; i++) {
      IntVar x = variables[i];
      if (x.isFixed()) {
        swap(i, settled++);
        continue;
      }
      double urgency = conflicts.urgency(x);
      if (best == null || urgency > greatest || (urgency == greatest && x.index() < best.index())) {
        best = x;
        greatest = urgency;
      }
    }
    return best;
  }

  /** Lets the variables outside the window take turns to displace less urgent ones from it. */
  private void refreshWindow() {
    int end = settled + window;
    for (int inside = settled; inside < end; inside += 4) {
      rover = rover < end || rover + 1 >= variables.length ? end : rover + 1;
      IntVar outsider = variables[rover];
      if (!outsider.isFixed()
          && conflicts.urgency(outsider) > conflicts.urgency(variables[inside])) {
        swap(inside, rover);
      }
    }
  }

  private void swap(int i, int j) {
    IntVar x = variables[i];
    variables[i] = variables[j];
    variables[j] = x;
  }

  private long decide(IntVar x) {
    // Read once, since another worker may change it.
    int guided = guide.length == 0 ? Run.NO_VALUE : guide[x.index()];
    if (x.contains(guided)) {
      return Decisions.equal(x, guided);
    }
    return x.min() < UNBOUNDED || (culprit != null && x.size() > MOST_VALUES_TRIED)
        ? halve(x)
        : Decisions.equal(x, x.min());
  }

  /** Takes the lower half, but heads for zero where there is no lower bound. */
  static long halve(IntVar x) {
    if (x.min() >= UNBOUNDED) {
      return Decisions.lowerHalf(x);
    }
    if (x.max() >= 0) {
      return Decisions.above(x, -1);
    }
    // Steps that double reach any value soon, and small ones first.
    return 2L * x.max() > x.min() ? Decisions.above(x, 2 * x.max()) : Decisions.upperHalf(x);
  }

  @Override
  protected void solved() {
    latest = null;
    culprit = null;
    if (guide.length != 0) {
      for (IntVar x : variables) {
        guide[x.index()] = x.min();
      }
    }
  }
}
