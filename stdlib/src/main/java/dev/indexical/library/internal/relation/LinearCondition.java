package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.IntVar;
import dev.indexical.internal.Arithmetic;
import dev.indexical.library.Counting;
import dev.indexical.library.internal.Literals;
import dev.indexical.library.internal.Offsets;
import dev.indexical.library.internal.Sums;
import org.jspecify.annotations.Nullable;

/** Compares a sum of two or more variables with 0. */
final class LinearCondition extends Atom {
  /** Watching k + 1 literals beats a running total when they are this many times fewer than all. */
  private static final int WATCH_RATIO = 4;

  /** A shorter sum of Booleans is as quick to walk as to keep count of. */
  private static final int FEWEST_COUNTED = 24;

  private final LinearSum sum;
  private final Operator operator;
  private final boolean mayOverflow;

  private LinearCondition(LinearSum sum, Operator operator, boolean mayOverflow) {
    this.sum = sum;
    this.operator = operator;
    this.mayOverflow = mayOverflow;
  }

  /** The simplest condition that compares a merged sum with 0. It takes over the sum. */
  static Condition of(LinearSum sum, Operator operator) {
    long factor = sum.commonFactor();
    if (factor > 1) {
      if (operator != Operator.LE && sum.constant % factor != 0) {
        return Decided.of(operator == Operator.NE);
      }
      for (int i = 0; i < sum.size; i++) {
        sum.a[i] /= factor;
      }
      sum.constant = Arithmetic.ceilDivide(sum.constant, factor);
    }
    if (sum.size == 1) {
      return unary(sum.a[0] > 0, sum.x[0], operator, sum.constant);
    }
    Bounds bounds = sum.bounds();
    if (bounds.min() > 0 || bounds.max() < 0 || sum.size == 0) {
      return Decided.of(operator.holdsOf(bounds.isKnown() ? bounds.min() : sum.constant));
    }
    if (operator == Operator.LE && bounds.max() == 0) {
      return Decided.TRUE;
    }
    Condition logical = asLogic(sum, operator, bounds);
    return logical != null ? logical : new LinearCondition(sum, operator, !bounds.isKnown());
  }

  private static Condition unary(boolean positive, IntVar x, Operator operator, long constant) {
    long root = positive ? Math.negateExact(constant) : constant;
    if (operator == Operator.LE) {
      return positive ? Range.of(x, Long.MIN_VALUE, root) : Range.of(x, root, Long.MAX_VALUE);
    }
    Condition equal = Range.value(x, root);
    return operator == Operator.EQ ? equal : equal.negated();
  }

  /** The clause, conjunction or equivalence that a sum of literals amounts to, if it does. */
  private static @Nullable Condition asLogic(LinearSum sum, Operator operator, Bounds bounds) {
    if (!isSumOfLiterals(sum)) {
      return null;
    }
    if (operator != Operator.LE) {
      boolean oneOfTwo = sum.size == 2 && bounds.max() == 1;
      return oneOfTwo ? Parity.of(operator == Operator.EQ, literals(sum)) : null;
    }
    // Each true literal takes 1 off the greatest value of the sum.
    boolean all = bounds.max() == sum.size;
    return all || bounds.max() == 1 ? Junction.of(all, literals(sum)) : null;
  }

  private static boolean isSumOfLiterals(LinearSum sum) {
    for (int i = 0; i < sum.size; i++) {
      if (sum.x[i].max() != 1 || sum.x[i].min() != 0 || Math.abs(sum.a[i]) != 1) {
        return false;
      }
    }
    return true;
  }

  /** For each variable, the literal that makes its term least. */
  private static Literal[] literals(LinearSum sum) {
    Literal[] literals = new Literal[sum.size];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = new Literal(sum.x[i], sum.a[i] > 0 ? 0 : 1);
    }
    return literals;
  }

  @Override
  Condition negated() {
    if (operator != Operator.LE) {
      return new LinearCondition(
          sum, operator == Operator.EQ ? Operator.NE : Operator.EQ, mayOverflow);
    }
    LinearSum opposite = sum.times(-1).merged();
    opposite.add(1);
    return new LinearCondition(opposite, operator, mayOverflow);
  }

  @Override
  void post(Poster poster) {
    Constraint constraint = poster.isConditional() || mayOverflow ? null : unconditional(poster);
    poster.post(constraint != null ? constraint : constraint(poster));
  }

  /** A form that suits only a constraint that is known to hold, if there is one. */
  private @Nullable Constraint unconditional(Poster poster) {
    long c = -sum.constant;
    if (operator == Operator.EQ) {
      return poster.wantsDomains() ? LinearForms.equalOnDomains(sum.a, sum.x, c) : asCount();
    }
    if (operator == Operator.NE) {
      if (sum.size > 2) {
        return Sums.lastTermNe(sum.a, sum.x, c);
      }
      return LinearForms.isDifference(sum.a)
          ? Offsets.offsetNe(sum.x[0], sum.x[1], sum.a[0] * c)
          : Sums.pairNe(sum.a[0], sum.x[0], sum.a[1], sum.x[1], c);
    }
    if (sum.size <= WATCH_RATIO || !isSumOfLiterals(sum)) {
      return null;
    }
    long needed = sum.bounds().max();
    IntVar[] b = new IntVar[sum.size];
    return (needed + 1) * WATCH_RATIO <= b.length
        ? Literals.enoughLiterals(b, Literal.arrange(literals(sum), b), needed)
        : null;
  }

  /**
   * Booleans that add up to a wider variable. The width of that one would make an equation look at
   * every Boolean on each run, which a count does not.
   */
  private @Nullable Constraint asCount() {
    if (sum.size <= FEWEST_COUNTED || sum.constant != 0) {
      return null;
    }
    int total = 0;
    while (total < sum.size && Literal.isBoolean(sum.x[total])) {
      total++;
    }
    if (total == sum.size) {
      return null;
    }
    IntVar[] b = new IntVar[sum.size - 1];
    for (int i = 0; i < b.length; i++) {
      int term = i < total ? i : i + 1;
      b[i] = sum.x[term];
      if (sum.a[term] != -sum.a[total] || !Literal.isBoolean(b[i])) {
        return null;
      }
    }
    return Counting.exactly(b, 1, sum.x[total]);
  }

  @Override
  Constraint constraint(Poster poster) {
    if (mayOverflow) {
      poster.awaitBounds(new Definition.Sum(sum), false);
    }
    long c = Math.negateExact(sum.constant);
    if (operator == Operator.LE) {
      return LinearForms.atMost(sum.a, sum.x, c);
    }
    return operator == Operator.EQ
        ? LinearForms.equal(sum.a, sum.x, c)
        : LinearForms.notEqual(sum.a, sum.x, c);
  }
}
