package dev.indexical.compiler.internal.expressions;

import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Values;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import java.util.List;
import java.util.StringJoiner;

/** Packs long lists of numbers into strings, since a method has room for few instructions. */
final class Literals {
  private static final int MOST_WRITTEN_OUT = 24;
  private static final int LONGEST_CONSTANT = 60_000;

  private Literals() {}

  /** Whether a set or an array lists many literals and nothing else, in rows or not. */
  static boolean isLong(Expr list) {
    return (Trees.is(list, Op.SET_OF) || Trees.is(list, Op.ARRAY_OF))
        && list.type().rank() <= 2
        && !Walk.any(
            list,
            part -> !(part instanceof Expr.Int || part == list || Trees.is(part, Op.ARRAY_OF)))
        && Walk.size(list) > MOST_WRITTEN_OUT;
  }

  /** A long[] of the elements, or a long[][] of the rows. */
  static Value unpacked(Expr list) {
    StringJoiner text = new StringJoiner(";");
    boolean rows = list.type().rank() == 2;
    for (Expr row : rows ? Walk.children(list) : List.of(list)) {
      StringJoiner numbers = new StringJoiner(",");
      for (Expr number : Walk.children(row)) {
        numbers.add(Long.toString(((Expr.Int) number).value()));
      }
      text.add(numbers.toString());
    }
    String whole = text.toString();
    Value packed = Ir.of(whole.substring(0, Math.min(whole.length(), LONGEST_CONSTANT)));
    for (int from = LONGEST_CONSTANT; from < whole.length(); from += LONGEST_CONSTANT) {
      Value piece = Ir.of(whole.substring(from, Math.min(whole.length(), from + LONGEST_CONSTANT)));
      packed = Ir.callVirtual("concat", "(" + Jvm.STRING + ")" + Jvm.STRING, packed, piece);
    }
    return Ir.call(Values.class, rows ? "parseRows" : "parse", packed);
  }
}
