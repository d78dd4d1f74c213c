package dev.indexical.compiler.internal.direction;

import dev.indexical.lang.internal.inspect.FixedVariables;
import dev.indexical.lang.internal.inspect.Matcher;
import dev.indexical.lang.internal.inspect.Trees;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What holds at one place, from the conditions around it. Immutable.
 *
 * <p>A fact is true of every store in which the code at that place is evaluated. Directions compare
 * two such stores, so a fact may come from a condition that moves, as long as the motion of that
 * condition is accounted for by whoever assumes it.
 */
final class Facts {
  /** Older facts are forgotten, so that a very long conjunction takes linear time. */
  private static final int REMEMBERED = 300;

  /** How deep in a term, and through how many equal lengths, an index is looked for. */
  private static final int REACH = 4;

  /** For all values of the counters, {@code term} lies in the range, or differs from that point. */
  record Bound(Expr term, Range range, boolean excluded, List<Symbol> counters) {}

  private record Chain<T>(T head, @Nullable Chain<T> rest) {}

  private final Binders binders;
  private final FixedVariables fixed;
  private final @Nullable Chain<Bound> bounds;

  /** Pairs of arrays of one length. */
  private final @Nullable Chain<List<Expr>> lengths;

  Facts(Binders binders) {
    this(binders, FixedVariables.NONE, null, null);
  }

  private Facts(
      Binders binders,
      FixedVariables fixed,
      @Nullable Chain<Bound> bounds,
      @Nullable Chain<List<Expr>> lengths) {
    this.binders = binders;
    this.fixed = fixed;
    this.bounds = bounds;
    this.lengths = lengths;
  }

  FixedVariables fixed() {
    return fixed;
  }

  Facts with(FixedVariables nowFixed) {
    return new Facts(binders, nowFixed, bounds, lengths);
  }

  Facts with(Bound bound) {
    return new Facts(binders, fixed, new Chain<>(bound, bounds), lengths);
  }

  Facts withEqualLengths(Expr first, Expr second) {
    return new Facts(binders, fixed, bounds, new Chain<>(List.of(first, second), lengths));
  }

  /** Narrows what is known of a term's range by the facts about that term. */
  Range narrow(Expr term, Range known) {
    Range range = known;
    List<Range> holes = new ArrayList<>(0);
    int seen = 0;
    for (Chain<Bound> at = bounds; at != null && seen++ < REMEMBERED; at = at.rest()) {
      Bound bound = at.head();
      if (applies(bound, term)) {
        if (bound.excluded()) {
          holes.add(bound.range());
        } else {
          range = range.meet(bound.range());
        }
      }
    }
    for (Range hole : holes) {
      range = range.without(hole);
    }
    return range;
  }

  private boolean applies(Bound bound, Expr term) {
    if (!mayMatch(binders.expand(bound.term()), binders.expand(term))) {
      return false;
    }
    Matcher matcher = binders.matcher(bound.counters());
    if (!matcher.matches(bound.term(), term)) {
      return false;
    }
    for (Symbol counter : bound.counters()) {
      if (!isCovered(counter, bound.term(), matcher)) {
        return false;
      }
    }
    return true;
  }

  /** Turns most facts away before a Matcher is made. */
  private static boolean mayMatch(Expr pattern, Expr term) {
    return !(pattern instanceof Expr.Apply apply) || Trees.is(term, apply.op());
  }

  /** Whether what a counter has matched is among the values that it ran over. */
  private boolean isCovered(Symbol counter, Expr pattern, Matcher matcher) {
    Expr matched = matcher.binding(counter);
    Expr set = binders.set(counter);
    if (matched == null || set == null) {
      return false;
    }
    // An index out of range has no value, so an element that is read at all is covered.
    Expr array = indexedArray(set);
    if (array != null && indexes(pattern, array, counter, REACH)) {
      return true;
    }
    Expr other = matched instanceof Expr.Ref ref ? binders.set(ref.symbol()) : null;
    return other != null && matcher.matches(set, other);
  }

  /** The {@code a} of {@code indices(a)} or {@code 0..length(a) - 1}. */
  private static @Nullable Expr indexedArray(Expr set) {
    if (!(Trees.resolve(set) instanceof Expr.Apply apply)) {
      return null;
    } else if (apply.op() == Op.INTERVAL
        && isLiteral(apply.arg(0), 0)
        && Trees.resolve(apply.arg(1)) instanceof Expr.Apply last
        && last.op() == Op.SUB
        && isLiteral(last.arg(1), 1)
        && Trees.resolve(last.arg(0)) instanceof Expr.Apply length
        && length.op() == Op.LENGTH) {
      return length.arg(0);
    }
    return apply.op() == Op.INDICES ? apply.arg(0) : null;
  }

  private static boolean isLiteral(Expr expr, long value) {
    return Trees.resolve(expr) instanceof Expr.Int literal && literal.value() == value;
  }

  /** Whether a term always reads, at the counter, an array as long as the given one. */
  private boolean indexes(Expr term, Expr array, Symbol counter, int reach) {
    if (reach == 0 || !(binders.expand(term) instanceof Expr.Apply apply)) {
      return false;
    } else if (apply.op() == Op.IF || apply.type().is(Type.Base.BOOL)) {
      return false;
    } else if (apply.op() == Op.INDEX
        && Trees.names(apply.arg(1), counter)
        && haveOneLength(apply.arg(0), array)) {
      return true;
    }
    for (Expr arg : apply.args()) {
      if (indexes(arg, array, counter, reach - 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean haveOneLength(Expr first, Expr second) {
    List<Expr> alike = new ArrayList<>(List.of(first));
    for (int round = 0; round < REACH && !holds(alike, second); round++) {
      int seen = 0;
      for (Chain<List<Expr>> at = lengths; at != null && seen++ < REMEMBERED; at = at.rest()) {
        boolean left = holds(alike, at.head().get(0));
        if (left != holds(alike, at.head().get(1))) {
          alike.add(at.head().get(left ? 1 : 0));
        }
      }
    }
    return holds(alike, second);
  }

  private boolean holds(List<Expr> arrays, Expr array) {
    for (Expr known : arrays) {
      if (binders.matcher(List.of()).matches(known, array)) {
        return true;
      }
    }
    return false;
  }
}
