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
import dev.indexical.lang.internal.tree.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Emits the variant that watches just enough undecided elements. A cursor in a cell marks the
 * elements that have never been watched; those before it are watched or decided for good, so moving
 * the watches costs one pass over the array on each path of the search. The elements of a second
 * count are numbered after those of the first.
 */
final class WatchedClass {
  private static final int MOST_WATCHES = 32;

  private final Watches watches;
  private final Aggregates aggregates;
  private final Closure closure;
  private final Value cursor;
  private final Value.Field needed;

  WatchedClass(PropagatorClass parent, Watches watches) {
    this.watches = watches;
    this.aggregates = watches.aggregates();
    this.closure = parent.variant("Watched");
    this.cursor = closure.code().field("cursor", Jvm.INT);
    this.needed = closure.code().field("needed", Jvm.INT);
  }

  /** Emits the class, and code that returns an instance if few watches are enough. */
  void offer(Frame frame) {
    subscribe();
    watchNext();
    advise();
    Code code = frame.code;
    Label unfit = new Label();
    Value sets =
        Ir.call(Engine.class, "eventSets", Ir.call(Model.class, "engine", code.parameter(0)));
    code.jumpIf(sets, Comparison.NE, Ir.of(Engine.EventSets.DYNAMIC), unfit);
    Value count = code.variable(Ir.ofInt(0));
    frame.tolerating(unfit, () -> countWatches(frame, count, unfit));
    Value made = code.hold(closure.instance(frame));
    code.set(new Value.Field(made, needed.owner(), needed.name(), Jvm.INT), count);
    code.exit(made);
    code.mark(unfit);
  }

  /** Finds the least number of undecided elements with which no guard can hold. */
  private void countWatches(Frame frame, Value count, Label unfit) {
    Code code = frame.code;
    List<Extent> extents = new ArrayList<>();
    Value elements = Ir.ofInt(0);
    for (Aggregate aggregate : aggregates.all()) {
      Extent.check(frame, aggregate.over(), aggregates.arraysOf(aggregate), unfit);
      extents.add(Extent.of(frame, aggregate.over()));
      elements = Ir.plus(elements, extents.get(extents.size() - 1).count());
    }
    Label more = code.here();
    code.increment(count, 1);
    code.jumpIf(count, Comparison.GT, Ir.ofInt(MOST_WATCHES), unfit);
    code.jumpIf(Ir.plus(count, count), Comparison.GT, elements, unfit);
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
          frame.conditions.jump(watches.mayAct(), true, more);
        });
  }

  private void subscribe() {
    Frame frame = closure.method("subscribe", "()V");
    Code code = frame.code;
    code.set(cursor, Subscriptions.inherited(frame, "newCells", Ir.ofInt(1)));
    code.count(
        Ir.ofInt(0), needed, unused -> code.run(Ir.callVirtual("watchNext", "()Z", code.self())));
    code.exit();
  }

  /** Emits {@code body} with the index bound, if the element with that number is undecided. */
  private void ifUndecided(Frame frame, Value number, Consumer<Aggregate> body, Label beyond) {
    Code code = frame.code;
    Label done = new Label();
    Value rest = code.variable(number);
    for (Aggregate count : aggregates.all()) {
      Extent extent = Extent.of(frame, count.over());
      Expr undecided = count.undecided();
      code.when(
          rest,
          Comparison.LT,
          extent.count(),
          () -> {
            Value index = Ir.toLong(code.hold(Ir.plus(rest, extent.first())));
            frame.turn(
                aggregates.index(),
                index,
                aggregates.arraysOf(count),
                () -> frame.conditions.when(undecided, () -> body.accept(count)));
            code.jump(done);
          });
      code.set(rest, Ir.minus(rest, extent.count()));
    }
    code.jump(beyond);
    code.mark(done);
  }

  private void watchNext() {
    Frame frame = closure.method("watchNext", "()Z");
    Code code = frame.code;
    Value before = code.hold(Ir.toInt(Subscriptions.inherited(frame, "cell", cursor)));
    Value number = code.variable(before);
    Label exhausted = new Label();
    Label top = code.here();
    ifUndecided(
        frame,
        number,
        count -> {
          Subscriptions.watch(
              frame, aggregates.elementReads(count.term()), aggregates.known(), number);
          code.run(Subscriptions.inherited(frame, "setCell", cursor, Ir.plus(number, Ir.ofInt(1))));
          code.exit(Ir.TRUE);
        },
        exhausted);
    code.increment(number, 1);
    code.jump(top);
    code.mark(exhausted);
    code.when(
        number,
        Comparison.NE,
        before,
        () -> code.run(Subscriptions.inherited(frame, "setCell", cursor, number)));
    code.exit(Ir.FALSE);
  }

  private void advise() {
    Frame frame = closure.method("advise", PropagatorClass.ADVISE);
    Code code = frame.code;
    Label decided = new Label();
    ifUndecided(frame, code.parameter(0), count -> code.exit(Ir.of(Advice.IGNORE)), decided);
    code.mark(decided);
    code.when(
        Ir.callVirtual("watchNext", "()Z", code.self()),
        Comparison.NE,
        Ir.FALSE,
        () -> code.exit(Ir.of(Advice.DROP)));
    code.exit(Ir.of(Advice.SCHEDULE_AND_DROP));
  }
}
