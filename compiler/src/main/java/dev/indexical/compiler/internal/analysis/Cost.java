package dev.indexical.compiler.internal.analysis;

import dev.indexical.Priority;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Infers a priority from how many variables the rules have, and how deeply their loops nest. */
public final class Cost {
  private static final int LINEAR = 3;
  private static final int SLOWEST = 6;

  private Cost() {}

  public static Priority of(RuleSet rules) {
    if (rules.statedRank() >= 0) {
      return ofRank(rules.statedRank());
    }
    List<Expr> roots = rules.roots();
    boolean arrays = false;
    for (Expr root : roots) {
      arrays |= root.type().isArray();
    }
    int depth = depth(rules.repeated(), List.of());
    if (!arrays && roots.size() <= LINEAR) {
      return ofRank(2 * Math.max(0, roots.size() - 1) + (depth > 0 ? 1 : 0));
    }
    return ofRank(2 * Math.min(SLOWEST, LINEAR + Math.max(0, depth - 1)));
  }

  /** The priority that is {@code rank} places after the most urgent. */
  @SuppressWarnings("EnumOrdinal") // Priorities are declared in order of urgency.
  public static Priority ofRank(int rank) {
    return Priority.values()[rank];
  }

  private static int depth(List<Stmt> block, List<Symbol> loops) {
    int deepest = loops.size();
    for (Stmt stmt : block) {
      Prefix prefix = Prefix.of(stmt);
      List<Symbol> inner = new ArrayList<>(loops);
      if (stmt instanceof Stmt.Forall forall) {
        inner.addAll(Walk.binders(forall.generators()));
      }
      for (Expr expr : Walk.expressions(stmt)) {
        deepest = Math.max(deepest, depth(expr, loops));
      }
      // A prefix scan ends after the few elements that are decided.
      deepest =
          Math.max(deepest, prefix != null ? inner.size() : depth(Walk.children(stmt), inner));
    }
    return deepest;
  }

  private static int depth(Expr expr, List<Symbol> loops) {
    List<Symbol> inner = loops;
    if (expr instanceof Expr.Fold fold) {
      inner = new ArrayList<>(loops.subList(0, loopsRepeating(fold, loops)));
      inner.addAll(Walk.binders(fold.generators()));
    }
    int deepest = inner.size();
    for (Expr child : Walk.children(expr)) {
      deepest = Math.max(deepest, depth(child, inner));
    }
    return deepest;
  }

  /** How many of the loops around a fold, from the outermost, make it be computed again. */
  public static int loopsRepeating(Expr.Fold fold, List<Symbol> loops) {
    AllButOne allButOne = AllButOne.of(fold);
    Expr shared =
        allButOne == null
            ? fold
            : Trees.fold(fold.kind(), List.of(allButOne.others()), fold.body());
    int count = loops.size();
    while (count > 0 && !Walk.mentions(shared, loops.get(count - 1))) {
      count--;
    }
    return count;
  }
}
