package dev.indexical.search;

/**
 * After how many failures search goes back to the root. It keeps out of what it has finished, so
 * under any policy it stays complete and repeats no solution.
 */
public final class Restarts {
  private enum Growth {
    CONSTANT,
    LINEAR,
    GEOMETRIC,
    LUBY
  }

  private final Growth growth;
  private final double base;
  private final long scale;

  private Restarts(Growth growth, double base, long scale) {
    if (scale < 1) {
      throw new IllegalArgumentException("the scale of restarts must be at least 1: " + scale);
    }
    this.growth = growth;
    this.base = base;
    this.scale = scale;
  }

  /** Never. */
  public static Restarts none() {
    return constant(Long.MAX_VALUE);
  }

  /** After {@code scale} failures each time. */
  public static Restarts constant(long scale) {
    return new Restarts(Growth.CONSTANT, 1, scale);
  }

  /** After 1, 2, 3... times {@code scale} failures. */
  public static Restarts linear(long scale) {
    return new Restarts(Growth.LINEAR, 1, scale);
  }

  /** After {@code scale} failures, and then {@code base} times as many each time. */
  public static Restarts geometric(double base, long scale) {
    if (base < 1 || Double.isNaN(base)) {
      throw new IllegalArgumentException("the base of restarts must be at least 1: " + base);
    }
    return new Restarts(Growth.GEOMETRIC, base, scale);
  }

  /** After 1, 1, 2, 1, 1, 2, 4... times {@code scale} failures. */
  public static Restarts luby(long scale) {
    return new Restarts(Growth.LUBY, 1, scale);
  }

  /** The failures allowed in a run, counted from 1. */
  long cutoff(long run) {
    double factor =
        switch (growth) {
          case CONSTANT -> 1;
          case LINEAR -> (double) run;
          case GEOMETRIC -> Math.pow(base, run - 1.0);
          case LUBY -> (double) lubyTerm(run);
        };
    // The cast saturates.
    return (long) (factor * scale);
  }

  private static long lubyTerm(long run) {
    long place = run;
    while ((place & (place + 1)) != 0) {
      place -= Long.highestOneBit(place) - 1;
    }
    return (place + 1) / 2;
  }
}
