package dev.indexical.library.internal.relation;

import dev.indexical.IntSet;

/** A condition on terms, made by {@link Formulas}. */
public abstract class Formula {
  Formula() {}

  /** {@code left + gap} stands in the given relation to {@code right}. */
  static final class Compare extends Formula {
    final Term left;
    final int gap;
    final Operator operator;
    final Term right;

    Compare(Term left, int gap, Operator operator, Term right) {
      this.left = left;
      this.gap = gap;
      this.operator = operator;
      this.right = right;
    }
  }

  /** {@code term in set}. */
  static final class Member extends Formula {
    final Term term;
    final IntSet set;

    Member(Term term, IntSet set) {
      this.term = term;
      this.set = set;
    }
  }

  /** {@code term == 1}. If it is confined, the whole statement demands that it be 0 or 1. */
  static final class IsTrue extends Formula {
    final Term term;
    final boolean confined;

    IsTrue(Term term, boolean confined) {
      this.term = term;
      this.confined = confined;
    }
  }

  /** The opposite of a formula. */
  static final class Not extends Formula {
    final Formula formula;

    Not(Formula formula) {
      this.formula = formula;
    }
  }

  /** All of the members hold, or at least one. */
  static final class Connect extends Formula {
    final boolean all;
    final Formula[] members;

    Connect(boolean all, Formula... members) {
      this.all = all;
      this.members = members;
    }
  }

  /** Both sides hold, or neither. */
  static final class Iff extends Formula {
    final Formula left;
    final Formula right;

    Iff(Formula left, Formula right) {
      this.left = left;
      this.right = right;
    }
  }
}
