package dev.indexical.minizinc.internal;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.lang.internal.source.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Reads constraints. Those that only equate variables or narrow a domain leave nothing to post. */
final class Constraints {
  private final Lexer lexer;
  private final FlatModel flat;
  private final Expressions expressions;
  private final Annotations annotations;
  private final Catalog catalog;

  /** The registered callee of each name that has been called, and of its reified form. */
  private final Map<Integer, Integer> callees = new HashMap<>();

  private final IntList arguments = new IntList();
  private long[] argumentPlaces = new long[8];

  Constraints(
      Lexer lexer,
      FlatModel flat,
      Expressions expressions,
      Annotations annotations,
      Catalog catalog) {
    this.lexer = lexer;
    this.flat = flat;
    this.expressions = expressions;
    this.annotations = annotations;
    this.catalog = catalog;
  }

  /** Reads one constraint, from after its keyword up to its semicolon. */
  void read() {
    long place = lexer.place();
    int number = resolve(lexer.expectName(), place);
    readArguments();
    Callee callee = flat.calls.registered(number);
    if (arguments.size() > callee.arity() && isGate(callee)) {
      callee = flat.calls.registered(++number);
    }
    check(callee, place);
    Consistency consistency = annotations.consistency();
    if (!absorb(callee)) {
      flat.calls.add(number, consistency, place, arguments);
    }
  }

  /** The number of a callee. If it is a gate, its reified form has the next. */
  private int resolve(int name, long place) {
    Integer known = callees.get(name);
    if (known != null) {
      return known;
    }
    String text = lexer.names.text(name);
    Callee callee = catalog.find(text);
    if (callee == null) {
      throw catalog.unknown(text, lexer.places, place);
    }
    if (callee.form() != Callee.Form.HOLDS
        && callee.predicate() instanceof Extension extension
        && !extension.isReifiable()) {
      throw lexer.places.error(place, text + " cannot be reified, since it declares variables");
    }
    int number = flat.calls.register(callee);
    if (isGate(callee)) {
      flat.calls.register(new Callee(text, callee.predicate(), Callee.Form.REIFIED));
    }
    callees.put(name, number);
    return number;
  }

  private static boolean isGate(Callee callee) {
    return callee.form() == Callee.Form.HOLDS
        && callee.predicate() instanceof Builtin builtin
        && builtin.isGate();
  }

  private void readArguments() {
    arguments.truncate(0);
    lexer.expect(Token.OPEN_PARENTHESIS);
    while (!lexer.accept(Token.CLOSE_PARENTHESIS)) {
      if (arguments.size() == argumentPlaces.length) {
        argumentPlaces = Arrays.copyOf(argumentPlaces, 2 * argumentPlaces.length);
      }
      argumentPlaces[arguments.size()] = lexer.place();
      arguments.add(expressions.read());
      lexer.expectCommaOr(Token.CLOSE_PARENTHESIS);
    }
  }

  private void check(Callee callee, long place) {
    if (arguments.size() != callee.arity()) {
      String wanted = Wording.counted(callee.arity(), "argument");
      throw lexer.places.error(
          place, callee.name() + " takes " + wanted + ", not " + arguments.size());
    }
    for (int i = 0; i < arguments.size(); i++) {
      Kind kind = callee.parameter(i);
      if (!flat.accepts(kind, arguments.get(i))) {
        throw lexer.places.error(
            argumentPlaces[i],
            "argument " + (i + 1) + " of " + callee.name() + " must be " + kind.description);
      }
    }
  }

  /** Builds the constraint into the variables, if it is of a kind that allows this. */
  private boolean absorb(Callee callee) {
    Operands operands = flat.operands;
    if (!(callee.predicate() instanceof Builtin builtin)) {
      return false;
    }
    if (callee.form() != Callee.Form.HOLDS && !is(arguments.get(arguments.size() - 1), 1)) {
      return callee.form() == Callee.Form.REIFIED && absorbTest(builtin);
    }
    int first = arguments.get(0);
    switch (builtin) {
      case INT_EQ, BOOL_EQ, BOOL2INT -> {
        if (isWide(first) || isWide(arguments.get(1))) {
          return false;
        }
        flat.variables.equate(first, arguments.get(1), operands);
      }
      case INT_LIN_EQ -> {
        int terms = arguments.get(1);
        if (!isDifference(first, terms) || !is(arguments.get(2), 0)) {
          return false;
        }
        flat.variables.equate(operands.element(terms, 0), operands.element(terms, 1), operands);
      }
      case SET_IN -> {
        IntSet values = operands.setOf(arguments.get(1));
        if (Variables.isTooWide(values)) {
          return false;
        }
        flat.variables.restrict(first, values, operands);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The truth of {@code x = 1} or {@code x != 0} is x itself, if that is 0 or 1. */
  private boolean absorbTest(Builtin builtin) {
    boolean equal = builtin == Builtin.INT_EQ || builtin == Builtin.BOOL_EQ;
    if ((!equal && builtin != Builtin.INT_NE)
        || !is(arguments.get(1), equal ? 1 : 0)
        || !flat.accepts(Kind.BOOL_VAR, arguments.get(0))) {
      return false;
    }
    flat.variables.equate(arguments.get(0), arguments.get(2), flat.operands);
    return true;
  }

  private boolean isDifference(int weights, int terms) {
    Operands operands = flat.operands;
    if (operands.length(weights) != 2 || operands.length(terms) != 2) {
      return false;
    }
    long weight = operands.integerOf(operands.element(weights, 0));
    return weight != 0
        && is(operands.element(weights, 1), -weight)
        && Operands.isVariable(operands.element(terms, 0))
        && Operands.isVariable(operands.element(terms, 1));
  }

  private boolean is(int operand, long value) {
    return flat.operands.isInteger(operand) && flat.operands.integerOf(operand) == value;
  }

  private boolean isWide(int operand) {
    return flat.operands.isInteger(operand)
        && Math.abs(flat.operands.integerOf(operand)) > IntVar.MAX_VALUE;
  }
}
