package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.expressions.SetTests;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.internal.Values;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import java.util.List;
import java.util.Objects;

/** The interval of indices that an aggregate runs over, as emitted code. */
record Extent(Value first, Value count) {
  /** For a variant that posting has chosen, where the interval is known to fit in ints. */
  static Extent of(Frame frame, Expr over) {
    if (Trees.is(over, Op.INDICES)) {
      return new Extent(Ir.ofInt(0), frame.code.hold(frame.values.length(Trees.arg(over, 0))));
    }
    Expr interval = Objects.requireNonNull(SetTests.asInterval(over));
    Value first = frame.terms.held(Trees.arg(interval, 0));
    Value count =
        Ir.math(
            "max",
            Ir.ofLong(0),
            Ir.plus(Ir.minus(frame.terms.of(Trees.arg(interval, 1)), first), Ir.ofLong(1)));
    return new Extent(frame.code.hold(Ir.toInt(first)), frame.code.hold(Ir.toInt(count)));
  }

  /** Jumps to {@code unfit} unless every index of the interval is one of each array. */
  static void check(Frame frame, Expr over, List<Expr> arrays, Label unfit) {
    Expr interval = Objects.requireNonNull(SetTests.asInterval(over));
    Value first = frame.terms.held(Trees.arg(interval, 0));
    Value last = frame.terms.held(Trees.arg(interval, 1));
    frame.code.jumpIf(first, Comparison.LT, Ir.ofLong(0), unfit);
    frame.code.jumpIf(first, Comparison.GT, Ir.ofLong(Values.MAX_LENGTH), unfit);
    frame.code.jumpIf(last, Comparison.LT, Ir.ofLong(-1), unfit);
    frame.code.jumpIf(last, Comparison.GE, Ir.ofLong(Values.MAX_LENGTH), unfit);
    for (Expr array : arrays) {
      frame.code.jumpIf(last, Comparison.GE, frame.values.length(array), unfit);
    }
  }

  Value end() {
    return Ir.plus(first, count);
  }
}
