package dev.indexical.compiler.internal.propagators;

import dev.indexical.Advice;
import dev.indexical.Model;
import dev.indexical.Outcome;
import dev.indexical.Propagator;
import dev.indexical.Scope;
import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Idempotence;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Family;
import dev.indexical.compiler.internal.plan.Plan;
import dev.indexical.compiler.internal.plan.Watches;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.internal.Variables;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Emits the propagator of a plan. Its class runs any arguments; subclasses that suit some of them
 * better are chosen when posting.
 */
public final class PropagatorClass {
  static final String OUTCOME = "()" + Jvm.of(Outcome.class);
  static final String ADVISE = "(I)" + Jvm.of(Advice.class);

  private final Plan plan;
  private final RuleSet rules;
  private final Closure closure;

  /** The fields that number the cells in which scans keep their progress. */
  private final List<Value> cursors = new ArrayList<>();

  private @Nullable Value aliased;

  private PropagatorClass(Unit unit, Plan plan) {
    this.plan = plan;
    this.rules = plan.rules();
    this.closure =
        Closure.propagator(unit, "Rules", Propagator.class, rules.captures(), rules.span());
  }

  /** Emits the classes for the rules, and code in {@code outer} that posts them. */
  public static void post(Unit unit, RuleSet rules, Frame outer) {
    PropagatorClass emitted = new PropagatorClass(unit, Plan.of(rules));
    emitted.emit(unit.isReifiable());
    outer.code.run(Ir.call(Scope.class, "post", outer.scope(), emitted.choice(outer)));
  }

  Plan plan() {
    return plan;
  }

  private void emit(boolean reifiable) {
    constructor();
    Subscriptions.variablesMethod(closure, rules.roots());
    if (plan.isAlwaysIdempotent() && aliased != null) {
      Frame frame = closure.method("isAlwaysIdempotent", "()Z");
      frame.code.exit(Ir.binary(aliased, Value.Operator.XOR, Ir.TRUE));
    }
    if (!plan.reflexes().isEmpty()) {
      new ReflexMethods(closure, plan).emit();
      start(closure, true);
    } else {
      subscribe();
      propagate();
      start(closure, false);
    }
    if (reifiable) {
      new TruthMethods(closure, plan).emit();
    }
  }

  private void constructor() {
    Frame frame = closure.constructor(Ir.of(plan.priority()));
    boolean reportsFixpoints =
        plan.family() != null
            || plan.idempotence().worst() == Idempotence.Effect.NONE
            || plan.idempotence().canReportFixpoint(rules.repeated());
    if (reportsFixpoints
        && !rules.isHuge()
        && plan.reflexes().isEmpty()
        && !rules.repeated().isEmpty()) {
      Value flag = closure.code().field("aliased", Jvm.BOOLEAN);
      aliased = flag;
      List<Expr> roots = rules.roots();
      if (roots.size() <= 4
          && roots.stream().allMatch(root -> root instanceof Expr.Ref && !root.type().isArray())) {
        for (int i = 0; i < roots.size(); i++) {
          for (Expr other : roots.subList(0, i)) {
            frame.code.when(
                frame.values.of(roots.get(i)),
                Comparison.EQ,
                frame.values.of(other),
                () -> frame.code.set(flag, Ir.TRUE));
          }
        }
      } else {
        frame.code.set(
            flag, Ir.call(Variables.class, "repeat", Subscriptions.inherited(frame, "variables")));
      }
    }
    frame.code.exit();
  }

  /** A propagator without state runs before it subscribes, since it may then not need to. */
  void start(Closure owner, boolean subscribesFirst) {
    Chunks.failingWith(
        owner.method("start", OUTCOME),
        Ir.of(Outcome.FAILED),
        frame -> {
          Code code = frame.code;
          RuleLowering.pruning(frame).sharing(rules.once());
          cursors.forEach(
              cursor -> code.set(cursor, Subscriptions.inherited(frame, "newCells", Ir.ofInt(1))));
          Value subscribe = Subscriptions.inherited(frame, "subscribe");
          Value propagate = Subscriptions.inherited(frame, "propagate");
          if (rules.repeated().isEmpty()) {
            code.exit(Ir.of(Outcome.SUBSUMED));
          } else if (subscribesFirst) {
            code.run(subscribe);
            code.exit(propagate);
          } else {
            Value outcome = code.hold(propagate);
            code.jumpIf(outcome, Comparison.EQ, Ir.of(Outcome.FAILED), frame.failure());
            code.when(outcome, Comparison.EQ, Ir.of(Outcome.SUBSUMED), () -> code.exit(outcome));
            code.run(subscribe);
            code.when(outcome, Comparison.EQ, Ir.of(Outcome.FIXPOINT), () -> code.exit(outcome));
            // A variable that the first run fixed is not watched, and so would not wake it.
            code.exit(propagate);
          }
        });
  }

  private void subscribe() {
    Frame frame = closure.method("subscribe", "()V");
    List<Access> reads = rules.reads();
    Expr guide = null;
    for (Expr root : Reads.roots(reads)) {
      Expr found = Plan.guideOf(root, reads);
      if (found != null && (guide == null || Shapes.same(guide, found))) {
        guide = found;
        Subscriptions.watchWhileIdle(frame, root, reads, rules.captures(), place -> place);
        reads.removeIf(read -> Shapes.same(read.root(), root));
      }
    }
    Subscriptions.watch(frame, reads, rules.captures(), null);

    frame.code.exit();
    if (guide != null) {
      adviseByGuide(guide);
    }
  }

  /** An element whose index has left the guide's domain is never read again. */
  private void adviseByGuide(Expr guide) {
    Frame frame = closure.method("advise", ADVISE);
    Symbol index = Trees.binder("element", Type.INT, guide.span());
    frame.bind(index, Ir.toLong(frame.code.parameter(0)));
    Expr value = Trees.plus(Trees.ref(index), Trees.arg(guide, 1));
    frame.conditions.when(
        Trees.test(Op.MEMBER, value, Trees.set(Op.DOM, Trees.arg(guide, 0))),
        () -> frame.code.exit(Ir.of(Advice.SCHEDULE)));
    frame.code.exit(Ir.of(Advice.DROP));
  }

  private void propagate() {
    Idempotence idempotence = plan.idempotence();
    boolean settles = idempotence.worst() == Idempotence.Effect.NONE;
    boolean tracks = !settles && idempotence.canReportFixpoint(rules.repeated());
    Chunks.failingWith(
        closure.method("propagate", OUTCOME),
        Ir.of(Outcome.FAILED),
        frame -> {
          Value unfinished = tracks ? frame.code.variable(Ir.FALSE) : Ir.of(!settles);
          RuleLowering lowering = RuleLowering.pruning(frame);
          frame.keepProgress(this::newCursor);
          (tracks ? lowering.reporting(idempotence, unfinished) : lowering)
              .sharing(rules.repeated());
          finish(frame, plan.subsumed(), unfinished);
        });
  }

  private Value newCursor() {
    Value cursor = closure.code().field("cursor", Jvm.INT);
    cursors.add(cursor);
    return cursor;
  }

  /** Ends a run that has not failed. */
  void finish(Frame frame, Expr subsumed, Value unfinished) {
    frame.share(Frame.Sharing.NONE);
    frame.code.at(subsumed.span());
    frame.conditions.whenProvably(subsumed, () -> frame.code.exit(Ir.of(Outcome.SUBSUMED)));
    if (aliased != null) {
      frame.code.when(
          Ir.or(unfinished, aliased),
          Comparison.EQ,
          Ir.FALSE,
          () -> frame.code.exit(Ir.of(Outcome.FIXPOINT)));
    }
    frame.code.exit(Ir.of(Outcome.UNFINISHED));
  }

  Closure variant(String role) {
    Closure variant = closure.variant(role);
    start(variant, true);
    return variant;
  }

  /** The propagator that suits the arguments best. */
  private Value choice(Frame outer) {
    Family family = plan.family();
    Watches watches = plan.watches();
    if (family == null && watches == null) {
      return closure.instance(outer);
    }
    Frame frame =
        closure.staticMethod("choose", List.of(Jvm.of(Model.class)), Jvm.of(Propagator.class));
    if (watches != null) {
      new WatchedClass(this, watches).offer(frame);
    }
    if (family != null) {
      FamilyClasses.offer(this, family, frame);
    }
    frame.code.exit(closure.instance(frame));
    List<Value> args = new ArrayList<>(closure.arguments(outer));
    args.add(0, outer.model());
    return new Value.Invoke(
        Value.Dispatch.STATIC, closure.code().type(), "choose", frame.code.descriptor(), args);
  }
}
