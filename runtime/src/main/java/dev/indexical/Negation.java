package dev.indexical;

/** The opposite of a constraint. */
record Negation(Constraint constraint) implements Constraint {
  @Override
  public void postIn(Scope scope) {
    if (!constraint.postNegationIn(scope)) {
      constraint.reifiedBy(scope.model().constant(0)).postIn(scope);
    }
  }

  @Override
  public boolean postNegationIn(Scope scope) {
    // A propagator can be posted only once, and postIn needs it.
    if (constraint instanceof Propagator) {
      return false;
    }
    constraint.postIn(scope);
    return true;
  }

  @Override
  public Truth meaning(Model model) {
    return switch (constraint.meaning(model)) {
      case TRUE -> Truth.FALSE;
      case FALSE -> Truth.TRUE;
      case UNKNOWN -> Truth.UNKNOWN;
    };
  }

  @Override
  public Constraint negated() {
    return constraint;
  }

  @Override
  public String toString() {
    return "not " + constraint;
  }
}
