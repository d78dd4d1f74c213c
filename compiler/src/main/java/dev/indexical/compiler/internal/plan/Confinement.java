package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fact that a variable's domain lies within a static set. Rules establish such facts and
 * conditions test them, so this form shows when a rule decides a condition.
 */
record Confinement(Expr variable, Expr set) {
  /** What a condition says, if it says just that. */
  static @Nullable Confinement of(Expr condition) {
    if (Trees.is(condition, Op.SUBSET)) {
      return within(Trees.arg(condition, 0), Trees.arg(condition, 1));
    }
    if (Trees.is(condition, Op.NOT) && Trees.is(Trees.arg(condition, 0), Op.MEMBER)) {
      Expr member = Trees.arg(condition, 0);
      return within(
          Trees.arg(member, 1), Trees.complement(Trees.set(Op.SET_OF, Trees.arg(member, 0))));
    }
    if (Trees.is(condition, Op.EMPTY) && Trees.is(Trees.arg(condition, 0), Op.INTERSECTION)) {
      Expr both = Trees.arg(condition, 0);
      return within(Trees.arg(both, 0), Trees.complement(Trees.arg(both, 1)));
    }
    return null;
  }

  /** What holds after a block has run, if the block does nothing else. */
  static @Nullable Confinement after(List<Stmt> block) {
    return block.size() == 1
            && block.get(0) instanceof Stmt.Rule rule
            && Trees.isNumber(rule.scale(), 1)
        ? within(Trees.set(Op.DOM, rule.variable()), rule.range())
        : null;
  }

  private static @Nullable Confinement within(Expr domain, Expr set) {
    return Trees.is(domain, Op.DOM) && Traits.isStatic(Trees.arg(domain, 0)) && Traits.isStatic(set)
        ? new Confinement(Trees.arg(domain, 0), set)
        : null;
  }

  boolean isSameAs(@Nullable Confinement other) {
    return other != null && Shapes.same(variable, other.variable) && Shapes.same(set, other.set);
  }

  Confinement opposite() {
    return new Confinement(variable, Trees.complement(set));
  }
}
