package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Type;
import org.jspecify.annotations.Nullable;

/** The forms of VAR expression that access terms can read. */
final class Variables {
  private Variables() {}

  /** Whether it is one variable: a name, a let that names one, or an element at INT indices. */
  static boolean isPlain(Expr expr) {
    Expr resolved = Trees.resolve(expr);
    return resolved.type().is(Type.Base.VAR)
        && (resolved instanceof Expr.Ref
            || (Trees.is(resolved, Op.INDEX) && variableIndex(resolved) == null));
  }

  /** The operand of {@code val}, {@code fixed}, {@code dom} or {@code size}. */
  static Expr plain(Expr expr, String reader) {
    if (isPlain(expr)) {
      return Trees.resolve(expr);
    }
    String name = Wording.excerpt(expr.span());
    String repair = null;
    if (expr.type().isArray()) {
      repair =
          reader.equals("size")
              ? "write length(" + name + ")"
              : "take one element, as in " + reader + "(" + name + "[i])";
    } else if (expr.type().is(Type.Base.INT)) {
      repair = "it is known already; use it as it is";
    } else if (expr.type().is(Type.Base.VAR)) {
      Expr index = variableIndex(Trees.resolve(expr));
      repair =
          index != null
              ? "index with val(" + Wording.excerpt(index.span()) + ")"
              : "apply " + reader + " to each variable, as in " + reader + "(x) + 1";
    }
    throw Errors.expected("one variable in " + reader + "(...)", expr, repair);
  }

  /** Refuses an operand of {@code min} or {@code max} that interval arithmetic does not cover. */
  static void requireBounded(Expr operand, Span whole) {
    Expr expr = Trees.resolve(operand);
    if (!Nodes.isOverVariables(expr) || isPlain(expr)) {
      return;
    }
    if (expr instanceof Expr.Fold fold) {
      requireBounded(fold.body(), whole);
      return;
    }
    if (expr instanceof Expr.Apply apply && isCovered(apply)) {
      for (Expr arg : apply.args()) {
        requireBounded(arg, whole);
      }
      return;
    }
    Expr index = variableIndex(expr);
    throw Errors.within(
        whole,
        expr.span(),
        "min and max cannot bound " + Wording.quote(expr.span()),
        index != null
            ? "index with val(" + Wording.excerpt(index.span()) + ")"
            : "they cover + - * div mod abs min max and sum; give the rest a variable of its own");
  }

  private static boolean isCovered(Expr.Apply apply) {
    return switch (apply.op()) {
      case ADD, SUB, MUL, DIV, MOD, NEG, ABS, MIN, MAX -> true;
      case IF -> !Nodes.isOverVariables(apply.arg(0));
      default -> false;
    };
  }

  private static @Nullable Expr variableIndex(Expr element) {
    Expr at = element;
    while (at instanceof Expr.Apply apply && apply.op() == Op.INDEX) {
      if (Nodes.isOverVariables(apply.arg(1))) {
        return apply.arg(1);
      }
      at = apply.arg(0);
    }
    return null;
  }
}
