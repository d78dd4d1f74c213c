package dev.indexical.search;

import dev.indexical.IntVar;
import dev.indexical.internal.search.Decisions;

/**
 * What search tries first at a node; it tries the opposite next. Each of the two must leave the
 * variable some of its values.
 */
public final class Decision {
  final IntVar variable;
  final long packed;
  private final String relation;
  private final int value;

  private Decision(IntVar variable, String relation, int value, long packed) {
    this.variable = variable;
    this.relation = relation;
    this.value = value;
    this.packed = packed;
  }

  /** {@code x == value}. */
  public static Decision equal(IntVar x, int value) {
    return new Decision(x, "==", value, Decisions.equal(x, value));
  }

  /** {@code x != value}. */
  public static Decision notEqual(IntVar x, int value) {
    return new Decision(x, "!=", value, Decisions.notEqual(x, value));
  }

  /** {@code x <= value}. */
  public static Decision atMost(IntVar x, int value) {
    return new Decision(x, "<=", value, Decisions.atMost(x, value));
  }

  /** {@code x > value}. */
  public static Decision above(IntVar x, int value) {
    return new Decision(x, ">", value, Decisions.above(x, value));
  }

  @Override
  public String toString() {
    return "x " + relation + " " + value + " for x in " + variable.domain();
  }
}
