package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;
import dev.indexical.library.Comparison;
import dev.indexical.library.internal.Literals;
import dev.indexical.library.internal.Offsets;

/** A variable in 0..1 has the given value. */
final class Literal extends Condition {
  final IntVar x;
  final int value;

  Literal(IntVar x, int value) {
    this.x = x;
    this.value = value;
  }

  static boolean isBoolean(IntVar x) {
    return x.min() >= 0 && x.max() <= 1;
  }

  static Literal[] of(Condition[] conditions, Poster poster) {
    Literal[] literals = new Literal[conditions.length];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = conditions[i].literal(poster);
    }
    return literals;
  }

  /** Writes the variables into {@code b}, the positive first, and returns how many those are. */
  static int arrange(Literal[] literals, IntVar[] b) {
    int positive = 0;
    int negative = literals.length;
    for (Literal literal : literals) {
      b[literal.value == 1 ? positive++ : --negative] = literal.x;
    }
    return positive;
  }

  @Override
  Literal negated() {
    return new Literal(x, 1 - value);
  }

  @Override
  void post(Poster poster) {
    if (poster.prunesAtOnce()) {
      x.fix(value);
    } else {
      poster.post(Offsets.valueEq(x, value));
    }
  }

  @Override
  void postIff(Poster poster, IntVar b) {
    poster.post(value == 1 ? Comparison.equal(x, b) : Offsets.offsetNe(x, b, 0));
  }

  @Override
  void postIf(Poster poster, IntVar b) {
    poster.post(Literals.notBoth(b, 1, x, 1L - value));
  }

  @Override
  Literal literal(Poster poster) {
    return this;
  }
}
