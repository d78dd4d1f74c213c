package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.analysis.Trend;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;

/**
 * A sum, least or greatest of one term an element, which a propagator keeps for all its rules.
 *
 * @param term in the index of the {@link Aggregates} that it belongs to
 * @param total stands for the aggregate in rewritten rules
 * @param own stands for the term of the element that a {@code forall} is at
 * @param prunes whether a rule reads it, rather than only the test for entailment
 */
public record Aggregate(
    Expr.Fold.Kind kind, Expr over, Expr term, Symbol total, Symbol own, boolean prunes) {

  public boolean isSum() {
    return kind == Expr.Fold.Kind.SUM;
  }

  public boolean isCount() {
    return isSum() && Trees.is(term, Op.INDICATOR);
  }

  /** The condition that a count counts. */
  public Expr counted() {
    return Trees.arg(term, 0);
  }

  /** Whether it counts a condition that changes at most once as domains shrink. */
  public boolean isOneWayCount() {
    return isCount() && (falls() || Trend.of(term) == Trend.RISING);
  }

  /** Whether the term can only fall as domains shrink. */
  public boolean falls() {
    return Trend.of(term) == Trend.FALLING;
  }

  /** For a count that moves one way, the condition that holds until an element has moved it. */
  public Expr undecided() {
    return falls() ? counted() : Trees.not(counted());
  }
}
