package dev.indexical.compiler.internal.expressions;

import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Type;

/** Bounds the size of a term, so that arithmetic which cannot overflow goes unchecked. */
final class Magnitudes {
  private static final int UNKNOWN = 64;
  private static final int DEEPEST = 8;

  private Magnitudes() {}

  static boolean fits(Expr term) {
    return bits(term, 0) < 63;
  }

  /** A b such that the absolute value of the term, or of any bound of it, is at most 2^b. */
  private static int bits(Expr term, int depth) {
    if (term instanceof Expr.Int number) {
      return 64 - Long.numberOfLeadingZeros(Math.abs(number.value()));
    }
    if (term.type().is(Type.Base.VAR) && Traits.isPlain(term)) {
      return 31;
    }
    if (!(term instanceof Expr.Apply apply) || depth > DEEPEST) {
      return UNKNOWN;
    }
    int bits =
        switch (apply.op()) {
          case INDICATOR -> 1;
          case LENGTH, VAL, SIZE -> 32;
          case LOWER_BOUND, UPPER_BOUND, NEG, ABS -> bits(apply.arg(0), depth + 1);
          case ADD, SUB ->
              1 + Math.max(bits(apply.arg(0), depth + 1), bits(apply.arg(1), depth + 1));
          case MIN, MAX -> Math.max(bits(apply.arg(0), depth + 1), bits(apply.arg(1), depth + 1));
          case MUL -> bits(apply.arg(0), depth + 1) + bits(apply.arg(1), depth + 1);
          default -> UNKNOWN;
        };
    return Math.min(bits, UNKNOWN);
  }
}
