package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;
import dev.indexical.library.internal.relation.Term.Apply;
import dev.indexical.library.internal.relation.Term.Apply.Kind;

/** Builds terms. Arrays are neither copied nor changed, and nothing is posted yet. */
public final class Terms {
  static final Term ZERO = new Term.Constant(0);
  static final Term ONE = new Term.Constant(1);

  private Terms() {}

  /** The extreme longs stand for the infinities, as they do in emitted code. */
  public static Term constant(long value) {
    if (value == Long.MAX_VALUE || value == Long.MIN_VALUE) {
      return new Term.Scaled(Long.signum(value), new Apply(Kind.INFINITY));
    }
    return new Term.Constant(value);
  }

  public static Term variable(IntVar x) {
    return new Term.Variable(x, 0);
  }

  public static Term[] variables(IntVar[] x) {
    Term[] terms = new Term[x.length];
    for (int i = 0; i < x.length; i++) {
      terms[i] = variable(x[i]);
    }
    return terms;
  }

  public static Term add(Term left, Term right) {
    return new Term.Sum(left, 1, right);
  }

  public static Term subtract(Term left, Term right) {
    return new Term.Sum(left, -1, right);
  }

  public static Term negate(Term term) {
    return new Term.Scaled(-1, term);
  }

  public static Term multiply(Term left, Term right) {
    if (left instanceof Term.Constant factor) {
      return new Term.Scaled(factor.value, right);
    }
    if (right instanceof Term.Constant factor) {
      return new Term.Scaled(factor.value, left);
    }
    return new Apply(Kind.PRODUCT, left, right);
  }

  /** Rounds toward zero. */
  public static Term divide(Term dividend, Term divisor) {
    return new Apply(Kind.QUOTIENT, dividend, divisor);
  }

  /** Has the sign of the dividend. */
  public static Term remainder(Term dividend, Term divisor) {
    return new Apply(Kind.REMAINDER, dividend, divisor);
  }

  public static Term floorDivide(Term dividend, Term divisor) {
    return new Apply(Kind.FLOOR_QUOTIENT, dividend, divisor);
  }

  public static Term ceilDivide(Term dividend, Term divisor) {
    return new Apply(Kind.CEIL_QUOTIENT, dividend, divisor);
  }

  /** A negative exponent gives {@code 1 div pow(base, -exponent)}. */
  public static Term power(Term base, Term exponent) {
    return new Apply(Kind.POWER, base, exponent);
  }

  public static Term abs(Term term) {
    return new Apply(Kind.ABS, term);
  }

  public static Term sum(Term[] terms) {
    return new Apply(Kind.TOTAL, terms);
  }

  /** +infinity if there are no terms. */
  public static Term min(Term[] terms) {
    return terms.length == 0 ? constant(Long.MAX_VALUE) : new Apply(Kind.MIN, terms);
  }

  /** -infinity if there are no terms. */
  public static Term max(Term[] terms) {
    return terms.length == 0 ? constant(Long.MIN_VALUE) : new Apply(Kind.MAX, terms);
  }

  /** 1 where the formula holds, and 0 elsewhere. */
  public static Term indicator(Formula formula) {
    return new Term.Choice(formula, ONE, ZERO);
  }

  /** Only the chosen branch has to be defined. */
  public static Term choose(Formula condition, Term then, Term otherwise) {
    return new Term.Choice(condition, then, otherwise);
  }

  /** The index counts from 0. Only the chosen element has to be defined. */
  public static Term element(Term index, Term[] array) {
    return new Term.Element(index, array);
  }

  /** The index counts from 0. */
  public static Term element(Term index, long[] array) {
    return new Term.Lookup(index, array);
  }

  /** A term without a value, which makes the nearest comparison false. */
  public static Term undefined() {
    return new Apply(Kind.UNDEFINED);
  }
}
