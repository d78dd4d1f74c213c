package dev.indexical.minizinc.internal;

import dev.indexical.IntVar;
import dev.indexical.search.Branching;
import dev.indexical.search.Decision;
import dev.indexical.search.Restarts;
import org.jspecify.annotations.Nullable;

/**
 * A set_search, over the Booleans that stand for the sets. The order was chosen for a solver that
 * reasons on sets, and may be hopeless on Booleans, above all where it runs against an ordering of
 * the sets. So after a while it takes the opposite values, and then gives way to free search.
 */
final class SetSearch implements Branching {
  /** Without restarts, a change of course would stay below the first decisions. */
  static final Restarts RESTARTS = Restarts.luby(100);

  private static final int DECISIONS = 50_000;

  private final IntVar[] members;
  private final boolean includes;
  private int decided;

  SetSearch(IntVar[] members, boolean includes) {
    this.members = members;
    this.includes = includes;
  }

  @Override
  public @Nullable Decision next() {
    if (decided < 2 * DECISIONS) {
      for (IntVar member : members) {
        if (!member.isFixed()) {
          boolean asTold = decided++ < DECISIONS;
          return Decision.equal(member, includes == asTold ? member.max() : member.min());
        }
      }
    }
    return null;
  }
}
