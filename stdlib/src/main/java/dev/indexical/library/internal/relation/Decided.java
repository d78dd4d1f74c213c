package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;
import dev.indexical.library.internal.Offsets;

/** True or false. */
final class Decided extends Condition {
  static final Decided TRUE = new Decided(true);
  static final Decided FALSE = new Decided(false);

  final boolean holds;

  private Decided(boolean holds) {
    this.holds = holds;
  }

  static Decided of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  @Override
  Condition negated() {
    return of(!holds);
  }

  @Override
  void post(Poster poster) {
    if (holds) {
      return;
    }
    if (poster.prunesAtOnce()) {
      poster.model().fail();
    } else {
      poster.post(Offsets.valueEq(poster.model().constant(0), 1));
    }
  }

  @Override
  void postIff(Poster poster, IntVar b) {
    new Literal(b, holds ? 1 : 0).post(poster);
  }

  @Override
  void postIf(Poster poster, IntVar b) {
    if (!holds) {
      postIff(poster, b);
    }
  }
}
