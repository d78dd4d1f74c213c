package dev.indexical.lang.internal.inspect;

import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What expressions read of the variables, seen through lets. It remembers each let it has met. */
public final class Reads {
  /** {@code val(x)}. */
  public static final int VALUE = 1;

  /** Any other access term, whose value changes as a domain shrinks. */
  public static final int DOMAIN = 2;

  /** Any access term. */
  public static final int ACCESS = VALUE | DOMAIN;

  /** The name of a variable that a {@code var} statement declares. */
  public static final int DECLARED = 4;

  private final Map<Symbol, Integer> lets = new HashMap<>();

  /** Whether an expression holds anything of the given kinds. */
  public boolean any(Expr expr, int kinds) {
    return (kinds(expr) & kinds) != 0;
  }

  /** The leftmost and outermost part of the given kinds, which may lie in a let's definition. */
  public @Nullable Expr first(Expr expr, int kinds) {
    Expr found = any(expr, kinds) ? Trees.resolve(expr) : null;
    while (found != null && (ownKind(found) & kinds) == 0) {
      Expr holder = null;
      for (Expr part : Trees.parts(found)) {
        if (holder == null && any(part, kinds)) {
          holder = Trees.resolve(part);
        }
      }
      found = holder;
    }
    return found;
  }

  /**
   * The definition of a let that stands for its expression at each use, because it reads domains or
   * is an expression over variables. Null for anything else, such as a let that is computed once.
   */
  public @Nullable Expr inlined(Expr expr) {
    if (!(expr instanceof Expr.Ref ref)) {
      return null;
    }
    boolean overVariables = ref.type().is(Type.Base.VAR) || ref.type().is(Type.Base.RELATION);
    return overVariables || any(ref, ACCESS) ? ref.symbol().definition() : null;
  }

  /** Meeting lets in the order of declaration keeps a long chain of them off the stack. */
  public void meet(Symbol symbol) {
    kindsOf(symbol);
  }

  private int kinds(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return kindsOf(ref.symbol());
    }
    int kinds = ownKind(expr);
    for (Expr part : Trees.parts(expr)) {
      kinds |= kinds(part);
    }
    return kinds;
  }

  private int kindsOf(Symbol symbol) {
    Expr definition = symbol.definition();
    if (definition == null) {
      return symbol.kind() == Symbol.Kind.VARIABLE ? DECLARED : 0;
    }
    Integer known = lets.get(symbol);
    if (known == null) {
      known = kinds(definition);
      lets.put(symbol, known);
    }
    return known;
  }

  private static int ownKind(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return switch (apply.op()) {
        case VAL -> VALUE;
        case LOWER_BOUND, UPPER_BOUND, FIXED, DOM, SIZE -> DOMAIN;
        default -> 0;
      };
    }
    return expr instanceof Expr.Ref ref && ref.symbol().kind() == Symbol.Kind.VARIABLE
        ? DECLARED
        : 0;
  }
}
