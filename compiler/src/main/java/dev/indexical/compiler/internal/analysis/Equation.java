package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.LinearForm;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The linear equation of which a rule is a projection, as a form that equals zero. After one
 * projection has moved a bound exactly to the end of its range, every other projection of that
 * equation holds already; a projection of whole domains leaves its inverse true in any case.
 */
record Equation(LinearForm form, boolean ofDomains) {
  /** Comparing forms takes quadratic time. */
  private static final int LARGEST = 300;

  static @Nullable Equation of(Leaf leaf) {
    if (!leaf.path().isEmpty()
        || !(leaf.stmt() instanceof Stmt.Rule rule)
        || rule.trusted()
        || Walk.size(rule.range()) > LARGEST
        || !Traits.isStatic(rule.scale())
        || !Traits.isStatic(rule.variable())) {
      return null;
    }
    Expr target = Trees.scaled(rule.scale(), rule.variable());
    if (!Trees.is(rule.range(), Op.INTERVAL)) {
      Expr image = Trees.isNumber(rule.scale(), 1) ? image(rule.range()) : null;
      LinearForm form = image == null ? null : linear(target, image);
      return form == null ? null : new Equation(form, true);
    }
    Equation found = null;
    for (Expr end : Walk.children(rule.range())) {
      if (!Trees.isInfinity(end)) {
        LinearForm form = linear(target, withoutBounds(end));
        if (form == null || (found != null && !found.form.minus(form).isZero())) {
          return null;
        }
        found = new Equation(form, false);
      }
    }
    return found;
  }

  boolean isSameAs(@Nullable Equation other) {
    return other != null
        && ofDomains == other.ofDomains
        && (form.minus(other.form).isZero() || form.plus(other.form).isZero());
  }

  /** The expression whose values make up a shifted or mirrored domain. */
  private static @Nullable Expr image(Expr set) {
    if (Trees.is(set, Op.DOM)) {
      return Trees.arg(set, 0);
    }
    boolean shifts = Trees.is(set, Op.SHIFT);
    Expr inner = shifts || Trees.is(set, Op.MIRROR) ? image(Trees.arg(set, 0)) : null;
    if (inner == null) {
      return null;
    }
    return shifts ? Trees.plus(inner, Trees.arg(set, 1)) : Trees.negate(inner);
  }

  private static Expr withoutBounds(Expr term) {
    return Trees.is(term, Op.LOWER_BOUND) || Trees.is(term, Op.UPPER_BOUND)
        ? Trees.arg(term, 0)
        : Walk.map(term, Equation::withoutBounds);
  }

  /** The difference, if it is linear in variables that each occur once. */
  private static @Nullable LinearForm linear(Expr target, Expr value) {
    Expr difference = Trees.term(Op.SUB, target, value);
    if (!Traits.isStatic(difference) || !occurOnce(difference, new ArrayList<>())) {
      return null;
    }
    LinearForm form = LinearForm.of(difference);
    for (LinearForm.Summand summand : form.summands()) {
      int variables = 0;
      for (Expr factor : summand.factors()) {
        if (Walk.any(factor, Traits::overVariables)) {
          variables += Traits.overVariables(factor) && Traits.isPlain(factor) ? 1 : 2;
        }
      }
      if (variables > 1) {
        return null;
      }
    }
    return form;
  }

  private static boolean occurOnce(Expr expr, List<Expr> seen) {
    if (Traits.overVariables(expr) && Traits.isPlain(expr)) {
      return Shapes.indexOf(seen, expr) < 0 && seen.add(expr);
    }
    for (Expr child : Walk.children(expr)) {
      if (!occurOnce(child, seen)) {
        return false;
      }
    }
    return true;
  }
}
