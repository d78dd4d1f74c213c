package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.tree.Expr;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an expression.
 *
 * @param motion for a variable, whether the choice of the variable moves, not its domain
 * @param range of a term, of a set's elements, or of a variable's current domain
 * @param elements of an array, whose own motion is that of which elements it holds
 */
record Value(Motion motion, Range range, @Nullable Value elements) {
  static final Value CONSTANT = new Value(Motion.NONE, Range.ANY, null);

  static Value of(Motion motion, Range range) {
    return new Value(motion, range, null);
  }

  static Value of(Motion motion) {
    return new Value(motion, Range.ANY, null);
  }

  static Value arrayOf(Motion membership, Value element) {
    return new Value(membership, Range.ANY, element);
  }

  /** Of any one element. */
  Value element() {
    return elements != null ? elements : CONSTANT;
  }

  Value with(Motion more) {
    return new Value(motion.with(more), range, elements);
  }

  /** Of something that is either this or the other, by a choice that stays. */
  Value or(Value other) {
    Value both = elements == null && other.elements == null ? null : element().or(other.element());
    return new Value(motion.with(other.motion), range.hull(other.range), both);
  }

  /** Of {@code whole}, which is like this value, but picked anew whenever {@code choice} moves. */
  Value chosenBy(Motion choice, Expr whole) {
    if (choice.isConstant()) {
      return this;
    }
    Motion erratic = choice.scrambled(whole, "choose by val(x), or state the cases with 'when'");
    Value each =
        whole.type().isArray() ? element().everywhere(erratic, whole.type().rank() - 1) : null;
    return new Value(erratic, range, each);
  }

  private Value everywhere(Motion erratic, int rank) {
    return new Value(erratic, range, rank == 0 ? null : element().everywhere(erratic, rank - 1));
  }
}
