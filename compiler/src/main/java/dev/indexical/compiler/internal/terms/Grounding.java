package dev.indexical.compiler.internal.terms;

import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads an expression as {@code means} does: each variable stands for its value. */
public final class Grounding {
  private final Map<Symbol, Symbol> binders = new HashMap<>();

  private Grounding() {}

  /** The expression with no VAR or RELATION left, but for calls and the operands of {@code val}. */
  public static Expr of(Expr expr) {
    return new Grounding().ground(expr);
  }

  private static Type grounded(Type type) {
    return switch (type.base()) {
      case VAR -> new Type(Type.Base.INT, type.rank());
      case RELATION -> Type.BOOL;
      default -> type;
    };
  }

  private Expr ground(Expr expr) {
    if (expr instanceof Expr.Ref ref && binders.containsKey(ref.symbol())) {
      return Trees.ref(Objects.requireNonNull(binders.get(ref.symbol())));
    }
    if (picksVariables(expr)) {
      return valuesOf(picked(expr));
    }
    if (expr instanceof Expr.Apply apply) {
      boolean measures = apply.op() == Op.LENGTH || apply.op() == Op.INDICES;
      List<Expr> args =
          measures && picksVariables(apply.arg(0))
              ? List.of(picked(apply.arg(0)))
              : Walk.map(apply.args(), this::ground);
      return new Expr.Apply(apply.op(), args, grounded(apply.type()), apply.span());
    }
    if (expr instanceof Expr.Fold fold) {
      List<Generator> generators = new ArrayList<>();
      for (Generator generator : fold.generators()) {
        Symbol old = generator.binder();
        Symbol binder = Trees.binder(old.name(), grounded(old.type()), old.span());
        Expr over = ground(generator.over());
        binders.put(old, binder);
        generators.add(new Generator(binder, over, ground(generator.filter())));
      }
      return new Expr.Fold(
          fold.kind(), generators, ground(fold.body()), grounded(fold.type()), fold.span());
    }
    return Walk.map(expr, this::ground);
  }

  private boolean picksVariables(Expr expr) {
    if (Trees.is(expr, Op.INDEX)) {
      return picksVariables(Trees.arg(expr, 0));
    }
    return expr instanceof Expr.Ref ref
        && ref.type().base() == Type.Base.VAR
        && !binders.containsKey(ref.symbol());
  }

  private Expr picked(Expr variables) {
    return Trees.is(variables, Op.INDEX)
        ? Trees.element(picked(Trees.arg(variables, 0)), ground(Trees.arg(variables, 1)))
        : variables;
  }

  private static Expr valuesOf(Expr variables) {
    if (!variables.type().isArray()) {
      return Trees.term(Op.VAL, variables);
    }
    Symbol index = Trees.binder("i", Type.INT, variables.span());
    return Trees.fold(
        Expr.Fold.Kind.ARRAY,
        List.of(Trees.over(index, Trees.set(Op.INDICES, variables))),
        valuesOf(Trees.element(variables, Trees.ref(index))));
  }
}
