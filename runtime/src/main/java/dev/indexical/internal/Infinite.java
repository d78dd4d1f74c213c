package dev.indexical.internal;

import dev.indexical.IdxException;

/** Arithmetic on terms that may be infinite, as the extreme longs. Infinity absorbs the finite. */
public final class Infinite {
  private Infinite() {}

  static boolean isInfinite(long a) {
    return a == Long.MAX_VALUE || a == Long.MIN_VALUE;
  }

  private static long signed(boolean positive) {
    return positive ? Long.MAX_VALUE : Long.MIN_VALUE;
  }

  /** Refuses infinity where only an integer will do. */
  public static long finite(long a) {
    if (isInfinite(a)) {
      throw whereIntegerIsNeeded();
    }
    return a;
  }

  public static IdxException whereIntegerIsNeeded() {
    return new IdxException(
        "an integer is needed here, but this is infinite (an empty min or max) or at the end of 64 bits");
  }

  /** Refuses a loop that would not end. */
  public static void requireBounded(long first, long last) {
    if (first <= last && (isInfinite(first) || isInfinite(last))) {
      throw new IdxException("a generator cannot run over a set without an end");
    }
  }

  public static long negate(long a) {
    return isInfinite(a) ? ~a : -a;
  }

  public static long abs(long a) {
    return a < 0 ? negate(a) : a;
  }

  public static long add(long a, long b) {
    if (!isInfinite(a)) {
      return isInfinite(b) ? b : Math.addExact(a, b);
    }
    if (b == ~a) {
      throw new IdxException("infinity minus infinity has no value");
    }
    return a;
  }

  public static long subtract(long a, long b) {
    return add(a, negate(b));
  }

  public static long multiply(long a, long b) {
    if (!isInfinite(a) && !isInfinite(b)) {
      return Math.multiplyExact(a, b);
    }
    if (a == 0 || b == 0) {
      throw new IdxException("infinity times zero has no value");
    }
    return signed((a > 0) == (b > 0));
  }

  public static long divide(long a, long b) {
    return isInfinite(a) ? quotient(a, b) : Arithmetic.divide(a, finite(b));
  }

  public static long floorDivide(long a, long b) {
    return isInfinite(a) ? quotient(a, b) : Arithmetic.floorDivide(a, finite(b));
  }

  public static long ceilDivide(long a, long b) {
    return isInfinite(a) ? quotient(a, b) : Arithmetic.ceilDivide(a, finite(b));
  }

  private static long quotient(long infinity, long divisor) {
    return signed((infinity > 0) == (Arithmetic.divisor(finite(divisor)) > 0));
  }

  public static long power(long base, long exponent) {
    if (!isInfinite(base) || finite(exponent) <= 0) {
      return Arithmetic.power(finite(base), finite(exponent));
    }
    return signed(base > 0 || exponent % 2 == 0);
  }
}
