package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.IntVar;

/** A condition that is one constraint, and leaves its reification to the compiler. */
abstract class Atom extends Condition {
  /** The constraint, in a form that can be negated and soon tells its truth. */
  abstract Constraint constraint(Poster poster);

  @Override
  void post(Poster poster) {
    poster.post(constraint(poster));
  }

  @Override
  void postIff(Poster poster, IntVar b) {
    poster.post(constraint(poster).reifiedBy(b));
  }

  @Override
  void postIf(Poster poster, IntVar b) {
    poster.post(constraint(poster).impliedBy(b));
  }
}
