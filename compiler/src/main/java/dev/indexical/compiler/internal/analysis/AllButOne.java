package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fold over every element of a set but one, which is the whole fold less that element's share.
 *
 * @param others the generator without the test {@code binder != excluded}
 */
public record AllButOne(Generator others, Expr excluded) {
  public static @Nullable AllButOne of(Expr.Fold fold) {
    Generator generator = fold.generators().get(0);
    if (fold.generators().size() > 1
        || !generator.over().type().is(Type.Base.SET)
        || !Traits.isStatic(generator.over())) {
      return null;
    }
    List<Expr> conjuncts = Trees.operands(generator.filter(), Op.AND);
    for (int i = 0; i < conjuncts.size(); i++) {
      Expr excluded = excludedBy(conjuncts.get(i), generator.binder());
      if (excluded != null) {
        conjuncts.remove(i);
        Expr filter = Trees.all(conjuncts, fold.span());
        return new AllButOne(new Generator(generator.binder(), generator.over(), filter), excluded);
      }
    }
    return null;
  }

  private static @Nullable Expr excludedBy(Expr test, Symbol binder) {
    if (Trees.is(test, Op.NE)) {
      for (int side = 0; side < 2; side++) {
        if (Trees.isRef(Trees.arg(test, side), binder)
            && Trees.arg(test, 1 - side) instanceof Expr.Ref other
            && other.symbol() != binder) {
          return other;
        }
      }
    }
    return null;
  }

  /** What one element adds to the sum, or to the count that decides an ALL or an EXISTS. */
  public static Expr share(Expr.Fold fold, Expr filter) {
    Expr body = fold.body();
    if (fold.kind() == Expr.Fold.Kind.ALL) {
      return Trees.term(Op.INDICATOR, Trees.and(filter, Trees.not(body)));
    }
    if (fold.kind() == Expr.Fold.Kind.EXISTS) {
      return Trees.term(Op.INDICATOR, Trees.and(filter, body));
    }
    if (Trees.is(body, Op.INDICATOR)) {
      return Trees.term(Op.INDICATOR, Trees.and(filter, Trees.arg(body, 0)));
    }
    return Trees.isNumber(body, 1)
        ? Trees.term(Op.INDICATOR, filter)
        : Trees.choose(filter, body, Trees.number(0, body));
  }

  /** The value of the fold, given the sum of its elements' shares. */
  public static Expr fromShares(Expr.Fold fold, Expr sum) {
    return switch (fold.kind()) {
      case ALL -> Trees.test(Op.LE, sum, Trees.number(0, sum));
      case EXISTS -> Trees.test(Op.GE, sum, Trees.number(1, sum));
      default -> sum;
    };
  }

  /** Whether the fold is a sum of shares. */
  public static boolean isAdditive(Expr.Fold fold) {
    return fold.kind() == Expr.Fold.Kind.ALL
        || fold.kind() == Expr.Fold.Kind.EXISTS
        || (fold.kind() == Expr.Fold.Kind.SUM
            && fold.type().is(Type.Base.INT)
            && !Traits.mayBeInfinite(fold));
  }
}
