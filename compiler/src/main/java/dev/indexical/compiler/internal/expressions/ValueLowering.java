package dev.indexical.compiler.internal.expressions;

import dev.indexical.IntSet;
import dev.indexical.Model;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.RangeBuffer;
import dev.indexical.internal.Values;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lowers expressions of any type to the Java values that stand for them, arrays included. */
public final class ValueLowering {
  private final Frame frame;
  private final Code code;

  ValueLowering(Frame frame) {
    this.frame = frame;
    this.code = frame.code;
  }

  public Value of(Expr expr) {
    return as(Jvm.descriptor(expr.type()), expr);
  }

  public Value variable(Expr expr) {
    return as(Jvm.VAR, expr);
  }

  /** The expression as a value of a Java type: its own, or one that it converts to. */
  public Value as(String type, Expr expr) {
    if (type.endsWith(Jvm.VAR) && !Traits.needsNoHiddenVariable(expr)) {
      return frame.relations.variables(as(RelationLowering.termType(expr.type().rank()), expr));
    }
    if (expr.type().isArray()) {
      return array(type, expr);
    }
    if (type.equals(RelationLowering.TERM)) {
      return frame.relations.term(expr);
    }
    if (type.equals(Jvm.VAR) && !Traits.overVariables(expr)) {
      return Ir.call(Model.class, "constant", frame.model(), frame.terms.finite(expr));
    }
    return switch (expr.type().base()) {
      case INT -> frame.terms.of(expr);
      case BOOL, RELATION -> frame.conditions.of(expr);
      case SET -> set(expr);
      case STRING -> expr instanceof Expr.Text text ? Ir.of(text.value()) : picked(expr);
      case VAR -> frame.relations.variables(picked(expr));
    };
  }

  /** As {@link #as}, for a value that is stored or passed on, and so may not be infinite. */
  private Value stored(String type, Expr expr) {
    return type.equals(Jvm.LONG) ? frame.terms.finite(expr) : as(type, expr);
  }

  /** A name, an element, a choice or the result of Java code. */
  Value picked(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return frame.valueOf(ref.symbol());
    }
    if (expr instanceof Expr.JavaCall call) {
      ExternFunction function = call.function();
      String descriptor = frame.javaDescriptors.apply(function);
      List<Value> args = narrowed(arguments(function.parameters(), call.args()), descriptor);
      Value result =
          new Value.Invoke(
              Value.Dispatch.STATIC,
              Jvm.named(function.javaClass()),
              function.javaMethod(),
              descriptor,
              args);
      return code.hold(converted(result, Jvm.descriptor(function.result())));
    }
    if (Trees.is(expr, Op.IF)) {
      String type = Jvm.descriptor(expr.type());
      return frame.choice(type, expr, branch -> as(type, branch));
    }
    return element(anyArray(Trees.arg(expr, 0)), expr);
  }

  private Value element(Value whole, Expr indexing) {
    Expr index = Trees.arg(indexing, 1);
    if (frame.isIndexOf(index, Trees.arg(indexing, 0))) {
      Value held = frame.heldElement(index, Trees.arg(indexing, 0));
      return held != null ? held : new Value.Element(whole, Ir.toInt(frame.terms.of(index)));
    }
    Value array = code.hold(whole);
    Label escape = frame.escapeFor(index);
    if (escape == null) {
      return new Value.Element(
          array, Ir.call(Values.class, "index", frame.terms.of(index), new Value.Length(array)));
    }
    Value place = frame.terms.held(index);
    code.jumpIf(place, Comparison.LT, Ir.ofInt(0), escape);
    code.jumpIf(place, Comparison.GE, new Value.Length(array), escape);
    return new Value.Element(array, Ir.toInt(place));
  }

  /** The arguments, converted to the types of a Java method or constructor. */
  public static List<Value> narrowed(List<Value> args, String descriptor) {
    List<String> types = Jvm.parameterTypes(descriptor);
    List<Value> converted = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      converted.add(converted(args.get(i), types.get(i)));
    }
    return converted;
  }

  private static Value converted(Value value, String type) {
    if (value.type().equals(type) || type.equals(Jvm.LONG)) {
      return Ir.as(type, value);
    }
    if (type.equals(Jvm.INT)) {
      return Ir.call(Values.class, "narrow", value);
    }
    return new Value.Convert(
        Ir.call(Values.class, type.endsWith(Jvm.INT) ? "narrowAll" : "widenAll", value), type);
  }

  /** An instance of the class of a called constraint. */
  public Value constraint(Expr.Call call) {
    return Ir.create(
        Jvm.named(call.callee().className()), arguments(call.callee().parameters(), call.args()));
  }

  /** Makes hidden variables last, so that a call among the arguments does not claim them. */
  private List<Value> arguments(List<Signature.Parameter> parameters, List<Expr> args) {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      Type wanted = parameters.get(i).type();
      // The library holds a call back while a hidden variable in it, even an older one, is too
      // wide.
      boolean hidden =
          wanted.base() == Type.Base.VAR
              && (!Traits.needsNoHiddenVariable(args.get(i))
                  || Walk.any(args.get(i), Traits::namesHiddenVariables));
      values.add(
          code.hold(
              stored(
                  hidden ? RelationLowering.termType(wanted.rank()) : Jvm.descriptor(wanted),
                  args.get(i))));
    }
    values.replaceAll(frame.relations::variables);
    return values;
  }

  private Value set(Expr set) {
    if (Traits.isPlain(set) || set instanceof Expr.JavaCall || Trees.is(set, Op.INDEX)) {
      return picked(set);
    }
    Expr interval = SetTests.asInterval(set);
    if (interval != null) {
      return Ir.call(
          IntSet.class,
          "range",
          frame.terms.of(Trees.arg(interval, 0)),
          frame.terms.of(Trees.arg(interval, 1)));
    }
    Supplier<Value> made =
        () ->
            Literals.isLong(set)
                ? Ir.call(IntSet.class, "of", Literals.unpacked(set))
                : Ir.call(RangeBuffer.class, "toSet", frame.buffers.built(set));
    return frame.isLifelong(set) ? frame.cached(Jvm.SET, made) : code.hold(made.get());
  }

  public Value length(Expr array) {
    return new Value.Length(anyArray(array));
  }

  /** The array, with Terms in place of expressions over variables. */
  Value anyArray(Expr array) {
    return Traits.needsNoHiddenVariable(array)
        ? of(array)
        : as(RelationLowering.termType(array.type().rank()), array);
  }

  private Value array(String type, Expr array) {
    if (Trees.is(array, Op.INDEX) && Traits.overVariables(Trees.arg(array, 1))) {
      return array(type, RelationLowering.byColumns(array));
    }
    if (Traits.isPlain(array) || array instanceof Expr.JavaCall) {
      return recast(picked(array), type, array);
    }
    if (!Literals.isLong(array) && !frame.isLifelong(array) && frame.outlines.wants(array)) {
      return frame.outlines.of(array, type, inner -> inner.values.made(type, array));
    }
    return frame.isLifelong(array)
        ? frame.cached(type, () -> made(type, array))
        : made(type, array);
  }

  /** An existing array, element by element as another type if it has not the one wanted. */
  private Value recast(Value existing, String type, Expr array) {
    if (existing.type().equals(type)) {
      return existing;
    }
    Symbol source = Trees.binder("array", array.type(), array.span());
    Symbol index = Trees.binder("i", Type.INT, array.span());
    frame.bind(source, code.hold(existing));
    Expr whole = Trees.ref(source);
    return collected(
        type,
        Trees.fold(
            Expr.Fold.Kind.ARRAY,
            List.of(Trees.over(index, Trees.set(Op.INDICES, whole))),
            Trees.element(whole, Trees.ref(index))));
  }

  private Value made(String type, Expr array) {
    if (array instanceof Expr.Fold fold) {
      return collected(type, fold);
    }
    Expr.Apply apply = (Expr.Apply) array;
    return switch (apply.op()) {
      case IF -> frame.choice(type, apply, branch -> as(type, branch));
      case INDEX -> element(as("[" + type, apply.arg(0)), apply);
      case CONCAT ->
          code.hold(
              new Value.Convert(
                  Ir.call(Values.class, "concat", as(type, apply.arg(0)), as(type, apply.arg(1))),
                  type));
      default -> {
        if (Literals.isLong(array)) {
          Expr numbers =
              new Expr.Apply(
                  Op.ARRAY_OF,
                  List.of(),
                  new Type(Type.Base.INT, array.type().rank()),
                  array.span());
          yield recast(code.hold(Literals.unpacked(array)), type, numbers);
        }
        int half = apply.args().size() / 2;
        if (half > 1 && Outlines.isLarge(array)) {
          Expr first =
              new Expr.Apply(
                  Op.ARRAY_OF, apply.args().subList(0, half), array.type(), array.span());
          Expr second =
              new Expr.Apply(
                  Op.ARRAY_OF,
                  apply.args().subList(half, apply.args().size()),
                  array.type(),
                  array.span());
          yield made(type, Trees.apply(Op.CONCAT, array.type(), first, second));
        }
        yield listed(type, apply.args(), element -> stored(type.substring(1), element));
      }
    };
  }

  /** An array of one value for each item. */
  public <T> Value listed(String type, List<T> items, Function<T, Value> lower) {
    Value array = code.variable(new Value.NewArray(type, Ir.ofInt(items.size())));
    for (int i = 0; i < items.size(); i++) {
      code.set(new Value.Element(array, Ir.ofInt(i)), lower.apply(items.get(i)));
    }
    return array;
  }

  private Value collected(String type, Expr.Fold fold) {
    return collected(type, fold.generators(), () -> stored(type.substring(1), fold.body()));
  }

  /** An array of one value for each binding. */
  Value collected(String type, List<Generator> generators, Supplier<Value> element) {
    Value array = code.variable(new Value.NewArray(type, Ir.ofInt(8)));
    Value length = code.variable(Ir.ofInt(0));
    frame.loops.over(
        generators,
        () -> {
          code.when(
              length,
              Comparison.EQ,
              new Value.Length(array),
              () ->
                  code.set(
                      array,
                      new Value.Convert(Ir.call(Values.class, "grow", array, length), type)));
          code.set(new Value.Element(array, length), element.get());
          code.increment(length, 1);
        });
    return code.hold(new Value.Convert(Ir.call(Values.class, "resize", array, length), type));
  }
}
