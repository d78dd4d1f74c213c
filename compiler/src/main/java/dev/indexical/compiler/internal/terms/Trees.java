package dev.indexical.compiler.internal.terms;

import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Makes expressions, folding the constants that transformations tend to leave. */
public final class Trees {
  private Trees() {}

  public static Expr number(long value, Expr near) {
    return new Expr.Int(value, near.span());
  }

  public static Expr truth(boolean value, Span span) {
    return new Expr.Bool(value, span);
  }

  public static Expr ref(Symbol symbol) {
    return new Expr.Ref(symbol, symbol.span());
  }

  public static Symbol binder(String name, Type type, Span span) {
    return new Symbol(name, type, Symbol.Kind.BINDER, span, null);
  }

  /** An operator on at least one operand, at the place of the first. */
  public static Expr.Apply apply(Op op, Type type, Expr... args) {
    return new Expr.Apply(op, List.of(args), type, args[0].span());
  }

  public static Expr term(Op op, Expr... args) {
    return apply(op, Type.INT, args);
  }

  public static Expr test(Op op, Expr... args) {
    return apply(op, Type.BOOL, args);
  }

  public static Expr set(Op op, Expr... args) {
    return apply(op, Type.SET, args);
  }

  public static Expr element(Expr array, Expr index) {
    return apply(Op.INDEX, array.type().element(), array, index);
  }

  public static Expr choose(Expr condition, Expr then, Expr otherwise) {
    if (condition instanceof Expr.Bool known) {
      return known.value() ? then : otherwise;
    }
    return apply(Op.IF, then.type(), condition, then, otherwise);
  }

  public static Expr.Fold fold(Expr.Fold.Kind kind, List<Generator> generators, Expr body) {
    Type type =
        switch (kind) {
          case SUM, MIN, MAX, ALL, EXISTS -> body.type();
          case SET, UNION, INTERSECTION -> Type.SET;
          case ARRAY -> body.type().array();
        };
    return new Expr.Fold(kind, generators, body, type, body.span());
  }

  public static Generator over(Symbol binder, Expr values) {
    return new Generator(binder, values, truth(true, values.span()));
  }

  public static Expr forAll(List<Generator> generators, Expr condition) {
    return isTrue(condition) ? condition : fold(Expr.Fold.Kind.ALL, generators, condition);
  }

  public static Expr not(Expr condition) {
    if (condition instanceof Expr.Bool known) {
      return truth(!known.value(), known.span());
    }
    return is(condition, Op.NOT) ? arg(condition, 0) : test(Op.NOT, condition);
  }

  public static Expr and(Expr left, Expr right) {
    if (isTrue(left) || isFalse(right)) {
      return right;
    }
    return isFalse(left) || isTrue(right) ? left : test(Op.AND, left, right);
  }

  public static Expr or(Expr left, Expr right) {
    if (isFalse(left) || isTrue(right)) {
      return right;
    }
    return isTrue(left) || isFalse(right) ? left : test(Op.OR, left, right);
  }

  /** The conjunction of the distinct conditions, as a balanced tree. */
  public static Expr all(List<Expr> conditions, Span span) {
    List<Expr> distinct = new ArrayList<>();
    for (Expr condition : conditions) {
      Shapes.addDistinct(distinct, condition);
    }
    return balanced(distinct, span);
  }

  private static Expr balanced(List<Expr> conditions, Span span) {
    int size = conditions.size();
    if (size <= 1) {
      return size == 0 ? truth(true, span) : conditions.get(0);
    }
    return and(
        balanced(conditions.subList(0, size / 2), span),
        balanced(conditions.subList(size / 2, size), span));
  }

  public static Expr plus(Expr left, Expr right) {
    if (isNumber(right, 0) || isInfinity(left)) {
      return left;
    }
    return isNumber(left, 0) ? right : term(Op.ADD, left, right);
  }

  public static Expr minus(Expr left, Expr right) {
    if (isNumber(right, 0) || isInfinity(left)) {
      return left;
    }
    return isNumber(left, 0) ? negate(right) : term(Op.SUB, left, right);
  }

  public static Expr negate(Expr term) {
    if (term instanceof Expr.Int number && number.value() != Long.MIN_VALUE) {
      return number(-number.value(), term);
    }
    if (isInfinity(term)) {
      return infinity(is(term, Op.MINUS_INFINITY), term.span());
    }
    return is(term, Op.NEG) ? arg(term, 0) : term(Op.NEG, term);
  }

  public static Expr infinity(boolean positive, Span span) {
    return new Expr.Apply(
        positive ? Op.PLUS_INFINITY : Op.MINUS_INFINITY, List.of(), Type.INT, span);
  }

  public static Expr bound(Expr variable, boolean upper) {
    return term(upper ? Op.UPPER_BOUND : Op.LOWER_BOUND, variable);
  }

  /** {@code factor*variable}, as an expression over variables. */
  public static Expr scaled(Expr factor, Expr variable) {
    return isNumber(factor, 1) ? variable : apply(Op.MUL, Type.VAR, factor, variable);
  }

  public static Expr complement(Expr set) {
    return is(set, Op.COMPLEMENT) ? arg(set, 0) : set(Op.COMPLEMENT, set);
  }

  /** {@code set + by}, moved into the operands where that saves making the set. */
  public static Expr shift(Expr set, Expr by) {
    if (isNumber(by, 0)) {
      return set;
    }
    if (is(set, Op.INTERVAL)) {
      return set(Op.INTERVAL, plus(arg(set, 0), by), plus(arg(set, 1), by));
    }
    if (is(set, Op.SET_OF) && ((Expr.Apply) set).args().size() == 1) {
      return set(Op.SET_OF, plus(arg(set, 0), by));
    }
    return is(set, Op.COMPLEMENT) ? complement(shift(arg(set, 0), by)) : set(Op.SHIFT, set, by);
  }

  public static Expr mirror(Expr set) {
    if (is(set, Op.INTERVAL)) {
      return set(Op.INTERVAL, negate(arg(set, 1)), negate(arg(set, 0)));
    }
    if (is(set, Op.SET_OF) && ((Expr.Apply) set).args().size() == 1) {
      return set(Op.SET_OF, negate(arg(set, 0)));
    }
    return is(set, Op.COMPLEMENT) ? complement(mirror(arg(set, 0))) : set(Op.MIRROR, set);
  }

  public static boolean is(Expr expr, Op op) {
    return expr instanceof Expr.Apply apply && apply.op() == op;
  }

  public static Expr arg(Expr apply, int index) {
    return ((Expr.Apply) apply).arg(index);
  }

  public static boolean isTrue(Expr expr) {
    return expr instanceof Expr.Bool known && known.value();
  }

  public static boolean isFalse(Expr expr) {
    return expr instanceof Expr.Bool known && !known.value();
  }

  public static boolean isNumber(Expr expr, long value) {
    return expr instanceof Expr.Int number && number.value() == value;
  }

  public static boolean isInfinity(Expr expr) {
    return is(expr, Op.MINUS_INFINITY) || is(expr, Op.PLUS_INFINITY);
  }

  public static boolean isRef(Expr expr, Symbol symbol) {
    return expr instanceof Expr.Ref ref && ref.symbol() == symbol;
  }

  /** The operands of nested uses of one operator, such as the conjuncts of a condition. */
  public static List<Expr> operands(Expr expr, Op op) {
    List<Expr> found = new ArrayList<>();
    Deque<Expr> pending = new ArrayDeque<>(List.of(expr));
    while (!pending.isEmpty()) {
      Expr next = pending.pop();
      if (is(next, op)) {
        pending.push(arg(next, 1));
        pending.push(arg(next, 0));
      } else if (!(op == Op.AND && isTrue(next))) {
        found.add(next);
      }
    }
    return found;
  }
}
