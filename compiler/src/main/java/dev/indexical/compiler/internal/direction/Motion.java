package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.tree.Expr;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a value may move as domains shrink, each with its cause. Up is greater for a
 * term, larger for a set, longer for an array, and from false to true for a condition.
 */
record Motion(@Nullable Cause up, @Nullable Cause down) {
  static final Motion NONE = new Motion(null, null);

  static Motion eitherWay(Cause cause) {
    return new Motion(cause, cause);
  }

  boolean isConstant() {
    return up == null && down == null;
  }

  Motion flipped() {
    return new Motion(down, up);
  }

  /** The motion of something that rises with both. */
  Motion with(Motion other) {
    return new Motion(up != null ? up : other.up, down != null ? down : other.down);
  }

  /** The motion of {@code whole}, which follows this one in no known direction. */
  Motion scrambled(Expr whole, String repair) {
    return isConstant() ? NONE : eitherWay(new Cause.Erratic(whole, repair));
  }

  /** The motion of {@code whole}: this one, times {@code factor}, which lies in {@code sign}. */
  Motion times(Range sign, Expr factor, Expr whole) {
    if (isConstant() || (sign.isNonNegative() && sign.isNonPositive())) {
      return NONE;
    } else if (sign.isNonNegative()) {
      return this;
    }
    return sign.isNonPositive() ? flipped() : eitherWay(new Cause.UnknownSign(factor, whole));
  }
}
