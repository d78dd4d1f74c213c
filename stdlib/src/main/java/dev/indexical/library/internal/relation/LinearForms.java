package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.library.Comparison;
import dev.indexical.library.Linear;
import dev.indexical.library.internal.Offsets;
import dev.indexical.library.internal.Sums;

/**
 * The cheapest library constraint that compares the sum of {@code a[i]*x[i]} with c, for two or
 * more distinct variables. Each can be negated and reified.
 */
final class LinearForms {
  private LinearForms() {}

  static boolean isDifference(long[] a) {
    return a.length == 2 && a[0] == -a[1] && Math.abs(a[0]) == 1;
  }

  static Constraint atMost(long[] a, IntVar[] x, long c) {
    if (isDifference(a)) {
      return a[0] > 0 ? Offsets.offsetLe(x[0], x[1], c) : Offsets.offsetLe(x[1], x[0], c);
    }
    if (a.length == 2) {
      return Sums.pairLe(a[0], x[0], a[1], x[1], c);
    }
    int odd = oddOneOut(a);
    if (odd >= 0) {
      IntVar first = x[(odd + 1) % 3];
      IntVar second = x[(odd + 2) % 3];
      return a[odd] < 0
          ? Sums.plusLe(first, second, x[odd], c)
          : Sums.plusGe(first, second, x[odd], -c);
    }
    if (isUniformUnit(a)) {
      return a[0] > 0 ? Sums.sumLe(x, c) : Sums.sumGe(x, -c);
    }
    return Linear.linearLe(a, x, c);
  }

  /** On bounds, except that {@code x == y} carries holes. */
  static Constraint equal(long[] a, IntVar[] x, long c) {
    if (isDifference(a)) {
      return c == 0 ? Comparison.equal(x[0], x[1]) : Offsets.offsetEq(x[0], x[1], a[0] * c);
    }
    if (a.length == 2) {
      return Sums.pairEq(a[0], x[0], a[1], x[1], c);
    }
    int odd = oddOneOut(a);
    if (odd >= 0) {
      return Sums.plusEq(x[(odd + 1) % 3], x[(odd + 2) % 3], x[odd], -a[odd] * c);
    }
    return isUniformUnit(a) ? Sums.sumEq(x, a[0] * c) : Linear.linearEq(a, x, c);
  }

  static Constraint equalOnDomains(long[] a, IntVar[] x, long c) {
    if (a.length == 2 && (Math.abs(a[0]) == 1 || Math.abs(a[1]) == 1)) {
      int unit = Math.abs(a[0]) == 1 ? 0 : 1;
      return Offsets.affine(x[unit], -a[unit] * a[1 - unit], x[1 - unit], a[unit] * c);
    }
    return Linear.linearEqDomain(a, x, c);
  }

  static Constraint notEqual(long[] a, IntVar[] x, long c) {
    if (isDifference(a)) {
      return c == 0 ? Comparison.notEqual(x[0], x[1]) : Offsets.offsetApart(x[0], x[1], a[0] * c);
    }
    return Linear.linearNe(a, x, c);
  }

  /** Of three unit coefficients, the one whose sign differs from the others; otherwise -1. */
  private static int oddOneOut(long[] a) {
    if (a.length != 3 || Math.abs(a[0]) != 1 || Math.abs(a[1]) != 1 || Math.abs(a[2]) != 1) {
      return -1;
    }
    if (a[0] == a[1]) {
      return a[2] == a[0] ? -1 : 2;
    }
    return a[0] == a[2] ? 1 : 0;
  }

  private static boolean isUniformUnit(long[] a) {
    for (long coefficient : a) {
      if (coefficient != a[0]) {
        return false;
      }
    }
    return Math.abs(a[0]) == 1;
  }
}
