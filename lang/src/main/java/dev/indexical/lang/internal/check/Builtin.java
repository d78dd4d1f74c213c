package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.tree.Expr;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The functions of the language. Their names are not reserved. */
enum Builtin {
  MIN(1, "min(x), min(a, b) or min(e for i in R)"),
  MAX(1, "max(x), max(a, b) or max(e for i in R)"),
  INF(1, "inf(x)"),
  SUP(1, "sup(x)"),
  VAL(1, "val(x)"),
  FIXED(1, "fixed(x)"),
  DOM(1, "dom(x)"),
  SIZE(1, "size(x)"),
  ABS(1, "abs(a)"),
  POW(2, "pow(a, b)"),
  FLOORDIV(2, "floordiv(a, b)"),
  CEILDIV(2, "ceildiv(a, b)"),
  EMPTY(1, "empty(R)"),
  LENGTH(1, "length(a)"),
  INDICES(1, "indices(a)"),
  SUM(1, "sum(a) or sum(e for i in R)"),
  COUNT(1, "count(c for i in R)"),
  ALL(1, "all(c for i in R)"),
  EXISTS(1, "exists(c for i in R)"),
  UNION(1, "union(S for i in R)"),
  INTER(1, "inter(S for i in R)");

  private final String word = name().toLowerCase(Locale.ROOT);
  private final int arity;
  private final String usage;

  Builtin(int arity, String usage) {
    this.arity = arity;
    this.usage = usage;
  }

  static @Nullable Builtin named(String word) {
    for (Builtin builtin : values()) {
      if (builtin.word.equals(word)) {
        return builtin;
      }
    }
    return null;
  }

  /** What to write for a function that another language has. */
  static @Nullable String insteadOf(String word) {
    return switch (word) {
      case "len" -> "write length(a)";
      case "card", "dom_size" -> "write size(R)";
      case "index_set" -> "write indices(a)";
      case "range" -> "write a..b, which holds both ends";
      case "lb", "fd_min", "fd_inf" -> "write min(x)";
      case "ub", "fd_max", "fd_sup" -> "write max(x)";
      case "fix", "value" -> "write val(x)";
      case "is_fixed", "ground" -> "write fixed(x)";
      case "any" -> "write exists(c for i in R)";
      case "intersect", "intersection" -> "write inter(S for i in R), or R & S";
      case "bool2int" -> "a condition counts as 0 or 1 as it is";
      case "alldiff", "all_distinct" -> "write all_different(x)";
      case "assert" -> "write 'require c, \"message\";'";
      case "print", "println", "show", "write" -> "write 'output x;'";
      case "search", "labeling" -> "write 'solve satisfy by search(x, first_fail, indomain_min);'";
      default -> null;
    };
  }

  String word() {
    return word;
  }

  String usage() {
    return usage;
  }

  int arity() {
    return arity;
  }

  boolean takes(int arguments) {
    return arguments == arity || ((this == MIN || this == MAX) && arguments > arity);
  }

  /** How it gathers over generators, or null if it takes none. */
  Expr.Fold.@Nullable Kind fold() {
    return switch (this) {
      case MIN, INF -> Expr.Fold.Kind.MIN;
      case MAX, SUP -> Expr.Fold.Kind.MAX;
      case SUM, COUNT -> Expr.Fold.Kind.SUM;
      case ALL -> Expr.Fold.Kind.ALL;
      case EXISTS -> Expr.Fold.Kind.EXISTS;
      case UNION -> Expr.Fold.Kind.UNION;
      case INTER -> Expr.Fold.Kind.INTERSECTION;
      default -> null;
    };
  }
}
