package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;

/** A formula over variables alone, which knows the library constraints for its shape. */
abstract class Condition extends Formula {
  abstract Condition negated();

  abstract void post(Poster poster);

  /** Posts that b, which the caller confines to 0..1, is 1 exactly where this holds. */
  abstract void postIff(Poster poster, IntVar b);

  /** Posts that this holds where b, which the caller confines to 0..1, is 1. */
  abstract void postIf(Poster poster, IntVar b);

  /** A literal that is true exactly where this holds. */
  Literal literal(Poster poster) {
    IntVar b = poster.model().boolVar();
    postIff(poster.definitions(), b);
    return new Literal(b, 1);
  }
}
