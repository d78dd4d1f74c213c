package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.HashMap;
import java.util.Map;

/** Refuses expressions that grow too deep or too large once lets stand for their definitions. */
final class Extents {
  /** {@code borrowed} counts those of the nodes that come from lets. */
  private record Extent(int depth, long nodes, long borrowed) {}

  private static final Extent LEAF = new Extent(1, 1, 0);

  /** How many times over one file may reach the limit for one expression. */
  private static final int EXPANSIONS_A_FILE = 20;

  private final Reads reads;
  private final Map<Symbol, Extent> lets = new HashMap<>();
  private long borrowedInFile;

  Extents(Reads reads) {
    this.reads = reads;
  }

  static CompileException tooDeep(Span span) {
    return Errors.at(
        span,
        "this expression is nested more than " + Limits.DEPTH + " deep",
        "write a long chain as sum(...), all(...) or exists(...), or give parts their own variables");
  }

  void check(Expr expr) {
    Extent extent = measure(expr);
    if (extent.depth() > Limits.DEPTH) {
      throw tooDeep(expr.span());
    }
    borrowedInFile += extent.borrowed();
    if (extent.borrowed() > Limits.EXPANSION
        || (extent.borrowed() > 0
            && borrowedInFile > (long) EXPANSIONS_A_FILE * Limits.EXPANSION)) {
      throw Errors.at(
          expr.span(),
          "the lets used here expand to more than " + Limits.EXPANSION + " operations",
          "a let over variables is copied at each use; declare a variable for a shared part");
    }
  }

  /** For a part that the tree will hold twice. */
  void checkCopy(Expr expr) {
    if (measure(expr).nodes() > Limits.EXPANSION) {
      throw Errors.at(
          expr.span(),
          "this condition expands to more than " + Limits.EXPANSION + " operations",
          "declare a 0..1 variable for it");
    }
  }

  private Extent measure(Expr expr) {
    Expr definition = reads.inlined(expr);
    if (definition != null) {
      Symbol symbol = ((Expr.Ref) expr).symbol();
      Extent known = lets.get(symbol);
      if (known == null) {
        Extent own = measure(definition);
        known = new Extent(own.depth() + 1, own.nodes(), own.nodes());
        lets.put(symbol, known);
      }
      return known;
    }
    int depth = 0;
    long nodes = 1;
    long borrowed = 0;
    for (Expr part : Trees.parts(expr)) {
      Extent extent = measure(part);
      depth = Math.max(depth, extent.depth());
      nodes += extent.nodes();
      borrowed += extent.borrowed();
    }
    return depth == 0 ? LEAF : new Extent(depth + 1, nodes, borrowed);
  }
}
