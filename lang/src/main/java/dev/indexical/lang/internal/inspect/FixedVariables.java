package dev.indexical.lang.internal.inspect;

import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import org.jspecify.annotations.Nullable;

/** The variables that enclosing conditions show to be fixed. Immutable. */
public final class FixedVariables {
  public static final FixedVariables NONE = new FixedVariables(null, null);

  /** Older entries are forgotten, so that a very long conjunction takes linear time. */
  private static final int REMEMBERED = 500;

  /** A variable, or an array of which every element is fixed. */
  private final @Nullable Expr latest;

  private final @Nullable FixedVariables earlier;

  private FixedVariables(@Nullable Expr latest, @Nullable FixedVariables earlier) {
    this.latest = latest;
    this.earlier = earlier;
  }

  /** These, and those that are fixed when a condition has the given truth. */
  public FixedVariables assuming(Expr condition, boolean truth, Reads reads) {
    if (!reads.any(condition, Reads.DOMAIN)) {
      return this;
    }
    Expr resolved = Trees.resolve(condition);
    if (resolved instanceof Expr.Fold fold) {
      Expr array =
          fold.kind() == (truth ? Expr.Fold.Kind.ALL : Expr.Fold.Kind.EXISTS)
              ? wholeArray(fold, NONE.assuming(fold.body(), truth, reads))
              : null;
      return array == null ? this : new FixedVariables(array, this);
    }
    if (!(resolved instanceof Expr.Apply apply)) {
      return this;
    }
    Op op = apply.op();
    if (op == Op.FIXED && truth) {
      return new FixedVariables(apply.arg(0), this);
    } else if (op == Op.NOT) {
      return assuming(apply.arg(0), !truth, reads);
    } else if (op == (truth ? Op.AND : Op.OR) || (op == Op.IMPLIES && !truth)) {
      return assuming(apply.arg(0), op != Op.OR, reads).assuming(apply.arg(1), truth, reads);
    }
    return this;
  }

  /** These and one more. */
  public FixedVariables with(Expr variable) {
    return new FixedVariables(variable, this);
  }

  public boolean contains(Expr variable) {
    int seen = 0;
    for (FixedVariables at = this; at != null && seen++ < REMEMBERED; at = at.earlier) {
      if (at.latest != null && Matcher.same(at.latest, variable)) {
        return true;
      }
    }
    return Trees.resolve(variable) instanceof Expr.Apply element
        && element.op() == Op.INDEX
        && contains(element.arg(0));
  }

  /** The array of which a fold fixes every element, if its body fixes one element of it. */
  private static @Nullable Expr wholeArray(Expr.Fold fold, FixedVariables inBody) {
    Generator generator = fold.generators().get(0);
    if (fold.generators().size() > 1 || !Trees.isTrue(generator.filter())) {
      return null;
    }
    Expr binder = new Expr.Ref(generator.binder(), fold.span());
    if (Trees.resolve(generator.over()) instanceof Expr.Apply over && over.op() == Op.INDICES) {
      for (FixedVariables at = inBody; at != null; at = at.earlier) {
        if (at.latest instanceof Expr.Apply element
            && element.op() == Op.INDEX
            && Matcher.same(element.arg(0), over.arg(0))
            && Matcher.same(element.arg(1), binder)) {
          return over.arg(0);
        }
      }
      return null;
    }
    return generator.over().type().isArray() && inBody.contains(binder) ? generator.over() : null;
  }
}
