package com.acme;

import dev.indexical.IntVar;

/** Another name that the manual gives to such a propagator. */
public final class Matching extends Regin {
  public Matching(IntVar[] x) {
    super(x);
  }
}
