package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A guarded statement of a {@code forall}, whose guard depends on the element mainly through its
 * own share of a count. Trying both shares tells whether the guard can hold for any element.
 *
 * @param count the count whose own share the guard reads, if any
 * @param ifZero a condition without which the guard fails for every element whose share is 0
 */
public record Gate(Stmt.When stmt, @Nullable Aggregate count, Expr ifZero, Expr ifOne) {
  static @Nullable Gate of(Stmt stmt, Aggregates aggregates) {
    if (!(stmt instanceof Stmt.When when)
        || Traits.readsVal(when.guard())
        || !aggregates.usedBy(when.body(), Aggregate::total).isEmpty()) {
      return null;
    }
    List<Aggregate> owned = aggregates.usedBy(List.of(stmt), Aggregate::own);
    if (owned.size() > 1 || (owned.size() == 1 && !owned.get(0).isCount())) {
      return null;
    }
    Aggregate count = owned.isEmpty() ? null : owned.get(0);
    return new Gate(
        when,
        count,
        relaxed(withShare(when, count, 0), aggregates.index()),
        relaxed(withShare(when, count, 1), aggregates.index()));
  }

  private static Expr withShare(Stmt.When when, @Nullable Aggregate count, int share) {
    Expr guard = when.guard();
    return count == null ? guard : Walk.substitute(guard, count.own(), Trees.number(share, guard));
  }

  /** The condition with all that depends on the element, or might fault out of turn, as true. */
  private static Expr relaxed(Expr condition, Symbol index) {
    if (Trees.is(condition, Op.AND) || Trees.is(condition, Op.OR)) {
      Expr left = relaxed(Trees.arg(condition, 0), index);
      Expr right = relaxed(Trees.arg(condition, 1), index);
      return Trees.is(condition, Op.AND) ? Trees.and(left, right) : Trees.or(left, right);
    }
    return Walk.mentions(condition, index) || Walk.any(condition, Gate::mayFault)
        ? Trees.truth(true, condition.span())
        : condition;
  }

  private static boolean mayFault(Expr expr) {
    return expr instanceof Expr.JavaCall
        || (expr instanceof Expr.Apply apply
            && switch (apply.op()) {
              case DIV, MOD, FLOOR_DIV, CEIL_DIV, POW, INDEX -> true;
              default -> false;
            });
  }

  /** Whether the guard holds for just those elements for which their share says that it may. */
  public boolean isExact() {
    return Shapes.same(ifZero, withShare(stmt, count, 0))
        && Shapes.same(ifOne, withShare(stmt, count, 1));
  }

  /** A condition without which the guard fails for every element. */
  public Expr forAny() {
    return count == null ? ifZero : Trees.or(ifZero, ifOne);
  }
}
