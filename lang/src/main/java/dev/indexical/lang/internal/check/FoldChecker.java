package dev.indexical.lang.internal.check;

import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.source.Limits;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.source.Wording;
import dev.indexical.lang.internal.syntax.Term;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;

/** Types generators, and what is gathered over them. */
final class FoldChecker {
  private final ExpressionChecker expressions;

  FoldChecker(ExpressionChecker expressions) {
    this.expressions = expressions;
  }

  /** Declares the binders in {@code scope}. A filter may come out as a RELATION. */
  List<Generator> generators(List<Term.Binding> bindings, Scope scope) {
    if (bindings.size() > Limits.GENERATORS) {
      Span extra = bindings.get(Limits.GENERATORS).name().span();
      throw Errors.at(extra, "at most " + Limits.GENERATORS + " generators can stand together");
    }
    List<Generator> generators = new ArrayList<>();
    for (Term.Binding binding : bindings) {
      Expr over = expressions.check(binding.over(), scope);
      if (over.type().is(Type.Base.INT)) {
        String repair = "write 0.." + Wording.excerpt(over.span()) + "-1 to count up to it";
        throw Errors.expected("a set or an array", over, repair);
      }
      Type type = over.type().isArray() ? over.type().element() : Type.INT;
      Expr source = over.type().isArray() ? over : Conversions.set(over);
      Symbol binder = scope.declare(binding.name(), type, Symbol.Kind.BINDER, null);
      Term written = binding.filter();
      Expr filter =
          written == null
              ? new Expr.Bool(true, over.span())
              : expressions.condition(written, scope);
      generators.add(new Generator(binder, source, filter));
    }
    return generators;
  }

  /** With {@code counts}, the body is a condition that adds 0 or 1. */
  Expr comprehension(
      Expr.Fold.Kind kind, boolean counts, Term.Items items, Span span, Scope outer) {
    Scope scope = outer.inner();
    List<Generator> generators = generators(items.generators(), scope);
    Term written = items.terms().get(0);
    Expr body =
        counts || kind == Expr.Fold.Kind.ALL || kind == Expr.Fold.Kind.EXISTS
            ? expressions.condition(written, scope)
            : expressions.check(written, scope);
    if (kind == Expr.Fold.Kind.SET) {
      if (body.type().is(Type.Base.SET)) {
        throw Errors.expected("a number", body, "write union(S for ...) to join sets");
      }
      body = Conversions.value(body, scope);
    }
    if (!scope.inMeans()) {
      List<Expr> open = new ArrayList<>();
      for (int i = 0; i < generators.size(); i++) {
        Generator generator = generators.get(i);
        Expr filter = withoutRelations(generator.filter(), open);
        generators.set(i, new Generator(generator.binder(), generator.over(), filter));
      }
      for (int i = open.size() - 1; i >= 0; i--) {
        body = filtered(kind, counts, open.get(i), body);
      }
    }
    return fold(kind, generators, body, span);
  }

  /** Gathers the elements of a set, or of an array of any rank. */
  static Expr whole(Expr.Fold.Kind kind, boolean counts, Expr collection, Span span) {
    List<Generator> generators = new ArrayList<>();
    Expr element = collection;
    do {
      generators.add(Nodes.each(element));
      element = Nodes.binder(generators.get(generators.size() - 1));
    } while (element.type().isArray());
    return fold(kind, generators, counts ? Conversions.condition(element) : element, span);
  }

  private static Expr fold(Expr.Fold.Kind kind, List<Generator> generators, Expr body, Span span) {
    Expr converted =
        switch (kind) {
          case SUM, MIN, MAX, SET -> Conversions.term(body);
          case ALL, EXISTS -> Conversions.condition(body);
          case UNION, INTERSECTION -> Conversions.set(body);
          case ARRAY -> body.type().is(Type.Base.RELATION) ? Conversions.term(body) : body;
        };
    Type type = converted.type();
    if (kind == Expr.Fold.Kind.SET) {
      type = Type.SET;
    } else if (kind == Expr.Fold.Kind.ARRAY) {
      type = Headers.ofRank(type.base(), type.rank() + 1, span);
    }
    return new Expr.Fold(kind, generators, converted, type, span);
  }

  /**
   * Moves the conjuncts over variables to {@code open}; the rest still guard the body's indices.
   */
  private static Expr withoutRelations(Expr filter, List<Expr> open) {
    if (!Nodes.isOverVariables(filter)) {
      return filter;
    }
    if (Trees.resolve(filter) instanceof Expr.Apply both && both.op() == Op.AND) {
      Expr left = withoutRelations(both.arg(0), open);
      Expr right = withoutRelations(both.arg(1), open);
      if (Trees.isTrue(left) || Trees.isTrue(right)) {
        return Trees.isTrue(left) ? right : left;
      }
      return Nodes.condition(Op.AND, filter.span(), left, right);
    }
    if (open.size() == Limits.DEPTH) {
      throw Extents.tooDeep(filter.span());
    }
    open.add(filter);
    return new Expr.Bool(true, filter.span());
  }

  /** A body that adds nothing to the fold where a filter over variables is false. */
  private static Expr filtered(Expr.Fold.Kind kind, boolean counts, Expr filter, Expr body) {
    Span span = body.span();
    if (counts || kind == Expr.Fold.Kind.EXISTS) {
      return Nodes.condition(Op.AND, span, filter, body);
    } else if (kind == Expr.Fold.Kind.ALL) {
      return Nodes.condition(Op.IMPLIES, span, filter, body);
    } else if (kind == Expr.Fold.Kind.SUM) {
      return Nodes.integer(Op.IF, span, filter, Conversions.term(body), new Expr.Int(0, span));
    }
    boolean extreme = kind == Expr.Fold.Kind.MIN || kind == Expr.Fold.Kind.MAX;
    throw Conversions.bareVariable(
        filter,
        "in this filter",
        extreme ? "move the condition into the term: 'if c then e else <a bound>'" : null);
  }
}
