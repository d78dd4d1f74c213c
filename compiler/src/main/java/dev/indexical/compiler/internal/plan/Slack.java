package dev.indexical.compiler.internal.plan;

import dev.indexical.compiler.internal.terms.LinearForm;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule that bounds each {@code scale*variable} by what the other terms of a sum leave. It lets a
 * term rise at most {@code up} above its least value, and fall at most {@code down} below its
 * greatest. So it fails if either is negative, and prunes only terms wider than one of them.
 */
public record Slack(Expr scale, Expr variable, @Nullable Side up, @Nullable Side down, Span span) {

  /** The room on one side, and the sum of the terms' bounds that it is measured from. */
  public record Side(Expr room, Aggregate sum) {}

  static @Nullable Slack of(Stmt stmt, Aggregates aggregates) {
    if (!(stmt instanceof Stmt.Rule rule) || !Trees.is(rule.range(), Op.INTERVAL)) {
      return null;
    }
    Expr low = Trees.arg(rule.range(), 0);
    Expr high = Trees.arg(rule.range(), 1);
    Side up = side(rule, high, false, aggregates);
    Side down = side(rule, low, true, aggregates);
    boolean matches =
        (up != null || Trees.is(high, Op.PLUS_INFINITY))
            && (down != null || Trees.is(low, Op.MINUS_INFINITY))
            && (up != null || down != null)
            && Walk.mentions(rule.variable(), aggregates.index());
    return matches ? new Slack(rule.scale(), rule.variable(), up, down, rule.span()) : null;
  }

  private static @Nullable Side side(
      Stmt.Rule rule, Expr end, boolean greatest, Aggregates aggregates) {
    for (Aggregate sum : aggregates.all()) {
      if (sum.isSum() && isBoundOf(sum.term(), rule.scale(), rule.variable(), greatest, true)) {
        Expr rest = Walk.substitute(end, sum.own(), Trees.number(0, end));
        boolean shared = !Walk.mentions(rest, aggregates.index());
        for (Aggregate other : aggregates.all()) {
          shared &= !Walk.mentions(rest, other.own());
        }
        Expr difference = Trees.minus(end, Trees.plus(rest, Trees.ref(sum.own())));
        if (shared
            && !Traits.mayBeInfinite(rest)
            && !Traits.readsVal(rest)
            && LinearForm.of(difference).isZero()) {
          return new Side(greatest ? Trees.negate(rest) : rest, sum);
        }
      }
    }
    return null;
  }

  /**
   * {@code a*min(x)} counts as the wanted bound of {@code a*x} only where the rule subtracts it:
   * the check of monotonicity has then shown that {@code a} has the sign which makes it so.
   */
  private static boolean isBoundOf(
      Expr term, Expr scale, Expr variable, boolean greatest, boolean subtracted) {
    if (Trees.is(term, greatest ? Op.UPPER_BOUND : Op.LOWER_BOUND)) {
      return isProduct(Trees.arg(term, 0), scale, variable);
    }
    return subtracted
        && Trees.is(term, Op.MUL)
        && (isProduct(term, scale, Trees.bound(variable, false))
            || isProduct(term, scale, Trees.bound(variable, true)));
  }

  private static boolean isProduct(Expr expr, Expr scale, Expr factor) {
    return (Trees.isNumber(scale, 1) && Shapes.same(expr, factor))
        || Shapes.same(expr, Trees.term(Op.MUL, scale, factor))
        || Shapes.same(expr, Trees.term(Op.MUL, factor, scale));
  }

  /** Whether an aggregate sums the least, or the greatest, values of this rule's terms. */
  public boolean isSumOfBounds(Aggregate aggregate, boolean greatest) {
    Side side = greatest ? down : up;
    return (side != null && side.sum().total() == aggregate.total())
        || (aggregate.isSum() && isBoundOf(aggregate.term(), scale, variable, greatest, false));
  }

  /** The two rules as one, if they bound the same terms from opposite sides. */
  @Nullable Slack with(Slack other) {
    boolean opposite = (up == null || other.up == null) && (down == null || other.down == null);
    return opposite && Shapes.same(scale, other.scale) && Shapes.same(variable, other.variable)
        ? new Slack(
            scale, variable, up == null ? other.up : up, down == null ? other.down : down, span)
        : null;
  }

  public List<Side> sides() {
    List<Side> sides = new ArrayList<>();
    if (up != null) {
      sides.add(up);
    }
    if (down != null) {
      sides.add(down);
    }
    return sides;
  }

  /** Whether a statement only fails where the room on one side is negative. */
  boolean covers(Stmt stmt) {
    if (!(stmt instanceof Stmt.When when)
        || when.body().size() != 1
        || !(when.body().get(0) instanceof Stmt.Fail)
        || !(Trees.is(when.guard(), Op.LT) || Trees.is(when.guard(), Op.GT))) {
      return false;
    }
    int lesser = Trees.is(when.guard(), Op.LT) ? 0 : 1;
    Expr negative =
        Trees.minus(Trees.arg(when.guard(), lesser), Trees.arg(when.guard(), 1 - lesser));
    for (Side side : sides()) {
      if (LinearForm.of(Trees.minus(negative, side.room())).isZero()) {
        return true;
      }
    }
    return false;
  }

  /** Whether both sides are measured from one value, so that the rule projects an equation. */
  boolean isEquation() {
    if (up == null || down == null) {
      return false;
    }
    Expr width = Trees.minus(Trees.ref(down.sum().total()), Trees.ref(up.sum().total()));
    return LinearForm.of(Trees.minus(Trees.plus(up.room(), down.room()), width)).isZero();
  }
}
