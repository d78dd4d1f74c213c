package dev.indexical.compiler.internal.propagators;

import dev.indexical.Constraint;
import dev.indexical.Scope;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.ClassCode;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An emitted class that takes some symbols' values in its constructor, and keeps them in fields.
 */
public final class Closure {
  /** More values than a method can take travel in an array. */
  private static final String PACK = "[" + Jvm.OBJECT;

  private final Unit unit;
  private final ClassCode code;
  private final List<Symbol> captures;
  private final Map<Symbol, Value> fields;
  private final boolean isPropagator;

  private Closure(
      Unit unit,
      ClassCode code,
      List<Symbol> captures,
      Map<Symbol, Value> fields,
      boolean isPropagator) {
    this.unit = unit;
    this.code = code;
    this.captures = captures;
    this.fields = fields;
    this.isPropagator = isPropagator;
  }

  /** A class that implements Constraint. */
  public static Closure constraint(Unit unit, String role, List<Symbol> captures, Span origin) {
    ClassCode code = unit.add(role, Jvm.OBJECT, List.of(Jvm.of(Constraint.class)), origin);
    Closure closure = new Closure(unit, code, captures, fieldsFor(code, captures), false);
    closure.constructor().code.exit();
    return closure;
  }

  /** A subclass of Propagator, whose constructor is still to be written. */
  public static Closure propagator(
      Unit unit, String role, Class<?> parent, List<Symbol> captures, Span origin) {
    ClassCode code = unit.add(role, Jvm.of(parent), List.of(), origin);
    unit.describe(code);
    return new Closure(unit, code, captures, fieldsFor(code, captures), true);
  }

  /** A subclass that inherits the fields. */
  Closure variant(String role) {
    ClassCode sub = unit.add(role, code.type(), List.of(), code.origin());
    Code constructor = sub.method("<init>", descriptor("", Jvm.VOID));
    callSuper(sub, constructor, constructor.parameters());
    constructor.exit();
    return new Closure(unit, sub, captures, fields, true);
  }

  private static Map<Symbol, Value> fieldsFor(ClassCode code, List<Symbol> captures) {
    Map<Symbol, Value> fields = new LinkedHashMap<>();
    for (Symbol symbol : captures) {
      fields.put(symbol, code.field(symbol.name(), Jvm.descriptor(symbol.type())));
    }
    return fields;
  }

  /** Starts the constructor, which the caller ends. */
  public Frame constructor(Value... superArgs) {
    Code constructor = code.method("<init>", descriptor("", Jvm.VOID));
    callSuper(code, constructor, List.of(superArgs));
    received(constructor, 0)
        .forEach(
            (symbol, value) -> constructor.set(Objects.requireNonNull(fields.get(symbol)), value));
    return frameFor(constructor);
  }

  private boolean isPacked() {
    return captures.size() > Jvm.MOST_PARAMETERS;
  }

  private String descriptor(String leading, String result) {
    String own =
        isPacked()
            ? "(" + PACK + ")" + result
            : Ir.descriptorFor(List.copyOf(fields.values()), result);
    return "(" + leading + own.substring(1);
  }

  /** The captured values, in a method that takes them from the given parameter on. */
  private Map<Symbol, Value> received(Code method, int first) {
    Map<Symbol, Value> values = new LinkedHashMap<>();
    for (int i = 0; i < captures.size(); i++) {
      Symbol symbol = captures.get(i);
      values.put(
          symbol,
          isPacked()
              ? Ir.unbox(
                  new Value.Element(method.parameter(first), Ir.ofInt(i)),
                  Jvm.descriptor(symbol.type()))
              : method.parameter(first + i));
    }
    return values;
  }

  private static void callSuper(ClassCode owner, Code constructor, List<Value> args) {
    List<Value> all = new ArrayList<>(args);
    all.add(0, constructor.self());
    constructor.run(
        new Value.Invoke(
            Value.Dispatch.SPECIAL,
            owner.parent(),
            "<init>",
            Ir.descriptorFor(args, Jvm.VOID),
            all));
  }

  public Frame method(String name, String descriptor) {
    return frameFor(code.method(name, descriptor));
  }

  /** A method that posts into the Scope which is its one parameter. */
  public Frame postingMethod(String name, String result) {
    Code method = code.method(name, "(" + Jvm.of(Scope.class) + ")" + result);
    Frame frame = unit.frame(method, fields, null, code.origin());
    frame.postInto(method.parameter(0));
    return frame;
  }

  private Frame frameFor(Code method) {
    return unit.frame(method, fields, isPropagator ? code : null, code.origin());
  }

  /** A static method whose parameters are those of the constructor, after the leading ones. */
  Frame staticMethod(String name, List<String> leading, String result) {
    Code method = code.staticMethod(name, descriptor(String.join("", leading), result));
    return unit.frame(method, received(method, leading.size()), null, code.origin());
  }

  public ClassCode code() {
    return code;
  }

  /** The constructor's arguments, from the captured values as they are in another frame. */
  public List<Value> arguments(Frame outer) {
    List<Value> values = new ArrayList<>();
    for (Symbol symbol : captures) {
      values.add(outer.valueOf(symbol));
    }
    return isPacked() ? List.of(outer.values.listed(PACK, values, Ir::box)) : values;
  }

  public Value instance(Frame outer) {
    return Ir.create(code.type(), arguments(outer));
  }
}
