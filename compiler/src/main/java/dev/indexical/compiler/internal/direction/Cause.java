package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;

/**
 * Why a value may move one way: the term to blame, in words that are put together only if shown.
 */
sealed interface Cause {
  /** The error, where {@code effect} says what could go wrong, as in "this range could grow". */
  Diagnostic explain(String effect);

  /** An access term moves the way it always does. */
  record Access(Expr.Apply term) implements Cause {
    @Override
    public Diagnostic explain(String effect) {
      String x = "(" + Wording.excerpt(term.arg(0).span()) + ")";
      Expr operand = term.arg(0);
      boolean plain = Trees.resolve(operand) instanceof Expr.Ref || Trees.is(operand, Op.INDEX);
      String orVal = plain ? " or val" + x + "?" : "?";
      String movement =
          switch (term.op()) {
            case LOWER_BOUND -> "rises as domains shrink";
            case DOM -> "loses values as the search goes on";
            case FIXED -> "turns true as domains shrink";
            default -> "falls as domains shrink";
          };
      String repair =
          switch (term.op()) {
            case LOWER_BOUND -> "did you mean max" + x + orVal;
            case UPPER_BOUND -> "did you mean min" + x + orVal;
            case DOM -> "did you mean {val" + x + "}, which waits until one value is left?";
            default ->
                "test the opposite, or read val" + x + ", which waits until one value is left";
          };
      String message = Wording.quote(term.span()) + " " + movement + ", so " + effect;
      return Diagnostic.at(term.span(), message, repair);
    }
  }

  /** The direction of {@code whole} depends on the sign of {@code operand}. */
  record UnknownSign(Expr operand, Expr whole) implements Cause {
    @Override
    public Diagnostic explain(String effect) {
      String message =
          "the sign of "
              + Wording.quote(operand.span())
              + " is unknown, so "
              + Wording.quote(whole.span())
              + " has no direction";
      String repair =
          "compare "
              + Wording.quote(operand.span())
              + " with 0 in an earlier 'require' or an enclosing 'if', 'when' or 'where'";
      if (Trees.is(whole, Op.MUL)) {
        repair += "; or bound the whole product, as in min(a*y), which needs no sign";
      }
      return Diagnostic.at(whole.span(), message, repair);
    }
  }

  /** {@code whole} can move either way when its operands do. */
  record Erratic(Expr whole, String repair) implements Cause {
    @Override
    public Diagnostic explain(String effect) {
      String message = Wording.quote(whole.span()) + " can change either way, so " + effect;
      return Diagnostic.at(whole.span(), message, repair);
    }
  }
}
