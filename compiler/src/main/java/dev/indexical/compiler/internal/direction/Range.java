package dev.indexical.compiler.internal.direction;

/**
 * Bounds on an integer, for telling its sign. Doubles give the infinities; a bound beyond 2^31 is
 * weakened, so every finite one is exact.
 */
record Range(double low, double high) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double LARGEST = 0x1p31;

  static final Range ANY = new Range(-INFINITY, INFINITY);
  static final Range NON_NEGATIVE = new Range(0, INFINITY);
  static final Range ZERO = new Range(0, 0);
  static final Range ZERO_OR_ONE = new Range(0, 1);

  /** Crossed bounds belong to code that never runs, where any range is right. */
  static Range of(double low, double high) {
    double top = Math.max(low, high);
    return new Range(
        low < -LARGEST ? -INFINITY : Math.min(low, LARGEST),
        top > LARGEST ? INFINITY : Math.max(top, -LARGEST));
  }

  static Range atLeast(double low) {
    return of(low, INFINITY);
  }

  static Range atMost(double high) {
    return of(-INFINITY, high);
  }

  boolean isPoint() {
    return low >= high;
  }

  boolean isNonNegative() {
    return low >= 0;
  }

  boolean isNonPositive() {
    return high <= 0;
  }

  Range meet(Range other) {
    return of(Math.max(low, other.low), Math.min(high, other.high));
  }

  Range hull(Range other) {
    return of(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** This range less one value, as far as bounds can say. */
  Range without(Range point) {
    return of(low + (low == point.low ? 1 : 0), high - (high == point.low ? 1 : 0));
  }

  Range negated() {
    return of(-high, -low);
  }

  Range plus(Range other) {
    return of(low + other.low, high + other.high);
  }

  Range times(Range other) {
    double a = product(low, other.low);
    double b = product(low, other.high);
    double c = product(high, other.low);
    double d = product(high, other.high);
    return of(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  /** A quotient, however it rounds, lies between zero and plus or minus the dividend. */
  Range dividedBy(Range divisor) {
    Range forward = divisor.isNonPositive() ? ZERO : this;
    return forward.hull(divisor.isNonNegative() ? ZERO : negated()).hull(ZERO);
  }

  Range abs() {
    return of(Math.max(0, Math.max(low, -high)), Math.max(high, -low));
  }

  Range min(Range other) {
    return of(Math.min(low, other.low), Math.min(high, other.high));
  }

  Range max(Range other) {
    return of(Math.max(low, other.low), Math.max(high, other.high));
  }

  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }
}
