package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Infers events: finds the domain accesses of expressions and statements. */
public final class Reads {
  static final int MOST_ROOTS = 200;

  private final Set<Symbol> known;
  private final Map<Symbol, Expr> guides = new HashMap<>();
  private final List<Access> found = new ArrayList<>();

  private Reads(Collection<Symbol> known) {
    this.known = new HashSet<>(known);
  }

  /** {@code known} holds the symbols that have a value when subscribing. */
  public static List<Access> of(Expr expr, Collection<Symbol> known) {
    Reads reads = new Reads(known);
    reads.expr(expr);
    return reads.found;
  }

  public static List<Access> of(List<Stmt> block, Collection<Symbol> known) {
    Reads reads = new Reads(known);
    Walk.any(
        block,
        stmt -> {
          reads.stmt(stmt);
          return false;
        });
    return reads.found;
  }

  /** The reads of a statement itself, without those of the statements within it. */
  public static List<Access> ofHead(Stmt stmt, Collection<Symbol> known) {
    Reads reads = new Reads(known);
    reads.stmt(stmt);
    return reads.found;
  }

  /** The accesses, with whole arrays as their roots if they are too many to subscribe singly. */
  public static List<Access> coarsened(List<Access> accesses) {
    if (accesses.size() <= MOST_ROOTS) {
      return accesses;
    }
    List<Access> coarse = new ArrayList<>();
    for (Access access : accesses) {
      Expr root = access.root();
      while (Trees.is(root, Op.INDEX)) {
        root = Trees.arg(root, 0);
      }
      coarse.add(Access.of(root, access.possibleEvents(), null));
    }
    return coarse;
  }

  /** The variables and arrays, each once, that the accesses read. */
  public static List<Expr> roots(List<Access> accesses) {
    List<Expr> roots = new ArrayList<>();
    for (Access access : accesses) {
      Shapes.addDistinct(roots, access.root());
    }
    return roots;
  }

  private void stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Forall forall) {
      noteGuides(forall.generators());
    } else if (stmt instanceof Stmt.Rule rule
        && Traits.isFilter(rule.range())
        && Trees.isNumber(rule.scale(), 1)) {
      guide(((Expr.Fold) rule.range()).generators().get(0).binder(), rule.variable());
    }
    Walk.expressions(stmt).forEach(this::expr);
  }

  private void noteGuides(List<Generator> generators) {
    for (Generator generator : generators) {
      for (Expr operand : Trees.operands(generator.over(), Op.INTERSECTION)) {
        if (Trees.is(operand, Op.DOM)) {
          guide(generator.binder(), Trees.arg(operand, 0));
        }
      }
    }
  }

  private void guide(Symbol binder, Expr variable) {
    if (variable instanceof Expr.Ref && isKnown(variable)) {
      guides.put(binder, variable);
    }
  }

  private void expr(Expr expr) {
    if (expr instanceof Expr.Fold fold) {
      noteGuides(fold.generators());
    }
    Access.OneValue only = oneValue(expr);
    if (only != null) {
      Expr domain = Trees.arg(expr, Trees.is(expr, Op.MEMBER) ? 1 : 0);
      variable(Trees.arg(domain, 0), Access.DMC, null, domain, only);
      return;
    }
    if (!Traits.isAccess(expr)) {
      Walk.children(expr).forEach(this::expr);
      return;
    }
    int events =
        switch (((Expr.Apply) expr).op()) {
          case LOWER_BOUND -> Access.LBC;
          case UPPER_BOUND -> Access.UBC;
          case VAL, FIXED -> Access.FIX;
          default -> Access.DMC;
        };
    operand(Trees.arg(expr, 0), events, null, expr);
  }

  private static Access.@Nullable OneValue oneValue(Expr test) {
    if (Trees.is(test, Op.MEMBER)
        && Trees.is(Trees.arg(test, 1), Op.DOM)
        && Traits.isStatic(Trees.arg(test, 0))) {
      return new Access.OneValue(Trees.arg(test, 0), true);
    }
    return Trees.is(test, Op.SUBSET) && Trees.is(Trees.arg(test, 0), Op.DOM)
        ? within(Trees.arg(test, 1))
        : null;
  }

  /** What puts a domain within a set, if that is one constant or all but one. */
  public static Access.@Nullable OneValue within(Expr set) {
    boolean excludes = Trees.is(set, Op.COMPLEMENT);
    Expr listed = excludes ? Trees.arg(set, 0) : set;
    return Trees.is(listed, Op.SET_OF)
            && Walk.children(listed).size() == 1
            && Traits.isStatic(listed)
        ? new Access.OneValue(Trees.arg(listed, 0), excludes)
        : null;
  }

  /** Follows interval arithmetic down to the variables, and to the bound that it reads of each. */
  private void operand(Expr expr, int events, @Nullable Expr factor, Expr term) {
    if (!Traits.overVariables(expr)) {
      expr(expr);
    } else if (expr instanceof Expr.Fold fold && fold.kind() != Expr.Fold.Kind.ARRAY) {
      noteGuides(fold.generators());
      for (Generator generator : fold.generators()) {
        expr(generator.over());
        expr(generator.filter());
      }
      operand(fold.body(), events, factor, term);
    } else if (!(expr instanceof Expr.Apply apply) || apply.op() == Op.INDEX) {
      variable(expr, events, factor, term, null);
    } else if (apply.op() == Op.MUL && !bothOverVariables(apply)) {
      boolean leftIsFactor = !Traits.overVariables(apply.arg(0));
      product(
          apply.arg(leftIsFactor ? 0 : 1), apply.arg(leftIsFactor ? 1 : 0), events, factor, term);
    } else {
      for (int i = 0; i < apply.args().size(); i++) {
        switch (apply.op()) {
          case ADD, MIN, MAX, IF -> operand(apply.arg(i), events, factor, term);
          case SUB -> operand(apply.arg(i), i == 0 ? events : swapped(events), factor, term);
          case NEG -> operand(apply.arg(i), swapped(events), factor, term);
          default -> operand(apply.arg(i), Access.LBC | Access.UBC, null, term);
        }
      }
    }
  }

  private static boolean bothOverVariables(Expr.Apply product) {
    return Traits.overVariables(product.arg(0)) && Traits.overVariables(product.arg(1));
  }

  private void product(Expr constant, Expr rest, int events, @Nullable Expr factor, Expr term) {
    expr(constant);
    if (constant instanceof Expr.Int number) {
      operand(rest, number.value() < 0 ? swapped(events) : events, factor, term);
    } else if (factor == null && Traits.isStatic(constant) && Integer.bitCount(events) == 1) {
      operand(rest, events, constant, term);
    } else {
      operand(rest, Access.LBC | Access.UBC, null, term);
    }
  }

  static int swapped(int events) {
    return events == Access.LBC ? Access.UBC : events == Access.UBC ? Access.LBC : events;
  }

  private void variable(
      Expr variable, int events, @Nullable Expr factor, Expr term, Access.@Nullable OneValue only) {
    for (Expr root : rootsOf(variable, known)) {
      found.add(new Access(root, variable, events, term, factor, guideOf(variable, root), only));
    }
    expr(variable);
  }

  private @Nullable Expr guideOf(Expr variable, Expr root) {
    if (!Trees.is(variable, Op.INDEX) || !Shapes.same(Trees.arg(variable, 0), root)) {
      return null;
    }
    Expr index = Trees.arg(variable, 1);
    Expr offset = Trees.number(0, index);
    if (Trees.is(index, Op.SUB)
        && (Trees.arg(index, 1) instanceof Expr.Ref || Trees.arg(index, 1) instanceof Expr.Int)
        && isKnown(Trees.arg(index, 1))) {
      offset = Trees.arg(index, 1);
      index = Trees.arg(index, 0);
    }
    Expr guide = index instanceof Expr.Ref ref ? guides.get(ref.symbol()) : null;
    if (Trees.is(index, Op.VAL) && Trees.arg(index, 0) instanceof Expr.Ref k && isKnown(k)) {
      guide = k;
    }
    return guide == null ? null : Trees.apply(Op.SUB, Type.VAR, guide, offset);
  }

  private boolean isKnown(Expr expr) {
    return known.containsAll(Walk.free(expr));
  }

  /** What must be subscribed to, so that a variable is covered whatever its indices turn out as. */
  public static List<Expr> rootsOf(Expr variable, Collection<Symbol> known) {
    if (Traits.isPlain(variable)
        && Traits.isStatic(variable)
        && known.containsAll(Walk.free(variable))) {
      return List.of(variable);
    }
    if (Trees.is(variable, Op.INDEX)) {
      return rootsOf(Trees.arg(variable, 0), known);
    }
    // A binder over an array that was put together on the spot may stand for any variable.
    List<Expr> roots = new ArrayList<>();
    for (Symbol symbol : known) {
      if (symbol.type().base() == Type.Base.VAR) {
        roots.add(Trees.ref(symbol));
      }
    }
    roots.sort(Comparator.comparingInt(root -> root.span().start()));
    return roots;
  }
}
