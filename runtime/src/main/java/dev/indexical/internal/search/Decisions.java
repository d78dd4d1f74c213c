package dev.indexical.internal.search;

import dev.indexical.IntVar;

/**
 * A decision packed in a long: a variable's index, a relation and a value. It names no object, so
 * it means the same in every copy of a model.
 */
public final class Decisions {
  /** What a brancher returns when it has nothing left to decide. */
  public static final long NONE = -1;

  // A relation and its opposite differ in the lowest bit.
  private static final int EQUAL = 0;
  private static final int NOT_EQUAL = 1;
  private static final int AT_MOST = 2;
  private static final int ABOVE = 3;

  private Decisions() {}

  public static long equal(IntVar x, int value) {
    return pack(x, EQUAL, value);
  }

  public static long notEqual(IntVar x, int value) {
    return pack(x, NOT_EQUAL, value);
  }

  public static long atMost(IntVar x, int value) {
    return pack(x, AT_MOST, value);
  }

  public static long above(IntVar x, int value) {
    return pack(x, ABOVE, value);
  }

  public static long lowerHalf(IntVar x) {
    return atMost(x, (int) (((long) x.min() + x.max()) >> 1));
  }

  public static long upperHalf(IntVar x) {
    return opposite(lowerHalf(x));
  }

  public static long opposite(long decision) {
    return decision ^ (1L << 32);
  }

  /** Whether the decision keeps some values of its variable, and removes some. */
  public static boolean splits(long decision, IntVar x) {
    return !holds(decision, x) && !holds(opposite(decision), x);
  }

  private static long pack(IntVar x, int relation, int value) {
    return (long) x.index() << 34 | (long) relation << 32 | Integer.toUnsignedLong(value);
  }

  static int variable(long decision) {
    return (int) (decision >> 34);
  }

  private static int relation(long decision) {
    return (int) (decision >> 32) & 3;
  }

  static boolean apply(long decision, IntVar x) {
    int value = (int) decision;
    return switch (relation(decision)) {
      case EQUAL -> x.fix(value);
      case NOT_EQUAL -> x.remove(value);
      case AT_MOST -> x.removeAbove(value);
      default -> x.removeBelow(value + 1L);
    };
  }

  static boolean holds(long decision, IntVar x) {
    int value = (int) decision;
    return switch (relation(decision)) {
      case EQUAL -> x.isFixed() && x.min() == value;
      case NOT_EQUAL -> !x.contains(value);
      case AT_MOST -> x.max() <= value;
      default -> x.min() > value;
    };
  }

  /** A decision for a bound of a wider domain becomes one for the block that starts there. */
  static long widened(long decision, IntVar x, int width) {
    if (decision == equal(x, x.min())) {
      return atMost(x, x.min() + width - 1);
    }
    return decision == equal(x, x.max()) ? above(x, x.max() - width) : decision;
  }

  /** Roughly the share of the variable's values that a decision which splits it keeps. */
  static double share(long decision, IntVar x) {
    int relation = relation(decision);
    double share =
        relation <= NOT_EQUAL
            ? 1.0 / x.size()
            : ((int) decision + 1.0 - x.min()) / (x.max() + 1.0 - x.min());
    return (relation & 1) == 0 ? share : 1 - share;
  }
}
