package dev.indexical.compiler.internal.expressions;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.internal.Arithmetic;
import dev.indexical.internal.Infinite;
import dev.indexical.internal.RangeBuffer;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import java.util.Locale;

/** Lowers integer terms, to longs. */
public final class TermLowering {
  private final Frame frame;

  TermLowering(Frame frame) {
    this.frame = frame;
  }

  /** The term, evaluated here. */
  public Value held(Expr term) {
    return frame.code.hold(of(term));
  }

  /** The term, where infinity is an error. */
  public Value finite(Expr term) {
    return Traits.mayBeInfinite(term) ? Ir.call(Infinite.class, "finite", of(term)) : of(term);
  }

  public Value of(Expr term) {
    if (term instanceof Expr.Int number) {
      return Ir.ofLong(number.value());
    }
    if (frame.outlines.wants(term)) {
      return frame.outlines.of(term, Jvm.LONG, inner -> inner.terms.of(term));
    }
    if (term instanceof Expr.Fold fold) {
      return frame.folds.term(fold);
    }
    if (!(term instanceof Expr.Apply apply)) {
      return Ir.toLong(frame.values.picked(term));
    }
    return Ir.toLong(
        switch (apply.op()) {
          case MINUS_INFINITY -> Ir.ofLong(Long.MIN_VALUE);
          case PLUS_INFINITY -> Ir.ofLong(Long.MAX_VALUE);
          case ADD, SUB, MUL, MIN, MAX -> arithmetic(apply, of(apply.arg(0)), of(apply.arg(1)));
          case NEG -> negated(apply, of(apply.arg(0)));
          case ABS -> absolute(apply);
          case DIV, MOD, FLOOR_DIV, CEIL_DIV -> quotient(apply);
          case POW -> power(apply);
          case INDICATOR -> indicator(apply.arg(0));
          case IF -> frame.choice(Jvm.LONG, apply, this::of);
          case LOWER_BOUND -> frame.bounds.of(apply.arg(0), false);
          case UPPER_BOUND -> frame.bounds.of(apply.arg(0), true);
          case VAL -> valueOf(apply.arg(0));
          case SIZE -> Ir.call(IntVar.class, "size", frame.values.variable(apply.arg(0)));
          case SET_MIN -> setMeasure(apply.arg(0), "min");
          case SET_MAX -> setMeasure(apply.arg(0), "max");
          case SET_SIZE -> Ir.call(RangeBuffer.class, "size", frame.buffers.of(apply.arg(0)));
          case LENGTH -> frame.values.length(apply.arg(0));
          default -> frame.values.picked(term);
        });
  }

  /** Whoever evaluates a val has made sure that it is ready. */
  private Value valueOf(Expr variable) {
    Value known = frame.knownValue(variable);
    return known != null ? known : Ir.call(IntVar.class, "min", frame.values.variable(variable));
  }

  private Value indicator(Expr condition) {
    return frame.choice(
        Jvm.INT,
        no -> frame.conditions.jump(condition, false, no),
        () -> Ir.ofInt(1),
        () -> Ir.ofInt(0));
  }

  private Value setMeasure(Expr set, String method) {
    return Traits.isPlain(set)
        ? Ir.call(IntSet.class, method, frame.values.of(set))
        : Ir.call(RangeBuffer.class, method, frame.buffers.of(set));
  }

  /** A sum, difference, product, least or greatest, checked unless its operands are small. */
  Value arithmetic(Expr.Apply apply, Value left, Value right) {
    if (apply.op() == Op.MIN || apply.op() == Op.MAX) {
      return Ir.math(apply.op() == Op.MIN ? "min" : "max", left, right);
    }
    Value.Operator operator =
        apply.op() == Op.ADD
            ? Value.Operator.ADD
            : apply.op() == Op.SUB ? Value.Operator.SUBTRACT : Value.Operator.MULTIPLY;
    if (apply.op() != Op.MUL && Ir.isZero(right)) {
      return Ir.toLong(left);
    }
    if (Magnitudes.fits(apply) || (Ir.isNarrow(left) && Ir.isNarrow(right))) {
      return Ir.binary(Ir.toLong(left), operator, right);
    }
    String name = operator.name().toLowerCase(Locale.ROOT);
    return Traits.mayBeInfinite(apply)
        ? Ir.call(Infinite.class, name, left, right)
        : Ir.math(name + "Exact", left, right);
  }

  Value negated(Expr whole, Value operand) {
    if (Magnitudes.fits(whole)) {
      return Ir.minus(Ir.ofLong(0), operand);
    }
    return Traits.mayBeInfinite(whole)
        ? Ir.call(Infinite.class, "negate", operand)
        : Ir.math("negateExact", operand);
  }

  private Value absolute(Expr.Apply apply) {
    Value operand = of(apply.arg(0));
    return Traits.mayBeInfinite(apply)
        ? Ir.call(Infinite.class, "abs", operand)
        : Ir.math("absExact", operand);
  }

  private Value quotient(Expr.Apply apply) {
    boolean infinite = apply.op() != Op.MOD && Traits.mayBeInfinite(apply);
    Value dividend = infinite ? of(apply.arg(0)) : finite(apply.arg(0));
    Value divisor = frame.code.hold(finite(apply.arg(1)));
    Label escape = frame.escapeFor(apply.arg(1));
    if (escape != null) {
      frame.code.jumpIf(divisor, Comparison.EQ, Ir.ofLong(0), escape);
    }
    String name =
        switch (apply.op()) {
          case DIV -> "divide";
          case MOD -> "remainder";
          case FLOOR_DIV -> "floorDivide";
          default -> "ceilDivide";
        };
    return Ir.call(infinite ? Infinite.class : Arithmetic.class, name, dividend, divisor);
  }

  private Value power(Expr.Apply apply) {
    Value base = held(apply.arg(0));
    Value exponent = frame.code.hold(finite(apply.arg(1)));
    Label escape = frame.escapeFor(apply);
    if (escape != null) {
      frame.code.when(
          base,
          Comparison.EQ,
          Ir.ofLong(0),
          () -> frame.code.jumpIf(exponent, Comparison.LT, Ir.ofLong(0), escape));
    }
    return Ir.call(
        Traits.mayBeInfinite(apply) ? Infinite.class : Arithmetic.class, "power", base, exponent);
  }
}
