package dev.indexical.library.internal.algorithm;

import dev.indexical.Event;
import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The domain stage of all_different, after Régin: a value stays if some matching of variables to
 * values uses it. Only variables small enough to be in a Hall set enter the graph, so the others
 * may have any number of values.
 */
public final class AllDifferentDomain extends HallStage {
  /** The value of each variable in the last matching; only a hint, so it is not trailed. */
  private final int[] matched;

  private final int[] sizes;
  private final int[] countOfSize;

  /** The variables of the graph from the front, and the other open ones from the back. */
  private final int[] members;

  private final NarrowValueGraph narrow;
  private @Nullable WideValueGraph wide;

  /** A propagator for the given variables. */
  public AllDifferentDomain(IntVar[] x) {
    super(x, Event.DMC, Priority.QUADRATIC_HIGH);
    matched = new int[x.length];
    sizes = new int[x.length];
    countOfSize = new int[x.length + 1];
    members = new int[x.length];
    narrow = new NarrowValueGraph(this.x, matched);
  }

  @Override
  void retire(int from, int to) {
    matched[from] = matched[to];
    matched[to] = x[to].min();
  }

  @Override
  Outcome prune(int open) {
    long tally = 0;
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int i = 0; i < open; i++) {
      IntVar variable = x[i];
      int size = (int) Math.min(variable.size(), open);
      sizes[i] = size;
      tally = size < open ? tally(tally, size) : tally;
      least = Math.min(least, variable.min());
      greatest = Math.max(greatest, variable.max());
    }
    if (tally >= 0) {
      return Outcome.FIXPOINT;
    }
    boolean consistent = (long) greatest - least < 64 ? narrow.prune(open, least) : pruneWide(open);
    return consistent ? Outcome.FIXPOINT : Outcome.FAILED;
  }

  private boolean pruneWide(int open) {
    int limit = largestHallSize(open);
    if (limit == 0) {
      return true;
    }
    int count = 0;
    int others = open;
    for (int i = 0; i < open; i++) {
      members[sizes[i] <= limit ? count++ : --others] = i;
    }
    if (wide == null) {
      wide = new WideValueGraph(x, matched);
    }
    return wide.match(members, count) == count && wide.prune(members, count, open);
  }

  /** The greatest k below {@code open} for which k variables have at most k values, or 0. */
  private int largestHallSize(int open) {
    Arrays.fill(countOfSize, 0, open + 1, 0);
    for (int i = 0; i < open; i++) {
      countOfSize[sizes[i]]++;
    }
    int size = open - 1;
    for (int within = open - countOfSize[open]; within < size; size--) {
      within -= countOfSize[size];
    }
    return size;
  }
}
