package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rules whose guards only compare one or two counts with constants. None can fire while enough
 * elements stay undecided, so only that many are watched, and a watch moves on when its element is
 * decided.
 *
 * @param mayAct a condition on the totals without which no guard holds
 */
public record Watches(Aggregates aggregates, Expr mayAct) {
  public static @Nullable Watches of(RuleSet rules) {
    if (rules.hasTrusted()) {
      return null;
    }
    Aggregates aggregates = new Aggregates(rules);
    Expr mayAct = Trees.truth(false, rules.span());
    for (Stmt stmt : Aggregates.loopsOutermost(rules.repeated())) {
      Generator loop = aggregates.loopOf(stmt);
      for (Stmt inner :
          aggregates.rewrite(loop == null ? List.of(stmt) : Walk.children(stmt), loop)) {
        Gate gate = aggregates.fits() ? Gate.of(inner, aggregates) : null;
        if (gate == null || !Traits.isStatic(List.of(inner))) {
          return null;
        }
        mayAct = Trees.or(mayAct, gate.forAny());
      }
    }
    for (Aggregate count : aggregates.all()) {
      if (!count.isOneWayCount() || !aggregates.isLocal(count.term())) {
        return null;
      }
    }
    int counts = aggregates.all().size();
    return (counts == 1 || counts == 2) && !Trees.isTrue(mayAct)
        ? new Watches(aggregates, mayAct)
        : null;
  }
}
