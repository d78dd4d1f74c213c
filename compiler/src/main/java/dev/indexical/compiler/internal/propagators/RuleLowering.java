package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.analysis.Entailment;
import dev.indexical.compiler.internal.analysis.Idempotence;
import dev.indexical.compiler.internal.analysis.Prefix;
import dev.indexical.compiler.internal.analysis.Readiness;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.expressions.SetTests;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Domains;
import dev.indexical.internal.RangeBuffer;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers rules and the blocks around them: to prune, or only to test whether one would fail. */
public final class RuleLowering {
  private final Frame frame;
  private final Code code;
  private final boolean prunes;
  private @Nullable Idempotence idempotence;
  private @Nullable Value unfinished;

  private RuleLowering(Frame frame, boolean prunes) {
    this.frame = frame;
    this.code = frame.code;
    this.prunes = prunes;
  }

  public static RuleLowering pruning(Frame frame) {
    return new RuleLowering(frame, true);
  }

  static RuleLowering testing(Frame frame) {
    return new RuleLowering(frame, false);
  }

  /** Makes each rule set {@code flag} when it leaves the run short of a fixpoint. */
  RuleLowering reporting(Idempotence effects, Value flag) {
    idempotence = effects;
    unfinished = flag;
    return this;
  }

  /** Lowers all the rules of a propagator, and shares their folds as far as that is sound. */
  void sharing(List<Stmt> rules) {
    boolean reliesOnFixed =
        Walk.anyExpression(
            rules, expr -> Trees.is(expr, Op.FIXED) && !(Trees.arg(expr, 0) instanceof Expr.Ref));
    frame.share(reliesOnFixed ? Frame.Sharing.WHOLE_FOLDS : Frame.Sharing.ALL);
    block(rules);
  }

  public void block(List<Stmt> block) {
    if (!Chunks.isLarge(block)) {
      block.forEach(this::statement);
      return;
    }
    for (List<Stmt> part : Chunks.of(block)) {
      frame.outlines.block(part, inner -> part.forEach(new RuleLowering(inner, prunes)::statement));
    }
    if (unfinished != null) {
      code.set(unfinished, Ir.TRUE);
    }
  }

  void statement(Stmt stmt) {
    code.at(stmt.span());
    Label waiting = new Label();
    frame.conditions.jump(Readiness.of(stmt), false, waiting);
    if (stmt instanceof Stmt.Rule rule) {
      unsharedIf(rule.trusted(), () -> rule(rule));
    } else if (stmt instanceof Stmt.When when) {
      unsharedIf(when.trusted(), () -> frame.conditions.jump(when.guard(), false, waiting));
      block(when.body());
    } else if (stmt instanceof Stmt.If choice) {
      code.either(
          otherwise -> frame.conditions.jump(choice.condition(), false, otherwise),
          () -> block(choice.then()),
          () -> block(choice.otherwise()));
    } else if (stmt instanceof Stmt.Forall forall) {
      forall(forall);
    } else {
      code.jump(frame.failure());
    }
    code.mark(waiting);
  }

  private void unsharedIf(boolean trusted, Runnable body) {
    if (trusted) {
      frame.withoutSharing(body);
    } else {
      body.run();
    }
  }

  private void forall(Stmt.Forall forall) {
    Prefix prefix = Prefix.of(forall);
    if (prefix == null) {
      frame.loops.over(forall.generators(), () -> turn(forall, forall.body()));
    } else {
      List<Stmt> body = prefix.body(forall);
      Expr finished = Trees.and(prefix.step(), Entailment.inert(body, forall.span()));
      frame.loops.whilePrefix(
          forall.generators().get(0), prefix.step(), finished, () -> turn(forall, body));
    }
  }

  private void turn(Stmt loop, List<Stmt> body) {
    block(body);
    code.at(loop.span());
  }

  private void rule(Stmt.Rule rule) {
    if (prunes) {
      Idempotence.Effect effect =
          idempotence == null ? Idempotence.Effect.NONE : idempotence.effectOf(rule);
      new Pruner(frame, rule, effect, unfinished).prune();
      return;
    }
    if (Trees.isNumber(rule.scale(), 1)) {
      frame.buffers.pruningTo(
          rule.range(),
          () -> frame.setTests.jumpIfMeets(rule.variable(), rule.range(), false, frame.failure()));
      return;
    }
    Value x = code.hold(frame.values.variable(rule.variable()));
    Value scale = code.hold(frame.terms.finite(rule.scale()));
    Expr interval = SetTests.asInterval(rule.range());
    frame.buffers.pruningTo(
        rule.range(),
        () -> {
          Value meets =
              interval == null
                  ? Ir.call(
                      RangeBuffer.class, "meets", Pruner.preimage(frame, rule.range(), scale), x)
                  : Ir.call(
                      Domains.class,
                      "meetsScaled",
                      x,
                      scale,
                      frame.terms.of(Trees.arg(interval, 0)),
                      frame.terms.of(Trees.arg(interval, 1)));
          code.jumpIf(meets, false, frame.failure());
        });
  }
}
