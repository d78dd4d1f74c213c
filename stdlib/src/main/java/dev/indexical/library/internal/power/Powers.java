package dev.indexical.library.internal.power;

/**
 * Powers, roots and logarithms for the library's rules. An extern function has one direction for
 * all its arguments, so those that work the other way are passed negated.
 */
public final class Powers {
  /** Stands for every power of this magnitude or more, which no variable can hold. */
  private static final long BEYOND = 1L << 32;

  private Powers() {}

  /** The power, cut off beyond the range of a variable; 0 where it has no value. */
  public static long saturated(long base, long exponent) {
    boolean negative = base < 0 && exponent % 2 != 0;
    long magnitude = Math.abs(base);
    long power = exponent < 0 && magnitude != 1 ? 0 : 1;
    if (magnitude == 0) {
      return exponent == 0 ? 1 : 0;
    }
    for (long i = 0; magnitude > 1 && i < exponent && power < BEYOND; i++) {
      power = Math.min(power * magnitude, BEYOND);
    }
    return negative ? -power : power;
  }

  /** The least {@link #saturated} power of a base and an exponent within their bounds. */
  public static long least(
      long minusMinBase, long maxBase, long minusMinExponent, long maxExponent) {
    return -extreme(-1, -minusMinBase, maxBase, -minusMinExponent, maxExponent);
  }

  /** The greatest {@link #saturated} power of a base and an exponent within their bounds. */
  public static long greatest(
      long minusMinBase, long maxBase, long minusMinExponent, long maxExponent) {
    return extreme(1, -minusMinBase, maxBase, -minusMinExponent, maxExponent);
  }

  /**
   * An extreme lies at a bound or in -1..1 of the base, and at 0 or the outermost odd or even value
   * of the exponent.
   */
  private static long extreme(int sign, long minBase, long maxBase, long from, long to) {
    long best = -BEYOND;
    for (int i = -2; i <= 2; i++) {
      long base = i == -2 ? minBase : i == 2 ? maxBase : clamp(i, minBase, maxBase);
      for (int j = -2; j <= 2; j++) {
        long exponent = clamp(j == 0 ? 0 : j < 0 ? from + j + 2 : to + j - 2, from, to);
        best = Math.max(best, sign * saturated(base, exponent));
      }
    }
    return best;
  }

  private static long clamp(long value, long min, long max) {
    return Math.max(min, Math.min(value, max));
  }

  /**
   * The greatest r with {@code r*r <= n}, for n in the range of a variable; -1 if n is negative.
   */
  public static long floorSqrt(long n) {
    return n < 0 ? -1 : (long) Math.sqrt((double) n);
  }

  /** The greatest r whose power is at most n; a degree below 1 counts as 1. */
  public static long floorRoot(long n, long minusDegree) {
    long degree = -minusDegree;
    if (degree <= 1 || n <= 1) {
      return n;
    }
    long root = (long) Math.pow((double) n, 1.0 / (double) degree) + 1;
    while (saturated(root, degree) > n) {
      root--;
    }
    return root;
  }

  /** The greatest exponent whose power is at most n, or -1; a base below 2 counts as 2. */
  public static long floorLog(long n, long minusBase) {
    long base = Math.max(-minusBase, 2);
    long exponent = -1;
    for (long rest = n; rest > 0; rest /= base) {
      exponent++;
    }
    return exponent;
  }
}
