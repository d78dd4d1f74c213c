package dev.indexical.compiler.internal.propagators;

import dev.indexical.IntSet;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.expressions.Windows;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Emits a shrinking set of indices as cells: a bit for each index, and before them its size. */
final class IndexSet {
  /** The cell of word 0. */
  private final Value words;

  IndexSet(Closure closure) {
    words = closure.code().field("indices", Jvm.INT);
  }

  private static Value wordNumber(Value index) {
    return Ir.binary(index, Value.Operator.SHIFT_RIGHT, Ir.ofInt(6));
  }

  private static Value firstIndex(Value word) {
    return Ir.binary(word, Value.Operator.SHIFT_LEFT, Ir.ofInt(6));
  }

  private static Value bit(Value index) {
    return Ir.binary(Ir.ofLong(1), Value.Operator.SHIFT_LEFT, index);
  }

  private static Value wordCount(Extent extent) {
    return wordNumber(Ir.plus(extent.end(), Ir.ofInt(63)));
  }

  static void eachWord(Code code, Extent extent, Consumer<Value> body) {
    code.count(wordNumber(extent.first()), wordCount(extent), body);
  }

  /** The bits of one word whose indices are in the extent. */
  static Value wordOf(Extent extent, Value word) {
    return Ir.call(
        IntSet.class,
        "windowOf",
        extent.first(),
        Ir.minus(extent.end(), Ir.ofInt(1)),
        firstIndex(word));
  }

  /** Emits {@code body} for the index of each of the bits. */
  static void each(Code code, Value word, Value members, Consumer<Value> body) {
    Windows.eachBit(code, members, bit -> body.accept(code.hold(Ir.plus(firstIndex(word), bit))));
  }

  /** Makes the cells; {@code body} gets each index of the extent, and what emits its adding. */
  void fill(Frame frame, Extent extent, BiConsumer<Value, Runnable> body) {
    Code code = frame.code;
    Value cells = Ir.plus(wordCount(extent), Ir.ofInt(1));
    code.set(words, Ir.plus(Subscriptions.inherited(frame, "newCells", cells), Ir.ofInt(1)));
    Value size = code.variable(Ir.ofInt(0));
    eachWord(
        code,
        extent,
        word -> {
          Value members = code.variable(Ir.ofLong(0));
          each(
              code,
              word,
              wordOf(extent, word),
              index ->
                  body.accept(
                      index,
                      () -> {
                        code.set(members, Ir.or(members, bit(index)));
                        code.increment(size, 1);
                      }));
          set(frame, word, members);
        });
    set(frame, Ir.ofInt(-1), size);
  }

  Value word(Frame frame, Value word) {
    return Subscriptions.inherited(frame, "cell", Ir.plus(words, word));
  }

  private void set(Frame frame, Value word, Value value) {
    frame.code.run(Subscriptions.inherited(frame, "setCell", Ir.plus(words, word), value));
  }

  Value size(Frame frame) {
    return Ir.toInt(word(frame, Ir.ofInt(-1)));
  }

  /** Removes an index, and gives whether it was there. */
  Value remove(Frame frame, Value index) {
    return removeAll(frame, wordNumber(index), bit(index));
  }

  /** Removes some bits of a word, and gives whether any was there. */
  Value removeAll(Frame frame, Value word, Value bits) {
    return frame.code.hold(Subscriptions.inherited(frame, "clearBits", words, word, bits));
  }
}
