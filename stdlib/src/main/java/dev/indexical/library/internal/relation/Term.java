package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;

/** An integer expression over variables, made by {@link Terms}. */
public abstract class Term {
  private Term() {}

  /** An integer. */
  static final class Constant extends Term {
    final long value;

    Constant(long value) {
      this.value = value;
    }
  }

  /** {@code x + offset}. */
  static final class Variable extends Term {
    final IntVar x;
    final long offset;

    Variable(IntVar x, long offset) {
      this.x = x;
      this.offset = offset;
    }
  }

  /** {@code left + sign*right}. */
  static final class Sum extends Term {
    final Term left;
    final int sign;
    final Term right;

    Sum(Term left, int sign, Term right) {
      this.left = left;
      this.sign = sign;
      this.right = right;
    }
  }

  /** {@code factor*term}. */
  static final class Scaled extends Term {
    final long factor;
    final Term term;

    Scaled(long factor, Term term) {
      this.factor = factor;
      this.term = term;
    }
  }

  /** The sum of {@code a[i]*x[i]}. */
  static final class Weighted extends Term {
    final long[] a;
    final IntVar[] x;

    Weighted(long[] a, IntVar[] x) {
      this.a = a;
      this.x = x;
    }
  }

  /** An operation on terms. */
  static final class Apply extends Term {
    /** The operations. The last two have no operands. */
    enum Kind {
      TOTAL,
      PRODUCT,
      QUOTIENT,
      REMAINDER,
      FLOOR_QUOTIENT,
      CEIL_QUOTIENT,
      POWER,
      ABS,
      MIN,
      MAX,
      INFINITY,
      UNDEFINED
    }

    final Kind kind;
    final Term[] operands;

    Apply(Kind kind, Term... operands) {
      this.kind = kind;
      this.operands = operands;
    }
  }

  /** {@code if condition then then else otherwise}. */
  static final class Choice extends Term {
    final Formula condition;
    final Term then;
    final Term otherwise;

    Choice(Formula condition, Term then, Term otherwise) {
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }
  }

  /** {@code array[index]}. */
  static final class Element extends Term {
    final Term index;
    final Term[] array;

    Element(Term index, Term[] array) {
      this.index = index;
      this.array = array;
    }
  }

  /** {@code array[index]} of constants. */
  static final class Lookup extends Term {
    final Term index;
    final long[] array;

    Lookup(Term index, long[] array) {
      this.index = index;
      this.array = array;
    }
  }
}
