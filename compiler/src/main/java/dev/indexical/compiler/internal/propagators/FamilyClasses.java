package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Aggregates;
import dev.indexical.compiler.internal.plan.Counts;
import dev.indexical.compiler.internal.plan.Family;
import dev.indexical.compiler.internal.plan.Slack;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.internal.Elements;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import java.util.List;

/** Chooses among the variants of a family, when posting. */
final class FamilyClasses {
  private FamilyClasses() {}

  /** Emits the variants, and code that returns an instance of one if the arguments suit it. */
  static void offer(PropagatorClass parent, Family family, Frame frame) {
    Code code = frame.code;
    Label unfit = new Label();
    frame.tolerating(unfit, () -> check(family, frame, unfit));
    Counts counts = family.counts();
    if (counts != null) {
      code.exit(new CountedClass(parent, family, counts).emit().instance(frame));
    } else {
      if (family.canTrack()) {
        Value count = Extent.of(frame, family.over()).count();
        code.when(
            Ir.call(Elements.class, "suitsTracking", count, valueCount(family, frame)),
            Comparison.NE,
            Ir.FALSE,
            () -> code.exit(new TrackedClass(parent, family).emit().instance(frame)));
      }
      code.exit(new ScannedClass(parent, family).emit().instance(frame));
    }
    code.mark(unfit);
  }

  /** How many values the variables that a slack prunes have between them. */
  private static Value valueCount(Family family, Frame frame) {
    Slack slack = family.slack();
    Value total = frame.code.variable(Ir.ofLong(0));
    if (slack != null) {
      Label done = new Label();
      Generator elements = Trees.over(family.aggregates().index(), family.over());
      Expr sum =
          Trees.fold(Expr.Fold.Kind.SUM, List.of(elements), Trees.term(Op.SIZE, slack.variable()));
      frame.tolerating(done, () -> frame.code.set(total, frame.terms.of(sum)));
      frame.code.mark(done);
    }
    return total;
  }

  /** The variants need an element, valid indices, and terms whose sums stay in range. */
  private static void check(Family family, Frame frame, Label unfit) {
    Code code = frame.code;
    Aggregates aggregates = family.aggregates();
    Extent.check(frame, family.over(), aggregates.arrays(), unfit);
    Extent extent = Extent.of(frame, family.over());
    code.jumpIf(extent.count(), Comparison.EQ, Ir.ofInt(0), unfit);
    Slack slack = family.slack();
    if (slack != null && !Trees.isNumber(slack.scale(), 1)) {
      Value reach = code.variable(Ir.ofLong(0));
      code.count(
          extent.first(),
          extent.end(),
          index ->
              frame.turnHolding(
                  aggregates.index(),
                  index,
                  aggregates.arrays(),
                  () -> checkTerm(frame, slack, reach, unfit)));
    }
  }

  /**
   * Adds the term's greatest magnitude to {@code reach}, which overflows if any of its sums can.
   */
  private static void checkTerm(Frame frame, Slack slack, Value reach, Label unfit) {
    Value magnitude = Ir.math("absExact", frame.terms.of(slack.scale()));
    frame.code.jumpIf(magnitude, Comparison.GT, Ir.ofLong(Integer.MAX_VALUE), unfit);
    SlackPruning.TermBounds term = SlackPruning.termBounds(frame, slack);
    Value farthest = Ir.math("max", term.greatest(), Ir.minus(Ir.ofLong(0), term.least()));
    frame.code.set(reach, Ir.math("addExact", reach, farthest));
  }
}
