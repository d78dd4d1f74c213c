package dev.indexical.compiler.internal.posting;

import dev.indexical.Model;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Instruction;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.plan.Blocks;
import dev.indexical.compiler.internal.propagators.Chunks;
import dev.indexical.compiler.internal.propagators.RuleLowering;
import dev.indexical.compiler.internal.propagators.Unit;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.List;

/**
 * Lowers the statements of a program that constrain. They are never reified, so a rule that reads
 * no domain prunes on the spot, and each other rule can be a propagator of its own.
 */
final class TopLevelRules {
  private final Frame frame;
  private final Code code;
  private final Posting posting;

  TopLevelRules(Unit unit, Frame frame) {
    this.frame = frame;
    this.code = frame.code;
    this.posting = new Posting(unit, frame, -1);
  }

  private void block(List<Stmt> block) {
    if (Chunks.isLarge(block)) {
      posting.block(block);
    } else {
      block.forEach(this::statement);
    }
  }

  void statement(Stmt stmt) {
    code.enter(new Instruction.Site(stmt.span(), true, null));
    boolean staticHead = Walk.expressions(stmt).stream().allMatch(Traits::isStatic);
    if (Blocks.isRule(stmt) && staticHead) {
      code.either(
          failure -> {
            frame.failTo(failure);
            RuleLowering.pruning(frame).block(List.of(stmt));
          },
          () -> {},
          () -> code.run(Ir.call(Model.class, "fail", frame.model())));
    } else if (stmt instanceof Stmt.If choice) {
      posting.choice(
          choice.condition(), () -> block(choice.then()), () -> block(choice.otherwise()));
    } else if (stmt instanceof Stmt.Forall forall && staticHead && !Blocks.sharesWork(forall)) {
      List<Generator> generators = forall.generators();
      List<Stmt> body =
          generators.size() == 1
              ? forall.body()
              : List.of(
                  new Stmt.Forall(
                      generators.subList(1, generators.size()), forall.body(), forall.span()));
      posting.loop(new Stmt.Forall(generators.subList(0, 1), body, forall.span()), this::block);
    } else {
      posting.block(List.of(stmt));
    }
  }
}
