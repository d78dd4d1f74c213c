package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;

/** Says when every {@code val} that an expression would evaluate is of a fixed variable. */
public final class Readiness {
  private Readiness() {}

  public static Expr of(Expr expr) {
    return of(expr, List.of());
  }

  /** The readiness of a statement's own expressions. */
  public static Expr of(Stmt stmt) {
    if (stmt instanceof Stmt.Forall forall) {
      return generators(forall.generators(), Trees.truth(true, stmt.span()), List.of());
    }
    return each(Walk.expressions(stmt), List.of(), stmt.span());
  }

  /** {@code facts} are conditions that hold wherever the expression is evaluated. */
  private static Expr of(Expr expr, List<Expr> facts) {
    Expr yes = Trees.truth(true, expr.span());
    if (!Traits.readsVal(expr)) {
      return yes;
    }
    if (expr instanceof Expr.Fold fold) {
      return generators(fold.generators(), fold.body(), facts);
    }
    if (!(expr instanceof Expr.Apply apply)) {
      return each(Walk.children(expr), facts, expr.span());
    }
    Expr first = apply.arg(0);
    boolean chooses = !Traits.overVariables(first);
    if (apply.op() == Op.VAL) {
      Expr fixed = Trees.test(Op.FIXED, first);
      return Shapes.indexOf(facts, fixed) >= 0 ? yes : Trees.and(of(first, facts), fixed);
    } else if (apply.op() == Op.AND && chooses) {
      return Trees.and(of(first, facts), under(first, apply.arg(1), facts));
    } else if (apply.op() == Op.OR && chooses) {
      return Trees.and(of(first, facts), under(Trees.not(first), apply.arg(1), facts));
    } else if (apply.op() == Op.IF && chooses) {
      Expr branches =
          Trees.and(
              under(first, apply.arg(1), facts), under(Trees.not(first), apply.arg(2), facts));
      return Trees.and(of(first, facts), branches);
    }
    return each(apply.args(), facts, expr.span());
  }

  private static Expr each(List<Expr> exprs, List<Expr> facts, Span span) {
    List<Expr> conditions = new ArrayList<>();
    for (Expr expr : exprs) {
      conditions.addAll(Trees.operands(of(expr, facts), Op.AND));
    }
    return Trees.all(conditions, span);
  }

  private static Expr under(Expr condition, Expr expr, List<Expr> facts) {
    Expr ready = of(expr, with(facts, condition));
    return Trees.isTrue(ready) ? ready : Trees.or(Trees.not(condition), ready);
  }

  private static List<Expr> with(List<Expr> facts, Expr condition) {
    List<Expr> more = new ArrayList<>(facts);
    more.addAll(Trees.operands(condition, Op.AND));
    return more;
  }

  private static Expr generators(List<Generator> generators, Expr body, List<Expr> facts) {
    if (generators.isEmpty()) {
      return of(body, facts);
    }
    Generator first = generators.get(0);
    Expr filterReady = of(first.filter(), facts);
    Expr restReady =
        generators(generators.subList(1, generators.size()), body, with(facts, first.filter()));
    Expr ready = of(first.over(), facts);
    ready =
        Trees.and(
            ready, Trees.forAll(List.of(Trees.over(first.binder(), first.over())), filterReady));
    return Trees.and(ready, Trees.forAll(List.of(first), restReady));
  }
}
