package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.internal.Elements;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Emits a set of indices that shrinks during search. They stand in an array with the live ones
 * first; one retires by a swap, and backtracking only restores their number, which is in a cell.
 * Where places do not matter, copies of the arrays are reordered instead, which saves a load.
 */
final class LiveElements {
  private final Value cell;

  /** What a swap reorders: the indices, or the copies. */
  private final List<Value> columns = new ArrayList<>();

  private final List<Symbol> copied;

  LiveElements(Closure closure) {
    this(closure, List.of());
  }

  LiveElements(Closure closure, List<Symbol> copied) {
    this.copied = copied;
    if (copied.isEmpty()) {
      columns.add(closure.code().field("order", "[I"));
    }
    copied.forEach(
        array ->
            columns.add(
                closure.code().field(array.name() + "Reordered", Jvm.descriptor(array.type()))));
    cell = closure.code().field("live", Jvm.INT);
  }

  void reset(Frame frame, Extent extent) {
    for (int i = 0; i < columns.size(); i++) {
      Value column = columns.get(i);
      Value made =
          copied.isEmpty()
              ? Ir.call(Elements.class, "order", column, extent.first(), extent.count())
              : new Value.Convert(
                  Ir.call(
                      Elements.class, "copy", column, frame.valueOf(copied.get(i)), extent.count()),
                  column.type());
      frame.code.set(column, made);
    }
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
    List<Value> held = columns.stream().map(code::hold).toList();
    List<Value> originals = copied.stream().map(frame::valueOf).toList();
    Value place = code.variable(Ir.minus(live, Ir.ofInt(1)));
    Label done = new Label();
    Label top = code.here();
    code.jumpIf(place, Comparison.LT, Ir.ofInt(0), done);
    Value index = copied.isEmpty() ? code.hold(new Value.Element(held.get(0), place)) : place;
    bindCopied(frame, held);
    body.accept(
        index,
        () -> {
          code.increment(live, -1);
          held.forEach(column -> swap(code, column, place, live));
        });
    bindCopied(frame, originals);
    code.increment(place, -1);
    code.jump(top);
    code.mark(done);
  }

  private void bindCopied(Frame frame, List<Value> arrays) {
    for (int i = 0; i < copied.size(); i++) {
      frame.bind(copied.get(i), arrays.get(i));
    }
  }

  private static void swap(Code code, Value array, Value one, Value other) {
    Value first = code.variable(new Value.Element(array, one));
    code.set(new Value.Element(array, one), new Value.Element(array, other));
    code.set(new Value.Element(array, other), first);
  }

  /** For a set of indices, without copies. */
  void eachRetired(Frame frame, Value live, Consumer<Value> body) {
    Value order = columns.get(0);
    frame.code.count(
        live,
        new Value.Length(order),
        place -> body.accept(frame.code.hold(new Value.Element(order, place))));
  }
}
