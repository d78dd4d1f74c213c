package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.lang.internal.tree.Expr;

/** Which way a simple term, set or condition moves as domains shrink; true counts above false. */
public enum Trend {
  CONSTANT,
  RISING,
  FALLING,
  UNKNOWN;

  /** Needs no facts about signs, and so knows less than the check of monotonicity. */
  public static Trend of(Expr expr) {
    if (Traits.isStatic(expr)) {
      return CONSTANT;
    }
    if (!(expr instanceof Expr.Apply apply)) {
      return UNKNOWN;
    }
    Expr first = apply.arg(0);
    Expr last = apply.arg(apply.args().size() - 1);
    return switch (apply.op()) {
      case LOWER_BOUND, FIXED -> Traits.isStatic(first) ? RISING : UNKNOWN;
      case UPPER_BOUND, DOM, SIZE -> Traits.isStatic(first) ? FALLING : UNKNOWN;
      case INDICATOR, MIRROR -> of(first);
      case NOT, NEG, COMPLEMENT, EMPTY -> of(first).reversed();
      case ADD, MIN, MAX, AND, OR, UNION, INTERSECTION -> of(first).and(of(last));
      case SUB, GE, GT -> of(first).and(of(last).reversed());
      case LE, LT, SUBSET, INTERVAL -> of(first).reversed().and(of(last));
      case MEMBER -> Traits.isStatic(first) ? of(last) : UNKNOWN;
      case SHIFT -> Traits.isStatic(last) ? of(first) : UNKNOWN;
      default -> UNKNOWN;
    };
  }

  private Trend reversed() {
    return this == RISING ? FALLING : this == FALLING ? RISING : this;
  }

  private Trend and(Trend other) {
    return this == CONSTANT || this == other ? other : other == CONSTANT ? this : UNKNOWN;
  }
}
