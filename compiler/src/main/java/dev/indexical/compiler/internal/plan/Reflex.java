package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Leaf;
import dev.indexical.compiler.internal.analysis.Readiness;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.analysis.RuleSet;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rules that read nothing but the values of a few variables, and so run straight after each is
 * fixed. Over an array, the loop that names the element is replaced by the element that was fixed.
 *
 * @param root the variable, or the array
 * @param index the symbol that stands for the place of the fixed element; null for a variable
 * @param exclusion a quicker way to run the body, if there is one
 */
public record Reflex(
    Expr root, @Nullable Symbol index, List<Stmt> body, @Nullable Exclusion exclusion) {
  /** All reactions share one method, which must stay small enough for the JIT. */
  private static final int LARGEST = 200;

  /** A rule is repeated for each variable that it reads, so it may not read many. */
  private static final int MOST_VARIABLES = 3;

  /** One reflex for each root; empty unless every repeated rule is of this kind. */
  public static List<Reflex> of(RuleSet rules) {
    if (rules.statedRank() > 3 || rules.hasTrusted() || Walk.size(rules.repeated()) > LARGEST) {
      return List.of();
    }
    List<Reflex> reflexes = new ArrayList<>();
    for (Leaf written : Leaf.of(rules.repeated())) {
      List<Reflex> found = of(asLoop(written), rules.captures());
      if (found.isEmpty()) {
        return List.of();
      }
      found.forEach(reflex -> merge(reflex, reflexes));
    }
    return reflexes;
  }

  /** Turns {@code x notin {e for j in S where c}} into a loop that excludes one value a turn. */
  private static Leaf asLoop(Leaf leaf) {
    if (!(leaf.stmt() instanceof Stmt.Rule rule)
        || !Trees.is(rule.range(), Op.COMPLEMENT)
        || !Trees.isTrue(Readiness.of(rule))) {
      return leaf;
    }
    Expr excluded = Trees.arg(rule.range(), 0);
    boolean shifted = Trees.is(excluded, Op.SHIFT);
    if (!((shifted ? Trees.arg(excluded, 0) : excluded) instanceof Expr.Fold fold)
        || fold.kind() == Expr.Fold.Kind.INTERSECTION) {
      return leaf;
    }
    Expr each = fold.kind() == Expr.Fold.Kind.SET ? Trees.set(Op.SET_OF, fold.body()) : fold.body();
    Expr range = Trees.complement(shifted ? Trees.shift(each, Trees.arg(excluded, 1)) : each);
    Stmt inner =
        new Stmt.Rule(rule.scale(), rule.variable(), rule.offset(), range, false, rule.span());
    List<Stmt> path = new ArrayList<>(leaf.path());
    path.add(new Stmt.Forall(fold.generators(), List.of(inner), rule.span()));
    return new Leaf(path, inner);
  }

  /** The reflexes of one leaf, one for each variable that it reads; empty if it has none. */
  private static List<Reflex> of(Leaf leaf, List<Symbol> captures) {
    List<Access> reads = Reads.of(List.of(leaf.alone()), captures);
    List<Expr> variables = new ArrayList<>();
    for (Access read : reads) {
      if (read.events() != Access.FIX) {
        return List.of();
      }
      Shapes.addDistinct(variables, read.variable());
    }
    if (variables.size() > MOST_VARIABLES
        || variables.stream().noneMatch(x -> waitsFor(leaf, Trees.test(Op.FIXED, x)))) {
      return List.of();
    }
    // An element at a constant index might be out of range, were it not for a guard.
    if (reads.stream()
        .allMatch(
            read ->
                Shapes.same(read.root(), read.variable())
                    && (read.root() instanceof Expr.Ref || leaf.path().isEmpty()))) {
      return variables.stream().map(x -> new Reflex(x, null, assuming(leaf, x), null)).toList();
    }
    Expr root = reads.get(0).root();
    Expr variable = variables.get(0);
    if (variables.size() > 1
        || !(root instanceof Expr.Ref)
        || !Trees.is(variable, Op.INDEX)
        || !Shapes.same(Trees.arg(variable, 0), root)
        || !(Trees.arg(variable, 1) instanceof Expr.Ref index)
        || !rangesOver(leaf, index.symbol(), root)) {
      return List.of();
    }
    Stmt body = unlooped(assuming(leaf, variable).get(0), index.symbol());
    return List.of(
        new Reflex(root, index.symbol(), List.of(body), Exclusion.of(leaf, root, index.symbol())));
  }

  /** Another set might hold an index out of range, which is an error that no reflex would meet. */
  private static boolean rangesOver(Leaf leaf, Symbol index, Expr array) {
    for (Stmt outer : leaf.path()) {
      if (outer instanceof Stmt.Forall forall) {
        for (Generator generator : forall.generators()) {
          if (generator.binder() == index) {
            return Shapes.same(generator.over(), Trees.set(Op.INDICES, array));
          }
        }
      }
    }
    return false;
  }

  /** Whether the leaf does nothing until the variable is fixed. */
  private static boolean waitsFor(Leaf leaf, Expr fixed) {
    List<Expr> demands = new ArrayList<>(Trees.operands(Readiness.of(leaf.stmt()), Op.AND));
    for (Stmt outer : leaf.path()) {
      demands.addAll(Trees.operands(Readiness.of(outer), Op.AND));
      if (outer instanceof Stmt.When when) {
        demands.addAll(Trees.operands(when.guard(), Op.AND));
      } else if (outer instanceof Stmt.Forall forall) {
        for (Generator generator : forall.generators()) {
          demands.addAll(Trees.operands(generator.filter(), Op.AND));
        }
      }
    }
    return Shapes.indexOf(demands, fixed) >= 0;
  }

  private static List<Stmt> assuming(Leaf leaf, Expr variable) {
    Expr fixed = Trees.test(Op.FIXED, variable);
    return Walk.mapBlock(
        List.of(leaf.alone()), expr -> Shapes.replace(expr, fixed, Trees.truth(true, expr.span())));
  }

  /** The statement with the generator of {@code index} reduced to its filter. */
  private static Stmt unlooped(Stmt stmt, Symbol index) {
    int place =
        stmt instanceof Stmt.Forall forall ? Walk.binders(forall.generators()).indexOf(index) : -1;
    if (place < 0) {
      return Walk.rebuild(
          stmt,
          expr -> expr,
          body -> body.isEmpty() ? body : List.of(unlooped(body.get(0), index)));
    }
    List<Generator> generators = ((Stmt.Forall) stmt).generators();
    List<Stmt> inner =
        loop(generators.subList(place + 1, generators.size()), Walk.children(stmt), stmt);
    Stmt filtered = new Stmt.When(generators.get(place).filter(), inner, false, stmt.span());
    return loop(generators.subList(0, place), List.of(filtered), stmt).get(0);
  }

  private static List<Stmt> loop(List<Generator> generators, List<Stmt> body, Stmt origin) {
    return generators.isEmpty() ? body : List.of(new Stmt.Forall(generators, body, origin.span()));
  }

  private static void merge(Reflex added, List<Reflex> reflexes) {
    for (int i = 0; i < reflexes.size(); i++) {
      Reflex old = reflexes.get(i);
      if (Shapes.same(old.root, added.root)) {
        List<Stmt> body = new ArrayList<>(old.body);
        Symbol from = added.index;
        Symbol to = old.index;
        if (from == null || to == null || from == to) {
          body.addAll(added.body);
        } else if (!Walk.any(added.body, stmt -> binds(stmt, to))) {
          body.addAll(
              Walk.mapBlock(added.body, expr -> Walk.substitute(expr, from, Trees.ref(to))));
        } else {
          continue;
        }
        reflexes.set(i, new Reflex(old.root, old.index, body, null));
        return;
      }
    }
    reflexes.add(added);
  }

  private static boolean binds(Stmt stmt, Symbol binder) {
    return stmt instanceof Stmt.Forall forall && Walk.binders(forall.generators()).contains(binder);
  }
}
