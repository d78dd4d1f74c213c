package dev.indexical.compiler.internal.terms;

import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares expressions by structure, whatever their places and the names of their binders. */
public final class Shapes {
  private Shapes() {}

  public static boolean same(Expr left, Expr right) {
    return same(left, right, Map.of());
  }

  private static boolean same(Expr left, Expr right, Map<Symbol, Symbol> renamed) {
    if (left instanceof Expr.Ref a) {
      return Trees.isRef(right, renamed.getOrDefault(a.symbol(), a.symbol()));
    }
    if (left instanceof Expr.Apply a) {
      return right instanceof Expr.Apply b && a.op() == b.op() && same(a.args(), b.args(), renamed);
    }
    if (left instanceof Expr.Int a) {
      return Trees.isNumber(right, a.value());
    }
    if (left instanceof Expr.Bool a) {
      return right instanceof Expr.Bool b && a.value() == b.value();
    }
    if (left instanceof Expr.Text a) {
      return right instanceof Expr.Text b && a.value().equals(b.value());
    }
    if (left instanceof Expr.JavaCall a) {
      return right instanceof Expr.JavaCall b
          && a.function().javaClass().equals(b.function().javaClass())
          && a.function().javaMethod().equals(b.function().javaMethod())
          && same(a.args(), b.args(), renamed);
    }
    if (left instanceof Expr.Fold a
        && right instanceof Expr.Fold b
        && a.kind() == b.kind()
        && a.generators().size() == b.generators().size()) {
      Map<Symbol, Symbol> inner = new HashMap<>(renamed);
      for (int i = 0; i < a.generators().size(); i++) {
        inner.put(a.generators().get(i).binder(), b.generators().get(i).binder());
      }
      return same(Walk.children(a), Walk.children(b), inner);
    }
    return false;
  }

  private static boolean same(List<Expr> left, List<Expr> right, Map<Symbol, Symbol> renamed) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = left.size() - 1; i >= 0; i--) {
      if (!same(left.get(i), right.get(i), renamed)) {
        return false;
      }
    }
    return true;
  }

  /** The place of the first expression with the same shape, or -1. */
  public static int indexOf(List<Expr> exprs, Expr wanted) {
    for (int i = 0; i < exprs.size(); i++) {
      if (same(exprs.get(i), wanted)) {
        return i;
      }
    }
    return -1;
  }

  /** The expression with every part of one shape replaced. */
  public static Expr replace(Expr expr, Expr shape, Expr replacement) {
    return same(expr, shape)
        ? replacement
        : Walk.map(expr, part -> replace(part, shape, replacement));
  }

  public static void addDistinct(List<Expr> exprs, Expr added) {
    if (indexOf(exprs, added) < 0) {
      exprs.add(added);
    }
  }
}
