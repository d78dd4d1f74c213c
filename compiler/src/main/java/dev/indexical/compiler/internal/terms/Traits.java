package dev.indexical.compiler.internal.terms;

import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;

/** Simple facts about expressions whose changing lets have been written out. */
public final class Traits {
  private Traits() {}

  /** Whether the expression itself is a domain access term. */
  public static boolean isAccess(Expr expr) {
    return expr instanceof Expr.Apply apply
        && switch (apply.op()) {
          case LOWER_BOUND, UPPER_BOUND, VAL, FIXED, DOM, SIZE -> true;
          default -> false;
        };
  }

  /** Whether the expression reads no domain. */
  public static boolean isStatic(Expr expr) {
    return !Walk.any(expr, Traits::isAccess);
  }

  public static boolean isStatic(List<Stmt> block) {
    return !Walk.anyExpression(block, Traits::isAccess);
  }

  /** Whether the value no longer changes once it can be evaluated. */
  public static boolean isConstant(Expr expr) {
    return !Walk.any(expr, part -> isAccess(part) && !Trees.is(part, Op.VAL));
  }

  public static boolean readsVal(Expr expr) {
    return Walk.any(expr, part -> Trees.is(part, Op.VAL));
  }

  /** Whether evaluating the expression may be a failure, through an index or a divisor. */
  public static boolean canFail(Expr expr) {
    return Walk.any(expr, Traits::failsItself);
  }

  private static boolean failsItself(Expr expr) {
    if (expr instanceof Expr.Fold fold) {
      // What a binder takes from val may end up as an index or a divisor.
      return fold.generators().stream().anyMatch(generator -> readsVal(generator.over()));
    }
    if (!(expr instanceof Expr.Apply apply)) {
      return false;
    }
    return switch (apply.op()) {
      case INDEX -> readsVal(apply.arg(1));
      case DIV, MOD, FLOOR_DIV, CEIL_DIV -> readsVal(apply.arg(1)) || overVariables(apply.arg(1));
      case POW -> readsVal(apply);
      default -> false;
    };
  }

  /** Whether the expression is an integer or a condition that still has variables in it. */
  public static boolean overVariables(Expr expr) {
    return expr.type().base() == Type.Base.VAR || expr.type().base() == Type.Base.RELATION;
  }

  /** Whether the expression only picks a value that exists: a name, or an element of one. */
  public static boolean isPlain(Expr expr) {
    return expr instanceof Expr.Ref
        || (Trees.is(expr, Op.INDEX)
            && isPlain(Trees.arg(expr, 0))
            && !overVariables(Trees.arg(expr, 1)));
  }

  /** Whether a variable, or an array of them, can be had without making a hidden one. */
  public static boolean needsNoHiddenVariable(Expr expr) {
    if (!overVariables(expr) || expr instanceof Expr.Ref) {
      return true;
    }
    if (expr instanceof Expr.Fold fold) {
      return fold.kind() == Expr.Fold.Kind.ARRAY
          && Walk.children(fold).stream().allMatch(Traits::needsNoHiddenVariable);
    }
    if (!(expr instanceof Expr.Apply apply)) {
      return false;
    }
    boolean picks =
        switch (apply.op()) {
          case ARRAY_OF, CONCAT -> true;
          case INDEX -> !overVariables(apply.arg(1));
          case IF -> !overVariables(apply.arg(0));
          default -> false;
        };
    for (Expr arg : apply.args()) {
      picks = picks && needsNoHiddenVariable(arg);
    }
    return picks;
  }

  /** Whether the expression is the name of an array that holds hidden variables. */
  public static boolean namesHiddenVariables(Expr expr) {
    Expr definition =
        expr instanceof Expr.Ref ref && overVariables(ref) ? ref.symbol().definition() : null;
    return definition != null
        && (!needsNoHiddenVariable(definition)
            || Walk.any(definition, Traits::namesHiddenVariables));
  }

  /** Whether a term may be an infinity, from an empty {@code min} or {@code max}. */
  public static boolean mayBeInfinite(Expr term) {
    if (term instanceof Expr.Ref ref) {
      Expr definition = ref.symbol().definition();
      return definition != null && mayBeInfinite(definition);
    }
    if (term instanceof Expr.Fold fold) {
      return fold.kind() == Expr.Fold.Kind.MIN
          || fold.kind() == Expr.Fold.Kind.MAX
          || (fold.kind() == Expr.Fold.Kind.SUM && mayBeInfinite(fold.body()));
    }
    if (!(term instanceof Expr.Apply apply)) {
      return false;
    }
    return switch (apply.op()) {
      case MINUS_INFINITY, PLUS_INFINITY, SET_SIZE -> true;
      case SET_MIN, SET_MAX -> !Trees.is(apply.arg(0), Op.DOM);
      case NEG, ABS, LOWER_BOUND, UPPER_BOUND, DIV, FLOOR_DIV, CEIL_DIV, POW ->
          mayBeInfinite(apply.arg(0));
      case ADD, SUB, MUL, MIN, MAX -> mayBeInfinite(apply.arg(1)) || mayBeInfinite(apply.arg(0));
      case IF -> mayBeInfinite(apply.arg(1)) || mayBeInfinite(apply.arg(2));
      default -> false;
    };
  }

  /** Whether the set is an interval with one bare end. */
  public static boolean isHalfLine(Expr set) {
    return Trees.is(set, Op.INTERVAL)
        && (Trees.isInfinity(Trees.arg(set, 0)) || Trees.isInfinity(Trees.arg(set, 1)));
  }

  /** Whether the set is {@code {v for v in S where c}}. */
  public static boolean isFilter(Expr set) {
    return set instanceof Expr.Fold fold
        && fold.kind() == Expr.Fold.Kind.SET
        && fold.generators().size() == 1
        && fold.generators().get(0).over().type().is(Type.Base.SET)
        && Trees.isRef(fold.body(), fold.generators().get(0).binder());
  }

  /** Whether a set is written as one value. */
  public static boolean isSingleton(Expr set) {
    return Trees.is(set, Op.SET_OF) && Walk.children(set).size() == 1;
  }
}
