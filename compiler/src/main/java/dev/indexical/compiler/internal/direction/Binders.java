package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.inspect.Matcher;
import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the analysis has learnt of each binder and declared variable that it has passed. */
final class Binders {
  private final Map<Symbol, Value> values = new HashMap<>();
  private final Map<Symbol, Expr> sets = new HashMap<>();
  private final Map<Symbol, Expr> elements = new HashMap<>();

  Value value(Symbol symbol) {
    return values.getOrDefault(symbol, Value.CONSTANT);
  }

  void declare(Symbol variable, Range domain) {
    Value value = Value.of(Motion.NONE, domain);
    for (int rank = 0; rank < variable.type().rank(); rank++) {
      value = Value.arrayOf(Motion.NONE, value);
    }
    values.put(variable, value);
  }

  /**
   * {@code v in a} over an array is taken as {@code v = a[i]} for a made-up {@code i in
   * indices(a)}, so that a fact about every element fits both ways of walking an array.
   */
  void bind(Generator generator, Value over) {
    Symbol binder = generator.binder();
    Expr source = generator.over();
    if (!source.type().isArray()) {
      values.put(binder, Value.of(Motion.NONE, over.range()));
      sets.put(binder, source);
      return;
    }
    values.put(binder, over.element());
    if (!elements.containsKey(binder)) {
      Span span = binder.span();
      Symbol index = new Symbol("index", Type.INT, Symbol.Kind.BINDER, span, null);
      List<Expr> operands = List.of(source, new Expr.Ref(index, span));
      elements.put(binder, new Expr.Apply(Op.INDEX, operands, binder.type(), span));
      sets.put(index, new Expr.Apply(Op.INDICES, List.of(source), Type.SET, span));
    }
  }

  /** The binder that runs over integers for a bound generator: its own, or the made-up one. */
  Symbol counter(Generator generator) {
    return elements.get(generator.binder()) instanceof Expr.Apply element
        ? ((Expr.Ref) element.arg(1)).symbol()
        : generator.binder();
  }

  /** The set that a counter runs over. */
  @Nullable Expr set(Symbol counter) {
    return sets.get(counter);
  }

  Matcher matcher(List<Symbol> wildcards) {
    return new Matcher(wildcards, elements);
  }

  /** What an expression stands for, seeing through lets and binders over arrays. */
  Expr expand(Expr expr) {
    Expr resolved = Trees.resolve(expr);
    return resolved instanceof Expr.Ref ref ? elements.getOrDefault(ref.symbol(), ref) : resolved;
  }
}
