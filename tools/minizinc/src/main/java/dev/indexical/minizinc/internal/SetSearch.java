package dev.indexical.minizinc.internal;

import dev.indexical.IntVar;
import dev.indexical.search.Branching;
import dev.indexical.search.Decision;
import org.jspecify.annotations.Nullable;

/**
 * A set_search, over the Booleans that stand for the sets. The order was chosen for a solver that
 * reasons on sets, and may be hopeless on Booleans, so after a while it gives way to free search.
 */
final class SetSearch implements Branching {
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
    if (decided < DECISIONS) {
      for (IntVar member : members) {
        if (!member.isFixed()) {
          decided++;
          return Decision.equal(member, includes ? member.max() : member.min());
        }
      }
    }
    return null;
  }
}
