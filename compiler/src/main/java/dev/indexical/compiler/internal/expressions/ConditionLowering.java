package dev.indexical.compiler.internal.expressions;

import dev.indexical.IntVar;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.internal.Meanings;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Type;

/** Lowers conditions, to jumps. */
public final class ConditionLowering {
  private final Frame frame;
  private final Code code;

  ConditionLowering(Frame frame) {
    this.frame = frame;
    this.code = frame.code;
  }

  public Value of(Expr condition) {
    if (condition instanceof Expr.Bool known) {
      return Ir.of(known.value());
    }
    return frame.choice(
        Jvm.BOOLEAN, no -> jump(condition, false, no), () -> Ir.TRUE, () -> Ir.FALSE);
  }

  /** Emits {@code body} to run only where the condition holds. */
  public void when(Expr condition, Runnable body) {
    if (!Trees.isFalse(condition)) {
      Label skip = new Label();
      jump(condition, false, skip);
      body.run();
      code.mark(skip);
    }
  }

  /** As {@link #when}, for a derived condition, which counts as false if it faults. */
  public void whenProvably(Expr condition, Runnable body) {
    if (!Trees.isFalse(condition)) {
      Label skip = new Label();
      frame.tolerating(skip, () -> jump(condition, false, skip));
      body.run();
      code.mark(skip);
    }
  }

  /** Jumps to the target if the condition's value is {@code sense}, and otherwise goes on. */
  public void jump(Expr condition, boolean sense, Label target) {
    if (condition instanceof Expr.Bool known) {
      if (known.value() == sense) {
        code.jump(target);
      }
    } else if (frame.outlines.wants(condition)) {
      code.jumpIf(
          frame.outlines.of(condition, Jvm.BOOLEAN, inner -> inner.conditions.of(condition)),
          sense,
          target);
    } else if (condition instanceof Expr.Fold fold) {
      frame.folds.jump(fold, sense, target);
    } else if (condition instanceof Expr.Apply apply && isConnective(apply.op())) {
      connective(apply, sense, target);
    } else if (frame.lenient) {
      Label past = new Label();
      frame.ifUndefined(sense ? past : target, () -> atom(condition, sense, target));
      code.mark(past);
    } else {
      atom(condition, sense, target);
    }
  }

  private static boolean isConnective(Op op) {
    return switch (op) {
      case NOT, AND, OR, IMPLIES, IFF, IF -> true;
      default -> false;
    };
  }

  private void connective(Expr.Apply apply, boolean sense, Label target) {
    Expr first = apply.arg(0);
    switch (apply.op()) {
      case NOT -> jump(first, !sense, target);
      case IMPLIES -> jump(Trees.or(Trees.not(first), apply.arg(1)), sense, target);
      case IFF ->
          code.jumpIf(of(first), sense ? Comparison.EQ : Comparison.NE, of(apply.arg(1)), target);
      case IF ->
          code.either(
              otherwise -> jump(first, false, otherwise),
              () -> jump(apply.arg(1), sense, target),
              () -> jump(apply.arg(2), sense, target));
      default -> {
        boolean deciding = apply.op() == Op.OR;
        Label past = new Label();
        jump(first, deciding, deciding == sense ? target : past);
        jump(apply.arg(1), sense, target);
        code.mark(past);
      }
    }
  }

  private void atom(Expr condition, boolean sense, Label target) {
    if (condition instanceof Expr.Call call) {
      Value constraint = frame.values.constraint(call);
      code.jumpIf(Ir.call(Meanings.class, "holds", constraint, frame.model()), sense, target);
      return;
    }
    if (!(condition instanceof Expr.Apply apply) || apply.op() == Op.INDEX) {
      code.jumpIf(frame.values.picked(condition), sense, target);
      return;
    }
    Expr first = apply.arg(0);
    switch (apply.op()) {
      case FIXED -> {
        if (frame.knownValue(first) != null) {
          jump(Trees.truth(true, apply.span()), sense, target);
        } else {
          code.jumpIf(
              Ir.call(IntVar.class, "isFixed", frame.values.variable(first)), sense, target);
        }
      }
      case MEMBER -> {
        if (Trees.is(apply.arg(1), Op.INDICES)
            && frame.isIndexOf(first, Trees.arg(apply.arg(1), 0))) {
          jump(Trees.truth(true, apply.span()), sense, target);
        } else {
          frame.setTests.jumpIfMember(frame.terms.held(first), apply.arg(1), sense, target);
        }
      }
      case EMPTY -> frame.setTests.jumpIfEmpty(first, sense, target);
      case SUBSET -> frame.setTests.jumpIfSubset(first, apply.arg(1), sense, target);
      default -> comparison(apply, sense, target);
    }
  }

  private void comparison(Expr.Apply apply, boolean sense, Label target) {
    if (apply.arg(0).type().is(Type.Base.INT)) {
      Comparison comparison = Comparison.valueOf(apply.op().name());
      Value left = frame.terms.of(apply.arg(0));
      code.jumpIf(
          left, sense ? comparison : comparison.negated(), frame.terms.of(apply.arg(1)), target);
    } else {
      Value equal =
          Ir.call(
              Object.class, "equals", frame.values.of(apply.arg(0)), frame.values.of(apply.arg(1)));
      code.jumpIf(equal, sense == (apply.op() == Op.EQ), target);
    }
  }
}
