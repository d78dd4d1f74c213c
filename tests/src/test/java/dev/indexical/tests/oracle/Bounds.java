package dev.indexical.tests.oracle;

import dev.indexical.lang.internal.tree.Op;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;

/** The bounds of an expression over variables, by interval arithmetic. */
record Bounds(long min, long max) {
  static Bounds apply(Op op, List<Bounds> operands) {
    Bounds a = operands.get(0);
    Bounds b = operands.get(operands.size() - 1);
    return switch (op) {
      case ADD -> a.corners(b, Integers::add);
      case SUB -> a.corners(b, (p, q) -> Integers.add(p, Integers.negate(q)));
      case MUL -> a.corners(b, Integers::multiply);
      case MIN -> a.corners(b, Math::min);
      case MAX -> a.corners(b, Math::max);
      case NEG -> new Bounds(Integers.negate(a.max), Integers.negate(a.min));
      case ABS -> new Bounds(Math.max(0, Math.max(a.min, -a.max)), Math.max(-a.min, a.max));
      case DIV -> a.dividedBy(b);
      default -> throw NoValue.undecided("no one way to bound " + op);
    };
  }

  private Bounds dividedBy(Bounds divisor) {
    if (divisor.min <= 0 && divisor.max >= 0) {
      throw NoValue.undecided("a divisor that may be 0");
    }
    return corners(divisor, Integers::divide);
  }

  private Bounds corners(Bounds other, LongBinaryOperator op) {
    long[] corners = {
      op.applyAsLong(min, other.min),
      op.applyAsLong(min, other.max),
      op.applyAsLong(max, other.min),
      op.applyAsLong(max, other.max)
    };
    Arrays.sort(corners);
    return new Bounds(corners[0], corners[3]);
  }
}
