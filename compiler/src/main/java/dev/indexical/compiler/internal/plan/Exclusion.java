package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.analysis.Leaf;
import dev.indexical.compiler.internal.terms.LinearForm;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule by which any two elements of an array exclude each other alike. Once one of them has
 * reacted to its value, the other need not react to it in turn, so it leaves the loop.
 *
 * @param source the place of the element that was fixed
 * @param value stands in the rule for that element's value
 * @param target the place of the element that the rule prunes
 */
public record Exclusion(Symbol source, Symbol value, Symbol target, Stmt.Rule rule) {

  /** {@code source} is the binder of the element that the leaf waits for. */
  static @Nullable Exclusion of(Leaf leaf, Expr array, Symbol source) {
    if (!(leaf.stmt() instanceof Stmt.Rule rule)
        || !Trees.isNumber(rule.scale(), 1)
        || !Trees.is(rule.variable(), Op.INDEX)
        || !Shapes.same(Trees.arg(rule.variable(), 0), array)
        || !(Trees.arg(rule.variable(), 1) instanceof Expr.Ref target)
        || !Trees.is(rule.range(), Op.COMPLEMENT)
        || !Trees.is(Trees.arg(rule.range(), 0), Op.SET_OF)
        || !coversAllPairs(leaf, array, source, target.symbol())) {
      return null;
    }
    Symbol value = Trees.binder("value", Type.INT, rule.span());
    Expr val = Trees.term(Op.VAL, Trees.element(array, Trees.ref(source)));
    List<Expr> excluded =
        Walk.map(
            Walk.children(Trees.arg(rule.range(), 0)),
            element -> Shapes.replace(element, val, Trees.ref(value)));
    List<Expr> offsets =
        Walk.map(excluded, element -> Walk.substitute(element, value, Trees.number(0, element)));
    for (int i = 0; i < excluded.size(); i++) {
      Expr rest = Trees.minus(excluded.get(i), Trees.plus(Trees.ref(value), offsets.get(i)));
      Expr reverse = swapped(offsets.get(i), source, target.symbol());
      if (!LinearForm.of(rest).isZero()
          || offsets.stream()
              .noneMatch(other -> LinearForm.of(Trees.plus(other, reverse)).isZero())) {
        return null;
      }
    }
    Expr range = Trees.complement(new Expr.Apply(Op.SET_OF, excluded, Type.SET, rule.span()));
    return new Exclusion(
        source,
        value,
        target.symbol(),
        new Stmt.Rule(rule.scale(), rule.variable(), rule.offset(), range, false, rule.span()));
  }

  private static boolean coversAllPairs(Leaf leaf, Expr array, Symbol source, Symbol target) {
    List<Symbol> binders = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>();
    for (Stmt outer : leaf.path()) {
      if (outer instanceof Stmt.Forall forall) {
        for (Generator generator : forall.generators()) {
          if (!Shapes.same(generator.over(), Trees.set(Op.INDICES, array))) {
            return false;
          }
          binders.add(generator.binder());
          conditions.addAll(Trees.operands(generator.filter(), Op.AND));
        }
      } else {
        conditions.addAll(Trees.operands(Walk.expressions(outer).get(0), Op.AND));
      }
    }
    Expr fixed = Trees.test(Op.FIXED, Trees.element(array, Trees.ref(source)));
    Expr differ = Trees.test(Op.NE, Trees.ref(source), Trees.ref(target));
    conditions.removeIf(condition -> Shapes.same(condition, fixed));
    return binders.size() == 2
        && source != target
        && binders.contains(target)
        && conditions.size() == 1
        && (Shapes.same(conditions.get(0), differ)
            || Shapes.same(conditions.get(0), swapped(differ, source, target)));
  }

  private static Expr swapped(Expr expr, Symbol one, Symbol other) {
    if (Trees.isRef(expr, one) || Trees.isRef(expr, other)) {
      return Trees.ref(Trees.isRef(expr, one) ? other : one);
    }
    return Walk.map(expr, part -> swapped(part, one, other));
  }
}
