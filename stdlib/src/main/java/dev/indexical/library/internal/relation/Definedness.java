package dev.indexical.library.internal.relation;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.library.internal.Offsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what the terms of one comparison or call need in order to have a value. */
final class Definedness {
  private final Poster poster;

  /** Whether the comparison is known to hold, so that its needs can be posted as they come. */
  final boolean assumed;

  private @Nullable List<Condition> needs;

  Definedness(Poster poster, boolean assumed) {
    this.poster = poster;
    this.assumed = assumed;
  }

  void need(Condition condition) {
    if (assumed) {
      condition.post(poster);
    } else if (condition != Decided.TRUE) {
      if (needs == null) {
        needs = new ArrayList<>();
      }
      needs.add(condition);
    }
  }

  /**
   * Needs x to be in a set, and returns a variable that always is and then equals x; or null if x
   * cannot be. A partial function of that variable restricts nothing.
   */
  @Nullable IntVar within(IntVar x, IntSet allowed) {
    long witness = commonValue(x, allowed);
    Condition inside = witness > x.max() ? Decided.FALSE : Membership.of(x, allowed);
    need(inside);
    if (inside == Decided.FALSE) {
      return null;
    }
    if (assumed || inside == Decided.TRUE) {
      return x;
    }
    IntVar standIn = poster.model().intVar(x.min(), x.max());
    standIn.keep(allowed);
    poster.definitions().post(Offsets.substitute(standIn, x, allowed, witness));
    return standIn;
  }

  private static long commonValue(IntVar x, IntSet set) {
    for (int range = 0; range < set.rangeCount(); range++) {
      int value = x.next(Math.max(set.rangeMin(range), x.min()) - 1);
      if (value <= Math.min(set.rangeMax(range), x.max())) {
        return value;
      }
    }
    return Long.MAX_VALUE;
  }

  /** The condition that the needs so far are met and that {@code rest} holds. */
  Condition and(Condition rest) {
    return needs == null ? rest : Junction.all(Junction.all(needs.toArray(new Condition[0])), rest);
  }
}
