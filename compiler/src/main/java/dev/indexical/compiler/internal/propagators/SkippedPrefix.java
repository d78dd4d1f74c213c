package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.analysis.Entailment;
import dev.indexical.compiler.internal.analysis.Prefix;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a lone prefix scan from its first element that can still prune, which a cell remembers. */
final class SkippedPrefix {
  private final Stmt.Forall forall;
  private final Prefix prefix;
  private final List<Stmt> block;
  private final Value cell;

  private SkippedPrefix(Stmt.Forall forall, Prefix prefix, List<Stmt> block, Value cell) {
    this.forall = forall;
    this.prefix = prefix;
    this.block = block;
    this.cell = cell;
  }

  static @Nullable SkippedPrefix of(Closure closure, RuleSet rules) {
    for (Stmt stmt : Chunks.isLarge(rules.repeated()) ? List.<Stmt>of() : rules.repeated()) {
      Prefix prefix = Prefix.of(stmt);
      if (prefix != null) {
        return new SkippedPrefix(
            (Stmt.Forall) stmt, prefix, rules.repeated(), closure.code().field("skipped", Jvm.INT));
      }
    }
    return null;
  }

  void reset(Frame frame) {
    frame.code.set(cell, Subscriptions.inherited(frame, "newCells", Ir.ofInt(1)));
  }

  void run(Frame frame, RuleLowering lowering) {
    RuleLowering.allowSharing(frame, block);
    for (Stmt stmt : block) {
      if (stmt == forall) {
        scan(frame, lowering);
      } else {
        lowering.statement(stmt);
      }
    }
  }

  private void scan(Frame frame, RuleLowering lowering) {
    Code code = frame.code;
    code.at(forall.span());
    List<Stmt> body = prefix.body(forall);
    Expr finished = Trees.and(prefix.step(), Entailment.inert(body, forall.span()));
    Value before = code.hold(Subscriptions.inherited(frame, "cell", cell));
    Value skipped = code.variable(before);
    Value reached = code.variable(before);
    frame.loops.whilePrefix(
        forall.generators().get(0),
        before,
        prefix.step(),
        () -> {
          lowering.turn(forall, body);
          code.when(
              skipped,
              Comparison.EQ,
              reached,
              () ->
                  frame.withoutSharing(
                      () ->
                          frame.conditions.whenProvably(
                              finished, () -> code.increment(skipped, 1))));
          code.increment(reached, 1);
        });
    code.when(
        skipped,
        Comparison.NE,
        before,
        () -> code.run(Subscriptions.inherited(frame, "setCell", cell, skipped)));
  }
}
