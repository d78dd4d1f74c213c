package dev.indexical.internal;

import dev.indexical.IdxException;

/** The operators on finite terms that the JVM lacks. None of them wraps. */
public final class Arithmetic {
  private Arithmetic() {}

  /** The lesser of a and 0, without a branch. */
  public static long negativePart(long a) {
    return a & (a >> 63);
  }

  public static long divisor(long b) {
    if (b == 0) {
      throw new IdxException("division by zero");
    }
    return b;
  }

  public static long divide(long a, long b) {
    if (b == 1) {
      return a;
    }
    return b == -1 ? Math.negateExact(a) : a / divisor(b);
  }

  public static long remainder(long a, long b) {
    return a % divisor(b);
  }

  public static long floorDivide(long a, long b) {
    long quotient = divide(a, b);
    return (a ^ b) < 0 && quotient * b != a ? quotient - 1 : quotient;
  }

  public static long ceilDivide(long a, long b) {
    long quotient = divide(a, b);
    return (a ^ b) >= 0 && quotient * b != a ? quotient + 1 : quotient;
  }

  /** A negative exponent gives {@code 1 div pow(base, -exponent)}, as in MiniZinc. */
  public static long power(long base, long exponent) {
    if (exponent < 0) {
      return divisor(base) != 1 && base != -1 ? 0 : exponent % 2 == 0 ? 1 : base;
    }
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : Math.multiplyExact(result, square);
      square = rest == 1 ? square : Math.multiplyExact(square, square);
    }
    return result;
  }

  /** The least {@code a div b} with a and b between their bounds, and b not 0; 0 if b must be. */
  public static long leastQuotient(long aMin, long aMax, long bMin, long bMax) {
    if (bMin == 0 && bMax == 0) {
      return 0;
    }
    long least = Long.MAX_VALUE;
    if (bMax > 0) {
      least = Math.min(divide(aMin, Math.max(bMin, 1)), divide(aMin, bMax));
    }
    if (bMin < 0) {
      least = Math.min(least, Math.min(divide(aMax, bMin), divide(aMax, Math.min(bMax, -1))));
    }
    return least;
  }

  public static long greatestQuotient(long aMin, long aMax, long bMin, long bMax) {
    return -leastQuotient(Math.negateExact(aMax), Math.negateExact(aMin), bMin, bMax);
  }

  /** A lower bound of {@code a mod b}, exact once both are fixed; 0 if b must be 0. */
  public static long leastRemainder(long aMin, long aMax, long bMin, long bMax) {
    long widest = Math.max(Math.absExact(bMin), Math.absExact(bMax));
    if (widest == 0) {
      return 0;
    }
    if (bMin == bMax && aMin / widest == aMax / widest) {
      return aMin % widest;
    }
    return aMin >= 0 ? 0 : Math.max(aMin, 1 - widest);
  }

  public static long greatestRemainder(long aMin, long aMax, long bMin, long bMax) {
    return -leastRemainder(Math.negateExact(aMax), Math.negateExact(aMin), bMin, bMax);
  }
}
