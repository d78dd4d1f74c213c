package dev.indexical.compiler.internal.propagators;

import dev.indexical.IntVar;
import dev.indexical.Priority;
import dev.indexical.Propagator;
import dev.indexical.Truth;
import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Entailment;
import dev.indexical.compiler.internal.analysis.Leaf;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.expressions.SetTests;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Plan;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Variables;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.List;

/** Derives what reification needs from a propagator's rules: its truth, and what may decide it. */
public final class TruthMethods {
  private static final String TRUTH = "()" + Jvm.of(Truth.class);

  /** A larger derived test of entailment would not fit a method. */
  private static final int LARGEST_DERIVED = 600;

  private final Closure closure;
  private final RuleSet rules;
  private final List<Stmt> tests;
  private final Expr derived;

  TruthMethods(Closure closure, Plan plan) {
    this.closure = closure;
    this.rules = plan.rules();
    this.tests = plan.family() == null ? rules.all() : plan.family().asTests();
    boolean derives = Trees.isFalse(rules.entailed()) && Walk.size(tests) < LARGEST_DERIVED;
    this.derived =
        derives ? Entailment.inert(tests, rules.span()) : Trees.truth(false, rules.span());
  }

  /** Emits a propagator that is never run, whose truth says whether a condition holds. */
  public static Value witness(Unit unit, Expr condition, Frame outer) {
    List<Symbol> captures = List.copyOf(Walk.free(condition));
    Closure closure =
        Closure.propagator(unit, "Test", Propagator.class, captures, condition.span());
    closure.constructor(Ir.of(Priority.UNARY_HIGH)).code.exit();
    List<Access> reads = Reads.coarsened(Reads.of(condition, captures));
    Subscriptions.variablesMethod(closure, Reads.roots(reads));
    Frame subscribe = closure.method("subscribeToTruth", "()V");
    Subscriptions.watch(subscribe, reads, captures, null);
    subscribe.code.exit();
    Frame frame = closure.method("truth", TRUTH);
    frame.conditions.whenProvably(condition, () -> frame.code.exit(Ir.of(Truth.TRUE)));
    frame.code.exit(Ir.of(Truth.UNKNOWN));
    return closure.instance(outer);
  }

  void emit() {
    Chunks.failingWith(closure.method("truth", TRUTH), Ir.of(Truth.FALSE), this::truth);
    subscribeToTruth();
  }

  private void truth(Frame frame) {
    Code code = frame.code;
    Runnable holds = () -> code.exit(Ir.of(Truth.TRUE));
    frame.conditions.whenProvably(rules.entailed(), holds);
    RuleLowering.testing(frame).sharing(tests);
    code.at(rules.span());
    frame.conditions.whenProvably(derived, holds);
    Label open = new Label();
    for (Expr root : rules.roots()) {
      Subscriptions.withRoot(
          frame,
          root,
          value ->
              code.jumpIf(
                  root.type().isArray()
                      ? Ir.call(Variables.class, "allFixed", value)
                      : Ir.call(IntVar.class, "isFixed", value),
                  false,
                  open));
    }
    holds.run();
    code.mark(open);
    code.exit(Ir.of(Truth.UNKNOWN));
  }

  /** Bounds decide most tests; holes matter where they are read, or where a range has two ends. */
  private void subscribeToTruth() {
    List<Access> reads = Reads.of(tests, rules.captures());
    reads.addAll(Reads.of(rules.entailed(), rules.captures()));
    reads.addAll(Reads.of(derived, rules.captures()));
    // What is derived from one constant rule is exact, so it need not wait for variables to be
    // fixed.
    boolean exact =
        rules.repeated().isEmpty() && tests.size() == 1 && tests.get(0) instanceof Stmt.Rule;
    if (!exact || Trees.isFalse(derived)) {
      rules.roots().forEach(root -> reads.add(Access.of(root, Access.FIX, null)));
    }
    for (Leaf leaf : Leaf.of(tests)) {
      if (leaf.stmt() instanceof Stmt.Rule rule) {
        int events = failsOnBounds(rule.range()) ? Access.LBC | Access.UBC : Access.DMC;
        Access.OneValue only =
            Trees.isNumber(rule.scale(), 1) ? Reads.within(Trees.complement(rule.range())) : null;
        Reads.rootsOf(rule.variable(), rules.captures())
            .forEach(root -> reads.add(Access.of(root, events, only)));
      }
    }
    Frame frame = closure.method("subscribeToTruth", "()V");
    Subscriptions.watch(frame, Reads.coarsened(reads), rules.captures(), null);
    frame.code.exit();
  }

  private static boolean failsOnBounds(Expr range) {
    return Trees.is(range, Op.COMPLEMENT)
        ? SetTests.asInterval(Trees.arg(range, 0)) != null
        : Traits.isHalfLine(range);
  }
}
