package dev.indexical.minizinc.internal;

import dev.indexical.IntSet;
import java.util.Arrays;

/** Reads values, and knows what the names declared so far stand for. */
final class Expressions {
  private final Lexer lexer;
  private final Operands operands;

  /** An operand for each name. */
  private final IntList bindings = new IntList();

  private IntSet lastRange = IntSet.EMPTY;

  Expressions(Lexer lexer, Operands operands) {
    this.lexer = lexer;
    this.operands = operands;
  }

  int binding(int name) {
    return name < bindings.size() ? bindings.get(name) : Operands.NONE;
  }

  void bind(int name, int operand) {
    while (bindings.size() <= name) {
      bindings.add(Operands.NONE);
    }
    bindings.set(name, operand);
  }

  /** Any value, as an operand. */
  int read() {
    if (!lexer.accept(Token.OPEN_BRACKET)) {
      return unbracketed();
    }
    int array = operands.beginArray();
    while (!lexer.accept(Token.CLOSE_BRACKET)) {
      long place = lexer.place();
      int element = lexer.token() == Token.OPEN_BRACKET ? array : unbracketed();
      if (Operands.isArray(element)) {
        throw lexer.places.error(place, "an array cannot hold an array");
      }
      operands.append(array, element);
      lexer.expectCommaOr(Token.CLOSE_BRACKET);
    }
    return array;
  }

  private int unbracketed() {
    Token token = lexer.token();
    if (token == Token.NAME) {
      return reference();
    }
    if (token == Token.INTEGER || token == Token.FLOAT) {
      long value = lexer.expectInteger();
      return lexer.token() == Token.DOTS
          ? operands.object(rangeFrom(value))
          : operands.integer(value);
    }
    if (token == Token.OPEN_BRACE) {
      return operands.object(set());
    }
    int operand =
        switch (token) {
          case TRUE -> operands.integer(1);
          case FALSE -> operands.integer(0);
          case STRING -> operands.object(lexer.string());
          default -> throw lexer.expected("a value");
        };
    lexer.advance();
    return operand;
  }

  private int reference() {
    int name = lexer.name();
    int operand = binding(name);
    if (operand == Operands.NONE) {
      throw lexer.error(lexer.names.text(name) + " is not declared before this");
    }
    lexer.advance();
    if (!Operands.isArray(operand) || !lexer.accept(Token.OPEN_BRACKET)) {
      return operand;
    }
    long place = lexer.place();
    long index = lexer.expectInteger();
    int length = operands.length(operand);
    if (index < 1 || index > length) {
      String array = lexer.names.text(name);
      throw lexer.places.error(place, array + " has the indices 1.." + length + ", not " + index);
    }
    lexer.expect(Token.CLOSE_BRACKET);
    return operands.element(operand, (int) index - 1);
  }

  /** A range, or values in braces. */
  IntSet set() {
    if (!lexer.accept(Token.OPEN_BRACE)) {
      return rangeFrom(lexer.expectInteger());
    }
    long[] values = new long[16];
    int count = 0;
    while (!lexer.accept(Token.CLOSE_BRACE)) {
      values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
      values[count++] = lexer.expectInteger();
      lexer.expectCommaOr(Token.CLOSE_BRACE);
    }
    return IntSet.of(Arrays.copyOf(values, count));
  }

  /** Neighbouring variables mostly have the same domain, so they share it. */
  private IntSet rangeFrom(long min) {
    lexer.expect(Token.DOTS);
    long max = lexer.expectInteger();
    if (lastRange.min() != min || lastRange.max() != max) {
      lastRange = IntSet.range(min, max);
    }
    return lastRange;
  }
}
