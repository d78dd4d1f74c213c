package dev.indexical.compiler.internal.propagators;

import dev.indexical.IntVar;
import dev.indexical.compiler.internal.analysis.Idempotence;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Slack;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.internal.Arithmetic;
import dev.indexical.internal.Domains;
import org.jspecify.annotations.Nullable;

/** Emits the pruning of the terms of a sum by its slack, within one run. */
final class SlackPruning {
  /** An equation whose bounds creep goes back to the queue, where a stop request is heard. */
  private static final int MOST_PASSES = 4;

  private final Frame frame;
  private final Code code;
  private final Slack slack;
  private final Idempotence.Effect effect;
  private final Value unfinished;
  private final Value up;
  private final Value down;
  private final Value lesser;

  /** For an equation: the greatest width that this pass has left a term. */
  private final Value widestLeft;

  /** The least and the greatest value of one term of the slack. */
  record TermBounds(Value least, Value greatest, Value width) {}

  /** Emits the rooms, and the failure if one is negative. */
  SlackPruning(Frame frame, Slack slack, Idempotence.Effect effect, Value unfinished) {
    this.frame = frame;
    this.code = frame.code;
    this.slack = slack;
    this.effect = effect;
    this.unfinished = unfinished;
    code.at(slack.span());
    up = code.variable(room(frame, slack.up()));
    down = code.variable(room(frame, slack.down()));
    lesser = code.local(Jvm.LONG);
    widestLeft = code.local(Jvm.LONG);
    takeLesserRoom();
  }

  /** Posting has checked that these products cannot overflow. */
  static TermBounds termBounds(Frame frame, Slack slack) {
    Code code = frame.code;
    Value x = code.hold(frame.values.variable(slack.variable()));
    Value min = Ir.toLong(Ir.call(IntVar.class, "min", x));
    Value max = Ir.toLong(Ir.call(IntVar.class, "max", x));
    if (Trees.isNumber(slack.scale(), 1)) {
      Value least = code.hold(min);
      Value greatest = code.hold(max);
      return new TermBounds(least, greatest, Ir.minus(greatest, least));
    }
    Value scale = frame.terms.held(slack.scale());
    Value atMin = code.hold(Ir.binary(scale, Value.Operator.MULTIPLY, min));
    Value change = code.hold(Ir.binary(scale, Value.Operator.MULTIPLY, Ir.minus(max, min)));
    // Signs are mixed in most sums, and a branch on them would be mispredicted.
    Value fall = code.hold(Ir.call(Arithmetic.class, "negativePart", change));
    Value least = code.hold(Ir.plus(atMin, fall));
    Value width = code.hold(Ir.math("abs", change));
    return new TermBounds(least, code.hold(Ir.plus(least, width)), width);
  }

  static Value room(Frame frame, Slack.@Nullable Side side) {
    return side == null ? Ir.ofLong(Long.MAX_VALUE) : frame.terms.held(side.room());
  }

  private void takeLesserRoom() {
    code.jumpIf(Ir.or(up, down), Comparison.LT, Ir.ofLong(0), frame.failure());
    // Math.min would branch, and either room is as likely to be the lesser.
    Value least = Ir.plus(down, Ir.call(Arithmetic.class, "negativePart", Ir.minus(up, down)));
    code.set(lesser, slack.up() == null ? down : slack.down() == null ? up : least);
  }

  /** Nothing else reads an equation's sums, so its rooms can follow what it prunes itself. */
  private boolean isEquation() {
    return effect == Idempotence.Effect.IF_INEXACT;
  }

  void jumpIfAnyIsTooWide(Value widest, Label target) {
    code.jumpIf(widest, Comparison.GT, lesser, target);
  }

  /** Emits a pass over the elements; an equation repeats it while it leaves a term too wide. */
  void passes(Runnable pass) {
    if (!isEquation()) {
      pass.run();
      return;
    }
    Value left = code.variable(Ir.ofInt(MOST_PASSES));
    Label settled = new Label();
    Label again = code.here();
    code.set(widestLeft, Ir.ofLong(0));
    pass.run();
    code.jumpIf(widestLeft, Comparison.LE, lesser, settled);
    code.increment(left, -1);
    code.jumpIf(left, Comparison.GT, Ir.ofInt(0), again);
    code.set(unfinished, Ir.TRUE);
    code.mark(settled);
  }

  /** Emits the pruning of the term that the loop is at. */
  void narrowTerm() {
    code.at(slack.span());
    TermBounds before = termBounds(frame, slack);
    Value width = code.variable(before.width());
    code.when(
        width,
        Comparison.GT,
        lesser,
        () -> {
          Value x = frame.values.variable(slack.variable());
          Value scale = frame.terms.of(slack.scale());
          code.jumpIf(Ir.call(Domains.class, "narrow", x, scale, up, down), false, frame.failure());
          if (isEquation()) {
            TermBounds after = termBounds(frame, slack);
            code.set(up, Ir.minus(up, Ir.minus(after.least(), before.least())));
            code.set(down, Ir.minus(down, Ir.minus(before.greatest(), after.greatest())));
            code.set(width, after.width());
            takeLesserRoom();
          } else if (effect != Idempotence.Effect.NONE) {
            code.set(unfinished, Ir.TRUE);
          }
        });
    if (isEquation()) {
      code.set(widestLeft, Ir.math("max", widestLeft, width));
    }
  }
}
