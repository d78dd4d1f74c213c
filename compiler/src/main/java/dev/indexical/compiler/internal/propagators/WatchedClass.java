package dev.indexical.compiler.internal.propagators;

import dev.indexical.Advice;
import dev.indexical.Engine;
import dev.indexical.Model;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Aggregate;
import dev.indexical.compiler.internal.plan.Aggregates;
import dev.indexical.compiler.internal.plan.Watches;
import dev.indexical.internal.Elements;
import dev.indexical.lang.internal.tree.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Emits the variant that watches just enough undecided elements. A cursor in a cell marks the
 * elements that have never been watched; those before it are watched or decided for good, so moving
 * the watches costs one pass over the array on each path of the search. The elements of a second
 * count are numbered after those of the first. The cell also names the element watched before the
 * last, since the other watch of a clause is the likeliest to be true already.
 */
final class WatchedClass {
  private static final int MOST_WATCHES = 32;

  /** The tag that asks for one more watch. */
  private static final int NO_ELEMENT = -1;

  private final Watches watches;
  private final Aggregates aggregates;
  private final Closure closure;
  private final Value cursor;
  private final Value.Field needed;

  /**
   * Whether one element that stays undecided entails the rules, as a true literal does a clause.
   */
  private final Value.Field anchorable;

  WatchedClass(PropagatorClass parent, Watches watches) {
    this.watches = watches;
    this.aggregates = watches.aggregates();
    this.closure = parent.variant("Watched");
    this.cursor = closure.code().field("cursor", Jvm.INT);
    this.needed = closure.code().field("needed", Jvm.INT);
    this.anchorable = closure.code().field("anchorable", Jvm.BOOLEAN);
  }

  /** Emits the class, and code that returns an instance if few watches are enough. */
  void offer(Frame frame) {
    subscribe();
    advise();
    Code code = frame.code;
    Label unfit = new Label();
    Value sets =
        Ir.call(Engine.class, "eventSets", Ir.call(Model.class, "engine", code.parameter(0)));
    code.jumpIf(sets, Comparison.NE, Ir.of(Engine.EventSets.DYNAMIC), unfit);
    Value count = code.variable(Ir.ofInt(0));
    Value oneSuffices = code.variable(Ir.FALSE);
    frame.tolerating(
        unfit,
        () -> {
          List<Extent> extents = extents(frame, unfit);
          countWatches(frame, extents, count, unfit);
          Label not = new Label();
          jumpIfPossible(frame, extents, Ir.ofInt(1), watches.mayActOnOthers(), not);
          code.set(oneSuffices, Ir.TRUE);
          code.mark(not);
        });
    Value made = code.hold(closure.instance(frame));
    code.set(new Value.Field(made, needed.owner(), needed.name(), Jvm.INT), count);
    code.set(
        new Value.Field(made, anchorable.owner(), anchorable.name(), Jvm.BOOLEAN), oneSuffices);
    code.exit(made);
    code.mark(unfit);
  }

  private List<Extent> extents(Frame frame, Label unfit) {
    List<Extent> extents = new ArrayList<>();
    for (Aggregate aggregate : aggregates.all()) {
      Extent.check(frame, aggregate.over(), aggregates.arraysOf(aggregate), unfit);
      extents.add(Extent.of(frame, aggregate.over()));
    }
    return extents;
  }

  /** Finds the least number of undecided elements with which no guard can hold. */
  private void countWatches(Frame frame, List<Extent> extents, Value count, Label unfit) {
    Code code = frame.code;
    Value elements = extents.stream().map(Extent::count).reduce(Ir.ofInt(0), Ir::plus);
    Label more = code.here();
    code.increment(count, 1);
    code.jumpIf(count, Comparison.GT, Ir.ofInt(MOST_WATCHES), unfit);
    code.jumpIf(Ir.plus(count, count), Comparison.GT, elements, unfit);
    jumpIfPossible(frame, extents, count, watches.mayAct(), more);
  }

  /** Jumps if the condition holds for some way of sharing undecided elements among the counts. */
  private void jumpIfPossible(
      Frame frame, List<Extent> extents, Value count, Expr condition, Label target) {
    Code code = frame.code;
    code.count(
        extents.size() == 1 ? count : Ir.ofInt(0),
        Ir.plus(count, Ir.ofInt(1)),
        inFirst -> {
          for (int i = 0; i < extents.size(); i++) {
            Aggregate aggregate = aggregates.all().get(i);
            Value undecided = i == 0 ? inFirst : Ir.minus(count, inFirst);
            Value total =
                aggregate.falls() ? undecided : Ir.minus(extents.get(i).count(), undecided);
            frame.bind(aggregate.total(), Ir.toLong(code.hold(total)));
          }
          frame.conditions.jump(condition, true, target);
        });
  }

  private void subscribe() {
    Frame frame = closure.method("subscribe", "()V");
    Code code = frame.code;
    code.set(cursor, Subscriptions.inherited(frame, "newCells", Ir.ofInt(1)));
    code.count(
        Ir.ofInt(0),
        needed,
        unused -> code.run(Subscriptions.inherited(frame, "advise", Ir.ofInt(NO_ELEMENT))));
    code.exit();
  }

  /** Emits {@code body} with the index bound, if the element with that number is undecided. */
  private void ifUndecided(Frame frame, Value number, Consumer<Aggregate> body, Label beyond) {
    at(
        frame,
        number,
        count -> frame.conditions.when(count.undecided(), () -> body.accept(count)),
        beyond);
  }

  /** Emits {@code body} with the index bound to the element with that number, and its count. */
  private void at(Frame frame, Value number, Consumer<Aggregate> body, Label beyond) {
    Code code = frame.code;
    Label done = new Label();
    Value rest = code.variable(number);
    for (Aggregate count : aggregates.all()) {
      Extent extent = Extent.of(frame, count.over());

      code.when(
          rest,
          Comparison.LT,
          extent.count(),
          () -> {
            Value index = code.hold(Ir.plus(rest, extent.first()));
            frame.turnHolding(
                aggregates.index(), index, aggregates.arraysOf(count), () -> body.accept(count));
            code.jump(done);
          });
      code.set(rest, Ir.minus(rest, extent.count()));
    }
    code.jump(beyond);
    code.mark(done);
  }

  private void ifAnchors(Frame frame, Aggregate count, Runnable body) {
    frame.code.when(
        anchorable,
        Comparison.NE,
        Ir.FALSE,
        () -> frame.conditions.whenProvably(watches.anchors(count), body));
  }

  private void advise() {
    Frame frame = closure.method("advise", PropagatorClass.ADVISE);
    Code code = frame.code;
    Value tag = code.parameter(0);
    Value places = code.hold(Subscriptions.inherited(frame, "cell", cursor));
    Value before = code.hold(Ir.toInt(places));
    Value other = code.hold(Ir.call(Elements.class, "otherWatch", places, tag));
    Runnable entailed = () -> code.exit(Ir.of(Advice.DROP));
    Label search = new Label();
    code.jumpIf(tag, Comparison.EQ, Ir.ofInt(NO_ELEMENT), search);
    code.when(
        other,
        Comparison.NE,
        Ir.ofInt(NO_ELEMENT),
        () -> at(frame, other, count -> ifAnchors(frame, count, entailed), search));
    ifUndecided(frame, tag, count -> code.exit(Ir.of(Advice.IGNORE)), search);
    code.mark(search);
    Value number = code.variable(before);
    Label exhausted = new Label();
    Label top = code.here();
    ifUndecided(
        frame,
        number,
        count -> {
          ifAnchors(frame, count, entailed);
          Subscriptions.watch(
              frame, aggregates.elementReads(count.term()), aggregates.known(), number);
          code.run(
              Subscriptions.inherited(
                  frame,
                  "setCell",
                  cursor,
                  Ir.or(
                      Ir.binary(Ir.toLong(other), Value.Operator.SHIFT_LEFT, Ir.ofInt(32)),
                      Ir.plus(number, Ir.ofInt(1)))));
          code.exit(Ir.of(Advice.DROP));
        },
        exhausted);
    code.increment(number, 1);
    code.jump(top);
    code.mark(exhausted);
    code.exit(Ir.of(Advice.SCHEDULE_AND_DROP));
  }
}
