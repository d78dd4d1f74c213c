package dev.indexical;

/** A condition on variables, which knows how to post the propagators that enforce it. */
public interface Constraint {
  /** Posts the propagators. Callers use {@link Model#post} or {@link Scope#post} instead. */
  void postIn(Scope scope);

  /** Posts propagators for the opposite, and returns true; or returns false if it has none. */
  default boolean postNegationIn(Scope scope) {
    return false;
  }

  /**
   * Whether the values of the variables, which must all be fixed, satisfy the constraint's
   * definition: in an .idx file, its {@code means}. Unknown if it has no definition.
   */
  default Truth meaning(Model model) {
    return Truth.UNKNOWN;
  }

  /** The constraint that holds where this one does not. */
  default Constraint negated() {
    return new Negation(this);
  }

  /** The constraint that {@code b} is 1 where this one holds, and 0 elsewhere. */
  default Constraint reifiedBy(IntVar b) {
    return new Reification(b, this, true);
  }

  /** The constraint that {@code b} is 0 or 1, and that this one holds if it is 1. */
  default Constraint impliedBy(IntVar b) {
    return new Reification(b, this, false);
  }
}
