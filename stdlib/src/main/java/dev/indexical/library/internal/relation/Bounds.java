package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;

/** The least and the greatest value of an expression. */
record Bounds(long min, long max) {
  /** For an expression whose bounds overflow 64 bits. */
  static final Bounds UNKNOWN = new Bounds(Long.MIN_VALUE, Long.MAX_VALUE);

  /** The bounds of no value, which {@link #hull} widens. */
  static final Bounds NONE = new Bounds(Long.MAX_VALUE, Long.MIN_VALUE);

  static Bounds between(long oneEnd, long otherEnd) {
    return new Bounds(Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd));
  }

  Bounds hull(long from, long to) {
    return from >= min && to <= max ? this : new Bounds(Math.min(min, from), Math.max(max, to));
  }

  boolean isKnown() {
    return min != Long.MIN_VALUE && max != Long.MAX_VALUE;
  }

  boolean fitsVariable() {
    return min >= IntVar.MIN_VALUE && max <= IntVar.MAX_VALUE;
  }
}
