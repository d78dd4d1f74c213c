package dev.indexical.library.internal.relation;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.internal.Arithmetic;
import org.jspecify.annotations.Nullable;

/** Turns formulas into conditions on variables, and defines hidden variables on the way. */
final class Flattener {
  private static final IntSet BOOLEAN = IntSet.range(0, 1);

  private final Poster poster;

  Flattener(Poster poster) {
    this.poster = poster;
  }

  /** The condition for a formula that may turn out either way. */
  Condition flatten(Formula formula) {
    return flatten(formula, true, false);
  }

  /** The condition for a formula that the caller will post as it is. */
  Condition flattenRequired(Formula formula) {
    return flatten(formula, true, true);
  }

  private Condition flatten(Formula formula, boolean positive, boolean required) {
    if (formula instanceof Formula.Compare compare) {
      return signed(compare(compare, positive && required), positive);
    }
    if (formula instanceof Condition condition) {
      return signed(condition, positive);
    }
    if (formula instanceof Formula.Not not) {
      return flatten(not.formula, !positive, required);
    }
    if (formula instanceof Formula.Connect connect) {
      boolean all = connect.all == positive;
      Condition[] members = new Condition[connect.members.length];
      for (int i = 0; i < members.length; i++) {
        members[i] =
            flatten(connect.members[i], positive, required && (all || members.length == 1));
      }
      return Junction.of(all, members);
    }
    if (formula instanceof Formula.Iff iff) {
      return Parity.of(!positive, flatten(iff.left), flatten(iff.right));
    }
    if (formula instanceof Formula.IsTrue test) {
      return signed(isTrue(test, positive && required), positive);
    }
    Formula.Member member = (Formula.Member) formula;
    Definedness defined = definedness(positive && required);
    return signed(defined.and(member(sum(member.term, defined), member.set)), positive);
  }

  private static Condition signed(Condition condition, boolean positive) {
    return positive ? condition : condition.negated();
  }

  private Definedness definedness(boolean required) {
    return new Definedness(poster, required && !poster.isConditional());
  }

  Collector collect(Term term, Definedness defined) {
    Collector collector = new Collector(this, poster, defined);
    collector.add(1, term);
    return collector;
  }

  /** A term as a merged sum. */
  LinearSum sum(Term term, Definedness defined) {
    return collect(term, defined).finish();
  }

  /** A variable equal to a term wherever that has a value. */
  IntVar variable(Term term, Definedness defined) {
    return term instanceof Term.Variable plain && plain.offset == 0
        ? poster.use(plain.x)
        : poster.variable(sum(term, defined));
  }

  private Condition isTrue(Formula.IsTrue test, boolean required) {
    if (test.term instanceof Term.Variable b && b.offset == 0 && Literal.isBoolean(b.x)) {
      return Range.value(b.x, 1);
    }
    Definedness defined = definedness(required);
    LinearSum sum = sum(test.term, defined);
    if (test.confined) {
      Condition outside = member(sum.times(1).merged(), BOOLEAN).negated();
      defined.and(outside).negated().post(poster);
    }
    sum.add(-1);
    return defined.and(LinearCondition.of(sum, Operator.EQ));
  }

  private Condition compare(Formula.Compare compare, boolean required) {
    Definedness defined = definedness(required);
    Condition distance = distance(compare, defined);
    if (distance != null) {
      return defined.and(distance);
    }
    Collector collector = collect(compare.left, defined);
    collector.add(-1, compare.right);
    collector.sum.add(compare.gap);
    if (collector.infinity != 0) {
      return defined.and(Decided.of(compare.operator.holdsOf(collector.infinity)));
    }
    if (required && collector.last != null && compare.operator != Operator.NE) {
      Condition direct = equationOf(collector.last, collector, compare.operator);
      if (direct != null) {
        return defined.and(direct);
      }
      if (poster.prunesAtOnce()) {
        collector.defineLast(boundsAllowed(collector.last, collector, compare.operator));
      }
    }
    return defined.and(LinearCondition.of(collector.finish(), compare.operator));
  }

  /** An inequality between {@code abs(e)} and a constant, as conditions on e itself. */
  private @Nullable Condition distance(Formula.Compare compare, Definedness defined) {
    boolean onLeft = compare.right instanceof Term.Constant;
    if (compare.operator == Operator.EQ
        || !((onLeft ? compare.left : compare.right) instanceof Term.Apply abs)
        || abs.kind != Term.Apply.Kind.ABS
        || !((onLeft ? compare.right : compare.left) instanceof Term.Constant limit)) {
      return null;
    }
    LinearSum e = sum(abs.operands[0], defined);
    if (compare.operator == Operator.NE) {
      long d = limit.value;
      return d < 0 ? Decided.TRUE : Junction.any(between(e, d, d), between(e, -d, -d)).negated();
    }
    long widest = limit.value + (onLeft ? -compare.gap : compare.gap - 1);
    return signed(widest < 0 ? Decided.FALSE : between(e, -widest, widest), onLeft);
  }

  /** {@code f(...) == z} as one constraint, if the rest of the equation is such a z. */
  private @Nullable Condition equationOf(Definition last, Collector collector, Operator operator) {
    LinearSum rest = collector.sum.merged();
    long factor = collector.lastFactor;
    if (operator != Operator.EQ) {
      return null;
    }
    if (rest.isMonomial() && rest.a[0] == -factor) {
      return new Call(poster.equation(last, rest.x[0]));
    }
    long value = Math.negateExact(Arithmetic.divide(rest.constant, factor));
    if (rest.size != 0 || !new Bounds(value, value).fitsVariable()) {
      return null;
    }
    return rest.constant % factor != 0
        ? Decided.FALSE
        : new Call(poster.equation(last, poster.model().constant(value)));
  }

  /** The bounds of the last function. If they are too wide, the comparison may narrow them. */
  private static Bounds boundsAllowed(Definition last, Collector collector, Operator operator) {
    Bounds own = last.bounds();
    Bounds rest = own.fitsVariable() ? Bounds.UNKNOWN : collector.sum.bounds();
    if (!rest.isKnown()) {
      return own;
    }
    long factor = collector.lastFactor;
    long min = own.min();
    long max = own.max();
    if (factor > 0 || operator == Operator.EQ) {
      max = Math.min(max, Math.floorDiv(factor > 0 ? -rest.min() : -rest.max(), factor));
    }
    if (factor < 0 || operator == Operator.EQ) {
      min = Math.max(min, Arithmetic.ceilDivide(factor < 0 ? -rest.min() : -rest.max(), factor));
    }
    return new Bounds(min, max);
  }

  private Condition member(LinearSum sum, IntSet set) {
    if (sum.size == 0 || set.isEmpty()) {
      return Decided.of(set.contains(sum.constant));
    }
    if (sum.size == 1) {
      return Membership.of(sum.a[0], sum.x[0], sum.constant, set);
    }
    if (set.rangeCount() == 1) {
      return between(sum, set.min(), set.max());
    }
    if (set.rangeCount() == 2 && set.min() == Long.MIN_VALUE && set.max() == Long.MAX_VALUE) {
      return between(sum, set.rangeMax(0) + 1, set.rangeMin(1) - 1).negated();
    }
    return Membership.of(poster.variable(sum), set);
  }

  private static Condition between(LinearSum sum, long from, long to) {
    if (from == to) {
      return compareWith(1, sum, Operator.EQ, from);
    }
    return Junction.all(
        from == Long.MIN_VALUE ? Decided.TRUE : compareWith(-1, sum, Operator.LE, -from),
        to == Long.MAX_VALUE ? Decided.TRUE : compareWith(1, sum, Operator.LE, to));
  }

  private static Condition compareWith(int sign, LinearSum sum, Operator operator, long value) {
    LinearSum difference = sum.times(sign).merged();
    difference.add(Math.negateExact(value));
    return LinearCondition.of(difference, operator);
  }
}
