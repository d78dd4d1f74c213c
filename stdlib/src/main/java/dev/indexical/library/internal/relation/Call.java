package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;

/** A constraint that someone else has chosen. */
final class Call extends Atom {
  private final Constraint constraint;

  Call(Constraint constraint) {
    this.constraint = constraint;
  }

  @Override
  Condition negated() {
    return new Call(constraint.negated());
  }

  @Override
  Constraint constraint(Poster poster) {
    return constraint;
  }
}
