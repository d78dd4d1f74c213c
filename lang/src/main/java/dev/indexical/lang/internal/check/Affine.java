package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import org.jspecify.annotations.Nullable;

/** {@code scale*variable + offset}: the target of a rule. */
record Affine(Expr scale, Expr variable, Expr offset) {
  /** Null unless exactly one variable occurs, once, under {@code + - *} alone. */
  static @Nullable Affine of(Expr target) {
    Expr expr = Trees.resolve(target);
    Span span = expr.span();
    if (Variables.isPlain(expr)) {
      return new Affine(new Expr.Int(1, span), expr, new Expr.Int(0, span));
    }
    if (!(expr instanceof Expr.Apply apply) || !Nodes.isOverVariables(apply)) {
      return null;
    }
    Op op = apply.op();
    if (op == Op.NEG) {
      Affine inner = of(apply.arg(0));
      return inner == null ? null : inner.negated(span);
    }
    if (op != Op.ADD && op != Op.SUB && op != Op.MUL) {
      return null;
    }
    boolean onLeft = Nodes.isOverVariables(apply.arg(0));
    Expr constant = apply.arg(onLeft ? 1 : 0);
    Affine inner = Nodes.isOverVariables(constant) ? null : of(apply.arg(onLeft ? 0 : 1));
    if (inner == null) {
      return null;
    } else if (op == Op.MUL) {
      return new Affine(
          product(constant, inner.scale, span),
          inner.variable,
          product(constant, inner.offset, span));
    } else if (op == Op.ADD) {
      return inner.plus(constant, span);
    }
    return onLeft
        ? inner.plus(Nodes.negate(constant, span), span)
        : inner.negated(span).plus(constant, span);
  }

  private Affine negated(Span span) {
    return new Affine(Nodes.negate(scale, span), variable, Nodes.negate(offset, span));
  }

  private Affine plus(Expr term, Span span) {
    Expr sum = isLiteral(offset, 0) ? term : Nodes.integer(Op.ADD, span, offset, term);
    return new Affine(scale, variable, sum);
  }

  private static Expr product(Expr factor, Expr term, Span span) {
    if (isLiteral(term, 0)) {
      return term;
    } else if (isLiteral(term, 1)) {
      return factor;
    }
    return isLiteral(term, -1)
        ? Nodes.negate(factor, span)
        : Nodes.integer(Op.MUL, span, factor, term);
  }

  private static boolean isLiteral(Expr expr, long value) {
    return expr instanceof Expr.Int literal && literal.value() == value;
  }
}
