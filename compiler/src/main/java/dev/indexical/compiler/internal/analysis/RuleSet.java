package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The rules of one block, which become one propagator.
 *
 * @param once the statements that read no domain, so that the first run is enough
 * @param entailed the block's {@code entailed when} conditions, joined; false if it has none
 * @param statedRank the rank of a {@code priority} clause, or -1
 * @param captures the symbols that the rules take from around them
 */
public record RuleSet(
    List<Stmt> once,
    List<Stmt> repeated,
    Expr entailed,
    int statedRank,
    List<Symbol> captures,
    Span span) {

  /** {@code rules} holds rules, {@code fail}, {@code entailed} and the blocks around them. */
  public static RuleSet of(List<Stmt> rules, int statedRank, Span span) {
    return new RuleSet(
        part(rules, true),
        part(rules, false),
        entailment(rules, span),
        statedRank,
        Walk.free(rules),
        span);
  }

  private static List<Stmt> part(List<Stmt> block, boolean wantsStatic) {
    List<Stmt> kept = new ArrayList<>();
    for (Stmt stmt : block) {
      boolean staticHead = Walk.expressions(stmt).stream().allMatch(Traits::isStatic);
      if (stmt instanceof Stmt.Rule || stmt instanceof Stmt.Fail) {
        if (staticHead == wantsStatic) {
          kept.add(stmt);
        }
      } else if (staticHead || !wantsStatic) {
        UnaryOperator<List<Stmt>> inner =
            staticHead ? body -> part(body, wantsStatic) : RuleSet::withoutEntailment;
        addIfUseful(Walk.rebuild(stmt, expr -> expr, inner), kept);
      }
    }
    return kept;
  }

  private static List<Stmt> withoutEntailment(List<Stmt> block) {
    List<Stmt> kept = new ArrayList<>();
    for (Stmt stmt : block) {
      if (stmt instanceof Stmt.Rule || stmt instanceof Stmt.Fail) {
        kept.add(stmt);
      } else {
        addIfUseful(Walk.rebuild(stmt, expr -> expr, RuleSet::withoutEntailment), kept);
      }
    }
    return kept;
  }

  private static void addIfUseful(Stmt compound, List<Stmt> kept) {
    if (compound instanceof Stmt.When when
        && when.body().size() == 1
        && when.body().get(0) instanceof Stmt.Fail
        && !Traits.readsVal(when.guard())
        && !when.trusted()) {
      for (Expr reason : Trees.operands(when.guard(), Op.OR)) {
        kept.add(new Stmt.When(reason, when.body(), false, when.span()));
      }
    } else if (!Walk.children(compound).isEmpty()) {
      kept.add(compound);
    }
  }

  /** The {@code entailed when} conditions of a block, with the guards around each, joined. */
  public static Expr entailment(List<Stmt> block, Span span) {
    Expr any = Trees.truth(false, span);
    for (Stmt stmt : block) {
      if (stmt instanceof Stmt.Entailed entailed) {
        any = Trees.or(any, onceReady(entailed.condition()));
      } else if (stmt instanceof Stmt.When when) {
        any = Trees.or(any, Trees.and(onceReady(when.guard()), entailment(when.body(), span)));
      } else if (stmt instanceof Stmt.If choice) {
        any = Trees.or(any, Trees.and(choice.condition(), entailment(choice.then(), span)));
        any =
            Trees.or(
                any,
                Trees.and(Trees.not(choice.condition()), entailment(choice.otherwise(), span)));
      }
    }
    return any;
  }

  /** The condition, taken as false while it waits for a {@code val}. */
  public static Expr onceReady(Expr condition) {
    return Trees.and(Readiness.of(condition), condition);
  }

  public List<Stmt> all() {
    List<Stmt> all = new ArrayList<>(once);
    all.addAll(repeated);
    return all;
  }

  /** The reads that must wake the propagator. */
  public List<Access> reads() {
    return Reads.coarsened(Reads.of(repeated, captures));
  }

  /** Every variable or array that the rules read or prune, each once. */
  public List<Expr> roots() {
    return Reads.roots(Reads.coarsened(mentions()));
  }

  /** Whether so many elements are named that their arrays stand in for them among the roots. */
  public boolean isHuge() {
    return mentions().size() > Reads.MOST_ROOTS;
  }

  private List<Access> mentions() {
    List<Access> mentions = new ArrayList<>();
    for (Leaf leaf : Leaf.of(all())) {
      if (leaf.stmt() instanceof Stmt.Rule rule) {
        Reads.rootsOf(rule.variable(), captures)
            .forEach(root -> mentions.add(Access.of(root, 0, null)));
      }
    }
    mentions.addAll(Reads.of(repeated, captures));
    return mentions;
  }

  /** Whether an author's word stands in for the check of monotonicity anywhere. */
  public boolean hasTrusted() {
    return Walk.any(
        repeated,
        stmt ->
            (stmt instanceof Stmt.Rule rule && rule.trusted())
                || (stmt instanceof Stmt.When when && when.trusted()));
  }
}
