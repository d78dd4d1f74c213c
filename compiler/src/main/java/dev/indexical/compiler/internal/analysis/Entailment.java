package dev.indexical.compiler.internal.analysis;

import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Derives entailment. It bounds what an expression can still become on any smaller domains, by
 * reading each variable's opposite bound; a rule whose target lies within the least range that it
 * can ever have will never prune again. Where it cannot tell, a condition is false and a term null.
 */
public final class Entailment {
  private Entailment() {}

  /** A condition under which no statement of the block will prune or fail again. */
  public static Expr inert(List<Stmt> block, Span span) {
    List<Expr> each = new ArrayList<>();
    for (Stmt stmt : block) {
      each.add(inert(stmt));
    }
    return Trees.all(each, span);
  }

  private static Expr inert(Stmt stmt) {
    Span span = stmt.span();
    Expr unknown = Trees.truth(false, span);
    for (Expr expr : Walk.expressions(stmt)) {
      if (Traits.canFail(expr)) {
        return unknown;
      }
    }
    if (stmt instanceof Stmt.Rule rule) {
      return entailed(rule);
    } else if (stmt instanceof Stmt.When when) {
      return Trees.or(always(when.guard(), false), inert(when.body(), span));
    } else if (stmt instanceof Stmt.If choice) {
      return Trees.choose(
          choice.condition(), inert(choice.then(), span), inert(choice.otherwise(), span));
    } else if (stmt instanceof Stmt.Forall forall && areStatic(forall.generators())) {
      Expr each = inert(forall.body(), span);
      return Trees.isFalse(each) ? unknown : Trees.forAll(forall.generators(), each);
    }
    return unknown;
  }

  private static Expr entailed(Stmt.Rule rule) {
    Expr unknown = Trees.truth(false, rule.span());
    if (!Traits.isStatic(rule.scale()) || !Traits.isStatic(rule.variable())) {
      return unknown;
    }
    Expr least = limit(rule.range(), false);
    if (least != null && Trees.is(least, Op.INTERVAL)) {
      Expr target = Trees.scaled(rule.scale(), rule.variable());
      return Trees.and(
          atMost(Trees.arg(least, 0), Trees.bound(target, false)),
          atMost(Trees.bound(target, true), Trees.arg(least, 1)));
    }
    return least == null || !Trees.isNumber(rule.scale(), 1)
        ? unknown
        : Trees.test(Op.SUBSET, Trees.set(Op.DOM, rule.variable()), least);
  }

  private static Expr atMost(Expr left, Expr right) {
    return Trees.is(left, Op.MINUS_INFINITY) || Trees.is(right, Op.PLUS_INFINITY)
        ? Trees.truth(true, left.span())
        : Trees.test(Op.LE, left, right);
  }

  private static boolean areStatic(List<Generator> generators) {
    for (Generator generator : generators) {
      if (!Traits.isStatic(generator.over()) || !Traits.isStatic(generator.filter())) {
        return false;
      }
    }
    return true;
  }

  /** A condition under which {@code condition} has the given value, now and on smaller domains. */
  public static Expr always(Expr condition, boolean value) {
    Expr unknown = Trees.truth(false, condition.span());
    if (Traits.isStatic(condition)) {
      return value ? condition : Trees.not(condition);
    }
    if (condition instanceof Expr.Fold fold) {
      Expr each = areStatic(fold.generators()) ? always(fold.body(), value) : unknown;
      boolean universal = (fold.kind() == Expr.Fold.Kind.ALL) == value;
      Expr.Fold.Kind kind = universal ? Expr.Fold.Kind.ALL : Expr.Fold.Kind.EXISTS;
      return Trees.isFalse(each) ? unknown : Trees.fold(kind, fold.generators(), each);
    }
    if (!(condition instanceof Expr.Apply apply)) {
      return unknown;
    }
    Expr first = apply.arg(0);
    Expr last = apply.arg(apply.args().size() - 1);
    Expr result =
        switch (apply.op()) {
          case NOT -> always(first, !value);
          case AND, OR ->
              (apply.op() == Op.AND) == value
                  ? Trees.and(always(first, value), always(last, value))
                  : Trees.or(always(first, value), always(last, value));
          case LE -> value ? ordered(first, Op.LE, last) : ordered(last, Op.LT, first);
          case LT -> value ? ordered(first, Op.LT, last) : ordered(last, Op.LE, first);
          case GE -> value ? ordered(last, Op.LE, first) : ordered(first, Op.LT, last);
          case GT -> value ? ordered(last, Op.LT, first) : ordered(first, Op.LE, last);
          case EQ, NE -> equality(first, last, (apply.op() == Op.EQ) == value);
          case FIXED -> value && Traits.isStatic(first) ? condition : null;
          case MEMBER -> member(first, last, value);
          case SUBSET -> subset(first, last, value);
          case EMPTY -> empty(first, value);
          default -> null;
        };
    return result == null ? unknown : result;
  }

  /** A condition under which {@code condition} keeps the value that it has. */
  public static Expr decided(Expr condition) {
    // Whether x can be v, and whether it must be, are decided together, so one test serves both.
    if (Trees.is(condition, Op.SUBSET)
        && Trees.is(Trees.arg(condition, 0), Op.DOM)
        && Traits.isSingleton(Trees.arg(condition, 1))) {
      Expr value = Trees.arg(Trees.arg(condition, 1), 0);
      return decided(Trees.test(Op.MEMBER, value, Trees.arg(condition, 0)));
    }
    if (Trees.is(condition, Op.MEMBER)
        && Traits.isStatic(Trees.arg(condition, 0))
        && Trees.is(Trees.arg(condition, 1), Op.DOM)) {
      Expr x = Trees.arg(Trees.arg(condition, 1), 0);
      return Trees.or(always(Trees.test(Op.FIXED, x), true), always(condition, false));
    }
    return Trees.or(always(condition, false), always(condition, true));
  }

  private static Expr ordered(Expr left, Op op, Expr right) {
    Expr high = limit(left, true);
    Expr low = limit(right, false);
    return high == null || low == null
        ? Trees.truth(false, left.span())
        : Trees.test(op, high, low);
  }

  private static @Nullable Expr equality(Expr left, Expr right, boolean equal) {
    if (!left.type().is(Type.Base.INT)) {
      return null;
    }
    return equal
        ? Trees.and(ordered(left, Op.LE, right), ordered(right, Op.LE, left))
        : Trees.or(ordered(left, Op.LT, right), ordered(right, Op.LT, left));
  }

  private static @Nullable Expr member(Expr element, Expr set, boolean value) {
    Expr limit = Traits.isStatic(element) ? limit(set, !value) : null;
    if (limit == null) {
      return null;
    }
    if (value && Trees.is(set, Op.DOM)) {
      return Trees.test(Op.SUBSET, set, Trees.set(Op.SET_OF, element));
    }
    Expr holds = Trees.test(Op.MEMBER, element, limit);
    return value ? holds : Trees.not(holds);
  }

  private static @Nullable Expr subset(Expr part, Expr whole, boolean value) {
    Expr partLimit = limit(part, value);
    Expr wholeLimit = limit(whole, !value);
    if (partLimit == null || wholeLimit == null) {
      return null;
    }
    if (value) {
      return Trees.test(Op.SUBSET, partLimit, wholeLimit);
    }
    // A domain is never empty, so it cannot end up within a set that it does not meet.
    return Trees.is(part, Op.DOM)
        ? Trees.test(Op.EMPTY, Trees.set(Op.INTERSECTION, part, wholeLimit))
        : Trees.not(Trees.test(Op.SUBSET, partLimit, wholeLimit));
  }

  private static @Nullable Expr empty(Expr set, boolean value) {
    Expr limit = limit(set, value);
    if (limit == null) {
      return null;
    }
    return value ? Trees.test(Op.EMPTY, limit) : Trees.not(Trees.test(Op.EMPTY, limit));
  }

  /** The most, or the least, that a term or a set can still become. */
  public static @Nullable Expr limit(Expr expr, boolean most) {
    if (Traits.isStatic(expr)) {
      return expr;
    }
    if (expr instanceof Expr.Fold fold) {
      boolean follows = fold.kind() != Expr.Fold.Kind.SET && areStatic(fold.generators());
      Expr each = follows ? limit(fold.body(), most) : null;
      return each == null ? null : Trees.fold(fold.kind(), fold.generators(), each);
    }
    if (!(expr instanceof Expr.Apply apply)) {
      return null;
    }
    Expr first = apply.arg(0);
    if (Traits.isAccess(expr)) {
      return Traits.isStatic(first) ? accessLimit(apply, most) : null;
    }
    return switch (apply.op()) {
      case ADD, MIN, MAX, UNION, INTERSECTION, SET_SUM, MIRROR -> with(apply, most, most);
      case SUB, NEG, COMPLEMENT -> with(apply, apply.op() == Op.SUB ? most : !most, !most);
      case INTERVAL -> with(apply, !most, most);
      case SHIFT -> Traits.isStatic(apply.arg(1)) ? with(apply, most, most) : null;
      case IF -> Traits.isStatic(first) ? with(apply, most, most) : null;
      case INDICATOR ->
          Trees.term(Op.INDICATOR, most ? Trees.not(always(first, false)) : always(first, true));
      case MUL, DIV, FLOOR_DIV, CEIL_DIV -> productLimit(apply, most);
      case SET_OF ->
          apply.args().size() == 1 ? limit(Trees.set(Op.INTERVAL, first, first), most) : null;
      default -> null;
    };
  }

  private static @Nullable Expr accessLimit(Expr.Apply access, boolean most) {
    Expr operand = access.arg(0);
    return switch (access.op()) {
      case SIZE -> most ? access : Trees.number(1, access);
      // The interval is the value of a fixed variable, and otherwise empty.
      case DOM ->
          most
              ? access
              : Trees.set(Op.INTERVAL, Trees.bound(operand, true), Trees.bound(operand, false));
      default -> Trees.bound(operand, most);
    };
  }

  /** The operator on the limits of its first operand and of the others. */
  private static @Nullable Expr with(Expr.Apply apply, boolean firstMost, boolean othersMost) {
    List<Expr> limits = new ArrayList<>();
    for (Expr arg : apply.args()) {
      Expr limit = limit(arg, limits.isEmpty() ? firstMost : othersMost);
      if (limit == null) {
        return null;
      }
      limits.add(limit);
    }
    return new Expr.Apply(apply.op(), limits, apply.type(), apply.span());
  }

  private static @Nullable Expr productLimit(Expr.Apply apply, boolean most) {
    boolean leftIsConstant = apply.op() == Op.MUL && Traits.isStatic(apply.arg(0));
    Expr constant = apply.arg(leftIsConstant ? 0 : 1);
    if (constant instanceof Expr.Int number) {
      boolean side = most == (number.value() >= 0);
      return with(apply, side, side);
    }
    // Both limits of the operand are written out, so nesting them would double the size each time.
    if (!Traits.isStatic(constant) || Walk.size(apply) > 24) {
      return null;
    }
    Expr one = with(apply, true, true);
    Expr other = with(apply, false, false);
    return one == null || other == null ? null : Trees.term(most ? Op.MAX : Op.MIN, one, other);
  }
}
