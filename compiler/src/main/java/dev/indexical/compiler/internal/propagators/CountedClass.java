package dev.indexical.compiler.internal.propagators;

import dev.indexical.Advice;
import dev.indexical.Outcome;
import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Idempotence;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Aggregate;
import dev.indexical.compiler.internal.plan.Aggregates;
import dev.indexical.compiler.internal.plan.Counts;
import dev.indexical.compiler.internal.plan.Family;
import dev.indexical.compiler.internal.plan.Gate;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Emits the variant for counts. It keeps each count's undecided elements as a set, so an event
 * costs constant time, and a gate that opens visits only the elements that it may prune.
 */
final class CountedClass {
  /** A count of more elements than this starts late. */
  private static final int LONGEST_PROMPT = 64;

  // What the method of a gate returns.
  private static final int FAILED = -1;
  private static final int SAME_TOTALS = 0;
  private static final int NEW_TOTALS = 1;

  private final PropagatorClass parent;
  private final Family family;
  private final Counts counts;
  private final Aggregates aggregates;
  private final Closure closure;
  private final IdentityHashMap<Aggregate, IndexSet> sets = new IdentityHashMap<>();

  CountedClass(PropagatorClass parent, Family family, Counts counts) {
    this.parent = parent;
    this.family = family;
    this.counts = counts;
    this.aggregates = family.aggregates();
    this.closure = parent.variant("Counted");
    counts.all().forEach(count -> sets.put(count, new IndexSet(closure)));
  }

  Closure emit() {
    prefersLateStart();
    subscribe();
    advise();
    Chunks.failingWith(
        closure.method("propagate", PropagatorClass.OUTCOME),
        Ir.of(Outcome.FAILED),
        this::propagate);
    return closure;
  }

  private IndexSet undecided(Aggregate count) {
    return Objects.requireNonNull(sets.get(count));
  }

  private void at(Frame frame, Value index, Runnable body) {
    frame.turnHolding(aggregates.index(), index, aggregates.arrays(), body);
  }

  /** Elements that are decided by then are never watched. */
  private void prefersLateStart() {
    Frame frame = closure.method("prefersLateStart", "()Z");
    frame.code.when(
        Extent.of(frame, family.over()).count(),
        Comparison.LE,
        Ir.ofInt(LONGEST_PROMPT),
        () -> frame.code.exit(Ir.FALSE));
    frame.code.exit(Ir.TRUE);
  }

  private void subscribe() {
    Frame frame = closure.method("subscribe", "()V");
    Extent extent = Extent.of(frame, family.over());
    Subscriptions.watch(frame, family.scalarReads(), parent.plan().rules().captures(), null);
    for (Aggregate count : counts.all()) {
      undecided(count)
          .fill(
              frame,
              extent,
              (index, add) ->
                  at(frame, index, () -> frame.conditions.when(count.undecided(), add)));
    }
    frame.code.count(
        extent.first(), extent.end(), index -> at(frame, index, () -> watchElement(frame, index)));
    frame.code.exit();
  }

  private void watchElement(Frame frame, Value index) {
    Label settled = new Label();
    frame.conditions.whenProvably(family.settled(), () -> frame.code.jump(settled));
    Subscriptions.watch(frame, family.elementReads(), aggregates.known(), index);
    frame.code.mark(settled);
  }

  private void bindTotals(Frame frame) {
    for (Aggregate count : counts.all()) {
      Value size = undecided(count).size(frame);
      Value total = count.falls() ? size : Ir.minus(Extent.of(frame, family.over()).count(), size);
      frame.bind(count.total(), Ir.toLong(frame.code.hold(total)));
    }
  }

  private void advise() {
    Frame frame = closure.method("advise", PropagatorClass.ADVISE);
    Code code = frame.code;
    Value index = code.parameter(0);
    Label moved = new Label();
    Value any = code.variable(Ir.FALSE);
    at(
        frame,
        index,
        () -> {
          for (Aggregate count : counts.all()) {
            frame.conditions.when(
                Trees.not(count.undecided()),
                () -> code.set(any, Ir.or(any, undecided(count).remove(frame, index))));
          }
        });
    code.jumpIf(any, true, moved);
    code.exit(Ir.of(Advice.IGNORE));
    code.mark(moved);
    boolean over = counts.all().size() == 1 || counts.areOpposites();
    Label run = new Label();
    bindTotals(frame);
    frame.tolerating(run, () -> frame.conditions.jump(family.mayAct(), true, run));
    code.exit(Ir.of(over ? Advice.DROP : Advice.IGNORE));
    code.mark(run);
    code.exit(Ir.of(over ? Advice.SCHEDULE_AND_DROP : Advice.SCHEDULE));
  }

  private void propagate(Frame frame) {
    Code code = frame.code;
    bindTotals(frame);
    Value last = isLastRun(frame);
    RuleLowering.pruning(frame).block(family.scalars());
    for (int g = 0; g < family.gates().size(); g++) {
      Gate gate = family.gates().get(g);
      String name = "openGate" + g;
      Chunks.failingWith(closure.method(name, "()I"), Ir.ofInt(FAILED), inner -> open(inner, gate));
      frame.conditions.when(
          gate.forAny(),
          () -> {
            Value result = code.hold(Ir.callVirtual(name, "()I", code.self()));
            code.jumpIf(result, Comparison.EQ, Ir.ofInt(FAILED), frame.failure());
            code.when(
                result,
                Comparison.EQ,
                Ir.ofInt(NEW_TOTALS),
                () -> code.exit(Subscriptions.inherited(frame, "propagate")));
          });
    }
    code.when(last, Comparison.NE, Ir.FALSE, () -> code.exit(Ir.of(Outcome.SUBSUMED)));
    // Advice hears of the run's own changes too, and asks for another only if it would act.
    boolean settles = family.idempotence().worst() == Idempotence.Effect.NONE;
    parent.finish(frame, family.entailed(), Ir.of(!settles));
  }

  /** Whether nothing that the rules read can change any more. */
  private Value isLastRun(Frame frame) {
    if (!counts.areOpposites()) {
      return Ir.FALSE;
    }
    Expr fixed = Trees.truth(true, family.over().span());
    for (Access read : family.scalarReads()) {
      fixed = Trees.and(fixed, Trees.test(Op.FIXED, read.variable()));
    }
    Expr allFixed = fixed;
    Value last = frame.code.variable(Ir.FALSE);
    frame.code.when(
        Ir.plus(
            undecided(counts.all().get(0)).size(frame), undecided(counts.all().get(1)).size(frame)),
        Comparison.EQ,
        Extent.of(frame, family.over()).count(),
        () -> frame.conditions.whenProvably(allFixed, () -> frame.code.set(last, Ir.TRUE)));
    return last;
  }

  /** Runs a gate for the elements whose share opens it, 64 at a time. */
  private void open(Frame frame, Gate gate) {
    Code code = frame.code;
    bindTotals(frame);
    Aggregate decided = counts.decidedBy(gate);
    Value result = code.variable(Ir.ofInt(SAME_TOTALS));
    Value ifZero = allOrNone(frame, gate.ifZero());
    Value ifOne = gate.count() == null ? ifZero : allOrNone(frame, gate.ifOne());
    Extent extent = Extent.of(frame, family.over());
    IndexSet.eachWord(
        code,
        extent,
        word -> {
          Value ones = code.hold(sharesOfOne(frame, gate.count(), word));
          Value chosen =
              code.hold(
                  Ir.and(
                      Ir.or(Ir.and(ones, ifOne), Ir.and(Ir.complement(ones), ifZero)),
                      decided == null
                          ? IndexSet.wordOf(extent, word)
                          : undecided(decided).word(frame, word)));
          IndexSet.each(
              code, word, chosen, index -> at(frame, index, () -> run(frame, gate, ones, index)));
          if (decided != null) {
            code.when(
                undecided(decided).removeAll(frame, word, chosen),
                Comparison.NE,
                Ir.FALSE,
                () -> code.set(result, Ir.ofInt(NEW_TOTALS)));
          }
        });
    code.exit(result);
  }

  private static Value allOrNone(Frame frame, Expr condition) {
    Value word = frame.code.variable(Ir.ofLong(0));
    frame.conditions.when(condition, () -> frame.code.set(word, Ir.ofLong(-1)));
    return word;
  }

  private Value sharesOfOne(Frame frame, @Nullable Aggregate count, Value word) {
    if (count == null) {
      return Ir.ofLong(0);
    }
    Value bits = undecided(count).word(frame, word);
    return count.falls() ? bits : Ir.complement(bits);
  }

  private static void run(Frame frame, Gate gate, Value ones, Value index) {
    RuleLowering rules = RuleLowering.pruning(frame);
    if (gate.isExact()) {
      rules.block(gate.stmt().body());
      return;
    }
    if (gate.count() != null) {
      Value share = Ir.and(Ir.binary(ones, Value.Operator.SHIFT_RIGHT, index), Ir.ofLong(1));
      frame.bind(gate.count().own(), frame.code.hold(share));
    }
    rules.statement(gate.stmt());
  }
}
