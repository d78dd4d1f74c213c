package dev.indexical.minizinc.internal;

import dev.indexical.lang.internal.source.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Reads constraints, checks their arguments, and keeps the calls that have to be posted. */
final class Constraints {
  private final Lexer lexer;
  private final FlatModel flat;
  private final Expressions expressions;
  private final Annotations annotations;
  private final Catalog catalog;
  private final Absorber absorber;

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
    absorber = new Absorber(flat, arguments);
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
    if (!absorber.absorb(callee)) {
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
}
