package com.acme;

import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Priority;
import dev.indexical.Propagator;

/** A signature for the manual's extern to be checked against. It is never run. */
public class Regin extends Propagator {
  private final IntVar[] x;

  public Regin(IntVar[] x) {
    super(Priority.QUADRATIC_HIGH);
    this.x = x;
  }

  @Override
  protected IntVar[] variables() {
    return x;
  }

  @Override
  protected void subscribe() {}

  @Override
  protected Outcome propagate() {
    return Outcome.FIXPOINT;
  }
}
