package dev.indexical.compiler.internal.terms;

import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Visits and rebuilds expressions and statements without regard to their kind. */
public final class Walk {
  private Walk() {}

  /** The direct parts of an expression, in the order of evaluation. */
  public static List<Expr> children(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return apply.args();
    }
    if (expr instanceof Expr.Fold fold) {
      List<Expr> parts = parts(fold.generators());
      parts.add(fold.body());
      return parts;
    }
    if (expr instanceof Expr.Call call) {
      return call.args();
    }
    return expr instanceof Expr.JavaCall call ? call.args() : List.of();
  }

  private static List<Expr> parts(List<Generator> generators) {
    List<Expr> parts = new ArrayList<>();
    for (Generator generator : generators) {
      parts.add(generator.over());
      parts.add(generator.filter());
    }
    return parts;
  }

  /** Whether the expression or any part of it passes the test. */
  public static boolean any(Expr expr, Predicate<Expr> test) {
    if (test.test(expr)) {
      return true;
    }
    for (Expr child : children(expr)) {
      if (any(child, test)) {
        return true;
      }
    }
    return false;
  }

  public static boolean mentions(Expr expr, Symbol symbol) {
    return any(expr, part -> Trees.isRef(part, symbol));
  }

  public static boolean mentionsAny(Expr expr, Collection<Symbol> symbols) {
    return any(expr, part -> part instanceof Expr.Ref ref && symbols.contains(ref.symbol()));
  }

  public static int size(Expr expr) {
    int size = 1;
    for (Expr child : children(expr)) {
      size += size(child);
    }
    return size;
  }

  /** The expression with each direct part replaced. */
  public static Expr map(Expr expr, UnaryOperator<Expr> change) {
    if (expr instanceof Expr.Apply apply) {
      return new Expr.Apply(apply.op(), map(apply.args(), change), apply.type(), apply.span());
    }
    if (expr instanceof Expr.Fold fold) {
      List<Generator> generators = mapGenerators(fold.generators(), change);
      return new Expr.Fold(
          fold.kind(), generators, change.apply(fold.body()), fold.type(), fold.span());
    }
    if (expr instanceof Expr.Call call) {
      return new Expr.Call(call.callee(), map(call.args(), change), call.span());
    }
    if (expr instanceof Expr.JavaCall call) {
      return new Expr.JavaCall(call.function(), map(call.args(), change), call.span());
    }
    return expr;
  }

  public static List<Expr> map(List<Expr> exprs, UnaryOperator<Expr> change) {
    List<Expr> changed = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      changed.add(change.apply(expr));
    }
    return changed;
  }

  private static List<Generator> mapGenerators(List<Generator> all, UnaryOperator<Expr> change) {
    List<Generator> changed = new ArrayList<>();
    for (Generator one : all) {
      changed.add(
          new Generator(one.binder(), change.apply(one.over()), change.apply(one.filter())));
    }
    return changed;
  }

  public static Expr substitute(Expr expr, Symbol symbol, Expr replacement) {
    return Trees.isRef(expr, symbol)
        ? replacement
        : map(expr, child -> substitute(child, symbol, replacement));
  }

  /** The statements directly within a statement. */
  public static List<Stmt> children(Stmt stmt) {
    if (stmt instanceof Stmt.If choice) {
      List<Stmt> both = new ArrayList<>(choice.then());
      both.addAll(choice.otherwise());
      return both;
    }
    if (stmt instanceof Stmt.Forall forall) {
      return forall.body();
    }
    if (stmt instanceof Stmt.When when) {
      return when.body();
    }
    if (stmt instanceof Stmt.Negation negation) {
      return negation.body();
    }
    return stmt instanceof Stmt.Stage stage ? stage.body() : List.of();
  }

  /** Whether any statement of a block, at any depth, passes the test. */
  public static boolean any(List<Stmt> block, Predicate<Stmt> test) {
    for (Stmt stmt : block) {
      if (test.test(stmt) || any(children(stmt), test)) {
        return true;
      }
    }
    return false;
  }

  /** The expressions of a statement itself, without those of the statements within it. */
  public static List<Expr> expressions(Stmt stmt) {
    List<Expr> found = new ArrayList<>();
    rebuild(
        stmt,
        expr -> {
          found.add(expr);
          return expr;
        },
        block -> block);
    if (stmt instanceof Stmt.Let let) {
      found.add(Objects.requireNonNull(let.symbol().definition()));
    }
    return found;
  }

  /** Whether any expression of a block, at any depth, has a part that passes the test. */
  public static boolean anyExpression(List<Stmt> block, Predicate<Expr> test) {
    return any(
        block,
        stmt -> {
          for (Expr expr : expressions(stmt)) {
            if (any(expr, test)) {
              return true;
            }
          }
          return false;
        });
  }

  public static int size(List<Stmt> block) {
    int size = 0;
    for (Stmt stmt : block) {
      size += 1 + size(children(stmt));
      for (Expr expr : expressions(stmt)) {
        size += size(expr);
      }
    }
    return size;
  }

  /** The block with every expression, at any depth, replaced. A {@code let} stays as it is. */
  public static List<Stmt> mapBlock(List<Stmt> block, UnaryOperator<Expr> change) {
    List<Stmt> changed = new ArrayList<>();
    for (Stmt stmt : block) {
      changed.add(rebuild(stmt, change, inner -> mapBlock(inner, change)));
    }
    return changed;
  }

  /** The statement with its own expressions and its blocks replaced. */
  public static Stmt rebuild(Stmt stmt, UnaryOperator<Expr> expr, UnaryOperator<List<Stmt>> block) {
    Span span = stmt.span();
    if (stmt instanceof Stmt.Rule rule) {
      return new Stmt.Rule(
          expr.apply(rule.scale()),
          expr.apply(rule.variable()),
          expr.apply(rule.offset()),
          expr.apply(rule.range()),
          rule.trusted(),
          span);
    } else if (stmt instanceof Stmt.Forall forall) {
      return new Stmt.Forall(
          mapGenerators(forall.generators(), expr), block.apply(forall.body()), span);
    } else if (stmt instanceof Stmt.If choice) {
      return new Stmt.If(
          expr.apply(choice.condition()),
          block.apply(choice.then()),
          block.apply(choice.otherwise()),
          span);
    } else if (stmt instanceof Stmt.When when) {
      return new Stmt.When(
          expr.apply(when.guard()), block.apply(when.body()), when.trusted(), span);
    } else if (stmt instanceof Stmt.Entailed entailed) {
      return new Stmt.Entailed(expr.apply(entailed.condition()), span);
    } else if (stmt instanceof Stmt.Require require) {
      return new Stmt.Require(expr.apply(require.condition()), require.message(), span);
    } else if (stmt instanceof Stmt.Declare declare) {
      return new Stmt.Declare(
          declare.symbol(), map(declare.lengths(), expr), expr.apply(declare.domain()), span);
    } else if (stmt instanceof Stmt.Post post) {
      return new Stmt.Post(expr.apply(post.relation()), span);
    } else if (stmt instanceof Stmt.Means means) {
      return new Stmt.Means(expr.apply(means.condition()), span);
    } else if (stmt instanceof Stmt.Negation negation) {
      return new Stmt.Negation(block.apply(negation.body()), span);
    } else if (stmt instanceof Stmt.Stage stage) {
      return new Stmt.Stage(block.apply(stage.body()), span);
    } else if (stmt instanceof Stmt.Done done) {
      return new Stmt.Done(expr.apply(done.condition()), span);
    } else if (stmt instanceof Stmt.Param param && param.fallback() != null) {
      return new Stmt.Param(param.symbol(), expr.apply(param.fallback()), span);
    } else if (stmt instanceof Stmt.Show show) {
      return new Stmt.Show(expr.apply(show.value()), span);
    }
    return stmt instanceof Stmt.Solve solve ? rebuildSolve(solve, expr) : stmt;
  }

  private static Stmt rebuildSolve(Stmt.Solve solve, UnaryOperator<Expr> expr) {
    List<Stmt.Solve.Phase> phases = new ArrayList<>();
    for (Stmt.Solve.Phase phase : solve.phases()) {
      phases.add(
          new Stmt.Solve.Phase(
              expr.apply(phase.variables()),
              phase.variableChoice(),
              phase.valueChoice(),
              phase.span()));
    }
    Expr objective = solve.objective() == null ? null : expr.apply(solve.objective());
    return new Stmt.Solve(solve.maximize(), objective, phases, solve.span());
  }

  /** The symbols that a block uses and does not declare, in the order of first use. */
  public static List<Symbol> free(List<Stmt> block) {
    Set<Symbol> used = new LinkedHashSet<>();
    Set<Symbol> declared = new HashSet<>();
    any(
        block,
        stmt -> {
          noteDeclared(stmt, declared);
          for (Expr expr : expressions(stmt)) {
            note(expr, used, declared);
          }
          return false;
        });
    used.removeAll(declared);
    return new ArrayList<>(used);
  }

  public static Set<Symbol> free(Expr expr) {
    Set<Symbol> used = new LinkedHashSet<>();
    Set<Symbol> declared = new HashSet<>();
    note(expr, used, declared);
    used.removeAll(declared);
    return used;
  }

  private static void noteDeclared(Stmt stmt, Set<Symbol> declared) {
    if (stmt instanceof Stmt.Forall forall) {
      declared.addAll(binders(forall.generators()));
    } else if (stmt instanceof Stmt.Let let) {
      declared.add(let.symbol());
    } else if (stmt instanceof Stmt.Declare declare) {
      declared.add(declare.symbol());
    } else if (stmt instanceof Stmt.Param param) {
      declared.add(param.symbol());
    }
  }

  private static void note(Expr expr, Set<Symbol> used, Set<Symbol> declared) {
    if (expr instanceof Expr.Ref ref) {
      used.add(ref.symbol());
    } else if (expr instanceof Expr.Fold fold) {
      declared.addAll(binders(fold.generators()));
    }
    for (Expr child : children(expr)) {
      note(child, used, declared);
    }
  }

  public static List<Symbol> binders(List<Generator> generators) {
    List<Symbol> binders = new ArrayList<>();
    for (Generator generator : generators) {
      binders.add(generator.binder());
    }
    return binders;
  }
}
