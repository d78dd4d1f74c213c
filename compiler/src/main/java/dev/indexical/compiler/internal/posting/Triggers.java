package dev.indexical.compiler.internal.posting;

import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Instruction;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.propagators.Chunks;
import dev.indexical.compiler.internal.propagators.Closure;
import dev.indexical.compiler.internal.propagators.Subscriptions;
import dev.indexical.compiler.internal.propagators.Unit;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Trigger;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;
import java.util.function.Consumer;

/** Emits the propagators that put off posting until a guard holds, or a value is known. */
final class Triggers {
  private Triggers() {}

  static void when(Unit unit, Frame outer, Stmt.When when, int rank) {
    once(
        unit,
        outer,
        when,
        RuleSet.onceReady(when.guard()),
        inner -> new Posting(unit, inner, rank).block(when.body()));
  }

  /** Arms a trigger that emits {@code fire}, for a statement, once the guard holds. */
  static void once(Unit unit, Frame outer, Stmt stmt, Expr guard, Consumer<Frame> fire) {
    Closure closure = emit(unit, Walk.free(List.of(stmt)), guard, stmt.span());
    fire(unit, closure, stmt, fire);
    arm(closure, outer);
  }

  /** Posts the body for each element that a growing set gains, and then waits for more. */
  static void growing(Unit unit, Frame outer, Stmt.Forall forall, int rank) {
    Generator generator = forall.generators().get(0);
    Symbol seen = Trees.binder("seen", Type.SET, forall.span());
    Symbol now = Trees.binder("now", Type.SET, forall.span());
    List<Symbol> captures = Walk.free(List.of(forall));
    captures.add(seen);
    Expr grew = Trees.not(Trees.test(Op.SUBSET, generator.over(), Trees.ref(seen)));
    Closure closure = emit(unit, captures, RuleSet.onceReady(grew), forall.span());
    Expr gained = Trees.set(Op.INTERSECTION, Trees.ref(now), Trees.complement(Trees.ref(seen)));
    Generator each = new Generator(generator.binder(), gained, generator.filter());
    fire(
        unit,
        closure,
        forall,
        frame -> {
          frame.bind(now, frame.code.hold(frame.values.of(generator.over())));
          Posting posting = new Posting(unit, frame, rank);
          posting.loop(
              new Stmt.Forall(List.of(each), forall.body(), forall.span()), posting::block);
          frame.bind(seen, frame.valueOf(now));
          arm(closure, frame);
        });
    outer.bind(seen, new Value.Field(null, Jvm.SET, "EMPTY", Jvm.SET));
    arm(closure, outer);
  }

  private static Closure emit(Unit unit, List<Symbol> captures, Expr guard, Span span) {
    Closure closure = Closure.propagator(unit, "Trigger", Trigger.class, captures, span);
    closure.constructor().code.exit();
    List<Access> reads = Reads.coarsened(Reads.of(guard, captures));
    Subscriptions.variablesMethod(closure, Reads.roots(reads));
    Frame subscribe = closure.method("subscribe", "()V");
    Subscriptions.watch(subscribe, reads, captures, null);
    subscribe.code.exit();
    Chunks.failingWith(
        closure.method("guard", "()I"),
        Ir.ofInt(Trigger.FAIL),
        frame -> {
          frame.conditions.when(guard, () -> frame.code.exit(Ir.ofInt(Trigger.FIRE)));
          frame.code.exit(Ir.ofInt(Trigger.WAIT));
        });
    return closure;
  }

  private static void fire(Unit unit, Closure closure, Stmt stmt, Consumer<Frame> body) {
    Frame frame = closure.postingMethod("fire", Jvm.VOID);
    frame.code.enter(new Instruction.Site(stmt.span(), true, null));
    Posting.method(unit, frame, List.of(), -1, () -> body.accept(frame), null);
  }

  private static void arm(Closure closure, Frame frame) {
    frame.code.run(Ir.call(Trigger.class, "arm", closure.instance(frame), frame.scope()));
  }
}
