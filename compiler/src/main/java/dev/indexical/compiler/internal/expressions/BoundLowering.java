package dev.indexical.compiler.internal.expressions;

import dev.indexical.IntVar;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.internal.Arithmetic;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;

/** Lowers {@code min} and {@code max} of an expression over variables, by interval arithmetic. */
final class BoundLowering {
  private final Frame frame;

  private record Interval(Value min, Value max) {}

  BoundLowering(Frame frame) {
    this.frame = frame;
  }

  /** One bound, reading no more than it needs. */
  Value of(Expr expr, boolean upper) {
    if (!Traits.overVariables(expr)) {
      return frame.terms.of(expr);
    }
    if (frame.outlines.wants(expr)) {
      return frame.outlines.of(expr, Jvm.LONG, inner -> inner.bounds.of(expr, upper));
    }
    if (expr instanceof Expr.Fold fold) {
      return frame.terms.of(
          Trees.fold(fold.kind(), fold.generators(), Trees.bound(fold.body(), upper)));
    }
    if (!(expr instanceof Expr.Apply apply) || apply.op() == Op.INDEX) {
      return Ir.toLong(Ir.call(IntVar.class, upper ? "max" : "min", frame.values.variable(expr)));
    }
    return switch (apply.op()) {
      case ADD, MIN, MAX ->
          frame.terms.arithmetic(apply, of(apply.arg(0), upper), of(apply.arg(1), upper));
      case SUB -> frame.terms.arithmetic(apply, of(apply.arg(0), upper), of(apply.arg(1), !upper));
      case NEG -> frame.terms.negated(apply, of(apply.arg(0), !upper));
      case IF -> frame.choice(Jvm.LONG, apply, branch -> of(branch, upper));
      case MUL -> product(apply, upper);
      default -> pick(interval(expr), upper);
    };
  }

  private static Value pick(Interval interval, boolean upper) {
    return upper ? interval.max() : interval.min();
  }

  private Value product(Expr.Apply apply, boolean upper) {
    boolean leftIsFactor = !Traits.overVariables(apply.arg(0));
    Expr factor = apply.arg(leftIsFactor ? 0 : 1);
    Expr rest = apply.arg(leftIsFactor ? 1 : 0);
    if (factor instanceof Expr.Int number) {
      return frame.terms.arithmetic(
          apply, Ir.ofLong(number.value()), of(rest, upper == (number.value() >= 0)));
    }
    if (Traits.overVariables(factor)) {
      return corner(apply, interval(apply.arg(0)), interval(apply.arg(1)), upper);
    }
    Value a = frame.terms.held(factor);
    Interval operand = interval(rest);
    Value bound =
        frame.choice(
            Jvm.LONG,
            negative -> frame.code.jumpIf(a, Comparison.LT, Ir.ofLong(0), negative),
            () -> pick(operand, upper),
            () -> pick(operand, !upper));
    return frame.terms.arithmetic(apply, a, bound);
  }

  private Value corner(Expr.Apply product, Interval left, Interval right, boolean upper) {
    String best = upper ? "max" : "min";
    TermLowering terms = frame.terms;
    return Ir.math(
        best,
        Ir.math(
            best,
            terms.arithmetic(product, left.min(), right.min()),
            terms.arithmetic(product, left.min(), right.max())),
        Ir.math(
            best,
            terms.arithmetic(product, left.max(), right.min()),
            terms.arithmetic(product, left.max(), right.max())));
  }

  /** Both bounds at once, so that nested products take linear code. */
  private Interval interval(Expr expr) {
    if (!Traits.overVariables(expr)) {
      Value value = frame.terms.held(expr);
      return new Interval(value, value);
    }
    if (!(expr instanceof Expr.Apply apply) || apply.op() == Op.IF || apply.op() == Op.INDEX) {
      return held(of(expr, false), of(expr, true));
    }
    Interval left = interval(apply.arg(0));
    Interval right = apply.args().size() > 1 ? interval(apply.arg(1)) : left;
    TermLowering terms = frame.terms;
    return switch (apply.op()) {
      case ADD, MIN, MAX ->
          held(
              terms.arithmetic(apply, left.min(), right.min()),
              terms.arithmetic(apply, left.max(), right.max()));
      case SUB ->
          held(
              terms.arithmetic(apply, left.min(), right.max()),
              terms.arithmetic(apply, left.max(), right.min()));
      case NEG -> held(terms.negated(apply, left.max()), terms.negated(apply, left.min()));
      case MUL -> held(corner(apply, left, right, false), corner(apply, left, right, true));
      case ABS ->
          held(
              Ir.math(
                  "max",
                  Ir.ofLong(0),
                  Ir.math("max", left.min(), terms.negated(apply, left.max()))),
              Ir.math("max", left.max(), terms.negated(apply, left.min())));
      case DIV -> division(apply, left, right, "Quotient");
      case MOD -> division(apply, left, right, "Remainder");
      default -> throw new IllegalStateException("no interval arithmetic for " + apply.op());
    };
  }

  private Interval division(Expr.Apply apply, Interval left, Interval right, String result) {
    Label escape = frame.escapeFor(apply.arg(1));
    Value either = Ir.or(right.min(), right.max());
    if (escape == null) {
      frame.code.run(Ir.call(Arithmetic.class, "divisor", either));
    } else {
      frame.code.jumpIf(either, Comparison.EQ, Ir.ofLong(0), escape);
    }
    Value[] ends = {left.min(), left.max(), right.min(), right.max()};
    return held(
        Ir.call(Arithmetic.class, "least" + result, ends),
        Ir.call(Arithmetic.class, "greatest" + result, ends));
  }

  private Interval held(Value min, Value max) {
    return new Interval(frame.code.hold(min), frame.code.hold(max));
  }
}
