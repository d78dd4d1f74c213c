package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.analysis.Cost;
import dev.indexical.compiler.internal.analysis.Prefix;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * Divides the statements of a block between the propagator that fuses its rules and the code that
 * runs when posting.
 */
public final class Blocks {
  private Blocks() {}

  /** The rules of a block that go into its one propagator, with the statements around them. */
  public static List<Stmt> rules(List<Stmt> block) {
    List<Stmt> fused = slice(block, true);
    return isLoneChoice(fused) ? List.of() : fused;
  }

  /** What is left to do when posting. Any rules in it belong to inner blocks that stand alone. */
  public static List<Stmt> posting(List<Stmt> block) {
    return isLoneChoice(slice(block, true)) ? block : slice(block, false);
  }

  /** Each branch of such an {@code if} gets a propagator of its own, with only its own events. */
  private static boolean isLoneChoice(List<Stmt> fused) {
    return fused.size() == 1 && fused.get(0) instanceof Stmt.If;
  }

  private static List<Stmt> slice(List<Stmt> block, boolean wantsRules) {
    List<Stmt> kept = new ArrayList<>();
    for (Stmt stmt : block) {
      if (!isCompound(stmt) || makesOwnVariables(stmt)) {
        if (isRule(stmt) == wantsRules) {
          kept.add(stmt);
        }
      } else {
        Stmt part = Walk.rebuild(stmt, expr -> expr, inner -> slice(inner, wantsRules));
        if (!Walk.children(part).isEmpty()) {
          kept.add(part);
        }
      }
    }
    return kept;
  }

  public static boolean isCompound(Stmt stmt) {
    return stmt instanceof Stmt.Forall || stmt instanceof Stmt.If || stmt instanceof Stmt.When;
  }

  public static boolean isRule(Stmt stmt) {
    return stmt instanceof Stmt.Rule || stmt instanceof Stmt.Fail || stmt instanceof Stmt.Entailed;
  }

  /** Rules can only be made once the variables exist, and so not by the block around them. */
  private static boolean makesOwnVariables(Stmt compound) {
    for (Stmt stmt : Walk.children(compound)) {
      if (stmt instanceof Stmt.Declare || stmt instanceof Stmt.Let) {
        return true;
      }
    }
    return false;
  }

  public static List<Stmt> withoutEntailment(List<Stmt> block) {
    List<Stmt> kept = new ArrayList<>();
    for (Stmt stmt : block) {
      if (!(stmt instanceof Stmt.Entailed)) {
        kept.add(
            isCompound(stmt) ? Walk.rebuild(stmt, expr -> expr, Blocks::withoutEntailment) : stmt);
      }
    }
    return kept;
  }

  public static boolean prunes(List<Stmt> rules) {
    return Walk.any(rules, stmt -> stmt instanceof Stmt.Rule || stmt instanceof Stmt.Fail);
  }

  public static boolean posts(List<Stmt> block) {
    return Walk.any(block, stmt -> stmt instanceof Stmt.Post || stmt instanceof Stmt.Stage);
  }

  /** The rank of the block's {@code priority} clause, or -1. */
  public static int statedRank(List<Stmt> block) {
    for (Stmt stmt : block) {
      if (stmt instanceof Stmt.Prioritise stated) {
        return stated.rank();
      }
    }
    return -1;
  }

  /**
   * Whether the rules of a top-level {@code forall} share a fold between bindings. They are then
   * better fused; otherwise a propagator for each binding wakes less often.
   */
  public static boolean sharesWork(Stmt.Forall forall) {
    List<Symbol> binders = Walk.binders(forall.generators());
    return Prefix.of(forall) != null
        || Walk.anyExpression(
            slice(forall.body(), true),
            expr ->
                expr instanceof Expr.Fold fold
                    && !Traits.isStatic(fold)
                    && Cost.loopsRepeating(fold, binders) < binders.size());
  }
}
