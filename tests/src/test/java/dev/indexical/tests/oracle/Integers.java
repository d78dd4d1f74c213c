package dev.indexical.tests.oracle;

import java.math.BigInteger;
import java.util.function.LongSupplier;

/** Terms, computed exactly and then checked. The extreme longs are the infinities. */
final class Integers {
  static final long INFINITY = Long.MAX_VALUE;
  static final long MINUS_INFINITY = Long.MIN_VALUE;

  static final String OVERFLOW = "overflow";

  private Integers() {}

  static boolean isInfinite(long a) {
    return a == INFINITY || a == MINUS_INFINITY;
  }

  static long finite(long a) {
    if (isInfinite(a)) {
      throw NoValue.undecided("infinity where an integer is needed");
    }
    return a;
  }

  static long negate(long a) {
    return a == INFINITY ? MINUS_INFINITY : a == MINUS_INFINITY ? INFINITY : -a;
  }

  static long add(long a, long b) {
    if (isInfinite(a) && b == negate(a)) {
      throw NoValue.error("infinity minus itself");
    }
    return isInfinite(a) ? a : isInfinite(b) ? b : exact(() -> Math.addExact(a, b));
  }

  static long multiply(long a, long b) {
    if (!isInfinite(a) && !isInfinite(b)) {
      return exact(() -> Math.multiplyExact(a, b));
    }
    if (a == 0 || b == 0) {
      throw NoValue.error("infinity times zero");
    }
    return (a > 0) == (b > 0) ? INFINITY : MINUS_INFINITY;
  }

  /** Toward zero. The divisor is not 0. */
  static long divide(long a, long b) {
    return isInfinite(a) ? multiply(a, finite(b)) : a / finite(b);
  }

  static long floorDivide(long a, long b) {
    return isInfinite(a) ? multiply(a, finite(b)) : Math.floorDiv(a, finite(b));
  }

  static long ceilDivide(long a, long b) {
    return negate(floorDivide(negate(a), b));
  }

  static long power(long base, long exponent) {
    if (finite(exponent) < 0 || exponent > 64) {
      throw NoValue.undecided("an exponent outside 0..64");
    }
    return exact(() -> BigInteger.valueOf(finite(base)).pow((int) exponent).longValueExact());
  }

  private static long exact(LongSupplier result) {
    try {
      return finite(result.getAsLong());
    } catch (ArithmeticException e) {
      throw NoValue.error(OVERFLOW);
    }
  }
}
