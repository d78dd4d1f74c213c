package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.internal.Elements;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Emits a set of indices that shrinks during search. They stand in an array with the live ones
 * first; one retires by a swap, and backtracking only restores their number, which is in a cell.
 */
final class LiveElements {
  private final Value order;
  private final Value cell;

  LiveElements(Closure closure) {
    order = closure.code().field("order", "[I");
    cell = closure.code().field("live", Jvm.INT);
  }

  void reset(Frame frame, Extent extent) {
    frame.code.set(order, Ir.call(Elements.class, "order", order, extent.first(), extent.count()));
    frame.code.set(cell, Subscriptions.inherited(frame, "newCells", Ir.ofInt(1)));
    frame.code.run(Subscriptions.inherited(frame, "setCell", cell, extent.count()));
  }

  /** A local that holds the number of live elements. */
  Value load(Frame frame) {
    return frame.code.variable(Ir.toInt(Subscriptions.inherited(frame, "cell", cell)));
  }

  void save(Frame frame, Value live) {
    frame.code.when(
        Subscriptions.inherited(frame, "cell", cell),
        Comparison.NE,
        live,
        () -> frame.code.run(Subscriptions.inherited(frame, "setCell", cell, live)));
  }

  /** Emits {@code body} for each live index; it also gets what emits the retiring of that one. */
  void each(Frame frame, Value live, BiConsumer<Value, Runnable> body) {
    Code code = frame.code;
    Value indices = code.hold(order);
    Value place = code.variable(Ir.minus(live, Ir.ofInt(1)));
    Label done = new Label();
    Label top = code.here();
    code.jumpIf(place, Comparison.LT, Ir.ofInt(0), done);
    Value index = code.hold(new Value.Element(indices, place));
    body.accept(
        index,
        () -> {
          code.increment(live, -1);
          code.set(new Value.Element(indices, place), new Value.Element(indices, live));
          code.set(new Value.Element(indices, live), index);
        });
    code.increment(place, -1);
    code.jump(top);
    code.mark(done);
  }

  void eachRetired(Frame frame, Value live, Consumer<Value> body) {
    frame.code.count(
        live,
        new Value.Length(order),
        place -> body.accept(frame.code.hold(new Value.Element(order, place))));
  }
}
