package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A condition on a loop's binder {@code i} that includes {@code all(c(j) for j in first..i-1)},
 * where the loop starts at {@code first} too. One scan serves, which ends at the first false c.
 *
 * @param step c of the loop's own binder
 * @param rest the other conjuncts
 */
public record Prefix(Expr step, Expr rest) {
  public static @Nullable Prefix of(List<Generator> generators, Expr condition) {
    Generator loop = generators.get(0);
    if (!isScan(generators) || Traits.readsVal(condition)) {
      return null;
    }
    List<Expr> conjuncts = Trees.operands(condition, Op.AND);
    if (conjuncts.isEmpty()
        || !(conjuncts.get(0) instanceof Expr.Fold all)
        || all.kind() != Expr.Fold.Kind.ALL
        || all.generators().size() > 1) {
      return null;
    }
    Generator inner = all.generators().get(0);
    Expr first =
        Trees.is(loop.over(), Op.INDICES) ? Trees.number(0, all) : Trees.arg(loop.over(), 0);
    Expr binder = Trees.ref(loop.binder());
    Expr before = Trees.set(Op.INTERVAL, first, Trees.minus(binder, Trees.number(1, all)));
    Expr step = Trees.or(Trees.not(inner.filter()), all.body());
    if (!Shapes.same(inner.over(), before) || Walk.mentions(step, loop.binder())) {
      return null;
    }
    Expr rest = Trees.all(conjuncts.subList(1, conjuncts.size()), condition.span());
    return new Prefix(Walk.substitute(step, inner.binder(), binder), rest);
  }

  /** Whether the generators are one, over the whole of a constant interval. */
  public static boolean isScan(List<Generator> generators) {
    Expr over = generators.get(0).over();
    return generators.size() == 1
        && (Trees.is(over, Op.INDICES) || Trees.is(over, Op.INTERVAL))
        && Traits.isStatic(over)
        && Trees.isTrue(generators.get(0).filter());
  }

  /** The prefix of a {@code forall} whose whole body is one guarded block. */
  public static @Nullable Prefix of(Stmt stmt) {
    return stmt instanceof Stmt.Forall forall
            && forall.body().size() == 1
            && forall.body().get(0) instanceof Stmt.When when
            && !when.trusted()
        ? of(forall.generators(), when.guard())
        : null;
  }

  /** What the {@code forall} does for each binding that the scan reaches. */
  public List<Stmt> body(Stmt.Forall forall) {
    Stmt.When when = (Stmt.When) forall.body().get(0);
    return List.of(new Stmt.When(rest, when.body(), false, when.span()));
  }
}
