package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;

/**
 * Recognises a pair of rules that keep an index and its image in step:
 *
 * <pre>
 * k in {i for i in S where f(i) in dom(y)};
 * y in {f(i) for i in dom(k) &amp; S};
 * </pre>
 *
 * or the same with a set for each index. The second keeps every value that the first relied on.
 */
final class Mapping {
  private Mapping() {}

  /** Whether what {@code image} does to its target leaves {@code preimage} at its fixpoint. */
  static boolean preserves(Leaf image, Leaf preimage) {
    if (!image.path().isEmpty()
        || !preimage.path().isEmpty()
        || !(image.stmt() instanceof Stmt.Rule forward)
        || !(preimage.stmt() instanceof Stmt.Rule backward)
        || !isPlain(forward)
        || !isPlain(backward)
        || !Traits.isFilter(backward.range())
        || !(forward.range() instanceof Expr.Fold images)
        || images.generators().size() > 1
        || images.kind() == Expr.Fold.Kind.INTERSECTION) {
      return false;
    }
    Generator each = images.generators().get(0);
    Generator kept = ((Expr.Fold) backward.range()).generators().get(0);
    Expr body = Walk.substitute(images.body(), each.binder(), Trees.ref(kept.binder()));
    Expr values = Trees.set(Op.DOM, forward.variable());
    Expr indices = Trees.set(Op.DOM, backward.variable());
    boolean supports =
        images.kind() == Expr.Fold.Kind.SET
            ? Shapes.same(kept.filter(), Trees.test(Op.MEMBER, body, values))
            : Trees.is(kept.filter(), Op.NOT)
                && Trees.is(Trees.arg(kept.filter(), 0), Op.EMPTY)
                && isIntersection(Trees.arg(Trees.arg(kept.filter(), 0), 0), body, values);
    return supports
        && Trees.isTrue(each.filter())
        && Traits.isStatic(kept.over())
        && !Walk.mentionsAny(body, Walk.free(values))
        && (Shapes.same(each.over(), indices) || isIntersection(each.over(), indices, kept.over()));
  }

  private static boolean isPlain(Stmt.Rule rule) {
    return !rule.trusted()
        && Trees.isNumber(rule.scale(), 1)
        && rule.variable() instanceof Expr.Ref
        && !Traits.readsVal(rule.range());
  }

  private static boolean isIntersection(Expr set, Expr one, Expr other) {
    return Shapes.same(set, Trees.set(Op.INTERSECTION, one, other))
        || Shapes.same(set, Trees.set(Op.INTERSECTION, other, one));
  }
}
