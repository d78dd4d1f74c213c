package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits a typed expression to the place where it stands, or says why it does not fit. */
final class Conversions {
  private Conversions() {}

  /** An INT or a VAR. */
  static Expr term(Expr expr) {
    if (expr.type().is(Type.Base.INT) || expr.type().is(Type.Base.VAR)) {
      return expr;
    } else if (Nodes.isCondition(expr)) {
      return Nodes.integer(Op.INDICATOR, expr.span(), expr);
    }
    String name = Wording.excerpt(expr.span());
    throw Errors.expected(
        "a number", expr, expr.type().isArray() ? "take one element, as in " + name + "[0]" : null);
  }

  /** An INT; or in {@code means}, where a variable stands for its value, also a VAR. */
  static Expr value(Expr expr, Scope scope) {
    Expr term = term(expr);
    if (Nodes.isOverVariables(term) && !scope.inMeans()) {
      throw bareVariable(term, "where a number is needed", null);
    }
    return term;
  }

  /** A BOOL or a RELATION. */
  static Expr condition(Expr expr) {
    if (Nodes.isCondition(expr)) {
      return expr;
    } else if (expr.type().is(Type.Base.VAR)) {
      // The shared span tells the back end that the variable is a Boolean, to be kept in 0..1.
      return Nodes.condition(Op.EQ, expr.span(), expr, new Expr.Int(1, expr.span()));
    }
    String name = Wording.excerpt(expr.span());
    throw Errors.expected(
        "a condition",
        expr,
        expr.type().is(Type.Base.INT) ? "compare it, as in " + name + " != 0" : null);
  }

  static Expr set(Expr expr) {
    Type type = expr.type();
    if (type.is(Type.Base.SET)) {
      return expr;
    }
    String name = Wording.excerpt(expr.span());
    String repair = null;
    if (type.is(Type.Base.INT)) {
      repair = "write {" + name + "} for one value, or a..b for an interval";
    } else if (type.is(Type.Base.VAR)) {
      repair = "write dom(" + name + ") for its domain";
    } else if (type.equals(Type.INT.array())) {
      repair =
          Trees.is(expr, Op.ARRAY_OF)
              ? "write a set in braces, as in {1, 2}"
              : "write {v for v in " + name + "} for its elements";
    }
    throw Errors.expected("a set", expr, repair);
  }

  static Expr array(Expr expr) {
    if (expr.type().isArray()) {
      return expr;
    }
    String name = Wording.excerpt(expr.span());
    throw Errors.expected(
        "an array",
        expr,
        expr.type().is(Type.Base.SET) ? "write [v for v in " + name + "] for its elements" : null);
  }

  /** The expression as a value of the given type, or null if it is none. */
  static @Nullable Expr to(Type wanted, Expr expr, boolean inMeans) {
    Type actual = expr.type();
    Type.Base from = actual.base();
    Type.Base to = wanted.base();
    if (actual.rank() == wanted.rank()
        && (from == to
            || (from == Type.Base.INT && to == Type.Base.VAR)
            || (inMeans && from == Type.Base.VAR && to == Type.Base.INT)
            || (inMeans && from == Type.Base.RELATION && to == Type.Base.BOOL))) {
      return expr;
    }
    if (wanted.isArray() && holdsNothing(expr)) {
      List<Expr> rows = new ArrayList<>();
      for (Expr row : Trees.parts(Trees.resolve(expr))) {
        Expr converted = to(wanted.element(), row, inMeans);
        if (converted == null) {
          return null;
        }
        rows.add(converted);
      }
      return new Expr.Apply(Op.ARRAY_OF, rows, wanted, expr.span());
    }
    if (actual.rank() != wanted.rank() || !isNumeric(to) || isNumeric(from) || !isScalar(from)) {
      return null;
    }
    if (!actual.isArray()) {
      return to(wanted, term(expr), inMeans);
    }
    Generator each = Nodes.each(expr);
    Expr element = to(wanted.element(), Nodes.binder(each), inMeans);
    return element == null
        ? null
        : new Expr.Fold(
            Expr.Fold.Kind.ARRAY, List.of(each), element, element.type().array(), expr.span());
  }

  /** Converts the expressions, in place, so that one type holds them all, and gives that type. */
  static Type unify(List<Expr> exprs) {
    Expr model = exprs.get(0);
    for (Expr expr : exprs) {
      boolean wider =
          holdsNothing(model)
              ? !holdsNothing(expr) || expr.type().rank() > model.type().rank()
              : !holdsNothing(expr) && width(expr.type()) > width(model.type());
      model = wider ? expr : model;
    }
    Type type = model.type().is(Type.Base.RELATION) ? Type.VAR : model.type();
    for (int i = 0; i < exprs.size(); i++) {
      Expr converted = to(type, exprs.get(i), false);
      if (converted == null) {
        String like = Errors.describe(model.type()) + ", like " + Wording.quote(model.span());
        throw Errors.expected(like, exprs.get(i), null);
      }
      exprs.set(i, converted);
    }
    return type;
  }

  /**
   * The error for an expression over variables in a place that needs a value, at its first
   * variable. With no repair given, it offers the access terms.
   */
  static CompileException bareVariable(Expr expr, String place, @Nullable String repair) {
    Expr culprit = firstVariable(expr);
    String name = Wording.excerpt(culprit.span());
    if (culprit.type().is(Type.Base.RELATION)) {
      return Errors.at(
          culprit.span(),
          "'" + name + "' is a condition on variables, and cannot stand " + place,
          "post it as a relation, as in 'c -> d;'");
    }
    boolean plain = Variables.isPlain(culprit);
    String access =
        plain
            ? "min(" + name + "), max(" + name + ") or val(" + name + ")"
            : "min(" + name + ") or max(" + name + ")";
    String what = plain ? "a variable" : "an expression over variables";
    return Errors.at(
        culprit.span(),
        "'" + name + "' is " + what + ", and cannot stand " + place,
        repair != null ? repair : "read its domain with " + access);
  }

  private static Expr firstVariable(Expr expr) {
    boolean whole =
        expr instanceof Expr.Call
            || Variables.isPlain(expr)
            || (expr instanceof Expr.Fold fold && fold.body().type().is(Type.Base.VAR));
    for (Expr part : whole ? List.<Expr>of() : Trees.parts(expr)) {
      if (Nodes.isOverVariables(part) && !part.type().isArray()) {
        return firstVariable(part);
      }
    }
    return expr;
  }

  /** Whether it is {@code []} or a literal of such, which has whatever type is wanted. */
  private static boolean holdsNothing(Expr expr) {
    if (!expr.type().isArray() || !Trees.is(Trees.resolve(expr), Op.ARRAY_OF)) {
      return false;
    }
    for (Expr row : Trees.parts(Trees.resolve(expr))) {
      if (!Trees.is(row, Op.ARRAY_OF) || !holdsNothing(row)) {
        return false;
      }
    }
    return true;
  }

  private static int width(Type type) {
    return switch (type.base()) {
      case BOOL, SET, STRING -> 0;
      case INT -> 1;
      case VAR, RELATION -> 2;
    };
  }

  private static boolean isNumeric(Type.Base base) {
    return base == Type.Base.INT || base == Type.Base.VAR;
  }

  private static boolean isScalar(Type.Base base) {
    return base != Type.Base.SET && base != Type.Base.STRING;
  }
}
