package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;

/** Builds typed nodes, giving each the type that follows from its operands. */
final class Nodes {
  private Nodes() {}

  static Expr apply(Op op, Type type, Span span, Expr... args) {
    return new Expr.Apply(op, List.of(args), type, span);
  }

  static Expr integer(Op op, Span span, Expr... args) {
    return apply(op, anyOverVariables(args) ? Type.VAR : Type.INT, span, args);
  }

  static Expr condition(Op op, Span span, Expr... args) {
    return apply(op, anyOverVariables(args) ? Type.RELATION : Type.BOOL, span, args);
  }

  static Expr set(Op op, Span span, Expr... args) {
    return apply(op, Type.SET, span, args);
  }

  static Expr negate(Expr term, Span span) {
    return term instanceof Expr.Int literal
        ? new Expr.Int(-literal.value(), span)
        : integer(Op.NEG, span, term);
  }

  /** A binder that no name can reach. */
  static Generator each(Expr over) {
    Type type = over.type().isArray() ? over.type().element() : Type.INT;
    Symbol binder = new Symbol("element", type, Symbol.Kind.BINDER, over.span(), null);
    return new Generator(binder, over, new Expr.Bool(true, over.span()));
  }

  static Expr binder(Generator generator) {
    return new Expr.Ref(generator.binder(), generator.over().span());
  }

  static boolean isOverVariables(Expr expr) {
    return expr.type().base() == Type.Base.VAR || expr.type().base() == Type.Base.RELATION;
  }

  static boolean isCondition(Expr expr) {
    return expr.type().is(Type.Base.BOOL) || expr.type().is(Type.Base.RELATION);
  }

  private static boolean anyOverVariables(Expr... args) {
    for (Expr arg : args) {
      if (isOverVariables(arg)) {
        return true;
      }
    }
    return false;
  }
}
