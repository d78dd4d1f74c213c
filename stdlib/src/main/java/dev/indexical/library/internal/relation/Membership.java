package dev.indexical.library.internal.relation;

import dev.indexical.Constraint;
import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.internal.Arithmetic;
import dev.indexical.library.Comparison;

/** A variable lies in a set of several ranges. */
final class Membership extends Atom {
  private final IntVar x;
  private final IntSet set;

  private Membership(IntVar x, IntSet set) {
    this.x = x;
    this.set = set;
  }

  static Condition of(IntVar x, IntSet set) {
    return of(1, x, 0, set);
  }

  /** {@code a*x + b in set}, where a is not 0. */
  static Condition of(long a, IntVar x, long b, IntSet set) {
    IntSet values = preimage(a, x, b, set);
    if (values.rangeCount() <= 1) {
      return Range.of(x, values.min(), values.max());
    }
    if (values.rangeCount() == 2 && values.min() == x.min() && values.max() == x.max()) {
      return Range.of(x, values.rangeMax(0) + 1, values.rangeMin(1) - 1).negated();
    }
    return new Membership(x, values);
  }

  /** The values between the bounds of x for which {@code a*x + b} is in the set. */
  private static IntSet preimage(long a, IntVar x, long b, IntSet set) {
    long least = Math.addExact(Math.multiplyExact(a, a > 0 ? x.min() : x.max()), b);
    long greatest = Math.addExact(Math.multiplyExact(a, a > 0 ? x.max() : x.min()), b);
    long[] ends = new long[2 * set.rangeCount()];
    for (int range = 0; range < set.rangeCount(); range++) {
      long from = Math.max(set.rangeMin(range), least);
      long to = Math.min(set.rangeMax(range), greatest);
      ends[2 * range] = from > to ? 1 : Arithmetic.ceilDivide((a > 0 ? from : to) - b, a);
      ends[2 * range + 1] = from > to ? 0 : Arithmetic.floorDivide((a > 0 ? to : from) - b, a);
    }
    return IntSet.ofRanges(ends);
  }

  @Override
  Condition negated() {
    int count = set.rangeCount();
    long[] gaps = new long[2 * count + 2];
    gaps[0] = IntVar.MIN_VALUE;
    for (int range = 0; range < count; range++) {
      gaps[2 * range + 1] = set.rangeMin(range) - 1;
      gaps[2 * range + 2] = set.rangeMax(range) + 1;
    }
    gaps[2 * count + 1] = IntVar.MAX_VALUE;
    return new Membership(x, IntSet.ofRanges(gaps));
  }

  @Override
  void post(Poster poster) {
    if (poster.prunesAtOnce()) {
      x.keep(set);
    } else {
      super.post(poster);
    }
  }

  @Override
  Constraint constraint(Poster poster) {
    return Comparison.inSet(x, set);
  }
}
