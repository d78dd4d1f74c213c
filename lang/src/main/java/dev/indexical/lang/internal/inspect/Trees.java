package dev.indexical.lang.internal.inspect;

import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;

/** The structure of typed expressions, whatever their kind. */
public final class Trees {
  private Trees() {}

  /** The direct parts of an expression in the order of evaluation. A let is not entered. */
  public static List<Expr> parts(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return apply.args();
    } else if (expr instanceof Expr.Ref || expr instanceof Expr.Int) {
      return List.of();
    } else if (expr instanceof Expr.Fold fold) {
      List<Expr> parts = new ArrayList<>();
      for (Generator generator : fold.generators()) {
        parts.add(generator.over());
        parts.add(generator.filter());
      }
      parts.add(fold.body());
      return parts;
    } else if (expr instanceof Expr.Call call) {
      return call.args();
    }
    return expr instanceof Expr.JavaCall call ? call.args() : List.of();
  }

  /** What an expression names, if it is the name of a let, and otherwise itself. */
  public static Expr resolve(Expr expr) {
    Expr resolved = expr;
    while (resolved instanceof Expr.Ref ref && ref.symbol().definition() != null) {
      resolved = ref.symbol().definition();
    }
    return resolved;
  }

  public static boolean is(Expr expr, Op op) {
    return expr instanceof Expr.Apply apply && apply.op() == op;
  }

  public static boolean isTrue(Expr expr) {
    return expr instanceof Expr.Bool bool && bool.value();
  }

  /** Whether an expression is the name of the given symbol. */
  public static boolean names(Expr expr, Symbol symbol) {
    return expr instanceof Expr.Ref ref && ref.symbol() == symbol;
  }
}
