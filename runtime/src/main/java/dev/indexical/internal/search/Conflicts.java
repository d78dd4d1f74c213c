package dev.indexical.internal.search;

import dev.indexical.IntVar;
import dev.indexical.Model;

/** What one explorer's failures say of the variables. It learns only once it has been asked to. */
public final class Conflicts {
  /** Each failure weighs this much more than the one before, so that old ones fade. */
  private static final double GROWTH = 1.001;

  private static final double RESCALE_AT = 1e100;

  private final Model model;
  private double[] weights = {};
  private double increment = 1;
  private long count;

  public Conflicts(Model model) {
    this.model = model;
  }

  /** The number of failures so far. */
  public long count() {
    return count;
  }

  /** Starts weighing, from the variables' degrees, unless that has begun. */
  public void weigh() {
    if (weights.length == 0) {
      int[] degrees = model.degrees();
      weights = new double[degrees.length];
      for (int i = 0; i < degrees.length; i++) {
        weights[i] = degrees[i];
      }
    }
  }

  /** The weighted degree over the number of values: the greater, the sooner to branch on. */
  public double urgency(IntVar x) {
    return weights[x.index()] / x.size();
  }

  void noteFailure() {
    count++;
    if (weights.length != 0) {
      model.blameFailure(weights, increment);
      increment *= GROWTH;
      if (increment > RESCALE_AT) {
        rescale();
      }
    }
  }

  private void rescale() {
    increment /= RESCALE_AT;
    for (int i = 0; i < weights.length; i++) {
      // The floor keeps sizes deciding among forgotten variables, and denormal numbers away.
      weights[i] = Math.max(weights[i] / RESCALE_AT, 1 / RESCALE_AT);
    }
  }
}
