package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.inspect.Reads;
import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;

/** Draws facts from a condition that is known to be true, or false. */
final class Assumptions {
  /** Through how many sums and differences a bound is passed on to the operands. */
  private static final int REACH = 2;

  private final Directions directions;
  private final Binders binders;
  private final Reads reads;

  /** Those of the {@code all(...)} folds that are being entered. */
  private List<Symbol> counters = List.of();

  private int steps;

  Assumptions(Directions directions, Binders binders, Reads reads) {
    this.directions = directions;
    this.binders = binders;
    this.reads = reads;
  }

  Facts assume(Expr condition, boolean truth, Facts facts) {
    return learn(condition, truth, facts.with(facts.fixed().assuming(condition, truth, reads)));
  }

  private Facts learn(Expr condition, boolean truth, Facts facts) {
    Expr resolved = Trees.resolve(condition);
    if (++steps > Directions.STEPS_A_LET) {
      return facts;
    } else if (resolved instanceof Expr.Fold fold) {
      boolean universal = fold.kind() == (truth ? Expr.Fold.Kind.ALL : Expr.Fold.Kind.EXISTS);
      return universal ? forEvery(fold, truth, facts) : facts;
    }
    if (!(resolved instanceof Expr.Apply apply)) {
      return facts;
    }
    Op op = apply.op();
    return switch (op) {
      case NOT -> learn(apply.arg(0), !truth, facts);
      case AND, OR, IMPLIES ->
          truth == (op == Op.AND)
              ? learn(apply.arg(1), truth, learn(apply.arg(0), op != Op.OR, facts))
              : facts;
      case LE -> order(apply.arg(truth ? 0 : 1), apply.arg(truth ? 1 : 0), truth ? 0 : 1, facts);
      case LT -> order(apply.arg(truth ? 0 : 1), apply.arg(truth ? 1 : 0), truth ? 1 : 0, facts);
      case GE -> order(apply.arg(truth ? 1 : 0), apply.arg(truth ? 0 : 1), truth ? 0 : 1, facts);
      case GT -> order(apply.arg(truth ? 1 : 0), apply.arg(truth ? 0 : 1), truth ? 1 : 0, facts);
      case EQ, NE -> equality(apply.arg(0), apply.arg(1), truth == (op == Op.EQ), facts);
      case MEMBER, SUBSET ->
          truth ? bound(apply.arg(0), range(apply.arg(1), facts), REACH, facts) : facts;
      default -> facts;
    };
  }

  private Facts forEvery(Expr.Fold fold, boolean truth, Facts facts) {
    List<Symbol> outer = counters;
    List<Symbol> inner = new ArrayList<>(outer);
    for (Generator generator : fold.generators()) {
      if (!Trees.isTrue(generator.filter())) {
        return facts;
      }
      binders.bind(generator, directions.of(generator.over(), facts));
      inner.add(binders.counter(generator));
    }
    counters = inner;
    Facts learnt = learn(fold.body(), truth, facts);
    counters = outer;
    return learnt;
  }

  /** {@code lesser + gap <= greater}. */
  private Facts order(Expr lesser, Expr greater, int gap, Facts facts) {
    Range below = Range.atMost(range(greater, facts).high() - gap);
    Range above = Range.atLeast(range(lesser, facts).low() + gap);
    Facts learnt = bound(greater, above, REACH, bound(lesser, below, REACH, facts));
    if (lesser instanceof Expr.Int || greater instanceof Expr.Int) {
      return learnt;
    }
    learnt = bound(difference(greater, lesser), Range.atLeast(gap), 0, learnt);
    return bound(difference(lesser, greater), Range.atMost(-gap), 0, learnt);
  }

  private Facts equality(Expr left, Expr right, boolean equal, Facts facts) {
    if (!left.type().is(Type.Base.INT)) {
      return facts;
    } else if (!equal) {
      return excluding(right, range(left, facts), excluding(left, range(right, facts), facts));
    }
    if (counters.isEmpty()
        && Trees.resolve(left) instanceof Expr.Apply first
        && Trees.resolve(right) instanceof Expr.Apply second
        && first.op() == Op.LENGTH
        && second.op() == Op.LENGTH) {
      return facts.withEqualLengths(first.arg(0), second.arg(0));
    }
    return bound(right, range(left, facts), REACH, bound(left, range(right, facts), REACH, facts));
  }

  private Facts excluding(Expr term, Range other, Facts facts) {
    return other.isPoint() ? facts.with(new Facts.Bound(term, other, true, counters)) : facts;
  }

  /** A term, or each element of a set, lies in a range. */
  private Facts bound(Expr term, Range range, int reach, Facts facts) {
    Expr resolved = Trees.resolve(term);
    if (resolved instanceof Expr.Int
        || (Double.isInfinite(range.low()) && Double.isInfinite(range.high()))) {
      return facts;
    }
    Facts learnt = facts.with(new Facts.Bound(term, range, false, counters));
    if (!(resolved instanceof Expr.Apply apply) || reach == 0) {
      return learnt;
    }
    return switch (apply.op()) {
      case LOWER_BOUND -> bound(apply.arg(0), Range.atLeast(range.low()), 0, learnt);
      case UPPER_BOUND -> bound(apply.arg(0), Range.atMost(range.high()), 0, learnt);
      case DOM -> bound(apply.arg(0), range, 0, learnt);
      case VAL -> {
        Facts waited = counters.isEmpty() ? learnt.with(learnt.fixed().with(apply.arg(0))) : learnt;
        yield bound(apply.arg(0), range, 0, waited);
      }
      case NEG -> bound(apply.arg(0), range.negated(), reach - 1, learnt);
      case ADD, SUB -> {
        Range right = range(apply.arg(1), facts);
        Range rest = apply.op() == Op.ADD ? right.negated() : right;
        yield bound(
            apply.arg(0),
            range.plus(rest),
            apply.arg(1) instanceof Expr.Int ? reach : reach - 1,
            learnt);
      }
      default -> learnt;
    };
  }

  private Range range(Expr expr, Facts facts) {
    return directions.of(expr, facts).range();
  }

  private static Expr difference(Expr left, Expr right) {
    return new Expr.Apply(Op.SUB, List.of(left, right), Type.INT, left.span());
  }
}
