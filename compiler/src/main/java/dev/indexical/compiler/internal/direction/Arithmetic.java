package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.inspect.Matcher;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Type;

/** Directions and ranges through the operators on integers. */
final class Arithmetic {
  private Arithmetic() {}

  static Value unary(Expr.Apply term, Value a) {
    if (term.op() == Op.NEG) {
      return Value.of(a.motion().flipped(), a.range().negated());
    }
    return Value.of(a.motion().times(a.range(), term.arg(0), term), a.range().abs());
  }

  static Value binary(Expr.Apply term, Value a, Value b) {
    Motion both = a.motion().with(b.motion());
    return switch (term.op()) {
      case ADD -> Value.of(both, a.range().plus(b.range()));
      case SUB ->
          Value.of(a.motion().with(b.motion().flipped()), a.range().plus(b.range().negated()));
      case MIN -> Value.of(both, a.range().min(b.range()));
      case MAX -> Value.of(both, a.range().max(b.range()));
      case MUL -> product(term, a, b);
      case POW -> power(term, a, b);
      case MOD ->
          Value.of(
              both.scrambled(term, "take the remainder of val(x), or use 'div' and a product"),
              isInterval(term) ? Range.ANY : a.range().hull(Range.ZERO));
      default -> quotient(term, a, b);
    };
  }

  /** Moving one factor and then the other passes through products of values within the ranges. */
  private static Value product(Expr.Apply term, Value a, Value b) {
    Motion motion =
        a.motion()
            .times(b.range(), term.arg(1), term)
            .with(b.motion().times(a.range(), term.arg(0), term));
    Range range = a.range().times(b.range());
    boolean square = !isInterval(term) && Matcher.same(term.arg(0), term.arg(1));
    return Value.of(motion, square ? range.meet(Range.NON_NEGATIVE) : range);
  }

  /** A zero divisor gives no value, so a divisor that is not negative counts as positive. */
  private static Value quotient(Expr.Apply term, Value a, Value b) {
    boolean signed = b.range().isNonNegative() || b.range().isNonPositive();
    Motion reciprocal =
        signed ? b.motion().flipped() : b.motion().times(Range.ANY, term.arg(1), term);
    Motion motion =
        a.motion()
            .times(b.range(), term.arg(1), term)
            .with(reciprocal.times(a.range(), term.arg(0), term));
    return Value.of(motion, isInterval(term) ? Range.ANY : a.range().dividedBy(b.range()));
  }

  private static Value power(Expr.Apply term, Value base, Value exponent) {
    Range b = base.range();
    Range e = exponent.range();
    boolean odd = e.isPoint() && e.low() % 2 == 1;
    boolean even = e.isPoint() && e.isNonNegative() && !odd;
    Motion motion;
    if (!e.isNonNegative()) {
      motion = base.motion().with(exponent.motion()).times(Range.ANY, term.arg(1), term);
    } else if (odd || b.isNonNegative()) {
      motion = base.motion();
    } else {
      motion = base.motion().times(even ? b : Range.ANY, term.arg(0), term);
    }
    motion =
        motion.with(
            b.low() >= 1
                ? exponent.motion()
                : exponent.motion().scrambled(term, "show that the base is at least 1"));
    Range range = Range.ANY;
    if (b.isNonNegative() || even) {
      range = Range.atLeast(b.low() >= 1 && e.isNonNegative() ? 1 : 0);
    } else if (odd && b.isNonPositive()) {
      range = Range.atMost(0);
    }
    return Value.of(motion, range);
  }

  /** Over variables the range must hold all that interval arithmetic may give, which is looser. */
  private static boolean isInterval(Expr term) {
    return term.type().is(Type.Base.VAR);
  }
}
