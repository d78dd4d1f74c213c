package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.IdxException;
import dev.indexical.IntSet;
import dev.indexical.IntVar;

/**
 * Builds formulas. Arrays are not changed. A formula may rely on the domains at the time that it
 * was built, so it must be posted before the model backtracks.
 */
public final class Formulas {
  private Formulas() {}

  public static Formula constant(boolean value) {
    return Decided.of(value);
  }

  public static Formula equal(Term left, Term right) {
    return new Formula.Compare(left, 0, Operator.EQ, right);
  }

  public static Formula notEqual(Term left, Term right) {
    return new Formula.Compare(left, 0, Operator.NE, right);
  }

  public static Formula less(Term left, Term right) {
    return new Formula.Compare(left, 1, Operator.LE, right);
  }

  public static Formula lessOrEqual(Term left, Term right) {
    return new Formula.Compare(left, 0, Operator.LE, right);
  }

  /** Compares x with {@code y + c}. */
  public static Formula compare(IntVar x, Operator operator, IntVar y, long c) {
    return new Formula.Compare(Terms.variable(x), 0, operator, new Term.Variable(y, c));
  }

  /** Compares the sum of {@code a[i]*x[i]} with c. */
  public static Formula linear(long[] a, IntVar[] x, Operator operator, long c) {
    if (a.length != x.length) {
      throw new IdxException(a.length + " coefficients for " + x.length + " variables");
    }
    return new Formula.Compare(new Term.Weighted(a, x), 0, operator, Terms.constant(c));
  }

  public static Formula member(Term term, IntSet set) {
    return new Formula.Member(term, set);
  }

  /**
   * {@code term == 1}. As a side of {@link #iff} or the premise of {@link #implies}, the term is
   * also confined to 0..1.
   */
  public static Formula isTrue(Term term) {
    return new Formula.IsTrue(term, false);
  }

  public static Formula not(Formula formula) {
    return new Formula.Not(formula);
  }

  public static Formula all(Formula[] members) {
    return new Formula.Connect(true, members);
  }

  public static Formula exists(Formula[] members) {
    return new Formula.Connect(false, members);
  }

  public static Formula implies(Formula premise, Formula conclusion) {
    return new Formula.Connect(false, not(confined(premise)), conclusion);
  }

  public static Formula iff(Formula left, Formula right) {
    return new Formula.Iff(confined(left), confined(right));
  }

  private static Formula confined(Formula formula) {
    return formula instanceof Formula.IsTrue test ? new Formula.IsTrue(test.term, true) : formula;
  }

  /** One of the positive variables is 1, or one of the negative ones is 0. */
  public static Formula clause(IntVar[] positive, IntVar[] negative) {
    Condition[] members = new Condition[positive.length + negative.length];
    for (int i = 0; i < members.length; i++) {
      members[i] =
          i < positive.length
              ? Range.value(positive[i], 1)
              : Range.value(negative[i - positive.length], 0);
    }
    return Junction.any(members);
  }

  /** Every variable is 1. */
  public static Formula conjunction(IntVar[] b) {
    return Junction.all(ones(b));
  }

  /** An odd number of the variables are 1. */
  public static Formula parity(IntVar[] b) {
    return Parity.of(true, ones(b));
  }

  private static Condition[] ones(IntVar[] b) {
    Condition[] members = new Condition[b.length];
    for (int i = 0; i < b.length; i++) {
      members[i] = Range.value(b[i], 1);
    }
    return members;
  }

  /** The constraint as a formula. */
  public static Formula of(Constraint constraint) {
    return new Call(constraint);
  }
}
