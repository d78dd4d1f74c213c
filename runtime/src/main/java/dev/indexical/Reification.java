package dev.indexical;

/** {@code b <-> constraint} if it goes both ways, and otherwise {@code b -> constraint}. */
record Reification(IntVar b, Constraint constraint, boolean bothWays) implements Constraint {
  @Override
  public void postIn(Scope scope) {
    if (b.min() == 1 && b.max() == 1) {
      scope.post(constraint);
      return;
    }
    Scope positive = scope.gathering(true);
    positive.post(constraint);
    Scope negative = scope.gathering(true);
    boolean negates = bothWays && constraint.postNegationIn(negative);
    Propagator whenFalse = negates ? negative.gathered() : null;
    scope.post(new Reified(b, positive.gathered(), whenFalse, bothWays));
  }

  @Override
  public Truth meaning(Model model) {
    if (b.value() != 0 && b.value() != 1) {
      return Truth.FALSE;
    }
    if (b.value() == 1) {
      return constraint.meaning(model);
    }
    return bothWays ? constraint.negated().meaning(model) : Truth.TRUE;
  }

  @Override
  public String toString() {
    return b + (bothWays ? " <-> " : " -> ") + constraint;
  }
}
