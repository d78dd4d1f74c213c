package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.analysis.Entailment;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rules whose guards only compare one or two counts with constants. None can fire while enough
 * elements stay undecided, so only that many are watched, and a watch moves on when its element is
 * decided.
 */
public record Watches(Aggregates aggregates, List<Gate> gates) {
  public static @Nullable Watches of(RuleSet rules) {
    if (rules.hasTrusted()) {
      return null;
    }
    Aggregates aggregates = new Aggregates(rules);
    List<Gate> gates = new ArrayList<>();
    for (Stmt stmt : Aggregates.loopsOutermost(rules.repeated())) {
      Generator loop = aggregates.loopOf(stmt);
      for (Stmt inner :
          aggregates.rewrite(loop == null ? List.of(stmt) : Walk.children(stmt), loop)) {
        Gate gate = aggregates.fits() ? Gate.of(inner, aggregates) : null;
        if (gate == null || !Traits.isStatic(List.of(inner))) {
          return null;
        }
        gates.add(gate);
      }
    }
    for (Aggregate count : aggregates.all()) {
      if (!count.isOneWayCount() || !aggregates.isLocal(count.term())) {
        return null;
      }
    }
    int counts = aggregates.all().size();
    Watches watches = new Watches(aggregates, gates);
    return (counts == 1 || counts == 2) && !Trees.isTrue(watches.mayAct()) ? watches : null;
  }

  /** A condition on the totals without which no guard holds. */
  public Expr mayAct() {
    return anyGate(Gate::forAny);
  }

  /** As {@link #mayAct}, leaving out the guards of elements undecided in their own count. */
  public Expr mayActOnOthers() {
    return anyGate(
        gate -> gate.count() != null && !gate.count().falls() ? gate.ifOne() : gate.ifZero());
  }

  private Expr anyGate(Function<Gate, Expr> guard) {
    return gates.stream().map(guard).reduce(Trees::or).orElseThrow();
  }

  /** The condition that an undecided element stays so, and that its own gates cannot prune. */
  public Expr anchors(Aggregate count) {
    List<Expr> conditions = new ArrayList<>(List.of(Entailment.always(count.undecided(), true)));
    for (Gate gate : gates) {
      if (gate.count() != null && gate.count().total() == count.total()) {
        Shapes.addDistinct(conditions, Entailment.inert(gate.stmt().body(), gate.stmt().span()));
      }
    }
    return Trees.all(conditions, count.term().span());
  }
}
