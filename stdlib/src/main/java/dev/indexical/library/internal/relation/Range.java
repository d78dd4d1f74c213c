package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.library.Comparison;
import dev.indexical.library.internal.Offsets;

/** A variable lies inside a range, or outside it. */
final class Range extends Atom {
  final IntVar x;
  final long from;
  private final long to;
  private final boolean inside;

  private Range(IntVar x, long from, long to, boolean inside) {
    this.x = x;
    this.from = from;
    this.to = to;
    this.inside = inside;
  }

  static Condition value(IntVar x, long value) {
    return of(x, value, value);
  }

  static Condition of(IntVar x, long from, long to) {
    if (from > to || from > x.max() || to < x.min()) {
      return Decided.FALSE;
    }
    if (from <= x.min() && to >= x.max()) {
      return Decided.TRUE;
    }
    return Literal.isBoolean(x) ? new Literal(x, from == 1 ? 1 : 0) : new Range(x, from, to, true);
  }

  /** Whether this says that x differs from one value. */
  boolean excludesOneValue() {
    return from == to && !inside;
  }

  @Override
  Condition negated() {
    return new Range(x, from, to, !inside);
  }

  @Override
  void post(Poster poster) {
    if (!poster.prunesAtOnce()) {
      super.post(poster);
    } else if (inside) {
      x.keepBetween(from, to);
    } else {
      x.removeRange(from, to);
    }
  }

  @Override
  Constraint constraint(Poster poster) {
    if (from == to) {
      return inside ? Offsets.valueEq(x, from) : Offsets.valueNe(x, from);
    }
    if (from <= x.min() && to < IntVar.MAX_VALUE) {
      return inside ? Offsets.valueLe(x, to) : Offsets.valueGe(x, to + 1);
    }
    if (to >= x.max() && from > IntVar.MIN_VALUE) {
      return inside ? Offsets.valueGe(x, from) : Offsets.valueLe(x, from - 1);
    }
    Constraint within = Comparison.inSet(x, IntSet.range(from, to));
    return inside ? within : within.negated();
  }
}
