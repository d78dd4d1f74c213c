package dev.indexical.lang.internal.inspect;

import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells whether two expressions are written alike, up to lets and the names of binders. */
public final class Matcher {
  /** Past this many steps the answer is no, since lets can spell trees of any size. */
  private static final int MAX_STEPS = 300;

  private final Map<Symbol, Symbol> renamed = new HashMap<>();
  private final Map<Symbol, Expr> bound = new HashMap<>();
  private final List<Symbol> wildcards;
  private final Map<Symbol, Expr> aliases;
  private int steps;

  /**
   * Each wildcard of a pattern matches any expression, the same one wherever it occurs. An alias
   * counts as the expression that it maps to.
   */
  public Matcher(List<Symbol> wildcards, Map<Symbol, Expr> aliases) {
    this.wildcards = wildcards;
    this.aliases = aliases;
  }

  public static boolean same(Expr a, Expr b) {
    return new Matcher(List.of(), Map.of()).matches(a, b);
  }

  /** What a wildcard has matched so far. */
  public @Nullable Expr binding(Symbol wildcard) {
    return bound.get(wildcard);
  }

  public boolean matches(Expr pattern, Expr subject) {
    if (++steps > MAX_STEPS) {
      return false;
    }
    if (wildcards.isEmpty()
        && pattern instanceof Expr.Ref ref
        && !renamed.containsKey(ref.symbol())
        && Trees.names(subject, ref.symbol())) {
      return true;
    }
    Expr a = expand(pattern);
    Expr b = expand(subject);
    if (pattern instanceof Expr.Ref ref && makesVariables(ref)) {
      return a.span().source() == b.span().source()
          && a.span().start() == b.span().start()
          && a.span().end() == b.span().end();
    }
    if (a instanceof Expr.Ref ref) {
      Symbol symbol = ref.symbol();
      if (!wildcards.contains(symbol)) {
        return Trees.names(b, renamed.getOrDefault(symbol, symbol));
      }
      Expr earlier = bound.get(symbol);
      if (earlier != null) {
        return same(earlier, b);
      }
      // Inside a fold, the match could mention the fold's binder and so have no one value.
      return renamed.isEmpty() && bound.put(symbol, b) == null;
    }
    if (!sameHead(a, b)) {
      return false;
    }
    List<Expr> left = Trees.parts(a);
    List<Expr> right = Trees.parts(b);
    boolean alike = left.size() == right.size();
    for (int i = 0; alike && i < left.size(); i++) {
      alike = matches(left.get(i), right.get(i));
    }
    return alike;
  }

  private Expr expand(Expr expr) {
    Expr resolved = Trees.resolve(expr);
    return resolved instanceof Expr.Ref ref ? aliases.getOrDefault(ref.symbol(), ref) : resolved;
  }

  /** Two lets that spell {@code [x + y]} alike still have a hidden variable each. */
  private static boolean makesVariables(Expr.Ref name) {
    Expr definition = Trees.resolve(name);
    return name.type().isArray()
        && name.type().base() == Type.Base.VAR
        && !(definition instanceof Expr.Ref)
        && !Trees.is(definition, Op.INDEX);
  }

  private boolean sameHead(Expr a, Expr b) {
    if (a instanceof Expr.Apply x) {
      return Trees.is(b, x.op());
    } else if (a instanceof Expr.Int x) {
      return b instanceof Expr.Int y && x.value() == y.value();
    } else if (a instanceof Expr.Bool x) {
      return b instanceof Expr.Bool y && x.value() == y.value();
    } else if (a instanceof Expr.Text x) {
      return b instanceof Expr.Text y && x.value().equals(y.value());
    } else if (a instanceof Expr.JavaCall x) {
      return b instanceof Expr.JavaCall y
          && x.function().javaClass().equals(y.function().javaClass())
          && x.function().javaMethod().equals(y.function().javaMethod());
    } else if (a instanceof Expr.Fold x && b instanceof Expr.Fold y) {
      boolean alike = x.kind() == y.kind() && x.generators().size() == y.generators().size();
      for (int i = 0; alike && i < x.generators().size(); i++) {
        renamed.put(x.generators().get(i).binder(), y.generators().get(i).binder());
      }
      return alike;
    }
    return false;
  }
}
