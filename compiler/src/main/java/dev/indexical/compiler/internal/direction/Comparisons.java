package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.inspect.Matcher;
import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Type;

/** Directions through the conditions that compare two operands. */
final class Comparisons {
  private Comparisons() {}

  /** Of {@code a <= b}, {@code a < b} and {@code a subset b}. */
  static Motion atMost(Value a, Value b) {
    return a.motion().flipped().with(b.motion());
  }

  /** Where one side cannot exceed the other, equality is an order, and has its direction. */
  static Motion equal(Expr.Apply condition, Value a, Value b) {
    Motion either = a.motion().with(b.motion());
    Expr left = Trees.resolve(condition.arg(0));
    Expr right = Trees.resolve(condition.arg(1));
    if (left.type().is(Type.Base.SET)) {
      if (equalIfWithin(left, right, b)) {
        return atMost(a, b);
      }
      return equalIfWithin(right, left, a)
          ? atMost(b, a)
          : either.scrambled(condition, "compare with 'subset'");
    } else if (a.range().low() >= b.range().high() || areBounds(right, left)) {
      return atMost(a, b);
    } else if (b.range().low() >= a.range().high() || areBounds(left, right)) {
      return atMost(b, a);
    }
    return either.scrambled(
        condition, "compare with '<=' or '>=', or read val(x), or test 'dom(x) subset {v}'");
  }

  /** Whether {@code set subset other} leaves no room for them to differ. */
  private static boolean equalIfWithin(Expr set, Expr other, Value otherValue) {
    return other instanceof Expr.Apply literal
        && literal.op() == Op.SET_OF
        && otherValue.motion().isConstant()
        && literal.args().size() <= (Trees.is(set, Op.DOM) ? 1 : 0);
  }

  /** Whether they are {@code min(x)} and {@code max(x)} of one variable. */
  private static boolean areBounds(Expr lower, Expr upper) {
    if (!Trees.is(lower, Op.LOWER_BOUND) || !Trees.is(upper, Op.UPPER_BOUND)) {
      return false;
    }
    Expr variable = Trees.parts(lower).get(0);
    return (variable instanceof Expr.Ref ref
            ? ref.symbol().definition() == null
            : Trees.is(variable, Op.INDEX))
        && Matcher.same(variable, Trees.parts(upper).get(0));
  }
}
